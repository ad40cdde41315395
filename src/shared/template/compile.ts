import { LIMITS } from '../base/limits'
import { oneOf } from '../base/phrases'
import { mergeNeeds, type Needs, type RuleRow, type Text } from '../rule-parts/row'
import { TOO_LONG } from '../rule-parts/target'
import { type CompiledToken, padder, type TokenCompiler } from './compiled-token'
import { FILTERS, type Filter } from './filters'
import { type Groups, groupToken } from './groups'
import { Options } from './options'
import { type Call, type Part, type Token, templateError } from './parse'
import { TOKENS } from './tokens'

export interface Template {
  needs: Needs
  render(row: RuleRow, match?: RegExpExecArray): Text
}

interface Piece extends Template {
  isExtension?: boolean
}

function build<Built>(call: Call, what: string, table: ReadonlyMap<string, (options: Options) => Built>): Built {
  const compile = table.get(call.name)
  if (!compile) throw templateError(`Unknown ${what} "${call.name}"`, call.position, `use ${oneOf([...table.keys()])}`)
  const options = new Options(call)
  const built = compile(options)
  options.refuseTheRest()
  return built
}

/** A token's filters, as one. */
export function compileFilters(token: Token): Filter {
  const filters = token.filters.map((filter) => build(filter, 'filter', FILTERS))
  return (value) => {
    let changed = value
    for (const filter of filters) {
      const next = filter(changed)
      if (typeof next === 'object') return next
      if (next && next.length > LIMITS.textLength) return TOO_LONG
      changed = next
    }
    return changed
  }
}

function padded(group: CompiledToken): TokenCompiler {
  return (options) => {
    const pad = padder(options)
    return options.text('pad') === undefined ? group : { read: (row, match) => pad(String(group.read(row, match))) }
  }
}

function compileToken(token: Token, groups: Groups | undefined): Piece {
  // A group that the user has named wins over a token of that name.
  const group = groups && groupToken(token.name, groups)
  const { read, needs } = build(token, 'token', group ? new Map([[token.name, padded(group)]]) : TOKENS)
  const filter = compileFilters(token)
  const isExtension = token.name === 'ext'
  const mayBeEmpty = isExtension || group !== undefined || token.filters.some((filter) => filter.name === 'default')
  const missing = { problem: `{${token.name}} has no value here` }
  return {
    needs: token.filters.some(({ name }) => name === 'ascii') ? { ...needs, transliteration: true } : { ...needs },
    isExtension,
    render(row, match) {
      const value = read(row, match)
      return typeof value === 'object' ? value : filter(value) || (mayBeEmpty ? '' : missing)
    },
  }
}

/** Checks a parsed template's tokens and filters, and readies it to run. */
export function compileTemplate(parts: readonly Part[], groups?: Groups): Template {
  const pieces = parts.map(
    (part): Piece => (part.kind === 'text' ? { needs: {}, render: () => part.text } : compileToken(part, groups)),
  )
  return {
    needs: mergeNeeds(pieces.map((piece) => piece.needs)),
    render(row, match) {
      let result = ''
      for (const piece of pieces) {
        const value = piece.render(row, match)
        if (typeof value !== 'string') return value
        // An empty extension leaves no dot.
        result = piece.isExtension && value === '' ? result.replace(/\.$/, '') : result + value
        if (result.length > LIMITS.textLength) return TOO_LONG
      }
      return result
    },
  }
}
