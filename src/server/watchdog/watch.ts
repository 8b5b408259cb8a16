import {hash} from '../../engine/content/fingerprint'
import {broken} from '../../engine/questions/breaches'
import type {Situation} from '../../engine/situation'
import {chainOf, standingOf} from '../../store/evidence/chain'
import {examine, notesIdOf} from '../../store/evidence/examine'
import {type Notes, storedNotes} from '../../store/evidence/notes'
import {verdictOf} from '../../store/evidence/verdict'
import {retrying} from '../../store/api/failure'
import {RECEIPTS_OPTIONS, RECEIPTS_TYPE} from '../../store/receipts/receipts'
import {documentRef, personRef, type RunContext, workflowRef} from '../run/context'
import {breachesThen} from './breachesThen'
import {recipientsFor, type Report, type WorkflowWatchdogOptions} from './report'

/** Checks a live copy. It only ever reports: nothing here writes to a page. */
export async function watch(
  context: RunContext,
  situation: Situation,
  options: WorkflowWatchdogOptions,
): Promise<Report> {
  const {document, workflow} = situation
  if (options.exclude?.includes(document._type)) return {}
  const isOlder = Date.parse(String(document._updatedAt)) < Date.parse(workflow.createdAt ?? '')
  if (isOlder && situation.trail.entries.every(({event}) => !event)) return {}

  const [people, notes] = await Promise.all([
    context.people(),
    examine(context, document._id, {keeps: true}),
  ])
  const verdict = verdictOf(document, notes, (id) => personRef(people, id).name)
  const isPassed =
    verdict.suspects.length === 0 && standingsOf(situation).includes(notes.passed ?? '')
  const shut = isPassed ? [] : await breachesThen(context, situation, notes, verdict)
  if (!isPassed && shut?.length === 0) await notePassed(context, situation, notes)

  const breaches = [
    ...(shut ?? []),
    ...verdict.faults.map((fault) => broken(fault.refusal, fault.entry)),
  ].map((breach) => ({
    ...breach,
    named: breach.entry && personRef(people, breach.entry.completedBy.userId),
  }))
  const about = {
    recipients: await recipientsFor(context, options),
    document: documentRef(context, document),
    workflow: workflowRef(workflow),
  }
  // The same content with the same faults is the same violation, however often it is seen.
  const identity = hash(
    [situation.fingerprint(), ...breaches.map((breach) => breach.refusal.cause)].join(),
  )
  if (breaches.length > 0)
    return {
      violation: {
        type: 'violation',
        id: `${document._id}/${identity}/violation`,
        ...about,
        breaches,
      },
    }
  const arrival = {
    type: 'unverified',
    id: `${document._id}/${identity}/unverified`,
    ...about,
    documents: [about.document],
  } as const
  return {
    isUnverified: !shut || verdict.state === 'not-verified',
    arrival: verdict.gap === 'arrived' ? arrival : undefined,
  }
}

/** Names this content at this point of its review, and then as it was before each migration since. */
function standingsOf({document, fingerprint, trail: {entries}}: Situation): string[] {
  const contents = new Set<string | undefined>([fingerprint()])
  for (const {event, fingerprint: made, carries} of entries.toReversed())
    if (event === 'migrate' && carries && contents.has(made)) contents.add(carries)
  const standing = standingOf(chainOf(document))
  return [...contents].map((content) => `${standing} ${content}`)
}

async function notePassed(
  {backend: {client}}: RunContext,
  situation: Situation,
  notes: Notes,
): Promise<void> {
  const [page, [passed]] = [situation.document._id, standingsOf(situation)]
  const _id = notesIdOf(page)
  await retrying(() =>
    client
      .transaction()
      // The notes may have come from a shelf.
      .createIfNotExists({...storedNotes(notes), _id, _type: RECEIPTS_TYPE, page})
      .patch(_id, {set: {passed}})
      .commit({...RECEIPTS_OPTIONS, returnDocuments: false}),
  )
}
