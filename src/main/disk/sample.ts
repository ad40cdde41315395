import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fs } from './fs'
import { realPath } from './listing'

/** Makes a folder of small placeholder files in the temporary folder, an hour apart, and gives its path. */
export function makeSampleFolder(name: string, files: readonly string[], firstTime: Date): string {
  const folder = join(fs.mkdtempSync(join(tmpdir(), 'namesake-sample-')), name)
  files.forEach((file, index) => {
    const path = join(folder, file)
    const time = new Date(firstTime.getTime() + index * 3_600_000)
    fs.mkdirSync(dirname(path), { recursive: true })
    fs.writeFileSync(path, `A sample file for Namesake, first named ${file}\n`)
    fs.utimesSync(path, time, time)
  })
  return realPath(folder)
}
