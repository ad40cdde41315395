import { basename, dirname, resolve } from 'node:path'
import { joinPath } from '../../shared/base/paths'
import { attempt } from './errors'
import { fs } from './fs'
import { realFolder } from './listing'

/** Where each link lies that an absolute path leads through. Without any of them, it would lead somewhere else. */
export function linksOnTheWay(path: string, found = new Set<string>()): Set<string> {
  for (let part = path; part !== dirname(part); part = dirname(part)) {
    const folder = realFolder(dirname(part))
    const target = folder && attempt(() => fs.readlinkSync(part))
    if (!folder || !target || found.has(joinPath(folder, basename(part)))) continue
    found.add(joinPath(folder, basename(part)))
    linksOnTheWay(resolve(folder, target), found)
  }
  return found
}
