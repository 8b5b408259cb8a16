import {story, WORKFLOW} from './content'
import {spread} from './statistics'

const RUNS = 300

/** An approval, at the end of one long round of being submitted and sent back. Nothing is cached. */
export async function deciding(): Promise<void> {
  // The build, since the transpiler that runs this file slows every closure down.
  const built = new URL('../dist/engine.js', import.meta.url).href
  const {decide, parseDefinition}: typeof import('sanity-plugin-workflows/engine') = await import(
    built
  )
  const {workflow} = parseDefinition(WORKFLOW)
  const [draft] = story('none', 1)
  if (!workflow || !draft) throw new Error('The benchmark has no workflow or no document')
  const context = {
    actor: {id: 'peddie', projectRoles: ['editor']},
    now: new Date().toISOString(),
    commandId: 'bench',
  }

  const rows = [1000, 2000, 5000, 10_000].map((entries) => {
    const statuses = Array.from({length: entries}, (_, at) => {
      const [from, to] = at % 2 === 1 ? ['draft', 'in-review'] : ['in-review', 'draft']
      return {
        _key: `key${at}`,
        event: at % 2 === 1 ? 'move' : 'requestChanges',
        statusSlug: to,
        statusLabel: to,
        stageKey: to,
        fromSlug: from,
        fromKey: from,
        documentId: 'story00001',
        workflowId: workflow.id,
        completedAt: context.now,
        completedBy: {userId: 'pcora'},
      }
    })
    const document = {...draft, status: 'in-review', statuses}
    const times = Array.from({length: 2 * RUNS}, () => {
      const start = performance.now()
      if (!decide(workflow, {document}, {type: 'approve'}, context).ok)
        throw new Error('The approval was refused')
      return performance.now() - start
    })
    return {entries, ms: spread(times.slice(RUNS), 2)}
  })
  console.log(`decide: median of ${RUNS} runs`)
  console.table(rows)
}
