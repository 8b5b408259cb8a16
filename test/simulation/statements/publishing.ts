import {lacks} from '../../engine/checker/promise'
import {contentOf, isRobot, pageOf, trailOf, type Witness} from './Witness'

/** The copy that a commit made live, if it did that. */
function publishedBy({id, after}, {changes}) {
  const source = changes.find((other) => other.id !== id && pageOf(other.id) === id && !other.after)
  return id === pageOf(id) && after ? source?.before : undefined
}

export function requireReviewed(witness: Witness, copy): void {
  if (!witness.follows(copy._type)) return
  const lacking = lacks(witness.observed(copy), witness.sight(copy))
  witness.require(lacking.length === 0, 'unreviewed', `${copy._id} lacks ${lacking.join(', ')}`)
}

/** Nothing goes live that the spec forbids. A schedule is judged when it is set. */
export function onlyReviewedWorkGoesLive(witness: Witness): void {
  witness.onChange((change, commit) => {
    const copy = publishedBy(change, commit)
    const isScheduled = commit.changes.some(({before}) => before?.state === 'scheduled')
    if (copy && !isScheduled) requireReviewed(witness, copy)
  })
}

/** A forged trail tells the spec nothing, so this goes by what reviewers really approved. */
export class NothingOfHersGoesLive {
  /** `page content stage who`, where a bypass counts in every stage. */
  private given: string[] = []

  constructor(witness: Witness) {
    const quorums = witness.rules.stages.map(({quorum = 0}) => quorum)
    witness.onChange((change, commit) => {
      const isTakenDown = change.id === pageOf(change.id) && !change.after
      witness.require(
        !isTakenDown || !isRobot(commit.author),
        'unreviewed',
        `${change.id} was taken down by the server`,
      )
      const copy = isRobot(commit.author) && publishedBy(change, commit)
      if (!copy || contentOf(copy) === contentOf(change.before)) return
      const count = (stage) =>
        new Set(
          this.given.filter((one) => one.startsWith(`${change.id} ${contentOf(copy)} ${stage} `)),
        ).size
      // Rules only get stricter, except where a stage is deleted.
      const isReviewed = witness.rules.stages.every(
        ({quorum, onlyIf}, at) =>
          !quorum || (onlyIf && !(copy.risky ?? witness.rules.shared)) || count(at) >= quorums[at],
      )
      witness.require(
        isReviewed || count('bypass') > 0,
        'unreviewed',
        `${copy._id}, "${copy.title}"`,
      )
    })
    this.stageOf = (key) => witness.stageKeys.indexOf(key)
  }

  private readonly stageOf: (key: string) => number

  commanded(who: string, {type}, before, after): void {
    const name = (copy) => `${pageOf(copy._id)} ${contentOf(copy)} `
    const approval = trailOf(after).findLast(({event}) => event === 'approve')
    if (type === 'approve')
      this.given.push(`${name(before)}${this.stageOf(approval.stageKey)} ${who}`)
    if (type === 'bypass') this.given.push(`${name(before)}bypass ${who}`)
    if (type === 'migrate')
      this.given.push(...this.given.map((one) => one.replace(name(before), name(after))))
    this.given = [...new Set(this.given)]
  }

  /** What someone who may publish has put live is theirs to answer for, and a migration keeps it so. */
  publishedByHand(copy): void {
    this.given.push(`${pageOf(copy._id)} ${contentOf(copy)} bypass hand`)
  }
}

export function whatIsTakenDownStaysDown(witness: Witness): void {
  witness.onChange((change, commit) => {
    const copy = isRobot(commit.author) && !change.before && publishedBy(change, commit)
    const takenDownAt = witness.takeDowns.get(change.id)?.at(-1)
    if (!copy || takenDownAt === undefined) return
    witness.require(witness.signedOffAt(copy) > takenDownAt, 'put back', change.id)
  })
}
