import type {SanityClient} from '@sanity/client'
import {BehaviorSubject, distinctUntilChanged, map, switchMap} from 'rxjs'
import {type Schema, useClient, useSchema, type Workspace} from 'sanity'

import type {ContentDocument} from '../../engine/content/document'
import {vocabularyOf} from '../../engine/definition/vocabulary'
import type {Unchecked} from '../../engine/json'
import type {Definitions} from '../../engine/lookUp'
import type {Refusal} from '../../engine/refusal'
import type {Backend} from '../../store/situation/backend'
import {
  DEFINITIONS_AND_ABSENCES,
  fetchDefinitionsAndAbsences,
} from '../../store/definitions/fetchDefinitions'
import type {Person} from '../../store/people/people'
import type {StudioAddress} from '../../store/tasks/taskDocuments'
import {DEFAULT_API_VERSION, type WorkflowsPluginOptions} from '../options'
import {SANITY_VERSION, useWorkspace} from '../unstable'
import {changesTo} from './changesTo'
import {Feed, load, type Loaded} from './feed'
import {WatchedTasks} from './WatchedTasks'

/** What a config reducer, a validator and a component all know of their workspace. */
interface Source {
  readonly schema: Schema
  readonly getClient: (options: {apiVersion: string}) => SanityClient
}

/** One workspace's definitions, people and tasks, shared by every pane, validator and tool. */
export class PluginWorkspace {
  options: WorkflowsPluginOptions = {}
  /** The workspace as Studio shows it. Absent in the CLI. */
  shown?: Pick<Workspace, 'name' | 'title' | 'basePath' | 'tasks' | 'document' | 'beta'>
  /** The live copies that open panes hold, which spares the validator a request. */
  readonly liveCopies = new Map<string, ContentDocument | null>()
  /** For each draft or version that is open and locked: why these of its fields cannot change. */
  readonly locks = new Map<string, (fields: readonly string[]) => Refusal[]>()
  /** The copies that the validator last refused, for a screen that wants to count them. */
  readonly heldBack = new BehaviorSubject(new Set<string>())

  readonly tasks = new WatchedTasks(this)
  readonly people = new Feed<readonly Person[]>(
    load(async () => (await import('../../store/people/people')).fetchPeople(this.client)),
  )
  private readonly watched = new Feed(
    changesTo(() => this.client, DEFINITIONS_AND_ABSENCES, {tag: 'workflows.definitions'}).pipe(
      switchMap(() => load(() => fetchDefinitionsAndAbsences(this.client))),
    ),
  )
  readonly definitions = partOf(
    this.watched,
    ({definitions}): Definitions => ({
      ...definitions,
      isType: (name) => this.source.schema.has(name),
    }),
    ({all}) => all.map(({stored}) => stored),
  )
  /** As they are stored, ended ones included. */
  readonly absences = partOf(
    this.watched,
    ({absences}) => absences,
    (absences) => absences,
  )

  private readonly withheld = new Map<string, Feed<boolean>>()

  constructor(public source: Source) {}

  get client(): SanityClient {
    return this.source.getClient({apiVersion: this.options.apiVersion ?? DEFAULT_API_VERSION})
  }

  get backend(): Backend {
    return {
      client: this.client,
      definitions: () => this.definitions.value(),
      tasks: this.tasks,
      comments: {
        areElsewhere: () => this.keepsCommentsElsewhere,
        read: async (situation, options) =>
          (await import('./watchedComments')).readComments(this, situation, options?.isHint),
      },
      // If the members cannot be read the panel says so, and a command goes on without their names.
      namesOf: async () =>
        new Map((await this.people.value().catch(() => [])).map(({id, name}) => [id, name])),
      vocabulary: vocabularyOf(this.options),
    }
  }

  /** Whether this person's role may not read a definition, which to a query looks like none. */
  withholds(definitionId: string): Feed<boolean> {
    const ask = async (): Promise<boolean> => {
      const {fetchCopies} = await import('../../store/documents/subject')
      return (await fetchCopies(this.client, [definitionId])).withheld.size > 0
    }
    const feed = this.withheld.get(definitionId) ?? new Feed(load(ask))
    this.withheld.set(definitionId, feed)
    return feed
  }

  get hidesTasks(): boolean {
    return this.shown?.tasks?.enabled === false
  }

  /** Sanity 6's `beta.comments.v2` has them in the organization's store, and not beside the tasks. */
  get keepsCommentsElsewhere(): boolean {
    return Boolean(Object(this.shown?.beta).comments?.v2)
  }

  get address(): StudioAddress | undefined {
    if (!this.shown) return undefined
    const {name, title, basePath} = this.shown
    const root = `${location.origin}${basePath.replace(/\/$/, '')}/`
    return {
      workspaceName: name,
      workspaceTitle: title,
      refersToVersions: SANITY_VERSION.localeCompare('6.7', 'en', {numeric: true}) < 0,
      taskUrl: (taskId) => `${root}?${new URLSearchParams(taskViewParams(taskId))}`,
    }
  }
}

/** A part of a feed, which changes only when the documents that it is made from do. */
function partOf<Whole, Part>(
  feed: Feed<Whole>,
  pick: (whole: Whole) => Part,
  documentsOf: (part: Part) => readonly Unchecked[],
): Feed<Part> {
  const revisionsOf = (part: Part): string =>
    documentsOf(part)
      .map(({_id, _rev}) => [_id, _rev])
      .join()
  return new Feed(
    feed.changes.pipe(
      map((next): Loaded<Part> =>
        next.state === 'ready' ? {...next, value: pick(next.value)} : {...next, value: undefined},
      ),
      distinctUntilChanged(
        (a, b) =>
          a.state === 'ready' &&
          b.state === 'ready' &&
          revisionsOf(a.value) === revisionsOf(b.value),
      ),
    ),
  )
}

/** The search params with which Studio opens a task in its sidebar. */
export function taskViewParams(taskId: string): Record<string, string> {
  return {sidebar: 'tasks', viewMode: 'edit', selectedTask: taskId}
}

/** Each workspace compiles a schema of its own, which makes the schema its key. */
const workspaces = new WeakMap<Schema, PluginWorkspace>()

export function workspaceOf(source: Source): PluginWorkspace {
  const workspace = workspaces.get(source.schema) ?? new PluginWorkspace(source)
  workspaces.set(source.schema, workspace)
  return workspace
}

/** Studio resolves its config again after a login, with a new client. */
export function configureWorkspace(source: Source, options: WorkflowsPluginOptions): void {
  Object.assign(workspaceOf(source), {source, options})
}

export function usePluginWorkspace(): PluginWorkspace {
  // The plugin has given the workspace its source by now, unless a part of it is mounted by hand.
  const client = useClient({apiVersion: DEFAULT_API_VERSION})
  const workspace = workspaceOf({schema: useSchema(), getClient: () => client})
  return Object.assign(workspace, {shown: useWorkspace()})
}
