"use strict";exports.id=522;exports.ids=[522];exports.modules={44522:(n,e,t)=>{t.d(e,{Y_:()=>printReport,RS:()=>printResult,Mm:()=>sayFindings});var s=t(82970);var i=t(84549);var o=t(45372)
;var r=t(47776);var c=t(29090);function messageText(n,e){const{message:t,versions:s,inBase:i}=n;let o=t;if(s.length>0)o+=` In ${e(s)}.`;if(i)o+=" The line is the base's."
;return o.replace(/[[\]\\]/g,"\\$&")}function resultOf(n,e,t){const{rule:s,severity:i,file:o,line:c,versions:a,id:f,accepted:u}=n;const l={artifactLocation:{uri:(0,r.Lx)(o),uriBaseId:"%SRCROOT%"},
region:{startLine:c}};return{ruleId:s,ruleIndex:e.indexOf(s),level:i==="notice"?"note":i,message:{text:messageText(n,t)},locations:[{physicalLocation:l}],partialFingerprints:f===undefined?undefined:{
"semverist/v1":f},suppressions:u===undefined?undefined:[{kind:"external",status:"accepted",justification:u}],properties:{versions:a}}}function renderSarif({findings:n,versions:e}){
const t=[...new Set(n.map(({rule:n})=>n))];const i=(0,c.c)(e.all);const r=n.map(n=>resultOf(n,t,i));const a={name:"semverist",version:o.x,rules:t.map(n=>({id:n,shortDescription:{text:n}}))};return(0,
s.s)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:a},results:r}]})}var a=t(25971);var f=t(49342);const u={text:(n,{all:e,base:t})=>(0,a.S)(n,{colour:(0,
f.PG)(process.stdout),all:e,baseRef:t}),json:s.h,markdown:(n,{base:e})=>(0,i.G)(n,{baseRef:e}),sarif:renderSarif};function printReport(n,e){return(0,f.yy)(u[e.format](n,e))}
function printResult(n,e,t){return(0,f.yy)(n==="json"?(0,s.s)(e):t())}function sayFindings(n,e){const t=(0,f.PG)(process.stderr);process.stderr.write((0,a.v)(n,e,t))}},76695:(n,e,t)=>{t.d(e,{
C:()=>painter});const s={bold:1,dim:2,red:31,green:32,yellow:33,cyan:36};function painter(n){return(e,t)=>n?`[${s[e]}m${t}[0m`:t}},10098:(n,e,t)=>{t.d(e,{M:()=>diffLinesOf});var s=t(70390)
;var i=t(86176);var o=t(26594);var r=t(47776);var c=t(79629);function signedLines(n,e){if(e===undefined)return[];const t=(0,i.aY)(e)?(0,c.Pc)(e).text:(0,s.Q2)(e)
;return t.split("\n").map(e=>`${n} ${e}`)}function rawDiffLines({before:n,after:e,diff:t}){if(t!==undefined)return t.split("\n");const s=typeof n==="string"&&typeof e==="string"
;if(s&&(n.includes("\n")||e.includes("\n"))){return(0,o.Pp)(`${n}\n`,`${e}\n`).split("\n")}return[...signedLines("-",n),...signedLines("+",e)]}function diffLinesOf(n){return rawDiffLines(n).map(r.oy)}
},82970:(n,e,t)=>{t.d(e,{h:()=>renderJson,s:()=>jsonText});var s=t(77598);var i=t(70390);var o=t(86176);function jsonText(n){return`${(0,i.Q2)(n).replaceAll("##[","##\\u005b")}\n`}
function valueWithoutBytes(n){if(!(0,o.aY)(n))return n;const e=(0,s.createHash)("sha256").update(n).digest("hex");return{$bytes:n.length,sha256:e}}function changeWithoutBytes(n){if(!(0,
o.aY)(n.before)&&!(0,o.aY)(n.after))return n;return{...n,before:valueWithoutBytes(n.before),after:valueWithoutBytes(n.after)}}function reportWithoutBytes(n){return{...n,
changes:n.changes.map(changeWithoutBytes),projects:n.projects?.map(reportWithoutBytes)}}function renderJson(n){return jsonText(reportWithoutBytes(n))}},84549:(n,e,t)=>{t.d(e,{G:()=>renderMarkdown})
;var s=t(87578);var i=t(24683);const o=1500;const r=21;const c=2;function takeRoom(n,e){const t=Buffer.byteLength(e)+c;if(t>n.bytes)return false;n.bytes-=t;return true}function renderFitting(n,e,t){
const s=[];for(const i of n){const n=e(i);if(!takeRoom(t,n))break;s.push(n)}return s}function takeFitting(n,e,t){const s=[];let i=0;for(const o of n){if(takeRoom(e,o)){s.push(o)}else{i++;if(i>=t)break
}}return s}function openLineCount(n){let e=0;for(const t of n){e+=t.startsWith("<details>")?1:t.split("\n").length}return e}var a=t(83917);var f=t(47776);var u=t(13559);var l=t(88430);var d=t(65718)
;var g=t(17407);const h=2;function notesBlocks(n){if(n.length===0)return[];const e=n.slice(h).join(" ");const t=[...n.slice(0,h),e].filter(n=>n!=="").map(n=>`> ${(0,f.CS)(n)}`)
;return[t.join("<br>\n")]}function factsOf(n,{nameVersions:e}){const t=[];if(n.impact!=="none")t.push(`Impact: **${n.impact}**`);const s=(0,d.lM)(n,"changed")
;if(s.length>0)t.push(`Changed: ${e(s,f.aY)}`);const i=(0,d.lM)(n,"removed");if(i.length>0)t.push(`Removed: ${e(i,f.aY)}`);return t}function openingBlocks(n,e){const{bump:t,port:i}=n
;const{digest:o,baseRef:r}=e;const c=[];if(o.newVersions.length>0){c.push(o.newVersions.map(f.CS).join("<br>\n"))}const a=factsOf(n,o);if(a.length>0)c.push(a.join(" · "));if(t){
c.push(`**Version** ${(0,f.aY)((0,l.G$)(t))}: ${(0,f.CS)(t.reason)}`)}const u=[...o.notes];if(i?.barred!==undefined&&i.ported.length>0){const n=(0,s.hD)((0,g.$)(i.to,r))
;u.push(`To port it yourself, run ${n}.`)}return[...c,...notesBlocks(u)]}var p=t(34553);var m=t(82336);var $=t(18164);var v=t(90048);var b=t(93475);var L=t(10098)
;const y=/\.(?:md|markdown|mdx|rst|adoc|csv|tsv|svg)$/i;function linkToLine(n,{file:e,line:t,inBase:s},{links:i}){if(!i)return n;const o=s?i.base:i.head;if(!o)return n
;const r=`${i.repository}/blob/${o}/${(0,f.Lx)(e)}`;const c=y.test(e)?"?plain=1":"";return`[${n}](${r}${c}#L${t})`}function placeLink(n,e){return linkToLine((0,f.aY)(`${n.file}:${n.line}`),n,e)}
function portAdvice(n,e){const t=`run ${(0,f.aY)((0,g.$)(n,e.baseRef))}`;if(!e.takesLabels)return t;return`${t}, or add the label ${(0,f.aY)(`port:${n}`)}`}const w=4;const j=8;const S=200;const k=120
;const C=1e3;const O=40;function columnTitles({areCopies:n,hasLongNames:e}){if(!n)return["Attribute","Change","Versions","Edit"];return e?["Change","Versions"]:["File","Change","Versions"]}
function tableHead(n){const e=columnTitles(n);return[(0,f.jD)(e),(0,f.jD)(e.map(()=>":--"))]}function changeCell(n,{areCopies:e}){const{text:t}=(0,b._)(n,f.aY,e);const s=(0,m.oP)(n)
;const i=s&&e?"💥 ":"";const o=s&&!e?" · **major**":"";if(n.verdict===undefined)return t+o;return i+(0,f.CS)(n.verdict)+o+(0,f.SL)(t)}function inheritanceNote({changes:n}){
const e=new Set(n.flatMap(({versions:n})=>n));const t=new Set(n.flatMap(({inheritedBy:n})=>n));if(t.size===0)return"";if(t.size===e.size)return(0,f.SL)("by inheritance");return(0,
f.SL)(`${t.size} of ${e.size} by inheritance`)}function editCell(n,e){const t=n.samples.at(-1);const i=placeLink(t,e);const o=new Set(n.changes.map(({file:n})=>n)).size-1;if(o>0){return i+(0,
f.SL)(`and ${(0,s.LS)(o,"more file")}`)}return t.inBase?i+(0,f.SL)("removed from here"):i}function cellsForTree(n,e){const{digest:t}=e;return[(0,
s.c3)(n.attributes.map(f.aY),j),changeCell(n,t),t.nameVersions(n.changes,f.aY)+inheritanceNote(n),editCell(n,e)]}function fileLink(n,e,t){const s=n.changes.findLast(n=>n.attribute===e);const i=(0,
$.z6)(s.file);const o=(0,$.be)(s.file)&&(0,$.z6)(e)!==i;const r=o?e+i:e;return linkToLine((0,f.aY)(r),s,t)}function cellsForCopies(n,e){const{digest:t}=e;const i=n.attributes.map(t=>fileLink(n,t,e))
;const o=(0,s.c3)(i,w);const r=changeCell(n,t);const c=t.nameVersions(n.changes,f.aY);if(t.hasLongNames)return[r+(0,f.SL)(`in ${o}`),c];return[o,r,c]}function changeRow(n,e){
const t=e.digest.areCopies?cellsForCopies:cellsForTree;return(0,f.jD)(t(n,e))}function otherEditsBlock(n,e,{areCopies:t}){const i=e.slice(0,O).map(e=>{let{text:i}=(0,b._)(e,f.aY,t)
;if(e.verdict!==undefined&&e.verdict!==n.verdict){i+=` (${(0,f.CS)(e.verdict)})`}return`- ${i}, in ${(0,s.c3)(e.attributes.map(f.aY),w)}`});if(e.length>i.length){i.push(`- and ${(0,
s.LS)(e.length-i.length,"more edit")}`)}const o=`With ${(0,b._)(n,f.aY,t).text}:`;return`${o}\n\n${i.join("\n")}`}function diffBlock(n,{nameVersions:e}){const{path:t}=n.samples[0]
;const i=n.form==="items"?(0,v.Yg)(t):t;let o=(0,s.c3)(n.attributes.map(f.aY),w);if(i!=="")o+=` at ${(0,f.aY)(i)}`;o+=` in ${e(n.changes,f.aY)}`;const r=n.samples.flatMap(L.M)
;const c=r.slice(0,k).map(n=>(0,s.ml)(n,C));if(r.length>c.length){c.push(`… and ${(0,s.LS)(r.length-c.length,"more line")}`)}return`${o}\n\n${(0,f.EU)("diff",c)}`}function rowDetails(n,e){
const{gathered:t,attributes:i}=n;if(t&&t.by!=="words"){const[n,...s]=t.rows;const i=rowDetails(n,e);i.push(otherEditsBlock(n,s,e));return[i.join("\n\n")]}const{text:o,isComplete:r}=(0,
b._)(n,f.aY,e.areCopies);if(r){const n=e.areCopies?w:j;if(i.length<=n)return[];return[`${o}: ${(0,s.c3)(i.map(f.aY),S)}`]}if(t){return t.rows.flatMap(n=>rowDetails(n,e))}return[diffBlock(n,e)]}
const M={error:"❌",warning:"⚠️",notice:"☑️"};const x=/^.* without a new major: | Keep it compatible, .*$/g;function acceptanceHint(n){const{id:e,accepted:t,standing:s}=(0,p.I_)(n)
;if(t!==undefined)return(0,f.SL)(`Accepted: ${(0,f.aY)(t)}`);if(e===undefined||s)return"";const i=new Set(n.findings.map(n=>n.id));if(i.size>p.U2){return(0,
f.SL)("If it is intended, accept it with the ids "+"in the list of findings below.")}const o=(0,f.aY)((0,p.Hu)(n.findings));return(0,f.SL)(`If it is intended, add this to the configuration: ${o}`)}
function versionsClause({rule:n,findings:e},{digest:t}){const s=t.nameVersions(e,f.aY);if(s==="")return"";if(n!=="missed-version")return`, in ${s}`;return e.length===1?"":`, missing in ${s}`}
function groupItem(n,e){const{rule:t,severity:i,message:o,findings:r}=n;const c=(0,p.I_)(n);const a=new Set(r.map(({file:n,line:e})=>`${n}:${e}`));let u=`${M[i]} **${t}** at ${placeLink(c,e)}`
;if(a.size>1)u+=` and ${(0,s.LS)(a.size-1,"more place")}`;u+=versionsClause(n,e);if(c.standing)u+=" (also in the base)";let l=(0,f.CS)(o);if(t==="missed-version"&&i!=="notice"){
l+=` To carry it over, ${portAdvice("newer",e)}.`}return`- ${u}<br>${l}${acceptanceHint(n)}`}function findingItem(n,e){const{rule:t,message:s,id:i,standing:o,accepted:r}=n
;let c=`**${t}** at ${placeLink(n,e)}`;const a=i!==undefined&&!o&&r===undefined;if(a)c+=` (id ${(0,f.aY)(i)})`;return`- ${c}: ${(0,f.CS)(s.replace(x,""))}`}const B=5;const T=10;const Y=20
;function closingBlocks(n,e){const{ownNameNote:t,fitsEarlier:s}=e.digest;const i=[];if(t!==undefined)i.push(`<sub>${t}</sub>`);if(s!==undefined&&!n.port){const n=(0,f.h8)(s);i.push((0,
f.TM)(`This edit also fits earlier versions, such as ${n}`,`If they should have it too, ${portAdvice("all",e)}.`))}return i}function fittingGroups(n,e){const{findingGroups:t,rows:s}=n.digest
;const i=s.length>0&&Number.isFinite(e.bytes);const o=i?Math.floor(e.bytes/2):0;e.bytes-=o;const r=renderFitting(t,e=>groupItem(e,n),e);e.bytes+=o;return r}function fitContent(n,e,t){const{digest:s}=e
;const i=s.rows.flatMap(n=>rowDetails(n,s));const o=s.findingGroups.filter(({findings:n})=>n.length>1).flatMap(({findings:n})=>n);const asRow=n=>changeRow(n,e);const asItem=n=>findingItem(n,e)
;const r={bytes:t};const c=takeFitting(openingBlocks(n,e),r,Infinity);const a=takeFitting(closingBlocks(n,e),r,1);const f=fittingGroups(e,r);const u=renderFitting(s.rows,asRow,r)
;const l=renderFitting(o,asItem,r);const d=takeFitting(i,r,Y);const g=renderFitting(s.preexisting,asItem,r);const h=s.findingGroups.length+o.length+s.preexisting.length
;const p=f.length+l.length+g.length;const m={finding:h-p,change:s.rows.length-u.length,diff:i.length-d.length,project:0};return{opening:c,groups:f,rows:u,groupedFindings:l,details:d,preexisting:g,
closing:a,leftOut:m}}function freeLines(n,e,t){let s=openLineCount([...n.opening,...n.closing]);if(e.rows.length>0)s+=tableHead(e).length;if(n.groups.length+n.groupedFindings.length>1)s++
;if(n.rows.length>1)s++;if(n.details.length>0)s++;if(e.preexisting.length>0)s++;return Math.max(0,t-s)}function openCounts(n,e,t){const s=freeLines(n,e,t)
;const i=e.rows.length>0?Math.min(B,Math.ceil(s/2)):s;const o=Math.min(n.groups.length,i);return{groups:o,rows:Math.min(T,s-o)}}function table(n,e){return[...tableHead(e),...n].join("\n")}
function moreChangesTitle(n){const e=(0,s.LS)(n.length,"more change");const t=n.filter(m.oP).length;if(t===0)return e;const i=(0,s.LS)(t,"break or possible break","breaks or possible breaks")
;return`${e}, with ${i}`}function changeFolds({rows:n,details:e},t,s){const i=[];if(n.length>s){const e=moreChangesTitle(t.rows.slice(s,n.length));i.push((0,f.TM)(e,table(n.slice(s),t)))}
if(e.length>0){const n=e.length===1?"The change in full":"The changes in full";i.push((0,f.TM)(n,e.join("\n\n")))}return i}function findingFolds({groups:n,groupedFindings:e,preexisting:t},i,o){
const r=[];const c=n.slice(o);const a=[...c,...e];if(a.length>0){const n=c.length>0?(0,s.LS)(c.length,"more finding"):`The ${e.length} findings, one by one`;r.push((0,f.TM)(n,a.join("\n")))}
if(i.preexisting.length>0){const n=(0,p.Pz)(i.preexisting);r.push((0,f.TM)(n,t.join("\n")))}return r}function renderSection(n,e,t){const{digest:s}=e;const i=fitContent(n,e,t.bytes)
;const o=openCounts(i,s,t.lines);const r=[...i.opening];const c=i.groups.slice(0,o.groups);if(c.length>0)r.push(c.join("\n"));const a=i.rows.slice(0,o.rows);if(a.length>0)r.push(table(a,s))
;r.push(...changeFolds(i,s,o.rows),...findingFolds(i,s,o.groups),...i.closing);return{blocks:r,leftOut:i.leftOut}}const F=8;const I=1;const R=1;const P=o/2;const D=4;const G=40
;function urgencyOf({findings:n,loosened:e}){return 2*(0,a.pq)(n,"error")+e.length}function sharedNotes(n,e){const t=n.loosened.filter(n=>!e.some(e=>e.loosened.includes(n)));return(0,u.h)({...n,
loosened:t})}function shareOf(n,e){const t=Math.max(o,n.bytes/e);const s=Math.floor(n.lines/e);const i=Math.min(n.lines,Math.max(F,s));return{bytes:t-P,lines:i-I}}
function addLeftOut(n,{finding:e,change:t,diff:s}){n.finding+=e;n.change+=t;n.diff+=s}function unfolded(n){const e=/^<details><summary>(.*)<\/summary>([^]*)<\/details>$/
;return n.replace(e,"<b>$1</b>$2").trimEnd()}function foldOfProjects(n){const e=n.map(({name:n})=>(0,f.h8)((0,s.ml)(n,G)));const t=(0,s.LS)(n.length,"more project");return(0,f.TM)(`${t}: ${(0,
s.c3)(e,D)}`,n.map(({markdown:n})=>n).join("\n\n"))}function renderProjects(n,e,t,s){const{reported:o,summary:r}=(0,l.JM)(e);const c=o.toSorted((n,e)=>urgencyOf(e)-urgencyOf(n))
;const a=[`${r}.`,...notesBlocks(sharedNotes(n,e))];const u={bytes:s.bytes-Buffer.byteLength(a.join()),lines:s.lines-openLineCount(a)-R};const d={finding:0,change:0,diff:0,project:0};const g=[]
;for(const[n,e]of c.entries()){const s=shareOf(u,c.length-n);const o={...t,digest:(0,i.o)(e)};const r=`#### ${(0,f.aY)(e.project)}: ${(0,l.gD)(e)}`;const h=renderSection(e,o,s)
;const p=[r,...h.blocks].join("\n\n");if(!takeRoom(u,p)){d.project++;continue}addLeftOut(d,h.leftOut);const m=openLineCount([r,...h.blocks]);if(g.length===0&&m<=u.lines){a.push(p);u.lines-=m}else{
const n=renderSection(e,o,{...s,lines:Infinity});g.push({name:e.project,markdown:[r,...n.blocks.map(unfolded)].join("\n\n")})}}if(g.length>0)a.push(foldOfProjects(g));return{blocks:a,leftOut:d}}
function leftOutLine(n,{rest:e={label:"the JSON report"}}){const t=Object.entries(n).filter(([,n])=>n>0).map(([n,e])=>(0,s.LS)(e,n));if(t.length===0)return undefined
;const i=e.url?`[${e.label}](${e.url})`:e.label;return`**Left out for length:** ${(0,s.c3)(t)}. The rest is in ${i}.`}function renderBody(n,e){const{limit:t=Infinity}=e;const s={lines:r,bytes:t-o}
;const c=(0,l.wP)(n);if(c)return renderProjects(n,c,e,s);const a={...e,digest:(0,i.o)(n)};return renderSection(n,a,s)}function renderMarkdown(n,e={}){const t=renderBody(n,e);const s=[`### ${(0,
l.gD)(n)}`,...t.blocks];const i=leftOutLine(t.leftOut,e);if(i!==undefined)s.push(i);return`${s.join("\n\n")}\n`}},17407:(n,e,t)=>{t.d(e,{$:()=>portCommand});const s=/^\w[\w./^~-]*$/
;const i=/^[\w.-]+$/;const o=/[^\w .<>=^~|*+-]/g;function portCommand(n,e){const t=e!==undefined&&s.test(e);const r=`semverist port --base ${t?e:"BASE"}`;if(n==="newer")return r
;if(i.test(n))return`${r} --to ${n}`;return`${r} --to '${n.replace(o,"")}'`}},88430:(n,e,t)=>{t.d(e,{G$:()=>versionStepText,JM:()=>summariseProjects,gD:()=>headlineOf,rM:()=>isQuiet,
wP:()=>monorepoProjects});var s=t(83917);var i=t(87578);var o=t(57256);var r=t(34553);function isQuiet(n){const{versions:e,findings:t,loosened:s,bump:i,projects:o}=n
;if(i&&i.version!==i.previousVersion)return false;if(s.length>0)return false;if(o)return o.every(isQuiet);const{added:c,removed:a,changed:f}=e;const u=c.length+a.length+f.length>0
;return!u&&t.every(r.tt)}function monorepoProjects(n){return n.copies?undefined:n.projects}function countChangedByInheritance({versions:n,changes:e}){const t=new Set(n.changed)
;for(const{versions:n,inheritedBy:s}of e){if(n.length===s.length)continue;const e=n.find((n,e)=>n!==s[e]);if(e!==undefined)t.delete(e)}return t.size}function inheritanceRemark(n,e){if(n===0)return""
;if(e===1)return" by inheritance";const t=n===e?"all":n;return`, ${t} of them by inheritance`}function versionsSummary(n){const e=n.projects??[n];const sum=n=>e.reduce((e,t)=>e+n(t),0)
;if(!n.compared){const n=sum(({versions:n})=>n.all.length);return`${(0,i.LS)(n,"version")} checked`}const t={changed:sum(({versions:n})=>n.changed.length),added:sum(({versions:n})=>n.added.length),
removed:sum(({versions:n})=>n.removed.length)};const[s,...r]=(0,o.G)(t,"version");if(s===undefined)return"No version changed";const c=sum(countChangedByInheritance)
;const a=inheritanceRemark(c,t.changed);return[s+a,...r].join("; ")}function findingCounts(n){const e=monorepoProjects(n)??[n];const t=e.flatMap(r.UJ);const o=[];for(const n of s.oC){
const e=t.filter(e=>e.severity===n).length;const s=n==="notice"?"accepted finding":n;if(e>0)o.push((0,i.LS)(e,s))}return o}function headlineOf(n){const e=versionsSummary(n);const t=findingCounts(n)
;if(t.length>0)return`${e}; ${t.join(", ")}`;return n.compared?e:`${e}; no findings`}function versionStepText({previousVersion:n,version:e}){return n===e?`${e} stays`:`${n} → ${e}`}
function summariseProjects(n){const e=n.filter(n=>!isQuiet(n));const t=`${e.length} of ${(0,i.LS)(n.length,"project")}`;return{reported:e,summary:`${t} with something to report`}}},25971:(n,e,t)=>{
t.d(e,{S:()=>renderText,v:()=>renderFindings});var s=t(83917);var i=t(87578);var o=t(91650);var r=t(76695);var c=t(93475);var a=t(10098);var f=t(24683);var u=t(34553);var l=t(30560);var d=t(82336)
;var g=t(65718);var h=t(47776);var p=t(13559);var m=t(17407);var $=t(29090);var v=t(88430);const b={findingGroups:20,rows:15,attributes:8,diffLines:12,lineWidth:400,projects:10}
;function limitOf(n,{all:e}){return e?Infinity:b[n]}function notShownLine(n,{rest:e}){return`Not shown: ${n}. ${e??"Add --all to see everything."}`}function findingLines(n,e,{colour:t,baseRef:s}){
const{severity:o,rule:c,message:a,findings:f}=n;const{file:l,line:d,accepted:g,id:h}=(0,u.I_)(n);const p=(0,r.C)(t);const $=p(o==="error"?"red":"yellow",o);const v=(0,i.g$)(`${l}:${d}`)
;let b=`${$} ${p("bold",c)}  ${v}`;if(f.length>1)b+=` and ${f.length-1} more`;if(e!=="")b+=p("dim",`  (${(0,i.g$)(e)})`);const L=[b,`  ${(0,i.g$)(a)}`];if(c==="missed-version"&&o!=="notice"){
L.push(`  To carry it over: ${(0,m.$)("newer",s)}`)}if(g!==undefined){L.push(p("dim",`  Accepted: ${(0,i.g$)(g)}`))}else if(h!==undefined&&f.length<=u.U2){L.push(p("dim",`  If it is intended: ${(0,
u.Hu)(f)}`))}return[...L,""]}function originOf(n,{nameVersions:e}){const t=e(n.changes);const s=e(n.changes.map(({project:n,inheritedBy:e})=>({project:n,versions:e})));let o=`in ${t}`;if(s!==""){
o+=s===t?" (inherited)":` (inherited by ${s})`}const{file:r,line:c,inBase:a}=n.samples.at(-1);o+=`, from ${(0,i.g$)(`${r}:${c}`)}`;if(a)o+=" in the base"
;const f=new Set(n.changes.map(n=>n.file)).size-1;if(f>0)o+=` and ${(0,i.LS)(f,"more file")}`;return o}function styleOfDiffLine(n){if(n.startsWith("+"))return"green"
;return n.startsWith("-")?"red":"dim"}function diffBlock(n,e,t){const s=limitOf("lineWidth",t);const o=n.samples.flatMap(a.M);const r=o.slice(0,limitOf("diffLines",t)).map(n=>e(styleOfDiffLine(n),(0,
i.ml)(n,s)));if(o.length>r.length){r.push(`… ${(0,i.LS)(o.length-r.length,"more line")}`)}return r.map(n=>`  │ ${n}`)}function rowLines(n,e,t){const s=(0,r.C)(t.colour);const{text:a,isComplete:f}=(0,
c._)(n,h.u7,e.areCopies);const u=(0,i.c3)(n.attributes,limitOf("attributes",t));const l=(0,o.Xv)(n.changes.map(n=>n.impact));const g=s((0,d.oP)(n)?"red":"dim",`[${l}]`);const p=[`${s("cyan",(0,
i.g$)(u))}: ${(0,i.g$)(a)}  ${g}`];if(n.verdict!==undefined)p.push(`  ${(0,i.g$)(n.verdict)}`);p.push(s("dim",(0,i.g$)(`  ${originOf(n,e)}`)));return f?p:[...p,...diffBlock(n,s,t)]}
function openingLines(n,e){const{impact:t,bump:s}=n;const i=[...e.newVersions];if(t!=="none")i.push(`Impact: ${t}`);const o=(0,g.lM)(n,"removed");if(o.length>0){i.push(`Removed: ${e.nameVersions(o)}`)
}if(s)i.push(`Version ${(0,v.G$)(s)}: ${s.reason}`);return[...i,...e.notes]}function leftOutOf({findingGroups:n,rows:e}){const t=[];const s=n.length-b.findingGroups;if(s>0)t.push((0,
i.LS)(s,"more finding"));const o=e.length-b.rows;if(o>0)t.push((0,i.LS)(o,"more change"));const r=n.some(({findings:n})=>n.length>u.U2);if(r)t.push("each finding with its id");return t}
function closingLines(n,e){const{ownNameNote:t,preexisting:s,fitsEarlier:o}=n;const r=[];if(t!==undefined)r.push(t);if(s.length>0&&!e.all){r.push(`${(0,u.Pz)(s)}.`)}if(o!==undefined){
r.push(`This edit also fits earlier versions, such as ${o}: `+(0,m.$)("all",e.baseRef))}const c=e.all?[]:leftOutOf(n);if(c.length>0)r.push(notShownLine((0,i.c3)(c),e));return r}
function sectionLines(n,e){const t=(0,r.C)(e.colour);const s=(0,f.o)(n);const o=e.all?n.findings.map(n=>(0,u.F8)([n])):s.findingGroups.slice(0,b.findingGroups)
;const c=e.all?s.rows.flatMap(l.d):s.rows.slice(0,b.rows);const a=o.flatMap(n=>findingLines(n,s.nameVersions(n.findings),e));const d=c.flatMap(n=>rowLines(n,s,e));if(d.length>0)d.push("")
;const g=openingLines(n,s).map(i.g$);const h=closingLines(s,e).map(n=>t("dim",(0,i.g$)(n)));return[...g,"",...a,...d,...h]}function projectSection(n,e){const t=(0,r.C)(e.colour);const s=t("cyan",(0,
i.g$)(`== ${n.project}`));const o=`${s}: ${t("bold",(0,v.gD)(n))}`;return[o,...sectionLines(n,e)].join("\n").trimEnd()}function monorepoLines(n,e,t){const{reported:o,summary:r}=(0,v.JM)(e)
;const c=o.toSorted((n,e)=>(0,s.pq)(e.findings,"error")-(0,s.pq)(n.findings,"error"));const a=c.slice(0,limitOf("projects",t));const f=(0,p.h)({...n,loosened:[]});const u=[r,...f.map(i.g$)]
;for(const n of a)u.push("",projectSection(n,t));if(o.length>a.length){const n=(0,i.LS)(o.length-a.length,"more project");u.push("",notShownLine(n,t))}return u}function renderText(n,e){const t=(0,
r.C)(e.colour);const s=t("bold",(0,v.gD)(n));const i=(0,v.wP)(n);const o=i?monorepoLines(n,i,e):sectionLines(n,e);return`${[s,...o].join("\n").trimEnd()}\n`}function renderFindings(n,e,t){const s=(0,
$.c)(e);const i=n.flatMap(n=>findingLines((0,u.F8)([n]),s(n.versions),{colour:t}));return i.map(n=>`${n}\n`).join("")}}};