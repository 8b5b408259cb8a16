import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {createWorkflowNotifier} from 'sanity-plugin-workflows/server'
import {expect, onTestFinished, test, vi} from 'vitest'

import {startNewsroom} from '../../dev-studio/newsroom/seed'
import {runServer} from '../../dev-studio/server'

test(
  "the demo's pages are verified, and its notice is approved by link and publishes itself",
  {timeout: 90_000},
  async () => {
    const printed = vi.spyOn(console, 'log').mockImplementation(() => {})
    const lake = await startNewsroom()
    const studioUrl = 'http://localhost:3333'
    const stop = await runServer(lake, studioUrl)
    onTestFinished(() =>
      stop()
        .then(lake.close)
        .finally(() => printed.mockRestore()),
    )
    const until = (check) => vi.waitFor(check, {timeout: 40_000})

    await runWorkflowCommand({
      client: lake.client('ada'),
      currentUserId: 'pada',
      documentId: 'opening-hours',
      documentType: 'notice',
      command: {type: 'move', to: 'in-review'},
    })
    const link = await until(() => /http\S+token=\S+/.exec(printed.mock.calls.join('\n'))[0])
    await fetch(link, {method: 'POST', body: 'answer=approve'})
    await until(() => expect(lake.document('opening-hours')).toBeDefined())

    const sweep = createWorkflowNotifier({
      client: lake.client('ada'),
      studioUrl,
      channels: [],
    }).sweep()
    expect(await sweep).toMatchObject({violations: [], unverified: []})
  },
)
