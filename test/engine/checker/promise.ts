// The promise, stated apart from the engine. It imports nothing and reads no trail: it is told who
// did what to which content, and says what that content still lacks.

export interface StagePlan {
  readonly publishes?: boolean
  /** Who may move a document here. Absent means anyone, as it does for `approvers`. */
  readonly admits?: readonly string[]
  readonly quorum?: number
  readonly approvers?: readonly string[]
  readonly selfApproval?: boolean
  readonly laterEdits?: boolean
  /** It has a required task, which these people may override. */
  readonly task?: readonly string[]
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
}

export interface Content {
  readonly title: string
  readonly risky: boolean
  readonly section: string
  readonly price: number
}

/** What has been seen to happen to one copy of the document. */
export interface Book {
  /** The stage that it is in, or that it left for an off-ramp. */
  readonly stage: number
  readonly offRamp?: number
  readonly isStarted: boolean
  readonly awaitsChanges: boolean
  /** The stage from which each submitter of this round submitted. */
  readonly submitters: Readonly<Record<string, number>>
  /** In this round: `entry 2`, `task 2` or `approval 2 eddie <content>`. */
  readonly done: readonly string[]
  /** What signed-off content had behind it: `entry 2 <content>` or `exit 2 <content>`. */
  readonly passed: readonly string[]
  /** The sign-offs that the document has not gone back behind. */
  readonly signOffs: readonly {readonly stage: number; readonly content: string}[]
}

export type Deed = {readonly who: string} & (
  | {readonly did: 'move' | 'requestChanges'; readonly to: number; readonly override?: boolean}
  | {readonly did: 'takeOffRamp'; readonly to: number}
  | {readonly did: 'restart' | 'approve' | 'withdrawApproval' | 'override' | 'other'}
  | {readonly did: 'task'; readonly isDone: boolean}
)

/** A copy of the document, and the live copy beside it. */
export interface Sight {
  readonly rules: Rules
  readonly content: Content
  readonly live?: Content
}

export const BLANK: Book = {
  stage: 0,
  isStarted: false,
  awaitsChanges: false,
  submitters: {},
  done: [],
  passed: [],
  signOffs: [],
}

export function witness(before: Book, deed: Deed, sight: Sight): Book {
  const book = {...before, isStarted: true}
  const {stage, done} = book
  const here = sight.rules.stages[stage]
  switch (deed.did) {
    case 'approve':
      return add(book, allows(here.approvers, deed.who) && approval(stage, deed.who, sight))
    case 'withdrawApproval':
      return {...book, done: without(done, `approval ${stage} ${deed.who}`)}
    case 'task':
      return deed.isDone
        ? add(book, `task ${stage}`)
        : {...book, done: without(done, `task ${stage}`)}
    case 'override':
      return add(book, here.task?.includes(deed.who) && `task ${stage}`)
    case 'takeOffRamp':
      return {...book, offRamp: deed.to}
    case 'restart':
      return {...BLANK, isStarted: true, passed: book.passed}
    case 'move':
    case 'requestChanges':
      return {...arrive(book, deed, sight), stage: deed.to, offRamp: undefined}
    case 'other':
      return book
  }
}

type Move = Extract<Deed, {did: 'move' | 'requestChanges'}>

function arrive(start: Book, move: Move, sight: Sight): Book {
  const {who, to} = move
  if (to === start.stage) return start
  if (to > start.stage) return advance(start, move, sight)

  const awaitsChanges = move.did === 'requestChanges'
  const isUndone = (item: string) =>
    item.endsWith('anything') && !awaitsChanges && Number(item.split(' ')[1]) > to
  const book = {...start, passed: start.passed.filter((item) => !isUndone(item))}
  const signOffs = book.signOffs.filter(({stage}) => stage <= to)
  if (signOffs.length < book.signOffs.length) {
    const stands = sight.rules.stages[to].publishes ? book.signOffs.at(-1) : undefined
    const round = {...BLANK, isStarted: true, passed: book.passed, signOffs}
    const landed = to > 0 ? advance(round, move, sight) : round
    const isUnchanged = stands?.content === nameOf(sight)
    return {...landed, awaitsChanges, ...(isUnchanged && {signOffs: [{...stands, stage: to}]})}
  }

  const entered = add(book, allows(sight.rules.stages[to].admits, who) && `entry ${to}`)
  if (awaitsChanges) {
    return {...entered, awaitsChanges, done: without(entered.done, `approval ${book.stage}`)}
  }
  if (to > 0 || book.offRamp !== undefined) return entered
  const {[who]: _withdrawn, ...submitters} = book.submitters
  return {...entered, submitters}
}

function advance(start: Book, {who, to, override}: Move, sight: Sight): Book {
  const {stages} = sight.rules
  const from = start.stage
  const submits = from === 0 || start.awaitsChanges
  const earliest = Math.min(from, start.submitters[who] ?? from)
  let book = {
    ...start,
    stage: to,
    awaitsChanges: false,
    submitters: submits ? {...start.submitters, [who]: earliest} : start.submitters,
  }
  for (let at = from; at <= to; at++) {
    if (at > from && at < to && !isNeeded(at, sight)) continue
    book = add(book, at > from && allows(stages[at].admits, who) && `entry ${at}`)
    book = add(book, at < to && override && stages[at].task?.includes(who) && `task ${at}`)
    // Without `reviewEdits`, a stage that was properly left stays passed until it is undone.
    if (!sight.rules.reviewEdits && at < to && lacksToLeave(book, at, sight).length === 0) {
      book = {...book, passed: [...new Set([...book.passed, `exit ${at} anything`])].sort()}
    }
  }
  return !stages[from].publishes && stages[to].publishes ? signOff(book, sight) : book
}

