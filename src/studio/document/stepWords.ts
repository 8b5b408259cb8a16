import type {Place} from '../../engine/definition/workflow'
import type {Step} from '../../engine/questions/steps'
import {catalogText, type Translate} from '../../react/text'
import {PANEL_STRINGS} from './panel/strings'
import {PANE_STRINGS} from './strings'

/** For each kind of step: its key, its label, and its tooltip, which is under `<key>.hint`. */
const STEP_WORDS: Record<Step['kind'], readonly [key: string, label: string, hint?: string]> = {
  'move': ['step.move', 'Move to {{stage}}', 'Move to next stage: {{stage}}'],
  'resubmit': [
    'step.resubmit',
    'Resubmit to {{stage}}',
    'Move to next stage: back to {{stage}}, with your changes',
  ],
  'approve': [
    'step.approve',
    'Approve',
    'Approve this content in {{stage}}. This does not publish it.',
  ],
  'approve-and-move': [
    'step.approve-and-move',
    'Approve and move to {{stage}}',
    'Move to next stage: yours is the last approval needed for {{stage}}',
  ],
  'confirm': [
    'step.confirm',
    'Confirm the edits',
    'Accept what has changed since you submitted this',
  ],
  'send-back': [
    'step.send-back',
    'Send back to {{stage}}',
    'This content has to go through {{stage}}',
  ],
  'return': ['step.return', 'Return to {{stage}}', 'Put the document back in {{stage}}'],
  'review-again': [
    'step.review-again',
    'Send for review again',
    'Begin a new round of review in {{stage}}',
  ],
  'restart': ['step.restart', 'Restart in {{stage}}', 'Begin the workflow again in {{stage}}'],
  'new-round': [
    'step.new-round',
    'Begin a new round',
    'Take this document back to {{stage}}, to be changed and reviewed again',
  ],
  'request-changes': ['step.request-changes', 'Request changes'],
  'withdraw-submission': ['panel.withdraw-submission', 'Withdraw submission'],
  'withdraw-approval': ['panel.withdraw-approval', 'Withdraw approval'],
  'override': ['panel.override', 'Override…'],
  'overwrite': ['panel.overwrite', 'Overwrite…'],
  'bypass': ['step.bypass', 'Publish without review'],
  'with-note': ['step.with-note', 'With a note…'],
  'acknowledge': ['step.acknowledge', 'Mark as seen'],
  'request-unpublishing': ['step.request-unpublishing', 'Request unpublishing'],
  'decline-unpublishing': ['step.decline-unpublishing', 'Decline…'],
  'take-down': ['step.take-down', 'Unpublish…'],
  'recheck': ['step.recheck', PANE_STRINGS['step.recheck']],
}

export function wordStep(translate: Translate, {kind, to}: Step): {label: string; hint?: string} {
  const [key, label, hint] = STEP_WORDS[kind]
  const details = {stage: to?.label ?? ''}
  return {
    label: translate(key, label, details),
    hint: to?.kind === 'offRamp' ? undefined : hint && translate(`${key}.hint`, hint, details),
  }
}

export function wordNewRound(translate: Translate, place: Place): string {
  const key =
    place.kind === 'stage' && place.index > 0
      ? 'panel.move-new-round-yours'
      : 'panel.move-new-round'
  return catalogText(PANEL_STRINGS, translate)(key, {stage: place.label})
}
