import {type ComponentType, lazy, type ReactNode, Suspense} from 'react'

/** A form component that stays out of Studio's first load. */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  const Component = lazy(async () => ({default: await load()}))
  return function Deferred(props) {
    return (
      <Suspense>
        <Component {...props} />
      </Suspense>
    )
  }
}
