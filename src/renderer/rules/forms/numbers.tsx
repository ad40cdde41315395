import { Hash } from 'lucide-react'
import type { ReactNode } from 'react'
import type { RuleInput } from '../../../shared/rules/registry'
import { FieldRow, SelectField, TextField, withValue } from '../../controls/fields'
import { FoldedScope, type FormProps, NumberField, type RuleKind } from '../form'

// The signs keep the keys in this order.
const PLACES = {
  auto: 'The one that orders the names',
  '-1': 'The last',
  '+1': 'The first',
  '+2': 'The second',
  '+3': 'The third',
  '-2': 'The last but one',
  all: 'All of them',
}
const DIGITS = {
  same: 'As they are',
  auto: 'As the longest',
  '+1': 'No zeros: 7',
  '+2': 'Two: 07',
  '+3': 'Three: 007',
  '+4': 'Four: 0007',
  '+5': 'Five: 00007',
  '+6': 'Six: 000007',
}

function keyOf(value: number | string): string {
  return typeof value === 'number' && value >= 0 ? `+${value}` : String(value)
}

function Form({ rule, set }: FormProps<'numbers'>): ReactNode {
  const [place, digits] = [keyOf(rule.index ?? -1), keyOf(rule.pad ?? 'same')]
  return (
    <>
      <FieldRow>
        <SelectField
          label="Digits"
          choices={withValue(DIGITS, digits, String(rule.pad))}
          value={digits}
          onChange={(choice) =>
            set({ pad: choice === 'same' ? undefined : choice === 'auto' ? choice : Number(choice) })
          }
        />
        <NumberField
          label="Add to the number"
          placeholder="Like 5 or -5"
          value={rule.add}
          onChange={(add) => set({ add })}
        />
      </FieldRow>
      <FieldRow>
        <SelectField
          label="Which number"
          choices={withValue(PLACES, place, `Number ${rule.index}`)}
          value={place}
          onChange={(choice) => set({ index: choice === 'all' || choice === 'auto' ? choice : Number(choice) })}
        />
        <TextField
          label="Only after the text"
          placeholder="Like page"
          value={rule.after ?? ''}
          onChange={(after) => set({ after: after || undefined })}
        />
      </FieldRow>
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

function summarize({ add, pad }: RuleInput<'numbers'>): string {
  const digits = pad === 'auto' ? 'same digits for all' : pad === 1 ? 'no zeros' : pad && `${pad} digits`
  return [add && (add > 0 ? `plus ${add}` : `minus ${-add}`), digits].filter(Boolean).join(', ')
}

export const numbers: RuleKind<'numbers'> = {
  title: 'Numbers',
  icon: Hash,
  hint: 'add zeros, or add 5: 1 → 06',
  fresh: { type: 'numbers', pad: 'auto' },
  summarize,
  labels: { add: 'Add to the number' },
  Form,
}
