import {readFileSync} from 'node:fs'
import {join} from 'node:path'

import {button, draft, expect, expectStage, starter, test} from '../harness'
import {STUDIO_DIST} from '../harness/folders'

test(
  "deleting from Sanity 6's versions panel passes the door",
  {tag: '@deployed'},
  async ({lake, open}) => {
    const {packageVersion} = JSON.parse(
      readFileSync(join(STUDIO_DIST, 'modules/version.json'), 'utf8'),
    )
    test.skip(packageVersion.startsWith('5.'), 'Sanity 5 has no such panel')
    lake.seed([
      starter('simple', {unpublishRoles: ['administrator']}),
      draft({_id: 'launch'}),
      draft({title: 'Second'}),
    ])
    const page = await open('eddie', '/inventory/structure/article;launch')
    await expectStage(page, 'Draft')
    await button(page, 'Manage versions').click()
    const live = page.getByTestId('document-group-inventory').getByRole('checkbox').last()
    // The panel takes no selection until it has loaded.
    await expect(() => live.check({timeout: 2000})).toPass()
    await button(page, 'Delete (1)').click()
    await page.getByTestId('confirm-button').click()
    await expect(page.getByRole('dialog', {name: 'Stopped by the workflow'})).toContainText(
      'Only someone with the role Administrator',
    )
    expect(lake.documents().map(({_id}) => _id)).toEqual(['simple', 'launch', 'drafts.launch'])
  },
)
