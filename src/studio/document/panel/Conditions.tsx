import type {ReactNode} from 'react'

import {canBeSkipped, type Workflow} from '../../../engine/definition/workflow'
import {Hint} from '../../../react/small'
import {CONDITION_STRINGS} from '../../conditions/strings'
import {useConditionWords} from '../../conditions/useConditionWords'
import {useText} from '../../i18n/translate'
import {Section} from './Section'

/** Says why the path has, or skips, each stage that not every document needs. */
export default function Conditions({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(CONDITION_STRINGS)
  const stages = workflow.stages.filter(canBeSkipped)
  const word = useConditionWords(workflow.types, stages)
  return (
    <Section title={text('condition.stages')}>
      {stages.map((stage) => (
        <Hint key={stage.key}>
          {text('condition.needed', {stage: stage.label, when: word(stage)})}
        </Hint>
      ))}
      {workflow.isShared && <Hint>{text('condition.in-doubt')}</Hint>}
    </Section>
  )
}
