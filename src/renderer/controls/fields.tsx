import { Search } from 'lucide-react'
import { type ComponentProps, type ReactNode, useId, useState } from 'react'

/** Each value with the words for it, in the order shown. */
export type Choices<Value extends string> = Readonly<Record<Value, string>>

export function entriesOf<Value extends string>(choices: Choices<Value>): [Value, string][] {
  return Object.entries(choices) as [Value, string][]
}

/** The choices, and a value from a preset that is none of them. */
export function withValue(choices: Choices<string>, value: string, words = value): Choices<string> {
  return Object.hasOwn(choices, value) ? choices : { ...choices, [value]: words }
}

interface FieldProps<Value> {
  label: string
  value: Value
  onChange(value: Value): void
}

export function Field({ label, children }: { label: string; children(id: string): ReactNode }): ReactNode {
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(id)}
    </div>
  )
}

type InputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'>

export function TextField({ label, value, onChange, ...rest }: FieldProps<string> & InputProps): ReactNode {
  return (
    <Field label={label}>
      {(id) => (
        <div className={value === ' ' ? 'holds-a-space' : undefined}>
          <input
            id={id}
            type="text"
            value={value}
            onChange={(event) => onChange(event.target.value)}
            spellCheck={false}
            autoComplete="off"
            {...rest}
          />
        </div>
      )}
    </Field>
  )
}

interface ParsedFieldProps<Value> extends FieldProps<Value>, InputProps {
  format(value: Value): string
  parse(text: string): Value
}

/**
 * For a value that is not text. What was typed stays as typed while the field has the focus: `-` on the way to `-1`, or
 * nothing at all where the value then falls back on a default.
 */
export function ParsedField<Value>({ value, onChange, format, parse, ...rest }: ParsedFieldProps<Value>): ReactNode {
  const [typed, setTyped] = useState<{ text: string; gave?: string }>()
  const written = format(value)
  if (typed && typed.gave === undefined) setTyped({ ...typed, gave: written })
  function change(text: string): void {
    setTyped({ text })
    onChange(parse(text))
  }
  // An undo changes the value under the typing.
  const shown = typed && (typed.gave ?? written) === written ? typed.text : written
  return <TextField {...rest} value={shown} onChange={change} onBlur={() => setTyped(undefined)} />
}

/** A count that may be left empty. Anything but digits is dropped. */
export function CountField(props: FieldProps<number | undefined> & InputProps): ReactNode {
  const parse = (text: string): number | undefined =>
    /\d/.test(text) ? Number(text.replace(/\D/g, '').slice(0, 9)) : undefined
  return <ParsedField {...props} inputMode="numeric" format={(value) => String(value ?? '')} parse={parse} />
}

export function SelectField<Value extends string>({
  label,
  value,
  onChange,
  choices,
}: FieldProps<Value> & { choices: Choices<Value> }): ReactNode {
  return (
    <Field label={label}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.target.value as Value)}>
          {entriesOf(choices).map(([choice, words]) => (
            <option key={choice} value={choice}>
              {words}
            </option>
          ))}
        </select>
      )}
    </Field>
  )
}

export function CheckField({ label, value, onChange }: FieldProps<boolean>): ReactNode {
  return (
    <label className="check-field">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  )
}

export function Segments<Value extends string>({
  label,
  value,
  onChange,
  choices,
}: FieldProps<Value> & { choices: Choices<Value> }): ReactNode {
  const name = useId()
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {entriesOf(choices).map(([choice, words]) => (
        <label key={choice} data-value={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {words}
        </label>
      ))}
    </div>
  )
}

export function SegmentsField<Value extends string>(props: FieldProps<Value> & { choices: Choices<Value> }): ReactNode {
  return (
    <div className="field">
      <span aria-hidden>{props.label}</span>
      <Segments {...props} />
    </div>
  )
}

export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="field-row">{children}</div>
}

/** Fields that few people need, folded away unless one of them is in use. */
export function MoreFields({
  isUsed,
  startsClosed,
  children,
}: {
  isUsed: boolean
  startsClosed?: boolean
  children: ReactNode
}): ReactNode {
  const [startsOpen] = useState(isUsed && !startsClosed)
  return (
    <details className="more-fields" open={startsOpen}>
      <summary>More options{isUsed && startsClosed && ' (in use)'}</summary>
      <div className="fields">{children}</div>
    </details>
  )
}

export function SearchField({
  label,
  value,
  onChange,
  placeholder = label,
}: FieldProps<string> & { placeholder?: string }): ReactNode {
  return (
    <div className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        spellCheck={false}
      />
    </div>
  )
}
