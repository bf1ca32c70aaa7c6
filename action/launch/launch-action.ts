import { launch } from "./launch.ts";

launch("main-program.js");
