/** What a file is, told by its extension. */
const FILE_TYPES = ['raw', 'film', 'audio', 'picture', 'other', 'sidecar'] as const
export type FileType = (typeof FILE_TYPES)[number]

const EXTENSIONS: Partial<Record<FileType, string>> = {
  raw: '3fr ari arw cr2 cr3 crw dcr dng erf fff iiq kdc mef mos mrw nef nrw orf pef raf raw rw2 rwl sr2 srf srw x3f',
  film: '3gp avi braw flv m2ts m4v mkv mov mp4 mpeg mpg mts mxf ogv r3d ts webm wmv',
  audio: 'aac aif aiff ape flac m4a m4b mp3 ogg opus wav wma',
  picture: 'avif bmp dpx exr gif heic heif hif jpeg jpg jxl png psd tga tif tiff webp',
  sidecar: 'aae ass cue dop idx json lrc lrv md5 nfo on1 pp3 sha256 srt ssa sub thm vtt xml xmp',
}

const TYPES = new Map(
  FILE_TYPES.flatMap((type) => (EXTENSIONS[type]?.split(' ') ?? []).map((extension) => [extension, type] as const)),
)

export function typeOfExtension(extension: string): FileType {
  return TYPES.get(extension) ?? TYPES.get(extension.toLowerCase()) ?? 'other'
}
