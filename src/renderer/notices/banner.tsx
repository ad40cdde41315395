import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FileProblem } from '../../shared/api/batch'
import { formatCount } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { IconButton } from '../controls/button'
import type { Notice } from './notice-store'

const ICONS = { success: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
const MOST_PROBLEMS = 100

interface BannerProps {
  tone: Notice['tone']
  message: string
  problems?: readonly FileProblem[]
  onDismiss?(): void
  /** The buttons. */
  children?: ReactNode
}

export function Banner({ tone, message, problems = [], onDismiss, children }: BannerProps): ReactNode {
  const Icon = ICONS[tone]
  return (
    <div className={`banner ${tone}`} role={tone === 'success' ? 'status' : 'alert'}>
      <Icon />
      <div className="banner-body">
        <div className="banner-text">
          <p>{printable(message)}</p>
          {problems.length > 0 && (
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, also by keyboard
            <ul tabIndex={0}>
              {problems.slice(0, MOST_PROBLEMS).map(({ path, reason }) => (
                <li key={path + reason}>
                  <b>{printable(path)}</b> {printable(reason)}
                </li>
              ))}
              {problems.length > MOST_PROBLEMS && <li>and {formatCount(problems.length - MOST_PROBLEMS)} more</li>}
            </ul>
          )}
        </div>
        <div className="banner-buttons">{children}</div>
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" onClick={onDismiss} />}
    </div>
  )
}
