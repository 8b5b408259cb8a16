import {lacks} from '../../engine/checker/promise'
import {contentOf, pageOf, trailOf, type Witness} from './Witness'

/** Those of the live copy that its draft lacks, and has neither marked as seen nor overwritten. */
function bypassesBehind(witness: Witness, copy): object[] {
  if (!copy._id.startsWith('drafts.')) return []
  const own = trailOf(copy)
  const settles = (entry, {_key}) =>
    [entry._key, entry.itemKey].includes(_key) ||
    (entry.event === 'overwrite' && witness.writtenAt.get(entry._key) > witness.writtenAt.get(_key))
  return witness
    .bypassesIn(witness.get(pageOf(copy._id)))
    .filter((bypass) => !own.some((entry) => settles(entry, bypass)))
}

/** What a copy waits for, and who could see to it. */
function waitsOf(witness: Witness, copy): [what: string, able: string[]][] {
  const {people, rules} = witness
  const page = pageOf(copy._id)
  const observed = witness.observed(copy)
  const {stage, offRamp, submitters, awaitsChanges} = observed
  const waits = [...witness.bypassesIn(copy), ...bypassesBehind(witness, copy)].map(
    ({completedBy}) => ['a second look', witness.overseersOf(completedBy.userId)],
  )
  if (witness.get(page) && witness.requestIn(copy))
    waits.push(['an answer', rules.takeDown ?? people])
  if (copy._id === page || offRamp !== undefined) return waits
  const isIdle = copy._id === `drafts.${page}` && contentOf(copy) === contentOf(witness.get(page))
  if (!witness.stageAt(stage)) return isIdle ? waits : [...waits, ['a restart', people]]

  const approvers = witness.approversFor(copy)
  const isUnconfirmed = lacks(
    {...observed, stage: rules.stages.length - 1},
    witness.sight(copy),
  ).includes(`a second person's eyes in stage ${stage}`)
  if (approvers) waits.push(['an approval', approvers])
  if (isUnconfirmed) waits.push(['a confirmation', people.filter((id) => submitters[id] < stage)])
  if (awaitsChanges) waits.push(['changes', people])
  return waits
}

/** After a quiet spell, today's reminders have to name all that waits, to someone who can act or an administrator. */
export function requireAllThatWaitsIsSeen(
  witness: Witness,
  page: string,
  reminded: string[],
): void {
  const hasDraft = witness.get(`drafts.${page}`) !== undefined
  for (const copy of witness.copiesOf(page)) {
    if ((copy._id === page && hasDraft) || copy._system?.delete) continue
    for (const [what, able] of waitsOf(witness, copy)) {
      const present = able.filter((id) => !witness.isAway(id))
      const asked = present.length > 0 ? present : witness.withRole('administrator')
      // Someone who has left the project may still be a guest.
      const isSeen = [...witness.people, ...asked].some(
        (id) =>
          reminded.includes(`${page} ${id}`) &&
          [id, ...witness.standsInFor(id)].some((one) => asked.includes(one)),
      )
      witness.require(isSeen, 'unseen', `${copy._id} waits for ${what} from ${asked.join(' or ')}`)
    }
  }
}
