import { RefreshCw, Table, X } from 'lucide-react'
import type { ClipboardEvent, ReactNode } from 'react'
import { printable } from '../../../shared/names/printable'
import { edit } from '../../connection/setup-store'
import { tryCall } from '../../connection/workspace'
import { Button, IconButton } from '../../controls/button'
import { CheckField, Field, MoreFields, TextField } from '../../controls/fields'
import { lastPart } from '../../controls/wording'
import { pick } from '../../picker/pick'
import { ConditionFields, type FormProps, hasCondition, type RuleKind } from '../form'

function Form({ rule, set }: FormProps<'list'>): ReactNode {
  const use = (source: { text?: string; file?: string }): void =>
    set({ names: undefined, text: undefined, file: undefined, ...source })
  async function load(): Promise<void> {
    const [file] = await pick('files')
    if (file) use({ file })
  }
  // A column gets the old names beside it, so that each name stays with its file when the rows move.
  async function paste(event: ClipboardEvent<HTMLTextAreaElement>): Promise<void> {
    const { value, selectionStart, selectionEnd } = event.currentTarget
    if (selectionEnd - selectionStart < value.length) return
    event.preventDefault()
    const text = event.clipboardData.getData('text/plain')
    use({ text: (await tryCall('pairWithFiles', { text })) ?? text })
  }
  return (
    <>
      {rule.file === undefined ? (
        <Field label="New names, or old and new names">
          {(id) => (
            <textarea
              id={id}
              rows={6}
              wrap="off"
              placeholder={'Paste a column of new names,\none for each row, or two columns\nof old and new names'}
              value={rule.text ?? rule.names?.join('\n') ?? ''}
              onChange={(event) => use({ text: event.target.value })}
              onPaste={paste}
              spellCheck={false}
            />
          )}
        </Field>
      ) : (
        <div className="destination">
          <span title={printable(rule.file)}>{printable(lastPart(rule.file))}</span>
          <IconButton icon={RefreshCw} label="Read the table again" onClick={() => edit({ type: 'refresh' })} />
          <IconButton icon={X} label="Stop using this table" onClick={() => use({ text: '' })} />
        </div>
      )}
      <Button icon={Table} onClick={load}>
        Load a table…
      </Button>
      <CheckField
        label="Keep each file’s extension"
        value={rule.keepExtension ?? false}
        onChange={(keepExtension) => set({ keepExtension })}
      />
      <MoreFields isUsed={hasCondition(rule) || rule.encoding !== undefined}>
        {rule.file !== undefined && (
          <TextField
            label="Encoding"
            placeholder="Detected, or like windows-1250"
            value={rule.encoding ?? ''}
            onChange={(text) => set({ encoding: text || undefined })}
          />
        )}
        <ConditionFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const list: RuleKind<'list'> = {
  title: 'List of names',
  icon: Table,
  hint: 'scan1 → its name in Excel',
  fresh: { type: 'list', text: '', keepExtension: true },
  summarize: ({ file }) => (file === undefined ? 'pasted' : lastPart(file)),
  Form,
}
