import {once} from 'node:events'
import {createServer, type IncomingHttpHeaders} from 'node:http'
import {text} from 'node:stream/consumers'

import {onTestFinished} from 'vitest'

import {listenOnLoopback} from '../../dev-studio/lake/http/listen-on-loopback'
import {startSmtp} from '../support/smtp'

type Answer = {status: number; headers?: Record<string, string>} | 'silence'

/** An HTTP server on loopback that gives the queued answers, and then 200. */
export async function httpReceiver(...answers: Answer[]) {
  const requests: {body: string; headers: IncomingHttpHeaders; at: number}[] = []
  const server = createServer(async (request, response) => {
    requests.push({body: await text(request), headers: request.headers, at: Date.now()})
    const answer = answers.shift() ?? {status: 200}
    if (answer !== 'silence') response.writeHead(answer.status, answer.headers).end()
  })
  const port = await listenOnLoopback(server, 0)
  const stop = async () => {
    if (!server.listening) return
    server.close().closeAllConnections()
    await once(server, 'close')
  }
  onTestFinished(stop)
  return {
    url: `http://127.0.0.1:${port}/secret-path`,
    requests,
    stop,
    restart: () => listenOnLoopback(server, port),
  }
}

/** One that stops when the test ends. */
export async function smtpReceiver(refusals?: Record<string, number[]>) {
  const smtp = await startSmtp(refusals)
  onTestFinished(smtp.close)
  return smtp
}
