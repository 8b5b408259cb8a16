import {getPublishedId, getVersionFromId} from '@sanity/client/csm'
import {Text} from '@sanity/ui'
import {type ReactNode, useEffect, useEffectEvent, useRef, useState} from 'react'

import type {Command} from '../../engine/commands/command'
import {canPublish} from '../../engine/definition/roles'
import {gatesComments} from '../../engine/definition/workflow'
import type {Lookup} from '../../engine/lookUp'
import {vouchesForUnseen} from '../../engine/questions/preview'
import {promptFor} from '../../engine/questions/prompt'
import {withAdvance} from '../../engine/questions/steps'
import {refusal, WorkflowError} from '../../engine/refusal'
import {type Situation, slugOf} from '../../engine/situation'
import type {Attachment} from '../../engine/trail/entry'
import {BesideReason} from '../../react/dialogs/BesideReason'
import {repairTasks} from '../../store/commands/syncTasks'
import {wordFailure, wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import {PART_STRINGS} from '../review/partStrings'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {AttachmentField} from './AttachmentField'
import {BulkDialog, type BulkItem} from './BulkDialog'
import {StudioDialog} from './dialogs'
import {LISTS_PARTS, PromptDialog} from './PromptDialog'
import {COMMAND_STRINGS} from './strings'
import {useAttempt} from './useAttempt'
import {type Target, useCarryOut} from './useCarryOut'
import {useDocumentLookup} from './useDocumentLookup'
import {type PartsAlong, usePartsAlong} from './usePartsAlong'
import {usePublish} from './useSend'

interface FlowProps {
  command: Command
  target: Target
  /** Told whether the command was carried out. */
  onClose: (isDone?: boolean) => void
}

/** For a document that is not open in a pane. */
export function DocumentFlow({command, ...props}: FlowProps): ReactNode {
  const lookup = useDocumentLookup(props.target)
  const actor = useActor()
  const whole = lookup?.situation ? withAdvance(lookup.situation, command, actor) : command
  return <CommandFlow {...props} command={whole} lookup={lookup} />
}

/** Takes one command from the click to its end: asks what has to be asked, sends it, and reports. */
export function CommandFlow({
  lookup: current,
  ...props
}: FlowProps & {lookup: Lookup | undefined}): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  // Once begun, the flow stays: if the workflow goes away, the command's own refusal says so.
  // A refusal stays too, or the command would go off by itself when its cause has passed.
  const [lookup, setLookup] = useState<Lookup>()
  const isKnown = current?.situation ? hasFacts(current.situation) : current
  const follows = !lookup || (lookup.situation && current?.situation)
  if (isKnown && follows && current !== lookup) setLookup(current)
  if (!lookup) return null

  const reason =
    lookup.state === 'blocked'
      ? lookup.refusal
      : refusal('no-workflow', {type: props.target.documentType})
  return (
    <Translated>
      {lookup.situation ? (
        <FlowWithParts {...props} latest={lookup.situation} />
      ) : (
        <StudioDialog
          error={wordRefusals(translate, [reason])}
          onCancel={() => props.onClose()}
          title={text('command.failed')}
        />
      )}
    </Translated>
  )
}

function hasFacts({facts, workflow}: Situation): boolean {
  return facts.tasks !== undefined && (facts.comments !== undefined || !gatesComments(workflow))
}

function FlowWithParts(props: FlowProps & {latest: Situation}): ReactNode {
  const {command, target, latest, onClose} = props
  const title = useText(PART_STRINGS)('parts.title')
  const [seenSlug] = useState(target.seenSlug ?? slugOf(latest))
  const parts = usePartsAlong(latest, command)
  // The content may change while the parts load, and the click was for what stood there then.
  const [clicked] = useState(latest)
  const [items, setItems] = useState<readonly BulkItem[]>()
  if (items)
    return <BulkDialog job={{title, command, items, isQuiet: true}} onClose={() => onClose(true)} />
  return parts && <Flow {...props} {...{clicked, parts, seenSlug}} onPartsNext={setItems} />
}

