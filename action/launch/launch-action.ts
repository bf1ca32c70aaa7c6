import { launch } from "./launch.ts";

launch({ programFile: "main-program.js" });
