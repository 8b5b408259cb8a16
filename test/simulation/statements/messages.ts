import {lacks} from '../../engine/checker/promise'
import {contentOf, pageOf, trailOf, whoIs, type Witness} from './Witness'

/** Each message is true when it is sent, is sent once, and none that is owed is lost. */
export class Messages {
  /** Since the last look: `page person`, for each line of a reminder. */
  reminded: string[] = []
  private readonly sent = new Set<string>()
  /** A message about the page `orOf` does as well, since its part was sent with it. */
  private owed: {type: string; page: string; to: string; stands: () => unknown; orOf?: string}[] =
    []
  /** When each page last went live. */
  private readonly publishes = new Map<string, number>()
  private readonly removals = new Map<string, number>()
  private lastRounds = 0
  /** The times of the removals that the server cannot know of. */
  private readonly missed = new Set<number>()

  constructor(
    private readonly witness: Witness,
    /** Whether history will have lasted until the server next looks. */
    private readonly isInTime: (time: number) => boolean,
  ) {
    const subjectOf = (page, changes) =>
      [`drafts.${page}`, page]
        .map((id) => {
          const change = changes.find((one) => one.id === id)
          return change ? change.before : witness.get(id)
        })
        .find(Boolean)
    const requests = new Map()
    witness.onChange(({id, before, after}, {author, changes}) => {
      const page = pageOf(id)
      if (id === page && after && contentOf(before) !== contentOf(after))
        this.publishes.set(page, Date.now())
      if (id === page && !after) this.removals.set(page, Date.now())
      const request = requests.get(page)
      const stood =
        request && trailOf(subjectOf(page, changes)).some(({_key}) => _key === request._key)
      if (
        id === page &&
        !after &&
        witness.follows(before._type) &&
        stood &&
        request.completedBy.userId !== author
      ) {
        const time = Date.now()
        this.owe(
          'unpublished',
          page,
          request.completedBy.userId,
          () => this.isInTime(time) && !this.wasBack(page, time),
        )
      }
      if (changes.findLast((change) => pageOf(change.id) === page).id === id)
        requests.set(page, witness.requestIn(witness.get(`drafts.${page}`) ?? witness.get(page)))
    })
  }

  commanded(who: string, {type, sentWith}, before, after): void {
    const {witness} = this
    const page = pageOf(after._id)
    const {_key} = trailOf(after).at(-1)
    const isLast = () => trailOf(witness.get(after._id)).at(-1)?._key === _key
    const {submitters, stage} = witness.observed(before)
    // Nobody is told of their own action, even where it is escalated to them. Their reminders have it.
    const fallsBack = (able: string[]) =>
      able.every((id) => id === who || witness.isAway(id)) && this.isFallback(who)
    const oweAnyone = (news: string, stands: () => unknown, orOf?: string) =>
      stands() && this.owe(news, page, 'anyone', stands, orOf)
    if (type === 'requestChanges') {
      for (const to of Object.keys(submitters).filter((id) => id !== who))
        this.owe('changes-requested', page, to, isLast, sentWith)
    }
    if (witness.observed(after).stage > stage || type === 'askAgain') {
      // Someone who can approve what they have just moved on need not be told of it.
      const isNeeded = () => {
        const able = isLast() ? witness.approversFor(witness.get(after._id)) : undefined
        return able?.length > 0 && !able.includes(who) && !fallsBack(able)
      }
      // Where a later edit makes it needed, that is told as a voided approval.
      oweAnyone('approval-needed', isNeeded, sentWith)
    }
    const isKept = (find) =>
      witness.copiesOf(page).some((copy) => [find(copy)].flat().some((one) => one?._key === _key))
    if (type === 'bypass')
      oweAnyone(
        'bypass',
        () =>
          isKept((copy) => witness.bypassesIn(copy)) &&
          isLast() &&
          !fallsBack(witness.overseersOf(who)),
      )
    if (type === 'requestUnpublishing')
      oweAnyone(
        'unpublishing-requested',
        () => isLast() && witness.requestIn(witness.get(after._id)) && !this.isFallback(who),
      )
  }

  /** An administrator, or someone who stands in for one. */
  private isFallback(id: string): boolean {
    const administrators = this.witness.withRole('administrator')
    return [id, ...this.witness.standsInFor(id)].some((one) => administrators.includes(one))
  }

  private wasBack(page: string, since: number): boolean {
    return this.publishes.get(page) > since
  }

  /** Someone who is no member when a message is due gets none, even if they come back. */
  forgetThoseWhoLeft(): void {
    const {people, absences} = this.witness
    // Nor is one owed to someone who is away, since it goes to others.
    const isThere = (id: string) => people.includes(id) && !(absences.get(id)?.endsAt > Date.now())
    this.owed = this.owed.filter(({to}) => to === 'anyone' || isThere(to))
  }

  forget(page: string): void {
    this.owed = this.owed.filter((one) => one.page !== page)
  }

