import { create } from 'zustand'
import type { FileProblem, Outcome } from '../../shared/api/batch'
import type { Remark } from '../../shared/api/views'

export interface Offer {
  label: string
  run(): void
}

export interface Notice {
  tone: 'success' | 'warning' | 'danger'
  message: string
  problems: FileProblem[]
  offers: Offer[]
}

/** How the last thing that the user asked for ended. */
export const useNotice = create<{ notice?: Notice }>(() => ({}))

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined })
}

export function showError(message: string): void {
  useNotice.setState({ notice: { tone: 'danger', message, problems: [], offers: [] } })
}

export function showRemark(remark: Remark): void {
  useNotice.setState({ notice: { ...remark, problems: [], offers: [] } })
}

export function showSuccess(message: string, offers: Offer[] = []): void {
  useNotice.setState({ notice: { tone: 'success', message, problems: [], offers } })
}

export function showOutcome({ result, message, problems: left, warnings = [] }: Outcome, offers: Offer[] = []): void {
  const problems = [...left, ...warnings]
  const tone = result === 'interrupted' ? 'danger' : result === 'done' && problems.length === 0 ? 'success' : 'warning'
  useNotice.setState({ notice: { tone, message, problems, offers } })
}
