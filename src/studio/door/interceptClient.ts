import type {SanityClient} from '@sanity/client'
import {defer, lastValueFrom, type ObservableInput} from 'rxjs'

import {isRecord} from '../../engine/json'
import {effectsOf, isAction, type Operation} from '../../store/door/effects'
import type {Send} from '../../store/door/passDoor'
import {type Call, CLIENT_METHODS, RELEASE_METHODS} from './calls'

// Studio gives a plugin no hook on its clients, and makes new ones as it goes. So their methods are
// replaced where all of them share one: on their prototypes.

/** Is given each request that has an effect, and a way to send it on. */
export type Pass = (
  operations: Operation[],
  send: Send,
  transactionId: string | undefined,
) => Promise<unknown>

type Method = (this: object, ...args: unknown[]) => ObservableInput<unknown>
type Prototype = Record<string, Method | undefined>

/**
 * Diverts the requests to a client's dataset, by every client of its class. Returns a way to undo
 * that, and whether the class is built as expected. If it is not, as much is guarded as can be.
 */
export function interceptClient(
  client: SanityClient,
  pass: Pass,
): {restore: () => void; isWhole: boolean} {
  const dataset = datasetOf(client)
  const undo: (() => void)[] = []
  let isWhole = true

  for (const flavour of [client, client.observable]) {
    const {action, mutate}: Prototype = Object.getPrototypeOf(flavour ?? {})
    const owners = [
      [flavour, CLIENT_METHODS],
      [flavour?.releases, RELEASE_METHODS],
    ] as const
    for (const [owner, methods] of owners) {
      const prototype: Prototype = Object.getPrototypeOf(owner ?? {})
      for (const [name, callOf] of Object.entries(methods)) {
        const original = prototype[name]
        isWhole &&= Boolean(owner && action && mutate) && Object(owner)[name] === original
        if (!original || !action || !mutate) continue
        prototype[name] = function intercepted(...args) {
          const call: Call = Reflect.apply(callOf, undefined, args)
          const asked = operationsToJudge(call)
          // The client of `releases` cannot be asked for its dataset.
          if (!asked || (datasetOf(this, call.dataset) ?? dataset) !== dataset)
            return original.apply(this, args)

          const send: Send = (operations, transactionId) => {
            const isAmended = operations.some((operation, at) => operation !== asked[at])
            const amended = (): ObservableInput<unknown> =>
              call.amended
                ? original.apply(this, call.amended(operations, transactionId))
                : (asked.some(isAction) ? action : mutate).call(this, operations, {
                    ...call.options,
                    transactionId,
                  })
            return lastValueFrom(defer(isAmended ? amended : () => original.apply(this, args)))
          }
          const run = (): Promise<unknown> => pass(asked, send, call.options?.transactionId)
          return flavour === client ? run() : defer(run)
        }
        undo.push(() => (prototype[name] = original))
      }
    }
  }
  return {restore: () => undo.forEach((step) => step()), isWhole}
}

/** The plugin's own requests have been judged, and a dry run only asks for permission. */
function operationsToJudge({operations, options}: Call): Operation[] | undefined {
  if (String(options?.dryRun) === 'true' || options?.tag?.startsWith('workflows.')) return undefined
  const all = [operations].flat().filter((one): one is Operation => isRecord(one))
  return all.some((operation) => effectsOf(operation).length > 0) ? all : undefined
}

/** As `project.dataset`, which is also how a client of the App SDK names its resource. */
function datasetOf(client: {config?: SanityClient['config']}, named?: string): string | undefined {
  const config = client.config?.()
  const resource = config?.resource ?? config?.['~experimental_resource']
  return resource?.id ?? (config && `${config.projectId}.${named ?? config.dataset}`)
}
