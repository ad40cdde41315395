import * as z from 'zod/mini'
import { FieldError, within } from '../../base/errors'
import { nameOf } from '../../base/paths'
import { quoted } from '../../base/phrases'
import { awaited } from '../../base/work'
import { toNfc } from '../../names/characters'
import { commonFields, text } from '../../rule-parts/fields'
import { type CompiledRule, mergeNeeds, type RuleRow, type Text } from '../../rule-parts/row'
import { editTarget } from '../../rule-parts/target'
import { compileTemplate } from '../../template/compile'
import { parseTemplate } from '../../template/parse'
import type { Script } from './sandbox'

export const schema = z.strictObject({
  type: z.literal('script'),
  ...commonFields,
  code: text,
  values: z._default(z.record(z.string(), text, 'must give a template for each name'), {}),
})

const VARIABLES = ['name', 'ext', 'folder', 'index', 'count']
const RESERVED =
  /^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$/

export function compile({ code, values, target }: z.output<typeof schema>): CompiledRule {
  const keys = Object.keys(values)
  const wrong = keys.find(
    (key) => !/^[\p{L}_$][\p{L}\d_$]*$/u.test(key) || RESERVED.test(key) || VARIABLES.includes(key),
  )
  if (wrong !== undefined)
    throw new FieldError('values', `cannot have the name ${quoted(wrong)}; choose another word, without spaces`)
  const templates = Object.entries(values).map(([key, source]) =>
    within(`The value ${key}`, () => compileTemplate(parseTemplate(source))),
  )
  let script: Script | undefined

  function run(row: RuleRow, source: string): Text {
    const { name, entry, index, numbering } = row
    const given = [
      source,
      name.extension,
      toNfc(nameOf(entry.folder.path)),
      numbering.position(index, 'never'),
      numbering.longestRun('never'),
    ]
    for (const template of templates) {
      const value = template.render(row)
      if (typeof value !== 'string') return value
      given.push(value)
    }
    return script?.(given) ?? source
  }

  return {
    needs: mergeNeeds([
      ...templates.map(({ needs }) => needs),
      { numbering: 'never', guard: 'The script takes too long, and was stopped' },
    ]),
    *load() {
      script ??= yield* awaited(import('./sandbox').then(({ loadScript }) => loadScript(code, [...VARIABLES, ...keys])))
    },
    apply: (row) => editTarget(row, target, (source) => run(row, source)),
  }
}
