import fs from 'node:fs'

type Label = 'copy' | 'person' | 'tags' | 'episode' | 'frame' | 'date' | 'repair' | 'file'
export type MixedName = { name: string } & Partial<Record<Label, string>>

/** The names of mixed-names.txt, under their headings. */
export const SECTIONS: MixedName[][] = fs
  .readFileSync(new URL('mixed-names.txt', import.meta.url), 'utf8')
  .split(/^#.*\n/m)
  .filter((section) => section.trim())
  .map((section) =>
    section
      .trim()
      .split(/ \| |\r?\n/)
      .map((text) => {
        const [name, ...labels] = text.split(' > ')
        return { name, ...Object.fromEntries(labels.map((label) => label.split(': '))) }
      }),
  )
