import {runWorkflowCommand, setWorkflowAbsence, WorkflowError} from 'sanity-plugin-workflows/engine'

import {TEAM} from '../setups'
import type {Simulation} from '../Simulation'
import {DAY} from '../VirtualTime'
import {pick, type Step} from './step'

const dayIn = (days: number) => new Date(Date.now() + days * DAY).toISOString().slice(0, 10)

/** Where the team plans, whoever looks at a page also sets its deadline, checks it, or says that they will be away. */
export async function plan(simulation: Simulation, step: Step): Promise<string | false> {
  if (!simulation.setup.plans) return false
  const does = pick([setDeadline, setDeadline, goAway, goAway, check], step.dice)
  return does(simulation, {...step, dice: step.dice >> 3}).then(
    () => does.name,
    (error) => (error instanceof WorkflowError ? false : Promise.reject(error)),
  )
}

function setDeadline(simulation: Simulation, step: Step) {
  const date = step.dice % 5 > 0 ? dayIn(step.dice % 9) : undefined
  return simulation.command(step, {type: 'setDeadline', date})
}

async function goAway(simulation: Simulation, {who, dice}: Step) {
  const [currentUserId, until] = [`p${who}`, dayIn(dice % 90)]
  const deputyId = dice % 3 > 0 ? pick(TEAM, dice >> 2).id : undefined
  await setWorkflowAbsence({client: simulation.client({who}), currentUserId, until, deputyId})
  simulation.witness.absences.set(currentUserId, {endsAt: Date.parse(until) + DAY, deputyId})
  simulation.wentAway()
  simulation.count('went away')
  // Absences are found by a query.
  await new Promise((resolve) => setTimeout(resolve, 2000))
}

async function check(simulation: Simulation, {who, page}: Step) {
  const {witness} = simulation
  const revisions = () =>
    witness
      .copiesOf(page)
      .map(({_rev}) => _rev)
      .join()
  const before = revisions()
  const handle = {documentId: page, documentType: simulation.typeOf(page), currentUserId: `p${who}`}
  await runWorkflowCommand({
    ...handle,
    client: simulation.client({who}),
    command: {type: 'stillCorrect'},
  })
  witness.require(revisions() === before, 'misrecorded', `a check wrote to ${page}`)
  witness.checkedAt.set(page, Date.now())
  simulation.count('command: stillCorrect')
}
