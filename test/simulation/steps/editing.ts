import {lookUp} from '../../../src/engine/lookUp'
import {nextStep} from '../../../src/engine/questions/steps'
import {withFacts} from '../../../src/engine/situation'
import {backendOf} from '../../../src/store/situation/backend'
import {PAGES, TEAM} from '../setups'
import type {Simulation} from '../Simulation'
import {trailOf} from '../statements/Witness'
import {pick, type Step, type Steps} from './step'

const reason = 'Because'

/** As Studio's form does it: the first keystroke makes the draft. */
export async function type(simulation: Simulation, step: Step, fields: object): Promise<void> {
  const {witness} = simulation
  const [_id, copy] = [simulation.idOf(step), simulation.copyOf(step)]
  if (!copy && step.on !== 'draft') return
  const {offRamp, stage} = witness.observed(copy)
  const lock = offRamp === undefined ? witness.rules.stages[stage].lock : undefined
  if (lock && !lock.includes(`p${step.who}`)) return
  const blank = {
    _type: simulation.typeOf(step.page),
    title: 'New',
    ...(simulation.typeOf(step.page) === 'article' && {risky: false}),
    section: 'news',
    price: 100,
    teaser: 'Read on',
    ...(simulation.setup.hasParts && {
      other: {_ref: PAGES.find((page) => page !== step.page), _weak: true},
    }),
  }
  const {_updatedAt, ...content} = copy ?? blank
  await simulation
    .client(step)
    .transaction()
    .createIfNotExists({...content, _id})
    .patch(_id, {set: fields})
    .commit()
}

export async function doTasks(simulation: Simulation, step: Step): Promise<void> {
  const {witness, lake, setup} = simulation
  const stage = witness.stageAt(witness.observed(simulation.copyOf(step)).stage)
  if (!stage?.taskTemplates) return
  if (setup.hasTasks) {
    const addon = lake.project.datasets.get('production-comments')
    const open = addon
      ?.documents()
      .filter(
        ({_type, status, target}) =>
          _type === 'tasks.task' && status === 'open' && target.document._ref === step.page,
      )
    for (const {_id} of open ?? [])
      await lake.client(step.who, addon.name).patch(_id).set({status: 'closed'}).commit()
  } else {
    for (const {_key: task} of stage.taskTemplates)
      await simulation.command(step, {type: 'tick', task, done: true})
  }
  witness.didTasks(simulation.copyOf(step))
}

/** Somebody clicks the main button that Studio shows them. False if nobody has one that works. */
export async function moveOn(simulation: Simulation, step: Step): Promise<string | false> {
  const document = simulation.copyOf(step)
  if (!document) return false
  await doTasks(simulation, step)
  const definitions = await backendOf(simulation.client({who: 'ada'})).definitions()
  const {situation} = lookUp(definitions, {
    document: simulation.copyOf(step),
    live: simulation.witness.get(step.page),
  })
  const {members} = simulation.lake.project
  const from = TEAM.findIndex(({key}) => key === step.who)
  for (const {key: who} of [...TEAM.slice(from), ...TEAM.slice(0, from)]) {
    const member = members.find(({key}) => key === who)
    const next =
      member &&
      situation &&
      nextStep(withFacts(situation, {comments: {source: 'comments', open: []}}), {
        id: member.id,
        projectRoles: [member.role],
      })
    if (next && (await simulation.command({...step, who}, next.command)))
      return `${who}: ${next.kind}`
  }
  return false
}

export function commandOf(simulation: Simulation, {dice}: Step) {
  const {stages, offRamps = [], roles} = simulation.witness.definition
  const rest = dice >> 5
  const to = pick([...stages, ...offRamps], rest).slug.current
  return pick(
    [
      ...['approve', 'confirm', 'withdrawApproval', 'restart', 'start', 'override'].map((type) => ({
        type,
      })),
      ...['requestChanges', 'overwrite', 'recheck', 'bypass', 'acknowledge'].map((type) => ({
        type,
      })),
      {type: 'approve', advance: true},
      {type: 'move', to},
      {type: 'move', to: pick(stages, rest).slug.current},
      {type: 'move', to, override: true},
      {type: 'assign', role: pick(roles, rest).slug.current, userId: pick(TEAM, rest >> 3).id},
      {type: 'tick', task: 'facts', done: false},
    ],
    dice,
  )
}

