import { createRoot } from "react-dom/client";
import { App } from "./app";
import { excelHost } from "./hosts/excel-host";
import { FileHost } from "./hosts/file-host";

void excelHost().then((host) =>
  createRoot(document.getElementById("pane")!).render(<App host={host ?? new FileHost()} />),
);
