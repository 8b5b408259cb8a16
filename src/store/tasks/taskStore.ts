import type {SanityClient} from '@sanity/client'

import type {Situation} from '../../engine/situation'
import type {TaskFacts} from '../../engine/tasks/task'
import {findAddon, hasTasksFeature, provisionAddon} from './addon'
import {fetchTasksOf} from './fetchTasks'
import type {StudioAddress} from './taskDocuments'

/** The way to a project's tasks. Studio has its own, which answers from what it already knows. */
export interface TaskStore {
  isEnabled(): Promise<boolean>
  /** Rejects when the tasks cannot be read. */
  read(situation: Situation): Promise<TaskFacts>
  /** A client for the add-on dataset, which is created if it is missing. */
  open(): Promise<SanityClient>
  readonly studio?: StudioAddress
}

/** Asks each question of the API once, so it suits one command or one run of a script. */
export function taskStoreOf(client: SanityClient): TaskStore {
  let enabled: boolean | undefined
  let addon: SanityClient | undefined
  const isEnabled = async (): Promise<boolean> => (enabled ??= await hasTasksFeature(client))
  return {
    isEnabled,
    async read(situation) {
      if (!(await isEnabled())) return {source: 'checklist'}
      addon ??= await findAddon(client)
      return {source: 'tasks', tasks: addon ? await fetchTasksOf(addon, situation) : []}
    },
    open: async () => (addon ??= (await findAddon(client)) ?? (await provisionAddon(client))),
  }
}
