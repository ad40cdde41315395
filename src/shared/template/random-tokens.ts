import { shownPathOf } from '../base/entry'
import { LIMITS } from '../base/limits'
import { randomNumbers } from '../base/random'
import type { RuleRow } from '../rule-parts/row'
import type { CompiledToken } from './compiled-token'
import type { Options } from './options'

/** A row gets the same characters however often it is named, and each token its own. */
function characters({ seed, entry, index, name }: RuleRow, { position }: Options, count: number, base: number): string {
  const next = randomNumbers(`${seed}/${position}/${index}/${shownPathOf(entry)}/${name.stem}`)
  return Array.from({ length: count }, () => (next() % base).toString(base)).join('')
}

export function random(options: Options): CompiledToken {
  const length = options.wholeNumber('length', 8, [1, LIMITS.padding])
  return { read: (row) => characters(row, options, length, 36) }
}

export function uuid(options: Options): CompiledToken {
  return {
    read(row) {
      const digits = characters(row, options, 31, 16)
      const variant = (8 + (Number.parseInt(digits.charAt(30), 16) % 4)).toString(16)
      return digits.replace(/(.{8})(.{4})(.{3})(.{3})(.{12})./, `$1-$2-4$3-${variant}$4-$5`)
    },
  }
}
