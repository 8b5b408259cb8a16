import {story, WORKFLOW_WITH_TASKS} from './content'
import {settled, type Studios, type Visit} from './studios'

/** Counts the plugin's own requests, which are tagged, and all of the page's beside them. */
export async function requests(studios: Studios): Promise<void> {
  const content = [WORKFLOW_WITH_TASKS, ...[0, 1, 3].flatMap((index) => story('ours', index))]
  const counts = await studios.visit(
    'ours',
    content,
    '/structure/feature;story00001',
    async (visit) => {
      const {page} = visit
      const moveTo = async (stage: string, {confirms}: {confirms: boolean}): Promise<void> => {
        const name = `Move to ${stage}`
        await page.getByTestId('pane-footer').getByRole('button', {name}).click()
        if (confirms) await page.getByRole('dialog').getByRole('button', {name}).click()
        await page.getByRole('button', {name: `${stage}, current stage`}).waitFor()
      }
      await page.getByText('Details').waitFor()
      return {
        'First move with tasks in a project': await count(visit, () =>
          moveTo('Approved', {confirms: true}),
        ),
        'Opening a second document': await count(visit, () =>
          page.getByRole('link', {name: 'Story 3'}).click(),
        ),
        'Typing 20 characters': await count(visit, () =>
          page.locator('input#title').pressSequentially('a'.repeat(20)),
        ),
        'A move': await count(visit, () => moveTo('In Review', {confirms: false})),
        'A move with three tasks': await count(visit, () => moveTo('Approved', {confirms: true})),
      }
    },
  )
  console.log('Requests')
  console.table(counts)
}

async function count(visit: Visit, act: () => Promise<void>): Promise<Record<string, number>> {
  await settled(visit)
  const start = visit.lake.requests.length
  await act()
  await visit.page.waitForTimeout(2500)
  const made = visit.lake.requests.slice(start)
  const ours = made.filter(({query}) => query.tag?.includes('workflows.'))
  const writes = ours.filter(({method}) => method === 'POST').length
  return {
    'our writes': writes,
    'our reads and listeners': ours.length - writes,
    "Studio's own": made.length - ours.length,
  }
}
