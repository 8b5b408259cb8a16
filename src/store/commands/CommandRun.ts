import {getDraftId, getVersionFromId, isPublishedId} from '@sanity/client/csm'

import type {Command, CommandContext} from '../../engine/commands/command'
import type {Change} from '../../engine/commands/decision'
import {COMMANDS} from '../../engine/commands/table'
import type {ContentDocument} from '../../engine/content/document'
import {applyEdit, editOf} from '../../engine/content/edit'
import {decideIn} from '../../engine/decide'
import {type Actor, canPublish} from '../../engine/definition/roles'
import {gatesComments, type Workflow} from '../../engine/definition/workflow'
import {withAdvance} from '../../engine/questions/steps'
import {refusal, throwIfRefused, WorkflowError} from '../../engine/refusal'
import {
  arrivalOf,
  type Situation,
  situationOf,
  slugOf,
  type Subject,
  withFacts,
} from '../../engine/situation'
import {isGatedByTasks} from '../../engine/tasks/stageTasks'
import {contentVouchedFor, readEntries} from '../../engine/trail/entry'
import {isForbidden} from '../api/apiError'
import type {Backend} from '../situation/backend'
import {commit} from './commit'
import {isKnownToHave, trimmed} from './trimming'
import {isStale, isTransient, refusalFor, retrying} from '../api/failure'
import {
  fetchSituation,
  fetchTakeDownRefusals,
  withComments,
  withTasks,
} from '../situation/fetchSituation'
import {fetchMembers} from '../people/people'
import {additionOf, blameRecord, copyEntry, newStamp, randomId} from '../record/addition'
import {placedOn} from '../record/record'
import {type DocumentHandle, fetchSubject} from '../documents/subject'

export interface CommandRequest
  extends DocumentHandle, Pick<CommandContext, 'onBehalfOf' | 'link'> {
  /** The key of the entry that began the visit that the actor saw. */
  readonly seenVisit?: string
  readonly command: Command
  /** Asked once the workflow is known, since most workflows need no look-up of project roles. */
  readonly actor: (workflow: Workflow) => Actor | Promise<Actor>
  /** The document as the caller has it, which saves a read. A stale one costs a retry. */
  readonly subject?: Subject
  /** The slug of the stage that the actor saw. Without it, the stage at the first read. */
  readonly seenSlug?: string
  /** The content that the actor saw or, failing that, its revision. They vouch for no other. */
  readonly seenFingerprint?: string
  readonly seenRevision?: string
  /** An approval that is the last one needed also moves the document on. */
  readonly advances?: boolean
  /** A live copy with no draft is changed itself, where otherwise the command would make a draft. */
  readonly inPlace?: boolean
  /** Fills the command in, anew for each revision that is read. */
  readonly commandFor?: (document: ContentDocument) => Promise<Command>
  /** For a command that several may send, and that must be carried out once. */
  readonly commandId?: string
  /** Runs the document's own validation, for `requireValid`. */
  readonly isInvalid?: (document: ContentDocument) => Promise<boolean>
}

export interface Attempt {
  readonly change: Change
  readonly before: Situation
  readonly after: Situation
  readonly userId: string
  /** The id of its transaction, if that removed the live copy. */
  readonly takeDownId?: string
}

/** One command, through as many attempts as conflicts and lost responses call for. */
export class CommandRun {
  private readonly commandId: string
  private readonly failedWrites: unknown[] = []
  private seenSlug: string | undefined
  private first: Attempt | undefined
  private last: Attempt | undefined

  constructor(
    private readonly backend: Backend,
    private readonly request: CommandRequest,
  ) {
    this.seenSlug = request.seenSlug
    this.commandId = request.commandId ?? randomId()
  }

