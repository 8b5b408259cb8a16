import {Icon} from '@sanity/icons'
import {Box, Card, Flex, Stack} from '@sanity/ui'
import {type ReactNode, useRef, useState} from 'react'

import {Hint, SmallButton, SmallSelect} from '../../../../react/small'
import {
  type Clause,
  COMPARISONS,
  holdsWhenUnset,
  isComparison,
  type Rule,
  type Use,
} from '../../../conditions/groq'
import {CONDITION_STRINGS} from '../../../conditions/strings'
import type {TestableField} from '../../../conditions/testableFields'
import {useText} from '../../../i18n/translate'
import {BUILDER_STRINGS} from './strings'
import {ValueInput} from './ValueInput'

interface Building {
  fields: readonly TestableField[]
  use: Use
  /** The workflow is for several types. */
  isShared: boolean
  readOnly: boolean
}

const MATCHES = ['all', 'any'] as const
const PART = {flex: '1 1 130px', minWidth: 0}

export function RuleBuilder({
  rule,
  onChange,
  ...building
}: Building & {rule: Rule; onChange: (rule: Rule) => void}): ReactNode {
  const text = useText(BUILDER_STRINGS)
  const {clauses, match} = rule
  const addButton = useRef<HTMLButtonElement>(null)
  // A new row is stored only once it has a field, so that adding one changes no rule.
  const [newRow, setNewRow] = useState<number>()
  const rows = newRow === clauses.length ? [...clauses, undefined] : clauses

  const remove = (at: number): void => {
    setNewRow(undefined)
    if (at < clauses.length) onChange({match, clauses: clauses.toSpliced(at, 1)})
    addButton.current?.focus()
  }
  return (
    <Stack gap={2}>
      {clauses.length > 1 && (
        <SmallSelect
          aria-label={text('builder.match')}
          choices={MATCHES.map((value) => ({value, title: text(`builder.match.${value}`)}))}
          disabled={building.readOnly}
          onChange={(chosen) => onChange({clauses, match: chosen === 'any' ? 'any' : 'all'})}
          value={match}
        />
      )}
      {rows.map((clause, at) => (
        <ClauseRow
          {...building}
          clause={clause}
          key={at}
          number={at + 1}
          onChange={(next) => onChange({match, clauses: clauses.toSpliced(at, 1, next)})}
          onRemove={() => remove(at)}
        />
      ))}
      <Flex>
        <SmallButton
          disabled={building.readOnly}
          icon={<Icon symbol="add" />}
          onClick={() => setNewRow(clauses.length)}
          ref={addButton}
          text={text(rows.length > 0 ? 'builder.add-another' : 'builder.add')}
        />
      </Flex>
    </Stack>
  )
}

function meaningOfUnset(
  clause: Clause,
  use: Use,
  isShared: boolean,
): 'holds' | 'fails' | 'needed' | 'last-resort' {
  if (holdsWhenUnset(clause, use)) return 'holds'
  if (!isShared) return 'fails'
  return use === 'stage' ? 'needed' : 'last-resort'
}

interface RowProps extends Building {
  clause: Clause | undefined
  number: number
  onChange: (clause: Clause) => void
  onRemove: () => void
}

function ClauseRow({
  clause,
  number,
  fields,
  use,
  isShared,
  readOnly,
  onChange,
  onRemove,
}: RowProps): ReactNode {
  const text = useText(BUILDER_STRINGS)
  const conditionText = useText(CONDITION_STRINGS)
  const field = fields.find(({path}) => path === clause?.path)

  const chooseField = (path: string): void => {
    const chosen = fields.find((candidate) => candidate.path === path)
    if (chosen) onChange({path, comparison: chosen.comparisons[0]})
  }
  return (
    <Card aria-label={text('builder.clause', {number})} as="fieldset" border padding={2} radius={2}>
      <Flex align="flex-start" gap={2}>
        <Flex flex={1} gap={2} wrap="wrap">
          <Box style={PART}>
            <SmallSelect
              aria-label={text('builder.field')}
              // oxlint-disable-next-line jsx-a11y/no-autofocus -- The author has just asked for this row.
              autoFocus={!clause}
              choices={fields.map(({path, title}) => ({value: path, title}))}
              disabled={readOnly}
              onChange={chooseField}
              value={clause?.path ?? ''}
            >
              {!clause && <option value="">{text('builder.choose-field')}</option>}
            </SmallSelect>
          </Box>
          {clause && field && (
            <Box style={PART}>
              <SmallSelect
                aria-label={text('builder.comparison')}
                choices={field.comparisons.map((value) => ({
                  value,
                  title: conditionText(`comparison.${value}`),
                }))}
                disabled={readOnly}
                onChange={(comparison) =>
                  isComparison(comparison) && onChange({...clause, comparison})
                }
                value={clause.comparison}
              />
            </Box>
          )}
          {clause && field && COMPARISONS[clause.comparison].takes && (
            <Box style={PART}>
              <ValueInput
                clause={clause}
                field={field}
                key={field.path}
                onChange={(value) => onChange({...clause, value})}
                readOnly={readOnly}
              />
            </Box>
          )}
        </Flex>
        <SmallButton
          aria-label={text('builder.remove', {number})}
          disabled={readOnly}
          icon={<Icon symbol="close" />}
          mode="bleed"
          onClick={onRemove}
        />
      </Flex>
      {clause && field && field.path !== '_type' && (
        <Box paddingBottom={1} paddingTop={3} paddingX={1}>
          <Hint>
            {text(`builder.unset.${meaningOfUnset(clause, use, isShared)}`, {
              field: field.title,
            })}
          </Hint>
        </Box>
      )}
    </Card>
  )
}
