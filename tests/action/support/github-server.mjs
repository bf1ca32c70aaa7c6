import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import Ajv from "ajv";
import { ROOT, VARIABLES } from "./programs.mjs";

export const TOKEN = "ghs_token_for_tests";
export const GIT_AUTHORIZATION = `basic ${Buffer.from(`x-access-token:${TOKEN}`).toString("base64")}`;
/** Enterprise Server's layout, which also shows that no address is assumed. */
const API_PREFIX = "/api/v3";

const description = JSON.parse(
  readFileSync(join(ROOT, "node_modules/@octokit/openapi/generated/api.github.com.json"), "utf8"),
);
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
const operations = Object.entries(description.paths).flatMap(([template, methods]) => {
  const pattern = new RegExp(`^${template.replace(/\{[^}]+\}/g, "([^/]+)")}$`);
  return Object.entries(methods).map(([method, operation]) => ({ method: method.toUpperCase(), pattern, operation }));
});

/** How a request departs from GitHub's own description of its API. */
function violationsOf(operation, query, body) {
  const parameters = (operation.parameters ?? []).map((parameter) =>
    parameter.$ref ? description.components.parameters[parameter.$ref.split("/").at(-1)] : parameter,
  );
  const violations = [...query.keys()].filter((name) => !parameters.some((parameter) => parameter.name === name));
  const schema = operation.requestBody?.content["application/json"].schema;
  if (!schema) return violations;
  // The description's discriminator keyword is OpenAPI's own, and its alternatives say the same.
  operation.validate ??= ajv.compile({ ...schema, discriminator: undefined, components: description.components });
  if (!operation.validate(body)) violations.push(ajv.errorsText(operation.validate.errors));
  return [...violations, ...Object.keys(body).filter((name) => !(name in schema.properties))];
}

/** A loopback GitHub. `faults[operationId]` lists the answers to give first; `after` gives one after doing the work. */
export class GitHubServer {
  requests = [];
  violations = [];
  faults = {};
  comments = [];
  checkRuns = [];
  uploads = [];
  reviews = [];
  /** The pull request's files, each with its `filename` and `patch`. */
  changedFiles = [];
  uploadState = { processing_status: "complete" };
  /** The folder of each repository that is served over HTTP, by `owner/name`. */
  repositories = {};
  packsSent = 0;

  async start() {
    this.server = createServer((request, response) => this.#serve(request, response));
    await new Promise((resolve) => this.server.listen(0, "127.0.0.1", resolve));
    this.url = `http://127.0.0.1:${this.server.address().port}`;
    this.apiUrl = this.url + API_PREFIX;
    return this;
  }

  count(operationId) {
    return this.requests.filter((id) => id === operationId).length;
  }

  async #serve(request, response) {
    const url = new URL(request.url, this.url);
    if (!url.pathname.startsWith("/api/")) return this.#serveGit(request, response, url);
    const text = Buffer.concat(await request.toArray()).toString();
    const { status = 200, body = {}, headers } = this.#answer(request, url, text ? JSON.parse(text) : {});
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  }

  #answer(request, url, body) {
    if (request.headers.authorization !== `token ${TOKEN}`) return { status: 401 };
    if (url.pathname === "/api/graphql") return { body: { data: { viewer: { login: "github-actions[bot]" } } } };
    const path = url.pathname.slice(API_PREFIX.length);
    const found = operations.find(({ method, pattern }) => method === request.method && pattern.test(path));
    if (!found) {
      this.violations.push(`${request.method} ${path}`);
      return { status: 404 };
    }
    const { operationId } = found.operation;
    this.requests.push(operationId);
    this.violations.push(...violationsOf(found.operation, url.searchParams, body));
    const fault = this.faults[operationId]?.shift();
    if (fault && !fault.after) return fault;
    const answer = this.#perform(operationId, Number(found.pattern.exec(path).at(-1)), url, body);
    return fault ?? answer;
  }

  #perform(operationId, id, url, body) {
    switch (operationId) {
      case "issues/list-comments": {
        const [page, size] = [
          Number(url.searchParams.get("page") ?? 1),
          Number(url.searchParams.get("per_page") ?? 30),
        ];
        url.searchParams.set("page", page + 1);
        const headers = page * size < this.comments.length ? { link: `<${url}>; rel="next"` } : {};
        return { body: this.comments.slice((page - 1) * size, page * size), headers };
      }
      case "issues/create-comment":
        this.comments.push({ id: this.comments.length + 1, user: { login: "github-actions[bot]" }, ...body });
        return { status: 201, body: this.comments.at(-1) };
      case "issues/update-comment":
        return { body: Object.assign(this.comments[id - 1], body) };
      case "pulls/list-files":
        return { body: this.changedFiles };
      case "pulls/list-review-comments":
        return { body: this.reviews.flatMap((review) => review.comments) };
      case "pulls/create-review":
        this.reviews.push(body);
        return { body: { id: this.reviews.length } };
      case "checks/create":
        this.checkRuns.push({ id: this.checkRuns.length + 1, ...body, batches: [body.output.annotations] });
        return { status: 201, body: this.checkRuns.at(-1) };
      case "checks/update":
        this.checkRuns[id - 1].batches.push(body.output.annotations);
        this.checkRuns[id - 1].conclusion = body.conclusion ?? this.checkRuns[id - 1].conclusion;
        return { body: { id } };
      case "checks/get":
        return { body: { id, output: { annotations_count: this.checkRuns[id - 1].batches.flat().length } } };
      case "checks/list-for-ref":
        return { body: { check_runs: this.checkRuns } };
      case "code-scanning/upload-sarif":
        this.uploads.push(body);
        return { status: 202, body: { id: "upload" } };
      case "code-scanning/get-sarif":
        return { body: this.uploadState };
      default:
        return { status: 403, body: { message: "Resource not accessible by integration" } };
    }
  }

  async #serveGit(request, response, url) {
    if (request.headers.authorization !== GIT_AUTHORIZATION) return response.writeHead(401).end();
    const [, name, rest] = /^\/([^/]+\/[^/]+)(.*)/.exec(url.pathname);
    if (!this.repositories[name]) return response.writeHead(404).end();
    const env = {
      ...VARIABLES,
      GIT_PROJECT_ROOT: this.repositories[name],
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: request.headers["git-protocol"],
      PATH_INFO: `/.git${rest}`,
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
      CONTENT_TYPE: request.headers["content-type"],
    };
    const backend = spawn("git", ["http-backend"], { env });
    backend.stdin.on("error", () => {});
    request.pipe(backend.stdin);
    const output = Buffer.concat(await backend.stdout.toArray());
    if (output.includes("packfile\n")) this.packsSent++;
    const type = /Content-Type: (.*)/.exec(output.toString("latin1"))[1];
    response.writeHead(200, { "content-type": type }).end(output.subarray(output.indexOf("\r\n\r\n") + 4));
  }
}
