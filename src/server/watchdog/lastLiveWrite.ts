import type {SanityClient} from '@sanity/client'
import {getVersionFromId} from '@sanity/client/csm'

import type {ContentDocument} from '../../engine/content/document'
import {type Moment, rewind} from '../../store/history/rewind'
import {fetchCompanions} from '../../store/history/transactions'

/** A write to the live copy. */
export interface LiveWrite {
  /** Absent if history no longer has it. */
  readonly moment?: Moment
  /** From when the gates may have been asked: a release is judged when it is scheduled. */
  readonly judgedSince?: string
  /** The live copy as that write left it, or as history first has it. */
  readonly result?: ContentDocument
}

const MOST_VERSIONS = 10

/** The last write to a live copy that `counts`. */
export async function lastLiveWrite(
  client: SanityClient,
  id: string,
  counts: (before: ContentDocument | undefined, after: ContentDocument | undefined) => boolean,
): Promise<LiveWrite> {
  const companions = [...(await fetchCompanions(client, id)).values()].flat()
  const versions = [...new Set(companions.filter((other) => getVersionFromId(other)))].slice(
    0,
    MOST_VERSIONS,
  )
  const isIt = ({changed, before, after}: Moment): boolean =>
    changed.includes(id) && counts(before.get(id), after.get(id))
  const {moments, earliest} = await rewind(client, [id, ...versions], isIt)
  const moment = moments.find(isIt)
  if (!moment) return {result: earliest.get(id)}
  const version = moment.before.get(moment.deleted.find((other) => other !== id) ?? '')
  return {
    moment,
    judgedSince: String(version?._updatedAt ?? moment.timestamp),
    result: moment.after.get(id),
  }
}
