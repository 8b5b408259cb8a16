import {
  checkPublishable,
  evaluateWorkflowStageGating,
  repairWorkflowTasks,
  runWorkflowCommand,
} from 'sanity-plugin-workflows/engine'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'

import {runningLake} from '../../lake/running-lake'
import {
  definition,
  gatedBy,
  publishable,
  stage,
  task,
  withLegal,
  withReview,
} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {isContentWrite, isTaskWrite, Newsroom, refusalOf, TASKS_DATASET} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const review = gatedBy(
  task('Check', {assigneeRole: 'editor', dueInDays: 2}),
  task('Photo', {required: false}),
)
const assignEddie = (): Promise<unknown> =>
  runWorkflowCommand({
    ...newsroom.as('ada'),
    command: {type: 'assign', role: 'editor', userId: 'peddie'},
  })
const gating = (): ReturnType<typeof evaluateWorkflowStageGating> =>
  evaluateWorkflowStageGating({...newsroom.as('vic'), stage: {slug: 'review'}})

afterEach(() => void vi.restoreAllMocks())

describe('entering a stage', () => {
  test('sets up the tasks dataset and creates tasks that Studio can show', async () => {
    newsroom.seed(withReview(review), {assignments: [{assignmentType: 'Editor', userId: 'peddie'}]})
    await newsroom.move('cora', 'review')

    const movedAt = Date.parse(String(newsroom.trail().at(-1)?.completedAt))
    expect(newsroom.tasks().find(({title}) => title === 'Check')).toMatchObject({
      status: 'open',
      authorId: 'pcora',
      assignedTo: 'peddie',
      subscribers: ['pcora', 'peddie'],
      createdByUser: expect.any(String),
      dueBy: new Date(movedAt + 2 * 86_400_000).toISOString().slice(0, 10),
      target: {
        documentType: 'article',
        document: {_ref: 'story', _dataset: 'production', _weak: true},
      },
    })
  })

  test('takes one write to each dataset, however many tasks are created and closed', async () => {
    const taskTemplates = Array.from({length: 50}, (_, at) => task(`Task ${at}`))
    newsroom.seed(withLegal({taskTemplates}, {taskTemplates}))
    for (const slug of ['legal', 'review', 'legal'])
      await newsroom.move('cora', slug, {note: 'Soon, please'})
    expect(newsroom.tasks()).toHaveLength(150)
    expect(lake.requests.filter(isContentWrite)).toHaveLength(3)
    expect(lake.requests.filter(isTaskWrite)).toHaveLength(3)
  })

  test('puts my note on each task as a comment', async () => {
    newsroom.seed(withReview(review))
    await newsroom.move('cora', 'review', {note: 'By Friday'})
    const comments = lake.documents(TASKS_DATASET).filter(({_type}) => _type === 'comment')
    expect(comments).toMatchObject(
      newsroom.tasks().map(({_id}) => ({
        authorId: 'pcora',
        message: [{children: [{text: 'By Friday'}]}],
        target: {document: {_ref: _id}},
      })),
    )
    expect(comments).toHaveLength(2)
  })

  test.each([new Map([[1, 'pada']]), {1: 'pada'}])(
    'lets me choose who gets a task (%o)',
    async (taskAssigneeOverrides) => {
      newsroom.seed(withReview(review))
      await newsroom.move('cora', 'review', {taskAssigneeOverrides})
      expect((await gating()).tasks.map(({assignedTo}) => assignedTo)).toEqual([undefined, 'pada'])
    },
  )

  test.each([new Map([[0, undefined]]), {0: undefined}])(
    'lets me give a task to nobody, until its role goes to someone new (%o)',
    async (taskAssigneeOverrides) => {
      const assignees = (): unknown[] =>
        newsroom.tasks().flatMap(({assignedTo}) => assignedTo ?? [])
      newsroom.seed(withReview(review), {assignments: [{assignmentType: 'editor', userId: 'pada'}]})
      await newsroom.move('cora', 'review', {taskAssigneeOverrides})
      await repairWorkflowTasks(newsroom.as('ada'))
      expect(newsroom.tasks()).toHaveLength(2)
      expect(assignees()).toEqual([])
      await assignEddie()
      expect(assignees()).toEqual(['peddie'])
    },
  )

  test('points the tasks of a release version at that version', async () => {
    const documentId = 'versions.spring.story'
    newsroom.seed(withReview(gatedBy(task('Check'))), {_id: documentId})
    await newsroom.move('cora', 'review', {documentId})
    expect(newsroom.tasks()).toMatchObject([
      {target: {document: {_ref: 'story'}, documentVersionId: 'spring'}},
    ])
    await newsroom.closeTasks()
    expect(await refusalOf(newsroom.move('cora', 'approved', {documentId}))).toBeUndefined()
  })

  test("keeps a workspace's definitions and tasks in its own datasets", async () => {
    newsroom.seed(definition())
    lake.seed([withReview(review), {_id: 'drafts.story', _type: 'article'}], 'staging')
    await newsroom.move('cora', 'review', {client: newsroom.client('cora', {dataset: 'staging'})})
    await newsroom.move('cora', 'approved')
    expect(
      lake.documents('staging-comments').filter(({_type}) => _type === 'tasks.task'),
    ).toHaveLength(2)
    expect(newsroom.tasks()).toEqual([])
  })
})