  async settle(): Promise<Attempt> {
    // Without a revision there is nothing to lock on, so such a document has to be read.
    const known = this.request.subject?.document._rev ? this.request.subject : undefined
    try {
      return await retrying(
        (number) => this.attempt(number === 0 ? known : undefined),
        (error) => this.isConflict(error) || isTransient(error),
      )
    } catch (error) {
      const landed = await this.findUnansweredWrite()
      if (landed) return landed
      const reason = this.isConflict(error) ? refusal('busy', {}) : refusalFor(error)
      throw reason ? new WorkflowError([reason], {cause: error}) : error
    }
  }

  /** From a read, the same statuses mean something else, such as a dataset that does not exist. */
  private isConflict(error: unknown): boolean {
    return this.failedWrites.includes(error) && isStale(error)
  }

  /**
   * A refusal promises that nothing was written, so a write that got no answer is looked for once
   * more. If that fails too, nobody knows, and this rejects with the write's own error.
   */
  private async findUnansweredWrite(): Promise<Attempt | undefined> {
    const unanswered = this.failedWrites.find(isTransient)
    if (unanswered === undefined) return undefined
    const subject = await retrying(() => fetchSubject(this.backend.client, this.request)).catch(
      () => Promise.reject(unanswered),
    )
    return this.isRecordedIn(subject) ? this.last : undefined
  }

  private async attempt(known: Subject | undefined): Promise<Attempt> {
    const {backend, request} = this
    const subject = known ?? (await fetchSubject(backend.client, request))
    if (this.isRecordedIn(subject)) return this.last ?? this.carriedOutElsewhere(subject)

    const before = await this.situationOf(subject)
    const actor = await request.actor(before.workflow)
    const now = new Date().toISOString()
    const asked = await this.commandFor(subject.document)
    const command = request.advances ? withAdvance(before, asked, actor) : asked
    const decision = decideIn(before, command, {
      actor,
      now,
      commandId: this.commandId,
      onBehalfOf: request.onBehalfOf,
      link: request.link,
    })
    if (!decision.ok) throw new WorkflowError(decision.refusals)
    const {change} = decision
    if (this.vouchesForUnseen(before, change))
      throw new WorkflowError([refusal('changed-meanwhile', {})])

    const {document, live} = subject
    // Looking at a live page is no reason to leave a draft of it.
    const inPlace =
      request.liveEdit || request.inPlace || (command.type === 'acknowledge' && canPublish(actor))
    const liveEdit = inPlace && isPublishedId(document._id)
    const appending = editOf(document, change, backend.vocabulary ?? change.workflow.vocabulary)
    // With its notes, which its tasks are about to get.
    const edited = applyEdit(document, {...appending, append: appending.record ?? appending.append})
    const after = situationOf(change.workflow, {document: edited, live}, before.facts)
    const {dropped, ...edit} = trimmed(appending, applyEdit(document, appending), after)
    // A live-edited document has no draft to fall back on: unpublishing it would delete it.
    const unpublish = change.unpublish && Boolean(live) && !request.liveEdit
    if (unpublish) throwIfRefused(await fetchTakeDownRefusals(backend, subject, actor))
    const stamp = newStamp(actor.id)
    const {transactionId} = stamp
    this.last = {
      change,
      before,
      after,
      userId: actor.id,
      takeDownId: unpublish ? transactionId : undefined,
    }
    this.first ??= this.last
    const copy = placedOn(
      isPublishedId(document._id) && !liveEdit ? getDraftId(document._id) : document._id,
    )
    // The draft's note of the take-down has this entry's key, and finds its reason here.
    const whyOnVersion = getVersionFromId(document._id) && change.entries.at(-1)?.reason
    const entries = [
      // The record has a take-down once, as what became of the live copy.
      ...((command.type !== 'noteTakeDown' && edit.record) || []).map((entry) => ({
        ...entry,
        ...copy,
      })),
      ...(unpublish ? [{...copyEntry('unpublish', after, stamp), reason: whyOnVersion}] : []),
    ]
    const isInDoubt =
      this.first !== this.last ||
      (dropped !== undefined && !(await isKnownToHave(backend.client, document._id, dropped)))
    const added = edit.record && (await additionOf(backend, subject, entries, {isInDoubt, dropped}))
    const addition = added?.entries.length ? added : undefined
    try {
      await commit(backend.client, {
        document,
        live,
        edit,
        unpublish,
        liveEdit,
        addition,
        transactionId,
      })
    } catch (error) {
      this.failedWrites.push(error)
      if (addition) await blameRecord(backend.client, document, error)
      throw error
    }
    return this.last
  }

