import type {ProblemCode} from '../../../engine/definition/problem'

export const AUTHORING_STRINGS = {
  'author.preview': 'Preview',
  'author.start-from': 'Start from a template, or add your own roles and stages below.',
  'author.untidy':
    'Some values in this workflow were imported in a format that this form cannot edit. Converting them changes no rule.',
  'author.tidy': 'Convert them',
  'author.add-path': 'Or type a path, such as seo.title or sections[].note, and press Enter',
  'author.order-rank': 'Order in a sortable list',
  'author.none': 'None',
  'author.unknown-choice': '{{value}} (not found)',
  'author.no-roles': 'Add a role to the workflow first.',
  'author.no-type': 'Choose a document type first.',
  'author.custom-color': 'Custom colour',
  'author.find-icon': 'Find an icon',
  'author.count-working-days': 'Count only working days',
  'author.count-all-days': 'Count every day again',
  'author.own-zone': 'Use my time zone, {{zone}}',
  'author.holiday': 'Date of a holiday',
  'author.add-holiday': 'Add the holiday',
  'author.remove-holiday': 'Remove the holiday on {{date}}',
  'author.stranded_one': 'One document is still in "{{slug}}", which is no longer a stage.',
  'author.stranded_other':
    '{{count}} documents are still in "{{slug}}", which is no longer a stage.',
  'author.stranded-failed':
    'Could not find out whether any documents are still in a removed stage. {{failure}}',
  'author.move-stranded': 'Move them to',
  'author.move': 'Move',
  'author.stranded-reason': 'The stage "{{slug}}" was removed from the workflow.',
  'types.choose': 'Choose a type…',
  'types.add': 'Add another type…',
  'types.remove': 'Remove {{type}}',
  'types.added': 'When you publish, {{type}} will follow this workflow.',
  'types.begins_one':
    'One draft or release version will begin in {{stage}}, and has to pass the workflow before it is published.',
  'types.begins_other':
    '{{count}} drafts or release versions will begin in {{stage}}, and have to pass the workflow before they are published.',
  'types.resumes_one':
    'One document was in this workflow before, and will go on from where it was.',
  'types.resumes_other':
    '{{count}} documents were in this workflow before, and will go on from where they were.',
  'types.stays_one':
    'One document is under way in another workflow, and has to be restarted in this one before it is published.',
  'types.stays_other':
    '{{count}} documents are under way in another workflow, and have to be restarted in this one before they are published.',
  'types.scheduled_one':
    'One document is already scheduled, and will go live without review unless you unschedule it.',
  'types.scheduled_other':
    '{{count}} documents are already scheduled, and will go live without review unless you unschedule them.',
  'types.live_one': 'One document is live and stays live. Its next edit goes through the workflow.',
  'types.live_other':
    '{{count}} documents are live and stay live. Their next edits go through the workflow.',
  'types.checks': 'Live pages will come up for a check, counted from their last change.',
  'types.removed': 'When you publish, {{type}} will no longer follow this workflow.',
  'types.freed_one':
    'One document is in progress. Anyone who can publish will be able to publish it without review.',
  'types.freed_other':
    '{{count}} documents are in progress. Anyone who can publish will be able to publish them without review.',
  'types.passes_one':
    'One document in progress will begin again in another workflow, without its approvals.',
  'types.passes_other':
    '{{count}} documents in progress will begin again in another workflow, without their approvals.',
  'types.kept': 'No history is deleted, and open tasks stay open.',
  'types.shared-stages':
    'With several types, a document no longer skips {{stages}} because a field is empty. Work in progress that did so has to go back.',
  'types.unshared-stages':
    'With one type, a document can skip {{stages}} because a field is empty or missing.',
  'types.shared-filter':
    'With several types, a document in which a field of the filter is empty follows this workflow, unless another one matches.',
  'types.unshared-filter':
    'With one type, a document can fall outside the filter because a field is empty or missing.',
  'types.stage-lacks_one':
    '{{types}} has no field "{{field}}", so those documents always need {{stage}}.',
  'types.stage-lacks_other':
    '{{types}} have no field "{{field}}", so those documents always need {{stage}}.',
  'types.filter-lacks_one':
    '{{types}} has no field "{{field}}", which the filter tests. Those documents follow this workflow unless another one matches.',
  'types.filter-lacks_other':
    '{{types}} have no field "{{field}}", which the filter tests. Those documents follow this workflow unless another one matches.',
  'types.failed':
    'Could not find out what will happen to the documents of these types. {{failure}}',
  'color.grey': 'Grey',
  'color.blue': 'Blue',
  'color.cyan': 'Cyan',
  'color.green': 'Green',
  'color.yellow': 'Yellow',
  'color.orange': 'Orange',
  'color.red': 'Red',
  'color.pink': 'Pink',
  'color.purple': 'Purple',
  'tone.caution': 'Yellow, for a pause',
  'tone.critical': 'Red, for a stop',
  'server.none': 'No server has been set up for this dataset',
  'server.stopped': 'The server has stopped. It last ran on {{time}}',
  'server.partly': 'The server is running, but not all of it is turned on',
  'server.unknown': 'Could not find out whether a server is running. {{failure}}',
  'server.without.messages': 'Nobody gets an email, a Slack message or a reminder.',
  'server.without.publishing': 'Nothing is published automatically.',
  'server.without.links': 'Nobody gets a link to approve by.',
  'server.remedy.start': 'A developer can start one with: npx sanity-plugin-workflows serve',
  'server.remedy.settings':
    'A developer can see what is missing with: npx sanity-plugin-workflows doctor',
  'problem.unknown-type': 'This Studio has no document type "{{type}}".',
  'problem.type-left-alone':
    '"{{type}}" cannot have a workflow, because a developer has excluded it or it has a status field of its own.',
  'problem.live-edit':
    'Edits to "{{type}}" go live at once. Its documents can move through stages, but the workflow cannot hold back publishing.',
  'problem.competes':
    '"{{title}}" already applies to these documents. On the Rules tab, give one of the two workflows a filter or a higher priority.',
  'problem.competes-for':
    '"{{title}}" already applies to {{types}}. Take that out of one of the two workflows, or give one a filter or a higher priority on the Rules tab.',
  'problem.may-compete':
    '"{{title}}" has the same priority. A document that matches both filters cannot be moved or published.',
  'problem.no-value': 'Choose a value for each condition, or remove the condition.',
  'problem.syntax': 'This is not valid GROQ: {{message}}',
  'problem.reaches-out':
    'A condition can only look at the document itself. It cannot follow references, search other documents or use parameters.',
  'problem.unknown-field': '"{{type}}" has no field "{{field}}".',
  'problem.no-type-has': 'None of the document types has a field "{{field}}".',
  'problem.late-review':
    '{{stage}} comes after {{publishing}}, so a document can be published without its approval. To require it, drag {{stage}} above {{publishing}}.',
  'problem.silent-links':
    'With notifications off, reviewers get no link unless someone asks them again.',
  'problem.nobody': 'Nobody in the project has the role {{roles}}, so nobody can do this.',
  'problem.too-few-for-roles':
    'There are too few people for a different person to approve in each role. Add someone to {{roles}}.',
  'problem.too-few-approvers_one':
    'Only one person in the project can approve here, which is fewer than this stage needs.',
  'problem.too-few-approvers_other':
    'Only {{count}} people in the project can approve here, which is fewer than this stage needs.',
  'problem.holds-documents_one':
    'One document is in {{stage}}, which you are removing. After you publish, you can move it from this form.',
  'problem.holds-documents_other':
    '{{count}} documents are in {{stage}}, which you are removing. After you publish, you can move them from this form.',
  'problem.role-in-use_one':
    'One document has someone assigned to the role "{{slug}}", which you are removing. They will no longer be shown or notified.',
  'problem.role-in-use_other':
    '{{count}} documents have someone assigned to the role "{{slug}}", which you are removing. Those people will no longer be shown or notified.',
  'problem.already-public_one':
    'One document already holds reasons or notes, and keeps them. In a public dataset, anyone can read them once it is published.',
  'problem.already-public_other':
    '{{count}} documents already hold reasons or notes, and keep them. In a public dataset, anyone can read them once they are published.',
  'problem.unchecked': 'Part of this workflow could not be checked. {{failure}}',
} as const

