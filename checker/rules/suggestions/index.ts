/** Repairs for names that are missing or misspelt. They are looked for only once there is a finding. */
import type { SourceModule } from "../../binding/scopes.ts";
import { findExport, importSource } from "../../declarations/imports.ts";
import type { Diagnostic } from "../../findings/values/finding.ts";
import { nearestName } from "../../findings/values/nearest-name.ts";
import type { Argument } from "../../program/call.ts";
import type { Context } from "../../program/context.ts";
import { program } from "../../program/program.ts";
import { expressionsAt, statementAt } from "../../syntax/tree/enclosing.ts";
import type { NameNode, Span } from "../../syntax/tree/tree.ts";
import { type ParsedModule, Syntax } from "../../syntax/tree/tree.ts";
import { nominal } from "../../types/nominal.ts";
import type { Signature } from "../../types/signatures.ts";
import { Kind, type Type } from "../../types/types.ts";
import { addImport } from "../repairs/imports.ts";
import { importFor } from "./offers.ts";

function attributeReadOn({ statements }: ParsedModule, name: NameNode): string | null {
  const statement = statementAt(statements, name.start);
  const parent = statement && expressionsAt(statement, name.start).at(-2);
  return parent?.kind === Syntax.Attribute ? parent.name.id : null;
}

export function suggestImport(cx: Context, diagnostic: Diagnostic, name: NameNode): void {
  const { parsed } = cx.module;
  const attribute = attributeReadOn(parsed, name);
  const suggestion = importFor(name.id, attribute, cx.module);
  if (suggestion === null) return;
  diagnostic.repair = { ...addImport(parsed, suggestion), suggestion, isSafe: true };
}

function suggestNearest(diagnostic: Diagnostic, { start, end }: Span, written: string, names: readonly string[]): void {
  const candidates = names.filter((name) => name !== written && (written.startsWith("_") || !name.startsWith("_")));
  const nearest = nearestName(written, candidates);
  if (nearest !== null) diagnostic.repair = { start, end, suggestion: nearest, replacement: nearest };
}

function attributeNames(receiver: Type): string[] {
  if (receiver.kind === Kind.Module) return moduleMemberNames(receiver.module);
  const instance = nominal(receiver.kind === Kind.ClassObject ? receiver.instance : receiver);
  return (instance?.cls.header.mro ?? []).flatMap(({ scope }) =>
    scope === null ? [] : [...scope.symbols.keys(), ...scope.instanceSymbols.keys()],
  );
}

export function moduleMemberNames(module: SourceModule): string[] {
  const sources = new Set([module]);
  for (const source of sources) {
    for (const node of source.scope.bound().starImports ?? []) sources.add(importSource(node, source) ?? module);
  }
  const declared = [...sources].flatMap(({ scope }) => [...scope.symbols.keys()]);
  return [
    ...declared.filter((name) => findExport(module, name) !== null),
    ...program.resolver.listModules(module.location),
  ];
}

export function suggestAttribute(cx: Context, diagnostic: Diagnostic, name: NameNode, receiver: Type): void {
  if (cx.isChecking) suggestNearest(diagnostic, name, name.id, attributeNames(receiver));
}

export function suggestModuleMember(cx: Context, diagnostic: Diagnostic, name: NameNode, module: SourceModule): void {
  if (cx.isChecking) suggestNearest(diagnostic, name, name.id, moduleMemberNames(module));
}

function keywordOf({ statements }: ParsedModule, { node, span }: Argument): NameNode | null {
  const statement = statementAt(statements, span.start);
  const calls = statement ? expressionsAt(statement, span.start).filter((part) => part.kind === Syntax.Call) : [];
  return calls.flatMap(({ args }) => args).find(({ value }) => value === node)?.name ?? null;
}

export function suggestKeyword(cx: Context, diagnostic: Diagnostic, argument: Argument, signature: Signature): void {
  const written = keywordOf(cx.module.parsed, argument);
  if (written === null) return;
  const keywords = signature.parameters
    .map((parameter) => parameter.name)
    .filter((id) => signature.layout.byKeyword(id));
  suggestNearest(diagnostic, written, written.id, keywords);
}
