/**
 * A chain of calls that reads a version, changes it and writes it to JSON
 * files. A file that is missing or has no version is skipped with a warning.
 */
export interface Versiony {
    /**
     * Sets the major number, or without a value adds 1 to it. The other numbers
     * stay, so 4.5.6 becomes 5.5.6.
     */
    major(value?: number): Versiony;
    /** Sets the minor number, or adds 1 to it. The patch number stays. */
    minor(value?: number): Versiony;
    /** Sets the patch number, or adds 1 to it. */
    patch(value?: number): Versiony;
    /** Takes semver's major step: 4.5.6 becomes 5.0.0. */
    newMajor(): Versiony;
    /** Takes semver's minor step: 4.5.6 becomes 4.6.0. */
    newMinor(): Versiony;
    /** Makes a minor number above `most` carry into the major number. */
    maxMinor(most: number): Versiony;
    /** Makes a patch number above `most` carry into the minor number. */
    maxPatch(most: number): Versiony;
    /**
     * Starts from the version in a JSON file, by default package.json. Numbers
     * that were set before are forgotten, but a step of adding 1 still holds.
     */
    from(file?: string): Versiony;
    /** Starts from `'1.2.3'` or `[1, 2, 3]`, and forgets all earlier steps. */
    version(version: string | readonly (number | string)[]): Versiony;
    /** Writes the version to a JSON file now, by default the file of `from`. */
    to(file?: string): Versiony;
    /** The same as `from(file).to()`. */
    with(file?: string): Versiony;
    /**
     * Reformats the files that are written with this indentation, or this many
     * spaces. Without it, their formatting stays.
     */
    indent(indent: string | number): Versiony;
    /** Whether the files that are written end with a line end. */
    eofNewline(wanted: boolean): Versiony;
    /** The version so far, such as `'1.2.3'`. */
    get(): string;
    /** The version so far, such as `[1, 2, 3]`. */
    getVersion(): number[];
    /**
     * Prints and returns the version and the files that were written. The next
     * call starts a new chain.
     */
    end(): {
        version: string;
        files: string[];
    };
}
/**
 * Stands in for the `auto-versiony` package. There is one chain for the whole
 * process, so finish each use with `end`.
 *
 * @example
 * // Raises the patch number in package.json.
 * versiony.patch().with('package.json').end();
 *
 * @example
 * versiony.version('4.0.99').maxPatch(99).patch().end().version; // → '4.1.0'
 */
export declare const versiony: Versiony;
