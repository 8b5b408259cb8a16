import {isDraftId} from '@sanity/client/csm'

import {ATTENTION_FIELD} from '../content/document'
import {countMissingEntries} from '../content/liveChanges'
import type {Situation} from '../situation'
import {unseenBypasses} from '../trail/attention'
import type {TrailEntry} from '../trail/entry'
import {hasEntry, readTrail} from '../trail/trail'

/**
 * The bypasses that wait for a second look at this copy. A page stands where its draft does, so a
 * draft also answers for one that a release has put live behind its back, until it overwrites that.
 */
export function bypassesToSee(situation: Situation): TrailEntry[] {
  const {document, live, trail} = situation
  const isBehind =
    live?.[ATTENTION_FIELD] && isDraftId(document._id) && countMissingEntries(situation) > 0
  const missed = isBehind ? readTrail(live).entries.filter((one) => !hasEntry(document, one)) : []
  return unseenBypasses([...missed, ...trail.entries])
}
