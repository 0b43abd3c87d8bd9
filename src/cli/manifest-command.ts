import { readdir } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../core/input-error";
import { escapeAttribute } from "../workbook/xlsx/xml";
import { readBytes, writeBytes } from "./files";

/** The host that the built manifest names. */
const LOCAL_HOST = "https://localhost:3000/";
/** What dist/ holds for the command and for scripts, which a web host has no use for. */
const NOT_FOR_THE_WEB = /^(types[\\/]|(cli|index)\.js$)/;

/** The address of a folder, ending in a slash. */
function readHost(given: string): string {
  const url = /^https:\/\/[^\s/][^\s?#\\]*$/i.test(given) && URL.canParse(given) ? new URL(given) : undefined;
  if (!url || url.username || url.password || /\.(html|xml)$/i.test(url.pathname))
    throw new InputError(
      "--host",
      given,
      "Give a folder's HTTPS address, such as https://example.org/pension-funding/, with no space, password, ? or #.",
    );
  return url.href.replace(/\/*$/, "/");
}

/** The functions' metadata, with each help link in full. */
function metadataAt(host: string, built: string): string {
  const metadata = JSON.parse(built) as { functions: { helpUrl: string }[] };
  for (const each of metadata.functions) each.helpUrl = host + each.helpUrl;
  return JSON.stringify(metadata, null, 2);
}

export async function manifestCommand(
  dist: string,
  { host: given, out, site }: { host: string; out?: string; site?: string },
): Promise<void> {
  const host = readHost(given);
  const built = async (file: string): Promise<string> => Buffer.from(await readBytes(path.join(dist, file))).toString();
  const manifest = (await built("manifest.xml")).split(LOCAL_HOST).join(escapeAttribute(host));
  if (site && path.resolve(site) === dist)
    throw new InputError("--site", site, "That is the add-in's own folder. Name another.");
  if (out && path.resolve(out) === path.join(dist, "manifest.xml"))
    throw new InputError("--out", out, "Every manifest is made from that file. Name another.");

  if (site) {
    const hosted = new Map([
      ["manifest.xml", Buffer.from(manifest)],
      ["functions.json", Buffer.from(metadataAt(host, await built("functions.json")))],
    ]);
    for (const file of await readdir(dist, { recursive: true }))
      if (path.extname(file) && !NOT_FOR_THE_WEB.test(file))
        await writeBytes(path.join(site, file), hosted.get(file) ?? (await readBytes(path.join(dist, file))));
    console.log(`Wrote ${path.resolve(site)}. Upload what it holds to ${host}`);
  }
  if (out) {
    await writeBytes(out, Buffer.from(manifest));
    console.log(`Wrote ${path.resolve(out)}`);
  }
  if (!site && !out) process.stdout.write(manifest);
}