  /** Another sender of the same `commandId` got there first. */
  private async carriedOutElsewhere(subject: Subject): Promise<Attempt> {
    const situation = await fetchSituation(this.backend, subject)
    const change = {
      workflow: situation.workflow,
      status: slugOf(situation),
      entries: [],
      unpublish: false,
    }
    return {change, before: situation, after: situation, userId: ''}
  }

  private async commandFor(document: ContentDocument): Promise<Command> {
    const {command, commandFor} = this.request
    return (
      (await commandFor?.(document).catch((error: unknown) => {
        // It may try a write, and so lose a race as one does.
        if (isStale(error)) this.failedWrites.push(error)
        throw error
      })) ?? command
    )
  }

  private vouchesForUnseen({document, fingerprint}: Situation, {entries}: Change): boolean {
    const vouched = contentVouchedFor(entries)
    if (this.first) return contentVouchedFor(this.first.change.entries) !== vouched
    const {command, seenFingerprint, seenRevision = document._rev} = this.request
    // A part is not open on anyone's screen, so whatever is done to it is for what was shown.
    if (command.sentWith && seenFingerprint) return seenFingerprint !== fingerprint()
    const isSeen = seenFingerprint
      ? seenFingerprint === fingerprint()
      : seenRevision === document._rev
    return (
      !isSeen &&
      entries.some(({event}) => event === 'approve' || event === 'confirm' || event === 'bypass')
    )
  }

  private async situationOf(subject: Subject): Promise<Situation> {
    const {command, isInvalid} = this.request
    let situation = await fetchSituation(this.backend, subject)
    const {needs, fitsAnyStage} = COMMANDS[command.type]
    const {position, workflow} = situation
    const slug = slugOf(situation)
    this.seenSlug ??= slug
    const {seenVisit} = this.request
    const hasMoved =
      slug !== this.seenSlug ||
      (seenVisit !== undefined && seenVisit !== arrivalOf(situation)?._key)
    if (hasMoved && !fitsAnyStage) {
      throw new WorkflowError([refusal('moved-meanwhile', {stage: position.place?.label ?? slug})])
    }

    if (
      needs.includes('allTasks') ||
      (needs.includes('gatingTasks') && isGatedByTasks(situation))
    ) {
      situation = await withTasks(this.backend, situation)
    }
    const isGated = needs.includes('gatingTasks') && gatesComments(workflow)
    if (isGated || needs.includes('comments'))
      situation = await withComments(this.backend, situation, !isGated)
    else if (this.backend.comments.areElsewhere(situation))
      situation = withFacts(situation, {comments: {source: 'elsewhere'}})
    if (needs.includes('members')) {
      const members = await fetchMembers(this.backend.client).catch((error: unknown) =>
        isForbidden(error) ? undefined : Promise.reject(error),
      )
      situation = withFacts(situation, {members})
    }
    const validates =
      needs.includes('validation') && workflow.stages.some((stage) => stage.requireValid)
    if (isInvalid && validates) {
      situation = withFacts(situation, {invalid: await isInvalid(subject.document)})
    }
    return situation
  }

  /** True when an earlier attempt was committed and only its response was lost. */
  private isRecordedIn({document, live}: Subject): boolean {
    return [document, live].some((copy) =>
      readEntries(copy?.statuses).some(({_key}) => `${_key}-`.startsWith(`${this.commandId}-`)),
    )
  }
}
