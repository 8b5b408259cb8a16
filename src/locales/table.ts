type Part = () => Promise<{default: Readonly<Record<string, string>>}>

/** A language's words, in parts that load apart. `shared` is what Studio and the server both say. */
type Row = Readonly<Record<'shared' | 'studio' | 'server', Part>>

/** The translations, by the ids of Studio's locale packages. English is beside the code that says it. */
export const LOCALES: Readonly<Record<string, Row>> = {
  'de-DE': {
    shared: () => import('./de-DE/shared'),
    studio: () => import('./de-DE/studio'),
    server: () => import('./de-DE/server'),
  },
  'es-ES': {
    shared: () => import('./es-ES/shared'),
    studio: () => import('./es-ES/studio'),
    server: () => import('./es-ES/server'),
  },
  'fr-FR': {
    shared: () => import('./fr-FR/shared'),
    studio: () => import('./fr-FR/studio'),
    server: () => import('./fr-FR/server'),
  },
  'ja-JP': {
    shared: () => import('./ja-JP/shared'),
    studio: () => import('./ja-JP/studio'),
    server: () => import('./ja-JP/server'),
  },
  'nb-NO': {
    shared: () => import('./nb-NO/shared'),
    studio: () => import('./nb-NO/studio'),
    server: () => import('./nb-NO/server'),
  },
  'pt-BR': {
    shared: () => import('./pt-BR/shared'),
    studio: () => import('./pt-BR/studio'),
    server: () => import('./pt-BR/server'),
  },
}
