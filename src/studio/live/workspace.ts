import type {SanityClient} from '@sanity/client'
import {switchMap} from 'rxjs'
import type {Schema, Workspace} from 'sanity'

import type {ContentDocument} from '../../engine/document'
import type {Refusal} from '../../engine/refusal'
import {vocabularyOf} from '../../engine/vocabulary'
import type {Backend} from '../../store/backend'
import {type Definitions, fetchDefinitions, PUBLISHED_DEFINITIONS} from '../../store/definitions'
import {fetchPeople, type Person} from '../../store/people'
import type {StudioAddress} from '../../store/tasks/taskDocuments'
import {DEFAULT_API_VERSION, type WorkflowsPluginOptions} from '../options'
import {useSource, useWorkspace} from '../unstable'
import {changesTo} from './changesTo'
import {Feed, load} from './feed'
import {HeldBack} from './HeldBack'
import {LiveTasks} from './LiveTasks'

/** What a config reducer, a validator and a component all know of their workspace. */
interface Source {
  readonly schema: Schema
  readonly getClient: (options: {apiVersion: string}) => SanityClient
}

/** One workspace's definitions, people and tasks, shared by every pane, validator and tool. */
export class LiveWorkspace {
  options: WorkflowsPluginOptions = {}
  /** The workspace as Studio shows it. Absent in the CLI. */
  shown?: Pick<Workspace, 'name' | 'title' | 'basePath' | 'tasks'>
  /** The live copies that open panes hold, which spares the validator a request. */
  readonly liveCopies = new Map<string, ContentDocument | null>()
  /** For each draft or version that is open and locked: why these of its fields cannot change. */
  readonly locks = new Map<string, (fields: readonly string[]) => Refusal[]>()
  readonly heldBack = new HeldBack()

  readonly tasks = new LiveTasks(this)
  readonly people = new Feed<readonly Person[]>(load(() => fetchPeople(this.client)))
  readonly definitions = new Feed<Definitions>(
    changesTo(() => this.client, PUBLISHED_DEFINITIONS, {tag: 'workflows.definitions'}).pipe(
      switchMap(() => load(() => fetchDefinitions(this.client))),
    ),
  )

  constructor(public source: Source) {}

  get client(): SanityClient {
    return this.source.getClient({apiVersion: this.options.apiVersion ?? DEFAULT_API_VERSION})
  }

  get backend(): Backend {
    return {
      client: this.client,
      definitions: () => this.definitions.value(),
      tasks: this.tasks,
      vocabulary: vocabularyOf(this.options),
    }
  }

  get hidesTasks(): boolean {
    return this.shown?.tasks?.enabled === false
  }

  get address(): StudioAddress | undefined {
    if (!this.shown) return undefined
    const {name, title, basePath} = this.shown
    const root = `${location.origin}${basePath.replace(/\/$/, '')}/`
    return {
      workspaceName: name,
      workspaceTitle: title,
      taskUrl: (taskId) => `${root}?${new URLSearchParams(taskViewParams(taskId))}`,
    }
  }
}

/** The search params with which Studio opens a task in its sidebar. */
export function taskViewParams(taskId: string): Record<string, string> {
  return {sidebar: 'tasks', viewMode: 'edit', selectedTask: taskId}
}

/** Each workspace compiles a schema of its own, which makes the schema its key. */
const workspaces = new WeakMap<Schema, LiveWorkspace>()

export function workspaceOf(source: Source): LiveWorkspace {
  const workspace = workspaces.get(source.schema) ?? new LiveWorkspace(source)
  workspaces.set(source.schema, workspace)
  return workspace
}

/** Studio resolves its config again after a login, with a new client. */
export function configureWorkspace(source: Source, options: WorkflowsPluginOptions): void {
  Object.assign(workspaceOf(source), {source, options})
}

export function useLiveWorkspace(): LiveWorkspace {
  return Object.assign(workspaceOf(useSource()), {shown: useWorkspace()})
}
