export const id = 139;
export const ids = [139];
export const modules = {

/***/ 1139:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/src/base/errors.js
var errors = __webpack_require__(2396);
// EXTERNAL MODULE: ./build/src/base/words.js
var words = __webpack_require__(6786);
// EXTERNAL MODULE: ./build/src/compose/composition.js
var compose_composition = __webpack_require__(6604);
// EXTERNAL MODULE: ./build/src/value/print.js
var value_print = __webpack_require__(2600);
;// CONCATENATED MODULE: ./build/src/output/composition-json.js


/** The composition as JSON, a version at a time. An attribute is printed again only when its layers change. */
function* compositionJson(composition, positions) {
    let printed = new Map();
    for (const [index, at] of positions.entries()) {
        const print = (cell) => printed.get(cell) ?? `\n    ${JSON.stringify(cell.name)}: ${(0,value_print/* printJson */.Q)((0,compose_composition/* valueOf */.RP)(cell), '  ', '    ')}`;
        printed = new Map((0,compose_composition/* cellsAt */.Zd)(composition, at).map((cell) => [cell, print(cell)]));
        const attributes = printed.size > 0 ? `{${[...printed.values()].join(',')}\n  }` : '{}';
        yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(composition.names[at])}: ${attributes}`;
    }
    yield positions.length > 0 ? '\n}\n' : '{}\n';
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/src/source/tree.js
var tree = __webpack_require__(4799);
// EXTERNAL MODULE: ./build/src/value/decode.js
var decode = __webpack_require__(4649);
// EXTERNAL MODULE: ./build/src/value/equal.js
var equal = __webpack_require__(5867);
// EXTERNAL MODULE: ./build/src/value/parse.js + 2 modules
var parse = __webpack_require__(7113);
;// CONCATENATED MODULE: ./build/src/output/file-bytes.js





/** The layer whose file says exactly the value, in the format that is to be written. */
function soleLayer({ stack, own }, value) {
    for (let link = stack; link.layer && link.under; link = link.under) {
        const { content } = link.layer;
        if (!content.bytes || content.format !== own.layer.content.format)
            continue;
        if (content.value === value)
            return link.layer;
        if ((0,equal/* equal */.L)(content.value, value) && (0,value_print/* printJson */.Q)(content.value, '') === (0,value_print/* printJson */.Q)(value, ''))
            return link.layer;
    }
    return undefined;
}
function strictJson(bytes) {
    const { text } = (0,decode/* decode */.D4)(bytes);
    try {
        JSON.parse(text);
        return text;
    }
    catch {
        return undefined;
    }
}
/** The content of an attribute's file. */
function fileBytes(cell) {
    if ((0,compose_composition/* isText */.KH)(cell))
        return cell.stack.layer?.content.bytes ?? Buffer.alloc(0);
    const { output, content } = cell.own.layer;
    const value = (0,compose_composition/* valueOf */.RP)(cell);
    const bytes = soleLayer(cell, value)?.content.bytes;
    if (bytes && (0,parse/* endingOf */.z6)(output) !== '.json')
        return bytes;
    if (content.format === 'json')
        return Buffer.from((bytes && strictJson(bytes)) ?? `${(0,value_print/* printJson */.Q)(value)}\n`);
    return Buffer.from((0,value_print/* printYaml */.d)(cell.stack.layer?.content.documents ? value : [value]));
}

// EXTERNAL MODULE: ./build/src/source/paths.js
var paths = __webpack_require__(6931);
// EXTERNAL MODULE: ./build/src/version/level.js
var level = __webpack_require__(2168);
;// CONCATENATED MODULE: ./build/src/output/layout.js




/** The folders of a version in the nested spelling: `2`, `0`, `0-rc`, `1`. */
function nestedSteps({ numbers, prerelease, build }) {
    const steps = numbers.map(String);
    const numbered = prerelease.length === 2 && /^\d+$/.test(prerelease[1] ?? '');
    if (prerelease.length > 0)
        steps[2] += `-${numbered ? prerelease[0] : prerelease.join('.')}`;
    if (numbered)
        steps.push(prerelease[1] ?? '');
    if (build)
        steps[steps.length - 1] += `+${build}`;
    return steps;
}
/** Whether a relative path stays under its folder and out of .git, on every system. */
function isSafePath(path) {
    const unsafe = (step) => /^[. ]*$|[\\\0]/.test(step) || (0,paths/* isGitFolder */.Z$)(step);
    return !(0,paths/* isAbsolutePath */.Z1)(path) && !path.split('/').some(unsafe);
}
function fill(template, version) {
    const [major, minor, patch] = version.numbers;
    const parts = { version: (0,level/* nameOf */.Vb)(version), major, minor, patch, prerelease: version.prerelease.join('.') };
    return template.replace(/\/$/, '').replace(/\{([^{}]*)\}/g, (written, part) => {
        if (Object.hasOwn(parts, part))
            return String(parts[part]);
        const known = Object.keys(parts).map((each) => `\`{${each}}\``);
        throw new errors/* UsageError */.eb(`The layout has the unknown part ${(0,words/* quote */.hD)(written)}. Use ${known.join(', ')}.`);
    });
}
/** Each version's folder under `flat`, `nested` or a template. */
function foldersOf(versions, layout = 'flat') {
    if (layout === 'flat')
        return versions.map(level/* nameOf */.Vb);
    if (layout === 'nested')
        return versions.map((version) => nestedSteps(version).join('/'));
    if (!layout.includes('{')) {
        throw new errors/* UsageError */.eb(`The layout ${(0,words/* quote */.hD)(layout)} is unknown. Use \`flat\`, \`nested\`, or a template like \`v{version}\`.`);
    }
    const taken = new Map();
    return versions.map((version) => {
        const folder = fill(layout, version);
        if (!isSafePath(folder)) {
            throw new errors/* UsageError */.eb(`The layout gives ${(0,words/* quote */.hD)(folder)}, which is no folder inside the output. Use a plain relative path.`);
        }
        const other = taken.get(folder);
        if (other) {
            const both = `${(0,words/* quote */.hD)((0,level/* nameOf */.Vb)(other))} and ${(0,words/* quote */.hD)((0,level/* nameOf */.Vb)(version))}`;
            throw new errors/* UsageError */.eb(`The layout puts both ${both} in ${(0,words/* quote */.hD)(folder)}. Use \`{version}\`, or compose fewer versions.`);
        }
        taken.set(folder, version);
        return folder;
    });
}

