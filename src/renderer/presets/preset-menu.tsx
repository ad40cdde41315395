import { Bookmark, Check, ChevronDown, Eraser, FileInput, FileOutput, Pencil, Save, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Edit } from '../../shared/api/edits'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { saveDownload } from '../connection/save-and-copy'
import { edit, useSetup } from '../connection/setup-store'
import { call, tryCall, until } from '../connection/workspace'
import { Button } from '../controls/button'
import { Menu, MenuDivider, MenuItem } from '../controls/menu'
import { showSuccess } from '../notices/notice-store'
import { ask } from '../notices/question-dialog'
import { pick } from '../picker/pick'

function replaceRules(change: Edit, words: string): void {
  const hadRules = useSetup.getState().cards.length > 0
  edit(change)
  // The notice goes with the next edit, so until then this is the one to take back.
  if (hadRules) showSuccess(words, [{ label: 'Bring back the earlier rules', run: () => edit({ type: 'undo' }) }])
}

function load(name: string): void {
  replaceRules({ type: 'loadPreset', name }, `Loaded “${name}”.`)
}

async function saveAs(name: string, replaces: boolean): Promise<void> {
  await until(({ pending }) => pending.length === 0)
  edit({ type: 'namePreset', preset: await call('savePreset', { name, replaces }) })
}

function save(current: string | undefined): void {
  ask({
    title: 'Save the rules as a preset',
    words: 'The options are saved with them. Ticks, typed names and your own order are not.',
    field: { label: 'Preset name', value: current ?? '' },
    action: 'Save',
    async run(name) {
      const taken = await call('savedPreset', { name })
      if (taken === null) return saveAs(name, false)
      ask({
        title: `Replace the preset “${taken}”?`,
        words: 'There is a preset of that name already. Its rules cannot be brought back.',
        action: 'Replace',
        run: () => saveAs(name, true),
      })
    },
  })
}

function rename(current: string): void {
  ask({
    title: 'Give the preset another name',
    field: { label: 'Preset name', value: current },
    action: 'Change the name',
    run: async (newName) =>
      edit({ type: 'namePreset', preset: await call('renamePreset', { name: current, newName }) }),
  })
}

function remove(name: string): void {
  ask({
    title: `Delete the preset “${name}”?`,
    words: 'The rules stay in this window, so you can save them again.',
    action: 'Delete',
    run: () => call('deletePreset', { name }).then(() => edit({ type: 'namePreset' })),
  })
}

async function importFile(): Promise<void> {
  const [path] = await pick('files')
  const name = path && (await tryCall('importPreset', { path }))
  if (name) load(name)
}

function Items(): ReactNode {
  const current = useSetup(({ preset }) => preset)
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
        onSelect={() => tryCall('exportPreset', { name: current ?? 'Preset' }).then(saveDownload)}
      />
      <MenuDivider />
      <MenuItem
        icon={Eraser}
        label="Clear the rules"
        disabled={!hasRules}
        onSelect={() => replaceRules({ type: 'replaceCards', cards: [] }, 'The rules are cleared.')}
      />
    </>
  )
}

export function PresetMenu(): ReactNode {
  const name = useSetup(({ preset }) => preset)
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
