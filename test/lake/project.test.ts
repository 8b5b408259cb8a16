import {mkdtemp, rm} from 'node:fs/promises'
import {get, type OutgoingHttpHeaders} from 'node:http'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

import {expect, onTestFinished, test} from 'vitest'

import {startLake, USERS} from '../../dev-studio/lake'
import {runningLake} from './running-lake'

const lake = await runningLake()
const ada = lake.client('ada')

test('the addon dataset is absent until it is set up', async () => {
  const uri = '/projects/local/datasets?datasetProfile=comments&addonFor=production'
  const addon = ada.withConfig({dataset: 'production-comments'})
  expect(await ada.request({uri})).toEqual([])
  await expect(addon.fetch('*')).rejects.toMatchObject({statusCode: 404})

  await ada.request({method: 'POST', uri: '/comments/production/setup'})
  await addon.create({_type: 'tasks.task'})
  expect(await ada.request({uri})).toMatchObject([{name: 'production-comments'}])
  expect(lake.documents('production-comments')).toHaveLength(1)
})

test('features and members can change, until a reset', async () => {
  lake.setFeatures({tasks: false})
  lake.setMembers([USERS.ada, {key: 'bot', id: 'pbot', name: 'Bot', role: 'editor', isRobot: true}])
  expect(await ada.request({uri: '/features'})).not.toContain('sanityTasks')
  expect(await lake.client('bot').request({uri: '/projects/local'})).toMatchObject({
    members: [{id: 'pada'}, {id: 'pbot', isRobot: true, isCurrentUser: true}],
  })
  await expect(lake.client('vic').fetch('1')).rejects.toMatchObject({statusCode: 401})

  lake.reset()
  expect(await lake.client('vic').request({uri: '/features'})).toContain('sanityTasks')
})

test('a lake with a file keeps its data, and is seeded only when fresh', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'lake-'))
  onTestFinished(() => rm(folder, {recursive: true}))
  const options = {
    file: join(folder, 'journal'),
    datasets: {production: [{_id: 'a', _type: 'post'}]},
  }

  const first = await startLake(options)
  await first.client('ada').transaction().delete('a').create({_id: 'b', _type: 'post'}).commit()
  await first.close()

  const second = await startLake(options)
  onTestFinished(() => second.close())
  expect(second.documents()).toMatchObject([{_id: 'b'}])
  second.reset()
  expect(second.documents()).toMatchObject([{_id: 'a'}])
})

test.each<[OutgoingHttpHeaders, number]>([
  [{origin: 'http://localhost:3333'}, 200],
  [{host: 'local.localhost'}, 200],
  [{origin: 'https://example.com'}, 403],
  [{origin: 'http://localhost.example.com'}, 403],
  [{origin: 'null'}, 403],
  [{host: 'example.com'}, 403],
])('a request with %o gets %i', async (headers, expected) => {
  const status = await new Promise((resolve, reject) => {
    get(`${lake.url}/v1/ping`, {headers}, (response) => resolve(response.resume().statusCode)).on(
      'error',
      reject,
    )
  })
  expect(status).toBe(expected)
})

test('a login returns only to a local Studio', async () => {
  const url = `${lake.url}/v1/auth/login/ada?origin=https://example.com`
  expect(await fetch(url, {redirect: 'manual'})).toMatchObject({status: 400})
})

test('a login returns to Studio with a token that Studio reads as it starts', async () => {
  const url = `${lake.url}/v1/auth/login/ada?origin=http://localhost:3333/structure`
  const {headers} = await fetch(url, {redirect: 'manual'})
  const [, token] =
    /^http:\/\/localhost:3333\/structure#token=(.{32,})$/.exec(headers.get('location') ?? '') ?? []
  expect(await lake.client('vic', {token}).request({url: '/users/me'})).toMatchObject({id: 'pada'})
})
