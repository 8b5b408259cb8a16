import {publishRefusals} from '../../engine/gates/table'
import type {Definitions} from '../../engine/lookUp'
import {lastYesIn} from '../../engine/questions/takenDown'
import {type Refusal, refusal} from '../../engine/refusal'
import {type Situation, withFacts} from '../../engine/situation'
import {chainOf, lastRoundOf, opensGates} from './chain'
import type {Notes} from './notes'
import {verdictOf} from './verdict'
import {givensFor, situationWith, verifiedPartOf} from './verifiedPart'

/** Why a draft whose gates are open by its trail may still not go live by itself. */
export function vet(
  definitions: Definitions,
  situation: Situation,
  notes: Notes,
  nameOf: (id: string) => string,
): Refusal[] {
  const {document, live, workflow, facts} = situation
  const chain = chainOf(document)
  const published = new Set(chainOf(live).map(({id}) => id))
  const fresh = lastRoundOf(chain).filter(({id}) => !published.has(id))

  const judged = chain.filter(({entry}) => opensGates(entry))
  const yes = judged[lastYesIn(judged.map(({entry}) => entry))]
  const signedAt = notes.findings.get(yes?.id ?? '')?.at ?? ''
  if (!live && notes.takeDowns.some(({at}) => at >= signedAt))
    return [refusal('was-taken-down', {})]

  const {
    faults,
    suspects: [suspect],
  } = verdictOf(document, notes, nameOf, fresh)
  if (faults.length > 0) return faults.slice(0, 1).map((fault) => fault.refusal)
  if (suspect) {
    const {completedAt: time, completedBy} = suspect.entry
    // The English names nobody, since the rules or the roles may only have changed. Other wordings may.
    const details = {time, named: nameOf(completedBy.userId)}
    return [refusal('not-by-the-rules', details)]
  }
  const ids = new Set([undefined, ...chain.map(({id}) => id)])
  if (fresh.some(({id, entry}) => opensGates(entry) && !ids.has(notes.findings.get(id)?.undoneBy)))
    return [refusal('wound-back', {})]

  // The gates are asked again, and see nothing but what is verified.
  const entries = verifiedPartOf(chain, notes) ?? givensFor(workflow, chain, live).slice(0, 1)
  const verified = situationWith(definitions, situation, entries)
  const isOpen =
    verified?.workflow.id === workflow.id &&
    publishRefusals(withFacts(verified, {tasks: facts.tasks, comments: facts.comments})).every(
      ({code}) => code === 'live-changed',
    )
  const mayHaveBeenLive = !live && signedAt < (notes.missedAt ?? '')
  return isOpen && !mayHaveBeenLive ? [] : [refusal('not-verified', {})]
}
