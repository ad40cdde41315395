import { InputError, messageOf } from '../base/errors'
import { checkNesting } from '../base/nesting'
import { quoted } from '../base/phrases'
import { toNfc } from './characters'

// An escape, a character class, a counted repeat, or a bracket that belongs to none of them.
const PIECE = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[\]{}]/gsu
const SURELY_SMALL = 500
const IN_CLASS = /\\[dDsSwW]-|-(?=\\[dDsSwW])|\\./gsu

function relaxEscape(escaped: string): string {
  const isNeedless = !/^\\[A-Za-z0-9]/.test(escaped)
  return isNeedless ? `\\u{${escaped.codePointAt(1)?.toString(16)}}` : escaped
}

// Unicode mode rejects what other engines accept and people type: `\-`, `\ `, `[\w-.]`, a lone `]`, `(?P<name>`.
function relax(pattern: string): string {
  return pattern.replace(/(?<!\\)\(\?P</g, '(?<').replace(PIECE, (piece) => {
    if (piece.length === 1) return `\\${piece}`
    if (piece.startsWith('\\')) return relaxEscape(piece)
    return piece.replace(IN_CLASS, (part) =>
      part.endsWith('-') && part !== '\\-' ? `${part.slice(0, -1)}\\-` : relaxEscape(part),
    )
  })
}

/** A regular expression is only built when it first runs, so one that is too large must be made to fail here. */
export function readyRegExp(source: string, flags: string): RegExp {
  // The empty alternative matches at once.
  if (source.length > SURELY_SMALL) new RegExp(`|${source}`, flags).test('\u0100')
  return new RegExp(source, flags)
}

/** Compiles a user's regular expression, Unicode-aware. Its dot matches a newline too, since a name is not a text of lines. */
export function compilePattern(pattern: string, flags = ''): RegExp {
  try {
    checkNesting(pattern, '(', ')', PIECE)
    return readyRegExp(relax(toNfc(pattern)), `su${flags}`)
  } catch (error) {
    const cause = messageOf(error).split(': ').at(-1)?.toLowerCase()
    throw new InputError(`${quoted(pattern)} is not a valid regular expression: ${cause}`)
  }
}

/** A pattern that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
