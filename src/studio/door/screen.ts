import type {Action} from '@sanity/client'

import type {Actor} from '../../engine/definition/roles'
import {isStale, retrying} from '../../store/failure'
import {screenActions} from '../../store/screenActions'
import {scopeOf} from '../workspace/scope'
import type {PluginWorkspace} from '../workspace/workspace'
import type {Send} from './interceptActions'

/** Judges a request by the live facts. It resolves to the actions to send. */
export function screen(
  workspace: PluginWorkspace,
  actor: Actor,
  actions: Action[],
): Promise<Action[]> {
  const isGated = (type: string): boolean => {
    const scope = scopeOf(workspace, type)
    return scope.mode === 'workflow' && !scope.liveEdit
  }
  return screenActions({backend: workspace.backend, actor, isGated}, actions)
}

/** A conflict means that someone typed meanwhile, and what they typed is judged in its turn. */
export function screenAndSend(judge: () => Promise<Action[]>, send: Send): Promise<unknown> {
  let sent: string | undefined
  let conflict: unknown
  return retrying(
    async () => {
      const actions = await judge()
      const isRepeat = JSON.stringify(actions) === sent
      sent = isRepeat ? undefined : JSON.stringify(actions)
      if (isRepeat) throw conflict
      return send(actions).catch((error: unknown) => Promise.reject((conflict = error)))
    },
    (error) => error === conflict && sent !== undefined && isStale(error),
  )
}
