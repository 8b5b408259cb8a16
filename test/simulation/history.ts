import {seeded} from '../engine/checker/randomPlan'
import {PAGES, RELEASES, setupOf, TEAM} from './setups'
import {isRefusal, Simulation} from './Simulation'
import {Fault} from './statements/Witness'
import {ADMINISTERING, RETYPING} from './steps/administering'
import {CHEATING} from './steps/cheating'
import {EDITING} from './steps/editing'
import {WITH_PARTS} from './steps/parts'
import {plan} from './steps/planning'
import {PUBLISHING} from './steps/publishing'
import type {Step, Steps} from './steps/step'
import {DAY, MINUTE, VirtualTime} from './VirtualTime'

export type Mode = 'honest' | 'cheat'

const HONEST: Steps = {
  ...EDITING,
  ...PUBLISHING,
  ...ADMINISTERING,
  inspect: [
    3,
    async (simulation, step) =>
      [await plan(simulation, step), await simulation.inspect(step)].filter(Boolean).join(', '),
  ],
}
const stepsOf = (mode: Mode, seed: number): Steps => ({
  ...HONEST,
  ...(mode === 'cheat' && CHEATING),
  ...(setupOf(seed).hasTwoTypes && RETYPING),
  ...(setupOf(seed).hasParts && WITH_PARTS),
})

export interface History {
  readonly mode: Mode
  readonly seed: number
  /** Each with its place in the seed's whole history. */
  readonly steps: readonly (Step & {readonly at: number})[]
}

export function historyOf(mode: Mode, seed: number, length = 200): History {
  const random = seeded(seed)
  const any = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)]
  const names = Object.entries(stepsOf(mode, seed)).flatMap(([name, [weight]]) =>
    Array(Math.round(weight * 10)).fill(name),
  )
  let page = PAGES[0]
  const steps = Array.from({length}, (_, at) => ({
    at,
    do: any(names),
    who: any(TEAM).key,
    // People stay with a page for a while, or little would get to the end.
    page: (page = random() < 0.15 ? any(PAGES) : page),
    on: random() < 0.75 ? 'draft' : any(RELEASES),
    dice: Math.floor(random() * 2 ** 20),
    trigger: any(['now', 'now', 'now', 'now', 'now', 'twice', 'late', 'late', 'never'] as const),
  }))
  return {mode, seed, steps}
}

export interface Outcome {
  readonly fault?: Fault
  /** A line for each step that was taken. */
  readonly story: string[]
  readonly counts: Record<string, number>
  readonly simulation: Simulation
}

export async function play({mode, seed, steps}: History): Promise<Outcome> {
  const time = new VirtualTime()
  const began = time.now
  const simulation = new Simulation(setupOf(seed), time, mode === 'cheat' ? 'Cora' : undefined)
  const {witness, server, counts, lake} = simulation
  const story: string[] = []
  try {
    await time.run(() => simulation.makeRounds())
    for (const given of steps) {
      // A release with no version of the page has nothing to act on, so the draft stands in.
      const step = simulation.copyOf(given) ? given : {...given, on: 'draft'}
      const said = await time.run(async () => {
        time.now += 20 * MINUTE
        lake.runSchedules()
        return take(stepsOf(mode, seed), simulation, step)
      })
      const words = [
        step.do,
        step.who,
        simulation.idOf(step),
        typeof said === 'string' && `(${said})`,
        step.trigger !== 'now' && `[trigger: ${step.trigger}]`,
      ]
      story.push(`day ${Math.floor((time.now - began) / DAY)}: ${words.filter(Boolean).join(' ')}`)
      await time.run(() => server.trigger(step.trigger))
      if (witness.fault) break
    }
    if (!witness.fault) await time.run(() => simulation.wait(10 * DAY))
    counts.days = Math.floor((time.now - began) / DAY)
  } catch (error) {
    witness.fault ??= Object.assign(new Fault('error', error.message), {cause: error})
  } finally {
    time.restore()
  }
  return {fault: witness.fault, story, counts, simulation}
}

async function take(steps: Steps, simulation: Simulation, step: Step): Promise<unknown> {
  try {
    return await steps[step.do][1](simulation, step)
  } catch (error) {
    if (!isRefusal(error)) throw error
    return `refused: ${error.refusals?.[0].cause ?? error.statusCode}`
  }
}

/** Leaves out every step that the same kind of fault does not need. */
export async function shorten(history: History): Promise<History> {
  const {fault, story} = await play(history)
  let steps = history.steps.slice(0, story.length + 1)
  for (
    let size = Math.ceil(steps.length / 2);
    size >= 1;
    size = size === 1 ? 0 : Math.ceil(size / 2)
  ) {
    for (let at = steps.length - size; at > -size; at -= size) {
      const fewer = steps.filter((_, index) => index < at || index >= at + size)
      if ((await play({...history, steps: fewer})).fault?.kind === fault?.kind) steps = fewer
    }
  }
  return {...history, steps}
}

/** The fault, the steps that lead to it, and the command that replays them. */
export async function describeFailure(history: History): Promise<string> {
  const {fault, story} = await play(history)
  const {mode, seed, steps} = history
  return [
    fault?.kind === 'error' ? fault.cause.stack : fault?.message,
    JSON.stringify(setupOf(seed)),
    ...story.map((line) => `  ${line}`),
    `npm run simulate -- --mode ${mode} --from ${seed} --only ${steps.map(({at}) => at)}`,
  ].join('\n')
}
