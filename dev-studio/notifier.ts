import {
  createWorkflowNotifier,
  createWorkflowPublisher,
  createWorkflowReviewHandler,
  emailChannel,
} from 'sanity-plugin-workflows/server'

import {type Lake, ROBOT, USERS} from './lake'
import {serveHandler} from './serve-handler'

/** The lake's tokens are no secret either. */
const SECRET = 'not-a-secret-local-lake-review-links'

/** Runs the notifier, the publisher and the review page on the lake, and prints each email. Resolves to a way to stop. */
export async function runServer(lake: Lake, studioUrl: string): Promise<() => void> {
  lake.setMembers([...Object.values(USERS), ROBOT])
  const client = lake.client(ROBOT.key)
  const email = emailChannel({
    from: 'newsroom@example.com',
    transport: {
      async sendMail({to, text}) {
        console.log(`\nEmail to ${to.name} <${to.address}>\n${text.replace(/^/gm, '  ')}\n`)
      },
    },
  })
  const reviews = await serveHandler(createWorkflowReviewHandler({client, secret: SECRET}))
  const reviewLinks = {url: reviews.url, secret: SECRET}
  // The seeded history is not news.
  const notifier = createWorkflowNotifier({
    client,
    studioUrl,
    channels: [email],
    since: new Date(),
    reviewLinks,
  })
  const publisher = createWorkflowPublisher({client})
  const report = (error: unknown): void => console.error('The server failed:', error)

  // This listener plays the part of a Function's trigger.
  const subscription = client
    .listen(
      '*[!(_type in ["workflow.receipts", "workflow.record"])]',
      {},
      {includeResult: false, includeAllVersions: true},
    )
    .subscribe({
      next(event) {
        if (!('documentId' in event)) return
        notifier.handle(event.documentId).catch(report)
        publisher.handle(event.documentId).catch(report)
      },
      error: report,
    })
  notifier.remind().catch(report)
  return () => {
    subscription.unsubscribe()
    reviews.close()
  }
}
