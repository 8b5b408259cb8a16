import {once} from 'node:events'
import {createServer, type IncomingMessage} from 'node:http'

import {isRecord, textOf} from '../../engine/json'
import type {Environment} from '../../server/setup/variables'
import {errorMessage} from '../../store/api/apiError'

export interface Address {
  readonly host: string
  /** 0 takes any that is free. */
  readonly port: number
}

const DEFAULT_PORT = '3335'
/** More than either route reads, so that they are the ones to refuse it. */
const MOST_BYTES = 128 * 1024
const CLOSING_TAKES_MS = 10_000

/** On loopback, unless `HOST` says otherwise. A `REVIEW_URL` on this machine names the port too. */
export function addressIn({HOST, PORT, REVIEW_URL = ''}: Environment): Address {
  const review = URL.canParse(REVIEW_URL) ? new URL(REVIEW_URL) : undefined
  const isLocal = review?.hostname === 'localhost' || review?.hostname === '127.0.0.1'
  const port = textOf(PORT) ?? ((isLocal && review.port) || DEFAULT_PORT)
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new Error('PORT is not right. It must be a number up to 65535.')
  return {host: textOf(HOST) ?? '127.0.0.1', port: Number(port)}
}

/** Serves a function from a `Request` to a `Response`. Closing lets the answers that are under way end. */
export async function openPort(
  handler: (request: Request) => Promise<Response>,
  {host, port}: Address,
  onError: (error: unknown) => void,
): Promise<{url: string; close: () => Promise<void>}> {
  const server = createServer(async (message, response) => {
    try {
      const request = await requestOf(message)
      const answer = request ? await handler(request) : new Response(null, {status: 400})
      const body = Buffer.from(await answer.arrayBuffer())
      response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(body)
    } catch (error) {
      onError(error)
      response.writeHead(500).end()
    }
  })
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    const isTaken = isRecord(cause) && cause.code === 'EADDRINUSE'
    throw new Error(
      isTaken
        ? `Port ${port} is in use. Choose another with PORT.`
        : `Port ${port} could not be opened on ${host}. Check HOST and PORT. ${errorMessage(cause)}`,
      {cause},
    )
  })
  const opened = server.address()
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${isRecord(opened) ? opened.port : port}`,
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), CLOSING_TAKES_MS)
      await once(server.close(), 'close')
      clearTimeout(impatience)
    },
  }
}

/** Nothing for what no route could take. The routes read only the query, so the host does not matter. */
async function requestOf(message: IncomingMessage): Promise<Request | undefined> {
  const {method = '', url = '', headersDistinct} = message
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of message) {
    if (size <= MOST_BYTES) chunks.push(chunk)
    size += chunk.length
  }
  const address = `http://localhost${url}`
  if (method === 'TRACE' || !URL.canParse(address) || !url.startsWith('/')) return undefined
  const headers = Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [
    name,
    values.join(', '),
  ])
  const body = method === 'POST' ? new Uint8Array(Buffer.concat(chunks)) : undefined
  return new Request(address, {method, headers, body})
}
