import type {ObjectSchemaType} from 'sanity'

import {describeLiveChange, liveChangeOf} from '../../engine/liveChanges'
import type {Situation} from '../../engine/situation'
import {catalogText, type Translate} from '../../react/text'
import {withFieldTitles} from '../i18n/fieldTitles'
import {wordRefusals} from '../i18n/translate'
import {PANE_STRINGS} from './strings'

/** What publishing would overwrite: a refusal under `reviewEdits`, and otherwise a warning. */
export function wordLiveChange(
  translate: Translate,
  type: ObjectSchemaType | undefined,
  situation: Situation,
): string | undefined {
  const change = liveChangeOf(situation)
  const reasons = withFieldTitles(type, change ? [describeLiveChange(change)] : [])
  const fields = reasons[0]?.details.fields
  return fields && !situation.workflow.reviewEdits
    ? catalogText(PANE_STRINGS, translate)('publish.overwrites', {fields})
    : wordRefusals(translate, reasons) || undefined
}
