import {type ReactNode, useMemo} from 'react'
import {of, switchMap} from 'rxjs'

import type {ContentDocument} from '../../engine/content/document'
import type {Workflow} from '../../engine/definition/workflow'
import {situationOf} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {pause} from '../../store/failure'
import {QUERY_LAG_MS} from '../../store/lag'
import {fetchMembers} from '../../store/people'
import {fetchSubject} from '../../store/subject'
import {type Verification, verifyRound} from '../../store/verify'
import {wordRefusals} from '../i18n/refusals'
import {useText, useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {AUDIT_STRINGS} from './strings'

/** Whether Sanity's history bears the current round out. */
export function Verified({
  document,
  workflow,
}: {
  document: ContentDocument
  workflow: Workflow
}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const {_id: documentId, statuses} = document
  const feed = useMemo(() => {
    const verify = async (): Promise<Verification> => {
      const {client} = workspace
      await pause(QUERY_LAG_MS)
      const [subject, members, people] = await Promise.all([
        fetchSubject(client, {documentId}),
        fetchMembers(client),
        workspace.people.value(),
      ])
      // Studio cannot know which robots a server trusts, so it names those that wrote for others.
      const trusted = members.filter(({isRobot}) => isRobot).map(({id}) => id)
      const nameOf = (id: string): string => people.find((person) => person.id === id)?.name ?? id
      return verifyRound(client, situationOf(workflow, subject, {}), {trusted, nameOf})
    }
    return new Feed(of(statuses).pipe(switchMap(() => load(verify))), 0)
  }, [documentId, statuses, workflow, workspace])
  const {state, value} = useFeed(feed)

  if (state === 'loading') return <Hint>{text('audit.verifying')}</Hint>
  if (value?.state === 'broken') {
    return (
      <Notice
        quote={wordRefusals(
          translate,
          value.faults.map(({refusal}) => refusal),
        )}
        title={text('audit.broken')}
        tone="critical"
      />
    )
  }
  if (value?.state !== 'verified') return <Hint>{text('audit.not-verified')}</Hint>
  return (
    <Hint>
      {value.writtenBy.length > 0
        ? text('audit.verified-robots', {robots: value.writtenBy.join(', ')})
        : text('audit.verified')}
    </Hint>
  )
}
