#!/usr/bin/env node
import { launch } from "./launch.ts";
import { isSmallCheck } from "./small-check.ts";

const args = process.argv.slice(2);
launch(args[0] === "check" ? "check-program.js" : "cli-program.js", () => isSmallCheck(args));
