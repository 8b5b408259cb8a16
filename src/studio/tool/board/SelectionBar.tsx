import {Box, Card, Flex, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import type {Command} from '../../../engine/commands/command'
import type {Workflow} from '../../../engine/definition/workflow'
import {SmallButton} from '../../../react/small'
import {BulkDialog, type BulkJob} from '../../commands/BulkDialog'
import {useText} from '../../i18n/translate'
import {TOOL_STRINGS} from '../strings'
import {AssignManyDialog, MoveManyDialog} from './selectionDialogs'
import type {Selection} from './useSelection'

const DIALOGS = {move: MoveManyDialog, assign: AssignManyDialog}

export function SelectionBar({
  selection,
  workflow,
}: {
  selection: Selection
  workflow: Workflow
}): ReactNode {
  const text = useText(TOOL_STRINGS)
  const [asked, setAsked] = useState<keyof typeof DIALOGS>()
  const [job, setJob] = useState<BulkJob>()
  if (job) return <BulkDialog job={job} onClose={() => setJob(undefined)} />
  if (selection.cards.size === 0) return null

  const Dialog = asked && DIALOGS[asked]
  const start = (command: Command): void => {
    const title = text(command.type === 'move' ? 'selection.move-title' : 'selection.assign-title')
    setJob({title, command, items: [...selection.cards.values()]})
    setAsked(undefined)
    selection.clear()
  }
  return (
    <Card borderTop flex="none" padding={3}>
      <Flex align="center" gap={2} wrap="wrap">
        <Box flex={1}>
          <Text as="output" size={1} weight="medium">
            {text('selection.count', {count: selection.cards.size})}
          </Text>
        </Box>
        <SmallButton onClick={() => setAsked('move')} text={text('selection.move')} />
        {workflow.roles.length > 0 && (
          <SmallButton onClick={() => setAsked('assign')} text={text('selection.assign')} />
        )}
        <SmallButton onClick={selection.clear} text={text('selection.clear')} />
      </Flex>
      {Dialog && (
        <Dialog onCancel={() => setAsked(undefined)} onConfirm={start} workflow={workflow} />
      )}
    </Card>
  )
}
