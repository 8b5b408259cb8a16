import {runWorkflowCommand} from 'sanity-plugin-workflows/engine'
import {afterEach} from 'vitest'

import type {Lake} from '../../dev-studio/lake'
import {backendOf} from '../../src/store/situation/backend'
import {passDoor} from '../../src/store/door/passDoor'
import {interceptClient} from '../../src/studio/door/interceptClient'
import {Newsroom} from '../store/newsroom'
import {ada, eddie} from '../support/people'

export const VERSION = 'versions.spring.story'
export const ids = {publishedId: 'story', draftId: 'drafts.story'}
export const PUBLISH = {actionType: 'sanity.action.document.publish', ...ids} as const

/** A newsroom whose clients can be put behind the door, until the end of a test. */
export function newsroomWithDoor(lake: Lake) {
  const newsroom = new Newsroom(lake)
  let restore = () => {}
  const reopen = () => {
    restore()
    restore = () => {}
  }
  afterEach(reopen)
  return {
    newsroom,
    reopen,

    /** A client of this person's, as Studio would make it. */
    behindDoor(user: 'ada' | 'eddie', isGated = (_type: string) => true) {
      reopen()
      const client = newsroom.client(user)
      const judging = {backend: backendOf(client), actor: {ada, eddie}[user], isGated}
      restore = interceptClient(client, (...request) => passDoor(judging, ...request)).restore
      return client.withConfig({apiVersion: '2025-02-19'})
    },

    async approve(documentId = 'story') {
      await newsroom.move('cora', 'in-review', {documentId})
      const command = {type: 'approve', advance: true} as const
      await runWorkflowCommand({...newsroom.as('eddie'), documentId, command})
    },

    seedRelease() {
      const _id = '_.releases.spring'
      lake.seed([{_id, _type: 'system.release', name: 'spring', state: 'active', metadata: {}}])
    },
  }
}
