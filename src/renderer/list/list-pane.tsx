import type { ReactNode } from 'react'
import { counted } from '../../shared/phrases'
import { useSnapshot } from '../connection/workspace'
import { Banner } from '../notices/banner'
import { NoEntries, NoMatches, Welcome } from './empty-states'
import { FileTable } from './file-table'
import { ListBar } from './list-bar'

function Troubles(): ReactNode {
  const error = useSnapshot((snapshot) => snapshot.error)
  const { count, first } = useSnapshot((snapshot) => snapshot.unreadable)
  return (
    <>
      {error && <Banner tone="danger" message={error} />}
      {count > 0 && (
        <Banner
          tone="warning"
          message={`${counted(count, 'path')} could not be read. The rest is listed.`}
          problems={first}
        />
      )}
    </>
  )
}

export function ListPane(): ReactNode {
  const hasPaths = useSnapshot(({ chips }) => chips.length > 0)
  const hasEntries = useSnapshot(({ listed }) => listed > 0)
  const hasLines = useSnapshot(({ lineCount }) => lineCount > 0)
  if (!hasPaths) return <Welcome />
  return (
    <>
      <ListBar />
      <Troubles />
      {hasLines ? <FileTable /> : hasEntries ? <NoMatches /> : <NoEntries />}
    </>
  )
}
