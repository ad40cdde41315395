import { createHash } from 'node:crypto'
import { ensure, inGroups } from '../../shared/base/collections'
import { ExpectedError } from '../../shared/base/errors'
import { allOf } from '../../shared/base/phrases'
import { codeOf } from '../disk/errors'

/** One of Namesake's own files cannot be trusted. The message says why. */
class DamagedError extends ExpectedError {}

const FORMAT_VERSION = 2
const READABLE_VERSIONS = [1, FORMAT_VERSION]

// Long lists are cut into lines, since one string cannot hold a million paths.
const RECORDS_PER_LINE = 500

export type Sections = Record<string, Iterable<unknown>>

/** The lines of a record file: a header, the sections, and a checksum of both. */
export function* encodeRecords(header: object, sections: Sections): Generator<string> {
  const hash = createHash('sha256')
  function line(value: object): string {
    const text = JSON.stringify(value)
    hash.update(text)
    return text
  }
  yield line({ version: FORMAT_VERSION, ...header })
  for (const [name, records] of Object.entries(sections)) {
    for (const piece of inGroups(records, RECORDS_PER_LINE)) yield line({ [name]: piece })
  }
  yield JSON.stringify({ sha256: hash.digest('hex') })
}

function parseLine(bytes: Buffer, lineNumber: number): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(bytes.toString())
    if (typeof value === 'object' && value !== null) return value as Record<string, unknown>
  } catch {
    // Reported below, like a line that parses to something else.
  }
  throw new DamagedError(`line ${lineNumber} cannot be read`)
}

function checkVersion({ version }: Record<string, unknown>): void {
  if (!READABLE_VERSIONS.some((known) => known === version))
    throw new DamagedError(
      `it has format version ${JSON.stringify(version)}, and this Namesake reads ${allOf(READABLE_VERSIONS.map(String))}`,
    )
}

/** One line of a record file. The header comes as the section `header`, and each line after the checksum as `tail`. */
export interface Piece {
  section: string
  records: unknown[]
}

/** Reads a record file line by line. Its pieces can be trusted only once the last has come without an error. */
export function* readPieces(lines: Iterable<Buffer>): Generator<Piece> {
  const hash = createHash('sha256')
  let lineNumber = 0
  let isChecked = false
  for (const line of lines) {
    if (isChecked) {
      yield { section: 'tail', records: [line.toString()] }
      continue
    }
    const value = parseLine(line, ++lineNumber)
    if (lineNumber > 1 && 'sha256' in value) {
      if (value.sha256 !== hash.digest('hex')) throw new DamagedError('its checksum does not match')
      isChecked = true
      continue
    }
    hash.update(line)
    if (lineNumber === 1) checkVersion(value)
    for (const [section, records] of Object.entries(lineNumber === 1 ? { header: [value] } : value))
      if (Array.isArray(records)) yield { section, records }
  }
  if (!isChecked) throw new DamagedError('its end is missing')
}

/** The records of each section. The checksum vouches for their shapes: these are the bytes that were written. */
export function readSections(lines: Iterable<Buffer>): <Record>(section: string) => Record[] {
  const sections = new Map<string, unknown[]>()
  for (const { section, records } of readPieces(lines)) ensure(sections, section, () => []).push(...records)
  return <Record>(section: string) => (sections.get(section) ?? []) as Record[]
}

/** Checks a whole record file, and keeps only its header. */
export function readHeader<Header>(lines: Iterable<Buffer>): Header {
  let header: unknown
  for (const { records } of readPieces(lines)) header ??= records[0]
  return header as Header
}

/** The header alone, unchecked: good for a guess, and no more. */
export function peekHeader<Header>(lines: Iterable<Buffer>): Header {
  const [first] = readPieces(lines)
  return first?.records[0] as Header
}

/** Whether an error says that one of Namesake's own files is damaged or cannot be read. */
export function isUnreadable(error: unknown): boolean {
  return error instanceof DamagedError || codeOf(error) !== undefined
}

/** Undefined if the file is damaged or cannot be read. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (isUnreadable(error)) return undefined
    throw error
  }
}
