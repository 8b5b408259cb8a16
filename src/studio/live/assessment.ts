import {type ContentDocument, publishedIdOf} from '../../engine/document'
import type {DigestCache} from '../../engine/fingerprint'
import {definitionsFor} from '../../engine/selectWorkflow'
import type {Reuse, Subject} from '../../engine/situation'
import {readTrail, type Trail} from '../../engine/trail/trail'
import {assess, type Assessment, definitionsUnavailable} from '../../store/assess'
import type {Definitions} from '../../store/definitions'
import type {Loaded} from './feed'

// Studio never mutates a document, and a keystroke replaces only the objects on its path. So what
// was worked out from an object holds for as long as the object lives.
const digests: DigestCache = new WeakMap()
const trails = new WeakMap<object, {id: string; trail: Trail}>()
const assessments = new WeakMap<
  ContentDocument,
  {definitions: Definitions; live: Subject['live']; assessment: Assessment}
>()

export function reuseFor(document: ContentDocument): Reuse {
  const {statuses} = document
  if (!Array.isArray(statuses)) return {digests}
  const id = publishedIdOf(document._id)
  const known = trails.get(statuses)
  const trail = known?.id === id ? known.trail : readTrail(document)
  trails.set(statuses, {id, trail})
  return {digests, trail}
}

/** Null while that is not known. After a failed fetch, the last known definitions answer. */
export function hasDefinition({value}: Loaded<Definitions>, documentType: string): boolean | null {
  return value ? definitionsFor(value.all, documentType).length > 0 : null
}

/** Assesses a document once, however many parts of its pane ask. */
export function assessOnce(
  loaded: Exclude<Loaded<Definitions>, {state: 'loading'}>,
  subject: Subject,
): Assessment {
  const {document, live} = subject
  if (loaded.state === 'failed') return definitionsUnavailable(loaded.error)

  const definitions = loaded.value
  const known = assessments.get(document)
  if (known?.definitions === definitions && known.live === live) return known.assessment
  const assessment = assess(definitions, subject, reuseFor(document))
  assessments.set(document, {definitions, live, assessment})
  return assessment
}
