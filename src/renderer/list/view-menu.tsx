import { FileOutput, SlidersHorizontal } from 'lucide-react'
import type { ReactNode } from 'react'
import { exportPreview } from '../connection/save-and-copy'
import { setLayout, setView, useSetup } from '../connection/setup-store'
import { IconButton } from '../controls/button'
import { Menu, MenuChoices, MenuDivider, MenuItem, MenuLabel, MenuToggle } from '../controls/menu'

const GROUPINGS = { frames: 'Frames of a film', all: 'All numbered files', none: 'Nothing' }

export function ViewMenu(): ReactNode {
  const grouping = useSetup(({ view }) => view.grouping)
  const { showsSize, showsDate, showsDetails, showsPictures = false } = useSetup((setup) => setup.layout)
  return (
    <Menu align="end" trigger={<IconButton className="large" icon={SlidersHorizontal} label="View" />}>
      <MenuLabel>Show as one row</MenuLabel>
      <MenuChoices value={grouping} choices={GROUPINGS} onChange={(choice) => setView({ grouping: choice })} />
      <MenuDivider />
      <MenuToggle
        label="Thumbnails of pictures"
        value={showsPictures}
        onChange={(value) => setLayout({ showsPictures: value })}
      />
      <MenuToggle label="Size column" value={showsSize} onChange={(value) => setLayout({ showsSize: value })} />
      <MenuToggle label="Date column" value={showsDate} onChange={(value) => setLayout({ showsDate: value })} />
      <MenuToggle
        label="Details of the selected row"
        value={showsDetails}
        onChange={(value) => setLayout({ showsDetails: value })}
      />
      <MenuDivider />
      <MenuItem icon={FileOutput} label="Export as CSV…" onSelect={exportPreview} />
    </Menu>
  )
}
