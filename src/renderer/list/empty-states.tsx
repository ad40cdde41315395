import { CircleCheck, Folder, FolderDown, FolderSearch, SearchX, Sparkles } from 'lucide-react'
import type { ReactNode } from 'react'
import { printable } from '../../shared/names/printable'
import { addPaths, edit, setOptions, setView, useSetup } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { useConnection, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { lastPart } from '../controls/wording'

export function Welcome(): ReactNode {
  const recent = useSnapshot((snapshot) => snapshot.recent)
  return (
    <div className="empty welcome">
      <FolderDown />
      <h2>{bridge ? 'Drop folders or files here' : 'Start with a folder or some files'}</h2>
      <p>
        {bridge ? 'Or use' : 'Use'} the buttons at the top left. Then say what to change, and watch the new names
        appear. Nothing changes until you click Rename, and you can always undo.
      </p>
      <Button icon={Sparkles} onClick={() => edit({ type: 'trySample' })}>
        Try it on sample files
      </Button>
      {recent.length > 0 && (
        <ul className="recent" aria-label="Recent folders">
          {recent.map((path) => (
            <li key={path}>
              <Button look="quiet" icon={Folder} title={printable(path)} onClick={() => addPaths([path])}>
                <span>{printable(lastPart(path))}</span>
              </Button>
            </li>
          ))}
        </ul>
      )}
    </div>
  )
}

export function NoEntries(): ReactNode {
  const isBusy = useConnection(({ snapshot }) => snapshot?.revision === undefined)
  const hasSubfolders = useSnapshot((snapshot) => snapshot.hasSubfolders)
  const hasError = useSnapshot(({ error }) => error !== undefined)
  if (isBusy || hasError) return <div className="empty" />
  return (
    <div className="empty">
      <FolderSearch />
      <h2>Nothing to list</h2>
      <p>
        {hasSubfolders
          ? 'There are only folders here.'
          : 'The folder is empty, or the choices at the top right leave everything out.'}
      </p>
      {hasSubfolders && (
        <Button onClick={() => setOptions({ recursive: true, maxDepth: undefined })}>List the files inside them</Button>
      )}
    </div>
  )
}

export function NoMatches(): ReactNode {
  const isSolved = useSetup(({ view }) => view.filter === 'problems' && view.search === '')
  return (
    <div className="empty">
      {isSolved ? <CircleCheck /> : <SearchX />}
      <h2>{isSolved ? 'There are no problems' : 'No rows match'}</h2>
      <Button onClick={() => setView({ filter: 'all', search: '' })}>Show all rows</Button>
    </div>
  )
}
