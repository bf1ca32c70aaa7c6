#!/usr/bin/env node
import { launch } from "./launch.ts";
import { isSmallCheck } from "./small-check.ts";

launch("cli-program.js", () => isSmallCheck(process.argv.slice(2)));
