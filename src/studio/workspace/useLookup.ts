import {useMemo} from 'react'

import {ATTENTION_FIELD} from '../../engine/content/document'
import {textOf} from '../../engine/json'
import type {Lookup} from '../../engine/lookUp'
import type {Situation, Subject} from '../../engine/situation'
import type {TaskFacts} from '../../engine/tasks/task'
import {missingGrantOf} from '../../store/api/apiError'
import {Feed, load, useFeed} from './feed'
import {scopeOf} from './scope'
import {useHasWorkflow} from './useHasWorkflow'
import {usePluginWorkspace} from './workspace'

/** A hook cannot suspend, so the engine stays out of Studio's first load as a feed. */
const ENGINE = new Feed(load(() => import('./lookUpOnce')))
const NONE: Lookup = {state: 'none'}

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
  const watches = situation && engine?.hasCommentsToWatch(situation)
  const threads = useFeed(watches ? engine?.threadsOf(workspace) : undefined)
  const copyId = watches ? situation.document._id : undefined
  const comments = useMemo(
    () =>
      copyId
        ? engine?.commentsOn(workspace, {_id: copyId, _type: documentType}, threads)
        : undefined,
    [copyId, documentType, engine, threads, workspace],
  )
  // Who may mark a bypass as seen depends on who else there is.
  const members = useFeed(situation?.document[ATTENTION_FIELD] ? workspace.people : undefined).value

  return useMemo(() => {
    if (!situation) return lookup
    return {
      state: 'found',
      situation: {...situation, facts: {...situation.facts, tasks, comments, invalid, members}},
    }
  }, [comments, invalid, lookup, members, situation, tasks])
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
