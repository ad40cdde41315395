import * as z from 'zod/mini'
import { LIMITS } from '../base/limits'
import { choice, flag, text } from './fields'
import type { Text } from './row'
import { TOO_LONG } from './target'

const OCCURRENCES = ['all', 'first', 'last'] as const
export type Occurrence = (typeof OCCURRENCES)[number]

/** The fields that the replace and regex rules share. */
export const matchFields = {
  with: z._default(text, ''),
  ignoreCase: z._default(flag, false),
  occurrence: z._default(choice(OCCURRENCES), 'all'),
}

function findMatches(source: string, pattern: RegExp, occurrence: Occurrence): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  let previousEnd = -1
  pattern.lastIndex = 0
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const isEmpty = match[0] === ''
    // `.*` would otherwise match twice: the whole name, then the nothing behind it.
    if (!isEmpty || match.index !== previousEnd) matches.push(match)
    // Past the end there can only be such an empty match.
    if (occurrence === 'first' || (!isEmpty && pattern.lastIndex === source.length)) break
    previousEnd = pattern.lastIndex
    if (isEmpty) pattern.lastIndex += (source.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1
  }
  return occurrence === 'last' ? matches.slice(-1) : matches
}

/** Replaces the chosen matches of a global pattern. */
export function replaceMatches(
  source: string,
  pattern: RegExp,
  occurrence: Occurrence,
  replacement: (match: RegExpExecArray) => Text,
): Text {
  let result = ''
  let end = 0
  for (const match of findMatches(source, pattern, occurrence)) {
    const piece = replacement(match)
    if (typeof piece !== 'string') return piece
    result += source.slice(end, match.index) + piece
    if (result.length > LIMITS.textLength) return TOO_LONG
    end = match.index + match[0].length
  }
  return result + source.slice(end)
}
