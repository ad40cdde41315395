// A template for the whole name must spell out the extension, and so must one that has `{ext}` elsewhere. Shown in
// words, it is left off the end and put back after each edit, so that nobody deletes it by mistake.

import type { Target } from '../../../shared/rule-parts/fields'
import { endsInKnownExtension } from '../../../shared/template/extension'

const ENDING = '.{ext}'

function spellsExtension(text: string): boolean {
  return /\.\{ext\b/.test(text) || endsInKnownExtension(text)
}

function lacksExtension(text: string, target: Target): boolean {
  return !spellsExtension(text) && (target === 'name' || /\{ext\b/.test(text))
}

/** A path keeps its extension with or without the ending, so it is left off there too. */
export function withoutExtension(text: string, target: Target): string {
  const rest = text.slice(0, -ENDING.length)
  const isImplied = target === 'path' ? !spellsExtension(rest) : lacksExtension(rest, target)
  return text.endsWith(ENDING) && isImplied ? rest : text
}

/** A template that had no extension before the edit was meant that way. */
export function withExtension(edited: string, before: string, target: Target): string {
  return lacksExtension(edited, target) && !lacksExtension(before, target) ? edited + ENDING : edited
}
