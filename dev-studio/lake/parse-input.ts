import {z} from 'zod'

import {badRequest} from './api-error'

/** Checks part of a request against its schema, and answers 400 if it does not fit. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (result.success) return result.data
  throw badRequest(z.prettifyError(result.error))
}
