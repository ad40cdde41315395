import type { Entry } from '../base/entry'
import { nameOf } from '../base/paths'
import { partsOnDisk } from '../names/name'
import { languageEnding } from '../names/subtitles'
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

/** A main file's name as rules see it: `A.rar` for `A.part1.rar`. */
export function withoutMiddle({ affixes, main }: Entry, name: Name): Name {
  if (!affixes || main || !name.stem.toLowerCase().endsWith(affixes.middle.toLowerCase())) return name
  return { ...name, stem: name.stem.slice(0, -affixes.middle.length) }
}

export function withMiddle(entry: Entry, name: Name): Name {
  const { stem } = withoutMiddle(entry, name)
  const repeats = name.repeats?.map((repeat) => withMiddle(entry, repeat))
  const middle = entry.affixes?.middle ?? ''
  // A subtitle that is given another language does not get its old one behind that.
  const hasLanguage =
    languageEnding(stem, name.extension) !== '' && languageEnding(`name${middle}`, name.extension) === middle
  return { ...name, stem: stem && stem + (hasLanguage && !entry.companions?.length ? '' : middle), repeats }
}

/** A companion's name: the main file's new stem, and its own affixes. `change` gives what becomes of an extension. */
export function following(companion: Entry, name: Name, main: Name, change: (extension: string) => string): Name {
  const leader = companion.main ?? companion
  const [own, old] = [partsOnDisk(companion), withoutMiddle(leader, partsOnDisk(leader))]
  const { prefix = '', middle = '', namedExtension } = companion.affixes ?? {}
  const named =
    namedExtension === old.extension
      ? main.extension
      : namedExtension && change(name.affixes?.namedExtension ?? namedExtension)
  const newMiddle =
    named === namedExtension
      ? middle
      : middle
          .split('.')
          .flatMap((part, place) => (place > 0 && part === namedExtension ? named || [] : part))
          .join('.')
  const { stem } = withoutMiddle(leader, main)
  const shared = nameOf(stem)
  // Takeout's `A.jpg(1).json` keeps that form for as long as its photo keeps its name.
  const ownStem = shared === old.stem && newMiddle === middle ? own.stem : shared && prefix + shared + newMiddle
  const isMainsDouble = prefix !== '' && companion.name === prefix + leader.name
  return {
    ...main,
    stem: stem.slice(0, stem.length - shared.length) + ownStem,
    extension: isMainsDouble ? main.extension : change(name.extension),
    affixes: companion.affixes && { prefix, middle: newMiddle, namedExtension: named },
    repeats: main.repeats?.map((repeat) => following(companion, name, repeat, change)),
  }
}

/** The old name if the new one is no different, so that it stays the same object. */
export function unlessSame(old: Name, fresh: Name): Name {
  const isSame = fresh.stem === old.stem && fresh.extension === old.extension && fresh.folder === old.folder
  return isSame && fresh.problem === old.problem && fresh.form === old.form && !fresh.repeats ? old : fresh
}
