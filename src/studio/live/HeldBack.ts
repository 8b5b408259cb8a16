/** The copies that the validator last refused, for a screen that wants to count them. */
export class HeldBack {
  readonly ids = new Set<string>()
  private readonly listeners = new Set<() => void>()

  mark(id: string, isRefused: boolean): void {
    if (isRefused) this.ids.add(id)
    else this.ids.delete(id)
    for (const notify of this.listeners) notify()
  }

  readonly subscribe = (notify: () => void): (() => void) => {
    this.listeners.add(notify)
    return () => void this.listeners.delete(notify)
  }
}
