import {Box, Flex} from '@sanity/ui'
import {lazy, type ReactNode, Suspense, useState} from 'react'

import {canPublish} from '../../../engine/definition/roles'
import {wasSentWithParts} from '../../../engine/questions/together'
import {Hint, SmallButton} from '../../../react/small'
import {wordFailure} from '../../i18n/refusals'
import {useText} from '../../i18n/translate'
import {PART_STRINGS} from '../../review/partStrings'
import {useParts} from '../../review/useParts'
import type {Controls} from './controls'

const PublishPartsDialog = lazy(() => import('../../commands/PublishPartsDialog'))

/** For a draft that is about to go live: whether its parts have work too, and a way to publish them with it. */
export default function Parts({
  situation,
  actor,
  readOnlyReason,
  queue,
  translate,
}: Controls): ReactNode {
  const text = useText(PART_STRINGS)
  const [isOpen, setOpen] = useState(false)
  const [closings, setClosings] = useState(0)
  const parts = useParts(situation.document, closings)
  const close = (): void => {
    setOpen(false)
    setClosings(closings + 1)
  }
  const count = parts.value?.length ?? 0
  const summary =
    parts.state === 'failed'
      ? wordFailure(translate, parts.error)
      : count > 0 && text('parts.count', {count})
  return (
    <>
      {summary && (
        <Flex align="center" gap={2} wrap="wrap">
          <Box paddingLeft={1} paddingY={1} style={{flex: '1 1 160px'}}>
            <Hint>{summary}</Hint>
          </Box>
          {count > 0 && canPublish(actor) && !readOnlyReason && (
            <SmallButton
              disabled={queue.pending.length > 0}
              mode={wasSentWithParts(situation) ? 'default' : 'ghost'}
              onClick={() => setOpen(true)}
              text={text('parts.publish')}
            />
          )}
        </Flex>
      )}
      <Suspense>{isOpen && <PublishPartsDialog onClose={close} page={situation} />}</Suspense>
    </>
  )
}
