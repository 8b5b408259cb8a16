import {Flex, Stack, Text} from '@sanity/ui'
import {type ReactNode, useState} from 'react'
import type {StringInputProps} from 'sanity'

import {textOf} from '../../../../engine/json'
import {Hint, SmallButton} from '../../../../react/small'
import {readRule, type Rule, writeRule} from '../../../conditions/groq'
import {CONDITION_STRINGS} from '../../../conditions/strings'
import {type TestableField, testableFieldsOf} from '../../../conditions/testableFields'
import {useConditionWords} from '../../../conditions/useConditionWords'
import {useText} from '../../../i18n/translate'
import {set, unset} from '../../../unstable'
import {documentTypesOf} from '../../../workspace/scope'
import {usePluginWorkspace} from '../../../workspace/workspace'
import {AUTHORING_STRINGS} from '../strings'
import {useChosenTypes} from '../types/useChosenTypes'
import {RuleBuilder} from './RuleBuilder'
import {BUILDER_STRINGS} from './strings'

const NO_RULE: Rule = {match: 'all', clauses: []}

/** A stage's condition or a workflow's filter: picked from the schema, or else written in GROQ. */
export function ConditionInput(props: StringInputProps): ReactNode {
  const {readOnly = false, onChange} = props
  const text = useText(BUILDER_STRINGS)
  const authoringText = useText(AUTHORING_STRINGS)
  const types = useChosenTypes()
  const typeTitle = useText(CONDITION_STRINGS)('condition.type')
  const fields = testableFieldsOf(documentTypesOf(usePluginWorkspace(), types), typeTitle)
  const condition = textOf(props.value)
  const word = useConditionWords(types, [{condition}])
  const [isWriting, setWriting] = useState(false)

  const use = props.path.at(-1) === 'filter' ? 'filter' : 'stage'
  const read = condition ? readRule(condition) : NO_RULE
  const rule = read && isOnOffer(read, fields) ? read : undefined
  const isBuilding = rule && !isWriting
  return (
    <Stack gap={3}>
      {isBuilding ? (
        fields.length > 0 ? (
          <RuleBuilder
            fields={fields}
            isShared={types.length > 1}
            onChange={(next) => onChange(next.clauses.length > 0 ? set(writeRule(next)) : unset())}
            readOnly={readOnly}
            rule={rule}
            use={use}
          />
        ) : (
          <Hint>{authoringText('author.no-type')}</Hint>
        )
      ) : (
        // GROQ that is half typed may happen to have a shape, and must not turn into pickers then.
        <Stack gap={3} onFocus={() => setWriting(true)}>
          {props.renderDefault(props)}
          <Hint>{text(rule ? 'builder.example' : 'builder.own')}</Hint>
        </Stack>
      )}
      <Flex align="center" gap={3} justify="flex-end" wrap="wrap">
        {condition && read && (
          <Text size={1} style={{flex: '1 1 220px', overflowWrap: 'anywhere'}} weight="medium">
            {text(`builder.says.${use}`, {when: word({condition})})}
          </Text>
        )}
        {rule && (
          <SmallButton
            mode="bleed"
            onClick={() => setWriting(!isWriting)}
            text={text(isWriting ? 'builder.choose' : 'builder.write')}
          />
        )}
      </Flex>
    </Stack>
  )
}

function isOnOffer({clauses}: Rule, fields: readonly TestableField[]): boolean {
  return clauses.every(({path, comparison}) =>
    fields.some((field) => field.path === path && field.comparisons.includes(comparison)),
  )
}