;// CONCATENATED MODULE: ./build/src/output/manifest.js




/** Lists what we wrote into a folder, so that the next run can tell it from somebody's work. */
const MANIFEST = '.semverist-output';
function writeManifest(folder, written) {
    const numbers = new Map();
    const manifest = { folders: {}, lists: [] };
    for (const [name, files] of written) {
        const key = files.join('\0');
        if (!numbers.has(key))
            numbers.set(key, manifest.lists.push(files) - 1);
        manifest.folders[name] = numbers.get(key);
    }
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, MANIFEST), `${JSON.stringify(manifest)}\n`);
}
function writtenFiles(folder) {
    try {
        if (!(0,external_node_fs_.lstatSync)((0,external_node_path_.join)(folder, MANIFEST)).isFile())
            return new Set();
        const { folders, lists } = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, MANIFEST), 'utf8'));
        const files = Object.entries(folders).flatMap(([name, at]) => lists[at]?.map((file) => `${name}/${file}`) ?? []);
        return new Set([MANIFEST, ...files.map((file) => file.normalize())]);
    }
    catch {
        return new Set();
    }
}
function foreignFile(root, prefix, ours) {
    for (const entry of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, prefix), { withFileTypes: true })) {
        const path = prefix + entry.name;
        const isOurs = entry.name === '.DS_Store' || (entry.isFile() && ours.has(path.normalize()));
        const found = entry.isDirectory() ? foreignFile(root, `${path}/`, ours) : isOurs ? undefined : path;
        if (found !== undefined)
            return found;
    }
    return undefined;
}
function refuseForeign(folder) {
    if (!(0,external_node_fs_.existsSync)(folder))
        return;
    if (!(0,external_node_fs_.lstatSync)(folder).isDirectory())
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(folder)} is a file. Name a folder for the output.`);
    const foreign = foreignFile(folder, '', writtenFiles(folder));
    if (foreign === undefined)
        return;
    throw new errors/* UsageError */.eb(`The output replaces ${(0,words/* quote */.hD)(folder)} whole, but ${(0,words/* quote */.hD)(foreign)} in it was not written by semverist. Move that file, or name another folder.`);
}

// EXTERNAL MODULE: ./build/src/output/replace-folder.js
var replace_folder = __webpack_require__(4716);
;// CONCATENATED MODULE: ./build/src/output/write-folder.js










function refuseSource(out, source) {
    if ((0,replace_folder/* holds */.v9)(out, source))
        throw new errors/* UsageError */.eb(`The output ${(0,words/* quote */.hD)(out)} holds the source. Name another folder.`);
    if ((0,replace_folder/* holds */.v9)(source, out))
        throw new errors/* UsageError */.eb(`The output ${(0,words/* quote */.hD)(out)} lies in the source. Name a folder outside it.`);
}
function writeCell(cell, targets, made) {
    const { layer } = cell.own;
    if (!isSafePath(layer.output)) {
        throw new errors/* UsageError */.eb(`${(0,words/* quote */.hD)(cell.name)} cannot be a file inside a version's folder. Rename it.`, (0,tree/* placeIn */.V)(layer));
    }
    const bytes = fileBytes(cell);
    for (const target of targets) {
        const path = (0,external_node_path_.join)(target, layer.output);
        try {
            if (made.size < made.add((0,external_node_path_.dirname)(path)).size)
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, bytes, { flag: 'wx' });
        }
        catch (error) {
            if (!['EEXIST', 'ENOTDIR', 'EISDIR'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
                throw error;
            throw new errors/* UsageError */.eb(`Another attribute is written at the path of ${(0,words/* quote */.hD)(layer.output)}. Rename one.`, (0,tree/* placeIn */.V)(layer));
        }
    }
}
/** Writes a folder for each version. It goes cell by cell, so only one file's bytes are in memory at a time. */
function writeFolder({ composition }, options) {
    const { versions, tree } = composition;
    const positions = options.positions ?? versions.map((_, at) => at);
    const names = foldersOf(positions.map((at) => versions[at]), options.layout);
    const out = (0,replace_folder/* realPath */.Ye)(options.out);
    if (options.root !== undefined)
        refuseSource(out, (0,replace_folder/* realPath */.Ye)((0,external_node_path_.join)(options.root, tree.source)));
    refuseForeign(out);
    function* listings() {
        for (const [index, at] of positions.entries()) {
            yield [names[index], (0,compose_composition/* cellsAt */.Zd)(composition, at).map(({ own }) => own.layer.output)];
        }
    }
    return (0,replace_folder/* replaceFolder */.xn)(out, (staged) => {
        const folders = [];
        positions.forEach((at, index) => {
            (0,external_node_fs_.mkdirSync)((folders[at] = (0,external_node_path_.join)(staged, names[index])), { recursive: true });
        });
        const made = new Set();
        let files = 0;
        for (const cell of (0,compose_composition/* presentCells */.vj)(composition)) {
            const targets = folders.slice(cell.from, cell.to).filter((folder) => folder !== undefined);
            if (targets.length > 0)
                writeCell(cell, targets, made);
            files += targets.length;
        }
        writeManifest(staged, listings());
        return { files };
    });
}

// EXTERNAL MODULE: ./build/src/cli/terminal.js
var terminal = __webpack_require__(9342);
// EXTERNAL MODULE: ./build/src/cli/tree.js + 47 modules
var cli_tree = __webpack_require__(8526);
;// CONCATENATED MODULE: ./build/src/cli/commands/compose.js







async function run(flags) {
    const { at, out, layout } = flags;
    if (layout !== undefined && out === undefined)
        throw new errors/* UsageError */.eb('`--layout` arranges files, so it needs `--out`.');
    const { composition, root } = (0,cli_tree/* soundProject */.Fc)(flags);
    const positions = at === undefined ? composition.names.map((_, index) => index) : (0,cli_tree/* positionsOf */.q$)(composition, at);
    if (out === undefined) {
        await (0,terminal/* print */.yy)(compositionJson(composition, positions));
    }
    else {
        const { files } = writeFolder({ composition }, { root, out: (0,external_node_path_.resolve)(out), layout, positions });
        (0,terminal/* say */.cv)(`Wrote ${(0,words/* plural */.LS)(files, 'file')} of ${(0,words/* plural */.LS)(positions.length, 'version')} to ${out}`);
    }
    return 0;
}


/***/ })

};
