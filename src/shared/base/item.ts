import type { Mode } from './settings'

export interface FolderAttributes {
  mode: number
  accessed: number
  modified: number
  /** Absent in records of version 1. */
  owner?: number
  group?: number
}

/**
 * One thing that a batch moves, makes or removes. `from` is its path before the batch and `to` its path after it, with
 * the folders above it renamed; null where it does not exist. Swapping the two gives the batch that undoes it.
 */
export interface Item {
  from: string | null
  to: string | null
  folder?: true
  /** How a file that is made comes about. */
  method?: Exclude<Mode, 'rename'>
  /** What it is a copy of or a link to. */
  source?: string
  /** For a move between devices, which is one item made and one removed: the index of the other. */
  twin?: number
  /** What a copied folder takes over from its original. */
  attributes?: FolderAttributes
}
