import { Settings, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { skipsInvalid } from '../../shared/base/settings'
import { printable } from '../../shared/names/printable'
import { adjust, useSetup } from '../connection/setup-store'
import { Button, IconButton } from '../controls/button'
import { CheckField, SelectField } from '../controls/fields'
import { Panel } from '../controls/menu'
import { CONFLICT_CHOICES, settleConflicts } from '../footer/footer-problems'
import { pick } from '../picker/pick'
import { ConventionField } from './convention-field'

const MODES = { rename: 'Rename them', copy: 'Copy them', symlink: 'Make symbolic links', hardlink: 'Make hard links' }
const INVALID_CHOICES = { stop: CONFLICT_CHOICES.stop, skip: CONFLICT_CHOICES.skip }

async function chooseDestination(): Promise<void> {
  const [into] = await pick('folder')
  if (into) adjust('doing', { into })
}

export function DoingPanel(): ReactNode {
  const doing = useSetup((setup) => setup.doing)
  const { mode, into, onConflict, portable } = doing
  return (
    <Panel label="Options" trigger={<IconButton className="large" icon={Settings} label="Options" />}>
      <SelectField
        label="What to do with the files"
        choices={MODES}
        value={mode}
        onChange={(choice) => adjust('doing', { mode: choice })}
      />
      <div className="field">
        <span>Where they go</span>
        <div className="destination">
          <span title={into && printable(into)}>{into ? printable(into) : 'Their own folders'}</span>
          {into && (
            <IconButton
              icon={X}
              label="Keep them in their own folders"
              onClick={() => adjust('doing', { into: undefined })}
            />
          )}
          <Button onClick={chooseDestination}>Choose…</Button>
        </div>
      </div>
      <SelectField
        label="When new names are already taken"
        choices={CONFLICT_CHOICES}
        value={onConflict}
        onChange={settleConflicts}
      />
      <SelectField
        label="When files cannot get a new name"
        choices={INVALID_CHOICES}
        value={skipsInvalid(doing) ? 'skip' : 'stop'}
        onChange={(onInvalid) => adjust('doing', { onInvalid })}
      />
      <CheckField
        label="Only allow names that work on Windows"
        value={portable}
        onChange={(isPortable) => adjust('doing', { portable: isPortable })}
      />
      <ConventionField />
    </Panel>
  )
}
