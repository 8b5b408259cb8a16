import type {Actor} from '../../src/engine/definition/roles'

// Ada, Eddie and Cora are also members of the local lake.
export const ada: Actor = {id: 'pada', projectRoles: ['administrator']}
export const eddie: Actor = {id: 'peddie', projectRoles: ['editor']}
export const erin: Actor = {id: 'perin', projectRoles: ['editor']}
export const cora: Actor = {id: 'pcora', projectRoles: ['contributor']}
/** A lawyer by name, not through a project role. */
export const lena: Actor = {id: 'plena', projectRoles: ['freelancer']}
/** Can edit, and holds no workflow role. */
export const noah: Actor = {id: 'pnoah', projectRoles: ['freelancer']}
