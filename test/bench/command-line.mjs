import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { cameraPhotos, filesIn, frame, tree } from './files.mjs'
import { FOUR_RULES, inTurns, lastOutput, report, timed } from './timing.mjs'

const NODE = process.execPath
const CLI = resolve('out/main/cli.js')
const RULES = FOUR_RULES.flatMap((rule) => ['--rule', JSON.stringify(rule)])

const isInstalled = (command) => !spawnSync(command, ['--version']).error
const listOnly = (top) => () => timed([NODE, 'test/bench/list-only.cjs', top])

function previewing(count, folders) {
  const top = tree(count, folders)
  return (hook = []) => {
    const time = timed([NODE, ...hook, CLI, 'rename', '-r', ...RULES], { cwd: top })
    assert.ok(
      lastOutput().includes(
        `rome ${count / folders}-${String(count).padStart(7, '0')}.jpg\n\n${count.toLocaleString('en')} to rename`,
      ),
    )
    return time
  }
}

function listingOf(count, folders) {
  const top = tree(count, folders, frame)
  return (hook = []) => {
    const time = timed([NODE, ...hook, CLI, 'ls', '-r'], { cwd: top })
    assert.equal(lastOutput().split(`/shot.1-${count / folders}@@@@@@@.exr\n`).length - 1, folders)
    return time
  }
}

export function start() {
  const top = tree(3, 1)
  const [own, bare] = inTurns(
    21,
    () => timed([NODE, CLI, 'rename', top, '--case', 'lower']),
    () => timed([NODE, '-e', '0']),
  )
  report('Start, with three files', own, '`node -e 0`', bare, 3)
}

export function renaming() {
  for (const [folders, target] of [
    [1, 1.5],
    [200, 1.25],
  ]) {
    const renamed = (number) => `a_${number}.txt`
    const top = tree(100_000, folders, renamed)
    // Each run takes the names from a_ to b_ or back, so that the next needs no new files.
    const flipping = (run) => () => {
      const before = filesIn(top)
      const [from, to] = before[0].includes('a_') ? ['a_', 'b_'] : ['b_', 'a_']
      spawnSync('sync')
      const time = run(from, to, before)
      const after = new Set(filesIn(top))
      assert.ok(after.size === before.length && before.every((path) => after.has(path.replace(from, to))))
      return time
    }
    const rivals = {
      Namesake: (from, to) => timed([NODE, CLI, 'rename', '-r', '--replace', from, to, '--apply'], { cwd: top }),
      mmv: (from, to) =>
        timed(folders > 1 ? ['mmv', '-r', `*/${from}*`, `${to}#2`] : ['mmv', `${from}*`, `${to}#1`], { cwd: top }),
      rename: (from, to, paths) => timed(['rename', `s/${from}/${to}/`], { cwd: top, input: `${paths.join('\n')}\n` }),
    }
    const names = Object.keys(rivals).filter((name) => name === 'Namesake' || isInstalled(name))
    const [own, ...others] = inTurns(9, ...names.map((name) => flipping(rivals[name])))
    const work = `Rename 100,000 files in ${folders > 1 ? `${folders} folders` : 'one folder'}`
    for (const [index, name] of names.slice(1).entries())
      report(work, own, `\`${name}\``, others[index], name === 'mmv' ? target : undefined)
    if (names.length < 3) console.log(`| ${work} | ${Math.round(own)} ms | needs Debian's mmv and rename | | |`)
  }
}

export function preview() {
  const [own, bare] = inTurns(21, previewing(100_000, 200), listOnly(tree(100_000, 200)))
  report('Preview 100,000 files with four rules', own, 'listing them', bare, 5)
}

export function listing() {
  const [own, bare] = inTurns(21, listingOf(100_000, 200), listOnly(tree(100_000, 200, frame)))
  report('`ls -r` of 100,000 frames', own, 'listing them', bare, 2.5)
}

