import { isKnownExtension } from './file-types'

/**
 * A new name with the file's `extension` added, unless it ends in that or in that of a known file type, in any case.
 * So `Plan v1.2` gets it and `Dune.jpg` does not. An empty name stays empty.
 */
export function withKeptExtension(newName: string, extension: string): string {
  if (extension === '' || newName === '') return newName
  const dot = newName.lastIndexOf('.')
  const hasOne =
    newName.toLowerCase().endsWith(`.${extension.toLowerCase()}`) ||
    (dot > 0 && isKnownExtension(newName.slice(dot + 1)))
  return hasOne ? newName : `${newName}.${extension}`
}
