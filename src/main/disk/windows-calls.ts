import { toNamespacedPath } from 'node:path'
import type Koffi from 'koffi'
import type { NativeCalls, WindowsCalls, WindowsEntry } from './native-calls'

const NAME_LENGTH = 261
const MESSAGE_LENGTH = 512
const [HIDDEN, SYSTEM, DIRECTORY, REPARSE_POINT] = [0x2, 0x4, 0x10, 0x400]
const NAME_SURROGATE = 0x20000000
const INVALID_HANDLE = -1
const NO_MORE_FILES = 18
const [FIND_BASIC, FIND_LARGE_FETCH] = [1, 2]
const [WRITE_ATTRIBUTES, SHARE_ALL, OPEN_EXISTING] = [0x100, 7, 3]
// Opens a folder too, and a link rather than what it leads to.
const OPEN_ITSELF = 0x02000000 | 0x00200000
const MESSAGE_FROM_SYSTEM = 0x1000 | 0x200
// Places in WIN32_FIND_DATAW. WIN32_FILE_ATTRIBUTE_DATA is its first 36 bytes.
const [CREATED_AT, ACCESSED_AT, MODIFIED_AT, REPARSE_TAG_AT, NAME_AT, DATA_BYTES] = [4, 12, 20, 36, 44, 592]
// A FILETIME counts tenths of a microsecond from 1601.
const FILETIME_OF_1970 = 116_444_736_000_000_000n
const DRIVE_REMOTE = 4

const ERRORS: Record<number, string> = {
  2: 'ENOENT',
  3: 'ENOENT',
  5: 'EACCES',
  17: 'EXDEV',
  19: 'EROFS',
  32: 'EBUSY',
  33: 'EBUSY',
  39: 'ENOSPC',
  80: 'EEXIST',
  112: 'ENOSPC',
  123: 'EILSEQ',
  183: 'EEXIST',
  206: 'ENAMETOOLONG',
}

type Call = (...args: unknown[]) => number
type Bind = (result: string, name: string, parameters?: string) => Call

function textAt(buffer: Buffer, start = 0): string {
  let end = start
  while (end < buffer.length && buffer.readUInt16LE(end) !== 0) end += 2
  return buffer.toString('utf16le', start, end)
}

// Wine gives its links no tag.
function isLinkTag(tag: number): boolean {
  return tag === 0 || (tag & NAME_SURROGATE) !== 0
}

function folderLister(bind: Bind, lastError: Call): WindowsCalls['listFolder'] {
  const findFirst = bind('intptr_t', 'FindFirstFileExW', 'const char16_t *, int, void *, int, void *, uint32_t')
  const findNext = bind('int', 'FindNextFileW', 'intptr_t, void *')
  const findClose = bind('int', 'FindClose', 'intptr_t')
  const data = Buffer.alloc(DATA_BYTES)
  return (folder) => {
    const everything = toNamespacedPath(folder).replace(/\\?$/, '\\*')
    const search = findFirst(everything, FIND_BASIC, data, 0, null, FIND_LARGE_FETCH)
    if (search === INVALID_HANDLE) return undefined
    const entries: WindowsEntry[] = []
    do {
      const [name, attributes] = [textAt(data, NAME_AT), data.readUInt32LE()]
      if (name === '.' || name === '..') continue
      entries.push({
        name,
        isFolder: (attributes & DIRECTORY) !== 0,
        isHidden: (attributes & HIDDEN) !== 0,
        isSystem: (attributes & SYSTEM) !== 0,
        isLink: (attributes & REPARSE_POINT) !== 0 && isLinkTag(data.readUInt32LE(REPARSE_TAG_AT)),
      })
    } while (findNext(search, data))
    const isWhole = lastError() === NO_MORE_FILES
    findClose(search)
    return isWhole ? entries : undefined
  }
}

interface FileData {
  attributes: number
  /** A FILETIME. */
  created: Buffer
  accessed: number
  modified: number
}

