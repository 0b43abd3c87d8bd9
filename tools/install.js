// Installs the packages when they are missing or the lock file has changed, so each npm script works on a fresh clone.
const { execSync } = require("node:child_process");
const { lstatSync, statSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const changedAt = (file) => statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its hidden lock file last, when an install has succeeded.
const CLOCK_SLACK_MS = 2000;
const isStale = changedAt("node_modules/.package-lock.json") + CLOCK_SLACK_MS < changedAt("package-lock.json");
// Linked packages belong to another checkout, and `npm ci` would empty them.
const isLinked = lstatSync(path.join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink();

// Without --ignore-scripts, `prepare` would come back here. The last two flags undo those of an outer npm command.
if (isStale && !isLinked)
  execSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false", { cwd: root, stdio: "inherit" });
