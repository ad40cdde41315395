import { messageOf } from '../shared/base/errors'
import { listenForActions } from './actions/perform'
import { call } from './connection/workspace'
import { Button } from './controls/button'
import { ignoreSecondClicks } from './controls/double-clicks'
import { keepEscapeInDropdowns } from './controls/keys'
import { catchLostFocus } from './controls/lost-focus'
import { Failure } from './notices/failure'
import '@fontsource-variable/inter/wght.css'
import './styles/base.css'
import './styles/buttons.css'
import './styles/fields.css'
import './styles/choices.css'
import './styles/menus.css'
import './styles/strip.css'
import './styles/layout.css'
import './styles/banners.css'
import './styles/empty-states.css'
import './styles/rules.css'
import './styles/template.css'
import './styles/starter.css'
import './styles/script.css'
import './styles/list-bar.css'
import './styles/table.css'
import './styles/names.css'
import './styles/rows.css'
import './styles/doing.css'
import './styles/details.css'
import './styles/dialogs.css'
import './styles/history.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { start } from './connection/setup-store'

const root = document.getElementById('root')
if (!root) throw new Error('The page has no root element')

start()
listenForActions()
ignoreSecondClicks()
catchLostFocus()
keepEscapeInDropdowns()
// React has emptied the page by then. The list and the rules live in the workspace, so loading again loses nothing.
function offerReload(error: unknown): void {
  console.error(error)
  createRoot(document.body).render(
    <Failure title="The window ran into a fault" words={`No file is affected. ${messageOf(error)}`}>
      <Button onClick={() => location.reload()}>Load the window again</Button>
      <Button
        onClick={() =>
          call('edit', { edits: [{ type: 'replaceCards', cards: [] }], number: 0 }).then(() => location.reload())
        }
      >
        Load it without the rules
      </Button>
    </Failure>,
  )
}

createRoot(root, { onUncaughtError: offerReload }).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
