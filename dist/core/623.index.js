"use strict";exports.id=623;exports.ids=[623];exports.modules={79623:(e,n,t)=>{t.r(n);t.d(n,{run:()=>run});var r=t(83917);var o=t(57153);var s=t(44522);var i=t(41886);async function run(e){
const{report:n}=await(0,i.QR)(e);await(0,s.Y_)(n,e);return(0,r.c6)(n.findings,e.failOn)?o.d.failed:o.d.fine}},41886:(e,n,t)=>{t.d(n,{w_:()=>loadValidProject,kL:()=>refuseBrokenTree,QR:()=>reviewOf})
;var r=t(87578);var o=t(18843);var s=t(2107);var i=t(76760);var c=t(74132);var a=t(65703);var f=t(38086);var u=t(37447);function keyOf(e,n){const[t]=(0,s.fv)(e,n);if((0,o.eH)(e,n)){const n=e.file??""
;return{key:n,keyPath:n}}if(t){const e=(0,u.uJ)(t.home,t.text);return{key:e,keyPath:t.folder}}const{source:r}=(0,s.vz)(e,n);return{key:r,keyPath:r}}function keyInBase(e,n){try{if(!(0,
s.hx)(e,n))return undefined;return keyOf((0,s.Z9)(e,n),n).key}catch(e){if(e instanceof c.eb)return undefined;throw e}}function existsIn(e,n){if(n==="")return true;try{return e.kind((0,
f.L)(e,n))!==undefined}catch(e){if(e instanceof c.yg)return false;throw e}}function identityOf(e,n,{head:t,base:r}){const{directory:o,configFile:s,namespace:i,source:c,copies:a}=n
;const f=c===undefined&&a===undefined;return{...keyOf(e,n),baseKey:f&&r?keyInBase(r,n):undefined,configuredAt:f?JSON.stringify([o,s,i]):undefined,exists:e=>existsIn(t,e)}}var d=t(3195);var p=t(15396)
;const l=/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g;const h=/^(?:\.\.(?:\/|$)|\/|\w:)/;function referencesIn(e,n){if(n.startsWith("..")||e.kind(n)!=="file")return[];const[t]=e.read([n])
;if(!(t instanceof Buffer))return[];const r=[...t.toString().matchAll(l)];return r.map(([,e=""])=>(0,u.Iw)((0,u.gN)(n),e))}function referredSchemas(e,n,t){const r=new Set((0,s.rx)(n,t))
;for(const n of r){for(const t of referencesIn(e,n))r.add(t)}return r}function inputsOf(e,n,t){const r=[];const o=(0,s.fv)(n,t);for(const{folder:e,working:n}of o){r.push(e,...n.map(e=>e.folder))}
if(o.length===0)r.push((0,s.vz)(n,t).source);if(n.file!==undefined)r.push(n.file);return[...r,...p.We.map(e=>(0,u.uJ)(t.directory,e)),...(0,s.nG)(n,t),...referredSchemas(e,n,t)]}
function isInRepository(e){return!h.test(e)}function areUntouched(e,n){const isTouched=e=>n.some(n=>(0,d.z)(n,e)||(0,d.z)(e,n));return e.every(e=>isInRepository(e)&&!isTouched(e))}var v=t(6026)
;async function removedParts(e,n,t){if(!t)return[];const r=new Set(n.map(e=>e.options.directory));const hadVersions=e=>e.name!==undefined||!(0,v.N)(e.options,t).missing;try{const n=await(0,o.hF)(t,(0,
s.Z9)(t,e),e);return n.filter(e=>!r.has(e.options.directory)&&hadVersions(e))}catch(e){if(e instanceof c.eb)return[];throw e}}function reviewRemovedProject({name:e=".",options:n},{head:t,base:o}){
const{report:s,missing:i}=(0,v.N)(n,t,o);const c=i?s.findings.filter(({rule:e})=>e!=="bad-version"):s.findings;const a=e==="."?"the tree beside the configuration is gone from `projects`":`${(0,
r.hD)(e)} is no longer among \`projects\``;const f=[...s.loosened,a];return{...s,project:e,findings:c,loosened:f}}function flattened(e){const{project:n,projects:t,notes:r,loosened:o,compared:s}=e
;if(!t)return[e];const c={...(0,a.V)(),skipped:undefined,project:n,notes:r,loosened:o,compared:s};const f=t.map(e=>({...e,project:i.posix.join(n,e.project)}));return[c,...f]}
function reviewPart(e,n,{head:t,base:r},o){let s;function reviewOnce(){s??=(0,v.N)(e.options,t,r,n);return s}const i=o?(0,a.V)():reviewOnce().report;return{...e,config:n,review:reviewOnce,report:i}}
async function reviewParts(e,n,t){const{head:r,base:i}=t;const c=await(0,o.hF)(r,n,e);const a=c.map(t=>{const o=t.options===e;const i=o?n:(0,s.Z9)(r,t.options);const c=inputsOf(r,i,t.options)
;if(n.file!==undefined)c.unshift(n.file);return{part:t,config:i,inputs:c}});let f;if(i&&(0,o.eH)(n,e)){const e=a.flatMap(({inputs:e})=>e);f=t.touched?.(e.filter(isInRepository))}
return a.map(({part:e,config:n,inputs:r})=>{const o=f!==undefined&&areUntouched(r,f);return reviewPart(e,n,t,o)})}async function reviewAll(e,n){const t=(0,s.Z9)(n.head,e)
;const r=await reviewParts(e,t,n);const i=await removedParts(e,r,n.base);const c=i.map(e=>reviewRemovedProject(e,n));const f=identityOf(t,e,n);if(!(0,o.eH)(t,e)&&i.length===0){const{report:e}=r[0]
;return{...f,parts:r,report:e}}const u=r.map(({name:e=".",report:n})=>({project:e,...n}));const d=[...u,...c].flatMap(flattened);return{...f,parts:r,report:(0,a.i)(d)}}var m=t(89711);var w=t(73405)
;var y=t(70128);var g=t(44522);async function reviewOf(e){const n=(0,w.OH)(e);const t=(0,w._i)(n,e.head);let r;let o;if(e.base!==undefined){r=(0,w.zl)(n,e.base,t);const s=(0,w._i)(n,e.base)
;if(s.commit!==r.commit)o=s}const s={...(0,w.aC)(n,t),laterBase:o};const i=r&&(0,w.sc)(n,r,t);const c=await reviewAll(s,{head:t,base:r,touched:i});return{...c,workspace:n,head:t,baseCommit:r?.commit}}
function refuseBrokenTree(e,n){const t=e.filter(({severity:e})=>e==="error");(0,g.Mm)(t,n);const o=(0,r.LS)(t.length,"error");throw new y.M(`The tree has ${o}, so there is no composition.`)}
function loadValidProject(e){const n=(0,w.OH)(e);const t=(0,w._i)(n,e.head);const r=(0,s.gi)(t,(0,w.aC)(n,t));(0,o.C_)(r);const i=(0,m.sD)(r.composition)
;if(i.length>0)refuseBrokenTree(i,r.composition.names);return{...r,workspace:n}}}};