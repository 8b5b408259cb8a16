import type {CustomValidatorResult, Path, ValidationContext} from 'sanity'

import {parseDefinition} from '../../../engine/definition/parseDefinition'
import type {Problem, ProblemCode, ProblemPath} from '../../../engine/definition/problem'
import {isRecord} from '../../../engine/json'
import {catalogText, type Translate} from '../../../react/text'
import {backendOf} from '../../../store/situation/backend'
import {wordFailure} from '../../i18n/refusals'
import {translator} from '../../i18n/translate'
import {workspaceOf} from '../../workspace/workspace'
import {type Check, ERROR_CHECKS, type Finding, WARNING_CHECKS} from './checks'
import {AUTHORING_STRINGS, PROBLEM_WORDS} from './strings'

/** The workflow runs as its author would expect in spite of these. */
const HARMLESS: ReadonlySet<ProblemCode> = new Set(['not-color', 'misspelt', 'unskippable'])

export function findErrors(
  value: unknown,
  context: ValidationContext,
): Promise<CustomValidatorResult> {
  return validate(value, context, ({code}) => !HARMLESS.has(code), ERROR_CHECKS)
}

export function findWarnings(
  value: unknown,
  context: ValidationContext,
): Promise<CustomValidatorResult> {
  return validate(value, context, ({code}) => HARMLESS.has(code), WARNING_CHECKS)
}

async function validate(
  stored: unknown,
  context: ValidationContext,
  isReported: (problem: Problem) => boolean,
  checks: readonly Check[],
): Promise<CustomValidatorResult> {
  const translate = translator(context.i18n.t, context.i18n.currentLocale.id)
  const text = catalogText(AUTHORING_STRINGS, translate)
  const workspace = workspaceOf(context)
  const backend = context.environment === 'cli' ? backendOf(workspace.client) : workspace.backend
  const {workflow, problems} = parseDefinition(stored)

  const run = async (check: Check): Promise<readonly Finding[]> => {
    try {
      return workflow ? await check({workflow, workspace, backend, text}) : []
    } catch (error) {
      return [
        {path: [], message: text('problem.unchecked', {failure: wordFailure(translate, error)})},
      ]
    }
  }
  const findings = [
    ...problems.filter(isReported).map((problem) => wordProblem(translate, problem)),
    ...(await Promise.all(checks.map(run))).flat(),
  ]
  return (
    findings.length === 0 ||
    findings.map(({path, message}) => ({message, path: formPath(stored, path)}))
  )
}

function wordProblem(translate: Translate, {code, path, details}: Problem): Finding {
  // The form shows all the types at `documentType`.
  const shown = path[0] === 'additionalTypes' ? ['documentType'] : path
  return {path: shown, message: translate(`problem.${code}`, PROBLEM_WORDS[code], details)}
}

/** The form finds an item of a list by its key, not by its position. */
function formPath(value: unknown, [segment, ...rest]: ProblemPath): Path {
  if (segment === undefined) return []
  const child: unknown = Array.isArray(value)
    ? value[Number(segment)]
    : isRecord(value)
      ? value[segment]
      : undefined
  const key = typeof segment === 'number' && isRecord(child) ? child._key : undefined
  return [typeof key === 'string' ? {_key: key} : segment, ...formPath(child, rest)]
}
