import { systemPath } from './bytes'
import { attempt } from './errors'
import { fs } from './fs'

/** Differs once another file has the path, or this one has been written to. Good while its drive stays connected. */
export function identityOf(path: string): string | undefined {
  const stats = attempt(() => fs.lstatSync(systemPath(path), { bigint: true }))
  return stats && (stats.isDirectory() ? `${stats.ino}` : `${stats.ino} ${stats.size} ${stats.mtimeNs}`)
}

/** Whether two identities are of one file, written to or not. */
export function isSameFile(identity: string, other: string | undefined): boolean {
  return identity.split(' ')[0] === other?.split(' ')[0]
}