  private owe(type: string, page: string, to: string, stands: () => unknown, orOf?: string): void {
    this.owed.push({type, page, to, stands, orOf})
    this.forgetThoseWhoLeft()
  }

  /** After the server has made its rounds. */
  requireNoneLost(): void {
    for (const [page, time] of this.removals) if (this.isMissed(page)) this.missed.add(time)
    this.lastRounds = Date.now()
    for (const {type, page, to, stands} of this.owed.splice(0))
      this.witness.require(!stands(), 'lost', `${type} of ${page}, to ${to}`)
  }

  received(event): void {
    const {witness} = this
    const to = whoIs(event.recipients[0])
    const name = `${event.id} to ${to}`
    witness.require(!this.sent.has(name), 'untrue', `${event.type} came twice to ${to}`)
    this.sent.add(name)
    const page = event.document?.id
    const told = [to, 'anyone', ...witness.standsInFor(to)]
    this.owed = this.owed.filter(
      (one) =>
        !(one.type === event.type && [one.page, one.orOf].includes(page) && told.includes(one.to)),
    )
    if (event.type !== 'reminder')
      return witness.require(this.isTrue(event, to), 'untrue', `${event.type} of ${page}, to ${to}`)

    const isWorkingDay = witness.definition.workingDays === undefined || new Date().getUTCDay() > 0
    witness.require(isWorkingDay, 'untrue', `a reminder on a Sunday, to ${to}`)
    const isAnyoneThere = witness.withRole('administrator').some((id) => !witness.isAway(id))
    witness.require(
      !witness.isAway(to) || !isAnyoneThere,
      'unseen',
      `a reminder to ${to}, who is away`,
    )
    for (const {document, waitsFor} of event.items) {
      if (waitsFor === 'check') {
        const live = witness.get(document.id)
        const checkedAt = Math.max(
          Date.parse(trailOf(live).findLast(({signOff}) => signOff)?.completedAt) || 0,
          witness.checkedAt.get(document.id) ?? 0,
        )
        const isDue =
          live && Date.now() - checkedAt > witness.definition.reviewEveryDays * 86_400_000 - 60_000
        witness.require(isDue, 'untrue', `a check of ${document.id}, to ${to}`)
        continue
      }
      this.reminded.push(`${document.id} ${to}`)
      const isPlanned = (copy) =>
        waitsFor === 'deadline' &&
        copy._id !== document.id &&
        trailOf(copy).findLast(({event}) => event === 'setDeadline')?.deadline
      const waits = witness
        .copiesOf(document.id)
        .some((copy) => this.waits(copy) || isPlanned(copy))
      witness.require(waits, 'untrue', `a reminder of ${document.id}, to ${to}`)
    }
  }

  private waits(copy): boolean {
    const {witness} = this
    if (witness.requestIn(copy) || witness.bypassesIn(copy).length > 0) return true
    const page = pageOf(copy._id)
    return (
      this.isWork(copy) && (!(witness.isDown(copy) && this.isReady(copy)) || this.isMissed(page))
    )
  }

  /** A page that was published while its type had no workflow is still where its review stopped. */
  private isWork(copy): boolean {
    const {witness} = this
    if (copy._id !== pageOf(copy._id)) return true
    const {stage} = witness.observed(copy)
    return stage > 0 && !witness.rules.stages[stage].publishes && !witness.get(`drafts.${copy._id}`)
  }

  /** The page went live and came down while the server was away, and history has lost both. */
  private isMissed(page: string): boolean {
    const time = this.removals.get(page)
    return (
      this.missed.has(time) ||
      (this.publishes.get(page) > this.lastRounds && time > this.lastRounds && !this.isInTime(time))
    )
  }

  private isReady(copy): boolean {
    const {witness} = this
    return (
      !witness.approversFor(copy) && lacks(witness.observed(copy), witness.sight(copy)).length === 0
    )
  }

  private isTrue({type, document}, to: string): unknown {
    const {witness} = this
    const copies = witness.copiesOf(document.id)
    const draft = witness.get(`drafts.${document.id}`)
    switch (type) {
      case 'approval-needed':
      case 'link-renewed':
        return copies.some((copy) => {
          const approvers = this.isWork(copy) && witness.approversFor(copy)
          return approvers && (approvers.includes(to) || this.isFallback(to))
        })
      case 'publishing-needed':
      case 'publish-failed':
        return draft && !witness.isDown(draft)
      case 'unpublishing-requested':
        return witness.get(document.id) && copies.some((copy) => witness.requestIn(copy))
      case 'bypass':
        return copies.some((copy) => witness.bypassesIn(copy).length > 0) || copies.length === 0
      case 'unpublished':
        return witness.takeDowns.has(document.id) && !witness.get(document.id)
      case 'published':
        // No server can know of what happens between its last read and the sending.
        return (
          this.publishes.has(document.id) &&
          (witness.get(document.id) || Date.now() - this.removals.get(document.id) < 500)
        )
      default:
        return true
    }
  }
}
