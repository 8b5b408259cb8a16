import {getPublishedId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import type {DigestCache} from '../../engine/content/fingerprint'
import {blocked, type Definitions, type Lookup, lookUp} from '../../engine/lookUp'
import {refusal} from '../../engine/refusal'
import type {Reuse, Situation, Subject} from '../../engine/situation'
import {stageWithTasks} from '../../engine/tasks/stageTasks'
import {readTrail, type Trail} from '../../engine/trail/trail'
import {definitionsUnavailable} from '../../store/situation/fetchSituation'
import type {Loaded} from './feed'

// Studio never mutates a document, and a keystroke replaces only the objects on its path. So what
// was worked out from an object holds for as long as the object lives.
const digests: DigestCache = new WeakMap()
const trails = new WeakMap<object, {id: string; trail: Trail}>()
const lookups = new WeakMap<
  ContentDocument,
  {definitions: Definitions; live: Subject['live']; lookup: Lookup}
>()

export const WITHHELD = blocked(refusal('definition-withheld', {}))

export function reuseFor(document: ContentDocument): Reuse {
  const {statuses} = document
  if (!Array.isArray(statuses)) return {digests}
  const id = getPublishedId(document._id)
  const known = trails.get(statuses)
  const trail = known?.id === id ? known.trail : readTrail(document)
  trails.set(statuses, {id, trail})
  return {digests, trail}
}

/** Looks a document up once, however many parts of its pane ask. */
export function lookUpOnce(loaded: Loaded<Definitions>, subject: Subject): Lookup | undefined {
  const {document, live} = subject
  if (loaded.state === 'loading') return undefined
  if (loaded.state === 'failed') return definitionsUnavailable(loaded.error)

  const definitions = loaded.value
  const known = lookups.get(document)
  if (known?.definitions === definitions && known.live === live) return known.lookup
  const lookup = lookUp(definitions, subject, reuseFor(document))
  lookups.set(document, {definitions, live, lookup})
  return lookup
}

export function hasTasksToWatch(situation: Situation): boolean {
  return situation.position.state === 'placed' && stageWithTasks(situation) !== undefined
}

export {commentsOn, hasCommentsToWatch, threadsOf} from './watchedComments'
