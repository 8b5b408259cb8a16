import {Icon} from '@sanity/icons'
import {Box, Flex, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import {of, switchMap} from 'rxjs'

import type {ContentDocument} from '../../engine/content/document'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {inspect} from '../../store/evidence/inspect'
import type {Verdict} from '../../store/evidence/verdict'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {AUDIT_STRINGS} from './strings'

interface VerifiedProps {
  document: ContentDocument
  /** The ids of the versions that the document has had, joined by commas. */
  versions: string
}

/** Whether Sanity's history, or what a server noted of it, bears the current round out. */
export function Verified({document: {_id, statuses}, versions}: VerifiedProps): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const feed = useMemo(() => {
    const verify = async (): Promise<Verdict> => {
      const people = await workspace.people.value()
      return inspect(workspace.backend, _id, {people, versions: versions.split(',')})
    }
    return new Feed(of(statuses).pipe(switchMap(() => load(verify))), 0)
  }, [_id, statuses, versions, workspace])
  const {state, value: verdict} = useFeed(feed)

  if (state === 'loading') return <Hint>{text('audit.verifying')}</Hint>
  if (verdict?.state === 'broken') {
    const refusals = verdict.faults.map(({refusal}) => refusal)
    return (
      <Notice
        quote={wordRefusals(translate, refusals)}
        title={text('audit.broken')}
        tone="critical"
      />
    )
  }
  const isVerified = verdict?.state === 'verified'
  return (
    <Flex gap={2} paddingLeft={1}>
      <Text muted size={1}>
        <Icon aria-hidden symbol={isVerified ? 'checkmark-circle' : 'help-circle'} />
      </Text>
      <Box flex={1}>
        <Hint>
          {isVerified
            ? text(verdict.writtenBy.length > 0 ? 'audit.verified-robots' : 'audit.verified', {
                robots: {all: verdict.writtenBy},
              })
            : `${text('audit.not-verified')} ${text(`audit.gap.${verdict?.gap ?? 'withheld'}`)}`}
        </Hint>
      </Box>
    </Flex>
  )
}
