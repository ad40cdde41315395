import type { Work } from '../../shared/base/work'
import { splitName } from '../../shared/names/name'
import { codeOf } from '../disk/errors'
import { withOpenFile } from './open-file'
import { isPicture, readExifThumbnail } from './picture'

const SHOWN_AS_THEY_ARE: Record<string, string> = {
  jpg: 'jpeg',
  jpeg: 'jpeg',
  png: 'png',
  gif: 'gif',
  webp: 'webp',
  avif: 'avif',
}
const MOST_BYTES = 16 * 1024 * 1024

/** A picture that a page can show, as a data address: the file itself if it is small enough, else the camera's own thumbnail. */
export function* readThumbnail(path: string): Work<string | undefined> {
  try {
    return yield* withOpenFile(path, function* (file) {
      yield
      if (!isPicture(file)) return undefined
      const type = SHOWN_AS_THEY_ARE[splitName(path).extension.toLowerCase()]
      if (type && file.size <= MOST_BYTES)
        return `data:image/${type};base64,${file.read(0, file.size).toString('base64')}`
      const small = readExifThumbnail(file)
      return small && `data:image/jpeg;base64,${small}`
    })
  } catch (error) {
    if (codeOf(error)) return undefined
    throw error
  }
}
