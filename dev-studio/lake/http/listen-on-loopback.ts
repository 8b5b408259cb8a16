import {once} from 'node:events'
import type {Server} from 'node:net'

/** Resolves to the port once the server is listening. Port 0 picks a free one. */
export async function listenOnLoopback(server: Server, port: number): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const address = server.address()
  if (address === null || typeof address === 'string') throw new Error('Expected a TCP address')
  return address.port
}
