import { Replace } from 'lucide-react'
import type { ReactNode } from 'react'
import { TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, MatchFields, quoted, type RuleKind } from '../form'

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
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const replace: RuleKind<'replace'> = {
  title: 'Replace',
  icon: Replace,
  hint: 'IMG_12 → Rome_12',
  fresh: { type: 'replace', find: '' },
  summarize: (rule) => `${quoted(rule.find)} with ${quoted(rule.with ?? '')}`,
  labels: { find: 'Find', with: 'Replace with' },
  Form,
}
