import type { Disk, FileFacts } from '../../src/main/disk/disk'
import { systemError } from '../../src/main/disk/errors'
import type { Store } from '../../src/main/store/store'
import { nameOf, parentOf } from '../../src/shared/base/paths'
import type { Volume } from '../../src/shared/names/volume'
import { FolderContents } from '../../src/shared/preview/contents'
import type { Tree } from './tree'

interface Node {
  id: number
  kind: 'file' | 'link' | 'folder'
  content: string
  modified: number
  children?: Map<string, Node>
}

/** The process has died: nothing that it still tries has any effect. */
export class Crash extends Error {}

export interface Fault {
  /** Counts the calls that change or sync something, from 0. */
  at: number
  /** `error` fails that one call; `outage` fails it and all later ones. */
  kind: 'crash' | 'power cut' | 'error' | 'outage'
}

export interface Traits {
  ignoresCase: boolean
  /** Files move by link, then unlink, as on NFS. */
  movesByLink: boolean
  /** As on exFAT, where only sizes and times tell files apart. */
  lacksFileIds?: boolean
}

export function volume(traits: Partial<Volume> = {}): Volume {
  const exact = { id: 'one', ignoresCase: false, ignoresNormalization: false, windowsNames: false }
  return { ...exact, nameLimit: 255, nameUnit: 'bytes', pathLimit: 4095, ...traits }
}

function clone(node: Node): Node {
  return node.children
    ? { ...node, children: new Map([...node.children].map(([name, child]) => [name, clone(child)])) }
    : node
}

/** Two volumes, `/one` and `/two`, and a data folder, all in memory. A volume keeps its changes in order, up to its last sync. */
export class ModelDisk implements Disk {
  calls = 0
  threadsStarted = 0
  private readonly threads = new Set<() => void>()
  fault: Fault | undefined
  readonly files = new Map<string, string>()
  private readonly bare = new Set<string>()
  private ids = 0
  private root = this.node('folder')
  private unsynced: { volume: string; folders: number[]; before: Node }[] = []

  constructor(
    readonly traits: Traits,
    tree: Tree = {},
  ) {
    for (const [path, content] of Object.entries({ '/one/': '', '/two/': '', ...tree })) {
      let folder = this.root
      const parts = path.split('/').slice(1)
      for (const part of parts.slice(0, -1)) {
        if (!folder.children.has(part)) folder.children.set(part, this.node('folder'))
        folder = folder.children.get(part)
      }
      if (parts.at(-1)) folder.children.set(parts.at(-1), this.node('file', content))
    }
  }

  /** Every file with its content, and every folder with a slash at its end. */
  tree(folder = this.root, prefix = '/', tree: Tree = {}) {
    for (const [name, node] of folder.children) {
      if (node.children) this.tree(node, `${prefix}${name}/`, Object.assign(tree, { [`${prefix}${name}/`]: '' }))
      else tree[prefix + name] = node.kind === 'link' ? `-> ${node.content}` : node.content
    }
    return tree
  }

  /** Ends a fault, as a new process would find things. */
  restart() {
    if (this.fault?.kind === 'power cut') {
      for (const { volume, before } of this.unsynced.splice(0).reverse()) this.root.children.set(volume, before)
    }
    this.fault = undefined
    this.calls = 0
  }

  facts(path: string): FileFacts | undefined {
    const node = this.find(path)
    if (!node) return undefined
    const count = (folder: Node): number =>
      [...(folder.children?.values() ?? [])].reduce((sum, child) => sum + count(child), Number(folder.id === node.id))
    return {
      kind: node.kind,
      size: node.content.length,
      mode: 0o755,
      accessed: 0,
      modified: node.modified,
      device: 0,
      inode: node.id,
      fileId: this.traits.lacksFileIds ? 0 : node.id,
      links: count(this.root),
    }
  }

  contents(folder: string) {
    const children = this.find(folder)?.children
    const listed = [...(children ?? [])].map(([name, { kind }]) => ({ name, kind }))
    return (
      children && new FolderContents(volume({ id: folder.split('/')[1], ignoresCase: this.traits.ignoresCase }), listed)
    )
  }

