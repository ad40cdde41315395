import type { Setup } from '../../shared/api/setup'
import type { Snapshot } from '../../shared/api/views'
import { snapshotOf } from './snapshot'
import type { Workspace } from './workspace'

const PROGRESS_MILLISECONDS = 100

/** Tells the window what has changed. */
export class Publisher {
  private version = 0
  private confirmed = 0
  private shownEdit = 0
  private publishedAt = 0
  private setup: Setup | undefined

  constructor(
    private readonly workspace: Workspace,
    private readonly send: (snapshot: Snapshot, setup?: Setup) => void,
  ) {}

  /** The number of the last edit that the lines are true to. */
  get editOfLines(): number {
    if (this.workspace.live.reached.includes('lines')) this.shownEdit = this.confirmed
    return this.shownEdit
  }

  snapshot(): Snapshot {
    return { ...snapshotOf(this.workspace), version: this.version, confirmed: this.confirmed }
  }

  /** The window's edits up to this one are in the state. A page that has just loaded counts from 0. */
  confirm(number: number): void {
    this.confirmed = number
    this.shownEdit = Math.min(this.shownEdit, number)
  }

  /** The setup goes along only when it is new, since a pasted table can make it large. */
  publish(): void {
    const { setup } = this.workspace.state
    const isNew = setup !== this.setup
    this.setup = setup
    this.publishedAt = performance.now()
    this.send(this.snapshot(), isNew ? setup : undefined)
  }

  // Sent at the next pause, so that a short list, complete by then, is never shown half done.
  linesChanged(): void {
    const version = ++this.version
    setImmediate(() => version === this.version && this.publish())
  }

  progressed(): void {
    if (performance.now() - this.publishedAt >= PROGRESS_MILLISECONDS) this.publish()
  }
}
