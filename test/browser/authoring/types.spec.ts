import {
  BOARD,
  button,
  clickPublish,
  definition,
  draft,
  expect,
  expectAccessible,
  expectCounts,
  row,
  stage,
  story,
  test,
} from '../harness'

test('an author adds and removes a type, is told first what that does, and filters the board', async ({
  lake,
  open,
}) => {
  const stages = [
    stage('Draft'),
    stage('Legal', {condition: 'sensitive == true'}),
    stage('Approved', {enablePublishing: true}),
  ]
  lake.seed([
    definition({stages, additionalTypes: ['author']}),
    definition({_id: 'features', title: 'Sunday desk', documentType: 'feature'}),
    story('Launch'),
    draft({_id: 'drafts.ann', _type: 'author', title: 'Ann'}),
    draft({_id: 'drafts.mayor', _type: 'profile', title: 'The mayor'}),
    draft({_id: 'baker', _type: 'profile', title: 'The baker'}),
  ])
  const page = await open('ada', '/default/structure/workflowDefinition;desk')
  const field = page.getByTestId('field-documentType')
  await field.getByRole('combobox').selectOption('Profile')
  await expect(field).toContainText(
    'Profile will follow this workflow. One draft or release version will begin in Draft',
  )
  await expect(field).toContainText('One document is live and stays live.')
  await expect(field).toContainText(
    'Author and Profile have no field "sensitive", so those documents always need Legal.',
  )
  await button(field, 'Remove Author').click()
  await expect(field).toContainText(
    'Author will no longer follow this workflow. One document is in progress.',
  )
  await expectAccessible(page, '[data-testid=field-documentType]')

  await field.getByRole('combobox').selectOption('Feature')
  await button(page, 'Validation').click()
  await expect(
    page.getByText('"Sunday desk" already applies to Feature.').filter({visible: true}).first(),
  ).toBeVisible()
  await button(field, 'Remove Feature').click()
  await expect(page.getByText('"Sunday desk" already applies')).toHaveCount(0)
  await clickPublish(page)
  await expect
    .poll(() => lake.document('desk'))
    .toMatchObject({documentType: 'article', additionalTypes: ['profile']})

  await page.goto(new URL(BOARD, page.url()).href)
  await expectCounts(page, {Draft: 2})
  await page.getByLabel('Document type').selectOption('Profile')
  await expectCounts(page, {Draft: 1})
  await expect(row(page, 'The mayor')).toContainText('Profile')
})
