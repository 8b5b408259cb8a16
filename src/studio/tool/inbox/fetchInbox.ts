import {getPublishedId} from '@sanity/client/csm'

import {ATTENTION_FIELD, type ContentDocument} from '../../../engine/content/document'
import {type Actor, canPublish, holdsAnyRole, isAdmitted} from '../../../engine/definition/roles'
import {typesOf} from '../../../engine/definition/vocabulary'
import type {Workflow} from '../../../engine/definition/workflow'
import {recordsOf, textOf} from '../../../engine/json'
import type {Definitions} from '../../../engine/lookUp'
import {
  dependsOnContent,
  isEscalatedTo,
  oversees,
  type WorkList,
  workListOf,
} from '../../../engine/questions/myWork'
import {bypassesToSee} from '../../../engine/questions/secondLook'
import {type Situation, withFacts} from '../../../engine/situation'
import {currentTasks} from '../../../engine/tasks/stageTasks'
import {
  documentAt,
  IS_NO_LOOKALIKE,
  placementOf,
  PUBLISHED_ID,
  SUBMITTERS,
} from '../../../store/documents/placement'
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
  /** Whose it is, if it is listed for their deputy. */
  readonly forId?: string
}

export interface InboxItem {
  readonly card: Card
  readonly list: WorkList
  /** Whose it is, if it is listed only because the person stands in for them. */
  readonly forIds: readonly string[]
}

export interface InboxContents {
  /** Most urgent first. */
  readonly items: readonly InboxItem[]
  readonly tasks: readonly OpenTask[]
}

export interface InboxQuery {
  readonly workspace: PluginWorkspace
  readonly definitions: Definitions
  readonly workflows: readonly Workflow[]
  readonly actor: Actor
  /** The ids of those whom the actor stands in for. */
  readonly covered: readonly string[]
  /** The members, with who is away. It may be empty if nobody is. */
  readonly people?: readonly Actor[]
}

export async function fetchInbox(query: InboxQuery): Promise<InboxContents> {
  const {workspace, workflows, actor, covered, people = []} = query
  const [tasks, ...lists] = await Promise.all([
    fetchOwnTasks(query),
    ...workflows.map((workflow) => fetchCandidates(query, workflow)),
  ])
  const cards = lists
    .flat()
    .map(await withContent(workspace, lists.flat(), isAnsweredByContent))
    .sort(byUrgency)
  // Who may mark a bypass as seen depends on who else there is.
  const hasBypass = cards.some(({situation}) => bypassesToSee(situation).length > 0)
  const members = hasBypass ? await workspace.people.value() : undefined
  const items = cards.flatMap((found): InboxItem | InboxItem[] => {
    const card = {...found, situation: withFacts(found.situation, {members})}
    const listFor = (ids: readonly string[]): WorkList | undefined =>
      workListOf(card.situation, actor, ids)
    const list = listFor(covered)
    const asksNothing = !list || list === 'assigned' || list === 'submitted'
    if (asksNothing && isEscalatedTo(card.situation, actor, people))
      return {card, list: 'stuck' as const, forIds: []}
    if (!list) return []
    const isOwn = covered.length === 0 || listFor([]) === list
    return {card, list, forIds: isOwn ? [] : covered.filter((id) => listFor([id]) === list)}
  })
  const withTasks = await taskFactsFor(workspace.tasks, cards)
  return {
    items: items.map((item) => ({...item, card: withTasks(item.card)})),
    tasks: [...tasks, ...cards.map(withTasks).flatMap((card) => checklistOf(card, query))],
  }
}

