import {Box, Button} from '@sanity/ui'
import {type ReactNode, useState, useSyncExternalStore} from 'react'
import {useRouterState} from 'sanity/router'

import {releaseOf} from '../../engine/document'
import {Notice} from '../../react/Notice'
import {useText} from '../i18n/translate'
import {useActor} from '../live/useStanding'
import {useLiveWorkspace} from '../live/workspace'
import DoorDialog, {type DoorNews} from './DoorDialog'
import {screen} from './screen'
import {DOOR_STRINGS} from './strings'

/** A release's page only counts its errors. This says which are a workflow's, and what to do. */
export default function ReleaseBanner(): ReactNode {
  const text = useText(DOOR_STRINGS)
  const workspace = useLiveWorkspace()
  const actor = useActor()
  const {releaseId} = useRouterState()
  const {heldBack} = workspace
  const [news, setNews] = useState<DoorNews>()
  const idsHere = (): string[] => [...heldBack.ids].filter((id) => releaseOf(id) === releaseId)
  const count = useSyncExternalStore(heldBack.subscribe, () => idsHere().length)
  if (typeof releaseId !== 'string') return null

  const explain = async (): Promise<void> => {
    try {
      await screen(workspace, actor, [{actionType: 'sanity.action.release.publish', releaseId}])
      for (const id of idsHere()) heldBack.mark(id, false)
      setNews({kind: 'clear'})
    } catch (error) {
      setNews({kind: 'refused', error})
    }
  }
  return (
    <>
      {count > 0 && (
        <Box flex="none" padding={2}>
          <Notice
            action={
              <Button
                fontSize={1}
                mode="ghost"
                onClick={() => void explain()}
                padding={2}
                text={text('door.explain')}
              />
            }
            title={text('door.held-back', {count})}
            tone="caution"
          />
        </Box>
      )}
      {news && <DoorDialog news={news} onClose={() => setNews(undefined)} />}
    </>
  )
}
