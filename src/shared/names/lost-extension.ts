import { typeOfExtension } from './file-types'

// Such as `bak`, `7z` or `TAR.GZ`, and not the end of `Plan v1.2` or `St.Anne`.
const LIKE_AN_EXTENSION = /^(?=\d*\p{L})(?:[a-z\d]{1,4}|[A-Z\d]{1,4})(?:\.|$)/u

/** Whether what follows a new name's last dot, if it has one, leaves a file without the extension that tells its type. */
export function isExtensionLost(before: string, after: string): boolean {
  if (before === '' || before.toLowerCase() === after.toLowerCase()) return false
  const isOne = (text: string): boolean => typeOfExtension(text) !== 'other' || LIKE_AN_EXTENSION.test(text)
  return after === '' || (isOne(before) && !isOne(after))
}
