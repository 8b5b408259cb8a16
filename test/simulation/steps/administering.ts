import {TEAM} from '../setups'
import type {Simulation} from '../Simulation'
import {DAY, HOUR} from '../VirtualTime'
import {pick, type Step, type Steps} from './step'

async function redefine(simulation: Simulation, fields: object): Promise<void> {
  await simulation.client({who: 'ada'}).patch('workflow').set(fields).commit()
  // Definitions are found by a query, so a new rule holds once queries have caught up.
  await new Promise((resolve) => setTimeout(resolve, 2000))
}

/** Changes one of the stages that `suits`. A stage that is changed into nothing is deleted. */
const changeStage =
  (suits: (stage, index: number) => boolean, change: (stage, dice: number) => object | undefined) =>
  async (simulation: Simulation, {dice}: Step) => {
    const {stages} = simulation.witness.definition
    const chosen = pick(stages.filter(suits), dice)
    if (!chosen) return false
    await redefine(simulation, {
      stages: stages.flatMap((stage) => (stage === chosen ? (change(stage, dice) ?? []) : stage)),
    })
    return chosen._key
  }

/** Ada stays, so that there is always an administrator. */
const changeMember =
  (change: (member) => object | undefined) =>
  (simulation: Simulation, {who}: Step) => {
    const {project} = simulation.lake
    const changed = change(TEAM.find(({key}) => key === who))
    if (who === 'ada') return false
    project.setMembers([
      ...project.members.filter(({key}) => key !== who),
      ...(changed ? [changed] : []),
    ])
    simulation.rolesChanged(`p${who}`)
    return true
  }

const isTicking = (server: Simulation['server']) =>
  server.setup.isOneServer && server.downSince === undefined

const setTypes = (additionalTypes: string[]) => async (simulation: Simulation) => {
  if (simulation.witness.definition.additionalTypes.length === additionalTypes.length) return
  await redefine(simulation, {additionalTypes})
  simulation.typesChanged()
}

/** Where the site has a second type. */
export const RETYPING: Steps = {
  removeType: [1.5, setTypes([])],
  addType: [5, setTypes(['page'])],
}

export const ADMINISTERING: Steps = {
  renameStage: [
    1,
    changeStage(
      () => true,
      (stage, dice) => ({...stage, slug: {_type: 'slug', current: `s${dice}`}}),
    ),
  ],
  deleteStage: [
    0.3,
    changeStage(
      ({condition, taskTemplates}) => condition || taskTemplates,
      () => undefined,
    ),
  ],
  changeQuorum: [
    0.8,
    changeStage(
      ({requiredApprovals}) => requiredApprovals,
      (stage) => ({...stage, requiredApprovals: 3 - stage.requiredApprovals}),
    ),
  ],
  ignoreField: [0.4, (simulation) => redefine(simulation, {ignoreFields: ['orderRank', 'teaser']})],
  demote: [0.8, changeMember((member) => ({...member, role: 'contributor'}))],
  remove: [0.8, changeMember(() => undefined)],
  reinstate: [3, changeMember((member) => member)],
  rotateToken: [0.6, (simulation) => simulation.server.rotateToken()],
  serverFails: [1, (simulation) => void (simulation.server.downSince ??= Date.now())],
  cutOffTick: [2, ({server}, {dice}) => isTicking(server) && server.cutOffTick(3 + (dice % 60))],
  twoTicks: [1, ({server}) => isTicking(server) && Promise.all([server.tick(), server.tick()])],
  waitHours: [3, (simulation, {dice}) => simulation.wait((1 + (dice % 20)) * HOUR)],
  waitDays: [4, (simulation, {dice}) => simulation.wait((1 + (dice % 5)) * DAY)],
  waitMonths: [2.5, (simulation, {dice}) => simulation.wait((20 + (dice % 130)) * DAY)],
}
