import {Box, Flex} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import type {Place} from '../../../engine/definition/workflow'
import {pathOf} from '../../../engine/questions/path'
import {obstacles} from '../../../engine/questions/preview'
import {moveTo} from '../../../engine/questions/steps'
import {useDocumentLookup} from '../../commands/useDocumentLookup'
import {wordNewRound} from '../../document/stepWords'
import {wordRefusals} from '../../i18n/refusals'
import {useTranslate} from '../../i18n/translate'
import {useActor} from '../../workspace/useActor'
import type {Card} from '../card'
import {SelectionBar} from '../SelectionBar'
import {useCardQueue} from '../useCardQueue'
import {Waiting} from '../Waiting'
import {BoardColumn} from './BoardColumn'
import {Dragging} from './Dragging'
import {STRANDED} from './fetchBoard'
import {type BoardProps, useBoard} from './useBoard'
import {useSelection} from './useSelection'

export function Board(props: BoardProps): ReactNode {
  const translate = useTranslate()
  const {query, columns, show} = useBoard(props)
  const selection = useSelection(query)
  const [dragged, setDragged] = useState<Card>()
  const queue = useCardQueue()
  const actor = useActor()
  // Held on to after the drop, so that the document is not loaded a second time.
  const lookup = useDocumentLookup(dragged ?? queue.current)

  const refusalAt = (place: Place | undefined): string | undefined => {
    if (!dragged || !place || place.slug === dragged.seenSlug) return undefined
    if (lookup?.state === 'blocked') return wordRefusals(translate, [lookup.refusal])
    if (!lookup?.situation?.facts.tasks) return undefined
    const refusals = obstacles(lookup.situation, moveTo(place).command, actor)
    return wordRefusals(translate, refusals) || undefined
  }
  const hintAt = (place: Place | undefined): string | undefined => {
    const path = dragged && lookup?.situation && pathOf(lookup.situation, actor)
    return place && path?.newRounds.includes(place) ? wordNewRound(translate, place) : undefined
  }
  const drop = (card: Card, place: Place | undefined): void => {
    setDragged(undefined)
    if (place && place.slug !== card.seenSlug) queue.ask(card, moveTo(place).command)
  }

  return (
    <Flex direction="column" height="fill">
      <Waiting loaded={columns} />
      {selection.failure && <Waiting loaded={{state: 'failed', ...selection.failure}} />}
      <Dragging
        dragged={dragged}
        onDrop={drop}
        onPickUp={setDragged}
        noticeAt={(place) => refusalAt(place) ?? hintAt(place)}
        workflow={props.workflow}
      >
        <Box flex={1} overflow="auto" style={{background: 'var(--card-muted-bg-color)'}}>
          <Flex gap={2} height="fill" padding={3} sizing="border" style={{minWidth: 'min-content'}}>
            {columns.value
              ?.filter(({key, count}) => key !== STRANDED || count)
              .map((column) => (
                <BoardColumn
                  column={column}
                  isBusy={queue.isBusy}
                  key={column.key}
                  onShow={show}
                  refusal={refusalAt(column.place)}
                  hint={hintAt(column.place)}
                  selection={selection}
                />
              ))}
          </Flex>
        </Box>
      </Dragging>
      <SelectionBar
        cards={[...selection.cards.values()]}
        onClear={selection.clear}
        workflow={props.workflow}
      />
      {queue.dialogs}
    </Flex>
  )
}
