import type {SanityClient} from '@sanity/client'
import {getPublishedId} from '@sanity/client/csm'
import {
  BehaviorSubject,
  concat,
  defer,
  map,
  NEVER,
  type Observable,
  of,
  repeat,
  scan,
  switchMap,
} from 'rxjs'

import type {Situation} from '../../engine/situation'
import type {Task, TaskFacts} from '../../engine/tasks/task'
import {missingGrantOf} from '../../store/api/apiError'
import {TASKS_OF_DOCUMENT} from '../../store/tasks/query'
import type {StudioAddress} from '../../store/tasks/taskDocuments'
import type {TaskStore} from '../../store/tasks/taskStore'
import {changesTo} from './changesTo'
import {backOff, Feed, load, type Loaded} from './feed'

/** Long enough to outlast the step from one stage with tasks to the next. */
const LINGER_MS = 5000
/** Whoever moved the document is creating the dataset right now, or has failed to. */
const ADDON_LOOK_UPS = 5

const SWITCHED_OFF = new Feed<boolean>(of({state: 'ready', value: false} as const))

const project = (): Promise<typeof import('../../store/tasks/addon')> =>
  import('../../store/tasks/addon')
const reader = (): Promise<typeof import('../../store/tasks/fetchTasks')> =>
  import('../../store/tasks/fetchTasks')

interface Host {
  readonly client: SanityClient
  readonly hidesTasks: boolean
  readonly address?: StudioAddress
}

/** A workspace's tasks. What an open pane is watching anyway costs no further request. */
export class WatchedTasks implements TaskStore {
  /** Those of the project's plan. */
  readonly features: Feed<string[]>
  private readonly inPlan: Feed<boolean>
  readonly addon = new BehaviorSubject<SanityClient | undefined>(undefined)
  private readonly watched = new Map<string, Feed<readonly Task[]>>()

  constructor(private readonly host: Host) {
    this.features = new Feed(load(async () => (await project()).fetchFeatures(host.client)))
    this.inPlan = new Feed(load(async () => (await this.features.value()).includes('sanityTasks')))
  }

  /** Whether tasks are Studio's own, rather than a checklist. */
  get enabled(): Feed<boolean> {
    return this.host.hidesTasks ? SWITCHED_OFF : this.inPlan
  }

  get studio(): StudioAddress | undefined {
    return this.host.address
  }

  isEnabled(): Promise<boolean> {
    return this.enabled.value()
  }

  async read(situation: Situation): Promise<TaskFacts> {
    if (!(await this.isEnabled())) return {source: 'checklist'}
    const known = this.watched.get(getPublishedId(situation.document._id))?.current()
    if (known?.state === 'ready') return {source: 'tasks', tasks: known.value}
    if (known?.state === 'failed' && missingGrantOf(known.error)) throw known.error
    const addon = await this.find()
    return {
      source: 'tasks',
      tasks: addon ? await (await reader()).fetchTasksOf(addon, situation) : [],
    }
  }

  async open(): Promise<SanityClient> {
    return (
      (await this.find()) ?? this.remember(await (await project()).provisionAddon(this.host.client))
    )
  }

  async find(): Promise<SanityClient | undefined> {
    const addon = this.addon.value ?? (await (await project()).findAddon(this.host.client))
    return addon && this.remember(addon)
  }

  of(documentId: string): Feed<readonly Task[]> {
    const id = getPublishedId(documentId)
    const feed = this.watched.get(id) ?? new Feed(this.watch(id), LINGER_MS)
    this.watched.set(id, feed)
    return feed
  }

  remember(addon: SanityClient): SanityClient {
    if (!this.addon.value) this.addon.next(addon)
    return addon
  }

  private watch(id: string): Observable<Loaded<readonly Task[]>> {
    const listened = {query: TASKS_OF_DOCUMENT, params: {id}}
    return this.addon.pipe(
      switchMap((addon) =>
        addon
          ? changesTo(() => addon, listened, {tag: 'workflows.tasks'}).pipe(
              scan(
                (ids, changed) => (changed && !ids.includes(changed) ? [...ids, changed] : ids),
                NO_IDS,
              ),
              switchMap((ids) => load(async () => (await reader()).fetchTasks(addon, id, ids))),
            )
          : this.awaitAddon(),
      ),
    )
  }

  /** While there is no dataset for tasks, there are no tasks. Finding one ends this stream. */
  private awaitAddon(): Observable<Loaded<readonly Task[]>> {
    const lookUps = defer(() => load(() => this.find())).pipe(
      map((found) => (found.state === 'failed' ? {...found, value: undefined} : NO_TASKS)),
      repeat({count: ADDON_LOOK_UPS, delay: (count) => backOff(count - 1)}),
    )
    return concat(of({state: 'loading'} as const), lookUps, NEVER)
  }
}

const NO_TASKS = {state: 'ready', value: []} as const

const NO_IDS: readonly string[] = []
