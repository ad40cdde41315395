import { splitName } from '../../shared/names/name'
import { type OpenFile, openFile } from './open-file'
import { readExifThumbnail } from './picture'
import { isPicture } from './picture-formats'

const SHOWN_AS_THEY_ARE: Record<string, string> = {
  jpg: 'jpeg',
  jpeg: 'jpeg',
  png: 'png',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
}
const MOST_BYTES = 16 * 1024 * 1024

// A list shows dozens at once.
const MOST_BYTES_IF_SMALL = 4 * 1024 * 1024

function pictureOf(file: OpenFile, isSmall: boolean): string | undefined {
  if (!isPicture(file)) return undefined
  const type = SHOWN_AS_THEY_ARE[splitName(file.path).extension.toLowerCase()]
  const fits = type !== undefined && file.size <= (isSmall ? MOST_BYTES_IF_SMALL : MOST_BYTES)
  const small = (isSmall || !fits) && readExifThumbnail(file)
  if (small) return `data:image/jpeg;base64,${small}`
  return fits ? `data:image/${type};base64,${file.read(0, file.size).toString('base64')}` : undefined
}

/** A picture that a page can show, as a data address: the file itself if it is small enough, else the camera's own thumbnail, which `isSmall` prefers. */
export function readThumbnail(path: string, isSmall = false): string | undefined {
  let file: OpenFile | undefined
  try {
    file = openFile(path)
    return file && pictureOf(file, isSmall)
  } catch {
    // A file that is damaged or gone has no picture, and its row says why.
    return undefined
  } finally {
    file?.close()
  }
}
