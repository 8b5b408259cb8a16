import {type Actor, isAdmitted, roleLabels} from '../definition/roles'
import {type Refusal, refusal} from '../refusal'
import type {Situation} from '../situation'
import {openRequest} from '../trail/attention'
import type {TrailEntry} from '../trail/entry'
import {hasEntry} from '../trail/trail'

/** Only a workflow's `unpublishRoles` remove a live copy, if it names any. */
export function takeDownGate({workflow, live}: Situation, actor: Actor): Refusal[] {
  if (!live || isAdmitted(workflow, actor, workflow.unpublishRoles)) return []
  return [refusal('role-to-unpublish', {roles: roleLabels(workflow, workflow.unpublishRoles)})]
}

/** The request to take the live copy down, while there is one. */
export function takeDownRequest({trail, live}: Situation): TrailEntry | undefined {
  return live ? openRequest(trail.entries) : undefined
}

/** A request that only this copy holds is dropped by whoever made it, or by someone who could answer it. */
export function requestGate(situation: Situation, actor: Actor): Refusal[] {
  const {workflow, live} = situation
  const request = takeDownRequest(situation)
  const isSafe = !request || hasEntry(live, request) || request.completedBy.userId === actor.id
  return isSafe || isAdmitted(workflow, actor, workflow.unpublishRoles)
    ? []
    : [refusal('request-open', {roles: roleLabels(workflow, workflow.unpublishRoles)})]
}
