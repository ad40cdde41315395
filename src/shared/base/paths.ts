// Paths are absolute, with `/` on every system: `/photos/a.jpg`, `C:/photos/a.jpg`, `//server/share/a.jpg`.
// Only a root ends in a slash. A byte that is not UTF-8 is held as the lone surrogate U+DC80 to U+DCFF.

export function joinPath(folder: string, rest: string): string {
  // `join` gives one piece of memory. `+` would give three, which a large batch keeps and then flattens anyway.
  return [folder, rest].join(folder[folder.length - 1] === '/' ? '' : '/')
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

const ROOT = /^(?:\/|[A-Za-z]:\/|\/\/[^/]+\/[^/]+\/)$/

/** The folder that holds a path. A root is its own parent. */
export function parentOf(path: string): string {
  const slash = path.lastIndexOf('/')
  const couldBeRoot = slash <= 2 || path.startsWith('//')
  return couldBeRoot && ROOT.test(path.slice(0, slash + 1)) ? path.slice(0, slash + 1) : path.slice(0, slash)
}

export function isRoot(path: string): boolean {
  return parentOf(path) === path
}

/** The part of a path below a folder, or undefined if it does not lie there. */
export function below(folder: string, path: string): string | undefined {
  const prefix = joinPath(folder, '')
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || below(folder, path) !== undefined
}

/** The path itself or the closest folder above it that passes a test. */
export function closest(path: string, test: (path: string) => boolean): string | undefined {
  for (let current = path; ; current = parentOf(current)) {
    if (test(current)) return current
    if (isRoot(current)) return undefined
  }
}

/** The way from a folder to a path, as a relative link spells it. */
export function relativePath(folder: string, path: string): string {
  let way = ''
  for (let current = folder; ; current = parentOf(current)) {
    const rest = below(current, path)
    if (rest !== undefined) return way + rest
    if (isRoot(current)) return path
    way += '../'
  }
}

/** A path after a folder, which may or may not hold it, has moved. */
export function movedWith(path: string, { from, to }: { from: string; to: string }): string {
  const rest = below(from, path)
  return path === from ? to : rest === undefined ? path : joinPath(to, rest)
}

/** The deepest folder that holds all of some folders, or is one of them. Undefined across Windows' drives. */
export function commonFolder(folders: Iterable<string>): string | undefined {
  let common: string | undefined
  for (const folder of folders) {
    common = closest(common ?? folder, (above) => isWithin(above, folder))
    if (common === undefined) break
  }
  return common
}
