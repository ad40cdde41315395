import { CircleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { printable } from '../../shared/names/printable'

export function Mistake({ children }: { children: string }): ReactNode {
  return (
    <p className="mistake" role="alert">
      <CircleAlert />
      {printable(children)}
    </p>
  )
}
