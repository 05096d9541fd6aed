// What an element class offers its users, read from the source and its `@attribute` and `@property` decorators.
import ts from 'typescript';
import { sourceProgram } from './program.mjs';

/** What a codec takes beyond the type that it gives, and text. The first pattern that matches its source counts. */
const ALSO_TAKES = [
  [/\bparsePosition\b|readPositions\(\[/, 'PositionInput'],
  [/^readPositions$/, 'PositionsInput'],
  [/^readRings$/, 'readonly PositionsInput[]'],
  [/^(parseTime|instant)$/, 'TimeInput'],
  [/^parseTimes$/, 'ArrayLike<TimeInput>'],
  [/^url$/, 'URL'],
  [/^fileContent$/, 'BufferSource'],
  [/^fieldList$/, 'boolean | readonly string[]'],
  [/\bworldFile$/, 'boolean'],
  [/^parseRange$/, 'readonly number[]'],
];
/** The same, by the type that the codec gives. */
const WRITTEN_AS = { Extent: 'readonly number[]', SpatialReference: 'number' };

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
const isOurs = (node) => !node.getSourceFile().isDeclarationFile;
const isHidden = (node) =>
  ts.getCombinedModifierFlags(node) & HIDDEN || ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal');

const attributeName = (name) =>
  (['crossOrigin', 'referrerPolicy'].includes(name) ? name : name.replace(/[A-Z]/g, '-$&')).toLowerCase();
const unionOf = (node) => (!node ? [] : ts.isUnionTypeNode(node) ? node.types : [node]).map((type) => type.getText());

export const tagOf = (node) => ts.getJSDocTags(node).find((tag) => tag.tagName.text === 'tag')?.comment;

/** A default as it is written, or the value of the constant that it names. */
function defaultText(node, checker) {
  if (!ts.isIdentifier(node)) return node.getText().replace(/(?<=\d)_(?=\d)/g, '');
  const type = checker.getTypeAtLocation(node);
  if (!type.isLiteral() && !checker.isTupleType(type)) return node.text === 'Infinity' ? node.text : undefined;
  return checker.typeToString(type).replace('readonly ', '').replaceAll('"', "'");
}

/** A type as it is written, but with a named choice of words spelled out. */
function typeText(node, checker) {
  const spell = (part) => {
    const { types } = checker.getTypeFromTypeNode(part);
    const isChoice = types?.every((type) => type.isStringLiteral());
    return isChoice ? types.map(({ value }) => `'${value}'`).sort() : part.getText();
  };
  return (ts.isUnionTypeNode(node) ? node.types : [node]).flatMap(spell).join(' | ');
}

function describe(declarations, checker) {
  const main = declarations.find((node) => !ts.isSetAccessor(node));
  if (ts.isMethodDeclaration(main)) return {};
  const type = main.type ? typeText(main.type, checker) : checker.typeToString(checker.getTypeAtLocation(main));
  const setter = declarations.find(ts.isSetAccessor);
  const call = ts.getDecorators(main)?.[0]?.expression;
  if (!call) {
    const readonly = ts.isGetAccessor(main) ? !setter : ts.getCombinedModifierFlags(main) & ts.ModifierFlags.Readonly;
    return readonly ? { type, readonly: true } : { type };
  }

  const [codec, fallback] = call.arguments;
  const attribute = call.expression.getText() === 'attribute' ? attributeName(main.name.text) : undefined;
  const given = unionOf(main.type);
  const accepts = [
    ...unionOf(setter?.parameters[0].type),
    ALSO_TAKES.find(([pattern]) => pattern.test(codec.getText()))?.[1],
    WRITTEN_AS[given[0]],
    // Any text would hide a misspelt keyword.
    attribute && !codec.getText().startsWith('keyword(') && 'string',
    'null',
    'undefined',
  ];
  return {
    type,
    attribute,
    default: fallback && defaultText(fallback, checker),
    accepts: [...new Set(accepts)].filter((part) => part && !given.includes(part)),
  };
}

/**
 * The public members of an element class by name, inherited ones too, but none that Lit or the DOM declares.
 * A decorated one has `accepts`: the types that its setter takes beyond its own.
 */
export function elementMembers(classNode) {
  const checker = sourceProgram().getTypeChecker();
  const members = new Map();
  for (const { name, declarations = [] } of checker.getTypeAtLocation(classNode).getProperties()) {
    if (name.startsWith('#') || !declarations.every(isOurs)) continue;
    const overridden = [];
    for (let type = checker.getTypeAtLocation(classNode); type; type = (type.target ?? type).getBaseTypes()?.[0]) {
      overridden.push(...(type.getProperty(name)?.declarations ?? []));
    }
    const isCallback = ts.isMethodDeclaration(declarations[0]) && !overridden.every(isOurs);
    if (!isCallback && !overridden.some(isHidden)) members.set(name, describe(declarations, checker));
  }
  return members;
}
