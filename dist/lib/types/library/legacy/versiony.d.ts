export interface Versiony {
    /**
     * With a number, sets that part. Without one, adds one to that part alone.
     */
    major(value?: number): Versiony;
    minor(value?: number): Versiony;
    patch(value?: number): Versiony;
    newMajor(): Versiony;
    newMinor(): Versiony;
    maxMinor(most: number): Versiony;
    maxPatch(most: number): Versiony;
    from(file?: string): Versiony;
    version(version: string | readonly (number | string)[]): Versiony;
    to(file?: string): Versiony;
    with(file?: string): Versiony;
    indent(indent: string | number): Versiony;
    eofNewline(wanted: boolean): Versiony;
    get(): string;
    getVersion(): number[];
    end(): {
        version: string;
        files: string[];
    };
}
/** In place of the `auto-versiony` package. */
export declare const versiony: Versiony;
