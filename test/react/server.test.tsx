import {renderToString} from 'react-dom/server'
import {WorkflowStatusPath} from 'sanity-plugin-workflows/react'
import {expect, test} from 'vitest'

import {definition} from '../support/definitions'

test('the path renders on a server, with no Studio and no theme', () => {
  const html = renderToString(<WorkflowStatusPath currentStatus="review" workflow={definition()} />)
  expect(
    [...html.matchAll(/<button[^>]* aria-label="([^"]+)"/g)].map(([, label]) => label),
  ).toEqual(['Draft, done', 'Review, current stage', 'Approved, coming', 'Spiked, off-ramp'])
})
