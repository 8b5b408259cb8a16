import type {ReactNode} from 'react'

import {allAssignees} from '../../../../engine/content/assignments'
import {possibleApprovers} from '../../../../engine/gates/approvals'
import {waitingFor} from '../../../../engine/questions/waitingFor'
import type {Situation} from '../../../../engine/situation'
import type {Person} from '../../../../store/people/people'
import {usePresence} from '../../../people/usePresence'
import {namedApprovers} from '../waitingWords'
import {Line} from './Line'

/** Says who is away, of those whom the document waits for. */
export function Absentees({situation}: {situation: Situation}): ReactNode {
  const {people, wordAbsence} = usePresence()
  const sentences = awaitedIn(situation, people).flatMap((id) => wordAbsence(id) ?? [])
  return sentences.length > 0 && <Line symbol="moon">{sentences.join(' ')}</Line>
}

function awaitedIn(situation: Situation, people: readonly Person[]): readonly string[] {
  const waiting = waitingFor(situation)
  switch (waiting.kind) {
    case 'tasks':
    case 'confirmation':
      return waiting.userIds
    case 'approvals': {
      const approvers = possibleApprovers(situation, waiting.stage, people)
      // One absence among many approvers is no news, while enough of the others are here.
      const present = approvers.filter(({away}) => !away).length
      const matters =
        namedApprovers(situation, waiting, people) || present < waiting.required - waiting.given
      return matters ? approvers.map(({id}) => id) : []
    }
    case 'move':
      return situation.round.request?.askedOf ?? allAssignees(situation.document)
    default:
      return []
  }
}
