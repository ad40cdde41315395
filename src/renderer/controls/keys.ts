/** A key as shortcuts name it. Where a layout has no Latin letters, as in Russian, the key's place on the keyboard counts. */
export function letterOf({ key = '', code }: { key?: string; code: string }): string {
  if (key.length !== 1) return key
  return /^Key[A-Z]$/.test(code) && key > '~' ? code.slice('Key'.length) : key.toUpperCase()
}

const PAGE_LINES = 15

/** How many lines a key moves the cursor of a table. */
export const DISTANCES: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_LINES,
  PageUp: -PAGE_LINES,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
}

/** Esc closes an open dropdown, and not also the panel that it is in. */
export function keepEscapeInDropdowns(): void {
  function keep(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.target instanceof HTMLOptionElement) event.stopPropagation()
  }
  window.addEventListener('keydown', keep, { capture: true })
}
