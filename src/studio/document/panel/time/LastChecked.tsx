import {type ReactNode, useMemo, useState} from 'react'

import {mayCheck} from '../../../../engine/commands/stillCorrect'
import type {ContentDocument} from '../../../../engine/content/document'
import {DAY_MS} from '../../../../engine/time/days'
import {dayOf} from '../../../../engine/time/workingDays'
import {fetchLastChecked} from '../../../../store/checks/fetchChecks'
import {StillCorrectButton} from '../../../commands/StillCorrectButton'
import {wordFailure} from '../../../i18n/refusals'
import {useText} from '../../../i18n/translate'
import {useFormats} from '../../../i18n/useFormats'
import {Feed, load, useFeed} from '../../../workspace/feed'
import {useNow} from '../../../workspace/useNow'
import {usePluginWorkspace} from '../../../workspace/workspace'
import {useShowsRevision} from '../../usePane'
import type {Controls} from '../controls'
import {Line} from './Line'
import {TIME_STRINGS} from './strings'

interface LastCheckedProps {
  controls: Controls
  live: ContentDocument
}

/** When the live page was last checked, and the way for its owners to say that it stands. */
export function LastChecked({controls, live}: LastCheckedProps): ReactNode {
  const {situation, actor, isLiveCopy, readOnlyReason, translate} = controls
  const {workflow} = situation
  const text = useText(TIME_STRINGS)
  const formats = useFormats()
  const now = useNow()
  const workspace = usePluginWorkspace()
  const showsRevision = useShowsRevision()
  // It asks again after a publish, and not for a keystroke in a type that is edited live.
  const [asked, setAsked] = useState(live)
  if (situation.live && asked._rev !== live._rev) setAsked(live)
  const fetched = useFeed(
    useMemo(
      () =>
        new Feed(
          load(() => fetchLastChecked(workspace.client, asked)),
          0,
        ),
      [asked, workspace],
    ),
  )
  const [checkedHere, setCheckedHere] = useState(0)

  if (fetched.state === 'loading') return null
  if (fetched.state === 'failed') {
    const failure = wordFailure(translate, fetched.error)
    return <Line symbol="clock">{text('check.unknown', {failure})}</Line>
  }
  const checkedAt = Math.max(fetched.value, checkedHere)
  const dueAt = checkedAt + (workflow.reviewEveryDays ?? 0) * DAY_MS
  const [date, due] = [formats.date(dayOf(checkedAt)), formats.date(dayOf(dueAt))]
  const isDue = dueAt <= now
  // An older page counts from its last change, which was no check.
  const wasChecked = checkedAt !== Date.parse(String(asked._updatedAt))
  const isOwner = readOnlyReason !== 'no-permission' && mayCheck(workflow, live, actor)
  // A person vouches only for what is in front of them.
  const seesLive = isLiveCopy && !showsRevision
  return (
    <Line
      action={
        isOwner &&
        seesLive && <StillCorrectButton live={live} onDone={() => setCheckedHere(Date.now())} />
      }
      symbol="clock"
      tone={isDue ? 'caution' : undefined}
    >
      <output>
        {text(isDue ? 'check.due' : wasChecked ? 'check.last' : 'check.first', {date, due})}
        {isDue && isOwner && !seesLive && ` ${text('check.switch')}`}
      </output>
    </Line>
  )
}
