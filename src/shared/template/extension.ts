import type { Entry } from '../base/entry'
import { isKnownExtension } from '../names/file-types'
import { partsOnDisk } from '../names/name'
import type { Part } from './parse'

/** What a template has after its last token. A value that ends like an extension is none: `{name}` may be `plan.v2`. */
export function closingText(parts: readonly Part[]): string {
  const last = parts.at(-1)
  return last?.kind === 'text' ? last.text : ''
}

export function endsInKnownExtension(text: string): boolean {
  return text.includes('.') && isKnownExtension(text.slice(text.lastIndexOf('.') + 1))
}

/** The file's extension as the text spells it, if it ends in that. Companions count as one file, so theirs do too. */
export function ownExtensionIn(text: string, extension: string, entry: Entry): string | undefined {
  const { companions = [], ...main } = entry.main ?? entry
  const ofGroup = companions.length > 0 ? [main, ...companions].map((own) => partsOnDisk(own).extension) : []
  const found = [extension, ...ofGroup].find(
    (own) => own !== '' && text.toLowerCase().endsWith(`.${own.toLowerCase()}`),
  )
  return found && text.slice(-found.length)
}
