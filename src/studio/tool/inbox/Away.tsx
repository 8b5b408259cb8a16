import {Flex, Stack} from '@sanity/ui'
import {type ReactNode, useState} from 'react'

import {type Absence, deputyOf} from '../../../engine/definition/absence'
import {canEdit} from '../../../engine/definition/roles'
import {isDay} from '../../../engine/time/days'
import {Notice} from '../../../react/Notice'
import {Hint, personChoice, SmallButton} from '../../../react/small'
import {saveAbsence} from '../../../store/people/absences'
import {DayField} from '../../commands/DayField'
import {StudioDialog} from '../../commands/dialogs'
import {SelectField} from '../../commands/SelectField'
import {useAttempt} from '../../commands/useAttempt'
import {useText} from '../../i18n/translate'
import {hasPassed, useFormats} from '../../i18n/useFormats'
import {PEOPLE_STRINGS} from '../../people/strings'
import {usePeople} from '../../people/usePeople'
import {usePresence} from '../../people/usePresence'
import {useActor} from '../../workspace/useActor'
import {usePluginWorkspace} from '../../workspace/workspace'
import {INBOX_STRINGS} from './strings'

const STRINGS = {...INBOX_STRINGS, ...PEOPLE_STRINGS}

/** The top of My work: the person's own absence, and those in which they stand in. */
export function Away({covered}: {covered: readonly string[]}): ReactNode {
  const text = useText(STRINGS)
  const formats = useFormats()
  const {people} = usePresence()
  const actor = useActor()
  const save = useSaveAbsence()
  const {busy, error, attempt} = useAttempt()
  const [isAsking, setAsking] = useState(false)
  const me = people.find(({id}) => id === actor.id)
  const deputy = me?.away && deputyOf(me, people)?.name
  const date = me?.away && formats.day(me.away.until)
  const standingIn = people.flatMap(({id, name, away}) =>
    away && covered.includes(id)
      ? text('away.standing-in', {name, date: formats.day(away.until)})
      : [],
  )
  return (
    <Stack gap={3}>
      {date && (
        <Notice
          action={
            <Flex gap={2}>
              <SmallButton onClick={() => setAsking(true)} text={text('away.change')} />
              <SmallButton
                disabled={busy}
                onClick={() => attempt(() => save())}
                text={text('away.end')}
              />
            </Flex>
          }
          title={deputy ? text('away.me-with-deputy', {date, deputy}) : text('away.me', {date})}
          tone="primary"
        />
      )}
      {error && <Notice title={error} tone="critical" />}
      {!date && canEdit(actor) && (
        <Flex align="center" gap={3} justify="flex-end" wrap="wrap">
          <Hint style={{flex: '1 1 160px'}}>{standingIn.join(' ')}</Hint>
          <SmallButton onClick={() => setAsking(true)} text={text('away.plan')} />
        </Flex>
      )}
      {isAsking && <AwayDialog absence={me?.away} onClose={() => setAsking(false)} />}
    </Stack>
  )
}

function useSaveAbsence(): (absence?: Absence) => Promise<unknown> {
  const workspace = usePluginWorkspace()
  const userId = useActor().id
  return (absence) =>
    saveAbsence(workspace.client, {
      ...absence,
      userId,
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    })
}

function AwayDialog({absence, onClose}: {absence?: Absence; onClose: () => void}): ReactNode {
  const text = useText(STRINGS)
  const actor = useActor()
  const members = usePeople()
  const {labelled} = usePresence()
  const save = useSaveAbsence()
  const {attempt, ...state} = useAttempt()
  const [until, setUntil] = useState(absence?.until ?? '')
  const [deputyId, setDeputyId] = useState(absence?.deputyId ?? '')
  const others = labelled(members.value ?? []).filter((one) => one.id !== actor.id && canEdit(one))
  const isPast = isDay(until) && hasPassed(until)
  return (
    <StudioDialog
      {...state}
      confirm={{
        label: text('away.save'),
        disabled: !isDay(until) || isPast,
        onClick: () => attempt(() => save({until, deputyId: deputyId || undefined}).then(onClose)),
      }}
      onCancel={onClose}
      title={text('away.title')}
    >
      <DayField
        hint={text('away.until-hint')}
        label={text('away.until')}
        onChange={setUntil}
        value={until}
      />
      {isPast && <Notice title={text('away.past')} tone="caution" />}
      <SelectField
        choices={[{value: '', title: text('away.nobody')}, ...others.map(personChoice)]}
        label={text('away.deputy')}
        onChange={setDeputyId}
        value={deputyId}
      />
      <Hint>{text(deputyId ? 'away.deputy-hint' : 'away.no-deputy-hint')}</Hint>
      {members.state === 'failed' && <Hint>{text('people.failed')}</Hint>}
    </StudioDialog>
  )
}
