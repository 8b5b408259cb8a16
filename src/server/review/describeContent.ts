import {changesBetween} from '../../engine/changes/changesBetween'
import {isUnpublishing} from '../../engine/content/document'
import {openThreadsOf} from '../../engine/gates/comments'
import type {Situation} from '../../engine/situation'
import {drawChanges, idsIn} from '../../html/drawChanges'
import {pictureOriginOf} from '../../html/drawLinked'
import type {Backend} from '../../store/situation/backend'
import {fetchTargets} from '../../store/situation/fetchReferenced'
import {withComments} from '../../store/situation/fetchSituation'
import type {Say} from '../channels/message'
import type {ReviewPage} from './page'

type Description = Pick<
  ReviewPage,
  'changes' | 'takesDown' | 'isNew' | 'pictureOrigin' | 'fingerprint' | 'comments'
>

/** What the review page shows of one document: what would go live, and what the team still has to say of it. */
export async function describeContent(
  backend: Backend,
  situation: Situation,
  say: Say,
): Promise<Description> {
  const {client} = backend
  const {document, live, workflow, fingerprint} = situation
  // Those of a version that takes its page down too: that can be undone, and the approval would stand.
  const changes = changesBetween(live, document, workflow.ignoreFields)
  const referenced = await fetchTargets(client, document._id, idsIn(changes))
  const surroundings = {say, referenced, clientConfig: client.config(), isNew: !live}
  return {
    changes: changes.length > 0 ? drawChanges(changes, surroundings) : undefined,
    takesDown: isUnpublishing(document),
    isNew: !live,
    pictureOrigin: pictureOriginOf(surroundings),
    fingerprint: fingerprint(),
    comments: wordComments(await withComments(backend, situation, true), say),
  }
}

function wordComments(situation: Situation, say: Say): string | undefined {
  const source = situation.facts.comments?.source
  if (source === 'unavailable' || source === 'elsewhere') return say('review.comments-unknown')
  const count = openThreadsOf(situation).length
  return count > 0 ? say('review.comments', {count}) : undefined
}
