import path from "node:path";
import { readBytes } from "./files";

/** The built functions.json for one host. Excel opens a help link as it is written, so each must be a whole address. */
export async function metadataAt(host: string, dist: string): Promise<string> {
  const built = Buffer.from(await readBytes(path.join(dist, "functions.json"))).toString();
  const metadata = JSON.parse(built) as { functions: { helpUrl: string }[] };
  for (const each of metadata.functions) each.helpUrl = host + each.helpUrl;
  return JSON.stringify(metadata, null, 2);
}
