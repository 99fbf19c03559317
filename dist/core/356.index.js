"use strict";exports.id=356;exports.ids=[356];exports.modules={84356:(e,t,n)=>{n.d(t,{ts:()=>importCopies,Ts:()=>init,$r:()=>lastChange,J:()=>planNewCopy,c9:()=>planNewVersion,Em:()=>planTidy})
;var s=n(73024);var r=n(76760);var o=n(26105);var i=n(74132);var a=n(81498);var c=n(87578);var f=n(15396);var l=n(68141);var u=n(66551);var d=n(88879);var h=n(83146);var p=n(37447);var m=n(95427)
;var v=n(59699);var g=n(18164);var y=n(49403);var w=n(48854);var b=n(47617);var k=n(84570);var $=n(66942);var O=n(55582);var x=n(24490);var S=n(20816);var D=n(10928);var F=n(95144);var C=n(11493)
;var T=n(38086);const I=/^(?:(?:version|ver|release|rel|api|docs?)[-_ .]?)?v?(?=\d)/i;const M=/^(\d+)(\.\d+)?-(?=[a-z])/i;const L=/^\D*(?:\d+[._-])*0\d/;const A=/[*?[{\d].*/s;function levelNamed(e){
let t=e.replace(I,"");if(/^[\d_]+$/.test(t))t=t.replaceAll("_",".");const n=t.replace(M,(e,t,n=".0")=>`${t}${n}.0-`);return(0,D.LJ)(t)??(0,D.LJ)(n)}function hasAllNumbers({numbers:e}){
return e.length>=3}function versionOf(e){if(!hasAllNumbers(e))return(0,a.l7)(e);return(0,a.Ff)(e.numbers,e.prerelease,e.build)}function copiesInFolder(e,t,n,s){
const r=e.list(t).filter(({name:e})=>!(0,b.dK)(e,true));const o=[{label:n,version:versionOf(s),store:e,folder:t}];const i=!hasAllNumbers(s)||n.includes("/");if(r.length===0||!i)return o
;const a=new Map;for(const{name:e,kind:t}of r){const n=t==="folder"?(0,D.lI)(e,s):undefined;if(typeof n!=="object")return o;a.set(e,n)}return[...a].flatMap(([s,r])=>copiesInFolder(e,(0,
p.uJ)(t,s),`${n}/${s}`,r))}function findCopies(e,t,n){return e.list(t).flatMap(({name:s})=>{const r=levelNamed(s);if(r){const n=(0,p.uJ)(t,s);const o=(0,k.N_)(s,()=>(0,T.L)(e,n))
;if(e.kind(o)==="folder"){return copiesInFolder(e,o,s,r)}}if(s!==".git"){const e=L.test(s)?", since a version cannot have a number that starts with 0":"";n.push(`${(0,
c.hD)(s)} is not a version's folder${e}`)}return[]})}function findTagged(e,t,n,s){const r=t.replace(A,"");const o=(0,x.wC)({text:t},new Set((0,C.hs)(e)));const i=[];for(const t of o){
const o=levelNamed(t)??levelNamed(t.slice(r.length));if(!o){s.push(`the tag ${(0,c.hD)(t)} is not a version`);continue}const a=(0,h.Fo)(e,`refs/tags/${t}`);const f=(0,F.p)(e,a,i.at(-1)?.store)
;const l=(0,k.N_)(n,()=>(0,T.L)(f,n));if(f.kind(l)==="folder"){i.push({label:t,version:versionOf(o),store:f,folder:l})}else{s.push(`the tag ${(0,c.hD)(t)} has no folder ${(0,c.hD)(n)}`)}}return i}
function inOrder(e){const t=(0,S.L8)();const n=e.toSorted((e,n)=>t(e.version,n.version));for(const[e,{label:t,version:s}]of n.entries()){const r=n[e-1];if(r?.version.key!==s.key)continue
;throw new i.eb(`${(0,c.hD)(r.label)} and ${(0,c.hD)(t)} are both ${s.key}. `+"Rename one, or move it away.")}return n}function pathsIn(e){return[...new Set(e.flatMap(({files:e})=>[...e.keys()]))]}
function listFiles({label:e,store:t,folder:n},s){const r=(0,k.N_)(e,()=>(0,O.G)(t,n,()=>false));const o=new Set(r.map(({parent:e})=>e));const a=[];for(const t of r){const n=(0,p.uJ)(e,t.path)
;if(t.problem){throw new i.eb(t.problem,{file:n,line:1})}if(t.folder){if(!o.has(t)){s.push(`${(0,c.hD)(n)} is an empty folder`)}}else if((0,b.dK)(t.name,true)){s.push(`${(0,
c.hD)(n)} is a name that no tree reads`)}else{a.push(t)}}return a}function readCopy(e,t){const{label:n,version:s,store:r}=e;const o=listFiles(e,t);const a=r.read(o.map(({real:e})=>e));const c=new Map
;const f=new Set;for(const[e,{path:t,real:s}]of o.entries()){const o=a[e];if(o instanceof Error){const e=o instanceof i.yg?o.message:String(o);throw new i.eb(e,{file:(0,p.uJ)(n,t),line:1})}c.set(t,o)
;const l=r.modeOf?.(s)??r.modeOnDisk?.(s);if(l===$.F.executable)f.add(t)}const l=r.commit?undefined:n;return{label:n,version:s,files:c,executables:f,folder:l}}function treePathOf({file:e,name:t}){
const n=(0,g.z6)(e);const s=(0,g.be)(e)&&(0,g.z6)(t)!==n;return s?t+n:t}function watchedFiles(e,t,n){const{store:s}=e.copies.series;const o=new Map;const i=new Set;const a=new Map;for(const f of(0,
w.U7)(e,t)){const{layer:e}=f.own;const t=treePathOf(e);if(e.executable)i.add(t);const l=(0,k.N_)(e.file,()=>(0,k.TA)(s,e.file));if(l&&!(0,b.dK)(r.posix.basename(t),true)){o.set(t,l);a.set(t,e.file)
}else{n.push(`${(0,c.hD)(e.file)} is not a file that a tree reads`)}}return{files:o,executables:i,origins:a}}function watchedFolder({layout:e,versions:t,names:n},s){const r=e.placeOf(t[s])
;const o=/([^/]+)\/$/.exec(r)?.[1];return o?.includes(n[s])?o:undefined}function watchedCopies(e,t){const n=[];for(const[s,r]of e.names.entries()){const o=(0,y.EJ)(r);if(!o){t.push(`${(0,
c.hD)(r)} is not a semver version, which a tree needs`);continue}const i=watchedFiles(e,s,t);const a=watchedFolder(e,s);n.push({label:r,version:o,...i,folder:a})}if(n.length>0)return inOrder(n)
;throw new i.eb(`There is no copy to import: ${t[0]}. `+"The copies can be watched where they lie.")}var P=n(92041);var j=n(86432);var N=n(47246);var G=n(70390);const z=[{key:"source",value:o.Qe,
reason:"The folder that holds the tree."},{key:"inheritance",value:"lazy",reason:"How far a declaration reaches: lazy (to the end of its major), "+"implied, continuous or none."},{key:"arrays",
value:"replace",reason:"How a later list meets an earlier one: "+"replace, append, union, index or keyed."},{key:"frozen",value:"tags",
reason:"Fail when a released version changes: "+"a semver range, or `tags` for those that have a git tag."}];const E=[{key:"frozen",value:"tags",
reason:"Fail when a released version changes: "+"a range, or `tags` for those that have a git tag."},{key:"ignore",value:["**/*.png"],reason:"Files that are not part of a version."}];const J={
key:"bump",value:{learn:true},reason:"If you use `bump`: also raise the version wherever the last release did."};const W=8;function hasSetting(e,t){return e.some(e=>e.key===t)}
function yamlOf({key:e,value:t}){if(e!=="order"||!Array.isArray(t)||t.length<=W){return(0,G.d7)([{[e]:t}])}const n=t.map(e=>JSON.stringify(e));const s=[];for(let e=0;e<n.length;e+=W){
s.push(n.slice(e,e+W).join(", "))}return`${e}:\n  [${s.join(",\n   ")}]\n`}function settingText(e){return`# ${e.reason}\n${yamlOf(e)}`}function suggestionText(e){
const t=yamlOf(e).replace(/^(?=.)/gm,"# ");return`# ${e.reason}\n${t}`}function suggestionsFor(e){if(hasSetting(e,"projects"))return[];const t=hasSetting(e,"copies")?E:z
;return t.filter(({key:t})=>!hasSetting(e,t))}function configText(e){return[...e.map(settingText),...suggestionsFor(e).map(suggestionText)].join("\n")}function withLearning(e){
if(hasSetting(e,"projects"))return[...e];return[...e,J]}var K=n(64348);var R=n(87021);var B=n(99048);var V=n(11769);var _=n(69526);var q=n(67579);var U=n(86176);function readData(e,t){return(0,
_.S)((0,q.D4)(t).text,(0,g.be)(e)??"yaml")}function commentsOfFile(e,t){return(0,R.g8)(readData(e,t))}function valueAfter(e,t){if(!(0,U.Gv)(e))return undefined;const n=new Set;const s=(0,U.JH)(e)
;for(const e of t){if(e.kind!=="remove"&&e.kind!=="insert"){return undefined}let t=s;for(const s of e.path.slice(0,-1)){const e=(0,U.Jt)(t,s)??{};if(!(0,U.Gv)(e))return undefined
;const r=n.has(e)?e:(0,U.JH)(e);n.add(r);(0,U.hZ)(t,s,r);t=r}const r=e.path.at(-1)??"";if(e.kind==="insert")(0,U.hZ)(t,r,e.value);else(0,U.TF)(t,r)}return s}function sourcesOf(e){const t=new Set
;for(const n of e){if(n.kind==="insert"&&n.source){t.add(n.source)}}return[...t].flatMap(({file:e,content:t})=>t.bytes?[readData(e,t.bytes)]:[])}function bytesAfter(e,t,n){const[s]=n
;if(s?.kind==="write"){const e=!t&&n.length===1;return e?s.bytes:undefined}if(!t)return undefined;const r=readData(e,t);const o=valueAfter(r.value,n);if(o===undefined)return undefined;const i=(0,
V.v8)(r,o,sourcesOf(n),{keepsComments:true});if(!i)return undefined;const a=(0,R.g8)(i).length<(0,R.g8)(r).length;if(a)return undefined;const c=(0,q.D4)(t);return(0,q.lF)({...c,text:(0,
B.j)(i.text,c.text)})}function withOperations(e,t,n){const s=new Map(t);const r=(0,K.$z)(n,({file:e})=>e);for(const[n,o]of r){if((0,T.L)(e,n)!==n)return undefined
;if(o.every(({kind:e})=>e==="delete")){s.set(n,undefined);continue}const r=t.has(n)?t.get(n):(0,k.TA)(e,n);const i=bytesAfter(n,r,o);if(!i)return undefined;s.set(n,i)}return s}var Y=n(13707)
;var Q=n(17634);var H=n(7588);var Z=n(36327);var X=n(89160);function replacedPaths(e,t=[]){if(!(0,U.Gv)(e))return[];if(Object.hasOwn(e,"$replace"))return[t];return(0,
U.Mc)(e).flatMap(([e,n])=>replacedPaths(n,[...t,e]))}function markedValue(e,t){const{file:n,node:s,parent:r}=e;const{text:o,format:i}=n;if(r?.isFlow){const e=i==="json"?'"$replace"':"$replace"
;const n=o.slice(t.afterMark,s.start);return`${n}{${e}: ${o.slice(s.start,s.end)}}`}const a=(0,H._j)(n);const c=" ".repeat((0,Z.uV)(o,t.start))+a;const f=o.slice(t.afterMark,(0,
Q.pJ)(e)).replace(/\n(?=[ \t]*\S)/g,`\n${a}`);return`\n${c}$replace:${f}`}function withMarkersOf(e,t){const n=(0,Q.rP)(t);let s="";let r=0;for(const o of replacedPaths(e)){const e=(0,Q.gp)(n,o)
;if(!e?.entry||e.entry.start<r)continue;s+=t.text.slice(r,e.entry.afterMark);s+=markedValue(e,e.entry);r=(0,Q.pJ)(e)}if(r===0)return t;try{return(0,_.S)(s+t.text.slice(r),t.format)}catch(e){
if(e instanceof i.yg)return t;throw e}}function childrenOf(e){if(e.node.kind!=="map")return[];return e.node.entries.flatMap((t,n)=>(0,Q.Ut)(e,n)??[])}function rangeOf(e){const{entry:t,file:n}=e
;return t?[t.afterMark,(0,Q.pJ)(e)]:[0,n.text.length]}function wholeText(e){return e.file.text.slice(...rangeOf(e))}function frameOf(e){const{text:t}=e.file;const[n,s]=rangeOf(e);const r=[];let o=n
;for(const n of childrenOf(e)){const[e,s]=rangeOf(n);r.push(t.slice(o,e));o=s}return[...r,t.slice(o,s)].join("\0")}function differingPaths(e,t,n){if(wholeText(e)===wholeText(t))return[]
;if(frameOf(e)!==frameOf(t))return[n];const s=childrenOf(t);return childrenOf(e).flatMap((e,t)=>differingPaths(e,s[t],[...n,e.entry?.key??""]))}function isMerged(e){return(0,U.Gv)(e)&&!(0,X.Tc)(e)}
function holdAround(e,t,n){const s=e.some(([e])=>e===undefined||!isMerged((0,U.Jt)(t,e)));if(s)return{$replace:n};return(0,U.Xy)((0,U.Mc)(t).map(([t,s])=>{
const r=e.filter(([e])=>e===t).map(e=>e.slice(1));if(r.length===0)return[t,s];const o=(0,U.Jt)(n,t);return[t,holdAround(r,s,o)]}))}function holdingMore(e,t,n){if(!isMerged(e)||!(0,
U.Gv)(n.value))return undefined;const s=differingPaths((0,Q.rP)(t),(0,Q.rP)(n),[]);if(s.length===0)return undefined;const r=holdAround(s,e,n.value);return(0,X.Tc)(r)?undefined:r}var ee=n(28275)
;function hasKey(e,t){return(0,U.Gv)(e)&&Object.hasOwn(e,t)}function hasReservedKey(e){return hasKey(e,"$local")||hasKey(e,"$members")}function needsEscape(e){return(0,ee.e)(e)||hasReservedKey(e)}
function sizeOf(e){return(0,G.Q2)(e,"").length}function wouldConflict(e,t){if(e===undefined||e===null||t===null)return false;return(0,U.Gv)(e)!==(0,U.Gv)(t)}function mergeKeepsOrder(e,t){const n=(0,
U.YD)(e).filter(e=>Object.hasOwn(t,e));const s=(0,U.YD)(t).filter(t=>!Object.hasOwn(e,t));return(0,P.LC)([...n,...s],[...(0,U.YD)(t)])}function difference(e,t){const n={$replace:t};if(!(0,
U.Gv)(e)||!(0,U.Gv)(t)){const s=wouldConflict(e,t)||(0,ee.e)(t);return s?n:t}if(!mergeKeepsOrder(e,t))return n;const s=[];for(const[n,r]of(0,U.Mc)(t)){const t=(0,U.Jt)(e,n);if(!(0,P.cq)(t,r)){
s.push([n,difference(t,r)])}}const r=(0,U.YD)(e).filter(e=>!Object.hasOwn(t,e));for(const e of r)s.push([e,"$delete"]);const o=(0,U.Xy)(s);if(hasKey(o,"$replace"))return n
;const i=r.length>0&&sizeOf(n)<sizeOf(o);return i?n:o}function patchOf(e,t){const n=difference(e,t);return hasReservedKey(n)?{$replace:t}:n}const te=3;function textOf(e,t){return(0,_.S)((0,
q.D4)(e).text,t)}function printPatch(e,t){return t==="yaml"?(0,G.d7)([e]):`${(0,G["do"])(e)}\n`}function cutPatch({bytes:e,format:t},n){const{text:s}=(0,q.D4)(e);const r=withMarkersOf(n,(0,_.S)(s,t))
;const o=(0,V.v8)(r,n,[r])?.text??printPatch(n,t);return Buffer.from((0,B.j)(o,s))}function wrapInReplace({bytes:e,format:t}){const{text:n}=(0,q.D4)(e);const s=n.trimEnd()
;const r=t==="json"?`{"$replace": ${s}}`:`$replace:\n${s.replace(/^(?=.)/gm,"  ")}`;return Buffer.from(r+n.slice(s.length))}function patchTexts(e,t,n){const{bytes:s,format:r,value:o}=e;const i=(0,
P.LC)(t,o)&&!(n&&(0,U.Gv)(o));if(i)return[s];const a=cutPatch(e,t);if(r!=="json")return[a];return[Buffer.from(printPatch(t,r)),a]}function wholeTexts(e){if(e.isStream)return[];const t=wrapInReplace(e)
;return needsEscape(e.value)?[t]:[e.bytes,t]}function layOn(e,t,n,s){try{const r=(0,N.qY)(t,s);if(r.state!=="content")return undefined;const o={role:"attribute",file:n,output:n,content:r};return{
bytes:t,stack:(0,j.TU)(e.settings,o,e)}}catch(e){if(e instanceof i.yg)return undefined;throw e}}function hasConflict(e){let t=false;const ignore=()=>undefined;const n=e.under&&(0,j.Gw)(e.under);(0,
j.cV)(e,n,new Set,{changed:ignore,deleted:ignore,doubtful:ignore,conflict(){t=true}});return t}function*attemptsWith(e,t,{path:n,format:s,value:r}){for(const o of e){const e=layOn(t,o,n,s)
;if(!e)continue;const{stack:i}=e;if((0,P.LC)((0,j.Gw)(i),r)&&!hasConflict(i)){yield{...e,composed:(0,Y.Y)(i,i.layer)}}}}function endsInStream({layer:e}){return e?.content.documents===true}
function*attemptsAt(e,t,n){const{bytes:s,format:r,isStream:o}=t;if(endsInStream(e)&&!o){const s=[...patchTexts(t,n,true),...wholeTexts(t)];yield*attemptsWith(s.reverse(),e,t);return}let i=n
;for(let n=0;n<=te&&i!==undefined;n++){const n=patchTexts(t,i,false);let o;for(const s of attemptsWith(n,e,t)){yield s;o=s}if(!o)break;const a=textOf(o.composed,r);i=holdingMore(i,a,textOf(s,r))}
yield*attemptsWith(wholeTexts(t),e,t)}function declareData(e,t,n,s){const{format:r="json",documents:o=false}=s;const i=(0,g.Fn)(s)??null;const a={path:t,bytes:n,format:r,value:i,isStream:o};let c=i
;if(!o){const t=endsInStream(e)?undefined:(0,j.Gw)(e);c=patchOf(t,i)}let f;for(const t of attemptsAt(e,a,c)){if(t.composed.equals(n))return t;f??=t}if(f)return f;const l=Buffer.from(printPatch(c,r))
;return layOn(e,l,t,r)??{bytes:n,stack:e}}var ne=n(90309);function isData(e,{text:t}){return(0,g.be)(e)!==undefined&&!t.has(e)}function attributeName(e,t){return isData(e,t)?e.slice(0,-(0,
g.z6)(e).length):e}function tryParse(e,t){try{const n=(0,N.CJ)(e,(0,g.be)(t)??"json");return n.value===undefined?undefined:n}catch(e){if(e instanceof i.yg)return undefined;throw e}}
function comesBackWhole(e,t,{value:n=null,documents:s}){if((0,P.LC)(n,{}))return false;if(!s&&needsEscape(n))return false;return(0,g.z6)(t)!==".json"||(0,ne.aB)(e.toString())}
function parseCopies(e,t){const n={text:new Set,parsed:new Map};const s=new Map;for(const[r,o]of e.flatMap(({files:e})=>[...e])){if(!isData(r,n))continue;const e=s.get(r)
;const i=e?.equals(o)?n.parsed.get(e):tryParse(o,r);s.set(r,o);if(i&&(!t||comesBackWhole(o,r,i))){n.parsed.set(o,i)}else{n.text.add(r)}}return n}function groupByName(e,t){const n=(0,
K.$z)(e,e=>attributeName(e,t).toLowerCase());return[...n.values()]}function clashingPaths(e,t){const n=e.flatMap(({files:e})=>groupByName(e.keys(),t)).filter(e=>e.length>1)
;const s=groupByName(pathsIn(e),t).filter(e=>e.some(e=>!isData(e,t)));return[...n,...s].flat().filter(e=>isData(e,t))}function kindsOf(e,t){const n=parseCopies(e,t);let s=clashingPaths(e,n)
;while(s.length>0){for(const e of s)n.text.add(e);s=clashingPaths(e,n)}return n}var se=n(92356);const re=[{key:"inheritance",value:"continuous",
reason:"Each version inherits all of the one before it, across majors too."},{key:"versions",value:"declared",reason:"Only the folders with a full version are versions."},{key:"forwardPrereleases",
value:true,reason:"A release inherits from its prereleases."}];const oe=[{key:"merge",value:"replace",reason:"A file takes the place of the earlier one whole."},{key:"rules",value:{redundant:"off"},
reason:"A file may differ from the earlier one by its comments alone."}];const ie=/[*?[\]{}()!+@|^$"]/g;const ae=/(?:^|\/)\./;function escapeGlob(e){return e.replace(ie,"\\$&")}
function withoutEnding(e){return e.slice(0,e.length-(0,g.z6)(e).length)}function nameSettings(e){const t=[];if(e.some(e=>withoutEnding(e)==="default")){t.push({key:"defaultName",value:false,
reason:"A file named `default` is an ordinary one here."})}if(e.some(e=>ae.test(e))){t.push({key:"dotfiles",value:true,reason:"Names that start with a dot are read too."})}return t}
function fileSettings({text:e,literal:t,aside:n}){const s=[];const r=["*"];if(n!==undefined){r.push(`*/${n}`);s.push({key:"groups",value:{[n]:[]},
reason:`A level's \`${n}\` folder holds the files that cannot stand `+"at their own path. It is not part of their names."})}if(e.length>0){s.push({key:"text",
value:e.flatMap(e=>r.map(t=>`${t}/${escapeGlob(e)}`)),reason:"These are not read as data, such as templates."})}if(t.length>0){s.push({key:"literal",value:t.map(escapeGlob),
reason:"These are really empty, or really say `$delete`."})}return s}function layoutSettings(e){const t=[];for(const{version:n,folder:s}of e){if(s!==undefined)t.push({version:n,folder:s})}
const{layout:n,named:s}=(0,se.aH)(t);const r=[];if(n!=="{version}"){r.push({key:"layout",value:n,reason:"The versions are written to folders "+"that are named as the copies were."})}
if(Object.keys(s).length>0){r.push({key:"folders",value:s,reason:"These copies had names of their own."})}return r}function importSettings(e,t){const n=t.wholeFiles?oe:[]
;return[...re,...n,...nameSettings(pathsIn(e)),...fileSettings(t),...layoutSettings(e)]}function attributesOf({files:e,executables:t},n){const s=new Map;for(const[r,o]of e){s.set(attributeName(r,n),{
path:r,bytes:o,data:isData(r,n)?n.parsed.get(o):undefined,executable:t.has(r)})}return s}function differsOnlyInFormatting(e,t){if(!e.data||!t.data)return false
;return e.data.documents===t.data.documents&&(0,P.LC)((0,g.Fn)(e.data),(0,g.Fn)(t.data))&&(0,P.LC)(commentsOfFile(e.path,e.bytes),commentsOfFile(t.path,t.bytes))}function declare(e,t,n,s){
const{path:r,bytes:i,data:a,executable:c}=n;const f=t?.path===r&&t.executable===c;if(f&&t.bytes.equals(i))return undefined;if(!a){const e=(0,N.qY)(i,"text").state!=="content";return{path:r,bytes:i,
executable:c,isLiteral:e}}if(!s)return{path:r,bytes:i,executable:c};if(f&&differsOnlyInFormatting(t,n))return undefined;const l=t?.data?s.get(e):undefined;const u=l??(0,j.TU)(o.a$)
;const d=declareData(u,r,i,a);s.set(e,d.stack);return{path:r,bytes:d.bytes,executable:c}}function deletionOf({path:e,data:t}){const n=t?.format==="json"?'"$delete"\n':"$delete\n";return{path:e,
bytes:Buffer.from(n),isDeletion:true}}function levelFilesOf(e,t,n){const s=[];for(const[r,o]of t){const t=declare(r,e.get(r),o,n);if(t)s.push(t)}for(const[n,r]of e){if(!t.has(n))s.push(deletionOf(r))}
return s}function foldersAbove(e){if(!e.includes("/"))return[];return[(0,p.gN)(e),...foldersAbove((0,p.gN)(e))]}function displacedFiles(e,t){
const n=e.filter(({isDeletion:e})=>!e).map(({path:e})=>e.toLowerCase());const s=new Set(n);const r=new Set(n.flatMap(foldersAbove))
;const isTaken=e=>s.has(e)||r.has(e)||foldersAbove(e).some(e=>s.has(e));function isDisplaced({path:e,isDeletion:n}){if(n&&isTaken(e.toLowerCase()))return true;const s=foldersAbove(e).at(-1)??""
;return(0,D.lI)(s,t)!==undefined}return new Set(e.filter(isDisplaced))}function asideFolderFor(e){const t=pathsIn(e);let n="_aside";while(t.some(e=>e.startsWith(n)))n+="_";return n}
function planImport(e,t){const n=kindsOf(e,t);const s=asideFolderFor(e);const r=t?undefined:new Map;const i=new Map;const c=new Map;const f=[...n.text].sort();const l={wholeFiles:t,text:f,literal:[]}
;let u=new Map;for(const t of e){const e=attributesOf(t,n);const f=levelFilesOf(u,e,r);u=e;const d=(0,a.Vb)(t.version);if(f.length===0){i.set(`${o.Qe}/${d}/.gitkeep`,Buffer.alloc(0))}
const h=displacedFiles(f,t.version);if(h.size>0)l.aside=s;for(const e of f){const t=h.has(e)?`${d}/${s}`:d;const n=`${t}/${e.path}`;const r=`${o.Qe}/${n}`;i.set(r,e.bytes)
;if(e.executable)c.set(r,$.F.executable);if(e.isLiteral)l.literal.push(n)}}const d=configText(importSettings(e,l));i.set("semverist.yml",Buffer.from(d));return{files:i,modes:c,text:f}}var ce=n(2107)
;var fe=n(89711);var le=n(93626);var ue=n(96164);function refusal(e){return new i.eb(`These copies cannot be a tree, so nothing was written: ${e}`)}function lostFile({label:e},t){const n=(0,
c.hD)(`${e}/${t}`);return refusal(`${n} would not come back as it is. Rename it, or move it away.`)}function composePlan({files:e,modes:t}){const n=(0,ue.L)((0,le.V)(),e,t);const{composition:s}=(0,
ce.gi)(n,{directory:""});const[r]=(0,fe.sD)(s);if(r){const e=r.file.replace(/^[^/]*\//,"");throw refusal(`in ${(0,c.hD)(e)}: ${r.message}`)}return s}function hasSameValue(e,t,n){
const{format:s}=e.own.layer.content;if((0,w.KH)(e)||!s)return false;const r=(0,N.CJ)(t,s);const o=(0,N.CJ)(n,s);return r.documents===o.documents&&(0,P.LC)((0,g.Fn)(r),(0,g.Fn)(o))}
function losesComments(e,t,n){const s=new Set(commentsOfFile(e,t));return commentsOfFile(e,n).some(e=>!s.has(e))}function proveImport(e,t,n,s){const r=composePlan(e);if(r.versions.length!==t.length){
throw refusal("a version would be lost.")}const o=new Map;const i=new Set;let a=0;for(const[e,c]of t.entries()){s(c.label);const t=new Map((0,w.Zd)(r,e).map(e=>[e.own.layer.output,e]))
;for(const e of(0,K.zM)(c.files,t)){const s=t.get(e);const r=c.files.get(e);if(!s||!r||!(0,se.pL)(e))throw lostFile(c,e);if((0,w.TV)(s)!==c.executables.has(e)){throw lostFile(c,e)}const f=(0,
K.Ic)(o,s,()=>(0,Y.s)(s));if(f.equals(r)){a++}else if(n||!hasSameValue(s,f,r)){throw lostFile(c,e)}else if(losesComments(e,f,r)){i.add(e)}}}return{composition:r,exact:a,losingComments:[...i]}}
var de=n(21335);var he=n(70189);const pe=5;const me=["frozen","accept","schemas","rules","verdicts","direction","bump"];function listed(e){return(0,c.c3)(e.map(c.hD),pe)}
function lostComments({losingComments:e}){if(e.length===0)return undefined;return`Some versions of ${listed(e)} lose their comments. `+"If that matters, use `--whole-files`."}
function carriedAsText({text:e}){if(e.length===0)return undefined;return`Listed under \`text\`, and so neither merged nor judged: ${listed(e)}.`}function danglingReferences(e){const t={composition:e,
difference:(0,de.x6)(e),tagged:()=>new Set,readData:()=>undefined};const n=(0,he.o)(t,new Set(["dangling-ref"]));if(n.length===0)return undefined;const s=new Set(n.map(({file:e,line:t})=>`${e}:${t}`))
;return`\`check\` will report \`dangling-ref\` for ${(0,
c.LS)(n.length,"reference")}, `+`at ${listed([...s])}. In a tree, a \`$ref\` cannot lead out of its version. `+"Move shared files to the top of `versions/`, and correct each `$ref` to them."}
function renamedFiles(e,{versions:t,config:n}){const s=(0,se.pd)(t,n.layout,n.folders);for(const[t,{origins:n=[]}]of e.entries()){for(const[e,r]of n){const n=`${s[t]}/${e}`
;if(`/${r}`.endsWith(`/${n}`))continue;return"`compose --out` writes a folder for each version, "+`so ${(0,c.hD)(r)} comes back as ${(0,
c.hD)(n)}. `+"If you need the old names, have your build rename the files."}}return undefined}function warningsOf(e,t,n){
return[lostComments(n),carriedAsText(t),danglingReferences(n.composition),renamedFiles(e,n.composition)].filter(e=>e!==undefined)}function readableConfig(e){try{return(0,f.u0)(e,"")}catch(e){
if(e instanceof i.eb)return undefined;throw e}}function settingsLeftBehind(e){const t=readableConfig(e);if(!t)return[];const n=(0,U.fK)(t.written,["semverist"])??t.written;const isSet=e=>(0,
U.fK)(n,[e])!==undefined;const s=me.filter(isSet);if(!isSet("copies")||s.length===0)return[];return[`The new configuration does not take over ${(0,c.c3)(s.map(c.hD))} `+`from ${(0,
c.hD)(t.file)}. Copy what you need before you replace that file.`]}function import_sizeOf(e){return{files:e.length,bytes:e.reduce((e,{length:t})=>e+t,0)}}function isInTree(e){
return e.startsWith(`${o.Qe}/`)}function existsAlready(e){return new i.eb(`${(0,c.hD)(e)} already exists, and an import overwrites nothing. `+"Name a new folder with `--out`.")}
const ve="To switch to a tree, run this again with `--out tree`. "+"Copy the settings that you want to keep, such as `frozen` and `accept`, "+"into `tree/semverist.yml`. Then move that file and `tree/versions` here, "+"in place of the old configuration."
;function refuseTakenOutput(e,t,n){const a=(0,u.Ye)((0,r.resolve)());if(!n&&t!==a&&(0,u.s1)(t,e)){throw new i.eb("The output lies among the copies. Name a folder outside them.")}if(!(0,
s.existsSync)(e))return;if(!(0,s.statSync)(e).isDirectory())throw existsAlready(e);const l=[o.Qe,...f.nH].find(t=>(0,s.lstatSync)((0,r.join)(e,t),{throwIfNoEntry:false}));if(l!==undefined){
const t=l!==o.Qe&&e===a;if(!t)throw existsAlready((0,r.join)(e,l));throw new i.eb(`${(0,c.hD)(l)} already exists, and an import overwrites nothing. `+ve)}if((0,f.u0)((0,d.s4)(e),"")){
throw new i.eb("package.json has a `semverist` key, "+"and the new configuration would hide it. "+(e===a?ve:"Name a new folder with `--out`."))}if(e!==a&&(0,s.readdirSync)(e).length>0){
throw existsAlready(e)}}function refuseOutputInCopy(e,t,n){const s=(0,h.wg)(t)??t;if(n.some(t=>(0,u.s1)((0,r.join)(s,t),e))){throw new i.eb("The output lies in a copy. Name a folder outside them.")}}
function originsOf({tags:e,path:t="."},n,s){const o=(0,h.wg)(n);const a=o??n;if(e===undefined){return findCopies((0,d.s4)(a),(0,u.IC)(a,n),s)}if(o===undefined){
throw new i.eb(`\`--tags\` needs a git repository, and ${(0,c.hD)(n)} is not in one.`)}const f=(0,u.IC)(a,(0,r.resolve)(n,t));return findTagged({root:a},e,f,s)}function patternAdvice(e){const t=(0,
h.wg)(e)??e;const[n]=(0,l.lY)((0,d.s4)(t),(0,u.IC)(t,e));if(!n){return"For other names, give a pattern such as `--copies 'api/v{version}.yaml'` in place of the folder."}const s=(0,u.IC)((0,u.Ye)((0,
r.resolve)()),e);const o=`--copies '${(0,p.uJ)(s,n.pattern)}'`;return`For these copies, give ${(0,c.hD)(o)} in place of the folder.`}function readCopies(e,t,n,s){const{watched:r,tags:o,progress:a}=e
;if(r){const e=watchedCopies(r,s);const o=r.versions.map(e=>r.layout.placeOf(e));refuseOutputInCopy(n,t,o);return e}const c=inOrder(originsOf(e,t,s));if(c.length===0){const e=s[0]?`: ${s[0]}`:""
;const n=o===undefined?` ${patternAdvice(t)}`:"";throw new i.eb(`There is no copy to import${e}. `+"Folders or tags must be named like `1.2.0`, `v1.2` or `version-1.2`."+n)}if(o===undefined){
const e=c.map(e=>e.folder);refuseOutputInCopy(n,t,e)}return c.map(e=>{a?.(`Reading ${e.label}`);return readCopy(e,s)})}function writePlan(e,{files:t,modes:n}){const i=(0,r.join)(e,o.Qe);(0,m.x)(i,e=>{
for(const[i,a]of t){if(!isInTree(i))continue;const t=(0,r.join)(e,i.slice(o.Qe.length));const c=n.has(i)?511:438;(0,s.mkdirSync)((0,r.dirname)(t),{recursive:true});(0,s.writeFileSync)(t,a,{flag:"wx",
mode:c})}});const a=[...t].filter(([e])=>!isInTree(e)).map(([e,t])=>({file:e,bytes:t}));try{(0,v.h)(e,a)}catch(e){(0,s.rmSync)(i,{recursive:true});throw e}}function importCopies(e){
const{wholeFiles:t=false,progress:n}=e;const o=(0,u.Ye)((0,r.resolve)(e.copies));const f=(0,u.Ye)((0,r.resolve)(e.out));if(!(0,s.statSync)(o,{throwIfNoEntry:false})?.isDirectory()){
throw new i.eb(`${(0,c.hD)(e.copies)} is not a folder. Check the path.`)}refuseTakenOutput(f,o,e.tags!==undefined);const l=[];const h=readCopies(e,o,f,l);n?.("Comparing the copies")
;const p=planImport(h,t);const m=proveImport(p,h,t,e=>n?.(`Proving ${e}`));const v=[...warningsOf(h,p,m),...settingsLeftBehind((0,d.s4)((0,u.Ye)((0,r.resolve)())))]
;const g=[...p.files].filter(([e])=>isInTree(e));n?.("Writing");writePlan(f,p);return{versions:h.map(({version:e})=>(0,a.Vb)(e)),before:import_sizeOf(h.flatMap(e=>[...e.files.values()])),
after:import_sizeOf([...p.files.values()]),tree:import_sizeOf(g.map(([,e])=>e)),exact:m.exact,skipped:l.sort(),warnings:v}}var ge=n(73405);var ye=n(7216);var we=n(12710);var be=n(79831)
;var ke=n(13314);var $e=n(86295);var Oe=n(47792);var xe=n(96271);var Se=n(90794);var De=n(98536);var Fe=n(129);const Ce=/(?:^|\/)[\w-]*(?:versions|releases)\.(?:json|ya?ml)$/i
;const Te=["stable","current","edge","nightly","canary","beta","alpha","lts","innovation","head","tip","trunk","develop","devel","development","experimental","mainline","upcoming","unreleased","rolling","vnext"]
;const Ie=.05;const Me=.8;function orderOf(e,t){return{key:"order",value:e,reason:t}}function orderEndingIn(e,t){return orderOf([Se.x,...e],`${t} \`${Se.x}\` stands for all the others.`)}
function listIn(e,t){try{const n=(0,k.TA)(e,t);if(!n)return[];const{value:s}=(0,N.CJ)(n,(0,g.be)(t)??"json");if(!Array.isArray(s))return[];return s.filter(e=>typeof e==="string")}catch(e){
if(e instanceof i.yg)return[];throw e}}function listedOrder(e,t,n,s){const r=(0,Se.M)([],y.PU);for(const o of t){if(!Ce.test(o))continue;const t=listIn(e,o).filter(e=>n.has(e)||s.includes(e))
;if(!s.every(e=>t.includes(e)))continue;const i=t.filter(e=>n.has(e)&&!(0,y.Ef)(e));const a=r(i[0]??"",i.at(-1)??"")>0;return orderOf(a?t.toReversed():t,`As in ${(0,
c.g$)(o)}. `+"A version that is not listed takes its place by its number.")}return undefined}function namedCopies(e,{series:t,paths:n},s){if(!(0,$e.kn)(e))return[]
;const r=[...t.values()].flatMap(({files:e})=>e);const o=new Set(r.map(({match:e})=>(0,Fe.g)(e)));const i=o.size/s.size*Me;const isCopy=e=>{const t=e.filter(e=>o.has((0,Fe.g)(e)))
;return e.length>=i&&t.length>=e.length*Me};const a=(0,De.Ke)(e,()=>true);const c=n.filter(({link:e})=>!e).flatMap(({path:e})=>a(e)??[]).filter(({version:e})=>!s.has(e));return[...(0,
K.$z)(c,({version:e})=>e)].filter(([e,t])=>Te.includes(e.toLowerCase())&&isCopy(t)).map(([e])=>e).sort(xe.n)}function isZeroPreview(e){const t=[...e].filter(e=>e!=="0")
;return e.has("0")&&t.length>0&&t.every(e=>/^[1-9]\d*\./.test(e))}function orderSetting(e,t,n,s){const r=[...n.series.values()];const o=new Set(r.flatMap(e=>[...(0,Oe.F4)(e)]))
;const i=n.paths.map(({path:e})=>e);const a=(0,be.hR)(t,i,s);if(a.length>0&&a.length>=o.size*Ie){const t=listedOrder(e,i,o,a);if(t)return t;const n=a.toSorted(xe.n)
;return orderEndingIn(n,"Names whose spelling gives no order.")}if(r.length!==1)return undefined;const c=namedCopies(t,n,o);if(c.length>0){return orderEndingIn(c,"Copies whose names are not numbers.")
}if(isZeroPreview(o)){return orderEndingIn(["0"],"0 is taken for the preview, so it comes last.")}return undefined}var Le=n(69524);var Ae=n(79956)
;const Pe=/(?:^|\/)(?:docs?|documentation|content|current)$/i;const je=/\.(?:mdx?|markdown|rst|adoc)$/i;const Ne=.6;function pageCounts(e,t){const n=new Map;for(const s of t){if(!je.test(s)||(0,
Ae.S)(s))continue;for(const{above:t,below:r}of(0,p.pw)(s)){if(e.has(r)&&Pe.test(t)){n.set(t,(n.get(t)??0)+1)}}}return n}function findWorkingCopy(e,t,n){const s=(0,Le.ju)(e,t).at(-1)?.key??"";if(!(0,
$e.kn)(e.pattern)||(0,y.Ef)(s))return undefined;const r=e.files.filter(({match:e})=>e.version===s);const o=r.map(({match:e})=>(0,Fe.g)(e));const i=new Set(o.filter(e=>je.test(e)))
;const a=i.size>=r.length/2;if(!a)return undefined;const c=[...pageCounts(i,n)];const[f]=c.sort(([,e],[,t])=>t-e);if(!f)return undefined;const[l,u]=f;return u>=i.size*Ne?`${l}/`:undefined}
function sourceSetting(e){return{key:"source",value:e,reason:"The folder that holds the tree."}}function treeSetup(e){return{settings:[sourceSetting(e)],found:`Found a tree in ${(0,c.hD)(e)}.`}}
function nestedCopiesSetup(e){return{settings:[sourceSetting(e),{key:"inheritance",value:"none",reason:"Each version is a full copy. "+"`semverist import` turns them into a tree."},{key:"defaultName",
value:false,reason:"A file named `default` is an ordinary one here."}],found:`Found full copies in ${(0,c.hD)(e)}.`}}function projectsSetup(e){
const t="The folders that each have versions, "+"and may have a configuration, of their own.";const n=(0,c.c3)(e.map(c.hD),5);return{settings:[{key:"projects",value:e,reason:t}],found:`Found ${(0,
c.LS)(e.length,"project")}: ${n}.`}}function copiesSetting(e){return{key:"copies",value:e.length===1?e[0]:e,reason:"Where the full copies lie."}}function describeCopies(e,t,n){const s=(0,we.pE)((0,
U.Xy)(n.map(({key:e,value:t})=>[e,t])));const r=(0,ke.XB)(e,(0,$e.D4)(s,t),s);return(0,be.dA)([...r.values()],s)}function copiesSetup(e,t,n,s=[]){const r=(0,we.pE)({copies:n});const o=(0,$e.D4)(r,t)
;const i=new Map(o.map(t=>[t,(0,Oe.K7)(e,t,r)]));(0,ke.t4)(e,i,r);const[a,f]=[...i][0];const u=orderSetting(e,a,f,r);const[d,...h]=s;if(u&&d!==undefined){const{settings:n,found:s}=copiesSetup(e,t,[d])
;const r=(0,c.c3)(h.map(c.hD),3);return{settings:n,found:`${s} Its versions need an \`order\` of their own, `+`so this leaves out ${r}.`}}const p=[...n];let m=(0,c.c3)(o.map(({text:e})=>(0,c.hD)(e)))
;const[v]=f.series.values();if(v&&n.length===1&&!(0,ke.YQ)(o)){const n=findWorkingCopy(v,r,(0,l.pR)(e,t));if(n!==undefined){p.push({path:n,version:"next"});m+=`, with ${(0,c.hD)(n)} as \`next\``}}
const g=[copiesSetting(p)];if(u)g.push(u);const y=describeCopies(e,t,g);return{settings:g,found:`Found full copies in ${m}: ${y}.`}}var Ge=n(3195);var ze=n(45212);const Ee=.7;const Je=12;const We=3
;function valueIn(e,t){const n=(0,g.be)(e);try{return n?(0,N.CJ)(t,n).value:undefined}catch(e){if(e instanceof i.yg)return undefined;throw e}}function countItem(e,t,n,s){e.items++
;if(s!==undefined)e.restated++;if(s&&(!(0,g.be)(t)||(0,P.LC)(n,s)))e.unchanged++}function countFile(e,t,n,s){if(!s||e.parsedFiles>=Je){countItem(e,t,n,s);return}const r=valueIn(t,n)
;const o=valueIn(t,s);if(o!==undefined&&(0,ee.e)(o))e.hasMarkers=true;if(!(0,U.Gv)(r)||!(0,U.Gv)(o)){countItem(e,t,n,s);return}const i=(0,U.Mc)(r);for(const[n,s]of i){countItem(e,t,s,(0,U.Jt)(o,n))}
const a=i.filter(([e])=>(0,U.Jt)(o,e)!==undefined);e.parsedFiles++;if(a.length<i.length*Ee)e.partialFiles++}function countRestated(e){const t={items:0,restated:0,unchanged:0,parsedFiles:0,
partialFiles:0,hasMarkers:false};for(const[n,s]of e.entries()){const r=e[n+1];if(!r)break;const o=[...s.files].sort(([,e],[,t])=>e.length-t.length);for(const[e,n]of o){countFile(t,e,n,r.files.get(e))}
}return t}function sampleOf(e,t){try{const n=inOrder(findCopies(e,t,[]));const s=n.slice(-We);const r=countRestated(s.map(e=>readCopy(e,[])));return{restatesMost:r.unchanged>0&&r.restated>=r.items*Ee,
statesDifferences:r.partialFiles>r.parsedFiles/2,hasMarkers:r.hasMarkers}}catch(e){if(!(e instanceof i.eb))throw e;return{restatesMost:false,statesDifferences:false,hasMarkers:false}}}
const Ke=/^v?\d{1,3}(?:\.(?:\d+|x))?$/i;const Re=/^[45]\d\d$/;const Be=/^v?\d+\/[^/]+$/i;const Ve=/^[^/]+\/\.gitkeep$/;function firstStepOf(e){return e.split("/")[0]??""}function isLevel(e){
return typeof e==="object"}function nestedFolders(e){const t=new Set;for(const n of e){const e=n.split("/").slice(0,-1);const s=e.findIndex(e=>Ke.test(e));if(s<0)continue;const[r="",o=""]=e.slice(s)
;const i=(0,D.lI)(r,a.Dl);if(!isLevel(i)||Re.test(o))continue;if(isLevel((0,D.lI)(o,i))){t.add(e.slice(0,s).join("/"))}}return[...t]}function hasMajorBesideItsLevels(e){
const t=e.filter(({numbers:e})=>e.length===1);return t.some(t=>e.some(e=>e!==t&&(0,a.gR)(t,e)))}function onlyOverrides(e){const t=e.filter(e=>(0,D.$4)(firstStepOf(e)));const n=(0,Se.M)([],y.PU)
;const s=[...(0,K.$z)(t,firstStepOf)].sort(([e],[t])=>n(e,t));const[r=[],...o]=s.map(([e,t])=>t.map(t=>t.slice(e.length)));const overridesFirst=e=>e.length<=r.length/2&&e.every(e=>r.includes(e))
;return o.length>1&&o.every(overridesFirst)}function kindOfFolder(e,t,n){const s=(0,l.pR)(e,t);const r=new Set(s.filter(e=>e.includes("/")).map(firstStepOf));const o=[...r].map(e=>(0,D.lI)(e,a.Dl))
;const i=o.filter(isLevel);if(o.includes("bad")||i.length===0)return"copies";const c=sampleOf(e,t);if(c.hasMarkers)return"tree";const f=nestedFolders(s).includes("");if(f){
const e=s.some(e=>Be.test(e));return c.restatesMost&&!e?"nested copies":"tree"}if(c.restatesMost)return"copies"
;const u=n||c.statesDifferences||hasMajorBesideItsLevels(i)||s.some(e=>Ve.test(e))||onlyOverrides(s);return u?"tree":"copies"}const _e=100;const qe=/\/semverist\.(?:ya?ml|json)$/
;const Ue=/^(.+?)\/versions\/v?\d[^/]*\//;const Ye=/^([^{]*?)\/?(?<=^|\/)\{version\}\/$/;function expectedTreeFolder({within:e}){return e||o.Qe}function kindOf(e,t){const n=t===expectedTreeFolder(e)
;return kindOfFolder(e.store,(0,p.Iw)(e.directory,t),n)}function findTrees(e){const{within:t,paths:n}=e;const s=new Set;const r=expectedTreeFolder(e);if(n.some(e=>(0,Ge.z)(e,r)))s.add(r)
;for(const e of nestedFolders(n)){if(t!==""||!(0,ze.W9)(e.split("/")))s.add(e)}return[...s].map(t=>({folder:t,kind:kindOf(e,t)})).filter(({kind:e})=>e!=="copies")}
function findProjects({store:e,directory:t,paths:n}){const s=new Set(n.filter(e=>qe.test(e)).map(p.gN));const r=n.map(e=>Ue.exec(e)?.[1]).filter(e=>e!==undefined)
;const i=[...new Set([...s,...r])].filter(e=>!(0,ze.W9)(e.split("/")));if(i.length>_e)return[];const hasTree=n=>{const s=(0,p.Iw)(t,(0,p.uJ)(n,o.Qe));return kindOfFolder(e,s,true)==="tree"}
;return i.filter(e=>s.has(e)||hasTree(e)).sort(xe.n)}function treeChoice({folder:e,kind:t}){const n=e||".";return{label:`${n}/`,setUp:()=>t==="tree"?treeSetup(n):nestedCopiesSetup(n)}}
function copiesChoice(e,{pattern:t,parts:n}){function setUp(){const s=Ye.exec(t)?.[1];if(s!==undefined&&kindOf(e,s)==="tree"){return treeSetup(s||".")}return copiesSetup(e.store,e.directory,[t],n)}
return{label:t,setUp:setUp}}function liesInTree({pattern:e},t){return t.some(({folder:t})=>e.startsWith((0,p.uJ)(t,"{version}/")))}function survey(e,t,n=""){const s=(0,l.pR)(e,(0,
p.Iw)(t,n)).map(e=>(0,p.uJ)(n,e));const r={store:e,directory:t,within:n,paths:s};const o=(0,l.Lr)(s);const i=findTrees(r);const a=n===""?findProjects(r):[];const c=a.length>1?[{label:"projects",
setUp:()=>projectsSetup(a)}]:i.map(treeChoice);const f=[];for(const e of o){if(liesInTree(e,i))continue;if(e.isIncidental&&n===""){f.push(e.pattern)}else{c.push(copiesChoice(r,e))}}return{choices:c,
passedOver:f}}const Qe=".github/workflows/semverist.yml"
;const He=`name: Versions\non: pull_request\npermissions:\n  contents: read # to read the base\n  pull-requests: write # to comment\njobs:\n  semverist:\n    runs-on: ubuntu-latest\n    steps:\n      - uses: actions/checkout@v7\n        with:\n          persist-credentials: false\n      - uses: org/semverist-action@v1\n`
;const Ze=6;function workflowText(e){if(e==="")return He;return He+"        with:\n"+`          working-directory: ${JSON.stringify(e)}\n`}function planEmptyTree(e,t,n){if((0,g.be)(n)){
throw new i.eb(`${(0,c.hD)(n)} does not exist. `+"Write the tree in it first, or name a folder.")}const s=(0,p.Iw)(t,n);const r=e.kind(s)!==undefined&&(0,ye.m)(e,s).length>0;if(r){
throw new i.eb(`Found no versions, and ${(0,c.hD)(n)} holds other files. `+"Name the copies with `--copies PATTERN`, "+"or a new folder with `--source`.")}const o=(0,c.hD)(`${n}/1.0.0`);return{
settings:treeSetup(n).settings,found:`Found no versions, so a tree starts with an empty ${o}. `+"If you keep full copies, delete it and semverist.yml, "+"and run: semverist init --copies PATTERN",
edits:[{file:`${s}/1.0.0/.gitkeep`,bytes:Buffer.alloc(0)}]}}async function pickChoice(e,t){let n=0;if(t.choose&&e.length>1){const s=e.slice(0,Ze).map(({label:e})=>e);n=await t.choose(s)}return e[n]}
async function planInit(e,{directory:t,source:n,copies:s},r){if(s&&n!==undefined){throw new i.eb("Give either `--copies` or `--source`.")}if(s)return copiesSetup(e,t,s);if(n!==undefined&&e.kind((0,
p.Iw)(t,n))==="file"){return treeSetup(n)}const a=n===undefined?"":(0,p.Iw)("",n);const{choices:f,passedOver:l}=survey(e,t,a);const u=[];if(l.length>0){const e=(0,c.c3)(l.map(c.hD),3)
;u.push(`Passed over, as tests, vendored code or the like: ${e}.`)}if(f.length===0){return{...planEmptyTree(e,t,n??o.Qe),remarks:u}}const d=await pickChoice(f,r);const h=f.filter(e=>e!==d)
;if(h.length>0){const e=h.map(({label:e})=>(0,c.hD)(e));u.unshift("Other candidates, which `copies` in semverist.yml can list too: "+`${(0,c.c3)(e,Ze)}.`)}return{...d.setUp(),remarks:u}}
async function configEdits(e,t,n){let s;try{s=await planInit(e,t,n)}catch(e){if(!(e instanceof i.yg))throw e;throw new i.eb(`The files cannot be looked through. ${e.message}`)}
const{settings:r,found:o,remarks:a=[],edits:c=[]}=s;for(const e of[o,...a])n.say(e);const f={file:(0,p.uJ)(t.directory,"semverist.yml"),bytes:Buffer.from(configText(withLearning(r)))};return[f,...c]}
async function init(e,t){const{root:n,options:s}=e;const r=(0,ge._i)(e);const o=(0,f.u0)(r,s.directory)?.file;let i=[];if(o===undefined){i=await configEdits(r,s,t)}else{t.say(`Kept ${o}`)
;if(s.copies!==undefined||s.source!==undefined){t.say("The flag was not used. "+"Edit that file, or delete it and run this again.")}}if(r.kind(Qe)){t.say(`Kept ${Qe}`)}else{
const e=Buffer.from(workflowText(s.directory));i.push({file:Qe,bytes:e})}const a=i.map(({file:e,bytes:t})=>({file:(0,k.N_)(e,()=>(0,T.L)(r,e)),bytes:t}));(0,v.h)(n,a)
;for(const{file:e}of i)t.say(`Wrote ${e}`);return o===undefined}var Xe=n(6026);var et=n(37206);var tt=n(42521);var nt=n(96222);const st=200;function watchedPaths(e,t){const n=(0,ce.fv)(e,t)
;if(n.length===0){return{folders:[(0,ce.vz)(e,t).source],isWatched:()=>true}}const s=n.map(t=>(0,Oe.c0)(t,e));const r=n.flatMap(e=>[e,...e.working]).map(({folder:e})=>e);return{folders:r,
isWatched:e=>s.some(t=>t(e))}}function lastCommitIn(e,t,n){const s=n.map(e=>e||".");const r=(0,tt.$Y)(e,["rev-list","--first-parent","--max-count=1",t,"--",...s]);return r.toString().trim()||undefined
}function findLastChange(e,{folders:t,isWatched:n}){let s="HEAD";for(let r=0;r<st;r++){const r=lastCommitIn(e,s,t);if(!r)return undefined;const o=(0,h.fq)(e,`${r}^`);if(!o)return undefined;if((0,
nt.L1)(e,o,r).some(n)){return{commit:r,parent:o}}s=o}return undefined}function lastChange(e){const{repository:t}=e;if(!t||!(0,h.fq)(t,"HEAD"))return undefined;const{directory:n,tags:s}=e.options
;const r={directory:n,tags:s};const o=(0,ce.Z9)((0,ge._i)(e),r);const i=findLastChange(t,watchedPaths(o,r));if(!i)return undefined;const{commit:a,parent:c}=i;const f=(0,F.p)(t,a);const l=(0,ge.aC)({
...e,options:r},f);const u=(0,F.p)(t,c,f);const{report:d}=(0,Xe.N)(l,f,u);const[p=""]=(0,et.uG)(t,a).split("\n");return{commit:a,subject:p,report:d}}var rt=n(58165);var ot=n(63890);var it=n(23873)
;const at=/<\?xml|^\W*(?:openapi|swagger|asyncapi|\$schema|apiVersion|import|from)\b|\bk8s\.io\b|\b(?:HTTP|TLS|SSL|Apache|license)|\w@[\^~]?\d/i
;const ct=/^\s*(?:["']?[\w.-]+["']?\s*[:=]\s*)?(?:-?[\d.]+|\[[^\]]*,[^\]]*\]),?\s*$|\w="[\d.]+"/;const ft=/\$ref["']?\s*:\s*["']?([^#"'\s:]+)(?:[#"'\s]|$)/;function linesOf(e){const t=e?.content.bytes
;if(!t)return[];return(0,q.SA)(t)?.text.split("\n")??[]}function guessFromWords(e){const t=ct.test(e)&&!/version/i.test(e);const n=(0,ot.L7)(e)||at.test(e)||t;return n?"unlikely":"likely"}
function evidenceFrom(e,t){const n=linesOf(e);const s=(0,ot.LH)(e?.level.key??"",t);const r=new Set(n);const o=new Set(n.map(e=>s(e)).filter(e=>!r.has(e)));return(e,t)=>{if(r.has(e))return"stays"
;if(o.has(t))return"follows";return guessFromWords(e)}}function hasBrokenReference(e,t,n,s){const r=ft.exec(t)?.[1];if(r===undefined)return false;const o=(0,p.Iw)((0,p.gN)(n),r)
;if(s.has(o))return false;try{return e.kind((0,T.L)(e,o))===undefined}catch(e){if(e instanceof i.yg)return true;throw e}}function newPaths(e,t,n,s){const r=e.placeOf(n)
;const o=t[0]?e.placeOf(t[0].level):"";const isInFolder=({file:e})=>r.endsWith("/")&&o.endsWith("/")&&e.startsWith(o);const underOldName=({file:e})=>r+e.slice(o.length);function wantedPath(t){
const i=e.pathOf(n,t);if(!isInFolder(t)||i===underOldName(t))return i;return r+s(t.file.slice(o.length))}const i=new Map;for(const[e,n]of(0,K.$z)(t,wantedPath)){for(const t of n){
const s=n.length>1&&isInFolder(t);i.set(t,s?underOldName(t):e)}}return i}function withoutPrefix({scheme:e,copies:t},n){const s=t?.series.pattern.tokens
;const r=s?.find(e=>e.kind==="version")?.prefix??"";const o=n.slice(r.length);return n.startsWith(r)&&e.read(o)?o:n}function withUsualV({versions:e},t){const n=e.filter(({numbers:e})=>e.length>0)
;const s=n.length>0&&n.every(({key:e})=>e.startsWith("v"));return s&&/^\d/.test(t)?`v${t}`:t}function requireNewVersion(e,t){const{scheme:n,versions:s}=e;const r=withUsualV(e,withoutPrefix(e,t))
;const o=(0,it.e)(n,r);const a=s.find(e=>n.compare(e,o)===0);if(a){throw new i.eb(`${(0,c.hD)(a.key)} already exists. Name another version.`)}return o}
function nearestPosition({versions:e,scheme:t},n){const s=e.findLastIndex(e=>t.compare(e,n)<0);return Math.max(0,s)}function requirePosition({names:e},t){const n=e.indexOf(t);if(n>=0)return n
;const s=(0,c.hD)((0,rt.q)(t,e)??"");throw new i.eb(`There is no version ${(0,c.hD)(t)} to copy. Did you mean ${s}?`)}function requireFreePath(e,t){const n=(0,k.N_)(t,()=>(0,T.L)(e,t))
;if(n===t&&e.kind(t)===undefined)return;throw new i.eb(`${(0,c.hD)(t)} already exists, or lies behind a link. Move it away first.`)}function linkEdit(e,{path:t,mode:n,link:s},r){
if(!s&&n!==$.F.link)return undefined;const o=s?s.path:t;const i=t.slice(o.length);const a=r.split("/").length===t.split("/").length;if(!a||!r.endsWith(i))return undefined
;const c=r.slice(0,r.length-i.length);if(c===o)return undefined;return{file:c,link:e.linkTarget(o)}}function bytesOf(e,{file:t,content:n}){const s=(0,k.N_)(t,()=>(0,k.TA)(e,t))
;return s??n.bytes??Buffer.alloc(0)}function withNewName(e,t,{rename:n,judge:s},r){const o=(0,q.SA)(e);if(!o)return e;const i=o.text.split("\n");for(const[e,o]of i.entries()){const a=n(o)
;if(a===o)continue;const c=s(o,a);const f={file:t,line:e+1};if(c==="likely")r.guessed.push({...f,text:a});if(c==="unlikely")r.kept.push({...f,text:o});if(c==="follows"||c==="likely"){i[e]=a
;r.renamed++}}return(0,q.lF)({...o,text:i.join("\n")})}function planNewCopy(e,t,n,s){const{layout:r,names:o,copies:i}=t;const a=requireNewVersion(t,n)
;const c=s===undefined?nearestPosition(t,a):requirePosition(t,s);const f=o[c];const l=(0,ot.LH)((0,y.Ef)(f)?"":f,a.key);const u=(0,w.U7)(t,c).map(({own:e})=>e.layer);const d=newPaths(r,u,a,l)
;const h=new Set(d.values());const p=new Map(i?.series.files.map(e=>[e.path,e]));const m={edits:[],from:f,place:r.placeOf(a),renamed:0,guessed:[],kept:[]};for(const[n,s]of d){requireFreePath(e,s)
;const r=linkEdit(e,p.get(n.file),s);if(r){m.edits.push(r);continue}const o=bytesOf(e,n);const i=(0,w.G0)(t,n.name,c-1)?.own.layer;const f=evidenceFrom(i,a.key)
;const judge=(t,n)=>hasBrokenReference(e,n,s,h)?"unlikely":f(t,n);m.edits.push({file:s,bytes:withNewName(o,s,{rename:l,judge:judge},m),executable:n.executable})}return m}var lt=n(18843)
;var ut=n(91476);var dt=n(32341);var ht=n(10289);function sameValues(e,t){for(const n of(0,dt.Q)(e,t)){if(!(0,P.LC)((0,w.RP)(n.before),(0,w.RP)(n.after)))return false}return true}
function givesSameFile(e,t){if(!(0,w.Wo)(t))return false;if((0,w.TV)(e)!==(0,w.TV)(t))return false;if(e.own.layer.output!==t.own.layer.output)return false;if(!(0,w.KH)(e)){return(0,P.LC)((0,
w.YN)(e),(0,w.YN)(t))}return(0,P.LC)(e.stack.layer?.content.bytes,t.stack.layer?.content.bytes)}function sameComposition(e,t){if(!(0,P.LC)(e.names,t.names))return false
;if(!sameValues(e,t))return false;return e.present.every(e=>{const n=(0,ht.FK)(t.attributes.get(e.name)??[],e);return n.every(t=>givesSameFile(e,t))})}function addLevel({tree:e,scheme:t},n,s){
if(e.form!=="object"){const s=(0,ut.A)(e,n,t.compare);return{file:`${s}/.gitkeep`,kind:"write",bytes:Buffer.alloc(0)}}const r=e.levels.map(({level:e,at:t=[]})=>({level:e,
file:t.slice(s.length).join("/"),line:1}));const o={...e,source:"",levels:r};const i=(0,ut.A)(o,n,t.compare).split("/");return{file:e.source,kind:"insert",path:[...s.map(String),...i],value:{}}}
function lostVersions(e,t){return e.versions.filter((n,s)=>!t.names.includes(e.names[s]??""))}function planNewVersion(e,t,n){const s=(0,D.$4)(n);if(!s){throw new i.eb(`${(0,
c.hD)(n)} is not a version. Write all three numbers, as in \`1.5.0\`.`)}const r=(0,ue.j)(e);const o=(0,ce.gi)(r,t);(0,lt.C_)(o);const{composition:a,config:f}=o
;if(a.versions.some(({key:e})=>e===s.key)){throw new i.eb(`${(0,c.hD)(s.key)} already exists. Name another version.`)}const l=(0,ce.vz)(f,t).at??[];function withLevels(e){
const n=e.map(e=>addLevel(a,e,l));const s=withOperations(r,new Map,n);if(!s){throw new i.eb(`${(0,c.hD)(a.tree.source)} cannot be edited safely. `+"Add the level by hand.")}const{composition:o}=(0,
ce.gi)((0,ue.L)(r,s),t);return{draft:s,composition:o}}const u=lostVersions(a,withLevels([s]).composition);const{draft:d,composition:h}=withLevels([s,...u])
;const p=h.versions.findIndex(({key:e})=>e===s.key);const m=lostVersions(a,h).length===0&&sameValues(a,h);if(p<0||!m){
throw new i.eb(`Under this configuration, ${s.key} cannot be added `+"without changing the other versions. Name another version.")}return{draft:d,composition:h,position:p}}var pt=n(17960)
;function removeKey({file:e,at:t=[]},n){return{file:e,kind:"remove",path:[...t,...n]}}function removeDeclaration(e){return e.at?removeKey(e,[]):{file:e.file,kind:"delete"}}const mt=3
;function keyAtDepth({numbers:e,key:t},n){return n===mt?t:e.slice(0,n).join(".")}function commonPaths([e,...t],n,s){if(!(0,U.Gv)(e)||(0,X.Tc)(e)||!t.every(U.Gv)){return[]}if(n!==undefined&&!(0,
U.Gv)(n))return[];return(0,U.Mc)(e).flatMap(([e,r])=>{const o=t.map(t=>(0,U.GG)(t,e));const i=(0,U.GG)(n,e);const a=i===undefined&&!(0,ee.e)(r)&&o.every(e=>(0,P.LC)(e,r));if(a)return[[e]]
;if(!s)return[];const c=commonPaths([r,...o],i,s);return c.map(t=>[e,...t])})}function pick(e,t){const n={};for(const s of t){const t=(0,U.lJ)(n,s.slice(0,-1));(0,U.hZ)(t,s.at(-1),(0,U.fK)(e,s))}
return n}function keysOfLevel({tree:e,config:t},n){const s=e.levels.find(e=>e.level.key===n);if(s?.at)return s.at;const r=(t.embedded??[]).map(String);return n===""?r:[...r,n]}
function folderOfLevel({tree:e},t){const n=e.levels.find(e=>e.level.key===t);return n?.file??(0,p.uJ)(e.source,t)}function fileNameOf({role:e,output:t,stem:n}){if(e!=="group"||t.startsWith(n))return t
;return n+t.replace(/^[^.]*/,"")}function textLike({file:e,content:t},n){const s=t.source&&(0,V.v8)(readData(e,t.source),n);if(s)return s.text;return t.format==="yaml"?(0,G.d7)([n]):`${(0,G.Q2)(n)}\n`
}function lifts_declare(e,{level:t,siblings:[n]},s,r){if(n.at){const r=[...keysOfLevel(e,t),n.name];return{file:n.file,kind:"insert",path:r,value:s}}return{file:(0,
p.uJ)(folderOfLevel(e,t),fileNameOf(n)),kind:"write",bytes:r??Buffer.from(textLike(n,s))}}function hasComments({file:e,at:t,content:n}){if(t||n.format===undefined||!n.bytes)return false
;return commentsOfFile(e,n.bytes).length>0}function isDuplicate(e,t){if(!(0,P.LC)(e.content.value,t.content.value))return false;if((0,P.LC)(e.content.bytes,t.content.bytes))return true
;return e.kind==="data"&&!hasComments(e)&&(0,P.LC)((0,g.Fn)(e.content),(0,g.Fn)(t.content))}function describeLift(e,{level:t,siblings:n}){const s=t===""?"the root":`level ${(0,c.hD)(t)}`;const r=(0,
c.LS)(n.length,"level");return`Lift ${e} to ${s}, out of ${r}`}function liftDeclaration(e,t){const{siblings:n,parent:s}=t;const[r]=n;const{value:o,bytes:i}=r.content
;if(s||o===undefined)return undefined;if(!n.every(e=>isDuplicate(e,r)))return undefined;return{description:describeLift((0,c.hD)(r.name),t),
operations:[lifts_declare(e,t,o,i),...n.map(removeDeclaration)]}}function liftKeys(e,t){const{siblings:n,parent:s}=t;const[r]=n;const{value:o}=r.content
;const isSpelledPlainly=e=>n.every(({content:t})=>(0,P.LC)((0,U.fK)((0,g.Fn)(t),e),(0,U.fK)(o,e)))
;const i=commonPaths(n.map(({content:e})=>e.value),s?.content.value,e.config.merge==="deep").filter(isSpelledPlainly);if(i.length===0)return undefined;const insertInto=({file:e,at:t=[]},n)=>({file:e,
kind:"insert",path:[...t,...n],value:(0,U.fK)(o,n),source:r});const a=s?i.map(e=>insertInto(s,e)):[lifts_declare(e,t,pick(o,i))];const f=n.flatMap(e=>i.map(t=>removeKey(e,t)));const l=i.map(e=>(0,
c.hD)((0,pt.r)(e)));const u=`${(0,c.c3)(l,4)} of ${(0,c.hD)(r.name)}`;return{description:describeLift(u,t),operations:[...a,...f]}}function isPlainDeclaration({content:e,folderGroup:t}){
return e.state==="content"&&!e.local&&!e.members&&t===undefined}function branchesAt({versions:e},t){const n=new Map;for(const s of e){const e=(0,K.Ic)(n,keyAtDepth(s,t),()=>new Set)
;e.add(keyAtDepth(s,t+1))}return n}function firstInEachBranch(e,t){const n=e.filter(({level:e})=>e.numbers.length>t);const s=(0,K.$z)(n,({level:e})=>keyAtDepth(e,t+1))
;return[...s.values()].map(([e])=>e)}function lifts(e,t){const n=branchesAt(e,t);const s=(0,K.$z)(e.layers.filter(({level:e})=>e.numbers.length>=t),({level:e,name:n})=>`${keyAtDepth(e,t)}/${n}`)
;const r=[];for(const o of s.values()){const s=keyAtDepth(o[0].level,t);const i=firstInEachBranch(o,t);const a=i.length===n.get(s)?.size;if(i.length<2||!a)continue;const c=o.find(e=>e.level.key===s)
;if(!i.every(isPlainDeclaration))continue;if(c&&!isPlainDeclaration(c))continue;const f={level:s,siblings:i,parent:c};const l=liftDeclaration(e,f)??liftKeys(e,f);if(l)r.push(l)}return r}
var vt=n(49469);var gt=n(80547);function labelOf({file:e,at:t},{tree:n}){return t?`${n.source}#/${t.join("/")}`:e}function repeatedPaths(e,t,n){if(!(0,U.Gv)(e)||(0,X.Tc)(e)||!t.every(U.Gv)){return[]}
return(0,U.Mc)(e).flatMap(([e,s])=>{const r=t.map(t=>(0,U.GG)(t,e));const o=s!=="$delete"&&r.every(e=>(0,P.LC)(e,s));if(o)return[[e]];if(!n)return[];const i=repeatedPaths(s,r,n);const a=(0,
U.Gv)(s)&&r.every(U.Gv)&&i.length===Object.keys(s).length&&i.every(e=>e.length===1);return a?[[e]]:i.map(t=>[e,...t])})}function stacksUnderLayers({present:e}){const t=new Map;const n=new Set
;for(const s of e){let e=s.stack;while(e.layer&&e.under&&!n.has(e)){n.add(e);(0,K.Ic)(t,e.layer,()=>[]).push(e.under);e=e.under}}return t}function redundantDeclarations(e){
if(e.config.rules.redundant==="off")return[];const t=(0,vt.F)(e);return(0,gt.G)({composition:e,audit:t}).reverse()}function declarationRemoval(e,t){const n=(0,c.hD)(labelOf(e,t));return{
description:`Remove ${n}, which changes no version`,operations:[removeDeclaration(e)]}}function keyRemovals(e){const t=stacksUnderLayers(e);const n=e.config.merge!=="lastIn"
;return e.layers.flatMap(s=>{const r=t.get(s);if(s.kind!=="data"||!r)return[];const o=r.map(e=>(0,j.Gw)(e));const i=repeatedPaths((0,g.Fn)(s.content),o,n);const a=(0,c.hD)(labelOf(s,e))
;return i.map(e=>{const t=(0,c.hD)((0,pt.r)(e));return{description:`Remove ${t} from ${a}, which inherits the same`,operations:[removeKey(s,e)]}})})}const yt=8;const wt=[2,1,0];function takeAll(e,t){
const{store:n,options:s,original:r}=e;const o=t.flatMap(e=>e.operations);const i=withOperations(n,e.draft,o);if(!i)return false;const{composition:a}=(0,ce.gi)((0,ue.L)(n,i),s)
;if(!sameComposition(r,a))return false;if((0,fe.sD)(a).length>0)return false;e.draft=i;e.current=a;for(const{description:n}of t)e.taken.push(n);return true}function takeSafeSteps(e,t){const[n]=t
;if(!n)return;const s=takeAll(e,t);if(s)return;if(t.length===1){e.refused.add(n.description);return}const r=Math.floor(t.length/2);takeSafeSteps(e,t.slice(0,r));takeSafeSteps(e,t.slice(r))}
function isCommentedFile({store:e,draft:t},{file:n,at:s,kind:r}){if(s||r!=="data")return false;const o=t.get(n)??(0,k.TA)(e,n);return o!==undefined&&commentsOfFile(n,o).length>0}function tidyOnce(e){
function attempt(t){const n=t.filter(({description:t})=>!e.refused.has(t));takeSafeSteps(e,n)}for(const t of wt)attempt(lifts(e.current,t));const t=new Set;const n=[]
;for(const s of redundantDeclarations(e.current)){if(isCommentedFile(e,s))t.add(s.file);if(!t.has(s.file))n.push(s)}attempt(n.map(t=>declarationRemoval(t,e.current)));attempt(keyRemovals(e.current))
;return t}function withoutTemporaryFiles(e,t){return new Map([...t].filter(([t,n])=>n||e.kind(t)!==undefined))}function withGitkeeps(e,t,{tree:n}){const s=(0,ue.L)(e,t)
;const r=new Set([...n.declarations.map(({file:e})=>e),...t.keys()]);const hasFile=e=>s.list(e).some(({name:t,kind:n})=>{const s=(0,p.uJ)(e,t);if(n==="folder")return hasFile(s)
;return n==="link"||t===".gitkeep"||r.has(s)});const holdsAny=(e,t)=>t.some(t=>t.startsWith(`${e}/`));const o=[...t.keys()].filter(e=>!t.get(e))
;const i=n.levels.map(({file:e})=>e).filter(e=>holdsAny(e,o)&&!hasFile(e));const a=i.filter(e=>!holdsAny(e,i));const c=new Map(t);for(const e of a){c.set(`${e}/.gitkeep`,Buffer.alloc(0))}return c}
function planTidy(e,t){const n=(0,ue.j)(e);const s=(0,ce.gi)(n,t).composition;if(s.copies){
throw new i.eb("Full copies inherit nothing, so there is nothing to tidy. "+"`semverist import` makes a tree of them.")}const r={store:n,options:t,original:s,draft:new Map,current:s,taken:[],
refused:new Set};let o=new Set;for(let e=0;e<yt;e++){const e=r.taken.length;o=tidyOnce(r);if(r.taken.length===e)break}const a=[...o].map(e=>`${(0,
c.hD)(e)} changes no version, and stays for its comments`);const f=withoutTemporaryFiles(n,r.draft);return{steps:r.taken,notes:a,draft:withGitkeeps(n,f,s)}}},23873:(e,t,n)=>{n.d(t,{
e:()=>requireVersion});var s=n(74132);var r=n(87578);function requireVersion(e,t){const n=e.read(t);if(n)return n;throw new s.eb(`${(0,r.hD)(t)} is not a version. ${e.advice}`)}}};