import { buffer } from 'node:stream/consumers'
import { fromBytes, REPLACEMENT } from './bytes'
import { attempt } from './errors'
import { fs } from './fs'

/** The command's arguments. Node garbles bytes that are not UTF-8; Linux still has the originals. */
export function exactArguments(): string[] {
  const given = process.argv.slice(2)
  if (!given.some((argument) => argument.includes(REPLACEMENT))) return given
  const raw = attempt(() => fs.readFileSync('/proc/self/cmdline'))
  return raw ? fromBytes(raw).split('\0').slice(0, -1).slice(-given.length) : given
}

/** Paths from standard input, one a line or ended by NUL. Empty ones are passed over. */
export async function readPathList(byNul: boolean): Promise<string[]> {
  const text = fromBytes(await buffer(process.stdin))
  return (byNul ? text.split('\0') : text.replace(/^\ufeff/, '').split(/\r?\n/)).filter(Boolean)
}
