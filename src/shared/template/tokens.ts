import { LIMITS } from '../base/limits'
import { nameOf, parentOf } from '../base/paths'
import { sharedStem } from '../choose/companions'
import { toNfc } from '../names/characters'
import { withPlainDigits } from '../names/digits'
import { NUMBER_STYLES } from '../names/numerals'
import { type Counting, countingNeeds, countRow } from '../rule-parts/counting'
import { type Needs, RESETS, type RuleRow } from '../rule-parts/row'
import { adder, type CompiledToken, padder, type TokenCompiler } from './compiled-token'
import { CONTENT_TOKENS } from './content-tokens'
import { bestDate, dateWriter } from './dates'
import type { Options } from './options'
import { random, uuid } from './random-tokens'

function folderName(path: string, up: number): string | undefined {
  return up > 1 ? folderName(parentOf(path), up - 1) : toNfc(nameOf(path)) || undefined
}

function parent(options: Options): CompiledToken {
  const up = options.wholeNumber('up', 1, [1, 255])
  return { read: ({ entry }) => folderName(entry.folder.path, up) }
}

function counter(options: Options): CompiledToken {
  const counting: Counting = {
    pad: options.text('pad') === 'auto' ? 'auto' : options.wholeNumber('pad', 1, [0, LIMITS.padding]),
    start: options.text('start') === 'next' ? 'next' : options.wholeNumber('start', 1),
    step: options.wholeNumber('step', 1),
    style: options.choice('style', NUMBER_STYLES, 'decimal'),
    reset: options.choice('reset', RESETS, 'never'),
    divide: options.wholeNumber('divide', 0, [1, Number.MAX_SAFE_INTEGER]),
    modulo: options.wholeNumber('modulo', 0, [1, Number.MAX_SAFE_INTEGER]),
  }
  return { needs: countingNeeds(counting), read: (row) => countRow(counting, row) }
}

function frame(options: Options): CompiledToken {
  const pad = padder(options)
  return { needs: { frames: true }, read: (row) => pad(row.frame) }
}

function number(options: Options): CompiledToken {
  const pad = adder(options)
  const index = options.wholeNumber('index', 1)
  if (index === 0) throw options.wrong('index', '1 for the first number, or -1 for the last')
  return {
    read: ({ name }) =>
      pad(
        withPlainDigits(name.stem)
          .match(/\d+/g)
          ?.at(index > 0 ? index - 1 : index),
      ),
  }
}

function size(options: Options): CompiledToken {
  const pad = padder(options)
  return { needs: { stats: true }, read: ({ stats }) => pad(stats && String(stats.size)) }
}

function date(timeOf: (row: RuleRow) => number | undefined, needs?: Needs): TokenCompiler {
  return (options) => {
    const write = dateWriter(options)
    return {
      needs,
      read(row) {
        const time = timeOf(row)
        return time === undefined ? undefined : write({ time, is: 'instant' })
      },
    }
  }
}

export const TOKENS = new Map<string, TokenCompiler>([
  ['name', () => ({ read: ({ name }) => name.stem })],
  ['ext', () => ({ read: ({ name }) => name.extension })],
  ['original', () => ({ read: ({ entry }) => sharedStem(entry) })],
  ['parent', parent],
  ['root', () => ({ read: ({ entry }) => folderName(entry.folder.root.path, 1) })],
  ['n', counter],
  ['frame', frame],
  ['number', number],
  ['date', bestDate],
  ['now', date(({ now }) => now)],
  ['modified', date(({ stats }) => stats?.modified, { stats: true })],
  ['created', date(({ stats }) => stats?.created, { stats: true })],
  ['size', size],
  ['random', random],
  ['uuid', uuid],
  ...CONTENT_TOKENS,
])
