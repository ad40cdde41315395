import { checkFolderOrder } from './steps/folder-order.mjs'
import { install } from './steps/prepare.mjs'
import { run, tool } from './steps/tools.mjs'

install()
const layers = ['shared', 'main', 'renderer'].map((layer) => [...tool('tsc', 'typescript'), '-p', `src/${layer}`])
const results = [
  [...tool('biome', '@biomejs/biome'), 'check', '--error-on-warnings', '.'],
  ...layers,
  tool('knip'),
].map((command) => run(command))
process.exitCode = [...results, checkFolderOrder()].every(Boolean) ? 0 : 1
