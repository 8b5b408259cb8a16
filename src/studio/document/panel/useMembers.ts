import {isReviewStage} from '../../../engine/definition/workflow'
import type {Situation} from '../../../engine/situation'
import type {Person} from '../../../store/people/people'
import {useFeed} from '../../workspace/feed'
import {usePluginWorkspace} from '../../workspace/workspace'

/**
 * The project's members, in a stage that can wait for one of them. It goes by the stage, and not by
 * what the document waits for now, so that an edit never causes a request.
 */
export function useMembers({position: {place}}: Situation): readonly Person[] | undefined {
  const {people} = usePluginWorkspace()
  const canWait = place?.kind === 'stage' && (isReviewStage(place) || place.gated)
  return useFeed(canWait ? people : undefined).value
}
