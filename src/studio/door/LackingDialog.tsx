import {Stack} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {isAdministrator} from '../../engine/definition/roles'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {StudioDialog} from '../commands/dialogs'
import {useText} from '../i18n/translate'
import {Translated} from '../i18n/Translated'
import type {Feature} from '../lacking'
import {useActor} from '../workspace/useActor'
import {LACKING_STRINGS} from './strings'

/** Everyone hears of these, since they stop work or leave it less guarded. The rest are for administrators. */
const GRAVE: readonly Feature[] = ['door', 'server-actions', 'pane', 'commands']

/** Says what is switched off in a Studio that is not as the plugin expects, and what to do. */
export default function LackingDialog({features}: {features: readonly Feature[]}): ReactNode {
  const text = useText(LACKING_STRINGS)
  const [isOpen, setOpen] = useState(true)
  const hearsAll = isAdministrator(useActor())
  const told = features.filter((feature) => hearsAll || GRAVE.includes(feature))
  if (!isOpen || told.length === 0) return null
  return (
    <Translated>
      <StudioDialog title={text('lacking.title')} onCancel={() => setOpen(false)}>
        <Stack gap={3}>
          {told.map((feature) => (
            <Notice
              key={feature}
              title={text(`lacking.${feature}`)}
              tone={GRAVE.includes(feature) ? 'critical' : 'caution'}
            />
          ))}
          {told.some((feature) => feature !== 'server-actions') && (
            <Hint>{text('lacking.remedy')}</Hint>
          )}
        </Stack>
      </StudioDialog>
    </Translated>
  )
}
