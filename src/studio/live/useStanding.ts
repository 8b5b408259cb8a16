import {useMemo} from 'react'
import {useCurrentUser} from 'sanity'

import type {Refusal} from '../../engine/refusal'
import type {Actor} from '../../engine/roles'
import type {Situation, Subject} from '../../engine/situation'
import {stageWithTasks} from '../../engine/tasks/duties'
import type {TaskFacts} from '../../engine/tasks/task'
import {withFacts} from '../../store/assess'
import {assessOnce, hasDefinition} from './assessment'
import {useFeed} from './feed'
import {scopeOf} from './scope'
import {useLiveWorkspace} from './workspace'

export interface Governed {
  readonly state: 'governed'
  readonly situation: Situation
  readonly actor: Actor
  /** Until they are in, the situation reads as if the tasks could not be read. */
  readonly awaitsTasks: boolean
}

/** How a document stands with its workflow right now. */
export type Standing =
  | {readonly state: 'none'}
  | {readonly state: 'loading'}
  | {readonly state: 'blocked'; readonly refusal: Refusal}
  | Governed

/** Pass no subject while the document is loading. */
export function useStanding(
  documentType: string,
  subject: Subject | undefined,
  invalid?: boolean,
): Standing {
  const workspace = useLiveWorkspace()
  const inScope = scopeOf(workspace, documentType).mode === 'workflow'
  const definitions = useFeed(inScope ? workspace.definitions : undefined)
  const isFree = !inScope || hasDefinition(definitions, documentType) === false
  const assessment = useMemo(
    () =>
      isFree || !subject || definitions.state === 'loading'
        ? undefined
        : assessOnce(definitions, subject),
    [definitions, isFree, subject],
  )
  const tasks = useTaskFacts(assessment?.state === 'governed' ? assessment.situation : undefined)
  const actor = useActor()

  return useMemo(() => {
    if (!assessment) return isFree ? {state: 'none'} : {state: 'loading'}
    if (assessment.state !== 'governed') return assessment
    const situation = withFacts(assessment.situation, {tasks, invalid})
    return {state: 'governed', situation, actor, awaitsTasks: !tasks}
  }, [actor, assessment, invalid, isFree, tasks])
}

export function useActor(): Actor {
  const user = useCurrentUser()
  return useMemo(
    () => ({id: user?.id ?? '', projectRoles: user?.roles.map(({name}) => name) ?? []}),
    [user],
  )
}

/** Watches a document's tasks only while its stage has any. Undefined until they are known. */
function useTaskFacts(situation: Situation | undefined): TaskFacts | undefined {
  const {tasks: store} = useLiveWorkspace()
  const usesTasks = situation?.workflow.stages.some(({tasks}) => tasks.length > 0) ?? false
  const enabled = useFeed(usesTasks ? store.enabled : undefined)

  const owesTasks =
    situation?.position.state === 'placed' && stageWithTasks(situation) !== undefined
  const watched = useFeed(
    situation && owesTasks && enabled.value ? store.of(situation.document._id) : undefined,
  )

  return useMemo(() => {
    if (enabled.state === 'failed' || watched.state === 'failed') return {source: 'unavailable'}
    if (usesTasks && enabled.state === 'loading') return undefined
    if (!enabled.value) return {source: 'checklist'}
    const tasks = owesTasks ? watched.value : []
    return tasks && {source: 'tasks', tasks}
  }, [enabled, owesTasks, usesTasks, watched])
}
