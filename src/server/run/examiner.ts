import type {Backend} from '../../store/situation/backend'
import type {Examiner} from '../../store/evidence/judge'
import {retrying} from '../../store/api/failure'
import {pastRulesOf} from '../../store/history/pastRules'
import {fetchMembers, fetchOwnId, type Member, type Person} from '../../store/people/people'
import {fetchRoster, type Roster} from '../../store/people/roster'
import {fetchAddressBook} from './fetchAddressBook'

export interface ServerExaminer extends Examiner {
  /** Whose token the server has. */
  readonly ownId: () => Promise<string>
}

/** For one run of the server. */
export function examinerOf(
  backend: Backend,
  trustedRobots: readonly string[] = [],
): ServerExaminer {
  let id: Promise<string> | undefined
  let current: Promise<Member[]> | undefined
  let people: Promise<Person[]> | undefined
  let roster: Promise<Roster> | undefined
  const ownId = (): Promise<string> => (id ??= retrying(() => fetchOwnId(backend.client)))
  const currentMembers = (): Promise<Member[]> =>
    (current ??= retrying(() => fetchMembers(backend.client)))
  const fetchOwnRoster = async (): Promise<Roster> => {
    const {members, trusted} = await fetchRoster(
      backend.client,
      await ownId(),
      await currentMembers(),
    )
    return {members, trusted: [...trusted, ...trustedRobots]}
  }
  return {
    backend,
    ownId,
    people: () =>
      (people ??= currentMembers().then((members) => fetchAddressBook(backend, members))),
    roster: () => (roster ??= fetchOwnRoster()),
    rulesSince: pastRulesOf(backend),
  }
}