/** Reads and writes what Windows keeps of a file and Node cannot set. It takes paths in the `\\?\` form. */
function fileDataCalls(bind: Bind): {
  read(path: string): FileData | undefined
  setCreated(path: string, created: Buffer): void
  setAttributes(path: string, attributes: number): boolean
} {
  const getData = bind('int', 'GetFileAttributesExW', 'const char16_t *, int, void *')
  const setAttributes = bind('int', 'SetFileAttributesW', 'const char16_t *, uint32_t')
  const open = bind(
    'intptr_t',
    'CreateFileW',
    'const char16_t *, uint32_t, uint32_t, void *, uint32_t, uint32_t, void *',
  )
  const setTimes = bind('int', 'SetFileTime', 'intptr_t, const void *, const void *, const void *')
  const close = bind('int', 'CloseHandle', 'intptr_t')
  function read(path: string): FileData | undefined {
    const data = Buffer.alloc(REPARSE_TAG_AT)
    if (!getData(path, 0, data)) return undefined
    const timeAt = (place: number): number => Number(data.readBigInt64LE(place) - FILETIME_OF_1970) / 10_000
    return {
      attributes: data.readUInt32LE(),
      created: data.subarray(CREATED_AT, ACCESSED_AT),
      accessed: timeAt(ACCESSED_AT),
      modified: timeAt(MODIFIED_AT),
    }
  }
  return {
    read,
    setCreated(path, created) {
      if (read(path)?.created.equals(created) !== false) return
      const file = open(path, WRITE_ATTRIBUTES, SHARE_ALL, null, OPEN_EXISTING, OPEN_ITSELF, null)
      if (file === INVALID_HANDLE) return
      setTimes(file, created, null, null)
      close(file)
    },
    setAttributes: (path, attributes) => setAttributes(path, attributes) !== 0,
  }
}

export function windowsCalls(koffi: typeof Koffi): NativeCalls {
  const kernel = koffi.load('kernel32.dll')
  const bind: Bind = (result, name, parameters = '') => kernel.func(`${result} __stdcall ${name}(${parameters})`)
  const lastError = bind('uint32_t', 'GetLastError')
  const moveFile = bind('int', 'MoveFileExW', 'const char16_t *, const char16_t *, uint32_t')
  const getVolume = bind(
    'int',
    'GetVolumeInformationW',
    'const char16_t *, void *, uint32_t, void *, void *, void *, void *, uint32_t',
  )
  const getMessage = bind(
    'uint32_t',
    'FormatMessageW',
    'uint32_t, void *, uint32_t, uint32_t, void *, uint32_t, void *',
  )
  const getDriveType = bind('uint32_t', 'GetDriveTypeW', 'const char16_t *')
  const ask = (name: string): number => bind('uint32_t', name)()
  const files = fileDataCalls(bind)
  return {
    moveNoReplace(from, to) {
      // The `\\?\` form lifts the limit of 260 characters.
      const [source, target] = [toNamespacedPath(from), toNamespacedPath(to)]
      const before = files.read(source)
      // No flag: neither replace nor copy.
      if (!moveFile(source, target, 0)) {
        const number = lastError()
        return ERRORS[number] ?? `Windows error ${number}`
      }
      // NTFS and FAT hand a file the creation time of one that had its name in the last 15 seconds.
      if (before) files.setCreated(target, before.created)
      return undefined
    },
    describeVolume(root) {
      const [label, type, serial] = [Buffer.alloc(2 * NAME_LENGTH), Buffer.alloc(2 * NAME_LENGTH), Buffer.alloc(4)]
      if (!getVolume(root.replaceAll('/', '\\'), label, NAME_LENGTH, serial, null, null, type, NAME_LENGTH))
        return undefined
      return {
        serial: serial.readUInt32LE().toString(16),
        label: textAt(label) || undefined,
        type: textAt(type) || undefined,
      }
    },
    windows: {
      listFolder: folderLister(bind, lastError),
      copyAttributes(from, to) {
        const target = toNamespacedPath(to)
        const [original, copy] = [files.read(toNamespacedPath(from)), files.read(target)]
        if (!original) return true
        files.setCreated(target, original.created)
        const kept = original.attributes & (HIDDEN | SYSTEM)
        return kept === 0 || files.setAttributes(target, (copy?.attributes ?? 0) | kept)
      },
      readTimes: (path) => files.read(toNamespacedPath(path)),
      isNetworkDrive: (root) => getDriveType(root.replaceAll('/', '\\')) === DRIVE_REMOTE,
      driveRoots() {
        const present = ask('GetLogicalDrives')
        return [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].flatMap((letter, bit) => (present & (1 << bit) ? `${letter}:/` : []))
      },
      codePages: () => ['GetConsoleOutputCP', 'GetOEMCP', 'GetACP'].map(ask).filter(Boolean),
      describeError(number) {
        const text = Buffer.alloc(2 * MESSAGE_LENGTH)
        getMessage(MESSAGE_FROM_SYSTEM, null, number, 0, text, MESSAGE_LENGTH, null)
        return textAt(text).replace(/\s+/g, ' ').trim().replace(/\.$/, '') || undefined
      },
    },
  }
}
