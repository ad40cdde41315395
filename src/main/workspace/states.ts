/**
 * Where a workspace stands. A scan leads from `scanning` to `listed`, by way of `scanning, first rows shown` if it is
 * long. Cancel leads to `scan stopped`, which the next scan ends, or to `reading stopped`, which any edit ends. A batch
 * can start from any other, and is followed by a scan. Previews are made in all but `scanning` and `running a batch`.
 */
export type Phase =
  'scanning' | 'scanning, first rows shown' | 'listed' | 'scan stopped' | 'reading stopped' | 'running a batch'

/** For each path that a batch has written, the path that it came from. */
export type Written = ReadonlyMap<string | null, string | null | undefined>

/** What the rules do to the list. The next edit makes them `active` again. */
export type RulesState =
  | { is: 'active' }
  /** The user has let the templates run their programs, for this one preview. */
  | { is: 'running commands' }
  /** After a batch the list shows what was done, so that the files do not seem about to be renamed again. */
  | { is: 'resting'; written: Written }

export const ACTIVE: RulesState = { is: 'active' }
