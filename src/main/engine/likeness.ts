import type { FileFacts } from '../disk/disk'
import type { Fingerprint } from './fingerprints'

// exFAT, some drivers and FAT round times to these, and so do archives.
const CLOCK_STEPS = [10, 1000, 2000]
// Setting a time can lose its last digits anywhere.
const LAST_DIGITS = 0.01
const ZONE_STEP = 15 * 60_000
const WIDEST_ZONE_SHIFT = 26 * 60 * 60_000

function hasTime(noted: Fingerprint, now: Fingerprint): boolean {
  const gap = Math.abs(noted.modified - now.modified)
  const isRounded = (step: number): boolean => gap < step && now.modified % step === 0 && noted.modified % step !== 0
  return gap < LAST_DIGITS || CLOCK_STEPS.some(isRounded)
}

export function hasFileId(noted: Fingerprint, now: Fingerprint): boolean {
  return now.fileId !== 0 && now.fileId === noted.fileId
}

export function isUntouched(noted: Fingerprint, now: Fingerprint): boolean {
  return noted.size === now.size && Math.abs(noted.modified - now.modified) < LAST_DIGITS
}

/** Whether a file has the size and time that were noted, allowing for what a copy to a card or a remount does to times. */
export function hasSizeAndTime(noted: Fingerprint, now: Fingerprint): boolean {
  if (noted.size !== now.size) return false
  const gap = Math.abs(noted.modified - now.modified)
  // FAT keeps local times, so all of them shift with the computer's zone and with summer time.
  return hasTime(noted, now) || (now.fileId === 0 && gap % ZONE_STEP === 0 && gap <= WIDEST_ZONE_SHIFT)
}

/**
 * Whether a file or folder is more like the one that had its name than like itself, as after a backup was copied back.
 * That copy may have kept the times, rounded them, or not kept them.
 */
export function looksRestored(now: FileFacts, own: Fingerprint, former: Fingerprint | undefined): boolean {
  if (!former) return false
  const hasFormerTime = hasTime(former, now) && !hasTime(own, now)
  if (now.kind === 'folder') return hasFormerTime
  if (now.size === own.size) return now.size === former.size && hasFormerTime
  // No edit gives a file a time from before the batch, but an older backup does.
  const hasGrownOlder = hasFileId(own, now) && now.modified < former.modified
  return now.size === former.size || (hasGrownOlder && !hasTime(own, now))
}
