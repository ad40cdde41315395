import { Settings } from 'lucide-react'
import type { ReactNode } from 'react'
import { skipsInvalid } from '../../shared/base/settings'
import { setOptions, useSetup } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { CheckField, SelectField } from '../controls/fields'
import { Panel } from '../controls/menu'
import { CONFLICT_CHOICES, settleConflicts, useConflictChoices } from '../footer/footer-problems'
import { ConventionField } from './convention-field'

const INVALID_CHOICES = { stop: CONFLICT_CHOICES.stop, skip: CONFLICT_CHOICES.skip }

export function OptionsPanel(): ReactNode {
  const doing = useSetup((setup) => setup.doing)
  const { onConflict, portable } = doing
  const conflictChoices = useConflictChoices()
  return (
    <Panel label="Options" trigger={<IconButton className="large" icon={Settings} label="Options" />}>
      <SelectField
        label="When new names are already taken"
        choices={conflictChoices}
        value={onConflict}
        onChange={settleConflicts}
      />
      <SelectField
        label="When files cannot get a new name"
        choices={INVALID_CHOICES}
        value={skipsInvalid(doing) ? 'skip' : 'stop'}
        onChange={(onInvalid) => setOptions({ onInvalid })}
      />
      <CheckField
        label="Only allow names that work on Windows"
        value={portable}
        onChange={(isPortable) => setOptions({ portable: isPortable })}
      />
      <ConventionField />
    </Panel>
  )
}
