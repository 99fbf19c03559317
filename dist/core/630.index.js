"use strict";exports.id=630;exports.ids=[630];exports.modules={630:(e,n,t)=>{t.r(n);t.d(n,{run:()=>run});var o=t(76760);var r=t(18700);var s=t(74132);var i=t(87578);var c=t(70390);var a=t(48854)
;const f="  ";function attributeJson(e){const n=f.repeat(2);const t=(0,c.Q2)((0,a.RP)(e),f,n);return`${n}${JSON.stringify(e.name)}: ${t}`}function versionJson(e,n){const t=`${f}${JSON.stringify(e)}`
;if(n.length===0)return`${t}: {}`;return`${t}: {\n${n.join(",\n")}\n${f}}`}function*compositionJson(e,n){let t=new Map;for(const[o,r]of n.entries()){const n=new Map;for(const o of(0,a.Zd)(e,r)){
n.set(o,t.get(o)??attributeJson(o))}t=n;const s=e.names[r];const i=o===0?"{\n":",\n";yield i+versionJson(s,[...n.values()])}yield n.length>0?"\n}\n":"{}\n"}var u=t(2107);var d=t(66551);var p=t(57153)
;var l=t(92304);var h=t(49342);var v=t(41886);function write(e,n,t){const o=(0,r.C)(e,n);const s=(0,i.LS)(o.files,"file");const c=(0,i.LS)(n.positions.length,"version");(0,
h.cv)(`Wrote ${s} of ${c} to ${t}`)}async function run(e){const{at:n,out:t,layout:r}=e;if(r!==undefined&&t===undefined){throw new s.eb("`--layout` arranges files, so it needs `--out`.")}
const{composition:i,config:c,workspace:a}=(0,v.w_)(e);const{root:f}=a;const m=(0,l.q$)(i,n);if(t!==undefined){write(i,{root:f,out:(0,o.resolve)(t),layout:r,positions:m},t);return p.d.fine}
const w=n===undefined?(0,u.My)(c,a.options):undefined;if(w!==undefined){const e=(0,d.he)(f,w);if(e===undefined){(0,
h.cv)("The configuration's `destination` is outside the repository, "+"so it is not written. Use --out.")}else{const n={root:f,out:e,layout:"nested",positions:m};write(i,n,w)}}await(0,
h.yy)(compositionJson(i,m));return p.d.fine}},92304:(e,n,t)=>{t.d(n,{Al:()=>unknownNameError,df:()=>positionOf,q$:()=>positionsOf,u2:()=>requireCell});var o=t(58165);var r=t(23873);var s=t(87578)
;var i=t(55571);var c=t(48854);var a=t(70128);const f=2;function positionsOf({versions:e,names:n,scheme:t,copies:r},i){if(i===undefined)return[...n.keys()];const c=r?.series.aliases.get(i)??i
;const u=t.select(e,c);if(u.length>0)return u;const d=t.read(i)&&(0,o.q)(i,n,f);const p=d?` Did you mean ${(0,s.hD)(d)}?`:"";throw new a.M(`No version matches ${(0,
s.hD)(i)}. `+`The tree goes from ${n[0]} to ${n.at(-1)}.${p}`)}function positionOf(e,n){(0,r.e)(e.scheme,n);return positionsOf(e,n)[0]}function unknownNameError({layers:e},n){
const t=new Set(e.map(e=>e.name));const r=Math.max(f,n.length/2);const i=(0,o.q)(n,t,r);const c=i===undefined?"`semverist inspect` lists the names.":`Did you mean ${(0,s.hD)(i)}?`
;return new a.M(`The tree declares no ${(0,s.hD)(n)}. ${c}`)}function requireCell(e,n,t){const o=(0,i.S)(e,n);const r=(0,c.G0)(e,o,t);if((0,c.Wo)(r))return r;if(!e.layers.some(e=>e.name===o)){
throw unknownNameError(e,o)}const f=e.names[t];const u=r?`${(0,s.hD)(r.own.layer.file)} deletes it.`:"`semverist inspect` shows where it is.";throw new a.M(`${f} has no attribute ${(0,
s.hD)(o)}. ${u}`)}},41886:(e,n,t)=>{t.d(n,{w_:()=>loadValidProject,kL:()=>refuseBrokenTree,QR:()=>reviewOf});var o=t(87578);var r=t(18843);var s=t(2107);var i=t(76760);var c=t(74132);var a=t(65703)
;var f=t(38086);var u=t(37447);function keyOf(e,n){const[t]=(0,s.fv)(e,n);if((0,r.eH)(e,n)){const n=e.file??"";return{key:n,keyPath:n}}if(t){const e=(0,u.uJ)(t.home,t.text);return{key:e,
keyPath:t.folder}}const{source:o}=(0,s.vz)(e,n);return{key:o,keyPath:o}}function keyInBase(e,n){try{if(!(0,s.hx)(e,n))return undefined;return keyOf((0,s.Z9)(e,n),n).key}catch(e){
if(e instanceof c.eb)return undefined;throw e}}function existsIn(e,n){if(n==="")return true;try{return e.kind((0,f.L)(e,n))!==undefined}catch(e){if(e instanceof c.yg)return false;throw e}}
function identityOf(e,n,{head:t,base:o}){const{directory:r,configFile:s,namespace:i,source:c,copies:a}=n;const f=c===undefined&&a===undefined;return{...keyOf(e,n),
baseKey:f&&o?keyInBase(o,n):undefined,configuredAt:f?JSON.stringify([r,s,i]):undefined,exists:e=>existsIn(t,e)}}var d=t(3195);var p=t(15396);const l=/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g
;const h=/^(?:\.\.(?:\/|$)|\/|\w:)/;function referencesIn(e,n){if(n.startsWith("..")||e.kind(n)!=="file")return[];const[t]=e.read([n]);if(!(t instanceof Buffer))return[]
;const o=[...t.toString().matchAll(l)];return o.map(([,e=""])=>(0,u.Iw)((0,u.gN)(n),e))}function referredSchemas(e,n,t){const o=new Set((0,s.rx)(n,t));for(const n of o){
for(const t of referencesIn(e,n))o.add(t)}return o}function inputsOf(e,n,t){const o=[];const r=(0,s.fv)(n,t);for(const{folder:e,working:n}of r){o.push(e,...n.map(e=>e.folder))}
if(r.length===0)o.push((0,s.vz)(n,t).source);if(n.file!==undefined)o.push(n.file);return[...o,...p.We.map(e=>(0,u.uJ)(t.directory,e)),...(0,s.nG)(n,t),...referredSchemas(e,n,t)]}
function isInRepository(e){return!h.test(e)}function areUntouched(e,n){const isTouched=e=>n.some(n=>(0,d.z)(n,e)||(0,d.z)(e,n));return e.every(e=>isInRepository(e)&&!isTouched(e))}var v=t(6026)
;async function removedParts(e,n,t){if(!t)return[];const o=new Set(n.map(e=>e.options.directory));const hadVersions=e=>e.name!==undefined||!(0,v.N)(e.options,t).missing;try{const n=await(0,r.hF)(t,(0,
s.Z9)(t,e),e);return n.filter(e=>!o.has(e.options.directory)&&hadVersions(e))}catch(e){if(e instanceof c.eb)return[];throw e}}function reviewRemovedProject({name:e=".",options:n},{head:t,base:r}){
const{report:s,missing:i}=(0,v.N)(n,t,r);const c=i?s.findings.filter(({rule:e})=>e!=="bad-version"):s.findings;const a=e==="."?"the tree beside the configuration is gone from `projects`":`${(0,
o.hD)(e)} is no longer among \`projects\``;const f=[...s.loosened,a];return{...s,project:e,findings:c,loosened:f}}function flattened(e){const{project:n,projects:t,notes:o,loosened:r,compared:s}=e
;if(!t)return[e];const c={...(0,a.V)(),skipped:undefined,project:n,notes:o,loosened:r,compared:s};const f=t.map(e=>({...e,project:i.posix.join(n,e.project)}));return[c,...f]}
function reviewPart(e,n,{head:t,base:o},r){let s;function reviewOnce(){s??=(0,v.N)(e.options,t,o,n);return s}const i=r?(0,a.V)():reviewOnce().report;return{...e,config:n,review:reviewOnce,report:i}}
async function reviewParts(e,n,t){const{head:o,base:i}=t;const c=await(0,r.hF)(o,n,e);const a=c.map(t=>{const r=t.options===e;const i=r?n:(0,s.Z9)(o,t.options);const c=inputsOf(o,i,t.options)
;if(n.file!==undefined)c.unshift(n.file);return{part:t,config:i,inputs:c}});let f;if(i&&(0,r.eH)(n,e)){const e=a.flatMap(({inputs:e})=>e);f=t.touched?.(e.filter(isInRepository))}
return a.map(({part:e,config:n,inputs:o})=>{const r=f!==undefined&&areUntouched(o,f);return reviewPart(e,n,t,r)})}async function reviewAll(e,n){const t=(0,s.Z9)(n.head,e)
;const o=await reviewParts(e,t,n);const i=await removedParts(e,o,n.base);const c=i.map(e=>reviewRemovedProject(e,n));const f=identityOf(t,e,n);if(!(0,r.eH)(t,e)&&i.length===0){const{report:e}=o[0]
;return{...f,parts:o,report:e}}const u=o.map(({name:e=".",report:n})=>({project:e,...n}));const d=[...u,...c].flatMap(flattened);return{...f,parts:o,report:(0,a.i)(d)}}var m=t(89711);var w=t(73405)
;var y=t(70128);var g=t(44522);async function reviewOf(e){const n=(0,w.OH)(e);const t=(0,w._i)(n,e.head);let o;let r;if(e.base!==undefined){o=(0,w.zl)(n,e.base,t);const s=(0,w._i)(n,e.base)
;if(s.commit!==o.commit)r=s}const s={...(0,w.aC)(n,t),laterBase:r};const i=o&&(0,w.sc)(n,o,t);const c=await reviewAll(s,{head:t,base:o,touched:i});return{...c,workspace:n,head:t,baseCommit:o?.commit}}
function refuseBrokenTree(e,n){const t=e.filter(({severity:e})=>e==="error");(0,g.Mm)(t,n);const r=(0,o.LS)(t.length,"error");throw new y.M(`The tree has ${r}, so there is no composition.`)}
function loadValidProject(e){const n=(0,w.OH)(e);const t=(0,w._i)(n,e.head);const o=(0,s.gi)(t,(0,w.aC)(n,t));(0,r.C_)(o);const i=(0,m.sD)(o.composition)
;if(i.length>0)refuseBrokenTree(i,o.composition.names);return{...o,workspace:n}}},23873:(e,n,t)=>{t.d(n,{e:()=>requireVersion});var o=t(74132);var r=t(87578);function requireVersion(e,n){
const t=e.read(n);if(t)return t;throw new o.eb(`${(0,r.hD)(n)} is not a version. ${e.advice}`)}}};