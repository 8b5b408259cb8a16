import {
  ARTICLE,
  BOARD,
  button,
  dialog,
  draft,
  expect,
  expectStage,
  menuItem,
  openTrail,
  panel,
  starter,
  test,
} from '../harness'

test('a fix goes live without review and is looked at, and a page comes down on request', async ({
  lake,
  open,
}) => {
  lake.seed([
    starter('newsroom', {unpublishRoles: ['administrator']}),
    draft({_id: 'launch'}),
    draft({title: 'Right price'}),
  ])
  const ada = await open('ada', ARTICLE)
  await expectStage(ada, 'Draft')
  await (await menuItem(ada, 'Publish without review')).click()
  await dialog(ada).getByLabel('Reason').fill('The price is wrong')
  await ada.screenshot({path: test.info().outputPath('bypass.png')})
  await button(dialog(ada), 'Skip the review').click()
  await expect.poll(() => lake.document('launch')?.title).toBe('Right price')
  await expect(await openTrail(ada)).toContainText('Not reviewed')

  const eddie = await open('eddie', `${BOARD}/inbox`)
  const unreviewed = eddie.getByRole('region', {name: 'Published without review'})
  await expect(unreviewed).toContainText('The price is wrong')
  await button(unreviewed, 'Mark as seen').click()
  await expect(unreviewed).toBeHidden()

  await eddie.goto(ARTICLE)
  await expectStage(eddie, 'Approved')
  await expect(await menuItem(eddie, 'Delete')).toBeDisabled()
  await eddie.getByRole('menuitem', {name: 'Request unpublishing'}).click()
  await dialog(eddie).getByLabel('Reason').fill('Sold out')
  await button(dialog(eddie), 'Send the request').click()
  await expect(panel(ada)).toContainText('Eddie Editor asks for this document to be unpublished')
  await ada.getByRole('link', {name: 'Workflows'}).click()
  await ada.getByRole('tab', {name: 'My work'}).click()
  const requests = ada.getByRole('region', {name: 'Requests to unpublish'})
  await expect(requests).toContainText('Sold out')
  await ada.screenshot({path: test.info().outputPath('request.png')})
  await button(requests, 'Unpublish…').click()
  await button(dialog(ada), 'Unpublish').click()
  await expect.poll(() => lake.document('launch')).toBeUndefined()
})
