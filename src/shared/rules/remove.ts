import * as z from 'zod/mini'
import { FieldError } from '../base/errors'
import { graphemes, indexOfPosition } from '../names/characters'
import { escapePattern } from '../names/pattern'
import { choice, commonFields, position, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('remove'),
  ...commonFields,
  text: z.optional(text),
  brackets: z.optional(text),
  before: z.optional(text),
  after: z.optional(text),
  from: z.optional(position),
  to: z.optional(position),
  chars: z.optional(choice(['digits', 'non-letters'])),
})

type Remove = z.output<typeof schema>

const KINDS = { digits: /^\p{Nd}/u, 'non-letters': /^\P{L}/u }
const [OPENING, CLOSING] = ['([{<（［｛【「『《〈〔«“', ')]}>）］｝】」』》〉〕»”']

function byPosition({ from = 1, to = -1, chars }: Remove): (source: string) => string {
  const kind = chars && KINDS[chars]
  return (source) => {
    const characters = graphemes(source)
    const first = indexOfPosition(from, characters.length)
    const last = indexOfPosition(to, characters.length)
    return characters
      .filter((character, index) => index < first || index > last || (kind && !kind.test(character)))
      .join('')
  }
}

/** A bracket without its partner stays. */
function withoutPairs(source: string, brackets: string): string {
  let result = ''
  let open: { closing: string | undefined; start: number }[] = []
  for (const character of source) {
    const depth = open.map(({ closing }) => closing).lastIndexOf(character)
    if (character === '/') open = []
    if (depth >= 0) result = result.slice(0, open.splice(depth)[0]?.start)
    else if (brackets.includes(character) && OPENING.includes(character))
      open.push({ closing: CLOSING[OPENING.indexOf(character)], start: result.length })
    if (depth < 0) result += character
  }
  return result
}

function byText({ text: plain, brackets, before, after }: Remove): (source: string) => string {
  const stray = [...(brackets ?? '')].find((character) => !`${OPENING}${CLOSING} `.includes(character))
  if (stray) throw new FieldError('brackets', `must be opening brackets such as [(, which ${stray} is not`)
  const pattern = plain && new RegExp(escapePattern(plain), 'giu')
  return (source) => {
    let result = pattern ? source.replace(pattern, '') : source
    if (brackets) result = withoutPairs(result, brackets)
    if (before && result.includes(before)) result = result.slice(result.indexOf(before) + before.length)
    if (after && result.includes(after)) result = result.slice(0, result.indexOf(after))
    return result === source
      ? source
      : result
          .replace(/ {2,}/g, ' ')
          .replace(/ ?\/ ?/g, '/')
          .trim()
  }
}

export function compile(rule: Remove): CompiledRule {
  const given = (...fields: (keyof Remove)[]): string | undefined => fields.find((field) => rule[field] !== undefined)
  const [textField, positionField] = [given('text', 'brackets', 'before', 'after'), given('from', 'to', 'chars')]
  if (textField && positionField) throw new FieldError(textField, `does not go with "${positionField}"; use two rules`)
  const remove = textField ? byText(rule) : byPosition(rule)
  return { apply: (row) => editTarget(row, rule.target, remove) }
}
