import { type ReactNode, useState } from 'react'
import type { SequenceLine } from '../../shared/api/views'
import { formatCount, formatSize } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useAnswer } from '../connection/answers'
import { copyText } from '../connection/save-and-copy'
import { Button } from '../controls/button'
import { FactsList } from '../controls/facts-list'
import { TextField } from '../controls/fields'
import { FrameStrip } from '../controls/frame-strip'
import { Mistake } from '../controls/mistake'

export function SequencePane({ line }: { line: SequenceLine }): ReactNode {
  const [expected, setExpected] = useState('')
  const details = useAnswer('sequence', { list: line.list, entry: line.entry, expected })
  if (!details) return <p className="dim">Reading the frames…</p>
  const { pattern, frames, count, step, missing, empty, size, strip, notations, comparison } = details
  return (
    <>
      <h3>{printable(pattern)}</h3>
      <FrameStrip cells={strip} />
      <FactsList
        facts={{
          Frames: frames,
          Count: formatCount(count),
          Step: step,
          Missing: missing || 'None',
          'Zero bytes': empty,
          Size: formatSize(size),
        }}
      />
      <TextField label="Expected frames" placeholder="A range like 1001-1240" value={expected} onChange={setExpected} />
      {comparison?.error ? (
        <Mistake>{comparison.error}</Mistake>
      ) : (
        comparison && (
          <FactsList facts={{ 'Not there': comparison.missing || 'None', Extra: comparison.extra || 'None' }} />
        )
      )}
      <h4>Copy it as</h4>
      <div className="tokens">
        {Object.entries(notations).map(([notation, text]) => (
          <Button key={notation} look="small" title={printable(text)} onClick={() => copyText(text, text)}>
            {notation}
          </Button>
        ))}
      </div>
    </>
  )
}
