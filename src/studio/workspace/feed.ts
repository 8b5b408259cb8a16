import {useSyncExternalStore} from 'react'
import {
  catchError,
  concat,
  defer,
  filter,
  finalize,
  firstValueFrom,
  map,
  NEVER,
  type Observable,
  of,
  ReplaySubject,
  share,
  switchMap,
  timer,
} from 'rxjs'

import {isForbidden} from '../../store/api/apiError'

export type Loaded<Value> =
  | {readonly state: 'loading'; readonly value?: undefined}
  | {readonly state: 'ready'; readonly value: Value}
  /** `value` is the last one that did load. */
  | {readonly state: 'failed'; readonly error: unknown; readonly value?: Value}

const LOADING = {state: 'loading'} as const

/** A value that is loaded on first use, and shared by everything that asks for it. */
export class Feed<Value> {
  readonly changes: Observable<Loaded<Value>>
  private latest: Loaded<Value> = LOADING

  /** Without `lingerMs`, the source stays open for as long as the page does. */
  constructor(source: Observable<Loaded<Value>>, lingerMs?: number) {
    // A source that ends keeps its last value for as long as anyone listens.
    this.changes = concat(source, NEVER).pipe(
      map((next) => {
        this.latest = next.state === 'failed' ? {...next, value: this.latest.value} : next
        return this.latest
      }),
      finalize(() => {
        if (lingerMs !== undefined) this.latest = LOADING
      }),
      share({
        connector: () => new ReplaySubject(1),

        resetOnRefCountZero: lingerMs !== undefined && (() => timer(lingerMs)),
      }),
    )
  }

  readonly current = (): Loaded<Value> => this.latest

  readonly subscribe = (notify: () => void): (() => void) => {
    const subscription = this.changes.subscribe(notify)
    return () => subscription.unsubscribe()
  }

  /** Rejects while the feed is failing, so that nothing is decided on an outdated value. */
  async value(): Promise<Value> {
    const loaded = await firstValueFrom(
      this.changes.pipe(filter((next) => next.state !== 'loading')),
    )
    if (loaded.state === 'failed') throw loaded.error
    return loaded.value
  }
}

const IDLE = {subscribe: () => () => undefined, current: () => LOADING}

/** Without a feed it stays loading, and loads nothing. */
export function useFeed<Value>(feed: Feed<Value> | undefined): Loaded<Value> {
  const {subscribe, current} = feed ?? IDLE
  return useSyncExternalStore<Loaded<Value>>(subscribe, current, IDLE.current)
}

/** Reports each failure, and keeps trying until it has the value, unless it is forbidden. */
export function load<Value>(fetch: () => Promise<Value>, failures = 0): Observable<Loaded<Value>> {
  return defer(fetch).pipe(
    map((value) => ({state: 'ready', value}) as const),
    catchError((error: unknown) =>
      concat(
        of({state: 'failed', error} as const),
        isForbidden(error)
          ? NEVER
          : backOff(failures).pipe(switchMap(() => load(fetch, failures + 1))),
      ),
    ),
  )
}

export function backOff(failures: number): Observable<unknown> {
  return timer(Math.min(1000 * 2 ** failures, 10_000))
}
