import {getDraftId, getPublishedId} from '@sanity/client/csm'

import type {Command} from '../../src/engine/commands/command'
import type {Decision} from '../../src/engine/commands/decision'
import type {ContentDocument} from '../../src/engine/content/document'
import {applyEdit, editOf} from '../../src/engine/content/edit'
import {decide} from '../../src/engine/decide'
import {type ParsedDefinition, parseDefinition} from '../../src/engine/definition/parseDefinition'
import type {Actor} from '../../src/engine/definition/roles'
import {publishRefusals} from '../../src/engine/gates/table'
import type {Unchecked} from '../../src/engine/json'
import {type Lookup, lookUp} from '../../src/engine/lookUp'
import {breachesOf} from '../../src/engine/questions/breaches'
import {nextStep} from '../../src/engine/questions/steps'
import {type RefusalCause, WorkflowError} from '../../src/engine/refusal'
import {type Facts, type Situation, situationOf, withFacts} from '../../src/engine/situation'
import {planTasks} from '../../src/engine/tasks/planTasks'
import type {Task, TaskFacts} from '../../src/engine/tasks/task'
import {readEntries, type TrailEntry} from '../../src/engine/trail/entry'
import {compileCondition} from '../../src/store/definitions/compileCondition'
import * as people from '../support/people'

export const NOW = '2026-06-01T12:00:00.000Z'

/** One article, its live copy and its tasks, in memory. Commands take the same way as in the store. */
export class Scenario {
  document: ContentDocument
  live: ContentDocument | null = null
  tasks: Task[] = []
  taskSource: TaskFacts['source'] = 'tasks'
  invalid = false
  comments: Facts['comments']
  private definitions: ParsedDefinition[] = []
  private commands = 0

  constructor(definitions: Unchecked | Unchecked[], fields: Unchecked = {}) {
    this.document = {_id: 'drafts.story', _type: 'article', title: 'First', ...fields}
    this.redefine(definitions)
  }

  redefine(definitions: Unchecked | Unchecked[]): this {
    this.definitions = [definitions].flat().map(parseDefinition)
    return this
  }

  get lookup(): Lookup {
    const evaluate = (document: ContentDocument) => this.conditionsOf(document)
    const fieldsRead = (source: string, type: string) => {
      const condition = compileCondition(source)
      return condition.ok ? condition.fieldsRead(type) : []
    }
    return lookUp({all: this.definitions, evaluate, fieldsRead}, this.subject)
  }

  get situation(): Situation {
    const {lookup, taskSource: source, invalid, comments} = this
    if (!lookup.situation) throw new Error(`No workflow: ${JSON.stringify(lookup)}`)
    const tasks: TaskFacts = source === 'tasks' ? {source, tasks: this.tasks} : {source}
    return withFacts(lookup.situation, {tasks, invalid, comments})
  }

  /** The slug of the place that the engine believes, or `stranded`. */
  get place(): string {
    return this.situation.position.place?.slug ?? 'stranded'
  }

  get trail(): TrailEntry[] {
    return readEntries(this.document.statuses)
  }

  get lastEntry(): TrailEntry | undefined {
    return this.trail.at(-1)
  }

  get openTasks(): string[] {
    return this.tasks.filter(({closed}) => !closed).map(({title}) => title)
  }

  get whyNotPublish(): RefusalCause[] {
    return publishRefusals(this.situation).map(({cause}) => cause)
  }

  /** What the watchdog would report if the document went live as it is. It is given no tasks. */
  get alarms(): RefusalCause[] {
    const {workflow, facts} = this.situation
    const live = {...this.document, _id: getPublishedId(this.document._id)}
    const published = situationOf(workflow, {document: live, live}, {conditions: facts.conditions})
    const actorOf = (userId: string) => Object.values(people).find(({id}) => id === userId)
    return breachesOf(published, actorOf).map(({refusal}) => refusal.cause)
  }

  /** Why a command would be refused. Nothing is changed. */
  whyNot(actor: Actor, command: Command): RefusalCause[] {
    const decision = this.decide(actor, command)
    return decision.ok ? [] : decision.refusals.map(({cause}) => cause)
  }

