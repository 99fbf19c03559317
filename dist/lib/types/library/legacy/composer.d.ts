export interface Composer {
    /** Composes, and with a `directory` composer also writes the files. */
    assembleManifest(): void;
    /** Nested by level: `{1: {0: {0: {violin}}}}`. */
    getComposition(): Record<string, unknown>;
}
/** In place of the `semverist` package's `composer`. */
export declare function composer(source: object | string | null | undefined, configs: object, namespace?: string): Promise<Composer>;
