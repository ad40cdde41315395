import { nameOf } from '../../shared/base/paths'

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function formatMoment(time: number | string): string {
  return MOMENT.format(new Date(time))
}

/** The last part of a path as the system's dialogs give it, with either slash. */
export function lastPart(path: string): string {
  return nameOf(path.replaceAll('\\', '/')) || path
}
