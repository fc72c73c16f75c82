/** The language server's life cycle. */

import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import { SELECTOR } from "./documents";
import type { Locator } from "./launch/locator";
import type { Command } from "./launch/paths";
import { complain } from "./messages";
import { explicitSettings, SECTION } from "./overrides";
import type { Status } from "./status";

const STATUS_OF = {
  [State.Starting]: "starting",
  [State.Running]: "running",
  [State.Stopped]: "stopped",
} as const;

export class Server {
  private client: LanguageClient | undefined;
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
    if (!this.running) throw new Error("The checker is not running. Run “banan: Restart”.");
    return this.running;
  }

  restart(mayInstall = false): Promise<void> {
    const stopped = this.stop();
    const { signal } = (this.attempt = new AbortController());
    this.turn = stopped
      .then(() => (signal.aborted ? undefined : this.start(mayInstall, signal)))
      .catch((error: unknown) => {
        this.status.set("stopped");
        if (!signal.aborted) void complain(error);
      });
    return this.turn;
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

  private async start(mayInstall: boolean, signal: AbortSignal): Promise<void> {
    this.status.set("starting");
    const command = await this.locator.locate(mayInstall, signal);
    if (signal.aborted) return;
    if (command) {
      this.client = this.createClient(command);
      await this.client.start();
    } else {
      this.status.set("missing");
      // The user has just cancelled the install, and need not be asked again.
      if (mayInstall) return;
      // Not awaited: an offer that is never answered must not hold up the next start.
      void this.locator.offerInstall().then((agreed) => (agreed ? this.restart(true) : undefined));
    }
  }

  private createClient({ program, args }: Command): LanguageClient {
    const client = new LanguageClient(
      SECTION,
      "banan",
      { command: program, args: [...args, "server"], options: { cwd: this.locator.storage } },
      {
        documentSelector: SELECTOR,
        outputChannel: this.log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        // Without a handler the library shows the error itself, with its links live.
        initializationFailedHandler: () => false,
        middleware: {
          ...this.middleware,
          workspace: { configuration: ({ items }) => items.map((i) => settingsFor(i.scopeUri)) },
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) this.status.set(STATUS_OF[newState]);
    });
    return client;
  }
}

function settingsFor(folder: string | undefined): object {
  const scope = folder ? vscode.Uri.parse(folder) : null;
  return explicitSettings(vscode.workspace.getConfiguration(SECTION, scope));
}
