// The built package, or the quick build that stands in for it.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packageFolder } from "../../tools/server.js";

export const entry = pathToFileURL(join(packageFolder, "index.js")).href;
export const nrcl = await import(entry);
