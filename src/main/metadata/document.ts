import { decodeXML } from 'entities/decode'
import { unzipSync } from 'fflate'
import type { Answer } from '../../shared/base/facts'
import type { OpenFile } from './open-file'
import { Unpacking } from './unpacking'
import { cleanText, joined, wholeWithin } from './values'

// Both libraries want the whole file.
const MOST_BYTES = 256 * 1024 * 1024
/** Office's, OpenDocument's and EPUB's. */
const PROPERTIES = /^(?:docProps\/(?:core|app)\.xml|meta\.xml|.*\.opf)$/

type Lookup = (name: string) => string | undefined

async function pdfProperties(bytes: Uint8Array): Promise<Lookup> {
  const { getDocumentProxy } = await import('unpdf')
  const document = await getDocumentProxy(bytes, { verbosity: 0 })
  try {
    const { info, metadata } = await document.getMetadata()
    const entries = Object.entries({
      Pages: document.numPages,
      ...Object.fromEntries(Object(info).Custom instanceof Map ? Object(info).Custom : []),
      ...info,
    })
    return (name) =>
      cleanText(entries.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1]) ??
      joined([metadata?.get(`dc:${name === 'author' ? 'creator' : name}`)].flat())
  } finally {
    await document.loadingTask.destroy()
  }
}

function archiveProperties(bytes: Uint8Array): Lookup {
  const unpacking = new Unpacking()
  const files = unzipSync(bytes, {
    // The library unpacks no more than a part claims to hold.
    filter({ name, size, originalSize }) {
      const isNeeded = PROPERTIES.test(name)
      if (isNeeded) unpacking.count(Math.max(size, originalSize))
      return isNeeded
    },
  })
  const xml = Object.values(files)
    .map((content) => Buffer.from(content).toString())
    .join('')
  const elements = [...xml.matchAll(/<(?:[\w.]+:)?([\w-]+)(?:\s[^<>]*)?(?<!\/)>(?:<!\[CDATA\[(.*?)\]\]>|([^<]+))<\//gs)]
  const valuesOf = (name: string): string[] =>
    elements.flatMap(([, element, raw, text = '']) =>
      element?.toLowerCase() === name.toLowerCase() ? (raw ?? decodeXML(text)).replace(/\s+/g, ' ') : [],
    )
  return (name) => {
    // In OpenDocument, the creator is whoever saved it last.
    if (name === 'author') return joined(valuesOf('initial-creator')) ?? joined(valuesOf('creator'))
    if (name === 'pages') return /page-count="(\d+)"/.exec(xml)?.[1] ?? valuesOf('Slides')[0] ?? valuesOf('Pages')[0]
    return name === 'title' ? cleanText(valuesOf(name)[0]) : joined(valuesOf(name))
  }
}

/** The title, author and pages of a PDF, an Office or OpenDocument file or an EPUB; with `tag`, that property. */
export async function readDocument(file: OpenFile, tag: string): Promise<Answer> {
  if (file.size > MOST_BYTES) return {}
  const bytes = new Uint8Array(file.size)
  file.readInto(bytes, 0)
  const property = file.read(0, 2).toString() === 'PK' ? archiveProperties(bytes) : await pdfProperties(bytes)
  return tag
    ? { text: property(tag) }
    : { title: property('title'), author: property('author'), pages: wholeWithin(property('pages')) }
}
