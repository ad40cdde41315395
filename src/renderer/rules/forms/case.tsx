import { CaseSensitive } from 'lucide-react'
import type { ReactNode } from 'react'
import type { CaseMode } from '../../../shared/names/case'
import { type Choices, MoreFields, SelectField, TextField } from '../../controls/fields'
import { type FormProps, type RuleKind, ScopeFields } from '../form'

const MODES: Choices<CaseMode> = {
  lower: 'lower case',
  upper: 'UPPER CASE',
  title: 'Title Case',
  sentence: 'Sentence case',
  camel: 'camelCase',
  pascal: 'PascalCase',
  snake: 'snake_case',
  kebab: 'kebab-case',
}

function Form({ rule, set }: FormProps<'case'>): ReactNode {
  return (
    <>
      <SelectField label="Change to" choices={MODES} value={rule.mode} onChange={(mode) => set({ mode })} />
      <ScopeFields rule={rule} set={set} />
      <MoreFields isUsed={rule.locale !== undefined}>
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
  summarize: ({ mode, target }) => (target === 'extension' ? `extension to ${mode}` : `to ${MODES[mode]}`),
  labels: { locale: 'Language' },
  Form,
}
