import type {ListenOptions, QueryParams, SanityClient} from '@sanity/client'
import {catchError, concat, defer, delay, map, type Observable, of, repeat, switchMap} from 'rxjs'

import {QUERY_LAG_MS} from '../../store/api/lag'
import {backOff} from './feed'

/**
 * Emits whenever a query's answer may have changed: on a mutation, with the document's id; each time
 * the listener connects or drops; and once more when queries have caught up with the last of those.
 * It never ends or fails, so the fetch that follows is what reports trouble.
 */
export function changesTo(
  client: () => SanityClient,
  {query, params}: {readonly query: string; readonly params: QueryParams},
  options: Pick<ListenOptions, 'tag' | 'includeAllVersions'>,
): Observable<string | undefined> {
  const listen = (failures: number): Observable<string | undefined> =>
    defer(() =>
      client().listen(query, params, {
        ...options,
        events: ['welcome', 'mutation', 'reconnect'],
        includeResult: false,
        includeMutations: false,
        visibility: 'query',
      }),
    ).pipe(
      map((event) => (event.type === 'mutation' ? event.documentId : undefined)),
      repeat({delay: 1000}),
      catchError((error: unknown) => {
        console.warn('A workflow listener failed, and will reconnect', error)
        return concat(of(undefined), backOff(failures).pipe(switchMap(() => listen(failures + 1))))
      }),
    )
  return listen(0).pipe(switchMap((id) => concat(of(id), of(undefined).pipe(delay(QUERY_LAG_MS)))))
}
