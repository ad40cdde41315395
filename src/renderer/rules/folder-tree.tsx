import { Folder, FolderPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { nounOf } from '../controls/wording'

const INDENT = 16

/** The folders that files go into, as they will be afterwards. */
export function FolderTree(): ReactNode {
  const moves = useSnapshot(({ moves, isResting }) => (isResting ? undefined : moves))
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    moves && (
      <section className="folder-tree" aria-label="Folders afterwards">
        <p className="hint">Where the {noun}s go</p>
        <ul>
          {moves.tree.map(({ path, name, depth, count, isNew }) => (
            <li key={path} title={printable(path)} style={{ paddingLeft: depth * INDENT }}>
              {isNew ? (
                <FolderPlus className="new" aria-hidden={false} role="img" aria-label="New folder" />
              ) : (
                <Folder />
              )}
              <span>{printable(name)}</span>
              {count > 0 && <span className="dim">{counted(count, noun)}</span>}
            </li>
          ))}
          {moves.more > 0 && <li className="dim">and {counted(moves.more, 'more folder')}</li>}
        </ul>
      </section>
    )
  )
}
