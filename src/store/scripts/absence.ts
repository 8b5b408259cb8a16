import type {SanityClient} from '@sanity/client'

import {textOf} from '../../engine/json'
import {saveAbsence} from '../people/absences'
import {projectIds} from '../people/people'

/**
 * Says that someone is away. Until then their messages and assigned work go to the deputy, or to the
 * others who can act. It grants the deputy nothing. Rejects with a `WorkflowError` for bad input.
 */
export async function setWorkflowAbsence(options: {
  readonly client: SanityClient
  /** Who is away: a project id or a global one. */
  readonly currentUserId: string
  /** The last day away, as `YYYY-MM-DD`. Without it, the absence ends. */
  readonly until?: string
  readonly deputyId?: string
  /** The IANA time zone in which that day ends. Default: UTC. */
  readonly timeZone?: string
}): Promise<void> {
  const {client, currentUserId, until, deputyId, timeZone} = options
  if (!textOf(currentUserId)) throw new TypeError('`currentUserId` must be a non-empty string')
  const toProjectId = await projectIds(client, [currentUserId, deputyId])
  await saveAbsence(client, {
    userId: toProjectId(currentUserId),
    until,
    deputyId: toProjectId(deputyId),
    timeZone,
  })
}
