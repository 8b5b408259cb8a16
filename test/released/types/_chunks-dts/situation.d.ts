import { t as Unchecked } from "./json.js";
import { t as Vocabulary } from "./vocabulary.js";
/** Everything that an entry can say has happened. */
declare const ROWS: {
  readonly start: {
    readonly news: undefined;
    readonly words: "Started the workflow in {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
  };
  readonly restart: {
    readonly spendsReason: true;
    readonly words: "Began a new round in {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
    readonly news: "moved";
  };
  readonly move: {
    readonly spendsReason: true;
    readonly words: "Moved from {{from}} to {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
    readonly news: "moved";
  };
  readonly requestChanges: {
    readonly news: "changes-requested";
    readonly words: "Requested changes: from {{from}} back to {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
  };
  readonly withdraw: {
    readonly spendsReason: true;
    readonly words: "Withdrew the submission: from {{from}} back to {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
    readonly news: "moved";
  };
  readonly approve: {
    readonly news: "approved";
    readonly words: "Approved at the {{to}} stage";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly confirm: {
    readonly words: "Confirmed the edits at the {{to}} stage";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly withdrawApproval: {
    readonly words: "Withdrew their approval at the {{to}} stage";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly assign: {
    readonly changesTasks: true;
    readonly news: "assigned";
    readonly words: "Assigned {{name}} as {{item}}";
    readonly arrives: false;
  };
  readonly tick: {
    readonly words: "Ticked \"{{item}}\"";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly untick: {
    readonly words: "Unticked \"{{item}}\"";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly override: {
    readonly news: "override";
    readonly words: "Overrode the open tasks in {{to}}";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly overwrite: {
    readonly words: "Chose to overwrite changes to the live document";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly recheck: {
    readonly words: "Confirmed that nothing holds publishing back in {{to}}";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly replace: {
    readonly news: "replaced";
    readonly words: "Replaced the document, which lost its review";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly bypass: {
    readonly attention: true;
    readonly news: "bypass";
    readonly words: "Signed off without review, in {{to}}";
    readonly arrives: true;
    readonly changesTasks: true;
  };
  readonly acknowledge: {
    readonly attention: true;
    readonly words: "Looked at what was published without review";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly requestUnpublishing: {
    readonly attention: true;
    readonly news: "unpublishing-requested";
    readonly words: "Requested unpublishing";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly declineUnpublishing: {
    readonly attention: true;
    readonly news: "unpublishing-declined";
    readonly words: "Declined to unpublish";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly takeDown: {
    readonly attention: true;
    readonly news: "unpublished";
    readonly words: "Granted the request to unpublish";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  readonly migrate: {
    readonly words: "Migrated the content, and kept its approvals";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
  readonly publishFailure: {
    readonly news: "publish-failed";
    readonly words: "Could not publish";
    readonly arrives: false;
    readonly changesTasks: false;
  };
  /** Stands for an event that this release does not know. */
  readonly unknown: {
    readonly words: "Acted in {{to}}";
    readonly arrives: false;
    readonly changesTasks: false;
    readonly news: undefined;
  };
};
type TrailEvent = keyof typeof ROWS;
/** One item of a document's `statuses`. The status fields name the stage it is in afterwards. */
interface TrailEntry {
  readonly _key: string;
  readonly statusSlug: string;
  readonly statusLabel: string;
  readonly statusIcon?: string;
  readonly completedAt: string;
  readonly completedBy: {
    readonly userId: string;
  };
  readonly reason?: string;
  /** Absent in entries from before this plugin, which are all moves. */
  readonly event?: TrailEvent;
  /** The published id of the document that the entry was written on. */
  readonly documentId?: string;
  readonly workflowId?: string;
  readonly stageKey?: string;
  readonly fromSlug?: string;
  readonly fromLabel?: string;
  readonly fromKey?: string;
  /** The number of its round, from 1. Absent in entries of format v1 and older. */
  readonly round?: number;
  /** The content that was approved, or that passed gates under `reviewEdits`. */
  readonly fingerprint?: string;
  /** The content that a step back submitted, where that passed no gates. */
  readonly submitted?: string;
  /** The content with its ignored fields, if it had any, and which those were. */
  readonly whole?: string;
  readonly ignored?: readonly string[];
  /** On a migration: the content whose approvals and sign-off it carries over. */
  readonly carries?: string;
  /** The copy and the revision that were submitted, approved, confirmed or signed off. */
  readonly judgedId?: string;
  readonly revision?: string;
  /** `field:digest` for each field of that content. */
  readonly digests?: readonly string[];
  /** The move went from a stage that cannot publish into one that can. */
  readonly signOff?: boolean;
  /** The actor put the document up for review, and so cannot review it. */
  readonly submits?: boolean;
  /** A move back that begins a new round. `start` and `restart` always begin one. */
  readonly newRound?: boolean;
  /** A step back by someone with one of the stage's roles, into a stage that was owed one. */
  readonly admitted?: boolean;
  /** Required tasks were open, and the actor overrode the gate. */
  readonly override?: boolean;
  readonly skipped?: readonly SkippedStage[];
  /** The tasks that the visit owes, by their template's key. */
  readonly tasks?: readonly OwedTask[];
  /** Becomes a comment on each of those tasks. */
  readonly note?: string;
  /** The checklist item that was ticked, or the role that was assigned. */
  readonly itemKey?: string;
  readonly itemLabel?: string;
  readonly assignee?: string;
  /** `field:digest` for each field of the live copy that this copy may replace. */
  readonly liveDigests?: readonly string[];
  /** That live copy's content, with its ignored fields. */
  readonly liveWhole?: string;
  /** The key of the last entry of the live copy that an `overwrite` accepted. */
  readonly liveKey?: string;
  readonly attachment?: Attachment;
  /** It was made from a review link. A guest's name is kept as a reason is. */
  readonly byLink?: boolean;
  readonly guestName?: string;
  readonly byRobot?: boolean;
  /** The person for whom a robot or an agent acted. */
  readonly onBehalfOf?: string;
  /** The record has this entry, with its reason and its note, and all the entries before it. */
  readonly recorded?: boolean;
}
/** A link, or an uploaded file, beside a reason. */
interface Attachment {
  readonly url: string;
  readonly name?: string;
}
interface SkippedStage {
  readonly _key: string;
  readonly label: string;
  /** The condition that did not hold. */
  readonly condition?: string;
  /** The fields that had not changed. */
  readonly unchanged?: readonly string[];
}
interface OwedTask {
  readonly _key: string;
  readonly assignee?: string;
}
/** What a field of each kind is read as. The kinds with `never` are read by hand, or not at all. */
interface FieldValues {
  flag: boolean;
  text: string | undefined;
  icon: string | undefined;
  /** `#rrggbb`, so it is safe in a style. */
  color: string | undefined;
  tone: 'caution' | 'critical';
  number: number;
  count: number;
  days: number | undefined;
  /** Portable Text. */
  blocks: readonly Unchecked[];
  role: string | undefined;
  /** Slugs of roles that a rule asks for. */
  roles: readonly string[];
  /** Slugs of roles that are only told of something. */
  audience: readonly string[];
  fields: readonly string[];
  projectRoles: readonly string[];
  members: readonly string[];
  guests: readonly {
    readonly id: string;
    readonly name: string;
    readonly email: string;
  }[];
  attribute: {
    readonly key: string;
    readonly value: string;
  } | undefined;
  name: never;
  slug: never;
  note: never;
  documentType: never;
  items: never;
}
interface Field<Kind extends keyof FieldValues = keyof FieldValues> {
  readonly kind: Kind;
  readonly title: string;
  readonly hint?: string;
  /** Its name in a stored definition, where that differs from its name in a `Workflow`. */
  readonly stored?: string;
  readonly group?: 'workflow' | 'rules' | 'stage' | 'entry' | 'tasks' | 'review' | 'notifications';
  /** A flag's value when it is absent. Default: false. */
  readonly fallback?: boolean;
  /** A flag's value in a new definition. Default: its fallback. */
  readonly initial?: boolean;
  /** The field that has to be on for this one to mean anything. */
  readonly needs?: string;
  /** Few workflows need it, so the form folds it away. */
  readonly rare?: boolean;
  readonly of?: 'role' | 'stage' | 'offRamp' | 'taskTemplate';
}
type Fields = Readonly<Record<string, Field>>;
type Values<Table extends Fields> = { [Name in keyof Table]: FieldValues[Table[Name]['kind']]; };
type Read<All> = { [Name in keyof All]: [All[Name]] extends [never] ? never : Name; }[keyof All];
type Absent<All> = { [Name in keyof All]: undefined extends All[Name] ? Name : never; }[keyof All];
/** What the parser makes of an object with these fields. */
type Parsed<Table extends Fields, All = Values<Table>> = Readonly<Pick<All, Exclude<Read<All>, Absent<All>>> & Partial<Pick<All, Absent<All>>>>;
/** A group begins at the field that names it, and runs until the next one does. */
declare const WORKFLOW_TABLE: {
  title: Field<"name">;
  slug: Field<"slug">;
  documentType: Field<"documentType">;
  description: Field<"note">;
  roles: Field<"items">;
  stages: Field<"items">;
  offRamps: Field<"items">;
  reviewEdits: Field<"flag">;
  keepRecord: Field<"flag">;
  ignoreFields: Field<"fields">;
  bypassRoles: Field<"roles">;
  unpublishRoles: Field<"roles">;
  forwardOnly: Field<"flag">;
  filter: Field<"text">;
  priority: Field<"number">;
};
declare const ROLE_TABLE: {
  label: Field<"name">;
  slug: Field<"slug">;
  description: Field<"note">;
  projectRoles: Field<"projectRoles">;
  members: Field<"members">;
  approveByLink: Field<"flag">;
  guests: Field<"guests">;
  email: Field<"text">;
  attribute: Field<"attribute">;
};
declare const STAGE_TABLE: {
  escalateTo: Field<"audience">;
  notifies: Field<"flag">;
  notifyRoles: Field<"audience">;
  label: Field<"name">;
  slug: Field<"slug">;
  publishable: Field<"flag">;
  autoPublish: Field<"flag">;
  icon: Field<"icon">;
  color: Field<"color">;
  guidance: Field<"blocks">;
  dueInDays: Field<"days">;
  allowedRoles: Field<"roles">;
  requireValid: Field<"flag">;
  condition: Field<"text">;
  onlyWhenChanged: Field<"fields">;
  tasks: Field<"items">;
  gated: Field<"flag">;
  overrideRoles: Field<"roles">;
  requiredApprovals: Field<"count">;
  approverRoles: Field<"roles">;
  confirmEdits: Field<"flag">;
  lockEditing: Field<"flag">;
  editorRoles: Field<"roles">;
  allowSelfApproval: Field<"flag">;
  allowLaterEdits: Field<"flag">;
};
declare const OFF_RAMP_TABLE: {
  notifies: Field<"flag">;
  notifyRoles: Field<"audience">;
  label: Field<"name">;
  slug: Field<"slug">;
  icon: Field<"icon">;
  tone: Field<"tone">;
  guidance: Field<"blocks">;
  publishable: Field<"flag">;
  unpublishOnEntry: Field<"flag">;
  allowedRoles: {
    hint: string;
    kind: "roles";
    title: string;
    stored?: string;
    group?: "workflow" | "rules" | "stage" | "entry" | "tasks" | "review" | "notifications";
    fallback?: boolean;
    initial?: boolean;
    needs?: string;
    rare?: boolean;
    of?: "role" | "stage" | "offRamp" | "taskTemplate";
  };
};
declare const TASK_TABLE: {
  title: Field<"text">;
  description: Field<"blocks">;
  assigneeRole: Field<"role">;
  dueInDays: Field<"days">;
  required: Field<"flag">;
};
/** A definition that has been read and found sound. Made by `parseDefinition`. */
interface Workflow extends Parsed<typeof WORKFLOW_TABLE> {
  /** The published id of the definition document. */
  readonly id: string;
  readonly title: string;
  readonly documentType: string;
  readonly vocabulary: Vocabulary;
  readonly createdAt?: string;
  readonly updatedAt?: string;
  readonly roles: readonly Role[];
  readonly stages: readonly [Stage, ...Stage[]];
  readonly offRamps: readonly OffRamp[];
}
interface Named {
  readonly slug: string;
  readonly label: string;
}
interface Role extends Named, Parsed<typeof ROLE_TABLE> {}
interface Stage extends Named, Parsed<typeof STAGE_TABLE> {
  readonly kind: 'stage';
  readonly key: string;
  readonly index: number;
  readonly tasks: readonly TaskTemplate[];
}
interface OffRamp extends Named, Parsed<typeof OFF_RAMP_TABLE> {
  readonly kind: 'offRamp';
  readonly key: string;
}
interface TaskTemplate extends Parsed<typeof TASK_TABLE> {
  readonly key: string;
  readonly title: string;
}
/** A person, as far as the rules care. */
interface Actor {
  /** Their user id in the project. */
  readonly id: string;
  /** The names of their project roles, such as `editor`. */
  readonly projectRoles: readonly string[];
  /** Some plans give users these. Only a person themselves can read theirs. */
  readonly attributes?: readonly {
    readonly key: string;
    readonly value: unknown;
  }[];
  readonly isRobot?: boolean;
}
/** Any Sanity document: a draft, a release version or the live copy. */
interface ContentDocument {
  readonly _id: string;
  readonly _type: string;
  readonly _rev?: string;
  readonly [field: string]: unknown;
}
/** One of Studio's tasks on a document. */
interface Task {
  readonly id: string;
  readonly title: string;
  readonly closed: boolean;
  readonly assignee?: string;
  readonly dueBy?: string;
  /** The visit that owed it. Absent on tasks made by hand or by another plugin. */
  readonly visitKey?: string;
  /** Closed because its visit was undone, not because anyone did it. */
  readonly cancelled?: boolean;
}
type TaskFacts = {
  readonly source: 'tasks';
  readonly tasks: readonly Task[];
} |
/** The project has no Tasks feature, so templates are ticked off in the trail. */
{
  readonly source: 'checklist';
} | {
  readonly source: 'unavailable';
  readonly missingGrant?: string | undefined;
};
/** The document being judged. */
interface Subject {
  /** The draft or release version, or the live copy when there is nothing else. */
  readonly document: ContentDocument;
  /** The live copy, if there is one. */
  readonly live?: ContentDocument | null;
}
/** What the rules need to know from outside the document. What is left out opens no gate. */
interface Facts {
  readonly tasks?: TaskFacts;
  /** The result of each GROQ condition, by its text. Null is neither true nor false. */
  readonly conditions?: ReadonlyMap<string, boolean | null>;
  /** Whether the document fails its own validation. Only Studio can know. */
  readonly invalid?: boolean;
  /** Another workflow, which the content has come to select in the middle of a round. */
  readonly successor?: Workflow;
}
export { Workflow as a, TrailEvent as c, Actor as i, Subject as n, Attachment as o, ContentDocument as r, TrailEntry as s, Facts as t };