import { type Answer, MEDIA, type Question, TAKEN } from '../base/facts'
import { oneOf } from '../base/phrases'
import { type CompiledToken, padder, type TokenCompiler } from './compiled-token'
import { dateWriter } from './dates'
import type { Options } from './options'

const ALGORITHMS = ['sha256', 'md5', 'sha1', 'sha384', 'sha512'] as const

/** A token that reads the file. `pick` gives what the user typed a format for; any other slash would make a subfolder. */
function asking(question: Question, pick: (answer: Answer) => string | undefined): CompiledToken {
  return {
    needs: { questions: [question] },
    read({ entry, facts }) {
      const answer = facts.known(entry.main ?? entry, question)
      return answer?.problem ? { problem: answer.problem } : answer && pick(answer)
    },
  }
}

/** A value from a file, as one part of a name. */
function asPart(value: string | number | undefined): string | undefined {
  return value === undefined
    ? undefined
    : String(value)
        .replace(/\p{Cc}+/gu, ' ')
        .trim()
        .replaceAll('/', '_')
}

function word(field: 'camera' | 'lens' | 'artist' | 'album' | 'title'): TokenCompiler {
  return () => asking(MEDIA, (answer) => asPart(answer[field]))
}

function number(field: 'width' | 'height' | 'iso' | 'track' | 'year'): TokenCompiler {
  return (options) => {
    const pad = padder(options)
    return asking(MEDIA, (answer) => pad(asPart(answer[field])))
  }
}

function taken(options: Options): CompiledToken {
  const write = dateWriter(options)
  const hasZone = options.text('zone') !== undefined
  return asking(TAKEN, ({ taken: time, isTakenInUtc }) =>
    time === undefined ? undefined : write({ time, is: hasZone && isTakenInUtc ? 'instant' : 'clock' }),
  )
}

function duration(options: Options): CompiledToken {
  const pad = padder(options)
  const write = options.text('format') === undefined ? undefined : dateWriter(options)
  return asking(MEDIA, (answer) => {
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
  return asking({ kind: 'hash', option: algorithm }, ({ text }) => text?.slice(0, length))
}

function byOption(kind: Question['kind'], option: string, example: string): TokenCompiler {
  return (options) => {
    const value = options.text(option)
    if (!value?.trim()) throw options.fault(`${option}= is missing`, `write {${kind} ${option}=${example}}`)
    return asking({ kind, option: value }, ({ text }) => asPart(text))
  }
}

/** The tokens that need a file's content. */
export const CONTENT_TOKENS: [string, TokenCompiler][] = [
  ['taken', taken],
  ['hash', hash],
  ['width', number('width')],
  ['height', number('height')],
  ['duration', duration],
  ['camera', word('camera')],
  ['lens', word('lens')],
  ['iso', number('iso')],
  ['exif', byOption('exif', 'tag', 'Artist')],
  ['artist', word('artist')],
  ['album', word('album')],
  ['title', word('title')],
  ['track', number('track')],
  ['year', number('year')],
  ['command', byOption('command', 'run', '"program --flag"')],
]
