import {canBeSkipped, checksLivePages} from '../../../../engine/definition/workflow'
import type {Text} from '../../../../react/text'
import {typeTitleOf} from '../../../workspace/scope'
import type {PluginWorkspace} from '../../../workspace/workspace'
import type {AUTHORING_STRINGS} from '../strings'
import {countJoining, countLeaving, type Rules} from './typeChanges'

/** What publishing a definition would do to the documents of the types that it gains or loses. */
export async function wordTypeChanges(
  workspace: PluginWorkspace,
  published: Rules,
  planned: Rules,
  text: Text<typeof AUTHORING_STRINGS>,
): Promise<string[]> {
  const [before, after] = [published.workflow, planned.workflow]
  const paragraph = (...sentences: (string | false)[]): string =>
    sentences.filter(Boolean).join(' ')

  const added = after.types
    .filter((name) => !before.types.includes(name))
    .map(async (name) => {
      const {begins, resumes, stays, scheduled, live} = await countJoining(
        workspace.client,
        planned,
        name,
      )
      return paragraph(
        text('types.added', {type: typeTitleOf(workspace, name)}),
        begins > 0 && text('types.begins', {count: begins, stage: after.stages[0].label}),
        resumes > 0 && text('types.resumes', {count: resumes}),
        stays > 0 && text('types.stays', {count: stays}),
        scheduled > 0 && text('types.scheduled', {count: scheduled}),
        live > 0 && text('types.live', {count: live}),
        live > 0 && checksLivePages(after) && text('types.checks'),
      )
    })
  const removed = before.types
    .filter((name) => !after.types.includes(name))
    .map(async (name) => {
      const {freed, passes} = await countLeaving(
        workspace.client,
        published,
        planned.definitions,
        name,
      )
      return paragraph(
        text('types.removed', {type: typeTitleOf(workspace, name)}),
        freed > 0 && text('types.freed', {count: freed}),
        passes > 0 && text('types.passes', {count: passes}),
        freed + passes > 0 && text('types.kept'),
      )
    })

  const all = after.stages.filter(canBeSkipped).map(({label}) => label)
  const sharing = after.isShared ? 'shared' : 'unshared'
  const doubts = [
    all.length > 0 && text(`types.${sharing}-stages`, {stages: {all}}),
    after.filter !== undefined && text(`types.${sharing}-filter`),
  ]
  const changes = await Promise.all([...added, ...removed])
  return [...changes, before.isShared === after.isShared ? '' : paragraph(...doubts)].filter(
    Boolean,
  )
}
