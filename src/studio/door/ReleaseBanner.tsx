import {getVersionFromId} from '@sanity/client/csm'
import {Box} from '@sanity/ui'
import {type ReactNode, useEffect, useState} from 'react'
import {useRouterState} from 'sanity/router'

import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {useText} from '../i18n/translate'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import DoorDialog, {type DoorNews} from './DoorDialog'
import {judgeRelease} from './judge'
import {DOOR_STRINGS} from './strings'

/** A release's page only counts its errors. This says which are a workflow's, and what to do. */
export default function ReleaseBanner(): ReactNode {
  const text = useText(DOOR_STRINGS)
  const workspace = usePluginWorkspace()
  const actor = useActor()
  const {releaseId} = useRouterState()
  const {heldBack} = workspace
  const [news, setNews] = useState<DoorNews>()
  const [count, setCount] = useState(0)
  useEffect(() => {
    const isHere = (id: string): boolean => getVersionFromId(id) === releaseId
    const subscription = heldBack.subscribe((ids) => setCount([...ids].filter(isHere).length))
    return () => subscription.unsubscribe()
  }, [heldBack, releaseId])
  if (typeof releaseId !== 'string') return null

  const explain = async (): Promise<void> => {
    try {
      await judgeRelease(workspace, actor, releaseId)
      heldBack.next(new Set())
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
            action={<SmallButton onClick={() => void explain()} text={text('door.explain')} />}
            title={text('door.held-back', {count})}
            tone="caution"
          />
        </Box>
      )}
      {news && <DoorDialog news={news} onClose={() => setNews(undefined)} />}
    </>
  )
}
