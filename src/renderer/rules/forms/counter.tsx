import { ListOrdered } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, FieldRow, MoreFields, SelectField, TextField } from '../../controls/fields'
import { type FormProps, hasScope, NumberField, type RuleKind, ScopeFields } from '../form'

const PLACES = { end: 'At the end', start: 'At the start', whole: 'As the name' }
const RESETS = { never: 'Never', folder: 'In each folder', name: 'For each name, such as each day' }
const STYLES = {
  decimal: '1, 2, 3',
  alpha: 'a, b, c',
  letters: 'A to Z, then a to z',
  roman: 'I, II, III',
  hex: 'Hexadecimal',
  octal: 'Octal',
}

function Form({ rule, set }: FormProps<'counter'>): ReactNode {
  return (
    <>
      <FieldRow>
        <NumberField
          label="Start"
          placeholder="1"
          disabled={rule.start === 'next'}
          value={rule.start}
          onChange={(start) => set({ start })}
        />
        <NumberField label="Step" placeholder="1" value={rule.step} onChange={(step) => set({ step })} />
        <NumberField label="Digits" placeholder="1, or auto" value={rule.pad} onChange={(pad) => set({ pad })} />
      </FieldRow>
      <FieldRow>
        <SelectField label="Place" choices={PLACES} value={rule.at ?? 'end'} onChange={(at) => set({ at })} />
        <TextField
          label="Separator"
          placeholder="None"
          disabled={rule.at === 'whole'}
          value={rule.separator ?? ''}
          onChange={(separator) => set({ separator })}
        />
      </FieldRow>
      <SelectField
        label="Start again"
        choices={RESETS}
        value={rule.reset ?? 'never'}
        onChange={(reset) => set({ reset })}
      />
      <CheckField
        label="Go on from the numbers in the folder"
        value={rule.start === 'next'}
        onChange={(goesOn) => set({ start: goesOn ? 'next' : 1 })}
      />
      <MoreFields isUsed={hasScope(rule) || rule.style !== undefined || rule.width !== undefined}>
        <FieldRow>
          <SelectField
            label="Style"
            choices={STYLES}
            value={rule.style ?? 'decimal'}
            onChange={(style) => set({ style })}
          />
          <NumberField label="Total length" placeholder="Any" value={rule.width} onChange={(width) => set({ width })} />
        </FieldRow>
        <ScopeFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const counter: RuleKind<'counter'> = {
  title: 'Counter',
  icon: ListOrdered,
  hint: 'scan → scan_001',
  fresh: { type: 'counter', start: 1, step: 1, pad: 3, separator: '_' },
  summarize: ({ start = 1, step = 1, reset }) =>
    `from ${start}${step === 1 ? '' : ` by ${step}`}${reset === 'folder' ? ' in each folder' : reset === 'name' ? ' for each name' : ''}`,
  labels: { start: 'Start', step: 'Step', pad: 'Digits', width: 'Total length' },
  Form,
}
