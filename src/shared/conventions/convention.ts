import { InputError } from '../base/errors'
import { oneOf } from '../base/phrases'
import { toNfc } from '../names/characters'
import { globMatcher } from '../names/glob'
import { compilePattern } from '../names/pattern'
import { compileFilters } from '../template/compile'
import { groupsOf } from '../template/groups'
import { parseTemplate, templateError } from '../template/parse'

/** What the names in a folder must look like. */
export interface Convention {
  valid: { pattern: RegExp; folderOf?: (match: RegExpExecArray) => string }[]
  /** Mistakes that have a name of their own. */
  known: { problem: string; pattern: RegExp }[]
  required: string[]
  isIgnored(name: string): boolean
}

const FIELDS = ['valid', 'known', 'folder', 'required', 'ignored']
const NAME = /^[\p{L}\p{N}_ -]+:[\p{L}\p{N}_ -]+$/u

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function textsOf(field: string, value: unknown): string[] {
  const list: unknown[] = [value ?? []].flat()
  if (!list.every((item) => typeof item === 'string'))
    throw new InputError(`"${field}" must be a text or a list of texts; put quotes around a pattern`)
  return list
}

function folderWriter(template: string, pattern: RegExp): (match: RegExpExecArray) => string {
  const { names, count } = groupsOf(pattern)
  const pieces = parseTemplate(template).map((part) => {
    if (part.kind === 'text') return () => part.text
    const index = /^\d+$/.test(part.name) && Number(part.name) <= count ? Number(part.name) : undefined
    if (index === undefined && !names.includes(part.name))
      throw templateError(`No group for {${part.name}} in "folder"`, part.position)
    if (part.filters.some(({ tokens }) => tokens))
      throw templateError('A default in "folder" must be text', part.position)
    const change = compileFilters(part.filters)
    return (match: RegExpExecArray) => {
      const text = change(index === undefined ? match.groups?.[part.name] : match[index]) ?? ''
      if (typeof text !== 'string') throw new InputError(`"folder": ${text.problem}`)
      return text
    }
  })
  return (match) => toNfc(pieces.map((piece) => piece(match)).join('')).replace(/^\/+|\/+$/g, '')
}

/** A convention from a regular expression, or from its fields. */
export function parseConvention(written: unknown): Convention {
  const fields = isMapping(written) ? written : { valid: written }
  const unknown = Object.keys(fields).find((field) => !FIELDS.includes(field))
  if (unknown) throw new InputError(`Unknown field "${unknown}"; a convention takes ${oneOf(FIELDS)}`)
  const [folder] = textsOf('folder', fields.folder)
  const valid = textsOf('valid', fields.valid).map((text) => compilePattern(text))
  if (valid.length === 0) throw new InputError('"valid" is missing')
  const known = fields.known ?? {}
  if (!isMapping(known)) throw new InputError('"known" must give a pattern for each name of a problem')
  return {
    valid: valid.map((pattern) => ({
      pattern,
      folderOf: folder === undefined ? undefined : folderWriter(folder, pattern),
    })),
    known: Object.entries(known).flatMap(([problem, patterns]) =>
      textsOf(problem, patterns).map((text) => ({ problem, pattern: compilePattern(text) })),
    ),
    required: textsOf('required', fields.required).map(toNfc),
    isIgnored: globMatcher(textsOf('ignored', fields.ignored)),
  }
}

/** `film:dpx` is a name even where no file has it: as a regular expression it would only fail every file. */
export function isConventionName(text: string): boolean {
  return NAME.test(text)
}

/** The conventions of a file, unchecked, by their names. */
export function conventionsIn(file: unknown): Map<string, unknown> {
  if (!isMapping(file)) throw new InputError('It must have two levels, as in film: { dpx: PATTERN }')
  const entries = Object.entries(file).flatMap(([group, members]) =>
    isMapping(members) ? Object.entries(members).map(([name, written]) => [`${group}:${name}`, written] as const) : [],
  )
  return new Map(entries)
}
