/** What a file is, told by its extension. */
const FILE_TYPES = ['raw', 'film', 'audio', 'picture', 'document', 'other', 'sidecar'] as const
export type FileType = (typeof FILE_TYPES)[number]

const EXTENSIONS: Partial<Record<FileType, string>> = {
  raw: '3fr ari arw cr2 cr3 crw dcr dng erf fff gpr iiq kdc mef mos mrw nef nrw orf ori pef raf raw rw2 rwl sr2 srf srw x3f',
  film: '3g2 3gp asf avi braw divx dv flv insv m2t m2ts m2v m4v mkv mod mov mp4 mpeg mpg mts mxf ogv qt r3d tod ts vob webm wmv',
  audio: 'aac aif aiff ape dsf flac m4a m4b mka mp2 mp3 mpc oga ogg opus wav wma wv',
  picture: 'avif bmp dpx exr gif heic heif hif insp j2k jfif jp2 jpe jpeg jpg jxl mpo png psb psd tga tif tiff webp',
  document: 'csv djvu doc docm docx epub key md mobi numbers odp ods odt pages pdf ppt pptx rtf tex txt xls xlsm xlsx',
  other: '7z blend bz2 css dmg exe gz htm html iso js py rar svg tar tgz tsv xz yaml yml zip zst',
  sidecar: 'aae ass cue dop idx json lrc lrv md5 nfo on1 pp3 sha256 srt ssa sub thm vtt xml xmp',
}

const TYPES = new Map(
  FILE_TYPES.flatMap((type) => (EXTENSIONS[type]?.split(' ') ?? []).map((extension) => [extension, type] as const)),
)

export function typeOfExtension(extension: string): FileType {
  return TYPES.get(extension) ?? TYPES.get(extension.toLowerCase()) ?? 'other'
}

export function isKnownExtension(extension: string): boolean {
  return TYPES.has(extension.toLowerCase())
}

/** The kinds of file that a rule can be kept to. */
export const FILE_KINDS = ['pictures', 'films', 'music', 'documents'] as const
export type FileKind = (typeof FILE_KINDS)[number]

const KINDS: Partial<Record<FileType, FileKind>> = {
  raw: 'pictures',
  picture: 'pictures',
  film: 'films',
  audio: 'music',
  document: 'documents',
}

export function isOfKind(extension: string, kinds: readonly FileKind[]): boolean {
  const kind = KINDS[typeOfExtension(extension)]
  return kind !== undefined && kinds.includes(kind)
}

/** Its one kind, or none, as a rule's `only` takes it. */
export function kindsOf(extension: string): FileKind[] {
  return FILE_KINDS.filter((kind) => isOfKind(extension, [kind]))
}
