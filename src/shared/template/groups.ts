import { counted } from '../base/phrases'
import type { CompiledToken } from './compiled-token'
import { type Part, templateError } from './parse'

/** The groups of a regular expression, which its replacement may use as tokens. */
export interface Groups {
  count: number
  names: string[]
}

export function groupsOf(pattern: RegExp): Groups {
  // The empty alternative matches at once, and a match lists every group.
  const match = new RegExp(`|${pattern.source}`, pattern.flags).exec('')
  return { count: (match?.length ?? 1) - 1, names: Object.keys(match?.groups ?? {}) }
}

/** The token for `{1}`, `{<name>}` or `{name}`, if the pattern has that group. A group that took no part is empty. */
export function groupToken(token: string, groups: Groups): CompiledToken | undefined {
  const index = Number(token)
  if (/^\d+$/.test(token)) return index <= groups.count ? { read: (_, match) => match?.[index] ?? '' } : undefined
  const name = token.replace(/^<(.*)>$/, '$1')
  return groups.names.includes(name) ? { read: (_, match) => match?.groups?.[name] ?? '' } : undefined
}

const REFERENCE = /(\$\$|\$&|\$<[^>]*>|[$\\]\d\d?)/

function referenceParts(reference: string, position: number, groups: Groups): Part[] {
  if (reference === '$$') return [{ kind: 'text', text: '$', position }]
  const name = reference === '$&' ? '0' : reference.slice(1)
  if (groupToken(name, groups)) return [{ kind: 'token', name, position, values: [], options: new Map(), filters: [] }]
  // With fewer than ten groups, `$10` is the first group and a zero.
  if (/^[1-9]\d$/.test(name) && groupToken(name.charAt(0), groups)) {
    return [
      ...referenceParts(reference.slice(0, 2), position, groups),
      { kind: 'text', text: name.charAt(1), position },
    ]
  }
  throw templateError(
    `No group for ${reference}`,
    position,
    `the pattern has ${counted(groups.count, 'group')}, and $$ is a dollar sign`,
  )
}

/** Turns `$1`, `\1`, `$<name>` and `$&` in a template's text into tokens. */
export function withGroupReferences(parts: readonly Part[], groups: Groups): Part[] {
  return parts.flatMap((part) => {
    if (part.kind !== 'text' || part.isQuoted) return [part]
    let next = part.position
    return part.text.split(REFERENCE).flatMap((text, index): Part[] => {
      const position = next
      next += text.length
      return index % 2 === 1 ? referenceParts(text, position, groups) : [{ kind: 'text', text, position }]
    })
  })
}
