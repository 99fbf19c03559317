"use strict";exports.id=777;exports.ids=[777];exports.modules={88777:(e,n,t)=>{t.r(n);t.d(n,{run:()=>run});var s=t(84356);var r=t(59699);var i=t(74132);var o=t(81498);var a=t(87578);var c=t(2107)
;var h=t(89711);var l=t(73405);var f=t(48854);var u=t(88879);var m=t(57153);var d=t(49342);const p=20;const w=100;function listedLine({file:e,line:n,text:t}){return`  ${e}:${n}: ${(0,
a.ml)(t.trim(),w)}`}function placeList(e,n){if(n.length===0)return[];const t=n.slice(0,p).map(listedLine);if(n.length>p){t.push(`  and ${n.length-p} more`)}return[e,...t]}
async function newCopy(e,{root:n,options:t},i,o){const{composition:h}=(0,c.gi)(e,t);const l=(0,s.J)(e,h,i,o);(0,r.h)(n,l.edits);const f=new Set(l.edits.map(({file:e})=>e))
;const u=[`Copied ${l.from} to ${l.place}: ${(0,a.LS)(f.size,"file")}, `+`with the new name in ${(0,
a.LS)(l.renamed,"line")}.`,...placeList("Check these lines, which have the new name "+"although no earlier version shows that they should:",l.guessed),...placeList(`Check these lines, which still say ${l.from} `+"since they seem to speak of something else:",l.kept)]
;await(0,d.yy)((0,d.fk)(u))}function inheritanceLines(e,n){const t=e.names[n];const s=(0,f.Zd)(e,n);if(s.length===0)return[`${t} inherits no attributes.`];const r=(0,a.D3)(s.map(({name:e})=>e))
;const i=s.map(({name:e,own:n})=>`  ${e.padEnd(r)}  last declared in ${n.layer.file}`);return[`${t} inherits ${(0,a.LS)(s.length,"attribute")}:`,...i]}function freshStartLines(e,n){
const{versions:t,names:s,config:r}=e;const i=t[n-1];const c=t[n];if(!i||!c)return["No version comes before it."];const h=new Set((0,f.Zd)(e,n).map(({name:e})=>e));const l=(0,
f.Zd)(e,n-1).some(({name:e})=>!h.has(e));if(!l)return[];const{inheritance:u}=r;const m=i.numbers[0]!==c.numbers[0];const d=(0,a.hD)(`inheritance: ${u}`);const p=s[n-1];if(u==="lazy"&&m){
return[`A new major starts afresh under ${d}. `+"With `inheritance: continuous`, every major inherits from the one before."]}if(u==="none"||u==="implied"){
return[`Under ${d}, what ${p} declares does not reach it.`]}if((0,o.V1)(c)&&r.prereleases==="isolated"){return["A prerelease starts afresh under `prereleases: isolated`."]}if((0,
o.V1)(i)&&!r.forwardPrereleases){return[`It inherits from ${p} only with \`forwardPrereleases: true\`.`]}return[]}async function newLevel({root:e,options:n},t){const i=(0,u.s4)(e)
;const{draft:o,composition:c,position:l}=(0,s.c9)(i,n,t);const f=[...o].map(([e,n])=>({file:e,bytes:n}));(0,r.h)(e,f)
;const m=[...f.map(({file:e})=>`Wrote ${e}`),...inheritanceLines(c,l),...freshStartLines(c,l)];await(0,d.yy)((0,d.fk)(m));const p=(0,h.sD)(c);if(p.length>0){const e=(0,a.LS)(p.length,"error");(0,
d.cv)(`The tree has ${e}. \`semverist check\` shows more.`)}}async function run(e,n){const t=(0,l.OH)(e);const s=(0,l._i)(t);const r=(0,c.Z9)(s,t.options).copies!==undefined
;if(!r&&e.from!==undefined){throw new i.eb("`--from` is for full copies. A level of a tree inherits instead.")}if(r){await newCopy(s,t,n,e.from)}else{await newLevel(t,n)}return m.d.fine}}};