const command =
  (type: string) =>
  (simulation: Simulation, step: Step): Promise<boolean> =>
    simulation.command(step, {type, reason})

export const EDITING: Steps = {
  type: [10, (simulation, step) => type(simulation, step, {title: `Title${step.dice}`})],
  makeRisky: [2, (simulation, step) => type(simulation, step, {risky: step.dice % 3 > 0})],
  undoTyping: [
    1,
    (simulation, step) => {
      const title = simulation.witness.get(step.page)?.title
      return title && type(simulation, step, {title})
    },
  ],
  typeIgnored: [
    1,
    (simulation, step) =>
      simulation.copyOf(step) &&
      type(simulation, step, {
        [pick(simulation.witness.definition.ignoreFields, step.dice)]: `r${step.dice}`,
      }),
  ],
  moveOn: [34, moveOn],
  command: [
    12,
    async (simulation, step) => {
      const chosen = commandOf(simulation, step)
      return (await simulation.command(step, {...chosen, reason})) && JSON.stringify(chosen)
    },
  ],
  requestChanges: [2, command('requestChanges')],
  askAgain: [1, command('askAgain')],
  comment: [
    1.5,
    async (simulation, step) => {
      const client = simulation.client(step)
      const {datasetName: dataset} = await client.request({
        method: 'POST',
        url: '/comments/production/setup',
      })
      const target = {
        documentType: simulation.typeOf(step.page),
        document: {_ref: step.page, _dataset: 'production', _weak: true},
        documentVersionId: simulation.releaseIds[step.on],
      }
      await client.withConfig({dataset}).create({_type: 'comment', status: 'open', target})
    },
  ],
  resolveComments: [
    6,
    async (simulation, step) => {
      for (const {_id} of simulation.witness.threadsOn(simulation.idOf(step)))
        await simulation.lake
          .client(step.who, 'production-comments')
          .patch(_id)
          .set({status: 'resolved'})
          .commit()
    },
  ],
  overwrite: [2, command('overwrite')],
  bypass: [1, (simulation, step) => command('bypass')(simulation, {...step, who: 'ada'})],
  requestUnpublishing: [
    5,
    (simulation, step) => command('requestUnpublishing')(simulation, {...step, on: 'draft'}),
  ],
  answerRequest: [
    2,
    (simulation, step) =>
      command(pick(['takeDown', 'declineUnpublishing'], step.dice))(simulation, {
        ...step,
        on: 'draft',
      }),
  ],
  followLink: [
    5,
    async (simulation, {page, dice}) => {
      const who = pick(['guest', 'guest', 'perin', 'pcarl'], dice)
      const url = simulation.server.links.get(`${page} ${who}`)
      if (!url || simulation.server.downSince !== undefined) return false
      const isYes = dice % 5 > 0
      const answering = () => simulation.server.answer(url, isYes ? 'approve' : 'changes')
      const {status} = await simulation.watching(
        who,
        {type: isYes ? 'approve' : 'requestChanges'},
        answering,
      )
      if (status >= 500) throw new Error('The review page failed')
      return `${who}: ${status}`
    },
  ],
  migrate: [
    1,
    async (simulation, {page, dice}) => {
      for (const {_id} of simulation.witness.copiesOf(page).filter(({_system}) => !_system))
        await simulation.migrate(_id, {price: 100 + (dice % 900)})
    },
  ],
  reorder: [
    2,
    async (simulation, step) => {
      const ids = [step.page, `drafts.${step.page}`].filter((id) => simulation.witness.get(id))
      const transaction = simulation.client(step).transaction()
      for (const id of ids) transaction.patch(id, {set: {orderRank: `r${step.dice}`}})
      if (ids.length > 0) await transaction.commit()
    },
  ],
  removeReasons: [
    0.5,
    (simulation, {page}) => {
      const said = trailOf(simulation.witness.get(page)).filter((entry) => entry.reason)
      const paths = said.map(({_key}) => `statuses[_key=="${_key}"].reason`)
      return said.length > 0 && simulation.client({who: 'ada'}).patch(page).unset(paths).commit()
    },
  ],
}
