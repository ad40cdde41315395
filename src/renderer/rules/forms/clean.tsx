import { Sparkles } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, entriesOf, MoreFields, SelectField } from '../../controls/fields'
import { type FormProps, hasScope, type RuleKind, ScopeFields } from '../form'

const STEPS = {
  spaces: 'Tidy the spaces',
  ascii: 'Use plain letters: é becomes e',
  portable: 'Keep only A–Z, digits and - + . _',
}
const BRIEFLY = { spaces: 'spaces', ascii: 'plain letters', portable: 'safe characters' }
const FORMS = { none: 'Leave as it is', NFC: 'Composed (NFC), as most systems', NFD: 'Decomposed (NFD), as older Macs' }

function Form({ rule, set }: FormProps<'clean'>): ReactNode {
  return (
    <>
      {entriesOf(STEPS).map(([step, label]) => (
        <CheckField key={step} label={label} value={rule[step] ?? false} onChange={(isOn) => set({ [step]: isOn })} />
      ))}
      <MoreFields isUsed={hasScope(rule) || rule.unicode !== undefined}>
        <SelectField
          label="Unicode form"
          choices={FORMS}
          value={rule.unicode ?? 'none'}
          onChange={(form) => set({ unicode: form === 'none' ? undefined : form })}
        />
        <ScopeFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const clean: RuleKind<'clean'> = {
  title: 'Clean up',
  icon: Sparkles,
  hint: 'Crème → Creme',
  fresh: { type: 'clean', spaces: true, ascii: true },
  summarize: (rule) =>
    [
      ...entriesOf(BRIEFLY).flatMap(([step, words]) => (rule[step] ? words : [])),
      ...(rule.unicode ? [rule.unicode] : []),
    ].join(', '),
  Form,
}
