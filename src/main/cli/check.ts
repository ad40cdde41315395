import { type Command, Option } from 'commander'
import { ensure } from '../../shared/base/collections'
import { InputError } from '../../shared/base/errors'
import { nameOf } from '../../shared/base/paths'
import { formatCount } from '../../shared/base/phrases'
import { complete } from '../../shared/base/work'
import { printable } from '../../shared/names/printable'
import { nameKey } from '../../shared/names/volume'
import { FolderContents } from '../../shared/preview/contents'
import { detectInFolder } from '../../shared/sequences/detect'
import { loneSequences } from '../../shared/sequences/families'
import { sequenceOf } from '../../shared/sequences/found'
import { FrameSet } from '../../shared/sequences/frame-set'
import { readNotation } from '../../shared/sequences/notation'
import { otherZerosIn } from '../../shared/sequences/other-digits'
import type { Padding } from '../../shared/sequences/padding'
import { readPlainName } from '../../shared/sequences/plain-name'
import { Sequence } from '../../shared/sequences/sequence'
import { listFolder, realFolder } from '../disk/listing'
import { readMounts } from '../disk/mounts'
import { isReadableAsFile } from '../disk/text-file'
import { requireDrive, typedPath } from '../disk/typed-path'
import { probeVolume } from '../disk/volume'
import { measureFiles } from '../pipeline/measure'
import { frameStep } from './choosing-options'
import { hashWidthOf, hashWidthOption } from './frames'
import { alignColumns } from './table'
import { print, printJson } from './terminal'

interface Flags {
  step?: string
  hashWidth?: string
  show?: (typeof KINDS_OF_FRAME)[number][]
  json?: boolean
}

const KINDS_OF_FRAME = ['found', 'missing', 'extra', 'empty'] as const

const EXAMPLES = `
Examples:
  namesake check "shot.1001-1240#.exr"            against the range that it should have
  namesake check shot.1001.exr                    this file's sequence, from its first frame to its last
  namesake check "shot.####.exr [1 to 99 by 2]" --show missing`

function readContents(folder: string): FolderContents {
  const real = realFolder(folder || '.')
  if (!real) {
    requireDrive(folder)
    throw new InputError(`There is no folder ${folder}`)
  }
  const listed = listFolder(real).filter(({ kind }) => kind !== 'folder')
  return new FolderContents(probeVolume(real, listed, readMounts()), listed)
}

const foldersRead = new Map<string, FolderContents>()

function contentsOf(folder: string): FolderContents {
  return ensure(foldersRead, folder, readContents)
}

function namesIn(folder: string): string[] {
  return contentsOf(folder).listed.map(({ name }) => name)
}

function sequenceAround(path: string): Sequence {
  const folder = path.slice(0, -nameOf(path).length)
  const contents = contentsOf(folder)
  const names = contents.listed.map(({ name }) => name)
  const index = names.indexOf(contents.find(nameOf(path))?.name ?? '')
  const found =
    complete(detectInFolder(names)).find(({ members }) => members.some((member) => member.index === index)) ??
    (index < 0 ? undefined : loneSequences(names, [index])[0])
  if (!found) throw new InputError(`${path} has no frame number in its name`)
  const sequence = sequenceOf(found, folder)
  return contents.volume.ignoresCase ? sequence.withFrames(sequence.frames.union(framesOnDisk(sequence))) : sequence
}

function framesOnDisk(sequence: Sequence): FrameSet {
  const { volume, listed } = contentsOf(sequence.folder)
  const key = (text: string): string => nameKey(text, volume)
  const pattern = new Sequence({ ...sequence, head: key(sequence.name), tail: key(sequence.tail) })
  return FrameSet.of(listed.flatMap(({ name }) => pattern.frameOf(key(name)) ?? []))
}

/** No notation tells Maya's `00-2` from `-002`, nor `１２` from `12`, so the files do. */
function asSpelledOnDisk(sequence: Sequence): Sequence {
  const names = namesIn(sequence.folder)
  const spellings: Partial<Padding>[] = otherZerosIn(names).map((zero) => ({ zero }))
  if (names.some((name) => name.includes('0-'))) spellings.push({ zerosBeforeSign: true })
  return spellings
    .map((spelling) => new Sequence({ ...sequence, padding: { ...sequence.padding, ...spelling } }))
    .reduce((best, other) => (framesOnDisk(other).size > framesOnDisk(best).size ? other : best), sequence)
}

/** For a pattern without a range: the frames of the names that it would write. */
function sequenceLike(pattern: Sequence): Sequence {
  const frames = framesOnDisk(pattern)
  if (!frames.isEmpty) return pattern.withFrames(frames)
  const { folder, name, tail } = pattern
  const other = complete(detectInFolder(namesIn(folder))).find((found) => found.head === name && found.tail === tail)
  const advice = other
    ? `With another padding, there is ${sequenceOf(other, folder)}`
    : 'A range goes in front of the padding, as in shot.1-10#.exr'
  throw new InputError(`No file is named like ${pattern.path(1)}, with any number. ${advice}`)
}

/** The sequence that there should be. */
function expectation(text: string, { step, hashWidth }: Flags): Sequence {
  function evenly(sequence: Sequence): Sequence {
    const { first, last, step: own } = sequence.frames
    return sequence.withFrames(`${first}-${last}x${step ?? own}`)
  }
  if (isReadableAsFile(text)) return evenly(sequenceAround(text))
  const marked = readNotation(text, hashWidthOf(hashWidth))
  const pattern = marked ?? readPlainName(text)
  if (!pattern || (!marked && pattern.frames.size < 2))
    throw new InputError(`"${text}" is neither a file nor a sequence such as shot.1-10#.exr`)
  const written = asSpelledOnDisk(new Sequence(pattern))
  if (written.frames.isEmpty) return evenly(sequenceLike(written))
  return step === undefined ? written : evenly(written)
}

function check(words: string[], flags: Flags): void {
  const sequence = expectation(typedPath(words.join(' ')), flags)
  const { folder, frames: expected } = sequence
  const present = framesOnDisk(sequence)
  const found = present.intersect(expected)
  const { empty } = complete(measureFiles(folder || '.', sequence.withFrames(found).paths().map(nameOf), found))
  const result = { found, missing: expected.subtract(present), extra: present.subtract(expected), empty }
  if (flags.json) printJson(result)
  else if (flags.show) print(flags.show.flatMap((kind) => sequence.withFrames(result[kind]).paths().map(printable)))
  else {
    const tally = alignColumns(
      KINDS_OF_FRAME.map((kind) => [kind, formatCount(result[kind].size), result[kind].toString()]),
    )
    print([printable(sequence.format()), ...tally.map((line) => `  ${line}`)])
  }
  if (!result.missing.isEmpty || !empty.isEmpty) process.exitCode = 1
}

export function checkCommand(command: Command): void {
  command
    .argument('<text...>', 'a sequence with its range, a pattern without one, or one file of a sequence')
    .option('--step <n>', 'expect every nth frame', frameStep)
    .addOption(new Option('--show <kind...>', 'print the paths of these frames instead').choices(KINDS_OF_FRAME))
    .addOption(hashWidthOption())
    .option('--json', 'print JSON')
    .addHelpText('after', EXAMPLES)
    .action(check)
}
