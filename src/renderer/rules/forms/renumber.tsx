import { Film } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted } from '../../../shared/base/phrases'
import { CheckField, FieldRow, MoreFields, SelectField, TextField } from '../../controls/fields'
import { ConditionFields, type FormProps, NumberField, type RuleKind } from '../form'

const FILLS = { none: 'Leave them unused', hold: 'Repeat the last frame', loop: 'Repeat the sequence' }

function Form({ rule, set }: FormProps<'renumber'>): ReactNode {
  const { start, offset, step, reverse, pad, frames, pattern, to, fill, singles, keepExtension, when } = rule
  const usesMore = (step ?? 1) !== 1 || keepExtension === false || [to, fill, singles, when].some(Boolean)
  return (
    <>
      <FieldRow>
        <NumberField label="Start at" placeholder="As now" value={start} onChange={(value) => set({ start: value })} />
        <NumberField label="Shift by" placeholder="0" value={offset} onChange={(value) => set({ offset: value })} />
        <NumberField label="Digits" placeholder="As now" value={pad} onChange={(value) => set({ pad: value })} />
      </FieldRow>
      <FieldRow>
        <CheckField
          label="Close gaps"
          value={step !== undefined}
          onChange={(closes) => set({ step: closes ? 1 : undefined })}
        />
        <CheckField label="Reverse" value={reverse ?? false} onChange={(value) => set({ reverse: value })} />
      </FieldRow>
      <TextField
        label="Only these frames"
        placeholder="All, or a range like 1-50,60-"
        value={String(frames ?? '')}
        onChange={(text) => set({ frames: text || undefined })}
      />
      <TextField
        label="New name"
        placeholder="As now, or like shot.####.exr"
        value={pattern ?? ''}
        onChange={(text) => set({ pattern: text || undefined })}
      />
      <MoreFields isUsed={usesMore}>
        <FieldRow>
          <NumberField
            label="Count in steps of"
            placeholder="Keep gaps"
            value={step}
            onChange={(value) => set({ step: value })}
          />
          <TextField
            label="Or take numbers from"
            placeholder="1001-1100x2"
            value={String(to ?? '')}
            onChange={(text) => set({ to: text || undefined })}
          />
        </FieldRow>
        <SelectField
          label="Numbers left over, when copying or linking"
          choices={FILLS}
          value={fill ?? 'none'}
          onChange={(choice) => set({ fill: choice === 'none' ? undefined : choice })}
        />
        <CheckField
          label="Renumber single files too"
          value={singles ?? false}
          onChange={(value) => set({ singles: value })}
        />
        <CheckField
          label="Add the old extension to a new name"
          value={keepExtension ?? true}
          onChange={(value) => set({ keepExtension: value })}
        />
        <ConditionFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const renumber: RuleKind<'renumber'> = {
  title: 'Renumber frames',
  icon: Film,
  hint: '1–120 → 1001–1120',
  fresh: { type: 'renumber' },
  summarize: ({ start, offset, step, reverse, pad, to, pattern }) =>
    [
      to && `to ${to}`,
      start !== undefined && `start at ${start}`,
      offset && `shift by ${offset}`,
      step && 'close gaps',
      reverse && 'reverse',
      pad && counted(pad, 'digit'),
      pattern,
    ]
      .filter(Boolean)
      .join(', '),
  labels: {
    start: 'Start at',
    offset: 'Shift by',
    pad: 'Digits',
    step: 'The step',
    frames: '“Only these frames”',
    to: '“Take numbers from”',
    fill: 'Repeating',
  },
  Form,
}
