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

export function Path({
  controls,
  showsOffRamps,
}: {
  controls: Controls
  showsOffRamps: boolean
}): ReactNode {
  const {situation, actor, readOnlyReason, queue, translate} = controls
  const text = useText(PANE_STRINGS)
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
      onSelect={(place) => {
        if (!queue.pending.some(({type}) => type === 'move')) queue.ask(moveTo(place).command)
      }}
      reached={reached}
      showsOffRamps={showsOffRamps}
      workflow={situation.workflow}
    />
  )
}
