import { at } from '../base/collections'
import { complete } from '../base/work'
import { withPlainDigits } from '../names/digits'
import { type FileKind, typeOfExtension } from '../names/file-types'
import { escapeGlob } from '../names/glob'
import { splitName } from '../names/name'
import { findOrderingNumbers } from '../names/ordering-numbers'
import type { RuleInput } from '../rules/registry'
import { detectInFolder } from '../sequences/detect'
import type { Preset } from './preset'
import { SHIPPED_PRESETS } from './shipped-presets'

export interface Idea extends Preset {
  title: string
  /** It is offered only if it changes a file of this kind. */
  about?: FileKind
}

/** What is known of the list that ideas are wanted for. */
interface Situation {
  stems: readonly string[]
  /** That of its first sequence of frames, if it has any. */
  frameExtension: string | undefined
  /** Globs for the pictures that share the frames' names, such as their proxies. */
  proxies: readonly string[]
  hasRules: boolean
}

type Proposer = (situation: Situation) => Omit<Idea, 'title'> | undefined

/** Frames of these types may be named in any way. Others need a dot before their number, or any photos would be frames. */
const FRAME_TYPES = /^(?:exr|dpx)$/i
const CACHE_TYPES = /^(?:vdb|bgeo(?:\.sc|\.gz)?|obj|abc|ply|usd[ac]?|ifd|rib|prt|sim|hdr|cin|tx|iff|sgi)$/i
/** As in `14.03.2024` and `at 10.15.30`. */
const DOTTED_DATE_OR_TIME = '*[0-9].[0-9][0-9].*[0-9].*'
const DOWNLOADED_FILMS = '*.{mkv,webm,flv,wmv,vob,divx,ogv,ts}'
/** Their versions look like dates: `3.10.12`. */
const PROGRAMS = '*.{exe,msi,dmg,pkg,deb,rpm,apk,jar,whl,iso,appimage,tgz,tar.*}'

function isFrame(name: string): boolean {
  const { stem, extension } = splitName(name)
  const mayBeFrame = typeOfExtension(extension) === 'picture' || CACHE_TYPES.test(extension)
  return FRAME_TYPES.test(extension) || (mayBeFrame && /(?<!\d\.\d\d?)\.(?:0*-)?\d+$/.test(stem))
}

function frameExtensionIn(names: readonly string[]): string | undefined {
  const frames = [...new Set(names.filter(isFrame))]
  const [found] = complete(detectInFolder(frames))
  return found && splitName(at(frames, at(found.members, 0).index)).extension
}

/** They follow their frames as companions, but not where a frame is missing. */
function proxiesIn(names: readonly string[], extension: string | undefined): string[] {
  const sequences = extension === undefined ? [] : complete(detectInFolder([...new Set(names)]))
  const framed = sequences.filter(({ tail }) => tail === `.${extension}`).map(({ head }) => head)
  return sequences
    .filter(
      ({ head, tail }) =>
        framed.includes(head) && tail !== `.${extension}` && typeOfExtension(tail.slice(1)) === 'picture',
    )
    .map(({ head, tail }) => `${escapeGlob(head).replaceAll(',', '?')}[0-9]*${escapeGlob(tail)}`)
}

function renumbering(extension: string, proxies: readonly string[]): RuleInput {
  const orProxies = (glob: string): string => (proxies.length > 0 ? `{${[glob, ...new Set(proxies)].join()}}` : glob)
  const rule = { type: 'renumber', start: 1001, pad: 4 } as const
  return FRAME_TYPES.test(extension)
    ? { ...rule, when: orProxies(`*.${extension}`) }
    : { ...rule, when: orProxies(`*.*[0-9].${escapeGlob(extension)}`), unless: DOTTED_DATE_OR_TIME }
}

/** A shipped preset for photos, and for the clips that a camera puts between them. */
function forPhotos(name: string): Proposer {
  return ({ frameExtension }) => {
    const preset = SHIPPED_PRESETS.get(name)
    // Frames would go by the time of their rendering, which can split a sequence.
    if (!preset || typeOfExtension(frameExtension ?? '') === 'picture') return undefined
    const rules = preset.rules.map((rule) => ({
      ...rule,
      unless: rule.unless ? `{${rule.unless},${DOWNLOADED_FILMS}}` : DOWNLOADED_FILMS,
    }))
    return { rules, options: preset.options, about: 'pictures' }
  }
}

function hasUnevenNumbers(stems: readonly string[]): boolean {
  const numbers = complete(findOrderingNumbers(stems)).filter((number) => number?.isUneven && number.setsWidth)
  return new Set(numbers.map((number) => number?.digits.length)).size > 1
}

/** By their titles, the likeliest first. An idea's rules run on the whole list, so they pick their files themselves. */
export const IDEAS: Record<string, Proposer> = {
  'Tidy the episodes': () => ({
    rules: [{ type: 'episode', titles: true, capitals: true }],
    options: { companions: true },
  }),
  'Number the frames from 1001': ({ frameExtension, proxies }) =>
    frameExtension ? { rules: [renumbering(frameExtension, proxies)] } : undefined,
  'Start photos with their date': forPhotos('Photos by date'),
  'Repair codes such as %20': () => SHIPPED_PRESETS.get('Repair garbled names'),
  'Put the date first': () => ({ rules: [{ type: 'date', at: 'start', unless: PROGRAMS }] }),
  'Add zeros to the numbers': ({ stems }) => (hasUnevenNumbers(stems) ? SHIPPED_PRESETS.get('Pad numbers') : undefined),
  'Remove copy marks': () => ({ rules: [{ type: 'remove', copyMarks: true }] }),
  'Remove [tags in brackets]': () => ({ rules: [{ type: 'remove', brackets: '[' }] }),
  'Put the first name first': () => ({ rules: [{ type: 'rearrange', separator: ',', join: ' ', people: true }] }),
  'Move photos into year and month folders': forPhotos('Photos into year and month folders'),
  // It throws the old names away, and with them whatever other rules have done.
  'New name and a number': ({ hasRules }) =>
    hasRules
      ? undefined
      : {
          rules: [
            { type: 'template', text: '{parent}' },
            { type: 'counter', separator: ' ', pad: 'auto', reset: 'folder' },
          ],
        },
}

/** What people often want for such names, the likeliest first. Whether one changes any is for a trial to show. */
export function ideasFor(names: readonly string[], hasRules: boolean): Idea[] {
  const stems = names.map((name) => withPlainDigits(splitName(name).stem))
  const frameExtension = frameExtensionIn(names)
  const situation = { stems, frameExtension, proxies: proxiesIn(names, frameExtension), hasRules }
  return Object.entries(IDEAS).flatMap(([title, propose]) => {
    const idea = propose(situation)
    return idea ? { ...idea, title } : []
  })
}
