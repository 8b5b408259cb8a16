import type {Unchecked} from '../../engine/json'
import {useFeed} from './feed'
import {usePluginWorkspace} from './workspace'

const NONE: readonly Unchecked[] = []

/** Empty until they have loaded. */
export function useStoredAbsences(): readonly Unchecked[] {
  return useFeed(usePluginWorkspace().absences).value ?? NONE
}
