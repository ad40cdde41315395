import type { Entry } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import type { Doing } from '../../shared/base/settings'
import { nameProblem } from '../../shared/names/volume'
import type { Destination } from '../../shared/preview/wanted-name'
import { RuleStack } from '../../shared/stack/stack'
import { byteReader } from '../disk/code-pages'
import type { FolderCache } from '../disk/folder-cache'
import { existingStart } from '../disk/sources'
import { readTableFile } from '../disk/table-file'
import type { DiskCache } from './choosing'
import { guard } from './guard'

interface StackOptions {
  keepsCompanions: boolean
  doing: Pick<Doing, 'into' | 'portable'>
  /** Makes random values repeatable. */
  seed?: number
  /** Whether advice names the command line's flags. */
  namesFlags?: boolean
}

/** A stack with no rules yet. The clock and chance are fixed here, so that what is applied is what was shown. */
export function newStack(
  entries: readonly Entry[],
  { folders, facts }: DiskCache,
  { keepsCompanions, doing, seed, namesFlags }: StackOptions,
): RuleStack {
  const namesBeside = ({ folder }: Entry): string[] => folders.listed(folder.path).map(({ name }) => name)
  let destination: string | undefined
  function hasWindowsNames({ folder }: Entry): boolean {
    if (doing.into !== undefined) destination ??= existingStart(doing.into).folder.path
    return doing.portable || folders.volume(destination ?? folder.path)?.windowsNames === true
  }
  return new RuleStack({
    hasWindowsNames,
    backslashMakesFolder: process.platform === 'win32',
    entries,
    now: Date.now(),
    seed: String(seed ?? [Math.random(), Math.random(), Math.random()]),
    byteReader,
    keepsCompanions,
    flagNote: (flag) => (namesFlags ? ` (${flag})` : ''),
    readStats: folders.readStats,
    facts,
    namesBeside,
    readTable: readTableFile,
    guard,
  })
}

/** Where `--into` leads. It refuses what cannot be done with these rules at all. */
export function findDestination(
  { into, portable, mode }: Doing,
  stack: RuleStack,
  folders: FolderCache,
): Destination | undefined {
  if (mode === 'rename' && stack.stages.some(({ needs }) => needs.copies)) {
    throw new InputError(
      `Filling a range gives one file several names, which renaming cannot. Copy or link instead${stack.context.flagNote('--mode copy')}`,
    )
  }
  if (into === undefined) return undefined
  const { folder, parts } = existingStart(into)
  const contents = folders.contents(folder.path)
  const problem =
    'problem' in contents
      ? contents.problem
      : parts.map((part) => nameProblem(part, contents.volume, portable)).find(Boolean)
  if (problem) throw new InputError(`Cannot use the folder ${into}: ${problem}`)
  return {
    base: folder,
    missing: parts.map((part) => `${part}/`).join(''),
    keepsTree: stack.stages.some(({ active }) => active?.rule.target === 'path'),
  }
}
