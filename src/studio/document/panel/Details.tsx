import {lazy, type ReactNode, Suspense} from 'react'

import {canBeSkipped} from '../../../engine/definition/workflow'
import {Assignments} from './Assignments'
import {Bypass} from './Bypass'
import {Comments} from './Comments'
import type {Controls} from './controls'
import {Review} from './Review'
import {Tasks} from './Tasks'
import {Deadline} from './time/Deadline'

const Conditions = lazy(() => import('./Conditions'))

/** What the panel shows once it is unfolded. */
export default function Details(controls: Controls): ReactNode {
  const {workflow} = controls.situation
  return (
    <>
      <Review {...controls} />
      <Comments {...controls} />
      {controls.situation.facts.tasks && <Tasks {...controls} />}
      <Assignments {...controls} />
      <Deadline {...controls} />
      <Suspense>
        {workflow.stages.some(canBeSkipped) && <Conditions workflow={workflow} />}
      </Suspense>
      <Bypass {...controls} />
    </>
  )
}
