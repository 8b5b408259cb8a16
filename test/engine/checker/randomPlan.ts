import {PEOPLE, type Plan} from './grid'
import type {StagePlan} from './promise'

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 2654435761) >>> 0
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

/** Gates in combinations that the grid does not have. Three people can always get through it. */
export function randomPlan(name: string, random: () => number): Plan {
  const sometimes = <Value>(value: Value) => (random() < 0.3 ? value : undefined)
  const editors = PEOPLE.slice(1)
  const stageOf = (publishes: boolean | undefined): StagePlan => {
    const quorum = sometimes(2) ?? Math.round(random())
    return {
      publishes,
      quorum,
      admits: sometimes(['cora', 'ada']),
      approvers: sometimes(editors),
      ...(quorum === 2 && sometimes({approvers: editors, fromEach: [editors, ['ada']]})),
      comments: sometimes(sometimes(['ada'])),
      selfApproval: sometimes(true),
      laterEdits: sometimes(true),
      confirms: sometimes(true),
      task: sometimes(['ada']),
      lock: sometimes(sometimes([]) ?? editors),
      onlyIf: publishes ? undefined : sometimes(sometimes('retitled') ?? 'risky'),
    }
  }
  const reviewEdits = random() < 0.75
  const middle = Array.from({length: 1 + Math.floor(random() * 3)}, () => stageOf(sometimes(true)))
  return {
    name,
    reviewEdits,
    stages: [{task: sometimes(['ada'])}, ...middle, stageOf(true)],
    offRamps: [{admits: editors, unpublishes: true}, {publishes: reviewEdits}],
    forwardOnly: sometimes(true),
    filter: sometimes(true),
    versions: sometimes(true),
    bypass: sometimes(['ada']),
    takeDown: sometimes(['eddie']),
    shared: sometimes(true),
  }
}
