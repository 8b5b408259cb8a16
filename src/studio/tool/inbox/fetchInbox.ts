import {getPublishedId} from '@sanity/client/csm'

import {ATTENTION_FIELD, type ContentDocument} from '../../../engine/content/document'
import {type Actor, canPublish, holdsAnyRole, isAdmitted} from '../../../engine/definition/roles'
import type {Workflow} from '../../../engine/definition/workflow'
import {recordsOf, textOf} from '../../../engine/json'
import type {Definitions} from '../../../engine/lookUp'
import {dependsOnContent, type WorkList, workListOf} from '../../../engine/questions/myWork'
import type {Situation} from '../../../engine/situation'
import {currentTasks} from '../../../engine/tasks/stageTasks'
import {
  documentAt,
  IS_NO_LOOKALIKE,
  placementOf,
  PUBLISHED_ID,
  SUBMITTERS,
} from '../../../store/placement'
import type {PluginWorkspace} from '../../workspace/workspace'
import {type Card, cardFields, cardOf, taskFactsFor} from '../card'
import {withContent} from '../withContent'

export interface OpenTask {
  readonly key: string
  readonly title: string
  readonly dueBy?: string
  /** Absent on a checklist item, which is ticked in its document. */
  readonly taskId?: string
  readonly documentId: string
  readonly documentType: string
}

export interface InboxContents {
  /** Most urgent first. */
  readonly items: readonly {readonly card: Card; readonly list: WorkList}[]
  readonly tasks: readonly OpenTask[]
}

export interface InboxQuery {
  readonly workspace: PluginWorkspace
  readonly definitions: Definitions
  readonly workflows: readonly Workflow[]
  readonly actor: Actor
  readonly bundles: readonly string[]
}

export async function fetchInbox(query: InboxQuery): Promise<InboxContents> {
  const {workspace, workflows, actor} = query
  const [tasks, ...lists] = await Promise.all([
    fetchOwnTasks(query),
    ...workflows.map((workflow) => fetchCandidates(query, workflow)),
  ])
  const cards = lists
    .flat()
    .map(await withContent(workspace, lists.flat(), isAnsweredByContent))
    .sort(byUrgency)
  const items = cards.flatMap((card) => {
    const list = workListOf(card.situation, actor)
    return list ? {card, list} : []
  })
  const withTasks = await taskFactsFor(workspace.tasks, cards)
  return {
    items: items.map(({card, list}) => ({card: withTasks(card), list})),
    tasks: [...tasks, ...cards.map(withTasks).flatMap((card) => checklistOf(card, actor))],
  }
}

/** GROQ narrows the work down. Only the engine can tell which list each is for, so all are read. */
async function fetchCandidates(query: InboxQuery, workflow: Workflow): Promise<Card[]> {
  const {workspace, definitions, actor, bundles} = query
  const {work, placeKey, params} = placementOf(definitions, workflow, bundles)
  const reviewed = workflow.stages
    .filter(
      (stage) =>
        (stage.requiredApprovals > 0 && isAdmitted(workflow, actor, stage.approverRoles)) ||
        (stage.requiredApprovals > 0 &&
          holdsAnyRole(workflow, actor, workflow.stages[stage.index + 1]?.allowedRoles ?? [])) ||
        (stage.publishable && canPublish(actor)),
    )
    .map(({key}) => key)
  const fields = `${cardFields({readsRound: true})},
    "_isLive": defined(${documentAt(PUBLISHED_ID)}_id),
    "_request": statuses[event in ["requestChanges", "bypass", "requestUnpublishing"]][-1].reason`
  const {attention, mine} = await workspace.client.fetch<
    Record<'attention' | 'mine', ContentDocument[]>
  >(
    `{
      "attention": *[_type == $type && ${ATTENTION_FIELD} == true && statuses[-1].workflowId == $workflow &&
        ${IS_NO_LOOKALIKE} && !defined(${documentAt('"drafts." + _id')}_id)]{${fields}},
      "mine": ${work}[${placeKey} in $keys[0...${workflow.stages.length}] && (
        ${placeKey} in $reviewed || $me in assignments[].userId || $me in ${SUBMITTERS}
      )] | order(_id) {${fields}}
    }`,
    {...params, reviewed, me: actor.id},
    {perspective: 'raw', tag: 'workflows.inbox'},
  )
  const cards = [...attention, ...mine].map((document) => cardOf(workflow, document))
  return [...new Map(cards.map((card) => [card.documentId, card])).values()]
}

/** An approval is for the content that its row came with, so that has to be known. */
function isAnsweredByContent(situation: Situation): boolean {
  const {place} = situation.position
  return dependsOnContent(situation) || (place?.kind === 'stage' && place.requiredApprovals > 0)
}

function byUrgency(a: Card, b: Card): number {
  const {MAX_SAFE_INTEGER: never} = Number
  return (a.deadline ?? never) - (b.deadline ?? never) || a.since - b.since
}

async function fetchOwnTasks({workspace, workflows, actor}: InboxQuery): Promise<OpenTask[]> {
  const usesTasks = workflows.some(({stages}) => stages.some(({tasks}) => tasks.length > 0))
  const addon =
    usesTasks && (await workspace.tasks.isEnabled()) ? await workspace.tasks.find() : undefined
  const stored = await addon?.fetch<unknown>(
    `*[_type == "tasks.task" && status == "open" && assignedTo == $me && target.documentType in $types]
      | order(coalesce(dueBy, "9999") asc, _createdAt asc, _id asc)
      {_id, title, dueBy, "documentId": target.document._ref, "documentType": target.documentType}`,
    {me: actor.id, types: workflows.map(({documentType}) => documentType)},
    {perspective: 'raw', tag: 'workflows.inbox'},
  )
  return recordsOf(stored).map((task) => ({
    key: String(task._id),
    taskId: String(task._id),
    title: textOf(task.title) ?? '',
    dueBy: textOf(task.dueBy),
    documentId: getPublishedId(String(task.documentId)),
    documentType: String(task.documentType),
  }))
}

function checklistOf({id, documentType, situation}: Card, actor: Actor): OpenTask[] {
  if (situation.facts.tasks?.source !== 'checklist') return []
  return currentTasks(situation)
    .filter(({state, assignee}) => state === 'open' && assignee === actor.id)
    .map(({template: {key, title}}) => ({key: `${id}/${key}`, title, documentId: id, documentType}))
}
