import type {ReactNode} from 'react'

import type {Workflow} from '../../../engine/definition/workflow'
import {Notice} from '../../../react/Notice'
import {undoneJobs} from '../../../store/receipts/heartbeat'
import {wordFailure} from '../../i18n/refusals'
import {useText, useTranslate} from '../../i18n/translate'
import {useFormats} from '../../i18n/useFormats'
import {useHeartbeat} from '../../workspace/useHeartbeat'
import {AUTHORING_STRINGS} from './strings'

/** Says what a workflow asks for that no server is doing. */
export function ServerNotice({workflow}: {workflow: Workflow}): ReactNode {
  const text = useText(AUTHORING_STRINGS)
  const translate = useTranslate()
  const formats = useFormats()
  const loaded = useHeartbeat(true)
  if (loaded.state === 'failed')
    return (
      <Notice
        title={text('server.unknown', {failure: wordFailure(translate, loaded.error)})}
        tone="caution"
      />
    )
  if (loaded.state === 'loading') return null

  const {at, isRunning, jobs} = loaded.value
  const undone = undoneJobs(workflow, jobs)
  if (undone.length === 0) return null
  const stopped = at ? text('server.stopped', {time: formats.time(at)}) : text('server.none')
  const lines = [
    ...undone.map((job) => text(`server.without.${job}`)),
    text(isRunning ? 'server.remedy.settings' : 'server.remedy.start'),
  ]
  // A workflow that only lacks messages still works, and many begin that way.
  const isHarmless = undone.join() === 'messages' && (isRunning || !at)
  return (
    <Notice
      quote={lines.join('\n')}
      title={isRunning ? text('server.partly') : stopped}
      tone={isHarmless ? 'primary' : 'caution'}
    />
  )
}
