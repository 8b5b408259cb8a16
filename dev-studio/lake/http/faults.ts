import {httpError, type Reply} from './reply'
import type {RequestSummary} from './request'

export type Fault =
  /** Answers with this status instead of doing the work. `retryAfter` is in seconds. */
  | {type: 'fail'; status: number; retryAfter?: number; errorCode?: string}
  /** Waits before doing the work or, with `when: 'after'`, before sending its answer. */
  | {type: 'delay'; ms: number; when?: 'before' | 'after'}
  /** Destroys the connection, before or after doing the work. */
  | {type: 'drop'; when: 'before' | 'after'}
  /** Ends an NDJSON answer with this error, after its status of 200 has gone out. */
  | {type: 'error-line'; description: string}

export interface Injection {
  match: (request: RequestSummary) => boolean
  /** How many requests to disturb. Defaults to 1; may be `Infinity`. */
  times?: number
  fault: Fault
}

/** The faults that tests have asked for. */
export class Faults {
  readonly #armed = new Set<Required<Injection>>()
  readonly #delays = new Set<() => void>()

  inject({match, fault, times = 1}: Injection): () => void {
    const armed = {match, fault, times}
    this.#armed.add(armed)
    return () => void this.#armed.delete(armed)
  }

  /** Also drops delayed requests, which would otherwise land in the next test. */
  clear(): void {
    this.#armed.clear()
    for (const abandon of this.#delays) abandon()
  }

  /** Runs `work` under the first fault that matches. No reply means: drop the connection. */
  async around(request: RequestSummary, work: () => Reply): Promise<Reply | undefined> {
    const fault = this.#take(request)
    switch (fault?.type) {
      case undefined:
        return work()
      case 'fail': {
        const reply = httpError(fault.status, 'Injected failure', fault.errorCode)
        if (fault.retryAfter !== undefined) reply.headers['retry-after'] = String(fault.retryAfter)
        return reply
      }
      case 'delay': {
        const early = fault.when === 'after' ? work() : undefined
        return (await this.#wait(fault.ms)) === 'elapsed' ? (early ?? work()) : undefined
      }
      case 'error-line': {
        const reply = work()
        const line = JSON.stringify({error: {type: 'error', description: fault.description}})
        return reply.type === 'body' ? {...reply, body: `${reply.body}\n${line}\n`} : reply
      }
      case 'drop':
        if (fault.when === 'after') work()
        return undefined
    }
  }

  #take(request: RequestSummary): Fault | undefined {
    const armed = [...this.#armed].find(({match, times}) => times > 0 && match(request))
    if (armed) armed.times -= 1
    return armed?.fault
  }

  #wait(ms: number): Promise<'elapsed' | 'abandoned'> {
    return new Promise((resolve) => {
      const settle = (outcome: 'elapsed' | 'abandoned'): void => {
        clearTimeout(timer)
        this.#delays.delete(abandon)
        resolve(outcome)
      }
      const abandon = (): void => settle('abandoned')
      const timer = setTimeout(settle, ms, 'elapsed')
      this.#delays.add(abandon)
    })
  }
}
