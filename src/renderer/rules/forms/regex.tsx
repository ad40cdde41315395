import { Regex } from 'lucide-react'
import type { ReactNode } from 'react'
import { MoreFields, TextField } from '../../controls/fields'
import { type FormProps, hasScope, MatchFields, type RuleKind, ScopeFields, SyntaxField } from '../form'

function Form({ rule, set }: FormProps<'regex'>): ReactNode {
  return (
    <>
      <TextField
        label="Pattern"
        className="code"
        placeholder="(\d+)-(\d+)"
        value={rule.pattern}
        onChange={(pattern) => set({ pattern })}
      />
      <TextField
        label="Replacement"
        className="code"
        placeholder="$2-$1, or tokens like {n}"
        value={rule.with ?? ''}
        onChange={(text) => set({ with: text })}
      />
      <MatchFields rule={rule} set={set} />
      <MoreFields isUsed={hasScope(rule) || rule.syntax !== undefined}>
        <SyntaxField value={rule.syntax ?? 'namesake'} onChange={(syntax) => set({ syntax })} />
        <ScopeFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const regex: RuleKind<'regex'> = {
  title: 'Regex',
  icon: Regex,
  hint: '31-12 → 12-31',
  fresh: { type: 'regex', pattern: '' },
  summarize: (rule) => `${rule.pattern} → ${rule.with ?? ''}`,
  labels: { pattern: 'Pattern', with: 'Replacement' },
  Form,
}
