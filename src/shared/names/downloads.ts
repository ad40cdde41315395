import type { Entry } from '../base/entry'

const UNFINISHED = /\.(?:part|crdownload|download|partial|!qb)$/i
const LONGEST_ENDING = '.crdownload'.length

/** Whether a browser or the like is still writing a file. Firefox keeps its name free meanwhile with an empty companion. */
export function isUnfinishedDownload(entry: Entry): boolean {
  const { name, companions } = entry.main ?? entry
  return UNFINISHED.test(name.slice(-LONGEST_ENDING)) || (companions?.some((own) => UNFINISHED.test(own.name)) ?? false)
}
