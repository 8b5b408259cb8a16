import type {Definitions} from '../../engine/lookUp'
import type {Backend} from '../situation/backend'
import {readDefinitions} from '../definitions/readDefinitions'
import {rewind, type Snapshot} from './rewind'

/** The definitions as they have been since some time. */
export interface PastRules {
  /** Newest first, from today's. */
  readonly versions: readonly Definitions[]
  /** False if a definition changed since then in a way that history no longer shows. */
  readonly isComplete: boolean
}

/** `workflowId` is the one that a trail names, which may have had the type then and lost it since. */
export type RulesSince = (
  time: string,
  documentType: string,
  workflowId: string | undefined,
) => Promise<PastRules>

/** History is read at most once, and only if a definition has changed since the time that is asked for. */
export function pastRulesOf({client, definitions}: Backend): RulesSince {
  let past: ReturnType<typeof rewind> | undefined
  const parsed = new Map<Snapshot, Promise<Definitions>>()
  const parse = (snapshot: Snapshot): Promise<Definitions> => {
    const version = parsed.get(snapshot) ?? readDefinitions([...snapshot.values()])
    parsed.set(snapshot, version)
    return version
  }

  return async (time, type, workflowId) => {
    const isLater = (other: unknown): boolean => Date.parse(String(other)) > Date.parse(time)
    const stoodThen = ({all}: Definitions): boolean =>
      all
        .filter(({types, stored}) => types.includes(type) || stored._id === workflowId)
        .every(({stored}) => !isLater(stored._updatedAt))
    const today = await definitions()
    if (stoodThen(today)) return {versions: [today], isComplete: true}

    const ids = today.all.map(({stored}) => String(stored._id))
    const {moments} = await (past ??= rewind(client, ids, () => false))
    const since = moments.filter(({timestamp}) => isLater(timestamp)).reverse()
    const earlier = await Promise.all(since.map(({before}) => parse(before)))
    return {versions: [today, ...earlier], isComplete: stoodThen(earlier.at(-1) ?? today)}
  }
}
