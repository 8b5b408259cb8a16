import {isDraftId, isPublishedId} from '@sanity/client/csm'
import type {ReactNode} from 'react'
import type {DocumentBadgeDescription, ObjectSchemaType} from 'sanity'

import {type LiveChange, liveChangeOf} from '../../engine/content/liveChanges'
import {canPublish} from '../../engine/definition/roles'
import {judgesContent, type Place, type Workflow} from '../../engine/definition/workflow'
import {describeLiveChange} from '../../engine/gates/liveCopy'
import {lockingStage} from '../../engine/gates/lock'
import {needsReview} from '../../engine/gates/signOff'
import {discardRefusals, editRefusals, publishRefusals} from '../../engine/gates/table'
import {takeDownGate} from '../../engine/gates/takeDown'
import type {Lookup} from '../../engine/lookUp'
import {countUnpublishedEntries} from '../../engine/questions/notices'
import {wasSentWithParts} from '../../engine/questions/together'
import {type Refusal, refusal} from '../../engine/refusal'
import {slugOf} from '../../engine/situation'
import {catalogText, type Translate} from '../../react/text'
import {titlesOf, wordRefusals} from '../i18n/refusals'
import type {Asker} from './asker'
import {putBackWarning} from './putBackWarning'
import {PANE_STRINGS} from './strings'

/** What the engine says about a pane's document, in words, for the footer and Studio's own actions. */
export interface Answers {
  /** The stage that the document is in. */
  readonly slug?: string
  readonly badge?: DocumentBadgeDescription
  readonly whyNotPublish?: string
  /** Whatever the gates say, this person's role does not let them. */
  readonly cannotPublish?: boolean
  readonly publishWarning?: ReactNode
  readonly whyNotDiscard?: string
  readonly whyNotUnpublish?: string
  readonly discardWarning?: string
  /** The form is read-only for this person. */
  readonly isLocked?: boolean
  readonly whyNotEdit?: (fields: readonly string[]) => Refusal[]
}

export function answersFor(
  lookup: Lookup,
  {actor, schemaType, translate, readOnlyReason, hasScheduledRival}: Asker,
): Answers {
  const word = (refusals: Refusal[]): string => wordRefusals(translate, refusals, schemaType)
  if (lookup.state === 'blocked') return {whyNotPublish: word([lookup.refusal])}
  if (lookup.state === 'none') return {}

  const text = catalogText(PANE_STRINGS, translate)
  const {situation} = lookup
  const {workflow, position} = situation
  const slug = slugOf(situation)
  const change = liveChangeOf(situation)
  const count = countUnpublishedEntries(situation)
  // Nothing judges a schedule when its time comes, so content that was judged is frozen until then.
  const isFrozen = readOnlyReason === 'scheduled' && judgesContent(workflow)
  const isChanged = needsReview(situation) && !isPublishedId(situation.document._id)
  const label = position.place?.label ?? slug
  return {
    slug,
    badge: {
      label: isChanged ? text('badge.changed') : label,
      title: text('badge.hint', {workflow: workflow.title}),
      color: isChanged ? 'warning' : badgeColor(position.place),
    },
    whyNotPublish: word(publishRefusals(situation)),
    cannotPublish: !canPublish(actor),
    publishWarning:
      putBackWarning(situation) ??
      [
        change && wordLiveChange(translate, schemaType, workflow, change),
        hasScheduledRival && text('publish.scheduled'),
        isDraftId(situation.document._id) &&
          wasSentWithParts(situation) &&
          text('publish.without-parts'),
      ]
        .filter(Boolean)
        .join(' '),
    whyNotDiscard: word(discardRefusals(situation, actor)),
    whyNotUnpublish: word(takeDownGate(situation, actor)),
    discardWarning: count > 0 ? text('discard.drops', {count}) : undefined,
    isLocked: isFrozen || lockingStage(situation, actor) !== undefined,
    whyNotEdit: (fields) =>
      isFrozen ? [refusal('locked', {stage: label})] : editRefusals(situation, actor, fields),
  }
}

/** What publishing would overwrite: a refusal under `reviewEdits`, and otherwise a warning. */
export function wordLiveChange(
  translate: Translate,
  type: ObjectSchemaType,
  workflow: Workflow,
  change: LiveChange,
): string {
  return workflow.reviewEdits || change.fields.length === 0
    ? wordRefusals(translate, [describeLiveChange(change)], type)
    : catalogText(PANE_STRINGS, translate)('publish.overwrites', {
        fields: titlesOf(type, change.fields),
      })
}

function badgeColor(place: Place | undefined): DocumentBadgeDescription['color'] {
  if (!place) return 'danger'
  if (place.kind === 'offRamp') return place.tone === 'critical' ? 'danger' : 'warning'
  return place.publishable ? 'success' : 'primary'
}

// The footer's steps come with the answers, so that a menu does not shift under the pointer.
export {describeStep} from './describeStep'
