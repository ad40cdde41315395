// The public face of `namesake/sequences`.
import { complete } from '../base/work'
import type { DetectOptions } from './detect'
import { byFolder, groupsIn, inFolderOrder } from './listing'
import type { Sequence } from './sequence'

export { InputError } from '../base/errors'
export type { FrameLike } from './decimal'
export { FrameSet, type Frames } from './frame-set'
export { NOTATIONS, type Notation } from './notation'
export type { HashWidth, Padding } from './padding'
export { Sequence } from './sequence'
export type { DetectOptions }

/** Finds the sequences in a list of paths, folder by folder. It never touches the disk. */
export function detectSequences(
  paths: Iterable<string>,
  options: DetectOptions = {},
): { sequences: Sequence[]; singles: string[] } {
  const listed = inFolderOrder(
    [...complete(byFolder(paths))].map(([folder, names]) => [folder, complete(groupsIn(folder, names, options))]),
  )
  return {
    sequences: listed.flatMap(({ sequence }) => sequence ?? []),
    singles: listed.flatMap(({ sequence, folder, names }) => (sequence ? [] : folder + names[0])),
  }
}
