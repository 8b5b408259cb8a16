import {z} from 'zod'

import {blameRequest} from '../api-error'
import type {PublicContext} from '../http/router'
import {parseInput} from '../parse-input'
import type {Query} from '../query/run-query'

const querySchema = z.object({
  query: z.string(),
  params: z.record(z.string(), z.unknown()).optional(),
})

/** The GROQ query of a request: in its body or, with each `$param` as JSON, in its URL. */
export function requestedQuery({request, member}: PublicContext): Query {
  const params = Object.entries(request.query)
    .filter(([name]) => name.startsWith('$'))
    .map(([name, text]) => [name.slice(1), blameRequest('queryParseError', () => JSON.parse(text))])
  const input = request.body ?? {query: request.query.query, params: Object.fromEntries(params)}
  return {...parseInput(querySchema, input), identity: member?.id ?? '<anonymous>'}
}
