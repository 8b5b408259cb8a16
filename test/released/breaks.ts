import ts from 'typescript'

// Compares two versions of an entry point's types, and names what would break a user's code.
// Assignability alone cannot: it lets an option be removed, and objects to a new refusal code.

/** Who makes a value: the user or the package. For a type that is only exported by name, either may. */
type Maker = 'user' | 'package' | 'either'

const OTHER: Record<Maker, Maker> = {user: 'package', package: 'user', either: 'either'}
/** The package makes these, and users only hand them back to it. They may gain fields. */
const HANDED_BACK = /^Workflow(?:\w+Event|Report)?$/
const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Null
const STRUCTURED = ts.TypeFlags.Object | ts.TypeFlags.Intersection

/** Both files are in the program. Each break begins with the name of its export. */
export function breaksBetween(program: ts.Program, released: string, current: string): string[] {
  const comparison = new Comparison(program.getTypeChecker())
  const [before, after] = [released, current].map((file) => {
    const source = program.getSourceFile(file)
    if (!source) throw new Error(`${file} does not exist`)
    return comparison.exportsOf(source)
  })
  if (!before?.size) throw new Error(`${released} exports nothing`)
  return [...before].flatMap(([name, symbol]) => {
    const now = after?.get(name)
    return under(name, now ? comparison.ofExports(symbol, now) : [' is gone'])
  })
}

class Comparison {
  /** A pair that is still being compared has no breaks yet, which ends the walk of a recursive type. */
  private readonly known = new Map<ts.Type, Map<ts.Type, Partial<Record<Maker, string[]>>>>()

  constructor(private readonly checker: ts.TypeChecker) {}

  exportsOf(source: ts.SourceFile): Map<string, ts.Symbol> {
    const module = this.checker.getSymbolAtLocation(source)
    const symbols = module ? this.checker.getExportsOfModule(module) : []
    return new Map(
      symbols.map((symbol) => [
        symbol.name,
        symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol,
      ]),
    )
  }

  ofExports(before: ts.Symbol, after: ts.Symbol): string[] {
    if (before.flags & ts.SymbolFlags.Value) return this.ofSymbols(before, after, 'package')
    const {getDeclaredTypeOfSymbol} = this.checker
    return this.ofTypes(getDeclaredTypeOfSymbol(before), getDeclaredTypeOfSymbol(after), 'either')
  }

  private ofSymbols(before: ts.Symbol, after: ts.Symbol, maker: Maker): string[] {
    return this.ofTypes(this.typeOf(before), this.typeOf(after), maker)
  }

  /** The checker leaves `undefined` out for a parameter that has a default. */
  private typeOf(symbol: ts.Symbol): ts.Type {
    const type = this.checker.getTypeOfSymbol(symbol)
    const node = symbol.valueDeclaration
    const hasDefault = node && ts.isParameter(node) && node.initializer
    return hasDefault ? this.checker.getNullableType(type, ts.TypeFlags.Undefined) : type
  }

  private ofTypes(before: ts.Type, after: ts.Type, maker: Maker): string[] {
    if (before === after) return []
    const row = this.known.get(before) ?? new Map()
    const pair = row.get(after) ?? {}
    this.known.set(before, row.set(after, pair))
    if (!pair[maker]) {
      pair[maker] = []
      pair[maker] = this.ofUnions(membersOf(before), membersOf(after), maker)
    }
    return pair[maker]
  }

  private ofUnions(before: ts.Type[], after: ts.Type[], maker: Maker): string[] {
    // What the package always makes now may once have been absent.
    const kept = before.filter((one) => maker === 'user' || !(one.flags & ABSENT))
    const lost = kept.flatMap((one) => {
      const alike = after.filter((other) => this.sortOf(other) === this.sortOf(one))
      const candidates = alike.length > 0 ? alike : after
      const itsMaker = HANDED_BACK.test(one.getSymbol()?.name ?? '') ? 'package' : maker
      return fewest(candidates.map((other) => this.ofMembers(one, other, itsMaker)))
    })
    if (maker !== 'package') return lost
    // One more code or kind of event is an addition. One more sort of value, such as null, is not.
    const sorts = new Set(before.map((one) => this.sortOf(one)))
    const strange = after.filter((one) => !sorts.has(this.sortOf(one)))
    return lost.length > 0 ? lost : strange.map((one) => ` can now be ${this.nameOf(one)}`)
  }

