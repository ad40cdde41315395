import { FileType } from 'lucide-react'
import type { ReactNode } from 'react'
import { TextField } from '../../controls/fields'
import { ConditionFields, type FormProps, type RuleKind } from '../form'

function Form({ rule, set }: FormProps<'extension'>): ReactNode {
  return (
    <>
      <TextField label="New extension" placeholder="None" value={rule.set} onChange={(text) => set({ set: text })} />
      <ConditionFields rule={rule} set={set} />
    </>
  )
}

export const extension: RuleKind<'extension'> = {
  title: 'Extension',
  icon: FileType,
  hint: 'a.jpeg → a.jpg',
  fresh: { type: 'extension', set: '' },
  summarize: ({ set }) => (set ? `set to ${set}` : 'removed'),
  labels: { set: 'New extension' },
  Form,
}
