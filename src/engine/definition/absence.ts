import type {Day} from '../time/days'
import {type Actor, canEdit} from './roles'

export interface Absence {
  /** The last day on which the person is away. */
  readonly until: Day
  readonly deputyId?: string
}

/** Who stands in for someone. A deputy who is away too passes it on to their own. */
export function deputyOf<Person extends Actor>(
  person: Person,
  people: readonly Person[],
): Person | undefined {
  const met = new Set<Person>()
  let next: Person | undefined = person
  while (next?.away && !met.has(next)) {
    met.add(next)
    const deputyId: string | undefined = next.away.deputyId
    next = people.find(({id}) => id === deputyId)
  }
  return next && !next.away && next !== person && canEdit(next) && !next.isRobot ? next : undefined
}

/** The ids of those for whom someone stands in. */
export function coveredBy(userId: string, people: readonly Actor[]): string[] {
  return people.filter((person) => deputyOf(person, people)?.id === userId).map(({id}) => id)
}

/** The ids, with a deputy who is `able` in place of each person who is away. One without stays. */
export function withDeputies<Person extends Actor>(
  userIds: readonly string[],
  people: readonly Person[],
  isAble: (deputy: Person) => boolean = () => true,
): string[] {
  const standIn = (id: string): string => {
    const person = people.find((one) => one.id === id)
    const deputy = person && deputyOf(person, people)
    return deputy && isAble(deputy) ? deputy.id : id
  }
  return [...new Set(userIds.map(standIn))]
}
