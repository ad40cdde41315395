import { Braces } from 'lucide-react'
import type { ReactNode } from 'react'
import { type FormProps, type RuleKind, ScopeFields } from '../form'
import { TemplateField } from '../template-field'

function Form({ rule, set }: FormProps<'template'>): ReactNode {
  return (
    <>
      <TemplateField label="New name" value={rule.text} onChange={(text) => set({ text })} />
      <ScopeFields rule={rule} set={set} />
    </>
  )
}

export const template: RuleKind<'template'> = {
  title: 'Template',
  icon: Braces,
  hint: 'date, folder, number',
  fresh: { type: 'template', text: '{name}' },
  summarize: ({ text }) => text,
  labels: { text: 'New name' },
  Form,
}
