import {createContext, type ReactNode} from 'react'

/** What Studio puts under a dialog's reason: a way to attach something. */
export const BesideReason = createContext<ReactNode>(null)
