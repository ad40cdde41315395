import { at } from '../base/collections'
import type { Work } from '../base/work'
import { type FileKind, isOfKind, kindsOf } from '../names/file-types'
import { quotedValue } from '../template/quoting'
import { findWritten } from './date-formats'
import type { Piece } from './pieces'
import type { Sample } from './sample'

const TAGS: Record<FileKind, string[]> = {
  pictures: ['camera', 'make', 'lens', 'width', 'height'],
  films: ['camera', 'width', 'height'],
  music: ['artist', 'albumartist', 'album', 'title', 'track', 'track pad=2', 'disc', 'year', 'genre'],
  documents: ['title', 'author'],
}
const FILTERS = ['', ' | lower', ' | upper', ' | title', ' | kebab', ' | snake']

/** What a token gives for a row. */
export function* tokenValue(sample: Sample, token: string, row: number): Work<string | undefined> {
  const [name] = yield* sample.run([{ type: 'template', text: token }], [row])
  return name?.problem ? undefined : name?.stem
}

function* datePieces(sample: Sample, row: number, wanted: string, source: 'taken' | 'modified'): Work<Piece[]> {
  const time = Date.parse(`${yield* tokenValue(sample, `{${source} format=%FT%H:%M:%S.%L}`, row)}Z`)
  // Any file's year may be this one by chance, and its time of day means little without the day.
  const isTelling = (fields: string): boolean => source === 'taken' || /Y.|.Y/.test(fields)
  return (Number.isNaN(time) ? [] : findWritten(time, wanted))
    .filter(({ fields }) => isTelling(fields))
    .map(({ start, end, format, oddness }) => ({
      text: wanted.slice(start, end),
      cost: (source === 'taken' ? 1.5 : 2) + oddness,
      token: `{${source} format=${quotedValue(format)}}`,
    }))
}

function counterPieces(position: number, wanted: string): Piece[] {
  return [...new Set(wanted.match(/\d{1,9}/g))].flatMap((text) => {
    const pad = text.startsWith('0') && text.length > 1 ? ` pad=${text.length}` : ''
    const start = Number(text) - position
    // A rule that leaves some rows out does not count them, so a smaller number may still be a plain counter.
    const plain = start <= 1 ? ['', ' reset=folder'] : []
    const isRound = start === 0 || /^\d00+1?$|^\d+01$/.test(String(start))
    const isYear = !isRound && /^(?:19|20)\d\d$/.test(text)
    // Shots are numbered in tens, which leaves room for more.
    const inTens =
      Number(text) === 10 * (position + 1) ? [{ text, cost: 3.4, token: `{n${pad} start=10 step=10}` }] : []
    return [
      ...inTens,
      ...plain.map((reset) => ({
        text,
        cost: (start === 1 ? 1.9 : 2.4) + (reset ? 0.2 : 0),
        token: `{n${pad}${reset}}`,
      })),
      ...(start >= 0 && start !== 1 && !isYear
        ? [{ text, cost: isRound ? 3.8 : 4.4, token: `{n${pad} start=${start}}` }]
        : []),
    ]
  })
}

/** The parts of a new name that its folder, its place in the list, its dates or its tags would give. */
export function* filePiecesOf(sample: Sample, row: number, wanted: string): Work<Piece[]> {
  const { extension } = at(sample.names, row)
  const kinds = kindsOf(extension)
  const pieces = sample.isCounted(row) ? counterPieces(row, wanted) : []
  for (const tag of ['parent', 'parent up=2', ...kinds.flatMap((kind) => TAGS[kind])]) {
    const value = yield* tokenValue(sample, `{${tag}}`, row)
    const [firstWord] = value?.toLowerCase().match(/[\p{L}\d]+/u) ?? []
    for (const filter of firstWord && wanted.toLowerCase().includes(firstWord) ? FILTERS : []) {
      const token = `{${tag}${filter}}`
      const text = yield* tokenValue(sample, token, row)
      if (!text || !wanted.includes(text)) continue
      pieces.push({ text, token, cost: (/^\d+$/.test(text) ? 1.5 : 0.5) + (filter ? 0.3 : 0) })
      break
    }
  }
  if (!/\d\d/.test(wanted)) return pieces
  const taken = isOfKind(extension, ['pictures', 'films']) ? yield* datePieces(sample, row, wanted, 'taken') : []
  return [...pieces, ...taken, ...(yield* datePieces(sample, row, wanted, 'modified'))]
}
