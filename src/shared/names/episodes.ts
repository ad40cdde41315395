import { isOfKind } from './file-types'
import { isSubtitle } from './subtitles'

/** An episode's number, and where it stands in a name. */
export interface EpisodeNumber {
  start: number
  end: number
  /** `S01E02`, or `S01E05-E06`. */
  text: string
  /** As the name has it. */
  written: string
}

const START = String.raw`(?<![\p{L}\d])`
const END = String.raw`(?![\p{L}\d])`
// The surer form first: `Top Gear 4x4 S01E02`.
const FORMS = [
  String.raw`${START}s(\d{1,4})[ ._-]?(?:ep?|x)(\d{1,4})(?!\d)`,
  String.raw`${START}(\d{1,2})[xe](\d{1,3})(?=[xe]\d{1,3}${END}|[^\p{L}\d]|$)`,
]
const FURTHER = /(?:[-_. ]s?(\d{1,4})[ex]|[-_. &+]?e|-?x|-)(\d{1,4})(?![\d]|[a-df-wyz])/iy
const MOST_IN_ONE_FILE = 4
const CODEC_OR_SIZE = /^(?:s?\d+[ ._-]?x26[456]|(?:16|21)x9|(16|24|32|[4-9]\d)x\1|[5-9]\dx\d+|\d+x(?:480|576|720))$/i
const EVERYDAY_PRODUCT = /^(?:4x4|9x16|24x7|4x[124]00)$/i
const TAG = String.raw`${START}(?:\d{3,4}[pi]|[248]k|uhd|hdr\d*|[hps]dtv|web[-. ]?(?:dl|rip)|blu-?ray|(?:b[dr]|dvd|hd|tv)rip|remux|[xh]\.?26[456]|hevc|xvid|divx|\d+-?bit|aac[\d.]*|e?ac-?3|dd[p+]?[257]\.?[01]|dts|amzn|dsnp|hmax|atvp|repack)${END}|\[`
// These are words too, and are tags only in capitals.
const CAPITAL_TAG = `${START}(?:WEB|NF|HULU|PROPER|[iI]NTERNAL|MULT[Ii]|DVD|GERMAN|FRENCH|VOSTFR|DUBBED|SUBBED|EXTENDED|UNCUT)${END}`

// Built on first use: patterns with classes of letters would cost every command milliseconds at its start.
let forms: RegExp[] | undefined
let tags: RegExp[] | undefined

const twoDigits = (number: number): string => String(number).padStart(2, '0')

export function findEpisode(name: string): EpisodeNumber | undefined {
  forms ??= FORMS.map((form) => new RegExp(form, 'giu'))
  for (const form of forms) {
    const match = [...name.matchAll(form)].find(([text]) => !CODEC_OR_SIZE.test(text))
    if (!match) continue
    const [season, first] = [Number(match[1]), Number(match[2])]
    let [last, end] = [first, match.index + match[0].length]
    for (;;) {
      FURTHER.lastIndex = end
      const [further, itsSeason = season, number] = FURTHER.exec(name) ?? []
      if (
        !further ||
        Number(itsSeason) !== season ||
        Number(number) <= last ||
        Number(number) >= last + MOST_IN_ONE_FILE
      )
        break
      ;[last, end] = [Number(number), end + further.length]
    }
    return {
      start: match.index,
      end,
      written: name.slice(match.index, end),
      text: `S${twoDigits(season)}E${twoDigits(first)}${last > first ? `-E${twoDigits(last)}` : ''}`,
    }
  }
  return undefined
}

/** Whether an episode's number may as well be a size or a count: the `2x4` of a plank, or the `10x15` of a print. */
export function mayBeSize({ written }: EpisodeNumber, extension: string): boolean {
  if (/^s|^\d+[xe]0/i.test(written)) return false
  const isPlayed = extension === '' || isSubtitle(extension) || isOfKind(extension, ['films', 'music'])
  return !isPlayed || EVERYDAY_PRODUCT.test(written)
}

/** Dots stand for spaces only in a text that has none: `Mr. Robot` keeps its own. */
function asWords(text: string): string {
  const trimmed = text.replace(/^[\s._\-–)\]]+|(?<![\s._\-–([])[\s._\-–([]+$/g, '')
  return trimmed.replace(trimmed.includes(' ') ? /[\s_]+/g : /[._]+/g, ' ')
}

/** The show, from what stands before the number. A group's name in brackets may lead it. */
export function showIn(before: string): string {
  return asWords(before.replace(/^(?:\s*\[[^\]]*\])+/, ''))
}

/** The episode's title, from what follows the number, up to the release's first tag. */
export function titleIn(after: string): string {
  tags ??= [new RegExp(TAG, 'iu'), new RegExp(CAPITAL_TAG, 'u')]
  const cut = Math.min(...tags.map((tag) => tag.exec(after)?.index ?? after.length))
  // `S01E02-GROUP` has no title.
  return /^(?:-[\p{L}\d]+|v\d)$/u.test(after.slice(0, cut).trim()) ? '' : asWords(after.slice(0, cut))
}
