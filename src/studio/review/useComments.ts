import type {CommentFacts} from '../../engine/situation'
import type {DocumentHandle} from '../../store/documents/subject'
import {useFeed} from '../workspace/feed'
import {commentsOn, threadsOf} from '../workspace/watchedComments'
import {usePluginWorkspace} from '../workspace/workspace'

/** The open threads on a copy that is only listed. Undefined while they load, and without a copy. */
export function useComments(copy: DocumentHandle | undefined): CommentFacts | undefined {
  const workspace = usePluginWorkspace()
  const threads = useFeed(copy && threadsOf(workspace))
  return copy && commentsOn(workspace, {_id: copy.documentId, _type: copy.documentType}, threads)
}
