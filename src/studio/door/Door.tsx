import {lazy, type ReactNode, Suspense, useEffect, useState} from 'react'
import type {LayoutProps} from 'sanity'

import {type Feature, lacking} from '../lacking'
import type {DoorNews} from './DoorDialog'
import {useDoor} from './useDoor'

const DoorDialog = lazy(() => import('./DoorDialog'))
const LackingDialog = lazy(() => import('./LackingDialog'))

/** The one place where whatever publishes, drops or edits a document in Studio meets its gates. */
export function Door(props: LayoutProps): ReactNode {
  const [news, setNews] = useState<DoorNews>()
  useDoor(setNews)

  const [features, setFeatures] = useState<readonly Feature[]>([])
  useEffect(() => {
    const subscription = lacking.subscribe(setFeatures)
    return () => subscription.unsubscribe()
  }, [])

  return (
    <>
      {props.renderDefault(props)}
      <Suspense>
        {news && <DoorDialog news={news} onClose={() => setNews(undefined)} />}
        {features.length > 0 && <LackingDialog features={features} key={features.length} />}
      </Suspense>
    </>
  )
}
