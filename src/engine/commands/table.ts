import {refusal} from '../refusal'
import type {Situation} from '../situation'
import {guestIdIn, withMember} from '../trail/round'
import {acknowledge} from './acknowledge'
import {approve} from './approve'
import {askAgain} from './askAgain'
import {assign} from './assign'
import {bypass} from './bypass'
import type {Command, CommandContext, CommandOf, Decide, DecideInPlace} from './command'
import {confirm} from './confirm'
import {type Decision, refused} from './decision'
import {migrate} from './migrate'
import {move} from './move'
import {notePublishFailure, noteReplacement, noteTakeDown} from './notes'
import {override} from './override'
import {overwrite} from './overwrite'
import {recheck} from './recheck'
import {requestChanges} from './requestChanges'
import {restart} from './restart'
import {setDeadline} from './setDeadline'
import {start} from './start'
import {stillCorrect} from './stillCorrect'
import {tick} from './tick'
import {declineUnpublishing, requestUnpublishing, takeDown} from './unpublishing'
import {withdrawApproval} from './withdrawApproval'

interface CommandRow<Type extends Command['type']> {
  readonly decide: Decide<Type>
  /** The facts that take a request or a validation, and so are looked up only for those who ask. */
  readonly needs: readonly ('gatingTasks' | 'allTasks' | 'comments' | 'validation' | 'members')[]
  /** It means the same in any stage, so it stands if the document has moved since the click. */
  readonly fitsAnyStage?: true
  /** It does not put a document into the first stage that is in none yet. */
  readonly needsNoStart?: true
}

const MOVING = ['gatingTasks', 'validation'] as const

/** Every command. */
export const COMMANDS: {readonly [Type in Command['type']]: CommandRow<Type>} = {
  move: {decide: move, needs: MOVING},
  start: {decide: placed(start), needs: [], needsNoStart: true},
  restart: {decide: restart, needs: MOVING},
  approve: {decide: placed(approve), needs: MOVING},
  withdrawApproval: {decide: placed(withdrawApproval), needs: []},
  askAgain: {decide: placed(askAgain), needs: []},
  confirm: {decide: placed(confirm), needs: []},
  requestChanges: {decide: placed(requestChanges), needs: [...MOVING, 'comments']},
  assign: {decide: placed(assign), needs: [], fitsAnyStage: true},
  setDeadline: {decide: placed(setDeadline), needs: [], fitsAnyStage: true},
  stillCorrect: {decide: stillCorrect, needs: [], fitsAnyStage: true, needsNoStart: true},
  tick: {decide: placed(tick), needs: ['allTasks']},
  override: {decide: placed(override), needs: ['gatingTasks']},
  overwrite: {decide: placed(overwrite), needs: []},
  noteReplacement: {decide: placed(noteReplacement), needs: [], fitsAnyStage: true},
  bypass: {decide: bypass, needs: ['gatingTasks']},
  acknowledge: {decide: placed(acknowledge), needs: ['members'], fitsAnyStage: true},
  requestUnpublishing: {decide: placed(requestUnpublishing), needs: [], fitsAnyStage: true},
  declineUnpublishing: {decide: placed(declineUnpublishing), needs: [], fitsAnyStage: true},
  takeDown: {decide: placed(takeDown), needs: [], fitsAnyStage: true},
  noteTakeDown: {decide: placed(noteTakeDown), needs: [], fitsAnyStage: true, needsNoStart: true},
  migrate: {decide: placed(migrate), needs: [], fitsAnyStage: true, needsNoStart: true},
  notePublishFailure: {decide: placed(notePublishFailure), needs: []},
  recheck: {decide: placed(recheck), needs: ['gatingTasks']},
}

/** A stranded document takes only the commands that can give it a place. */
function placed<Type extends Command['type']>(decide: DecideInPlace<Type>): Decide<Type> {
  return (situation, command, context) =>
    situation.position.state === 'stranded'
      ? refused(refusal('stranded', {slug: situation.position.slug}))
      : decide(situation, command, context, situation.position.place)
}

export function decideByTable<Type extends Command['type']>(
  situation: Situation,
  command: CommandOf<Type> & {type: Type},
  context: CommandContext,
): Decision {
  const {actor} = context
  const round = withMember(
    situation.round,
    guestIdIn(situation.workflow, situation.round, actor),
    actor.id,
  )
  return COMMANDS[command.type].decide({...situation, round}, command, context)
}

/** Plain JavaScript can pass anything, and that is the caller's mistake rather than a refusal. */
export function requireKnownCommand(command: Command | undefined): void {
  if (command && Object.hasOwn(COMMANDS, command.type)) return
  const known = Object.keys(COMMANDS).join(', ')
  throw new TypeError(
    `\`command.type\` must be one of ${known}, not ${JSON.stringify(command?.type)}`,
  )
}
