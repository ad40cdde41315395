import { isKnownExtension } from './file-types'
import type { NameParts } from './name'

// Such as `bak` or `7z`, and not the end of `Plan v1.2` or `St.Anne`.
const LIKE_AN_EXTENSION = /^(?=\d*\p{L})(?:[a-z\d]{1,4}|[A-Z\d]{1,4})(?:\.|$)/u

/** Whether what follows a new name's last dot, if it has one, leaves a file without the extension that tells its type. */
export function isExtensionLost({ stem, extension }: NameParts, after: string): boolean {
  if (extension === '' || extension.toLowerCase() === after.toLowerCase()) return false
  if (after === '') return true
  if (isKnownExtension(after) || !(isKnownExtension(extension) || LIKE_AN_EXTENSION.test(extension))) return false
  // `v2` was no extension in `plan.v2.pdf`, and is none in `plan.v2`.
  return !LIKE_AN_EXTENSION.test(after) || stem.endsWith(`.${after}`)
}
