import type { FileProblem } from '../../shared/api/batch'
import { append, at, ensure } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { below, joinPath, nameOf, parentOf } from '../../shared/base/paths'
import { each, type Work } from '../../shared/base/work'
import { groupsOf, keepsToFolders } from '../../shared/plan/item-groups'
import { Layout, NO_ANCHOR } from '../../shared/plan/layout'
import type { Disk } from '../disk/disk'
import { Lookup } from './lookup'
import { type Comparison, whyKeep } from './safe-removal'

export const GONE = 'It is no longer there'

export interface Reconciled {
  /** What can be done: the same items, those that stay going nowhere, then any folders that must be made again. */
  items: Item[]
  /** The items that cannot go, and why. */
  blocked: Map<number, string>
  /** Those, and the folders that stay because something else is in them, which is no problem. */
  staying: Set<number>
}

export interface ReconcileOptions {
  /** Items that are known to be blocked. */
  blocked: ReadonlyMap<number, string>
  comparison: Comparison
  /** Paths that will be deleted before anything else happens. */
  discards?: ReadonlySet<string>
}

export function problemsOf({ blocked }: Pick<Reconciled, 'blocked'>, items: readonly Item[]): FileProblem[] {
  return [...blocked]
    .sort(([a], [b]) => a - b)
    .map(([index, reason]) => ({ path: items[index]?.from ?? items[index]?.to ?? '', reason }))
}

/** The same items at the same places in the list, but those that stay are neither here nor there. */
export function withoutStaying(items: readonly Item[], { staying }: Reconciled): readonly Item[] {
  return staying.size === 0 ? items : items.map((item, index) => (staying.has(index) ? { from: null, to: null } : item))
}

// A folder that is to be made and exists already is used as it is.
function adoptFolders(items: readonly Item[], lookup: Lookup): readonly Item[] {
  const toMake = items.flatMap(({ folder, from, to, source }, index) =>
    folder && !from && to && !source ? [{ index, to }] : [],
  )
  if (toMake.length === 0) return items
  const layout = new Layout(items)
  const origins = new Set(items.map(({ from }) => from))
  const adopted = [...items]
  for (const { index } of toMake.sort((a, b) => a.to.length - b.to.length)) {
    const anchor = layout.newLocation(index)?.anchor ?? NO_ANCHOR
    const path = layout.target(index)
    const isParentThere = anchor === NO_ANCHOR || at(adopted, anchor).from !== null
    if (isParentThere && lookup.find(path)?.kind === 'folder' && !origins.has(path))
      adopted[index] = { ...at(items, index), from: path }
  }
  return adopted
}

class Reconciler {
  readonly blocked: Map<number, string>
  private readonly layout: Layout
  private readonly staying = new Set<number>()
  private readonly absent = new Set<number>()
  private readonly leaving = new Map<string, number>()
  /** For each item, those that can go only if it does. */
  private readonly dependents = new Map<number, number[]>()
  /** For an item whose folder has been deleted since, how many levels are missing. */
  private readonly missingLevels = new Map<number, number>()

  constructor(
    private readonly disk: Disk,
    private readonly lookup: Lookup,
    private readonly items: readonly Item[],
    private readonly options: ReconcileOptions,
  ) {
    this.layout = new Layout(items)
    this.blocked = new Map(options.blocked)
  }

  *run(): Work<Reconciled> {
    const active = [...this.items.keys()].filter((index) => this.layout.changes(index))
    for (const index of [...this.blocked.keys()]) this.checkPresence(index)
    yield* each(active, (index) => this.checkPresence(index))
    for (const index of active) {
      if (!this.absent.has(index) && !this.blocked.has(index)) {
        const reason = at(this.items, index).to === null ? yield* this.checkRemoval(index) : this.checkArrival(index)
        if (reason) this.blocked.set(index, reason)
      }
      yield
    }
    do this.holdBackDependents()
    while (this.blockLoop())
    return { items: this.remainder(), blocked: this.blocked, staying: this.staying }
  }

  private checkPresence(index: number): void {
    const { from, to, folder } = at(this.items, index)
    if (from === null) return
    const listed = this.lookup.find(from)
    if (listed && (listed.kind === 'folder') === Boolean(folder)) {
      const path = listed.name === nameOf(from) ? from : joinPath(parentOf(from), listed.name)
      if (this.layout.changes(index)) this.leaving.set(path, index)
      return
    }
    this.absent.add(index)
    if ((!folder || to !== null) && !this.blocked.has(index)) this.blocked.set(index, GONE)
  }

  private *checkRemoval(index: number): Work<string | undefined> {
    const item = at(this.items, index)
    const path = this.layout.path(index)
    const twin = item.twin === undefined ? undefined : at(this.items, item.twin)
    if (item.twin !== undefined) append(this.dependents, item.twin, index)
    if (!item.folder) {
      const isAboutToBeCopied = twin?.from === null && twin.to !== null
      return isAboutToBeCopied
        ? undefined
        : yield* whyKeep(this.disk, item, path, twin ? twin.from : item.source, this.options.comparison)
    }
    for (const { name } of this.lookup.contents(path)?.listed ?? [])
      if (!this.isVacated(joinPath(path, name), index)) this.staying.add(index)
    return undefined
  }

