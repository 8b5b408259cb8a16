import type {SanityClient} from '@sanity/client'
import {getDraftId} from '@sanity/client/csm'

import {errorMessage} from '../../store/api/apiError'
import {pause, retrying} from '../../store/api/failure'
import {recordIdOf, strayIdOf} from '../../store/record/record'
import {ASSUMPTIONS} from './assumptions'
import type {Finding} from './finding'

/** A trial makes at most five writes, and Sanity allows 25 a second. */
const STAGGER_MS = 350

/** Tries each assumption in a dataset, which has to be empty, and leaves it so. */
export async function tryAssumptions(client: SanityClient): Promise<Finding[]> {
  if (await client.fetch('defined(*[!(_id in path("_.**"))][0]._id)', {}, {perspective: 'raw'})) {
    throw new Error(
      `--write needs an empty dataset, and "${client.config().dataset}" is not. Make one with: sanity dataset create doctor`,
    )
  }
  const run = crypto.randomUUID()
  const findings = Object.entries(ASSUMPTIONS).map(
    async ([message, assumption], at): Promise<Finding[]> => {
      await pause(at * STAGGER_MS)
      const id = `doctor-${run}-${at}`
      const trial = {client, id, draftId: getDraftId(id), _type: `workflowDoctor${at}`}
      const ids = [`${id}-b`, id, trial.draftId, `workflow.${id}`, recordIdOf(id), strayIdOf(id)]
      const failed =
        (what: string, remedy: string) =>
        (error: unknown): Finding[] => [
          {level: 'error', about: 'API', message: `${what}: ${errorMessage(error)}`, remedy},
        ]
      const outcome = await assumption(trial).then(
        (): Finding[] => [{level: 'ok', about: 'API', message}],
        failed(
          `Not so: ${message}`,
          'Unless this token may not write, report it to the maintainers.',
        ),
      )
      const leftovers = await retrying(() =>
        ids.reduce((all, one) => all.delete(one), client.transaction()).commit(),
      ).then(
        () => [],
        failed('Cleaning up failed', `Delete the documents whose ids contain ${id}.`),
      )
      return [...outcome, ...leftovers]
    },
  )
  return (await Promise.all(findings)).flat()
}
