/** What the menu and the keyboard can ask of the window. `Mod` is Ctrl, or Cmd on a Mac. The F keys are ReNameIt's. */
export const ACTIONS = {
  addFiles: { label: 'Add files…', keys: ['F3', 'Mod+Shift+O'] },
  addFolder: { label: 'Add folder…', keys: ['F4', 'Mod+O'] },
  refresh: { label: 'Refresh', keys: ['F5'] },
  rename: { label: 'Rename', keys: ['F8', 'Mod+Enter'] },
  editName: { label: 'Type a new name', keys: ['F2'] },
  moveUp: { label: 'Move rows up', keys: ['F9'] },
  moveDown: { label: 'Move rows down', keys: ['F10'] },
  removeRows: { label: 'Remove rows from the list', keys: ['F11'] },
  clearList: { label: 'Clear the list', keys: ['F12'] },
  undoEdit: { label: 'Undo an edit', keys: ['Mod+Z'] },
  redoEdit: { label: 'Redo an edit', keys: ['Mod+Shift+Z', 'Mod+Y'] },
  addReplace: { label: 'Add a Replace rule', keys: ['Mod+R'] },
  search: { label: 'Search the list', keys: ['Mod+F'] },
  details: { label: 'Show or hide the details', keys: ['Mod+I'] },
  history: { label: 'History', keys: ['Mod+Shift+H'] },
  exportPreview: { label: 'Export the preview as CSV…', keys: ['Mod+E'] },
  undoBatch: { label: 'Undo the last rename', keys: [] },
  help: { label: 'Help', keys: ['F1'] },
} satisfies Record<string, { label: string; keys: string[] }>

export type ActionName = keyof typeof ACTIONS
