import { append, at, ensure } from '../base/collections'
import { each, type Guard, inSlices, type Work } from '../base/work'
import { describeGroup, type Found, firstIndex } from './found'
import {
  allNumbers,
  closingNumber,
  closingSubframe,
  type Finder,
  finderForAny,
  isNamedPattern,
  type Place,
} from './numbers'
import { asSearched, type SearchedNames } from './other-digits'
import { type Member, partByWidth } from './widths'

export interface DetectOptions {
  /** The fewest files that make a sequence; 2 unless set. */
  min?: number
  ignoreCase?: boolean
  /** Reads `0001.25` as one frame. */
  subframes?: boolean
  /** Lists a name in every sequence that it could belong to. */
  allGroupings?: boolean
  /** Which number may count: `frames`, `versions`, or a regular expression with a group named `frame`. Several are alternatives. */
  pattern?: string | readonly string[]
}

/** The names that differ only in the number at one place. */
interface Candidate {
  /** Which number of the name it is, from the left. */
  rank: number
  members: Member[]
  /** At most this many of them can still form one sequence. */
  best: number
  /** How many of them no other sequence has taken. */
  free: number
}

class Detector {
  readonly found: Found[] = []
  private readonly isTaken: Uint8Array
  private readonly min: number
  private readonly names: SearchedNames['names']
  private readonly scripts: SearchedNames['scripts']

  constructor(
    private readonly written: readonly string[],
    { names, scripts }: SearchedNames,
    private readonly options: DetectOptions,
    private readonly guard: Guard,
  ) {
    this.names = names
    this.scripts = scripts
    this.isTaken = new Uint8Array(names.length)
    this.min = options.min ?? 2
  }

  /** For finders that give at most one number, so that no two sequences can want one name. */
  *takeAll(find: Finder): Work {
    const groups = new Map<string, Member[]>()
    // Neighbours mostly share their head and tail, which is cheaper to see than to look up.
    let last = { head: '', tail: '', length: -1, members: [] as Member[] }
    const hasMoreInKey = this.options.subframes || this.scripts.size > 0
    yield* this.eachFree(find, (index, places) => {
      const place = places[0]
      if (!place) return
      const name = at(this.names, index)
      const head = name.slice(0, place.start)
      const tail = name.slice(place.end)
      const length = place.end - place.start
      if (head !== last.head || tail !== last.tail || length !== last.length || hasMoreInKey) {
        last = { head, tail, length, members: ensure(groups, this.keyOf(index, place), () => []) }
      }
      last.members.push(this.member(index, place))
    })
    for (const members of groups.values()) {
      if (members.length >= this.min) for (const group of partByWidth(members)) this.take(group)
      yield
    }
  }

  *takeLargestFirst(find: Finder): Work {
    // Only names that are alike but for their numbers can meet. That rules out hashes and UUIDs with one key each.
    const byShape = new Map<string, number[]>()
    yield* this.eachFree(
      find,
      (index, places) => places.length > 0 && append(byShape, this.shapeOf(index, places), index),
    )
    for (const alike of byShape.values()) {
      if (alike.length < this.min) continue
      const candidates = yield* this.candidatesOf(alike, find)
      if (!this.options.allGroupings) yield* this.settle(candidates)
      else for (const { members } of candidates) for (const group of partByWidth(members)) this.take(group)
    }
  }

  private *candidatesOf(alike: readonly number[], find: Finder): Work<Candidate[]> {
    const ranks: Map<string, Member[]>[] = []
    yield* inSlices(alike.length, (start, end) =>
      this.guard(() => {
        for (const index of alike.slice(start, end)) {
          find(at(this.names, index)).forEach((place, rank) => {
            ranks[rank] ??= new Map()
            append(at(ranks, rank), this.keyOf(index, place), this.member(index, place))
          })
        }
      }),
    )
    return ranks.flatMap((groups, rank) =>
      [...groups.values()]
        .filter((members) => members.length >= this.min)
        .map((members) => ({ rank, members, best: members.length, free: members.length })),
    )
  }

