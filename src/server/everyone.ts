import {idOfAddress} from '../engine/definition/address'
import {guestsOf} from '../engine/definition/roles'
import type {Backend} from '../store/backend'
import {retrying} from '../store/failure'
import {fetchPeople, type Person} from '../store/people'

/** All who can be written to: the members, and the definitions' guests and shared inboxes. */
export async function fetchEveryone(backend: Backend): Promise<Person[]> {
  const [members, {all}] = await Promise.all([
    retrying(() => fetchPeople(backend.client)),
    backend.definitions(),
  ])
  const workflows = all.flatMap(({workflow}) => workflow ?? [])
  const inboxes = workflows.flatMap(({roles}) =>
    roles.flatMap(({email, label: name}) =>
      email ? {id: idOfAddress('inbox', email), name, email, projectRoles: []} : [],
    ),
  )
  return [
    ...new Map(
      [...members, ...workflows.flatMap(guestsOf), ...inboxes].map((person) => [person.id, person]),
    ).values(),
  ]
}
