import type { RuleInput } from '../../shared/rules/registry'
import { makeSampleFolder } from '../disk/sample'

const numbered = (first: number, count: number, name: (number: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => name(first + index))

const FILES = [
  'ferry_tickets_FINAL.PDF',
  'Itinerary.pdf',
  'packing_list.md',
  ...numbered(4810, 6, (number) => `Bergen/IMG_${number}.JPG`),
  ...numbered(4902, 11, (number) => `Lofoten/IMG_${number}.${number % 4 === 0 ? 'HEIC' : 'JPG'}`),
  'Lofoten/IMG_4913 copy.JPG',
  'Receipts/cabin_NIGHT_1.PDF',
  'Receipts/cabin_NIGHT_2.PDF',
  'Receipts/car_hire.pdf',
  ...numbered(1, 24, (frame) => `Timelapse/aurora.${String(frame).padStart(4, '0')}.exr`).filter(
    (_, index) => index !== 8,
  ),
]

export const SAMPLE_RULES: RuleInput[] = [
  { type: 'template', text: '{modified} {parent}', when: 'IMG_*' },
  { type: 'counter', pad: 3, separator: ' ', reset: 'folder', when: '*.{jpg,heic}' },
  { type: 'replace', find: '_', with: ' ' },
  { type: 'case', mode: 'title' },
  { type: 'case', mode: 'lower', target: 'extension' },
  { type: 'renumber', start: 1001, when: '*.exr' },
]

/** A messy holiday folder to try the rules on. */
export function makeSample(): string {
  return makeSampleFolder('Summer 2026', FILES, new Date(2026, 6, 12, 9))
}
