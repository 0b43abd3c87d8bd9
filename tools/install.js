// Installs the packages when they are missing or the lock file has changed, so each npm script works on a fresh clone.
const { execSync } = require("node:child_process");
const { statSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const changedAt = (file) => statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its hidden lock file last, when an install has succeeded.
const CLOCK_SLACK_MS = 2000;
if (changedAt("node_modules/.package-lock.json") + CLOCK_SLACK_MS < changedAt("package-lock.json"))
  execSync("npm ci --include=dev --ignore-scripts", { cwd: root, stdio: "inherit" });
