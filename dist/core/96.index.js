"use strict";exports.id=96;exports.ids=[96];exports.modules={65703:(e,n,t)=>{t.d(n,{V:()=>skippedReport,i:()=>combinedReport});var o=t(64348);var s=t(49403);var r=t(90794);var i=t(91650)
;function skippedReport(){return{schemaVersion:1,versions:{all:[],added:[],removed:[],changed:[]},impact:"none",changes:[],findings:[],compared:true,notes:[],loosened:[],skipped:true}}
function joinVersions(e){const n=new Map;const t=(0,r.M)([],e=>(0,o.Ic)(n,e,s.PU));const i=[];for(const n of e){let e=0;for(const[o,s]of n.entries()){const r=i.indexOf(s);if(r>=0){e=Math.max(e,r+1)
;continue}const goesFirst=e=>t(e,s)<0&&!n.includes(e,o);while(e<i.length&&goesFirst(i[e]))e++;i.splice(e,0,s);e++}}return i}function combinedReport(e){
const union=n=>joinVersions(e.map(({versions:e})=>e[n]));return{schemaVersion:1,versions:{all:union("all"),added:union("added"),removed:union("removed"),changed:union("changed")},impact:(0,
i.Xv)(e.map(({impact:e})=>e)),changes:e.flatMap(({project:e,changes:n})=>n.map(n=>({project:e,...n}))),findings:e.flatMap(({project:e,findings:n})=>n.map(n=>({project:e,...n}))),
compared:e.some(({compared:e})=>e),notes:[],loosened:e.flatMap(({loosened:e})=>e),projects:e}}},79831:(e,n,t)=>{t.d(n,{PF:()=>reformattedNotes,dA:()=>describeSeries,g_:()=>adoptionNotes,
hR:()=>strayVersions,t9:()=>strayNotes});var o=t(74462);var s=t(24490);var r=t(87578);var i=t(69524);var c=t(98536);var a=t(86295);var f=t(47792);var d=t(79624);const u=5;const p=3
;function describeSeries(e,n){let t=0;for(const n of e)t+=(0,f.F4)(n).size;const o=(0,r.LS)(t,"version");const[s]=e;if(!s||e.length>1){return`${o} in ${(0,r.LS)(e.length,"series","series")}`}
const c=(0,i.ju)(s,n).map(({key:e})=>(0,r.hD)(e));const a=c.length>1?`${c[0]} to ${c.at(-1)}`:c.join();return`${o}, ${a}`}function adoptionNotes({adopted:e,pairs:n},t){return e.map(e=>{
const o=n.map(({head:e})=>e.series).filter(n=>n.pattern===e&&n.files.length>0);const s=describeSeries(o,t);return`${(0,r.hD)(e.text)} is now watched: ${s}.`})}function strayVersions(e,n,t){if(!(0,
a.kn)(e))return[];const r=(0,o.d)(t);const i=(0,c.Ke)(e,e=>/^v?\d/i.test(e));const f=(0,s.dn)({text:e.text},()=>n.flatMap(e=>i(e)?.version??[]));return[...new Set(f)].filter(e=>!r.read(e))}
function strayNotes(e,n,t){const o=e.flatMap(e=>strayVersions(e,n,t));if(o.length===0)return[];const s=(0,r.c3)(o.map(r.hD),u)
;return[`Not read, since the name is not spelled like a version: ${s}. `+"List such a name under `order` to have it read."]}function reformattedNotes(e,n,{changes:t,versions:o}){
const s=new Set(t.map(({file:e})=>e));const isReformatted=({file:e,level:n,content:t})=>!s.has(e)&&!o.added.includes(n.key)&&t.format!==undefined;const i=(0,d.sx)(e,n).inHead.filter(isReformatted)
;if(i.length===0)return[];const c=i.map(({file:e})=>(0,r.hD)(e));const a=(0,r.c3)(c,p);return[`Only comments or formatting changed in ${a}.`]}},18843:(e,n,t)=>{t.d(n,{C_:()=>requireOneTree,
FI:()=>oneTreeOnlyError,eH:()=>isMonorepo,hF:()=>listProjects});var o=t(76760);var s=t(26105);var r=t(74132);var i=t(24490);var c=t(87578);var a=t(15396);var f=t(38086);var d=t(37447);var u=t(84570)
;var p=t(2107);function isMonorepo(e,n){return e.projects!==undefined&&n.source===undefined&&n.copies===undefined}function hasTree(e,n){return e.kind((0,d.uJ)(n,s.Qe))!==undefined}
function isProjectFolder(e,n){if(e.kind(n)!=="folder")return false;return hasTree(e,n)||(0,a.u0)(e,n)!==undefined}async function projectFolders(e,n,o){
const{glob:s}=await Promise.all([t.e(648),t.e(497)]).then(t.bind(t,24497));const a=new Set;for(const[t,p]of(n.projects??[]).entries()){const l=(0,d.Iw)(o,p);const h=n.placeOf(["projects",t])
;const m=(0,u.N_)(l,()=>(0,f.L)(e,l));const g=(0,i.fg)(l)?s(e,{text:l,place:h},"folder"):[m];const v=g.filter(n=>n!==o&&isProjectFolder(e,n));if(v.length===0){throw new r.eb(`${(0,
c.hD)(p)} names no folder with a configuration or a tree. `+"Correct it, or remove it.",h)}for(const e of v)a.add(e)}return[...a].sort()}async function listProjects(e,n,t){if(!isMonorepo(n,t))return[{
options:t}];const s=(0,p.lt)(n,t);const r=await projectFolders(e,n,s);const i=[];const c=(n.source??n.copies)!==undefined;if(c||hasTree(e,s))i.push({name:".",options:t});for(const e of r){
const n=o.posix.relative(`/${s}`,`/${e}`);const r={...t,directory:e,configFile:undefined,namespace:undefined,projectName:n};i.push({name:n,options:r})}return i}function oneTreeOnlyError(){
return new r.eb("The configuration lists `projects`, and this command takes one tree. "+"Run it in a project's folder.")}function requireOneTree({config:e,composition:n}){
if(e.projects&&n.tree.form==="missing"){throw oneTreeOnlyError()}}},6026:(e,n,t)=>{t.d(n,{N:()=>review});var o=t(74132);var s=t(49403);var r=t(81498);var i=t(87578);var c=t(12514);var a=t(13314)
;var f=t(37447);var d=t(84570);var u=t(66942);var p=t(21984);function editedPaths(e,n){if(e.length!==n.length)return undefined;const t=new Set;for(const[o,{path:s,mode:r,id:i}]of n.entries()){
const n=e[o];if(n.path!==s||n.mode!==r)return undefined;if(r===u.F.link||r===u.F.submodule)return undefined;if(i===undefined||n.id!==i)t.add(s)}return t}function isAllListed(e,n){const t=new Set
;for(const e of n){for(let n=e.path;!t.has(n);n=(0,f.gN)(n)){t.add(n)}}return[e.declarations,e.levels,e.likelyMistakes].every(e=>e.every(({file:e})=>t.has(e)))}function readEarlierContents(e,n,t){
const s=n.declarations.filter(({file:e})=>t.has(e));const r=(0,d.tb)(e,s.map(({file:e})=>e));const i=new Map;for(const{file:n,reading:t}of s){const s=r.get(n)
;if(!Buffer.isBuffer(s)||!t)return undefined;try{i.set(n,(0,p.$)(e,s,t))}catch(e){if(e instanceof o.yg)return undefined;throw e}}return i}function contentsBeforeEdits(e,n,t){
if(t.form!=="folder"||t.faults.length>0)return undefined;const o=n.trackedFiles?.(t.source)??[];if(o.length===0||!isAllListed(t,o))return undefined
;const s=editedPaths(e.trackedFiles?.(t.source)??[],o);return s&&readEarlierContents(e,t,s)}var l=t(2107);var h=t(64348);var m=t(38086);var g=t(96164);function submoduleOf(e,n){const t=(0,
f.pw)(n).map(({above:e})=>e);return t.find(n=>n!==""&&e.kind((0,f.uJ)(n,".git"))!==undefined)}function unversionedIn(e,n,t){if(n.commit!==undefined||t.form!=="folder")return[]
;const o=t.declarations.filter(({file:e})=>n.modeOf?.(e)===undefined);if(o.length===0)return[];const s=n.files?.(t.source)??[];if(s.length===0)return[];const r=new Set(s.map(({path:e})=>e))
;const i=new Set(t.faults.map(({file:e})=>e));const c=new Map;return o.filter(({file:t})=>{if(r.has(t)||i.has(t))return false;const o=(0,m.L)(n,t)!==t;if(o||e.kind(t)!==undefined)return false
;const s=submoduleOf(n,t);if(s===undefined)return true;const a=(0,h.Ic)(c,s,()=>n.submoduleAt?.(s));return e.submoduleAt?.(s)===a})}function withUnversioned(e,n,t){const o=unversionedIn(e,n,t)
;if(o.length===0)return e;const s=n.read(o.map(({file:e})=>e));const r=new Map;for(const[e,{file:n}]of o.entries()){const t=s[e];r.set(n,t instanceof Error?undefined:t)}
const i=new Map(o.map(({file:e,executable:n})=>[e,n?u.F.executable:u.F.file]));return{...(0,g.L)(e,r,i),commit:e.commit}}function baseConfig({baseStore:e,head:n},t){const o=!(0,
l.hx)(e,t)&&!n.config.isFromWorkingTree;const s={...t,configFile:undefined,namespace:undefined,spareConfig:undefined};return(0,l.Z9)(e,o?s:t)}function underTreeNames(e){const n=e.versions.map(e=>(0,
r.Vb)((0,s.EJ)(e.key)??e));return{...e,names:n}}function composeUnder(e,{baseStore:n,headStore:t,head:o},s){if(JSON.stringify(e)===JSON.stringify(o.config)){const s=contentsBeforeEdits(n,t,o.tree)
;if(s)return(0,c.xT)(o,e,s)}const r=withUnversioned(n,t,o.tree);const i=(0,l.gi)(r,s,e).composition;return i.copies?underTreeNames(i):i}function isFaultOfConfig(e){if(e instanceof a.zQ)return true
;return e instanceof o.eb&&e.place!==undefined}function composeBase(e,n,t){const{head:o}=e;let s;try{s=composeUnder(baseConfig(e,n),e,n)}catch(r){if(!isFaultOfConfig(r))throw r
;t.push("The base's configuration is broken, so the base was composed with "+"this one.");s=composeUnder(o.config,e,n)}const{faults:r,form:c}=s.tree;if(c==="missing"&&o.tree.form!=="missing"){
t.push("The base has no tree, so every version is new.")}else if(r.length>0){t.push(`The base has ${(0,i.LS)(r.length,"path")} that cannot be read, `+"and is compared without that content.")}return s}
var v=t(57625);var w=t(69524);var b=t(65703);var S=t(91650);var y=t(3195);var O=t(67579);var k=t(18164);var M=t(86176);var F=t(45088);var x=t(47792);var $=t(27254);var z=t(92041);const j=4
;const N=/(?:^|\/)(?:\.[^/]+\/|(?:package|composer|[jt]sconfig)[^/]*\.json$|[^/]*[-.]lock\.[a-z]+$)/;const B=new Set(["$ref","properties","enum","schema"])
;const T=new Set(["object","array","string","number","integer","boolean"]);const P=4;function isPlainFile(e,n){const t=(0,f.pw)(n).every(({above:n})=>n===""||e.kind(n)==="folder")
;return t&&e.kind(n)==="file"}function valuesAt(e,n,t){const o=[...new Set(t.map(f.gN))];if(o.length>j){const n=new Set(o.map(e=>e.split("/")[0]));for(const t of n){if(t)e.expect?.(t)}}
const s=t.filter(n=>isPlainFile(e,n)).map(e=>({path:e,real:e,mode:u.F.file}));n.preload(e,s);const r=new Map;for(const t of s){if(!n.has(t))continue;const{value:o}=n.contentOf(e,t,(0,F.MU)(t.path))
;r.set(t.path,o)}return r}function readNeighbours({base:e,head:n,blobs:t},o){const s=o.filter(e=>(0,k.be)(e)&&!N.test(e));const r=valuesAt(n,t,s);const i=valuesAt(e,t,s);return[...i].map(([e,n])=>({
path:e,before:n,after:r.get(e)}))}function looksLikeSchema(e,n){if(!(0,M.Gv)(e)||n===0)return false;return(0,M.Mc)(e).some(([e,t])=>B.has(e)||e==="type"&&T.has(t)||looksLikeSchema(t,n-1))}
function isEditedSchema({before:e,after:n}){if(n===undefined||(0,z.LC)(e,n))return false;return(0,$.jh)(e)||looksLikeSchema(e,P)}const D=3;const C=3;const A=/\$ref["']?\s*:\s*["']?([^#"'\s]+)/g
;function losesKey(e,n,t){if(!(0,M.Gv)(e)||t===0)return false;if(!(0,M.Gv)(n))return true;return(0,M.Mc)(e).some(([e,o])=>!Object.hasOwn(n,e)||losesKey(o,n[e],t-1))}function contentOfCopy(e,n,t){
return e.contentOf(n,t,(0,F.MU)(t.path))}function shrunkCopies({pairs:e,blobs:n}){const t=[];for(const{base:o,head:s,isUntouched:r}of e){if(r||!o)continue
;const e=new Map(s.series.files.map(e=>[e.path,e]));const i=(0,x.F4)(s.series);for(const r of o.series.files){const c=e.get(r.path);if(!(0,k.be)(r.path)||c?.id===r.id)continue
;if(!i.has(r.match.version)){t.push(r.path);continue}const a=contentOfCopy(n,o.series.store,r).value;const f=c&&contentOfCopy(n,s.series.store,c).value;if((0,$.jh)(a)&&losesKey(a,f,D)){t.push(r.path)}
}}return t}function referredAddresses({bytes:e}){if(!e?.includes("$ref"))return[];const n=(0,O.SA)(e)?.text??"";return[...n.matchAll(A)].map(([,e=""])=>e)}
function referencesOfCopies({pairs:e,blobs:n,head:t,notes:o}){const s=e.flatMap(e=>e.head.series.files).filter(({path:e})=>(0,k.be)(e));n.preload(t,s)
;const r=s.filter(e=>!n.has(e)).map(({path:e})=>(0,i.hD)(e));if(r.length>0){o.push("These cannot be read, so a reference in them may have lost its "+`target: ${(0,i.c3)(r,C)}.`)}const c=new Map
;for(const e of s){if(!n.has(e))continue;const o=contentOfCopy(n,t,e);c.set(e.path,referredAddresses(o))}return c}function referrersOf(e,n,t){const o=new Set([...n,...t].map(f.Fl))
;if(o.size===0)return[];const s=referencesOfCopies(e);function mayReach(e,n){if(o.has((0,f.Fl)(n)))return true;if(t.length===0||n.includes("://"))return false;return!s.has((0,f.Iw)((0,f.gN)(e),n))}
const r=[...s].filter(([e,n])=>n.some(n=>mayReach(e,n)));return r.map(([e])=>e)}function changedNeighbours({pairs:e,paths:n}){const t=new Set(n);for(const{head:n,base:o,isUntouched:s}of e){
if(s)continue;for(const{path:e}of n.series.files)t.delete(e);for(const{path:e}of o?.series.files??[])t.delete(e)}return[...t]}const I={copies:new Set,sharedSchemas:new Set};function farReach(e,n,t){
const o=changedNeighbours(e);const s=readNeighbours(e,o);const r=s.filter(isEditedSchema).map(({path:e})=>e);const i=new Set(r);const c=o.some(e=>(0,k.be)(e)&&n.some(n=>(0,y.z)(e,n)));if(t||c){
const n=e.pairs.flatMap(({head:e})=>e.series.files);const t=n.map(({path:e})=>e);const o=t.filter(e=>(0,F.MU)(e)!=="text");return{copies:new Set(o),sharedSchemas:i}}
const a=s.filter(({before:e,after:n})=>losesKey(e,n,D)).map(({path:e})=>e);const f=[...a,...shrunkCopies(e)];const d=new Set(referrersOf(e,f,r));return{copies:d,sharedSchemas:i}}var R=t(79831)
;var U=t(96271);var V=t(24490);function keyOf({folder:e,tokens:n}){return JSON.stringify([e,n])}function selectionOf({working:e},{include:n,ignore:t,order:o}){const s=e.map(e=>[keyOf(e),e.version])
;return JSON.stringify([s,n,t,o])}function isSameFile(e,n){return n.id!==undefined&&e?.id===n.id&&e.mode===n.mode&&e.real===n.real}function changedBetween(e,n){const t=new Map
;for(const n of e)t.set(n.path,n);const o=new Set;for(const e of n){if(!isSameFile(t.get(e.path),e))o.add(e.path);t.delete(e.path)}for(const e of t.keys())o.add(e);return o}
function withWorkingCopies(e,n){const t=new Set(e.working.map(({version:e})=>e));const o=n.working.filter(({version:e})=>!t.has(e));return{...e,working:[...e.working,...o]}}
function compare(e,{pattern:n,listing:t},o,s){const{store:r,config:i}=o;let c=(0,x.AD)(r,s);const a=changedBetween(c,t.paths);const f=new Set
;const d=keyOf(n)===keyOf(s)&&selectionOf(n,e.config)===selectionOf(s,i);if(d){const e=(0,x.c0)(n,i);const o=(0,V.dn)({text:n.text},()=>new Set([...a].map(n=>e(n)?.words)));const s=new Set(a)
;for(const[e,n]of t.series){if(o.has(e)){for(const{path:e}of n.files)s.add(e);for(const e of n.ignored)s.add(e)}else{f.add(e)}}c=c.filter(({path:e})=>s.has(e))}const u=(0,x.K7)(r,s,i,c);return{
pattern:n,inHead:t,inBase:u,untouchedSeries:f,changedPaths:a}}function withoutBase({pattern:e,listing:n}){return{pattern:e,inHead:n,untouchedSeries:new Set,
changedPaths:new Set(n.paths.map(({path:e})=>e))}}function compareWithBase(e,n,t){const o=new Set(e.patterns.map(keyOf));const s=t.patterns.filter(e=>!o.has(keyOf(e)));const r=[]
;function compareNewPattern(n){const o=compare(e,n,t,n.pattern);const i=o.untouchedSeries.size>0||hasTouchedBaseSeries(o);if(i){r.push(n.pattern);return o}const c=s.find(n=>(0,
x.K7)(e.store,n,t.config).series.size===0);if(!c)return o;s.splice(s.indexOf(c),1);return compare(e,n,t,c)}const i=[];for(const o of n){const n=keyOf(o.pattern)
;const s=t.patterns.find(e=>keyOf(e)===n);if(s){const n=withWorkingCopies(s,o.pattern);i.push(compare(e,o,t,n))}else{i.push(compareNewPattern(o))}}return{comparisons:i,adopted:r,leftOver:s}}
function hasTouchedBaseSeries({inBase:e}){return e!==undefined&&e.series.size>0}function pairsOf({pattern:e,inHead:n,inBase:t,untouchedSeries:o},s,r){const i=(0,h.zM)(n.series,(t??n).series)
;return i.sort(U.n).map(i=>{const c=n.series.get(i)??(0,x.BV)(s.store,e,i);const a=o.has(i);const f={head:{series:c,config:s.config},isUntouched:a};if(!r)return f;const d=a?{...c,store:r.store
}:t?.series.get(i);f.base={series:d??(0,x.BV)(r.store,e,i),config:r.config};return f})}function droppedAmong(e,n,t){if(e.length===0)return[];const o=n.flatMap(e=>e.base?.series.files??[])
;const s=new Set(o.map(({path:e})=>e));return e.filter(e=>{const{series:n}=(0,x.K7)(t.store,e,t.config);const o=[...n.values()].flatMap(e=>e.files);return o.some(({path:e})=>!s.has(e))})}
function refuseNeverMatched(e,n){for(const{pattern:t,message:s}of e){const e=n.find(e=>e.pattern===t);if(!e||!hasTouchedBaseSeries(e)){throw new o.eb(s,t.place())}}}function withNames(e,n){
const t=new Map(e.map(e=>[e.head.series,e]));const o=(0,a.XI)([...t.keys()],n);return[...o].map(([e,n])=>({name:e,...t.get(n)}))}function pairSeries(e,n){const listInHead=n=>({pattern:n,listing:(0,
x.K7)(e.store,n,e.config)});const t=e.patterns.map(listInHead);const{comparisons:o,adopted:s,leftOver:r}=n?compareWithBase(e,t,n):{comparisons:t.map(withoutBase),adopted:[],leftOver:[]}
;const i=new Map(t.map(({pattern:e,listing:n})=>[e,n]));const c=(0,a.xo)(e.store,i,e.config);refuseNeverMatched(c,o);const f=o.flatMap(t=>pairsOf(t,e,n));let d=[];if(n){d=droppedAmong(r,f,n)
;for(const t of d){const o=compare(e,listInHead(t),n,t);f.push(...pairsOf(o,e,n))}}const u=o.flatMap(e=>[...e.changedPaths]);return{pairs:withNames(f,e.patterns.length+d.length),
changedPaths:[...new Set(u)],dropped:d,adopted:s,emptied:c}}var E=t(21335);var L=t(53295);var J=t(64851);var K=t(49253);var W=t(59798);var Z=t(30102);var G=t(76760);var H=t(48854);var _=t(37541)
;var Q=t(36894);var q=t(24034);var X=t(41422);var Y=t(53438);const ee="schemas:///home/";const ne=5;function openSchema({readData:e},n){const t=n.split("/")
;const o=new URL(ee+"up/".repeat(t.length+1));function read(n){if(!n.startsWith("schemas:"))return undefined;const t=decodeURIComponent(new URL(n).pathname);const s=e(G.posix.relative(o.pathname,t))
;return s&&{name:s.file,uri:n,value:s.value}}const s=new Map;const documentAt=e=>(0,h.Ic)(s,e,read);const r=new URL(t.map(encodeURIComponent).join("/"),o);const i=documentAt(r.href)
;if(!i)return undefined;const c={at:documentAt,identified:()=>[i]};return(0,Y.I5)(c,i,Q.Sd)}function acceptsMore(e,n,t,s){try{const o=openSchema(e,n);const r=openSchema(t,s);if(!o)return false
;if(!r)return true;if((0,Y.ZZ)(o,"$schema")!==(0,Y.ZZ)(r,"$schema"))return true;const i={strict:true};const c=(0,q.Q)(X.O,[r,o],i);return c.some(({impact:e})=>e==="major")}catch(e){
if(e instanceof o.eb)return false;throw e}}function attributesMatching({composition:e},n){const t=(0,_.h)(e,{text:n}).filter(H.Wo);return new Set(t.map(({name:e})=>e))}function withoutEnding(e){
return e.slice(0,e.length-(0,k.z6)(e).length)}function becomesText(e,n,t){const o=e.composition.attributes;const s=n.composition.attributes;const r=[...attributesMatching(e,t)]
;const i=r.filter(e=>!s.has(e));const c=[...s.keys()].filter(e=>!o.has(e));return c.some(e=>i.includes(withoutEnding(e)))}function schemasOf({composition:e}){
return Object.entries(e.config.schemas??{})}function looserSchemas(e,n){const t=schemasOf(n).map(([e,t])=>({path:t,attributes:attributesMatching(n,e)}));const o=new Set;const s=new Set
;for(const[r,i]of schemasOf(e)){if(becomesText(e,n,r))o.add(r);const c=t.filter(t=>!acceptsMore(e,i,n,t.path));for(const e of attributesMatching(n,r)){if(c.some(({attributes:n})=>n.has(e)))continue
;const n=t.some(n=>n.path===i&&n.attributes.has(e));if(n)s.add(i);else o.add(r)}}const r=[];if(o.size>0){const e=(0,i.c3)([...o].map(i.hD),ne)
;r.push(`\`schemas\` no longer has the same schema for ${e}`)}for(const e of s){r.push(`the schema ${(0,i.hD)(e)} now accepts what it refused`)}return r}var te=t(18773);var oe=t(56524);const se=3
;function canBreak({verdicts:e},n){const t=e?.[n];if(t!==undefined)return t==="major";if(!Object.hasOwn(te.wy,n))return true;const o=te.wy[n];return o.backward!=="minor"||o.forward!=="minor"}
function milderKinds(e,n){return Object.keys({...e.verdicts,...n.verdicts}).filter(t=>canBreak(e,t)&&!canBreak(n,t)).map(e=>`${(0,i.hD)(e)} no longer counts as a break`)}
function directionOf({name:e,output:n,file:t},o){return(0,oe.KV)(o,[e,n,t]).direction??"backward"}function lostDirections(e,n){const t=e.config
;if(JSON.stringify(t.direction)===JSON.stringify(n.direction)){return[]}const o=new Set;for(const s of e.layers){const e=directionOf(s,t);const r=directionOf(s,n);if(r!==e&&r!=="full")o.add((0,
i.hD)(s.name))}if(o.size===0)return[];const s=(0,i.c3)([...o],se);return[`\`direction\` changes for ${s}`]}function milderVerdicts(e,n){return[...milderKinds(e.config,n),...lostDirections(e,n)]}
const re=5;function weakerRules(e,n){const t=K.pw.filter(t=>(0,Z.c)(n,e,t));return t.map(t=>{const o=(0,Z.x)(e,t);const s=(0,Z.x)(n,t);return`${(0,i.hD)(t)} goes from ${o} to ${s}`})}
function unfrozenVersions(e,n){const frozenFor=({composition:n,tagged:t})=>(0,W.iJ)(n.config,n.scheme,e.composition,t);const t=new Set(frozenFor(n));return frozenFor(e).filter(e=>!t.has(e))}
function weakerFreeze(e,n){const t=e.composition.config;const o=n.composition.config;if(t.frozen===undefined)return[];const s=`\`frozen\` was ${(0,i.hD)(t.frozen)}`;if(o.frozen===undefined){
return[`${s} and is removed, which counts once this is merged`]}const r=t.frozen==="tags"&&o.frozen==="tags"&&t.bump?.tagPrefix===o.bump?.tagPrefix;if(r)return[];const c=unfrozenVersions(e,n)
;if(c.length===0)return[];const a=t.frozen===o.frozen?`${(0,i.hD)(t.frozen)} under \`frozen\` means fewer versions`:`${s} and becomes ${(0,i.hD)(o.frozen)}`;const f=(0,i.c3)(c.map(i.hD),re)
;return[`${a}, which unfreezes ${f} once this is merged`]}function loosenedBy(e,n){
return[...weakerRules(e.composition.config,n.composition.config),...milderVerdicts(e.composition,n.composition.config),...weakerFreeze(e,n),...looserSchemas(e,n)]}var ie=t(79624);var ce=t(26406)
;var ae=t(35799);function composePair({name:e,head:n,base:t},o){if(!t)return{name:e,head:(0,w.Kp)(n,o)};return{name:e,...(0,w.UN)(t,n,o)}}function seriesOf(e){return e.copies.series}
function filesToRead(e,n){const t=new Set(n.map(({file:e})=>e));const o=new Set(n.filter(L.pV).map(({level:e})=>e.key))
;return seriesOf(e).files.filter(({path:e,match:n})=>t.has(e)||o.has(n.version)&&(0,F.MU)(e)!=="text")}function preloadSeries(e,n){const t=[];const o=[];for(const{head:n,base:s}of e){if(s){
const{inHead:e,inBase:r}=(0,ie.sx)(s,n);t.push(filesToRead(n,e));o.push(filesToRead(s,r))}else{t.push(filesToRead(n,n.layers.filter(L.pV)))}}const[s]=e;if(!s)return
;n.preload(seriesOf(s.head).store,t.flat());if(s.base)n.preload(seriesOf(s.base).store,o.flat())}function reviewSeries({name:e,head:n,base:t},o,s){const surroundingsFor=n=>(0,
J.Z)(seriesOf(n).store,o,n.config,t?.config,e);const alone=n=>(0,J.A)(n,seriesOf(n).store,o,e);const r=t?(0,E.Pt)(t,n):(0,E.x6)(n);const i=t&&(0,ie.c$)(t,n,r);for(const e of n.layers){
if(s.copies.has(e.file))i?.add(e)}const c={composition:n,base:t,difference:r,affected:i,sharedSchemas:s.sharedSchemas,...surroundingsFor(n)};const a=(0,ce.W)(c,t&&surroundingsFor(t))
;const f=t?loosenedBy(alone(t),alone(n)):[];const d=[];if(t){d.push(...(0,R.PF)(t,n,r));d.push(...(0,S.mo)(r))}const u=(0,Z.x)(n.config,"missed-version")!=="off"&&!a.some(({severity:e})=>e==="error")
;return{schemaVersion:1,...r,findings:a,compared:t!==undefined,notes:d,loosened:f,fitsEarlier:u?(0,ae.c)(c):undefined,copies:true}}
const fe=["frozen","rules","verdicts","direction","schemas","order","text","bump"];function watchedInBase(e,n,t,s){try{if(!(0,l.hx)(e,n)){const o=n.copies!==undefined||t.config.isFromWorkingTree
;const s=o?t.patterns:[];return{store:e,config:t.config,patterns:s}}const o=(0,l.Z9)(e,n);if(o.copies!==undefined){return{store:e,config:o,patterns:(0,l.fv)(o,n)}}const s=o.frozen??t.config.frozen
;const r={...t.config,frozen:s,rules:o.rules};return{store:e,config:r,patterns:[]}}catch(n){if(!(n instanceof o.eb)||!n.place)throw n
;s.push("The base's configuration is broken, so the base was read with this one.");return{...t,store:e}}}function settingsDiffer({head:e,base:n},t){if(!n)return false
;return t.some(t=>JSON.stringify(e.config[t])!==JSON.stringify(n.config[t]))}function untouchedReport({head:e},n){const t=(0,b.V)();if(n)return t;const o=(0,w.ju)(e.series,e.config).map(r.Vb);return{
...t,versions:{...t.versions,all:o},skipped:undefined}}function indirectlyAffected(e,n,t,o){const{head:s,base:r,pairing:i}=e;if(!r)return I;const c=r.store.changedIn?.(s.store)??[];const a={
base:r.store,head:s.store,blobs:t,pairs:i.pairs,paths:[...i.changedPaths,...c],notes:o};const f=(0,l.nG)(s.config,n);return farReach(a,f,settingsDiffer(e,["schemas"]))}
function reviewEachSeries(e,n,t){const{pairs:o}=e.pairing;const s=(0,v.B)();const r=new Map;const composedOf=e=>(0,h.Ic)(r,e,()=>composePair(e,s));const i=settingsDiffer(e,fe)
;const isTouched=e=>i||!e.isUntouched;preloadSeries(o.filter(isTouched).map(composedOf),s);const c=indirectlyAffected(e,n,s,t)
;const isAffected=({head:e})=>c.copies.size>0&&e.series.files.some(({path:e})=>c.copies.has(e));return o.map(t=>{
const o=isTouched(t)||isAffected(t)?reviewSeries(composedOf(t),n,c):untouchedReport(t,e.isMany);return{name:t.name,report:o,composed:()=>composedOf(t)}})}function dropUnmatchedGlobs(e){
const isUnmatched=({rule:e,versions:n})=>e==="schema-invalid"&&n.length===0;const n=e.flatMap(({findings:e})=>e.filter(isUnmatched));const t=new Set;for(const o of(0,h.$z)(n,({id:e})=>e).values()){
if(o.length===e.length)t.add(o[0])}for(const n of e){n.findings=n.findings.filter(e=>!isUnmatched(e)||t.has(e))}}function reportEmptiedPatterns({emptied:e,pairs:n},t){
for(const{pattern:o,message:s}of e){const e=o.place()??{file:o.folder,line:1};const r=n.findIndex(({head:e})=>e.series.pattern===o);t[r]?.findings.unshift({rule:"bad-version",severity:"error",
message:s,...e,versions:[]})}}function notesOnAll({head:e,pairing:n,isMany:t},o){const s=t?(0,S.mo)({changes:o.flatMap(({changes:e})=>e)}):o[0]?.notes??[];return[...s,...(0,R.g_)(n,e.config),...(0,
R.t9)(e.patterns,n.changedPaths,e.config)]}function loosenedInAll({dropped:e},n){const t=new Set(n.flatMap(({loosened:e})=>e));const o=e.map(({text:e})=>`${(0,i.hD)(e)} is no longer among \`copies\``)
;return[...t,...o]}function asProject({name:e,report:n}){return{project:e,...n,loosened:[]}}function reviewCopies(e,n,t,o){const s=[];const r=(0,l.fv)(n,e);const i={store:t,config:n,patterns:r}
;const c=o&&watchedInBase(o,e,i,s);const f=pairSeries(i,c);const d=(0,a.YQ)([...r,...f.dropped]);const u={head:i,base:c,pairing:f,isMany:d};const p=reviewEachSeries(u,e,s)
;const h=p.map(({report:e})=>e);dropUnmatchedGlobs(h);reportEmptiedPatterns(f,h);const m=d?(0,b.i)(p.map(asProject)):h[0];const g={...m,compared:c!==undefined,notes:[...s,...notesOnAll(u,h)],
loosened:loosenedInAll(f,h),copies:true};const v=d?p:p.map(e=>({...e,name:undefined,report:g}));const w=g.findings.some(({rule:e,severity:n})=>e==="unreadable"&&n==="error");return{report:g,series:v,
broken:w,missing:false}}var de=t(63890);var ue=t(60488);const pe=3;function contentsByFile({tree:e}){return new Map(e.declarations.map(({file:e,content:n})=>[e,n]))}function bytesOf(e){
return e?.source??e?.bytes}function editsOf(e){const n=new Map;for(const{base:t,head:o}of e){if(!t)continue;const e=contentsByFile(t);const s=contentsByFile(o);for(const t of(0,h.zM)(e,s)){
const o=e.get(t);const r=s.get(t);if(o?.id!==undefined&&o.id===r?.id)continue;const i=bytesOf(o);const c=bytesOf(r);if((0,z.LC)(i,c))continue;n.set(t,{before:i,after:c,format:(0,k.be)(t)})}}return n}
function readIfFile(e,n){if(e.kind(n)!=="file")return undefined;const[t]=e.read([n]);return t instanceof Error?undefined:t}function mergedInto(e,n){const t=(0,de.qU)("","");const o=new Map
;for(const[s,r]of n){const n=(0,ue.n)(r,readIfFile(e,s),{own:t});if(n.outcome==="fits")o.set(s,n.result)}return(0,g.L)(e,o)}function frozenFindingsOf({findings:e}){
return e.filter(({rule:e})=>e==="frozen-changed")}function laterFrozenFindings(e,n,t){const{laterBase:o}=e;if(!o)return[];const s=(0,l.EN)(o,e);if(s?.frozen===undefined)return[]
;const r=n.series.filter(e=>e.report.impact!=="none").map(e=>e.composed());const i=editsOf(r);if(i.size===0)return[];const c=r[0]?.head.config.accept??[];const a=[...s.accept??[],...c]
;const f=mergedInto(o,i);const d=t(f,o,{...s,accept:a});const u=frozenFindingsOf(n.report);const p=new Set(u.map(({file:e})=>e));const h=frozenFindingsOf(d.report)
;return h.filter(({file:e})=>!p.has(e))}function movedMeanwhile({laterBase:e},{report:n},t){if(!e)return[];const o=new Set(n.changes.map(({file:e})=>e))
;const s=[...o].filter(n=>t.kind(n)==="file"&&e.kind(n)===undefined);if(s.length===0)return[];const r=(0,i.c3)(s.map(i.hD),pe)
;return[`the base's branch has moved or removed ${r}, so its guards cannot `+"see this edit until it is merged into this branch"]}var le=t(15396);var he=t(68141);function adviceOnFolder(e,n){
const t=(0,f.pw)(n).flatMap(({above:e})=>le.nH.map(n=>(0,f.uJ)(e,n))).findLast(n=>e.kind(n)==="file");if(t===undefined)return undefined;return`There is no configuration and no \`versions/\` in ${(0,
i.hD)(n)}, `+`but the repository has ${(0,i.hD)(t)}. Run semverist in that `+"file's folder."}function adviceOnCopies(e,n){const t=(0,he.lY)(e,n);const o=t.find(({isIncidental:e})=>!e)
;if(!o)return undefined;return"There is no configuration and no `versions/`, but there are full "+`copies. To watch them, set \`copies\` to ${(0,
i.hD)(o.pattern)}, as `+"an input or in `semverist.yml`, or run `semverist init`."}function withSetUpAdvice(e,n,t){const o=adviceOnFolder(n,t)??adviceOnCopies(n,t);if(o===undefined)return e
;return e.map(e=>e.rule==="bad-version"?{...e,message:o}:e)}var me=t(26411);var ge=t(20415);const ve=3;function watchedCopies(e,n,t){const o=t.flatMap(t=>[...(0,
x.K7)(e,t,n).series.values()]).flatMap(e=>e.files);const s=(0,me.y)(o,n);const r=new Map;for(const e of o){const n=s(e)||(0,F.MU)(e.path)==="text";r.set(e.path,n?"text":"data")}return r}
function watchedFiles(e,n,t,o){if(n.copies!==undefined){return watchedCopies(e,n,o)}const{source:s,at:r}=(0,l.vz)(n,t);const{declarations:i,faults:c}=(0,ge.Z)(e,s,n,r);const a=new Map
;for(const{file:e,content:n}of i){a.set(e,n.format===undefined?"text":"data")}for(const{file:e}of c)a.set(e,"data");return a}function unwatched_selectionOf(e,n){
const{copies:t,include:o,ignore:s,text:r,order:i}=e;return JSON.stringify([(0,l.vz)(e,n),(0,l.lt)(e,n),t,o,s,r,i])}function filesWithVerb(e){const n=(0,i.c3)(e.map(i.hD),ve)
;return e.length===1?`${n} is`:`${n} are`}function unwatchedBy(e,n,t,o){const s=(0,l.EN)(o,e);if(!s)return[];if(unwatched_selectionOf(s,e)===unwatched_selectionOf(n,e)){return[]}const r=(0,l.fv)(n,e)
;const i=watchedFiles(t,n,e,r);const isKept=({text:e})=>r.length===0||r.some(n=>n.text===e);const c=(0,l.fv)(s,e).filter(isKept);const a=watchedFiles(t,s,e,c);const f=[];const d=[]
;for(const[e,n]of a){const t=i.get(e);if(t===undefined)f.push(e);if(n==="data"&&t==="text")d.push(e)}const u=[];if(f.length>0){u.push(`${filesWithVerb(f)} no longer read`)}if(d.length>0){
u.push(`${filesWithVerb(d)} now read as text, and no longer as data`)}return u}function isOfGuard({id:e}){return e!==undefined}function reviewTree(e,n,t,o){const s=(0,l.gi)(t,e,n).composition
;const r=[];const i=s.versions.length===0&&s.tree.faults.length>0;let c;let a;if(o&&!i){c=composeBase({baseStore:o,headStore:t,head:s},e,r);a=(0,J.Z)(o,e,c.config)}const f=c?(0,E.Pt)(c,s):(0,E.x6)(s)
;const d={composition:s,base:c,difference:f,...(0,J.Z)(t,e,n,c?.config)};let u=(0,ce.W)(d,a);const p=s.tree.form==="missing";const h=(e.source??n.source)!==undefined
;const m=c!==undefined&&c.tree.form!=="missing";if(p&&!h&&!m){if(e.treeOptional){u=u.filter(isOfGuard)}else if(n.file===undefined){u=withSetUpAdvice(u,t,e.directory)}}let g=[];if(c&&o){
g=loosenedBy((0,J.A)(c,o,e),(0,J.A)(s,t,e))}const v={schemaVersion:1,...f,findings:u,compared:c!==undefined,notes:[...r,...(0,S.mo)(f)],loosened:g}
;const w=u.some(e=>e.severity==="error"&&!isOfGuard(e));const b=[{report:v,composed:()=>({head:s,base:c})}];return{report:v,series:b,broken:w,missing:p}}function review(e,n,t,o=(0,l.Z9)(n,e)){
const s=o.copies===undefined?reviewTree(e,o,n,t):reviewCopies(e,o,n,t);if(!t)return s;const reviewMerge=(n,t,o)=>review({...e,laterBase:undefined},n,t,o)
;s.report.findings.push(...laterFrozenFindings(e,s,reviewMerge));s.report.loosened.push(...unwatchedBy(e,o,n,t),...movedMeanwhile(e,s,t));return s}},96164:(e,n,t)=>{t.d(n,{L:()=>overlay,
j:()=>cachingStore});var o=t(64348);var s=t(3195);var r=t(37447);var i=t(84570);var c=t(66942);function editedPaths(e,n){const t=new Map;const s=new Map;for(const[i,c]of n){t.set(i,c?"file":undefined)
;if(!c)continue;for(let n=i;n!=="";n=(0,r.gN)(n)){(0,o.Ic)(s,(0,r.gN)(n),()=>new Set).add((0,r.Fl)(n));const c=n!==i&&e.kind(n)===undefined;if(c)t.set(n,"folder")}}return{kinds:t,names:s}}
function overlay(e,n,t=new Map){const{kinds:o,names:a}=editedPaths(e,n);function list(n){const t=o.has(n)?[]:e.list(n);const s=t.filter(({name:e})=>!o.has((0,r.uJ)(n,e)));for(const e of a.get(n)??[]){
const t=o.get((0,r.uJ)(n,e));if(t)s.push({name:e,kind:t})}return s}function files(t){const o=e.files?.(t);if(!o)return undefined;const r=[];const i=new Map;for(const e of o){
if(n.has(e.path))i.set(e.path,e.mode);else r.push(e)}for(const[e,o]of n){if(!o||!(0,s.z)(e,t))continue;r.push({path:e,mode:i.get(e)??c.F.file})}return r}function read(t){const o=t.filter(e=>!n.get(e))
;const s=(0,i.tb)(e,o);return t.map(e=>n.get(e)??s.get(e))}return{kind:n=>o.has(n)?o.get(n):e.kind(n),list:list,files:files,read:read,uncommitted:()=>e.uncommitted?.(),expect:n=>e.expect?.(n),
modeOf:n=>t.get(n)??e.modeOf?.(n),modeOnDisk:n=>e.modeOnDisk?.(n),linkTarget:n=>e.linkTarget(n),alreadyRead:()=>e.alreadyRead?.()??[]}}function cachingStore(e){const n=new Map;const t=new Map;return{
...e,list:n=>(0,o.Ic)(t,n,()=>e.list(n)),read(t){const o=t.filter(e=>!n.has(e));for(const[t,s]of(0,i.tb)(e,o)){n.set(t,s)}return t.map(e=>n.get(e))}}}}};