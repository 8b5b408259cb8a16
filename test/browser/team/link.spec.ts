import {createTransport} from 'nodemailer'

import {ROBOT, USERS} from '../../../dev-studio/lake'
import {openPort} from '../../../src/cli/serve/port'
import {
  createWorkflowNotifier,
  createWorkflowReviewHandler,
  createWorkflowServer,
  emailChannel,
} from '../../../src/exports/server'
import {startSmtp} from '../../support/smtp'
import {
  ARTICLE,
  BOARD,
  button,
  definition,
  dialog,
  draft,
  expect,
  expectStage,
  openTrail,
  panel,
  role,
  test,
} from '../harness'

test('a guest approves from an email, on a phone with no JavaScript, and the server publishes', async ({
  lake,
  open,
  browser,
}) => {
  const guests = [
    {_type: 'workflow.guest', _key: 'gail', name: 'Gail Guest', email: 'gail@example.com'},
  ]
  lake.setMembers([...Object.values(USERS), ROBOT])
  lake.seed([
    definition({
      reviewEdits: true,
      keepRecord: true,
      roles: [role('Client', {approveByLink: true, guests})],
      review: {requiredApprovals: 1, approverRoles: ['client']},
      approved: {autoPublish: true},
    }),
    draft({_id: 'launch', title: 'Doors open at nine'}),
    draft({title: 'Doors open at ten'}),
  ])
  const [client, secret] = [lake.client('robot'), 's'.repeat(32)]
  const smtp = await startSmtp()
  const route = await openPort(
    createWorkflowReviewHandler({client, secret}),
    {host: '127.0.0.1', port: 0},
    console.error,
  )
  const phone = await browser.newContext({
    viewport: {width: 375, height: 667},
    javaScriptEnabled: false,
  })
  try {
    const cora = await open('cora', ARTICLE)
    await panel(cora)
      .getByRole('button', {name: /with a note/i})
      .click()
    await dialog(cora).getByRole('textbox').fill('As <agreed> today')
    await button(dialog(cora), 'Attach a link or a file').click()
    await expect(dialog(cora)).toContainText('Upload nothing confidential')
    const upload = (bytes: number) =>
      dialog(cora)
        .getByLabel('Upload a file')
        .setInputFiles({
          name: 'brief.txt',
          mimeType: 'text/plain',
          buffer: Buffer.alloc(bytes, 'a'),
        })
    await upload(11 * 2 ** 20)
    await expect(dialog(cora)).toContainText('larger than 10 MB')
    await upload(10)
    await expect(dialog(cora).getByLabel('An http or https link')).toHaveValue(/^http/)
    await cora.screenshot({path: test.info().outputPath('attachment.png')})
    await button(dialog(cora), 'Move to In Review').click()
    await expectStage(cora, 'In Review')

    await createWorkflowNotifier({
      client,
      studioUrl: 'http://localhost',
      reviewLinks: {url: route.url, secret},
      channels: [emailChannel({transport: createTransport(smtp.url), from: 'desk@example.com'})],
    }).handle('launch')
    const gail = await phone.newPage()
    await gail.setContent(smtp.mails.find(({envelope}) => envelope[0] === 'gail@example.com').html)
    await gail.getByRole('link', {name: 'Review it'}).click()
    await expect(gail.getByRole('blockquote')).toHaveText('As <agreed> today')
    await expect(gail.getByRole('link')).toHaveText('Attachment: brief.txt')
    await expect(gail.locator('ins')).toHaveText('ten')
    await expect(button(gail, 'Approve')).toHaveCSS('color', 'rgb(255, 255, 255)')
    await gail.screenshot({path: test.info().outputPath('link.png'), fullPage: true})
    await Promise.all([
      panel(cora).getByText('Publishing…').waitFor(),
      button(gail, 'Approve').click(),
    ])
    await expect(gail.getByRole('heading')).toHaveText('Approved')

    await expect(panel(cora)).toContainText('No server is running, so this will not be published')
    await cora.screenshot({path: test.info().outputPath('publishing.png')})

    const ada = await open('ada', '/default/structure/workflowDefinition;desk')
    const notice = ada.getByRole('status').filter({hasText: 'server'})
    await expect(notice).toContainText(
      /No server has been set up.*Nobody gets an email.*Nothing is published.*Nobody gets a link/s,
    )
    await ada.screenshot({path: test.info().outputPath('no-server.png')})
    const channels = [{name: 'none', send() {}}]
    await createWorkflowServer({client, studioUrl: 'http://localhost', channels}).tick()
    await expect(panel(cora)).toContainText('Published.')
    expect(lake.document('launch')?.title).toBe('Doors open at ten')

    await expect(notice).toContainText(/not all of it is turned on\s*Nobody gets a link/)
    await ada.screenshot({path: test.info().outputPath('no-links.png')})

    await ada.goto(ARTICLE)
    const trail = await openTrail(ada)
    for (const words of ['Gail Guest', 'By link', 'brief.txt', 'Verified: each entry'])
      await expect(trail).toContainText(words)
    await ada.screenshot({path: test.info().outputPath('verified.png')})
    await lake.client('eddie').patch('launch').unset(['statuses[0]']).commit()
    await expect(trail).toContainText('Eddie Editor altered, reordered or removed entries')

    await ada.goto(`${BOARD}/audit`)
    await ada.getByLabel('Person').selectOption('Gail Guest (guest)')
    await ada.getByLabel('Event').selectOption('Approved')
    await expect(ada.getByText('One entry was found.')).toBeVisible()
  } finally {
    await route.close()
    await Promise.all([smtp.close(), phone.close()])
  }
})
