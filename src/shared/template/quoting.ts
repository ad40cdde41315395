// Writes any text into a template so that it is read back as that text.

/** As the value of an option or a filter. */
export function quotedValue(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`
}

/** Between the tokens of a template. */
export function asTemplateText(text: string): string {
  return text.replace(/[{}]/g, '$&$&')
}

/** Between the tokens of a regex rule's replacement, where `$1` and `\1` would be groups. */
export function asReplacementText(text: string): string {
  return asTemplateText(text)
    .replaceAll('$', '$$$$')
    .replace(/\\(?=\d)/g, (backslash) => `{${quotedValue(backslash)}}`)
}
