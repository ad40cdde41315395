import { CalendarDays } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import {
  CheckField,
  type Choices,
  FieldRow,
  MoreFields,
  SelectField,
  TextField,
  withValue,
} from '../../controls/fields'
import { DATE_FORMATS } from '../date-formats'
import { type FormProps, hasScope, type RuleKind, ScopeFields } from '../form'

const FORMATS: Choices<string> = { ...DATE_FORMATS, other: 'Another, written with codes…' }
const PLACES = { same: 'Where it is', start: 'At the start', end: 'At the end' }
const ORDERS = {
  auto: 'Work it out from the names',
  dmy: 'Day first: 14-03-2024',
  mdy: 'Month first: 03-14-2024',
  ymd: 'Year first: 24-03-14',
}
const LANGUAGES = {
  '': 'None in particular',
  nl: 'Dutch',
  'en-GB': 'English (UK)',
  'en-US': 'English (US)',
  fr: 'French',
  de: 'German',
  it: 'Italian',
  pl: 'Polish',
  pt: 'Portuguese',
  ru: 'Russian',
  es: 'Spanish',
  sv: 'Swedish',
  tr: 'Turkish',
}

function Form({ rule, set, report }: FormProps<'date'>): ReactNode {
  const { format = '%Y-%m-%d', at = 'same', locale = '' } = rule
  const [wantsCodes, setWantsCodes] = useState(false)
  const showsCodes = wantsCodes || !Object.hasOwn(DATE_FORMATS, format)
  function choose(choice: string): void {
    setWantsCodes(choice === 'other')
    if (choice !== 'other') set({ format: choice, ...(choice.endsWith('/') && { at: 'start' }) })
  }
  return (
    <>
      <SelectField label="Write it as" choices={FORMATS} value={showsCodes ? 'other' : format} onChange={choose} />
      {showsCodes && (
        <>
          <TextField
            label="Codes"
            className="code"
            value={format}
            onFocus={() => setWantsCodes(true)}
            onChange={(codes) => set({ format: codes })}
          />
          <p className="hint">%Y year, %m month, %d day, %B March, %a Thu, %H hour, %M minute, %S second.</p>
        </>
      )}
      <FieldRow>
        <SelectField label="Place" choices={PLACES} value={at} onChange={(place) => set({ at: place })} />
        {at !== 'same' && !format.endsWith('/') && (
          <TextField
            label="Separator"
            placeholder="None"
            value={rule.separator ?? ' '}
            onChange={(separator) => set({ separator })}
          />
        )}
      </FieldRow>
      <SelectField
        label="Order in the old names"
        choices={ORDERS}
        value={rule.order ?? 'auto'}
        onChange={(order) => set({ order })}
      />
      {report?.note && <p className="hint">{report.note}</p>}
      <CheckField
        label="Also months without a day: March 2024"
        value={rule.months ?? false}
        onChange={(months) => set({ months })}
      />
      <MoreFields isUsed={hasScope(rule) || locale !== ''}>
        <SelectField
          label="Language of month names"
          choices={withValue(LANGUAGES, locale)}
          value={locale}
          onChange={(choice) => set({ locale: choice || undefined })}
        />
        <p className="hint">
          Month names are written in this language, or else in English. It also settles dates such as 03.04.2024.
        </p>
        <ScopeFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const date: RuleKind<'date'> = {
  title: 'Date',
  icon: CalendarDays,
  hint: '3-14-24 → 2024-03-14',
  fresh: { type: 'date', months: true },
  summarize: ({ format = '%Y-%m-%d', at = 'same' }) =>
    `as ${FORMATS[format] ?? format}${at === 'same' ? '' : `, at the ${at}`}`,
  labels: { format: 'The format' },
  Form,
}
