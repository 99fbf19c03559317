"use strict";exports.id=683;exports.ids=[683];exports.modules={57256:(e,t,n)=>{n.d(t,{G:()=>countPhrases});var r=n(87578);function countPhrases(e,t){const n=[];for(const[o,s]of Object.entries(e)){
if(s<=0)continue;const e=n.length===0?(0,r.LS)(s,t):s;n.push(`${e} ${o}`)}return n}},90048:(e,t,n)=>{n.d(t,{Ih:()=>isWholeAttribute,Yg:()=>parentPointer,oG:()=>isListItem,uL:()=>affectedValue})
;var r=n(86176);function parentPointer(e){return e.slice(0,e.lastIndexOf("/"))}function isWholeAttribute({path:e,kind:t}){return e===""&&t!=="changed"}function affectedValue({before:e,after:t}){
return e??t}function isListItem(e){if(e.respelled||e.reordered)return false;if(/\/\d{1,2}$/.test(e.path))return true;return/\/\d+$/.test(e.path)&&!(0,r.Gv)(affectedValue(e))}},40369:(e,t,n)=>{n.d(t,{
AL:()=>lineEdits,Iq:()=>lineContrasts,v2:()=>contrast});var r=n(74657);var o=n(87578);var s=n(79629);const i=70;const c=18;function sharedWords(e,t){const n=Math.min(e.length,t.length);let r=0
;while(r<n&&e[r]===t[r])r++;const o=n-r;let s=0;while(s<o&&e.at(-1-s)===t.at(-1-s)){s++}return{atStart:r,atEnd:s}}function leadingContext(e){const t=(0,s.YF)(e,c);const n=t.join("")
;return t.length<e.length?`…${n.trimStart()}`:n}function trailingContext(e){const t=(0,s.ei)(e,c);const n=t.join("");return t.length<e.length?`${n.trimEnd()}…`:n}function contrast(e,t){const n=(0,
r.Hn)(e);const c=(0,r.Hn)(t);const{atStart:a,atEnd:u}=sharedWords(n,c);const f=n.slice(a,n.length-u).join("");const d=c.slice(a,c.length-u).join("");const l=[f,d]
;if(Math.max(e.length,t.length)<=s.Ht){return{before:e,after:t,differing:l,isComplete:true}}const h=leadingContext(n.slice(0,a));const p=trailingContext(n.slice(n.length-u));const fits=e=>e.length<=i
;const withContext=e=>fits(e)?h+e+p:h+(0,o.ml)(e,i);return{before:withContext(f),after:withContext(d),differing:l,isComplete:fits(f)&&fits(d)}}function lineEdits(e){const t=[];let n
;for(const r of e.split("\n")){const e=r.charAt(0);if(e==="\\")continue;if(e!=="+"&&e!=="-"){n=undefined;continue}if(!n){n={removed:[],added:[]};t.push(n)}const o=e==="+"?n.added:n.removed
;o.push(r.slice(1))}return t}function contrastLines(e,t){if(e.trim()===t.trim())return contrast(e,t);return contrast(e.trim(),t.trim())}function lineContrasts(e){
if(e.some(({removed:e,added:t})=>e.length!==t.length)){return undefined}const t=new Map;for(const{removed:n,added:r}of e){for(const[e,o]of n.entries()){const n=contrastLines(o,r[e]??"")
;const s=n.differing.join("\0");if(!t.has(s))t.set(s,n)}}return[...t.values()]}},93475:(e,t,n)=>{n.d(t,{jc:()=>attributeNoun,uQ:()=>describeChange,_:()=>describeRow});var r=n(17960);var o=n(86176)
;var s=n(87578);var i=n(90048);var c=n(40369);var a=n(26594);var u=n(79629);const f=2;const d=100;function fromTo({before:e,after:t},n){return`${n(e)} → ${n(t)}`}function describeRewrites(e,t){
if(e.every(({before:e,after:t})=>e===t)){return(0,u.My)("the last line end changed")}return{text:e.map(e=>fromTo(e,t)).join("; "),isComplete:e.every(({isComplete:e})=>e)}}function mostTellingLine(e){
const t=e.find(e=>/[\p{L}\p{N}]/u.test(e));if(t!==undefined)return t;return e[0]??""}function describeTextEdit(e,t){if(e.endsWith(a.QO))return(0,u.$x)("many lines changed");const n=(0,c.AL)(e)
;const r=(0,c.Iq)(n)??[];if(r.length>0&&r.length<=f){return describeRewrites(r,t)}const o=n.flatMap(e=>e.added);const i=n.flatMap(e=>e.removed);const l=[...o,...i].map(e=>e.trim()).filter(e=>e!=="")
;const h=mostTellingLine(l);const p=t((0,s.ml)(h,d));if(o.length>0&&i.length>0){const[e]=n.flatMap(e=>(0,c.Iq)([e])??[]);return(0,u.$x)(`${(0,
s.LS)(o.length,"line")} added, `+`${i.length.toLocaleString("en")} removed, `+`such as ${e?fromTo(e,t):p}`)}const m=o.length>0?"added":"removed";if(l.length===1){const e=h.length<=d;return{
text:`${m} ${p}`,isComplete:e}}const g=`${(0,s.LS)(o.length+i.length,"line")} ${m}`;if(l.length===0)return(0,u.My)(`${g}, all blank`);return(0,u.$x)(`${g}: ${p}`)}const l=5;function attributeNoun(e){
return e?"file":"attribute"}function listPath(e){return(0,u.p3)((0,i.Yg)(e))||"/"}function describeNewValue(e,t){const{path:n,before:r=null,after:s=null,respelled:i,reordered:a}=e
;const f=n===""?"":`${t((0,u.p3)(n))}: `;if(i)return(0,u.My)(f+fromTo(i,t));if(a)return(0,u.My)(`${f}the items are in another order`);const d=(0,o.aY)(r)||(0,o.aY)(s);if(!d&&(0,o.QP)(r)===(0,
o.QP)(s)){const e=(0,c.v2)((0,u.hp)(r),(0,u.hp)(s));return{text:f+fromTo(e,t),isComplete:e.isComplete}}const l=(0,u.Pc)(r);const h=(0,u.Pc)(s);const p=fromTo({before:l.text,after:h.text},t)
;if(d)return(0,u.My)(p);return{text:f+p,isComplete:l.isComplete&&h.isComplete}}function describeAddedOrRemoved(e,t){const{path:n,kind:r,before:o=null,after:s=null}=e;const c=r==="added"
;const{text:a,isComplete:f}=(0,u.Pc)(c?s:o);if((0,i.oG)(e)){const e=`${c?"to":"from"} ${t(listPath(n))}`;return{text:`${r} ${t(a)} ${e}`,isComplete:f}}const d=t((0,u.p3)(n));return{
text:c?`added ${d}: ${t(a)}`:`removed ${d}`,isComplete:f}}function describeChange(e,t,n="attribute"){const{path:r,kind:o,diff:s,executable:i,renamedFrom:c}=e;if(i!==undefined){return(0,
u.My)(i?"now executable":"no longer executable")}if(c!==undefined){return(0,u.My)(`renamed from ${t(c)}`)}if(o==="changed"){return s===undefined?describeNewValue(e,t):describeTextEdit(s,t)}if(r===""){
return(0,u.My)(o==="added"?`new ${n}`:`removed ${n}`)}return describeAddedOrRemoved(e,t)}function describeListItems(e,t){const n={loses:e.map(({before:e})=>e),gains:e.map(({after:e})=>e)};const r=[]
;let o=true;for(const[e,i]of Object.entries(n)){const n=i.filter(e=>e!==undefined).map(u.Pc);if(n.length===0)continue;const c=n.map(({text:e})=>t(e));r.push(`${e} ${(0,s.c3)(c,l)}`)
;const a=n.some(e=>!e.isComplete);if(a||n.length>l)o=false}const i=t(listPath(e[0].path));return{text:`${i} ${r.join("; ")}`,isComplete:o}}function describeRename(e,t){const[n,o]=e;if(n.path===""){
return(0,u.My)(`renamed from ${t(n.attribute)}`)}const s=(0,u.p3)(n.path);const i=(0,r.k)(o.path).at(-1)??"";return(0,u.My)(`renamed ${t(s)} to ${t(i)}`)}
function describeSamples({samples:e,form:t,attributes:n},r,o){if(t==="items")return describeListItems(e,r);if(t==="renamed")return describeRename(e,r);const s=attributeNoun(o)+(n.length>1?"s":"")
;return describeChange(e[0],r,s)}function gatheredSuffix({gathered:e}){if(!e)return"";const t=e.rows.length-1;switch(e.by){case"words":return"";case"verdict":return`, and ${(0,s.LS)(t,"more edit")}`
;case"prose":return`, and ${(0,s.LS)(t,"more edit")} of descriptions or examples`;case"edit":return`, also in ${(0,s.LS)(t,"more place")}`}}function describeRow(e,t,n){
const{text:r,isComplete:o}=describeSamples(e,t,n);return{text:r+gatheredSuffix(e),isComplete:o}}},24683:(e,t,n)=>{n.d(t,{o:()=>digestOf});var r=n(87578);var o=n(13559);var s=n(34553);var i=n(30560)
;var c=n(64348);var a=n(91650);var u=n(37447);var f=n(57256);var d=n(90048);var l=n(93475);var h=n(82336);var p=n(85922);const m=3;function movesToOtherFolder({renamedFrom:e,file:t}){
return e!==undefined&&(0,u.gN)(e)!==(0,u.gN)(t)}function fileCounts(e,t){const n=e.filter(({ownVersion:e})=>!e);const o=n.filter(d.Ih);const s=o.filter(({kind:e})=>e==="added")
;const i=o.filter(({kind:e})=>e==="removed");const c=(0,p.R)(o,t).filter(({form:e})=>e==="renamed");const a=n.filter(e=>!(0,d.Ih)(e)).map(({project:e,versions:t,attribute:n})=>`${e} ${t[0]} ${n}`)
;const u={added:s.length-c.length,removed:i.length-c.length,renamed:c.length+e.filter(movesToOtherFolder).length,changed:new Set(a).size};return(0,r.c3)((0,f.G)(u,(0,l.jc)(t)))}
function breakCounts(e,t){const n=e.filter(e=>(0,a.ER)(e,t));const o=(0,i.i)(n,t);if(o.length===0){const t=(0,a.aq)(e);if(t.length===0)return"no break found";return`${(0,r.c3)(t)} is not judged`}
const s=o.filter(({rank:e})=>e===h.G2.mayBreak).length;const c=o.length-s;if(c===0)return`${(0,r.LS)(s,"change")} may break`;const u=(0,r.LS)(c,"change breaks","changes break")
;return s>0?`${u}, and ${s} more may`:u}function comparison(e,t){const n=fileCounts(e,t);if(n==="")return"the same";return`${n}; ${breakCounts(e,t)}`}function newVersionsOf(e){
const{project:t,versions:n}=e;if(n.added.length===0)return[];const o=new Map;for(const n of e.changes){for(const e of n.versions){const r=(0,c.Ic)(o,e,()=>[]);r.push({...n,project:t,versions:[e]})}}
return n.added.map(e=>({label:(0,r.hD)(t===undefined?e:`${t} ${e}`),previous:n.all[n.all.indexOf(e)-1],changes:o.get(e)??[]}))}function sentenceOf({label:e,previous:t,changes:n},o){if(t===undefined){
const t=(0,r.LS)(n.length,(0,l.jc)(o));return`${e} is the first version, with ${t}.`}const s=comparison(n,o);return`${e} is new. Against ${(0,r.hD)(t)}: ${s}.`}function newVersionSentences(e,t){
const n=e.flatMap(newVersionsOf);if(n.length<=m){return n.map(e=>sentenceOf(e,t))}const r=n.flatMap(e=>e.changes)
;return[`${n.length} versions are new. Each against the one before it, `+`in all: ${comparison(r,t)}.`]}var g=n(65718);const v=30;function seriesCount({changes:e}){
return new Set(e.map(({project:e})=>e)).size}function compareRows(e,t){return e.rank-t.rank||seriesCount(t)-seriesCount(e)}function orderedRows(e,t,n){
const r=new Map(t.map(({project:e,versions:t})=>[e,new Set(t.added)]));const isInNewVersions=({project:e,versions:t})=>t.every(t=>r.get(e)?.has(t));const o=e.filter(e=>!isInNewVersions(e))
;const s=e.filter(isInNewVersions);const c=[...(0,i.i)(o,n),...(0,i.i)(s,n)];return c.sort(compareRows)}function ownNameNote({changes:e}){const t=e.filter(({ownVersion:e})=>e).length
;if(t===0)return undefined;const n=t===1?"follows":"follow";return`${(0,r.LS)(t,"more change")} only ${n} the version's own name.`}function digestOf(e){const t=e.copies===true;const n=(0,g.Lf)(e)
;const i=e.changes.filter(({ownVersion:e})=>!e);const c=orderedRows(i,n,t);const a=c.flatMap(({attributes:e})=>e);const u=n.find(({fitsEarlier:e})=>e!==undefined)
;const f=e.projects?n.flatMap(({notes:e})=>e):[];return{areCopies:t,newVersions:newVersionSentences(n,t),findingGroups:(0,s.UJ)(e),preexisting:e.findings.filter(s.tt),rows:c,hasLongNames:(0,
r.D3)(a)>v,ownNameNote:ownNameNote(e),fitsEarlier:u?.fitsEarlier,notes:[...(0,o.h)(e),...f],nameVersions:(0,g.yL)(n)}}},79629:(e,t,n)=>{n.d(t,{$x:()=>incomplete,Ht:()=>c,My:()=>complete,
Pc:()=>valueExcerpt,YF:()=>lastFitting,ei:()=>firstFitting,hp:()=>oneLineJson,p3:()=>pathExcerpt});var r=n(17960);var o=n(70390);var s=n(86176);var i=n(87578);const c=60;const a=64
;function complete(e){return{text:e,isComplete:true}}function incomplete(e){return{text:e,isComplete:false}}function oneLineJson(e){return(0,o.Q2)(e,"")}function valueExcerpt(e){if((0,
s.aY)(e))return complete((0,i.LS)(e.length,"byte"));const t=oneLineJson(e);if(t.length<=c)return complete(t);if(Array.isArray(e)){return incomplete(`[${(0,i.LS)(e.length,"item")}]`)}if(!(0,
s.Gv)(e))return incomplete((0,i.ml)(t,c));for(const t of["name","id"]){const n=e[t];if(typeof n!=="string")continue;return incomplete(`{${t}: ${(0,i.ml)(oneLineJson(n),c)}, …}`)}
return incomplete(`{${(0,i.ml)((0,s.YD)(e).join(", "),c)}}`)}function firstFitting(e,t){const n=[];let r=0;for(const o of e){r+=o.length;if(r>t)break;n.push(o)}return n}function lastFitting(e,t){
return firstFitting(e.toReversed(),t).reverse()}function pathExcerpt(e){const t=(0,r.k)(e).map(e=>e.startsWith("/")?e:`/${e}`);const n=lastFitting(t,a);if(n.length===t.length)return t.join("")
;if(n.length>0)return`…${n.join("")}`;return`…${t.join("").slice(-a)}`}},34553:(e,t,n)=>{n.d(t,{F8:()=>groupOf,Hu:()=>acceptLine,I_:()=>firstFinding,Pz:()=>preexistingLine,U2:()=>c,
UJ:()=>groupNewFindings,tt:()=>isPreexisting});var r=n(83917);var o=n(64348);var s=n(87578);var i=n(85495);const c=2;const a=["semver-violation","breaking-change","missed-version"]
;function isPreexisting({standing:e,severity:t}){return e===true&&t!=="error"}function kindKey({rule:e,severity:t,accepted:n}){return`${e} ${t} ${n}`}function subjectOf({rule:e,message:t}){
if(e!=="dangling-ref")return t;const n=/(?:refers to|target of) (`[^`]*`)/.exec(t)?.[1];return n??t}function causeKey(e,t){const{rule:n,message:r,file:o,versions:s}=e;const c=kindKey(e)
;if(n==="unreadable"&&!t)return`${c} ${o}`;if(a.includes(n))return c;if(n==="frozen-changed"&&r.startsWith("This changes")){return t?c:`${c} ${o}`}const u=subjectOf(e).replace(/:\d+`/g,"`")
;return`${c} ${(0,i.YK)(u,s)}`}function semverViolationMessage(e,t){const n=t>1;const r=n?`${t} versions break the one before`:e.message.replace(/ without a new major.*/s,"")
;return`${r} without a new major. Keep ${n?"them":"it"} `+"compatible, or move the changes to a new major."}function messageOfGroup(e){const t=e[0];if(e.length===1)return t.message;const n=new Set((0,
i.xp)(e)).size;if(t.rule==="semver-violation"){return semverViolationMessage(t,n)}if(t.rule==="breaking-change"){const r=n>1?`${n} existing versions`:(0,s.hD)(t.versions[0]??"")
;return`${e.length} changes break the clients of ${r}. `+"Keep them compatible, or make them in a new version."}if(t.rule==="missed-version"){return`The edits of ${(0,
s.LS)(e.length,"file")} are not in every `+"later version where they fit. Whoever upgrades loses them."}return t.message}function firstFinding({findings:e}){return e[0]}function groupOf(e){
const{rule:t,severity:n}=e[0];return{rule:t,severity:n,message:messageOfGroup(e),findings:e}}function compareGroups(e,t){const n=r.oC.indexOf(e.severity)-r.oC.indexOf(t.severity);if(n!==0)return n
;const isInBase=e=>firstFinding(e).standing===true;return Number(isInBase(e))-Number(isInBase(t))}function groupNewFindings(e){const t=e.copies===true;const n=e.findings.filter(e=>!isPreexisting(e))
;const r=(0,o.$z)(n,e=>causeKey(e,t));const s=(0,o.$z)(r.values(),e=>{const t=e[0];return`${kindKey(t)} ${t.file}:${t.line}`});return[...s.values()].map(e=>groupOf(e.flat())).sort(compareGroups)}
function preexistingLine(e){const t=(0,o.$z)(e,({rule:e})=>e);const n=[...t].map(([e,n])=>t.size>1?`${n.length} ${e}`:e);const r=(0,s.LS)(e.length,"finding")
;return`${r} that the base has too: ${n.join(", ")}`}function acceptLine(e){const t=new Set(e.flatMap(({id:e})=>e??[]));const n=[...t].map(e=>`{ id: ${e}, reason: "say why" }`)
;return`accept: [${n.join(", ")}]`}},30560:(e,t,n)=>{n.d(t,{d:()=>rowsWithin,i:()=>gatheredRows});var r=n(64348);var o=n(96271);var s=n(92041);var i=n(17960);var c=n(47776);var a=n(93475)
;var u=n(85495);var f=n(82336);var d=n(85922);const l=6;const isProse=({rank:e})=>e===f.G2.prose;function rowsWithin(e){return e.gathered?e.gathered.rows.flatMap(rowsWithin):[e]}
function joinRows(e,t){if(e.length===1)return e[0];const n=t==="words"?e.at(-1):e[0];const r=new Set(e.flatMap(e=>e.attributes));return{...n,changes:e.flatMap(e=>e.changes),
attributes:[...r].sort(o.n),gathered:{by:t,rows:e}}}function gather(e,t,n){const o=(0,r.$z)(e,e=>n(e)??e);return[...o.values()].map(e=>joinRows(e,t))}function sameWordsKey(e){
const{path:t,diff:n,versions:r}=e.samples[0];const{text:o,isComplete:s}=(0,a._)(e,c.u7,true);const i=(0,u.YK)(`${e.verdict} ${o}`,r);const f=n!==undefined;const d=f&&!s?e.attributes:[]
;const l=t===""&&!f;const h=l?(0,u.hF)(e.changes):"";return JSON.stringify([e.rank,i,d,h])}function sameEditKey(e){const{path:t,diff:n}=e.samples[0];if(e.gathered?.by==="verdict")return undefined
;if(t===""||n!==undefined)return undefined;const r=(0,i.k)(t);const o=e.form==="items"?r.slice(0,-1):r;const c=o.filter(e=>!/^\d+$/.test(e));const a=e.rank===f.G2.breaks?2:1
;const d=e.samples.map(({kind:e,before:t,after:n})=>[e,(0,s.Rj)(t),(0,s.Rj)(n)]);return JSON.stringify([e.rank,e.form,c.slice(-a),d,e.attributes,(0,u.hF)(e.changes)])}function gatherInTree(e){
return gather(e,"verdict",({verdict:e,attributes:t,changes:n})=>{if(e===undefined)return undefined;return JSON.stringify([e,t,(0,u.hF)(n)])})}function gatherInCopies(e){
const t=gather(e,"words",sameWordsKey);const n=gather(t,"verdict",({verdict:e})=>e);const r=gather(n,"edit",sameEditKey);if(r.filter(isProse).length<=l)return r
;return gather(r,"prose",e=>isProse(e)?(0,u.hF)(e.changes):undefined)}function gatheredRows(e,t){const n=(0,d.R)(e,t);return t?gatherInCopies(n):gatherInTree(n)}},85495:(e,t,n)=>{n.d(t,{
YK:()=>withoutVersionName,cr:()=>editKey,fC:()=>filesKey,hF:()=>versionsKey,xp:()=>versionIds});var r=n(92041);var o=n(63890);var s=n(90048);var i=n(40369);function withoutVersionName(e,t){return(0,
o.qU)(t[0]??"","{version}").replace(e)}function withoutIndexes(e){return e.replace(/\/\d{1,2}(?=\/|$)/g,"/*")}function textEditKey(e){const t=(0,i.AL)(e);const n=(0,i.Iq)(t)
;if(!n)return JSON.stringify(t);return JSON.stringify(n.map(({differing:e})=>e))}function dataEditKey(e){const{path:t,kind:n,before:o,after:c,executable:a}=e;const u=(0,s.oG)(e)?(0,s.Yg)(t):t
;const f=typeof o==="string"&&typeof c==="string";const d=f?(0,i.v2)(o,c).differing.join("\0"):`${(0,r.Rj)(o)} ${(0,r.Rj)(c)}`;return`${withoutIndexes(u)} ${n} ${a} ${d}`}function editKeyInCopies(e){
const{diff:t,versions:n}=e;const r=t===undefined?dataEditKey(e):textEditKey(t);return withoutVersionName(r,n)}function editKeyInTree(e){const{path:t,after:n,file:o,line:i,inBase:c}=e;const a=(0,
s.oG)(e)?(0,s.uL)(e):n;const u=withoutIndexes(t);return JSON.stringify([o,i,c,u,(0,r.Rj)(a)])}function editKey(e,t){return t?editKeyInCopies(e):editKeyInTree(e)}function setKey(e){
return[...new Set(e)].sort().join()}function versionIds(e){return e.flatMap(({project:e,versions:t})=>t.map(t=>`${e} ${t}`))}function versionsKey(e){return setKey(versionIds(e))}function filesKey(e){
return setKey(e.map(({file:e})=>e))}},82336:(e,t,n)=>{n.d(t,{G2:()=>o,IQ:()=>rankOf,oP:()=>breaksOrMayBreak});var r=n(91650);const o={breaks:0,mayBreak:1,newFile:2,compatible:3,addition:4,removal:5,
other:6,prose:7};const s=/\/(?:descriptions?|summary|title|examples?|\$comment)(?:\/|$)/;function rankOf(e,t){const{kind:n,path:i,impact:c,verdict:a,diff:u}=e;if((0,r.ER)(e,t)){
return a?.startsWith("possibly")?o.mayBreak:o.breaks}if(n==="added"&&i==="")return o.newFile;if(a!==undefined)return o.compatible;if(c==="patch"&&s.test(i))return o.prose
;const f=u!==undefined&&!/^-/m.test(u);if(n==="added"||f)return o.addition;return n==="removed"?o.removal:o.other}function breaksOrMayBreak({rank:e}){return e===o.breaks||e===o.mayBreak}},
85922:(e,t,n)=>{n.d(t,{R:()=>rowsOf});var r=n(64348);var o=n(96271);var s=n(92041);var i=n(86176);var c=n(90048);var a=n(85495);var u=n(82336);const firstChange=e=>e[0];function groupsOf(e,t){
return[...(0,r.$z)(e,t).values()]}function findRenames(e,t){const ofKind=t=>e.filter(e=>firstChange(e).kind===t);const n=(0,r.$z)(ofKind("added"),t);const o=[];for(const[e,s]of(0,
r.$z)(ofKind("removed"),t)){if(e===undefined)continue;const t=n.get(e)??[];if(s.length===1&&t.length===1){o.push([s[0],t[0]])}}const s=new Set(o.flat());return{renames:o,others:e.filter(e=>!s.has(e))}
}function isEmptyValue(e){if((0,i.Gv)(e))return(0,i.YD)(e).length===0;return e===""||e===null}function renamedFileKey(e){const t=(0,c.uL)(firstChange(e));if(isEmptyValue(t))return undefined
;return`${(0,a.hF)(e)} ${(0,s.Rj)(t)}`}function parentKey(e){return`${(0,a.fC)(e)} ${(0,c.Yg)(firstChange(e).path)}`}function renamedPropertyKey(e){const t=firstChange(e);if((0,
c.oG)(t))return undefined;return`${parentKey(e)} ${(0,s.Rj)((0,c.uL)(t))}`}function joinFiles(e){const t=groupsOf(e,({kind:e,project:t,attribute:n})=>`${e} ${t} ${n}`);const n=groupsOf(t,e=>{
const{kind:t,verdict:n}=firstChange(e);return`${t} ${n} ${(0,a.hF)(e)}`});return n.map(e=>e.flat())}function groupByList(e){return groupsOf(e,e=>(0,c.oG)(firstChange(e))?`${parentKey(e)} ${(0,
a.hF)(e)}`:e)}function rowOf(e,t,n){const r=t.flat();const s=r.map(e=>(0,u.IQ)(e,n));const i=s.reduce((e,t)=>Math.min(e,t));const{verdict:c}=r[s.indexOf(i)];const a=t.map(e=>n?e.at(-1):firstChange(e))
;const f=e==="renamed"?t[1]:r;const d=new Set(f.map(({attribute:e})=>e));const l=[...d].sort(o.n);return{form:e,samples:a,changes:r,attributes:l,rank:i,verdict:c}}function rowsOf(e,t){
const n=e.filter(c.Ih).map(e=>[e]);const r=findRenames(n,renamedFileKey);const o=groupsOf(e.filter(e=>!(0,c.Ih)(e)),e=>(0,a.cr)(e,t));const s=findRenames(o,renamedPropertyKey);const i=[]
;for(const e of[...r.renames,...s.renames]){i.push(rowOf("renamed",e,t))}for(const e of joinFiles(r.others.flat())){i.push(rowOf("single",[e],t))}for(const e of groupByList(s.others)){
i.push(rowOf(e.length>1?"items":"single",e,t))}return i.sort((e,t)=>e.rank-t.rank)}},65718:(e,t,n)=>{n.d(t,{Lf:()=>seriesOf,lM:()=>versionsListed,yL:()=>versionNamer});var r=n(64348);var o=n(87578)
;var s=n(47776);var i=n(29090);const c=3;function seriesOf(e){if(e.copies&&e.projects){return e.projects.filter(({skipped:e})=>!e)}return[{...e,project:undefined}]}function versionsListed(e,t){
return seriesOf(e).map(({project:e,versions:n})=>({project:e,versions:n[t]})).filter(({versions:e})=>e.length>0)}function orderedVersions(e,t){const n=new Set(e.flatMap(({versions:e})=>e))
;const r=new Set(t);return[...t.filter(e=>n.has(e)),...[...n].filter(e=>!r.has(e))]}function versionNamer(e){const t=new Map(e.map(({project:e,versions:t})=>[e,t.all]));const orderOf=e=>t.get(e)??[]
;const n=new Map;function nameInSeries({project:e,versions:t},o){const s=(0,r.Ic)(n,e,()=>(0,i.c)(orderOf(e)));const c=s(t,o);if(e===undefined||c==="")return c;return`${o(e)} ${c}`}return(e,n=s.u7)=>{
const i=(0,r.$z)(e,({project:e})=>t.has(e)?e:undefined);const a=[...i].map(([e,t])=>({project:e,versions:orderedVersions(t,orderOf(e))}));if(a.length>c){const e=a.flatMap(({versions:e})=>e).length
;return`${(0,o.LS)(e,"version")} of ${a.length} series`}return a.map(e=>nameInSeries(e,n)).filter(e=>e!=="").join("; ")}}},47776:(e,t,n)=>{n.d(t,{CS:()=>prose,EU:()=>fence,Ld:()=>characterReference,
Lx:()=>urlPath,SL:()=>smallLine,TM:()=>folded,aY:()=>code,h8:()=>htmlCode,jD:()=>tableRow,oy:()=>printableLine,u7:()=>unmarked});var r=n(87578);const unmarked=e=>e;const o=300;const s=3
;const i=/[@#<>[\]&\\*_~$]|:\S|www\./;function printableLine(e){return(0,r.g$)(e.replaceAll("\t","    "))}function longestBacktickRun(e){const t=e.match(/`+/g)??[]
;return t.reduce((e,t)=>Math.max(e,t.length),0)}function code(e){const t=(0,r.g$)((0,r.ml)(e,o))||'""';const n="`".repeat(longestBacktickRun(t)+1);const s=/^[` ]|[` ]$/.test(t)?" ":"";return n+s+t+s+n
}function characterReference(e){return`&#${e.charCodeAt(0)};`}function htmlCode(e){const t=(0,r.g$)((0,r.ml)(e,o));return`<code>${t.replace(/[&<>"`]/g,characterReference)}</code>`}
function withActiveWordsAsCode(e){return(0,r.g$)(e).replace(/\S+/g,e=>i.test(e)?` ${code(e)} `:e)}function prose(e){let t="";for(const[n,r]of e.split("`").entries()){const e=n%2===1
;const o=e?code(r):withActiveWordsAsCode(r);if(t.endsWith("`")&&o.startsWith("`"))t+=" ";t+=o}return t}function fence(e,t){const n=t.join("\n");const r=Math.max(s,longestBacktickRun(n)+1)
;const o="`".repeat(r);return`${o}${e}\n${n}\n${o}`}function tableRow(e){const t=e.map(e=>e.replace(/(\\*)\|/g,"$1$1\\|"));return`| ${t.join(" | ")} |`}function folded(e,t){
return`<details><summary>${e}</summary>\n\n${t}\n\n</details>`}function smallLine(e){return`<br><sub>${e}</sub>`}function encodeByte(e){const t=String.fromCharCode(e);if(/[\w./-]/.test(t))return t
;return`%${e.toString(16).toUpperCase().padStart(2,"0")}`}function urlPath(e){return Array.from(Buffer.from(e),encodeByte).join("")}},13559:(e,t,n)=>{n.d(t,{h:()=>notesOf});var r=n(87578);const o=8
;const s=7;function versionList(e){return(0,r.c3)(e.map(r.hD),o)}function portNotes(e){const{ported:t,conflicts:n,commit:r,barred:o}=e;const i=[];if(r!==undefined){
i.push(`The edit was ported to ${versionList(t)}, `+`in commit ${r.slice(0,s)}.`)}else if(o!==undefined&&t.length>0){
i.push(`The edit fits ${versionList(t)}, `+`but is not committed there, because ${o}.`)}if(n.length>0){i.push(`The edit does not fit ${versionList(n)}, `+"so it must be made there by hand.")}return i}
function notesOf({notes:e,loosened:t,port:n}){return[...t.map(e=>`This change loosens a check: ${e}.`),...n?portNotes(n):[],...e]}},29090:(e,t,n)=>{n.d(t,{c:()=>rangesIn,x:()=>positionsByName})
;var r=n(36477);var o=n(47776);const s=8;function positionsByName(e){return new Map(e.map((e,t)=>[e,t]))}function rangesIn(e){const t=positionsByName(e);return(e,n=o.u7)=>{const i=(0,r.TM)(e,t)
;const c=i.slice(0,s);const a=c.map(e=>n(e.join(" – "))).join(", ");if(c.length===i.length)return a;const u=c.flat().at(-1)??"";const f=e.indexOf(u)+1;return`${a} and ${e.length-f} more`}}}};