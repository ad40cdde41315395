import type { Answer, Question } from '../../shared/base/facts'
import type { Work } from '../../shared/base/work'
import { runCommand } from './command'
import { hashFile } from './hash'
import { openFile, unreadable } from './open-file'

/** Answers the questions that may take long, in work that can be cancelled. */
export function* askWholeFile(path: string, { kind, option = '' }: Question): Work<Answer> {
  if (kind === 'command') return yield* runCommand(option, path)
  try {
    const file = openFile(path)
    try {
      return { text: file && (yield* hashFile(file, option)) }
    } finally {
      file?.close()
    }
  } catch (error) {
    return unreadable(error)
  }
}
