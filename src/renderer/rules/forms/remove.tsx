import { Eraser } from 'lucide-react'
import type { ReactNode } from 'react'
import type { RuleInput } from '../../../shared/rules/registry'
import { CheckField, entriesOf, FieldRow, SelectField, TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, NumberField, quoted, type RuleKind } from '../form'

const KINDS = {
  text: 'Some text',
  brackets: 'Brackets and what is in them',
  copyMarks: 'Copy marks, like “Copy of” and (1)',
  before: 'Everything up to some text',
  after: 'Everything from some text on',
  digits: 'Digits',
  'non-letters': 'Everything but letters',
  positions: 'Characters by position',
}
type Kind = keyof typeof KINDS

const TEXT_LABELS = { text: 'Text to remove', before: 'Up to and including', after: 'Starting with' }
const BRACKETS = { '(': '(round)', '[': '[square]', '{': '{curly}' }
const NOTHING = {
  text: undefined,
  brackets: undefined,
  copyMarks: undefined,
  before: undefined,
  after: undefined,
  chars: undefined,
  from: undefined,
  to: undefined,
}

function kindOf(rule: RuleInput<'remove'>): Kind {
  return (
    (['text', 'brackets', 'copyMarks', 'before', 'after'] as const).find((field) => rule[field] !== undefined) ??
    rule.chars ??
    'positions'
  )
}

function fieldsOf(kind: Kind): Partial<RuleInput<'remove'>> {
  if (kind === 'positions') return { from: 1, to: 1 }
  if (kind === 'copyMarks') return { copyMarks: true }
  if (kind === 'digits' || kind === 'non-letters') return { chars: kind }
  return { [kind]: kind === 'brackets' ? '([' : '' }
}

function Form({ rule, set }: FormProps<'remove'>): ReactNode {
  const kind = kindOf(rule)
  const { brackets } = rule
  return (
    <>
      <SelectField
        label="What to remove"
        choices={KINDS}
        value={kind}
        onChange={(choice) => set({ ...NOTHING, ...fieldsOf(choice) })}
      />
      {entriesOf(TEXT_LABELS).map(([field, label]) => {
        const value = rule[field]
        return (
          value !== undefined && (
            <TextField key={field} data-first label={label} value={value} onChange={(text) => set({ [field]: text })} />
          )
        )
      })}
      {brackets !== undefined && (
        <FieldRow>
          {entriesOf(BRACKETS).map(([bracket, label]) => (
            <CheckField
              key={bracket}
              label={label}
              value={brackets.includes(bracket)}
              onChange={(isOn) => set({ brackets: isOn ? brackets + bracket : brackets.replaceAll(bracket, '') })}
            />
          ))}
        </FieldRow>
      )}
      {(kind === 'positions' || rule.chars) && (
        <>
          <FieldRow>
            <NumberField label="From" placeholder="The start" value={rule.from} onChange={(from) => set({ from })} />
            <NumberField label="To" placeholder="The end" value={rule.to} onChange={(to) => set({ to })} />
          </FieldRow>
          <p className="hint">1 is the first character, -1 the last.</p>
        </>
      )}
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

function summarize(rule: RuleInput<'remove'>): string {
  const kind = kindOf(rule)
  if (kind === 'positions') return `characters ${rule.from ?? 1} to ${rule.to ?? 'the end'}`
  if (kind === 'text') return quoted(rule.text ?? '')
  if (kind === 'copyMarks') return 'copy marks'
  if (kind === 'before') return `up to ${quoted(rule.before ?? '')}`
  return kind === 'after' ? `from ${quoted(rule.after ?? '')} on` : KINDS[kind].toLowerCase()
}

export const remove: RuleKind<'remove'> = {
  title: 'Remove',
  icon: Eraser,
  hint: 'Clip [1080p] → Clip',
  fresh: { type: 'remove', text: '' },
  summarize,
  labels: { from: 'From', to: 'To' },
  Form,
}
