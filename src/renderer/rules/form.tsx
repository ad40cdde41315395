import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import type { CardReport } from '../../shared/api/views'
import type { RuleInput, RuleType } from '../../shared/rules/registry'
import type { Syntax } from '../../shared/template/dialects/syntaxes'
import type { Choices } from '../controls/fields'
import {
  CheckField,
  MoreFields,
  ParsedField,
  Segments,
  SegmentsField,
  SelectField,
  TextField,
} from '../controls/fields'

export interface FormProps<Type extends RuleType> {
  rule: RuleInput<Type>
  /** Sets some fields. Undefined takes a field back to its default. */
  set(fields: Partial<RuleInput<Type>>): void
  /** Its place in the stack, from 0. */
  place: number
  report: CardReport | undefined
}

/** All that the window knows of one type of rule. */
export interface RuleKind<Type extends RuleType> {
  title: string
  icon: LucideIcon
  /** A tiny example, for the menu. */
  hint: string
  fresh: RuleInput<Type>
  /** The rule in a few words, for its closed card. */
  summarize(rule: RuleInput<Type>): string
  /** The labels of the fields that can be mistyped, by their names in a preset. */
  labels?: Record<string, string>
  Form(props: FormProps<Type>): ReactNode
}

export function quoted(text: string): string {
  return `“${text}”`
}

interface NumberFieldProps {
  label: string
  value: number | string | undefined
  placeholder: string
  disabled?: boolean
  onChange(value: number | undefined): void
}

/** Text that is no number goes to the rule as it is, so that the rule's own check explains the mistake on the card. */
export function NumberField({ onChange, ...rest }: NumberFieldProps): ReactNode {
  const parse = (text: string): number | string | undefined =>
    /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : text.trim() || undefined
  return (
    <ParsedField
      {...rest}
      format={(value) => String(value ?? '')}
      parse={parse}
      onChange={(value) => onChange(value as number | undefined)}
    />
  )
}

const TARGETS = { stem: 'Name', extension: 'Extension', name: 'Both', path: 'Path' }
const OCCURRENCES = { all: 'All', first: 'First', last: 'Last' }

interface CommonProps<Name extends keyof RuleInput<'replace'>> {
  rule: Pick<RuleInput<'replace'>, Name>
  set(fields: Partial<Pick<RuleInput<'replace'>, Name>>): void
}

export function WhenField({ rule, set }: CommonProps<'when'>): ReactNode {
  return (
    <TextField
      label="Only files matching"
      placeholder="All files, or a pattern like *.jpg"
      value={rule.when ?? ''}
      onChange={(when) => set({ when: when || undefined })}
    />
  )
}

/** Which part of which names a rule works on. */
export function ScopeFields({ rule, set }: CommonProps<'target' | 'when'>): ReactNode {
  return (
    <>
      <SegmentsField
        label="Apply to"
        choices={TARGETS}
        value={rule.target ?? 'stem'}
        onChange={(target) => set({ target })}
      />
      <WhenField rule={rule} set={set} />
    </>
  )
}

export function hasScope({ target = 'stem', when }: Pick<RuleInput, 'target' | 'when'>): boolean {
  return target !== 'stem' || when !== undefined
}

export function MatchFields({ rule, set }: CommonProps<'ignoreCase' | 'occurrence'>): ReactNode {
  return (
    <div className="match-fields">
      <CheckField label="Ignore case" value={rule.ignoreCase ?? false} onChange={(ignoreCase) => set({ ignoreCase })} />
      <Segments
        label="Which occurrences"
        choices={OCCURRENCES}
        value={rule.occurrence ?? 'all'}
        onChange={(occurrence) => set({ occurrence })}
      />
    </div>
  )
}

export function FoldedScope({ rule, set }: CommonProps<'target' | 'when'>): ReactNode {
  return (
    <MoreFields isUsed={hasScope(rule)}>
      <ScopeFields rule={rule} set={set} />
    </MoreFields>
  )
}

export const SYNTAX_NAMES: Choices<Syntax> = {
  namesake: 'Namesake',
  renameit: 'ReNameIt',
  molt: 'molt',
  rene: 'Rene',
  numbfile: 'numbfile',
}

export function SyntaxField({ value, onChange }: { value: Syntax; onChange(syntax: Syntax): void }): ReactNode {
  return <SelectField label="Written in the syntax of" choices={SYNTAX_NAMES} value={value} onChange={onChange} />
}
