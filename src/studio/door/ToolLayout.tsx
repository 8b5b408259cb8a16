import {lazy, type ReactNode, Suspense} from 'react'
import type {ActiveToolLayoutProps} from 'sanity'

const ReleaseBanner = lazy(() => import('./ReleaseBanner'))

export function ToolLayout(props: ActiveToolLayoutProps): ReactNode {
  if (props.activeTool.name !== 'releases') return props.renderDefault(props)
  return (
    <div style={{display: 'flex', flexDirection: 'column', height: '100%'}}>
      <Suspense>
        <ReleaseBanner />
      </Suspense>
      <div style={{flex: 1, minHeight: 0}}>{props.renderDefault(props)}</div>
    </div>
  )
}
