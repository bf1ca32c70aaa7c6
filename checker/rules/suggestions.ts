import type { SourceModule } from "../binding/scopes.ts";
import type { Diagnostic } from "../finding.ts";
import type { Argument } from "../inference/arguments.ts";
import type { Context } from "../inference/context.ts";
import type { NameNode } from "../syntax/tree.ts";
import type { Signature } from "../types/signatures.ts";
import type { Type } from "../types/types.ts";

export function suggestImport(_cx: Context, _diagnostic: Diagnostic, _name: NameNode): void {}

export function suggestAttribute(_cx: Context, _diagnostic: Diagnostic, _name: NameNode, _receiver: Type): void {}

export function suggestModuleMember(
  _cx: Context,
  _diagnostic: Diagnostic,
  _name: NameNode,
  _module: SourceModule,
): void {}

export function suggestKeyword(
  _cx: Context,
  _diagnostic: Diagnostic,
  _argument: Argument,
  _signature: Signature,
): void {}