  drivesOf(folders: readonly string[]) {
    return folders.map((folder) => {
      const name = folder.split('/')[1]
      return name && !this.bare.has(name) ? { path: `/${name}`, serial: `${this.find(`/${name}`).id}` } : { path: '/' }
    })
  }

  /** Takes a volume out, and leaves its bare mount point or another volume with the same names. Gives the way back. */
  unplug(name: string, leaves: 'mount point' | 'another volume') {
    const lookalike = ({ kind, content, children }: Node): Node => ({
      ...this.node(kind, `another card's ${content}`),
      children: children && new Map([...children].map(([childName, child]) => [childName, lookalike(child)])),
    })
    const own = this.root.children.get(name)
    this.root.children.set(name, leaves === 'mount point' ? this.node('folder') : lookalike(own))
    if (leaves === 'mount point') this.bare.add(name)
    return () => {
      this.bare.delete(name)
      this.root.children.set(name, own)
    }
  }

  /** What a user does behind the engine's back: a new file under a name, whether or not that is taken. */
  put(path: string, content: string) {
    this.need(parentOf(path)).children.set(nameOf(path), this.node('file', content))
  }

  /** Opens a file as another program would, and gives a way to write to it under whatever name it has by then. */
  open(path: string) {
    const node = this.need(path)
    return (change: (content: string) => string) => {
      Object.assign(node, { content: change(node.content), modified: this.node('file').modified })
      return node.content
    }
  }

  /** Gives the way to copy it back as `cp -a` does: into the files and folders that have the names, with the old times. */
  backUp() {
    const snapshot = (node: Node): Node => ({
      ...node,
      children: node.children && new Map([...node.children].map(([name, child]) => [name, snapshot(child)])),
    })
    const copyInto = (folder: Node, saved: Node) => {
      for (const [name, child] of saved.children) {
        const spelling = this.spelling(folder, name)
        if (!folder.children.has(spelling)) folder.children.set(spelling, this.node(child.kind))
        const there = folder.children.get(spelling)
        if (there.kind !== child.kind) continue
        Object.assign(there, { content: child.content, modified: child.modified })
        if (child.children) copyInto(there, child)
      }
    }
    const saved = snapshot(this.root)
    return () => copyInto(this.root, saved)
  }

  swap(first: string, second: string) {
    const [one, other] = [this.need(first), this.need(second)]
    this.need(parentOf(first)).children.set(nameOf(first), other)
    this.need(parentOf(second)).children.set(nameOf(second), one)
  }

  threadsFor() {
    return 3
  }

  /** A thread, modelled by making one of its moves before each of the engine's own. */
  startMover(moves: readonly { from: string; to: string }[]) {
    let failure: unknown
    const advance = () => {
      try {
        if (failure || mover.done === moves.length) return
        this.moveNow(moves[mover.done].from, moves[mover.done].to)
        mover.done++
      } catch (error) {
        if (error instanceof Crash) throw error
        failure = error
      }
    }
    const mover = { done: 0, stop: () => this.threads.delete(advance) && failure }
    this.threads.add(advance)
    this.threadsStarted++
    return mover
  }

  move(from: string, to: string) {
    for (const advance of this.threads) advance()
    this.moveNow(from, to)
  }

  private moveNow(from: string, to: string) {
    const node = this.need(from)
    if (from.split('/')[1] !== to.split('/')[1]) throw systemError('EXDEV')
    if (`${to}/`.startsWith(`${from}/`)) throw systemError('EINVAL')
    const isByLink = this.traits.movesByLink && !node.children && this.facts(from).links === 1
    this.add(to, node, isByLink ? [] : [from])
    const isDying = this.fault?.kind === 'crash' || this.fault?.kind === 'power cut'
    // An unlink that fails is made good inside the real move, so only death can come between its halves.
    if (isByLink && (isDying || !this.fault)) this.change([from])
    this.unlink(from)
  }

  makeFolder(path: string) {
    this.add(path, this.node('folder'))
    return []
  }

  *copyFile(from: string, to: string) {
    const { kind, content, modified } = this.need(from)
    this.add(to, this.node(kind, content.slice(0, 4)))
    yield
    this.change([to])
    this.need(parentOf(to)).children.set(nameOf(to), { ...this.node(kind, content), modified })
    return []
  }

