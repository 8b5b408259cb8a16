import {VOCABULARIES, type Vocabulary, vocabularyOf} from '../../engine/definition/vocabulary'

export interface NamingOptions {
  /** Uses `workflow.stage`, `workflow.assignment` and so on. It has to match the plugin's option. */
  namespaced?: boolean
}

/** A choice in a list field. */
export interface WorkflowListOption {
  title: string
  value: string
}

export function namesFor(options: NamingOptions = {}): (typeof VOCABULARIES)[Vocabulary] {
  return VOCABULARIES[vocabularyOf(options)]
}
