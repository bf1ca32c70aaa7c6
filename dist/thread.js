"use strict";var r=require("node:path"),e=require((0,r.join)(__dirname,"check-program.js"));e.serveThread();
