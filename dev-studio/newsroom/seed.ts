import {
  decide,
  parseDefinition,
  repairWorkflowTasks,
  type Workflow,
} from 'sanity-plugin-workflows/engine'

import type {ContentDocument} from '../../src/engine/content/document'
import {applyEdit, editOf} from '../../src/engine/content/edit'
import {paragraph} from '../../src/engine/definition/FieldReader'
import type {Unchecked} from '../../src/engine/json'
import {DAY_MS} from '../../src/engine/questions/deadline'
import {situationOf} from '../../src/engine/situation'
import {tasksOfRound} from '../../src/engine/tasks/planTasks'
import type {Task} from '../../src/engine/tasks/task'
import {readDefinitions} from '../../src/store/readDefinitions'
import {copyEntry} from '../../src/store/record/addition'
import {RECORD_TYPE, recordIdOf} from '../../src/store/record/record'
import {runWorkflowCommand} from '../../src/store/scripts/commands'
import {type Lake, USERS} from '../lake'
import {STORIES, type Story} from './stories'
import {clientSignOff, newsDesk, quickReview} from './workflows'

/** How long the work on an old story took. */
const LONGEST_DAYS = 10

/** Fills a fresh lake. Each trail is decided by the engine, so it is one that could have happened. */
export async function seedNewsroom(lake: Lake): Promise<void> {
  const {workflow, problems} = parseDefinition(newsDesk)
  if (!workflow) throw new Error(problems.map(({message}) => message).join('\n'))

  const articles = (await Promise.all(STORIES.map((story) => tell(story, workflow)))).flat()
  lake.seed([
    newsDesk,
    quickReview,
    clientSignOff,
    {_id: 'drafts.opening-hours', _type: 'notice', title: 'New opening hours'},
    {_id: 'city-desk', _type: 'author', name: 'The city desk'},
    {_id: 'drafts.weekend', _type: 'newsletter', title: 'Your weekend, planned'},
    ...articles,
  ])
  // The stories have their own past, of which being seeded is no part.
  lake.expireHistory()

  for (const story of STORIES) {
    const [user, command] = story.afterwards ?? []
    if (user && command)
      await runWorkflowCommand({
        client: lake.client(user),
        currentUserId: USERS[user].id,
        documentId: idOf(story),
        documentType: 'article',
        command,
      })
  }
  for (const article of articles.filter(({status}) => status === 'fact-check')) {
    const client = lake.client('cora')
    await repairWorkflowTasks({
      client,
      currentUserId: USERS.cora.id,
      documentId: article._id,
      documentType: 'article',
    })
  }
}

function idOf({title}: Story): string {
  return title.toLowerCase().split(/\W+/).slice(0, 2).join('-')
}

async function tell(story: Story, workflow: Workflow): Promise<ContentDocument[]> {
  const {daysOld, commands, isPublished, afterwards: _, ...fields} = story
  const id = idOf(story)
  let document: ContentDocument = {
    _id: isPublished ? id : `drafts.${id}`,
    _type: 'article',
    author: {_type: 'reference', _ref: 'city-desk'},
    body: [paragraph('This story is made up, and so is everyone who worked on it.')],
    ...fields,
  }
  const entries: Unchecked[] = []
  const copy = `drafts.${id}`
  const conditions = (await readDefinitions([newsDesk])).evaluate(document)

  for (const [index, [user, command]] of commands.entries()) {
    const daysAgo =
      daysOld - (Math.min(daysOld, LONGEST_DAYS) * (index + 1)) / (commands.length + 1)
    const decision = decide(workflow, {document}, command, {
      actor: {id: USERS[user].id, projectRoles: [USERS[user].role]},
      now: new Date(Date.now() - daysAgo * DAY_MS).toISOString(),
      commandId: `${id}-${index}`,
      conditions,
      tasks: {source: 'tasks', tasks: allDone(document, workflow)},
    })
    if (!decision.ok) throw new Error(`${story.title}: ${decision.refusals[0].message}`)
    const edit = editOf(document, decision.change, 'plain')
    document = applyEdit(document, edit)
    entries.push(...(edit.record ?? []).map((entry) => ({...entry, copy})))
  }
  if (isPublished) {
    const now = new Date(
      Date.now() - (daysOld - Math.min(daysOld, LONGEST_DAYS)) * DAY_MS,
    ).toISOString()
    const situation = situationOf(workflow, {document: {...document, _id: copy}}, {})
    entries.push(copyEntry('publish', situation, {transactionId: id, userId: USERS.eddie.id, now}))
  }
  return [
    document,
    {
      _id: recordIdOf(id),
      _type: RECORD_TYPE,
      documentId: id,
      documentType: 'article',
      title: story.title,
      entries,
    },
  ]
}

function allDone(document: ContentDocument, workflow: Workflow): Task[] {
  const stageTasks = tasksOfRound(situationOf(workflow, {document}, {}))
  return stageTasks.map(({taskId, template}) => ({id: taskId, title: template.title, closed: true}))
}
