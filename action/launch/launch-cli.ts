#!/usr/bin/env node
import { launch } from "./launch.ts";
import { isSmallCheck } from "./small-check.ts";

const args = process.argv.slice(2);
const isPlainCheck = args[0] === "check" && !args.includes("--watch");
launch(isPlainCheck ? "check-program.js" : "cli-program.js", () => isSmallCheck(args));
