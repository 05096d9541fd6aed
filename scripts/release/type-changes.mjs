// Compares two versions of a type, member by member. Plain assignability will not do: classes with private members
// are assignable only to themselves, methods' parameters pass either way, and `readonly` and lost options are ignored.
import ts from 'typescript';

/** Who makes a value: we do (`out`), the user does (`in`), or the type is looked at apart from any use (`either`). */
const OPPOSITE = { in: 'out', out: 'in', either: 'either' };
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
const READ_ONLY_LISTS = ['ReadonlyArray', 'ArrayLike', 'Iterable'];

const isAny = (type) => Boolean(type.flags & ts.TypeFlags.Any);
const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isObject = (type) => Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
const isInstance = (type) => Boolean((type.target ?? type).objectFlags & ts.ObjectFlags.Class);
const alternatives = (type) => (type.isUnion() ? type.types : [type]);
const modifiersOf = (node) => (node ? ts.getCombinedModifierFlags(node) : 0);
const setterOf = (symbol) => symbol.declarations?.find(ts.isSetAccessor);

function nameOf(type) {
  const symbol = type.aliasSymbol ?? type.symbol;
  return symbol?.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class)
    ? symbol.name
    : undefined;
}

function isReadonly(symbol) {
  if (symbol.flags & ts.SymbolFlags.Accessor) return !setterOf(symbol);
  const isMapped = ts.getCheckFlags(symbol) & ts.CheckFlags.Readonly;
  return Boolean(isMapped || modifiersOf(symbol.valueDeclaration) & ts.ModifierFlags.Readonly);
}

/**
 * Gives `changes(was, now, flow, place)`, which lists what would stop code written for `was` from compiling.
 * `isOurs` says whether a declaration is the package's own.
 */
