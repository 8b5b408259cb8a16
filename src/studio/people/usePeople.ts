import type {Person} from '../../store/people/people'
import {type Loaded, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'

export function usePeople(): Loaded<readonly Person[]> {
  return useFeed(usePluginWorkspace().people)
}
