import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'
import {createWorkflowPublisher, createWorkflowServer} from 'sanity-plugin-workflows/server'

import {type Lake, ROBOT, USERS} from '../../dev-studio/lake'
import {backendOf} from '../../src/store/situation/backend'
import {inspect} from '../../src/store/evidence/inspect'
import {passDoor} from '../../src/store/door/passDoor'
import {starter} from '../support/definitions'
import {Desk, STUDIO_URL} from './desk'

export const DRAFT = 'drafts.story'
export const IDS = {draftId: DRAFT, publishedId: 'story'}
export const EVERYONE = [...Object.values(USERS), ROBOT]
export const APPROVE = {type: 'approve', advance: true} as const

export const action = (name: string, fields: object) => ({
  actionType: `sanity.action.${name}`,
  ...fields,
})

/** A starter whose last stage publishes by itself. */
export function automatic(name: 'simple' | 'newsroom' = 'simple', fields = {}) {
  const stored = starter(name, fields)
  return {...stored, stages: stored.stages.with(-1, {...stored.stages.at(-1), autoPublish: true})}
}

/** A desk whose server has a robot's token, and whose people use Studio's door. */
export class Team extends Desk {
  serverKey = 'robot'
  confirmPutBack?: (pages) => Promise<boolean>

  constructor(private readonly site: Lake) {
    super(site)
  }

  begin(...seeded: Parameters<Desk['seed']>): void {
    this.serverKey = 'robot'
    this.confirmPutBack = undefined
    this.site.reset()
    this.site.setMembers(EVERYONE)
    this.seed(...seeded)
    this.news()
  }

  override notifier(options?) {
    return super.notifier({client: this.client(this.serverKey), ...options})
  }

  publisher() {
    return createWorkflowPublisher({client: this.client(this.serverKey)})
  }

  server(options?) {
    return createWorkflowServer({
      client: this.client(this.serverKey),
      studioUrl: STUDIO_URL,
      channels: [this.inbox],
      ...options,
    })
  }

  /** Ticks once queries have caught up, and lists what was sent. */
  async tick(options?): Promise<string[]> {
    this.site.settle()
    await this.server(options).tick()
    return this.news()
  }

  get liveTitle() {
    return this.site.document('story')?.title
  }

  /** As the form does it: the first keystroke makes the draft. */
  type(fields: object, user = 'cora') {
    const {_updatedAt, ...live} = this.site.document('story') ?? {_type: 'article'}
    return this.client(user)
      .transaction()
      .createIfNotExists({...live, _id: DRAFT})
      .patch(DRAFT, {set: fields})
      .commit()
  }

  /** Submits the draft, which for a live page begins a new round, and has Eddie approve it. */
  async review(documentId = 'story'): Promise<void> {
    const status = (this.site.document(documentId === 'story' ? DRAFT : documentId) ?? {}).status
    const submit = status === 'approved' ? {type: 'restart'} : {type: 'move', to: 'in-review'}
    await this.act('cora', submit, documentId)
    await this.act('eddie', APPROVE, documentId)
  }

  door(user: string, ...actions) {
    const client = this.client(user)
    const actor = {id: `p${user}`, projectRoles: [USERS[user].role]}
    return passDoor(
      {backend: backendOf(client), actor, isGated: () => true, confirmPutBack: this.confirmPutBack},
      actions,
      (judged, transactionId) =>
        client[actions[0].actionType ? 'action' : 'mutate'](judged, {transactionId}),
    )
  }

  async goLive(): Promise<void> {
    await this.review()
    await this.door('eddie', action('document.publish', IDS))
  }

  /** Changes the definition with an administrator's token. */
  async redefine(fields: object): Promise<void> {
    const {_id} = this.site.documents().find(({_type}) => _type === 'workflowDefinition')
    await this.client('ada').patch(_id).set(fields).commit()
    this.site.settle()
  }

  /** What the publisher makes of the draft: its state, and the causes. */
  async outcome(): Promise<string> {
    const {state, refusals} = await this.publisher().handle(DRAFT)
    return [state, ...new Set(refusals.map(({cause}) => cause))].join(' ')
  }

  /** The causes of all that a sweep raises an alarm for. */
  async alarms(): Promise<string[]> {
    const {violations} = await this.notifier().sweep()
    return violations.flatMap(({breaches}) => breaches.map(({refusal}) => refusal.cause))
  }

  /** What the Audit Trail says: `verified`, `broken`, or why it is not verified. */
  async verdict(id = 'story'): Promise<string> {
    const {state, gap} = await inspect(backendOf(this.client('eddie')), id, {nameOf: String})
    return state === 'not-verified' ? gap : state
  }

  async record(): Promise<string[]> {
    const entries = await fetchWorkflowRecord(this.as('ada'))
    return entries.map(({event, completedBy}) => `${event} by ${completedBy.userId.slice(1)}`)
  }

  /** Today's reminders, as `whom: what for`. */
  async reminders(): Promise<string[]> {
    this.news()
    await this.notifier().remind()
    return this.received
      .splice(0)
      .flatMap(({recipients, items = []}) =>
        items.map(({waitsFor}) => `${recipients[0].id.slice(1)}: ${waitsFor}`),
      )
      .sort()
  }
}