/** GROQ narrows the work down. Only the engine can tell which list each is for, so all are read. */
async function fetchCandidates(query: InboxQuery, workflow: Workflow): Promise<Card[]> {
  const {workspace, definitions, actor, covered, people = []} = query
  const {work, placeKey, params} = placementOf(definitions, workflow, 'all')
  const reviewed = workflow.stages
    .filter(
      (stage) =>
        (stage.requiredApprovals > 0 && isAdmitted(workflow, actor, stage.approverRoles)) ||
        (stage.requiredApprovals > 0 &&
          holdsAnyRole(workflow, actor, workflow.stages[stage.index + 1]?.allowedRoles ?? [])) ||
        (stage.publishable && canPublish(actor)) ||
        (stage.requiredApprovals > 0 &&
          oversees(workflow, stage, actor) &&
          people.some((one) => one.away && isAdmitted(workflow, one, stage.approverRoles))),
    )
    .map(({key}) => key)
  const fields = `${cardFields({readsRound: true})},
    "_isLive": defined(${documentAt(PUBLISHED_ID)}_id),
    "_request": statuses[event in ["requestChanges", "bypass", "requestUnpublishing"]][-1].reason`
  const ids = [actor.id, ...covered]
  const involved = ids.map(
    (_, at) => `$ids[${at}] in assignments[].userId || $ids[${at}] in ${SUBMITTERS}`,
  )
  const flagged = `_type in $types && ${ATTENTION_FIELD} == true && statuses[-1].workflowId == $workflow && ${IS_NO_LOOKALIKE}`
  const draft = documentAt('"drafts." + _id')
  const {attention, mine, behind} = await workspace.client.fetch<
    Record<'attention' | 'mine' | 'behind', ContentDocument[]>
  >(
    `{
      "attention": *[${flagged} && !defined(${draft}_id)]{${fields}},
      "behind": *[${flagged} && defined(${draft}_id)]{
        ...${draft}{${fields}, statuses}, "_live": {${ATTENTION_FIELD}, statuses}
      },
      "mine": ${work}[${placeKey} in $keys[0...${workflow.stages.length}] && (
        ${placeKey} in $reviewed || ${involved.join(' || ')}
      )] | order(_id) {${fields}}
    }`,
    {...params, reviewed, ids},
    {perspective: 'raw', tag: 'workflows.inbox'},
  )
  const asCard = (document: ContentDocument): Card => cardOf(workflow, document)
  const cards = [
    ...[...attention, ...mine].map(asCard),
    ...behind.map(asCard).filter(({situation}) => bypassesToSee(situation).length > 0),
  ]
  return [...new Map(cards.map((card) => [card.documentId, card])).values()]
}

/** An approval is for the content that its row came with, so that has to be known. */
function isAnsweredByContent(situation: Situation): boolean {
  const {place} = situation.position
  return dependsOnContent(situation) || (place?.kind === 'stage' && place.requiredApprovals > 0)
}

/** By whichever runs out first: the deadline, or the time that the stage allows. */
function byUrgency(a: Card, b: Card): number {
  const {MAX_SAFE_INTEGER: never} = Number
  const endOf = ({deadline, overdueAt = never}: Card): number =>
    Math.min(overdueAt, deadline ? Date.parse(`${deadline}T23:59:59`) : never)
  return endOf(a) - endOf(b) || a.since - b.since
}

async function fetchOwnTasks(query: InboxQuery): Promise<OpenTask[]> {
  const {workspace, workflows, actor, covered} = query
  const usesTasks = workflows.some(({stages}) => stages.some(({tasks}) => tasks.length > 0))
  const addon =
    usesTasks && (await workspace.tasks.isEnabled()) ? await workspace.tasks.find() : undefined
  const stored = await addon?.fetch<unknown>(
    `*[_type == "tasks.task" && status == "open" && assignedTo in $ids && target.documentType in $types]
      | order(coalesce(dueBy, "9999") asc, _createdAt asc, _id asc)
      {_id, title, dueBy, assignedTo, "documentId": target.document._ref, "documentType": target.documentType}`,
    {ids: [actor.id, ...covered], types: typesOf(workflows)},
    {perspective: 'raw', tag: 'workflows.inbox'},
  )
  return recordsOf(stored).map((task) => ({
    key: String(task._id),
    taskId: String(task._id),
    title: textOf(task.title) ?? '',
    dueBy: textOf(task.dueBy),
    documentId: getPublishedId(String(task.documentId)),
    documentType: String(task.documentType),
    forId: covered.find((id) => id === task.assignedTo),
  }))
}

function checklistOf(card: Card, {actor, covered}: InboxQuery): OpenTask[] {
  const {id: documentId, documentType, situation} = card
  if (situation.facts.tasks?.source !== 'checklist') return []
  return currentTasks(situation).flatMap(({state, assignee, template: {key, title}}) => {
    const forId = covered.find((id) => id === assignee)
    if (state !== 'open' || (assignee !== actor.id && !forId)) return []
    return {key: `${documentId}/${key}`, title, documentId, documentType, forId}
  })
}
