import type {ArrayOfObjectsMember, ArrayOfPrimitivesMember, ObjectMember} from 'sanity'

type Member = ObjectMember | ArrayOfObjectsMember | ArrayOfPrimitivesMember

/** Studio works out `readOnly` for each field before any input renders, so each has to be told. */
export function readOnlyMembers<Kind extends Member>(members: readonly Kind[]): Kind[] {
  return members.map((member) => {
    if (member.kind === 'field') return {...member, field: readOnlyNode(member.field)}
    if (member.kind === 'item') return {...member, item: readOnlyNode(member.item)}
    if (member.kind === 'fieldSet') return {...member, fieldSet: readOnlyNode(member.fieldSet)}
    return member
  })
}

function readOnlyNode<Node extends object>(node: Node): Node {
  const members = 'members' in node && Array.isArray(node.members) ? node.members : undefined
  return {...node, readOnly: true, ...(members && {members: readOnlyMembers(members)})}
}
