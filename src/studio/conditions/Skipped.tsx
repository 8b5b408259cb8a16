import type {ReactNode} from 'react'

import type {SkippedStage} from '../../engine/trail/entry'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {CONDITION_STRINGS} from './strings'
import {useConditionWords} from './useConditionWords'

/** Says why a move skipped a stage, by the condition of that time. */
export function Skipped({
  stage,
  workflowId,
}: {
  stage: SkippedStage
  workflowId?: string
}): ReactNode {
  const text = useText(CONDITION_STRINGS)
  const definitions = useFeed(usePluginWorkspace().definitions).value
  const definition = definitions?.all.find(({workflow}) => workflow?.id === workflowId)
  const need = {condition: stage.condition, onlyWhenChanged: stage.unchanged}
  const word = useConditionWords(definition?.types ?? [], [need])
  return <Hint>{text('condition.was-skipped', {stage: stage.label, when: word(need)})}</Hint>
}
