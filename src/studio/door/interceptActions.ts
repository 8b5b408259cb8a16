import type {Action, BaseActionOptions, SanityClient} from '@sanity/client'
import {getDraftId, getVersionId} from '@sanity/client/csm'
import {defer, lastValueFrom, type ObservableInput} from 'rxjs'

// Studio publishes, unpublishes, discards and deletes through the Actions API, and so do releases,
// scheduled drafts and other plugins. It gives a plugin no hook on its clients, and makes new ones
// as it goes, so the methods are replaced where all of them share one: on their prototypes.

/** Sends a request on, with the actions that it is given. */
export type Send = (actions: Action[]) => Promise<unknown>
export type Interceptor = (actions: Action[], send: Send) => Promise<unknown>

type Method = (this: object, ...args: never[]) => ObservableInput<unknown>

const SCREENED = /\.(?:publish|unpublish|schedule|discard|delete|replace|replaceDraft)$/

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

  for (const flavour of [client, client.observable]) {
    const replace = <Args extends unknown[]>(
      owner: object | undefined,
      name: string,
      read: (...args: Args) => readonly [Action[], BaseActionOptions | undefined],
    ): void => {
      const prototype: Record<string, Method | undefined> = Object.getPrototypeOf(owner ?? {})
      const original = prototype[name]
      if (!original) return void (isWhole = false)

      prototype[name] = function intercepted(this: object, ...args: never[]) {
        const [actions, options]: ReturnType<typeof read> = Reflect.apply(read, undefined, args)
        // The client of `releases` cannot be asked for its dataset. Studio has only its own.
        const config =
          'config' in this && typeof this.config === 'function' ? this.config() : undefined
        const isElsewhere = config && (config.projectId !== projectId || config.dataset !== dataset)
        // The plugin's own requests have been judged, and a dry run only asks for permission.
        const isExempt = isElsewhere || options?.dryRun || options?.tag?.startsWith('workflows.')
        if (isExempt || !actions.some(({actionType}) => SCREENED.test(actionType))) {
          return original.apply(this, args)
        }

        const send: Send = (screened) => {
          const amended =
            name === 'action' ? [Array.isArray(args[0]) ? screened : screened[0], options] : args
          return lastValueFrom(defer(() => Reflect.apply(original, this, amended)))
        }
        const run = (): Promise<unknown> => intercept(actions, send)
        return flavour === client ? run() : defer(run)
      }
      undo.push(() => (prototype[name] = original))
    }

    replace(flavour, 'action', (actions: Action | Action[], options?: BaseActionOptions) => [
      [actions].flat(),
      options,
    ])
    replace(
      flavour,
      'discardVersion',
      (version: Version, _purge?: boolean, options?: BaseActionOptions) => [
        [{actionType: 'sanity.action.document.version.discard', versionId: idOf(version)}],
        options,
      ],
    )
    // Whether a release goes live now or later, it is judged the same.
    for (const name of ['publish', 'schedule']) {
      replace(
        flavour.releases,
        name,
        ({releaseId}: {releaseId: string}, options?: BaseActionOptions) => [
          [{actionType: 'sanity.action.release.publish', releaseId}],
          options,
        ],
      )
    }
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