/** From here on, what was done in the round counts for this content and no other. */
function signOff(book: Book, sight: Sight): Book {
  const content = nameOf(sight)
  const passed = upTo(book.stage).flatMap((at) => [
    ...(wasEntered(book, at, sight) ? [`entry ${at} ${content}`] : []),
    ...(at < book.stage && lacksToLeave(book, at, sight).length === 0
      ? [`exit ${at} ${content}`]
      : []),
  ])
  return {
    ...book,
    done: book.done.filter((item) => Number(item.split(' ')[1]) >= book.stage),
    passed: [...new Set([...book.passed, ...passed])].sort(),
    signOffs: [...book.signOffs, {stage: book.stage, content}],
  }
}

/** Why this content must not be published. */
export function lacks(book: Book, sight: Sight): string[] {
  const {stages, offRamps = [], reviewEdits} = sight.rules
  if (!isHeld(book, sight)) return []
  const here = stages[book.stage]
  if (!(book.offRamp === undefined ? here : offRamps[book.offRamp]).publishes) {
    return ['a place that publishes']
  }
  const isSigned = book.signOffs.some(({content}) => content === nameOf(sight))
  const needed = upTo(here.publishes ? book.stage : book.stage - 1).filter((at) =>
    isNeeded(at, sight),
  )
  return [
    ...(reviewEdits && !isSigned ? ['a sign-off'] : []),
    ...needed.flatMap((at) => [
      ...(wasEntered(book, at, sight) ? [] : [`entry to stage ${at}`]),
      ...lacksToLeave(book, at, sight),
    ]),
  ]
}

/** Whether the workflow has a say in publishing this content. */
export function isHeld(book: Book, {rules, content, live}: Sight): boolean {
  if (!rules.filter || content.section === 'news' || book.offRamp !== undefined) return true
  if (book.isStarted && !rules.stages[book.stage].publishes) return true
  return rules.reviewEdits && (live ? live.section === 'news' : book.isStarted)
}

export function mayLeaveOffRamp(book: Book, {offRamps = []}: Rules, who: string): boolean {
  return book.offRamp === undefined || allows(offRamps[book.offRamp].admits, who)
}

export function mayDiscard(book: Book, rules: Rules, who: string): boolean {
  if (book.offRamp !== undefined) return mayLeaveOffRamp(book, rules, who)
  return allows(rules.stages[book.stage].lock, who)
}

function wasEntered({done, passed}: Book, at: number, sight: Sight): boolean {
  const {admits, onlyIf} = sight.rules.stages[at]
  const isFree = at === 0 || (!admits && !onlyIf)
  return isFree || done.includes(`entry ${at}`) || isPassed(passed, 'entry', at, sight)
}

function lacksToLeave(book: Book, at: number, sight: Sight): string[] {
  if (at < book.stage && isPassed(book.passed, 'exit', at, sight)) return []
  const {task, quorum = 0, selfApproval, laterEdits} = sight.rules.stages[at]
  const approvals = book.done
    .map((item) => item.split(' '))
    .filter(([kind, stage]) => kind === 'approval' && Number(stage) === at)
    .filter(([, , who]) => selfApproval || !(book.submitters[who] < at))
    .map(([, , , content]) => content)
  const takesEarlier = at < book.stage && (laterEdits || !sight.rules.reviewEdits)
  const hasQuorum = [describe(sight.content), ...(takesEarlier ? approvals : [])].some(
    (content) => approvals.filter((approved) => approved === content).length >= quorum,
  )
  return [
    ...(task && !book.done.includes(`task ${at}`) ? [`the task of stage ${at}`] : []),
    ...(hasQuorum ? [] : [`the approvals of stage ${at}`]),
  ]
}

function isPassed(passed: readonly string[], way: string, at: number, sight: Sight): boolean {
  const {admits, onlyIf, task, quorum} = sight.rules.stages[at]
  const hasGate = way === 'entry' ? admits : task || quorum
  // A stage that only has to be visited has nothing to say about the content.
  const isVisit = onlyIf && !hasGate
  return passed.some((item) => item.startsWith(`${way} ${at} ${isVisit ? '' : nameOf(sight)}`))
}

function isNeeded(at: number, {rules, content, live}: Sight): boolean {
  const {onlyIf} = rules.stages[at]
  if (onlyIf === 'risky') return content.risky
  return onlyIf === 'retitled' ? content.title !== live?.title : true
}

/** Without `reviewEdits`, a sign-off is for whatever the content becomes. */
function nameOf({rules, content}: Sight): string {
  return rules.reviewEdits ? describe(content) : 'anything'
}

const describe = ({title, risky, section, price}: Content) => [title, risky, section, price].join()
const approval = (at: number, who: string, {content}: Sight) =>
  `approval ${at} ${who} ${describe(content)}`
const allows = (people: readonly string[] | undefined, who: string) => people?.includes(who) ?? true
const upTo = (last: number) => Array.from({length: last + 1}, (_, at) => at)
const without = (items: readonly string[], start: string) =>
  items.filter((item) => !item.startsWith(start))

function add(book: Book, item: string | false | undefined): Book {
  return item && !book.done.includes(item) ? {...book, done: [...book.done, item].sort()} : book
}
