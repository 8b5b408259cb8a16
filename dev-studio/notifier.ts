import {createWorkflowNotifier, emailChannel} from 'sanity-plugin-workflows/server'

import type {Lake} from './lake'

/** Runs the notifier on the lake's changes, and prints each email. Returns a way to stop it. */
export function printNotifications(lake: Lake, studioUrl: string): () => void {
  const client = lake.client('ada')
  const email = emailChannel({
    from: 'newsroom@example.com',
    transport: {
      async sendMail({to, text}) {
        console.log(`\nEmail to ${to.name} <${to.address}>\n${text.replace(/^/gm, '  ')}\n`)
      },
    },
  })
  // The seeded history is not news.
  const notifier = createWorkflowNotifier({client, studioUrl, channels: [email], since: new Date()})
  const report = (error: unknown): void => console.error('The notifier failed:', error)

  // This listener plays the part of a Function's trigger.
  const subscription = client
    .listen(
      '*[!(_type in ["workflow.receipts", "workflow.record"])]',
      {},
      {includeResult: false, includeAllVersions: true},
    )
    .subscribe({
      next: (event) => 'documentId' in event && notifier.handle(event.documentId).catch(report),
      error: report,
    })
  notifier.remind().catch(report)
  return () => subscription.unsubscribe()
}
