import {ownersOf} from '../../engine/questions/owners'
import {DAY_MS} from '../../engine/time/days'
import {isWorkingDay, todayIn} from '../../engine/time/workingDays'
import {fetchChecks, FEW} from '../../store/checks/fetchChecks'
import type {WorkflowReminder} from '../events/events'
import {documentRef, type RunContext} from '../run/context'

/** The rest wait until some of these have been seen to. */
const OLDEST = 2000

/** The live pages that each owner is asked to check: their oldest few, however many are due. */
export async function pagesToCheck(
  context: RunContext,
): Promise<[userId: string, WorkflowReminder][]> {
  const {backend, now} = context
  const [definitions, people] = await Promise.all([backend.definitions(), context.people()])
  const lines: [string, WorkflowReminder][] = []
  for (const workflow of definitions.all.flatMap((one) => one.workflow ?? [])) {
    if (!isWorkingDay(workflow.workingDays, todayIn(workflow, now))) continue
    const {checks} = await fetchChecks(backend.client, definitions, workflow, {
      to: now,
      limit: OLDEST,
    })
    const {slug, label} =
      workflow.stages.findLast(({publishable}) => publishable) ?? workflow.stages[0]
    for (const {document, draft, checkedAt} of checks.filter(({isBeingEdited}) => !isBeingEdited)) {
      const item = {
        document: documentRef(context, document),
        stage: {slug, label},
        waitsFor: 'check',
        days: Math.floor((now - checkedAt) / DAY_MS),
        isOverdue: false,
        isEscalated: false,
      } as const
      for (const userId of ownersOf(workflow, document, people, draft)) lines.push([userId, item])
    }
  }
  const counts = new Map<string, number>()
  return lines
    .sort(([, a], [, b]) => b.days - a.days)
    .filter(
      ([userId]) => (counts.set(userId, (counts.get(userId) ?? 0) + 1).get(userId) ?? 0) <= FEW,
    )
}
