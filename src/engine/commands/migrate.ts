import {fingerprintOf} from '../content/fingerprint'
import {describeContent} from '../content/liveChanges'
import {refusal} from '../refusal'
import {situationOf} from '../situation'
import {bypassRefusals} from './bypass'
import type {DecideInPlace} from './command'
import {refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

/** `readTrail` takes what was said of the old content before this entry as said of the new. */
export const migrate: DecideInPlace<'migrate'> = (
  situation,
  {reason, content, set, unset},
  context,
  place,
) =>
  unless([...bypassRefusals(situation, context.actor), ...reasonRefusals(reason)], () => {
    const {workflow, document, position} = situation
    if (fingerprintOf(content, []) === fingerprintOf(document, []))
      return refused(refusal('nothing-to-do', {}))
    const migrated = situationOf(workflow, {document: content}, {}, situation)
    const entry = newEntry(situation, context, place, {
      event: 'migrate',
      reason,
      fingerprint: migrated.fingerprint(),
      ...describeContent(migrated),
      carries: situation.fingerprint(),
    })
    // A status that counted for nothing must not come to count by having an entry after it.
    const ignored = position.state === 'unstarted' ? ['status'] : []
    const patch = {
      set: {...set, ...(position.state === 'placed' && {status: place.slug})},
      unset: [...(unset ?? []), ...ignored],
    }
    return {
      ok: true,
      change: {workflow, status: place.slug, entries: [entry], unpublish: false, patch},
    }
  })
