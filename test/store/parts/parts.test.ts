import {
  publishWorkflowDocuments,
  runWorkflowCommand,
  WorkflowPublishError,
} from 'sanity-plugin-workflows/engine'
import {describe, expect, test} from 'vitest'

import {commandForPart, isMeant} from '../../../src/engine/questions/parts'
import {fetchParts} from '../../../src/store/parts/fetchParts'
import {recordIdOf} from '../../../src/store/record/record'
import {backendOf} from '../../../src/store/situation/backend'
import {fetchSituation} from '../../../src/store/situation/fetchSituation'
import {runningLake} from '../../lake/running-lake'
import {starter} from '../../support/definitions'
import {to, toNew, translations} from '../../support/parts'
import {isContentWrite, Newsroom, refusalOf} from '../newsroom'

const lake = await runningLake()
const newsroom = new Newsroom(lake)
const CORA = {id: 'pcora', projectRoles: ['contributor']}
const EDDIE = {id: 'peddie', projectRoles: ['editor']}

const draft = (id: string, ...refs: object[]) => ({_id: `drafts.${id}`, title: id, refs})
const partsOf = (id = 'drafts.story', search = {}) =>
  fetchParts(backendOf(newsroom.client('eddie')), lake.document(id), search)
const pageNow = () =>
  fetchSituation(backendOf(newsroom.client('eddie')), {document: newsroom.draft})
const idsOf = async (...given) => (await partsOf(...given)).map(({document}) => document._id)
const act = (user: string, documentId: string, command) =>
  runWorkflowCommand({...newsroom.as(user), documentId, command})
const submit = (id: string, sentWith?: string) =>
  act('cora', id, {type: 'move', to: 'in-review', sentWith})

async function approve(...ids: string[]) {
  for (const id of ids) {
    await submit(id)
    await act('eddie', id, {type: 'approve', advance: true})
  }
}

const publish = (...ids: string[]) =>
  publishWorkflowDocuments({
    client: newsroom.client('eddie'),
    documents: ids.map((documentId) => ({
      documentId,
      documentType: lake.document(`drafts.${documentId}`)?._type ?? 'article',
    })),
  })
const live = (...ids: string[]) => ids.filter((id) => lake.document(id))

describe("a page's parts", () => {
  test('are the documents with unpublished work that it refers to, also through each other and in a circle', async () => {
    newsroom.seed(
      starter('simple'),
      draft('story', toNew('hero'), to('quiet'), to('same'), to('missing'), to('not an id')),
      draft('hero', toNew('card'), toNew('story')),
      draft('card', toNew('hero')),
      {_id: 'quiet', refs: [toNew('behind')]},
      draft('behind'),
      {...draft('same'), _id: 'same'},
      draft('same'),
    )
    expect(await idsOf()).toEqual(['drafts.hero', 'drafts.card'])
  })

  test('in a release are the versions in that release', async () => {
    newsroom.seed(
      starter('simple'),
      {_id: 'versions.spring.story', refs: [toNew('hero'), toNew('card'), to('old')]},
      {_id: 'versions.spring.hero'},
      {_id: 'versions.summer.card'},
      {_id: 'versions.spring.old', _system: {delete: true}},
      draft('card'),
    )
    expect(await idsOf('versions.spring.story')).toEqual(['versions.spring.hero'])
  })

  test('include its translations, and theirs', async () => {
    newsroom.seed(starter('simple'), draft('story'), draft('de', toNew('bild')), draft('bild'))
    lake.seed([translations({en: 'story', de: 'de', fr: 'fr'})])
    const parts = await partsOf('drafts.story', {translationsOf: 'story'})
    expect(parts.map(({document, isTranslation}) => [document._id, isTranslation])).toEqual([
      ['drafts.bild', false],
      ['drafts.de', true],
    ])
    const page = await pageNow()
    expect(parts.filter((part) => isMeant('submit', part, page, CORA))).toEqual([])
  })

  test('can be fifty, and no more', async () => {
    const ids = Array.from({length: 51}, (_, at) => `p${at}`)
    newsroom.seed(
      starter('simple'),
      draft('story', ...ids.map(toNew)),
      ...ids.map((id) => draft(id)),
    )
    expect(await refusalOf(partsOf())).toBe('too-many-parts')
    expect(await refusalOf(publish('story', ...ids))).toBe('too-many-parts')
    await newsroom.client('ada').delete('drafts.p0')
    expect(await partsOf()).toHaveLength(50)
  })

  test("are ticked if they are new or the page's own, and not if they are another page or someone else's", async () => {
    const section = (id: string, fields = {}) => [
      {_id: id, _type: 'section'},
      {...draft(id), _type: 'section', ...fields},
    ]
    newsroom.seed(
      starter('simple'),
      draft('story', toNew('new'), to('related'), to('hero'), to('his'), to('author')),
      draft('new'),
      {_id: 'related'},
      draft('related', toNew('itsCard')),
      draft('itsCard'),
      ...section('hero'),
      ...section('his', {assignments: [{_key: 'a', assignmentType: 'author', userId: 'peddie'}]}),
      ...section('author').map((copy) => ({...copy, _type: 'author'})),
    )
    lake.seed([starter('simple', {_id: 'sections', documentType: 'section'})])
    const ticked = async (purpose) => {
      const [page, parts] = [await pageNow(), await partsOf()]
      return parts
        .filter((part) => isMeant(purpose, part, page, CORA))
        .map(({document}) => document.title)
    }
    expect(await ticked('submit')).toEqual(['new', 'hero'])
    expect(await ticked('request-changes')).toEqual([])
    expect(await ticked('publish')).toEqual(['new'])
    for (const id of ['story', 'related']) await submit(id, 'story')
    expect(await ticked('request-changes')).toEqual(['related'])
  })

  test('each get the command that their own stage calls for, or are told why not', async () => {
    newsroom.seed(starter('simple'), draft('story', toNew('a'), toNew('b')), draft('a'), draft('b'))
    await submit('b')
    const commands = async (purpose, actor) =>
      (await partsOf()).map(({lookup}) => {
        const {command, refusals} = commandForPart(purpose, lookup.situation, actor) ?? {}
        return refusals?.[0]?.cause ?? command
      })
    expect(await commands('submit', CORA)).toEqual([{type: 'move', to: 'in-review'}, undefined])
    expect(await commands('approve', EDDIE)).toEqual([undefined, {type: 'approve'}])
    expect(await commands('approve', CORA)).toEqual([undefined, 'self-approval'])
    expect(await commands('withdraw', CORA)).toEqual([undefined, {type: 'move', to: 'draft'}])
    expect(await commands('withdraw', EDDIE)).toEqual([undefined, undefined])
  })
})

