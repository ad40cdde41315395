import { Bookmark, Check, ChevronDown, Eraser, FileInput, FileOutput, Pencil, Save, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { create } from 'zustand'
import type { Setup } from '../../shared/api/calls'
import { changedBy } from '../../shared/base/options'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { saveDownload } from '../connection/save-and-copy'
import { changeSetup, useSetup } from '../connection/setup-store'
import { call, edit } from '../connection/workspace'
import { Button } from '../controls/button'
import { Menu, MenuDivider, MenuItem } from '../controls/menu'
import { showSuccess } from '../notices/notice-store'
import { ask } from '../notices/question-dialog'
import { pick } from '../picker/pick'

/** The preset that the rules came from, or were last saved as. */
const usePreset = create<{ name?: string }>(() => ({}))

function replaceRules(changes: Partial<Setup>, name: string | undefined): void {
  const setup = useSetup.getState()
  const earlier = Object.fromEntries(Object.entries(setup).filter(([part]) => part in changes))
  const earlierName = usePreset.getState().name
  changeSetup(changes)
  usePreset.setState({ name })
  if (setup.cards.length === 0) return
  showSuccess(name ? `Loaded “${name}”.` : 'The rules are cleared.', [
    { label: 'Bring back the earlier rules', run: () => replaceRules(earlier, earlierName) },
  ])
}

async function load(name: string): Promise<void> {
  const cards = await edit('loadPreset', { name })
  const options = cards && (await edit('presetOptions', { name }))
  if (options) replaceRules({ cards, ...changedBy(options, useSetup.getState()) }, name)
}

function save(current: string | undefined): void {
  ask({
    title: 'Save the rules as a preset',
    field: { label: 'Preset name', value: current ?? '' },
    action: 'Save',
    async run(name) {
      usePreset.setState({ name: await call('savePreset', { name, replaces: name === current }) })
    },
  })
}

function rename(current: string): void {
  ask({
    title: 'Give the preset another name',
    field: { label: 'Preset name', value: current },
    action: 'Change the name',
    run: async (newName) => usePreset.setState({ name: await call('renamePreset', { name: current, newName }) }),
  })
}

function remove(name: string): void {
  ask({
    title: `Delete the preset “${name}”?`,
    words: 'The rules stay in this window, so you can save them again.',
    action: 'Delete',
    run: () => call('deletePreset', { name }).then(() => usePreset.setState({ name: undefined })),
  })
}

async function importFile(): Promise<void> {
  const [path] = await pick('files')
  const name = path && (await edit('importPreset', { path }))
  if (name) await load(name)
}

function Items(): ReactNode {
  const current = usePreset(({ name }) => name)
  const hasRules = useSetup(({ cards }) => cards.length > 0)
  const presets = useAnswer('presets', {})?.filter(({ isSuperseded }) => !isSuperseded) ?? []
  const saved = presets.find(({ name, isSaved }) => isSaved && name === current)?.name
  return (
    <>
      {presets.map(({ name, isSaved }) => (
        <MenuItem
          key={name}
          icon={name === current ? Check : Bookmark}
          label={printable(name)}
          hint={isSaved ? undefined : 'built in'}
          onSelect={() => load(name)}
        />
      ))}
      <MenuDivider />
      <MenuItem icon={Save} label="Save as a preset…" disabled={!hasRules} onSelect={() => save(current)} />
      {saved && <MenuItem icon={Pencil} label="Change its name…" onSelect={() => rename(saved)} />}
      {saved && <MenuItem icon={Trash2} label="Delete it…" onSelect={() => remove(saved)} />}
      <MenuItem icon={FileInput} label="Import…" onSelect={importFile} />
      <MenuItem
        icon={FileOutput}
        label="Export…"
        disabled={!hasRules}
        onSelect={() => edit('exportPreset', { name: current ?? 'Preset' }).then(saveDownload)}
      />
      <MenuDivider />
      <MenuItem
        icon={Eraser}
        label="Clear the rules"
        disabled={!hasRules}
        onSelect={() => replaceRules({ cards: [] }, undefined)}
      />
    </>
  )
}

export function PresetMenu(): ReactNode {
  const name = usePreset((preset) => preset.name)
  return (
    <Menu
      align="end"
      yieldsFocus
      trigger={
        <Button className="preset-button" icon={Bookmark} aria-label={name ? `Presets: ${printable(name)}` : 'Presets'}>
          <span>{printable(name ?? 'Presets')}</span>
          <ChevronDown />
        </Button>
      }
    >
      <Items />
    </Menu>
  )
}
