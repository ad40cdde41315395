// What each suggestion and shipped preset may make of a name. Nothing here uses the product's code.

import type { MixedName } from './mixed-names'

/** Whether `after` is right for a name. It is the name itself where that stays, and undefined where it can get none. */
type Check = (own: MixedName, after: string | undefined) => boolean

const extensionOf = (name: string) => /(?:\.tar|\.nii)?\.[^. ]+$/.exec(name)?.[0] ?? ''
const lettersOf = (text: string) => text.toLowerCase().replace(/[^a-z0-9]/g, '')

const PHOTO = /\.(?:jpg|png|tif|dng|heic|psd|exr|dpx)$|^IMG_4410\.xmp$/i
const CAMERA_CLIP = /\.(?:mov|mp4|avi)$/i
const FILM = /\.(?:mov|mp4|avi|mkv|webm|ts)$|^(?:far\.shore\.s01e02.*\.srt)$/i
const MUSIC = /\.(?:mp3|flac|ogg)$|^download\.lrc$/i
const DOCUMENT = /\.(?:pdf|docx?|xlsx|pptx|od[st]|rtf|txt|md|csv|tex|epub)$/i

const labelled =
  (label: keyof MixedName): Check =>
  (own, after) =>
    after === (own[label] ?? own.name)

/** Files of other kinds stay. These may stay too, or lack the value that they would need. */
const onlyFor =
  (kinds: RegExp[], check: (name: string, after: string) => boolean): Check =>
  ({ name }, after) =>
    after === name || (kinds.some((kind) => kind.test(name)) && (after === undefined || check(name, after)))

const withTags =
  (kind: RegExp, shape: RegExp): Check =>
  (own, after) =>
    onlyFor([kind], (name, fresh) => shape.test(fresh) && fresh.endsWith(extensionOf(name)))(own, after) &&
    (after === undefined || after === own.name || own.file !== undefined || own.name === 'download.lrc')

const dateInFront = (name: string, after: string) => after.replace(/^\d{4}-\d\d-\d\d( \d\d\.\d\d\.\d\d)? /, '') === name
const inMonthFolder = (name: string, after: string) => after.replace(/^\d{4}\/\d\d\//, '') === name

const tidyEpisodes =
  (spelled: (name: string) => string): Check =>
  (own, after) =>
    own.episode ? spelled(after ?? '') === spelled(own.episode) : after === own.name

const episodeNumberOnly: Check = ({ name, episode }, after = '') => {
  if (!episode) return after === name
  const [before, rest] = after.split(/S\d\dE\d\d(?:-E\d\d)?/.exec(episode)[0])
  return name.startsWith(before) && name.endsWith(rest) && /^[\dsex.-]+$/i.test(name.slice(before.length, -rest.length))
}

const PADDED = {
  '2 - Song 2.mp3': '02 - Song 2.mp3',
  'Moon Road Ch.5.1.cbz': 'Moon Road Ch.05.1.cbz',
  'Camp 2024 day 1 1080p.mkv': 'Camp 2024 day 01 1080p.mkv',
  'Глава 2.pdf': 'Глава 02.pdf',
  '第1章.pdf': '第01章.pdf',
  'ملف ١٢.txt': 'ملف 12.txt',
  'अध्याय ३.txt': 'अध्याय 03.txt',
  'Far Shore 4x4.mkv': 'Far Shore 4x04.mkv',
  '1 - Intro.mp3': '01 - Intro.mp3',
  'Track 1.flac': 'Track 01.flac',
  'Track 2.flac': 'Track 02.flac',
  'Moon Road Ch.1.cbz': 'Moon Road Ch.01.cbz',
  'Kapitel 3.docx': 'Kapitel 03.docx',
  'Leçon 4.ogg': 'Leçon 04.ogg',
  'turn.9.png': 'turn.09.png',
}

/** These stand apart at the end of a name, like the number of a track, so they may be taken for one. */
const MAY_BE_PADDED = / \d\.\w+$/

const zerosAdded: Check = ({ name }, after) =>
  after === (PADDED[name] ?? name) || (MAY_BE_PADDED.test(name) && after === name.replace(/\d(?=\.\w+$)/, '0$&'))

const forTheWeb: Check = ({ name }, after = '') =>
  /^[a-z0-9+_-][a-z0-9+._-]*$/.test(after) &&
  after.endsWith(extensionOf(name).toLowerCase()) &&
  (/[^ -~]/.test(name) ? lettersOf(after).length >= lettersOf(name).length : lettersOf(after) === lettersOf(name))

const someFrames: Check = ({ name, frame }, after) => after === name || (frame !== undefined && after === frame)

/** The preset is asked for by name, so numbered pictures count as frames too. */
const allFrames: Check = (own, after = '') =>
  labelled('frame')(own, after) ||
  (!own.frame && /\.(?:png|jpg)$/.test(own.name) && after.replace(/\d+/g, '#') === own.name.replace(/\d+/g, '#'))

export const SUGGESTION_CHECKS: Record<string, Check> = {
  'Tidy the episodes': tidyEpisodes((name) => name),
  'Number the frames from 1001': someFrames,
  'Start photos with their date': onlyFor([PHOTO, CAMERA_CLIP], dateInFront),
  'Repair codes such as %20': labelled('repair'),
  'Put the date first': labelled('date'),
  'Add zeros to the numbers': zerosAdded,
  'Remove copy marks': labelled('copy'),
  'Remove [tags in brackets]': labelled('tags'),
  'Put the first name first': labelled('person'),
  'Move photos into year and month folders': onlyFor([PHOTO, CAMERA_CLIP], inMonthFolder),
  'New name and a number': ({ name }, after = '') =>
    name.endsWith(/^work \d{3}(.*)$/.exec(after)?.[1]) && after.endsWith(extensionOf(name)),
}

export const PRESET_CHECKS: Record<string, Check> = {
  'Photos by date': onlyFor([PHOTO, FILM], dateInFront),
  'Photos into year and month folders': onlyFor([PHOTO, FILM], inMonthFolder),
  'Music by tags': withTags(MUSIC, /^[^/]+ - [^/]+ - \d\d [^/]+$/),
  'Music into album folders': withTags(MUSIC, /^[^/]+\/[^/]+\/\d+-\d\d [^/]+ - [^/]+$/),
  'Documents by title': withTags(DOCUMENT, /^[^/]+$/),
  'Tidy episodes': tidyEpisodes((name) => name.toLowerCase()),
  'Episodes as S01E02': episodeNumberOnly,
  'Pad numbers': zerosAdded,
  'Repair garbled names': labelled('repair'),
  'Names for the web': forTheWeb,
  'Frames from 1001': allFrames,
  'Photos by date taken': onlyFor(
    [PHOTO, CAMERA_CLIP],
    (name, after) =>
      after.replace(/^\d{4}-\d\d-\d\d \d{6} /, '') === name.replace(/\.\w+$/, (own) => own.toLowerCase()),
  ),
  'Web-safe names': forTheWeb,
}
