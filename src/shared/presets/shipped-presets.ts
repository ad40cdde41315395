import type { Preset } from './preset'

interface ShippedPreset extends Preset {
  /** A broader one has taken its place in the window's menu. It stays for the scripts that name it. */
  isSuperseded?: boolean
}

const PHOTO_OPTIONS = { companions: true, onConflict: 'suffix', onInvalid: 'skip' } as const
const CAMERA_FILES = 'jpg,jpeg,heic,heif,tif,tiff,dng,cr2,cr3,nef,arw,orf,raf,rw2,pef,mp4,mov'
/** Files that are often numbered, and are never frames. */
const NO_FRAMES =
  '*.{pdf,doc,docx,xls,xlsx,ppt,pptx,odt,ods,epub,cbz,mp3,m4a,flac,ogg,opus,mkv,mp4,mov,avi,webm,srt,vtt,zip,rar,7z,7z.*,zip.*,tar.*,exe,dmg}'

/** The presets that come with Namesake. A saved preset of the same name takes the place of one. None changes its own results. */
export const SHIPPED_PRESETS = new Map<string, ShippedPreset>(
  Object.entries({
    'Photos by date': {
      rules: [
        {
          type: 'template',
          text: '{date from=taken,name format="%Y-%m-%d %H.%M.%S"} {name}',
          only: ['pictures', 'films'],
          unless: '{19,20}??-??-??*',
        },
      ],
      options: PHOTO_OPTIONS,
    },
    'Photos into year and month folders': {
      rules: [
        { type: 'template', text: '{date format=%Y/%m}/{name}.{ext}', target: 'path', only: ['pictures', 'films'] },
      ],
      options: PHOTO_OPTIONS,
    },
    'Music by tags': {
      rules: [
        { type: 'template', text: '{artist} - {album} - {track pad=2} {title}', when: '*.{mp3,flac,m4a,ogg,opus}' },
      ],
    },
    'Music into album folders': {
      rules: [
        {
          type: 'template',
          text: '{albumartist | default {artist}}/{album}/{disc | default 1}-{track pad=2} {artist} - {title}.{ext}',
          target: 'path',
          only: ['music'],
        },
      ],
      options: { companions: true, onInvalid: 'skip' },
    },
    'Documents by title': {
      rules: [{ type: 'template', text: '{title | chars 1-120 | trim}', only: ['documents'] }],
      options: { onConflict: 'suffix', onInvalid: 'skip' },
    },
    'Tidy episodes': { rules: [{ type: 'episode', titles: true }], options: { companions: true } },
    'Episodes as S01E02': { rules: [{ type: 'episode', numberOnly: true }] },
    'Pad numbers': { rules: [{ type: 'numbers', index: 'auto', pad: 'auto' }] },
    'Repair garbled names': { rules: [{ type: 'clean', decode: true }] },
    'Names for the web': {
      rules: [
        { type: 'clean', ascii: true, spaces: true },
        { type: 'replace', find: ' ', with: '-' },
        { type: 'clean', portable: true },
        { type: 'case', mode: 'kebab' },
        { type: 'case', mode: 'lower', target: 'extension' },
      ],
    },
    'Frames from 1001': { rules: [{ type: 'renumber', start: 1001, pad: 4, unless: NO_FRAMES }] },
    'Photos by date taken': {
      isSuperseded: true,
      rules: [
        {
          type: 'template',
          text: '{taken format="%Y-%m-%d %H%M%S"} {name}',
          when: `*.{${CAMERA_FILES}}`,
        },
        // So that a second run does not add the date again.
        { type: 'regex', pattern: String.raw`^(\d{4}-\d\d-\d\d \d{6} )\1`, with: '$1', when: `*.{${CAMERA_FILES}}` },
        { type: 'case', mode: 'lower', target: 'extension', when: `*.{${CAMERA_FILES},xmp,aae,thm}` },
      ],
    },
    'Web-safe names': {
      isSuperseded: true,
      rules: [
        { type: 'clean', ascii: true, spaces: true },
        { type: 'regex', pattern: String.raw`[^\w.]*[\s_][^\w.]*`, with: '-' },
        { type: 'clean', portable: true },
        { type: 'case', mode: 'lower', target: 'name' },
      ],
    },
  } satisfies Record<string, ShippedPreset>),
)
