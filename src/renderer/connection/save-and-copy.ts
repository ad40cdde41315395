import type { Download } from '../../shared/api/views'
import { messageOf } from '../../shared/base/errors'
import { showError, showSuccess } from '../notices/notice-store'
import { tryCall } from './workspace'

/** Hands a file to the browser or the desktop app, which asks where to save it. */
export function saveDownload(download: Download | undefined): void {
  if (!download) return
  const text = atob(download.base64)
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index))
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([bytes])),
    download: download.name,
  })
  link.click()
  URL.revokeObjectURL(link.href)
}

export function exportPreview(): void {
  tryCall('exportPreview', {}).then(saveDownload)
}

export function copyText(text: string, what: string): void {
  navigator.clipboard.writeText(text).then(
    () => showSuccess(`Copied ${what}.`),
    (error) => showError(`Could not copy: ${messageOf(error)}`),
  )
}
