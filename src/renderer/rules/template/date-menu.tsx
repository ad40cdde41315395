import { CalendarDays, Folder } from 'lucide-react'
import type { ReactNode } from 'react'
import { DEFAULT_FORMAT } from '../../../shared/dates/date-format'
import { Button } from '../../controls/button'
import { Menu, MenuItem, MenuLabel } from '../../controls/menu'
import { DATE_FORMATS } from '../date-formats'
import { writeToken } from './token-spans'

function tokenOf(format: string): string {
  const codes = format.replace(/\/$/, '')
  return writeToken('date', { format: codes === DEFAULT_FORMAT ? undefined : codes }) + format.slice(codes.length)
}

/** Offers the best known date, in a format that is picked by its looks. */
export function DateMenu({ onPick }: { onPick(token: string): void }): ReactNode {
  return (
    <Menu yieldsFocus trigger={<Button look="small">Date…</Button>}>
      <MenuLabel>Uses the date taken, or the next best date</MenuLabel>
      {Object.entries(DATE_FORMATS).map(([format, sample]) => (
        <MenuItem
          key={format}
          icon={format.endsWith('/') ? Folder : CalendarDays}
          label={sample}
          onSelect={() => onPick(tokenOf(format))}
        />
      ))}
    </Menu>
  )
}
