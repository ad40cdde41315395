import { append, at } from '../base/collections'
import type { Entry } from '../base/entry'
import { formatCount } from '../base/phrases'
import { each, type Work } from '../base/work'
import { detectInFolder } from '../sequences/detect'
import { sequenceOf } from '../sequences/found'
import type { Verdicts } from './check'

export interface SequenceSummary {
  sequence: string
  passed: number
  failed: number
  /** Each kind once. */
  problems: string[]
}

/** How each sequence has fared in a check, and which entries are in one. */
export function* summarizeSequences(
  entries: readonly Entry[],
  { problems, unchecked }: Verdicts,
): Work<{ sequences: SequenceSummary[]; members: Set<number> }> {
  const folders = new Map<string, number[]>()
  yield* each(entries, ({ folder }, index) => unchecked.has(index) || append(folders, folder.shown, index))
  const [sequences, members] = [[] as SequenceSummary[], new Set<number>()]
  for (const [folder, indices] of folders) {
    for (const found of yield* detectInFolder(indices.map((index) => at(entries, index).name))) {
      const own = found.members.map(({ index }) => at(indices, index))
      const failures = own.flatMap((index) => problems.get(index) ?? [])
      for (const index of own) members.add(index)
      sequences.push({
        sequence: sequenceOf(found, folder).format(),
        passed: own.length - failures.length,
        failed: failures.length,
        problems: [...new Set(failures)],
      })
    }
  }
  return { sequences, members }
}

export function describeSummary({ passed, failed, problems }: SequenceSummary): string {
  return `${formatCount(passed)} passed${failed > 0 ? `, ${formatCount(failed)} failed: ${problems.join(', ')}` : ''}`
}
