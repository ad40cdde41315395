// Loaded with --require into Node under Wine. It adds what Windows does and Wine does not, as STAND_IN asks.
const fs = require('node:fs')
const Module = require('node:module')
const path = require('node:path')

const wanted = JSON.parse(process.env.STAND_IN)
const CLOUD_TAG = 0x9000601a
const REPARSE_POINT = 0x400
const failure = (code) => Object.assign(new Error(code), { code })
const report = { created: { ...wanted.created }, tunnelled: 0, refused: 0 }
const wrappers = {}

// OneDrive's files and folders are reparse points, and libuv's `uv_fs_scandir` calls each of those a link.
if (wanted.cloud) {
  const marking =
    (place) =>
    (call, ...args) => {
      const result = call(...args)
      args[place].writeUInt32LE(args[place].readUInt32LE() | REPARSE_POINT)
      args[place].writeUInt32LE(CLOUD_TAG, 36)
      return result
    }
  Object.assign(wrappers, { FindFirstFileExW: marking(2), FindNextFileW: marking(1) })
  const { readdirSync } = fs
  const asLink = ({ name }) => ({ name, isDirectory: () => false, isFile: () => false, isSymbolicLink: () => true })
  fs.readdirSync = (folder, options) =>
    options?.withFileTypes ? readdirSync(folder, options).map(asLink) : readdirSync(folder, options)
}

// File system tunnelling (Microsoft's KB 172190): a name that has just been given up passes its creation time on.
if (wanted.created) {
  const { created } = report
  const [givenUp, opened] = [new Map(), new Map()]
  Object.assign(wrappers, {
    MoveFileExW(call, from, to, flags) {
      if (!call(from, to, flags)) return 0
      const [old, fresh] = [path.basename(from), path.basename(to)]
      if (givenUp.has(fresh)) report.tunnelled++
      created[fresh] = givenUp.get(fresh) ?? created[old]
      givenUp.set(old, created[old])
      delete created[old]
      return 1
    },
    GetFileAttributesExW(call, file, level, data) {
      const result = call(file, level, data)
      data.writeBigUInt64LE(BigInt(created[path.basename(file)] ?? 0), 4)
      return result
    },
    CreateFileW(call, file, ...rest) {
      const handle = call(file, ...rest)
      opened.set(handle, path.basename(file))
      return handle
    },
    SetFileTime(call, handle, time, ...rest) {
      const result = call(handle, time, ...rest)
      if (result) created[opened.get(handle)] = Number(time.readBigUInt64LE())
      return result
    },
  })
}

if (wanted.atMove) {
  let [moves, error] = [0, undefined]
  wrappers.MoveFileExW = (call, ...args) => {
    error = undefined
    if (++moves !== wanted.atMove) return call(...args)
    error = wanted.error ?? process.kill(process.pid, 'SIGKILL')
    return 0
  }
  wrappers.GetLastError = (call) => error ?? call()
}

// A virus scanner opens each file that has just been written, so every first try fails.
if (wanted.scanner) {
  for (const name of ['renameSync', 'unlinkSync']) {
    const [call, tried] = [fs[name], new Set()]
    fs[name] = (file, ...rest) => {
      if (tried.delete(file)) return call(file, ...rest)
      tried.add(file)
      report.refused++
      throw failure('EPERM')
    }
  }
}

// Samba calls its shares NTFS. GetDriveTypeW gives DRIVE_REMOTE for a letter that stands for one.
if (wanted.samba) {
  const isShare = (root) => root.startsWith(wanted.samba)
  wrappers.GetDriveTypeW = (call, root) => (isShare(root) && !wanted.seemsLocal ? 4 : call(root))
  wrappers.GetVolumeInformationW = (call, ...args) => {
    if (!isShare(args[0])) return call(...args)
    args[3].writeUInt32LE(0x5a3ba)
    args[6].write('NTFS', 'utf16le')
    return 1
  }
}

// Without Developer Mode, CreateSymbolicLink fails with ERROR_PRIVILEGE_NOT_HELD, which libuv reports as EPERM.
if (wanted.ordinaryUser)
  fs.symlinkSync = () => {
    throw failure('EPERM')
  }

// ImDisk does not answer GetFinalPathNameByHandle, which libuv then reports as EISDIR.
if (wanted.realpath === 'fails')
  fs.realpathSync.native = () => {
    throw failure('EISDIR')
  }
if (wanted.realpath === 'bare share') fs.realpathSync.native = (file) => path.resolve(file).replace(/\\$/, '')

const load = Module._load
Module._load = (request, ...rest) => {
  if (request === 'koffi' && wanted.withoutKoffi) throw failure('MODULE_NOT_FOUND')
  const loaded = load(request, ...rest)
  if (request !== 'koffi') return loaded
  const wrapped = (library) => ({
    func(prototype) {
      const call = library.func(prototype)
      const wrapper = wrappers[/(\w+)\(/.exec(prototype)[1]]
      return wrapper ? (...args) => wrapper(call, ...args) : call
    },
  })
  return { load: (name) => wrapped(loaded.load(name)) }
}

process.on('exit', () => fs.writeFileSync(wanted.report, JSON.stringify(report)))
