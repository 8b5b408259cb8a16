import type {ReactNode} from 'react'
import type {StringInputProps} from 'sanity'

import {WorkflowStatusPath} from '../../react/WorkflowStatusPath'
import {Translated} from '../i18n/Translated'
import {set} from '../unstable'

/** A string field's list of options, drawn as a path with no rules. */
export default function ListPath(props: StringInputProps): ReactNode {
  const stages = (props.schemaType.options?.list ?? []).map((option) =>
    typeof option === 'string' ? {slug: option} : {slug: option.value, label: option.title},
  )
  if (stages.length === 0) return props.renderDefault(props)
  return (
    <Translated>
      <WorkflowStatusPath
        currentStatus={props.value}
        disabled={props.readOnly}
        onSelectStage={({slug}) => props.onChange(set(slug))}
        workflow={{stages}}
      />
    </Translated>
  )
}
