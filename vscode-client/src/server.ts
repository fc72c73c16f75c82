/** The language server's life cycle. */

import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { PROSE_SELECTOR, SELECTOR } from "./documents";
import type { Launch, Locator } from "./launch/locator";
import { complain } from "./messages";
import { explicitSettings, SECTION } from "./overrides";
import { recovery } from "./recovery";
import type { Status } from "./status";
import { hostPlace, virtualPlace } from "./wasm/uris";
import type { PathMap } from "./wasm/virtualPaths";

const STATUS_OF = {
  [State.Starting]: "starting",
  [State.Running]: "running",
  [State.Stopped]: "stopped",
} as const;

export class Server {
  private client: LanguageClient | undefined;
  private paths: PathMap | undefined;
  // Starts and stops take turns, so that two servers never run at once.
  private turn = Promise.resolve();
  private attempt = new AbortController();

  constructor(
    private readonly locator: Locator,
    private readonly status: Status,
    private readonly log: vscode.OutputChannel,
    private readonly middleware: Middleware,
  ) {}

  get running(): LanguageClient | undefined {
    return this.client?.isRunning() ? this.client : undefined;
  }

  /** Waits for a start that is under way, as a command may be what activated the extension. */
  async ready(): Promise<LanguageClient> {
    await this.turn;
    if (this.running) return this.running;
    throw new Error(vscode.l10n.t("The checker is not running. Run “banan: Restart”."));
  }

  restart(): Promise<void> {
    const stopped = this.stop();
    const { signal } = (this.attempt = new AbortController());
    this.turn = stopped
      .then(() => (signal.aborted ? undefined : this.start(signal)))
      .catch((error: unknown) => {
        this.status.set("stopped");
        if (!signal.aborted) void complain(error);
      });
    return this.turn;
  }

  /** Returns the file that a path from the server stands for. */
  fileAt(path: string): string {
    return this.paths?.toHost(path) ?? path;
  }

  stop(): Promise<void> {
    this.attempt.abort();
    this.turn = this.turn.then(async () => {
      const client = this.client;
      this.client = undefined;
      // It rejects if the server has hung or never started; the process is ended all the same.
      await client?.dispose().catch(() => undefined);
    });
    return this.turn;
  }

  /** The server answers by asking for each folder's settings. */
  async settingsChanged(): Promise<void> {
    await this.turn;
    await this.running?.sendNotification(DidChangeConfigurationNotification.type, {
      settings: null,
    });
  }

  private async start(signal: AbortSignal): Promise<void> {
    this.status.set("starting");
    const launch = await this.locator.locate();
    if (signal.aborted) return;
    this.paths = launch.paths;
    this.client = this.createClient(launch);
    await this.client.start();
  }

  private createClient({ program, args, env, paths, readsOnlyProse }: Launch): LanguageClient {
    const options = { cwd: this.locator.storage, env };
    const client: LanguageClient = new LanguageClient(
      SECTION,
      "banan",
      { command: program, args: [...args, "server"], options },
      {
        documentSelector: readsOnlyProse ? PROSE_SELECTOR : SELECTOR,
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        // Without a handler the library shows the error itself, with its links live.
        initializationFailedHandler: () => false,
        errorHandler: recovery(),
        uriConverters: paths && uriConverters(paths),
        middleware: {
          ...this.middleware,
          workspace: {
            configuration: ({ items }) => items.map((item) => settingsFor(client, item.scopeUri)),
          },
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) this.status.set(STATUS_OF[newState]);
    });
    return client;
  }
}

function uriConverters(paths: PathMap) {
  return {
    code2Protocol: (uri: vscode.Uri) => uri.with(virtualPlace(uri, paths)).toString(),
    protocol2Code: (text: string) => {
      const uri = vscode.Uri.parse(text);
      return uri.with(hostPlace(uri, paths));
    },
  };
}

function settingsFor(client: LanguageClient, folder: string | undefined): object {
  const scope = folder ? client.protocol2CodeConverter.asUri(folder) : null;
  return explicitSettings(vscode.workspace.getConfiguration(SECTION, scope));
}