  // Candidates wait in a bucket for each size. Sizes only shrink, so one walk down the buckets takes the largest first.
  private *settle(candidates: readonly Candidate[]): Work {
    const buckets = new Map<number, Candidate[]>()
    const ofName = new Map<number, Candidate[]>()
    let largest = 0
    yield* each(candidates, (candidate) => {
      append(buckets, candidate.best, candidate)
      largest = Math.max(largest, candidate.best)
      for (const { index } of candidate.members) append(ofName, index, candidate)
    })
    for (let size = largest; size >= this.min; size--) {
      const bucket = buckets.get(size)
      if (!bucket) continue
      yield* each(
        bucket.sort((a, b) => b.rank - a.rank),
        (candidate) => {
          candidate.best = Math.min(size - 1, candidate.free)
          if (candidate.free >= size) {
            const groups = partByWidth(candidate.members.filter(({ index }) => !this.isTaken[index]))
            for (const group of groups.filter(({ length }) => length >= size)) {
              for (const { index } of this.take(group)) for (const other of ofName.get(index) ?? []) other.free--
            }
            candidate.best = Math.max(0, ...groups.map(({ length }) => (length < size ? length : 0)))
          }
          ensure(buckets, candidate.best, () => []).push(candidate)
        },
      )
    }
  }

  private take(group: Member[]): Member[] {
    const found = describeGroup(group, this.written, this.min)
    if (!found) return []
    this.found.push(found)
    if (!this.options.allGroupings) for (const { index } of found.members) this.isTaken[index] = 1
    return found.members
  }

  private eachFree(find: Finder, visit: (index: number, places: Place[]) => unknown): Work {
    return inSlices(this.names.length, (start, end) =>
      this.guard(() => {
        for (let index = start; index < end; index++)
          if (!this.isTaken[index]) visit(index, find(at(this.names, index)))
      }),
    )
  }

  private member(index: number, { start, end }: Place): Member {
    return { index, start, text: at(this.names, index).slice(start, end) }
  }

  private keyOf(index: number, { start, end }: Place): string {
    const name = at(this.names, index)
    const point = this.options.subframes ? name.indexOf('.', start) : -1
    const decimals = point >= 0 && point < end ? end - point : ''
    return this.folded(`${name.slice(0, start)}\0${decimals}${this.scripts.get(index) ?? ''}\0${name.slice(end)}`)
  }

  private shapeOf(index: number, places: readonly Place[]): string {
    const name = at(this.names, index)
    const between = places.map(({ start }, turn) => name.slice(places[turn - 1]?.end ?? 0, start))
    return this.folded(`${between.join('\0')}\0${name.slice(places.at(-1)?.end)}`)
  }

  private folded(key: string): string {
    return this.options.ignoreCase ? key.toLowerCase() : key
  }
}

const UNGUARDED: Guard = (run) => run()

/** Finds the sequences among the names of one folder, in the order of their first names there. */
export function* detectInFolder(
  names: readonly string[],
  options: DetectOptions = {},
  guard = UNGUARDED,
): Work<Found[]> {
  const { subframes, allGroupings } = options
  const patterns = [options.pattern ?? []].flat()
  const isCustom = !patterns.every(isNamedPattern)
  // A user's pattern is written for the names as they are.
  const detector = isCustom
    ? new Detector(names, { names, scripts: new Map() }, options, guard)
    : new Detector(names, asSearched(names), options, UNGUARDED)
  const find = patterns.length === 0 ? allNumbers : finderForAny(patterns)
  const isAllowed = (name: string, { end }: Place): boolean => find(name).some((place) => place.end === end)
  const allowed = (closing: Finder): Finder =>
    patterns.length === 0 ? closing : (name) => closing(name).filter((place) => isAllowed(name, place))

  if (subframes) yield* detector.takeAll(allowed(closingSubframe))
  if (!allGroupings && !isCustom) yield* detector.takeAll(allowed(closingNumber))
  if (!allGroupings && isCustom)
    yield* detector.takeAll((name) => find(name).filter(({ end }) => end === closingNumber(name)[0]?.end))
  yield* detector.takeLargestFirst(find)

  return detector.found
    .map((found) => ({ found, first: firstIndex(found) }))
    .sort((a, b) => a.first - b.first || a.found.head.length - b.found.head.length)
    .map(({ found }) => found)
}
