// Generates a client from the API's description, and takes the problem on standard input to a roster with it. Like
// many such clients it fills in every default. Prints what it sent, and the roster.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(`${tmpdir()}/client`);
execFileSync(beside("node_modules/.bin/openapi-zod-client"), [
  beside("../../api/openapi.yaml"),
  "-o",
  `${folder}/client.ts`,
  "--export-schemas",
]);
const { outputText } = ts.transpileModule(readFileSync(`${folder}/client.ts`, "utf8"), {
  compilerOptions: { module: "commonjs", target: "es2022" },
});
rmSync(folder, { recursive: true });
const generated = {};
new Function("exports", "require", outputText)(generated, createRequire(import.meta.url));

const client = generated.createApiClient(process.argv[2], { axiosConfig: { proxy: false } });
const sent = generated.schemas.Problem.parse(JSON.parse(readFileSync(0, "utf8")));
const { id } = await client.postJob(sent);
const job = await client.getJob({ params: { id }, queries: { wait: 60 } });
console.log(JSON.stringify([sent, await client.getRoster({ params: { id: job.roster_id } })]));
