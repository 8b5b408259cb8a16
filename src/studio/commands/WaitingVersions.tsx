import {getPublishedId, getVersionFromId} from '@sanity/client/csm'
import {type ReactNode, useMemo, useState} from 'react'
import type {ReleaseDocument} from 'sanity'

import {isUnpublishing} from '../../engine/content/document'
import {canPublish} from '../../engine/definition/roles'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {withReleasesApi} from '../../store/api/apiVersion'
import {fetchCopies} from '../../store/documents/subject'
import {useText} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {useActiveReleases, useDocumentVersions} from '../unstable'
import {Feed, load, useFeed} from '../workspace/feed'
import {useActor} from '../workspace/useActor'
import {usePluginWorkspace} from '../workspace/workspace'
import {COMMAND_STRINGS} from './strings'
import {useAttempt} from './useAttempt'

/** The schedules and releases that would put a page back after its take-down, and a way to stop each. */
export function WaitingVersions({copyId}: {copyId: string}): ReactNode {
  const {client} = usePluginWorkspace()
  const releases = useActiveReleases().data
  const listed = useDocumentVersions({documentId: getPublishedId(copyId)})
    .data.filter((id) => id !== copyId && getVersionFromId(id))
    .join()
  const copies = useFeed(
    useMemo(
      () =>
        listed
          ? new Feed(
              load(() => fetchCopies(client, listed.split(','))),
              0,
            )
          : undefined,
      [client, listed],
    ),
  )
  if (copies.state === 'loading') return null
  return listed.split(',').map((id) => {
    const release = releases.find(({_id}) => _id === `_.releases.${getVersionFromId(id)}`)
    // A version that cannot be read is listed: it may well publish.
    const version = copies.value?.found.get(id)
    return (
      release &&
      !(version && isUnpublishing(version)) && <WaitingVersion id={id} key={id} release={release} />
    )
  })
}

function WaitingVersion({id, release}: {id: string; release: ReleaseDocument}): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const formats = useFormats()
  const client = withReleasesApi(usePluginWorkspace().client)
  const mayUnschedule = canPublish(useActor())
  const {busy, error, attempt} = useAttempt()
  const [isAsking, setAsking] = useState(false)

  const releaseId = getVersionFromId(id) ?? ''
  const isAlone = release.metadata.cardinality === 'one'
  const details = {
    release: release.metadata.title || releaseId,
    time: formats.time(release.publishAt ?? ''),
  }
  if (release.state !== 'active') {
    const unschedule = (): void =>
      attempt(() => client.action({actionType: 'sanity.action.release.unschedule', releaseId}))
    const label = text(isAlone ? 'down.stop-schedule' : 'down.stop-release')
    return (
      <Notice
        action={mayUnschedule && <SmallButton disabled={busy} onClick={unschedule} text={label} />}
        quote={error}
        title={text(isAlone ? 'down.scheduled' : 'down.release-scheduled', details)}
        tone="caution"
      />
    )
  }
  const discard = (): void =>
    attempt(() =>
      client.action({actionType: 'sanity.action.document.version.discard', versionId: id}),
    )
  return (
    <Notice
      action={
        <SmallButton
          disabled={busy}
          onClick={isAsking ? discard : () => setAsking(true)}
          text={text(isAsking ? 'down.discard-confirm' : 'down.discard')}
          tone={isAsking ? 'critical' : undefined}
        />
      }
      quote={error ?? (isAsking ? text('down.discard-hint') : undefined)}
      title={text(isAlone ? 'down.paused' : 'down.in-release', details)}
      tone="primary"
    />
  )
}
