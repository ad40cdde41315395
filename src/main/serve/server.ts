import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { type WebSocket, WebSocketServer } from 'ws'
import { RELOAD_CODE, WORKSPACE_STOPPED } from '../../shared/api/calls'
import { InputError } from '../../shared/base/errors'
import { readBundle } from '../disk/bundle'
import { causeOf, codeOf } from '../disk/errors'
import { findSources } from '../pipeline/choosing'
import { loadPreset } from '../store/presets'
import { startWorkspace } from '../workspace/host'
import type { Launch } from '../workspace/launch'
import { admittedPath } from './access'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
}

const CLOSED_ON_PURPOSE = 4000

function respond(
  response: ServerResponse,
  status: number,
  body: string | Buffer,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body)
}

/** Serves the window on loopback, below a random token. */
export async function startServer(wantedPort: number, launch: Launch): Promise<{ url: string; stop(): Promise<void> }> {
  // Bad input ends the command, where the user is looking, rather than opening a window that complains.
  findSources(launch.paths, { self: false, hidden: false })
  if (launch.preset !== undefined) loadPreset(launch.preset)

  // Requests are answered from memory: no part of one ever becomes a path on disk.
  const files = readBundle(join(__dirname, '../renderer'))
  const token = randomBytes(24).toString('hex')
  const server = createServer()
  try {
    await once(server.listen(wantedPort, '127.0.0.1'), 'listening')
  } catch (error) {
    throw new InputError(
      `Cannot use port ${wantedPort}: ${codeOf(error) === 'EADDRINUSE' ? 'it is in use' : causeOf(error)}`,
    )
  }
  const { port } = server.address() as AddressInfo

  let page: WebSocket | undefined
  const workspace = startWorkspace(launch, {
    onMessage: (message) => page?.send(message),
    onRestart: () => page?.close(RELOAD_CODE),
    onGiveUp() {
      page?.close(CLOSED_ON_PURPOSE, WORKSPACE_STOPPED)
      process.exitCode = 1
      stop()
    },
  })

  server.on('request', (request, response) => {
    const path = admittedPath(request, token, port)
    if (path === undefined) return respond(response, 403, 'Use the address that "namesake serve" printed.')
    const name = path || 'index.html'
    const file = files.get(name)
    return file
      ? respond(response, 200, file, TYPES[extname(name)] ?? 'application/octet-stream')
      : respond(response, 404, 'Not found')
  })

  const sockets = new WebSocketServer({ noServer: true })
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy())
    if (admittedPath(request, token, port) !== 'socket')
      return socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n')
    return sockets.handleUpgrade(request, socket, head, (opened) => {
      // Two pages on one workspace would each show the other's preview under their own rules.
      page?.close(CLOSED_ON_PURPOSE, 'Namesake is now open in another tab.')
      page = opened
      opened.on('message', (data) => page === opened && workspace.post(data.toString()))
      opened.on('error', () => opened.terminate())
    })
  })

  async function stop(): Promise<void> {
    server.close()
    server.closeAllConnections()
    await workspace.stop()
    for (const client of sockets.clients) client.terminate()
  }
  return { url: `http://127.0.0.1:${port}/${token}/`, stop }
}
