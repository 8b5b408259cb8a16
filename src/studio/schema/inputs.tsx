import {type ComponentType, lazy, type ReactNode, Suspense} from 'react'

import {lacks} from '../lacking'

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

type Inputs = typeof import('./authoring')

/** One of the inputs of the plugin's types. They load together, when a form first needs one. */
export function input<Name extends keyof Inputs>(name: Name): Inputs[Name]
export function input(name: keyof Inputs): unknown {
  if (lacks('inputs')) return undefined
  return deferred(async () => Reflect.get(await import('./authoring'), String(name)))
}
