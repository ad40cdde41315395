import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import type { CardReport } from '../../shared/api/views'
import { allOf } from '../../shared/base/phrases'
import type { FileKind } from '../../shared/names/file-types'
import type { RuleInput, RuleType } from '../../shared/rules/registry'
import type { Syntax } from '../../shared/template/dialects/syntaxes'
import type { Choices } from '../controls/fields'
import {
  CheckField,
  FieldRow,
  MoreFields,
  ParsedField,
  Segments,
  SegmentsField,
  SelectField,
  TextField,
  withValue,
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

type Condition = 'when' | 'unless' | 'only'

const FILE_CHOICES = {
  '': 'All files',
  pictures: 'Only photos',
  films: 'Only films',
  'pictures,films': 'Only photos and films',
  music: 'Only music',
  documents: 'Only documents',
}

export function KindField({ rule, set }: CommonProps<'only'>): ReactNode {
  const value = rule.only?.join() ?? ''
  return (
    <SelectField
      label="Which files"
      choices={withValue(FILE_CHOICES, value, `Only ${allOf(rule.only ?? [])}`)}
      value={value}
      onChange={(choice) => set({ only: choice ? (choice.split(',') as FileKind[]) : undefined })}
    />
  )
}

export function NameConditionFields({ rule, set }: CommonProps<'when' | 'unless'>): ReactNode {
  return (
    <FieldRow>
      <TextField
        label="Only files matching"
        placeholder="Any, or like IMG_*"
        value={rule.when ?? ''}
        onChange={(when) => set({ when: when || undefined })}
      />
      <TextField
        label="But not matching"
        placeholder="None, or like *old*"
        value={rule.unless ?? ''}
        onChange={(unless) => set({ unless: unless || undefined })}
      />
    </FieldRow>
  )
}

/** Which files a rule works on. */
export function ConditionFields(props: CommonProps<Condition>): ReactNode {
  return (
    <>
      <KindField {...props} />
      <NameConditionFields {...props} />
    </>
  )
}

export function TargetField({ rule, set }: CommonProps<'target'>): ReactNode {
  return (
    <SegmentsField
      label="Apply to"
      choices={TARGETS}
      value={rule.target ?? 'stem'}
      onChange={(target) => set({ target })}
    />
  )
}

/** Which part of which names a rule works on. */
export function ScopeFields(props: CommonProps<'target' | Condition>): ReactNode {
  return (
    <>
      <TargetField {...props} />
      <ConditionFields {...props} />
    </>
  )
}

export function hasCondition({ when, unless, only }: Pick<RuleInput, Condition>): boolean {
  return [when, unless, only].some((field) => field !== undefined)
}

export function hasScope(rule: Pick<RuleInput, 'target' | Condition>): boolean {
  return (rule.target ?? 'stem') !== 'stem' || hasCondition(rule)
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

export function FoldedScope({ rule, set }: CommonProps<'target' | Condition>): ReactNode {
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
