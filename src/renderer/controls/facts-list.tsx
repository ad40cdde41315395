import type { ReactNode } from 'react'
import { printable } from '../../shared/names/printable'

/** Labels with their values. Those without one are left out. */
export function FactsList({ facts }: { facts: Record<string, string | number | false | undefined> }): ReactNode {
  return (
    <dl className="facts">
      {Object.entries(facts)
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{printable(String(value))}</dd>
          </div>
        ))}
    </dl>
  )
}
