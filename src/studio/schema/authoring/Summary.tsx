import {type ReactNode, useMemo} from 'react'
import type {PreviewProps} from 'sanity'

import {parseDefinition} from '../../../engine/definition/parseDefinition'
import {roleLabels} from '../../../engine/definition/roles'
import {
  findPlace,
  isConditional,
  type Place,
  type Workflow,
} from '../../../engine/definition/workflow'
import {isRecord} from '../../../engine/json'
import {Hint} from '../../../react/small'
import type {Text} from '../../../react/text'
import {useText} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {useFormValue} from '../../unstable'
import {documentTypeOf} from '../../workspace/scope'
import {usePluginWorkspace} from '../../workspace/workspace'
import {AUTHORING_STRINGS} from './strings'

/** A workflow in a few plain sentences. */
export function Summary({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const {list} = useFormats()
  const type =
    documentTypeOf(usePluginWorkspace(), workflow.documentType)?.title ?? workflow.documentType
  const {stages, reviewEdits, keepRecord, bypassRoles, unpublishRoles} = workflow
  const sentences = [
    text('summary.path', {type, stages: list(stages.map(({label}) => label))}),
    ...stages.map((stage) => {
      const rules = rulesOf(text, workflow, stage)
      return rules && text('summary.stage', {stage: stage.label, rules})
    }),
    text(reviewEdits ? 'summary.review-edits' : 'summary.free-edits'),
    bypassRoles.length > 0 && text('summary.bypass', {roles: roleLabels(workflow, bypassRoles)}),
    unpublishRoles.length > 0 &&
      text('summary.unpublish', {roles: roleLabels(workflow, unpublishRoles)}),
    keepRecord && text('summary.record'),
  ]
  return <Hint>{sentences.filter(Boolean).join(' ')}</Hint>
}

/** A stage or an off-ramp in its list, with its rules in place of its slug. */
export function PlacePreview(props: PreviewProps): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const stored = useFormValue([])
  const workflow = useMemo(() => draftWorkflow(stored), [stored])
  const place = workflow && findPlace(workflow, String(props.subtitle))
  return props.renderDefault({
    ...props,
    subtitle: place ? rulesOf(text, workflow, place) : undefined,
  })
}

/** A definition that is still being written may not have its type yet. */
function draftWorkflow(stored: unknown): Workflow | null {
  return parseDefinition(isRecord(stored) && {...stored, documentType: 'any'}).workflow
}

function rulesOf(text: Text<typeof AUTHORING_STRINGS>, workflow: Workflow, place: Place): string {
  const roles = (slugs: readonly string[]): {roles: string[]} => ({
    roles: roleLabels(workflow, slugs),
  })
  const stage = place.kind === 'stage' ? place : undefined
  const count = stage?.requiredApprovals ?? 0
  const approvals = count === 1 ? text('rule.approval') : text('rule.approvals', {count})
  const tasks =
    stage?.tasks.length === 1
      ? text('rule.task')
      : text('rule.tasks', {count: stage?.tasks.length ?? 0})
  return [
    stage && isConditional(stage) && text('rule.conditional'),
    place.allowedRoles.length > 0 && text('rule.entry', roles(place.allowedRoles)),
    stage?.tasks.length && (stage.gated ? text('rule.required', {tasks}) : tasks),
    count > 0 &&
      (stage?.approverRoles.length
        ? text('rule.by', {approvals, ...roles(stage.approverRoles)})
        : approvals),
    stage?.confirmEdits && text('rule.confirm'),
    stage?.lockEditing && text('rule.locked'),
    place.kind === 'offRamp' && place.unpublishOnEntry && text('rule.unpublishes'),
    place.publishable && text(stage?.autoPublish ? 'rule.auto-publishes' : 'rule.publishes'),
  ]
    .filter(Boolean)
    .join(', ')
}