interface OwnFlowProps extends FlowProps {
  clicked: Situation
  latest: Situation
  seenSlug: string
  parts: PartsAlong
  /** The command has been carried out, and is now to be given for these parts. */
  onPartsNext: (items: readonly BulkItem[]) => void
}

function Flow(props: OwnFlowProps): ReactNode {
  const {command, target, clicked, latest, seenSlug, parts, onClose, onPartsNext} = props
  const text = useText(COMMAND_STRINGS)
  const translate = useTranslate()
  const {backend} = usePluginWorkspace()
  const actor = useActor()
  const carryOut = useCarryOut({...target, seenSlug})
  const publish = usePublish()
  const [attachment, setAttachment] = useState<Attachment>()
  const [isUploading, setUploading] = useState(false)
  const {busy, error, attempt} = useAttempt()
  const [tasksError, setTasksError] = useState<string>()

  // A dialog follows the document, but stays put when it moves, so that nothing typed is lost.
  const [situation, setSituation] = useState(clicked)
  if (!busy && latest !== situation && slugOf(latest) === seenSlug) setSituation(latest)

  // Whether to ask is settled at the click. A dialog whose last task closes still waits for a yes.
  const [asks] = useState(
    () =>
      promptFor(situation, command, actor, command.reason === '' || 'list' in parts) !== undefined,
  )
  const prompt = asks ? promptFor(situation, command, actor, true) : undefined

  const read = useRef(clicked)
  const [owed, setOwed] = useState<readonly BulkItem[]>([])
  const finish = (items: readonly BulkItem[]): void =>
    items.length > 0 ? onPartsNext(items) : onClose(true)
  const confirm = (answered: Command): void =>
    attempt(async () => {
      // The content may have changed behind the dialog, and a person answers only for what they saw.
      const isUnseen = vouchesForUnseen(read.current, situation, answered, actor)
      read.current = situation
      if (isUnseen) throw new WorkflowError([refusal('changed-meanwhile', {})])
      const taken = prompt && LISTS_PARTS.includes(prompt.kind) ? parts.itemsFor(answered) : []
      const sentWith = taken.length > 0 ? getPublishedId(situation.document._id) : undefined
      const result = await carryOut({...answered, attachment, sentWith})
      const items = taken.map((item) => ({
        ...item,
        command: item.command && {...item.command, sentWith},
      }))
      setOwed(items)
      const {_id} = result.situation.document
      const goesLive = answered.type === 'bypass' && !getVersionFromId(_id) && canPublish(actor)
      if (goesLive) await publish({documentId: _id, documentType: target.documentType})
      if (result.tasksError) setTasksError(wordFailure(translate, result.tasksError))
      else finish(items)
    })

  // With nothing to ask, the command goes at once. With nothing left to ask about, it is dropped.
  const hasEnded = useRef(false)
  const end = useEffectEvent(() => {
    if (hasEnded.current) return
    hasEnded.current = true
    if (asks) onClose()
    else confirm(command)
  })
  const hasPrompt = prompt !== undefined
  useEffect(() => {
    if (!hasPrompt) end()
  }, [hasPrompt])

  const state = {busy: busy || isUploading, error, onCancel: () => onClose()}
  if (tasksError) {
    const repair = (): void =>
      attempt(() => repairTasks(backend, actor.id, target).then(() => finish(owed)))
    return (
      <StudioDialog
        {...state}
        cancelLabel={text('command.close')}
        onCancel={() => finish(owed)}
        confirm={{label: text('command.repair'), onClick: repair}}
        title={text('command.tasks-failed-title')}
      >
        <Text size={1}>{text('command.tasks-failed', {failure: tasksError})}</Text>
      </StudioDialog>
    )
  }
  if (!prompt) return error && <StudioDialog {...state} title={text('command.failed')} />
  const aside = (other: Command): void =>
    attempt(async () => {
      const result = await carryOut(other)
      if (result.tasksError) throw result.tasksError
    })
  return (
    <BesideReason
      value={<AttachmentField onBusy={setUploading} onChange={setAttachment} value={attachment} />}
    >
      <PromptDialog
        {...state}
        {...{command, prompt, situation}}
        onAside={aside}
        parts={parts.list}
        onConfirm={confirm}
      />
    </BesideReason>
  )
}
