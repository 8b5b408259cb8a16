/** Does some work with this process's clock, and so the lake's, turned back. */
export async function backdated(ms: number, work: () => Promise<unknown>): Promise<void> {
  const real = Date
  const now = (): number => real.now() - ms
  globalThis.Date = new Proxy(real, {
    construct: (target, given) => Reflect.construct(target, given.length > 0 ? given : [now()]),
    get: (target, name) => (name === 'now' ? now : Reflect.get(target, name)),
  })
  try {
    await work()
  } finally {
    globalThis.Date = real
  }
}
