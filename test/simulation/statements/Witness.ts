// What the statements know. Nothing in this folder imports the product: it watches the lake's commits,
// is told who meant to do what, and holds that against the checker's spec.

import {createHash} from 'node:crypto'

import {
  type Act,
  BLANK,
  observe,
  groupsOf,
  lackingIn,
  lacks,
  mayPassComments,
  type Observed,
  type Rules,
} from '../../engine/checker/promise'

export type FaultKind =
  | 'unreviewed'
  | 'accused'
  | 'unpublished'
  | 'put back'
  | 'unseen'
  | 'untrue'
  | 'lost'
  | 'misrecorded'
  | 'clutter'
  | 'torn'
  | 'error'

export class Fault extends Error {
  constructor(
    readonly kind: FaultKind,
    detail: string,
  ) {
    super(`${kind}: ${detail}`)
  }
}

export const pageOf = (id: string) => id.replace(/^(?:drafts|versions\.[^.]+)\./, '')
export const storedTrailOf = (copy) =>
  Array.isArray(copy?.statuses) ? copy.statuses.filter(Boolean) : []
/** The entries before each entry, as they were when the witness first saw it. */
const pasts = new Map<string, object[]>()
/** The statements are the same with and without `trimTrail`, since this puts back what that drops. */
export function trailOf(copy) {
  const stored = storedTrailOf(copy)
  return stored[0]?.earlier ? [...(pasts.get(stored[0]._key) ?? []), ...stored] : stored
}
export const addedTo = (before, after) =>
  storedTrailOf(after).filter(({_key}) => storedTrailOf(before).every((old) => old._key !== _key))
export const contentOf = (copy) => copy && [copy.title, copy.risky, copy.section, copy.price].join()
const CARL_AS_GUEST = `guest-${createHash('sha256').update('carl@example.com').digest('hex').slice(0, 16)}`
/** Carl is one person, as a member or as a guest. */
export const whoIs = ({id}) =>
  id === CARL_AS_GUEST ? 'pcarl' : id.startsWith('guest-') ? 'guest' : id
export const isPage = ({_type}) => _type === 'article' || _type === 'page'
export const isRobot = (id: string) => id.startsWith('probot')

export class Witness {
  /** The first statement that did not hold. */
  fault?: Fault
  /** When each entry was first seen, by its key. */
  readonly writtenAt = new Map<string, number>()
  /** When each page was taken down. */
  readonly takeDowns = new Map<string, number[]>()
  /** Until when each person is away, and who stands in. */
  readonly absences = new Map<string, {endsAt: number; deputyId?: string}>()
  /** When an owner last said of each page that it is still correct. */
  readonly checkedAt = new Map<string, number>()
  private readonly observations = new Map<string, Observed>()
  /** The keys of the stages and off-ramps at the start. A deleted stage keeps its place, with no gates. */
  readonly stageKeys: string[]
  private readonly offRampKeys: string[]

  constructor(
    private readonly lake,
    private readonly hasCheat: boolean,
  ) {
    this.stageKeys = this.definition.stages.map(({_key}) => _key)
    this.offRampKeys = (this.definition.offRamps ?? []).map(({_key}) => _key)
    pasts.clear()
    this.onChange(({id, before, after}, {changes}) => {
      const stored = storedTrailOf(after)
      const live = changes.find((other) => other.id === pageOf(id))?.before ?? this.get(pageOf(id))
      if (stored[0]?.earlier && !pasts.has(stored[0]._key))
        pasts.set(stored[0]._key, trailOf(before ?? live))
      trailOf(after).forEach(({_key}, at, all) => {
        if (this.writtenAt.has(_key)) return
        this.writtenAt.set(_key, Date.now())
        pasts.set(_key, all.slice(0, at))
      })
      if (id === pageOf(id) && before && !after)
        this.takeDowns.set(id, [...(this.takeDowns.get(id) ?? []), Date.now()])
    })
  }

  /** Calls back with each change to a copy of a page, and the commit that made it. */
  onChange(visit: (change, commit) => void): void {
    this.lake.dataset.subscribe((commit) => {
      for (const change of commit.changes)
        if (isPage(change.after ?? change.before)) visit(change, commit)
    })
  }

  require(holds: unknown, kind: FaultKind, detail: string): void {
    if (!holds) this.fault ??= new Fault(kind, detail)
  }

  get(id: string) {
    return this.lake.dataset.get(id)
  }

  copiesOf(page: string) {
    return this.lake.dataset.documents().filter(({_id}) => pageOf(_id) === page)
  }

  get definition() {
    return this.get('workflow')
  }

  follows(type: string): boolean {
    const {documentType, additionalTypes = []} = this.definition
    return [documentType, ...additionalTypes].includes(type)
  }

