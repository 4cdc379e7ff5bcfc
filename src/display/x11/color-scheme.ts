// Whether the desktop is set to dark. Each desktop says so in its own way.
import { execFileSync } from 'node:child_process';
import { type FSWatcher, readFileSync, watch } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { environment } from '../../host/process.js';
import type { Server } from './server.js';
import { ATTRIBUTE, EVENT, LISTEN, type Packet, REQUEST } from './wire/protocol.js';

const PATIENCE = 1000;
const SETTINGS = '_XSETTINGS_SETTINGS';
const THEME_SETTING = 'Net/ThemeName';
/** A desktop writes its settings several times for one change. */
const SETTLING_TIME = 100;

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function settingsFolder(): string {
  return environment('XDG_CONFIG_HOME') ?? join(homedir(), '.config');
}

/** The name is padded to whole words, and followed by a serial number, a length and the text. */
function themeIn(settings: Buffer): string {
  const name = settings.indexOf(THEME_SETTING);
  const at = name + ((THEME_SETTING.length + 3) & ~3) + 4;
  if (name < 0 || at + 4 > settings.length) return '';
  return settings.toString(
    'latin1',
    at + 4,
    at + 4 + (settings[0] ? settings.readUInt32BE(at) : settings.readUInt32LE(at)),
  );
}

function isKdeDark(): boolean {
  const text = attempt(() => readFileSync(join(settingsFolder(), 'kdeglobals'), 'utf8')) ?? '';
  const levels = /^\[Colors:Window\][^[]*?^BackgroundNormal=(\d+),(\d+),(\d+)/m.exec(text)?.slice(1);
  return levels !== undefined && levels.reduce((sum, level) => sum + Number(level), 0) < 3 * 128;
}

function isGnomeDark(): boolean {
  const args = ['get', 'org.gnome.desktop.interface', 'color-scheme'];
  const output = attempt(() => execFileSync('gsettings', args, { timeout: PATIENCE, stdio: 'pipe' }));
  return String(output).includes('prefer-dark');
}

export class ColorScheme {
  isDark: boolean;
  /** The window that holds the XSETTINGS, which GNOME, Xfce, MATE and Cinnamon publish. */
  readonly #holder: number;
  /** It is not set over ssh, where this machine's files say nothing of the desktop. */
  readonly #desktop = environment('XDG_CURRENT_DESKTOP');
  readonly #watcher?: FSWatcher;
  #timer?: NodeJS.Timeout;

  constructor(
    private readonly server: Server,
    screen: number,
  ) {
    const { connection, properties } = server;
    this.#holder = connection
      .ask(REQUEST.GetSelectionOwner, [properties.atom(`_XSETTINGS_S${screen}`)])
      .word(8);
    if (this.#holder)
      connection.send(REQUEST.ChangeWindowAttributes, [this.#holder, ATTRIBUTE.eventMask, LISTEN.property]);
    const [folder, file] = this.#isKde
      ? [settingsFolder(), 'kdeglobals']
      : [join(settingsFolder(), 'dconf'), 'user'];
    const changed = (_: string, name: string | null): void => {
      if (name !== file) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#refresh(), SETTLING_TIME).unref();
    };
    if (this.#desktop)
      this.#watcher = attempt(() =>
        watch(folder, changed)
          .on('error', () => undefined)
          .unref(),
      );
    this.isDark = this.#look();
  }

  get #isKde(): boolean {
    return this.#desktop?.includes('KDE') ?? false;
  }

  #look(): boolean {
    const chosen = environment('GTK_THEME');
    if (chosen) return /dark/i.test(chosen);
    if (this.#isKde) return isKdeDark();
    const theme = this.#holder ? themeIn(this.server.properties.request(this.#holder, SETTINGS)().data) : '';
    return /dark/i.test(theme) || (this.#desktop !== undefined && isGnomeDark());
  }

  #refresh(): void {
    const wasDark = this.isDark;
    this.isDark = this.#look();
    if (this.isDark !== wasDark) this.server.report({ type: 'colorScheme' });
  }

  handle(event: Packet): void {
    if (event.type === EVENT.PropertyNotify && event.window === this.#holder) this.#refresh();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#watcher?.close();
  }
}
