import { ArrowLeftRight } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { CheckField, type Choices, FieldRow, SelectField, TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, quoted, type RuleKind } from '../form'

const ORDERS: Choices<string> = {
  '2-,1': 'The first part goes last',
  '-1,1--2': 'The last part goes first',
  '2-': 'Drop the first part',
  '1--2': 'Drop the last part',
  other: 'In an order of my own…',
}

function Form({ rule, set }: FormProps<'rearrange'>): ReactNode {
  const { order = '2-,1', separator } = rule
  const [wantsOwn, setWantsOwn] = useState(false)
  const isOwn = wantsOwn || !Object.hasOwn(ORDERS, order)
  function choose(choice: string): void {
    setWantsOwn(choice === 'other')
    set({ order: choice === 'other' ? '2,1' : choice })
  }
  function split(text: string): void {
    // Nobody wants "John,Smith". What the user has typed for joining stays.
    const usual = (at: string): string | undefined => (at.trim() === ',' ? ' ' : undefined)
    set({ separator: text, join: rule.join === usual(separator) ? usual(text) : rule.join })
  }
  return (
    <>
      <FieldRow>
        <TextField label="Split at" placeholder="Like , or -" value={separator} onChange={split} />
        <TextField
          label="Join with"
          placeholder="Nothing"
          value={rule.join ?? separator}
          onChange={(join) => set({ join })}
        />
      </FieldRow>
      <SelectField label="New order" choices={ORDERS} value={isOwn ? 'other' : order} onChange={choose} />
      {isOwn && (
        <>
          <TextField
            label="Parts"
            value={order}
            onFocus={() => setWantsOwn(true)}
            onChange={(text) => set({ order: text })}
          />
          <p className="hint">Like 3,1,2. 1 is the first part, -1 the last, and 2- all from the second on.</p>
        </>
      )}
      <CheckField
        label="Only people’s names"
        value={rule.people ?? false}
        onChange={(people) => set({ people: people || undefined })}
      />
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const rearrange: RuleKind<'rearrange'> = {
  title: 'Rearrange',
  icon: ArrowLeftRight,
  hint: 'Smith, John → John Smith',
  fresh: { type: 'rearrange', separator: ',', join: ' ' },
  summarize: ({ separator }) => `the parts between ${quoted(separator)}`,
  labels: { order: 'Parts' },
  Form,
}
