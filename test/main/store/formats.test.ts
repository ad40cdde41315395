// Each folder of test/formats is a data folder as some release left it. Its paths start with /namesake-sample.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, vi } from 'vitest'
import { drivesOf } from '../../../src/main/disk/drives'
import { SavedSettings } from '../../../src/main/store/settings'
import { openStore, readJson } from '../../../src/main/store/store'
import { type Sandbox, test } from '../../support/sandbox'
import { readTree } from '../../support/tree'

const SAMPLE_ROOT = '/namesake-sample'

function signatureOf(lines: string[]) {
  const end = lines.findIndex((line) => line.startsWith('{"sha256"'))
  return {
    end,
    signature: JSON.stringify({ sha256: createHash('sha256').update(lines.slice(0, end).join('')).digest('hex') }),
  }
}

/** Copies a sample, with its paths and drives moved to the test's own folder and its checksums made anew. */
function install(box: Sandbox, version: string) {
  const drives = `"drives":${JSON.stringify([{ ...drivesOf([box.folder])[0], folder: box.folder }])}`
  fs.cpSync(join('test/formats', version), box.home, { recursive: true })
  for (const name of fs
    .readdirSync(box.home, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(?:jsonl|next)$/.test(path))) {
    const original = fs.readFileSync(join(box.home, name), 'utf8').split('\n')
    const { end, signature } = signatureOf(original)
    expect(original[end]).toBe(signature)
    const lines = original.map((line) =>
      line.replaceAll(SAMPLE_ROOT, box.folder).replace(/"drives":\[.*?\]/g, () => drives),
    )
    lines[end] = signatureOf(lines).signature
    fs.writeFileSync(join(box.home, name), lines.join('\n'))
  }
}

describe.for(['1', '2'])('version %s', (version) => {
  // Batch 1 is cleared. 2 renamed a folder and its file, 3 made a copy and was undone, and 4 was killed in a swap.
  function plant(box: Sandbox) {
    install(box, version)
    const [parked] = /\.namesake-\w+-\d+/.exec(fs.readFileSync(join(box.home, 'journal.jsonl'), 'utf8'))
    box.plant('DAY/CAF\udce9.txt', '2.txt', parked)
    for (const [name, content] of [
      [parked, '1'],
      ['2.txt', '2'],
    ]) {
      fs.writeFileSync(box.path(name), content)
      fs.utimesSync(box.path(name), 1e9, 1e9)
    }
    const renamed = Buffer.concat([Buffer.from(box.path('DAY/CAF')), Buffer.of(0xe9), Buffer.from('.txt')])
    fs.utimesSync(renamed, 1e9, 1e9)
  }

  test.for([
    ['--finish', { '1.txt': '2', '2.txt': '1' }],
    ['--rollback', { '1.txt': '1', '2.txt': '2' }],
  ] as const)(
    'its journal is settled with %s, and its history still undoes and redoes',
    ([settlement, swapped], { box }) => {
      plant(box)
      expect(box.json(['history']).batches.map(({ id, mode, state }) => `${id} ${mode} ${state}`)).toEqual([
        '4 rename interrupted',
        '3 copy undone',
        '2 rename done',
      ])
      expect(box.run(['recover', settlement]).status).toBe(0)
      // The copy's source is the file that batch 4 moves.
      if (settlement === '--rollback')
        expect([box.run(['redo', '3']).status, box.run(['undo', '3']).status]).toEqual([0, 0])
      expect(box.run(['undo', '2'])).toMatchObject({ status: 0, stderr: '' })
      expect(box.tree()).toEqual({ ...swapped, 'day/caf\udce9.txt': 'DAY/CAF\udce9.txt' })
    },
  )

  test('its batch is abandoned and taken up again, in a folder that has moved', ({ box }) => {
    plant(box)
    expect(box.run(['recover', '--abandon']).stderr).toMatch(/This is .*1\.txt/)
    const moved = join(box.scratch, 'moved')
    fs.renameSync(box.folder, moved)
    fs.mkdirSync(box.folder)
    expect(box.run(['recover', '4', '--finish', '--at', moved]).status).toBe(0)
    expect(box.run(['undo', '2', '--at', moved]).status).toBe(0)
    expect(readTree(moved)).toMatchObject({ '1.txt': '2', '2.txt': '1', 'day/caf\udce9.txt': 'DAY/CAF\udce9.txt' })
  })
})

describe('version 1', () => {
  test('its preset, settings and cleared ids open', ({ box }) => {
    install(box, '1')
    box.plant('a b.txt')
    expect(box.json(['rename', '--preset', 'Tidy: all']).rows[0].to).toBe('A_B_001.txt')
    vi.stubEnv('NAMESAKE_HOME', box.home)
    expect(new SavedSettings().state).toEqual({ ...readJson(openStore(), 'settings.json'), version: 2, options: {} })
    for (const name of [
      'journal.jsonl',
      ...fs
        .readdirSync(join(box.home, 'history'))
        .filter((file) => /^\d/.test(file))
        .map((file) => `history/${file}`),
    ])
      fs.rmSync(join(box.home, name))
    expect(box.json(['rename', '--case', 'upper', '--apply']).batch).toBe('2')
  })
})

test('settings of version 2 open with the options of their rules', ({ box }) => {
  fs.cpSync('test/formats/settings/2.json', join(box.home, 'settings.json'))
  vi.stubEnv('NAMESAKE_HOME', box.home)
  expect(new SavedSettings().state).toEqual(readJson(openStore(), 'settings.json'))
})
