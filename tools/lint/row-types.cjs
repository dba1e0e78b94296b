// A SafeQL plugin for the template tags of `Sql`. SafeQL's own comparison needs a row type to be spelt exactly as it
// infers it. This one also takes a named type, and one that narrows a column: `Severity` for text, anything for JSON.
const ts = require('typescript');

const GIVING_ROWS = ['rows', 'replyRows', 'first', 'one', 'cursor'];
const OTHERS = ['run', 'exists'];

const FLAGS = {
  string: ts.TypeFlags.StringLike,
  number: ts.TypeFlags.NumberLike,
  boolean: ts.TypeFlags.BooleanLike,
};

const camelCase = (name) => name.replace(/!$/, '').replace(/_([a-z])/g, (_, letter) => letter.toUpperCase());

/** The kinds of value that SafeQL says a column holds, such as `string`, `array` and `null`. */
function kindsOf(column) {
  if (column.kind === 'union') return column.value.flatMap(kindsOf);
  if (column.kind === 'literal') return kindsOf(column.base);
  return column.kind === 'type' ? [column.value] : [column.kind];
}

function isOfKind(checker, type, kind) {
  if (kind in FLAGS) return (type.flags & FLAGS[kind]) !== 0;
  return kind === 'array' ? checker.isArrayLikeType(type) : type.symbol?.name === kind;
}

function fits(checker, declared, kinds) {
  // JSON, and expressions that SafeQL cannot follow.
  const isOpen = kinds.some((kind) => ['unknown', 'any', 'object'].includes(kind));
  if (isOpen || declared.flags & ts.TypeFlags.Unknown) return true;
  const members = declared.isUnion() ? declared.types : [declared];
  if (kinds.includes('null') && !members.some(({ flags }) => flags & ts.TypeFlags.Null)) return false;
  return members.every(
    (member) =>
      member.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined) ||
      kinds.some((kind) => isOfKind(checker, member, kind)),
  );
}

function* faultsOf(checker, row, columns) {
  const properties = new Map(checker.getPropertiesOfType(row).map((property) => [property.name, property]));
  for (const [name, kinds] of columns) {
    const declared = properties.has(name) && checker.getTypeOfSymbol(properties.get(name));
    if (!declared) yield `it lacks the column ${name}`;
    else if (!fits(checker, declared, kinds))
      yield `${name} is ${kinds.join(' | ')}, not ${checker.typeToString(declared)}`;
  }
  for (const [name, { flags }] of properties)
    if (!columns.has(name) && !(flags & ts.SymbolFlags.Optional)) yield `no column gives ${name}`;
}

function typeCheck({ node, output, checker, parser }) {
  const signature = checker.getResolvedSignature(parser.esTreeNodeToTSNodeMap.get(node));
  const [row] = checker.getTypeArgumentsForResolvedSignature(signature);
  if (row.flags & ts.TypeFlags.Unknown) return undefined;
  const asGiven = (kind) => (kind === 'Date' && node.tag.property.name === 'replyRows' ? 'string' : kind);
  const columns = new Map(
    output.value.map(([name, column]) => [
      camelCase(name),
      // SafeQL takes most expressions for nullable. An alias that ends in `!` says otherwise.
      kindsOf(column)
        .filter((kind) => kind !== 'null' || !name.endsWith('!'))
        .map(asGiven),
    ]),
  );
  const faults = [...faultsOf(checker, row, columns)];
  return faults.length > 0 ? { message: `The row type is wrong: ${faults.join('; ')}.` } : undefined;
}

function onTarget({ node }) {
  const method = node.tag.property?.name;
  if (GIVING_ROWS.includes(method)) return { typeCheck };
  return OTHERS.includes(method) && { skipTypeAnnotations: true };
}

exports.factory = () => ({ name: 'row-types', onTarget });
