import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run, tool } from './tools.mjs'

/** A folder may import only from those in front of it, so no two can import each other. */
const ORDER = {
  shared:
    'base names dates sequences choose rule-parts template tables rules stack learn presets preview plan conventions api',
  main: 'disk metadata store engine pipeline cli workspace serve desktop',
  renderer:
    'styles controls notices connection picker batches presets rules list details history footer actions toolbar',
}
// The one exception: this command starts the server, and through it a workspace.
const SERVE_COMMAND = 'src/main/cli/serve.ts'
const CONFIG = join(ROOT, 'biome.folder-order.json')

function overridesFor(layer) {
  const order = ORDER[layer].split(' ')
  const folders = readdirSync(join(ROOT, 'src', layer), { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return folders.map(({ name }) => {
    if (!order.includes(name)) throw new Error(`Add src/${layer}/${name} to ORDER in scripts/steps/folder-order.mjs`)
    const group = [...order.slice(order.indexOf(name) + 1).map((later) => `**/${later}/**`), '!**/shared/**']
    const patterns = [{ group, message: `${name} may use only the folders in front of it in: ${ORDER[layer]}` }]
    return {
      includes: [`src/${layer}/${name}/**`, `!${SERVE_COMMAND}`],
      linter: { rules: { style: { noRestrictedImports: { level: 'error', options: { patterns } } } } },
    }
  })
}

/** Has Biome check the order. Its own format would take twenty lines for each folder, so they are written here. */
export function checkFolderOrder() {
  const overrides = Object.keys(ORDER).flatMap(overridesFor)
  writeFileSync(CONFIG, JSON.stringify({ overrides }))
  try {
    return run([
      ...tool('biome', '@biomejs/biome'),
      'lint',
      `--config-path=${CONFIG}`,
      '--only=style/noRestrictedImports',
      'src',
    ])
  } finally {
    rmSync(CONFIG)
  }
}
