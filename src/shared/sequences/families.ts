import { append, at, ensure, range } from '../base/collections'
import { each, type Work } from '../base/work'
import { detectInFolder } from './detect'
import { describeGroup, type Found } from './found'
import { allNumbers, type Place } from './numbers'
import { asSearched } from './other-digits'

/** The sequences of one folder that share a head, and so their frames: `000042-color.png` and `000042-meta.mat`. */
export type Family = Found[]

/** A name on its own, as a sequence of one at the given number. `searched` is that name as `asSearched` gives it. */
function loneSequence(names: readonly string[], index: number, searched: string, { start, end }: Place): Found[] {
  const found = describeGroup([{ index, start, text: searched.slice(start, end) }], names, 1)
  return found ? [found] : []
}

/** The names that are in none of these sequences. */
export function leftOut(names: readonly string[], sequences: readonly Found[]): number[] {
  const isMember = new Uint8Array(names.length)
  for (const { members } of sequences) for (const { index } of members) isMember[index] = 1
  return range(0, names.length).filter((index) => !isMember[index])
}

/** Each of these names as a sequence of one at its last number, if it has any. */
export function loneSequences(names: readonly string[], indices: readonly number[]): Found[] {
  const searched = asSearched(names).names
  return indices.flatMap((index) => {
    const name = at(searched, index)
    const place = allNumbers(name).at(-1)
    return place ? loneSequence(names, index, name, place) : []
  })
}

/** The families of a folder. A kind of file that only one frame has is no sequence, but joins its frame's family. */
export function* detectFamilies(names: readonly string[]): Work<Family[]> {
  const sequences = yield* detectInFolder(names)
  const families = new Map<string, Family>()
  for (const found of sequences) append(families, found.head, found)
  const frames = new Map<string, Set<string>>()
  const textsOf = (head: string): Set<string> =>
    new Set(families.get(head)?.flatMap(({ members }) => members.map(({ text }) => text)))
  const isFrame = (head: string, text: string): boolean => families.has(head) && ensure(frames, head, textsOf).has(text)
  const searched = asSearched(names).names
  yield* each(leftOut(names, sequences), (index) => {
    const name = at(searched, index)
    const head = ({ start }: Place): string => at(names, index).slice(0, start)
    const place = allNumbers(name).find((own) => isFrame(head(own), name.slice(own.start, own.end)))
    if (place) families.get(head(place))?.push(...loneSequence(names, index, name, place))
  })
  return [...families.values()]
}
