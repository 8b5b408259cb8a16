import {Icon} from '@sanity/icons'
import {Box, Button, Card} from '@sanity/ui'
import {type ReactNode, useMemo, useState} from 'react'
import {useFormValue} from 'sanity'

import {useText} from '../i18n/translate'
import {Entries} from './Entries'
import {numbered} from './rounds'
import {AUDIT_STRINGS} from './strings'

/** The trail as a field of the form, folded away until it is asked for. */
export default function HistoryInput({value}: {value?: unknown}): ReactNode {
  const text = useText(AUDIT_STRINGS)
  const [isOpen, setOpen] = useState(false)
  const id = String(useFormValue(['_id']))
  const entries = useMemo(() => numbered(undefined, {_id: id, statuses: value}), [id, value])
  return (
    <Card border radius={2}>
      <Button
        aria-expanded={isOpen}
        fontSize={1}
        icon={<Icon symbol={isOpen ? 'chevron-down' : 'chevron-right'} />}
        justify="flex-start"
        mode="bleed"
        onClick={() => setOpen(!isOpen)}
        text={text('audit.history', {count: entries.length})}
        width="fill"
      />
      {isOpen && (
        <Box padding={4}>
          <Entries entries={entries} />
        </Box>
      )}
    </Card>
  )
}
