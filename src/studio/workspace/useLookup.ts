import {useMemo} from 'react'
import {useCurrentUser} from 'sanity'

import type {Actor} from '../../engine/definition/roles'
import {definitionsFor} from '../../engine/definition/vocabulary'
import {textOf} from '../../engine/json'
import type {Definitions, Lookup} from '../../engine/lookUp'
import type {Situation, Subject} from '../../engine/situation'
import type {TaskFacts} from '../../engine/tasks/task'
import {missingGrantOf} from '../../store/apiError'
import {Feed, load, type Loaded, useFeed} from './feed'
import {scopeOf} from './scope'
import {usePluginWorkspace} from './workspace'

/** A hook cannot suspend, so the engine stays out of Studio's first load as a feed. */
const ENGINE = new Feed(load(() => import('./lookUpOnce')))
const NONE: Lookup = {state: 'none'}

/** Null while that is not known. After a failed fetch, the last known definitions answer. */
export function hasDefinition({value}: Loaded<Definitions>, documentType: string): boolean | null {
  return value ? definitionsFor(value.all, documentType).length > 0 : null
}

/** Whether a document type has a published workflow. Null while that is loading. */
export function useHasWorkflow(documentType: string): boolean | null {
  const workspace = usePluginWorkspace()
  const inScope = scopeOf(workspace, documentType).mode === 'workflow'
  const definitions = useFeed(inScope ? workspace.definitions : undefined)
  return inScope && hasDefinition(definitions, documentType)
}

/** Undefined while it loads. Its `facts.tasks` come later, and until then open no gate. */
export function useLookup(
  documentType: string,
  subject: Subject | undefined,
  invalid?: boolean,
): Lookup | undefined {
  const workspace = usePluginWorkspace()
  const mayHaveOne = useHasWorkflow(documentType) !== false
  const isWithheld = useIsWithheld(documentType, subject)
  const definitions = useFeed(mayHaveOne ? workspace.definitions : undefined)
  const engine = useFeed(mayHaveOne || isWithheld ? ENGINE : undefined).value
  const lookup = useMemo(() => {
    if (isWithheld) return engine?.WITHHELD
    return mayHaveOne ? subject && engine?.lookUpOnce(definitions, subject) : NONE
  }, [definitions, engine, isWithheld, mayHaveOne, subject])
  const situation = lookup?.situation
  const tasks = useTaskFacts(situation, Boolean(situation && engine?.hasTasksToWatch(situation)))

  return useMemo(() => {
    if (!situation) return lookup
    return {state: 'found', situation: {...situation, facts: {...situation.facts, tasks, invalid}}}
  }, [invalid, lookup, situation, tasks])
}

/** Whether the trail names a workflow that exists, and that this person may not read. */
function useIsWithheld(documentType: string, subject: Subject | undefined): boolean {
  const workspace = usePluginWorkspace()
  const inScope = scopeOf(workspace, documentType).mode === 'workflow'
  const known = useFeed(inScope ? workspace.definitions : undefined).value?.all
  const statuses = subject?.document.statuses
  const id = textOf(Array.isArray(statuses) ? statuses.at(-1)?.workflowId : undefined)
  const isUnknown = id && known?.every(({stored}) => stored._id !== id)
  return useFeed(isUnknown ? workspace.withholds(id) : undefined).value === true
}

export function useActor(): Actor {
  const user = useCurrentUser()
  return useMemo(
    () => ({
      id: user?.id ?? '',
      projectRoles: user?.roles.map(({name}) => name) ?? [],
      // Typed only from Sanity 6.4.
      attributes: Object(user).attributes,
    }),
    [user],
  )
}

/** Undefined until they are known. */
function useTaskFacts(situation: Situation | undefined, watches: boolean): TaskFacts | undefined {
  const {tasks: store} = usePluginWorkspace()
  const usesTasks = situation?.workflow.stages.some(({tasks}) => tasks.length > 0) ?? false
  const enabled = useFeed(usesTasks ? store.enabled : undefined)
  const watched = useFeed(
    situation && watches && enabled.value ? store.of(situation.document._id) : undefined,
  )

  return useMemo(() => {
    const failure = [enabled, watched].find((loaded) => loaded.state === 'failed')
    if (failure) return {source: 'unavailable', missingGrant: missingGrantOf(failure.error)}
    if (usesTasks && enabled.state === 'loading') return undefined
    if (!enabled.value) return {source: 'checklist'}
    const tasks = watches ? watched.value : []
    return tasks && {source: 'tasks', tasks}
  }, [enabled, usesTasks, watched, watches])
}
