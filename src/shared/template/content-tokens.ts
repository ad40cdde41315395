import { type Answer, MEDIA, type Question, TAKEN } from '../base/facts'
import { oneOf } from '../base/phrases'
import { FORBIDDEN_ON_WINDOWS } from '../names/volume'
import type { RuleRow } from '../rule-parts/row'
import { type CompiledToken, padder, type TokenCompiler } from './compiled-token'
import { dateWriter } from './dates'
import type { Options } from './options'

const ALGORITHMS = ['sha256', 'md5', 'sha1', 'sha384', 'sha512'] as const

type FieldOf<Value> = {
  [Field in keyof Answer]-?: NonNullable<Answer[Field]> extends Value ? Field : never
}[keyof Answer]

/** A token that reads the file. `what` is its value in plain words. */
function asking(
  question: Question,
  what: string,
  pick: (answer: Answer, row: RuleRow) => string | undefined,
): CompiledToken {
  return {
    needs: { questions: [question] },
    lack: `No ${what} in this file`,
    read(row) {
      const answer = row.facts.known(row.entry.main ?? row.entry, question)
      return answer?.problem ? { problem: answer.problem } : answer && pick(answer, row)
    },
  }
}

/** A value from a file, as one part of a name: a slash in it would make a subfolder. */
function asPart(value: string | undefined, { entry, hasWindowsNames }: RuleRow): string | undefined {
  const text = value
    ?.replace(/\p{Cc}+/gu, ' ')
    .trim()
    .replaceAll('/', '_')
  return text && hasWindowsNames(entry) ? text.replace(FORBIDDEN_ON_WINDOWS, '_') : text
}

function word(field: FieldOf<string>, what: string = field): [string, TokenCompiler] {
  return [field, () => asking(MEDIA, what, (answer, row) => asPart(answer[field], row))]
}

function number(field: FieldOf<number>, what: string = field): [string, TokenCompiler] {
  return [
    field,
    (options) => {
      const pad = padder(options)
      return asking(MEDIA, what, (answer) => pad(answer[field]?.toString()))
    },
  ]
}

function taken(options: Options): CompiledToken {
  const write = dateWriter(options)
  const hasZone = options.text('zone') !== undefined
  return asking(TAKEN, 'date taken', ({ taken: time, takenIs = 'clock' }) =>
    time === undefined ? undefined : write({ time, is: takenIs === 'instant' && !hasZone ? 'clock' : takenIs }),
  )
}

function duration(options: Options): CompiledToken {
  const pad = padder(options)
  const write = options.text('format') === undefined ? undefined : dateWriter(options)
  return asking({ kind: 'duration' }, 'playing time', (answer) => {
    if (answer.duration === undefined) return undefined
    const seconds = Math.round(answer.duration)
    return write ? write({ time: seconds * 1000, is: 'clock' }) : pad(String(seconds))
  })
}

function hash(options: Options): CompiledToken {
  const given = options.text('algorithm') ?? 'sha256'
  const algorithm = ALGORITHMS.find((known) => known === given.toLowerCase().replace('-', ''))
  if (!algorithm) throw options.wrong('algorithm', oneOf(ALGORITHMS))
  const length = options.wholeNumber('length', 128, [1, 128])
  return asking({ kind: 'hash', option: algorithm }, 'content', ({ text }) => text?.slice(0, length))
}

function byOption(kind: Question['kind'], option: string, example: string): TokenCompiler {
  return (options) => {
    const value = options.text(option)
    if (!value?.trim()) throw options.fault(`${option}= is missing`, `write {${kind} ${option}=${example}}`)
    return asking(
      { kind, option: value },
      kind === 'command' ? 'value for the program to print' : `tag ${value}`,
      ({ text }, row) => asPart(text, row),
    )
  }
}

/** The tokens that need a file's content. */
export const CONTENT_TOKENS: [string, TokenCompiler][] = [
  ['taken', taken],
  ['hash', hash],
  number('width'),
  number('height'),
  ['duration', duration],
  number('fps', 'frame rate'),
  word('make', 'camera maker'),
  word('camera'),
  word('lens'),
  number('iso', 'ISO value'),
  number('rating'),
  ['exif', byOption('exif', 'tag', 'Artist')],
  word('artist'),
  word('albumartist', 'album artist'),
  word('album'),
  word('composer'),
  word('genre'),
  word('title'),
  number('disc', 'disc number'),
  number('track', 'track number'),
  number('year'),
  ['tag', byOption('tag', 'name', 'bpm')],
  word('author'),
  number('pages', 'page count'),
  ['command', byOption('command', 'run', '"program --flag"')],
]
