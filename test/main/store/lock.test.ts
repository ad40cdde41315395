import { expect } from 'vitest'
import { tryLock } from '../../../src/main/store/lock'
import { test } from '../../support/sandbox'

test('a lock has one holder at a time', ({ box }) => {
  const unlock = tryLock(box.path('lock'))
  expect(tryLock(box.path('lock'))).toBeUndefined()
  unlock()
  const again = tryLock(box.path('lock'))
  expect(again).toBeTypeOf('function')
  again()
})
