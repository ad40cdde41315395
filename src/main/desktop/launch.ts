import { fromBytes, toBytes } from '../disk/bytes'
import { attempt } from '../disk/errors'
import { fs } from '../disk/fs'
import type { Launch } from '../workspace/launch'

/** More paths come on standard input, each ended by NUL. As arguments, names that are not UTF-8 would be garbled. */
export const PATHS_FLAG = '--paths-from-stdin'

const LOCAL_ADDRESS = /^file:\/\/(?:localhost)?(?=\/)/

function readInput(): Buffer {
  return attempt(() => fs.readFileSync(0)) ?? Buffer.alloc(0)
}

/** A Linux desktop may name a file by its address. Its bytes are kept, which Node's own conversion refuses. */
function pathOf(given: string): string {
  if (process.platform === 'win32' || !LOCAL_ADDRESS.test(given)) return given
  const bytes = toBytes(given.replace(LOCAL_ADDRESS, ''))
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_escape, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  return fromBytes(Buffer.from(bytes, 'latin1'))
}

/** The paths and preset among the app's arguments. Other flags are Chromium's. Unpackaged, the first path is the app itself. */
export function parseLaunch(args: readonly string[], isUnpackaged: boolean, input = readInput): Launch {
  const launch: Launch = { paths: [] }
  const rest = [...args]
  let piped: string[] = []
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') launch.paths = launch.paths.concat(rest.splice(0))
    else if (argument === PATHS_FLAG) piped = fromBytes(input()).split('\0').filter(Boolean)
    else if (argument === '--preset') launch.preset = rest.shift() ?? ''
    else if (argument.startsWith('--preset=')) launch.preset = argument.slice('--preset='.length)
    else if (!argument.startsWith('-')) launch.paths.push(argument)
  }
  if (isUnpackaged) launch.paths.shift()
  return { ...launch, paths: launch.paths.concat(piped).map(pathOf) }
}

/** All their paths, and the last preset that any names. */
export function joinLaunches(launches: readonly Launch[]): Launch {
  return {
    paths: launches.flatMap(({ paths }) => paths),
    preset: launches.flatMap(({ preset }) => preset ?? []).at(-1),
  }
}
