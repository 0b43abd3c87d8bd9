// `npm start`: serves dist/, and sideloads the add-in where desktop Excel is installed.
const { spawn, spawnSync } = require("node:child_process");
const { existsSync } = require("node:fs");

function hasExcel() {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

/** Microsoft's sideloader is hundreds of megabytes, so it is fetched only here. */
function sideload() {
  const command = "npx --yes office-addin-debugging@7 start manifest.xml desktop --app excel --no-debug";
  if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0)
    console.error("Excel could not be started with the add-in. The address above still works in a browser.");
}

const excel = hasExcel();
if (!excel) console.log("Excel is not installed here. Open this address in a browser to work on .xlsx files:");
const args = ["dist/cli.js", "serve", ...(excel ? [] : ["--http"]), ...process.argv.slice(2)];
const server = spawn(process.execPath, args, { stdio: ["inherit", "pipe", "inherit"] });
server.on("exit", (code) => process.exit(code ?? 0));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
server.stdout.on("data", (output) => {
  process.stdout.write(output);
  if (excel && String(output).includes("https://localhost")) sideload();
});
