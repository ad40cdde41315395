import { type ReactNode, useEffect, useRef, useState } from 'react'
import { selectionOf } from '../connection/selection-store'
import { edit } from '../connection/workspace'

interface TickBoxProps {
  label: string
  ticked: number
  total: number
  lines: [start: number, end: number]
  tabIndex?: number
  /** What the counts were read from. Another object means that the workspace has spoken since. */
  source: object
}

/** Ticks one row or many. It shows the click at once, and the workspace's word when that has come. */
export function TickBox({ label, ticked, total, lines, source, tabIndex }: TickBoxProps): ReactNode {
  const box = useRef<HTMLInputElement>(null)
  const [clicked, setClicked] = useState<{ source: object; isTicked: boolean }>()
  const isFresh = clicked !== undefined && clicked.source === source
  const isMixed = !isFresh && ticked > 0 && ticked < total
  useEffect(() => {
    if (box.current) box.current.indeterminate = isMixed
  })
  function change(isTicked: boolean): void {
    setClicked({ source, isTicked })
    edit('tick', { ...selectionOf([lines]), ticked: isTicked })
  }
  return (
    <input
      ref={box}
      type="checkbox"
      aria-label={label}
      checked={isFresh ? clicked.isTicked : ticked === total}
      onChange={(event) => change(event.target.checked)}
      tabIndex={tabIndex}
    />
  )
}
