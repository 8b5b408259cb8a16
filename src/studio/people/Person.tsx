import {Avatar, type AvatarSize} from '@sanity/ui'
import type {ReactNode} from 'react'
import type {User} from 'sanity'
import {styled} from 'styled-components'

import {guestsOf, isGuest} from '../../engine/definition/roles'
import {SANITY_ITSELF} from '../../store/people/people'
import {useText} from '../i18n/translate'
import {UserAvatar, useUser} from '../unstable'
import {withFallback} from '../withFallback'
import {useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'
import {PEOPLE_STRINGS} from './strings'
import {usePeople} from './usePeople'

const StudioUserAvatar = withFallback('previews', UserAvatar)

interface PersonProps {
  id: string
  /** Gets no user for someone who cannot be found, and an empty name while they are looked for. */
  children: (name: string, user?: User) => ReactNode
}

/** Looks someone up among the members, and failing that among all users, as they may have left. */
export function Person({id, children}: PersonProps): ReactNode {
  const text = useText(PEOPLE_STRINGS)
  const people = usePeople()
  const {definitions} = usePluginWorkspace()
  const known = useFeed(isGuest({id}) ? definitions : undefined).value?.all ?? []
  if (isGuest({id})) {
    const guest = known
      .flatMap(({workflow}) => (workflow ? guestsOf(workflow) : []))
      .find((one) => one.id === id)
    const displayName = guest?.name ?? text('people.guest')
    return children(displayName, {id, displayName})
  }
  if (id === SANITY_ITSELF.id)
    return children(SANITY_ITSELF.name, {id, displayName: SANITY_ITSELF.name})
  const member = people.value?.find((person) => person.id === id)
  if (member) {
    return children(member.name, {id, displayName: member.name, imageUrl: member.imageUrl})
  }
  if (people.state === 'loading') return children('')
  // Studio puts the id in a URL as it is, and a trail can hold anything.
  if (!/^[\w-]+$/.test(id)) return children(text('people.unknown'))
  return <Stranger id={id}>{children}</Stranger>
}

function Stranger({id, children}: PersonProps): ReactNode {
  const text = useText(PEOPLE_STRINGS)
  const [user, isLoading] = useUser(id)
  if (isLoading) return children('')
  return children(user?.displayName ?? text('people.unknown'), user ?? undefined)
}

export function PersonName({id}: {id: string}): ReactNode {
  return <Person id={id}>{(name) => name}</Person>
}

/** Studio's white initials are too faint on its user colours. */
const Frame = styled.span`
  display: block;
  flex: none;

  & span {
    color: #000;
  }
`

export function PersonAvatar({id, size = 0}: {id: string; size?: AvatarSize}): ReactNode {
  return (
    <Person id={id}>
      {(name, user) => (
        <Frame
          aria-label={name || undefined}
          aria-hidden={!name}
          // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- It may be initials.
          role="img"
        >
          {user ? (
            <StudioUserAvatar
              instead={<Avatar initials={name[0]} size={size} title={name} />}
              size={size}
              user={user}
            />
          ) : (
            <Avatar initials="?" size={size} title={name} />
          )}
        </Frame>
      )}
    </Person>
  )
}
