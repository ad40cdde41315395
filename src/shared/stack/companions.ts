import type { Entry } from '../base/entry'
import { partsOnDisk } from '../names/name'
import type { Name } from '../rule-parts/row'
import type { Rule } from '../rules/registry'

/**
 * Companions, the main file among them, keep their endings. A rule may change an extension's case; more takes one that is
 * aimed at extensions. Setting one extension for all would make a JPEG of the RAW.
 */
export function keepingEnding({ type, target, when }: Rule, before: Name, after: Name): Name {
  const isAimed = type === 'extension' ? when !== undefined : target === 'extension'
  if (isAimed || after.extension.toLowerCase() === before.extension.toLowerCase()) return after
  if (type === 'extension') return before
  // What was added behind the extension goes in front of it.
  const ending = `.${before.extension}`
  const stem = after.stem.endsWith(ending) ? `${after.stem.slice(0, -ending.length)}.${after.extension}` : after.stem
  return { ...after, stem, extension: before.extension }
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

/** The same, but a name that would stay as it is stays the same object. */
export function followingIfChanged(companion: Entry, name: Name, main: Name, extension: string): Name {
  const own = following(companion, main, extension)
  const isSame = own.stem === name.stem && extension === name.extension && own.folder === name.folder
  return isSame && own.problem === name.problem && own.form === name.form && !own.repeats ? name : own
}
