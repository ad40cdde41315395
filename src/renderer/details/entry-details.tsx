import { CornerDownRight, Pencil } from 'lucide-react'
import type { ReactNode } from 'react'
import type { EntryDetails, EntryLine } from '../../shared/api/views'
import { parentOf } from '../../shared/base/paths'
import { formatSize } from '../../shared/base/phrases'
import { difference } from '../../shared/names/difference'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { useSnapshot } from '../connection/workspace'
import { FactsList } from '../controls/facts-list'
import { Marked } from '../controls/name-change'
import { formatMoment } from '../controls/wording'
import { problemOf } from '../list/line-parts'
import { useCards } from '../rules/cards-store'
import { kindOf } from '../rules/registry'
import { FileTags } from './file-tags'

function Steps({ line, steps, typed }: { line: EntryLine } & Pick<EntryDetails, 'steps' | 'typed'>): ReactNode {
  const cards = useCards()
  const names = [line.name, ...steps.map(({ name }) => name)]
  return (
    <ol className="steps">
      {steps.map(({ name, problem }, index) => {
        const card = cards[index]
        const before = names[index]
        const outcome =
          problem ??
          (card?.rule.enabled === false
            ? 'Switched off'
            : name === undefined
              ? 'Reading…'
              : name === before
                ? 'No change'
                : undefined)
        return (
          card && (
            <li key={card.id}>
              <span className="card-number">{index + 1}</span>
              <span className="dim">{kindOf(card.rule.type).title}</span>
              <span className={outcome ? 'step-name dim' : 'step-name name'}>
                {outcome ? (
                  printable(outcome)
                ) : (
                  <Marked spans={difference(before ?? '', name ?? '').after} mark="ins" />
                )}
              </span>
            </li>
          )
        )
      })}
      {typed !== undefined && (
        <li>
          <Pencil />
          <span className="dim">Typed by you</span>
          <span className="step-name">{printable(typed)}</span>
        </li>
      )}
      {line.status === 'changed' && line.newName !== (typed ?? names.at(-1)) && (
        <li>
          <CornerDownRight />
          <span className="dim">In the end</span>
          <span className="step-name name">
            <Marked spans={difference(typed ?? names.at(-1) ?? '', line.newName).after} mark="ins" />
          </span>
        </li>
      )}
    </ol>
  )
}

export function EntryPane({ line }: { line: EntryLine }): ReactNode {
  const { list, entry } = line
  const revision = useSnapshot((snapshot) => snapshot.revision)
  const details = useAnswer('details', { list, entry }, revision)
  const thumbnail = useAnswer('thumbnail', { list, entry })
  if (!details) return null
  const { path, stats, media, steps, typed } = details
  const problem = problemOf(line)
  return (
    <>
      {thumbnail && (
        <img className="thumbnail" src={thumbnail} alt="" onError={({ currentTarget }) => currentTarget.remove()} />
      )}
      <h3>{printable(line.name)}</h3>
      {problem && <p className="caution">{problem}</p>}
      {(steps.length > 0 || typed !== undefined) && <h4>Its name after each rule</h4>}
      <Steps line={line} steps={steps} typed={typed} />
      <FactsList
        facts={{
          Folder: parentOf(path),
          Size: stats && line.kind !== 'folder' && formatSize(stats.size),
          Modified: stats && formatMoment(stats.modified),
          Problem: media.problem,
        }}
      />
      <FileTags media={media} />
    </>
  )
}
