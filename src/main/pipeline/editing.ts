import { at, range } from '../../shared/base/collections'
import { type Entry, pathOf } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { counted } from '../../shared/base/phrases'
import { each, type Work } from '../../shared/base/work'
import { joinName } from '../../shared/names/name'
import { codesIn, printable } from '../../shared/names/printable'
import type { RuleStack } from '../../shared/stack/stack'
import { withSlashes } from '../disk/bytes'
import type { FolderCache } from '../disk/folder-cache'
import { identityOf } from '../disk/identity'

const CODE = /\\(?:[nrt]|x[\da-f]{2}|u[\da-f]{4})/g
const CHANGED = 'It was replaced, changed or removed while the editor was open. Run the command again'
const IN_DOUBT = 'Its name has both an invisible character and the text of its code, so rename it with a rule instead'

/** Hands the new names over as lines, and takes those that come back changed as typed names. Companions have no line. */
export function* editNames(stack: RuleStack, edit: (lines: string[]) => string[], folders: FolderCache): Work {
  const { entries } = stack.context
  const rows = range(0, entries.length).filter((row) => !at(entries, row).main)
  yield* stack.fillAll()
  if (rows.length === 0 || stack.stages.some(({ error }) => error)) return
  const names = rows.map((row) => stack.finalName(row))
  const texts = names.map((name, turn) => (name.problem ? at(entries, at(rows, turn)).name : joinName(name)))
  // A name with a line break in it must still take one line.
  const lines = texts.map(printable)
  const identities: (string | undefined)[] = []
  yield* each(entries, (entry) => identities.push(identityOf(pathOf(entry))))
  const saved = edit(lines)
  if (saved.length !== lines.length)
    throw new InputError(
      `The editor saved ${counted(saved.length, 'line')} for ${counted(lines.length, 'name')}, so nothing was changed. Keep one line for each`,
    )
  const typed = new Map<Entry, string>()
  const objections = new Map<Entry, string>()
  const codes = codesIn(texts)
  for (const [turn, line] of saved.entries()) {
    const [entry, text] = [at(entries, at(rows, turn)), at(texts, turn)]
    // A code stands for its character again, unless it was plain text in this name.
    const read = (code: string): string => {
      const character = codes.get(code) ?? code
      if (character !== code && text.includes(code) && text.includes(character)) objections.set(entry, IN_DOUBT)
      return text.includes(code) ? code : character
    }
    if (line !== lines[turn]) typed.set(entry, withSlashes(line.replace(CODE, read)))
    else if (at(names, turn).problem) typed.set(entry, text)
  }
  yield* each(entries, (entry, row) => identityOf(pathOf(entry)) !== identities[row] && objections.set(entry, CHANGED))
  // Names may have been taken or freed meanwhile.
  folders.forgetFolders()
  stack.typedName = (entry) => typed.get(entry)
  stack.objections = objections
  stack.isTypedInRuledFolder = true
}
