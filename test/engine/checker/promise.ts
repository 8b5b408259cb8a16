// The promise, stated apart from the engine. It imports nothing and reads no trail: it is told who
// did what to which content, and says what that content still lacks.

export interface StagePlan {
  readonly publishes?: boolean
  /** Who may move a document here. Absent means anyone, as it does for `approvers`. */
  readonly admits?: readonly string[]
  readonly quorum?: number
  readonly approvers?: readonly string[]
  /** Groups of people. The stage needs an approval from each group, by different people. */
  readonly fromEach?: readonly (readonly string[])[]
  readonly selfApproval?: boolean
  readonly laterEdits?: boolean
  /** Someone who submitted has to have seen the content too. */
  readonly confirms?: boolean
  /** It has a required task, which these people may override. */
  readonly task?: readonly string[]
  /** It is not left while a comment is open, unless one of these people overrides that. */
  readonly comments?: readonly string[]
  /** It is locked, for all but these people. */
  readonly lock?: readonly string[]
  readonly onlyIf?: 'risky' | 'retitled'
}

export interface OffRampPlan {
  readonly admits?: readonly string[]
  readonly publishes?: boolean
  readonly unpublishes?: boolean
}

export interface Rules {
  readonly stages: readonly StagePlan[]
  readonly offRamps?: readonly OffRampPlan[]
  readonly reviewEdits: boolean
  /** The workflow is only for documents whose section is news. */
  readonly filter?: boolean
  /** The workflow is for several types, so a field with no value may be one that the type lacks. */
  readonly shared?: boolean
  /** Who may bypass the review, or migrate content. */
  readonly bypass?: readonly string[]
  /** Who may take the live copy down. Absent means anyone. */
  readonly takeDown?: readonly string[]
  /** Their approvals count only where a stage names them. */
  readonly robots?: readonly string[]
}

export interface Content {
  readonly title?: string
  readonly risky?: boolean
  readonly section?: string
  readonly price: number
}

/** What has been seen to happen to one copy of the document. */
export interface Observed {
  /** The stage that it is in, or that it left for an off-ramp. */
  readonly stage: number
  readonly offRamp?: number
  readonly isStarted: boolean
  readonly awaitsChanges: boolean
  /** The content that was let past every stage, by someone who may, with a reason. */
  readonly bypassed?: string
  /** Who has asked for the live copy to be taken down, and has had no answer. */
  readonly asker?: string
  /** The page was taken down, and this copy has not been signed off since. */
  readonly isDown?: boolean
  /** The stage from which each submitter of this round submitted. */
  readonly submitters: Readonly<Record<string, number>>
  /** In this round: `entry 2`, `task 2` or `approval 2 eddie <content>`. */
  readonly done: readonly string[]
  /** In this round: `eddie <content>` for whoever moved that content on, or confirmed it. */
  readonly seen: readonly string[]
  /** What signed-off content had behind it: `entry 2 <content>` or `exit 2 <content>`. */
  readonly passed: readonly string[]
  /** The sign-offs that the document has not gone back behind. */
  readonly signOffs: readonly {readonly stage: number; readonly content: string}[]
}

export type Act = {readonly who: string} & (
  | {readonly did: 'move' | 'requestChanges'; readonly to: number; readonly override?: boolean}
  | {readonly did: 'takeOffRamp'; readonly to: number}
  | {readonly did: 'restart' | 'approve' | 'confirm' | 'withdrawApproval' | 'override' | 'other'}
  | {readonly did: 'bypass'; readonly to: number}
  | {readonly did: 'migrate'; readonly content: Content}
  | {readonly did: 'task'; readonly isDone: boolean}
  | {readonly did: 'requestUnpublishing' | 'declineUnpublishing' | 'takeDown'}
)

/** A copy of the document, and the live copy beside it. */
export interface Sight {
  readonly rules: Rules
  readonly content: Content
  readonly live?: Content
  readonly hasOpenComment?: boolean
  /** Publishing this copy could take the page down. */
  readonly isMarked?: boolean
}

export const BLANK: Observed = {
  stage: 0,
  isStarted: false,
  awaitsChanges: false,
  submitters: {},
  done: [],
  seen: [],
  passed: [],
  signOffs: [],
}

