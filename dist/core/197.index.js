"use strict";exports.id=197;exports.ids=[197];exports.modules={10197:(e,t,n)=>{n.r(t);n.d(t,{run:()=>run});var r=n(77598);var i=n(56150);async function fetchViewer(e){const t=await(0,
i.OJ)(e.graphql("{ viewer { login } }"),"forbidden","missing");if(t?.viewer)return t.viewer.login;const n=await(0,i.OJ)(e.octokit.rest.users.getAuthenticated(),"forbidden","missing")
;return n?.data.login??"github-actions[bot]"}const o=16;function markerFor(e){const t=(0,r.createHash)("sha256").update(e).digest("hex");return`\x3c!-- semverist ${t.slice(0,o)} --\x3e`}
function hasMarker(e,t){return textOf(e).endsWith(`\n${markerFor(t)}`)}function textOf(e){return(e.body??"").replaceAll("\r\n","\n").trimEnd()}function writtenBy(e,t){
return t.filter(({user:t})=>t&&(t.login===e||t.login===`${e}[bot]`))}async function writtenByUs(e,t){if(t.length===0)return[];return writtenBy(await fetchViewer(e),t)}
const s=/\n<!-- semverist-use (\w+) ([\w-]*) -->\n<!-- semverist \w+ -->$/;const a=12;const c=200;function originOf(e,t){const{keyPath:n,configuredAt:i,baseKey:o,exists:s}=e;const c=(0,
r.createHash)("sha256").update(i??`step ${t}`).digest("hex");return{scope:c.slice(0,a),path:n,isScopeUnique:i!==undefined,pathExists:s,baseKey:o}}function originLine({scope:e,path:t}){
const n=Buffer.byteLength(t)>c?"":t;const r=Buffer.from(n).toString("base64url");return`\x3c!-- semverist-use ${e} ${r} --\x3e`}function hasOrigin(e,t){const n=s.exec(textOf(e));if(!n){
return t.baseKey!==undefined&&hasMarker(e,t.baseKey)}const[,r,i=""]=n;if(r!==t.scope)return false;if(t.isScopeUnique)return true;return!t.pathExists(Buffer.from(i,"base64url").toString())}const u=65e3
;async function fetchPullHead({octokit:e,repository:t},n){const{data:r}=await e.rest.pulls.get({...t,pull_number:n});return r.head.sha}function findOpenPull(e,t){
return e.retrying(()=>findOpenPullOnce(e,t))}async function findOpenPullOnce({octokit:e,repository:t},n){const{data:r}=await e.rest.pulls.list({...t,head:`${t.owner}:${n}`,state:"open"});return r[0]}
function syncPull(e,t){return e.retrying(()=>syncPullOnce(e,t))}async function syncPullOnce(e,t){const{octokit:n,repository:r}=e;const{branch:i,base:o,title:s}=t;const a=firstLines(t.body,u)
;const c=await findOpenPullOnce(e,i);if(!c){const{data:e}=await n.rest.pulls.create({...r,head:i,base:o,title:s,body:a});return e.number}if(c.title!==s||c.body!==a){await n.rest.pulls.update({...r,
pull_number:c.number,title:s,body:a})}return c.number}async function closePull({octokit:e,repository:t,retrying:n},r){await n(()=>e.rest.pulls.update({...t,pull_number:r,state:"closed"}))}
const f=65536;const d=400;const l=f-d;const p=100;const m={created:"Commented on the pull request.",updated:"Updated the comment.",unchanged:"The comment is up to date.",
unneeded:"There is nothing to comment on.",superseded:"The pull request has a newer commit, so the comment is left to its run."};function syncComment(e,t){return e.retrying(()=>syncOnce(e,t))}
async function isSuperseded(e,{pullRequest:t,heads:n}){return!n.includes(await fetchPullHead(e,t))}async function syncOnce(e,t){const n=bodyOf(t);const r=await listComments(e,t.pullRequest)
;const i=r.filter(e=>isMarkedFor(t,e));const[o,...s]=await writtenByUs(e,i);if(!o&&!t.create)return{outcome:"unneeded"};if(o&&textOf(o)===n&&s.length===0){return{outcome:"unchanged",id:o.id}}
if(await isSuperseded(e,t)){return{outcome:"superseded",id:o?.id}}if(o)return keepOnly(e,o,s,n);const a=Math.max(1,Math.ceil(r.length/p));return createUnique(e,t,a)}
function bodyOf({text:e,origin:t,key:n}){const r=[e.trimEnd(),""];if(t)r.push(originLine(t));r.push(markerFor(n));return r.join("\n")}function isMarkedFor(e,t){if(hasMarker(t,e.key))return true
;return e.origin!==undefined&&hasOrigin(t,e.origin)}async function createUnique(e,t,n){const{octokit:r,repository:i}=e;const o=bodyOf(t);const{data:s}=await r.rest.issues.createComment({...i,
issue_number:t.pullRequest,body:o});const a=await listComments(e,t.pullRequest,n);const c=a.filter(e=>isMarkedFor(t,e));const[u,...f]=writtenBy(s.user?.login,c);if(!u||u.id===s.id){return{
outcome:"created",id:s.id}}if(await isSuperseded(e,t)){await deleteComment(e,s);return{outcome:"superseded",id:u.id}}return keepOnly(e,u,f,o)}function listComments({octokit:e,repository:t},n,r=1){
return e.paginate(e.rest.issues.listComments,{...t,issue_number:n,per_page:p,page:r})}async function keepOnly(e,t,n,r){const i=textOf(t)===r;if(!i){await e.octokit.rest.issues.updateComment({
...e.repository,comment_id:t.id,body:r})}for(const t of n)await deleteComment(e,t);return{outcome:i?"unchanged":"updated",id:t.id}}async function deleteComment({octokit:e,repository:t},{id:n}){
await(0,i.OJ)(e.rest.issues.deleteComment({...t,comment_id:n}),"missing")}function isToken(e){return/^[!-~]+$/.test(e)}var h=n(74132);var w=n(83917);var y=n(84549);var b=n(88430);var g=n(73405)
;var v=n(83146);var k=n(50056);var O=n(44522);var H=n(49342);var x=n(41886);async function run(e){checkFlags(e);const{token:t,apiUrl:r,serverUrl:o}=readEnvironment();const s=await(0,x.QR)(e);await(0,
O.Y_)(s.report,e);const a=wantedComment(e,s,o);const{createClient:c}=await Promise.all([n.e(294),n.e(155)]).then(n.bind(n,53155));const u=c({token:t,apiUrl:r,repository:e.repo,log:H.cv});try{
const{outcome:e}=await syncComment(u,a);(0,H.cv)(m[e])}catch(e){if(!(e instanceof i.y_))throw e;const t=adviceFor(e);throw new h.eb(`Cannot comment: ${e.message}. ${t}`)}return(0,
w.c6)(s.report.findings,e.failOn)?1:0}function checkFlags({repo:e,pr:t}){if(!/^[\w.-]+\/[\w.-]+$/.test(e)){throw new h.eb("`--repo` must be OWNER/NAME.")}if(!/^[1-9]\d{0,14}$/.test(t)){
throw new h.eb("`--pr` must be the pull request's number.")}}function readEnvironment(){const{GITHUB_TOKEN:e,GITHUB_API_URL:t,GITHUB_SERVER_URL:n}=process.env;const r=e?.trim()??"";if(!isToken(r)){
throw new h.eb("Set GITHUB_TOKEN to a token that may write to pull requests.")}const i=t||"https://api.github.com";const o=i.replace(/\/$/,"");if(!/^https?:\/\//.test(o)||!URL.canParse(o)){
throw new h.eb("GITHUB_API_URL must be a URL, such as https://github.example/api/v3.")}const{username:s,password:a}=new URL(o);if(s||a){
throw new h.eb("GITHUB_API_URL must not hold a name or password. Set GITHUB_TOKEN instead.")}return{token:r,apiUrl:o,serverUrl:n||serverUrlOf(o)}}function serverUrlOf(e){
return e.replace(/\/api\/v3$/,"").replace("://api.","://")}function wantedComment(e,t,n){const{report:r,key:i,workspace:o,baseCommit:s}=t;const a=(0,g.Cc)(o);const c=(0,v.Fo)(a,e.head??"HEAD")
;const u=(0,k.fY)(a,c);const f=u.length>1;const d={repository:`${n}/${e.repo}`,head:c,base:s};const p=(0,y.G)(r,{limit:l,links:f?undefined:d,baseRef:e.base,rest:{label:"the build's log"}});return{
pullRequest:Number(e.pr),heads:f?[c,...u]:[c],key:e.commentKey??i,origin:e.commentKey===undefined?originOf(t,""):undefined,text:p,create:e.comment==="always"||!(0,b.rM)(r)}}
function adviceFor({kind:e}){if(e==="untrusted")return i.jt;if(e==="unavailable")return"Try again later.";return"Check `--repo`, `--pr`, and that GITHUB_TOKEN has `pull-requests: write`."}},
41886:(e,t,n)=>{n.d(t,{w_:()=>loadValidProject,kL:()=>refuseBrokenTree,QR:()=>reviewOf});var r=n(87578);var i=n(18843);var o=n(2107);var s=n(76760);var a=n(74132);var c=n(65703);var u=n(38086)
;var f=n(37447);function keyOf(e,t){const[n]=(0,o.fv)(e,t);if((0,i.eH)(e,t)){const t=e.file??"";return{key:t,keyPath:t}}if(n){const e=(0,f.uJ)(n.home,n.text);return{key:e,keyPath:n.folder}}
const{source:r}=(0,o.vz)(e,t);return{key:r,keyPath:r}}function keyInBase(e,t){try{if(!(0,o.hx)(e,t))return undefined;return keyOf((0,o.Z9)(e,t),t).key}catch(e){if(e instanceof a.eb)return undefined
;throw e}}function existsIn(e,t){if(t==="")return true;try{return e.kind((0,u.L)(e,t))!==undefined}catch(e){if(e instanceof a.yg)return false;throw e}}function identityOf(e,t,{head:n,base:r}){
const{directory:i,configFile:o,namespace:s,source:a,copies:c}=t;const u=a===undefined&&c===undefined;return{...keyOf(e,t),baseKey:u&&r?keyInBase(r,t):undefined,
configuredAt:u?JSON.stringify([i,o,s]):undefined,exists:e=>existsIn(n,e)}}var d=n(3195);var l=n(15396);const p=/\$ref["']?\s*:\s*["']?([^"'#\s:]+)(?=["'#\s])/g;const m=/^(?:\.\.(?:\/|$)|\/|\w:)/
;function referencesIn(e,t){if(t.startsWith("..")||e.kind(t)!=="file")return[];const[n]=e.read([t]);if(!(n instanceof Buffer))return[];const r=[...n.toString().matchAll(p)];return r.map(([,e=""])=>(0,
f.Iw)((0,f.gN)(t),e))}function referredSchemas(e,t,n){const r=new Set((0,o.rx)(t,n));for(const t of r){for(const n of referencesIn(e,t))r.add(n)}return r}function inputsOf(e,t,n){const r=[]
;const i=(0,o.fv)(t,n);for(const{folder:e,working:t}of i){r.push(e,...t.map(e=>e.folder))}if(i.length===0)r.push((0,o.vz)(t,n).source);if(t.file!==undefined)r.push(t.file)
;return[...r,...l.We.map(e=>(0,f.uJ)(n.directory,e)),...(0,o.nG)(t,n),...referredSchemas(e,t,n)]}function isInRepository(e){return!m.test(e)}function areUntouched(e,t){const isTouched=e=>t.some(t=>(0,
d.z)(t,e)||(0,d.z)(e,t));return e.every(e=>isInRepository(e)&&!isTouched(e))}var h=n(6026);async function removedParts(e,t,n){if(!n)return[];const r=new Set(t.map(e=>e.options.directory))
;const hadVersions=e=>e.name!==undefined||!(0,h.N)(e.options,n).missing;try{const t=await(0,i.hF)(n,(0,o.Z9)(n,e),e);return t.filter(e=>!r.has(e.options.directory)&&hadVersions(e))}catch(e){
if(e instanceof a.eb)return[];throw e}}function reviewRemovedProject({name:e=".",options:t},{head:n,base:i}){const{report:o,missing:s}=(0,h.N)(t,n,i)
;const a=s?o.findings.filter(({rule:e})=>e!=="bad-version"):o.findings;const c=e==="."?"the tree beside the configuration is gone from `projects`":`${(0,r.hD)(e)} is no longer among \`projects\``
;const u=[...o.loosened,c];return{...o,project:e,findings:a,loosened:u}}function flattened(e){const{project:t,projects:n,notes:r,loosened:i,compared:o}=e;if(!n)return[e];const a={...(0,c.V)(),
skipped:undefined,project:t,notes:r,loosened:i,compared:o};const u=n.map(e=>({...e,project:s.posix.join(t,e.project)}));return[a,...u]}function reviewPart(e,t,{head:n,base:r},i){let o
;function reviewOnce(){o??=(0,h.N)(e.options,n,r,t);return o}const s=i?(0,c.V)():reviewOnce().report;return{...e,config:t,review:reviewOnce,report:s}}async function reviewParts(e,t,n){
const{head:r,base:s}=n;const a=await(0,i.hF)(r,t,e);const c=a.map(n=>{const i=n.options===e;const s=i?t:(0,o.Z9)(r,n.options);const a=inputsOf(r,s,n.options);if(t.file!==undefined)a.unshift(t.file)
;return{part:n,config:s,inputs:a}});let u;if(s&&(0,i.eH)(t,e)){const e=c.flatMap(({inputs:e})=>e);u=n.touched?.(e.filter(isInRepository))}return c.map(({part:e,config:t,inputs:r})=>{
const i=u!==undefined&&areUntouched(r,u);return reviewPart(e,t,n,i)})}async function reviewAll(e,t){const n=(0,o.Z9)(t.head,e);const r=await reviewParts(e,n,t);const s=await removedParts(e,r,t.base)
;const a=s.map(e=>reviewRemovedProject(e,t));const u=identityOf(n,e,t);if(!(0,i.eH)(n,e)&&s.length===0){const{report:e}=r[0];return{...u,parts:r,report:e}}const f=r.map(({name:e=".",report:t})=>({
project:e,...t}));const d=[...f,...a].flatMap(flattened);return{...u,parts:r,report:(0,c.i)(d)}}var w=n(89711);var y=n(73405);var b=n(70128);var g=n(44522);async function reviewOf(e){const t=(0,
y.OH)(e);const n=(0,y._i)(t,e.head);let r;let i;if(e.base!==undefined){r=(0,y.zl)(t,e.base,n);const o=(0,y._i)(t,e.base);if(o.commit!==r.commit)i=o}const o={...(0,y.aC)(t,n),laterBase:i}
;const s=r&&(0,y.sc)(t,r,n);const a=await reviewAll(o,{head:n,base:r,touched:s});return{...a,workspace:t,head:n,baseCommit:r?.commit}}function refuseBrokenTree(e,t){
const n=e.filter(({severity:e})=>e==="error");(0,g.Mm)(n,t);const i=(0,r.LS)(n.length,"error");throw new b.M(`The tree has ${i}, so there is no composition.`)}function loadValidProject(e){const t=(0,
y.OH)(e);const n=(0,y._i)(t,e.head);const r=(0,o.gi)(n,(0,y.aC)(t,n));(0,i.C_)(r);const s=(0,w.sD)(r.composition);if(s.length>0)refuseBrokenTree(s,r.composition.names);return{...r,workspace:t}}},
56150:(e,t,n)=>{n.d(t,{C4:()=>failedAs,Lg:()=>toGitHubError,OJ:()=>unlessFailed,jt:()=>o,nQ:()=>mentionsRateLimit,pp:()=>graphqlRateLimitError,y_:()=>GitHubError});var r=n(74132);var i=n(87578)
;class GitHubError extends Error{kind;waitMs;name="GitHubError";constructor(e,t,n){super(e);this.kind=t;this.waitMs=n}}
const o="If it is from a private authority, set NODE_EXTRA_CA_CERTS to a file that holds the authority's certificate.";const s=401;const a=403;const c=404;const u=408;const f=422;const d=429
;const l=500;const p=6e4;const m=1e3;const h=/ - https?:\S+$/;function toGitHubError(e){const t=(0,r.bD)(e).replace(h,"");const{response:n}=e;if(!n)return connectionError(t);const o=requestedWait(n,t)
;const s=o===undefined?kindOf(n.status):"unavailable";return new GitHubError(`GitHub answered ${n.status} (${(0,i.hD)(t)})`,s,o)}function connectionError(e){if(/certificate/i.test(e)){
return new GitHubError(`GitHub's certificate is not trusted (${(0,i.hD)(e)})`,"untrusted")}return new GitHubError(`GitHub did not answer (${(0,i.hD)(e)})`,"unavailable")}function kindOf(e){
if(e>=l||e===u){return"unavailable"}if(e===s)return"unauthorized";if(e===a)return"forbidden";if(e===c)return"missing";return"rejected"}function requestedWait({status:e,headers:t},n){
if(e===f&&/submitted too quickly/i.test(n)){return p}const r=e===a||e===d||e>=l;if(!r)return undefined;const i=waitInHeaders(t);if(i!==undefined)return i;const o=e===d||mentionsRateLimit(n)
;return o?p:undefined}function waitInHeaders(e){const t=Number.parseInt(String(e["retry-after"]),10);if(t>=0)return t*1e3;const n=Number(e["x-ratelimit-reset"])*1e3
;if(e["x-ratelimit-remaining"]==="0"&&n>0){return Math.max(m,n-Date.now())}return undefined}function mentionsRateLimit(e){return/rate limit/i.test(e)}function graphqlRateLimitError(e,t){
return new GitHubError(`GitHub answered ${(0,i.hD)(e)}`,"unavailable",waitInHeaders(t)??p)}function failedAs(e,...t){return e instanceof GitHubError&&t.includes(e.kind)}
async function unlessFailed(e,...t){try{return await e}catch(e){if(failedAs(e,...t))return undefined;throw e}}}};