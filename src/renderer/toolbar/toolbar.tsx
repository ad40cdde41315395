import { CircleHelp, FilePlus, Files, Folder, FolderPlus, History, Undo2, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { printable } from '../../shared/names/printable'
import { openHelp } from '../actions/help-dialog'
import { describeUndo, undoLastBatch } from '../batches/batches'
import { addPaths, edit } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button, IconButton } from '../controls/button'
import { openHistory } from '../history/history-dialog'
import { pick } from '../picker/pick'
import { ChoosingPanel } from './choosing-panel'
import { OptionsPanel } from './options-panel'

function Chips(): ReactNode {
  const chips = useSnapshot((snapshot) => snapshot.chips)
  return (
    <ul className="chips" aria-label="Added to the list">
      {chips.map(({ id, label, kind }) => (
        <li key={id} className="chip" title={kind === 'folder' ? printable(id) : undefined}>
          {kind === 'folder' ? <Folder /> : <Files />}
          <span>{printable(label)}</span>
          <IconButton
            icon={X}
            label={`Take ${printable(label)} off the list`}
            onClick={() => edit({ type: 'removePaths', chip: id })}
          />
        </li>
      ))}
    </ul>
  )
}

function UndoButton(): ReactNode {
  const { nextUndo, interruption } = useSnapshot((snapshot) => snapshot.history)
  const isRunning = useSnapshot((snapshot) => snapshot.running !== undefined)
  return (
    <Button
      look="quiet"
      icon={Undo2}
      title={nextUndo ? describeUndo(nextUndo) : 'There is no rename to undo'}
      disabled={!nextUndo || interruption !== undefined || isRunning}
      onClick={undoLastBatch}
    >
      Undo rename
    </Button>
  )
}

export function Toolbar(): ReactNode {
  return (
    <header className="toolbar">
      <Button icon={FolderPlus} onClick={() => pick('folder').then(addPaths)}>
        Add folder
      </Button>
      <Button icon={FilePlus} onClick={() => pick('files').then(addPaths)}>
        Add files
      </Button>
      <Chips />
      <ChoosingPanel />
      <UndoButton />
      <Button look="quiet" icon={History} onClick={openHistory}>
        History
      </Button>
      <OptionsPanel />
      <IconButton className="large" icon={CircleHelp} label="Help" onClick={openHelp} />
    </header>
  )
}
