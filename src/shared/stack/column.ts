import type { Name } from '../rule-parts/row'

const PAGE_BITS = 9
const PAGE_SIZE = 2 ** PAGE_BITS

/** A name for some rows of a list. It is paged, since each keystroke starts new columns and at first fills only the rows in view. */
export class Column {
  private readonly pages: ((Name | undefined)[] | undefined)[]

  constructor(length: number) {
    this.pages = new Array(Math.ceil(length / PAGE_SIZE))
  }

  get(row: number): Name | undefined {
    return this.pages[row >> PAGE_BITS]?.[row % PAGE_SIZE]
  }

  set(row: number, name: Name): void {
    const page = this.pages[row >> PAGE_BITS] ?? new Array<Name | undefined>(PAGE_SIZE)
    this.pages[row >> PAGE_BITS] = page
    page[row % PAGE_SIZE] = name
  }

  /** Drops the pages that end within a range of rows. */
  forget(start: number, end: number): void {
    this.pages.fill(undefined, start >> PAGE_BITS, end >> PAGE_BITS)
  }
}
