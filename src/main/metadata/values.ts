// A wrong value in a name is worse than none.

/** A tag's text up to any NUL, behind which cameras leave junk. */
export function cleanText(value: unknown): string | undefined {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value).replace(/\0.*/s, '').trim() : ''
  return text === '' || text.includes('\ufffd') || text === '<faulty value>' || text === '[object Object]'
    ? undefined
    : text
}

export function joined(values: readonly unknown[]): string | undefined {
  return [...new Set(values.flatMap((value) => cleanText(value) ?? []))].join(', ') || undefined
}

/** A whole number within bounds, or none. */
export function wholeWithin(value: unknown, least = 1, most = 10_000_000): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value
  return typeof number === 'number' && Number.isInteger(number) && number >= least && number <= most
    ? number
    : undefined
}

export function yearOf(value: unknown): number | undefined {
  return wholeWithin(/^\d{4}(?!\d)|^\d{4}(?=\d{4}$)/.exec(String(value))?.[0], 1000, 2999)
}

export interface Size {
  width: number
  height: number
}

/** Both or neither, as displayed. */
export function sizeOf(width: unknown, height: unknown, isTurned = false): Size | undefined {
  const [across, down] = [wholeWithin(width), wholeWithin(height)]
  if (!across || !down) return undefined
  return isTurned ? { width: down, height: across } : { width: across, height: down }
}
