import { Folder, FolderPlus } from 'lucide-react'
import type { CSSProperties, ReactNode } from 'react'
import { counted } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { nounOf } from '../controls/wording'

/** The folders that files go into, as they will be afterwards. */
export function FolderTree(): ReactNode {
  const moves = useSnapshot(({ moves, isResting }) => (isResting ? undefined : moves))
  const noun = useSetup(({ choosing }) => nounOf(choosing))
  return (
    moves && (
      <section className="folder-tree" aria-label="Folders afterwards">
        <h3>Where the {noun}s go</h3>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard */}
        <ul tabIndex={0}>
          {moves.tree.map(({ path, name, depth, count, isNew }) => (
            <li key={path} title={printable(path)} style={{ '--depth': depth } as CSSProperties}>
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
