// Writes the JSON Schema that editors use to check a configuration. Run `npm run schema` after changing model/config/.
import { writeFileSync } from "node:fs";
import { configJsonSchema } from "../model/config/schema.ts";

writeFileSync("schedario.schema.json", `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
