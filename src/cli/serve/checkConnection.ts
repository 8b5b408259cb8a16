import type {SanityClient} from '@sanity/client'

import {canPublish} from '../../engine/definition/roles'
import type {Definitions} from '../../engine/lookUp'
import {errorMessage, isForbidden, statusOf} from '../../store/api/apiError'
import {fetchDefinitions} from '../../store/definitions/fetchDefinitions'
import {
  fetchMembers,
  fetchOwnId,
  fetchProfiles,
  type Member,
  type Person,
} from '../../store/people/people'

/** What the server finds when it starts. */
export interface Project {
  readonly self: Member
  readonly people: readonly Person[]
  readonly definitions: Definitions
}

/** Rejects with an error that names the setting which is wrong. */
export async function checkConnection(client: SanityClient): Promise<Project> {
  const {projectId, dataset, apiHost} = client.config()
  const refused = `Sanity does not accept SANITY_AUTH_TOKEN for the project ${projectId}. Check the token and SANITY_PROJECT_ID.`
  const asking = <Answer>(request: Promise<Answer>, ifMissing: string): Promise<Answer> =>
    request.catch((cause: unknown) => {
      const status = statusOf(cause)
      if (status === 401 || isForbidden(cause)) throw new Error(refused, {cause})
      if (status === 404) throw new Error(ifMissing, {cause})
      throw new Error(`Sanity could not be reached at ${apiHost}: ${errorMessage(cause)}`, {cause})
    })

  const noProject = `There is no project ${projectId}. Check SANITY_PROJECT_ID.`
  const id = await asking(fetchOwnId(client), noProject)
  const members = await asking(fetchMembers(client), noProject)
  const self = members.find((member) => member.id === id)
  if (!self) throw new Error(refused)
  if (!canPublish({id, projectRoles: self.projectRoles}))
    throw new Error(
      `SANITY_AUTH_TOKEN has the role ${self.projectRoles.join(', ')}. The server needs a token with the Editor role.`,
    )
  return {
    self,
    definitions: await asking(
      fetchDefinitions(client),
      `The project ${projectId} has no dataset "${dataset}". Check SANITY_DATASET.`,
    ),
    people: await asking(
      fetchProfiles(
        client,
        members.filter(({isRobot}) => !isRobot),
      ),
      noProject,
    ),
  }
}
