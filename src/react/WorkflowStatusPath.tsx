import {Skeleton, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'

import {parseDefinition} from '../engine/definition/parseDefinition'
import {
  type DefinitionItem,
  findWorkflowTransitionTarget,
  flattenDefinition,
} from '../engine/definition/storedDefinition'
import {findPlace, type Place} from '../engine/definition/workflow'
import {StatusPath} from './StatusPath'
import {usePieceText} from './usePieceText'
import {Themed} from './Themed'

export interface WorkflowStatusPathProps {
  /** A definition, as stored or as `fetchWorkflowDefinition` returns it. */
  workflow:
    {readonly stages?: readonly object[]; readonly offRamps?: readonly object[]} | null | undefined
  /** A slug. Without one, the first stage is current. */
  currentStatus?: string | null
  disabled?: boolean
  loading?: boolean
  size?: 'default' | 'compact'
  onSelectStage?: (stage: DefinitionItem) => void
  onSelectOffRamp?: (offRamp: DefinitionItem) => void
}

/** Draws a workflow's stages and off-ramps. It applies no rules, and needs no Studio. */
export function WorkflowStatusPath(props: WorkflowStatusPathProps): ReactNode {
  return (
    <Themed>
      <Path {...props} />
    </Themed>
  )
}

function Path(props: WorkflowStatusPathProps): ReactNode {
  const {workflow: definition, currentStatus, disabled, loading, size} = props
  const text = usePieceText()
  // Drawing a path needs no document type, so a definition may leave it out.
  const {workflow, problems, stored} = useMemo(
    () => parseDefinition({...definition, documentType: 'document'}),
    [definition],
  )

  if (loading) {
    return (
      <Skeleton
        as="output"
        animated
        aria-label={text('path.loading')}
        radius={3}
        style={{display: 'block', height: 28}}
      />
    )
  }
  if (!definition) return null
  if (!workflow) return <Text size={1}>{problems.find(({fatal}) => fatal)?.message}</Text>

  const select = (place: Place): void => {
    const item = findWorkflowTransitionTarget(flattenDefinition(stored), place.slug)
    const handler = place.kind === 'stage' ? props.onSelectStage : props.onSelectOffRamp
    if (item) handler?.(item)
  }
  const interactive = !disabled && (props.onSelectStage ?? props.onSelectOffRamp)
  return (
    <StatusPath
      workflow={workflow}
      current={currentStatus ? findPlace(workflow, currentStatus) : workflow.stages[0]}
      compact={size === 'compact'}
      onSelect={interactive ? select : undefined}
    />
  )
}
