import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { CardReport } from '../../shared/api/views'
import { difference } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'
import { edit, useKeepsOriginals } from '../connection/setup-store'
import { Button } from '../controls/button'
import { Mistake } from '../controls/mistake'
import { Marked } from '../controls/name-change'

function mistakeOf(error: NonNullable<CardReport['error']>, labels: Record<string, string> = {}): string {
  const label = labels[error.field ?? '']
  return label ? `${label} ${error.complaint}` : error.message
}

/** A rule's mistake or warnings, or its request to run a program. */
export function CardMessages({
  report,
  labels,
}: {
  report: CardReport | undefined
  labels?: Record<string, string>
}): ReactNode {
  const { error, warnings = [] } = report ?? {}
  if (error?.needsConsent) {
    return (
      <p className="caution" role="status">
        <span>{error.message}.</span>
        <Button look="small" onClick={() => edit({ type: 'runCommands' })}>
          Run it
        </Button>
      </p>
    )
  }
  if (error) return <Mistake>{mistakeOf(error, labels)}</Mistake>
  return warnings.map((warning) => (
    <p key={warning} className="caution" role="status">
      <TriangleAlert />
      {printable(warning)}
    </p>
  ))
}

/** What the rule does to the user's own files: the first that it changes, and the first that it cannot name. */
export function CardExample({ report, onIgnoreCase }: { report: CardReport; onIgnoreCase(): void }): ReactNode {
  const { example, failure, missesByCase } = report
  const spans = example && difference(example.before, example.after)
  const isKept = useKeepsOriginals()
  return (
    <>
      {missesByCase && (
        <p className="offer">
          Nothing matches, because capitals differ.
          <Button look="small" onClick={onIgnoreCase}>
            Ignore case
          </Button>
        </p>
      )}
      {spans && (
        <p className="example">
          <span>{isKept ? printable(example.before) : <Marked spans={spans.before} mark="del" />}</span>
          <span>
            → <Marked spans={spans.after} mark="ins" />
          </span>
        </p>
      )}
      {failure && (
        <p className="caution">
          <TriangleAlert />
          {printable(`${failure.name}: ${failure.problem}`)}
        </p>
      )}
    </>
  )
}
