import { Replace } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, MoreFields, TextField } from '../../controls/fields'
import { type FormProps, hasScope, MatchFields, quoted, type RuleKind, ScopeFields } from '../form'

function Form({ rule, set }: FormProps<'replace'>): ReactNode {
  return (
    <>
      <TextField label="Find" value={rule.find} onChange={(find) => set({ find })} />
      <TextField
        label="Replace with"
        placeholder="Nothing"
        value={rule.with ?? ''}
        onChange={(text) => set({ with: text })}
      />
      <MatchFields rule={rule} set={set} />
      <MoreFields isUsed={hasScope(rule) || rule.wildcards === true}>
        <CheckField
          label="Wildcards: * is any text, ? any one character"
          value={rule.wildcards ?? false}
          onChange={(wildcards) => set({ wildcards })}
        />
        <ScopeFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const replace: RuleKind<'replace'> = {
  title: 'Replace',
  icon: Replace,
  hint: 'IMG_12 → Rome_12',
  fresh: { type: 'replace', find: '', ignoreCase: true },
  summarize: (rule) => `${quoted(rule.find)} with ${quoted(rule.with ?? '')}`,
  labels: { find: 'Find', with: 'Replace with' },
  Form,
}
