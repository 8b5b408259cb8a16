// Every Studio API that we use and that Sanity marks `@beta`, `@alpha` or `@internal`. A deployed
// Studio updates itself under the plugin, and one missing named import would keep it from loading.
// So these are read from namespaces, here and nowhere else, and each says what happens without it.
import {type Context, createContext} from 'react'
import * as sanity from 'sanity'
import * as singletons from 'sanity/_singletons'
import * as structure from 'sanity/structure'

import {isRecord} from '../engine/json'
import {type Feature, lacks, noteLack} from './lacking'

const NO_DATA = {data: []}
const METHOD = (): undefined => undefined

export const DocumentPaneContext = context('pane', singletons.DocumentPaneContext)

export const useDocumentStore = hook('commands', sanity.useDocumentStore, undefined, {
  pair: {editState: METHOD, consistencyStatus: METHOD, operationEvents: METHOD},
})
export const useWorkspace = hook('commands', sanity.useWorkspace, undefined, {
  basePath: '',
  document: {comments: {enabled: METHOD}},
})
export const validateDocument = or('commands', sanity.validateDocument, absent)
// Without these two, someone could approve one copy while they look at another.
export const usePaneRouter = hook('commands', structure.usePaneRouter, undefined, {})
export const usePerspective = hook('commands', sanity.usePerspective, undefined, {
  perspectiveStack: [],
})

export const useActiveReleases = hook('releases', sanity.useActiveReleases, NO_DATA)
export const useArchivedReleases = hook('releases', sanity.useArchivedReleases, NO_DATA)
export const useDocumentVersions = hook('releases', sanity.useDocumentVersions, NO_DATA)

export const SANITY_VERSION = or('tasks', sanity.SANITY_VERSION, 'newest')
export const useAddonDataset = hook('tasks', sanity.useAddonDataset, undefined, {
  createAddonDataset: METHOD,
})

export const CopyPasteContext = context('copying', singletons.CopyPasteContext)
export const EventsContext = context('copying', singletons.EventsContext)

export const ChangeList = or('changes', sanity.ChangeList, undefined)
export const DocumentChangeContext = context('changes', singletons.DocumentChangeContext)

export const Preview = or('previews', sanity.Preview, undefined)
export const UserAvatar = or('previews', sanity.UserAvatar, undefined)
export const useUser = hook('previews', sanity.useUser, [], [])
export const useValuePreview = hook('previews', sanity.useValuePreview, undefined, {})

export const set = or('inputs', sanity.set, absent)
export const unset = or('inputs', sanity.unset, absent)
export const PatchEvent = or('inputs', sanity.PatchEvent, undefined)

export const FormBuilder = or('extras', sanity.FormBuilder, undefined)
export const createPatchChannel = or('extras', sanity.createPatchChannel, absent)
export const setAtPath = or('extras', sanity.setAtPath, absent)
export const useFormState = or('extras', sanity.useFormState, absent)

/** Whether a value has all that `shape` has, and of the same kinds. */
export function fits(value: unknown, shape: unknown): boolean {
  if (Array.isArray(shape)) return Array.isArray(value)
  if (!isRecord(shape)) return typeof value === typeof shape
  return isRecord(value) && Object.entries(shape).every(([key, part]) => fits(value[key], part))
}

function or<Value>(feature: Feature, value: Value, fallback: NoInfer<Value>): Value
function or<Value>(feature: Feature, value: Value, fallback: undefined): Value | undefined
function or(feature: Feature, value: unknown, fallback: unknown): unknown {
  if (value) return value
  noteLack(feature)
  return fallback
}

/** Nothing provides the stand-in, so whoever reads it gets null. */
function context<Value>(feature: Feature, theirs: Context<Value | null>): Context<Value | null> {
  return or(feature, theirs, createContext<Value | null>(null))
}

/** For a function that nothing calls once its feature is off. */
function absent(): never {
  throw new Error('Update sanity-plugin-workflows: it does not fit this version of Studio')
}

/** A hook that gives `fallback` if it is missing, if it throws, or if its answer no longer fits `shape`. */
function hook<Args extends unknown[], Answer, Fallback>(
  feature: Feature,
  theirs: ((...args: Args) => Answer) | undefined,
  fallback: Fallback,
  shape: unknown = fallback,
): (...args: Args) => Answer | Fallback {
  if (typeof theirs !== 'function') {
    noteLack(feature)
    return () => fallback
  }
  return (...args) => {
    try {
      const answer = theirs(...args)
      if (fits(answer, shape)) return answer
    } catch (error) {
      if (isSuspense(error)) throw error
      if (!lacks(feature))
        console.warn("One of Studio's hooks failed in sanity-plugin-workflows", error)
    }
    noteLack(feature)
    return fallback
  }
}

/** React waits by throwing a promise, or an error of its own with this name or number. */
function isSuspense(thrown: unknown): boolean {
  return 'then' in Object(thrown) || /Suspense Exception|error #460/.test(String(thrown))
}
