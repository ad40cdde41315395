import { CaseSensitive } from 'lucide-react'
import type { ReactNode } from 'react'
import { CASE_NAMES } from '../../../shared/names/case'
import { CheckField, MoreFields, SelectField, TextField } from '../../controls/fields'
import { ConditionFields, type FormProps, hasCondition, type RuleKind, TargetField } from '../form'

function Form({ rule, set }: FormProps<'case'>): ReactNode {
  return (
    <>
      <SelectField label="Change to" choices={CASE_NAMES} value={rule.mode} onChange={(mode) => set({ mode })} />
      {rule.mode !== 'upper' && (
        <CheckField
          label="Keep words in capitals, like BBC"
          value={rule.keepCapitals ?? false}
          onChange={(keepCapitals) => set({ keepCapitals })}
        />
      )}
      {rule.mode === 'title' && (
        <CheckField
          label="Keep small words small: of, the, and"
          value={rule.minor ?? false}
          onChange={(minor) => set({ minor })}
        />
      )}
      <TargetField rule={rule} set={set} />
      <MoreFields isUsed={rule.locale !== undefined || hasCondition(rule)}>
        <ConditionFields rule={rule} set={set} />
        <TextField
          label="Language"
          placeholder="Any, or a tag like tr for Turkish"
          value={rule.locale ?? ''}
          onChange={(locale) => set({ locale: locale || undefined })}
        />
      </MoreFields>
    </>
  )
}

export const changeCase: RuleKind<'case'> = {
  title: 'Change case',
  icon: CaseSensitive,
  hint: 'My Trip → my trip',
  fresh: { type: 'case', mode: 'lower' },
  summarize: ({ mode, target }) => (target === 'extension' ? `extension to ${mode}` : `to ${CASE_NAMES[mode]}`),
  labels: { locale: 'Language' },
  Form,
}
