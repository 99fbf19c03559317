"use strict";exports.id=680;exports.ids=[680,497];exports.modules={62680:(e,n,t)=>{t.d(n,{planLocalBump:()=>planLocalBump});var s=t(64348);var r=t(87578);var o=t(38086);var i=t(96164);var c=t(76760)
;var a=t(86176);var f=t(37447);var l=t(84570);var u=t(74132);var d=t(24490);var p=t(24497);const m=/^(.*?(?:\.\w+|[*}]))#(.*)$/s;function splitPointer(e){const[,n,t]=m.exec(e)??[]
;if(n===undefined||t===undefined)return[e];return[n,t]}function targetOf(e,n,t){const s=typeof e==="string"?e:e.file;const o=typeof e==="string"?undefined:e.pattern;const[i,c]=splitPointer(s)
;if(c!==undefined&&!c.startsWith("/")){const e=(0,r.hD)(`${i}#/info/version`);throw new u.eb(`${(0,r.hD)(c)} is no JSON pointer. Write it like ${e}.`,t)}return{file:(0,f.Iw)(n,i),pointer:c,pattern:o,
place:t}}function exists(e,n){return(0,l.N_)(n,()=>e.kind((0,o.L)(e,n))==="file")}function expand(e,n){if(exists(e,n.file))return[n];if(!(0,d.fg)(n.file))return[];const t=(0,p.glob)(e,{text:n.file,
place:n.place});return t.map(e=>({...n,file:e}))}function namesOnlyFile({pointer:e,pattern:n,find:t}){return e===undefined&&n===undefined&&t===undefined}var h=t(75059);const g=/^(?:\.\.)?\//
;function namesIn(e,n){const t=(0,l.N_)(n,()=>(0,o.L)(e,n));if(t!==""&&e.kind(t)!=="folder")return[];return e.list(t).map(({name:e})=>e).sort()}function filesNamed(e,n,...t){const s=namesIn(e,n)
;const matching=e=>s.filter(n=>e.startsWith("*")?n.toLowerCase().endsWith(e.slice(1)):n===e);return t.flatMap(matching).map(e=>(0,f.uJ)(n,e))}function foldersUpFrom(e){
return e===""?[""]:[e,...foldersUpFrom((0,f.gN)(e))]}function filesUpFrom(e,n,t){return foldersUpFrom(n).flatMap(n=>filesNamed(e,n,t))}function filesAt(e,n,t){const s=(0,f.Iw)(n,t)
;if(g.test(s))return[];return expand(e,{file:s}).map(e=>e.file)}function isNamed(e,n){return c.posix.basename(e).toLowerCase()===n.toLowerCase()}function readWith(e,n,t){return(0,l.N_)(n,()=>{
const s=(0,l.TA)(e,n)??Buffer.alloc(0);return t((0,h.Uq)(s).text)})}function readText(e,n){return readWith(e,n,e=>e)}function listAt(e,...n){const t=(0,a.fK)(e,n)??[];return Array.isArray(t)?t:[t]}
function stringsAt(e,...n){return listAt(e,...n).filter(e=>typeof e==="string")}var v=t(62088);const w={a:"alpha",b:"beta",c:"rc"};const b=/^(\d+\.\d+\.\d+)(\.?)([a-z]+)(\.?\d+)?$/i
;const $=/^(?:post|final|release|ga)$/i;const x=/^[\d.]+(?:Final|RELEASE|GA|post\d+)?(?:\+|$)/;function spelling_asSemver(e){if(v.valid(e)!==null)return e;const[,n,t,s="",r=""]=b.exec(e)??[]
;if(n===undefined||$.test(s))return undefined;if(t==="."&&s!=="dev")return`${n}-${s}${r}`;const o=Number(r.replace(".","")||"0");return`${n}-${w[s]??s}.${o}`}const k={
rule:"this format takes only semver",write:spelling_asSemver};const y={rule:"this format takes only numbers",write:e=>/^\d+(?:\.\d+)*$/.test(e)?e:undefined};function sortable(e){
return spelling_asSemver(e)?.replace(/-dev\b/,"-0.dev")}function spelling_isAbove(e,n){const t=sortable(e);const s=sortable(n);if(t===undefined||s===undefined)return false;return v.gt(t,s)}
function canonical(e){return(spelling_asSemver(e)??e).replace(/\+.*/,"").replace(/(?<=[a-z])\.(?=\d)/gi,"")}function isSameVersion(e,n){return canonical(e)===canonical(n)}function namesPrerelease(e){
return!x.test(e)}const S=/(?:CFBundle(?:ShortVersionString|Version)<\/key>\s*<string>|MARKETING_VERSION *= *"?)$/;const O=/"version"\s*:\s*"$/;const A=100;const N={
spellingAt({path:e,text:n},{start:t}){const s=n.slice(Math.max(0,t-A),t);const r=isNamed(e,"manifest.json")&&n.includes('"manifest_version"')&&O.test(s);const o=S.test(s);return r||o?y:undefined}}
;var M=t(17960);var T=t(65281);var I=t(9605);const V=/\.toml$|(?:^|\/)(?:uv|Cargo|poetry|pdm)\.lock$/i
;const F=[["package","version"],["workspace","package","version"],["project","version"],["tool","poetry","version"],["version"]];function parse(e){try{return(0,I.MD)(e,{tomlVersion:"latest"})
}catch(e){if(e instanceof RangeError){throw new u.yg("The TOML is nested too deep. Flatten it.")}if(!(e instanceof I.mB))throw e;throw new u.yg(`The TOML does not parse: ${(0,
r.hD)(e.message)}. Correct it.`,e.lineNumber)}}function scalarRanges(e){const n=new Map;function visit(e,t){if(e.type==="TOMLValue"){n.set((0,M.r)(t),e.range)}else if(e.type==="TOMLKeyValue"){
visit(e.value,[...t,...(0,I.AY)(e.key)])}else if(e.type==="TOMLArray"){e.elements.forEach((e,n)=>visit(e,[...t,n]))}else{const n=e.type==="TOMLTable"?e.resolvedKey:t;for(const t of e.body)visit(t,n)}}
for(const n of e.body[0].body)visit(n,[]);return n}function openToml(e){const n=parse(e);const t=scalarRanges(n);const scalarAt=n=>{const s=t.get((0,M.r)(n));return s?(0,T.FQ)(e,...s):[]};return{
value:(0,I.AY)(n),ranges:t,findAt:e=>(0,T.m$)(e.map(String),scalarAt)}}const j={handles:V,find({text:e}){const{findAt:n}=openToml(e);const t=F.flatMap(n);return(0,T.Ri)(e,(0,T.nN)(e,t))},
at:({text:e},n)=>(0,T.Ri)(e,openToml(e).findAt(n))};function lineBefore({text:e},{start:n}){return e.slice(e.lastIndexOf("\n",n-1)+1,n)}function dependentTarget(e,n,t){return{file:e,reason:n,
optional:true,find:({text:e})=>t(e).map(e=>({...e,isReference:true}))}}const R=/^\s*(?:workspace:)?(?:[~^=]|>=)?\s*v?(\d+(?:\.\d+){0,2}(?:-[\w.-]+)?)\s*$/
;function mustFollow({current:e,version:n,notices:t},{file:s,name:o,written:i,range:c}){if(n===e)return false;const a=v.validRange(c);if(a===null||!v.satisfies(e,c))return false
;if(a==="*")return false;const f=R.exec(i)?.[1];if(f===e)return true;const l=(0,r.hD)(`${o} ${i}`);if(v.satisfies(spelling_asSemver(n)??n,c)){if(f!==undefined){t.push(`${(0,
r.hD)(s)} requires ${l}, which still fits and stays.`)}return false}if(f!==undefined)return true;throw new u.eb(`The requirement ${l} does not take ${n}. Widen it first.`,{file:s,line:1})}
function versionInRequirement(e,n,t){const s=e.slice(n,t).search(/\d/);return s<0?[]:(0,T.FQ)(e,n+s,t)}const C="Cargo.toml";const L="Cargo.lock";const D=/dependencies\/[^/]+\/path$/
;function readToml(e,n){return readWith(e,n,openToml)}function pathDependencies({value:e,ranges:n}){return[...n.keys()].filter(e=>D.test(e)).map(e=>(0,M.k)(e).slice(0,-1)).filter(n=>(0,
a.fK)(e,n)!==undefined)}function membersOf(e,n){const t=readToml(e,n);const s=stringsAt(t.value,"workspace","members");const r=pathDependencies(t).flatMap(e=>stringsAt(t.value,...e,"path"))
;return[...s,...r].flatMap(t=>filesAt(e,(0,f.gN)(n),`${t}/${C}`))}function workspaceOf(e,n){const isTop=n=>(0,a.fK)(readToml(e,n).value,["workspace"])!==undefined;const t=filesUpFrom(e,(0,
f.gN)(n),C).find(isTop);const s=new Set([n,t??n]);for(const n of s){for(const t of membersOf(e,n))s.add(t)}return[...s]}function cratesOf(e,n){const{value:t}=readToml(e,n);const s=(0,
a.fK)(t,["package","version"]);const r=(0,a.fK)(t,["workspace","package","version"]);const o=s===undefined?[]:listAt(t,"package","name");const i=typeof s==="string"&&s!==r;if(r===undefined||i)return o
;const inheritsVersion=e=>(0,a.fK)(e,["package","version","workspace"])===true;const c=workspaceOf(e,n).map(n=>readToml(e,n).value).filter(inheritsVersion).flatMap(e=>listAt(e,"package","name"))
;return[...o,...c]}function referenceTo(e){const n=[(0,a.fK)(e,["name"]),(0,a.fK)(e,["version"])];return n.map(String).join(" ")}function findInLock(e,n){const t=openToml(e)
;const s=listAt(t.value,"package");const isOurs=e=>n.includes((0,a.fK)(e,["name"])??null)&&!(0,a.fK)(e,["source"]);const r=s.filter(isOurs).map(referenceTo);const o=[];for(const[n,i]of s.entries()){
const s=["package",n];if(isOurs(i))o.push(...t.findAt([...s,"version"]));const c=listAt(i,"dependencies");for(const[n,i]of c.entries()){const c=(0,M.r)([...s,"dependencies",n]);const a=t.ranges.get(c)
;if(!a||!r.includes(i))continue;const[f,l]=a;o.push(...(0,T.FQ)(e,e.indexOf(" ",f),l))}}return o}function requirementTargets(e,n,t){const s=readToml(e.store,n);const r=[]
;for(const o of pathDependencies(s)){const[i]=stringsAt(s.value,...o,"version");const[c]=stringsAt(s.value,...o,"package");const a=c??o.at(-1);if(i===undefined||a===undefined)continue
;if(!t.includes(a))continue;const f=i.replace(/^(?=\d)/,"^").replaceAll(","," ");if(mustFollow(e,{file:n,name:a,written:i,range:f})){r.push((0,M.r)([...o,"version"]))}}if(r.length===0)return[]
;const find=e=>r.flatMap(n=>{const t=s.ranges.get(n);return t?versionInRequirement(e,...t):[]});return[dependentTarget(n,"it requires a crate that is bumped",find)]}function dependents(e){
const{store:n}=e;const t=e.files.filter(e=>isNamed(e,C));const s=t.flatMap(e=>cratesOf(n,e));const r=new Set(t.flatMap(e=>workspaceOf(n,e)));const o=new Set;for(const e of t){
const[t]=filesUpFrom(n,(0,f.gN)(e),L);if(t!==undefined)o.add(t)}const i=[...r].flatMap(n=>requirementTargets(e,n,s))
;const c=[...o].map(e=>dependentTarget(e,"it locks a crate that is bumped",e=>findInLock(e,s)));return[...i,...c]}const E={versionFiles:(e,n)=>filesNamed(e,n,C),
spellingAt:({path:e})=>isNamed(e,C)||isNamed(e,L)?k:undefined,dependents:dependents};const P=String.raw`^[ \t]*(?:project|PROJECT)\s*\((?:"[^"]*"|[^()"])*?\sVERSION\s+"?`
;const _=String.raw`${P}([\d.]+)`;const B=new RegExp(`${P}(?![^])`,"m");const q={versionFiles:(e,n)=>filesNamed(e,n,"CMakeLists.txt"),editors:[(0,T.hn)(/(?:^|\/)CMakeLists\.txt$/,_)],
spellingAt({path:e,text:n},{start:t}){const s=isNamed(e,"CMakeLists.txt")&&B.test(n.slice(0,t));return s?y:undefined}};var W=t(77598);var H=t(18164);var K=t(70390)
;const U=["conflict","extra","minimum-stability","name","prefer-stable","provide","replace","repositories","require","require-dev","version"]
;const z=/^[\d.]+(?:-(?:dev|(?:alpha|a|beta|b|rc|patch|p)(?:\.?\d+)*))?(?:\+.*)?$/i;const J={rule:"Composer names a prerelease `alpha`, `beta`, `RC` or `dev`",write(e){const n=spelling_asSemver(e)??e
;return z.test(n)?n:undefined}};function unicodeEscape(e){const n=e.charCodeAt(0).toString(16);return`\\u${n.padStart(4,"0")}`}function phpJson(e){
if(Array.isArray(e))return`[${e.map(phpJson).join(",")}]`;if((0,a.Gv)(e)){const n=(0,a.Mc)(e).map(([e,n])=>`${phpJson(e)}:${phpJson(n)}`);return n.length===0?"[]":`{${n.join(",")}}`}return(0,
K.Q2)(e,"").replaceAll("/","\\/").replace(/[\u0080-\uffff]/g,unicodeEscape)}function contentHash(e,n){const t=readWith(e,n,e=>(0,H._0)(e,"json").value);const s=[];const r=(0,
a.fK)(t,["config","platform"]);if(r!==undefined)s.push(["config",{platform:r}]);for(const e of U){const n=(0,a.fK)(t,[e]);if(n!==undefined)s.push([e,n])}return(0,
W.createHash)("md5").update(phpJson((0,a.Xy)(s))).digest("hex")}function lockEdits({store:e,warnings:n},t,s){const[o]=filesNamed(e,(0,f.gN)(s),"composer.lock");if(o===undefined)return[]
;const i=readText(t,o);const c=`"${contentHash(e,s)}"`;const a=`"${contentHash(t,s)}"`;if(c===a)return[];if(!i.includes(c)){n.push(`The \`content-hash\` of ${(0,
r.hD)(o)} does not fit its manifest. `+"Run `composer update --lock`.");return[]}return[{file:o,bytes:Buffer.from(i.replace(c,a))}]}const Y={versionFiles:(e,n)=>filesNamed(e,n,"composer.json"),
spellingAt:({path:e})=>isNamed(e,"composer.json")?J:undefined,finalEdits:(e,n)=>e.files.filter(e=>isNamed(e,"composer.json")).flatMap(t=>lockEdits(e,n,t))};const Z=/^(.*)\+(\d+)$/;const X={
rule:k.rule,write(e,n){const t=spelling_asSemver(e);if(t===undefined||t.includes("+"))return t;const[,s,r]=Z.exec(n)??[];if(r===undefined)return t;if(t===s)return n
;const o=String(BigInt(r)+1n).padStart(r.length,"0");return`${t}+${o}`}};const G={versionFiles:(e,n)=>filesNamed(e,n,"pubspec.yaml"),spellingAt:({path:e})=>isNamed(e,"pubspec.yaml")?X:undefined}
;var Q=t(20334);function xmlRoot(e){try{const n={includeOffsets:true,preserveComments:true,preserveCdata:true,ignoreUndefinedEntities:true};const{root:t}=(0,Q.parseXml)(e,n);return t?[t]:[]}catch(e){
if(e instanceof RangeError){throw new u.yg("The XML is nested too deep. Flatten it.")}if(!(e instanceof Q.XmlError))throw e;const n=e.message.replace(/ \(line.*/s,"")
;throw new u.yg(`The XML does not parse: ${(0,r.hD)(n)}. Correct it.`,e.line)}}function childElements({children:e}){return e.filter(e=>e instanceof Q.XmlElement)}function below(e,...n){let t=e
;for(const e of n){t=t.flatMap(childElements).filter(n=>n.name===e)}return t}function versionsInElements(e,n){const t=n.flatMap(({children:e})=>e.filter(e=>e instanceof Q.XmlText))
;return t.flatMap(({start:n,end:t})=>(0,T.FQ)(e,n,t))}const ee=["*.csproj","*.fsproj","*.vbproj"];const ne="Directory.Build.props";const te=/\.(?:(?:cs|fs|vb)proj|props)$/i
;const se=/(?:Assembly(?:File)?Version|FileVersion)(?:Attribute)?(?:>|\(")$/;const re=/^(<VersionSuffix>\s*)([\w.-]*)\s*<\//;function findSuffix(e,n){
const t=n.filter(({attributes:e})=>!("Condition"in e));const[s]=below(t,"VersionSuffix");if(!s)return[];const r=re.exec(e.slice(s.start,s.end));if(!r)return[];const[,o="",i=""]=r
;const c=s.start+o.length;return[{start:c,end:c+i.length,part:"suffix"}]}function findVersion({text:e}){const n=below(xmlRoot(e),"PropertyGroup");const findProperty=t=>versionsInElements(e,below(n,t))
;const t=findProperty("VersionPrefix");const s=(0,T.nN)(e,[...findProperty("Version"),...t,...findProperty("PackageVersion")]);const holdsNumbersOnly=n=>t.includes(n)&&/^[\d.]+$/.test((0,T.b6)(e,n))
;if(!s.some(holdsNumbersOnly))return s;const r=s.map(e=>holdsNumbersOnly(e)?{...e,part:"numbers"}:e);return[...r,...findSuffix(e,n)]}const oe={
versionFiles:(e,n)=>[...filesNamed(e,n,...ee,ne),...filesNamed(e,(0,f.uJ)(n,"src"),ne,...ee)],editors:[{handles:te,find:findVersion}],spellingAt:(e,n)=>se.test(lineBefore(e,n))?y:undefined}
;const ie=String.raw`^[ \t]*@version +("[^"\n]*")`;const ce=String.raw`^[^#\n]*?\bversion: +("[^"\n]*")`;const ae={versionFiles:(e,n)=>filesNamed(e,n,"mix.exs"),editors:[(0,
T.hn)(/(?:^|\/)mix\.exs$/,ie,ce)],spellingAt:({path:e})=>isNamed(e,"mix.exs")?k:undefined};const fe=/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[()[\]{}]/g;function blanked(e){return e.replace(/./g," ")}
function onlyLevelAt(e,n){let t=blanked(e.slice(0,n));let s=0;for(const r of e.slice(n).matchAll(fe)){const[o]=r;const i=e.slice(t.length,n+r.index+o.length);t+=s===0?i:blanked(i)
;if("([{".includes(o))s++;if(")]}".includes(o))s--;if(s<0)return t}const r=e.slice(t.length);return t+(s===0?r:blanked(r))}const le=/(?:^|[/.-])pom(?:\.xml)?$/i
;const ue=/^\$\{([^}]+)\}(?:\$\{[^}]+\})*$/;const de=["parent","dependency","plugin","extension","path","artifactItem"];const pe={
rule:"Maven and Gradle need a name for a prerelease, "+"such as `SNAPSHOT` or `rc`",write:e=>/^[\d.]+-\d+$/.test(e)?undefined:e};function fieldOf(e,...n){return below(e,...n)[0]?.text.trim()}
function inheritedField({project:e},n){return fieldOf(e,n)??fieldOf(e,"parent",n)}function propertyIn(e){return ue.exec(e??"")?.[1]}function maven_findVersion({text:e}){const n=xmlRoot(e)
;const t=propertyIn(fieldOf(n,"version"));const s=t===undefined?below(n,"version"):below(n,"properties",t);return versionsInElements(e,s)}function moduleFiles(e,{file:n,project:t}){
const s=[...below(t,"modules","module"),...below(t,"profiles","profile","modules","module")];return s.flatMap(t=>{const s=t.text.trim();const r=s.endsWith(".xml")?s:`${s}/pom.xml`;return filesAt(e,(0,
f.gN)(n),r)})}function reactorOf(e,n){const t=[];const s=new Set([n]);for(const n of s){const r=readWith(e,n,e=>({file:n,text:e,project:xmlRoot(e)}));t.push(r);for(const n of moduleFiles(e,r))s.add(n)
}return t}function descendants(e){return e.flatMap(e=>[e,...descendants(childElements(e))])}function refersTo(e,n){const t=fieldOf([e],"artifactId");if(t===undefined)return false
;if(t!==fieldOf(n.project,"artifactId"))return false;const s=fieldOf([e],"groupId");return s===inheritedField(n,"groupId")||propertyIn(s)!==undefined}function versionElements(e,n){
const t=descendants(e.project).filter(e=>de.includes(e.name)&&n.some(n=>refersTo(e,n)));const s=n.includes(e)?e.project:[];return below([...s,...t],"version")}
function reactorTargets({store:e,current:n},t){const s=reactorOf(e,t);const r=s.filter(e=>{const s=inheritedField(e,"version");return e.file===t||s===n||propertyIn(s)!==undefined})
;const o=s.flatMap(e=>versionElements(e,r)).map(e=>propertyIn(e.text.trim())).filter(e=>e!==undefined);return s.map(e=>{
const s=[...versionElements(e,r),...o.flatMap(n=>below(e.project,"properties",n))];const i=versionsInElements(e.text,s).filter(t=>(0,T.b6)(e.text,t)===n)
;return dependentTarget(e.file,`it is a module of ${t}`,()=>i)})}const me={versionFiles:(e,n)=>filesNamed(e,n,"pom.xml"),editors:[{handles:le,find:maven_findVersion}],
spellingAt:({path:e})=>le.test(e)?pe:undefined,dependents:e=>e.files.filter(e=>le.test(e)).flatMap(n=>reactorTargets(e,n))};const he=/\.gradle(?:\.kts)?$/i
;const ge=/^[ \t]*\/\/.*|^[ \t]*\/\*[^]*?\*\//gm;const ve=/^(?:all|sub)projects *\{/gm;const we=String.raw`^[ \t]*(?:project\.)?version *[ =] *(["'][^"'\n]*["'])`;function findInScript({text:e}){
const n=e.replace(ge,blanked);const findFrom=e=>(0,T.Z1)(onlyLevelAt(n,e),we);const t=findFrom(0);if(t.length>0)return(0,T.nN)(e,t)
;const s=[...n.matchAll(ve)].flatMap(e=>findFrom(e.index+e[0].length));return(0,T.nN)(e,s)}const be={versionFiles:(e,n)=>filesNamed(e,n,"gradle.properties","build.gradle.kts","build.gradle"),
editors:[{handles:he,find:findInScript}],spellingAt:({path:e})=>he.test(e)||isNamed(e,"gradle.properties")?pe:undefined};const $e="Chart.yaml";function readChart(e,n){return readWith(e,n,e=>(0,
H._0)(e,"yaml").value)}function warnOfParents({store:e,current:n,warnings:t},s){const[o]=stringsAt(readChart(e,s),"name");const[,...i]=foldersUpFrom((0,f.gN)(s))
;const c=i.flatMap(n=>filesNamed(e,n,$e));for(const s of c){const i=listAt(readChart(e,s),"dependencies").some(e=>(0,a.fK)(e,["name"])===o&&(0,a.fK)(e,["version"])===n);if(i){t.push(`${(0,
r.hD)(s)} still depends on ${(0,r.hD)(`${o} ${n}`)}. `+"Raise it there, and run `helm dependency update`.")}}}const xe={versionFiles:(e,n)=>filesNamed(e,n,$e),spellingAt(e,n){
const t=isNamed(e.path,$e)&&lineBefore(e,n).startsWith("version");return t?k:undefined},dependents(e){for(const n of e.files){if(isNamed(n,$e))warnOfParents(e,n)}return[]}};var ke=t(17523)
;var ye=t(74832);const Se="package.json";const Oe=["package-lock.json","npm-shrinkwrap.json"];const Ae="pnpm-lock.yaml"
;const Ne=["dependencies","devDependencies","peerDependencies","optionalDependencies"];function readData(e,n){if(!exists(e,n))return undefined;const t=(0,H.be)(n)??"json";return readWith(e,n,e=>(0,
H._0)(e,t).value)}function workspaceAt(e,n){const t=(0,f.uJ)(n,Se);const s=readData(e,t);const r=readData(e,(0,f.uJ)(n,"pnpm-workspace.yaml"))
;const o=[...stringsAt(s,"workspaces"),...stringsAt(s,"workspaces","packages"),...stringsAt(r,"packages")];if(o.length===0)return undefined;const manifestsOf=t=>filesAt(e,n,`${t}/${Se}`)
;const i=o.filter(e=>e.startsWith("!")).flatMap(e=>manifestsOf(e.slice(1)));const c=o.filter(e=>!e.startsWith("!")).flatMap(manifestsOf);const a=new Set([t,...c]);for(const e of i)a.delete(e);return{
folder:n,manifests:[...a]}}function npm_workspaceOf(e,n){for(const t of foldersUpFrom((0,f.gN)(n))){const s=workspaceAt(e,t);if(s?.manifests.includes(n))return s}return undefined}
function workspacesOf(e,n){const t=[];for(const s of n){if(t.some(({manifests:e})=>e.includes(s)))continue;const n=npm_workspaceOf(e,s);if(n)t.push(n)}return t}
function dependenciesToRewrite(e,{manifests:n}){const{store:t,files:s}=e;const r=n.filter(e=>s.includes(e)).flatMap(e=>stringsAt(readData(t,e),"name"));return n.flatMap(n=>{const s=readData(t,n)
;const isRewritten=({section:t,name:r})=>stringsAt(s,t,r).some(t=>{const s=t.replace(/^workspace:/,"");return mustFollow(e,{file:n,name:r,written:t,range:s})});const o=Ne.flatMap(e=>r.map(t=>({file:n,
section:e,name:t})));return o.filter(isRewritten)})}function rangesTarget(e,n,t){return dependentTarget(e,t,t=>{const{outline:s}=(0,ye.$H)(t,(0,H.be)(e)??"json");return n.flatMap(e=>{const n=(0,
ke.l)(s,e)?.span;return n?versionInRequirement(t,...n):[]})})}function lockTargets(e,{folder:n},t){const s=[];const r=[];for(const{file:o,section:i,name:a}of t){
const t=c.posix.relative(`/${n}`,`/${(0,f.gN)(o)}`);const l=stringsAt(readData(e,o),"name");s.push(["packages",t,i,a],["dependencies",...l,"requires",a])
;r.push(["importers",t||".",i,a,"specifier"],["importers",t||".","specifiers",a])}const o="it locks a range that follows";const i=filesNamed(e,n,...Oe);const a=filesNamed(e,n,Ae)
;return[...i.map(e=>rangesTarget(e,s,o)),...a.map(e=>rangesTarget(e,r,o))]}function warnOfOtherLocks({store:e,warnings:n},{folder:t}){for(const s of filesNamed(e,t,"yarn.lock","bun.lock")){
if(!readText(e,s).includes("@workspace:"))continue;n.push(`${(0,r.hD)(s)} still has the old ranges of the workspace. `+"Run an install to bring it up to date.")}}function workspaceTargets(e,n){
const t=dependenciesToRewrite(e,n);if(t.length===0)return[];warnOfOtherLocks(e,n);const s="it depends on a package that is bumped";const r=t.map(({file:e,section:n,name:t})=>rangesTarget(e,[[n,t]],s))
;return[...r,...lockTargets(e.store,n,t)]}function companionsOf(e,n){const t=(0,f.gN)(n);const s=`it repeats the version of ${n}`;const r=[];for(const n of filesNamed(e,t,...Oe,"bower.json")){r.push({
file:n,reason:s,optional:true})}for(const{above:n,below:o}of(0,f.pw)(t)){const t=(0,M.r)(["packages",o,"version"]);for(const o of filesNamed(e,n,...Oe)){r.push({file:o,pointer:t,reason:s,optional:true
})}}return r}function isTooling(e,n){if(!isNamed(n,Se))return false;const t=readData(e,n);return(0,a.fK)(t,["private"])===true&&(0,a.fK)(t,["version"])==="0.0.0"}const Me={
versionFiles:(e,n)=>filesNamed(e,n,Se),spellingAt({path:e}){const n=[Se,...Oe,Ae];return n.some(n=>isNamed(e,n))?k:undefined},members(e,n,t){if(!isNamed(n,Se))return[];const s=workspaceAt(e,(0,
f.gN)(n))?.manifests??[];const r=filesNamed(e,(0,f.gN)(n),"lerna.json");return[...s,...r].filter(s=>s!==n&&(0,a.fK)(readData(e,s),["version"])===t)},dependents(e){const{store:n}=e
;const t=e.files.filter(e=>isNamed(e,Se));const s=workspacesOf(n,t);return[...t.flatMap(e=>companionsOf(n,e)),...s.flatMap(n=>workspaceTargets(e,n))]}}
;const Te=["VERSION","version.txt","bower.json","CITATION.cff","openapi.yaml","openapi.yml","openapi.json","deno.json","deno.jsonc","jsr.json","Project.toml","gleam.toml","shard.yml","galaxy.yml","version.sbt","build.sbt","*.cabal","DESCRIPTION","meson.build","build.zig.zon","*.podspec"]
;const Ie=(0,T.hn)(/\.sbt$/,String.raw`^(?:ThisBuild *\/ *)?version(?: in ThisBuild)? *:= *("[^"\n]*")`,String.raw`^[ \t]+version *:= *("[^"\n]*")`);const Ve=(0,
T.hn)(/\.cabal$|(?:^|\/)DESCRIPTION$/,String.raw`^[Vv]ersion:(.*)`);const Fe=(0,T.hn)(/(?:^|\/)meson\.build$/,String.raw`^project\([^()]*?[\s,]version *: *('[^'\n]*')`);const je=(0,
T.hn)(/\.podspec$|\.zig\.zon$/,String.raw`^[ \t]*\w*\.version\s*= *(["'][^"'\n]*["'])`);const Re={versionFiles:(e,n)=>filesNamed(e,n,...Te),editors:[Ie,Ve,Fe,je],
spellingAt:({path:e})=>Ve.handles.test(e)?y:undefined};const Ce=/#.*|("""|''')[^]*?\1/g;const Le=String.raw`(["'][^"'\n]*["'])`
;const De=[String.raw`^(?:\w+ *= *)?__version__ *(?::[^=\n]*)?= *(?:\w+ *= *)?${Le}`,String.raw`^(?:VERSION|version) *(?::[^=\n]*)?= *${Le}`];const Ee=String.raw`\bversion *= *${Le}`
;const Pe=/(?<!def )\bsetup\(/;function argumentsOf(e,n){const t=n.exec(e);return t?onlyLevelAt(e,t.index+t[0].length):""}function findInSetupCall(e){const n=argumentsOf(e,Pe);const t=(0,T.Z1)(n,Ee)
;const s=/\*\*(\w+)/.exec(n)?.[1];if(t.length>0||s===undefined)return t;const r=new RegExp(String.raw`\b${s} *= *dict\(`);return(0,T.Z1)(argumentsOf(e,r),Ee)}function findInCode({path:e,text:n}){
const t=n.replace(Ce,blanked);const s=(0,T.Ku)(De,e=>(0,T.Z1)(t,e));if(s.length>0)return s;return isNamed(e,"setup.py")?findInSetupCall(t):[]}const _e={handles:/\.pyi?$/i,find:findInCode}
;const Be="pyproject.toml";const qe=new Map([["a","a"],["alpha","a"],["b","b"],["beta","b"],["c","rc"],["rc","rc"],["pre","rc"],["preview","rc"],["dev",".dev"]])
;const We=/^\d+(?:\.\d+)*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?(?:\+[a-z\d.]+)?$/;const He=/^([\d.]*\d)[-.]?([a-z]+)(?:\.?(\d+))?$/i;const Ke=/["']([\w.-]+) *(?:\[[^\]]*\])? *== *([\w.+!]+)/g
;const Ue=/version\w* *(?::[^=]*)?= *["']$/i;const ze=String.raw`^\[metadata\]\s*\n(?:(?!\[).*\r?\n)*?version *[=:] *(.*)`;const Je=/^version *= *(attr|file): *(\S+)/m;const Ye={
rule:"Python (PEP 440) names a prerelease `alpha`, `beta`, `rc` or `dev`",write(e){if(We.test(e))return e;const[,n,t="",s="0"]=He.exec(e)??[];const r=qe.get(t.toLowerCase())
;return r===undefined?undefined:`${n}${r}${s}`}};function normalName(e){return e.toLowerCase().replace(/[-_.]+/g,"-")}function tryToml(e){try{return openToml(e).value}catch(e){
if(e instanceof u.yg)return undefined;throw e}}function python_moduleFiles(e,n,t){const s=t.replaceAll(".","/")
;return["","src/"].flatMap(e=>[`${e}${s}/__init__.py`,`${e}${s}.py`]).flatMap(t=>filesAt(e,n,t))}function flitModules(e){const n=stringsAt(e,"build-system","build-backend")
;if(!n.some(e=>e.startsWith("flit")))return[];const t=[...stringsAt(e,"tool","flit","module","name"),...stringsAt(e,"project","name")];return t.map(e=>e.replaceAll("-","_"))}
function dynamicVersionFiles(e,n){const t=readWith(e,(0,f.uJ)(n,Be),tryToml);const s=["tool","setuptools","dynamic","version"]
;const r=[...stringsAt(t,"tool","hatch","version","path"),...stringsAt(t,"tool","pdm","version","path"),...stringsAt(t,...s,"file")];const o=stringsAt(t,...s,"attr");const i=readText(e,(0,
f.uJ)(n,"setup.cfg"));const[,c,a=""]=Je.exec(i)??[];if(c==="file")r.push(a);if(c==="attr")o.push(a);const l=[...o.map(e=>e.replace(/\.\w+$/,"")),...flitModules(t)]
;return[...r.flatMap(t=>filesAt(e,n,t)),...l.flatMap(t=>python_moduleFiles(e,n,t))]}function python_findInLock(e,n){const t=openToml(e);return listAt(t.value,"package").flatMap((e,s)=>{
const r=["editable","virtual","directory"].some(n=>(0,a.fK)(e,["source",n])!==undefined);const o=stringsAt(e,"name").some(e=>n.includes(normalName(e)));return r&&o?t.findAt(["package",s,"version"]):[]
})}function workspaceMembers(e,n){const t=readWith(e,n,tryToml);const s=stringsAt(t,"tool","uv","workspace","members");return s.flatMap(t=>filesAt(e,(0,f.gN)(n),`${t}/${Be}`))}
function manifestsAround(e,n){const t=[];for(const s of filesUpFrom(e,(0,f.gN)(n),Be)){const r=[s,...workspaceMembers(e,s)];if(r.includes(n))t.push(...r)}return[...new Set(t)]}
function findPins(e,n,t){const s=[];for(const r of e.matchAll(Ke)){const[e,o="",i=""]=r;if(!n.includes(normalName(o)))continue;if(i!==Ye.write(t,i))continue;const c=r.index+e.length;s.push({
start:c-i.length,end:c})}return s}function dependentsOf({store:e,current:n},t){const[s]=filesUpFrom(e,(0,f.gN)(t),Be);const[r]=filesUpFrom(e,(0,f.gN)(t),"uv.lock");if(!s)return[]
;const o=t===s||dynamicVersionFiles(e,(0,f.gN)(s)).includes(t);if(!o)return[];const{value:i}=readWith(e,s,openToml);const c=stringsAt(i,"project","name").map(normalName)
;const a=manifestsAround(e,s).map(e=>dependentTarget(e,`it pins the project of ${s}`,e=>findPins(e,c,n)));if(r){const e=`it locks the project of ${s}`
;a.push(dependentTarget(r,e,e=>python_findInLock(e,c)))}return a}const Ze={versionFiles:(e,n)=>[...filesNamed(e,n,Be),...dynamicVersionFiles(e,n),...filesNamed(e,n,"setup.cfg","setup.py")],
editors:[_e,(0,T.hn)(/(?:^|\/)setup\.cfg$/i,ze)],spellingAt(e,n){const t=[Be,"setup.cfg","uv.lock"].some(n=>isNamed(e.path,n));const s=_e.handles.test(e.path)&&Ue.test(lineBefore(e,n))
;return t||s?Ye:undefined},dependents:e=>e.files.flatMap(n=>dependentsOf(e,n))};const Xe=/\.(?:rb|gemspec)$/i;const Ge=/(?:Gemfile\.lock|gems\.locked|gemfile\.lock)$/
;const Qe=["Gemfile.lock","gems.locked","gemfiles/*.lock"];const en=String.raw`^[ \t]*VERSION *= *(["'][^"'\n]*["'])`;const nn=String.raw`^[^#\n]*\w\.version\s*= *(["'][^"'\n]*["'])`
;const tn=/\.name\s*=\s*["']([\w.-]+)["']/;const sn=/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm;const rn={rule:"RubyGems needs a name for a prerelease, such as `rc`, "+"and has no build metadata",
write(e){const n=/^[\d.]+-\d/.test(e);if(n||e.includes("+"))return undefined;return e.replaceAll("-",".")}};function gemsIn(e,n){return filesNamed(e,n,"*.gemspec").map(n=>{
const t=tn.exec(readText(e,n))?.[1];return t??n.replace(/^.*\/|\.gemspec$/g,"")})}function lockLineOf(e){return String.raw`^ +${(0,r.$f)(e)} \((?:= )?([^)]+)\)\r?$`}function ruby_findInLock(e,n,t){
const s=[...e.matchAll(sn)];const isInSection=({start:e})=>s.some(n=>n.index<e&&e<n.index+n[0].length);const r=[t,t.replace("-",".pre.")];return n.flatMap(n=>(0,
T.Z1)(e,lockLineOf(n))).filter(isInSection).filter(n=>r.includes((0,T.b6)(e,n)))}function ruby_lockTargets({store:e,current:n},t){if(!Xe.test(t)&&!isNamed(t,"VERSION"))return[]
;const s=foldersUpFrom((0,f.gN)(t));const r=s.map(n=>gemsIn(e,n)).find(e=>e.length>0);if(!r)return[];const o=s.flatMap(n=>Qe.flatMap(t=>filesAt(e,n,t)))
;return o.map(e=>dependentTarget(e,"it locks the gem",e=>ruby_findInLock(e,r,n)))}const on={versionFiles(e,n){const t=gemsIn(e,n).flatMap(e=>[e,e.replaceAll("-","/"),e.replaceAll("-","_"),"*"])
;return[...filesNamed(e,n,"*.gemspec"),...t.flatMap(t=>filesAt(e,n,`lib/${t}/version.rb`))]},editors:[(0,T.hn)(Xe,en,nn)],spellingAt:({path:e})=>Xe.test(e)||Ge.test(e)?rn:undefined,
dependents:e=>e.files.flatMap(n=>ruby_lockTargets(e,n))};const cn=[Me,Y,E,Ze,me,xe,G,oe,be,on,ae,Re,q,N];var an=t(99242);var fn=t(99048)
;const ln=["January","February","March","April","May","June","July","August","September","October","November","December"];const shortName=e=>e.slice(0,3)
;const shortOrLong=e=>`${shortName(e)}(?:${e.slice(3)})?`;const un=`(?:${ln.map(shortOrLong).join("|")})`;const dn=String.raw`\d{4}([-/.])\d\d\1\d\d`;const pn=String.raw`\d\d? ${un},? \d{4}`
;const mn=String.raw`${un} \d\d?(?:st|nd|rd|th)?,? \d{4}`;const hn=/\b\d\d?(?:st|nd|rd|th)?\b/;const gn=new RegExp(`${dn}|${pn}|${mn}`);function dateLike(e,n){const[t="",s="",r=""]=n.split("-")
;if(/^\d{4}/.test(e)){const n=e.charAt(4);return[t,s,r].join(n)}const o=ln[Number(s)-1]??"";const i=ln.some(n=>e.includes(n))
;return e.replace(/\d{4}$/,t).replace(hn,String(Number(r))).replace(new RegExp(un),i?o:shortName(o))}
const vn=/(?<![\d.])\d+\.\d+(?:\.\d+)*(?:-[a-z\d]\w*(?:\.\w+)*|\.?(?:a|b|rc|dev|post)\d+)?(?:\+[\w.]+)?/i;const wn=/^([-=~^*#+])\1{2,}\s*$/;const bn=/^(?:version )?v?\d/i;const $n=/ [-–—:] .*/
;const xn=/^[)\]*_]*/;function headingsIn(e){const n=[];let t=false;for(const[s,r]of e.entries()){if(r.startsWith("```"))t=!t;if(t)continue;const o=/^#{1,4} /.test(r)
;const i=/^[^\s*-]/.test(r)&&wn.test(e[s+1]??"");const c=bn.test(r)&&gn.test(r);if(!o&&!i&&!c)continue;const a=vn.exec(r.replace(gn,""))?.[0];if(a!==undefined||/unreleased/i.test(r)){n.push({index:s,
lineCount:i?2:1,version:a})}}return n}function bodyStart({index:e,lineCount:n}){return e+n}function headingLines(e,n,t){if(t.lineCount===1)return[e];const s=n[t.index]??"";const r=n[t.index+1]??""
;if(e===s)return[e,r];const o=r.length===s.length;const i=r.length<e.length;if(!o&&!i)return[e,r];return[e,r.charAt(0).repeat(e.length)]}function lineForNextVersion(e,n,t){
const s=e.indexOf("/compare/");return e.replace(new RegExp(vn,"gi"),(e,r)=>{if(e===n)return t;const o=s>=0&&r>s;return o?n:e})}function textLike(e,n,{version:t,date:s}){
const withNewVersion=e=>n.version===undefined?e.replace(/unreleased/i,t):lineForNextVersion(e,n.version,t);const r=gn.exec(e);if(!r){const n=withNewVersion(e.replace($n,""))
;return e.startsWith("#")?`${n} - ${s}`:n}const o=e.slice(0,r.index);const i=e.slice(r.index+r[0].length);const c=xn.exec(i)?.[0]??"";return withNewVersion(o)+dateLike(r[0],s)+c}
function headingLike(e,n,t){if(n){const s=textLike(e[n.index]??"",n,t);return headingLines(s,e,n)}const s=`${t.version} - ${t.date}`;return t.isRst?[s,"-".repeat(s.length)]:[`## ${s}`]}
const kn=/^\[([^\]]+)\]: /;const yn=/^\[([^\]]+)\]: (.*\/compare\/)(.*?)\.\.\.?[\w-]+$/;function isLink(e){return kn.test(e)}function labelOf(e){return kn.exec(e)?.[1]?.toLowerCase()}
function indexOfLink(e,n){return e.findIndex(e=>labelOf(e)?.replace(/^v(?=\d)/,"")===n)}function withLinks(e,n,t){if(n===undefined)return e;const s=indexOfLink(e,"unreleased");const r=indexOfLink(e,n)
;const o=e[s]??"";const i=e[r];const[,c,a,f]=yn.exec(o)??[];if(f?.includes(n)){const r=f.replace(n,t);const l=i?.startsWith("[v")?`v${t}`:t;const u=o.slice(`[${c}]: ${a}${f}`.length)
;return e.toSpliced(s,1,`[${c}]: ${a}${r}${u}`,`[${l}]: ${a}${f}...${r}`)}if(i===undefined)return e;const l=lineForNextVersion(i,n,t);return e.toSpliced(r,0,l)}const Sn="- No changes are listed."
;const On=/^[-*+] +(?=\S)/;const An=/^(?!#|<!--)\s*\S/;const Nn=/\b(?:unreleased|TBD|TBA)\b/i;const Mn=/(?<!`)`([^`]+)`(?!`)/g;function hasText(e){return e.trim()!==""}function bulletOf(e){
for(const n of e){const e=On.exec(n);if(e)return e[0]}return"- "}function itemAsRst(e){return e.replace(/^- `([^`]*)`$/,"- $1").replace(Mn,"``$1``")}function itemsOf({notes:e,isRst:n},t){
const s=bulletOf(t);return(e||Sn).split("\n").filter(e=>e!=="").map(e=>n?itemAsRst(e):e).map(e=>e.replace(/^- /,s))}function depthOf(e){return/^#+(?= )/.exec(e)?.[0].length}
function endOfSection({lines:e,headings:n},t){const s=depthOf(e[t.index]??"")??0;for(let r=bodyStart(t);r<e.length;r++){const t=e[r];const o=depthOf(t);const i=n.some(e=>e.index===r)
;if(i||isLink(t))return r;if(o!==undefined&&o<=s)return r}return e.length}function withHeadingText(e,n,t){const s=headingLines(t,e,n);return e.toSpliced(n.index,n.lineCount,...s)}
function withReleaseDate(e,n,t){const s=[...e];const r=e.findIndex((e,t)=>t>=bodyStart(n)&&hasText(e));if(/^unreleased\.?$/i.test(e[r]??"")){s[r]=`Released ${t}`}const o=(e[n.index]??"").replace(Nn,t)
;return withHeadingText(s,n,o)}function withRenamedSection(e,n,t){const{lines:s}=e;const r=n.version??"";const rename=e=>e.replaceAll(r,t.version);const o=[r,`v${r}`,"unreleased"]
;const i=s.map(e=>o.includes(labelOf(e)??"")?rename(e):e);const c=s.slice(n.index,endOfSection(e,n));const a=n.index+c.findLastIndex(hasText)+1;const f=t.notes===""?[]:itemsOf(t,s)
;const l=f.filter(e=>!c.includes(e));i.splice(a,0,...l);return withHeadingText(i,n,rename(s[n.index]??""))}function previousHeading(e,n){const releaseOf=e=>e.replace(/-.*/,"")
;return e.find(({version:e})=>e!==undefined&&!spelling_isAbove(releaseOf(e),releaseOf(n)))}function hasEntries(e,n){return e.lines.slice(bodyStart(n),endOfSection(e,n)).some(e=>An.test(e))}
function wantsBlankLine(e,n){const t=(e[n.index]??"").startsWith("#");return t||e[bodyStart(n)]?.trim()===""}function withNewSection(e,n){const{lines:t,headings:s}=e
;const r=previousHeading(s,n.version);const o=s.find(({version:e,index:n})=>e===undefined&&(!r||n<r.index));const i=headingLike(t,r??o,n);if(o&&hasEntries(e,o)){
const e=t.toSpliced(bodyStart(o),0,"",...i);return withLinks(e,r?.version,n.version)}const c=itemsOf(n,t);if(r){const e=wantsBlankLine(t,r)?[""]:[];const s=[...i,...e,...c,""]
;const o=t.toSpliced(r.index,0,...s);return withLinks(o,r.version,n.version)}const a=t.findLastIndex(e=>hasText(e)&&!isLink(e))+1;const f=["",...i,"",...c];if(a===t.length)f.push("")
;return t.toSpliced(a,0,...f)}function linesWithSection(e,n){const t=headingsIn(e);const s=t.find(({version:e})=>e===n.version);if(s)return withReleaseDate(e,s,n.date)
;const r=t.find(({version:e})=>e!==undefined&&e===n.supersedes);return r?withRenamedSection({lines:e,headings:t},r,n):withNewSection({lines:e,headings:t},n)}function withSection(e,n){
const t=n.isRst?"Changelog\n=========\n":"# Changelog\n";const s=(hasText(e)?e:t).split(/\r?\n/);return(0,fn.j)(linesWithSection(s,n).join("\n"),e)}
const Tn=String.raw`\d{1,16}(?:\.\d{1,16}){1,3}(?!\.?\d)`;const In=String.raw`[\dA-Za-z]+(?:[.-][\dA-Za-z]+){0,20}`;const Vn="alpha|beta|rc|pre|preview|dev|next|canary|nightly|SNAPSHOT|RC|Alpha|Beta"
;const Fn=String.raw`(?:\.?(?:dev|post|rc|a|b)\d+){1,3}`;const jn=String.raw`-(?:(?:${Vn})\d*(?:\.\d+)*|[a-z]+(?:\.\d+)+|0)`;const Rn=String.raw`(?:${Fn}|${jn})(?![\dA-Za-z])`
;const Cn=String.raw`(?<![\w./@])(?<!\w-)`;const Ln=String.raw`(?<!\w)(?<!\w-)`;const Dn="";function versionRegex({current:e},n){const t=[];if(e!==undefined){const n=String.raw`(?!\.?\d|${Rn})`
;t.push((0,r.$f)(e)+n)}t.push(`${Tn}(?:${Rn})?`);if(n){t.push(String.raw`${Tn}(?:-${In})?(?:\+${In})?`)}return`[vV]?(${t.join("|")})`}function regexOf(e,n,t){const s=n.split("{version}").map(e=>(0,
r.$f)(e).replaceAll("\n","\\r?\\n"));const o=versionRegex(e,s.at(-1)!=="");let i="";if(/^\w/.test(n))i=t;else if(s[0]==="")i="(?<![\\d.])";const c=/\w$/.test(n)&&t!==Dn?"(?!\\w)":""
;return new RegExp(i+s.join(o)+c,"dg")}function matchesOf(e,n,t){const s=regexOf(e,n,t);return[...e.text.matchAll(s)].map(({indices:e})=>{const n=e?.slice(1)??[]
;return n.filter(e=>e!==undefined).map(([e,n])=>({start:e,end:n}))})}function anyVersions(e){return matchesOf(e,"{version}",Dn).flat()}function requireOneVersion(e,n,t){const s=new Set(n.map(n=>(0,
T.b6)(e,n)));if(s.size<=1)return n;const o=(0,r.c3)([...s].map(r.hD),4);throw new u.yg(`It is unclear which of ${o} is this project's version. ${t}`,(0,an.mh)(e,n[0]?.start??0))}
function findPattern(e,n){const{text:t,current:s}=e;const r=matchesOf(e,n,Cn);const o=matchesOf(e,n,Ln);const i=matchesOf(e,n,Dn);const holdsCurrent=e=>e.some(e=>(0,T.b6)(t,e)===s)
;const c=o.length>0?o:i;const a=c.filter(holdsCurrent);if(a.length>0)return a.flat();const f=r.length>0?r:o
;return requireOneVersion(t,f.flat(),"Make the pattern longer, or set ours to the current version.")}const En=["version","VERSION_NAME","VERSION","versionName","projectVersion"]
;function assignmentOf(e){return String.raw`^(?<!\\\r?\n)[ \t]*${e}[ \t]*[=: \t](.*)`}const Pn={handles:/\.properties$/i,find:({text:e})=>(0,T.Ku)(En,n=>(0,T.Z1)(e,assignmentOf(n)))};const _n={
handles:/^/,find:({text:e})=>(0,T.FQ)(e,0,e.length)};const Bn=/semverist:version(-start|-end)?(?![\w-])/;const qn=/^\d+\.\d+\.\d+(?!\.?\d)/;function markedBlocks(e){const n=[];let t
;for(const s of e.matchAll(/.+/g)){const e={text:s[0],start:s.index};const r=Bn.exec(e.text);if(!r){t?.lines.push(e)}else if(r[1]==="-start"){t={lines:[],start:e.start};n.push(t.lines)
}else if(r[1]==="-end"){t=undefined}else{n.push([e])}}if(t){throw new u.yg("`semverist:version-start` has no `semverist:version-end`. Add one.",(0,an.mh)(e,t.start))}return n}
function findInBlock(e,n){const{text:t,current:s}=e;const r=n.flatMap(n=>anyVersions({...e,text:n.text}).map(({start:e,end:t})=>({start:n.start+e,end:n.start+t})));const o=r.filter(e=>(0,
T.b6)(t,e)===s);if(o.length>0)return o;return requireOneVersion(t,r.filter(e=>qn.test((0,T.b6)(t,e))),"Mark only its line, or set it to the current version.")}function findMarked(e){
if(!Bn.test(e.text))return[];return markedBlocks(e.text).flatMap(n=>findInBlock(e,n))}const Wn=[...cn.flatMap(({editors:e=[]})=>e),ye.Pq,ye.oQ,j,Pn,_n];function findByMarkersOrFormat(e,n){
const t=findMarked(e);if(t.length===0)return n.find(e);const isCurrent=n=>(0,T.b6)(e.text,n)===e.current;try{return[...t,...n.find(e).filter(isCurrent)]}catch(e){if(e instanceof u.yg)return t;throw e}
}function search(e,{pointer:n,pattern:t,find:s,place:r}){if(s)return s(e);if(t!==undefined){return(0,d.dn)({text:t,place:r},()=>findPattern(e,t))}const o=Wn.find(({handles:n})=>n.test(e.path))
;if(n===undefined)return findByMarkersOrFormat(e,o);if(o.at)return o.at(e,(0,M.k)(n));throw new u.yg("A pointer only leads into JSON, YAML or TOML. "+"Use a `pattern` or a marker comment.")}
function notFoundMessage({pointer:e,pattern:n,file:t}){if(e!==undefined){return`There is no version at ${(0,r.hD)(e)}. Correct the pointer.`}if(n!==undefined){const e=(0,r.hD)(n)
;return`Nothing matches the pattern ${e}. Correct the pattern.`}
const s=/cargo\.toml$/i.test(t)?"If it inherits one, name the workspace's Cargo.toml.":"Add one, or say where it is with `#/pointer`, a `pattern` "+"or a `semverist:version` comment."
;return`The file holds no version. ${s}`}function findVersions(e,n){const t=search(e,n);if(t.length===0&&!n.optional){throw new u.yg(notFoundMessage(n))}return t}function spellingAt(e,n){
for(const t of cn){const s=t.spellingAt?.(e,n);if(s)return s}return undefined}function spellFor(e,n,{current:t,version:s}){const o=(0,T.b6)(e.text,n);const i=t.includes("+")&&!o.includes("+")
;const c=i?s.replace(/\+.*/,""):s;if(n.part!==undefined)return c;const a=spellingAt(e,n);if(!a)return c;const f=a.write(c,o);if(f!==undefined)return f;throw new u.yg(`${(0,
r.hD)(c)} cannot be written here, because ${a.rule}. `+"Choose another version or `preid`.",(0,an.mh)(e.text,n.start))}function checkOtherVersions(e,n,t,{current:s,version:o,notices:i}){
const c=[...new Set((0,h.bS)(n,t))].filter(e=>!isSameVersion(e,s)&&!isSameVersion(e,o));if(c.length===0)return;const a=c.find(e=>spelling_isAbove(e,o));if(a!==undefined){const e=t.find(e=>(0,
T.b6)(n,e)===a)??t[0];throw new u.yg(`${(0,r.hD)(a)} would be lowered to ${(0,r.hD)(o)}. `+"If it is another thing's version, name the right place "+"with `#/pointer` or a `pattern`.",(0,
an.mh)(n,e?.start??0))}const f=(0,r.c3)(c.map(r.hD),3);i.push(`${(0,r.hD)(e)} had ${f}, not ${(0,r.hD)(s)}, `+"and is brought into line.")}function versionEdit(e,n,t){const{store:s,current:r}=t
;return(0,l.N_)(e,()=>{const{text:o,encode:i}=(0,h.Uq)((0,l.TA)(s,e));const c=n.flatMap(e=>findVersions({path:e.file,text:o,current:r},e));const a=c.filter(({isReference:e})=>!e)
;checkOtherVersions(e,o,a,t);const f={path:n[0]?.file??e,text:o,current:r};const u=(0,h.$2)(o,c,e=>spellFor(f,e,t));return u===o?undefined:{file:e,bytes:i(u)}})}function asAscii(e){
return e.replaceAll("→","->").replaceAll("–","-").replace(/[^\n -~]/g,"?")}function changelogEdit(e,n,t){return(0,l.N_)(n,()=>{const{text:s,encode:r}=(0,h.Uq)((0,l.TA)(e,n)??Buffer.alloc(0))
;const o=r("→").length>1;const i=withSection(s,{...t,notes:o?t.notes:asAscii(t.notes),isRst:/\.rst$/i.test(n)});return i===s?undefined:{file:n,bytes:r(i)}})}var Hn=t(2107);function readStated(e,n){
const{file:t}=n;return(0,l.N_)(t,()=>{const s=(0,l.TA)(e,t);if(!s)return undefined;const{text:r}=(0,h.Uq)(s);const o={path:t,text:r};const i=findVersions(o,n);const[c]=(0,h.bS)(r,i);const[a]=i
;if(c===undefined||!a)return undefined;return{version:c,file:t,line:(0,an.mh)(r,a.start),spelling:spellingAt(o,a)}})}function requireStated(e,n){const t=readStated(e,n);if(t)return t
;throw new u.eb(`${(0,r.hD)(n.file)} does not exist, `+"so there is no version to start from. Correct `from`.",n.place)}function tryReadVersion(e,n){try{return readStated(e,n)?.version}catch(e){
if(e instanceof u.eb&&e.place)return undefined;throw e}}function versionFilesIn(e,n){const t=cn.flatMap(t=>t.versionFiles?.(e,n)??[]);const s=[...new Set(t)].filter(n=>exists(e,n))
;const r=s.filter(n=>tryReadVersion(e,{file:n})!==undefined&&isTooling(e,n));return[...s.filter(e=>!r.includes(e)),...r]}function statesVersion(e,n){return readStated(e,{file:n,optional:true
})!==undefined}function hasVersion(e,n,t,{files:s=[]}){if(n.bump?.from??n.bump?.files)return true;const r=s.flatMap(n=>expand(e,targetOf(n,t.directory)));if(r.length>0)return true
;const o=versionFilesIn(e,(0,Hn.lt)(n,t));return o.some(n=>statesVersion(e,n))}function explicitFrom(e,n,t){if(t.from!==undefined){return targetOf(t.from,n.directory)}const s=e.bump?.from
;if(!s)return undefined;const r=e.placeOf(["bump","from"]);return targetOf(s,(0,Hn.lt)(e,n),r)}function fromAmongNamed(e,n){const t=(0,f.uJ)(n,"package.json");return e.find(({file:e})=>e===t)??e[0]}
function detectFrom(e,n,t){const s=versionFilesIn(e,n);const r=s.find(n=>statesVersion(e,n));if(r!==undefined)return{file:r};if(t[0])return t[0];if(s[0]!==undefined)return{file:s[0]}
;throw new u.eb("No file here holds a version. Add a package.json or a VERSION file, "+"or name one as `from` under `bump`.")}function changelogOf(e,n,t){const s=n.bump?.changelog
;if(s===undefined)return undefined;const r=(0,f.Iw)(t,s);return r&&(0,l.N_)(r,()=>(0,o.L)(e,r))}function chooseFiles(e,n,t,s){const r=(0,Hn.lt)(n,t)
;const o=(s.files??[]).map(e=>targetOf(e,t.directory));const i=(n.bump?.files??[]).map((e,t)=>targetOf(e,r,n.placeOf(["bump","files",t])));const c=o.length>0;const a=(c?o:i).flatMap(n=>expand(e,n))
;let f=explicitFrom(n,t,s);if(f){f=expand(e,f)[0]??f}else if(c){f=fromAmongNamed(a,t.directory)}f??=detectFrom(e,r,a);return{from:f,targets:c?o:[f,...i],changelog:changelogOf(e,n,r),
otherVersionFiles:versionFilesIn(e,r).filter(e=>e!==f.file),movesMembers:!c&&n.projects===undefined,learns:s.learn??(n.bump?.learn===true&&!c)}}var Kn=t(74657);function versionsOnLine(e,n){
return anyVersions({path:"",text:e,current:n})}function maskVersions(e){return(0,h.$2)(e,versionsOnLine(e),()=>"\0")}function hasFollowed(e,n,{earlier:t,version:s}){if(!isSameVersion(n,s))return false
;if(isSameVersion(e,t))return true;return namesPrerelease(t)&&spelling_isAbove(n,e)}function followedPlaces(e,n,t,s){const{earlier:r,version:o}=s;const i=versionsOnLine(e,r)
;const c=versionsOnLine(n,o);if(i.length!==c.length)return[];const a=[];for(const[f,l]of c.entries()){const c=(0,T.b6)(e,i[f]);const u=(0,T.b6)(n,l);const d=c===(0,h.W6)(r)&&u===(0,h.W6)(o)&&c!==u
;if(d||hasFollowed(c,u,s)){a.push({line:t,nth:f,isShort:d})}}return a}function originsOf(e,n){const t=(0,Kn.MM)(e.map(maskVersions),n.map(maskVersions));for(const e of(0,Kn.Hs)(t,n.length)){
const n=e.to-e.from;if(n!==e.otherTo-e.otherFrom)continue;for(let s=0;s<n;s++){t[e.from+s]=e.otherFrom+s}}return t}function releaseDiffOf(e,[n,t],s){const{commit:r,version:o}=s;const i=n.split("\n")
;const c=t.split("\n");const a=originsOf(c,i);const f=[];const l=[];const u=[];for(const[e,n]of c.entries()){const t=i[a[e]??-1];if(t===n)continue;if(t===undefined){if(n.includes(o))u.push(e);continue
}const r=followedPlaces(t,n,e,s);f.push(...r);const c=n.includes(o)&&!t.includes(o);if(c&&r.length===0)l.push(e)}return{file:e,commit:r,version:o,lines:c,places:f,doubtful:l,added:u}}
const Un=/\.(?:md|mdx|markdown|rst|adoc|html?)$/i;const zn=/(?:^|\/)(?:(?:requirements|constraints)[^/]*\.(?:txt|in)|go\.mod|Gemfile|libs\.versions\.toml)$/;const Jn=/^FROM\s/
;const Yn=/dependenc|require|PackageReference|plugins?\b|\buses:/i;const Zn=/^\[.*\]\s*$/;const Xn=/([\w./-]+)@[v^~]?\d/g;const Gn=/(?:\bname["']?\s*[:=]\s*["']?|<artifactId>)(?:@?[\w.-]+\/)?([\w-]+)/
;const Qn=/<parent>[^]*?<\/parent>/;const et=2;function other_packages_normalName(e){return e.toLowerCase().replaceAll("_","-")}function enclosingLines(e,n){const t=e[n]??"";const s=[t]
;let r=t.search(/\S/);for(const t of e.slice(0,n).reverse()){if(Zn.test(t))return[...s,t];const e=t.search(/\S/);if(e<0||e>=r)continue;s.push(t);r=e}return s}function installsOther(e,n){
if(n.length===0)return false;const t=Array.from(e.toLowerCase().matchAll(Xn),([,e=""])=>e);const mayBeOurs=e=>e.includes("/")||n.some(n=>e.includes(n));return t.length>0&&!t.some(mayBeOurs)}
function isDependency({file:e,lines:n},t,s){const r=n[t]??"";if(zn.test(e)||Jn.test(r))return true;if(installsOther(r,s))return true;if(Un.test(e))return false
;return enclosingLines(n,t).some(e=>Yn.test(e))}function mentionsUs(e,n,t){const s=/^\W*version\W*$/i.test(maskVersions(e[n]??""));const r=s?Math.max(0,n-et):n;const o=e.slice(r,n+1).join(" ")
;const i=other_packages_normalName(o).split(/[^\w-]+/);return t.some(e=>i.includes(e))}function isOtherPackage(e,n,t){return isDependency(e,n,t)&&!mentionsUs(e.lines,n,t)}
function ourPackageNames({store:e,current:n},t){const s=t.filter(t=>tryReadVersion(e,{file:t})===n);return s.flatMap(n=>{const t=readText(e,n).replace(Qn,"");const s=Gn.exec(t)?.[1]
;return s===undefined?[]:[other_packages_normalName(s)]})}const nt=24;const tt=/^.*\s(?=\S*[a-z]{3}\S*$)/i;function contextOf(e,{start:n}){return maskVersions(e.slice(0,n)).trimStart().slice(-nt)}
function contextAtRelease(e,n){const t=e.lines[n.line]??"";const s=versionsOnLine(t,e.version)[n.nth];const r=contextOf(t,s).replace(tt,"");return/[a-z]/i.test(r)?r:undefined}
function saysVersion({line:e,occurrence:n},t,{isShort:s}){const r=(0,T.b6)(e,n);return s?r===(0,h.W6)(t):isSameVersion(r,t)}function referenceAt({lineStart:e,occurrence:n},{isShort:t}){return{
start:e+n.start,end:e+n.end,isReference:true,part:t?"minor":undefined}}function relocate(e,n,t){const s=n.split("\n");const r=Array.from(n.matchAll(/\n/g),({index:e})=>e);const o=[0,...r.map(e=>e+1)]
;const i=(0,Kn.MM)(e.lines.map(maskVersions),s.map(maskVersions));const c=new Set(i);const a=[...s.keys()].filter(e=>!c.has(e));function versionsAt(e){const n=s[e]??"";const r=o[e]??0
;return versionsOnLine(n,t).map(e=>({line:n,lineStart:r,occurrence:e}))}function candidatesFor(n){const t=i[n.line]??-1;if(t>=0){return versionsAt(t).filter((e,t)=>t===n.nth)}
const s=contextAtRelease(e,n);if(s===undefined)return[];return a.flatMap(versionsAt).filter(({line:e,occurrence:n})=>contextOf(e,n).endsWith(s))}
return e.places.flatMap(n=>candidatesFor(n).filter(s=>saysVersion(s,e.version,n)||saysVersion(s,t,n)).map(e=>referenceAt(e,n)))}
const st=/(?:^|\/)(?:change-?logs?|changes|history|news|release[-_]?notes|releases)(?:[-_.][^/]*)?$/i;const rt=/[.-]lock(?:\.\w+)?$|\.lockb$|\.locked$|npm-shrinkwrap\.json$|go\.sum$/i;const ot=7
;function isRelevant(e,{store:n,current:t,version:s}){if(!exists(n,e.file))return false;if(rt.test(e.file))return false;const r=namesPrerelease(t)&&namesPrerelease(s)
;return!r||namesPrerelease(e.version)}function withoutOtherPackages(e,n){const isOurs=t=>!isOtherPackage(e,t,n);return{...e,places:e.places.filter(({line:e})=>isOurs(e)),
doubtful:e.doubtful.filter(isOurs),added:e.added.filter(isOurs)}}function hasRewrittenPlace({places:e,lines:n},t){const s=new Set(t.split("\n").map(maskVersions))
;return e.some(({line:e})=>!s.has(maskVersions(n[e]??"")))}function noteUnfollowed(e,n,t,{current:s,notices:o}){const i=(0,r.hD)(e.file);const lineOf=n=>e.lines[n]??"";const c=e.doubtful.map(lineOf)
;if(e.version!==s){const t=e.added.map(lineOf);c.push(...t.filter(e=>!n.includes(e)))}if(c.length>0){const e=(0,r.c3)(c.map(e=>(0,r.hD)(e.trim())),3)
;o.push(`In ${i}, the last release wrote ${e} over something `+"that was not our version, so that place is not followed.")}const a=e.version===s?t<e.places.length:hasRewrittenPlace(e,n);if(a){
o.push(`The last release wrote its version at a place in ${i} `+"that does not say it now, so that place stays as it is.")}}function learnedTargets(e,n,t){const s=e.filter(e=>isRelevant(e,n))
;const o=ourPackageNames(n,[t.from.file,...s.map(({file:e})=>e)]);const i=[];for(const e of s){const{file:s}=e;if(st.test(s)){if(t.learns&&t.changelog===undefined){
n.notices.push(`The last release also wrote in ${(0,r.hD)(s)}, `+"which stays as it is. `bump.changelog` would keep it.")}continue}const c=withoutOtherPackages(e,o);const a=readText(n.store,s)
;const f=relocate(c,a,n.current);if(t.learns)noteUnfollowed(c,a,f.length,n);if(f.length===0)continue;const l=e.commit.slice(0,ot);const u=`it followed the version in commit ${l}`;i.push({file:s,
reason:u,optional:true,find:()=>f})}return i}function isLeftBehind({file:e,find:n},t,s){const r=readText(t,e);const o=r.split("\n");const i=readText(s,e).split("\n");const c=n?.({path:e,text:r})??[]
;return c.some(({start:e})=>{const n=(0,an.mh)(r,e)-1;return o[n]===i[n]})}const it=20;function filesOf(e){return[...new Set(e.map(({file:e})=>e))]}function namedTargets(e,{store:n,warnings:t}){
return e.targets.flatMap(s=>{const o=expand(n,s);if(o.length===0){t.push(`${(0,r.hD)(s.file)} does not exist, so it was skipped.`)}
const i=s.file===e.from.file?"it holds the version":"it is listed among the files to bump";return o.map(e=>({...e,reason:i}))})}function memberTargets(e,{store:n,current:t}){
return e.filter(namesOnlyFile).flatMap(({file:e})=>{const s=cn.flatMap(s=>s.members?.(n,e,t)??[]);const r=`it is in the workspace of ${e}, with the same version`;return s.map(e=>({file:e,reason:r}))})
}function offsetsOf(e,{store:n,current:t}){const s=readWith(n,e.file,n=>findVersions({path:e.file,text:n,current:t},e));return s.map(({start:e})=>e)}function isOwnVersion(e,n){
if(namesOnlyFile(e))return true;const{file:t}=e;const s=offsetsOf(e,n);if(tryReadVersion(n.store,{file:t})===undefined)return false;const r=offsetsOf({file:t,optional:true},n)
;return r.some(e=>s.includes(e))}function warnOfLeftBehind({store:e,current:n,warnings:t},s,o,i){const listed=e=>(0,r.c3)(e.map(r.hD),it);const c=filesOf(o.filter(n=>isLeftBehind(n,e,s)))
;if(c.length>0){t.push(`The last release also changed the version in ${listed(c)}. `+"To bump such places too, set `bump.learn: true` or pass `--learn`.")}
const a=[...new Set(i)].filter(e=>!c.includes(e)&&tryReadVersion(s,{file:e})===n);if(a.length>0){t.push(`${(0,
r.hD)(n)} is also the version in ${listed(a)}. `+"If that is this project's, add it to `bump.files`.")}}function withEdits(e,n){if(n.length===0)return e
;const t=new Map(n.map(({file:e,bytes:n})=>[e,n&&Buffer.from(n)]));return(0,i.L)(e,t)}function editsFor(e,n,t,r){const{store:i}=n;const c=new Map;const a=new Map
;const editedStore=()=>withEdits(i,[...c.values()]);function add(e,n){c.set(e.file,e);if(!a.has(e.file))a.set(e.file,n)}const f=(0,s.$z)(e,({file:e})=>(0,o.L)(i,e));for(const[e,t]of f){
const s=versionEdit(e,t,n);if(s)add(s,t[0]?.reason??"")}for(const e of cn){for(const t of e.finalEdits?.(n,editedStore())??[]){add(t,"it has a checksum of a file that is bumped")}}if(t!==undefined){
const e=changelogEdit(editedStore(),t,r);if(e)add(e,"it is the changelog")}return{edits:[...c.values()],reasons:Object.fromEntries(a)}}function planEdits(e,n,t,s,r=[]){const o={store:e,files:[],
current:t,version:s.version,notices:[],warnings:[]};const i=s.version!==t;const c=namedTargets(n,o);const a=memberTargets(c,o);const f=i?learnedTargets(r,o,n):[];const l=[...c]
;if(n.movesMembers)l.push(...a);if(n.learns)l.push(...f);o.files=filesOf(l.filter(e=>isOwnVersion(e,o)));const u=cn.flatMap(e=>e.dependents?.(o)??[])
;const{edits:d,reasons:p}=editsFor([...l,...u],o,n.changelog,s);if(i){const t=[...n.otherVersionFiles,...filesOf(a)];warnOfLeftBehind(o,withEdits(e,d),f,t)}return{edits:d,reasons:p,
notices:[...new Set(o.notices)],warnings:o.warnings}}var ct=t(18843);var at=t(73405);var ft=t(34189);var lt=t(6026);var ut=t(95144);var dt=t(93626);var pt=t(83146);var mt=t(50056);var ht=t(37206)
;var gt=t(96222);function versionInCommit({repository:e},n,t){return tryReadVersion((0,ut.p)(e,n),t)}async function commitThatSetVersion(e,n,t,s){const{repository:r}=e;const i=(0,o.L)((0,
ut.p)(r,n),t.file);const c=new Set;for(;;){const o=(0,ht.H)(r);const a=(0,ht.aS)(r,n,i);for(const n of a){if(c.has(n))continue;const[i]=(0,mt.fY)(r,n);if(i===undefined)return n;if(o.has(n))break
;if(versionInCommit(e,i,t)!==s)return n;c.add(n)}if(a.every(e=>c.has(e))){return a.at(-1)??n}await e.deepen([n])}}async function lastRelease(e,n,t){const s=versionInCommit(e,n,t)
;if(s===undefined)return undefined;const r=await e.tagged(s);if(r!==undefined){return{version:s,commit:r,tagged:true}}const o=await commitThatSetVersion(e,n,t,s);return{version:s,commit:o,tagged:false
}}async function versionChangeAt(e,n,t){const s=versionInCommit(e,n,t);if(s===undefined)return undefined;const r=await commitThatSetVersion(e,n,t,s);const[o]=(0,mt.fY)(e.repository,r)
;if(o===undefined)return undefined;const i=versionInCommit(e,o,t);if(i===undefined)return undefined;return{commit:r,parent:o,earlier:i,version:s}}async function stableCommitAt(e,n,t){let s=n
;while(s!==undefined){const n=versionInCommit(e,s,t);if(n===undefined||!namesPrerelease(n))return s;const r=await versionChangeAt(e,s,t);s=r?.parent}return undefined}
async function stableChangeAt(e,n,t){const s=await stableCommitAt(e,n,t);if(s===undefined)return undefined;return versionChangeAt(e,s,t)}async function lastStableRelease(e,n,t){
const s=await stableCommitAt(e,n,t);if(s===undefined)return undefined;return lastRelease(e,s,t)}async function messagesSince(e,n,t){const{repository:s,folder:r}=e;for(;;){const o=(0,ht.H)(s)
;const lacksParents=e=>o.has(e)&&(0,mt.fY)(s,e).length>0;const i=(0,ht.$q)(s,n,t);const c=i.some(({commit:e,parents:t})=>t===0&&(lacksParents(e)||lacksParents(n)));if(!c){const e=r?(0,
ht.$q)(s,n,t,r):i;return e.map(({message:e})=>e)}await e.deepen([t,n])}}function isUntouched({repository:e,folder:n=""},t,s){const r=pathsBetween(e,t,s);return!r.some(e=>liesIn(e,n))}var vt=t(3195)
;var wt=t(67579);const bt=300;function textsIn(e,n,t){return(0,ut.p)(e,n).read(t).map(e=>e instanceof Error?undefined:(0,wt.SA)(e)?.text)}function filesEditedBy(e,n){const{repository:t,folder:s=""}=e
;const{commit:r,parent:o,version:i}=n;const c=i.split(".",2).join(".");const a=(0,gt.Mp)(t,o,r,c);const f=a.filter(e=>(0,vt.z)(e,s));if(f.length>bt)return[];const l=textsIn(t,o,f)
;const u=textsIn(t,r,f);return f.flatMap((e,t)=>{const s=l[t];const r=u[t];if(s===undefined||r===undefined)return[];return[releaseDiffOf(e,[s,r],n)]})}async function readReleaseDiffs(e,n,t){
const s=await versionChangeAt(e,n,t);if(!s)return[];const r=namesPrerelease(s.version)?await stableChangeAt(e,s.parent,t):undefined;const o=r?[s,r]:[s];return o.flatMap(n=>filesEditedBy(e,n))}
var $t=t(11493);const xt="The clone is too shallow to find what is new. "+"Run `git fetch --unshallow --tags`.";function localHistory(e,n,t){return{repository:e,
folder:n.projectName===undefined?undefined:n.directory,deepen:()=>Promise.reject(new u.eb(xt)),tagged:n=>Promise.resolve((0,pt.fq)(e,`refs/tags/${t}${n}`))}}function headCommit({repository:e}){
return(0,pt.Fo)(e,"HEAD")}function highestTagAbove({repository:e},n,t){let s=t;for(const t of(0,$t.sp)(e,"HEAD")){if(!t.startsWith(n))continue;const e=t.slice(n.length);if(spelling_isAbove(e,s))s=e}
if(s===t)return undefined;const r=(0,pt.Fo)(e,`refs/tags/${n}${s}`);return{version:s,commit:r,tagged:true}}async function readHistory(e,{isRequired:n}){try{return await e()}catch(e){
if(n||!(e instanceof u.eb))throw e;return undefined}}var kt=t(93475);var yt=t(24683);var St=t(82336);var Ot=t(65718);var At=t(47776);const Nt=100;const Mt=6
;function rowItem(e,{nameVersions:n,areCopies:t}){const s=(0,r.c3)(e.attributes.map(At.aY),Mt);const o=n(e.changes,At.aY);const i=e.verdict===undefined?(0,kt._)(e,At.aY,t).text:(0,At.CS)(e.verdict)
;const c=(0,St.oP)(e)?" (**major**)":"";return`${s} in ${o}: ${i}${c}`}function changeItems(e){const n=(0,yt.o)(e);const t=[];const s=(0,Ot.lM)(e,"added");if(s.length>0){
t.push(`Added ${n.nameVersions(s,At.aY)}`)}const r=(0,Ot.lM)(e,"removed");if(r.length>0){t.push(`**Removed** ${n.nameVersions(r,At.aY)}`)}for(const e of n.rows)t.push(rowItem(e,n));return t}
function releaseNotes(e,n){const t=e?changeItems(e):[];const s=t.length>0?t:n.map(At.aY);const o=s.slice(0,Nt);if(s.length>Nt){o.push(`and ${(0,r.LS)(s.length-Nt,"more change")}`)}
return o.map(e=>`- ${e}`).join("\n")}var Tt=t(34674);var It=t(91650);const Vt=/^([a-z]+)(?:\(([^()]*)\))?(!)?: (\S.*)$/i;const Ft=/^(?:\w+\(deps[^()]*\): |bump \S+ from |bump the \S+ group)/i
;const jt=/^(?:none|no|n\/a)\.?$/i;const Rt=new Tt.Jf({headerPattern:Vt,headerCorrespondence:["type","scope","bang","subject"],noteKeywords:[/BREAKING[ -]CHANGES?/],
notesPattern:e=>new RegExp(String.raw`^[\s*#-]*(${e})\**\s*(?::|(?=#)|$)\s*(.*)`,"i"),revertPattern:/^(?:Revert "(.*)"|revert(?:\([^()]*\))?: "?(.*?)"?)(?: \(#\d+\))?$/m,
revertCorrespondence:["quoted","plain"],issuePrefixes:undefined,fieldPattern:undefined});function subjectOf(e){return e.split("\n",1)[0]?.trim()??""}function withoutPullNumber(e){
return e.replace(/ \(#\d+\)$/,"")}function impactOf(e){const{type:n,bang:t,notes:s}=Rt.parse(e);const r=s.some(({text:e})=>!jt.test(e.trim()));if(t||r)return"major"
;if(/^feat(?:ure)?$/i.test(n??""))return"minor";return/^(?:fix|perf)$/i.test(n??"")?"patch":"none"}function entriesOfMessage(e){const n=subjectOf(e);if(Ft.test(n)){return[{subject:n,impact:impactOf(n)
}]}const t=n.startsWith("Merge ")?/^\s*(?:[*-] )?/:/^[*-] /;const s=e.split(/\r?\n/).slice(1);const r=s.filter(e=>t.test(e)).map(e=>e.replace(t,"").trim()).filter(e=>Vt.test(e)).map(e=>({subject:e,
impact:impactOf(e)}));return[{subject:n,impact:impactOf(e)},...r]}function revertedSubject(e){const{revert:n}=Rt.parse(subjectOf(e));if(!n)return undefined;const t=n.quoted??n.plain
;return t===null?undefined:t}function entriesOfRevert(e,n){if(impactOf(n)==="none")return entriesOfMessage(e);const t=(0,It.Xv)(["patch",impactOf(e)]);return[{subject:subjectOf(e),impact:t}]}
function withoutDuplicates(e){const n=(0,s.$z)(e,({subject:e})=>withoutPullNumber(e));return[...n.values()].map(e=>({subject:e[0].subject,impact:(0,It.Xv)(e.map(({impact:e})=>e))}))}
function readCommits(e){const n=e.filter(e=>e.trim()!=="");const t=[];while(n.length>0){const e=n.shift();const s=revertedSubject(e);if(s===undefined){t.push(entriesOfMessage(e));continue}
const r=n.findIndex(e=>withoutPullNumber(subjectOf(e))===withoutPullNumber(s));if(r>=0){n.splice(r,1)}else{t.push(entriesOfRevert(e,s))}}return withoutDuplicates(t.reverse().flat())}var Ct=t(49403)
;var Lt=t(81498);const Dt=3;const Et={added:"is new",removed:"is gone",changed:"changed"};const Pt={added:"gained",removed:"lost",changed:"changed"}
;function changeClause({attribute:e,path:n,kind:t,verdict:s}){const o=(0,r.hD)(e);if(s!==undefined)return`in ${o}, ${s}`;if(n==="")return`${o} ${Et[t]}`;return`${o} ${Pt[t]} ${(0,r.hD)(n)}`}
function versionsClause(e,n){const t=(0,r.c3)(e.map(r.hD),Dt);const s=e.length===1?"is":"are";return`${t} ${s} ${n}`}function impactOfDifference({impact:e,versions:n,changes:t}){if(e==="none")return{
impact:e,reason:"no version changed"};if(n.removed.length>0){return{impact:e,reason:versionsClause(n.removed,"gone")}}const s=new Set(n.changed);const o=t.filter(e=>e.versions.some(e=>s.has(e)))
;const i=o.find(n=>n.impact===e);if(!i){return{impact:e,reason:versionsClause(n.added,"new")}}let c=changeClause(i);if(o.length>1){c+=`, and ${(0,r.LS)(o.length-1,"more change")}`}const a=(0,It.aq)(o)
;if(a.length>0){const e=(0,r.c3)(a);c+=`; ${e} is not judged, so a larger step may be due`}return{impact:e,reason:c}}function impactOfCommits(e){const n=readCommits(e);const t=(0,
It.Xv)(n.map(e=>e.impact));const s=n.find(e=>e.impact===t);if(t==="none"||!s){return{impact:t,reason:"no commit is a feature, a fix or a breaking change"}}return{impact:t,reason:`the commit ${(0,
r.hD)(s.subject)}`}}function impactOfLabels(e){const n=e.map(e=>e.toLowerCase());const t=It.wD.findLast(e=>n.includes(`semver:${e}`));if(t===undefined)return undefined;return{impact:t,
reason:`the label \`semver:${t}\``}}const _t="SNAPSHOT";function nextNumberedPrerelease(e,n){const[,t,s]=/^([a-z]+)(\d+)$/i.exec(e)??[];if(t===undefined||s===undefined)return undefined
;if(n!==undefined&&n!==t)return undefined;if(/^9+$/.test(s))return[e,1];return[t+String(Number(s)+1).padStart(s.length,"0")]}function applyStep(e,n,t){if(n==="prerelease"&&e.prerelease.length===1){
const n=String(e.prerelease[0]);const s=t===undefined||t===n;if(n===_t&&s)return;const r=nextNumberedPrerelease(n,t);if(r){e.prerelease=r;return}}e.inc(n,t);if(t===_t&&e.prerelease.length>0){
e.prerelease=[_t]}}function parseForIncrement(e,n){const t=v.parse(e);if(t)return t;throw new u.eb(`${(0,
r.hD)(e)} is not a semver version, so it cannot be incremented. `+"Bump to an exact version instead.",n)}function isStable(e){return v.parse(e)?.prerelease.length===0}
function increment(e,n,{preid:t,maxPatch:s,maxMinor:o,stated:i}){const c=parseForIncrement(e,i);let a="";if(c.build.length>0){a=`; the build ${(0,r.hD)(c.build.join("."))} is dropped`}applyStep(c,n,t)
;if(c.patch>(s??Infinity)){c.minor+=1;c.patch=0;a=`; past ${s}, the patch number carries`}if(c.minor>(o??Infinity)){c.major+=1;c.minor=0;c.patch=0;a=`; past ${o}, the minor number carries`}return{
version:c.format(),remark:a}}function isLargerStep(e,n){return isAbove(withoutSuffix(e),withoutSuffix(n))}function withoutSuffix(e){return(asSemver(e)??e).replace(/[-+].*/,"")}
function prereleaseStep(e,n){const t=v.prerelease(e)!==null&&v.inc(e,n)===v.inc(e,"release");return t?"prerelease":`pre${n}`}function versionForImpact(e,{impact:n,reason:t},s){if(n==="none")return{
reason:t};const r=s.preid===undefined?n:prereleaseStep(e,n);const{version:o,remark:i}=increment(e,r,s);return{version:o,reason:t+i}}function limitedBelowOne(e,n){
if(n.impact!=="major"||!e.startsWith("0."))return n;const t="; below 1.0.0, a major impact raises the minor number";return{impact:"minor",reason:n.reason+t}}function versionForChanges(e,n){
const{kind:t,difference:s,messages:r=[],labels:o=[]}=n;const i=impactOfLabels(o);if(i)return versionForImpact(e,i,n);const c=t==="commits"?impactOfCommits(r):s&&impactOfDifference(s);if(!c)return{
reason:"there is nothing to compare with"};return versionForImpact(e,limitedBelowOne(e,c),n)}function highestVersionIn(e){const n=e?.versions.all.flatMap(e=>(0,Ct.EJ)(e)??[]).at(-1);return n&&(0,
Lt.Vb)(n)}function wantedVersion(e,n){const{kind:t,difference:s,settled:r}=n;if(t==="none")return{reason:"nothing in it changed"};if((0,ft.Yb)(t)){return{version:t.replace(/^v/i,""),
reason:"that version was asked for"}}if(t==="tree"){return{version:highestVersionIn(s),reason:"the tree's highest version"}}if((0,ft.Fh)(t)&&r){return{reason:"nothing came after its release"}}
if(t==="release"&&isStable(e)){return{reason:"it is not a prerelease"}}if((0,ft.Fh)(t)||t==="release"){const{version:s,remark:r}=increment(e,t,n);return{version:s,reason:`\`${t}\` was asked for${r}`}}
return versionForChanges(e,n)}function spelledVersion(e,n){const{spelling:t}=n.stated;if(!t)return wantedVersion(e,n);const s=spelling_asSemver(e)??e;const{version:o,reason:i}=wantedVersion(s,n)
;if(o===undefined||o===e)return{version:o,reason:i};const c=t.write(o,e);if(c===undefined){throw new u.eb(`${(0,
r.hD)(o)} cannot be written here, because ${t.rule}. `+"Choose another version or `preid`.",n.stated)}const a=c.includes("+");return{version:c,reason:a?i.replace(/; the build .*? is dropped/,""):i}}
function nextVersion(e){const n=e.stated.version;const t=e.released??n;const{version:s,reason:o}=spelledVersion(t,e);const i=s??t;const c=s!==undefined;if(e.revocable)return{previousVersion:t,
version:i,reason:o,due:true};if((0,ft.Yb)(e.kind)&&e.released===undefined){return{previousVersion:t,version:i,reason:o,due:c}}if(spelling_isAbove(n,i)&&spelling_isAbove(n,t)){const e=c?`${(0,
r.hD)(i)} would do: ${o}`:o;return{previousVersion:t,version:n,reason:`it was raised already (${e})`,due:c}}if(c&&spelling_isAbove(t,i)){return{previousVersion:t,version:t,reason:`${(0,
r.hD)(i)} would be lower`,due:false}}return{previousVersion:t,version:i,reason:o,due:c}}const Bt=/^Merge |^chore\(release\)/;function releaseNotesOf(e,n=[]){const t=readCommits(n)
;let s=t.filter(({impact:e})=>e!=="none");if(s.length===0){s=t.filter(({subject:e})=>!Bt.test(e))}const r=s.map(({subject:e})=>e);return releaseNotes(e,r)}function refuseUnreadable(e,n,t,s){
const o=s.includes("-");if(!o||!n.some(({file:e})=>e===t.file))return;const i=requireStated(withEdits(e,n),t);if(!s.startsWith(`${i.version}-`))return;throw new u.eb(`${(0,
r.hD)(s)} could not be read back from this text. `+"Name the prerelease like `rc.1`, or read the version from a manifest.",i)}function plan_editsFor(e,n,{version:t,previousVersion:s,notes:r}){
const{files:o,date:i,released:c}=n;const a=requireStated(e,o.from).version;const f=c!==undefined&&spelling_isAbove(a,c)?a:undefined;const l=t===s?undefined:o.changelog;const u=planEdits(e,{...o,
changelog:l},a,{version:t,date:i,supersedes:f,notes:r},n.releaseDiffs);refuseUnreadable(e,u.edits,o.from,t);return u}function decideVersion(e,n){const{files:t,config:s,report:r}=n;return nextVersion({
...s.bump,...n,stated:requireStated(e,t.from),difference:r})}function endsPrereleases(e,n){return namesPrerelease(e)&&!namesPrerelease(n)}function planBump(e,n){const{report:t,messages:s}=n
;const r=decideVersion(e,n);const o={...r,notes:n.notes??releaseNotesOf(t,s)};if(!r.due){return{...o,edits:[],reasons:{},notices:[],warnings:[]}}return{...o,...plan_editsFor(e,n,o)}}function today(){
return(new Date).toISOString().slice(0,"YYYY-MM-DD".length)}const qt=7;function openProject(e,n,t,s){const r=(0,Hn.Z9)(n,t);const o=chooseFiles(n,r,t,s);const i=s.base!==undefined||(0,ft.FR)(s.kind)
;let c;const a=e.repository&&(0,pt.fq)(e.repository,"HEAD");if(i||a!==undefined){const n=(0,at.Cc)(e);c=localHistory(n,t,(0,Hn.OX)(r,t))}return{request:s,workspace:e,store:n,options:t,config:r,
files:o,history:c,needsHistory:i}}async function startingPoint(e){const{workspace:n,store:t,files:s,history:r,needsHistory:o}=e;const{kind:i,base:c}=e.request;const a=requireStated(t,s.from).version
;if(!r)return{};if(c!==undefined){const{commit:e}=(0,at.zl)(n,c,(0,dt.V)());const t=(0,pt.Fo)(r.repository,c);return{commit:e,released:versionInCommit(r,t,s.from)}}if(!(0,ft.Yb)(i)){const n=(0,
Hn.OX)(e.config,e.options);const t=highestTagAbove(r,n,a);if(t)return{commit:t.commit,released:t.version}}if(!o&&s.changelog===undefined)return{}
;const f=await readHistory(()=>lastRelease(r,headCommit(r),s.from),{isRequired:o});return{commit:f?.commit,released:o?f?.version:undefined}}async function changesSince(e,n){
const{store:t,options:s,config:r,files:o,history:i,needsHistory:c}=e;const{kind:a}=e.request;if(!i||n===undefined){if(!(0,ft.gI)(a))return{};const e=c?(0,dt.V)():undefined;return{reviewed:(0,
lt.N)(s,t,e,r)}}const f={};const l=o.changelog!==undefined;const u=(0,ut.p)(i.repository,n,t);if((0,ft.gI)(a)||l){f.reviewed=(0,lt.N)(s,t,u,r)}if(a==="commits"||l){
f.messages=await readHistory(()=>messagesSince(i,n,"HEAD"),{isRequired:c})}return f}async function notesSinceStableRelease(e,n){
const t=await readHistory(()=>lastStableRelease(n,headCommit(n),e.files.from),{isRequired:false});if(!t)return undefined;const{reviewed:s,messages:r}=await changesSince(e,t.commit)
;return releaseNotesOf(s?.report,r)}async function checkNotTagged(e,n,t){if(!n.due||n.version===n.previousVersion)return;const s=await e.tagged(n.version);if(s===undefined||n.edits.length===0)return
;if(s===(0,pt.fq)(e.repository,"HEAD"))return;const o=s.slice(0,qt);const i=(0,r.hD)(n.version);const c=`${i} has a tag already, on commit ${o}.`;if(!(0,ft.Yb)(t)){
throw new u.eb(`${c} Choose a larger step or an exact version.`)}n.warnings.push(c)}async function planProjectBump(e,n,t,s){const{kind:r,preid:o}=s;const i=openProject(e,n,t,s)
;const{config:c,files:a,history:f}=i;const{commit:l,released:u}=await startingPoint(i);const{reviewed:d,messages:p}=await changesSince(i,l);if(d?.broken&&(0,ft.gI)(r))return{broken:d}
;const m=i.needsHistory&&u===undefined;const h={kind:r,preid:o,files:a,config:c,report:m&&r==="auto"?undefined:d?.report,messages:p,released:u,settled:m,date:today()}
;const{due:g,previousVersion:v,version:w}=decideVersion(n,h);if(!f||!g)return{plan:planBump(n,h)};h.releaseDiffs=await readHistory(()=>readReleaseDiffs(f,headCommit(f),a.from),{isRequired:a.learns})
;const b=a.changelog!==undefined;if(b&&endsPrereleases(v,w)){h.notes=await notesSinceStableRelease(i,f)}const $=planBump(n,h);await checkNotTagged(f,$,r);return{plan:$}}function openWorkspaceFor(e){
const{from:n,files:t=[]}=e;const s=n===undefined?t:[n,...t];const r=s.map(e=>splitPointer(e)[0]);return(0,at.OH)(e,r)}function targetIn(e,n){const[t,...s]=splitPointer(n);return[(0,
at.lW)(e,t),...s].join("#")}async function planLocalBump(e){const n=openWorkspaceFor(e);const{root:t}=n;const s={from:e.from&&targetIn(n,e.from),files:e.files?.map(e=>targetIn(n,e)),learn:e.learn};(0,
ft.TP)(e.kind,e.preid);const r=(0,at._i)(n);const o={...n.options,tagPrefix:e.tagPrefix,treeOptional:!(0,ft.gI)(e.kind)};const i=s.from!==undefined||s.files!==undefined;const c=i?[{name:undefined,
options:o}]:await(0,ct.hF)(r,(0,Hn.Z9)(r,o),o);const a=[];for(const{name:o,options:i}of c){const c=a.flatMap(({edits:e})=>e);const f=withEdits(r,c);if(o!==undefined){const e=(0,Hn.Z9)(f,i)
;if(!hasVersion(f,e,i,s))continue}const{plan:l,broken:u}=await planProjectBump(n,f,i,{...e,...s});if(!l)return{root:t,plans:[],broken:u};a.push({...l,project:o})}return{root:t,plans:a}}},
24497:(e,n,t)=>{t.d(n,{glob:()=>glob});var s=t(76760);var r=t(25648);var o=t(24490);var i=t(88879);var c=t(37447);const a="*";const f="**";const l=/[{(][^})]*$/;const u=/[!+@|"]/
;function simplifiedSteps(e){const n=[];for(const t of e.split("/")){if(t===""||t===".")continue;if(t.includes(f)||l.test(t)){return[...n,f]}const e=(0,o.fg)(t)||u.test(t);n.push(e?a:t)}return n}
function searchFor(e){const n=simplifiedSteps(e);const isForbidden=e=>e===".."||(0,c.Z$)(e);if((0,c.Z1)(e)||n.some(isForbidden))return undefined;const t=n.findIndex(e=>e===a||e===f);if(t<0){return{
start:n.slice(0,-1),steps:[a]}}return{start:n.slice(0,t),steps:n.slice(t)}}function isFolderWithoutLinks(e,n){let t="";for(const s of n){t=(0,c.uJ)(t,s);if(e.kind(t)!=="folder")return false}
return true}function isSkipped(e){return e==="node_modules"||(0,c.Z$)(e)}function searchDisk(e,{start:n,steps:t}){const o=[t.join("/")];if(t.length>1&&t.at(-1)===f){o.push(t.slice(0,-1).join("/"))}
let c;try{c=r.sync(o,{cwd:(0,s.join)(e,...n),dot:true,followSymbolicLinks:false,ignore:["**/.git/**","**/node_modules/**"],objectMode:true,onlyFiles:false})}catch(e){throw(0,i.aj)(e)}
const a=c.filter(({path:e})=>!e.split("/").some(isSkipped));return a.map(({path:e,dirent:t})=>({path:[...n,e].join("/"),kind:(0,i.I)(t)}))}function searchListings(e,{start:n,steps:t}){const s=[]
;function visit(n,t){const[r]=t;const o=r===f?t:t.slice(1);const i=o.length===0||o[0]===f;for(const{name:t,kind:l}of e.list(n)){const e=r===a||r===f||r===t;if(!e||isSkipped(t))continue;const u=(0,
c.uJ)(n,t);if(i)s.push({path:u,kind:l});if(l==="folder"&&o.length>0)visit(u,o)}}visit(n.join("/"),t);return s}function glob(e,n,t="file"){const s=searchFor(n.text)
;if(!s||!isFolderWithoutLinks(e,s.start))return[];const r=e.rootOnDisk?.();const i=r===undefined?searchListings(e,s):searchDisk(r,s);const c=t==="file"?["file","link"]:["folder"]
;const a=i.filter(({kind:e})=>c.includes(e)).map(({path:e})=>e);return(0,o.wC)(n,new Set(a)).sort()}}};