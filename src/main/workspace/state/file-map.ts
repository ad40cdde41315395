import { ensure } from '../../../shared/base/collections'
import { joinPath, nameOf, parentOf } from '../../../shared/base/paths'

/** Where a file lies. Every entry is one. */
export interface Place {
  folder: { path: string }
  name: string
}

export function placeOf(path: string): Place {
  return { folder: { path: parentOf(path) }, name: nameOf(path) }
}

export function pathAt({ folder, name }: Place): string {
  return joinPath(folder.path, name)
}

/** Null hides what an older layer has. */
interface Layer<Value> {
  folders: Map<string, Map<string, Value | null>>
  size: number
}

// A layer is merged into the one below once it is this near it in size, so that there are never many.
const MERGE_RATIO = 4

function put<Value>(layer: Layer<Value>, folder: string, name: string, value: Value | null): void {
  const names = ensure(layer.folders, folder, () => new Map())
  layer.size += Number(!names.has(name))
  names.set(name, value)
}

/**
 * A value for some files, by where they lie. It never changes, so an older one is an undo and a new one is a sign that
 * something must be worked out again. A small edit lies as a layer over a large map, and does not copy it.
 */
export class FileMap<Value> {
  private counted: number | undefined

  /** Newest first. */
  constructor(private readonly layers: readonly Layer<Value>[] = []) {}

  get size(): number {
    if (this.counted === undefined) {
      this.counted = 0
      for (const _ of this) this.counted++
    }
    return this.counted
  }

  /** Whether it is certainly empty, which takes no counting. */
  get isUnused(): boolean {
    return this.layers.length === 0
  }

  /** What it holds in memory, in parts that other maps may share. */
  get parts(): readonly { size: number }[] {
    return this.layers
  }

  get({ folder, name }: Place): Value | undefined {
    for (const { folders } of this.layers) {
      const value = folders.get(folder.path)?.get(name)
      if (value !== undefined) return value ?? undefined
    }
    return undefined
  }

  hasFolder(path: string): boolean {
    return this.layers.some(({ folders }) => folders.has(path))
  }

  *[Symbol.iterator](): Generator<[Place, Value]> {
    for (const [turn, { folders }] of this.layers.entries()) {
      for (const [path, names] of folders) {
        const folder = { path }
        const newer = this.layers.slice(0, turn).flatMap((layer) => layer.folders.get(path) ?? [])
        for (const [name, value] of names)
          if (value !== null && !newer.some((own) => own.has(name))) yield [{ folder, name }, value]
      }
    }
  }

  /** The path of the one file for which the two differ. Undefined if there is none, or more. */
  onlyDifference(other: FileMap<Value>): string | undefined {
    const paths = new Set<string>()
    for (const map of other === this ? [] : [this, other]) {
      for (const [place] of map)
        if (this.get(place) !== other.get(place) && paths.add(pathAt(place)).size > 1) return undefined
    }
    return [...paths][0]
  }

  /** Undefined takes a file out. Gives this very map if nothing changes. */
  with<File extends Place>(
    files: readonly File[],
    valueFor: (file: File, turn: number) => Value | undefined,
  ): FileMap<Value> {
    let top: Layer<Value> = { folders: new Map(), size: 0 }
    files.forEach((file, turn) => {
      const value = valueFor(file, turn)
      if (value !== this.get(file) || top.folders.get(file.folder.path)?.has(file.name))
        put(top, file.folder.path, file.name, value ?? null)
    })
    if (top.size === 0) return this
    const below = [...this.layers]
    for (let next = below[0]; next && top.size * MERGE_RATIO >= next.size; next = below[0]) {
      const merged: Layer<Value> = { folders: new Map(), size: next.size }
      for (const [path, names] of next.folders) merged.folders.set(path, top.folders.has(path) ? new Map(names) : names)
      for (const [path, names] of top.folders) for (const [name, value] of names) put(merged, path, name, value)
      top = merged
      below.shift()
    }
    return new FileMap([top, ...below])
  }

  /** With each file at the path that `newPathOf` gives, and without those for which it gives none. One that arrives wins. */
  moved(newPathOf: (path: string) => string | undefined): FileMap<Value> {
    const left: [Place, undefined][] = []
    const arrived: [Place, Value][] = []
    for (const [place, value] of this) {
      const path = newPathOf(pathAt(place))
      if (path === pathAt(place)) continue
      left.push([place, undefined])
      if (path !== undefined) arrived.push([placeOf(path), value])
    }
    const changes = [...left, ...arrived]
    return this.with(
      changes.map(([place]) => place),
      (_, turn) => changes[turn]?.[1],
    )
  }
}
