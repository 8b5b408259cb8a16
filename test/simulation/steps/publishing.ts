import type {Simulation} from '../Simulation'
import {requireReviewed} from '../statements/publishing'
import {pageOf} from '../statements/Witness'
import {DAY, HOUR} from '../VirtualTime'
import {pick, type Step, type Steps} from './step'

const action = (name: string, fields: object) => ({actionType: `sanity.action.${name}`, ...fields})
const idsOf = ({page}: Step) => ({publishedId: page, draftId: `drafts.${page}`})

export const publish = (simulation: Simulation, step: Step) =>
  simulation.witness.get(`drafts.${step.page}`) &&
  simulation.door(step, action('document.publish', idsOf(step)))

/** The release of that name which is still open. It is made if there is none. */
async function openRelease(simulation: Simulation, {on, dice, who}: Step): Promise<string> {
  const name = on === 'draft' ? pick(['spring', 'summer'], dice) : on
  if (!['active', 'scheduled', 'archived'].includes(simulation.release(name)?.state)) {
    simulation.releaseIds[name] = `${name}${simulation.releaseCount++}`
    await simulation.client({who}).releases.create({releaseId: simulation.releaseIds[name]})
  }
  return name
}

function versionsIn(simulation: Simulation, releaseId: string) {
  return simulation.lake.dataset
    .documents()
    .filter(({_id}) => _id.startsWith(`versions.${releaseId}.`))
}

/** Acts on a release that is in the given state. */
const onRelease =
  (state: string, take: (simulation: Simulation, step: Step, releaseId: string) => unknown) =>
  (simulation: Simulation, step: Step) => {
    const name = ['spring', 'summer'].find((one) => simulation.release(one)?.state === state)
    return name && take(simulation, step, simulation.releaseIds[name])
  }

/** Only someone who may takes a page down by the API: anyone else is rightly reported. */
const byApi = (name: string) => (simulation: Simulation, step: Step) => {
  const {witness} = simulation
  const drafts =
    name === 'delete' && witness.get(`drafts.${step.page}`) ? [`drafts.${step.page}`] : []
  const may = witness.rules.takeDown?.includes(`p${step.who}`) ?? true
  return (
    witness.get(step.page) &&
    simulation
      .client(may ? step : {who: 'ada'})
      .action(action(`document.${name}`, {...idsOf(step), includeDrafts: drafts}))
  )
}