export function observe(before: Observed, act: Act, sight: Sight): Observed {
  const observed = {...before, isStarted: true}
  const {stage, done} = observed
  const here = sight.rules.stages[stage]
  switch (act.did) {
    case 'approve':
      return add(
        observed,
        (here.approvers?.includes(act.who) ?? !sight.rules.robots?.includes(act.who)) &&
          approval(stage, act.who, sight),
      )
    case 'confirm':
      return see(observed, act.who, sight)
    case 'withdrawApproval':
      return {...observed, done: without(done, `approval ${stage} ${act.who}`)}
    case 'task':
      return act.isDone
        ? add(observed, `task ${stage}`)
        : {...observed, done: without(done, `task ${stage}`)}
    case 'override':
      return add(
        add(observed, here.task?.includes(act.who) && `task ${stage}`),
        here.comments?.includes(act.who) && `comments ${stage}`,
      )
    case 'takeOffRamp':
      return {...observed, offRamp: act.to}
    case 'restart':
      return {...BLANK, isStarted: true, passed: observed.passed, isDown: observed.isDown}
    case 'move':
    case 'requestChanges': {
      const arrived = arrive(observed, act, sight)
      const left = act.to === stage ? arrived.done : without(arrived.done, 'comments')
      return {...arrived, done: left, stage: act.to, offRamp: undefined}
    }
    case 'bypass': {
      const isAllowed = sight.rules.bypass?.includes(act.who)
      const passed = sight.rules.reviewEdits
        ? []
        : upTo(act.to).flatMap((at) => [
            `entry ${at} anything`,
            ...(at < act.to ? [`exit ${at} anything`] : []),
          ])
      const signOffs = [{stage: act.to, content: nameOf(sight)}]
      const fresh = {...BLANK, isStarted: true, stage: act.to, submitters: {[act.who]: 0}}
      return isAllowed
        ? see({...fresh, passed, signOffs, bypassed: describe(sight.content)}, act.who, sight)
        : fresh
    }
    case 'migrate': {
      // All that was said of the old content now holds for the new, and nothing else changes.
      const carried = JSON.stringify(before).replaceAll(
        describe(sight.content),
        describe(act.content),
      )
      return sight.rules.bypass?.includes(act.who) ? JSON.parse(carried) : before
    }
    case 'requestUnpublishing':
      return {...observed, asker: act.who}
    case 'declineUnpublishing':
      return {...observed, asker: undefined}
    case 'takeDown':
      return {...before, asker: undefined, isDown: true}
    case 'other':
      return observed
  }
}

type Move = Extract<Act, {did: 'move' | 'requestChanges'}>

function arrive(start: Observed, move: Move, sight: Sight): Observed {
  const {who, to} = move
  if (to === start.stage) return start
  if (to > start.stage) return advance(start, move, sight)

  const awaitsChanges = move.did === 'requestChanges'
  const isUndone = (item: string) =>
    item.endsWith('anything') && !awaitsChanges && Number(item.split(' ')[1]) > to
  const observed = {...start, passed: start.passed.filter((item) => !isUndone(item))}
  const signOffs = observed.signOffs.filter(({stage}) => stage <= to)
  if (signOffs.length < observed.signOffs.length) {
    const stands = sight.rules.stages[to].publishes ? observed.signOffs.at(-1) : undefined
    const round = {...BLANK, isStarted: true, passed: observed.passed, signOffs}
    const landed = to > 0 ? advance(round, move, sight) : round
    const isUnchanged = stands?.content === nameOf(sight)
    return {
      ...landed,
      awaitsChanges,
      bypassed: stands && observed.bypassed,
      ...(isUnchanged && {signOffs: [{...stands, stage: to}]}),
    }
  }

  const entered = add(observed, allows(sight.rules.stages[to].admits, who) && `entry ${to}`)
  if (awaitsChanges) {
    return {...entered, awaitsChanges, done: without(entered.done, `approval ${observed.stage}`)}
  }
  if (to > 0 || observed.offRamp !== undefined) return entered
  const {[who]: _withdrawn, ...submitters} = observed.submitters
  return {...entered, submitters}
}

function advance(start: Observed, {who, to, override}: Move, sight: Sight): Observed {
  const {stages} = sight.rules
  const from = start.stage
  const submits = from === 0 || start.awaitsChanges
  const earliest = Math.min(from, start.submitters[who] ?? from)
  let observed = {
    ...see(start, who, sight),
    stage: to,
    awaitsChanges: false,
    submitters: submits ? {...start.submitters, [who]: earliest} : start.submitters,
  }
  for (let at = from; at <= to; at++) {
    if (at > from && at < to && !isNeeded(at, sight)) continue
    observed = add(observed, at > from && allows(stages[at].admits, who) && `entry ${at}`)
    observed = add(observed, at < to && override && stages[at].task?.includes(who) && `task ${at}`)
    // Without `reviewEdits`, a stage that was properly left stays passed until it is undone.
    if (!sight.rules.reviewEdits && at < to && lacksToLeave(observed, at, sight).length === 0) {
      observed = {
        ...observed,
        passed: [...new Set([...observed.passed, `exit ${at} anything`])].sort(),
      }
    }
  }
  return !stages[from].publishes && stages[to].publishes ? signOff(observed, sight) : observed
}

