import { writeFileSync } from "node:fs";
import { functionReference } from "./function-reference";
import { inputReference } from "./input-reference";

writeFileSync("docs/functions.md", functionReference());
writeFileSync("docs/inputs.md", inputReference());
