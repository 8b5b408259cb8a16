import {useMemo} from 'react'
import type {DocumentBadgeDescription} from 'sanity'

import type {Place} from '../../engine/definition/workflow'
import {catalogText} from '../../react/text'
import {slugOf} from '../commands/intent'
import {type PaneView, usePaneView} from './PaneView'
import {PANE_STRINGS} from './strings'

export function useStageBadge(): DocumentBadgeDescription | null {
  const view = usePaneView()
  return useMemo(() => badgeOf(view), [view])
}

function badgeOf({standing, translate}: PaneView): DocumentBadgeDescription | null {
  const text = catalogText(PANE_STRINGS, translate)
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