/** From here on, what was done in the round counts for this content and no other. */
function signOff(observed: Observed, sight: Sight): Observed {
  const content = nameOf(sight)
  const passed = upTo(observed.stage).flatMap((at) => [
    ...(wasEntered(observed, at, sight) ? [`entry ${at} ${content}`] : []),
    ...(at < observed.stage && lacksToLeave(observed, at, sight).length === 0
      ? [`exit ${at} ${content}`]
      : []),
  ])
  return {
    ...observed,
    done: observed.done.filter((item) => Number(item.split(' ')[1]) >= observed.stage),
    passed: [...new Set([...observed.passed, ...passed])].sort(),
    isDown: undefined,
    signOffs: [...observed.signOffs, {stage: observed.stage, content}],
  }
}

/** Why this content must not be published. */
export function lacks(observed: Observed, sight: Sight): string[] {
  const {stages, offRamps = [], reviewEdits} = sight.rules
  if (!isHeld(observed, sight)) return []
  if (sight.isMarked) return ['its mark cleared']
  const here = stages[observed.stage]
  if (!(observed.offRamp === undefined ? here : offRamps[observed.offRamp]).publishes) {
    return ['a place that publishes']
  }
  if (observed.bypassed === describe(sight.content)) return []
  const isSigned = observed.signOffs.some(({content}) => content === nameOf(sight))
  const needed = upTo(here.publishes ? observed.stage : observed.stage - 1).filter((at) =>
    isNeeded(at, sight),
  )
  return [
    ...(reviewEdits && !isSigned ? ['a sign-off'] : []),
    ...(here.publishes && isHeldByComment(observed, sight) ? ['its comments resolved'] : []),
    ...needed.flatMap((at) => [
      ...(wasEntered(observed, at, sight) ? [] : [`entry to stage ${at}`]),
      ...lacksToLeave(observed, at, sight),
    ]),
  ]
}

function isHeldByComment({stage, done}: Observed, {rules, hasOpenComment}: Sight): boolean {
  return Boolean(
    rules.stages[stage].comments && hasOpenComment && !done.includes(`comments ${stage}`),
  )
}

/** Whether this person may take the document forward out of its stage, as far as comments go. */
export function mayPassComments(
  observed: Observed,
  sight: Sight,
  who: string,
  overrides: boolean,
): boolean {
  return (
    !isHeldByComment(observed, sight) ||
    (overrides && sight.rules.stages[observed.stage].comments.includes(who))
  )
}

/** Whether anyone may be asked to publish this copy, or it may go live by itself. */
export function mayBePrompted({isDown}: Observed, {live}: Sight): boolean {
  return live !== undefined || !isDown
}

/** Whether the workflow has a say in publishing this content. */
export function isHeld(observed: Observed, {rules, content, live}: Sight): boolean {
  if (!rules.filter || mayBeNews(content, rules) || observed.offRamp !== undefined) return true
  if (observed.isStarted && !rules.stages[observed.stage].publishes) return true
  return rules.reviewEdits && (live ? mayBeNews(live, rules) : observed.isStarted)
}

export function mayLeaveOffRamp(observed: Observed, {offRamps = []}: Rules, who: string): boolean {
  return observed.offRamp === undefined || allows(offRamps[observed.offRamp].admits, who)
}

export function mayTakeDown({takeDown}: Rules, who: string): boolean {
  return allows(takeDown, who)
}

/** A request to unpublish is dropped only by whoever made it, or by someone who could answer it. */
export function mayDropRequest({asker}: Observed, rules: Rules, who: string): boolean {
  return asker === undefined || asker === who || mayTakeDown(rules, who)
}

export function mayDiscard(observed: Observed, rules: Rules, who: string): boolean {
  if (observed.offRamp !== undefined) return mayLeaveOffRamp(observed, rules, who)
  return allows(rules.stages[observed.stage].lock, who)
}

function wasEntered({done, passed}: Observed, at: number, sight: Sight): boolean {
  const {admits, onlyIf} = sight.rules.stages[at]
  const isFree = at === 0 || (!admits && !onlyIf)
  return isFree || done.includes(`entry ${at}`) || isPassed(passed, 'entry', at, sight)
}

