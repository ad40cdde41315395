// A template for the whole name must spell out the extension, and so must one that has `{ext}` elsewhere. Shown in
// words, it is left off the end and put back after each edit, so that nobody deletes it by mistake.

const ENDING = '.{ext}'

function lacksExtension(text: string, isWholeName: boolean): boolean {
  return !/\.\{ext\b/.test(text) && (isWholeName || /\{ext\b/.test(text))
}

export function withoutExtension(text: string, isWholeName: boolean): string {
  const rest = text.slice(0, -ENDING.length)
  return text.endsWith(ENDING) && lacksExtension(rest, isWholeName) ? rest : text
}

/** A template that had no extension before the edit was meant that way. */
export function withExtension(edited: string, before: string, isWholeName: boolean): string {
  return lacksExtension(edited, isWholeName) && !lacksExtension(before, isWholeName) ? edited + ENDING : edited
}
