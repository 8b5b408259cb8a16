/** Wakes a loop at the earliest of the times that it has been set to. */
export class Alarm {
  private at = Infinity
  private wake?: () => void

  constructor(private readonly signal?: AbortSignal) {
    signal?.addEventListener('abort', () => this.wake?.(), {once: true})
  }

  set(inMs: number): void {
    this.at = Math.min(this.at, Date.now() + inMs)
    this.wake?.()
  }

  /** Waits for that time. False if the signal comes first. */
  async rings(): Promise<boolean> {
    while (!this.signal?.aborted && Date.now() < this.at) {
      let timer: ReturnType<typeof setTimeout> | undefined
      await new Promise<void>((resolve) => {
        this.wake = resolve
        if (this.at < Infinity) timer = setTimeout(resolve, this.at - Date.now())
      })
      clearTimeout(timer)
    }
    this.at = Infinity
    return !this.signal?.aborted
  }
}
