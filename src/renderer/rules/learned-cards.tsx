import type { ReactNode } from 'react'
import { printable } from '../../shared/names/printable'
import type { RuleInput } from '../../shared/rules/registry'
import { kindOf } from './registry'

/** The rules on offer. They become cards like any other once they are accepted. */
export function LearnedCards({ rules, first }: { rules: readonly RuleInput[]; first: number }): ReactNode {
  return (
    <section className="learned" aria-label="Learned from your example">
      <p className="hint">Learned from your example</p>
      {rules.map((rule, index) => (
        <p key={JSON.stringify(rule)} className="card">
          <span className="card-number">{first + index}</span>
          <b>{kindOf(rule.type).title}</b>
          <span className="dim">{printable(kindOf(rule.type).summarize(rule))}</span>
        </p>
      ))}
    </section>
  )
}
