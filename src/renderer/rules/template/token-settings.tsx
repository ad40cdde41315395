import type { ReactNode } from 'react'
import { DEFAULT_FORMAT } from '../../../shared/dates/date-format'
import { isDateToken, sampleDate, tokenInWords } from '../../../shared/template/in-words'
import type { Token } from '../../../shared/template/parse'
import { CountField, FieldRow, SelectField, withValue } from '../../controls/fields'
import { DATE_FORMATS } from '../date-formats'
import { findTokens, writeToken } from './token-spans'

const DIGITS = { 1: '1', 2: '01', 3: '001', 4: '0001', 5: '00001' }

interface SettingProps {
  token: Token
  /** The separator that follows the token, if any. */
  after: string
  set(option: string, value: string | undefined, after?: string): void
}

// A format that ends in a slash stands for the token and the slash after it.
function DateSetting({ token, after, set }: SettingProps): ReactNode {
  const codes = token.options.get('format') ?? DEFAULT_FORMAT
  const format = after === '/' ? `${codes}/` : codes
  return (
    <SelectField
      label="Write the date as"
      choices={withValue(DATE_FORMATS, format, sampleDate(format))}
      value={format}
      onChange={(choice) =>
        set('format', choice.replace(/\/$/, ''), choice.endsWith('/') ? '/' : after.replace('/', ' '))
      }
    />
  )
}

function CounterSetting({ token: { options }, set }: SettingProps): ReactNode {
  const [start, pad = '1'] = [options.get('start'), options.get('pad')]
  return (
    <FieldRow>
      <CountField
        label="Count from"
        placeholder="1"
        value={start === undefined ? undefined : Number(start)}
        onChange={(count) => set('start', count?.toString())}
      />
      <SelectField
        label="Write numbers as"
        choices={withValue(DIGITS, pad, '1'.padStart(Number(pad), '0'))}
        value={pad}
        onChange={(choice) => set('pad', choice)}
      />
    </FieldRow>
  )
}

/** Gives the focus to the field of the token that starts at a place, and opens its choices where the browser can. */
export function showSetting(form: Element | null | undefined, start: number): void {
  const field = form?.querySelector<HTMLSelectElement>(`[data-token="${start}"] select`)
  field?.focus()
  field?.showPicker?.()
}

/** Fields for the dates and counters of a template, so that they can be changed without their codes. */
export function TokenSettings({ text, onChange }: { text: string; onChange(text: string): void }): ReactNode {
  return findTokens(text, 'namesake').map(({ start, end, token }, turn) => {
    const Setting = token && (isDateToken(token) ? DateSetting : token.name === 'n' && CounterSetting)
    if (!Setting || token.filters.length > 0 || !tokenInWords(token)) return null
    const after = /^(?:\/|[ _-]*)/.exec(text.slice(end))?.[0] ?? ''
    const set: SettingProps['set'] = (option, value, separator = after) => {
      const written = writeToken(token.name, { ...Object.fromEntries(token.options), [option]: value })
      onChange(text.slice(0, start) + written + separator + text.slice(end + after.length))
    }
    const key = `${token.name} ${turn}`
    return (
      <div key={key} data-token={start}>
        <Setting token={token} after={after} set={set} />
      </div>
    )
  })
}
