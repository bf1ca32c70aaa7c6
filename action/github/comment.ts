import { encodePath } from "../../reporters/escape.ts";
import { type Client, ONCE, sendOnce } from "./client.ts";
import type { Event } from "./event.ts";

/** GitHub allows 65,536 characters, in a unit that it does not state. */
export const MAX_COMMENT_BYTES = 60_000;

/** The author of a comment made with the workflow's token. */
const WORKFLOW_AUTHOR = "github-actions[bot]";

function markerFor(category: string): string {
  return `<!-- narrowgate:${encodePath(category).replaceAll("--", "-%2D")} -->`;
}

/** The login that the token writes as. An installation's token is refused here, and may belong to any app. */
async function findAuthor(client: Client): Promise<string> {
  try {
    return (await client.rest.users.getAuthenticated({ request: ONCE })).data.login;
  } catch {
    return await client
      .graphql<{ viewer: { login: string } }>("{ viewer { login } }", { request: ONCE })
      .then(({ viewer }) => viewer.login.replace(/(?:\[bot\])?$/, "[bot]"))
      .catch(() => WORKFLOW_AUTHOR);
  }
}

/** Keeps one comment for each category. Without news, an existing comment is updated and none is made. */
export async function postComment(
  client: Client,
  event: Event,
  comment: { pullRequest: number; category: string; report: string; hasNews: boolean },
): Promise<void> {
  const repository = { owner: event.owner, repo: event.repo };
  const issue = { ...repository, issue_number: comment.pullRequest };
  const marker = markerFor(comment.category);
  const body = `${marker}\n${comment.report}`;
  let author: string | undefined;
  const findOurs = async () => {
    for await (const page of client.paginate.iterator(client.rest.issues.listComments, { ...issue, per_page: 100 })) {
      for (const candidate of page.data) {
        if (!candidate.body?.startsWith(marker)) continue;
        author ??= await findAuthor(client);
        if (candidate.user?.login === author) return candidate;
      }
    }
    return undefined;
  };
  const create = () =>
    sendOnce(async () => (await client.rest.issues.createComment({ ...issue, body, request: ONCE })).data, findOurs);

  const existing = await findOurs();
  if (!existing) {
    if (comment.hasNews) await create();
  } else if (existing.body !== body) {
    await client.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
  }
}
