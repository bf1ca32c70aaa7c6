import { expect, test } from "vitest";
import { openProject } from "../support/project.mjs";

function environment(folder, ...packages) {
  const records = ["narrowgate", ...packages].map((name) => [
    `${folder}/lib/python3.12/site-packages/${name}-1.dist-info/RECORD`,
    "",
  ]);
  return { [`${folder}/pyvenv.cfg`]: "version = 3.12.0", ...Object.fromEntries(records) };
}

const LOCAL = environment("/project/.venv");
const HOOK = "/cache/repo/py_env-python3";

test.for([
  ["the one that holds the wheel", "/env", { ...environment("/env", "attrs"), ...LOCAL }, {}, "/env"],
  [
    "the project's, past one with nothing but the wheel",
    "/env",
    { ...environment("/env", "pip"), ...LOCAL },
    {},
    ".venv",
  ],
  ["none, past uv's tool", "/tool", { ...environment("/tool"), "/tool/uv-receipt.toml": "" }, {}, "none found"],
  ["the project's, past a hook's", HOOK, { ...environment(HOOK, "attrs"), ...LOCAL }, { VIRTUAL_ENV: HOOK }, ".venv"],
  ["a hook's own packages, as a last resort", HOOK, environment(HOOK, "attrs"), { VIRTUAL_ENV: HOOK }, HOOK],
  [
    "the one that was active before the hook ran",
    HOOK,
    { ...environment(HOOK), ...environment("/active"), ...LOCAL },
    { VIRTUAL_ENV: HOOK, VIRTUAL_ENV_PROMPT: "active", PATH: `${HOOK}/bin:/active/bin:/usr/bin` },
    "/active",
  ],
])("the wheel's environment is %s", ([, host, files, variables, expected]) => {
  const options = { variables: { ...variables, NARROWGATE_HOST_PYTHON: `${host}/bin/python` } };
  expect(openProject({ "a.py": "", ...files }, options).description).toContain(`environment: ${expected}`);
});
