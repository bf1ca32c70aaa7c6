import { encodePath } from "../../reporters/escape.ts";
import type { Category } from "./category.ts";
import { type Client, lacksPermission, ONCE, sendOnce } from "./client.ts";
import type { Event } from "./event.ts";

/** GitHub allows 65,536 characters, in a unit that it does not state. */
export const MAX_COMMENT_BYTES = 60_000;

/** The author of a comment made with the workflow's token. */
const WORKFLOW_AUTHOR = "github-actions[bot]";

/** Version 0.1 wrote no such line, so a comment with it is never one that another job may take over. */
const SIGNATURE = "<!-- narrowgate-comment:2 -->";

function markerFor(category: string): string {
  return `<!-- narrowgate:${encodePath(category).replaceAll("--", "-%2D")} -->`;
}

/** The login that the token writes as. Only a person's token is told so by the REST API. */
async function findAuthor(client: Client, hasOtherBot: boolean): Promise<string> {
  try {
    return (await client.rest.users.getAuthenticated({ request: ONCE })).data.login;
  } catch {
    if (!hasOtherBot) return WORKFLOW_AUTHOR;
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
  comment: { pullRequest: number; category: Category; report: string; hasNews: boolean },
): Promise<void> {
  const repository = { owner: event.owner, repo: event.repo };
  const issue = { ...repository, issue_number: comment.pullRequest };
  const [marker, formerMarker] = [comment.category.id, comment.category.formerId].map(markerFor);
  const body = `${marker}\n${SIGNATURE}\n${comment.report}`;
  const findOurs = async () => {
    const comments = await client.paginate(client.rest.issues.listComments, { ...issue, per_page: 100 });
    const marked = [
      ...comments.filter(({ body }) => body?.startsWith(marker)),
      ...comments.filter(({ body }) => body?.startsWith(formerMarker) && !body.includes(SIGNATURE)),
    ];
    if (marked.length === 0) return undefined;
    const hasOtherBot = marked.some(({ user }) => user?.type === "Bot" && user.login !== WORKFLOW_AUTHOR);
    const author = await findAuthor(client, hasOtherBot);
    return marked.find(({ user }) => user?.login === author);
  };
  const create = () =>
    sendOnce(async () => (await client.rest.issues.createComment({ ...issue, body, request: ONCE })).data, findOurs);

  const existing = await findOurs().catch((error) => {
    // With nothing to say, the right to comment is not missed.
    if (comment.hasNews || !lacksPermission(error)) throw error;
  });
  if (!existing) {
    if (comment.hasNews) await create();
  } else if (existing.body !== body) {
    await client.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
  }
}
