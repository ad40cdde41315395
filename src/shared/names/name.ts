import { toNfc } from './characters'
import { isPackage } from './left-alone'

export interface NameParts {
  stem: string
  /** Without its dot; empty if there is none. */
  extension: string
}

/**
 * A class, since V8 watches object literals: when the first few thousand names of a preview happen to outlive a
 * collection, it makes all later ones in the old heap, which takes a seventh of the preview's time.
 */
export class Parts implements NameParts {
  constructor(
    readonly stem: string,
    readonly extension: string,
    readonly folder?: string,
  ) {}
}

const DOUBLE_EXTENSION = /\.(?:tar\.(?:gz|bz2|xz|zst)|bgeo\.sc|nii\.gz)$/i
const SPACE = /\s/
const [DOT, SLASH] = [46, 47]

/** Where the dot before a name's extension stands, or its length if it has none. By character codes, since every name passes here often. */
export function extensionDot(name: string): number {
  const { length } = name
  let dot = length - 1
  for (let code = name.charCodeAt(dot); dot >= 0 && code !== DOT; code = name.charCodeAt(--dot)) {
    if (code === SLASH || ((code <= 32 || code > 126) && SPACE.test(name.charAt(dot)))) return length
  }
  if (dot === length - 1 || !hasStemBefore(name, dot)) return length
  const mayBeDouble = name.charCodeAt(dot - 4) === DOT || name.charCodeAt(dot - 5) === DOT
  const double = mayBeDouble && name.charCodeAt(dot - 1) > 64 ? DOUBLE_EXTENSION.exec(name)?.index : undefined
  return double !== undefined && hasStemBefore(name, double) ? double : dot
}

// Leading dots hide a file; they start no extension.
function hasStemBefore(name: string, dot: number): boolean {
  let index = dot - 1
  while (index >= 0 && name.charCodeAt(index) === DOT) index--
  return index >= 0 && name.charCodeAt(index) !== SLASH
}

/** Parts a name into stem and extension. Subfolders typed in front of it stay with the stem. Of folders, only packages have one. */
export function splitName(name: string, isFolder = false): NameParts {
  const dot = isFolder && !isPackage(name) ? name.length : extensionDot(name)
  return new Parts(name.slice(0, dot), name.slice(dot + 1))
}

export function joinName({ stem, extension }: NameParts): string {
  return extension ? `${stem}.${extension}` : stem
}

export function canHaveExtension(entry: { name: string; kind: string }): boolean {
  return entry.kind !== 'folder' || isPackage(entry.name)
}

/** An entry's name as the first rule sees it. */
export function partsOnDisk(entry: { name: string; kind: string }): NameParts {
  return splitName(toNfc(entry.name), entry.kind === 'folder')
}
