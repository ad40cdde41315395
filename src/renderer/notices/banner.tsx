import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { FileProblem } from '../../shared/api/batch'
import { formatCount } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import type { Notice } from './notice-store'

const ICONS = { success: CircleCheck, warning: TriangleAlert, danger: CircleAlert }
const MOST_PROBLEMS = 100

interface BannerProps {
  tone: Notice['tone']
  message: string
  problems?: readonly FileProblem[]
  /** The buttons. */
  children?: ReactNode
}

export function Banner({ tone, message, problems = [], children }: BannerProps): ReactNode {
  const Icon = ICONS[tone]
  return (
    <div className={`banner ${tone}`} role={tone === 'success' ? 'status' : 'alert'}>
      <Icon />
      <div className="banner-text">
        <p>{printable(message)}</p>
        {problems.length > 0 && (
          <ul>
            {problems.slice(0, MOST_PROBLEMS).map(({ path, reason }) => (
              <li key={path + reason}>
                <b>{printable(path)}</b> {printable(reason)}
              </li>
            ))}
            {problems.length > MOST_PROBLEMS && <li>and {formatCount(problems.length - MOST_PROBLEMS)} more</li>}
          </ul>
        )}
      </div>
      {children}
    </div>
  )
}
