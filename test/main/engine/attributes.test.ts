import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { findOnPath } from '../../support/command'
import { need, test } from '../../support/sandbox'
import { mountExfat, mountImage, secondDevice, withoutPrivilege } from '../../support/volumes'

const NOBODY = 65534
const PATHS = ['d', 'd/f', 'd/link']

const setTag = (path: string) => spawnSync('setfattr', ['-n', 'user.xdg.tags', '-v', 'Rome', path]).status === 0
const tagOf = (path: string) => String(spawnSync('getfattr', ['--only-values', '-n', 'user.xdg.tags', path]).stdout)

test('a move to another device keeps the owner and group of files, folders and links, and so does its undo', ({
  box,
  skip,
}) => {
  const other = secondDevice(box)
  need(skip, other && process.getuid() === 0, 'root and a second device')
  box.plant('d/f', 'd/link -> f')
  for (const path of PATHS) fs.lchownSync(box.path(path), NOBODY, NOBODY - 1)
  const ownersIn = (folder: string) =>
    PATHS.map((path) => fs.lstatSync(join(folder, path))).map(({ uid, gid }) => [uid, gid])
  const owners = ownersIn(box.folder)
  expect(box.json(['rename', 'd', '--self', '--into', other, '--apply'])).toMatchObject({ status: 0, warnings: [] })
  expect(ownersIn(other)).toEqual(owners)
  box.run(['undo'])
  expect(ownersIn(box.folder)).toEqual(owners)
})

test('it keeps tags, and warns once where the volume takes none', ({ box, skip }) => {
  const [disk, card] = [mountImage(box, 'ext4'), mountExfat(box)]
  box.plant('d/f', 'd/g')
  const tagged = ['d', 'd/f', 'd/g']
  need(
    skip,
    disk && card && findOnPath('setfattr') && tagged.every((path) => setTag(box.path(path))),
    'tags, ext4 and exFAT',
  )
  box.apply('d', '--self', '--into', disk)
  expect(tagged.map((path) => tagOf(join(disk, path)))).toEqual(['Rome', 'Rome', 'Rome'])
  const { status, stderr } = box.run(['rename', join(disk, 'd'), '--self', '--into', card, '--apply'])
  expect(status).toBe(0)
  expect(stderr).toMatch(/^namesake: Warning: .*: Could not keep the extended attributes .* and 2 others\..*\n$/)
})

test('undo removes its own copy of a read-only folder', ({ box, skip }) => {
  const under = withoutPrivilege()
  need(skip, under, 'permissions that count')
  const before = box.plant('d/e/f')
  for (const folder of ['d/e', 'd']) fs.chmodSync(box.path(folder), 0o555)
  expect(box.run(['rename', 'd', '--self', '--mode', 'copy', '--template', 'c', '--apply'], { under }).status).toBe(0)
  expect(['c', 'c/e'].map((folder) => fs.statSync(box.path(folder)).mode & 0o777)).toEqual([0o555, 0o555])
  expect(box.run(['undo'], { under })).toMatchObject({ status: 0, stderr: '' })
  expect(box.tree()).toEqual(before)
})

test('a move to another device keeps times before 1970, and warns where the drive cannot', ({ box, skip }) => {
  const [other, disk] = [secondDevice(box), mountImage(box, 'ext4')]
  need(skip, other && disk, 'a second device and ext4')
  box.plant('d/f', 'd/link -> f')
  const time = new Date('1965-05-05T10:00:00.250Z')
  for (const path of PATHS) fs.lutimesSync(box.path(path), time, time)
  expect(box.json(['rename', 'd', '--self', '--into', other, '--apply'])).toMatchObject({ status: 0, warnings: [] })
  expect(PATHS.map((path) => fs.lstatSync(join(other, path)).mtime)).toEqual([time, time, time])
  // The times of ext4 start in 1901.
  fs.utimesSync(join(other, 'd/f'), time, new Date('1850-01-01'))
  expect(box.run(['rename', join(other, 'd/f'), '--into', disk, '--apply']).stderr).toContain('Could not keep the time')
})
