import type {
  Action,
  BaseActionOptions,
  Mutation,
  RawRequestOptions,
  SanityClient,
} from '@sanity/client'
import {getDraftId, getPublishedId, getVersionId} from '@sanity/client/csm'
import {defer, lastValueFrom, type ObservableInput} from 'rxjs'

import {recordsOf, type Unchecked} from '../../engine/json'
import type {Send} from '../../store/passDoor'

// Studio publishes, unpublishes, discards and deletes through the Actions API, and so do releases,
// scheduled drafts and other plugins. It gives a plugin no hook on its clients, and makes new ones
// as it goes, so the methods are replaced where all of them share one: on their prototypes.

export interface Interceptor {
  actions(actions: Action[], send: Send, transactionId: string | undefined): Promise<unknown>
  /** Is given a transaction that creates a document with a status, and resolves to the one to send. */
  creations(mutations: Mutation[]): Promise<Mutation[]>
}

type Diversion = () => Promise<unknown>
type Method = (this: object, ...args: never[]) => ObservableInput<unknown>

const JUDGED = /\.(?:publish|unpublish|schedule|discard|delete|replace|replaceDraft)$/

/**
 * Passes those requests of `client`, and of every client made from it for the same dataset, through
 * `intercept`. Returns a way to undo that, or nothing if this client is not built as expected.
 */
export function interceptActions(
  client: SanityClient,
  intercept: Interceptor,
): (() => void) | undefined {
  const {projectId, dataset} = client.config()
  const undo: (() => void)[] = []
  let isWhole = true

  const judged = (
    actions: Action[],
    options: BaseActionOptions | undefined,
    send: Send,
  ): Diversion | undefined =>
    !isExempt(options) && actions.some(({actionType}) => JUDGED.test(actionType))
      ? () => intercept.actions(actions, send, options?.transactionId)
      : undefined

  // For a request that has no room for a lock or a record.
  const asActions: Send = (actions, transactionId) =>
    client.action(actions, {transactionId, tag: 'workflows.door'})

  for (const flavour of [client, client.observable]) {
    /** `divert` answers with the work to do in place of a call, or with nothing to let it pass. */
    const replace = <Args extends unknown[]>(
      owner: object | undefined,
      name: string,
      divert: (
        call: (...args: unknown[]) => Promise<unknown>,
        ...args: Args
      ) => Diversion | undefined,
    ): void => {
      const prototype: Record<string, Method | undefined> = Object.getPrototypeOf(owner ?? {})
      const original = prototype[name]
      if (!original) return void (isWhole = false)
      prototype[name] = function intercepted(this: object, ...args: never[]) {
        // The client of `releases` cannot be asked for its dataset. Studio has only its own.
        const config =
          'config' in this && typeof this.config === 'function' ? this.config() : undefined
        const isElsewhere = config && (config.projectId !== projectId || config.dataset !== dataset)
        const call = (...amended: unknown[]): Promise<unknown> =>
          lastValueFrom(
            defer(() => Reflect.apply(original, this, amended.length > 0 ? amended : args)),
          )
        const run: Diversion | undefined = isElsewhere
          ? undefined
          : Reflect.apply(divert, undefined, [call, ...args])
        if (!run) return original.apply(this, args)
        return flavour === client ? run() : defer(run)
      }
      undo.push(() => (prototype[name] = original))
    }
    replace(flavour, 'action', (call, given: Action | Action[], options?: BaseActionOptions) =>
      judged([given].flat(), options, (actions, transactionId) =>
        call(actions, {...options, transactionId}),
      ),
    )
    replace(
      flavour,
      'discardVersion',
      (call, version: Version, purge?: boolean, options?: BaseActionOptions) =>
        judged(
          [{actionType: 'sanity.action.document.version.discard', versionId: idOf(version), purge}],
          options,
          asActions,
        ),
    )
    // Whether a release goes live now or later, it is judged the same.
    for (const name of ['publish', 'schedule']) {
      replace(
        flavour.releases,
        name,
        (call, {releaseId}: {releaseId: string}, options?: BaseActionOptions) =>
          judged([{actionType: 'sanity.action.release.publish', releaseId}], options, () => call()),
      )
    }
    // The older endpoint by which @sanity/document-internationalization publishes in bulk.
    replace(flavour, 'request', (call, {url, uri = url, body}: RawRequestOptions) =>
      uri?.startsWith('/publish/')
        ? judged(recordsOf(body).map(publishOf), {}, asActions)
        : undefined,
    )
    replace(flavour, 'mutate', (call, given: unknown, options?: BaseActionOptions) =>
      Array.isArray(given) &&
      given.some((mutation) => mutation.create?.status) &&
      !isExempt(options)
        ? async () => call(await intercept.creations(given), options)
        : undefined,
    )
  }
  const restore = (): void => undo.forEach((step) => step())
  if (isWhole) return restore
  restore()
  return undefined
}

interface Version {
  readonly publishedId: string
  readonly releaseId?: string
}

function idOf({publishedId, releaseId}: Version): string {
  return releaseId ? getVersionId(publishedId, releaseId) : getDraftId(publishedId)
}

/** The plugin's own requests have been judged, and a dry run only asks for permission. */
function isExempt(options: BaseActionOptions | undefined): boolean {
  return Boolean(options?.dryRun || options?.tag?.startsWith('workflows.'))
}

function publishOf({documentId}: Unchecked): Action {
  const publishedId = getPublishedId(String(documentId))
  return {
    actionType: 'sanity.action.document.publish',
    draftId: getDraftId(publishedId),
    publishedId,
  }
}
