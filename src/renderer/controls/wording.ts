import { nameOf } from '../../shared/base/paths'
import { counted } from '../../shared/base/phrases'
import type { Choosing } from '../../shared/base/settings'
import type { Moves } from '../../shared/preview/moves'

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function formatMoment(time: number | string): string {
  return MOMENT.format(new Date(time))
}

/** The last part of a path as the system's dialogs give it, with either slash. */
export function lastPart(path: string): string {
  return nameOf(path.replaceAll('\\', '/')) || path
}

const NOUNS = { files: 'file', folders: 'folder', all: 'item' }

/** The word for one of the things listed. */
export function nounOf({ kind, self }: Choosing): string {
  return NOUNS[self && kind === 'files' ? 'all' : kind]
}

/** "4 files into 3 folders". */
export function describeMoves({ count, folders }: Moves, noun: string): string {
  return `${counted(count, noun)} into ${folders === 1 ? 'another folder' : counted(folders, 'folder')}`
}

export function itOrThem(count: number): string {
  return count === 1 ? 'it' : 'them'
}
