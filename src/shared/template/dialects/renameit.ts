import { type Call, type Part, templateError } from '../parse'
import { filter, partsBetween, plain, token } from './build'

const MACRO = /(\$\{(?:'[^']*'|[^}])*\}?)/
const ITEM = /(?:'[^']*'|[^;])+/g
const CASES = new Map([
  ['low', 'lower'],
  ['up', 'upper'],
  ['cap', 'title'],
])
const BASES = new Map([
  ['dec', { style: 'decimal', digits: /^-?\d+$/, radix: 10, prefix: '' }],
  ['oct', { style: 'octal', digits: /^[0-7]+$/, radix: 8, prefix: '0' }],
  ['hex', { style: 'hex', digits: /^(?:0x)?[\da-f]+$/i, radix: 16, prefix: '0x' }],
])

/** `(3,1)` or `[2-4]` as the `words` and `chars` filters take it. */
function positionsOf(item = ''): string | undefined {
  const text = item.replaceAll(' ', '').replaceAll('%f', '1').replaceAll('%l', '-1')
  return /^\((?:\d+|-1)(?:,(?:\d+|-1))*\)$|^\[\d+-(?:\d+|-1)\]$/.test(text) ? text.slice(1, -1) : undefined
}

// Of two items on one topic, the last counts.
function index(items: readonly string[], position: number): Part[] | undefined {
  const last = (...choices: string[]): string | undefined => items.filter((item) => choices.includes(item)).at(-1)
  const base = BASES.get(last(...BASES.keys()) ?? 'dec')
  const starts = items.filter((item) => !BASES.has(item) && !['+b', '-b', 'low', 'up'].includes(item))
  if (!base || !starts.every((start) => base.digits.test(start))) return undefined
  const isUpper = last('low', 'up') === 'up'
  const prefix = last('+b', '-b') === '+b' ? base.prefix : ''
  const settings = { style: base.style, start: Number.parseInt(starts.at(-1) ?? '0', base.radix) }
  return [
    plain(isUpper ? prefix.toUpperCase() : prefix, position),
    token('n', position, settings, isUpper ? [filter('upper', position)] : []),
  ]
}

function stemFilters(items: readonly string[], position: number): Call[] | undefined {
  const [kind, first, second, third] = items
  const positions = positionsOf(first)
  if (kind === undefined) return []
  if (kind === 'cap' && positions && items.length === 2) return [filter('title', position, [], { words: positions })]
  if (kind === 'str' && positions && items.length === 2) return [filter('chars', position, [positions])]
  if (kind !== 'word') return undefined
  if (positions && items.length <= 3 && /^'.*'$/s.test(second ?? "''"))
    return [filter('words', position, [positions], { join: second?.slice(1, -1) })]
  const [word, characters] = [positionsOf(`(${first})`), positionsOf(third)]
  return word && second === 'str' && characters && items.length === 4
    ? [filter('words', position, [word]), filter('chars', position, [characters])]
    : undefined
}

function macro([name, ...items]: readonly string[], position: number): Part[] | undefined {
  if (name === 'i') return index(items, position)
  const mode = CASES.get(items.at(-1) ?? '')
  const rest = mode ? items.slice(0, -1) : items
  const cased = mode ? [filter(mode, position)] : []
  if (name === 'ext' && rest.length === 0) return [token('ext', position, {}, cased)]
  if (name === 'tm' && /^%[aAbBpdHIjmMSUwWyY]$/.test(rest.join(';')))
    return [token('now', position, { format: rest[0] }, cased)]
  const filters = name === 'id' ? stemFilters(rest, position) : undefined
  // Positions that a name does not have give nothing, and are no fault.
  return filters && [token('name', position, {}, [...filters, ...cased, filter('default', position)])]
}

/** ReNameIt's macros: `${id;word;[1-2];'_';up}-${i;1}.${ext;low}`. */
export function parseRenameit(source: string): Part[] {
  return partsBetween(source, MACRO, (found, position) => {
    if (!found.endsWith('}')) throw templateError('A macro is never closed', position)
    const parts = macro(
      (found.slice(2, -1).match(ITEM) ?? []).map((item) => item.trim()),
      position,
    )
    if (!parts)
      throw templateError(
        `Wrong macro ${found}`,
        position,
        'the macros are i, id, ext and tm, with their items separated by ;',
      )
    return parts
  })
}