test("the first stage's tasks are created with the first command", async () => {
  newsroom.seed(
    definition({
      stages: [
        stage('draft', {taskTemplates: [task('Write', {assigneeRole: 'editor'})]}),
        publishable('approved'),
      ],
    }),
  )
  await assignEddie()
  expect(newsroom.tasks()).toMatchObject([{title: 'Write', assignedTo: 'peddie'}])
})

test('a task with no assignee gets one when its role is assigned', async () => {
  newsroom.seed(withReview(review))
  await newsroom.move('cora', 'review')
  await assignEddie()
  expect(newsroom.tasks().filter(({assignedTo}) => assignedTo)).toMatchObject([
    {title: 'Check', assignedTo: 'peddie', subscribers: ['pcora', 'peddie']},
  ])
})

describe('the gate', () => {
  test('opens when the required task is closed, even if someone renamed it', async () => {
    newsroom.seed(withReview(review))
    await newsroom.move('cora', 'review')
    const before = await gating()
    expect(before).toMatchObject({blocked: true, requiredOpenCount: 1, requiredTaskCount: 1})
    expect(await refusalOf(newsroom.move('cora', 'approved'))).toBe('tasks-open')

    await newsroom
      .client('eddie', {dataset: TASKS_DATASET})
      .patch(before.tasks[0]?._id ?? '')
      .set({title: 'Renamed', status: 'closed'})
      .commit()
    expect(await gating()).toMatchObject({
      blocked: false,
      tasks: [{title: 'Renamed', status: 'closed'}, {status: 'open'}],
    })
    expect(await refusalOf(newsroom.move('cora', 'approved'))).toBeUndefined()
  })

  test('stays shut, for publishing too, when the tasks cannot be read', async () => {
    vi.spyOn(console, 'warn').mockReturnValue()
    newsroom.seed(
      definition({stages: [stage('draft'), publishable('review', review), stage('after')]}),
    )
    await newsroom.move('cora', 'review')
    await newsroom.closeTasks()
    expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({ok: true})

    lake.inject({
      match: ({path}) => path.endsWith(TASKS_DATASET),
      fault: {type: 'fail', status: 403},
      times: Infinity,
    })
    expect(await refusalOf(newsroom.move('cora', 'after'))).toBe('tasks-unavailable')
    expect(await checkPublishable(newsroom.as('ada'))).toMatchObject({
      refusals: [{code: 'tasks-unavailable'}],
    })
  })

  test('goes by title for a stage that was entered before this plugin', async () => {
    newsroom.seed(withReview(review), {status: 'review', statuses: [oldEntry('review')]})
    await newsroom.client('ada').request({method: 'POST', url: '/comments/production/setup'})
    lake.seed(
      [
        {
          _id: 'older',
          _type: 'tasks.task',
          title: 'Check',
          status: 'closed',
          target: {document: {_ref: 'story'}},
        },
      ],
      TASKS_DATASET,
    )
    expect(await refusalOf(newsroom.move('cora', 'approved'))).toBeUndefined()
  })

  test('is a checklist in the trail when the project has no Tasks feature', async () => {
    lake.setFeatures({tasks: false})
    newsroom.seed(withReview(review))
    await newsroom.move('cora', 'review')
    expect(await refusalOf(newsroom.move('cora', 'approved'))).toBe('tasks-open')
    await runWorkflowCommand({
      ...newsroom.as('eddie'),
      command: {type: 'tick', task: 'check', done: true},
    })
    await newsroom.move('cora', 'approved')
    expect(newsroom.events()).toEqual(['start', 'move', 'tick', 'move'])
    expect(lake.documents(TASKS_DATASET)).toEqual([])
  })
})

