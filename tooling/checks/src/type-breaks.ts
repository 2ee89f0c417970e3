import ts from "typescript";

/** Who makes the values of a type: the library, for users to read, or users, to hand to it. */
export type Maker = "library" | "user";

const other = (maker: Maker): Maker => (maker === "user" ? "library" : "user");
const isOptional = (member: ts.Symbol) => (member.flags & ts.SymbolFlags.Optional) !== 0;
/** Unlike `getProperty`, this finds a member whose key is a symbol. */
const memberOf = (type: ts.Type, { escapedName }: ts.Symbol) =>
  type.getProperties().find((member) => member.escapedName === escapedName);
const choices = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

/**
 * The ways in which a type of today breaks code that was written for a released one. Assignability
 * alone would miss an optional field or an argument that is gone, and would forbid a new choice.
 * @param isRecorded Whether a declaration stands in the record, and is not one of today's.
 */
export function typeBreaks(checker: ts.TypeChecker, isRecorded: (node: ts.Node) => boolean) {
  /** An argument with a default may be left out, though its type inside the function says not. */
  function typeOf(symbol: ts.Symbol): ts.Type {
    const [type, node] = [checker.getTypeOfSymbol(symbol), symbol.valueDeclaration];
    const hasDefault = node && ts.isParameter(node) && node.initializer;
    return hasDefault ? checker.getNullableType(type, ts.TypeFlags.Undefined) : type;
  }
  const show = (type: ts.Type) => checker.typeToString(type);

  /** Today's interfaces are compared with their own records, so they need no second look inside. */
  function hasParts(type: ts.Type): boolean {
    const isToday = (node: ts.Node) => ts.isInterfaceDeclaration(node) && !isRecorded(node);
    const isObject = (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;
    return isObject && !checker.isTupleType(type) && !type.symbol?.declarations?.some(isToday);
  }

  function fits(released: ts.Type, today: ts.Type, maker: Maker): boolean {
    // Type parameters of two declarations never match, so only the type that takes them is compared.
    if (released.flags & ts.TypeFlags.TypeParameter) return true;
    if ((released as ts.TypeReference).typeArguments?.some((each) => each.isTypeParameter()))
      return released.symbol === today.symbol;
    if (released.isNumberLiteral()) return (today.flags & ts.TypeFlags.NumberLike) !== 0;
    const mayWiden = maker === "user" || choices(today).every((each) => each.isStringLiteral());
    return mayWiden
      ? checker.isTypeAssignableTo(released, today)
      : checker.isTypeAssignableTo(today, released);
  }

  function* members(released: ts.Type, today: ts.Type, path: string, maker: Maker) {
    for (const member of released.getProperties()) {
      const kept = memberOf(today, member);
      if (kept) yield* breaks(typeOf(member), typeOf(kept), `${path}.${member.name}`, maker);
      else yield `${path}.${member.name} is gone`;
    }
    for (const member of maker === "user" ? today.getProperties() : []) {
      if (!isOptional(member) && !memberOf(released, member))
        yield `${path}.${member.name} is now required`;
    }
  }

  function* call(released: ts.Signature, today: ts.Signature, path: string, maker: Maker) {
    for (const [i, argument] of released.parameters.entries()) {
      const [kept, place] = [today.parameters[i], `${path}(argument ${i + 1})`];
      if (kept) yield* breaks(typeOf(argument), typeOf(kept), place, other(maker));
      else yield `${place} is gone`;
    }
    const added = today.getDeclaration().parameters.slice(released.parameters.length);
    if (maker === "library" && !added.every((argument) => checker.isOptionalParameter(argument)))
      yield `${path} needs more arguments`;
    if (released.getReturnType().flags & ts.TypeFlags.Void) return;
    yield* breaks(released.getReturnType(), today.getReturnType(), `${path}()`, maker);
  }

  function* breaks(
    released: ts.Type,
    today: ts.Type,
    path: string,
    maker: Maker,
  ): Generator<string> {
    if (released === today) return;
    const [before, after] = [released.getNonNullableType(), today.getNonNullableType()];
    const newlyAbsent =
      maker === "user"
        ? before !== released && after === today
        : before === released && after !== today;
    const changed = `${path} was ${show(released)}, and is ${show(today)}`;
    if (newlyAbsent) yield changed;
    else if (checker.isArrayType(before) && checker.isArrayType(after)) {
      const [[item], [kept]] = [before, after].map((list) =>
        checker.getTypeArguments(list as ts.TypeReference),
      );
      yield* breaks(item, kept, `${path}[]`, maker);
    } else if (hasParts(before) && !after.isUnion()) {
      yield* members(before, after, path, maker);
      for (const kind of [ts.SignatureKind.Call, ts.SignatureKind.Construct]) {
        for (const signature of checker.getSignaturesOfType(before, kind)) {
          const overloads = checker
            .getSignaturesOfType(after, kind)
            .map((kept) => [...call(signature, kept, path, maker)]);
          if (overloads.every((found) => found.length > 0)) yield* overloads[0] ?? [changed];
        }
      }
    } else if (!fits(released, today, maker)) yield changed;
  }
  return breaks;
}
