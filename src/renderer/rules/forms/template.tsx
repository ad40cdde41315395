import { Braces } from 'lucide-react'
import type { ReactNode } from 'react'
import type { RuleInput } from '../../../shared/rules/registry'
import { recognizeSyntax, type Syntax } from '../../../shared/template/dialects/syntaxes'
import { templateInWords } from '../../../shared/template/in-words'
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
import { TokenSettings } from '../template/token-settings'

function inWords({ text, syntax = 'namesake' }: RuleInput<'template'>): string {
  return (syntax === 'namesake' && templateInWords(text)) || text
}

function Form({ rule, set, place, report }: FormProps<'template'>): ReactNode {
  const syntax = rule.syntax ?? 'namesake'
  const seen = recognizeSyntax(rule.text)
  const change = (choice: Syntax): void => set({ syntax: choice, start: undefined, step: undefined })
  return (
    <>
      <TemplateField
        label="New name"
        template={rule.text}
        syntax={syntax}
        target={rule.target ?? 'stem'}
        place={place}
        wrongPosition={report?.error?.position}
        onChange={(text) => set({ text })}
      />
      {seen && seen !== syntax && (
        <p className="offer">
          This looks like a template of {SYNTAX_NAMES[seen]}.
          <Button look="small" onClick={() => change(seen)}>
            Use that syntax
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
      <p className="hint">Type the new name, and add parts with the buttons. Each slash makes a folder.</p>
      {syntax === 'namesake' && <TokenSettings text={rule.text} onChange={(text) => set({ text })} />}
      <KindField rule={rule} set={set} />
      <MoreFields isUsed={hasScope({ ...rule, only: undefined })} startsClosed>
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
  summarize: inWords,
  labels: { text: 'New name', start: 'Start', step: 'Step' },
  Form,
}
