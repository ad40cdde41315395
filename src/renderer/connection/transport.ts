import { type Bridge, RELOAD_CODE } from '../../shared/api/calls'

export type Transport = Pick<Bridge, 'post' | 'listen'>

/** Present in the desktop app, absent in a browser. */
export const bridge = (window as { namesake?: Bridge }).namesake

function openSocket(): Transport {
  const address = new URL('socket', location.href)
  address.protocol = 'ws:'
  const socket = new WebSocket(address)
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve))
  return {
    post: (message) => void opened.then(() => socket.send(message)),
    listen(onMessage, onClose) {
      socket.addEventListener('message', ({ data }) => onMessage(data))
      socket.addEventListener('close', ({ code, reason }) =>
        code === RELOAD_CODE
          ? location.reload()
          : onClose(
              reason || 'The "namesake serve" command has ended. Start it again, and open the address that it prints.',
            ),
      )
    },
  }
}

export const transport: Transport = bridge ?? openSocket()
