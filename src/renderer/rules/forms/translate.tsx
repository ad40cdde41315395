import { ArrowLeftRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, quoted, type RuleKind } from '../form'

function Form({ rule, set }: FormProps<'translate'>): ReactNode {
  return (
    <>
      <TextField
        label="Characters"
        className="code"
        placeholder="äöü"
        value={rule.from}
        onChange={(from) => set({ from })}
      />
      <TextField label="Become" className="code" placeholder="aou" value={rule.to} onChange={(to) => set({ to })} />
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const translate: RuleKind<'translate'> = {
  title: 'Swap characters',
  icon: ArrowLeftRight,
  hint: 'a b,c → a_b-c',
  fresh: { type: 'translate', from: '', to: '' },
  summarize: ({ from, to }) => `${quoted(from)} to ${quoted(to)}`,
  labels: { from: 'Characters', to: '“Become”' },
  Form,
}
