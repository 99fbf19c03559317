"use strict";exports.id=301;exports.ids=[301];exports.modules={78301:(t,e,n)=>{n.r(e);n.d(e,{run:()=>run});var r=n(18164);var o=n(87578);var c=n(76695);var s=n(82970);var a=n(47776);var i=n(73740)
;var u=n(2107);var f=n(56524);var l=n(73405);var d=n(88879);var h=n(57153);var $=n(49342);function titleOf({impact:t,changes:e}){const n=e.filter(({breaking:t})=>t).length;const r=n>0?(0,
o.LS)(n,"breaking change"):"No breaking change";return`${r}; impact: ${t}`}function asMarkdown(t){const e=[`### ${titleOf(t)}`,""];for(const{impact:n,message:r,file:o,line:c,rule:s}of t.changes){
const t=(0,a.aY)(`${o}:${c}`);e.push(`- **${n}**: ${(0,a.CS)(r)} (${t}, ${(0,a.aY)(s)})`)}return`${e.join("\n")}\n`}function asText(t){const e=(0,c.C)((0,$.PG)(process.stdout))
;const n=[e("bold",titleOf(t))];for(const r of t.changes){const{breaking:t,impact:c,message:s,file:a,line:i,rule:u}=r;const f=e(t?"red":"green",c);const l=e("dim",(0,o.g$)(`${a}:${i}  ${u}`))
;n.push(`  ${f}  ${(0,o.g$)(s)}`,`         ${l}`)}return`${n.join("\n")}\n`}function render(t,e){if(e==="json")return(0,s.s)(t);return e==="markdown"?asMarkdown(t):asText(t)}async function run(t,e,n){
const{root:o,options:c}=(0,l.OH)({config:t.config});const s=(0,u.Z9)((0,d.s4)(o),c);const a=n.replace(/^\.\//,"");const g=a.slice(0,a.length-(0,r.z6)(a).length);const{direction:p,verdicts:m}=(0,
f.KV)(s,[a,g]);const v=(0,i.h)(e,n,{strict:t.strict,direction:t.direction??p,verdicts:m});await(0,$.yy)(render(v,t.format));return v.breaking?h.d.failed:h.d.fine}},76695:(t,e,n)=>{n.d(e,{C:()=>painter
});const r={bold:1,dim:2,red:31,green:32,yellow:33,cyan:36};function painter(t){return(e,n)=>t?`[${r[e]}m${n}[0m`:n}},82970:(t,e,n)=>{n.d(e,{h:()=>renderJson,s:()=>jsonText});var r=n(77598)
;var o=n(70390);var c=n(86176);function jsonText(t){return`${(0,o.Q2)(t).replaceAll("##[","##\\u005b")}\n`}function valueWithoutBytes(t){if(!(0,c.aY)(t))return t;const e=(0,
r.createHash)("sha256").update(t).digest("hex");return{$bytes:t.length,sha256:e}}function changeWithoutBytes(t){if(!(0,c.aY)(t.before)&&!(0,c.aY)(t.after))return t;return{...t,
before:valueWithoutBytes(t.before),after:valueWithoutBytes(t.after)}}function reportWithoutBytes(t){return{...t,changes:t.changes.map(changeWithoutBytes),projects:t.projects?.map(reportWithoutBytes)}}
function renderJson(t){return jsonText(reportWithoutBytes(t))}},47776:(t,e,n)=>{n.d(e,{CS:()=>prose,EU:()=>fence,Ld:()=>characterReference,Lx:()=>urlPath,SL:()=>smallLine,TM:()=>folded,aY:()=>code,
h8:()=>htmlCode,jD:()=>tableRow,oy:()=>printableLine,u7:()=>unmarked});var r=n(87578);const unmarked=t=>t;const o=300;const c=3;const s=/[@#<>[\]&\\*_~$]|:\S|www\./;function printableLine(t){return(0,
r.g$)(t.replaceAll("\t","    "))}function longestBacktickRun(t){const e=t.match(/`+/g)??[];return e.reduce((t,e)=>Math.max(t,e.length),0)}function code(t){const e=(0,r.g$)((0,r.ml)(t,o))||'""'
;const n="`".repeat(longestBacktickRun(e)+1);const c=/^[` ]|[` ]$/.test(e)?" ":"";return n+c+e+c+n}function characterReference(t){return`&#${t.charCodeAt(0)};`}function htmlCode(t){const e=(0,
r.g$)((0,r.ml)(t,o));return`<code>${e.replace(/[&<>"`]/g,characterReference)}</code>`}function withActiveWordsAsCode(t){return(0,r.g$)(t).replace(/\S+/g,t=>s.test(t)?` ${code(t)} `:t)}
function prose(t){let e="";for(const[n,r]of t.split("`").entries()){const t=n%2===1;const o=t?code(r):withActiveWordsAsCode(r);if(e.endsWith("`")&&o.startsWith("`"))e+=" ";e+=o}return e}
function fence(t,e){const n=e.join("\n");const r=Math.max(c,longestBacktickRun(n)+1);const o="`".repeat(r);return`${o}${t}\n${n}\n${o}`}function tableRow(t){
const e=t.map(t=>t.replace(/(\\*)\|/g,"$1$1\\|"));return`| ${e.join(" | ")} |`}function folded(t,e){return`<details><summary>${t}</summary>\n\n${e}\n\n</details>`}function smallLine(t){
return`<br><sub>${t}</sub>`}function encodeByte(t){const e=String.fromCharCode(t);if(/[\w./-]/.test(e))return e;return`%${t.toString(16).toUpperCase().padStart(2,"0")}`}function urlPath(t){
return Array.from(Buffer.from(t),encodeByte).join("")}}};