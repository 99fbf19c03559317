"use strict";exports.id=206;exports.ids=[206];exports.modules={92304:(e,n,t)=>{t.d(n,{Al:()=>unknownNameError,df:()=>positionOf,q$:()=>positionsOf,u2:()=>requireCell});var r=t(58165);var o=t(23873)
;var s=t(87578);var i=t(55571);var c=t(48854);var a=t(70128);const f=2;function positionsOf({versions:e,names:n,scheme:t,copies:o},i){if(i===undefined)return[...n.keys()]
;const c=o?.series.aliases.get(i)??i;const u=t.select(e,c);if(u.length>0)return u;const d=t.read(i)&&(0,r.q)(i,n,f);const l=d?` Did you mean ${(0,s.hD)(d)}?`:"";throw new a.M(`No version matches ${(0,
s.hD)(i)}. `+`The tree goes from ${n[0]} to ${n.at(-1)}.${l}`)}function positionOf(e,n){(0,o.e)(e.scheme,n);return positionsOf(e,n)[0]}function unknownNameError({layers:e},n){
const t=new Set(e.map(e=>e.name));const o=Math.max(f,n.length/2);const i=(0,r.q)(n,t,o);const c=i===undefined?"`semverist inspect` lists the names.":`Did you mean ${(0,s.hD)(i)}?`
;return new a.M(`The tree declares no ${(0,s.hD)(n)}. ${c}`)}function requireCell(e,n,t){const r=(0,i.S)(e,n);const o=(0,c.G0)(e,r,t);if((0,c.Wo)(o))return o;if(!e.layers.some(e=>e.name===r)){
throw unknownNameError(e,r)}const f=e.names[t];const u=o?`${(0,s.hD)(o.own.layer.file)} deletes it.`:"`semverist inspect` shows where it is.";throw new a.M(`${f} has no attribute ${(0,
s.hD)(r)}. ${u}`)}},41886:(e,n,t)=>{t.d(n,{w_:()=>loadValidProject,kL:()=>refuseBrokenTree,QR:()=>reviewOf});var r=t(87578);var o=t(18843);var s=t(2107);var i=t(76760);var c=t(74132);var a=t(65703)
;var f=t(38086);var u=t(37447);function keyOf(e,n){const[t]=(0,s.fv)(e,n);if((0,o.eH)(e,n)){const n=e.file??"";return{key:n,keyPath:n}}if(t){const e=(0,u.uJ)(t.home,t.text);return{key:e,
keyPath:t.folder}}const{source:r}=(0,s.vz)(e,n);return{key:r,keyPath:r}}function keyInBase(e,n){try{if(!(0,s.hx)(e,n))return undefined;return keyOf((0,s.Z9)(e,n),n).key}catch(e){
if(e instanceof c.eb)return undefined;throw e}}function existsIn(e,n){if(n==="")return true;try{return e.kind((0,f.L)(e,n))!==undefined}catch(e){if(e instanceof c.yg)return false;throw e}}
function identityOf(e,n,{head:t,base:r}){const{directory:o,configFile:s,namespace:i,source:c,copies:a}=n;const f=c===undefined&&a===undefined;return{...keyOf(e,n),
baseKey:f&&r?keyInBase(r,n):undefined,configuredAt:f?JSON.stringify([o,s,i]):undefined,exists:e=>existsIn(t,e)}}var d=t(3195);var l=t(15396);const p=/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g
;const m=/^(?:\.\.(?:\/|$)|\/|\w:)/;function referencesIn(e,n){if(n.startsWith("..")||e.kind(n)!=="file")return[];const[t]=e.read([n]);if(!(t instanceof Buffer))return[]
;const r=[...t.toString().matchAll(p)];return r.map(([,e=""])=>(0,u.Iw)((0,u.gN)(n),e))}function referredSchemas(e,n,t){const r=new Set((0,s.rx)(n,t));for(const n of r){
for(const t of referencesIn(e,n))r.add(t)}return r}function inputsOf(e,n,t){const r=[];const o=(0,s.fv)(n,t);for(const{folder:e,working:n}of o){r.push(e,...n.map(e=>e.folder))}
if(o.length===0)r.push((0,s.vz)(n,t).source);if(n.file!==undefined)r.push(n.file);return[...r,...l.We.map(e=>(0,u.uJ)(t.directory,e)),...(0,s.nG)(n,t),...referredSchemas(e,n,t)]}
function isInRepository(e){return!m.test(e)}function areUntouched(e,n){const isTouched=e=>n.some(n=>(0,d.z)(n,e)||(0,d.z)(e,n));return e.every(e=>isInRepository(e)&&!isTouched(e))}var h=t(6026)
;async function removedParts(e,n,t){if(!t)return[];const r=new Set(n.map(e=>e.options.directory));const hadVersions=e=>e.name!==undefined||!(0,h.N)(e.options,t).missing;try{const n=await(0,o.hF)(t,(0,
s.Z9)(t,e),e);return n.filter(e=>!r.has(e.options.directory)&&hadVersions(e))}catch(e){if(e instanceof c.eb)return[];throw e}}function reviewRemovedProject({name:e=".",options:n},{head:t,base:o}){
const{report:s,missing:i}=(0,h.N)(n,t,o);const c=i?s.findings.filter(({rule:e})=>e!=="bad-version"):s.findings;const a=e==="."?"the tree beside the configuration is gone from `projects`":`${(0,
r.hD)(e)} is no longer among \`projects\``;const f=[...s.loosened,a];return{...s,project:e,findings:c,loosened:f}}function flattened(e){const{project:n,projects:t,notes:r,loosened:o,compared:s}=e
;if(!t)return[e];const c={...(0,a.V)(),skipped:undefined,project:n,notes:r,loosened:o,compared:s};const f=t.map(e=>({...e,project:i.posix.join(n,e.project)}));return[c,...f]}
function reviewPart(e,n,{head:t,base:r},o){let s;function reviewOnce(){s??=(0,h.N)(e.options,t,r,n);return s}const i=o?(0,a.V)():reviewOnce().report;return{...e,config:n,review:reviewOnce,report:i}}
async function reviewParts(e,n,t){const{head:r,base:i}=t;const c=await(0,o.hF)(r,n,e);const a=c.map(t=>{const o=t.options===e;const i=o?n:(0,s.Z9)(r,t.options);const c=inputsOf(r,i,t.options)
;if(n.file!==undefined)c.unshift(n.file);return{part:t,config:i,inputs:c}});let f;if(i&&(0,o.eH)(n,e)){const e=a.flatMap(({inputs:e})=>e);f=t.touched?.(e.filter(isInRepository))}
return a.map(({part:e,config:n,inputs:r})=>{const o=f!==undefined&&areUntouched(r,f);return reviewPart(e,n,t,o)})}async function reviewAll(e,n){const t=(0,s.Z9)(n.head,e)
;const r=await reviewParts(e,t,n);const i=await removedParts(e,r,n.base);const c=i.map(e=>reviewRemovedProject(e,n));const f=identityOf(t,e,n);if(!(0,o.eH)(t,e)&&i.length===0){const{report:e}=r[0]
;return{...f,parts:r,report:e}}const u=r.map(({name:e=".",report:n})=>({project:e,...n}));const d=[...u,...c].flatMap(flattened);return{...f,parts:r,report:(0,a.i)(d)}}var v=t(89711);var g=t(73405)
;var $=t(70128);var w=t(44522);async function reviewOf(e){const n=(0,g.OH)(e);const t=(0,g._i)(n,e.head);let r;let o;if(e.base!==undefined){r=(0,g.zl)(n,e.base,t);const s=(0,g._i)(n,e.base)
;if(s.commit!==r.commit)o=s}const s={...(0,g.aC)(n,t),laterBase:o};const i=r&&(0,g.sc)(n,r,t);const c=await reviewAll(s,{head:t,base:r,touched:i});return{...c,workspace:n,head:t,baseCommit:r?.commit}}
function refuseBrokenTree(e,n){const t=e.filter(({severity:e})=>e==="error");(0,w.Mm)(t,n);const o=(0,r.LS)(t.length,"error");throw new $.M(`The tree has ${o}, so there is no composition.`)}
function loadValidProject(e){const n=(0,g.OH)(e);const t=(0,g._i)(n,e.head);const r=(0,s.gi)(t,(0,g.aC)(n,t));(0,o.C_)(r);const i=(0,v.sD)(r.composition)
;if(i.length>0)refuseBrokenTree(i,r.composition.names);return{...r,workspace:n}}},23873:(e,n,t)=>{t.d(n,{e:()=>requireVersion});var r=t(74132);var o=t(87578);function requireVersion(e,n){
const t=e.read(n);if(t)return t;throw new r.eb(`${(0,o.hD)(n)} is not a version. ${e.advice}`)}},26286:(e,n,t)=>{t.d(n,{Gm:()=>renderExplanation,Sk:()=>renderSeries,TE:()=>renderInspection,
b3:()=>renderGrid});var r=t(87578);var o=t(79629);var s=t(47776);var i=t(29090);const c={declared:"●",inherited:"○",deleted:"✕",absent:"·",new:"+",changed:"●",same:"○"};const a={declared:"green",
inherited:"cyan",deleted:"red",absent:"dim",new:"green",changed:"yellow",same:"cyan"};const f=["declared","inherited","deleted"];const u=["new","changed","same"];const d="  "
;const l="attribute".length;const p=60;const m=3;function joinLines(e){return`${e.map(e=>e.trimEnd()).join("\n")}\n`}function levelName({level:e}){return e===""?"root":e}function declarationLines(e){
const n=(0,r.D3)(e.map(levelName));return e.map(e=>{const{role:t,file:o,line:s,counts:i}=e;const c=[t.padEnd(l),levelName(e).padEnd(n),`${o}:${s}`];if(i===false)c.push("(adds nothing)");return(0,
r.g$)(`  ${c.join(d)}`)})}function splitColumns(e,n){const t=[];let r=[];let o=0;for(const[s,i]of e.entries()){const e=d.length+i.length;if(e>o){r=[];t.push(r);o=n}r.push({version:i,index:s});o-=e}
return t}function rowLabel({name:e,role:n}){return(0,r.g$)(n==="attribute"?e:`${e} (${n})`)}function markCell({marks:e},{version:n,index:t},r){const o=e[t]??"absent";const s=" ".repeat(n.length-1)
;return r(a[o],c[o])+s}function legendOf(e){const n=e.some(({marks:e})=>e.some(e=>u.includes(e)));const t=n?u:f;const r=[...t,"absent"];return r.map(e=>`${c[e]} ${e}`).join("   ")}
function renderGrid(e,n,t,o){const s=(0,r.D3)(n.map(rowLabel));const lineOf=(e,n)=>[e.padEnd(s),...n].join(d);const i=`${(0,r.LS)(e.versions.length,"version")}: ${e.range}`;const c=[i,""]
;for(const r of splitColumns(e.versions,t-s)){const e=r.map(({version:e})=>e);c.push(o("bold",lineOf("",e)));for(const e of n){const n=r.map(n=>markCell(e,n,o));c.push(lineOf(rowLabel(e),n))}
c.push("")}c.push(o("dim",legendOf(n)));return joinLines(c)}function renderInspection({name:e,role:n,exists:t,first:o,last:s,range:i,sources:c},a){const f=a("bold",(0,r.g$)(`${e} (${n})`))
;if(!t)return joinLines([`${f} is in none of these versions`]);const u=c.flatMap(e=>["",a("cyan",e.range),...declarationLines(e.declarations)])
;return joinLines([f,`First: ${o}`,`Last:  ${s}`,`Range: ${i}`,...u])}function originOf({file:e,line:n,overrides:t}){const s=`${e}:${n}`;if(t.length===0)return s;const i=t.map(e=>`${(0,
o.Pc)(e.value).text} (${e.file}:${e.line})`);return`${s}, overrides ${(0,r.c3)(i,m)}`}function valueLines(e,n){const t=(0,r.D3)(e.map(({text:e})=>(0,s.oy)(e)));const o=Math.min(p,t);return e.map(e=>{
const t=(0,s.oy)(e.text).padEnd(o);return t+d+n("dim",(0,r.g$)(originOf(e)))})}function renderExplanation({attribute:e,version:n,layers:t,lines:o,removed:s},i){const c=[i("bold",(0,
r.g$)(`${e} in ${n}`)),"","Layers, first to last:",...declarationLines(t),"",...valueLines(o,i)];if(s.length>0)c.push("","Deleted:");for(const{path:e,file:n,line:t}of s){c.push((0,
r.g$)(`  ${e}  ${n}:${t}`))}return joinLines(c)}function renderSeries(e){const n=(0,r.D3)(e.map(({name:e})=>e));const t=e.map(({name:e,versions:t})=>{const o=(0,i.c)(t);const s=(0,
r.LS)(t.length,"version");return(0,r.g$)(`${e.padEnd(n)}  ${s}: ${o(t)}`)});const o=(0,r.LS)(e.length,"series","series");return joinLines([`${o}. Add --series NAME to see one.`,"",...t])}}};