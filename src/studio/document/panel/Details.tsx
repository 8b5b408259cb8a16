import type {ReactNode} from 'react'

import {Assignments} from './Assignments'
import type {Controls} from './controls'
import {Review} from './Review'
import {Tasks} from './Tasks'

/** What the panel shows once it is unfolded. */
export default function Details(controls: Controls): ReactNode {
  return (
    <>
      <Review {...controls} />
      {controls.situation.facts.tasks && <Tasks {...controls} />}
      <Assignments {...controls} />
    </>
  )
}
