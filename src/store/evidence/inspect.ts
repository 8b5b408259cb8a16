import type {Backend} from '../situation/backend'
import {pastRulesOf} from '../history/pastRules'
import type {Person} from '../people/people'
import {fetchRoster, type Roster} from '../people/roster'
import {fetchSubject} from '../documents/subject'
import {examine} from './examine'
import {type Verdict, verdictOf} from './verdict'

interface Inspection {
  readonly people?: readonly Person[]
  readonly versions?: readonly string[]
  readonly nameOf?: (id: string) => string
}

/** A copy's verdict for someone who is not the server. It writes nothing. */
export async function inspect(
  backend: Backend,
  documentId: string,
  {
    people = [],
    versions,
    nameOf = (id) => people.find((one) => one.id === id)?.name ?? id,
  }: Inspection,
): Promise<Verdict> {
  // Only a server knows which robots it trusts, so here each is trusted, and named.
  const trustingRobots = ({members, trusted}: Roster): Roster => ({
    members,
    trusted: [...trusted, ...members.filter(({isRobot}) => isRobot).map(({id}) => id)],
  })
  let roster: Promise<Roster> | undefined
  const examiner = {
    backend,
    roster: () => (roster ??= fetchRoster(backend.client).then(trustingRobots)),
    people: async () => people,
    rulesSince: pastRulesOf(backend),
  }
  const {document} = await fetchSubject(backend.client, {documentId})
  return verdictOf(document, await examine(examiner, document._id, {versions}), nameOf)
}
