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
  set(option: string, value: string | undefined): void
}

function DateSetting({ token, set, isFolder }: SettingProps & { isFolder: boolean }): ReactNode {
  const format = token.options.get('format') ?? DEFAULT_FORMAT
  const formats = Object.entries(DATE_FORMATS)
    .filter(([codes]) => codes.endsWith('/') === isFolder)
    .map(([codes, sample]) => [codes.replace(/\/$/, ''), sample])
  return (
    <SelectField
      label={isFolder ? 'Folders by date' : 'Write the date as'}
      choices={withValue(Object.fromEntries(formats), format, sampleDate(format))}
      value={format}
      onChange={(choice) => set('format', choice)}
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

/** Fields for the dates and counters of a template, so that they can be changed without their codes. */
export function TokenSettings({ text, onChange }: { text: string; onChange(text: string): void }): ReactNode {
  return findTokens(text, 'namesake').map(({ start, end, token }, turn) => {
    if (!token || token.filters.length > 0 || !tokenInWords(token)) return null
    const set: SettingProps['set'] = (option, value) => {
      const options = { ...Object.fromEntries(token.options), [option]: value }
      onChange(text.slice(0, start) + writeToken(token.name, options) + text.slice(end))
    }
    const key = `${token.name} ${turn}`
    if (isDateToken(token)) return <DateSetting key={key} token={token} set={set} isFolder={text[end] === '/'} />
    return token.name === 'n' && <CounterSetting key={key} token={token} set={set} />
  })
}
