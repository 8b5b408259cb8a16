import type {SanityClient} from '@sanity/client'

import {errorMessage, isForbidden} from '../../store/api/apiError'
import {withReleasesApi} from '../../store/api/apiVersion'
import {examine} from '../../store/evidence/examine'
import {beat} from '../../store/receipts/heartbeat'
import {backendOf} from '../../store/situation/backend'
import {checkLocale, type WorkflowLocale} from '../channels/locale'
import {examinerOf, type ServerExaminer} from '../run/examiner'
import {draftsToLookAt} from './draftsToLookAt'
import type {WorkflowPublication} from './publishIfDue'
import {publishWhatIsDue} from './publishWhatIsDue'

export interface WorkflowPublisherOptions {
  /** A client whose token can publish, and read history and members. */
  readonly client: SanityClient
  /** The ids of robots that may write entries in people's names, as the client's own token may. */
  readonly trustedRobots?: readonly string[]
  /** The language in which the Audit Trail says why a draft was not published. Default: English. */
  readonly locale?: WorkflowLocale
}

/** Each method is safe to repeat, and to run at the same time as itself. */
export interface WorkflowPublisher {
  /** Publishes a changed document's draft, if it is in a stage with `autoPublish` and its round is verified, and then the pages that waited for it. */
  handle(documentId: string): Promise<WorkflowPublication>
  /** The same for every draft in such a stage. Run it on a schedule. */
  catchUp(): Promise<WorkflowPublication[]>
}

/** Publishes what people who cannot publish have had reviewed. When in doubt, it publishes nothing. */
export function createWorkflowPublisher({
  client: given,
  trustedRobots = [],
  locale,
}: WorkflowPublisherOptions): WorkflowPublisher {
  checkLocale(locale)
  if (!given.config().token) throw new TypeError('The publisher needs a `client` with a token')
  const examinerNow = (): ServerExaminer =>
    examinerOf(backendOf(withReleasesApi(given)), trustedRobots)
  return {
    handle: async (documentId) => (await publishWhatIsDue(examinerNow(), documentId, locale))[0],
    async catchUp() {
      const examiner = examinerNow()
      const [results, errors]: [WorkflowPublication[], unknown[]] = [[], []]
      await beat(examiner.backend.client, ['publishing']).catch((error: unknown) => {
        if (isForbidden(error))
          console.warn(
            'This token may not leave a heartbeat, so Studio will say that no server runs',
          )
        else errors.push(error)
      })
      for await (const {_id, isDue} of draftsToLookAt(examiner)) {
        const work = isDue
          ? publishWhatIsDue(examiner, _id, locale).then((all) => results.push(...all))
          : examine(examiner, _id, {keeps: true})
        await work.catch((error: unknown) => errors.push(error))
      }
      if (errors.length > 0)
        throw new AggregateError(
          errors,
          `Not every draft could be judged: ${errorMessage(errors[0])}`,
        )
      return results
    },
  }
}
