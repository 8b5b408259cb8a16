import type {ReactNode} from 'react'

import type {Place, Stage} from '../../../engine/definition/workflow'
import {beginsNewRound, obstacles} from '../../../engine/nextStep'
import {applies, reachedStage} from '../../../engine/route'
import {StatusPath} from '../../../react/StatusPath'
import {isOnlyTasks} from '../../commands/isOnlyTasks'
import {useText, useTranslate, wordRefusals} from '../../i18n/translate'
import {PANE_STRINGS} from '../strings'
import type {Hindrance} from '../usePane'
import type {Controls} from './controls'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANE_STRINGS, ...PANEL_STRINGS}

export function Path(props: Controls & {hindrance: Hindrance | undefined}): ReactNode {
  const {situation, actor, hindrance, pending, ask} = props
  const text = useText(STRINGS)
  const translate = useTranslate()
  const {workflow, position, round} = situation
  const reached = reachedStage(situation).index

  const explain = ({slug}: Place): string | undefined => {
    if (hindrance) return text(`hindrance.${hindrance}`)
    const refusals = obstacles(situation, {type: 'move', to: slug}, actor)
    return refusals.length === 0 || isOnlyTasks(refusals)
      ? undefined
      : wordRefusals(translate, refusals)
  }
  const isSkipped = (stage: Stage): boolean =>
    stage.index < reached
      ? round.waysOut.get(stage)?.kind === 'skipped'
      : !applies(situation, stage)
  const newRounds = workflow.stages.filter(
    ({slug, index}) =>
      !hindrance && index < reached && beginsNewRound(situation, {type: 'move', to: slug}, actor),
  )
  const hintFor = (place: Place): string | undefined => {
    if (place.kind !== 'stage' || !newRounds.includes(place)) return undefined
    return text(place.index > 0 ? 'panel.move-new-round-yours' : 'panel.move-new-round', {
      stage: place.label,
    })
  }

  return (
    <StatusPath
      hintFor={hintFor}
      note={newRounds.length > 0 ? text('panel.new-round') : undefined}
      current={position.place}
      explain={explain}
      isSkipped={isSkipped}
      onSelect={({slug}) => {
        if (!pending.some(({type}) => type === 'move')) ask({type: 'move', to: slug})
      }}
      reached={reached}
      workflow={workflow}
    />
  )
}