export const SUMMARY_STRINGS = {
  'summary.path': 'Each {{type}} goes through {{stages}}.',
  'summary.filter': 'This workflow only applies when {{when}}.',
  'summary.place': '{{place}}:',
  'summary.review-edits': 'If a document is edited after its review, it has to be reviewed again.',
  'summary.free-edits': 'Edits made after the review can be published without another review.',
  'summary.forward-only': 'A document can only go back when someone requests changes.',
  'summary.bypass': '{{roles}} can publish without review.',
  'summary.unpublish': 'Only {{roles}} can unpublish.',
  'summary.record': 'A private record keeps who did what, and why.',
  'summary.trim': 'Earlier rounds are kept only in that record, so the live page stays light.',
  'summary.working-days': 'Only {{days}} count as working days, in the time zone {{zone}}.',
  'summary.holidays_one': 'One holiday does not count.',
  'summary.holidays_other': '{{count}} holidays do not count.',
  'summary.checks_one': 'A live page has to be checked every day.',
  'summary.checks_other': 'A live page has to be checked every {{count}} days.',
  'summary.checks-by_one': 'A live page has to be checked every day, by {{roles}}.',
  'summary.checks-by_other': 'A live page has to be checked every {{count}} days, by {{roles}}.',
  'rule.when': 'Only needed when {{when}}.',
  'rule.entry': 'Only {{roles}} can move a document here.',
  'rule.tasks_one': 'Has one task.',
  'rule.tasks_other': 'Has {{count}} tasks.',
  'rule.required-tasks_one': 'One task has to be finished.',
  'rule.required-tasks_other': '{{count}} tasks have to be finished.',
  'rule.approvals_one': 'Needs one approval.',
  'rule.approvals_other': 'Needs {{count}} approvals.',
  'rule.approvals-from_one': 'Needs one approval from {{roles}}.',
  'rule.approvals-from_other': 'Needs {{count}} approvals from {{roles}}.',
  'rule.approvals-from-each': 'Needs {{count}} approvals, with one each from {{roles}}.',
  'rule.comments': 'Comments have to be resolved.',
  'rule.confirm': 'The submitter has to confirm edits.',
  'rule.locked': 'Nobody can edit.',
  'rule.editors': 'Only {{roles}} can edit.',
  'rule.unpublishes': 'Unpublishes the document.',
  'rule.auto-publishes': 'Publishes automatically.',
  'rule.publishes': 'Allows publishing.',
} as const