  /** The ids of the members who can edit. */
  get people(): string[] {
    return this.lake.project.members.filter((one) => !one.isRobot).map(({id}) => id)
  }

  isAway(id: string): boolean {
    return this.absences.get(id)?.endsAt > Date.now()
  }

  /** Those for whom someone stands in, directly or through others who are away. */
  standsInFor(id: string, met = [id]): string[] {
    return [...this.absences]
      .filter(
        ([other, {deputyId}]) => deputyId === id && this.isAway(other) && !met.includes(other),
      )
      .flatMap(([other]) => [other, ...this.standsInFor(other, [...met, other])])
  }

  withRole(...names: string[]): string[] {
    return this.lake.project.members
      .filter((one) => !one.isRobot && names.includes(one.role))
      .map(({id}) => id)
  }

  /** Nothing if no role is named, which mostly means anyone. Any guest is `guest`. */
  holders(slugs: string[] | undefined): string[] | undefined {
    if (!slugs?.length) return undefined
    const roles = this.definition.roles.filter(({slug}) => slugs.includes(slug.current))
    const ids = roles.flatMap(({projectRoles = [], members = [], guests = []}) => [
      ...this.withRole(...projectRoles),
      ...members.filter((id) => this.people.includes(id)),
      ...guests.map(({_key}) => (_key === 'carl' ? 'pcarl' : 'guest')),
    ])
    return [...new Set<string>(ids)]
  }

  /** The reviewers and the others who could have skipped a review. With none of them, anyone else. */
  overseersOf(author: string): string[] {
    const {people, rules} = this
    const reviews = rules.stages.filter(({quorum}) => quorum > 0)
    const named = [...reviews.flatMap(({approvers = people}) => approvers), ...(rules.bypass ?? [])]
    const others = people.filter((id) => id !== author)
    const overseers = others.filter((id) => named.includes(id))
    return reviews.length > 0 && overseers.length > 0 ? overseers : others
  }

  stageAt(index: number) {
    return this.definition.stages.find(({_key}) => _key === this.stageKeys[index])
  }

  get rules(): Rules {
    const {offRamps = [], bypassRoles, unpublishRoles} = this.definition
    return {
      reviewEdits: true,
      shared: this.follows('page'),
      bypass: this.holders(bypassRoles),
      takeDown: this.holders(unpublishRoles),
      offRamps: offRamps.map(({allowedRoles}) => ({admits: this.holders(allowedRoles)})),
      stages: this.stageKeys.map((_, index) => {
        const stage = this.stageAt(index) ?? {}
        return {
          publishes: stage.enablePublishing,
          quorum: stage.requiredApprovals,
          approvers: this.holders(stage.approverRoles),
          fromEach: stage.approvalFromEach
            ? stage.approverRoles.map((slug) => this.holders([slug]))
            : undefined,
          comments: stage.requireResolvedComments
            ? this.holders(stage.gatingOverrideRoles)
            : undefined,
          confirms: stage.confirmEdits,
          task: stage.enableCompletionGating ? this.holders(stage.gatingOverrideRoles) : undefined,
          lock: stage.lockEditing ? this.holders(stage.editorRoles) : undefined,
          onlyIf: stage.condition ? 'risky' : undefined,
        }
      }),
    }
  }

  sight(copy) {
    return {
      rules: this.rules,
      content: copy,
      live: this.get(pageOf(copy._id)),
      hasOpenComment: this.threadsOn(copy._id).length > 0,
    }
  }

  threadsOn(id: string) {
    const comments = this.lake.project.datasets.get('production-comments')?.documents() ?? []
    const release = id.startsWith('versions.') ? id.split('.')[1] : undefined
    return comments.filter(
      ({_type, status, target}) =>
        _type === 'comment' &&
        status === 'open' &&
        target.document._ref === pageOf(id) &&
        target.documentVersionId === release,
    )
  }

  /** Wherever a copy's trail has been, it has seen what its last known entry had. */
  observed(copy): Observed {
    const last = trailOf(copy).findLast(({_key}) => this.observations.has(_key))
    return (copy?.status && this.observations.get(last?._key)) || BLANK
  }

  /** Is told of a command that went through, with the copy before and after it. */
  commanded(who: string, command, before, after): void {
    const entries = addedTo(before, after)
    const sight = this.sight(before)
    const observed = this.actsOf(who, command, entries, after).reduce(
      (so, act) => observe(so, act, sight),
      this.observed(before),
    )
    const {stage, offRamp} = this.observed(before)
    const isForward =
      ['move', 'approve'].includes(command.type) &&
      offRamp === undefined &&
      observed.stage > stage &&
      this.stageAt(stage)
    // Studio takes a trail at its word, so made-up entries can lead it past a comment.
    const isReal = !this.hasCheat || trailOf(before).every(({_key}) => this.observations.has(_key))
    this.require(
      !isForward || !isReal || mayPassComments(this.observed(before), sight, who, command.override),
      'unreviewed',
      `${after._id} passed an open comment`,
    )
    for (const {_key} of entries) this.observations.set(_key, observed)
  }

