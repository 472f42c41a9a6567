// What the build adds to the declarations that the compiler writes.
import ts from 'typescript';
import type { Edit } from './edits';

export interface HoverComment extends Edit {
  readonly kind: string;
}

/** The description in a type such as `Input<'Span', ...>`, `ListInput<...>` or `Output<...>`. */
function descriptionIn(type: ts.TypeNode): { kind: string; description: string } | undefined {
  if (!ts.isImportTypeNode(type) && !ts.isTypeReferenceNode(type)) return undefined;
  const name = ts.isImportTypeNode(type) ? type.qualifier : type.typeName;
  const kind = name && /(In|Out)put$/.exec(ts.isIdentifier(name) ? name.text : name.right.text);
  const first = type.typeArguments?.[0];
  // The first argument of `QuantityInput` is a dimension.
  if (!kind || kind.input === 'QuantityInput' || !first || !ts.isLiteralTypeNode(first)) {
    return undefined;
  }
  if (!ts.isStringLiteralLike(first.literal)) return undefined;
  return { kind: kind[0], description: first.literal.text };
}

/** A doc comment for each input and output, from its type, so that the source states it once. */
export function hoverText(file: ts.SourceFile): HoverComment[] {
  const comments: HoverComment[] = [];
  const visit = (node: ts.Node): void => {
    const found = ts.isPropertySignature(node) && node.type && descriptionIn(node.type);
    if (found && !ts.getLeadingCommentRanges(file.text, node.pos)) {
      const text = `/** ${found.description.replaceAll('*/', '*\\/')} */\n`;
      comments.push({ kind: found.kind, position: node.getStart(file), text });
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return comments;
}

/**
 * An `export` for each type that its file keeps to itself. A user's compiler must be able to name
 * every type within a result, and reaches these through the `./types/*` entry of package.json.
 */
export function missingExports(file: ts.SourceFile): Edit[] {
  return file.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter(({ modifiers }) => !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .map((node) => ({ position: node.getStart(file), text: 'export ' }));
}
