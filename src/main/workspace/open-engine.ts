import { openDisk } from '../disk/disk'
import { openStore } from '../disk/store'
import { Engine } from '../engine/engine'

export function openEngine(): Engine {
  return new Engine(openDisk(), openStore())
}
