import { Eraser } from 'lucide-react'
import type { ReactNode } from 'react'
import { FieldRow, SelectField } from '../../controls/fields'
import { FoldedScope, type FormProps, NumberField, type RuleKind } from '../form'

const KINDS = { any: 'Characters by position', digits: 'Digits', 'non-letters': 'Everything but letters' }

function Form({ rule, set }: FormProps<'remove'>): ReactNode {
  function choose(kind: keyof typeof KINDS): void {
    set(kind === 'any' ? { chars: undefined, from: 1, to: 1 } : { chars: kind, from: undefined, to: undefined })
  }
  return (
    <>
      <SelectField label="What to remove" choices={KINDS} value={rule.chars ?? 'any'} onChange={choose} />
      <FieldRow>
        <NumberField label="From" placeholder="The start" value={rule.from} onChange={(from) => set({ from })} />
        <NumberField label="To" placeholder="The end" value={rule.to} onChange={(to) => set({ to })} />
      </FieldRow>
      <p className="hint">1 is the first character, -1 the last.</p>
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const remove: RuleKind<'remove'> = {
  title: 'Remove',
  icon: Eraser,
  hint: 'IMG_1234 → 1234',
  fresh: { type: 'remove', from: 1, to: 1 },
  summarize: ({ chars, from = 1, to }) =>
    chars ? KINDS[chars].toLowerCase() : `characters ${from} to ${to ?? 'the end'}`,
  labels: { from: 'From', to: 'To' },
  Form,
}
