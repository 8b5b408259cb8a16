import type {ContentDocument} from '../../engine/content/document'
import {type Refusal, refusal} from '../../engine/refusal'
import type {TrailEntry} from '../../engine/trail/entry'
import {type Chain, chainOf, lastRoundOf} from './chain'
import type {Finding, Notes} from './notes'

/** Why an entry is not verified. None of these is anybody's fault. */
export type Gap = 'expired' | 'withheld' | 'arrived' | 'unruly' | 'untrusted'

/** What the notes say of a copy's last round. */
export interface Verdict {
  /** Only `broken` names anyone, and only for what history shows them doing. */
  readonly state: 'verified' | 'not-verified' | 'broken'
  readonly faults: readonly {readonly refusal: Refusal; readonly entry?: TrailEntry}[]
  readonly gap?: Gap
  /** The entries that history speaks against, with what it says. */
  readonly suspects: readonly {readonly entry: TrailEntry; readonly finding: Finding}[]
  /** Those who were trusted to write in someone's name. */
  readonly writtenBy: readonly string[]
}

export function verdictOf(
  copy: ContentDocument,
  notes: Notes,
  nameOf: (id: string) => string,
  round: Chain = lastRoundOf(chainOf(copy)),
): Verdict {
  const found = round.flatMap(({id, entry}) => {
    const finding = notes.findings.get(id)
    return finding ? {entry, finding} : []
  })
  const inState = (...states: Finding['state'][]): typeof found =>
    found.filter(({finding}) => states.includes(finding.state))
  const ids = new Set(round.map(({id}) => id))
  const faults = [
    ...inState('forged').map(({entry, finding: {author}}) => ({
      entry,
      refusal: refusal('forged', {named: nameOf(entry.completedBy.userId), author: nameOf(author)}),
    })),
    // What was done to another copy since this one was last written says nothing against it.
    ...notes.tamperings
      .filter(
        ({_key, at}) =>
          ids.has(_key) && Date.parse(at) < Date.parse(String(copy._updatedAt)) + 1000,
      )
      .map(({author, at: time}) => ({
        refusal: refusal('tampered', {author: nameOf(author), time}),
      })),
  ]
  const missing =
    found.length < round.length ? (notes.isWithheld ? 'withheld' : 'expired') : undefined
  const gap =
    (['arrived', 'unruly', 'untrusted'] as const).find((state) => inState(state).length > 0) ??
    missing
  const forOthers = inState('sound').filter(
    ({entry, finding}) => finding.author !== entry.completedBy.userId,
  )
  return {
    state: faults.length > 0 ? 'broken' : gap ? 'not-verified' : 'verified',
    faults,
    gap,
    suspects: inState('forged', 'unruly'),
    writtenBy: [...new Set(forOthers.map(({finding}) => finding.author))],
  }
}
