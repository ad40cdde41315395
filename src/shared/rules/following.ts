import type { Entry } from '../entry'
import { partsOnDisk } from '../names/name'
import type { Rule } from './registry'
import type { Name } from './row'

/** Whether a rule may change a companion's own extension. Setting one extension for a RAW and its JPEG would only clash. */
export function reachesEndings({ type, target, when }: Rule): boolean {
  if (type === 'extension') return when !== undefined
  return type === 'case' ? target !== 'stem' : target === 'extension'
}

/** A companion's name: the main file's new stem, and its own ending. */
export function following(companion: Entry, main: Name, extension: string): Name {
  const old = partsOnDisk(companion.main ?? companion)
  let middle = partsOnDisk(companion).stem.slice(old.stem.length)
  // `IMG_1.CR2.xmp` is found by the main file's whole name, so that part follows its extension.
  if (old.extension && `${middle}.`.startsWith(`.${old.extension}.`)) {
    middle = (main.extension && `.${main.extension}`) + middle.slice(old.extension.length + 1)
  }
  return {
    ...main,
    stem: main.stem && main.stem + middle,
    extension,
    middleLength: middle.length,
    repeats: main.repeats?.map((repeat) => following(companion, repeat, extension)),
  }
}
