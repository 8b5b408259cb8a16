import {lazy, type ReactNode, Suspense, useMemo, useState} from 'react'

import type {Command} from '../../engine/commands/command'

const PaneFlow = lazy(() => import('./PaneFlow'))

/** A pane's commands. They are carried out one at a time, in the order of the clicks. */
export interface CommandQueue {
  readonly ask: (command: Command) => void
  /** What has been asked for and has not ended yet, oldest first. */
  readonly pending: readonly Command[]
  /** They are the asker's to show, unless the pane shows them for all. */
  readonly dialogs?: ReactNode
}

let clicks = 0

/** `seenSlug` is the stage that the pane shows. */
export function useCommandQueue(seenSlug: string | undefined): CommandQueue {
  const [queue, setQueue] = useState<{id: number; command: Command; seenSlug?: string}[]>([])
  return useMemo(() => {
    const [first] = queue
    const close = (): void => setQueue((all) => all.filter((queued) => queued !== first))
    return {
      ask(command) {
        const id = clicks++
        setQueue((all) => [...all, {id, command, seenSlug}])
      },
      pending: queue.map(({command}) => command),
      dialogs: first && (
        <Suspense>
          <PaneFlow {...first} key={first.id} onClose={close} />
        </Suspense>
      ),
    }
  }, [queue, seenSlug])
}
