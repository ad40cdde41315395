import nodeFs from 'node:fs'

/** Node's file system. Electron's own version takes a user's `*.asar` file for a folder; `original-fs` does not. */
export const fs: typeof nodeFs = process.versions.electron ? require('original-fs') : nodeFs
