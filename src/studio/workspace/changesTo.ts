import type {ListenOptions, QueryParams, SanityClient} from '@sanity/client'
import {catchError, concat, defer, type Observable, of, repeat, switchMap} from 'rxjs'

import {backOff} from './feed'

/**
 * Emits whenever a query's answer may have changed: on a mutation, and each time the listener
 * connects or drops. It never ends or fails, so the fetch that follows is what reports trouble.
 */
export function changesTo(
  client: () => SanityClient,
  {query, params}: {readonly query: string; readonly params: QueryParams},
  options: Pick<ListenOptions, 'tag' | 'includeAllVersions'>,
): Observable<unknown> {
  const listen = (failures: number): Observable<unknown> =>
    defer(() =>
      client().listen(query, params, {
        ...options,
        events: ['welcome', 'mutation', 'reconnect'],
        includeResult: false,
        includeMutations: false,
        // Tell us once a query can see the change, since a query is what follows.
        visibility: 'query',
      }),
    ).pipe(
      repeat({delay: 1000}),
      catchError((error: unknown) => {
        console.warn('A workflow listener failed, and will reconnect', error)
        return concat(of(error), backOff(failures).pipe(switchMap(() => listen(failures + 1))))
      }),
    )
  return listen(0)
}
