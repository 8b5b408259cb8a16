import {WorkflowError} from 'sanity-plugin-workflows/engine'
import {beforeEach, describe, expect, test} from 'vitest'

import {backendOf} from '../../../src/store/situation/backend'
import {type CommandRequest, runCommand} from '../../../src/store/commands/runCommand'
import {runningLake} from '../../lake/running-lake'
import {definition, task, withReview} from '../../support/definitions'
import {oldEntry} from '../../support/oldEntry'
import {eddie} from '../../support/people'
import {isContentWrite, isRead, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)

const COPIES = [
  ['a draft', 'drafts.story'],
  ['only a live copy', 'story'],
]
/** Retrying at once keeps these tests quick. */
const failure = (status: number) => ({type: 'fail', status, retryAfter: 0}) as const

test.each(COPIES)(
  'twenty of us make the same move on %s, and one entry is left',
  async (_, _id) => {
    newsroom.seed(withReview({taskTemplates: [task('Check')]}), {_id, status: 'draft'})
    const causes = await Promise.all(
      Array.from({length: 20}, () => refusalOf(newsroom.move('eddie', 'review'))),
    )

    expect(
      causes.filter((cause) => cause !== 'moved-meanwhile' && cause !== 'already-there'),
    ).toEqual([undefined])
    expect(newsroom.events()).toEqual(['move'])
    expect(newsroom.tasks()).toHaveLength(1)
  },
)

describe.each(COPIES)('on %s', (_, _id) => {
  beforeEach(() => newsroom.seed(definition(), {_id, status: 'draft'}))

  test.each(['before', 'after'] as const)(
    'a connection that drops %s the commit leaves one entry',
    async (when) => {
      lake.inject({match: isContentWrite, fault: {type: 'drop', when}})
      await newsroom.move('eddie', 'review')
      expect(newsroom.events()).toEqual(['move'])
    },
  )

  test("a colleague's edit during my move is kept", async () => {
    newsroom.interfere(_id, () => ({title: 'Second'}))
    await newsroom.move('eddie', 'review')
    expect(newsroom.draft).toMatchObject({title: 'Second', status: 'review'})
  })

  test("a colleague's move during mine stands, and I am told", async () => {
    newsroom.interfere(_id, () => ({status: 'review'}))
    await expect(newsroom.move('eddie', 'approved')).rejects.toMatchObject({
      code: 'conflict',
      message: expect.stringContaining('moved to Review'),
    })
    expect(newsroom.trail()).toEqual([])
  })
})

describe('when the API keeps failing', () => {
  beforeEach(() => newsroom.seed(definition(), {status: 'draft'}))

  test('endless conflicts end in a refusal, and endless errors in the error', async () => {
    const stop = lake.inject({match: isContentWrite, fault: failure(409), times: Infinity})
    expect(await refusalOf(newsroom.move('eddie', 'review'))).toBe('busy')
    stop()
    lake.inject({match: isContentWrite, fault: failure(500), times: Infinity})
    await expect(newsroom.move('eddie', 'review')).rejects.toMatchObject({statusCode: 500})
    expect(newsroom.trail()).toEqual([])
  })

  test('a last attempt whose answer was lost is still reported as done', async () => {
    lake.inject({match: isContentWrite, fault: failure(429), times: 5})
    lake.inject({match: isContentWrite, fault: {type: 'drop', when: 'after'}})
    await newsroom.move('eddie', 'review')
    expect(newsroom.events()).toEqual(['move'])
  })

  test('a move that may have been saved is never reported as refused', async () => {
    lake.inject({match: isContentWrite, fault: {type: 'drop', when: 'after'}})
    lake.inject({
      match: (request) => isRead(request) && newsroom.trail().length > 0,
      fault: failure(401),
      times: Infinity,
    })
    await expect(newsroom.move('eddie', 'review')).rejects.not.toBeInstanceOf(WorkflowError)
    expect(newsroom.events()).toEqual(['move'])
  })
})

describe('from a stale tab', () => {
  const move = (request: Partial<CommandRequest>): Promise<unknown> =>
    runCommand(backendOf(newsroom.client('eddie')), {
      documentId: 'story',
      documentType: 'article',
      command: {type: 'move', to: 'approved'},
      actor: () => eddie,
      ...request,
    })

  test('my move is refused if the document has left the stage that I saw', async () => {
    newsroom.seed(definition(), {status: 'spiked'})
    expect(await refusalOf(move({seenSlug: 'review'}))).toBe('moved-meanwhile')
  })

  test.each(['outdated', undefined])(
    'a copy whose revision is %s overwrites no entry',
    async (_rev) => {
      newsroom.seed(definition(), {status: 'draft', statuses: [oldEntry('draft')]})
      await move({subject: {document: {_id: 'drafts.story', _type: 'article', _rev}}})
      expect(newsroom.trail()).toMatchObject([oldEntry('draft'), {statusSlug: 'approved'}])
    },
  )
})
