import { Sparkles } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, entriesOf, MoreFields, SelectField, TextField, withValue } from '../../controls/fields'
import { type FormProps, hasScope, type RuleKind, ScopeFields } from '../form'

const STEPS = {
  accents: 'Take off accents: é becomes e',
  spaces: 'Tidy the spaces',
  decode: 'Repair garbled text: %20, &amp;, Ã©',
  digits: 'Write all digits as 0–9, and wide letters as A–Z',
  ascii: 'Spell every script in A–Z: Москва, Moskva',
  portable: 'Keep only A–Z, digits and - + . _',
}
const BRIEFLY = {
  decode: 'garbled text',
  digits: 'digits',
  accents: 'accents',
  spaces: 'spaces',
  ascii: 'plain letters',
  portable: 'safe characters',
}
const ENCODINGS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  cp850: 'DOS and old ZIP files',
  macintosh: 'Old Mac',
  Shift_JIS: 'Japanese',
  GB18030: 'Chinese, simplified',
  Big5: 'Chinese, traditional',
  'EUC-KR': 'Korean',
}
const LANGUAGES = { '': 'None in particular: ä becomes a', de: 'German: ä becomes ae, ß becomes ss', zh: 'Chinese' }
const FORMS = { none: 'Leave as it is', NFC: 'Composed (NFC), as most systems', NFD: 'Decomposed (NFD), as older Macs' }

function Form({ rule, set }: FormProps<'clean'>): ReactNode {
  const { encoding = 'windows-1252', locale = '' } = rule
  return (
    <>
      {entriesOf(STEPS).map(([step, label]) => (
        <CheckField key={step} label={label} value={rule[step] ?? false} onChange={(isOn) => set({ [step]: isOn })} />
      ))}
      <CheckField
        label="Replace what Windows forbids: ? * : &quot; |"
        value={rule.forbidden !== undefined}
        onChange={(isOn) => set({ forbidden: isOn ? '_' : undefined })}
      />
      {rule.forbidden !== undefined && (
        <TextField
          label="Replace it with"
          placeholder="Nothing"
          value={rule.forbidden}
          onChange={(forbidden) => set({ forbidden })}
        />
      )}
      <MoreFields isUsed={hasScope(rule) || rule.unicode !== undefined || rule.encoding !== undefined || locale !== ''}>
        {rule.decode && (
          <SelectField
            label="Unreadable letters were written in"
            choices={withValue(ENCODINGS, encoding)}
            value={encoding}
            onChange={(choice) => set({ encoding: choice })}
          />
        )}
        {(rule.accents || rule.ascii) && (
          <SelectField
            label="Language of the names"
            choices={withValue(LANGUAGES, locale)}
            value={locale}
            onChange={(choice) => set({ locale: choice || undefined })}
          />
        )}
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
  fresh: { type: 'clean', accents: true, spaces: true },
  summarize: (rule) =>
    [
      ...entriesOf(BRIEFLY).flatMap(([step, words]) => (rule[step] ? words : [])),
      ...(rule.forbidden === undefined ? [] : ['forbidden characters']),
      ...(rule.unicode ? [rule.unicode] : []),
    ].join(', '),
  Form,
}
