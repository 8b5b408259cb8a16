import {once} from 'node:events'
import {createServer, type IncomingHttpHeaders} from 'node:http'
import {text} from 'node:stream/consumers'

import {simpleParser} from 'mailparser'
import {SMTPServer} from 'smtp-server'
import {onTestFinished} from 'vitest'

import {listenOnLoopback} from '../../dev-studio/lake/http/listen-on-loopback'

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

/** An SMTP server on loopback. It answers an address in `refusals` with those codes first. */
export async function smtpReceiver(refusals: Record<string, number[]> = {}) {
  const mails = []
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    onRcptTo({address}, _session, done) {
      const responseCode = refusals[address]?.shift()
      done(responseCode && Object.assign(new Error('Not now'), {responseCode}))
    },
    async onData(stream, {envelope}, done) {
      mails.push({
        ...(await simpleParser(stream)),
        envelope: envelope.rcptTo.map(({address}) => address),
      })
      done()
    },
  })
  const port = await listenOnLoopback(server.server, 0)
  onTestFinished(() => new Promise((resolve) => server.close(resolve)))
  return {url: `smtp://127.0.0.1:${port}`, mails}
}