  private ofMembers(before: ts.Type, after: ts.Type, maker: Maker): string[] {
    if (before === after || (before.isTypeParameter() && after.isTypeParameter())) return []
    if (!(before.flags & STRUCTURED && after.flags & STRUCTURED)) {
      const [from, to] = maker === 'user' ? [before, after] : [after, before]
      const isVague = maker !== 'user' && after.flags & ts.TypeFlags.Any
      return !isVague && this.checker.isTypeAssignableTo(from, to)
        ? []
        : [` is no longer ${this.nameOf(before)}`]
    }
    if (isReference(before) && isReference(after) && before.target === after.target) {
      const others = this.checker.getTypeArguments(after)
      return this.checker
        .getTypeArguments(before)
        .flatMap((one, at) => under('<>', this.ofTypes(one, others[at] ?? one, maker)))
    }
    if (this.checker.isArrayType(before) && this.checker.isArrayType(after)) {
      // One of the two is read-only, which only whoever is given the list has to heed.
      const isFrozen = after.symbol.name === 'ReadonlyArray'
      if (isFrozen ? maker === 'package' : maker === 'user') return [' differs in being read-only']
      return this.ofIndexes(before, after, maker)
    }
    return [
      ...this.ofProperties(before, after, maker),
      ...this.ofIndexes(before, after, maker),
      ...this.ofCalls(before.getCallSignatures(), after.getCallSignatures(), maker),
      ...this.ofCalls(before.getConstructSignatures(), after.getConstructSignatures(), maker),
    ]
  }

  private ofProperties(before: ts.Type, after: ts.Type, maker: Maker): string[] {
    const changed = before.getProperties().flatMap((one) => {
      const other = after.getProperties().find(({name}) => name === one.name)
      return under(`.${one.name}`, other ? this.ofSymbols(one, other, maker) : [' is gone'])
    })
    const demanded = after
      .getProperties()
      .filter((one) => maker === 'user' && !(one.flags & ts.SymbolFlags.Optional))
      .filter((one) => !before.getProperties().some(({name}) => name === one.name))
    return [...changed, ...demanded.map(({name}) => `.${name} is new, and required`)]
  }

  private ofIndexes(before: ts.Type, after: ts.Type, maker: Maker): string[] {
    const others = this.checker.getIndexInfosOfType(after)
    return this.checker.getIndexInfosOfType(before).flatMap(({keyType, type}) => {
      const other = others.find((one) => one.keyType === keyType)
      return under('[]', other ? this.ofTypes(type, other.type, maker) : [' is gone'])
    })
  }

  private ofCalls(
    before: readonly ts.Signature[],
    after: readonly ts.Signature[],
    maker: Maker,
  ): string[] {
    if (before.length > 0 && after.length === 0) return [' can no longer be called']
    return before.flatMap((one) => fewest(after.map((other) => this.ofCall(one, other, maker))))
  }

  private ofCall(before: ts.Signature, after: ts.Signature, maker: Maker): string[] {
    const changed = before.parameters.flatMap((one, at) => {
      const other = after.parameters[at]
      return under(`(${one.name})`, other ? this.ofSymbols(one, other, OTHER[maker]) : [' is gone'])
    })
    const demanded = after.parameters
      .slice(before.parameters.length)
      .filter((one) => maker === 'package' && !this.isOptional(one))
    return [
      ...changed,
      ...demanded.map(({name}) => `(${name}) is new, and required`),
      ...under('()', this.ofTypes(before.getReturnType(), after.getReturnType(), maker)),
    ]
  }

  private isOptional({valueDeclaration: node}: ts.Symbol): boolean {
    if (!node || !ts.isParameter(node)) return false
    return node.dotDotDotToken !== undefined || this.checker.isOptionalParameter(node)
  }

  private sortOf(type: ts.Type): string {
    if (type.flags & STRUCTURED) return 'object'
    if (type.flags & ts.TypeFlags.StringLike) return 'string'
    return type.isTypeParameter() ? 'any' : this.nameOf(this.checker.getBaseTypeOfLiteralType(type))
  }

  private nameOf(type: ts.Type): string {
    return this.checker.typeToString(type)
  }
}

function membersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type]
}

function isReference(type: ts.Type): type is ts.TypeReference {
  return 'objectFlags' in type && Boolean(Number(type.objectFlags) & ts.ObjectFlags.Reference)
}

/** Of the candidates for a member or an overload, the nearest is taken to be the same one. */
function fewest(candidates: string[][]): string[] {
  return candidates.reduce((best, one) => (one.length < best.length ? one : best))
}

function under(path: string, breaks: string[]): string[] {
  return breaks.map((one) => path + one)
}