export function typeComparer(checker, isOurs) {
  const text = (type) => checker.typeToString(type);
  const isForeign = (symbol) => Boolean(symbol?.declarations?.length) && !symbol.declarations.some(isOurs);
  const isMapped = (type) => Boolean(type.objectFlags & ts.ObjectFlags.Mapped);
  const isLibraryType = (type) => checker.isTupleType(type) || (isForeign(type.symbol) && !isMapped(type));
  const ids = new Map();
  const idOf = (type) => ids.get(type) ?? ids.set(type, ids.size).get(type);
  const known = new Map();

  function changes(was, now, flow, place) {
    if (was === now) return [];
    // Users get instances from us, even those that they hand back.
    const direction = isInstance(was) && isInstance(now) && !isLibraryType(was) ? 'out' : flow;
    const key = `${idOf(was)} ${idOf(now)} ${direction}`;
    if (!known.has(key)) {
      // A type that leads back to itself is taken to be unchanged meanwhile.
      known.set(key, []);
      known.set(key, [...new Set(compare(was, now, direction, place))]);
    }
    return known.get(key);
  }

  /** Tries a pairing that may be wrong. What was assumed on the way is forgotten if it is. */
  function fits(compareThem) {
    const before = known.size;
    if (!compareThem().length) return true;
    for (const key of [...known.keys()].slice(before)) known.delete(key);
    return false;
  }

  function compare(was, now, flow, place) {
    const changed = [`${place} was ${text(was)}, and is ${text(now)}`];
    if (isAny(was) || isAny(now)) return isAny(was) && isAny(now) ? [] : changed;
    if (was.isUnion() || now.isUnion()) return unionChanges(was, now, flow, place);
    if (was.isTypeParameter() && now.isTypeParameter()) {
      const [before, after] = [was, now].map((type) => type.getConstraint() ?? checker.getUnknownType());
      return changes(before, after, 'either', place);
    }
    if (was.flags & now.flags & ts.TypeFlags.IndexedAccess) {
      return [
        ...changes(was.objectType, now.objectType, flow, place),
        ...changes(was.indexType, now.indexType, flow, place),
      ];
    }
    if (was.flags & now.flags & ts.TypeFlags.Instantiable) return text(was) === text(now) ? [] : changed;
    if (isObject(was) && isObject(now)) {
      if (!isLibraryType(was) && !isLibraryType(now)) {
        const name = isForeign(was.aliasSymbol) ? undefined : nameOf(was);
        return objectChanges(was, now, flow, name ?? place);
      }
      if (isSameContainer(was, now, flow)) {
        const after = checker.getTypeArguments(now);
        const before = checker.getTypeArguments(was).slice(0, was.target.typeParameters?.length ?? 0);
        return before.flatMap((type, i) => changes(type, after[i], flow, place));
      }
      if (flow !== 'in' && checker.isTypeAssignableTo(now, was)) return [];
    }
    return flow !== 'out' && checker.isTypeAssignableTo(was, now) ? [] : changed;
  }

  function isSameContainer(was, now, flow) {
    if (!was.target?.typeParameters || !now.target?.typeParameters) return false;
    if (was.target === now.target) return true;
    if (checker.isTupleType(was) && checker.isTupleType(now)) {
      const mayChange = was.target.readonly === now.target.readonly || flow !== (now.target.readonly ? 'out' : 'in');
      return mayChange && String(was.target.elementFlags) === String(now.target.elementFlags);
    }
    if (flow !== 'out' && checker.isArrayType(was) && READ_ONLY_LISTS.includes(now.symbol?.name)) return true;
    return flow !== 'in' && checker.isArrayType(was) && now.symbol?.name === 'Array';
  }

  /** No alternative may go. A result may gain one only if it is already a list of words or of kinds of object. */
  function unionChanges(was, now, flow, place) {
    const [before, after] = [alternatives(was), alternatives(now)];
    const where = was.aliasSymbol && !isForeign(was.aliasSymbol) ? was.aliasSymbol.name : place;
    const added = new Set(after);
    const lost = before.flatMap((type) => {
      const namesakes = after.filter((other) => nameOf(type) && nameOf(other) === nameOf(type));
      const objects = isObject(type) && before.filter(isObject).length === 1 ? after.filter(isObject) : [];
      const match =
        after.find((other) => other === type) ??
        [namesakes, objects].find((list) => list.length === 1)?.[0] ??
        after.find((other) => fits(() => changes(type, other, flow, where)));
      added.delete(match);
      if (match) return changes(type, match, flow, where);
      return type.flags & ts.TypeFlags.Undefined && flow !== 'in' ? [] : [`${where} can no longer be ${text(type)}`];
    });
    const isListOf = (kind, type) => kind(type) && before.filter(kind).length > 1;
    const surprises = [...added].filter(
      (type) => flow === 'out' && !isListOf((each) => each.isStringLiteral(), type) && !isListOf(isObject, type),
    );
    return [...lost, ...surprises.map((type) => `${where} can now be ${text(type)}`)];
  }

  function objectChanges(was, now, flow, place) {
    const members = (type) =>
      new Map(
        checker
          .getPropertiesOfType(type)
          .filter((member) => !member.name.startsWith('#') && !(modifiersOf(member.valueDeclaration) & HIDDEN))
          .map((member) => [member.name, member]),
      );
    const [before, after] = [members(was), members(now)];
    const demanded = [...after.values()].filter((member) => !before.has(member.name) && !isOptional(member));
    return [
      ...[...before].flatMap(([name, member]) => memberChanges(member, after.get(name), flow, `${place}.${name}`)),
      ...(flow === 'in' ? demanded.map(({ name }) => `${place}.${name} is new, and required`) : []),
      ...checker.getIndexInfosOfType(was).flatMap(({ keyType, type }) => {
        const index = checker.getIndexInfosOfType(now).find((other) => other.keyType === keyType);
        const where = `${place}[${text(keyType)}]`;
        return index ? changes(type, index.type, flow, where) : [`${where} is gone`];
      }),
      ...overloadChanges(was.getCallSignatures(), now.getCallSignatures(), flow, `${place}()`),
      ...overloadChanges(constructorsOf(was), constructorsOf(now), flow, `new ${place}()`),
    ];
  }

  function constructorsOf(type) {
    if (modifiersOf(type.symbol?.valueDeclaration) & ts.ModifierFlags.Abstract) return [];
    return type.getConstructSignatures().filter(({ declaration }) => !(modifiersOf(declaration) & HIDDEN));
  }

  function memberChanges(was, now, flow, place) {
    if (!now) return [`${place} is gone`];
    if (
      was === now ||
      (isForeign(was) && was.valueDeclaration === now.valueDeclaration && !(was.flags & ts.SymbolFlags.Transient))
    )
      return [];
    if (flow === 'in' && isOptional(was) && !isOptional(now)) return [`${place} is now required`];
    if (flow === 'out' && !isOptional(was) && isOptional(now)) return [`${place} is now optional`];
    const read = changes(checker.getTypeOfSymbol(was), checker.getTypeOfSymbol(now), flow, place);
    if (flow === 'in' || isReadonly(was)) return read;
    if (isReadonly(now)) return [...read, `${place} is now read-only`];
    if (!setterOf(was) && !setterOf(now)) return read;
    const taken = (symbol) =>
      setterOf(symbol) ? checker.getTypeAtLocation(setterOf(symbol).parameters[0]) : checker.getTypeOfSymbol(symbol);
    return [...read, ...changes(taken(was), taken(now), 'in', `${place}, when set,`)];
  }

  function overloadChanges(before, after, flow, place) {
    return before.flatMap((was, i) => {
      const match = after.length > 1 && after.find((now) => fits(() => signatureChanges(was, now, flow, place)));
      const nearest = after[i] ?? after.at(-1);
      return match ? [] : nearest ? signatureChanges(was, nearest, flow, place) : [`${place} is gone`];
    });
  }

  function signatureChanges(was, now, flow, place) {
    const isRest = (parameter) => Boolean(parameter?.valueDeclaration?.dotDotDotToken);
    const isNeeded = (parameter) => !isRest(parameter) && !checker.isOptionalParameter(parameter.valueDeclaration);
    const [least, leastNow] = [was, now].map(({ parameters }) => parameters.filter(isNeeded).length);
    const results = [was, now].map((signature) => signature.getReturnType());
    // A callback may be given more, but a caller cannot be asked for more.
    const isCallback = flow !== 'out' || ts.isTypeAliasDeclaration(was.declaration?.parent ?? {});
    return [
      ...(!isCallback && leastNow > least ? [`${place} needs ${leastNow} arguments, and needed ${least}`] : []),
      ...was.parameters.flatMap((parameter, i) => {
        const [other, where] = [now.parameters[i], `argument ${i + 1} of ${place}`];
        if (!other || isRest(parameter) !== isRest(other)) return [`${where} is gone`];
        return changes(checker.getTypeOfSymbol(parameter), checker.getTypeOfSymbol(other), OPPOSITE[flow], where);
      }),
      ...(results[0].flags & ts.TypeFlags.Void && flow !== 'in'
        ? []
        : changes(...results, flow, `the result of ${place}`)),
    ];
  }

  return changes;
}
