import type {ReactNode} from 'react'

import {isHeldByComments} from '../../../engine/gates/comments'
import {overrideStep} from '../../../engine/questions/steps'
import {reachedStage} from '../../../engine/route'
import {blockingTasks} from '../../../engine/tasks/stageTasks'
import {OpenThreads} from '../../commands/OpenThreads'
import {useText} from '../../i18n/translate'
import {CommentsNote} from '../../review/CommentsNote'
import {COMMENT_STRINGS} from '../../review/commentStrings'
import type {Controls} from './controls'
import {Section} from './Section'
import {StepButton} from './StepButton'

/** The open threads, or why they are not known. */
export function Comments(controls: Controls): ReactNode {
  const text = useText(COMMENT_STRINGS)
  const {situation} = controls
  const {comments} = situation.facts
  if (!comments || (comments.source === 'comments' && comments.open.length === 0)) return null
  const stage = reachedStage(situation)
  // Where tasks are open too, their section has the button.
  const overrides =
    isHeldByComments(situation, stage) && blockingTasks(situation, stage).length === 0
  return (
    <Section
      buttons={overrides && <StepButton controls={controls} step={overrideStep(situation)} />}
      title={text('comments.title')}
    >
      {comments.source === 'comments' ? (
        <OpenThreads situation={situation} />
      ) : (
        <CommentsNote comments={comments} />
      )}
    </Section>
  )
}
