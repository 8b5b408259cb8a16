import {PortableText, type PortableTextComponents} from '@portabletext/react'
import {Card, Stack, Text} from '@sanity/ui'
import type {ReactNode} from 'react'

import {isRecord, recordsOf, textOf, textsOf} from '../engine/json'

const SAFE_LINK = /^(?:https?:|mailto:)/i

const heading = ({children}: {children?: ReactNode}): ReactNode => (
  <Text size={1} weight="semibold">
    {children}
  </Text>
)
const paragraph = ({children}: {children?: ReactNode}): ReactNode => (
  <Text size={1}>{children}</Text>
)

const COMPONENTS: PortableTextComponents = {
  block: {normal: paragraph, h1: heading, h2: heading, h3: heading, h4: heading},
  // Not `paragraph` itself, or the renderer would warn that the normal style is unknown.
  unknownBlockStyle: (props) => paragraph(props),
  list: ({children, value}) => (
    <Text as="div" size={1}>
      <Stack
        as={value.listItem === 'number' ? 'ol' : 'ul'}
        paddingLeft={4}
        style={{listStyle: 'revert'}}
      >
        {children}
      </Stack>
    </Text>
  ),
  marks: {
    link: ({children, value}) => {
      const href = isRecord(value) ? textOf(value.href) : undefined
      if (!href || !SAFE_LINK.test(href)) return children
      return (
        <a href={href} rel="noopener noreferrer" target="_blank">
          {children}
        </a>
      )
    },
  },
}

/** What a definition's author tells people who move a document to a stage. */
export function Guidance({blocks}: {blocks?: readonly unknown[]}): ReactNode {
  const value = recordsOf(blocks).map((block) => ({
    ...block,
    _type: 'block',
    // An import can hold anything here, and the renderer trusts the shape.
    markDefs: recordsOf(block.markDefs),
    children: recordsOf(block.children).map((span) => ({
      _type: 'span',
      text: typeof span.text === 'string' ? span.text : '',
      marks: textsOf(span.marks),
    })),
  }))
  if (value.length === 0) return null
  return (
    <Card padding={3} radius={2} tone="transparent">
      <Stack gap={4} paddingY={1}>
        <PortableText components={COMPONENTS} value={value} />
      </Stack>
    </Card>
  )
}
