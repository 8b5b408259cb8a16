import type {ReactNode} from 'react'

import {checksLivePages} from '../../../../engine/definition/workflow'
import {deadlineOf} from '../../../../engine/questions/deadline'
import type {Controls} from '../controls'
import {Absentees} from './Absentees'
import {DeadlineLine} from './DeadlineLine'
import {LastChecked} from './LastChecked'

/** What the folded panel says of dates. It is loaded only where there can be something to say. */
export default function Timing(controls: Controls): ReactNode {
  const {situation} = controls
  const {workflow, document} = situation
  // A type that is edited live has no live copy beside its document.
  const live = situation.live ?? (controls.isLiveCopy && document._rev ? document : undefined)
  const deadline = deadlineOf(situation)
  return (
    <>
      <Absentees situation={situation} />
      {deadline && <DeadlineLine day={deadline} workflow={workflow} />}
      {live && checksLivePages(workflow) && (
        <LastChecked controls={controls} key={live._id} live={live} />
      )}
    </>
  )
}
