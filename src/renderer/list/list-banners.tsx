import type { ReactNode } from 'react'
import type { Snapshot } from '../../shared/api/views'
import { counted } from '../../shared/base/phrases'
import { describeLeftAlone } from '../../shared/names/left-alone'
import { printable } from '../../shared/names/printable'
import { adjust } from '../connection/setup-store'
import { edit, useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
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
      {broken > 0 && <Button onClick={() => adjust('view', { filter: 'problems' })}>Show them</Button>}
    </Banner>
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
              ? `You stopped the scan. Only the ${counted(listed, 'file')} found by then are listed.`
              : 'You stopped the reading of the files, so the preview is not complete.'
          }
        >
          <Button onClick={() => edit('refresh', {})}>{stopped === 'scan' ? 'Scan again' : 'Go on reading'}</Button>
        </Banner>
      )}
      {unreadable.count > 0 && (
        <Banner
          tone="warning"
          message={`${counted(unreadable.count, 'path')} could not be read. The rest is listed.`}
          problems={unreadable.first}
        />
      )}
      {partsCompanions && listed > 0 && (
        <Banner tone="warning" message="Some files would be separated from their sidecars, subtitles or RAWs.">
          <Button onClick={() => adjust('choosing', { companions: true })}>Keep them together</Button>
        </Banner>
      )}
      {leftAlone.count > 0 && (
        <div className="quiet-line" role="status">
          <span>{printable(describeLeftAlone(leftAlone))}</span>
          <Button look="quiet" onClick={() => adjust('choosing', { system: true })}>
            Include anyway
          </Button>
        </div>
      )}
      {convention && listed > 0 && <ConventionBanner {...convention} />}
    </>
  )
}
