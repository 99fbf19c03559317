"use strict";exports.id=989;exports.ids=[989];exports.modules={97989:(n,e,t)=>{t.r(e);t.d(e,{run:()=>run});var i=t(26848);var o=t(84356);var s=t(74132);var r=t(87578);var c=t(25971);var a=t(73405)
;var f=t(57153);var u=t(49342);const d=30;const l=9
;const h="\nFound no earlier change to the versions to show as an example.\n"+"To see a report, commit your files, edit a version, "+"and run: semverist check --base HEAD\n";async function choose(n){
(0,u.cv)("Versions are kept in several places:");n.forEach((n,e)=>(0,u.cv)(`  ${e+1}. ${n}`));const e=(0,i.createInterface)({input:process.stdin,output:process.stderr});const t=new AbortController
;e.once("close",()=>t.abort());try{for(;;){const i=await e.question("Which should be watched? [1] ",{signal:t.signal});const o=Number(i.trim()||"1")-1;if(n[o]!==undefined)return o;(0,
u.cv)(`Give a number from 1 to ${n.length}.`)}}catch(n){if(t.signal.aborted){throw new s.eb("No choice was made, so nothing was written.")}throw n}finally{e.close()}}
function preview({commit:n,subject:e,report:t}){const i=n.slice(0,l);const o=(0,r.g$)(`For your last change to the versions (${i} ${(0,r.hD)(e)}), `+"the comment would have said:");const s=(0,c.S)(t,{
colour:(0,u.PG)(process.stdout),baseRef:`${i}^`});const a=s.trimEnd().split("\n");const f=a.slice(0,d);if(a.length>f.length){const n=`--base ${i}^ --head ${i}`
;f.push(`… The rest: semverist check ${n}`)}return`\n${o}\n\n${f.join("\n")}\n`}async function printPreview(n){try{const e=(0,o.$r)(n);await(0,u.yy)(e?preview(e):h)}catch(n){
if(!(n instanceof s.eb))throw n;(0,u.cv)("Your last change to the versions cannot be shown: "+n.message)}}async function run(n){const e=(0,a.OH)(n);const t=[]
;const i=process.stdin.isTTY&&process.stderr.isTTY;const s=await(0,o.Ts)(e,{say:n=>t.push(n),choose:i?choose:undefined});await(0,u.yy)((0,u.fk)(t));if(s)await printPreview(e);return f.d.fine}},
76695:(n,e,t)=>{t.d(e,{C:()=>painter});const i={bold:1,dim:2,red:31,green:32,yellow:33,cyan:36};function painter(n){return(e,t)=>n?`[${i[e]}m${t}[0m`:t}},10098:(n,e,t)=>{t.d(e,{M:()=>diffLinesOf})
;var i=t(70390);var o=t(86176);var s=t(26594);var r=t(47776);var c=t(79629);function signedLines(n,e){if(e===undefined)return[];const t=(0,o.aY)(e)?(0,c.Pc)(e).text:(0,i.Q2)(e)
;return t.split("\n").map(e=>`${n} ${e}`)}function rawDiffLines({before:n,after:e,diff:t}){if(t!==undefined)return t.split("\n");const i=typeof n==="string"&&typeof e==="string"
;if(i&&(n.includes("\n")||e.includes("\n"))){return(0,s.Pp)(`${n}\n`,`${e}\n`).split("\n")}return[...signedLines("-",n),...signedLines("+",e)]}function diffLinesOf(n){return rawDiffLines(n).map(r.oy)}
},17407:(n,e,t)=>{t.d(e,{$:()=>portCommand});const i=/^\w[\w./^~-]*$/;const o=/^[\w.-]+$/;const s=/[^\w .<>=^~|*+-]/g;function portCommand(n,e){const t=e!==undefined&&i.test(e)
;const r=`semverist port --base ${t?e:"BASE"}`;if(n==="newer")return r;if(o.test(n))return`${r} --to ${n}`;return`${r} --to '${n.replace(s,"")}'`}},88430:(n,e,t)=>{t.d(e,{G$:()=>versionStepText,
JM:()=>summariseProjects,gD:()=>headlineOf,rM:()=>isQuiet,wP:()=>monorepoProjects});var i=t(83917);var o=t(87578);var s=t(57256);var r=t(34553);function isQuiet(n){
const{versions:e,findings:t,loosened:i,bump:o,projects:s}=n;if(o&&o.version!==o.previousVersion)return false;if(i.length>0)return false;if(s)return s.every(isQuiet)
;const{added:c,removed:a,changed:f}=e;const u=c.length+a.length+f.length>0;return!u&&t.every(r.tt)}function monorepoProjects(n){return n.copies?undefined:n.projects}
function countChangedByInheritance({versions:n,changes:e}){const t=new Set(n.changed);for(const{versions:n,inheritedBy:i}of e){if(n.length===i.length)continue;const e=n.find((n,e)=>n!==i[e])
;if(e!==undefined)t.delete(e)}return t.size}function inheritanceRemark(n,e){if(n===0)return"";if(e===1)return" by inheritance";const t=n===e?"all":n;return`, ${t} of them by inheritance`}
function versionsSummary(n){const e=n.projects??[n];const sum=n=>e.reduce((e,t)=>e+n(t),0);if(!n.compared){const n=sum(({versions:n})=>n.all.length);return`${(0,o.LS)(n,"version")} checked`}const t={
changed:sum(({versions:n})=>n.changed.length),added:sum(({versions:n})=>n.added.length),removed:sum(({versions:n})=>n.removed.length)};const[i,...r]=(0,s.G)(t,"version")
;if(i===undefined)return"No version changed";const c=sum(countChangedByInheritance);const a=inheritanceRemark(c,t.changed);return[i+a,...r].join("; ")}function findingCounts(n){
const e=monorepoProjects(n)??[n];const t=e.flatMap(r.UJ);const s=[];for(const n of i.oC){const e=t.filter(e=>e.severity===n).length;const i=n==="notice"?"accepted finding":n;if(e>0)s.push((0,
o.LS)(e,i))}return s}function headlineOf(n){const e=versionsSummary(n);const t=findingCounts(n);if(t.length>0)return`${e}; ${t.join(", ")}`;return n.compared?e:`${e}; no findings`}
function versionStepText({previousVersion:n,version:e}){return n===e?`${e} stays`:`${n} → ${e}`}function summariseProjects(n){const e=n.filter(n=>!isQuiet(n));const t=`${e.length} of ${(0,
o.LS)(n.length,"project")}`;return{reported:e,summary:`${t} with something to report`}}},25971:(n,e,t)=>{t.d(e,{S:()=>renderText,v:()=>renderFindings});var i=t(83917);var o=t(87578);var s=t(91650)
;var r=t(76695);var c=t(93475);var a=t(10098);var f=t(24683);var u=t(34553);var d=t(30560);var l=t(82336);var h=t(65718);var p=t(47776);var g=t(13559);var m=t(17407);var $=t(29090);var v=t(88430)
;const w={findingGroups:20,rows:15,attributes:8,diffLines:12,lineWidth:400,projects:10};function limitOf(n,{all:e}){return e?Infinity:w[n]}function notShownLine(n,{rest:e}){
return`Not shown: ${n}. ${e??"Add --all to see everything."}`}function findingLines(n,e,{colour:t,baseRef:i}){const{severity:s,rule:c,message:a,findings:f}=n;const{file:d,line:l,accepted:h,id:p}=(0,
u.I_)(n);const g=(0,r.C)(t);const $=g(s==="error"?"red":"yellow",s);const v=(0,o.g$)(`${d}:${l}`);let w=`${$} ${g("bold",c)}  ${v}`;if(f.length>1)w+=` and ${f.length-1} more`
;if(e!=="")w+=g("dim",`  (${(0,o.g$)(e)})`);const y=[w,`  ${(0,o.g$)(a)}`];if(c==="missed-version"&&s!=="notice"){y.push(`  To carry it over: ${(0,m.$)("newer",i)}`)}if(h!==undefined){
y.push(g("dim",`  Accepted: ${(0,o.g$)(h)}`))}else if(p!==undefined&&f.length<=u.U2){y.push(g("dim",`  If it is intended: ${(0,u.Hu)(f)}`))}return[...y,""]}function originOf(n,{nameVersions:e}){
const t=e(n.changes);const i=e(n.changes.map(({project:n,inheritedBy:e})=>({project:n,versions:e})));let s=`in ${t}`;if(i!==""){s+=i===t?" (inherited)":` (inherited by ${i})`}
const{file:r,line:c,inBase:a}=n.samples.at(-1);s+=`, from ${(0,o.g$)(`${r}:${c}`)}`;if(a)s+=" in the base";const f=new Set(n.changes.map(n=>n.file)).size-1;if(f>0)s+=` and ${(0,o.LS)(f,"more file")}`
;return s}function styleOfDiffLine(n){if(n.startsWith("+"))return"green";return n.startsWith("-")?"red":"dim"}function diffBlock(n,e,t){const i=limitOf("lineWidth",t);const s=n.samples.flatMap(a.M)
;const r=s.slice(0,limitOf("diffLines",t)).map(n=>e(styleOfDiffLine(n),(0,o.ml)(n,i)));if(s.length>r.length){r.push(`… ${(0,o.LS)(s.length-r.length,"more line")}`)}return r.map(n=>`  │ ${n}`)}
function rowLines(n,e,t){const i=(0,r.C)(t.colour);const{text:a,isComplete:f}=(0,c._)(n,p.u7,e.areCopies);const u=(0,o.c3)(n.attributes,limitOf("attributes",t));const d=(0,
s.Xv)(n.changes.map(n=>n.impact));const h=i((0,l.oP)(n)?"red":"dim",`[${d}]`);const g=[`${i("cyan",(0,o.g$)(u))}: ${(0,o.g$)(a)}  ${h}`];if(n.verdict!==undefined)g.push(`  ${(0,o.g$)(n.verdict)}`)
;g.push(i("dim",(0,o.g$)(`  ${originOf(n,e)}`)));return f?g:[...g,...diffBlock(n,i,t)]}function openingLines(n,e){const{impact:t,bump:i}=n;const o=[...e.newVersions]
;if(t!=="none")o.push(`Impact: ${t}`);const s=(0,h.lM)(n,"removed");if(s.length>0){o.push(`Removed: ${e.nameVersions(s)}`)}if(i)o.push(`Version ${(0,v.G$)(i)}: ${i.reason}`);return[...o,...e.notes]}
function leftOutOf({findingGroups:n,rows:e}){const t=[];const i=n.length-w.findingGroups;if(i>0)t.push((0,o.LS)(i,"more finding"));const s=e.length-w.rows;if(s>0)t.push((0,o.LS)(s,"more change"))
;const r=n.some(({findings:n})=>n.length>u.U2);if(r)t.push("each finding with its id");return t}function closingLines(n,e){const{ownNameNote:t,preexisting:i,fitsEarlier:s}=n;const r=[]
;if(t!==undefined)r.push(t);if(i.length>0&&!e.all){r.push(`${(0,u.Pz)(i)}.`)}if(s!==undefined){r.push(`This edit also fits earlier versions, such as ${s}: `+(0,m.$)("all",e.baseRef))}
const c=e.all?[]:leftOutOf(n);if(c.length>0)r.push(notShownLine((0,o.c3)(c),e));return r}function sectionLines(n,e){const t=(0,r.C)(e.colour);const i=(0,f.o)(n);const s=e.all?n.findings.map(n=>(0,
u.F8)([n])):i.findingGroups.slice(0,w.findingGroups);const c=e.all?i.rows.flatMap(d.d):i.rows.slice(0,w.rows);const a=s.flatMap(n=>findingLines(n,i.nameVersions(n.findings),e))
;const l=c.flatMap(n=>rowLines(n,i,e));if(l.length>0)l.push("");const h=openingLines(n,i).map(o.g$);const p=closingLines(i,e).map(n=>t("dim",(0,o.g$)(n)));return[...h,"",...a,...l,...p]}
function projectSection(n,e){const t=(0,r.C)(e.colour);const i=t("cyan",(0,o.g$)(`== ${n.project}`));const s=`${i}: ${t("bold",(0,v.gD)(n))}`;return[s,...sectionLines(n,e)].join("\n").trimEnd()}
function monorepoLines(n,e,t){const{reported:s,summary:r}=(0,v.JM)(e);const c=s.toSorted((n,e)=>(0,i.pq)(e.findings,"error")-(0,i.pq)(n.findings,"error"));const a=c.slice(0,limitOf("projects",t))
;const f=(0,g.h)({...n,loosened:[]});const u=[r,...f.map(o.g$)];for(const n of a)u.push("",projectSection(n,t));if(s.length>a.length){const n=(0,o.LS)(s.length-a.length,"more project")
;u.push("",notShownLine(n,t))}return u}function renderText(n,e){const t=(0,r.C)(e.colour);const i=t("bold",(0,v.gD)(n));const o=(0,v.wP)(n);const s=o?monorepoLines(n,o,e):sectionLines(n,e)
;return`${[i,...s].join("\n").trimEnd()}\n`}function renderFindings(n,e,t){const i=(0,$.c)(e);const o=n.flatMap(n=>findingLines((0,u.F8)([n]),i(n.versions),{colour:t}))
;return o.map(n=>`${n}\n`).join("")}}};