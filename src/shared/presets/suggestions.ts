import { append } from '../base/collections'
import { isOfKind } from '../names/file-types'
import { splitName } from '../names/name'
import type { Preset } from './preset'
import { SHIPPED_PRESETS } from './shipped-presets'

export interface Idea extends Preset {
  title: string
}

const COPY_MARK = /^copy of |(?: - | )copy(?: \d+)?$| ?\((?:copy|\d)\)$/i
const SURNAME_FIRST = /^[^\d,]+, \p{Lu}[^\d,]*$/u
const MOST_COPY_MARKS = 5

/** It throws the old names away, and with them whatever other rules have done. */
const NEW_NAMES: Idea = {
  title: 'New name and a number',
  rules: [
    { type: 'template', text: '{parent}' },
    { type: 'counter', separator: ' ', pad: 'auto', reset: 'folder' },
  ],
}

function shipped(title: string, name: string): Idea[] {
  const preset = SHIPPED_PRESETS.get(name)
  return preset ? [{ title, rules: preset.rules, options: preset.options }] : []
}

/** Names that start alike and have one number each, not all of one length. */
function padding(stems: readonly string[]): Idea[] {
  const lengths = new Map<string, number[]>()
  for (const stem of stems) {
    const [, start, digits] = /^(\D*)(\d{1,6})\D*$/.exec(stem) ?? []
    if (start !== undefined && digits && !COPY_MARK.test(stem)) append(lengths, start, digits.length)
  }
  const uneven = [...lengths.values()].filter((own) => new Set(own).size > 1).flat()
  if (uneven.length === 0) return []
  return [{ title: 'Add zeros to the numbers', rules: [{ type: 'numbers', pad: Math.max(...uneven) }] }]
}

function copyMarks(stems: readonly string[]): Idea[] {
  const marks = [...new Set(stems.flatMap((stem) => COPY_MARK.exec(stem)?.[0].toLowerCase() ?? []))]
  // The longest first, since one may hold another. A bare "copy" is a mark only at the end.
  const rules = marks
    .sort((a, b) => b.length - a.length)
    .map((text) => ({ type: 'remove' as const, text, ...(text === ' copy' && { when: '* copy{,.*}' }) }))
  return marks.length > 0 && marks.length <= MOST_COPY_MARKS ? [{ title: 'Remove copy marks', rules }] : []
}

/** What people often want for such names, the likeliest first. Whether one changes any is for a trial to show. */
export function ideasFor(names: readonly string[], frameExtension: string | undefined, hasRules: boolean): Idea[] {
  const stems = names.map((name) => splitName(name).stem)
  const frames: Idea = {
    title: 'Number the frames from 1001',
    rules: [{ type: 'renumber', start: 1001, pad: 4, when: `*.${frameExtension}` }],
  }
  const swap: Idea = { title: 'Put the first name first', rules: [{ type: 'rearrange', separator: ',', join: ' ' }] }
  // Frames would go by the time of their rendering, which can split a sequence.
  const framesLookLikePhotos = frameExtension !== undefined && isOfKind(frameExtension, ['pictures'])
  return [
    {
      title: 'Tidy the episodes',
      rules: [{ type: 'episode', titles: true, capitals: true }],
      options: { companions: true },
    },
    ...(frameExtension ? [frames] : []),
    ...shipped('Start photos with their date', 'Photos by date'),
    ...shipped('Repair codes such as %20', 'Repair garbled names'),
    { title: 'Put the date first', rules: [{ type: 'date', at: 'start' }] },
    ...padding(stems),
    ...copyMarks(stems),
    { title: 'Remove [tags in brackets]', rules: [{ type: 'remove', brackets: '[' }] },
    ...(stems.some((stem) => SURNAME_FIRST.test(stem)) ? [swap] : []),
    ...(framesLookLikePhotos
      ? []
      : shipped('Move photos into year and month folders', 'Photos into year and month folders')),
    ...(hasRules ? [] : [NEW_NAMES]),
  ]
}
