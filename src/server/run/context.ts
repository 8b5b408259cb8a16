import {getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {type ContentDocument} from '../../engine/content/document'
import {nameOf} from '../../engine/content/title'
import type {Workflow} from '../../engine/definition/workflow'
import {type Person, SANITY_ITSELF} from '../../store/people/people'
import type {WorkflowDocumentRef, WorkflowPerson} from '../events/events'
import type {ServerExaminer} from './examiner'

/** What one run of the notifier works with. Each thing is fetched once, when it is first needed. */
export interface RunContext extends ServerExaminer {
  readonly studioUrl: string
  readonly now: number
  /** Nothing from before this time is sent. */
  readonly since: () => Promise<number>
  /** When each channel was first used on this dataset, by name. */
  readonly channelsSince: () => Promise<ReadonlyMap<string, number>>
  /** The types that the watchdog is told to leave alone. */
  readonly excludedTypes: readonly string[]
}

export function documentRef(
  {studioUrl}: RunContext,
  document: ContentDocument,
): WorkflowDocumentRef {
  const id = getPublishedId(document._id)
  const release = getVersionFromId(document._id)
  const intent = `id=${encodeURIComponent(id)};type=${encodeURIComponent(document._type)};mode=structure`
  const query = release ? `?perspective=${encodeURIComponent(release)}` : ''
  const url = `${studioUrl.replace(/\/+$/, '')}/intent/edit/${intent}/${query}`
  return {id, type: document._type, title: nameOf(document), url, ...(release && {release})}
}

export function workflowRef({id, title}: Workflow): {id: string; title: string} {
  return {id, title}
}

/** Someone who has left goes by the name that the record has, or else by their id. */
export function personRef(
  people: readonly Person[],
  id: string,
  recordedName = id,
): WorkflowPerson {
  const person = people.find((member) => member.id === id)
  return {
    id,
    name: id === SANITY_ITSELF.id ? SANITY_ITSELF.name : (person?.name ?? recordedName),
    email: person?.email,
  }
}

/** Each current member among `ids`, once. */
export function recipientsOf(people: readonly Person[], ids: readonly string[]): WorkflowPerson[] {
  return people
    .filter(({id, isRobot}) => ids.includes(id) && !isRobot)
    .map(({id}) => personRef(people, id))
}
