import {type ReactNode, useMemo} from 'react'
import type {ObjectSchemaType} from 'sanity'
import {styled} from 'styled-components'

import type {FieldChange} from '../../engine/changes/change'
import {textIn} from '../../engine/wording'
import {drawChanges, idsIn} from '../../html/drawChanges'
import {CHANGES_STYLE} from '../../html/style'
import {CHANGE_WORDS, type SayChange} from '../../html/words'
import {fetchTargets} from '../../store/situation/fetchReferenced'
import {useTranslate} from '../i18n/translate'
import {Feed, load, useFeed} from '../workspace/feed'
import {usePluginWorkspace} from '../workspace/workspace'

const Sheet = styled.div`
  font: 13px/1.5 ${({theme}) => Object(theme).sanity?.fonts.text.family};
  color: var(--card-fg-color);
  ${CHANGES_STYLE}
`

interface DrawnChangesProps {
  changes: readonly FieldChange[]
  documentId: string
  type: ObjectSchemaType | undefined
  isNew: boolean
}

/** Changes, drawn as on the review page. Until what they refer to has loaded, it goes by its id. */
export function DrawnChanges({changes, documentId, type, isNew}: DrawnChangesProps): ReactNode {
  const translate = useTranslate()
  const workspace = usePluginWorkspace()
  const ids = JSON.stringify(idsIn(changes))
  const {value: referenced} = useFeed(
    useMemo(
      () =>
        new Feed(
          load(() => fetchTargets(workspace.client, documentId, JSON.parse(ids))),
          0,
        ),
      [documentId, ids, workspace],
    ),
  )
  const html = useMemo(() => {
    const say: SayChange = (key, details = {}) =>
      translate(key, textIn(CHANGE_WORDS, key, details) ?? key, details)
    const titleOf = (name: string): string | undefined =>
      type?.fields.find((field) => field.name === name)?.type.title
    return drawChanges(changes, {
      say,
      referenced: referenced ?? new Map(),
      clientConfig: workspace.client.config(),
      titleOf,
      isNew,
    })
  }, [changes, isNew, referenced, translate, type, workspace])
  // `drawChanges` escapes all that it is given, and a property test holds it to that.
  return <Sheet dangerouslySetInnerHTML={{__html: html}} />
}
