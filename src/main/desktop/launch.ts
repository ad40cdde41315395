import type { Launch } from '../workspace/calls'

/** The paths and preset among the app's arguments. Other flags are Chromium's. Unpackaged, the first path is the app itself. */
export function parseLaunch(args: readonly string[], isUnpackaged: boolean): Launch {
  const launch: Launch = { paths: [] }
  const rest = [...args]
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') launch.paths.push(...rest.splice(0))
    else if (argument === '--preset') launch.preset = rest.shift() ?? ''
    else if (argument.startsWith('--preset=')) launch.preset = argument.slice('--preset='.length)
    else if (!argument.startsWith('-')) launch.paths.push(argument)
  }
  if (isUnpackaged) launch.paths.shift()
  return launch
}
