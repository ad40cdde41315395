import { type InputError, PositionError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { nestedTooDeep } from '../base/nesting'

/** A token or a filter: its name, then values and `option=value` pairs. */
export interface Call {
  name: string
  /** Where it starts in the template, from 1. */
  position: number
  values: string[]
  options: Map<string, string>
  /** For `default`: the tokens among its values, by their places there. */
  tokens?: Map<number, Token>
}

export interface Token extends Call {
  kind: 'token'
  filters: Call[]
}

/** Text that `isQuoted` stood in braces and quotes, and means nothing but itself. */
export type Part = { kind: 'text'; text: string; position: number; isQuoted?: boolean } | Token

export function templateError(fault: string, position: number, advice?: string): InputError {
  return new PositionError(`${fault} at position ${position}${advice ? `; ${advice}` : ''}`, position)
}

const TEXT = /(?:[^{}]|\{\{|\}\})+/y
const BEFORE_QUOTE = /\{(?=")/y
const SPACES = /\s*/y
const NAME = /[^\s|{}="']+/y
const OPTION = /([A-Za-z]+)=/y
const VALUE = /"((?:\\.|[^"\\])*)"|'([^']*)'|((?!["'])[^\s|{}]+)/y

class Parser {
  private index = 0
  private depth = 0

  constructor(private readonly source: string) {}

  parts(): Part[] {
    const parts: Part[] = []
    while (this.index < this.source.length) {
      const position = this.index + 1
      const text = this.take(TEXT)?.[0]
      if (text) parts.push({ kind: 'text', text: text.replace(/([{}])\1/g, '$1'), position })
      else if (this.take(BEFORE_QUOTE)) parts.push(this.quotedText(position))
      else if (this.skip('{')) parts.push(this.token(position))
      else throw templateError('A } has no { before it', position, 'write }} for a brace')
    }
    return parts
  }

  private quotedText(position: number): Part {
    const text = this.value()
    if (!this.skip('}')) throw this.unclosed(position)
    return { kind: 'text', text, position, isQuoted: true }
  }

  private token(position: number): Token {
    if (++this.depth > LIMITS.nesting) throw nestedTooDeep()
    const token: Token = { ...this.call('token', position), kind: 'token', position, filters: [] }
    while (this.skip('|')) token.filters.push(this.call('filter', position))
    if (!this.skip('}')) throw this.unclosed(position)
    this.depth--
    return token
  }

  private call(what: string, opening: number): Call {
    this.take(SPACES)
    const position = this.index + 1
    const name = this.take(NAME)?.[0]
    if (!name)
      throw this.index < this.source.length
        ? templateError(`A ${what}'s name is missing`, position)
        : this.unclosed(opening)
    const call: Call = { name, position, values: [], options: new Map() }
    const goesOn = what === 'filter' && name === 'default' ? /[^|}]/ : /[^|{}]/
    for (this.take(SPACES); goesOn.test(this.source.charAt(this.index)); this.take(SPACES)) {
      if (this.skip('{')) {
        call.tokens = (call.tokens ?? new Map()).set(call.values.push('') - 1, this.token(this.index))
        continue
      }
      const option = this.take(OPTION)?.[1]
      if (option) call.options.set(option, this.value())
      else call.values.push(this.value())
    }
    return call
  }

  private value(): string {
    const found = this.take(VALUE)
    if (found) return found[1]?.replace(/\\(["\\])/g, '$1') ?? found[2] ?? found[0]
    const isQuote = /["']/.test(this.source.charAt(this.index))
    throw templateError(isQuote ? 'A quote is never closed' : 'A value is missing', this.index + 1)
  }

  private unclosed(position: number): InputError {
    return templateError('A { is never closed', position, 'write {{ for a brace')
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index
    const found = pattern.exec(this.source)
    if (found) this.index = pattern.lastIndex
    return found
  }

  private skip(character: string): boolean {
    if (this.source[this.index] !== character) return false
    this.index++
    return true
  }
}

/** Parses `{token option=value | filter}` syntax into the tree that the evaluator runs. */
export function parseTemplate(source: string): Part[] {
  return new Parser(source).parts()
}
