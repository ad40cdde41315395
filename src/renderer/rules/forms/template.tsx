import { Braces } from 'lucide-react'
import type { ReactNode } from 'react'
import { recognizeSyntax, type Syntax } from '../../../shared/template/dialects/syntaxes'
import { Button } from '../../controls/button'
import { FieldRow, MoreFields } from '../../controls/fields'
import {
  type FormProps,
  hasScope,
  KindField,
  NameConditionFields,
  NumberField,
  type RuleKind,
  SYNTAX_NAMES,
  SyntaxField,
  TargetField,
} from '../form'
import { TemplateField } from '../template/template-field'

function Form({ rule, set, place, report }: FormProps<'template'>): ReactNode {
  const syntax = rule.syntax ?? 'namesake'
  const seen = recognizeSyntax(rule.text)
  const change = (choice: Syntax): void => set({ syntax: choice, start: undefined, step: undefined })
  return (
    <>
      <TemplateField
        label="New name"
        value={rule.text}
        syntax={syntax}
        place={place}
        wrongPosition={report?.error?.position}
        onChange={(text) => set({ text })}
      />
      {seen && seen !== syntax && (
        <p className="offer">
          This looks like a template of {SYNTAX_NAMES[seen]}.
          <Button look="small" onClick={() => change(seen)}>
            Read it so
          </Button>
        </p>
      )}
      {syntax !== 'namesake' && <SyntaxField value={syntax} onChange={change} />}
      {syntax === 'numbfile' && (
        <FieldRow>
          <NumberField label="Start" placeholder="1" value={rule.start} onChange={(start) => set({ start })} />
          <NumberField label="Step" placeholder="1" value={rule.step} onChange={(step) => set({ step })} />
        </FieldRow>
      )}
      <p className="hint">Buttons put in the parts in curly brackets. Type a slash to put files into folders.</p>
      <KindField rule={rule} set={set} />
      <MoreFields isUsed={hasScope({ ...rule, only: undefined })}>
        <TargetField rule={rule} set={set} />
        <NameConditionFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const template: RuleKind<'template'> = {
  title: 'New name',
  icon: Braces,
  hint: 'IMG_7 → 2024-03-14 Rome',
  fresh: { type: 'template', text: '{name}' },
  summarize: ({ text }) => text,
  labels: { text: 'New name', start: 'Start', step: 'Step' },
  Form,
}
