import type {Page} from '@playwright/test'
import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'

import {type Lake, ROBOT, USERS} from '../../../dev-studio/lake'
import {openPort} from '../../../src/cli/serve/port'
import {createWorkflowNotifier, createWorkflowReviewHandler} from '../../../src/exports/server'
import {comment} from '../../support/comments'
import {
  action,
  ARTICLE,
  BOARD,
  button,
  definition,
  dialog,
  draft,
  eventsOf,
  expect,
  expectAccessible,
  expectStage,
  ourRequests,
  panel,
  role,
  row,
  script,
  test,
  titleField,
} from '../harness'

const guests = [
  {_type: 'workflow.guest', _key: 'gail', name: 'Gail Guest', email: 'gail@example.com'},
]
const roles = [
  role('Editor', {projectRoles: ['editor', 'administrator']}),
  role('Lawyer', {approveByLink: true, guests}),
]
const shot = (page: Page, name: string) =>
  page.screenshot({path: test.info().outputPath(`${name}.png`), fullPage: true})

const to = (_ref: string) => ({_type: 'reference', _ref, _weak: true})
const span = (text: string, ...marks: string[]) => ({_type: 'span', _key: text, text, marks})
const block = (_key: string, children, fields = {}) => ({
  _type: 'block',
  _key,
  style: 'normal',
  markDefs: [],
  children,
  ...fields,
})

async function upload(lake: Lake, filename: string, sky: string) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400"><rect width="600" height="400" fill="${sky}"/><circle cx="450" cy="110" r="60" fill="#fde047"/><path d="M0 400V300Q300 120 600 300V400Z" fill="#334155"/></svg>`
  const {_id} = await lake.client('cora').assets.upload('image', Buffer.from(svg), {filename})
  return {_type: 'image', asset: {_type: 'reference', _ref: _id}}
}

async function seedOffer(lake: Lake) {
  const [day, dusk] = [
    await upload(lake, 'day.svg', '#7dd3fc'),
    await upload(lake, 'dusk.svg', '#fb923c'),
  ]
  const content = (price: number, href: string, isStruck: boolean) => ({
    _type: 'feature',
    title: 'Season tickets',
    body: [
      block('a', [span(`Pay ${price} a month`, 'l'), span(' and cross as often as you like.')], {
        markDefs: [{_key: 'l', _type: 'link', href}],
      }),
      block('b', [span('The small print')], {style: 'h2'}),
      block(
        'c',
        [
          span('The fee is '),
          span('not', ...(isStruck ? ['strike-through'] : [])),
          span(' charged in '),
          span('winter', 'strong'),
        ],
        {listItem: 'number', level: 1},
      ),
      block('d', [span('You can cancel at any time.')], {listItem: 'number', level: 1}),
    ],
    menu: [{_key: 'm1', label: 'Give', url: href, children: [{_key: 'c1', label: 'About'}]}],
  })
  const sections = (_type: string, price: number) => [{_key: 's1', _type, title: 'Families', price}]
  lake.setMembers([...Object.values(USERS), ROBOT])
  lake.seed([
    definition({
      documentType: 'feature',
      reviewEdits: true,
      roles,
      review: {approverRoles: ['editor', 'lawyer'], approvalFromEach: true},
    }),
    {_id: 'ann', _type: 'author', title: 'Ann Archer'},
    {_id: 'bo', _type: 'author', title: 'Bo Baker'},
    {
      _id: 'launch',
      ...content(10, 'https://example.com/pay', false),
      photo: day,
      subject: to('ann'),
      sections: sections('offer', 25),
    },
    {
      _id: 'drafts.launch',
      ...content(99, 'https://wrong.example/pay', true),
      photo: {
        ...dusk,
        crop: {_type: 'sanity.imageCrop', top: 0, bottom: 0.25, left: 0.3, right: 0},
      },
      subject: to('bo'),
      sections: sections('warning', 35),
    },
  ])
  const command = {
    type: 'move',
    to: 'in-review',
    reason: 'The new prices, for your blessing.',
  } as const
  await runWorkflowCommand({
    client: lake.client('cora'),
    currentUserId: 'pcora',
    documentId: 'launch',
    documentType: 'feature',
    command,
  })
}

