import type { BatchSummary } from '../../shared/batch'
import { counted, MODE_WORDS } from '../../shared/phrases'

export function titleOf({ mode, count }: BatchSummary): string {
  return `${MODE_WORDS[mode].past} ${counted(count, 'file')}`
}

export function timeOf({ time }: BatchSummary): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
}
