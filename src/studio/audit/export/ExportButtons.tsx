import {Icon} from '@sanity/icons'
import {Button, Flex, Stack} from '@sanity/ui'
import type {ReactNode} from 'react'

import {Notice} from '../../../react/Notice'
import type {DocumentEntries} from '../../../store/record/searchRecords'
import {useAttempt} from '../../commands/useAttempt'
import {useText} from '../../i18n/translate'
import {usePeople} from '../../people/usePeople'
import {AUDIT_STRINGS} from '../strings'
import {rowsOf, toCsv, toJson} from './table'

const FORMATS = [
  {extension: 'csv', type: 'text/csv;charset=utf-8', write: toCsv},
  {extension: 'json', type: 'application/json', write: toJson},
] as const

interface ExportButtonsProps {
  /** Goes in the file's name. */
  name: string
  load: () => Promise<readonly DocumentEntries[]>
  disabled?: boolean
}

export function ExportButtons({name, load, disabled}: ExportButtonsProps): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const people = usePeople()
  const {busy, error, attempt} = useAttempt()

  const save = async ({extension, type, write}: (typeof FORMATS)[number]): Promise<void> => {
    const names = new Map(people.value?.map((person) => [person.id, person.name]))
    const content = new Blob([write(rowsOf(await load(), names))], {type})
    download(`audit-trail-${name}.${extension}`, content)
  }
  return (
    <Stack gap={2}>
      <Flex gap={1} wrap="wrap">
        {FORMATS.map((format) => (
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
