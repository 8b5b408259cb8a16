import type {ParsedDefinition} from '../../engine/definition/parseDefinition'
import {byPrecedence, type Workflow} from '../../engine/definition/workflow'
import {compileCondition} from '../../store/definitions/compileCondition'
import type {Finding} from './finding'

/** What can be told from definitions alone, with no project. */
export function checkDefinitions(all: readonly ParsedDefinition[]): Finding[] {
  if (all.length === 0) {
    return [
      {
        level: 'warning',
        about: 'Definitions',
        message: 'There are none, so nothing is gated.',
        remedy: 'Publish one from the Workflows tool. A draft does not count.',
      },
    ]
  }
  const workflows = all.flatMap(({workflow}) => workflow ?? [])
  return all.flatMap(({workflow, problems, title}): Finding[] => {
    const about = `Workflow "${title}"`
    const faults = workflow ? [...badConditions(workflow), ...rivalries(workflow, workflows)] : []
    const findings: Finding[] = [
      ...problems.map(({fatal, message}): Finding => ({
        level: fatal ? 'error' : 'warning',
        about,
        message,
        remedy: fatal
          ? 'Correct that field. Until then, no document of its type can move or be published.'
          : 'Correct that field.',
      })),
      ...faults.map(([message, remedy]): Finding => ({level: 'error', about, message, remedy})),
    ]
    return findings.length > 0 ? findings : [{level: 'ok', about, message: 'Valid.'}]
  })
}

type Fault = readonly [message: string, remedy: string]

function badConditions({filter, stages}: Workflow): Fault[] {
  return [filter, ...stages.map(({condition}) => condition)].flatMap((source): Fault[] =>
    source === undefined || compileCondition(source).ok
      ? []
      : [
          [
            `\`${source}\` cannot be evaluated.`,
            'Write a GROQ condition with no `->`, `*` or parameter.',
          ],
        ],
  )
}

function rivalries(workflow: Workflow, all: readonly Workflow[]): Fault[] {
  return all
    .filter((other) => other !== workflow && byPrecedence(other, workflow) === 0)
    .filter(({filter}) => filter === workflow.filter)
    .flatMap(({title, types}) =>
      types
        .filter((type) => workflow.types.includes(type))
        .map((type): Fault => [
          `"${title}" applies to the same documents of the type "${type}".`,
          'Give one of them a filter or a higher priority.',
        ]),
    )
}
