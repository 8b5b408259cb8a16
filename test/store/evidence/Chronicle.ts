import type {Command} from '../../../src/engine/commands/command'
import {applyEdit, editOf} from '../../../src/engine/content/edit'
import {decide} from '../../../src/engine/decide'
import type {Actor} from '../../../src/engine/definition/roles'
import {lookUp} from '../../../src/engine/lookUp'
import {WorkflowError} from '../../../src/engine/refusal'
import {withFacts} from '../../../src/engine/situation'
import {chainOf} from '../../../src/store/evidence/chain'
import {judgePast} from '../../../src/store/evidence/judge'
import {readNotes} from '../../../src/store/evidence/notes'
import {vet} from '../../../src/store/evidence/vet'
import {readDefinitions} from '../../../src/store/definitions/readDefinitions'
import {starter} from '../../support/definitions'
import {ada, cora, eddie, erin} from '../../support/people'

export const DRAFT = 'drafts.story'
export const VERSION = 'versions.spring.story'
export const SUBMIT = {type: 'move', to: 'in-review'} as const
export const APPROVE = {type: 'approve', advance: true} as const
const LONG_AGO = '2020-01-01T00:00:00.000Z'

/** One page's history, written by hand and held in memory, with the server's notes on it. */
export class Chronicle {
  readonly notes = readNotes(undefined)
  copies = new Map()
  members = [ada, eddie, erin, cora, {id: 'probot', projectRoles: ['editor'], isRobot: true}].map(
    (member) => ({isRobot: false, since: LONG_AGO, hasChanged: false, ...member}),
  )
  trusted: string[] = []
  people = []
  facts: object = {tasks: {source: 'checklist'}, comments: {source: 'comments', open: []}}
  hasTasks = false
  now = Date.now() - 5 * 60_000
  private earliest = new Map()
  private moments = []
  private count = 0

  private constructor(public rules) {}

  /** `rules` has the definitions, newest first. */
  static async of(stored: object = starter('simple'), fields = {}): Promise<Chronicle> {
    const chronicle = new Chronicle([await readDefinitions([stored].flat())])
    return chronicle.put(cora, {_id: DRAFT, _type: 'article', title: 'First', ...fields})
  }

  get draft() {
    return this.copies.get(DRAFT)
  }

  get time(): string {
    return new Date(this.now).toISOString()
  }

  situation(id = DRAFT) {
    const live = this.copies.get('story') ?? null
    const {situation} = lookUp(this.rules[0], {document: this.copies.get(id) ?? live, live})
    return withFacts(situation, {...this.facts, members: this.members})
  }

  /** One transaction. A copy that is undefined is deleted. */
  write(author: Pick<Actor, 'id'>, changes: object, how: 'patched' | 'replaced' | 'moved'): this {
    this.now += 2000
    const [before, changed] = [this.copies, Object.keys(changes)]
    this.copies = new Map(before)
    for (const [_id, copy] of Object.entries(changes)) {
      if (copy)
        this.copies.set(_id, JSON.parse(JSON.stringify({...copy, _id, _updatedAt: this.time})))
      else this.copies.delete(_id)
    }
    const moment = {author: author.id, timestamp: this.time, changed, patched: [], replaced: []}
    this.moments.push({...moment, [how]: changed, before, after: this.copies})
    return this
  }

  put(author: Pick<Actor, 'id'>, copy): this {
    return this.write(author, {[copy._id]: copy}, 'replaced')
  }

  patch(author: Pick<Actor, 'id'>, fields: object, id = DRAFT): this {
    const copy = this.copies.get(id) ?? this.copies.get('story')
    return this.write(author, {[id]: {...copy, ...fields}}, 'patched')
  }

  /** `by` writes it in the actor's name, and `lie` is put in its last entry. */
  act(
    actor: Actor,
    command: Command,
    {by = actor, id = DRAFT, lie = {}, onBehalfOf = undefined} = {},
  ): this {
    const {workflow, document, live, facts} = this.situation(id)
    const context = {...facts, actor, onBehalfOf, now: this.time, commandId: `c${this.count++}`}
    const decision = decide(workflow, {document, live}, {reason: 'Why', ...command}, context)
    if (!decision.ok) throw new WorkflowError(decision.refusals)
    const edited = applyEdit(document, editOf(document, decision.change, 'plain'))
    const statuses = edited.statuses.with(-1, {...edited.statuses.at(-1), ...lie})
    return this.write(by, {[id]: {...edited, statuses}}, 'patched')
  }

  review(id = DRAFT): this {
    return this.act(cora, SUBMIT, {id}).act(eddie, APPROVE, {id})
  }

  publish(): this {
    return this.write(eddie, {[DRAFT]: undefined, story: this.draft}, 'moved')
  }

  /** History loses all that has happened so far. */
  expire(): this {
    this.moments = []
    this.earliest = this.copies
    return this
  }

  /** Has the server look, and resolves to its findings on a copy's entries. */
  async findings(id = DRAFT) {
    const examiner = {
      backend: {tasks: {isEnabled: async () => this.hasTasks}},
      roster: async () => ({members: this.members, trusted: this.trusted}),
      people: async () => this.people,
      rulesSince: async () => ({versions: this.rules}),
    }
    await judgePast(examiner, {moments: this.moments, earliest: this.earliest}, this.notes)
    return chainOf(this.copies.get(id)).map((link) => this.notes.findings.get(link.id))
  }

  async states(id = DRAFT): Promise<string> {
    return (await this.findings(id)).map((finding) => finding?.state ?? 'unknown').join(' ')
  }

  /** Why the publisher would not publish the draft. */
  async refusals() {
    await this.findings()
    return vet(this.rules[0], this.situation(), this.notes, (id) => id.slice(1))
  }

  async whyNot(): Promise<string> {
    return (await this.refusals()).map(({cause}) => String(cause)).join(' ')
  }
}
