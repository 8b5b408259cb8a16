import {Icon} from '@sanity/icons'
import {Button, Flex, Stack} from '@sanity/ui'
import type {ReactNode} from 'react'

import {Notice} from '../../../react/Notice'
import type {DocumentEntries} from '../../../store/record/scan'
import {useAttempt} from '../../commands/useAttempt'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {AUDIT_STRINGS} from '../strings'
import {fileOf} from './file'
import {CSV, type Format, JSON_LIST} from './table'

interface ExportButtonsProps {
  /** Goes in the file's name. */
  name: string
  read: () => AsyncIterable<readonly DocumentEntries[]>
  disabled?: boolean
}

export function ExportButtons({name, read, disabled}: ExportButtonsProps): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const people = usePeople()
  const {busy, error, attempt} = useAttempt()

  const save = async (format: Format): Promise<void> => {
    const names = new Map(people.value?.map((person) => [person.id, person.name]))
    download(`audit-trail-${name}.${format.extension}`, await fileOf(read(), names, format))
  }
  return (
    <Stack gap={2}>
      <Flex gap={1} wrap="wrap">
        {[CSV, JSON_LIST].map((format) => (
          <Button
            disabled={disabled || busy || people.state === 'loading'}
            fontSize={1}
            icon={<Icon aria-hidden symbol="download" />}
            key={format.extension}
            mode="bleed"
            onClick={() => attempt(() => save(format))}
            padding={2}
            text={text(`audit.export-${format.extension}`)}
          />
        ))}
      </Flex>
      {error && <Notice title={error} tone="critical" />}
    </Stack>
  )
}

function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content)
  Object.assign(document.createElement('a'), {href, download: fileName}).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
