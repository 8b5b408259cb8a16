import type {ReactNode} from 'react'

import type {Place} from '../../../engine/definition/workflow'
import {pathOf} from '../../../engine/questions/path'
import {whyDisabled} from '../../../engine/questions/preview'
import {moveTo} from '../../../engine/questions/steps'
import {StatusPath} from '../../../react/StatusPath'
import {wordRefusals} from '../../i18n/refusals'
import {useText} from '../../i18n/translate'
import {wordNewRound} from '../stepWords'
import {PANE_STRINGS} from '../strings'
import type {Controls} from './controls'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...PANEL_STRINGS}

export function Path({situation, actor, readOnlyReason, queue, translate}: Controls): ReactNode {
  const text = useText(STRINGS)
  const {reached, skipped, newRounds} = pathOf(situation, actor)

  const explain = (place: Place): string | undefined =>
    readOnlyReason
      ? text(`hindrance.${readOnlyReason}`)
      : wordRefusals(translate, whyDisabled(situation, moveTo(place).command, actor)) || undefined
  return (
    <StatusPath
      current={situation.position.place}
      explain={explain}
      hintFor={(place) => (newRounds.includes(place) ? wordNewRound(translate, place) : undefined)}
      isSkipped={(stage) => skipped.includes(stage)}
      note={newRounds.length > 0 && !readOnlyReason ? text('panel.new-round') : undefined}
      onSelect={(place) => {
        if (!queue.pending.some(({type}) => type === 'move')) queue.ask(moveTo(place).command)
      }}
      reached={reached}
      workflow={situation.workflow}
    />
  )
}