function cycling(count) {
  const cycled = (number) => `${number}.txt`
  const top = tree(count, 1, cycled)
  const rule = JSON.stringify({ type: 'template', text: `{n start=1 modulo=${count}}` })
  const inodeOf = (number) => fs.statSync(join(top, cycled(number))).ino
  // From 0 up, every name then goes to the next, and the last to the first.
  if (fs.existsSync(join(top, cycled(count)))) fs.renameSync(join(top, cycled(count)), join(top, cycled(0)))
  return () => {
    const before = [inodeOf(count - 1), inodeOf(0)]
    spawnSync('sync')
    const time = timed([NODE, CLI, 'rename', '--rule', rule, '--apply'], { cwd: top })
    assert.deepEqual([inodeOf(0), inodeOf(1)], before)
    return time
  }
}

export function growth() {
  const pairs = {
    'Preview 1,000,000 files': [previewing(1_000_000, 2000), previewing(100_000, 200)],
    '`ls -r` of 1,000,000 frames': [listingOf(1_000_000, 2000), listingOf(100_000, 200)],
    'One cycle of 200,000 files': [cycling(200_000), cycling(20_000)],
  }
  for (const [work, pair] of Object.entries(pairs)) {
    const [large, small] = inTurns(3, ...pair)
    report(work, large, 'a tenth', small, 12)
  }
}

export function memory() {
  function peakOf(run) {
    run(['--require', resolve('test/bench/peak-memory.cjs')])
    return Number(lastOutput().split('\n').at(-1))
  }
  report('Peak memory, `ls -r` of 1,000,000', peakOf(listingOf(1_000_000, 2000)), 'the limit', 600, 1, 'MB')
  report('Peak memory, preview of 1,000,000', peakOf(previewing(1_000_000, 2000)), 'the limit', 1024, 1, 'MB')
  const cwd = tree(1_000_000, 2000)
  const running =
    (ending, ...args) =>
    (hook) => {
      timed([NODE, ...hook, CLI, ...args], { cwd })
      assert.match(lastOutput().slice(-200), ending)
    }
  running(/Renamed 1,000,000/, 'rename', '-r', '--replace', 'IMG', 'Rome', '--apply')([])
  const searching = peakOf(running(/Rome_0000500/, 'history', '--search', 'Rome_0000500'))
  report('Peak memory, undo of 1,000,000', peakOf(running(/Undid .* 1,000,000/, 'undo')), 'the limit', 700, 1, 'MB')
  report('Peak memory, search of that batch', searching, 'the limit', 200, 1, 'MB')
}

export function rules() {
  const running = (rule, count = 100_000) => {
    const cwd = tree(count, count / 500)
    return () => {
      const time = timed([NODE, CLI, 'rename', '-r', '--rule', JSON.stringify(rule)], { cwd })
      assert.ok(lastOutput().includes(`\n\n${count.toLocaleString('en')} to rename`))
      return time
    }
  }
  const regex = running({ type: 'regex', pattern: '^IMG', with: 'Rome' })
  const script = running({ type: 'script', code: 'return name.replace("IMG", "Rome")' })
  const [scripted, plain] = inTurns(7, script, regex)
  report('A script over 100,000 files', scripted, 'a regex rule', plain, 5)
}

export function photos() {
  if (!isInstalled('f2'))
    return console.log('| Preview 5,000 JPEGs by date taken | needs f2, which conda-forge has | | | |')
  const cwd = cameraPhotos(5000)
  const checked = (command) => () => {
    const time = timed(command, { cwd })
    assert.equal(lastOutput().split('2024-07-14 IMG_').length - 1, 5000)
    return time
  }
  const [own, other] = inTurns(
    21,
    checked([NODE, CLI, 'rename', '--template', '{taken} {name}']),
    checked(['f2', '-f', '.*', '-r', '{x.cdt.YYYY}-{x.cdt.MM}-{x.cdt.DD} {f}{ext}', '--no-color']),
  )
  report('Preview 5,000 JPEGs by date taken', own, '`f2`', other, 1)
}
