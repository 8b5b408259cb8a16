import type {ComponentProps, ReactNode} from 'react'

import {Feed, load, useFeed} from '../workspace/feed'
import type Diff from './Diff'

/** A feed, since `lazy` would first draw nothing, beside a button that answers for the changes. */
export const DIFF = new Feed(load(() => import('./Diff')))

export function LoadedDiff(props: ComponentProps<typeof Diff>): ReactNode {
  const Loaded = useFeed(DIFF).value?.default
  return Loaded && <Loaded {...props} />
}
