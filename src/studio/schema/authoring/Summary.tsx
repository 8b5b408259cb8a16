import {Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {type PreviewProps, useCurrentLocale, useFormValue} from 'sanity'
import {styled} from 'styled-components'

import {parseDefinition} from '../../../engine/definition/parseDefinition'
import {roleLabels} from '../../../engine/definition/roles'
import {
  checksLivePages,
  findPlace,
  placesOf,
  type Workflow,
} from '../../../engine/definition/workflow'
import {isRecord} from '../../../engine/json'
import {Hint} from '../../../react/small'
import {useConditionWords} from '../../conditions/useConditionWords'
import {useText} from '../../i18n/translate'
import {typeTitleOf} from '../../workspace/scope'
import {usePluginWorkspace} from '../../workspace/workspace'
import {SUMMARY_STRINGS} from './strings'
import {usePlaceRules} from './usePlaceRules'
import {weekdayChoices} from './weekdayChoices'

const Bullets = styled.ul`
  display: grid;
  gap: 4px;
  margin: 0;
  padding-inline-start: 1.3em;
  overflow-wrap: anywhere;
`

/** A workflow's rules, as a list of plain sentences. */
export function Summary({workflow}: {workflow: Workflow}): ReactNode {
  const {types, filter, stages, bypassRoles, unpublishRoles, keepRecord} = workflow
  const text = useText(SUMMARY_STRINGS)
  const workspace = usePluginWorkspace()
  const type = {all: types.map((name) => typeTitleOf(workspace, name))}
  const word = useConditionWords(types, [{condition: filter}])
  const rulesOf = usePlaceRules(workflow, placesOf(workflow))
  const places = placesOf(workflow).filter(rulesOf)
  const timeRules = useTimeRules(workflow)
  const rules = [
    text(workflow.reviewEdits ? 'summary.review-edits' : 'summary.free-edits'),
    workflow.forwardOnly && text('summary.forward-only'),
    bypassRoles.length > 0 && text('summary.bypass', {roles: roleLabels(workflow, bypassRoles)}),
    unpublishRoles.length > 0 &&
      text('summary.unpublish', {roles: roleLabels(workflow, unpublishRoles)}),
    keepRecord && text('summary.record'),
    keepRecord && workflow.trimTrail && text('summary.trim'),
    ...timeRules,
  ].flatMap((rule) => rule || [])
  return (
    <Stack gap={4}>
      <Text size={1}>
        {text('summary.path', {type, stages: {all: stages.map(({label}) => label)}})}
      </Text>
      <Hint>
        <Bullets>
          {filter && <li>{text('summary.filter', {when: word({condition: filter})})}</li>}
          {places.map((place) => (
            <li key={place.key}>
              <strong>{text('summary.place', {place: place.label})}</strong> {rulesOf(place)}
            </li>
          ))}
          {rules.map((rule) => (
            <li key={rule}>{rule}</li>
          ))}
        </Bullets>
      </Hint>
    </Stack>
  )
}

function useTimeRules(workflow: Workflow): string[] {
  const {workingDays, reviewEveryDays: count = 0, ownerRoles} = workflow
  const text = useText(SUMMARY_STRINGS)
  const locale = useCurrentLocale().id
  const rules: string[] = []
  if (workingDays) {
    const {timeZone, weekdays, holidays} = workingDays
    const all = weekdayChoices(locale)
      .filter(({value}) => weekdays.some((day) => day === value))
      .map(({title}) => title)
    const week = text('summary.working-days', {days: {all}, zone: timeZone.replaceAll('_', ' ')})
    const off = holidays.length > 0 && text('summary.holidays', {count: holidays.length})
    rules.push(off ? `${week} ${off}` : week)
  }
  if (checksLivePages(workflow)) {
    const roles = roleLabels(workflow, ownerRoles)
    rules.push(text(roles.length > 0 ? 'summary.checks-by' : 'summary.checks', {count, roles}))
  }
  return rules
}

/** A stage or an off-ramp in its list, with its rules in place of its slug. */
export function PlacePreview(props: PreviewProps): ReactNode {
  const stored = useFormValue([])
  const workflow = useMemo(() => draftWorkflow(stored), [stored])
  const place = workflow && findPlace(workflow, String(props.subtitle))
  const rulesOf = usePlaceRules(workflow, place ? [place] : [])
  return props.renderDefault({...props, subtitle: place ? rulesOf(place) : undefined})
}

/** A definition that is still being written may not have its type yet. */
function draftWorkflow(stored: unknown): Workflow | null {
  return parseDefinition(
    isRecord(stored) && {...stored, documentType: stored.documentType || 'any'},
  ).workflow
}
