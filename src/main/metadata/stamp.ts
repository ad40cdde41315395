import type { Answer } from '../../shared/base/facts'

/** An answer, and what tells whether its file has changed since. */
export interface StampedAnswer {
  answer: Answer
  stamp?: string
}

export function stampOf(stats: { size: number; modified: number } | undefined): string {
  return `${stats?.size} ${stats?.modified}`
}
