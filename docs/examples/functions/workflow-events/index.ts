import {documentEventHandler} from '@sanity/functions'

import {notifierFor} from '../../notifier'

/** Runs after a document has changed: sends its news, and checks it if it was published. */
export const handler = documentEventHandler<{_id: string}>(async ({context, event}) => {
  await notifierFor(context.clientOptions).handle(event.data._id)
})
