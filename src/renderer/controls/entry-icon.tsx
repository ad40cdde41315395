import { File, FileArchive, FileText, Film, Folder, Image, Link, type LucideIcon, Music } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Listed } from '../../shared/base/entry'

const BY_EXTENSION: [RegExp, LucideIcon][] = [
  [/\.(?:jpe?g|png|gif|webp|avif|hei[cf]|tiff?|bmp|svg|psd|dng|cr[23]|nef|arw|raf|orf|rw2)$/i, Image],
  [/\.(?:exr|dpx|mov|mp4|m4v|mkv|avi|webm|mxf)$/i, Film],
  [/\.(?:mp3|flac|m4a|wav|aiff?|ogg|opus)$/i, Music],
  [/\.(?:pdf|txt|md|docx?|odt|rtf|csv|srt|xmp|json)$/i, FileText],
  [/\.(?:zip|7z|rar|tar|gz|bz2|xz|zst)$/i, FileArchive],
]

export function EntryIcon({ name, kind }: Listed): ReactNode {
  const Icon =
    kind === 'folder'
      ? Folder
      : kind === 'link'
        ? Link
        : (BY_EXTENSION.find(([pattern]) => pattern.test(name))?.[1] ?? File)
  return <Icon className="entry-icon" />
}
