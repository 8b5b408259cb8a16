import {getPublishedId, getVersionFromId} from '@sanity/client/csm'

import {type ContentDocument, titleOf} from '../engine/content/document'
import type {Workflow} from '../engine/definition/workflow'
import type {Backend} from '../store/backend'
import type {Person} from '../store/people'
import type {WorkflowDocumentRef, WorkflowPerson} from './events'

/** What one run of the notifier works with. Each thing is fetched once, when it is first needed. */
export interface RunContext {
  readonly backend: Backend
  readonly people: () => Promise<readonly Person[]>
  readonly studioUrl: string
  readonly now: number
  /** Whose token the server has. */
  readonly ownId: () => Promise<string>
  /** Collects the live copies whose round history could not bear out. */
  readonly unverified: WorkflowDocumentRef[]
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
  return {id, type: document._type, title: titleOf(document) ?? id, url}
}

export function workflowRef({id, title}: Workflow): {id: string; title: string} {
  return {id, title}
}

/** Someone who is not a member, such as a robot or a person who has left, goes by their id. */
export function personRef(people: readonly Person[], id: string): WorkflowPerson {
  const person = people.find((member) => member.id === id)
  return {id, name: person?.name ?? id, email: person?.email}
}

/** Each current member among `ids`, once. */
export function recipientsOf(people: readonly Person[], ids: readonly string[]): WorkflowPerson[] {
  return people.filter(({id}) => ids.includes(id)).map(({id}) => personRef(people, id))
}
