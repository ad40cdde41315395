import { randomBytes } from 'node:crypto'
import { nameOf } from '../../shared/base/paths'

const TEMPORARY = /^\.namesake-[0-9a-f]{8}-\d+$/

export const LONGEST_TEMPORARY_NAME = '.namesake-12345678-1234567'.length

/** Short, and not made from a file's own name, which may be at the length limit already. */
export function temporaryPrefix(): string {
  return `.namesake-${randomBytes(4).toString('hex')}-`
}

export function isTemporary(path: string): boolean {
  return TEMPORARY.test(nameOf(path))
}

/** The index of the item that a temporary name was made for. */
export function itemOf(path: string): number {
  return Number(path.slice(path.lastIndexOf('-') + 1))
}
