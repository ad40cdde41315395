import { append, at } from '../base/collections'
import { type Entry, type Folder, pathOf, type ReachedFolder } from '../base/entry'
import { joinPath, nameOf } from '../base/paths'
import { each, type Work } from '../base/work'
import { groupRows, sharedStem } from '../choose/companions'
import { toNfc } from '../names/characters'
import { joinName, partsOnDisk } from '../names/name'
import type { Name } from '../rule-parts/row'
import type { RuleStack } from '../stack/stack'

/** Where the rules want a row to go. */
export interface WantedName {
  /** An existing folder. The row follows it if it is renamed too. */
  base: ReachedFolder
  /** Below the base. Its subfolders are those of the tree after the batch, and are made as needed. */
  path: string
  /** The length of the extension with its dot, or of a companion's ending. A conflict suffix goes in front of it. */
  endingLength: number
  /** What takes that suffix, if not the name itself: `A(1).jpg.json` for Takeout's `A.jpg(1).json`. */
  suffixBase?: string
  problem?: string
}

export interface WantedNames {
  entries: readonly Entry[]
  wantedNames: readonly (WantedName | undefined)[]
  /** For a row whose file fills a range, the further rows of that file. */
  repeats?: ReadonlyMap<number, readonly number[]>
  losingExtension?: ReadonlySet<number>
}

/** The `--into` folder: the part of it that exists, and the subfolders still to make. */
export interface Destination {
  base: ReachedFolder
  missing: string
  /** A rule targets the path, so rows keep their subfolders. */
  keepsTree: boolean
}

// Rules see NFC. Folders that they left alone keep their bytes, or look-alike folders would be made beside them.
function inOwnSpelling(path: string, folder: Folder): string {
  const own = folder.relative.split('/')
  return path
    .split('/')
    .map((part, index) => (toNfc(own[index] ?? '') === part ? (own[index] ?? part) : part))
    .join('/')
}

function problemOf(name: Name, path: string): string | undefined {
  if (name.problem) return name.problem
  if (name.stem === '' || name.stem[name.stem.length - 1] === '/') return 'The new name is empty'
  return path[0] === '/' ? 'A new name cannot start with /' : undefined
}

/** A row's wanted name, or undefined if it stays as it is. */
export function wantedNameOf(entry: Entry, name: Name, into: Destination | undefined): WantedName | undefined {
  const joined = joinName(name)
  const spelled = name.form ? joined.normalize(name.form) : toNfc(joined)
  const isKept = spelled === entry.name || (!name.form && spelled === toNfc(entry.name))
  if (isKept && !name.problem && name.folder === undefined && !into) return undefined

  const { folder } = entry
  const subfolders =
    name.folder === undefined ? (into?.keepsTree ? folder.relative : '') : inOwnSpelling(name.folder, folder)
  const own = subfolders + (isKept ? entry.name : spelled)
  const base = into?.base ?? (name.folder === undefined ? folder : folder.root)
  const path = into ? into.missing + own : own
  const problem = problemOf(name, own)
  if (into && !problem && joinPath(base.path, path) === pathOf(entry)) return undefined
  const middle = (name.affixes ?? entry.affixes)?.middle ?? ''
  if (middle && !name.stem.endsWith(middle) && nameOf(name.stem) === partsOnDisk(entry).stem) {
    const ending = `${middle}.${name.extension}`
    const suffixBase = entry.affixes?.prefix + sharedStem(entry) + ending
    return { base, path, endingLength: ending.length, suffixBase, problem }
  }
  const stemLength = name.stem.length - (middle && name.stem.endsWith(middle) ? middle.length : 0)
  const endingLength =
    spelled === joined ? joined.length - stemLength : joined.slice(stemLength).normalize(name.form).length
  return { base, path, endingLength, problem }
}

/** Gathers the rows' wanted names. A name's repeats become further rows at the end, each main file still in front of its companions. */
export class WantedNameList {
  private readonly wantedNames: (WantedName | undefined)[] = []
  private readonly repeated = new Map<number, Name[]>()
  private readonly losingExtension = new Set<number>()

  constructor(
    private readonly stack: RuleStack,
    private readonly into: Destination | undefined,
  ) {}

  /** Takes the rows in their order. */
  readonly add = (name: Name, row: number): void => {
    const { stack } = this
    const entry = at(stack.context.entries, row)
    const wanted = wantedNameOf(entry, name, this.into)
    this.wantedNames.push(wanted)
    if (wanted && stack.objections) wanted.problem ??= stack.objections.get(entry)
    if (wanted && stack.losesExtension(row, name)) this.losingExtension.add(row)
    if (name.repeats) this.repeated.set(row, name.repeats)
  };

  *finish(): Work<WantedNames> {
    const { wantedNames, repeated, losingExtension } = this
    const rows = this.stack.context.entries
    if (repeated.size === 0) return { entries: rows, wantedNames, losingExtension }
    const entries = [...rows]
    const repeats = new Map<number, number[]>()
    for (const [main, names] of repeated) {
      if (at(rows, main).main) continue
      yield* each(names, (_, turn) => {
        for (const row of groupRows(rows, main)) {
          const name = repeated.get(row)?.[turn]
          if (!name) continue
          append(repeats, row, entries.push(at(rows, row)) - 1)
          wantedNames.push(wantedNameOf(at(rows, row), name, this.into))
        }
      })
    }
    return { entries, wantedNames, repeats, losingExtension }
  }
}
