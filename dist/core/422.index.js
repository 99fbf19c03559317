"use strict";exports.id=422;exports.ids=[422];exports.modules={22422:(e,t,o)=>{o.r(t);o.d(t,{run:()=>run});var n=o(84356);var s=o(74132);var r=o(87578);var i=o(2107);var c=o(73405);var a=o(57153)
;var f=o(44522);var d=o(49342);function sizeInWords({files:e,bytes:t}){return`${(0,r.LS)(e,"file")}, ${(0,r.LS)(t,"byte")}`}function summaryLines(e,t){const{versions:o,before:n,tree:s,exact:i}=e
;const c=Math.round(100*s.bytes/n.bytes);const a=n.bytes>0?` (${c}%)`:"";const f=i.toLocaleString("en");return[`Imported ${(0,r.LS)(o.length,"version")} into ${(0,
r.hD)(t)}. `+"Each composes back to its copy.",`Before: ${sizeInWords(n)}`,`After:  ${sizeInWords(s)}${a}, not counting semverist.yml`,`Byte for byte: ${f} of ${(0,r.LS)(n.files,"file")}`]}
function watchedCopies(e){const t=(0,c.OH)(e);const o=(0,c._i)(t);const n=(0,i.Z9)(o,t.options);if(n.copies===undefined)return undefined;return(0,i.gi)(o,t.options,n).composition}
async function run(e,t){const o=e.tags!==undefined;const r=o||t!==undefined;if(r&&e.copies){throw new s.eb("Name the copies once: as a folder, with `--copies`, or with `--tags`.")}
const i=r?undefined:watchedCopies(e);const c=!r&&!i;const p=e.path!==undefined&&!o;if(c||p){
throw new s.eb("Name the folder of the copies or their pattern (`--copies`), "+"or take them from tags with `--tags 'v*' --path FOLDER`.")}const u=(0,d.Rh)(o=>(0,n.ts)({...e,copies:t??".",watched:i,
progress:o}));for(const e of u.skipped)(0,d.cv)(`Skipped: ${e}`);for(const e of u.warnings)(0,d.cv)(`warning: ${e}`);await(0,f.RS)(e.format,u,()=>(0,d.fk)(summaryLines(u,e.out)));return a.d.fine}}};