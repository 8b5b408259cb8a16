import type {Change, Commit} from './commit'
import {bundleOf, publishedIdOf, releaseOf} from './ids'

interface EventDetails {
  type: string
  versionId?: string
  [detail: string]: unknown
}

const VERSION_ONLY = new Set(['createDocumentVersion', 'deleteDocumentVersion'])

/** The milestones that Studio's History lists for a document or one of its versions, newest first. */
export function documentEvents(history: readonly Commit[], id: string): EventDetails[] {
  const documentId = publishedIdOf(id)
  let draftRevision: string | undefined

  const events = history.flatMap((commit) => {
    const changes = commit.changes.filter((change) => publishedIdOf(change.id) === documentId)
    const draft = changes.find((change) => bundleOf(change.id) === 'drafts')
    if (draft) draftRevision = draft.after?._rev

    const {timestamp, author} = commit
    return eventsIn(changes, draftRevision).map((event) => ({
      ...event,
      documentId,
      timestamp,
      author,
    }))
  })

  return events
    .filter((event) => (bundleOf(id) ? event.versionId === id : !VERSION_ONLY.has(event.type)))
    .reverse()
}

function eventsIn(changes: Change[], draftRevision: string | undefined): EventDetails[] {
  const published = changes.find(({id}) => !bundleOf(id))
  const versions = changes.filter(({id}) => bundleOf(id))
  const consumed = versions.find(({after}) => !after)

  if (published?.after && consumed) {
    return [
      {
        ...versionEvent('publishDocumentVersion', consumed),
        revisionId: published.after._rev,
        publishCause: releaseOf(consumed.id) ? 'release.publish' : 'document.publish',
      },
    ]
  }
  return [
    ...(published ? [publishedEvent(published, draftRevision)] : []),
    ...versions
      .filter(({before, after}) => !before || !after)
      .map((change) =>
        versionEvent(change.after ? 'createDocumentVersion' : 'deleteDocumentVersion', change),
      ),
  ]
}

function versionEvent(type: string, {id, before, after}: Change): EventDetails {
  return {type, versionId: id, releaseId: releaseOf(id), versionRevisionId: (after ?? before)?._rev}
}

function publishedEvent({id, before, after}: Change, draftRevision?: string): EventDetails {
  if (after) {
    return {type: before ? 'updateLiveDocument' : 'createLiveDocument', revisionId: after._rev}
  }
  return draftRevision
    ? {type: 'unpublishDocument', versionId: `drafts.${id}`, versionRevisionId: draftRevision}
    : {type: 'deleteDocumentGroup'}
}
