import { ContextMenu } from 'radix-ui'
import type { ReactNode } from 'react'
import { useCursor } from '../connection/cursor-store'
import { bridge } from '../connection/transport'
import {
  copySelected,
  nudgeSelected,
  removeSelected,
  showDetails,
  showFile,
  startTyping,
  typedFileOf,
} from './row-actions'

function Item({
  label,
  keys,
  disabled,
  onSelect,
}: {
  label: string
  keys?: string
  disabled?: boolean
  onSelect(): void
}): ReactNode {
  return (
    <ContextMenu.Item className="menu-item" disabled={disabled} onSelect={onSelect}>
      {label}
      {keys && <small aria-hidden>{keys}</small>}
    </ContextMenu.Item>
  )
}

function Items(): ReactNode {
  const current = useCursor((state) => state.current)
  const disabled = current === undefined
  return (
    <>
      {bridge && <Item label="Open" disabled={disabled} onSelect={() => showFile('open')} />}
      {bridge && <Item label="Show in the file manager" disabled={disabled} onSelect={() => showFile('reveal')} />}
      <Item label="Show the details" disabled={disabled} onSelect={showDetails} />
      <ContextMenu.Separator className="menu-divider" />
      {/* Once the menu has given the focus back. */}
      <Item
        label="Type a new name"
        keys="F2"
        disabled={!current || !typedFileOf(current)}
        onSelect={() => setTimeout(startTyping, 50)}
      />
      <Item label="Copy the name" disabled={disabled} onSelect={() => copySelected('name')} />
      <Item label="Copy the path" disabled={disabled} onSelect={() => copySelected('path')} />
      <ContextMenu.Separator className="menu-divider" />
      <Item label="Move up" keys="F9" disabled={disabled} onSelect={() => nudgeSelected('above')} />
      <Item label="Move down" keys="F10" disabled={disabled} onSelect={() => nudgeSelected('below')} />
      <Item label="Remove from the list" keys="F11" disabled={disabled} onSelect={removeSelected} />
    </>
  )
}

/** The context menu of the selected rows. */
export function RowMenu({ children }: { children: ReactNode }): ReactNode {
  return (
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger className="row-menu-area">{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8}>
          <Items />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  )
}
