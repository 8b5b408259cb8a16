import {
  createWorkflowNotifier,
  createWorkflowPublisher,
  createWorkflowReviewHandler,
  createWorkflowServer,
} from 'sanity-plugin-workflows/server'

import type {DirectLake} from './DirectLake'
import type {Setup} from './setups'
import {isPage, pageOf, storedTrailOf, whoIs} from './statements/Witness'
import {DAY} from './VirtualTime'

const SECRET = 'a-secret-for-the-simulation-and-nothing-else'

const endOf = (copy) => `${storedTrailOf(copy).length} ${storedTrailOf(copy).at(-1)?._key}`

/** Until queries have caught up. */
const pause = () => new Promise((resolve) => setTimeout(resolve, 2000))

export type Trigger = 'now' | 'twice' | 'late' | 'never'

/** The notifier, the publisher and the review page, as one server or apart. */
export class Server {
  /** When it went down, while it is. */
  downSince?: number
  /** The latest link that each person got for each page. */
  readonly links = new Map<string, string>()
  private token = 0
  private triggers: string[] = []
  private late: string[] = []

  constructor(
    private readonly lake: DirectLake,
    readonly setup: Setup,
    private readonly watchers: {
      received(event): void
      swept(violations): void
      judged(publication): void
    },
  ) {
    this.rotateToken()
    // The trigger's filter: a draft matters only when it goes, or its trail changes.
    lake.dataset.subscribe(({changes}) => {
      for (const {id, before, after} of changes) {
        const matters = id === pageOf(id) || !after || endOf(before) !== endOf(after)
        if (matters && isPage(after ?? before)) this.triggers.push(id)
      }
    })
  }

  get client() {
    return this.lake.client(`robot${this.token}`)
  }

  rotateToken(): void {
    const key = `robot${++this.token}`
    const people = this.lake.project.members.filter(({isRobot}) => !isRobot)
    const robot = {key, id: `p${key}`, name: 'Robot', role: 'editor', isRobot: true} as const
    this.lake.project.setMembers([...people, robot])
  }

  /** Delivers the triggers of the last step, and those that the server's own writes then set off. */
  async trigger(fate: Trigger): Promise<void> {
    const fresh = this.triggers.splice(0)
    if (this.downSince !== undefined || fate === 'never') return
    if (fate === 'late') return void this.late.push(...fresh)
    this.triggers = [...fresh, ...this.late.splice(0).reverse()]
    for (let depth = 0; this.triggers.length > 0; depth++) {
      if (depth > 16) throw new Error('The server keeps setting off its own trigger')
      for (const id of new Set(this.triggers.splice(0)))
        await Promise.all((fate === 'twice' ? [id, id] : [id]).map((one) => this.handle(one)))
    }
  }

  async makeRounds(): Promise<void> {
    const isFullSweep = Math.random() < 0.3
    if (this.setup.isOneServer) {
      await pause()
      await this.tick()
      await this.trigger('now')
      if (!isFullSweep) return
    } else {
      for (const publication of await this.publisher().catchUp()) this.watchers.judged(publication)
      await this.trigger('now')
      await pause()
      await this.notifier().catchUp()
      await this.trigger('now')
      await pause()
      await this.notifier().remind({afterDays: 3})
    }
    const since = new Date(isFullSweep ? 0 : Date.now() - 2 * DAY)
    this.watchers.swept((await this.notifier().sweep({since})).violations)
  }

  async tick(client = this.client): Promise<void> {
    const {publications} = await createWorkflowServer({...this.options, client}).tick()
    publications.forEach(this.watchers.judged)
  }

  /** A tick whose process ends after some requests. It does not end between a message and its receipt. */
  cutOffTick(requests: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const client = this.lake.client(`robot${this.token}`, undefined, ({method, path}) => {
        if (--requests >= 0 || method !== 'GET' || path.includes('receipts.links')) return undefined
        resolve()
        return new Promise(() => {})
      })
      this.tick(client).then(resolve, reject)
    })
  }

  answer(url: string, answer: string, parts: string[] = []): Promise<Response> {
    const fields = [['answer', answer], ['reason', 'Because'], ...parts.map((one) => ['part', one])]
    return this.open(url, {method: 'POST', body: new URLSearchParams(fields)})
  }

  open(url: string, init?: RequestInit): Promise<Response> {
    const handler = this.setup.isOneServer
      ? createWorkflowServer(this.options).fetch
      : createWorkflowReviewHandler({client: this.client, secret: SECRET})
    return handler(new Request(url, init))
  }

  private async handle(id: string): Promise<void> {
    const publications = this.setup.isOneServer
      ? (await createWorkflowServer(this.options).handle(id)).publications
      : (await Promise.all([this.publisher().handle(id), this.notifier().handle(id)])).slice(0, 1)
    publications.forEach(this.watchers.judged)
  }

  private publisher() {
    return createWorkflowPublisher({client: this.client})
  }

  private notifier() {
    return createWorkflowNotifier(this.options)
  }

  private get options() {
    const send = (event) => {
      for (const {document, reviewUrl} of event.items ?? [event]) {
        const {id} = event.recipients[0]
        if (reviewUrl) this.links.set(`${document.id} ${whoIs({id})}`, reviewUrl)
      }
      this.watchers.received(event)
    }
    return {
      client: this.client,
      studioUrl: 'https://studio.example.com',
      reviewLinks: {url: 'https://example.com/review', secret: SECRET},
      channels: [{name: 'inbox', personal: true, batchAfter: this.setup.batchAfter, send}],
    }
  }
}
