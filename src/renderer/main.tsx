import { listenForActions } from './actions/perform'
import '@fontsource-variable/inter/wght.css'
import './styles/base.css'
import './styles/controls.css'
import './styles/frame.css'
import './styles/rules.css'
import './styles/list.css'
import './styles/details.css'
import './styles/dialogs.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app'
import { start } from './connection/setup-store'

const root = document.getElementById('root')
if (!root) throw new Error('The page has no root element')

start()
listenForActions()
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
