import {setTimeout as delay} from 'node:timers/promises'

import {httpError, type Reply} from './reply'
import type {RequestSummary} from './request'

const REQUESTS_A_SECOND = 500
const WRITES_A_SECOND = 25
const HISTORY_AT_ONCE = 10
/** The lake answers at once, so without this no two requests would ever be under way together. */
const HISTORY_TAKES_MS = 20

/** Sanity counts by IP address. Everyone here has the same one, so each member counts as an address. */
export class RateLimits {
  readonly #recent = new Map<string, number[]>()
  #readingHistory = 0

  async around(
    {method, path, user}: RequestSummary,
    answer: () => Promise<Reply | undefined>,
  ): Promise<Reply | undefined> {
    const isWrite = method === 'POST' && /^\/(?:data\/(?:mutate|actions)|publish)\//.test(path)
    if (!this.#admits(`requests ${user}`, REQUESTS_A_SECOND)) return tooMany()
    if (isWrite && !this.#admits(`writes ${user}`, WRITES_A_SECOND)) return tooMany()
    if (!path.startsWith('/data/history/')) return answer()

    if (this.#readingHistory >= HISTORY_AT_ONCE) return tooMany()
    this.#readingHistory++
    try {
      await delay(HISTORY_TAKES_MS)
      return await answer()
    } finally {
      this.#readingHistory--
    }
  }

  clear(): void {
    this.#recent.clear()
  }

  #admits(key: string, most: number): boolean {
    const now = performance.now()
    const times = (this.#recent.get(key) ?? []).filter((time) => now - time < 1000)
    this.#recent.set(key, times)
    return times.length < most && times.push(now) > 0
  }
}

function tooMany(): Reply {
  const reply = httpError(429, 'Too Many Requests')
  reply.headers['retry-after'] = '1'
  return reply
}
