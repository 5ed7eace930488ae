/** The plugins that a run was made with, as results and checkpoints record them. */
export interface PluginSetup {
  /** In the order loaded. `hash` covers a plugin's code, and `name` holds no path. */
  readonly plugins: readonly {
    readonly name: string;
    readonly hash: string;
    /** Only a simulator has it, and not in older files. It covers the rest of its command. */
    readonly commandHash?: string;
  }[];
  /** The services that they replaced or wrapped, such as `batch-selector`. */
  readonly rebound: readonly string[];
}
