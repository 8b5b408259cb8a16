import type {ListenEvent, SanityClient} from '@sanity/client'
import {isPublishedId} from '@sanity/client/csm'

import {DEFINITION_TYPES, typesOf} from '../../engine/definition/vocabulary'
import {QUERY_LAG_MS} from '../../store/api/lag'
import {Alarm} from './Alarm'
import {addonThatGates, IS_OPEN} from './gateFacts'
import {handleTriggers} from './handleTriggers'
import type {WorkflowServerOptions} from './options'
import {Queue} from './Queue'
import {ServerRun, type WorkflowServerReport} from './ServerRun'
import {tick} from './tick'

export interface WorkflowListenOptions {
  /** Ends it, once what is under way has been finished. */
  readonly signal?: AbortSignal
  /** Told of what each piece of work did. */
  readonly onReport?: (report: WorkflowServerReport) => void
  /** Told of each failure, none of which ends it. Default: `console.error`. */
  readonly onError?: (error: unknown) => void
}

const TICK_EVERY_MS = 5 * 60_000
const SOON_MS = QUERY_LAG_MS + 300
const FIRST_RETRY_MS = 5000
/** Sanity cuts a listener after this, so one that is older has died in silence. */
const LISTENER_LASTS_MS = 30 * 60_000

/** Listeners only make the server quick. Whatever they miss, the next tick finds. */
export function listen(
  options: WorkflowServerOptions,
  given: WorkflowListenOptions,
): Promise<void> {
  return new Listening(options, given).run()
}

class Listening {
  private readonly nextTick: Alarm
  /** Two lines, so that a slow mail server does not hold up publishing. */
  private readonly toPublish: Queue
  private readonly toTell: Queue
  private following?: {readonly what: string; readonly since: number; readonly stop: () => void}
  private listenerFailures = 0

  constructor(
    private readonly options: WorkflowServerOptions,
    private readonly given: WorkflowListenOptions,
  ) {
    this.nextTick = new Alarm(given.signal)
    this.toPublish = new Queue(given.signal)
    this.toTell = new Queue(given.signal)
  }

  async run(): Promise<void> {
    await Promise.all([this.keepTicking(), this.keepPublishing(), this.keepTelling()])
    this.following?.stop()
  }

  private async keepTicking(): Promise<void> {
    let failures = 0
    do {
      const hasWorked = await this.attempt(async (run) => {
        await run.attempt(() => this.follow(run))
        await tick(run, 'listening')
      })
      this.nextTick.set(hasWorked ? TICK_EVERY_MS : backOff(failures))
      failures = hasWorked ? 0 : failures + 1
    } while (await this.nextTick.rings())
  }

  private async keepPublishing(): Promise<void> {
    for await (const ids of this.toPublish.batches()) {
      const hasWorked = await this.attempt(async (run) => {
        for (const id of ids) await run.attempt(({context}) => run.publish(id, context))
      })
      if (!hasWorked) this.nextTick.set(FIRST_RETRY_MS)
      for (const id of ids) this.toTell.add(id)
    }
  }

  private async keepTelling(): Promise<void> {
    for await (const ids of this.toTell.batches()) {
      const hasWorked = await this.attempt((run) => handleTriggers(run, ids, {publishes: false}))
      if (!hasWorked) this.nextTick.set(FIRST_RETRY_MS)
    }
  }

  private async attempt(work: (run: ServerRun) => Promise<void>): Promise<boolean> {
    const run = new ServerRun(this.options, this.given.signal)
    await run.attempt(() => work(run))
    try {
      this.given.onReport?.(run.report)
      run.end()
      return true
    } catch (error) {
      this.fail(error)
      return false
    }
  }

  /** Listens to the types that have a workflow now, unless it does already. */
  private async follow({context: {backend}}: ServerRun): Promise<void> {
    const types = typesOf((await backend.definitions()).all).sort()
    const addon = await addonThatGates(backend)
    const what = JSON.stringify([types, addon?.config().dataset])
    const {following} = this
    if (following?.what === what && Date.now() - following.since < LISTENER_LASTS_MS) return

    const tickSoon = (): void => this.nextTick.set(SOON_MS)
    const stops = [
      this.subscribe(backend.client, '_type in $types', {types}, (event) => {
        if (matters(event)) this.toPublish.add(event.documentId)
      }),
      this.subscribe(
        backend.client,
        '_type in $types',
        {types: DEFINITION_TYPES},
        ({documentId}) => {
          if (isPublishedId(documentId)) tickSoon()
        },
      ),
      addon &&
        this.subscribe(addon, IS_OPEN, {}, ({transition}) => {
          if (transition === 'disappear') tickSoon()
        }),
    ]
    following?.stop()
    this.following = {what, since: Date.now(), stop: () => stops.forEach((stop) => stop?.())}
  }

  private subscribe(
    client: SanityClient,
    filter: string,
    params: {readonly types?: readonly string[]},
    onMutation: (event: Mutation) => void,
  ): () => void {
    let reconnects = 0
    const subscription = client
      .listen(
        `*[${filter}]`,
        {...params},
        {
          events: ['welcome', 'mutation', 'reconnect'],
          includeResult: false,
          includeAllVersions: true,
          tag: 'workflows.server',
        },
      )
      .subscribe({
        next: (event) => {
          if (event.type === 'mutation') return onMutation(event)
          if (event.type === 'reconnect') {
            // One is usual, since Sanity cuts every listener after a while.
            if (++reconnects === 2) this.fail(new Error('The connection to Sanity was lost'))
            return
          }
          reconnects = 0
          // It has just connected, or connected again, and may have missed something.
          this.listenerFailures = 0
          this.nextTick.set(SOON_MS)
        },
        error: (error: unknown) => {
          this.following?.stop()
          this.following = undefined
          this.nextTick.set(backOff(this.listenerFailures++))
          this.fail(error)
        },
      })
    return () => subscription.unsubscribe()
  }

  private fail(error: unknown): void {
    const {onError = console.error} = this.given
    onError(error)
  }
}

type Mutation = Extract<ListenEvent<object>, {type: 'mutation'}>

/** Typing in a draft can wait for the next tick. */
function matters({documentId, transition, mutations}: Mutation): boolean {
  const mayChangeTrail = !mutations || JSON.stringify(mutations).includes('statuses')
  return isPublishedId(documentId) || transition !== 'update' || mayChangeTrail
}

function backOff(failures: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** failures, TICK_EVERY_MS)
}
