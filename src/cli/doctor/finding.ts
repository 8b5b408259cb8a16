import {errorMessage, missingGrantOf} from '../../store/api/apiError'
import {inert} from '../terminal'

/** One thing that the doctor looked at. */
export interface Finding {
  readonly level: 'ok' | 'warning' | 'error'
  readonly about: string
  readonly message: string
  /** What to do about it. */
  readonly remedy?: string
}

export function formatFindings(findings: readonly Finding[]): string {
  const width = Math.max(...findings.map(({about}) => about.length))
  return findings
    .flatMap(({level, about, message, remedy}) => [
      `${level.padEnd(7)}  ${inert(about).padEnd(width)}  ${inert(message)}`,
      ...(remedy ? [`${' '.repeat(width + 11)}Remedy: ${inert(remedy)}`] : []),
    ])
    .join('\n')
}

/** A check that cannot be made is a finding too, and does not stop the others. */
export async function attempt(
  about: string,
  check: () => Promise<readonly Finding[]>,
): Promise<readonly Finding[]> {
  try {
    return await check()
  } catch (error) {
    const grant = missingGrantOf(error)
    const remedy = grant
      ? `Give ${grant} to this token's role, and to every role that works in a workflow.`
      : 'Check the project, the dataset and the token, then run this again.'
    return [
      {level: 'error', about, message: `Could not be checked: ${errorMessage(error)}`, remedy},
    ]
  }
}
