import {Box, Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {SmallButton} from '../../react/small'
import type {BulkItem} from '../commands/BulkDialog'
import {StudioDialog} from '../commands/dialogs'
import {useText} from '../i18n/translate'
import {CommentsNote} from '../review/CommentsNote'
import {useComments} from '../review/useComments'
import {ChangesDialog} from './ChangesDialog'
import {TOOL_STRINGS} from './strings'

interface ConfirmManyDialogProps {
  kind: 'approve' | 'publish'
  cards: readonly BulkItem[]
  /** Is given the cards with the content that the person has seen of them. */
  onConfirm: (seen: readonly BulkItem[]) => void
  onCancel: () => void
}

/** Names the documents that are about to be approved or published, each with its changes a click away. */
export function ConfirmManyDialog({
  kind,
  cards,
  onConfirm,
  onCancel,
}: ConfirmManyDialogProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const [seen, setSeen] = useState(cards)
  const [reading, setReading] = useState<BulkItem>()
  const noteSeen = (seenFingerprint: string): void =>
    setSeen((all) =>
      all.map((card) =>
        card.documentId === reading?.documentId ? {...card, seenFingerprint} : card,
      ),
    )
  return (
    <StudioDialog
      confirm={{label: text(`selection.${kind}-confirm`), onClick: () => onConfirm(seen)}}
      onCancel={onCancel}
      title={text(`selection.${kind}-title`)}
    >
      <Text size={1}>{text(`selection.${kind}-hint`)}</Text>
      <Stack as="ul" gap={1} style={{maxHeight: '40vh', overflow: 'auto'}}>
        {seen.map((card) => (
          <Flex align="center" as="li" gap={2} justify="space-between" key={card.documentId}>
            <Text size={1} weight="medium">
              {card.title}
            </Text>
            <Box flex={1}>{kind === 'approve' && <ItsComments card={card} />}</Box>
            <SmallButton
              mode="bleed"
              onClick={() => setReading(card)}
              text={text('inbox.changes')}
            />
          </Flex>
        ))}
      </Stack>
      {reading && (
        <ChangesDialog card={reading} onClose={() => setReading(undefined)} onSeen={noteSeen} />
      )}
    </StudioDialog>
  )
}

function ItsComments({card}: {card: BulkItem}): ReactNode {
  return <CommentsNote comments={useComments(card)} isSmall />
}
