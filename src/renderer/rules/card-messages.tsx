import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { CardReport } from '../../shared/api/views'
import { printable } from '../../shared/names/printable'
import { edit } from '../connection/workspace'
import { Button } from '../controls/button'
import { Mistake } from '../controls/mistake'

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
        <Button look="small" onClick={() => edit('runCommands', {})}>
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
