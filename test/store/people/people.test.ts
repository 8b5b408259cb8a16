import {expect, test, vi} from 'vitest'

import {USERS} from '../../../dev-studio/lake'
import {fetchMembers, fetchPeople} from '../../../src/store/people/people'
import {runningLake} from '../../lake/running-lake'

const lake = await runningLake()

test('members come with all of their roles, and robots are marked', async () => {
  lake.setMembers([
    {...USERS.ada, customRoles: ['legal']},
    {key: 'bot', id: 'pbot', name: 'Bot', role: 'editor', isRobot: true},
  ])
  expect(await fetchMembers(lake.client('ada'))).toEqual([
    {id: 'pada', projectRoles: ['administrator', 'legal'], isRobot: false},
    {id: 'pbot', projectRoles: ['editor'], isRobot: true},
  ])
})

test('the older single role counts only where there is no list of roles', async () => {
  const client = lake.client('ada')
  vi.spyOn(client, 'request').mockResolvedValue({
    members: [
      {id: 'plisted', role: 'editor', roles: [{name: 'translator'}]},
      {id: 'punlisted', role: 'editor'},
    ],
  })
  const members = await fetchMembers(client)
  expect(members.map(({projectRoles}) => projectRoles)).toEqual([['translator'], ['editor']])
})

test.each([
  [['pcora'], ['Cora Contributor']],
  [
    ['pcora', 'premoved', 'pada'],
    ['Ada Admin', 'Cora Contributor'],
  ],
  [['premoved'], []],
])('of the members %j, those whose account still exists are named', async (ids, names) => {
  const client = lake.client('ada')
  vi.spyOn(client, 'request').mockResolvedValueOnce({members: ids.map((id) => ({id}))})
  expect((await fetchPeople(client)).map(({name}) => name)).toEqual(names)
})
