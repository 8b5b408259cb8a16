import type {Situation} from '../engine/situation'
import {readEntries} from '../engine/trail/entry'
import {startsAfresh} from '../engine/trail/replay'
import {itemsOf, sharedLength} from '../store/retrace'
import {storedIndexOf} from '../store/verify'

/**
 * The index of the first stored entry that a gate may have relied on, and that a person who cannot
 * publish may have written. Nothing if the trail has no beginning that could be verified.
 */
export function firstToVerify(situation: Situation): number | undefined {
  const {
    workflow,
    trail: {entries},
  } = situation
  const [{slug: first}] = workflow.stages
  // From the first stage, with a new round, every gate has to be passed again.
  const again = entries.findLastIndex(
    (entry) =>
      startsAfresh(entry) ||
      (entry.newRound && entry.event === 'move' && entry.statusSlug === first),
  )
  // Older entries approve nothing, so they do no harm if ours take over in the first stage.
  const ours = entries.findIndex(({event}) => event)
  const {statusSlug, fromSlug = statusSlug} = entries[ours] ?? {}
  const beginning = again >= 0 ? again : fromSlug === first ? ours : undefined

  const starts = [
    beginning === undefined ? undefined : storedIndexOf(situation, beginning),
    endOfLiveTrail(situation),
  ].filter((at) => at !== undefined)
  return starts.length > 0 ? Math.max(...starts) : undefined
}

/**
 * Only someone who can publish has put the live trail there. That vouches for where it ends, and for
 * no earlier point: a round that was forged, and then abandoned, is published with the rest.
 */
function endOfLiveTrail({document, live}: Situation): number | undefined {
  const shared = sharedLength(live, document)
  const isWhole = readEntries(itemsOf(live).slice(shared)).every(
    ({event}) => event === 'migrate' || event === 'acknowledge',
  )
  // After an older entry, a status is believed whoever set it.
  const holdsStatus = readEntries(itemsOf(live).slice(0, shared)).at(-1)?.event !== undefined
  return isWhole && holdsStatus ? shared : undefined
}
