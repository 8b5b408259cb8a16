import {withDeputies} from '../../engine/definition/absence'
import {voidedApprovals} from '../../engine/gates/approvals'
import {textOf} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import type {OutboxItem} from '../delivery/deliver'
import {reviewerOf, reviewFor} from '../review/link'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from '../run/context'

/** One for each voided approval, to whoever gave it. */
export function voidedApprovalEvents(context: RunContext, situation: Situation): OutboxItem[] {
  return voidedApprovals(situation).map(({place, entry}): OutboxItem => [
    `${entry._key}/voided`,
    async () => {
      const people = await context.people()
      const document = documentRef(context, situation.document)
      const {id: userId} = reviewerOf(people, entry.completedBy.userId) ?? {
        id: entry.completedBy.userId,
      }
      return [
        {
          type: 'approval-voided',
          id: `${document.id}/${entry._key}/approval-voided`,
          recipients: recipientsOf(people, place.notifies ? withDeputies([userId], people) : []),
          isMuted: !place.notifies,
          document,
          workflow: workflowRef(situation.workflow),
          actor: personRef(people, userId),
          at: textOf(situation.document._updatedAt) ?? entry.completedAt,
          to: {slug: place.slug, label: place.label},
          review: reviewFor(situation, people),
        },
      ]
    },
  ])
}
