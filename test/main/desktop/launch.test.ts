import { expect, it } from 'vitest'
import { parseLaunch } from '../../../src/main/desktop/launch'

it("takes paths and a preset, and passes over Chromium's flags", () => {
  expect(parseLaunch(['--no-sandbox', 'a', '--preset', 'p.json', '--', '-b'], false)).toEqual({
    paths: ['a', '-b'],
    preset: 'p.json',
  })
})

it('does not take the unpackaged app for a path', () => {
  expect(parseLaunch(['--inspect=0', '.', 'a', '--preset=p.json'], true)).toEqual({ paths: ['a'], preset: 'p.json' })
})
