import type { InputError } from '../../base/errors'
import { type NumberStyle, parseNumber } from '../../names/numerals'
import { type Call, type Part, templateError } from '../parse'
import { filter, partsBetween, plain, token } from './build'

const ATTRIBUTES = new Map([
  ['name', 'name'],
  ['ext', 'ext'],
  ['parent', 'parent'],
  ['base_dir', 'root'],
])
const PARAMETERS = new Map([
  ['num', ['init', 'step', 'width']],
  ['alpha', ['init', 'step', 'case']],
  ['alnum', ['init', 'step', 'case', 'intWidth', 'intMaxCount']],
])

type Arguments = Record<string, string | undefined>

/** One `<:…:>` and where it stands, for its faults. */
class Field {
  readonly values: Arguments = {}

  constructor(
    private readonly text: string,
    readonly position: number,
  ) {}

  fault(advice: string): InputError {
    return templateError(`Wrong field ${this.text}`, this.position, advice)
  }

  // Values without a keyword take the parameters in order, wherever they stand.
  take(words: readonly string[], parameters: readonly string[]): void {
    const bare = words.filter((word) => !word.includes('=')).map((value, index) => [parameters[index] ?? '', value])
    for (const [parameter = '', value] of [
      ...bare,
      ...words.filter((word) => word.includes('=')).map((word) => word.split('=')),
    ]) {
      if (!parameters.includes(parameter) || parameter in this.values)
        throw this.fault(`it takes ${parameters.join(', ')}, each once`)
      this.values[parameter] = value
    }
  }

  positive(parameter: string, fallback: number): number {
    const text = this.values[parameter] ?? String(fallback)
    if (!/^\d+$/.test(text) || Number(text) === 0) throw this.fault(`${parameter} must be a whole number above 0`)
    return Number(text)
  }

  /** The counter style and filters for letters that start at `init`, and that start as a number. */
  letters(init: string): { style: NumberStyle; first: number; filters: Call[] } {
    const own = init === init.toUpperCase() ? 'up' : init === init.toLowerCase() ? 'lw' : 'lu'
    const mode = this.values.case ?? own
    if (!['lw', 'up', 'lu', 'ul'].includes(mode)) throw this.fault('case must be lw, up or lu')
    const style = mode === 'lu' || mode === 'ul' ? 'letters' : 'alpha'
    const first = parseNumber(init, style)
    if (first === undefined) throw this.fault('init must start with letters')
    return { style, first, filters: mode === 'up' ? [filter('upper', this.position)] : [] }
  }
}

function counter(name: string, field: Field): Part[] {
  const { values, position } = field
  if (name === 'num') {
    const { init = '0', step, width = init.length } = values
    return [token('n', position, { start: init, step, pad: width })]
  }
  const step = field.positive('step', 1)
  if (name === 'alpha') {
    const { style, first, filters } = field.letters(values.init ?? 'A')
    return [token('n', position, { start: first, step, style }, filters)]
  }
  const [, letters = '', digits = ''] = /^([A-Za-z]+)(\d+)$/.exec(values.init ?? 'A0') ?? []
  if (!digits) throw field.fault('init must be letters, then digits, as in A0')
  const { style, first, filters } = field.letters(letters)
  const pad = field.positive('intWidth', digits.length)
  const limit = field.positive('intMaxCount', 10 ** pad)
  if (Number(digits) >= limit) throw field.fault(`the digits of init must be below ${limit}`)
  const start = first * limit + Number(digits)
  return [
    token('n', position, { start, step, style, divide: limit }, filters),
    token('n', position, { start, step, pad, modulo: limit }),
  ]
}

/** Rene's attributes and incrementors: `<:name:>-<:num 001:>.<:ext:>`. */
export function parseRene(source: string): Part[] {
  return partsBetween(source, /(<:.*?(?::>|$))/s, (found, position) => {
    const field = new Field(found, position)
    if (!found.endsWith(':>')) throw templateError('A <: is never closed', position)
    const [name = '', ...words] = found
      .slice(2, -2)
      .trim()
      .replace(/\s*=\s*/g, '=')
      .split(/\s+/)
    const [attribute, parameters] = [ATTRIBUTES.get(name), PARAMETERS.get(name)]
    if (attribute && words.length === 0) return [token(attribute, position)]
    if (name === 'full_name' && words.length === 0)
      return [token('name', position), plain('.', position), token('ext', position)]
    if (!parameters) throw field.fault('use name, full_name, ext, parent, base_dir, num, alpha or alnum')
    field.take(words, parameters)
    return counter(name, field)
  })
}
