import { LIMITS } from '../limits'
import { toNfc } from '../names/characters'
import { partsOnDisk } from '../names/name'
import { NUMBER_STYLES } from '../names/numerals'
import { nameOf, parentOf } from '../paths'
import { type Counting, countRow } from '../rules/counting'
import { type Needs, RESETS, type RuleRow, type Text } from '../rules/row'
import { dateWriter } from './dates'
import type { Options } from './options'

export interface CompiledToken {
  needs?: Needs
  /** Undefined when this row has no such value. */
  read(row: RuleRow, match?: RegExpExecArray): Text | undefined
}

type TokenCompiler = (options: Options) => CompiledToken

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
    start: options.wholeNumber('start', 1),
    step: options.wholeNumber('step', 1),
    style: options.choice('style', NUMBER_STYLES, 'decimal'),
    reset: options.choice('reset', RESETS, 'never'),
  }
  return { needs: { numbering: counting.reset }, read: (row) => countRow(counting, row) }
}

function date(timeOf: (row: RuleRow) => number | undefined, needs?: Needs): TokenCompiler {
  return (options) => {
    const write = dateWriter(options)
    return { needs, read: (row) => write(timeOf(row)) }
  }
}

export const TOKENS = new Map<string, TokenCompiler>([
  ['name', () => ({ read: ({ name }) => name.stem })],
  ['ext', () => ({ read: ({ name }) => name.extension })],
  ['original', () => ({ read: ({ entry }) => partsOnDisk(entry).stem })],
  ['parent', parent],
  ['root', () => ({ read: ({ entry }) => folderName(entry.folder.root.path, 1) })],
  ['n', counter],
  ['now', date(({ now }) => now)],
  ['modified', date(({ stats }) => stats?.modified, { stats: true })],
  ['created', date(({ stats }) => stats?.created, { stats: true })],
])
