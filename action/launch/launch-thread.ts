import { join } from "node:path";

const program: typeof import("./check-program.ts") = require(join(__dirname, "check-program.js"));
program.serveThread();
