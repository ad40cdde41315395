import { oneOf } from '../phrases'
import { mergeNeeds, type Needs, type RuleRow, type Text } from '../rules/row'
import { FILTERS } from './filters'
import { type Groups, groupToken } from './groups'
import { Options } from './options'
import { type Call, type Part, type Token, templateError } from './parse'
import { type CompiledToken, TOKENS } from './tokens'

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

function compileToken(token: Token, groups: Groups | undefined): Piece {
  const group = groups && !TOKENS.has(token.name) ? groupToken(token.name, groups) : undefined
  const { read, needs = {} }: CompiledToken = build(
    token,
    'token',
    group ? new Map([[token.name, () => group]]) : TOKENS,
  )
  const filters = token.filters.map((filter) => build(filter, 'filter', FILTERS))
  const isExtension = token.name === 'ext'
  const mayBeEmpty = isExtension || group !== undefined || token.filters.some((filter) => filter.name === 'default')
  const missing = { problem: `{${token.name}} has no value here` }
  return {
    needs,
    isExtension,
    render(row, match) {
      let value = read(row, match)
      if (typeof value === 'object') return value
      for (const filter of filters) value = filter(value)
      return value || (mayBeEmpty ? '' : missing)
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
      }
      return result
    },
  }
}
