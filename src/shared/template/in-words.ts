import { InputError } from '../base/errors'
import { DEFAULT_FORMAT, formatProblem, momentWriter } from '../dates/date-format'
import { CASE_NAMES, type CaseMode } from '../names/case'
import { TOKEN_CATALOG } from './catalog'
import { type Call, type Part, parseTemplate, type Token } from './parse'

const SAMPLE_MOMENT = { time: Date.UTC(2024, 2, 14, 15, 30, 12), is: 'clock' } as const
const DATE_WORDS = new Map([
  ['date', 'Date'],
  ['taken', 'Date taken'],
  ['modified', 'Date modified'],
  ['created', 'Date created'],
  ['now', 'Today'],
])
const RESET_WORDS = new Map([
  ['never', ''],
  ['folder', ' in each folder'],
  ['name', ' for each name'],
])

/** Undefined if the template has a mistake. */
function partsOf(source: string): Part[] | undefined {
  try {
    return parseTemplate(source)
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** Reads one token, with its braces. */
export function parseToken(source: string): Token | undefined {
  const [part, another] = partsOf(source) ?? []
  return part?.kind === 'token' && !another ? part : undefined
}

export function isDateToken({ name }: Token): boolean {
  return DATE_WORDS.has(name)
}

/** A date as a format writes it. Undefined if the format has a mistake. */
export function sampleDate(format: string): string | undefined {
  return formatProblem(format) ? undefined : momentWriter(format)(SAMPLE_MOMENT)
}

function hasOnly({ options, values }: Call, ...names: string[]): boolean {
  return values.length === 0 && [...options.keys()].every((name) => names.includes(name))
}

function counterInWords({ options }: Token): string | undefined {
  const [start, pad] = [options.get('start') ?? '1', options.get('pad') ?? '1']
  const reset = RESET_WORDS.get(options.get('reset') ?? 'never')
  if (!/^\d+$/.test(start) || !/^\d$/.test(pad) || reset === undefined) return undefined
  return `Counter from ${start.padStart(Number(pad), '0')}${reset}`
}

function valueInWords(token: Token): string | undefined {
  const { name, options } = token
  if (isDateToken(token)) {
    const sample = hasOnly(token, 'format', 'from') && sampleDate(options.get('format') ?? DEFAULT_FORMAT)
    return sample ? `${DATE_WORDS.get(name)}, like ${sample}` : undefined
  }
  if (name === 'n') return hasOnly(token, 'start', 'pad', 'reset') ? counterInWords(token) : undefined
  // What a program will run must be in plain view.
  if (name === 'command' || token.values.length > 0) return undefined
  const spelled = [name, ...[...options].map((pair) => pair.join('='))].join(' ')
  const withoutDigits = (text: string): string => text.replace(/ pad=\d+| index=1\b/g, '')
  const known = Object.values(TOKEN_CATALOG).flatMap((topic) => Object.entries(topic))
  const words = known.find(([, own]) => withoutDigits(own) === withoutDigits(`{${spelled}}`))?.[0]
  const place = name === 'number' && hasOnly(token, 'index', 'pad') && /^\d+$/.exec(options.get('index') ?? '')
  return words ?? (place ? `Number ${place[0]} in the name` : undefined)
}

function filterInWords({ name, values, tokens }: Call): string | undefined {
  if (Object.hasOwn(CASE_NAMES, name)) return ` in ${CASE_NAMES[name as CaseMode]}`
  if (name !== 'default' || values.length !== 1) return undefined
  const token = tokens?.get(0)
  const other = token ? tokenInWords(token) : `“${values[0]}”`
  return other && `, or else ${other}`
}

/** Undefined for a token that words would not do justice to. It is then shown as it is written. */
export function tokenInWords(token: Token): string | undefined {
  const words = [valueInWords(token), ...token.filters.map(filterInWords)]
  return words.includes(undefined) ? undefined : words.join('')
}

/** A template for someone who does not know its tokens: `[Date, like 2024/03]/[Name]`. Undefined if it has a mistake. */
export function templateInWords(source: string): string | undefined {
  return partsOf(source)
    ?.map((part, turn, parts) => {
      if (part.kind === 'text') return part.text
      const words = tokenInWords(part)
      return words
        ? `[${words}]`
        : source.slice(part.position - 1, (parts[turn + 1]?.position ?? source.length + 1) - 1)
    })
    .join('')
}
