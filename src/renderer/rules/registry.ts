import type { RuleType } from '../../shared/rules/registry'
import type { RuleKind } from './form'
import { changeCase } from './forms/case'
import { clean } from './forms/clean'
import { counter } from './forms/counter'
import { date } from './forms/date'
import { episode } from './forms/episode'
import { extension } from './forms/extension'
import { insert } from './forms/insert'
import { list } from './forms/list'
import { numbers } from './forms/numbers'
import { rearrange } from './forms/rearrange'
import { regex } from './forms/regex'
import { remove } from './forms/remove'
import { renumber } from './forms/renumber'
import { replace } from './forms/replace'
import { script } from './forms/script'
import { template } from './forms/template'
import { translate } from './forms/translate'
import { truncate } from './forms/truncate'

export const RULE_KINDS: { [Type in RuleType]: RuleKind<Type> } = {
  replace,
  remove,
  insert,
  template,
  case: changeCase,
  counter,
  numbers,
  date,
  rearrange,
  clean,
  episode,
  renumber,
  extension,
  truncate,
  translate,
  list,
  regex,
  script,
}

export function kindOf(type: RuleType): RuleKind<RuleType> {
  // The type picks the matching pair of rule and form, which TypeScript cannot follow through a union.
  return RULE_KINDS[type] as RuleKind<RuleType>
}