  private checkArrival(index: number): string | undefined {
    const { from, folder, twin, source } = at(this.items, index)
    if (from === null && !folder) {
      const original = twin === undefined ? source : at(this.items, twin).from
      if (!original || !this.lookup.find(original))
        return `Its original ${original ? `${original} ` : ''}is no longer there`
    }
    const anchor = this.layout.newLocation(index)?.anchor ?? NO_ANCHOR
    if (this.absent.has(anchor)) return 'The folder that it belongs in is no longer there'
    if (anchor !== NO_ANCHOR && at(this.items, anchor).from === null) {
      append(this.dependents, anchor, index)
      return undefined
    }
    const target = this.layout.target(index)
    const existing = this.lookup.existingFolder(parentOf(target))
    if (existing === undefined) return 'The drive that it belongs on is not connected'
    const [first = '', ...deeper] = (below(existing, target) ?? '').split('/')
    if (deeper.length > 0) this.missingLevels.set(index, deeper.length)
    const keeper = this.lookup
      .holders(joinPath(existing, first))
      .find(({ name }) => !this.isVacated(joinPath(existing, name), index))
    return keeper && `${joinPath(existing, keeper.name)} already exists`
  }

  /** Whether a path will be free, noting that the asker depends on it. */
  private isVacated(path: string, asker: number): boolean {
    const leaver = this.leaving.get(path)
    if (leaver !== undefined) append(this.dependents, leaver, asker)
    return leaver !== undefined || this.options.discards?.has(path) === true
  }

  private holdBackDependents(): void {
    for (const index of this.blocked.keys()) this.staying.add(index)
    // A set's loop also visits what is added during it, which follows each chain to its end.
    for (const index of this.staying) {
      const why = this.blocked.has(index) ? 'has to stay' : 'holds other files now'
      for (const dependent of this.dependents.get(index) ?? []) {
        const { folder, to } = at(this.items, dependent)
        const isProblem = !this.staying.has(dependent) && !(folder && to === null)
        if (isProblem) this.blocked.set(dependent, `It waits for ${nameOf(this.layout.path(index))}, which ${why}`)
        this.staying.add(dependent)
      }
    }
  }

  /** A folder cannot go into one that has to stay inside it. Blocks one such folder, if there is any. */
  private blockLoop(): boolean {
    const { layout, staying } = this
    const holderOf = (index: number): number =>
      ((staying.has(index) ? layout.oldLocation(index) : layout.newLocation(index)) ?? layout.oldLocation(index))
        ?.anchor ?? NO_ANCHOR
    const looping = this.items.findIndex(({ folder }, index) => {
      if (!folder || staying.has(index) || !layout.changes(index)) return false
      const passed = new Set<number>()
      for (let above = holderOf(index); above !== NO_ANCHOR && !passed.has(above); above = holderOf(above))
        passed.add(above)
      return passed.has(index)
    })
    if (looping >= 0) this.blocked.set(looping, 'It belongs in a folder that has to stay inside it')
    return looping >= 0
  }

  private remainder(): Item[] {
    for (const index of this.items.keys()) if (!this.staying.has(index)) this.layout.arrive(index)
    const items = this.items.map((item, index): Item => {
      if (this.absent.has(index)) return { ...item, from: null, to: null }
      const exists = (this.staying.has(index) ? item.from : item.to) !== null
      const to = exists ? this.layout.path(index) : null
      return to === item.to ? item : { ...item, to }
    })
    const missing = new Set<string>()
    for (const [index, levels] of this.missingLevels) {
      let path = this.layout.path(index)
      for (let level = 0; level < levels && !this.staying.has(index); level++) {
        path = parentOf(path)
        missing.add(path)
      }
    }
    return items.concat([...missing].map((to) => ({ from: null, to, folder: true })))
  }
}

function reconcileTogether(disk: Disk, items: readonly Item[], options: ReconcileOptions): Work<Reconciled> {
  const lookup = new Lookup(disk)
  return new Reconciler(disk, lookup, adoptFolders(items, lookup), options).run()
}

// Only one folder's listing is in memory at a time.
function* reconcileByFolder(disk: Disk, items: readonly Item[], options: ReconcileOptions): Work<Reconciled> {
  const folders = new Map<string | undefined, number[]>()
  for (const { prefix, start, end } of groupsOf(items)) {
    const indices = ensure(folders, prefix, () => [])
    for (let index = start; index < end; index++) indices.push(index)
  }
  const whole: Reconciled = { items: [...items], blocked: new Map(), staying: new Set() }
  let done = 0
  for (const indices of folders.values()) {
    const blocked = new Map<number, string>()
    const own = indices.map((index, turn) => {
      const reason = options.blocked.get(index)
      if (reason) blocked.set(turn, reason)
      return at(items, index)
    })
    yield { label: 'Checking', done, total: items.length }
    const part = yield* reconcileTogether(disk, own, { ...options, blocked })
    indices.forEach((index, turn) => {
      whole.items[index] = at(part.items, turn)
    })
    for (const [turn, reason] of part.blocked) whole.blocked.set(at(indices, turn), reason)
    for (const turn of part.staying) whole.staying.add(at(indices, turn))
    done += indices.length
  }
  return whole
}

/** Checks items that were planned earlier against the disk as it is now, before an undo, a redo, a rollback or a recovery. */
export function* reconcile(disk: Disk, items: readonly Item[], options: ReconcileOptions): Work<Reconciled> {
  yield { label: 'Checking', done: 0 }
  return yield* (keepsToFolders(items) ? reconcileByFolder : reconcileTogether)(disk, items, options)
}
