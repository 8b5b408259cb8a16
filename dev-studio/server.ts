import {
  createWorkflowServer,
  emailChannel,
  type WorkflowServer,
} from 'sanity-plugin-workflows/server'

import {openPort} from '../src/cli/serve/port'
import {type Lake, ROBOT, USERS} from './lake'

/** The lake's tokens are no secret either. */
const SECRET = 'not-a-secret-local-lake-review-links'

/** Runs the server on the lake as `serve` does, but prints each email. Resolves to a way to stop. */
export async function runServer(lake: Lake, studioUrl: string): Promise<() => Promise<void>> {
  lake.setMembers([...Object.values(USERS), ROBOT])
  const email = emailChannel({
    from: 'newsroom@example.com',
    transport: {
      async sendMail({to, text}) {
        console.log(`\nEmail to ${to.name} <${to.address}>\n${text.replace(/^/gm, '  ')}\n`)
      },
    },
  })
  const port = await openPort(
    (request) => server.fetch(request),
    {host: '127.0.0.1', port: 0},
    console.error,
  )
  const server: WorkflowServer = createWorkflowServer({
    client: lake.client(ROBOT.key),
    studioUrl,
    channels: [email],
    // The seeded history is not news.
    since: new Date(),
    reviewLinks: {url: port.url, secret: SECRET},
  })
  const stopping = new AbortController()
  const listening = server.listen({signal: stopping.signal})
  return async () => {
    stopping.abort()
    await Promise.all([listening, port.close()])
  }
}
