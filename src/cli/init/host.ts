/** What it takes to run the server somewhere. */
export interface Host {
  /** Their texts, by path. */
  readonly files: Readonly<Record<string, string>>
  /** What is left for the person to do. */
  readonly steps: readonly string[]
}
