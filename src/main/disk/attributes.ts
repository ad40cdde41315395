import type { FolderAttributes } from '../../shared/base/item'
import { systemPath } from './bytes'
import { attempt } from './errors'
import { inSeconds } from './file-times'
import { fs } from './fs'
import { callsOfWindows, nativeCalls } from './native'

/** What a copy could not take over from its original. */
export type Loss = 'time' | 'owner' | 'group' | 'extended attributes' | 'hidden or system attribute'

// The system sets these by where a file lies, or by the program that made it.
const SYSTEM_ATTRIBUTES = ['security.selinux', 'com.apple.provenance', 'com.apple.macl']

function readWhole(read: (buffer: Buffer) => number): Buffer | undefined {
  const needed = read(Buffer.alloc(0))
  if (needed <= 0) return needed === 0 ? Buffer.alloc(0) : undefined
  const buffer = Buffer.alloc(needed)
  const length = read(buffer)
  return length < 0 ? undefined : buffer.subarray(0, length)
}

/** Copies tags, comments and the like; on Linux, access lists too; on Windows, what it keeps in their place. */
export function copyExtendedAttributes(from: string, to: string): Loss[] {
  if (callsOfWindows()?.copyAttributes(from, to) === false) return ['hidden or system attribute']
  const calls = nativeCalls()?.extendedAttributes
  const listed = calls && readWhole((names) => calls.list(from, names))
  if (!calls || !listed) return []
  const names = listed
    .toString('latin1')
    .split('\0')
    .filter((name) => name && !SYSTEM_ATTRIBUTES.includes(name))
  // An access list goes last, since it can take away the right to set the others.
  names.sort((a, b) => Number(a.startsWith('system.')) - Number(b.startsWith('system.')))
  const lost = names.filter((text) => {
    const name = Buffer.from(`${text}\0`, 'latin1')
    const value = readWhole((buffer) => calls.get(from, name, buffer))
    return !value || calls.set(to, name, value) !== 0
  })
  return lost.length > 0 ? ['extended attributes'] : []
}

/** Gives a file, link or folder an owner and a group, as far as that is allowed. */
export function setOwner(path: string, owner: number, group: number): Loss[] {
  const target = systemPath(path)
  function losses(): Loss[] {
    const { uid, gid } = attempt(() => fs.lstatSync(target)) ?? { uid: owner, gid: group }
    return [...(uid === owner ? [] : ['owner' as const]), ...(gid === group ? [] : ['group' as const])]
  }
  if (losses().length === 0) return []
  // Only root may give a file away, but an owner may choose among their own groups.
  attempt(() => fs.lchownSync(target, -1, group))
  attempt(() => fs.lchownSync(target, owner, -1))
  // Some volumes report success and change nothing.
  return losses()
}

/** Makes a folder, with the extended attributes of its original if it has one. */
export function makeFolder(path: string, original?: string, attributes?: FolderAttributes): Loss[] {
  // Its maker must be able to fill it. The original's own mode and owner follow at the end.
  const mode = (attributes?.mode ?? 0o777) | 0o700
  fs.mkdirSync(systemPath(path), { mode })
  if (!original || !attributes) return []
  const losses = copyExtendedAttributes(original, path)
  attempt(() => fs.chmodSync(systemPath(path), mode))
  return losses
}

export function setFolderAttributes(
  folder: string,
  { mode, accessed, modified, owner, group }: FolderAttributes,
): Loss[] {
  // These calls would follow a link that has taken the folder's place.
  if (!attempt(() => fs.lstatSync(systemPath(folder)).isDirectory())) return []
  attempt(() => fs.chmodSync(systemPath(folder), mode))
  attempt(() => fs.utimesSync(systemPath(folder), ...inSeconds({ accessed, modified })))
  return owner === undefined || group === undefined ? [] : setOwner(folder, owner, group)
}
