import { type Outcome, refusal } from '../../shared/api/batch'
import { counted } from '../../shared/base/phrases'
import type { Disk } from '../disk/disk'
import type { Store } from '../store/store'
import { findAbsence } from './batch-drives'
import { findHiddenFiles, listUnfound } from './hidden-files'
import { readJournal } from './journal'
import { whyStranded } from './left-out'
import { makeVisible } from './temporary-files'

/** All that is left to do for a journal that the history has moved on from: giving its hidden files visible names. */
export function rescueHiddenFiles(disk: Disk, store: Store, file: string, hint: string | undefined): Outcome {
  const open = readJournal(store, file)
  const { journal } = open
  const { id } = journal.after
  const { found, unfound } = findHiddenFiles(disk, open, hint)
  const problems = listUnfound(journal, unfound)
  if (found.length === 0) {
    const message = `Batch ${id} cannot be taken up again, since its record in the history has changed.`
    return { ...refusal(message), problems, canLocate: unfound.length > 0 }
  }
  const warnings = makeVisible(disk, journal, found, (hidden) => whyStranded(journal, hidden))
  if (unfound.length === 0 && (hint !== undefined || !findAbsence(disk, journal.after))) store.remove(file)
  const message = `Gave visible names to ${counted(found.length, 'hidden file')} of batch ${id}.`
  return { result: 'done', message, batch: id, problems, warnings }
}
