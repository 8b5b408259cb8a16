import {assigneesOf} from '../content/assignments'
import type {Stage, TaskTemplate} from '../definition/workflow'
import {reachedStage} from '../route'
import type {Situation} from '../situation'
import type {TrailEntry} from '../trail/entry'
import type {Visit} from '../trail/round'
import {type Task, taskIdOf} from './task'

/** A task template, and how it stands in one visit to its stage. */
export interface StageTask {
  readonly template: TaskTemplate
  readonly state: 'done' | 'open' | 'missing' | 'unreadable'
  readonly taskId: string
  readonly task?: Task
  readonly assignee?: string
  /** The move left it unassigned on purpose. */
  readonly isForNobody?: boolean
  readonly visitKey: string
  /** The entry that began the visit. Older data may have none. */
  readonly arrival?: TrailEntry
}

/** The tasks of a stage. In any stage but the current one, nothing has been done yet. */
export function tasksIn(situation: Situation, stage: Stage): StageTask[] {
  const {position, round} = situation
  if (position.state === 'placed' && reachedStage(situation) === stage) {
    const visit = round.stay?.place === stage ? round.stay : undefined
    return tasksOfVisit(situation, stage, visit, round.sinceArrival)
  }
  return stage.tasks.map((template) => ({
    template,
    state: situation.facts.tasks?.source === 'checklist' ? 'open' : 'missing',
    taskId: '',
    assignee: defaultAssignee(situation, template),
    visitKey: '',
  }))
}

/** The tasks of the stage that the document is in. An off-ramp has none. */
export function currentTasks(situation: Situation): StageTask[] {
  const {place} = situation.position
  return place?.kind === 'stage' ? tasksIn(situation, place) : []
}

export function tasksOfVisit(
  situation: Situation,
  stage: Stage,
  visit: Visit | undefined,
  sinceArrival: readonly TrailEntry[] = [],
): StageTask[] {
  const {document, facts} = situation
  const tasks = facts.tasks?.source === 'tasks' ? facts.tasks.tasks : []
  const arrival = visit?.entry
  const visitKey = arrival?._key ?? stage.key
  const doneBeforePause = ({key}: TaskTemplate): Task | undefined => {
    const ids = visit?.resumes.map((paused) => taskIdOf(document._id, paused, key)) ?? []
    return tasks.find(({id, closed, cancelled}) => closed && !cancelled && ids.includes(id))
  }

  return stage.tasks.map((template) => {
    const taskId = taskIdOf(document._id, visitKey, template.key)
    const task =
      tasks.find(({id}) => id === taskId) ??
      (arrival?.event ? doneBeforePause(template) : findByTitle(tasks, template))
    const lastTick = sinceArrival.findLast(
      ({event, itemKey, statusSlug}) =>
        (event === 'tick' || event === 'untick') &&
        itemKey === template.key &&
        (arrival !== undefined || statusSlug === stage.slug),
    )
    const owed = arrival?.tasks?.find(({_key}) => _key === template.key)
    const isForNobody = owed?.unassigned
    const planned = isForNobody
      ? undefined
      : (owed?.assignee ?? defaultAssignee(situation, template))
    return {
      template,
      state: lastTick?.event === 'tick' ? 'done' : stateOf(situation, task),
      taskId: task?.id ?? taskId,
      task,
      assignee: task ? task.assignee : planned,
      isForNobody,
      visitKey,
      arrival,
    }
  })
}

export function defaultAssignee({document}: Situation, template: TaskTemplate): string | undefined {
  return template.assigneeRole ? assigneesOf(document, template.assigneeRole)[0] : undefined
}

/** The stage whose tasks a gate may ask about. An off-ramp that can publish asks of the last one. */
export function stageWithTasks(situation: Situation): Stage | undefined {
  const {place} = situation.position
  const stage =
    place?.kind === 'offRamp' && !place.publishable ? undefined : reachedStage(situation)
  return stage && stage.tasks.length > 0 ? stage : undefined
}

/** Whether leaving or publishing from where the document is depends on tasks. */
export function isGatedByTasks(situation: Situation): boolean {
  return stageWithTasks(situation)?.gated === true
}

/** The tasks that hold a stage's gate shut. */
export function blockingTasks(situation: Situation, stage: Stage): StageTask[] {
  if (!stage.gated || isOverridden(situation, stage)) return []
  return tasksIn(situation, stage).filter(
    ({template, state}) => template.required && state !== 'done',
  )
}

/** Someone has overridden this stage's tasks and comments, in this visit. */
export function isOverridden(situation: Situation, stage: Stage): boolean {
  return (
    reachedStage(situation) === stage &&
    situation.round.sinceArrival.some(
      ({event, stageKey}) => event === 'override' && stageKey === stage.key,
    )
  )
}

function stateOf({facts}: Situation, task: Task | undefined): StageTask['state'] {
  if (facts.tasks?.source === 'checklist') return 'open'
  if (facts.tasks?.source !== 'tasks') return 'unreadable'
  if (!task || task.cancelled) return 'missing'
  return task.closed ? 'done' : 'open'
}

/** Tasks from before this plugin carry only their title. An open one outweighs a closed one. */
function findByTitle(tasks: readonly Task[], {title}: TaskTemplate): Task | undefined {
  const namesakes = tasks.filter((task) => !task.visitKey && task.title.trim() === title)
  return namesakes.find((task) => !task.closed) ?? namesakes[0]
}

/** Enough to hold the tasks that a gate can ask about, or that a step back can undo. */
const RECENT_TASKS = 50

/** The ids of the tasks that the end of the trail owed, which can be known without looking. */
export function recentTaskIds(situation: Situation): string[] {
  const {document, trail} = situation
  const owed = trail.entries.flatMap(({_key, tasks = []}) =>
    tasks.map((task) => [_key, task._key] as const),
  )
  const ids = owed.slice(-RECENT_TASKS).map(([visit, task]) => taskIdOf(document._id, visit, task))
  const current = currentTasks(situation).flatMap(({taskId}) => taskId || [])
  return [...new Set([...ids, ...current])]
}
