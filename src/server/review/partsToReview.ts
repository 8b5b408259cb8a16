import {nameOf} from '../../engine/content/title'
import {hasApproved, reviewRefusals} from '../../engine/gates/approvals'
import {needsReview} from '../../engine/gates/signOff'
import type {Part} from '../../engine/questions/parts'
import {areTogether, sentWithOf} from '../../engine/questions/together'
import {WorkflowError} from '../../engine/refusal'
import {arrivalOf, type Situation} from '../../engine/situation'
import {fetchParts} from '../../store/parts/fetchParts'
import type {Person} from '../../store/people/people'
import type {Backend} from '../../store/situation/backend'
import {mayUseLink} from './link'

/** A part that a reviewer can answer for on its page's review page. */
export interface PartToReview {
  readonly situation: Situation
  readonly title: string
  /** What the form sends back. It names the visit and the content that were shown. */
  readonly seen: string
}

/**
 * The parts that were sent together with a page, and for which this person would have been sent a link of
 * their own. A link shows nothing of any other part, but the titles of those that nobody reviews.
 */
export async function fetchPartsToReview(
  backend: Backend,
  page: Situation,
  reviewer: Person,
): Promise<{toReview: PartToReview[]; unreviewed: string[]; refused?: WorkflowError}> {
  let parts: Part[]
  try {
    parts = await fetchParts(backend, page.document, {translationsOf: sentWithOf(page)})
  } catch (error) {
    if (error instanceof WorkflowError) return {toReview: [], unreviewed: [], refused: error}
    throw error
  }
  return {
    toReview: parts.flatMap((part) => {
      const {situation} = part.lookup
      if (!situation || !areTogether(situation, page) || !awaits(situation, reviewer)) return []
      const seen = [part.document._id, arrivalOf(situation)?._key, situation.fingerprint()]
      return {situation, title: nameOf(part.document), seen: seen.join(' ')}
    }),
    unreviewed: parts
      .filter(({lookup}) => lookup.state === 'none')
      .map(({document}) => nameOf(document)),
  }
}

function awaits(situation: Situation, reviewer: Person): boolean {
  const stage = situation.position.place
  return (
    stage?.kind === 'stage' &&
    stage.requiredApprovals > 0 &&
    mayUseLink(situation.workflow, stage, reviewer) &&
    reviewRefusals(situation, stage, reviewer).length === 0 &&
    !hasApproved(situation, stage, reviewer) &&
    !needsReview(situation)
  )
}
