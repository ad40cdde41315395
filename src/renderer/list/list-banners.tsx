import type { ReactNode } from 'react'
import type { Snapshot } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { describeLeftAlone } from '../../shared/names/left-alone'
import { printable } from '../../shared/names/printable'
import { edit, setOptions, setView, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import { itOrThem } from '../controls/wording'
import { Banner } from '../notices/banner'

function ConventionBanner({ passed, broken, absent, error }: NonNullable<Snapshot['convention']>): ReactNode {
  if (error) return <Banner tone="warning" message={error} />
  if (broken + absent.length === 0)
    return <Banner tone="success" message={`${counted(passed, 'new name keeps', 'new names keep')} the convention.`} />
  const parts = [
    broken > 0 && `${counted(broken, 'new name')} would break the convention.`,
    absent.length > 0 && `${counted(absent.length, 'required file is', 'required files are')} missing.`,
  ]
  return (
    <Banner
      tone="warning"
      message={parts.filter(Boolean).join(' ')}
      problems={absent.map((path) => ({ path, reason: '' }))}
    >
      {broken > 0 && <Button onClick={() => setView({ filter: 'problems' })}>Show {itOrThem(broken)}</Button>}
    </Banner>
  )
}

/** Someone who adds several folders, or one without files, may well mean the folders. */
function FolderOffer(): ReactNode {
  const { chips, listed, hasSubfolders, revision, isResting } = useSnapshot((snapshot) => snapshot)
  const { kind, self } = useSetup((setup) => setup.choosing)
  const folders = chips.filter((chip) => chip.kind === 'folder').length
  const isEmpty = folders === 1 && listed === 0 && revision !== undefined
  if (isResting || (!self && (kind !== 'files' || (folders < 2 && !isEmpty)))) return null
  const meansSubfolders = folders === 1 && hasSubfolders
  return (
    <div className="quiet-line" role="status">
      <span>{self ? 'These are the folders that you added.' : 'Did you mean the folders, not their files?'}</span>
      {self ? (
        <Button look="quiet" onClick={() => setOptions({ self: false, kind: 'files' })}>
          List their files
        </Button>
      ) : (
        <Button look="quiet" onClick={() => setOptions({ self: !meansSubfolders, kind: 'folders' })}>
          Rename the folders themselves
        </Button>
      )}
    </div>
  )
}

/** What the rows on show might be mistaken for. */
function ViewNotes(): ReactNode {
  const isOtherOrder = useSnapshot(({ shownOrder, hasCounter }) => shownOrder !== undefined && hasCounter)
  const searchesNewNames = useSnapshot(({ searchesNewNames, lineCount }) => searchesNewNames && lineCount > 0)
  return (
    <>
      {isOtherOrder && (
        <div className="quiet-line" role="status">
          <span>The files keep their numbers.</span>
          <Button look="quiet" onClick={() => edit({ type: 'keepShownOrder' })}>
            Number them in this order
          </Button>
        </div>
      )}
      {searchesNewNames && (
        <div className="quiet-line" role="status">
          <span>No file has that in its name yet. These will have it in their new name.</span>
        </div>
      )}
    </>
  )
}

/** What is amiss with the list as a whole. */
export function ListBanners(): ReactNode {
  const { error, unreadable, stopped, convention, listed, partsCompanions, leftAlone } = useSnapshot(
    (snapshot) => snapshot,
  )
  return (
    <>
      {error && <Banner tone="danger" message={error} />}
      {stopped && (
        <Banner
          tone="warning"
          message={
            stopped === 'scan'
              ? `You stopped the search for files. Only the ${counted(listed, 'file')} found by then are listed.`
              : 'You stopped the reading of the files, so the preview is not complete.'
          }
        >
          <Button onClick={() => edit({ type: 'refresh' })}>
            {stopped === 'scan' ? 'Search again' : 'Go on reading'}
          </Button>
        </Banner>
      )}
      {unreadable.count > 0 && (
        <Banner
          tone="warning"
          message={`${counted(unreadable.count, 'file or folder', 'files or folders')} could not be read. The rest is listed.`}
          problems={unreadable.first}
        />
      )}
      {partsCompanions && listed > 0 && (
        <Banner tone="warning" message="Some files would be separated from their sidecars, subtitles or RAWs.">
          <Button onClick={() => setOptions({ companions: true })}>Keep them together</Button>
        </Banner>
      )}
      {leftAlone.count > 0 && (
        <div className="quiet-line" role="status">
          <span>{printable(describeLeftAlone(leftAlone))}</span>
          <Button look="quiet" onClick={() => setOptions({ system: true })}>
            Include anyway
          </Button>
        </div>
      )}
      <FolderOffer />
      <ViewNotes />
      {convention && listed > 0 && <ConventionBanner {...convention} />}
    </>
  )
}
