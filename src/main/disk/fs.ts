import nodeFs from 'node:fs'

// Electron's workers do not say that they are Electron's, so the module is simply asked for.
function unpatched(): typeof nodeFs {
  try {
    return require('original-fs')
  } catch {
    return nodeFs
  }
}

/** Node's file system. Electron's own version takes a user's `*.asar` file for a folder; `original-fs` does not. */
export const fs = unpatched()