test(
  'a lawyer on a phone, and an editor in Studio, see every change',
  {tag: '@install'},
  async ({lake, open, browser}) => {
    await seedOffer(lake)
    const [client, secret] = [lake.client('robot'), 's'.repeat(32)]
    const route = await openPort(
      createWorkflowReviewHandler({client, secret}),
      {host: '127.0.0.1', port: 0},
      console.error,
    )
    const links = []
    const channels = [
      {
        name: 'inbox',
        personal: true,
        send: ({reviewUrl}) => void (reviewUrl && links.push(reviewUrl)),
      },
    ]
    const notifier = createWorkflowNotifier({
      client,
      studioUrl: 'http://localhost',
      reviewLinks: {url: route.url, secret},
      channels,
    })
    const phone = await browser.newContext({viewport: {width: 375, height: 667}})
    try {
      await notifier.handle('launch')
      const gail = await phone.newPage()
      await gail.goto(links[0])
      for (const words of [
        '(https://wrong.example/pay)',
        'not [struck out]',
        'Bo Baker',
        'warning',
        'The crop has changed',
      ])
        await expect(gail.getByRole('main')).toContainText(words)
      expect(
        await gail.getByRole('img').evaluateAll((all) => all.map(({naturalWidth}) => naturalWidth)),
      ).toEqual([600, 420])
      expect(await gail.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
      for (const colorScheme of ['light', 'dark'] as const) {
        await gail.emulateMedia({colorScheme})
        await shot(gail, colorScheme)
        await expectAccessible(gail, 'html')
      }

      const eddie = await open('eddie', '/default/structure/feature;launch', {
        viewport: {width: 1280, height: 2000},
      })
      await expect(panel(eddie)).toContainText('Waiting for approval from Editor and Lawyer.')
      await button(panel(eddie), 'Show changes').click()
      const more = eddie.getByRole('region', {name: 'In more detail'})
      await expect(more.locator('ins')).toContainText([
        'Pay 99 a month (https://wrong.example/pay)',
        'not [struck out]',
        'https://wrong.example/pay',
        'warning',
      ])
      await expect(more).toContainText('The crop has changed')
      await action(eddie, 'Approve').click()
      await expect(panel(eddie)).toContainText('Waiting for approval from Lawyer.')
      await button(panel(eddie), 'Send the request again').click()
      await expect(panel(eddie)).toContainText('The request was sent again')
      await shot(eddie, 'studio')
      await notifier.handle('launch')
      expect(links).toHaveLength(2)

      await lake.client('ada').delete('launch')
      await gail.goto(links[1])
      await expect(gail.locator('ins')).toHaveCount(0)
      await shot(gail, 'new')
      await expectAccessible(gail, 'html')
    } finally {
      await route.close()
      await phone.close()
    }
  },
)

test(
  'open comments are counted wherever someone approves, and the gate lists and resolves them',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([
      definition({
        roles,
        review: {
          approverRoles: ['editor', 'lawyer'],
          requiredApprovals: 1,
          requireResolvedComments: true,
        },
      }),
      draft(),
    ])
    lake.seed(
      [comment('a', 'launch'), comment('b', 'launch', {}, {path: {field: 'gone[_key=="x"].text'}})],
      'production-comments',
    )
    await script(lake, 'cora', {type: 'move', to: 'in-review'})
    const page = await open('eddie', `${BOARD}/inbox`)
    await expect(row(page, 'Launch').getByLabel('2 comments are still open.')).toBeVisible()
    await button(row(page, 'Launch'), 'Request changes').click()
    await expect(dialog(page)).toContainText('2 comments are still open.')

    await page.goto(ARTICLE)
    await expect(panel(page)).toContainText('2 comments are still open.')
    await page.waitForTimeout(2000)
    const requests = ourRequests(lake).length
    await titleField(page).pressSequentially(' day')
    await expect.poll(() => lake.document('drafts.launch').title).toContain('day')
    expect(ourRequests(lake)).toHaveLength(requests)

    await action(page, 'Approve').click()
    await action(page, 'Move to Approved').click()
    await expect(dialog(page)).toContainText('Resolve the comments in In Review first')
    await expect(dialog(page)).toContainText('Eddie Editor, on gone')
    await shot(page, 'gate')
    await expectAccessible(page, '[role=dialog]')
    await button(dialog(page), 'Resolve').first().click()
    await expect(button(dialog(page), 'Resolve')).toHaveCount(1)
    await button(dialog(page), 'Resolve').click()
    await button(dialog(page), 'Move to Approved').click()
    await expectStage(page, 'Approved')
    expect(eventsOf(lake).at(-1)).toBe('move')
  },
)

test('where comments are off the gate says so, and the board and the form name the missing role', async ({
  lake,
  open,
}) => {
  lake.setFeatures({comments: false})
  const review = {
    approverRoles: ['editor', 'lawyer'],
    approvalFromEach: true,
    requireResolvedComments: true,
  }
  lake.seed([definition({roles: [roles[0], role('Lawyer')], review}), draft()])
  await script(lake, 'cora', {type: 'move', to: 'in-review'})
  await script(lake, 'eddie', {type: 'approve'})
  const page = await open('ada', BOARD)
  await expect(row(page, 'Launch')).toContainText('Waiting for Lawyer')
  await shot(page, 'board')
  await page.goto(ARTICLE)
  await expect(panel(page)).toContainText('Comments are switched off.')
  await page.goto('/default/structure/workflowDefinition;desk')
  await page.getByRole('button', {name: 'Validation'}).click()
  await expect(page.getByText('Add someone to Lawyer.')).toBeVisible()
})