/** The parser's problems as the form says them, beside the field. Scripts get them with a path instead. */
export const PROBLEM_WORDS: Readonly<Record<ProblemCode, string>> = {
  'missing': 'This has to be filled in.',
  'not-object': 'This item cannot be read. Remove it and add it again.',
  'not-list': 'This has to be a list.',
  'not-text': 'This has to be text.',
  'not-boolean': 'This has to be on or off, and is {{value}}.',
  'not-number': 'This has to be a number, and is {{value}}.',
  'not-count': 'Enter a whole number from 0 to {{max}}.',
  'not-color': '{{value}} is not a colour. Choose one, such as #2276FC.',
  'not-date': '"{{value}}" is not a date. Write it as year, month and day, such as 2027-03-14.',
  'ambiguous-date': '"{{value}}" could be {{first}} or {{second}}. Write it as one of those.',
  'not-weekday': '"{{value}}" is not a day of the week.',
  'no-working-day': 'Choose at least one day of the week.',
  'unknown-zone': '"{{value}}" is not a time zone. Use a name such as Europe/Oslo.',
  'needs-record': 'This has no effect without "Keep a private record".',
  'too-many': 'This list has {{length}} items, and can have at most {{max}}.',
  'too-few': 'This needs at least {{min}}.',
  'misspelt':
    'A workflow has no such field, so it has no effect. It is probably meant to be {{meant}}.',
  'misspelt-rule': 'A workflow has no such field. Rename it to {{meant}}, or set that field too.',
  'not-path': '"{{value}}" matches nothing. Write a path as seo.title or sections[].note.',
  'duplicate': '"{{value}}" is used more than once. Each needs a slug of its own.',
  'unknown-role': '"{{value}}" is not one of the roles of this workflow.',
  'no-publishable-stage':
    'Nothing could ever be published. Turn on "Allow Publishing" in a stage, usually the last.',
  'publishable-first-stage':
    'The first stage cannot allow publishing while "Review edits" is on, because nothing has been reviewed yet.',
  'needs-review-edits':
    'Turn on "Review edits" on the Rules tab too. Otherwise an edit made after the approval would go live by itself.',
  'unskippable':
    'This has no effect, because the first stage and stages that allow publishing are never skipped.',
  'unsupported-type': '"{{value}}" cannot have a workflow.',
}
