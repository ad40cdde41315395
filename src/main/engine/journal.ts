import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import type { ItemPath, Step, Steps } from '../../shared/plan/steps'
import { fileIdOf } from '../disk/file-ids'
import type { Store } from '../store/store'
import type { Batch } from './batch'
import { Fingerprints } from './fingerprints'
import { packItems, unpackItems } from './packing'
import { encodeRecords, readSections } from './records'

/** Phase one, phase two, and the deleting of what was set aside. */
export type Phase = 'preparing' | 'moving' | 'removing'

/** Version 1 noted this of the files that hand over or take over a name, and had no fingerprints. */
interface Stamp {
  item: number
  size: number
  modified: number
  /** Device, inode and birth time. */
  identity: string
  links: number
}

/** What a batch set out to do. A recovery keeps it, so Finish means the same however often that is interrupted. */
export interface Intent {
  goal: readonly Item[]
  /** Of the goal's files, as they were at the start. */
  fingerprints: Fingerprints
  /** The history's record once the goal is reached, and before; null for a new batch. */
  after: Batch
  before: Batch | null
}

export interface Journal extends Intent {
  /** Its name in the data folder. */
  file: string
  heading: 'forward' | 'back'
  /** This run's way from where the files are. The first items are the goal's, in its order. */
  items: readonly Item[]
  steps: Steps
  /** Unfinished copies and empty folders of an earlier run, deleted first. */
  discards: ItemPath[]
}

export interface OpenJournal {
  journal: Journal
  phase: Phase
}

/** With nothing to prepare, a journal starts in phase two and saves a sync. */
export function firstPhase({ steps, discards }: Journal): Phase {
  return steps.stages.length + steps.parks.length + discards.length > 0 ? 'preparing' : 'moving'
}

function mark(phase: Phase): string {
  return JSON.stringify({ phase })
}

/** Writes the journal whole and synced, in place of any earlier one. */
export function writeJournal(store: Store, journal: Journal): void {
  const { goal, items, steps, fingerprints, discards, heading, before, after } = journal
  // Most steps go straight from an item's old path to its new one, and are written as its number alone.
  const moves = steps.moves.map((step) =>
    step.from === items[step.item]?.from && step.to === items[step.item]?.to ? step.item : step,
  )
  const sections = {
    goal: packItems(goal),
    items: items === goal ? [] : packItems(items),
    ...fingerprints.sections(),
    discards,
    ...steps,
    moves,
  }
  function* lines(): Generator<string> {
    yield* encodeRecords({ heading, before, after }, sections)
    yield mark(firstPhase(journal))
  }
  store.write(journal.file, lines())
}

export function markPhase(store: Store, { file }: Journal, phase: Phase): void {
  store.append(file, mark(phase))
}

/** The journal and the last phase that it records. A torn last record counts as not written. */
export function readJournal(store: Store, file: string): OpenJournal {
  const section = readSections(store.lines(file))
  const { heading, before, after } = at(section<Pick<Journal, 'heading' | 'before' | 'after'>>('header'), 0)
  const goal = unpackItems(section('goal'))
  const items = section('items').length > 0 ? unpackItems(section('items')) : goal
  const moves = section<Step | number>('moves').map((step) =>
    typeof step === 'number' ? { item: step, from: at(items, step).from ?? '', to: at(items, step).to ?? '' } : step,
  )
  const steps: Steps = {
    stages: section('stages'),
    parks: section('parks'),
    moves,
    lanes: section('lanes'),
    removals: section('removals'),
  }
  const pieces = ['fingerprints', 'folderIds'].map((name) => ({ section: name, records: section(name) }))
  const fingerprints = Fingerprints.read(goal.length, pieces)
  for (const stamp of section<Stamp>('stamps')) {
    const [, inode = 0, bornAt = 0] = stamp.identity.split(':').map(Number)
    if (stamp.item < goal.length) fingerprints.set(stamp.item, { ...stamp, fileId: fileIdOf(inode, bornAt) })
  }
  const journal: Journal = {
    file,
    heading,
    before,
    after,
    goal,
    items,
    steps,
    fingerprints,
    discards: section('discards'),
  }
  const recorded = (['removing', 'moving'] as const).find((phase) => section('tail').join('').includes(mark(phase)))
  return { journal, phase: recorded ?? firstPhase(journal) }
}
