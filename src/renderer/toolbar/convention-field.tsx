import { type ReactNode, useState } from 'react'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { edit, useSetup } from '../connection/setup-store'
import { tryCall } from '../connection/workspace'
import { Button } from '../controls/button'
import { SelectField, TextField } from '../controls/fields'
import { pick } from '../picker/pick'

// A convention's name has a colon, so neither of these can be one.
const NONE = 'none'
const PATTERN = 'pattern'

export function ConventionField(): ReactNode {
  const convention = useSetup((setup) => setup.convention)
  const file = convention?.file
  const [written, setWritten] = useState<string>()
  const names = useAnswer('conventions', { file }, written) ?? []
  const [wantsPattern, setWantsPattern] = useState(false)
  const name = convention?.name ?? ''
  const choice = names.includes(name) ? name : name || wantsPattern ? PATTERN : NONE
  const set = (text: string, from = file): void =>
    void edit({ type: 'setConvention', convention: { name: text, file: from } })

  function choose(chosen: string): void {
    setWantsPattern(chosen === PATTERN)
    set(chosen === NONE || chosen === PATTERN ? '' : chosen)
  }

  async function chooseFile(): Promise<void> {
    const [path] = await pick('files')
    const [first] = (path && (await tryCall('conventions', { file: path }))) || []
    if (first) set(first, path)
  }

  return (
    <>
      <SelectField
        label="Check the new names against"
        choices={{
          [NONE]: 'No convention',
          ...Object.fromEntries(names.map((known) => [known, known])),
          [PATTERN]: 'A regular expression',
        }}
        value={choice}
        onChange={choose}
      />
      {choice === PATTERN && (
        <TextField
          label="Regular expression"
          className="code"
          placeholder="^\d{4}-\d\d-\d\d "
          value={name}
          onChange={(text) => set(text)}
        />
      )}
      <div className="tokens">
        <Button look="small" onClick={chooseFile}>
          Conventions from a file…
        </Button>
        {names.length === 0 && !file && (
          <Button look="small" onClick={() => tryCall('initConventions', {}).then(setWritten)}>
            Write examples
          </Button>
        )}
      </div>
      {written && <p className="hint">Edit them in {printable(written)}</p>}
    </>
  )
}