export const PUBLISHING: Steps = {
  publish: [9, publish],
  unpublish: [
    1.5,
    (simulation, step) =>
      simulation.witness.get(step.page) &&
      simulation.door(step, action('document.unpublish', idsOf(step))),
  ],
  unpublishByApi: [1, byApi('unpublish')],
  deleteByApi: [0.4, byApi('delete')],
  unpublishAsItIsPublished: [
    0.7,
    (simulation, step) =>
      simulation.beforeNextPublish(() => byApi('unpublish')(simulation, {...step, who: 'ada'})),
  ],
  discard: [
    1.5,
    (simulation, step) => {
      const versionId = simulation.idOf(step)
      return (
        simulation.witness.get(versionId) &&
        simulation.door(step, action('document.version.discard', {versionId}))
      )
    },
  ],
  delete: [
    0.7,
    (simulation, step) => {
      const ids = simulation.witness.copiesOf(step.page).map(({_id}) => _id)
      const includeDrafts = ids.filter((id) => id !== step.page)
      return (
        ids.includes(step.page) &&
        simulation.door(step, action('document.delete', {publishedId: step.page, includeDrafts}))
      )
    },
  ],
  /** As Sanity 6's versions panel does, with any choice of the copies. */
  deleteByMutation: [
    0.7,
    (simulation, step) => {
      const chosen = simulation.witness
        .copiesOf(step.page)
        .filter((_, at) => (step.dice >> at) % 2 === 0)
      const deletes = chosen.map(({_id: id}) => ({delete: {id}}))
      return chosen.length > 0 && simulation.door(step, ...deletes)
    },
  ],
  /** A script that publishes every draft takes a record for one, and so does a script that clears them. */
  publishRecord: [
    0.4,
    (simulation, {page, dice}) => {
      const draftId = simulation.lake.dataset
        .documents()
        .find(({_id, documentId}) => _id.startsWith('drafts.workflow.') && documentId === page)?._id
      if (draftId && dice % 2 === 0 && simulation.isRecordWatched(page))
        return simulation.loseRecord(page, draftId, dice % 4 === 0)
      const ids = draftId && {draftId, publishedId: draftId.slice('drafts.'.length)}
      return ids && simulation.client({who: 'ada'}).action(action('document.publish', ids))
    },
  ],
  restore: [
    6,
    async (simulation, step) => {
      const {publishedId, draftId} = idsOf(step)
      if (simulation.witness.copiesOf(publishedId).length > 0) return false
      const url = `/data/history/production/documents/${publishedId}?lastRevision=true`
      const [last] = (await simulation.client(step).request({url})).documents
      if (!last) return false
      const {_updatedAt, ...content} = last
      const attributes = {...content, _id: draftId}
      await simulation.door(
        step,
        action('document.create', {publishedId, attributes, ifExists: 'fail'}),
        action('document.replaceDraft', {publishedId, attributes}),
      )
      simulation.records?.restored(publishedId, `p${step.who}`)
      return true
    },
  ],
  copyToRelease: [
    4,
    async (simulation, step) => {
      const base = simulation.copyOf({...step, on: 'draft'})
      const versionId = base && simulation.idOf({...step, on: await openRelease(simulation, step)})
      if (!base || simulation.witness.get(versionId)) return false
      if (simulation.witness.get(`_.releases.${versionId.split('.')[1]}`).state !== 'active')
        return false
      return simulation.door(
        step,
        action('document.version.create', {publishedId: step.page, versionId, baseId: base._id}),
      )
    },
  ],
  copyToDrafts: [
    2,
    async (simulation, step) => {
      const {publishedId, draftId} = idsOf(step)
      const version = simulation.witness
        .copiesOf(publishedId)
        .find(({_id, _system}) => _id.startsWith('versions.') && !_system)
      const discard = simulation.witness.get(draftId) ? [action('document.discard', {draftId})] : []
      const create = action('document.version.create', {
        publishedId,
        versionId: draftId,
        baseId: version?._id,
      })
      return version && simulation.door(step, ...discard, create)
    },
  ],
  unpublishInRelease: [
    1,
    async (simulation, step) => {
      if (!simulation.witness.get(step.page)) return false
      const on = await openRelease(simulation, step)
      const versionId = simulation.idOf({...step, on})
      if (simulation.witness.get(versionId) || simulation.release(on).state !== 'active')
        return false
      return simulation.door(
        step,
        action('document.version.unpublish', {publishedId: step.page, versionId}),
      )
    },
  ],
  runRelease: [
    3,
    onRelease('active', (simulation, step, releaseId) =>
      simulation.door(step, action('release.publish', {releaseId})),
    ),
  ],
  schedule: [
    2,
    onRelease('active', async (simulation, step, releaseId) => {
      const publishAt = new Date(Date.now() + pick([HOUR, DAY, 9 * DAY], step.dice)).toISOString()
      await simulation.door(step, action('release.schedule', {releaseId, publishAt}))
      for (const version of simulation.cheat ? [] : versionsIn(simulation, releaseId))
        if (!version._system) requireReviewed(simulation.witness, version)
    }),
  ],
  unschedule: [
    0.7,
    onRelease('scheduled', (simulation, step, releaseId) =>
      simulation.door(step, action('release.unschedule', {releaseId})),
    ),
  ],
  archive: [
    0.7,
    onRelease('active', (simulation, step, releaseId) =>
      simulation.door(step, action('release.archive', {releaseId})),
    ),
  ],
  unarchive: [
    3,
    onRelease('archived', (simulation, step, releaseId) =>
      simulation.door(step, action('release.unarchive', {releaseId})),
    ),
  ],
  revert: [
    2,
    onRelease('published', async (simulation, step, releaseId) => {
      const {changes, timestamp} = simulation.lake.dataset.history.commits.findLast((commit) =>
        commit.changes.some(
          ({id, after}) => id === `_.releases.${releaseId}` && after.state === 'published',
        ),
      )
      if (Date.now() - Date.parse(timestamp) > simulation.setup.retention.days * DAY) return false
      const on = await openRelease(simulation, {...step, on: releaseId.replace(/\d+$/, '')})
      for (const {id: page, before, after} of changes.filter(
        ({id}) => id === pageOf(id) && !id.startsWith('_'),
      )) {
        const document = {
          ...(before ?? {...after, _system: {delete: true}}),
          _id: simulation.idOf({page, on}),
        }
        await simulation.door(
          step,
          action('document.version.create', {publishedId: page, document}),
        )
        if (before)
          await simulation.command({...step, page, on}, {type: 'overwrite', reason: 'Reverting'})
      }
      return simulation.door(
        step,
        action('release.publish', {releaseId: simulation.releaseIds[on]}),
      )
    }),
  ],
}
