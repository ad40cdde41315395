import { CASE_NAMES } from '../names/case'

/** Every token with a few words and a typical spelling, by topic, for the window's picker and its completion. */
export const TOKEN_CATALOG: Record<string, Record<string, string>> = {
  Name: {
    Name: '{name}',
    Extension: '{ext}',
    'Name on disk': '{original}',
    'First number': '{number index=1}',
    'Last number': '{number index=-1 pad=2}',
    Frame: '{frame pad=4}',
  },
  Place: {
    Folder: '{parent}',
    'Folder above': '{parent up=2}',
    'Added folder': '{root}',
    Counter: '{n pad=3}',
    'Counter in each folder': '{n pad=3 reset=folder}',
    'Counter for each name': '{n pad=2 reset=name}',
    'Random letters': '{random length=8}',
    'Unique id': '{uuid}',
  },
  Time: {
    'Best known date': '{date}',
    'Date taken': '{taken}',
    'Time taken': '{taken format=%H%M%S}',
    'Date modified': '{modified}',
    'Date created': '{created}',
    Today: '{now}',
  },
  'Picture and film': {
    Maker: '{make}',
    Camera: '{camera}',
    Lens: '{lens}',
    ISO: '{iso}',
    Width: '{width}',
    Height: '{height}',
    'Frames a second': '{fps}',
    Stars: '{rating}',
    'Any Exif tag': '{exif tag=Artist}',
  },
  Music: {
    Artist: '{artist}',
    'Album artist': '{albumartist}',
    Album: '{album}',
    Title: '{title}',
    Disc: '{disc}',
    Track: '{track pad=2}',
    Composer: '{composer}',
    Genre: '{genre}',
    Year: '{year}',
    Seconds: '{duration}',
    'Any tag': '{tag name=bpm}',
  },
  Document: { Title: '{title}', Author: '{author}', Pages: '{pages}' },
  File: { Bytes: '{size}', Hash: '{hash length=8}', 'A program’s output': '{command run="head -n 1"}' },
}

/** Every filter as it is typically written, with what it does. */
export const FILTER_CATALOG: Record<string, string> = {
  ...CASE_NAMES,
  ascii: 'é becomes e',
  trim: 'no spaces at the ends',
  'chars 1-3': 'some characters',
  'words 1-2': 'some words',
  number: 'no leading zeros',
  'month %m': 'Jan becomes 01',
  'time %H%M': '2.30 PM becomes 1430',
  arabic: 'IV becomes 4',
  'default unknown': 'when there is no value',
}
