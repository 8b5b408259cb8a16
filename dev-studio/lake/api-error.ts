export interface ErrorDetails {
  type: string
  description: string
  [detail: string]: unknown
}

/** A refusal, which the server sends as `{error: details}`. Any other error is a bug in the lake. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly details: ErrorDetails,
  ) {
    super(details.description)
  }
}

export function badRequest(description: string, type = 'validationError'): ApiError {
  return new ApiError(400, {type, description})
}

export function forbidden(description: string): ApiError {
  return new ApiError(403, {type: 'insufficientPermissionsError', description})
}

/** Blames the request for what a library throws on input taken from it. */
export function blameRequest<T>(type: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw badRequest(error instanceof Error ? error.message : String(error), type)
  }
}

export function alreadyExists(id: string): ApiError {
  return new ApiError(409, {
    type: 'documentAlreadyExistsError',
    description: `Document by ID "${id}" already exists`,
    id,
  })
}
