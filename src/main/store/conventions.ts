import type { Pair, Scalar } from 'yaml'
import { InputError, messageOf, within } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import { nestedTooDeep } from '../../shared/base/nesting'
import { oneOf } from '../../shared/base/phrases'
import { type Convention, conventionsIn, isConventionName, parseConvention } from '../../shared/conventions/convention'
import { readTextFile } from '../disk/text-file'
import { openStore } from './store'

const FILE = 'conventions.yaml'
const MOST_SUGGESTED = 50

const EXAMPLE = String.raw`# Naming conventions for "namesake lint". Each is named by its two levels, as in film:dpx.
film:
  dpx: '^[a-z]+_\d{3}\.\d{4,}\.dpx$'
photos:
  dated: '^\d{4}-\d\d-\d\d .+\.[a-z0-9]+$'
tv:
  episodes:
    valid: ['^(?<show>.+) - S(?<season>\d\d)E\d\d - .+\.(mkv|mp4)$']
    known: { missing episode name: '^.+ - S\d\dE\d\d\.(mkv|mp4)$' }
    folder: '{show}/Season {season | number}'
    required: [folder.jpg]
    ignored: ['*.nfo', '*.srt']`

function parseYaml(text: string): unknown {
  const yaml: typeof import('yaml') = require('yaml')
  try {
    // JSON is YAML too. Every value is read as text, so that a folder named 2024 or no stays one.
    const lineCounter = new yaml.LineCounter()
    const document = yaml.parseDocument(
      text.replace(/\r\n?/g, '\n').replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length)),
      // The library's own search for a repeated key compares each with all the others.
      { schema: 'failsafe', logLevel: 'error', uniqueKeys: false, lineCounter },
    )
    if (document.errors[0]) throw document.errors[0]
    yaml.visit(document, {
      Map(_, { items }) {
        const keys = new Set<unknown>()
        for (const { key } of items.filter((item) => yaml.isScalar(item.key)) as Pair<Scalar>[]) {
          if (keys.has(key.value))
            throw new Error(
              `"${key.value}" is given twice, again at line ${lineCounter.linePos(key.range?.[0] ?? 0).line}`,
            )
          keys.add(key.value)
        }
      },
    })
    return document.toJS()
  } catch (error) {
    throw /call stack/.test(messageOf(error))
      ? nestedTooDeep()
      : new InputError(messageOf(error).replace(/:?\n.*/s, ''))
  }
}

function readConventions(file: string | undefined): Map<string, unknown> {
  const store = openStore()
  if (file === undefined && !store.has(FILE)) return new Map()
  const path = file ?? store.locate(FILE)
  return within(`Conventions ${path}`, () => conventionsIn(parseYaml(readTextFile(path, LIMITS.conventionBytes))))
}

/** The names in a file of conventions; without one, in the data folder's. */
export function listConventions(file: string | undefined): string[] {
  return [...readConventions(file).keys()]
}

/** A convention by its name, or a regular expression. */
export function loadConvention(text: string, file: string | undefined): Convention {
  if (file === undefined && !isConventionName(text) && !/^[\w.]+:[\w.]+$/.test(text)) return parseConvention(text)
  const known = readConventions(file)
  if (known.has(text)) return within(`Convention ${text}`, () => parseConvention(known.get(text)))
  if (!isConventionName(text)) return parseConvention(text)
  const advice =
    known.size > 0
      ? `use ${oneOf([...known.keys()].slice(0, MOST_SUGGESTED))}`
      : '"namesake lint --init" writes a file of examples'
  throw new InputError(`There is no convention named ${text}; ${advice}`)
}

/** Writes the example file unless there is one, and gives its path. */
export function initConventions(): { path: string; isNew: boolean } {
  const store = openStore()
  const isNew = !store.has(FILE)
  if (isNew) store.write(FILE, [EXAMPLE])
  return { path: store.locate(FILE), isNew }
}
