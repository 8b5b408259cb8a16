import {Box, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useId} from 'react'
import {styled} from 'styled-components'

import {assigneesOf, assignmentsFor} from '../../../engine/content/assignments'
import {assignableRoles} from '../../../engine/definition/checkWorkflow'
import {eligibleFor} from '../../../engine/definition/roles'
import type {Role} from '../../../engine/definition/workflow'
import {Hint} from '../../../react/small'
import {useText} from '../../i18n/translate'
import {AssignToMe, PersonPicker, type PersonPickerProps} from '../../people/PersonPicker'
import {PEOPLE_STRINGS} from '../../people/strings'
import {usePeople} from '../../people/usePeople'
import {usePresence} from '../../people/usePresence'
import {scopeOf} from '../../workspace/scope'
import {usePluginWorkspace} from '../../workspace/workspace'
import {AssignmentExtras} from './AssignmentExtras'
import type {Controls} from './controls'
import {Section} from './Section'
import {PANEL_STRINGS} from './strings'

const STRINGS = {...PANEL_STRINGS, ...PEOPLE_STRINGS}

const Columns = styled.div`
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(170px, 100%), 1fr));
  gap: 8px 16px;
  margin-top: -8px;
  align-items: start;
`

export function Assignments(controls: Controls): ReactNode {
  const {workflow, document, position} = controls.situation
  const scope = scopeOf(usePluginWorkspace(), document._type)
  const isShown = scope.mode === 'workflow' && scope.showsAssignments && workflow.roles.length > 0
  return isShown && position.state !== 'stranded' && <Roles {...controls} />
}

function Roles(controls: Controls): ReactNode {
  const text = useText(STRINGS)
  const people = usePeople()
  return (
    <Section title={text('panel.assignments')}>
      <Columns>
        {assignableRoles(controls.situation.workflow).map((role) => (
          <Assignment controls={controls} key={role.slug} workflowRole={role} />
        ))}
      </Columns>
      {people.state === 'failed' && <Hint>{text('people.failed')}</Hint>}
    </Section>
  )
}

function Assignment({
  controls,
  workflowRole: role,
}: {
  controls: Controls
  workflowRole: Role
}): ReactNode {
  const {situation} = controls
  const {pending, ask} = controls.queue
  const disabled = controls.readOnlyReason !== undefined
  const id = useId()
  const {value: people = []} = usePeople()
  const [item] = assignmentsFor(situation.document, role.slug)
  const asked = pending.findLast(
    (command) => command.type === 'assign' && command.role === role.slug,
  )
  const picker: PersonPickerProps = {
    id,
    label: role.label,
    value: asked?.type === 'assign' ? asked.userId : assigneesOf(situation.document, role.slug)[0],
    candidates: eligibleFor(people, situation.workflow, role.slug),
    disabled,
    onChange: (userId) => ask({type: 'assign', role: role.slug, userId}),
  }
  const absence = usePresence().wordAbsence(picker.value ?? '')
  return (
    <Stack>
      <Flex align="center" justify="space-between" style={{minHeight: 25}}>
        <Text as="label" htmlFor={id} size={1}>
          {role.label}
        </Text>
        <AssignToMe {...picker} />
      </Flex>
      <PersonPicker {...picker} />
      {absence && (
        <Box paddingBottom={1} paddingTop={3}>
          <Hint>{absence}</Hint>
        </Box>
      )}
      {item && <AssignmentExtras item={item} readOnly={disabled} />}
    </Stack>
  )
}
