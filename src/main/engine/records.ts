import { createHash } from 'node:crypto'
import { ExpectedError } from '../../shared/errors'

/** One of Namesake's own files cannot be trusted. The message says why. */
export class DamagedError extends ExpectedError {}

const FORMAT_VERSION = 1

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
    const piece: unknown[] = []
    for (const record of records) if (piece.push(record) === RECORDS_PER_LINE) yield line({ [name]: piece.splice(0) })
    if (piece.length > 0) yield line({ [name]: piece })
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
  if (version !== FORMAT_VERSION)
    throw new DamagedError(
      `it has format version ${JSON.stringify(version)}, and this Namesake reads ${FORMAT_VERSION}`,
    )
}

export interface Decoded {
  header: Record<string, unknown>
  sections: Map<string, unknown[]>
  /** What was appended after the checksum. */
  tail: string
}

export function decodeRecords(bytes: Buffer): Decoded {
  const hash = createHash('sha256')
  const sections = new Map<string, unknown[]>()
  let header: Record<string, unknown> | undefined
  for (let start = 0, lineNumber = 1; start < bytes.length; lineNumber++) {
    const newline = bytes.indexOf('\n', start)
    const line = bytes.subarray(start, newline < 0 ? bytes.length : newline)
    start += line.length + 1
    const value = parseLine(line, lineNumber)
    if (header && 'sha256' in value) {
      if (value.sha256 !== hash.digest('hex')) throw new DamagedError('its checksum does not match')
      return { header, sections, tail: bytes.toString('utf8', start) }
    }
    hash.update(line)
    if (!header) checkVersion(value)
    for (const [name, records] of header ? Object.entries(value) : []) {
      const section = sections.get(name) ?? []
      if (Array.isArray(records)) section.push(...records)
      sections.set(name, section)
    }
    header ??= value
  }
  throw new DamagedError('its end is missing')
}
