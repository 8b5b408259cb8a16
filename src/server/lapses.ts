import type {ParsedDefinition} from '../engine/definition/parseDefinition'
import {countApprovers} from '../engine/definition/roles'
import {voidedApprovals} from '../engine/gates/approvals'
import {textOf} from '../engine/json'
import type {Situation} from '../engine/situation'
import {fetchTransactions} from '../store/history'
import {administratorsOf} from './audience'
import {documentRef, personRef, recipientsOf, type RunContext, workflowRef} from './context'
import type {WorkflowQuorumEvent} from './events'
import type {News} from './recordNews'

// News that no entry brings: an edit has voided an approval, or people have left.

/** One for each voided approval, to whoever gave it. */
export function voidedNews(context: RunContext, situation: Situation): News[] {
  return voidedApprovals(situation).map(({place, entry}): News => [
    `${entry._key}/voided`,
    async () => {
      const people = await context.people()
      const document = documentRef(context, situation.document)
      const {userId} = entry.completedBy
      return [
        {
          type: 'approval-voided',
          id: `${document.id}/${entry._key}/approval-voided`,
          recipients: recipientsOf(people, place.notifies ? [userId] : []),
          isMuted: !place.notifies,
          document,
          workflow: workflowRef(situation.workflow),
          actor: personRef(people, userId),
          at: textOf(situation.document._updatedAt) ?? entry.completedAt,
          to: {slug: place.slug, label: place.label},
        },
      ]
    },
  ])
}

/** For each stage whose approvals too few members could give: to the definition's last author, and the administrators. */
export async function quorumNews(
  context: RunContext,
  {workflow, stored}: ParsedDefinition,
): Promise<News[]> {
  if (!workflow) return []
  const people = await context.people()
  return workflow.stages
    .map((stage) => ({stage, possible: countApprovers(workflow, stage, people)}))
    .filter(({stage, possible}) => possible < stage.requiredApprovals)
    .map(({stage: {key, slug, label, requiredApprovals: required}, possible}): News => {
      const id = `${workflow.id}/${key}/${possible}-of-${required}/quorum-lost`
      const events = async (): Promise<WorkflowQuorumEvent[]> => {
        const [last] = await fetchTransactions(context.backend.client, [workflow.id])
        const recipients = recipientsOf(people, [last?.author ?? '', ...administratorsOf(people)])
        const document = documentRef(context, {
          _id: workflow.id,
          _type: String(stored._type),
          title: workflow.title,
        })
        return [
          {
            type: 'quorum-lost',
            id,
            recipients,
            document,
            workflow: workflowRef(workflow),
            stage: {slug, label},
            possible,
            required,
          },
        ]
      }
      return [id, events]
    })
}