describe('publishing several', () => {
  const circle = () =>
    newsroom.seed(starter('simple'), draft('story', toNew('hero')), draft('hero', toNew('story')))

  test('puts a circle live in one transaction, with an entry in each record', async () => {
    circle()
    await approve('story', 'hero')
    expect(await refusalOf(publish('story'))).toBe('refers-to-unpublished')
    await publish('story', 'hero', 'drafts.hero')
    expect(lake.document('story')._rev).toBe(lake.document('hero')._rev)
    expect(lake.document('story').refs).toEqual([to('hero')])
    for (const id of ['story', 'hero'])
      expect(lake.document(recordIdOf(id)).entries.at(-1)).toMatchObject({event: 'publish'})
  })

  test('publishes none if one is not ready, and names each that is not', async () => {
    circle()
    await approve('story')
    const error = await publish('story', 'hero', 'gone').catch((failure) => failure)
    expect(error).toBeInstanceOf(WorkflowPublishError)
    expect(error.documents).toMatchObject([
      {documentId: 'hero', refusals: [{cause: 'stage-not-publishable'}]},
      {documentId: 'gone', refusals: [{cause: 'not-found'}]},
    ])
    expect(error.message).toMatch(/^"hero" is not ready\. Cannot publish.*\n"gone" is not ready/)
    expect(live('story', 'hero')).toEqual([])
  })

  test('publishes none if a part is edited between the check and the publish', async () => {
    circle()
    await approve('story', 'hero')
    newsroom.interfere('drafts.hero', () => ({title: 'Sneaked in'}))
    expect(await refusalOf(publish('story', 'hero'))).toBe('changed-since-approval')
    expect(live('story', 'hero')).toEqual([])
  })

  test('names the part that refers to something which was left out', async () => {
    newsroom.seed(starter('simple'), draft('story', toNew('hero')), draft('hero', toNew('card')))
    await approve('story', 'hero')
    await expect(publish('story', 'hero')).rejects.toMatchObject({
      documents: [{documentId: 'hero', refusals: [{cause: 'refers-to-unpublished'}]}],
    })
  })

  test('takes along a part with no workflow, and survives a lost answer', async () => {
    newsroom.seed(starter('simple'), draft('story', toNew('ann')), {
      ...draft('ann'),
      _type: 'author',
    })
    await approve('story')
    lake.inject({match: isContentWrite, fault: {type: 'drop', when: 'after'}})
    await publish('story', 'ann')
    expect(live('story', 'ann', recordIdOf('ann'))).toEqual(['story', 'ann'])
  })

  test('says what is wrong with a list that makes no sense', async () => {
    const client = newsroom.client('eddie')
    await expect(publishWorkflowDocuments({client})).rejects.toThrow('`documents` must be a list')
    await expect(publishWorkflowDocuments({client, documents: ['story']})).rejects.toThrow(
      '`documentId` must be',
    )
    await expect(publish('story', 'versions.spring.story')).rejects.toThrow('two copies of "story"')
  })
})
