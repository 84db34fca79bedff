// Starts `oaap lsp`, and starts it again when its settings change.
import { commands, type ExtensionContext, window, workspace } from 'vscode'
import { type Executable, LanguageClient } from 'vscode-languageclient/node'
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

// Other extensions give TriG and JSON-LD languages of their own. The server ignores JSON that is no policy.
const documentSelector = ['turtle', 'trig', 'json', 'jsonld'].map((language) => ({ language }))

let client: LanguageClient | undefined
let turn = Promise.resolve()

export function activate(context: ExtensionContext): void {
  const outputChannel = window.createOutputChannel('oaap')

  async function start(): Promise<void> {
    await stop()
    const server = executable()
    try {
      await tryOut(server)
    } catch (error) {
      void complain(server, error)
      return
    }
    client = new LanguageClient('oaap', server, { documentSelector, outputChannel })
    await client.start()
  }

  function restart(): void {
    turn = turn.then(start).catch((error: unknown) => {
      outputChannel.appendLine(String(error))
    })
  }

  context.subscriptions.push(
    outputChannel,
    commands.registerCommand('oaap.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('oaap')) restart()
    }),
  )
  restart()
}

export function deactivate(): Promise<void> {
  return turn.then(stop)
}

async function stop(): Promise<void> {
  const running = client
  client = undefined
  if (running?.isRunning()) await running.dispose()
}

function executable(): Executable {
  const settings = workspace.getConfiguration('oaap')
  const contexts = Object.entries(settings.get<Record<string, string>>('contexts', {}))
  const args = [
    'lsp',
    ...settings.get<string[]>('background', []).map((file) => `--with=${file}`),
    ...contexts.map(([url, file]) => `--context=${url}=${file}`),
    ...(settings.get('strict') ? ['--strict'] : []),
  ]
  // Windows looks for a program in the working directory first, so an untrusted folder is never that.
  const cwd = (workspace.isTrusted && workspace.workspaceFolders?.[0]?.uri.fsPath) || process.cwd()
  return { command: settings.get<string>('path') || 'oaap', args, options: { cwd } }
}

/** Runs the server with no input. If it cannot start, its own words say why, where the client would only retry. */
async function tryOut({ command, args, options }: Executable): Promise<void> {
  const run = promisify(execFile)(command, args, { cwd: options?.cwd, timeout: 60_000 })
  run.child.stdin?.end()
  await run
}

async function complain({ command }: Executable, error: unknown): Promise<void> {
  const { code, stderr } = error as { code?: unknown; stderr?: string }
  const said = stderr?.trim().split('\n').at(-1) || String(error)
  const cause = code === 'ENOENT' ? `${command} was not found. Install oaap-rules, or set oaap.path.` : said
  if (await window.showErrorMessage(`The language server did not start: ${cause}`, 'Open settings')) {
    await commands.executeCommand('workbench.action.openSettings', '@ext:oaap-rules.oaap')
  }
}
