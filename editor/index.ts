/** The language server's public entry. It speaks the protocol, and is given the projects that it speaks about. */

export type { EditorProject, FileVerdict, Input, ProjectEvents, ProjectSettings, Receiver } from "./server/host.ts";
export { serveEditor } from "./server/server.ts";
