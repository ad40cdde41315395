import { at } from '../base/collections'
import { each, type Work } from '../base/work'
import { groupRows } from '../choose/companions'
import type { Objection } from './final-tree'
import { findFreeRows } from './free-folders'
import { NameAssignment, type Request } from './name-assignment'
import { Preview } from './preview'

/** Holds back, with each row that stays, its companions and the row that waits for its name. */
function holdBackOthers(
  heirs: ReadonlyMap<number, number>,
  held: Map<number, Objection>,
  { entries, wantedNames }: Request,
): void {
  function hold(row: number | undefined, reason: string): void {
    if (row !== undefined && wantedNames[row] && !held.has(row)) held.set(row, { status: 'conflict', reason })
  }
  // A map's loop also visits what is added during it, which follows each chain to its end.
  for (const row of held.keys()) {
    const { name } = at(entries, row)
    hold(heirs.get(row), `Waits for the name of ${name}, which stays`)
    for (const companion of groupRows(entries, row)) hold(companion, `Belongs with ${name}, which stays`)
  }
}

/** Decides which rows get the names that they want, under the conflict policy. */
export function* settleConflicts(request: Request): Work<Preview> {
  const { entries, wantedNames, doing } = request
  const held = new Map<number, Objection>()
  let rows: number[] = []
  yield* each(wantedNames, (wanted, row) => {
    if (!wanted) return
    const isFolderLink = doing.mode === 'hardlink' && at(entries, row).kind === 'folder'
    const reason = wanted.problem ?? (isFolderLink ? 'A folder cannot have a hard link' : undefined)
    if (reason) held.set(row, { status: 'invalid', reason })
    else rows.push(row)
  })

  if (doing.onConflict === 'skip' && held.size > 0) {
    holdBackOthers(new Map(), held, request)
    rows = rows.filter((row) => !held.has(row))
  }

  const free = yield* findFreeRows(request, rows)
  rows = rows.filter((row) => !free.isFree[row])

  // A row that is skipped keeps its name, and a folder that stays changes where paths lead: so name the rest anew.
  for (;;) {
    const assignment = new NameAssignment(request, rows)
    const isSound = yield* assignment.run()
    for (const [row, objection] of assignment.objections) held.set(row, objection)
    const isFinal = isSound && (doing.onConflict !== 'skip' || assignment.objections.size === 0)
    if (isFinal) return yield* Preview.of(request, free, assignment, held)
    if (isSound) holdBackOthers(assignment.heirs, held, request)
    rows = rows.filter((row) => !held.has(row))
  }
}
