import { type FormEvent, type ReactNode, useState } from 'react'
import { create } from 'zustand'
import { messageOf } from '../../shared/base/errors'
import { printable } from '../../shared/names/printable'
import { Button } from '../controls/button'
import { Dialog } from '../controls/dialog'
import { TextField } from '../controls/fields'
import { Mistake } from '../controls/mistake'

interface Query {
  title: string
  words?: string
  field?: { label: string; value: string }
  /** The button's words. */
  action: string
  /** If it fails, the dialog stays open with the cause. */
  run(text: string): Promise<unknown>
}

const useQuery = create<{ query?: Query }>(() => ({}))

/** Asks for a name, or for a go-ahead that no undo could replace. */
export function ask(query: Query): void {
  useQuery.setState({ query })
}

function close(): void {
  useQuery.setState({ query: undefined })
}

function QueryForm({ query }: { query: Query }): ReactNode {
  const { title, words, field, action, run } = query
  const [text, setText] = useState(field?.value ?? '')
  const [error, setError] = useState<string>()
  function submit(event: FormEvent): void {
    event.preventDefault()
    // It may have asked a further question.
    run(text).then(
      () => useQuery.getState().query === query && close(),
      (failure) => setError(messageOf(failure)),
    )
  }
  return (
    <Dialog title={printable(title)} className="question" onClose={close}>
      <form className="fields" onSubmit={submit}>
        {words && <p>{words}</p>}
        {field && <TextField label={field.label} value={text} onChange={setText} />}
        {error && <Mistake>{error}</Mistake>}
        <div className="dialog-actions">
          <Button onClick={close}>Cancel</Button>
          <Button look="primary" type="submit">
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  )
}

export function QuestionDialog(): ReactNode {
  const query = useQuery((state) => state.query)
  return query && <QueryForm key={query.title} query={query} />
}
