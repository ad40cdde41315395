import { DndContext, type DragEndEvent, KeyboardSensor, useSensor, useSensors } from '@dnd-kit/core'
import { SortableContext, sortableKeyboardCoordinates, verticalListSortingStrategy } from '@dnd-kit/sortable'
import { Redo2, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { LIMITS } from '../../shared/base/limits'
import { edit } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { IconButton } from '../controls/button'
import { PresetMenu } from '../presets/preset-menu'
import { AddRule } from './add-rule'
import { GripSensor, nearestPlace } from './card-dragging'
import { moveCard, useCards } from './cards-store'
import { FolderTree } from './folder-tree'
import { LearnedCards } from './learned-cards'
import { RuleCard } from './rule-card'
import { FindAndReplace, Suggestions } from './starter'

function EditButtons(): ReactNode {
  const canUndo = useSnapshot(({ edits }) => edits.canUndo)
  const canRedo = useSnapshot(({ edits }) => edits.canRedo)
  return (
    <span className="edit-buttons">
      <IconButton
        icon={Undo2}
        label="Undo an edit"
        data-repeats
        disabled={!canUndo}
        onClick={() => edit({ type: 'undo' })}
      />
      <IconButton
        icon={Redo2}
        label="Redo an edit"
        data-repeats
        disabled={!canRedo}
        onClick={() => edit({ type: 'redo' })}
      />
    </span>
  )
}

export function RulesPane(): ReactNode {
  const cards = useCards()
  const offer = useSnapshot((snapshot) => snapshot.offer)
  const sensors = useSensors(
    useSensor(GripSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  )
  function drop({ active, over }: DragEndEvent): void {
    const indexOf = (id: unknown): number => cards.findIndex((card) => card.id === id)
    if (over && over.id !== active.id) moveCard(String(active.id), indexOf(over.id))
  }
  return (
    <aside className="rules" aria-label="Rules">
      <div className="pane-header">
        <h2>Rules</h2>
        <EditButtons />
        <PresetMenu />
      </div>
      <div className="rules-body">
        {cards.length === 0 && !offer && <FindAndReplace />}
        <DndContext
          sensors={sensors}
          collisionDetection={nearestPlace}
          modifiers={[({ transform }) => ({ ...transform, x: 0 })]}
          onDragEnd={drop}
        >
          <SortableContext items={cards} strategy={verticalListSortingStrategy}>
            <ol className="cards">
              {cards.map((card, index) => (
                <RuleCard key={card.id} card={card} index={index} count={cards.length} />
              ))}
            </ol>
          </SortableContext>
        </DndContext>
        {offer && <LearnedCards rules={offer.rules} first={cards.length + 1} />}
        <AddRule disabled={cards.length >= LIMITS.rules} />
        {!offer && <Suggestions />}
      </div>
      <FolderTree />
    </aside>
  )
}
