import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { homedir } from "node:os";
import path from "node:path";
import sirv from "sirv";
import { WorkbookError } from "../workbook/port";

/** The localhost certificate that Office's tools share. Windows and macOS ask the user to trust it, once. */
async function certificate(): Promise<https.ServerOptions> {
  const certificates = await import("office-addin-dev-certs");
  if (process.platform !== "linux") return certificates.getHttpsServerOptions();
  const file = (name: string): string => path.join(homedir(), ".office-addin-dev-certs", name);
  const isCurrent = (crt: string): boolean =>
    existsSync(crt) && new Date(new X509Certificate(readFileSync(crt)).validTo) > new Date();
  if (!isCurrent(file("localhost.crt"))) await certificates.generateCertificates();
  console.log(`For Excel on the web, have your browser trust ${file("ca.crt")}.`);
  return { cert: readFileSync(file("localhost.crt")), key: readFileSync(file("localhost.key")) };
}

/** Serves the built add-in to this computer alone, and gives its address. */
export async function serve(folder: string, port: number, secure: boolean): Promise<string> {
  const files = sirv(folder, { dev: true });
  const server = secure ? https.createServer(await certificate(), files) : http.createServer(files);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (cause: NodeJS.ErrnoException) => {
      const why = cause.code === "EADDRINUSE" ? "it is in use" : cause.message;
      reject(
        new WorkbookError(`Cannot listen on port ${port}: ${why}. Stop the other server, or choose another --port.`, {
          cause,
        }),
      );
    });
    server.listen(port, "127.0.0.1", resolve);
  });
  return `${secure ? "https" : "http"}://localhost:${(server.address() as { port: number }).port}/`;
}
