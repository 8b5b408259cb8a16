import type {Command} from '../../../src/engine/commands/command'
import {PEOPLE, type Plan} from './grid'
import type {Side, Step} from './World'

const reason = 'Because'

export function sidesOf({versions}: Plan): Side[] {
  return versions ? ['draft', 'version'] : ['draft']
}

/** Everything that anyone could try. */
export function stepsOf(plan: Plan): Step[] {
  const edited = [
    'title',
    ...(plan.stages.some(({onlyIf}) => onlyIf === 'risky') ? ['risky'] : []),
    ...(plan.filter ? ['section'] : []),
    // It undoes a migration, or does by hand what one would.
    ...(plan.bypass && !plan.versions ? ['price'] : []),
    // A change that the watched field does not show.
    ...(plan.shared && !plan.bypass && plan.stages.some(({onlyIf}) => onlyIf === 'retitled')
      ? ['price']
      : []),
  ]
  const onEitherSide = [
    ...PEOPLE.flatMap((who) => commandsOf(plan).map((command) => ({do: 'command', who, command}))),
    ...PEOPLE.map((who) => ({do: 'discard', who})),
    ...edited.map((field) => ({do: 'edit', field})),
    ...impersonalSteps(plan),
    {do: 'publish'},
  ]
  const copies = [
    {on: 'version', do: 'copy', from: 'draft'},
    {on: 'version', do: 'copy', from: 'live'},
    {on: 'draft', do: 'copy', from: 'version'},
    {on: 'draft', do: 'patchLive'},
  ]
  return [
    ...sidesOf(plan).flatMap((on) => onEitherSide.map((step) => ({on, ...step}))),
    ...(plan.takeDown ? PEOPLE : ['cora']).map((who) => ({on: 'draft', do: 'unpublish', who})),
    ...(plan.bypass && !plan.versions
      ? PEOPLE.map((who) => ({on: 'draft', do: 'migrate', who}))
      : []),
    ...(plan.versions ? copies : []),
    ...(plan.marks ? ['mark', 'unmark'].map((step) => ({on: 'draft', do: step})) : []),
    ...(plan.stages.some(({comments}) => comments)
      ? [
          {on: 'draft', do: 'comment'},
          {on: 'draft', do: 'resolve'},
        ]
      : []),
  ]
}

/** What a team that wants to publish would try, most useful first. It never edits. */
export function helpfulSteps(plan: Plan, on: Side, stage: number): Step[] {
  const byAnyone = (...commands: Command[]) =>
    commands.flatMap((command) => PEOPLE.map((who) => ({do: 'command', who, command})))
  const moves = (...stages: number[]) => stages.map((to) => ({type: 'move', to: String(to)}))
  const earlier = Array.from({length: stage}, (_, at) => at)
  return [
    {do: 'command', who: 'cora', command: {type: 'overwrite', reason}},
    plan.studioTasks ? {do: 'closeTasks'} : {do: 'command', who: 'cora', command: tick(true)},
    {do: 'resolve'},
    ...(plan.marks ? [{do: 'unmark'}] : []),
    ...byAnyone({type: 'confirm'}, {type: 'approve'}, ...moves(stage + 1, stage + 2), {
      type: 'restart',
    }),
    ...byAnyone(...moves(stage, ...earlier), {type: 'requestChanges', reason}),
  ].map((step) => ({on, ...step}))
}

function commandsOf({stages, offRamps = [], bypass, takeDown}: Plan): Command[] {
  const slugs = stages.map((_, at) => String(at))
  const hasTasks = stages.some(({task, comments}) => task || comments)
  const overrides = [{type: 'override'}, ...slugs.map((to) => ({type: 'move', to, override: true}))]
  return [
    ...[...slugs, ...offRamps.map((_, at) => `off${at}`)].map((to) => ({type: 'move', to})),
    ...slugs.slice(0, -1).map((to) => ({type: 'requestChanges', to})),
    {type: 'approve'},
    {type: 'approve', advance: true},
    {type: 'withdrawApproval'},
    {type: 'restart'},
    ...(hasTasks ? overrides : []),
    ...(bypass ? [{type: 'bypass'}, {type: 'acknowledge'}] : []),
    ...(takeDown
      ? ['requestUnpublishing', 'declineUnpublishing', 'takeDown'].map((type) => ({type}))
      : []),
    ...(stages.some(({confirms}) => confirms) ? [{type: 'confirm'}] : []),
  ].map((command) => ({...command, reason}))
}

/** No rule asks who takes these, so one person takes them all. */
function impersonalSteps({studioTasks, plans}: Plan) {
  const commands = [
    {type: 'start'},
    {type: 'recheck'},
    {type: 'overwrite', reason},
    {type: 'assign', role: 'cora', userId: 'cora'},
    ...(plans
      ? [{type: 'setDeadline', date: '2026-06-02'}, {type: 'setDeadline'}, {type: 'stillCorrect'}]
      : []),
    ...(studioTasks ? [] : [tick(true), tick(false)]),
  ]
  return [
    ...commands.map((command) => ({do: 'command', who: 'cora', command})),
    ...(studioTasks ? [{do: 'closeTasks'}] : []),
  ]
}

const tick = (done: boolean) => ({type: 'tick', task: 'check', done})

export function describeStep({on, do: action, who, command, field, from}): string {
  const {type = action, to, advance, override, done} = command ?? {}
  const manner = [to, advance && 'and move', override && 'overriding', done === false && 'off']
  return [who, type, ...manner, field, from && `from ${from}`, on === 'version' && '(version)']
    .filter(Boolean)
    .join(' ')
}
