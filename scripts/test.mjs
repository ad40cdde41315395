import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { findElectron, hasDisplay } from './steps/electron.mjs'
import { build, install } from './steps/prepare.mjs'
import { findOnPath, ROOT, readJson, run, tool } from './steps/tools.mjs'

const REPORTS = 'test-results/reports'

function runUnitTests() {
  const report = `${REPORTS}/vitest.json`
  const isGreen = run([
    ...tool('vitest'),
    'run',
    '--reporter=default',
    '--reporter=json',
    `--outputFile.json=${report}`,
  ])
  const { numPassedTests = 0, numFailedTests = 0, numPendingTests = 0 } = readJson(report) ?? {}
  return { passed: numPassedTests, failed: numFailedTests || Number(!isGreen), skipped: numPendingTests }
}

function runEndToEndTests() {
  const xvfb = hasDisplay() ? [] : [findOnPath('xvfb-run'), '-a', '-s', '-screen 0 1600x1000x24 -noreset']
  const electron = hasDisplay() || xvfb[0] ? findElectron() : undefined
  const hosts = process.env.NAMESAKE_TEST_HOSTS ?? (electron ? 'electron' : 'browser')
  console.log(`End-to-end tests on: ${hosts}`)
  const report = `${REPORTS}/playwright.json`
  const projects = hosts.split(',').map((host) => `--project=${host}`)
  const env = { ...process.env, NAMESAKE_TEST_ELECTRON: electron, PLAYWRIGHT_JSON_OUTPUT_FILE: report }
  const isGreen = run(
    [...(electron ? xvfb : []), ...tool('playwright', '@playwright/test'), 'test', '--reporter=list,json', ...projects],
    { env },
  )
  const { expected = 0, unexpected = 0, skipped = 0 } = readJson(report)?.stats ?? {}
  return { passed: expected, failed: unexpected || Number(!isGreen), skipped }
}

install()
build()
rmSync(join(ROOT, REPORTS), { recursive: true, force: true })
const results = [runUnitTests(), runEndToEndTests()]
const total = (kind) => results.reduce((sum, result) => sum + result[kind], 0)
console.log(`tests: ${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`)
process.exitCode = total('failed') > 0 ? 1 : 0
