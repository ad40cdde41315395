import * as z from 'zod/mini'
import { at } from '../base/collections'
import { FieldError } from '../base/errors'
import { graphemes, indexOfPosition } from '../names/characters'
import { withoutCopyMarks } from '../names/copy-marks'
import { ALL_SEPARATORS, DOTS, joinedAtCuts } from '../names/cuts'
import { extensionDot, splitName } from '../names/name'
import { escapePattern } from '../names/pattern'
import { choice, commonFields, flag, position, type Target, text } from '../rule-parts/fields'
import type { CompiledRule } from '../rule-parts/row'
import { editTarget } from '../rule-parts/target'

export const schema = z.strictObject({
  type: z.literal('remove'),
  ...commonFields,
  text: z.optional(text),
  brackets: z.optional(text),
  copyMarks: z.optional(flag),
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

/** What stands around the pairs. A bracket without its partner stays. */
function aroundPairs(source: string, brackets: string): string[] {
  let pairs: { start: number; end: number }[] = []
  let open: { closing: string | undefined; start: number }[] = []
  for (let index = 0; index < source.length; index++) {
    const character = source.charAt(index)
    const depth = open.map(({ closing }) => closing).lastIndexOf(character)
    if (character === '/') open = []
    if (depth >= 0) {
      const { start } = at(open.splice(depth), 0)
      pairs = [...pairs.filter(({ end }) => end <= start), { start, end: index + 1 }]
    } else if (brackets.includes(character) && OPENING.includes(character))
      open.push({ closing: CLOSING[OPENING.indexOf(character)], start: index })
  }
  return [0, ...pairs.map(({ end }) => end)].map((from, turn) => source.slice(from, pairs[turn]?.start))
}

function unmarked(part: string, target: Target): string {
  const stem = target === 'stem' ? part : splitName(part).stem
  return withoutCopyMarks(withoutCopyMarks(stem) + part.slice(stem.length))
}

function byText({ text: plain, brackets, copyMarks, before, after, target }: Remove): (source: string) => string {
  const stray = [...(brackets ?? '')].find((character) => !`${OPENING}${CLOSING} `.includes(character))
  if (stray) throw new FieldError('brackets', `must be opening brackets such as [(, which ${stray} is not`)
  const pattern = plain && new RegExp(escapePattern(plain), 'giu')
  return (source) => {
    const ending = target === 'stem' ? '' : source.slice(extensionDot(source))
    let result = pattern ? joinedAtCuts(source.split(pattern), DOTS, ending) : source
    if (brackets) result = joinedAtCuts(aroundPairs(result, brackets), ALL_SEPARATORS, ending)
    if (copyMarks) result = result.replace(/[^/]+/g, (part) => unmarked(part, target))
    if (before && result.includes(before))
      result = joinedAtCuts(['', result.slice(result.indexOf(before) + before.length)], DOTS, ending)
    if (after && result.includes(after))
      result = joinedAtCuts([result.slice(0, result.indexOf(after)), ''], DOTS, ending)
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
  const textField = given('text', 'brackets', 'copyMarks', 'before', 'after')
  const positionField = given('from', 'to', 'chars')
  if (textField && positionField) throw new FieldError(textField, `does not go with "${positionField}"; use two rules`)
  const remove = textField ? byText(rule) : byPosition(rule)
  return { apply: (row) => editTarget(row, rule.target, remove) }
}
