import { dirname, resolve } from 'node:path'
import type { PresetSummary } from '../../shared/api/views'
import { InputError, within } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import { nameOf } from '../../shared/base/paths'
import { toNfc } from '../../shared/names/characters'
import { splitName } from '../../shared/names/name'
import { naturalKey, sortByKey } from '../../shared/names/natural-order'
import { foldName } from '../../shared/names/volume'
import { formatPreset, type Preset, parsePreset } from '../../shared/presets/preset'
import { SHIPPED_PRESETS } from '../../shared/presets/shipped-presets'
import type { RuleInput } from '../../shared/rules/registry'
import { withSlashes } from '../disk/bytes'
import { isReadableAsFile, readTextFile } from '../disk/text-file'
import { openStore } from './store'

const FOLDER = 'presets'
const LONGEST_NAME = 60

// Escaped, so that any name is a file name on any system.
function fileOf(name: string): string {
  const escaped = name.replace(
    /[\p{Cc}<>:"/\\|?*%]|^\./gu,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  )
  return `${FOLDER}/${escaped}.json`
}

function savedNames(): string[] {
  const files = openStore()
    .list(FOLDER)
    .filter((file) => file.endsWith('.json'))
  return files.map((file) =>
    toNfc(file.slice(0, -'.json'.length)).replace(/%([\da-f]{2})/g, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    ),
  )
}

/** `photos-by-date-taken` finds "Photos by date taken". */
function isSameName(one: string, other: string): boolean {
  const loose = (name: string): string => foldName(name.trim()).replace(/[\s_-]+/g, '-')
  return loose(one) === loose(other)
}

/** The name of the saved preset that a name would replace. */
export function findSaved(name: string): string | undefined {
  return savedNames().find((saved) => isSameName(saved, name))
}

function needSaved(name: string): string {
  const saved = findSaved(name)
  if (saved === undefined) throw new InputError(`There is no saved preset named "${name}"`)
  return saved
}

function checkedName(given: string): string {
  const name = toNfc(given.trim())
  if (name === '' || name.length > LONGEST_NAME)
    throw new InputError(`A preset needs a name of 1 to ${LONGEST_NAME} characters`)
  return name
}

export function listPresets(): PresetSummary[] {
  const saved = sortByKey(savedNames(), (name) => naturalKey(name, true))
  const shipped = [...SHIPPED_PRESETS.keys()].filter((name) => !saved.some((own) => isSameName(own, name)))
  return [
    ...saved.map((name) => ({ name, isSaved: true })),
    ...shipped.map((name) => ({ name, isSaved: false, isSuperseded: SHIPPED_PRESETS.get(name)?.isSuperseded })),
  ]
}

/** A table that lies beside a preset is found there, wherever the command is run. */
function readPresetFile(path: string): Preset {
  const { rules, options } = within(`Preset ${path}`, () => parsePreset(readTextFile(path, LIMITS.presetBytes)))
  function withTableFound(rule: RuleInput): RuleInput {
    const beside = rule.type === 'list' && rule.file ? resolve(dirname(path), rule.file) : undefined
    return rule.type === 'list' && beside && isReadableAsFile(beside) ? { ...rule, file: beside } : rule
  }
  return { rules: rules.map(withTableFound), options }
}

export function readNamedPreset(name: string): Preset {
  const saved = findSaved(name)
  if (saved !== undefined) return readPresetFile(openStore().locate(fileOf(saved)))
  const shipped = [...SHIPPED_PRESETS].find(([own]) => isSameName(own, name))
  if (shipped) return shipped[1]
  throw new InputError(
    `There is no preset or file named "${name}". The presets are: ${listPresets()
      .map((preset) => preset.name)
      .join(', ')}`,
  )
}

/** A preset file or, if there is no such file, the preset with that name. */
export function loadPreset(nameOrFile: string): Preset {
  return isReadableAsFile(nameOrFile) || (/[/\\]|\.json$/.test(nameOrFile) && !findSaved(nameOrFile))
    ? readPresetFile(nameOrFile)
    : readNamedPreset(nameOrFile)
}

/** Gives the name under which it is kept. */
export function savePreset(given: string, preset: Preset<unknown>, replaces: boolean): string {
  const taken = findSaved(given)
  if (taken !== undefined && !replaces) throw new InputError(`There is a preset named "${taken}" already`)
  const name = taken ?? checkedName(given)
  const text = formatPreset(preset)
  if (Buffer.byteLength(text) >= LIMITS.presetBytes)
    throw new InputError(`A preset can hold at most ${LIMITS.presetBytes / 2 ** 20} MB; load a long list from a file`)
  parsePreset(text)
  openStore().write(fileOf(name), [text])
  return name
}

/** Keeps a preset file under its own name, or a numbered one if that is taken. */
export function importPreset(path: string): string {
  const stem = splitName(nameOf(withSlashes(path))).stem.slice(0, LONGEST_NAME - 6)
  let name = stem
  for (let number = 2; findSaved(name) !== undefined; number++) name = `${stem} (${number})`
  return savePreset(name, readPresetFile(path), false)
}

export function renamePreset(old: string, given: string): string {
  const [saved, name, taken] = [needSaved(old), checkedName(given), findSaved(given)]
  if (taken !== undefined && taken !== saved) throw new InputError(`There is a preset named "${taken}" already`)
  openStore().rename(fileOf(saved), fileOf(name))
  return name
}

export function deletePreset(name: string): void {
  openStore().remove(fileOf(needSaved(name)))
}
