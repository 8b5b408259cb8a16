import {expect, test, vi} from 'vitest'

import {USERS} from '../../dev-studio/lake'
import {fetchMembers, fetchProfiles} from '../../src/store/members'
import {runningLake} from '../lake/running-lake'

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
])('asking for %j names those who still exist', async (ids, names) => {
  const profiles = await fetchProfiles(lake.client('ada'), ids)
  expect(profiles.map(({displayName}) => displayName).sort()).toEqual(names)
})
