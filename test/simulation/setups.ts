import type {Member} from '../../dev-studio/lake'
import {offRamp, publishable, role, stage, starter} from '../support/definitions'

export const TEAM: readonly Member[] = [
  {key: 'ada', id: 'pada', name: 'Ada', role: 'administrator'},
  {key: 'eddie', id: 'peddie', name: 'Eddie', role: 'editor'},
  {key: 'erin', id: 'perin', name: 'Erin', role: 'editor'},
  {key: 'cora', id: 'pcora', name: 'Cora', role: 'contributor'},
  {key: 'carl', id: 'pcarl', name: 'Carl', role: 'contributor'},
]
export const GUEST = {_key: 'gail', name: 'Gail', email: 'gail@example.org'}
/** A guest with a member's address. */
const CARL = {_key: 'carl', name: 'Mr Carl', email: 'Carl@Example.com'}
export const PAGES = ['home', 'about']
export const RELEASES = ['spring', 'summer']

const WORKFLOWS = {
  simple: () => starter('simple'),
  newsroom: () => starter('newsroom'),
  /** What the starters lack: a condition, links, and approvals in the stage that publishes. */
  legal({fromEach, isGuestAMember}: Setup) {
    const stored = starter('simple', {unpublishRoles: ['administrator']})
    const lawyer = role('lawyer', {
      members: ['perin'],
      approveByLink: true,
      guests: [GUEST, ...(isGuestAMember ? [CARL] : [])],
    })
    return {
      ...stored,
      roles: [...stored.roles, lawyer],
      stages: [
        stage('draft'),
        stage('legal', {
          condition: 'risky == true',
          requiredApprovals: 1,
          approverRoles: ['lawyer'],
        }),
        publishable('approved', {
          requiredApprovals: 1,
          approverRoles: ['reviewer', 'lawyer'],
          approvalFromEach: fromEach,
        }),
      ],
      offRamps: [offRamp('pulled', {unpublishOnEntry: true, allowedRoles: ['administrator']})],
    }
  },
}

/** Every 24 seeds in a row go through each workflow with and without a record and a publisher, on both plans. */
export function setupOf(seed: number) {
  const names = Object.keys(WORKFLOWS)
  const bit = (at: number) => ((Math.floor(seed / names.length) >> at) & 1) === 0
  return {
    workflow: names[seed % names.length],
    autoPublish: bit(0),
    keepRecord: bit(1),
    trimTrail: seed % 29 !== 1 && seed % 29 < 20,
    retention: {days: bit(2) ? 3 : 90, expired: seed % 5 === 4 ? 'dropped' : 'squashed'},
    hasTasks: seed % 7 < 4,
    fromEach: seed % 13 < 6,
    isGuestAMember: seed % 17 < 8,
    gatesComments: seed % 19 < 8,
    /** Otherwise the notifier, the publisher and the review page are wired together by hand. */
    isOneServer: seed % 23 < 16,
    /** Six working days a week, live pages that come up for review, deadlines and absences. */
    plans: seed % 31 > 7 && seed % 31 < 20,
    /** The page `about` is of a second type, which begins without the field that the condition tests. */
    hasTwoTypes: seed % 120 >= 48 && seed % 120 < 72,
    /** The two pages refer to each other, so each is the other's part. */
    hasParts: seed % 240 >= 120 && seed % 240 < 180,
    batchAfter: seed % 11 < 4 ? 1 : undefined,
  }
}

export type Setup = ReturnType<typeof setupOf>

export const typeOf = ({hasTwoTypes}: Setup, id: string) =>
  hasTwoTypes && id.endsWith('about') ? 'page' : 'article'

export function definitionOf(setup: Setup) {
  const {workflow, autoPublish, keepRecord, trimTrail, gatesComments} = setup
  const stored = WORKFLOWS[workflow](setup)
  const comments = {requireResolvedComments: gatesComments, gatingOverrideRoles: ['administrator']}
  const stages = stored.stages.map((stage) => ({
    ...stage,
    ...(stage.requiredApprovals && comments),
    ...(stage.enablePublishing && {autoPublish}),
  }))
  const time = setup.plans && {
    workingDays: {timeZone: 'UTC', weekdays: ['mon', 'tue', 'wed', 'thu', 'fri', 'sat']},
    reviewEveryDays: keepRecord ? 30 : undefined,
  }
  const types = setup.hasTwoTypes && {additionalTypes: ['page']}
  return {...stored, ...time, ...types, _id: 'workflow', keepRecord, trimTrail, stages}
}
