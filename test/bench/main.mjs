// npm run bench [-- PART…]. The parts are the keys below; with none, all run.
import { cpus, totalmem } from 'node:os'
import { growth, listing, memory, photos, preview, renaming, rules, start } from './command-line.mjs'
import { removeScratch } from './files.mjs'
import { example, typing } from './window.mjs'

const PARTS = { start, renaming, preview, rules, photos, listing, growth, memory, typing, example }
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)
const unknown = wanted.find((part) => !(part in PARTS))
if (unknown) throw new Error(`There is no part "${unknown}"; there are ${Object.keys(PARTS).join(', ')}`)

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.versions.node}\n`,
)
console.log('| Work | Namesake | Beside | Ratio | Target |\n| --- | --- | --- | --- | --- |')
try {
  for (const part of wanted) await PARTS[part]()
} finally {
  removeScratch()
}
