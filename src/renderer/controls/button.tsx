import type { LucideIcon } from 'lucide-react'
import type { ComponentProps, MouseEvent, ReactNode } from 'react'

interface ButtonProps extends ComponentProps<'button'> {
  icon?: LucideIcon
  look?: 'plain' | 'primary' | 'quiet' | 'small'
}

export function Button({ icon: Icon, look = 'plain', className = '', children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  )
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon
  label: string
}

export function IconButton({ icon: Icon, label, className = '', ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  )
}

/** For a press on a button that takes the typed name itself. To leave the field first would move things under the pointer. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault()
}
