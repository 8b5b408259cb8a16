import {type ComponentProps, lazy, type ReactNode, Suspense} from 'react'

const Changes = lazy(() => import('./Changes'))

export const CHANGES_INSPECTOR = 'workflow-changes'

/** The diff, which is loaded only when someone asks to see it. */
export function LazyChanges(props: ComponentProps<typeof Changes>): ReactNode {
  return (
    <Suspense>
      <Changes {...props} />
    </Suspense>
  )
}
