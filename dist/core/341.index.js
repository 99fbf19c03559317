"use strict";exports.id=341;exports.ids=[341,189];exports.modules={57153:(e,t,n)=>{n.d(t,{c:()=>r,d:()=>o});const o={fine:0,failed:1,wrongUse:2}
;const r=`\nExit codes:\n  0  fine\n  1  findings at or above --fail-on, or the thing asked for does not exist\n  2  wrong use, configuration or environment`},70128:(e,t,n)=>{n.d(t,{M:()=>NotFound})
;class NotFound extends Error{}},1341:(e,t,n)=>{n.d(t,{run:()=>run});var o=n(48179);var r=n(74132);var s=n(45372);const a={
bump:()=>Promise.all([n.e(648),n.e(506),n.e(96),n.e(683),n.e(522),n.e(680),n.e(131)]).then(n.bind(n,35131)),check:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(623)]).then(n.bind(n,79623)),
comment:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(197)]).then(n.bind(n,10197)),compat:()=>n.e(301).then(n.bind(n,78301)),
compose:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(630)]).then(n.bind(n,630)),diff:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(396)]).then(n.bind(n,16396)),
explain:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(206),n.e(404)]).then(n.bind(n,26404)),import:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(356),n.e(422)]).then(n.bind(n,22422)),
init:()=>Promise.all([n.e(96),n.e(683),n.e(356),n.e(989)]).then(n.bind(n,97989)),inspect:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(206),n.e(243)]).then(n.bind(n,15243)),
lookup:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(9)]).then(n.bind(n,69009)),new:()=>Promise.all([n.e(96),n.e(356),n.e(777)]).then(n.bind(n,88777)),
port:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(892)]).then(n.bind(n,25892)),report:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(66)]).then(n.bind(n,79066)),
tidy:()=>Promise.all([n.e(96),n.e(683),n.e(522),n.e(356),n.e(335)]).then(n.bind(n,67335))};function loadCommand(e){return a[e]()}var i=n(57153);var c=n(70128);var m=n(49342);var p=n(26105)
;var l=n(34189);const d=/^\{\s*path:\s*(["']?)(?<path>.+?)\1\s*,\s*version:\s*(["']?)(?<version>.+?)\3\s*\}$/;function readCopiesEntry(e){const t=e.trim().replace(/^- +/,"")
;const{path:n,version:o}=d.exec(t)?.groups??{};return n&&o?{path:n,version:o}:t}var h=n(83917)
;const copiesOption=()=>new o.c$("--copies <pattern>","where full copies lie, such as 'docs/{version}/'; can be repeated").argParser((e,t=[])=>[...t,readCopiesEntry(e)])
;const seriesOption=()=>new o.c$("--series <name>","of copies that have several series, the one to take")
;const treeOptions=()=>[new o.c$("--source <path>","the folder or file that holds the tree (default: versions)"),copiesOption(),new o.c$("--config <file>","the configuration file "+"(default: semverist.yml, .yaml, .json or package.json)"),new o.c$("--namespace <name>","the namespace, in a configuration written for the semverist package")]
;const baseOption=()=>new o.c$("--base <ref>","compare with the merge base of this commit, branch or tag");const headOption=()=>new o.c$("--head <ref>","read this commit instead of the working tree")
;const formatOption=(...e)=>new o.c$("--format <format>","how to print the result").choices(["text","json","markdown",...e]).default("text")
;const failOnOption=()=>new o.c$("--fail-on <severity>","the findings that make the exit code 1").choices(h.d$).default("error");const plainFormatOption=()=>formatOption().choices(["text","json"])
;const allOption=()=>new o.c$("--all","as text, print every finding and change");const u=[{name:"compose",summary:"print every version with all its attributes, or write them as files",
options:[new o.c$("--at <version|range>","only these versions"),new o.c$("--out <dir>","replace this folder with the composition"),new o.c$("--layout <layout>","with --out: flat, nested, or a template like v{version} "+"(default: flat)"),seriesOption(),...treeOptions()],
examples:["compose --at 1.2.0","compose --at '>=2' --out build/api --layout 'v{version}'"]},{name:"check",summary:"report broken inheritance and, with --base, the versions that changed",
options:[baseOption(),headOption(),failOnOption(),allOption(),formatOption("sarif"),...treeOptions()],examples:["check","check --base origin/main --fail-on warning"]},{name:"diff",
summary:"show what changed between two commits, or between two versions",
options:[baseOption(),headOption(),new o.c$("--from <version>","the earlier version").conflicts("base"),new o.c$("--to <version>","the later version").conflicts("base"),allOption(),formatOption(),seriesOption(),...treeOptions()],
examples:["diff --base HEAD","diff --from 1.0.0 --to 1.2.0 --format json"]},{name:"port",summary:"make this change's edits of full copies in other versions too",
options:[new o.c$("--base <ref>","the change is all since the merge base with this commit, "+"branch or tag").makeOptionMandatory(),new o.c$("--to <versions>","newer, older, all, or a range").default("newer"),new o.c$("--dry-run","show the plan and write nothing"),plainFormatOption(),...treeOptions()],
examples:["port --base origin/main","port --base HEAD --to '>=2.18' --dry-run"]},{name:"bump",summary:"raise the version in package.json and any other file",
arguments:[new o.ef("<kind>",`${l.Zu.join(", ")}, or a version`)],
options:[new o.c$("--from <file>","the file to read the version from "+"(default: package.json or another manifest)"),new o.c$("--file <file[#pointer]>","write this file or glob, and not the one of --from; can be repeated").argParser((e,t=[])=>[...t,e]),new o.c$("--base <ref>","count from this commit's version "+"(default for auto and commits: the last release)"),new o.c$("--preid <id>","the name of a prerelease, such as beta"),new o.c$("--tag-prefix <prefix>","what stands before the version in a release's tag (default: v)"),new o.c$("--learn","also bump the places that followed the last release"),new o.c$("--dry-run","show the plan and write nothing"),plainFormatOption(),...treeOptions()],
examples:["bump auto --base origin/main --dry-run","bump 2.0.0 --file 'charts/*/Chart.yaml#/appVersion'"]},{name:"inspect",
summary:"show where an attribute, default or group occurs, "+"or draw the whole tree as a table",arguments:[new o.ef("[attribute]","an attribute, default or group")],
options:[new o.c$("--range <version|range>","only these versions"),plainFormatOption(),seriesOption(),...treeOptions()],examples:["inspect","inspect labels --range 1.x"]},{name:"explain",
summary:"show the file and line that set each line of a composed value",arguments:[new o.ef("<attribute>","the attribute's name"),new o.ef("<version>","a version of the tree")],
options:[plainFormatOption(),seriesOption(),...treeOptions()],examples:["explain labels 1.2.0"]},{name:"lookup",summary:"print the nearest version at or before any version, "+"or an attribute of it",
arguments:[new o.ef("<version>","any version"),new o.ef("[attribute]","print this value")],options:[plainFormatOption(),seriesOption(),...treeOptions()],examples:["lookup 1.7.3","lookup 1.7.3 labels"]
},{name:"comment",summary:"check, and keep the pull request's comment up to date; "+"reads GITHUB_TOKEN and GITHUB_API_URL",
options:[new o.c$("--repo <owner/name>","the repository on GitHub").makeOptionMandatory(),new o.c$("--pr <number>","the pull request").makeOptionMandatory(),baseOption().makeOptionMandatory(),headOption(),new o.c$("--comment <when>","whether a quiet pull request gets one").choices(["changes","always"]).default("changes"),new o.c$("--comment-key <key>","keeps two uses' comments apart (default: the source's path)"),failOnOption(),allOption(),formatOption(),...treeOptions()],
examples:["comment --repo org/api --pr 12 --base origin/main"]},{name:"compat",summary:"judge the change between two schemas or API descriptions; "+"exits with 1 when it breaks",
arguments:[new o.ef("<before>","the earlier file"),new o.ef("<after>","the later file")],
options:[new o.c$("--strict","for JSON Schema: count a new optional property as breaking"),new o.c$("--direction <direction>","who must not be broken (default: backward)").choices(p.X),new o.c$("--config <file>","the configuration file whose `verdicts` and `direction` count"),formatOption()],
examples:["compat old/openapi.yaml openapi.yaml","compat old/event.json event.json --direction forward"]},{name:"init",summary:"find a tree or full copies, and write a configuration and a workflow",
options:[new o.c$("--source <path>","where the versions are, when they are not found"),copiesOption()],examples:["init","init --copies 'docs/{version}/'"]},{name:"import",
summary:"turn one full copy per version into a tree that composes back to them",arguments:[new o.ef("[copies]","the folder that holds the copies; with --tags, the repository")],
options:[new o.c$("--out <dir>","where to write semverist.yml and versions/: a new folder, or .").makeOptionMandatory(),copiesOption(),seriesOption(),new o.c$("--whole-files","share only identical files, "+"so that every file comes back byte for byte"),new o.c$("--tags <glob>","take the copies from these git tags"),new o.c$("--path <folder>","with --tags: the folder to take from each tag"),plainFormatOption()],
examples:["import schemas --out .","import --copies 'api/v{version}.yaml' --out tree","import --tags 'v*' --path api --out history"]},{name:"tidy",
summary:"remove what is redundant and lift what siblings repeat, "+"with every version the same",options:[new o.c$("--write","apply the plan"),plainFormatOption(),...treeOptions()],
examples:["tidy","tidy --write"]},{name:"new",summary:"make a version: a level of a tree, or a copy of the nearest version",arguments:[new o.ef("<version>","the new version")],
options:[new o.c$("--from <version>","for copies: the version to copy, such as next"),seriesOption(),...treeOptions()],examples:["new 1.5.0","new 2.22 --series orders"]},{name:"report",
summary:"write one HTML page on which the tree can be explored",options:[new o.c$("--out <file>","the file to write").makeOptionMandatory(),baseOption(),headOption(),seriesOption(),...treeOptions()],
examples:["report --out versions.html --base origin/main"]}];function addCommand(e,t,n){const o=e.command(t.name).description(t.summary);for(const e of t.arguments??[])o.addArgument(e)
;for(const e of t.options)o.addOption(e);const r=t.examples.map(e=>`  semverist ${e}`);o.addHelpText("after",`\nExamples:\n${r.join("\n")}`);o.action(async()=>{const{run:e}=await loadCommand(t.name)
;const r=o.opts();const s=o.processedArgs;n(await e(r,...s))})}function createProgram(e){
const t=new o.uB("semverist").description("Keep many versions of one thing in git, "+"and see which of them an edit changes.").version(s.x).enablePositionalOptions().showHelpAfterError("Add --help to see the usage.").exitOverride().addHelpText("after",i.c)
;for(const n of u)addCommand(t,n,e);return t}function reportFailure(e){if(e instanceof o.b7){return e.exitCode===0?i.d.fine:i.d.wrongUse}const t=e instanceof r.eb||e instanceof c.M
;const n=t?"":"Unexpected failure, please report it: ";(0,m.cv)(`semverist: ${n}${(0,r.bD)(e)}`);return e instanceof c.M?i.d.failed:i.d.wrongUse}async function run(e){process.exitCode=i.d.wrongUse
;process.stdout.on("error",e=>{if((0,r.$N)(e)==="EPIPE")return;(0,m.cv)(`semverist: The output cannot be written (${(0,r.$N)(e)}).`);process.exit(i.d.wrongUse)});let t=i.d.fine;try{
const n=createProgram(e=>{t=e});await n.parseAsync(e);process.exitCode=t}catch(e){process.exitCode=reportFailure(e)}}},49342:(e,t,n)=>{n.d(t,{PG:()=>hasColour,Rh:()=>showProgress,cv:()=>say,
fk:()=>printableLines,yy:()=>print});var o=n(78474);var r=n(87578);const s=80;const a="\r[K";function hasColour(e){return e.isTTY===true&&!process.env.NO_COLOR&&process.env.TERM!=="dumb"}
function printableLines(e){return e.map(e=>`${(0,r.g$)(e)}\n`).join("")}async function print(e){const t=typeof e==="string"?[e]:e;for(const e of t){if(process.stdout.destroyed)return
;const t=process.stdout.write(e);if(!t)await(0,o.once)(process.stdout,"drain").catch(()=>undefined)}}function say(e){process.stderr.write(`${(0,r.g$)(e)}\n`)}function showStep(e){
if(!process.stderr.isTTY)return;const t=(process.stderr.columns||s)-1;process.stderr.write(a+(0,r.g$)(e).slice(0,t))}function showProgress(e){try{return e(showStep)}finally{showStep("")}}},
45372:(e,t,n)=>{n.d(t,{x:()=>o});const o="1.0.0"},34189:(e,t,n)=>{n.d(t,{FR:()=>followsImpact,Fh:()=>isFixedStep,TP:()=>checkBumpKind,Yb:()=>isExactVersion,Zu:()=>i,gI:()=>needsTree});var o=n(74132)
;var r=n(10928);var s=n(87578);const a=["major","minor","patch","premajor","preminor","prepatch","prerelease"];const i=["auto","tree","commits",...a,"release"]
;const c=/^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;const m=/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/
;function isFixedStep(e){return a.some(t=>t===e)}function isExactVersion(e){return(0,r.$4)(e)!==undefined||c.test(e)}function followsImpact(e){return e==="auto"||e==="commits"}function needsTree(e){
return e==="auto"||e==="tree"}function checkBumpKind(e,t){if(!isExactVersion(e)&&!i.includes(e)){const t=i.map(s.hD).join(", ");throw new o.eb(`${(0,
s.hD)(e)} is not a kind of bump. Use ${t}, or a version.`)}if(t!==undefined&&!m.test(t)){throw new o.eb(`${(0,s.hD)(t)} cannot name a prerelease. `+"Use letters, digits and hyphens, as in `beta`.")}}}
};