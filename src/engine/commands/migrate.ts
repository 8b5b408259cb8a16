import {fingerprintOf} from '../content/fingerprint'
import {refusal} from '../refusal'
import {bypassRefusals} from './bypass'
import type {DecideInPlace} from './command'
import {refused, unless} from './decision'
import {newEntry} from './newEntry'
import {reasonRefusals} from './reason'

/** From this entry on, the trail knows the new content by the old one's fingerprint. */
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
    const fingerprint = fingerprintOf(content, workflow.ignoreFields)
    const entry = newEntry(situation, context, place, {
      event: 'migrate',
      reason,
      fingerprint,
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
