// Run by `npm run test:install`: it needs the registry, git, and on Linux strace and a display.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { chromium } from '@playwright/test'
import { expect } from 'vitest'
import { canTrace, environment } from '../support/command'
import { need, type Sandbox, test } from '../support/sandbox'

const ROOT = resolve('.')
const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim()

const SOURCES = {
  'npm pack': (box: Sandbox) =>
    join(box.scratch, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', box.scratch).split('\n').at(-1)),
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
}

async function lineMatching(stream: NodeJS.ReadableStream, pattern: RegExp) {
  for await (const line of createInterface(stream)) if (pattern.test(line)) return pattern.exec(line)[0]
  throw new Error(`No line matched ${pattern}`)
}

test.for(Object.keys(SOURCES))(
  'the command line, serve and namesake/sequences work when installed from %s',
  async (source, { box }) => {
    const project = join(box.scratch, 'project')
    fs.mkdirSync(project)
    fs.writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
    run(project, 'npm', 'install', '--loglevel=error', '--no-audit', '--prefer-offline', SOURCES[source](box))
    const namesake = join(project, 'node_modules/.bin/namesake')
    const options = { cwd: box.folder, env: environment(box.home) }

    fs.copyFileSync('test/media/photo.jpg', box.path('é.jpg'))
    fs.copyFileSync('test/media/song.mp3', box.path('s.mp3'))
    execFileSync(
      namesake,
      ['rename', '*.*', '--template', '{name | ascii} {iso | default x}{year | default y}', '--apply'],
      options,
    )
    expect(Object.keys(box.tree())).toEqual(['e 400y.jpg', 's x1999.mp3'])

    const script =
      "import { Sequence } from 'namesake/sequences'\nconst path: string = Sequence.parse('a.1-3#.exr').path(2)\n"
    fs.writeFileSync(join(project, 'script.ts'), script)
    run(
      project,
      join(ROOT, 'node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'script.ts',
    )
    fs.appendFileSync(join(project, 'script.js'), 'console.log(path)')
    expect(run(project, process.execPath, 'script.js')).toBe('a.0002.exr')

    const serve = spawn(namesake, ['serve', '--no-open'], options)
    box.cleanups.push(() => serve.kill())
    expect(await (await fetch(await lineMatching(serve.stdout, /http\S+/))).text()).toContain('<title>Namesake')
    serve.kill()
    expect(await once(serve, 'exit')).toEqual([0, null])
  },
)

test('the packaged Linux app renames a file through the native call', async ({ box, skip }) => {
  need(skip, process.platform === 'linux' && canTrace() && process.env.DISPLAY, 'Linux, strace and a display')
  const output = join(box.scratch, 'dist')
  const runtime = process.env.NAMESAKE_TEST_ELECTRON_DIST
  run(
    ROOT,
    'npx',
    'electron-builder',
    '--linux',
    'dir',
    `-c.directories.output=${output}`,
    ...(runtime ? [`-c.electronDist=${runtime}`] : []),
  )
  const executable = join(output, 'linux-unpacked/namesake')
  // With its fuse set, the app does not run as plain Node, and so prints no 42.
  expect(
    String(spawnSync(executable, ['-p', '6*7'], { env: { ELECTRON_RUN_AS_NODE: '1' }, timeout: 5000 }).stdout),
  ).not.toContain('42')

  fs.copyFileSync('test/media/photo.jpg', box.path('a.jpg'))
  fs.copyFileSync('test/media/film.avi', box.path('b.mov'))
  const trace = join(box.scratch, 'trace')
  const args = ['--no-sandbox', '--remote-debugging-port=0', '--preset', 'Photos by date taken', box.folder]
  const app = spawn(
    'strace',
    ['-f', '--seccomp-bpf', '-qq', '-s', '999', '-o', trace, '-e', 'trace=renameat2', executable, ...args],
    { env: environment(box.home), detached: true },
  )
  const exited = once(app, 'exit')
  box.cleanups.push(() => app.exitCode === null && process.kill(-app.pid, 'SIGKILL'))
  const browser = await chromium.connectOverCDP(await lineMatching(app.stderr, /ws:\S+/), { noDefaults: true })
  app.stderr.resume()
  const [context] = browser.contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  await page.getByRole('button', { name: 'Rename 2 files' }).click()
  await page.getByText('Renamed 2 files.').waitFor()
  await page.evaluate(() => void setTimeout(() => window.close()))
  await exited
  expect(fs.readdirSync(box.folder)).toEqual(['2023-05-06 070809 b.mov', '2024-07-14 233005 a.jpg'])
  expect(fs.readFileSync(trace, 'utf8')).toMatch(/renameat2\(.*233005 a\.jpg", RENAME_NOREPLACE/)
})
