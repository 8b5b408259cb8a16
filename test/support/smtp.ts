import {simpleParser} from 'mailparser'
import {SMTPServer} from 'smtp-server'

import {listenOnLoopback} from '../../dev-studio/lake/http/listen-on-loopback'

/** An SMTP server on loopback. It answers an address in `refusals` with those codes first. */
export async function startSmtp(refusals: Record<string, number[]> = {}) {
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
  const close = () => new Promise<void>((resolve) => server.close(resolve))
  return {url: `smtp://127.0.0.1:${port}`, mails, close}
}
