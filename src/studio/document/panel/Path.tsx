import type {ReactNode} from 'react'

import type {Place, Stage} from '../../../engine/definition/workflow'
import {obstacles} from '../../../engine/nextStep'
import {applies, returnStage} from '../../../engine/route'
import {StatusPath} from '../../../react/StatusPath'
import {isOnlyTasks} from '../../commands/isOnlyTasks'
import {useText, useTranslate, wordRefusals} from '../../i18n/translate'
import {PANE_STRINGS} from '../strings'
import type {Hindrance} from '../usePane'
import type {Controls} from './controls'

export function Path(props: Controls & {hindrance: Hindrance | undefined}): ReactNode {
  const {situation, actor, hindrance, pending, ask} = props
  const text = useText(PANE_STRINGS)
  const translate = useTranslate()
  const {workflow, position, round} = situation
  const reached = (position.place?.kind === 'stage' ? position.place : returnStage(situation)).index

  const explain = ({slug}: Place): string | undefined => {
    if (hindrance) return text(`hindrance.${hindrance}`)
    const refusals = obstacles(situation, {type: 'move', to: slug}, actor)
    return refusals.length === 0 || isOnlyTasks(refusals)
      ? undefined
      : wordRefusals(translate, refusals)
  }
  const isSkipped = (stage: Stage): boolean =>
    stage.index < reached ? round.skipped.has(stage.key) : !applies(situation, stage)

  return (
    <StatusPath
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
