import fs from 'node:fs'
import { expect } from 'vitest'
import { test } from '../../support/sandbox'

test('check finds the frames of a sequence in other digits, by a file or by its notation', ({ box }) => {
  for (const frame of ['٠١', '٠٢', '٠٤']) fs.writeFileSync(box.path(`a.${frame}.png`), 'x')
  for (const sequence of ['a.٠١.png', 'a.1-4@@.png'])
    expect(box.json(['check', sequence])).toMatchObject({ found: '1-2,4', missing: '3' })
})
