import type { FileProblem } from '../../shared/api/batch'
import { ensure } from '../../shared/base/collections'
import type { Entry } from '../../shared/base/entry'
import type { Choosing, Ordering } from '../../shared/base/settings'
import { each, type Work } from '../../shared/base/work'
import type { DetectOptions } from '../../shared/sequences/detect'
import { byFolder, type Group, groupsIn, inFolderOrder } from '../../shared/sequences/listing'
import type { Source } from '../disk/sources'
import { chooseEntries, chooseInPieces, newDiskCache, sortEntries } from './choosing'
import { guard } from './guard'

export interface Search<Digest> {
  sources: readonly Source[]
  /** Paths that are taken as text, and never looked up. */
  texts: readonly string[]
  choosing: Choosing
  ordering: Ordering
  detecting: DetectOptions
  /** What to keep of a sequence or a single file, if anything. A folder that was only named in `texts` has no real path. */
  digest(group: Group, realFolder: string | undefined): Digest | undefined
}

function* eachPiece(
  { sources, choosing, ordering }: Search<unknown>,
  take: (entries: Entry[]) => Work,
): Work<FileProblem[]> {
  if (ordering.limit === undefined && choosing.select.length === 0)
    return yield* chooseInPieces(sources, choosing, take)
  const cache = newDiskCache()
  const { entries, problems } = yield* chooseEntries(sources, choosing, cache.folders)
  yield* take(yield* sortEntries(entries, ordering, cache))
  return problems
}

/** Finds sequences and single files, in the default order. */
export function* findSequences<Digest>(search: Search<Digest>): Work<{ found: Digest[]; problems: FileProblem[] }> {
  const named = yield* byFolder(search.texts)
  const digests: [string, Digest[]][] = []
  function* detect(folder: string, names: readonly string[], real?: string): Work {
    const kept: Digest[] = []
    yield* each(yield* groupsIn(folder, names, search.detecting, guard), (group) => {
      const digest = search.digest(group, real)
      if (digest) kept.push(digest)
    })
    digests.push([folder, kept])
  }
  const problems = yield* eachPiece(search, function* (entries) {
    const realFolders = new Map<string, string>()
    let names: string[] = []
    yield* each(entries, ({ folder, name }, index) => {
      if (index === 0 || folder !== entries[index - 1]?.folder) {
        realFolders.set(folder.shown, folder.path)
        names = ensure(named, folder.shown, () => [])
      }
      names.push(name)
    })
    for (const [folder, real] of realFolders) {
      yield* detect(folder, named.get(folder) ?? [], real)
      named.delete(folder)
    }
  })
  for (const [folder, names] of named) yield* detect(folder, names)
  return { found: inFolderOrder(digests), problems }
}
