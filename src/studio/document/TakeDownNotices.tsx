import {type ComponentProps, lazy, type ReactNode, Suspense} from 'react'

// Few pages are ever taken down, so what is said of them does not load with every document.
const Notice = lazy(async () => ({
  default: (await import('../commands/TakenDownNotice')).TakenDownNotice,
}))
const Versions = lazy(async () => ({
  default: (await import('../commands/WaitingVersions')).WaitingVersions,
}))

export function TakenDownNotice(props: ComponentProps<typeof Notice>): ReactNode {
  return (
    <Suspense>
      <Notice {...props} />
    </Suspense>
  )
}

export function WaitingVersions(props: ComponentProps<typeof Versions>): ReactNode {
  return (
    <Suspense>
      <Versions {...props} />
    </Suspense>
  )
}
