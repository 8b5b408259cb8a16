import type {SanityClient} from '@sanity/client'
import {distance} from 'fastest-levenshtein'
import {evaluateSync, parse} from 'groq-js'

import type {ContentDocument} from '../../engine/content/document'
import {rolesAskedIn} from '../../engine/definition/checkWorkflow'
import {shortageOf} from '../../engine/definition/quorum'
import {isSameRole} from '../../engine/definition/roleName'
import {canEdit, guestsOf, holdsRole} from '../../engine/definition/roles'
import {VOCABULARIES, typesOf} from '../../engine/definition/vocabulary'
import {gatesComments, type Workflow} from '../../engine/definition/workflow'
import {recordsOf, textsOf} from '../../engine/json'
import {isPublicDataset} from '../../store/api/isPublicDataset'
import {fetchMembers} from '../../store/people/people'
import {RECORD_TYPE, recordIdOf} from '../../store/record/record'
import {findAddon, hasCommentsFeature, hasTasksFeature} from '../../store/tasks/addon'
import {checkServer} from './checkServer'
import {checkAddresses, checkHistory} from './checkService'
import {attempt, type Finding} from './finding'

const OPTIONS = {perspective: 'raw', tag: 'workflows.doctor'} as const

type Check = (client: SanityClient, workflows: readonly Workflow[]) => Promise<Finding[]>

/** How sound definitions fit a project and its dataset. It only reads. */
export async function checkProject(
  client: SanityClient,
  workflows: readonly Workflow[],
): Promise<Finding[]> {
  const checks = {
    Types: checkTypes,
    Roles: checkRoles,
    Grants: checkGrants,
    Tasks: checkTasks,
    Comments: checkComments,
    Dataset: checkDataset,
    Email: checkAddresses,
    History: checkHistory,
    Server: checkServer,
  }
  const findings = Object.entries(checks).map(([about, check]) =>
    attempt(about, () => check(client, workflows)),
  )
  return (await Promise.all(findings)).flat()
}

function orElse(findings: Finding[], about: string, message: string): Finding[] {
  return findings.length > 0 ? findings : [{level: 'ok', about, message}]
}

/** The API does not know a Studio's schema, so a type is known by its documents. */
const checkTypes: Check = async (client, workflows) => {
  const findings: Finding[] = []
  let known: string[] | undefined
  for (const type of typesOf(workflows)) {
    if (await client.fetch('defined(*[_type == $type][0]._id)', {type}, OPTIONS)) continue
    known ??= await client.fetch<string[]>('array::unique(*[]._type)', {}, OPTIONS)
    const meant = known.find((name) => distance(name.toLowerCase(), type.toLowerCase()) <= 2)
    findings.push({
      level: meant ? 'error' : 'warning',
      about: 'Types',
      message: `No document has the type "${type}".`,
      remedy: meant
        ? `If "${meant}" is meant, correct the workflow's document type.`
        : 'Check its spelling against your schema.',
    })
  }
  return orElse(findings, 'Types', 'Each workflow has documents of its type.')
}

const checkRoles: Check = async (client, workflows) => {
  const members = (await fetchMembers(client)).filter(canEdit)
  const remedy = 'Add a project role or a member to the role, in the definition.'
  const findings = workflows.flatMap((workflow) => {
    const asked = rolesAskedIn(workflow).filter(([, path]) => path.at(-1) !== 'assigneeRole')
    const unheld = workflow.roles
      .filter((role) => asked.some(([slug]) => isSameRole(slug, role.slug)))
      .filter(
        (role) =>
          !role.attribute &&
          ![...members, ...guestsOf(workflow)].some((member) => holdsRole(member, role)),
      )
      .map(({label}) => `Nobody who can edit holds ${label}`)
    const short = workflow.stages
      .filter((stage) => shortageOf(workflow, stage, members))
      .map(({label}) => `Too few people can give the approvals of ${label}`)
    return [...unheld, ...short].map((fault): Finding => ({
      level: 'error',
      about: 'Roles',
      message: `${fault}, in "${workflow.title}".`,
      remedy,
    }))
  })
  return orElse(findings, 'Roles', 'Someone holds each role that a gate asks for.')
}

