import { Tv } from 'lucide-react'
import type { ReactNode } from 'react'
import { CheckField, MoreFields, TextField } from '../../controls/fields'
import { ConditionFields, type FormProps, hasCondition, type RuleKind } from '../form'

function Form({ rule, set }: FormProps<'episode'>): ReactNode {
  const { numberOnly = false } = rule
  return (
    <>
      {!numberOnly && (
        <>
          <TextField
            label="Name of the show"
            placeholder="As in each name"
            value={rule.show ?? ''}
            onChange={(show) => set({ show: show || undefined })}
          />
          <CheckField
            label="Keep the episode’s title"
            value={rule.titles ?? false}
            onChange={(titles) => set({ titles })}
          />
          <CheckField
            label="Add capitals where there are none"
            value={rule.capitals ?? false}
            onChange={(capitals) => set({ capitals })}
          />
        </>
      )}
      <CheckField
        label="Only rewrite the number, as S01E02"
        value={numberOnly}
        onChange={(isOnly) => set({ numberOnly: isOnly })}
      />
      <MoreFields isUsed={hasCondition(rule)}>
        <ConditionFields rule={rule} set={set} />
      </MoreFields>
    </>
  )
}

export const episode: RuleKind<'episode'> = {
  title: 'Episodes',
  icon: Tv,
  hint: 'up.s1e2.720p → Up - S01E02',
  fresh: { type: 'episode', capitals: true },
  summarize: ({ show = 'Show', titles, numberOnly }) =>
    numberOnly ? 'numbers as S01E02' : `${show} - S01E02${titles ? ' - Title' : ''}`,
  Form,
}
