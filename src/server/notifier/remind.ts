import {getPublishedId} from '@sanity/client/csm'

import {invalidity} from '../../engine/lookUp'
import {awaitsPublishing} from '../../engine/questions/myWork'
import {WorkflowError} from '../../engine/refusal'
import type {Situation} from '../../engine/situation'
import {lostQuorumEvents} from '../outbox/lostQuorumEvents'
import {keepEvidence} from '../outbox/outboxOf'
import {voidedApprovalEvents} from '../outbox/voidedApprovalEvents'
import {digestsOf, type WorkflowReminderOptions} from '../reminders/reminders'
import type {NotifierRun} from './NotifierRun'

/** Tells of lost quorums, and sends each person their reminder for today. */
export async function remind(run: NotifierRun, options: WorkflowReminderOptions): Promise<void> {
  const {context} = run
  for (const definition of (await context.backend.definitions()).all) {
    if (!definition.workflow)
      run.report.failed.push({error: new WorkflowError([invalidity(definition)])})
    await run.attempt(async () =>
      run.send(
        'watchdog',
        String(definition.stored._id),
        new Map(await lostQuorumEvents(context, definition)),
      ),
    )
  }
  // So that a role is known to have been the same for a while, should an entry speak against it.
  await run.attempt(context.roster)
  for (const digest of await digestsOf(context, options, (listed) =>
    beforeReminding(run, listed),
  )) {
    const outbox = new Map([[digest.id, () => [digest]]])
    await run.attempt(() => run.send('reminders', digest.recipients[0]?.id ?? '', outbox))
  }
}

/** Does what set off no trigger. Resolves to nothing for a draft that turns out to have been taken down. */
async function beforeReminding(
  run: NotifierRun,
  situation: Situation,
): Promise<Situation | undefined> {
  const {context} = run
  const {document, live} = situation
  const id = getPublishedId(document._id)
  let isDown = false
  await run.attempt(async () => {
    const voided = voidedApprovalEvents(context, situation)
    if (voided.length > 0 && Date.parse(String(document._updatedAt)) >= (await context.since()))
      await run.send('trail', id, new Map(voided))
    await run.renewLinks(situation)
    if (!live && awaitsPublishing(situation))
      isDown = (await keepEvidence(context, id, {draft: document}, {looksAgain: true})).isMarked
  })
  return isDown ? undefined : situation
}
