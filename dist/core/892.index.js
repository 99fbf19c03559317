"use strict";exports.id=892;exports.ids=[892];exports.modules={25892:(e,t,n)=>{n.r(t);n.d(t,{run:()=>run});var o=n(74462);var r=n(74132);var s=n(21335);var i=n(64851);var c=n(63890);var f=n(20169)
;var a=n(60488);const u=3;function sourcesFor({sourceSides:e},t,n){const byDistance=(e,t)=>Math.abs(e.position-n)-Math.abs(t.position-n);const o=[...t.values()].sort(byDistance);const r=[]
;for(const t of e){const e=o.find(({position:e})=>t==="older"?e<n:e>n);if(e)r.push(e)}return r.sort(byDistance)}function emptyEdit(e,t){const{bytes:n}=e.content;return{attribute:e.name,position:t,
layer:e,before:n,after:n}}function newLayer(e,t,n,o){const[r]=[...o.values()];const s=e.layout.pathOf(t,r.layer);return{...n.layer,level:t,file:s}}function changesMode(e,t,n){
if(e.executable===undefined)return false;if(!e.before&&n)return false;return e.executable!==(t?.executable??n?.executable)}function portAttribute(e,t,n){const{head:o}=e;const r=o.versions[n]
;const s=e.edits.get(t);const i=(0,f.VF)(o,t,n);let u=s.get(n);const l=u!==undefined;if(!u&&i)u=emptyEdit(i,n);const d=sourcesFor(e,s,n);const[p]=d;if(!p)return{outcome:"no-source"}
;if(!u&&p.before&&p.after)return{outcome:"lacks"};const h=l?d:[p];let m={outcome:"has"};for(const e of h){const f=u?.layer??newLayer(o,r,e,s);const d=(0,c.qU)(e.layer.level.key,r.key);const p=(0,
a.n)(e,u?.after,{own:d});if(p.outcome==="conflict"&&!l){return{outcome:"conflict",file:f.file}}const h=p.outcome==="fits"?p.result:u?.after;const v=h!==undefined&&changesMode(e,u,i)
;if(p.outcome!=="fits"&&!v)continue;u={attribute:t,position:n,layer:f,before:u?.before,after:h,format:e.format,executable:v?e.executable:u?.executable};m={outcome:"fits",edit:u}}return m}
function withEdits(e,t){const n=new Map(e.map(e=>[e.file,e]));for(const{layer:e,after:o,executable:r}of t){n.set(e.file,{file:e.file,bytes:o,executable:r})}return[...n.values()]}
function portVersion(e,t){const{head:n,frozen:o,edits:r,results:s}=e;const i=n.names[t];const c=s.get(t);if(c?.outcome==="frozen")return false;const f=new Set;const a=[];const u=[]
;for(const n of r.keys()){const o=portAttribute(e,n,t);f.add(o.outcome);if(o.outcome==="conflict")a.push({file:o.file});if(o.outcome==="fits")u.push(o.edit)}function conclude(e,n=[]){s.set(t,{
version:i,outcome:e,files:n})}const l=a.length>0||u.length>0;if(l&&o.has(i)){conclude("frozen");return false}const d=c?.outcome==="ported";if(l&&a.length===0){
for(const e of u)r.get(e.attribute)?.set(t,e);conclude("ported",withEdits(d?c.files:[],u));return true}if(d)return false
;if(a.length>0)conclude("conflict",a);else if(f.has("has"))conclude("has");else if(f.has("lacks"))conclude("lacks");return false}function sourceSidesFor(e){if(e==="newer")return["older"]
;if(e==="older")return["newer"];return["older","newer"]}function targetsOf(e,t,n){const o=[...e.names.keys()];if(t==="newer")return o;if(t==="older")return o.reverse()
;const distance=e=>Math.min(...n.map(t=>Math.abs(t-e)));const r=t==="all"?o:e.scheme.select(e.versions,t);return r.sort((e,t)=>distance(e)-distance(t))}function planPort(e,t,n,o){const r={head:t,
frozen:o,edits:new Map,sourceSides:sourceSidesFor(n),results:new Map};const s=new Set;for(const[n,o]of(0,f.yx)(e,t)){const e=new Map(o.map(e=>[e.position,e]));r.edits.set(n,e)
;for(const t of e.keys())s.add(t)}const i=targetsOf(t,n,[...s]);(0,f.db)(t,[...r.edits.keys()]);const c=r.sourceSides.length===1?1:u;for(let e=0;e<c;e++){let e=false;for(const t of i){
if(portVersion(r,t))e=true}if(!e)break}const a=[...r.results].sort(([e],[t])=>e-t);return a.map(([,e])=>e)}var l=n(59798);var d=n(38086);const p=["newer","older","all"];function seriesLabel(e,t){
const n=[e,t].filter(e=>e!==undefined&&e!==".");const o=n.join("/");return o===""?undefined:o}function portSeries({name:e,composed:t},n,o,r){const{base:c,head:f}=t();if(!c)return[];const a=(0,
i.Z)(r,n.options,f.config,c.config,e);const u=(0,l.cY)({composition:f,base:c,difference:(0,s.x6)(f),...a},c);const d=seriesLabel(n.name,e);return planPort(c,f,o,u).map(e=>({series:d,...e}))}
function isLinkOrFolder(e,t){try{return(0,d.L)(e,t)!==t||e.kind(t)==="folder"}catch(e){if(e instanceof r.yg)return true;throw e}}function withoutLinks(e,t){if(e.outcome!=="ported")return e
;const n=e.files.filter(({file:e})=>isLinkOrFolder(t,e));if(n.length===0)return e;const o=n.map(({file:e})=>({file:e}));return{...e,outcome:"conflict",files:o}}function portProject(e,t,n){
if(e.report.skipped)return[];const o=e.review().series.filter(({report:e})=>!e.skipped);return o.flatMap(o=>portSeries(o,e,t,n))}function planPorts(e,t,n){
const s=e.filter(({config:e})=>e.copies!==undefined);if(s.length===0){throw new r.eb("`port` is for full copies. In a tree, make the edit at a level "+"that the other versions inherit from.")}
if(!p.includes(t)){for(const{config:e}of s)(0,o.d)(e).select([],t)}const i=s.flatMap(e=>portProject(e,t,n)).map(e=>withoutLinks(e,n))
;const c=i.filter(({outcome:e})=>e==="ported").flatMap(({files:e})=>e);return{versions:i,edits:c}}function versionLabel({series:e,version:t}){return e===undefined?t:`${e} ${t}`}var h=n(59699)
;var m=n(87578);var v=n(57153);var w=n(70128);var y=n(44522);var b=n(49342);var g=n(41886);const k=3;const x=30;const O={has:"Has the edit",lacks:"Has none of the edited files",frozen:"Frozen"}
;function verbFor(e,t){if(t)return e?"would delete":"would write";return e?"deleted":"wrote"}function outcomeLines(e,t){const withOutcome=t=>e.filter(({outcome:e})=>e===t)
;const n=withOutcome("ported");const o=withOutcome("conflict");const r=[];for(const e of n){for(const{file:n,bytes:o}of e.files){r.push(`${versionLabel(e)}: ${verbFor(!o,t)} ${n}`)}}for(const e of o){
const t=e.files.map(({file:e})=>e);r.push(`${versionLabel(e)}: left unchanged, since the edit does not fit `+`${(0,m.c3)(t,k)}. Make this version's edits by hand.`)}
for(const[e,t]of Object.entries(O)){const n=withOutcome(e).map(versionLabel);if(n.length===0)continue;r.push(`${t}: ${(0,m.c3)(n,x)}`)}if(n.length===0&&o.length===0){
r.push("There is nothing to port.")}return r}async function run(e){const{parts:t,report:n,workspace:o,head:r}=await(0,g.QR)(e);const s=n.findings.filter(({rule:e})=>e==="unreadable")
;if(n.copies&&s.length>0){(0,y.Mm)(s,n.versions.all);throw new w.M("Nothing is ported while an edited file does not parse.")}const{versions:i,edits:c}=planPorts(t,e.to,r);const{dryRun:f=false}=e
;if(!f)(0,h.h)(o.root,c);const a=i.map(({files:e,...t})=>({...t,files:e.map(({file:e})=>e)}));await(0,y.RS)(e.format,{versions:a,dryRun:f},()=>(0,b.fk)(outcomeLines(i,f)))
;const u=i.some(({outcome:e})=>e==="conflict");return u?v.d.failed:v.d.fine}},41886:(e,t,n)=>{n.d(t,{w_:()=>loadValidProject,kL:()=>refuseBrokenTree,QR:()=>reviewOf});var o=n(87578);var r=n(18843)
;var s=n(2107);var i=n(76760);var c=n(74132);var f=n(65703);var a=n(38086);var u=n(37447);function keyOf(e,t){const[n]=(0,s.fv)(e,t);if((0,r.eH)(e,t)){const t=e.file??"";return{key:t,keyPath:t}}if(n){
const e=(0,u.uJ)(n.home,n.text);return{key:e,keyPath:n.folder}}const{source:o}=(0,s.vz)(e,t);return{key:o,keyPath:o}}function keyInBase(e,t){try{if(!(0,s.hx)(e,t))return undefined;return keyOf((0,
s.Z9)(e,t),t).key}catch(e){if(e instanceof c.eb)return undefined;throw e}}function existsIn(e,t){if(t==="")return true;try{return e.kind((0,a.L)(e,t))!==undefined}catch(e){
if(e instanceof c.yg)return false;throw e}}function identityOf(e,t,{head:n,base:o}){const{directory:r,configFile:s,namespace:i,source:c,copies:f}=t;const a=c===undefined&&f===undefined;return{
...keyOf(e,t),baseKey:a&&o?keyInBase(o,t):undefined,configuredAt:a?JSON.stringify([r,s,i]):undefined,exists:e=>existsIn(n,e)}}var l=n(3195);var d=n(15396)
;const p=/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g;const h=/^(?:\.\.(?:\/|$)|\/|\w:)/;function referencesIn(e,t){if(t.startsWith("..")||e.kind(t)!=="file")return[];const[n]=e.read([t])
;if(!(n instanceof Buffer))return[];const o=[...n.toString().matchAll(p)];return o.map(([,e=""])=>(0,u.Iw)((0,u.gN)(t),e))}function referredSchemas(e,t,n){const o=new Set((0,s.rx)(t,n))
;for(const t of o){for(const n of referencesIn(e,t))o.add(n)}return o}function inputsOf(e,t,n){const o=[];const r=(0,s.fv)(t,n);for(const{folder:e,working:t}of r){o.push(e,...t.map(e=>e.folder))}
if(r.length===0)o.push((0,s.vz)(t,n).source);if(t.file!==undefined)o.push(t.file);return[...o,...d.We.map(e=>(0,u.uJ)(n.directory,e)),...(0,s.nG)(t,n),...referredSchemas(e,t,n)]}
function isInRepository(e){return!h.test(e)}function areUntouched(e,t){const isTouched=e=>t.some(t=>(0,l.z)(t,e)||(0,l.z)(e,t));return e.every(e=>isInRepository(e)&&!isTouched(e))}var m=n(6026)
;async function removedParts(e,t,n){if(!n)return[];const o=new Set(t.map(e=>e.options.directory));const hadVersions=e=>e.name!==undefined||!(0,m.N)(e.options,n).missing;try{const t=await(0,r.hF)(n,(0,
s.Z9)(n,e),e);return t.filter(e=>!o.has(e.options.directory)&&hadVersions(e))}catch(e){if(e instanceof c.eb)return[];throw e}}function reviewRemovedProject({name:e=".",options:t},{head:n,base:r}){
const{report:s,missing:i}=(0,m.N)(t,n,r);const c=i?s.findings.filter(({rule:e})=>e!=="bad-version"):s.findings;const f=e==="."?"the tree beside the configuration is gone from `projects`":`${(0,
o.hD)(e)} is no longer among \`projects\``;const a=[...s.loosened,f];return{...s,project:e,findings:c,loosened:a}}function flattened(e){const{project:t,projects:n,notes:o,loosened:r,compared:s}=e
;if(!n)return[e];const c={...(0,f.V)(),skipped:undefined,project:t,notes:o,loosened:r,compared:s};const a=n.map(e=>({...e,project:i.posix.join(t,e.project)}));return[c,...a]}
function reviewPart(e,t,{head:n,base:o},r){let s;function reviewOnce(){s??=(0,m.N)(e.options,n,o,t);return s}const i=r?(0,f.V)():reviewOnce().report;return{...e,config:t,review:reviewOnce,report:i}}
async function reviewParts(e,t,n){const{head:o,base:i}=n;const c=await(0,r.hF)(o,t,e);const f=c.map(n=>{const r=n.options===e;const i=r?t:(0,s.Z9)(o,n.options);const c=inputsOf(o,i,n.options)
;if(t.file!==undefined)c.unshift(t.file);return{part:n,config:i,inputs:c}});let a;if(i&&(0,r.eH)(t,e)){const e=f.flatMap(({inputs:e})=>e);a=n.touched?.(e.filter(isInRepository))}
return f.map(({part:e,config:t,inputs:o})=>{const r=a!==undefined&&areUntouched(o,a);return reviewPart(e,t,n,r)})}async function reviewAll(e,t){const n=(0,s.Z9)(t.head,e)
;const o=await reviewParts(e,n,t);const i=await removedParts(e,o,t.base);const c=i.map(e=>reviewRemovedProject(e,t));const a=identityOf(n,e,t);if(!(0,r.eH)(n,e)&&i.length===0){const{report:e}=o[0]
;return{...a,parts:o,report:e}}const u=o.map(({name:e=".",report:t})=>({project:e,...t}));const l=[...u,...c].flatMap(flattened);return{...a,parts:o,report:(0,f.i)(l)}}var v=n(89711);var w=n(73405)
;var y=n(70128);var b=n(44522);async function reviewOf(e){const t=(0,w.OH)(e);const n=(0,w._i)(t,e.head);let o;let r;if(e.base!==undefined){o=(0,w.zl)(t,e.base,n);const s=(0,w._i)(t,e.base)
;if(s.commit!==o.commit)r=s}const s={...(0,w.aC)(t,n),laterBase:r};const i=o&&(0,w.sc)(t,o,n);const c=await reviewAll(s,{head:n,base:o,touched:i});return{...c,workspace:t,head:n,baseCommit:o?.commit}}
function refuseBrokenTree(e,t){const n=e.filter(({severity:e})=>e==="error");(0,b.Mm)(n,t);const r=(0,o.LS)(n.length,"error");throw new y.M(`The tree has ${r}, so there is no composition.`)}
function loadValidProject(e){const t=(0,w.OH)(e);const n=(0,w._i)(t,e.head);const o=(0,s.gi)(n,(0,w.aC)(t,n));(0,r.C_)(o);const i=(0,v.sD)(o.composition)
;if(i.length>0)refuseBrokenTree(i,o.composition.names);return{...o,workspace:t}}}};