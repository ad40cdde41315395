import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/**
 * What a request asks for below the token, or undefined if it must be refused. The Host check stops a site that
 * points its own name at 127.0.0.1; the Origin check stops any other page, even one that has learnt the token.
 */
export function admittedPath(
  { url = '', headers }: Pick<IncomingMessage, 'url' | 'headers'>,
  token: string,
  port: number,
): string | undefined {
  const isOwnHost = [`127.0.0.1:${port}`, `localhost:${port}`].includes(headers.host ?? '')
  const isOwnOrigin = headers.origin === undefined || headers.origin === `http://${headers.host}`
  const prefix = Buffer.from(`/${token}/`)
  const given = Buffer.from(url.slice(0, prefix.length))
  const hasToken = given.length === prefix.length && timingSafeEqual(given, prefix)
  return isOwnHost && isOwnOrigin && hasToken ? url.slice(prefix.length).replace(/\?.*/, '') : undefined
}
