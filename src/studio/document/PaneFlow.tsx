import {type ReactNode, useState} from 'react'

import {publishedIdOf} from '../../engine/document'
import CommandFlow from '../commands/CommandFlow'
import type {Order} from '../commands/intent'
import {PatchEvent, unset} from '../unstable'
import {richTextHandedOver} from './richText'
import {usePane, usePaneStanding} from './usePane'

/** Carries out an order on the document in the surrounding pane. */
export default function PaneFlow(props: {order: Order; onClose: () => void}): ReactNode {
  const {value, documentType, editState, onChange} = usePane()
  const current = usePaneStanding()
  // If the workflow goes away under an open dialog, the command's own refusal says so.
  const [standing, setStanding] = useState(current)
  if (current.state === 'governed' && current !== standing) setStanding(current)
  if (standing.state !== 'governed') return null

  const id = publishedIdOf(value._id)
  const isSaved = editState?.version ?? editState?.draft ?? editState?.published
  const target = {
    documentId: editState?.release ? `versions.${editState.release}.${id}` : id,
    documentType,
    async flush() {
      await richTextHandedOver()
      // Any patch makes Studio save a new document, with its initial values.
      if (!isSaved) onChange(PatchEvent.from(unset(['_nothing'])))
    },
  }
  return <CommandFlow {...props} standing={standing} target={target} />
}
