import type { RuleName } from "../findings/catalogue/names.ts";
import type { Diagnostic } from "../findings/values/finding.ts";
import { writeOut } from "../findings/values/wording.ts";
import type { Context, ModuleCheck } from "../program/context.ts";
import type { Observer } from "../program/observer.ts";
import { firstWasted } from "../rules/narrowing/unreachable.ts";
import type { Region } from "../syntax/text/lines.ts";
import { LineIndex } from "../syntax/text/lines.ts";
import type { Statement } from "../syntax/tree/tree.ts";
import { regionOf, typePrinter } from "./check-file.ts";

/** Code that an editor fades or strikes out, whether or not a rule reports it. */
export interface Mark extends Region {
  readonly rule: "unreachable" | "deprecated";
  readonly message: string;
}

/** Gathers the marks of a file during its check. */
export class MarkCollector implements Observer {
  readonly rules: readonly RuleName[] = ["deprecated"];
  private readonly deadStarts = new Set<number>();
  private deprecations: readonly Diagnostic[] = [];

  unreached(cx: Context, statements: readonly Statement[]): void {
    // With constrained type variables, what is dead for one choice may run for another.
    if (cx.specialization === null && firstWasted(cx, statements)) this.deadStarts.add(statements[0].start);
  }

  finished(diagnostics: readonly Diagnostic[]): void {
    this.deprecations = diagnostics.filter(({ rule }) => rule === "deprecated");
  }

  marks({ skipped }: ModuleCheck, text: string): Mark[] {
    const dead = skipped.filter(({ start }) => this.deadStarts.has(start));
    if (dead.length + this.deprecations.length === 0) return [];
    const lines = LineIndex.of(text);
    const marks = [
      ...dead.map(
        (span): Mark => ({ ...regionOf(lines, span), rule: "unreachable", message: "This code is unreachable" }),
      ),
      ...this.deprecations.map((found): Mark => {
        const { message } = writeOut(found.problem.word(), typePrinter);
        return { ...regionOf(lines, found), rule: "deprecated", message };
      }),
    ];
    return [...new Map(marks.map((mark) => [`${mark.rule} ${mark.line} ${mark.column}`, mark])).values()];
  }
}
