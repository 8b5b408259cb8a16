/** A stored object whose fields have not been checked yet. */
type Unchecked = Readonly<Record<string, unknown>>;
export { Unchecked as t };