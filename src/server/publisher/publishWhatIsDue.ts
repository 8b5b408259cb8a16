import {isVersionId} from '@sanity/client/csm'

import {lookUp} from '../../engine/lookUp'
import {fetchCopies} from '../../store/documents/subject'
import type {WorkflowLocale} from '../channels/locale'
import type {ServerExaminer} from '../run/examiner'
import {draftsThatMayWaitFor} from './draftsToLookAt'
import {publishesItself, publishIfDue, type WorkflowPublication} from './publishIfDue'

/** Publishes a changed document's draft if it is due, and then the pages that waited for it. Its own outcome comes first. */
export async function publishWhatIsDue(
  examiner: ServerExaminer,
  changedId: string,
  locale?: WorkflowLocale,
): Promise<[WorkflowPublication, ...WorkflowPublication[]]> {
  const {publications, hasDraft} = await publishIfDue(examiner, changedId, locale)
  let gone = hasDraft || isVersionId(changedId) ? [] : [...publications]
  while (gone.length > 0) {
    const ids = gone.map(({documentId}) => documentId)
    const next: WorkflowPublication[] = []
    for (const id of await pagesWaitingFor(examiner, ids))
      next.push(...(await publishIfDue(examiner, id, locale)).publications)
    publications.push(...next.filter(({state}) => state !== 'waiting'))
    gone = next.filter(({state}) => state === 'published')
  }
  return publications
}

/** A page is often approved a moment before its part, which a query may not show yet. So its stage is read by id. */
async function pagesWaitingFor(examiner: ServerExaminer, ids: string[]): Promise<string[]> {
  const {client, definitions} = examiner.backend
  const {found} = await fetchCopies(client, await draftsThatMayWaitFor(examiner, ids))
  const known = await definitions()
  return [...found.values()]
    .filter((document) => {
      const {situation} = lookUp(known, {document})
      return situation && publishesItself(situation)
    })
    .map(({_id}) => _id)
}
