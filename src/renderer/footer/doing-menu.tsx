import { ChevronUp, Folder, FolderPlus, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { joinPath } from '../../shared/base/paths'
import type { Doing } from '../../shared/base/settings'
import { printable } from '../../shared/names/printable'
import { setOptions, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button, IconButton } from '../controls/button'
import { CheckField, SegmentsField, TextField } from '../controls/fields'
import { Panel } from '../controls/menu'
import { lastPart } from '../controls/wording'
import { pick } from '../picker/pick'

const ACTS = { rename: 'Rename', move: 'Move', copy: 'Copy', link: 'Link' }
type Act = keyof typeof ACTS

function actOf({ mode, into }: Doing): Act {
  if (mode === 'rename') return into === undefined ? 'rename' : 'move'
  return mode === 'copy' ? 'copy' : 'link'
}

/** A folder that is there, and a new one in it if that has a name. */
function Destination({ act }: { act: Act }): ReactNode {
  const top = useSnapshot(({ topFolder }) => topFolder)
  const [chosen, setChosen] = useState(useSetup.getState().doing.into)
  const [newName, setNewName] = useState('')
  function goTo(folder: string | undefined, name: string): void {
    setChosen(folder)
    setNewName(name)
    const base = folder ?? top
    setOptions({ into: name.trim() && base ? joinPath(base, name.trim()) : folder })
  }
  const around = chosen ?? top
  const into = useSetup(({ doing }) => doing.into)
  return (
    <>
      <div className="field">
        <span>Where they go</span>
        <div className="destination">
          {newName.trim() ? <FolderPlus /> : <Folder />}
          <span title={into && printable(into)}>
            {into ? printable(lastPart(into)) : act === 'move' ? 'No folder yet' : 'Their own folders'}
          </span>
          {into && <IconButton icon={X} label="Keep them in their own folders" onClick={() => goTo(undefined, '')} />}
          <Button onClick={() => pick('folder').then(([folder]) => folder && goTo(folder, newName))}>Choose…</Button>
        </div>
      </div>
      {around && (
        <TextField
          label={`${chosen ? 'In' : 'Or'} a new folder in ${printable(lastPart(around))}`}
          key={act}
          placeholder="Its name"
          // Not while the arrow keys go through the choices above.
          autoFocus={!into && !document.activeElement?.matches(':focus-visible')}
          value={newName}
          onChange={(name) => goTo(chosen, name)}
        />
      )}
    </>
  )
}

function Choices(): ReactNode {
  const doing = useSetup((setup) => setup.doing)
  // To move is to rename into a folder, which is still to be chosen at first.
  const [wantsMove, setWantsMove] = useState(actOf(doing) === 'move')
  const act = actOf(doing) === 'rename' && wantsMove ? 'move' : actOf(doing)
  function choose(choice: Act): void {
    setWantsMove(choice === 'move')
    if (choice === 'rename') setOptions({ mode: 'rename', into: undefined })
    else setOptions({ mode: ({ move: 'rename', copy: 'copy', link: 'symlink' } as const)[choice] })
  }
  return (
    <>
      <SegmentsField label="What to do with the files" choices={ACTS} value={act} onChange={choose} />
      {act === 'rename' ? <p className="hint">The files stay in their folders.</p> : <Destination act={act} />}
      {act === 'link' && (
        <CheckField
          label="Make hard links"
          value={doing.mode === 'hardlink'}
          onChange={(isHard) => setOptions({ mode: isHard ? 'hardlink' : 'symlink' })}
        />
      )}
    </>
  )
}

/** Rename, move or copy, and where to. */
export function DoingMenu(): ReactNode {
  const into = useSetup(({ doing }) => doing.into)
  const place = into === undefined ? 'Move or copy' : `To ${printable(lastPart(into))}`
  return (
    <Panel
      label="Rename, move or copy"
      trigger={
        <Button
          className="doing-button"
          icon={Folder}
          aria-label={into === undefined ? 'Where to' : `Where to: ${place}`}
          title={place}
        >
          <span>{place}</span>
          <ChevronUp />
        </Button>
      }
    >
      <Choices />
    </Panel>
  )
}