function lacksToLeave(observed: Observed, at: number, sight: Sight): string[] {
  if (at < observed.stage && isPassed(observed.passed, 'exit', at, sight)) return []
  const {task, selfApproval, laterEdits, confirms} = sight.rules.stages[at]
  const approvals = observed.done
    .map((item) => item.split(' '))
    .filter(([kind, stage]) => kind === 'approval' && Number(stage) === at)
    .filter(([, , who]) => selfApproval || !(observed.submitters[who] < at))
    .map(([, , who, content, groups]) => ({who, content, groups}))
  const takesEarlier = at < observed.stage && (laterEdits || !sight.rules.reviewEdits)
  const contents = [
    describe(sight.content),
    ...(takesEarlier ? approvals.map(({content}) => content) : []),
  ]
  const hasQuorum = contents.some((content) => {
    const approvers = approvals.filter((one) => one.content === content)
    return lackingIn(sight.rules.stages[at], approvers) === 0
  })
  const isSeen = Object.entries(observed.submitters).some(
    ([who, from]) => from < at && observed.seen.includes(`${who} ${describe(sight.content)}`),
  )
  return [
    ...(confirms && !takesEarlier && !isSeen ? [`a second person's eyes in stage ${at}`] : []),
    ...(task && !observed.done.includes(`task ${at}`) ? [`the task of stage ${at}`] : []),
    ...(hasQuorum ? [] : [`the approvals of stage ${at}`]),
  ]
}

/** How many more people have to approve. It tries every way of giving each group a person of its own. */
export function lackingIn(
  {quorum = 0, fromEach = []}: StagePlan,
  approvals: readonly {who: string; groups: string}[],
): number {
  const unfilled = (group: number, left: typeof approvals): number =>
    group === fromEach.length
      ? 0
      : Math.min(
          1 + unfilled(group + 1, left),
          ...left
            .filter(({groups}) => groups[group] === '1')
            .map(({who}) =>
              unfilled(
                group + 1,
                left.filter((other) => other.who !== who),
              ),
            ),
        )
  return Math.max(quorum - new Set(approvals.map(({who}) => who)).size, unfilled(0, approvals))
}

function isPassed(passed: readonly string[], way: string, at: number, sight: Sight): boolean {
  const {admits, onlyIf, task, quorum, confirms} = sight.rules.stages[at]
  const hasGate = way === 'entry' ? admits : task || quorum || confirms
  // A stage that only has to be visited has nothing to say about the content.
  const isVisit = onlyIf && !hasGate
  return passed.some((item) => item.startsWith(`${way} ${at} ${isVisit ? '' : nameOf(sight)}`))
}

function isNeeded(at: number, {rules, content, live}: Sight): boolean {
  const {onlyIf} = rules.stages[at]
  if (onlyIf === 'risky') return content.risky || isUnknown(content.risky, rules)
  return onlyIf !== 'retitled' || content.title !== live?.title || isUnknown(content.title, rules)
}

const isUnknown = (value: unknown, {shared}: Rules) => shared === true && value === undefined
const mayBeNews = ({section}: Content, rules: Rules) =>
  section === 'news' || isUnknown(section, rules)

/** Without `reviewEdits`, a sign-off is for whatever the content becomes. */
function nameOf({rules, content}: Sight): string {
  return rules.reviewEdits ? describe(content) : 'anything'
}

const describe = ({title, risky, section, price}: Content) => [title, risky, section, price].join()
/** With the groups that its giver was in at the time. */
const approval = (at: number, who: string, {content, rules}: Sight) =>
  `approval ${at} ${who} ${describe(content)} ${groupsOf(who, rules.stages[at])}`
export const groupsOf = (who: string, {fromEach = []}: StagePlan) =>
  fromEach.map((group) => Number(group.includes(who))).join('')
const allows = (people: readonly string[] | undefined, who: string) => people?.includes(who) ?? true
const upTo = (last: number) => Array.from({length: last + 1}, (_, at) => at)
const without = (items: readonly string[], start: string) =>
  items.filter((item) => !item.startsWith(start))

function add(observed: Observed, item: string | false | undefined): Observed {
  return item && !observed.done.includes(item)
    ? {...observed, done: [...observed.done, item].sort()}
    : observed
}

function see(observed: Observed, who: string, {rules, content}: Sight): Observed {
  if (!rules.stages.some(({confirms}) => confirms)) return observed
  return {...observed, seen: [...new Set([...observed.seen, `${who} ${describe(content)}`])].sort()}
}

/** Whether someone gave their word for the content between these two: an approval, a sign-off, or entry to a stage that only some may enter. */
export function wasVouchedFor(before: Observed, after: Observed, {stages}: Rules): boolean {
  const isWord = (item: string) => {
    const [kind, at] = item.split(' ')
    return kind === 'approval' || (kind === 'entry' && stages[Number(at)].admits !== undefined)
  }
  const isSignedOff =
    after.signOffs.some(({stage}) => stage === after.stage) && after.stage !== before.stage
  return isSignedOff || after.done.some((item) => isWord(item) && !before.done.includes(item))
}
