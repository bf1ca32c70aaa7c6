/** Starts the bundled server, and tells it which interpreter is selected. */

import { commands, type Event, type ExtensionContext, extensions, Uri } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, type Middleware } from "vscode-languageclient/node";

/** The part of the Python extension's interface that is used. */
interface Environments {
  getActiveEnvironmentPath(resource?: Uri): { readonly path: string };
  readonly onDidChangeActiveEnvironmentPath: Event<unknown>;
}

/** What the Python extension gives while nothing is selected. */
const NO_SELECTION = "python";

let client: LanguageClient | undefined;

/** Without the Python extension, the server finds an environment as the command line does. */
async function findEnvironments(): Promise<Environments | undefined> {
  try {
    return (await extensions.getExtension<{ environments: Environments }>("ms-python.python")?.activate())
      ?.environments;
  } catch {
    return undefined;
  }
}

function withSelectedInterpreter(environments: Environments | undefined): Middleware {
  return {
    workspace: {
      async configuration(params, token, next) {
        const sections = await next(params, token);
        if (!Array.isArray(sections)) return sections;
        return params.items.map(({ scopeUri }, index) => {
          const selected = environments?.getActiveEnvironmentPath(scopeUri ? Uri.parse(scopeUri) : undefined).path;
          const python = sections[index]?.python || (selected === NO_SELECTION ? undefined : selected);
          return { ...sections[index], python };
        });
      },
    },
  };
}

export async function activate(context: ExtensionContext): Promise<void> {
  const environments = await findEnvironments();
  const server = {
    // The editor's own runtime, so that no Node need be installed.
    command: process.execPath,
    args: [context.asAbsolutePath("server/cli.js"), "server"],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
  client = new LanguageClient("narrowgate", "Narrowgate", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "python" })),
    middleware: withSelectedInterpreter(environments),
  });
  const askAgain = () => client?.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
  if (environments) context.subscriptions.push(environments.onDidChangeActiveEnvironmentPath(askAgain));
  context.subscriptions.push(commands.registerCommand("narrowgate.restart", () => client?.restart()));
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
