import type {EditStateFor} from 'sanity'

import type {Subject} from '../../engine/situation'

/** The copy that an edit goes to, or starts from, and the live one beside it. */
export function editedCopy(state: EditStateFor): Subject | undefined {
  const {version, draft, published, liveEditSchemaType} = state
  if (liveEditSchemaType && !version && published) return {document: published, live: null}
  const document = version ?? draft ?? published
  return document ? {document, live: published} : undefined
}
