import type { ReactNode } from 'react'
import { useSnapshot } from '../connection/workspace'
import { NoEntries, NoMatches, Welcome } from './empty-states'
import { FileTable } from './file-table'
import { ListBanners } from './list-banners'
import { ListBar } from './list-bar'
import { OfferBar } from './offer-bar'

export function ListPane(): ReactNode {
  const hasPaths = useSnapshot(({ chips }) => chips.length > 0)
  const hasEntries = useSnapshot(({ listed }) => listed > 0)
  const hasLines = useSnapshot(({ lineCount }) => lineCount > 0)
  if (!hasPaths) return <Welcome />
  return (
    <>
      <ListBar />
      <ListBanners />
      {hasLines ? <FileTable /> : hasEntries ? <NoMatches /> : <NoEntries />}
      <OfferBar />
    </>
  )
}
