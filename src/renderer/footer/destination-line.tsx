import { FolderOutput } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Mode } from '../../shared/base/settings'
import { printable } from '../../shared/names/printable'
import { setOptions, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'

const WORDS: Record<Mode, [beside: string, into: string]> = {
  rename: ['', 'The files will be moved into'],
  copy: ['Copies will be made beside the files, which keep their names.', 'The files stay. Copies will be made in'],
  symlink: ['Links will be made beside the files, which keep their names.', 'The files stay. Links will be made in'],
  hardlink: [
    'Hard links will be made beside the files, which keep their names.',
    'The files stay. Hard links will be made in',
  ],
}

/** Stands above the main button for as long as that does anything but rename files where they are. */
export function DestinationLine(): ReactNode {
  const { mode, into } = useSetup(({ doing }) => doing)
  const destination = useSnapshot((snapshot) => snapshot.destination)
  const isResting = useSnapshot((snapshot) => snapshot.isResting)
  if (isResting || (mode === 'rename' && into === undefined)) return null
  return (
    <div className="footer-line destination-line" role="status">
      <FolderOutput />
      <span>
        {WORDS[mode][into === undefined ? 0 : 1]} {into !== undefined && <b>{printable(destination ?? into)}</b>}
      </span>
      <Button onClick={() => setOptions({ mode: 'rename', into: undefined })}>Keep them in place</Button>
    </div>
  )
}
