// usage: node serve.mjs [PORT]
// Serves dist/ on loopback. Port 0 takes any that is free.
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { context } from "esbuild";

const host = "127.0.0.1";
const [wanted = "8642", ...rest] = process.argv.slice(2);
if (rest.length > 0 || !/^\d+$/.test(wanted) || Number(wanted) > 65535) {
  process.stderr.write("usage: playground/run [PORT]\n");
  process.exit(2);
}

try {
  const server = await context({ logLevel: "silent" });
  const servedir = fileURLToPath(new URL("dist", import.meta.url));
  const { port } = await server.serve({ host, port: Number(wanted), servedir });
  process.stdout.write(`The playground is at http://${host}:${port}/\n`);
} catch (error) {
  process.stderr.write(`playground: ${error instanceof Error ? error.message : String(error)}\n`);
  process.stderr.write("For another port: playground/run PORT\n");
  process.exit(1);
}
