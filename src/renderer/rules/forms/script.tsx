import { Code, Plus, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Button, IconButton } from '../../controls/button'
import { Field, TextField } from '../../controls/fields'
import { FoldedScope, type FormProps, type RuleKind } from '../form'

const VARIABLES = {
  name: 'the name so far',
  ext: 'its extension, without the dot',
  folder: 'the name of its folder',
  index: 'its place in the list, from 0',
  count: 'how many files there are',
}

function ValueFields({ rule, set }: Pick<FormProps<'script'>, 'rule' | 'set'>): ReactNode {
  // A list of its own, since two may have one name while it is being typed.
  const [values, setValues] = useState(Object.entries(rule.values ?? {}))
  function change(place: number, ...replacement: [string, string][]): void {
    const changed = [...values.slice(0, place), ...replacement, ...values.slice(place + 1)]
    setValues(changed)
    set({ values: Object.fromEntries(changed) })
  }
  return (
    <>
      {values.map(([key, template], place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a value's name changes as it is typed
        <div key={place} className="script-value">
          <TextField
            label="Variable"
            className="code"
            value={key}
            onChange={(text) => change(place, [text, template])}
          />
          <TextField
            label="Its value"
            className="code"
            value={template}
            onChange={(text) => change(place, [key, text])}
          />
          <IconButton icon={X} label={`Remove the variable ${key}`} onClick={() => change(place)} />
        </div>
      ))}
      <Button
        icon={Plus}
        onClick={() => change(values.length, [values.length > 0 ? `value${values.length + 1}` : 'day', '{date}'])}
      >
        Add a variable, such as a date or a tag
      </Button>
    </>
  )
}

function Form({ rule, set, report }: FormProps<'script'>): ReactNode {
  const lines = rule.code.split('\n')
  const wrongLine =
    report?.error?.position ?? Number(/^Line (\d+) of the script/.exec(report?.failure?.problem ?? '')?.[1])
  return (
    <>
      <Field label="JavaScript that returns the new name">
        {(id) => (
          <div className="script-field">
            <ol aria-hidden>
              {lines.map((line, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: a line is its number
                <li key={index} className={index + 1 === wrongLine ? 'wrong' : undefined}>
                  <span>{line}</span>
                </li>
              ))}
            </ol>
            <textarea
              id={id}
              value={rule.code}
              aria-invalid={wrongLine > 0}
              onChange={(event) => set({ code: event.target.value })}
              spellCheck={false}
            />
          </div>
        )}
      </Field>
      <dl className="variables">
        {Object.entries(VARIABLES).map(([name, words]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{words}</dd>
          </div>
        ))}
      </dl>
      <ValueFields rule={rule} set={set} />
      <FoldedScope rule={rule} set={set} />
    </>
  )
}

export const script: RuleKind<'script'> = {
  title: 'Script',
  icon: Code,
  hint: 'return name.trim()',
  fresh: { type: 'script', code: 'return name' },
  summarize: ({ code }) => code.trim().split('\n')[0] ?? '',
  labels: { code: 'The script', values: 'A variable' },
  Form,
}
