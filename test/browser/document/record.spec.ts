import {readFileSync} from 'node:fs'

import {fetchWorkflowRecord} from 'sanity-plugin-workflows/engine'

import {type Lake, USERS} from '../../../dev-studio/lake'
import {
  ARTICLE,
  BOARD,
  button,
  clickPublish,
  dialog,
  draft,
  expect,
  expectAccessible,
  expectStage,
  menuItem,
  openTrail,
  ourRequests,
  panel,
  script,
  starter,
  test,
} from '../harness'

const recordOf = (lake: Lake) =>
  fetchWorkflowRecord({client: lake.client('ada'), documentId: 'launch'})

test(
  'the Audit Trail and the Audit view keep what a discard and a delete take away',
  {tag: '@install'},
  async ({lake, open}) => {
    lake.seed([starter('simple'), draft()])
    await script(lake, 'cora', {type: 'move', to: 'in-review'})
    await script(lake, 'ada', {type: 'approve', advance: true})
    const page = await open('eddie', ARTICLE)
    await expectStage(page, 'Approved')
    expect(
      ourRequests(lake).filter(({user, path}) => user === 'eddie' && path.includes('record')),
    ).toEqual([])
    await clickPublish(page)
    await expect(panel(page)).toContainText('Published.')

    await script(lake, 'cora', {type: 'move', to: 'in-review'})
    await script(lake, 'ada', {type: 'requestChanges', reason: 'May be libellous'})
    await expect(panel(page)).toContainText('May be libellous')
    await (await menuItem(page, 'Discard changes')).click()
    await button(dialog(page), 'Discard changes').click()
    await expectStage(page, 'Approved')
    await lake.client('ada').action({
      actionType: 'sanity.action.document.unpublish',
      publishedId: 'launch',
      draftId: 'drafts.launch',
    })
    const trail = await openTrail(page)
    await expect(trail).toContainText(
      /Round 1.*Ada Admin.*Unpublished.*Eddie Editor.*Published.*Round 2.*Discarded.*May be libellous/,
    )
    await page.screenshot({path: test.info().outputPath('inspector.png')})

    await (await menuItem(page, 'Delete')).click()
    await page.getByTestId('confirm-button').click()
    await expect.poll(async () => (await recordOf(lake)).at(-1)?.event).toBe('delete')
    lake.setMembers([USERS.eddie, {...USERS.cora, name: 'Cora Newname'}])
    lake.settle()
    await page.goto(`${BOARD}/audit`)
    await expect(page.getByText('Deleted the document')).toBeVisible()
    await expect(page.getByText('Cora Contributor (now Cora Newname)').first()).toBeVisible()
    await page.screenshot({path: test.info().outputPath('audit.png')})
    await expectAccessible(page, '[data-testid=workflows-tool]')
    await page.getByLabel('Person').selectOption('Ada Admin (not a member)')
    await expect(page.getByText('3 entries were found.')).toBeVisible()
    await page.getByLabel('Event').selectOption('Requested changes')
    await expect(page.getByText('One entry was found.')).toBeVisible()
    const saving = page.waitForEvent('download')
    await button(page, 'Export JSON').click()
    expect(JSON.parse(readFileSync(await (await saving).path(), 'utf8'))).toMatchObject([
      {documentTitle: 'Launch', reason: 'May be libellous', userName: 'Ada Admin'},
    ])
    await page.getByRole('tab', {name: 'Insights'}).click()
    await expect(page.getByText('One round of review has been published.')).toBeVisible()
    await expect(page.getByText('50% of 2 submissions were sent back')).toBeVisible()
    await page.screenshot({path: test.info().outputPath('insights.png')})
  },
)
