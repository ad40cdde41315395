import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** BENCH_FOLDER keeps the files from one run to the next, or puts them on another volume. */
export const SCRATCH = process.env.BENCH_FOLDER ?? fs.mkdtempSync(join(tmpdir(), 'namesake-bench-'))
export const HOME = join(SCRATCH, 'home')

const photo = (number) => `IMG_${String(number).padStart(7, '0')}.JPG`
export const frame = (number) => `shot.${String(number).padStart(7, '0')}.exr`

/** Empty files, spread evenly over some folders; with one, they lie in the top. Made once. */
export function tree(count, folders, nameOf = photo) {
  const top = join(SCRATCH, `${nameOf.name}-${count}-${folders}`)
  if (fs.existsSync(top)) return top
  for (let folder = 0; folder < folders; folder++) {
    const path = folders === 1 ? top : join(top, `day ${folder}`)
    fs.mkdirSync(path, { recursive: true })
    for (let number = 1; number <= count / folders; number++) fs.closeSync(fs.openSync(join(path, nameOf(number)), 'w'))
  }
  spawnSync('sync')
  return top
}

/** Copies of one JPEG with a camera's tags. Made once. */
export function cameraPhotos(count) {
  const top = join(SCRATCH, `camera-${count}`)
  if (fs.existsSync(top)) return top
  fs.mkdirSync(top, { recursive: true })
  for (let number = 1; number <= count; number++) fs.copyFileSync('test/media/camera.jpg', join(top, photo(number)))
  return top
}

export function filesIn(top) {
  return fs
    .readdirSync(top, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(top, entry.name)).map((path) => `${entry.name}/${path}`) : entry.name,
    )
}

export function removeScratch() {
  fs.rmSync(process.env.BENCH_FOLDER ? HOME : SCRATCH, { recursive: true, force: true })
}
