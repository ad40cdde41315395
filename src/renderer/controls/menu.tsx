import { Check, type LucideIcon } from 'lucide-react'
import { DropdownMenu, Popover } from 'radix-ui'
import type { ReactNode } from 'react'
import { type Choices, entriesOf } from './fields'

interface MenuProps {
  trigger: ReactNode
  align?: 'start' | 'end'
  /** Leaves the focus where the chosen item has put it. */
  yieldsFocus?: boolean
  children: ReactNode
}

export function Menu({ trigger, align = 'start', yieldsFocus, children }: MenuProps): ReactNode {
  const onCloseAutoFocus = (event: Event): void => {
    if (yieldsFocus && document.activeElement !== document.body) event.preventDefault()
  }
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          tabIndex={0}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onCloseAutoFocus={onCloseAutoFocus}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}

interface MenuItemProps {
  icon: LucideIcon
  label: string
  hint?: string
  disabled?: boolean
  onSelect(): void
}

export function MenuItem({ icon: Icon, label, hint, disabled, onSelect }: MenuItemProps): ReactNode {
  return (
    <DropdownMenu.Item className="menu-item" disabled={disabled} onSelect={onSelect}>
      <Icon />
      {label}
      {hint && <small aria-hidden>{hint}</small>}
    </DropdownMenu.Item>
  )
}

function Tick(): ReactNode {
  return (
    <span className="menu-tick">
      <DropdownMenu.ItemIndicator asChild>
        <Check />
      </DropdownMenu.ItemIndicator>
    </span>
  )
}

export function MenuChoices<Value extends string>(props: {
  value: Value
  choices: Choices<Value>
  onChange(value: Value): void
}): ReactNode {
  return (
    <DropdownMenu.RadioGroup value={props.value}>
      {entriesOf(props.choices).map(([choice, words]) => (
        <DropdownMenu.RadioItem
          key={choice}
          className="menu-item"
          value={choice}
          onSelect={() => props.onChange(choice)}
        >
          <Tick />
          {words}
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  )
}

export function MenuToggle({
  label,
  value,
  onChange,
}: {
  label: string
  value: boolean
  onChange(value: boolean): void
}): ReactNode {
  return (
    <DropdownMenu.CheckboxItem className="menu-item" checked={value} onCheckedChange={onChange}>
      <Tick />
      {label}
    </DropdownMenu.CheckboxItem>
  )
}

export function MenuLabel({ children }: { children: string }): ReactNode {
  return <DropdownMenu.Label className="menu-label">{children}</DropdownMenu.Label>
}

export function MenuDivider(): ReactNode {
  return <DropdownMenu.Separator className="menu-divider" />
}

/** A small form that opens below its button. */
export function Panel({
  trigger,
  label,
  children,
}: {
  trigger: ReactNode
  label: string
  children: ReactNode
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="panel fields" aria-label={label} align="end" sideOffset={6} collisionPadding={8}>
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}
