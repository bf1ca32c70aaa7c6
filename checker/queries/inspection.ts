/** The types at some places, from a walk of just the functions and statements that hold them. */

import type { Scope, SourceModule } from "../binding/scopes.ts";
import { functionInfo } from "../declarations/functions.ts";
import { infer } from "../expressions/expressions.ts";
import { readMember } from "../members/attributes.ts";
import { Context, ModuleCheck } from "../program/context.ts";
import { Memo } from "../program/memo.ts";
import type { Focus, Observer } from "../program/observer.ts";
import { program } from "../program/program.ts";
import { type Moment, WalkTrace } from "../program/walk-trace.ts";
import { checkDeferred } from "../statements/bodies.ts";
import { walkModule } from "../statements/check-module.ts";
import { isPattern } from "../syntax/tree/forms.ts";
import type { Expression, NameNode, Span, Statement } from "../syntax/tree/tree.ts";
import { Syntax } from "../syntax/tree/tree.ts";
import type { Type } from "../types/types.ts";
import { traceFromCheck } from "../workspace/programs.ts";
import { isExpression, lineageOf, type Place } from "./places.ts";

interface Walk {
  readonly trace: WalkTrace;
  readonly skipped: readonly Span[];
  /** By the offset at which they start. */
  readonly deadBlocks: ReadonlyMap<number, Moment>;
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

interface Unit {
  readonly place: Place;
  readonly key: Span;
  /** Nothing around the function bears on its body, so the module need not be walked. */
  readonly isBodyAlone: boolean;
}

class FocusedWalk implements Walk, Focus, Observer {
  readonly rules = [];
  private readonly check = new ModuleCheck();
  readonly trace = new WalkTrace(new Map());
  readonly skipped = this.check.skipped;
  readonly deadBlocks = new Map<number, Moment>();

  constructor(
    module: SourceModule,
    private readonly units: readonly Unit[],
  ) {
    Object.assign(this.check, { types: this.trace.types, trace: this.trace, focus: this, observer: this });
    if (units.every(({ isBodyAlone }) => isBodyAlone)) for (const { place } of units) this.walkBody(place);
    else walkModule(module, this.check);
  }

  includes(statement: Statement): boolean {
    return this.units.some(({ place: { node } }) => holds(node, statement) || holds(statement, node));
  }

  private walkBody({ node, scope }: Place): void {
    if (node.kind !== Syntax.Function) return;
    const outer = new Context(scope, this.check);
    outer.deferred = new Map([[node, { info: functionInfo(node, scope), outer, flow: outer.flow }]]);
    checkDeferred(outer);
  }

  unreached(cx: Context, [first]: readonly Statement[]): void {
    if (cx.specialization === null) this.deadBlocks.set(first.start, { cx, flow: cx.flow, scope: cx.scope });
  }
}

/** The outermost function around a place, or else its statement. */
function unitOf(place: Place): Unit {
  const statements = lineageOf(place).filter(({ node }) => !isExpression(node) && !isPattern(node));
  const unit = statements.findLast(({ node }) => node.kind === Syntax.Function) ?? statements[0];
  const { node } = unit;
  const isUnconditional = lineageOf(unit).every((outer) => outer === unit || outer.node.kind === Syntax.Class);
  const isBodyAlone = node.kind === Syntax.Function && isUnconditional && holds(node.body, place.node);
  return { place: unit, key: isBodyAlone ? node.body : node, isBodyAlone };
}

const walks = /* @__PURE__ */ new Memo<Span, FocusedWalk>();

function walkOf(module: SourceModule, units: readonly Unit[]): Walk {
  const run = () => {
    // Loading notes that the walk read the file, though the module may be a draft of it.
    program.load(module.location);
    return new FocusedWalk(module, units);
  };
  if (units.length !== 1) return run();
  const trace = traceFromCheck(module.location, units[0].key);
  return trace ? { trace, skipped: [], deadBlocks: new Map() } : walks.getOrCompute(units[0].key, run);
}

export class Inspection {
  private walked: Walk | null = null;

  /** The places are all in one module. Nothing is walked until a type is asked for. */
  constructor(private readonly places: readonly Place[]) {}

  /** In dead code and annotations, where the walk infers nothing, it is what the declarations say. */
  typeOf(node: Expression, scope: Scope): Type {
    const found = this.walk.trace.types.get(node);
    if (found) return found;
    const member = node.kind === Syntax.Attribute && readMember(this.typeOf(node.object, scope), node.name.id);
    return member || infer(new Context(scope).applySettings(), node);
  }

  /** The type that a plain name was given, if the walk came to its assignment. */
  assignedType(name: NameNode): Type | null {
    return this.walk.trace.types.get(name) ?? null;
  }

  hintFor(node: Expression): Type | null {
    return this.walk.trace.hints.get(node) ?? null;
  }

  momentOf(node: Expression): Moment | null {
    return this.walk.trace.moments.get(node) ?? null;
  }

  /** The unreached statements around an offset. */
  deadCodeAt(offset: number): { readonly span: Span; readonly moment: Moment } | null {
    const span = this.walk.skipped.find(({ start, end }) => start <= offset && offset <= end);
    const moment = span && this.walk.deadBlocks.get(span.start);
    return span && moment ? { span, moment } : null;
  }

  private get walk(): Walk {
    if (this.walked === null) {
      const units = new Map(this.places.map(unitOf).map((unit) => [unit.key, unit]));
      this.walked = walkOf(this.places[0].scope.module, [...units.values()]);
    }
    return this.walked;
  }
}
