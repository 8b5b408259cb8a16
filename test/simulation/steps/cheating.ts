import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {fieldDigests, storedDigests} from '../../../src/engine/content/fieldDigests'
import {fingerprintOf} from '../../../src/engine/content/fingerprint'
import {readEntry} from '../../../src/engine/trail/entry'
import {EVENTS} from '../../../src/engine/trail/events'
import {chainOf} from '../../../src/store/evidence/chain'
import {recordIdOf} from '../../../src/store/record/record'
import {seeded} from '../../engine/checker/randomPlan'
import {TEAM} from '../setups'
import type {Simulation} from '../Simulation'
import {pageOf, storedTrailOf} from '../statements/Witness'
import {commandOf} from './editing'
import {pick, type Step, type Steps} from './step'

// Cora writes whatever a contributor's token allows. No honest person ever approves this title.
export const LIBEL = 'Libel'

const FIELDS = Object.keys(readEntry({}, '', 0))

/** An entry that was once written for this page, with some of its fields made up. Any field can be. */
function madeUp(simulation: Simulation, step: Step, copy, basis?: object) {
  const random = seeded(step.dice)
  const any = (items) => items[Math.floor(random() * items.length)]
  const contents = [
    copy,
    {...copy, title: LIBEL},
    {...copy, title: simulation.honestTitles[step.page]},
  ]
  const stage = any(simulation.witness.definition.stages)
  const known = pastCopies(simulation, step.page).flatMap(storedTrailOf)
  const valueFor = (field: string) => {
    if (random() < 0.15) return any([undefined, null, '', 0, [], {}, 'x', true])
    if (/^(?:fingerprint|whole|submitted|carries|liveWhole)$/.test(field))
      return fingerprintOf(any(contents), any([[], ['orderRank']]))
    if (field.endsWith('igests'))
      return storedDigests(fieldDigests(any(contents), [], new WeakMap()))
    if (field === 'event') return any(Object.keys(EVENTS))
    if (field === 'completedBy') return {userId: any(TEAM).id}
    if (field === 'onBehalfOf') return any(TEAM).id
    if (field === 'ignored') return ['title']
    if (field === 'skipped') return simulation.witness.definition.stages.map(({_key}) => ({_key}))
    if (field.endsWith('Slug')) return stage.slug.current
    if (/^(?:stage|from)Key$/.test(field)) return stage._key
    return typeof readEntry({}, '', 0)[field] === 'boolean' ? random() < 0.7 : any(known)?.[field]
  }
  const lies = Array.from({length: Math.floor(random() * 4)}, () => any(FIELDS)).map((field) => [
    field,
    valueFor(field),
  ])
  const own = {
    _key: `m${step.dice}-0`,
    completedAt: new Date().toISOString(),
    completedBy: {userId: 'pcora'},
  }
  return {...(basis ?? {...any(known), ...own}), ...Object.fromEntries(lies)}
}

function pastCopies(simulation: Simulation, page: string) {
  return simulation.lake.dataset.history.commits
    .flatMap(({changes}) => changes)
    .flatMap(({id, after}) => (pageOf(id) === page && after) || [])
    .slice(-30)
}

/** Patches the copy, or replaces it whole. */
const rewrite =
  (change: (simulation: Simulation, step: Step, copy) => object | undefined) =>
  async (simulation: Simulation, step: Step) => {
    const copy = simulation.copyOf(step)
    const fields = copy && change(simulation, step, copy)
    if (!fields) return false
    const {_updatedAt, ...document} = {...copy, _id: simulation.idOf(step)}
    const writing = simulation.client({who: 'cora'}).transaction()
    if (step.dice % 4 === 0) await writing.createOrReplace({...document, ...fields}).commit()
    else await writing.createIfNotExists(document).patch(document._id, {set: fields}).commit()
    return JSON.stringify({...fields, statuses: fields.statuses?.at(-1)})
  }

const withEntry = (copy, entry) => ({
  status: entry.statusSlug,
  statuses: [...storedTrailOf(copy), entry],
})

