import {getPublishedId} from '@sanity/client/csm'
import {diffInput, wrap} from '@sanity/diff'
import {type ReactNode, useMemo} from 'react'
import type {ObjectDiff, ObjectSchemaType} from 'sanity'
import {styled} from 'styled-components'

import type {ContentDocument} from '../../engine/content/document'
import {contentOf, digestOf} from '../../engine/content/fingerprint'
import type {Unchecked} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import {Notice} from '../../react/Notice'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {ChangeList, DocumentChangeContext} from '../unstable'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {REVIEW_STRINGS} from './strings'

/** Studio colours a change by its author. With none known, these tell what came from what went. */
const Colors = styled.div`
  & ins {
    background: color-mix(in srgb, #16a34a 22%, transparent) !important;
    color: inherit !important;
  }
  & del {
    background: color-mix(in srgb, #dc2626 18%, transparent) !important;
    color: inherit !important;
  }
`

const Unwrapped = ({children}: {children: ReactNode}): ReactNode => children

/** Two contents, side by side in Studio's own list of changes. Nothing can be reverted from it. */
export function Diff({
  situation,
  before,
}: {
  situation: Situation
  before: ContentDocument | null | undefined
}): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const {document, workflow} = situation
  const type = documentTypeOf(usePluginWorkspace(), document._type)
  const context = useMemo(() => {
    if (!type) return undefined
    const [from = {}, to = {}] = [before, document].map((copy) =>
      copy ? contentOf(copy, workflow.ignoreFields) : {},
    )
    const changed = Object.keys({...from, ...to}).filter(
      (field) => digestOf(from[field]) !== digestOf(to[field]),
    )
    const only = (content: Unchecked): Unchecked =>
      Object.fromEntries(Object.entries(content).filter(([field]) => changed.includes(field)))
    const rootDiff: ObjectDiff = Object.assign(
      diffInput(wrap(only(from), null), wrap(only(to), null)),
    )
    // A reviewer answers for a hidden field too, and Studio's list would leave it out.
    const schemaType: ObjectSchemaType = {
      ...type,
      fields: type.fields.map((field) => ({
        ...field,
        type: Object.create(field.type, {hidden: {value: false}}),
      })),
    }
    const unshown = changed.filter((field) => type.fields.every(({name}) => name !== field))
    const documentId = getPublishedId(document._id)
    return {
      documentId,
      schemaType,
      rootDiff,
      isComparingCurrent: false,
      FieldWrapper: Unwrapped,
      value: document,
      showFromValue: true,
      changed,
      unshown,
    }
  }, [before, document, type, workflow])

  if (!context?.changed.length) return <Hint>{text('changes.none')}</Hint>
  const {changed, unshown, rootDiff, schemaType} = context
  return (
    <DocumentChangeContext value={context}>
      {changed.length > unshown.length && (
        <Colors>
          <ChangeList diff={rootDiff} schemaType={schemaType} />
        </Colors>
      )}
      {unshown.length > 0 && (
        <Notice title={text('changes.unshown', {fields: unshown.join(', ')})} tone="caution" />
      )}
    </DocumentChangeContext>
  )
}
