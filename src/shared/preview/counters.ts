import { at } from '../base/collections'
import { type Entry, pathOf } from '../base/entry'
import { joinPath, nameOf } from '../base/paths'
import type { Doing } from '../base/settings'
import { each, inSlices, type Work } from '../base/work'
import { groupRows } from '../choose/companions'
import type { Name, Reset } from '../rule-parts/row'
import { FIRST_OF_NAME, NameRuns } from '../stack/numbering'
import type { RuleStack } from '../stack/stack'
import type { Stage } from '../stack/stage'
import { firstFreeNumbers } from './first-free'
import { type NewPath, newPathOf, type Surroundings } from './new-path'

function mainGroups(entries: readonly Entry[]): number[][] {
  return entries.flatMap((entry, row) => (entry.main ? [] : [groupRows(entries, row)]))
}

/** Moves the counters on, group by group, until the names are free. Each taken name is passed over once. */
class Passing {
  private readonly claimed = new Set<string>()
  private readonly leaving = new Set<string>()
  private readonly passedInFolder = new Map<string, number>()
  /** From a name that was taken, how far the last search went. Folders that restart at 1 need not walk that way again. */
  private readonly jumps = new Map<string, number>()
  /** Names from which a counter has come full circle without finding a free one. */
  private readonly hopeless = new Set<string>()
  private passed = 0

  constructor(
    private readonly around: Surroundings,
    private readonly namesOf: (rows: readonly number[], passed: Record<Reset, number>) => Name[],
  ) {}

  /** Whether the counters have a say in this group's names. If they have none, those names are set aside now. */
  enrol(rows: readonly number[], names: readonly Name[]): boolean {
    const { entries } = this.around.stack.context
    const newPaths = this.newPaths(rows, names)
    const isCounted =
      newPaths[0]?.key !== this.newPaths(rows, this.namesOf(rows, { never: 1, folder: 1, name: 1 }))[0]?.key
    for (const row of rows)
      if (this.around.doing.mode === 'rename' && !names[0]?.problem) this.leaving.add(pathOf(at(entries, row)))
    if (!isCounted) this.claim(newPaths)
    return isCounted
  }

  settle(rows: readonly number[]): Name[] {
    const entry = at(this.around.stack.context.entries, at(rows, 0))
    const inFolder = this.passedInFolder.get(entry.folder.path) ?? 0
    const attempt = (extra: number): Name[] =>
      this.namesOf(rows, { never: this.passed + extra, folder: inFolder + extra, name: extra })
    const tried = new Set<string>()
    let extra = 0
    for (let names = attempt(0); ; names = attempt(extra)) {
      const newPaths = this.newPaths(rows, names)
      const key = newPaths.map((newPath) => newPath.key).join('\0')
      // A counter that was cut short comes round again, and the conflict stands.
      if (tried.has(key) || this.hopeless.has(key)) {
        for (const taken of tried) this.hopeless.add(taken)
        return attempt(0)
      }
      if (!newPaths.some((newPath) => this.isTaken(newPath, pathOf(entry)))) {
        const [first] = tried
        if (first !== undefined) this.jumps.set(first, extra)
        this.passed += extra
        this.passedInFolder.set(entry.folder.path, inFolder + extra)
        this.claim(newPaths)
        return names
      }
      extra += (extra === 0 && this.jumps.get(key)) || 1
      tried.add(key)
    }
  }

  private newPaths(rows: readonly number[], names: readonly Name[]): NewPath[] {
    return rows.flatMap((row, turn) => newPathOf(this.around, row, at(names, turn)) ?? [])
  }

  private claim(newPaths: readonly NewPath[]): void {
    for (const { key } of newPaths) this.claimed.add(key)
  }

  private isTaken({ folder, name, key, contents }: NewPath, own: string): boolean {
    const stays = (path: string): boolean => path !== own && !this.leaving.has(path)
    return (
      this.claimed.has(key) || (contents?.holders(name) ?? []).some((holder) => stays(joinPath(folder, holder.name)))
    )
  }
}

/** Whether names depend on the disk through their counters, so that none is sure before all are. */
export function countersLookAround(stack: RuleStack, doing: Doing): boolean {
  return stack.stages.some(
    (stage) =>
      stage.needs.continues ||
      (stage.needs.numbering && doing.onConflict === 'next') ||
      mayMeetElsewhere(stack, stage, doing),
  )
}

/** A counter that starts again for each name goes by the folder where files end up, which its own rule may not know. */
function mayMeetElsewhere({ stages }: RuleStack, stage: Stage, { into }: Doing): boolean {
  return (
    stage.needs.numbering === 'name' &&
    (into !== undefined || stages.slice(stages.indexOf(stage) + 1).some(({ active }) => active))
  )
}

function* runsByFinalFolder(around: Surroundings, stage: Stage): Work<NameRuns> {
  const { stack } = around
  const { entries, guard } = stack.context
  const runs = new NameRuns(entries)
  yield* inSlices(entries.length, (start, end) =>
    guard(() => {
      for (let row = start; row < end; row++) {
        const before = stage.previous.at(row)
        if (at(entries, row).main || before.problem || !stage.active?.counts(row, before)) continue
        const final = newPathOf(
          around,
          row,
          at(
            stack.renameAgain([row], () => FIRST_OF_NAME),
            0,
          ),
        )
        runs.add(row, `${final?.folder}/${nameOf(stage.active.rename(row, before, undefined, FIRST_OF_NAME).stem)}`)
      }
    }),
  )
  return runs
}

/** Every row's final name, once `start: "next"` and the `next` policy have had their say. */
export function* settleCounters(around: Surroundings): Work<Name[]> {
  const { stack, doing } = around
  const { entries, guard } = stack.context
  const groups = mainGroups(entries)
  const firsts = new Map<Stage, (row: number) => number | undefined>()
  for (const stage of stack.stages)
    if (stage.needs.continues) firsts.set(stage, yield* firstFreeNumbers(around, stage, stage.needs.continues))
  const runs = new Map<Stage, NameRuns>()
  for (const stage of stack.stages)
    if (mayMeetElsewhere(stack, stage, doing)) runs.set(stage, yield* runsByFinalFolder(around, stage))
  const namesOf = (rows: readonly number[], passed?: Record<Reset, number>): Name[] =>
    stack.renameAgain(rows, (stage) => ({
      passed,
      first: firsts.get(stage)?.(at(rows, 0)),
      inName: runs.get(stage)?.of(at(rows, 0)),
    }))
  const eachGroup = (list: readonly number[][], visit: (rows: number[]) => void): Work =>
    inSlices(list.length, (start, end) => guard(() => list.slice(start, end).forEach(visit)))

  const final = new Array<Name>(entries.length)
  function keep(rows: readonly number[], names: readonly Name[]): void {
    for (const [turn, row] of rows.entries()) final[row] = at(names, turn)
  }
  const passing = new Passing(around, namesOf)
  const counted: number[][] = []
  yield* eachGroup(groups, (rows) => {
    const names = namesOf(rows)
    keep(rows, names)
    if (doing.onConflict === 'next' && passing.enrol(rows, names)) counted.push(rows)
  })
  // Unguarded: the patterns have passed on these rows, and one row may pass over a great many names.
  yield* each(counted, (rows) => keep(rows, passing.settle(rows)))
  return final
}