  /** Which tasks count for which visit is the checker's business. Here they are done for the whole page. */
  didTasks(copy): void {
    for (const other of this.copiesOf(pageOf(copy._id))) {
      const last = trailOf(other).findLast(({_key}) => this.observations.has(_key))
      if (!last || this.observed(other).stage !== this.observed(copy).stage) continue
      const act = {who: '', did: 'task', isDone: true} as const
      this.observations.set(last._key, observe(this.observed(other), act, this.sight(other)))
    }
  }

  private actsOf(who: string, {type, override}, entries, content): Act[] {
    const {stageKey} = entries.at(-1)
    const [to, offRamp] = [this.stageKeys.indexOf(stageKey), this.offRampKeys.indexOf(stageKey)]
    const restart = entries.some(({event}) => event === 'restart') ? [{who, did: 'restart'}] : []
    const move = to < 0 ? {who, did: 'takeOffRamp', to: offRamp} : {who, did: 'move', to, override}
    if (type === 'move' || type === 'restart') return [...restart, move]
    if (type === 'approve') return [{who, did: type}, move]
    if (type === 'requestChanges' || type === 'bypass') return [{who, did: type, to}]
    if (type === 'migrate') return [{who, did: type, content}]
    return [{who, did: ['confirm', 'withdrawApproval', 'override'].includes(type) ? type : 'other'}]
  }

  /** Both drafts have unpublished work that was sent with one page. */
  wereSentTogether(...pages: string[]): boolean {
    const [one, other] = pages.map((page) => {
      const live = new Set(trailOf(this.get(page)).map(({_key}) => _key))
      const trail = trailOf(this.get(`drafts.${page}`))
      return trail.findLast(({_key, sentWith}) => sentWith && !live.has(_key))?.sentWith
    })
    return one !== undefined && one === other
  }

  /** The page was taken down, and this copy has not been signed off since. */
  isDown(copy): boolean {
    const page = pageOf(copy._id)
    const takenDownAt = this.takeDowns.get(page)?.at(-1) ?? -Infinity
    return !this.get(page) && takenDownAt >= this.signedOffAt(copy)
  }

  /** A sign-off that follows approvals is as old as the last of them. */
  signedOffAt(copy): number {
    let [approval, signOff] = []
    for (const entry of trailOf(copy)) {
      if (entry.newRound || ['start', 'restart', 'bypass'].includes(entry.event))
        approval = undefined
      if (entry.event === 'approve') approval = entry
      if (entry.signOff) signOff = approval ?? entry
    }
    return this.writtenAt.get(signOff?._key) ?? 0
  }

  /** The entry that asks for a page to be taken down, if no answer and no take-down has followed it. */
  requestIn(copy) {
    const last = trailOf(copy).findLast(({event}) => event?.endsWith('Unpublishing'))
    const takenDownAt = copy && this.takeDowns.get(pageOf(copy._id))?.at(-1)
    const isOpen =
      last?.event === 'requestUnpublishing' && !(takenDownAt > this.writtenAt.get(last._key))
    return isOpen ? last : undefined
  }

  bypassesIn(copy) {
    const seen = trailOf(copy).flatMap(({event, itemKey}) =>
      event === 'acknowledge' ? itemKey : [],
    )
    return trailOf(copy).filter(({event, _key}) => event === 'bypass' && !seen.includes(_key))
  }

  /** Who could give an approval that a copy still lacks. Nothing if it lacks none where it is. */
  approversFor(copy): string[] | undefined {
    const {stage, offRamp, done, submitters, bypassed} = this.observed(copy)
    const plan = this.rules.stages[stage]
    const {approvers = this.people} = plan
    const others = (id: string) => !(submitters[id] < stage)
    const given = done
      .map((item) => item.split(' '))
      .filter(([kind, at, who, content]) => {
        return (
          kind === 'approval' && Number(at) === stage && others(who) && content === contentOf(copy)
        )
      })
      .map(([, , who, , groups]) => ({who, groups}))
    const lacking = lackingIn(plan, given)
    // What was edited where it could be published has to be submitted again first.
    const isEdited =
      this.rules.stages[stage].publishes &&
      lacks(this.observed(copy), this.sight(copy)).includes('a sign-off')
    if (offRamp !== undefined || isEdited || lacking === 0 || bypassed === contentOf(copy))
      return undefined
    return approvers.filter(
      (who) =>
        others(who) &&
        given.every((one) => one.who !== who) &&
        lackingIn(plan, [...given, {who, groups: groupsOf(who, plan)}]) < lacking,
    )
  }
}
