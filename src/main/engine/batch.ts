import type { BatchSummary } from '../../shared/api/batch'
import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { closest, isWithin, nameOf, parentOf } from '../../shared/base/paths'
import { countedEntries, MODE_WORDS } from '../../shared/base/phrases'
import type { Mode } from '../../shared/base/settings'
import { samplesOf } from '../../shared/plan/item-groups'
import { Layout } from '../../shared/plan/layout'
import type { Change } from '../../shared/preview/preview'
import type { Drive } from '../disk/drives'

export type Action = 'apply' | 'undo' | 'redo'

export interface BatchEvent {
  action: Action
  /** Counts up through all batches' events. Clocks can go back; this cannot. */
  order: number
  time: string
  /** The items that the action left as they were. */
  except: number[]
}

/** A drive that a batch lies on, and one of the batch's folders there. */
export interface BatchDrive extends Drive {
  folder: string
}

/** A folder has been found under another path. */
export interface Relocation {
  from: string
  to: string
}

/** A batch in the history, without its items. */
export interface Batch {
  id: string
  mode: Mode
  /** How many of its items are rows. */
  count: number
  /** How many of the rows are folders, if any. Version 1 does not say. */
  folders?: number
  /** The folder that holds all of the rows. */
  folder: string
  example: { from: string; to: string }
  events: BatchEvent[]
  /** The deepest folder that holds all of its paths, if one does. Version 1 has neither this nor the drives. */
  top?: string
  drives?: BatchDrive[]
  /** The record of its items is never rewritten. These apply to its paths, in order. */
  relocations?: Relocation[]
}

export function newEvent(action: Action, order: number, except: number[] = []): BatchEvent {
  return { action, order, time: new Date().toISOString().replace(/\.\d+Z$/, 'Z'), except }
}

/** A row's path before the batch; for a copy or a link, that of its original. */
export function originOf(item: Item): string {
  return item.from ?? item.source ?? ''
}

export function newBatch(id: string, order: number, { mode, count, items }: Change): Batch {
  const first = at(items, 0)
  let folder = parentOf(originOf(first))
  for (const path of samplesOf(items, count).map(originOf)) {
    if (!isWithin(folder, path)) folder = closest(folder, (above) => isWithin(above, path)) ?? folder
  }
  const example = { from: nameOf(originOf(first)), to: nameOf(first.to ?? '') }
  const folders =
    items.reduce((sum, item, index) => sum + Number(index < count && item.folder === true), 0) || undefined
  return { id, mode, count, folders, folder, example, events: [newEvent('apply', order)] }
}

export function lastEvent({ events }: Batch): BatchEvent {
  return at(events, events.length - 1)
}

export function isUndone(batch: Batch): boolean {
  return lastEvent(batch).action === 'undo'
}

/** How many rows the last action left out. */
export function leftOver(batch: Batch): number {
  return lastEvent(batch).except.filter((item) => item < batch.count).length
}

/** What the history says of each of those rows. */
export function whyLeftOut(batch: Batch): string {
  return `Left out, so it was not ${isUndone(batch) ? 'taken back' : MODE_WORDS[batch.mode].past.toLowerCase()}`
}

/** Which items have their new names after an event. */
export function standingAfter(event: BatchEvent | undefined): (item: number) => boolean {
  const except = new Set(event?.except)
  return (item) => event !== undefined && (event.action !== 'undo') !== except.has(item)
}

/** Each item's path when only some of them stand; null for one that does not exist then. */
export function pathsWhen(items: readonly Item[], stands: (item: number) => boolean): (string | null)[] {
  const layout = new Layout(items)
  for (const item of items.keys()) if (stands(item)) layout.arrive(item)
  return items.map(({ from, to }, item) => ((stands(item) ? to : from) === null ? null : layout.path(item)))
}

/** "batch 3 (rename of 2 files in /photos)", or "the undo of" it, by its last event. */
export function describeBatch(batch: Batch): string {
  const { action } = lastEvent(batch)
  const words = `batch ${batch.id} (${batch.mode} of ${countedEntries(batch)} in ${batch.folder})`
  return action === 'apply' ? words : `the ${action} of ${words}`
}

export function summarize(batch: Batch, isInterrupted = false): BatchSummary {
  const { id, mode, count, folders, folder, example, events } = batch
  const state = isInterrupted ? 'interrupted' : isUndone(batch) ? 'undone' : 'done'
  return { id, time: at(events, 0).time, mode, count, folders, state, folder, example, leftOver: leftOver(batch) }
}
