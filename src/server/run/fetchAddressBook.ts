import {idOfAddress} from '../../engine/definition/address'
import {withGuests} from '../../engine/definition/roles'
import type {Backend} from '../../store/situation/backend'
import {retrying} from '../../store/api/failure'
import {fetchAbsences, withAbsences} from '../../store/people/absences'
import {fetchMembers, fetchProfiles, type Member, type Person} from '../../store/people/people'

/** All who can be named in a message: the members and robots, and the definitions' guests and shared inboxes. */
export async function fetchAddressBook(
  backend: Backend,
  known?: readonly Member[],
): Promise<Person[]> {
  const [profiles, absences, {all}] = await Promise.all([
    retrying(async () =>
      fetchProfiles(backend.client, known ?? (await fetchMembers(backend.client))),
    ),
    retrying(() => fetchAbsences(backend.client)),
    backend.definitions(),
  ])
  const members = withAbsences(profiles, absences)
  const workflows = all.flatMap(({workflow}) => workflow ?? [])
  const inboxes = workflows.flatMap(({roles}) =>
    roles.flatMap(({email, label: name}) =>
      email ? {id: idOfAddress('inbox', email), name, email, projectRoles: []} : [],
    ),
  )
  return [
    ...new Map(
      [
        ...members,
        ...workflows.flatMap((workflow) => withGuests(workflow, members)),
        ...inboxes,
      ].map((person) => [person.id, person]),
    ).values(),
  ]
}
