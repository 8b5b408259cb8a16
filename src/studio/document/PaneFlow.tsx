import type {ReactNode} from 'react'

import {publishedIdOf, releaseOf, versionIdOf} from '../../engine/document'
import {OrderFlow} from '../commands/OrderFlow'
import type {Order} from '../commands/intent'
import {PatchEvent, unset} from '../unstable'
import {richTextHandedOver} from './richText'
import {usePane, usePaneStanding, usePaneSubject} from './usePane'

/** Carries out an order on the document in the surrounding pane. */
export default function PaneFlow({order, onClose}: {order: Order; onClose: () => void}): ReactNode {
  const {value, documentType, editState, onChange} = usePane()
  const id = publishedIdOf(value._id)
  // A version that is not saved yet has no id of its own to tell its release by.
  const release = releaseOf(value._id) ?? editState?.release
  const isSaved = editState?.version ?? editState?.draft ?? editState?.published
  const target = {
    documentId: release ? versionIdOf(id, release) : id,
    documentType,
    async flush() {
      await richTextHandedOver()
      // Any patch makes Studio save a new document, with its initial values.
      if (!isSaved) onChange(PatchEvent.from(unset(['_nothing'])))
    },
  }
  return (
    <OrderFlow
      onClose={onClose}
      orderFor={() => order}
      standing={usePaneStanding(usePaneSubject())}
      target={target}
    />
  )
}
