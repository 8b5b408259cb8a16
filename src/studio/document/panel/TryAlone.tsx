import {Box} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import {useCurrentUser} from 'sanity'
import {IntentLink} from 'sanity/router'

import {canPublish, mayReview} from '../../../engine/definition/roles'
import {VOCABULARIES} from '../../../engine/definition/vocabulary'
import type {Stage} from '../../../engine/definition/workflow'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {mayEditDefinitions} from '../../options'
import {usePluginWorkspace} from '../../workspace/workspace'
import type {Controls} from './controls'
import {PANEL_STRINGS} from './strings'

/** For this long, whoever uses a workflow may well be trying it out. */
const NEW_FOR_MS = 24 * 60 * 60 * 1000

interface TryAloneProps {
  controls: Controls
  stage: Stage
  /** Nobody else could approve, or the person has opened the details. */
  isCalledFor: boolean
}

/**
 * Shows a submitter who may edit the workflow how to approve their own work. A team that has settled
 * in is not invited to weaken its review each time that someone submits a document.
 */
export default function TryAlone({controls, stage, isCalledFor}: TryAloneProps): ReactNode {
  const {situation, actor} = controls
  const {workflow} = situation
  const text = useText(PANEL_STRINGS)
  const mayEdit = mayEditDefinitions(usePluginWorkspace().options, useCurrentUser())
  const [now] = useState(Date.now)
  const isNew = now - Date.parse(workflow.createdAt ?? '') < NEW_FOR_MS
  const wouldHelp = stage.requiredApprovals === 1 && mayReview(workflow, stage, actor)
  if (!(isCalledFor || isNew) || !mayEdit || !canPublish(actor) || !wouldHelp) return null

  const params = {
    id: workflow.id,
    type: VOCABULARIES[workflow.vocabulary].definition,
    mode: 'structure',
    path: `stages[_key==${JSON.stringify(stage.key)}].allowSelfApproval`,
  }
  return (
    <Box padding={1} paddingBottom={2} style={{flexBasis: '100%'}}>
      <Hint>
        {text('panel.try-alone', {stage: stage.label})}{' '}
        <IntentLink intent="edit" params={params}>
          {text('panel.open-workflow')}
        </IntentLink>
      </Hint>
    </Box>
  )
}
