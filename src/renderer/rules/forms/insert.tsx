import { TextCursorInput } from 'lucide-react'
import type { ReactNode } from 'react'
import { FieldRow, SelectField, TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, NumberField, quoted, type RuleKind } from '../form'

const PLACES = { start: 'At the start', end: 'At the end', position: 'At a position' }

function placeOf(at: unknown = 'end'): keyof typeof PLACES {
  return at === 'start' || at === 'end' ? at : 'position'
}

function Form({ rule, set }: FormProps<'insert'>): ReactNode {
  const place = placeOf(rule.at)
  return (
    <>
      <TextField label="Text" value={rule.text} onChange={(text) => set({ text })} />
      <FieldRow>
        <SelectField
          label="Place"
          choices={PLACES}
          value={place}
          onChange={(choice) => set({ at: choice === 'position' ? 2 : choice })}
        />
        {place === 'position' && (
          <NumberField
            label="Before character"
            placeholder="1, or -1 for last"
            value={rule.at}
            onChange={(at) => set({ at: at ?? 1 })}
          />
        )}
      </FieldRow>
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const insert: RuleKind<'insert'> = {
  title: 'Insert',
  icon: TextCursorInput,
  hint: 'notes → old notes',
  fresh: { type: 'insert', text: '', at: 'start' },
  summarize: ({ text, at }) => `${quoted(text)} ${placeOf(at) === 'position' ? `at ${at}` : `at the ${placeOf(at)}`}`,
  labels: { text: 'Text', at: 'The place' },
  Form,
}
