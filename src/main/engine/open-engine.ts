import { openDisk } from '../disk/disk'
import { openStore } from '../store/store'
import { Engine } from './engine'

export function openEngine(): Engine {
  return new Engine(openDisk(), openStore())
}
