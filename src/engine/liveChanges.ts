import {contentOf, digestOf, hash} from './fingerprint'
import type {Situation} from './situation'
import {isLive} from './trail/trail'

/** The baseline that a command should record, unless this draft has one already. */
export function baselineToRecord(situation: Situation): string[] | undefined {
  if (baselineOf(situation)) return undefined
  const {live, workflow} = situation
  const fields = live ? Object.entries(contentOf(live, workflow.ignoreFields)) : []
  return fields.map(([field, value]) => `${field}:${shortDigest(situation, value)}`)
}

/** The fields that changed in the live copy since work began, which publishing would overwrite. */
export function overwrittenFields(situation: Situation): string[] {
  const {document, live, workflow, digests} = situation
  const baseline = baselineOf(situation)
  if (!baseline || !live) return []

  const before = new Map(baseline.map(splitDigest))
  const ours = contentOf(document, workflow.ignoreFields)
  const theirs = contentOf(live, workflow.ignoreFields)
  const fields = new Set([...before.keys(), ...Object.keys(theirs)])
  const absent = shortDigest(situation, undefined)
  return [...fields]
    .filter((field) => !workflow.ignoreFields.includes(field))
    .filter((field) => (before.get(field) ?? absent) !== shortDigest(situation, theirs[field]))
    .filter((field) => digestOf(ours[field], digests) !== digestOf(theirs[field], digests))
}

/** A baseline is spent once it has been published: the live copy then is that draft. */
function baselineOf({trail, live}: Situation): readonly string[] | undefined {
  const entry = trail.entries.findLast(({liveDigests}) => liveDigests)
  return entry && !isLive(entry, live) ? entry.liveDigests : undefined
}

function splitDigest(item: string): [field: string, digest: string] {
  const colon = item.lastIndexOf(':')
  return [item.slice(0, colon), item.slice(colon + 1)]
}

function shortDigest({digests}: Situation, value: unknown): string {
  return hash(digestOf(value, digests)).slice(0, 8)
}
