import {Icon} from '@sanity/icons'
import {Flex, Stack, Text, TextInput} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'

import type {Attachment} from '../../engine/trail/entry'
import {Notice} from '../../react/Notice'
import {SmallButton} from '../../react/small'
import {isPublicDataset} from '../../store/api/isPublicDataset'
import {useText} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {COMMAND_STRINGS} from './strings'
import {useAttempt} from './useAttempt'

const MOST_MEGABYTES = 10

interface AttachmentFieldProps {
  value: Attachment | undefined
  onChange: (attachment: Attachment | undefined) => void
  onBusy: (isUploading: boolean) => void
}

/** A link, or a file that is uploaded and so becomes one. It is folded away until it is asked for. */
export function AttachmentField(props: AttachmentFieldProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const [isOpen, setOpen] = useState(false)
  if (isOpen) return <Fields {...props} />
  return (
    <Flex>
      <SmallButton
        icon={<Icon aria-hidden symbol="link" />}
        onClick={() => setOpen(true)}
        text={text('attachment.add')}
      />
    </Flex>
  )
}

function Fields({value, onChange, onBusy}: AttachmentFieldProps): ReactNode {
  const text = useText(COMMAND_STRINGS)
  const {client} = usePluginWorkspace()
  const {busy, error, attempt} = useAttempt()
  const [isTooLarge, setTooLarge] = useState(false)
  // Someone who may not ask is warned all the same.
  const isPrivate =
    useFeed(
      useMemo(
        () =>
          new Feed(
            load(() => isPublicDataset(client)),
            0,
          ),
        [client],
      ),
    ).value === false

  const upload = (file: File | undefined): void => {
    const fits = (file?.size ?? 0) <= MOST_MEGABYTES * 1024 * 1024
    setTooLarge(!fits)
    if (!file || !fits) return
    onBusy(true)
    attempt(() =>
      client.assets
        .upload('file', file, {filename: file.name, tag: 'workflows.attachment'})
        .then(({url}) => onChange({url, name: file.name}))
        .finally(() => onBusy(false)),
    )
  }
  return (
    <Stack gap={3}>
      <TextInput
        aria-label={text('attachment.link')}
        fontSize={1}
        onChange={({currentTarget}) =>
          onChange(currentTarget.value.trim() ? {url: currentTarget.value.trim()} : undefined)
        }
        placeholder={text('attachment.link')}
        value={value?.url ?? ''}
      />
      <Notice
        title={text(isPrivate ? 'attachment.not-secret' : 'attachment.public')}
        tone={isPrivate ? 'primary' : 'caution'}
      />
      <Text size={1}>
        <input
          aria-label={text('attachment.file')}
          disabled={busy}
          onChange={(event) => upload(event.currentTarget.files?.[0])}
          type="file"
        />
      </Text>
      {(isTooLarge || error) && (
        <Notice
          title={isTooLarge ? text('attachment.too-large', {max: MOST_MEGABYTES}) : (error ?? '')}
          tone="critical"
        />
      )}
    </Stack>
  )
}
