import { ensure } from '../../shared/base/collections'
import type { Listed } from '../../shared/base/entry'
import { ExpectedError } from '../../shared/base/errors'
import { closest, nameOf, parentOf } from '../../shared/base/paths'
import type { Volume } from '../../shared/names/volume'
import type { FolderContents } from '../../shared/preview/contents'
import type { Seen } from '../../shared/preview/preview'
import type { Disk } from '../disk/disk'
import { causeOf, codeOf } from '../disk/errors'

/** Answers "is it there?" from folder listings, each read once. On some volumes only a listing tells the true spelling. */
export class Lookup {
  private readonly folders = new Map<string, FolderContents | null>()
  private readonly volumes = new Map<string, Volume | null>()

  constructor(
    private readonly disk: Disk,
    private readonly seen?: Seen,
  ) {}

  /** Keeps no listing, since planning asks this of every folder and nothing else. */
  volume(folder: string): Volume | undefined {
    const probe = (): Volume | null => (this.folders.get(folder) ?? this.read(folder))?.volume ?? null
    return this.seen?.volumes.get(folder) ?? ensure(this.volumes, folder, probe) ?? undefined
  }

  isKnownFree(folder: string): boolean {
    return this.seen?.freeFolders.has(folder) ?? false
  }

  contents(folder: string): FolderContents | undefined {
    return ensure(this.folders, folder, () => this.read(folder)) ?? undefined
  }

  private read(folder: string): FolderContents | null {
    try {
      return this.disk.contents(folder) ?? null
    } catch (error) {
      throw codeOf(error) ? new ExpectedError(`Cannot read ${folder}: ${causeOf(error)}`) : error
    }
  }

  /** The entries that stand in the way of a path. */
  holders(path: string): readonly Listed[] {
    return this.contents(parentOf(path))?.holders(nameOf(path)) ?? []
  }

  /** The entry with this very spelling. */
  find(path: string): Listed | undefined {
    const name = nameOf(path)
    const isRespelled = (other: string): boolean =>
      this.contents(parentOf(path))?.volume.ignoresNormalization === true &&
      other.normalize('NFD') === name.normalize('NFD')
    return this.holders(path).find((holder) => holder.name === name || isRespelled(holder.name))
  }

  /** The folder itself, or the nearest above it, that exists. */
  existingFolder(folder: string): string | undefined {
    return closest(folder, (path) => this.contents(path) !== undefined)
  }
}
