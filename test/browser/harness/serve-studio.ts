import {once} from 'node:events'
import {createReadStream, readFileSync, statSync} from 'node:fs'
import {createServer} from 'node:http'
import {extname, join} from 'node:path'

import {listenOnLoopback} from '../../../dev-studio/lake/http/listen-on-loopback'
import {moduleFileOf, MODULES_HOST} from './auto-updating'

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
}

export interface StudioServer {
  port: number
  close(): Promise<void>
}

/** Serves a built Studio. A path that is not a file gets the app, which does its own routing. */
export async function serveStudio(folder: string): Promise<StudioServer> {
  const server = createServer((request, response) => {
    const {pathname} = new URL(request.url ?? '/', 'http://localhost')
    const requested = join(folder, moduleFileOf(pathname, request.headers.accept) ?? pathname)
    const isAsset = statSync(requested, {throwIfNoEntry: false})?.isFile()
    const file = isAsset ? requested : join(folder, 'index.html')

    response.writeHead(200, {
      'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
      'vary': 'accept',
      'cache-control': isAsset ? 'max-age=31536000, immutable' : 'no-cache',
    })
    if (isAsset) createReadStream(file).pipe(response)
    else
      response.end(
        readFileSync(file, 'utf8').replaceAll(MODULES_HOST, `http://${request.headers.host}`),
      )
  })

  return {
    port: await listenOnLoopback(server, 0),
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
