import {getPublishedId} from '@sanity/client/csm'
import {diffInput, wrap} from '@sanity/diff'
import {Stack, Text} from '@sanity/ui'
import {type ReactNode, useMemo} from 'react'
import type {ObjectDiff, ObjectSchemaType} from 'sanity'
import {styled} from 'styled-components'

import type {ContentDocument} from '../../engine/content/document'
import {contentOf, digestOf} from '../../engine/content/fingerprint'
import type {Unchecked} from '../../engine/json'
import type {Situation} from '../../engine/situation'
import {Hint} from '../../react/small'
import {useText} from '../i18n/translate'
import {ChangeList, DocumentChangeContext} from '../unstable'
import {documentTypeOf} from '../workspace/scope'
import {usePluginWorkspace} from '../workspace/workspace'
import {REVIEW_STRINGS} from './strings'
import {unshownChanges} from './unshownChanges'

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
    const listed = changed.filter((field) => type.fields.some(({name}) => name === field))
    const only = (content: Unchecked): Unchecked =>
      Object.fromEntries(Object.entries(content).filter(([field]) => listed.includes(field)))
    const rootDiff: ObjectDiff = Object.assign(
      diffInput(wrap(only(from), NOBODY), wrap(only(to), NOBODY)),
    )
    // A reviewer answers for a hidden field too, and Studio's list would leave it out.
    const schemaType: ObjectSchemaType = {
      ...type,
      fields: type.fields.map((field) => ({
        ...field,
        type: Object.create(field.type, {hidden: {value: false}}),
      })),
    }
    const unshown = unshownChanges(type, from, to)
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
      listed,
      unshown,
    }
  }, [before, document, type, workflow])

  if (!context?.changed.length) return <Hint>{text('changes.none')}</Hint>
  const {listed, unshown, rootDiff, schemaType} = context
  return (
    <DocumentChangeContext value={context}>
      <Anonymous>
        <Stack gap={4}>
          {listed.length > 0 && <ChangeList diff={rootDiff} schemaType={schemaType} />}
          {unshown.map(({path, from, to}, at) => (
            <Stack gap={3} key={`${path} ${at}`}>
              <Text size={1} weight="medium">
                {path.endsWith('.markDefs')
                  ? text('changes.links', {path: path.replace(/\.markDefs$/, '')})
                  : text('changes.unshown', {path})}
              </Text>
              <Text size={1} style={{whiteSpace: 'pre-wrap', overflowWrap: 'anywhere'}}>
                {from && <del>{from}</del>} {to && <ins>{to}</ins>}
              </Text>
            </Stack>
          ))}
        </Stack>
      </Anonymous>
    </DocumentChangeContext>
  )
}