/** Each project role has a system document with its grants, which Studio reads too. */
const checkGrants: Check = async (client, workflows) => {
  const groups = await client.fetch<unknown>(
    '*[_type == "system.group" && count(members) > 0]{_id, grants}',
    {},
    OPTIONS,
  )
  if (recordsOf(groups).length === 0) {
    return [
      {
        level: 'warning',
        about: 'Grants',
        message: "This token cannot see the roles' grants.",
        remedy: "Run this with an administrator's token.",
      },
    ]
  }
  const findings = recordsOf(groups).flatMap(({_id, grants}) => {
    const may = (permission: string, document: ContentDocument): boolean =>
      recordsOf(grants).some(
        ({filter, permissions}) =>
          textsOf(permissions).includes(permission) && matches(String(filter), document),
      )
    return workflows.flatMap((workflow) => {
      const edited = workflow.types.find((_type) => may('update', {_id: 'drafts.any', _type}))
      return (edited ? needsOf(workflow) : [])
        .filter(([permission, document]) => !may(permission, document))
        .map(([permission, {_type}]): Finding => ({
          level: 'error',
          about: 'Grants',
          message: `The role ${String(_id).split('.').at(-1)} can edit "${edited}", and cannot ${permission} "${_type}".`,
          remedy: `Let that role ${permission} documents of the type "${_type}".`,
        }))
    })
  })
  return orElse(findings, 'Grants', 'Every role that edits has what its workflows need.')
}

function needsOf({id, vocabulary, keepRecord}: Workflow): [permission: string, ContentDocument][] {
  const record = {_id: recordIdOf('any'), _type: RECORD_TYPE}
  const onRecord = (keepRecord ? ['read', 'create', 'update'] : []).map(
    (permission): [string, ContentDocument] => [permission, record],
  )
  return [['read', {_id: id, _type: VOCABULARIES[vocabulary].definition}], ...onRecord]
}

function matches(filter: string, document: ContentDocument): boolean {
  return evaluateSync(parse(filter), {root: document}).data === true
}

const checkTasks: Check = async (client, workflows) => {
  const about = 'Tasks'
  if (workflows.every(({stages}) => stages.every(({tasks}) => tasks.length === 0))) {
    return [{level: 'ok', about, message: 'No workflow has any.'}]
  }
  if (!(await hasTasksFeature(client))) {
    return [
      {
        level: 'warning',
        about,
        message: 'The plan has no Tasks, so they are a checklist in the form.',
        remedy: 'None is needed: a checklist holds a gate in the same way.',
      },
    ]
  }
  const message = (await findAddon(client))
    ? 'Their dataset exists.'
    : 'Their dataset will be created with the first task.'
  return [{level: 'ok', about, message}]
}

const checkComments: Check = async (client, workflows) => {
  const gated = workflows.filter(gatesComments)
  if (gated.length === 0 || (await hasCommentsFeature(client))) return []
  return gated.map(({title}) => ({
    level: 'error',
    about: 'Comments',
    message: `The plan has no comments, so a stage of "${title}" that waits for them stays shut.`,
    remedy: 'Turn off "Require resolved comments" in its stages.',
  }))
}

const checkDataset: Check = async (client, workflows) => {
  const about = 'Dataset'
  if (!(await isPublicDataset(client))) return [{level: 'ok', about, message: 'It is private.'}]
  if (workflows.every(({keepRecord}) => keepRecord))
    return [{level: 'ok', about, message: 'It is public. Reasons are kept in private records.'}]
  return [
    {
      level: 'warning',
      about,
      message: "It is public, and so is each published document's trail, with its reasons.",
      remedy: 'Turn on "Keep a private record" in each workflow, or make the dataset private.',
    },
  ]
}
