import type { Entry } from '../../shared/base/entry'
import { toNfc } from '../../shared/names/characters'
import { withKeptExtension } from '../../shared/names/kept-extension'
import { partsOnDisk, splitName } from '../../shared/names/name'
import { withSlashes } from '../disk/bytes'

/** A name that was typed in the window. It keeps the file's extension, unless that alone was typed over. */
export function wholeName(entry: Entry, typed: string): string {
  const name = withSlashes(typed)
  const [own, given] = [partsOnDisk(entry), splitName(toNfc(name))]
  return given.stem === own.stem && given.extension !== '' ? name : withKeptExtension(name, own.extension)
}
