"use strict";exports.id=155;exports.ids=[155];exports.modules={53155:(e,t,n)=>{n.d(t,{createClient:()=>createClient});var r=n(60891);var o=n(74132);var s=n(56150);var a=n(46752);var i=n(41792)
;const c=/^(?:localhost|127\.[\d.]+|\[::1\])$/;function proxyFor(e,t){const n=e.protocol==="https:"?"https_proxy":"http_proxy";const r=readInEitherCase(t,n)
;if(r===""||c.test(e.hostname))return undefined;const o=readInEitherCase(t,"no_proxy").split(",");if(o.some(t=>covers(t,e)))return undefined;return parseProxy(r,n)}function readInEitherCase(e,t){
return e[t]||e[t.toUpperCase()]||""}function covers(e,t){const n=e.trim().toLowerCase();if(n==="")return false;if(n==="*")return true;const r=t.protocol==="https:"?"443":"80"
;const o=[t.hostname,`${t.hostname}:${t.port||r}`];const s=n.startsWith(".")?n:`.${n}`;return o.some(e=>e===n||e.endsWith(s))}function parseProxy(e,t){const n=e.includes("://")?e:`http://${e}`
;if(/^https?:/i.test(n)&&URL.canParse(n))return new URL(n);throw new o.eb(`${t} must be an HTTP or HTTPS URL, such as http://proxy.example:3128.`)}function createDispatcher(e,t){
const n=proxyFor(new URL(e),process.env);if(!n){return new a.g6({connections:1,connect:{timeout:t}})}return new a.kT({uri:n.origin,token:authorizationOf(n),clientFactory:(e,n)=>new a.bC(e,{...n,
headersTimeout:t}),factory:createTunnelClient})}function createTunnelClient(e,t){const{connect:n}=t;const connect=(e,t)=>{n(e,(e,n)=>{if(e)t(new Error(e.message),null);else t(null,n)})}
;return new a.Kj(e,{...t,connect:connect})}function authorizationOf({username:e,password:t}){if(!e&&!t)return undefined;const n=(0,i.unescape)(`${e}:${t}`)
;return`Basic ${Buffer.from(n).toString("base64")}`}const u=new Set([301,302,307,308]);const f=5;function createFetch(e,t){let n;return async(r,o)=>{n??=createDispatcher(e,t)
;const s=AbortSignal.timeout(t);const i=setInterval(()=>undefined,t);try{const e={...o,dispatcher:n,signal:s};return await(o.method==="GET"?(0,a.hd)(r,e):sendWrite(r,e))}catch(e){void n.destroy()
;n=undefined;throw e}finally{clearInterval(i)}}}async function sendWrite(e,t){let n=new URL(e);for(let e=0;e<=f;e++){const e=await(0,a.hd)(n,{...t,redirect:"manual"})
;const r=e.status>=300&&e.status<400;if(!r)return e;await e.arrayBuffer();const o=e.headers.get("location");if(!o||!u.has(e.status))break;const s=new URL(o,n);if(s.origin!==n.origin)break;n=s}
throw new s.y_("GitHub's address redirects a write to where it cannot be followed","rejected")}var l=n(58500);const h=4;const p=1e3;const d=12e4;async function withRetries(e,t){let n=0
;for(let r=1;;r++){try{return await e()}catch(e){if(!(0,s.C4)(e,"unavailable"))throw e;const o=e.waitMs??p*2**(r-1);n+=o;if(r===h||n>d){throw e}const a=Math.ceil(o/1e3)
;t?.(`${e.message}. Trying again in ${a} s.`);await(0,l.setTimeout)(o)}}}const w=3e4;const y=204;function createClient(e){const t=createOctokit(e);const n=e.graphqlUrl??graphqlUrlOf(e.apiUrl)
;const[r="",o=""]=e.repository.split("/");return{octokit:t,repository:{owner:r,repo:o},graphql:e=>queryGraphql(t,n,e),retrying:t=>withRetries(t,e.log)}}function createOctokit(e){
const{token:t,apiUrl:n,timeoutMs:a=w}=e;const ignore=()=>undefined;const i=new r.E({auth:t,baseUrl:n,userAgent:"semverist-action",request:{fetch:createFetch(n,a)},log:{debug:ignore,info:ignore,
warn:ignore,error:ignore}});i.hook.error("request",e=>{const{cause:t}=e;const n=t instanceof o.eb||t instanceof s.y_;throw n?t:(0,s.Lg)(e)});i.hook.after("request",requireJson)
;i.hook.after("request",e=>{keepPagesOnServer(e,n)});return i}function requireJson(e){const{status:t,data:n}=e;const r=typeof n==="object"&&!(n instanceof ArrayBuffer);if(r||t===y)return
;throw new s.y_("GitHub sent an answer that is not JSON","unavailable")}function keepPagesOnServer({url:e,headers:t},n){if(t.link===undefined)return;const{origin:r}=new URL(n)
;const o=r+new URL(e).pathname;t.link=t.link.replace(/(?<=<)[^?>]*/g,e=>e.startsWith(`${r}/`)?e:o)}function graphqlUrlOf(e){return`${e.replace(/\/v3$/,"")}/graphql`}async function queryGraphql(e,t,n){
const r=await e.request(`POST ${t}`,{query:n});const{data:o,errors:a}=r.data;const i=a?.find(({message:e})=>(0,s.nQ)(e));if(i){throw(0,s.pp)(i.message,r.headers)}return o??{}}}};