import type { Command } from 'commander'

interface Loadable {
  description: string
  load(): Promise<(command: Command) => void>
}

/** In the order of the help. Only the one that runs is loaded, which keeps the start short. */
export const COMMANDS: Record<string, Loadable> = {
  rename: {
    description: 'preview new names; with --apply, rename',
    load: async () => (await import('./rename')).renameCommand,
  },
  history: {
    description: 'list the batches, or the files of one',
    load: async () => (await import('./history')).historyCommand,
  },
  undo: { description: 'undo a batch', load: async () => (await import('./undo')).reversalCommand('undo') },
  redo: { description: 'redo a batch', load: async () => (await import('./undo')).reversalCommand('redo') },
  recover: {
    description: 'finish or roll back a batch that was interrupted',
    load: async () => (await import('./recover')).recoverCommand,
  },
  ls: { description: 'list numbered sequences', load: async () => (await import('./ls')).listCommand },
  frames: { description: 'expand a range or a sequence', load: async () => (await import('./frames')).framesCommand },
  check: { description: 'compare a sequence with the disk', load: async () => (await import('./check')).checkCommand },
  lint: { description: 'check names against a convention', load: async () => (await import('./lint')).lintCommand },
  next: { description: 'find the next free number', load: async () => (await import('./next')).nextCommand },
  presets: {
    description: 'list, show, save and delete presets',
    load: async () => (await import('./presets')).presetsCommand,
  },
  serve: {
    description: 'open the window in a browser, on this machine only',
    load: async () => (await import('./serve')).serveCommand,
  },
  completion: {
    description: "print a script for the shell's completion",
    load: async () => (await import('./completion')).completionCommand,
  },
}
