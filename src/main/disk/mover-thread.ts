import { workerData } from 'node:worker_threads'
import { at } from '../../shared/base/collections'
import { moveNoReplace } from './move'
import { MoverMemory } from './mover-memory'

const { paths, memory } = workerData as { paths: string; memory: SharedArrayBuffer }
const progress = new MoverMemory(memory)
const list = paths.split('\0')
// The first move loads koffi, so that closing the memory waits for that too. Node aborts if it ends a thread in mid-load.
for (let index = 0; index < list.length; index += 2) {
  if (!progress.attempt(() => moveNoReplace(at(list, index), at(list, index + 1)))) break
}
