import { InputError } from '../base/errors'
import { allOf, quoted } from '../base/phrases'
import type { TableLine } from './cells'

const STARTS = {
  old: /^(?:old|from|before|current|original|source|alte?[rs]?|vorher|ancien|antiguo)(?:file)?(?:names?|path)?$/,
  new: /^(?:new|to|after|target|renamed?|destination|neue?[rs]?|nachher|nouveau|nuevo)(?:file)?(?:names?|path)?$/,
}
export type Side = keyof typeof STARTS

const NAME = /^(?:(?:file|datei)?names?|files?|path|datei|nom|nombre|fichier|archivo)$/
const OTHER_THING =
  /^(?:folders?|dir|directory|ordner|dossier|carpeta|date|time|size|owner|ext|extension|type|notes?|status)$/
const FIGURES = /^(?:amount|price|cost|total|sum|quantity|qty|rating|score|width|height|duration|betrag|preis|summe)$/
const TITLE = /^(?:title|titel|titre|título|caption|label|bezeichnung)$/
const NEW = /^(?:new|renamed?|neue?[rs]?|nouveau|nuevo)$/
const LONGEST_HEADING = 60

function wordsOf(heading: string): string[] {
  const isFileName = /\.\w+$/.test(heading.trim())
  if (isFileName || heading.length > LONGEST_HEADING) return []
  return (
    heading
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  )
}

/** How surely a heading stands for the old or the new name. 4 is "New name", 1 "Target folder", and 0 "Newspaper". */
function sureness(heading: string, side: Side): number {
  const words = wordsOf(heading)
  const [first = '', ...rest] = words
  if (!STARTS[side].test(first)) return 0
  if (words.join('') === `${side}name`) return 4
  if (
    rest.some((word) => NAME.test(word))
      ? OTHER_THING.test(rest.join(' ').replace(/ names?$/, ''))
      : rest.some((word) => OTHER_THING.test(word))
  )
    return 1
  return rest.every((word) => NAME.test(word) || word === 'to') ? 3 : 2
}

export function isHeader({ cells }: TableLine): boolean {
  return cells.some((cell) => sureness(cell, 'old') + sureness(cell, 'new') > 0)
}

/** The columns whose headings fit best, if any fit. */
export function headedColumns({ cells }: TableLine, side: Side): number[] {
  const scores = cells.map((cell) => sureness(cell, side))
  const best = scores.reduce((most, score) => Math.max(most, score), 2)
  return [...scores.keys()].filter((column) => scores[column] === best)
}

export function speaksOfNames(heading: string): boolean {
  return wordsOf(heading).some((word) => NAME.test(word)) && !speaksOfOtherThings(heading)
}

export function speaksOfOtherThings(heading: string): boolean {
  return wordsOf(heading).some((word) => OTHER_THING.test(word))
}

export function speaksOfFigures(heading: string): boolean {
  return wordsOf(heading).some((word) => FIGURES.test(word))
}

export function mayHeadNames(heading: string): boolean {
  return speaksOfNames(heading) || wordsOf(heading).some((word) => TITLE.test(word))
}

/** "New name", "File name" and "Renamed to" leave no doubt. "To" and "Destination" leave none only beside the like of "From". */
export function isSureOfNewNames(heading: string, oldHeading: string): boolean {
  const words = wordsOf(heading)
  if (words.length > 0 && words.every((word) => NAME.test(word))) return true
  if (sureness(heading, 'new') < 2) return false
  if (words.some((word) => /(?:names?|path)$/.test(word) || NAME.test(word))) return true
  return sureness(heading, 'new') > 2 && (NEW.test(words[0] ?? '') || sureness(oldHeading, 'old') === 3)
}

export function columnInDoubt({ cells, number }: TableLine, side: Side, columns: readonly number[]): InputError {
  const headings = allOf(columns.slice(0, 5).map((column) => quoted(cells[column]?.trim() ?? '')))
  return new InputError(
    `Line ${number}: it is not clear from ${headings} which column has the ${side} names. Call just one column "${side === 'old' ? 'Old' : 'New'} name"`,
  )
}
