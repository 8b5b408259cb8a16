import {documentEventHandler} from '@sanity/functions'

import {handleChange} from '../../notifier'

/** Runs after a document has changed: publishes it if it is due, sends its news, and checks it if it was published. */
export const handler = documentEventHandler<{_id: string}>(async ({context, event}) => {
  await handleChange(context.clientOptions, event.data._id)
})
