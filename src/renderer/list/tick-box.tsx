import { type ReactNode, useEffect, useRef, useState } from 'react'
import type { Rows } from '../../shared/api/edits'
import { edit } from '../connection/setup-store'

interface TickBoxProps {
  label: string
  rows: Rows
  ticked: number
  total: number
  /** The number of the last edit that the counts are true to. */
  countedAt: number
  tabIndex?: number
}

/** Ticks one row or many. It shows the click at once, and the workspace's word when that has come. */
export function TickBox({ label, rows, ticked, total, countedAt, tabIndex }: TickBoxProps): ReactNode {
  const box = useRef<HTMLInputElement>(null)
  const [click, setClick] = useState({ isTicked: false, edit: 0 })
  const isFresh = click.edit > countedAt
  const isMixed = !isFresh && ticked > 0 && ticked < total
  useEffect(() => {
    if (box.current) box.current.indeterminate = isMixed
  })
  return (
    <input
      ref={box}
      type="checkbox"
      aria-label={label}
      checked={isFresh ? click.isTicked : ticked === total}
      onChange={({ target: { checked: isTicked } }) =>
        setClick({ isTicked, edit: edit({ type: 'tick', rows, isTicked }) })
      }
      tabIndex={tabIndex}
    />
  )
}
