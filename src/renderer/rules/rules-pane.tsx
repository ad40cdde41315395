import {
  closestCenter,
  DndContext,
  type DragEndEvent,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { SortableContext, sortableKeyboardCoordinates, verticalListSortingStrategy } from '@dnd-kit/sortable'
import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { LIMITS } from '../../shared/base/limits'
import { Button } from '../controls/button'
import { Menu, MenuItem } from '../controls/menu'
import { PresetMenu } from '../presets/preset-menu'
import { addCard, moveCard, useCards } from './cards-store'
import { RULE_KINDS } from './registry'
import { RuleCard } from './rule-card'

export function RulesPane(): ReactNode {
  const cards = useCards()
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  )
  function drop({ active, over }: DragEndEvent): void {
    const indexOf = (id: unknown): number => cards.findIndex((card) => card.id === id)
    if (over && over.id !== active.id) moveCard(indexOf(active.id), indexOf(over.id))
  }
  return (
    <aside className="rules" aria-label="Rules">
      <div className="pane-header">
        <h2>Rules</h2>
        <PresetMenu />
      </div>
      {cards.length === 0 && (
        <p className="dim">
          Rules turn the old names into new ones. Stack as many as you like: they run from the top down.
        </p>
      )}
      <DndContext
        sensors={sensors}
        collisionDetection={closestCenter}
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
      <Menu
        yieldsFocus
        trigger={
          <Button className="add-rule" icon={Plus} disabled={cards.length >= LIMITS.rules}>
            Add rule
          </Button>
        }
      >
        {Object.values(RULE_KINDS).map(({ title, icon, hint, fresh }) => (
          <MenuItem key={title} icon={icon} label={title} hint={hint} onSelect={() => addCard(fresh)} />
        ))}
      </Menu>
    </aside>
  )
}
