import {Stack} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'

import {openThreadsOf} from '../../engine/gates/comments'
import type {Situation} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {fetchThreads, resolveThread, type Thread} from '../../store/comments/comments'
import {titlesOf, wordFailure} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Person} from '../people/Person'
import {COMMENT_STRINGS} from '../review/commentStrings'
import {Feed, load, useFeed} from '../workspace/feed'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {useAttempt} from './useAttempt'

/** Studio hides a thread whose field is hidden or gone, so this lists them all, and can resolve each. */
export function OpenThreads({situation}: {situation: Situation}): ReactNode {
  const text = useText(COMMENT_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const {busy, error, attempt} = useAttempt()
  const open = JSON.stringify(openThreadsOf(situation))
  const threads = useFeed(
    useMemo(() => {
      const read = async (): Promise<Thread[]> =>
        fetchThreads(await workspace.tasks.open(), JSON.parse(open))
      return open === '[]' ? undefined : new Feed(load(read), 0)
    }, [open, workspace]),
  )
  const failure = error ?? (threads.state === 'failed' && wordFailure(translate, threads.error))
  const type = documentTypeOf(workspace, situation.document._type)
  if (open === '[]') return null
  return (
    <Stack gap={2}>
      {threads.value?.map(({id, authorId, field, text: quote}) => (
        <Person id={authorId} key={id}>
          {(name) => (
            <Notice
              action={
                <SmallButton
                  disabled={busy}
                  onClick={() =>
                    attempt(async () => resolveThread(await workspace.tasks.open(), id))
                  }
                  text={text('comments.resolve')}
                />
              }
              quote={quote}
              title={text('comments.on', {name, field: titlesOf(type, field.split(/[.[]/, 1))})}
              tone="primary"
            />
          )}
        </Person>
      ))}
      {failure && <Notice title={failure} tone="critical" />}
    </Stack>
  )
}
