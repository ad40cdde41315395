import { toNfc } from './characters'

export interface NameParts {
  stem: string
  /** Without its dot; empty if there is none. */
  extension: string
}

const DOUBLE_EXTENSION = /\.(?:tar\.(?:gz|bz2|xz|zst)|bgeo\.sc|nii\.gz)$/i
const SPACE = /\s/

/** Parts a name into stem and extension. Subfolders typed in front of it stay with the stem. */
export function splitName(name: string, isFolder = false): NameParts {
  let dot = isFolder ? -1 : name.lastIndexOf('.')
  let start = name.lastIndexOf('/') + 1
  // Leading dots hide a file; they start no extension.
  while (name[start] === '.') start++
  if (dot <= start || dot === name.length - 1 || SPACE.test(name.slice(dot))) return { stem: name, extension: '' }
  if (name.lastIndexOf('.', dot - 1) > start) dot = DOUBLE_EXTENSION.exec(name)?.index ?? dot
  return { stem: name.slice(0, dot), extension: name.slice(dot + 1) }
}

export function joinName({ stem, extension }: NameParts): string {
  return extension ? `${stem}.${extension}` : stem
}

/** An entry's name as the first rule sees it. */
export function partsOnDisk(entry: { name: string; kind: string }): NameParts {
  return splitName(toNfc(entry.name), entry.kind === 'folder')
}
