import {publishWorkflowDocuments} from 'sanity-plugin-workflows/engine'

import {lookUp} from '../../../src/engine/lookUp'
import {commandForPart, purposeOf} from '../../../src/engine/questions/parts'
import {nextStep} from '../../../src/engine/questions/steps'
import {fetchParts} from '../../../src/store/parts/fetchParts'
import {backendOf} from '../../../src/store/situation/backend'
import {PAGES, TEAM} from '../setups'
import type {Simulation} from '../Simulation'
import {pageOf} from '../statements/Witness'
import {doTasks, type} from './editing'
import {pick, type Step, type Steps} from './step'

/** Somebody gives a command for a page, with every part ticked that can go along. */
async function actTogether(simulation: Simulation, step: Step): Promise<string | false> {
  const {witness, lake} = simulation
  if (!simulation.copyOf(step)) return false
  for (const page of PAGES) await doTasks(simulation, {...step, page})
  const backend = backendOf(simulation.client({who: 'ada'}))
  const subject = {document: simulation.copyOf(step), live: witness.get(step.page)}
  const {situation} = lookUp(await backend.definitions(), subject)
  const parts = await fetchParts(backend, subject.document)

  const from = TEAM.findIndex(({key}) => key === step.who)
  for (const {key: who} of [...TEAM.slice(from), ...TEAM.slice(0, from)]) {
    const member = lake.project.members.find(({key}) => key === who)
    if (!member || !situation) continue
    const actor = {id: member.id, projectRoles: [member.role]}
    const command =
      step.dice % 9 === 0 ? {type: 'requestChanges'} : nextStep(situation, actor)?.command
    const purpose = command && purposeOf(situation, command, actor)
    const together = {sentWith: step.page, reason: 'Because'}
    if (!purpose || !(await simulation.command({...step, who}, {...command, ...together}))) continue
    for (const {document, lookup} of parts) {
      const along = lookup.situation && commandForPart(purpose, lookup.situation, actor)
      const part = {...step, who, page: pageOf(document._id)}
      if (along && (await simulation.command(part, {...along.command, ...together})))
        simulation.count('part taken along')
    }
    return `${who}: ${purpose}`
  }
  return false
}

async function writeBoth(simulation: Simulation, step: Step): Promise<unknown> {
  const inDrafts = {...step, on: 'draft'}
  for (const page of PAGES)
    await type(simulation, {...inDrafts, page}, {title: `Title${step.dice}`})
  return actTogether(simulation, inDrafts)
}

async function publishTogether(simulation: Simulation, step: Step): Promise<unknown> {
  const {witness} = simulation
  await actTogether(simulation, {...step, on: 'draft'})
  const revisions = () => PAGES.map((page) => witness.get(page)?._rev)
  const before = revisions()
  const documents = PAGES.map((documentId) => ({
    documentId,
    documentType: simulation.typeOf(documentId),
  }))
  try {
    await publishWorkflowDocuments({client: simulation.client(step), documents})
  } catch (error) {
    witness.require(String(revisions()) === String(before), 'torn', 'a refused publish wrote')
    throw error
  }
  witness.require(new Set(revisions()).size === 1, 'torn', 'the pages went live apart')
  simulation.count('published together')
  return true
}

/** A reviewer opens a page's link, leaves its parts ticked, and approves. */
async function followLinkWithParts(simulation: Simulation, {page, dice}: Step): Promise<unknown> {
  const {server} = simulation
  const who = pick(['guest', 'perin'], dice)
  const url = server.links.get(`${page} ${who}`)
  if (!url || server.downSince !== undefined) return false
  const shown = await (await server.open(url)).text()
  const parts = [...shown.matchAll(/name="part" value="([^"]*)"/g)].map(([, seen]) => seen)
  const command = {type: 'approve', ...(parts.length > 0 && {sentWith: page})}
  const answering = () => server.answer(url, 'approve', parts)
  const {status} = await simulation.watching(who, command, answering, 1 + parts.length)
  if (status >= 500) throw new Error('The review page failed')
  if (parts.length > 0) simulation.count('part answered by link')
  return `${who}: ${status}, with ${parts.length}`
}

/** Where the two pages refer to each other. */
export const WITH_PARTS: Steps = {
  writeBoth: [12, writeBoth],
  actTogether: [20, actTogether],
  publishTogether: [15, publishTogether],
  followLinkWithParts: [8, followLinkWithParts],
}
