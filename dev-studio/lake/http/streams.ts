import {randomUUID} from 'node:crypto'
import type {ServerResponse} from 'node:http'

import {type BodyReply, redirect, type StreamReply} from './reply'

const HEARTBEAT_MS = 15_000

/**
 * Server-sent event streams.
 *
 * A browser opens at most six HTTP/1.1 connections to a host, and one document in Studio holds more
 * streams than that. So each stream is redirected to a `*.localhost` name of its own. The redirect
 * loses the Authorization header, so that name doubles as a single-use ticket for the token.
 */
export class Streams {
  readonly #open = new Set<ServerResponse>()
  readonly #tickets = new Map<string, {token: string | undefined}>()

  redirectToOwnHost(url: URL, token: string | undefined): BodyReply {
    const target = new URL(url)
    target.hostname = `${randomUUID()}.localhost`
    this.#tickets.set(target.host, {token})
    return redirect(307, target.href)
  }

  ticketFor(host: string): {token: string | undefined} | undefined {
    return this.#tickets.get(host)
  }

  useTicket(host: string): void {
    this.#tickets.delete(host)
  }

  open(response: ServerResponse, {subscribe}: StreamReply): void {
    if (response.destroyed) return
    response.writeHead(200, {'content-type': 'text/event-stream'}).flushHeaders()
    const heartbeat = setInterval(() => response.write(':\n\n'), HEARTBEAT_MS)
    const unsubscribe = subscribe((event, data) => {
      response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`)
    })

    this.#open.add(response)
    response.once('close', () => {
      clearInterval(heartbeat)
      unsubscribe()
      this.#open.delete(response)
    })
  }

  dropAll(): void {
    for (const response of this.#open) response.destroy()
  }
}
