/** System calls that Node lacks. Each gives the errno name of its failure, or undefined on success. */
export interface NativeCalls {
  moveNoReplace(from: string, to: string): string | undefined
  /** Linux only: the other systems lock a file as it is opened. */
  tryLock?(descriptor: number): string | undefined
  /** Linux and macOS. */
  extendedAttributes?: ExtendedAttributeCalls
  /** macOS and Windows: what the volume with this root says of itself. */
  describeVolume?(root: string): { serial: string; label?: string; type?: string } | undefined
  /** macOS: whether the volume with this root needs no `._` files for them. */
  keepsExtendedAttributes?(root: string): boolean
  windows?: WindowsCalls
}

/** None follows a link. Each gives -1 on failure; the two that read give the length needed if the buffer is empty. */
export interface ExtendedAttributeCalls {
  list(path: string, names: Buffer): number
  get(path: string, name: Buffer, value: Buffer): number
  set(path: string, name: Buffer, value: Buffer): number
}

/** A name in a folder, as Windows lists it. */
export interface WindowsEntry {
  name: string
  isFolder: boolean
  isHidden: boolean
  isSystem: boolean
  /** It stands for another name, as a link or a junction does. OneDrive's files and folders do not. */
  isLink: boolean
}

export interface WindowsCalls {
  /** Undefined if the folder could not be read to its end. */
  listFolder(folder: string): WindowsEntry[] | undefined
  /** Gives a copy its original's creation time and its hidden and system attributes. False if one of those two is lost. */
  copyAttributes(from: string, to: string): boolean
  /** In milliseconds from 1970, whatever the year. */
  readTimes(path: string): { accessed: number; modified: number } | undefined
  /** Whether a drive letter, such as `Z:/`, stands for a share. */
  isNetworkDrive(root: string): boolean
  /** Such as `C:/`. */
  driveRoots(): string[]
  /** Those that a program's output may be in: the console's, the old DOS one and the Windows one. */
  codePages(): number[]
  /** Windows' own words for an error. */
  describeError(number: number): string | undefined
}
