import {getPublishedId} from '@sanity/client/csm'
import {diffInput, wrap} from '@sanity/diff'
import {Card, Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import type {ObjectDiff} from 'sanity'
import {styled} from 'styled-components'

import {changesBetween} from '../../engine/changes/changesBetween'
import type {ContentDocument} from '../../engine/content/document'
import {contentOf} from '../../engine/content/fingerprint'
import type {Unchecked} from '../../engine/json'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {lacks} from '../lacking'
import {ChangeList, DocumentChangeContext} from '../unstable'
import {withFallback} from '../withFallback'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {DrawnChanges} from './DrawnChanges'
import {leftOut} from './leftOut'
import {REVIEW_STRINGS} from './strings'

const StudioChangeList = withFallback('changes', ChangeList)

/** Studio colours a change by its author, and names them on hover. None is known here. */
const Anonymous = styled.div`
  pointer-events: none;
  & ins:not([data-ui='Text'], [data-ui='Flex']) {
    background: color-mix(in srgb, #16a34a 22%, transparent) !important;
    color: inherit !important;
  }
  & del:not([data-ui='Text'], [data-ui='Flex']) {
    background: color-mix(in srgb, #dc2626 18%, transparent) !important;
    color: inherit !important;
  }
`

/** Without an annotation, Studio marks nothing in rich text. */
const NOBODY = {author: '', timestamp: '1970-01-01T00:00:00Z'}

const NO_FIELDS: readonly string[] = []

const Unwrapped = ({children}: {children: ReactNode}): ReactNode => children

/** Two contents, side by side in Studio's own list of changes. Nothing can be reverted from it. */
export default function Diff({
  document,
  before,
  ignoreFields = NO_FIELDS,
}: {
  document: ContentDocument
  before: ContentDocument | null | undefined
  ignoreFields?: readonly string[]
}): ReactNode {
  const text = useText(REVIEW_STRINGS)
  const type = documentTypeOf(usePluginWorkspace(), document._type)
  const changes = useMemo(
    () => changesBetween(before, document, ignoreFields),
    [before, document, ignoreFields],
  )
  const context = useMemo(() => {
    if (!type) return undefined
    const [from = {}, to = {}] = [before, document].map((copy) =>
      copy ? contentOf(copy, ignoreFields) : {},
    )
    const changed = changes.map(({name}) => name)
    const listed = changed.filter((field) => type.fields.some(({name}) => name === field))
    const only = (content: Unchecked): Unchecked =>
      Object.fromEntries(Object.entries(content).filter(([field]) => listed.includes(field)))
    const rootDiff: ObjectDiff = Object.assign(
      diffInput(wrap(only(from), NOBODY), wrap(only(to), NOBODY)),
    )
    const unshown = leftOut(type, changes)
    const documentId = getPublishedId(document._id)
    return {
      documentId,
      schemaType: type,
      rootDiff,
      isComparingCurrent: false,
      FieldWrapper: Unwrapped,
      value: document,
      showFromValue: true,
      listed,
      unshown,
    }
  }, [before, changes, document, ignoreFields, type])

  if (changes.length === 0) return <Hint>{text('changes.none')}</Hint>
  const drawn = (some: typeof changes): ReactNode => (
    <DrawnChanges changes={some} documentId={document._id} isNew={!before} type={type} />
  )
  // A part may be of a type that this Studio does not have.
  if (!context || lacks('changes')) return drawn(changes)
  const {listed, unshown, rootDiff, schemaType} = context
  return (
    <DocumentChangeContext value={context}>
      <Stack gap={4}>
        {listed.length > 0 && (
          <Anonymous>
            <StudioChangeList diff={rootDiff} instead={drawn(changes)} schemaType={schemaType} />
          </Anonymous>
        )}
        {unshown.length > 0 && (
          <Card
            as="section"
            aria-label={text('changes.left-out')}
            borderTop={listed.length > 0}
            paddingTop={listed.length > 0 ? 4 : 0}
          >
            <Text as="h2" size={1} weight="medium">
              {text('changes.left-out')}
            </Text>
            {drawn(unshown)}
          </Card>
        )}
      </Stack>
    </DocumentChangeContext>
  )
}
