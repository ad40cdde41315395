import type { RuleInput } from '../rules/registry'

/** The presets that come with Namesake. A saved preset of the same name takes the place of one. */
export const SHIPPED_PRESETS = new Map<string, RuleInput[]>([
  [
    'Photos by date taken',
    [
      {
        type: 'template',
        text: '{taken format="%Y-%m-%d %H%M%S"} {name}',
        when: '*.{jpg,jpeg,heic,heif,tif,tiff,dng,cr2,cr3,nef,arw,orf,raf,rw2,pef,mp4,mov}',
      },
      // So that a second run does not add the date again.
      { type: 'regex', pattern: String.raw`^(\d{4}-\d\d-\d\d \d{6} )\1`, with: '$1' },
      { type: 'case', mode: 'lower', target: 'extension' },
    ],
  ],
  [
    'Music by tags',
    [{ type: 'template', text: '{artist} - {album} - {track pad=2} {title}', when: '*.{mp3,flac,m4a,ogg,opus}' }],
  ],
  [
    'Web-safe names',
    [
      { type: 'clean', ascii: true, spaces: true },
      { type: 'regex', pattern: String.raw`[^\w.]*[\s_][^\w.]*`, with: '-' },
      { type: 'clean', portable: true },
      { type: 'case', mode: 'lower', target: 'name' },
    ],
  ],
  ['Frames from 1001', [{ type: 'renumber', start: 1001, pad: 4 }]],
  [
    'Episodes as S01E02',
    [
      {
        type: 'regex',
        pattern: String.raw`(?<![a-z\d])s?(\d{1,2})[ ._]?[ex](\d{1,3})(?!\d)`,
        with: 'S{1 pad=2}E{2 pad=2}',
        ignoreCase: true,
        occurrence: 'first',
      },
    ],
  ],
])
