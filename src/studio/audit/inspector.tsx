import {Icon} from '@sanity/icons'
import {type ComponentType, lazy, type ReactNode, Suspense} from 'react'
import type {DocumentInspector} from 'sanity'

import {useFirstString} from '../document/useFirstString'
import {scopeOf} from '../workspace/scope'
import {useHasWorkflow} from '../workspace/useHasWorkflow'
import {usePluginWorkspace} from '../workspace/workspace'
import type {WorkflowAuditInspectorProps} from './AuditTrail'

const AuditTrail = lazy(() => import('./AuditTrail'))

export interface WorkflowAuditInspectorConfig {
  icon?: ComponentType
  /** Default: "Audit Trail", in Studio's language. */
  title?: string
}

/** A document's trail, live and newest first. */
export function WorkflowAuditInspector(props: WorkflowAuditInspectorProps): ReactNode {
  return (
    <Suspense>
      <AuditTrail {...props} />
    </Suspense>
  )
}

/** The Audit Trail inspector, named `workflow-audit`. It is offered on types that have a trail. */
export function createWorkflowAuditInspector({
  icon = TrailIcon,
  title,
}: WorkflowAuditInspectorConfig = {}): DocumentInspector {
  return {
    name: 'workflow-audit',
    component: (props) => <WorkflowAuditInspector {...props} title={title} />,
    useMenuItem({documentType}) {
      const usual = useFirstString('audit.title')
      const isTracked = scopeOf(usePluginWorkspace(), documentType).mode === 'trail'
      const hidden = !useHasWorkflow(documentType) && !isTracked
      return {icon, title: title ?? usual, showAsAction: true, hidden}
    },
  }
}

function TrailIcon(): ReactNode {
  return <Icon symbol="timeline" />
}
