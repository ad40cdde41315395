import { ListFilter } from 'lucide-react'
import type { ReactNode } from 'react'
import { type Choosing, entersSubfolders } from '../../shared/base/settings'
import { setOptions, useSetup } from '../connection/setup-store'
import { useSnapshot } from '../connection/workspace'
import { Button } from '../controls/button'
import {
  CheckField,
  CountField,
  FieldRow,
  MoreFields,
  ParsedField,
  SegmentsField,
  SelectField,
  TextField,
} from '../controls/fields'
import { Panel } from '../controls/menu'
import { Mistake } from '../controls/mistake'

const KINDS = { files: 'Files', folders: 'Folders', all: 'Both' }
const KIND_PHRASES = { files: 'Files', folders: 'Folders', all: 'Everything' }
const LINKS = { list: 'List them as files', skip: 'Leave them out', follow: 'Follow links to folders' }

type ListName = 'include' | 'exclude' | 'excludeFolders' | 'skipExtensions'

// A comma inside braces belongs to its pattern: `*.{jpg,png}`.
function splitList(text: string): string[] {
  return (text.match(/(?:\{[^{}]*\}|[^,;])+/g) ?? []).map((part) => part.trim()).filter(Boolean)
}

function summaryOf(choosing: Choosing, limit: number | undefined): string {
  const { include, exclude, excludeFolders, match, skipExtensions, select, kind, system, matchPath = [] } = choosing
  const isNarrowed =
    [include, exclude, excludeFolders, match, matchPath, skipExtensions, select].some((list) => list.length > 0) ||
    limit !== undefined
  const where = entersSubfolders(choosing) ? 'in subfolders too' : 'in this folder'
  return `${choosing.self ? 'The added folders' : `${KIND_PHRASES[kind]} ${where}`}${system ? ', with system files' : ''}${isNarrowed ? ', filtered' : ''}`
}

export function ChoosingPanel(): ReactNode {
  const choosing = useSetup((setup) => setup.choosing)
  const limit = useSetup((setup) => setup.ordering.limit)
  const selectionError = useSnapshot(({ isSelectionWrong, error }) => isSelectionWrong && error)
  const listField = (name: ListName, label: string, placeholder: string): ReactNode => (
    <ParsedField
      label={label}
      placeholder={placeholder}
      value={choosing[name]}
      format={(list) => list.join(', ')}
      parse={splitList}
      onChange={(list) => setOptions({ [name]: list })}
    />
  )
  const { minDepth, maxDepth, links, self, match, matchPath = [], excludeFolders, skipExtensions } = choosing
  const usesMore =
    [minDepth, maxDepth, limit, ...match, ...matchPath, ...excludeFolders, ...skipExtensions].some(
      (value) => value !== undefined,
    ) ||
    links !== 'list' ||
    self
  return (
    <Panel
      label="What to list"
      trigger={
        <Button look="quiet" icon={ListFilter}>
          {summaryOf(choosing, limit)}
        </Button>
      }
    >
      <SegmentsField label="List" choices={KINDS} value={choosing.kind} onChange={(kind) => setOptions({ kind })} />
      <CheckField
        label="Include subfolders"
        value={entersSubfolders(choosing)}
        onChange={(recursive) => setOptions({ recursive, minDepth: undefined, maxDepth: undefined })}
      />
      <CheckField label="Include hidden files" value={choosing.hidden} onChange={(hidden) => setOptions({ hidden })} />
      <CheckField
        label="Include system files, apps and libraries"
        value={choosing.system ?? false}
        onChange={(system) => setOptions({ system })}
      />
      <CheckField
        label="Keep companions together"
        value={choosing.companions}
        onChange={(companions) => setOptions({ companions })}
      />
      <p className="hint">A RAW with its JPEG and XMP, a film with its subtitles.</p>
      {listField('include', 'Only names like', '*.jpg, *.png')}
      {listField('exclude', 'Leave out names like', '*.tmp, drafts/*')}
      <ParsedField
        label="Select frames"
        placeholder="Folders/frames, like 7/42:56; */1"
        value={choosing.select}
        format={(list) => list.join('; ')}
        parse={(text) =>
          text
            .split(';')
            .map((part) => part.trim())
            .filter(Boolean)
        }
        onChange={(select) => setOptions({ select })}
      />
      {selectionError && <Mistake>{selectionError}</Mistake>}
      <MoreFields isUsed={usesMore}>
        {listField('excludeFolders', 'Leave out folders like', 'node_modules')}
        {listField('skipExtensions', 'Leave out extensions', 'exe, dll, -? for none')}
        <TextField
          label="Only names matching a regular expression"
          value={match[0] ?? ''}
          onChange={(pattern) => setOptions({ match: pattern ? [pattern] : [] })}
        />
        <TextField
          label="Only paths matching a regular expression"
          placeholder="Below the added folder, like ^2024/"
          value={matchPath[0] ?? ''}
          onChange={(pattern) => setOptions({ matchPath: pattern ? [pattern] : [] })}
        />
        <FieldRow>
          <CountField
            label="From depth"
            placeholder="0"
            value={minDepth}
            onChange={(depth) => setOptions({ minDepth: depth })}
          />
          <CountField
            label="To depth"
            placeholder="Any"
            value={maxDepth}
            onChange={(depth) => setOptions({ maxDepth: depth })}
          />
          <CountField
            label="First rows"
            placeholder="All"
            value={limit}
            onChange={(rows) => setOptions({ limit: rows })}
          />
        </FieldRow>
        <SelectField label="Links" choices={LINKS} value={links} onChange={(choice) => setOptions({ links: choice })} />
        <CheckField
          label="List the added folders themselves"
          value={self}
          onChange={(isSelf) => setOptions({ self: isSelf })}
        />
      </MoreFields>
    </Panel>
  )
}
