import {createServer} from 'node:http'
import {buffer} from 'node:stream/consumers'

import {listenOnLoopback} from './lake/http/listen-on-loopback'

/** Serves a function from a `Request` to a `Response` on loopback, as a site's framework would. */
export async function serveHandler(
  handler: (request: Request) => Promise<Response>,
  port = 0,
): Promise<{url: string; close: () => void}> {
  const server = createServer(async (message, response) => {
    const {method, url, headers} = message
    const body = method === 'POST' ? await buffer(message) : undefined
    const answer = await handler(
      new Request(`http://${headers.host}${url}`, {method, body: body && new Uint8Array(body)}),
    )
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end(await answer.text())
  })
  return {
    url: `http://localhost:${await listenOnLoopback(server, port)}/review`,
    close: () => void server.close().closeAllConnections(),
  }
}