  symlink(text: string, path: string) {
    this.add(path, this.node('link', text))
  }

  hardlink(from: string, to: string) {
    this.add(to, this.need(from))
  }

  readLink(path: string) {
    return this.need(path).content
  }

  *sameContent(first: string, second: string) {
    yield
    return this.need(first).content === this.need(second).content
  }

  *startsWith(whole: string, part: string) {
    yield
    return this.need(whole).content.startsWith(this.need(part).content)
  }

  removeFile(path: string) {
    if (this.need(path).children) throw systemError('EISDIR')
    this.change([path])
    this.unlink(path)
  }

  removeFolder(path: string) {
    if (this.need(path).children.size > 0) throw systemError('ENOTEMPTY')
    this.change([path])
    this.unlink(path)
  }

  setAttributes() {
    return []
  }

  syncFolder(folder: string) {
    this.tick()
    const id = this.find(folder)?.id
    const last = this.unsynced.findLastIndex(({ folders }) => folders.includes(id))
    const synced = this.unsynced[last]?.volume
    this.unsynced = this.unsynced.filter(({ volume }, index) => index > last || volume !== synced)
  }

  readonly store: Store = {
    locate: (name) => `/home/${name}`,
    realPath: () => '/home',
    links: () => [],
    has: (name) => this.files.has(name),
    stamp: () => '',
    list: (folder) => [...this.files.keys()].filter((name) => parentOf(`/${name}`) === `/${folder}`).map(nameOf),
    read: (name) => (this.files.has(name) ? Buffer.from(this.files.get(name)) : undefined),
    lines: (name) => {
      if (!this.files.has(name)) throw systemError('ENOENT')
      return this.files
        .get(name)
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => Buffer.from(line))
    },
    write: (name, lines) => this.keep(() => this.files.set(name, `${[...lines].join('\n')}\n`)),
    append: (name, line) => {
      // In two halves, so that a fault can tear the record.
      for (const half of [line.slice(0, 8), `${line.slice(8)}\n`])
        this.keep(() => this.files.set(name, this.files.get(name) + half))
    },
    rename: (from, to) => this.keep(() => this.files.set(to, this.files.get(from)).delete(from)),
    remove: (name) => this.keep(() => this.files.delete(name)),
    tryLock: () => () => {},
  }

  private keep(write: () => void) {
    this.tick()
    write()
  }

  private tick() {
    const call = this.calls++
    if (!this.fault || call < this.fault.at || (this.fault.kind === 'error' && call > this.fault.at)) return
    throw this.fault.kind === 'error' || this.fault.kind === 'outage' ? systemError('EIO') : new Crash()
  }

  private change(paths: string[]) {
    this.tick()
    const volume = paths[0].split('/')[1]
    const folders = paths.map((path) => this.need(parentOf(path)).id)
    this.unsynced.push({ volume, folders, before: clone(this.root.children.get(volume)) })
  }

  private add(path: string, node: Node, alsoChanged: string[] = []) {
    const { children } = this.need(parentOf(path))
    if (!children) throw systemError('ENOTDIR')
    if (this.find(path)) throw systemError('EEXIST')
    this.change([path, ...alsoChanged])
    children.set(nameOf(path), node)
  }

  private unlink(path: string) {
    const folder = this.need(parentOf(path))
    folder.children.delete(this.spelling(folder, nameOf(path)))
  }

  private node(kind: Node['kind'], content = ''): Node {
    return {
      id: ++this.ids,
      kind,
      content,
      modified: this.ids * 7 + 0.5,
      children: kind === 'folder' ? new Map() : undefined,
    }
  }

  private spelling(folder: Node | undefined, name: string) {
    const names = this.traits.ignoresCase ? [...(folder?.children?.keys() ?? [])] : []
    return names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name
  }

  private find(path: string) {
    let node = this.root
    for (const part of path.split('/').filter(Boolean)) node = node?.children?.get(this.spelling(node, part))
    return node
  }

  private need(path: string) {
    const node = this.find(path)
    if (!node) throw systemError('ENOENT')
    return node
  }
}
