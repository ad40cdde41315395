import type { ReactNode } from 'react'

/** Fills the window when it cannot go on. */
export function Failure({ title, words, children }: { title: string; words: string; children?: ReactNode }): ReactNode {
  return (
    <main className="empty" role="alert">
      <h2>{title}</h2>
      <p>{words}</p>
      {children}
    </main>
  )
}
