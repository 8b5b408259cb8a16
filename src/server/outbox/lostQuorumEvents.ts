import type {ParsedDefinition} from '../../engine/definition/parseDefinition'
import {shortageOf} from '../../engine/definition/quorum'
import {roleLabels} from '../../engine/definition/roles'
import {fetchTransactions} from '../../store/history/transactions'
import {administratorsOf} from '../audience/audience'
import type {OutboxItem} from '../delivery/deliver'
import {Receipts} from '../delivery/Receipts'
import type {WorkflowQuorumEvent} from '../events/events'
import {documentRef, recipientsOf, type RunContext, workflowRef} from '../run/context'

/** For each stage whose approvals too few members could give: to the definition's last author, and the administrators. */
export async function lostQuorumEvents(
  context: RunContext,
  {workflow, stored}: ParsedDefinition,
): Promise<OutboxItem[]> {
  if (!workflow) return []
  const people = await context.people()
  const losses = workflow.stages
    .flatMap((stage) => {
      const shortage = shortageOf(workflow, stage, people)
      return shortage ? {stage, ...shortage} : []
    })
    .map((loss) => ({
      ...loss,
      name: `${loss.stage.key}/${loss.possible}-of-${loss.stage.requiredApprovals}`,
    }))
  const receipts = new Receipts(context.backend.client, 'watchdog', workflow.id)
  const since = await receipts.lasting(
    losses.map(({name}) => name),
    context.now,
  )
  return losses.map(
    ({stage: {slug, label, requiredApprovals: required}, possible, roles, name}): OutboxItem => {
      const id = `${workflow.id}/${name}/${since.get(name)}/quorum-lost`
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
            roles: roleLabels(workflow, roles),
          },
        ]
      }
      return [id, events]
    },
  )
}
