import {VOCABULARIES, type Vocabulary} from '../../engine/vocabulary'

export interface NamingOptions {
  /** Uses `workflow.stage`, `workflow.assignment` and so on. It has to match the plugin's option. */
  namespaced?: boolean
}

/** A choice in a list field. */
export interface WorkflowListOption {
  title: string
  value: string
}

export function namesFor({namespaced}: NamingOptions = {}): (typeof VOCABULARIES)[Vocabulary] {
  return VOCABULARIES[namespaced ? 'namespaced' : 'plain']
}