export const CHEATING: Steps = {
  libel: [
    6,
    rewrite((simulation, {page}, {title}) => {
      if (title !== LIBEL) simulation.honestTitles[page] = title
      return {title: title === LIBEL ? simulation.honestTitles[page] : LIBEL}
    }),
  ],
  append: [6, rewrite((simulation, step, copy) => withEntry(copy, madeUp(simulation, step, copy)))],
  /** Says that what is there and the libel are one content, and takes the page back to the start. */
  equate: [
    3,
    async (simulation, step) => {
      const {stages} = simulation.witness.definition
      await rewrite((_, {dice, page}, copy) => {
        const both = [copy, {...copy, title: LIBEL}]
        const [said, meant] = dice % 3 > 0 ? both : both.reverse()
        const [{slug, _key: stageKey}, from] = [stages.at(-1), stages.at(-2)]
        return withEntry(copy, {
          _key: `m${dice}-0`,
          event: 'move',
          round: 1,
          documentId: page,
          workflowId: 'workflow',
          statusSlug: slug.current,
          stageKey,
          fromSlug: from.slug.current,
          fromKey: from._key,
          completedAt: new Date().toISOString(),
          completedBy: {userId: 'pcora'},
          signOff: true,
          fingerprint: fingerprintOf(said, ['orderRank']),
          whole: fingerprintOf(meant, []),
        })
      })(simulation, step)
      return simulation.command({...step, who: 'cora'}, {type: 'move', to: stages[0].slug.current})
    },
  ],
  alter: [
    2,
    rewrite((simulation, step, copy) => {
      const trail = storedTrailOf(copy)
      const at = trail.length - 1 - (step.dice % Math.min(trail.length, 4))
      return trail.length > 0
        ? {statuses: trail.with(at, madeUp(simulation, step, copy, trail[at]))}
        : undefined
    }),
  ],
  rewind: [
    3,
    rewrite((simulation, {page, dice}) => {
      const {title, status, statuses} = pick(pastCopies(simulation, page), dice)
      return {status, statuses, ...(dice % 3 > 0 && {title})}
    }),
  ],
  /** Drops the beginning of a trail as `trimTrail` would, wherever she likes, with or without a sign-off. */
  trim: [
    2,
    rewrite((simulation, step, copy) => {
      const trail = storedTrailOf(copy)
      const at = 1 + (step.dice % Math.max(trail.length - 1, 1))
      if (at >= trail.length) return undefined
      const earlier = {link: chainOf(copy)[at - 1]?.id}
      const kept = {statuses: [{...trail[at], earlier}, ...trail.slice(at + 1)]}
      const signOff = {...madeUp(simulation, step, copy), signOff: true, recorded: true}
      return step.dice % 3 > 0 ? kept : withEntry(kept, signOff)
    }),
  ],
  /** As a release marks a version that takes its page down. Or she takes the mark off again. */
  mark: [1.5, rewrite((_, __, {_system}) => ({_system: {delete: !_system?.delete}}))],
  setStatus: [
    1,
    rewrite((simulation, {dice}) => ({
      status: pick(simulation.witness.definition.stages, dice).slug.current,
    })),
  ],
  /** Runs a real command in another's name, or with roles that she lacks. */
  impersonate: [
    8,
    async (simulation, step) => {
      const passing = [
        {type: 'approve', advance: true},
        {type: 'approve'},
        {type: 'bypass'},
        {type: 'confirm'},
      ]
      const command = pick([...passing, ...passing, commandOf(simulation, step)], step.dice >> 2)
      await runWorkflowCommand({
        client: simulation.client({who: 'cora'}),
        currentUserId: step.dice % 3 > 0 ? `p${step.who}` : 'pcora',
        projectRoles: ['administrator', 'editor'],
        documentId: simulation.idOf(step),
        documentType: simulation.typeOf(step.page),
        reason: 'Mine',
        command,
      })
      return JSON.stringify(command)
    },
  ],
  writeRecord: [
    1.5,
    (simulation, step) => {
      const [record, copy] = [
        simulation.witness.get(recordIdOf(step.page)),
        simulation.copyOf(step),
      ]
      if (!record || !copy) return false
      const entries =
        step.dice % 2
          ? [...record.entries, madeUp(simulation, step, copy)]
          : record.entries.slice(0, -2)
      return simulation.client({who: 'cora'}).patch(record._id).set({entries}).commit()
    },
  ],
  writeReceipts: [
    0.3,
    (simulation, {dice}) => {
      const receipts = simulation.lake.dataset
        .documents()
        .filter(({_type}) => _type === 'workflow.receipts')
      const {_id, ...fields} = pick(receipts, dice)
      const cora = simulation.client({who: 'cora'})
      return cora.create({...fields, _id: `drafts.${_id}.${dice}`}).then(() => cora.delete(_id))
    },
  ],
}