describe('leaving a stage behind', () => {
  beforeEach(async () => {
    newsroom.seed(withReview(review))
    await newsroom.move('cora', 'review')
  })

  test("and entering it again makes new tasks once, and last round's do not open the gate", async () => {
    await newsroom.move('eddie', 'draft')
    expect(newsroom.tasks('open')).toEqual([])
    await newsroom.move('cora', 'review')
    await repairWorkflowTasks(newsroom.as('ada'))
    expect(newsroom.tasks('open')).toHaveLength(2)
    expect(await refusalOf(newsroom.move('cora', 'approved'))).toBe('tasks-open')
  })

  test("for an off-ramp takes its tasks off everyone's list", async () => {
    await newsroom.move('ada', 'spiked', {reason: 'Old news'})
    expect(newsroom.tasks('closed')).toHaveLength(2)
  })

  test('because it was deleted closes its tasks too', async () => {
    lake.seed([definition({stages: [stage('draft'), publishable('approved')]})])
    await runWorkflowCommand({...newsroom.as('ada'), command: {type: 'restart'}})
    expect(newsroom.tasks('open')).toEqual([])
  })

  test('in the draft does not open the gate for a release version that shares its tasks', async () => {
    const documentId = 'versions.spring.story'
    lake.seed([{...newsroom.draft, _id: documentId, _type: 'article'}])
    await newsroom.move('eddie', 'draft')
    expect(await refusalOf(newsroom.move('cora', 'approved', {documentId}))).toBe('tasks-open')
    await repairWorkflowTasks({...newsroom.as('ada'), documentId})
    await newsroom.closeTasks()
    expect(await refusalOf(newsroom.move('cora', 'approved', {documentId}))).toBeUndefined()
  })
})

test('if the tasks cannot be written my move stands, I am told, and anyone can repair it', async () => {
  vi.spyOn(console, 'warn').mockReturnValue()
  newsroom.seed(withReview(review))
  lake.inject({match: isTaskWrite, fault: {type: 'fail', status: 403}})
  expect(await newsroom.move('cora', 'review', {note: 'By Friday'})).toMatchObject({
    tasksError: {statusCode: 403},
  })
  expect(await gating()).toMatchObject({
    blocked: true,
    tasks: [{status: 'missing'}, {status: 'missing'}],
  })

  await Promise.all([
    repairWorkflowTasks(newsroom.as('ada')),
    repairWorkflowTasks(newsroom.as('eddie')),
  ])
  expect(newsroom.tasks('open')).toMatchObject([{authorId: 'pcora'}, {authorId: 'pcora'}])
  expect(lake.documents(TASKS_DATASET).filter(({_type}) => _type === 'comment')).toHaveLength(2)
})

test.each([
  {type: 'drop', when: 'after'},
  {type: 'fail', status: 409},
] as const)('a write of tasks that meets %o is repeated, and doubles nothing', async (fault) => {
  newsroom.seed(withReview(review))
  lake.inject({match: isTaskWrite, fault})
  expect(await newsroom.move('cora', 'review')).not.toHaveProperty('tasksError')
  expect(newsroom.tasks()).toHaveLength(2)
})
