import type {SanityClient} from '@sanity/client'

import {typesOf} from '../../engine/definition/vocabulary'
import type {Workflow} from '../../engine/definition/workflow'
import {fetchBeginning} from '../../store/history/transactions'
import {fetchPeople} from '../../store/people/people'
import type {Finding} from './finding'

// What Sanity's documentation leaves open, and only the real service can say.

export async function checkAddresses(client: SanityClient): Promise<Finding[]> {
  const people = await fetchPeople(client)
  const seen = people.filter(({email}) => email).length
  const message = `This token can see the email addresses of ${seen} of ${people.length} members.`
  const remedy =
    "The others get no email from a server with this token. Run this with the server's own, and give that a role which may read the project's members."
  return [
    seen === people.length
      ? {level: 'ok', about: 'Email', message}
      : {level: 'warning', about: 'Email', message, remedy},
  ]
}

export async function checkHistory(
  client: SanityClient,
  workflows: readonly Workflow[],
): Promise<Finding[]> {
  const about = 'History'
  const oldest = await client.fetch<{_id: string; _createdAt: string} | null>(
    '*[_type in $types] | order(_createdAt asc)[0]{_id, _createdAt}',
    {types: typesOf(workflows)},
    {perspective: 'raw', tag: 'workflows.doctor'},
  )
  if (!oldest) return [{level: 'ok', about, message: 'There is no document to look at yet.'}]

  const first = await fetchBeginning(client, oldest._id)
  const subject = `The history of ${oldest._id}, made on ${oldest._createdAt.slice(0, 10)},`
  if (!first) return [{level: 'ok', about, message: `${subject} has expired, and nothing is left.`}]
  const day = first.timestamp.slice(0, 10)
  const shape = first.isSquashed
    ? `is squashed into one transaction up to ${day}`
    : `begins on ${day}, with: ${first.kinds.join(', ') || 'no mutations'}`
  const message = `${subject} ${shape}.`
  // Without its mutations, a patch could not be told from a copy, nor a squash from either.
  return first.kinds.length > 0
    ? [{level: 'ok', about, message}]
    : [{level: 'warning', about, message, remedy: 'Report this line to the maintainers.'}]
}
