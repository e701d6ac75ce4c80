// Lets `npm start` and `npm test` work on a fresh clone.
import { fileURLToPath } from "node:url";
import { hasDependencies, installDependencies } from "./dependencies.js";

const root = fileURLToPath(new URL("..", import.meta.url));
if (!hasDependencies(root)) installDependencies(root);
