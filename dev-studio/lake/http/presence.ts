import {randomUUID} from 'node:crypto'
import type {IncomingMessage} from 'node:http'
import type {Duplex} from 'node:stream'

import {type WebSocket, WebSocketServer} from 'ws'
import {z} from 'zod'

import type {Project} from '../project/project'

const HEARTBEAT_MS = 10_000

const callSchema = z.object({
  id: z.union([z.string(), z.number()]),
  method: z.string(),
  params: z.looseObject({}).default({}),
})

interface Peer {
  socket: WebSocket
  /** The socket's path, which names the dataset. */
  room: string | undefined
  memberId?: string | undefined
  subscription?: string | undefined
}

/** Who is looking at what: JSON-RPC over a WebSocket, relayed among a dataset's Studios. */
export class Presence {
  readonly #server = new WebSocketServer({noServer: true})
  readonly #peers = new Set<Peer>()

  constructor(readonly project: Project) {}

  accept(message: IncomingMessage, connection: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(message, connection, head, (socket) => {
      const peer: Peer = {socket, room: /\/socket\/([^/?]+)/.exec(message.url ?? '')?.[1]}
      const heartbeat = setInterval(() => socket.send('♥'), HEARTBEAT_MS)
      this.#peers.add(peer)
      socket.on('message', (data) => this.#receive(peer, String(data)))
      socket.on('error', () => socket.terminate())
      socket.on('close', () => {
        clearInterval(heartbeat)
        this.#peers.delete(peer)
      })
    })
  }

  dropAll(): void {
    for (const {socket} of this.#peers) socket.terminate()
  }

  #receive(peer: Peer, text: string): void {
    try {
      const {id, method, params} = callSchema.parse(JSON.parse(text))
      send(peer, {id, result: this.#call(peer, method, params)})
    } catch (error) {
      send(peer, {id: null, error: {code: -32600, message: String(error)}})
    }
  }

  #call(peer: Peer, method: string, params: Record<string, unknown>): unknown {
    switch (method) {
      case 'authorization': {
        const token = String(params.authorization).replace('Bearer ', '')
        peer.memberId = this.project.memberWithToken(token)?.id
        return true
      }
      case 'presence_subscribe':
        peer.subscription = randomUUID()
        return peer.subscription
      case 'presence_rollcall':
        return this.#relay(peer, {type: 'rollCall', session: params.session})
      case 'presence_announce':
        return this.#relay(peer, {type: 'state', m: params.data})
      case 'presence_disconnect':
        return this.#relay(peer, {type: 'disconnect', m: {session: params.session}})
      default:
        return method.endsWith('_subscribe') ? randomUUID() : true
    }
  }

  #relay(sender: Peer, event: object): true {
    for (const peer of this.#peers) {
      if (!peer.subscription || peer.room !== sender.room) continue
      send(peer, {
        method: 'presence_subscription',
        params: {subscription: peer.subscription, result: {...event, i: sender.memberId}},
      })
    }
    return true
  }
}

function send({socket}: Peer, message: object): void {
  socket.send(JSON.stringify({jsonrpc: '2.0', ...message}))
}
