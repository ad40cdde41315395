import { workerData } from 'node:worker_threads'
import { at } from '../../shared/base/collections'
import { moveNoReplace } from './move'
import { MoverBoard } from './mover-board'

const { paths, memory } = workerData as { paths: string; memory: SharedArrayBuffer }
const board = new MoverBoard(memory)
const list = paths.split('\0')
// The first move loads koffi, so that closing the board waits for that too. Node aborts if it ends a thread in mid-load.
for (let index = 0; index < list.length; index += 2) {
  if (!board.attempt(() => moveNoReplace(at(list, index), at(list, index + 1)))) break
}
