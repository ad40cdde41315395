import type { Answer, Question } from '../../shared/base/facts'
import type { Work } from '../../shared/base/work'
import { causeOf, codeOf } from '../disk/errors'
import { readRecording } from './audio-video'
import { runCommand } from './command'
import { hashFile } from './hash'
import { type OpenFile, withOpenFile } from './open-file'
import { isPicture, readExifTag, readPicture } from './picture'

function* read(file: OpenFile, { kind, option = '' }: Question): Work<Answer> {
  if (kind === 'hash') return { text: yield* hashFile(file, option) }
  if (kind === 'exif') return { text: isPicture(file) ? readExifTag(file, option) : undefined }
  return isPicture(file) ? readPicture(file) : yield* readRecording(file)
}

/** Puts a question to a file, through the reader that can answer it. */
export function* ask(path: string, question: Question): Work<Answer> {
  if (question.kind === 'command') return yield* runCommand(question.option ?? '', path)
  try {
    return (yield* withOpenFile(path, (file) => read(file, question))) ?? {}
  } catch (error) {
    if (!codeOf(error)) throw error
    return { problem: `Cannot read the file: ${causeOf(error)}` }
  }
}
