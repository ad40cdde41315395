import { at } from '../../shared/base/collections'
import type { Item } from '../../shared/base/item'
import { each, type Work } from '../../shared/base/work'
import { foldersOf } from '../../shared/plan/item-groups'
import type { Disk, FileFacts } from '../disk/disk'
import { attempt } from '../disk/errors'
import type { Sections } from './records'

/** What tells a file from another that may have its name later. */
export type Fingerprint = Pick<FileFacts, 'fileId' | 'size' | 'modified' | 'links'>

const FIELDS = 4
const BYTES_PER_RECORD = 384

/** One for each item of a batch, in a single array: as objects, a million would take several times the memory. */
export class Fingerprints {
  /** The file ids of the folders that the batch's files lie in, before it or after. */
  readonly folderIds = new Set<number>()
  private values: Float64Array

  constructor(count: number) {
    this.values = new Float64Array(count * FIELDS)
  }

  get count(): number {
    return this.values.length / FIELDS
  }

  get isEmpty(): boolean {
    return this.values.every((value) => value === 0)
  }

  /** Undefined where none was taken, as in records of version 1. */
  get(item: number): Fingerprint | undefined {
    const field = (index: number): number => this.values[item * FIELDS + index] ?? 0
    return field(3) > 0 ? { fileId: field(0), size: field(1), modified: field(2), links: field(3) } : undefined
  }

  set(item: number, { fileId, size, modified, links }: Fingerprint): void {
    this.values.set([fileId, size, modified, Math.max(1, links)], item * FIELDS)
  }

  /** Of the items' fingerprints alone. */
  copy(): Fingerprints {
    const copy = new Fingerprints(0)
    copy.values = this.values.slice()
    return copy
  }

  forget(item: number): void {
    this.values.fill(0, item * FIELDS, (item + 1) * FIELDS)
  }

  /** Takes those that are lacking, of the files that are about to be moved, copied or linked to. */
  *takeBefore(disk: Disk, items: readonly Item[]): Work {
    if (items.length > this.count) {
      const known = this.values
      this.values = new Float64Array(items.length * FIELDS)
      this.values.set(known)
    }
    yield* each(items, ({ from, to, source, twin }, item) => {
      if (from !== to && !this.get(item)) this.take(disk, item, source ?? from ?? items[twin ?? item]?.from)
    })
    yield* each([...foldersOf(items)], (folder) => this.noteFolder(attempt(() => disk.facts(folder))))
  }

  /** Takes those of the new folders and of the files that have come from another device. Says whether there were any. */
  takeAfter(disk: Disk, goal: readonly Item[], reached: readonly Item[]): boolean {
    let isChanged = false
    goal.forEach(({ from, source }, item) => {
      if (from === null && source === undefined && this.take(disk, item, at(reached, item).to)) isChanged = true
    })
    return isChanged
  }

  private take(disk: Disk, item: number, path: string | null | undefined): boolean {
    const facts = path ? attempt(() => disk.facts(path)) : undefined
    if (facts) this.set(item, facts)
    this.noteFolder(facts)
    return facts !== undefined
  }

  private noteFolder(facts: FileFacts | undefined): void {
    if (facts?.kind === 'folder' && facts.fileId) this.folderIds.add(facts.fileId)
  }

  sections(): Sections {
    const bytes = Buffer.from(this.values.buffer)
    function* records(): Generator<string> {
      for (let start = 0; start < bytes.length; start += BYTES_PER_RECORD)
        yield bytes.toString('base64', start, start + BYTES_PER_RECORD)
    }
    return { fingerprints: records(), folderIds: this.folderIds }
  }

  /** Reads what `sections` wrote, for the first `count` items. */
  static read(count: number, pieces: Iterable<{ section: string; records: readonly unknown[] }>): Fingerprints {
    const fingerprints = new Fingerprints(count)
    const bytes = Buffer.from(fingerprints.values.buffer)
    let filled = 0
    for (const { section, records } of pieces) {
      if (section === 'folderIds') for (const id of records) fingerprints.folderIds.add(Number(id))
      if (section === 'fingerprints')
        for (const record of records) filled += bytes.write(String(record), filled, 'base64')
    }
    return fingerprints
  }
}
