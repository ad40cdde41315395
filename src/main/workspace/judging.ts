import type { Setup } from '../../shared/api/setup'
import type { Snapshot } from '../../shared/api/views'
import { InputError } from '../../shared/base/errors'
import type { Doing } from '../../shared/base/settings'
import type { Work } from '../../shared/base/work'
import { checkPreview, type Verdicts } from '../../shared/conventions/check'
import { movesOf } from '../../shared/preview/moves'
import { noCounts, type Preview } from '../../shared/preview/preview'
import type { Destination } from '../../shared/preview/wanted-name'
import { guard } from '../pipeline/guard'
import { findDestination } from '../pipeline/naming'
import { mayBeApplied, separatedCompanions, settleNames } from '../pipeline/pipeline'
import { loadConvention } from '../store/conventions'
import type { Ticked } from './file-list'

const MOST_ABSENT = 1000

/** What will be done with the names. Where the wanted way cannot be had, that is an error, and the preview goes on without it. */
export interface Way {
  doing: Doing
  into?: Destination
  error?: string
}

/** A complete preview, and what there is to say of it. */
export interface Judged {
  /** The number that Rename must name. */
  revision: number
  ticked: Ticked
  preview: Preview
  mayBeApplied: boolean
  convention?: Verdicts
  summary: Omit<Summary, 'hiddenChanges'>
}

export type Summary = Pick<
  Snapshot,
  'counts' | 'moves' | 'convention' | 'partsCompanions' | 'losingExtension' | 'hiddenChanges'
>
export const NO_SUMMARY: Summary = { counts: noCounts(), partsCompanions: false, losingExtension: 0, hiddenChanges: 0 }

let revisions = 0

export function wayOf(wanted: Doing, { stack, listing }: Ticked): Way {
  try {
    return { doing: wanted, into: findDestination(wanted, stack, listing.cache.folders) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const mode = stack.stages.some(({ needs }) => needs.copies) ? 'copy' : wanted.mode
    return { doing: { ...wanted, into: undefined, mode }, error: error.message }
  }
}

function* checkConvention(
  preview: Preview,
  { listing }: Ticked,
  chosen: Setup['convention'],
): Work<{ verdicts?: Verdicts; summary?: Summary['convention'] }> {
  if (!chosen?.name) return {}
  try {
    const convention = yield* checkPreview(
      preview,
      loadConvention(chosen.name, chosen.file),
      listing.cache.folders,
      guard,
    )
    const isOnlyBreach = (row: number): boolean => ['changed', 'unchanged'].includes(preview.status(row))
    const broken = [...convention.problems.keys()].filter(isOnlyBreach).length
    return {
      verdicts: convention,
      summary: { passed: convention.passed, broken, absent: convention.absent.slice(0, MOST_ABSENT) },
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { summary: { passed: 0, broken: 0, absent: [], error: error.message } }
  }
}

/** Takes every row's name and settles the conflicts. `between` runs between files that are read. */
export function* judge(
  ticked: Ticked,
  { doing, error }: Way,
  convention: Setup['convention'],
  between: () => Work,
): Work<Judged> {
  const { stack, listing } = ticked
  const preview = yield* settleNames(stack, doing, listing.cache, between)
  const checked = yield* checkConvention(preview, ticked, convention)
  const summary = {
    counts: preview.counts,
    moves: yield* movesOf(preview),
    convention: checked.summary,
    partsCompanions: (yield* separatedCompanions(preview, stack, listing.cache)) !== undefined,
    losingExtension: preview.losingExtension().length,
  }
  const mayBe = error === undefined && mayBeApplied(preview, stack)
  return { revision: ++revisions, ticked, preview, mayBeApplied: mayBe, convention: checked.verdicts, summary }
}
