/** A composed tree, as `composer` gives it. */
export interface Composer {
    /**
     * Writes every version's files to `composer.destination`, if the
     * configuration's `composer.composerType` is `directory`. Otherwise it does
     * nothing, because the tree is composed already.
     */
    assembleManifest(): void;
    /**
     * Every version's attributes, nested by level, as in
     * `{1: {0: {0: {violin}}}}`. The caller may change the result.
     */
    getComposition(): Record<string, unknown>;
}
/**
 * Composes a tree as the `semverist` package's `composer` does. The promise is
 * rejected with a BrokenTreeError when the tree is broken.
 *
 * @param source The tree as an object, or the path of its folder. Without it,
 *   the configuration's `semverishObjectLocation` is read.
 * @param configs Settings in that package's shape, by namespace. `{}` gives the
 *   defaults.
 * @param namespace The key of `configs` to read, if it is not `default`.
 *
 * @example
 * const tree = { 1: { default: { bow: true }, violin: { strings: 4 } } };
 * const composed = await composer(tree, {});
 * composed.getComposition()[1][0][0].violin; // → { bow: true, strings: 4 }
 */
export declare function composer(source: object | string | null | undefined, configs: object, namespace?: string): Promise<Composer>;
