import {BehaviorSubject} from 'rxjs'

/** What the plugin switches off, or does less well, in a Studio that is not as it expects. */
export type Feature =
  | 'door'
  | 'server-actions'
  | 'pane'
  | 'commands'
  | 'releases'
  | 'tasks'
  | 'copying'
  | 'changes'
  | 'previews'
  | 'inputs'
  | 'extras'

const found = new Set<Feature>()

export const lacking = new BehaviorSubject<readonly Feature[]>([])

export function lacks(feature: Feature): boolean {
  return found.has(feature)
}

export function noteLack(feature: Feature): void {
  if (found.has(feature)) return
  found.add(feature)
  // It may be found while React renders, which is no time to change another component's state.
  queueMicrotask(() => lacking.next([...found]))
}
