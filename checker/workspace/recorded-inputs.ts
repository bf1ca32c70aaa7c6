/** What a program reads from outside: the text of files, and the answers to questions about imports. */

import { Declaration, NameSymbol } from "../binding/scopes.ts";
import { remember } from "../files/remember.ts";
import type { ModuleLocation, ModuleResolver } from "../modules/location.ts";
import type { Inputs } from "../program/program.ts";
import { Answer, Recorder } from "../program/reads.ts";
import type { Settings } from "../settings/values/settings.ts";
import { ClassInfo } from "../types/classes.ts";
import { FunctionInfo } from "../types/signatures.ts";

interface Question {
  readonly answer: Answer<string>;
  ask(): unknown;
}

function isEditable({ origin }: ModuleLocation): boolean {
  return origin === "project";
}

function isDeclaredInProject(subject: unknown): boolean {
  if (subject instanceof ClassInfo) return isEditable(subject.module.location);
  const isDeclared = subject instanceof Declaration || subject instanceof NameSymbol || subject instanceof FunctionInfo;
  return isDeclared && isEditable(subject.scope.module.location);
}

export class RecordedInputs implements Inputs {
  readonly recorder = new Recorder(isDeclaredInProject);
  private readonly files = new Map<ModuleLocation, Answer>();
  private readonly questions = new Map<string, Question>();

  noteFile(location: ModuleLocation): void {
    if (isEditable(location))
      this.recorder.note(remember(this.files, location, () => new Answer(location, null, null)));
  }

  recordSettings(settings: Settings): Settings {
    return { ...settings, forImport: (name) => this.ask(`settings ${name}`, () => settings.forImport(name)) };
  }

  recordResolver(resolver: ModuleResolver): ModuleResolver {
    const askUnlessStandard = <Result>(asker: ModuleLocation | null, key: string, ask: () => Result): Result =>
      asker?.origin === "stdlib" ? ask() : this.ask(`${key} ${asker?.path}`, ask);
    return {
      resolve: (name, level, importer) =>
        askUnlessStandard(importer, `resolve ${level} ${name}`, () => resolver.resolve(name, level, importer)),
      resolveAbsolute: (name) => this.ask(`absolute ${name}`, () => resolver.resolveAbsolute(name)),
      explainMissing: (name, level, importer) =>
        askUnlessStandard(importer, `missing ${level} ${name}`, () => resolver.explainMissing(name, level, importer)),
      submodule: (parent, name) =>
        askUnlessStandard(parent, `submodule ${name}`, () => resolver.submodule(parent, name)),
      lacksRuntimeSource: (module) => askUnlessStandard(module, "source", () => resolver.lacksRuntimeSource(module)),
      // Only a file of the project is taken as an edit, so the environment stays as it is.
      isInstalled: (name) => resolver.isInstalled(name),
      sourceBehind: (stub) => askUnlessStandard(stub, "behind", () => resolver.sourceBehind(stub)),
      listModules: (parent) => askUnlessStandard(parent, "list", () => resolver.listModules(parent)),
      read: (module) => {
        this.noteFile(module);
        return resolver.read(module);
      },
      implementationOf: (stub) => resolver.implementationOf(stub),
      listInstalled: () => resolver.listInstalled(),
      stdlib: (name) => resolver.stdlib(name),
      entryPoints: (group) => resolver.entryPoints(group),
      locate: (path) => resolver.locate(path),
      refresh: () => resolver.refresh(),
    };
  }

  /** Forgets what read a file, and where imports may have changed, what read an answer that is now another. */
  forget(location: ModuleLocation, { importsMayChange }: { readonly importsMayChange: boolean }): void {
    const file = this.files.get(location);
    this.files.delete(location);
    const changed = file ? [file] : [];
    for (const [key, { answer, ask }] of importsMayChange ? this.questions : []) {
      if (JSON.stringify(ask()) === answer.value) continue;
      changed.push(answer);
      this.questions.delete(key);
    }
    this.recorder.forget(changed);
  }

  private ask<Result>(key: string, ask: () => Result): Result {
    const result = ask();
    const question = remember(this.questions, key, () => ({
      answer: new Answer(key, null, JSON.stringify(result)),
      ask,
    }));
    this.recorder.note(question.answer);
    return result;
  }
}
