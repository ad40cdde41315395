import type { ReactNode } from 'react'

const MARKS = ['', 'missing', 'hollow']

/** A sequence from its first frame to its last. A missing frame is a gap with a notch, an empty one a half-height bar. */
export function FrameStrip({ cells = [] }: { cells: readonly number[] | undefined }): ReactNode {
  return (
    <span className="strip" aria-hidden>
      {cells.flatMap((mark, place) => {
        const style = { left: `${(100 * place) / cells.length}%`, width: `${100 / cells.length}%` }
        return mark > 0 ? <i key={style.left} className={MARKS[mark]} style={style} /> : []
      })}
    </span>
  )
}
