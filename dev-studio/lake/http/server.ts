import {once} from 'node:events'
import {createServer, type IncomingMessage, type ServerResponse} from 'node:http'
import {setTimeout as sleep} from 'node:timers/promises'

import type {Project} from '../project/project'
import {allowOrigin, answerPreflight} from './cors'
import {Faults} from './faults'
import {listenOnLoopback} from './listen-on-loopback'
import {isLocalRequest} from './local-only'
import {Presence} from './presence'
import type {RateLimits} from './rate-limits'
import {httpError, type Reply} from './reply'
import {type LoggedRequest, parseTarget, readBody, type RequestSummary} from './request'
import {dispatch, errorReply, type Route} from './router'
import {Streams} from './streams'

/** Carries requests to the routes: admits them, names their user, disturbs them and logs them. */
export class LakeServer {
  readonly requests: LoggedRequest[] = []
  readonly faults = new Faults()
  readonly streams = new Streams()

  // A query travels in the URL, and an idle connection must outlast its client's pool.
  readonly #http = createServer({maxHeaderSize: 64 * 1024, keepAliveTimeout: 120_000})
  readonly #presence: Presence
  #port = 0
  #postedAt = 0

  constructor(
    readonly project: Project,
    readonly routes: readonly Route[],
    public limits: RateLimits | undefined,
  ) {
    this.#presence = new Presence(project)
    this.#http.on('request', (message, response) => {
      this.#admit(message, response).catch((error) => this.#send(response, errorReply(error)))
    })
    this.#http.on('upgrade', (message, connection, head) => {
      const {host, origin} = message.headers
      if (isLocalRequest(host, origin)) this.#presence.accept(message, connection, head)
      else connection.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    })
  }

  async listen(port: number): Promise<number> {
    this.#port = await listenOnLoopback(this.#http, port)
    return this.#port
  }

  reset(): void {
    this.faults.clear()
    this.limits?.clear()
    this.streams.dropAll()
    this.#presence.dropAll()
    this.requests.length = 0
  }

  async close(): Promise<void> {
    const closed = once(this.#http.close(), 'close')
    this.faults.clear()
    this.#presence.dropAll()
    this.#http.closeAllConnections()
    await closed
  }

  async #admit(message: IncomingMessage, response: ServerResponse): Promise<void> {
    const {host = '', origin, authorization} = message.headers
    const ticket = this.streams.ticketFor(host)
    // After a stream's redirect the browser sends `Origin: null`; the ticket vouches for it.
    if (!isLocalRequest(host, ticket ? undefined : origin)) {
      return this.#send(response, httpError(403, 'The local lake serves only this machine'))
    }

    response.setHeader('cache-control', 'no-store')
    if (origin) allowOrigin(response, origin)
    if (message.method === 'OPTIONS') return answerPreflight(message, response)

    const url = new URL(`http://${host}${message.url}`)
    const token = ticket ? ticket.token : authorization?.replace('Bearer ', '')
    const isBrowserStream = origin && url.hostname.endsWith('localhost') && isStream(url)
    if (isBrowserStream && !ticket) {
      return this.#send(response, this.streams.redirectToOwnHost(url, token))
    }
    this.streams.useTicket(host)
    this.#send(response, await this.#answer(message, url, token))
  }

  async #answer(message: IncomingMessage, url: URL, token?: string): Promise<Reply | undefined> {
    const {project} = this
    const member = token === undefined ? undefined : project.memberWithToken(token)
    const request: RequestSummary = {
      method: message.method ?? 'GET',
      ...parseTarget(url),
      body: undefined,
      user: member?.key,
    }

    let ms = 0
    const work = (): Reply => {
      if (token !== undefined && !member) {
        return project.hasExpired(token)
          ? httpError(401, 'Session is expired', 'SIO-401-AEX')
          : httpError(401, 'Session not found', 'SIO-401-ANF')
      }
      const start = performance.now()
      const reply = dispatch(this.routes, {project, request, member, port: this.#port})
      ms = performance.now() - start
      if (request.method === 'POST') this.#postedAt = Date.now()
      return reply
    }

    let reply: Reply | undefined
    try {
      request.body = await readBody(message)
      // No write to Sanity is so quick that the next one has the same timestamp.
      if (request.method === 'POST' && this.#postedAt === Date.now()) await sleep(2)
      const answer = (): Promise<Reply | undefined> => this.faults.around(request, work)
      reply = await (this.limits ? this.limits.around(request, answer) : answer())
    } catch (error) {
      // A client that hangs up mid-request has nobody left to tell.
      reply = message.errored ? undefined : errorReply(error)
    }
    this.requests.push({...request, ...measure(reply), ms})
    return reply
  }

  #send(response: ServerResponse, reply: Reply | undefined): void {
    if (!reply) response.destroy()
    else if (reply.type === 'stream') this.streams.open(response, reply)
    else response.writeHead(reply.status, reply.headers).end(reply.body)
  }
}

function isStream(url: URL): boolean {
  return /\/data\/(?:listen|live)\/|\/listen$/.test(url.pathname)
}

function measure(reply: Reply | undefined): Pick<LoggedRequest, 'status' | 'bytes' | 'examined'> {
  if (reply?.type !== 'body') return {status: reply ? 200 : 0, bytes: 0}
  return {status: reply.status, bytes: Buffer.byteLength(reply.body), examined: reply.examined}
}
