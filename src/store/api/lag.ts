/** Queries lag behind writes and listeners. This is how long Studio itself allows them. */
export const QUERY_LAG_MS = 1200
