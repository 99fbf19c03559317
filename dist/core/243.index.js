"use strict";exports.id=243;exports.ids=[243];exports.modules={15243:(e,r,n)=>{n.r(r);n.d(r,{run:()=>run});var t=n(96271);var o=n(81498);var s=n(76695);var a=n(26286);var i=n(59957);var c=n(8681)
;var f=n(55571);var u=n(2107);var d=n(73405);var v=n(13314);var m=n(69524);var p=n(57153);var l=n(92304);var y=n(44522);var w=n(49342);var g=n(41886);const O=160;function severalSeries(e){const r=(0,
d.OH)(e);const n=(0,d._i)(r);const s=(0,u.Z9)(n,r.options);const a=(0,u.fv)(s,r.options);if(!(0,v.YQ)(a))return undefined;const i=[...(0,v.XB)(n,a,s)];if(i.length<2)return undefined
;return i.map(([e,r])=>({name:e,versions:(0,m.ju)(r,s).map(o.Vb)})).sort((e,r)=>(0,t.n)(e.name,r.name))}async function printOverview(e){const r=e.series===undefined?severalSeries(e):undefined;if(r){
await(0,y.RS)(e.format,{series:r},()=>(0,a.Sk)(r));return p.d.fine}const{composition:n}=(0,g.w_)(e);const t=(0,l.q$)(n,e.range);const o=(0,c.$k)(n,t);const f=(0,i.y)(n).map(e=>({...e,
marks:t.map(r=>e.marks[r]??"absent")}));const u=process.stdout.columns||O;const d=(0,s.C)((0,w.PG)(process.stdout));await(0,y.RS)(e.format,{...o,grid:f},()=>(0,a.b3)(o,f,u,d));return p.d.fine}
async function printName(e,r){const{composition:n}=(0,g.w_)(e);const t=(0,l.q$)(n,e.range);const o=(0,f.S)(n,r);const i=(0,c.Mj)(n,o,t);if(!i)throw(0,l.Al)(n,r);const u=(0,s.C)((0,
w.PG)(process.stdout));await(0,y.RS)(e.format,i,()=>(0,a.TE)(i,u));return i.exists?p.d.fine:p.d.failed}function run(e,r){return r===undefined?printOverview(e):printName(e,r)}},59957:(e,r,n)=>{n.d(r,{
y:()=>gridOf});var t=n(64348);var o=n(73219);var s=n(67579);var a=n(99242);var i=n(63890);var c=n(69141);var f=n(10289);var u=n(90709);var d=n(8681);const v=["attribute","group","default"]
;function absentEverywhere({versions:e}){return new Array(e.length).fill("absent")}function textOf({content:{bytes:e}}){return e&&(0,s.SA)(e)?.text}function isSameCopy(e,r){if((0,
u.uu)(e,r))return true;const n=textOf(e);const t=textOf(r);if(n===undefined||t===undefined)return false;const s=(0,i.qU)(e.level.key,r.level.key);return(0,a.cK)((0,o.O)(n,t,s))===(0,a.cK)(t)}
function markOfCopy(e,r){if(r?.to!==e.from)return"new";return isSameCopy(r.own.layer,e.own.layer)?"same":"changed"}function gridOfCopies(e){e.copies?.preload(e.layers)
;return[...e.attributes].map(([r,n])=>{const t=absentEverywhere(e);for(const[e,r]of n.entries()){t[r.from]=markOfCopy(r,n[e-1])}return{name:r,role:"attribute",marks:t}})}function marksInTree(e,r,n){
const t=absentEverywhere(e);for(const{from:e,to:n,own:o}of r){t.fill((0,f.gL)(o)?"inherited":"deleted",e,n)}for(const{spans:e}of n){const r=e[0]?.from;if(r!==undefined&&t[r]==="inherited"){
t[r]="declared"}}return t}function gridOf(e){if(e.copies)return gridOfCopies(e);const{layers:r}=e;const n=(0,t.$z)(r,({role:e,name:r})=>`${e} ${r}`);const o=[];for(const t of v){for(const s of(0,
c.eZ)(r,t)){const r=(0,d.eI)(e,s,t);const a=n.get(`${t} ${s}`)??[];const i=marksInTree(e,r,a);o.push({name:s,role:t,marks:i})}}return o}}};