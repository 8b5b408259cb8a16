import {Box, Card, Flex, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {canPublish} from '../../engine/definition/roles'
import type {Workflow} from '../../engine/definition/workflow'
import {SmallButton} from '../../react/small'
import {BulkDialog, type BulkItem, type BulkJob} from '../commands/BulkDialog'
import {useText} from '../i18n/translate'
import {useActor} from '../workspace/useActor'
import {ConfirmManyDialog} from './ConfirmManyDialog'
import {AssignManyDialog, DeadlineManyDialog, MoveManyDialog} from './selectionDialogs'
import {TOOL_STRINGS} from './strings'

const DIALOGS = {move: MoveManyDialog, assign: AssignManyDialog}

interface SelectionBarProps {
  cards: readonly BulkItem[]
  onClear: () => void
  /** Without one, the cards may be of several, and cannot be moved or assigned. */
  workflow?: Workflow
}

export function SelectionBar({cards, onClear, workflow}: SelectionBarProps): ReactNode {
  const text = useText(TOOL_STRINGS)
  const mayPublish = canPublish(useActor())
  const [asked, setAsked] = useState<'move' | 'assign' | 'deadline' | 'approve' | 'publish'>()
  const [job, setJob] = useState<BulkJob>()
  if (job) return <BulkDialog job={job} onClose={() => setJob(undefined)} />
  if (cards.length === 0) return null

  const count = cards.length
  const close = (): void => setAsked(undefined)
  const start = (command: BulkJob['command'], items = cards): void => {
    setJob(asked && {title: text(`selection.${asked}-title`), command, items})
    close()
    onClear()
  }
  const offered = [
    workflow && ('move' as const),
    Boolean(workflow?.roles.length) && ('assign' as const),
    'deadline' as const,
    (workflow?.stages.some(({requiredApprovals}) => requiredApprovals > 0) ?? true) &&
      ('approve' as const),
    mayPublish && ('publish' as const),
  ]
  const Dialog = (asked === 'move' || asked === 'assign') && DIALOGS[asked]
  return (
    <Card borderTop flex="none" padding={3} style={{position: 'sticky', bottom: 0}}>
      <Flex align="center" gap={2} wrap="wrap">
        <Box style={{flex: '1 0 auto'}}>
          <Text as="output" size={1} style={{whiteSpace: 'nowrap'}} weight="medium">
            {text('selection.count', {count})}
          </Text>
        </Box>
        {offered.map(
          (name) =>
            name && (
              <SmallButton
                key={name}
                onClick={() => setAsked(name)}
                text={text(`selection.${name}`)}
              />
            ),
        )}
        <SmallButton onClick={onClear} text={text('selection.clear')} />
      </Flex>
      {Dialog && workflow && <Dialog onCancel={close} onConfirm={start} workflow={workflow} />}
      {asked === 'deadline' && <DeadlineManyDialog onCancel={close} onConfirm={start} />}
      {(asked === 'approve' || asked === 'publish') && (
        <ConfirmManyDialog
          cards={cards}
          kind={asked}
          onCancel={close}
          onConfirm={(seen) => start({type: asked}, seen)}
        />
      )}
    </Card>
  )
}
