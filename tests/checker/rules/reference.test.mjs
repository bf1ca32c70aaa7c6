// "npm run docs" runs these with --update, which writes the files.
import { expect, test } from "vitest";
import { rulesPage } from "../../../scripts/reference/rules-page.mjs";
import { settingsSchema } from "../../../scripts/reference/schema.mjs";

test("the rules page is up to date", async () => {
  await expect(rulesPage()).toMatchFileSnapshot("../../../docs/rules.md");
});

test("the settings schema is up to date", async () => {
  await expect(settingsSchema()).toMatchFileSnapshot("../../../narrowgate.schema.json");
});
