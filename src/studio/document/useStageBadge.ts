import type {DocumentBadgeDescription} from 'sanity'

import type {Place} from '../../engine/definition/workflow'
import {slugOf} from '../commands/intent'
import {useText} from '../i18n/translate'
import {PANE_STRINGS} from './strings'
import {usePaneStanding} from './usePane'

export function useStageBadge(): DocumentBadgeDescription | null {
  const text = useText(PANE_STRINGS)
  const standing = usePaneStanding()
  if (standing.state !== 'governed') return null
  const {workflow, position} = standing.situation
  return {
    label: position.place?.label ?? slugOf(standing.situation),
    title: text('badge.hint', {workflow: workflow.title}),
    color: badgeColor(position.place),
  }
}

function badgeColor(place: Place | undefined): DocumentBadgeDescription['color'] {
  if (!place) return 'danger'
  if (place.kind === 'offRamp') return place.tone === 'critical' ? 'danger' : 'warning'
  return place.publishable ? 'success' : 'primary'
}
