/** A key as shortcuts name it. Where a layout has no Latin letters, as in Russian, the key's place on the keyboard counts. */
export function letterOf({ key = '', code }: { key?: string; code: string }): string {
  if (key.length !== 1) return key
  return /^Key[A-Z]$/.test(code) && key > '~' ? code.slice('Key'.length) : key.toUpperCase()
}
