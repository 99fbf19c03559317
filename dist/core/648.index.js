exports.id=648;exports.ids=[648];exports.modules={92400:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.createFileSystemAdapter=e.FILE_SYSTEM_ADAPTER=void 0
;const n=r(79896);e.FILE_SYSTEM_ADAPTER={lstat:n.lstat,stat:n.stat,lstatSync:n.lstatSync,statSync:n.statSync,readdir:n.readdir,readdirSync:n.readdirSync};function createFileSystemAdapter(t){
if(t===undefined){return e.FILE_SYSTEM_ADAPTER}return Object.assign(Object.assign({},e.FILE_SYSTEM_ADAPTER),t)}e.createFileSystemAdapter=createFileSystemAdapter},52479:(t,e)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});e.IS_SUPPORT_READDIR_WITH_FILE_TYPES=void 0;const r=process.versions.node.split(".");if(r[0]===undefined||r[1]===undefined){
throw new Error(`Unexpected behavior. The 'process.versions.node' variable has invalid value: ${process.versions.node}`)}const n=Number.parseInt(r[0],10);const s=Number.parseInt(r[1],10);const i=10
;const o=10;const a=n>i;const u=n===i&&s>=o;e.IS_SUPPORT_READDIR_WITH_FILE_TYPES=a||u},37198:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.Settings=e.scandirSync=e.scandir=void 0;const n=r(77299);const s=r(17200);const i=r(92501);e.Settings=i.default;function scandir(t,e,r){if(typeof e==="function"){n.read(t,getSettings(),e);return}
n.read(t,getSettings(e),r)}e.scandir=scandir;function scandirSync(t,e){const r=getSettings(e);return s.read(t,r)}e.scandirSync=scandirSync;function getSettings(t={}){if(t instanceof i.default){
return t}return new i.default(t)}},77299:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.readdir=e.readdirWithFileTypes=e.read=void 0;const n=r(91470);const s=r(22743)
;const i=r(52479);const o=r(21144);const a=r(770);function read(t,e,r){if(!e.stats&&i.IS_SUPPORT_READDIR_WITH_FILE_TYPES){readdirWithFileTypes(t,e,r);return}readdir(t,e,r)}e.read=read
;function readdirWithFileTypes(t,e,r){e.fs.readdir(t,{withFileTypes:true},(n,i)=>{if(n!==null){callFailureCallback(r,n);return}const o=i.map(r=>({dirent:r,name:r.name,
path:a.joinPathSegments(t,r.name,e.pathSegmentSeparator)}));if(!e.followSymbolicLinks){callSuccessCallback(r,o);return}const u=o.map(t=>makeRplTaskEntry(t,e));s(u,(t,e)=>{if(t!==null){
callFailureCallback(r,t);return}callSuccessCallback(r,e)})})}e.readdirWithFileTypes=readdirWithFileTypes;function makeRplTaskEntry(t,e){return r=>{if(!t.dirent.isSymbolicLink()){r(null,t);return}
e.fs.stat(t.path,(n,s)=>{if(n!==null){if(e.throwErrorOnBrokenSymbolicLink){r(n);return}r(null,t);return}t.dirent=o.fs.createDirentFromStats(t.name,s);r(null,t)})}}function readdir(t,e,r){
e.fs.readdir(t,(i,u)=>{if(i!==null){callFailureCallback(r,i);return}const c=u.map(r=>{const s=a.joinPathSegments(t,r,e.pathSegmentSeparator);return t=>{n.stat(s,e.fsStatSettings,(n,i)=>{if(n!==null){
t(n);return}const a={name:r,path:s,dirent:o.fs.createDirentFromStats(r,i)};if(e.stats){a.stats=i}t(null,a)})}});s(c,(t,e)=>{if(t!==null){callFailureCallback(r,t);return}callSuccessCallback(r,e)})})}
e.readdir=readdir;function callFailureCallback(t,e){t(e)}function callSuccessCallback(t,e){t(null,e)}},770:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.joinPathSegments=void 0;function joinPathSegments(t,e,r){if(t.endsWith(r)){return t+e}return t+r+e}e.joinPathSegments=joinPathSegments},17200:(t,e,r)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});e.readdir=e.readdirWithFileTypes=e.read=void 0;const n=r(91470);const s=r(52479);const i=r(21144);const o=r(770);function read(t,e){
if(!e.stats&&s.IS_SUPPORT_READDIR_WITH_FILE_TYPES){return readdirWithFileTypes(t,e)}return readdir(t,e)}e.read=read;function readdirWithFileTypes(t,e){const r=e.fs.readdirSync(t,{withFileTypes:true})
;return r.map(r=>{const n={dirent:r,name:r.name,path:o.joinPathSegments(t,r.name,e.pathSegmentSeparator)};if(n.dirent.isSymbolicLink()&&e.followSymbolicLinks){try{const t=e.fs.statSync(n.path)
;n.dirent=i.fs.createDirentFromStats(n.name,t)}catch(t){if(e.throwErrorOnBrokenSymbolicLink){throw t}}}return n})}e.readdirWithFileTypes=readdirWithFileTypes;function readdir(t,e){
const r=e.fs.readdirSync(t);return r.map(r=>{const s=o.joinPathSegments(t,r,e.pathSegmentSeparator);const a=n.statSync(s,e.fsStatSettings);const u={name:r,path:s,dirent:i.fs.createDirentFromStats(r,a)
};if(e.stats){u.stats=a}return u})}e.readdir=readdir},92501:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(16928);const s=r(91470);const i=r(92400);class Settings{
constructor(t={}){this._options=t;this.followSymbolicLinks=this._getValue(this._options.followSymbolicLinks,false);this.fs=i.createFileSystemAdapter(this._options.fs)
;this.pathSegmentSeparator=this._getValue(this._options.pathSegmentSeparator,n.sep);this.stats=this._getValue(this._options.stats,false)
;this.throwErrorOnBrokenSymbolicLink=this._getValue(this._options.throwErrorOnBrokenSymbolicLink,true);this.fsStatSettings=new s.Settings({followSymbolicLink:this.followSymbolicLinks,fs:this.fs,
throwErrorOnBrokenSymbolicLink:this.throwErrorOnBrokenSymbolicLink})}_getValue(t,e){return t!==null&&t!==void 0?t:e}}e["default"]=Settings},75497:(t,e)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});e.createDirentFromStats=void 0;class DirentFromStats{constructor(t,e){this.name=t;this.isBlockDevice=e.isBlockDevice.bind(e)
;this.isCharacterDevice=e.isCharacterDevice.bind(e);this.isDirectory=e.isDirectory.bind(e);this.isFIFO=e.isFIFO.bind(e);this.isFile=e.isFile.bind(e);this.isSocket=e.isSocket.bind(e)
;this.isSymbolicLink=e.isSymbolicLink.bind(e)}}function createDirentFromStats(t,e){return new DirentFromStats(t,e)}e.createDirentFromStats=createDirentFromStats},21144:(t,e,r)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});e.fs=void 0;const n=r(75497);e.fs=n},24368:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.createFileSystemAdapter=e.FILE_SYSTEM_ADAPTER=void 0;const n=r(79896);e.FILE_SYSTEM_ADAPTER={lstat:n.lstat,stat:n.stat,lstatSync:n.lstatSync,statSync:n.statSync}
;function createFileSystemAdapter(t){if(t===undefined){return e.FILE_SYSTEM_ADAPTER}return Object.assign(Object.assign({},e.FILE_SYSTEM_ADAPTER),t)}e.createFileSystemAdapter=createFileSystemAdapter},
91470:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.statSync=e.stat=e.Settings=void 0;const n=r(31539);const s=r(26544);const i=r(84853);e.Settings=i.default
;function stat(t,e,r){if(typeof e==="function"){n.read(t,getSettings(),e);return}n.read(t,getSettings(e),r)}e.stat=stat;function statSync(t,e){const r=getSettings(e);return s.read(t,r)}
e.statSync=statSync;function getSettings(t={}){if(t instanceof i.default){return t}return new i.default(t)}},31539:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.read=void 0
;function read(t,e,r){e.fs.lstat(t,(n,s)=>{if(n!==null){callFailureCallback(r,n);return}if(!s.isSymbolicLink()||!e.followSymbolicLink){callSuccessCallback(r,s);return}e.fs.stat(t,(t,n)=>{if(t!==null){
if(e.throwErrorOnBrokenSymbolicLink){callFailureCallback(r,t);return}callSuccessCallback(r,s);return}if(e.markSymbolicLink){n.isSymbolicLink=()=>true}callSuccessCallback(r,n)})})}e.read=read
;function callFailureCallback(t,e){t(e)}function callSuccessCallback(t,e){t(null,e)}},26544:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.read=void 0;function read(t,e){
const r=e.fs.lstatSync(t);if(!r.isSymbolicLink()||!e.followSymbolicLink){return r}try{const r=e.fs.statSync(t);if(e.markSymbolicLink){r.isSymbolicLink=()=>true}return r}catch(t){
if(!e.throwErrorOnBrokenSymbolicLink){return r}throw t}}e.read=read},84853:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(24368);class Settings{constructor(t={}){
this._options=t;this.followSymbolicLink=this._getValue(this._options.followSymbolicLink,true);this.fs=n.createFileSystemAdapter(this._options.fs)
;this.markSymbolicLink=this._getValue(this._options.markSymbolicLink,false);this.throwErrorOnBrokenSymbolicLink=this._getValue(this._options.throwErrorOnBrokenSymbolicLink,true)}_getValue(t,e){
return t!==null&&t!==void 0?t:e}}e["default"]=Settings},79337:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.Settings=e.walkStream=e.walkSync=e.walk=void 0
;const n=r(11936);const s=r(88986);const i=r(8769);const o=r(30244);e.Settings=o.default;function walk(t,e,r){if(typeof e==="function"){new n.default(t,getSettings()).read(e);return}
new n.default(t,getSettings(e)).read(r)}e.walk=walk;function walkSync(t,e){const r=getSettings(e);const n=new i.default(t,r);return n.read()}e.walkSync=walkSync;function walkStream(t,e){
const r=getSettings(e);const n=new s.default(t,r);return n.read()}e.walkStream=walkStream;function getSettings(t={}){if(t instanceof o.default){return t}return new o.default(t)}},11936:(t,e,r)=>{
"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(21906);class AsyncProvider{constructor(t,e){this._root=t;this._settings=e
;this._reader=new n.default(this._root,this._settings);this._storage=[]}read(t){this._reader.onError(e=>{callFailureCallback(t,e)});this._reader.onEntry(t=>{this._storage.push(t)})
;this._reader.onEnd(()=>{callSuccessCallback(t,this._storage)});this._reader.read()}}e["default"]=AsyncProvider;function callFailureCallback(t,e){t(e)}function callSuccessCallback(t,e){t(null,e)}},
88986:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(2203);const s=r(21906);class StreamProvider{constructor(t,e){this._root=t;this._settings=e
;this._reader=new s.default(this._root,this._settings);this._stream=new n.Readable({objectMode:true,read:()=>{},destroy:()=>{if(!this._reader.isDestroyed){this._reader.destroy()}}})}read(){
this._reader.onError(t=>{this._stream.emit("error",t)});this._reader.onEntry(t=>{this._stream.push(t)});this._reader.onEnd(()=>{this._stream.push(null)});this._reader.read();return this._stream}}
e["default"]=StreamProvider},8769:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(83431);class SyncProvider{constructor(t,e){this._root=t;this._settings=e
;this._reader=new n.default(this._root,this._settings)}read(){return this._reader.read()}}e["default"]=SyncProvider},21906:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;const n=r(24434);const s=r(37198);const i=r(53281);const o=r(94449);const a=r(35903);class AsyncReader extends a.default{constructor(t,e){super(t,e);this._settings=e;this._scandir=s.scandir
;this._emitter=new n.EventEmitter;this._queue=i(this._worker.bind(this),this._settings.concurrency);this._isFatalError=false;this._isDestroyed=false;this._queue.drain=()=>{if(!this._isFatalError){
this._emitter.emit("end")}}}read(){this._isFatalError=false;this._isDestroyed=false;setImmediate(()=>{this._pushToQueue(this._root,this._settings.basePath)});return this._emitter}get isDestroyed(){
return this._isDestroyed}destroy(){if(this._isDestroyed){throw new Error("The reader is already destroyed")}this._isDestroyed=true;this._queue.killAndDrain()}onEntry(t){this._emitter.on("entry",t)}
onError(t){this._emitter.once("error",t)}onEnd(t){this._emitter.once("end",t)}_pushToQueue(t,e){const r={directory:t,base:e};this._queue.push(r,t=>{if(t!==null){this._handleError(t)}})}_worker(t,e){
this._scandir(t.directory,this._settings.fsScandirSettings,(r,n)=>{if(r!==null){e(r,undefined);return}for(const e of n){this._handleEntry(e,t.base)}e(null,undefined)})}_handleError(t){
if(this._isDestroyed||!o.isFatalError(this._settings,t)){return}this._isFatalError=true;this._isDestroyed=true;this._emitter.emit("error",t)}_handleEntry(t,e){
if(this._isDestroyed||this._isFatalError){return}const r=t.path;if(e!==undefined){t.path=o.joinPathSegments(e,t.name,this._settings.pathSegmentSeparator)}
if(o.isAppliedFilter(this._settings.entryFilter,t)){this._emitEntry(t)}if(t.dirent.isDirectory()&&o.isAppliedFilter(this._settings.deepFilter,t)){this._pushToQueue(r,e===undefined?undefined:t.path)}}
_emitEntry(t){this._emitter.emit("entry",t)}}e["default"]=AsyncReader},94449:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.joinPathSegments=e.replacePathSegmentSeparator=e.isAppliedFilter=e.isFatalError=void 0;function isFatalError(t,e){if(t.errorFilter===null){return true}return!t.errorFilter(e)}
e.isFatalError=isFatalError;function isAppliedFilter(t,e){return t===null||t(e)}e.isAppliedFilter=isAppliedFilter;function replacePathSegmentSeparator(t,e){return t.split(/[/\\]/).join(e)}
e.replacePathSegmentSeparator=replacePathSegmentSeparator;function joinPathSegments(t,e,r){if(t===""){return e}if(t.endsWith(r)){return t+e}return t+r+e}e.joinPathSegments=joinPathSegments},
35903:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(94449);class Reader{constructor(t,e){this._root=t;this._settings=e
;this._root=n.replacePathSegmentSeparator(t,e.pathSegmentSeparator)}}e["default"]=Reader},83431:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(37198)
;const s=r(94449);const i=r(35903);class SyncReader extends i.default{constructor(){super(...arguments);this._scandir=n.scandirSync;this._storage=[];this._queue=new Set}read(){
this._pushToQueue(this._root,this._settings.basePath);this._handleQueue();return this._storage}_pushToQueue(t,e){this._queue.add({directory:t,base:e})}_handleQueue(){
for(const t of this._queue.values()){this._handleDirectory(t.directory,t.base)}}_handleDirectory(t,e){try{const r=this._scandir(t,this._settings.fsScandirSettings);for(const t of r){
this._handleEntry(t,e)}}catch(t){this._handleError(t)}}_handleError(t){if(!s.isFatalError(this._settings,t)){return}throw t}_handleEntry(t,e){const r=t.path;if(e!==undefined){
t.path=s.joinPathSegments(e,t.name,this._settings.pathSegmentSeparator)}if(s.isAppliedFilter(this._settings.entryFilter,t)){this._pushToStorage(t)}
if(t.dirent.isDirectory()&&s.isAppliedFilter(this._settings.deepFilter,t)){this._pushToQueue(r,e===undefined?undefined:t.path)}}_pushToStorage(t){this._storage.push(t)}}e["default"]=SyncReader},
30244:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(16928);const s=r(37198);class Settings{constructor(t={}){this._options=t
;this.basePath=this._getValue(this._options.basePath,undefined);this.concurrency=this._getValue(this._options.concurrency,Number.POSITIVE_INFINITY)
;this.deepFilter=this._getValue(this._options.deepFilter,null);this.entryFilter=this._getValue(this._options.entryFilter,null);this.errorFilter=this._getValue(this._options.errorFilter,null)
;this.pathSegmentSeparator=this._getValue(this._options.pathSegmentSeparator,n.sep);this.fsScandirSettings=new s.Settings({followSymbolicLinks:this._options.followSymbolicLinks,fs:this._options.fs,
pathSegmentSeparator:this._options.pathSegmentSeparator,stats:this._options.stats,throwErrorOnBrokenSymbolicLink:this._options.throwErrorOnBrokenSymbolicLink})}_getValue(t,e){
return t!==null&&t!==void 0?t:e}}e["default"]=Settings},60748:(t,e,r)=>{"use strict";const n=r(3317);const s=r(31113);const i=r(65290);const o=r(30507);const braces=(t,e={})=>{let r=[]
;if(Array.isArray(t)){for(const n of t){const t=braces.create(n,e);if(Array.isArray(t)){r.push(...t)}else{r.push(t)}}}else{r=[].concat(braces.create(t,e))}if(e&&e.expand===true&&e.nodupes===true){
r=[...new Set(r)]}return r};braces.parse=(t,e={})=>o(t,e);braces.stringify=(t,e={})=>{if(typeof t==="string"){return n(braces.parse(t,e),e)}return n(t,e)};braces.compile=(t,e={})=>{
if(typeof t==="string"){t=braces.parse(t,e)}return s(t,e)};braces.expand=(t,e={})=>{if(typeof t==="string"){t=braces.parse(t,e)}let r=i(t,e);if(e.noempty===true){r=r.filter(Boolean)}
if(e.nodupes===true){r=[...new Set(r)]}return r};braces.create=(t,e={})=>{if(t===""||t.length<3){return[t]}return e.expand!==true?braces.compile(t,e):braces.expand(t,e)};t.exports=braces},
31113:(t,e,r)=>{"use strict";const n=r(70877);const s=r(52257);const compile=(t,e={})=>{const walk=(t,r={})=>{const i=s.isInvalidBrace(r);const o=t.invalid===true&&e.escapeInvalid===true
;const a=i===true||o===true;const u=e.escapeInvalid===true?"\\":"";let c="";if(t.isOpen===true){return u+t.value}if(t.isClose===true){console.log("node.isClose",u,t.value);return u+t.value}
if(t.type==="open"){return a?u+t.value:"("}if(t.type==="close"){return a?u+t.value:")"}if(t.type==="comma"){return t.prev.type==="comma"?"":a?t.value:"|"}if(t.value){return t.value}
if(t.nodes&&t.ranges>0){const r=s.reduce(t.nodes);const i=n(...r,{...e,wrap:false,toRegex:true,strictZeros:true});if(i.length!==0){return r.length>1&&i.length>1?`(${i})`:i}}if(t.nodes){
for(const e of t.nodes){c+=walk(e,t)}}return c};return walk(t)};t.exports=compile},62477:t=>{"use strict";t.exports={MAX_LENGTH:1e4,CHAR_0:"0",CHAR_9:"9",CHAR_UPPERCASE_A:"A",CHAR_LOWERCASE_A:"a",
CHAR_UPPERCASE_Z:"Z",CHAR_LOWERCASE_Z:"z",CHAR_LEFT_PARENTHESES:"(",CHAR_RIGHT_PARENTHESES:")",CHAR_ASTERISK:"*",CHAR_AMPERSAND:"&",CHAR_AT:"@",CHAR_BACKSLASH:"\\",CHAR_BACKTICK:"`",
CHAR_CARRIAGE_RETURN:"\r",CHAR_CIRCUMFLEX_ACCENT:"^",CHAR_COLON:":",CHAR_COMMA:",",CHAR_DOLLAR:"$",CHAR_DOT:".",CHAR_DOUBLE_QUOTE:'"',CHAR_EQUAL:"=",CHAR_EXCLAMATION_MARK:"!",CHAR_FORM_FEED:"\f",
CHAR_FORWARD_SLASH:"/",CHAR_HASH:"#",CHAR_HYPHEN_MINUS:"-",CHAR_LEFT_ANGLE_BRACKET:"<",CHAR_LEFT_CURLY_BRACE:"{",CHAR_LEFT_SQUARE_BRACKET:"[",CHAR_LINE_FEED:"\n",CHAR_NO_BREAK_SPACE:" ",
CHAR_PERCENT:"%",CHAR_PLUS:"+",CHAR_QUESTION_MARK:"?",CHAR_RIGHT_ANGLE_BRACKET:">",CHAR_RIGHT_CURLY_BRACE:"}",CHAR_RIGHT_SQUARE_BRACKET:"]",CHAR_SEMICOLON:";",CHAR_SINGLE_QUOTE:"'",CHAR_SPACE:" ",
CHAR_TAB:"\t",CHAR_UNDERSCORE:"_",CHAR_VERTICAL_LINE:"|",CHAR_ZERO_WIDTH_NOBREAK_SPACE:"\ufeff"}},65290:(t,e,r)=>{"use strict";const n=r(70877);const s=r(3317);const i=r(52257)
;const append=(t="",e="",r=false)=>{const n=[];t=[].concat(t);e=[].concat(e);if(!e.length)return t;if(!t.length){return r?i.flatten(e).map(t=>`{${t}}`):e}for(const s of t){if(Array.isArray(s)){
for(const t of s){n.push(append(t,e,r))}}else{for(let t of e){if(r===true&&typeof t==="string")t=`{${t}}`;n.push(Array.isArray(t)?append(s,t,r):s+t)}}}return i.flatten(n)};const expand=(t,e={})=>{
const r=e.rangeLimit===undefined?1e3:e.rangeLimit;const walk=(t,o={})=>{t.queue=[];let a=o;let u=o.queue;while(a.type!=="brace"&&a.type!=="root"&&a.parent){a=a.parent;u=a.queue}
if(t.invalid||t.dollar){u.push(append(u.pop(),s(t,e)));return}if(t.type==="brace"&&t.invalid!==true&&t.nodes.length===2){u.push(append(u.pop(),["{}"]));return}if(t.nodes&&t.ranges>0){
const o=i.reduce(t.nodes);if(i.exceedsLimit(...o,e.step,r)){throw new RangeError("expanded array length exceeds range limit. Use options.rangeLimit to increase or disable the limit.")}let a=n(...o,e)
;if(a.length===0){a=s(t,e)}u.push(append(u.pop(),a));t.nodes=[];return}const c=i.encloseBrace(t);let l=t.queue;let f=t;while(f.type!=="brace"&&f.type!=="root"&&f.parent){f=f.parent;l=f.queue}
for(let e=0;e<t.nodes.length;e++){const r=t.nodes[e];if(r.type==="comma"&&t.type==="brace"){if(e===1)l.push("");l.push("");continue}if(r.type==="close"){u.push(append(u.pop(),l,c));continue}
if(r.value&&r.type!=="open"){l.push(append(l.pop(),r.value));continue}if(r.nodes){walk(r,t)}}return l};return i.flatten(walk(t))};t.exports=expand},30507:(t,e,r)=>{"use strict";const n=r(3317)
;const{MAX_LENGTH:s,CHAR_BACKSLASH:i,CHAR_BACKTICK:o,CHAR_COMMA:a,CHAR_DOT:u,CHAR_LEFT_PARENTHESES:c,CHAR_RIGHT_PARENTHESES:l,CHAR_LEFT_CURLY_BRACE:f,CHAR_RIGHT_CURLY_BRACE:p,CHAR_LEFT_SQUARE_BRACKET:h,CHAR_RIGHT_SQUARE_BRACKET:d,CHAR_DOUBLE_QUOTE:g,CHAR_SINGLE_QUOTE:_,CHAR_NO_BREAK_SPACE:y,CHAR_ZERO_WIDTH_NOBREAK_SPACE:S}=r(62477)
;const parse=(t,e={})=>{if(typeof t!=="string"){throw new TypeError("Expected a string")}const r=e||{};const m=typeof r.maxLength==="number"?Math.min(s,r.maxLength):s;if(t.length>m){
throw new SyntaxError(`Input length (${t.length}), exceeds max characters (${m})`)}const v={type:"root",input:t,nodes:[]};const b=[v];let A=v;let E=v;let P=0;const R=t.length;let x=0;let T=0;let k
;const advance=()=>t[x++];const push=t=>{if(t.type==="text"&&E.type==="dot"){E.type="text"}if(E&&E.type==="text"&&t.type==="text"){E.value+=t.value;return}A.nodes.push(t);t.parent=A;t.prev=E;E=t
;return t};push({type:"bos"});while(x<R){A=b[b.length-1];k=advance();if(k===S||k===y){continue}if(k===i){push({type:"text",value:(e.keepEscaping?k:"")+advance()});continue}if(k===d){push({type:"text",
value:"\\"+k});continue}if(k===h){P++;let t;while(x<R&&(t=advance())){k+=t;if(t===h){P++;continue}if(t===i){k+=advance();continue}if(t===d){P--;if(P===0){break}}}push({type:"text",value:k});continue}
if(k===c){A=push({type:"paren",nodes:[]});b.push(A);push({type:"text",value:k});continue}if(k===l){if(A.type!=="paren"){push({type:"text",value:k});continue}A=b.pop();push({type:"text",value:k})
;A=b[b.length-1];continue}if(k===g||k===_||k===o){const t=k;let r;if(e.keepQuotes!==true){k=""}while(x<R&&(r=advance())){if(r===i){k+=r+advance();continue}if(r===t){if(e.keepQuotes===true)k+=r;break}
k+=r}push({type:"text",value:k});continue}if(k===f){T++;const t=E.value&&E.value.slice(-1)==="$"||A.dollar===true;const e={type:"brace",open:true,close:false,dollar:t,depth:T,commas:0,ranges:0,
nodes:[]};A=push(e);b.push(A);push({type:"open",value:k});continue}if(k===p){if(A.type!=="brace"){push({type:"text",value:k});continue}const t="close";A=b.pop();A.close=true;push({type:t,value:k});T--
;A=b[b.length-1];continue}if(k===a&&T>0){if(A.ranges>0){A.ranges=0;const t=A.nodes.shift();A.nodes=[t,{type:"text",value:n(A)}]}push({type:"comma",value:k});A.commas++;continue}
if(k===u&&T>0&&A.commas===0){const t=A.nodes;if(T===0||t.length===0){push({type:"text",value:k});continue}if(E.type==="dot"){A.range=[];E.value+=k;E.type="range"
;if(A.nodes.length!==3&&A.nodes.length!==5){A.invalid=true;A.ranges=0;E.type="text";continue}A.ranges++;A.args=[];continue}if(E.type==="range"){t.pop();const e=t[t.length-1];e.value+=E.value+k;E=e
;A.ranges--;continue}push({type:"dot",value:k});continue}push({type:"text",value:k})}do{A=b.pop();if(A.type!=="root"){A.nodes.forEach(t=>{if(!t.nodes){if(t.type==="open")t.isOpen=true
;if(t.type==="close")t.isClose=true;if(!t.nodes)t.type="text";t.invalid=true}});const t=b[b.length-1];const e=t.nodes.indexOf(A);t.nodes.splice(e,1,...A.nodes)}}while(b.length>0);push({type:"eos"})
;return v};t.exports=parse},3317:(t,e,r)=>{"use strict";const n=r(52257);t.exports=(t,e={})=>{const stringify=(t,r={})=>{const s=e.escapeInvalid&&n.isInvalidBrace(r)
;const i=t.invalid===true&&e.escapeInvalid===true;let o="";if(t.value){if((s||i)&&n.isOpenOrClose(t)){return"\\"+t.value}return t.value}if(t.value){return t.value}if(t.nodes){for(const e of t.nodes){
o+=stringify(e)}}return o};return stringify(t)}},52257:(t,e)=>{"use strict";e.isInteger=t=>{if(typeof t==="number"){return Number.isInteger(t)}if(typeof t==="string"&&t.trim()!==""){
return Number.isInteger(Number(t))}return false};e.find=(t,e)=>t.nodes.find(t=>t.type===e);e.exceedsLimit=(t,r,n=1,s)=>{if(s===false)return false;if(!e.isInteger(t)||!e.isInteger(r))return false
;return(Number(r)-Number(t))/Number(n)>=s};e.escapeNode=(t,e=0,r)=>{const n=t.nodes[e];if(!n)return;if(r&&n.type===r||n.type==="open"||n.type==="close"){if(n.escaped!==true){n.value="\\"+n.value
;n.escaped=true}}};e.encloseBrace=t=>{if(t.type!=="brace")return false;if(t.commas>>0+t.ranges>>0===0){t.invalid=true;return true}return false};e.isInvalidBrace=t=>{if(t.type!=="brace")return false
;if(t.invalid===true||t.dollar)return true;if(t.commas>>0+t.ranges>>0===0){t.invalid=true;return true}if(t.open!==true||t.close!==true){t.invalid=true;return true}return false};e.isOpenOrClose=t=>{
if(t.type==="open"||t.type==="close"){return true}return t.open===true||t.close===true};e.reduce=t=>t.reduce((t,e)=>{if(e.type==="text")t.push(e.value);if(e.type==="range")e.type="text";return t},[])
;e.flatten=(...t)=>{const e=[];const flat=t=>{for(let r=0;r<t.length;r++){const n=t[r];if(Array.isArray(n)){flat(n);continue}if(n!==undefined){e.push(n)}}return e};flat(t);return e}},8188:(t,e,r)=>{
"use strict";var n=r(91925);var s=r(16928).posix.dirname;var i=r(70857).platform()==="win32";var o="/";var a=/\\/g;var u=/[\{\[].*[\}\]]$/;var c=/(^|[^\\])([\{\[]|\([^\)]+$)/
;var l=/\\([\!\*\?\|\[\]\(\)\{\}])/g;t.exports=function globParent(t,e){var r=Object.assign({flipBackslashes:true},e);if(r.flipBackslashes&&i&&t.indexOf(o)<0){t=t.replace(a,o)}if(u.test(t)){t+=o}
t+="a";do{t=s(t)}while(n(t)||c.test(t));return t.replace(l,"$1")}},25648:(t,e,r)=>{"use strict";const n=r(56599);const s=r(90645);const i=r(61969);const o=r(95894);const a=r(879);const u=r(36002)
;async function FastGlob(t,e){assertPatternsInput(t);const r=getWorks(t,s.default,e);const n=await Promise.all(r);return u.array.flatten(n)}(function(t){t.glob=t;t.globSync=sync;t.globStream=stream
;t.async=t;function sync(t,e){assertPatternsInput(t);const r=getWorks(t,o.default,e);return u.array.flatten(r)}t.sync=sync;function stream(t,e){assertPatternsInput(t);const r=getWorks(t,i.default,e)
;return u.stream.merge(r)}t.stream=stream;function generateTasks(t,e){assertPatternsInput(t);const r=[].concat(t);const s=new a.default(e);return n.generate(r,s)}t.generateTasks=generateTasks
;function isDynamicPattern(t,e){assertPatternsInput(t);const r=new a.default(e);return u.pattern.isDynamicPattern(t,r)}t.isDynamicPattern=isDynamicPattern;function escapePath(t){assertPatternsInput(t)
;return u.path.escape(t)}t.escapePath=escapePath;function convertPathToPattern(t){assertPatternsInput(t);return u.path.convertPathToPattern(t)}t.convertPathToPattern=convertPathToPattern;let e
;(function(t){function escapePath(t){assertPatternsInput(t);return u.path.escapePosixPath(t)}t.escapePath=escapePath;function convertPathToPattern(t){assertPatternsInput(t)
;return u.path.convertPosixPathToPattern(t)}t.convertPathToPattern=convertPathToPattern})(e=t.posix||(t.posix={}));let r;(function(t){function escapePath(t){assertPatternsInput(t)
;return u.path.escapeWindowsPath(t)}t.escapePath=escapePath;function convertPathToPattern(t){assertPatternsInput(t);return u.path.convertWindowsPathToPattern(t)}
t.convertPathToPattern=convertPathToPattern})(r=t.win32||(t.win32={}))})(FastGlob||(FastGlob={}));function getWorks(t,e,r){const s=[].concat(t);const i=new a.default(r);const o=n.generate(s,i)
;const u=new e(i);return o.map(u.read,u)}function assertPatternsInput(t){const e=[].concat(t);const r=e.every(t=>u.string.isString(t)&&!u.string.isEmpty(t));if(!r){
throw new TypeError("Patterns must be a string (non empty) or an array of strings")}}t.exports=FastGlob},56599:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.convertPatternGroupToTask=e.convertPatternGroupsToTasks=e.groupPatternsByBaseDirectory=e.getNegativePatternsAsPositive=e.getPositivePatterns=e.convertPatternsToTasks=e.generate=void 0
;const n=r(36002);function generate(t,e){const r=processPatterns(t,e);const s=processPatterns(e.ignore,e);const i=getPositivePatterns(r);const o=getNegativePatternsAsPositive(r,s)
;const a=i.filter(t=>n.pattern.isStaticPattern(t,e));const u=i.filter(t=>n.pattern.isDynamicPattern(t,e));const c=convertPatternsToTasks(a,o,false);const l=convertPatternsToTasks(u,o,true)
;return c.concat(l)}e.generate=generate;function processPatterns(t,e){let r=t;if(e.braceExpansion){r=n.pattern.expandPatternsWithBraceExpansion(r)}if(e.baseNameMatch){
r=r.map(t=>t.includes("/")?t:`**/${t}`)}return r.map(t=>n.pattern.removeDuplicateSlashes(t))}function convertPatternsToTasks(t,e,r){const s=[];const i=n.pattern.getPatternsOutsideCurrentDirectory(t)
;const o=n.pattern.getPatternsInsideCurrentDirectory(t);const a=groupPatternsByBaseDirectory(i);const u=groupPatternsByBaseDirectory(o);s.push(...convertPatternGroupsToTasks(a,e,r));if("."in u){
s.push(convertPatternGroupToTask(".",o,e,r))}else{s.push(...convertPatternGroupsToTasks(u,e,r))}return s}e.convertPatternsToTasks=convertPatternsToTasks;function getPositivePatterns(t){
return n.pattern.getPositivePatterns(t)}e.getPositivePatterns=getPositivePatterns;function getNegativePatternsAsPositive(t,e){const r=n.pattern.getNegativePatterns(t).concat(e)
;const s=r.map(n.pattern.convertToPositivePattern);return s}e.getNegativePatternsAsPositive=getNegativePatternsAsPositive;function groupPatternsByBaseDirectory(t){const e={};return t.reduce((t,e)=>{
const r=n.pattern.getBaseDirectory(e);if(r in t){t[r].push(e)}else{t[r]=[e]}return t},e)}e.groupPatternsByBaseDirectory=groupPatternsByBaseDirectory;function convertPatternGroupsToTasks(t,e,r){
return Object.keys(t).map(n=>convertPatternGroupToTask(n,t[n],e,r))}e.convertPatternGroupsToTasks=convertPatternGroupsToTasks;function convertPatternGroupToTask(t,e,r,s){return{dynamic:s,positive:e,
negative:r,base:t,patterns:[].concat(e,r.map(n.pattern.convertToNegativePattern))}}e.convertPatternGroupToTask=convertPatternGroupToTask},90645:(t,e,r)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});const n=r(82907);const s=r(77792);class ProviderAsync extends s.default{constructor(){super(...arguments);this._reader=new n.default(this._settings)
}async read(t){const e=this._getRootDirectory(t);const r=this._getReaderOptions(t);const n=await this.api(e,t,r);return n.map(t=>r.transform(t))}api(t,e,r){if(e.dynamic){
return this._reader.dynamic(t,r)}return this._reader.static(e.patterns,r)}}e["default"]=ProviderAsync},73591:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(36002)
;const s=r(5740);class DeepFilter{constructor(t,e){this._settings=t;this._micromatchOptions=e}getFilter(t,e,r){const n=this._getMatcher(e);const s=this._getNegativePatternsRe(r)
;return e=>this._filter(t,e,n,s)}_getMatcher(t){return new s.default(t,this._settings,this._micromatchOptions)}_getNegativePatternsRe(t){const e=t.filter(n.pattern.isAffectDepthOfReadingPattern)
;return n.pattern.convertPatternsToRe(e,this._micromatchOptions)}_filter(t,e,r,s){if(this._isSkippedByDeep(t,e.path)){return false}if(this._isSkippedSymbolicLink(e)){return false}
const i=n.path.removeLeadingDotSegment(e.path);if(this._isSkippedByPositivePatterns(i,r)){return false}return this._isSkippedByNegativePatterns(i,s)}_isSkippedByDeep(t,e){
if(this._settings.deep===Infinity){return false}return this._getEntryLevel(t,e)>=this._settings.deep}_getEntryLevel(t,e){const r=e.split("/").length;if(t===""){return r}const n=t.split("/").length
;return r-n}_isSkippedSymbolicLink(t){return!this._settings.followSymbolicLinks&&t.dirent.isSymbolicLink()}_isSkippedByPositivePatterns(t,e){return!this._settings.baseNameMatch&&!e.match(t)}
_isSkippedByNegativePatterns(t,e){return!n.pattern.matchAny(t,e)}}e["default"]=DeepFilter},44285:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(36002)
;class EntryFilter{constructor(t,e){this._settings=t;this._micromatchOptions=e;this.index=new Map}getFilter(t,e){const[r,s]=n.pattern.partitionAbsoluteAndRelative(e);const i={positive:{
all:n.pattern.convertPatternsToRe(t,this._micromatchOptions)},negative:{absolute:n.pattern.convertPatternsToRe(r,Object.assign(Object.assign({},this._micromatchOptions),{dot:true})),
relative:n.pattern.convertPatternsToRe(s,Object.assign(Object.assign({},this._micromatchOptions),{dot:true}))}};return t=>this._filter(t,i)}_filter(t,e){const r=n.path.removeLeadingDotSegment(t.path)
;if(this._settings.unique&&this._isDuplicateEntry(r)){return false}if(this._onlyFileFilter(t)||this._onlyDirectoryFilter(t)){return false}const s=this._isMatchToPatternsSet(r,e,t.dirent.isDirectory())
;if(this._settings.unique&&s){this._createIndexRecord(r)}return s}_isDuplicateEntry(t){return this.index.has(t)}_createIndexRecord(t){this.index.set(t,undefined)}_onlyFileFilter(t){
return this._settings.onlyFiles&&!t.dirent.isFile()}_onlyDirectoryFilter(t){return this._settings.onlyDirectories&&!t.dirent.isDirectory()}_isMatchToPatternsSet(t,e,r){
const n=this._isMatchToPatterns(t,e.positive.all,r);if(!n){return false}const s=this._isMatchToPatterns(t,e.negative.relative,r);if(s){return false}
const i=this._isMatchToAbsoluteNegative(t,e.negative.absolute,r);if(i){return false}return true}_isMatchToAbsoluteNegative(t,e,r){if(e.length===0){return false}
const s=n.path.makeAbsolute(this._settings.cwd,t);return this._isMatchToPatterns(s,e,r)}_isMatchToPatterns(t,e,r){if(e.length===0){return false}const s=n.pattern.matchAny(t,e);if(!s&&r){
return n.pattern.matchAny(t+"/",e)}return s}}e["default"]=EntryFilter},31587:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(36002);class ErrorFilter{
constructor(t){this._settings=t}getFilter(){return t=>this._isNonFatalError(t)}_isNonFatalError(t){return n.errno.isEnoentCodeError(t)||this._settings.suppressErrors}}e["default"]=ErrorFilter},
47827:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(36002);class Matcher{constructor(t,e,r){this._patterns=t;this._settings=e;this._micromatchOptions=r
;this._storage=[];this._fillStorage()}_fillStorage(){for(const t of this._patterns){const e=this._getPatternSegments(t);const r=this._splitSegmentsIntoSections(e);this._storage.push({
complete:r.length<=1,pattern:t,segments:e,sections:r})}}_getPatternSegments(t){const e=n.pattern.getPatternParts(t,this._micromatchOptions);return e.map(t=>{
const e=n.pattern.isDynamicPattern(t,this._settings);if(!e){return{dynamic:false,pattern:t}}return{dynamic:true,pattern:t,patternRe:n.pattern.makeRe(t,this._micromatchOptions)}})}
_splitSegmentsIntoSections(t){return n.array.splitWhen(t,t=>t.dynamic&&n.pattern.hasGlobStar(t.pattern))}}e["default"]=Matcher},5740:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{
value:true});const n=r(47827);class PartialMatcher extends n.default{match(t){const e=t.split("/");const r=e.length;const n=this._storage.filter(t=>!t.complete||t.segments.length>r);for(const t of n){
const n=t.sections[0];if(!t.complete&&r>n.length){return true}const s=e.every((e,r)=>{const n=t.segments[r];if(n.dynamic&&n.patternRe.test(e)){return true}if(!n.dynamic&&n.pattern===e){return true}
return false});if(s){return true}}return false}}e["default"]=PartialMatcher},77792:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(16928);const s=r(73591)
;const i=r(44285);const o=r(31587);const a=r(57094);class Provider{constructor(t){this._settings=t;this.errorFilter=new o.default(this._settings)
;this.entryFilter=new i.default(this._settings,this._getMicromatchOptions());this.deepFilter=new s.default(this._settings,this._getMicromatchOptions())
;this.entryTransformer=new a.default(this._settings)}_getRootDirectory(t){return n.resolve(this._settings.cwd,t.base)}_getReaderOptions(t){const e=t.base==="."?"":t.base;return{basePath:e,
pathSegmentSeparator:"/",concurrency:this._settings.concurrency,deepFilter:this.deepFilter.getFilter(e,t.positive,t.negative),entryFilter:this.entryFilter.getFilter(t.positive,t.negative),
errorFilter:this.errorFilter.getFilter(),followSymbolicLinks:this._settings.followSymbolicLinks,fs:this._settings.fs,stats:this._settings.stats,
throwErrorOnBrokenSymbolicLink:this._settings.throwErrorOnBrokenSymbolicLink,transform:this.entryTransformer.getTransformer()}}_getMicromatchOptions(){return{dot:this._settings.dot,
matchBase:this._settings.baseNameMatch,nobrace:!this._settings.braceExpansion,nocase:!this._settings.caseSensitiveMatch,noext:!this._settings.extglob,noglobstar:!this._settings.globstar,posix:true,
strictSlashes:false}}}e["default"]=Provider},61969:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(2203);const s=r(87);const i=r(77792)
;class ProviderStream extends i.default{constructor(){super(...arguments);this._reader=new s.default(this._settings)}read(t){const e=this._getRootDirectory(t);const r=this._getReaderOptions(t)
;const s=this.api(e,t,r);const i=new n.Readable({objectMode:true,read:()=>{}});s.once("error",t=>i.emit("error",t)).on("data",t=>i.emit("data",r.transform(t))).once("end",()=>i.emit("end"))
;i.once("close",()=>s.destroy());return i}api(t,e,r){if(e.dynamic){return this._reader.dynamic(t,r)}return this._reader.static(e.patterns,r)}}e["default"]=ProviderStream},95894:(t,e,r)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});const n=r(20264);const s=r(77792);class ProviderSync extends s.default{constructor(){super(...arguments);this._reader=new n.default(this._settings)}
read(t){const e=this._getRootDirectory(t);const r=this._getReaderOptions(t);const n=this.api(e,t,r);return n.map(r.transform)}api(t,e,r){if(e.dynamic){return this._reader.dynamic(t,r)}
return this._reader.static(e.patterns,r)}}e["default"]=ProviderSync},57094:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(36002);class EntryTransformer{
constructor(t){this._settings=t}getTransformer(){return t=>this._transform(t)}_transform(t){let e=t.path;if(this._settings.absolute){e=n.path.makeAbsolute(this._settings.cwd,e);e=n.path.unixify(e)}
if(this._settings.markDirectories&&t.dirent.isDirectory()){e+="/"}if(!this._settings.objectMode){return e}return Object.assign(Object.assign({},t),{path:e})}}e["default"]=EntryTransformer},
82907:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(79337);const s=r(91824);const i=r(87);class ReaderAsync extends s.default{constructor(){super(...arguments)
;this._walkAsync=n.walk;this._readerStream=new i.default(this._settings)}dynamic(t,e){return new Promise((r,n)=>{this._walkAsync(t,e,(t,e)=>{if(t===null){r(e)}else{n(t)}})})}async static(t,e){
const r=[];const n=this._readerStream.static(t,e);return new Promise((t,e)=>{n.once("error",e);n.on("data",t=>r.push(t));n.once("end",()=>t(r))})}}e["default"]=ReaderAsync},91824:(t,e,r)=>{
"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(16928);const s=r(91470);const i=r(36002);class Reader{constructor(t){this._settings=t;this._fsStatSettings=new s.Settings({
followSymbolicLink:this._settings.followSymbolicLinks,fs:this._settings.fs,throwErrorOnBrokenSymbolicLink:this._settings.followSymbolicLinks})}_getFullEntryPath(t){
return n.resolve(this._settings.cwd,t)}_makeEntry(t,e){const r={name:e,path:e,dirent:i.fs.createDirentFromStats(e,t)};if(this._settings.stats){r.stats=t}return r}_isFatalError(t){
return!i.errno.isEnoentCodeError(t)&&!this._settings.suppressErrors}}e["default"]=Reader},87:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});const n=r(2203);const s=r(91470)
;const i=r(79337);const o=r(91824);class ReaderStream extends o.default{constructor(){super(...arguments);this._walkStream=i.walkStream;this._stat=s.stat}dynamic(t,e){return this._walkStream(t,e)}
static(t,e){const r=t.map(this._getFullEntryPath,this);const s=new n.PassThrough({objectMode:true});s._write=(n,i,o)=>this._getEntry(r[n],t[n],e).then(t=>{if(t!==null&&e.entryFilter(t)){s.push(t)}
if(n===r.length-1){s.end()}o()}).catch(o);for(let t=0;t<r.length;t++){s.write(t)}return s}_getEntry(t,e,r){return this._getStat(t).then(t=>this._makeEntry(t,e)).catch(t=>{if(r.errorFilter(t)){
return null}throw t})}_getStat(t){return new Promise((e,r)=>{this._stat(t,this._fsStatSettings,(t,n)=>t===null?e(n):r(t))})}}e["default"]=ReaderStream},20264:(t,e,r)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});const n=r(91470);const s=r(79337);const i=r(91824);class ReaderSync extends i.default{constructor(){super(...arguments);this._walkSync=s.walkSync
;this._statSync=n.statSync}dynamic(t,e){return this._walkSync(t,e)}static(t,e){const r=[];for(const n of t){const t=this._getFullEntryPath(n);const s=this._getEntry(t,n,e)
;if(s===null||!e.entryFilter(s)){continue}r.push(s)}return r}_getEntry(t,e,r){try{const r=this._getStat(t);return this._makeEntry(r,e)}catch(t){if(r.errorFilter(t)){return null}throw t}}_getStat(t){
return this._statSync(t,this._fsStatSettings)}}e["default"]=ReaderSync},879:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.DEFAULT_FILE_SYSTEM_ADAPTER=void 0
;const n=r(79896);const s=r(70857);const i=Math.max(s.cpus().length,1);e.DEFAULT_FILE_SYSTEM_ADAPTER={lstat:n.lstat,lstatSync:n.lstatSync,stat:n.stat,statSync:n.statSync,readdir:n.readdir,
readdirSync:n.readdirSync};class Settings{constructor(t={}){this._options=t;this.absolute=this._getValue(this._options.absolute,false)
;this.baseNameMatch=this._getValue(this._options.baseNameMatch,false);this.braceExpansion=this._getValue(this._options.braceExpansion,true)
;this.caseSensitiveMatch=this._getValue(this._options.caseSensitiveMatch,true);this.concurrency=this._getValue(this._options.concurrency,i);this.cwd=this._getValue(this._options.cwd,process.cwd())
;this.deep=this._getValue(this._options.deep,Infinity);this.dot=this._getValue(this._options.dot,false);this.extglob=this._getValue(this._options.extglob,true)
;this.followSymbolicLinks=this._getValue(this._options.followSymbolicLinks,true);this.fs=this._getFileSystemMethods(this._options.fs);this.globstar=this._getValue(this._options.globstar,true)
;this.ignore=this._getValue(this._options.ignore,[]);this.markDirectories=this._getValue(this._options.markDirectories,false);this.objectMode=this._getValue(this._options.objectMode,false)
;this.onlyDirectories=this._getValue(this._options.onlyDirectories,false);this.onlyFiles=this._getValue(this._options.onlyFiles,true);this.stats=this._getValue(this._options.stats,false)
;this.suppressErrors=this._getValue(this._options.suppressErrors,false);this.throwErrorOnBrokenSymbolicLink=this._getValue(this._options.throwErrorOnBrokenSymbolicLink,false)
;this.unique=this._getValue(this._options.unique,true);if(this.onlyDirectories){this.onlyFiles=false}if(this.stats){this.objectMode=true}this.ignore=[].concat(this.ignore)}_getValue(t,e){
return t===undefined?e:t}_getFileSystemMethods(t={}){return Object.assign(Object.assign({},e.DEFAULT_FILE_SYSTEM_ADAPTER),t)}}e["default"]=Settings},55711:(t,e)=>{"use strict"
;Object.defineProperty(e,"__esModule",{value:true});e.splitWhen=e.flatten=void 0;function flatten(t){return t.reduce((t,e)=>[].concat(t,e),[])}e.flatten=flatten;function splitWhen(t,e){const r=[[]]
;let n=0;for(const s of t){if(e(s)){n++;r[n]=[]}else{r[n].push(s)}}return r}e.splitWhen=splitWhen},9718:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.isEnoentCodeError=void 0;function isEnoentCodeError(t){return t.code==="ENOENT"}e.isEnoentCodeError=isEnoentCodeError},66979:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.createDirentFromStats=void 0;class DirentFromStats{constructor(t,e){this.name=t;this.isBlockDevice=e.isBlockDevice.bind(e);this.isCharacterDevice=e.isCharacterDevice.bind(e)
;this.isDirectory=e.isDirectory.bind(e);this.isFIFO=e.isFIFO.bind(e);this.isFile=e.isFile.bind(e);this.isSocket=e.isSocket.bind(e);this.isSymbolicLink=e.isSymbolicLink.bind(e)}}
function createDirentFromStats(t,e){return new DirentFromStats(t,e)}e.createDirentFromStats=createDirentFromStats},36002:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.string=e.stream=e.pattern=e.path=e.fs=e.errno=e.array=void 0;const n=r(55711);e.array=n;const s=r(9718);e.errno=s;const i=r(66979);e.fs=i;const o=r(9283);e.path=o;const a=r(61304);e.pattern=a
;const u=r(20536);e.stream=u;const c=r(57641);e.string=c},9283:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.convertPosixPathToPattern=e.convertWindowsPathToPattern=e.convertPathToPattern=e.escapePosixPath=e.escapeWindowsPath=e.escape=e.removeLeadingDotSegment=e.makeAbsolute=e.unixify=void 0
;const n=r(70857);const s=r(16928);const i=n.platform()==="win32";const o=2;const a=/(\\?)([()*?[\]{|}]|^!|[!+@](?=\()|\\(?![!()*+?@[\]{|}]))/g;const u=/(\\?)([()[\]{}]|^!|[!+@](?=\())/g
;const c=/^\\\\([.?])/;const l=/\\(?![!()+@[\]{}])/g;function unixify(t){return t.replace(/\\/g,"/")}e.unixify=unixify;function makeAbsolute(t,e){return s.resolve(t,e)}e.makeAbsolute=makeAbsolute
;function removeLeadingDotSegment(t){if(t.charAt(0)==="."){const e=t.charAt(1);if(e==="/"||e==="\\"){return t.slice(o)}}return t}e.removeLeadingDotSegment=removeLeadingDotSegment
;e.escape=i?escapeWindowsPath:escapePosixPath;function escapeWindowsPath(t){return t.replace(u,"\\$2")}e.escapeWindowsPath=escapeWindowsPath;function escapePosixPath(t){return t.replace(a,"\\$2")}
e.escapePosixPath=escapePosixPath;e.convertPathToPattern=i?convertWindowsPathToPattern:convertPosixPathToPattern;function convertWindowsPathToPattern(t){
return escapeWindowsPath(t).replace(c,"//$1").replace(l,"/")}e.convertWindowsPathToPattern=convertWindowsPathToPattern;function convertPosixPathToPattern(t){return escapePosixPath(t)}
e.convertPosixPathToPattern=convertPosixPathToPattern},61304:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true})
;e.isAbsolute=e.partitionAbsoluteAndRelative=e.removeDuplicateSlashes=e.matchAny=e.convertPatternsToRe=e.makeRe=e.getPatternParts=e.expandBraceExpansion=e.expandPatternsWithBraceExpansion=e.isAffectDepthOfReadingPattern=e.endsWithSlashGlobStar=e.hasGlobStar=e.getBaseDirectory=e.isPatternRelatedToParentDirectory=e.getPatternsOutsideCurrentDirectory=e.getPatternsInsideCurrentDirectory=e.getPositivePatterns=e.getNegativePatterns=e.isPositivePattern=e.isNegativePattern=e.convertToNegativePattern=e.convertToPositivePattern=e.isDynamicPattern=e.isStaticPattern=void 0
;const n=r(16928);const s=r(8188);const i=r(98785);const o="**";const a="\\";const u=/[*?]|^!/;const c=/\[[^[]*]/;const l=/(?:^|[^!*+?@])\([^(]*\|[^|]*\)/;const f=/[!*+?@]\([^(]*\)/;const p=/,|\.\./
;const h=/(?!^)\/{2,}/g;function isStaticPattern(t,e={}){return!isDynamicPattern(t,e)}e.isStaticPattern=isStaticPattern;function isDynamicPattern(t,e={}){if(t===""){return false}
if(e.caseSensitiveMatch===false||t.includes(a)){return true}if(u.test(t)||c.test(t)||l.test(t)){return true}if(e.extglob!==false&&f.test(t)){return true}
if(e.braceExpansion!==false&&hasBraceExpansion(t)){return true}return false}e.isDynamicPattern=isDynamicPattern;function hasBraceExpansion(t){const e=t.indexOf("{");if(e===-1){return false}
const r=t.indexOf("}",e+1);if(r===-1){return false}const n=t.slice(e,r);return p.test(n)}function convertToPositivePattern(t){return isNegativePattern(t)?t.slice(1):t}
e.convertToPositivePattern=convertToPositivePattern;function convertToNegativePattern(t){return"!"+t}e.convertToNegativePattern=convertToNegativePattern;function isNegativePattern(t){
return t.startsWith("!")&&t[1]!=="("}e.isNegativePattern=isNegativePattern;function isPositivePattern(t){return!isNegativePattern(t)}e.isPositivePattern=isPositivePattern
;function getNegativePatterns(t){return t.filter(isNegativePattern)}e.getNegativePatterns=getNegativePatterns;function getPositivePatterns(t){return t.filter(isPositivePattern)}
e.getPositivePatterns=getPositivePatterns;function getPatternsInsideCurrentDirectory(t){return t.filter(t=>!isPatternRelatedToParentDirectory(t))}
e.getPatternsInsideCurrentDirectory=getPatternsInsideCurrentDirectory;function getPatternsOutsideCurrentDirectory(t){return t.filter(isPatternRelatedToParentDirectory)}
e.getPatternsOutsideCurrentDirectory=getPatternsOutsideCurrentDirectory;function isPatternRelatedToParentDirectory(t){return t.startsWith("..")||t.startsWith("./..")}
e.isPatternRelatedToParentDirectory=isPatternRelatedToParentDirectory;function getBaseDirectory(t){return s(t,{flipBackslashes:false})}e.getBaseDirectory=getBaseDirectory;function hasGlobStar(t){
return t.includes(o)}e.hasGlobStar=hasGlobStar;function endsWithSlashGlobStar(t){return t.endsWith("/"+o)}e.endsWithSlashGlobStar=endsWithSlashGlobStar;function isAffectDepthOfReadingPattern(t){
const e=n.basename(t);return endsWithSlashGlobStar(t)||isStaticPattern(e)}e.isAffectDepthOfReadingPattern=isAffectDepthOfReadingPattern;function expandPatternsWithBraceExpansion(t){
return t.reduce((t,e)=>t.concat(expandBraceExpansion(e)),[])}e.expandPatternsWithBraceExpansion=expandPatternsWithBraceExpansion;function expandBraceExpansion(t){const e=i.braces(t,{expand:true,
nodupes:true,keepEscaping:true});e.sort((t,e)=>t.length-e.length);return e.filter(t=>t!=="")}e.expandBraceExpansion=expandBraceExpansion;function getPatternParts(t,e){
let{parts:r}=i.scan(t,Object.assign(Object.assign({},e),{parts:true}));if(r.length===0){r=[t]}if(r[0].startsWith("/")){r[0]=r[0].slice(1);r.unshift("")}return r}e.getPatternParts=getPatternParts
;function makeRe(t,e){return i.makeRe(t,e)}e.makeRe=makeRe;function convertPatternsToRe(t,e){return t.map(t=>makeRe(t,e))}e.convertPatternsToRe=convertPatternsToRe;function matchAny(t,e){
return e.some(e=>e.test(t))}e.matchAny=matchAny;function removeDuplicateSlashes(t){return t.replace(h,"/")}e.removeDuplicateSlashes=removeDuplicateSlashes;function partitionAbsoluteAndRelative(t){
const e=[];const r=[];for(const n of t){if(isAbsolute(n)){e.push(n)}else{r.push(n)}}return[e,r]}e.partitionAbsoluteAndRelative=partitionAbsoluteAndRelative;function isAbsolute(t){
return n.isAbsolute(t)}e.isAbsolute=isAbsolute},20536:(t,e,r)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.merge=void 0;const n=r(60754);function merge(t){const e=n(t)
;t.forEach(t=>{t.once("error",t=>e.emit("error",t))});e.once("close",()=>propagateCloseEventToSources(t));e.once("end",()=>propagateCloseEventToSources(t));return e}e.merge=merge
;function propagateCloseEventToSources(t){t.forEach(t=>t.emit("close"))}},57641:(t,e)=>{"use strict";Object.defineProperty(e,"__esModule",{value:true});e.isEmpty=e.isString=void 0
;function isString(t){return typeof t==="string"}e.isString=isString;function isEmpty(t){return t===""}e.isEmpty=isEmpty},70877:(t,e,r)=>{"use strict";
/*!
 * fill-range <https://github.com/jonschlinkert/fill-range>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Licensed under the MIT License.
 */const n=r(39023);const s=r(17551);const isObject=t=>t!==null&&typeof t==="object"&&!Array.isArray(t);const transform=t=>e=>t===true?Number(e):String(e)
;const isValidValue=t=>typeof t==="number"||typeof t==="string"&&t!=="";const isNumber=t=>Number.isInteger(+t);const zeros=t=>{let e=`${t}`;let r=-1;if(e[0]==="-")e=e.slice(1);if(e==="0")return false
;while(e[++r]==="0");return r>0};const stringify=(t,e,r)=>{if(typeof t==="string"||typeof e==="string"){return true}return r.stringify===true};const pad=(t,e,r)=>{if(e>0){let r=t[0]==="-"?"-":""
;if(r)t=t.slice(1);t=r+t.padStart(r?e-1:e,"0")}if(r===false){return String(t)}return t};const toMaxLen=(t,e)=>{let r=t[0]==="-"?"-":"";if(r){t=t.slice(1);e--}while(t.length<e)t="0"+t;return r?"-"+t:t}
;const toSequence=(t,e,r)=>{t.negatives.sort((t,e)=>t<e?-1:t>e?1:0);t.positives.sort((t,e)=>t<e?-1:t>e?1:0);let n=e.capture?"":"?:";let s="";let i="";let o;if(t.positives.length){
s=t.positives.map(t=>toMaxLen(String(t),r)).join("|")}if(t.negatives.length){i=`-(${n}${t.negatives.map(t=>toMaxLen(String(t),r)).join("|")})`}if(s&&i){o=`${s}|${i}`}else{o=s||i}if(e.wrap){
return`(${n}${o})`}return o};const toRange=(t,e,r,n)=>{if(r){return s(t,e,{wrap:false,...n})}let i=String.fromCharCode(t);if(t===e)return i;let o=String.fromCharCode(e);return`[${i}-${o}]`}
;const toRegex=(t,e,r)=>{if(Array.isArray(t)){let e=r.wrap===true;let n=r.capture?"":"?:";return e?`(${n}${t.join("|")})`:t.join("|")}return s(t,e,r)}
;const rangeError=(...t)=>new RangeError("Invalid range arguments: "+n.inspect(...t));const invalidRange=(t,e,r)=>{if(r.strictRanges===true)throw rangeError([t,e]);return[]};const invalidStep=(t,e)=>{
if(e.strictRanges===true){throw new TypeError(`Expected step "${t}" to be a number`)}return[]};const fillNumbers=(t,e,r=1,n={})=>{let s=Number(t);let i=Number(e)
;if(!Number.isInteger(s)||!Number.isInteger(i)){if(n.strictRanges===true)throw rangeError([t,e]);return[]}if(s===0)s=0;if(i===0)i=0;let o=s>i;let a=String(t);let u=String(e);let c=String(r)
;r=Math.max(Math.abs(r),1);let l=zeros(a)||zeros(u)||zeros(c);let f=l?Math.max(a.length,u.length,c.length):0;let p=l===false&&stringify(t,e,n)===false;let h=n.transform||transform(p)
;if(n.toRegex&&r===1){return toRange(toMaxLen(t,f),toMaxLen(e,f),true,n)}let d={negatives:[],positives:[]};let push=t=>d[t<0?"negatives":"positives"].push(Math.abs(t));let g=[];let _=0
;while(o?s>=i:s<=i){if(n.toRegex===true&&r>1){push(s)}else{g.push(pad(h(s,_),f,p))}s=o?s-r:s+r;_++}if(n.toRegex===true){return r>1?toSequence(d,n,f):toRegex(g,null,{wrap:false,...n})}return g}
;const fillLetters=(t,e,r=1,n={})=>{if(!isNumber(t)&&t.length>1||!isNumber(e)&&e.length>1){return invalidRange(t,e,n)}let s=n.transform||(t=>String.fromCharCode(t));let i=`${t}`.charCodeAt(0)
;let o=`${e}`.charCodeAt(0);let a=i>o;let u=Math.min(i,o);let c=Math.max(i,o);if(n.toRegex&&r===1){return toRange(u,c,false,n)}let l=[];let f=0;while(a?i>=o:i<=o){l.push(s(i,f));i=a?i-r:i+r;f++}
if(n.toRegex===true){return toRegex(l,null,{wrap:false,options:n})}return l};const fill=(t,e,r,n={})=>{if(e==null&&isValidValue(t)){return[t]}if(!isValidValue(t)||!isValidValue(e)){
return invalidRange(t,e,n)}if(typeof r==="function"){return fill(t,e,1,{transform:r})}if(isObject(r)){return fill(t,e,0,r)}let s={...n};if(s.capture===true)s.wrap=true;r=r||s.step||1;if(!isNumber(r)){
if(r!=null&&!isObject(r))return invalidStep(r,s);return fill(t,e,1,r)}if(isNumber(t)&&isNumber(e)){return fillNumbers(t,e,r,s)}return fillLetters(t,e,Math.max(Math.abs(r),1),s)};t.exports=fill},
75540:t=>{
/*!
 * is-extglob <https://github.com/jonschlinkert/is-extglob>
 *
 * Copyright (c) 2014-2016, Jon Schlinkert.
 * Licensed under the MIT License.
 */
t.exports=function isExtglob(t){if(typeof t!=="string"||t===""){return false}var e;while(e=/(\\).|([@?!+*]\(.*\))/g.exec(t)){if(e[2])return true;t=t.slice(e.index+e[0].length)}return false}},
91925:(t,e,r)=>{
/*!
 * is-glob <https://github.com/jonschlinkert/is-glob>
 *
 * Copyright (c) 2014-2017, Jon Schlinkert.
 * Released under the MIT License.
 */
var n=r(75540);var s={"{":"}","(":")","[":"]"};var strictCheck=function(t){if(t[0]==="!"){return true}var e=0;var r=-2;var n=-2;var i=-2;var o=-2;var a=-2;while(e<t.length){if(t[e]==="*"){return true}
if(t[e+1]==="?"&&/[\].+)]/.test(t[e])){return true}if(n!==-1&&t[e]==="["&&t[e+1]!=="]"){if(n<e){n=t.indexOf("]",e)}if(n>e){if(a===-1||a>n){return true}a=t.indexOf("\\",e);if(a===-1||a>n){return true}}
}if(i!==-1&&t[e]==="{"&&t[e+1]!=="}"){i=t.indexOf("}",e);if(i>e){a=t.indexOf("\\",e);if(a===-1||a>i){return true}}}if(o!==-1&&t[e]==="("&&t[e+1]==="?"&&/[:!=]/.test(t[e+2])&&t[e+3]!==")"){
o=t.indexOf(")",e);if(o>e){a=t.indexOf("\\",e);if(a===-1||a>o){return true}}}if(r!==-1&&t[e]==="("&&t[e+1]!=="|"){if(r<e){r=t.indexOf("|",e)}if(r!==-1&&t[r+1]!==")"){o=t.indexOf(")",r);if(o>r){
a=t.indexOf("\\",r);if(a===-1||a>o){return true}}}}if(t[e]==="\\"){var u=t[e+1];e+=2;var c=s[u];if(c){var l=t.indexOf(c,e);if(l!==-1){e=l+1}}if(t[e]==="!"){return true}}else{e++}}return false}
;var relaxedCheck=function(t){if(t[0]==="!"){return true}var e=0;while(e<t.length){if(/[*?{}()[\]]/.test(t[e])){return true}if(t[e]==="\\"){var r=t[e+1];e+=2;var n=s[r];if(n){var i=t.indexOf(n,e)
;if(i!==-1){e=i+1}}if(t[e]==="!"){return true}}else{e++}}return false};t.exports=function isGlob(t,e){if(typeof t!=="string"||t===""){return false}if(n(t)){return true}var r=strictCheck
;if(e&&e.strict===false){r=relaxedCheck}return r(t)}},3102:t=>{"use strict";
/*!
 * is-number <https://github.com/jonschlinkert/is-number>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Released under the MIT License.
 */t.exports=function(t){if(typeof t==="number"){return t-t===0}if(typeof t==="string"&&t.trim()!==""){return Number.isFinite?Number.isFinite(+t):isFinite(+t)}return false}},60754:(t,e,r)=>{
"use strict";const n=r(2203);const s=n.PassThrough;const i=Array.prototype.slice;t.exports=merge2;function merge2(){const t=[];const e=i.call(arguments);let r=false;let n=e[e.length-1]
;if(n&&!Array.isArray(n)&&n.pipe==null){e.pop()}else{n={}}const o=n.end!==false;const a=n.pipeError===true;if(n.objectMode==null){n.objectMode=true}if(n.highWaterMark==null){n.highWaterMark=64*1024}
const u=s(n);function addStream(){for(let e=0,r=arguments.length;e<r;e++){t.push(pauseStreams(arguments[e],n))}mergeStream();return this}function mergeStream(){if(r){return}r=true;let e=t.shift()
;if(!e){process.nextTick(endStream);return}if(!Array.isArray(e)){e=[e]}let n=e.length+1;function next(){if(--n>0){return}r=false;mergeStream()}function pipe(t){function onend(){
t.removeListener("merge2UnpipeEnd",onend);t.removeListener("end",onend);if(a){t.removeListener("error",onerror)}next()}function onerror(t){u.emit("error",t)}if(t._readableState.endEmitted){
return next()}t.on("merge2UnpipeEnd",onend);t.on("end",onend);if(a){t.on("error",onerror)}t.pipe(u,{end:false});t.resume()}for(let t=0;t<e.length;t++){pipe(e[t])}next()}function endStream(){r=false
;u.emit("queueDrain");if(o){u.end()}}u.setMaxListeners(0);u.add=addStream;u.on("unpipe",function(t){t.emit("merge2UnpipeEnd")});if(e.length){addStream.apply(null,e)}return u}
function pauseStreams(t,e){if(!Array.isArray(t)){if(!t._readableState&&t.pipe){t=t.pipe(s(e))}if(!t._readableState||!t.pause||!t.pipe){throw new Error("Only readable stream can be merged.")}t.pause()
}else{for(let r=0,n=t.length;r<n;r++){t[r]=pauseStreams(t[r],e)}}return t}},98785:(t,e,r)=>{"use strict";const n=r(39023);const s=r(60748);const i=r(86377);const o=r(8604)
;const isEmptyString=t=>t===""||t==="./";const hasBraces=t=>{const e=t.indexOf("{");return e>-1&&t.indexOf("}",e)>-1};const micromatch=(t,e,r)=>{e=[].concat(e);t=[].concat(t);let n=new Set
;let s=new Set;let o=new Set;let a=0;let onResult=t=>{o.add(t.output);if(r&&r.onResult){r.onResult(t)}};for(let o=0;o<e.length;o++){let u=i(String(e[o]),{...r,onResult:onResult},true)
;let c=u.state.negated||u.state.negatedExtglob;if(c)a++;for(let e of t){let t=u(e,true);let r=c?!t.isMatch:t.isMatch;if(!r)continue;if(c){n.add(t.output)}else{n.delete(t.output);s.add(t.output)}}}
let u=a===e.length?[...o]:[...s];let c=u.filter(t=>!n.has(t));if(r&&c.length===0){if(r.failglob===true){throw new Error(`No matches found for "${e.join(", ")}"`)}
if(r.nonull===true||r.nullglob===true){return r.unescape?e.map(t=>t.replace(/\\/g,"")):e}}return c};micromatch.match=micromatch;micromatch.matcher=(t,e)=>i(t,e);micromatch.isMatch=(t,e,r)=>i(e,r)(t)
;micromatch.any=micromatch.isMatch;micromatch.not=(t,e,r={})=>{e=[].concat(e).map(String);let n=new Set;let s=[];let onResult=t=>{if(r.onResult)r.onResult(t);s.push(t.output)}
;let i=new Set(micromatch(t,e,{...r,onResult:onResult}));for(let t of s){if(!i.has(t)){n.add(t)}}return[...n]};micromatch.contains=(t,e,r)=>{if(typeof t!=="string"){
throw new TypeError(`Expected a string: "${n.inspect(t)}"`)}if(Array.isArray(e)){return e.some(e=>micromatch.contains(t,e,r))}if(typeof e==="string"){if(isEmptyString(t)||isEmptyString(e)){
return false}if(t.includes(e)||t.startsWith("./")&&t.slice(2).includes(e)){return true}}return micromatch.isMatch(t,e,{...r,contains:true})};micromatch.matchKeys=(t,e,r)=>{if(!o.isObject(t)){
throw new TypeError("Expected the first argument to be an object")}let n=micromatch(Object.keys(t),e,r);let s={};for(let e of n)s[e]=t[e];return s};micromatch.some=(t,e,r)=>{let n=[].concat(t)
;for(let t of[].concat(e)){let e=i(String(t),r);if(n.some(t=>e(t))){return true}}return false};micromatch.every=(t,e,r)=>{let n=[].concat(t);for(let t of[].concat(e)){let e=i(String(t),r)
;if(!n.every(t=>e(t))){return false}}return true};micromatch.all=(t,e,r)=>{if(typeof t!=="string"){throw new TypeError(`Expected a string: "${n.inspect(t)}"`)}return[].concat(e).every(e=>i(e,r)(t))}
;micromatch.capture=(t,e,r)=>{let n=o.isWindows(r);let s=i.makeRe(String(t),{...r,capture:true});let a=s.exec(n?o.toPosixSlashes(e):e);if(a){return a.slice(1).map(t=>t===void 0?"":t)}}
;micromatch.makeRe=(...t)=>i.makeRe(...t);micromatch.scan=(...t)=>i.scan(...t);micromatch.parse=(t,e)=>{let r=[];for(let n of[].concat(t||[])){for(let t of s(String(n),e)){r.push(i.parse(t,e))}}
return r};micromatch.braces=(t,e)=>{if(typeof t!=="string")throw new TypeError("Expected a string");if(e&&e.nobrace===true||!hasBraces(t)){return[t]}return s(t,e)};micromatch.braceExpand=(t,e)=>{
if(typeof t!=="string")throw new TypeError("Expected a string");return micromatch.braces(t,{...e,expand:true})};micromatch.hasBraces=hasBraces;t.exports=micromatch},86377:(t,e,r)=>{"use strict"
;t.exports=r(39639)},9560:(t,e,r)=>{"use strict";const n=r(16928);const s="\\\\/";const i=`[^${s}]`;const o=0;const a="\\.";const u="\\+";const c="\\?";const l="\\/";const f="(?=.)";const p="[^/]"
;const h=`(?:${l}|$)`;const d=`(?:^|${l})`;const g=`${a}{1,2}${h}`;const _=`(?!${a})`;const y=`(?!${d}${g})`;const S=`(?!${a}{0,1}${h})`;const m=`(?!${g})`;const v=`[^.${l}]`;const b=`${p}*?`
;const A={DOT_LITERAL:a,PLUS_LITERAL:u,QMARK_LITERAL:c,SLASH_LITERAL:l,ONE_CHAR:f,QMARK:p,END_ANCHOR:h,DOTS_SLASH:g,NO_DOT:_,NO_DOTS:y,NO_DOT_SLASH:S,NO_DOTS_SLASH:m,QMARK_NO_DOT:v,STAR:b,
START_ANCHOR:d};const E={...A,SLASH_LITERAL:`[${s}]`,QMARK:i,STAR:`${i}*?`,DOTS_SLASH:`${a}{1,2}(?:[${s}]|$)`,NO_DOT:`(?!${a})`,NO_DOTS:`(?!(?:^|[${s}])${a}{1,2}(?:[${s}]|$))`,
NO_DOT_SLASH:`(?!${a}{0,1}(?:[${s}]|$))`,NO_DOTS_SLASH:`(?!${a}{1,2}(?:[${s}]|$))`,QMARK_NO_DOT:`[^.${s}]`,START_ANCHOR:`(?:^|[${s}])`,END_ANCHOR:`(?:[${s}]|$)`};const P={__proto__:null,
alnum:"a-zA-Z0-9",alpha:"a-zA-Z",ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",
punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:" \\t\\r\\n\\v\\f",upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"};t.exports={DEFAULT_MAX_EXTGLOB_RECURSION:o,MAX_LENGTH:1024*64,
POSIX_REGEX_SOURCE:P,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,
REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{__proto__:null,"***":"*",
"**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,CHAR_ASTERISK:42,
CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,
CHAR_EXCLAMATION_MARK:33,CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,
CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,
CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,CHAR_VERTICAL_LINE:124,CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,SEP:n.sep,extglobChars(t){
return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${t.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"(?:",close:")+"},"*":{type:"star",open:"(?:",close:")*"},"@":{
type:"at",open:"(?:",close:")"}}},globChars(t){return t===true?E:A}}},87430:(t,e,r)=>{"use strict";const n=r(9560);const s=r(8604)
;const{MAX_LENGTH:i,POSIX_REGEX_SOURCE:o,REGEX_NON_SPECIAL_CHARS:a,REGEX_SPECIAL_CHARS_BACKREF:u,REPLACEMENTS:c}=n;const expandRange=(t,e)=>{if(typeof e.expandRange==="function"){
return e.expandRange(...t,e)}t.sort();const r=`[${t.join("-")}]`;try{new RegExp(r)}catch(e){return t.map(t=>s.escapeRegex(t)).join("..")}return r}
;const syntaxError=(t,e)=>`Missing ${t}: "${e}" - use "\\\\${e}" to match literal characters`;const splitTopLevel=t=>{const e=[];let r=0;let n=0;let s=0;let i="";let o=false;for(const a of t){
if(o===true){i+=a;o=false;continue}if(a==="\\"){i+=a;o=true;continue}if(a==='"'){s=s===1?0:1;i+=a;continue}if(s===0){if(a==="["){r++}else if(a==="]"&&r>0){r--}else if(r===0){if(a==="("){n++
}else if(a===")"&&n>0){n--}else if(a==="|"&&n===0){e.push(i);i="";continue}}}i+=a}e.push(i);return e};const isPlainBranch=t=>{let e=false;for(const r of t){if(e===true){e=false;continue}if(r==="\\"){
e=true;continue}if(/[?*+@!()[\]{}]/.test(r)){return false}}return true};const normalizeSimpleBranch=t=>{let e=t.trim();let r=true;while(r===true){r=false;if(/^@\([^\\()[\]{}|]+\)$/.test(e)){
e=e.slice(2,-1);r=true}}if(!isPlainBranch(e)){return}return e.replace(/\\(.)/g,"$1")};const hasRepeatedCharPrefixOverlap=t=>{const e=t.map(normalizeSimpleBranch).filter(Boolean)
;for(let t=0;t<e.length;t++){for(let r=t+1;r<e.length;r++){const n=e[t];const s=e[r];const i=n[0];if(!i||n!==i.repeat(n.length)||s!==i.repeat(s.length)){continue}
if(n===s||n.startsWith(s)||s.startsWith(n)){return true}}}return false};const parseRepeatedExtglob=(t,e=true)=>{if(t[0]!=="+"&&t[0]!=="*"||t[1]!=="("){return}let r=0;let n=0;let s=0;let i=false
;for(let o=1;o<t.length;o++){const a=t[o];if(i===true){i=false;continue}if(a==="\\"){i=true;continue}if(a==='"'){s=s===1?0:1;continue}if(s===1){continue}if(a==="["){r++;continue}if(a==="]"&&r>0){r--
;continue}if(r>0){continue}if(a==="("){n++;continue}if(a===")"){n--;if(n===0){if(e===true&&o!==t.length-1){return}return{type:t[0],body:t.slice(2,o),end:o}}}}};const getStarExtglobSequenceOutput=t=>{
let e=0;const r=[];while(e<t.length){const n=parseRepeatedExtglob(t.slice(e),false);if(!n||n.type!=="*"){return}const s=splitTopLevel(n.body).map(t=>t.trim());if(s.length!==1){return}
const i=normalizeSimpleBranch(s[0]);if(!i||i.length!==1){return}r.push(i);e+=n.end+1}if(r.length<1){return}const n=r.length===1?s.escapeRegex(r[0]):`[${r.map(t=>s.escapeRegex(t)).join("")}]`
;return`${n}*`};const repeatedExtglobRecursion=t=>{let e=0;let r=t.trim();let n=parseRepeatedExtglob(r);while(n){e++;r=n.body.trim();n=parseRepeatedExtglob(r)}return e}
;const analyzeRepeatedExtglob=(t,e)=>{if(e.maxExtglobRecursion===false){return{risky:false}}const r=typeof e.maxExtglobRecursion==="number"?e.maxExtglobRecursion:n.DEFAULT_MAX_EXTGLOB_RECURSION
;const s=splitTopLevel(t).map(t=>t.trim());if(s.length>1){if(s.some(t=>t==="")||s.some(t=>/^[*?]+$/.test(t))||hasRepeatedCharPrefixOverlap(s)){return{risky:true}}}for(const t of s){
const e=getStarExtglobSequenceOutput(t);if(e){return{risky:true,safeOutput:e}}if(repeatedExtglobRecursion(t)>r){return{risky:true}}}return{risky:false}};const parse=(t,e)=>{if(typeof t!=="string"){
throw new TypeError("Expected a string")}t=c[t]||t;const r={...e};const l=typeof r.maxLength==="number"?Math.min(i,r.maxLength):i;let f=t.length;if(f>l){
throw new SyntaxError(`Input length: ${f}, exceeds maximum allowed length: ${l}`)}const p={type:"bos",value:"",output:r.prepend||""};const h=[p];const d=r.capture?"":"?:";const g=s.isWindows(e)
;const _=n.globChars(g);const y=n.extglobChars(_)
;const{DOT_LITERAL:S,PLUS_LITERAL:m,SLASH_LITERAL:v,ONE_CHAR:b,DOTS_SLASH:A,NO_DOT:E,NO_DOT_SLASH:P,NO_DOTS_SLASH:R,QMARK:x,QMARK_NO_DOT:T,STAR:k,START_ANCHOR:C}=_
;const globstar=t=>`(${d}(?:(?!${C}${t.dot?A:S}).)*?)`;const w=r.dot?"":E;const O=r.dot?x:T;let L=r.bash===true?globstar(r):k;if(r.capture){L=`(${L})`}if(typeof r.noext==="boolean"){
r.noextglob=r.noext}const H={input:t,index:-1,start:0,dot:r.dot===true,consumed:"",output:"",prefix:"",backtrack:false,negated:false,brackets:0,braces:0,parens:0,quotes:0,globstar:false,tokens:h}
;t=s.removePrefix(t,H);f=t.length;const D=[];const F=[];const $=[];let M=p;let I;const eos=()=>H.index===f-1;const N=H.peek=(e=1)=>t[H.index+e];const B=H.advance=()=>t[++H.index]||""
;const remaining=()=>t.slice(H.index+1);const consume=(t="",e=0)=>{H.consumed+=t;H.index+=e};const append=t=>{H.output+=t.output!=null?t.output:t.value;consume(t.value)};const negate=()=>{let t=1
;while(N()==="!"&&(N(2)!=="("||N(3)==="?")){B();H.start++;t++}if(t%2===0){return false}H.negated=true;H.start++;return true};const increment=t=>{H[t]++;$.push(t)};const decrement=t=>{H[t]--;$.pop()}
;const push=t=>{if(M.type==="globstar"){const e=H.braces>0&&(t.type==="comma"||t.type==="brace");const r=t.extglob===true||D.length&&(t.type==="pipe"||t.type==="paren")
;if(t.type!=="slash"&&t.type!=="paren"&&!e&&!r){H.output=H.output.slice(0,-M.output.length);M.type="star";M.value="*";M.output=L;H.output+=M.output}}if(D.length&&t.type!=="paren"){
D[D.length-1].inner+=t.value}if(t.value||t.output)append(t);if(M&&M.type==="text"&&t.type==="text"){M.value+=t.value;M.output=(M.output||"")+t.value;return}t.prev=M;h.push(t);M=t}
;const extglobOpen=(t,e)=>{const n={...y[e],conditions:1,inner:""};n.prev=M;n.parens=H.parens;n.output=H.output;n.startIndex=H.index;n.tokensIndex=h.length;const s=(r.capture?"(":"")+n.open
;increment("parens");push({type:t,value:e,output:H.output?"":b});push({type:"paren",extglob:true,value:B(),output:s});D.push(n)};const extglobClose=n=>{const i=t.slice(n.startIndex,H.index+1)
;const o=t.slice(n.startIndex+2,H.index);const a=analyzeRepeatedExtglob(o,r);if((n.type==="plus"||n.type==="star")&&a.risky){
const t=a.safeOutput?(n.output?"":b)+(r.capture?`(${a.safeOutput})`:a.safeOutput):undefined;const e=h[n.tokensIndex];e.type="text";e.value=i;e.output=t||s.escapeRegex(i)
;for(let t=n.tokensIndex+1;t<h.length;t++){h[t].value="";h[t].output="";delete h[t].suffix}H.output=n.output+e.output;H.backtrack=true;push({type:"paren",extglob:true,value:I,output:""})
;decrement("parens");return}let u=n.close+(r.capture?")":"");let c;if(n.type==="negate"){let t=L;if(n.inner&&n.inner.length>1&&n.inner.includes("/")){t=globstar(r)}
if(t!==L||eos()||/^\)+$/.test(remaining())){u=n.close=`)$))${t}`}if(n.inner.includes("*")&&(c=remaining())&&/^\.[^\\/.]+$/.test(c)){const r=parse(c,{...e,fastpaths:false}).output
;u=n.close=`)${r})${t})`}if(n.prev.type==="bos"){H.negatedExtglob=true}}push({type:"paren",extglob:true,value:I,output:u});decrement("parens")};if(r.fastpaths!==false&&!/(^[*!]|[/()[\]{}"])/.test(t)){
let n=false;let i=t.replace(u,(t,e,r,s,i,o)=>{if(s==="\\"){n=true;return t}if(s==="?"){if(e){return e+s+(i?x.repeat(i.length):"")}if(o===0){return O+(i?x.repeat(i.length):"")}return x.repeat(r.length)
}if(s==="."){return S.repeat(r.length)}if(s==="*"){if(e){return e+s+(i?L:"")}return L}return e?t:`\\${t}`});if(n===true){if(r.unescape===true){i=i.replace(/\\/g,"")}else{
i=i.replace(/\\+/g,t=>t.length%2===0?"\\\\":t?"\\":"")}}if(i===t&&r.contains===true){H.output=t;return H}H.output=s.wrapOutput(i,H,e);return H}while(!eos()){I=B();if(I==="\0"){continue}if(I==="\\"){
const t=N();if(t==="/"&&r.bash!==true){continue}if(t==="."||t===";"){continue}if(!t){I+="\\";push({type:"text",value:I});continue}const e=/^\\+/.exec(remaining());let n=0;if(e&&e[0].length>2){
n=e[0].length;H.index+=n;if(n%2!==0){I+="\\"}}if(r.unescape===true){I=B()}else{I+=B()}if(H.brackets===0){push({type:"text",value:I});continue}}
if(H.brackets>0&&(I!=="]"||M.value==="["||M.value==="[^")){if(r.posix!==false&&I===":"){const t=M.value.slice(1);if(t.includes("[")){M.posix=true;if(t.includes(":")){const t=M.value.lastIndexOf("[")
;const e=M.value.slice(0,t);const r=M.value.slice(t+2);const n=o[r];if(n){M.value=e+n;H.backtrack=true;B();if(!p.output&&h.indexOf(M)===1){p.output=b}continue}}}}
if(I==="["&&N()!==":"||I==="-"&&N()==="]"){I=`\\${I}`}if(I==="]"&&(M.value==="["||M.value==="[^")){I=`\\${I}`}if(r.posix===true&&I==="!"&&M.value==="["){I="^"}M.value+=I;append({value:I});continue}
if(H.quotes===1&&I!=='"'){I=s.escapeRegex(I);M.value+=I;append({value:I});continue}if(I==='"'){H.quotes=H.quotes===1?0:1;if(r.keepQuotes===true){push({type:"text",value:I})}continue}if(I==="("){
increment("parens");push({type:"paren",value:I});continue}if(I===")"){if(H.parens===0&&r.strictBrackets===true){throw new SyntaxError(syntaxError("opening","("))}const t=D[D.length-1]
;if(t&&H.parens===t.parens+1){extglobClose(D.pop());continue}push({type:"paren",value:I,output:H.parens?")":"\\)"});decrement("parens");continue}if(I==="["){
if(r.nobracket===true||!remaining().includes("]")){if(r.nobracket!==true&&r.strictBrackets===true){throw new SyntaxError(syntaxError("closing","]"))}I=`\\${I}`}else{increment("brackets")}push({
type:"bracket",value:I});continue}if(I==="]"){if(r.nobracket===true||M&&M.type==="bracket"&&M.value.length===1){push({type:"text",value:I,output:`\\${I}`});continue}if(H.brackets===0){
if(r.strictBrackets===true){throw new SyntaxError(syntaxError("opening","["))}push({type:"text",value:I,output:`\\${I}`});continue}decrement("brackets");const t=M.value.slice(1)
;if(M.posix!==true&&t[0]==="^"&&!t.includes("/")){I=`/${I}`}M.value+=I;append({value:I});if(r.literalBrackets===false||s.hasRegexChars(t)){continue}const e=s.escapeRegex(M.value)
;H.output=H.output.slice(0,-M.value.length);if(r.literalBrackets===true){H.output+=e;M.value=e;continue}M.value=`(${d}${e}|${M.value})`;H.output+=M.value;continue}if(I==="{"&&r.nobrace!==true){
increment("braces");const t={type:"brace",value:I,output:"(",outputIndex:H.output.length,tokensIndex:H.tokens.length};F.push(t);push(t);continue}if(I==="}"){const t=F[F.length-1]
;if(r.nobrace===true||!t){push({type:"text",value:I,output:I});continue}let e=")";if(t.dots===true){const t=h.slice();const n=[];for(let e=t.length-1;e>=0;e--){h.pop();if(t[e].type==="brace"){break}
if(t[e].type!=="dots"){n.unshift(t[e].value)}}e=expandRange(n,r);H.backtrack=true}if(t.comma!==true&&t.dots!==true){const r=H.output.slice(0,t.outputIndex);const n=H.tokens.slice(t.tokensIndex)
;t.value=t.output="\\{";I=e="\\}";H.output=r;for(const t of n){H.output+=t.output||t.value}}push({type:"brace",value:I,output:e});decrement("braces");F.pop();continue}if(I==="|"){if(D.length>0){
D[D.length-1].conditions++}push({type:"text",value:I});continue}if(I===","){let t=I;const e=F[F.length-1];if(e&&$[$.length-1]==="braces"){e.comma=true;t="|"}push({type:"comma",value:I,output:t})
;continue}if(I==="/"){if(M.type==="dot"&&H.index===H.start+1){H.start=H.index+1;H.consumed="";H.output="";h.pop();M=p;continue}push({type:"slash",value:I,output:v});continue}if(I==="."){
if(H.braces>0&&M.type==="dot"){if(M.value===".")M.output=S;const t=F[F.length-1];M.type="dots";M.output+=I;M.value+=I;t.dots=true;continue}if(H.braces+H.parens===0&&M.type!=="bos"&&M.type!=="slash"){
push({type:"text",value:I,output:S});continue}push({type:"dot",value:I,output:S});continue}if(I==="?"){const t=M&&M.value==="(";if(!t&&r.noextglob!==true&&N()==="("&&N(2)!=="?"){extglobOpen("qmark",I)
;continue}if(M&&M.type==="paren"){const t=N();let e=I;if(t==="<"&&!s.supportsLookbehinds()){throw new Error("Node.js v10 or higher is required for regex lookbehinds")}
if(M.value==="("&&!/[!=<:]/.test(t)||t==="<"&&!/<([!=]|\w+>)/.test(remaining())){e=`\\${I}`}push({type:"text",value:I,output:e});continue}if(r.dot!==true&&(M.type==="slash"||M.type==="bos")){push({
type:"qmark",value:I,output:T});continue}push({type:"qmark",value:I,output:x});continue}if(I==="!"){if(r.noextglob!==true&&N()==="("){if(N(2)!=="?"||!/[!=<:]/.test(N(3))){extglobOpen("negate",I)
;continue}}if(r.nonegate!==true&&H.index===0){negate();continue}}if(I==="+"){if(r.noextglob!==true&&N()==="("&&N(2)!=="?"){extglobOpen("plus",I);continue}if(M&&M.value==="("||r.regex===false){push({
type:"plus",value:I,output:m});continue}if(M&&(M.type==="bracket"||M.type==="paren"||M.type==="brace")||H.parens>0){push({type:"plus",value:I});continue}push({type:"plus",value:m});continue}
if(I==="@"){if(r.noextglob!==true&&N()==="("&&N(2)!=="?"){push({type:"at",extglob:true,value:I,output:""});continue}push({type:"text",value:I});continue}if(I!=="*"){if(I==="$"||I==="^"){I=`\\${I}`}
const t=a.exec(remaining());if(t){I+=t[0];H.index+=t[0].length}push({type:"text",value:I});continue}if(M&&(M.type==="globstar"||M.star===true)){M.type="star";M.star=true;M.value+=I;M.output=L
;H.backtrack=true;H.globstar=true;consume(I);continue}let e=remaining();if(r.noextglob!==true&&/^\([^?]/.test(e)){extglobOpen("star",I);continue}if(M.type==="star"){if(r.noglobstar===true){consume(I)
;continue}const n=M.prev;const s=n.prev;const i=n.type==="slash"||n.type==="bos";const o=s&&(s.type==="star"||s.type==="globstar");if(r.bash===true&&(!i||e[0]&&e[0]!=="/")){push({type:"star",value:I,
output:""});continue}const a=H.braces>0&&(n.type==="comma"||n.type==="brace");const u=D.length&&(n.type==="pipe"||n.type==="paren");if(!i&&n.type!=="paren"&&!a&&!u){push({type:"star",value:I,output:""
});continue}while(e.slice(0,3)==="/**"){const r=t[H.index+4];if(r&&r!=="/"){break}e=e.slice(3);consume("/**",3)}if(n.type==="bos"&&eos()){M.type="globstar";M.value+=I;M.output=globstar(r)
;H.output=M.output;H.globstar=true;consume(I);continue}if(n.type==="slash"&&n.prev.type!=="bos"&&!o&&eos()){H.output=H.output.slice(0,-(n.output+M.output).length);n.output=`(?:${n.output}`
;M.type="globstar";M.output=globstar(r)+(r.strictSlashes?")":"|$)");M.value+=I;H.globstar=true;H.output+=n.output+M.output;consume(I);continue}if(n.type==="slash"&&n.prev.type!=="bos"&&e[0]==="/"){
const t=e[1]!==void 0?"|$":"";H.output=H.output.slice(0,-(n.output+M.output).length);n.output=`(?:${n.output}`;M.type="globstar";M.output=`${globstar(r)}${v}|${v}${t})`;M.value+=I
;H.output+=n.output+M.output;H.globstar=true;consume(I+B());push({type:"slash",value:"/",output:""});continue}if(n.type==="bos"&&e[0]==="/"){M.type="globstar";M.value+=I
;M.output=`(?:^|${v}|${globstar(r)}${v})`;H.output=M.output;H.globstar=true;consume(I+B());push({type:"slash",value:"/",output:""});continue}H.output=H.output.slice(0,-M.output.length)
;M.type="globstar";M.output=globstar(r);M.value+=I;H.output+=M.output;H.globstar=true;consume(I);continue}const n={type:"star",value:I,output:L};if(r.bash===true){n.output=".*?"
;if(M.type==="bos"||M.type==="slash"){n.output=w+n.output}push(n);continue}if(M&&(M.type==="bracket"||M.type==="paren")&&r.regex===true){n.output=I;push(n);continue}
if(H.index===H.start||M.type==="slash"||M.type==="dot"){if(M.type==="dot"){H.output+=P;M.output+=P}else if(r.dot===true){H.output+=R;M.output+=R}else{H.output+=w;M.output+=w}if(N()!=="*"){H.output+=b
;M.output+=b}}push(n)}while(H.brackets>0){if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"));H.output=s.escapeLast(H.output,"[");decrement("brackets")}while(H.parens>0){
if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing",")"));H.output=s.escapeLast(H.output,"(");decrement("parens")}while(H.braces>0){
if(r.strictBrackets===true)throw new SyntaxError(syntaxError("closing","}"));H.output=s.escapeLast(H.output,"{");decrement("braces")}if(r.strictSlashes!==true&&(M.type==="star"||M.type==="bracket")){
push({type:"maybe_slash",value:"",output:`${v}?`})}if(H.backtrack===true){H.output="";for(const t of H.tokens){H.output+=t.output!=null?t.output:t.value;if(t.suffix){H.output+=t.suffix}}}return H}
;parse.fastpaths=(t,e)=>{const r={...e};const o=typeof r.maxLength==="number"?Math.min(i,r.maxLength):i;const a=t.length;if(a>o){
throw new SyntaxError(`Input length: ${a}, exceeds maximum allowed length: ${o}`)}t=c[t]||t;const u=s.isWindows(e)
;const{DOT_LITERAL:l,SLASH_LITERAL:f,ONE_CHAR:p,DOTS_SLASH:h,NO_DOT:d,NO_DOTS:g,NO_DOTS_SLASH:_,STAR:y,START_ANCHOR:S}=n.globChars(u);const m=r.dot?g:d;const v=r.dot?_:d;const b=r.capture?"":"?:"
;const A={negated:false,prefix:""};let E=r.bash===true?".*?":y;if(r.capture){E=`(${E})`}const globstar=t=>{if(t.noglobstar===true)return E;return`(${b}(?:(?!${S}${t.dot?h:l}).)*?)`};const create=t=>{
switch(t){case"*":return`${m}${p}${E}`;case".*":return`${l}${p}${E}`;case"*.*":return`${m}${E}${l}${p}${E}`;case"*/*":return`${m}${E}${f}${p}${v}${E}`;case"**":return m+globstar(r);case"**/*":
return`(?:${m}${globstar(r)}${f})?${v}${p}${E}`;case"**/*.*":return`(?:${m}${globstar(r)}${f})?${v}${E}${l}${p}${E}`;case"**/.*":return`(?:${m}${globstar(r)}${f})?${l}${p}${E}`;default:{
const e=/^(.*?)\.(\w+)$/.exec(t);if(!e)return;const r=create(e[1]);if(!r)return;return r+l+e[2]}}};const P=s.removePrefix(t,A);let R=create(P);if(R&&r.strictSlashes!==true){R+=`${f}?`}return R}
;t.exports=parse},39639:(t,e,r)=>{"use strict";const n=r(16928);const s=r(86028);const i=r(87430);const o=r(8604);const a=r(9560);const isObject=t=>t&&typeof t==="object"&&!Array.isArray(t)
;const picomatch=(t,e,r=false)=>{if(Array.isArray(t)){const n=t.map(t=>picomatch(t,e,r));const arrayMatcher=t=>{for(const e of n){const r=e(t);if(r)return r}return false};return arrayMatcher}
const n=isObject(t)&&t.tokens&&t.input;if(t===""||typeof t!=="string"&&!n){throw new TypeError("Expected pattern to be a non-empty string")}const s=e||{};const i=o.isWindows(e)
;const a=n?picomatch.compileRe(t,e):picomatch.makeRe(t,e,false,true);const u=a.state;delete a.state;let isIgnored=()=>false;if(s.ignore){const t={...e,ignore:null,onMatch:null,onResult:null}
;isIgnored=picomatch(s.ignore,t,r)}const matcher=(r,n=false)=>{const{isMatch:o,match:c,output:l}=picomatch.test(r,a,e,{glob:t,posix:i});const f={glob:t,state:u,regex:a,posix:i,input:r,output:l,
match:c,isMatch:o};if(typeof s.onResult==="function"){s.onResult(f)}if(o===false){f.isMatch=false;return n?f:false}if(isIgnored(r)){if(typeof s.onIgnore==="function"){s.onIgnore(f)}f.isMatch=false
;return n?f:false}if(typeof s.onMatch==="function"){s.onMatch(f)}return n?f:true};if(r){matcher.state=u}return matcher};picomatch.test=(t,e,r,{glob:n,posix:s}={})=>{if(typeof t!=="string"){
throw new TypeError("Expected input to be a string")}if(t===""){return{isMatch:false,output:""}}const i=r||{};const a=i.format||(s?o.toPosixSlashes:null);let u=t===n;let c=u&&a?a(t):t;if(u===false){
c=a?a(t):t;u=c===n}if(u===false||i.capture===true){if(i.matchBase===true||i.basename===true){u=picomatch.matchBase(t,e,r,s)}else{u=e.exec(c)}}return{isMatch:Boolean(u),match:u,output:c}}
;picomatch.matchBase=(t,e,r,s=o.isWindows(r))=>{const i=e instanceof RegExp?e:picomatch.makeRe(e,r);return i.test(n.basename(t))};picomatch.isMatch=(t,e,r)=>picomatch(e,r)(t);picomatch.parse=(t,e)=>{
if(Array.isArray(t))return t.map(t=>picomatch.parse(t,e));return i(t,{...e,fastpaths:false})};picomatch.scan=(t,e)=>s(t,e);picomatch.compileRe=(t,e,r=false,n=false)=>{if(r===true){return t.output}
const s=e||{};const i=s.contains?"":"^";const o=s.contains?"":"$";let a=`${i}(?:${t.output})${o}`;if(t&&t.negated===true){a=`^(?!${a}).*$`}const u=picomatch.toRegex(a,e);if(n===true){u.state=t}
return u};picomatch.makeRe=(t,e={},r=false,n=false)=>{if(!t||typeof t!=="string"){throw new TypeError("Expected a non-empty string")}let s={negated:false,fastpaths:true}
;if(e.fastpaths!==false&&(t[0]==="."||t[0]==="*")){s.output=i.fastpaths(t,e)}if(!s.output){s=i(t,e)}return picomatch.compileRe(s,e,r,n)};picomatch.toRegex=(t,e)=>{try{const r=e||{}
;return new RegExp(t,r.flags||(r.nocase?"i":""))}catch(t){if(e&&e.debug===true)throw t;return/$^/}};picomatch.constants=a;t.exports=picomatch},86028:(t,e,r)=>{"use strict";const n=r(8604)
;const{CHAR_ASTERISK:s,CHAR_AT:i,CHAR_BACKWARD_SLASH:o,CHAR_COMMA:a,CHAR_DOT:u,CHAR_EXCLAMATION_MARK:c,CHAR_FORWARD_SLASH:l,CHAR_LEFT_CURLY_BRACE:f,CHAR_LEFT_PARENTHESES:p,CHAR_LEFT_SQUARE_BRACKET:h,CHAR_PLUS:d,CHAR_QUESTION_MARK:g,CHAR_RIGHT_CURLY_BRACE:_,CHAR_RIGHT_PARENTHESES:y,CHAR_RIGHT_SQUARE_BRACKET:S}=r(9560)
;const isPathSeparator=t=>t===l||t===o;const depth=t=>{if(t.isPrefix!==true){t.depth=t.isGlobstar?Infinity:1}};const scan=(t,e)=>{const r=e||{};const m=t.length-1
;const v=r.parts===true||r.scanToEnd===true;const b=[];const A=[];const E=[];let P=t;let R=-1;let x=0;let T=0;let k=false;let C=false;let w=false;let O=false;let L=false;let H=false;let D=false
;let F=false;let $=false;let M=false;let I=0;let N;let B;let j={value:"",depth:0,isGlob:false};const eos=()=>R>=m;const peek=()=>P.charCodeAt(R+1);const advance=()=>{N=B;return P.charCodeAt(++R)}
;while(R<m){B=advance();let t;if(B===o){D=j.backslashes=true;B=advance();if(B===f){H=true}continue}if(H===true||B===f){I++;while(eos()!==true&&(B=advance())){if(B===o){D=j.backslashes=true;advance()
;continue}if(B===f){I++;continue}if(H!==true&&B===u&&(B=advance())===u){k=j.isBrace=true;w=j.isGlob=true;M=true;if(v===true){continue}break}if(H!==true&&B===a){k=j.isBrace=true;w=j.isGlob=true;M=true
;if(v===true){continue}break}if(B===_){I--;if(I===0){H=false;k=j.isBrace=true;M=true;break}}}if(v===true){continue}break}if(B===l){b.push(R);A.push(j);j={value:"",depth:0,isGlob:false}
;if(M===true)continue;if(N===u&&R===x+1){x+=2;continue}T=R+1;continue}if(r.noext!==true){const t=B===d||B===i||B===s||B===g||B===c;if(t===true&&peek()===p){w=j.isGlob=true;O=j.isExtglob=true;M=true
;if(B===c&&R===x){$=true}if(v===true){while(eos()!==true&&(B=advance())){if(B===o){D=j.backslashes=true;B=advance();continue}if(B===y){w=j.isGlob=true;M=true;break}}continue}break}}if(B===s){
if(N===s)L=j.isGlobstar=true;w=j.isGlob=true;M=true;if(v===true){continue}break}if(B===g){w=j.isGlob=true;M=true;if(v===true){continue}break}if(B===h){while(eos()!==true&&(t=advance())){if(t===o){
D=j.backslashes=true;advance();continue}if(t===S){C=j.isBracket=true;w=j.isGlob=true;M=true;break}}if(v===true){continue}break}if(r.nonegate!==true&&B===c&&R===x){F=j.negated=true;x++;continue}
if(r.noparen!==true&&B===p){w=j.isGlob=true;if(v===true){while(eos()!==true&&(B=advance())){if(B===p){D=j.backslashes=true;B=advance();continue}if(B===y){M=true;break}}continue}break}if(w===true){
M=true;if(v===true){continue}break}}if(r.noext===true){O=false;w=false}let G=P;let W="";let U="";if(x>0){W=P.slice(0,x);P=P.slice(x);T-=x}if(G&&w===true&&T>0){G=P.slice(0,T);U=P.slice(T)
}else if(w===true){G="";U=P}else{G=P}if(G&&G!==""&&G!=="/"&&G!==P){if(isPathSeparator(G.charCodeAt(G.length-1))){G=G.slice(0,-1)}}if(r.unescape===true){if(U)U=n.removeBackslashes(U);if(G&&D===true){
G=n.removeBackslashes(G)}}const K={prefix:W,input:t,start:x,base:G,glob:U,isBrace:k,isBracket:C,isGlob:w,isExtglob:O,isGlobstar:L,negated:F,negatedExtglob:$};if(r.tokens===true){K.maxDepth=0
;if(!isPathSeparator(B)){A.push(j)}K.tokens=A}if(r.parts===true||r.tokens===true){let e;for(let n=0;n<b.length;n++){const s=e?e+1:x;const i=b[n];const o=t.slice(s,i);if(r.tokens){if(n===0&&x!==0){
A[n].isPrefix=true;A[n].value=W}else{A[n].value=o}depth(A[n]);K.maxDepth+=A[n].depth}if(n!==0||o!==""){E.push(o)}e=i}if(e&&e+1<t.length){const n=t.slice(e+1);E.push(n);if(r.tokens){
A[A.length-1].value=n;depth(A[A.length-1]);K.maxDepth+=A[A.length-1].depth}}K.slashes=b;K.parts=E}return K};t.exports=scan},8604:(t,e,r)=>{"use strict";const n=r(16928)
;const s=process.platform==="win32";const{REGEX_BACKSLASH:i,REGEX_REMOVE_BACKSLASH:o,REGEX_SPECIAL_CHARS:a,REGEX_SPECIAL_CHARS_GLOBAL:u}=r(9560)
;e.isObject=t=>t!==null&&typeof t==="object"&&!Array.isArray(t);e.hasRegexChars=t=>a.test(t);e.isRegexChar=t=>t.length===1&&e.hasRegexChars(t);e.escapeRegex=t=>t.replace(u,"\\$1")
;e.toPosixSlashes=t=>t.replace(i,"/");e.removeBackslashes=t=>t.replace(o,t=>t==="\\"?"":t);e.supportsLookbehinds=()=>{const t=process.version.slice(1).split(".").map(Number)
;if(t.length===3&&t[0]>=9||t[0]===8&&t[1]>=10){return true}return false};e.isWindows=t=>{if(t&&typeof t.windows==="boolean"){return t.windows}return s===true||n.sep==="\\"};e.escapeLast=(t,r,n)=>{
const s=t.lastIndexOf(r,n);if(s===-1)return t;if(t[s-1]==="\\")return e.escapeLast(t,r,s-1);return`${t.slice(0,s)}\\${t.slice(s)}`};e.removePrefix=(t,e={})=>{let r=t;if(r.startsWith("./")){
r=r.slice(2);e.prefix="./"}return r};e.wrapOutput=(t,e={},r={})=>{const n=r.contains?"":"^";const s=r.contains?"":"$";let i=`${n}(?:${t})${s}`;if(e.negated===true){i=`(?:^(?!${i}).*$)`}return i}},
74351:t=>{
/*! queue-microtask. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
let e;t.exports=typeof queueMicrotask==="function"?queueMicrotask.bind(typeof window!=="undefined"?window:global):t=>(e||(e=Promise.resolve())).then(t).catch(t=>setTimeout(()=>{throw t},0))},
60844:t=>{"use strict";function reusify(t){var e=new t;var r=e;function get(){var n=e;if(n.next){e=n.next}else{e=new t;r=e}n.next=null;return n}function release(t){r.next=t;r=t}return{get:get,
release:release}}t.exports=reusify},22743:(t,e,r)=>{
/*! run-parallel. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
t.exports=runParallel;const n=r(74351);function runParallel(t,e){let r,s,i;let o=true;if(Array.isArray(t)){r=[];s=t.length}else{i=Object.keys(t);r={};s=i.length}function done(t){function end(){
if(e)e(t,r);e=null}if(o)n(end);else end()}function each(t,e,n){r[t]=n;if(--s===0||e){done(e)}}if(!s){done(null)}else if(i){i.forEach(function(e){t[e](function(t,r){each(e,t,r)})})}else{
t.forEach(function(t,e){t(function(t,r){each(e,t,r)})})}o=false}},17551:(t,e,r)=>{"use strict";
/*!
 * to-regex-range <https://github.com/micromatch/to-regex-range>
 *
 * Copyright (c) 2015-present, Jon Schlinkert.
 * Released under the MIT License.
 */const n=r(3102);const toRegexRange=(t,e,r)=>{if(n(t)===false){throw new TypeError("toRegexRange: expected the first argument to be a number")}if(e===void 0||t===e){return String(t)}
if(n(e)===false){throw new TypeError("toRegexRange: expected the second argument to be a number.")}let s={relaxZeros:true,...r};if(typeof s.strictZeros==="boolean"){s.relaxZeros=s.strictZeros===false}
let i=String(s.relaxZeros);let o=String(s.shorthand);let a=String(s.capture);let u=String(s.wrap);let c=t+":"+e+"="+i+o+a+u;if(toRegexRange.cache.hasOwnProperty(c)){return toRegexRange.cache[c].result
}let l=Math.min(t,e);let f=Math.max(t,e);if(Math.abs(l-f)===1){let r=t+"|"+e;if(s.capture){return`(${r})`}if(s.wrap===false){return r}return`(?:${r})`}let p=hasPadding(t)||hasPadding(e);let h={min:t,
max:e,a:l,b:f};let d=[];let g=[];if(p){h.isPadded=p;h.maxLen=String(h.max).length}if(l<0){let t=f<0?Math.abs(f):1;g=splitToPatterns(t,Math.abs(l),h,s);l=h.a=0}if(f>=0){d=splitToPatterns(l,f,h,s)}
h.negatives=g;h.positives=d;h.result=collatePatterns(g,d,s);if(s.capture===true){h.result=`(${h.result})`}else if(s.wrap!==false&&d.length+g.length>1){h.result=`(?:${h.result})`}
toRegexRange.cache[c]=h;return h.result};function collatePatterns(t,e,r){let n=filterPatterns(t,e,"-",false,r)||[];let s=filterPatterns(e,t,"",false,r)||[];let i=filterPatterns(t,e,"-?",true,r)||[]
;let o=n.concat(i).concat(s);return o.join("|")}function splitToRanges(t,e){let r=1;let n=1;let s=countNines(t,r);let i=new Set([e]);while(t<=s&&s<=e){i.add(s);r+=1;s=countNines(t,r)}
s=countZeros(e+1,n)-1;while(t<s&&s<=e){i.add(s);n+=1;s=countZeros(e+1,n)-1}i=[...i];i.sort(compare);return i}function rangeToPattern(t,e,r){if(t===e){return{pattern:t,count:[],digits:0}}let n=zip(t,e)
;let s=n.length;let i="";let o=0;for(let t=0;t<s;t++){let[e,s]=n[t];if(e===s){i+=e}else if(e!=="0"||s!=="9"){i+=toCharacterClass(e,s,r)}else{o++}}if(o){i+=r.shorthand===true?"\\d":"[0-9]"}return{
pattern:i,count:[o],digits:s}}function splitToPatterns(t,e,r,n){let s=splitToRanges(t,e);let i=[];let o=t;let a;for(let t=0;t<s.length;t++){let e=s[t];let u=rangeToPattern(String(o),String(e),n)
;let c="";if(!r.isPadded&&a&&a.pattern===u.pattern){if(a.count.length>1){a.count.pop()}a.count.push(u.count[0]);a.string=a.pattern+toQuantifier(a.count);o=e+1;continue}if(r.isPadded){c=padZeros(e,r,n)
}u.string=c+u.pattern+toQuantifier(u.count);i.push(u);o=e+1;a=u}return i}function filterPatterns(t,e,r,n,s){let i=[];for(let s of t){let{string:t}=s;if(!n&&!contains(e,"string",t)){i.push(r+t)}
if(n&&contains(e,"string",t)){i.push(r+t)}}return i}function zip(t,e){let r=[];for(let n=0;n<t.length;n++)r.push([t[n],e[n]]);return r}function compare(t,e){return t>e?1:e>t?-1:0}
function contains(t,e,r){return t.some(t=>t[e]===r)}function countNines(t,e){return Number(String(t).slice(0,-e)+"9".repeat(e))}function countZeros(t,e){return t-t%Math.pow(10,e)}
function toQuantifier(t){let[e=0,r=""]=t;if(r||e>1){return`{${e+(r?","+r:"")}}`}return""}function toCharacterClass(t,e,r){return`[${t}${e-t===1?"":"-"}${e}]`}function hasPadding(t){
return/^-?(0+)\d/.test(t)}function padZeros(t,e,r){if(!e.isPadded){return t}let n=Math.abs(e.maxLen-String(t).length);let s=r.relaxZeros!==false;switch(n){case 0:return"";case 1:return s?"0?":"0"
;case 2:return s?"0{0,2}":"00";default:{return s?`0{0,${n}}`:`0{${n}}`}}}toRegexRange.cache={};toRegexRange.clearCache=()=>toRegexRange.cache={};t.exports=toRegexRange},53281:(t,e,r)=>{"use strict"
;var n=r(60844);var s=typeof process==="object"&&typeof process.nextTick==="function"?process.nextTick:queueMicrotask;function fastqueue(t,e,r){if(typeof t==="function"){r=e;e=t;t=null}if(!(r>=1)){
throw new Error("fastqueue concurrency must be equal to or greater than 1")}var s=n(Task);var i=null;var o=null;var a=0;var u=0;var c=null;var l={push:push,drain:noop,saturated:noop,pause:pause,
paused:false,get concurrency(){return r},set concurrency(t){if(!(t>=1)){throw new Error("fastqueue concurrency must be equal to or greater than 1")}r=t;if(l.paused)return;for(;!l.paused&&i&&u<r;){u++
;release()}},running:running,resume:resume,idle:idle,length:length,getQueue:getQueue,unshift:unshift,empty:noop,kill:kill,killAndDrain:killAndDrain,error:error,abort:abort};return l
;function running(){return u}function pause(){l.paused=true}function length(){return a}function getQueue(){var t=i;var e=[];while(t){e.push(t.value);t=t.next}return e}function resume(){
if(!l.paused)return;l.paused=false;if(i===null){u++;release();return}for(;!l.paused&&i&&u<r;){u++;release()}}function idle(){return u===0&&i===null}function push(n,f){var p=s.get();p.context=t
;p.release=release;p.value=n;p.callback=f||noop;p.errorHandler=c;if(u>=r||l.paused){a++;if(o){o.next=p;o=p}else{i=p;o=p;l.saturated()}}else{u++;e.call(t,p.value,p.worked)}}function unshift(n,f){
var p=s.get();p.context=t;p.release=release;p.value=n;p.callback=f||noop;p.errorHandler=c;if(u>=r||l.paused){a++;if(i){p.next=i;i=p}else{i=p;o=p;l.saturated()}}else{u++;e.call(t,p.value,p.worked)}}
function release(n){if(n){s.release(n)}var c=i;if(c&&u<=r){if(!l.paused){if(o===i){o=null}i=c.next;a--;c.next=null;e.call(t,c.value,c.worked);if(o===null){l.empty()}}else{u--}}else if(--u===0){
l.drain()}}function kill(){i=null;o=null;a=0;l.drain=noop}function killAndDrain(){i=null;o=null;a=0;l.drain();l.drain=noop}function abort(){var t=i;i=null;o=null;a=0;while(t){var e=t.next
;var r=t.callback;var n=t.errorHandler;var u=t.value;var c=t.context;t.value=null;t.callback=noop;t.errorHandler=null;t.next=null;if(n){n(new Error("abort"),u)}r.call(c,new Error("abort"))
;s.release(t);t=e}l.drain=noop}function error(t){c=t}}function noop(){}function Task(){this.value=null;this.callback=noop;this.next=null;this.release=noop;this.context=null;this.errorHandler=null
;var t=this;this.worked=function worked(e,r,n){var s=t.callback;var i=t.errorHandler;var o=t.value;t.value=null;t.callback=noop;if(t.errorHandler){i(e,o)}s.call(t.context,e,r,n);t.release(t)}}
function queueAsPromised(t,e,r){if(typeof t==="function"){r=e;e=t;t=null}function asyncWrapper(t,r){e.call(this,t).then(function(t){r(null,t)},function(t){r(t,undefined,true)})}
var n=fastqueue(t,asyncWrapper,r);var i=n.push;var o=n.unshift;n.push=push;n.unshift=unshift;n.drained=drained;return n;function push(t){var e=new Promise(function(e,r){i(t,function(t,n,s){if(t||s){
r(t);return}e(n)})});e.catch(noop);return e}function unshift(t){var e=new Promise(function(e,r){o(t,function(t,n,s){if(t||s){r(t);return}e(n)})});e.catch(noop);return e}function drained(){
var t=new Promise(function(t){s(function(){if(n.idle()){t()}else{var e=n.drain;n.drain=function(){if(typeof e==="function")e();t();n.drain=e}}})});return t}}t.exports=fastqueue
;t.exports.promise=queueAsPromised}};