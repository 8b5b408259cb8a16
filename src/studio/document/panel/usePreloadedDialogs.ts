import {useEffect} from 'react'

/** A click should not have to wait for its dialogs, so they are fetched at the first sign of life. */
export function usePreloadedDialogs(): void {
  useEffect(() => {
    const listening = new AbortController()
    const preload = (): void => {
      listening.abort()
      import('../PaneFlow').catch((error: unknown) => console.warn('Preloading failed', error))
    }
    for (const type of ['pointermove', 'pointerdown', 'keydown'])
      addEventListener(type, preload, {capture: true, signal: listening.signal})
    return () => listening.abort()
  }, [])
}
