import {useDroppable} from '@dnd-kit/core'
import {Icon} from '@sanity/icons'
import {Badge, Box, Button, Card as Surface, Checkbox, Flex, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {colorOf} from '../../../react/color'
import {Notice} from '../../../react/Notice'
import {TOOL_STRINGS} from '../strings'
import {useToolText} from '../useToolText'
import {CardList, type CardListProps} from './CardList'
import {PUBLISHED} from './fetchBoard'
import {NO_CARDS} from './useBoard'

interface BoardColumnProps extends CardListProps {
  /** Why the card that is being dragged cannot go here. */
  refusal: string | undefined
  /** What dropping it here would do, where that is more than a move. */
  hint: string | undefined
}

export function BoardColumn({refusal, hint, ...list}: BoardColumnProps): ReactNode {
  const {column, selection} = list
  const {key, place, count} = column
  const text = useToolText(TOOL_STRINGS)
  const {setNodeRef, isOver} = useDroppable({id: key, disabled: !place})
  const isPublished = key === PUBLISHED
  const folds = isPublished || place?.kind === 'offRamp'
  const [isFolded, setFolded] = useState(folds)
  const stage = place?.label ?? text(isPublished ? 'board.published' : 'board.stranded')

  const notice = refusal ?? hint
  const heading = (
    <Text as="h2" size={1} weight="semibold" textOverflow={isFolded ? undefined : 'ellipsis'}>
      {stage}
    </Text>
  )
  const counter = count !== undefined && <Badge paddingX={2}>{count}</Badge>
  const fold = folds && (
    <Button
      aria-expanded={!isFolded}
      aria-label={text(isFolded ? 'board.unfold' : 'board.fold', {stage})}
      fontSize={1}
      icon={<Icon aria-hidden symbol={isFolded ? 'chevron-right' : 'chevron-left'} />}
      mode="bleed"
      onClick={() => {
        setFolded(!isFolded)
        if (!isFolded) list.onShow(key, NO_CARDS)
      }}
      padding={2}
      style={{background: 'none'}}
    />
  )

  return (
    <Surface
      aria-label={count === undefined ? stage : text('board.column', {stage, count})}
      as="section"
      radius={3}
      ref={setNodeRef}
      style={{
        position: 'relative',
        flex: isFolded ? '0 0 44px' : '1 0 244px',
        width: isFolded ? 44 : 244,
        maxWidth: 380,
        background: isOver ? undefined : 'none',
        borderTop: `3px solid ${place ? colorOf(place) : 'currentColor'}`,
      }}
      tone={isOver ? (refusal ? 'caution' : 'primary') : 'inherit'}
    >
      {isFolded ? (
        <Flex align="center" direction="column" gap={2} paddingY={1}>
          {fold}
          {counter}
          <Box marginTop={1} style={{writingMode: 'vertical-rl', whiteSpace: 'nowrap'}}>
            {heading}
          </Box>
        </Flex>
      ) : (
        <Flex direction="column" height="fill">
          <Flex
            align="center"
            flex="none"
            gap={2}
            paddingLeft={3}
            paddingRight={1}
            style={{height: 37}}
          >
            {!isPublished && (
              <Checkbox
                aria-label={text('board.select-all', {stage})}
                checked={selection.hasAll(column)}
                disabled={count === 0}
                onChange={() => selection.toggleAll(column)}
              />
            )}
            <Box marginLeft={1}>{heading}</Box>
            {counter}
            <Flex flex={1} justify="flex-end">
              {fold}
            </Flex>
          </Flex>
          <CardList {...list} />
        </Flex>
      )}
      {notice && (!isFolded || isOver) && (
        <Box
          style={{
            position: 'absolute',
            top: 37,
            right: 0,
            width: isFolded ? 244 : '100%',
            zIndex: 1,
          }}
        >
          <Notice title={notice} tone={refusal ? 'caution' : 'primary'} />
        </Box>
      )}
    </Surface>
  )
}
