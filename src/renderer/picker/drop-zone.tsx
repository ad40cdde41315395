import { FolderDown } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { addPaths } from '../connection/setup-store'
import { bridge } from '../connection/transport'
import { showError } from '../notices/notice-store'
import { pick } from './pick'

function take(files: File[]): void {
  if (!bridge) {
    pick('folder', 'A browser does not tell where dropped files are. Find their folder here.').then(addPaths)
    return
  }
  const paths = files.map(bridge.pathOf).filter(Boolean)
  if (paths.length === 0) showError('What was dropped is not a file or folder on this computer.')
  addPaths(paths)
}

/** Lets the whole window take dropped folders and files. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false)
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return
      event.preventDefault()
      setOver(event.type === 'dragleave' ? event.relatedTarget !== null : event.type !== 'drop')
      if (event.type === 'drop') take([...event.dataTransfer.files])
    }
    const listening = new AbortController()
    for (const type of ['dragenter', 'dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, handle, { signal: listening.signal })
    return () => listening.abort()
  }, [])
  return (
    isOver && (
      <div className="drop-zone">
        <FolderDown />
        Drop to add to the list
      </div>
    )
  )
}
