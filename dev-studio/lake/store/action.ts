import {z} from 'zod'

import {parseInput} from '../parse-input'
import type {Transaction} from './transaction'

/** One entry of the Actions API. It checks its own payload. */
export type Action = (transaction: Transaction, payload: unknown) => void

export function defineAction<Shape extends z.ZodRawShape>(
  shape: Shape,
  run: (transaction: Transaction, payload: z.output<z.ZodObject<Shape>>) => void,
): Action {
  const schema = z.object(shape)
  return (transaction, payload) => run(transaction, parseInput(schema, payload))
}
