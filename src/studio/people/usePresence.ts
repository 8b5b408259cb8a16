import {useMemo} from 'react'

import {deputyOf} from '../../engine/definition/absence'
import {readAbsences, withAbsences} from '../../store/people/absences'
import type {Person} from '../../store/people/people'
import {useText} from '../i18n/translate'
import {useFormats} from '../i18n/useFormats'
import {useFeed} from '../workspace/feed'
import {useNow} from '../workspace/useNow'
import {useStoredAbsences} from '../workspace/useStoredAbsences'
import {usePluginWorkspace} from '../workspace/workspace'
import {AWAY_STRINGS} from './awayStrings'

export interface Presence {
  /** The members, with who is away now. Empty while they load, and if nobody has an absence. */
  readonly people: readonly Person[]
  /** The same people for a picker, where a name says that its person is away. */
  readonly labelled: <One extends {id: string; name: string}>(people: readonly One[]) => One[]
  /** A sentence about someone who is away, and nothing about anyone else. */
  readonly wordAbsence: (userId: string) => string | undefined
}

export function usePresence(): Presence {
  const text = useText(AWAY_STRINGS)
  const formats = useFormats()
  const now = useNow()
  const stored = useStoredAbsences()
  const workspace = usePluginWorkspace()
  const members = useFeed(stored.length > 0 ? workspace.people : undefined).value
  const people = useMemo(
    () => withAbsences(members ?? [], readAbsences(stored, now)),
    [members, now, stored],
  )
  const find = (userId: string): Person | undefined => people.find(({id}) => id === userId)
  return {
    people,
    labelled: (choices) =>
      choices.map((one) => {
        const away = find(one.id)?.away
        if (!away) return one
        return {...one, name: text('away.choice', {name: one.name, date: formats.day(away.until)})}
      }),
    wordAbsence(userId) {
      const person = find(userId)
      if (!person?.away) return undefined
      const details = {name: person.name, date: formats.day(person.away.until)}
      const deputy = deputyOf(person, people)
      return deputy
        ? text('away.person-with-deputy', {...details, deputy: deputy.name})
        : text('away.person', details)
    },
  }
}
