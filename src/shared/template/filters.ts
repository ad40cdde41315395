import { CASE_MODES, caseChanger } from '../names/case'
import type { Options } from './options'

/** Changes a token's value. Undefined stands for a value that the row does not have. */
export type Filter = (value: string | undefined) => string | undefined

type FilterCompiler = (options: Options) => Filter

function onText(change: (text: string) => string): FilterCompiler {
  return () => (value) => value && change(value)
}

function fallback(options: Options): Filter {
  const text = options.values().join(' ')
  return (value) => value || text
}

export const FILTERS = new Map<string, FilterCompiler>([
  ...CASE_MODES.map((mode): [string, FilterCompiler] => [mode, onText(caseChanger(mode))]),
  ['trim', onText((text) => text.trim())],
  ['default', fallback],
])
