// The first parameter of a method, where it has no annotation.

/** The type of an unannotated `self` or `cls`. Null for any other parameter. */
export function implicitReceiver(info: FunctionInfo, index: number): Type | null {
  const { owner, node } = info;
  if (owner === null || index !== 0 || !isPositionalKind(node.parameters[0].parameterKind)) return null;
  if (info.has(FunctionFlag.ClassMethod) || info.name === "__new__") return classObjectOf(owner.selfType);
  return info.has(FunctionFlag.Static) ? null : owner.selfType;
}

const receivers = new Memo<FunctionInfo, Type | null>();

export function receiverInBody(info: FunctionInfo): Type | null {
  return receivers.getOrCompute(info, () => {
    const implicit = implicitReceiver(info, 0);
    if (implicit === null) return null;
    if (implicit.kind !== Kind.ClassObject && mayBeGivenClass(info)) return unknownType;
    const isPlain = profile.receiverIsPlainInstance && !methodNamesSelf(info);
    return isPlain ? substitute(implicit, () => info.owner?.ownInstance) : implicit;
  });
}

/** A decorator may pass the class, which shows in a body that does with its receiver what only a class allows. */
function mayBeGivenClass({ node, scope, owner }: FunctionInfo): boolean {
  if (node.decorators.every((decorator) => flagsOfDecorator(decorator, scope.header) !== 0)) return false;
  const receiver = node.parameters[0].name.id;
  const cls = owner as ClassInfo;
  const metaclass = (nominal(classObjectOf(cls.ownInstance)) as Instance).cls;
  const isOfClassAlone = (name: string) =>
    evaluator.findMember(metaclass, name) !== null && evaluator.findMember(cls, name) === null;
  return someExpressionIn(node.body.statements, (part) => {
    if (part.kind === Syntax.Attribute) return isName(part.object, receiver) && isOfClassAlone(part.name.id);
    if (part.kind !== Syntax.Call) return false;
    if (isName(part.callee, receiver)) return isOfClassAlone("__call__");
    const position = part.args.findIndex(({ value }) => isName(value, receiver));
    const callee = position < 0 ? "" : fullNameOf(meaningOf(part.callee, scope));
    return callee === Known.IsSubclass || (callee === Known.IsInstance && position === 1);
  });
}

function methodNamesSelf({ node, scope }: FunctionInfo): boolean {
  const signature = [...node.parameters.map(({ annotation }) => annotation), node.returns];
  if (signature.some((annotation) => annotation !== null && namesSelf(annotation, scope.header))) return true;
  return someStatement(
    node.body.statements,
    (statement) => statement.kind === Syntax.AnnotatedAssign && namesSelf(statement.annotation, scope),
  );
}

export function namesSelf(annotation: Expression, scope: Scope): boolean {
  return someExpression(annotation, (part) => {
    const quoted = unquote(part, scope);
    return quoted === null ? meaningOf(part, scope, true) === "Self" : namesSelf(quoted, scope);
  });
}
