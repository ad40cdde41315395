import { Fragment, type ReactNode } from 'react'
import type { Answer } from '../../shared/base/facts'
import { FactsList } from '../controls/facts-list'

const DATE_SOURCES = {
  clock: 'by the camera’s clock',
  day: 'a day that is noted in the file',
  instant: 'UTC, from the file’s header',
}

function describeDate({ taken, takenIs = 'clock' }: Answer): string | undefined {
  if (taken === undefined) return undefined
  return `${new Date(taken)
    .toISOString()
    .slice(0, takenIs === 'day' ? 10 : 19)
    .replace('T', ' ')}, ${DATE_SOURCES[takenIs]}`
}

function describeLength(duration: number): string {
  const seconds = Math.round(duration)
  return [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':')
}

/** What a file has of each kind. Kinds of which it has nothing are left out. */
export function FileTags({ media }: { media: Answer }): ReactNode {
  const { width, height, duration, artist, author } = media
  const groups = {
    About: {
      Title: media.title,
      Author: author,
      Pages: media.pages,
      Stars: media.rating,
      Taken: describeDate(media),
      Length: duration && describeLength(duration),
    },
    Picture: {
      Pixels: width && `${width} × ${height}`,
      'Frames a second': media.fps,
      Maker: media.make,
      Camera: media.camera,
      Lens: media.lens,
      ISO: media.iso,
    },
    Music: {
      Artist: artist === author ? undefined : artist,
      'Album artist': media.albumartist,
      Album: media.album,
      Disc: media.disc,
      Track: media.track,
      Composer: media.composer,
      Genre: media.genre,
      Year: media.album ? media.year : undefined,
    },
  }
  return Object.entries(groups).map(
    ([kind, facts]) =>
      Object.values(facts).some((value) => value !== undefined) && (
        <Fragment key={kind}>
          <h4>{kind}</h4>
          <FactsList facts={facts} />
        </Fragment>
      ),
  )
}
