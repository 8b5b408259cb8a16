import {getPublishedId, getVersionFromId, getVersionId} from '@sanity/client/csm'
import type {ReactNode} from 'react'

import type {Command} from '../../engine/commands/command'
import {pause} from '../../store/api/failure'
import {CommandFlow} from '../commands/CommandFlow'
import {lacks} from '../lacking'
import {PatchEvent, unset} from '../unstable'
import {useLookup} from '../workspace/useLookup'
import {richTextHoldsFor} from './richText'
import {isInvalidIn, usePane, usePaneSubject} from './usePane'

interface PaneFlowProps {
  command: Command
  seenSlug?: string
  onClose: () => void
}

/** Carries out a command on the document in the surrounding pane. */
export default function PaneFlow({command, seenSlug, onClose}: PaneFlowProps): ReactNode {
  const pane = usePane()
  const {value, documentType, editState, onChange} = pane
  const lookup = useLookup(documentType, usePaneSubject(), isInvalidIn(pane))
  const id = getPublishedId(value._id)
  // A version that is not saved yet has no id of its own to tell its release by.
  const release = getVersionFromId(value._id) ?? editState?.release
  const isSaved = editState?.version ?? editState?.draft ?? editState?.published
  const target = {
    documentId: release ? getVersionId(id, release) : id,
    documentType,
    seenSlug,
    async flush() {
      await pause(richTextHoldsFor())
      // Any patch makes Studio save a new document, with its initial values.
      if (!isSaved && PatchEvent && !lacks('inputs')) onChange(PatchEvent.from(unset(['_nothing'])))
    },
  }
  return <CommandFlow command={command} lookup={lookup} onClose={onClose} target={target} />
}
