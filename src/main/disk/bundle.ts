import { join, relative } from 'node:path'
import { withSlashes } from './bytes'
import { fs } from './fs'

/** Every file of the built window, by its path within it. */
export function readBundle(root: string, folder = root, files = new Map<string, Buffer>()): Map<string, Buffer> {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) readBundle(root, path, files)
    else files.set(withSlashes(relative(root, path)), fs.readFileSync(path))
  }
  return files
}
