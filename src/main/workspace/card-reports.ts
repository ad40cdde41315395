import type { Card } from '../../shared/api/setup'
import type { CardReport } from '../../shared/api/views'
import { at, range } from '../../shared/base/collections'
import { FieldError, PositionError } from '../../shared/base/errors'
import { ConsentError } from '../../shared/base/facts'
import { complete } from '../../shared/base/work'
import { joinName } from '../../shared/names/name'
import type { Name } from '../../shared/rule-parts/row'
import type { RuleContext } from '../../shared/stack/context'
import type { RuleStack } from '../../shared/stack/stack'
import { Stage } from '../../shared/stack/stage'

const ROWS_TRIED_IN_ANY_CASE = 5000

function written(name: Name): string {
  return (name.folder ?? '') + joinName(name)
}

function missesByCase({ active, changed, previous }: Stage, context: RuleContext): boolean {
  const rule = active?.rule
  if (changed > 0 || (rule?.type !== 'replace' && rule?.type !== 'regex') || rule.ignoreCase) return false
  const trial = new Stage({ ...rule, ignoreCase: true }, previous, context)
  // Counting or reading files would take the whole list.
  if (trial.needs.numbering || trial.needs.frames || trial.needs.transliteration || trial.needs.questions?.length)
    return false
  complete(trial.prepare())
  trial.fill(range(0, Math.min(ROWS_TRIED_IN_ANY_CASE, context.entries.length)))
  return trial.changed > 0
}

/** What a rule's card says. Counts and examples wait for the whole preview. */
function reportOf(stage: Stage, context: RuleContext, isComplete: boolean): CardReport {
  const { error, changed, active, example, failure } = stage
  if (error) {
    return {
      error: {
        message: error.message,
        ...(error instanceof FieldError && { field: error.field, complaint: error.complaint }),
        position: error instanceof PositionError ? error.position : undefined,
        needsConsent: error instanceof ConsentError,
      },
    }
  }
  const early = { warnings: active?.warnings ?? [], note: active?.note }
  if (!isComplete) return early
  return {
    ...early,
    changed,
    example: example && { before: written(example.before), after: written(example.after) },
    failure: failure && { name: at(context.entries, failure.row).name, problem: failure.problem },
    missesByCase: missesByCase(stage, context) || undefined,
  }
}

export function reportsOf(
  { stages, context }: RuleStack,
  cards: readonly Card[],
  isComplete: boolean,
): Record<string, CardReport> {
  return Object.fromEntries(stages.map((stage, turn) => [cards[turn]?.id, reportOf(stage, context, isComplete)]))
}
