import type {Command} from '../../../src/engine/commands/command'
import type {ContentDocument} from '../../../src/engine/document'
import type {Actor} from '../../../src/engine/roles'
import {ada} from '../../support/people'
import type {Plan, StagePlan} from './plans'

interface Approval {
  readonly stage: number
  readonly by: Actor
  readonly content: string
}

/**
 * Watches what people do and keeps its own books. It reads no trail and calls no engine code,
 * so it can say what a document lacks when the engine would let it be published.
 */
export class Auditor {
  /** The stage that the document is in, or that it left for an off-ramp. */
  private stage = 0
  private status = '0'
  private content = ''
  private risky = false
  private taskDone = false
  private overridden = false
  private submitter: Actor | undefined
  private approvals: Approval[] = []
  private readonly entered = new Set<number>([0])
  private readonly passed = new Set<number>()
  private readonly signedOff = new Set<string>()

  constructor(private readonly plan: Plan) {}

  seeContent({title, risky}: ContentDocument): void {
    this.content = `${title} ${risky}`
    this.risky = risky === true
  }

  seeTasksClosed(): void {
    if (!this.plan.checklist) this.taskDone = true
  }

  /** A command that was accepted, and the status that it left. */
  see(actor: Actor, command: Command, status: string): void {
    const {stage, content} = this
    const forget = (isGone: (given: Approval) => boolean): void => {
      this.approvals = this.approvals.filter((given) => !isGone(given))
    }
    if (command.type === 'approve') this.approvals.push({stage, by: actor, content})
    if (command.type === 'withdrawApproval')
      forget((given) => given.stage === stage && given.by === actor)
    if (command.type === 'requestChanges') forget((given) => given.stage === stage)
    if (command.type === 'tick') this.taskDone = command.done
    if (command.type === 'override') this.overridden = actor === ada
    if (command.type === 'restart') {
      forget(() => true)
      this.signedOff.clear()
      this.goBack(0, false)
      this.arrive('0')
    }
    if (status === this.status) return

    const to = Number(status)
    if (to > this.stage)
      this.goForward(to, actor, command.type === 'move' && command.override === true)
    else if (to <= this.stage) this.goBack(to, command.type === 'requestChanges')
    this.arrive(status)
  }

  /** The gates that the document has not passed. */
  gatesNotPassed(): string[] {
    const here = this.planOf(this.stage)
    const lacks = this.stagesThatApply().flatMap((index) => [
      ...(this.entered.has(index) ? [] : [`entry to ${index}`]),
      ...(index === this.stage || this.passed.has(index) ? [] : [`exit from ${index}`]),
    ])
    if (this.status === 'archived') return this.plan.reviewEdits ? [] : ['a stage']
    if (this.status === 'pulled' || !here.canPublish) lacks.push('a stage that can publish')
    if (!this.hasQuorum(this.stage)) lacks.push('approvals here')
    if (here.hasTask && !this.taskDone && !this.overridden) lacks.push('the task here')
    return lacks
  }

  /** The reviews that this very content has not had. */
  reviewsNotHad(): string[] {
    const unapproved = this.stagesThatApply().filter((index) => {
      const {laterEdits, canPublish} = this.planOf(index)
      if (index === this.stage) return canPublish && !this.hasQuorum(index)
      return !this.hasQuorum(index) && !(laterEdits && this.passed.has(index))
    })
    return [
      ...unapproved.map((index) => `approvals in ${index}`),
      ...(this.signedOff.has(this.content) ? [] : ['sign-off']),
    ]
  }

  private goForward(to: number, actor: Actor, overrides: boolean): void {
    const from = this.stage
    if (from === 0) this.submitter = actor
    for (let index = from; index < to; index++) {
      const settled = index === from && (this.taskDone || this.overridden)
      const tasksOk = !this.planOf(index).hasTask || settled || (overrides && actor === ada)
      if (tasksOk && this.hasQuorum(index)) this.passed.add(index)
      if (!this.planOf(index + 1).editorsEnter || isEditor(actor)) this.entered.add(index + 1)
    }
    if (!this.planOf(from).canPublish && this.planOf(to).canPublish)
      this.signedOff.add(this.content)
    this.stage = to
  }

  /** After a request for changes, the stages on the way to the one that asked stay passed. */
  private goBack(to: number, resumes: boolean): void {
    this.plan.stages.forEach((_, index) => {
      if (resumes ? index === to || index >= this.stage : index >= to) this.passed.delete(index)
      if (index > (resumes ? this.stage : to)) this.entered.delete(index)
    })
    this.entered.add(to)
    // Once something was signed off, going back may begin a round with another submitter.
    if (this.signedOff.size > 0 && !resumes) this.submitter = undefined
    this.stage = to
  }

  private arrive(status: string): void {
    this.status = status
    this.taskDone = false
    this.overridden = false
  }

  private hasQuorum(index: number): boolean {
    const {quorum, editorsApprove, selfApproval} = this.planOf(index)
    const approvers = this.approvals
      .filter(({stage, content}) => stage === index && content === this.content)
      .map(({by}) => by)
      .filter((by) => (!editorsApprove || isEditor(by)) && (selfApproval || by !== this.submitter))
    return new Set(approvers).size >= quorum
  }

  private stagesThatApply(): number[] {
    return this.plan.stages
      .slice(0, this.stage + 1)
      .flatMap(({onlyIfRisky, canPublish}, index) =>
        index === 0 || canPublish || !onlyIfRisky || this.risky ? [index] : [],
      )
  }

  private planOf(index: number): StagePlan {
    const plan = this.plan.stages[index]
    if (!plan) throw new Error(`There is no stage ${index}`)
    return plan
  }
}

function isEditor({projectRoles}: Actor): boolean {
  return projectRoles.includes('editor')
}
