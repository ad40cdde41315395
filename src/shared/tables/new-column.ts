import { at } from '../base/collections'
import { quoted } from '../base/phrases'
import { looksLikeFile, type TableLine } from './cells'
import {
  columnInDoubt,
  headedColumns,
  isSureOfNewNames,
  mayHeadNames,
  speaksOfFigures,
  speaksOfNames,
  speaksOfOtherThings,
} from './headings'

/** The column of new names. A `warning` says that it is a guess. */
export interface NewColumn {
  newColumn: number
  warning?: string
}

/** A table whose old names have been found, and the line above them. */
interface Table {
  header: TableLine
  body: readonly TableLine[]
  oldColumn: number
}

const SAMPLE_LINES = 100
const ADDRESS = /^[^\s@]+@[^\s@]+\.[a-z]+$|^(?:https?:\/\/|www\.)/i
/** A number with a fraction, a currency or a percent sign, a date or a time. A whole number may well be a name. */
const FIGURE = /^[-+]?(?:\p{Sc} ?\d[\d.,' ]*|\d[\d.,' ]*[\p{Sc}%]|\d+(?:[-.,:/]\d+)+(?:[ T][\d:]+)?)$/u

function isFileName(cell: string): boolean {
  return looksLikeFile(cell) && !ADDRESS.test(cell)
}

function mostlyHolds({ body }: Table, column: number, fits: (cell: string) => boolean): boolean {
  const filled = body.slice(0, SAMPLE_LINES).flatMap(({ cells }) => cells[column]?.trim() || [])
  return filled.length > 0 && 2 * filled.filter(fits).length >= filled.length
}

function otherColumns({ header, oldColumn }: Table): number[] {
  return [...header.cells.keys()].filter((column) => column !== oldColumn && at(header.cells, column).trim())
}

/** Judges a column whose heading does not settle it, by what it and the others hold. */
function guess(table: Table, column: number, hasReason: boolean): NewColumn {
  if (mostlyHolds(table, column, isFileName)) return { newColumn: column }
  const { header } = table
  const [heading, others] = [header.cells[column]?.trim() ?? '', otherColumns(table)]
  const holdsFigures = speaksOfFigures(heading) || mostlyHolds(table, column, (cell) => FIGURE.test(cell))
  if (!hasReason || holdsFigures) throw columnInDoubt(header, 'new', others)
  return {
    newColumn: column,
    warning:
      others.length > 1
        ? `Line ${header.number}: no column is called "New name", so the new names were taken from ${quoted(heading)}`
        : undefined,
  }
}

/** Under a header that speaks of old or new names. */
export function newColumnUnderHeader(table: Table): NewColumn {
  const { header, oldColumn } = table
  const heading = (column: number): string => at(header.cells, column)
  const [headed, others] = [headedColumns(header, 'new'), otherColumns(table)]
  if (headed.length > 1) throw columnInDoubt(header, 'new', headed)
  if (others.length === 0) return { newColumn: headed[0] ?? oldColumn + 1 }
  const named = others.filter((column) => speaksOfNames(heading(column)))
  const open = others.filter((column) => column > oldColumn && !speaksOfOtherThings(heading(column)))
  const withFiles = open.filter((column) => mostlyHolds(table, column, isFileName))
  const [column] = [headed, named, open, withFiles].find(({ length }) => length === 1) ?? []
  if (column === undefined) throw columnInDoubt(header, 'new', others)
  if (isSureOfNewNames(heading(column), header.cells[oldColumn] ?? '')) return { newColumn: column }
  const isLikely = headed.length > 0 || others.length === 1 || mayHeadNames(heading(column))
  return guess(table, column, isLikely && withFiles.length === 0)
}

/** Under other headings, such as `Photo,Date,Amount`, it is the next column, unless they speak against that. */
export function newColumnUnderOtherHeadings(table: Table): NewColumn {
  const { header, oldColumn } = table
  const column = oldColumn + 1
  const heading = header.cells[column]?.trim()
  if (!heading || isSureOfNewNames(heading, '')) return { newColumn: column }
  return guess(table, column, !speaksOfOtherThings(heading))
}
