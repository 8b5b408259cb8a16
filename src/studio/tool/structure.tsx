import {filter, map, type Observable} from 'rxjs'
import type {
  ListBuilder,
  ListItemBuilder,
  StructureBuilder,
  StructureResolverContext,
} from 'sanity/structure'

import {definitionsFor} from '../../engine/definition/vocabulary'
import {narrowedTo, placesOf, type Workflow} from '../../engine/definition/workflow'
import type {Definitions} from '../../engine/lookUp'
import {PlaceIcon} from '../../react/PlaceIcon'
import {catalogText} from '../../react/text'
import {placementOf} from '../../store/documents/placement'
import {FIRST_STRINGS} from '../document/firstStrings'
import {translator} from '../i18n/translate'
import {WorkflowIcon} from '../schema/definitionTypes'
import {workspaceOf} from '../workspace/workspace'

export interface WorkflowStructureOptions {
  documentType: string
  /** Default: the type's title, followed by "by stage". */
  title?: string
}

/** A list item that opens onto a type's documents by stage and off-ramp, and its published ones. */
export function workflowStructureItem(
  S: StructureBuilder,
  context: Pick<StructureResolverContext, 'schema' | 'getClient' | 'i18n'>,
  {documentType, title}: WorkflowStructureOptions,
): ListItemBuilder {
  const workspace = workspaceOf(context)
  const type = context.schema.get(documentType)
  if (!type) throw new Error(`workflowStructureItem: the schema has no type "${documentType}"`)
  const text = catalogText(FIRST_STRINGS, translator(context.i18n.t, context.i18n.currentLocale.id))
  const heading = title ?? text('structure.title', {type: type.title ?? documentType})
  const {apiVersion} = workspace.client.config()

  const itemsOf = (
    definitions: Definitions,
    workflow: Workflow,
    prefix: string,
  ): ListItemBuilder[] => {
    const {follows, placeKey, isPublished, params} = placementOf(
      definitions,
      narrowedTo(workflow, (name) => name === documentType),
    )
    const published = {
      slug: '_published',
      key: null,
      icon: 'publish',
      label: text('board.published'),
    }
    return [...placesOf(workflow), published].map((place) => {
      const id = `${prefix && `${workflow.id}-`}${place.slug}`.replace(
        /[^\w-]/g,
        (sign) => `_${sign.charCodeAt(0)}`,
      )
      const label = prefix + place.label
      const documents = S.documentList()
        .id(id)
        .title(label)
        .schemaType(documentType)
        .apiVersion(apiVersion)
        .filter(
          // Studio finds a list's type, for its search and its menus, in this form.
          `_type == $type && ${follows} && ${place === published ? isPublished : `!${isPublished} && ${placeKey} == $key`}`,
        )
        .params({...params, type: documentType, key: place.key})
      return S.listItem()
        .id(id)
        .title(label)
        .icon(() => <PlaceIcon name={place.icon} />)
        .child(documents)
    })
  }

  const lists = (): Observable<ListBuilder> =>
    workspace.definitions.changes.pipe(
      filter(({state}) => state !== 'loading'),
      map((loaded) => {
        if (loaded.state === 'failed' && !loaded.value) throw loaded.error
        const definitions = loaded.value
        const workflows = definitionsFor(definitions?.all ?? [], documentType).flatMap(
          ({workflow}) => workflow ?? [],
        )
        const items = workflows.flatMap((workflow) =>
          definitions
            ? itemsOf(definitions, workflow, workflows.length > 1 ? `${workflow.title}: ` : '')
            : [],
        )
        return S.list().id('stages').title(heading).items(items)
      }),
    )
  return S.listItem().id(`${documentType}-by-stage`).title(heading).icon(WorkflowIcon).child(lists)
}
