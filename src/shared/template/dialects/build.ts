import type { Call, Part, Token } from '../parse'

type Settings = Record<string, string | number | undefined>

export function filter(name: string, position: number, values: string[] = [], settings: Settings = {}): Call {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined)
  return { name, position, values, options: new Map(given.map(([option, value]) => [option, String(value)])) }
}

export function token(name: string, position: number, settings: Settings = {}, filters: Call[] = []): Token {
  return { ...filter(name, position, [], settings), kind: 'token', filters }
}

export function plain(text: string, position: number): Part {
  return { kind: 'text', text, position }
}

/** Parts a template at a pattern with one group. What the group finds goes to `read`; the rest is plain text. */
export function partsBetween(source: string, marks: RegExp, read: (found: string, position: number) => Part[]): Part[] {
  let next = 1
  return source.split(marks).flatMap((piece, index) => {
    const position = next
    next += piece.length
    return index % 2 === 1 ? read(piece, position) : piece ? [plain(piece, position)] : []
  })
}
