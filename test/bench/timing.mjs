import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { HOME, SCRATCH } from './files.mjs'

const OUTPUT = join(SCRATCH, 'output')

// Nothing else is passed on: extra certificates, say, slow every start of Node, and would flatter the ratios.
const ENVIRONMENT = { PATH: process.env.PATH, NAMESAKE_HOME: HOME }

export const FOUR_RULES = [
  { type: 'regex', pattern: '_0*(\\d+)', with: ' $1' },
  { type: 'case', mode: 'lower', target: 'name' },
  { type: 'replace', find: 'img', with: 'rome' },
  { type: 'counter', pad: 7, separator: '-' },
]

export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1]
}

/** Runs a whole process with its output in a file, and gives its time in milliseconds. */
export function timed([command, ...args], options = {}) {
  const output = fs.openSync(OUTPUT, 'w')
  const startedAt = performance.now()
  const { status, stderr } = spawnSync(command, args, {
    env: ENVIRONMENT,
    stdio: ['pipe', output, 'pipe'],
    ...options,
  })
  const time = performance.now() - startedAt
  fs.closeSync(output)
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}: ${stderr}`)
  return time
}

export function lastOutput() {
  return fs.readFileSync(OUTPUT, 'utf8')
}

/** Runs the rivals in turns, so that a busy spell of the machine hits all alike, and gives each one's median. */
export function inTurns(rounds, ...rivals) {
  const times = Array.from({ length: rounds }, () => rivals.map((rival) => rival()))
  return rivals.map((_, index) => median(times.map((round) => round[index])))
}

export function report(work, own, beside, other, target, unit = 'ms') {
  const ratio = own / other
  const verdict = target === undefined ? '' : `${target}, ${ratio <= target ? 'met' : 'missed'}`
  console.log(
    `| ${work} | ${Math.round(own)} ${unit} | ${beside}: ${Math.round(other)} ${unit} | ${ratio.toFixed(2)} | ${verdict} |`,
  )
}
