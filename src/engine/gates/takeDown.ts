import {type Actor, isAdmitted, roleLabels} from '../definition/roles'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {openRequest} from '../trail/attention'
import type {TrailEntry} from '../trail/entry'

/** Only a workflow's `unpublishRoles` remove a live copy, if it names any. */
export function takeDownGate({workflow, live}: Situation, actor: Actor): Refusal[] {
  if (!live || isAdmitted(workflow, actor, workflow.unpublishRoles)) return []
  return [refusal('role-to-unpublish', {roles: roleLabels(workflow, workflow.unpublishRoles)})]
}

/** The request to take the live copy down, while there is one. */
export function takeDownRequest({trail, live}: Situation): TrailEntry | undefined {
  return live ? openRequest(trail.entries) : undefined
}