  whyNotMove(actor: Actor, to: string, reason?: string): RefusalCause[] {
    return this.whyNot(actor, {type: 'move', to, reason})
  }

  /** The primary action, such as `move: review`. */
  stepFor(actor: Actor): string | undefined {
    const step = nextStep(this.situation, actor)
    return step && `${step.kind}: ${step.to?.slug}`
  }

  decide(actor: Actor, command: Command): Decision {
    const {workflow, facts} = this.situation
    const commandId = `command${this.commands}`
    return decide(workflow, this.subject, command, {...facts, actor, now: NOW, commandId})
  }

  /** Carries a command out if it is allowed. */
  attempt(actor: Actor, command: Command): Decision {
    const decision = this.decide(actor, command)
    if (!decision.ok) return decision
    const before = this.situation
    const {change} = decision
    const edit = editOf(this.document, change, change.workflow.vocabulary)
    // Through JSON, as it would be stored.
    this.document = JSON.parse(JSON.stringify(applyEdit(this.document, edit)))
    this.commands += 1
    if (change.unpublish) this.live = null
    if (this.lookup.state === 'found') this.syncTasks(before)
    return decision
  }

  run(actor: Actor, command: Command): this {
    const decision = this.attempt(actor, command)
    if (!decision.ok) throw new WorkflowError(decision.refusals)
    return this
  }

  move(actor: Actor, to: string, reason?: string): this {
    return this.run(actor, {type: 'move', to, reason})
  }

  approve(...actors: Actor[]): this {
    for (const actor of actors) this.run(actor, {type: 'approve'})
    return this
  }

  requestChanges(actor: Actor, to?: string): this {
    return this.run(actor, {type: 'requestChanges', to, reason: 'Needs work'})
  }

  edit(fields: Unchecked): this {
    this.document = {...this.document, ...fields}
    return this
  }

  editLive(fields: Unchecked): this {
    if (!this.live) throw new Error('Nothing is published')
    this.live = {...this.live, ...fields}
    return this
  }

  /** Publishes, and goes on with a new draft of the same content. */
  publish(): this {
    const [first, ...rest] = publishRefusals(this.situation)
    if (first) throw new WorkflowError([first, ...rest])
    this.live = {...this.document, _id: getPublishedId(this.document._id)}
    return this.edit({_id: getDraftId(this.document._id)})
  }

  /** The same document as it stands, to be worked on in a release. */
  copyToRelease(): Scenario {
    const version = Object.assign(new Scenario([]), this)
    version.commands += 1000
    return version.edit({_id: `versions.spring.${getPublishedId(this.document._id)}`})
  }

  closeTasks(title?: string): this {
    this.tasks = this.tasks.map((task) =>
      task.title === (title ?? task.title) ? {...task, closed: true} : task,
    )
    return this
  }

  /** Without `before`, a repair. */
  syncTasks(before?: Situation): this {
    const {create, assign, cancel} = planTasks(this.situation, before)
    const kept = this.tasks
      .filter(({id}) => !create.some(({taskId}) => taskId === id))
      .map((task) => ({
        ...task,
        assignee: assign.find((item) => item.task === task)?.assignee ?? task.assignee,
        ...(cancel.includes(task) && {closed: true, cancelled: true}),
      }))
    const created = create.map(({taskId: id, template: {title}, assignee, visitKey}) => ({
      id,
      title,
      closed: false,
      assignee,
      visitKey,
    }))
    this.tasks = [...kept, ...created]
    return this
  }

  private get subject(): {document: ContentDocument; live: ContentDocument | null} {
    return {document: this.document, live: this.live}
  }

  private conditionsOf(document: ContentDocument): Map<string, boolean | null> {
    const results = new Map<string, boolean | null>()
    for (const {workflow} of this.definitions) {
      for (const source of [
        workflow?.filter,
        ...(workflow?.stages ?? []).map(({condition}) => condition),
      ]) {
        if (source === undefined) continue
        const condition = compileCondition(source)
        const result = condition.ok ? condition.test(document) : undefined
        if (result !== undefined) results.set(source, result)
      }
    }
    return results
  }
}
