(()=>{"use strict";var e={70905:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=void 0;const r=n(63893);const o=n(43309)
;const s=n(28886);const i=n(86337);const a=["/properties"];const c="http://json-schema.org/draft-04/schema";class Ajv extends r.default{constructor(e={}){super({...e,schemaId:"id"})}
_addVocabularies(){super._addVocabularies();o.default.forEach(e=>this.addVocabulary(e));if(this.opts.discriminator)this.addKeyword(s.default)}_addDefaultMetaSchema(){super._addDefaultMetaSchema()
;if(!this.opts.meta)return;const e=this.opts.$data?this.$dataMetaSchema(i,a):i;this.addMetaSchema(e,c,false);this.refs["http://json-schema.org/schema"]=c}defaultMeta(){
return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(c)?c:undefined)}}e.exports=t=Ajv;Object.defineProperty(t,"__esModule",{value:true});t["default"]=Ajv;var u=n(63893)
;Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){return u.KeywordCxt}});var f=n(63893);Object.defineProperty(t,"_",{enumerable:true,get:function(){return f._}})
;Object.defineProperty(t,"str",{enumerable:true,get:function(){return f.str}});Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return f.stringify}});Object.defineProperty(t,"nil",{
enumerable:true,get:function(){return f.nil}});Object.defineProperty(t,"Name",{enumerable:true,get:function(){return f.Name}});Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){
return f.CodeGen}})},57243:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(92996);const o=["$schema","id","$defs",{keyword:"$comment"},"definitions",r.default];t["default"]=o},
43309:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(57243);const o=n(34376);const s=n(28775);const i=n(72601);const a=["title","description","default"]
;const c=[r.default,o.default,s.default(),i.default,a];t["default"]=c},34376:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(4430);const o=n(78600);const s=n(18132)
;const i=n(46962);const a=n(96023);const c=n(895);const u=n(94504);const f=n(36296);const l=n(65132);const d=n(98026);const p=n(93200)
;const h=[r.default,o.default,s.default,i.default,a.default,c.default,u.default,f.default,l.default,{keyword:"type",schemaType:["string","array"]},{keyword:"nullable",schemaType:"boolean"
},d.default,p.default];t["default"]=h},4430:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(63893);const o=n(81436);const s=o.operators;const i={maximum:{
exclusive:"exclusiveMaximum",ops:[{okStr:"<=",ok:s.LTE,fail:s.GT},{okStr:"<",ok:s.LT,fail:s.GTE}]},minimum:{exclusive:"exclusiveMinimum",ops:[{okStr:">=",ok:s.GTE,fail:s.LT},{okStr:">",ok:s.GT,
fail:s.LTE}]}};const a={message:e=>r.str`must be ${kwdOp(e).okStr} ${e.schemaCode}`,params:e=>r._`{comparison: ${kwdOp(e).okStr}, limit: ${e.schemaCode}}`};const c={keyword:Object.keys(i),
type:"number",schemaType:"number",$data:true,error:a,code(e){const{data:t,schemaCode:n}=e;e.fail$data(r._`${t} ${kwdOp(e).fail} ${n} || isNaN(${t})`)}};function kwdOp(e){var t;const n=e.keyword
;const r=((t=e.parentSchema)===null||t===void 0?void 0:t[i[n].exclusive])?1:0;return i[n].ops[r]}t["default"]=c},78600:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});const n={
exclusiveMaximum:"maximum",exclusiveMinimum:"minimum"};const r={keyword:Object.keys(n),type:"number",schemaType:"boolean",code({keyword:e,parentSchema:t}){const r=n[e];if(t[r]===undefined){
throw new Error(`${e} can only be used with ${r}`)}}};t["default"]=r},10779:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.formatNames=t.fastFormats=t.fullFormats=void 0
;function fmtDef(e,t){return{validate:e,compare:t}}t.fullFormats={date:fmtDef(date,compareDate),time:fmtDef(getTime(true),compareTime),"date-time":fmtDef(getDateTime(true),compareDateTime),
"iso-time":fmtDef(getTime(),compareIsoTime),"iso-date-time":fmtDef(getDateTime(),compareIsoDateTime),duration:/^P(?!$)((\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+S)?)?|(\d+W)?)$/,uri:uri,
"uri-reference":/^(?:[a-z][a-z0-9+\-.]*:)?(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'"()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'"()*+,;=:@]|%[0-9a-f]{2})*)*)?(?:\?(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'"()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i,
"uri-template":/^(?:(?:[^\x00-\x20"'<>%\\^`{|}]|%[0-9a-f]{2})|\{[+#./;?&=,!@|]?(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?(?:,(?:[a-z0-9_]|%[0-9a-f]{2})+(?::[1-9][0-9]{0,3}|\*)?)*\})*$/i,
url:/^(?:https?|ftp):\/\/(?:\S+(?::\S*)?@)?(?:(?!(?:10|127)(?:\.\d{1,3}){3})(?!(?:169\.254|192\.168)(?:\.\d{1,3}){2})(?!172\.(?:1[6-9]|2\d|3[0-1])(?:\.\d{1,3}){2})(?:[1-9]\d?|1\d\d|2[01]\d|22[0-3])(?:\.(?:1?\d{1,2}|2[0-4]\d|25[0-5])){2}(?:\.(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-4]))|(?:(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)(?:\.(?:[a-z0-9\u{00a1}-\u{ffff}]+-)*[a-z0-9\u{00a1}-\u{ffff}]+)*(?:\.(?:[a-z\u{00a1}-\u{ffff}]{2,})))(?::\d{2,5})?(?:\/[^\s]*)?$/iu,
email:/^[a-z0-9!#$%&'*+/=?^_`{|}~-]+(?:\.[a-z0-9!#$%&'*+/=?^_`{|}~-]+)*@(?:[a-z0-9](?:[a-z0-9-]*[a-z0-9])?\.)+[a-z0-9](?:[a-z0-9-]*[a-z0-9])?$/i,
hostname:/^(?=.{1,253}\.?$)[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[-0-9a-z]{0,61}[0-9a-z])?)*\.?$/i,
ipv4:/^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/,
ipv6:/^((([0-9a-f]{1,4}:){7}([0-9a-f]{1,4}|:))|(([0-9a-f]{1,4}:){6}(:[0-9a-f]{1,4}|((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){5}(((:[0-9a-f]{1,4}){1,2})|:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})|:))|(([0-9a-f]{1,4}:){4}(((:[0-9a-f]{1,4}){1,3})|((:[0-9a-f]{1,4})?:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){3}(((:[0-9a-f]{1,4}){1,4})|((:[0-9a-f]{1,4}){0,2}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){2}(((:[0-9a-f]{1,4}){1,5})|((:[0-9a-f]{1,4}){0,3}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(([0-9a-f]{1,4}:){1}(((:[0-9a-f]{1,4}){1,6})|((:[0-9a-f]{1,4}){0,4}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:))|(:(((:[0-9a-f]{1,4}){1,7})|((:[0-9a-f]{1,4}){0,5}:((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3}))|:)))$/i,
regex:regex,uuid:/^(?:urn:uuid:)?[0-9a-f]{8}-(?:[0-9a-f]{4}-){3}[0-9a-f]{12}$/i,"json-pointer":/^(?:\/(?:[^~/]|~0|~1)*)*$/,
"json-pointer-uri-fragment":/^#(?:\/(?:[a-z0-9_\-.!$&'()*+,;:=@]|%[0-9a-f]{2}|~0|~1)*)*$/i,"relative-json-pointer":/^(?:0|[1-9][0-9]*)(?:#|(?:\/(?:[^~/]|~0|~1)*)*)$/,byte:byte,int32:{type:"number",
validate:validateInt32},int64:{type:"number",validate:validateInt64},float:{type:"number",validate:validateNumber},double:{type:"number",validate:validateNumber},password:true,binary:true}
;t.fastFormats={...t.fullFormats,date:fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d$/,compareDate),time:fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareTime),
"date-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\dt(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i,compareDateTime),
"iso-time":fmtDef(/^(?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,compareIsoTime),
"iso-date-time":fmtDef(/^\d\d\d\d-[0-1]\d-[0-3]\d[t\s](?:[0-2]\d:[0-5]\d:[0-5]\d|23:59:60)(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)?$/i,compareIsoDateTime),uri:/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/)?[^\s]*$/i,
"uri-reference":/^(?:(?:[a-z][a-z0-9+\-.]*:)?\/?\/)?(?:[^\\\s#][^\s#]*)?(?:#[^\\\s]*)?$/i,
email:/^[a-z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?(?:\.[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?)*$/i};t.formatNames=Object.keys(t.fullFormats);function isLeapYear(e){
return e%4===0&&(e%100!==0||e%400===0)}const n=/^(\d\d\d\d)-(\d\d)-(\d\d)$/;const r=[0,31,28,31,30,31,30,31,31,30,31,30,31];function date(e){const t=n.exec(e);if(!t)return false;const o=+t[1]
;const s=+t[2];const i=+t[3];return s>=1&&s<=12&&i>=1&&i<=(s===2&&isLeapYear(o)?29:r[s])}function compareDate(e,t){if(!(e&&t))return undefined;if(e>t)return 1;if(e<t)return-1;return 0}
const o=/^(\d\d):(\d\d):(\d\d(?:\.\d+)?)(z|([+-])(\d\d)(?::?(\d\d))?)?$/i;function getTime(e){return function time(t){const n=o.exec(t);if(!n)return false;const r=+n[1];const s=+n[2];const i=+n[3]
;const a=n[4];const c=n[5]==="-"?-1:1;const u=+(n[6]||0);const f=+(n[7]||0);if(u>23||f>59||e&&!a)return false;if(r<=23&&s<=59&&i<60)return true;const l=s-f*c;const d=r-u*c-(l<0?1:0)
;return(d===23||d===-1)&&(l===59||l===-1)&&i<61}}function compareTime(e,t){if(!(e&&t))return undefined;const n=new Date("2020-01-01T"+e).valueOf();const r=new Date("2020-01-01T"+t).valueOf()
;if(!(n&&r))return undefined;return n-r}function compareIsoTime(e,t){if(!(e&&t))return undefined;const n=o.exec(e);const r=o.exec(t);if(!(n&&r))return undefined;e=n[1]+n[2]+n[3];t=r[1]+r[2]+r[3]
;if(e>t)return 1;if(e<t)return-1;return 0}const s=/t|\s/i;function getDateTime(e){const t=getTime(e);return function date_time(e){const n=e.split(s);return n.length===2&&date(n[0])&&t(n[1])}}
function compareDateTime(e,t){if(!(e&&t))return undefined;const n=new Date(e).valueOf();const r=new Date(t).valueOf();if(!(n&&r))return undefined;return n-r}function compareIsoDateTime(e,t){
if(!(e&&t))return undefined;const[n,r]=e.split(s);const[o,i]=t.split(s);const a=compareDate(n,o);if(a===undefined)return undefined;return a||compareTime(r,i)}const i=/\/|:/
;const a=/^(?:[a-z][a-z0-9+\-.]*:)(?:\/?\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:]|%[0-9a-f]{2})*@)?(?:\[(?:(?:(?:(?:[0-9a-f]{1,4}:){6}|::(?:[0-9a-f]{1,4}:){5}|(?:[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){4}|(?:(?:[0-9a-f]{1,4}:){0,1}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){3}|(?:(?:[0-9a-f]{1,4}:){0,2}[0-9a-f]{1,4})?::(?:[0-9a-f]{1,4}:){2}|(?:(?:[0-9a-f]{1,4}:){0,3}[0-9a-f]{1,4})?::[0-9a-f]{1,4}:|(?:(?:[0-9a-f]{1,4}:){0,4}[0-9a-f]{1,4})?::)(?:[0-9a-f]{1,4}:[0-9a-f]{1,4}|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?))|(?:(?:[0-9a-f]{1,4}:){0,5}[0-9a-f]{1,4})?::[0-9a-f]{1,4}|(?:(?:[0-9a-f]{1,4}:){0,6}[0-9a-f]{1,4})?::)|[Vv][0-9a-f]+\.[a-z0-9\-._~!$&'()*+,;=:]+)\]|(?:(?:25[0-5]|2[0-4]\d|[01]?\d\d?)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d\d?)|(?:[a-z0-9\-._~!$&'()*+,;=]|%[0-9a-f]{2})*)(?::\d*)?(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*|\/(?:(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)?|(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})+(?:\/(?:[a-z0-9\-._~!$&'()*+,;=:@]|%[0-9a-f]{2})*)*)(?:\?(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?(?:#(?:[a-z0-9\-._~!$&'()*+,;=:@/?]|%[0-9a-f]{2})*)?$/i
;function uri(e){return i.test(e)&&a.test(e)}const c=/^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/gm;function byte(e){c.lastIndex=0;return c.test(e)}const u=-(2**31)
;const f=2**31-1;function validateInt32(e){return Number.isInteger(e)&&e<=f&&e>=u}function validateInt64(e){return Number.isInteger(e)}function validateNumber(){return true}const l=/[^\\]\\Z/
;function regex(e){if(l.test(e))return false;try{new RegExp(e);return true}catch(e){return false}}},82815:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(10779);const o=n(51284)
;const s=n(81436);const i=new s.Name("fullFormats");const a=new s.Name("fastFormats");const formatsPlugin=(e,t={keywords:true})=>{if(Array.isArray(t)){addFormats(e,t,r.fullFormats,i);return e}
const[n,s]=t.mode==="fast"?[r.fastFormats,a]:[r.fullFormats,i];const c=t.formats||r.formatNames;addFormats(e,c,n,s);if(t.keywords)(0,o.default)(e);return e};formatsPlugin.get=(e,t="full")=>{
const n=t==="fast"?r.fastFormats:r.fullFormats;const o=n[e];if(!o)throw new Error(`Unknown format "${e}"`);return o};function addFormats(e,t,n,r){var o;var i
;(o=(i=e.opts.code).formats)!==null&&o!==void 0?o:i.formats=(0,s._)`require("ajv-formats/dist/formats").${r}`;for(const r of t)e.addFormat(r,n[r])}e.exports=t=formatsPlugin
;Object.defineProperty(t,"__esModule",{value:true});t["default"]=formatsPlugin},51284:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.formatLimitDefinition=void 0;const r=n(42463)
;const o=n(81436);const s=o.operators;const i={formatMaximum:{okStr:"<=",ok:s.LTE,fail:s.GT},formatMinimum:{okStr:">=",ok:s.GTE,fail:s.LT},formatExclusiveMaximum:{okStr:"<",ok:s.LT,fail:s.GTE},
formatExclusiveMinimum:{okStr:">",ok:s.GT,fail:s.LTE}};const a={message:({keyword:e,schemaCode:t})=>(0,o.str)`should be ${i[e].okStr} ${t}`,params:({keyword:e,schemaCode:t})=>(0,
o._)`{comparison: ${i[e].okStr}, limit: ${t}}`};t.formatLimitDefinition={keyword:Object.keys(i),type:"string",schemaType:"string",$data:true,error:a,code(e){
const{gen:t,data:n,schemaCode:s,keyword:a,it:c}=e;const{opts:u,self:f}=c;if(!u.validateFormats)return;const l=new r.KeywordCxt(c,f.RULES.all.format.definition,"format")
;if(l.$data)validate$DataFormat();else validateFormat();function validate$DataFormat(){const n=t.scopeValue("formats",{ref:f.formats,code:u.code.formats});const r=t.const("fmt",(0,
o._)`${n}[${l.schemaCode}]`);e.fail$data((0,o.or)((0,o._)`typeof ${r} != "object"`,(0,o._)`${r} instanceof RegExp`,(0,o._)`typeof ${r}.compare != "function"`,compareCode(r)))}
function validateFormat(){const n=l.schema;const r=f.formats[n];if(!r||r===true)return;if(typeof r!="object"||r instanceof RegExp||typeof r.compare!="function"){
throw new Error(`"${a}": format "${n}" does not define "compare" function`)}const s=t.scopeValue("formats",{key:n,ref:r,code:u.code.formats?(0,o._)`${u.code.formats}${(0,o.getProperty)(n)}`:undefined
});e.fail$data(compareCode(s))}function compareCode(e){return(0,o._)`${e}.compare(${n}, ${s}) ${i[a].fail} 0`}},dependencies:["format"]};const formatLimitPlugin=e=>{
e.addKeyword(t.formatLimitDefinition);return e};t["default"]=formatLimitPlugin},60878:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.MissingRefError=t.ValidationError=t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=t.Ajv2019=void 0;const r=n(63893);const o=n(39941);const s=n(59923);const i=n(17844);const a=n(62010)
;const c=n(28886);const u=n(95375);const f="https://json-schema.org/draft/2019-09/schema";class Ajv2019 extends r.default{constructor(e={}){super({...e,dynamicRef:true,next:true,unevaluated:true})}
_addVocabularies(){super._addVocabularies();this.addVocabulary(s.default);o.default.forEach(e=>this.addVocabulary(e));this.addVocabulary(i.default);this.addVocabulary(a.default)
;if(this.opts.discriminator)this.addKeyword(c.default)}_addDefaultMetaSchema(){super._addDefaultMetaSchema();const{$data:e,meta:t}=this.opts;if(!t)return;u.default.call(this,e)
;this.refs["http://json-schema.org/schema"]=f}defaultMeta(){return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(f)?f:undefined)}}t.Ajv2019=Ajv2019;e.exports=t=Ajv2019
;e.exports.Ajv2019=Ajv2019;Object.defineProperty(t,"__esModule",{value:true});t["default"]=Ajv2019;var l=n(87881);Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){
return l.KeywordCxt}});var d=n(81436);Object.defineProperty(t,"_",{enumerable:true,get:function(){return d._}});Object.defineProperty(t,"str",{enumerable:true,get:function(){return d.str}})
;Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return d.stringify}});Object.defineProperty(t,"nil",{enumerable:true,get:function(){return d.nil}})
;Object.defineProperty(t,"Name",{enumerable:true,get:function(){return d.Name}});Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){return d.CodeGen}});var p=n(33021)
;Object.defineProperty(t,"ValidationError",{enumerable:true,get:function(){return p.default}});var h=n(53162);Object.defineProperty(t,"MissingRefError",{enumerable:true,get:function(){return h.default
}})},52210:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.MissingRefError=t.ValidationError=t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=t.Ajv2020=void 0;const r=n(63893)
;const o=n(54298);const s=n(28886);const i=n(93995);const a="https://json-schema.org/draft/2020-12/schema";class Ajv2020 extends r.default{constructor(e={}){super({...e,dynamicRef:true,next:true,
unevaluated:true})}_addVocabularies(){super._addVocabularies();o.default.forEach(e=>this.addVocabulary(e));if(this.opts.discriminator)this.addKeyword(s.default)}_addDefaultMetaSchema(){
super._addDefaultMetaSchema();const{$data:e,meta:t}=this.opts;if(!t)return;i.default.call(this,e);this.refs["http://json-schema.org/schema"]=a}defaultMeta(){
return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(a)?a:undefined)}}t.Ajv2020=Ajv2020;e.exports=t=Ajv2020;e.exports.Ajv2020=Ajv2020;Object.defineProperty(t,"__esModule",{value:true})
;t["default"]=Ajv2020;var c=n(87881);Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){return c.KeywordCxt}});var u=n(81436);Object.defineProperty(t,"_",{enumerable:true,
get:function(){return u._}});Object.defineProperty(t,"str",{enumerable:true,get:function(){return u.str}});Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return u.stringify}})
;Object.defineProperty(t,"nil",{enumerable:true,get:function(){return u.nil}});Object.defineProperty(t,"Name",{enumerable:true,get:function(){return u.Name}});Object.defineProperty(t,"CodeGen",{
enumerable:true,get:function(){return u.CodeGen}});var f=n(33021);Object.defineProperty(t,"ValidationError",{enumerable:true,get:function(){return f.default}});var l=n(53162)
;Object.defineProperty(t,"MissingRefError",{enumerable:true,get:function(){return l.default}})},42463:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.MissingRefError=t.ValidationError=t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=t.Ajv=void 0;const r=n(63893);const o=n(39941);const s=n(28886);const i=n(72079);const a=["/properties"]
;const c="http://json-schema.org/draft-07/schema";class Ajv extends r.default{_addVocabularies(){super._addVocabularies();o.default.forEach(e=>this.addVocabulary(e))
;if(this.opts.discriminator)this.addKeyword(s.default)}_addDefaultMetaSchema(){super._addDefaultMetaSchema();if(!this.opts.meta)return;const e=this.opts.$data?this.$dataMetaSchema(i,a):i
;this.addMetaSchema(e,c,false);this.refs["http://json-schema.org/schema"]=c}defaultMeta(){return this.opts.defaultMeta=super.defaultMeta()||(this.getSchema(c)?c:undefined)}}t.Ajv=Ajv;e.exports=t=Ajv
;e.exports.Ajv=Ajv;Object.defineProperty(t,"__esModule",{value:true});t["default"]=Ajv;var u=n(87881);Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){return u.KeywordCxt}})
;var f=n(81436);Object.defineProperty(t,"_",{enumerable:true,get:function(){return f._}});Object.defineProperty(t,"str",{enumerable:true,get:function(){return f.str}})
;Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return f.stringify}});Object.defineProperty(t,"nil",{enumerable:true,get:function(){return f.nil}})
;Object.defineProperty(t,"Name",{enumerable:true,get:function(){return f.Name}});Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){return f.CodeGen}});var l=n(33021)
;Object.defineProperty(t,"ValidationError",{enumerable:true,get:function(){return l.default}});var d=n(53162);Object.defineProperty(t,"MissingRefError",{enumerable:true,get:function(){return d.default
}})},80567:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.regexpCode=t.getEsmExportName=t.getProperty=t.safeStringify=t.stringify=t.strConcat=t.addCodeArg=t.str=t._=t.nil=t._Code=t.Name=t.IDENTIFIER=t._CodeOrName=void 0;class _CodeOrName{}
t._CodeOrName=_CodeOrName;t.IDENTIFIER=/^[a-z$_][a-z$_0-9]*$/i;class Name extends _CodeOrName{constructor(e){super()
;if(!t.IDENTIFIER.test(e))throw new Error("CodeGen: name must be a valid identifier");this.str=e}toString(){return this.str}emptyStr(){return false}get names(){return{[this.str]:1}}}t.Name=Name
;class _Code extends _CodeOrName{constructor(e){super();this._items=typeof e==="string"?[e]:e}toString(){return this.str}emptyStr(){if(this._items.length>1)return false;const e=this._items[0]
;return e===""||e==='""'}get str(){var e;return(e=this._str)!==null&&e!==void 0?e:this._str=this._items.reduce((e,t)=>`${e}${t}`,"")}get names(){var e
;return(e=this._names)!==null&&e!==void 0?e:this._names=this._items.reduce((e,t)=>{if(t instanceof Name)e[t.str]=(e[t.str]||0)+1;return e},{})}}t._Code=_Code;t.nil=new _Code("");function _(e,...t){
const n=[e[0]];let r=0;while(r<t.length){addCodeArg(n,t[r]);n.push(e[++r])}return new _Code(n)}t._=_;const n=new _Code("+");function str(e,...t){const r=[safeStringify(e[0])];let o=0
;while(o<t.length){r.push(n);addCodeArg(r,t[o]);r.push(n,safeStringify(e[++o]))}optimize(r);return new _Code(r)}t.str=str;function addCodeArg(e,t){
if(t instanceof _Code)e.push(...t._items);else if(t instanceof Name)e.push(t);else e.push(interpolate(t))}t.addCodeArg=addCodeArg;function optimize(e){let t=1;while(t<e.length-1){if(e[t]===n){
const n=mergeExprItems(e[t-1],e[t+1]);if(n!==undefined){e.splice(t-1,3,n);continue}e[t++]="+"}t++}}function mergeExprItems(e,t){if(t==='""')return e;if(e==='""')return t;if(typeof e=="string"){
if(t instanceof Name||e[e.length-1]!=='"')return;if(typeof t!="string")return`${e.slice(0,-1)}${t}"`;if(t[0]==='"')return e.slice(0,-1)+t.slice(1);return}
if(typeof t=="string"&&t[0]==='"'&&!(e instanceof Name))return`"${e}${t.slice(1)}`;return}function strConcat(e,t){return t.emptyStr()?e:e.emptyStr()?t:str`${e}${t}`}t.strConcat=strConcat
;function interpolate(e){return typeof e=="number"||typeof e=="boolean"||e===null?e:safeStringify(Array.isArray(e)?e.join(","):e)}function stringify(e){return new _Code(safeStringify(e))}
t.stringify=stringify;function safeStringify(e){return JSON.stringify(e).replace(/\u2028/g,"\\u2028").replace(/\u2029/g,"\\u2029")}t.safeStringify=safeStringify;function getProperty(e){
return typeof e=="string"&&t.IDENTIFIER.test(e)?new _Code(`.${e}`):_`[${e}]`}t.getProperty=getProperty;function getEsmExportName(e){if(typeof e=="string"&&t.IDENTIFIER.test(e)){
return new _Code(`${e}`)}throw new Error(`CodeGen: invalid export name: ${e}, use explicit $id name mapping`)}t.getEsmExportName=getEsmExportName;function regexpCode(e){return new _Code(e.toString())}
t.regexpCode=regexpCode},81436:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.or=t.and=t.not=t.CodeGen=t.operators=t.varKinds=t.ValueScopeName=t.ValueScope=t.Scope=t.Name=t.regexpCode=t.stringify=t.getProperty=t.nil=t.strConcat=t.str=t._=void 0;const r=n(80567)
;const o=n(77788);var s=n(80567);Object.defineProperty(t,"_",{enumerable:true,get:function(){return s._}});Object.defineProperty(t,"str",{enumerable:true,get:function(){return s.str}})
;Object.defineProperty(t,"strConcat",{enumerable:true,get:function(){return s.strConcat}});Object.defineProperty(t,"nil",{enumerable:true,get:function(){return s.nil}})
;Object.defineProperty(t,"getProperty",{enumerable:true,get:function(){return s.getProperty}});Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return s.stringify}})
;Object.defineProperty(t,"regexpCode",{enumerable:true,get:function(){return s.regexpCode}});Object.defineProperty(t,"Name",{enumerable:true,get:function(){return s.Name}});var i=n(77788)
;Object.defineProperty(t,"Scope",{enumerable:true,get:function(){return i.Scope}});Object.defineProperty(t,"ValueScope",{enumerable:true,get:function(){return i.ValueScope}})
;Object.defineProperty(t,"ValueScopeName",{enumerable:true,get:function(){return i.ValueScopeName}});Object.defineProperty(t,"varKinds",{enumerable:true,get:function(){return i.varKinds}})
;t.operators={GT:new r._Code(">"),GTE:new r._Code(">="),LT:new r._Code("<"),LTE:new r._Code("<="),EQ:new r._Code("==="),NEQ:new r._Code("!=="),NOT:new r._Code("!"),OR:new r._Code("||"),
AND:new r._Code("&&"),ADD:new r._Code("+")};class Node{optimizeNodes(){return this}optimizeNames(e,t){return this}}class Def extends Node{constructor(e,t,n){super();this.varKind=e;this.name=t
;this.rhs=n}render({es5:e,_n:t}){const n=e?o.varKinds.var:this.varKind;const r=this.rhs===undefined?"":` = ${this.rhs}`;return`${n} ${this.name}${r};`+t}optimizeNames(e,t){if(!e[this.name.str])return
;if(this.rhs)this.rhs=optimizeExpr(this.rhs,e,t);return this}get names(){return this.rhs instanceof r._CodeOrName?this.rhs.names:{}}}class Assign extends Node{constructor(e,t,n){super();this.lhs=e
;this.rhs=t;this.sideEffects=n}render({_n:e}){return`${this.lhs} = ${this.rhs};`+e}optimizeNames(e,t){if(this.lhs instanceof r.Name&&!e[this.lhs.str]&&!this.sideEffects)return
;this.rhs=optimizeExpr(this.rhs,e,t);return this}get names(){const e=this.lhs instanceof r.Name?{}:{...this.lhs.names};return addExprNames(e,this.rhs)}}class AssignOp extends Assign{
constructor(e,t,n,r){super(e,n,r);this.op=t}render({_n:e}){return`${this.lhs} ${this.op}= ${this.rhs};`+e}}class Label extends Node{constructor(e){super();this.label=e;this.names={}}render({_n:e}){
return`${this.label}:`+e}}class Break extends Node{constructor(e){super();this.label=e;this.names={}}render({_n:e}){const t=this.label?` ${this.label}`:"";return`break${t};`+e}}
class Throw extends Node{constructor(e){super();this.error=e}render({_n:e}){return`throw ${this.error};`+e}get names(){return this.error.names}}class AnyCode extends Node{constructor(e){super()
;this.code=e}render({_n:e}){return`${this.code};`+e}optimizeNodes(){return`${this.code}`?this:undefined}optimizeNames(e,t){this.code=optimizeExpr(this.code,e,t);return this}get names(){
return this.code instanceof r._CodeOrName?this.code.names:{}}}class ParentNode extends Node{constructor(e=[]){super();this.nodes=e}render(e){return this.nodes.reduce((t,n)=>t+n.render(e),"")}
optimizeNodes(){const{nodes:e}=this;let t=e.length;while(t--){const n=e[t].optimizeNodes();if(Array.isArray(n))e.splice(t,1,...n);else if(n)e[t]=n;else e.splice(t,1)}return e.length>0?this:undefined}
optimizeNames(e,t){const{nodes:n}=this;let r=n.length;while(r--){const o=n[r];if(o.optimizeNames(e,t))continue;subtractNames(e,o.names);n.splice(r,1)}return n.length>0?this:undefined}get names(){
return this.nodes.reduce((e,t)=>addNames(e,t.names),{})}}class BlockNode extends ParentNode{render(e){return"{"+e._n+super.render(e)+"}"+e._n}}class Root extends ParentNode{}
class Else extends BlockNode{}Else.kind="else";class If extends BlockNode{constructor(e,t){super(t);this.condition=e}render(e){let t=`if(${this.condition})`+super.render(e)
;if(this.else)t+="else "+this.else.render(e);return t}optimizeNodes(){super.optimizeNodes();const e=this.condition;if(e===true)return this.nodes;let t=this.else;if(t){const e=t.optimizeNodes()
;t=this.else=Array.isArray(e)?new Else(e):e}if(t){if(e===false)return t instanceof If?t:t.nodes;if(this.nodes.length)return this;return new If(not(e),t instanceof If?[t]:t.nodes)}
if(e===false||!this.nodes.length)return undefined;return this}optimizeNames(e,t){var n;this.else=(n=this.else)===null||n===void 0?void 0:n.optimizeNames(e,t)
;if(!(super.optimizeNames(e,t)||this.else))return;this.condition=optimizeExpr(this.condition,e,t);return this}get names(){const e=super.names;addExprNames(e,this.condition)
;if(this.else)addNames(e,this.else.names);return e}}If.kind="if";class For extends BlockNode{}For.kind="for";class ForLoop extends For{constructor(e){super();this.iteration=e}render(e){
return`for(${this.iteration})`+super.render(e)}optimizeNames(e,t){if(!super.optimizeNames(e,t))return;this.iteration=optimizeExpr(this.iteration,e,t);return this}get names(){
return addNames(super.names,this.iteration.names)}}class ForRange extends For{constructor(e,t,n,r){super();this.varKind=e;this.name=t;this.from=n;this.to=r}render(e){
const t=e.es5?o.varKinds.var:this.varKind;const{name:n,from:r,to:s}=this;return`for(${t} ${n}=${r}; ${n}<${s}; ${n}++)`+super.render(e)}get names(){const e=addExprNames(super.names,this.from)
;return addExprNames(e,this.to)}}class ForIter extends For{constructor(e,t,n,r){super();this.loop=e;this.varKind=t;this.name=n;this.iterable=r}render(e){
return`for(${this.varKind} ${this.name} ${this.loop} ${this.iterable})`+super.render(e)}optimizeNames(e,t){if(!super.optimizeNames(e,t))return;this.iterable=optimizeExpr(this.iterable,e,t);return this
}get names(){return addNames(super.names,this.iterable.names)}}class Func extends BlockNode{constructor(e,t,n){super();this.name=e;this.args=t;this.async=n}render(e){const t=this.async?"async ":""
;return`${t}function ${this.name}(${this.args})`+super.render(e)}}Func.kind="func";class Return extends ParentNode{render(e){return"return "+super.render(e)}}Return.kind="return"
;class Try extends BlockNode{render(e){let t="try"+super.render(e);if(this.catch)t+=this.catch.render(e);if(this.finally)t+=this.finally.render(e);return t}optimizeNodes(){var e,t
;super.optimizeNodes();(e=this.catch)===null||e===void 0?void 0:e.optimizeNodes();(t=this.finally)===null||t===void 0?void 0:t.optimizeNodes();return this}optimizeNames(e,t){var n,r
;super.optimizeNames(e,t);(n=this.catch)===null||n===void 0?void 0:n.optimizeNames(e,t);(r=this.finally)===null||r===void 0?void 0:r.optimizeNames(e,t);return this}get names(){const e=super.names
;if(this.catch)addNames(e,this.catch.names);if(this.finally)addNames(e,this.finally.names);return e}}class Catch extends BlockNode{constructor(e){super();this.error=e}render(e){
return`catch(${this.error})`+super.render(e)}}Catch.kind="catch";class Finally extends BlockNode{render(e){return"finally"+super.render(e)}}Finally.kind="finally";class CodeGen{constructor(e,t={}){
this._values={};this._blockStarts=[];this._constants={};this.opts={...t,_n:t.lines?"\n":""};this._extScope=e;this._scope=new o.Scope({parent:e});this._nodes=[new Root]}toString(){
return this._root.render(this.opts)}name(e){return this._scope.name(e)}scopeName(e){return this._extScope.name(e)}scopeValue(e,t){const n=this._extScope.value(e,t)
;const r=this._values[n.prefix]||(this._values[n.prefix]=new Set);r.add(n);return n}getScopeValue(e,t){return this._extScope.getValue(e,t)}scopeRefs(e){return this._extScope.scopeRefs(e,this._values)}
scopeCode(){return this._extScope.scopeCode(this._values)}_def(e,t,n,r){const o=this._scope.toName(t);if(n!==undefined&&r)this._constants[o.str]=n;this._leafNode(new Def(e,o,n));return o}const(e,t,n){
return this._def(o.varKinds.const,e,t,n)}let(e,t,n){return this._def(o.varKinds.let,e,t,n)}var(e,t,n){return this._def(o.varKinds.var,e,t,n)}assign(e,t,n){return this._leafNode(new Assign(e,t,n))}
add(e,n){return this._leafNode(new AssignOp(e,t.operators.ADD,n))}code(e){if(typeof e=="function")e();else if(e!==r.nil)this._leafNode(new AnyCode(e));return this}object(...e){const t=["{"]
;for(const[n,o]of e){if(t.length>1)t.push(",");t.push(n);if(n!==o||this.opts.es5){t.push(":");(0,r.addCodeArg)(t,o)}}t.push("}");return new r._Code(t)}if(e,t,n){this._blockNode(new If(e));if(t&&n){
this.code(t).else().code(n).endIf()}else if(t){this.code(t).endIf()}else if(n){throw new Error('CodeGen: "else" body without "then" body')}return this}elseIf(e){return this._elseNode(new If(e))}
else(){return this._elseNode(new Else)}endIf(){return this._endBlockNode(If,Else)}_for(e,t){this._blockNode(e);if(t)this.code(t).endFor();return this}for(e,t){return this._for(new ForLoop(e),t)}
forRange(e,t,n,r,s=(this.opts.es5?o.varKinds.var:o.varKinds.let)){const i=this._scope.toName(e);return this._for(new ForRange(s,i,t,n),()=>r(i))}forOf(e,t,n,s=o.varKinds.const){
const i=this._scope.toName(e);if(this.opts.es5){const e=t instanceof r.Name?t:this.var("_arr",t);return this.forRange("_i",0,(0,r._)`${e}.length`,t=>{this.var(i,(0,r._)`${e}[${t}]`);n(i)})}
return this._for(new ForIter("of",s,i,t),()=>n(i))}forIn(e,t,n,s=(this.opts.es5?o.varKinds.var:o.varKinds.const)){if(this.opts.ownProperties){return this.forOf(e,(0,r._)`Object.keys(${t})`,n)}
const i=this._scope.toName(e);return this._for(new ForIter("in",s,i,t),()=>n(i))}endFor(){return this._endBlockNode(For)}label(e){return this._leafNode(new Label(e))}break(e){
return this._leafNode(new Break(e))}return(e){const t=new Return;this._blockNode(t);this.code(e);if(t.nodes.length!==1)throw new Error('CodeGen: "return" should have one node')
;return this._endBlockNode(Return)}try(e,t,n){if(!t&&!n)throw new Error('CodeGen: "try" without "catch" and "finally"');const r=new Try;this._blockNode(r);this.code(e);if(t){const e=this.name("e")
;this._currNode=r.catch=new Catch(e);t(e)}if(n){this._currNode=r.finally=new Finally;this.code(n)}return this._endBlockNode(Catch,Finally)}throw(e){return this._leafNode(new Throw(e))}block(e,t){
this._blockStarts.push(this._nodes.length);if(e)this.code(e).endBlock(t);return this}endBlock(e){const t=this._blockStarts.pop()
;if(t===undefined)throw new Error("CodeGen: not in self-balancing block");const n=this._nodes.length-t;if(n<0||e!==undefined&&n!==e){
throw new Error(`CodeGen: wrong number of nodes: ${n} vs ${e} expected`)}this._nodes.length=t;return this}func(e,t=r.nil,n,o){this._blockNode(new Func(e,t,n));if(o)this.code(o).endFunc();return this}
endFunc(){return this._endBlockNode(Func)}optimize(e=1){while(e-- >0){this._root.optimizeNodes();this._root.optimizeNames(this._root.names,this._constants)}}_leafNode(e){this._currNode.nodes.push(e)
;return this}_blockNode(e){this._currNode.nodes.push(e);this._nodes.push(e)}_endBlockNode(e,t){const n=this._currNode;if(n instanceof e||t&&n instanceof t){this._nodes.pop();return this}
throw new Error(`CodeGen: not in block "${t?`${e.kind}/${t.kind}`:e.kind}"`)}_elseNode(e){const t=this._currNode;if(!(t instanceof If)){throw new Error('CodeGen: "else" without "if"')}
this._currNode=t.else=e;return this}get _root(){return this._nodes[0]}get _currNode(){const e=this._nodes;return e[e.length-1]}set _currNode(e){const t=this._nodes;t[t.length-1]=e}}t.CodeGen=CodeGen
;function addNames(e,t){for(const n in t)e[n]=(e[n]||0)+(t[n]||0);return e}function addExprNames(e,t){return t instanceof r._CodeOrName?addNames(e,t.names):e}function optimizeExpr(e,t,n){
if(e instanceof r.Name)return replaceName(e);if(!canOptimize(e))return e;return new r._Code(e._items.reduce((e,t)=>{if(t instanceof r.Name)t=replaceName(t)
;if(t instanceof r._Code)e.push(...t._items);else e.push(t);return e},[]));function replaceName(e){const r=n[e.str];if(r===undefined||t[e.str]!==1)return e;delete t[e.str];return r}
function canOptimize(e){return e instanceof r._Code&&e._items.some(e=>e instanceof r.Name&&t[e.str]===1&&n[e.str]!==undefined)}}function subtractNames(e,t){for(const n in t)e[n]=(e[n]||0)-(t[n]||0)}
function not(e){return typeof e=="boolean"||typeof e=="number"||e===null?!e:(0,r._)`!${par(e)}`}t.not=not;const a=mappend(t.operators.AND);function and(...e){return e.reduce(a)}t.and=and
;const c=mappend(t.operators.OR);function or(...e){return e.reduce(c)}t.or=or;function mappend(e){return(t,n)=>t===r.nil?n:n===r.nil?t:(0,r._)`${par(t)} ${e} ${par(n)}`}function par(e){
return e instanceof r.Name?e:(0,r._)`(${e})`}},77788:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.ValueScope=t.ValueScopeName=t.Scope=t.varKinds=t.UsedValueState=void 0
;const r=n(80567);class ValueError extends Error{constructor(e){super(`CodeGen: "code" for ${e} not defined`);this.value=e.value}}var o;(function(e){e[e["Started"]=0]="Started"
;e[e["Completed"]=1]="Completed"})(o||(t.UsedValueState=o={}));t.varKinds={const:new r.Name("const"),let:new r.Name("let"),var:new r.Name("var")};class Scope{constructor({prefixes:e,parent:t}={}){
this._names={};this._prefixes=e;this._parent=t}toName(e){return e instanceof r.Name?e:this.name(e)}name(e){return new r.Name(this._newName(e))}_newName(e){const t=this._names[e]||this._nameGroup(e)
;return`${e}${t.index++}`}_nameGroup(e){var t,n;if(((n=(t=this._parent)===null||t===void 0?void 0:t._prefixes)===null||n===void 0?void 0:n.has(e))||this._prefixes&&!this._prefixes.has(e)){
throw new Error(`CodeGen: prefix "${e}" is not allowed in this scope`)}return this._names[e]={prefix:e,index:0}}}t.Scope=Scope;class ValueScopeName extends r.Name{constructor(e,t){super(t)
;this.prefix=e}setValue(e,{property:t,itemIndex:n}){this.value=e;this.scopePath=(0,r._)`.${new r.Name(t)}[${n}]`}}t.ValueScopeName=ValueScopeName;const s=(0,r._)`\n`;class ValueScope extends Scope{
constructor(e){super(e);this._values={};this._scope=e.scope;this.opts={...e,_n:e.lines?s:r.nil}}get(){return this._scope}name(e){return new ValueScopeName(e,this._newName(e))}value(e,t){var n
;if(t.ref===undefined)throw new Error("CodeGen: ref must be passed in value");const r=this.toName(e);const{prefix:o}=r;const s=(n=t.key)!==null&&n!==void 0?n:t.ref;let i=this._values[o];if(i){
const e=i.get(s);if(e)return e}else{i=this._values[o]=new Map}i.set(s,r);const a=this._scope[o]||(this._scope[o]=[]);const c=a.length;a[c]=t.ref;r.setValue(t,{property:o,itemIndex:c});return r}
getValue(e,t){const n=this._values[e];if(!n)return;return n.get(t)}scopeRefs(e,t=this._values){return this._reduceValues(t,t=>{
if(t.scopePath===undefined)throw new Error(`CodeGen: name "${t}" has no value`);return(0,r._)`${e}${t.scopePath}`})}scopeCode(e=this._values,t,n){return this._reduceValues(e,e=>{
if(e.value===undefined)throw new Error(`CodeGen: name "${e}" has no value`);return e.value.code},t,n)}_reduceValues(e,n,s={},i){let a=r.nil;for(const c in e){const u=e[c];if(!u)continue
;const f=s[c]=s[c]||new Map;u.forEach(e=>{if(f.has(e))return;f.set(e,o.Started);let s=n(e);if(s){const n=this.opts.es5?t.varKinds.var:t.varKinds.const;a=(0,r._)`${a}${n} ${e} = ${s};${this.opts._n}`
}else if(s=i===null||i===void 0?void 0:i(e)){a=(0,r._)`${a}${s}${this.opts._n}`}else{throw new ValueError(e)}f.set(e,o.Completed)})}return a}}t.ValueScope=ValueScope},81283:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.extendErrors=t.resetErrorsCount=t.reportExtraError=t.reportError=t.keyword$DataError=t.keywordError=void 0;const r=n(81436);const o=n(84464)
;const s=n(90630);t.keywordError={message:({keyword:e})=>(0,r.str)`must pass "${e}" keyword validation`};t.keyword$DataError={message:({keyword:e,schemaType:t})=>t?(0,
r.str)`"${e}" keyword must be ${t} ($data)`:(0,r.str)`"${e}" keyword is invalid ($data)`};function reportError(e,n=t.keywordError,o,s){const{it:i}=e;const{gen:a,compositeRule:c,allErrors:u}=i
;const f=errorObjectCode(e,n,o);if(s!==null&&s!==void 0?s:c||u){addError(a,f)}else{returnErrors(i,(0,r._)`[${f}]`)}}t.reportError=reportError;function reportExtraError(e,n=t.keywordError,r){
const{it:o}=e;const{gen:i,compositeRule:a,allErrors:c}=o;const u=errorObjectCode(e,n,r);addError(i,u);if(!(a||c)){returnErrors(o,s.default.vErrors)}}t.reportExtraError=reportExtraError
;function resetErrorsCount(e,t){e.assign(s.default.errors,t);e.if((0,r._)`${s.default.vErrors} !== null`,()=>e.if(t,()=>e.assign((0,
r._)`${s.default.vErrors}.length`,t),()=>e.assign(s.default.vErrors,null)))}t.resetErrorsCount=resetErrorsCount;function extendErrors({gen:e,keyword:t,schemaValue:n,data:o,errsCount:i,it:a}){
if(i===undefined)throw new Error("ajv implementation error");const c=e.name("err");e.forRange("i",i,s.default.errors,i=>{e.const(c,(0,r._)`${s.default.vErrors}[${i}]`);e.if((0,
r._)`${c}.instancePath === undefined`,()=>e.assign((0,r._)`${c}.instancePath`,(0,r.strConcat)(s.default.instancePath,a.errorPath)));e.assign((0,r._)`${c}.schemaPath`,(0,
r.str)`${a.errSchemaPath}/${t}`);if(a.opts.verbose){e.assign((0,r._)`${c}.schema`,n);e.assign((0,r._)`${c}.data`,o)}})}t.extendErrors=extendErrors;function addError(e,t){const n=e.const("err",t)
;e.if((0,r._)`${s.default.vErrors} === null`,()=>e.assign(s.default.vErrors,(0,r._)`[${n}]`),(0,r._)`${s.default.vErrors}.push(${n})`);e.code((0,r._)`${s.default.errors}++`)}
function returnErrors(e,t){const{gen:n,validateName:o,schemaEnv:s}=e;if(s.$async){n.throw((0,r._)`new ${e.ValidationError}(${t})`)}else{n.assign((0,r._)`${o}.errors`,t);n.return(false)}}const i={
keyword:new r.Name("keyword"),schemaPath:new r.Name("schemaPath"),params:new r.Name("params"),propertyName:new r.Name("propertyName"),message:new r.Name("message"),schema:new r.Name("schema"),
parentSchema:new r.Name("parentSchema")};function errorObjectCode(e,t,n){const{createErrors:o}=e.it;if(o===false)return(0,r._)`{}`;return errorObject(e,t,n)}function errorObject(e,t,n={}){
const{gen:r,it:o}=e;const s=[errorInstancePath(o,n),errorSchemaPath(e,n)];extraErrorProps(e,t,s);return r.object(...s)}function errorInstancePath({errorPath:e},{instancePath:t}){const n=t?(0,
r.str)`${e}${(0,o.getErrorPath)(t,o.Type.Str)}`:e;return[s.default.instancePath,(0,r.strConcat)(s.default.instancePath,n)]}
function errorSchemaPath({keyword:e,it:{errSchemaPath:t}},{schemaPath:n,parentSchema:s}){let a=s?t:(0,r.str)`${t}/${e}`;if(n){a=(0,r.str)`${a}${(0,o.getErrorPath)(n,o.Type.Str)}`}
return[i.schemaPath,a]}function extraErrorProps(e,{params:t,message:n},o){const{keyword:a,data:c,schemaValue:u,it:f}=e;const{opts:l,propertyName:d,topSchemaRef:p,schemaPath:h}=f
;o.push([i.keyword,a],[i.params,typeof t=="function"?t(e):t||(0,r._)`{}`]);if(l.messages){o.push([i.message,typeof n=="function"?n(e):n])}if(l.verbose){o.push([i.schema,u],[i.parentSchema,(0,
r._)`${p}${h}`],[s.default.data,c])}if(d)o.push([i.propertyName,d])}},2718:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.resolveSchema=t.getCompilingSchema=t.resolveRef=t.compileSchema=t.SchemaEnv=void 0;const r=n(81436);const o=n(33021);const s=n(90630);const i=n(24090);const a=n(84464);const c=n(87881)
;class SchemaEnv{constructor(e){var t;this.refs={};this.dynamicAnchors={};let n;if(typeof e.schema=="object")n=e.schema;this.schema=e.schema;this.schemaId=e.schemaId;this.root=e.root||this
;this.baseId=(t=e.baseId)!==null&&t!==void 0?t:(0,i.normalizeId)(n===null||n===void 0?void 0:n[e.schemaId||"$id"]);this.schemaPath=e.schemaPath;this.localRefs=e.localRefs;this.meta=e.meta
;this.$async=n===null||n===void 0?void 0:n.$async;this.refs={}}}t.SchemaEnv=SchemaEnv;function compileSchema(e){const t=getCompilingSchema.call(this,e);if(t)return t;const n=(0,
i.getFullPath)(this.opts.uriResolver,e.root.baseId);const{es5:a,lines:u}=this.opts.code;const{ownProperties:f}=this.opts;const l=new r.CodeGen(this.scope,{es5:a,lines:u,ownProperties:f});let d
;if(e.$async){d=l.scopeValue("Error",{ref:o.default,code:(0,r._)`require("ajv/dist/runtime/validation_error").default`})}const p=l.scopeName("validate");e.validateName=p;const h={gen:l,
allErrors:this.opts.allErrors,data:s.default.data,parentData:s.default.parentData,parentDataProperty:s.default.parentDataProperty,dataNames:[s.default.data],dataPathArr:[r.nil],dataLevel:0,
dataTypes:[],definedProperties:new Set,topSchemaRef:l.scopeValue("schema",this.opts.code.source===true?{ref:e.schema,code:(0,r.stringify)(e.schema)}:{ref:e.schema}),validateName:p,ValidationError:d,
schema:e.schema,schemaEnv:e,rootId:n,baseId:e.baseId||n,schemaPath:r.nil,errSchemaPath:e.schemaPath||(this.opts.jtd?"":"#"),errorPath:(0,r._)`""`,opts:this.opts,self:this};let m;try{
this._compilations.add(e);(0,c.validateFunctionCode)(h);l.optimize(this.opts.code.optimize);const t=l.toString();m=`${l.scopeRefs(s.default.scope)}return ${t}`
;if(this.opts.code.process)m=this.opts.code.process(m,e);const n=new Function(`${s.default.self}`,`${s.default.scope}`,m);const o=n(this,this.scope.get());this.scope.value(p,{ref:o});o.errors=null
;o.schema=e.schema;o.schemaEnv=e;if(e.$async)o.$async=true;if(this.opts.code.source===true){o.source={validateName:p,validateCode:t,scopeValues:l._values}}if(this.opts.unevaluated){
const{props:e,items:t}=h;o.evaluated={props:e instanceof r.Name?undefined:e,items:t instanceof r.Name?undefined:t,dynamicProps:e instanceof r.Name,dynamicItems:t instanceof r.Name}
;if(o.source)o.source.evaluated=(0,r.stringify)(o.evaluated)}e.validate=o;return e}catch(t){delete e.validate;delete e.validateName;if(m)this.logger.error("Error compiling schema, function code:",m)
;throw t}finally{this._compilations.delete(e)}}t.compileSchema=compileSchema;function resolveRef(e,t,n){var r;n=(0,i.resolveUrl)(this.opts.uriResolver,t,n);const o=e.refs[n];if(o)return o
;let s=resolve.call(this,e,n);if(s===undefined){const o=(r=e.localRefs)===null||r===void 0?void 0:r[n];const{schemaId:i}=this.opts;if(o)s=new SchemaEnv({schema:o,schemaId:i,root:e,baseId:t})}
if(s===undefined)return;return e.refs[n]=inlineOrCompile.call(this,s)}t.resolveRef=resolveRef;function inlineOrCompile(e){if((0,i.inlineRef)(e.schema,this.opts.inlineRefs))return e.schema
;return e.validate?e:compileSchema.call(this,e)}function getCompilingSchema(e){for(const t of this._compilations){if(sameSchemaEnv(t,e))return t}}t.getCompilingSchema=getCompilingSchema
;function sameSchemaEnv(e,t){return e.schema===t.schema&&e.root===t.root&&e.baseId===t.baseId}function resolve(e,t){let n;while(typeof(n=this.refs[t])=="string")t=n
;return n||this.schemas[t]||resolveSchema.call(this,e,t)}function resolveSchema(e,t){const n=this.opts.uriResolver.parse(t);const r=(0,i._getFullPath)(this.opts.uriResolver,n);let o=(0,
i.getFullPath)(this.opts.uriResolver,e.baseId,undefined);if(Object.keys(e.schema).length>0&&r===o){return getJsonPointer.call(this,n,e)}const s=(0,i.normalizeId)(r)
;const a=this.refs[s]||this.schemas[s];if(typeof a=="string"){const t=resolveSchema.call(this,e,a);if(typeof(t===null||t===void 0?void 0:t.schema)!=="object")return
;return getJsonPointer.call(this,n,t)}if(typeof(a===null||a===void 0?void 0:a.schema)!=="object")return;if(!a.validate)compileSchema.call(this,a);if(s===(0,i.normalizeId)(t)){const{schema:t}=a
;const{schemaId:n}=this.opts;const r=t[n];if(r)o=(0,i.resolveUrl)(this.opts.uriResolver,o,r);return new SchemaEnv({schema:t,schemaId:n,root:e,baseId:o})}return getJsonPointer.call(this,n,a)}
t.resolveSchema=resolveSchema;const u=new Set(["properties","patternProperties","enum","dependencies","definitions"]);function getJsonPointer(e,{baseId:t,schema:n,root:r}){var o
;if(((o=e.fragment)===null||o===void 0?void 0:o[0])!=="/")return;for(const r of e.fragment.slice(1).split("/")){if(typeof n==="boolean")return;const e=n[(0,a.unescapeFragment)(r)]
;if(e===undefined)return;n=e;const o=typeof n==="object"&&n[this.opts.schemaId];if(!u.has(r)&&o){t=(0,i.resolveUrl)(this.opts.uriResolver,t,o)}}let s;if(typeof n!="boolean"&&n.$ref&&!(0,
a.schemaHasRulesButRef)(n,this.RULES)){const e=(0,i.resolveUrl)(this.opts.uriResolver,t,n.$ref);s=resolveSchema.call(this,r,e)}const{schemaId:c}=this.opts;s=s||new SchemaEnv({schema:n,schemaId:c,
root:r,baseId:t});if(s.schema!==s.root.schema)return s;return undefined}},90630:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o={data:new r.Name("data"),
valCxt:new r.Name("valCxt"),instancePath:new r.Name("instancePath"),parentData:new r.Name("parentData"),parentDataProperty:new r.Name("parentDataProperty"),rootData:new r.Name("rootData"),
dynamicAnchors:new r.Name("dynamicAnchors"),vErrors:new r.Name("vErrors"),errors:new r.Name("errors"),this:new r.Name("this"),self:new r.Name("self"),scope:new r.Name("scope"),json:new r.Name("json"),
jsonPos:new r.Name("jsonPos"),jsonLen:new r.Name("jsonLen"),jsonPart:new r.Name("jsonPart")};t["default"]=o},53162:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(24090)
;class MissingRefError extends Error{constructor(e,t,n,o){super(o||`can't resolve reference ${n} from id ${t}`);this.missingRef=(0,r.resolveUrl)(e,t,n);this.missingSchema=(0,r.normalizeId)((0,
r.getFullPath)(e,this.missingRef))}}t["default"]=MissingRefError},24090:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.getSchemaRefs=t.resolveUrl=t.normalizeId=t._getFullPath=t.getFullPath=t.inlineRef=void 0;const r=n(84464);const o=n(23430);const s=n(81167)
;const i=new Set(["type","format","pattern","maxLength","minLength","maxProperties","minProperties","maxItems","minItems","maximum","minimum","uniqueItems","multipleOf","required","enum","const"])
;function inlineRef(e,t=true){if(typeof e=="boolean")return true;if(t===true)return!hasRef(e);if(!t)return false;return countKeys(e)<=t}t.inlineRef=inlineRef
;const a=new Set(["$ref","$recursiveRef","$recursiveAnchor","$dynamicRef","$dynamicAnchor"]);function hasRef(e){for(const t in e){if(a.has(t))return true;const n=e[t]
;if(Array.isArray(n)&&n.some(hasRef))return true;if(typeof n=="object"&&hasRef(n))return true}return false}function countKeys(e){let t=0;for(const n in e){if(n==="$ref")return Infinity;t++
;if(i.has(n))continue;if(typeof e[n]=="object"){(0,r.eachItem)(e[n],e=>t+=countKeys(e))}if(t===Infinity)return Infinity}return t}function getFullPath(e,t="",n){if(n!==false)t=normalizeId(t)
;const r=e.parse(t);return _getFullPath(e,r)}t.getFullPath=getFullPath;function _getFullPath(e,t){const n=e.serialize(t);return n.split("#")[0]+"#"}t._getFullPath=_getFullPath;const c=/#\/?$/
;function normalizeId(e){return e?e.replace(c,""):""}t.normalizeId=normalizeId;function resolveUrl(e,t,n){n=normalizeId(n);return e.resolve(t,n)}t.resolveUrl=resolveUrl;const u=/^[a-z_][-a-z0-9._]*$/i
;function getSchemaRefs(e,t){if(typeof e=="boolean")return{};const{schemaId:n,uriResolver:r}=this.opts;const i=normalizeId(e[n]||t);const a={"":i};const c=getFullPath(r,i,false);const f={}
;const l=new Set;s(e,{allKeys:true},(e,t,r,o)=>{if(o===undefined)return;const s=c+t;let i=a[o];if(typeof e[n]=="string")i=addRef.call(this,e[n]);addAnchor.call(this,e.$anchor)
;addAnchor.call(this,e.$dynamicAnchor);a[t]=i;function addRef(t){const n=this.opts.uriResolver.resolve;t=normalizeId(i?n(i,t):t);if(l.has(t))throw ambiguos(t);l.add(t);let r=this.refs[t]
;if(typeof r=="string")r=this.refs[r];if(typeof r=="object"){checkAmbiguosRef(e,r.schema,t)}else if(t!==normalizeId(s)){if(t[0]==="#"){checkAmbiguosRef(e,f[t],t);f[t]=e}else{this.refs[t]=s}}return t}
function addAnchor(e){if(typeof e=="string"){if(!u.test(e))throw new Error(`invalid anchor "${e}"`);addRef.call(this,`#${e}`)}}});return f;function checkAmbiguosRef(e,t,n){
if(t!==undefined&&!o(e,t))throw ambiguos(n)}function ambiguos(e){return new Error(`reference "${e}" resolves to more than one schema`)}}t.getSchemaRefs=getSchemaRefs},7353:(e,t)=>{
Object.defineProperty(t,"__esModule",{value:true});t.getRules=t.isJSONType=void 0;const n=["string","number","integer","boolean","null","object","array"];const r=new Set(n);function isJSONType(e){
return typeof e=="string"&&r.has(e)}t.isJSONType=isJSONType;function getRules(){const e={number:{type:"number",rules:[]},string:{type:"string",rules:[]},array:{type:"array",rules:[]},object:{
type:"object",rules:[]}};return{types:{...e,integer:true,boolean:true,null:true},rules:[{rules:[]},e.number,e.string,e.array,e.object],post:{rules:[]},all:{},keywords:{}}}t.getRules=getRules},
84464:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.checkStrictMode=t.getErrorPath=t.Type=t.useFunc=t.setEvaluated=t.evaluatedPropsToName=t.mergeEvaluated=t.eachItem=t.unescapeJsonPointer=t.escapeJsonPointer=t.escapeFragment=t.unescapeFragment=t.schemaRefOrVal=t.schemaHasRulesButRef=t.schemaHasRules=t.checkUnknownRules=t.alwaysValidSchema=t.toHash=void 0
;const r=n(81436);const o=n(80567);function toHash(e){const t={};for(const n of e)t[n]=true;return t}t.toHash=toHash;function alwaysValidSchema(e,t){if(typeof t=="boolean")return t
;if(Object.keys(t).length===0)return true;checkUnknownRules(e,t);return!schemaHasRules(t,e.self.RULES.all)}t.alwaysValidSchema=alwaysValidSchema;function checkUnknownRules(e,t=e.schema){
const{opts:n,self:r}=e;if(!n.strictSchema)return;if(typeof t==="boolean")return;const o=r.RULES.keywords;for(const n in t){if(!o[n])checkStrictMode(e,`unknown keyword: "${n}"`)}}
t.checkUnknownRules=checkUnknownRules;function schemaHasRules(e,t){if(typeof e=="boolean")return!e;for(const n in e)if(t[n])return true;return false}t.schemaHasRules=schemaHasRules
;function schemaHasRulesButRef(e,t){if(typeof e=="boolean")return!e;for(const n in e)if(n!=="$ref"&&t.all[n])return true;return false}t.schemaHasRulesButRef=schemaHasRulesButRef
;function schemaRefOrVal({topSchemaRef:e,schemaPath:t},n,o,s){if(!s){if(typeof n=="number"||typeof n=="boolean")return n;if(typeof n=="string")return(0,r._)`${n}`}return(0,r._)`${e}${t}${(0,
r.getProperty)(o)}`}t.schemaRefOrVal=schemaRefOrVal;function unescapeFragment(e){return unescapeJsonPointer(decodeURIComponent(e))}t.unescapeFragment=unescapeFragment;function escapeFragment(e){
return encodeURIComponent(escapeJsonPointer(e))}t.escapeFragment=escapeFragment;function escapeJsonPointer(e){if(typeof e=="number")return`${e}`;return e.replace(/~/g,"~0").replace(/\//g,"~1")}
t.escapeJsonPointer=escapeJsonPointer;function unescapeJsonPointer(e){return e.replace(/~1/g,"/").replace(/~0/g,"~")}t.unescapeJsonPointer=unescapeJsonPointer;function eachItem(e,t){
if(Array.isArray(e)){for(const n of e)t(n)}else{t(e)}}t.eachItem=eachItem;function makeMergeEvaluated({mergeNames:e,mergeToName:t,mergeValues:n,resultToName:o}){return(s,i,a,c)=>{
const u=a===undefined?i:a instanceof r.Name?(i instanceof r.Name?e(s,i,a):t(s,i,a),a):i instanceof r.Name?(t(s,a,i),i):n(i,a);return c===r.Name&&!(u instanceof r.Name)?o(s,u):u}}t.mergeEvaluated={
props:makeMergeEvaluated({mergeNames:(e,t,n)=>e.if((0,r._)`${n} !== true && ${t} !== undefined`,()=>{e.if((0,r._)`${t} === true`,()=>e.assign(n,true),()=>e.assign(n,(0,r._)`${n} || {}`).code((0,
r._)`Object.assign(${n}, ${t})`))}),mergeToName:(e,t,n)=>e.if((0,r._)`${n} !== true`,()=>{if(t===true){e.assign(n,true)}else{e.assign(n,(0,r._)`${n} || {}`);setEvaluated(e,n,t)}}),
mergeValues:(e,t)=>e===true?true:{...e,...t},resultToName:evaluatedPropsToName}),items:makeMergeEvaluated({mergeNames:(e,t,n)=>e.if((0,r._)`${n} !== true && ${t} !== undefined`,()=>e.assign(n,(0,
r._)`${t} === true ? true : ${n} > ${t} ? ${n} : ${t}`)),mergeToName:(e,t,n)=>e.if((0,r._)`${n} !== true`,()=>e.assign(n,t===true?true:(0,r._)`${n} > ${t} ? ${n} : ${t}`)),
mergeValues:(e,t)=>e===true?true:Math.max(e,t),resultToName:(e,t)=>e.var("items",t)})};function evaluatedPropsToName(e,t){if(t===true)return e.var("props",true);const n=e.var("props",(0,r._)`{}`)
;if(t!==undefined)setEvaluated(e,n,t);return n}t.evaluatedPropsToName=evaluatedPropsToName;function setEvaluated(e,t,n){Object.keys(n).forEach(n=>e.assign((0,r._)`${t}${(0,r.getProperty)(n)}`,true))}
t.setEvaluated=setEvaluated;const s={};function useFunc(e,t){return e.scopeValue("func",{ref:t,code:s[t.code]||(s[t.code]=new o._Code(t.code))})}t.useFunc=useFunc;var i;(function(e){
e[e["Num"]=0]="Num";e[e["Str"]=1]="Str"})(i||(t.Type=i={}));function getErrorPath(e,t,n){if(e instanceof r.Name){const o=t===i.Num;return n?o?(0,r._)`"[" + ${e} + "]"`:(0,
r._)`"['" + ${e} + "']"`:o?(0,r._)`"/" + ${e}`:(0,r._)`"/" + ${e}.replace(/~/g, "~0").replace(/\\//g, "~1")`}return n?(0,r.getProperty)(e).toString():"/"+escapeJsonPointer(e)}
t.getErrorPath=getErrorPath;function checkStrictMode(e,t,n=e.opts.strictSchema){if(!n)return;t=`strict mode: ${t}`;if(n===true)throw new Error(t);e.self.logger.warn(t)}
t.checkStrictMode=checkStrictMode},37692:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.shouldUseRule=t.shouldUseGroup=t.schemaHasRulesForType=void 0
;function schemaHasRulesForType({schema:e,self:t},n){const r=t.RULES.types[n];return r&&r!==true&&shouldUseGroup(e,r)}t.schemaHasRulesForType=schemaHasRulesForType;function shouldUseGroup(e,t){
return t.rules.some(t=>shouldUseRule(e,t))}t.shouldUseGroup=shouldUseGroup;function shouldUseRule(e,t){var n
;return e[t.keyword]!==undefined||((n=t.definition.implements)===null||n===void 0?void 0:n.some(t=>e[t]!==undefined))}t.shouldUseRule=shouldUseRule},35346:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.boolOrEmptySchema=t.topBoolOrEmptySchema=void 0;const r=n(81283);const o=n(81436);const s=n(90630);const i={message:"boolean schema is false"}
;function topBoolOrEmptySchema(e){const{gen:t,schema:n,validateName:r}=e;if(n===false){falseSchemaError(e,false)}else if(typeof n=="object"&&n.$async===true){t.return(s.default.data)}else{t.assign((0,
o._)`${r}.errors`,null);t.return(true)}}t.topBoolOrEmptySchema=topBoolOrEmptySchema;function boolOrEmptySchema(e,t){const{gen:n,schema:r}=e;if(r===false){n.var(t,false);falseSchemaError(e)}else{
n.var(t,true)}}t.boolOrEmptySchema=boolOrEmptySchema;function falseSchemaError(e,t){const{gen:n,data:o}=e;const s={gen:n,keyword:"false schema",data:o,schema:false,schemaCode:false,schemaValue:false,
params:{},it:e};(0,r.reportError)(s,i,undefined,t)}},86685:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.reportTypeError=t.checkDataTypes=t.checkDataType=t.coerceAndCheckDataType=t.getJSONTypes=t.getSchemaTypes=t.DataType=void 0;const r=n(7353);const o=n(37692);const s=n(81283);const i=n(81436)
;const a=n(84464);var c;(function(e){e[e["Correct"]=0]="Correct";e[e["Wrong"]=1]="Wrong"})(c||(t.DataType=c={}));function getSchemaTypes(e){const t=getJSONTypes(e.type);const n=t.includes("null")
;if(n){if(e.nullable===false)throw new Error("type: null contradicts nullable: false")}else{if(!t.length&&e.nullable!==undefined){throw new Error('"nullable" cannot be used without "type"')}
if(e.nullable===true)t.push("null")}return t}t.getSchemaTypes=getSchemaTypes;function getJSONTypes(e){const t=Array.isArray(e)?e:e?[e]:[];if(t.every(r.isJSONType))return t
;throw new Error("type must be JSONType or JSONType[]: "+t.join(","))}t.getJSONTypes=getJSONTypes;function coerceAndCheckDataType(e,t){const{gen:n,data:r,opts:s}=e
;const i=coerceToTypes(t,s.coerceTypes);const a=t.length>0&&!(i.length===0&&t.length===1&&(0,o.schemaHasRulesForType)(e,t[0]));if(a){const o=checkDataTypes(t,r,s.strictNumbers,c.Wrong);n.if(o,()=>{
if(i.length)coerceData(e,t,i);else reportTypeError(e)})}return a}t.coerceAndCheckDataType=coerceAndCheckDataType;const u=new Set(["string","number","integer","boolean","null"])
;function coerceToTypes(e,t){return t?e.filter(e=>u.has(e)||t==="array"&&e==="array"):[]}function coerceData(e,t,n){const{gen:r,data:o,opts:s}=e;const a=r.let("dataType",(0,i._)`typeof ${o}`)
;const c=r.let("coerced",(0,i._)`undefined`);if(s.coerceTypes==="array"){r.if((0,i._)`${a} == 'object' && Array.isArray(${o}) && ${o}.length == 1`,()=>r.assign(o,(0,i._)`${o}[0]`).assign(a,(0,
i._)`typeof ${o}`).if(checkDataTypes(t,o,s.strictNumbers),()=>r.assign(c,o)))}r.if((0,i._)`${c} !== undefined`);for(const e of n){if(u.has(e)||e==="array"&&s.coerceTypes==="array"){
coerceSpecificType(e)}}r.else();reportTypeError(e);r.endIf();r.if((0,i._)`${c} !== undefined`,()=>{r.assign(o,c);assignParentData(e,c)});function coerceSpecificType(e){switch(e){case"string":
r.elseIf((0,i._)`${a} == "number" || ${a} == "boolean"`).assign(c,(0,i._)`"" + ${o}`).elseIf((0,i._)`${o} === null`).assign(c,(0,i._)`""`);return;case"number":r.elseIf((0,
i._)`${a} == "boolean" || ${o} === null
              || (${a} == "string" && ${o} && ${o} == +${o})`).assign(c,(0,i._)`+${o}`);return;case"integer":r.elseIf((0,i._)`${a} === "boolean" || ${o} === null
              || (${a} === "string" && ${o} && ${o} == +${o} && !(${o} % 1))`).assign(c,(0,i._)`+${o}`);return;case"boolean":r.elseIf((0,
i._)`${o} === "false" || ${o} === 0 || ${o} === null`).assign(c,false).elseIf((0,i._)`${o} === "true" || ${o} === 1`).assign(c,true);return;case"null":r.elseIf((0,
i._)`${o} === "" || ${o} === 0 || ${o} === false`);r.assign(c,null);return;case"array":r.elseIf((0,i._)`${a} === "string" || ${a} === "number"
              || ${a} === "boolean" || ${o} === null`).assign(c,(0,i._)`[${o}]`)}}}function assignParentData({gen:e,parentData:t,parentDataProperty:n},r){e.if((0,
i._)`${t} !== undefined`,()=>e.assign((0,i._)`${t}[${n}]`,r))}function checkDataType(e,t,n,r=c.Correct){const o=r===c.Correct?i.operators.EQ:i.operators.NEQ;let s;switch(e){case"null":return(0,
i._)`${t} ${o} null`;case"array":s=(0,i._)`Array.isArray(${t})`;break;case"object":s=(0,i._)`${t} && typeof ${t} == "object" && !Array.isArray(${t})`;break;case"integer":s=numCond((0,
i._)`!(${t} % 1) && !isNaN(${t})`);break;case"number":s=numCond();break;default:return(0,i._)`typeof ${t} ${o} ${e}`}return r===c.Correct?s:(0,i.not)(s);function numCond(e=i.nil){return(0,i.and)((0,
i._)`typeof ${t} == "number"`,e,n?(0,i._)`isFinite(${t})`:i.nil)}}t.checkDataType=checkDataType;function checkDataTypes(e,t,n,r){if(e.length===1){return checkDataType(e[0],t,n,r)}let o;const s=(0,
a.toHash)(e);if(s.array&&s.object){const e=(0,i._)`typeof ${t} != "object"`;o=s.null?e:(0,i._)`!${t} || ${e}`;delete s.null;delete s.array;delete s.object}else{o=i.nil}if(s.number)delete s.integer
;for(const e in s)o=(0,i.and)(o,checkDataType(e,t,n,r));return o}t.checkDataTypes=checkDataTypes;const f={message:({schema:e})=>`must be ${e}`,params:({schema:e,schemaValue:t})=>typeof e=="string"?(0,
i._)`{type: ${e}}`:(0,i._)`{type: ${t}}`};function reportTypeError(e){const t=getTypeErrorContext(e);(0,s.reportError)(t,f)}t.reportTypeError=reportTypeError;function getTypeErrorContext(e){
const{gen:t,data:n,schema:r}=e;const o=(0,a.schemaRefOrVal)(e,r,"type");return{gen:t,keyword:"type",data:n,schema:r.type,schemaCode:o,schemaValue:o,parentSchema:r,params:{},it:e}}},11699:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.assignDefaults=void 0;const r=n(81436);const o=n(84464);function assignDefaults(e,t){const{properties:n,items:r}=e.schema;if(t==="object"&&n){
for(const t in n){assignDefault(e,t,n[t].default)}}else if(t==="array"&&Array.isArray(r)){r.forEach((t,n)=>assignDefault(e,n,t.default))}}t.assignDefaults=assignDefaults;function assignDefault(e,t,n){
const{gen:s,compositeRule:i,data:a,opts:c}=e;if(n===undefined)return;const u=(0,r._)`${a}${(0,r.getProperty)(t)}`;if(i){(0,o.checkStrictMode)(e,`default is ignored for: ${u}`);return}let f=(0,
r._)`${u} === undefined`;if(c.useDefaults==="empty"){f=(0,r._)`${f} || ${u} === null || ${u} === ""`}s.if(f,(0,r._)`${u} = ${(0,r.stringify)(n)}`)}},87881:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.getData=t.KeywordCxt=t.validateFunctionCode=void 0;const r=n(35346);const o=n(86685);const s=n(37692);const i=n(86685);const a=n(11699)
;const c=n(15202);const u=n(26200);const f=n(81436);const l=n(90630);const d=n(24090);const p=n(84464);const h=n(81283);function validateFunctionCode(e){if(isSchemaObj(e)){checkKeywords(e)
;if(schemaCxtHasRules(e)){topSchemaObjCode(e);return}}validateFunction(e,()=>(0,r.topBoolOrEmptySchema)(e))}t.validateFunctionCode=validateFunctionCode
;function validateFunction({gen:e,validateName:t,schema:n,schemaEnv:r,opts:o},s){if(o.code.es5){e.func(t,(0,f._)`${l.default.data}, ${l.default.valCxt}`,r.$async,()=>{e.code((0,
f._)`"use strict"; ${funcSourceUrl(n,o)}`);destructureValCxtES5(e,o);e.code(s)})}else{e.func(t,(0,f._)`${l.default.data}, ${destructureValCxt(o)}`,r.$async,()=>e.code(funcSourceUrl(n,o)).code(s))}}
function destructureValCxt(e){return(0,f._)`{${l.default.instancePath}="", ${l.default.parentData}, ${l.default.parentDataProperty}, ${l.default.rootData}=${l.default.data}${e.dynamicRef?(0,
f._)`, ${l.default.dynamicAnchors}={}`:f.nil}}={}`}function destructureValCxtES5(e,t){e.if(l.default.valCxt,()=>{e.var(l.default.instancePath,(0,f._)`${l.default.valCxt}.${l.default.instancePath}`)
;e.var(l.default.parentData,(0,f._)`${l.default.valCxt}.${l.default.parentData}`);e.var(l.default.parentDataProperty,(0,f._)`${l.default.valCxt}.${l.default.parentDataProperty}`)
;e.var(l.default.rootData,(0,f._)`${l.default.valCxt}.${l.default.rootData}`);if(t.dynamicRef)e.var(l.default.dynamicAnchors,(0,f._)`${l.default.valCxt}.${l.default.dynamicAnchors}`)},()=>{
e.var(l.default.instancePath,(0,f._)`""`);e.var(l.default.parentData,(0,f._)`undefined`);e.var(l.default.parentDataProperty,(0,f._)`undefined`);e.var(l.default.rootData,l.default.data)
;if(t.dynamicRef)e.var(l.default.dynamicAnchors,(0,f._)`{}`)})}function topSchemaObjCode(e){const{schema:t,opts:n,gen:r}=e;validateFunction(e,()=>{if(n.$comment&&t.$comment)commentKeyword(e)
;checkNoDefault(e);r.let(l.default.vErrors,null);r.let(l.default.errors,0);if(n.unevaluated)resetEvaluated(e);typeAndKeywords(e);returnResults(e)});return}function resetEvaluated(e){
const{gen:t,validateName:n}=e;e.evaluated=t.const("evaluated",(0,f._)`${n}.evaluated`);t.if((0,f._)`${e.evaluated}.dynamicProps`,()=>t.assign((0,f._)`${e.evaluated}.props`,(0,f._)`undefined`))
;t.if((0,f._)`${e.evaluated}.dynamicItems`,()=>t.assign((0,f._)`${e.evaluated}.items`,(0,f._)`undefined`))}function funcSourceUrl(e,t){const n=typeof e=="object"&&e[t.schemaId]
;return n&&(t.code.source||t.code.process)?(0,f._)`/*# sourceURL=${n} */`:f.nil}function subschemaCode(e,t){if(isSchemaObj(e)){checkKeywords(e);if(schemaCxtHasRules(e)){subSchemaObjCode(e,t);return}}
(0,r.boolOrEmptySchema)(e,t)}function schemaCxtHasRules({schema:e,self:t}){if(typeof e=="boolean")return!e;for(const n in e)if(t.RULES.all[n])return true;return false}function isSchemaObj(e){
return typeof e.schema!="boolean"}function subSchemaObjCode(e,t){const{schema:n,gen:r,opts:o}=e;if(o.$comment&&n.$comment)commentKeyword(e);updateContext(e);checkAsyncSchema(e)
;const s=r.const("_errs",l.default.errors);typeAndKeywords(e,s);r.var(t,(0,f._)`${s} === ${l.default.errors}`)}function checkKeywords(e){(0,p.checkUnknownRules)(e);checkRefsAndKeywords(e)}
function typeAndKeywords(e,t){if(e.opts.jtd)return schemaKeywords(e,[],false,t);const n=(0,o.getSchemaTypes)(e.schema);const r=(0,o.coerceAndCheckDataType)(e,n);schemaKeywords(e,n,!r,t)}
function checkRefsAndKeywords(e){const{schema:t,errSchemaPath:n,opts:r,self:o}=e;if(t.$ref&&r.ignoreKeywordsWithRef&&(0,p.schemaHasRulesButRef)(t,o.RULES)){
o.logger.warn(`$ref: keywords ignored in schema at path "${n}"`)}}function checkNoDefault(e){const{schema:t,opts:n}=e;if(t.default!==undefined&&n.useDefaults&&n.strictSchema){(0,
p.checkStrictMode)(e,"default is ignored in the schema root")}}function updateContext(e){const t=e.schema[e.opts.schemaId];if(t)e.baseId=(0,d.resolveUrl)(e.opts.uriResolver,e.baseId,t)}
function checkAsyncSchema(e){if(e.schema.$async&&!e.schemaEnv.$async)throw new Error("async schema in sync schema")}function commentKeyword({gen:e,schemaEnv:t,schema:n,errSchemaPath:r,opts:o}){
const s=n.$comment;if(o.$comment===true){e.code((0,f._)`${l.default.self}.logger.log(${s})`)}else if(typeof o.$comment=="function"){const n=(0,f.str)`${r}/$comment`;const o=e.scopeValue("root",{
ref:t.root});e.code((0,f._)`${l.default.self}.opts.$comment(${s}, ${n}, ${o}.schema)`)}}function returnResults(e){const{gen:t,schemaEnv:n,validateName:r,ValidationError:o,opts:s}=e;if(n.$async){
t.if((0,f._)`${l.default.errors} === 0`,()=>t.return(l.default.data),()=>t.throw((0,f._)`new ${o}(${l.default.vErrors})`))}else{t.assign((0,f._)`${r}.errors`,l.default.vErrors)
;if(s.unevaluated)assignEvaluated(e);t.return((0,f._)`${l.default.errors} === 0`)}}function assignEvaluated({gen:e,evaluated:t,props:n,items:r}){if(n instanceof f.Name)e.assign((0,f._)`${t}.props`,n)
;if(r instanceof f.Name)e.assign((0,f._)`${t}.items`,r)}function schemaKeywords(e,t,n,r){const{gen:o,schema:a,data:c,allErrors:u,opts:d,self:h}=e;const{RULES:m}=h
;if(a.$ref&&(d.ignoreKeywordsWithRef||!(0,p.schemaHasRulesButRef)(a,m))){o.block(()=>keywordCode(e,"$ref",m.all.$ref.definition));return}if(!d.jtd)checkStrictTypes(e,t);o.block(()=>{
for(const e of m.rules)groupKeywords(e);groupKeywords(m.post)});function groupKeywords(p){if(!(0,s.shouldUseGroup)(a,p))return;if(p.type){o.if((0,i.checkDataType)(p.type,c,d.strictNumbers))
;iterateKeywords(e,p);if(t.length===1&&t[0]===p.type&&n){o.else();(0,i.reportTypeError)(e)}o.endIf()}else{iterateKeywords(e,p)}if(!u)o.if((0,f._)`${l.default.errors} === ${r||0}`)}}
function iterateKeywords(e,t){const{gen:n,schema:r,opts:{useDefaults:o}}=e;if(o)(0,a.assignDefaults)(e,t.type);n.block(()=>{for(const n of t.rules){if((0,s.shouldUseRule)(r,n)){
keywordCode(e,n.keyword,n.definition,t.type)}}})}function checkStrictTypes(e,t){if(e.schemaEnv.meta||!e.opts.strictTypes)return;checkContextTypes(e,t)
;if(!e.opts.allowUnionTypes)checkMultipleTypes(e,t);checkKeywordTypes(e,e.dataTypes)}function checkContextTypes(e,t){if(!t.length)return;if(!e.dataTypes.length){e.dataTypes=t;return}t.forEach(t=>{
if(!includesType(e.dataTypes,t)){strictTypesError(e,`type "${t}" not allowed by context "${e.dataTypes.join(",")}"`)}});narrowSchemaTypes(e,t)}function checkMultipleTypes(e,t){
if(t.length>1&&!(t.length===2&&t.includes("null"))){strictTypesError(e,"use allowUnionTypes to allow union type keyword")}}function checkKeywordTypes(e,t){const n=e.self.RULES.all;for(const r in n){
const o=n[r];if(typeof o=="object"&&(0,s.shouldUseRule)(e.schema,o)){const{type:n}=o.definition;if(n.length&&!n.some(e=>hasApplicableType(t,e))){
strictTypesError(e,`missing type "${n.join(",")}" for keyword "${r}"`)}}}}function hasApplicableType(e,t){return e.includes(t)||t==="number"&&e.includes("integer")}function includesType(e,t){
return e.includes(t)||t==="integer"&&e.includes("number")}function narrowSchemaTypes(e,t){const n=[];for(const r of e.dataTypes){
if(includesType(t,r))n.push(r);else if(t.includes("integer")&&r==="number")n.push("integer")}e.dataTypes=n}function strictTypesError(e,t){const n=e.schemaEnv.baseId+e.errSchemaPath
;t+=` at "${n}" (strictTypes)`;(0,p.checkStrictMode)(e,t,e.opts.strictTypes)}class KeywordCxt{constructor(e,t,n){(0,c.validateKeywordUsage)(e,t,n);this.gen=e.gen;this.allErrors=e.allErrors
;this.keyword=n;this.data=e.data;this.schema=e.schema[n];this.$data=t.$data&&e.opts.$data&&this.schema&&this.schema.$data;this.schemaValue=(0,p.schemaRefOrVal)(e,this.schema,n,this.$data)
;this.schemaType=t.schemaType;this.parentSchema=e.schema;this.params={};this.it=e;this.def=t;if(this.$data){this.schemaCode=e.gen.const("vSchema",getData(this.$data,e))}else{
this.schemaCode=this.schemaValue;if(!(0,c.validSchemaType)(this.schema,t.schemaType,t.allowUndefined)){throw new Error(`${n} value must be ${JSON.stringify(t.schemaType)}`)}}
if("code"in t?t.trackErrors:t.errors!==false){this.errsCount=e.gen.const("_errs",l.default.errors)}}result(e,t,n){this.failResult((0,f.not)(e),t,n)}failResult(e,t,n){this.gen.if(e)
;if(n)n();else this.error();if(t){this.gen.else();t();if(this.allErrors)this.gen.endIf()}else{if(this.allErrors)this.gen.endIf();else this.gen.else()}}pass(e,t){this.failResult((0,
f.not)(e),undefined,t)}fail(e){if(e===undefined){this.error();if(!this.allErrors)this.gen.if(false);return}this.gen.if(e);this.error();if(this.allErrors)this.gen.endIf();else this.gen.else()}
fail$data(e){if(!this.$data)return this.fail(e);const{schemaCode:t}=this;this.fail((0,f._)`${t} !== undefined && (${(0,f.or)(this.invalid$data(),e)})`)}error(e,t,n){if(t){this.setParams(t)
;this._error(e,n);this.setParams({});return}this._error(e,n)}_error(e,t){(e?h.reportExtraError:h.reportError)(this,this.def.error,t)}$dataError(){(0,
h.reportError)(this,this.def.$dataError||h.keyword$DataError)}reset(){if(this.errsCount===undefined)throw new Error('add "trackErrors" to keyword definition');(0,
h.resetErrorsCount)(this.gen,this.errsCount)}ok(e){if(!this.allErrors)this.gen.if(e)}setParams(e,t){if(t)Object.assign(this.params,e);else this.params=e}block$data(e,t,n=f.nil){this.gen.block(()=>{
this.check$data(e,n);t()})}check$data(e=f.nil,t=f.nil){if(!this.$data)return;const{gen:n,schemaCode:r,schemaType:o,def:s}=this;n.if((0,f.or)((0,f._)`${r} === undefined`,t))
;if(e!==f.nil)n.assign(e,true);if(o.length||s.validateSchema){n.elseIf(this.invalid$data());this.$dataError();if(e!==f.nil)n.assign(e,false)}n.else()}invalid$data(){
const{gen:e,schemaCode:t,schemaType:n,def:r,it:o}=this;return(0,f.or)(wrong$DataType(),invalid$DataSchema());function wrong$DataType(){if(n.length){
if(!(t instanceof f.Name))throw new Error("ajv implementation error");const e=Array.isArray(n)?n:[n];return(0,f._)`${(0,i.checkDataTypes)(e,t,o.opts.strictNumbers,i.DataType.Wrong)}`}return f.nil}
function invalid$DataSchema(){if(r.validateSchema){const n=e.scopeValue("validate$data",{ref:r.validateSchema});return(0,f._)`!${n}(${t})`}return f.nil}}subschema(e,t){const n=(0,
u.getSubschema)(this.it,e);(0,u.extendSubschemaData)(n,this.it,e);(0,u.extendSubschemaMode)(n,e);const r={...this.it,...n,items:undefined,props:undefined};subschemaCode(r,t);return r}
mergeEvaluated(e,t){const{it:n,gen:r}=this;if(!n.opts.unevaluated)return;if(n.props!==true&&e.props!==undefined){n.props=p.mergeEvaluated.props(r,e.props,n.props,t)}
if(n.items!==true&&e.items!==undefined){n.items=p.mergeEvaluated.items(r,e.items,n.items,t)}}mergeValidEvaluated(e,t){const{it:n,gen:r}=this;if(n.opts.unevaluated&&(n.props!==true||n.items!==true)){
r.if(t,()=>this.mergeEvaluated(e,f.Name));return true}}}t.KeywordCxt=KeywordCxt;function keywordCode(e,t,n,r){const o=new KeywordCxt(e,n,t);if("code"in n){n.code(o,r)}else if(o.$data&&n.validate){(0,
c.funcKeywordCode)(o,n)}else if("macro"in n){(0,c.macroKeywordCode)(o,n)}else if(n.compile||n.validate){(0,c.funcKeywordCode)(o,n)}}const m=/^\/(?:[^~]|~0|~1)*$/
;const y=/^([0-9]+)(#|\/(?:[^~]|~0|~1)*)?$/;function getData(e,{dataLevel:t,dataNames:n,dataPathArr:r}){let o;let s;if(e==="")return l.default.rootData;if(e[0]==="/"){
if(!m.test(e))throw new Error(`Invalid JSON-pointer: ${e}`);o=e;s=l.default.rootData}else{const i=y.exec(e);if(!i)throw new Error(`Invalid JSON-pointer: ${e}`);const a=+i[1];o=i[2];if(o==="#"){
if(a>=t)throw new Error(errorMsg("property/index",a));return r[t-a]}if(a>t)throw new Error(errorMsg("data",a));s=n[t-a];if(!o)return s}let i=s;const a=o.split("/");for(const e of a){if(e){s=(0,
f._)`${s}${(0,f.getProperty)((0,p.unescapeJsonPointer)(e))}`;i=(0,f._)`${i} && ${s}`}}return i;function errorMsg(e,n){return`Cannot access ${e} ${n} levels up, current level is ${t}`}}
t.getData=getData},15202:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.validateKeywordUsage=t.validSchemaType=t.funcKeywordCode=t.macroKeywordCode=void 0;const r=n(81436)
;const o=n(90630);const s=n(28484);const i=n(81283);function macroKeywordCode(e,t){const{gen:n,keyword:o,schema:s,parentSchema:i,it:a}=e;const c=t.macro.call(a.self,s,i,a);const u=useKeyword(n,o,c)
;if(a.opts.validateSchema!==false)a.self.validateSchema(c,true);const f=n.name("valid");e.subschema({schema:c,schemaPath:r.nil,errSchemaPath:`${a.errSchemaPath}/${o}`,topSchemaRef:u,compositeRule:true
},f);e.pass(f,()=>e.error(true))}t.macroKeywordCode=macroKeywordCode;function funcKeywordCode(e,t){var n;const{gen:i,keyword:a,schema:c,parentSchema:u,$data:f,it:l}=e;checkAsyncKeyword(l,t)
;const d=!f&&t.compile?t.compile.call(l.self,c,u,l):t.validate;const p=useKeyword(i,a,d);const h=i.let("valid");e.block$data(h,validateKeyword);e.ok((n=t.valid)!==null&&n!==void 0?n:h)
;function validateKeyword(){if(t.errors===false){assignValid();if(t.modifying)modifyData(e);reportErrs(()=>e.error())}else{const n=t.async?validateAsync():validateSync();if(t.modifying)modifyData(e)
;reportErrs(()=>addErrs(e,n))}}function validateAsync(){const e=i.let("ruleErrs",null);i.try(()=>assignValid((0,r._)`await `),t=>i.assign(h,false).if((0,
r._)`${t} instanceof ${l.ValidationError}`,()=>i.assign(e,(0,r._)`${t}.errors`),()=>i.throw(t)));return e}function validateSync(){const e=(0,r._)`${p}.errors`;i.assign(e,null);assignValid(r.nil)
;return e}function assignValid(n=(t.async?(0,r._)`await `:r.nil)){const a=l.opts.passContext?o.default.this:o.default.self;const c=!("compile"in t&&!f||t.schema===false);i.assign(h,(0,r._)`${n}${(0,
s.callValidateCode)(e,p,a,c)}`,t.modifying)}function reportErrs(e){var n;i.if((0,r.not)((n=t.valid)!==null&&n!==void 0?n:h),e)}}t.funcKeywordCode=funcKeywordCode;function modifyData(e){
const{gen:t,data:n,it:o}=e;t.if(o.parentData,()=>t.assign(n,(0,r._)`${o.parentData}[${o.parentDataProperty}]`))}function addErrs(e,t){const{gen:n}=e;n.if((0,r._)`Array.isArray(${t})`,()=>{
n.assign(o.default.vErrors,(0,r._)`${o.default.vErrors} === null ? ${t} : ${o.default.vErrors}.concat(${t})`).assign(o.default.errors,(0,r._)`${o.default.vErrors}.length`);(0,i.extendErrors)(e)
},()=>e.error())}function checkAsyncKeyword({schemaEnv:e},t){if(t.async&&!e.$async)throw new Error("async keyword in sync schema")}function useKeyword(e,t,n){
if(n===undefined)throw new Error(`keyword "${t}" failed to compile`);return e.scopeValue("keyword",typeof n=="function"?{ref:n}:{ref:n,code:(0,r.stringify)(n)})}function validSchemaType(e,t,n=false){
return!t.length||t.some(t=>t==="array"?Array.isArray(e):t==="object"?e&&typeof e=="object"&&!Array.isArray(e):typeof e==t||n&&typeof e=="undefined")}t.validSchemaType=validSchemaType
;function validateKeywordUsage({schema:e,opts:t,self:n,errSchemaPath:r},o,s){if(Array.isArray(o.keyword)?!o.keyword.includes(s):o.keyword!==s){throw new Error("ajv implementation error")}
const i=o.dependencies;if(i===null||i===void 0?void 0:i.some(t=>!Object.prototype.hasOwnProperty.call(e,t))){throw new Error(`parent schema must have dependencies of ${s}: ${i.join(",")}`)}
if(o.validateSchema){const i=o.validateSchema(e[s]);if(!i){const e=`keyword "${s}" value is invalid at path "${r}": `+n.errorsText(o.validateSchema.errors)
;if(t.validateSchema==="log")n.logger.error(e);else throw new Error(e)}}}t.validateKeywordUsage=validateKeywordUsage},26200:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.extendSubschemaMode=t.extendSubschemaData=t.getSubschema=void 0;const r=n(81436);const o=n(84464)
;function getSubschema(e,{keyword:t,schemaProp:n,schema:s,schemaPath:i,errSchemaPath:a,topSchemaRef:c}){if(t!==undefined&&s!==undefined){
throw new Error('both "keyword" and "schema" passed, only one allowed')}if(t!==undefined){const s=e.schema[t];return n===undefined?{schema:s,schemaPath:(0,r._)`${e.schemaPath}${(0,r.getProperty)(t)}`,
errSchemaPath:`${e.errSchemaPath}/${t}`}:{schema:s[n],schemaPath:(0,r._)`${e.schemaPath}${(0,r.getProperty)(t)}${(0,r.getProperty)(n)}`,errSchemaPath:`${e.errSchemaPath}/${t}/${(0,
o.escapeFragment)(n)}`}}if(s!==undefined){if(i===undefined||a===undefined||c===undefined){throw new Error('"schemaPath", "errSchemaPath" and "topSchemaRef" are required with "schema"')}return{
schema:s,schemaPath:i,topSchemaRef:c,errSchemaPath:a}}throw new Error('either "keyword" or "schema" must be passed')}t.getSubschema=getSubschema
;function extendSubschemaData(e,t,{dataProp:n,dataPropType:s,data:i,dataTypes:a,propertyName:c}){if(i!==undefined&&n!==undefined){throw new Error('both "data" and "dataProp" passed, only one allowed')
}const{gen:u}=t;if(n!==undefined){const{errorPath:i,dataPathArr:a,opts:c}=t;const f=u.let("data",(0,r._)`${t.data}${(0,r.getProperty)(n)}`,true);dataContextProps(f);e.errorPath=(0,r.str)`${i}${(0,
o.getErrorPath)(n,s,c.jsPropertySyntax)}`;e.parentDataProperty=(0,r._)`${n}`;e.dataPathArr=[...a,e.parentDataProperty]}if(i!==undefined){const t=i instanceof r.Name?i:u.let("data",i,true)
;dataContextProps(t);if(c!==undefined)e.propertyName=c}if(a)e.dataTypes=a;function dataContextProps(n){e.data=n;e.dataLevel=t.dataLevel+1;e.dataTypes=[];t.definedProperties=new Set;e.parentData=t.data
;e.dataNames=[...t.dataNames,n]}}t.extendSubschemaData=extendSubschemaData;function extendSubschemaMode(e,{jtdDiscriminator:t,jtdMetadata:n,compositeRule:r,createErrors:o,allErrors:s}){
if(r!==undefined)e.compositeRule=r;if(o!==undefined)e.createErrors=o;if(s!==undefined)e.allErrors=s;e.jtdDiscriminator=t;e.jtdMetadata=n}t.extendSubschemaMode=extendSubschemaMode},63893:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.CodeGen=t.Name=t.nil=t.stringify=t.str=t._=t.KeywordCxt=void 0;var r=n(87881);Object.defineProperty(t,"KeywordCxt",{enumerable:true,get:function(){
return r.KeywordCxt}});var o=n(81436);Object.defineProperty(t,"_",{enumerable:true,get:function(){return o._}});Object.defineProperty(t,"str",{enumerable:true,get:function(){return o.str}})
;Object.defineProperty(t,"stringify",{enumerable:true,get:function(){return o.stringify}});Object.defineProperty(t,"nil",{enumerable:true,get:function(){return o.nil}})
;Object.defineProperty(t,"Name",{enumerable:true,get:function(){return o.Name}});Object.defineProperty(t,"CodeGen",{enumerable:true,get:function(){return o.CodeGen}});const s=n(33021);const i=n(53162)
;const a=n(7353);const c=n(2718);const u=n(81436);const f=n(24090);const l=n(86685);const d=n(84464);const p=n(63837);const h=n(36285);const defaultRegExp=(e,t)=>new RegExp(e,t)
;defaultRegExp.code="new RegExp";const m=["removeAdditional","useDefaults","coerceTypes"]
;const y=new Set(["validate","serialize","parse","wrapper","root","schema","keyword","pattern","formats","validate$data","func","obj","Error"]);const g={errorDataPath:"",
format:"`validateFormats: false` can be used instead.",nullable:'"nullable" keyword is supported by default.',jsonPointers:"Deprecated jsPropertySyntax can be used instead.",
extendRefs:"Deprecated ignoreKeywordsWithRef can be used instead.",missingRefs:"Pass empty schema with $id that should be ignored to ajv.addSchema.",
processCode:"Use option `code: {process: (code, schemaEnv: object) => string}`",sourceCode:"Use option `code: {source: true}`",strictDefaults:"It is default now, see option `strict`.",
strictKeywords:"It is default now, see option `strict`.",uniqueItems:'"uniqueItems" keyword is always validated.',
unknownFormats:"Disable strict mode or pass `true` to `ajv.addFormat` (or `formats` option).",cache:"Map is used as cache, schema object as key.",
serialize:"Map is used as cache, schema object as key.",ajvErrors:"It is default now."};const v={ignoreKeywordsWithRef:"",jsPropertySyntax:"",
unicode:'"minLength"/"maxLength" account for unicode characters by default.'};const w=200;function requiredOptions(e){var t,n,r,o,s,i,a,c,u,f,l,d,p,m,y,g,v,b,$,k,O,S,E,A,x;const T=e.strict
;const I=(t=e.code)===null||t===void 0?void 0:t.optimize;const P=I===true||I===undefined?1:I||0;const C=(r=(n=e.code)===null||n===void 0?void 0:n.regExp)!==null&&r!==void 0?r:defaultRegExp
;const N=(o=e.uriResolver)!==null&&o!==void 0?o:h.default;return{strictSchema:(i=(s=e.strictSchema)!==null&&s!==void 0?s:T)!==null&&i!==void 0?i:true,
strictNumbers:(c=(a=e.strictNumbers)!==null&&a!==void 0?a:T)!==null&&c!==void 0?c:true,strictTypes:(f=(u=e.strictTypes)!==null&&u!==void 0?u:T)!==null&&f!==void 0?f:"log",
strictTuples:(d=(l=e.strictTuples)!==null&&l!==void 0?l:T)!==null&&d!==void 0?d:"log",strictRequired:(m=(p=e.strictRequired)!==null&&p!==void 0?p:T)!==null&&m!==void 0?m:false,code:e.code?{...e.code,
optimize:P,regExp:C}:{optimize:P,regExp:C},loopRequired:(y=e.loopRequired)!==null&&y!==void 0?y:w,loopEnum:(g=e.loopEnum)!==null&&g!==void 0?g:w,meta:(v=e.meta)!==null&&v!==void 0?v:true,
messages:(b=e.messages)!==null&&b!==void 0?b:true,inlineRefs:($=e.inlineRefs)!==null&&$!==void 0?$:true,schemaId:(k=e.schemaId)!==null&&k!==void 0?k:"$id",
addUsedSchema:(O=e.addUsedSchema)!==null&&O!==void 0?O:true,validateSchema:(S=e.validateSchema)!==null&&S!==void 0?S:true,validateFormats:(E=e.validateFormats)!==null&&E!==void 0?E:true,
unicodeRegExp:(A=e.unicodeRegExp)!==null&&A!==void 0?A:true,int32range:(x=e.int32range)!==null&&x!==void 0?x:true,uriResolver:N}}class Ajv{constructor(e={}){this.schemas={};this.refs={}
;this.formats=Object.create(null);this._compilations=new Set;this._loading={};this._cache=new Map;e=this.opts={...e,...requiredOptions(e)};const{es5:t,lines:n}=this.opts.code
;this.scope=new u.ValueScope({scope:{},prefixes:y,es5:t,lines:n});this.logger=getLogger(e.logger);const r=e.validateFormats;e.validateFormats=false;this.RULES=(0,a.getRules)()
;checkOptions.call(this,g,e,"NOT SUPPORTED");checkOptions.call(this,v,e,"DEPRECATED","warn");this._metaOpts=getMetaSchemaOptions.call(this);if(e.formats)addInitialFormats.call(this)
;this._addVocabularies();this._addDefaultMetaSchema();if(e.keywords)addInitialKeywords.call(this,e.keywords);if(typeof e.meta=="object")this.addMetaSchema(e.meta);addInitialSchemas.call(this)
;e.validateFormats=r}_addVocabularies(){this.addKeyword("$async")}_addDefaultMetaSchema(){const{$data:e,meta:t,schemaId:n}=this.opts;let r=p;if(n==="id"){r={...p};r.id=r.$id;delete r.$id}
if(t&&e)this.addMetaSchema(r,r[n],false)}defaultMeta(){const{meta:e,schemaId:t}=this.opts;return this.opts.defaultMeta=typeof e=="object"?e[t]||e:undefined}validate(e,t){let n;if(typeof e=="string"){
n=this.getSchema(e);if(!n)throw new Error(`no schema with key or ref "${e}"`)}else{n=this.compile(e)}const r=n(t);if(!("$async"in n))this.errors=n.errors;return r}compile(e,t){
const n=this._addSchema(e,t);return n.validate||this._compileSchemaEnv(n)}compileAsync(e,t){if(typeof this.opts.loadSchema!="function"){throw new Error("options.loadSchema should be a function")}
const{loadSchema:n}=this.opts;return runCompileAsync.call(this,e,t);async function runCompileAsync(e,t){await loadMetaSchema.call(this,e.$schema);const n=this._addSchema(e,t)
;return n.validate||_compileAsync.call(this,n)}async function loadMetaSchema(e){if(e&&!this.getSchema(e)){await runCompileAsync.call(this,{$ref:e},true)}}async function _compileAsync(e){try{
return this._compileSchemaEnv(e)}catch(t){if(!(t instanceof i.default))throw t;checkLoaded.call(this,t);await loadMissingSchema.call(this,t.missingSchema);return _compileAsync.call(this,e)}}
function checkLoaded({missingSchema:e,missingRef:t}){if(this.refs[e]){throw new Error(`AnySchema ${e} is loaded but ${t} cannot be resolved`)}}async function loadMissingSchema(e){
const n=await _loadSchema.call(this,e);if(!this.refs[e])await loadMetaSchema.call(this,n.$schema);if(!this.refs[e])this.addSchema(n,e,t)}async function _loadSchema(e){const t=this._loading[e]
;if(t)return t;try{return await(this._loading[e]=n(e))}finally{delete this._loading[e]}}}addSchema(e,t,n,r=this.opts.validateSchema){if(Array.isArray(e)){
for(const t of e)this.addSchema(t,undefined,n,r);return this}let o;if(typeof e==="object"){const{schemaId:t}=this.opts;o=e[t];if(o!==undefined&&typeof o!="string"){
throw new Error(`schema ${t} must be string`)}}t=(0,f.normalizeId)(t||o);this._checkUnique(t);this.schemas[t]=this._addSchema(e,n,t,r,true);return this}addMetaSchema(e,t,n=this.opts.validateSchema){
this.addSchema(e,t,true,n);return this}validateSchema(e,t){if(typeof e=="boolean")return true;let n;n=e.$schema;if(n!==undefined&&typeof n!="string"){throw new Error("$schema must be a string")}
n=n||this.opts.defaultMeta||this.defaultMeta();if(!n){this.logger.warn("meta-schema not available");this.errors=null;return true}const r=this.validate(n,e);if(!r&&t){
const e="schema is invalid: "+this.errorsText();if(this.opts.validateSchema==="log")this.logger.error(e);else throw new Error(e)}return r}getSchema(e){let t
;while(typeof(t=getSchEnv.call(this,e))=="string")e=t;if(t===undefined){const{schemaId:n}=this.opts;const r=new c.SchemaEnv({schema:{},schemaId:n});t=c.resolveSchema.call(this,r,e);if(!t)return
;this.refs[e]=t}return t.validate||this._compileSchemaEnv(t)}removeSchema(e){if(e instanceof RegExp){this._removeAllSchemas(this.schemas,e);this._removeAllSchemas(this.refs,e);return this}
switch(typeof e){case"undefined":this._removeAllSchemas(this.schemas);this._removeAllSchemas(this.refs);this._cache.clear();return this;case"string":{const t=getSchEnv.call(this,e)
;if(typeof t=="object")this._cache.delete(t.schema);delete this.schemas[e];delete this.refs[e];return this}case"object":{const t=e;this._cache.delete(t);let n=e[this.opts.schemaId];if(n){n=(0,
f.normalizeId)(n);delete this.schemas[n];delete this.refs[n]}return this}default:throw new Error("ajv.removeSchema: invalid parameter")}}addVocabulary(e){for(const t of e)this.addKeyword(t)
;return this}addKeyword(e,t){let n;if(typeof e=="string"){n=e;if(typeof t=="object"){this.logger.warn("these parameters are deprecated, see docs for addKeyword");t.keyword=n}
}else if(typeof e=="object"&&t===undefined){t=e;n=t.keyword;if(Array.isArray(n)&&!n.length){throw new Error("addKeywords: keyword must be string or non-empty array")}}else{
throw new Error("invalid addKeywords parameters")}checkKeyword.call(this,n,t);if(!t){(0,d.eachItem)(n,e=>addRule.call(this,e));return this}keywordMetaschema.call(this,t);const r={...t,type:(0,
l.getJSONTypes)(t.type),schemaType:(0,l.getJSONTypes)(t.schemaType)};(0,d.eachItem)(n,r.type.length===0?e=>addRule.call(this,e,r):e=>r.type.forEach(t=>addRule.call(this,e,r,t)));return this}
getKeyword(e){const t=this.RULES.all[e];return typeof t=="object"?t.definition:!!t}removeKeyword(e){const{RULES:t}=this;delete t.keywords[e];delete t.all[e];for(const n of t.rules){
const t=n.rules.findIndex(t=>t.keyword===e);if(t>=0)n.rules.splice(t,1)}return this}addFormat(e,t){if(typeof t=="string")t=new RegExp(t);this.formats[e]=t;return this}
errorsText(e=this.errors,{separator:t=", ",dataVar:n="data"}={}){if(!e||e.length===0)return"No errors";return e.map(e=>`${n}${e.instancePath} ${e.message}`).reduce((e,n)=>e+t+n)}$dataMetaSchema(e,t){
const n=this.RULES.all;e=JSON.parse(JSON.stringify(e));for(const r of t){const t=r.split("/").slice(1);let o=e;for(const e of t)o=o[e];for(const e in n){const t=n[e];if(typeof t!="object")continue
;const{$data:r}=t.definition;const s=o[e];if(r&&s)o[e]=schemaOrData(s)}}return e}_removeAllSchemas(e,t){for(const n in e){const r=e[n];if(!t||t.test(n)){if(typeof r=="string"){delete e[n]
}else if(r&&!r.meta){this._cache.delete(r.schema);delete e[n]}}}}_addSchema(e,t,n,r=this.opts.validateSchema,o=this.opts.addUsedSchema){let s;const{schemaId:i}=this.opts;if(typeof e=="object"){s=e[i]
}else{if(this.opts.jtd)throw new Error("schema must be object");else if(typeof e!="boolean")throw new Error("schema must be object or boolean")}let a=this._cache.get(e);if(a!==undefined)return a;n=(0,
f.normalizeId)(s||n);const u=f.getSchemaRefs.call(this,e,n);a=new c.SchemaEnv({schema:e,schemaId:i,meta:t,baseId:n,localRefs:u});this._cache.set(a.schema,a);if(o&&!n.startsWith("#")){
if(n)this._checkUnique(n);this.refs[n]=a}if(r)this.validateSchema(e,true);return a}_checkUnique(e){if(this.schemas[e]||this.refs[e]){throw new Error(`schema with key or id "${e}" already exists`)}}
_compileSchemaEnv(e){if(e.meta)this._compileMetaSchema(e);else c.compileSchema.call(this,e);if(!e.validate)throw new Error("ajv implementation error");return e.validate}_compileMetaSchema(e){
const t=this.opts;this.opts=this._metaOpts;try{c.compileSchema.call(this,e)}finally{this.opts=t}}}Ajv.ValidationError=s.default;Ajv.MissingRefError=i.default;t["default"]=Ajv
;function checkOptions(e,t,n,r="error"){for(const o in e){const s=o;if(s in t)this.logger[r](`${n}: option ${o}. ${e[s]}`)}}function getSchEnv(e){e=(0,f.normalizeId)(e)
;return this.schemas[e]||this.refs[e]}function addInitialSchemas(){const e=this.opts.schemas;if(!e)return;if(Array.isArray(e))this.addSchema(e);else for(const t in e)this.addSchema(e[t],t)}
function addInitialFormats(){for(const e in this.opts.formats){const t=this.opts.formats[e];if(t)this.addFormat(e,t)}}function addInitialKeywords(e){if(Array.isArray(e)){this.addVocabulary(e);return}
this.logger.warn("keywords option as map is deprecated, pass array");for(const t in e){const n=e[t];if(!n.keyword)n.keyword=t;this.addKeyword(n)}}function getMetaSchemaOptions(){const e={...this.opts}
;for(const t of m)delete e[t];return e}const b={log(){},warn(){},error(){}};function getLogger(e){if(e===false)return b;if(e===undefined)return console;if(e.log&&e.warn&&e.error)return e
;throw new Error("logger must implement log, warn and error methods")}const $=/^[a-z_$][a-z0-9_$:-]*$/i;function checkKeyword(e,t){const{RULES:n}=this;(0,d.eachItem)(e,e=>{
if(n.keywords[e])throw new Error(`Keyword ${e} is already defined`);if(!$.test(e))throw new Error(`Keyword ${e} has invalid name`)});if(!t)return;if(t.$data&&!("code"in t||"validate"in t)){
throw new Error('$data keyword must have "code" or "validate" function')}}function addRule(e,t,n){var r;const o=t===null||t===void 0?void 0:t.post
;if(n&&o)throw new Error('keyword with "post" flag cannot have "type"');const{RULES:s}=this;let i=o?s.post:s.rules.find(({type:e})=>e===n);if(!i){i={type:n,rules:[]};s.rules.push(i)}s.keywords[e]=true
;if(!t)return;const a={keyword:e,definition:{...t,type:(0,l.getJSONTypes)(t.type),schemaType:(0,l.getJSONTypes)(t.schemaType)}};if(t.before)addBeforeRule.call(this,i,a,t.before);else i.rules.push(a)
;s.all[e]=a;(r=t.implements)===null||r===void 0?void 0:r.forEach(e=>this.addKeyword(e))}function addBeforeRule(e,t,n){const r=e.rules.findIndex(e=>e.keyword===n);if(r>=0){e.rules.splice(r,0,t)}else{
e.rules.push(t);this.logger.warn(`rule ${n} is not defined`)}}function keywordMetaschema(e){let{metaSchema:t}=e;if(t===undefined)return;if(e.$data&&this.opts.$data)t=schemaOrData(t)
;e.validateSchema=this.compile(t,true)}const k={$ref:"https://raw.githubusercontent.com/ajv-validator/ajv/master/lib/refs/data.json#"};function schemaOrData(e){return{anyOf:[e,k]}}},95375:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(88138);const o=n(4908);const s=n(80958);const i=n(90058);const a=n(36534);const c=n(20711);const u=n(78030);const f=["/properties"]
;function addMetaSchema2019(e){[r,o,s,i,with$data(this,a),c,with$data(this,u)].forEach(e=>this.addMetaSchema(e,undefined,false));return this;function with$data(t,n){return e?t.$dataMetaSchema(n,f):n}}
t["default"]=addMetaSchema2019},93995:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(61678);const o=n(57216);const s=n(99547);const i=n(28226);const a=n(80518);const c=n(4588)
;const u=n(15707);const f=n(97082);const l=["/properties"];function addMetaSchema2020(e){[r,o,s,i,a,with$data(this,c),u,with$data(this,f)].forEach(e=>this.addMetaSchema(e,undefined,false));return this
;function with$data(t,n){return e?t.$dataMetaSchema(n,l):n}}t["default"]=addMetaSchema2020},24951:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(23430)
;r.code='require("ajv/dist/runtime/equal").default';t["default"]=r},36214:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});function ucs2length(e){const t=e.length;let n=0;let r=0;let o
;while(r<t){n++;o=e.charCodeAt(r++);if(o>=55296&&o<=56319&&r<t){o=e.charCodeAt(r);if((o&64512)===56320)r++}}return n}t["default"]=ucs2length
;ucs2length.code='require("ajv/dist/runtime/ucs2length").default'},36285:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(24352);r.code='require("ajv/dist/runtime/uri").default'
;t["default"]=r},33021:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});class ValidationError extends Error{constructor(e){super("validation failed");this.errors=e
;this.ajv=this.validation=true}}t["default"]=ValidationError},73448:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.validateAdditionalItems=void 0;const r=n(81436);const o=n(84464)
;const s={message:({params:{len:e}})=>(0,r.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,r._)`{limit: ${e}}`};const i={keyword:"additionalItems",type:"array",
schemaType:["boolean","object"],before:"uniqueItems",error:s,code(e){const{parentSchema:t,it:n}=e;const{items:r}=t;if(!Array.isArray(r)){(0,
o.checkStrictMode)(n,'"additionalItems" is ignored when "items" is not an array of schemas');return}validateAdditionalItems(e,r)}};function validateAdditionalItems(e,t){
const{gen:n,schema:s,data:i,keyword:a,it:c}=e;c.items=true;const u=n.const("len",(0,r._)`${i}.length`);if(s===false){e.setParams({len:t.length});e.pass((0,r._)`${u} <= ${t.length}`)
}else if(typeof s=="object"&&!(0,o.alwaysValidSchema)(c,s)){const o=n.var("valid",(0,r._)`${u} <= ${t.length}`);n.if((0,r.not)(o),()=>validateItems(o));e.ok(o)}function validateItems(s){
n.forRange("i",t.length,u,t=>{e.subschema({keyword:a,dataProp:t,dataPropType:o.Type.Num},s);if(!c.allErrors)n.if((0,r.not)(s),()=>n.break())})}}t.validateAdditionalItems=validateAdditionalItems
;t["default"]=i},42431:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(28484);const o=n(81436);const s=n(90630);const i=n(84464);const a={
message:"must NOT have additional properties",params:({params:e})=>(0,o._)`{additionalProperty: ${e.additionalProperty}}`};const c={keyword:"additionalProperties",type:["object"],
schemaType:["boolean","object"],allowUndefined:true,trackErrors:true,error:a,code(e){const{gen:t,schema:n,parentSchema:a,data:c,errsCount:u,it:f}=e;if(!u)throw new Error("ajv implementation error")
;const{allErrors:l,opts:d}=f;f.props=true;if(d.removeAdditional!=="all"&&(0,i.alwaysValidSchema)(f,n))return;const p=(0,r.allSchemaProperties)(a.properties);const h=(0,
r.allSchemaProperties)(a.patternProperties);checkAdditionalProperties();e.ok((0,o._)`${u} === ${s.default.errors}`);function checkAdditionalProperties(){t.forIn("key",c,e=>{
if(!p.length&&!h.length)additionalPropertyCode(e);else t.if(isAdditional(e),()=>additionalPropertyCode(e))})}function isAdditional(n){let s;if(p.length>8){const e=(0,
i.schemaRefOrVal)(f,a.properties,"properties");s=(0,r.isOwnProperty)(t,e,n)}else if(p.length){s=(0,o.or)(...p.map(e=>(0,o._)`${n} === ${e}`))}else{s=o.nil}if(h.length){s=(0,o.or)(s,...h.map(t=>(0,
o._)`${(0,r.usePattern)(e,t)}.test(${n})`))}return(0,o.not)(s)}function deleteAdditional(e){t.code((0,o._)`delete ${c}[${e}]`)}function additionalPropertyCode(r){
if(d.removeAdditional==="all"||d.removeAdditional&&n===false){deleteAdditional(r);return}if(n===false){e.setParams({additionalProperty:r});e.error();if(!l)t.break();return}if(typeof n=="object"&&!(0,
i.alwaysValidSchema)(f,n)){const n=t.name("valid");if(d.removeAdditional==="failing"){applyAdditionalSchema(r,n,false);t.if((0,o.not)(n),()=>{e.reset();deleteAdditional(r)})}else{
applyAdditionalSchema(r,n);if(!l)t.if((0,o.not)(n),()=>t.break())}}}function applyAdditionalSchema(t,n,r){const o={keyword:"additionalProperties",dataProp:t,dataPropType:i.Type.Str};if(r===false){
Object.assign(o,{compositeRule:true,createErrors:false,allErrors:false})}e.subschema(o,n)}}};t["default"]=c},39205:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(84464)
;const o={keyword:"allOf",schemaType:"array",code(e){const{gen:t,schema:n,it:o}=e;if(!Array.isArray(n))throw new Error("ajv implementation error");const s=t.name("valid");n.forEach((t,n)=>{if((0,
r.alwaysValidSchema)(o,t))return;const i=e.subschema({keyword:"allOf",schemaProp:n},s);e.ok(s);e.mergeEvaluated(i)})}};t["default"]=o},89380:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true
});const r=n(28484);const o={keyword:"anyOf",schemaType:"array",trackErrors:true,code:r.validateUnion,error:{message:"must match a schema in anyOf"}};t["default"]=o},16182:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s={message:({params:{min:e,max:t}})=>t===undefined?(0,r.str)`must contain at least ${e} valid item(s)`:(0,
r.str)`must contain at least ${e} and no more than ${t} valid item(s)`,params:({params:{min:e,max:t}})=>t===undefined?(0,r._)`{minContains: ${e}}`:(0,r._)`{minContains: ${e}, maxContains: ${t}}`}
;const i={keyword:"contains",type:"array",schemaType:["object","boolean"],before:"uniqueItems",trackErrors:true,error:s,code(e){const{gen:t,schema:n,parentSchema:s,data:i,it:a}=e;let c;let u
;const{minContains:f,maxContains:l}=s;if(a.opts.next){c=f===undefined?1:f;u=l}else{c=1}const d=t.const("len",(0,r._)`${i}.length`);e.setParams({min:c,max:u});if(u===undefined&&c===0){(0,
o.checkStrictMode)(a,`"minContains" == 0 without "maxContains": "contains" keyword ignored`);return}if(u!==undefined&&c>u){(0,o.checkStrictMode)(a,`"minContains" > "maxContains" is always invalid`)
;e.fail();return}if((0,o.alwaysValidSchema)(a,n)){let t=(0,r._)`${d} >= ${c}`;if(u!==undefined)t=(0,r._)`${t} && ${d} <= ${u}`;e.pass(t);return}a.items=true;const p=t.name("valid")
;if(u===undefined&&c===1){validateItems(p,()=>t.if(p,()=>t.break()))}else if(c===0){t.let(p,true);if(u!==undefined)t.if((0,r._)`${i}.length > 0`,validateItemsWithCount)}else{t.let(p,false)
;validateItemsWithCount()}e.result(p,()=>e.reset());function validateItemsWithCount(){const e=t.name("_valid");const n=t.let("count",0);validateItems(e,()=>t.if(e,()=>checkLimits(n)))}
function validateItems(n,r){t.forRange("i",0,d,t=>{e.subschema({keyword:"contains",dataProp:t,dataPropType:o.Type.Num,compositeRule:true},n);r()})}function checkLimits(e){t.code((0,r._)`${e}++`)
;if(u===undefined){t.if((0,r._)`${e} >= ${c}`,()=>t.assign(p,true).break())}else{t.if((0,r._)`${e} > ${u}`,()=>t.assign(p,false).break());if(c===1)t.assign(p,true);else t.if((0,
r._)`${e} >= ${c}`,()=>t.assign(p,true))}}}};t["default"]=i},95826:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.validateSchemaDeps=t.validatePropertyDeps=t.error=void 0
;const r=n(81436);const o=n(84464);const s=n(28484);t.error={message:({params:{property:e,depsCount:t,deps:n}})=>{const o=t===1?"property":"properties";return(0,
r.str)`must have ${o} ${n} when property ${e} is present`},params:({params:{property:e,depsCount:t,deps:n,missingProperty:o}})=>(0,r._)`{property: ${e},
    missingProperty: ${o},
    depsCount: ${t},
    deps: ${n}}`};const i={keyword:"dependencies",type:"object",schemaType:"object",error:t.error,code(e){const[t,n]=splitDependencies(e);validatePropertyDeps(e,t);validateSchemaDeps(e,n)}}
;function splitDependencies({schema:e}){const t={};const n={};for(const r in e){if(r==="__proto__")continue;const o=Array.isArray(e[r])?t:n;o[r]=e[r]}return[t,n]}
function validatePropertyDeps(e,t=e.schema){const{gen:n,data:o,it:i}=e;if(Object.keys(t).length===0)return;const a=n.let("missing");for(const c in t){const u=t[c];if(u.length===0)continue;const f=(0,
s.propertyInData)(n,o,c,i.opts.ownProperties);e.setParams({property:c,depsCount:u.length,deps:u.join(", ")});if(i.allErrors){n.if(f,()=>{for(const t of u){(0,s.checkReportMissingProp)(e,t)}})}else{
n.if((0,r._)`${f} && (${(0,s.checkMissingProp)(e,u,a)})`);(0,s.reportMissingProp)(e,a);n.else()}}}t.validatePropertyDeps=validatePropertyDeps;function validateSchemaDeps(e,t=e.schema){
const{gen:n,data:r,keyword:i,it:a}=e;const c=n.name("valid");for(const u in t){if((0,o.alwaysValidSchema)(a,t[u]))continue;n.if((0,s.propertyInData)(n,r,u,a.opts.ownProperties),()=>{
const t=e.subschema({keyword:i,schemaProp:u},c);e.mergeValidEvaluated(t,c)},()=>n.var(c,true));e.ok(c)}}t.validateSchemaDeps=validateSchemaDeps;t["default"]=i},73818:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(95826);const o={keyword:"dependentSchemas",type:"object",schemaType:"object",code:e=>(0,r.validateSchemaDeps)(e)};t["default"]=o},
48584:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s={message:({params:e})=>(0,r.str)`must match "${e.ifClause}" schema`,
params:({params:e})=>(0,r._)`{failingKeyword: ${e.ifClause}}`};const i={keyword:"if",schemaType:["object","boolean"],trackErrors:true,error:s,code(e){const{gen:t,parentSchema:n,it:s}=e
;if(n.then===undefined&&n.else===undefined){(0,o.checkStrictMode)(s,'"if" without "then" and "else" is ignored')}const i=hasSchema(s,"then");const a=hasSchema(s,"else");if(!i&&!a)return
;const c=t.let("valid",true);const u=t.name("_valid");validateIf();e.reset();if(i&&a){const n=t.let("ifClause");e.setParams({ifClause:n});t.if(u,validateClause("then",n),validateClause("else",n))
}else if(i){t.if(u,validateClause("then"))}else{t.if((0,r.not)(u),validateClause("else"))}e.pass(c,()=>e.error(true));function validateIf(){const t=e.subschema({keyword:"if",compositeRule:true,
createErrors:false,allErrors:false},u);e.mergeEvaluated(t)}function validateClause(n,o){return()=>{const s=e.subschema({keyword:n},u);t.assign(c,u);e.mergeValidEvaluated(s,c);if(o)t.assign(o,(0,
r._)`${n}`);else e.setParams({ifClause:n})}}}};function hasSchema(e,t){const n=e.schema[t];return n!==undefined&&!(0,o.alwaysValidSchema)(e,n)}t["default"]=i},28775:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(73448);const o=n(6467);const s=n(75791);const i=n(52959);const a=n(16182);const c=n(95826);const u=n(71372);const f=n(42431)
;const l=n(88778);const d=n(50664);const p=n(8350);const h=n(89380);const m=n(22490);const y=n(39205);const g=n(48584);const v=n(46829);function getApplicator(e=false){
const t=[p.default,h.default,m.default,y.default,g.default,v.default,u.default,f.default,c.default,l.default,d.default];if(e)t.push(o.default,i.default);else t.push(r.default,s.default)
;t.push(a.default);return t}t["default"]=getApplicator},75791:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.validateTuple=void 0;const r=n(81436);const o=n(84464);const s=n(28484)
;const i={keyword:"items",type:"array",schemaType:["object","array","boolean"],before:"uniqueItems",code(e){const{schema:t,it:n}=e;if(Array.isArray(t))return validateTuple(e,"additionalItems",t)
;n.items=true;if((0,o.alwaysValidSchema)(n,t))return;e.ok((0,s.validateArray)(e))}};function validateTuple(e,t,n=e.schema){const{gen:s,parentSchema:i,data:a,keyword:c,it:u}=e;checkStrictTuple(i)
;if(u.opts.unevaluated&&n.length&&u.items!==true){u.items=o.mergeEvaluated.items(s,n.length,u.items)}const f=s.name("valid");const l=s.const("len",(0,r._)`${a}.length`);n.forEach((t,n)=>{if((0,
o.alwaysValidSchema)(u,t))return;s.if((0,r._)`${l} > ${n}`,()=>e.subschema({keyword:c,schemaProp:n,dataProp:n},f));e.ok(f)});function checkStrictTuple(e){const{opts:r,errSchemaPath:s}=u
;const i=n.length;const a=i===e.minItems&&(i===e.maxItems||e[t]===false);if(r.strictTuples&&!a){
const e=`"${c}" is ${i}-tuple, but minItems or maxItems/${t} are not specified or different at path "${s}"`;(0,o.checkStrictMode)(u,e,r.strictTuples)}}}t.validateTuple=validateTuple;t["default"]=i},
52959:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s=n(28484);const i=n(73448);const a={message:({params:{len:e}})=>(0,
r.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,r._)`{limit: ${e}}`};const c={keyword:"items",type:"array",schemaType:["object","boolean"],before:"uniqueItems",error:a,
code(e){const{schema:t,parentSchema:n,it:r}=e;const{prefixItems:a}=n;r.items=true;if((0,o.alwaysValidSchema)(r,t))return;if(a)(0,i.validateAdditionalItems)(e,a);else e.ok((0,s.validateArray)(e))}}
;t["default"]=c},8350:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(84464);const o={keyword:"not",schemaType:["object","boolean"],trackErrors:true,code(e){
const{gen:t,schema:n,it:o}=e;if((0,r.alwaysValidSchema)(o,n)){e.fail();return}const s=t.name("valid");e.subschema({keyword:"not",compositeRule:true,createErrors:false,allErrors:false},s)
;e.failResult(s,()=>e.reset(),()=>e.error())},error:{message:"must NOT be valid"}};t["default"]=o},22490:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464)
;const s={message:"must match exactly one schema in oneOf",params:({params:e})=>(0,r._)`{passingSchemas: ${e.passing}}`};const i={keyword:"oneOf",schemaType:"array",trackErrors:true,error:s,code(e){
const{gen:t,schema:n,parentSchema:s,it:i}=e;if(!Array.isArray(n))throw new Error("ajv implementation error");if(i.opts.discriminator&&s.discriminator)return;const a=n;const c=t.let("valid",false)
;const u=t.let("passing",null);const f=t.name("_valid");e.setParams({passing:u});t.block(validateOneOf);e.result(c,()=>e.reset(),()=>e.error(true));function validateOneOf(){a.forEach((n,s)=>{let a
;if((0,o.alwaysValidSchema)(i,n)){t.var(f,true)}else{a=e.subschema({keyword:"oneOf",schemaProp:s,compositeRule:true},f)}if(s>0){t.if((0,r._)`${f} && ${c}`).assign(c,false).assign(u,(0,
r._)`[${u}, ${s}]`).else()}t.if(f,()=>{t.assign(c,true);t.assign(u,s);if(a)e.mergeEvaluated(a,r.Name)})})}}};t["default"]=i},50664:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;const r=n(28484);const o=n(81436);const s=n(84464);const i=n(84464);const a={keyword:"patternProperties",type:"object",schemaType:"object",code(e){const{gen:t,schema:n,data:a,parentSchema:c,it:u}=e
;const{opts:f}=u;const l=(0,r.allSchemaProperties)(n);const d=l.filter(e=>(0,s.alwaysValidSchema)(u,n[e]));if(l.length===0||d.length===l.length&&(!u.opts.unevaluated||u.props===true)){return}
const p=f.strictSchema&&!f.allowMatchingProperties&&c.properties;const h=t.name("valid");if(u.props!==true&&!(u.props instanceof o.Name)){u.props=(0,i.evaluatedPropsToName)(t,u.props)}const{props:m}=u
;validatePatternProperties();function validatePatternProperties(){for(const e of l){if(p)checkMatchingProperties(e);if(u.allErrors){validateProperties(e)}else{t.var(h,true);validateProperties(e)
;t.if(h)}}}function checkMatchingProperties(e){for(const t in p){if(new RegExp(e).test(t)){(0,s.checkStrictMode)(u,`property ${t} matches pattern ${e} (use allowMatchingProperties)`)}}}
function validateProperties(n){t.forIn("key",a,s=>{t.if((0,o._)`${(0,r.usePattern)(e,n)}.test(${s})`,()=>{const r=d.includes(n);if(!r){e.subschema({keyword:"patternProperties",schemaProp:n,dataProp:s,
dataPropType:i.Type.Str},h)}if(u.opts.unevaluated&&m!==true){t.assign((0,o._)`${m}[${s}]`,true)}else if(!r&&!u.allErrors){t.if((0,o.not)(h),()=>t.break())}})})}}};t["default"]=a},6467:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(75791);const o={keyword:"prefixItems",type:"array",schemaType:["array"],before:"uniqueItems",code:e=>(0,r.validateTuple)(e,"items")}
;t["default"]=o},88778:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(87881);const o=n(28484);const s=n(84464);const i=n(42431);const a={keyword:"properties",type:"object",
schemaType:"object",code(e){const{gen:t,schema:n,parentSchema:a,data:c,it:u}=e;if(u.opts.removeAdditional==="all"&&a.additionalProperties===undefined){
i.default.code(new r.KeywordCxt(u,i.default,"additionalProperties"))}const f=(0,o.allSchemaProperties)(n);for(const e of f){u.definedProperties.add(e)}if(u.opts.unevaluated&&f.length&&u.props!==true){
u.props=s.mergeEvaluated.props(t,(0,s.toHash)(f),u.props)}const l=f.filter(e=>!(0,s.alwaysValidSchema)(u,n[e]));if(l.length===0)return;const d=t.name("valid");for(const n of l){if(hasDefault(n)){
applyPropertySchema(n)}else{t.if((0,o.propertyInData)(t,c,n,u.opts.ownProperties));applyPropertySchema(n);if(!u.allErrors)t.else().var(d,true);t.endIf()}e.it.definedProperties.add(n);e.ok(d)}
function hasDefault(e){return u.opts.useDefaults&&!u.compositeRule&&n[e].default!==undefined}function applyPropertySchema(t){e.subschema({keyword:"properties",schemaProp:t,dataProp:t},d)}}}
;t["default"]=a},71372:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s={message:"property name must be valid",params:({params:e})=>(0,
r._)`{propertyName: ${e.propertyName}}`};const i={keyword:"propertyNames",type:"object",schemaType:["object","boolean"],error:s,code(e){const{gen:t,schema:n,data:s,it:i}=e;if((0,
o.alwaysValidSchema)(i,n))return;const a=t.name("valid");t.forIn("key",s,n=>{e.setParams({propertyName:n});e.subschema({keyword:"propertyNames",data:n,dataTypes:["string"],propertyName:n,
compositeRule:true},a);t.if((0,r.not)(a),()=>{e.error(true);if(!i.allErrors)t.break()})});e.ok(a)}};t["default"]=i},46829:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(84464)
;const o={keyword:["then","else"],schemaType:["object","boolean"],code({keyword:e,parentSchema:t,it:n}){if(t.if===undefined)(0,r.checkStrictMode)(n,`"${e}" without "if" is ignored`)}};t["default"]=o},
28484:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.validateUnion=t.validateArray=t.usePattern=t.callValidateCode=t.schemaProperties=t.allSchemaProperties=t.noPropertyInData=t.propertyInData=t.isOwnProperty=t.hasPropFunc=t.reportMissingProp=t.checkMissingProp=t.checkReportMissingProp=void 0
;const r=n(81436);const o=n(84464);const s=n(90630);const i=n(84464);function checkReportMissingProp(e,t){const{gen:n,data:o,it:s}=e;n.if(noPropertyInData(n,o,t,s.opts.ownProperties),()=>{
e.setParams({missingProperty:(0,r._)`${t}`},true);e.error()})}t.checkReportMissingProp=checkReportMissingProp;function checkMissingProp({gen:e,data:t,it:{opts:n}},o,s){return(0,r.or)(...o.map(o=>(0,
r.and)(noPropertyInData(e,t,o,n.ownProperties),(0,r._)`${s} = ${o}`)))}t.checkMissingProp=checkMissingProp;function reportMissingProp(e,t){e.setParams({missingProperty:t},true);e.error()}
t.reportMissingProp=reportMissingProp;function hasPropFunc(e){return e.scopeValue("func",{ref:Object.prototype.hasOwnProperty,code:(0,r._)`Object.prototype.hasOwnProperty`})}t.hasPropFunc=hasPropFunc
;function isOwnProperty(e,t,n){return(0,r._)`${hasPropFunc(e)}.call(${t}, ${n})`}t.isOwnProperty=isOwnProperty;function propertyInData(e,t,n,o){const s=(0,r._)`${t}${(0,
r.getProperty)(n)} !== undefined`;return o?(0,r._)`${s} && ${isOwnProperty(e,t,n)}`:s}t.propertyInData=propertyInData;function noPropertyInData(e,t,n,o){const s=(0,r._)`${t}${(0,
r.getProperty)(n)} === undefined`;return o?(0,r.or)(s,(0,r.not)(isOwnProperty(e,t,n))):s}t.noPropertyInData=noPropertyInData;function allSchemaProperties(e){
return e?Object.keys(e).filter(e=>e!=="__proto__"):[]}t.allSchemaProperties=allSchemaProperties;function schemaProperties(e,t){return allSchemaProperties(t).filter(n=>!(0,o.alwaysValidSchema)(e,t[n]))
}t.schemaProperties=schemaProperties;function callValidateCode({schemaCode:e,data:t,it:{gen:n,topSchemaRef:o,schemaPath:i,errorPath:a},it:c},u,f,l){const d=l?(0,r._)`${e}, ${t}, ${o}${i}`:t
;const p=[[s.default.instancePath,(0,
r.strConcat)(s.default.instancePath,a)],[s.default.parentData,c.parentData],[s.default.parentDataProperty,c.parentDataProperty],[s.default.rootData,s.default.rootData]]
;if(c.opts.dynamicRef)p.push([s.default.dynamicAnchors,s.default.dynamicAnchors]);const h=(0,r._)`${d}, ${n.object(...p)}`;return f!==r.nil?(0,r._)`${u}.call(${f}, ${h})`:(0,r._)`${u}(${h})`}
t.callValidateCode=callValidateCode;const a=(0,r._)`new RegExp`;function usePattern({gen:e,it:{opts:t}},n){const o=t.unicodeRegExp?"u":"";const{regExp:s}=t.code;const c=s(n,o)
;return e.scopeValue("pattern",{key:c.toString(),ref:c,code:(0,r._)`${s.code==="new RegExp"?a:(0,i.useFunc)(e,s)}(${n}, ${o})`})}t.usePattern=usePattern;function validateArray(e){
const{gen:t,data:n,keyword:s,it:i}=e;const a=t.name("valid");if(i.allErrors){const e=t.let("valid",true);validateItems(()=>t.assign(e,false));return e}t.var(a,true);validateItems(()=>t.break())
;return a;function validateItems(i){const c=t.const("len",(0,r._)`${n}.length`);t.forRange("i",0,c,n=>{e.subschema({keyword:s,dataProp:n,dataPropType:o.Type.Num},a);t.if((0,r.not)(a),i)})}}
t.validateArray=validateArray;function validateUnion(e){const{gen:t,schema:n,keyword:s,it:i}=e;if(!Array.isArray(n))throw new Error("ajv implementation error");const a=n.some(e=>(0,
o.alwaysValidSchema)(i,e));if(a&&!i.opts.unevaluated)return;const c=t.let("valid",false);const u=t.name("_valid");t.block(()=>n.forEach((n,o)=>{const i=e.subschema({keyword:s,schemaProp:o,
compositeRule:true},u);t.assign(c,(0,r._)`${c} || ${u}`);const a=e.mergeValidEvaluated(i,u);if(!a)t.if((0,r.not)(c))}));e.result(c,()=>e.reset(),()=>e.error(true))}t.validateUnion=validateUnion},
69872:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});const n={keyword:"id",code(){throw new Error('NOT SUPPORTED: keyword "id", use "$id" for schema ID')}};t["default"]=n},97397:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(69872);const o=n(92996);const s=["$schema","$id","$defs","$vocabulary",{keyword:"$comment"},"definitions",r.default,o.default]
;t["default"]=s},92996:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.callRef=t.getValidate=void 0;const r=n(53162);const o=n(28484);const s=n(81436);const i=n(90630);const a=n(2718)
;const c=n(84464);const u={keyword:"$ref",schemaType:"string",code(e){const{gen:t,schema:n,it:o}=e;const{baseId:i,schemaEnv:c,validateName:u,opts:f,self:l}=o;const{root:d}=c
;if((n==="#"||n==="#/")&&i===d.baseId)return callRootRef();const p=a.resolveRef.call(l,d,i,n);if(p===undefined)throw new r.default(o.opts.uriResolver,i,n)
;if(p instanceof a.SchemaEnv)return callValidate(p);return inlineRefSchema(p);function callRootRef(){if(c===d)return callRef(e,u,c,c.$async);const n=t.scopeValue("root",{ref:d});return callRef(e,(0,
s._)`${n}.validate`,d,d.$async)}function callValidate(t){const n=getValidate(e,t);callRef(e,n,t,t.$async)}function inlineRefSchema(r){const o=t.scopeValue("schema",f.code.source===true?{ref:r,code:(0,
s.stringify)(r)}:{ref:r});const i=t.name("valid");const a=e.subschema({schema:r,dataTypes:[],schemaPath:s.nil,topSchemaRef:o,errSchemaPath:n},i);e.mergeEvaluated(a);e.ok(i)}}}
;function getValidate(e,t){const{gen:n}=e;return t.validate?n.scopeValue("validate",{ref:t.validate}):(0,s._)`${n.scopeValue("wrapper",{ref:t})}.validate`}t.getValidate=getValidate
;function callRef(e,t,n,r){const{gen:a,it:u}=e;const{allErrors:f,schemaEnv:l,opts:d}=u;const p=d.passContext?i.default.this:s.nil;if(r)callAsyncRef();else callSyncRef();function callAsyncRef(){
if(!l.$async)throw new Error("async schema referenced by sync schema");const n=a.let("valid");a.try(()=>{a.code((0,s._)`await ${(0,o.callValidateCode)(e,t,p)}`);addEvaluatedFrom(t)
;if(!f)a.assign(n,true)},e=>{a.if((0,s._)`!(${e} instanceof ${u.ValidationError})`,()=>a.throw(e));addErrorsFrom(e);if(!f)a.assign(n,false)});e.ok(n)}function callSyncRef(){e.result((0,
o.callValidateCode)(e,t,p),()=>addEvaluatedFrom(t),()=>addErrorsFrom(t))}function addErrorsFrom(e){const t=(0,s._)`${e}.errors`;a.assign(i.default.vErrors,(0,
s._)`${i.default.vErrors} === null ? ${t} : ${i.default.vErrors}.concat(${t})`);a.assign(i.default.errors,(0,s._)`${i.default.vErrors}.length`)}function addEvaluatedFrom(e){var t
;if(!u.opts.unevaluated)return;const r=(t=n===null||n===void 0?void 0:n.validate)===null||t===void 0?void 0:t.evaluated;if(u.props!==true){if(r&&!r.dynamicProps){if(r.props!==undefined){
u.props=c.mergeEvaluated.props(a,r.props,u.props)}}else{const t=a.var("props",(0,s._)`${e}.evaluated.props`);u.props=c.mergeEvaluated.props(a,t,u.props,s.Name)}}if(u.items!==true){
if(r&&!r.dynamicItems){if(r.items!==undefined){u.items=c.mergeEvaluated.items(a,r.items,u.items)}}else{const t=a.var("items",(0,s._)`${e}.evaluated.items`)
;u.items=c.mergeEvaluated.items(a,t,u.items,s.Name)}}}}t.callRef=callRef;t["default"]=u},28886:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(87115)
;const s=n(2718);const i=n(53162);const a=n(84464);const c={message:({params:{discrError:e,tagName:t}})=>e===o.DiscrError.Tag?`tag "${t}" must be string`:`value of tag "${t}" must be in oneOf`,
params:({params:{discrError:e,tag:t,tagName:n}})=>(0,r._)`{error: ${e}, tag: ${n}, tagValue: ${t}}`};const u={keyword:"discriminator",type:"object",schemaType:"object",error:c,code(e){
const{gen:t,data:n,schema:c,parentSchema:u,it:f}=e;const{oneOf:l}=u;if(!f.opts.discriminator){throw new Error("discriminator: requires discriminator option")}const d=c.propertyName
;if(typeof d!="string")throw new Error("discriminator: requires propertyName");if(c.mapping)throw new Error("discriminator: mapping is not supported")
;if(!l)throw new Error("discriminator: requires oneOf keyword");const p=t.let("valid",false);const h=t.const("tag",(0,r._)`${n}${(0,r.getProperty)(d)}`);t.if((0,
r._)`typeof ${h} == "string"`,()=>validateMapping(),()=>e.error(false,{discrError:o.DiscrError.Tag,tag:h,tagName:d}));e.ok(p);function validateMapping(){const n=getMapping();t.if(false)
;for(const e in n){t.elseIf((0,r._)`${h} === ${e}`);t.assign(p,applyTagSchema(n[e]))}t.else();e.error(false,{discrError:o.DiscrError.Mapping,tag:h,tagName:d});t.endIf()}function applyTagSchema(n){
const o=t.name("valid");const s=e.subschema({keyword:"oneOf",schemaProp:n},o);e.mergeEvaluated(s,r.Name);return o}function getMapping(){var e;const t={};const n=hasRequired(u);let r=true
;for(let t=0;t<l.length;t++){let o=l[t];if((o===null||o===void 0?void 0:o.$ref)&&!(0,a.schemaHasRulesButRef)(o,f.self.RULES)){const e=o.$ref;o=s.resolveRef.call(f.self,f.schemaEnv.root,f.baseId,e)
;if(o instanceof s.SchemaEnv)o=o.schema;if(o===undefined)throw new i.default(f.opts.uriResolver,f.baseId,e)}const c=(e=o===null||o===void 0?void 0:o.properties)===null||e===void 0?void 0:e[d]
;if(typeof c!="object"){throw new Error(`discriminator: oneOf subschemas (or referenced schemas) must have "properties/${d}"`)}r=r&&(n||hasRequired(o));addMappings(c,t)}
if(!r)throw new Error(`discriminator: "${d}" must be required`);return t;function hasRequired({required:e}){return Array.isArray(e)&&e.includes(d)}function addMappings(e,t){if(e.const){
addMapping(e.const,t)}else if(e.enum){for(const n of e.enum){addMapping(n,t)}}else{throw new Error(`discriminator: "properties/${d}" must have "const" or "enum"`)}}function addMapping(e,n){
if(typeof e!="string"||e in t){throw new Error(`discriminator: "${d}" values must be unique strings`)}t[e]=n}}}};t["default"]=u},87115:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.DiscrError=void 0;var n;(function(e){e["Tag"]="tag";e["Mapping"]="mapping"})(n||(t.DiscrError=n={}))},54298:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(97397)
;const o=n(85481);const s=n(28775);const i=n(59923);const a=n(17844);const c=n(62010);const u=n(72601);const f=n(56620);const l=[i.default,r.default,o.default,(0,
s.default)(true),u.default,f.metadataVocabulary,f.contentVocabulary,a.default,c.default];t["default"]=l},39941:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(97397)
;const o=n(85481);const s=n(28775);const i=n(72601);const a=n(56620);const c=[r.default,o.default,(0,s.default)(),i.default,a.metadataVocabulary,a.contentVocabulary];t["default"]=c},68639:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});t.dynamicAnchor=void 0;const r=n(81436);const o=n(90630);const s=n(2718);const i=n(92996);const a={keyword:"$dynamicAnchor",schemaType:"string",
code:e=>dynamicAnchor(e,e.schema)};function dynamicAnchor(e,t){const{gen:n,it:s}=e;s.schemaEnv.root.dynamicAnchors[t]=true;const i=(0,r._)`${o.default.dynamicAnchors}${(0,r.getProperty)(t)}`
;const a=s.errSchemaPath==="#"?s.validateName:_getValidate(e);n.if((0,r._)`!${i}`,()=>n.assign(i,a))}t.dynamicAnchor=dynamicAnchor;function _getValidate(e){const{schemaEnv:t,schema:n,self:r}=e.it
;const{root:o,baseId:a,localRefs:c,meta:u}=t.root;const{schemaId:f}=r.opts;const l=new s.SchemaEnv({schema:n,schemaId:f,root:o,baseId:a,localRefs:c,meta:u});s.compileSchema.call(r,l);return(0,
i.getValidate)(e,l)}t["default"]=a},5065:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});t.dynamicRef=void 0;const r=n(81436);const o=n(90630);const s=n(92996);const i={
keyword:"$dynamicRef",schemaType:"string",code:e=>dynamicRef(e,e.schema)};function dynamicRef(e,t){const{gen:n,keyword:i,it:a}=e
;if(t[0]!=="#")throw new Error(`"${i}" only supports hash fragment reference`);const c=t.slice(1);if(a.allErrors){_dynamicRef()}else{const t=n.let("valid",false);_dynamicRef(t);e.ok(t)}
function _dynamicRef(e){if(a.schemaEnv.root.dynamicAnchors[c]){const t=n.let("_v",(0,r._)`${o.default.dynamicAnchors}${(0,r.getProperty)(c)}`);n.if(t,_callRef(t,e),_callRef(a.validateName,e))}else{
_callRef(a.validateName,e)()}}function _callRef(t,r){return r?()=>n.block(()=>{(0,s.callRef)(e,t);n.let(r,true)}):()=>(0,s.callRef)(e,t)}}t.dynamicRef=dynamicRef;t["default"]=i},59923:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(68639);const o=n(5065);const s=n(39982);const i=n(41794);const a=[r.default,o.default,s.default,i.default];t["default"]=a},39982:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(68639);const o=n(84464);const s={keyword:"$recursiveAnchor",schemaType:"boolean",code(e){if(e.schema)(0,r.dynamicAnchor)(e,"");else(0,
o.checkStrictMode)(e.it,"$recursiveAnchor: false is ignored")}};t["default"]=s},41794:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(5065);const o={keyword:"$recursiveRef",
schemaType:"string",code:e=>(0,r.dynamicRef)(e,e.schema)};t["default"]=o},26402:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o={message:({schemaCode:e})=>(0,
r.str)`must match format "${e}"`,params:({schemaCode:e})=>(0,r._)`{format: ${e}}`};const s={keyword:"format",type:["number","string"],schemaType:"string",$data:true,error:o,code(e,t){
const{gen:n,data:o,$data:s,schema:i,schemaCode:a,it:c}=e;const{opts:u,errSchemaPath:f,schemaEnv:l,self:d}=c;if(!u.validateFormats)return;if(s)validate$DataFormat();else validateFormat()
;function validate$DataFormat(){const s=n.scopeValue("formats",{ref:d.formats,code:u.code.formats});const i=n.const("fDef",(0,r._)`${s}[${a}]`);const c=n.let("fType");const f=n.let("format");n.if((0,
r._)`typeof ${i} == "object" && !(${i} instanceof RegExp)`,()=>n.assign(c,(0,r._)`${i}.type || "string"`).assign(f,(0,r._)`${i}.validate`),()=>n.assign(c,(0,r._)`"string"`).assign(f,i))
;e.fail$data((0,r.or)(unknownFmt(),invalidFmt()));function unknownFmt(){if(u.strictSchema===false)return r.nil;return(0,r._)`${a} && !${f}`}function invalidFmt(){const e=l.$async?(0,
r._)`(${i}.async ? await ${f}(${o}) : ${f}(${o}))`:(0,r._)`${f}(${o})`;const n=(0,r._)`(typeof ${f} == "function" ? ${e} : ${f}.test(${o}))`;return(0,
r._)`${f} && ${f} !== true && ${c} === ${t} && !${n}`}}function validateFormat(){const s=d.formats[i];if(!s){unknownFormat();return}if(s===true)return;const[a,c,p]=getFormat(s)
;if(a===t)e.pass(validCondition());function unknownFormat(){if(u.strictSchema===false){d.logger.warn(unknownMsg());return}throw new Error(unknownMsg());function unknownMsg(){
return`unknown format "${i}" ignored in schema at path "${f}"`}}function getFormat(e){const t=e instanceof RegExp?(0,r.regexpCode)(e):u.code.formats?(0,r._)`${u.code.formats}${(0,
r.getProperty)(i)}`:undefined;const o=n.scopeValue("formats",{key:i,ref:e,code:t});if(typeof e=="object"&&!(e instanceof RegExp)){return[e.type||"string",e.validate,(0,r._)`${o}.validate`]}
return["string",e,o]}function validCondition(){if(typeof s=="object"&&!(s instanceof RegExp)&&s.async){if(!l.$async)throw new Error("async format in sync schema");return(0,r._)`await ${p}(${o})`}
return typeof c=="function"?(0,r._)`${p}(${o})`:(0,r._)`${p}.test(${o})`}}}};t["default"]=s},72601:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(26402);const o=[r.default]
;t["default"]=o},56620:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.contentVocabulary=t.metadataVocabulary=void 0
;t.metadataVocabulary=["title","description","default","deprecated","readOnly","writeOnly","examples"];t.contentVocabulary=["contentMediaType","contentEncoding","contentSchema"]},17844:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(20643);const o=n(73818);const s=n(3907);const i=[r.default,o.default,s.default];t["default"]=i},62010:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(16855);const o=n(64144);const s=[r.default,o.default];t["default"]=s},64144:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;const r=n(81436);const o=n(84464);const s={message:({params:{len:e}})=>(0,r.str)`must NOT have more than ${e} items`,params:({params:{len:e}})=>(0,r._)`{limit: ${e}}`};const i={
keyword:"unevaluatedItems",type:"array",schemaType:["boolean","object"],error:s,code(e){const{gen:t,schema:n,data:s,it:i}=e;const a=i.items||0;if(a===true)return;const c=t.const("len",(0,
r._)`${s}.length`);if(n===false){e.setParams({len:a});e.fail((0,r._)`${c} > ${a}`)}else if(typeof n=="object"&&!(0,o.alwaysValidSchema)(i,n)){const n=t.var("valid",(0,r._)`${c} <= ${a}`);t.if((0,
r.not)(n),()=>validateItems(n,a));e.ok(n)}i.items=true;function validateItems(n,s){t.forRange("i",s,c,s=>{e.subschema({keyword:"unevaluatedItems",dataProp:s,dataPropType:o.Type.Num},n)
;if(!i.allErrors)t.if((0,r.not)(n),()=>t.break())})}}};t["default"]=i},16855:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s=n(90630);const i={
message:"must NOT have unevaluated properties",params:({params:e})=>(0,r._)`{unevaluatedProperty: ${e.unevaluatedProperty}}`};const a={keyword:"unevaluatedProperties",type:"object",
schemaType:["boolean","object"],trackErrors:true,error:i,code(e){const{gen:t,schema:n,data:i,errsCount:a,it:c}=e;if(!a)throw new Error("ajv implementation error");const{allErrors:u,props:f}=c
;if(f instanceof r.Name){t.if((0,r._)`${f} !== true`,()=>t.forIn("key",i,e=>t.if(unevaluatedDynamic(f,e),()=>unevaluatedPropCode(e))))}else if(f!==true){
t.forIn("key",i,e=>f===undefined?unevaluatedPropCode(e):t.if(unevaluatedStatic(f,e),()=>unevaluatedPropCode(e)))}c.props=true;e.ok((0,r._)`${a} === ${s.default.errors}`)
;function unevaluatedPropCode(s){if(n===false){e.setParams({unevaluatedProperty:s});e.error();if(!u)t.break();return}if(!(0,o.alwaysValidSchema)(c,n)){const n=t.name("valid");e.subschema({
keyword:"unevaluatedProperties",dataProp:s,dataPropType:o.Type.Str},n);if(!u)t.if((0,r.not)(n),()=>t.break())}}function unevaluatedDynamic(e,t){return(0,r._)`!${e} || !${e}[${t}]`}
function unevaluatedStatic(e,t){const n=[];for(const o in e){if(e[o]===true)n.push((0,r._)`${t} !== ${o}`)}return(0,r.and)(...n)}}};t["default"]=a},98026:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=n(84464);const s=n(24951);const i={message:"must be equal to constant",params:({schemaCode:e})=>(0,
r._)`{allowedValue: ${e}}`};const a={keyword:"const",$data:true,error:i,code(e){const{gen:t,data:n,$data:i,schemaCode:a,schema:c}=e;if(i||c&&typeof c=="object"){e.fail$data((0,r._)`!${(0,
o.useFunc)(t,s.default)}(${n}, ${a})`)}else{e.fail((0,r._)`${c} !== ${n}`)}}};t["default"]=a},20643:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(95826);const o={
keyword:"dependentRequired",type:"object",schemaType:"object",error:r.error,code:e=>(0,r.validatePropertyDeps)(e)};t["default"]=o},93200:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;const r=n(81436);const o=n(84464);const s=n(24951);const i={message:"must be equal to one of the allowed values",params:({schemaCode:e})=>(0,r._)`{allowedValues: ${e}}`};const a={keyword:"enum",
schemaType:"array",$data:true,error:i,code(e){const{gen:t,data:n,$data:i,schema:a,schemaCode:c,it:u}=e;if(!i&&a.length===0)throw new Error("enum must have non-empty array")
;const f=a.length>=u.opts.loopEnum;let l;const getEql=()=>l!==null&&l!==void 0?l:l=(0,o.useFunc)(t,s.default);let d;if(f||i){d=t.let("valid");e.block$data(d,loopEnum)}else{
if(!Array.isArray(a))throw new Error("ajv implementation error");const e=t.const("vSchema",c);d=(0,r.or)(...a.map((t,n)=>equalCode(e,n)))}e.pass(d);function loopEnum(){t.assign(d,false)
;t.forOf("v",c,e=>t.if((0,r._)`${getEql()}(${n}, ${e})`,()=>t.assign(d,true).break()))}function equalCode(e,t){const o=a[t];return typeof o==="object"&&o!==null?(0,
r._)`${getEql()}(${n}, ${e}[${t}])`:(0,r._)`${n} === ${o}`}}};t["default"]=a},85481:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(43723);const o=n(18132);const s=n(46962)
;const i=n(96023);const a=n(895);const c=n(94504);const u=n(36296);const f=n(65132);const l=n(98026);const d=n(93200)
;const p=[r.default,o.default,s.default,i.default,a.default,c.default,u.default,f.default,{keyword:"type",schemaType:["string","array"]},{keyword:"nullable",schemaType:"boolean"},l.default,d.default]
;t["default"]=p},3907:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(84464);const o={keyword:["maxContains","minContains"],type:"array",schemaType:"number",
code({keyword:e,parentSchema:t,it:n}){if(t.contains===undefined){(0,r.checkStrictMode)(n,`"${e}" without "contains" is ignored`)}}};t["default"]=o},36296:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o={message({keyword:e,schemaCode:t}){const n=e==="maxItems"?"more":"fewer";return(0,r.str)`must NOT have ${n} than ${t} items`
},params:({schemaCode:e})=>(0,r._)`{limit: ${e}}`};const s={keyword:["maxItems","minItems"],type:"array",schemaType:"number",$data:true,error:o,code(e){const{keyword:t,data:n,schemaCode:o}=e
;const s=t==="maxItems"?r.operators.GT:r.operators.LT;e.fail$data((0,r._)`${n}.length ${s} ${o}`)}};t["default"]=s},46962:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436)
;const o=n(84464);const s=n(36214);const i={message({keyword:e,schemaCode:t}){const n=e==="maxLength"?"more":"fewer";return(0,r.str)`must NOT have ${n} than ${t} characters`},
params:({schemaCode:e})=>(0,r._)`{limit: ${e}}`};const a={keyword:["maxLength","minLength"],type:"string",schemaType:"number",$data:true,error:i,code(e){const{keyword:t,data:n,schemaCode:i,it:a}=e
;const c=t==="maxLength"?r.operators.GT:r.operators.LT;const u=a.opts.unicode===false?(0,r._)`${n}.length`:(0,r._)`${(0,o.useFunc)(e.gen,s.default)}(${n})`;e.fail$data((0,r._)`${u} ${c} ${i}`)}}
;t["default"]=a},43723:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436);const o=r.operators;const s={maximum:{okStr:"<=",ok:o.LTE,fail:o.GT},minimum:{okStr:">=",ok:o.GTE,
fail:o.LT},exclusiveMaximum:{okStr:"<",ok:o.LT,fail:o.GTE},exclusiveMinimum:{okStr:">",ok:o.GT,fail:o.LTE}};const i={message:({keyword:e,schemaCode:t})=>(0,r.str)`must be ${s[e].okStr} ${t}`,
params:({keyword:e,schemaCode:t})=>(0,r._)`{comparison: ${s[e].okStr}, limit: ${t}}`};const a={keyword:Object.keys(s),type:"number",schemaType:"number",$data:true,error:i,code(e){
const{keyword:t,data:n,schemaCode:o}=e;e.fail$data((0,r._)`${n} ${s[t].fail} ${o} || isNaN(${n})`)}};t["default"]=a},895:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(81436)
;const o={message({keyword:e,schemaCode:t}){const n=e==="maxProperties"?"more":"fewer";return(0,r.str)`must NOT have ${n} than ${t} properties`},params:({schemaCode:e})=>(0,r._)`{limit: ${e}}`}
;const s={keyword:["maxProperties","minProperties"],type:"object",schemaType:"number",$data:true,error:o,code(e){const{keyword:t,data:n,schemaCode:o}=e
;const s=t==="maxProperties"?r.operators.GT:r.operators.LT;e.fail$data((0,r._)`Object.keys(${n}).length ${s} ${o}`)}};t["default"]=s},18132:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true})
;const r=n(81436);const o={message:({schemaCode:e})=>(0,r.str)`must be multiple of ${e}`,params:({schemaCode:e})=>(0,r._)`{multipleOf: ${e}}`};const s={keyword:"multipleOf",type:"number",
schemaType:"number",$data:true,error:o,code(e){const{gen:t,data:n,schemaCode:o,it:s}=e;const i=s.opts.multipleOfPrecision;const a=t.let("res");const c=i?(0,
r._)`Math.abs(Math.round(${a}) - ${a}) > 1e-${i}`:(0,r._)`${a} !== parseInt(${a})`;e.fail$data((0,r._)`(${o} === 0 || (${a} = ${n}/${o}, ${c}))`)}};t["default"]=s},96023:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(28484);const o=n(84464);const s=n(81436);const i={message:({schemaCode:e})=>(0,s.str)`must match pattern "${e}"`,
params:({schemaCode:e})=>(0,s._)`{pattern: ${e}}`};const a={keyword:"pattern",type:"string",schemaType:"string",$data:true,error:i,code(e){const{gen:t,data:n,$data:i,schema:a,schemaCode:c,it:u}=e
;const f=u.opts.unicodeRegExp?"u":"";if(i){const{regExp:r}=u.opts.code;const i=r.code==="new RegExp"?(0,s._)`new RegExp`:(0,o.useFunc)(t,r);const a=t.let("valid");t.try(()=>t.assign(a,(0,
s._)`${i}(${c}, ${f}).test(${n})`),()=>t.assign(a,false));e.fail$data((0,s._)`!${a}`)}else{const t=(0,r.usePattern)(e,a);e.fail$data((0,s._)`!${t}.test(${n})`)}}};t["default"]=a},94504:(e,t,n)=>{
Object.defineProperty(t,"__esModule",{value:true});const r=n(28484);const o=n(81436);const s=n(84464);const i={message:({params:{missingProperty:e}})=>(0,o.str)`must have required property '${e}'`,
params:({params:{missingProperty:e}})=>(0,o._)`{missingProperty: ${e}}`};const a={keyword:"required",type:"object",schemaType:"array",$data:true,error:i,code(e){
const{gen:t,schema:n,schemaCode:i,data:a,$data:c,it:u}=e;const{opts:f}=u;if(!c&&n.length===0)return;const l=n.length>=f.loopRequired;if(u.allErrors)allErrorsMode();else exitOnErrorMode()
;if(f.strictRequired){const t=e.parentSchema.properties;const{definedProperties:r}=e.it;for(const e of n){if((t===null||t===void 0?void 0:t[e])===undefined&&!r.has(e)){
const t=u.schemaEnv.baseId+u.errSchemaPath;const n=`required property "${e}" is not defined at "${t}" (strictRequired)`;(0,s.checkStrictMode)(u,n,u.opts.strictRequired)}}}function allErrorsMode(){
if(l||c){e.block$data(o.nil,loopAllRequired)}else{for(const t of n){(0,r.checkReportMissingProp)(e,t)}}}function exitOnErrorMode(){const o=t.let("missing");if(l||c){const n=t.let("valid",true)
;e.block$data(n,()=>loopUntilMissing(o,n));e.ok(n)}else{t.if((0,r.checkMissingProp)(e,n,o));(0,r.reportMissingProp)(e,o);t.else()}}function loopAllRequired(){t.forOf("prop",i,n=>{e.setParams({
missingProperty:n});t.if((0,r.noPropertyInData)(t,a,n,f.ownProperties),()=>e.error())})}function loopUntilMissing(n,s){e.setParams({missingProperty:n});t.forOf(n,i,()=>{t.assign(s,(0,
r.propertyInData)(t,a,n,f.ownProperties));t.if((0,o.not)(s),()=>{e.error();t.break()})},o.nil)}}};t["default"]=a},65132:(e,t,n)=>{Object.defineProperty(t,"__esModule",{value:true});const r=n(86685)
;const o=n(81436);const s=n(84464);const i=n(24951);const a={message:({params:{i:e,j:t}})=>(0,o.str)`must NOT have duplicate items (items ## ${t} and ${e} are identical)`,
params:({params:{i:e,j:t}})=>(0,o._)`{i: ${e}, j: ${t}}`};const c={keyword:"uniqueItems",type:"array",schemaType:"boolean",$data:true,error:a,code(e){
const{gen:t,data:n,$data:a,schema:c,parentSchema:u,schemaCode:f,it:l}=e;if(!a&&!c)return;const d=t.let("valid");const p=u.items?(0,r.getSchemaTypes)(u.items):[];e.block$data(d,validateUniqueItems,(0,
o._)`${f} === false`);e.ok(d);function validateUniqueItems(){const r=t.let("i",(0,o._)`${n}.length`);const s=t.let("j");e.setParams({i:r,j:s});t.assign(d,true);t.if((0,
o._)`${r} > 1`,()=>(canOptimize()?loopN:loopN2)(r,s))}function canOptimize(){return p.length>0&&!p.some(e=>e==="object"||e==="array")}function loopN(s,i){const a=t.name("item");const c=(0,
r.checkDataTypes)(p,a,l.opts.strictNumbers,r.DataType.Wrong);const u=t.const("indices",(0,o._)`{}`);t.for((0,o._)`;${s}--;`,()=>{t.let(a,(0,o._)`${n}[${s}]`);t.if(c,(0,o._)`continue`)
;if(p.length>1)t.if((0,o._)`typeof ${a} == "string"`,(0,o._)`${a} += "_"`);t.if((0,o._)`typeof ${u}[${a}] == "number"`,()=>{t.assign(i,(0,o._)`${u}[${a}]`);e.error();t.assign(d,false).break()
}).code((0,o._)`${u}[${a}] = ${s}`)})}function loopN2(r,a){const c=(0,s.useFunc)(t,i.default);const u=t.name("outer");t.label(u).for((0,o._)`;${r}--;`,()=>t.for((0,
o._)`${a} = ${r}; ${a}--;`,()=>t.if((0,o._)`${c}(${n}[${r}], ${n}[${a}])`,()=>{e.error();t.assign(d,false).break(u)})))}}};t["default"]=c},22642:(e,t,n)=>{var r=n(40152);function parse(e,t){var n
;if(typeof e=="string"){try{n=JSON.parse(e)}catch(t){n=e}}else{n=e}return r.Type.forSchema(n,t)}e.exports={Type:r.Type,parse:parse,types:r.builtins,combine:r.Type.forTypes,infer:r.Type.forValue}},
40152:(e,t,n)=>{var r=n(78468),o=n(20181),s=n(39023);var i=o.Buffer;var a=r.Tap;var c=s.debuglog("avsc:types");var u=s.format;var f={array:ArrayType,boolean:BooleanType,bytes:BytesType,
double:DoubleType,enum:EnumType,error:RecordType,fixed:FixedType,float:FloatType,int:IntType,long:LongType,map:MapType,null:NullType,record:RecordType,string:StringType};var l=new r.Lcg
;var d=new a(r.newSlowBuffer(1024));var p=null;var h=[];function Type(e,t){var n;if(p){n=p;h.push([p,this]);p=null}else{n=this}this._hash=new Hash;this.name=undefined;this.aliases=undefined
;this.doc=e&&e.doc?""+e.doc:undefined;if(e){var r=e.name;var o=e.namespace===undefined?t&&t.namespace:e.namespace;if(r!==undefined){r=maybeQualify(r,o);if(isPrimitive(r)){
throw new Error(u("cannot rename primitive type: %j",r))}var s=t&&t.registry;if(s){if(s[r]!==undefined){throw new Error(u("duplicate type name: %s",r))}s[r]=n}}else if(t&&t.noAnonymousTypes){
throw new Error(u("missing name property in schema: %j",e))}this.name=r;this.aliases=e.aliases?e.aliases.map(function(e){return maybeQualify(e,o)}):[]}}Type.forSchema=function(e,t){t=t||{}
;t.registry=t.registry||{};var n=function(e){if(e===true){e="always"}else if(e===false){e="never"}else if(e===undefined){e="auto"}else if(typeof e=="string"){e=e.toLowerCase()}switch(e){case"always":
return WrappedUnionType;case"never":return UnwrappedUnionType;case"auto":return undefined;default:throw new Error(u("invalid wrap unions option: %j",e))}}(t.wrapUnions);if(e===null){
throw new Error('invalid type: null (did you mean "null"?)')}if(Type.isType(e)){return e}var r;if(t.typeHook&&(r=t.typeHook(e,t))){if(!Type.isType(r)){
throw new Error(u("invalid typehook return value: %j",r))}return r}if(typeof e=="string"){e=maybeQualify(e,t.namespace);r=t.registry[e];if(r){return r}if(isPrimitive(e)){
return t.registry[e]=Type.forSchema({type:e},t)}throw new Error(u("undefined type name: %s",e))}if(e.logicalType&&t.logicalTypes&&!p){var o=t.logicalTypes[e.logicalType];if(o){var s=t.namespace
;var i={};Object.keys(t.registry).forEach(function(e){i[e]=t.registry[e]});try{c("instantiating logical type for %s",e.logicalType);return new o(e,t)}catch(n){
c("failed to instantiate logical type for %s",e.logicalType);if(t.assertLogicalTypes){throw n}p=null;t.namespace=s;t.registry=i}}}if(Array.isArray(e)){var a=p;p=null;var l=e.map(function(e){
return Type.forSchema(e,t)});if(!n){n=isAmbiguous(l)?WrappedUnionType:UnwrappedUnionType}p=a;r=new n(l,t)}else{r=function(n){var r=f[n];if(r===undefined){throw new Error(u("unknown type: %j",n))}
return new r(e,t)}(e.type)}return r};Type.forValue=function(e,t){t=t||{};t.emptyArrayType=t.emptyArrayType||Type.forSchema({type:"array",items:"null"});if(t.valueHook){var n=t.valueHook(e,t)
;if(n!==undefined){if(!Type.isType(n)){throw new Error(u("invalid value hook return value: %j",n))}return n}}switch(typeof e){case"string":return Type.forSchema("string",t);case"boolean":
return Type.forSchema("boolean",t);case"number":if((e|0)===e){return Type.forSchema("int",t)}else if(Math.abs(e)<9007199254740991){return Type.forSchema("float",t)}return Type.forSchema("double",t)
;case"object":if(e===null){return Type.forSchema("null",t)}else if(Array.isArray(e)){if(!e.length){return t.emptyArrayType}return Type.forSchema({type:"array",items:Type.forTypes(e.map(function(e){
return Type.forValue(e,t)}),t)},t)}else if(i.isBuffer(e)){return Type.forSchema("bytes",t)}var o=Object.keys(e);if(o.some(function(e){return!r.isValidName(e)})){return Type.forSchema({type:"map",
values:Type.forTypes(o.map(function(n){return Type.forValue(e[n],t)}),t)},t)}return Type.forSchema({type:"record",fields:o.map(function(n){return{name:n,type:Type.forValue(e[n],t)}})},t);default:
throw new Error(u("cannot infer type from: %j",e))}};Type.forTypes=function(e,t){if(!e.length){throw new Error("no types to combine")}if(e.length===1){return e[0]}t=t||{};var n=[];var r=0;var o=true
;e.forEach(function(e){switch(e.typeName){case"union:unwrapped":o=false;n=n.concat(e.types);break;case"union:wrapped":r++;n=n.concat(e.types);break;case"null":n.push(e);break;default:o=false;n.push(e)
}});if(r){if(!o){throw new Error("cannot combine wrapped union")}var s={};n.forEach(function(e){var t=e.branchName;var n=s[t];if(!n){s[t]=e}else if(!e.equals(n)){
throw new Error("inconsistent branch type")}});var i=t.wrapUnions;var a;t.wrapUnions=true;try{a=Type.forSchema(Object.keys(s).map(function(e){return s[e]}),t)}catch(e){t.wrapUnions=i;throw e}
t.wrapUnions=i;return a}var c={};n.forEach(function(e){var t=getTypeBucket(e);var n=c[t];if(!n){c[t]=n=[]}n.push(e)});var u=Object.keys(c);var f=u.map(function(e){var n=c[e];if(n.length===1){
return n[0]}else{switch(e){case"null":case"boolean":return n[0];case"number":return combineNumbers(n);case"string":return combineStrings(n,t);case"buffer":return combineBuffers(n,t);case"array":
n=n.filter(function(e){return e!==t.emptyArrayType});if(!n.length){return t.emptyArrayType}return Type.forSchema({type:"array",items:Type.forTypes(n.map(function(e){return e.itemsType}),t)},t)
;default:return combineObjects(n,t)}}});if(f.length===1){return f[0]}else{return Type.forSchema(f,t)}};Type.isType=function(){var e=arguments.length;if(!e){return false}var t=arguments[0]
;if(!t||typeof t._update!="function"||typeof t.fingerprint!="function"){return false}if(e===1){return true}var n=t.typeName;var r;for(r=1;r<e;r++){if(n.indexOf(arguments[r])===0){return true}}
return false};Type.__reset=function(e){c("resetting type buffer to %d",e);d.buf=r.newSlowBuffer(e)};Object.defineProperty(Type.prototype,"branchName",{enumerable:true,get:function(){
var e=Type.isType(this,"logical")?this.underlyingType:this;if(e.name){return e.name}if(Type.isType(e,"abstract")){return e._concreteTypeName}return Type.isType(e,"union")?undefined:e.typeName}})
;Type.prototype.clone=function(e,t){if(t){t={coerce:!!t.coerceBuffers|0,fieldHook:t.fieldHook,qualifyNames:!!t.qualifyNames,skip:!!t.skipMissingFields,wrap:!!t.wrapUnions|0};return this._copy(e,t)
}else{return this.fromBuffer(this.toBuffer(e))}};Type.prototype.compare=r.abstractFunction;Type.prototype.compareBuffers=function(e,t){return this._match(new a(e),new a(t))}
;Type.prototype.createResolver=function(e,t){if(!Type.isType(e)){throw new Error(u("not a type: %j",e))}if(!Type.isType(this,"union","logical")&&Type.isType(e,"logical")){
return this.createResolver(e.underlyingType,t)}t=t||{};t.registry=t.registry||{};var n,r;if(Type.isType(this,"record","error")&&Type.isType(e,"record","error")){r=this.name+":"+e.name;n=t.registry[r]
;if(n){return n}}n=new Resolver(this);if(r){t.registry[r]=n}if(Type.isType(e,"union")){var o=e.types.map(function(e){return this.createResolver(e,t)},this);n._read=function(e){var t=e.readLong()
;var n=o[t];if(n===undefined){throw new Error(u("invalid union index: %s",t))}return o[t]._read(e)}}else{this._update(n,e,t)}if(!n._read){throw new Error(u("cannot read %s as %s",e,this))}
return Object.freeze(n)};Type.prototype.decode=function(e,t,n){var r=new a(e,t);var o=readValue(this,r,n);if(!r.isValid()){return{value:undefined,offset:-1}}return{value:o,offset:r.pos}}
;Type.prototype.encode=function(e,t,n){var r=new a(t,n);this._write(r,e);if(!r.isValid()){return t.length-r.pos}return r.pos};Type.prototype.equals=function(e,t){
var n=Type.isType(e)&&this.fingerprint().equals(e.fingerprint());if(!n||!(t&&t.strict)){return n}return JSON.stringify(this.schema({exportAttrs:true}))===JSON.stringify(e.schema({exportAttrs:true}))}
;Type.prototype.fingerprint=function(e){if(!e){if(!this._hash.str){var t=JSON.stringify(this.schema());this._hash.str=r.getHash(t).toString("binary")}return r.bufferFrom(this._hash.str,"binary")}else{
return r.getHash(JSON.stringify(this.schema()),e)}};Type.prototype.fromBuffer=function(e,t,n){var r=new a(e);var o=readValue(this,r,t,n);if(!r.isValid()){throw new Error("truncated buffer")}
if(!n&&r.pos<e.length){throw new Error("trailing data")}return o};Type.prototype.fromString=function(e){return this._copy(JSON.parse(e),{coerce:2})};Type.prototype.inspect=function(){
var e=this.typeName;var t=getClassName(e);if(isPrimitive(e)){return u("<%s>",t)}else{var n=this.schema({exportAttrs:true,noDeref:true});if(typeof n=="object"&&!Type.isType(this,"logical")){
n.type=undefined}return u("<%s %j>",t,n)}};Type.prototype.isValid=function(e,t){var n=(t&&t.noUndeclaredFields)|0;var r=t&&t.errorHook;var o,s;if(r){s=[];o=function(t,n){r.call(this,s.slice(),t,n,e)}}
return this._check(e,n,o,s)};Type.prototype.random=r.abstractFunction;Type.prototype.schema=function(e){return this._attrs({exportAttrs:!!(e&&e.exportAttrs),noDeref:!!(e&&e.noDeref)})}
;Type.prototype.toBuffer=function(e){d.pos=0;this._write(d,e);var t=r.newBuffer(d.pos);if(d.isValid()){d.buf.copy(t,0,0,d.pos)}else{this._write(new a(t),e)}return t};Type.prototype.toJSON=function(){
return this.schema({exportAttrs:true})};Type.prototype.toString=function(e){if(e===undefined){return JSON.stringify(this.schema({noDeref:true}))}return JSON.stringify(this._copy(e,{coerce:3}))}
;Type.prototype.wrap=function(e){var t=this._branchConstructor;return t===null?null:new t(e)};Type.prototype._attrs=function(e){e.derefed=e.derefed||{};var t=this.name;if(t!==undefined){
if(e.noDeref||e.derefed[t]){return t}e.derefed[t]=true}var n={};if(this.name!==undefined){n.name=t}n.type=this.typeName;var r=this._deref(n,e);if(r!==undefined){n=r}if(e.exportAttrs){
if(this.aliases&&this.aliases.length){n.aliases=this.aliases}if(this.doc!==undefined){n.doc=this.doc}}return n};Type.prototype._createBranchConstructor=function(){var e=this.branchName;if(e==="null"){
return null}var t=~e.indexOf(".")?"this['"+e+"']":"this."+e;var n="return function Branch$(val) { "+t+" = val; };";var r=new Function(n)();r.type=this;r.prototype.unwrap=new Function("return "+t+";")
;r.prototype.unwrapped=r.prototype.unwrap;return r};Type.prototype._peek=function(e){var t=e.pos;var n=this._read(e);e.pos=t;return n};Type.prototype._check=r.abstractFunction
;Type.prototype._copy=r.abstractFunction;Type.prototype._deref=r.abstractFunction;Type.prototype._match=r.abstractFunction;Type.prototype._read=r.abstractFunction
;Type.prototype._skip=r.abstractFunction;Type.prototype._update=r.abstractFunction;Type.prototype._write=r.abstractFunction;Type.prototype.getAliases=function(){return this.aliases}
;Type.prototype.getFingerprint=Type.prototype.fingerprint;Type.prototype.getName=function(e){return this.name||!e?this.name:this.branchName};Type.prototype.getSchema=Type.prototype.schema
;Type.prototype.getTypeName=function(){return this.typeName};function PrimitiveType(e){Type.call(this);this._branchConstructor=this._createBranchConstructor();if(!e){Object.freeze(this)}}
s.inherits(PrimitiveType,Type);PrimitiveType.prototype._update=function(e,t){if(t.typeName===this.typeName){e._read=this._read}};PrimitiveType.prototype._copy=function(e){
this._check(e,undefined,throwInvalidError);return e};PrimitiveType.prototype._deref=function(){return this.typeName};PrimitiveType.prototype.compare=r.compare;function NullType(){
PrimitiveType.call(this)}s.inherits(NullType,PrimitiveType);NullType.prototype._check=function(e,t,n){var r=e===null;if(!r&&n){n(e,this)}return r};NullType.prototype._read=function(){return null}
;NullType.prototype._skip=function(){};NullType.prototype._write=function(e,t){if(t!==null){throwInvalidError(t,this)}};NullType.prototype._match=function(){return 0}
;NullType.prototype.compare=NullType.prototype._match;NullType.prototype.typeName="null";NullType.prototype.random=NullType.prototype._read;function BooleanType(){PrimitiveType.call(this)}
s.inherits(BooleanType,PrimitiveType);BooleanType.prototype._check=function(e,t,n){var r=typeof e=="boolean";if(!r&&n){n(e,this)}return r};BooleanType.prototype._read=function(e){
return e.readBoolean()};BooleanType.prototype._skip=function(e){e.skipBoolean()};BooleanType.prototype._write=function(e,t){if(typeof t!="boolean"){throwInvalidError(t,this)}e.writeBoolean(t)}
;BooleanType.prototype._match=function(e,t){return e.matchBoolean(t)};BooleanType.prototype.typeName="boolean";BooleanType.prototype.random=function(){return l.nextBoolean()};function IntType(){
PrimitiveType.call(this)}s.inherits(IntType,PrimitiveType);IntType.prototype._check=function(e,t,n){var r=e===(e|0);if(!r&&n){n(e,this)}return r};IntType.prototype._read=function(e){return e.readInt()
};IntType.prototype._skip=function(e){e.skipInt()};IntType.prototype._write=function(e,t){if(t!==(t|0)){throwInvalidError(t,this)}e.writeInt(t)};IntType.prototype._match=function(e,t){
return e.matchInt(t)};IntType.prototype.typeName="int";IntType.prototype.random=function(){return l.nextInt(1e3)|0};function LongType(){PrimitiveType.call(this)}s.inherits(LongType,PrimitiveType)
;LongType.prototype._check=function(e,t,n){var r=typeof e=="number"&&e%1===0&&isSafeLong(e);if(!r&&n){n(e,this)}return r};LongType.prototype._read=function(e){var t=e.readLong();if(!isSafeLong(t)){
throw new Error("potential precision loss")}return t};LongType.prototype._skip=function(e){e.skipLong()};LongType.prototype._write=function(e,t){if(typeof t!="number"||t%1||!isSafeLong(t)){
throwInvalidError(t,this)}e.writeLong(t)};LongType.prototype._match=function(e,t){return e.matchLong(t)};LongType.prototype._update=function(e,t){switch(t.typeName){case"int":e._read=t._read;break
;case"abstract:long":case"long":e._read=this._read}};LongType.prototype.typeName="long";LongType.prototype.random=function(){return l.nextInt()};LongType.__with=function(e,t){e=e||{};var n={
toBuffer:"_toBuffer",fromBuffer:"_fromBuffer",fromJSON:"_fromJSON",toJSON:"_toJSON",isValid:"_isValid",compare:"compare"};var r=new AbstractLongType(t);Object.keys(n).forEach(function(t){
if(e[t]===undefined){throw new Error(u("missing method implementation: %s",t))}r[n[t]]=e[t]});return Object.freeze(r)};function FloatType(){PrimitiveType.call(this)}s.inherits(FloatType,PrimitiveType)
;FloatType.prototype._check=function(e,t,n){var r=typeof e=="number";if(!r&&n){n(e,this)}return r};FloatType.prototype._read=function(e){return e.readFloat()};FloatType.prototype._skip=function(e){
e.skipFloat()};FloatType.prototype._write=function(e,t){if(typeof t!="number"){throwInvalidError(t,this)}e.writeFloat(t)};FloatType.prototype._match=function(e,t){return e.matchFloat(t)}
;FloatType.prototype._update=function(e,t){switch(t.typeName){case"float":case"int":e._read=t._read;break;case"abstract:long":case"long":e._read=function(e){return e.readLong()}}}
;FloatType.prototype.typeName="float";FloatType.prototype.random=function(){return l.nextFloat(1e3)};function DoubleType(){PrimitiveType.call(this)}s.inherits(DoubleType,PrimitiveType)
;DoubleType.prototype._check=function(e,t,n){var r=typeof e=="number";if(!r&&n){n(e,this)}return r};DoubleType.prototype._read=function(e){return e.readDouble()}
;DoubleType.prototype._skip=function(e){e.skipDouble()};DoubleType.prototype._write=function(e,t){if(typeof t!="number"){throwInvalidError(t,this)}e.writeDouble(t)}
;DoubleType.prototype._match=function(e,t){return e.matchDouble(t)};DoubleType.prototype._update=function(e,t){switch(t.typeName){case"double":case"float":case"int":e._read=t._read;break
;case"abstract:long":case"long":e._read=function(e){return e.readLong()}}};DoubleType.prototype.typeName="double";DoubleType.prototype.random=function(){return l.nextFloat()};function StringType(){
PrimitiveType.call(this)}s.inherits(StringType,PrimitiveType);StringType.prototype._check=function(e,t,n){var r=typeof e=="string";if(!r&&n){n(e,this)}return r};StringType.prototype._read=function(e){
return e.readString()};StringType.prototype._skip=function(e){e.skipString()};StringType.prototype._write=function(e,t){if(typeof t!="string"){throwInvalidError(t,this)}e.writeString(t)}
;StringType.prototype._match=function(e,t){return e.matchString(t)};StringType.prototype._update=function(e,t){switch(t.typeName){case"bytes":case"string":e._read=this._read}}
;StringType.prototype.typeName="string";StringType.prototype.random=function(){return l.nextString(l.nextInt(32))};function BytesType(){PrimitiveType.call(this)}s.inherits(BytesType,PrimitiveType)
;BytesType.prototype._check=function(e,t,n){var r=i.isBuffer(e);if(!r&&n){n(e,this)}return r};BytesType.prototype._read=function(e){return e.readBytes()};BytesType.prototype._skip=function(e){
e.skipBytes()};BytesType.prototype._write=function(e,t){if(!i.isBuffer(t)){throwInvalidError(t,this)}e.writeBytes(t)};BytesType.prototype._match=function(e,t){return e.matchBytes(t)}
;BytesType.prototype._update=StringType.prototype._update;BytesType.prototype._copy=function(e,t){var n;switch((t&&t.coerce)|0){case 3:this._check(e,undefined,throwInvalidError)
;return e.toString("binary");case 2:if(typeof e!="string"){throw new Error(u("cannot coerce to buffer: %j",e))}n=r.bufferFrom(e,"binary");this._check(n,undefined,throwInvalidError);return n;case 1:
if(!isJsonBuffer(e)){throw new Error(u("cannot coerce to buffer: %j",e))}n=r.bufferFrom(e.data);this._check(n,undefined,throwInvalidError);return n;default:this._check(e,undefined,throwInvalidError)
;return r.bufferFrom(e)}};BytesType.prototype.compare=i.compare;BytesType.prototype.typeName="bytes";BytesType.prototype.random=function(){return l.nextBuffer(l.nextInt(32))};function UnionType(e,t){
Type.call(this);if(!Array.isArray(e)){throw new Error(u("non-array union schema: %j",e))}if(!e.length){throw new Error("empty union")}this.types=Object.freeze(e.map(function(e){
return Type.forSchema(e,t)}));this._branchIndices={};this.types.forEach(function(e,t){if(Type.isType(e,"union")){throw new Error("unions cannot be directly nested")}var n=e.branchName
;if(this._branchIndices[n]!==undefined){throw new Error(u("duplicate union branch name: %j",n))}this._branchIndices[n]=t},this)}s.inherits(UnionType,Type)
;UnionType.prototype._branchConstructor=function(){throw new Error("unions cannot be directly wrapped")};UnionType.prototype._skip=function(e){this.types[e.readLong()]._skip(e)}
;UnionType.prototype._match=function(e,t){var n=e.readLong();var r=t.readLong();if(n===r){return this.types[n]._match(e,t)}else{return n<r?-1:1}};UnionType.prototype._deref=function(e,t){
return this.types.map(function(e){return e._attrs(t)})};UnionType.prototype.getTypes=function(){return this.types};function UnwrappedUnionType(e,t){UnionType.call(this,e,t);this._dynamicBranches=null
;this._bucketIndices={};this.types.forEach(function(e,t){if(Type.isType(e,"abstract","logical")){if(!this._dynamicBranches){this._dynamicBranches=[]}this._dynamicBranches.push({index:t,type:e})}else{
var n=getTypeBucket(e);if(this._bucketIndices[n]!==undefined){throw new Error(u("ambiguous unwrapped union: %j",this))}this._bucketIndices[n]=t}},this);Object.freeze(this)}
s.inherits(UnwrappedUnionType,UnionType);UnwrappedUnionType.prototype._getIndex=function(e){var t=this._bucketIndices[getValueBucket(e)];if(this._dynamicBranches){t=this._getBranchIndex(e,t)}return t}
;UnwrappedUnionType.prototype._getBranchIndex=function(e,t){var n=this._dynamicBranches;var r,o,s;for(r=0,o=n.length;r<o;r++){s=n[r];if(s.type._check(e)){if(t===undefined){t=s.index}else{
throw new Error("ambiguous conversion")}}}return t};UnwrappedUnionType.prototype._check=function(e,t,n,r){var o=this._getIndex(e);var s=o!==undefined;if(s){return this.types[o]._check(e,t,n,r)}if(n){
n(e,this)}return s};UnwrappedUnionType.prototype._read=function(e){var t=e.readLong();var n=this.types[t];if(n){return n._read(e)}else{throw new Error(u("invalid union index: %s",t))}}
;UnwrappedUnionType.prototype._write=function(e,t){var n=this._getIndex(t);if(n===undefined){throwInvalidError(t,this)}e.writeLong(n);if(t!==null){this.types[n]._write(e,t)}}
;UnwrappedUnionType.prototype._update=function(e,t,n){var r,o,s;for(r=0,o=this.types.length;r<o;r++){try{s=this.types[r].createResolver(t,n)}catch(e){continue}e._read=function(e){return s._read(e)}
;return}};UnwrappedUnionType.prototype._copy=function(e,t){var n=t&&t.coerce|0;var r=t&&t.wrap|0;var o;if(r===2){o=0}else{switch(n){case 1:if(isJsonBuffer(e)&&this._bucketIndices.buffer!==undefined){
o=this._bucketIndices.buffer}else{o=this._getIndex(e)}break;case 2:if(e===null){o=this._bucketIndices["null"]}else if(typeof e==="object"){var s=Object.keys(e);if(s.length===1){
o=this._branchIndices[s[0]];e=e[s[0]]}}break;default:o=this._getIndex(e)}if(o===undefined){throwInvalidError(e,this)}}var i=this.types[o];if(e===null||r===3){return i._copy(e,t)}else{switch(n){case 3:
var a={};a[i.branchName]=i._copy(e,t);return a;default:return i._copy(e,t)}}};UnwrappedUnionType.prototype.compare=function(e,t){var n=this._getIndex(e);var o=this._getIndex(t);if(n===undefined){
throwInvalidError(e,this)}else if(o===undefined){throwInvalidError(t,this)}else if(n===o){return this.types[n].compare(e,t)}else{return r.compare(n,o)}}
;UnwrappedUnionType.prototype.typeName="union:unwrapped";UnwrappedUnionType.prototype.random=function(){var e=l.nextInt(this.types.length);return this.types[e].random()}
;function WrappedUnionType(e,t){UnionType.call(this,e,t);Object.freeze(this)}s.inherits(WrappedUnionType,UnionType);WrappedUnionType.prototype._check=function(e,t,n,r){var o=false;if(e===null){
o=this._branchIndices["null"]!==undefined}else if(typeof e=="object"){var s=Object.keys(e);if(s.length===1){var i=s[0];var a=this._branchIndices[i];if(a!==undefined){if(n){r.push(i)
;o=this.types[a]._check(e[i],t,n,r);r.pop();return o}else{return this.types[a]._check(e[i],t)}}}}if(!o&&n){n(e,this)}return o};WrappedUnionType.prototype._read=function(e){
var t=this.types[e.readLong()];if(!t){throw new Error(u("invalid union index"))}var n=t._branchConstructor;if(n===null){return null}else{return new n(t._read(e))}}
;WrappedUnionType.prototype._write=function(e,t){var n,r,o;if(t===null){n=this._branchIndices["null"];if(n===undefined){throwInvalidError(t,this)}e.writeLong(n)}else{r=Object.keys(t);if(r.length===1){
o=r[0];n=this._branchIndices[o]}if(n===undefined){throwInvalidError(t,this)}e.writeLong(n);this.types[n]._write(e,t[o])}};WrappedUnionType.prototype._update=function(e,t,n){var r,o,s,i;for(r=0,
o=this.types.length;r<o;r++){try{s=this.types[r].createResolver(t,n)}catch(e){continue}i=this.types[r]._branchConstructor;if(i){e._read=function(e){return new i(s._read(e))}}else{e._read=function(){
return null}}return}};WrappedUnionType.prototype._copy=function(e,t){var n=t&&t.wrap|0;if(n===2){var o=this.types[0];if(e===null&&o.typeName==="null"){return null}
return new o._branchConstructor(o._copy(e,t))}if(e===null&&this._branchIndices["null"]!==undefined){return null}var s,i,a;if(typeof e=="object"){var c=Object.keys(e);if(c.length===1){var u=c[0]
;s=this._branchIndices[u];if(s===undefined&&t.qualifyNames){var f,l;for(f=0,i=this.types.length;f<i;f++){l=this.types[f];if(l.name&&u===r.unqualify(l.name)){s=f;break}}}if(s!==undefined){
a=this.types[s]._copy(e[u],t)}}}if(n===1&&a===undefined){s=0;i=this.types.length;while(s<i&&a===undefined){try{a=this.types[s]._copy(e,t)}catch(e){s++}}}if(a!==undefined){
return n===3?a:new this.types[s]._branchConstructor(a)}throwInvalidError(e,this)};WrappedUnionType.prototype.compare=function(e,t){var n=e===null?"null":Object.keys(e)[0]
;var o=t===null?"null":Object.keys(t)[0];var s=this._branchIndices[n];if(n===o){return n==="null"?0:this.types[s].compare(e[n],t[n])}else{return r.compare(s,this._branchIndices[o])}}
;WrappedUnionType.prototype.typeName="union:wrapped";WrappedUnionType.prototype.random=function(){var e=l.nextInt(this.types.length);var t=this.types[e];var n=t._branchConstructor;if(!n){return null}
return new n(t.random())};function EnumType(e,t){Type.call(this,e,t);if(!Array.isArray(e.symbols)||!e.symbols.length){throw new Error(u("invalid enum symbols: %j",e.symbols))}
this.symbols=Object.freeze(e.symbols.slice());this._indices={};this.symbols.forEach(function(e,t){if(!r.isValidName(e)){throw new Error(u("invalid %s symbol: %j",this,e))}
if(this._indices[e]!==undefined){throw new Error(u("duplicate %s symbol: %j",this,e))}this._indices[e]=t},this);this.default=e.default
;if(this.default!==undefined&&this._indices[this.default]===undefined){throw new Error(u("invalid %s default: %j",this,this.default))}this._branchConstructor=this._createBranchConstructor()
;Object.freeze(this)}s.inherits(EnumType,Type);EnumType.prototype._check=function(e,t,n){var r=this._indices[e]!==undefined;if(!r&&n){n(e,this)}return r};EnumType.prototype._read=function(e){
var t=e.readLong();var n=this.symbols[t];if(n===undefined){throw new Error(u("invalid %s enum index: %s",this.name,t))}return n};EnumType.prototype._skip=function(e){e.skipLong()}
;EnumType.prototype._write=function(e,t){var n=this._indices[t];if(n===undefined){throwInvalidError(t,this)}e.writeLong(n)};EnumType.prototype._match=function(e,t){return e.matchLong(t)}
;EnumType.prototype.compare=function(e,t){return r.compare(this._indices[e],this._indices[t])};EnumType.prototype._update=function(e,t,n){var r=this.symbols
;if(t.typeName==="enum"&&hasCompatibleName(this,t,!n.ignoreNamespaces)&&(t.symbols.every(function(e){return~r.indexOf(e)})||this.default!==undefined)){e.symbols=t.symbols.map(function(e){
return this._indices[e]===undefined?this.default:e},this);e._read=t._read}};EnumType.prototype._copy=function(e){this._check(e,undefined,throwInvalidError);return e}
;EnumType.prototype._deref=function(e){e.symbols=this.symbols};EnumType.prototype.getSymbols=function(){return this.symbols};EnumType.prototype.typeName="enum";EnumType.prototype.random=function(){
return l.choice(this.symbols)};function FixedType(e,t){Type.call(this,e,t);if(e.size!==(e.size|0)||e.size<0){throw new Error(u("invalid %s size",this.branchName))}this.size=e.size|0
;this._branchConstructor=this._createBranchConstructor();Object.freeze(this)}s.inherits(FixedType,Type);FixedType.prototype._check=function(e,t,n){var r=i.isBuffer(e)&&e.length===this.size;if(!r&&n){
n(e,this)}return r};FixedType.prototype._read=function(e){return e.readFixed(this.size)};FixedType.prototype._skip=function(e){e.skipFixed(this.size)};FixedType.prototype._write=function(e,t){
if(!i.isBuffer(t)||t.length!==this.size){throwInvalidError(t,this)}e.writeFixed(t,this.size)};FixedType.prototype._match=function(e,t){return e.matchFixed(t,this.size)}
;FixedType.prototype.compare=i.compare;FixedType.prototype._update=function(e,t,n){if(t.typeName==="fixed"&&this.size===t.size&&hasCompatibleName(this,t,!n.ignoreNamespaces)){e.size=this.size
;e._read=this._read}};FixedType.prototype._copy=BytesType.prototype._copy;FixedType.prototype._deref=function(e){e.size=this.size};FixedType.prototype.getSize=function(){return this.size}
;FixedType.prototype.typeName="fixed";FixedType.prototype.random=function(){return l.nextBuffer(this.size)};function MapType(e,t){Type.call(this);if(!e.values){
throw new Error(u("missing map values: %j",e))}this.valuesType=Type.forSchema(e.values,t);this._branchConstructor=this._createBranchConstructor();Object.freeze(this)}s.inherits(MapType,Type)
;MapType.prototype._check=function(e,t,n,r){if(!e||typeof e!="object"||Array.isArray(e)){if(n){n(e,this)}return false}var o=Object.keys(e);var s=true;var i,a,c,u;if(n){c=r.length;r.push("");for(i=0,
a=o.length;i<a;i++){u=r[c]=o[i];if(!this.valuesType._check(e[u],t,n,r)){s=false}}r.pop()}else{for(i=0,a=o.length;i<a;i++){if(!this.valuesType._check(e[o[i]],t)){return false}}}return s}
;MapType.prototype._read=function(e){var t=this.valuesType;var n={};var r;while(r=readArraySize(e)){while(r--){var o=e.readString();n[o]=t._read(e)}}return n};MapType.prototype._skip=function(e){
var t=this.valuesType;var n,r;while(r=e.readLong()){if(r<0){n=e.readLong();e.pos+=n}else{while(r--){e.skipString();t._skip(e)}}}};MapType.prototype._write=function(e,t){
if(!t||typeof t!="object"||Array.isArray(t)){throwInvalidError(t,this)}var n=this.valuesType;var r=Object.keys(t);var o=r.length;var s,i;if(o){e.writeLong(o);for(s=0;s<o;s++){i=r[s];e.writeString(i)
;n._write(e,t[i])}}e.writeLong(0)};MapType.prototype._match=function(){throw new Error("maps cannot be compared")};MapType.prototype._update=function(e,t,n){if(t.typeName==="map"){
e.valuesType=this.valuesType.createResolver(t.valuesType,n);e._read=this._read}};MapType.prototype._copy=function(e,t){if(e&&typeof e=="object"&&!Array.isArray(e)){var n=this.valuesType
;var r=Object.keys(e);var o,s,i;var a={};for(o=0,s=r.length;o<s;o++){i=r[o];a[i]=n._copy(e[i],t)}return a}throwInvalidError(e,this)};MapType.prototype.compare=MapType.prototype._match
;MapType.prototype.typeName="map";MapType.prototype.getValuesType=function(){return this.valuesType};MapType.prototype.random=function(){var e={};var t,n;for(t=0,n=l.nextInt(10);t<n;t++){
e[l.nextString(l.nextInt(20))]=this.valuesType.random()}return e};MapType.prototype._deref=function(e,t){e.values=this.valuesType._attrs(t)};function ArrayType(e,t){Type.call(this);if(!e.items){
throw new Error(u("missing array items: %j",e))}this.itemsType=Type.forSchema(e.items,t);this._branchConstructor=this._createBranchConstructor();Object.freeze(this)}s.inherits(ArrayType,Type)
;ArrayType.prototype._check=function(e,t,n,r){if(!Array.isArray(e)){if(n){n(e,this)}return false}var o=this.itemsType;var s=true;var i,a,c;if(n){c=r.length;r.push("");for(i=0,a=e.length;i<a;i++){
r[c]=""+i;if(!o._check(e[i],t,n,r)){s=false}}r.pop()}else{for(i=0,a=e.length;i<a;i++){if(!o._check(e[i],t)){return false}}}return s};ArrayType.prototype._read=function(e){var t=this.itemsType;var n=0
;var r,o;while(o=e.readLong()){if(o<0){o=-o;e.skipLong()}r=r||new Array(o);while(o--){r[n++]=t._read(e)}}return r||[]};ArrayType.prototype._skip=function(e){var t=this.itemsType;var n,r
;while(r=e.readLong()){if(r<0){n=e.readLong();e.pos+=n}else{while(r--){t._skip(e)}}}};ArrayType.prototype._write=function(e,t){if(!Array.isArray(t)){throwInvalidError(t,this)}var n=this.itemsType
;var r=t.length;var o;if(r){e.writeLong(r);for(o=0;o<r;o++){n._write(e,t[o])}}e.writeLong(0)};ArrayType.prototype._match=function(e,t){var n=e.readLong();var o=t.readLong();var s;while(n&&o){
s=this.itemsType._match(e,t);if(s){return s}if(! --n){n=readArraySize(e)}if(! --o){o=readArraySize(t)}}return r.compare(n,o)};ArrayType.prototype._update=function(e,t,n){if(t.typeName==="array"){
e.itemsType=this.itemsType.createResolver(t.itemsType,n);e._read=this._read}};ArrayType.prototype._copy=function(e,t){if(!Array.isArray(e)){throwInvalidError(e,this)}var n=new Array(e.length);var r,o
;for(r=0,o=e.length;r<o;r++){n[r]=this.itemsType._copy(e[r],t)}return n};ArrayType.prototype._deref=function(e,t){e.items=this.itemsType._attrs(t)};ArrayType.prototype.compare=function(e,t){
var n=e.length;var o=t.length;var s,i,a;for(s=0,i=Math.min(n,o);s<i;s++){if(a=this.itemsType.compare(e[s],t[s])){return a}}return r.compare(n,o)};ArrayType.prototype.getItemsType=function(){
return this.itemsType};ArrayType.prototype.typeName="array";ArrayType.prototype.random=function(){var e=[];var t,n;for(t=0,n=l.nextInt(10);t<n;t++){e.push(this.itemsType.random())}return e}
;function RecordType(e,t){t=t||{};var n=t.namespace;if(e.namespace!==undefined){t.namespace=e.namespace}else if(e.name){var o=r.impliedNamespace(e.name);if(o!==undefined){t.namespace=o}}
Type.call(this,e,t);if(!Array.isArray(e.fields)){throw new Error(u("non-array record fields: %j",e.fields))}if(r.hasDuplicates(e.fields,function(e){return e.name})){
throw new Error(u("duplicate field name: %j",e.fields))}this._fieldsByName={};this.fields=Object.freeze(e.fields.map(function(e){var n=new Field(e,t);this._fieldsByName[n.name]=n;return n},this))
;this._branchConstructor=this._createBranchConstructor();this._isError=e.type==="error";this.recordConstructor=this._createConstructor(t.errorStackTraces,t.omitRecordMethods)
;this._read=this._createReader();this._skip=this._createSkipper();this._write=this._createWriter();this._check=this._createChecker();t.namespace=n;Object.freeze(this)}s.inherits(RecordType,Type)
;RecordType.prototype._getConstructorName=function(){return this.name?r.capitalize(r.unqualify(this.name)):this._isError?"Error$":"Record$"};RecordType.prototype._createConstructor=function(e,t){
var n=[];var r=[];var o=[];var i="";var a,c,u,f,l,d,p;for(a=0,c=this.fields.length;a<c;a++){u=this.fields[a];l=u.defaultValue;d=l()!==undefined;f=u.name
;if(e&&this._isError&&f==="stack"&&Type.isType(u.type,"string")&&!d){p=u}r.push("v"+a);i+="  ";if(!d){i+="this."+f+" = v"+a+";\n"}else{i+="if (v"+a+" === undefined) { "
;i+="this."+f+" = d"+o.length+"(); ";i+="} else { this."+f+" = v"+a+"; }\n";n.push("d"+o.length);o.push(l)}}if(p){i+="  if (this.stack === undefined) { "
;if(typeof Error.captureStackTrace=="function"){i+="Error.captureStackTrace(this, this.constructor);"}else{i+="this.stack = Error().stack;"}i+=" }\n"}
var h="return function "+this._getConstructorName()+"(";h+=r.join()+") {\n"+i+"};";var m=new Function(n.join(),h).apply(undefined,o);if(t){return m}var y=this;m.getType=function(){return y};m.type=y
;if(this._isError){s.inherits(m,Error);m.prototype.name=this._getConstructorName()}m.prototype.clone=function(e){return y.clone(this,e)};m.prototype.compare=function(e){return y.compare(this,e)}
;m.prototype.isValid=function(e){return y.isValid(this,e)};m.prototype.toBuffer=function(){return y.toBuffer(this)};m.prototype.toString=function(){return y.toString(this)}
;m.prototype.wrap=function(){return y.wrap(this)};m.prototype.wrapped=m.prototype.wrap;return m};RecordType.prototype._createChecker=function(){var e=[];var t=[];var n=this._getConstructorName()
;var r="return function check"+n+"(v, f, h, p) {\n";r+="  if (\n";r+="    v === null ||\n";r+="    typeof v != 'object' ||\n";r+="    (f && !this._checkFields(v))\n";r+="  ) {\n"
;r+="    if (h) { h(v, this); }\n";r+="    return false;\n";r+="  }\n";if(!this.fields.length){r+="  return true;\n"}else{for(o=0,s=this.fields.length;o<s;o++){i=this.fields[o];e.push("t"+o)
;t.push(i.type);if(i.defaultValue()!==undefined){r+="  var v"+o+" = v."+i.name+";\n"}}r+="  if (h) {\n";r+="    var b = 1;\n";r+="    var j = p.length;\n";r+="    p.push('');\n";var o,s,i;for(o=0,
s=this.fields.length;o<s;o++){i=this.fields[o];r+="    p[j] = '"+i.name+"';\n";r+="    b &= ";if(i.defaultValue()===undefined){r+="t"+o+"._check(v."+i.name+", f, h, p);\n"}else{
r+="v"+o+" === undefined || ";r+="t"+o+"._check(v"+o+", f, h, p);\n"}}r+="    p.pop();\n";r+="    return !!b;\n";r+="  } else {\n    return (\n      ";r+=this.fields.map(function(e,t){
return e.defaultValue()===undefined?"t"+t+"._check(v."+e.name+", f)":"(v"+t+" === undefined || t"+t+"._check(v"+t+", f))"}).join(" &&\n      ");r+="\n    );\n  }\n"}r+="};"
;return new Function(e.join(),r).apply(undefined,t)};RecordType.prototype._createReader=function(){var e=[];var t=[this.recordConstructor];var n,r;for(n=0,r=this.fields.length;n<r;n++){e.push("t"+n)
;t.push(this.fields[n].type)}var o=this._getConstructorName();var s="return function read"+o+"(t) {\n";s+="  return new "+o+"(\n    ";s+=e.map(function(e){return e+"._read(t)"}).join(",\n    ")
;s+="\n  );\n};";e.unshift(o);return new Function(e.join(),s).apply(undefined,t)};RecordType.prototype._createSkipper=function(){var e=[]
;var t="return function skip"+this._getConstructorName()+"(t) {\n";var n=[];var r,o;for(r=0,o=this.fields.length;r<o;r++){e.push("t"+r);n.push(this.fields[r].type);t+="  t"+r+"._skip(t);\n"}t+="}"
;return new Function(e.join(),t).apply(undefined,n)};RecordType.prototype._createWriter=function(){var e=[];var t=this._getConstructorName();var n="return function write"+t+"(t, v) {\n";var r=[]
;var o,s,i,a;for(o=0,s=this.fields.length;o<s;o++){i=this.fields[o];e.push("t"+o);r.push(i.type);n+="  ";if(i.defaultValue()===undefined){n+="t"+o+"._write(t, v."+i.name+");\n"}else{
a=i.type.toBuffer(i.defaultValue()).toString("binary");e.push("d"+o);r.push(a);n+="var v"+o+" = v."+i.name+";\n";n+="if (v"+o+" === undefined) {\n";n+="    t.writeBinary(d"+o+", "+a.length+");\n"
;n+="  } else {\n    t"+o+"._write(t, v"+o+");\n  }\n"}}n+="}";return new Function(e.join(),n).apply(undefined,r)};RecordType.prototype._update=function(e,t,n){
if(!hasCompatibleName(this,t,!n.ignoreNamespaces)){throw new Error(u("no alias found for %s",t.name))}var o=this.fields;var s=t.fields;var i=r.toMap(s,function(e){return e.name});var a=[];var c={}
;var f,l,d,p,h,m,y;for(f=0;f<o.length;f++){d=o[f];h=getAliases(d);m=[];for(l=0;l<h.length;l++){p=h[l];if(i[p]){m.push(p)}}if(m.length>1){
throw new Error(u("ambiguous aliasing for %s.%s (%s)",t.name,d.name,m))}if(!m.length){if(d.defaultValue()===undefined){throw new Error(u("no matching field for default-less %s.%s",t.name,d.name))}
a.push("undefined")}else{p=m[0];y={resolver:d.type.createResolver(i[p].type,n),name:"_"+d.name};if(!c[p]){c[p]=[y]}else{c[p].push(y)}a.push(y.name)}}var g=-1;f=s.length
;while(f&&c[s[--f].name]===undefined){g=f}var v=this._getConstructorName();var w=[v];var b=[this.recordConstructor];var $="  return function read"+v+"(t, b) {\n";for(f=0;f<s.length;f++){if(f===g){
$+="  if (!b) {\n"}d=t.fields[f];p=d.name;if(c[p]===undefined){$+=~g&&f>=g?"    ":"  ";w.push("r"+f);b.push(d.type);$+="r"+f+"._skip(t);\n"}else{l=c[p].length;while(l--){$+=~g&&f>=g?"    ":"  "
;w.push("r"+f+"f"+l);y=c[p][l];b.push(y.resolver);$+="var "+y.name+" = ";$+="r"+f+"f"+l+"._"+(l?"peek":"read")+"(t);\n"}}}if(~g){$+="  }\n"}$+="  return new "+v+"("+a.join()+");\n};"
;e._read=new Function(w.join(),$).apply(undefined,b)};RecordType.prototype._match=function(e,t){var n=this.fields;var r,o,s,i,a;for(r=0,o=n.length;r<o;r++){s=n[r];i=s._order;a=s.type;if(i){
i*=a._match(e,t);if(i){return i}}else{a._skip(e);a._skip(t)}}return 0};RecordType.prototype._checkFields=function(e){var t=Object.keys(e);var n,r;for(n=0,r=t.length;n<r;n++){
if(!this._fieldsByName[t[n]]){return false}}return true};RecordType.prototype._copy=function(e,t){var n=t&&t.fieldHook;var r=[undefined];var o,s,i,a;for(o=0,s=this.fields.length;o<s;o++){
i=this.fields[o];a=e[i.name];if(a===undefined&&i.hasOwnProperty("defaultValue")){a=i.defaultValue()}if(t&&!t.skip||a!==undefined){a=i.type._copy(a,t)}if(n){a=n(i,a,this)}r.push(a)}
var c=this.recordConstructor;return new(c.bind.apply(c,r))};RecordType.prototype._deref=function(e,t){e.fields=this.fields.map(function(e){var n=e.type;var r={name:e.name,type:n._attrs(t)}
;if(t.exportAttrs){var o=e.defaultValue();if(o!==undefined){r["default"]=n._copy(o,{coerce:3,wrap:3})}var s=e.order;if(s!=="ascending"){r.order=s}var i=e.aliases;if(i.length){r.aliases=i}var a=e.doc
;if(a!==undefined){r.doc=a}}return r})};RecordType.prototype.compare=function(e,t){var n=this.fields;var r,o,s,i,a,c;for(r=0,o=n.length;r<o;r++){s=n[r];i=s.name;a=s._order;c=s.type;if(a){
a*=c.compare(e[i],t[i]);if(a){return a}}}return 0};RecordType.prototype.random=function(){var e=this.fields.map(function(e){return e.type.random()});e.unshift(undefined);var t=this.recordConstructor
;return new(t.bind.apply(t,e))};RecordType.prototype.field=function(e){return this._fieldsByName[e]};RecordType.prototype.getField=RecordType.prototype.field;RecordType.prototype.getFields=function(){
return this.fields};RecordType.prototype.getRecordConstructor=function(){return this.recordConstructor};Object.defineProperty(RecordType.prototype,"typeName",{enumerable:true,get:function(){
return this._isError?"error":"record"}});function LogicalType(e,t){this._logicalTypeName=e.logicalType;Type.call(this);p=this;try{this._underlyingType=Type.forSchema(e,t)}finally{p=null;var n=h.length
;if(n&&h[n-1][0]===this){h.pop()}}if(Type.isType(this.underlyingType,"union")){this._branchConstructor=this.underlyingType._branchConstructor}else{
this._branchConstructor=this.underlyingType._createBranchConstructor()}}s.inherits(LogicalType,Type);Object.defineProperty(LogicalType.prototype,"typeName",{enumerable:true,get:function(){
return"logical:"+this._logicalTypeName}});Object.defineProperty(LogicalType.prototype,"underlyingType",{enumerable:true,get:function(){if(this._underlyingType){return this._underlyingType}var e,t,n
;for(e=0,t=h.length;e<t;e++){n=h[e];if(n[0]===this){return n[1]}}}});LogicalType.prototype.getUnderlyingType=function(){return this.underlyingType};LogicalType.prototype._read=function(e){
return this._fromValue(this.underlyingType._read(e))};LogicalType.prototype._write=function(e,t){this.underlyingType._write(e,this._toValue(t))};LogicalType.prototype._check=function(e,t,n,r){try{
var o=this._toValue(e)}catch(e){}if(o===undefined){if(n){n(e,this)}return false}return this.underlyingType._check(o,t,n,r)};LogicalType.prototype._copy=function(e,t){var n=this.underlyingType
;switch(t&&t.coerce){case 3:return n._copy(this._toValue(e),t);case 2:return this._fromValue(n._copy(e,t));default:return this._fromValue(n._copy(this._toValue(e),t))}}
;LogicalType.prototype._update=function(e,t,n){var r=this._resolve(t,n);if(r){e._read=function(e){return r(t._read(e))}}};LogicalType.prototype.compare=function(e,t){var n=this._toValue(e)
;var r=this._toValue(t);return this.underlyingType.compare(n,r)};LogicalType.prototype.random=function(){return this._fromValue(this.underlyingType.random())}
;LogicalType.prototype._deref=function(e,t){var n=this.underlyingType;var r=n.name!==undefined&&t.derefed[n.name];e=n._attrs(t);if(!r&&t.exportAttrs){if(typeof e=="string"){e={type:e}}
e.logicalType=this._logicalTypeName;this._export(e)}return e};LogicalType.prototype._skip=function(e){this.underlyingType._skip(e)};LogicalType.prototype._export=function(){}
;LogicalType.prototype._fromValue=r.abstractFunction;LogicalType.prototype._toValue=r.abstractFunction;LogicalType.prototype._resolve=r.abstractFunction;function AbstractLongType(e){
this._concreteTypeName="long";PrimitiveType.call(this,true);this._noUnpack=!!e}s.inherits(AbstractLongType,LongType);AbstractLongType.prototype.typeName="abstract:long"
;AbstractLongType.prototype._check=function(e,t,n){var r=this._isValid(e);if(!r&&n){n(e,this)}return r};AbstractLongType.prototype._read=function(e){var t,n;if(this._noUnpack){n=e.pos;e.skipLong()
;t=e.buf.slice(n,e.pos)}else{t=e.unpackLongBytes(e)}if(e.isValid()){return this._fromBuffer(t)}};AbstractLongType.prototype._write=function(e,t){if(!this._isValid(t)){throwInvalidError(t,this)}
var n=this._toBuffer(t);if(this._noUnpack){e.writeFixed(n)}else{e.packLongBytes(n)}};AbstractLongType.prototype._copy=function(e,t){switch(t&&t.coerce){case 3:return this._toJSON(e);case 2:
return this._fromJSON(e);default:return this._fromJSON(this._toJSON(e))}};AbstractLongType.prototype._deref=function(){return"long"};AbstractLongType.prototype._update=function(e,t){var n=this
;switch(t.typeName){case"int":e._read=function(e){return n._fromJSON(t._read(e))};break;case"abstract:long":case"long":e._read=function(e){return n._read(e)}}}
;AbstractLongType.prototype.random=function(){return this._fromJSON(LongType.prototype.random())};AbstractLongType.prototype._fromBuffer=r.abstractFunction
;AbstractLongType.prototype._toBuffer=r.abstractFunction;AbstractLongType.prototype._fromJSON=r.abstractFunction;AbstractLongType.prototype._toJSON=r.abstractFunction
;AbstractLongType.prototype._isValid=r.abstractFunction;AbstractLongType.prototype.compare=r.abstractFunction;function Field(e,t){var n=e.name;if(typeof n!="string"||!r.isValidName(n)){
throw new Error(u("invalid field name: %s",n))}this.name=n;this.type=Type.forSchema(e.type,t);this.aliases=e.aliases||[];this.doc=e.doc!==undefined?""+e.doc:undefined;this._order=function(e){
switch(e){case"ascending":return 1;case"descending":return-1;case"ignore":return 0;default:throw new Error(u("invalid order: %j",e))}}(e.order===undefined?"ascending":e.order);var o=e["default"]
;if(o!==undefined){var s=this.type;var i;try{i=s._copy(o,{coerce:2,wrap:2})}catch(e){var a=u("incompatible field default %j (%s)",o,e.message);if(Type.isType(s,"union")){
a+=u(", union defaults must match the first branch's type (%j)",s.types[0])}throw new Error(a)}if(isPrimitive(s.typeName)&&s.typeName!=="bytes"){this.defaultValue=function(){return i}}else{
this.defaultValue=function(){return s._copy(i)}}}Object.freeze(this)}Field.prototype.defaultValue=function(){};Object.defineProperty(Field.prototype,"order",{enumerable:true,get:function(){
return["descending","ignore","ascending"][this._order+1]}});Field.prototype.getAliases=function(){return this.aliases};Field.prototype.getDefault=Field.prototype.defaultValue
;Field.prototype.getName=function(){return this.name};Field.prototype.getOrder=function(){return this.order};Field.prototype.getType=function(){return this.type};function Resolver(e){
this._readerType=e;this._read=null;this.itemsType=null;this.size=0;this.symbols=null;this.valuesType=null}Resolver.prototype._peek=Type.prototype._peek;Resolver.prototype.inspect=function(){
return"<Resolver>"};function Hash(){this.str=undefined}function readValue(e,t,n,r){if(n){if(n._readerType!==e){throw new Error("invalid resolver")}return n._read(t,r)}else{return e._read(t)}}
function getAliases(e){var t={};if(e.name){t[e.name]=true}var n=e.aliases;var r,o;for(r=0,o=n.length;r<o;r++){t[n[r]]=true}return Object.keys(t)}function hasCompatibleName(e,t,n){if(!t.name){
return true}var o=n?t.name:r.unqualify(t.name);var s=getAliases(e);var i,a,c;for(i=0,a=s.length;i<a;i++){c=s[i];if(!n){c=r.unqualify(c)}if(c===o){return true}}return false}function isPrimitive(e){
var t=f[e];return t&&t.prototype instanceof PrimitiveType}function getClassName(e){if(e==="error"){e="record"}else{var t=/^([^:]+):(.*)$/.exec(e);if(t){if(t[1]==="union"){e=t[2]+"Union"}else{e=t[1]}}}
return r.capitalize(e)+"Type"}function readArraySize(e){var t=e.readLong();if(t<0){t=-t;e.skipLong()}return t}function isSafeLong(e){return e>=-9007199254740990&&e<=9007199254740990}
function isJsonBuffer(e){return e&&e.type==="Buffer"&&Array.isArray(e.data)}function throwInvalidError(e,t){throw new Error(u("invalid %j: %j",t.schema(),e))}function maybeQualify(e,t){
var n=r.unqualify(e);return isPrimitive(n)?n:r.qualify(e,t)}function getTypeBucket(e){var t=e.typeName;switch(t){case"double":case"float":case"int":case"long":return"number";case"bytes":case"fixed":
return"buffer";case"enum":return"string";case"map":case"error":case"record":return"object";default:return t}}function getValueBucket(e){if(e===null){return"null"}var t=typeof e;if(t==="object"){
if(Array.isArray(e)){return"array"}else if(i.isBuffer(e)){return"buffer"}}return t}function isAmbiguous(e){var t={};var n,r,o,s;for(n=0,r=e.length;n<r;n++){s=e[n];if(!Type.isType(s,"logical")){
o=getTypeBucket(s);if(t[o]){return true}t[o]=true}}return false}function combineNumbers(e){var t=["int","long","float","double"];var n=-1;var r=null;var o,s,i,a;for(o=0,s=e.length;o<s;o++){i=e[o]
;a=t.indexOf(i.typeName);if(a>n){n=a;r=i}}return r}function combineStrings(e,t){var n={};var r,o,s,i;for(r=0,o=e.length;r<o;r++){s=e[r];if(s.typeName==="string"){return s}i=s.symbols;var a,c;for(a=0,
c=i.length;a<c;a++){n[i[a]]=true}}return Type.forSchema({type:"enum",symbols:Object.keys(n)},t)}function combineBuffers(e,t){var n=-1;var r,o,s;for(r=0,o=e.length;r<o;r++){s=e[r]
;if(s.typeName==="bytes"){return s}if(n===-1){n=s.size}else if(s.size!==n){n=-2}}return n<0?Type.forSchema("bytes",t):e[0]}function combineObjects(e,t){var n=[];var r={};var o={};var s=true
;var i,a,c,u;for(i=0,a=e.length;i<a;i++){c=e[i];if(c.typeName==="map"){s=false;n.push(c.valuesType)}else{u=c.fields;var f,l,d,p,h,m;for(f=0,l=u.length;f<l;f++){d=u[f];h=d.name;m=d.type;n.push(m)
;if(s){if(!r[h]){r[h]=[]}r[h].push(m);p=d.defaultValue();if(p!==undefined){o[h]=p}}}}}if(s){var y=Object.keys(r);for(i=0,a=y.length;i<a;i++){h=y[i];if(r[h].length<e.length&&o[h]===undefined){
if(t&&t.strictDefaults){s=false}else{r[h].unshift(Type.forSchema("null",t));o[h]=null}}}}var g;if(s){g={type:"record",fields:y.map(function(e){var n=Type.forTypes(r[e],t);var s=o[e]
;if(s!==undefined&&~n.typeName.indexOf("union")){var i=n.types.slice();var a,c;for(a=0,c=i.length;a<c;a++){if(i[a].isValid(s)){break}}if(a>0){var u=i[0];i[0]=i[a];i[a]=u;n=Type.forSchema(i,t)}}return{
name:e,type:n,default:o[e]}})}}else{g={type:"map",values:Type.forTypes(n,t)}}return Type.forSchema(g,t)}e.exports={Type:Type,getTypeBucket:getTypeBucket,getValueBucket:getValueBucket,
isPrimitive:isPrimitive,builtins:function(){var e={LogicalType:LogicalType,UnwrappedUnionType:UnwrappedUnionType,WrappedUnionType:WrappedUnionType};var t=Object.keys(f);var n,r,o;for(n=0,
r=t.length;n<r;n++){o=t[n];e[getClassName(o)]=f[o]}return e}()}},78468:(e,t,n)=>{var r=n(20181);var o=n(76982);var s=n(39023);var i=r.Buffer;var a=new BufferPool(4096);var c=/^[A-Za-z_][A-Za-z0-9_]*$/
;var u=s.format;function newBuffer(e){if(typeof i.alloc=="function"){return i.alloc(e)}else{return new i(e)}}function newSlowBuffer(e){if(typeof i.allocUnsafeSlow=="function"){
return i.allocUnsafeSlow(e)}else{return new r.SlowBuffer(e)}}function bufferFrom(e,t){if(typeof i.from=="function"){return i.from(e,t)}else{return new i(e,t)}}function capitalize(e){
return e.charAt(0).toUpperCase()+e.slice(1)}function compare(e,t){return e===t?0:e<t?-1:1}function getOption(e,t,n){var r=e[t];return r===undefined?n:r}function getHash(e,t){t=t||"md5"
;var n=o.createHash(t);n.end(e);return n.read()}function singleIndexOf(e,t){var n=-1;var r,o;if(!e){return-1}for(r=0,o=e.length;r<o;r++){if(e[r]===t){if(n>=0){return-2}n=r}}return n}
function toMap(e,t){var n={};var r,o;for(r=0;r<e.length;r++){o=e[r];n[t(o)]=o}return n}function objectValues(e){return Object.keys(e).map(function(t){return e[t]})}function hasDuplicates(e,t){
var n=Object.create(null);var r,o,s;for(r=0,o=e.length;r<o;r++){s=e[r];if(t){s=t(s)}if(n[s]){return true}n[s]=true}return false}function copyOwnProperties(e,t,n){var r=Object.getOwnPropertyNames(e)
;var o,s,i;for(o=0,s=r.length;o<s;o++){i=r[o];if(!t.hasOwnProperty(i)||n){var a=Object.getOwnPropertyDescriptor(e,i);Object.defineProperty(t,i,a)}}return t}function isValidName(e){return c.test(e)}
function qualify(e,t){if(~e.indexOf(".")){e=e.replace(/^\./,"")}else if(t){e=t+"."+e}e.split(".").forEach(function(t){if(!isValidName(t)){throw new Error(u("invalid name: %j",e))}});return e}
function unqualify(e){var t=e.split(".");return t[t.length-1]}function impliedNamespace(e){var t=/^(.*)\.[^.]+$/.exec(e);return t?t[1]:undefined}function jsonEnd(e,t){t=t|0;var n=e.charAt(t++)
;if(/[\d-]/.test(n)){while(/[eE\d.+-]/.test(e.charAt(t))){t++}return t}else if(/true|null/.test(e.slice(t-1,t+3))){return t+3}else if(/false/.test(e.slice(t-1,t+4))){return t+4}var r=0;var o=false;do{
switch(n){case"{":case"[":if(!o){r++}break;case"}":case"]":if(!o&&! --r){return t}break;case'"':o=!o;if(!r&&!o){return t}break;case"\\":t++}}while(n=e.charAt(t++));return-1}
function abstractFunction(){throw new Error("abstract")}function addDeprecatedGetters(e,t){var n=e.prototype;var r,o,i,a;for(r=0,o=t.length;r<o;r++){i=t[r];a="get"+capitalize(i)
;n[a]=s.deprecate(createGetter(i),"use `."+i+"` instead of `."+a+"()`")}function createGetter(e){return function(){var t=this[e];return typeof t=="function"?t.apply(this,arguments):t}}}
function BufferPool(e){this._len=e|0;this._pos=0;this._slab=newBuffer(this._len)}BufferPool.prototype.alloc=function(e){if(e<0){throw new Error("negative length")}var t=this._len;if(e>t){
return newBuffer(e)}if(this._pos+e>t){this._slab=newBuffer(t);this._pos=0}return this._slab.slice(this._pos,this._pos+=e)};function Lcg(e){var t=1103515245;var n=12345;var r=Math.pow(2,31)
;var o=Math.floor(e||Math.random()*(r-1));this._max=r;this._nextInt=function(){return o=(t*o+n)%r}}Lcg.prototype.nextBoolean=function(){return!!(this._nextInt()%2)}
;Lcg.prototype.nextInt=function(e,t){if(t===undefined){t=e;e=0}t=t===undefined?this._max:t;return e+Math.floor(this.nextFloat()*(t-e))};Lcg.prototype.nextFloat=function(e,t){if(t===undefined){t=e;e=0}
t=t===undefined?1:t;return e+(t-e)*this._nextInt()/this._max};Lcg.prototype.nextString=function(e,t){e|=0;t=t||"aA";var n="";if(t.indexOf("a")>-1){n+="abcdefghijklmnopqrstuvwxyz"}
if(t.indexOf("A")>-1){n+="ABCDEFGHIJKLMNOPQRSTUVWXYZ"}if(t.indexOf("#")>-1){n+="0123456789"}if(t.indexOf("!")>-1){n+="~`!@#$%^&*()_+-={}[]:\";'<>?,./|\\"}var r=[];for(var o=0;o<e;o++){
r.push(this.choice(n))}return r.join("")};Lcg.prototype.nextBuffer=function(e){var t=[];var n;for(n=0;n<e;n++){t.push(this.nextInt(256))}return bufferFrom(t)};Lcg.prototype.choice=function(e){
var t=e.length;if(!t){throw new Error("choosing from empty array")}return e[this.nextInt(t)]};function OrderedQueue(){this._index=0;this._items=[]}OrderedQueue.prototype.push=function(e){
var t=this._items;var n=t.length|0;var r;t.push(e);while(n>0&&t[n].index<t[r=n-1>>1].index){e=t[n];t[n]=t[r];t[r]=e;n=r}};OrderedQueue.prototype.pop=function(){var e=this._items;var t=e.length-1|0
;var n=e[0];if(!n||n.index>this._index){return null}this._index++;if(!t){e.pop();return n}e[0]=e.pop();var r=t>>1;var o=0;var s,i,a,c,u,f,l;while(o<r){c=e[o];s=(o<<1)+1;i=o+1<<1;f=e[s];l=e[i]
;if(!l||f.index<=l.index){u=f;a=s}else{u=l;a=i}if(u.index>=c.index){break}e[a]=c;e[o]=u;o=a}return n};function Tap(e,t){this.buf=e;this.pos=t|0;if(this.pos<0){throw new Error("negative offset")}}
Tap.prototype.isValid=function(){return this.pos<=this.buf.length};Tap.prototype._invalidate=function(){this.pos=this.buf.length+1};Tap.prototype.readBoolean=function(){return!!this.buf[this.pos++]}
;Tap.prototype.skipBoolean=function(){this.pos++};Tap.prototype.writeBoolean=function(e){this.buf[this.pos++]=!!e};Tap.prototype.readInt=Tap.prototype.readLong=function(){var e=0;var t=0
;var n=this.buf;var r,o,s,i;do{r=n[this.pos++];o=r&128;e|=(r&127)<<t;t+=7}while(o&&t<28);if(o){s=e;i=268435456;do{r=n[this.pos++];s+=(r&127)*i;i*=128}while(r&128);return(s%2?-(s+1):s)/2}
return e>>1^-(e&1)};Tap.prototype.skipInt=Tap.prototype.skipLong=function(){var e=this.buf;while(e[this.pos++]&128){}};Tap.prototype.writeInt=Tap.prototype.writeLong=function(e){var t=this.buf;var n,r
;if(e>=-1073741824&&e<1073741824){r=e>=0?e<<1:~e<<1|1;do{t[this.pos]=r&127;r>>=7}while(r&&(t[this.pos++]|=128))}else{n=e>=0?e*2:-e*2-1;do{t[this.pos]=n&127;n/=128}while(n>=1&&(t[this.pos++]|=128))}
this.pos++};Tap.prototype.readFloat=function(){var e=this.buf;var t=this.pos;this.pos+=4;if(this.pos>e.length){return 0}return this.buf.readFloatLE(t)};Tap.prototype.skipFloat=function(){this.pos+=4}
;Tap.prototype.writeFloat=function(e){var t=this.buf;var n=this.pos;this.pos+=4;if(this.pos>t.length){return}return this.buf.writeFloatLE(e,n)};Tap.prototype.readDouble=function(){var e=this.buf
;var t=this.pos;this.pos+=8;if(this.pos>e.length){return 0}return this.buf.readDoubleLE(t)};Tap.prototype.skipDouble=function(){this.pos+=8};Tap.prototype.writeDouble=function(e){var t=this.buf
;var n=this.pos;this.pos+=8;if(this.pos>t.length){return}return this.buf.writeDoubleLE(e,n)};Tap.prototype.readFixed=function(e){var t=this.pos;this.pos+=e;if(this.pos>this.buf.length){return}
var n=a.alloc(e);this.buf.copy(n,0,t,t+e);return n};Tap.prototype.skipFixed=function(e){this.pos+=e};Tap.prototype.writeFixed=function(e,t){t=t||e.length;var n=this.pos;this.pos+=t
;if(this.pos>this.buf.length){return}e.copy(this.buf,n,0,t)};Tap.prototype.readBytes=function(){var e=this.readLong();if(e<0){this._invalidate();return}return this.readFixed(e)}
;Tap.prototype.skipBytes=function(){var e=this.readLong();if(e<0){this._invalidate();return}this.pos+=e};Tap.prototype.writeBytes=function(e){var t=e.length;this.writeLong(t);this.writeFixed(e,t)}
;if(typeof i.prototype.utf8Slice=="function"){Tap.prototype.readString=function(){var e=this.readLong();if(e<0){this._invalidate();return""}var t=this.pos;var n=this.buf;this.pos+=e
;if(this.pos>n.length){return}return this.buf.utf8Slice(t,t+e)}}else{Tap.prototype.readString=function(){var e=this.readLong();if(e<0){this._invalidate();return""}var t=this.pos;var n=this.buf
;this.pos+=e;if(this.pos>n.length){return}return this.buf.slice(t,t+e).toString()}}Tap.prototype.skipString=function(){var e=this.readLong();if(e<0){this._invalidate();return}this.pos+=e}
;Tap.prototype.writeString=function(e){var t=i.byteLength(e);var n=this.buf;this.writeLong(t);var r=this.pos;this.pos+=t;if(this.pos>n.length){return}
if(t>64&&typeof i.prototype.utf8Write=="function"){n.utf8Write(e,r,t)}else{var o,s,a,c;for(o=0,s=t;o<s;o++){a=e.charCodeAt(o);if(a<128){n[r++]=a}else if(a<2048){n[r++]=a>>6|192;n[r++]=a&63|128
}else if((a&64512)===55296&&((c=e.charCodeAt(o+1))&64512)===56320){a=65536+((a&1023)<<10)+(c&1023);o++;n[r++]=a>>18|240;n[r++]=a>>12&63|128;n[r++]=a>>6&63|128;n[r++]=a&63|128}else{n[r++]=a>>12|224
;n[r++]=a>>6&63|128;n[r++]=a&63|128}}}};if(typeof i.prototype.latin1Write=="function"){Tap.prototype.writeBinary=function(e,t){var n=this.pos;this.pos+=t;if(this.pos>this.buf.length){return}
this.buf.latin1Write(e,n,t)}}else if(typeof i.prototype.binaryWrite=="function"){Tap.prototype.writeBinary=function(e,t){var n=this.pos;this.pos+=t;if(this.pos>this.buf.length){return}
this.buf.binaryWrite(e,n,t)}}else{Tap.prototype.writeBinary=function(e,t){var n=this.pos;this.pos+=t;if(this.pos>this.buf.length){return}this.buf.write(e,n,t,"binary")}}
Tap.prototype.matchBoolean=function(e){return this.buf[this.pos++]-e.buf[e.pos++]};Tap.prototype.matchInt=Tap.prototype.matchLong=function(e){var t=this.readLong();var n=e.readLong()
;return t===n?0:t<n?-1:1};Tap.prototype.matchFloat=function(e){var t=this.readFloat();var n=e.readFloat();return t===n?0:t<n?-1:1};Tap.prototype.matchDouble=function(e){var t=this.readDouble()
;var n=e.readDouble();return t===n?0:t<n?-1:1};Tap.prototype.matchFixed=function(e,t){return this.readFixed(t).compare(e.readFixed(t))};Tap.prototype.matchBytes=Tap.prototype.matchString=function(e){
var t=this.readLong();var n=this.pos;this.pos+=t;var r=e.readLong();var o=e.pos;e.pos+=r;var s=this.buf.slice(n,this.pos);var i=e.buf.slice(o,e.pos);return s.compare(i)}
;Tap.prototype.unpackLongBytes=function(){var e=newBuffer(8);var t=0;var n=0;var r=6;var o=this.buf;var s,i;s=o[this.pos++];i=s&1;e.fill(0);t|=(s&127)>>1;while(s&128){s=o[this.pos++];t|=(s&127)<<r
;r+=7;if(r>=8){r-=8;e[n++]=t;t>>=8}}e[n]=t;if(i){invert(e,8)}return e};Tap.prototype.packLongBytes=function(e){var t=(e[7]&128)>>7;var n=this.buf;var r=1;var o=0;var s=3;var i;if(t){invert(e,8);i=1
}else{i=0}var a=[e.readUIntLE(0,3),e.readUIntLE(3,3),e.readUIntLE(6,2)];while(s&&!a[--s]){}while(o<s){i|=a[o++]<<r;r+=24;while(r>7){n[this.pos++]=i&127|128;i>>=7;r-=7}}i|=a[s]<<r;do{n[this.pos]=i&127
;i>>=7}while(i&&(n[this.pos++]|=128));this.pos++;if(t){invert(e,8)}};function invert(e,t){while(t--){e[t]=~e[t]}}e.exports={abstractFunction:abstractFunction,addDeprecatedGetters:addDeprecatedGetters,
bufferFrom:bufferFrom,capitalize:capitalize,copyOwnProperties:copyOwnProperties,getHash:getHash,compare:compare,getOption:getOption,impliedNamespace:impliedNamespace,isValidName:isValidName,
jsonEnd:jsonEnd,newBuffer:newBuffer,newSlowBuffer:newSlowBuffer,objectValues:objectValues,qualify:qualify,toMap:toMap,singleIndexOf:singleIndexOf,hasDuplicates:hasDuplicates,unqualify:unqualify,
BufferPool:BufferPool,Lcg:Lcg,OrderedQueue:OrderedQueue,Tap:Tap}},2569:e=>{var t=function isMergeableObject(e){return isNonNullObject(e)&&!isSpecial(e)};function isNonNullObject(e){
return!!e&&typeof e==="object"}function isSpecial(e){var t=Object.prototype.toString.call(e);return t==="[object RegExp]"||t==="[object Date]"||isReactElement(e)}
var n=typeof Symbol==="function"&&Symbol.for;var r=n?Symbol.for("react.element"):60103;function isReactElement(e){return e.$$typeof===r}function emptyTarget(e){return Array.isArray(e)?[]:{}}
function cloneUnlessOtherwiseSpecified(e,t){return t.clone!==false&&t.isMergeableObject(e)?deepmerge(emptyTarget(e),e,t):e}function defaultArrayMerge(e,t,n){return e.concat(t).map(function(e){
return cloneUnlessOtherwiseSpecified(e,n)})}function getMergeFunction(e,t){if(!t.customMerge){return deepmerge}var n=t.customMerge(e);return typeof n==="function"?n:deepmerge}
function getEnumerableOwnPropertySymbols(e){return Object.getOwnPropertySymbols?Object.getOwnPropertySymbols(e).filter(function(t){return Object.propertyIsEnumerable.call(e,t)}):[]}
function getKeys(e){return Object.keys(e).concat(getEnumerableOwnPropertySymbols(e))}function propertyIsOnObject(e,t){try{return t in e}catch(e){return false}}function propertyIsUnsafe(e,t){
return propertyIsOnObject(e,t)&&!(Object.hasOwnProperty.call(e,t)&&Object.propertyIsEnumerable.call(e,t))}function mergeObject(e,t,n){var r={};if(n.isMergeableObject(e)){
getKeys(e).forEach(function(t){r[t]=cloneUnlessOtherwiseSpecified(e[t],n)})}getKeys(t).forEach(function(o){if(propertyIsUnsafe(e,o)){return}if(propertyIsOnObject(e,o)&&n.isMergeableObject(t[o])){
r[o]=getMergeFunction(o,n)(e[o],t[o],n)}else{r[o]=cloneUnlessOtherwiseSpecified(t[o],n)}});return r}function deepmerge(e,n,r){r=r||{};r.arrayMerge=r.arrayMerge||defaultArrayMerge
;r.isMergeableObject=r.isMergeableObject||t;r.cloneUnlessOtherwiseSpecified=cloneUnlessOtherwiseSpecified;var o=Array.isArray(n);var s=Array.isArray(e);var i=o===s;if(!i){
return cloneUnlessOtherwiseSpecified(n,r)}else if(o){return r.arrayMerge(e,n,r)}else{return mergeObject(e,n,r)}}deepmerge.all=function deepmergeAll(e,t){if(!Array.isArray(e)){
throw new Error("first argument should be an array")}return e.reduce(function(e,n){return deepmerge(e,n,t)},{})};var o=deepmerge;e.exports=o},23430:e=>{e.exports=function equal(e,t){
if(e===t)return true;if(e&&t&&typeof e=="object"&&typeof t=="object"){if(e.constructor!==t.constructor)return false;var n,r,o;if(Array.isArray(e)){n=e.length;if(n!=t.length)return false
;for(r=n;r--!==0;)if(!equal(e[r],t[r]))return false;return true}if(e.constructor===RegExp)return e.source===t.source&&e.flags===t.flags
;if(e.valueOf!==Object.prototype.valueOf)return e.valueOf()===t.valueOf();if(e.toString!==Object.prototype.toString)return e.toString()===t.toString();o=Object.keys(e);n=o.length
;if(n!==Object.keys(t).length)return false;for(r=n;r--!==0;)if(!Object.prototype.hasOwnProperty.call(t,o[r]))return false;for(r=n;r--!==0;){var s=o[r];if(!equal(e[s],t[s]))return false}return true}
return e!==e&&t!==t}},81167:e=>{var t=e.exports=function(e,t,n){if(typeof t=="function"){n=t;t={}}n=t.cb||n;var r=typeof n=="function"?n:n.pre||function(){};var o=n.post||function(){}
;_traverse(t,r,o,e,"",e)};t.keywords={additionalItems:true,items:true,contains:true,additionalProperties:true,propertyNames:true,not:true,if:true,then:true,else:true};t.arrayKeywords={items:true,
allOf:true,anyOf:true,oneOf:true};t.propsKeywords={$defs:true,definitions:true,properties:true,patternProperties:true,dependencies:true};t.skipKeywords={default:true,enum:true,const:true,
required:true,maximum:true,minimum:true,exclusiveMaximum:true,exclusiveMinimum:true,multipleOf:true,maxLength:true,minLength:true,pattern:true,format:true,maxItems:true,minItems:true,uniqueItems:true,
maxProperties:true,minProperties:true};function _traverse(e,n,r,o,s,i,a,c,u,f){if(o&&typeof o=="object"&&!Array.isArray(o)){n(o,s,i,a,c,u,f);for(var l in o){var d=o[l];if(Array.isArray(d)){
if(l in t.arrayKeywords){for(var p=0;p<d.length;p++)_traverse(e,n,r,d[p],s+"/"+l+"/"+p,i,s,l,o,p)}}else if(l in t.propsKeywords){if(d&&typeof d=="object"){
for(var h in d)_traverse(e,n,r,d[h],s+"/"+l+"/"+escapeJsonPtr(h),i,s,l,o,h)}}else if(l in t.keywords||e.allKeys&&!(l in t.skipKeywords)){_traverse(e,n,r,d,s+"/"+l,i,s,l,o)}}r(o,s,i,a,c,u,f)}}
function escapeJsonPtr(e){return e.replace(/~/g,"~0").replace(/\//g,"~1")}},49370:(e,t,n)=>{n.d(t,{cZ:()=>h,_n:()=>printParseErrorCode,YR:()=>w});function scanner_createScanner(e,t=false){
const n=e.length;let r=0,o="",s=0,i=16,a=0,c=0,u=0,f=0,l=0;function scanHexDigits(t,n){let o=0;let s=0;while(o<t||!n){let t=e.charCodeAt(r);if(t>=48&&t<=57){s=s*16+t-48}else if(t>=65&&t<=70){
s=s*16+t-65+10}else if(t>=97&&t<=102){s=s*16+t-97+10}else{break}r++;o++}if(o<t){s=-1}return s}function setPosition(e){r=e;o="";s=0;i=16;l=0}function scanNumber(){let t=r;if(e.charCodeAt(r)===48){r++
}else{r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}}if(r<e.length&&e.charCodeAt(r)===46){r++;if(r<e.length&&isDigit(e.charCodeAt(r))){r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}}else{
l=3;return e.substring(t,r)}}let n=r;if(r<e.length&&(e.charCodeAt(r)===69||e.charCodeAt(r)===101)){r++;if(r<e.length&&e.charCodeAt(r)===43||e.charCodeAt(r)===45){r++}
if(r<e.length&&isDigit(e.charCodeAt(r))){r++;while(r<e.length&&isDigit(e.charCodeAt(r))){r++}n=r}else{l=3}}return e.substring(t,n)}function scanString(){let t="",o=r;while(true){if(r>=n){
t+=e.substring(o,r);l=2;break}const s=e.charCodeAt(r);if(s===34){t+=e.substring(o,r);r++;break}if(s===92){t+=e.substring(o,r);r++;if(r>=n){l=2;break}const s=e.charCodeAt(r++);switch(s){case 34:t+='"'
;break;case 92:t+="\\";break;case 47:t+="/";break;case 98:t+="\b";break;case 102:t+="\f";break;case 110:t+="\n";break;case 114:t+="\r";break;case 116:t+="\t";break;case 117:
const e=scanHexDigits(4,true);if(e>=0){t+=String.fromCharCode(e)}else{l=4}break;default:l=5}o=r;continue}if(s>=0&&s<=31){if(isLineBreak(s)){t+=e.substring(o,r);l=2;break}else{l=6}}r++}return t}
function scanNext(){o="";l=0;s=r;c=a;f=u;if(r>=n){s=n;return i=17}let t=e.charCodeAt(r);if(isWhiteSpace(t)){do{r++;o+=String.fromCharCode(t);t=e.charCodeAt(r)}while(isWhiteSpace(t));return i=15}
if(isLineBreak(t)){r++;o+=String.fromCharCode(t);if(t===13&&e.charCodeAt(r)===10){r++;o+="\n"}a++;u=r;return i=14}switch(t){case 123:r++;return i=1;case 125:r++;return i=2;case 91:r++;return i=3
;case 93:r++;return i=4;case 58:r++;return i=6;case 44:r++;return i=5;case 34:r++;o=scanString();return i=10;case 47:const c=r-1;if(e.charCodeAt(r+1)===47){r+=2;while(r<n){
if(isLineBreak(e.charCodeAt(r))){break}r++}o=e.substring(c,r);return i=12}if(e.charCodeAt(r+1)===42){r+=2;const t=n-1;let s=false;while(r<t){const t=e.charCodeAt(r);if(t===42&&e.charCodeAt(r+1)===47){
r+=2;s=true;break}r++;if(isLineBreak(t)){if(t===13&&e.charCodeAt(r)===10){r++}a++;u=r}}if(!s){r++;l=1}o=e.substring(c,r);return i=13}o+=String.fromCharCode(t);r++;return i=16;case 45:
o+=String.fromCharCode(t);r++;if(r===n||!isDigit(e.charCodeAt(r))){return i=16}case 48:case 49:case 50:case 51:case 52:case 53:case 54:case 55:case 56:case 57:o+=scanNumber();return i=11;default:
while(r<n&&isUnknownContentCharacter(t)){r++;t=e.charCodeAt(r)}if(s!==r){o=e.substring(s,r);switch(o){case"true":return i=8;case"false":return i=9;case"null":return i=7}return i=16}
o+=String.fromCharCode(t);r++;return i=16}}function isUnknownContentCharacter(e){if(isWhiteSpace(e)||isLineBreak(e)){return false}switch(e){case 125:case 93:case 123:case 91:case 34:case 58:case 44:
case 47:return false}return true}function scanNextNonTrivia(){let e;do{e=scanNext()}while(e>=12&&e<=15);return e}return{setPosition:setPosition,getPosition:()=>r,scan:t?scanNextNonTrivia:scanNext,
getToken:()=>i,getTokenValue:()=>o,getTokenOffset:()=>s,getTokenLength:()=>r-s,getTokenStartLine:()=>c,getTokenStartCharacter:()=>s-f,getTokenError:()=>l}}function isWhiteSpace(e){return e===32||e===9
}function isLineBreak(e){return e===10||e===13}function isDigit(e){return e>=48&&e<=57}var r;(function(e){e[e["lineFeed"]=10]="lineFeed";e[e["carriageReturn"]=13]="carriageReturn"
;e[e["space"]=32]="space";e[e["_0"]=48]="_0";e[e["_1"]=49]="_1";e[e["_2"]=50]="_2";e[e["_3"]=51]="_3";e[e["_4"]=52]="_4";e[e["_5"]=53]="_5";e[e["_6"]=54]="_6";e[e["_7"]=55]="_7";e[e["_8"]=56]="_8"
;e[e["_9"]=57]="_9";e[e["a"]=97]="a";e[e["b"]=98]="b";e[e["c"]=99]="c";e[e["d"]=100]="d";e[e["e"]=101]="e";e[e["f"]=102]="f";e[e["g"]=103]="g";e[e["h"]=104]="h";e[e["i"]=105]="i";e[e["j"]=106]="j"
;e[e["k"]=107]="k";e[e["l"]=108]="l";e[e["m"]=109]="m";e[e["n"]=110]="n";e[e["o"]=111]="o";e[e["p"]=112]="p";e[e["q"]=113]="q";e[e["r"]=114]="r";e[e["s"]=115]="s";e[e["t"]=116]="t";e[e["u"]=117]="u"
;e[e["v"]=118]="v";e[e["w"]=119]="w";e[e["x"]=120]="x";e[e["y"]=121]="y";e[e["z"]=122]="z";e[e["A"]=65]="A";e[e["B"]=66]="B";e[e["C"]=67]="C";e[e["D"]=68]="D";e[e["E"]=69]="E";e[e["F"]=70]="F"
;e[e["G"]=71]="G";e[e["H"]=72]="H";e[e["I"]=73]="I";e[e["J"]=74]="J";e[e["K"]=75]="K";e[e["L"]=76]="L";e[e["M"]=77]="M";e[e["N"]=78]="N";e[e["O"]=79]="O";e[e["P"]=80]="P";e[e["Q"]=81]="Q"
;e[e["R"]=82]="R";e[e["S"]=83]="S";e[e["T"]=84]="T";e[e["U"]=85]="U";e[e["V"]=86]="V";e[e["W"]=87]="W";e[e["X"]=88]="X";e[e["Y"]=89]="Y";e[e["Z"]=90]="Z";e[e["asterisk"]=42]="asterisk"
;e[e["backslash"]=92]="backslash";e[e["closeBrace"]=125]="closeBrace";e[e["closeBracket"]=93]="closeBracket";e[e["colon"]=58]="colon";e[e["comma"]=44]="comma";e[e["dot"]=46]="dot"
;e[e["doubleQuote"]=34]="doubleQuote";e[e["minus"]=45]="minus";e[e["openBrace"]=123]="openBrace";e[e["openBracket"]=91]="openBracket";e[e["plus"]=43]="plus";e[e["slash"]=47]="slash"
;e[e["formFeed"]=12]="formFeed";e[e["tab"]=9]="tab"})(r||(r={}));const o=new Array(20).fill(0).map((e,t)=>" ".repeat(t));const s=200;const i={" ":{
"\n":new Array(s).fill(0).map((e,t)=>"\n"+" ".repeat(t)),"\r":new Array(s).fill(0).map((e,t)=>"\r"+" ".repeat(t)),"\r\n":new Array(s).fill(0).map((e,t)=>"\r\n"+" ".repeat(t))},"\t":{
"\n":new Array(s).fill(0).map((e,t)=>"\n"+"\t".repeat(t)),"\r":new Array(s).fill(0).map((e,t)=>"\r"+"\t".repeat(t)),"\r\n":new Array(s).fill(0).map((e,t)=>"\r\n"+"\t".repeat(t))}}
;const a=null&&["\n","\r","\r\n"];function format_format(e,t,n){let r;let o;let s;let i;let a;if(t){i=t.offset;a=i+t.length;s=i;while(s>0&&!format_isEOL(e,s-1)){s--}let c=a
;while(c<e.length&&!format_isEOL(e,c)){c++}o=e.substring(s,c);r=computeIndentLevel(o,n)}else{o=e;r=0;s=0;i=0;a=e.length}const c=getEOL(n,e);const u=supportedEols.includes(c);let f=0;let l=0;let d
;if(n.insertSpaces){d=cachedSpaces[n.tabSize||4]??repeat(cachedSpaces[1],n.tabSize||4)}else{d="\t"}const p=d==="\t"?"\t":" ";let h=createScanner(o,false);let m=false;function newLinesAndIndent(){
if(f>1){return repeat(c,f)+repeat(d,r+l)}const e=d.length*(r+l);if(!u||e>cachedBreakLinesWithSpaces[p][c].length){return c+repeat(d,r+l)}if(e<=0){return c}return cachedBreakLinesWithSpaces[p][c][e]}
function scanNext(){let e=h.scan();f=0;while(e===15||e===14){if(e===14&&n.keepLines){f+=1}else if(e===14){f=1}e=h.scan()}m=e===16||h.getTokenError()!==0;return e}const y=[];function addEdit(n,r,o){
if(!m&&(!t||r<a&&o>i)&&e.substring(r,o)!==n){y.push({offset:r,length:o-r,content:n})}}let g=scanNext();if(n.keepLines&&f>0){addEdit(repeat(c,f),0,0)}if(g!==17){let e=h.getTokenOffset()+s
;let t=d.length*r<20&&n.insertSpaces?cachedSpaces[d.length*r]:repeat(d,r);addEdit(t,s,e)}while(g!==17){let e=h.getTokenOffset()+h.getTokenLength()+s;let t=scanNext();let r="";let o=false
;while(f===0&&(t===12||t===13)){let n=h.getTokenOffset()+s;addEdit(cachedSpaces[1],e,n);e=h.getTokenOffset()+h.getTokenLength()+s;o=t===12;r=o?newLinesAndIndent():"";t=scanNext()}if(t===2){if(g!==1){
l--}if(n.keepLines&&f>0||!n.keepLines&&g!==1){r=newLinesAndIndent()}else if(n.keepLines){r=cachedSpaces[1]}}else if(t===4){if(g!==3){l--}if(n.keepLines&&f>0||!n.keepLines&&g!==3){r=newLinesAndIndent()
}else if(n.keepLines){r=cachedSpaces[1]}}else{switch(g){case 3:case 1:l++;if(n.keepLines&&f>0||!n.keepLines){r=newLinesAndIndent()}else{r=cachedSpaces[1]}break;case 5:
if(n.keepLines&&f>0||!n.keepLines){r=newLinesAndIndent()}else{r=cachedSpaces[1]}break;case 12:r=newLinesAndIndent();break;case 13:if(f>0){r=newLinesAndIndent()}else if(!o){r=cachedSpaces[1]}break
;case 6:if(n.keepLines&&f>0){r=newLinesAndIndent()}else if(!o){r=cachedSpaces[1]}break;case 10:if(n.keepLines&&f>0){r=newLinesAndIndent()}else if(t===6&&!o){r=""}break;case 7:case 8:case 9:case 11:
case 2:case 4:if(n.keepLines&&f>0){r=newLinesAndIndent()}else{if((t===12||t===13)&&!o){r=cachedSpaces[1]}else if(t!==5&&t!==17){m=true}}break;case 16:m=true;break}if(f>0&&(t===12||t===13)){
r=newLinesAndIndent()}}if(t===17){if(n.keepLines&&f>0){r=newLinesAndIndent()}else{r=n.insertFinalNewline?c:""}}const i=h.getTokenOffset()+s;addEdit(r,e,i);g=t}return y}function repeat(e,t){let n=""
;for(let r=0;r<t;r++){n+=e}return n}function computeIndentLevel(e,t){let n=0;let r=0;const o=t.tabSize||4;while(n<e.length){let t=e.charAt(n);if(t===cachedSpaces[1]){r++}else if(t==="\t"){r+=o}else{
break}n++}return Math.floor(r/o)}function getEOL(e,t){for(let e=0;e<t.length;e++){const n=t.charAt(e);if(n==="\r"){if(e+1<t.length&&t.charAt(e+1)==="\n"){return"\r\n"}return"\r"}else if(n==="\n"){
return"\n"}}return e&&e.eol||"\n"}function format_isEOL(e,t){return"\r\n".indexOf(e.charAt(t))!==-1}var c;(function(e){e.DEFAULT={allowTrailingComma:false}})(c||(c={}));function getLocation(e,t){
const n=[];const r=new Object;let o=undefined;const s={value:{},offset:0,length:0,type:"object",parent:undefined};let i=false;function setPreviousNode(e,t,n,r){s.value=e;s.offset=t;s.length=n;s.type=r
;s.colonOffset=undefined;o=s}try{visit(e,{onObjectBegin:(e,s)=>{if(t<=e){throw r}o=undefined;i=t>e;n.push("")},onObjectProperty:(e,o,s)=>{if(t<o){throw r}setPreviousNode(e,o,s,"property")
;n[n.length-1]=e;if(t<=o+s){throw r}},onObjectEnd:(e,s)=>{if(t<=e){throw r}o=undefined;n.pop()},onArrayBegin:(e,s)=>{if(t<=e){throw r}o=undefined;n.push(0)},onArrayEnd:(e,s)=>{if(t<=e){throw r}
o=undefined;n.pop()},onLiteralValue:(e,n,o)=>{if(t<n){throw r}setPreviousNode(e,n,o,getNodeType(e));if(t<=n+o){throw r}},onSeparator:(e,s,a)=>{if(t<=s){throw r}if(e===":"&&o&&o.type==="property"){
o.colonOffset=s;i=false;o=undefined}else if(e===","){const e=n[n.length-1];if(typeof e==="number"){n[n.length-1]=e+1}else{i=true;n[n.length-1]=""}o=undefined}}})}catch(e){if(e!==r){throw e}}return{
path:n,previousNode:o,isAtPropertyKey:i,matches:e=>{let t=0;for(let r=0;t<e.length&&r<n.length;r++){if(e[t]===n[r]||e[t]==="*"){t++}else if(e[t]!=="**"){return false}}return t===e.length}}}
function parse(e,t=[],n=c.DEFAULT){let r=null;let o=[];const s=[];function onValue(e){if(Array.isArray(o)){o.push(e)}else if(r!==null){o[r]=e}}const i={onObjectBegin:()=>{const e={};onValue(e)
;s.push(o);o=e;r=null},onObjectProperty:e=>{r=e},onObjectEnd:()=>{o=s.pop()},onArrayBegin:()=>{const e=[];onValue(e);s.push(o);o=e;r=null},onArrayEnd:()=>{o=s.pop()},onLiteralValue:onValue,
onError:(e,n,r)=>{t.push({error:e,offset:n,length:r})}};visit(e,i,n);return o[0]}function parser_parseTree(e,t=[],n=c.DEFAULT){let r={type:"array",offset:-1,length:-1,children:[],parent:undefined}
;function ensurePropertyComplete(e){if(r.type==="property"){r.length=e-r.offset;r=r.parent}}function onValue(e){r.children.push(e);return e}const o={onObjectBegin:e=>{r=onValue({type:"object",
offset:e,length:-1,parent:r,children:[]})},onObjectProperty:(e,t,n)=>{r=onValue({type:"property",offset:t,length:-1,parent:r,children:[]});r.children.push({type:"string",value:e,offset:t,length:n,
parent:r})},onObjectEnd:(e,t)=>{ensurePropertyComplete(e+t);r.length=e+t-r.offset;r=r.parent;ensurePropertyComplete(e+t)},onArrayBegin:(e,t)=>{r=onValue({type:"array",offset:e,length:-1,parent:r,
children:[]})},onArrayEnd:(e,t)=>{r.length=e+t-r.offset;r=r.parent;ensurePropertyComplete(e+t)},onLiteralValue:(e,t,n)=>{onValue({type:getNodeType(e),offset:t,length:n,parent:r,value:e})
;ensurePropertyComplete(t+n)},onSeparator:(e,t,n)=>{if(r.type==="property"){if(e===":"){r.colonOffset=t}else if(e===","){ensurePropertyComplete(t)}}},onError:(e,n,r)=>{t.push({error:e,offset:n,
length:r})}};visit(e,o,n);const s=r.children[0];if(s){delete s.parent}return s}function parser_findNodeAtLocation(e,t){if(!e){return undefined}let n=e;for(let e of t){if(typeof e==="string"){
if(n.type!=="object"||!Array.isArray(n.children)){return undefined}let t=false;for(const r of n.children){if(Array.isArray(r.children)&&r.children[0].value===e&&r.children.length===2){n=r.children[1]
;t=true;break}}if(!t){return undefined}}else{const t=e;if(n.type!=="array"||t<0||!Array.isArray(n.children)||t>=n.children.length){return undefined}n=n.children[t]}}return n}function getNodePath(e){
if(!e.parent||!e.parent.children){return[]}const t=getNodePath(e.parent);if(e.parent.type==="property"){const n=e.parent.children[0].value;t.push(n)}else if(e.parent.type==="array"){
const n=e.parent.children.indexOf(e);if(n!==-1){t.push(n)}}return t}function getNodeValue(e){switch(e.type){case"array":return e.children.map(getNodeValue);case"object":const t=Object.create(null)
;for(let n of e.children){const e=n.children[1];if(e){t[n.children[0].value]=getNodeValue(e)}}return t;case"null":case"string":case"number":case"boolean":return e.value;default:return undefined}}
function contains(e,t,n=false){return t>=e.offset&&t<e.offset+e.length||n&&t===e.offset+e.length}function findNodeAtOffset(e,t,n=false){if(contains(e,t,n)){const r=e.children;if(Array.isArray(r)){
for(let e=0;e<r.length&&r[e].offset<=t;e++){const o=findNodeAtOffset(r[e],t,n);if(o){return o}}}return e}return undefined}function visit(e,t,n=c.DEFAULT){const r=scanner_createScanner(e,false)
;const o=[];let s=0;function toNoArgVisit(e){return e?()=>s===0&&e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter()):()=>true}function toOneArgVisit(e){
return e?t=>s===0&&e(t,r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter()):()=>true}function toOneArgVisitWithPath(e){
return e?t=>s===0&&e(t,r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter(),()=>o.slice()):()=>true}function toBeginVisit(e){return e?()=>{if(s>0){s++}else{
let t=e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter(),()=>o.slice());if(t===false){s=1}}}:()=>true}function toEndVisit(e){return e?()=>{if(s>0){s--}if(s===0){
e(r.getTokenOffset(),r.getTokenLength(),r.getTokenStartLine(),r.getTokenStartCharacter())}}:()=>true}
const i=toBeginVisit(t.onObjectBegin),a=toOneArgVisitWithPath(t.onObjectProperty),u=toEndVisit(t.onObjectEnd),f=toBeginVisit(t.onArrayBegin),l=toEndVisit(t.onArrayEnd),d=toOneArgVisitWithPath(t.onLiteralValue),p=toOneArgVisit(t.onSeparator),h=toNoArgVisit(t.onComment),m=toOneArgVisit(t.onError)
;const y=n&&n.disallowComments;const g=n&&n.allowTrailingComma;function scanNext(){while(true){const e=r.scan();switch(r.getTokenError()){case 4:handleError(14);break;case 5:handleError(15);break
;case 3:handleError(13);break;case 1:if(!y){handleError(11)}break;case 2:handleError(12);break;case 6:handleError(16);break}switch(e){case 12:case 13:if(y){handleError(10)}else{h()}break;case 16:
handleError(1);break;case 15:case 14:break;default:return e}}}function handleError(e,t=[],n=[]){m(e);if(t.length+n.length>0){let e=r.getToken();while(e!==17){if(t.indexOf(e)!==-1){scanNext();break
}else if(n.indexOf(e)!==-1){break}e=scanNext()}}}function parseString(e){const t=r.getTokenValue();if(e){d(t)}else{a(t);o.push(t)}scanNext();return true}function parseLiteral(){switch(r.getToken()){
case 11:const e=r.getTokenValue();let t=Number(e);if(isNaN(t)){handleError(2);t=0}d(t);break;case 7:d(null);break;case 8:d(true);break;case 9:d(false);break;default:return false}scanNext();return true
}function parseProperty(){if(r.getToken()!==10){handleError(3,[],[2,5]);return false}parseString(false);if(r.getToken()===6){p(":");scanNext();if(!parseValue()){handleError(4,[],[2,5])}}else{
handleError(5,[],[2,5])}o.pop();return true}function parseObject(){i();scanNext();let e=false;while(r.getToken()!==2&&r.getToken()!==17){if(r.getToken()===5){if(!e){handleError(4,[],[])}p(",")
;scanNext();if(r.getToken()===2&&g){break}}else if(e){handleError(6,[],[])}if(!parseProperty()){handleError(4,[],[2,5])}e=true}u();if(r.getToken()!==2){handleError(7,[2],[])}else{scanNext()}
return true}function parseArray(){f();scanNext();let e=true;let t=false;while(r.getToken()!==4&&r.getToken()!==17){if(r.getToken()===5){if(!t){handleError(4,[],[])}p(",");scanNext()
;if(r.getToken()===4&&g){break}}else if(t){handleError(6,[],[])}if(e){o.push(0);e=false}else{o[o.length-1]++}if(!parseValue()){handleError(4,[],[4,5])}t=true}l();if(!e){o.pop()}if(r.getToken()!==4){
handleError(8,[4],[])}else{scanNext()}return true}function parseValue(){switch(r.getToken()){case 3:return parseArray();case 1:return parseObject();case 10:return parseString(true);default:
return parseLiteral()}}scanNext();if(r.getToken()===17){if(n.allowEmptyContent){return true}handleError(4,[],[]);return false}if(!parseValue()){handleError(4,[],[]);return false}if(r.getToken()!==17){
handleError(9,[],[])}return true}function stripComments(e,t){let n=scanner_createScanner(e),r=[],o,s=0,i;do{i=n.getPosition();o=n.scan();switch(o){case 12:case 13:case 17:if(s!==i){
r.push(e.substring(s,i))}if(t!==undefined){r.push(n.getTokenValue().replace(/[^\r\n]/g,t))}s=n.getPosition();break}}while(o!==17);return r.join("")}function getNodeType(e){switch(typeof e){
case"boolean":return"boolean";case"number":return"number";case"string":return"string";case"object":{if(!e){return"null"}else if(Array.isArray(e)){return"array"}return"object"}default:return"null"}}
function removeProperty(e,t,n){return setProperty(e,t,void 0,n)}function setProperty(e,t,n,r){const o=t.slice();const s=[];const i=parseTree(e,s);let a=void 0;let c=void 0;while(o.length>0){c=o.pop()
;a=findNodeAtLocation(i,o);if(a===void 0&&n!==void 0){if(typeof c==="string"){n={[c]:n}}else{n=[n]}}else{break}}if(!a){if(n===void 0){throw new Error("Can not delete in empty document")}
return withFormatting(e,{offset:i?i.offset:0,length:i?i.length:0,content:JSON.stringify(n)},r)}else if(a.type==="object"&&typeof c==="string"&&Array.isArray(a.children)){
const t=findNodeAtLocation(a,[c]);if(t!==void 0){if(n===void 0){if(!t.parent){throw new Error("Malformed AST")}const n=a.children.indexOf(t.parent);let o;let s=t.parent.offset+t.parent.length;if(n>0){
let e=a.children[n-1];o=e.offset+e.length}else{o=a.offset+1;if(a.children.length>1){let e=a.children[1];s=e.offset}}return withFormatting(e,{offset:o,length:s-o,content:""},r)}else{
return withFormatting(e,{offset:t.offset,length:t.length,content:JSON.stringify(n)},r)}}else{if(n===void 0){return[]}const t=`${JSON.stringify(c)}: ${JSON.stringify(n)}`
;const o=r.getInsertionIndex?r.getInsertionIndex(a.children.map(e=>e.children[0].value)):a.children.length;let s;if(o>0){let e=a.children[o-1];s={offset:e.offset+e.length,length:0,content:","+t}
}else if(a.children.length===0){s={offset:a.offset+1,length:0,content:t}}else{s={offset:a.offset+1,length:0,content:t+","}}return withFormatting(e,s,r)}
}else if(a.type==="array"&&typeof c==="number"&&Array.isArray(a.children)){const t=c;if(t===-1){const t=`${JSON.stringify(n)}`;let o;if(a.children.length===0){o={offset:a.offset+1,length:0,content:t}
}else{const e=a.children[a.children.length-1];o={offset:e.offset+e.length,length:0,content:","+t}}return withFormatting(e,o,r)}else if(n===void 0&&a.children.length>=0){const t=c;const n=a.children[t]
;let o;if(a.children.length===1){o={offset:a.offset+1,length:a.length-2,content:""}}else if(a.children.length-1===t){let e=a.children[t-1];let n=e.offset+e.length;let r=a.offset+a.length;o={offset:n,
length:r-2-n,content:""}}else{o={offset:n.offset,length:a.children[t+1].offset-n.offset,content:""}}return withFormatting(e,o,r)}else if(n!==void 0){let t;const o=`${JSON.stringify(n)}`
;if(!r.isArrayInsertion&&a.children.length>c){const e=a.children[c];t={offset:e.offset,length:e.length,content:o}}else if(a.children.length===0||c===0){t={offset:a.offset+1,length:0,
content:a.children.length===0?o:o+","}}else{const e=c>a.children.length?a.children.length:c;const n=a.children[e-1];t={offset:n.offset+n.length,length:0,content:","+o}}return withFormatting(e,t,r)
}else{throw new Error(`Can not ${n===void 0?"remove":r.isArrayInsertion?"insert":"modify"} Array index ${t} as length is not sufficient`)}}else{
throw new Error(`Can not add ${typeof c!=="number"?"index":"property"} to parent of type ${a.type}`)}}function withFormatting(e,t,n){if(!n.formattingOptions){return[t]}let r=applyEdit(e,t)
;let o=t.offset;let s=t.offset+t.content.length;if(t.length===0||t.content.length===0){while(o>0&&!isEOL(r,o-1)){o--}while(s<r.length&&!isEOL(r,s)){s++}}const i=format(r,{offset:o,length:s-o},{
...n.formattingOptions,keepLines:false});for(let e=i.length-1;e>=0;e--){const t=i[e];r=applyEdit(r,t);o=Math.min(o,t.offset);s=Math.max(s,t.offset+t.length);s+=t.content.length-t.length}
const a=e.length-(r.length-s)-o;return[{offset:o,length:a,content:r.substring(o,s)}]}function applyEdit(e,t){return e.substring(0,t.offset)+t.content+e.substring(t.offset+t.length)}function isWS(e,t){
return"\r\n \t".indexOf(e.charAt(t))!==-1}const u=scanner_createScanner;var f;(function(e){e[e["None"]=0]="None";e[e["UnexpectedEndOfComment"]=1]="UnexpectedEndOfComment"
;e[e["UnexpectedEndOfString"]=2]="UnexpectedEndOfString";e[e["UnexpectedEndOfNumber"]=3]="UnexpectedEndOfNumber";e[e["InvalidUnicode"]=4]="InvalidUnicode"
;e[e["InvalidEscapeCharacter"]=5]="InvalidEscapeCharacter";e[e["InvalidCharacter"]=6]="InvalidCharacter"})(f||(f={}));var l;(function(e){e[e["OpenBraceToken"]=1]="OpenBraceToken"
;e[e["CloseBraceToken"]=2]="CloseBraceToken";e[e["OpenBracketToken"]=3]="OpenBracketToken";e[e["CloseBracketToken"]=4]="CloseBracketToken";e[e["CommaToken"]=5]="CommaToken"
;e[e["ColonToken"]=6]="ColonToken";e[e["NullKeyword"]=7]="NullKeyword";e[e["TrueKeyword"]=8]="TrueKeyword";e[e["FalseKeyword"]=9]="FalseKeyword";e[e["StringLiteral"]=10]="StringLiteral"
;e[e["NumericLiteral"]=11]="NumericLiteral";e[e["LineCommentTrivia"]=12]="LineCommentTrivia";e[e["BlockCommentTrivia"]=13]="BlockCommentTrivia";e[e["LineBreakTrivia"]=14]="LineBreakTrivia"
;e[e["Trivia"]=15]="Trivia";e[e["Unknown"]=16]="Unknown";e[e["EOF"]=17]="EOF"})(l||(l={}));const d=getLocation;const p=parse;const h=parser_parseTree;const m=parser_findNodeAtLocation
;const y=findNodeAtOffset;const g=getNodePath;const v=getNodeValue;const w=visit;const b=stripComments;var $;(function(e){e[e["InvalidSymbol"]=1]="InvalidSymbol"
;e[e["InvalidNumberFormat"]=2]="InvalidNumberFormat";e[e["PropertyNameExpected"]=3]="PropertyNameExpected";e[e["ValueExpected"]=4]="ValueExpected";e[e["ColonExpected"]=5]="ColonExpected"
;e[e["CommaExpected"]=6]="CommaExpected";e[e["CloseBraceExpected"]=7]="CloseBraceExpected";e[e["CloseBracketExpected"]=8]="CloseBracketExpected";e[e["EndOfFileExpected"]=9]="EndOfFileExpected"
;e[e["InvalidCommentToken"]=10]="InvalidCommentToken";e[e["UnexpectedEndOfComment"]=11]="UnexpectedEndOfComment";e[e["UnexpectedEndOfString"]=12]="UnexpectedEndOfString"
;e[e["UnexpectedEndOfNumber"]=13]="UnexpectedEndOfNumber";e[e["InvalidUnicode"]=14]="InvalidUnicode";e[e["InvalidEscapeCharacter"]=15]="InvalidEscapeCharacter"
;e[e["InvalidCharacter"]=16]="InvalidCharacter"})($||($={}));function printParseErrorCode(e){switch(e){case 1:return"InvalidSymbol";case 2:return"InvalidNumberFormat";case 3:
return"PropertyNameExpected";case 4:return"ValueExpected";case 5:return"ColonExpected";case 6:return"CommaExpected";case 7:return"CloseBraceExpected";case 8:return"CloseBracketExpected";case 9:
return"EndOfFileExpected";case 10:return"InvalidCommentToken";case 11:return"UnexpectedEndOfComment";case 12:return"UnexpectedEndOfString";case 13:return"UnexpectedEndOfNumber";case 14:
return"InvalidUnicode";case 15:return"InvalidEscapeCharacter";case 16:return"InvalidCharacter"}return"<unknown ParseErrorCode>"}function main_format(e,t,n){return formatter.format(e,t,n)}
function modify(e,t,n,r){return edit.setProperty(e,t,n,r)}function applyEdits(e,t){let n=t.slice(0).sort((e,t)=>{const n=e.offset-t.offset;if(n===0){return e.length-t.length}return n});let r=e.length
;for(let t=n.length-1;t>=0;t--){let o=n[t];if(o.offset+o.length<=r){e=edit.applyEdit(e,o)}else{throw new Error("Overlapping edit")}r=o.offset}return e}},14006:(e,t,n)=>{const r=n(98016)
;const o=n(64059);function picomatch(e,t,n=false){if(t&&(t.windows===null||t.windows===undefined)){t={...t,windows:o.isWindows()}}return r(e,t,n)}Object.assign(picomatch,r);e.exports=picomatch},
5595:e=>{const t="\\\\/";const n=`[^${t}]`;const r=0;const o="\\.";const s="\\+";const i="\\?";const a="\\/";const c="(?=.)";const u="[^/]";const f=`(?:${a}|$)`;const l=`(?:^|${a})`
;const d=`${o}{1,2}${f}`;const p=`(?!${o})`;const h=`(?!${l}${d})`;const m=`(?!${o}{0,1}${f})`;const y=`(?!${d})`;const g=`[^.${a}]`;const v=`${u}*?`;const w="/";const b={DOT_LITERAL:o,PLUS_LITERAL:s,
QMARK_LITERAL:i,SLASH_LITERAL:a,ONE_CHAR:c,QMARK:u,END_ANCHOR:f,DOTS_SLASH:d,NO_DOT:p,NO_DOTS:h,NO_DOT_SLASH:m,NO_DOTS_SLASH:y,QMARK_NO_DOT:g,STAR:v,START_ANCHOR:l,SEP:w};const $={...b,
SLASH_LITERAL:`[${t}]`,QMARK:n,STAR:`${n}*?`,DOTS_SLASH:`${o}{1,2}(?:[${t}]|$)`,NO_DOT:`(?!${o})`,NO_DOTS:`(?!(?:^|[${t}])${o}{1,2}(?:[${t}]|$))`,NO_DOT_SLASH:`(?!${o}{0,1}(?:[${t}]|$))`,
NO_DOTS_SLASH:`(?!${o}{1,2}(?:[${t}]|$))`,QMARK_NO_DOT:`[^.${t}]`,START_ANCHOR:`(?:^|[${t}])`,END_ANCHOR:`(?:[${t}]|$)`,SEP:"\\"};const k={__proto__:null,alnum:"a-zA-Z0-9",alpha:"a-zA-Z",
ascii:"\\x00-\\x7F",blank:" \\t",cntrl:"\\x00-\\x1F\\x7F",digit:"0-9",graph:"\\x21-\\x7E",lower:"a-z",print:"\\x20-\\x7E ",punct:"\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",space:" \\t\\r\\n\\v\\f",
upper:"A-Z",word:"A-Za-z0-9_",xdigit:"A-Fa-f0-9"};e.exports={DEFAULT_MAX_EXTGLOB_RECURSION:r,MAX_LENGTH:1024*64,POSIX_REGEX_SOURCE:k,REGEX_BACKSLASH:/\\(?![*+?^${}(|)[\]])/g,
REGEX_NON_SPECIAL_CHARS:/^[^@![\].,$*+?^{}()|\\/]+/,REGEX_SPECIAL_CHARS:/[-*+?.^${}(|)[\]]/,REGEX_SPECIAL_CHARS_BACKREF:/(\\?)((\W)(\3*))/g,REGEX_SPECIAL_CHARS_GLOBAL:/([-*+?.^${}(|)[\]])/g,
REGEX_REMOVE_BACKSLASH:/(?:\[.*?[^\\]\]|\\(?=.))/g,REPLACEMENTS:{__proto__:null,"***":"*","**/**":"**","**/**/**":"**"},CHAR_0:48,CHAR_9:57,CHAR_UPPERCASE_A:65,CHAR_LOWERCASE_A:97,CHAR_UPPERCASE_Z:90,
CHAR_LOWERCASE_Z:122,CHAR_LEFT_PARENTHESES:40,CHAR_RIGHT_PARENTHESES:41,CHAR_ASTERISK:42,CHAR_AMPERSAND:38,CHAR_AT:64,CHAR_BACKWARD_SLASH:92,CHAR_CARRIAGE_RETURN:13,CHAR_CIRCUMFLEX_ACCENT:94,
CHAR_COLON:58,CHAR_COMMA:44,CHAR_DOT:46,CHAR_DOUBLE_QUOTE:34,CHAR_EQUAL:61,CHAR_EXCLAMATION_MARK:33,CHAR_FORM_FEED:12,CHAR_FORWARD_SLASH:47,CHAR_GRAVE_ACCENT:96,CHAR_HASH:35,CHAR_HYPHEN_MINUS:45,
CHAR_LEFT_ANGLE_BRACKET:60,CHAR_LEFT_CURLY_BRACE:123,CHAR_LEFT_SQUARE_BRACKET:91,CHAR_LINE_FEED:10,CHAR_NO_BREAK_SPACE:160,CHAR_PERCENT:37,CHAR_PLUS:43,CHAR_QUESTION_MARK:63,
CHAR_RIGHT_ANGLE_BRACKET:62,CHAR_RIGHT_CURLY_BRACE:125,CHAR_RIGHT_SQUARE_BRACKET:93,CHAR_SEMICOLON:59,CHAR_SINGLE_QUOTE:39,CHAR_SPACE:32,CHAR_TAB:9,CHAR_UNDERSCORE:95,CHAR_VERTICAL_LINE:124,
CHAR_ZERO_WIDTH_NOBREAK_SPACE:65279,extglobChars(e){return{"!":{type:"negate",open:"(?:(?!(?:",close:`))${e.STAR})`},"?":{type:"qmark",open:"(?:",close:")?"},"+":{type:"plus",open:"(?:",close:")+"},
"*":{type:"star",open:"(?:",close:")*"},"@":{type:"at",open:"(?:",close:")"}}},globChars(e){return e===true?$:b}}},78265:(e,t,n)=>{const r=n(5595);const o=n(64059)
;const{MAX_LENGTH:s,POSIX_REGEX_SOURCE:i,REGEX_NON_SPECIAL_CHARS:a,REGEX_SPECIAL_CHARS_BACKREF:c,REPLACEMENTS:u}=r;const expandRange=(e,t)=>{if(typeof t.expandRange==="function"){
return t.expandRange(...e,t)}e.sort();const n=`[${e.join("-")}]`;try{new RegExp(n)}catch(t){return e.map(e=>o.escapeRegex(e)).join("..")}return n}
;const syntaxError=(e,t)=>`Missing ${e}: "${t}" - use "\\\\${t}" to match literal characters`;const splitTopLevel=e=>{const t=[];let n=0;let r=0;let o=0;let s="";let i=false;for(const a of e){
if(i===true){s+=a;i=false;continue}if(a==="\\"){s+=a;i=true;continue}if(a==='"'){o=o===1?0:1;s+=a;continue}if(o===0){if(a==="["){n++}else if(a==="]"&&n>0){n--}else if(n===0){if(a==="("){r++
}else if(a===")"&&r>0){r--}else if(a==="|"&&r===0){t.push(s);s="";continue}}}s+=a}t.push(s);return t};const isPlainBranch=e=>{let t=false;for(const n of e){if(t===true){t=false;continue}if(n==="\\"){
t=true;continue}if(/[?*+@!()[\]{}]/.test(n)){return false}}return true};const normalizeSimpleBranch=e=>{let t=e.trim();let n=true;while(n===true){n=false;if(/^@\([^\\()[\]{}|]+\)$/.test(t)){
t=t.slice(2,-1);n=true}}if(!isPlainBranch(t)){return}return t.replace(/\\(.)/g,"$1")};const hasRepeatedCharPrefixOverlap=e=>{const t=e.map(normalizeSimpleBranch).filter(Boolean)
;for(let e=0;e<t.length;e++){for(let n=e+1;n<t.length;n++){const r=t[e];const o=t[n];const s=r[0];if(!s||r!==s.repeat(r.length)||o!==s.repeat(o.length)){continue}
if(r===o||r.startsWith(o)||o.startsWith(r)){return true}}}return false};const parseRepeatedExtglob=(e,t=true)=>{if(e[0]!=="+"&&e[0]!=="*"||e[1]!=="("){return}let n=0;let r=0;let o=0;let s=false
;for(let i=1;i<e.length;i++){const a=e[i];if(s===true){s=false;continue}if(a==="\\"){s=true;continue}if(a==='"'){o=o===1?0:1;continue}if(o===1){continue}if(a==="["){n++;continue}if(a==="]"&&n>0){n--
;continue}if(n>0){continue}if(a==="("){r++;continue}if(a===")"){r--;if(r===0){if(t===true&&i!==e.length-1){return}return{type:e[0],body:e.slice(2,i),end:i}}}}};const buildCharClassStar=e=>{
const t=e.length===1?o.escapeRegex(e[0]):`[${e.map(e=>o.escapeRegex(e)).join("")}]`;return`${t}*`};const getStarExtglobSequenceChars=e=>{let t=0;const n=[];while(t<e.length){
const r=parseRepeatedExtglob(e.slice(t),false);if(!r||r.type!=="*"){return}const o=splitTopLevel(r.body).map(e=>e.trim());if(o.length!==1){return}const s=normalizeSimpleBranch(o[0])
;if(!s||s.length!==1){return}n.push(s);t+=r.end+1}if(n.length<1){return}return n};const repeatedExtglobRecursion=e=>{let t=0;let n=e.trim();let r=parseRepeatedExtglob(n);while(r){t++;n=r.body.trim()
;r=parseRepeatedExtglob(n)}return t};const analyzeRepeatedExtglob=(e,t)=>{if(t.maxExtglobRecursion===false){return{risky:false}}
const n=typeof t.maxExtglobRecursion==="number"?t.maxExtglobRecursion:r.DEFAULT_MAX_EXTGLOB_RECURSION;const o=splitTopLevel(e).map(e=>e.trim());if(o.length>1){
if(o.some(e=>e==="")||o.some(e=>/^[*?]+$/.test(e))||hasRepeatedCharPrefixOverlap(o)){return{risky:true}}}const s=[];let i=false;let a=true;for(const e of o){const t=getStarExtglobSequenceChars(e)
;if(t){i=true;s.push(...t);continue}const r=normalizeSimpleBranch(e);if(r&&r.length===1){s.push(r);continue}a=false;if(repeatedExtglobRecursion(e)>n){return{risky:true}}}if(i){return a?{risky:true,
safeOutput:buildCharClassStar([...new Set(s)])}:{risky:true}}return{risky:false}};const parse=(e,t)=>{if(typeof e!=="string"){throw new TypeError("Expected a string")}e=u[e]||e;const n={...t}
;const f=typeof n.maxLength==="number"?Math.min(s,n.maxLength):s;let l=e.length;if(l>f){throw new SyntaxError(`Input length: ${l}, exceeds maximum allowed length: ${f}`)}const d={type:"bos",value:"",
output:n.prepend||""};const p=[d];const h=n.capture?"":"?:";const m=r.globChars(n.windows);const y=r.extglobChars(m)
;const{DOT_LITERAL:g,PLUS_LITERAL:v,SLASH_LITERAL:w,ONE_CHAR:b,DOTS_SLASH:$,NO_DOT:k,NO_DOT_SLASH:O,NO_DOTS_SLASH:S,QMARK:E,QMARK_NO_DOT:A,STAR:x,START_ANCHOR:T}=m
;const globstar=e=>`(${h}(?:(?!${T}${e.dot?$:g}).)*?)`;const I=n.dot?"":k;const P=n.dot?E:A;let C=n.bash===true?globstar(n):x;if(n.capture){C=`(${C})`}if(typeof n.noext==="boolean"){
n.noextglob=n.noext}const N={input:e,index:-1,start:0,dot:n.dot===true,consumed:"",output:"",prefix:"",backtrack:false,negated:false,brackets:0,braces:0,parens:0,quotes:0,globstar:false,tokens:p}
;e=o.removePrefix(e,N);l=e.length;const j=[];const R=[];const M=[];let L=d;let F;const eos=()=>N.index===l-1;const D=N.peek=(t=1)=>e[N.index+t];const z=N.advance=()=>e[++N.index]||""
;const remaining=()=>e.slice(N.index+1);const consume=(e="",t=0)=>{N.consumed+=e;N.index+=t};const append=e=>{N.output+=e.output!=null?e.output:e.value;consume(e.value)};const negate=()=>{let e=1
;while(D()==="!"&&(D(2)!=="("||D(3)==="?")){z();N.start++;e++}if(e%2===0){return false}N.negated=true;N.start++;return true};const increment=e=>{N[e]++;M.push(e)};const decrement=e=>{N[e]--;M.pop()}
;const push=e=>{if(L.type==="globstar"){const t=N.braces>0&&(e.type==="comma"||e.type==="brace");const n=e.extglob===true||j.length&&(e.type==="pipe"||e.type==="paren")
;if(e.type!=="slash"&&e.type!=="paren"&&!t&&!n){N.output=N.output.slice(0,-L.output.length);L.type="star";L.value="*";L.output=C;N.output+=L.output}}if(j.length&&e.type!=="paren"){
j[j.length-1].inner+=e.value}if(e.value||e.output)append(e);if(L&&L.type==="text"&&e.type==="text"){L.output=(L.output||L.value)+e.value;L.value+=e.value;return}e.prev=L;p.push(e);L=e}
;const extglobOpen=(e,t)=>{const r={...y[t],conditions:1,inner:""};r.prev=L;r.parens=N.parens;r.output=N.output;r.startIndex=N.index;r.tokensIndex=p.length;const o=(n.capture?"(":"")+r.open
;increment("parens");push({type:e,value:t,output:N.output?"":b});push({type:"paren",extglob:true,value:z(),output:o});j.push(r)};const extglobClose=r=>{const s=e.slice(r.startIndex,N.index+1)
;const i=e.slice(r.startIndex+2,N.index);const a=analyzeRepeatedExtglob(i,n);if((r.type==="plus"||r.type==="star")&&a.risky){
const e=a.safeOutput?(r.output?"":b)+(n.capture?`(${a.safeOutput})`:a.safeOutput):undefined;const t=p[r.tokensIndex];t.type="text";t.value=s;t.output=e||o.escapeRegex(s)
;for(let e=r.tokensIndex+1;e<p.length;e++){p[e].value="";p[e].output="";delete p[e].suffix}N.output=r.output+t.output;N.backtrack=true;push({type:"paren",extglob:true,value:F,output:""})
;decrement("parens");return}let c=r.close+(n.capture?")":"");let u;if(r.type==="negate"){let e=C;if(r.inner&&r.inner.length>1&&r.inner.includes("/")){e=globstar(n)}
if(e!==C||eos()||/^\)+$/.test(remaining())){c=r.close=`)$))${e}`}if(r.inner.includes("*")&&(u=remaining())&&/^\.[^\\/.]+$/.test(u)){const n=parse(u,{...t,fastpaths:false}).output
;c=r.close=`)${n})${e})`}if(r.prev.type==="bos"){N.negatedExtglob=true}}push({type:"paren",extglob:true,value:F,output:c});decrement("parens")};if(n.fastpaths!==false&&!/(^[*!]|[/()[\]{}"])/.test(e)){
let r=false;let s=e.replace(c,(e,t,n,o,s,i)=>{if(o==="\\"){r=true;return e}if(o==="?"){if(t){return t+o+(s?E.repeat(s.length):"")}if(i===0){return P+(s?E.repeat(s.length):"")}return E.repeat(n.length)
}if(o==="."){return g.repeat(n.length)}if(o==="*"){if(t){return t+o+(s?C:"")}return C}return t?e:`\\${e}`});if(r===true){if(n.unescape===true){s=s.replace(/\\/g,"")}else{
s=s.replace(/\\+/g,e=>e.length%2===0?"\\\\":e?"\\":"")}}if(s===e&&n.contains===true){N.output=e;return N}N.output=o.wrapOutput(s,N,t);return N}while(!eos()){F=z();if(F==="\0"){continue}if(F==="\\"){
const e=D();if(e==="/"&&n.bash!==true){continue}if(e==="."||e===";"){continue}if(!e){F+="\\";push({type:"text",value:F});continue}const t=/^\\+/.exec(remaining());let r=0;if(t&&t[0].length>2){
r=t[0].length;N.index+=r;if(r%2!==0){F+="\\"}}if(n.unescape===true){F=z()}else{F+=z()}if(N.brackets===0){push({type:"text",value:F});continue}}
if(N.brackets>0&&(F!=="]"||L.value==="["||L.value==="[^")){if(n.posix!==false&&F===":"){const e=L.value.slice(1);if(e.includes("[")){L.posix=true;if(e.includes(":")){const e=L.value.lastIndexOf("[")
;const t=L.value.slice(0,e);const n=L.value.slice(e+2);const r=i[n];if(r){L.value=t+r;N.backtrack=true;z();if(!d.output&&p.indexOf(L)===1){d.output=b}continue}}}}
if(F==="["&&D()!==":"||F==="-"&&D()==="]"){F=`\\${F}`}if(F==="]"&&(L.value==="["||L.value==="[^")){F=`\\${F}`}if(n.posix===true&&F==="!"&&L.value==="["){F="^"}L.value+=F;append({value:F});continue}
if(N.quotes===1&&F!=='"'){F=o.escapeRegex(F);L.value+=F;append({value:F});continue}if(F==='"'){N.quotes=N.quotes===1?0:1;if(n.keepQuotes===true){push({type:"text",value:F})}continue}if(F==="("){
increment("parens");push({type:"paren",value:F});continue}if(F===")"){if(N.parens===0&&n.strictBrackets===true){throw new SyntaxError(syntaxError("opening","("))}const e=j[j.length-1]
;if(e&&N.parens===e.parens+1){extglobClose(j.pop());continue}push({type:"paren",value:F,output:N.parens?")":"\\)"});decrement("parens");continue}if(F==="["){
if(n.nobracket===true||!remaining().includes("]")){if(n.nobracket!==true&&n.strictBrackets===true){throw new SyntaxError(syntaxError("closing","]"))}F=`\\${F}`}else{increment("brackets")}push({
type:"bracket",value:F});continue}if(F==="]"){if(n.nobracket===true||L&&L.type==="bracket"&&L.value.length===1){push({type:"text",value:F,output:`\\${F}`});continue}if(N.brackets===0){
if(n.strictBrackets===true){throw new SyntaxError(syntaxError("opening","["))}push({type:"text",value:F,output:`\\${F}`});continue}decrement("brackets");const e=L.value.slice(1)
;if(L.posix!==true&&e[0]==="^"&&!e.includes("/")){F=`/${F}`}L.value+=F;append({value:F});if(n.literalBrackets===false||o.hasRegexChars(e)){continue}const t=o.escapeRegex(L.value)
;N.output=N.output.slice(0,-L.value.length);if(n.literalBrackets===true){N.output+=t;L.value=t;continue}L.value=`(${h}${t}|${L.value})`;N.output+=L.value;continue}if(F==="{"&&n.nobrace!==true){
increment("braces");const e={type:"brace",value:F,output:"(",outputIndex:N.output.length,tokensIndex:N.tokens.length};R.push(e);push(e);continue}if(F==="}"){const e=R[R.length-1]
;if(n.nobrace===true||!e){push({type:"text",value:F,output:F});continue}let t=")";if(e.dots===true){const e=p.slice();const r=[];for(let t=e.length-1;t>=0;t--){p.pop();if(e[t].type==="brace"){break}
if(e[t].type!=="dots"){r.unshift(e[t].value)}}t=expandRange(r,n);N.backtrack=true}if(e.comma!==true&&e.dots!==true){const n=N.output.slice(0,e.outputIndex);const r=N.tokens.slice(e.tokensIndex)
;e.value=e.output="\\{";F=t="\\}";N.output=n;for(const e of r){N.output+=e.output||e.value}}push({type:"brace",value:F,output:t});decrement("braces");R.pop();continue}if(F==="|"){if(j.length>0){
j[j.length-1].conditions++}push({type:"text",value:F});continue}if(F===","){let e=F;const t=R[R.length-1];if(t&&M[M.length-1]==="braces"){t.comma=true;e="|"}push({type:"comma",value:F,output:e})
;continue}if(F==="/"){if(L.type==="dot"&&N.index===N.start+1){N.start=N.index+1;N.consumed="";N.output="";p.pop();L=d;continue}push({type:"slash",value:F,output:w});continue}if(F==="."){
if(N.braces>0&&L.type==="dot"){if(L.value===".")L.output=g;const e=R[R.length-1];L.type="dots";L.output+=F;L.value+=F;e.dots=true;continue}if(N.braces+N.parens===0&&L.type!=="bos"&&L.type!=="slash"){
push({type:"text",value:F,output:g});continue}push({type:"dot",value:F,output:g});continue}if(F==="?"){const e=L&&L.value==="(";if(!e&&n.noextglob!==true&&D()==="("&&D(2)!=="?"){extglobOpen("qmark",F)
;continue}if(L&&L.type==="paren"){const e=D();let t=F;if(L.value==="("&&!/[!=<:]/.test(e)||e==="<"&&!/<([!=]|\w+>)/.test(remaining())){t=`\\${F}`}push({type:"text",value:F,output:t});continue}
if(n.dot!==true&&(L.type==="slash"||L.type==="bos")){push({type:"qmark",value:F,output:A});continue}push({type:"qmark",value:F,output:E});continue}if(F==="!"){if(n.noextglob!==true&&D()==="("){
if(D(2)!=="?"||!/[!=<:]/.test(D(3))){extglobOpen("negate",F);continue}}if(n.nonegate!==true&&N.index===0){negate();continue}}if(F==="+"){if(n.noextglob!==true&&D()==="("&&D(2)!=="?"){
extglobOpen("plus",F);continue}if(L&&L.value==="("||n.regex===false){push({type:"plus",value:F,output:v});continue}if(L&&(L.type==="bracket"||L.type==="paren"||L.type==="brace")||N.parens>0){push({
type:"plus",value:F});continue}push({type:"plus",value:v});continue}if(F==="@"){if(n.noextglob!==true&&D()==="("&&D(2)!=="?"){push({type:"at",extglob:true,value:F,output:""});continue}push({
type:"text",value:F});continue}if(F!=="*"){if(F==="$"||F==="^"){F=`\\${F}`}const e=a.exec(remaining());if(e){F+=e[0];N.index+=e[0].length}push({type:"text",value:F});continue}
if(L&&(L.type==="globstar"||L.star===true)){L.type="star";L.star=true;L.value+=F;L.output=C;N.backtrack=true;N.globstar=true;consume(F);continue}let t=remaining()
;if(n.noextglob!==true&&/^\([^?]/.test(t)){extglobOpen("star",F);continue}if(L.type==="star"){if(n.noglobstar===true){consume(F);continue}const r=L.prev;const o=r.prev
;const s=r.type==="slash"||r.type==="bos";const i=o&&(o.type==="star"||o.type==="globstar");if(n.bash===true&&(!s||t[0]&&t[0]!=="/")){push({type:"star",value:F,output:""});continue}
const a=N.braces>0&&(r.type==="comma"||r.type==="brace");const c=j.length&&(r.type==="pipe"||r.type==="paren");if(!s&&r.type!=="paren"&&!a&&!c){push({type:"star",value:F,output:""});continue}
while(t.slice(0,3)==="/**"){const n=e[N.index+4];if(n&&n!=="/"){break}t=t.slice(3);consume("/**",3)}const u=eos()||N.parens>0&&t===")".repeat(N.parens)&&!j.some(e=>e.type==="negate")
;if(r.type==="bos"&&eos()){L.type="globstar";L.value+=F;L.output=globstar(n);N.output=L.output;N.globstar=true;consume(F);continue}if(r.type==="slash"&&r.prev.type!=="bos"&&!i&&u){
N.output=N.output.slice(0,-(r.output+L.output).length);r.output=`(?:${r.output}`;L.type="globstar";L.output=globstar(n)+(n.strictSlashes?")":"|$)");L.value+=F;N.globstar=true
;N.output+=r.output+L.output;consume(F);continue}if(r.type==="slash"&&r.prev.type!=="bos"&&t[0]==="/"){const e=t[1]!==void 0?"|$":"";N.output=N.output.slice(0,-(r.output+L.output).length)
;r.output=`(?:${r.output}`;L.type="globstar";L.output=`${globstar(n)}${w}|${w}${e})`;L.value+=F;N.output+=r.output+L.output;N.globstar=true;consume(F+z());push({type:"slash",value:"/",output:""})
;continue}if(r.type==="bos"&&t[0]==="/"){L.type="globstar";L.value+=F;L.output=`(?:^|${w}|${globstar(n)}${w})`;N.output=L.output;N.globstar=true;consume(F+z());push({type:"slash",value:"/",output:""})
;continue}N.output=N.output.slice(0,-L.output.length);L.type="globstar";L.output=globstar(n);L.value+=F;N.output+=L.output;N.globstar=true;consume(F);continue}const r={type:"star",value:F,output:C}
;if(n.bash===true){r.output=".*?";if(L.type==="bos"||L.type==="slash"){r.output=I+r.output}push(r);continue}if(L&&(L.type==="bracket"||L.type==="paren")&&n.regex===true){r.output=F;push(r);continue}
if(N.index===N.start||L.type==="slash"||L.type==="dot"){if(L.type==="dot"){N.output+=O;L.output+=O}else if(n.dot===true){N.output+=S;L.output+=S}else{N.output+=I;L.output+=I}if(D()!=="*"){N.output+=b
;L.output+=b}}push(r)}while(N.brackets>0){if(n.strictBrackets===true)throw new SyntaxError(syntaxError("closing","]"));N.output=o.escapeLast(N.output,"[");decrement("brackets")}while(N.parens>0){
if(n.strictBrackets===true)throw new SyntaxError(syntaxError("closing",")"));N.output=o.escapeLast(N.output,"(");decrement("parens")}while(N.braces>0){
if(n.strictBrackets===true)throw new SyntaxError(syntaxError("closing","}"));N.output=o.escapeLast(N.output,"{");decrement("braces")}if(n.strictSlashes!==true&&(L.type==="star"||L.type==="bracket")){
push({type:"maybe_slash",value:"",output:`${w}?`})}if(N.backtrack===true){N.output="";for(const e of N.tokens){N.output+=e.output!=null?e.output:e.value;if(e.suffix){N.output+=e.suffix}}}return N}
;parse.fastpaths=(e,t)=>{const n={...t};const i=typeof n.maxLength==="number"?Math.min(s,n.maxLength):s;const a=e.length;if(a>i){
throw new SyntaxError(`Input length: ${a}, exceeds maximum allowed length: ${i}`)}e=u[e]||e
;const{DOT_LITERAL:c,SLASH_LITERAL:f,ONE_CHAR:l,DOTS_SLASH:d,NO_DOT:p,NO_DOTS:h,NO_DOTS_SLASH:m,STAR:y,START_ANCHOR:g}=r.globChars(n.windows);const v=n.dot?h:p;const w=n.dot?m:p
;const b=n.capture?"":"?:";const $={negated:false,prefix:""};let k=n.bash===true?".*?":y;if(n.capture){k=`(${k})`}const globstar=e=>{if(e.noglobstar===true)return k
;return`(${b}(?:(?!${g}${e.dot?d:c}).)*?)`};const create=e=>{switch(e){case"*":return`${v}${l}${k}`;case".*":return`${c}${l}${k}`;case"*.*":return`${v}${k}${c}${l}${k}`;case"*/*":
return`${v}${k}${f}${l}${w}${k}`;case"**":return v+globstar(n);case"**/*":return`(?:${v}${globstar(n)}${f})?${w}${l}${k}`;case"**/*.*":return`(?:${v}${globstar(n)}${f})?${w}${k}${c}${l}${k}`
;case"**/.*":return`(?:${v}${globstar(n)}${f})?${c}${l}${k}`;default:{const t=/^(.*?)\.(\w+)$/.exec(e);if(!t)return;const n=create(t[1]);if(!n)return;return n+c+t[2]}}};const O=o.removePrefix(e,$)
;let S=create(O);if(S&&n.strictSlashes!==true){S+=`${f}?`}return S};e.exports=parse},98016:(e,t,n)=>{const r=n(31781);const o=n(78265);const s=n(64059);const i=n(5595)
;const isObject=e=>e&&typeof e==="object"&&!Array.isArray(e);const picomatch=(e,t,n=false)=>{if(Array.isArray(e)){const r=e.map(e=>picomatch(e,t,n));const arrayMatcher=e=>{for(const t of r){
const n=t(e);if(n)return n}return false};return arrayMatcher}const r=isObject(e)&&e.tokens&&e.input;if(e===""||typeof e!=="string"&&!r){throw new TypeError("Expected pattern to be a non-empty string")
}const o=t||{};const s=o.windows;const i=r?picomatch.compileRe(e,t):picomatch.makeRe(e,t,false,true);const a=i.state;delete i.state;let isIgnored=()=>false;if(o.ignore){const e={...t,ignore:null,
onMatch:null,onResult:null};isIgnored=picomatch(o.ignore,e,n)}const matcher=(n,r=false)=>{const{isMatch:c,match:u,output:f}=picomatch.test(n,i,t,{glob:e,posix:s});const l={glob:e,state:a,regex:i,
posix:s,input:n,output:f,match:u,isMatch:c};if(typeof o.onResult==="function"){o.onResult(l)}if(c===false){l.isMatch=false;return r?l:false}if(isIgnored(n)){if(typeof o.onIgnore==="function"){
o.onIgnore(l)}l.isMatch=false;return r?l:false}if(typeof o.onMatch==="function"){o.onMatch(l)}return r?l:true};if(n){matcher.state=a}return matcher};picomatch.test=(e,t,n,{glob:r,posix:o}={})=>{
if(typeof e!=="string"){throw new TypeError("Expected input to be a string")}if(e===""){return{isMatch:false,output:""}}const i=n||{};const a=i.format||(o?s.toPosixSlashes:null);let c=e===r
;let u=c&&a?a(e):e;if(c===false){u=a?a(e):e;c=u===r}if(c===false||i.capture===true){if(i.matchBase===true||i.basename===true){c=picomatch.matchBase(e,t,n,o)}else{c=t.exec(u)}}return{
isMatch:Boolean(c),match:c,output:u}};picomatch.matchBase=(e,t,n,r=n&&n.windows)=>{const o=t instanceof RegExp?t:picomatch.makeRe(t,n);return o.test(s.basename(e,{windows:r}))}
;picomatch.isMatch=(e,t,n)=>picomatch(t,n)(e);picomatch.parse=(e,t)=>{if(Array.isArray(e))return e.map(e=>picomatch.parse(e,t));return o(e,{...t,fastpaths:false})};picomatch.scan=(e,t)=>r(e,t)
;picomatch.compileRe=(e,t,n=false,r=false)=>{if(n===true){return e.output}const o=t||{};const s=o.contains?"":"^";const i=o.contains?"":"$";let a=`${s}(?:${e.output})${i}`;if(e&&e.negated===true){
a=`^(?!${a}).*$`}const c=picomatch.toRegex(a,t);if(r===true){c.state=e}return c};picomatch.makeRe=(e,t={},n=false,r=false)=>{if(!e||typeof e!=="string"){
throw new TypeError("Expected a non-empty string")}let s={negated:false,fastpaths:true};if(t.fastpaths!==false&&(e[0]==="."||e[0]==="*")){s.output=o.fastpaths(e,t)}if(!s.output){s=o(e,t)}
return picomatch.compileRe(s,t,n,r)};picomatch.toRegex=(e,t)=>{try{const n=t||{};return new RegExp(e,n.flags||(n.nocase?"i":""))}catch(e){if(t&&t.debug===true)throw e;return/$^/}}
;picomatch.constants=i;e.exports=picomatch},31781:(e,t,n)=>{const r=n(64059)
;const{CHAR_ASTERISK:o,CHAR_AT:s,CHAR_BACKWARD_SLASH:i,CHAR_COMMA:a,CHAR_DOT:c,CHAR_EXCLAMATION_MARK:u,CHAR_FORWARD_SLASH:f,CHAR_LEFT_CURLY_BRACE:l,CHAR_LEFT_PARENTHESES:d,CHAR_LEFT_SQUARE_BRACKET:p,CHAR_PLUS:h,CHAR_QUESTION_MARK:m,CHAR_RIGHT_CURLY_BRACE:y,CHAR_RIGHT_PARENTHESES:g,CHAR_RIGHT_SQUARE_BRACKET:v}=n(5595)
;const isPathSeparator=e=>e===f||e===i;const depth=e=>{if(e.isPrefix!==true){e.depth=e.isGlobstar?Infinity:1}};const scan=(e,t)=>{const n=t||{};const w=e.length-1
;const b=n.parts===true||n.tokens===true||n.scanToEnd===true;const $=[];const k=[];const O=[];let S=e;let E=-1;let A=0;let x=0;let T=false;let I=false;let P=false;let C=false;let N=false;let j=false
;let R=false;let M=false;let L=false;let F=false;let D=0;let z;let B;let V={value:"",depth:0,isGlob:false};const eos=()=>E>=w;const peek=()=>S.charCodeAt(E+1);const advance=()=>{z=B
;return S.charCodeAt(++E)};while(E<w){B=advance();let e;if(B===i){R=V.backslashes=true;B=advance();if(B===l){j=true}continue}if(j===true||B===l){D++;while(eos()!==true&&(B=advance())){if(B===i){
R=V.backslashes=true;advance();continue}if(B===l){D++;continue}if(j!==true&&B===c&&(B=advance())===c){T=V.isBrace=true;P=V.isGlob=true;F=true;if(b===true){continue}break}if(j!==true&&B===a){
T=V.isBrace=true;P=V.isGlob=true;F=true;if(b===true){continue}break}if(B===y){D--;if(D===0){j=false;T=V.isBrace=true;F=true;break}}}if(b===true){continue}break}if(B===f){$.push(E);k.push(V);V={
value:"",depth:0,isGlob:false};if(F===true)continue;if(z===c&&E===A+1){A+=2;continue}x=E+1;continue}if(n.noext!==true){const e=B===h||B===s||B===o||B===m||B===u;if(e===true&&peek()===d){
P=V.isGlob=true;C=V.isExtglob=true;F=true;if(B===u&&E===A){L=true}if(b===true){let e=0;while(eos()!==true&&(B=advance())){if(B===i){R=V.backslashes=true;advance();continue}if(B===d){e++;continue}
if(B===g&&--e===0){F=true;break}}continue}break}}if(B===o){if(z===o)N=V.isGlobstar=true;P=V.isGlob=true;F=true;if(b===true){continue}break}if(B===m){P=V.isGlob=true;F=true;if(b===true){continue}break}
if(B===p){while(eos()!==true&&(e=advance())){if(e===i){R=V.backslashes=true;advance();continue}if(e===v){I=V.isBracket=true;P=V.isGlob=true;F=true;break}}if(b===true){continue}break}
if(n.nonegate!==true&&B===u&&E===A){M=V.negated=true;A++;continue}if(n.noparen!==true&&B===d){P=V.isGlob=true;if(b===true){let e=1;while(eos()!==true&&(B=advance())){if(B===i){R=V.backslashes=true
;advance();continue}if(B===d){e++;continue}if(B===g&&--e===0){F=true;break}}continue}break}if(P===true){F=true;if(b===true){continue}break}}if(n.noext===true){C=false;P=false}let U=S;let Z="";let q=""
;if(A>0){Z=S.slice(0,A);S=S.slice(A);x-=A}if(U&&P===true&&x>0){U=S.slice(0,x);q=S.slice(x)}else if(P===true){U="";q=S}else{U=S}if(U&&U!==""&&U!=="/"&&U!==S){
if(isPathSeparator(U.charCodeAt(U.length-1))){U=U.slice(0,-1)}}if(n.unescape===true){if(q)q=r.removeBackslashes(q);if(U&&R===true){U=r.removeBackslashes(U)}}const G={prefix:Z,input:e,start:A,base:U,
glob:q,isBrace:T,isBracket:I,isGlob:P,isExtglob:C,isGlobstar:N,negated:M,negatedExtglob:L};if(n.tokens===true){G.maxDepth=0;if(!isPathSeparator(B)){k.push(V)}G.tokens=k}
if(n.parts===true||n.tokens===true){let t;for(let r=0;r<$.length;r++){const o=t!==undefined?t+1:A;const s=$[r];const i=e.slice(o,s);if(n.tokens){if(r===0&&A!==0){k[r].isPrefix=true;k[r].value=Z}else{
k[r].value=i}depth(k[r]);G.maxDepth+=k[r].depth}if(s>=A){O.push(i);t=s}}const r=t!==undefined?t+1:A;const o=e.slice(r);O.push(o);if(n.tokens&&t&&t+1<e.length){k[k.length-1].value=o
;depth(k[k.length-1]);G.maxDepth+=k[k.length-1].depth}G.slashes=$;G.parts=O}return G};e.exports=scan},64059:(e,t,n)=>{
const{REGEX_BACKSLASH:r,REGEX_REMOVE_BACKSLASH:o,REGEX_SPECIAL_CHARS:s,REGEX_SPECIAL_CHARS_GLOBAL:i}=n(5595);t.isObject=e=>e!==null&&typeof e==="object"&&!Array.isArray(e);t.hasRegexChars=e=>s.test(e)
;t.isRegexChar=e=>e.length===1&&t.hasRegexChars(e);t.escapeRegex=e=>e.replace(i,"\\$1");t.toPosixSlashes=e=>e.replace(r,"/");t.isWindows=()=>{if(typeof navigator!=="undefined"&&navigator.platform){
const e=navigator.platform.toLowerCase();return e==="win32"||e==="windows"}if(typeof process!=="undefined"&&process.platform){return process.platform==="win32"}return false}
;t.removeBackslashes=e=>e.replace(o,e=>e==="\\"?"":e);t.escapeLast=(e,n,r)=>{const o=e.lastIndexOf(n,r);if(o===-1)return e;if(e[o-1]==="\\")return t.escapeLast(e,n,o-1)
;return`${e.slice(0,o)}\\${e.slice(o)}`};t.removePrefix=(e,t={})=>{let n=e;if(n.startsWith("./")){n=n.slice(2);t.prefix="./"}return n};t.wrapOutput=(e,t={},n={})=>{const r=n.contains?"":"^"
;const o=n.contains?"":"$";let s=`${r}(?:${e})${o}`;if(t.negated===true){s=`(?:^(?!${s}).*$)`}return s};t.basename=(e,{windows:t}={})=>{const n=e.split(t?/[\\/]/:"/");const r=n[n.length-1];if(r===""){
return n[n.length-2]}return r}},89379:(e,t,n)=>{const r=Symbol("SemVer ANY");class Comparator{static get ANY(){return r}constructor(e,t){t=o(t);if(e instanceof Comparator){if(e.loose===!!t.loose){
return e}else{e=e.value}}e=e.trim().split(/\s+/).join(" ");c("comparator",e,t);this.options=t;this.loose=!!t.loose;this.parse(e);if(this.semver===r){this.value=""}else{
this.value=this.operator+this.semver.version}c("comp",this)}parse(e){const t=this.options.loose?s[i.COMPARATORLOOSE]:s[i.COMPARATOR];const n=e.match(t);if(!n){
throw new TypeError(`Invalid comparator: ${e}`)}this.operator=n[1]!==undefined?n[1]:"";if(this.operator==="="){this.operator=""}if(!n[2]){this.semver=r}else{this.semver=new u(n[2],this.options.loose)}
}toString(){return this.value}test(e){c("Comparator.test",e,this.options.loose);if(this.semver===r||e===r){return true}if(typeof e==="string"){try{e=new u(e,this.options)}catch(e){return false}}
return a(e,this.operator,this.semver,this.options)}intersects(e,t){if(!(e instanceof Comparator)){throw new TypeError("a Comparator is required")}if(this.operator===""){if(this.value===""){return true
}return new f(e.value,t).test(this.value)}else if(e.operator===""){if(e.value===""){return true}return new f(this.value,t).test(e.semver)}t=o(t)
;if(t.includePrerelease&&(this.value==="<0.0.0-0"||e.value==="<0.0.0-0")){return false}if(!t.includePrerelease&&(this.value.startsWith("<0.0.0")||e.value.startsWith("<0.0.0"))){return false}
if(this.operator.startsWith(">")&&e.operator.startsWith(">")){return true}if(this.operator.startsWith("<")&&e.operator.startsWith("<")){return true}
if(this.semver.version===e.semver.version&&this.operator.includes("=")&&e.operator.includes("=")){return true}
if(a(this.semver,"<",e.semver,t)&&this.operator.startsWith(">")&&e.operator.startsWith("<")){return true}if(a(this.semver,">",e.semver,t)&&this.operator.startsWith("<")&&e.operator.startsWith(">")){
return true}return false}}e.exports=Comparator;const o=n(70356);const{safeRe:s,t:i}=n(95471);const a=n(28646);const c=n(1159);const u=n(7163);const f=n(96782)},96782:(e,t,n)=>{const r=/\s+/g
;class Range{constructor(e,t){t=i(t);if(e instanceof Range){if(e.loose===!!t.loose&&e.includePrerelease===!!t.includePrerelease){return e}else{return new Range(e.raw,t)}}if(e instanceof a){
this.raw=e.value;this.set=[[e]];this.formatted=undefined;return this}this.options=t;this.loose=!!t.loose;this.includePrerelease=!!t.includePrerelease;this.raw=e.trim().replace(r," ")
;this.set=this.raw.split("||").map(e=>this.parseRange(e.trim())).filter(e=>e.length);if(!this.set.length){throw new TypeError(`Invalid SemVer Range: ${this.raw}`)}if(this.set.length>1){
const e=this.set[0];this.set=this.set.filter(e=>!isNullSet(e[0]));if(this.set.length===0){this.set=[e]}else if(this.set.length>1){for(const e of this.set){if(e.length===1&&isAny(e[0])){this.set=[e]
;break}}}}this.formatted=undefined}get range(){if(this.formatted===undefined){this.formatted="";for(let e=0;e<this.set.length;e++){if(e>0){this.formatted+="||"}const t=this.set[e]
;for(let e=0;e<t.length;e++){if(e>0){this.formatted+=" "}this.formatted+=t[e].toString().trim()}}}return this.formatted}format(){return this.range}toString(){return this.range}parseRange(e){
e=e.replace(v,"");const t=(this.options.includePrerelease&&y)|(this.options.loose&&g);const n=t+":"+e;const r=s.get(n);if(r){return r}const o=this.options.loose
;const i=o?l[p.HYPHENRANGELOOSE]:l[p.HYPHENRANGE];e=e.replace(i,hyphenReplace(this.options.includePrerelease));c("hyphen replace",e);e=f(e);c("comparator trim",e);e=e.replace(l[p.TILDETRIM],h)
;c("tilde trim",e);e=e.replace(l[p.CARETTRIM],m);c("caret trim",e);let u=e.split(" ").map(e=>parseComparator(e,this.options)).join(" ").split(/\s+/).map(e=>replaceGTE0(e,this.options));if(o){
u=u.filter(e=>{c("loose invalid filter",e,this.options);return!!e.match(l[p.COMPARATORLOOSE])})}c("range list",u);const d=new Map;const w=u.map(e=>new a(e,this.options));for(const e of w){
if(isNullSet(e)){return[e]}d.set(e.value,e)}if(d.size>1&&d.has("")){d.delete("")}const b=[...d.values()];s.set(n,b);return b}intersects(e,t){if(!(e instanceof Range)){
throw new TypeError("a Range is required")}return this.set.some(n=>isSatisfiable(n,t)&&e.set.some(e=>isSatisfiable(e,t)&&n.every(n=>e.every(e=>n.intersects(e,t)))))}test(e){if(!e){return false}
if(typeof e==="string"){try{e=new u(e,this.options)}catch(e){return false}}for(let t=0;t<this.set.length;t++){if(testSet(this.set[t],e,this.options)){return true}}return false}}e.exports=Range
;const o=n(61383);const s=new o;const i=n(70356);const a=n(89379);const c=n(1159);const u=n(7163);const f=n(69737);const{safeRe:l,src:d,t:p,tildeTrimReplace:h,caretTrimReplace:m}=n(95471)
;const{FLAG_INCLUDE_PRERELEASE:y,FLAG_LOOSE:g}=n(45101);const v=new RegExp(d[p.BUILD],"g");const isNullSet=e=>e.value==="<0.0.0-0";const isAny=e=>e.value==="";const isSatisfiable=(e,t)=>{let n=true
;const r=e.slice();let o=r.pop();while(n&&r.length){n=r.every(e=>o.intersects(e,t));o=r.pop()}return n};const parseComparator=(e,t)=>{e=e.replace(l[p.BUILD],"");c("comp",e,t);e=replaceCarets(e,t)
;c("caret",e);e=replaceTildes(e,t);c("tildes",e);e=replaceXRanges(e,t);c("xrange",e);e=replaceStars(e,t);c("stars",e);return e};const isX=e=>!e||e.toLowerCase()==="x"||e==="*"
;const invalidXRangeOrder=(e,t,n)=>isX(e)&&!isX(t)||isX(t)&&n&&!isX(n);const replaceTildes=(e,t)=>e.trim().split(/\s+/).map(e=>replaceTilde(e,t)).join(" ");const replaceTilde=(e,t)=>{
const n=t.loose?l[p.TILDELOOSE]:l[p.TILDE];const r=t.includePrerelease?"-0":"";return e.replace(n,(t,n,o,s,i)=>{c("tilde",e,t,n,o,s,i);let a;if(isX(n)){a=""}else if(isX(o)){
a=`>=${n}.0.0${r} <${+n+1}.0.0-0`}else if(isX(s)){a=`>=${n}.${o}.0${r} <${n}.${+o+1}.0-0`}else if(i){c("replaceTilde pr",i);a=`>=${n}.${o}.${s}-${i} <${n}.${+o+1}.0-0`}else{
a=`>=${n}.${o}.${s} <${n}.${+o+1}.0-0`}c("tilde return",a);return a})};const replaceCarets=(e,t)=>e.trim().split(/\s+/).map(e=>replaceCaret(e,t)).join(" ");const replaceCaret=(e,t)=>{c("caret",e,t)
;const n=t.loose?l[p.CARETLOOSE]:l[p.CARET];const r=t.includePrerelease?"-0":"";return e.replace(n,(t,n,o,s,i)=>{c("caret",e,t,n,o,s,i);let a;if(isX(n)){a=""}else if(isX(o)){
a=`>=${n}.0.0${r} <${+n+1}.0.0-0`}else if(isX(s)){if(n==="0"){a=`>=${n}.${o}.0${r} <${n}.${+o+1}.0-0`}else{a=`>=${n}.${o}.0${r} <${+n+1}.0.0-0`}}else if(i){c("replaceCaret pr",i);if(n==="0"){
if(o==="0"){a=`>=${n}.${o}.${s}-${i} <${n}.${o}.${+s+1}-0`}else{a=`>=${n}.${o}.${s}-${i} <${n}.${+o+1}.0-0`}}else{a=`>=${n}.${o}.${s}-${i} <${+n+1}.0.0-0`}}else{c("no pr");if(n==="0"){if(o==="0"){
a=`>=${n}.${o}.${s} <${n}.${o}.${+s+1}-0`}else{a=`>=${n}.${o}.${s} <${n}.${+o+1}.0-0`}}else{a=`>=${n}.${o}.${s} <${+n+1}.0.0-0`}}c("caret return",a);return a})};const replaceXRanges=(e,t)=>{
c("replaceXRanges",e,t);return e.split(/\s+/).map(e=>replaceXRange(e,t)).join(" ")};const replaceXRange=(e,t)=>{e=e.trim();const n=t.loose?l[p.XRANGELOOSE]:l[p.XRANGE]
;return e.replace(n,(n,r,o,s,i,a)=>{c("xRange",e,n,r,o,s,i,a);if(invalidXRangeOrder(o,s,i)){return e}const u=isX(o);const f=u||isX(s);const l=f||isX(i);const d=l;if(r==="="&&d){r=""}
a=t.includePrerelease?"-0":"";if(u){if(r===">"||r==="<"){n="<0.0.0-0"}else{n="*"}}else if(r&&d){if(f){s=0}i=0;if(r===">"){r=">=";if(f){o=+o+1;s=0;i=0}else{s=+s+1;i=0}}else if(r==="<="){r="<";if(f){
o=+o+1}else{s=+s+1}}if(r==="<"){a="-0"}n=`${r+o}.${s}.${i}${a}`}else if(f){n=`>=${o}.0.0${a} <${+o+1}.0.0-0`}else if(l){n=`>=${o}.${s}.0${a} <${o}.${+s+1}.0-0`}c("xRange return",n);return n})}
;const replaceStars=(e,t)=>{c("replaceStars",e,t);return e.trim().replace(l[p.STAR],"")};const replaceGTE0=(e,t)=>{c("replaceGTE0",e,t)
;return e.trim().replace(l[t.includePrerelease?p.GTE0PRE:p.GTE0],"")};const hyphenReplace=e=>(t,n,r,o,s,i,a,c,u,f,l,d)=>{if(isX(r)){n=""}else if(isX(o)){n=`>=${r}.0.0${e?"-0":""}`}else if(isX(s)){
n=`>=${r}.${o}.0${e?"-0":""}`}else if(i){n=`>=${n}`}else{n=`>=${n}${e?"-0":""}`}if(isX(u)){c=""}else if(isX(f)){c=`<${+u+1}.0.0-0`}else if(isX(l)){c=`<${u}.${+f+1}.0-0`}else if(d){
c=`<=${u}.${f}.${l}-${d}`}else if(e){c=`<${u}.${f}.${+l+1}-0`}else{c=`<=${c}`}return`${n} ${c}`.trim()};const testSet=(e,t,n)=>{for(let n=0;n<e.length;n++){if(!e[n].test(t)){return false}}
if(t.prerelease.length&&!n.includePrerelease){for(let n=0;n<e.length;n++){c(e[n].semver);if(e[n].semver===a.ANY){continue}if(e[n].semver.prerelease.length>0){const r=e[n].semver
;if(r.major===t.major&&r.minor===t.minor&&r.patch===t.patch){return true}}}return false}return true}},7163:(e,t,n)=>{const r=n(1159);const{MAX_LENGTH:o,MAX_SAFE_INTEGER:s}=n(45101)
;const{safeRe:i,t:a}=n(95471);const c=n(70356);const{compareIdentifiers:u}=n(73348);const isPrereleaseIdentifier=(e,t)=>{const n=t.split(".");if(n.length>e.length){return false}
for(let t=0;t<n.length;t++){if(u(e[t],n[t])!==0){return false}}return true};class SemVer{constructor(e,t){t=c(t);if(e instanceof SemVer){
if(e.loose===!!t.loose&&e.includePrerelease===!!t.includePrerelease){return e}else{e=e.version}}else if(typeof e!=="string"){
throw new TypeError(`Invalid version. Must be a string. Got type "${typeof e}".`)}if(e.length>o){throw new TypeError(`version is longer than ${o} characters`)}r("SemVer",e,t);this.options=t
;this.loose=!!t.loose;this.includePrerelease=!!t.includePrerelease;const n=e.trim().match(t.loose?i[a.LOOSE]:i[a.FULL]);if(!n){throw new TypeError(`Invalid Version: ${e}`)}this.raw=e;this.major=+n[1]
;this.minor=+n[2];this.patch=+n[3];if(this.major>s||this.major<0){throw new TypeError("Invalid major version")}if(this.minor>s||this.minor<0){throw new TypeError("Invalid minor version")}
if(this.patch>s||this.patch<0){throw new TypeError("Invalid patch version")}if(!n[4]){this.prerelease=[]}else{this.prerelease=n[4].split(".").map(e=>{if(/^[0-9]+$/.test(e)){const t=+e;if(t>=0&&t<s){
return t}}return e})}this.build=n[5]?n[5].split("."):[];this.format()}format(){this.version=`${this.major}.${this.minor}.${this.patch}`;if(this.prerelease.length){
this.version+=`-${this.prerelease.join(".")}`}return this.version}toString(){return this.version}compare(e){r("SemVer.compare",this.version,this.options,e);if(!(e instanceof SemVer)){
if(typeof e==="string"&&e===this.version){return 0}e=new SemVer(e,this.options)}if(e.version===this.version){return 0}return this.compareMain(e)||this.comparePre(e)}compareMain(e){
if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}if(this.major<e.major){return-1}if(this.major>e.major){return 1}if(this.minor<e.minor){return-1}if(this.minor>e.minor){return 1}
if(this.patch<e.patch){return-1}if(this.patch>e.patch){return 1}return 0}comparePre(e){if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}if(this.prerelease.length&&!e.prerelease.length){return-1
}else if(!this.prerelease.length&&e.prerelease.length){return 1}else if(!this.prerelease.length&&!e.prerelease.length){return 0}let t=0;do{const n=this.prerelease[t];const o=e.prerelease[t]
;r("prerelease compare",t,n,o);if(n===undefined&&o===undefined){return 0}else if(o===undefined){return 1}else if(n===undefined){return-1}else if(n===o){continue}else{return u(n,o)}}while(++t)}
compareBuild(e){if(!(e instanceof SemVer)){e=new SemVer(e,this.options)}let t=0;do{const n=this.build[t];const o=e.build[t];r("build compare",t,n,o);if(n===undefined&&o===undefined){return 0
}else if(o===undefined){return 1}else if(n===undefined){return-1}else if(n===o){continue}else{return u(n,o)}}while(++t)}inc(e,t,n){if(e.startsWith("pre")){if(!t&&n===false){
throw new Error("invalid increment argument: identifier is empty")}if(t){const e=`-${t}`.match(this.options.loose?i[a.PRERELEASELOOSE]:i[a.PRERELEASE]);if(!e||e[1]!==t){
throw new Error(`invalid identifier: ${t}`)}}}switch(e){case"premajor":this.prerelease.length=0;this.patch=0;this.minor=0;this.major++;this.inc("pre",t,n);break;case"preminor":this.prerelease.length=0
;this.patch=0;this.minor++;this.inc("pre",t,n);break;case"prepatch":this.prerelease.length=0;this.inc("patch",t,n);this.inc("pre",t,n);break;case"prerelease":if(this.prerelease.length===0){
this.inc("patch",t,n)}this.inc("pre",t,n);break;case"release":if(this.prerelease.length===0){throw new Error(`version ${this.raw} is not a prerelease`)}this.prerelease.length=0;break;case"major":
if(this.minor!==0||this.patch!==0||this.prerelease.length===0){this.major++}this.minor=0;this.patch=0;this.prerelease=[];break;case"minor":if(this.patch!==0||this.prerelease.length===0){this.minor++}
this.patch=0;this.prerelease=[];break;case"patch":if(this.prerelease.length===0){this.patch++}this.prerelease=[];break;case"pre":{const e=Number(n)?1:0;if(this.prerelease.length===0){
this.prerelease=[e]}else{let r=this.prerelease.length;while(--r>=0){if(typeof this.prerelease[r]==="number"){this.prerelease[r]++;r=-2}}if(r===-1){if(t===this.prerelease.join(".")&&n===false){
throw new Error("invalid increment argument: identifier already exists")}this.prerelease.push(e)}}if(t){let r=[t,e];if(n===false){r=[t]}if(isPrereleaseIdentifier(this.prerelease,t)){
const e=this.prerelease[t.split(".").length];if(isNaN(e)){this.prerelease=r}}else{this.prerelease=r}}break}default:throw new Error(`invalid increment argument: ${e}`)}this.raw=this.format()
;if(this.build.length){this.raw+=`+${this.build.join(".")}`}return this}}e.exports=SemVer},28646:(e,t,n)=>{const r=n(55082);const o=n(4974);const s=n(16599);const i=n(41236);const a=n(3872)
;const c=n(56717);const cmp=(e,t,n,u)=>{switch(t){case"===":if(typeof e==="object"){e=e.version}if(typeof n==="object"){n=n.version}return e===n;case"!==":if(typeof e==="object"){e=e.version}
if(typeof n==="object"){n=n.version}return e!==n;case"":case"=":case"==":return r(e,n,u);case"!=":return o(e,n,u);case">":return s(e,n,u);case">=":return i(e,n,u);case"<":return a(e,n,u);case"<=":
return c(e,n,u);default:throw new TypeError(`Invalid operator: ${t}`)}};e.exports=cmp},78469:(e,t,n)=>{const r=n(7163);const compare=(e,t,n)=>new r(e,n).compare(new r(t,n));e.exports=compare},
55082:(e,t,n)=>{const r=n(78469);const eq=(e,t,n)=>r(e,t,n)===0;e.exports=eq},16599:(e,t,n)=>{const r=n(78469);const gt=(e,t,n)=>r(e,t,n)>0;e.exports=gt},41236:(e,t,n)=>{const r=n(78469)
;const gte=(e,t,n)=>r(e,t,n)>=0;e.exports=gte},3872:(e,t,n)=>{const r=n(78469);const lt=(e,t,n)=>r(e,t,n)<0;e.exports=lt},56717:(e,t,n)=>{const r=n(78469);const lte=(e,t,n)=>r(e,t,n)<=0;e.exports=lte
},4974:(e,t,n)=>{const r=n(78469);const neq=(e,t,n)=>r(e,t,n)!==0;e.exports=neq},68011:(e,t,n)=>{const r=n(96782);const satisfies=(e,t,n)=>{try{t=new r(t,n)}catch(e){return false}return t.test(e)}
;e.exports=satisfies},45101:e=>{const t="2.0.0";const n=256;const r=Number.MAX_SAFE_INTEGER||9007199254740991;const o=16;const s=n-6
;const i=["\t","\n","\v","\f","\r"," "," "," "," "," "," "," "," "," "," "," "," "," "," ","\u2028","\u2029"," "," ","　","\ufeff"]
;const a=["major","premajor","minor","preminor","patch","prepatch","prerelease"];e.exports={MAX_LENGTH:n,MAX_SAFE_COMPONENT_LENGTH:o,MAX_SAFE_BUILD_LENGTH:s,MAX_SAFE_INTEGER:r,WHITESPACE_CHARACTERS:i,
RELEASE_TYPES:a,SEMVER_SPEC_VERSION:t,FLAG_INCLUDE_PRERELEASE:1,FLAG_LOOSE:2}},1159:e=>{
const t=typeof process==="object"&&process.env&&process.env.NODE_DEBUG&&/\bsemver\b/i.test(process.env.NODE_DEBUG)?(...e)=>console.error("SEMVER",...e):()=>{};e.exports=t},73348:e=>{const t=/^[0-9]+$/
;const compareIdentifiers=(e,n)=>{if(typeof e==="number"&&typeof n==="number"){return e===n?0:e<n?-1:1}const r=t.test(e);const o=t.test(n);if(r&&o){e=+e;n=+n}return e===n?0:r&&!o?-1:o&&!r?1:e<n?-1:1}
;const rcompareIdentifiers=(e,t)=>compareIdentifiers(t,e);e.exports={compareIdentifiers:compareIdentifiers,rcompareIdentifiers:rcompareIdentifiers}},61383:e=>{class LRUCache{constructor(){this.max=1e3
;this.map=new Map}get(e){const t=this.map.get(e);if(t===undefined){return undefined}else{this.map.delete(e);this.map.set(e,t);return t}}delete(e){return this.map.delete(e)}set(e,t){
const n=this.delete(e);if(!n&&t!==undefined){if(this.map.size>=this.max){const e=this.map.keys().next().value;this.delete(e)}this.map.set(e,t)}return this}}e.exports=LRUCache},70356:e=>{
const t=Object.freeze({loose:true});const n=Object.freeze({});const parseOptions=e=>{if(!e){return n}if(typeof e!=="object"){return t}return e};e.exports=parseOptions},95471:(e,t,n)=>{
const{MAX_SAFE_COMPONENT_LENGTH:r,MAX_SAFE_BUILD_LENGTH:o,MAX_LENGTH:s}=n(45101);const i=n(1159);t=e.exports={};const a=t.re=[];const c=t.safeRe=[];const u=t.src=[];const f=t.safeSrc=[];const l=t.t={}
;let d=0;const p="[a-zA-Z0-9-]";const h=[["\\s",1],["\\d",s],[p,o]];const makeSafeRegex=e=>{for(const[t,n]of h){e=e.split(`${t}*`).join(`${t}{0,${n}}`).split(`${t}+`).join(`${t}{1,${n}}`)}return e}
;const createToken=(e,t,n)=>{const r=makeSafeRegex(t);const o=d++;i(e,o,t);l[e]=o;u[o]=t;f[o]=r;a[o]=new RegExp(t,n?"g":undefined);c[o]=new RegExp(r,n?"g":undefined)}
;createToken("NUMERICIDENTIFIER","0|[1-9]\\d*");createToken("NUMERICIDENTIFIERLOOSE","\\d+");createToken("NONNUMERICIDENTIFIER",`\\d*[a-zA-Z-]${p}*`)
;createToken("MAINVERSION",`(${u[l.NUMERICIDENTIFIER]})\\.`+`(${u[l.NUMERICIDENTIFIER]})\\.`+`(${u[l.NUMERICIDENTIFIER]})`)
;createToken("MAINVERSIONLOOSE",`(${u[l.NUMERICIDENTIFIERLOOSE]})\\.`+`(${u[l.NUMERICIDENTIFIERLOOSE]})\\.`+`(${u[l.NUMERICIDENTIFIERLOOSE]})`)
;createToken("PRERELEASEIDENTIFIER",`(?:${u[l.NONNUMERICIDENTIFIER]}|${u[l.NUMERICIDENTIFIER]})`)
;createToken("PRERELEASEIDENTIFIERLOOSE",`(?:${u[l.NONNUMERICIDENTIFIER]}|${u[l.NUMERICIDENTIFIERLOOSE]})`)
;createToken("PRERELEASE",`(?:-(${u[l.PRERELEASEIDENTIFIER]}(?:\\.${u[l.PRERELEASEIDENTIFIER]})*))`)
;createToken("PRERELEASELOOSE",`(?:-?(${u[l.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${u[l.PRERELEASEIDENTIFIERLOOSE]})*))`);createToken("BUILDIDENTIFIER",`${p}+`)
;createToken("BUILD",`(?:\\+(${u[l.BUILDIDENTIFIER]}(?:\\.${u[l.BUILDIDENTIFIER]})*))`);createToken("FULLPLAIN",`v?${u[l.MAINVERSION]}${u[l.PRERELEASE]}?${u[l.BUILD]}?`)
;createToken("FULL",`^${u[l.FULLPLAIN]}$`);createToken("LOOSEPLAIN",`[v=\\s]*${u[l.MAINVERSIONLOOSE]}${u[l.PRERELEASELOOSE]}?${u[l.BUILD]}?`);createToken("LOOSE",`^${u[l.LOOSEPLAIN]}$`)
;createToken("GTLT","((?:<|>)?=?)");createToken("XRANGEIDENTIFIERLOOSE",`${u[l.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);createToken("XRANGEIDENTIFIER",`${u[l.NUMERICIDENTIFIER]}|x|X|\\*`)
;createToken("XRANGEPLAIN",`[v=\\s]*(${u[l.XRANGEIDENTIFIER]})`+`(?:\\.(${u[l.XRANGEIDENTIFIER]})`+`(?:\\.(${u[l.XRANGEIDENTIFIER]})`+`(?:${u[l.PRERELEASE]})?${u[l.BUILD]}?`+`)?)?`)
;createToken("XRANGEPLAINLOOSE",`[v=\\s]*(${u[l.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${u[l.XRANGEIDENTIFIERLOOSE]})`+`(?:\\.(${u[l.XRANGEIDENTIFIERLOOSE]})`+`(?:${u[l.PRERELEASELOOSE]})?${u[l.BUILD]}?`+`)?)?`)
;createToken("XRANGE",`^${u[l.GTLT]}\\s*${u[l.XRANGEPLAIN]}$`);createToken("XRANGELOOSE",`^${u[l.GTLT]}\\s*${u[l.XRANGEPLAINLOOSE]}$`)
;createToken("COERCEPLAIN",`${"(^|[^\\d])"+"(\\d{1,"}${r}})`+`(?:\\.(\\d{1,${r}}))?`+`(?:\\.(\\d{1,${r}}))?`);createToken("COERCE",`${u[l.COERCEPLAIN]}(?:$|[^\\d])`)
;createToken("COERCEFULL",u[l.COERCEPLAIN]+`(?:${u[l.PRERELEASE]})?`+`(?:${u[l.BUILD]})?`+`(?:$|[^\\d])`);createToken("COERCERTL",u[l.COERCE],true);createToken("COERCERTLFULL",u[l.COERCEFULL],true)
;createToken("LONETILDE","(?:~>?)");createToken("TILDETRIM",`(\\s*)${u[l.LONETILDE]}\\s+`,true);t.tildeTrimReplace="$1~";createToken("TILDE",`^${u[l.LONETILDE]}${u[l.XRANGEPLAIN]}$`)
;createToken("TILDELOOSE",`^${u[l.LONETILDE]}${u[l.XRANGEPLAINLOOSE]}$`);createToken("LONECARET","(?:\\^)");createToken("CARETTRIM",`(\\s*)${u[l.LONECARET]}\\s+`,true);t.caretTrimReplace="$1^"
;createToken("CARET",`^${u[l.LONECARET]}${u[l.XRANGEPLAIN]}$`);createToken("CARETLOOSE",`^${u[l.LONECARET]}${u[l.XRANGEPLAINLOOSE]}$`)
;createToken("COMPARATORLOOSE",`^${u[l.GTLT]}\\s*(${u[l.LOOSEPLAIN]})$|^$`);createToken("COMPARATOR",`^${u[l.GTLT]}\\s*(${u[l.FULLPLAIN]})$|^$`)
;createToken("COMPARATORTRIM",`(\\s*)${u[l.GTLT]}\\s*(${u[l.LOOSEPLAIN]}|${u[l.XRANGEPLAIN]})`,true);t.comparatorTrimReplace="$1$2$3"
;createToken("HYPHENRANGE",`^\\s*(${u[l.XRANGEPLAIN]})`+`\\s+-\\s+`+`(${u[l.XRANGEPLAIN]})`+`\\s*$`)
;createToken("HYPHENRANGELOOSE",`^\\s*(${u[l.XRANGEPLAINLOOSE]})`+`\\s+-\\s+`+`(${u[l.XRANGEPLAINLOOSE]})`+`\\s*$`);createToken("STAR","(<|>)?=?\\s*\\*")
;createToken("GTE0","^\\s*>=\\s*0\\.0\\.0\\s*$");createToken("GTE0PRE","^\\s*>=\\s*0\\.0\\.0-0\\s*$")},69737:(e,t,n)=>{const{MAX_LENGTH:r,MAX_SAFE_BUILD_LENGTH:o,WHITESPACE_CHARACTERS:s}=n(45101)
;const i=new Uint8Array(65536);for(const e of s){i[e.charCodeAt(0)]=1}const isWhitespace=e=>e!==undefined&&i[e.charCodeAt(0)]===1;const isVersionPrefix=e=>e==="v"||e==="="||isWhitespace(e)
;const isDigit=e=>e!==undefined&&e>="0"&&e<="9";const isLetter=e=>e!==undefined&&(e>="a"&&e<="z"||e>="A"&&e<="Z");const isIdentifierCharacter=e=>isDigit(e)||isLetter(e)||e==="-"
;const isVersionStart=e=>isDigit(e)||e==="x"||e==="X"||e==="*";const findDigitsEndIndex=(e,t,n,r)=>{if(!isDigit(e[t])){return t}if(t>=r.start&&t<r.end){return Math.min(t+n,r.end)}
if(t>=r.previousStart&&t<r.previousEnd){return Math.min(t+n,r.previousEnd)}let o=t+1;while(isDigit(e[o])){o++}r.previousStart=r.start;r.previousEnd=r.end;r.start=t;r.end=o;return Math.min(t+n,o)}
;const findVersionNumberEndIndex=(e,t,n,o)=>{if(!n&&e[t]==="0"){return t+1}return findDigitsEndIndex(e,t,n?r:r+1,o)};const findPrereleaseIdentifierEndIndex=(e,t,n,s)=>{
const i=findDigitsEndIndex(e,t,r,s);if(isLetter(e[i])||e[i]==="-"){let t=i+1;const n=t+o;while(t<n&&isIdentifierCharacter(e[t])){t++}return t}return findVersionNumberEndIndex(e,t,n,s)}
;const findPrereleaseEndIndex=(e,t,n,r)=>{const o=e[t]==="-";if(!n&&!o){return t}const s=t+(o?1:0);let i=findPrereleaseIdentifierEndIndex(e,s,n,r);if(i===s){if(!n||!o){return t}
i=findPrereleaseIdentifierEndIndex(e,t,n,r)}while(e[i]==="."){const t=findPrereleaseIdentifierEndIndex(e,i+1,n,r);if(t===i+1){break}i=t}return i};const findBuildIdentifierEndIndex=(e,t)=>{let n=t
;while(n-t<o&&isIdentifierCharacter(e[n])){n++}return n};const findBuildEndIndex=(e,t)=>{if(e[t]!=="+"){return t}let n=findBuildIdentifierEndIndex(e,t+1);if(n===t+1){return t}while(e[n]==="."){
const t=findBuildIdentifierEndIndex(e,n+1);if(t===n+1){break}n=t}return n};const findLooseFullVersionEndIndex=(e,t,n)=>{let r=t;for(let o=0;o<3;o++){const s=findVersionNumberEndIndex(e,r,true,n)
;if(s===r){return t}r=s;if(o<2){if(e[r]!=="."){return t}r++}}const o=findPrereleaseEndIndex(e,r,true,n);return findBuildEndIndex(e,o)};const findPartialVersionComponentEndIndex=(e,t,n)=>{
if(isDigit(e[t])){return findVersionNumberEndIndex(e,t,false,n)}return isVersionStart(e[t])?t+1:t};const findPartialVersionEndIndex=(e,t,n)=>{let r=findPartialVersionComponentEndIndex(e,t,n)
;for(let t=0;t<2;t++){if(e[r]!=="."){return r}const t=findPartialVersionComponentEndIndex(e,r+1,n);if(t===r+1){return r}r=t}const o=findPrereleaseEndIndex(e,r,false,n);return findBuildEndIndex(e,o)}
;const findVersionEndIndex=(e,t,n)=>{const r=findLooseFullVersionEndIndex(e,t,n);return r!==t?r:findPartialVersionEndIndex(e,t,n)};const findRemovableWhitespaceIndex=(e,t)=>{let n=t
;if(isWhitespace(e[n])){n++}if(e[n]==="<"||e[n]===">"){n++}if(e[n]==="="){n++}return isWhitespace(e[n])?n:-1};const trimComparatorWhitespace=e=>{let t="";let n=0;let r=0;const o={start:-1,end:-1,
previousStart:-1,previousEnd:-1};while(r<e.length){const s=r;if(e[r]==="<"||e[r]===">"){r++}else if(!isVersionPrefix(e[r])&&!isVersionStart(e[r])){r++;continue}
while(r<e.length&&isVersionPrefix(e[r])){r++}if(!isVersionStart(e[r])){continue}const i=findRemovableWhitespaceIndex(e,s);if(i!==-1){t+=e.slice(n,i);n=i+1}r=findVersionEndIndex(e,r,o)}
return t+e.slice(n)};e.exports=trimComparatorWhitespace},64737:(e,t,n)=>{const r=n(96782);const validRange=(e,t)=>{try{return new r(e,t).range||"*"}catch(e){return null}};e.exports=validRange},
20181:e=>{e.exports=require("buffer")},76982:e=>{e.exports=require("crypto")},24434:e=>{e.exports=require("events")},79896:e=>{e.exports=require("fs")},34589:e=>{e.exports=require("node:assert")},
16698:e=>{e.exports=require("node:async_hooks")},4573:e=>{e.exports=require("node:buffer")},31421:e=>{e.exports=require("node:child_process")},37540:e=>{e.exports=require("node:console")},77598:e=>{
e.exports=require("node:crypto")},53053:e=>{e.exports=require("node:diagnostics_channel")},40610:e=>{e.exports=require("node:dns")},78474:e=>{e.exports=require("node:events")},73024:e=>{
e.exports=require("node:fs")},37067:e=>{e.exports=require("node:http")},32467:e=>{e.exports=require("node:http2")},77030:e=>{e.exports=require("node:net")},76760:e=>{e.exports=require("node:path")},
643:e=>{e.exports=require("node:perf_hooks")},1708:e=>{e.exports=require("node:process")},41792:e=>{e.exports=require("node:querystring")},26848:e=>{e.exports=require("node:readline/promises")},
57075:e=>{e.exports=require("node:stream")},58500:e=>{e.exports=require("node:timers/promises")},41692:e=>{e.exports=require("node:tls")},73136:e=>{e.exports=require("node:url")},57975:e=>{
e.exports=require("node:util")},73429:e=>{e.exports=require("node:util/types")},75919:e=>{e.exports=require("node:worker_threads")},38522:e=>{e.exports=require("node:zlib")},70857:e=>{
e.exports=require("os")},16928:e=>{e.exports=require("path")},2203:e=>{e.exports=require("stream")},13193:e=>{e.exports=require("string_decoder")},39023:e=>{e.exports=require("util")},24352:(e,t,n)=>{
const{normalizeIPv6:r,removeDotSegments:o,removeDotSegmentsRelative:s,recomposeAuthority:i,normalizePercentEncoding:a,normalizePathEncoding:c,serializePathEncoding:u,normalizeQueryFragmentEncoding:f,encodeQuery:l,encodeFragment:d,reescapeHostDelimiters:p,isIPv4:h,nonSimpleDomain:m}=n(15077)
;const{SCHEMES:y,getSchemeHandler:g}=n(75300);const v=/^[A-Za-z][A-Za-z0-9+.-]*$/u;const w="URI scheme is malformed.";const b="URI host is malformed.";const $=/[\0-\x20"#/:<>?@[\\\]^`{|}\x7F]/u
;function validateScheme(e){const t=String(e);if(!v.test(t)){throw new TypeError(w)}return t}function normalize(e,t){if(typeof e==="string"){e=normalizeString(e,t)}else if(typeof e==="object"){
e=parse(serialize(e,t),t)}return e}function resolve(e,t,n){const o=n?Object.assign({scheme:"null"},n):{scheme:"null"}
;const{parsed:s,malformedAuthorityOrPort:i,malformedPercentEncoding:a,malformedSchemeSpecific:c,malformedHost:u,malformedScheme:f}=parseWithStatus(e,o)
;const{parsed:l,malformedAuthorityOrPort:d,malformedPercentEncoding:p,malformedSchemeSpecific:m,malformedHost:y,malformedScheme:v}=parseWithStatus(t,o);if(i||d||a||p||c||m||u||y||f||v){
throw new Error(s.error||l.error||"URI is malformed.")}const w=resolveComponent(s,l,o,true);const $=g(n&&n.scheme||w.scheme);const k=w.host;const O=k!==undefined&&k!==""&&(h(k)||r(k).isIPV6)
;if(hasForbiddenDomainHost(w,n||{},$,O)){throw new Error(b)}canonicalizeHost(w,n||{},$,O);const S=k&&k.indexOf("%")!==-1&&!/\P{ASCII}/u.test(k);if(w.error&&!S){throw new Error(w.error)}
o.skipEscape=true;return serialize(w,o)}function resolveComponent(e,t,n,r){const i={};if(!r){e=parse(serialize(e,n),n);t=parse(serialize(t,n),n)}n=n||{};if(!n.tolerant&&t.scheme){i.scheme=t.scheme
;i.userinfo=t.userinfo;i.host=t.host;i.port=t.port;i.path=o(t.path||"");i.query=t.query}else{if(t.userinfo!==undefined||t.host!==undefined||t.port!==undefined){i.userinfo=t.userinfo;i.host=t.host
;i.port=t.port;i.path=o(t.path||"");i.query=t.query}else{if(!t.path){i.path=e.path;if(t.query!==undefined){i.query=t.query}else{i.query=e.query}}else{if(t.path[0]==="/"){i.path=o(t.path)}else{
const n=e.userinfo!==undefined||e.host!==undefined||e.port!==undefined;if(n&&!e.path){i.path="/"+t.path}else if(!e.path){i.path=t.path}else{i.path=e.path.slice(0,e.path.lastIndexOf("/")+1)+t.path}
i.path=e.scheme===undefined&&!n&&i.path[0]!=="/"?s(i.path):o(i.path)}i.query=t.query}i.userinfo=e.userinfo;i.host=e.host;i.port=e.port}i.scheme=e.scheme}i.fragment=t.fragment;return i}
function equal(e,t,n){const r=normalizeComparableURI(e,n);const o=normalizeComparableURI(t,n);return r!==undefined&&o!==undefined&&r===o}function serialize(e,t){const n={host:e.host,scheme:e.scheme,
userinfo:e.userinfo,port:e.port,path:e.path,query:e.query,nid:e.nid,nss:e.nss,uuid:e.uuid,fragment:e.fragment,reference:e.reference,resourceName:e.resourceName,secure:e.secure,error:""}
;const r=Object.assign({},t);const c=[];if(n.scheme){n.scheme=validateScheme(n.scheme)}const f=g(r.scheme||n.scheme);if(f&&f.serialize)f.serialize(n,r)
;const p=n.userinfo!==undefined||n.host!==undefined||n.port!==undefined;const h=(n.scheme===undefined||r.reference==="suffix")&&!p;const m=!r.skipEscape&&h;if(n.path!==undefined){if(!r.skipEscape){
n.path=u(n.path,m)}else{n.path=a(n.path)}}if(r.reference!=="suffix"&&n.scheme){n.scheme=validateScheme(n.scheme);c.push(n.scheme,":")}const y=i(n);if(y!==undefined){if(r.reference!=="suffix"){
c.push("//")}c.push(y);if(n.path&&n.path[0]!=="/"){c.push("/")}}if(n.path!==undefined){let e=n.path;if(!r.absolutePath&&(!f||!f.absolutePath)){e=h&&e[0]!=="/"?s(e):o(e)}if(h){e=u(e,true)}
if(y===undefined&&e[0]==="/"&&e[1]==="/"){e="/%2F"+e.slice(2)}c.push(e)}if(n.query!==undefined){c.push("?",l(n.query))}if(n.fragment!==undefined){c.push("#",d(n.fragment))}return c.join("")}
const k=/^(?:([^#/:?]+):)?(?:\/\/((?:([^#/?@]*)@)?(\[[^#/?\]]+\]|[^#/:?]*)(?::(\d*))?))?([^#?]*)(?:\?([^#]*))?(?:#((?:.|[\n\r])*))?/u;const O=/^(?:[^#/:?]+:)?\/\/([^/?#]*)/
;const S=/^(?:[^#/:?]+:)?([/\\\t\n\r]*)/;function getParseError(e,t){if(t[2]!==undefined&&e.path&&e.path[0]!=="/"){return'URI path must start with "/" when authority is present.'}
if(typeof e.port==="number"&&(e.port<0||e.port>65535)){return"URI port is malformed."}return undefined}function hasMalformedPercentEncoding(e){if(e===undefined)return false;let t=e.indexOf("%")
;while(t!==-1){if(t+2>=e.length||!/^[\da-f]{2}$/iu.test(e.slice(t+1,t+3))){return true}t=e.indexOf("%",t+3)}return false}function isIPLiteral(e){return e[0]==="["&&e[e.length-1]==="]"}
function hasMalformedComponentPercentEncoding(e){const t=e[4]
;return hasMalformedPercentEncoding(e[3])||t!==undefined&&!isIPLiteral(t)&&hasMalformedPercentEncoding(t)||hasMalformedPercentEncoding(e[6])||hasMalformedPercentEncoding(e[7])||hasMalformedPercentEncoding(e[8])
}function canonicalizeHost(e,t,n,r){if(hasForbiddenDomainHost(e,t,n,r)){e.error=e.error||b;return true}
if(!t.unicodeSupport&&(!n||!n.unicodeSupport)&&e.host&&!isIPLiteral(e.host)&&(t.domainHost||n&&n.domainHost)&&r===false&&m(e.host)){let t;try{t=new URL("http://"+e.host)}catch(t){
e.error=e.error||"Host's domain name can not be converted to ASCII: "+t;return true}if(!isHostOnlyURL(t)){e.error=e.error||b;return true}e.host=t.hostname}return false}
function hasForbiddenDomainHost(e,t,n,r){return Boolean(e.host&&r===false&&!isIPLiteral(e.host)&&(t.domainHost||n&&n.domainHost)&&$.test(e.host))}function isHostOnlyURL(e){
return e.username===""&&e.password===""&&e.port===""&&e.pathname==="/"&&e.search===""&&e.hash===""&&e.hostname!==""}function parseWithStatus(e,t){const n=Object.assign({},t);const o={scheme:undefined,
userinfo:undefined,host:"",port:undefined,path:"",query:undefined,fragment:undefined};let s=false;let i=false;let u=false;let l=false;let d=false;let m=false;let $=false;if(n.reference==="suffix"){
if(n.scheme){e=n.scheme+":"+e}else{e="//"+e}}const E=e.match(O);if(E!==null&&E[1].indexOf("\\")!==-1){o.error="URI authority must not contain a literal backslash.";s=true}const A=e.match(S)
;if(A!==null){const e=A[1];const t=e.replace(/[\t\n\r]/g,"");if(t.length>=2){if(t.slice(0,2)!=="//"){o.error=o.error||"URI authority must not contain a literal backslash.";s=true
}else if(e.length!==t.length){o.error=o.error||"URI authority introducer must not contain whitespace.";s=true}}}const x=e.match(k);if(x){o.scheme=x[1];o.userinfo=x[3];o.host=x[4]
;o.port=parseInt(x[5],10);o.path=x[6]||"";o.query=x[7];o.fragment=x[8];if(o.scheme!==undefined){if(v.test(o.scheme)){o.scheme=o.scheme.toLowerCase()}else{o.error=o.error||w;m=true}}
i=hasMalformedComponentPercentEncoding(x);if(i){o.error=o.error||"URI contains malformed percent-encoding."}if(isNaN(o.port)){o.port=x[5]}const t=getParseError(o,x);if(t!==undefined){
o.error=o.error||t;s=true}if(o.host){const e=h(o.host);if(e===false){const e=isIPLiteral(o.host);const t=o.host.indexOf("[")!==-1||o.host.indexOf("]")!==-1;const n=r(o.host)
;$=n.isIPV6||n.isIPVFuture===true;d=t&&(!e||n.error===true);o.host=$?n.host:n.host.toLowerCase();if(d){o.error=o.error||b;s=true}}else{$=true}}
if(o.scheme===undefined&&o.userinfo===undefined&&o.host===undefined&&o.port===undefined&&o.query===undefined&&!o.path){o.reference="same-document"}else if(o.scheme===undefined){o.reference="relative"
}else if(o.fragment===undefined){o.reference="absolute"}else{o.reference="uri"}if(n.reference&&n.reference!=="suffix"&&n.reference!==o.reference){
o.error=o.error||"URI is not a "+n.reference+" reference."}const k=g(n.scheme||o.scheme);if(!d){l=canonicalizeHost(o,n,k,$)}if(e.indexOf("%")!==-1&&o.host!==undefined&&!d){
let e=$?o.host:a(o.host,true);if(!$){e=a(e.toLowerCase())}o.host=$||n.scheme!=="null"?p(e,$):e}if(!k||k&&!k.skipNormalize){if(o.path){o.path=c(o.path)}if(o.query){o.query=f(o.query)}if(o.fragment){
o.fragment=f(o.fragment)}}if(k&&k.parse){k.parse(o,n);if(k===y.urn&&o.nid===undefined){u=true}}}else{o.error=o.error||"URI can not be parsed."}return{parsed:o,malformedAuthorityOrPort:s,
malformedPercentEncoding:i,malformedSchemeSpecific:u,malformedHost:l,malformedScheme:m}}function parse(e,t){return parseWithStatus(e,t).parsed}function normalizeString(e,t){
return normalizeStringWithStatus(e,t).normalized}function normalizeStringWithStatus(e,t){
const{parsed:n,malformedAuthorityOrPort:r,malformedPercentEncoding:o,malformedSchemeSpecific:s,malformedHost:i,malformedScheme:a}=parseWithStatus(e,t);return{normalized:r||o||s||i||a?e:serialize(n,t),
malformedAuthorityOrPort:r,malformedPercentEncoding:o,malformedSchemeSpecific:s,malformedHost:i,malformedScheme:a}}function normalizeComparableURI(e,t){if(typeof e!=="string"&&typeof e!=="object"){
return undefined}let n;try{n=typeof e==="string"?e:serialize(e,t)}catch{return undefined}
const{normalized:r,malformedAuthorityOrPort:o,malformedPercentEncoding:s,malformedSchemeSpecific:i,malformedHost:a,malformedScheme:c}=normalizeStringWithStatus(n,t);return o||s||i||a||c?undefined:r}
const E={SCHEMES:y,normalize:normalize,resolve:resolve,resolveComponent:resolveComponent,equal:equal,serialize:serialize,parse:parse};e.exports=E;e.exports["default"]=E;e.exports.fastUri=E},
75300:(e,t,n)=>{const{isUUID:r}=n(15077);const o=/^([\da-z][\d\-a-z]{0,31}):((?:[\w!$'()*+,\-./:;=@]|%[\da-f]{2})+)$/iu;const s=["http","https","ws","wss","urn","urn:uuid"]
;function isValidSchemeName(e){return s.indexOf(e)!==-1}function wsIsSecure(e){if(e.secure===true){return true}else if(e.secure===false){return false}else if(e.scheme){
return e.scheme.length===3&&(e.scheme[0]==="w"||e.scheme[0]==="W")&&(e.scheme[1]==="s"||e.scheme[1]==="S")&&(e.scheme[2]==="s"||e.scheme[2]==="S")}else{return false}}function httpParse(e){if(!e.host){
e.error=e.error||"HTTP URIs must have a host."}return e}function httpSerialize(e){const t=String(e.scheme).toLowerCase()==="https";if(e.port===(t?443:80)||e.port===""){e.port=undefined}if(!e.path){
e.path="/"}return e}function wsParse(e){e.secure=wsIsSecure(e);e.resourceName=(e.path||"/")+(e.query?"?"+e.query:"");e.path=undefined;e.query=undefined;return e}function wsSerialize(e){
if(e.port===(wsIsSecure(e)?443:80)||e.port===""){e.port=undefined}if(typeof e.secure==="boolean"){e.scheme=e.secure?"wss":"ws";e.secure=undefined}if(e.resourceName){const t=e.resourceName.indexOf("?")
;const n=t===-1?e.resourceName:e.resourceName.slice(0,t);e.path=n&&n!=="/"?n:undefined;e.query=t===-1?undefined:e.resourceName.slice(t+1);e.resourceName=undefined}e.fragment=undefined;return e}
function urnParse(e,t){if(!e.path){e.error="URN can not be parsed";return e}const n=e.path.match(o);if(n&&n[0]===e.path){const r=t.scheme||e.scheme||"urn";e.nid=n[1].toLowerCase();e.nss=n[2]
;const o=`${r}:${t.nid||e.nid}`;const s=getSchemeHandler(o);e.path=undefined;if(s){e=s.parse(e,t)}}else{e.error=e.error||"URN can not be parsed."}return e}function urnSerialize(e,t){
if(e.nid===undefined){throw new Error("URN without nid cannot be serialized")}const n=t.scheme||e.scheme||"urn";const r=e.nid.toLowerCase();const o=`${n}:${t.nid||r}`;const s=getSchemeHandler(o)
;if(s){e=s.serialize(e,t)}const i=e;const a=e.nss;i.path=`${r||t.nid}:${a}`;t.skipEscape=true;return i}function urnuuidParse(e,t){const n=e;n.uuid=n.nss;n.nss=undefined
;if(!t.tolerant&&(!n.uuid||!r(n.uuid))){n.error=n.error||"UUID is not valid."}return n}function urnuuidSerialize(e){const t=e;t.nss=(e.uuid||"").toLowerCase();return t}const i={scheme:"http",
domainHost:true,parse:httpParse,serialize:httpSerialize};const a={scheme:"https",domainHost:i.domainHost,parse:httpParse,serialize:httpSerialize};const c={scheme:"ws",domainHost:true,parse:wsParse,
serialize:wsSerialize};const u={scheme:"wss",domainHost:c.domainHost,parse:c.parse,serialize:c.serialize};const f={scheme:"urn",parse:urnParse,serialize:urnSerialize,skipNormalize:true};const l={
scheme:"urn:uuid",parse:urnuuidParse,serialize:urnuuidSerialize,skipNormalize:true};const d={http:i,https:a,ws:c,wss:u,urn:f,"urn:uuid":l};Object.setPrototypeOf(d,null);function getSchemeHandler(e){
return e&&(d[e]||d[e.toLowerCase()])||undefined}e.exports={wsIsSecure:wsIsSecure,SCHEMES:d,isValidSchemeName:isValidSchemeName,getSchemeHandler:getSchemeHandler}},15077:e=>{
const t=RegExp.prototype.test.bind(/^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/iu)
;const n=RegExp.prototype.test.bind(/^(?:(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d{2}|[1-9]\d|\d)$/u);const r=RegExp.prototype.test.bind(/^\d*$/u)
;const o=RegExp.prototype.test.bind(/^[\da-f]{2}$/iu);const s=RegExp.prototype.test.bind(/^[\da-z\-._~]$/iu);const i=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/]$/u)
;const a=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:@/?]$/u);const c=RegExp.prototype.test.bind(/^[A-Za-z0-9\-._~!$&'()*+,;=:]$/u);const u=new Array(256);{const e="0123456789ABCDEF"
;for(let t=0;t<256;t++){u[t]="%"+e[t>>4]+e[t&15]}}function percentEncodeNonAscii(e){if(e<2048){return u[192|e>>6]+u[128|e&63]}if(e<65536){return u[224|e>>12]+u[128|e>>6&63]+u[128|e&63]}
return u[240|e>>18]+u[128|e>>12&63]+u[128|e>>6&63]+u[128|e&63]}function stringArrayToHexStripped(e){let t="";let n=0;let r=0;for(r=0;r<e.length;r++){n=e[r].charCodeAt(0);if(n===48){continue}
if(!(n>=48&&n<=57||n>=65&&n<=70||n>=97&&n<=102)){return""}t+=e[r];break}for(r+=1;r<e.length;r++){n=e[r].charCodeAt(0);if(!(n>=48&&n<=57||n>=65&&n<=70||n>=97&&n<=102)){return""}t+=e[r]}return t}
const f=RegExp.prototype.test.bind(/^[\dA-Fa-f]{1,4}$/);const l=RegExp.prototype.test.bind(/^[vV][\dA-Fa-f]+\.[A-Za-z\d\-._~!$&'()*+,;=:]+$/);const d=RegExp.prototype.test.bind(/^[A-Za-z\d\-._~]$/)
;const p=RegExp.prototype.test.bind(/[^!"$&'()*+,\-.;=_`a-z{}~]/u);function isZoneIdentifier(e){if(e.length===0)return false;for(let t=0;t<e.length;t++){if(d(e[t]))continue
;if(e[t]==="%"&&t+2<e.length&&o(e.slice(t+1,t+3))){t+=2;continue}return false}return true}function compressIPv6ZeroRun(e){let t=-1;let n=0;let r=-1;let o=0;for(let s=0;s<e.length;s++){if(e[s]==="0"){
if(r===-1)r=s;o++;if(o>n){n=o;t=r}}else{r=-1;o=0}}if(n<2)return e.join(":");const s=e.slice(0,t).join(":");const i=e.slice(t+n).join(":");return s+"::"+i}function normalizeIPv6Address(e){
const t=e.indexOf("::");if(t!==-1&&e.indexOf("::",t+1)!==-1)return undefined;const r=t===-1?e.split(":"):e.slice(0,t).split(":");const o=t===-1?[]:e.slice(t+2).split(":");if(t!==-1){
if(r.length===1&&r[0]==="")r.length=0;if(o.length===1&&o[0]==="")o.length=0}const s=r.concat(o);let i=0;for(let e=0;e<s.length;e++){const r=s[e];if(r==="")return undefined;if(r.indexOf(".")!==-1){
if(e!==s.length-1||t!==-1&&o.length===0||!n(r))return undefined;i+=2;continue}if(!f(r))return undefined;s[e]=parseInt(r,16).toString(16);i++}if(t===-1){if(i!==8)return undefined
;return compressIPv6ZeroRun(s)}if(i>=8)return undefined;const a=s.slice(0,r.length);for(let e=i;e<8;e++)a.push("0");for(let e=r.length;e<s.length;e++)a.push(s[e]);return compressIPv6ZeroRun(a)}
function normalizeIPv6(e){const t=e[0]==="["&&e[e.length-1]==="]";const n=e[0]==="["||e[e.length-1]==="]";if(n&&!t)return{host:e,isIPV6:false,error:true};let r=t?e.slice(1,-1):e;if(t&&l(r)){
r=r.toLowerCase();return{host:`[${r}]`,escapedHost:r,isIPV6:false,isIPVFuture:true}}if(findToken(r,":")<2){return{host:e,isIPV6:false,error:t}}let o="";const s=r.indexOf("%");if(s!==-1){
const t=r.slice(s,s+3).toLowerCase()==="%25"?3:1;o=r.slice(s+t);if(!isZoneIdentifier(o))return{host:e,isIPV6:false,error:true};r=r.slice(0,s)}const i=normalizeIPv6Address(r);if(i===undefined)return{
host:e,isIPV6:false,error:true};return{host:i+(o?"%"+o:""),escapedHost:i+(o?"%25"+o:""),isIPV6:true}}function findToken(e,t){let n=0;for(let r=0;r<e.length;r++){if(e[r]===t)n++}return n}
function removeDotSegments(e){let t=e;const n=[];let r=-1;let o=0;while(o=t.length){if(o===1){if(t==="."){break}else if(t==="/"){n.push("/");break}else{n.push(t);break}}else if(o===2){if(t[0]==="."){
if(t[1]==="."){break}else if(t[1]==="/"){t=t.slice(2);continue}}else if(t[0]==="/"){if(t[1]==="."||t[1]==="/"){n.push("/");break}}}else if(o===3){if(t==="/.."){if(n.length!==0){n.pop()}n.push("/")
;break}}if(t[0]==="."){if(t[1]==="."){if(t[2]==="/"){t=t.slice(3);continue}}else if(t[1]==="/"){t=t.slice(2);continue}}else if(t[0]==="/"){if(t[1]==="."){if(t[2]==="/"){t=t.slice(2);continue
}else if(t[2]==="."){if(t[3]==="/"){t=t.slice(3);if(n.length!==0){n.pop()}continue}}}}if((r=t.indexOf("/",1))===-1){n.push(t);break}else{n.push(t.slice(0,r));t=t.slice(r)}}return n.join("")}
function removeDotSegmentsRelative(e){if(e===""||e[0]==="/"){return removeDotSegments(e)}const t=e.split("/");const n=t.length-1;const r=[];let o=false;for(let e=0;e<=n;e++){const s=t[e]
;if(s==="."||s===".."){if(s===".."){if(r.length!==0&&r[r.length-1]!==".."){r.pop()}else{r.push("..")}}o=e===n}else{r.push(s)}}if(o&&r[r.length-1]!==".."){r.push("")}
if(r.length===0||r[0]===""||r[0].includes(":")){r.unshift(".")}return r.join("/")}const h={"@":"%40","/":"%2F","?":"%3F","#":"%23",":":"%3A"};const m=/[@/?#:]/g;const y=/[@/?#]/g
;function reescapeHostDelimiters(e,t){const n=t?y:m;n.lastIndex=0;return e.replace(n,e=>h[e])}function normalizePercentEncoding(e,t=false){if(e.indexOf("%")===-1){return e}let n=""
;for(let r=0;r<e.length;r++){if(e[r]==="%"&&r+2<e.length){const i=e.slice(r+1,r+3);if(o(i)){const e=i.toUpperCase();const o=String.fromCharCode(parseInt(e,16));if(t&&s(o)){n+=o}else{n+="%"+e}r+=2
;continue}}n+=e[r]}return n}function normalizePathEncoding(e){let t="";for(let n=0;n<e.length;n++){const r=e[n];if(r==="%"&&n+2<e.length){const r=e.slice(n+1,n+3);if(o(r)){const e=r.toUpperCase()
;const o=String.fromCharCode(parseInt(e,16));if(o!=="."&&s(o)){t+=o}else{t+="%"+e}n+=2;continue}}if(i(r)){t+=r}else{const o=e.charCodeAt(n);if(o<128){t+=isEscapeSafe(o)?r:u[o]
}else if(o<55296||o>57343){t+=percentEncodeNonAscii(o)}else if(o<=56319&&n+1<e.length){const r=e.charCodeAt(n+1);if(r>=56320&&r<=57343){t+=percentEncodeNonAscii(65536+(o-55296<<10)+(r-56320));n++
}else{t+=percentEncodeNonAscii(65533)}}else{t+=percentEncodeNonAscii(65533)}}}return t}function serializePathEncoding(e,t=false){let n="";let r=t&&e[0]!=="/";for(let t=0;t<e.length;t++){const s=e[t]
;if(s==="%"&&t+2<e.length){const r=e.slice(t+1,t+3);if(o(r)){n+="%"+r.toUpperCase();t+=2;continue}}if(s==="/"){r=false}if(i(s)&&(s!==":"||!r)){n+=s}else{const r=e.charCodeAt(t);if(r<128){n+=u[r]
}else if(r<55296||r>57343){n+=percentEncodeNonAscii(r)}else if(r<=56319&&t+1<e.length){const o=e.charCodeAt(t+1);if(o>=56320&&o<=57343){n+=percentEncodeNonAscii(65536+(r-55296<<10)+(o-56320));t++
}else{n+=percentEncodeNonAscii(65533)}}else{n+=percentEncodeNonAscii(65533)}}}return n}function encodeComponent(e,t){let n="";for(let r=0;r<e.length;r++){const s=e[r];if(s==="%"&&r+2<e.length){
const t=e.slice(r+1,r+3);if(o(t)){n+="%"+t.toUpperCase();r+=2;continue}}if(t(s)){n+=s}else{const t=e.charCodeAt(r);if(t<128){n+=u[t]}else if(t<55296||t>57343){n+=percentEncodeNonAscii(t)
}else if(t<=56319&&r+1<e.length){const o=e.charCodeAt(r+1);if(o>=56320&&o<=57343){n+=percentEncodeNonAscii(65536+(t-55296<<10)+(o-56320));r++}else{n+=percentEncodeNonAscii(65533)}}else{
n+=percentEncodeNonAscii(65533)}}}return n}function encodeUserinfo(e){return encodeComponent(e,c)}function encodeQuery(e){return encodeComponent(e,a)}function encodeFragment(e){
return encodeComponent(e,a)}function isEscapeSafe(e){return e>=48&&e<=57||e>=65&&e<=90||e>=97&&e<=122||e===42||e===43||e===45||e===46||e===47||e===64||e===95}
function normalizeQueryFragmentEncoding(e){let t="";for(let n=0;n<e.length;n++){const r=e[n];if(r==="%"&&n+2<e.length){const r=e.slice(n+1,n+3);if(o(r)){const e=r.toUpperCase()
;const o=String.fromCharCode(parseInt(e,16));if(s(o)){t+=o}else{t+="%"+e}n+=2;continue}}if(a(r)){t+=r}else{const o=e.charCodeAt(n);if(o<128){t+=isEscapeSafe(o)?r:u[o]}else if(o<55296||o>57343){
t+=percentEncodeNonAscii(o)}else if(o<=56319&&n+1<e.length){const r=e.charCodeAt(n+1);if(r>=56320&&r<=57343){t+=percentEncodeNonAscii(65536+(o-55296<<10)+(r-56320));n++}else{
t+=percentEncodeNonAscii(65533)}}else{t+=percentEncodeNonAscii(65533)}}}return t}function escapePreservingEscapes(e){let t="";for(let n=0;n<e.length;n++){if(e[n]==="%"&&n+2<e.length){
const r=e.slice(n+1,n+3);if(o(r)){t+="%"+r.toUpperCase();n+=2;continue}}t+=escape(e[n])}return t}function recomposeAuthority(e){const t=[];if(e.userinfo!==undefined){t.push(encodeUserinfo(e.userinfo))
;t.push("@")}if(e.host!==undefined){let r=e.host;if(!n(r)){let e=normalizeIPv6(r);if(e.isIPV6!==true&&e.isIPVFuture!==true){r=normalizePercentEncoding(r,true);e=normalizeIPv6(r)}
if(e.isIPV6===true||e.isIPVFuture===true){r=`[${e.escapedHost}]`}else{r=reescapeHostDelimiters(r,false)}}t.push(r)}if(typeof e.port==="number"||typeof e.port==="string"){const n=String(e.port)
;if(!r(n)){throw new TypeError("URI port is malformed.")}t.push(":");t.push(n)}return t.length?t.join(""):undefined}e.exports={nonSimpleDomain:p,recomposeAuthority:recomposeAuthority,
reescapeHostDelimiters:reescapeHostDelimiters,normalizePercentEncoding:normalizePercentEncoding,normalizePathEncoding:normalizePathEncoding,serializePathEncoding:serializePathEncoding,
normalizeQueryFragmentEncoding:normalizeQueryFragmentEncoding,encodeUserinfo:encodeUserinfo,encodeQuery:encodeQuery,encodeFragment:encodeFragment,escapePreservingEscapes:escapePreservingEscapes,
removeDotSegments:removeDotSegments,removeDotSegmentsRelative:removeDotSegmentsRelative,isIPv4:n,isUUID:t,normalizeIPv6:normalizeIPv6,stringArrayToHexStripped:stringArrayToHexStripped}},
27817:(e,t,n)=>{function loadLibrary(){return n(62108)}async function runCli(){const{run:e}=await Promise.all([n.e(179),n.e(341)]).then(n.bind(n,1341));await e(process.argv)}e.exports={
loadLibrary:loadLibrary,runCli:runCli}},13920:(e,t,n)=>{function classFor(e){if(e===4)return n(70905);if(e===2019)return n(60878);if(e===2020)return n(52210);return n(42463)}function regExp(e,t){try{
return new RegExp(e,t)}catch{return new RegExp(e)}}regExp.code="new RegExp";function createAjv(e){const t=classFor(e);const r=new t({strict:false,allErrors:true,logger:false,ownProperties:true,
multipleOfPrecision:7,code:{regExp:regExp}});if(e===6){r.addMetaSchema(n(66012))}const o=n(82815);o(r);return r}e.exports={createAjv:createAjv}},74832:(e,t,n)=>{n.d(t,{$H:()=>openData,Pq:()=>u,
oQ:()=>f});var r=n(17523);var o=n(18164);var s=n(65281);const i=["openapi","swagger","asyncapi"];const a=/\.jsonc?$|(?:^|\/)(?:composer|Pipfile|deno|bun)\.lock$/i
;const c=/\.(?:ya?ml|cff)$|(?:^|\/)(?:pubspec|Chart)\.lock$/i;function openData(e,t){(0,o._0)(e,t);const n=(0,o.W4)(e,t);function scalarAt(t){const o=(0,r.l)(n,t)?.span;return o?(0,s.FQ)(e,...o):[]}
function findAt(n){const r=(0,s.m$)(n,scalarAt);return t==="json"?(0,s.Ri)(e,r):r}return{outline:n,findAt:findAt}}function editorOf(e,t){return{handles:t,find({text:t}){
const{outline:n,findAt:r}=openData(t,e);if(i.some(e=>n.parts?.has(e))){return r(["info","version"])}const o=n.parts?.has("lockfileVersion");const s=o?r(["packages","","version"]):[]
;return[...r(["version"]),...r([]),...s]},at:({text:t},n)=>openData(t,e).findAt(n)}}const u=editorOf("json",a);const f=editorOf("yaml",c)},65281:(e,t,n)=>{n.d(t,{FQ:()=>versionBetween,Ku:()=>firstOf,
Ri:()=>requireQuotes,Z1:()=>versionsMatching,b6:()=>textOf,hn:()=>editorMatching,m$:()=>versionAt,nN:()=>agreeingWithFirst});var r=n(74132);var o=n(99242);var s=n(87578)
;const i=/^([\s"']*[vV]?)(\d[\w.+!-]*)[\s"']*$/;const a=/["']\s*[vV]?$/;const c=16;const u=["major","minor","patch"];function textOf(e,{start:t,end:n}){return e.slice(t,n)}
function versionBetween(e,t,n){const r=i.exec(e.slice(t,n));if(!r)return[];const[,o="",s=""]=r;const a=t+o.length;return[{start:a,end:a+s.length}]}function firstOf(e,t){
return e.map(t).find(e=>e.length>0)??[]}function versionAt(e,t){const n=[];for(const r of[0,1,2]){for(const o of t([...e,u[r]])){n.push({...o,part:r})}}return n.length===u.length?n:t(e)}
function agreeingWithFirst(e,t){const[n]=t;if(!n)return[];return t.filter(t=>t.part!==undefined||textOf(e,t)===textOf(e,n))}function requireQuotes(e,t){const isBare=({start:t,part:n})=>{
const r=e.slice(Math.max(0,t-c),t);return n===undefined&&!a.test(r)};const n=t.find(isBare);if(!n)return t;const i=(0,s.hD)(textOf(e,n))
;throw new r.yg(`${i} is a number, which cannot hold a version. `+"Put it in quotes, or name another place with `#/pointer`.",(0,o.mh)(e,n.start))}function versionsMatching(e,t){
const n=[...e.matchAll(new RegExp(t,"dgm"))];return n.flatMap(({indices:t})=>{const n=t?.[1];return n?versionBetween(e,...n):[]})}function editorMatching(e,...t){return{handles:e,find({text:e}){
const n=firstOf(t,t=>versionsMatching(e,t));return agreeingWithFirst(e,n)}}}},75059:(e,t,n)=>{n.d(t,{$2:()=>withVersion,Uq:()=>openText,W6:()=>majorAndMinor,bS:()=>versionsIn});var r=n(74132)
;var o=n(87188);var s=n(67579);var i=n(99242);var a=n(87578);var c=n(65281);const u=/[\x81-\xfe]\\/;const f=/^([\d.]*\d)-?(.*)$/;function openText(e){const t=e.includes(0)?(0,s.D4)(e):(0,s.SA)(e)
;const n=t?.text??e.toString("latin1");if(!t&&u.test(n))(0,s.D4)(e);(0,o.Dl)(n);(0,o.Xs)(n);return{text:n,encode:e=>t?(0,s.lF)({...t,text:e}):Buffer.from(e,"latin1")}}function versionsIn(e,t){
const n=t.find(({part:e})=>e==="suffix");const r=n?(0,c.b6)(e,n):"";const o=[];for(const[n,s]of t.entries()){const i=(0,c.b6)(e,s);if(s.part===undefined){o.push(i)}else if(s.part==="numbers"){
o.push(r===""?i:`${i}-${r}`)}else if(s.part===0){const r=t.slice(n,n+3);o.push(r.map(t=>(0,c.b6)(e,t)).join("."))}}return o}function majorAndMinor(e){return e.split(".",2).join(".")}
function partOf(e,{part:t,start:n},o,s){if(t===undefined)return e;const[,c="",u=""]=f.exec(e)??[];if(t==="suffix")return u;if(t==="minor")return majorAndMinor(c);if(t==="numbers"){
if(s||u==="")return c;throw new r.yg(`\`VersionPrefix\` cannot hold ${(0,a.hD)(e)}. `+"Add `<VersionSuffix></VersionSuffix>` beside it.",(0,i.mh)(o,n))}if(/^\d+\.\d+\.\d+$/.test(e)){
return e.split(".")[t]}throw new r.yg("The keys `major`, `minor` and `patch` cannot hold "+`${(0,a.hD)(e)}. Use one \`version\` key instead.`,(0,i.mh)(o,n))}function withVersion(e,t,n){
const r=t.some(({part:e})=>e==="suffix");const o=t.toSorted((e,t)=>e.start-t.start);let s="";let i;for(const t of o){const o=i?.end??0;if(t.start<o)continue;if(t.start===i?.start)continue
;s+=e.slice(o,t.start);s+=partOf(n(t),t,e,r);i=t}return s+e.slice(i?.end??0)}},13707:(e,t,n)=>{n.d(t,{Y:()=>dataBytes,s:()=>fileBytes});var r=n(74132);var o=n(87021);var s=n(99048);var i=n(11769)
;var a=n(69526);var c=n(67579);var u=n(92041);var f=n(90309);var l=n(18164);var d=n(87578);var p=n(48854);var h=n(86432);var m=n(64348);var y=n(70390);var g=n(11267);var v=n(86176);var w=n(89160)
;const b={sourcesAreLayers:true};const $={json:new WeakMap,yaml:new WeakMap};const k=new WeakMap;function expectedValue(e,t){const n=(0,h.Gw)(e)??null;if(t==="yaml")return n;return(0,v.ih)((0,
g.HD)(n),e=>{if(typeof e!=="number"||Number.isFinite(e))return e;const t=(0,y.Q2)(e);return t.slice(1,-1)})}function writtenOf({content:e,at:t}){const{source:n,format:r,value:o}=e
;if(!n||!r)return undefined;const read=()=>(0,a.S)((0,c.D4)(n).text,r);const s=t?(0,i.r1)((0,m.Ic)(k,n,read),t):read();return s&&(0,w.Tc)(o)?(0,i.r1)(s,["$replace"]):s}
function originalOf({content:{source:e}}){return e?(0,c.D4)(e).text:""}function layersOf(e){const t=[];let n=e;while(n?.layer){t.push(n.layer);n=n.under}return t}function printAnew(e,t){const n=(0,
h.Gw)(e)??null;if(t==="json")return`${(0,y.Q2)(n)}\n`;const r=e.layer?.content.documents;return(0,y.d7)(r?n:[n])}function textFromLayers(e,t){const n=expectedValue(e,t);const r=layersOf(e)
;const o=r.map(writtenOf);const s=o.filter(e=>e!==undefined);for(const[e,a]of r.entries()){const r=o[e];if(r?.format!==t)continue;const c=(0,i.v8)(r,n,s,b);if(c)return{text:c.text,
original:originalOf(a)}}return{text:printAnew(e,t),original:""}}function textOnTopOf(e,t,n){const r=t.layer;const o=expectedValue(t,n);const s=writtenOf(r);if(s?.format===n&&(0,u.cq)(s.value,o)){
return{text:s.text,original:originalOf(r)}}if((0,h.jG)(t))return textFromLayers(t,n);const c=s?[s]:[];const f=(0,a.S)(e.text,n);const l=(0,i.v8)(f,o,c,b);if(!l)return textFromLayers(t,n);return{
text:l.text,original:e.original}}function mergedText(e,t){const n=$[t];const r=[];let o=e;while(o?.layer?.role==="attribute"&&!n.has(o)){r.push(o);o=o.under}let s=o&&n.get(o)
;for(const e of r.reverse()){if(!s&&e.layer?.content.format!==t)continue;s=s?textOnTopOf(s,e,t):textFromLayers(e,t);n.set(e,s)}return s??textFromLayers(e,t)}function unchangedBytes(e,t,n){const r=(0,
h.Gw)(e)??null;const o=e.layer?.content;if(!o?.bytes||o.format!==t)return undefined;if(!(0,u.cq)((0,l.Fn)(o),r))return undefined;const{text:s}=(0,c.D4)(o.bytes);if(!n)return o.bytes;return(0,
f.aB)(s)?Buffer.from(s):undefined}function unwritable({output:e,file:t},n){
const o=n==="json"?"A tag such as `!Ref` needs YAML, "+"so give the last declaration that ending.":"Declare the whole value in this file, under `$replace`.";return new r.eb(`${(0,
d.hD)(e)} cannot be written so that it reads back as its value. `+o,{file:t,line:1})}function dataBytes(e,t){if(!e.layer)return Buffer.from("{}\n");const{format:n="json"}=t.content;const r=(0,
l.z6)(t.output)===".json";const c=unchangedBytes(e,n,r);if(c)return c;const u=mergedText(e,n);let{text:d}=u;if(r&&!(0,f.aB)(d)){d=(0,o.s4)((0,a.S)(d,n))}if(!(0,i.e7)(d,n,expectedValue(e,n))){
throw unwritable(t,n)}return Buffer.from((0,s.j)(d,u.original))}function fileBytes(e){if(!(0,p.KH)(e))return dataBytes(e.stack,e.own.layer);return e.stack.layer?.content.bytes??Buffer.alloc(0)}},
92356:(e,t,n)=>{n.d(t,{aH:()=>layoutOf,jH:()=>outputOf,pL:()=>isSafePath,pd:()=>foldersOf});var r=n(74132);var o=n(81498);var s=n(10928);var i=n(87578);var a=n(29363);var c=n(37447)
;const u=/^[. ]*$|[\\\0]/;const f=/\{([^{}]*)\}/g;const l=["{version}","{major}.{minor}","{major}","{major}_{minor}","{major}/{minor}/{patch}"];function isSafePath(e){const isUnsafe=e=>u.test(e)||(0,
c.Z$)(e);return!(0,c.Z1)(e)&&!e.split("/").some(isUnsafe)}function outputOf({name:e,own:{layer:t}}){if(isSafePath(t.output))return t.output;throw new r.eb(`${(0,
i.hD)(e)} cannot be a file inside a version's folder. Rename it.`,(0,a.VV)(t))}function fillTemplate(e,t){const[n=0,s=0,a=0]=t.numbers;const c={version:(0,o.Vb)(t),major:n,minor:s,patch:a,
prerelease:t.prerelease.join(".")};const u=e.replace(/\/$/,"");return u.replace(f,(e,t)=>{if(Object.hasOwn(c,t))return String(c[t]);const n=Object.keys(c).map(e=>`\`{${e}}\``)
;throw new r.eb(`The layout has the unknown part ${(0,i.hD)(e)}. `+`Use ${n.join(", ")}.`)})}function nestedFolders(e){if(!e.every(e=>(0,s.$4)((0,o.Vb)(e)))){
throw new r.eb("The layout `nested` needs versions with all three numbers. "+"Use `flat` or a template.")}return e.map(e=>(0,s.$1)(e).join("/"))}function templateFolders(e,t,n){const s=new Map
;for(const a of e){const e=(0,o.Vb)(a);const c=Object.hasOwn(n,e)?n[e]:fillTemplate(t,a);if(!isSafePath(c)){throw new r.eb(`The layout gives ${(0,
i.hD)(c)}, which is not a folder `+"inside the output. Use a plain relative path.")}const u=s.get(c);if(u!==undefined){const t=`${(0,i.hD)(u)} and ${(0,i.hD)(e)}`
;throw new r.eb(`The layout puts both ${t} in ${(0,i.hD)(c)}. `+"Use `{version}`, or compose fewer versions.")}s.set(c,e)}return[...s.keys()]}function foldersOf(e,t="flat",n={}){
if(t==="nested")return nestedFolders(e);if(t==="flat"){if(Object.keys(n).length===0)return e.map(o.Vb);return templateFolders(e,"{version}",n)}if(t.includes("{"))return templateFolders(e,t,n)
;throw new r.eb(`The layout ${(0,i.hD)(t)} is unknown. `+"Use `flat`, `nested`, or a template like `v{version}`.")}function layoutOf(e){
const exceptionsTo=t=>e.filter(({version:e,folder:n})=>fillTemplate(t,e)!==n);const t=new Set(e.map(({folder:e})=>e.replace(/\d.*/s,"")));let n="{version}";for(const e of t){for(const t of l){
const r=e.replace(/[{}]/g,"")+t;if(exceptionsTo(r).length<exceptionsTo(n).length){n=r}}}const r=Object.fromEntries(exceptionsTo(n).map(({version:e,folder:t})=>[(0,o.Vb)(e),t]));return{layout:n,named:r
}}},18700:(e,t,n)=>{n.d(t,{C:()=>writeFolder});var r=n(73024);var o=n(76760);var s=n(74132);var i=n(87578);var a=n(48854);var c=n(29363);var u=n(66551);var f=n(95427);var l=n(13707);var d=n(92356)
;const p=".semverist-output";const h=/(?:^|\/)\.DS_Store$/;function writeManifest(e,t){const n={folders:{},lists:[]};const s=new Map;for(const[e,r]of t){const t=r.join("\0");if(!s.has(t)){
s.set(t,n.lists.length);n.lists.push(r)}n.folders[e]=s.get(t)}(0,r.writeFileSync)((0,o.join)(e,p),`${JSON.stringify(n)}\n`)}function filesInManifest(e){const t=(0,o.join)(e,p);try{if(!(0,
r.lstatSync)(t).isFile())return new Set;const e=JSON.parse((0,r.readFileSync)(t,"utf8"));const n=new Set([p]);for(const[t,r]of Object.entries(e.folders)){e.lists[r]?.forEach(e=>{
n.add(`${t}/${e}`.normalize())})}return n}catch{return new Set}}function pathsUnder(e,t){const n=(0,r.readdirSync)((0,o.join)(e,t),{withFileTypes:true})
;return n.flatMap(n=>n.isDirectory()?pathsUnder(e,`${t}${n.name}/`):[{path:t+n.name,isFile:n.isFile()}])}function contentsOf(e){const t={ours:[],foreign:[]};if(!(0,r.existsSync)(e))return t;if(!(0,
r.lstatSync)(e).isDirectory()){throw new s.eb(`${(0,i.hD)(e)} is a file. Name a folder for the output.`)}const n=filesInManifest(e);for(const{path:r,isFile:o}of pathsUnder(e,"")){
const e=n.has(r.normalize())||h.test(r);if(o&&e)t.ours.push(r);else t.foreign.push(r)}return t}const m=require("node:os");var y=n(92041);var g=n(37447);var v=n(59699);const w=64
;function refuseClash(e,{file:t,bytes:n},a){const c=(0,g.pw)(t).map(({above:e})=>e);const u=[...c,t].find(e=>a.has(e));if(u===undefined)return;const f=(0,o.join)(e,u);const l=u===t&&(0,
r.lstatSync)(f).isFile()&&(0,y.LC)((0,r.readFileSync)(f),n);if(l)return;throw new s.eb(`The output would replace ${(0,
i.hD)(f)}, which was not written `+"by semverist. Move that file, or name another folder.")}function removeEmptyFolders(e,t){for(let n=(0,g.gN)(t);n!=="";n=(0,g.gN)(n)){const t=(0,o.join)(e,n);if(!(0,
r.existsSync)(t)||(0,r.readdirSync)(t).length>0)return;(0,r.rmdirSync)(t)}}function editsFrom(e){const{ours:t,foreign:n}=contentsOf(e);return[...t,...n].map(t=>{const n=(0,o.join)(e,t);const s=((0,
r.lstatSync)(n).mode&w)!==0;return{file:t,bytes:(0,r.readFileSync)(n),executable:s}})}function writeBeside(e,t,n){const s=(0,r.mkdtempSync)((0,o.join)((0,m.tmpdir)(),"semverist-"));try{const r=n(s)
;const o=editsFrom(s);const i=new Set(t.foreign);for(const t of o)refuseClash(e,t,i);const a=new Set(o.map(({file:e})=>e));const c=t.ours.filter(e=>!a.has(e));const u=c.map(e=>({file:e}));(0,
v.h)(e,[...u,...o]);for(const t of c)removeEmptyFolders(e,t);return r}finally{(0,r.rmSync)(s,{recursive:true,force:true})}}const b=["EEXIST","ENOTDIR","EISDIR"];function outputsOf(e,t){
const{versions:n,config:r}=e;const o=t.positions??[...n.keys()];const s=o.map(e=>n[e]);const i=t.layout===undefined?(0,d.pd)(s,r.layout,r.folders):(0,d.pd)(s,t.layout);return o.map((e,t)=>({
position:e,folder:i[t]}))}function refuseOverlap({copies:e,versions:t,layout:n,tree:r},a,c){const f=e?t.map(e=>n.placeOf(e)):[r.source];for(const e of f){const t=(0,u.Ye)((0,o.join)(a,e));if((0,
u.s1)(c,t)){throw new s.eb(`The output ${(0,i.hD)(c)} holds the source. Name another folder.`)}if((0,u.s1)(t,c)){throw new s.eb(`The output ${(0,
i.hD)(c)} lies in the source. `+"Name a folder outside it.")}}}function writeCell(e,t,n){const u=(0,d.jH)(e);const f=(0,l.s)(e);const p=(0,a.TV)(e)?511:438;for(const a of t){const t=(0,o.join)(a,u)
;const l=(0,o.dirname)(t);try{if(!n.has(l))(0,r.mkdirSync)(l,{recursive:true});n.add(l);(0,r.writeFileSync)(t,f,{flag:"wx",mode:p})}catch(t){if(!b.includes((0,s.$N)(t)??""))throw t
;throw new s.eb(`Another attribute is written at the path of ${(0,i.hD)(u)}. `+"Rename one.",(0,c.VV)(e.own.layer))}}}function*fileLists(e,t){for(const{position:n,folder:r}of t){const t=(0,a.Zd)(e,n)
;yield[r,t.map(({own:e})=>e.layer.output)]}}function writeVersions(e,t,n){const s=[];for(const{position:e,folder:i}of t){const t=(0,o.join)(n,i);(0,r.mkdirSync)(t,{recursive:true});s[e]=t}
const i=new Set;let a=0;for(const t of e.present){const e=s.slice(t.from,t.to).filter(e=>e!==undefined);if(e.length>0)writeCell(t,e,i);a+=e.length}writeManifest(n,fileLists(e,t));return{files:a}}
function writeFolder(e,t){const n=outputsOf(e,t);const r=(0,u.Ye)(t.out);if(t.root!==undefined)refuseOverlap(e,t.root,r);const o=contentsOf(r);const fill=t=>writeVersions(e,n,t)
;return o.foreign.length===0?(0,f.x)(r,fill):writeBeside(r,o,fill)}},95427:(e,t,n)=>{n.d(t,{x:()=>replaceFolder});var r=n(73024);var o=n(76760);var s=n(74132);var i=n(87578);function swapIn(e,t,n){
if((0,r.existsSync)(t))(0,r.renameSync)(t,n);try{(0,r.renameSync)(e,t)}catch(e){if((0,r.existsSync)(n))(0,r.renameSync)(n,t);throw e}}function replaceFolder(e,t){let n;try{(0,r.mkdirSync)((0,
o.dirname)(e),{recursive:true});n=(0,r.mkdtempSync)((0,o.join)((0,o.dirname)(e),".semverist-"));const s=(0,o.join)(n,"new");(0,r.mkdirSync)(s);const i=t(s);swapIn(s,e,(0,o.join)(n,"old"));return i
}catch(t){if((0,s.$N)(t)===undefined)throw t;throw new s.eb(`${(0,i.hD)(e)} cannot be written (${(0,s.$N)(t)}). `+"Check the path, its permissions and the free space.")}finally{if(n)(0,r.rmSync)(n,{
recursive:true,force:true})}}},59699:(e,t,n)=>{n.d(t,{h:()=>writeFiles});var r=n(77598);var o=n(73024);var s=n(76760);var i=n(74132);var a=n(87578);const c=73;const u=292;function writeFor(e,t){
const n=(0,s.join)(e,t.file);const o=(0,s.join)((0,s.dirname)(n),`.semverist-${(0,r.randomUUID)()}`);return{...t,path:n,staged:`${o}.new`,backup:`${o}.old`,isSwapped:false}}
function isRemoval({bytes:e,link:t}){return!e&&t===undefined}function modeFor({path:e,staged:t,executable:n}){const{mode:r}=o.statSync(o.existsSync(e)?e:t);if(n===undefined)return r;if(!n)return r&~c
;const s=(r&u)>>2;return r|s}function stage(e){const{path:t,staged:n,bytes:r,link:i}=e;if(o.statSync(t,{throwIfNoEntry:false})?.isDirectory()){throw Object.assign(new Error,{code:"EISDIR"})}
if(isRemoval(e))return;o.mkdirSync((0,s.dirname)(t),{recursive:true});if(i!==undefined)o.symlinkSync(i,n);if(r){o.writeFileSync(n,r,{flag:"wx"});o.chmodSync(n,modeFor(e))}}function swapIn(e){
const{path:t,staged:n,backup:r}=e;if(o.existsSync(t))o.renameSync(t,r);if(!isRemoval(e))o.renameSync(n,t);e.isSwapped=true}function undo({path:e,staged:t,backup:n,isSwapped:r}){
if(o.existsSync(n))o.renameSync(n,e);else if(r)o.rmSync(e,{force:true});const i=(0,s.dirname)(t);if(o.existsSync(i)&&o.statSync(i).isDirectory()){o.rmSync(t,{force:true})}}function forAllOrNone(e,t){
for(const n of e){try{t(n)}catch(t){e.forEach(undo);throw new i.eb(`${(0,a.hD)(n.file)} cannot be written (${(0,
i.$N)(t)}), `+"so no file was changed. "+"Check its folder's permissions and the free space.")}}}function writeFiles(e,t){const n=new Map(t.map(e=>[e.file,e]))
;const r=[...n.values()].map(t=>writeFor(e,t));forAllOrNone(r,stage);forAllOrNone(r,swapIn);for(const{backup:e}of r)o.rmSync(e,{force:true})}},62108:(e,t,n)=>{n.r(t);n.d(t,{BrokenTreeError:()=>r.Aq,
ExactNumber:()=>$.fh,Tagged:()=>$.d2,UsageError:()=>r.eb,VersionAttribute:()=>VersionAttribute,applyBump:()=>applyBump,compareFiles:()=>Y.h,composer:()=>composer,listSeries:()=>listSeries,
loadTree:()=>loadTree,planBump:()=>planBump,treeFromObject:()=>treeFromObject,versiony:()=>M});var r=n(74132);var o=n(76760);var s=n(89711);var i=n(12514);var a=n(48854);var c=n(93721);var u=n(65572)
;var f=n(12710);var l=n(30611);var d=n(13707);var p=n(92356);var h=n(59699);var m=n(73405);var y=n(88879);var g=n(37447);var v=n(63116);var w=n(20415);var b=n(96691);var $=n(86176);var k=n(10928)
;function isKnownKey(e){return u.Oh.includes(e)||Object.hasOwn(l.Q.shape,e)}function adoptConfigs(e){const t=Object.entries(e);const n=(0,$.Xy)(t.map(([e,t])=>[e,(0,b.d)(t)]));return{default:{},...n}}
function configOf(e,t){const{path:n}=(0,c.r)(e,t,()=>undefined);const r=(0,$.Mc)((0,$.fK)(e,n));const o=(0,$.Xy)(r.filter(([e])=>isKnownKey(e)));return{...(0,f.o2)(o,true),section:n}}
function treeOf(e,t,n){const{location:s,inConfig:i,callPath:a="."}=t.older??{};const c=e||s;if(typeof c==="object"&&c!==null){return(0,v.i)(c)}if(typeof c!=="string"){
throw new r.eb("There is no source. Give an object or a folder, or set `semverishObjectLocation`.")}if(i){const e=(0,f.AT)(n,t,c);return(0,v.i)((0,$.fK)(n,e))}const{root:u,options:l}=(0,m.OH)({
source:(0,o.resolve)(a,c)});return(0,w.Z)((0,y.s4)(u),(0,g.Iw)(l.directory,l.source??"."),t)}function nestedByLevel(e){const t={};for(const[n,r]of e.versions.entries()){const o=(0,$.lJ)(t,(0,k.$1)(r))
;for(const t of(0,a.Zd)(e,n)){(0,$.hZ)(o,t.name,(0,b.d)((0,a.RP)(t)))}}return t}function filesOf(e){return e.versions.flatMap((t,n)=>(0,a.Zd)(e,n).map(e=>({file:[...(0,k.$1)(t),(0,p.jH)(e)].join("/"),
bytes:(0,d.s)(e)})))}function createComposer(e,t,n){const a=adoptConfigs(t);const c=configOf(a,n||"default");const u=(0,i.Zz)(treeOf(e,c,a),c);const f=(0,s.sD)(u);if(f.length>0)throw new r.Aq(f);let l
;return{assembleManifest(){const{destination:e}=c.older??{};if(e!==undefined){(0,h.h)((0,o.resolve)(e),filesOf(u))}},getComposition(){l??=nestedByLevel(u);return l}}}function composer(e,t,n){if(!t){
throw new r.eb("`composer` needs a configuration as its second argument. `{}` gives the defaults.")}return new Promise(r=>r(createComposer(e,t,n)))}var O=n(96271);function isContent(e){
return typeof e==="object"&&e!==null&&!Array.isArray(e)}function levelKeys(e){return Object.keys(e).filter(t=>/^\d+$/.test(t)&&isContent(e[t]))}function flatten(e,t){
return levelKeys(e).sort((e,t)=>Number(e)-Number(t)).flatMap(n=>{const r=[...t,Number(n)];const o=e[n];return[{path:r,content:o},...flatten(o,r)]})}function comparePaths(e,t){
for(let n=0;n<Math.min(e.length,t.length);n++){const r=e[n]-t[n];if(r!==0)return r}return e.length-t.length}function startsWith(e,t){return t.every((t,n)=>t===e[n])}function checkPath(e){
if(!Array.isArray(e)||e.length===0||!e.every(Number.isFinite)){throw new r.eb("A path must be a list of one or more numbers, such as [1, 2].")}}function levelsBefore(e,t){checkPath(t);const n=(0,
O.v)(e,e=>comparePaths(e.path,t)>=0);return e.slice(0,n)}function levelsAtOrBefore(e,t){checkPath(t);const n=(0,O.v)(e,e=>comparePaths(e.path,t)>0);return e.slice(0,n)}function lastLevelWith(e,t,n){
if(typeof n!=="string"||n===""){throw new r.eb("The name of an attribute cannot be empty.")}return levelsAtOrBefore(e,t).findLast(({content:e})=>Object.hasOwn(e,n)&&e[n]!==undefined)}
function isBareMajorOf(e,t){return t.path.length===1&&comparePaths(e,[...t.path,0])===0&&levelKeys(t.content).length===Object.keys(t.content).length}function pathOf(e){return e?[...e.path]:[]}
class VersionAttribute{levels;constructor(e){if(!isContent(e)||Object.keys(e).length===0){throw new r.eb("The tree must be an object that is not empty.")}this.levels=flatten(e,[])}getVersion(e){
return pathOf(levelsAtOrBefore(this.levels,e).at(-1))}getPreviousClosestVersion(e){const t=levelsBefore(this.levels,e);return pathOf(t.findLast(t=>!isBareMajorOf(e,t)))}getVersionHasTarget(e,t){
return pathOf(lastLevelWith(this.levels,e,t))}getVersionAttribute(e,t){const n=lastLevelWith(this.levels,e,t);return n?n.content[t]:{}}descendPath(e){checkPath(e)
;const isInside=t=>t.path.length>e.length&&startsWith(t.path,e);return pathOf(this.levels.findLast(isInside))}ascendPath(e){const isAncestor=t=>startsWith(e,t.path)
;const isSibling=t=>t.path.length===e.length&&startsWith(t.path,e.slice(0,-1));const t=levelsBefore(this.levels,e);return pathOf(t.findLast(e=>isAncestor(e)||isSibling(e)))}}var S=n(73024)
;var E=n(74832);var A=n(65281);var x=n(75059);var T=n(99242);var I=n(90309);var P=n(70390);const C=0;const N=1;const j=2;function newChain(){return{start:[0,0,0],changes:[],maximums:[],
writtenFiles:new Set}}let R=newChain();function numbersOf(e){const t=e.replace(/^v/,"").split(".");return[C,N,j].map(e=>Number.parseInt(t[e]??"",10)||0)}function currentNumbers(){const e=[];let t=0
;for(const n of[j,N,C]){const r=R.changes[n];const o=r==="add"?1:0;const s=(R.start[n]??0)+t+o;const i=(R.maximums[n]??Infinity)+1;e.unshift(typeof r==="number"?r:s%i);t=Math.floor(s/i)}return e}
function versiony_open(e){try{if(!(0,S.existsSync)(e))throw new r.yg("There is no such file.");const t=(0,x.Uq)((0,S.readFileSync)(e));const n=(0,A.Ku)([[],["version"]],n=>E.Pq.at?.({path:e,
text:t.text},n)??[]);if(n.length===0)throw new r.yg("It holds no version.");return{...t,spots:n}}catch(t){console.warn(`Skipped ${e}: ${(0,r.bD)(t)}`);return undefined}}function formatted(e){
const{indent:t,eofNewline:n}=R;const r=(0,T.vN)(e);const o=t===undefined?e.trimEnd():(0,P.Q2)((0,I.qF)(e),t).replaceAll("\n",r);if(n===undefined)return o+e.slice(e.trimEnd().length);return n?o+r:o}
function write(e){const t=currentNumbers().join(".");const n=R.sourceFailed?undefined:versiony_open(e);if(!n)return;const r=formatted((0,x.$2)(n.text,n.spots,()=>t));if(e===R.source&&r===n.text)return
;const s=(0,S.realpathSync)(e);(0,h.h)((0,o.dirname)(s),[{file:(0,o.basename)(s),bytes:n.encode(r)}]);R.writtenFiles.add(e)}function update(e){Object.assign(R,e);return M}function changePart(e,t){
R.changes[e]=t===undefined||t===null?"add":Number(t);return M}function limitPart(e,t){R.maximums[e]=t;return M}const M={major:e=>changePart(C,e),minor:e=>changePart(N,e),patch:e=>changePart(j,e),
newMajor:()=>M.major().minor(0).patch(0),newMinor:()=>M.minor().patch(0),maxMinor:e=>limitPart(N,e),maxPatch:e=>limitPart(j,e),from(e){const t=e||"package.json";const n=versiony_open(t)
;if(!n)return update({source:t,sourceFailed:true});const[r=""]=(0,x.bS)(n.text,n.spots);const o=numbersOf(r);const s=R.changes.map(e=>e==="add"?e:undefined);return update({source:t,start:o,changes:s,
sourceFailed:false})},version:e=>update({start:numbersOf([e].flat().join(".")),changes:[],sourceFailed:false}),to(e){const t=e||R.source;if(t!==undefined)write(t);return M},with:e=>M.from(e).to(),
indent:e=>update({indent:typeof e==="number"?" ".repeat(e):e}),eofNewline:e=>update({eofNewline:e}),get:()=>currentNumbers().join("."),getVersion:currentNumbers,end(){const e={version:M.get(),
files:[...R.writtenFiles]};console.log(e.files.length>0?`Wrote version ${e.version} to:\n${e.files.join("\n")}`:"No file was written.");R=newChain();return e}};async function planBump(e){
const{planLocalBump:t}=await Promise.all([n.e(648),n.e(506),n.e(96),n.e(683),n.e(680),n.e(189)]).then(n.bind(n,62680));const{root:o,plans:s,broken:i}=await t(e);if(i)throw new r.Aq(i.report.findings)
;const[a]=s;if(!a||a.project!==undefined){throw new r.eb("The configuration lists `projects`. Set `cwd` to one project's folder.")}
const{previousVersion:c,version:u,reason:f,edits:l,notices:d,warnings:p}=a;return{previousVersion:c,version:u,reason:f,root:o,edits:l,notices:d,warnings:p}}function applyBump({root:e,edits:t}){(0,
h.h)(e,t)}var L=n(64851);var F=n(2107);var D=n(13314);var z=n(93626);var B=n(18700);var V=n(64348);var U=n(87578);var Z=n(21335);var q=n(14722);var G=n(8681);var W=n(55571);var K=n(79624)
;var H=n(26406);var J=n(69524);const Q=new WeakMap;function stateOfBase(e){const t=Q.get(e);if(t)return t;throw new r.eb("A base must be a tree that `loadTree` or `treeFromObject` gave.")}
function refuseBroken(e){e.errors??=(0,s.sD)(e.composition);if(e.errors.length===0)return;throw new r.Aq(structuredClone(e.errors))}function positionsIn(e,t){refuseBroken(e)
;const{names:n,scheme:r,versions:o}=e.composition;if(t===undefined)return[...n.keys()];return r.select(o,t)}function positionOf(e,t){const n=e.composition.scheme.read(t)!==undefined
;const o=n?positionsIn(e,t)[0]:undefined;if(o!==undefined)return o;throw new r.eb(`The tree has no version ${(0,U.hD)(t)}.`)}function sidesOf(e,t){if(!e.copies||!t.copies)return{base:e,head:t}
;return(0,J.UN)({...e.copies,config:e.config},{...t.copies,config:t.config})}function sealedDifference(e){for(const t of e.changes){if(t.before!==undefined)t.before=(0,b.J)(t.before)
;if(t.after!==undefined)t.after=(0,b.J)(t.after)}const t={...e.versions,all:[...e.versions.all]};return{...e,versions:t}}function attributesAt(e,t){const n={};for(const r of(0,a.U7)(e,t)){const e=(0,
a.RP)(r);const t=(0,$.aY)(e)?{get:()=>(0,b.J)(e)}:{value:(0,b.J)(e)};Object.defineProperty(n,r.name,{...t,enumerable:true})}return Object.freeze(n)}
function checkAlone({composition:e,surroundingsFor:t}){const n=(0,Z.x6)(e);return(0,H.W)({composition:e,difference:n,...t()})}function checkAgainst(e,t){
const{base:n,head:r}=sidesOf(t.composition,e.composition);const o=(0,Z.Pt)(n,r);const s=r.copies&&(0,K.c$)(n,r,o);const i=e.surroundingsFor(n);return(0,H.W)({composition:r,base:n,difference:o,
affected:s,...i},t.surroundingsFor())}function explainAttribute(e,t,n){const{composition:r}=e;const o=positionOf(e,n);const s=(0,W.S)(r,t);const i=(0,a.G0)(r,s,o);if(!(0,a.Wo)(i))return undefined
;const c=(0,q.W)(i,r.names[o]);c.value=(0,b.J)(c.value);for(const e of c.lines.flatMap(e=>e.overrides)){e.value=(0,b.J)(e.value)}return c}function versionTreeOf(e,t,n){const r={composition:e,
surroundingsFor:t};const{names:s}=e;const i=(0,W.l)(e);const c=new Map;function attributesOf(t){return(0,V.Ic)(c,t,()=>attributesAt(e,t))}function lookup(t,n){refuseBroken(r);const o=i(t);const c=s[o]
;if(c===undefined)return undefined;if(n===undefined){return{version:c,attributes:attributesOf(o)}}const u=(0,W.S)(e,n);const f=(0,a.RP)((0,a.G0)(e,u,o));return f===undefined?undefined:{version:c,
value:(0,b.J)(f)}}function inspect(t,n){if(t===undefined)return(0,G.$k)(e,positionsIn(r));const o=(0,W.S)(e,t);return(0,G.Mj)(e,o,positionsIn(r,n))}const u={versions:Object.freeze([...s]),check(e){
return e?checkAgainst(r,stateOfBase(e)):checkAlone(r)},compose(e){return Object.fromEntries(positionsIn(r,e).map(e=>[s[e],attributesOf(e)]))},lookup:lookup,inspect:inspect,explain(e,t){
return explainAttribute(r,e,t)},diff(t){const n=sidesOf(stateOfBase(t).composition,e);return sealedDifference((0,Z.Pt)(n.base,n.head))},diffVersions(t,n){const o=positionOf(r,t)
;const s=positionOf(r,n);return sealedDifference((0,Z.rQ)(e,o,s))},write(t,{layout:s,range:i}={}){const a=(0,o.resolve)(t);const c=positionsIn(r,i);return(0,B.C)(e,{root:n,out:a,layout:s,positions:c})
}};Q.set(u,r);return u}function openProject(e){const t=(0,m.OH)(e);const n=(0,m._i)(t,e.commit);const r={...(0,m.aC)(t,n),settings:(0,b.d)(e.settings??{})};return{workspace:t,store:n,project:r}}
function loadTree(e={}){const{workspace:t,store:n,project:r}=openProject(e);const{composition:o,config:s}=(0,F.gi)(n,r);const surroundingsFor=r=>(0,L.Z)(n,t.options,s,r?.config,e.series)
;return versionTreeOf(o,surroundingsFor,t.root)}function listSeries(e={}){const{store:t,project:n}=openProject(e);const r=(0,F.Z9)(t,n);const o=(0,D.XB)(t,(0,F.fv)(r,n),r)
;return[...o.keys()].sort(O.n)}function treeFromObject(e,t={}){const n=(0,f.pE)((0,b.d)(t));if(n.copies!==undefined){throw new r.eb("An object is a tree, so it takes no `copies`. Use `loadTree`.")}
const o=(0,i.Zz)((0,v.i)(e),n);return versionTreeOf(o,()=>(0,L.Z)((0,z.V)(),{directory:""},n))}var Y=n(73740)},93721:(e,t,n)=>{n.d(t,{r:()=>findSection});var r=n(74132);var o=n(58165);var s=n(87578)
;var i=n(86176);var a=n(65572);var c=n(30611);const u="default";const f=5;function hasOurKeys(e){return(0,i.Gv)(e)&&(0,i.YD)(e).some(e=>e!=="groups"&&Object.hasOwn(c.Q.shape,e))}
function possibleNamespaces(e){if(!(0,i.Gv)(e)||(0,a.yD)(e))return[];return(0,i.YD)(e).filter(t=>(0,i.Gv)(e[t]))}function impliedNamespace(e,t){if(hasOurKeys(e))return undefined
;const n=possibleNamespaces(e);if(n.includes(u))return u;const o=n.filter(t=>t!=="groups"&&(0,a.yD)((0,i.GG)(e,t)));if(o.length===0)return undefined;const c=(0,s.c3)(o.map(s.hD),f,"or")
;throw new r.eb(`The configuration has namespaces. Choose ${c} as the namespace.`,t())}function findSection(e,t,n){const c=(0,i.Gv)((0,i.GG)(e,"semverist"))?["semverist"]:[];const u=(0,i.fK)(e,c)
;const f=t??impliedNamespace(u,()=>n(c));if(f===undefined)return{path:c,isOlder:(0,a.yD)(u)};const l=(0,i.GG)(u,f);if((0,i.Gv)(l)){const e=(0,a.yD)(l)||!hasOurKeys(l);return{path:[...c,f],isOlder:e}}
const d=(0,o.q)(f,possibleNamespaces(u));const p=d===undefined?"Leave it out, or name a configuration that has it.":`Did you mean ${(0,s.hD)(d)}?`
;throw new r.eb(`The configuration has no namespace ${(0,s.hD)(f)}. ${p}`,n(c))}},65572:(e,t,n)=>{n.d(t,{FE:()=>translateOlder,Oh:()=>d,yD:()=>isOlderShape});var r=n(28395);var o=n(43759)
;var s=n(74132);var i=n(44831);var a=n(86176);var c=n(24286);const u=r.lqM(r.zMY());const f=r.cl6(r.YjP().check(o.Eb(i.b.patternLength)));const l=r.rej({semveristBehaviors:r.lqM(r.rej({
inheritence:r.cl6(r.k5n(["semverImplied","lazySemverist"])),lazySemverist:r.cl6(r.rej({attribute:u,attributes:u,preReleaseForwards:u})),default:u,defaultName:f,groups:u,
mergeStrategy:r.lqM(r.k5n(["merge","lastIn","replace"])),preReleasePattern:r.lqM(r.L5J())})),prereleaseOrdering:r.lqM(r.L5J()),directoryFileIgnorePattern:f,
converterType:r.lqM(r.k5n(["default","config","directory"])),semverishObjectLocation:r.lqM(r.L5J()),callPath:f,composer:r.lqM(r.rej({composerType:r.lqM(r.k5n(["default","directory"])),destination:f,
priority:r.lqM(r.L5J())}))});const d=Object.keys(l.shape);function isOlderShape(e){if(!(0,a.Gv)(e))return false;if(d.some(t=>Object.hasOwn(e,t)))return true;const{groups:t}=e;return(0,
a.Gv)(t)&&Object.values(t).some(a.Gv)}function flatOrder(e,t=[]){if(!(0,a.Gv)(e))return[[t.join("."),e]];return(0,a.Mc)(e).flatMap(([e,n])=>flatOrder(n,[...t,e]))}function checkedRegex(e,t){try{
return new RegExp(e).source}catch{throw new s.eb("`directoryFileIgnorePattern` is not a regular expression. Correct it.",t(["directoryFileIgnorePattern"]))}}function inheritanceOf(e){
const{inheritence:t,lazySemverist:n}=e;if(t===null)return"none";if(t!=="lazySemverist")return"implied";const r=n?.attributes??n?.attribute??true;return r?"lazy":"implied"}
function equivalentSettings(e,t){const n=e.semveristBehaviors??{};const{mergeStrategy:r="merge",lazySemverist:o,defaultName:s}=n;return{inheritance:inheritanceOf(n),versions:"implied",arrays:"index",
prereleases:"isolated",merge:r==="merge"?"nearest":r,forwardPrereleases:o?.preReleaseForwards??false,prereleaseOrder:(0,a.Xy)(flatOrder(t)),defaultName:s??"default",
include:e.directoryFileIgnorePattern?[]:["**/*.json"]}}function withOlderRules(e){const t={"type-conflict":"warning"};if(!e)return t;return(0,a.Gv)(e)?{...t,...e}:e}function flatGroups(e){return(0,
a.Xy)((0,a.Mc)(e).map(([e,t])=>[e,(0,a.Gv)(t)?t.members??[]:t]))}function destinationOf({composer:e},t){if(e?.composerType!=="directory")return undefined;if(e.destination)return e.destination
;throw new s.eb("A `directory` composer needs a `destination`. Set one.",t(["composer"]))}function rolesLeftOut(e={}){const t=[];if(e.default===false)t.push("default")
;if(e.groups===false)t.push("group");return t}function translateOlder(e,t){const n=(0,a.Mc)(e);const r=(0,a.Xy)(n.filter(([e])=>d.includes(e)));const o=(0,a.Xy)(n.filter(([e])=>!d.includes(e)))
;const s=(0,c.t)(l,r,t);const i=destinationOf(s,t);const u={...equivalentSettings(s,(0,a.Jt)(e,"prereleaseOrdering")??{}),...o,rules:withOlderRules(o.rules)};if((0,
a.Gv)(o.groups))u.groups=flatGroups(o.groups);const f=s.directoryFileIgnorePattern;const p={leftOut:rolesLeftOut(s.semveristBehaviors),filePattern:f?checkedRegex(f,t):undefined,location:(0,
a.Jt)(e,"semverishObjectLocation")??undefined,inConfig:s.converterType==="config",callPath:s.callPath??undefined,destination:i};return{native:u,older:p}}},12710:(e,t,n)=>{n.d(t,{AT:()=>embeddedPath,
Un:()=>refuseBothSources,o2:()=>resolveSection,pE:()=>resolveConfig,xq:()=>resolveFile});var r=n(2569);var o=n(74132);var s=n(86176);var i=n(87578);var a=n(93721);var c=n(65572);var u=n(30611)
;var f=n(74462);var l=n(26105);var d=n(24286);const p={inheritance:["semveristBehaviors","inheritence"],merge:["semveristBehaviors","mergeStrategy"],defaultName:["semveristBehaviors","defaultName"],
forwardPrereleases:["semveristBehaviors","lazySemverist","preReleaseForwards"],prereleaseOrder:["prereleaseOrdering"]};const h=["include","ignore","text","literal","projects"];function asList(e){
if(typeof e==="string")return[e];return e??[]}function relaxedSetting(e,t){if(e==="frozen"&&Number.isInteger(t))return JSON.stringify(t);if(e==="groups"&&(0,s.Gv)(t)){return(0,s.Xy)((0,
s.Mc)(t).map(([e,t])=>[e,asList(t)]))}return h.includes(e)?asList(t):t}function relax(e){if(!(0,s.Gv)(e))return e;return(0,s.Xy)((0,
s.Mc)(e).filter(([,e])=>e!==null&&e!==undefined).map(([e,t])=>[e,relaxedSetting(e,t)]))}function resolveConfig(e,t={},n=()=>undefined){const o=[l.a$,(0,d.t)(u.Q,relax(e),n),(0,
d.t)(u.Q,relax(t),()=>undefined)];const s=r.all(o,{arrayMerge:(e,t)=>t});const i={...s,placeOf:n};refuseConflictingSettings(i);return i}function isRange(e,t){try{(0,f.d)(e).select([],t);return true
}catch(e){if(e instanceof o.eb)return false;throw e}}function refuseConflictingSettings(e){const{copies:t,source:n,order:r=[],frozen:s,placeOf:a}=e;if(t!==undefined&&n!==undefined)refuseBothSources(e)
;if(t===undefined&&r.length>0){throw new o.eb("`order` is for `copies`. In a tree, use `prereleaseOrder`.",a(["order"]))}if(s===undefined||s==="tags")return;if(isRange(e,s))return
;const c=t===undefined?"a semver range":"a range of versions";const u=(0,i.hD)(JSON.stringify(s));throw new o.eb(`\`frozen\` must be ${c} or \`tags\`, not ${u}.`,a(["frozen"]))}
function resolveSection(e,t,n,r=()=>undefined){if(!t||!(0,s.Gv)(e)){return resolveConfig(e,n,r)}const{native:o,older:i}=(0,c.FE)(e,r);const olderPlace=t=>{const n=String(t[0])
;if(Object.hasOwn(e,n))return r(t);return r(p[n]??t)};return{...resolveConfig(o,n,olderPlace),older:i}}function embeddedPath(e,{section:t=[],placeOf:n},r){const a=Array.from({length:t.length+1
},(e,n)=>t.slice(0,n));const c=[r,r.replace(/^semverist\./,"")];const u=c.flatMap(e=>a.map(t=>[...t,...e.split(".")]));const f=u.find(t=>(0,s.Gv)((0,s.fK)(e,t)));if(f)return f
;throw new o.eb(`The configuration has no tree at ${(0,i.hD)(r)}. Correct the path.`,n(["semverishObjectLocation"]))}function resolveFile(e,t,n,r){const{path:o,isOlder:i}=(0,a.r)(e,t,r)
;const inSection=e=>r([...o,...e]);const c=(0,s.fK)(e,o)??{};const u={...resolveSection(c,i,n,inSection),section:o};const{location:f,inConfig:l}=u.older??{}
;if(u.source!==undefined||f===undefined)return u;if(typeof f!=="string"){return{...u,embedded:[...o,"semverishObjectLocation"]}}return l?{...u,embedded:embeddedPath(e,u,f)}:{...u,source:f}}
function refuseBothSources({placeOf:e}){throw new o.eb("`copies` and `source` cannot both be set. Keep `copies` for full copies, or `source` for a tree.",e(["copies"])??e(["source"]))}},
49253:(e,t,n)=>{n.d(t,{ER:()=>r,nd:()=>o,pw:()=>i});const r={unreadable:"error",duplicate:"error","bad-version":"error","type-conflict":"error","dangling-delete":"error","empty-stub":"error",
"unknown-member":"warning",vanishes:"warning",unused:"warning",redundant:"warning","unread-marker":"warning","empty-key":"warning","ambiguous-key":"warning","replaced-stream":"warning",
"looks-like-version":"warning","missing-submodule":"warning","frozen-changed":"error","dangling-ref":"error","schema-invalid":"error","semver-violation":"warning","missed-version":"warning",
"breaking-change":"warning"};const o=["unreadable","duplicate","bad-version"];const s=Object.keys(r);const i=s.filter(e=>!o.includes(e))},30611:(e,t,n)=>{n.d(t,{Q:()=>x});var r=n(28395);var o=n(29396)
;var s=n(43759);var i=n(44831);var a=n(90794);var c=n(49253);var u=n(18773);var f=n(26105);const l=200;function setting(e,t){const n=r.lqM(e);o.fd.add(n,{description:t});return n}
const d=r.YjP().check(s.m9(1),s.Eb(i.b.patternLength));const p=r.YOg(d);const h=r.YOg(d.check(s.Fk(/^[^!]/,"a glob that does not start with `!`")));const m=r.lqM(r.k5n(["error","warning","off"]))
;const y=[...Object.keys(u.wy),...Object.keys(u.bA)];const g=r.lqM(r.k5n(f.YG));const v=r.YjP().check(s.Fk(/^\d+\.\d+\.\d+$/,"a release such as `4.0.0`"))
;const w=r.YjP().check(s.Fk(/^[\dA-Za-z-]+$/,"one identifier such as `alpha`, with no dot"));const b=d.check(s.Fk(/\{version\}/,"a text that has `{version}` in it"));const $=r.KCZ([d,r.rej({file:d,
pattern:r.lqM(b)})]);const k=r.Whr().check(s.qm(0));const O=r.rej({from:setting($,"The file that the version is read from."),
files:setting(r.YOg($),"More files to write it to: paths or globs, with `#/pointer` or a pattern."),maxPatch:setting(k,"A higher patch number carries into the minor number."),
maxMinor:setting(k,"A higher minor number carries into the major number."),
tagPrefix:setting(r.YjP().check(s.Eb(l),s.Fk(f.C_,"the start of a tag, such as `v` or `api/v`")),"What stands before the version in a release's tag."),
changelog:setting(d,"A file that gains a section for each version."),learn:setting(r.zMY(),"Whether the places that followed the last release are bumped too.")})
;const S=d.check(s.Fk(/^(?!\.+$)[^/\\]+$/,"a name without `/`"));const E=r.rej({path:d,version:S});const A=r.KCZ([d,r.YOg(r.KCZ([d,E])).check(s.m9(1))]);const x=r.rej({
$schema:setting(r.YjP(),"For editors: the JSON Schema of this file."),source:setting(d,"The folder that holds the tree, or one JSON or YAML file that holds all of it."),
copies:setting(A,"In place of a tree: patterns of full copies, such as `docs/{version}/`."),
order:setting(r.YOg(r.KCZ([r.euz(a.x),S])),"For copies: the order of their names, where the spelling does not give it."),inheritance:setting(r.k5n(f.Cq),"Which versions a declaration reaches."),
merge:setting(r.k5n(f.Ss),"How the layers of an attribute become one value."),arrays:setting(r.k5n(f.fx),"How a later list meets an earlier one."),
arrayKeys:setting(r.YOg(r.KCZ([d,r.YOg(d).check(s.m9(1))])),"The keys that identify an item under `arrays: keyed`. An inner list is one compound key."),
layout:setting(d,"How the versions' folders are named when they are written out."),folders:setting(r.g1P(d,d),"For a version, the name of its written folder, where `layout` does not give it."),
versions:setting(r.k5n(["auto","declared","implied"]),"Which levels become versions."),prereleases:setting(r.k5n(["inherit","isolated"]),"Whether prereleases inherit from other levels."),
forwardPrereleases:setting(r.zMY(),"Whether what a prerelease declares goes on into releases."),prereleaseOrder:setting(r.g1P(v,r.YOg(w)),"For a release, the prereleases that go first."),
defaultName:setting(r.KCZ([d,r.euz(false)]),"The name of the file that lies under every attribute."),groups:setting(r.g1P(d,p),"Each group with its members: attribute names or globs."),
include:setting(h,"Globs of the only files to read."),ignore:setting(h,"Globs of files to pass over."),text:setting(h,"Globs of files that are not parsed, whatever their ending."),
literal:setting(h,"Globs of text files that are never a stub or a `$delete`."),dotfiles:setting(r.zMY(),"Whether names that start with a dot are read."),
rules:setting(r.rej(Object.fromEntries(c.pw.map(e=>[e,m]))),"The severity of each rule."),frozen:setting(d,"The versions that must not change: a range, or `tags` for those that have a git tag."),
schemas:setting(r.g1P(d,d),"For a name or glob of attributes, the JSON Schema that they must pass."),
verdicts:setting(r.rej(Object.fromEntries(y.map(e=>[e,g]))),"For a kind of change in a schema or an API, the impact that it has here."),
direction:setting(r.KCZ([r.k5n(f.X),r.g1P(d,r.k5n(f.X))]),"Who must not be broken: one direction, or one for each glob of attributes."),accept:setting(r.YOg(r.rej({id:d,reason:d
})),"The findings that are intended, each with its reason."),projects:setting(h.check(s.m9(1)),"For a monorepo: the folders, or globs of them, that each have a configuration of their own."),
bump:setting(O,"Which files hold the version, and how it is raised.")})},74462:(e,t,n)=>{n.d(t,{d:()=>schemeOf});var r=n(74132);var o=n(64348);var s=n(87578);var i=n(49403);var a=n(90794)
;const c=/^(<=|>=|<|>|=|\^|~)?(.+)$/;const u=/(?:\.[xX*])+$/;function startsWith(e,t){const n=(0,i.PU)(e)?.numbers??[];if(n.length===0)return false;return t.every((e,t)=>e===(n[t]??0))}
function comparerTo(e,t,n){if(t.includes(e))return t=>n.compare(t,e);const r=e.replace(u,"");const o=(0,i.PU)(r);const s=o&&o.style!=="moving"&&o.prerelease.length===0&&o.revision.length===0
;if(!s)return e=>n.compare(e,r);return e=>startsWith(e,o.numbers)?0:n.compare(e,r)}function isPrereleaseOf(e,t){const n=(0,i.PU)(e);const r=(0,i.PU)(t)
;if(n?.style!=="semver"||n.prerelease.length===0){return false}if(!r||r.prerelease.length>0)return false;return(0,i.Xv)(n.numbers,r.numbers)===0}function comparatorTest(e,t,n){
if(/^[*xX]$/.test(e))return()=>true;const[,r="=",o=""]=c.exec(e)??[];const s=o.replace(u,"");if(!n.isVersion(s))return undefined;const a=comparerTo(o,t,n);if(r==="=")return e=>a(e)===0
;if(r==="<=")return e=>a(e)<=0;if(r===">=")return e=>a(e)>=0;if(r===">")return e=>a(e)>0;if(r==="<"){return e=>a(e)<0&&!isPrereleaseOf(e,o)}const f=(0,i.PU)(s)?.numbers??[];const l=r==="~"||f[0]===0
;const d=f.slice(0,l?2:1);return e=>a(e)>=0&&startsWith(e,d)}function comparatorsOf(e){return e.trim().replace(/^(\S+)\s+-\s+(\S+)$/,">=$1 <=$2").replace(/([<>=^~])\s+/g,"$1").split(/\s+/)}
function selectCopies(e,t,n){const r=[];for(const o of t.split("||")){const t=comparatorsOf(o).map(t=>comparatorTest(t,e,n));if(!t.every(e=>e!==undefined))return undefined;r.push(t)}
const matches=e=>r.some(t=>t.every(t=>t(e)));return e.flatMap((e,t)=>matches(e)?[t]:[])}var f=n(81498);var l=n(20816);const d="<0.0.0-0";function runsOf(e,t){const n=[];for(const r of e){
const e=n.at(-1);if(e&&t(e.at(-1),r))e.push(r);else n.push([r])}return n}function haveSameNumbers(e,t){return(0,l.S$)(e,t)===0}function clauseOf(e){const t=e[0];const n=e.at(-1)
;return e.length===1?t.key:`>=${t.key} <=${n.key}`}function clausesOf(e){const t=[e[0],e.at(-1)];const n=t.filter(f.V1);const r=e.filter(e=>(0,f.V1)(e)&&!n.some(t=>haveSameNumbers(t,e)))
;return[e,...runsOf(r,haveSameNumbers)].map(clauseOf)}function rangeOf(e,t){const n=new Set(t);const r=runsOf(e.toSorted((0,l.L8)()),(e,t)=>n.has(e)===n.has(t));const o=r.filter(([e])=>n.has(e))
;return o.flatMap(clausesOf).join(" || ")||d}var p=n(68011);var h=n(64737);var m=n(10928);function isRange(e){return e.trim()!==""&&h(e)!==null}function selectVersions(e,t){const n=(0,m.$4)(t)
;if(!n&&!isRange(t)){throw new r.eb(`${(0,s.hD)(t)} is neither a version nor a range. Write one like \`1.2.0\`, \`1.x\` or \`>=1.2 <2\`.`)}const matches=({key:e})=>n?n.key===e:p(e,t)
;return e.flatMap((e,t)=>matches(e)?[t]:[])}var y=n(97231);function semverStep(e,t){const[n,r=0]=e.numbers;const[o,s=0]=t.numbers;if(n!==o)return"major";return r===s?"patch":"minor"}
function semverPromises(e,t){const n=t.numbers[0];return n!==0&&e.numbers[0]===n}function readLoosely(e){const t=(0,m.LJ)(e);if(!t)return undefined;return(0,f.Y1)(t)?t:(0,f.l7)(t)}
function semverScheme(e={},t="auto"){return{read:m.$4,readLoosely:readLoosely,compare:(0,l.L8)(e),select:selectVersions,rangeOf:rangeOf,stepOf:semverStep,isRelease:e=>!(0,f.V1)(e),
promises:semverPromises,firstVersion:e=>(0,y.X)(e,t),isTagged:(e,t)=>t.has((0,f.Vb)(e)),advice:"Write all three numbers, as in `1.2.0`."}}var g=n(36477)
;const v="Write one like `1.2`, `v3`, `2025-06-18` or `v1beta1`, or list it under `order`.";function rangeOfCopies(e,t){const n=new Map(e.map(({key:e},t)=>[e,t]));const r=(0,g.TM)(t.map(f.Vb),n)
;const o=r.map(e=>e.join(" - "));return o.join(" || ")||d}function copiesScheme(e=[]){const t=new Map;const parse=e=>(0,o.Ic)(t,e,i.PU);const styleOf=({key:e})=>parse(e)?.style
;const n=new Set(e.filter(e=>e!==a.x));const c={isVersion:e=>n.has(e)||parse(e)!==undefined,compare:(0,a.M)(e,parse)};function read(e){if(!c.isVersion(e))return undefined
;const{numbers:t=[],prerelease:n=[]}=parse(e)??{};return{key:e,numbers:t,prerelease:n}}function select(e,t){const n=selectCopies(e.map(f.Vb),t,c);if(n)return n;throw new r.eb(`${(0,
s.hD)(t)} is neither a version nor a range. Write one like \`2.18\`, \`>=v1beta1\` or \`2.18 - 2.20\`.`)}function stepOf(e,t){const n=styleOf(t);const r=n==="semver"||n==="schemaver"
;return r&&e.numbers.length>0?semverStep(e,t):"minor"}function promises(e,t){const n=styleOf(t);if(n==="semver")return semverPromises(e,t);return n==="schemaver"&&semverStep(e,t)==="patch"}
function isTagged(e,t){if(styleOf(e)==="moving")return false;if(t.has(e.key))return true;const n=parse(e.key);if(!n)return false;return[...t].some(e=>{const t=parse(e);return t!==undefined&&(0,
i.bu)(n,t)===0})}return{read:read,readLoosely:read,compare:(e,t)=>c.compare(e.key,t.key),select:select,rangeOf:rangeOfCopies,stepOf:stepOf,isRelease:e=>e.numbers.length>0&&!(0,f.V1)(e),
promises:promises,firstVersion:e=>e,isTagged:isTagged,advice:v}}function schemeOf({copies:e,order:t,prereleaseOrder:n,versions:r}){return e===undefined?semverScheme(n,r):copiesScheme(t)}},
26105:(e,t,n)=>{n.d(t,{C_:()=>c,Cq:()=>r,Qe:()=>u,Ss:()=>o,X:()=>i,YG:()=>a,a$:()=>f,fx:()=>s});const r=["lazy","implied","continuous","none"];const o=["deep","nearest","lastIn","replace"]
;const s=["replace","append","union","index","keyed"];const i=["backward","forward","full"];const a=["major","minor","patch"];const c=/^(?![-/.])(?!.*(?:\.\.|@\{|\/\/))[^\s~^:?*[\\]*$/
;const u="versions";const f={inheritance:"lazy",merge:"deep",arrays:"replace",arrayKeys:["id","name"],versions:"auto",prereleases:"inherit",forwardPrereleases:false,prereleaseOrder:{},
defaultName:"default",groups:{},include:[],ignore:[],text:[],literal:[],dotfiles:false,rules:{},order:[]}},24286:(e,t,n)=>{n.d(t,{t:()=>validate});var r=n(74132);var o=n(58165);var s=n(87578)
;var i=n(70390);var a=n(86176);var c=n(49253);const u={array:"a list",object:"an object",record:"an object",string:"a string",boolean:"`true` or `false`",number:"a number",int:"a whole number"}
;function keysAt(e,t){const{def:n}=e._zod;if(n.type==="optional")return keysAt(n.innerType,t);if(n.type==="union"){return n.options.flatMap(e=>keysAt(e,t))}
if(n.type==="array")return keysAt(n.element,t.slice(1));if(n.type==="record")return keysAt(n.valueType,t.slice(1));if(n.type!=="object")return[];const r=t.length>0?n.shape[String(t[0])]:undefined
;return r?keysAt(r,t.slice(1)):Object.keys(n.shape)}function expectation(e){switch(e.code){case"invalid_value":{const t=e.values.map(e=>(0,s.hD)(String(e)));return(0,s.c3)(t,Infinity,"or")}
case"invalid_type":return u[e.expected]??e.expected;case"invalid_union":return e.errors.flatMap(e=>e.slice(0,1).map(expectation)).join(", or ");case"invalid_key":
return`named as ${e.issues.map(expectation).join(" and ")}`;case"too_small":return e.origin==="string"?"a string that is not empty":`at least ${e.minimum}`;case"too_big":
return e.origin==="string"?`at most ${e.maximum} characters long`:`at most ${e.maximum}`;default:return e.message}}function innermostIssue(e){if(e.code!=="invalid_union")return e
;const t=e.errors.flat().find(({path:e,code:t})=>e.length>0||t==="unrecognized_keys");if(!t)return e;return innermostIssue({...t,path:[...e.path,...t.path]})}function unknownKeyMessage(e,t,n){
if(t[0]==="rules"&&c.nd.some(e=>e===n)){return`The rule ${(0,s.hD)(n)} is always an error. Remove it from \`rules\`.`}const r=keysAt(e,t).filter(e=>e!=="$schema");const i=[...t,n].join(".")
;const a=(0,o.q)(n,r)??"";return`Unknown key ${(0,s.hD)(i)}. Did you mean ${(0,s.hD)(a)}?`}function validate(e,t,n){const o=e.safeParse(t);if(o.success)return o.data
;const c=innermostIssue(o.error.issues[0]);const u=c.path;if(c.code==="unrecognized_keys"){const[t=""]=c.keys;throw new r.eb(unknownKeyMessage(e,u,t),n([...u,t]))}const f=u.length>0?(0,
s.hD)(u.join(".")):"The configuration";const l=(0,a.fK)(t,u);const d=l===undefined||c.code==="invalid_key"?"":`, not ${(0,s.hD)((0,i.Q2)(l,""))}`
;throw new r.eb(`${f} must be ${expectation(c)}${d}.`,n(u))}},18773:(e,t,n)=>{n.d(t,{ZB:()=>s,bA:()=>c,wy:()=>l});const r={tighter:{request:"major",response:"minor",backward:"major",forward:"minor"},
looser:{request:"minor",response:"major",backward:"minor",forward:"major"}};const o={request:"minor",response:"minor",backward:"minor",forward:"minor"};const s={type:{tighter:{kind:"type-narrowed",
meaning:"A type is no longer allowed"},looser:{kind:"type-widened",meaning:"Another type is allowed"}},null:{tighter:{kind:"null-removed",meaning:"`null` is no longer allowed"},looser:{
kind:"null-added",meaning:"`null` is allowed"}},enumValue:{tighter:{kind:"enum-value-removed",meaning:"An enum loses a value"},looser:{kind:"enum-value-added",meaning:"An enum gains a value"}},
openEnumValue:{tighter:{kind:"open-enum-value-removed",meaning:"An enum that is declared open loses a value"},looser:{kind:"open-enum-value-added",
meaning:"An enum that is declared open gains a value",...o}},enum:{tighter:{kind:"enum-added",meaning:"Only listed values are allowed"},looser:{kind:"enum-removed",
meaning:"The list of allowed values is gone"}},required:{tighter:{kind:"property-required",meaning:"A property becomes required"},looser:{kind:"property-optional",meaning:"A property becomes optional"
}},requiredProperty:{tighter:{kind:"required-property-added",meaning:"A required property is new"},looser:{kind:"required-property-removed",meaning:"A required property is gone",request:"possibly"}},
property:{tighter:{kind:"property-added",meaning:"An optional property is new",...o},looser:{kind:"property-removed",meaning:"An optional property is gone",request:"possibly",response:"possibly",
forward:"possibly"}},closedProperty:{tighter:{kind:"closed-property-removed",meaning:"A property is gone from an object that allows no others",response:"possibly"},looser:{
kind:"closed-property-added",meaning:"A property is new in an object that allowed no others",response:"minor"}},otherProperties:{tighter:{kind:"object-closed",
meaning:"Properties that are not named are no longer allowed"},looser:{kind:"object-opened",meaning:"Properties that are not named are allowed",response:"minor"}},bound:{tighter:{
kind:"bound-tightened",meaning:"A bound on a number, a length or a count is tighter"},looser:{kind:"bound-loosened",meaning:"A bound on a number, a length or a count is looser"}},pattern:{tighter:{
kind:"pattern-tightened",meaning:"A `pattern` is new, or may take less"},looser:{kind:"pattern-loosened",meaning:"A `pattern` is gone, or may take more"}},format:{tighter:{kind:"format-tightened",
meaning:"A `format` is new, or takes less"},looser:{kind:"format-loosened",meaning:"A `format` is gone, or takes more"}},alternative:{tighter:{kind:"alternative-removed",
meaning:"`oneOf`, `anyOf` or a discriminator loses an alternative"},looser:{kind:"alternative-added",meaning:"`oneOf`, `anyOf` or a discriminator gains an alternative"}},constraint:{tighter:{
kind:"constraint-added",meaning:"Any other demand is new or tighter, such as `not` or `uniqueItems`"},looser:{kind:"constraint-removed",meaning:"Any other demand is gone or looser"}},undecided:{
tighter:{kind:"maybe-narrowed",meaning:"The budget ran out before it was proved that nothing is newly refused"},looser:{kind:"maybe-widened",
meaning:"The budget ran out before it was proved that nothing is newly allowed"}},default:{tighter:{kind:"default-added",meaning:"A default is new",...o},looser:{kind:"default-removed",
meaning:"A default is gone",...o,request:"possibly"}},defaultValue:{tighter:{kind:"default-changed",meaning:"A default changes",...o,request:"possibly"},looser:{kind:"default-changed",
meaning:"A default changes",...o,request:"possibly"}}};const i=[{tighter:{kind:"required-parameter-added",meaning:"A required parameter or header is new"},looser:{kind:"required-parameter-removed",
meaning:"A required parameter or header is gone",request:"possibly"}},{tighter:{kind:"parameter-added",meaning:"An optional parameter or header is new",...o},looser:{kind:"parameter-removed",
meaning:"An optional parameter or header is gone",request:"possibly",response:"possibly"}},{tighter:{kind:"parameter-required",meaning:"A parameter or header becomes required"},looser:{
kind:"parameter-optional",meaning:"A parameter or header becomes optional"}},{tighter:{kind:"body-required",meaning:"A body is required, and was optional or absent"},looser:{kind:"body-optional",
meaning:"A body becomes optional"}},{tighter:{kind:"body-added",meaning:"An optional body is new",...o},looser:{kind:"body-removed",meaning:"A body is gone",request:"possibly"}},{tighter:{
kind:"media-type-removed",meaning:"A media type is gone",response:"major"},looser:{kind:"media-type-added",meaning:"A media type is new",...o}}];function rule(e,t,n){return{meaning:e,backward:t,
forward:n}}const a={"operation-removed":rule("An operation is gone","major","minor"),"operation-added":rule("An operation is new","minor","major"),
"success-status-removed":rule("A status of success is gone","major","minor"),"error-status-removed":rule("Any other status is gone","minor","minor"),
"status-added":rule("A status is new","minor","minor"),"security-tightened":rule("Credentials that sufficed no longer do","major","minor"),
"security-loosened":rule("Another way in is new","minor","major"),"base-path-changed":rule("The path before every operation changes","possibly","possibly"),
"path-parameters-swapped":rule("Two path parameters change places","possibly","possibly"),"parameter-style-changed":rule("A parameter is spelled in another style","major","major"),
"parameter-retyped":rule("A parameter has another type that is spelled the same","minor","possibly"),
"parameter-default-changed":rule("An optional parameter's default is new, gone or another","possibly","possibly"),"encoding-changed":rule("A form's `encoding` changes","possibly","possibly"),
"definition-removed":rule("A definition is gone from a file that holds only definitions","possibly","minor"),"definition-added":rule("A definition is new in such a file","minor","minor"),
"document-removed":rule("Among copies, a whole schema or description is gone","major","major"),"reference-changed":rule("A reference to something that cannot be found changes","possibly","possibly"),
"deprecation-added":rule("Something is newly deprecated","minor","minor"),"crd-removed":rule("A CRD is gone from a file of several","major","minor"),
"crd-added":rule("A CRD is new in a file of several","minor","major"),"crd-served-version-removed":rule("A version is no longer served","major","minor"),
"crd-served-version-added":rule("A version is newly served","minor","major"),"crd-stored-version-removed":rule("A version that may hold stored objects is gone","major","minor"),
"crd-storage-changed":rule("Objects are stored in another version","minor","possibly"),"crd-scope-changed":rule("`scope` changes","major","major"),
"crd-name-changed":rule("The group, the kind or another name changes","major","major"),
"crd-feature-removed":rule("A short name, a category, a subresource or a selectable field is gone","major","minor"),
"crd-feature-added":rule("A short name, a category, a subresource or a selectable field is new","minor","major"),
"crd-field-removed":rule("A field is gone, so that the server prunes it","major","minor"),"crd-default-changed":rule("A default is new, gone or another","possibly","possibly"),
"avro-required-field-added":rule("A field without a default is new","major","minor"),"avro-required-field-removed":rule("A field without a default is gone","minor","major"),
"avro-field-added":rule("A field with a default is new","minor","minor"),"avro-field-removed":rule("A field with a default is gone","minor","minor"),
"avro-default-changed":rule("A default is new, gone or another","minor","minor"),"avro-symbol-removed":rule("An enum without a default loses a symbol","major","minor"),
"avro-symbol-added":rule("An enum that had no default gains a symbol","minor","major"),"avro-symbol-defaulted":rule("A symbol comes or goes, and the enum's default stands in","minor","minor"),
"avro-type-widened":rule("The new type can read the old one, but not the other way round","minor","major"),
"avro-type-narrowed":rule("The old type can read the new one, but not the other way round","major","minor"),"avro-type-changed":rule("Neither type can read the other","major","major"),
"avro-type-swapped":rule("Each type can read the other, as `string` and `bytes` can","minor","minor"),"avro-invalid":rule("One side is not valid Avro","possibly","possibly"),
"avro-renamed":rule("A name changes, and the old one stays as an alias","minor","major"),"avro-renamed-safely":rule("A field is renamed, and each side can read the other","minor","minor"),
"avro-logical-type-changed":rule("A logical type, or its precision or scale, changes","possibly","possibly")};const c={
"deprecated-removed":"Something is gone that was deprecated and had no `x-sunset`","removed-after-sunset":"Something is gone that was deprecated and past its `x-sunset`"}
;const u=["request","response"];const f=[...u,"schema"];function rulesOfChange(e,t,n){const{kind:r,meaning:o,backward:s,forward:i}=e;return n.map(n=>{const a=`${n}-${r}`
;if(n==="schema")return[a,rule(o,s,i)];return[a,rule(o,e[n],t[n])]})}function rulesOfDemand(e,t){const n={...r.tighter,...e.tighter};const o={...r.looser,...e.looser}
;return[...rulesOfChange(n,o,t),...rulesOfChange(o,n,t)]}function sidesOf(e){return e==="openEnumValue"?u:f}
const l=Object.fromEntries([...Object.entries(s).flatMap(([e,t])=>rulesOfDemand(t,sidesOf(e))),...i.flatMap(e=>rulesOfDemand(e,u)),...Object.entries(a)])},74132:(e,t,n)=>{n.d(t,{$N:()=>codeOf,
Aq:()=>BrokenTreeError,bD:()=>messageOf,eb:()=>UsageError,yg:()=>ContentError});const r=10;class UsageError extends Error{place;name="UsageError";constructor(e,t){
super(t?`${t.file}:${t.line}: ${e}`:e);this.place=t}}class BrokenTreeError extends Error{findings;name="BrokenTreeError";constructor(e){
const t=e.filter(({severity:e})=>e==="error").slice(0,r).map(({file:e,line:t,rule:n,message:r})=>`${e}:${t}: ${n}: ${r}`);super(t.join("\n"));this.findings=e}}class ContentError extends Error{line
;name="ContentError";constructor(e,t=1){super(e);this.line=t}}function messageOf(e){return typeof e==="object"&&e!==null&&"message"in e?String(e.message):String(e)}function codeOf(e){
return typeof e==="object"&&e!==null&&"code"in e?String(e.code):undefined}},83917:(e,t,n)=>{n.d(t,{c6:()=>fails,d$:()=>o,oC:()=>r,pq:()=>countOf});const r=["error","warning","notice"]
;const o=["error","warning","never"];function countOf(e,t){return e.filter(e=>e.severity===t).length}function fails(e,t){if(t==="never")return false;if(countOf(e,"error")>0)return true
;return t==="warning"&&countOf(e,"warning")>0}},44831:(e,t,n)=>{n.d(t,{b:()=>r});const r={fileBytes:64*1024*1024,treeBytes:1024*1024*1024,entries:25e4,listingBytes:256*1024*1024,folderDepth:64,
links:40,nesting:200,aliasedValues:1e6,aliasedCharacters:64*1024*1024,patternLength:1e3,patternMs:2e3,schemaFiles:500}},64348:(e,t,n)=>{n.d(t,{$z:()=>groupBy,Ic:()=>getOrCreate,zM:()=>keysOfBoth})
;function getOrCreate(e,t,n){const r=e.get(t);if(r!==undefined||e.has(t))return r;const o=n(t);e.set(t,o);return o}function groupBy(e,t){const n=new Map;for(const r of e){const e=t(r);const o=n.get(e)
;if(o)o.push(r);else n.set(e,[r])}return n}function keysOfBoth(e,t){return[...new Set([...e.keys(),...t.keys()])]}},96271:(e,t,n)=>{n.d(t,{n:()=>compareText,v:()=>firstIndex})
;function compareText(e,t){if(e<t)return-1;return e>t?1:0}function firstIndex(e,t){let n=0;let r=e.length;while(n<r){const o=Math.floor((n+r)/2);if(t(e[o]))r=o;else n=o+1}return n}},3195:(e,t,n)=>{
n.d(t,{z:()=>liesIn});function liesIn(e,t){return t===""||e===t||e.startsWith(`${t}/`)}},24490:(e,t,n)=>{n.d(t,{fg:()=>isGlob,wC:()=>matching,dn:()=>withinTime});const r=require("node:vm")
;var o=n(14006);var s=n(74132);var i=n(44831);var a=n(87578);let c;function withinTime(e,t){c??={script:new r.Script("work()"),context:(0,r.createContext)({})};c.context.work=t;try{
return c.script.runInContext(c.context,{timeout:i.b.patternMs})}catch(t){if((0,s.$N)(t)!=="ERR_SCRIPT_EXECUTION_TIMEOUT")throw t;const n=e.name??`The pattern ${(0,a.hD)(e.text)}`
;const r=i.b.patternMs/1e3;throw new s.eb(`${n} takes more than ${r} s to match. Use fewer wildcards or nested repeats.`,e.place)}}function isGlob(e){return/[*?[\]{}()\\]/.test(e)}
function matcherOf({text:e,regex:t}){if(!t){return o(e.normalize(),{dot:true,nonegate:true,windows:false})}const n=new RegExp(e);return e=>n.test(e)}function matching(e,t){const n=e.text.normalize()
;if(!e.regex&&!isGlob(n)){return t.has(n)?[n]:[]}return withinTime(e,()=>{const r=matcherOf(e);return[...t].filter(e=>e===n||r(e))})}},58165:(e,t,n)=>{n.d(t,{q:()=>nearestName});const r=80
;function editDistance(e,t){let n=Array.from({length:t.length+1},(e,t)=>t);for(let r=0;r<e.length;r++){const o=[r+1];for(let s=0;s<t.length;s++){const i=e[r]===t[s]?0:1;const a=(n[s]??0)+i
;const c=(n[s+1]??0)+1;const u=(o[s]??0)+1;o.push(Math.min(a,c,u))}n=o}return n[t.length]??0}function comparable(e){return e.slice(0,r).toLowerCase()}function nearestName(e,t,n=Infinity){let r
;let o=n+1;for(const n of t){if(Math.abs(n.length-e.length)>=o)continue;const t=editDistance(comparable(e),comparable(n));if(t<o){r=n;o=t}}return r}},74657:(e,t,n)=>{n.d(t,{CR:()=>i,MM:()=>align,
Hs:()=>hunksOf,Hn:()=>wordsIn});var r=n(63102);class ArrayDiff extends r.A{tokenize(e){return e.slice()}join(e){return e}removeEmpty(e){return e}}const o=new ArrayDiff;function diffArrays(e,t,n){
return o.diff(e,t,n)}var s=n(96271);const i=-1;const a=1e3;function longestChain(e){const t=[];for(const n of e){const e=(0,s.v)(t,({last:e})=>e.otherPosition>n.otherPosition);t[e]={last:n,rest:t[e-1]
}}const n=[];for(let e=t.at(-1);e;e=e.rest){n.push(e.last)}return n.reverse()}function uniquePositions(e,t,n){const r=new Map;for(let o=t;o<n;o++){const t=e[o];r.set(t,r.has(t)?i:o)}return r}
function uniqueMatches(e,t,n){const r=uniquePositions(t,n.otherFrom,n.otherTo);const o=[];for(const[t,s]of uniquePositions(e,n.from,n.to)){const e=r.get(t)??i;if(s!==i&&e!==i){o.push({position:s,
otherPosition:e})}}return longestChain(o)}function sharedPositions(e,t,n,r){const o=new Set(r);const s=[];for(let r=t;r<n;r++){if(o.has(e[r]))s.push(r)}return s}
function diffMatches(e,t,{from:n,to:r,otherFrom:o,otherTo:s}){const i=e.slice(n,r);const c=t.slice(o,s);const u=sharedPositions(e,n,r,c);const f=sharedPositions(t,o,s,i)
;const l=diffArrays(u.map(t=>e[t]),f.map(e=>t[e]),{maxEditLength:a});const d=[];let p=0;let h=0;for(const{added:e,removed:t,count:n}of l??[]){if(!e&&!t){for(let e=0;e<n;e++){d.push({position:u[p+e],
otherPosition:f[h+e]})}}if(!e)p+=n;if(!t)h+=n}return d}function matchEnds(e,t,n,r){let{from:o,to:s,otherFrom:i,otherTo:a}=n;while(o<s&&i<a&&e[o]===t[i]){r[o]=i;o++;i++}while(o<s&&i<a){
if(e[s-1]!==t[a-1])break;s--;a--;r[s]=a}return{from:o,to:s,otherFrom:i,otherTo:a}}function hasItemsOnBothSides({from:e,to:t,otherFrom:n,otherTo:r}){return e<t&&n<r}function splitAt(e,t){const n=[]
;let{from:r,otherFrom:o}=e;for(const{position:e,otherPosition:s}of t){n.push({from:r,to:e,otherFrom:o,otherTo:s});r=e+1;o=s+1}n.push({...e,from:r,otherFrom:o});return n.filter(hasItemsOnBothSides)}
function align(e,t,n=()=>true){const r=new Int32Array(e.length).fill(i);const o=[{from:0,to:e.length,otherFrom:0,otherTo:t.length}];while(o.length>0){const s=matchEnds(e,t,o.pop(),r)
;if(!hasItemsOnBothSides(s)||!n(s.from,s.to))continue;let i=uniqueMatches(e,t,s);if(i.length===0){i=diffMatches(e,t,s)}else{for(const e of splitAt(s,i))o.push(e)}
for(const{position:e,otherPosition:t}of i){r[e]=t}}return r}function hunksOf(e,t){const n=[];let r=0;let o=0;for(let s=0;s<=e.length;s++){const i=e[s]??t;if(i<0)continue;if(r<s||o<i){n.push({from:r,
to:s,otherFrom:o,otherTo:i})}r=s+1;o=i+1}return n}function wordsIn(e){return e.match(/[\p{L}\p{N}_]+|[ \t]+|[^]/gu)??[]}},87021:(e,t,n)=>{n.d(t,{g8:()=>commentTexts,oH:()=>commentsAbove,
rR:()=>headerOf,s4:()=>strictJson,wL:()=>commentsIn});var r=n(17634);var o=n(36327);const s={yaml:/(?<=^|\s)#.*/g,json:/\/\/.*|\/\*[^]*?\*\//g};const i=/^\s*(?:#|\/\/)/
;const a=/^#(?:[^\s#]| *yaml-language-server)/;const c=/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g;function keysAndScalars({kind:e,start:t,end:n,entries:r}){if(e==="leaf")return[[t,n]]
;return r.flatMap(e=>[[e.start,e.keyEnd??e.start],...keysAndScalars(e.node)])}function commentsInGap(e,t,n){const r=e.text.slice(t,n).matchAll(s[e.format]);return Array.from(r,e=>({text:e[0],
start:t+e.index}))}function commentsIn(e,t=0,n=e.text.length,r=e.syntax){const o=[];let s=t;for(const[e,t]of keysAndScalars(r)){o.push([s,e]);s=Math.max(s,t)}o.push([s,n])
;return o.flatMap(([t,n])=>commentsInGap(e,t,n))}function commentTexts(e){if(!/#|\/[/*]/.test(e.text))return[];return commentsIn(e).map(e=>e.text.trim())}function commentsAbove(e){
const{file:t,entry:n,previousEnd:r,parent:s}=e;const{text:c}=t;let u=(0,o.PT)(c,n?.start??0);if(c.slice(u,n?.start).trim()!=="")return[];const f=n===s?.entries[0];const l=f?0:r;const d=[];while(u>l){
const e=(0,o.PT)(c,u-1);const t=c.slice(e,u-1);if(e<l||!i.test(t))break;if(e===0&&a.test(t))break;d.unshift(t.trim());u=e}return d}function headerOf(e){const{file:t,node:n}=e
;const o=commentsInGap(t,0,n.start).map(({text:e})=>e);const s=(0,r.Ut)(e,0);if(!s||n.isFlow)return o;return o.slice(0,o.length-commentsAbove(s).length)}function strictJson(e){let{text:t}=e
;for(const n of commentsIn(e).reverse()){const e=t.slice(0,n.start).replace(/[ \t]+$/,"");const r=t.slice(n.start+n.text.length);const o=/(?:^|\n)$/.test(e)&&/^[ \t]*\n/.test(r)
;t=e+(o?r.replace(/^[ \t]*\n/,""):r)}return t.replace(c,"$1")}},69526:(e,t,n)=>{n.d(t,{S:()=>readDataText});var r=n(99242);var o=n(18164);var s=n(49370);function leaf(e,t){return{kind:"leaf",
isFlow:false,start:e,end:t,entries:[]}}function readItem(e){return{start:e.offset,afterMark:e.offset,node:readNode(e)}}function readProperty(e){const[t,n]=e.children;return{key:String(t.value),
start:e.offset,keyEnd:t.offset+t.length,afterMark:(e.colonOffset??0)+1,node:readNode(n)}}function readNode({type:e,offset:t,length:n,children:r=[]}){const o=t+n
;if(e!=="object"&&e!=="array")return leaf(t,o);return{kind:e==="object"?"map":"list",isFlow:true,start:t,end:o,entries:r.map(e==="object"?readProperty:readItem)}}function jsonSyntax(e){const t=(0,
s.cZ)(e,[],{allowTrailingComma:true});return t?readNode(t):leaf(e.length,e.length)}var i=n(33243);var a=n(6718);const{SCALAR:c,ALIAS:u,MAPPING:f,POP:l}=i.hy
;const{SINGLE_QUOTED:d,DOUBLE_QUOTED:p,PLAIN:h}=i.jK;const m=/(?:\s|#.*)*/y;const y=/(?:[\s,]|#.*)*/y;const g=/(?:\s|#.*|^%.*|^(?:---|\.\.\.)(?=\s|$))*/my;function skip(e,t,n){e.lastIndex=n
;return n+(e.exec(t)?.[0].length??0)}function scalarEnd(e,t){const{style:n,valueEnd:r,anchorEnd:o,tagEnd:s}=t;if(n===d||n===p)return r+1;if(n===h)return Math.max(r,o,s);let i=r
;while(/\s/.test(e.charAt(i-1)))i--;return i}function yaml_syntax_readItem(e,t,n){const r=n?t:t+"-".length;return{start:t,afterMark:r,node:yaml_syntax_readNode(e,r)}}function readPair(e,t){
const{text:n,events:r}=e;const o=r[e.next];const s=o?.type===c?i.KE(n,o):undefined;const a=yaml_syntax_readNode(e,t).end;const u=skip(m,n,a);const f=n[u]===":"?u+1:a;return{key:s,start:t,keyEnd:a,
afterMark:f,node:yaml_syntax_readNode(e,f)}}function readCollection(e,t,n){const{text:r,events:o}=e;const s=t.type===f?"map":"list";const a=t.style===i.Rl.FLOW
;const c=a&&/[[{]/.test(r.charAt(t.start));const u=[];let d=c?t.start+1:t.start;while(o[e.next]?.type!==l){const t=skip(a?y:m,r,d);const n=s==="map"?readPair(e,t):yaml_syntax_readItem(e,t,a);u.push(n)
;d=n.node.end}e.next++;if(a&&!c)return leaf(t.start,d);if(a)d=skip(y,r,d)+1;const p=t.tagStart>=0&&!r.startsWith("!!",t.tagStart);if(p)return leaf(skip(m,r,n),d);return{kind:s,isFlow:a,start:t.start,
end:d,entries:u}}function yaml_syntax_readNode(e,t){const{text:n,events:r}=e;const o=r[e.next];e.next++;if(o.type===u){return leaf(o.anchorStart-"*".length,o.anchorEnd)}if(o.type===c){
const e=scalarEnd(n,o);return e<0?leaf(t,t):leaf(skip(m,n,t),e)}return readCollection(e,o,t)}function yamlSyntax(e){const t={text:e,events:(0,a.d)(e),next:0};const n=[];let r=0
;while(t.next<t.events.length){const o=skip(g,e,r);t.next++;const s=yaml_syntax_readNode(t,o);t.next++;n.push({start:o,afterMark:o,node:s});r=s.end}const[o,s]=n;if(!o)return leaf(e.length,e.length)
;if(!s)return o.node;return{kind:"stream",isFlow:false,start:o.start,end:r,entries:n}}function readDataText(e,t){const n=(0,r.cK)(e);const{spelled:s,value:i}=(0,o._0)(n,t);let a;return{text:n,
format:t,value:s??i??null,get syntax(){a??=t==="yaml"?yamlSyntax(n):jsonSyntax(n);return a}}}},73219:(e,t,n)=>{n.d(t,{O:()=>followedText});var r=n(99242);function followedText(e,t,n){
if(n.replace(e)===e)return e;const o=(0,r.cK)(t).split("\n");const s=new Set(o);const i=new Map(o.map(e=>[n.replace(e),e]));function followedLine(e){if(s.has(e))return e;const t=i.get(n.replace(e))
;return t!==undefined&&n.follows(e,t)?t:e}return(0,r.cK)(e).split("\n").map(followedLine).join("\n")}},17634:(e,t,n)=>{n.d(t,{PP:()=>matchingChildren,TQ:()=>isSameCollection,Ut:()=>childAt,
V9:()=>withoutReplaceMarker,WH:()=>isBlock,b6:()=>textOf,gp:()=>fragmentAt,pJ:()=>endOf,rP:()=>rootFragment});var r=n(86176);var o=n(835);var s=n(36327);function rootFragment(e,t={}){return{file:e,
value:e.value,node:e.syntax,previousEnd:0,options:t}}function isSameCollection(e,t){if(e.kind==="leaf")return false;return e.kind==="map"?(0,r.Gv)(t):Array.isArray(t)}function isBlock(e){
return e.kind!=="leaf"&&!e.isFlow}function textOf({file:e,node:t}){return e.text.slice(t.start,t.end)}function endOf({file:e,node:t}){return isBlock(t)?(0,s.kd)(e.text,t.end):t.end}
function childAt({file:e,node:t,value:n,options:o},s){const i=t.entries[s];if(!i)return undefined;const a=(0,r.GG)(n,i.key??s);if(a===undefined)return undefined;const c=t.entries[s-1]
;const u=t.isFlow?t.start+1:i.start;return{file:e,value:a,node:i.node,entry:i,parent:t,previousEnd:c?c.node.end:u,options:o}}function withoutReplaceMarker(e){const[t,n]=e.node.entries
;if(t?.key!=="$replace"||n)return e;const r=childAt(e,0);if(!r)return e;return{...e,value:r.value,node:r.node,replaceEntry:t}}function fragmentAt(e,t){let n=e;for(const e of t){
const t=n.node.entries.findIndex(t=>t.key===e);const r=childAt(n,t);if(!r)return undefined;n=r}return n}function matchingChildren(e,t){const{node:n,value:s}=e
;if(!isSameCollection(n,t)||!isSameCollection(n,s)){return[]}if(Array.isArray(t)){const n=(0,o.H)(s,t);return n.map(t=>childAt(e,t))}const i=new Map(n.entries.map(({key:e},t)=>[e,t]));return(0,
r.YD)(t).map(t=>childAt(e,i.get(t)??-1))}},7588:(e,t,n)=>{n.d(t,{QC:()=>startsLine,_j:()=>indentOf,rL:()=>entryMargin,z6:()=>reindented});var r=n(36327);function indentOf({text:e}){
return/^[ \t]+(?=[^\s#])/m.exec(e)?.[0]??"  "}function entryMargin({file:{text:e},node:t}){const n=t.entries[0]?.start??t.start;return t.isFlow?(0,r.ce)(e,n):" ".repeat((0,r.uV)(e,n))}
function startsLine({file:{text:e},entry:t}){const n=t?.start??0;return(0,r.ce)(e,n).length===(0,r.uV)(e,n)}function reindented(e,t,n){const o=(t.replaceEntry??t.entry)?.start??0
;const s=n.node.isFlow?(0,r.ce)(t.file.text,o).length:(0,r.uV)(t.file.text,o);const i=indentOf(t.file).length;return e.replace(/\n([ \t]*)(?=\S)/g,(e,r)=>{const o=entryMargin(n);const a=r.slice(s)
;if(t.file.format==="yaml")return`\n${o}${a}`;const c=Math.round(a.length/i);return`\n${o}${indentOf(n.file).repeat(c)}`})}},835:(e,t,n)=>{n.d(t,{H:()=>pairItems,L:()=>identityOfItem});var r=n(64348)
;var o=n(92041);var s=n(47519);var i=n(74657);const a=["id","name"];const c=["$ref","key","url"];function identityOfItem(e){return(0,s.U)(e,a)??(0,s.U)(e,c)}function pair(e,t,n){
const{positions:r,taken:o}=e;if(r[t]!==i.CR||o.has(n))return;r[t]=n;o.add(n)}function pairByKey(e,t){const{earlier:n,later:o,positions:s,taken:a}=e;const c=[...n.keys()].filter(e=>!a.has(e))
;const u=(0,r.$z)(c.reverse(),e=>t(n[e]));u.delete(undefined);for(const[n,r]of o.entries()){if(s[n]!==i.CR)continue;const o=u.get(t(r))?.pop();if(o!==undefined)pair(e,n,o)}}function pairByPlace(e,t){
const n=t.to-t.from;if(n!==t.otherTo-t.otherFrom)return;for(let r=0;r<n;r++){const n=t.from+r;const o=t.otherFrom+r
;const s=identityOfItem(e.later[n])===undefined&&identityOfItem(e.earlier[o])===undefined;if(s)pair(e,n,o)}}function pairItems(e,t){const n=(0,i.MM)(t.map(o.Rj),e.map(o.Rj));const r=[...n];const s={
earlier:e,later:t,positions:r,taken:new Set(r)};pairByKey(s,o.Rj);pairByKey(s,identityOfItem);for(const t of(0,i.Hs)(n,e.length)){pairByPlace(s,t)}return r}},99048:(e,t,n)=>{n.d(t,{j:()=>withLineEnds
});var r=n(99242);var o=n(74657);function withLineEnds(e,t){if(!t.includes("\r\n"))return e;const n=/(?<!\r)\n/.test(t);if(!n)return e.replaceAll("\n","\r\n");const s=e.split("\n")
;const i=t.split("\n");const a=(0,o.MM)(s,(0,r.cK)(t).split("\n"));const c=[];let u=false;for(const[e,t]of s.entries()){const n=i[a[e]??o.CR];if(n!==undefined)u=n.endsWith("\r");const r=e===s.length-1
;c.push(u&&!r?`${t}\r`:t)}return c.join("\n")}},36327:(e,t,n)=>{n.d(t,{PT:()=>lineStart,ce:()=>marginAt,kd:()=>lineEnd,uV:()=>columnOf});function lineStart(e,t){
return t===0?0:e.lastIndexOf("\n",t-1)+1}function lineEnd(e,t){const n=e.indexOf("\n",t);return n<0?e.length:n}function columnOf(e,t){return t-lineStart(e,t)}function marginAt(e,t){
const n=e.slice(lineStart(e,t),t);return/^[ \t]*/.exec(n)?.[0]??""}},11769:(e,t,n)=>{n.d(t,{r1:()=>cutOut,e7:()=>readBack,v8:()=>rewrite});var r=n(74132);var o=n(92041);var s=n(70390);var i=n(86176)
;var a=n(17634);var c=n(36327);var u=n(69526);const f=/^(\s*(?:!\S*\s+)?)&(\S+) ?/;const l=2;function textWithAnchor({file:e,node:t,entry:n}){const r=t.kind==="leaf"?t.end:t.start
;return e.text.slice(n?.afterMark??0,r)}function wantedByEntry(e,t=null){const n=(0,i.Gv)(t)?(0,i.Mc)(t).map(([,e])=>e):[t].flat();const r=(0,a.PP)(e,t);return new Map(r.map((e,t)=>[e?.entry,n[t]]))}
function findAnchorsAndAliases(e,t){const n=[];const r=[];const s=new Map;function visit(t,i){const{node:c}=t;const u={fragment:t,isEdited:!(0,o.LC)(t.value,i)};const l=f.exec(textWithAnchor(t))?.[2]
;if(l!==undefined){s.set(l,u);n.push(u)}if(c.kind==="leaf"&&e.text[c.start]==="*"){const e=s.get((0,a.b6)(t).slice(1));if(e)r.push({...u,anchor:e})}const d=wantedByEntry(t,i)
;for(const[e,n]of c.entries.entries()){const r=(0,a.Ut)(t,e)??{...t,node:n.node,entry:n,parent:c,value:null};visit(r,n.key==="<<"?r.value:d.get(n))}}if(e.format==="yaml"&&/&\S/.test(e.text)){visit((0,
a.rP)(e),t)}return{anchors:n,aliases:r}}function movedBlock({file:{text:e},node:t},n){const r=" ".repeat(n);const o=new RegExp(`\n {0,${(0,c.uV)(e,t.start)}}(?=.)`,"g");const s=e.slice(t.start,(0,
c.kd)(e,t.end));return r+s.replace(o,`\n${r}`)}function inlineValue(e,t){const n=(0,a.b6)(e).replace(f,"$1");if((0,a.WH)(e.node)||n.includes("\n")){return(0,s.IT)(e.value)}
const r=e.node.kind==="leaf"&&!/^["']/.test(n);return r&&t.parent?.isFlow?(0,s.IT)(e.value):n}function withAliasWrittenOut(e,t){const n=t.fragment;const r=t.anchor.fragment;const{start:o,end:s}=n.node
;if(!(0,a.WH)(r.node)||!n.entry||n.parent?.isFlow){return e.slice(0,o)+inlineValue(r,n)+e.slice(s)}const i=n.file.text;const u=(0,c.kd)(i,s);const f=e.slice(0,o).trimEnd();const d=i.slice(s,u)
;const p=(0,c.uV)(i,n.entry.start)+l;const h=movedBlock(r,p);return`${f}${d}\n${h}${e.slice(u)}`}function withWrittenOut(e,t){if(t.length===0)return e;let{text:n}=e;for(const e of t.toReversed()){
n=withAliasWrittenOut(n,e)}return(0,u.S)(n,e.format)}function withEditedAliasesWrittenOut(e,t){const{aliases:n}=findAnchorsAndAliases(e,t)
;const r=n.filter(({isEdited:e,anchor:t})=>t.isEdited||e&&t.fragment.node.kind!=="leaf");return withWrittenOut(e,r)}function withoutAliases(e){
const{anchors:t,aliases:n}=findAnchorsAndAliases(e,e.value);if(n.length>0)return withoutAliases(withWrittenOut(e,n));if(t.length===0)return e;let{text:r}=e;for(const{fragment:e}of t.toReversed()){
const t=e.entry?.afterMark??0;const n=textWithAnchor(e);const o=n.replace(f,"$1").replace(/^ +\n/,"\n");r=r.slice(0,t)+o+r.slice(t+n.length)}return(0,u.S)(r,e.format)}var d=n(87021);var p=n(7588)
;const h=/[^\n]*/y;const m=/(?:[ \t]*,)?([ \t]*(?:\/\/|#)[^\n]*|[ \t]*\/\*[^\n]*\*\/[ \t]*(?=\n))/y;const y=/(?::|[|>][-+\d]*)$/;function trailingComment({file:e,node:t,parent:n}){if((0,
a.WH)(t))return"";const r=n?.isFlow?m:h;r.lastIndex=t.end;return r.exec(e.text)?.at(-1)??""}function leadingLines({file:e,entry:t,previousEnd:n}){const r=e.text.slice(n,t?.start)
;return r.slice(r.indexOf("\n")+1,r.lastIndexOf("\n")+1)}function asLeadingLines(e,t){return e.map(e=>`${(0,p.rL)(t)}${e}\n`).join("")}function declaredComments(e,t){const{file:n,options:r}=t
;if(!r.sourcesAreLayers||e?.file.format!==n.format){return""}const o=(0,d.oH)(e).filter(e=>!n.text.includes(e));return asLeadingLines(o,t)}function withOldTrailingComment(e,t,n){
const{leading:r,body:o,trailing:s}=e;const i=trailingComment(t);if(!o.includes("\n"))return{...e,trailing:s||i};if(i.trim()==="")return e;const a=o.slice(0,o.indexOf("\n"))
;if(!n.node.isFlow&&y.test(a)){return{...e,body:a+i+o.slice(a.length)}}const c=asLeadingLines([i.trim()],n);return{...e,leading:r+c}}function commentsOfRemoved(e){const{file:t,entry:n,node:r}=e
;const o=leadingLines(e).split("\n");const s=(0,d.wL)(t,n?.afterMark,r.end,r).map(e=>e.text);const i=t.text.slice(n?.start,r.end);const a=trailingComment(e)
;const c=a.trim()!==""&&t.format==="yaml"&&!i.includes("\n");const u=c?`# ${i}${a}`:a;return[...o,...s,u].map(e=>e.trim()).filter(e=>e!=="")}function moveCommentsOfRemoved(e,t,n){
const r=new Map(t.map(({existing:e},t)=>[e?.entry,n[t]]));let o=[];for(const[t,n]of e.node.entries.entries()){const s=r.get(n);if(s){s.leading=asLeadingLines(o,e)+s.leading;o=[]}else{const n=(0,
a.Ut)(e,t);if(n)o.push(...commentsOfRemoved(n))}}return asLeadingLines(o,e)}function firstTwoEntries({node:e}){return e.entries}function closingOf({file:e,node:t}){
return e.text.slice(t.entries.at(-1)?.node.end,t.end)}function joinLines(e,t){return`${e.join("\n")}\n${t}`.slice(0,-1)}function joinBlock(e,t,n){const r=(0,p.rL)(e)
;const o=t.map(({leading:e,body:t,trailing:n})=>e+r+t+n);return joinLines(o,n).trimStart()}function hasOneEntryPerLine(e){const{text:t}=e.file;const[n,r]=firstTwoEntries(e);if((0,
c.kd)(t,e.node.start)>=n.start)return false;return!r||(0,c.kd)(t,n.node.end)<r.start}function separatorOf(e){const[t,n]=firstTwoEntries(e);if(n)return e.file.text.slice(t.node.end,n.start);const r=(0,
a.b6)(e);const o=/:\S/.test(r)&&!/[:,]\s/.test(r);return o?",":", "}function joinFlowInline(e,t){const{file:n,node:r}=e;const[o]=firstTwoEntries(e);const s=n.text.slice(r.start,o.start)
;const i=t.map(({body:e})=>e).join(separatorOf(e));return s+i+closingOf(e)}function joinFlowByLine(e,t,n){const{file:r,node:o}=e;const s=r.text.slice(o.start,(0,c.kd)(r.text,o.start))
;const i=closingOf(e);const a=/^\s*,/.test(i);const u=(0,p.rL)(e);const f=t.map(({leading:e,body:n,trailing:r},o)=>{const s=o<t.length-1||a?",":"";return e+u+n+s+r})
;const l=i.includes("\n")?i.slice(i.indexOf("\n")):i.replace(/^\s*,/,"");return`${s}\n${joinLines(f,n)}${l}`}function joinEntries(e,t,n){if(!e.node.isFlow)return joinBlock(e,t,n)
;return hasOneEntryPerLine(e)?joinFlowByLine(e,t,n):joinFlowInline(e,t)}var g=n(11267);const v=/^[^\n*&|>]+$/;const w=/^-?(?:0|[1-9]\d*)\.\d+$/;function isSimpleScalar(e){
if(e.node.kind!=="leaf")return false;return v.test((0,a.b6)(e).replace(/(?<=.)[*&|>]/g,""))}function canKeepSpelling(e,t){if(!isSimpleScalar(e))return false;const n=(0,a.b6)(e)
;if(e.file.format==="json"){return typeof e.value==="string"||/^-?[\d.]+$/.test(n)}if(t.file.format==="json")return w.test(n);const r=/^["']/.test(n);const o=/[,?[\]{}]/.test(n)
;return r||!t.node.isFlow||!o}function spelledScalar(e,t,n){const r=n.file.format==="json";const s=t.find(({value:t})=>(0,o.LC)(r?(0,g.HD)(t):t,e));if(!s||!canKeepSpelling(s,n))return e
;return new i.eY((0,a.b6)(s),(0,g.HD)(e))}function withSpellings(e,t,n){if(!(0,i.Gv)(e)&&!Array.isArray(e)){return spelledScalar(e,t,n)}const r=t.map(t=>(0,a.PP)(t,e));function spelledChild(e,t){
const o=r.flatMap(e=>e[t]??[]);return withSpellings(e,o,n)}if(Array.isArray(e))return e.map(spelledChild);return(0,i.Xy)((0,i.Mc)(e).map(([e,t],n)=>[e,spelledChild(t,n)]))}function isSpaced(e){
return/[:,]\s/.test((0,a.b6)(e))}function printedJson(e,t){if((0,a.b6)(t).includes("\n")){return(0,s.Q2)(e,(0,p._j)(t.file),(0,p.rL)(t))}if(!isSpaced(t))return(0,s.Q2)(e,"");return(0,
s.Q2)(e," ").replace(/,\n\s*/g,", ").replace(/\n\s*/g,"")}function printedKey(e,t,n){const{format:r}=n.file;for(const{file:e,entry:n}of t){if(e.format===r&&n?.keyEnd!==undefined){
return e.text.slice(n.start,n.keyEnd)}}return r==="yaml"?(0,s.IT)(e):JSON.stringify(e)}function flowEntry(e,t,n){const r=n.file.format==="yaml";const o=r?(0,s.IT)(t):printedJson(t,n)
;if(e===undefined)return o;const i=r||isSpaced(n)?": ":":";return e+i+o}function blockEntry(e,t,n){const r=e===undefined?(0,s.d7)([[t]]):e+(0,s.d7)([{k:t}]).slice("k".length)
;return r.replace(/\n$/,"").replace(/\n(?=.)/g,`\n${(0,p.rL)(n)}`)}function printedEntry(e,t,n,r){const o=e===undefined?undefined:printedKey(e,n,r);const s=withSpellings(t,n,r)
;return r.node.isFlow?flowEntry(o,s,r):blockEntry(o,s,r)}const b=/(?:^|[\s[{,])[*&][\w-]+(?:$|[\s,\]}])/;function wantedEntries(e,t,n){const r=(0,a.PP)(e,t);const o=n.map(e=>(0,a.PP)(e,t));const s=(0,
i.Gv)(t)?(0,i.Mc)(t):t.map(e=>[undefined,e]);return s.map(([t,n],s)=>{const c=o.flatMap(e=>e[s]??[]);const u=e.options.sourcesAreLayers&&(0,i.GG)(n,"$replace")===undefined;return{key:t,value:n,
existing:r[s],sources:u?c.map(a.V9):c}})}function isEmpty(e){return Object.keys(e??{}).length===0}function canBecome({node:e,value:t},n){if((0,o.LC)(t,n))return true;return(0,a.TQ)(e,n)&&(0,
a.TQ)(e,t)&&e.entries.length>0&&!isEmpty(n)}function fitsIn(e,t){const{format:n}=t.file;if(e.file.format!==n)return false;const r=e.file.text.slice(e.entry?.start,e.node.end)
;if(n==="yaml"&&b.test(r))return false;const o=!r.includes("\n");if(t.node.isFlow){if(!e.parent?.isFlow)return false;return o||(0,a.b6)(t).includes("\n")}const s=e.parent?.isFlow===false
;return s||o&&e.entry?.key!==undefined}function bestSource({value:e,sources:t},n){const r=t.filter(t=>fitsIn(t,n)&&canBecome(t,e));return r.find(t=>(0,o.LC)(t.value,e))??r[0]}
function isReplacedWhole({existing:e,value:t,sources:[n]},r){if(!r.options.sourcesAreLayers||!e||!n)return false;if(!n.replaceEntry&&!Array.isArray(t))return false;return!(0,o.cq)(e.value,t)&&(0,
o.cq)(n.value,t)&&fitsIn(n,r)}function editedTextFrom(e,t,n,r){const o=t.file.text.slice(e,t.node.start);return o+editedNode(t,n,r)}function valueTextFrom(e,t,n){
const r=(e.replaceEntry??e.entry)?.afterMark??0;const o=t.sources.filter(t=>t!==e);const s=editedTextFrom(r,e,t.value,o);return(0,p.z6)(s,e,n)}function addedEntry(e,t){const n=bestSource(e,t)
;if(!n?.entry){return{leading:declaredComments(e.sources[0],t),body:printedEntry(e.key,e.value,e.sources,t),trailing:""}}const r={...n,replaceEntry:undefined};const o=(0,
p.z6)(`\n${leadingLines(n)}`,r,t).slice(1);const{entry:s,file:i}=n;const a=i.text.slice(s.start,s.afterMark);return{leading:o||declaredComments(n,t),body:a+valueTextFrom(n,e,t),
trailing:trailingComment(n).trimEnd()}}function withNewValue(e,t){const{entry:n,file:r,node:o}=e;const s=r.text.slice(n?.start,n?.afterMark);const i=r.text.slice(n?.afterMark,o.start)
;const a=/^[ \t]+$/.test(i)&&/^[ \t]*[^\s#]/.test(t);return s+(a?i+t.trimStart():t)}function replacedEntry(e,t,n){const{key:r,value:o,sources:s}=e;const i=bestSource(e,n)
;const a=leadingLines(t)+declaredComments(s[0],n);const c=i?withNewValue(t,valueTextFrom(i,e,n)):printedEntry(r,o,[t,...s],n);const u=i?trailingComment(i).trimEnd():"";return withOldTrailingComment({
leading:a,body:c,trailing:u},t,n)}function entryText(e,t){const{existing:n,value:r,sources:s}=e;if(!n?.entry)return addedEntry(e,t);if(!canBecome(n,r)||isReplacedWhole(e,t)){
return replacedEntry(e,n,t)}const i=(0,o.cq)(n.value,r)?"":declaredComments(s[0],t);return{leading:leadingLines(n)+i,body:editedTextFrom(n.entry.start,n,r,s),trailing:trailingComment(n)}}
function insertedComments(e,t,n){if(!(0,p.QC)(t))return"";const r=e.slice(leadingLines(t).length).trimStart();return r===""?"":r+(0,p.rL)(n)}function editedInPlace(e,t){const{file:n,node:r}=e;let s=""
;let i=r.start;for(const u of t){const t=u.existing;if((0,o.cq)(t.value,u.value))continue;const{leading:f,body:l,trailing:d}=entryText(u,e);s+=n.text.slice(i,t.entry?.start)
;s+=insertedComments(f,t,e)+l;if(r.isFlow||r.kind==="stream"){i=(0,a.pJ)(t)}else{s+=d;i=(0,c.kd)(n.text,t.node.end)}}return s+n.text.slice(i,(0,a.pJ)(e))}
function documentText({existing:e,value:t,sources:n}){const r=[e,...n].find(e=>e?.file.format==="yaml"&&canBecome(e,t));return r?editedNode(r,t,n):(0,s.d7)([t]).trimEnd()}
function isMergeKey({key:e},{file:t}){return e==="<<"&&t.format==="yaml"}function isMergedIn({key:e="",existing:t,value:n},r){if(t||r.node.kind!=="map")return false;return(0,o.LC)((0,
i.GG)(r.value,e),n)}function canEditInPlace(e,t){const{node:n}=e;const r=n.entries.filter(t=>!isMergeKey(t,e));const o=t.length===r.length&&t.every(({existing:e},t)=>e?.entry===r[t])
;if(!o)return false;if(n.kind!=="stream")return true;return t.every(({existing:e,value:t})=>e&&canBecome(e,t))}function rebuilt(e,t){const{file:n,node:r,options:o}=e
;const s=r.entries.filter(t=>isMergeKey(t,e)).map(e=>({leading:"",body:n.text.slice(e.start,e.node.end),trailing:""}));const i=t.map(t=>entryText(t,e))
;const a=o.keepsComments?moveCommentsOfRemoved(e,t,i):"";return joinEntries(e,[...s,...i],a)}function editedNode(e,t,n){const{file:r,node:s,value:i}=e;const c=s.kind==="leaf"?(0,o.LC)(i,t):(0,
o.cq)(i,t);if(c)return r.text.slice(s.start,(0,a.pJ)(e));const u=wantedEntries(e,t,n).filter(t=>!isMergedIn(t,e));if(canEditInPlace(e,u)){return editedInPlace(e,u)}
if(s.kind==="stream")return u.map(documentText).join("\n---\n");return rebuilt(e,u)}function readBack(e,t,n){try{const r=(0,u.S)(e,t);return(0,o.LC)(r.value,n)?r:undefined}catch(e){
if(e instanceof r.yg)return undefined;throw e}}function emptied(e){const{file:t,node:n,options:r}=e;const o=n.entries.flatMap((t,n)=>(0,a.Ut)(e,n)??[])
;const s=r.keepsComments?o.flatMap(commentsOfRemoved):[];const i=t.text.slice(0,n.start);const c=t.text.slice((0,a.pJ)(e));return i+[...s,"{}"].join("\n")+c}function withHeaders(e,t,n){
const r=n.flatMap(d.rR).filter(t=>!e.includes(t));if(r.length===0)return e;let o=0;const s=(0,d.rR)(t).at(-1);if(s!==undefined){const n=e.slice(0,t.node.start).lastIndexOf(s);o=(0,c.kd)(e,n)+1}
return`${e.slice(0,o)}${r.join("\n")}\n${e.slice(o)}`}function footerOf({file:{text:e},node:t}){const n=e.slice((0,c.kd)(e,t.end)).split("\n")
;return n.map(e=>e.trim()).filter(e=>e.startsWith("#")||e.startsWith("//"))}function withFooters(e,t){const n=t.flatMap(footerOf).filter(t=>!e.includes(t));if(n.length===0)return e
;return`${e.replace(/\n?$/,"\n")}${n.join("\n")}\n`}function lastNodeIn(e){const t=e.entries.at(-1);return t?lastNodeIn(t.node):e}function endsInBlockScalar({text:e,syntax:t}){
return/[|>]/.test(e.charAt(lastNodeIn(t).start))}function editedText(e,t,n){if(canBecome(e,t)){const r=e.file.text.slice((0,a.pJ)(e));return editedTextFrom(0,e,t,n)+r}const r=e.node.kind==="map"&&(0,
o.LC)(t,{});return r?emptied(e):undefined}function editedFile(e,t,n){const{file:r,options:o}=e;let s=editedText(e,t,n);if(s===undefined)return undefined;if(o.sourcesAreLayers){
const t=n.filter(e=>e.file.format===r.format);s=withHeaders(s,e,t);s=withFooters(s,t)}const i=readBack(s,r.format,t);if(!i||s.endsWith("\n"))return i
;const a=endsInBlockScalar(i)&&!endsInBlockScalar(r);return a?readBack(`${s}\n`,r.format,t):i}function rewrite(e,t,n=[],r={}){const o=n.map(t=>(0,a.rP)(t===e?t:withoutAliases(t),r))
;const s=withEditedAliasesWrittenOut(e,t);return editedFile((0,a.rP)(s,r),t,o)}function cutOut(e,t){const n=(0,a.rP)(e);const r=(0,a.gp)(n,t);if(!r)return undefined;const{node:o,entry:s,value:i}=r
;if(!s)return e;const{text:u}=e;const f=(0,a.WH)(o)?(0,c.kd)(u,s.afterMark)+1:o.start;const l=(0,c.ce)(u,o.start);const d=u.slice(f,(0,a.pJ)(r)).split("\n").map(e=>e.startsWith(l)?e.slice(l.length):e)
;const p=t.length===1&&n.node.entries.length===1;const h=p?u.slice((0,a.pJ)(n)):"\n";return readBack(d.join("\n")+h,e.format,i)}},96691:(e,t,n)=>{n.d(t,{J:()=>sealed,d:()=>adopt});var r=n(74132)
;var o=n(44831);var s=n(86176);function isPlain(e){if(Object.prototype.toString.call(e)!=="[object Object]")return false;const t=Object.getPrototypeOf(e);const n=t?.constructor
;if(typeof n!=="function")return true;return n.name==="Object"||n.name==="Config"}function adopt(e,t=0){if(typeof e!=="object"||e===null)return e;if(t>o.b.nesting){
throw new r.eb(`The object holds itself, or is nested more than ${o.b.nesting} deep. Flatten it.`)}if(Array.isArray(e)){return Array.from(e,e=>adopt(e??null,t+1))}if(!isPlain(e))return e;const n=e
;const i=(0,s.YD)(n).filter(e=>n[e]!==undefined);return(0,s.Xy)(i.map(e=>[e,adopt(n[e],t+1)]))}function sealed(e){if((0,s.aY)(e))return Buffer.from(e);const t=Array.isArray(e)||(0,
s.Gv)(e)||e instanceof s.fh;if(!t||Object.isFrozen(e))return e;for(const t of Object.values(e))sealed(t);Object.freeze(e);return e}},87188:(e,t,n)=>{n.d(t,{Dl:()=>refuseLfsPointer,
Xs:()=>refuseConflict,YG:()=>lfsObjectId,y_:()=>i});var r=n(74132);var o=n(99242);const s="version https://git-lfs.github.com/spec/";const i=1024;function lfsObjectId(e){
if(!e.startsWith(s)||e.length>=i){return undefined}return/^oid sha256:(\w{64})/m.exec(e)?.[1]}function refuseLfsPointer(e){if(!lfsObjectId(e))return
;throw new r.yg("The file is a Git LFS pointer, not its content. Run `git lfs pull`, or give actions/checkout `lfs: true`.")}function refuseConflict(e){if(!e.includes("<<<<<<<"))return
;const t=/^<{7}(?: |\r?$)/m.exec(e);if(!t||!/^>{7}(?: |\r?$)/m.test(e))return;throw new r.yg("The file has merge conflict markers in it. Finish the merge and remove them.",(0,o.mh)(e,t.index))}},
67579:(e,t,n)=>{n.d(t,{D4:()=>decode,SA:()=>tryDecode,lF:()=>encode});var r=n(4573);var o=n(74132);const s=[239,187,191];const i=[255,254];const a=[254,255];const c=512;function startsWith(e,t){
return t.every((t,n)=>e[n]===t)}function unmarkedUtf16(e){if(e.length<2||e.length%2===1)return undefined;const t=e[0]===0;const n=e[1]===0;if(t===n)return undefined;const r=t?0:1
;const o=e.subarray(0,c);const s=o.filter((e,t)=>e===0&&t%2===r);const i=o.length/2;if(s.length<i/2)return undefined;return t?"utf-16be":"utf-16le"}function decodeUtf16(e,t,n){try{
const r=new TextDecoder(t,{fatal:true}).decode(e);const o=/[\u0000-\u0008]/.test(r);return o?undefined:{text:r,encoding:t,bom:n}}catch{return undefined}}function tryDecode(e){if(startsWith(e,i)){
return decodeUtf16(e,"utf-16le",true)}if(startsWith(e,a)){return decodeUtf16(e,"utf-16be",true)}if(e.includes(0)){const t=unmarkedUtf16(e);return t&&decodeUtf16(e,t,false)}if(!(0,
r.isUtf8)(e))return undefined;const t=startsWith(e,s);const n=e.toString("utf8",t?s.length:0);return{text:n,encoding:"utf-8",bom:t}}function firstLineThatIsNotUtf8(e){
const t=e.toString("latin1").split("\n");return t.findIndex(e=>!(0,r.isUtf8)(Buffer.from(e,"latin1")))+1}function decode(e){const t=tryDecode(e);if(t)return t;if(e.includes(0)){
throw new o.yg("The file has zero bytes in it: it is binary, UTF-32 or damaged. Save it as UTF-8.")}
throw new o.yg("The file is not UTF-8: it seems to be in a legacy code page, such as Windows-1252. Save it as UTF-8.",firstLineThatIsNotUtf8(e))}function encode({text:e,encoding:t,bom:n}){
const r=Buffer.from(n?`\ufeff${e}`:e,t==="utf-8"?"utf8":"utf16le");return t==="utf-16be"?r.swap16():r}},92041:(e,t,n)=>{n.d(t,{LC:()=>equal,Qd:()=>spelledFingerprint,Rj:()=>fingerprint,
cq:()=>equalWithKeyOrder});var r=n(30603);var o=n(86176);function equal(e,t){if(e===t)return true;if(typeof e!=="object"||typeof t!=="object"){return Object.is(e,t)}if(Array.isArray(e)){
return Array.isArray(t)&&e.length===t.length&&e.every((e,n)=>equal(e,t[n]))}if((0,o.Gv)(e)){if(!(0,o.Gv)(t))return false;const n=Object.keys(e)
;return n.length===Object.keys(t).length&&n.every(n=>equal(e[n],(0,o.Jt)(t,n)))}if(e instanceof o.d2){return t instanceof o.d2&&e.tag===t.tag&&equal(e.value,t.value)}
if(e instanceof o.eY||t instanceof o.eY){return e instanceof o.eY&&t instanceof o.eY&&e.text===t.text}if(e instanceof o.fh){return t instanceof o.fh&&(0,r.u)(e.text)===(0,r.u)(t.text)}return(0,
o.aY)(e)&&(0,o.aY)(t)&&Buffer.compare(e,t)===0}function canonicalText(e,t){if(typeof e==="string")return JSON.stringify(e);if(Array.isArray(e)){const n=e.map(e=>canonicalText(e,t))
;return`[${n.join()}]`}if((0,o.Gv)(e)){const n=Object.keys(e).sort().map(n=>{const r=canonicalText(e[n],t);return`${JSON.stringify(n)}:${r}`});return`{${n.join()}}`}if(e instanceof o.d2){
return`${e.tag} ${canonicalText(e.value,t)}`}if(e instanceof o.eY){return t?`(${e.text})`:canonicalText(e.scalar,false)}if(e instanceof o.fh)return(0,r.u)(e.text);return(0,
o.aY)(e)?`<${Buffer.from(e).toString("base64")}>`:String(e)}function fingerprint(e){return canonicalText(e,false)}function spelledFingerprint(e){return canonicalText(e,true)}
function hasSameOrder(e,t){if(e===t)return true;if(Array.isArray(e)){return e.every((e,n)=>hasSameOrder(e,(0,o.GG)(t,n)))}if(!(0,o.Gv)(e)||!(0,o.Gv)(t))return true;const n=(0,o.YD)(t);return(0,
o.YD)(e).every((r,o)=>r===n[o]&&hasSameOrder(e[r],t[r]))}function equalWithKeyOrder(e,t){return equal(e,t)&&hasSameOrder(e,t)}},47519:(e,t,n)=>{n.d(t,{U:()=>itemIdentity,w:()=>identityBy})
;var r=n(92041);var o=n(86176);const s=[["name","in"],["kind","metadata.name"]];function fieldOf(e,t){return(0,o.fK)(e,[t])??(0,o.fK)(e,t.split("."))}function identityBy(e,t){
if(Array.isArray(t))return undefined;const n=typeof e==="string"?[(0,o.fK)(t,[e])]:e.map(e=>fieldOf(t,e));if(n.includes(undefined))return undefined;return(0,r.Rj)([e,n])}function itemIdentity(e,t){
const n=t.filter(e=>e!=="name");for(const r of[...n,...s,...t]){const t=identityBy(r,e);if(t!==undefined)return t}return undefined}},99242:(e,t,n)=>{n.d(t,{cK:()=>unixLines,mh:()=>lineAt,
vN:()=>lineEndOf,ze:()=>lineFinder});var r=n(96271);function lineFinder(e){const t=e.replace(/\r(?!\n)/g,"\n");const n=[];let o=t.indexOf("\n");while(o!==-1){n.push(o+1);o=t.indexOf("\n",o+1)}
return e=>(0,r.v)(n,t=>t>e)+1}function lineAt(e,t){return lineFinder(e)(t)}function lineEndOf(e){return e.includes("\r\n")?"\r\n":"\n"}function unixLines(e){return e.replaceAll("\r\n","\n")}},
30603:(e,t,n)=>{n.d(t,{k:()=>readNumber,u:()=>canonicalNumber});var r=n(86176);const o=/^([-+]?)(\d*)\.?(\d*)(?:e(.+))?$/i;const s=15;function canonicalNumber(e){
const[,t,n="",r="",s="0"]=o.exec(e)??[];const i=(n+r).replace(/^0+/,"");let a=i.length;while(i[a-1]==="0")a--;if(a===0)return"0";const c=i.length-a;const u=BigInt(s)+BigInt(c-r.length)
;return`${t==="-"?"-":""}${i.slice(0,a)}e${u}`}function jsonSpelling(e){return e.replace(/^\+/,"").replace(/^(-?)0*(?=\d)/,"$1").replace(/^(-?)\./,(e,t)=>`${t}0.`).replace(/\.(?!\d)/,"")}
function readNumber(e){const t=Number(e);if(e.length<=s&&!/e/i.test(e))return t;const n=Number.isFinite(t)&&canonicalNumber(String(t))===canonicalNumber(e);return n?t:new r.fh(jsonSpelling(e))}},
17523:(e,t,n)=>{n.d(t,{W:()=>lineIn,l:()=>partAt});function lineIn(e,t){let n=e;for(const e of t){const t=n.parts?.get(String(e));if(!t)break;n=t}return n.line}function partAt(e,t){let n=e
;for(const e of t)n=n?.parts?.get(String(e));return n}},90309:(e,t,n)=>{n.d(t,{DI:()=>tooDeep,aB:()=>isStrictJson,h3:()=>outlineJson,m$:()=>repeatedKey,qF:()=>parseJson});var r=n(49370);var o=n(74132)
;var s=n(44831);var i=n(87578);var a=n(30603);var c=n(86176);const u={allowTrailingComma:true,allowEmptyContent:true};const f=" ".charCodeAt(0)
;const l=/(?:^|[:[,])\s*-?(?:[\d.]{16}|[\d.]+[eE][-+\d]\d\d)/;const d=/\d\d\d\d\d\d\d\d|\d[eE][-+\d]\d\d/;const p={InvalidSymbol:"this is no JSON value (keys and strings need double quotes)",
InvalidNumberFormat:"a number is malformed",PropertyNameExpected:"a key in double quotes is missing",ValueExpected:"a value is missing",ColonExpected:"a colon is missing",
CommaExpected:"a comma is missing",CloseBraceExpected:"a closing `}` is missing",CloseBracketExpected:"a closing `]` is missing",EndOfFileExpected:"there is more after the end of the value",
UnexpectedEndOfComment:"a comment is not closed",UnexpectedEndOfString:"a string is not closed",UnexpectedEndOfNumber:"a number is cut short",InvalidUnicode:"a `\\u` escape is malformed",
InvalidEscapeCharacter:"a backslash in a string must be doubled",InvalidCharacter:"a control character in a string must be escaped"};function tooDeep(e){
return new o.yg(`Values are nested more than ${s.b.nesting} deep. Flatten them.`,e)}function repeatedKey(e,t){return new o.yg(`The key ${(0,i.hD)(e)} is repeated. Join the two, or remove one.`,t)}
function countKeys(e,t){if(typeof e!=="object"||e===null)return 0;if(t>=s.b.nesting)return NaN;let n=0;if(Array.isArray(e)){for(const r of e)n+=countKeys(r,t+1);return n}const r=e;for(const e in r){
if(n===0&&(0,c.NQ)(e))return NaN;n+=1+countKeys(r[e],t+1)}return n}function isEscaped(e,t){let n=t;while(e[n-1]==="\\")n-=1;return(t-n)%2===1}function countWrittenKeys(e){let t=0;let n=e.indexOf(":")
;while(n!==-1){let r=n-1;while(e.charCodeAt(r)<=f)r-=1;if(e[r]==='"'&&!isEscaped(e,r))t+=1;n=e.indexOf(":",n+1)}return t}function parseQuickly(e){try{const t=JSON.parse(e);if(d.test(e)&&l.test(e)){
return undefined}return countKeys(t,0)===countWrittenKeys(e)?t:undefined}catch{return undefined}}function parseCarefully(e){const t=[];let n;let i="";const add=e=>{const r=t.at(-1)
;if(!r)n=e;else if(Array.isArray(r))r.push(e);else(0,c.hZ)(r,i,e)};const begin=(e,n)=>{add(e);t.push(e);if(t.length>s.b.nesting)throw tooDeep(n+1)};(0,r.YR)(e,{onObjectBegin:(e,t,n)=>begin({},n),
onArrayBegin:(e,t,n)=>begin([],n),onObjectEnd:()=>void t.pop(),onArrayEnd:()=>void t.pop(),onObjectProperty:(e,n,r,o)=>{if(Object.hasOwn(t.at(-1)??{},e)){throw repeatedKey(e,o+1)}i=e},
onLiteralValue:(t,n,r)=>add(typeof t==="number"?(0,a.k)(e.slice(n,n+r)):t),onError:(e,t,n,s,i)=>{const a=p[(0,r._n)(e)]??"this is not expected"
;throw new o.yg(`The JSON does not parse: at column ${i+1}, ${a}. Correct it.`,s+1)}},u);return n}function parseJson(e){return parseQuickly(e)??parseCarefully(e)}function outlineJson(e){const t=[]
;let n={line:1};let o;function partOfValue(e){const r=t.at(-1)?.parts;const s=o??{line:e+1};if(!r)n=s;else if(!o)r.set(String(r.size),s);o=undefined;return s}function begin(e,n,r){
const o=partOfValue(r);o.parts=new Map;t.push(o)}(0,r.YR)(e,{onObjectBegin:begin,onArrayBegin:begin,onObjectEnd:()=>void t.pop(),onArrayEnd:()=>void t.pop(),onObjectProperty:(e,n,r,s)=>{o={line:s+1}
;t.at(-1)?.parts?.set(e,o)},onLiteralValue:(e,t,n,r)=>{partOfValue(r).span=[t,t+n]}},u);return n}function isStrictJson(e){try{JSON.parse(e);return true}catch{return false}}},18164:(e,t,n)=>{n.d(t,{
z6:()=>endingOf,be:()=>formatOf,W4:()=>outlineOf,_0:()=>parseData,gX:()=>pathLineFinder,Fn:()=>spelledIn});var r=n(87188);var o=n(17523);var s=n(90309);var i=n(33243);var a=n(74132);var c=n(44831)
;var u=n(87578);var f=n(99242);var l=n(6718);const{DOCUMENT:d,SCALAR:p,ALIAS:h,POP:m}=i.hy;function addChild(e,t){if(!e)return;e.values+=t.values;e.characters+=t.characters
;e.depth=Math.max(e.depth,t.depth+1)}function refuseExpansion(e,t){const n=new Map;const r=[];const o={values:0,characters:0,depth:0};function countAlias({anchorStart:e,anchorEnd:i}){
const u=n.get(t.slice(e,i));if(!u)return;if(r.includes(u)){throw new a.yg("An alias lies inside its own anchor, so it has no end. Remove it.",(0,f.mh)(t,e))}const l=r.length-1
;if(l+u.depth>c.b.nesting){throw(0,s.DI)((0,f.mh)(t,e))}addChild(o,u);if(o.values>c.b.aliasedValues||o.characters>c.b.aliasedCharacters){
throw new a.yg("Aliases expand past the limit of a million values or 64 MiB. Use fewer nested aliases.",(0,f.mh)(t,e))}addChild(r.at(-1),u)}for(const o of e){if(o.type===m){const e=r.pop()
;addChild(r.at(-1),e);continue}if(o.type===h){countAlias(o);continue}const e={values:1,characters:0,depth:0};if(o.type!==d&&o.anchorStart>=0){n.set(t.slice(o.anchorStart,o.anchorEnd),e)}
if(o.type===p){e.characters=o.valueEnd-o.valueStart;addChild(r.at(-1),e)}else{r.push(e)}}}var y=n(84164);const{MAPPING:g,SCALAR:v,ALIAS:w,POP:b}=i.hy;const $=/^(?:[-+.\d~][-+.\w]*|null|true|false)$/i
;const k=/^[^\n#"']*(?::|^ *-|^ *)\u00a0/m;const O=/[:-] +>(?:=|\s*v?\d+\.)/;function readAsString(e,t){if(e.style!==i.jK.PLAIN||e.tagStart>=0)return;if($.test(t.slice(e.valueStart,e.valueEnd))){
e.style=i.jK.SINGLE_QUOTED}}function keepKeysAsWritten(e,t){const n=[];for(const r of e){if(r.type===b){n.pop();continue}const e=n.at(-1);const o=e?.isMapping&&e.nodes%2===0;if(e)e.nodes++
;if(r.type===v){if(o)readAsString(r,t)}else if(r.type!==w){n.push({isMapping:r.type===g,nodes:0})}}}function contentErrorOf(e,t){const{reason:n,mark:r}=e;const o=(r?.line??0)+1
;const i=t.split(/\r\n?|\n/)[o-1]??"";const c=`The YAML does not parse: ${(0,u.hD)(n)}.`;if(n.includes("maxDepth"))return(0,s.DI)(o);if(n.includes("duplicated mapping key")){
const e=i.slice(r?.column).replace(/["']?:(?: .*)?$/,"");return(0,s.m$)(e,o)}if(/^ *\t/.test(i)||/\btab/.test(n)){
return new a.yg("The line is indented with a tab, which YAML forbids. Indent with spaces.",o)}if(n.includes("unidentified alias")){
return new a.yg(`${c} An anchor only holds within its own file, so write it here too, or write the value out.`,o)}if(O.test(i)){
return new a.yg(`${c} Put quotes around a value that starts with \`>\`.`,o)}const l=k.exec(t);if(l){
return new a.yg("The line has a no-break space (U+00A0) where YAML needs an ordinary one. Replace it.",(0,f.mh)(t,l.index+l[0].length-1))}const d=/\btag\b/.test(n)||/\{[{%]/.test(t)
;const p=d?"Correct it; a template can be listed under `text` in the configuration.":"Correct it.";return new a.yg(`${c} ${p}`,o)}function parseYaml(e){try{const t=(0,l.d)(e);keepKeysAsWritten(t,e)
;if(t.some(e=>e.type===w)){refuseExpansion(t,e)}return i.fw(t,{source:e,schema:y.r,maxAliases:-1,maxTotalMergeKeys:c.b.aliasedValues})}catch(t){if(t instanceof i.tB)throw contentErrorOf(t,e);throw t}}
var S=n(11267);var E=n(95700);var A=n(18469);var x=n(32663);function spelledIn({spelled:e,value:t}){return e??t}function endingOf(e){const t=e.lastIndexOf(".");const n=e.lastIndexOf("/")+1
;return t>n?e.slice(t).toLowerCase():""}function formatOf(e){const t=endingOf(e);if(t===".json"||t===".jsonc")return"json";return t===".yaml"||t===".yml"?"yaml":undefined}function parseData(e,t){(0,
r.Dl)(e);(0,r.Xs)(e);if(t==="json")return{value:(0,s.qF)(e)};const n=parseYaml(e);for(const e of n)(0,S.gj)(n,e);const o=n.length>1?n:n[0];const i=o===undefined?undefined:(0,S.BA)(o);const a={value:i}
;if(i!==o)a.spelled=o;if(n.length>1)a.documents=true;return a}function outlineOf(e,t){return t==="json"?(0,s.h3)(e):(0,A.W)(e)}function pathLineFinder(e,t){if(t==="yaml")return(0,E.E)((0,x.Ad)(e))
;const n=(0,s.h3)(e);return e=>(0,o.W)(n,e)}},17960:(e,t,n)=>{n.d(t,{k:()=>fromPointer,r:()=>toPointer});function escapeStep(e){return String(e).replaceAll("~","~0").replaceAll("/","~1")}
function toPointer(e){return e.map(e=>`/${escapeStep(e)}`).join("")}function fromPointer(e){return e.split("/").slice(1).map(e=>e.replaceAll("~1","/").replaceAll("~0","~"))}},70390:(e,t,n)=>{n.d(t,{
IT:()=>printFlow,Q2:()=>printJson,d7:()=>printYaml,do:()=>printCompact});var r=n(33243);var o=n(86176);var s=n(84164);const i=/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;const a=100;const c="  "
;function bracketsOf(e){return Array.isArray(e)?["[","]"]:["{","}"]}function printLeaf(e){if(e instanceof o.eY&&!i.test(e.text)){return printLeaf(e.scalar)}if(e instanceof o.fh)return e.text
;if(typeof e==="number"&&!Number.isFinite(e)){if(Number.isNaN(e))return'".nan"';return e>0?'".inf"':'"-.inf"'}return JSON.stringify(e)??"null"}function onSeparateLines([e,t],n,r,o){const s=o+r
;return`${e}\n${s}${n.join(`,\n${s}`)}\n${o}${t}`}function printJson(e,t="  ",n=""){if(typeof e!=="object"||e===null)return printLeaf(e);if(e instanceof o.d2)return printJson(e.toJSON(),t,n);if((0,
o.aY)(e)){const r=Buffer.from(e).toString("base64");return printJson({$base64:r},t,n)}if(!Array.isArray(e)&&!(0,o.Gv)(e))return printLeaf(e);const r=n+t
;const s=Array.isArray(e)?e.map(e=>printJson(e,t,r)):printMembers(e,t,r);const i=bracketsOf(e);if(s.length>0&&t!==""){return onSeparateLines(i,s,t,n)}const[a,c]=i;return a+s.join(",")+c}
function printMembers(e,t,n){const r=t===""?":":": ";return(0,o.YD)(e).filter(t=>e[t]!==undefined).map(o=>JSON.stringify(o)+r+printJson(e[o],t,n))}function flowString(e){
const t=/^[A-Za-z_][\w./-]*(?: [\w./-]+)*$/.test(e)&&(0,r.Bh)(e,{schema:s.V})===`${e}\n`;return t?e:JSON.stringify(e)}function printFlow(e){if(e instanceof o.eY)return e.text
;if(e instanceof o.d2)return`${e.tag} ${printFlow(e.value)}`;if(Array.isArray(e))return`[${e.map(printFlow).join(", ")}]`;if((0,o.Gv)(e)){const t=(0,
o.Mc)(e).map(([e,t])=>`${flowString(e)}: ${printFlow(t)}`);return`{${t.join(", ")}}`}return typeof e==="string"?flowString(e):(0,r.Bh)(e,{schema:s.V}).trimEnd()}function randomLetters(){
return Math.random().toString(36).slice("0.".length)}function printYaml(e){const t=`x${randomLetters()}${randomLetters()}x`;const n=[];function placeholderFor(e){
if(!(e instanceof o.eY||e instanceof o.d2))return e;const r=`${t}${n.length}`;n.push(printFlow(e));return r}const i={schema:s.V,noRefs:true,lineWidth:-1};const a=e.map(e=>(0,r.Bh)((0,
o.ih)(e,placeholderFor),i)).join("---\n");if(n.length===0)return a;return a.replace(new RegExp(`${t}(\\d+)`,"g"),(e,t)=>n[Number(t)]??"")}function printCompact(e,t="",n=0){if(!(0,
o.Gv)(e)&&!Array.isArray(e))return printJson(e);const r=t+c;const s=Array.isArray(e)?e.map(e=>printCompact(e,r)):(0,o.Mc)(e).map(([e,t])=>{const n=printCompact(t,r,`"${e}": `.length)
;return`${JSON.stringify(e)}: ${n}`});const i=bracketsOf(e);const[u,f]=i;const l=Array.isArray(e)||s.length===0?"":" ";const d=`${u}${l}${s.join(", ")}${l}${f}`;const p=t===""
;const h=!d.includes("\n")&&t.length+n+d.length<a;if(h&&(!p||s.length===0))return d;return onSeparateLines(i,s,c,t)}},11267:(e,t,n)=>{n.d(t,{BA:()=>unspelledAsRead,HD:()=>unspelled,
gj:()=>noteSpellings});var r=n(86176);const o=new WeakMap;function withPlainParts(e,t){if(e instanceof r.d2){return new r.d2(e.tag,unspelled(e.value))}if(Array.isArray(e)){
const n=e.map(e=>plainOf(e,t));const r=n.every((t,n)=>Object.is(t,e[n]));return r?e:n}if(!(0,r.Gv)(e))return e;let n;for(const o of Object.keys(e)){const s=plainOf(e[o],t)
;if(Object.is(s,e[o]))continue;n??=(0,r.JH)(e);(0,r.hZ)(n,o,s)}return n??e}function plainOf(e,t){if(typeof e!=="object"||e===null)return e;if(e instanceof r.eY)return e.scalar;if(!t(e))return e
;const n=o.get(e);if(n!==undefined)return n;const s=withPlainParts(e,t);if(s!==e)o.set(e,s);return s}function unspelled(e){return e===undefined?undefined:plainOf(e,()=>true)}const s=new WeakSet
;function noteSpellings(e,t){if(typeof t!=="object"||t===null)return;if(t instanceof r.eY||s.has(t))s.add(e)}function unspelledAsRead(e){return plainOf(e,e=>s.has(e))}},86176:(e,t,n)=>{n.d(t,{
GG:()=>childOf,Gv:()=>isObject,JH:()=>copyObject,Jt:()=>get,Mc:()=>entriesOf,NQ:()=>startsWithDigit,QP:()=>typeOf,TF:()=>remove,Xy:()=>objectOf,YD:()=>keysOf,aY:()=>isBytes,d2:()=>Tagged,
eY:()=>Spelled,fK:()=>valueAt,fh:()=>ExactNumber,hZ:()=>set,ih:()=>mapScalars,lJ:()=>objectAt});class ExactNumber{text;constructor(e){this.text=e}toString(){return this.text}toJSON(){return this.text}
}class Spelled extends ExactNumber{scalar;constructor(e,t){super(e);this.scalar=t}}class Tagged{tag;value;constructor(e,t){this.tag=e;this.value=t}toJSON(){return{[this.tag]:this.value}}}
function isObject(e){if(typeof e!=="object"||e===null)return false;const t=Object.getPrototypeOf(e);return t===Object.prototype||t===null}function isBytes(e){return ArrayBuffer.isView(e)}
const r=new WeakMap;function startsWithDigit(e){const t=e.charAt(0);return t>="0"&&t<="9"}function keysOf(e){return r.get(e)??Object.keys(e)}function get(e,t){return Object.hasOwn(e,t)?e[t]:undefined}
function set(e,t,n){if(!Object.hasOwn(e,t)){if(startsWithDigit(t)&&!r.has(e)){r.set(e,Object.keys(e))}r.get(e)?.push(t)}if(t!=="__proto__"){e[t]=n}else{Object.defineProperty(e,t,{value:n,
enumerable:true,writable:true,configurable:true})}}function remove(e,t){delete e[t];const n=r.get(e);if(n?.includes(t))n.splice(n.indexOf(t),1)}function copyObject(e){const t={...e};const n=r.get(e)
;if(n)r.set(t,[...n]);return t}function objectOf(e){const t={};for(const[n,r]of e)set(t,n,r);return t}function entriesOf(e){return keysOf(e).map(t=>[t,e[t]])}function childOf(e,t){
if(Array.isArray(e)){const n=typeof t==="number"||/^(0|[1-9]\d*)$/.test(t);return n?e[Number(t)]:undefined}return isObject(e)?get(e,String(t)):undefined}function valueAt(e,t){let n=e
;for(const e of t)n=childOf(n,e);return n}function objectAt(e,t){let n=e;for(const e of t){if(!isObject(get(n,e)))set(n,e,{});n=n[e]}return n}function mapScalars(e,t,n=[]){if(Array.isArray(e)){
const r=e.map((e,r)=>mapScalars(e,t,[...n,r]));const o=r.every((t,n)=>Object.is(t,e[n]));return o?e:r}if(!isObject(e))return t(e,n);const r=entriesOf(e).map(([e,r])=>[e,mapScalars(r,t,[...n,e])])
;const o=r.every(([t,n])=>Object.is(n,e[t]));return o?e:objectOf(r)}function typeOf(e){if(e===null)return"null";if(Array.isArray(e))return"list";if(e instanceof Spelled)return typeOf(e.scalar)
;if(e instanceof Tagged)return"tag";if(e instanceof ExactNumber)return"number";if(isBytes(e))return"bytes";const t=typeof e;return t==="boolean"||t==="number"||t==="string"?t:"object"}},
11034:(e,t,n)=>{n.d(t,{z:()=>readEditedYaml});var r=n(74132);var o=n(18164);var s=n(11267);var i=n(86176);var a=n(32663);function parseSection(e,t){const n=(0,o.Fn)((0,o._0)(e,"yaml"));const r=(0,
i.Gv)(n)&&(0,i.YD)(n).length===1;return r?(0,i.GG)(n,t):undefined}function reuseSection(e,t,n){if(!n.section)return undefined;const{start:r,end:o}=n.section;const s=e.text.slice(t.start,t.end)
;const i=s===n.split.text.slice(r,o)&&!(0,a.Wg)(s);if(i&&n.value!==undefined)return n.value;return readSections(e,t,n)}function hasExactlyKeys(e,t){if(!(0,i.Gv)(e))return false;const n=(0,i.YD)(e)
;return n.length===t.size&&n.every(e=>t.has(e))}function readSections(e,t,n){const r=e.sectionsIn(t);const o=n.split.sectionsIn(n.section);if(!r||!o)return undefined
;if(!hasExactlyKeys(n.value,o))return undefined;const a={};for(const[t,c]of r){let r=reuseSection(e,c,{split:n.split,value:(0,i.GG)(n.value,t),section:o.get(t)});if(r===undefined){
r=parseSection(e.text.slice(c.start,c.end),t)}if(r===undefined)return undefined;(0,i.hZ)(a,t,r);(0,s.gj)(a,r)}return a}function readEditedYaml(e,t,n){try{const r=readSections(e,undefined,{split:t,
value:(0,o.Fn)(n)});if(r===undefined)return undefined;const i=(0,s.BA)(r);return i===r?{value:i}:{value:i,spelled:r}}catch(e){if(e instanceof r.yg)return undefined;throw e}}},6718:(e,t,n)=>{n.d(t,{
d:()=>documentEvents});var r=n(33243);var o=n(44831);var s=n(96271);var i=n(99242);const{DOCUMENT:a,SCALAR:c}=r.hy;const u={maxDepth:o.b.nesting+2}
;const f=/(?:[ \t]#[^\r\n'"]*)?(?:\r?\n[ \t]*(?:#[^\r\n]*)?)+(?<=\n[ \t]*)(?=[\]}])/g;function blanked(e,t){let n="";for(const[r,o]of t){n+=e.slice(n.length,r)+" ".repeat(o-r)}
return n+e.slice(n.length)}function liesInScalar(e,t){const n=(0,s.v)(t,({valueEnd:t})=>t>e);const r=t[n];return r!==undefined&&r.valueStart<=e}function eventsWithLooseBrackets(e){
const t=Array.from(e.matchAll(f),e=>[e.index,e.index+e[0].length]);const n=r.PH(blanked(e,t),u).filter(e=>e.type===c).filter(({valueStart:e})=>e>=0);const o=t.filter(([,e])=>!liesInScalar(e,n))
;return r.PH(blanked(e,o),u)}function isAboutLooseBracket(e,t){if(!(e instanceof r.tB)||!e.mark)return false;return e.reason==="deficient indentation"&&/[\]}]/.test(t.charAt(e.mark.position))}
function allEvents(e){try{return r.PH(e,u)}catch(t){if(!isAboutLooseBracket(t,e))throw t}try{return eventsWithLooseBrackets(e)}catch(t){if(t instanceof r.tB&&t.mark){t.mark.line=(0,
i.mh)(e,t.mark.position)-1}throw t}}function startsEmptyDocument(e,t){const n=e[t+1];if(e[t]?.type!==a||n?.type!==c){return false}return n.style===r.jK.PLAIN&&n.valueEnd<=n.valueStart}
function documentEvents(e){const t=allEvents(e);if(!/^(?:---|\.\.\.)/m.test(e))return t;return t.filter((e,n)=>!startsEmptyDocument(t,n)&&!startsEmptyDocument(t,n-1)&&!startsEmptyDocument(t,n-2))}},
95700:(e,t,n)=>{n.d(t,{E:()=>yamlLineFinder});var r=n(64348);var o=n(99242);var s=n(17523);var i=n(18469);var a=n(32663);function yamlLineFinder({text:e,sectionsIn:t}){const n=(0,o.ze)(e)
;const c=new Map;function outlineOf(t){return(0,r.Ic)(c,t,()=>(0,i.W)(e.slice(t?.start,t?.end)))}function lineWithin(r,o,i){const c=n(r.start);if(i===o.length)return c;const u=t(r);if(u){
const e=u.get(String(o[i]));return e?lineWithin(e,o,i+1):c}const f=o.slice(i-1);const l=outlineOf(r);const d=!(0,s.l)(l,f)&&(0,a.Wg)(e.slice(r.start,r.end));if(d)return(0,s.W)(outlineOf(),o)
;return c+(0,s.W)(l,f)-1}return e=>{const n=e.length>0?t()?.get(String(e[0])):undefined;return n?lineWithin(n,e,1):(0,s.W)(outlineOf(),e)}}},18469:(e,t,n)=>{n.d(t,{W:()=>outlineYaml});var r=n(33243)
;var o=n(99242);var s=n(6718);const{DOCUMENT:i,MAPPING:a,SCALAR:c,ALIAS:u,POP:f}=r.hy;function offsetOf(e){if(e.type===c)return e.valueStart;return e.type===u?e.anchorStart:e.start}
function partFor({text:e,lineOf:t,open:n},o){const s=n.at(-1);const{awaitingValue:i}=s;if(i){s.awaitingValue=undefined;return i}const a=offsetOf(o);const u={line:a<0?s.line:t(a)};if(!s.isMapping){
s.parts.set(String(s.parts.size),u);return u}s.awaitingValue=u;if(o.type===c){s.parts.set(r.KE(e,o),u)}return u}function readNode(e,t){const{text:n,anchors:o,lists:s,open:i}=e;const f=partFor(e,t)
;if(t.type===u){const e=o.get(n.slice(t.anchorStart,t.anchorEnd));f.parts=e?.parts;f.span=e?.span;f.isQuotedOrTagged=e?.isQuotedOrTagged;return}if(t.anchorStart>=0){
o.set(n.slice(t.anchorStart,t.anchorEnd),f)}if(t.type===c){const e=t.style===r.jK.PLAIN;f.span=[t.valueStart,t.valueEnd];f.isQuotedOrTagged=!e||t.tagStart>=0;return}f.span=undefined
;f.isQuotedOrTagged=false;f.parts=new Map;const l=t.type===a;if(!l)s.add(f.parts);i.push({line:f.line,parts:f.parts,isMapping:l})}function addMergedKeys(e,t){const n=e.get("<<")?.parts;if(!n)return
;const r=t.has(n)?[...n.values()].map(e=>e.parts):[n];for(const t of r){for(const[n,r]of t??[]){if(!e.has(n))e.set(n,r)}}}function outlineYaml(e){const t=new Map;const n={text:e,lineOf:(0,o.ze)(e),
anchors:new Map,lists:new Set,open:[]};for(const r of(0,s.d)(e)){if(r.type===i){n.open.push({line:1,parts:t,isMapping:false})}else if(r.type===f){const e=n.open.pop()
;if(e?.isMapping)addMergedKeys(e.parts,n.lists)}else{readNode(n,r)}}if(t.size===1)return t.get("0");return{line:1,parts:t}}},84164:(e,t,n)=>{n.d(t,{V:()=>v,r:()=>g});var r=n(33243);var o=n(30603)
;var s=n(11267);var i=n(86176);const a=/^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;const c=/^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;function isExactInteger(e){
return e instanceof i.fh&&a.test(e.text)}const u=r.Gf(r.Z7.tagName,{...r.Z7,resolve:e=>{if(!a.test(e))return r.Hg;return(0,o.k)(/^0[ox]/.test(e)?BigInt(e).toString():e)},
identify:e=>isExactInteger(e)||r.Z7.identify(e),represent:e=>e instanceof i.fh?e.text:r.Z7.represent(e)});const f=r.Gf(r.ok.tagName,{...r.ok,resolve:(e,...t)=>c.test(e)?(0,
o.k)(e):r.ok.resolve(e,...t),identify:e=>e instanceof i.fh?!isExactInteger(e):r.ok.identify(e),represent:e=>e instanceof i.fh?e.text:r.ok.represent(e)});const l=r.bH(r.pj.tagName,{create:()=>({}),
addPair:(e,t,n)=>{if(t instanceof i.d2)return"a tagged value cannot be a key";if((0,i.Gv)(t)||Array.isArray(t)){return"a list or mapping cannot be a key"}(0,i.hZ)(e,String(t),n);(0,s.gj)(e,n);return""
},has:(e,t)=>{if(t instanceof i.eY)return Object.hasOwn(e,t.text);return typeof t!=="object"&&Object.hasOwn(e,t)},keys:i.YD,get:(e,t)=>(0,i.Jt)(e,String(t)),identify:i.Gv,represent:e=>new Map((0,
i.Mc)(e))});const d=r.NE(r.UD.tagName,{create:()=>[],addItem:(e,t)=>{e.push(t);(0,s.gj)(e,t)},identify:Array.isArray})
;const p=[/[yYnN]|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF/,/\d{4}-\d\d?-\d\d?(?:[Tt ] *\d\d?:\d\d:\d\d[\d.]*(?: *(?:Z|[-+][\d:]+))?)?/,/[-+]?\d[\d_]*(?::[0-5]?\d)+(?:\.[\d_]*)?/,/[-+]?(?:0b[01_]+|0x[\da-fA-F_]+|\d[\d_]*(?:\.[\d_]*)?)/]
;const h=new RegExp(`^(?:${p.map(e=>e.source).join("|")})$`);function keepingSpelling(e){return r.Gf(e.tagName,{...e,represent:String,resolve(t,...n){const o=e.resolve(t,...n);if(o===r.Hg)return o
;const s=/^[-+]?\.[in]/i.test(t);if(s||String(o)===t)return o;return new i.eY(t,o)}})}const NEVER=()=>false;const m=r.Gf("tag:semverist:word",{implicit:true,
implicitFirstChars:[..."yYnNoO0123456789+-"],resolve:e=>h.test(e)?new i.eY(e,e):r.Hg,identify:NEVER});const y=[r.Gf("!",{matchByTagPrefix:true,resolve:(e,t,n)=>new i.d2(n,e),identify:NEVER
}),r.NE("!",{matchByTagPrefix:true,create:e=>new i.d2(e,[]),addItem:(e,t)=>{e.value.push(t);(0,s.gj)(e,t)},identify:NEVER}),r.bH("!",{matchByTagPrefix:true,create:e=>new i.d2(e,{}),addPair:(e,t,n)=>{
(0,s.gj)(e,n);return l.addPair(e.value,t,n)},has:({value:e},t)=>l.has(e,t),keys:({value:e})=>(0,i.YD)(e),get:({value:e},t)=>(0,i.Jt)(e,String(t)),identify:NEVER})]
;const g=r.OU.withTags(keepingSpelling(u),keepingSpelling(f),m,l,d,r.LJ,...y);function forWriting(e){const t=r.Xe.lookupScalarTag(e.tagName)??e;return r.Gf(e.tagName,{...e,implicitFirstChars:null,
checkPattern:n=>{if(!c.test(n))return t.checkPattern(n);return e===(a.test(n)?u:f)}})}const v=r.Xe.withTags(forWriting(u),forWriting(f),l)},32663:(e,t,n)=>{n.d(t,{Ad:()=>splitText,Wg:()=>mayHaveAlias,
v6:()=>o});var r=n(64348);const o=2e4;const s=/\n(?:---|\.\.\.)|^%|\r(?!\n)/m;const i=/\*(?<=(?:^|[:,[{?-]) *\*)[^\s*]/m;const a=/^(?!---\s*$)[ \t]*[^\s#]/m
;const c=/^(?:"([^"\\]*)"|'([^']*)'|([\w/$.][^#]*?)) *:(?:\s|$)/;function keyOf(e){const[,t,n,r]=c.exec(e)??[];return t??n??r}function sectionsBetween(e,t,n){
const r=t>0?e.slice(t-1,n):`\n${e.slice(0,n)}`;const o=/^( *)(?!---)[^\s#]/m.exec(r)?.[1];if(o===undefined)return undefined;const s=new RegExp(`\\n${o}([^\\s#][^\\n]*)`,"g");const i=new Map;let c
;for(const o of r.matchAll(s)){const r=t+o.index;const s=o[1]??"";if(r===0&&s.trim()==="---")continue;if(c&&/^-(?:\s|$)/.test(s))continue;const u=keyOf(s);if(u===undefined||i.has(u))return undefined
;if(c)c.end=r;else if(a.test(e.slice(t,r)))return undefined;c={start:r,end:n};i.set(u,c)}return i}function sectionsOf(e,t){const{start:n,end:r}=t??{start:0,end:e.length};if(r-n<=o)return undefined
;if(!t){if(s.test(e))return undefined;return sectionsBetween(e,n,r)}const i=e.indexOf("\n",n)+1;const a=e.slice(n,i).trim();const u=c.exec(a)?.[0]===a;return u?sectionsBetween(e,i,r):undefined}
function splitText(e){const t=new Map;return{text:e,sectionsIn:n=>(0,r.Ic)(t,n,()=>sectionsOf(e,n))}}function mayHaveAlias(e){return i.test(e)}},49403:(e,t,n)=>{n.d(t,{$b:()=>isPlainVersion,
EJ:()=>semverOf,Ef:()=>isMovingName,O:()=>s,PU:()=>readCopyName,Xv:()=>compareCopyNumbers,bu:()=>compareCopyNames});var r=n(20816);var o=n(10928)
;const s=["latest","main","master","preview","next","dev","draft","unstable"];const i=/^\d{1,15}(?:[._](?:\d{1,15}|x(?![a-z\d])))+/;const a=/^\d{1,15}(?:-\d{1,15})+(?![a-z\d])/
;const c=/^\d{1,15}(?:p\d+(?=alpha|beta))?/;const u="(?:alpha|beta|rc|preview|pre|dev|snapshot|canary|nightly|draft)";const f=new RegExp(`^[-._]?${u}(?:[-._]?\\d+)*$`)
;const l=new RegExp(`^[-._]?${u}(?![a-z])`);const d=/^-[a-z\d](?:[-._a-z\d]*[a-z\d])?$/;const p=/^[._]?(?:[a-z]|final|release|ga|[a-z][-._a-z]*\d(?:[-._a-z\d]*[a-z\d])?)$/;const h=/^\.[a-z]+\.?\d+$/
;const m=/\+[-.a-z\d]+$/;const y=1900;const g=2199;const v=1e4;const w=100;function isMovingName(e){return s.includes(e.toLowerCase())}function isDate(e){const t=e>g?Math.floor(e/v):e
;return t>=y&&t<=g}function styleOf(e,t){if(isDate(t[0]??0))return"date";if(/[._]/.test(e))return"semver";return e.includes("-")?"schemaver":"number"}function isVersionSuffix(e,t){
if(e===""||f.test(e))return true;if(t)return h.test(e);return d.test(e)||p.test(e)}function readCopyName(e){if(isMovingName(e)){return{style:"moving",numbers:[],prerelease:[],revision:[]}}
if(e.length>w)return undefined;const t=e.toLowerCase().replace(/^v/,"").replace(m,"");const n=i.exec(t)??a.exec(t);const r=(n??c.exec(t))?.[0];if(r===undefined)return undefined
;const o=t.slice(r.length);if(!isVersionSuffix(o,n===null))return undefined;const s=r.split(/[-._p]/).map(e=>e==="x"?Infinity:Number(e));const u=o.match(/\d+|[a-z]+/g)??[]
;const f=o.startsWith("-")||l.test(o);return{style:styleOf(r,s),numbers:s,prerelease:f?u:[],revision:f?[]:u}}function isPlainVersion(e){const t=readCopyName(e);if(!t||t.revision.length>0)return false
;const{prerelease:n}=t;return n.length===0||f.test(n.join("."))}function compareCopyNumbers(e,t){for(let n=0;n<Math.max(e.length,t.length);n++){const r=e[n]??0;const o=t[n]??0;if(r!==o)return r<o?-1:1
}return 0}function compareCopyNames(e,t){const n=e.style==="moving";if(n!==(t.style==="moving"))return n?1:-1;const o=compareCopyNumbers(e.numbers,t.numbers);if(o!==0)return o
;const s=e.prerelease.length===0;if(s!==(t.prerelease.length===0))return s?1:-1;return(0,r.A$)(e.prerelease,t.prerelease)||(0,r.A$)(e.revision,t.revision)}function semverOf(e){const t=(0,o.$4)(e)
;if(t)return t;const n=readCopyName(e);if(!n)return undefined;const{style:r,numbers:s,prerelease:i,revision:a}=n;if(r!=="semver"&&r!=="number")return undefined
;if(s.length>3||a.length>0)return undefined;const c=/[-+].*/.exec(e)?.[0]??"";if(i.length>0&&!c.startsWith("-"))return undefined;const[u,f=0,l=0]=s.map(e=>e===Infinity?0:e);return(0,
o.$4)(`${u}.${f}.${l}${c}`)}},90794:(e,t,n)=>{n.d(t,{M:()=>copyOrder,x:()=>i});var r=n(64348);var o=n(96271);var s=n(49403);const i="...";const a=.5;const c=-1;function bySpelling(e){return(t,n)=>{
const r=e(t);const i=e(n);if(!r&&!i)return(0,o.n)(t,n);if(!r)return-1;if(!i)return 1;if(r.style!=="moving"||i.style!=="moving"){return(0,s.bu)(r,i)}
return s.O.indexOf(t.toLowerCase())-s.O.indexOf(n.toLowerCase())}}function copyOrder(e,t){const n=bySpelling(t);if(e.length===0)return n;const s=new Map(e.map((e,t)=>[e,t]))
;const u=e.filter(e=>t(e)).sort(n);function placeOfUnlisted(t){const r=s.get(i);if(r!==undefined)return r;const f=(0,o.v)(u,e=>n(e,t)>0);const l=u[f-1];const d=f===u.length
;if(l===undefined)return d?e.length:c;const p=s.get(l);const h=n(l,t)===0;if(h)return p;return d?e.length:p+a}const placeOf=e=>(0,r.Ic)(s,e,placeOfUnlisted);return(e,t)=>placeOf(e)-placeOf(t)||n(e,t)}
},81498:(e,t,n)=>{n.d(t,{Dl:()=>r,Ff:()=>makeLevel,V1:()=>isPrerelease,Vb:()=>nameOf,Y1:()=>hasAllNumbers,gR:()=>contains,l7:()=>releaseOf});const r={key:"",numbers:[],prerelease:[]}
;function makeLevel(e,t=[],n){const r=t.length>0?`-${t.join(".")}`:"";const o=e.join(".")+r;return{key:o,numbers:e,prerelease:t,build:n}}function nameOf(e){return e.build?`${e.key}+${e.build}`:e.key}
function hasAllNumbers(e){return e.numbers.length>=3}function isPrerelease(e){return e.prerelease.length>0}function releaseOf({numbers:[e=0,t=0,n=0]}){return makeLevel([e,t,n])}function contains(e,t){
if(!startsWith(t.numbers,e.numbers))return false;if(!hasAllNumbers(e))return true;if(!isPrerelease(e))return!isPrerelease(t);return startsWith(t.prerelease,e.prerelease)}function startsWith(e,t){
return t.every((t,n)=>t===e[n])}},20816:(e,t,n)=>{n.d(t,{A$:()=>compareIdentifiers,L8:()=>levelOrder,S$:()=>compareNumbers});var r=n(96271);var o=n(81498);function compareIdentifier(e,t){
const n=/^\d+$/.test(e);const o=/^\d+$/.test(t);if(n!==o)return n?-1:1;if(n&&e.length!==t.length){return e.length-t.length}return(0,r.n)(e,t)}function compareIdentifiers(e,t){
for(let n=0;n<Math.min(e.length,t.length);n++){const r=compareIdentifier(e[n]??"",t[n]??"");if(r!==0)return r}return e.length-t.length}function placeIn(e,{prerelease:t}){const n=e.indexOf(t[0]??"")
;return n<0?e.length:n}function compareNumbers({numbers:e},{numbers:t}){return(e[0]??0)-(t[0]??0)||(e[1]??0)-(t[1]??0)||(e[2]??0)-(t[2]??0)}function breakTie(e,t){
const n=e.numbers.length-t.numbers.length;if(n!==0)return n;if((0,o.V1)(e)===(0,o.V1)(t))return 0;return(0,o.V1)(e)?-1:1}function levelOrder(e={}){return(t,n)=>{
const r=compareNumbers(t,n)||breakTie(t,n);if(r!==0||!(0,o.V1)(t))return r;const s=e[t.numbers.join(".")]??[];return placeIn(s,t)-placeIn(s,n)||compareIdentifiers(t.prerelease,n.prerelease)}}},
63890:(e,t,n)=>{n.d(t,{L7:()=>tellsHistory,LH:()=>renamingToNew,qU:()=>ownName});var r=n(87578);const withoutV=e=>e.replace(/^v(?=\d)/i,"");function majorAndMinor(e){
return/^\d+\.\d+(?=\.\d+$)/.exec(e)?.[0]}function spellingsOf(e,t){const n=withoutV(e);const r=withoutV(t);const o=[{from:n,to:r}];const s=/^\d/.test(n);const i=/^\d/.test(r);if(s&&!i)o.unshift({
from:`v${n}`,to:r});if(!s&&i)o.push({from:n,to:`v${r}`});if(n.includes(".")){for(const e of["_","-"]){o.push({from:n.replaceAll(".",e),to:r.replaceAll(".",e)})}}const a=majorAndMinor(n)
;const c=majorAndMinor(r);if(a&&c)o.push({from:a,to:c});return o.filter(e=>e.from!==e.to&&e.from!=="")}function standsAt(e,t,n,r){if(!e.startsWith(n,t))return false;const o=e.slice(Math.max(0,t-2),t)
;const s=e.charAt(t+n.length);const i=!/^\d/.test(n);if(i)return!/[a-z\d]$/i.test(o)&&!/[a-z\d]/i.test(s);if(/\d\.?$/.test(o)||/\d/.test(s))return false;const a=/^\d+$/.test(n);if(!a)return true
;if(/[a-z]/i.test(s))return false;if(/v$/i.test(o))return true;return!/[a-z]$/i.test(o)&&(n.length>1||r)}function mentionsVersion(e,t){return/version/i.test(t)||/version/i.test(e)}const o="$^"
;const s=/^(v?\d+(?:\.\d+)*)([-+][a-z].*)?$/i;function differInLength(e,t){const[n,r]=[e,t].map(e=>s.exec(e)?.[1]?.split(".").length);return n!==undefined&&r!==undefined&&n!==r}function ownName(e,t){
const n=spellingsOf(e,t);const s=n.map(({from:e})=>(0,r.$f)(e));const i=new RegExp(s.join("|")||o,"g");function follows(e,t,r=""){if(e===t||e.search(i)<0)return false;const o=mentionsVersion(e,r)
;let s=0;let a=0;while(s<e.length){const r=n.find(({from:n,to:r})=>standsAt(e,s,n,o)&&t.startsWith(r,a));if(r){s+=r.from.length;a+=r.to.length}else if(e[s]===t[a]){s++;a++}else{return false}}
return a===t.length}const a=differInLength(e,t)?renamingToNew(e,t):renaming(n,i);return{key:`${e}\0${t}`,follows:follows,replace:a}}function inPlaceOfLonger({from:e,to:t},n){const r=n.charAt(0)
;const dotted=e=>e.replaceAll(r,".");const[,o,i=""]=s.exec(dotted(t))??[];const a=/^v?[\d.]+$/.test(dotted(e));if(o===undefined||!a)return t;const c=o.split(".");const u=dotted(e+n).split(".").length
;while(c.length<u)c.push("0");if(n.endsWith("x")){return[...c.slice(0,u-1),"x"].join(r)}return c.join(r)+i}function renaming(e,t){return(n,r="")=>{if(!e.some(({from:e})=>n.includes(e)))return n
;return n.replace(t,(t,o)=>{const s=e.find(({from:e})=>t.startsWith(e));if(!s)return t;const i=mentionsVersion(n,r);if(!standsAt(n,o,s.from,i))return t;const a=t.slice(s.from.length)
;return a===""?s.to:inPlaceOfLonger(s,a)})}}function tailPattern(e,t){const n="(?:\\.\\d+)*(?:\\.x(?![A-Za-z\\d]))?";if(!/^v?\d/.test(t))return"";const r=e.includes(".")&&!t.includes(".")
;if(!r)return n;return t.includes("_")?"(?:_\\d+)*":"(?:-\\d+)*"}function renamingToNew(e,t){const n=spellingsOf(e,t);const s=n.map(({from:t})=>(0,r.$f)(t)+tailPattern(e,t))
;const i=new RegExp(s.join("|")||o,"g");return renaming(n,i)}
const i=/\b(?:since|added|new in|introduced|deprecated|removed|as of|starting|until|before|prior|from version|or (?:later|newer|above|higher))\b|\d\+/i;function tellsHistory(e){return i.test(e)}},
36477:(e,t,n)=>{n.d(t,{EF:()=>overlap,Nq:()=>itemsInSpans,T3:()=>bordersOf,TM:()=>stretchesOf,kU:()=>joinSpans});function joinSpans(e){const t=[...e].sort((e,t)=>e.from-t.from);const n=[]
;for(const{from:e,to:r}of t){const t=n.at(-1);if(t&&e<=t.to)t.to=Math.max(t.to,r);else if(e<r)n.push({from:e,to:r})}return n}function overlap(e,t){
return e.some(({from:e,to:n})=>t.some(t=>t.from<n&&e<t.to))}function itemsInSpans(e,t){const n=[];for(const{from:r,to:o}of joinSpans(t)){for(let t=r;t<o;t++){n.push(e[t])}}return n}
function stretchesOf(e,t){const n=[];let r;for(const o of e){const e=t.get(o);const s=n.at(-1);const i=r!==undefined&&e===r+1;if(s&&i)s[1]=o;else n.push([o]);r=e}return n}function bordersOf(e){
const t=new Set;for(const{from:n,to:r}of e){t.add(n);t.add(r)}return t}},10928:(e,t,n)=>{n.d(t,{$1:()=>nestedSteps,$4:()=>readVersion,LJ:()=>readDotted,lI:()=>readLevel});var r=n(81498)
;const o="(0|[1-9]\\d{0,14})";const s="(?:-([\\dA-Za-z.-]+))?(?:\\+([\\dA-Za-z.-]+))?";const i=new RegExp(`^${o}${s}$`);const a=new RegExp(`^[vV]?${o}(?:\\.[xX]){0,2}$`)
;const c=new RegExp(`^[vV]?${o}\\.${o}(?:\\.[xX])?$`);const u=new RegExp(`^[vV]?${o}\\.${o}\\.${o}${s}$`);const f=/^(?:v|ver(?:sion)?[-_ .]?v?)?\d+(?:$|[-.+])/i;function isBadIdentifier(e){
return e===""||/^0\d+$/.test(e)}function fullLevel(e,t,n){const o=t?.split(".")??[];if(o.some(isBadIdentifier))return undefined;if(n?.split(".").includes(""))return undefined;return(0,r.Ff)(e,o,n)}
function readVersion(e){const t=u.exec(e);if(!t)return undefined;const[,n,r,o,s,i]=t;return fullLevel([n,r,o].map(Number),s,i)}function readDotted(e){const t=a.exec(e)??c.exec(e);return t?(0,
r.Ff)(t.slice(1).map(Number)):readVersion(e)}function readNested(e,t){const[,n,o,s]=i.exec(e)??[];if(n===undefined)return undefined;if((0,r.Y1)(t)){if(o!==undefined)return undefined
;const e=`${t.prerelease.join(".")}.${n}`;return fullLevel(t.numbers,e,s??t.build)}const a=[...t.numbers,Number(n)];if(a.length===3)return fullLevel(a,o,s);const c=o!==undefined||s!==undefined
;return c?undefined:(0,r.Ff)(a)}function holdsLevels(e){return!(0,r.Y1)(e)||e.prerelease.length===1}function readLevel(e,t){if(!holdsLevels(t)||!f.test(e))return undefined;const n=readNested(e,t)
;if(n)return n;const o=readDotted(e);const s=o&&o.key!==t.key&&(0,r.gR)(t,o);return s?o:"bad"}function nestedSteps({numbers:e,prerelease:t,build:n}){const r=e.map(String);const[o,s=""]=t
;if(t.length===2&&/^\d+$/.test(s)){r[2]+=`-${o}`;r.push(s)}else if(t.length>0){r[2]+=`-${t.join(".")}`}if(n)r[r.length-1]+=`+${n}`;return r}},97231:(e,t,n)=>{n.d(t,{X:()=>firstVersion,x:()=>versionsOf
});var r=n(81498);function firstVersion(e,t){if(e.numbers.length===0)return undefined;if(!(0,r.Y1)(e))return(0,r.l7)(e);if(t==="implied"&&e.prerelease.length===1){return(0,
r.Ff)(e.numbers,[...e.prerelease,"0"],e.build)}return e}function outerKeys(e){const t=new Set;for(const{numbers:n,prerelease:o}of e){for(let e=1;e<n.length;e++){t.add(n.slice(0,e).join("."))}
for(let e=1;e<o.length;e++){t.add((0,r.Ff)(n,o.slice(0,e)).key)}}return t}function versionsOf(e,t,n,o){const s=outerKeys(e);const i=new Set(e.filter(r.V1).map(e=>(0,r.l7)(e).key))
;function producesVersion(e){if(n==="implied")return true;if(n==="declared")return(0,r.Y1)(e);const o=!s.has(e.key);if((0,r.Y1)(e))return o;if(i.has((0,r.l7)(e).key))return false
;return o||t.has(e.key)}const a=new Map;for(const t of e.filter(producesVersion)){const e=firstVersion(t,n);if(!e)continue;if(e===t||!a.has(e.key)){a.set(e.key,e)}}return[...a.values()].sort(o)}},
87578:(e,t,n)=>{n.d(t,{$f:()=>escapeRegex,D3:()=>widest,LS:()=>plural,c3:()=>listOf,g$:()=>printable,hD:()=>quote,ml:()=>shorten})
;const r=/[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;const o=200;function unicodeEscape(e){return`\\u${e.charCodeAt(0).toString(16).padStart(4,"0")}`}function printable(e){
return e.replace(r,unicodeEscape).replaceAll("##[","##\\[").replace(/^(\s*)::/,"$1:\\:")}function shorten(e,t){if(e.length<=t)return e;const n=e.slice(0,t-1).replace(/[\ud800-\udbff]$/,"")
;return`${n}…`}function firstLines(e,t){return e.length<=t?e:e.slice(0,Math.max(0,e.lastIndexOf("\n",t)))}function quote(e){const t=printable(shorten(e,o)).replaceAll("`","'")
;return t===""?'`""`':`\`${t}\``}function plural(e,t,n=`${t}s`){const r=String(e).replace(/\B(?=(\d{3})+$)/g,",");return`${r} ${e===1?t:n}`}function listOf(e,t=Infinity,n="and"){
const r=e.length>t?[...e.slice(0,t),`${e.length-t} more`]:e;if(r.length<2)return r.join("");return`${r.slice(0,-1).join(", ")} ${n} ${r.at(-1)}`}function escapeRegex(e){
return e.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&")}function widest(e){let t=0;for(const n of e)t=Math.max(t,n.length);return t}},73740:(e,t,n)=>{n.d(t,{h:()=>compareFiles});var r=n(74132);var o=n(92041)
;var s=n(17960);var i=n(86176);var a=n(87578);var c=n(91650);var u=n(73024);var f=n(76760);var l=n(73136);var d=n(64348);var p=n(67579);var h=n(18164);var m=n(11034);var y=n(95700);var g=n(32663)
;var v=n(66551);var w=n(88879);var b=n(83146);var $=n(84570);var k=n(36894);var O=n(27254);var S=n(53438);const E=0;const A=/^file:\/\/\/(?!.*%2f)/i;const x=new WeakMap;function readAsEdit(e,t){
const n=t&&x.get(t);if(n===undefined)return undefined;return(0,m.z)(e,n,{value:t?.value})?.value}function documentOf(e,t,n,o){return(0,$.N_)(t,()=>{if(!n||n instanceof Error){
throw n??new r.yg("The file cannot be read.")}const{text:s}=(0,p.D4)(n);const i=(0,h.be)(e)??"yaml";const a=i==="yaml"?(0,g.Ad)(s):undefined;const c=a&&readAsEdit(a,o);let u;const f={name:t,uri:(0,
l.pathToFileURL)(e).href,value:c??(0,h._0)(s,i).value??null,lineOf(e){u??=a?(0,y.E)(a):(0,h.gX)(s,i);return u(e)}};if(a)x.set(f,a);return f})}function readDocument(e,t,n){if(!(0,u.statSync)(e,{
throwIfNoEntry:false})?.isFile())return undefined;return documentOf(e,t,(0,w.s4)((0,f.dirname)(e)).read([(0,f.basename)(e)])[0],n)}function libraryAround(e,t){const n=(0,b.wg)((0,f.dirname)(t))??(0,
f.dirname)(t);const r=new Map([[e.uri,e]]);function readNeighbour(e){if(!A.test(e))return undefined;const t=(0,v.he)(n,(0,l.fileURLToPath)(e));if(!t||!(0,h.be)(t))return undefined
;return readDocument(t,(0,f.relative)((0,f.resolve)(),t))}return{at:e=>(0,d.Ic)(r,e,readNeighbour),identified:()=>[e]}}function readPipe(e,t){const n=(0,f.join)((0,v.Ye)((0,f.resolve)()),"-")
;const r=(0,u.readFileSync)(e==="/dev/stdin"?E:e);return[documentOf(n,e,r,t),n]}function readNamed(e,t){const n=(0,u.existsSync)(e)?(0,u.statSync)(e):undefined
;if(n?.isFIFO()||n?.isSocket())return readPipe(e,t);const o=(0,v.Ye)((0,f.resolve)(e));const s=n&&readDocument(o,e,t);if(!s){throw new r.eb(`${(0,a.hD)(e)} is not a file. Check the path.`)}return[s,o]
}function openDocument(e,t){const[n,o]=readNamed(e,t);const{value:s}=n;if(!(0,i.Gv)(s)&&typeof s!=="boolean"&&!(0,O.N5)(s)){
throw new r.eb("The file is neither a schema nor an API description. It must hold an object.",{file:e,line:1})}return(0,S.I5)(libraryAround(n,o),n,k.Sd)}var T=n(24034);var I=n(65137);var P=n(41422)
;var C=n(90248);function refuseUnjudged(e){if(e&&!(0,C.s)(e)){throw new r.eb(`${e.name} is recognised but not judged. Compare the files with a tool for that language.`)}}function languageOfBoth(e,t){
const[n=P.O,o=P.O]=[e,t].map(({value:e})=>(0,O.N5)(e));for(const e of[n,o])refuseUnjudged(e);if(n!==o||!(0,C.s)(o)){
throw new r.eb(`One file is ${n.name} and the other is ${o.name}. Compare two of a kind.`)}if(o===P.O&&(0,I.ze)(e.value)&&(0,I.ze)(t.value)){const e=(0,
a.c3)(O.Yj.filter(C.s).map(({name:e})=>e),Infinity,"nor");throw new r.eb(`The files are neither ${e}, so they cannot be judged. As versions of a tree, \`semverist diff\` compares them as data.`)}
return o}function writtenPlace({places:e},t){const n=e.filter(({node:e,keyword:t})=>(0,i.fK)(e.document.value,[...e.path,...t])!==undefined);const r=n.find(({node:e})=>e.library===t.library)
;if(r)return r;const o=n.length>0?n:e;return o[0]??{node:t,keyword:[]}}function changeOf(e,t){const{rule:n,message:r,impact:o,sure:i}=e;const{node:a,keyword:c}=writtenPlace(e,t)
;const u=[...a.path,...c];return{rule:n,message:r,impact:o,breaking:o==="major",possibly:o==="major"&&!i,file:a.document.name,line:a.document.lineOf?.(u)??1,path:(0,s.r)(u)}}
function compareFiles(e,t,n={}){for(const n of[e,t]){refuseUnjudged((0,O.Lt)(n))}const r=openDocument(e);const s=openDocument(t,r.document);const i=typeof n==="boolean"?{strict:n}:n;const a=(0,
T.Q)(languageOfBoth(r,s),[r,s],i);const u=a.map(e=>changeOf(e,s));const f=(0,c.Xv)([(0,o.LC)(r.value,s.value)?"none":"patch",...u.map(e=>e.impact)]);return{breaking:f==="major",impact:f,changes:u}}},
91650:(e,t,n)=>{n.d(t,{ER:()=>isBreaking,Xv:()=>highestImpact,aq:()=>unjudgedIn,mo:()=>unjudgedNotes,wD:()=>r});const r=["none","patch","minor","major"];function highestImpact(e){let t="none"
;for(const n of e){if(r.indexOf(n)>r.indexOf(t))t=n}return t}function isBreaking({impact:e,verdict:t},n){return e==="major"&&(!n||t!==undefined)}function unjudgedIn(e){
return[...new Set(e.flatMap(({unjudged:e})=>e??[]))]}function unjudgedNotes({changes:e}){
return unjudgedIn(e).map(e=>`${e} is recognised but not judged, so nothing here says `+"whether its changes break anyone.")}},21335:(e,t,n)=>{n.d(t,{Pt:()=>diffCompositions,rQ:()=>diffVersions,
x6:()=>noDifference,Ej:()=>versionComparer});var r=n(64348);var o=n(36477);var s=n(12514);var i=n(48854);var a=n(85168);var c=n(29363);function blameOf({layer:e,path:t}){return{...(0,c.VV)(e,t),
level:e.level}}function ownStatement(e){return e&&{layer:e.own.layer,path:[]}}function statementOn(e,t){if(!(0,i.Wo)(e))return ownStatement(e);if(t.length===0&&e.own.layer.content.state==="content"){
return ownStatement(e)}return(0,a.y)(e.stack,t)}function isWhole(e){const{before:t,after:n,beforePath:r,afterPath:o}=e;const s=t===undefined!==(n===undefined);return s&&r.length===0&&o.length===0}
function statementsOn(e,t,n){if(isWhole(n)){return{earlier:ownStatement(e),later:ownStatement(t)}}return{earlier:statementOn(e,n.beforePath),later:statementOn(t,n.afterPath)}}function bottomOf(e){
let t=e?.stack;while(t?.under?.layer)t=t.under;return t?.layer}function versionBlamer({tree:e},t){return(n,r,o)=>{const{earlier:s,later:i}=statementsOn(n,r,o);if(i&&i.layer!==s?.layer){
const e=o.after===undefined&&s?.layer.role==="attribute"&&i.layer.role!=="attribute"&&i.layer===bottomOf(r);if(!e)return blameOf(i)}if(s)return blameOf(s);if(r)return blameOf({layer:r.own.layer,
path:[]});return{file:e.source,line:1,level:t}}}var u=n(91650);var f=n(26105);var l=n(96271);var d=n(92041);var p=n(18164);var h=n(86176);var m=n(69141);var y=n(90709);function editedSettings(e,t){
const n=Object.keys(f.a$);return n.filter(n=>n!=="rules"&&JSON.stringify(e.config[n])!==JSON.stringify(t.config[n]))}function sameContent(e,t){
return e===t||e.state===t.state&&e.documents===t.documents&&e.local===t.local&&(0,d.LC)(e.members,t.members)&&(0,d.LC)((0,p.Fn)(e),(0,p.Fn)(t))}function sameLayer(e,t){if((0,y.sN)(e)){return(0,
y.uu)(e,t)&&(0,y.Qt)(e,t)}return(0,y.Qt)(e,t)&&e.role===t.role&&e.kind===t.kind&&e.folderGroup===t.folderGroup&&sameContent(e.content,t.content)}function editedLayers(e,t){const n=(0,
m.I9)(t.scheme.compare);const r=[];const o=[];let s=0;let i=0;while(s<e.layers.length&&i<t.layers.length){const a=e.layers[s];const c=t.layers[i];const u=n(a,c);if(u<0){r.push(a);s++}else if(u>0){
o.push(c);i++}else{if(!sameLayer(a,c)){r.push(a);o.push(c)}s++;i++}}return{inBase:r.concat(e.layers.slice(s)),inHead:o.concat(t.layers.slice(i))}}function editedVersions(e,t){
if(editedSettings(e,t).length>0){return[{from:0,to:e.names.length}]}const{inBase:n,inHead:r}=editedLayers(e,t);const s=n.flatMap(({spans:e})=>e);const i=r.flatMap(({spans:e})=>e);const a=new Set((0,
o.Nq)(t.names,i));for(const[t,n]of e.names.entries()){if(a.has(n)){s.push({from:t,to:t+1})}}return(0,o.kU)(s)}const g=["order","include","ignore","text","literal","defaultName","groups"]
;const v=["arrays","arrayKeys"];function blameInBase(e){return{...blameOf(e),inBase:true}}function twinFinder({layers:e,scheme:t}){const n=(0,m.I9)(t.compare);return t=>{const r=(0,l.v)(e,e=>n(e,t)>0)
;const o=e[r-1];return o&&n(o,t)===0?o:undefined}}function declarationsOf(e){if(!e)return[];const t=[];for(const n of[e.own,...e.shared.toReversed()]){for(let e=n;e;e=e.previous){t.push(e.layer)}}
return t}function changedMarker(e,t){if(e.content.state!==t.content.state)return[];if(e.folderGroup!==t.folderGroup)return[];if(Boolean(e.content.local)!==Boolean(t.content.local)){return["$local"]}
if(!(0,d.LC)(e.content.members,t.content.members))return["$members"];return undefined}function isEdited({layer:e,path:t},n){const r=n(e);if(!r)return true;if(t.length===0){if(!(0,
y.Qt)(e,r))return true;if((0,y.sN)(e))return!(0,y.uu)(e,r)}let o=t;while(o.length>0&&(0,h.fK)(e.content.value,o)===undefined){o=o.slice(0,-1)}return!(0,d.LC)((0,h.fK)((0,p.Fn)(e.content),o),(0,
h.fK)((0,p.Fn)(r.content),o))}function isDeleteMarker({layer:e,path:t}){return(0,h.fK)(e.content.value,t)==="$delete"}function editedStatement(e,{earlier:t,later:n},r){if(isWhole(r))return undefined
;const o=t&&isEdited(t,e.inHead);const s=n&&isEdited(n,e.inBase);const i=r.after===undefined&&!(n&&isDeleteMarker(n));if(o&&i)return blameInBase(t);if(s)return blameOf(n);if(o)return blameInBase(t)
;return undefined}function movedLayer(e,t,n){for(const t of declarationsOf(n)){const n=e.inBase(t);if(!n)return blameOf({layer:t,path:[]});const r=changedMarker(t,n);if(r)return blameOf({layer:t,
path:r})}for(const n of declarationsOf(t)){const t=e.inHead(n);if(!t)return blameInBase({layer:n,path:[]});const r=changedMarker(n,t);if(r)return blameOf({layer:t,path:r})}return undefined}
function editedLayer(e,t,n){const r=declarationsOf(t).find(t=>isEdited({layer:t,path:[]},e.inBase));return r&&blameOf({layer:r,path:n})}function changedSetting(e,t,n=[]){const r=editedSettings(e,t)
;const o=r.find(e=>n.includes(e))??r[0];if(!o)return undefined;const s=t.config.placeOf([o]);const i=s?.line===t.config.placeOf([])?.line;const a=(0,d.LC)(t.config[o],f.a$[o]);const c=!s||a&&i
;const u=e.config.placeOf([o]);return u&&c?{...u,inBase:true}:s}function filesOf({tree:e}){return[...e.ignored,...e.declarations.map(({file:e})=>e)]}function filesOfBoth(e,t){
const n=new Set(filesOf(e));return new Set(filesOf(t).filter(e=>n.has(e)))}function isInList({beforePath:e,afterPath:t}){return[...e,...t].some(e=>typeof e==="number")}function editBlamer(e,t){
const n={inBase:twinFinder(e),inHead:twinFinder(t)};const o=changedSetting(e,t);const s=changedSetting(e,t,v);const i=changedSetting(e,t,g);const a=i&&filesOfBoth(e,t);function isReadDifferently(e){
if(!e||!a?.has(e.layer.file))return false;return!n.inBase(e.layer)||!n.inHead(e.layer)}const c=new Map;function movedLayerOnce(e,t){const o=(0,r.Ic)(c,t,()=>new Map);return(0,
r.Ic)(o,e,()=>movedLayer(n,e,t))}return(e,r,a)=>{const c=statementsOn(e,r,a);const{earlier:u,later:f}=c;if(i&&[u,f].some(isReadDifferently)){return i}const l=editedStatement(n,c,a);if(l)return l
;const d=movedLayerOnce(e,r);if(d)return d;const p=isInList(a)?s:o;if(p)return p;const h=editedLayer(n,r,a.afterPath);if(h)return h;if(f)return blameOf(f);if(u)return blameInBase(u);return{
file:t.tree.source,line:1}}}var w=n(26594);function addEntry(e,t){const{attribute:n,path:o,blame:s,impact:i,marks:a,delta:c}=t;const u=JSON.stringify([n,o,s.file,s.line,s.inBase,i,a]);const f=(0,
r.Ic)(e,u,()=>[]);const l=f.findLast(e=>(0,d.LC)(e.delta.before,c.before)&&(0,d.LC)(e.delta.after,c.after));if(l)l.spans.push(...t.spans);else f.push(t)}function kindOf({before:e,after:t}){
if(e===undefined&&t!==undefined)return"added";if(e!==undefined&&t===undefined)return"removed";return"changed"}function valuesOf({delta:e,lines:t}){const n={};if(e.before!==undefined)n.before=e.before
;if(e.after!==undefined)n.after=e.after;if(t)n.diff=(0,w.Pp)(...t);return n}function descriptionOf(e){const t={impact:e.impact};if(e.verdict!==undefined){t.verdict=e.verdict;t.rule=e.rule}
if(e.unjudged!==undefined)t.unjudged=e.unjudged;Object.assign(t,e.marks);if(e.delta.isReordered)t.reordered=true;return t}function causeOf({blame:e,delta:t,lines:n}){const{level:r,...o}=e
;const s=n&&t.before&&t.after;if(s&&r&&!o.inBase){o.line=(0,w.aI)(...n)}return o}function heirsAmong(e,{level:t},n){if(n.copies)return[];const r=t&&n.scheme.firstVersion(t)?.key
;return e.filter(e=>e!==r&&!e.startsWith(`${r}+`))}function changeOf(e,t){const n=(0,o.Nq)(t.names,e.spans);return{attribute:e.attribute,path:e.path,kind:kindOf(e.delta),...valuesOf(e),
...descriptionOf(e),versions:n,...causeOf(e),inheritedBy:heirsAmong(n,e.blame,t)}}function firstPositionOf({spans:e}){let t=Infinity;for(const{from:n}of e)t=Math.min(t,n);return t}
function changesOf(e,t){const n=[...e.values()].flat().map(e=>({entry:e,position:firstPositionOf(e)}));n.sort((e,t)=>(0,l.n)(e.entry.attribute,t.entry.attribute)||e.position-t.position)
;return n.map(({entry:e})=>changeOf(e,t))}var b=n(59279);var $=n(93233);var k=n(32341);var O=n(90248);var S=n(21130);var E=n(56524)
;const A=new Set(["description","title","summary","$comment","example","examples","externalDocs","operationId","tags"]);const x=new Set(["properties","definitions","$defs","schemas","headers"])
;function isNote({afterPath:e,beforePath:t,before:n,after:r}){const o=r===undefined?t:e;if(o[0]==="info")return true;const s=o.some((e,t)=>A.has(String(e))&&!x.has(String(o[t-1])))
;return s&&(n??r)!==undefined}const T={note:-1,unrelated:0,inSameSchema:1e3,onTheWay:2e3,sameValue:3e3};const I=.5;function nearnessOfPath(e,{steps:t,schemaDepth:n}){let r=0
;while(r<t.length&&t[r]===e[r])r++;if(r===t.length||r===e.length){return T.onTheWay}const o=r>=n?T.inSameSchema:T.unrelated;const s=e.at(-1)==="$ref"?I:0;return o+r-s}function nearness(e,t,n){
if(e.isNote)return T.note;let r=T.unrelated;for(const t of n){for(const n of e.paths){r=Math.max(r,nearnessOfPath(n,t))}}if(r!==T.onTheWay)return r;const{before:o,after:s}=e.delta
;const i=t.about.some(e=>(0,d.LC)(e,o)||(0,d.LC)(e,s));return i?T.sameValue:r}function nearestEdits(e,t,n){const r=t.places.filter(({node:e})=>e.document.name===n).map(({node:{path:e},keyword:t})=>({
steps:[...e,...t].map(String),schemaDepth:e.length}));const o=e.map(e=>nearness(e,t,r));let s=T.note;for(const e of o)s=Math.max(s,e);if(s===T.note&&r.length===0)return[]
;const i=e.filter((e,t)=>o[t]===s);return s>=T.onTheWay?i:i.slice(0,1)}function meaningOf(e){const[t]=e.toSorted((e,t)=>(0,E.IQ)(e)-(0,E.IQ)(t));if(!t)return{impact:"patch"}
;const{impact:n,rule:r,message:o}=t;const s=e.filter(e=>e.impact===n);const i=s.length-1;return{impact:n,rule:r,verdict:i>0?`${o} (and ${i} more)`:o}}function meaningsOf(e,t,n){const r=e.map(e=>({
delta:e,isNote:isNote(e),paths:[e.beforePath.map(String),e.afterPath.map(String)],verdicts:[]}));for(const e of t){for(const t of nearestEdits(r,e,n)){t.verdicts.push(e)}}
return r.map(e=>meaningOf(e.verdicts))}var P=n(63);function plainImpact({delta:e,marks:t,lines:n}){const{before:r,after:o}=e;if(t)return"patch";if(r===undefined)return"minor"
;if(o===undefined)return"major";const s=n!==undefined||(0,h.aY)(r)||(0,h.aY)(o);const i=r instanceof h.d2||o instanceof h.d2;if(s||i)return"patch";return(0,h.QP)(r)===(0,h.QP)(o)?"patch":"major"}
function meaningOfRemoval(e,{from:t,shift:n,own:r},o){if(!e.areCopies)return undefined;if((0,i.KH)(o))return r?{impact:"minor"}:undefined;const s=e.verdictOnRemoval(o,t+n);return s&&meaningOf([s])}
function mayHaveVerdict(e,{before:t,after:n},r,{marks:o,lines:s,delta:a}){if(o)return false;if(s||(0,i.KH)(n))return r?.endings!==undefined;const c=a.after===undefined?(0,S.kF)(t,a.beforePath):(0,
S.kF)(n,a.afterPath);return c&&(r!==undefined||e.refers)}function*rateByVerdicts(e,t,n){const r=t.after.name;const o=n.map(({delta:e})=>e);const s=e.refers?1:t.to-t.from;for(let i=t.from;i<t.to;i+=s){
const a={from:i,to:i+s};const c=e.verdictsOn(r,i+t.shift,i);const u=c&&meaningsOf(o,c,r);for(const[e,t]of n.entries()){yield{difference:t,span:a,meaning:u?.[e]}}}}function*rate(e,t,n){
const{before:r,after:o}=t;const s={from:t.from,to:t.to};if(!(0,i.Wo)(r)||!(0,i.Wo)(o)){const o=(0,i.Wo)(r)?meaningOfRemoval(e,t,r):undefined;for(const e of n)yield{difference:e,span:s,meaning:o}
;return}const a={...t,before:r,after:o};const c=(0,S.UE)(o)??(0,S.UE)(r);const u=[];for(const t of n){if(mayHaveVerdict(e,a,c,t)){u.push(t)}else{yield{difference:t,span:s}}}if(c&&!(0,O.s)(c)){
const e={impact:"patch",unjudged:c.name};for(const t of u)yield{difference:t,span:s,meaning:e}}else if(u.length>0){yield*rateByVerdicts(e,a,u)}}function record(e,t){
const{entries:n,judge:o,blamer:s,only:a}=e;const{before:c,after:u,from:f,shift:l}=t;const d=(0,y.g6)(c,u,t.own);const p=[u,c].find(i.Wo)?.name;if(p===undefined||d.length===0)return[]
;for(const e of d){const{delta:t}=e;if(t.own&&o.leadsApart(p,t,f+l,f)){e.marks=undefined}}const h=new Map;const m=new Set;for(const e of rate(o,t,d)){const{difference:t,span:o}=e;const i=e.meaning??{
impact:plainImpact(t)};m.add(i.impact);if(a&&i.impact!==a)continue;const{delta:f}=t;addEntry(n,{...t,...i,attribute:p,path:(0,P.r)(f),blame:(0,r.Ic)(h,f,()=>s(c,u,f)),spans:[o]})}return[...m]}
function stepImpact({versions:e,scheme:t},n){const r=e[n-1];if(!r)return"minor";return t.stepOf(r,e[n])}function noDifference({names:e}){return{versions:{all:e,added:[],removed:[],changed:[]},
impact:"none",changes:[]}}function recordStep(e,t,{from:n,to:r},o){const s=(0,$.Ku)(t,n,r);for(const t of(0,$.fX)(o,s)){record(e,{...t,own:s})}}function recordAddedVersions(e,t,n){const o=(0,b.z)(t)
;const s=(0,r.$z)((0,k.V)(t,n),({from:e})=>e);for(const[n,r]of s){const s=versionBlamer(t,t.versions[n]);const i={from:n-1,to:n};recordStep({entries:e,judge:o,blamer:s},t,i,r)}}
function diffCompositions(e,t){const n=editedVersions(e,t);const r=(0,s.fQ)(e,n);const i=new Map;const a=new Set;const c={entries:i,judge:(0,b.P)(r,t),blamer:editBlamer(r,t)};const f=[]
;for(const e of(0,k.Q)(r,t)){const t=record(c,e);if(t.length>0)f.push({from:e.from,to:e.to});a.add((0,u.Xv)(t))}const l=new Set(r.names);const d=new Set;for(const[e,n]of t.names.entries()){
if(!l.has(n))d.add(e)}recordAddedVersions(i,t,d);for(const e of d)a.add(stepImpact(t,e));const p=new Set(t.names);const h=r.names.filter(e=>!p.has(e));if(h.length>0)a.add("major");return{versions:{
all:t.names,added:t.names.filter(e=>!l.has(e)),removed:h,changed:(0,o.Nq)(t.names,f)},impact:(0,u.Xv)(a),changes:changesOf(i,t)}}function versionComparer(e,t,n){const r=(0,b.z)(e)
;return(o,s,a=e.attributes.keys())=>{const c=[];for(const t of a){const n=(0,i.G0)(e,t,o);const r=(0,i.G0)(e,t,s);if(n===r||(0,i.Qr)(n)||(0,i.Qr)(r))continue;c.push({from:s,to:s+1,before:n,after:r,
shift:o-s})}const u=new Map;const f=e.versions[s];const l=n??versionBlamer(e,f);const d={entries:u,judge:r,blamer:l,only:t};recordStep(d,e,{from:o,to:s},c);return changesOf(u,e)}}
function diffVersions(e,t,n){(0,i.U7)(e,t);(0,i.U7)(e,n);const r=versionComparer(e)(t,n);const o=r.length>0?e.names.slice(n,n+1):[];return{versions:{all:e.names,added:[],removed:[],changed:o},
impact:(0,u.Xv)(r.map(({impact:e})=>e)),changes:r}}},90709:(e,t,n)=>{n.d(t,{g6:()=>differencesOf,sN:()=>isCopy,uu:()=>isSameBlob,Qt:()=>isSameMode});var r=n(73219);var o=n(67579);var s=n(99242)
;var i=n(86176);var a=n(48854);var c=n(77598);var u=n(87188);var f=n(92041);function pointsTo(e,t){const n=(0,a.RP)(e);const r=t.stack.layer?.content.bytes;const o=typeof n==="string"?(0,
u.YG)(n):undefined;if(!o||!r)return false;return(0,c.createHash)("sha256").update(r).digest("hex")===o}function sameText(e,t){if(!(0,a.KH)(e)||!(0,a.KH)(t))return false;const n=(0,a.RP)(e);const r=(0,
a.RP)(t);if((0,f.LC)(n,r))return true;if(pointsTo(e,t)||pointsTo(t,e))return true;return typeof n==="string"&&typeof r==="string"&&(0,s.cK)(n)===(0,s.cK)(r)}var l=n(63);const d={beforePath:[],
afterPath:[]};function isCopy(e){return e.content.id!==undefined}function isSameBlob(e,t){return e?.content.id!==undefined&&e.content.id===t?.content.id}function isSameMode(e,t){
if(e.executable===undefined||t.executable===undefined){return true}return e.executable===t.executable}function isPlainText(e){return e===undefined||typeof e==="string"}function textDifferences(e,t,n){
const o={...d,before:e,after:t};if(!isPlainText(e)||!isPlainText(t))return[{delta:o}];if(!n||e===undefined||t===undefined){return[{delta:o,lines:[e??"",t??""]}]}const i=(0,s.cK)((0,r.O)(e,t,n))
;const a=[];if(i!==(0,s.cK)(t)){a.push({delta:o,lines:[i,t]})}if(i!==(0,s.cK)(e)){const t={ownVersion:true};a.push({delta:o,lines:[e,i],marks:t})}return a}function rawText({own:{layer:e}}){
const t=e.content.bytes??Buffer.alloc(0);return(0,o.SA)(t)?.text??t}function isStream(e){return e?.stack.layer?.content.documents===true}const p=["kind","metadata.name"];function dataDeltas(e,t,n){
const r=(t??e)?.stack.settings.arrayKeys??[];const o=(0,a.YN)(e);const s=(0,a.YN)(t);if(!isStream(e)&&!isStream(t)){return(0,l.I)(o,s,r,n)}const c=[p,...r];if(!isStream(e)&&(0,i.Gv)(o)){return(0,
l.I)([o],s,c,n).map(e=>({...e,beforePath:e.beforePath.slice(1)}))}if(!isStream(t)&&(0,i.Gv)(s)){return(0,l.I)(o,[s],c,n).map(e=>({...e,afterPath:e.afterPath.slice(1)}))}return(0,l.I)(o,s,c,n)}
function dataDifference(e){if(e.own)return{delta:e,marks:{ownVersion:true}};if(e.respelled)return{delta:e,marks:{respelled:e.respelled}};return{delta:e}}function contentDifferences(e,t,n){if(e&&t){
if(isSameBlob(e.own.layer,t.own.layer))return[];if(sameText(e,t))return[]}const r=[e,t].filter(a.Wo);if(r.every(a.KH)){return textDifferences((0,a.RP)(e),(0,a.RP)(t),n)}
const o=r.every(e=>isCopy(e.own.layer));if(e&&t&&o&&r.some(a.KH)){return textDifferences(rawText(e),rawText(t),n)}return dataDeltas(e,t,n).map(dataDifference)}function fileDifferences(e,t,n){
const r=[];const o=(0,a.TV)(e);const s=(0,a.TV)(t);const i=o!==undefined&&s!==undefined;if(i&&o!==s){r.push({delta:d,marks:{executable:s}})}const c=e.own.layer
;if(n?.follows(c.output,t.own.layer.output)){r.push({delta:d,marks:{ownVersion:true,renamedFrom:c.file}})}return r}function differencesOf(e,t,n){const r=(0,a.Wo)(e)?e:undefined;const o=(0,
a.Wo)(t)?t:undefined;if(!r&&!o)return[];const s=contentDifferences(r,o,n);if(r&&o)s.push(...fileDifferences(r,o,n));return s}},21130:(e,t,n)=>{n.d(t,{Do:()=>cellBeside,UE:()=>languageOfCell,
aF:()=>pairsToJudge,kF:()=>isInLanguage,tm:()=>reachedDocuments});var r=n(64348);var o=n(48854);var s=n(27254);var i=n(90248);var a=n(53232);var c=n(90709);var u=n(53295);function languageOfCell(e){
const t=(0,s.Lt)(e.own.layer.output);if(t)return t;return(0,o.KH)(e)?undefined:(0,s.N5)((0,o.RP)(e))}function isInLanguage(e,t){const n=languageOfCell(e);if(!n?.holds)return true;return n.holds((0,
o.RP)(e)??null,t)}function cellBeside(e,t){return e.library.cells.get(t)}const f=new WeakMap;function reachedDocuments(e){return(0,r.Ic)(f,e,()=>{const t=new Set([e.document.name])
;const n=cellBeside(e,e.document.name)?.own.layer;if(n&&(0,c.sN)(n)&&!(0,u.OW)(n))return t;for(const[,n]of(0,a.N1)([e])){if(n.kind==="found")t.add(n.node.document.name)}return t})}
function sharedLanguage(e,t){const n=(0,s.N5)(e.value);const r=(0,s.N5)(t.value);if(n&&r)return n===r?r:undefined;const o=n??r;const i=[e,t].every(({value:e})=>typeof e==="object"&&!Array.isArray(e))
;return o?.topPart==="schema"&&i?o:undefined}function candidatePairs(e,t,n){const r=new Set([e]);const o=[...t.described(r),...n.described(r)];const s=new Set(o.map(({document:e})=>e.name));const a=[]
;for(const e of s){const r=t.root(e);const o=n.root(e);if(!r||!o)continue;const s=sharedLanguage(r,o);if((0,i.s)(s))a.push({language:s,roots:[r,o]})}return a}function pairsToJudge(e,t,n){
const isAttribute=({roots:t})=>t[0].document.name===e;const refersToAttribute=t=>(0,s.jh)(t.value)&&reachedDocuments(t).has(e)
;const includesAttribute=e=>isAttribute(e)||e.roots.some(refersToAttribute);const r=candidatePairs(e,t,n);const o=r.filter(e=>e.language.judgesReferencedFiles&&includesAttribute(e))
;if(o.length>0)return o;if(r.some(isAttribute))return r.filter(isAttribute);return r.filter(includesAttribute)}},59279:(e,t,n)=>{n.d(t,{P:()=>judgeOf,z:()=>versionJudgeOf});var r=n(64348)
;var o=n(92041);var s=n(48854);var i=n(24034);var a=n(53438);var c=n(56524);var u=n(53232);var f=n(79470);var l=n(79113);var d=n(21130);var p=n(53295);var h=n(93233);var m=n(63)
;function libraryIn({libraries:e},t,n){const o=(0,r.Ic)(e,t,()=>new Map);return(0,r.Ic)(o,n,()=>(0,p.x8)(t,n))}function namesOf(e){return e?[e.name,e.own.layer.output,e.own.layer.file]:[]}
function judgeOnce({head:e,context:t,stackIds:n,verdicts:o},{language:s,roots:a},u){function stacksReachedFrom(e){return[...(0,d.tm)(e)].map(t=>{const o=(0,d.Do)(e,t)?.stack;return[t,(0,
r.Ic)(n,o,()=>n.size)]})}const f=JSON.stringify([u?.key,a.map(stacksReachedFrom)]);return(0,r.Ic)(o,f,()=>{const[,n]=a;const r=namesOf((0,d.Do)(n,n.document.name));const o=(0,c.KV)(e.config,r)
;return(0,i.Q)(s,a,o,t)})}function verdictsOn(e,t,{before:n,after:i}){const{base:a,head:c}=e;const u=libraryIn(e,c,i);let f=libraryIn(e,a,n);const l=a===c?(0,h.Ku)(c,n,i):undefined;if(l){const t=f
;f=(0,r.Ic)(e.followingLibraries,l.key,()=>(0,p.L_)(c,t,u,l))}const m=(0,d.aF)(t,f,u);if(m.length===0)return undefined;const y=new Map;function hasChanged(e){return(0,r.Ic)(y,e,()=>{const t=(0,
s.RP)(f.cells.get(e));return!(0,o.LC)(t,(0,s.RP)(u.cells.get(e)))})}function belongsToAttribute({places:e}){const n=e.map(({node:e})=>e.document.name);return n.includes(t)||!n.some(hasChanged)}
return m.flatMap(t=>judgeOnce(e,t,l)).filter(belongsToAttribute)}function targetOf(e,t){const n=(0,a.jf)(e,...t.slice(0,-1));return n&&(0,u.e6)(n)}function leadsApart(e,t,n,{before:r,after:o}){
const{base:s,head:i}=e;if(!i.copies||n.afterPath.at(-1)!=="$ref")return false;const a=libraryIn(e,s,r).root(t);const c=libraryIn(e,i,o).root(t);const u=targetOf(a,n.beforePath)?.document
;const f=targetOf(c,n.afterPath)?.document;if(!u||!f)return false;if(!(0,p.Ib)(u)||!(0,p.Ib)(f))return false;const l=(0,h.Ku)(i,r,o);const d=(0,m.I)(u.value,f.value,undefined,l)
;return d.some(e=>!e.own)}function verdictOnRemoval(e,t,n){const r=libraryIn(e,e.base,n);const o=r.described(new Set([t.name]));const s=o.filter(({document:e})=>e.name!==t.name)
;const i=s.length<o.length;if(!i)return undefined;if(s.some(e=>(0,d.tm)(e).has(t.name))){return undefined}const a=(0,l.P)("document-removed",[],"is gone",{subject:"the whole document"});const u=(0,
c.KV)(e.head.config,namesOf(t));return(0,f.j)([(0,c.vi)(a,u)])[0]}function judgeOf(e,t){const n={base:e,head:t,context:(0,i.C)(),libraries:new Map,followingLibraries:new Map,stackIds:new Map,
verdicts:new Map};return{verdictsOn:(e,t,r)=>verdictsOn(n,e,{before:t,after:r}),verdictOnRemoval:(e,t)=>verdictOnRemoval(n,e,t),leadsApart:(e,t,r,o)=>leadsApart(n,e,t,{before:r,after:o}),refers:(0,
p.KW)(e)||(0,p.KW)(t),areCopies:t.copies!==undefined}}const y=new WeakMap;function versionJudgeOf(e){return(0,r.Ic)(y,e,()=>judgeOf(e,e))}},53295:(e,t,n)=>{n.d(t,{Ib:()=>isNeighbour,KW:()=>mayRefer,
L_:()=>followingLibrary,OW:()=>refersOutward,Xb:()=>neighbourAt,pV:()=>mayBeData,x8:()=>libraryAt,xS:()=>uriOfLayer});var r=n(41792);var o=n(74132);var s=n(64348);var i=n(67579);var a=n(18164)
;var c=n(48854);var u=n(45088);var f=n(36894);var l=n(27254);var d=n(90248);var p=n(53438);var h=n(53232);var m=n(93233);var y=n(63);const g="file:///version/";function uriOf(e){
const t=e.replace(/[%#?\\]/g,e=>encodeURIComponent(e));const n=/^[^/]*:/.test(e);return new URL(n?`./${t}`:t,g).href}function uriOfLayer({copies:e},{file:t,output:n}){return uriOf((e?t:n).normalize())
}const v=new WeakMap;function tryParseJson(e){try{return(0,a._0)(e,"json").value}catch(e){if(e instanceof o.yg)return undefined;throw e}}function dataOf(e){if((0,c.Qr)(e))return undefined;const t=(0,
c.RP)(e);if(!(0,c.KH)(e))return t;const n=(0,d.s)((0,l.Lt)(e.own.layer.output))&&typeof t==="string";return n?tryParseJson(t):undefined}function documentOf(e,t){return(0,s.Ic)(v,t,()=>({name:t.name,
uri:uriOfLayer(e,t.own.layer),get value(){return dataOf(t)}}))}function mayRefer({layers:e,copies:t}){return t!==undefined||e.some(({content:e})=>e.refers)}function mayBeData({file:e}){return(0,
u.MU)(e)!=="text"}const w=/\$ref["']?\s*:\s*["']?[^#"'\s]/;const b=new WeakMap;function refersOutward(e){if(!mayBeData(e))return false;return(0,s.Ic)(b,e.content,({bytes:e})=>{const t=e&&(0,
i.SA)(e)?.text;return t!==undefined&&w.test(t)})}function neighbourAt(e,t){if(!t.startsWith(g))return undefined;const n=(0,r.unescape)(t.slice(g.length));const o=e.neighbour(n);if(!o)return undefined
;const s=o.format?o.value:undefined;return{name:`/${n}`,uri:t,value:s}}function isNeighbour({name:e}){return e.startsWith("/")}function libraryOf(e,t,n){const{copies:r}=e
;const o=new Map([...n.values()].map(e=>[e.uri,e]));function candidates(e){if(!r)return[...n.values()];const o=[...t].filter(([,{own:e}])=>mayBeData(e.layer));r.preload(o.map(([,{own:e}])=>e.layer))
;return o.filter(([,{own:t}])=>e(t.layer)).map(([e])=>n.get(e))}const i={cells:t,at:e=>(0,s.Ic)(o,e,()=>r&&neighbourAt(r,e)),identified:()=>candidates(({content:e})=>e.bytes?.includes("id")??false),
root(e){const t=n.get(e);return t&&(0,p.I5)(i,t,f.Sd)},described:e=>candidates(t=>!e||e.has(t.name)||refersOutward(t)).filter(({value:e})=>(0,d.s)((0,l.N5)(e))).map(e=>(0,p.I5)(i,e,f.Sd))};return i}
function libraryAt(e,t){const n=new Map;const r=new Map;for(const o of(0,c.Zd)(e,t)){n.set(o.name,o);r.set(o.name,documentOf(e,o))}return libraryOf(e,n,r)}function followingLibrary(e,t,n,r){
function laterNameOf(e){const o=r.replace(e);const s=!n.cells.has(e)&&n.cells.has(o)&&!t.cells.has(o);return s?o:e}function follow(o,s){const i=dataOf(o);const a=n.cells.get(s)
;if(i===undefined||!a)return i;const{arrayKeys:c}=e.config;const u=(0,y.I)(i,dataOf(a),c,r);const f=t.root(o.name);const resolves=e=>(0,h.dx)(f,e).kind==="found";return(0,m.Wh)(i,u,r,resolves)}
const o=new Map;const s=new Map;for(const n of t.cells.values()){const t=laterNameOf(n.name);let r;o.set(t,n);s.set(t,{name:t,uri:uriOfLayer(e,n.own.layer),get value(){r??={value:follow(n,t)}
;return r.value}})}return libraryOf(e,o,s)}},26594:(e,t,n)=>{n.d(t,{QO:()=>d,Pp:()=>lines_diffLines,aI:()=>firstDifferentLine});var r=n(63102);class LineDiff extends r.A{constructor(){
super(...arguments);this.tokenize=tokenize}equals(e,t,n){if(n.ignoreWhitespace){if(!n.newlineIsToken||!e.includes("\n")){e=e.trim()}if(!n.newlineIsToken||!t.includes("\n")){t=t.trim()}
}else if(n.ignoreNewlineAtEof&&!n.newlineIsToken){if(e.endsWith("\n")){e=e.slice(0,-1)}if(t.endsWith("\n")){t=t.slice(0,-1)}}return super.equals(e,t,n)}}const o=new LineDiff;function diffLines(e,t,n){
return o.diff(e,t,n)}function diffTrimmedLines(e,t,n){n=generateOptions(n,{ignoreWhitespace:true});return o.diff(e,t,n)}function tokenize(e,t){if(t.stripTrailingCr){e=e.replace(/\r\n/g,"\n")}
const n=[],r=e.split(/(\n|\r\n)/);if(!r[r.length-1]){r.pop()}for(let e=0;e<r.length;e++){const o=r[e];if(e%2&&!t.newlineIsToken){n[n.length-1]+=o}else{n.push(o)}}return n}function needsQuoting(e){
for(let t=0;t<e.length;t++){if(e[t]<" "||e[t]>"~"||e[t]==='"'||e[t]==="\\"){return true}}return false}function quoteFileNameIfNeeded(e){if(!needsQuoting(e)){return e}let t='"'
;const n=(new TextEncoder).encode(e);let r=0;while(r<n.length){const e=n[r];if(e===7){t+="\\a"}else if(e===8){t+="\\b"}else if(e===9){t+="\\t"}else if(e===10){t+="\\n"}else if(e===11){t+="\\v"
}else if(e===12){t+="\\f"}else if(e===13){t+="\\r"}else if(e===34){t+='\\"'}else if(e===92){t+="\\\\"}else if(e>=32&&e<=126){t+=String.fromCharCode(e)}else{t+="\\"+e.toString(8).padStart(3,"0")}r++}
t+='"';return t}const s={includeIndex:true,includeUnderline:true,includeFileHeaders:true};const i={includeIndex:false,includeUnderline:false,includeFileHeaders:true};const a={includeIndex:false,
includeUnderline:false,includeFileHeaders:false};function structuredPatch(e,t,n,r,o,s,i){let a;if(!i){a={}}else if(typeof i==="function"){a={callback:i}}else{a=i}if(typeof a.context==="undefined"){
a.context=4}const c=a.context;if(a.newlineIsToken){throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions")}if(!a.callback){
return diffLinesResultToPatch(diffLines(n,r,a))}else{const{callback:e}=a;diffLines(n,r,Object.assign(Object.assign({},a),{callback:t=>{const n=diffLinesResultToPatch(t);e(n)}}))}
function diffLinesResultToPatch(n){if(!n){return}n.push({value:"",lines:[]});function contextLines(e){return e.map(function(e){return" "+e})}const r=[];let i=0,a=0,u=[],f=1,l=1
;for(let e=0;e<n.length;e++){const t=n[e],o=t.lines||splitLines(t.value);t.lines=o;if(t.added||t.removed){if(!i){const t=n[e-1];i=f;a=l;if(t){u=c>0?contextLines(t.lines.slice(-c)):[];i-=u.length
;a-=u.length}}for(const e of o){u.push((t.added?"+":"-")+e)}if(t.added){l+=o.length}else{f+=o.length}}else{if(i){if(o.length<=c*2&&e<n.length-2){for(const e of contextLines(o)){u.push(e)}}else{
const e=Math.min(o.length,c);for(const t of contextLines(o.slice(0,e))){u.push(t)}const t={oldStart:i,oldLines:f-i+e,newStart:a,newLines:l-a+e,lines:u};r.push(t);i=0;a=0;u=[]}}f+=o.length;l+=o.length}
}for(const e of r){for(let t=0;t<e.lines.length;t++){if(e.lines[t].endsWith("\n")){e.lines[t]=e.lines[t].slice(0,-1)}else{e.lines.splice(t+1,0,"\\ No newline at end of file");t++}}}return{
oldFileName:e,newFileName:t,oldHeader:o,newHeader:s,hunks:r}}}function formatPatch(e,t){var n,r,o,i,a,c;if(!t){t=s}if(Array.isArray(e)){if(e.length>1&&!t.includeFileHeaders&&!e.every(e=>e.isGit)){
throw new Error("Cannot omit file headers on a multi-file patch. "+"(The result would be unparseable; how would a tool trying to apply "+"the patch know which changes are to which file?)")}
return e.map(e=>formatPatch(e,t)).join("\n")}const u=[];if(e.isGit){t=s;if(!e.oldFileName){throw new Error("oldFileName must be specified for Git patches")}if(!e.newFileName){
throw new Error("newFileName must be specified for Git patches")}let f=e.oldFileName;let l=e.newFileName;if(e.isCreate&&f==="/dev/null"){f=l.replace(/^b\//,"a/")}else if(e.isDelete&&l==="/dev/null"){
l=f.replace(/^a\//,"b/")}u.push("diff --git "+quoteFileNameIfNeeded(f)+" "+quoteFileNameIfNeeded(l));if(e.isDelete){u.push("deleted file mode "+((n=e.oldMode)!==null&&n!==void 0?n:"100644"))}
if(e.isCreate){u.push("new file mode "+((r=e.newMode)!==null&&r!==void 0?r:"100644"))}if(e.oldMode&&e.newMode&&!e.isDelete&&!e.isCreate){u.push("old mode "+e.oldMode);u.push("new mode "+e.newMode)}
if(e.isRename){u.push("rename from "+quoteFileNameIfNeeded(((o=e.oldFileName)!==null&&o!==void 0?o:"").replace(/^a\//,"")))
;u.push("rename to "+quoteFileNameIfNeeded(((i=e.newFileName)!==null&&i!==void 0?i:"").replace(/^b\//,"")))}if(e.isCopy){
u.push("copy from "+quoteFileNameIfNeeded(((a=e.oldFileName)!==null&&a!==void 0?a:"").replace(/^a\//,"")))
;u.push("copy to "+quoteFileNameIfNeeded(((c=e.newFileName)!==null&&c!==void 0?c:"").replace(/^b\//,"")))}}else{if(t.includeIndex&&e.oldFileName==e.newFileName&&e.oldFileName!==undefined){
u.push("Index: "+e.oldFileName)}if(t.includeUnderline){u.push("===================================================================")}}const f=e.hunks.length>0
;if(t.includeFileHeaders&&e.oldFileName!==undefined&&e.newFileName!==undefined&&(!e.isGit||f)){u.push("--- "+quoteFileNameIfNeeded(e.oldFileName)+(e.oldHeader?"\t"+e.oldHeader:""))
;u.push("+++ "+quoteFileNameIfNeeded(e.newFileName)+(e.newHeader?"\t"+e.newHeader:""))}for(let t=0;t<e.hunks.length;t++){const n=e.hunks[t];const r=n.oldLines===0?n.oldStart-1:n.oldStart
;const o=n.newLines===0?n.newStart-1:n.newStart;u.push("@@ -"+r+","+n.oldLines+" +"+o+","+n.newLines+" @@");for(const e of n.lines){u.push(e)}}return u.join("\n")+"\n"}
function createTwoFilesPatch(e,t,n,r,o,s,i){if(typeof i==="function"){i={callback:i}}if(!(i===null||i===void 0?void 0:i.callback)){const a=structuredPatch(e,t,n,r,o,s,i);if(!a){return}
return formatPatch(a,i===null||i===void 0?void 0:i.headerOptions)}else{const{callback:a}=i;structuredPatch(e,t,n,r,o,s,Object.assign(Object.assign({},i),{callback:e=>{if(!e){a(undefined)}else{
a(formatPatch(e,i.headerOptions))}}}))}}function createPatch(e,t,n,r,o,s){return createTwoFilesPatch(e,e,t,n,r,o,s)}function splitLines(e){const t=e.endsWith("\n");const n=e.split("\n").map(e=>e+"\n")
;if(t){n.pop()}else{n.push(n.pop().slice(0,-1))}return n}var c=n(74657);var u=n(99242);const f=2e3;const l=2;const d="\\ Too many edits to line up: some of these lines may be unchanged"
;function linesOf(e){return e===""?[]:e.replace(/\n$/,"").split("\n")}function hunkHeader(e){const{oldStart:t,oldLines:n,newStart:r,newLines:o}=e;return`@@ -${t},${n} +${r},${o} @@`}
function alignedDiff(e,t){const n=(0,c.Hs)((0,c.MM)(e,t),t.length);const r=[];let o=false;for(const{from:s,to:i,otherFrom:a,otherTo:c}of n){const n=e.slice(s,i);const u=t.slice(a,c)
;r.push(hunkHeader({oldStart:s+1,oldLines:n.length,newStart:a+1,newLines:u.length}));for(const e of n)r.push(`-${e}`);for(const e of u)r.push(`+${e}`);const f=new Set(n);if(u.some(e=>f.has(e)))o=true}
if(o)r.push(d);return r.join("\n")}function lines_diffLines(e,t){const n=(0,u.cK)(e);const r=(0,u.cK)(t);const o=structuredPatch("","",n,r,"","",{context:l,maxEditLength:f})
;if(!o)return alignedDiff(linesOf(n),linesOf(r));return o.hunks.flatMap(e=>[hunkHeader(e),...e.lines]).join("\n")}function firstDifferentLine(e,t){const n=e.split(/\r?\n/)
;const r=t.replace(/\r?\n$/,"").split(/\r?\n/);const o=r.findIndex((e,t)=>e!==n[t]);return o<0?r.length:o+1}},93233:(e,t,n)=>{n.d(t,{Ku:()=>ownNameBetween,Wh:()=>followedValue,fX:()=>joinRenamed})
;var r=n(64348);var o=n(17960);var s=n(86176);var i=n(63890);var a=n(48854);var c=n(37447);const u=new Set(["$id","id","$anchor","$ref"]);function ownNameBetween({names:e},t,n){return(0,
i.qU)(e[t]??"",e[n]??"")}function withRenamedSteps(e,t){const[n,r]=e.split("#");if(!r?.startsWith("/"))return e;const s=(0,o.k)(r).map(e=>t.get(e)??e);return`${n}#${(0,o.r)(s)}`}
function appendedNames(e,t,n){const i=new Map;for(const{beforePath:a,before:c,after:u}of t){if(c!==undefined||typeof u!=="string")continue;const t=(0,s.fK)(e,a);if(!Array.isArray(t))continue
;const f=a.join("/");const l=t.some(e=>typeof e==="string"&&n.follows(e,u,f));if(l){(0,r.Ic)(i,(0,o.r)(a),()=>[]).push(u)}}return i}function rewritten(e,t){
const{values:n,keys:r,renamed:i,appended:a}=t;const u=[...n.keys(),...r.keys(),...a.keys()];if(u.length===0)return e;const f=new Set(u.flatMap(e=>(0,c.pw)(e)).map(({above:e})=>e))
;function rewrite(e,t){if(n.has(t))return n.get(t);if(typeof e==="string"&&t.endsWith("/$ref")){return withRenamedSteps(e,i)}const c=i.size>0||f.has(t)||a.has(t);if(!c)return e;if(Array.isArray(e)){
const n=e.map((e,n)=>rewrite(e,`${t}/${n}`));return[...n,...a.get(t)??[]]}if(!(0,s.Gv)(e))return e;return(0,s.Xy)((0,s.Mc)(e).map(([e,n])=>{const s=t+(0,o.r)([e]);return[r.get(s)??e,rewrite(n,s)]}))}
return rewrite(e,"")}function followedValue(e,t,n,r){const s={values:new Map,keys:new Map,renamed:new Map,appended:appendedNames(e,t,n)};for(const{own:e,beforePath:n,before:i,after:a=null}of t){
const t=String(n.at(-1));const c=t==="$ref"&&typeof i==="string"&&!r(i);const f=u.has(t)&&!c;if(e==="key"){s.keys.set((0,o.r)(n),a);s.renamed.set(t,a)}else if(e==="value"&&!f){s.values.set((0,
o.r)(n),a)}}return rewritten(e,s)}function joinRenamed(e,t){const n=new Map;for(const t of e){if(!(0,a.Wo)(t.before)&&(0,a.Wo)(t.after)){n.set(t.after.name,t)}}const r=new Map;const o=new Set
;for(const s of e){if(!(0,a.Wo)(s.before)||(0,a.Wo)(s.after))continue;const e=n.get(t.replace(s.before.name));if(!e||r.has(e))continue;r.set(e,{...e,before:s.before});o.add(s)}
return e.filter(e=>!o.has(e)).map(e=>r.get(e)??e)}},32341:(e,t,n)=>{n.d(t,{Q:()=>changedPairs,V:()=>steppedPairs});var r=n(64348);var o=n(92041);var s=n(18164);var i=n(36477);var a=n(48854)
;var c=n(10289);var u=n(90709);function blocksOf(e,t,n){const r=new Map;for(const[t,o]of(0,i.Nq)([...e.names.entries()],n)){r.set(o,t)}const o=[];for(const[e,n]of t.names.entries()){const t=r.get(n)
;if(t===undefined)continue;const s=t-e;const i=o.at(-1);if(i?.to===e&&i.shift===s)i.to++;else o.push({from:e,to:e+1,shift:s})}return o}function saySame(e,t){if((0,u.sN)(e)){return(0,u.uu)(e,t)&&(0,
u.Qt)(e,t)}return e.role===t.role&&e.content.documents===t.content.documents&&(0,u.Qt)(e,t)&&(0,o.LC)((0,s.Fn)(e.content),(0,s.Fn)(t.content))}function stackComparer(){const e=new Map;return(t,n)=>{
const r=[];let o;while(o===undefined){const s=e.get(t);if(s?.other===n){o=s.same}else if(!t.layer||!n.layer||!t.under||!n.under){o=t.layer===n.layer}else{r.push([t,n])
;if(!saySame(t.layer,n.layer))o=false;t=t.under;n=n.under}}for(const[t,n]of r){e.set(t,{other:n,same:o})}return o}}function haveSameLayers({before:e,after:t},n){if(!(0,a.Wo)(e)||!(0,a.Wo)(t)){
return(0,a.Wo)(e)===(0,a.Wo)(t)}if(!n(e.stack,t.stack))return false;if(!(0,u.Qt)(e.own.layer,t.own.layer))return false;return(0,u.uu)(e.own.layer,t.own.layer)||(0,a.KH)(e)===(0,a.KH)(t)}
function stretchAt(e,t){const n=(0,c.BO)(e,t);if(!n)return{end:Infinity};return n.from<=t?{cell:n,end:n.to}:{end:n.from}}function*pairsIn(e,t,n){const{shift:r}=e;let{from:o}=e;while(o<e.to){
const s=stretchAt(t,o+r);const i=stretchAt(n,o);const a=Math.min(e.to,s.end-r,i.end);yield{from:o,to:a,before:s.cell,after:i.cell,shift:r};o=a}}function mergeSettingsOf({config:e}){
return JSON.stringify([e.merge,e.arrays,e.arrayKeys])}function*changedPairs(e,t){const n="validIn"in e?e.validIn:[{from:0,to:e.names.length}];const o=blocksOf(e,t,n)
;const s=t.copies!==undefined||mergeSettingsOf(e)===mergeSettingsOf(t);const i=s?stackComparer():()=>false;for(const n of(0,r.zM)(t.attributes,e.attributes)){const r=e.attributes.get(n)??[]
;const s=t.attributes.get(n)??[];for(const e of o){for(const t of pairsIn(e,r,s)){if((0,a.Qr)(t.after))continue;if(!haveSameLayers(t,i))yield t}}}}function stepTo(e,t,n){return{from:e,to:e+1,before:t,
after:n,shift:-1}}function*steppedPairs(e,t){if(t.size===0)return;for(const n of e.attributes.values()){for(const[e,r]of n.entries()){if((0,a.Qr)(r))continue;const o=n[e-1]
;const s=o?.to===r.from?o:undefined;if(t.has(r.from)&&!(0,a.Qr)(s)){yield stepTo(r.from,s,r)}const i=n[e+1]?.from!==r.to;if(t.has(r.to)&&i)yield stepTo(r.to,r)}}}},63:(e,t,n)=>{n.d(t,{
I:()=>diffValues,r:()=>pointerOf});var r=n(92041);var o=n(17960);var s=n(70390);var i=n(11267);var a=n(86176);var c=n(64348);var u=n(74657);var f=n(47519);const l=-1;function pair(e,t,n){
if(n===undefined)return;e.origins[t]=n;e.taken.add(n)}function indexesBetween(e,t){return Array.from({length:t-e},(t,n)=>e+n)}function unpairedBefore({before:e,taken:t},n=0,r=e.length){
return indexesBetween(n,r).filter(e=>!t.has(e))}function unpairedAfter({after:e,origins:t},n=0,r=e.length){return indexesBetween(n,r).filter(e=>t[e]===l)}function pairByKey(e,t,n){const r=(0,
c.$z)(unpairedBefore(e).reverse(),t);r.delete(undefined);for(const t of unpairedAfter(e)){pair(e,t,r.get(n(t))?.pop())}}function isRenamed(e,t,n){const o=n.find(n=>(0,f.w)(n,e)??(0,f.w)(n,t))
;if(typeof o!=="string")return false;if(!(0,a.Gv)(e)||!(0,a.Gv)(t))return false;const s={[o]:null};return(0,r.LC)({...e,...s},{...t,...s})}function pairByPlace(e,t,n){const{before:r,after:o,keys:s}=e
;if(t.length===1&&n.length===1){const i=t[0];const a=n[0];if(isRenamed(r[i],o[a],s)){pair(e,a,i);return}}const isNameless=e=>(0,f.U)(e,s)===undefined;const i=t.filter(e=>isNameless(r[e])).reverse()
;for(const t of n){if(isNameless(o[t]))pair(e,t,i.pop())}}function fingerprints(e,t,n){const o=e.map(r.Rj);const s=t.map(r.Rj);if(!n)return{earlier:o,later:s};const i=new Set(s)
;const a=o.map(e=>i.has(e)?e:n.replace(e));return{earlier:a,later:s}}function isOutOfOrder(e){let t=-1;for(const n of e){if(n===l)continue;if(n<t)return true;t=n}return false}
function pairLists(e,t,n,r){const{earlier:o,later:s}=fingerprints(e,t,r);const i=(0,u.MM)(s,o);const a=Array.from(i);const c={before:e,after:t,keys:n,origins:a,taken:new Set(a)}
;pairByKey(c,e=>o[e],e=>s[e]);pairByKey(c,t=>(0,f.U)(e[t],n),e=>(0,f.U)(t[e],n));const d=isOutOfOrder(a);for(const t of(0,u.Hs)(i,e.length)){const e=unpairedBefore(c,t.otherFrom,t.otherTo)
;const n=unpairedAfter(c,t.from,t.to);pairByPlace(c,e,n)}const p=[];for(const e of unpairedBefore(c))p.push([e,undefined]);for(const[e,t]of a.entries()){p.push([t===l?undefined:t,e])}return{
isReordered:d,pairs:p}}function pointerOf({beforePath:e,afterPath:t,after:n}){return(0,o.r)(n===undefined?e:t)}function spellingOf(e){return typeof e==="string"?JSON.stringify(e):(0,s.IT)(e)}
function leafDelta(e,t,n){const o={...n,before:(0,i.HD)(e),after:(0,i.HD)(t)};if(e===undefined||t===undefined)return o;if((0,r.LC)(o.before,o.after)){o.respelled={before:spellingOf(e),
after:spellingOf(t)}}return o}function followsName({before:e,after:t,afterPath:n},r){const o=n.join("/");if(typeof e==="string"&&typeof t==="string"){return r.follows(e,t,o)}
const s=typeof e==="number"&&typeof t==="number"&&/version/i.test(o);return s&&r.follows(String(e),String(t),o)}function renamedKeys(e,t,n,r){const o=new Map;for(const s of n){const n=r.replace(s)
;if(Object.hasOwn(t,n)&&!Object.hasOwn(e,n)){o.set(n,s)}}return o}function visitObjects(e,t,n,r){let o=(0,a.YD)(t).filter(e=>!Object.hasOwn(n,e));let s;if(e.own&&o.length>0){s=renamedKeys(t,n,o,e.own)
;const r=new Set(s.values());o=o.filter(e=>!r.has(e))}for(const i of[...(0,a.YD)(n),...o]){const o=s?.get(i)??i;const c=(0,a.Jt)(t,o);const u=(0,a.Jt)(n,i);if(c===u&&o===i)continue;const f={
beforePath:[...r.beforePath,o],afterPath:[...r.afterPath,i]};if(o!==i){e.deltas.push({...f,before:o,after:i,own:"key"})}visit(e,c,u,f)}}function visitLists(e,t,n,r){const{itemKeys:o,own:s,deltas:a}=e
;const{pairs:c,isReordered:u}=pairLists(t,n,o,s);if(u){a.push({...r,before:(0,i.HD)(t),after:(0,i.HD)(n),isReordered:u})}const{beforePath:f,afterPath:l}=r;for(const[r,o]of c){
const s=r===undefined?undefined:t[r];const i=o===undefined?undefined:n[o];visit(e,s,i,{beforePath:r===undefined?f:[...f,r],afterPath:o===undefined?l:[...l,o]})}}function visit(e,t,n,o){if((0,
a.Gv)(t)&&(0,a.Gv)(n)){visitObjects(e,t,n,o);return}if((0,r.LC)(t,n))return;if(Array.isArray(t)&&Array.isArray(n)){visitLists(e,t,n,o);return}const s=leafDelta(t,n,o)
;if(e.own&&followsName(s,e.own))s.own="value";e.deltas.push(s)}function diffValues(e,t,n=["id","name"],r){if(e===t)return[];const o={itemKeys:n,own:r,deltas:[]};visit(o,e,t,{beforePath:[],afterPath:[]
});return o.deltas}},14722:(e,t,n)=>{n.d(t,{W:()=>explain});var r=n(17960);var o=n(70390);var s=n(86176);var i=n(87578);var a=n(48854);var c=n(89160);var u=n(85168);var f=n(10289);var l=n(29363)
;var d=n(8681);const p=20;function writtenAt({layer:e,path:t}){return(0,s.fK)(e.content.value,t)}function overridesOf(e){const t=[];let n=e;while(n?.under&&t.length<p){n=(0,
u.y)(n.under.stack,n.under.path);if(!n)break;const e=writtenAt(n);if(e===undefined||e==="$delete")break;t.push({...(0,l.VV)(n.layer,n.path),value:(0,c.Tc)(e)?e.$replace:e})}return t}
function childrenOf(e){if(Array.isArray(e))return[...e.entries()];return(0,s.Gv)(e)?(0,s.Mc)(e):[]}function replacesInherited(e,t,n){if(Array.isArray(t))return e.stack.settings.arrays==="replace"
;return n!==undefined&&(0,c.Tc)(writtenAt(n))}function dataLines(e){const t=[];function visit({value:n,path:s,prefix:i,suffix:a,isInReplaced:c}){const f=(0,u.y)(e.stack,s);const d=f?(0,
l.VV)(f.layer,f.path):(0,l.VV)(e.own.layer);function addLine(e,n){t.push({text:"  ".repeat(s.length)+e,path:(0,r.r)(s),...d,overrides:n?overridesOf(f):[]})}const p=childrenOf(n);if(p.length===0){
addLine(i+(0,o.Q2)(n,"")+a,!c);return}const h=replacesInherited(e,n,f);const m=Array.isArray(n);addLine(i+(m?"[":"{"),h&&!c);for(const[e,[t,n]]of p.entries()){visit({value:n,path:[...s,t],
prefix:m?"":`${JSON.stringify(t)}: `,suffix:e<p.length-1?",":"",isInReplaced:c||h})}addLine((m?"]":"}")+a,false)}const n=(0,a.RP)(e);visit({value:n,path:[],prefix:"",suffix:"",isInReplaced:false})
;return t}function textLines(e,t){const n=t.filter(t=>t!==e.stack.layer&&t.content.value!==undefined);const r=n.slice(-p).reverse();const o=r.map(e=>({...(0,l.VV)(e),value:e.content.value}))
;const c=(0,a.RP)(e);const u=(0,s.aY)(c)?[(0,i.LS)(c.length,"byte")]:c.replace(/\r?\n$/,"").split(/\r?\n/);const{file:f}=e.stack.layer??e.own.layer;return u.map((e,t)=>({text:e,path:"",file:f,
line:t+1,overrides:t===0?o:[]}))}function deletesIn(e,t=[]){if(!(0,s.Gv)(e)||(0,c.Tc)(e))return[];return(0,s.Mc)(e).flatMap(([e,n])=>n==="$delete"?[[...t,e]]:deletesIn(n,[...t,e]))}
function removedKeys(e,t){const n=[];for(const o of e){if(!o.content.marked)continue;for(const e of deletesIn(o.content.value)){if((0,s.fK)(t,e)!==undefined)continue;n.push({path:(0,r.r)(e),...(0,
l.VV)(o,e)})}}return n}function mergedLayers(e){const t=new Set;let n=e.stack;while(n?.layer){t.add(n.layer);n=n.under}return t}function explain(e,t){const n=(0,a.RP)(e)
;const r=[...e.shared,e.own].flatMap(f.MX);const o=mergedLayers(e);const s=r.filter(e=>o.has(e));return{attribute:e.name,version:t,value:n,layers:r.map(e=>({...(0,d._U)(e),counts:o.has(e)})),lines:(0,
a.KH)(e)?textLines(e,r):dataLines(e),removed:removedKeys(s,n)}}},8681:(e,t,n)=>{n.d(t,{$k:()=>inspectTree,Mj:()=>inspectName,_U:()=>infoOf,eI:()=>stretchesOfName});var r=n(64348);var o=n(69141)
;var s=n(10289);var i=n(29363);function infoOf(e){return{name:e.name,role:e.role,level:e.level.key,...(0,i.VV)(e)}}function stretchesOfName(e,t,n){if(n==="attribute")return e.attributes.get(t)??[]
;const r=e.shared.find(([e])=>e?.run.layer.name===t)??[];return r.map(({from:e,to:t,run:n})=>({from:e,to:t,own:n,shared:[]}))}function versionSetOf({versions:e,names:t,scheme:n},r){
const o=r.map(t=>e[t]);return{versions:r.map(e=>t[e]),range:n.rangeOf(e,o)}}function inspectTree(e,t){const{versions:n,range:r}=versionSetOf(e,t);return{versions:n,range:r,lowest:n[0],
highest:n.at(-1),attributes:(0,o.eZ)(e.layers,"attribute"),defaults:(0,o.eZ)(e.layers,"default"),groups:(0,o.eZ)(e.layers,"group")}}function roleOf(e,t){if(e.attributes.has(t))return"attribute"
;return e.layers.find(e=>e.name===t)?.role}function inspectName(e,t,n){const o=roleOf(e,t);if(!o)return undefined;const i=new Map;const a=[];const c=[];for(const u of stretchesOfName(e,t,o)){if(!(0,
s.gL)(u.own))continue;const t=n.filter(e=>e>=u.from&&e<u.to);if(t.length===0)continue;const o=[...u.shared,u.own].flatMap(s.MX);const f=o.map(e=>(0,r.Ic)(i,e,infoOf));a.push({...versionSetOf(e,t),
declarations:f});c.push(t)}const u=versionSetOf(e,c.flat());return{name:t,role:o,exists:a.length>0,first:u.versions[0],last:u.versions.at(-1),...u,sources:a}}},55571:(e,t,n)=>{n.d(t,{
S:()=>attributeNamed,l:()=>versionFinder});var r=n(74132);var o=n(96271);var s=n(18164);var i=n(87578);function versionFinder({versions:e,names:t,scheme:n,copies:s}){
const a=new Map(t.map((e,t)=>[e,t]));return t=>{const c=a.get(s?.series.aliases.get(t)??t);if(c!==undefined)return c;const u=String(t);const f=n.readLoosely(u);if(!f){
const e=s?n.advice:"Write one like `1.2.0`.";throw new r.eb(`${(0,i.hD)(u)} is not a version. ${e}`)}const isLater=e=>n.compare(e,f)>0;return(0,o.v)(e,isLater)-1}}
function attributeNamed({attributes:e,layers:t,copies:n},r){const o=r.normalize();if(!n||e.has(o))return o;const isMeant=e=>o===e.output||o===e.file||o===e.name+(0,s.z6)(e.file)
;return t.find(isMeant)?.name??o}},20169:(e,t,n)=>{n.d(t,{VF:()=>layerAt,db:()=>preloadAttributes,yx:()=>editsBetween});var r=n(64348);var o=n(18164);var s=n(48854);var i=n(90709)
;function layerAt(e,t,n){return(0,s.G0)(e,t,n)?.own.layer}function preloadAttributes(e,t){const n=t.flatMap(t=>e.attributes.get(t)??[]);e.copies?.preload(n.map(({own:e})=>e.layer))}
function editOf(e,t){const n=t??e;if(!n)return undefined;if(e&&t&&(0,i.uu)(e,t)){if((0,i.Qt)(e,t))return undefined}const r=t?.content.format??e?.content.format;const s=t?.executable===e?.executable
;return{layer:n,before:e?.content.bytes,after:t?.content.bytes,format:r?(0,o.be)(n.file):undefined,executable:s?undefined:t?.executable}}function editsBetween(e,t){
const n=new Map(e.names.map((e,t)=>[e,t]));const o=new Set([...e.tree.ignored,...t.tree.ignored]);const s=[];for(const i of(0,r.zM)(t.attributes,e.attributes)){for(const[r,a]of t.names.entries()){
const c=n.get(a);if(c===undefined)continue;const u=editOf(layerAt(e,i,c),layerAt(t,i,r));if(u&&!o.has(u.layer.file)){s.push({attribute:i,position:r,...u})}}}return(0,r.$z)(s,({attribute:e})=>e)}},
60488:(e,t,n)=>{n.d(t,{n:()=>mergeFile});var r=n(74132);var o=n(64348);var s=n(99048);var i=n(11769);var a=n(69526);var c=n(67579);var u=n(92041);var f=n(99242);var l=n(74657);const d={outcome:"has"}
;const p={outcome:"conflict"};function fitting(e){return{outcome:"fits",result:e}}function isDistinctive(e){if(e===undefined)return false;const t=e.replace(/^\s*```\w*/,"")
;return/[\p{L}\p{N}]/u.test(t)}function targetPosition({inTarget:e},t){const n=e[t];return n===-1?undefined:n}function widened({target:e,inTarget:t},n,r){let o=n;let s=r;while(t[o-1]===-1)o--
;while(t[s]===-1)s++;return{from:o,to:s,otherFrom:(t[o-1]??-1)+1,otherTo:t[s]??e.length}}function spliced(e,t){const n=[];let r=0;for(const{from:o,to:s,items:i}of t){if(o<r)return p
;for(const t of e.slice(r,o))n.push(t);for(const e of i)n.push(e);r=s}return fitting(n.concat(e.slice(r)))}function mergeHunks(e,t,n){const r=[];for(const e of t){const t=n(e)
;if(t.outcome==="conflict")return p;if(t.outcome==="fits")r.push(t.result)}return r.length===0?d:spliced(e,r)}const h=3;function sharedWords(e,t,n){const{base:r}=e;let o=0;let s=targetPosition(e,t)
;for(let i=t;i>=0&&i<r.length;i+=n){const t=targetPosition(e,i);if(t===undefined||t!==s)return o;if(isDistinctive(r[i]))o++;s=t+n}return o+1}function mergeHunk(e,t){const{base:n,head:r,target:o}=e
;const s=widened(e,t.from,t.to);const i=s.from===t.from&&s.to===t.to;if(!i)return p;const a=r.slice(t.otherFrom,t.otherTo);const c=n.slice(t.from,t.to);const u=o.slice(s.otherFrom,s.otherTo).join("")
;if(u===a.join(""))return d;if(u!==c.join(""))return p;const f=sharedWords(e,t.from-1,-1);const l=sharedWords(e,t.to,1);if(f+l<h)return p;return fitting({from:s.otherFrom,to:s.otherTo,items:a})}
function mergeWords(e,t,n){const r=(0,l.Hn)(e);const o=(0,l.Hn)(t);const s=(0,l.Hn)(n);const i={base:r,head:o,target:s,inTarget:(0,l.MM)(r,s)};const a=(0,l.Hs)((0,l.MM)(r,o),o.length)
;const c=mergeHunks(s,a,e=>mergeHunk(i,e));return c.outcome==="fits"?fitting(c.result.join("")):c}const m=30;const y=.6;const g=/^\s*- /;const v=/^\s*(?:#|\/\/)/;function isBlank(e){
return e.trim()===""}function likeness(e,t){const n=(0,l.Hn)(e).filter(isDistinctive);const r=(0,l.Hn)(t).filter(isDistinctive);const o=(0,l.MM)(n,r).filter(e=>e>=0)
;return o.length/Math.max(1,n.length,r.length)}function placeOfLines(e,t,n){const r=targetPosition(e,t);if(r===undefined)return undefined;for(let o=1;t+o<n;o++){
if(e.inTarget[t+o]!==r+o)return undefined}return r}function counterpart(e,t){const n=targetPosition(e,t);if(n!==undefined)return n;const r=e.base[t]??"";const{otherFrom:o,otherTo:s}=widened(e,t,t+1)
;if(s-o>m||!isDistinctive(r)){return undefined}const i=e.target.slice(o,s);const a=i.map(e=>likeness(r,e));const c=Math.max(...a);const u=a.indexOf(c)!==a.lastIndexOf(c);if(c<y||u)return undefined
;return o+a.indexOf(c)}function placeSeenFrom(e,t,n){const{base:r,target:o}=t;const s=e==="above"?-1:1;const i=e==="above"?n-1:n;const isInBase=e=>e>=0&&e<r.length;let a=i
;while(isInBase(a)&&!isDistinctive(r[a]))a+=s;const c=e==="above"?-1:o.length;const u=isInBase(a)?counterpart(t,a):c;if(u===undefined)return undefined;const f=u-a;for(let e=i;e!==a;e+=s){
if(o[e+f]!==r[e])return undefined}return n+f}function placeOfInsertion(e,t){const n=placeSeenFrom("above",e,t);const r=placeSeenFrom("below",e,t);if(n!==undefined&&r!==undefined){
return n===r?n:undefined}const{otherFrom:o,otherTo:s}=widened(e,t,t);return o===s?n:undefined}function countIn(e,t){return e.filter(e=>e===t).length}function missingNewLines({head:e,target:t},n){
const r=n.flatMap(t=>e.slice(t.otherFrom,t.otherTo));const o=new Set(r.filter(isDistinctive));for(const e of t)o.delete(e);return o}function hasHunk({base:e,head:t,target:n},r,o){
const s=t.slice(o.otherFrom,o.otherTo);const i=e.slice(o.from,o.to);const a=widened(r,o.otherFrom,o.otherTo);const c=t.slice(a.from,a.to);const u=n.slice(a.otherFrom,a.otherTo)
;if(s.some(isDistinctive)){const isInTarget=(e,t)=>!isDistinctive(e)||targetPosition(r,o.otherFrom+t)!==undefined;const remainsInTarget=e=>isDistinctive(e)&&countIn(u,e)>countIn(c,e)
;return s.every(isInTarget)&&!i.some(remainsInTarget)}if(i.some(isDistinctive)){const isLikeRemoved=e=>i.some(t=>likeness(t,e)>=y);return u.length<=m&&!u.some(isLikeRemoved)}
return u.join("\n")===c.join("\n")}function textOf(e,t,n){const r=e.slice(t,n).map(e=>`${e}\n`);return r.join("")}function mergeEditedLines(e,t){const n=counterpart(e,t.from)
;const r=counterpart(e,t.to-1);if(n===undefined||r===undefined||r<n){return p}const o=mergeWords(textOf(e.base,t.from,t.to),textOf(e.head,t.otherFrom,t.otherTo),textOf(e.target,n,r+1))
;if(o.outcome!=="fits")return o;const s=o.result.split("\n").slice(0,-1);return fitting({from:n,to:r+1,items:s})}function merge_text_mergeHunk(e,t){const n=e.head.slice(t.otherFrom,t.otherTo)
;const r=e.base.slice(t.from,t.to);if(r.length===0){const r=placeOfInsertion(e,t.from);if(r===undefined)return p;return fitting({from:r,to:r,items:n})}
const o=r.some(isDistinctive)||placeSeenFrom("above",e,t.from)!==undefined;const s=placeOfLines(e,t.from,t.to);if(s===undefined||!o){return mergeEditedLines(e,t)}return fitting({from:s,to:s+r.length,
items:n})}function depthOf(e){const t=e.search(/\S/);return g.test(e)?t+1:t}function keyIn(e){if(g.test(e))return e.trim();const t=e.trim().replace(/:(?:\s.*)?$/,"");return t.replace(/["']/g,"")}
function keysAbove(e,t,n){const r=[];let o=n;for(let n=t-1;n>=0&&o>0;n--){const t=e[n]??"";if(isBlank(t)||v.test(t)||depthOf(t)>=o)continue;r.push(keyIn(t));o=depthOf(t)}return r.join("\n")}
function landsUnderSameKeys({base:e,head:t,target:n},r,o){const s=e.slice(r.from,r.to);const i=t.slice(r.otherFrom,r.otherTo);const a=[...s,...i].find(e=>!isBlank(e));const c=depthOf(a??"")
;const u=keysAbove(e,r.from,c);return u===keysAbove(n,o.from,c)}function alignNear(e,t,n){const isNear=(e,t)=>n.some(n=>e<n.to+m&&n.from-m<t);return(0,l.MM)(e,t,isNear)}function mergeLines(e,t,n,r){
if((0,u.LC)(n,t)||(0,u.LC)(e,t))return d;if((0,u.LC)(n,e))return fitting(t);const o=(0,l.Hs)((0,l.MM)(e,t),t.length);const s=o.map(e=>({from:e.otherFrom,to:e.otherTo}));const i={base:e,head:t,
target:n,inTarget:alignNear(e,n,o)};const a=missingNewLines(i,o);let c;function fromHead(){c??=alignNear(t,n,s);return{...i,base:t,inTarget:c}}return mergeHunks(n,o,e=>{
const n=t.slice(e.otherFrom,e.otherTo);const o=!n.some(e=>a.has(e));if(o&&hasHunk(i,fromHead(),e))return d;const s=merge_text_mergeHunk(i,e);if(!r||s.outcome!=="fits")return s
;return landsUnderSameKeys(i,e,s.result)?s:p})}function joinedLines(e){return e.outcome==="fits"?fitting(e.result.join("\n")):e}function mergeText(e,t,n){
return joinedLines(mergeLines(e.split("\n"),t.split("\n"),n.split("\n"),false))}var w=n(835);var b=n(86176);class NoFit extends Error{}function keysOnlyIn(e,t){const n=(0,
b.YD)(e).filter(e=>!Object.hasOwn(t,e));return(0,o.$z)(n,t=>(0,u.Rj)(e[t]))}function renamedKeys(e,t){const n=keysOnlyIn(t,e);const r=new Map;for(const[o,s]of keysOnlyIn(e,t)){const e=n.get(o)??[]
;if(s.length===1&&e.length===1){r.set(s[0],e[0])}}return r}function mergeObjects(e,t,n){const r=renamedKeys(e,t);for(const[e,t]of r){
if(Object.hasOwn(n,t))r.delete(e);else if(!Object.hasOwn(n,e))throw new NoFit}const withNewNames=e=>(0,b.Xy)((0,b.Mc)(e).map(([e,t])=>[r.get(e)??e,t]))
;return mergeKeys(withNewNames(e),t,withNewNames(n))}function mergeKeys(e,t,n){const r=[...(0,b.YD)(n)];let o=0;for(const s of(0,b.YD)(t)){if(Object.hasOwn(n,s)){o=r.indexOf(s)+1}else if(!(0,u.LC)((0,
b.Jt)(e,s),t[s])){r.splice(o,0,s);o++}}const s=[];for(const o of r){const r=mergePart((0,b.Jt)(e,o),(0,b.Jt)(t,o),(0,b.Jt)(n,o));if(r!==undefined)s.push([o,r])}return(0,b.Xy)(s)}const $=-1;const k=-1
;function pairedWith(e,t){const n=(0,w.H)(e,t);const r=new Map(n.map((e,t)=>[e,t]));return{items:t,origins:n,positions:r}}function isReordered({origins:e}){let t=-1;for(const n of e){if(n===$)continue
;if(n<t)return true;t=n}return false}function placeAdditions(e,t,n){const indexInTarget=e=>n.items.findIndex(t=>(0,u.LC)(t,e));const r=n.items.filter((e,t)=>n.origins[t]===$);const s={after:new Map,
present:new Set};let i=k;for(const[a,c]of t.items.entries()){const f=t.origins[a];if(f!==$){const t=n.positions.get(f);if(t!==undefined){i=t}else if(!(0,u.LC)(e[f],c)&&indexInTarget(c)<0){
throw new NoFit}continue}const l=indexInTarget(c);if(l>=0){i=l;s.present.add(l);continue}const d=(0,w.L)(c);const p=d!==undefined&&r.some(e=>(0,w.L)(e)===d);if(p)throw new NoFit;(0,
o.Ic)(s.after,i,()=>[]).push(c)}return s}function mergeLists(e,t,n){const r=pairedWith(e,t);if(isReordered(r))throw new NoFit;const o=pairedWith(e,n);const s=placeAdditions(e,r,o)
;function mergeItem(n,i){const a=o.origins[i];if(a===$||s.present.has(i))return n;const c=r.positions.get(a);const u=c===undefined?undefined:t[c];return mergePart(e[a],u,n)}
const i=[...s.after.get(k)??[]];for(const[e,t]of n.entries()){const n=mergeItem(t,e);if(n!==undefined)i.push(n);for(const t of s.after.get(e)??[])i.push(t)}return i}function mergePart(e,t,n){if((0,
u.LC)(e,t)||(0,u.LC)(t,n))return n;if((0,b.Gv)(e)&&(0,b.Gv)(t)&&(0,b.Gv)(n)){return mergeObjects(e,t,n)}if((0,u.LC)(e,n))return t;if(Array.isArray(e)&&Array.isArray(t)&&Array.isArray(n)){
return mergeLists(e,t,n)}if(typeof e!=="string"||typeof t!=="string"||typeof n!=="string"){throw new NoFit}const r=mergeText(e,t,n);if(r.outcome==="conflict")throw new NoFit
;return r.outcome==="fits"?r.result:n}function mergeValues(e,t,n){try{const r=mergePart(e,t,n)??null;return(0,u.LC)(r,n)?d:fitting(r)}catch(e){if(e instanceof NoFit)return p;throw e}}var O=n(63890)
;function isOwnRelease(e,t,n){if(e.length!==t.length)return false;const masked=e=>e.replace(/\d+(?:\.\d+)+/g,e=>n.replace(e)===e?e:"{own}");return e.every((e,n)=>masked(e)===masked(t[n]??""))}
function overwrite(e,t,n){for(const[r,o]of n.entries()){e[t+r]=o}}function underTargetName(e,t,n,r){const hasName=e=>r.replace(e)!==e;if(!e.some(hasName)&&!t.some(hasName)){return{base:e,head:t}}
const o=new Set(n);function rename(e){const t=r.replace(e);if(t===e||o.has(e))return e;if((0,O.L7)(e)&&!o.has(t))return e;return t}const keepsName=e=>hasName(e)&&rename(e)===e;const s=e.map(rename)
;const i=t.map(rename);const a=(0,l.Hs)((0,l.MM)(e,t),t.length);for(const{from:n,to:c,otherFrom:u,otherTo:f}of a){const a=e.slice(n,c);const l=t.slice(u,f);if(isOwnRelease(a,l,r)){
overwrite(i,u,s.slice(n,c));continue}const d=a.some(keepsName)||l.some(e=>keepsName(e)&&o.has(e));if(d){overwrite(s,n,a);overwrite(i,u,l)}}return{base:s,head:i}}const S=[""];function asTextFile(e){
const t=(0,c.SA)(e);return t&&{...t,lines:(0,f.cK)(t.text).split("\n")}}const E=new WeakMap;function tryRead(e,t){try{return(0,a.S)(e,t)}catch(e){if(e instanceof r.yg)return undefined;throw e}}
const A={json:new WeakMap,yaml:new WeakMap};function readLines(e,t){return(0,o.Ic)(A[t],e,()=>tryRead(e.join("\n"),t))}function mergeData(e,t,n){const r=readLines(e.base,n);const o=readLines(e.head,n)
;const s=tryRead(e.target.join("\n"),n);const a=t.outcome==="fits"?tryRead(t.result,n):undefined;if(!r||!o||!s){const e=s&&t.outcome==="fits"&&!a;return e?p:t}
const c=mergeValues(r.value,o.value,s.value);if(c.outcome==="conflict"){return t.outcome==="has"?d:p}const f=c.outcome==="fits"?c.result:s.value;if(a&&(0,u.LC)(a.value,f))return t
;if(c.outcome==="has")return d;const l=(0,i.v8)(s,f,[o])?.text;return l===undefined?p:fitting(l)}function mergeBytes({before:e,after:t},n){if((0,u.LC)(t,n))return d;return(0,u.LC)(e,n)?fitting(t):p}
function encodedLike(e,t){return(0,c.lF)({...e,text:(0,s.j)(t,e.text)})}function mergeFile(e,t,{own:n,mostParsedCharacters:r=Infinity}){const{before:s,after:i,format:a}=e;if(!s&&t)return d
;if(s&&!i&&!t)return d;const c=s&&(0,o.Ic)(E,s,asTextFile);const l=i&&(0,o.Ic)(E,i,asTextFile);const h=t&&asTextFile(t);const m=s&&!c||i&&!l||t&&!h;if(m)return mergeBytes(e,t);const y=h?.lines??S
;const{base:g,head:v}=underTargetName(c?.lines??S,l?.lines??S,y,n);if(!l){return(0,u.LC)(g,y)?fitting(undefined):p}if(!h){return s?p:fitting(encodedLike(l,v.join("\n")))}
let w=joinedLines(mergeLines(g,v,y,a!==undefined));const b=(0,u.LC)(y,g)||(0,u.LC)(y,v);const $=(0,f.cK)(h.text).length<=r;if(a&&!b&&$){w=mergeData({base:g,head:v,target:y},w,a)}
if(w.outcome!=="fits")return w;return fitting(encodedLike(h,w.result))}},2107:(e,t,n)=>{n.d(t,{EN:()=>tryLoadConfig,My:()=>destinationOf,OX:()=>tagPrefixOf,Z9:()=>loadConfig,fv:()=>patternsIn,
gi:()=>loadProject,hx:()=>ownConfigFile,lt:()=>homeOf,mL:()=>y,nG:()=>schemaFolders,rx:()=>schemaFiles,vz:()=>sourceOf});var r=n(12710);var o=n(26105);var s=n(74132);var i=n(86176);var a=n(12514)
;var c=n(15396);var u=n(13314);var f=n(69524);var l=n(86295);var d=n(20415);var p=n(38086);var h=n(37447);var m=n(84570);function namedConfigPath(e){const{directory:t,configFile:n}=e
;return n===undefined?undefined:(0,h.Iw)(t,n)}function ownConfigFile(e,t){const n=namedConfigPath(t);if(n!==undefined){const t=(0,m.N_)(n,()=>(0,m.TA)(e,n));if(!t)return undefined}return(0,
c.u0)(e,t.directory,n)}function hasPath(e,t){const n=(0,m.N_)(t,()=>e.kind((0,p.L)(e,t)));return n!==undefined}function loadConfig(e,t){const n=readConfig(e,t)
;const r=n.copies===undefined&&!n.projects;if(!n.isFromWorkingTree||!r)return n;const s=!hasPath(e,sourceOf(n,t).source)&&hasPath(e,(0,h.uJ)(t.directory,o.Qe));if(!s)return n;return readConfig(e,{
...t,spareConfig:undefined})}function tryLoadConfig(e,t){try{return loadConfig(e,t)}catch(e){if(e instanceof s.eb)return undefined;throw e}}function readConfig(e,t){
const{directory:n,namespace:o,spareConfig:s,copies:a,settings:u={}}=t;const f=s!==undefined&&!ownConfigFile(e,t);const l=f?s:e;const d=(0,c.u0)(l,n,namedConfigPath(t));const p=a&&(0,i.Gv)(u)?{...u,
copies:a}:u;const placeOf=e=>a&&e.includes("copies")?undefined:d?.placeOf(e);const h={...(0,r.xq)(d?.written??{},o,p,placeOf),file:d?.file,isFromWorkingTree:f}
;if(h.copies!==undefined&&t.source!==undefined){(0,r.Un)(h)}return h}function homeOf(e,{directory:t}){return e.file===undefined?t:(0,h.gN)(e.file)}function sourceOf(e,t){if(t.source!==undefined){
return{source:(0,h.Iw)(t.directory,t.source)}}if(e.embedded&&e.file!==undefined){return{source:e.file,at:e.embedded}}const n=homeOf(e,t);const r=(0,h.Iw)(n,e.older?.callPath??".");return{source:(0,
h.Iw)(r,e.source??o.Qe)}}function patternsIn(e,t){const n=t.copies?t.directory:homeOf(e,t);return(0,l.D4)(e,n)}function loadProject(e,t,n=loadConfig(e,t)){if(n.copies!==undefined){const r=(0,
u.XB)(e,patternsIn(n,t),n);const o=(0,u.f7)(r,t.series);const s=(0,f.Kp)({series:o,config:n});return{source:o.pattern.text,config:n,composition:s}}if(t.series!==undefined){
throw new s.eb("Only copies have series. Leave the series out.")}const{source:r,at:o}=sourceOf(n,t);const i=(0,d.Z)(e,r,n,o);return{source:r,config:n,composition:(0,a.Zz)(i,n)}}
function destinationOf(e,t){const n=e.older?.destination;if(n===undefined)return undefined;return(0,h.Iw)(homeOf(e,t),n)}const y="v";function tagPrefixOf({bump:e},{tagPrefix:t,projectName:n}){
const r=e?.tagPrefix;if(n===undefined){return t??r??y}if(r!==undefined)return r;const o=n.replace(/[^\w/-]+/g,"-");return`${o}/${t??y}`}function schemaFiles(e,t){const n=homeOf(e,t)
;const r=Object.values(e.schemas??{});return r.map(e=>(0,h.Iw)(n,e))}function schemaFolders(e,t){return schemaFiles(e,t).map(e=>(0,h.gN)(e))}},79624:(e,t,n)=>{n.d(t,{IW:()=>originalFinder,
Yv:()=>ancestorPositions,c$:()=>affectedCopies,sx:()=>touchedCopies});var r=n(64348);var o=n(48854);var s=n(45088);var i=n(90709);var a=n(53295);var c=n(20169);function ancestorPositions(e,t){
const n=new Map(e.names.map((e,t)=>[e,t]));const r=new Map;let o=-1;for(const e of t.names){o=n.get(e)??o;r.set(e,o)}return r}function ancestorFinder(e,t){const n=ancestorPositions(e,t)
;return({name:t,level:r})=>(0,c.VF)(e,t,n.get(r.key)??-1)}function originalFinder(e,t){const n=ancestorFinder(e,t);const r=new Map(e.layers.map(e=>[e.content.id,e]));const o=new Set(e.names)
;const s=new Set(t.names);const a=e.names.findLastIndex(e=>!s.has(e));return t=>{const s=n(t);const u=o.has(t.level.key);if(s&&(u||(0,i.uu)(t,s))){return s}const f=r.get(t.content.id);if(f)return f
;if(s||u)return s;return(0,c.VF)(e,t.name,a)}}function touchedCopies(e,t){const n=ancestorFinder(e,t);const s=t.layers.filter(e=>!(0,i.uu)(e,n(e)));const a=new Set(s.flatMap(e=>n(e)??[]));const c=(0,
r.$z)(e.layers,({spans:e})=>e[0]?.from);const u=ancestorPositions(e,t);for(const[e,n]of t.names.entries()){for(const r of c.get(u.get(n))??[]){const n=!(0,o.G0)(t,r.name,e);if(n)a.add(r)}}return{
inHead:s,inBase:[...a]}}function affectedCopies(e,t,n){const{inHead:r}=touchedCopies(e,t);const o=n.changes.filter(({file:e})=>(0,s.MU)(e)!=="text");const i=new Set(o.flatMap(e=>e.versions))
;const c=t.layers.filter(e=>i.has(e.level.key)&&(0,a.pV)(e));t.copies?.preload(c);return new Set([...r,...c.filter(a.OW)])}},49469:(e,t,n)=>{n.d(t,{F:()=>auditOf});var r=n(64348);var o=n(17960)
;var s=n(86176);var i=n(48854);var a=n(93224);var c=n(10289);var u=n(86432);function layerCollector(e){const t=new Set;function addRun(n){let r=(0,c.gL)(n);while(r&&!t.has(r)){t.add(r);e.add(r.layer)
;r=(0,c.gL)(r.previous)}}return({shared:e,own:t})=>{for(const t of e)addRun(t);addRun(t)}}function forestOf(e){const t=new Map;const n=[];function addCell(e){let r;let o=e.stack;while(o?.layer){
const n=t.get(o);const s=n??{stack:o,layer:o.layer,above:[],cells:[]};if(r)s.above.push(r);else s.cells.push(e);if(n)return;t.set(o,s);r=s;o=o.under}if(r)n.push(r)}for(const t of e)addCell(t);return n
}function notesOf(e,t){return(0,r.Ic)(e,t,()=>new Map)}function replayMerge(e,t){const{stack:n,layer:i,cells:a}=t.node;let{conflicts:c}=t;const f={changed(){e.changing.add(i)
;if(a.length>0)e.decisive.add(i)},conflict(t,a,u){const f=notesOf(e.conflicts,i);const l=(0,r.Ic)(f,(0,o.r)(t),()=>({stack:n,path:[...t],under:(0,s.QP)(a),over:(0,s.QP)(u),spans:[]}));c={conflict:l,
earlier:c}},doubtful(t,n){notesOf(e.doubts[n],i).set((0,o.r)(t),[...t])},deleted(t,s){const a=notesOf(e.deletions,i);const c=(0,r.Ic)(a,(0,o.r)(t),()=>({stack:n,path:[...t],found:s}))
;if(s)c.found=true}};const l=(0,u.cV)(n,t.under,t.owned,f);for(let e=c;e;e=e.earlier){for(const t of a)e.conflict.spans.push(t)}return{value:l,conflicts:c}}function replay(e,t){const n=e.map(e=>({
node:e,under:{},owned:new Set}));while(n.length>0){const e=n.pop();const{value:r,conflicts:o}=replayMerge(t,e);for(const[t,s]of e.node.above.entries()){const i=t===0?e.owned:new Set;n.push({node:s,
under:r,owned:i,conflicts:o})}}}function auditOf(e){const t={conflicts:new Map,deletions:new Map,doubts:{wipes:new Map,ambiguous:new Map},used:(0,a.y)(e.layers),uncertain:(0,a.y)(e.layers),
changing:(0,a.y)(e.layers),decisive:(0,a.y)(e.layers)};const n=layerCollector(t.used);const r=layerCollector(t.uncertain);const o=[];for(const t of e.present){n(t);if((0,i.Qr)(t))r(t);else o.push(t)}
replay(forestOf(o),t);return t}},89711:(e,t,n)=>{n.d(t,{ZC:()=>checkInheritance,Eg:()=>compareFindings,sD:()=>inheritanceErrors});var r=n(49253);var o=n(83917);var s=n(96271);var i=n(36477)
;var a=n(49469);var c=n(87578);var u=n(29363);const f={id:"ambiguous-key",*find({audit:e}){for(const[t,n]of e.doubts.ambiguous){for(const[e,r]of n){const n=`The item ${(0,c.hD)(e)} of ${(0,
c.hD)(t.name)} has the key of `+"several inherited items, and is merged into the first that is "+"free. Tell them apart with a compound key, as in "+"`arrayKeys: [[name, in], id, name]`.";yield{
message:n,...(0,u.VV)(t,r),spans:t.spans}}}}};function faultsOf({tree:e,layers:t},n){const r=e.faults.filter(e=>e.rule===n);if(r.length===0)return[]
;const o=new Map(t.map(({content:e,spans:t})=>[e,t]));return r.map(({message:e,file:t,line:n,declaration:r})=>{const s=r&&o.get(r.content);return{message:e,file:t,line:n,spans:s??[]}})}
function whyEmpty({tree:e}){const t=(0,c.hD)(e.source||".");if(e.form==="missing"){
return`The source ${t} does not exist. Create it, with a folder such as `+"`1.0.0` in it, or set `source` to where the tree is."}const n=e.form==="folder"?"folder":"key"
;return`The source ${t} has no version. Add a ${n} such as \`1.0.0\`, `+"or set `source` to where the tree is."}const l={id:"bad-version",*find({composition:e}){const{tree:t,versions:n}=e
;yield*faultsOf(e,"bad-version");const r=t.faults.some(e=>!e.declaration);if(n.length===0&&!r){yield{message:whyEmpty(e),file:t.source||".",line:1,spans:[]}}}};var d=n(58165);var p=n(17960)
;var h=n(86176);var m=n(10289);var y=n(86432);const g=3;const v=3;function likelyKey({stack:e,path:t}){const n=e.under&&(0,y.RQ)(e.under);const r=(0,h.fK)(n,t.slice(0,-1));const o=(0,h.Gv)(r)?(0,
h.YD)(r):[];const s=String(t.at(-1));if(s.length>=g){const e=s.toLowerCase();const t=o.find(t=>t.toLowerCase().includes(e));if(t!==undefined)return t}return(0,d.q)(s,o,Math.floor(s.length/v))}
function remedy(e){const t=likelyKey(e);if(t===undefined){return"Remove the marker, or name what is inherited."}return`If it is now called ${(0,
c.hD)(t)}, use that name; `+"otherwise remove the marker."}function*danglingKeys({composition:e,audit:t}){const{merge:n}=e.config;for(const[e,r]of t.deletions){if(t.uncertain.has(e))continue
;for(const t of r.values()){const{path:r,found:o}=t;const s=n==="deep"||n==="lastIn"&&r.length===1;if(o||!s)continue;const i=(0,h.fK)(e.content.value,r)===true;const a=i?`the item ${(0,c.hD)((0,
p.r)(r.slice(0,-1)))}`:(0,c.hD)((0,p.r)(r));const f=`${(0,c.hD)(e.name)} deletes ${a}, which it does not inherit. `+remedy(t);yield{message:f,...(0,u.VV)(e,r),spans:e.spans}}}}
function effectiveDeletes({attributes:e,shared:t}){const n=new Set;const r=new Set;function visit(e){let t=e;while(t&&!r.has(t)){r.add(t);if(!(0,m.gL)(t)&&(0,m.gL)(t.previous)){n.add(t.layer)}
t=t.previous}}for(const t of e.values()){for(const{own:e}of t)visit(e)}for(const{run:e}of t.flat())visit(e);return n}function*danglingFiles(e){
const t=e.layers.filter(({content:e})=>e.state==="delete");if(t.length===0)return;const n=effectiveDeletes(e);for(const e of t){if(n.has(e))continue;const t=`This deletes ${(0,
c.hD)(e.name)}, but no earlier declaration of it `+"reaches here. Remove it, or give it the name of what it should delete.";yield{message:t,...(0,u.VV)(e),spans:e.spans}}}const w={
id:"dangling-delete",*find(e){yield*danglingKeys(e);yield*danglingFiles(e.composition)}};var b=n(64348);var $=n(81498);var k=n(48854);function*repeatedNames({layers:e}){for(let t=1;t<e.length;t++){
const n=e[t-1];const r=e[t];if(n.name!==r.name||n.level.key!==r.level.key){continue}const{file:o,line:s}=(0,u.VV)(n);const i=r.level.key===""?"the root":`level ${(0,c.hD)(r.level.key)}`;const a=(0,
c.hD)(o===r.file?`${o}:${s}`:o);const f=`${(0,c.hD)(r.name)} is declared twice at ${i}: here and in `+`${a}. Join the two, or remove one.`;yield{message:f,...(0,u.VV)(r),spans:r.spans}}}
function*repeatedBuilds({tree:e,versions:t}){const n=new Map;for(const{level:r,file:o,line:s}of e.levels){const e=(0,b.Ic)(n,r.key,()=>r);if(e.build===r.build)continue
;const i=t.findIndex(({key:e})=>e===r.key);const a=i<0?[]:[{from:i,to:i+1}];const u=`${(0,c.hD)((0,$.Vb)(e))} and ${(0,c.hD)((0,$.Vb)(r))} are two builds `+"of one version. Keep one of them.";yield{
message:u,file:o,line:s,spans:a}}}function overlapsOf({attributes:e},t,n){const r=e.get(t)??[];const o=e.get(n)??[];const s=[];for(const e of r.filter(k.Wo)){for(const t of(0,m.FK)(o,e).filter(k.Wo)){
const n=e.own.layer.order>t.own.layer.order;s.push({from:Math.max(e.from,t.from),to:Math.min(e.to,t.to),later:n?e.own.layer:t.own.layer})}}return s}function caseClash(e,t,n){for(const r of n){
const n=overlapsOf(e,t,r);const[o]=n;if(!o)continue;const s=`${(0,c.hD)(r)} and ${(0,c.hD)(t)} differ only by case, so they are `+"one file on Windows and macOS. Rename one of them.";return{message:s,
...(0,u.VV)(o.later),spans:n}}return undefined}function*caseTwins(e){const t=e.attributes.keys();const n=(0,b.$z)(t,e=>e.toLowerCase());for(const t of n.values()){for(const[n,r]of t.entries()){
const o=caseClash(e,r,t.slice(0,n));if(o)yield o}}}const O={id:"duplicate",find:({composition:e})=>[...repeatedNames(e),...repeatedBuilds(e),...caseTwins(e)]};var S=n(67579)
;const E=/:\s*(?:\s#.*)?\s*$/;const A={id:"empty-key",*find({audit:e}){for(const[t,n]of e.doubts.wipes){const{format:e,source:r}=t.content;if(e!=="yaml"||!r)continue;const o=(0,
S.D4)(r).text.split("\n");for(const[e,r]of n){const n=(0,u.VV)(t,r);if(!E.test(o[n.line-1]??""))continue;const s=`${(0,c.hD)(e)} of ${(0,
c.hD)(t.name)} has nothing after it, `+"so it is `null` and drops the object that it inherits. Remove "+"the key, or write `null` if that is meant.";yield{message:s,...n,spans:t.spans}}}}}
;function*bareStubs(e,{merge:t}){if(t==="nearest"&&!(0,k.KH)(e)){if(!e.stack.layer)yield e.own.layer;return}if(e.shared.some(e=>e.lastContent))return;for(let t=(0,m.gL)(e.own.lastLeadingStub);t;t=(0,
m.gL)(t.previous)){yield t.layer}}const x={id:"empty-stub",*find({composition:e}){const t=new Map;for(const n of e.present){const r=!n.stack.layer||n.own.lastLeadingStub;if(!r||(0,k.Qr)(n))continue
;for(const r of bareStubs(n,e.config)){(0,b.Ic)(t,r,()=>[]).push(n)}}for(const[e,n]of t){const t=e.kind==="data";const r=t?"write `{}`":"list it under `literal`";const o=`${(0,
c.hD)(e.name)} is a stub, but inherits nothing. Give it `+"content or a default that reaches it; if it is meant to be empty, "+`${r}.`;yield{message:o,...(0,u.VV)(e),spans:n,mild:!t}}}};var T=n(80547)
;const I=" Then check again, since another such declaration may be needed without it.";const P={id:"redundant",*find(e){const t=(0,T.G)(e);if(t.length===0)return;const{layers:n,tree:r}=e.composition
;const o=(0,b.$z)(n,({level:e})=>e.key);const s=(0,b.$z)(t,({name:e})=>e);const i=t.some(({role:e})=>e!=="attribute");for(const e of t){const n=i?t:s.get(e.name);const a=n&&n.length>1?I:""
;const f=r.form==="folder"&&e.level.key!==""&&o.get(e.level.key)?.length===1;const l=f?"Replace it with a `.gitkeep`, which keeps its level.":"Remove it."
;const d="Every version is the same without this declaration of "+`${(0,c.hD)(e.name)}. ${l}${a}`;yield{message:d,...(0,u.VV)(e),spans:e.spans}}}};var C=n(89160);const N={id:"replaced-stream",
*find({composition:e}){if(e.config.merge==="replace")return;const t=new Set;for(const{stack:n}of e.present){const{layer:e}=n;const r=n.under?.layer;if(!e||!r?.content.documents)continue
;const{value:o}=e.content;if(!(0,h.Gv)(o)||(0,C.Tc)(o)||t.has(e))continue;t.add(e);const s="This one document replaces all the documents of "+`${(0,
c.hD)(r.file)}, and is not merged into any. Repeat the `+"others here, or put it under `$replace` if that is meant.";yield{message:s,...(0,u.VV)(e),spans:e.spans}}}};function trapRule(e){return{id:e,
find:({composition:t})=>t.tree.likelyMistakes.filter(({rule:t})=>t===e).map(({message:e,file:t,line:n})=>({message:e,file:t,line:n,spans:[]}))}}const j=trapRule("looks-like-version")
;const R=trapRule("missing-submodule");var M=n(85168);function withArticle(e){if(e==="bytes")return e;return e==="object"?`an ${e}`:`a ${e}`}function sourceInWords(e){if(!e)return""
;const{file:t,line:n}=(0,u.VV)(e.layer,e.path);return` from ${(0,c.hD)(`${t}:${n}`)}`}const L={id:"type-conflict",*find({composition:e,audit:t}){if(e.config.merge==="lastIn")return
;for(const[e,n]of t.conflicts){for(const{stack:t,path:r,under:o,over:s,spans:i}of n.values()){const n=(0,M.y)(t.under,r);const a=n?.layer.name===e.name&&n.layer.level.key===e.level.key;if(a)continue
;const f=r.length>0?`${(0,c.hD)((0,p.r)(r))} of ${(0,c.hD)(e.name)}`:(0,c.hD)(e.name)
;const l=`${f} is ${withArticle(s)} here, but inherits `+`${withArticle(o)}${sourceInWords(n)}. Give both the same `+'type, or write `{"$replace": …}` around this value.';yield{message:l,...(0,
u.VV)(e,r),spans:i}}}}};const F=2;const D={id:"unknown-member",*find({composition:e}){const{members:t,attributes:n,tree:r}=e;for(const e of t){if(e.attributes.length>0)continue;const t=(0,
d.q)(e.pattern,n.keys(),F);const o=t===undefined?"Correct it, or remove it.":`Did you mean ${(0,c.hD)(t)}?`;const s=`The member ${(0,c.hD)(e.pattern)} of the group `+`${(0,
c.hD)(e.group)} matches no attribute. ${o}`;const i=e.place()??{file:r.source,line:1};yield{message:s,...i,spans:e.list?.spans??[]}}}};const z=["$delete","$replace","$local","$members"]
;const B="$".charCodeAt(0);function markersIn(e,t=[]){if(e==="$delete")return[{path:t,marker:e}];if(Array.isArray(e)){return e.flatMap((e,n)=>markersIn(e,[...t,n]))}if(!(0,h.Gv)(e))return[];return(0,
h.Mc)(e).flatMap(([e,n])=>z.includes(e)?[{path:[...t,e],marker:e}]:markersIn(n,[...t,e]))}function mayStayUnread({path:e,marker:t}){const n=e.some(e=>typeof e==="number")
;return n||t==="$local"||t==="$members"}function mayHaveUnreadMarker({content:{source:e,value:t}}){if(!e?.includes(B))return false;if(!z.some(t=>e.includes(t)))return false
;return markersIn(t).some(mayStayUnread)}function stackSearcher(e){const t=new Map;return n=>{const r=[];let o=n;while(o&&!t.has(o)){r.push(o);o=o.under}let s=o!==undefined&&t.get(o)===true
;for(const n of r.reverse()){if(n.layer&&e.has(n.layer))s=true;t.set(n,s)}return s}}function messageFor(e){return`${(0,
c.hD)(e)} is not read here, so it is written out as data. No `+"marker is read in a file of several documents or in a list item that is "+"not merged, and `$local` and `$members` only at the top. Remove it, or "+"put the list under `$replace` if it is data."
}const V={id:"unread-marker",*find({composition:e}){const t=new Set(e.layers.filter(mayHaveUnreadMarker));if(t.size===0)return;const n=stackSearcher(t);const r=new Set;for(const t of e.present){
if(!t.stack.layer||(0,k.Qr)(t))continue;if(!n(t.stack))continue;for(const{path:e,marker:n}of markersIn((0,k.RP)(t))){const o=(0,M.y)(t.stack,e);if(!o||o.path.slice(0,-1).includes("$replace"))continue
;const s=(0,u.VV)(o.layer,o.path);const i=`${s.file}:${s.line} ${n}`;if(r.has(i))continue;r.add(i);const{spans:a}=o.layer;yield{message:messageFor(n),...s,spans:a}}}}};const U={id:"unreadable",
find:({composition:e})=>faultsOf(e,"unreadable")};function reasonAndRemedy({role:e,spans:t}){if(t.length===0){return"it reaches no version. Move it to a level that has a version"}if(e==="attribute"){
return"a `$delete` drops it wherever it reaches. Remove the `$delete`"}const n=e==="group"?"member":"attribute";return`the versions that it reaches have no ${n} for it. Add one`}const Z={id:"unused",
*find({composition:e,audit:t}){if(e.versions.length===0)return;const n=new Set(e.members.filter(({attributes:e})=>e.length>0).map(({list:e})=>e));for(const r of e.layers){const{state:e}=r.content
;if(e==="delete"||e==="broken")continue;if(t.used.has(r))continue;if(n.has(r)&&r.spans.length>0)continue;const o=`${(0,
c.hD)(r.name)} has no effect: `+`${reasonAndRemedy(r)}, or remove this declaration.`;yield{message:o,...(0,u.VV)(r),spans:[]}}}};function endingCells({attributes:e,versions:t}){const n=[]
;for(const r of e.values()){for(const[e,o]of r.entries()){const s=r[e+1]?.from===o.to&&!(0,$.V1)(t[o.to]);if(!s&&(0,k.Wo)(o))n.push(o)}}return n}function gapAfter(e,t,n){const r=(0,s.v)(t,e=>e>=n.to)
;const o=t[r-1];const i=t[r];if(o===undefined||i===undefined)return undefined;if(o<n.from)return undefined;const{versions:a}=e;if(a[o]?.numbers[0]!==a[i]?.numbers[0]){return undefined}return(0,
k.G0)(e,n.name,i)?undefined:{last:o,next:i}}const q={id:"vanishes",*find({composition:e}){const{versions:t,names:n}=e;const r=[];for(const[e,n]of t.entries()){if(!(0,$.V1)(n))r.push(e)}const o=new Map
;for(const t of endingCells(e)){const n=gapAfter(e,r,t);if(n)(0,b.Ic)(o,t.own.layer,()=>[]).push(n)}for(const[e,t]of o){const r=t[0];const o=(0,c.hD)(n[r.last]);const s=(0,c.hD)(n[r.next])
;const i=`${(0,c.hD)(e.name)} is in ${o} but not in ${s}, and `+"nothing deletes it. Declare it at a level that reaches both; to end "+"it on purpose, do that and add a `$delete`."
;const a=t.map(({next:e})=>({from:e,to:e+1}));yield{message:i,...(0,u.VV)(e),spans:a}}}};const G=[U,O,l,L,w,x,D,q,Z,P,V,A,f,N,j,R];function compareFindings(e,t){
return o.oC.indexOf(e.severity)-o.oC.indexOf(t.severity)||(0,s.n)(e.file,t.file)||e.line-t.line||(0,s.n)(e.message,t.message)}function findAll(e,{errorsOnly:t}){if(e.copies)return[];const n={
composition:e,audit:(0,a.F)(e)};const o=[];for(const s of G){const a=e.config.rules[s.id];if(a==="off")continue;const c=a??r.ER[s.id];if(t&&c!=="error")continue
;for(const{message:r,file:u,line:f,spans:l,mild:d}of s.find(n)){const n=d&&a===undefined?"warning":c;if(t&&n!=="error")continue;const p=(0,i.Nq)(e.names,l);o.push({rule:s.id,severity:n,message:r,
file:u,line:f,versions:p})}}return o.sort(compareFindings)}function checkInheritance(e){return findAll(e,{errorsOnly:false})}function inheritanceErrors(e){return findAll(e,{errorsOnly:true})}},
26406:(e,t,n)=>{n.d(t,{W:()=>findingsOf});var r=n(89711);var o=n(70189);var s=n(74132);var i=n(64348);var a=n(67579);var c=n(63890);var u=n(87578);var f=n(21335);var l=n(79624)
;function findingsInBase(e,t,n){const i=(0,l.IW)(t.composition,e.composition);const a=e.affected&&new Set([...e.affected].flatMap(e=>i(e)??[]));const c=(0,f.x6)(t.composition);try{const e=(0,o.o)({
...t,difference:c,affected:a},n);return[...(0,r.ZC)(t.composition),...e]}catch(e){if(e instanceof s.eb)return[];throw e}}function keyMaker(e,t){const n=e.copies?e.layers:[]
;const r=new Map(n.map(e=>[e.file,e]));return({rule:e,message:n,file:o})=>{const s=n.replace(/:\d+`/g,"`");const i=r.get(o);if(!i)return`${e} ${o} ${s}`;const a=s.replaceAll((0,u.hD)(i.name),"")
;const f=(0,c.qU)(i.level.key,"{version}").replace(a);return`${e} ${t(i)?.file} ${f}`}}function pairedFindings(e,t,n,r){const o=(0,l.Yv)(n,r);const ancestorOf=e=>n.names[o.get(e)??-1]??""
;function hasSpread(e,t){if(r.copies)return false;const n=new Set(e.versions);return t.versions.some(e=>!n.has(ancestorOf(e)))}const s=keyMaker(r,(0,l.IW)(n,r));const a=keyMaker(n,e=>e);const c=(0,
i.$z)(t,a);const u=new Map;const f=new Set;for(const t of[true,false]){for(const n of e){if(f.has(n))continue;const fits=e=>(!t||e.id===n.id)&&!hasSpread(e,n)&&!u.get(e)?.has(n.file)
;const e=c.get(s(n))?.find(fits);if(!e)continue;(0,i.Ic)(u,e,()=>new Set).add(n.file);f.add(n)}}return f}function wasHidden({file:e,line:t,rule:n},r,o){if(!o.copies||n==="unreadable")return false
;const s=o.layers.find(t=>t.file===e);if(!s)return false;const i=(0,l.IW)(r,o)(s)?.content;if(!i?.problem||typeof i.value!=="string")return false;const c=(0,
a.SA)(s.content.bytes??Buffer.alloc(0))?.text;const u=c?.split("\n")[t-1];return u!==undefined&&i.value.includes(u.trimEnd())}function standingFindings(e,t,n){const r=new Set(e.map(({rule:e})=>e))
;const o=pairedFindings(e,findingsInBase(t,n,r),n.composition,t.composition);return e.filter(e=>o.has(e)||wasHidden(e,n.composition,t.composition))}var d=n(45088)
;function problemByContent({file:e,content:t},n){if((0,d.MU)(e)!=="unknown"||t.format)return undefined;if(!n?.format)return undefined;const bytes=()=>t.bytes??Buffer.alloc(0);return(0,
d.kL)("",n.format,bytes).problem}function parsedWithPlaceholders(e){if(e?.format===undefined)return false;return(0,d.mr)((0,a.D4)(e.source).text)}
function unreadableCopies({composition:e,base:t,affected:n}){const r=t&&(0,l.IW)(t,e);const o=[];for(const t of n??e.layers){const e=r?.(t)?.content;const n=t.content.problem??problemByContent(t,e)
;if(!n||e?.problem)continue;if(n.isTemplate&&!parsedWithPlaceholders(e))continue;o.push({rule:"unreadable",severity:"error",message:n.message,file:t.file,line:n.line,versions:[t.level.key]})}return o}
const p=["frozen-changed","semver-violation","breaking-change","missed-version"];function findingsOf(e,t){const{composition:n,base:s}=e;const i=n.copies?unreadableCopies(e):(0,r.ZC)(n)
;const a=[...i,...(0,o.o)(e)];const c=a.filter(({rule:e})=>!p.includes(e));if(s&&t&&c.length>0){const r={composition:s,...t};for(const t of standingFindings(c,e,r)){t.standing=true
;if(n.copies)t.severity="notice"}}return a.sort(r.Eg)}},59798:(e,t,n)=>{n.d(t,{cY:()=>frozenVersions,iJ:()=>frozenBy,vH:()=>u});var r=n(74462);var o=n(64348);var s=n(81498);var i=n(87578)
;var a=n(10312);const c=3;function frozenBy({frozen:e},t,n,r){const{versions:o,names:s}=n;if(e===undefined)return[];if(e==="tags"){return s.filter((e,t)=>n.scheme.isTagged(o[t],r()))}
const i=t.select(o,e);return i.map(e=>s[e])}function frozenVersions({composition:e,tagged:t,laterConfig:n},o){const s=[frozenBy(o.config,o.scheme,o,t),frozenBy(e.config,e.scheme,o,t)];if(n){
s.push(frozenBy(n,(0,r.d)(n),o,t))}return new Set(s.flat())}function placeFor({layout:e},t){return(0,i.hD)(e.placeOf(t))}function remedyForCopies({names:e},t){const n=e.findLast(e=>!t.has(e))
;const r=n===undefined?"a new version":`a version that is not frozen, such as ${(0,i.hD)(n)}`;return`Undo it here, and make it in ${r}.`}function forwardTarget(e,{reached:t,lastFrozen:n}){
const{names:r,versions:o}=e;const i=r.findIndex((e,r)=>r>n&&t.has(e));if(i>=0)return placeFor(e,o[i]);const a=o[n]?.numbers[0];const c=o.findLast(({numbers:e})=>e[0]===a);const[u=0,f=0]=c?.numbers??[]
;const l=(0,s.Ff)([u,f+1,0]);return`a new version such as ${placeFor(e,l)}`}function backportTarget(e,{reached:t,frozen:n,lastFrozen:r}){const{names:o,versions:s}=e
;const i=o.findIndex((e,r)=>t.has(e)&&!n.has(e)&&s[r]?.prerelease.length===0);if(i<0||i>=r)return"a new patch version";return placeFor(e,s[i])}function reachesLaterLevels({config:e,layers:t},n){
if(e.inheritance==="continuous")return true;const r=t.some(e=>e.file===n&&e.role!=="attribute");return e.inheritance==="lazy"&&!r}function remedyForTree(e,t,n){const r=t[0]
;const o=new Set(t.flatMap(({versions:e})=>e));const s=e.names.findLastIndex(e=>o.has(e)&&n.has(e));const i={reached:o,frozen:n,lastFrozen:s};let a=forwardTarget(e,i)
;if(!reachesLaterLevels(e,r.file)){a+=" and in each later level that should have it"}const c=r.diff!==undefined;const u=backportTarget(e,i)
;const f=c?", and the old text again in the version after that":' with `"$local": true`';return`Undo it here, and declare it in ${a}. `+`For a backport, declare it in ${u}${f}.`}
function removedVersion(e,t){const{key:n}=e.versions[e.names.indexOf(t)];const holdsVersion=({level:t})=>e.copies?t.key===n:`${n}.`.startsWith(`${t.key}.`);const r=e.tree.levels.findLast(holdsVersion)
;const o=e.copies?"Bring its files back.":"Bring its level back; an empty folder needs a `.gitkeep`.";return{message:`The frozen version ${(0,i.hD)(t)} is gone. ${o}`,file:r?.file??e.tree.source,
line:r?.line??1,inBase:true,versions:[t],content:[t]}}function subjectOf({copies:e},t){const n=new Set(t.map(({attribute:e})=>(0,i.hD)(e)));const r=(0,i.c3)([...n],c);const{path:o}=t[0]
;const s=o!==""&&(!e||t.length===1);return s?`${(0,i.hD)(o)} of ${r}`:r}function forbiddenEdit(e,t,n){const r=new Set(t.flatMap(({versions:e})=>e));const o=e.names.filter(e=>r.has(e)&&n.has(e))
;const s=subjectOf(e,t);const i=o.length>1?"frozen versions":"a frozen version";const c=e.copies?remedyForCopies(e,n):remedyForTree(e,t,n);return{message:`This changes ${s} in ${i}. ${c}`,...(0,
a.rl)(t[0]),versions:o,content:[o,...t.map(a.$E)]}}const u={id:"frozen-changed",*find(e){const{composition:t,base:n,difference:r}=e;const{changed:s,removed:i}=r.versions
;if(!n||s.length===0&&i.length===0)return;const a=frozenVersions(e,n);if(a.size===0)return;for(const e of i){if(a.has(e))yield removedVersion(n,e)}
const c=r.changes.filter(({versions:e})=>e.some(e=>a.has(e)));const editOf=({file:e,line:n,inBase:r})=>t.copies?e:`${e}:${n}:${r}`;for(const e of(0,o.$z)(c,editOf).values()){yield forbiddenEdit(t,e,a)
}}}},10312:(e,t,n)=>{n.d(t,{$E:()=>contentOf,gl:()=>breakInWords,rl:()=>causeOf});var r=n(87578);function causeOf({file:e,line:t,inBase:n}){return n?{file:e,line:t,inBase:n}:{file:e,line:t}}
function contentOf(e){const{attribute:t,path:n,kind:r,before:o=null,after:s=null}=e;const i=[t,n,r,o];if(e.executable!==undefined)return[...i,e.executable]
;if(e.respelled)return[...i,e.respelled.after];return[...i,s]}function breakInWords(e){const t=(0,r.hD)(e.attribute);const{path:n,kind:o,verdict:s}=e;if(s!==undefined)return`in ${t}, ${s}`
;if(o==="removed"){return n===""?`${t} is gone`:`${t} lost ${(0,r.hD)(n)}`}const i=n===""?t:`${(0,r.hD)(n)} of ${t}`;return`${i} has another type`}},35799:(e,t,n)=>{n.d(t,{c:()=>earlierFit,g:()=>w})
;var r=n(63890);var o=n(87578);var s=n(48854);var i=n(20169);var a=n(64348);var c=n(92041);var u=n(32663);var f=n(60488);const l=5e4;const d=3*l;function wholeFile(e){return{...(0,
u.Ad)(e.toString("latin1")),bytes:e}}function bytesOf({bytes:e,section:t}){return e.subarray(t?.start,t?.end)}function openingOf({text:e,section:t},n){const[r]=n.values()
;return e.slice(t?.start,r?.start)}function editsByKey(e,t){const n=e.sectionsIn(e.section);const r=t.sectionsIn(t.section);if(!n||!r)return undefined
;if(openingOf(e,n)!==openingOf(t,r))return undefined;if(!(0,c.LC)([...n.keys()],[...r.keys()]))return undefined;const o=new Map;for(const[s,i]of n){const n={...e,section:i};const a={...t,
section:r.get(s)};if(bytesOf(n).equals(bytesOf(a)))continue;o.set(s,sectionEdit(n,a))}return o}function sectionEdit(e,t){return{before:bytesOf(e),after:bytesOf(t),format:"yaml",byKey:editsByKey(e,t)}}
function attemptsIn(e,t){const n=[{edit:e,target:bytesOf(t)}];if(!e.byKey)return n;const r=t.sectionsIn(t.section);const o=[...e.byKey.keys()];if(!r||!o.every(e=>r.has(e)))return n
;return[...e.byKey].flatMap(([e,n])=>attemptsIn(n,{...t,section:r.get(e)}))}const p=new WeakMap;function editFits(e,t,n){const{before:r,after:o,format:s}=e;const i=s==="yaml"&&t&&t.length>d
;if(!i||!r||!o){const r={own:n,mostParsedCharacters:l};return(0,f.n)(e,t,r).outcome==="fits"}const c=(0,a.Ic)(p,e,()=>sectionEdit(wholeFile(r),wholeFile(o)))
;const u=attemptsIn(c,wholeFile(t)).map(e=>(0,f.n)(e.edit,e.target,{own:n,mostParsedCharacters:0}).outcome);return u.includes("fits")&&!u.includes("conflict")}var h=n(59798);var m=n(10312);const y=2
;const g=.8;const v=4;function hasMostFiles(e,t,n){const r=(0,s.Zd)(e,t);const o=r.filter(({name:t})=>(0,s.G0)(e,t,n));if(o.length===0)return false;return o.length+1>=r.length*g}
function fits({composition:e,difference:t},n,o){const s=(0,i.VF)(e,n.attribute,o);const a=!n.before||!n.after;const c=a?hasMostFiles(e,n.position,o):s!==undefined;if(!c)return false
;const u=n.layer.level.key;const f=e.names[o];const l=t.versions.added.includes(f);const d=(0,r.qU)(u,l?u:f);return editFits(n,s?.content.bytes,d)}function realEdits(e){
const{composition:t,base:n,difference:r}=e;if(!n?.copies||!t.copies)return[];if(r.versions.changed.length===0)return[]
;const o=new Set(r.changes.filter(({executable:e})=>e===undefined).map(({file:e})=>e));const s=[...(0,i.yx)(n,t)].filter(([,e])=>e.some(({layer:e})=>o.has(e.file)));(0,i.db)(t,s.map(([e])=>e))
;return s.map(([,e])=>e)}function problemOf({difference:e},t,n){const r=e.changes.filter(({file:e})=>e===t.layer.file);const[s]=r;if(!s||n.length===0)return undefined;const i=t.layer.level.key
;const a=(0,o.c3)(n.map(o.hD),v);const c=`This edit of ${(0,o.hD)(t.attribute)} is in ${(0,o.hD)(i)}, but not `+`in the later ${a}, where it fits too. Whoever upgrades loses it.`;return{message:c,
...(0,m.rl)(s),versions:n,content:[i,...r.map(m.$E)]}}const w={id:"missed-version",*find(e){const{composition:t,base:n}=e;const r=realEdits(e);if(!n||r.length===0)return;const o=(0,h.cY)(e,n)
;for(const n of r){for(const[r,s]of n.entries()){const i=s.position+1;const a=n[r+1]?.position;const c=t.names.slice(i,a);const u=c.filter((t,n)=>!o.has(t)&&fits(e,s,i+n));const f=problemOf(e,s,u)
;if(f)yield f}}}};function earlierFit(e){const{composition:t,base:n}=e;const r=realEdits(e);if(!n||r.length===0)return undefined;const o=(0,h.cY)(e,n);for(const n of r){const r=n[0]
;const s=[...t.names.entries()].slice(0,r.position).filter(([,e])=>!o.has(e));for(const[t,n]of s.slice(-y).reverse()){if(fits(e,r,t))return n}}return undefined}},70189:(e,t,n)=>{n.d(t,{o:()=>runGuards
});var r=n(77598);var o=n(92041);var s=n(64348);var i=n(87578);var a=n(91650);var c=n(10312);var u=n(59279);var f=n(53295);var l=n(53232);const d=4
;function placeInSharedSchema({composition:e,sharedSchemas:t},{places:n}){for(const{node:r,keyword:o}of n){if(!(0,f.Ib)(r.document))continue;const n=r.document.name.slice("/".length)
;if(!t?.has(n))continue;const s=e.copies?.neighbour(n);return{file:n,line:s?.lineOf([...r.path,...o])??1}}return undefined}function isInDiff({difference:e},{message:t},n){
return e.changes.some(({verdict:e,versions:r})=>e?.startsWith(t)&&r.includes(n))}function isAboutLostTarget({places:e}){return e.some(({node:e})=>(0,l.hd)(e)?.kind==="missing")}
function sharedBreaks(e,t){const{composition:n,affected:r=[]}=e;const o=(0,u.P)(t,n);const s=[];for(const i of r){const r=i.level.key;const a=t.names.indexOf(r);if(a<0||!(0,f.OW)(i))continue
;const c=n.names.indexOf(r);for(const t of o.verdictsOn(i.name,a,c)??[]){if(t.impact!=="major"||isAboutLostTarget(t))continue;if(isInDiff(e,t,r))continue;const n=placeInSharedSchema(e,t);if(n)s.push({
...n,version:r,message:t.message})}}return s}function*breaksInSharedSchemas(e){const{composition:t,base:n,sharedSchemas:r}=e;if(!n||!r||r.size===0)return;const o=(0,
s.$z)(sharedBreaks(e,n),({file:e,message:t})=>`${e}\0${t}`);for(const e of o.values()){const{file:n,line:r,message:o}=e[0];const s=new Set(e.map(({version:e})=>e));const a=t.names.filter(e=>s.has(e))
;const c=(0,i.c3)(a.map(i.hD),d);yield{message:`This edit of a shared file breaks the clients of ${c}: `+`${o}. Keep it compatible, or make the change in a new file.`,file:n,line:r,versions:a,
content:[a,n,o]}}}const p={id:"breaking-change",*find(e){const{composition:t,difference:n}=e;const r=new Set(n.versions.changed);const o=n.changes.filter(e=>(0,
a.ER)(e,t.copies!==undefined)&&e.versions.some(e=>r.has(e)));for(const e of(0,s.$z)(o,c.gl).values()){const n=e[0];const o=new Set(e.flatMap(({versions:e})=>e))
;const s=t.names.filter(e=>o.has(e)&&r.has(e));const a=s.length>1?`${s.length} existing versions`:(0,i.hD)(s[0]??"");const u=`This breaks the clients of ${a}: ${(0,
c.gl)(n)}. `+"Keep it compatible, or make the change in a new version.";yield{message:u,...(0,c.rl)(e.at(-1)),versions:s,content:[s,...e.map(c.$E)]}}yield*breaksInSharedSchemas(e)}};var h=n(3195)
;var m=n(17960);var y=n(36477);var g=n(85168);var v=n(29363);var w=n(27254);var b=n(65137);var $=n(53438);function canRemoveParts(e){if(e.kind==="added"||e.ownVersion)return false
;if(e.executable!==undefined)return false;return e.kind==="removed"||e.diff===undefined}function removalOf({difference:e,base:t},n,{document:r,uri:o,path:s}){const i=r?.name??t?.layers.find(e=>(0,
f.xS)(t,e)===o)?.name;const a=(0,m.r)(s);return e.changes.find(e=>e.attribute===i&&canRemoveParts(e)&&(0,h.z)(a,e.path)&&e.versions.includes(n))}function lackInWords({copies:e},{document:t}){if(t){
return`${(0,i.hD)(t.name.replace(/^\//,""))} has nothing there`}return e?"there is no such file":"the version has no such file"}function lostNeighbour({base:e},t){const n=(0,
$.M8)(t,"$ref")?.split("#")[0];if(!e?.copies||!n?.startsWith("."))return undefined;const r=(0,$.Hi)(n,t.document.uri);if(r===undefined||t.library.at(r))return undefined;if(!(0,
f.Xb)(e.copies,r))return undefined;return{kind:"missing",uri:r,path:[]}}function*danglingIn(e,t){const isMild=({value:t})=>!e.composition.copies&&(0,b._0)(t);const n=new Set
;for(const r of[false,true]){const o=t.filter(e=>isMild(e)===r);for(const[t,s]of(0,l.N1)(o)){const o=s.kind==="unknown"?lostNeighbour(e,t):s;if(o?.kind!=="missing"||n.has(t))continue;n.add(t);yield{
node:t,target:o,mild:r}}}}function problemOf(e,t,{node:n,target:r,mild:o},s){const{name:a}=n.document;const u=(0,$.M8)(n,"$ref")??"";const f=removalOf(e,t,r);let l;if(f){const e=(0,
i.hD)(`${s.file}:${s.line}`);l=`This removes the target of ${(0,i.hD)(u)}, which ${(0,i.hD)(a)} `+`refers to at ${e}. Keep it, or change the reference too.`}else{l=`${(0,i.hD)(a)} refers to ${(0,
i.hD)(u)}, but `+`${lackInWords(e.composition,r)}. Correct the reference, `+"or declare its target."}return{message:l,...(0,c.rl)(f??s),versions:[],content:[a,(0,m.r)(n.path),u],mild:o}}
function*danglingAt(e,t,n){const r=(0,f.x8)(e.composition,t);const o=r.described(n).filter(({value:e})=>(0,w.jh)(e));for(const t of danglingIn(e,o)){const{document:e,path:n}=t.node
;const o=r.cells.get(e.name);if(!o)continue;const s=(0,g.y)(o.stack,[...n,"$ref"]);const i=s?(0,v.VV)(s.layer,s.path):(0,v.VV)(o.own.layer);yield{dangling:t,place:i}}}const k={id:"dangling-ref",
find(e){const{composition:t,affected:n}=e;if(!(0,f.KW)(t))return[];const r=(0,s.$z)(n??[],({level:e})=>e.key);const o=new Map;function problemsAt(t,i){const a=n&&new Set(r.get(i)?.map(({name:e})=>e))
;const c=danglingAt(e,t,a);const u=new Set;for(const{dangling:t,place:n}of c){const r=(0,$.M8)(t.node,"$ref");const a=`${n.file}:${n.line}:${r}`;const c=(0,s.Ic)(o,a,()=>problemOf(e,i,t,n));u.add(c)}
return u}const i=(0,y.T3)(t.present);let a=new Set;for(const[e,o]of t.names.entries()){if(n&&!r.has(o))continue;if(i.has(e))a=problemsAt(e,o);for(const e of a)e.versions.push(o)}return o.values()}}
;var O=n(59798);var S=n(35799);var E=n(37541);var A=n(21335);const x=2;function predecessorsIn({versions:e,scheme:t}){const n=new Map;let r=-1;for(const[o,s]of e.entries()){if(!t.isRelease(s))continue
;const i=e[r];if(i&&t.promises(i,s)){n.set(o,r)}r=o}return n}function suspectsByRelease({composition:e,difference:t},n){const r=new Set(t.versions.added);const o=(0,s.$z)(t.changes,({attribute:e})=>e)
;const i=new Array(e.names.length);for(const[e,t]of n){i.fill(e,t+1,e+1)}const a=new Map;for(const[t,n]of e.attributes){if(r.size===0&&!o.has(t))continue
;const c=new Set(o.get(t)?.flatMap(({versions:e})=>e));for(const o of(0,y.T3)(n)){const n=i[o];if(n===undefined)continue;const u=e.names[n];if(r.has(u)||c.has(u)){(0,s.Ic)(a,n,()=>new Set).add(t)}}}
return a}function isUndecided({rule:e}){return/-maybe-(?:narrowed|widened)$/.test(e??"")}function likelyAmongCopies(e,t,n,r){const{added:o}=e.versions;if(o.includes(n)||o.includes(r))return[...t]
;const s=e.changes.filter(({verdict:e})=>e!==undefined);const i=s.filter(({versions:e})=>e.includes(n));const a=s.filter(({versions:e})=>e.includes(r));const c=new Set(i.map(({verdict:e})=>e))
;const u=new Set(a.map(({verdict:e})=>e));const isUndecidedInBoth=e=>isUndecided(e)&&u.has(e.verdict);const f=i.filter(e=>e.impact==="major"&&!isUndecidedInBoth(e))
;const l=a.filter(({verdict:e})=>!c.has(e));const d=new Set([...f,...l].map(({attribute:e})=>e));return[...t].filter(e=>d.has(e))}function signatureOf({attribute:e,path:t,kind:n,verdict:r}){return(0,
o.Rj)([e,r??[t,n]])}function baseBreakFinder(e){const t=predecessorsIn(e);const noBlame=()=>({file:"",line:1});const n=(0,A.Ej)(e,"major",noBlame);return(r,o)=>{const s=e.names.indexOf(r)
;const i=t.get(s);if(i===undefined)return[];return n(i,s,o)}}function editFinder({changes:e}){const keyOf=({attribute:e,path:t})=>`${e}\0${t}`;const t=(0,s.$z)(e,keyOf);return(e,n)=>{
const r=t.get(keyOf(e))??[];return r.find(e=>e.versions.includes(n))??e}}function messageFor(e,t,n){return`${(0,i.hD)(e)} breaks ${(0,i.hD)(t)} without a new major: `+`${(0,
i.c3)(n.map(c.gl),x)}. `+"Keep it compatible, or move the change to a new major."}const T={id:"semver-violation",*find(e){const{composition:t,base:n,difference:r}=e;if(!n)return
;const o=t.copies!==undefined;const i=predecessorsIn(t);const u=(0,A.Ej)(t,"major");const f=baseBreakFinder(n);const l=editFinder(r);const d=suspectsByRelease(e,i);for(const[e,n]of d){const d=i.get(e)
;const p=t.names[e];const h=t.names[d];const m=o?likelyAmongCopies(r,n,p,h):n;const y=u(d,e,m).filter(e=>(0,a.ER)(e,o));if(y.length===0)continue;const g=new Set(f(p,m).map(signatureOf))
;const v=y.filter(e=>!g.has(signatureOf(e)));const w=(0,s.$z)(v,e=>{const{file:t,line:n}=l(e,p);return`${t}:${n}`});for(const e of w.values()){yield{message:messageFor(p,h,e),...(0,c.rl)(l(e[0],p)),
versions:[p],content:[p,...e.map(c.$E)]}}}}};var I=n(30102);const P=[O.vH,k,E.V,T,p,S.g];const C="abcdef";const N=7;const j=8;function findingId(e){const t=(0,r.createHash)("sha256").update((0,
o.Rj)(e)).digest();const n=C[t.readUInt8(j)%C.length];return`${n}${t.toString("hex").slice(0,N)}`}function frozenSeverity(e){let t=e.composition.config;for(const n of[e.base?.config,e.laterConfig]){
if(n?.frozen===undefined)continue;if((0,I.c)(t,n,O.vH.id))t=n}return(0,I.x)(t,O.vH.id)}function findingOf(e,t,n){return{rule:e.id,severity:t.mild?"warning":n,message:t.message,...(0,c.rl)(t),
versions:t.versions,id:findingId([e.id,t.content])}}function runGuards(e,t){const{config:n}=e.composition;const r=new Map(n.accept?.map(({id:e,reason:t})=>[e,t]));const o=[];for(const s of P){
if(t&&!t.has(s.id))continue;const i=s===O.vH?frozenSeverity(e):(0,I.x)(n,s.id);if(i==="off")continue;for(const t of s.find(e)){const e=findingOf(s,t,i);const n=r.get(e.id);if(n!==undefined){
e.severity="notice";e.accepted=n}o.push(e)}}return o}},37541:(e,t,n)=>{n.d(t,{h:()=>cellsMatching,V:()=>T});var r=n(64348);var o=n(3195);var s=n(24490);var i=n(92041);var a=n(18164);var c=n(17960)
;var u=n(86176);var f=n(87578);var l=n(48854);var d=n(85168);var p=n(29363);var h=n(10312);var m=n(74132);var y=n(13920);var g=n(76760);var v=n(44831);var w=n(70390);var b=n(53438);const $=20
;const k=`file:///repository/${"-/".repeat(32)}`;const O=/"(?:prefixItems|unevaluated\w+|dependent(?:Required|Schemas)|m..Contains)":/;function plainJson(e){return JSON.parse((0,w.Q2)(e,""))}
function draftOf(e){const t=(0,u.GG)(e,"$schema");if(typeof t==="string"){const e=/draft-0([467])|(2019|2020)/.exec(t);if(e)return Number(e[1]??e[2])}return O.test((0,w.Q2)(e,""))?2020:7}
function withoutDraft(e){return plainJson((0,u.Gv)(e)?{...e,$schema:undefined}:e)}function baseOf(e,t){const n=(0,u.GG)(e,"$id")??(0,u.GG)(e,"id");return typeof n==="string"&&URL.canParse(n)?n:t}
function likelyFiles(e,t){const n=baseOf(e,t);const r=Array.from((0,w.Q2)(e,"").matchAll(/"\$ref":"([\w./-]+)[#"]/g),([,e=""])=>e);return r.flatMap(e=>(0,b.Hi)(e,n)??[])}function fileAt(e,t){
const{ajv:n,path:r,base:o,readData:s}=e;if(n.schemas[t]||!URL.canParse(t,o.href))return undefined;const{host:i,pathname:a}=new URL(t,o);if(i!==o.host)return undefined
;const c=g.posix.dirname(o.pathname);const u=decodeURIComponent(g.posix.relative(c,a));if(u==="")return undefined;return s(g.posix.join(g.posix.dirname(r),u))?.value}function addFile(e,t,n){
if(e.fileCount>v.b.schemaFiles){throw new RangeError(`it refers to more than ${v.b.schemaFiles} files`)}e.fileCount++;e.ajv.addSchema(withoutDraft(t),n);for(const r of likelyFiles(t,n))e.likely.add(r)
}function readAhead(e){const{ajv:t,likely:n,guessedIds:r}=e;for(const o of n){n.delete(o);if(t.refs[o])continue;try{const n=fileAt(e,o);if(n===undefined)continue
;if(t.validateSchema(withoutDraft(n))!==true)continue;addFile(e,n,o);r.add(baseOf(n,o))}catch(e){if(e instanceof RangeError)throw e}}}function compileSchema(e,t,n){const r=y.createAjv(draftOf(t))
;const o=k+encodeURIComponent(g.posix.basename(e));const s={ajv:r,path:e,base:new URL(baseOf(t,o)),readData:n,likely:new Set,guessedIds:new Set,fileCount:0};addFile(s,t,o);for(let e=1;;e++){try{
return r.getSchema(o)}catch(t){const{missingSchema:n}=t;if(!n)throw t;const o=fileAt(s,n);if(o===undefined)throw t;const i=baseOf(o,n);if(s.guessedIds.has(i)){s.guessedIds.delete(i);r.removeSchema(i)}
addFile(s,o,n);if(e>=$)readAhead(s)}}}const S=/[+*?}][^()]*\)[+*{]/;const E=3;function slowPatternIn(e,t){const n=[];(0,u.ih)(e,(e,t)=>{if(t.at(-1)==="pattern"&&typeof e==="string"){n.push(e)}return e
});if(n.length===0)return`A pattern that ${(0,f.hD)(t)} refers to`;const r=n.filter(e=>S.test(e));const o=r.length>0?r:n;const s=(0,f.c3)(o.map(f.hD),E,"or");return`The pattern ${s}`}
function blamingSchema(e,t){try{return t()}catch(t){if(t instanceof m.eb)throw t;throw new m.eb(`The schema cannot be used: ${(0,f.hD)((0,
m.bD)(t))}. Correct it; `+"remote references are not fetched.",e)}}function validatorOf(e,t,n){const r=n(e);if(!r){throw new m.eb(`The schema ${(0,
f.hD)(e)} does not exist. Correct its path under `+"`schemas`.",t)}const o={file:r.file,line:1};const i={text:r.file,place:o,name:slowPatternIn(r.value,r.file)}
;const a=blamingSchema(o,()=>compileSchema(e,r.value,n));if("$async"in a){throw new m.eb("The schema has `$async`, which is not supported. Remove it.",o)}return e=>{const t=plainJson(e)
;const errorsOfData=()=>a(t)?[]:a.errors??[];return blamingSchema(o,()=>(0,s.dn)(i,errorsOfData))}}const A=1e3;const x=20;function distinctErrors(e){
const t=e.filter(({keyword:e})=>e==="anyOf"||e==="oneOf");const isDetail=n=>t.some(t=>t!==n&&(0,o.z)(n.instancePath,t.instancePath)&&e.indexOf(n)<e.indexOf(t))
;return e.slice(0,A).filter(e=>e.keyword!=="if"&&!isDetail(e)).slice(0,x)}function remembering(e){const t=new Map;return n=>(0,r.Ic)(t,(0,i.Rj)(n),()=>distinctErrors(e(n)))}function keyOf({params:e}){
const t=e.missingProperty??e.additionalProperty??e.unevaluatedProperty;return typeof t==="string"?t:undefined}function pathOf(e){const t=(0,c.k)(e.instancePath);const n=keyOf(e)
;return n===undefined?t:[...t,n]}function errorInWords(e){const t=`${e.instancePath||"it"} ${e.message}`;const n=keyOf(e);if(n===undefined||e.params.missingProperty)return t;return`${t}: ${n}`}
function causeAt({difference:e,composition:t},n,r){if((0,u.fK)((0,l.RP)(n),r)===undefined){const o=(0,c.r)(r);const s=t.names[n.from]
;const i=e.changes.find(e=>e.attribute===n.name&&e.path===o&&e.versions.includes(s));if(i)return(0,h.rl)(i)}const o=(0,d.y)(n.stack,r)??(0,d.y)(n.stack,r.slice(0,-1));return o?(0,
p.VV)(o.layer,o.path):(0,p.VV)(n.own.layer)}function cellsMatching({attributes:e,present:t,copies:n},r){if(!n){const t=(0,s.wC)(r,new Set(e.keys()));return t.flatMap(t=>e.get(t)??[])}
const spellings=({name:e,own:t})=>[e,t.layer.output,e+(0,a.z6)(t.layer.output)];const o=new Set((0,s.wC)(r,new Set(t.flatMap(spellings))));return t.filter(e=>spellings(e).some(e=>o.has(e)))}
function unmatchedGlob(e,t){const n=`${(0,f.hD)(e)} under \`schemas\` matches no attribute, so nothing is `+"validated. Correct it, or remove it.";return{message:n,...t,versions:[],content:[e],
mild:true}}function needsValidating({affected:e},t){if(e&&!e.has(t.own.layer))return false;return!(0,l.KH)(t)&&!(0,l.Qr)(t)}function problemOf(e,t,n,r){const o=pathOf(r);const s=(0,u.fK)((0,
l.RP)(t),o)??null;const i=`${(0,f.hD)(t.name)} fails ${(0,f.hD)(n)}: `+`${(0,f.hD)(errorInWords(r))}. Correct the value, or the schema.`;return{message:i,...causeAt(e,t,o),
versions:e.composition.names.slice(t.from,t.to),content:[t.name,(0,c.r)(o),r.keyword,s]}}const T={id:"schema-invalid",find(e){const{composition:t,readData:n}=e;const{config:o}=t;const s=new Map
;const a=new Map;function add(e,t){const{content:n,file:o,line:s,versions:c}=e;const u=(0,i.Rj)([n,t,o,s]);const f=(0,r.Ic)(a,u,()=>e);f.versions=[...new Set([...f.versions,...c])]}
for(const[i,c]of Object.entries(o.schemas??{})){const u=o.placeOf(["schemas",i]);const f=(0,r.Ic)(s,c,()=>remembering(validatorOf(c,u,n)));const d=cellsMatching(t,{text:i,place:u})
;if(d.length===0&&u){a.set(i,unmatchedGlob(i,u))}for(const t of d){if(!(0,l.Wo)(t)||!needsValidating(e,t))continue;for(const n of f((0,l.RP)(t))){add(problemOf(e,t,c,n),c)}}}return a.values()}}},
30102:(e,t,n)=>{n.d(t,{c:()=>isWeaker,x:()=>severityOf});var r=n(49253);const o=["off","warning","error"];function severityOf({rules:e,copies:t},n){const o=e[n];if(o)return o
;if(n==="breaking-change"&&t===undefined)return"off";return r.ER[n]}function isWeaker(e,t,n){return o.indexOf(severityOf(e,n))<o.indexOf(severityOf(t,n))}},80547:(e,t,n)=>{n.d(t,{G:()=>redundantLayers
});var r=n(64348);var o=n(96271);var s=n(92041);var i=n(97231);var a=n(48854);var c=n(93224);var u=n(10289);function sameResult(e,t){if(!(0,a.Wo)(e)||!(0,a.Wo)(t)){return(0,a.Wo)(e)===(0,a.Wo)(t)}
if((0,a.TV)(e)!==(0,a.TV)(t))return false;if(e.stack===t.stack)return true;if(!(0,a.KH)(e))return(0,s.LC)((0,a.YN)(e),(0,a.YN)(t));return(0,
s.LC)(e.stack.layer?.content.bytes,t.stack.layer?.content.bytes)}function*cellsReachedBy({attributes:e},t){const n=t.role==="attribute"?[e.get(t.name)??[]]:e.values();for(const e of n){
for(const{from:n,to:r}of t.spans){const t=(0,o.v)(e,e=>e.to>n);for(let n=t;n<e.length;n++){const t=e[n];if(t.from>=r)break;yield t}}}}function makesVersion({tree:e,config:t,scheme:n,versions:r},o,s){
const{key:a,numbers:c}=o.level;const u=c.length===3;if(t.versions!=="auto"||u)return false;if(s.get(a)?.length!==1)return false;const f=new Set(s.keys());f.delete(a)
;const l=e.levels.map(({level:e})=>e);const d=(0,i.x)(l,f,"auto",n.compare);return d.length!==r.length}function isRedundantByAudit({composition:e,audit:t},n,r){const{merge:o}=e.config
;if(o!=="deep"&&o!=="lastIn")return"unknown";if(n.kind!=="data"||n.folderGroup!==undefined){return"unknown"}if(t.decisive.has(n))return false
;const s=n.content.state==="content"&&!t.changing.has(n)&&t.conflicts.size===0&&!r;return s?true:"unknown"}function redundantLayers(e){const{composition:t,audit:n}=e
;const o=t.layers.some(({executable:e,kind:t})=>e&&t==="data");const s=(0,c.y)(t.layers);for(const{own:e}of t.present){if(!(0,u.gL)(e.previous))s.add(e.layer)}function changesNothing(r){
if(!n.used.has(r)||n.uncertain.has(r))return false;if(s.has(r)||r.content.members)return false;const i=isRedundantByAudit(e,r,o);if(i!=="unknown")return i;for(const e of cellsReachedBy(t,r)){
if(!sameResult(e,t.without(e,r)))return false}return true}const i=t.layers.filter(changesNothing);if(i.length===0)return[];const a=(0,r.$z)(t.layers,({level:e})=>e.key)
;return i.filter(e=>!makesVersion(t,e,a))}},64851:(e,t,n)=>{n.d(t,{A:()=>guardedAlone,Z:()=>surroundingsOf});var r=n(74132);var o=n(18164);var s=n(47246);var i=n(37447);var a=n(84570);var c=n(2107)
;const u=["/v","/","-v","-","@"];function projectPrefixes(e){return(0,i.pw)(e.directory).map(({below:t})=>(0,c.OX)({},{...e,projectName:t}))}function tagPrefixes(e,t,n){const r=[];for(const n of t){
const t=(0,c.OX)(n,e);r.push(t);if(t===c.mL){r.push("",...projectPrefixes(e))}}if(n!==undefined){r.push(...u.map(e=>n+e))}return r}function taggedVersions(e,t){if(!e.tags){
throw new r.eb("`frozen: tags` needs a git repository. Use a range instead.")}const n=new Set;for(const r of e.tags()){for(const e of t){if(r.startsWith(e))n.add(r.slice(e.length))}}return n}
function readDataFile(e,t){return(0,a.N_)(t,()=>{const n=(0,a.TA)(e,t);if(!n)return undefined;const{value:r}=(0,s.CJ)(n,(0,o.be)(t)??"yaml");return{file:t,value:r??{}}})}
function surroundingsOf(e,t,n,r=n,o){const s=t.laterBase&&(0,c.EN)(t.laterBase,{...t,spareConfig:undefined});const a=[n,r,s??n];let u;return{laterConfig:s,tagged(){
u??=taggedVersions(t,tagPrefixes(t,a,o));return u},readData:r=>readDataFile(e,(0,i.Iw)((0,c.lt)(n,t),r))}}function guardedAlone(e,t,n,r){const{config:o}=e;const s={...n,laterBase:undefined};return{
composition:e,...surroundingsOf(t,s,o,o,r)}}},47866:(e,t,n)=>{n.d(t,{T:()=>componentName,c:()=>identityOf});var r=n(64348);var o=n(17960);const s=/^\/(?:components\/\w+|definitions|\$defs)(?=\/)/
;const i=/\/(?:properties|definitions|\$defs)(?=\/)/g;const a=new WeakMap;function fileStemOf({document:e}){return e.name.replace(/.*[/\\]/,"").replace(/\.\w+$/,"")}function identityOf(e){return(0,
r.Ic)(a,e,()=>(0,o.r)(e.path)||fileStemOf(e))}function componentName(e){const t=(0,o.r)(e.path).replace(s,"").replace(i,"");const n=t.slice(1).replaceAll("/",".").replaceAll("~1","/")
;return n||fileStemOf(e)}},29998:(e,t,n)=>{n.d(t,{EA:()=>newDeprecations,oT:()=>isDeprecated,of:()=>withDeprecationOf});var r=n(87578);var o=n(9911);var s=n(53438);var i=n(79113)
;function isDeprecated(e){return(0,s.ZZ)(e,"deprecated")===true||(0,s.ZZ)(e,"x-deprecated")===true}function newDeprecations(e,t,n){if(isDeprecated(e)||!isDeprecated(t))return[];const o=(0,
s.M8)(t,"x-sunset");const a=o===undefined?"is now deprecated":`is now deprecated, with its sunset on ${(0,r.hD)(o)}`;const c=(0,i.e)([t],["deprecated"]);return[(0,i.P)("deprecation-added",[],a,{
places:c,...n})]}function announcementOf(e,t){if(e===undefined){return{remark:"it was deprecated",removalRule:"deprecated-removed"}}const n=(0,r.hD)(e);const o=/\b\d{4}\b/.test(e)
;const s=o?Date.parse(e):NaN;if(Number.isNaN(s)){return{remark:`it was deprecated, but its sunset ${n} is not a date`}}if(s>t.getTime()){return{
remark:`it was deprecated, but its sunset is only on ${n}`}}return{remark:`it was deprecated, and past its sunset on ${n}`,removalRule:"removed-after-sunset"}}function withDeprecationOf(e,t,n){
const r=(0,o.X)(e);if(!r.some(isDeprecated))return t;const i=r.map(e=>(0,s.M8)(e,"x-sunset")).find(Boolean);const{remark:a,removalRule:c}=announcementOf(i,n);return{...t,words:`${t.words} (${a})`,
removalRule:c}}},36894:(e,t,n)=>{n.d(t,{BR:()=>a,E3:()=>dialectOf,Sd:()=>i,XC:()=>isOpenApi});var r=n(86176);const o={name:"draft-4",ignoresKeysBesideRef:true,hasNullable:false};const s={
name:"draft-7",ignoresKeysBesideRef:true,hasNullable:false};const i={name:"modern",ignoresKeysBesideRef:false,hasNullable:false};const a={name:"openapi-3.0",ignoresKeysBesideRef:true,hasNullable:true}
;const c={name:"openapi-3.1",ignoresKeysBesideRef:false,hasNullable:true};function isOpenApi(e){if(!(0,r.Gv)(e))return false;const t=e.openapi??e.swagger
;return(typeof t==="string"||typeof t==="number")&&/^[23](?:\.|$)/.test(String(t))}function dialectOf(e){if(!(0,r.Gv)(e))return undefined;if(isOpenApi(e)){const t=JSON.stringify(e.openapi??"")
;return/^"?3\.[1-9]/.test(t)?c:a}const t=typeof e.$schema==="string"?e.$schema:"";if(!/^https?:\/\/json-schema\.org\//.test(t))return undefined;if(/draft-0[0-4]/.test(t))return o
;return/draft-0[5-7]/.test(t)?s:i}},54217:(e,t,n)=>{n.d(t,{J8:()=>o,gw:()=>partsIn,oR:()=>formOfSubschemas,vs:()=>pathTo});var r=n(86176)
;const o=["get","put","post","delete","options","head","patch","trace","query"];const single=e=>({part:e,form:"single"});const list=e=>({part:e,form:"list"});const map=e=>({part:e,form:"map"})
;const extensibleMap=e=>({part:e,form:"extensibleMap"});const s={schema:{not:single("schema"),if:single("schema"),then:single("schema"),else:single("schema"),contains:single("schema"),
propertyNames:single("schema"),contentSchema:single("schema"),additionalProperties:single("schema"),additionalItems:single("schema"),unevaluatedProperties:single("schema"),
unevaluatedItems:single("schema"),allOf:list("schema"),anyOf:list("schema"),oneOf:list("schema"),prefixItems:list("schema"),items:list("schema"),properties:map("schema"),
patternProperties:map("schema"),definitions:map("schema"),$defs:map("schema"),dependentSchemas:map("schema"),dependencies:map("schema")},openapi:{paths:extensibleMap("pathItem"),
webhooks:map("pathItem"),components:single("components"),definitions:map("schema"),parameters:map("parameter"),responses:map("response")},components:{schemas:map("schema"),responses:map("response"),
requestBodies:map("parameter"),callbacks:map("callback"),pathItems:map("pathItem"),parameters:map("parameter"),headers:map("parameter"),examples:map("leaf"),links:map("leaf"),
securitySchemes:map("leaf")},pathItem:{...Object.fromEntries(o.map(e=>[e,single("operation")])),parameters:list("parameter")},operation:{parameters:list("parameter"),requestBody:single("parameter"),
responses:extensibleMap("response"),callbacks:map("callback")},callback:{},parameter:{schema:single("schema"),items:single("schema"),content:map("parameter"),encoding:map("parameter"),
headers:map("parameter"),examples:map("leaf")},response:{schema:single("schema"),headers:map("parameter"),content:map("parameter"),links:map("leaf")},leaf:{}};function slotOf(e,t){
if(e==="callback"&&!t.startsWith("x-"))return single("pathItem");const n=s[e];return Object.hasOwn(n,t)?n[t]:undefined}function partsIn(e,t){const n=[];for(const o of(0,r.YD)(e)){const s=e[o]
;const i=typeof s==="object"?slotOf(t,o):undefined;if(!i)continue;const{part:a,form:c}=i;if(Array.isArray(s)&&c==="list"){for(const[e,t]of s.entries()){if((0,r.Gv)(t))n.push({value:t,part:a,key:o,
entry:e})}}if(!(0,r.Gv)(s))continue;if(c==="single"||c==="list"){n.push({value:s,part:a,key:o,entry:undefined});continue}for(const e of(0,r.YD)(s)){if(c==="extensibleMap"&&e.startsWith("x-"))continue
;const t=s[e];if((0,r.Gv)(t))n.push({value:t,part:a,key:o,entry:e})}}return n}function pathTo({key:e,entry:t},n){return t===undefined?[...n,e]:[...n,e,t]}function formOfSubschemas(e){
const t=slotOf("schema",e);if(!t)return undefined;return t.form==="map"?"map":"some"}},9911:(e,t,n)=>{n.d(t,{B:()=>possiblyApplied,X:()=>alwaysApplied});var r=n(64348);var o=n(53438);var s=n(53232)
;const i=new WeakMap;const a=new WeakMap;function unconditionalParts(e){const t=(0,s.hd)(e);const n=(0,o.Of)(e,"allOf");return t?.kind==="found"?[t.node,...n]:n}function conditionalParts(e){
return[...(0,o.Of)(e,"anyOf"),...(0,o.Of)(e,"oneOf"),...["if","then","else"].flatMap(t=>(0,o.jf)(e,t)??[]),...(0,o.yL)(e,"dependentSchemas").values()]}function alwaysApplied(e){return(0,
r.Ic)(i,e,()=>{const t=new Set([e]);for(const e of t){for(const n of unconditionalParts(e))t.add(n)}return[...t]})}function possiblyApplied(e){return(0,r.Ic)(a,e,()=>{const t=new Set([e])
;for(const e of t){const n=(0,s.hd)(e);if(n&&n.kind!=="found")return undefined;for(const n of unconditionalParts(e))t.add(n);for(const n of conditionalParts(e))t.add(n)}return[...t]})}},
16877:(e,t,n)=>{n.d(t,{LN:()=>l,Vu:()=>d,Jy:()=>asHardGaps,Xc:()=>asUnsure,C8:()=>distinctGaps,wi:()=>hasHardGap,dg:()=>inComponent,nx:()=>inside,Jb:()=>isAboutDefault,pT:()=>isDisproof,
rN:()=>isProof,vI:()=>newGap,vO:()=>onlyAnnotations,u3:()=>withCondition,xK:()=>withRemark});var r=n(64348);var o=n(92041);var s=n(47866);var i=n(53438)
;const a=["not","then","else","dependencies","dependentSchemas","dependentRequired","propertyNames","contains"]
;const c=[/"(?:exclusiveM|m)(?:in|ax)imum"/,/"(?:min|max)Length"/,/"(?:(?:min|max)Items|contains)"/,/"(?:(?:min|max)Properties|propertyNames|required|depend\w+)"/,/"(?:enum|const)"/]
;const u=new WeakMap;function indirectTextOf(e){return(0,r.Ic)(u,e,()=>a.filter(t=>(0,i.ZZ)(e,t)!==undefined).map(t=>`"${t}":${(0,o.Rj)((0,i.ZZ)(e,t))}`).join())}function mayBeRuledOut(e,t,n){
if(e.value!==undefined)return false;const r=e.schemas.map(indirectTextOf).join("");if(r==="")return false;if(typeof n==="string")return r.includes(JSON.stringify(n));const o=`"${t}"`
;return r.includes(o)||c.some(e=>e.test(o)&&e.test(r))}var f=n(7360);const l="[]";const d="*";function demandOfKeyword(e){if(e==="type"||e==="pattern"||e==="format"){return e}
if(e==="enum"||e==="const")return"enum";return/^(?:min|max|exclusive)/.test(e)?"bound":"constraint"}function newGap(e,t,n){const r=typeof n.keyword==="string"?[n.keyword]:n.keyword
;const o=String(r[0]);const s=n.sure??(!e.isApproximate&&!mayBeRuledOut(e,o,n.about));return{demand:demandOfKeyword(o),path:[],conditions:[],outer:t,inner:(0,f.TZ)(e),...n,keyword:r,sure:s}}
function isProof(e){return e.every(({soft:e})=>e==="harmless")}function hasHardGap(e){return e.some(({soft:e})=>!e)}function isDisproof(e){return e.some(({sure:e,soft:t})=>e&&!t)}
function isAboutDefault({demand:e}){return e==="default"||e==="defaultValue"}function onlyAnnotations(e){return e.filter(e=>isAboutDefault(e)||e.demand==="deprecation")}function asUnsure(e){
return e.map(e=>({...e,sure:false}))}function asHardGaps(e){return e.flatMap(e=>{if(e.soft===undefined)return[e];const[t]=asHardGaps(e.findDemands?.()??[]);if(!t)return[]
;if(t.component!==undefined)return[t];const n=[...e.path,...t.path];return[{...t,component:e.component,path:n}]})}function updateOutsideComponents(e,t){return e.map(e=>e.component===undefined?t(e):e)}
function inside(e,t){return updateOutsideComponents(t,t=>({...t,path:[e,...t.path]}))}function withCondition(e,t){return updateOutsideComponents(t,t=>({...t,conditions:[...t.conditions,{...e,
stepsUp:t.path.length}]}))}function withRemark(e,t){return updateOutsideComponents(t,t=>({...t,remark:e}))}function inComponent(e,t,n,{namedAlternatives:r}){if(n.length===0)return n
;if(e.path.length===0&&!r)return n;const o=(0,s.c)(e);if(!t.some(e=>(0,s.c)(e)===o))return n;const i=(0,s.T)(e);return updateOutsideComponents(n,e=>({...e,component:i}))}const p=new WeakMap
;function keyOf(e){return(0,r.Ic)(p,e,()=>{const{outer:t,soft:n,tighter:r,about:s,path:i,component:a}=e;const c=t.value===false||a!==undefined;const u=c?i.join("/"):"";const f=(0,o.Rj)(s)
;return[t.id,n,r,f,a,u].join(" ")})}function distinctGaps(e){const t=new Map;for(const n of e){const e=keyOf(n);const r=t.get(e);if(!r||n.sure&&!r.sure)t.set(e,n)}return[...t.values()]}},
98210:(e,t,n)=>{n.d(t,{h:()=>checkKubernetes,i:()=>keepsOtherFields});var r=n(92041);var o=n(87578);var s=n(53438);var i=n(71107);var a=n(16877);var c=n(7360);var u=n(45025)
;const f="x-kubernetes-validations";const l="x-kubernetes-embedded-resource";const d="x-kubernetes-preserve-unknown-fields";const p=["x-kubernetes-list-type","x-kubernetes-list-map-keys"]
;function rulesOf(e){return(0,s.Of)(e,f).flatMap(e=>(0,s.M8)(e,"rule")??[]).map(e=>e.replace(/\s+/g," ").trim())}function checkRules(e,t){const n=(0,c.o)(e).flatMap(rulesOf)
;return rulesOf(t).filter(e=>!n.includes(e)).map(n=>(0,a.vI)(e,t,{keyword:f,...(0,u._I)(`pass the rule ${(0,o.hD)(n)}`),sure:false}))}function checkListType(e,t){return p.flatMap(n=>{const u=(0,
s.ZZ)(t,n);if(u===undefined||u==="atomic")return[];if((0,c.Pf)(e,n).some(e=>(0,r.LC)(e,u))){return[]}const f=`${(0,i.fp)(u)} as its ${(0,o.hD)(n)}`;return[(0,a.vI)(e,t,{keyword:n,
tighter:`now has ${f}`,looser:`no longer has ${f}`,sure:false})]})}function keepsOtherFields(e){return(0,s.ZZ)(e,d)===true||(0,s.ZZ)(e,"additionalProperties")!==undefined}function checkPruning(e,t){
const n=(0,c.o)(e).find(keepsOtherFields);if(!n||keepsOtherFields(t))return[];const r=(0,s.ZZ)(n,d)===true;return[(0,a.vI)(e,t,{keyword:r?d:"additionalProperties",
tighter:"no longer keeps the fields that it does not name",looser:"now keeps the fields that it does not name",demand:"otherProperties"})]}function checkEmbedded(e,t){if((0,s.ZZ)(t,l)!==true)return[]
;if((0,c.Pf)(e,l).includes(true))return[];const n=(0,u._I)("be a whole resource");return[(0,a.vI)(e,t,{keyword:l,...n})]}function isOperand({path:e}){const t=e.at(-1)
;return typeof t==="number"||t==="not"}function checkKubernetes(e,t){const n=checkRules(e,t);if(e.kind==="array")n.push(...checkListType(e,t));if(e.kind==="object"&&!isOperand(t)){
n.push(...checkPruning(e,t),...checkEmbedded(e,t))}return n}},7360:(e,t,n)=>{n.d(t,{I:()=>kindOf,Pf:()=>fieldsOf,TZ:()=>originsOf,US:()=>newShape,Zu:()=>allowsKind,cZ:()=>numbersOf,
fG:()=>placeholderShape,o:()=>effectiveSchemas,yy:()=>isListed,zR:()=>everyShape});var r=n(86176);var o=n(53438);var s=n(72455)
;const i=["null","boolean","integer","fraction","string","array","object"];function newShape(e,t){return{kind:e,value:t,schemas:[],excluded:[],choices:[],nullableBy:undefined,isApproximate:false,
isBeingRefined:false}}function placeholderShape(e){return{...newShape("object"),schemas:e}}function everyShape(){return i.flatMap(e=>{if(e==="null")return newShape(e,null);if(e==="boolean"){
return[newShape(e,true),newShape(e,false)]}return newShape(e)})}function kindOf(e){const t=(0,r.QP)(e);switch(t){case"number":return Number.isInteger((0,s.rl)(e))?"integer":"fraction";case"list":
return"array";case"bytes":case"tag":return"string";default:return t}}function impliesType(e){if(!e.dialect.hasNullable)return false;return((0,o.ZZ)(e,"properties")??(0,o.ZZ)(e,"items"))!==undefined}
function allowsKind(e,t){const n=(0,s.pl)(e);if(!n)return t!=="null"||!impliesType(e);switch(t){case"integer":return n.includes("number")||n.includes("integer");case"fraction":
return n.includes("number");case"string":return n.includes("string")||n.includes("file");default:return n.includes(t)}}function effectiveSchemas({schemas:e}){return e.filter(e=>!(0,s.uR)(e))}
function originsOf({schemas:e,nullableBy:t}){return t?[...e,t]:e}function fieldsOf(e,t){return effectiveSchemas(e).map(e=>(0,o.ZZ)(e,t)).filter(e=>e!==undefined)}function numbersOf(e,t){
return fieldsOf(e,t).flatMap(e=>(0,s.rl)(e)??[])}function isListed(e){return e.schemas.some(s.vu)}},45025:(e,t,n)=>{n.d(t,{$x:()=>i,GE:()=>changesIts,Pv:()=>s,Tu:()=>atMost,_I:()=>mustNow,
jZ:()=>atLeast,jr:()=>noLongerAllows,zp:()=>changesKeyword});var r=n(87578);var o=n(71107);const s={null:"`null`",boolean:"a boolean",integer:"an integer",fraction:"a number with a fraction",
string:"a string",array:"an array",object:"an object"};function mustNow(e){return{tighter:`must now ${e}`,looser:`need no longer ${e}`}}function noLongerAllows(e){return{
tighter:`no longer allows ${e}`,looser:`may now be ${e}`}}function atLeast(e){return{tighter:`must now have at least ${e}`,looser:`may now have fewer than ${e}`}}function atMost(e){return{
tighter:`must now have at most ${e}`,looser:`may now have more than ${e}`}}function changesIts(e,t,n){return{tighter:`changes its ${e} from ${t} to ${n}`,looser:`changes its ${e} from ${n} to ${t}`}}
function changesKeyword(e,t,n){const s=typeof t==="string"?(0,r.hD)(t):(0,o.fp)(t);return changesIts((0,r.hD)(e),s,(0,r.hD)(n))}const i={tighter:"no longer allows",looser:"gains"}},24034:(e,t,n)=>{
n.d(t,{Q:()=>judgeDocuments,C:()=>newContext});var r=n(56524);var o=n(74132);var s=n(64348);var i=n(47866);var a=n(53232);var c=n(92041);var u=n(86176);var f=n(54217);var l=n(53438);var d=n(3460)
;const p=["title","description","markdownDescription","example","examples","externalDocs","$comment"]
;const h=["$id","id","$schema","$anchor","$defs","definitions","$ref","$dynamicRef","$recursiveRef"];const m=["default","deprecated","x-deprecated"];const y=new Set([...p,...h,...m])
;const g=["$ref","$dynamicRef","$recursiveRef","discriminator"];const v=/^x-(?:nullable|extensible-enum|ms-enum|speakeasy-unknown-values|kubernetes-.*)$/;function demandsOf({value:e}){
const isDemand=e=>!y.has(e)&&(!e.startsWith("x-")||v.test(e));return(0,u.Gv)(e)?Object.keys(e).filter(isDemand):[]}function pairsUnder(e,t,n){const r=(0,f.oR)(n);if(!r){return(0,c.LC)((0,
l.ZZ)(e,n),(0,l.ZZ)(t,n))?[]:undefined}const o=(0,l.jf)(e,n);const s=(0,l.jf)(t,n);if(!o||!s||Array.isArray(o.value)!==Array.isArray(s.value)){return undefined}
if(r!=="map"&&!Array.isArray(o.value))return[[o,s]];const i=Object.keys(o.value??{});if(i.length!==Object.keys(s.value??{}).length)return undefined;const a=[];for(const e of i){const t=(0,l.jf)(s,e)
;if(!t)return undefined;a.push([(0,l.jf)(o,e),t])}return a}function pairsOfVariants(e,t){const n=(0,d.IM)(e);const r=(0,d.IM)(t);if(n?.size!==r?.size)return undefined;const o=[]
;for(const[e,t]of n??[]){const n=r?.get(e);if(!n)return undefined;o.push([t,n])}return o}function pairsOfTargets(e,t){const n=(0,a.hd)(e);const r=(0,a.hd)(t);if(n?.kind==="found"&&r?.kind==="found"){
return[[n.node,r.node]]}return n?.kind===r?.kind&&(0,a.Bz)(e)===(0,a.Bz)(t)?[]:undefined}function leadsOut(e){return g.some(t=>e[t]!==undefined)}function pairsLeadingOut(e,t){const n=[]
;function visit(r,o,s){if(!(0,u.Gv)(r))return;const i=s||o.length>0&&(0,l.TH)(r,e.dialect)!==undefined;if(leadsOut(r)){const s=i?undefined:plainTargets(r,e,t);if(!s){n.push([(0,l.jf)(e,...o),(0,
l.jf)(t,...o)]);return}n.push(s)}for(const e of(0,f.gw)(r,"schema")){if(y.has(e.key))continue;visit(e.value,(0,f.vs)(e,o),i)}}visit(e.value,[],false);return n}function plainTargets(e,t,n){
const{$ref:r}=e;const o=g.filter(t=>e[t]!==undefined);if(typeof r!=="string"||o.length>1)return undefined;const s=(0,a.ip)(t,r);const i=(0,a.ip)(n,r);if(s.kind!=="found"||i.kind!=="found"){
return undefined}return[s.node,i.node]}function partsOfPair(e,t){if(!(0,u.Gv)(e.value)||!(0,u.Gv)(t.value)){return(0,c.LC)(e.value,t.value)?[]:undefined}const n=e.dialect===t.dialect&&(0,
c.LC)(e.value,t.value);if(n&&!leadsOut(e.value)){return pairsLeadingOut(e,t)}const r=demandsOf(e);if(e.dialect!==t.dialect||r.length!==demandsOf(t).length){return undefined}const o=[]
;for(const n of r){const r=pairsUnder(e,t,n);if(!r)return undefined;for(const e of r)o.push(e)}const s=pairsOfVariants(e,t);const i=pairsOfTargets(e,t);return s&&i&&o.concat(s,i)}function spread(e,t){
const n=[e];for(let e=n.pop();e;e=n.pop()){if(!e[t])continue;e[t]=false;for(const t of e.wholes)n.push(t)}}function sameness(){const e=new Map;function comparisonOf([t,n]){const r=(0,
s.Ic)(e,t,()=>new Map);return(0,s.Ic)(r,n,()=>({pair:[t,n],wholes:[],isVisited:false,same:true,identical:true}))}function visit(e){const[t,n]=e.pair;e.isVisited=true
;e.parts=partsOfPair(t,n)?.map(comparisonOf);for(const t of e.parts??[])t.wholes.push(e);const r=e.parts?.every(e=>e.same)??false;const o=r&&m.every(e=>(0,c.LC)((0,l.ZZ)(t,e),(0,
l.ZZ)(n,e)))&&e.parts?.every(e=>e.identical);if(!r)spread(e,"same");if(!o)spread(e,"identical")}function compared(t,n){const r=e.get(n)?.get(t)??comparisonOf([t,n]);const o=[r]
;for(let e=o.pop();e;e=o.pop()){if(e.isVisited)continue;visit(e);for(const t of e.parts??[])o.push(t)}return r}function differences(e,t){const n=compared(e,t);const r=new Set([n])
;for(const{parts:e=[]}of r){for(const t of e)if(!t.same)r.add(t)}const o=[...r].filter(({parts:e})=>!e).map(({pair:e})=>e);return n.pair[0]===e?o:o.map(([e,t])=>[t,e])}return{
same:(e,t)=>compared(e,t).same,identical:(e,t)=>compared(e,t).identical,differences:differences}}var w=n(29998);var b=n(71107);var $=n(16877);var k=n(45025);const O={soft:"harmless",sure:true}
;function checkDefault(e,t){const n=(0,l.ZZ)(t,"default");if(n===undefined)return[];const r=e.schemas.map(e=>(0,l.ZZ)(e,"default")).filter(e=>e!==undefined);if(r.some(e=>(0,c.LC)(e,n)))return[]
;const[o]=r;const s=(0,b.fp)(n);if(o===undefined){return[(0,$.vI)(e,t,{keyword:"default",tighter:`now has the default ${s}`,looser:`no longer has the default ${s}`,demand:"default",...O})]}return[(0,
$.vI)(e,t,{keyword:"default",...(0,k.GE)("default",(0,b.fp)(o),s),demand:"defaultValue",...O})]}function checkAnnotations(e,t){if(e.schemas.length===0)return[];const n=checkDefault(e,t);if((0,
w.oT)(t)&&!e.schemas.some(w.oT)){n.push((0,$.vI)(e,t,{keyword:"deprecated",tighter:"is now deprecated",looser:"is no longer deprecated",demand:"deprecation",...O}))}return n}function newAnswers(){
return{byQuestion:new Map,asked:[],underWay:new Set,assumed:new Set}}function forgetProofsFrom(e,t){for(const n of e.asked.splice(t)){const t=e.byQuestion.get(n)??[];if((0,
$.wi)(t))e.asked.push(n);else e.byQuestion.delete(n)}}function answerOnce(e,t,n){const r=e.byQuestion.get(t);if(r){if(e.underWay.has(t))e.assumed.add(t);return r}e.asked.push(t);const o=e.asked.length
;e.byQuestion.set(t,[]);e.underWay.add(t);const s=n();e.underWay.delete(t);const i=e.assumed.delete(t);if(i&&!(0,$.rN)(s))forgetProofsFrom(e,o);e.byQuestion.set(t,s);return s}var S=n(87578)
;var E=n(72455);var A=n(9911);function evaluatingSchemas(e,t){return t==="outer"?(0,A.X)(e):(0,A.B)(e)}var x=n(7360);const T={Length:e=>(0,S.LS)(e,"character"),Items:e=>(0,S.LS)(e,"item"),
Properties:e=>(0,S.LS)(e,"property","properties")};const I={tighter:"can no longer be empty",looser:"may now be empty"};function sizeRangeOf(e,t){return{least:Math.max(0,...(0,x.cZ)(e,`min${t}`)),
most:Math.min(...(0,x.cZ)(e,`max${t}`))}}function checkSize(e,t,n,r){const o=(0,E.rl)((0,l.ZZ)(t,`min${n}`))??0;const s=(0,E.rl)((0,l.ZZ)(t,`max${n}`))??Infinity;if(o===0&&s===Infinity)return[]
;const i=r();const a=T[n];const c=[];if(i.least<o){const r=o===1?I:(0,k.jZ)(a(o));c.push((0,$.vI)(e,t,{keyword:`min${n}`,...r}))}if(i.most>s){const r=(0,k.Tu)(a(s));c.push((0,$.vI)(e,t,{
keyword:`max${n}`,...r}))}return c}function hasOlderTuple(e){return Array.isArray((0,l.ZZ)(e,"items"))}function tupleOf(e){return(0,l.Of)(e,hasOlderTuple(e)?"items":"prefixItems")}
function declaredItem(e,t){const n=tupleOf(e)[t];if(n)return n;return(0,l.jf)(e,hasOlderTuple(e)?"additionalItems":"items")}function demandOnItem(e,t,n){const r=declaredItem(e,t);if(r)return r
;const o=(0,l.jf)(e,"unevaluatedItems");if(!o)return undefined;const s=evaluatingSchemas(e,n);if(!s)return undefined;const i=s.some(r=>{if(declaredItem(r,t))return true;if(r!==e&&(0,
l.jf)(r,"unevaluatedItems"))return true;return n==="inner"&&(0,l.jf)(r,"contains")!==undefined});return i?undefined:o}function itemSchemasOf(e,t,n){if(Array.isArray(e.value)){return[(0,l.VG)({
const:e.value[t]??null},n)]}return(0,x.o)(e).flatMap(e=>demandOnItem(e,t,"inner")??[])}function longestTuple(e){const t=e.flatMap(e=>(0,A.B)(e)??[e]).map(e=>tupleOf(e).length);return Math.max(0,...t)}
function firstForbiddenIndex(e){const t=(0,x.o)(e);const n=longestTuple(t);for(let e=0;e<=n;e++){const n=t.some(t=>demandOnItem(t,e,"inner")?.value===false);if(n)return e}return Infinity}
function countOfItems(e){if(Array.isArray(e.value)){return{least:e.value.length,most:e.value.length}}const{least:t,most:n}=sizeRangeOf(e,"Items");return{least:t,most:Math.min(n,firstForbiddenIndex(e))
}}function positionsOf(e,t){const n=Array.isArray(e.value)?e.value.length:longestTuple([...(0,x.o)(e),t]);const r=Math.min(n+1,countOfItems(e).most);return Array.from({length:r},(e,t)=>({index:t,
step:t<n?String(t):$.LN}))}function containsOf(e){const t=(0,l.jf)(e,"contains");if(!t)return undefined;return{schema:t,least:(0,E.rl)((0,l.ZZ)(e,"minContains"))??1,most:(0,E.rl)((0,
l.ZZ)(e,"maxContains"))??Infinity}}function innerContainsOf(e){return(0,x.o)(e).flatMap(e=>containsOf(e)??[])}function countOfMatches(e,t,n,r){const o=positionsOf(e,t).map(({index:o})=>(0,
$.rN)(r.checkSchemas(itemSchemasOf(e,o,t),n)));if(e.value!==undefined)return o.filter(Boolean).length;return o.every(Boolean)?countOfItems(e).least:0}
function checkMinContains(e,t,{schema:n,least:r},o){const s=countOfMatches(e,t,n,o)<r;if(!s)return[];const i=innerContainsOf(e);const a=i.filter(e=>e.least>=r)
;const gapsFrom=e=>o.checkSchemas([e.schema],n);if(a.some(e=>(0,$.rN)(gapsFrom(e))))return[];const[c]=a;if(c){const e=(0,$.Jy)(gapsFrom(c));return(0,$.nx)($.LN,(0,$.xK)("to count for `contains`",e))}
const u=i.length>0?"minContains":"contains";const f=(0,k.jZ)((0,S.LS)(r,"matching item"));return[(0,$.vI)(e,t,{keyword:u,...f})]}function checkMaxContains(e,t,{schema:n,most:r},o){
const s=countOfItems(e).most>r;if(!s)return[];const i=innerContainsOf(e).some(e=>e.most<=r&&(0,$.rN)(o.checkSchemas([n],e.schema)));if(i)return[];const a=(0,k.Tu)((0,S.LS)(r,"matching item"))
;return[(0,$.vI)(e,t,{keyword:"maxContains",...a})]}const checkContains=(e,t,n)=>{const r=containsOf(t);if(!r)return[];const o=[...checkMinContains(e,t,r,n),...checkMaxContains(e,t,r,n)]
;return e.value===undefined?o:(0,$.Xc)(o)};function hasUniqueItems(e){if(Array.isArray(e.value)){return new Set(e.value.map(c.Rj)).size===e.value.length}return countOfItems(e).most<=1||(0,
x.Pf)(e,"uniqueItems").includes(true)}const checkUniqueItems=(e,t)=>{if((0,l.ZZ)(t,"uniqueItems")!==true||hasUniqueItems(e))return[];return[(0,$.vI)(e,t,{keyword:"uniqueItems",
tighter:"must now have no item twice",looser:"may now have an item twice"})]};const checkItems=(e,t,n)=>positionsOf(e,t).flatMap(({index:r,step:o})=>{const s=demandOnItem(t,r,"outer");if(!s)return[]
;const i=itemSchemasOf(e,r,t);return(0,$.nx)(o,n.checkSchemas(i,s))})
;const checkArray=(e,t,n)=>[...checkSize(e,t,"Items",()=>countOfItems(e)),...checkItems(e,t,n),...checkUniqueItems(e,t,n),...checkContains(e,t,n)];var P=n(70390);const C={sign:1,keyword:"minimum",
exclusiveKeyword:"exclusiveMinimum",inclusiveWords:{allowed:"at least",refused:"below"},exclusiveWords:{allowed:"above",refused:"at or below"}};const N={sign:-1,keyword:"maximum",
exclusiveKeyword:"exclusiveMaximum",inclusiveWords:{allowed:"at most",refused:"above"},exclusiveWords:{allowed:"below",refused:"at or above"}};const j={limit:-Infinity,isExclusive:true}
;const R=4*Number.EPSILON;function boundsIn(e,t){return[t.keyword,t.exclusiveKeyword].flatMap(n=>{const r=(0,l.ZZ)(e,n);const o=(0,E.rl)(r);if(o===undefined)return[]
;const s=n===t.exclusiveKeyword||(0,l.ZZ)(e,t.exclusiveKeyword)===true;return[{limit:o*t.sign,isExclusive:s,keyword:n,written:r}]})}function tightestWrittenBound(e,t){let n=j;for(const r of(0,
x.o)(e)){for(const e of boundsIn(r,t)){const t=e.limit>n.limit||e.limit===n.limit&&e.isExclusive;if(t)n=e}}return n}function boundOf(e,t){const n=(0,E.rl)(e.value);if(n!==undefined){const r=n*t.sign
;return{limit:r,isExclusive:false,written:e.value}}const r=tightestWrittenBound(e,t);const{limit:o,isExclusive:s}=r;if(e.kind==="fraction"){return{...r,isExclusive:s||Number.isInteger(o)}}
const i=s?Math.floor(o)+1:Math.ceil(o);if(!Number.isSafeInteger(i))return r;return{...r,limit:i,isExclusive:false}}function rangeOf(e){return{least:boundOf(e,C).limit,most:-boundOf(e,N).limit}}
function hasNoNumber(e){const t=boundOf(e,C);const n=boundOf(e,N);const r=t.limit;const o=-n.limit;if(r>o)return true;if(r===o&&(t.isExclusive||n.isExclusive))return true
;return e.kind==="fraction"&&(0,x.cZ)(e,"multipleOf").some(Number.isInteger)}function isWithin(e,t){if(e.limit!==t.limit)return e.limit>t.limit;return e.isExclusive||!t.isExclusive}
function areTooCloseToTell(e,t){return e.limit===t.limit&&Math.abs(t.limit)>Number.MAX_SAFE_INTEGER&&!(0,c.LC)(e.written,t.written)}function checkBounds(e,t,n){const r=boundOf(e,n)
;return boundsIn(t,n).flatMap(o=>{const s=areTooCloseToTell(r,o);if(!s&&isWithin(r,o))return[];const i=o.isExclusive?n.exclusiveWords:n.inclusiveWords;const a=(0,P.Q2)(o.written);const c=(0,
$.vI)(e,t,{keyword:o.keyword,tighter:`must now be ${i.allowed} ${a}`,looser:`may now be ${i.refused} ${a}`});return s?(0,$.Xc)([c]):[c]})}function isMultiple(e,t){const n=e/t
;const r=Math.abs(n-Math.round(n));return r<=Math.abs(n)*R}function greatestCommonDivisor(e,t){let n=e;let r=t;while(r>0){const e=n%r;n=r;r=e}return n}function leastCommonMultiple(e,t){
return e/greatestCommonDivisor(e,t)*t}function divisorsOf(e){const t=(0,E.rl)(e.value);if(t!==undefined)return[t];const n=(0,x.cZ)(e,"multipleOf");if(e.kind==="integer")n.push(1)
;const r=n.filter(Number.isSafeInteger);const o=r.reduce(leastCommonMultiple,1);if(r.length>0&&Number.isSafeInteger(o)){n.push(o)}return n}function checkMultipleOf(e,t){const n=(0,E.rl)((0,
l.ZZ)(t,"multipleOf"));if(n===undefined)return[];if(divisorsOf(e).some(e=>isMultiple(e,n))){return[]}const r=(0,k._I)(`be a multiple of ${n}`);return[(0,$.vI)(e,t,{keyword:"multipleOf",...r})]}
const checkNumber=(e,t)=>[...checkBounds(e,t,C),...checkBounds(e,t,N),...checkMultipleOf(e,t)]
;const M=new Map([["int64",["int32","int16","int8","uint32","uint16","uint8"]],["int32",["int16","int8","uint16","uint8"]],["uint64",["uint32","uint16","uint8"]],["bigint",["int64","int32"]],["double",["float","int32"]],["uri-reference",["uri"]],["iri",["uri"]],["iri-reference",["uri","iri","uri-reference"]],["idn-email",["email"]],["idn-hostname",["hostname"]]])
;const L=/^(?:u?int\d*|bigint|float|double|decimal\d*)$/;const F=/date|time|duration|email|hostname|ipv|uri|iri|url|uuid|pointer|regex|byte|binary/;function isIrrelevant(e,t){
const n=t.kind==="string"?L:F;return e==="password"||n.test(e)}function hasFormat(e,t){if(t==="binary"&&(0,x.Pf)(e,"type").includes("file")){return true}const n=[t,...M.get(t)??[]];return(0,
x.Pf)(e,"format").some(e=>typeof e==="string"&&n.includes(e))}function fitsInBits(e,t){const n=/^int(\d+)$/.exec(t)?.[1];if(n===undefined||e.kind!=="integer")return false;const r=2**(Number(n)-1)
;const{least:o,most:s}=rangeOf(e);return o>=-r&&s<r}const checkFormat=(e,t)=>{const n=(0,l.M8)(t,"format");if(n===undefined||isIrrelevant(n,e))return[];if(hasFormat(e,n)||fitsInBits(e,n))return[]
;const[r]=(0,x.Pf)(e,"format");const o=r===undefined?(0,k._I)(`have the format ${(0,S.hD)(n)}`):(0,k.zp)("format",r,n);const s=[(0,$.vI)(e,t,{keyword:"format",...o})];return e.value===undefined?s:(0,
$.Xc)(s)};var D=n(98210);var z=n(17960);function lastSegmentOf(e){return e.replace(/.*\//,"")}function makeKey(e){const t=(0,a.hd)(e);if(t?.kind==="found"){const{document:n,path:r}=t.node
;if(n===e.document)return(0,z.r)(r);return`${lastSegmentOf(n.uri)}#${(0,z.r)(r)}`}const n=(0,l.M8)(e,"$ref")??(0,l.M8)(e,"title");return n??(0,c.Rj)(e.value)}const B=new WeakMap;function keyOf(e){
return(0,s.Ic)(B,e,makeKey)}function areNamesakes(e,t){return keyOf(e)===keyOf(t)}function nameOfAlternative(e){const t=(0,l.M8)(e,"$ref");if(t!==undefined)return lastSegmentOf(t);return(0,
l.M8)(e,"title")}function isReference(e){return(0,l.M8)(e,"$ref")!==undefined}function placeOfList([e]){return e?(0,i.c)(e):""}function matchingChoice(e,t){const n=placeOfList(t)
;const r=e.find(e=>placeOfList(e.alternatives)===n);if(r)return r;const o=new Set(t.map(keyOf));const s=e.find(e=>e.alternatives.some(e=>o.has(keyOf(e))));return s??e[0]}function counterpartsOf(e,t){
const n=matchingChoice(e,t);if(!n)return{likely:t};const{chosen:r}=n;const o=keyOf(r);const s=t.filter(e=>keyOf(e)===o);if(s.length>0)return{chosen:r,likely:s}
;const i=new Set(n.alternatives.map(keyOf));const a=t.filter(e=>!i.has(keyOf(e)));if(t.length!==n.alternatives.length){return{chosen:r,likely:a}}const c=a.filter(({path:e})=>e.at(-1)===r.path.at(-1))
;return{chosen:r,likely:[...new Set([...c,...a])]}}const V=2e3;function narrowByValues(e,t){const n=(0,E.vu)(t);if(!n)return[e];if(e.value!==undefined){return n.has((0,c.Rj)(e.value))?[e]:[]}
return[...n.values()].filter(t=>(0,x.I)(t)===e.kind).map(t=>({...e,value:t}))}function narrowByNot(e,t){return t?{...e,excluded:[...e.excluded,t]}:e}function possibleAlternatives(e,t,n){
if(!n.namedAlternatives)return t;const r=t.find(t=>e.schemas.includes((0,a.e6)(t)));return r?[r]:t}function narrowByAlternatives(e,t,n,r){const o=(0,l.Of)(t,n);if(o.length===0)return e
;if(e.length*o.length>V){return e.map(e=>({...e,isApproximate:true}))}const s=n==="oneOf"&&!r.namedAlternatives;function choose(e,t){const n=[...e.choices,{alternatives:o,chosen:t}]
;const i=s?e.excluded.concat(o.filter(e=>e!==t)):e.excluded;return narrow([{...e,excluded:i,choices:n}],t,r)}return e.flatMap(e=>possibleAlternatives(e,o,r).flatMap(t=>choose(e,t)))}
function narrow(e,t,n={}){if(t.value===false)return[];if(!(0,u.Gv)(t.value))return[...e];const r=[];let o=[];for(const n of e){if(n.schemas.includes(t)){r.push(n)}else if(n.kind==="null"&&(0,
E.wD)(t)){r.push({...n,nullableBy:t})}else if((0,E.uR)(t)||(0,x.Zu)(t,n.kind)){o.push({...n,schemas:[...n.schemas,t]})}}if(o.length===0)return r;const s=(0,a.hd)(t);if(s?.kind==="found"){
o=narrow(o,s.node,n)}if((0,E.uR)(t))return[...r,...o];const i=(0,l.jf)(t,"not");o=o.flatMap(e=>narrowByValues(narrowByNot(e,i),t));o=narrowByAll(o,(0,l.Of)(t,"allOf"),n)
;o=narrowByAlternatives(o,t,"anyOf",n);o=narrowByAlternatives(o,t,"oneOf",n);return[...r,...o]}function narrowByAll(e,t,n={}){let r=e;for(const e of t)r=narrow(r,e,n);return r}function namesIn(e){
return[...(0,l.yL)(e,"properties").keys()]}function patternsIn(e){return[...(0,l.yL)(e,"patternProperties").keys()]}function hasPatterns(e){return(0,l.yL)(e,"patternProperties").size>0}
function matchingSchemas(e,t,n,r){const o=(0,l.yL)(e,"properties").get(t);const s=o?[o]:[];const i=n==="outer";for(const[n,o]of(0,l.yL)(e,"patternProperties")){if(r.matches(n,t)??i)s.push(o)}return s}
function isNamedIn(e,t,n){return(0,x.o)(e).some(e=>matchingSchemas(e,t,"inner",n).length>0)}function evaluatesEveryProperty(e){return(0,l.jf)(e,"additionalProperties")!==undefined||(0,
l.jf)(e,"unevaluatedProperties")!==undefined}function restOf(e,t){const n=(0,l.jf)(e,"additionalProperties");if(n)return{schema:n,declarers:[e]};const r=(0,l.jf)(e,"unevaluatedProperties")
;if(!r)return undefined;const o=evaluatingSchemas(e,t);if(!o)return undefined;const s=o.some(t=>t!==e&&evaluatesEveryProperty(t));return s?undefined:{schema:r,declarers:o}}function limitsUnnamed(e,t){
return restOf(e,t)!==undefined||hasPatterns(e)}function demandsOnProperty(e,t,n,r){const o=matchingSchemas(e,t,n,r);if(o.length>0)return o;const s=restOf(e,n);if(!s)return[]
;const i=n==="outer"?"inner":"outer";const a=s.declarers.some(e=>matchingSchemas(e,t,i,r).length>0);return a?[]:[s.schema]}function declaredSchemasOf(e,t,n){return(0,
x.o)(e).flatMap(e=>demandsOnProperty(e,t,"inner",n))}function propertySchemasOf(e,t,n,r){if(!(0,u.Gv)(e.value))return declaredSchemasOf(e,t,r);const o=(0,u.GG)(e.value,t);return[(0,
l.VG)(o===undefined?false:{const:o},n)]}function isMarked(e,t){return(0,A.X)(e).some(e=>(0,l.ZZ)(e,t)===true)}const U={readOnly:new WeakMap,writeOnly:new WeakMap};function markedNamesOf(e,t){return(0,
s.Ic)(U[t],e,()=>{const n=new Set;for(const r of(0,A.X)(e)){for(const[e,o]of(0,l.yL)(r,"properties")){if(isMarked(o,t))n.add(e)}}return n})}function isUnsent(e,t,{unsentFlag:n}){if(!n)return false
;return e.some(e=>markedNamesOf(e,n).has(t))}function isUnsentEverywhere(e,t,{unsentFlag:n}){if(!n)return false;return e.flatMap(A.X).flatMap(e=>(0,l.jf)(e,"properties",t)??[]).every(e=>isMarked(e,n))
}function requiredNamesOf(e,t){if((0,u.Gv)(e.value))return new Set((0,u.YD)(e.value));const n=new Set;for(const r of(0,x.o)(e)){for(const o of(0,l.QQ)((0,l.ZZ)(r,"required"))){
if(!isUnsent(e.schemas,o,t))n.add(o)}}return n}const Z=new WeakMap;function allowedNamesOf(e){const t=restOf(e,"inner");if(t?.schema.value!==false)return undefined
;if(t.declarers.some(hasPatterns))return undefined;return[...new Set(t.declarers.flatMap(namesIn))]}function possibleNamesOf(e){if((0,u.Gv)(e.value))return(0,u.YD)(e.value);for(const t of(0,x.o)(e)){
const e=(0,s.Ic)(Z,t,allowedNamesOf);if(e)return e}return undefined}function countOfProperties(e,t){const n=requiredNamesOf(e,t).size;const r=possibleNamesOf(e)?.length??Infinity;if((0,
u.Gv)(e.value))return{least:n,most:r};const{least:o,most:s}=sizeRangeOf(e,"Properties");return{least:Math.max(o,n),most:Math.min(s,r)}}function mostAlike(e,t){
const n=new Set(e.schemas.flatMap(namesIn));const r=t.map(e=>{const t=(0,A.X)(e).flatMap(namesIn);return t.filter(e=>n.has(e)).length});return t[r.indexOf(Math.max(...r))]}
function nearestAlternative(e,t,n,r){const o=t.filter(t=>narrow([e],t,r).length>0);if(!n&&o.length<=1)return o[0];const s=o.filter(t=>!r.isDisjoint(e,t));if(n||s.length>0)return mostAlike(e,s)
;return mostAlike(e,o)}function missingAlternativeGap(e,{outer:t,keyword:n},r){if(r!==undefined){return(0,$.vI)(e,t,{keyword:n,tighter:"no longer allows",looser:"may now be",demand:"alternative",
about:r})}const{kind:o,value:s}=e;if(s!==undefined&&o!=="null"&&(0,x.yy)(e)){return(0,$.vI)(e,t,{keyword:n,...k.$x,demand:"enumValue",about:s})}return(0,$.vI)(e,t,{keyword:n,...(0,k.jr)(k.Pv[o]),
demand:o==="null"?"null":"alternative"})}function explainRefusal(e,t,{likely:n,chosen:r},o){const s=r&&n.find(e=>areNamesakes(e,r));if(s)return o.checkShape(e,s);const i=r&&nameOfAlternative(r)
;const a=nearestAlternative(e,n,i!==undefined,o);if(!a)return[missingAlternativeGap(e,t,i)];const c=o.checkShape(e,a);if(!isReference(r))return c;return c.map(e=>({...e,component:e.component??i}))}
const q=6;function isClosed(e){return(0,l.ZZ)(e,"additionalProperties")===false&&(0,l.ZZ)(e,"patternProperties")===undefined}function listsOtherValues(e,t,n){if(!(0,
l.yL)(t,"properties").has(n))return false;const r=(0,d.$6)(t,n);if(!r)return false;return e.some(e=>(0,d.$6)(e,n)?.every(e=>!r.some(t=>(0,c.LC)(t,e))))}function refusesObjects(e,t,n){const r=(0,
x.o)(e);const isSent=e=>!isUnsent([t,...r],e,n);const o=r.flatMap(e=>(0,l.QQ)((0,l.ZZ)(e,"required")));const s=(0,l.QQ)((0,l.ZZ)(t,"required")).some(e=>!o.includes(e)&&isSent(e));if(s)return true
;if(isClosed(t)){if(!possibleNamesOf(e))return true;const n=(0,l.yL)(t,"properties");const o=r.flatMap(e=>[...(0,l.yL)(e,"properties")]).some(([e,{value:t}])=>t!==false&&!n.has(e)&&isSent(e))
;if(o)return true}return o.some(e=>listsOtherValues(r,t,e))}function isPlainlyRefused(e,t,n,r=0){if(e.kind==="null"||r>q)return false;const o=e.kind==="object"&&e.value===undefined;return(0,
A.X)(t).some(t=>{if((0,E.uR)(t))return false;if(!(0,x.Zu)(t,e.kind))return true;if(o&&refusesObjects(e,t,n))return true;const s=(0,d.c3)(t);if(s.length===0)return false
;return s.every(t=>isPlainlyRefused(e,t,n,r+1))})}function tagOf(e,t,n){if(e.kind!=="object"||e.value!==undefined)return undefined;for(const r of requiredNamesOf(e,n)){const n=(0,x.o)(e).filter(e=>(0,
l.yL)(e,"properties").has(r)).map(e=>(0,d.$6)(e,r));const o=n.findLast(Boolean);const s=n.some(e=>e?.length===1);if(!o||s)continue;const i=t.every(e=>(0,d.$6)(e,r));if(i)return{name:r,values:o}}
return undefined}function checkByTag(e,t,{name:n,values:r},o){const{outer:s,keyword:i}=t;return r.flatMap(r=>{const a=t.alternatives.filter(e=>(0,d.$6)(e,n)?.some(e=>(0,c.LC)(e,r)));if(a.length===0){
const t=(0,$.vI)(e,s,{keyword:i,...k.$x,demand:"enumValue",about:r});return(0,$.nx)(n,[t])}const f=(0,u.Xy)([[n,{const:r}]]);const p=narrow([e],(0,l.VG)({properties:f},s))
;return p.flatMap(e=>checkUnion(e,{...t,alternatives:a},o))})}function mayBeShared(e,t,n){const overlaps=t=>!n.isDisjoint(e,t);const r=t.slice(1);const o=r.findIndex(overlaps);if(o<0)return false
;return[...r.slice(o+1),...t.slice(0,1)].some(overlaps)}function tryCandidates(e,t,n,r){const o=[];for(const s of t){const t=n.length===1&&n[0]===s;if(!t&&isPlainlyRefused(e,s,r)){continue}
const i=r.checkShape(e,s);const a=n.includes(s)?i:(0,$.Jy)(i);o.push({alternative:s,gaps:a});if((0,$.rN)(a))break}return o}function splitIntoAlternativesGap(e,t){return(0,$.vI)(e,t.outer,{
keyword:t.keyword,tighter:"is now split into alternatives, "+"and none of them takes all that was allowed",looser:"is no longer split into alternatives, "+"and may be what none of them allowed",
demand:"alternative",sure:false})}function findMatch(e,t,n){const r=counterpartsOf(e.choices,t.alternatives);const{likely:o,chosen:s}=r;const i=n.namedAlternatives&&isReference(s)
;const a=i?o:[...new Set([...o,...t.alternatives])];const c=tryCandidates(e,a,o,n);const u=c.find(({gaps:e})=>(0,$.rN)(e))??c.find(({gaps:e})=>!(0,$.wi)(e));if(u)return u;if(!i){
const r=tagOf(e,t.alternatives,n);if(r)return{gaps:checkByTag(e,t,r,n)}}const f=explainRefusal(e,t,r,n);if(!(0,$.pT)(f))return{gaps:f};const l=e.value!==undefined;const d=l?c.every(e=>(0,
$.pT)(e.gaps)):!mayBeShared(e,a,n);if(d)return{gaps:f};if(s||l)return{gaps:(0,$.Xc)(f)};return{gaps:[splitIntoAlternativesGap(e,t)]}}function checkUnion(e,t,n){
const{outer:r,keyword:o,alternatives:s}=t;const{alternative:i,gaps:a}=findMatch(e,t,n);const c=o==="oneOf"&&!n.namedAlternatives;if(!i||!c)return a;const u=s.filter(e=>e!==i)
;if(u.every(t=>n.isDisjoint(e,t)))return a;const f=!e.isApproximate&&(0,$.rN)(a)&&u.some(t=>(0,$.rN)(n.checkShape(e,t)));const l=(0,$.vI)(e,r,{keyword:o,
tighter:"may now match two alternatives of `oneOf`",looser:"may now be what matched two alternatives of `oneOf`",sure:f});return[...a,l]}function likenessOf(e,{keyword:t,alternatives:n},r){const o=(0,
x.o)(e).map(e=>(0,l.Of)(e,t)).filter(({length:e})=>e===n.length);for(const e of["identical","same"]){const isAlike=(t,o)=>r[e](t,n[o]);if(o.some(e=>e.every(isAlike)))return e}return undefined}
const checkAlternatives=(e,t,n)=>["anyOf","oneOf"].flatMap(r=>{const o=(0,l.Of)(t,r);if(o.length===0)return[];const s={outer:t,keyword:r,alternatives:o};const i=likenessOf(e,s,n)
;if(i==="identical")return[];if(i==="same"){return(0,$.vO)(findMatch(e,s,n).gaps)}return checkUnion(e,s,n)});const G=3;const checkNot=(e,t,n)=>{const r=(0,l.jf)(t,"not")
;if(!r||n.isDisjoint(e,r))return[];const o=!e.isApproximate&&(0,$.rN)(n.checkShape(e,r));const s=(0,k.jr)(`what passes ${(0,b.fp)(r.value)}`);return[(0,$.vI)(e,t,{keyword:"not",...s,sure:o})]}
;function conditionInWords(e){const t=(0,a.e6)(e);const[n,...r]=(0,l.yL)(t,"properties").keys();if(n===undefined){const e=(0,l.QQ)((0,l.ZZ)(t,"required")).map(S.hD);if(e.length>0){return{
words:`has ${(0,S.c3)(e,G)}`}}}else if(r.length===0){const e=(0,d.$6)(t,n)?.map(b.cl);if(e){const t=`is ${(0,S.c3)(e,G,"or")}`;return{property:n,words:t}}}return{words:`passes the condition at ${(0,
b.aQ)(e.path)}`}}function hasCondition(e,t,n){return(0,x.o)(e).some(e=>{const r=(0,l.jf)(e,"if");return r&&n.same(r,t)})}function asConditional(e,t,n){const r=(0,$.u3)({conjunction:e,
...conditionInWords(t)},n);return r.map(e=>({...e,inner:[...e.inner,t]}))}const checkConditional=(e,t,n)=>{const r=(0,l.jf)(t,"if");if(!r)return[];const o=(0,$.rN)(n.checkShape(e,r))
;const s=!o&&n.isDisjoint(e,r);const i=(0,l.jf)(t,"then");let a=[];if(i&&!s){const t=narrow([e],r);a=t.flatMap(e=>n.checkShape(e,i))}const c=(0,l.jf)(t,"else");let u=[];if(c&&!o){const t={...e,
excluded:[...e.excluded,r]};u=n.checkShape(t,c)}if(!hasCondition(e,r,n)){a=(0,$.Jy)(a);u=(0,$.Jy)(u)}const f=[...asConditional("when",r,a),...asConditional("unless",r,u)]
;const d=e.value!==undefined&&!o&&!s;return d?(0,$.Xc)(f):f};const checkLogic=(e,t,n)=>[...(0,
l.Of)(t,"allOf").flatMap(t=>n.checkShape(e,t)),...checkAlternatives(e,t,n),...checkNot(e,t,n),...checkConditional(e,t,n)];function withAllOfParent(e){const{library:t,document:n,dialect:r,path:o}=e
;if(o.at(-2)!=="allOf")return[e];const s=(0,l.I5)(t,n,r);return[e,(0,l.jf)(s,...o.slice(0,-2))??e]}function demandedNamesOf(e,t){const n=(0,l.QQ)((0,l.ZZ)(e,"required"));if(!t.isKubernetes)return n
;return n.filter(t=>(0,l.ZZ)((0,l.jf)(e,"properties",t),"default")===undefined)}function plainlyRefusedShape(e,t){return(0,x.zR)().find(n=>isPlainlyRefused(n,e,t))}function someDemandOf(e,t){
const n=plainlyRefusedShape(e,t);return n?t.checkShape(n,e):t.checkSchemas([],e)}function allowsEverything(e,t){if(plainlyRefusedShape(e,t))return false;return(0,$.rN)(t.checkSchemas([],e))}
function optionalPropertyGap(e,{name:t,outer:n,declaration:r},o){return(0,$.vI)(e,n,{keyword:["properties",t],tighter:`has the new optional property ${(0,S.hD)(t)}`,
looser:`no longer has the optional property ${(0,S.hD)(t)}`,demand:"property",soft:allowsEverything(r,o)?"harmless":"optional",findDemands:()=>(0,$.nx)(t,someDemandOf(r,o)),declaration:r,about:t,
sure:true})}function forbiddenPropertyGap(e,{name:t,outer:n},r){return(0,$.vI)(e,n,{keyword:["properties",t],tighter:`no longer has the property ${(0,S.hD)(t)}, and allows no others`,
looser:`has the new property ${(0,S.hD)(t)}, where it allowed no others`,demand:"closedProperty",declaration:r,about:t})}function isInOtherAlternative(e,{name:t,outer:n},r){
if(!r.namedAlternatives)return false;const o=(0,z.r)(n.path);return e.choices.flatMap(({alternatives:e})=>e).filter(({path:e})=>(0,z.r)(e.slice(0,-2))===o).flatMap(A.X).some(e=>(0,
l.jf)(e,"properties",t))}function isDeclared(e){return e.declaration!==undefined}function isUnknownTo(e,t,n,r){
return e.value===undefined&&!isNamedIn(e,t,r)&&!requiredNamesOf(e,r).has(t)&&n.every(e=>allowsEverything(e,r))}function asGapsOfObject(e,{name:t,isRequired:n},r){const isUnusedDefault=e=>n&&(0,
$.Jb)(e)&&e.path.length===0&&e.component===undefined;const o=e.filter(e=>!isUnusedDefault(e)).map(e=>e.inner.length>0?e:{...e,inner:r});return(0,$.nx)(t,o)}function checkValue(e,t,n){
const{name:r,outer:o,declaration:s,isRequired:i}=t;const a=demandsOnProperty(o,r,"outer",n);if(a.length===0)return[];const c=propertySchemasOf(e,r,o,n)
;const u=isDeclared(t)&&t.declaration.value!==false&&isUnknownTo(e,r,c,n);return a.flatMap(o=>{if(u&&o===s){if(i)return[];if(isInOtherAlternative(e,t,n))return[];return[optionalPropertyGap(e,t,n)]}
if(c.some(({value:e})=>e===false))return[];const a=n.checkSchemas(c,o);const f=o.value===false&&o!==s&&isNamedIn(e,r,n);if(f&&a.length>0){return[forbiddenPropertyGap(e,t,c[0])]}
return asGapsOfObject(a,t,c)})}function checkProperty(e,t,n,r){if(isUnsent(withAllOfParent(t),n,r))return[];const o={name:n,outer:t,declaration:(0,l.jf)(t,"properties",n),
isRequired:demandedNamesOf(t,r).includes(n)};if(!isUnsent(e.schemas,n,r)){return checkValue(e,o,r)}const s=isUnsentEverywhere(e.schemas,n,r)&&isDeclared(o)&&!o.isRequired
;return s?[optionalPropertyGap(e,o,r)]:[]}function requiredPropertyGap(e,t,n,r){const o=`now requires ${(0,S.hD)(n)}`;const s=(0,l.jf)(t,"properties",n);if(!s||isNamedIn(e,n,r)){return(0,$.vI)(e,t,{
keyword:"required",tighter:o,looser:`may now lack ${(0,S.hD)(n)}`,demand:"required",about:n})}return(0,$.vI)(e,t,{keyword:"required",tighter:o,looser:`no longer has the required property ${(0,
S.hD)(n)}`,demand:"requiredProperty",about:n,declaration:s})}const checkRequired=(e,t,n)=>{const r=requiredNamesOf(e,n);const o=withAllOfParent(t)
;return demandedNamesOf(t,n).filter(e=>!r.has(e)).filter(e=>!isUnsent(o,e,n)).map(r=>requiredPropertyGap(e,t,r,n))};function fixedStartOf(e){if(e.includes("|"))return""
;return/^\^((?:[\w-](?![*?{]))*)/.exec(e)?.[1]??""}function areDisjoint(e,t){const n=fixedStartOf(e);const r=fixedStartOf(t);return!n.startsWith(r)&&!r.startsWith(n)}function includesPattern(e,t){
if(e===t)return true;const n=fixedStartOf(e);return e===`^${n}`&&fixedStartOf(t).startsWith(n)}function mayOverlap(e,t){const{pattern:n,exemptPatterns:r}=t;if(r.includes(e))return false
;return n===undefined||!areDisjoint(e,n)}function schemasIncluding(e,t){if(t===undefined)return[];return patternsIn(e).filter(e=>includesPattern(e,t)).flatMap(t=>(0,l.jf)(e,"patternProperties",t)??[])
}function checkFromSchema(e,t,n){const r=schemasIncluding(e,t.pattern);if(r.length>0){return n.checkSchemas(r,t.schema)}const o=restOf(e,"inner");const s=o?[o.schema]:[]
;const i=n.checkSchemas(s,t.schema);const a=[];for(const n of o?.declarers??[e]){for(const[r,o]of(0,l.yL)(n,"patternProperties")){if(!mayOverlap(r,t))continue;a.push(n===e?[o]:[])}}
if(a.length===0)return i;const c=a.flatMap(e=>n.checkSchemas(e,t.schema));return(0,$.Xc)([...i,...c])}function checkDemand(e,t,n){const r=(0,x.o)(e);const o=r.map(e=>checkFromSchema(e,t,n))
;const s=o.find($.rN)??o.find(e=>!(0,$.wi)(e));let i=s??o.at(-1);i??=n.checkSchemas([],t.schema);const a=!r.some(e=>limitsUnnamed(e,"inner"));return(0,$.nx)($.Vu,a?(0,$.Jy)(i):i)}
const checkPatterns=(e,t,n)=>[...(0,l.yL)(t,"patternProperties")].flatMap(([t,r])=>checkDemand(e,{schema:r,pattern:t,exemptPatterns:[]},n));const checkRest=(e,t,n)=>{const r=restOf(t,"outer")
;if(!r)return[];const{schema:o,declarers:s}=r;const i=s.flatMap(patternsIn);const a=checkDemand(e,{schema:o,exemptPatterns:i},n);if(o.value!==false||a.length===0)return a;return[(0,$.vI)(e,t,{
keyword:o.path.slice(-1),tighter:"no longer allows other properties",looser:"may now have other properties",demand:"otherProperties",sure:a.some(({sure:e})=>e)})]}
;const checkUnnamedProperties=(e,t,n)=>[...checkPatterns(e,t,n),...checkRest(e,t,n)];function namesToCheck(e,t){if(!limitsUnnamed(t,"outer"))return namesIn(t);const n=possibleNamesOf(e)
;if(n)return[...n,...namesIn(t)];const r=(0,x.o)(e).flatMap(e=>(0,A.B)(e)??[e]);return[...r,t].flatMap(namesIn)}function unchangedNames(e,t,n){if(e.value!==undefined||hasPatterns(t))return[]
;const r=(0,l.yL)(t,"properties");const o=[];for(const t of(0,x.o)(e)){for(const[e,s]of(0,l.yL)(t,"properties")){const t=r.get(e);if(t&&n.identical(s,t))o.push(e)}}return o}
const checkProperties=(e,t,n)=>{const r=new Set(namesToCheck(e,t));for(const o of unchangedNames(e,t,n))r.delete(o);const o=[...r].flatMap(r=>checkProperty(e,t,r,n));const s=n.isKubernetes&&!(0,
x.o)(e).some(D.i);if(s||possibleNamesOf(e))return o;return[...o,...checkUnnamedProperties(e,t,n)]};function dependenciesOf(e){
return["dependencies","dependentRequired","dependentSchemas"].flatMap(t=>[...(0,l.yL)(e,t)]).map(([e,t])=>{const n=Array.isArray(t.value)?(0,l.VG)({required:t.value},t):t;return{trigger:e,demand:n}})}
const checkDependencies=(e,t,n)=>dependenciesOf(t).flatMap(({trigger:r,demand:o})=>{const s=(0,l.VG)({required:[r]},t);if(n.isDisjoint(e,s))return[];const i=(0,
x.o)(e).flatMap(dependenciesOf).filter(e=>e.trigger===r).map(e=>e.demand);const a=narrowByAll([e],[s,...i]);const c=a.flatMap(e=>n.checkShape(e,o));const u=i.length===0;return(0,$.u3)({
conjunction:"when",words:`has ${(0,S.hD)(r)}`},u?(0,$.Jy)(c):c)});function nameSchemasOf(e,t){const n=possibleNamesOf(e);const r=(0,l.VG)(n?{enum:[...n]}:{type:"string"},t)
;if(e.value!==undefined)return[r];const o=(0,x.o)(e).flatMap(e=>(0,l.jf)(e,"propertyNames")??[]);return[r,...o]}const checkPropertyNames=(e,t,n)=>{const r=(0,l.jf)(t,"propertyNames");if(!r)return[]
;const o=n.checkSchemas(nameSchemasOf(e,t),r);return(0,$.xK)("in its properties' names",o)}
;const checkObject=(e,t,n)=>[...checkRequired(e,t,n),...checkProperties(e,t,n),...checkSize(e,t,"Properties",()=>countOfProperties(e,n)),...checkPropertyNames(e,t,n),...checkDependencies(e,t,n)]
;function isSameComponent(e,t){return(0,i.c)(e)===(0,i.c)(t)}function checkNewDiscriminator(e,t,n){const r=(0,x.o)(e).some(e=>(0,d.M2)(e)&&isSameComponent(e,t));const o=[...(0,d.IM)(t)?.values()??[]]
;const s=(0,d.c3)(t).length>0&&o.every(e=>(0,d.$6)(e,n,t));if(s&&!r)return[];return[(0,$.vI)(e,t,{keyword:"discriminator",tighter:`is now told apart by ${(0,S.hD)(n)}`,
looser:`is no longer told apart by ${(0,S.hD)(n)}`,sure:r})]}function variantsToCheck(e,t,n){const r=[...(0,d.IM)(t)??[]];const o=r.filter(([,t])=>e.schemas.includes(t));if((0,d.c3)(t).length===0){
return o.length>0?o:r}return o.filter(([,e])=>!(0,d.$6)(e,n,t))}function innerParentOf(e,t,n){const r=(0,x.o)(e).filter(e=>(0,d.M2)(e)===n);const o=r.find(e=>isSameComponent(e,t));return o??r.at(-1)}
const checkDiscriminator=(e,t,n)=>{const r=(0,d.M2)(t);const o=(0,d.IM)(t);if(e.kind!=="object"||r===undefined||!o){return[]}const s=innerParentOf(e,t,r);if(!s)return checkNewDiscriminator(e,t,r)
;const a=new Set([...o.values()].map(i.c));const c=variantsToCheck(e,s,r);return c.flatMap(([s,c])=>{const u=o.get(s);if(u){const t=e.schemas.includes(c);if(t&&isSameComponent(c,u))return[]
;const r=n.checkSchemas([c],u);return(0,$.dg)(u,[c],r,n)}const f=!a.has((0,i.c)(c));if(f&&(0,d.c3)(t).length>0)return[];const l=`${(0,S.hD)(s)} as its ${(0,S.hD)(r)}`;return[(0,$.vI)(e,t,{
keyword:"discriminator",tighter:`no longer allows ${l}`,looser:`may now have ${l}`,demand:"alternative"})]})};const W=[{keywords:["minimum","maximum"],types:/integer|number/},{
keywords:["minLength","maxLength"],types:/string/},{keywords:["minItems","maxItems"],types:/array/},{keywords:["minProperties","maxProperties"],types:/object/}];function namedValuesOf(e){
if(e.value!==undefined&&(0,x.yy)(e))return[e.value];return(0,x.o)(e).map(E.V).find(Boolean)??[]}const checkOpenEnum=(e,t,n)=>{const r=(0,E.V)(t);if(!r)return[];const o=Array.isArray((0,
l.ZZ)(t,"enum"));const s=n.unsentFlag==="writeOnly";return namedValuesOf(e).filter(e=>!r.some(t=>(0,c.LC)(t,e))).map(n=>(0,$.vI)(e,t,{keyword:o?"enum":"x-extensible-enum",tighter:"no longer lists",
looser:"now also lists",demand:"openEnumValue",about:n,soft:s?"harmless":undefined}))};function checkStrayBound(e,t,n){const r=(0,E.rl)((0,l.ZZ)(t,n));const o=(0,E.rl)((0,x.Pf)(e,n)[0])
;if(r===undefined||o===undefined)return[];const s=n.startsWith("min")?o>=r:o<=r;if(s)return[];const i=`${(0,S.hD)(n)}, which its type does not use`;return[(0,$.vI)(e,t,{keyword:n,
tighter:`has a tighter ${i}`,looser:`has a looser ${i}`,sure:false})]}const checkStrayBounds=(e,t)=>{const n=(0,E.pl)(t);if(!n)return[];const r=W.filter(({keywords:e,types:r})=>e.some(e=>(0,
l.ZZ)(t,e)!==undefined)&&!n.some(e=>r.test(e)));return r.flatMap(({keywords:e})=>e).flatMap(n=>checkStrayBound(e,t,n))}
;const checkOpenApi=(e,t,n)=>[...checkDiscriminator(e,t,n),...checkOpenEnum(e,t,n),...checkStrayBounds(e,t,n)];const K=/^(?:\^?(?:\.\*|\(\.\*\))?|\.\*\$|\^?\[\\s\\S\]\*\$?)$/;function lengthOf(e){
if(typeof e.value!=="string")return sizeRangeOf(e,"Length");const{length:t}=[...e.value];return{least:t,most:t}}function hasUnknownLimits(e){
return e.value===undefined&&["pattern","format"].some(t=>(0,x.Pf)(e,t).length>0)}const checkLength=(e,t)=>{const n=checkSize(e,t,"Length",()=>lengthOf(e));return hasUnknownLimits(e)?(0,$.Xc)(n):n}
;const checkPattern=(e,t,n)=>{const r=(0,l.M8)(t,"pattern");if(r===undefined||K.test(r))return[];const o=(0,x.Pf)(e,"pattern");if(o.includes(r))return[];let s=hasUnknownLimits(e)
;if(typeof e.value==="string"){const t=n.matches(r,e.value);if(t)return[];s=t===undefined}else if(e.value!==undefined){s=true}const[i]=o;const a=i===undefined?(0,k._I)(`match ${(0,S.hD)(r)}`):(0,
k.zp)("pattern",i,r);const c=[(0,$.vI)(e,t,{keyword:"pattern",...a})];return s?(0,$.Xc)(c):c};const checkContentType=(e,t)=>["contentMediaType","contentEncoding"].flatMap(n=>{const r=(0,l.M8)(t,n)
;if(r===undefined)return[];if((0,x.Pf)(e,n).includes(r))return[];const o=(0,k._I)(`hold ${(0,S.hD)(r)}`);return[(0,$.vI)(e,t,{keyword:n,...o})]});const checkContentSchema=(e,t,n)=>{const r=(0,
l.jf)(t,"contentSchema");if(!r)return[];const o=(0,x.o)(e).flatMap(e=>(0,l.jf)(e,"contentSchema")??[]);const s=n.checkSchemas(o,r);return(0,$.xK)("in its content",s)}
;const checkString=(e,t,n)=>[...checkLength(e,t,n),...checkPattern(e,t,n),...(0,$.Xc)(checkContentType(e,t,n)),...(0,$.Xc)(checkContentSchema(e,t,n))];const H=5;const J={null:[],boolean:[],
integer:[checkNumber,checkFormat],fraction:[checkNumber,checkFormat],string:[checkString,checkFormat],array:[checkArray],object:[checkObject]};function typesInWords(e){return(0,
S.c3)(e.map(S.hD),Infinity,"or")}function typeGap(e,t){const n=(0,E.pl)(t)??["object"];const r=(0,x.o)(e).map(E.pl).findLast(Boolean);if(!r&&!e.nullableBy&&!(0,x.yy)(e)){const r=(0,
k._I)(`be of type ${typesInWords(n)}`);return(0,$.vI)(e,t,{keyword:"type",...r})}if(e.kind==="null"){const n=["nullable","x-nullable"].find(t=>(0,l.ZZ)(e.nullableBy,t)===true);return(0,$.vI)(e,t,{
keyword:n??"type",...(0,k.jr)(k.Pv.null),demand:"null"})}const o=r!==undefined&&e.choices.length===0&&r.every(e=>e==="null"||!n.includes(e));const s=o?(0,
k.GE)("type",typesInWords(r),typesInWords(n)):(0,k.jr)(k.Pv[e.kind]);return(0,$.vI)(e,t,{keyword:"type",...s})}const checkListedValues=(e,t)=>{const n=(0,E.vu)(t);if(!n)return[];const{value:r}=e
;if(r!==undefined&&n.has((0,c.Rj)(r)))return[];const o=(0,l.ZZ)(t,"const")===undefined?"enum":"const";if(r!==undefined&&(0,x.yy)(e)){return[(0,$.vI)(e,t,{keyword:o,...k.$x,demand:"enumValue",about:r
})]}const s=[...n.values()].map(b.cl);const i=(0,k._I)(`be ${(0,S.c3)(s,H,"or")}`);return[(0,$.vI)(e,t,{keyword:o,...i})]};const checkReference=(e,t,n)=>{const r=(0,a.hd)(t);if(!r)return[]
;if(r.kind==="found"){const t=n.checkShape(e,r.node);return(0,$.dg)(r.node,(0,x.TZ)(e),t,n)}const o=(0,a.Bz)(t)??"";const s=e.schemas.some(e=>(0,a.Bz)(e)===o&&(0,a.hd)(e)?.kind===r.kind);if(s)return[]
;const i=(0,k._I)(`pass ${(0,S.hD)(o)}, which cannot be found`);return[(0,$.vI)(e,t,{keyword:"$ref",...i,sure:false})]};const checkKeywords=(e,t,n)=>{if(t.value===false){return[(0,$.vI)(e,t,{
keyword:[],tighter:"is no longer allowed",looser:"is now allowed"})]}if(!(0,u.Gv)(t.value))return[];if(e.kind==="null"&&(0,E.wD)(t))return[];const r=checkAnnotations(e,t);if((0,E.uR)(t)){
return[...r,...checkReference(e,t,n)]}if(!(0,x.Zu)(t,e.kind))return[typeGap(e,t)];const o=[checkListedValues,...J[e.kind],checkReference,checkLogic];if(n.unsentFlag)o.push(checkOpenApi)
;if(n.isKubernetes)o.push(D.h);const s=o.flatMap(r=>r(e,t,n));return[...s,...r]};var Q=n(24490);function compile(e){for(const t of["u",""]){try{return new RegExp(e,t)}catch{}}return undefined}
function patternMatcher(){const e=new Map;return(t,n)=>{const r=(0,s.Ic)(e,t,()=>new Map);return(0,s.Ic)(r,n,()=>(0,Q.dn)({text:t},()=>compile(t)?.test(n)))}}const Y=64;const X=4
;function isEmptyRange({least:e,most:t}){return e>t}const ee=new WeakMap;function isImpossible(e,t,n){const r=(0,s.Ic)(ee,t,()=>new Set);const o=`${n} ${e.map(({id:e})=>e).join()}`
;if(r.has(o))return false;const isEmptyPart=e=>n<X&&isEmpty(e,t,n+1);const failLastSchema=n=>narrowByAll(n,e.slice(-1),t).every(isEmptyPart);const i=narrowByAll((0,x.zR)(),e.slice(0,-1),t)
;const a=failLastSchema(i.slice(0,1))&&failLastSchema(i.slice(1));if(!a)r.add(o);return a}function requiresImpossibleProperty(e,t,n){
return[...requiredNamesOf(e,t)].some(r=>isImpossible(declaredSchemasOf(e,r,t),t,n))}function isContradictory(e,t,n){const{kind:r,value:o,schemas:s}=e;if(o!==undefined){return s.some(e=>(0,
$.pT)(t.checkShape((0,x.US)(r,o),e)))}switch(r){case"integer":case"fraction":return hasNoNumber(e);case"string":return isEmptyRange(lengthOf(e));case"array":return isEmptyRange(countOfItems(e))
;case"object":return isEmptyRange(countOfProperties(e,t))||requiresImpossibleProperty(e,t,n);default:return false}}function isEmpty(e,t,n=0){if(isContradictory(e,t,n))return true;const r={...e,
excluded:[],isBeingRefined:true};return e.excluded.some(e=>(0,$.rN)(t.checkShape(r,e)))}function unappliedBranch(e,t,n){const r=(0,l.jf)(t,n);if(!r||r.value===true)return undefined
;return e.schemas.includes(r)?undefined:r}function decidedBranch(e,t,n){const r=(0,l.jf)(t,"if");const o=unappliedBranch(e,t,"then");const s=unappliedBranch(e,t,"else");if(!r||!o&&!s)return undefined
;const i={...e,isBeingRefined:true};if((0,$.rN)(n.checkShape(i,r)))return o;if(s&&n.isDisjoint(i,r))return s;return undefined}function splitIntoIntegers(e){
if(e.kind!=="integer"||e.value!==undefined)return undefined;const{least:t,most:n}=rangeOf(e);const r=n-t+1;if(!Number.isSafeInteger(t)||r>Y)return undefined;return Array.from({length:r},(n,r)=>({...e,
value:t+r}))}function refine(e,t){if(isEmpty(e,t))return[];const n=(0,x.o)(e).flatMap(n=>decidedBranch(e,n,t)??[]);if(n.length>0)return narrowByAll([e],n,t);return splitIntoIntegers(e)}const te=4
;function propertiesOnOneSide(e,t){const n=(0,l.yL)(e,"properties");const r=(0,l.yL)(t,"properties");return(0,s.zM)(n,r).filter(e=>n.has(e)!==r.has(e)).sort()}function editedKeywords(e,t){
const n=new Set([...demandsOf(e),...demandsOf(t),"$ref"]);const r=propertiesOnOneSide(e,t);return[...n].sort().filter(n=>!(0,c.LC)((0,l.ZZ)(e,n),(0,
l.ZZ)(t,n))).flatMap(e=>e==="properties"&&r.length>0?r.map(e=>`properties/${e}`):[e])}function undecidedGap(e,t){const n=editedKeywords(e,t).map(S.hD);const r=(0,S.c3)(n,te)||"its schema"
;const wordsFor=e=>`has a change of ${r} at ${(0,b.aQ)(e.path)}, `+"whose effect could not be worked out";return(0,$.vI)((0,x.fG)([e]),t,{keyword:[],tighter:wordsFor(t),looser:wordsFor(e),
demand:"undecided",sure:false})}function undecidedGaps(e,t,n){const r=e[0]??t;const o=n.differences(r,t);if(o.length===0)return[undecidedGap(r,t)];return o.map(e=>undecidedGap(...e))}
function demandsOnly(e,t){return demandsOf(e).join()===t&&!(0,a.hd)(e)}function checkUnionsInPairs(e,t,n){const[r]=demandsOf(t);const o=r==="anyOf"||r==="oneOf"&&n.namedAlternatives
;if(!o)return undefined;if(!demandsOnly(e,r)||!demandsOnly(t,r)){return undefined}const s=(0,l.Of)(e,r);const i=(0,l.Of)(t,r);if(s.length===0||i.length===0){return undefined}const a=s.flatMap(r=>{
const o=[{alternatives:s,chosen:r}];const{likely:a}=counterpartsOf(o,i);const[c]=a;if(c&&a.length===1){const e=n.checkSchemas([r],c);if(!(0,$.wi)(e))return e}const u=[e];const f=(0,x.zR)().map(e=>({
...e,schemas:u,choices:o}));const l=narrow(f,r,n);return l.flatMap(e=>n.checkShape(e,t))});return[...a,...checkAnnotations((0,x.fG)([e]),t)]}const ne=4e5;const re=250;const oe=20
;class OutOfBudget extends Error{}function spend(e,t){t.steps+=e;const n=t.stack.length>re;if(t.steps>t.budget||n)throw new OutOfBudget}function soleTargetOf(e){const t=(0,a.hd)(e)
;if(t?.kind!=="found")return undefined;return demandsOf(e).length===0?t.node:undefined}function checkTargets(e,t,n){const r=soleTargetOf(e);const o=soleTargetOf(t);if(!r||!o)return undefined;if((0,
i.c)(r)!==(0,i.c)(o))return undefined;const s=(0,x.fG)([e,r]);const a=checkSchemas([r],o,n);return[...checkAnnotations(s,t),...(0,$.dg)(o,[r],a,n)]}function prove(e,t,n){const[r]=e
;if(r&&e.length===1){const e=checkTargets(r,t,n)??checkUnionsInPairs(r,t,n);if(e)return e}const o=narrowByAll((0,x.zR)(),e,n);return o.flatMap(e=>checkShape(e,t,n))}function checkSchemas(e,t,n){
if(e.some(e=>n.identical(e,t)))return[];const r=`${e.map(({id:e})=>e).join()} ${t.id}`;return answerOnce(n.answers,r,()=>{const r=prove(e,t,n);spend(r.length/oe,n);return(0,$.C8)(r)})}
function checkWithRetry(e,t,n){const r=checkKeywords(e,t,n);if(e.schemas.some(e=>n.same(e,t))){return(0,$.vO)(r)}if((0,$.rN)(r)||e.isBeingRefined||e.schemas.length===0){return r}const o=refine(e,n)
;if(!o)return r;const s=o.flatMap(e=>checkShape(e,t,n));const i=o[0]?.value!==e.value;return i&&(0,$.wi)(s)?r:s}function checkShape(e,t,n){spend(1,n);if(t.value===true)return[]
;if(e.schemas.some(e=>n.identical(e,t))){return[]}const r=n.namedAlternatives&&n.stack.some(n=>n.shape===e&&n.outer===t);if(r)return[];const o=(0,s.Ic)(n.shapeAnswers,e,()=>new Map);n.stack.push({
shape:e,outer:t});const i=(0,s.Ic)(o,t,()=>checkWithRetry(e,t,n));n.stack.pop();return i}function isDisjoint(e,t,n){const r=e.excluded.some(e=>(0,$.rN)(checkSchemas([t],e,n)));if(r)return true
;return narrow([e],t,n).every(e=>isEmpty(e,n))}function findGaps(e,t,n){n.steps=0;try{return checkSchemas(e,t,n)}catch(r){const s=r instanceof o.eb;const i=r instanceof RangeError
;const a=r instanceof OutOfBudget;if(!s&&!i&&!a)throw r;n.answers=newAnswers();n.stack=[];n.budget=s?0:n.budget/2;return undecidedGaps(e,t,n)}}function newProver(e,t){const n={...e,...t,
checkSchemas:(e,t)=>checkSchemas(e,t,n),checkShape:(e,t)=>checkShape(e,t,n),isDisjoint:(e,t)=>isDisjoint(e,t,n),matches:patternMatcher(),answers:newAnswers(),shapeAnswers:new WeakMap,stack:[],
budget:ne,steps:0};return(e,t)=>findGaps(e,t,n)}function newProvers(){const e=sameness();return{documents:newProver({},e),requests:newProver({unsentFlag:"readOnly",namedAlternatives:true},e),
responses:newProver({unsentFlag:"writeOnly",namedAlternatives:true},e),kubernetesResources:newProver({isKubernetes:true},e)}}var se=n(79470);function newContext(){return{provers:newProvers(),
now:new Date}}function judgeDocuments(e,[t,n],o={},s=newContext()){const i=e.compare(t,n,s);const a=i.map(e=>(0,r.vi)(e,o));return(0,se.j)(a)}},27254:(e,t,n)=>{n.d(t,{Yj:()=>ae,jh:()=>hasReferences,
Lt:()=>languageOfEnding,N5:()=>languageOfValue});var r=n(18164);var o=n(22642);var s=n(74132);var i=n(92041);var a=n(86176);var c=n(87578);var u=n(53438);var f=n(71107);var l=n(79113)
;const d=["null","boolean","int","long","float","double","bytes","string"];const p=["type","items","values"];function withoutDefaults(e){if(Array.isArray(e))return e.map(withoutDefaults);if(!(0,
a.Gv)(e))return e;const t=[];for(const[n,r]of(0,a.Mc)(e)){if(n==="default"&&e.type!=="enum")continue;const o=n==="fields"||p.includes(n);t.push([n,o?withoutDefaults(r):r])}return(0,a.Xy)(t)}
function resolveTypeName(e,t){if(typeof e!=="string"||d.includes(e)){return undefined}const n=e.includes(".")||!t.namespace;const r=n?e:`${t.namespace}.${e}`;return t.registry[r]??o.Type.forSchema({
type:"fixed",name:r,size:0},t)}function isExternal(e){return e instanceof o.types.FixedType&&e.size===0}function typesIn(e){if(Array.isArray(e.value)){return e.value.flatMap((t,n)=>(0,u.jf)(e,n)??[])}
return[...p.flatMap(t=>(0,u.jf)(e,t)??[]),...(0,u.Of)(e,"fields").flatMap(e=>(0,u.jf)(e,"type")??[])]}function collectDefinitions(e,t,n){let r=t;const o=(0,u.M8)(e,"name");if(o!==undefined){
const s=(0,u.M8)(e,"namespace")??t;const i=o.includes(".")?o:`${s}.${o}`.replace(/^\./,"");n.set(i,e);r=i.replace(/\.?[^.]*$/,"")}for(const t of typesIn(e)){collectDefinitions(t,r,n)}}
function readAvro(e){const t=JSON.stringify(withoutDefaults(e.value));const n=o.Type.forSchema(JSON.parse(t),{typeHook:resolveTypeName,wrapUnions:true,omitRecordMethods:true});const r=new Map
;collectDefinitions(e,"",r);return{type:n,definitions:r}}function canRead(e,t){try{e.createResolver(t,{ignoreNamespaces:true});return true}catch{return false}}function branchesOf(e){
return e instanceof o.types.WrappedUnionType?[...e.types]:[e]}function logicalTypesIn(e){if(Array.isArray(e))return e.flatMap(logicalTypesIn);if(!(0,a.Gv)(e))return[]
;const{logicalType:t,precision:n,scale:r=0}=e;if(typeof t!=="string"){return p.flatMap(t=>logicalTypesIn((0,a.GG)(e,t)))}if(n===undefined)return[t];const o=[n,r].map(e=>JSON.stringify(e))
;return[`${t}(${o.join()})`]}const{ArrayType:h,EnumType:m,FixedType:y,MapType:g,RecordType:v}=o.types;function isAvro(e){if(Array.isArray(e)){const t=e.filter(e=>e!=="null")
;return t.length>0&&t.every(isAvro)}if(typeof(0,a.GG)(e,"name")!=="string")return false;switch((0,a.GG)(e,"type")){case"record":case"error":return Array.isArray((0,a.GG)(e,"fields"));case"fixed":
return typeof(0,a.GG)(e,"size")==="number";case"enum":return Array.isArray((0,a.GG)(e,"symbols"));default:return false}}function shortName(e=""){return e.replace(/.*\./,"")}function typeInWords(e){
const t=branchesOf(e).map(e=>shortName(e.name)||e.typeName);return(0,c.c3)(t.map(c.hD),Infinity,"or")}function definitionOf(e,t){return t.definitions.get(e.name??"")}function knowsNameOf(e,t){
const n=[e.name,...e.aliases??[]];return n.map(shortName).includes(shortName(t.name))}function areCounterparts(e,t){const n=e.name!==undefined&&e.name===t.name
;if(n&&(isExternal(e)||isExternal(t)))return true;if(e.constructor!==t.constructor)return false;return knowsNameOf(t,e)||knowsNameOf(e,t)}function ruleOfTypeChange(e,t){if(e){
return t?"avro-type-swapped":"avro-type-widened"}return t?"avro-type-narrowed":"avro-type-changed"}function fieldsOf(e,t){const n=(0,u.Of)(definitionOf(e,t),"fields")
;return e.fields.map(({name:e,type:t})=>({name:e,type:t,node:n.find(t=>(0,u.M8)(t,"name")===e)}))}function aliasesOf({node:e}){return(0,u.QQ)((0,u.ZZ)(e,"aliases"))}
function hasDefault({node:e,type:t}){const n=(0,u.ZZ)(e,"default");if(n!==null)return n!==undefined;return branchesOf(t).some(({typeName:e})=>e==="null")}function logicalTypesInWords(e){return(0,
c.c3)(logicalTypesIn(e).map(c.hD))||"none"}function compareLogicalTypes(e,t,{subject:n,nodes:r}){const o=logicalTypesInWords(e);const s=logicalTypesInWords(t);if(o===s)return[]
;const i=`changes its logical type from ${o} to ${s}`;return[(0,l.P)("avro-logical-type-changed",r,i,{subject:n})]}function compareFieldNames(e,t,{subject:n,nodes:r}){if(e.name===t.name)return[]
;const o=hasDefault(e)||aliasesOf(e).includes(t.name);const s=o?"avro-renamed-safely":"avro-renamed";const i=`is the new name of ${(0,c.hD)(e.name)}`;return[(0,l.P)(s,r,i,{subject:n})]}
function compareDefaults(e,t,{subject:n,nodes:r}){const o=(0,u.ZZ)(t.node,"default");if((0,i.LC)((0,u.ZZ)(e.node,"default"),o))return[]
;const s=o===undefined?"no longer has a default":`now has the default ${(0,f.fp)(o)}`;return[(0,l.P)("avro-default-changed",r,s,{subject:n})]}function compareField(e,t,n,r){const locationOf=r=>({
subject:(0,c.hD)(`${n}.${t.name}`),nodes:[(0,u.jf)(t.node,r),(0,u.jf)(e.node,r)]});const o=(0,u.ZZ)(e.node,"type");const s=(0,u.ZZ)(t.node,"type")
;return[...compareFieldNames(e,t,locationOf("name")),...compareDefaults(e,t,locationOf("default")),...compareLogicalTypes(o,s,locationOf("type")),...compareTypes(e.type,t.type,locationOf("type"),r)]}
function fieldAdded(e,t){const n=hasDefault(e);const r=n?"avro-field-added":"avro-required-field-added";const o=n?"with a default":"without a default";const s=`has the new field ${(0,
c.hD)(e.name)}, ${o}`;return(0,l.P)(r,[e.node],s,{subject:(0,c.hD)(t)})}function fieldRemoved(e,t){const n=hasDefault(e);const r=n?"avro-field-removed":"avro-required-field-removed"
;const o=n?"which had a default":"which had no default";const s=`no longer has the field ${(0,c.hD)(e.name)}, ${o}`;return(0,l.P)(r,[e.node],s,{subject:(0,c.hD)(t)})}function compareRecords(e,t,n){
const r=shortName(t.name);const o=fieldsOf(e,n.before);const s=new Map(o.map(e=>[e.name,e]));const i=new Set(o);const a=[];for(const e of fieldsOf(t,n.after)){const t=[e.name,...aliasesOf(e)]
;const o=t.map(e=>s.get(e)).find(Boolean);if(o){i.delete(o);a.push(compareField(o,e,r,n))}else{a.push([fieldAdded(e,r)])}}const c=[...i].map(e=>fieldRemoved(e,r));return[...a.flat(),...c]}
function ruleOfSymbol(e,t){const n=(0,u.ZZ)(t,"default")!==undefined;return n?"avro-symbol-defaulted":e}function compareEnums(e,t,n){const r=definitionOf(e,n.before);const o=definitionOf(t,n.after)
;const s=[(0,u.jf)(o,"symbols"),(0,u.jf)(r,"symbols")];const i={subject:(0,c.hD)(shortName(t.name)),listsValues:true};const a=ruleOfSymbol("avro-symbol-removed",o)
;const f=e.symbols.filter(e=>!t.symbols.includes(e)).map(e=>(0,l.P)(a,s,"loses",{...i,about:e}));const d=ruleOfSymbol("avro-symbol-added",r)
;const p=t.symbols.filter(t=>!e.symbols.includes(t)).map(e=>(0,l.P)(d,s,"gains",{...i,about:e}));return[...f,...p]}function compareSizes(e,t,n){if(e.size===t.size)return[];const r=[(0,
u.jf)(definitionOf(t,n.after),"size")];const o=`changes its size from ${e.size} to ${t.size} bytes`;const s=(0,c.hD)(shortName(t.name));return[(0,l.P)("avro-type-changed",r,o,{subject:s})]}
function compareTypeNames(e,t,n){if(e.name===t.name)return[];const r=knowsNameOf(t,e);const o=knowsNameOf(e,t);const s=r&&!o?"avro-renamed":ruleOfTypeChange(r,o);const i=[(0,
u.jf)(definitionOf(t,n.after),"name")];const a=`is the new name of ${(0,c.hD)(e.name??"")}`;return[(0,l.P)(s,i,a,{subject:(0,c.hD)(t.name??"")})]}function compareDefinitions(e,t,n){
if(e instanceof v&&t instanceof v){return compareRecords(e,t,n)}if(e instanceof m&&t instanceof m){return compareEnums(e,t,n)}if(e instanceof y&&t instanceof y){return compareSizes(e,t,n)}return[]}
function compareCounterparts(e,t,{subject:n,nodes:r},o){if(e instanceof h&&t instanceof h){const s={subject:`an item of ${n}`,nodes:r};return compareTypes(e.itemsType,t.itemsType,s,o)}
if(e instanceof g&&t instanceof g){const s={subject:`a value of ${n}`,nodes:r};const i=e.valuesType;const a=t.valuesType;return compareTypes(i,a,s,o)}const s=`${e.name} ${t.name}`
;const i=t.name===undefined;if(i||o.seen.has(s))return[];o.seen.add(s);return[...compareTypeNames(e,t,o),...compareDefinitions(e,t,o)]}function withoutCounterpart(e,t){
return e.filter(e=>!t.some(t=>areCounterparts(e,t)))}function readsAll(e,t){return t.every(t=>e.some(e=>canRead(e,t)))}function compareBranches(e,t,{subject:n,nodes:r}){const o=branchesOf(e)
;const s=branchesOf(t);const i=withoutCounterpart(o,s);const a=withoutCounterpart(s,o);if(i.length===0&&a.length===0)return[];const c=ruleOfTypeChange(readsAll(s,i),readsAll(o,a))
;const u=`from ${typeInWords(e)} to ${typeInWords(t)}`;return[(0,l.P)(c,r,`changes its type ${u}`,{subject:n})]}function compareTypes(e,t,n,r){const o=branchesOf(t);const s=branchesOf(e).flatMap(e=>{
const t=o.filter(t=>areCounterparts(e,t));const s=t.find(({name:t})=>t===e.name);const i=s??t[0];if(!i||isExternal(e)||isExternal(i))return[];return compareCounterparts(e,i,n,r)})
;return[...compareBranches(e,t,n),...s]}function compare(e,t){if((0,i.LC)(e.value,t.value))return[];let n;let r;try{n=readAvro(e);r=readAvro(t)}catch(n){const r=`is not valid Avro on one side: ${(0,
c.hD)((0,s.bD)(n))}`;return[(0,l.P)("avro-invalid",[t,e],r)]}const o={before:n,after:r,seen:new Set};const a=[(0,u.jf)(t,"name"),t,e];const f={subject:"the schema",nodes:a}
;return[...compareTypes(n.type,r.type,f,o),...compareLogicalTypes(e.value,t.value,f)]}const w={name:"Avro",recognises:isAvro,endings:[".avsc"],compare:compare};var b=n(64348);var $=n(29998)
;var k=n(98210);var O=n(37556);var S=n(36894);function listPathOf(e){const t=(0,a.GG)(e,"kind");return typeof t==="string"&&t.endsWith("List")?["items"]:[]}function isCrd(e){const t=(0,
a.GG)(e,"apiVersion");return typeof t==="string"&&t.startsWith("apiextensions.k8s.io/")&&(0,a.GG)(e,"kind")==="CustomResourceDefinition"}function hasCrd(e){const t=(0,a.fK)(e,listPathOf(e))
;return Array.isArray(t)?t.some(isCrd):isCrd(e)}function liesInCrd(e,t){const n=t.slice(0,listPathOf(e).length+1);return isCrd(e)||isCrd((0,a.fK)(e,n))}function crdsIn(e){const t=(0,
u.jf)(e,...listPathOf(e.value));const n=Array.isArray(t?.value)?t.value.flatMap((e,n)=>(0,u.jf)(t,n)??[]):[e];const r=new Map;for(const e of n){const t=(0,u.M8)((0,u.jf)(e,"metadata"),"name")??""
;if(isCrd(e.value))r.set(t,e)}return r}function nameIn(e,t){const n=(0,u.jf)(e,"spec","names");const r=(0,u.M8)(n,t);if(r!==undefined)return r;const o=(0,u.M8)(n,"kind")
;if(t==="singular")return o?.toLowerCase();if(t==="listKind")return o&&`${o}List`;return undefined}function keepsUnknownFields(e){const t=(0,u.ZZ)((0,u.jf)(e,"spec"),"preserveUnknownFields")
;if(t!==undefined)return t===true;return(0,u.M8)(e,"apiVersion")?.endsWith("/v1beta1")??false}function subresourcesIn(e){return[...(0,u.yL)(e)].map(([e,t])=>{const n=(0,u.M8)(t,"specReplicasPath")
;return n===undefined?e:`${e} of ${n}`})}function readVersion(e,t){const n=(0,u.jf)(e,"schema","openAPIV3Schema")??(0,u.jf)(t,"validation","openAPIV3Schema");const r=(0,u.jf)(e,"subresources")??(0,
u.jf)(t,"subresources");const o=(0,u.Of)(e,"selectableFields").flatMap(e=>(0,u.M8)(e,"jsonPath")??[]);return{name:(0,u.M8)(e,"name")??"",node:e,isServed:(0,u.ZZ)(e,"served")!==false,isStored:(0,
u.ZZ)(e,"storage")===true,schema:n&&{...(0,u.VG)(n.value,n),dialect:S.BR},subresources:subresourcesIn(r),selectableFields:o}}function versionsOf(e){const t=(0,u.jf)(e,"spec");const n=(0,
u.Of)(t,"versions").map(e=>readVersion(e,t));const r=(0,u.jf)(t,"version");if(n.length===0&&typeof r?.value==="string"){const e=readVersion(r,t);n.push({...e,name:r.value,isStored:true})}
return new Map(n.map(e=>[e.name,e]))}const E=["kind","plural","singular","listKind"];const A=[{key:"shortNames",noun:"short name"},{key:"categories",noun:"category"}];const x=[{key:"subresources",
noun:"subresource"},{key:"selectableFields",noun:"selectable field"}];const T={rule:"crd-scope-changed",path:["scope"],read:e=>(0,u.M8)((0,u.jf)(e,"spec"),"scope")??"Namespaced"};const I={
rule:"crd-name-changed",path:["group"],read:e=>(0,u.M8)((0,u.jf)(e,"spec"),"group")};const P=E.map(e=>({rule:"crd-name-changed",path:["names",e],read:t=>nameIn(t,e)}))
;function compareFeatures({noun:e,before:t,after:n,nodes:r},o){const s=t.filter(e=>!n.includes(e)).map(t=>{const n=`no longer has the ${e} ${(0,c.hD)(t)}`;return(0,l.P)("crd-feature-removed",r,n,{
subject:o,about:t})});const i=n.filter(e=>!t.includes(e)).map(t=>{const n=`now has the ${e} ${(0,c.hD)(t)}`;return(0,l.P)("crd-feature-added",r,n,{subject:o,about:t})});return[...s,...i]}
function compareSettings(e,t,n){return[T,I,...P].flatMap(r=>{const{rule:o,path:s}=r;const i=[t,e].map(e=>(0,u.jf)(e,"spec",...s));if(!i.some(Boolean))return[];const a=r.read(e);const f=r.read(t)
;if(a===undefined||f===undefined)return[];if(a===f)return[];const d=(0,c.hD)(String(s.at(-1)));const p=`from ${(0,c.hD)(a)} to ${(0,c.hD)(f)}`;return[(0,l.P)(o,i,`changes its ${d} ${p}`,{subject:n})]
})}function compareNameLists(e,t,n){return A.flatMap(({key:r,noun:o})=>{const s=(0,u.jf)(e,"spec","names",r);const i=(0,u.jf)(t,"spec","names",r);const a={noun:o,before:(0,u.QQ)(s?.value),after:(0,
u.QQ)(i?.value),nodes:[i,s]};return compareFeatures(a,n)})}function withKubernetesRule(e){const{rule:t,places:n}=e;if(t.startsWith("schema-default-")){return{...e,rule:"crd-default-changed"}}
const r=t==="schema-property-removed"||t==="schema-required-property-removed";const o=n.at(-1)?.node;const s=o&&(0,k.i)(o);if(!r||s)return e;return{...e,rule:"crd-field-removed"}}
function changeOfAvailability(e,t,n,r){const o=[t?.node,e?.node];if(e?.isServed&&!t?.isServed){const t="is no longer served";const s=(0,l.P)("crd-served-version-removed",o,t,{subject:n});return(0,
$.of)(e.node,s,r)}if(e&&!t){const t="is gone, though objects may still be stored in it";return(0,l.P)("crd-stored-version-removed",o,t,{subject:n,sure:e.isStored})}if(t?.isServed&&!e?.isServed){
const e="is now served";return(0,l.P)("crd-served-version-added",o,e,{subject:n})}return undefined}function compareVersion(e,t,n,{provers:r,now:o}){const s=changeOfAvailability(e,t,n,o);if(s)return[s]
;if(!e||!t)return[];const i=(0,O._)(e.schema,t.schema,{side:"schema",findGaps:r.kubernetesResources,now:o,owner:n});const a=x.flatMap(({key:r,noun:o})=>{const s=[(0,u.jf)(t.node,r),(0,u.jf)(e.node,r)]
;const i={noun:o,before:e[r],after:t[r],nodes:s};return compareFeatures(i,n)});return[...i.map(withKubernetesRule),...a,...(0,$.EA)(e.node,t.node,{subject:n})]}function comparePruning(e,t,n){
if(!keepsUnknownFields(e)||keepsUnknownFields(t))return[];const r=[t,e].map(e=>(0,u.jf)(e,"spec","preserveUnknownFields")??(0,u.jf)(e,"apiVersion"))
;const o="no longer keeps the fields that its schema does not name";return[(0,l.P)("schema-object-closed",r,o,{subject:n,sure:false})]}function compareStorage(e,t,n){
const r=[...e.values()].find(({isStored:e})=>e);const o=[...t.values()].find(({isStored:e})=>e);if(!r||!o||r.name===o.name)return[];const s=[(0,u.jf)(o.node,"storage")];const i=`is now stored as ${(0,
c.hD)(o.name)}, `+`and no longer as ${(0,c.hD)(r.name)}`;return[(0,l.P)("crd-storage-changed",s,i,{subject:n})]}function compareCrd(e,t,n,r){const o=nameIn(t,"kind")??n;const s=versionsOf(e)
;const i=versionsOf(t);const a=(0,b.zM)(s,i).flatMap(e=>compareVersion(s.get(e),i.get(e),(0,c.hD)(`${o} ${e}`),r));const u=(0,c.hD)(o)
;return[...compareSettings(e,t,u),...compareNameLists(e,t,u),...a,...comparePruning(e,t,u),...compareStorage(s,i,u)]}function crd_compare(e,t,n){const r=crdsIn(e);const o=crdsIn(t);const s=(0,
b.zM)(r,o);const[i]=r.values();const[a]=o.values();if(i&&a&&r.size===1&&o.size===1){return compareCrd(i,a,s[0]??"",n)}return s.flatMap(e=>{const t=r.get(e);const s=o.get(e)
;if(t&&s)return compareCrd(t,s,e,n);const i=`the CRD ${(0,c.hD)(e)}`;if(s)return[(0,l.P)("crd-added",[s],"is new",{subject:i})];return[(0,l.P)("crd-removed",[t],"is gone",{subject:i})]})}const C={
name:"Kubernetes CRD",recognises:hasCrd,holds:liesInCrd,compare:crd_compare};var N=n(41422);var j=n(3460);var R=n(53232);const M="";const L="application/json"
;const F="application/x-www-form-urlencoded";const D={multi:"form true",ssv:"spaceDelimited false",pipes:"pipeDelimited false",tsv:"tsv"};function isSwagger(e){return(0,u.ZZ)(e,"swagger")!==undefined}
function contentOf(e){const t=new Map;for(const[n,r]of(0,u.yL)(e,"content")){t.set(n,(0,u.jf)((0,R.e6)(r),"schema"))}return t}function styleOf(e,t,n){const r=t==="path"||t==="header"
;const o=r?"simple":"form";if(isSwagger(n)){const t=(0,u.M8)(e,"collectionFormat")??"";return D[t]??`${o} false`}const s=(0,u.M8)(e,"style")??o;const i=s==="form";const a=(0,u.ZZ)(e,"explode")??i
;return`${s} ${a===true}`}function readParameter(e,t,n){const r=(0,R.e6)(e);const o=n??(0,u.M8)(r,"name")??"";const s=n===undefined?(0,u.M8)(r,"in")??"":"header";const i=contentOf(r);if(i.size===0){
i.set(M,isSwagger(t)?r:(0,u.jf)(r,"schema"))}return{node:r,entry:e,name:o,location:s,content:i,required:s==="path"||(0,u.ZZ)(r,"required")===true,style:styleOf(r,s,t)}}function swaggerContent(e,t,n){
if(!e)return new Map;const r=t.length>0?t:[n];return new Map(r.map(t=>[t,e]))}function mediaTypesOf(e,t,n){return(0,u.QQ)((0,u.ZZ)(e,n)??(0,u.ZZ)(t,n))}function formSchemaOf(e,t){
const n=e.filter(e=>e.required).map(({name:e})=>e);const r=(0,a.Xy)(e.map(({name:e,node:t})=>[e,t.value]));const o=(0,u.VG)({type:"object",properties:r,required:n},t);const s=(0,u.VG)(r,t)
;s.children=new Map(e.map(({name:e,node:t})=>[e,t]));o.children=new Map([["properties",s]]);return o}function readSwaggerBody(e,t,n){const r=(0,u.jf)(e,"consumes")??(0,u.jf)(t,"consumes")
;const o=mediaTypesOf(e,t,"consumes");const s=n.find(({location:e})=>e==="body");if(s){const e=(0,u.jf)(s.node,"schema");const t=swaggerContent(e,o,L);return{...s,content:t,mediaTypeList:r}}
const i=n.filter(({location:e})=>e==="formData");const[a]=i;if(!a)return undefined;const c=formSchemaOf(i,e);return{node:a.node,required:i.some(({required:e})=>e),content:swaggerContent(c,o,F),
mediaTypeList:r,formFields:i}}function readRequestBody(e,t,n){const r=(0,u.jf)(e,"requestBody");if(!r)return readSwaggerBody(e,t,n);const o=(0,R.e6)(r);const s=(0,u.ZZ)(o,"required")===true;return{
node:o,required:s,content:contentOf(o)}}function headersOf(e,t){const n=new Map;for(const[r,o]of(0,u.yL)(e,"headers")){n.set(r.toLowerCase(),readParameter(o,t,r))}n.delete("content-type");return n}
function readResponse(e,t,n){const r=(0,R.e6)(e);const o=mediaTypesOf(t,n,"produces");const s=isSwagger(n)?swaggerContent((0,u.jf)(r,"schema"),o,L):contentOf(r);return{node:r,entry:e,required:true,
content:s,mediaTypeList:(0,u.jf)(t,"produces")??(0,u.jf)(n,"produces"),headers:headersOf(r,n)}}const z=/^[^/]*\/\/[^/]*|\/$/g;function urlOf(e){const t=(0,u.M8)(e,"url")??""
;return t.replace(/\{([^}]*)\}/g,(t,n)=>(0,u.M8)((0,u.jf)(e,"variables",n),"default")??t)}function basePathsOf(e){const t=isSwagger(e)?[(0,u.M8)(e,"basePath")??"/"]:(0,u.Of)(e,"servers").map(urlOf)
;return t.map(e=>e.replace(z,""))}function compareBasePaths(e,t,n){const r=basePathsOf(e);const o=basePathsOf(t);if(r.length===0||o.length===0)return[];if(r.some(e=>o.includes(e)))return[]
;const s=[t,e].flatMap(e=>[(0,u.jf)(e,"servers"),(0,u.jf)(e,"basePath")]);const i=(0,c.hD)(r[0]||"/");const a=(0,c.hD)(o[0]||"/");const f=`moves from under ${i} to ${a}`;const d=n?{use:n}:{
subject:"every operation"};return[(0,l.P)("base-path-changed",s,f,d)]}const B={none:0,anything:1,sameGroup:2,bySuffix:3,sameType:4,exact:5};const V={request:"takes",response:"comes as"}
;function withoutParameters(e){return e.replace(/\s*;.*/s,"").toLowerCase()}function parametersOf(e){return e.replace(/^[^;]*|;\s*charset=[^;]*|\s/gi,"").toLowerCase()}
function fitOf(e,t,{bySuffix:n=false}={}){if(e===t)return B.exact;const r=withoutParameters(e);const o=withoutParameters(t);if(r===o){const n=parametersOf(e);const r=n===""||n===parametersOf(t)
;return r?B.sameType:B.none}const s=o.replace(/\/.*\+/,"/");if(n&&r===s)return B.bySuffix;const i=o.replace(/\/.*/,"/*");if(r===i)return B.sameGroup;return r==="*/*"?B.anything:B.none}
function successorOf(e,t,{side:n}){const fit=t=>n==="request"?fitOf(t,e):fitOf(e,t,{bySuffix:true});const[r]=t.filter(e=>fit(e)>B.none).sort((e,t)=>fit(t)-fit(e));return r}function schemaOfRange(e,t){
for(const[n,r]of e.content){if(fitOf(n,t)>B.none)return r}return undefined}function nodesOfType(e,t){return t.map(({node:t,mediaTypeList:n})=>(0,u.jf)(t,"content",e)??n??t)}
function typeRemoved(e,t,{side:n,use:r,owner:o}){const s=nodesOfType(e,t);const i=e===M?"a plain value":(0,c.hD)(e);const a=`no longer ${V[n]} ${i}`;return(0,l.P)(`${n}-media-type-removed`,s,a,{use:r,
subject:o})}function typeAdded(e,t,{side:n,use:r,owner:o}){const s=nodesOfType(e,t);const i=`now also ${V[n]} ${(0,c.hD)(e)}`;return(0,l.P)(`${n}-media-type-added`,s,i,{use:r,subject:o})}
function compareEncodings(e,t,{use:n,owner:r}){if((0,i.LC)(e?.value,t?.value))return[];const o="has another `encoding` for its fields";return[(0,l.P)("encoding-changed",[t,e],o,{use:n,subject:r})]}
function compareContent(e,t,n,r=O._){const o=[...t.content.keys()];const s=new Set(o);s.delete(M);const i=[];for(const[a,c]of e.content){const f=successorOf(a,o,n);if(f===undefined){
i.push([typeRemoved(a,[t,e],n)]);continue}s.delete(f);i.push(r(c,t.content.get(f),n));const l=(0,u.jf)(e.node,"content",a,"encoding");const d=(0,u.jf)(t.node,"content",f,"encoding")
;i.push(compareEncodings(l,d,n))}for(const o of s){const s=schemaOfRange(e,o);if(s)i.push(r(s,t.content.get(o),n))}const a=[...s].map(r=>typeAdded(r,[t,e],n));return[...i.flat(),...a]}var U=n(16877)
;var Z=n(56524);var q=n(72455);function typeNamesOf(e){if(!e)return[];return(0,q.pl)((0,R.e6)(e))??[]}function isScalar(e){const t=typeNamesOf(e)
;return t.length>0&&!t.includes("array")&&!t.includes("object")}function allowsListOfOne(e){const t=(0,R.e6)(e);return typeNamesOf(e).includes("array")&&(0,u.ZZ)(t,"maxItems")!==0&&Number((0,
u.ZZ)(t,"minItems")??0)<=1}function isSpelledAlike(e,t,{findGaps:n}){const r=typeNamesOf(t);const o=typeNamesOf(e).some(e=>!r.includes(e));if(!isScalar(e)||!o)return false;const takesAnyText=t=>(0,
U.rN)(n([(0,u.VG)({type:"string"},e)],t));if(takesAnyText(t))return true;if(!allowsListOfOne(t))return false;const s=(0,u.jf)((0,R.e6)(t),"items");if(!s)return true;return(0,
U.rN)(n([e],s))||takesAnyText(s)}function isAboutDefaultOf(e,{places:t}){const[n]=t;return n?.keyword[0]==="default"&&e.includes(n.node)}function compareParameterSchemas(e,t,n){
const r=[e,t].flatMap(e=>e?[e,(0,R.e6)(e)]:[]);const o=(0,O._)(e,t,n).filter(e=>!isAboutDefaultOf(r,e));const s=o.some(e=>(0,Z.rP)(e,{})!=="minor");if(!s||!e||!t)return o
;const i=n.side==="request"?isSpelledAlike(e,t,n):isSpelledAlike(t,e,n);if(!i)return o;const a="has another type, which is spelled the same on the wire";const c={use:n.use,subject:n.owner};return[(0,
l.P)("parameter-retyped",[t,e],a,c)]}const G=["allowEmptyValue","allowReserved"];function schemaOf({content:e}){const[t]=e.values();return t}const compareRequired=(e,t,{side:n,use:r,owner:o})=>{
if(e.required===t.required)return[];const s=t.required?"required":"optional";return[(0,l.P)(`${n}-parameter-${s}`,[],`is now ${s}`,{use:r,subject:o,places:(0,l.e)([t.node,e.node],["required"])})]}
;const compareStyles=(e,t,{use:n,owner:r})=>{if(e.style===t.style)return[];const o=[e,t].some(({style:e})=>/^(?:label|matrix)/.test(e));if(!o&&isScalar(schemaOf(e)))return[];const s=[t.node,e.node]
;const i="is now spelled in another style";return[(0,l.P)("parameter-style-changed",s,i,{use:n,subject:r})]};function compareStylesOfFormFields({formFields:e=[]},{formFields:t=[]},n){
return t.flatMap(t=>{const r=e.find(({name:e})=>e===t.name);if(!r)return[];const o=`the form field ${(0,c.hD)(t.name)}`;return compareStyles(r,t,{...n,owner:o})})}
const comparePermissions=(e,t,{use:n,owner:r})=>{const o=G.filter(n=>(0,u.ZZ)(e.node,n)===true&&(0,u.ZZ)(t.node,n)!==true);return o.map(o=>(0,l.P)("request-constraint-added",[],`no longer has ${(0,
c.hD)(o)}`,{use:n,subject:r,places:(0,l.e)([t.node,e.node],[o])}))};function schemaWithDefault(e){const t=schemaOf(e);if(!t)return undefined;return(0,u.ZZ)(t,"default")===undefined?(0,R.e6)(t):t}
function changeOfDefaultInWords(e,t){if(t===undefined){return`no longer has the default ${(0,f.fp)(e??null)}`}if(e===undefined)return`now has the default ${(0,f.fp)(t)}`
;return`changes its default from ${(0,f.fp)(e)} to ${(0,f.fp)(t)}`}const parameters_compareDefaults=(e,t,{use:n,owner:r})=>{const o=[e,t].some(({node:e})=>(0,u.ZZ)(e,"required")===true);if(o)return[]
;const s=schemaWithDefault(e);const a=schemaWithDefault(t);const c=(0,u.ZZ)(s,"default");const f=(0,u.ZZ)(a,"default");if((0,i.LC)(c,f))return[];const d=changeOfDefaultInWords(c,f);return[(0,
l.P)("parameter-default-changed",[],d,{use:n,subject:r,places:(0,l.e)([a,s],["default"])})]};const compareParameter=(e,t,n)=>{const{side:r,use:o,owner:s}=n
;const i=[...compareRequired(e,t,n),...compareContent(e,t,n,compareParameterSchemas),...(0,$.EA)(e.node,t.node,{use:o,subject:s}),...compareStyles(e,t,n)];if(r==="response")return i
;return[...i,...comparePermissions(e,t,n),...parameters_compareDefaults(e,t,n)]};function parameterInWords({name:e,location:t},n){if(t==="")return`the parameter ${(0,c.hD)(n)}`
;if(t==="header")return`the header ${(0,c.hD)(e)}`;return`the ${t} parameter ${(0,c.hD)(e)}`}function parameterAdded(e,t,{side:n,use:r}){const{entry:o,location:s,required:i}=e
;const a=parameterInWords(e,t);const c=s==="";if(!i&&!c){const e=`now has ${a}`;return(0,l.P)(`${n}-parameter-added`,[o],e,{use:r})}const u=`now ${n==="request"?"requires":"has"} ${a}`
;const f=!c&&s!=="path";return(0,l.P)(`${n}-required-parameter-added`,[o],u,{use:r,sure:f})}function parameterRemoved(e,t,{side:n,use:r,now:o}){const{node:s,entry:i,required:a}=e
;const c=a?"required-parameter-removed":"parameter-removed";const u=`no longer has ${parameterInWords(e,t)}`;const f=(0,l.P)(`${n}-${c}`,[i],u,{use:r});return(0,$.of)(s,f,o)}
function compareParameters(e,t,n){return(0,b.zM)(e,t).flatMap(r=>{const o=e.get(r);const s=t.get(r);if(o&&s){const e=parameterInWords(s,r);return compareParameter(o,s,{...n,owner:e})}
if(o)return[parameterRemoved(o,r,n)];return s?[parameterAdded(s,r,n)]:[]})}function changeOfReference(e,t,n){const r=(0,u.M8)(e.node,"$ref");const o=(0,u.M8)(t.node,"$ref");if(r===o)return undefined
;const s=o===undefined?"no longer refers":"now refers";const i=(0,c.hD)(o??r??"");const a=[t.node,e.node];const f=`${s} to ${i}, which cannot be found`;return(0,l.P)("reference-changed",a,f,{use:n})}
function bodyAdded(e,{side:t},n){const r=e.required?"body-required":"body-added";const o=`now ${e.required?"requires":"has"} a request body`;return(0,l.P)(`${t}-${r}`,[e.node],o,{use:n})}
function bodyRemoved(e,{side:t},n){const r="no longer has a request body";return(0,l.P)(`${t}-body-removed`,[e.node],r,{use:n})}function bodies_compareRequired(e,t,{side:n},r){
if(e.required===t.required)return[];const o=t.required?"required":"optional";return[(0,l.P)(`${n}-body-${o}`,[],`is now ${o}`,{use:r,subject:"the request body",places:(0,
l.e)([t.node,e.node],["required"])})]}function compareRequestBodies({body:e},{body:t,label:n},r){const o={operation:n,part:"operation"};if(!t)return e?[bodyRemoved(e,r,o)]:[]
;if(!e)return[bodyAdded(t,r,o)];const s={operation:n,part:"request"};const i=changeOfReference(e,t,s);if(i)return[i];return[...bodies_compareRequired(e,t,r,o),...compareContent(e,t,{...r,use:s
}),...compareStylesOfFormFields(e,t,{...r,use:o})]}function rangeOf(e){return e.replace(/^(\d)\d\d$/,"$1XX")}function responseFor({responses:e},t){return e.get(t)??e.get(rangeOf(t))}
function isSuccess(e,{responses:t}){if(e.startsWith("2"))return true;const n=[...t.keys()].some(e=>e.startsWith("2"));return!n&&!/^[45]/.test(e)}function ruleOfRemovedStatus(e,t,n){
const r=[...n.responses.keys()].map(rangeOf).includes(e);const o=isSuccess(e,t)&&!r;return o?"success-status-removed":"error-status-removed"}function compareResponse(e,t,n,r){
const o=changeOfReference(e,t,r);if(o)return[o];const s={...n,use:r};return[...compareContent(e,t,s),...compareParameters(e.headers,t.headers,s)]}function compareResponses(e,t,n){const r=t.label
;return(0,b.zM)(e.responses,t.responses).flatMap(o=>{const s=responseFor(e,o);const i=responseFor(t,o);const a=o.replace("DEFAULT","default");if(s&&i){const e={operation:r,part:"response",status:a}
;return compareResponse(s,i,n,e)}const u={operation:r,part:"operation"};if(i){const e=`may now answer ${(0,c.hD)(a)}`;return[(0,l.P)("status-added",[i.entry],e,{use:u})]}
const f=ruleOfRemovedStatus(o,e,t);const d=`no longer answers ${(0,c.hD)(a)}`;return[(0,l.P)(f,[s?.entry],d,{use:u})]})}var W=n(54217);const K=["header accept","header content-type"]
;const H=/\{[^}$]*\}/g;function withoutExtensions(e){return[...e].filter(([e])=>!e.startsWith("x-"))}function keyOfParameter(e,t){const{name:n,location:r,node:o}=e;if(r==="")return(0,
u.M8)(o,"$ref")??"";if(r==="header")return`header ${n.toLowerCase()}`;if(r==="path"&&t.includes(n)){return`path ${t.indexOf(n)}`}return`${r} ${n}`}function operations_parametersOf(e,t){
const n=t.path.match(/\{[^}]*\}/g)??[];const r=n.map(e=>e.slice(1,-1));const o=[...(0,u.Of)(t.node,"parameters"),...(0,u.Of)(e,"parameters")];const s=new Map;for(const e of o){
const n=readParameter(e,t.section.root);s.set(keyOfParameter(n,r),n)}return s}function isPartOfBody({location:e}){return e==="body"||e==="formData"}function responsesOf(e,t){
const n=withoutExtensions((0,u.yL)(e,"responses"));return new Map(n.map(([n,r])=>[n.toUpperCase(),readResponse(r,e,t)]))}function callbacksOf(e,t,{root:n,isCallback:r}){const o=new Map;if(r)return o
;for(const[r,s]of(0,u.yL)(e,"callbacks")){const e=`${t} callback ${r} `;const i={root:n,labelPrefix:e,isCallback:true};o.set(r,operationsIn((0,R.e6)(s),i))}return o}function readOperation(e,t,n){
const{root:r,labelPrefix:o}=n.section;const s=o+t;const i=operations_parametersOf(e,n);const a=[...i].filter(([e,t])=>!isPartOfBody(t)&&!K.includes(e));return{node:e,root:r,label:s,
parameters:new Map(a),body:readRequestBody(e,r,[...i.values()]),responses:responsesOf(e,r),callbacks:callbacksOf(e,s,n.section)}}function operationsIn(e,t){const n=new Map
;for(const[r,o]of withoutExtensions((0,u.yL)(e))){if(t.skippedPaths?.has(r))continue;const e={path:r,node:(0,R.e6)(o),section:t};for(const t of W.J8){const o=(0,u.jf)(e.node,t);if(!o)continue
;const s=`${t.toUpperCase()} ${r}`;let i=s.replace(H,"{}");if(n.has(i))i=`${t} ${r}`;n.set(i,readOperation((0,R.e6)(o),s,e))}const s=(0,u.M8)(e.node,"$ref");if(s!==undefined){const t=`${r} at ${s}`
;const o=readOperation(e.node,t,e);n.set(`${r} ${s}`,o)}}return n}function pathOperationsOf(e,t){const n={root:e,labelPrefix:"",skippedPaths:t};return operationsIn((0,u.jf)(e,"paths"),n)}
function webhookOperationsOf(e){const t={root:e,labelPrefix:"webhook "};return operationsIn((0,u.jf)(e,"webhooks"),t)}const J=[]
;const Q=["authorizationUrl","tokenUrl","refreshUrl","deviceAuthorizationUrl"];const Y={accessCode:"authorizationCode",application:"clientCredentials"};function schemeIn(e,t){const n=(0,
u.jf)(e,"components","securitySchemes",t)??(0,u.jf)(e,"securityDefinitions",t);return n&&(0,R.e6)(n)}function formOf(e,t){const text=t=>(0,u.M8)(e,t)??"";const n=text("type")||t;switch(n){case"basic":
return"http basic";case"http":return`http ${text("scheme").toLowerCase()}`;case"apiKey":{const e=text("in")==="header";const t=e?text("name").toLowerCase():text("name")
;return`apiKey ${text("in")} ${t}`}default:return`${n} ${text("openIdConnectUrl")}`}}function flowsOf(e){const t=(0,u.M8)(e,"flow");if(!e||!t)return(0,u.yL)(e,"flows");return new Map([[Y[t]??t,e]])}
function sourcesOf(e){const t=[];for(const[n,r]of flowsOf(e)){t.push(`the flow ${(0,c.hD)(n)}`);for(const e of Q){const o=(0,u.M8)(r,e);if(o===undefined)continue;t.push(`the ${(0,c.hD)(e)} ${(0,
c.hD)(o)} of ${(0,c.hD)(n)}`)}}return t}function readCredential(e,t,n){const r=schemeIn(e,t);return{name:t,root:e,scheme:r,form:formOf(r,t),sources:sourcesOf(r),scopes:(0,u.QQ)(n.value)}}
function securityHolderOf({node:e,root:t}){return(0,u.ZZ)(e,"security")===undefined?t:e}function requirementsOf(e){const t=(0,u.Of)(securityHolderOf(e),"security");if(t.length===0)return[J]
;return t.map(t=>[...(0,u.yL)(t)].map(([t,n])=>readCredential(e.root,t,n)))}const X=3;function looksAlike(e,t){
return e.form===t.form&&e.sources.every(e=>t.sources.includes(e))&&t.scopes.every(t=>e.scopes.includes(t))}function isSameCredential(e,t){if(!looksAlike(e,t))return false
;if(e.name===t.name)return true;return!schemeIn(t.root,e.name)&&!schemeIn(e.root,t.name)}function meetsAny(e,t,n=isSameCredential){const isHeld=t=>e.some(e=>n(e,t));return t.some(e=>e.every(isHeld))}
function credentialInWords({name:e,scopes:t}){return(0,c.hD)(t.length>0?`${e} (${t.join(", ")})`:e)}function inWords(e){if(e.length===0)return"no credentials";return(0,c.c3)(e.map(credentialInWords))}
function schemesOf(e){return e.flat().map(({scheme:e})=>e)}function changeOfScheme(e,t){const n=t.find(t=>inWords(t)===inWords(e));if(!n)return undefined;for(const[t,r]of n.entries()){
const{name:n,form:o,sources:s}=e[t];const i=`the security scheme ${(0,c.hD)(n)}`;if(o!==r.form){const e=`${(0,c.hD)(o.trim())} to ${(0,c.hD)(r.form.trim())}`;return{subject:i,words:`changes from ${e}`
}}const a=s.find(e=>!r.sources.includes(e));if(a!==undefined)return{subject:i,words:`no longer has ${a}`}}return undefined}function tightened(e,{after:t,nodes:n,use:r}){const o=changeOfScheme(e,t)
;if(o){const{subject:n,words:s}=o;const i=schemesOf([e,...t]);return(0,l.P)("security-tightened",i,s,{subject:n,use:r})}const s=(0,c.c3)(t.map(inWords),X,"or")
;const i=`now requires ${s}, where ${inWords(e)} sufficed`;const a=!meetsAny(e,t,looksAlike);return(0,l.P)("security-tightened",n,i,{use:r,sure:a})}function loosened(e,t,{before:n,nodes:r,use:o}){
const s=changeOfScheme(e,n);if(s){const{subject:t}=s;const r=schemesOf([e,...n]);const i="can now be used in another way";return(0,l.P)("security-loosened",r,i,{subject:t,use:o})}
const i=`now ${t} ${inWords(e)}`;return(0,l.P)("security-loosened",r,i,{use:o})}function compareSecurity(e,t){const n=requirementsOf(e);const r=requirementsOf(t);const o=[t,e].map(e=>(0,
u.jf)(securityHolderOf(e),"security"));const s={operation:t.label,part:"operation"};const i={before:n,after:r,nodes:o,use:s};const a=n.filter(e=>!meetsAny(e,r));const c=r.filter(e=>!meetsAny(e,n))
;const f=a.length>0?"takes":"also takes";return[...a.map(e=>tightened(e,i)),...c.map(e=>loosened(e,f,i))]}var ee=n(17960);const te=new Set(["$id","$dynamicRef"]);const ne=/^#\/[^%]*$/
;const re=/^#\/(?:components\/schemas|definitions)\/[^/%]+$/;function valuesIn(e){return(0,a.Gv)(e)?Object.values(e):[]}function appliesOnlyNamed(e){if(!(0,a.Gv)(e))return true
;const{$ref:t,$id:n,$dynamicRef:r,$recursiveRef:o,allOf:s}=e;if((n??r??o)!==undefined)return false;if(typeof t==="string"&&!re.test(t)){return false}return!Array.isArray(s)||s.every(appliesOnlyNamed)}
function buildsOnlyOnNamed(e){const t=[...valuesIn((0,a.GG)(e,"definitions")),...valuesIn((0,a.fK)(e,["components","schemas"]))];return t.every(appliesOnlyNamed)}function collectVariants(e,t,n){
const r=[e.oneOf,e.anyOf].some(e=>Array.isArray(e)&&e.length>0);const o=!t||!n.onlyNamedAreBuiltOn;if(!r&&o)return false;const s=valuesIn((0,a.GG)(e.discriminator,"mapping"))
;return s.every(e=>collectPointer(e,n))}function collectPointer(e,t){if(typeof e!=="string")return false;if(!ne.test(e))return false;t.pointers.push(e.slice(1));return true}function collect(e,t,n){
if(Array.isArray(e)){return e.every(e=>collect(e,t,n))}if(!(0,a.Gv)(e))return true;for(const r of Object.keys(e)){const o=e[r];if(te.has(r))return false
;if(r==="$recursiveRef"&&!n.hasAnchor)return false;if(r==="discriminator"&&!collectVariants(e,t,n)){return false}const s=r==="$ref"&&typeof o==="string";if(s&&!collectPointer(o,n))return false
;if(!collect(o,t||r!=="allOf",n))return false}return true}function dependenciesOf(e,t){const n=(0,a.GG)(e,"$recursiveAnchor")===true;const r={pointers:[],hasAnchor:n,onlyNamedAreBuiltOn:t}
;return collect(e,false,r)?r.pointers:undefined}const oe=[["openapi"],["swagger"],["consumes"],["produces"],["security"],["securityDefinitions"],["components","securitySchemes"]]
;function unchangedPaths(e,t){const n=(0,a.GG)(t,"paths");const isShared=n=>(0,i.LC)((0,a.fK)(e,n),(0,a.fK)(t,n));if(!(0,a.Gv)(n)||!oe.every(isShared)||(0,a.GG)(t,"$id")||(0,a.GG)(e,"$id")){
return new Set}const r=new Map((0,a.YD)(n).map(e=>[(0,ee.r)(["paths",e]),e]));const o=new Map([...r.keys()].map(e=>[e,[]]));const s=[e,t].every(buildsOnlyOnNamed);const c=new Set
;for(const n of o.keys()){const r=(0,ee.k)(n);const u=(0,a.fK)(t,r);const f=(0,i.LC)((0,a.fK)(e,r),u)?dependenciesOf(u,s):undefined;if(!f)c.add(n);for(const e of f??[]){(0,b.Ic)(o,e,()=>[]).push(n)}}
for(const e of c){for(const t of o.get(e)??[])c.add(t)}const shapeOf=e=>e.replace(/\{[^}]*\}/g,"{}");const u=(0,b.$z)(new Set([...r.values(),...Object.keys((0,a.GG)(e,"paths")??{})]),shapeOf)
;const isAlone=e=>u.get(shapeOf(e))?.length===1;return new Set([...r].filter(([e,t])=>!c.has(e)&&isAlone(t)).map(([,e])=>e))}function reversed({request:e,response:t}){return{request:t,response:e}}
function compare_callbacksOf(e,t){const n=new Map;for(const[r,o]of e.callbacks){for(const[e,s]of o){const o=t.callbacks.get(r)?.has(e);let i=o?`${r}\0${e}`:e;while(n.has(i))i+="\0";n.set(i,s)}}
return n}function placeholdersOf({label:e}){return e.match(/\{[^}]*\}/g)??[]}function comparePlaceholders(e,t,n){const r=placeholdersOf(e);const o=placeholdersOf(t)
;const s=r.join()!==o.join()&&r.toSorted().join()===o.toSorted().join();if(!s)return[];const i=[t.node,e.node];const a=(0,c.hD)(e.label);const u=`has its path parameters in another order than ${a}`
;return[(0,l.P)("path-parameters-swapped",i,u,{use:n})]}function compareOperation(e,t,n){const r={operation:t.label,part:"operation"};const o=n.request.side==="request";return[...(0,
$.EA)(e.node,t.node,{use:r}),...compareBasePaths(e.node,t.node,r),...comparePlaceholders(e,t,r),...compareParameters(e.parameters,t.parameters,{...n.request,use:r
}),...compareRequestBodies(e,t,n.request),...compareResponses(e,t,n.response),...o?compareSecurity(e,t):[],...compareOperations(compare_callbacksOf(e,t),compare_callbacksOf(t,e),reversed(n))]}
function operationAdded({label:e,node:t}){const n={operation:e,part:"operation"};return(0,l.P)("operation-added",[t],"is new",{use:n})}function operationRemoved({label:e,node:t},n){const r={
operation:e,part:"operation"};const o=(0,l.P)("operation-removed",[t],"is gone",{use:r});return(0,$.of)(t,o,n)}function compareOperations(e,t,n){return(0,b.zM)(e,t).flatMap(r=>{const o=e.get(r)
;const s=t.get(r);if(o&&s)return compareOperation(o,s,n);if(o)return[operationRemoved(o,n.request.now)];return s?[operationAdded(s)]:[]})}function compareDescriptions(e,t,{provers:n,now:r}){(0,
j.MT)(e);(0,j.MT)(t);const o={request:{side:"request",findGaps:n.requests,now:r},response:{side:"response",findGaps:n.responses,now:r}};const s=unchangedPaths(e.value,t.value)
;return[...compareBasePaths(e,t),...compareOperations(pathOperationsOf(e,s),pathOperationsOf(t,s),o),...compareOperations(webhookOperationsOf(e),webhookOperationsOf(t),reversed(o))]}const se={
name:"OpenAPI",recognises:S.XC,topPart:"openapi",judgesReferencedFiles:true,compare:compareDescriptions};function namesVersion(e,t){const n=(0,a.GG)(e,t)
;return(typeof n==="string"||typeof n==="number")&&/^\d/.test(String(n))}function isIntrospection(e){const t=(0,a.GG)(e,"data")??e;return(0,a.Gv)((0,a.GG)(t,"__schema"))}const ie=[{name:"AsyncAPI",
recognises:e=>namesVersion(e,"asyncapi")},{name:"OpenRPC",recognises:e=>namesVersion(e,"openrpc")},{name:"Smithy",recognises:e=>namesVersion(e,"smithy"),endings:[".smithy"]},{name:"GraphQL",
recognises:isIntrospection,endings:[".graphql",".graphqls",".gql"]},{name:"Protocol Buffers",endings:[".proto"]},{name:"Thrift",endings:[".thrift"]},{name:"Avro IDL",endings:[".avdl",".avpr"]},{
name:"XML Schema",endings:[".xsd"]},{name:"WSDL",endings:[".wsdl"]},{name:"RAML",endings:[".raml"]},{name:"TypeSpec",endings:[".tsp"]}];const ae=[se,C,w,...ie,N.O];function languageOfValue(e){
return ae.find(t=>t.recognises?.(e))}function languageOfEnding(e){const t=(0,r.z6)(e);return ae.find(({endings:e})=>e?.includes(t))}function hasReferences(e){
return languageOfValue(e)?.topPart!==undefined}},65137:(e,t,n)=>{n.d(t,{Q7:()=>isJsonSchema,_0:()=>isVendorSchema,ze:()=>isOtherLanguage});var r=n(86176);var o=n(36894)
;const s=["null","boolean","integer","number","string","array","object"];const i=["$ref","required","additionalProperties","items","prefixItems","enum","const","pattern","format"]
;const a=/^(?:min|max)(?:imum|Length|Items|Properties)$/
;const c=[/^(?:\$\w+|id|definitions|x-.*)$/,/^(?:title|description|default|examples|deprecated|(?:read|write)Only)$/,/^(?:type|nullable|enum|const|format|pattern|multipleOf|content[A-Z]\w+)$/,/^(?:not|if|then|else|(?:all|any|one)Of)$/,/^(?:required|depend\w+|propertyNames|contains)$/,/^(?:(?:min|max|exclusive)\w+|\w*(?:[Pp]roperties|[Ii]tems))$/]
;function hasSchemaType({type:e}){if(e===undefined)return false;const t=Array.isArray(e)?e:[e];return t.every(e=>typeof e==="string"&&s.includes(e))}function isSchemaMap(e){if(!(0,
r.Gv)(e))return false;return Object.values(e).every(e=>(0,r.Gv)(e)||typeof e==="boolean")}function isSchemaList(e){return Array.isArray(e)&&e.every(r.Gv)}function looksLikeSchema(e){
const t=hasSchemaType(e)||typeof e.$id==="string";if(isSchemaMap(e.properties)){return t||Array.isArray(e.required)||"additionalProperties"in e}if(isSchemaMap(e.$defs))return true
;if([e.allOf,e.anyOf,e.oneOf].some(isSchemaList))return true;if(!t)return false;if(isSchemaMap(e.definitions))return true;return Object.keys(e).some(e=>i.includes(e)||a.test(e))}
function isVendorSchema(e){if(!(0,r.Gv)(e)||typeof e.$schema!=="string")return false;if((0,o.E3)(e))return false;const t=isSchemaMap(e.properties)||(0,r.Gv)(e.items);if(hasSchemaType(e)&&t)return true
;const n=e.$schema.replace(/^\w+:\/\/[^/]*/,"");const s=/json-?schema\/|meta-?schema|draft-?\d/i.test(n);return s&&looksLikeSchema(e)}function isJsonSchema(e){if(!(0,r.Gv)(e))return false
;if(typeof e.$schema!=="string")return looksLikeSchema(e);return(0,o.E3)(e)!==undefined||isVendorSchema(e)}function isKeyword(e){return c.some(t=>t.test(e))}function isOtherLanguage(e){if(!(0,
r.Gv)(e))return false;const{type:t}=e;if(typeof t==="string"&&t!=="any"&&!s.includes(t)){return true}const n=Object.keys(e);return n.length>0&&!n.some(isKeyword)}},41422:(e,t,n)=>{n.d(t,{O:()=>p})
;var r=n(64348);var o=n(87578);var s=n(47866);var i=n(29998);var a=n(16877);var c=n(53438);var u=n(53232);var f=n(37556);var l=n(79113);var d=n(65137);function definitionsOf(e){return new Map([...(0,
c.yL)(e,"definitions"),...(0,c.yL)(e,"$defs")])}function compareDefinitions(e,t,n){const a=definitionsOf(e);const c=definitionsOf(t);return(0,r.zM)(a,c).flatMap(e=>{const t=a.get(e);const r=c.get(e)
;if(t&&r){const e=(0,s.T)(r);return(0,f._)(t,r,{...n,component:e})}const u=`the definition ${(0,o.hD)(e)}`;if(!t){return[(0,l.P)("definition-added",[r],"is new",{subject:u})]}const d=(0,
l.P)("definition-removed",[t],"is gone",{subject:u});return[(0,i.of)(t,d,n.now)]})}function compareDeclarations(e,t,n,s){return(0,r.zM)(e,t).flatMap(r=>{const i=e.get(r);const a=t.get(r)
;if(i===n)return[];if(i&&a){const e=(0,f._)(i,a,s);return e.map(e=>({...e,sure:false}))}const c=i?`is no longer declared at ${(0,o.hD)(r)}`:`is now also declared at ${(0,o.hD)(r)}`;const u=s.owner
;return[(0,l.P)("reference-changed",[i,a],c,{subject:u})]})}function compareDynamicAnchors(e,t,n){const s=(0,u.WM)(e);const i=(0,u.WM)(t);return(0,r.zM)(s,i).flatMap(t=>{const r=s.get(t)
;const a=i.get(t);if(!r||!a)return[];const c=r.size>1||a.size>1;if(!c)return[];const u=`the dynamic anchor ${(0,o.hD)(t)}`;return compareDeclarations(r,a,e,{...n,owner:u})})}
function compare(e,t,{provers:n,now:r}){const o=n.documents;const s={side:"schema",findGaps:o,now:r};const i=[e,t].every(e=>(0,a.rN)(o([],e)));return[...(0,
f._)(e,t,s),...i?compareDefinitions(e,t,s):[],...compareDynamicAnchors(e,t,s)]}const p={name:"JSON Schema",recognises:d.Q7,topPart:"schema",compare:compare}},90248:(e,t,n)=>{n.d(t,{s:()=>isJudged})
;function isJudged(e){return e?.compare!==undefined}},53438:(e,t,n)=>{n.d(t,{Hi:()=>resolveUri,I5:()=>rootOf,M8:()=>textField,Of:()=>listIn,QQ:()=>stringsIn,TH:()=>idOf,VG:()=>madeUp,ZZ:()=>field,
jf:()=>child,yL:()=>mapIn});var r=n(64348);var o=n(86176);var s=n(36894);let i=0;function nextId(){i+=1;return i}const a=new WeakMap;function resolveUri(e,t){if(e===""||e.startsWith("#"))return t+e
;return URL.canParse(e,t)?new URL(e,t).href:undefined}function idOf(e,t){if(!(0,o.Gv)(e))return undefined;const n=t.name==="draft-4"?e.$id??e.id:e.$id;return typeof n==="string"?n:undefined}
function baseOf(e,t,n){const r=idOf(e,n);if(r===undefined)return t;return resolveUri(r,t)?.replace(/#.*/s,"")??t}function rootOf(e,t,n){const{value:o=null,uri:i}=t;const c=(0,s.E3)(o)??n;const u=(0,
r.Ic)(a,e,()=>new Map);return(0,r.Ic)(u,`${c.name} ${i}`,()=>({id:nextId(),value:o,path:[],base:baseOf(o,i,c),dialect:c,document:t,library:e,children:undefined}))}function childAt(e,t){
const n=e.children?.get(String(t));if(n)return n;const r=(0,o.GG)(e.value,t);if(r===undefined)return undefined;const{dialect:s,document:i,library:a}=e;const c={id:nextId(),value:r,
path:[...e.path,Array.isArray(e.value)?Number(t):t],base:baseOf(r,e.base,s),dialect:s,document:i,library:a,children:undefined};e.children??=new Map;e.children.set(String(t),c);return c}
function child(e,...t){let n=e;for(const e of t){if(!n)return undefined;n=childAt(n,e)}return n}function madeUp(e,t){return{...t,id:nextId(),value:e,children:undefined}}function field(e,t){return(0,
o.Gv)(e?.value)?(0,o.Jt)(e.value,t):undefined}function textField(e,t){const n=field(e,t);return typeof n==="string"?n:undefined}function stringsIn(e){
return Array.isArray(e)?e.filter(e=>typeof e==="string"):[]}const c=new WeakMap;function listIn(e,t){const n=field(e,t);if(!Array.isArray(n))return[];return(0,
r.Ic)(c,child(e,t),e=>n.map((t,n)=>child(e,n)))}const u=new Map;const f=new WeakMap;function mapIn(e,t){if(t!==undefined){return field(e,t)===undefined?u:mapIn(child(e,t))}if(!e||!(0,
o.Gv)(e.value))return u;const{value:n}=e;return(0,r.Ic)(f,e,()=>{const t=(0,o.YD)(n);return new Map(t.map(t=>[t,child(e,t)]))})}},56524:(e,t,n)=>{n.d(t,{IQ:()=>rankOf,KV:()=>policyFor,
rP:()=>usualWeight,vi:()=>weigh});var r=n(18773);var o=n(24490);const s=["major","possibly","minor"];function usualWeight({rule:e,breaksStrictly:t},n){const{direction:o="backward",strict:i}=n
;const{backward:a,forward:c}=r.wy[e];const u=[];if(o!=="forward"){u.push(i&&t?"major":a)}if(o!=="backward")u.push(c);return s.find(e=>u.includes(e))??"minor"}
function configuredImpact({rule:e,removalRule:t},{verdicts:n={}}){const r=t?n[t]:undefined;return r??n[e]}function weigh(e,t){const n=configuredImpact(e,t);if(n!==undefined)return{...e,impact:n}
;const r=usualWeight(e,t);if(r==="possibly"){return{...e,impact:"major",sure:false}}return{...e,impact:r}}function rankOf({impact:e,sure:t}){const n=e==="major"&&!t?"possibly":e
;return[...s,"patch"].indexOf(n)}function policyFor({direction:e,verdicts:t,placeOf:n},r){if(typeof e!=="object")return{direction:e,verdicts:t};const s=Object.keys(e).find(e=>{const t={text:e,
place:n(["direction",e])};return(0,o.wC)(t,new Set(r)).length>0});return{direction:s===undefined?undefined:e[s],verdicts:t}}},71107:(e,t,n)=>{n.d(t,{aQ:()=>quotePointer,cl:()=>quoteValue,
fp:()=>quoteJson});var r=n(17960);var o=n(70390);var s=n(87578);const i=60;function quoteJson(e){return(0,s.hD)((0,s.ml)((0,o.Q2)(e,""),i))}function quoteValue(e){
const t=typeof e==="string"&&/^[^\s\d"[{-]\S*$/.test(e)&&!/^(?:true|false|null)$/.test(e);return t?(0,s.hD)((0,s.ml)(e,i)):quoteJson(e)}function quotePointer(e){return(0,s.hD)(`#${(0,r.r)(e)}`)}},
72455:(e,t,n)=>{n.d(t,{V:()=>openEnumOf,pl:()=>typesOf,rl:()=>numberOf,uR:()=>isBareReference,vu:()=>listedValuesOf,wD:()=>isNullable});var r=n(64348);var o=n(92041);var s=n(86176);var i=n(53438)
;function numberOf(e){if(e instanceof s.fh)return Number(e.text);return typeof e==="number"?e:undefined}function isNullable(e){return e.dialect.hasNullable&&((0,i.ZZ)(e,"nullable")===true||(0,
i.ZZ)(e,"x-nullable")===true)}function isBareReference(e){return e.dialect.ignoresKeysBesideRef&&typeof(0,i.ZZ)(e,"$ref")==="string"}function typesOf(e){if((0,
i.ZZ)(e,"x-kubernetes-int-or-string")===true){return["integer","string"]}const t=(0,i.ZZ)(e,"type");if(t===undefined)return undefined;return typeof t==="string"?[t]:(0,i.QQ)(t)}function openEnumOf(e){
if(!e.dialect.name.startsWith("openapi"))return undefined;const t=(0,i.ZZ)(e,"x-extensible-enum");const n=(0,i.ZZ)(e,"enum");if(!Array.isArray(n)){return Array.isArray(t)?t:undefined}
const r=t===true||(0,i.ZZ)((0,i.jf)(e,"x-ms-enum"),"modelAsString")===true||(0,i.ZZ)(e,"x-speakeasy-unknown-values")==="allow";return r?n:undefined}const a=new WeakMap;function closedEnumOf(e){
const t=(0,i.ZZ)(e,"enum");if(!Array.isArray(t)||openEnumOf(e))return undefined;return new Map(t.map(e=>[(0,o.Rj)(e),e]))}function listedValuesOf(e){return(0,r.Ic)(a,e,()=>{const t=closedEnumOf(e)
;const n=(0,i.ZZ)(e,"const");if(n===undefined)return t;const r=(0,o.Rj)(n);const s=t!==undefined&&!t.has(r);return new Map(s?[]:[[r,n]])})}},53232:(e,t,n)=>{n.d(t,{Bz:()=>referenceOf,
N1:()=>referencesFrom,WM:()=>dynamicAnchorsFrom,dx:()=>resolveFrom,e6:()=>follow,hd:()=>resolve,ip:()=>resolveAt});var r=n(64348);var o=n(17960);var s=n(86176);var i=n(54217);var a=n(53438)
;var c=n(36894);function partOf(e){return(0,c.XC)(e)?"openapi":"schema"}const u=["$id","id","$anchor","$dynamicAnchor"];function hasName(e){
return e.$recursiveAnchor===true||u.some(t=>typeof e[t]==="string")}function scan(e,t){const n={referrers:[],named:[]};function visit(e,t,r){if(typeof e.$ref==="string")n.referrers.push([t,r])
;if(hasName(e))n.named.push(t);for(const n of(0,i.gw)(e,r)){visit(n.value,(0,i.vs)(n,t),n.part)}}visit(e,[],t);return n}const f=new WeakMap;function contentsOf(e,t){if(!(0,s.Gv)(e))return{
referrers:[],named:[]};const n=(0,r.Ic)(f,e,()=>new Map);return(0,r.Ic)(n,t,()=>scan(e,t))}function collectNames(e,t){const n=new Map;const r=(0,c.E3)(t.value)??c.Sd
;const{named:o}=contentsOf(t.value,partOf(t.value));for(const s of o){const o=(0,a.jf)((0,a.I5)(e,t,r),...s);const i=(0,a.TH)(o.value,r);if(i&&!i.startsWith("#"))n.set(o.base,{document:t,path:s})
;const c=[(0,a.M8)(o,"$anchor"),(0,a.M8)(o,"$dynamicAnchor"),i?.split("#")[1]];for(const e of c){if(e)n.set(`${o.base}#${e}`,{document:t,path:s})}}return n}const l=new WeakMap;const d=new WeakMap
;function namesIn(e,t){return(0,r.Ic)(l,t,()=>collectNames(e,t))}function allNamesIn(e){return(0,r.Ic)(d,e,()=>{const t=e.identified().flatMap(t=>[...namesIn(e,t)]);return new Map(t)})}
function schemaNamed(e,t,n=e.document){const{library:r}=e;const o=namesIn(r,n).get(t)??allNamesIn(r).get(t);if(!o)return undefined;return(0,a.jf)((0,a.I5)(r,o.document,e.dialect),...o.path)}
function decoded(e){try{return decodeURIComponent(e)}catch{return e}}const p=4;const h=/^(?:[a-z][a-z\d+.-]*:|\/\/)/i;function isSibling(e,{base:t,document:n}){if(t.startsWith("file:"))return true
;const r=n.uri.split("/").slice(p).join("/");const o=t.endsWith(`/${r}`)?t.slice(0,-r.length):t.replace(/[^/]*$/,"");return e.startsWith(o)}function fileBeside(e,t){if(h.test(t))return"";return(0,
a.Hi)(t,e.document.uri)??""}function findDocument(e,t,n){const{library:r,base:o}=e;const s=fileBeside(e,t);const i=r.at(n)??r.at(s);if(i||h.test(t)||o.startsWith("file:"))return i
;return r.at(`${s}.json`)}function resolveFragment(e,t){const{document:n}=e;const r=t===""||t.startsWith("/");const s=r&&t!=="/"?(0,o.k)(t):[];const i=r?(0,
a.jf)(e,...s):schemaNamed(e,`${e.base}#${t}`,n);if(i)return{kind:"found",node:i};return{kind:"missing",uri:n.uri,document:n,path:[...e.path,...s]}}function resolveFrom(e,t){
const[,n="",r=""]=/^([^#]*)#?(.*)$/s.exec(t)??[];const o=(0,a.Hi)(n,e.base)??"";const s=o===e.document.uri?undefined:schemaNamed(e,o);const i=s?.document??findDocument(e,n,o);if(!i){
const t=!h.test(n)&&(o===""||isSibling(o,e));if(!t)return{kind:"unknown"};return{kind:"missing",uri:fileBeside(e,n),path:[]}}if(i.value===undefined)return{kind:"unknown"};const c=s??(0,
a.I5)(e.library,i,e.dialect);return resolveFragment(c,decoded(r))}const m=new WeakMap;const y=new WeakMap;function referenceOf(e){return(0,a.M8)(e,"$ref")??(0,a.M8)(e,"$dynamicRef")??(0,
a.M8)(e,"$recursiveRef")}function recursiveAnchorAbove({library:e,document:t,dialect:n,path:r}){const o=(0,a.I5)(e,t,n);const s=r.map((e,t)=>(0,a.jf)(o,...r.slice(0,t)));return s.findLast(e=>(0,
a.ZZ)(e,"$recursiveAnchor")===true)}function resolveAt(e,t){const{library:n,dialect:o,document:s,base:i}=e;const a=(0,r.Ic)(m,n,()=>new Map);const c=`${o.name} ${s.uri} ${i} ${t}`;return(0,
r.Ic)(a,c,()=>resolveFrom(e,t))}function resolve(e){const t=referenceOf(e);if(t===undefined)return undefined;return(0,r.Ic)(y,e,()=>{if((0,a.ZZ)(e,"$recursiveRef")==="#"&&(0,c.XC)(e.document.value)){
const t=recursiveAnchorAbove(e);if(t)return{kind:"found",node:t}}return resolveAt(e,t)})}function follow(e){if(!resolve(e))return e;const t=new Set;let n=e;while(!t.has(n)){const e=resolve(n)
;if(e?.kind!=="found")break;t.add(n);n=e.node}return n}function*referencesFrom(e){const t=new Map(e.map(e=>[e,partOf(e.value)]));const n=new Set;for(const[e,r]of t){
for(const[o,s]of contentsOf(e.value,r).referrers){const r=(0,a.jf)(e,...o);if(n.has(r))continue;n.add(r);const i=resolve(r);if(i.kind==="found"&&!t.has(i.node)){t.set(i.node,s)}yield[r,i]}}}
function dynamicAnchorsFrom(e){const t=new Map;const n=new Set([e]);for(const i of n){const{referrers:c,named:u}=contentsOf(i.value,"schema");for(const n of u.flatMap(e=>(0,a.jf)(i,...e)??[])){
const s=(0,a.ZZ)(n,"$recursiveAnchor")===true?"#":(0,a.M8)(n,"$dynamicAnchor");const c=i===e?"":i.document.uri.replace(/.*\//,"");if(s!==undefined){(0,r.Ic)(t,s,()=>new Map).set(`${c}#${(0,
o.r)(n.path)}`,n)}}for(const[e]of c){const t=(0,s.fK)(i.value,[...e,"$ref"]);const r=typeof t==="string"&&!t.startsWith("#");const o=r?resolve((0,a.jf)(i,...e)):undefined;if(o?.kind==="found"){
n.add((0,a.I5)(i.library,o.node.document,i.dialect))}}}return t}},37556:(e,t,n)=>{n.d(t,{_:()=>compareSchemas});var r=n(18773);var o=n(17960);var s=n(87578);var i=n(29998);var a=n(16877)
;var c=n(79113);const u=2;const f=new Set(["required","requiredProperty","property","closedProperty"]);function nameOfPlace(e,t){if(e!==undefined){const n=t.map(e=>e===a.LN?e:`.${e}`);return(0,
s.hD)(e+n.join(""))}if(t.length===0)return undefined;const n=t.map(e=>e===a.LN?"*":e);return(0,s.hD)((0,o.r)(n))}function subjectOf(e,t){const n=nameOfPlace(e.component,e.path)
;if(e.component!==undefined||t===undefined)return n;return n===undefined?t:`${n} of ${t}`}function conditionInWords(e,t){const{conjunction:n,stepsUp:r,property:o,words:s}=e
;const i=t.path.slice(0,t.path.length-r);if(o!==undefined)i.push(o);const a=nameOfPlace(t.component,i)??"it";return`${n} ${a} ${s}`}function qualifiersOf(e){
const t=e.conditions.slice(0,u).map(t=>conditionInWords(t,e));const n=[e.remark,(0,s.c3)(t)].filter(Boolean);return n.length>0?n.join(" "):undefined}function ruleOf(e,t,n){
if(e.demand==="deprecation")return"deprecation-added";return`${n}-${r.ZB[e.demand][t].kind}`}function wordsOf(e,t,n){const r=e[t];if(n!=="response")return r
;return r.replace(/^now requires/,"now always has")}function isRemoval({demand:e},t){return t===(e==="closedProperty"?"tighter":"looser")}function observationOf(e,t,{side:n,use:r,owner:o,now:s}){
const{demand:a,declaration:u,about:l}=e;const d=f.has(a);const p={rule:ruleOf(e,t,n),subject:subjectOf(e,o),words:wordsOf(e,t,n),condition:qualifiersOf(e),use:r,sure:e.sure,places:[...(0,
c.e)([u]),...(0,c.e)([e.outer,...e.inner],e.keyword)],about:l,listsValues:l!==undefined&&!d,noun:a==="alternative"?"alternative":undefined,isOfComponent:e.component!==undefined,
topic:d?"property":undefined,breaksStrictly:n==="schema"&&t==="tighter"&&e.soft==="optional"};if(!u||!isRemoval(e,t))return p;return(0,i.of)(u,p,s)}function gapsBetween(e,t,{findGaps:n,component:r}){
if(!t)return[];const o=n(e?[e]:[],t);return o.map(e=>e.component===undefined?{...e,component:r}:e)}function compareSchemas(e,t,n){const r=gapsBetween(e,t,n)
;const o=gapsBetween(t,e,n).filter(({demand:e})=>e!=="deprecation");return[...r.map(e=>observationOf(e,"tighter",n)),...o.map(e=>observationOf(e,"looser",n))]}},79470:(e,t,n)=>{n.d(t,{
j:()=>verdictsFrom});var r=n(64348);var o=n(92041);var s=n(87578);var i=n(56524);var a=n(71107);const c=6;function useInWords({operation:e,part:t,status:n=""}){switch(t){case"response":
return`the ${(0,s.hD)(n)} response of ${(0,s.hD)(e)}`;case"request":return`the request of ${(0,s.hD)(e)}`;case"operation":return(0,s.hD)(e)}}function usesInWords(e){const t=(0,r.$z)(e,({part:e})=>e)
;const n=(0,s.c3)([...t].map(([e,{length:t}])=>(0,s.LS)(t,e)));const[o="",...i]=new Set(e.map(e=>e.operation));return i.length===0?`${n} of ${(0,s.hD)(o)}`:n}function valuesInWords(e,t){const n=(0,
s.c3)(e.map(a.cl),c);if(t===undefined||n==="")return n;return e.length>1?`the ${t}s ${n}`:`the ${t} ${n}`}function sentenceOf({subject:e,words:t,noun:n,condition:r},o,i){
const a=[t,valuesInWords(o,n),r].filter(Boolean).join(" ");const[c]=i;if(!c)return`${e??"the document"} ${a}`;const u=i.length>1?usesInWords(i):useInWords(c);if(e)return`${e} ${a}, in ${u}`
;if(i.length>1)return`each of ${u} ${a}`;if(c.part==="request"&&t.startsWith("now requires")){return`${(0,s.hD)(c.operation)} ${a}`}return`${u} ${a}`}function useKey(e){
return e?`${e.operation}\0${e.part}\0${e.status}`:""}function topicKey(e){const{use:t,subject:n,topic:r,words:s,condition:i,about:a}=e;const c=(0,o.Rj)(a);return[useKey(t),n,r??s,i,c].join("\0")}
function worseOf(e,t){return(0,i.IQ)(t)<(0,i.IQ)(e)?t:e}function worstOfEachTopic(e){const t=(0,r.$z)(e,topicKey);return[...t.values()].map(e=>e.reduce(worseOf))}function placeKey({node:e,keyword:t}){
return[e.document.name,...e.path,...t].join("/")}function changeKey(e){const{impact:t,subject:n,words:r,condition:s,about:a}=e;const[c]=e.places;const u=c&&!e.isOfComponent?placeKey(c):""
;const f=t==="major"?(0,i.IQ)(e):t;const l=e.listsValues?"listed":(0,o.Rj)(a);return[f,n,r,s,l,u].join("\0")}function distinctBy(e,t){return[...new Map(e.map(e=>[t(e),e])).values()]}
function verdictOf(e){const t=e[0];const{rule:n,removalRule:r,impact:s,sure:i,listsValues:a}=t;const c=distinctBy(e.flatMap(({use:e})=>e??[]),useKey)
;const u=distinctBy(e.map(({about:e})=>e).filter(e=>e!==undefined),o.Rj);const f=e.filter(({use:e})=>useKey(e)===useKey(t.use)).flatMap(({places:e})=>e);const l=sentenceOf(t,a?u:[],c)
;const d=s==="major"&&!i;return{rule:r??n,impact:s,sure:i,message:d?`possibly breaking: ${l}`:l,places:[...new Set(f)],about:u}}function verdictsFrom(e){const t=(0,r.$z)(worstOfEachTopic(e),changeKey)
;return[...t.values()].map(verdictOf).sort((e,t)=>(0,i.IQ)(e)-(0,i.IQ)(t))}},3460:(e,t,n)=>{n.d(t,{$6:()=>valuesOfProperty,IM:()=>variantsOf,M2:()=>discriminatorOf,MT:()=>lookForVariantsIn,
c3:()=>alternativesOf});var r=n(64348);var o=n(36894);var s=n(9911);var i=n(53438);var a=n(72455);var c=n(53232);const u=new WeakMap;const f=new WeakMap;const l=new WeakMap;const d=new WeakMap
;function discriminatorOf(e){return(0,i.M8)(e,"discriminator")??(0,i.M8)((0,i.jf)(e,"discriminator"),"propertyName")}function alternativesOf(e){return[...(0,i.Of)(e,"oneOf"),...(0,i.Of)(e,"anyOf")]}
function valuesOfProperty(e,t,n){const r=(0,s.X)(e).filter(e=>e!==n).flatMap(e=>(0,i.jf)(e,"properties",t)??[]);const o=r.flatMap(s.X).flatMap(e=>(0,a.vu)(e)??[]);const[c]=o.sort((e,t)=>e.size-t.size)
;return c&&[...c.values()]}function valuesSelecting(e,t,n){const r=(0,i.M8)(e,"x-ms-discriminator-value")??(0,i.M8)(e,"x-discriminator-value");if(r!==undefined)return[r];const o=discriminatorOf(n)??""
;const s=valuesOfProperty(e,o,n);if(s)return s.filter(e=>typeof e==="string");const a=alternativesOf(e).length>0;return t===undefined||a?[]:[t]}function lookForVariantsIn(e){const t=(0,
r.Ic)(u,e.library,()=>new Set);t.add(e)}function schemaOfComponent(e){if(e.dialect.ignoresKeysBesideRef)return(0,c.e6)(e);const t=(0,i.ZZ)(e,"properties")??(0,i.ZZ)(e,"required")
;return t===undefined?(0,c.e6)(e):e}function namedSchemasIn(e){return(0,r.Ic)(f,e,()=>{const t=[...(0,i.yL)(e,"definitions"),...(0,i.yL)((0,i.jf)(e,"components"),"schemas")]
;return new Map(t.map(([e,t])=>[e,schemaOfComponent(t)]))})}function namedSchemasAround(e){const t=(0,i.I5)(e.library,e.document,e.dialect);if((0,o.XC)(t.value))return namedSchemasIn(t)
;const n=u.get(e.library)??[];const r=[...n,t];return new Map(r.flatMap(e=>[...namedSchemasIn(e)]))}function mappedVariants(e,t){const n=(0,i.yL)((0,i.jf)(e,"discriminator"),"mapping");const r=new Map
;for(const[o,{value:s}]of n){if(typeof s!=="string")continue;const n=t.get(s)??(0,c.e6)((0,i.VG)({$ref:s},e));r.set(o,n)}return r}function buildsOn(e,t){const n=(0,i.ZZ)(e,"allOf")!==undefined||(0,
c.Bz)(e)!==undefined;return n&&(0,s.X)(e).includes(t)}function childrenOf(e,t){const n=alternativesOf(e);if(n.length>0)return n.map(c.e6);return[...t.values()].filter(t=>t!==e&&buildsOn(t,e))}
function namesOfSchemas(e){return new Map([...e].map(([e,t])=>[t,e]))}function findVariants(e){const t=namedSchemasAround(e);const n=(0,r.Ic)(l,t,namesOfSchemas);const o=mappedVariants(e,t)
;const s=new Set(o.values());const i=new Map;for(const r of childrenOf(e,t)){if(s.has(r))continue;const t=valuesSelecting(r,n.get(r),e);for(const e of t)i.set(e,r)}return new Map([...i,...o])}
function variantsOf(e){if((0,i.ZZ)(e,"discriminator")===undefined)return undefined;return(0,r.Ic)(d,e,findVariants)}},79113:(e,t,n)=>{n.d(t,{P:()=>observed,e:()=>placesOf});function placesOf(e,t=[]){
return e.flatMap(e=>e?[{node:e,keyword:t}]:[])}function observed(e,t,n,r={}){return{rule:e,words:n,sure:true,places:placesOf(t),...r}}},73405:(e,t,n)=>{n.d(t,{zl:()=>baseStore,_i:()=>headStore,
OH:()=>openWorkspace,aC:()=>optionsAt,lW:()=>pathIn,Cc:()=>requireRepository,sc:()=>touchedIn});var r=n(76760);var o=n(74132);var s=n(87578);var i=n(15396);var a=n(86295);var c=n(95144);var u=n(66551)
;var f=n(88879);var l=n(83146);var d=n(11493);var p=n(96222);var h=n(64348);var m=n(3195);var y=n(5420);var g=n(23932);var v=n(37447);var w=n(66942);function gitWorkStore(e,t){const n=(0,f.s4)(e)
;const r=new Map;const s=new Map;const i=new Map;const a=new Map;let c=false;const u=[];const l=new Map;function askGit(e,r){try{return(0,g.B$)(t,e,n,{trackedOnly:r})}catch(e){
if(e instanceof o.eb)return undefined;throw e}}function files(e){const t=[...r.keys()].find(t=>(0,m.z)(e,t));if(t===undefined){return(0,h.Ic)(r,e,()=>askGit(e,false))}
return r.get(t)?.filter(({path:t})=>(0,m.z)(t,e))}function trackedFiles(e){return(0,h.Ic)(s,e,()=>askGit(e,true))}function readFromIndex(e){const n=new Map
;for(const t of[...r.values(),...s.values()]){for(const{path:r,id:o}of t??[]){if(o!==undefined&&e.has(r))n.set(r,o)}}const o=(0,y.b4)(t,[...n.values()]);const i=new Map;for(const[e,t]of n){
const n=o.get(t);if(n)i.set(e,n)}return i}function readAnywhere(e){const t=n.read(e);const r=e.filter((e,r)=>t[r]instanceof Error&&!n.kind(e));if(r.length===0)return t
;const o=readFromIndex(new Set(r));for(const[n,r]of e.entries()){const e=o.get(r);if(e)t[n]=e}return t}function remember(e,t){const n=i.get(e)?.id;const r=n===undefined?undefined:l.get(n)
;if(r?.equals(t))return r;if(n!==undefined)l.set(n,t);u.push({bytes:t,id:n});return t}function read(e){return readAnywhere(e).map((t,n)=>t instanceof Error?t:remember(e[n],t))}
function addAbsentFile(e){for(let t=e;t!=="";t=(0,v.gN)(t)){const e=(0,h.Ic)(a,(0,v.gN)(t),()=>new Set);if(e.has((0,v.Fl)(t)))return;e.add((0,v.Fl)(t))}}function addFilesFromGit(e){
for(const t of trackedFiles(e)??[]){if(t.mode===w.F.submodule)continue;i.set(t.path,t);if(t.mode===w.F.link)c=true;if(t.isOnlyInGit)addAbsentFile(t.path)}}function kindInGit(e){const t=i.get(e)
;if(t)return t.mode===w.F.link?"link":"file";return a.has(e)?"folder":undefined}function kindOf(e,t){if(t!==undefined&&t!=="file")return t;return kindInGit(e)??t}function list(e){
if(!c&&!a.has(e))return n.list(e);const t=e!==""&&a.has(e)&&!n.kind(e);const r=t?[]:n.list(e);const o=new Map(r.map(({name:e,kind:t})=>[e,t]));const s=a.get(e)??[];const i=new Set([...o.keys(),...s])
;return[...i].map(t=>({name:t,kind:kindOf((0,v.uJ)(e,t),o.get(t))??"other"}))}function linkTarget(e){if(n.kind(e)==="link")return n.linkTarget(e);const[t]=read([e]);if(t instanceof Error)throw t
;return String(t)}return{...n,files:files,trackedFiles:trackedFiles,read:read,expect:addFilesFromGit,rootOnDisk:()=>a.size===0?e:undefined,alreadyRead:()=>u,linkTarget:linkTarget,list:list,
kind:e=>kindOf(e,n.kind(e)),modeOf:e=>i.get(e)?.mode,submoduleAt:e=>(0,g.m4)(t,e),uncommitted:()=>(0,g.iO)(t,[...r.keys()])}}function workStore(e,t){return t?gitWorkStore(e,t):(0,f.s4)(e)}
function locate(e,t){const n=(0,r.resolve)(e,t);const o=(0,u.Ye)(n);const s=(0,l.wg)(e);const i=s!==undefined&&(0,u.s1)(s,n)&&(0,u.s1)(s,o);return i?n:o}function startOf(e,t){
const n=typeof t==="string"?t:t.path;return locate(e,(0,a.zm)(n).fixed||".")}function rebased(e,t,n){const r=(0,u.IC)(n,startOf(t,e));const{rest:o}=(0,a.zm)(typeof e==="string"?e:e.path)
;const s=r===""?o:`${r}/${o}`;return typeof e==="string"?s:{...e,path:s}}function locateConfig(e,t,n){if(t!==undefined)return locate(e,t);if(n===undefined||(0,u.s1)((0,l.wg)(e)??e,n)){return undefined
}const r=(0,i.u0)((0,f.s4)(e),"");return r&&locate(e,r.file)}function findWorkspaceRoot(e,t){const holdsAll=e=>t.every(t=>(0,u.s1)(e,t));const n=t[0]??e;const o=(0,l.wg)(n);const s=(0,
r.parse)(e).root===(0,r.parse)(n).root;const i=s||holdsAll(e)?e:(0,r.dirname)(n);let a=o??i;while(!holdsAll(a)&&(0,r.dirname)(a)!==a)a=(0,r.dirname)(a);return{root:a,isRepository:a===o}}
function openWorkspace(e,t=[]){const n=(0,u.Ye)((0,r.resolve)(e.cwd??"."));const o=e.source===undefined?undefined:locate(n,e.source);const s=e.copies===undefined?undefined:[e.copies].flat()
;const i=locateConfig(n,e.config,o);const a=[];if(o!==undefined)a.push(o);for(const e of s??[])a.push(startOf(n,e));if(i!==undefined)a.push((0,r.dirname)(i));for(const e of t)a.push((0,
r.dirname)(locate(n,e)));const{root:c,isRepository:f}=findWorkspaceRoot(n,a);const l=f?{root:c}:undefined;const p=(0,u.s1)(c,n)?n:c;const h={directory:(0,u.IC)(c,p),namespace:e.namespace,
tags:l&&(()=>(0,d.Jw)(l)),source:o&&((0,u.IC)(p,o)||"."),copies:s?.map(e=>rebased(e,n,p)),series:e.series,configFile:i&&(0,u.IC)(p,i)};return{root:c,cwd:n,repository:l,options:h}}
function pathIn({root:e,cwd:t,options:n},o){return(0,u.IC)((0,r.resolve)(e,n.directory),locate(t,o))}function requireRepository({repository:e,root:t}){if(e)return e
;throw new o.eb("Commits can only be compared in one git repository, and "+`${(0,s.hD)(t)} is none.`)}function headStore(e,t){if(t===undefined)return workStore(e.root,e.repository)
;const n=requireRepository(e);return(0,c.p)(n,(0,l.Fo)(n,t))}function optionsAt({root:e,options:t},n){return n.commit===undefined?t:{...t,spareConfig:(0,f.s4)(e)}}function baseStore(e,t,n){
const r=requireRepository(e);const i=(0,l.Fo)(r,t);const a=(0,l.fe)(r,i,n.commit??"HEAD");if(a)return(0,c.p)(r,a,n);throw new o.eb(`${(0,
s.hD)(t)} has no commit in common with the head. In a shallow `+"clone, run `git fetch --unshallow`.")}function touchedIn(e,t,n){const r=requireRepository(e);return(0,
p.nT)(r,t.commit??"HEAD",n.commit??"HEAD",n.commit===undefined?r:undefined)}},55840:(e,t,n)=>{n.d(t,{b:()=>planArray});var r=n(64348);var o=n(92041);var s=n(47519);var i=n(86176)
;function hasNoKeys(e){return e.length>0&&e.flat().every(e=>e===undefined)}function firstSharedKey(e,t){return e.findIndex((e,n)=>e!==undefined&&t[n]!==undefined)}function matchFinder(e){
const t=new Map;for(const[n,o]of e.entries()){for(const e of o){if(e===undefined)continue;(0,r.Ic)(t,e,()=>[]).push(n)}}return n=>n.flatMap((r,o)=>{if(r===undefined)return[];const s=t.get(r)??[]
;return s.filter(t=>firstSharedKey(n,e[t]??[])===o)})}function earlierSlots(e){return e.map((e,t)=>({earlier:t}))}function laterSlots(e){return e.map((e,t)=>({later:t}))}function planKeyed(e,t,n){
const identitiesOf=e=>n.map(t=>(0,s.w)(t,e));const r=e.map(identitiesOf);const o=t.map(identitiesOf);const a=hasNoKeys(r)||hasNoKeys(o);const c=a?[]:r;const u=matchFinder(c);const f=earlierSlots(c)
;const l=new Set;const d=[];for(const[e,n]of o.entries()){const r=u(n).map(e=>f[e]);if(r.length>1)d.push(e);let o=r.find(e=>e.later===undefined);if(!o){o={};f.push(o)}o.later=e;if((0,
i.GG)(t[e],"$delete")===true)l.add(o)}return{slots:f.filter(e=>!l.has(e)),deletes:[...l],ambiguous:d}}function slotsByIndex(e,t){const n=earlierSlots(e);for(const e of t.keys()){n[e]={...n[e],later:e}
}return n}function slotsOfUnion(e,t){const n=earlierSlots(e);const r=new Set(e.map(o.Qd));for(const[e,s]of t.entries()){const t=(0,o.Qd)(s);if(r.has(t))continue;r.add(t);n.push({later:e})}return n}
function planOf(e){return{slots:e,deletes:[],ambiguous:[]}}function planArray(e,t,{arrays:n,arrayKeys:r}){switch(n){case"replace":return planOf(laterSlots(t));case"append":
return planOf([...earlierSlots(e),...laterSlots(t)]);case"union":return planOf(slotsOfUnion(e,t));case"index":return planOf(slotsByIndex(e,t));case"keyed":return planKeyed(e,t,r)}}},12514:(e,t,n)=>{
n.d(t,{Zz:()=>compose,fQ:()=>narrowed,xT:()=>withContents});var r=n(74462);var o=n(81498);var s=n(36477);var i=n(97231);var a=n(37447);var c=n(91476);function treeLayout(e,t){const n=e.form==="folder"
;const folderOf=n=>(0,c.A)(e,n,t.compare);return{locate(t){const n=e.declarations.find(({file:e})=>e===t);return n&&{version:n.level.key,attribute:n.name}},placeOf:e=>n?`${folderOf(e)}/`:e.key,
pathOf:(t,{output:r})=>n?(0,a.uJ)(folderOf(t),r):e.source}}var u=n(64348);var f=n(96271);var l=n(48854);var d=n(24490);var p=n(29363);var h=n(69141);function writtenMembers(e,t){const n=[]
;for(const[e,r]of Object.entries(t.groups)){for(const[o,s]of r.entries()){n.push({group:e,pattern:s,place:()=>t.placeOf(["groups",e,o])})}}for(const t of e){if(!t.content.members)continue
;for(const[e,r]of t.content.members.entries()){n.push({group:t.stem,pattern:r,place:()=>(0,p.VV)(t,["$members",e]),list:t})}}return n}function membersOf(e,t){const n=writtenMembers(e,t)
;if(n.length===0)return[];const r=new Set((0,h.eZ)(e,"attribute"));const o=new Map;return n.map(e=>{const t={text:e.pattern,get place(){return e.place()}};const n=(0,u.Ic)(o,e.pattern,()=>(0,
d.wC)(t,r));return{...e,attributes:n}})}function mergeOrder(e){const t=Object.keys(e.groups);const rankOf=({group:e})=>t.includes(e)?t.indexOf(e):t.length;return(e,t)=>rankOf(e)-rankOf(t)||(0,
f.n)(e.group,t.group)}function membershipsOf(e,t,n){const r=new Map;function join(e,t){const n=(0,u.Ic)(r,e,()=>new Map);return(0,u.Ic)(n,t,()=>({group:t,isConfigured:false,lists:new Set}))}
for(const{group:t,list:n,attributes:r}of e){for(const e of r){const r=join(e,t);if(n)r.lists.add(n);else r.isConfigured=true}}for(const{name:e,folderGroup:n}of t){if(n!==undefined)join(e,n)}
const o=mergeOrder(n);const s=new Map;for(const[e,t]of r){s.set(e,[...t.values()].sort(o))}return s}var m=n(10289);var y=n(86432);const g="";function mapGroups(e,t,n){const r=[...(0,u.$z)(e,t)]
;r.sort(([e],[t])=>(0,f.n)(e,t));return new Map(r.map(([e,t])=>[e,n(t)]))}function sharedTimelines(e){
return mapGroups(e.filter(({role:e})=>e!=="attribute"),({role:e,stem:t})=>e==="group"?t:g,e=>mapGroups(e,({kind:e})=>e,m.hf))}function firstCell({timelines:e,memberships:t,emptyStack:n},r,o,s){
const{name:i,kind:a}=r.layer;const{from:c}=o;let{to:u}=o;if(!(0,m.gL)(r)){return{from:c,to:u,name:i,own:r,shared:[],stack:undefined}}function consult(t,n){const r=(0,m.BO)(e.get(t)?.get(n)??[],c)
;if(!r)return undefined;if(r.from>c){u=Math.min(u,r.from);return undefined}u=Math.min(u,r.to);return s?(0,m.UM)(r.run,[],[s]):r.run}function isListed({group:e,lists:t}){if(t.size===0)return false
;const n=consult(e,"data")?.memberLists??[];return n.some(e=>t.has(e))}const f=consult(g,a);const l=f?[f]:[];for(const e of t.get(i)??[]){const{group:t,isConfigured:n}=e
;const o=isListed(e)||n||r.folderGroups.includes(t);if(!o)continue;const s=consult(t,a);if(s)l.push(s)}const d=[...l.filter(m.gL),r];const p=(0,y.US)(n,d,a!=="data");return{from:c,to:u,name:i,own:r,
shared:l,stack:p}}function cellsAlong(e,t){const n=[];for(const{run:r,from:o,to:s}of e){let e=o;while(e<s){const o=firstCell(t,r,{from:e,to:s});n.push(o);e=o.to}}return n}function cellsOf(e,t,n){
const r={timelines:sharedTimelines(e),memberships:membershipsOf(t,e,n),emptyStack:(0,y.TU)(n)};const o=mapGroups(e.filter(({role:e})=>e==="attribute"),({name:e})=>e,e=>cellsAlong((0,m.hf)(e),r))
;function without(e,t){if(t.role!=="attribute"){return firstCell(r,e.own,e,t)}const n=(0,m.UM)(e.own,[],[t]);return n&&firstCell(r,n,e)}const s=[];for(const e of o.values()){for(const t of e)if((0,
l.Wo)(t))s.push(t)}const i=[...r.timelines.values()];return{attributes:o,present:s,shared:i.flatMap(e=>[...e.values()]),without:without}}var v=n(20816);function arePrereleasesOfSameVersion(e,t){
return(0,o.V1)(e)&&(0,o.V1)(t)&&(0,v.S$)(e,t)===0}function reaches(e,t,{shared:n,local:r},{inheritance:s,forwardPrereleases:i}){if(r||s==="implied")return(0,o.gR)(e,t);const a=(0,o.V1)(e)&&!i
;if(a)return arePrereleasesOfSameVersion(t,e);if(s==="continuous")return true;if(!n)return t.numbers[0]===e.numbers[0];return(0,o.V1)(e)?arePrereleasesOfSameVersion(t,e):(0,o.gR)(e,t)}
function reachIn(e,t,n){const r=e.map((e,t)=>({version:e,position:t})).filter(({version:e})=>(0,o.V1)(e));function firstPositionFrom(t){return(0,f.v)(e,e=>n(e,t)>=0)}function spanOf(r,o){
if(t.inheritance==="none"){const n=(0,i.X)(r,t.versions)??r;const o=firstPositionFrom(n);const s=e[o]?.key===n.key;return{from:o,to:s?o+1:o}}const isPastReach=e=>n(e,r)>=0&&!reaches(r,e,o,t);return{
from:firstPositionFrom(r),to:(0,f.v)(e,isPastReach)}}function withoutPrereleases(e,t){const n=r.slice((0,f.v)(r,({position:t})=>t>=e.from),(0,f.v)(r,({position:t})=>t>=e.to));const o=[];let{from:s}=e
;for(const{version:e,position:r}of n){if(arePrereleasesOfSameVersion(e,t))continue;o.push({from:s,to:r});s=r+1}return[...o,{from:s,to:e.to}]}function spansOf(n,r){const o=n.numbers.length===0
;if(o)return[{from:0,to:e.length}];const s=spanOf(n,r);if(t.prereleases!=="isolated")return[s];return withoutPrereleases(s,n)}return(e,t)=>spansOf(e,t).filter(({from:e,to:t})=>e<t)}
function compositionOf(e,t,n,s){const i=(0,r.d)(t);const a=membersOf(s,t);let c;function cells(){c??=cellsOf(s,a,t);return c}return{tree:e,config:t,scheme:i,layout:treeLayout(e,i),versions:n,
names:n.map(o.Vb),layers:s,members:a,get attributes(){return cells().attributes},get present(){return cells().present},get shared(){return cells().shared},without:(e,t)=>cells().without(e,t)}}
function compose(e,t){const{compare:n}=(0,r.d)(t);const o=e.levels.map(({level:e})=>e);const s=new Set(e.declarations.map(({level:e})=>e.key));const a=(0,i.x)(o,s,t.versions,n);const c=reachIn(a,t,n)
;const u=(0,h.w)(e.declarations,t,c,n);const f=t.older?.leftOut??[];const l=u.filter(({role:e})=>!f.includes(e));return compositionOf(e,t,a,l)}function mayDecideReach({local:e,members:t}){
return e!==undefined||t!==undefined}function withContents({tree:e,versions:t,layers:n},r,o){function replaced(e){const t=o.get(e.file);return t?{...e,content:t}:e}const s={...e,
declarations:e.declarations.map(replaced)};const i=e.declarations.filter(({file:e})=>o.has(e)).map(({content:e})=>e);if([...i,...o.values()].some(mayDecideReach)){return compose(s,r)}
return compositionOf(s,r,t,n.map(replaced))}function overlapsAny(e,t){const n=(0,m.BO)(t,e.from);return n!==undefined&&n.from<e.to}function narrowed(e,t){const n=(0,s.kU)(t);if(e.copies)return{...e,
validIn:n};const r=e.layers.filter(({spans:e})=>e.some(e=>overlapsAny(e,n)));if(r.length===e.layers.length)return{...e,validIn:n};return{tree:e.tree,config:e.config,scheme:e.scheme,layout:e.layout,
versions:e.versions,names:e.names,layers:e.layers,members:e.members,...cellsOf(r,e.members,e.config),validIn:n}}},48854:(e,t,n)=>{n.d(t,{G0:()=>cellAt,KH:()=>isText,Qr:()=>isBroken,RP:()=>valueOf,
TV:()=>isExecutable,U7:()=>loadedCellsAt,Wo:()=>isPresent,YN:()=>spelledValueOf,Zd:()=>cellsAt});var r=n(10289);var o=n(86432);function isPresent(e){return e?.stack!==undefined}function isText(e){
return e.own.layer.kind!=="data"}function isBroken(e){return e!==undefined&&(e.own.broken||e.shared.some(e=>e.broken))}function valueOf(e){if(!isPresent(e))return undefined;if(e.stack.layer)return(0,
o.RQ)(e.stack);return isText(e)?"":{}}function spelledValueOf(e){return e?.stack?.layer?(0,o.Gw)(e.stack):valueOf(e)}function isExecutable(e){const t=e.stack.layer;if(isText(e)&&t)return t.executable
;return e.own.layer.executable}function cellAt(e,t,n){return(0,r.i6)(e.attributes.get(t)??[],n)}function cellsAt(e,t){const n=[];for(const o of e.attributes.values()){const e=(0,r.i6)(o,t)
;if(isPresent(e))n.push(e)}return n}function loadedCellsAt(e,t){const n=cellsAt(e,t);e.copies?.preload(n.map(({own:e})=>e.layer));return n}},93224:(e,t,n)=>{n.d(t,{y:()=>layerSet})
;function layerSet(e){const t=e.at(-1)?.order??0;const n=new Uint8Array(t+1);return{add({order:e}){n[e]=1},has:({order:e})=>n[e]===1}}},69141:(e,t,n)=>{n.d(t,{I9:()=>byLevelAndName,eZ:()=>namesOf,
w:()=>layersOf});var r=n(64348);var o=n(96271);var s=n(18164);var i=n(36477);function byLevelAndName(e){return(t,n)=>{const r=t.level===n.level?0:e(t.level,n.level);return r||(0,o.n)(t.name,n.name)}}
function cachedReach(e){const t=new Map;const n=new Map;return({level:o,content:s},i)=>{if(s.local)return e(o,{shared:i,local:true});return(0,r.Ic)(i?n:t,o,()=>e(o,{shared:i,local:false}))}}
function splitName({name:e,content:t}){if(t.format)return{stem:e,kind:"data"};const n=(0,s.z6)(e);return{stem:e.slice(0,e.length-n.length),kind:n}}function layersOf(e,t,n,s){const a=cachedReach(n)
;const c=new Set(Object.keys(t.groups));const u=(0,r.$z)(e.filter(({content:e})=>e.members),({name:e})=>e);function roleOf(e,n){if(n===t.defaultName)return"default";if(c.has(n))return"group"
;if(e.content.members)return"group";const r=u.get(n)?.some(t=>(0,i.EF)(a(t,false),a(e,false)));return r?"group":"attribute"}const f=byLevelAndName(s);const l=e.toSorted((e,t)=>f(e,t)||(0,
o.n)(e.file,t.file));return l.map((e,t)=>{const{stem:n,kind:r}=splitName(e);const o=roleOf(e,n);return{name:e.name,level:e.level,file:e.file,output:e.output,folderGroup:e.folderGroup,at:e.at,
executable:e.executable,content:e.content,role:o,stem:n,kind:r,order:t,spans:a(e,o!=="attribute")}})}function namesOf(e,t){const n=e.filter(e=>e.role===t);const r=new Set(n.map(({name:e})=>e))
;return[...r].sort(o.n)}},89160:(e,t,n)=>{n.d(t,{OQ:()=>mergeValue,Tc:()=>isReplace,uQ:()=>replaceValue});var r=n(92041);var o=n(86176);var s=n(55840);function isReplace(e){return(0,
o.Gv)(e)&&Object.hasOwn(e,"$replace")&&Object.keys(e).length===1}function reportIfChanged(e,t,{watcher:n}){if(n&&!(0,r.LC)(e,t))n.changed()}function mergeObjects(e,t,n){
const{owned:r,path:s,watcher:i,settings:a}=n;const c=a.merge==="lastIn"?replaceValue:mergeValue;const u=r.has(e)?e:(0,o.JH)(e);r.add(u);for(const e of(0,o.YD)(t)){const r=(0,o.Jt)(u,e);const a=t[e]
;s.push(e);if(a==="$delete"){const t=r!==undefined;i?.deleted(s,t);if(t)i?.changed();(0,o.TF)(u,e)}else{(0,o.hZ)(u,e,c(r,a,n))}s.pop()}return u}function mergeArrays(e,t,n){
const{path:r,watcher:o,settings:i}=n;const{slots:a,deletes:c,ambiguous:u}=(0,s.b)(e,t,i);for(const e of u){o?.doubtful([...r,e],"ambiguous")}for(const e of c){const t=e.earlier!==undefined
;o?.deleted([...r,e.later,"$delete"],t)}function itemFor(o){if(o.later===undefined){return e[o.earlier]}const s=t[o.later];if(o.earlier===undefined)return s;r.push(o.later)
;const i=mergeValue(e[o.earlier],s,n);r.pop();return i}const f=a.map(itemFor);reportIfChanged(e,f,n);return f}function withoutMarkers(e,t){if(!t.marked)return e;if(isReplace(e))return e.$replace
;const{watcher:n,settings:r}=t;const s={...t,watcher:n&&{...n,changed:()=>undefined}};if((0,o.Gv)(e))return mergeObjects({},e,s);if(Array.isArray(e)&&r.arrays==="keyed"){return mergeArrays([],e,s)}
return e}function replaceValue(e,t,n){const r=withoutMarkers(t,n);reportIfChanged(e,r,n);return r}function isNeverMerged(e){return e===null||e instanceof o.d2}function mergeValue(e,t,n){
const{path:r,watcher:s,settings:i}=n;if(t===null&&(0,o.Gv)(e))s?.doubtful(r,"wipes");if(e===undefined||isNeverMerged(e)||isNeverMerged(t)||isReplace(t)){return replaceValue(e,t,n)}if((0,o.Gv)(e)&&(0,
o.Gv)(t)){return mergeObjects(e,t,n)}const a=i.arrays!=="replace"&&i.merge!=="lastIn";if(a&&Array.isArray(e)&&Array.isArray(t)){return mergeArrays(e,t,n)}if((0,o.Gv)(e)||(0,o.Gv)(t)){
s?.conflict(r,e,t)}return replaceValue(e,t,n)}},85168:(e,t,n)=>{n.d(t,{y:()=>originOf});var r=n(64348);var o=n(18164);var s=n(86176);var i=n(55840);var a=n(89160);var c=n(86432);const u=[]
;const f=new WeakMap;function byList(){return new WeakMap}function cachedPlan(e,t,n){const o=(0,r.Ic)(f,n,()=>byList());const s=(0,r.Ic)(o,e,()=>byList());return(0,r.Ic)(s,t,()=>(0,i.b)(e,t,n))}
function listAt(e,t){const n=t.reduce(s.GG,(0,c.Gw)(e));return Array.isArray(n)?n:u}function sourcesOf(e,t,n){const{settings:r,layer:i}=e;const f=r.arrays!=="replace"&&!i?.content.documents;const l=[]
;const d=[];let p=i&&(0,o.Fn)(i.content);let h=!(0,c.jG)(e);for(const[e,o]of n.entries()){const i=n.slice(e);const c=[...d,...i];if((0,a.Tc)(p)){return{inLayer:[...l,"$replace",...i],below:c}}if((0,
s.Gv)(p)){p=(0,s.Jt)(p,String(o));if(p===undefined){if(h)return{below:c};return{inLayer:[...l,...i],below:c}}l.push(o);d.push(o);if(r.merge==="lastIn")h=false;continue}if(!Array.isArray(p)||!f){
return{inLayer:[...l,...i],below:c}}const m=h?listAt(t,d):u;const y=cachedPlan(m,p,r).slots[Number(o)];if(!y)return{inLayer:l,below:c};const g=i.slice(1);if(y.later===undefined){return{
below:[...d,y.earlier,...g]}}if(y.earlier===undefined){return{inLayer:[...l,y.later,...g]}}p=p[y.later];l.push(y.later);d.push(y.earlier)}return{inLayer:l,below:d}}function originOf(e,t){let n=t
;for(let t=e;t?.layer&&t.under;t=t.under){const{inLayer:e,below:r}=sourcesOf(t,t.under,n);if(e){return{layer:t.layer,path:e,under:r&&{stack:t.under,path:r}}}n=r??n}return undefined}},10289:(e,t,n)=>{
n.d(t,{BO:()=>spanFrom,FK:()=>spansWithin,MX:()=>layersIn,UM:()=>reviseRun,gL:()=>unlessDeleted,hf:()=>timelineOf,i6:()=>spanAt});var r=n(64348);var o=n(96271);var s=n(86176);const i=[]
;function unlessDeleted(e){return e?.layer.content.state==="delete"?undefined:e}function isEmptyObject(e){return(0,s.Gv)(e)&&Object.keys(e).length===0}function extend(e,t){
const{state:n,value:r,members:o}=t.content;const s=n==="delete"?undefined:unlessDeleted(e);const a={layer:t,previous:e,lastContent:s?.lastContent,lastNonEmpty:s?.lastNonEmpty,
lastLeadingStub:s?.lastLeadingStub,broken:s?.broken??false,folderGroups:s?.folderGroups??i,memberLists:s?.memberLists??i};if(n==="content")a.lastContent=t
;if(n==="content"&&!isEmptyObject(r))a.lastNonEmpty=t;if(n==="stub"&&!a.lastContent)a.lastLeadingStub=a;if(n==="broken")a.broken=true;if(o)a.memberLists=[...a.memberLists,t];const{folderGroup:c}=t
;if(c!==undefined&&!a.folderGroups.includes(c)){a.folderGroups=[...a.folderGroups,c]}return a}function reviseRun(e,t,n){const[r]=t;if(r&&t.length===1&&n.length===0){
if(!e||e.layer.order<r.order)return extend(e,r)}let o=Infinity;for(const{order:e}of[...t,...n]){o=Math.min(o,e)}const s=new Set(n);const i=[...t];let a=e;while(a&&a.layer.order>=o){
if(!s.has(a.layer))i.push(a.layer);a=a.previous}i.sort((e,t)=>e.order-t.order);for(const e of i)a=extend(a,e);return a}function layersIn(e){const t=[]
;for(let n=unlessDeleted(e);n;n=unlessDeleted(n.previous)){t.push(n.layer)}return t.reverse()}function newBoundary(e){return{position:e,added:[],removed:[]}}function boundariesOf(e){const t=new Map
;const boundaryAt=e=>(0,r.Ic)(t,e,newBoundary);for(const t of e){for(const{from:e,to:n}of t.spans){boundaryAt(e).added.push(t);boundaryAt(n).removed.push(t)}}
return[...t.values()].sort((e,t)=>e.position-t.position)}function timelineOf(e){const t=[];let n;let r=0;let o=0;for(const{position:s,added:a,removed:c}of boundariesOf(e)){if(n)t.push({from:o,to:s,
run:n});o=s;const e=c.length===r;n=e?reviseRun(undefined,a,i):reviseRun(n,a,c);r+=a.length-c.length}return t}function spanFrom(e,t){return e[(0,o.v)(e,e=>e.to>t)]}function spanAt(e,t){
const n=spanFrom(e,t);return n&&n.from<=t?n:undefined}function spansWithin(e,{from:t,to:n}){return e.slice((0,o.v)(e,e=>e.to>t),(0,o.v)(e,e=>e.from>=n))}},86432:(e,t,n)=>{n.d(t,{
Gw:()=>spelledValueOfStack,RQ:()=>valueOfStack,TU:()=>newStack,US:()=>stackOf,cV:()=>applyLayer,jG:()=>replacesAll});var r=n(64348);var o=n(18164);var s=n(11267);var i=n(86176);var a=n(89160)
;var c=n(10289);function newStack(e,t,n){return{settings:e,layer:t,under:n,value:undefined,isSpelled:undefined,firstAbove:undefined,above:undefined}}function push(e,t){
e.firstAbove??=newStack(e.settings,t,e);if(e.firstAbove.layer===t)return e.firstAbove;e.above??=new Map;return(0,r.Ic)(e.above,t,()=>newStack(e.settings,t,e))}function pushIfContent(e,t){
return t.content.state==="content"?push(e,t):e}function pushRun(e,t){e.above??=new Map;const n=e.above;const r=[];let o=t;while(o&&!n.has(o)){r.push(o);o=(0,c.gL)(o.previous)}let s=o?n.get(o):e
;for(const e of r.reverse()){s=pushIfContent(s,e.layer);n.set(e,s)}return s}function stackOf(e,t,n){const{merge:r}=e.settings;if(n||r==="replace"){const r=t.map(e=>n?e.lastContent:e.lastNonEmpty)
;const o=r.findLast(e=>e!==undefined);return o?push(e,o):e}let o=e;for(const e of t){o=r==="nearest"?pushIfContent(o,e.layer):pushRun(o,e)}return o}function replacesAll({layer:e,under:t}){
const n=t?.layer;if(!e||!n)return true;if(e.content.documents||n.content.documents)return true;return e.role==="attribute"&&n.role!=="attribute"&&!(0,i.Gv)(e.content.value)}
function applyLayer(e,t,n,r){const{settings:s}=e;const i=e.layer?.content;const c=i&&(0,o.Fn)(i);const u=i?.marked??false;const f={settings:s,owned:n,marked:u,path:[],watcher:r}
;const l=replacesAll(e)?a.uQ:a.OQ;return l(t,c??null,f)}function spelledValueOfStack(e){const t=[];let n=e;while(n.under&&n.value===undefined){t.push(n);n=n.under}if(t.length===0)return e.value
;const r=new Set;let{value:o,isSpelled:s=false}=n;for(const e of t.reverse()){o=applyLayer(e,o,r);if(e.layer?.content.spelled!==undefined)s=true}e.value=o;e.isSpelled=s;return o}
function valueOfStack(e){const t=spelledValueOfStack(e);return e.isSpelled?(0,s.HD)(t):t}},15396:(e,t,n)=>{n.d(t,{We:()=>d,nH:()=>l,u0:()=>findConfig});var r=n(74132);var o=n(67579);var s=n(17523)
;var i=n(18164);var a=n(86176);var c=n(87578);var u=n(37447);var f=n(84570);const l=["semverist.yml","semverist.yaml","semverist.json"];const d=[...l,"package.json"]
;const p=/(?:^|[\s[])[^'"\s]*\{\w+\}/;function parseConfig(e,t){try{return(0,i._0)(e,t).value??{}}catch(t){if(!(t instanceof r.yg))throw t;const n=e.split("\n")[t.line-1]??"";if(!p.test(n))throw t
;throw new r.yg("YAML reads these braces as its own. Put the pattern between quotes.",t.line)}}function holdsVersion(e){
return e.at(-1)==="frozen"||e.at(-2)==="order"||e.at(-3)==="copies"&&e.at(-1)==="version"}function withVersionsAsWritten(e,t,n){let r;return(0,a.ih)(e,(e,o)=>{if((0,
a.QP)(e)!=="number"||!holdsVersion(o))return e;r??=(0,i.W4)(t,n);const c=(0,s.l)(r,o)?.span;return c?t.slice(...c):e})}function mentionsSemverist(e){
return e.toString("latin1").replaceAll("\0","").includes('"semverist"')}function readConfig(e,t){const n=(0,f.TA)(e,t);if(!n)return undefined;const r=(0,u.Fl)(t)==="package.json"
;if(r&&!mentionsSemverist(n))return undefined;const{text:c}=(0,o.D4)(n);const l=(0,i.be)(t)??"yaml";let d=withVersionsAsWritten(parseConfig(c,l),c,l);if(r){const e=(0,a.fK)(d,["semverist"])
;if(e===undefined)return undefined;d=(0,a.Xy)([["semverist",e]])}let p;return{file:t,written:d,placeOf(e){p??=(0,i.W4)(c,l);return{file:t,line:(0,s.W)(p,e)}}}}function findConfig(e,t,n){
if(n!==undefined){const t=(0,f.N_)(n,()=>readConfig(e,n));if(t)return t;throw new r.eb(`There is no configuration in ${(0,c.hD)(n)}. Check the path, or leave it out.`)}for(const n of d){const r=(0,
u.uJ)(t,n);const o=(0,f.N_)(r,()=>readConfig(e,r));if(o)return o}return undefined}},47246:(e,t,n)=>{n.d(t,{CJ:()=>parseFile,kY:()=>isDataFormat,qY:()=>fileContent,vh:()=>brokenContent});var r=n(64348)
;var o=n(67579);var s=n(18164);var i=n(28275);var a=n(11034);var c=n(32663);const firstLine=()=>1;function isDataFormat(e){return e==="json"||e==="yaml"}function mayHaveMarkers(e){
if(!e.includes("$")&&!e.includes("\\"))return false;return/\$(?:delete|replace)|\\[uUx\r\n]/.test(e)}function brokenContent(e){return{state:"broken",format:e,lineOf:firstLine}}
function parseText(e,t,n){const r=t==="yaml"&&e.length>c.v6;if(r&&n?.format==="yaml"&&n.source){const t=(0,c.Ad)((0,o.D4)(n.source).text);const r=(0,a.z)((0,c.Ad)(e),t,n);if(r)return r}return(0,
s._0)(e,t)}function parseFile(e,t,n){const{text:r}=(0,o.D4)(e);const{value:s,spelled:i,documents:a}=parseText(r,t,n);return{state:"content",format:t,value:s,spelled:i,documents:a,
marked:!a&&mayHaveMarkers(r),refers:r.includes("$ref"),source:e,bytes:e,lineOf:lazyLineFinder(e,t)}}function lazyLineFinder(e,t){let n;return r=>{n??=(0,s.gX)((0,o.D4)(e).text,t);return n(r)}}
function textContent(e,t){const n=(0,o.SA)(e)?.text;if(!t&&n==="")return{state:"stub",lineOf:firstLine};if(!t&&n?.trim()==="$delete"){return{state:"delete",lineOf:firstLine}}return{state:"content",
value:n??e,bytes:e,lineOf:firstLine}}const u={json:new WeakMap,yaml:new WeakMap,text:new WeakMap,literal:new WeakMap};function fileContent(e,t){return(0,r.Ic)(u[t],e,()=>isDataFormat(t)?(0,
i.c)(parseFile(e,t)):textContent(e,t==="literal"))}},13314:(e,t,n)=>{n.d(t,{XB:()=>allSeries,XI:()=>nameSeries,YQ:()=>hasSeries,f7:()=>chooseSeries,t4:()=>requireMatches,xo:()=>unmatchedPatterns,
zQ:()=>SeriesNotChosen});var r=n(74132);var o=n(64348);var s=n(96271);var i=n(3195);var a=n(58165);var c=n(87578);var u=n(68141);var f=n(47792);const l=/[-._/]?(?:v|version[-_]?)?\{version\}.*/i
;const d=5;function hasSeries(e){return e.length>1||e.some(e=>e.words.length>0)}function filledPattern({pattern:e,words:t}){const n=t.split("/");let{text:r}=e;for(const[t,o]of e.words.entries()){
r=r.replaceAll(`{${o}}`,()=>n[t]??"")}return r}function stemOf(e){return filledPattern(e).replace(l,"")||"."}function nameSeries(e,t){if(t===1){return new Map(e.map(e=>[e.words||".",e]))}
const n=new Map;for(const[t,r]of(0,o.$z)(e,stemOf)){for(const e of r){n.set(r.length>1?filledPattern(e):t,e)}}return n}function matchesOnlyIgnoredFiles(e,t,n){
if(n.include.length===0&&n.ignore.length===0)return false;const r={...n,include:[],ignore:[]};return(0,f.K7)(e,t,r).series.size>0}function whyNothingMatches(e,t,n){if(matchesOnlyIgnoredFiles(e,t,n)){
return`\`include\` and \`ignore\` leave nothing of ${(0,c.hD)(t.text)}. Correct them.`}const r=(0,u.VW)(e,t)
;const o=r===undefined?"No versions were found anywhere else either. Check the path.":`Did you mean ${(0,c.hD)(r)}?`;return`The pattern ${(0,c.hD)(t.text)} matches no file. ${o}`}
function unmatchedPatterns(e,t,n){const r=[...t.values()].some(({series:e})=>e.size>0);if(n.isFromWorkingTree&&r)return[];const o=[];for(const[r,{series:s,paths:a}]of t){if(s.size===0){
const t=whyNothingMatches(e,r,n);o.push({pattern:r,message:t});continue}for(const e of r.working){if(a.some(({path:t})=>(0,i.z)(t,e.folder)))continue;const t=`The working copy ${(0,
c.hD)(e.text)} has no file. Check its path.`;o.push({pattern:e,message:t})}}return o}function requireMatches(e,t,n){const[o]=unmatchedPatterns(e,t,n);if(o)throw new r.eb(o.message,o.pattern.place())}
function allSeries(e,t,n){const r=new Map(t.map(t=>[t,(0,f.K7)(e,t,n)]));requireMatches(e,r,n);const o=[...r.values()].flatMap(({series:e})=>[...e.values()]);return nameSeries(o,t.length)}
class SeriesNotChosen extends r.eb{}function chooseSeries(e,t){if(t!==undefined){const n=e.get(t);if(n)return n;const o=(0,a.q)(t,e.keys())??"";throw new r.eb(`There is no series ${(0,
c.hD)(t)}. Did you mean ${(0,c.hD)(o)}?`)}const[n]=e.values();if(n&&e.size===1)return n;const o=(0,c.LS)(e.size,"series","series");const i=[...e.keys()].sort(s.n).map(c.hD)
;throw new SeriesNotChosen(`The copies have ${o}: ${(0,c.c3)(i,d)}. Choose one with \`--series\`.`)}},57625:(e,t,n)=>{n.d(t,{B:()=>newBlobs});var r=n(77598);var o=n(74132);var s=n(64348)
;var i=n(45627);var a=n(37447);var c=n(84570);var u=n(66942);var f=n(45088);const l="0".repeat(40);function readFiles(e,t){const isLinkOnDisk=({mode:t})=>t===u.F.link&&!e.commit
;const n=t.filter(e=>!isLinkOnDisk(e)).map(({real:e})=>e);const r=(0,c.tb)(e,n);function bytesOf(t){if(isLinkOnDisk(t))return Buffer.from(e.linkTarget(t.real));return r.get(t.real)}
return new Map(t.map(e=>[e,bytesOf(e)]))}function idOf(e){return e.id}function newBlobs(){const e=new Map;const t=new Map;const n=new Map;let c;function identifyFiles(t,n){
const o=n.filter(({id:e})=>e===undefined);for(const[n,s]of readFiles(t,o)){n.id=s instanceof Error?`unread ${(0,r.randomUUID)()}`:(0,i.z)(s,c??l);e.set(n.id,s)}}function identify(e){
for(const{files:t}of e){c??=t.find(({id:e})=>e!==undefined)?.id}for(const{store:t,files:n}of e)identifyFiles(t,n)}function preload(t,n){identifyFiles(t,n);const r=new Map;for(const t of n){
if(!e.has(idOf(t)))r.set(idOf(t),t)}for(const[n,o]of readFiles(t,[...r.values()])){e.set(idOf(n),o)}}function load(t,n){if(!e.has(idOf(n)))preload(t,[n]);const r=e.get(idOf(n))
;if(r instanceof o.eb)throw r;return r}function contentOf(e,r,o){if(r.id===undefined)identifyFiles(e,[r]);const i=idOf(r);return(0,s.Ic)(t,`${o} ${i}`,()=>{const t=(0,a.Fl)(r.path);const c=(0,
s.Ic)(n,t,()=>({}));return(0,f.kL)(i,o,()=>load(e,r),c)})}function has({id:t}){return t!==undefined&&Buffer.isBuffer(e.get(t))}return{identify:identify,preload:preload,has:has,contentOf:contentOf}}},
69524:(e,t,n)=>{n.d(t,{UN:()=>composeBoth,Kp:()=>composeCopies,ju:()=>orderedVersions});var r=n(74462);var o=n(74132);var s=n(64348);var i=n(96271);var a=n(18164);var c=n(81498);var u=n(38086)
;var f=n(66942);var l=n(86432);var d=n(29363);var p=n(57625);var h=n(45088);var m=n(63890);var y=n(98536);var g=n(86295);function copiesLayout(e,t){const n=new Map(e.files.map(e=>[e.path,e]))
;function matchOf(t){const n=e.files.find(({match:e})=>e.version===t.key);if(n)return n.match;const r=e.files.find(({match:t})=>t.pattern===e.pattern);return r&&(0,y.$2)(r.match,t.key)}
function locate(e){const n=t.find(({file:t})=>t===e);return n&&{version:n.level.key,attribute:n.name}}function placeOf(t){const n=matchOf(t);if(!n)return e.pattern.text
;const r=n.pattern.tokens.filter(y.z2);const o=r.map(({kind:e})=>e==="star"?"*":"");const s=(0,y.qr)(n,o);const i=(0,g.kn)(n.pattern)&&!s.endsWith("/");return i?`${s}/`:s}function pathOf(r,o){
const s=t.filter(({name:e})=>e===o.name);const i=s.find(({level:e})=>e.key===r.key);if(i)return i.file;const a=(0,y.Ke)(e.pattern,()=>true);const c=n.get(o.file)?.match??a(o.file);const u=matchOf(r)
;if(!c||!u)return o.file;const f=(0,y.A$)(c);const l=s.some(({level:e,output:t})=>e.key!==o.level.key&&t===o.output);if(l)return(0,y.qr)(u,f);const{replace:d}=(0,m.qU)(o.level.key,r.key)
;const p=f.map(e=>d(e));return(0,y.qr)(u,p)}return{locate:locate,placeOf:placeOf,pathOf:pathOf}}var v=n(129);var w=n(26411);var b=n(47792);function layersOfCopies({series:e,config:t},n,r,o){
const s=new Map(n.map(({key:e},t)=>[e,t]));const positionOf=({match:e})=>s.get(e.version);const nameOfFile=e=>r.get(e);const c=(0,w.y)(e.files,t)
;const u=e.files.toSorted((e,t)=>positionOf(e)-positionOf(t)||(0,i.n)(nameOfFile(e),nameOfFile(t)));return u.map((t,r)=>{const s=nameOfFile(t);const i=positionOf(t);const u=c(t)||t.mode===f.F.link
;const l=u?"text":(0,h.MU)(t.path);const d=o.contentOf(e.store,t,l);return{name:s,stem:s,role:"attribute",level:n[i],spans:[{from:i,to:i+1}],order:r,file:t.path,output:(0,v.g)(t.match),
executable:t.mode===f.F.executable,content:d,get kind(){return d.format?"data":(0,a.z6)(s)}}})}function cellsOfCopies(e,t){const n=(0,l.TU)(t);const r=e.map(e=>{const{from:r,to:o}=e.spans[0];const s={
layer:e,lastContent:e,lastNonEmpty:e,broken:false,folderGroups:[],memberLists:[]};return{from:r,to:o,name:e.name,own:s,shared:[],stack:(0,l.TU)(t,e,n)}});const o=[...(0,
s.$z)(r,({name:e})=>e)].sort(([e],[t])=>(0,i.n)(e,t));return{attributes:new Map(o),present:o.flatMap(([,e])=>e),shared:[],without:()=>undefined}}function neighbourIn({store:e},t,n){try{const r=(0,
u.L)(e,n);if(e.kind(r)!=="file")return undefined;const o={path:n,real:r,mode:f.F.file};return t.contentOf(e,o,(0,h.MU)(n))}catch(e){if(e instanceof o.yg)return undefined;throw e}}
function orderedVersions(e,t,n=(0,r.d)(t)){return[...(0,b.F4)(e)].map(e=>n.read(e)??{...c.Dl,key:e}).sort((e,t)=>n.compare(e,t)||(0,i.n)(e.key,t.key))}function treeOfCopies(e,t,n){const r=new Map
;for(const{level:e,file:t}of n){if(!r.has(e))r.set(e,t)}return{...(0,d["in"])(e.pattern.text,"copies"),levels:t.map(e=>({level:e,file:r.get(e)??"",line:1})),declarations:n,ignored:e.ignored}}
function copiesOf(e,t){const n=new Map(e.files.map(e=>[e.path,e]));const r=new Map;return{series:e,preload(r){const o=r.flatMap(({file:e})=>n.get(e)??[]);t.preload(e.store,o)},neighbour:n=>(0,
s.Ic)(r,n,()=>neighbourIn(e,t,n))}}function composeSide(e,t,n){const{series:o,config:s}=e;const i=(0,r.d)(s);const a=orderedVersions(o,s,i);const u=layersOfCopies(e,a,t,n);return{
tree:treeOfCopies(o,a,u),config:s,scheme:i,layout:copiesLayout(o,u),copies:copiesOf(o,n),versions:a,names:a.map(c.Vb),layers:u,members:[],...cellsOfCopies(u,s)}}function composeCopies(e,t=(0,p.B)()){
t.identify([e.series]);return composeSide(e,(0,v.L)([e.series]),t)}function composeBoth(e,t,n=(0,p.B)()){n.identify([t.series,e.series]);const r=(0,v.L)([e.series,t.series]);const o=composeSide(t,r,n)
;return{base:composeSide(e,r,n),head:o}}},45088:(e,t,n)=>{n.d(t,{MU:()=>readingOf,kL:()=>lazyContent,mr:()=>looksLikeTemplate});var r=n(74132);var o=n(87188);var s=n(67579);var i=n(90309)
;var a=n(18164);var c=n(59803);var u=n(47246)
;const f=/^\.(?:mdx?|markdown|rst|adoc|txt|html?|xml|xsd|svg|css|s[ac]ss|[cm]?[jt]sx?|go|py|rb|rs|java|kt|cs|php|c|h|cc|cpp|sh|ps1|sql|csv|tsv|toml|ini|proto|graphql|patch|diff|tpl|tmpl|template|j2|erb|hbs|png|jpe?g|gif|webp|ico|pdf|zip|gz)$/
;const l=4096;const d=/^\s*[[{]/;const p=/^(?:\s*#.*\n)*\s*(?:%YAML|(?:---\s*\n)?["']?(?:openapi|swagger|asyncapi|apiVersion|\$schema)["']?:)/
;const h=/(?:^|: |- |[[,] ?)[ \t]*(?:\{\{|\{%|<%)|(?:^|":|[[,])[ \t]*\$\{(?!\{)/m;const m=/(?:^|: |- )[ \t]*!(?:[A-Za-z]|![a-z]+\/)/m;function readingOf(e){const t=(0,a.be)(e);if(t)return t
;return f.test((0,a.z6)(e))?"text":"unknown"}function looksLikeTemplate(e){return h.test(e)||m.test(e)}function textOf(e){return(0,s.SA)(e)?.text??""}function isLfsPointer(e){
if(e.length>=o.y_)return false;return(0,o.YG)(textOf(e))!==undefined}function formatByContent(e){const t=textOf(e);if(d.test(t)&&(0,i.aB)(t))return"json";const n=t.slice(0,l)
;return p.test(n)?"yaml":undefined}function asText(e){return{state:"content",value:(0,s.SA)(e)?.text??e,bytes:e,lineOf:()=>1}}function parse(e,t,n,o){if(e instanceof Error){return{
...asText(Buffer.from(`${n}\n`)),problem:{message:e.message,line:1,isTemplate:false}}}if(t==="text")return asText(e);const s=t==="unknown"?formatByContent(e):t;if(!s||isLfsPointer(e))return asText(e)
;try{(0,c.l)(e,s);const t=(0,u.CJ)(e,s,o);return{...t,value:t.value??null,marked:false}}catch(n){if(!(n instanceof r.yg))throw n;if(t==="unknown")return asText(e);const o=looksLikeTemplate(textOf(e))
;return{...asText(e),problem:{message:n.message,line:n.line,isTemplate:o}}}}function lazyContent(e,t,n,r={}){let o;function whole(){if(o)return o;o=parse(n(),t,e,r.lastParsed);r.lastParsed=o;return o}
return{state:"content",id:`${t} ${e}`,lineOf:e=>whole().lineOf(e),get format(){return t==="text"?undefined:whole().format},get value(){return whole().value},get spelled(){return whole().spelled},
get documents(){return whole().documents},get source(){return whole().source},get problem(){return t==="text"?undefined:whole().problem},get bytes(){const e=n()
;return e instanceof Error?whole().bytes:e}}}},68141:(e,t,n)=>{n.d(t,{Lr:()=>candidatesAmong,lY:()=>discoverPatterns,VW:()=>nearestPattern,pR:()=>pathsUnder});var r=n(74132);var o=n(96271)
;var s=n(58165);var i=n(49403);var a=n(7216);var c=n(37447);var u=n(64348);var f=n(45212);var l=n(79956);const d=/^(?:readme|index)\.(?:mdx?|html)$|\.(?:png|svg|jpe?g|gif|ico|webp)$/i
;const p=/^(?:[45]|19|20)\d\d$/;const h=/(?:v|(?:version|draft)[-_]?)\{version\}/i;function groupsIn(e){const t=new Map;function add({steps:e,stem:n,version:r,inner:o},s){const i=(0,
u.Ic)(t,e.join("/"),()=>({steps:e,stem:n,sample:s,versionsByFile:new Map,versions:new Set,fileCount:0}));(0,u.Ic)(i.versionsByFile,o,()=>new Set).add(r);i.versions.add(r);i.fileCount++}const n=[]
;for(const t of e){const e=(0,l.S)(t);if(e)add(e,t);else n.push(t)}for(const e of n){const n=(0,l.w)(e);if(n&&t.has(n.steps.join("/")))add(n,e)}return[...t.values()]}function totalFiles(e){
return e.reduce((e,{fileCount:t})=>e+t,0)}function sharedFileCount({versionsByFile:e}){let t=0;for(const n of e.values()){if(n.size>1)t+=n.size}return t}function hasBareNumbers({versions:e,steps:t}){
if(t.some(e=>h.test(e)))return false;return[...e].every(e=>/^\d+$/.test(e))}function areNumberedCopies(e){const{versions:t,versionsByFile:n,fileCount:r}=e;const o=[...t].every(e=>p.test(e))
;const s=[...n].some(([e,{size:t}])=>t>1&&!d.test(e));return!o&&s&&sharedFileCount(e)>=r/2}function looksLikeCopies(e){const t=e.stem===undefined;const n=hasBareNumbers(e);if(e.versions.size>1){
if(n)return t&&areNumberedCopies(e);return t||sharedFileCount(e)>0}if(!t||n)return false;const r=e.steps.at(-3)??"";return f.rQ.test(r)||f.TE.test(r)}const m={schemas:1.6,central:1.4,secondary:.4,
eachFolder:.85,bareNumbers:.6,oneVersion:.2,yaml:1.02};function scoreOf(e,t){const n=t.split("/").slice(0,-1);const r=n.filter(e=>!e.includes("{"));const liesIn=e=>r.some(t=>e.test(t))
;const o=e.reduce((e,t)=>e+sharedFileCount(t),0);let s=Math.log2(2+o);s*=m.eachFolder**r.length;if(liesIn(f.rQ))s*=m.schemas;else if(liesIn(f.TE))s*=m.central;if(liesIn(f.Sh))s*=m.secondary
;if(e.every(hasBareNumbers))s*=m.bareNumbers;if(e.every(({versions:e})=>e.size===1)){s*=m.oneVersion}if(/\.ya?ml$/.test(t))s*=m.yaml;return s}const y=.8;const g=2;const v=3;const w=3
;function versionStepIndex({steps:e}){return e.findIndex(e=>e.includes("{version}"))}function versionStepWithoutStem(e){const t=e.steps[versionStepIndex(e)]??"";return t.slice(e.stem?.length??0)}
function patternsWithOneName(e){const{steps:t,stem:n}=e;const r=versionStepIndex(e);const o=[r-1,r-2];const s=o.filter(e=>e>=0).map(e=>t.with(e,"{name}"));if(n){
const n=`{name}${versionStepWithoutStem(e)}`;s.push(t.with(r,n))}return s.map(e=>e.join("/"))}function shapeOf(e){
return[e.steps[0],versionStepIndex(e),versionStepWithoutStem(e),e.steps.length].join(" ")}function registryPattern(e){const[t]=e;if(!t||e.length<w)return undefined
;const n=[...t.steps.keys()].filter(n=>e.some(({steps:e})=>e[n]!==t.steps[n]));if(n.length<2)return undefined;const r=[...t.steps];for(const[e,o]of n.entries()){const s=e===n.length-1
;r[o]=s?"{name}":`{name${e+1}}`;if(o===versionStepIndex(t)){r[o]+=versionStepWithoutStem(t)}}return r.join("/")}function possiblePatterns(e){const t=new Map;for(const n of e){
for(const e of patternsWithOneName(n)){(0,u.Ic)(t,e,()=>[]).push(n)}}const n=e.filter(({steps:e})=>e.length>2&&!(0,f.W9)(e));for(const e of(0,u.$z)(n,shapeOf).values()){const n=registryPattern(e)
;if(n!==undefined)t.set(n,e)}return t}function startsWithCommonFolder({steps:[e=""]}){const t=[f.Sh,f.rQ,f.TE];return t.some(t=>t.test(e))}function areSeries(e,t){const n=t.startsWith("{name}/")
;if(n&&e.some(startsWithCommonFolder))return false;const r=e.filter(({versions:e})=>e.size>1);const o=n?v:g;if(r.length<o)return false;const s=totalFiles(e)*y;return e.every(({fileCount:e})=>e<s)}
function joinIntoSeries(e){const t=[...possiblePatterns(e)].sort(([,e],[,t])=>t.length-e.length);const n=new Map;const r=new Set;for(const[e,o]of t){const t=o.filter(e=>!r.has(e))
;if(!areSeries(t,e))continue;for(const e of t)r.add(e);n.set(e,t)}return n}var b=n(98536);var $=n(86295);const k=.9;function endingPattern(e){const t=e[0]?.stem===undefined;if(t)return""
;const n=new Map;for(const{versionsByFile:t}of e){for(const[e,r]of t){n.set(e,(n.get(e)??0)+r.size)}}const r=totalFiles(e)*k;for(const[e,t]of n){if(t>=r)return e}return n.has("")?"*":".*"}
function partsOf(e){if(e.length===1)return[];return e.toSorted((e,t)=>t.fileCount-e.fileCount).map(e=>e.steps.join("/")+endingPattern([e]))}function candidateOf(e,t){const n=e+endingPattern(t)
;const r=t.filter(({steps:e})=>(0,f.W9)(e));return{pattern:n,isIncidental:r.length>t.length/2,parts:partsOf(t),score:scoreOf(t,n),sample:t[0]?.sample??""}}function likeliestFirst(e,t){
if(e.isIncidental!==t.isIncidental)return e.isIncidental?1:-1;return t.score-e.score||(0,o.n)(e.pattern,t.pattern)}function withoutCovered(e){const isVersion=e=>(0,i.PU)(e)!==undefined;const t=[]
;const n=[];for(const r of e){if(t.some(e=>e(r.sample)))continue;n.push(r);if(r.parts.length===0)continue;const e=(0,$.ZS)(r.pattern,"",()=>undefined);t.push((0,b.Ke)(e,isVersion))}return n}
function candidatesAmong(e){const t=groupsIn(e).filter(looksLikeCopies);const n=joinIntoSeries(t);const r=new Set([...n.values()].flat());const o=[];for(const[e,t]of n){o.push(candidateOf(e,t))}
for(const e of t){if(r.has(e))continue;o.push(candidateOf(e.steps.join("/"),[e]))}return withoutCovered(o.sort(likeliestFirst))}function pathsUnder(e,t){return(0,a.m)(e,t).map(({path:e})=>(0,
c.Br)(t,e))}function discoverPatterns(e,t){try{return candidatesAmong(pathsUnder(e,t))}catch(e){if(e instanceof r.yg)return[];throw e}}function nearestPattern(e,{text:t,home:n}){
const r=discoverPatterns(e,n).flatMap(({pattern:e,parts:t})=>[e,...t]);return(0,s.q)(t,r)}},45212:(e,t,n)=>{n.d(t,{Sh:()=>o,TE:()=>i,W9:()=>isIncidental,rQ:()=>s})
;const r=/^(?:\..+|_*tests?_*|.*[-_]tests?|test[-_]?(?:data|files|cases|resources)|_*(?:fixtures?|snapshots?|mocks?)_*|e2e|conformance|goldens?|benchmarks?|vendor(?:ed)?|third[-_]?party|3rdparty|external|deps|node_modules|bower_components|site-packages|venv|blog|_?posts|news|change(?:s|logs?)|release[-_]?notes|migrations?|patches|licen[sc]es|icons?|fonts?|res|rfcs?|proposals|adrs?|issues|exercises|chapters?|lessons?)$/i
;const o=/^(?:_?archived?s?|old|legacy|deprecated|attic|examples?|samples?|demos?|generated|gen|dist|build|target|out|postman|static|assets|img|images|i18n|translations|locales?|clients?|sdks?|pkg|internal|tools|scripts|hack|releases?)$/i
;const s=/^(?:(?:json[-_]?)?schemas?|openapi|specs?)$/i;const i=/^(?:apis?|definitions|descriptions|docs|documentation|specifications?|versioned_docs|versions)$/i;function isIncidental(e){
return e.some(e=>{const t=e.replace(/[-_.]?v?\{version\}/,"");return r.test(t)})}},79956:(e,t,n)=>{n.d(t,{S:()=>guessFrom,w:()=>movingGuessFrom});var r=n(49403)
;const o=/^((?:[A-Za-z]+[-_.])*?(?:v|(?:version|ver|release|rel|api|docs?|draft)[-_.]?v?))(\d.*)$/i;const s=/^([A-Za-z][\w-]*?[-_]v?)(\d+\.\d.*)$/;const i=/(?:^|[-_.])(v?)(?=\d)/gi
;const a=/\.(?!\d)|$/g;function isLikelyVersion(e){return(0,r.$b)(e)&&!(0,r.Ef)(e)&&!/^0\d/.test(e)}function versionInFolder(e){if(!/\d/.test(e))return undefined;const t=/^v?\d+\.\d/.test(e)&&(0,
r.PU)(e)!==undefined;if(t||isLikelyVersion(e)){return{step:"{version}",version:e}}const n=o.exec(e)??s.exec(e);if(!n)return undefined;const[,i="",a=""]=n;const c=/^draft/i.test(e)&&/^0\d$/.test(a)
;if(!c&&!isLikelyVersion(a))return undefined;return{step:`${i}{version}`,version:a}}function versionInFile(e){for(const{0:t,index:n}of e.matchAll(i)){const r=e.slice(0,n);const o=e.slice(n+t.length)
;for(const{index:e}of o.matchAll(a)){const n=o.slice(0,e);if(!isLikelyVersion(n))continue;return{stem:r,separator:t,version:n,ending:o.slice(e)}}}return undefined}function guessFrom(e){
if(/[{}*]/.test(e))return undefined;const t=e.split("/");const n=t.slice(0,-1);for(const[e,r]of n.entries()){const o=versionInFolder(r);if(!o)continue;const s=t.slice(e+1).join("/");return{
steps:[...n.slice(0,e),o.step,""],version:o.version,inner:s.replaceAll(o.version,"")}}const r=versionInFile(t.at(-1)??"");if(!r)return undefined;const{stem:o,separator:s,version:i,ending:a}=r;return{
steps:[...n,`${o}${s}{version}`],version:i,inner:a,stem:o}}function movingGuessFrom(e){const t=e.split("/");const n=t.slice(0,-1).findIndex(r.Ef);if(n<0)return undefined;return{
steps:[...t.slice(0,n),"{version}",""],version:t[n],inner:t.slice(n+1).join("/")}}},98536:(e,t,n)=>{n.d(t,{$2:()=>withVersion,A$:()=>wildcardPieces,Ke:()=>matcherOf,qr:()=>pathWith,z2:()=>isWildcard})
;var r=n(37447);var o=n(86295);function versionIn(e,t){if(e.startsWith(t)&&e!==t){return e.slice(t.length)}return/\d/.test(e)?undefined:e}function mayStartVersion(e,t){
const n=e.slice(Math.max(0,t-2),t);return!/\d\.?$/.test(n)}function mayEndVersion(e,t,n){const r=t.slice(n,n+2);if(/^[._]?\d/.test(r))return false;return e.includes(".")||!/^-\d/.test(r)}
function*piecesInStep(e,t){const n=e.indexOf("/",t);const r=n<0?e.length:n;for(let n=t+1;n<=r;n++)yield e.slice(t,n)}function*folderPieces(e,t){let n=e.indexOf("/",t);while(n>=0){yield e.slice(t,n+1)
;n=e.indexOf("/",n+1)}}function*versionPieces(e,t,n,r){if(n===""&&!mayStartVersion(e,t))return;for(const o of piecesInStep(e,t)){const s=versionIn(o,n);if(s===undefined)continue;const i=t+o.length
;if(mayEndVersion(s,e,i)&&r(s))yield o}}function*possiblePieces(e,t,n,r){switch(e.kind){case"text":if(t.startsWith(e.text,n))yield e.text;break;case"version":yield*versionPieces(t,n,e.prefix,r);break
;case"word":yield*piecesInStep(t,n);break;case"star":yield"";yield*piecesInStep(t,n);break;case"folders":yield"";yield*folderPieces(t,n);break;case"rest":if(n<t.length)yield t.slice(n);break}}
function bindingOf(e,t){if(e.kind==="word")return{word:e.word,text:t};if(e.kind!=="version")return undefined;return{word:"version",text:versionIn(t,e.prefix)}}function matchTokens(e,t,n){
const{tokens:r}=e;const o=[];const s=new Map;function matchFrom(e,s){const i=r[e];if(!i)return s===t.length;const a=r[e+1];const c=a?.kind==="text"?a.text:"";for(const r of possiblePieces(i,t,s,n)){
const n=s+r.length;if(!t.startsWith(c,n))continue;o[e]=r;if(bindAndMatchFrom(bindingOf(i,r),e+1,n)){return true}}return false}function bindAndMatchFrom(e,t,n){if(!e)return matchFrom(t,n)
;const{word:r,text:o}=e;if(s.has(r)){return s.get(r)===o&&matchFrom(t,n)}s.set(r,o);if(matchFrom(t,n))return true;s.delete(r);return false}if(!matchFrom(0,0))return undefined
;const i=e.version??s.get("version")??"";const a=e.words.map(e=>s.get(e)).join("/");return{pattern:e,version:i,words:a,pieces:o}}function matcherOf(e,t){const n=e.folder===""?"":`${e.folder}/`;let r
;return s=>{if(r&&s.startsWith(r.folder)){const{version:t,words:n,folder:o}=r;const i=[...r.pieces,s.slice(o.length)];return{pattern:e,version:t,words:n,pieces:i}}if(!s.startsWith(n))return undefined
;const i=matchTokens(e,s.slice(n.length),t);if(i&&(0,o.kn)(e)){const{version:t,words:o}=i;const s=i.pieces.slice(0,-1);const a=n+s.join("");r={pattern:e,version:t,words:o,pieces:s,folder:a}}return i}}
function isWildcard({kind:e}){return e==="star"||e==="folders"||e==="rest"}function wildcardPieces({pattern:e,pieces:t}){return t.filter((t,n)=>isWildcard(e.tokens[n]))}function withVersion(e,t){
const n=e.pattern.tokens.map((n,r)=>{if(n.kind==="version")return n.prefix+t;return e.pieces[r]??""});return{...e,version:t,pieces:n}}function pathWith({pattern:e,pieces:t},n){const o=[...n];let s=""
;for(const[n,r]of e.tokens.entries()){const e=isWildcard(r)?o.shift():t[n];s+=e??""}return(0,r.uJ)(e.folder,s)}},129:(e,t,n)=>{n.d(t,{L:()=>attributeNames,g:()=>innerPath});var r=n(64348)
;var o=n(18164);var s=n(63890);var i=n(37447);var a=n(98536);const c="{version}";const u=/(?:[-._ ]?(?:v|version[-_]?)?\{version\})/gi;function innerPath({pattern:e,pieces:t}){
const n=e.tokens.find(a.z2);if(n?.kind==="rest")return t.at(-1)??"";const r=[];let o="";let s=false;for(const[n,i]of e.tokens.entries()){const e=(t[n]??"").split("/");for(const[t,n]of e.entries()){
const e=t>0;if(e){if(s)r.push(o);o="";s=false}o+=n;if((0,a.z2)(i)&&n!=="")s=true}}return[...r,o].join("/")}function withPlaceholders(e){
const t=e.pieces.map((t,n)=>e.pattern.tokens[n]?.kind==="version"?c:t);return{...e,pieces:t}}function withoutPlaceholders(e,t){const n=e.split("/").map(e=>{if(!e.includes(c))return e
;const n=e.replace(u,"");const r=n.startsWith(".")&&!e.startsWith(".");if(n===""||r)return t+n;return n.replace(/^[-_ ]/,"")});return n.join("/")}function matchToNameAfter({match:e},t){
const n=e.pattern!==t.pattern;if(!n||e.pattern.tokens.some(a.z2))return e;const r=t.files.find(e=>e.match.pattern===t.pattern);return r?.match??e}function nameFromPattern(e,t){
const n=innerPath(withPlaceholders(matchToNameAfter(e,t)));const r=(0,i.Fl)(t.words)||(0,i.Fl)(t.pattern.folder)||"document";return withoutPlaceholders(n,r).normalize()}function keyOf(e,t){
return`${e}/${t}`}function sharedNames(e){const t=new Map;const n=new Set;for(const{name:o,version:s}of e){const e=(0,r.Ic)(t,o,()=>s);if(e!==s)n.add(o)}return n}function dropOwnVersions(e){
const t=sharedNames(e);const n=new Set(e.map(({version:e,name:t})=>keyOf(e,t)));const o=new Map;const i=e.map(e=>{const{version:i,name:a}=e;if(t.has(a))return e;const u=(0,r.Ic)(o,i,()=>(0,s.qU)(i,c))
;const f=withoutPlaceholders(u.replace(a),c);if(n.has(keyOf(i,f)))return e;return{...e,name:f}});const a=sharedNames(i);return i.map((t,n)=>a.has(t.name)?t:e[n])}function stemOf(e){return(0,
o.be)(e)?e.slice(0,-(0,o.z6)(e).length):e}function clashingStems(e){const t=new Map;const n=[];for(const{version:o,name:s}of e){const e=stemOf(s);const i=(0,r.Ic)(t,keyOf(o,e),()=>s)
;if(i!==s)n.push(e)}return n}function keepApart(e){const t=new Map;for(const{version:n,name:o,file:s}of e){const e=keyOf(n,o);(0,r.Ic)(t,e,()=>new Set).add(s.path)}return e.map(e=>{
const n=t.get(keyOf(e.version,e.name));return n?.size===1?e:{...e,name:e.file.path}})}function attributeNames(e){const t=e.flatMap(e=>e.files.map(t=>({series:e,file:t,version:t.match.version,
name:nameFromPattern(t,e)})));const n=dropOwnVersions(t);const o=[...(0,r.$z)(n,({series:e})=>e).values()];const s=new Set(o.flatMap(clashingStems));function dropEnding(e){const t=stemOf(e.name)
;return s.has(t)?e:{...e,name:t}}const i=new Map;for(const e of o){for(const{file:t,name:n}of keepApart(e.map(dropEnding))){i.set(t,n)}}return i}},86295:(e,t,n)=>{n.d(t,{D4:()=>patternsOf,
ZS:()=>readPattern,kn:()=>takesFolders,zm:()=>splitPattern});var r=n(74132);var o=n(87578);var s=n(37447);const i=/(\{[^{}/]*\}|\*\*\/|\*\*$|\*+)/;const a=/(?<![a-z])(?:v|version[-_]?)$/i
;function versionPrefix(e,t,n){const r=n||e.includes("/");if(r&&t.startsWith("/"))return(0,s.Fl)(e);return a.exec(e)?.[0]??""}function wildcardToken(e,t){if(e==="**/")return{kind:"folders"}
;if(e.startsWith("*"))return{kind:"star"};const n=e.slice(1,-1);if(/^[A-Za-z][\w-]*$/.test(n))return{kind:"word",word:n};throw t(`has ${(0,
o.hD)(e)}, but braces hold one word, such as \`{name}\`. Write \`*\`, or a pattern for each choice.`)}function tokensOf(e,t){const n=/(?:^|\/)(?:\*\*)?$/.test(e)
;const r=e.replace(/(?<=^|\/)\*\*$/,"").split(i);const o=[];function addText(e){if(e!=="")o.push({kind:"text",text:e})}for(let e=0;e<r.length;e+=2){const[n="",s,i=""]=r.slice(e,e+3)
;if(/[{}]/.test(n)){throw t("has a brace that is not closed. Write `{version}` or `{name}`.")}if(s==="{version}"){const t=versionPrefix(n,i,e===0);addText(n.slice(0,n.length-t.length));o.push({
kind:"version",prefix:t})}else{addText(n);if(s!==undefined)o.push(wildcardToken(s,t))}}return n?[...o,{kind:"rest"}]:o}function splitPattern(e){const t=e.replaceAll("\\","/")
;const n=t.search(/[{*]|$/);const r=t.lastIndexOf("/",n)+1;return{fixed:t.slice(0,r),rest:t.slice(r)}}function wordsIn(e){const t=new Set;for(const n of e){if(n.kind==="word")t.add(n.word)}
return[...t]}function readPattern(e,t,n,i){const refuse=t=>new r.eb(`The pattern ${(0,o.hD)(e)} ${t}`,n());const{fixed:a,rest:c}=splitPattern(e);const u=(0,s.Iw)(t,a||".")
;const f=`${u}/${c}`.split("/").includes("..");if((0,s.Z1)(u)||f){throw refuse("leads out of the repository. Keep the copies inside it.")}const l=tokensOf(c,refuse)
;const d=l.some(({kind:e})=>e==="version");if(i===undefined&&!d){throw refuse("has no `{version}`. Put it where the path names the version, as in `docs/{version}/`.")}if(i!==undefined&&d){
throw refuse("has both `{version}` and a `version`. Remove one.")}const p=wordsIn(l);return{text:e,home:t,folder:u,tokens:l,words:p,version:i,working:[],place:n}}function takesFolders({tokens:e}){
return e.at(-1)?.kind==="rest"}function joinWorkingCopy(e,{path:t,version:n},s){const i=takesFolders(e)&&!/[/*]$/.test(t);const a=i?`${t}/`:t;const c=readPattern(a,e.home,s,n)
;if(c.words.toSorted().join()!==e.words.toSorted().join()){throw new r.eb(`${(0,o.hD)(t)} must have the same words in braces as ${(0,o.hD)(e.text)}, which it joins.`,s())}e.working.push({...c,
words:e.words})}function patternsOf({copies:e=[],placeOf:t},n){const o=[];const s=Array.isArray(e)?e:[e];for(const[e,i]of s.entries()){const place=()=>t(["copies",e]);const s=o.at(-1)
;if(typeof i==="string"){o.push(readPattern(i,n,place))}else if(s){joinWorkingCopy(s,i,place)}else{
throw new r.eb("A working copy joins the pattern above it. Put a pattern with `{version}` first.",place())}}return o}},26411:(e,t,n)=>{n.d(t,{r:()=>ignoredAmong,y:()=>textAmong});var r=n(3195)
;var o=n(37447);var s=n(47617);var i=n(86295);function spellingsOf({path:e,match:t}){const{folder:n,home:s}=t.pattern;const a=[(0,o.Br)(n,e)];if((0,r.z)(e,s))a.push((0,o.Br)(s,e));if((0,
i.kn)(t.pattern))a.push(t.pieces.at(-1)??"");const c=a.flatMap(o.pw).map(({above:e})=>e);return[...a,...c].filter(e=>e!=="").map(e=>e.normalize())}function matchedAmong(e,t,n){
if(t[n].length===0)return()=>false;const r=new Map(e.map(e=>[e,spellingsOf(e)]));const o=new Set([...r.values()].flat());const i=(0,s.Qm)(t,n,o);return e=>{const t=r.get(e)??[]
;return t.some(e=>i.has(e))}}function ignoredAmong(e,t){const n=matchedAmong(e,t,"include");const r=matchedAmong(e,t,"ignore");return e=>r(e)||t.include.length>0&&!n(e)}function textAmong(e,t){
const n=matchedAmong(e,t,"text");const r=matchedAmong(e,t,"literal");return e=>n(e)||r(e)}},47792:(e,t,n)=>{n.d(t,{c0:()=>copyMatcher,BV:()=>emptySeries,AD:()=>filesInPatternFolders,K7:()=>listingOf,
F4:()=>versionNames});var r=n(74462);var o=n(74132);var s=n(64348);var i=n(3195);var a=n(24490);var c=n(87578);var u=n(44831);var f=n(7216);var l=n(38086);var d=n(77349);var p=n(66942)
;function targetOf(e,t){try{const n=(0,l.L)(e,t);return(0,i.z)(t,n)?undefined:n}catch(e){if(e instanceof o.yg)return undefined;throw e}}function resolvedFiles(e,t){const n=(0,l.L)(e,t);const r=(0,
f.m)(e,n);const o=r.filter(({mode:e})=>e===p.F.link);const s=new Map;if(o.length>0){for(const e of r)s.set(e.path,e);if(e.commit){e.expect?.(n);e.read(o.map(({path:e})=>e))}}function filesBehind(t,n){
const r=targetOf(e,t);if(r===undefined)return[];const o=s.get(r);const i=o?[o]:(0,f.m)(e,r);const a={path:n,target:r};return i.map(e=>({...e,path:n+e.path.slice(r.length),real:e.path,link:a}))}
const i=[];for(const{path:e,mode:o,id:s}of r){const r=t===n?e:t+e.slice(n.length);const a=o===p.F.link?filesBehind(e,r):[];if(a.length===0){i.push({path:r,mode:o,id:s,real:e});continue}
for(const e of a)i.push(e);if(i.length>u.b.entries)throw(0,d.Z)()}return i}var h=n(98536);var m=n(86295);var y=n(26411);function emptySeries(e,t,n){return{store:e,pattern:t,words:n,files:[],
ignored:[],aliases:new Map}}function filesOf(e,t){try{return resolvedFiles(e,t.folder)}catch(e){if(!(e instanceof o.yg))throw e;throw new o.eb(`The pattern ${(0,
c.hD)(t.text)} cannot be read. ${e.message}`,t.place())}}function filesInPatternFolders(e,t){const n=[t,...t.working];const r=n.map(({folder:e})=>e);const o=n.filter(({folder:e},t)=>{
const n=r.indexOf(e)<t;const o=r.some(t=>t!==e&&(0,i.z)(e,t));return!n&&!o});return o.flatMap(t=>filesOf(e,t))}function copyMatcher(e,t){const n=(0,r.d)(t);const o=new Map;const isVersion=e=>(0,
s.Ic)(o,e,()=>n.read(e)!==undefined);const i=[e,...e.working].map(e=>(0,h.Ke)(e,isVersion));return e=>{if(e===t.file)return undefined;for(const t of i){const n=t(e);if(n)return n}return undefined}}
function aliasedVersion({link:e,match:t,real:n},r){if(!e)return undefined;const o=(0,m.kn)(t.pattern)&&r(e.path);if(o)return undefined;const s=r(n);if(!s||s.words!==t.words)return undefined
;return s.version===t.version?undefined:s.version}function matchingFiles(e,t,n){const r={text:e.text,get place(){return e.place()}};return(0,a.dn)(r,()=>{const e=[]
;for(const{path:r,real:o,mode:s,id:i,link:a}of t){const t=n(r);if(t)e.push({path:r,real:o,mode:s,id:i,link:a,match:t})}return e})}function listingOf(e,t,n,r=filesInPatternFolders(e,t)){
const o=copyMatcher(t,n);const i=matchingFiles(t,r,o);const a=(0,y.r)(i,n);const c=new Map;for(const n of i){const{version:r,words:i}=n.match;const u=(0,s.Ic)(c,i,()=>emptySeries(e,t,i))
;const f=aliasedVersion(n,o);if(f!==undefined)u.aliases.set(r,f);else if(a(n))u.ignored.push(n.path);else u.files.push(n)}for(const[e,t]of c){if(t.files.length===0)c.delete(e)}return{series:c,paths:r}
}function versionNames({files:e}){return new Set(e.map(({match:e})=>e.version))}},29363:(e,t,n)=>{n.d(t,{O$:()=>unreadable,VV:()=>placeIn,in:()=>emptyTree});function emptyTree(e,t){return{source:e,
form:t,levels:[],declarations:[],faults:[],likelyMistakes:[],ignored:[]}}function unreadable(e,{message:t,line:n},r){return{rule:"unreadable",message:t,file:e,line:n,declaration:r}}
function placeIn(e,t=[]){return{file:e.file,line:e.content.lineOf(t)}}},47617:(e,t,n)=>{n.d(t,{Lt:()=>select,Qm:()=>matchingSetting,dK:()=>isHidden});var r=n(24490);var o=n(18164)
;const s=/^\.?\/(?=.)|(?<=.)\/$/g;function isHidden(e,t){if(e===".gitkeep"||e===".DS_Store")return true;return e.startsWith(".")&&!t}function matchingSetting(e,t,n){const o=e[t].flatMap((o,i)=>{
const a={text:o.replace(s,""),get place(){return e.placeOf([t,i])}};return(0,r.wC)(a,n)});return new Set(o)}function settingMatcher(e,t,n){if(t[n].length===0)return()=>false
;const r=new Set(e.map(({path:e})=>e.normalize()));const o=matchingSetting(t,n,r);function matches({path:e,parent:t}){if(o.has(e.normalize()))return true;return t!==undefined&&matches(t)}
return matches}function olderPatternMatcher(e,t){const n=t.older?.filePattern;if(n===undefined)return()=>true;const o=new Set(e.map(({path:e})=>`/${e}`))
;const s=t.placeOf(["directoryFileIgnorePattern"]);const i=new Set((0,r.wC)({text:n,regex:true,place:s},o));return({path:e})=>i.has(`/${e}`)}function select(e,t){const n=settingMatcher(e,t,"include")
;const r=settingMatcher(e,t,"ignore");const s=settingMatcher(e,t,"text");const i=settingMatcher(e,t,"literal");const a=olderPatternMatcher(e,t);function isIgnored(e){if(r(e))return true
;if(e.folder)return false;if(t.include.length>0&&!n(e))return true;return!a(e)}function readingOf(e){if(i(e))return"literal";if(s(e))return"text";return(0,o.be)(e.name)??"text"}return{
isIgnored:isIgnored,readingOf:readingOf}}},28292:(e,t,n)=>{n.d(t,{c:()=>badLevel});var r=n(87578);function examples({key:e,numbers:t}){if(t.length===0)return"`1`, `1.2`, `1.2.3` or `2.0.0-rc.1`"
;if(t.length===1)return`\`2\` or ${(0,r.hD)(`${e}.2.3`)}`;if(t.length===2)return`\`3\`, \`3-rc.1\` or ${(0,r.hD)(`${e}.3`)}`;return`\`1\` or ${(0,r.hD)(`${e}.1`)}`}function badLevel(e,t,n){
const o=t.key===""?"":` inside ${(0,r.hD)(t.key)}`
;const s=`${(0,r.hD)(e)} starts like a version but is not a level${o}. Spell it like ${examples(t)}, `+"with no leading zeros, or give it a name that does not start like a version.";return{
rule:"bad-version",message:s,...n}}},91476:(e,t,n)=>{n.d(t,{A:()=>folderFor});var r=n(3195);var o=n(81498);var s=n(37447);const i=3;const a=/^([vV]?).*?((?:\.[xX])*)$/;const c=/^[vV]?\d+\./
;function depthOf({level:e}){return e.numbers.length}function levelToImitate(e,t){const n=e.filter(({level:e})=>!(0,o.V1)(e));const r=n.length>0?n:e
;const s=r.toSorted((e,n)=>depthOf(e)-depthOf(n)||t(e.level,n.level));return s.at(-1)}function foldersDownTo(e,t){const n=t.filter(({file:t})=>(0,r.z)(e.file,t))
;n.sort((e,t)=>e.file.length-t.file.length);const o=[];let i=-1;for(const e of n){const t=depthOf(e);if(t>i){o.push({name:(0,s.Fl)(e.file),depth:t})}i=t}return o}function toFullDepth(e){
const t=e.at(-1);if(!t||t.depth>=i)return[...e];if(t.name.includes(".")){return e.with(-1,{name:t.name,depth:i})}const n=[...e];for(let e=t.depth+1;e<=i;e++){n.push({name:"0",depth:e})}return n}
function imitate({name:e,depth:t},n,r){const{numbers:s,prerelease:u,build:f}=n;const l=!r&&!c.test(e);if(l){if(t<i)return String(s[t-1]);const e=s.slice(i-1);return(0,o.Vb)((0,o.Ff)(e,u,f))}
const[,d="",p=""]=a.exec(e)??[];if(t>=i)return d+(0,o.Vb)(n);return d+s.slice(0,t).join(".")+p}function folderFor({source:e,levels:t},n,r){const i=t.find(({level:e})=>e.key===n.key);if(i)return i.file
;const a=levelToImitate(t,r);if(!a)return(0,s.uJ)(e,(0,o.Vb)(n));const c=toFullDepth(foldersDownTo(a,t));const u=c.map((e,t)=>imitate(e,n,t===0));return(0,s.uJ)(e,u.join("/"))}},28275:(e,t,n)=>{
n.d(t,{c:()=>dataContent,e:()=>hasMarkers});var r=n(74132);var o=n(44831);var s=n(18164);var i=n(11267);var a=n(86176);function isNameList(e){
const isName=e=>typeof e==="string"&&e!==""&&e.length<=o.b.patternLength;return Array.isArray(e)&&e.every(isName)}function refuseMixedReplace(e,t,n){
const isTopMarker=e=>t.length===0&&(e==="$local"||e==="$members");const o=Object.keys(e).filter(e=>!isTopMarker(e));if(o.includes("$replace")){if(o.length===1)return
;throw new r.yg("`$replace` must be the only key of its object. Move the other keys into it.",n.lineOf([...t,"$replace"]))}for(const r of o){if((0,a.Gv)(e[r])){refuseMixedReplace(e[r],[...t,r],n)}}}
function dataContent(e){const{value:t}=e;if(t===undefined){return{...e,state:"stub",bytes:undefined}}if(t==="$delete"){return{...e,state:"delete",value:undefined}}if(!(0,a.Gv)(t))return e
;if(e.marked)refuseMixedReplace(t,[],e);const n=(0,a.Jt)(t,"$local");const c=(0,a.Jt)(t,"$members");if(n===undefined&&c===undefined)return e;if(n!==undefined&&typeof n!=="boolean"){
throw new r.yg("`$local` must be `true` or `false`, without quotes.",e.lineOf(["$local"]))}if(c!==undefined&&!isNameList(c)){
const t=`\`$members\` must be a list of names or globs, each of at most ${o.b.patternLength} characters.`;throw new r.yg(t,e.lineOf(["$members"]))}const u=(0,a.JH)((0,s.Fn)(e));(0,a.TF)(u,"$local")
;(0,a.TF)(u,"$members");return{...e,value:(0,i.HD)(u),spelled:e.spelled&&u,local:n,members:c,bytes:undefined}}function hasMarkers(e){if(Array.isArray(e))return e.some(hasMarkers);if(!(0,
a.Gv)(e))return e==="$delete";return Object.hasOwn(e,"$replace")||Object.values(e).some(hasMarkers)}},21984:(e,t,n)=>{n.d(t,{$:()=>contentOf,j:()=>readFolder});var r=n(74132);var o=n(87188)
;var s=n(18164);var i=n(81498);var a=n(10928);var c=n(59803);var u=n(37447);var f=n(66942);var l=n(55582);var d=n(47246);var p=n(29363);var h=n(47617);var m=n(28292);var y=n(87578)
;const g=/^(?:latest|next|current|stable|unstable|draft|v\d+(?:alpha|beta)\d*)$/i;function isMissingSubmodule(e,{isEmpty:t,real:n}){return t===true&&e.submoduleAt?.(n)!==undefined}
function mistakenForVersion({name:e,real:t},n){const r=(0,u.Fl)(t);if(r===e&&!g.test(e))return undefined;const o=n.numbers.length===3;if(o||(0,a.lI)(e,n)!==undefined){return undefined}
const s="but is read as content, so its files are in every version that it reaches";const i=r===e?undefined:(0,a.lI)(r,n);if(i!==undefined&&i!=="bad"){return`${(0,y.hD)(e)} links to the level ${(0,
y.hD)(r)}, ${s}. List it under \`ignore\`.`}if(!g.test(e))return undefined;const c="A tree's versions are semver's: rename it, list it under `ignore`, or read the folders as `copies`.";return`${(0,
y.hD)(e)} looks like a version, ${s}. ${c}`}function likelyMistakesIn(e,t,n,r){if(isMissingSubmodule(e,t)){const e=`${(0,
y.hD)(t.name)} is a submodule that is not checked out, so its files are in no version. Run \`git submodule update --init\`, or set \`submodules: true\` in \`actions/checkout\`.`;return[{
rule:"missing-submodule",message:e,file:r,line:1}]}const o=n&&mistakenForVersion(t,n);if(o===undefined)return[];return[{rule:"looks-like-version",message:o,file:r,line:1}]}const v={level:i.Dl,
subfolder:""};function declarationOf({config:e,tree:t},n,r,o){const i=(0,u.uJ)(r.subfolder,n.name);const a=(0,s.z6)(i);let c=i.slice(0,i.length-a.length).normalize();let f=r.group
;if(f!==undefined&&c===e.defaultName){c=f;f=undefined}const l=(0,d.kY)(o)?o:undefined;return{name:l?c:c+a.normalize(),level:r.level,file:(0,u.uJ)(t.source,n.path),output:i,folderGroup:f,reading:o,
content:(0,d.vh)(l)}}function enterFolder({config:e,selection:t,tree:n},r,o){const s=o.subfolder===""&&o.group===undefined;if(s){const s=(0,a.lI)(r.name,o.level);const i={file:(0,
u.uJ)(n.source,r.path),line:1};if(s==="bad"){if(!t.isIgnored(r)){n.faults.push((0,m.c)(r.name,o.level,i))}return undefined}if(s){n.levels.push({level:s,...i});return{level:s,subfolder:""}}
const c=r.name.normalize();if(Object.hasOwn(e.groups,c))return{...o,group:c}}return{...o,subfolder:(0,u.uJ)(o.subfolder,r.name)}}function checkFolder({store:e,tree:t},n,r){const o=(0,
u.uJ)(t.source,n.path);const s=r.subfolder===""?r.level:undefined;t.likelyMistakes.push(...likelyMistakesIn(e,n,s,o));if(n.problem){t.faults.push((0,p.O$)(o,{message:n.problem,line:1}))}}
function addFile(e,t,n){const{store:r,selection:o,tree:s,unread:i}=e;const a=o.readingOf(t);const c=declarationOf(e,t,n,a);s.declarations.push(c);if(t.problem){const e={message:t.problem,line:1}
;s.faults.push((0,p.O$)(c.file,e,c));return}const u=r.modeOf?.(t.real)??r.modeOnDisk?.(t.real);c.executable=u===f.F.executable;i.push({declaration:c,real:t.real,reading:a})}function contentOf(e,t,n){
if((0,d.kY)(n))(0,c.l)(t,n);const r=(0,d.qY)(t,n);if(!e.commit&&typeof r.value==="string"){(0,o.Dl)(r.value)}return r}function readContents({store:e,tree:t,unread:n}){
const o=e.read(n.map(({real:e})=>e));for(const[s,{declaration:i,reading:a}]of n.entries()){try{const t=o[s];if(t instanceof Error)throw t;i.content=contentOf(e,t,a)}catch(e){
if(!(e instanceof r.yg))throw e;t.faults.push((0,p.O$)(i.file,e,i))}}}function isAboutTheTree({config:e,tree:t},n){if(n.parent)return false;const r=(0,u.uJ)(t.source,n.path)
;return/^readme/i.test(n.name)||r===e.file}function readFolder(e,t,n,r){const o=(0,l.G)(e,n,e=>(0,h.dK)(e,r.dotfiles));const s=(0,h.Lt)(o,r);const i=(0,p["in"])(t,"folder");const a={store:e,config:r,
selection:s,tree:i,unread:[]};const c=new Map;for(const e of o){const n=e.parent?c.get(e.parent):v;if(!n||isAboutTheTree(a,e))continue;if(e.folder)c.set(e,enterFolder(a,e,n));if(s.isIgnored(e)){
i.ignored.push((0,u.uJ)(t,e.path))}else if(e.folder){checkFolder(a,e,n)}else{addFile(a,e,n)}}readContents(a);return i}},63116:(e,t,n)=>{n.d(t,{A:()=>readObject,i:()=>readProgramObject});var r=n(74132)
;var o=n(87578);var s=n(96691);var i=n(18164);var a=n(86176);var c=n(81498);var u=n(10928);var f=n(28292);var l=n(47246);var d=n(28275);var p=n(29363)
;function addDeclaration({whole:e,tree:t},{key:n,value:o,path:s},c){const{format:u="json",marked:f,refers:h,source:m,lineOf:y}=e;const g=t.source;const v={name:n.normalize(),level:c,file:g,
output:n+((0,i.z6)(g)||".json"),at:s,content:(0,l.vh)(u)};t.declarations.push(v);try{v.content=(0,d.c)({state:"content",value:o,spelled:e.spelled&&(0,a.fK)(e.spelled,s),format:u,marked:f,refers:h,
source:m,lineOf:e=>y([...s,...e])})}catch(e){if(!(e instanceof r.yg))throw e;t.faults.push((0,p.O$)(g,e,v))}}function addLevel(e,{key:t,value:n,path:r},s){const{whole:i,tree:c}=e;const u=c.source
;if(n!==null&&!(0,a.Gv)(n)){const e=`${(0,o.hD)(t)} is the level ${(0,o.hD)(s.key)}, so it must hold an object of attributes.`;c.faults.push((0,p.O$)(u,{message:e,line:i.lineOf(r)}));return}
c.levels.push({level:s,file:u,at:r,get line(){return i.lineOf(r)}});addProperties(e,n??{},s,r)}function addProperties(e,t,n,r){const{whole:o,tree:s}=e;for(const[i,l]of(0,a.Mc)(t)){
const t=i==="$schema"&&n===c.Dl&&typeof l==="string";if(t)continue;const a=[...r,i];const d=(0,u.lI)(i,n);if(d==="bad"){const e={file:s.source,line:o.lineOf(a)};s.faults.push((0,f.c)(i,n,e))
}else if(d){addLevel(e,{key:i,value:l,path:a},d)}else{addDeclaration(e,{key:i,value:l,path:a},n)}}}function readObject(e,t,n=[]){const o=(0,a.fK)(t.value,n)??{};if(!(0,a.Gv)(o)){
throw new r.yg("An object source must hold one object, with levels such as `1` and `1.2.0` as its keys.")}const s=(0,p["in"])(e,"object");addProperties({whole:t,tree:s},o,c.Dl,n);return s}
function readProgramObject(e){const t=(0,s.d)(e);if(!(0,a.Gv)(t)){throw new r.eb("The tree must be a plain object, with levels such as `1` as its keys.")}return readObject("(object)",{state:"content",
value:t,marked:true,refers:true,lineOf:()=>1})}},20415:(e,t,n)=>{n.d(t,{Z:()=>readTree});var r=n(74132);var o=n(18164);var s=n(47246);var i=n(38086);var a=n(84570);var c=n(21984);var u=n(63116)
;var f=n(29363);function readTree(e,t,n,l=[]){try{const d=(0,i.L)(e,t);if(d===""||e.kind(d)==="folder"){return(0,c.j)(e,t,d,n)}const p=(0,a.TA)(e,d);if(!p)return(0,f["in"])(t,"missing");const h=(0,
o.be)(t);if(!h){throw new r.yg("A source must be a folder, or a `.json` or `.yaml` file. Set `source` to one.")}return(0,u.A)(t,(0,s.CJ)(p,h),l.map(String))}catch(e){if(!(e instanceof r.yg))throw e
;const n=(0,f["in"])(t,"object");n.faults.push((0,f.O$)(t,e));return n}}},95144:(e,t,n)=>{n.d(t,{p:()=>commitStore});var r=n(74132);var o=n(3195);var s=n(87578);var i=n(45627);var a=n(5420)
;var c=n(77349);function blobCache(e,t,n){const r=new Map;const o=new Map;let s=0;function findShared(){const e=n?.alreadyRead?.()??[];for(const{bytes:n,id:r}of e.slice(s)){o.set(r??(0,i.z)(n,t),n)}
s=e.length}function takeShared(e){const n=o.get(e);if(n&&(0,i.z)(n,t)===e)r.set(e,n)}function refuseOversized(t){const n=(0,a.Iv)(e,t);const o=(0,c.j)();for(const[e,s]of t.entries()){const t=n[e]
;if(t===undefined)continue;const i=o(t);if(i)r.set(s,i)}}function load(t,n){findShared();const o=[...new Set(t.filter(e=>!r.has(e)))];for(const e of o)takeShared(e);const s=o.filter(e=>!r.has(e))
;if(s.length===0)return;if(s.length>1)(0,a.OV)(e,n,s);refuseOversized(s);const i=s.filter(e=>!r.has(e));for(const[t,n]of(0,a.b4)(e,i)){r.set(t,n)}}function contents(){const e=[];for(const[t,n]of r){
if(!(n instanceof Error))e.push({id:t,bytes:n})}return e}return{load:load,get:e=>r.get(e),contents:contents}}var u=n(42521);var f=n(96222);var l=n(37447);var d=n(66942);function kindOf({mode:e}){
if(e===d.F.folder||e===d.F.submodule)return"folder";return e===d.F.link?"link":"file"}function withinEntryLimit(e){try{return e()}catch(e){throw e instanceof u.lq?(0,c.Z)():e}}
function commitStore(e,t,n){const i=new Map([["",{mode:d.F.folder,id:t,path:""}]]);const u=new Map;const p=new Set;const h=blobCache(e,t,n);let m=t;function loadListing(t,n){const r=findEntry(t)
;u.set(t,[]);if(r?.mode!==d.F.folder)return;if(n)m=r.id;for(const o of(0,a.nT)(e,r.id,n)){const e=(0,l.uJ)(t,o.path);const r=kindOf(o);i.set(e,o);u.get((0,l.gN)(e))?.push({name:(0,l.Fl)(e),kind:r})
;if(n&&r==="folder")u.set(e,[])}}function findEntry(e){if(!i.has(e)&&!u.has((0,l.gN)(e))){loadListing((0,l.gN)(e),false)}return i.get(e)}function loadAllListings(e){if([...p].some(t=>(0,
o.z)(e,t)))return;withinEntryLimit(()=>loadListing(e,true));p.add(e)}function trackedFiles(n){const r=findEntry(n);if(!r||r.mode===d.F.submodule)return[];if(r.mode!==d.F.folder)return[{...r,path:n}]
;m=m===t?r.id:`${t}^{tree}`;const o=withinEntryLimit(()=>(0,a.CS)(e,r.id));for(const e of o){e.path=(0,l.uJ)(n,e.path);i.set(e.path,e)}return o}function files(e){
return trackedFiles(e).filter(({mode:e})=>e!==d.F.submodule)}function read(e){const n=e.map(e=>findEntry(e)?.id);const o=n.filter(e=>e!==undefined);h.load(o,m);const i=(0,c.j)();return e.map((e,o)=>{
const a=n[o];const c=a===undefined?undefined:h.get(a);if(!c){return new r.eb(`git has no content for ${(0,s.hD)(e)} at ${t}. Fetch that commit again.`)}if(c instanceof Error)return c
;return i(c.length)??c})}function changedIn(n){if(n.commit)return(0,f.L1)(e,t,n.commit);const r=n.uncommitted?.();if(!r)return[];return[...(0,f.L1)(e,t,r.commit),...r.paths]}return{commit:t,kind(e){
const t=findEntry(e);return t&&kindOf(t)},list(e){if(!u.has(e))loadListing(e,false);return u.get(e)??[]},linkTarget(e){const[t]=read([e]);if(t instanceof Error)throw t;return String(t)},read:read,
modeOf:e=>findEntry(e)?.mode,submoduleAt(e){const t=findEntry(e);return t?.mode===d.F.submodule?t.id:undefined},files:files,trackedFiles:trackedFiles,changedIn:changedIn,expect:loadAllListings,
alreadyRead:h.contents}}},66551:(e,t,n)=>{n.d(t,{IC:()=>relativeWithSlashes,Ye:()=>realPath,he:()=>folderInside,s1:()=>folderContains});var r=n(73024);var o=n(76760);var s=n(74132);var i=n(88879)
;var a=n(38086);function realPath(e){if((0,r.existsSync)(e))return r.realpathSync.native(e);const t=(0,o.dirname)(e);if(t===e)return e;return(0,o.join)(realPath(t),(0,o.basename)(e))}
function folderContains(e,t){const n=(0,o.relative)(e,t);return n.split(o.sep)[0]!==".."&&!(0,o.isAbsolute)(n)}function relativeWithSlashes(e,t){return(0,o.relative)(e,t).replaceAll(o.sep,"/")}
function folderInside(e,t){const n=(0,o.isAbsolute)(t)?relativeWithSlashes(e,t):t;try{return(0,o.join)(e,(0,a.L)((0,i.s4)(e),n))}catch(e){if(e instanceof s.yg)return undefined;throw e}}},
93626:(e,t,n)=>{n.d(t,{V:()=>emptyStore});function emptyStore(){return{kind:e=>e===""?"folder":undefined,list:()=>[],linkTarget:()=>"",read:e=>e.map(()=>new Error("The file does not exist."))}}},
7216:(e,t,n)=>{n.d(t,{m:()=>filesUnder});var r=n(44831);var o=n(37447);var s=n(77349);var i=n(66942);const a=["node_modules",".DS_Store"];function fileAt(e,t){return{path:t,
mode:e.modeOnDisk?.(t)??i.F.file}}function walkFiles(e,t){const n=[];const c=[t];while(c.length>0){const t=c.pop();for(const{name:r,kind:s}of e.list(t)){if((0,o.Z$)(r)||a.includes(r))continue
;const u=(0,o.uJ)(t,r);if(s==="folder")c.push(u);if(s==="link")n.push({path:u,mode:i.F.link});if(s==="file")n.push(fileAt(e,u))}if(n.length>r.b.entries)throw(0,s.Z)()}return n}
function filesUnder(e,t){const n=e.files?.(t)??[];if(n.length>r.b.entries)throw(0,s.Z)();if(n.length>0)return n;const o=t===""?"folder":e.kind(t);if(o==="file")return[fileAt(e,t)]
;return o==="folder"?walkFiles(e,t):[]}},88879:(e,t,n)=>{n.d(t,{I:()=>kindOf,aj:()=>cannotOpen,s4:()=>folderStore});var r=n(73024);var o=n(76760);var s=n(74132);var i=n(77349);var a=n(66942)
;function kindOf(e){if(e.isFile())return"file";if(e.isDirectory())return"folder";return e.isSymbolicLink()?"link":"other"}function cannotOpen(e){return new s.yg(`This cannot be opened (${(0,
s.$N)(e)}). Check its name and its permissions.`)}function readWithinLimits(e,t){const n=(0,r.openSync)(e,"r");try{const e=(0,r.fstatSync)(n);if(kindOf(e)==="other"){
return new s.yg("This is a device or a pipe. Name a file.")}return t(e.size)??(0,r.readFileSync)(n)}finally{(0,r.closeSync)(n)}}function folderStore(e){const t=(0,o.join)(e,o.sep);function statsOf(e){
try{return(0,r.lstatSync)(t+e,{throwIfNoEntry:false})}catch(e){if((0,s.$N)(e)==="ENOTDIR")return undefined;throw cannotOpen(e)}}return{kind(e){const t=statsOf(e);return t&&kindOf(t)},list(e){try{
const n=(0,r.readdirSync)(t+e,{withFileTypes:true});return n.map(e=>({name:e.name,kind:kindOf(e)}))}catch(e){throw cannotOpen(e)}},modeOnDisk(e){const t=statsOf(e)
;if(t?.isSymbolicLink())return a.F.link;if(!t?.isFile())return undefined;const n=(t.mode&r.constants.S_IXUSR)!==0;return n?a.F.executable:a.F.file},linkTarget(e){const n=(0,r.readlinkSync)(t+e)
;const s=(0,o.isAbsolute)(n)?(0,o.relative)((0,o.dirname)(t+e),n):n;return s.replaceAll(o.sep,"/")},read(e){const n=(0,i.j)();return e.map(e=>{try{return readWithinLimits(t+e,n)}catch(e){
return cannotOpen(e)}})},rootOnDisk:()=>e}}},45627:(e,t,n)=>{n.d(t,{z:()=>blobId});var r=n(77598);const o=64;function hashAlgorithmOf(e){return e.length===o?"sha256":"sha1"}function blobId(e,t){
return(0,r.createHash)(hashAlgorithmOf(t)).update(`blob ${e.length}\0`).update(e).digest("hex")}},83146:(e,t,n)=>{n.d(t,{Fo:()=>requireCommit,fe:()=>findMergeBase,fq:()=>findCommit,wg:()=>findRoot})
;var r=n(73024);var o=n(76760);var s=n(74132);var i=n(87578);var a=n(42521);function findRoot(e){if((0,r.existsSync)((0,o.join)(e,".git")))return e;return(0,o.dirname)(e)===e?undefined:findRoot((0,
o.dirname)(e))}function findCommit(e,t){const n=(0,a.Ii)(e,["rev-parse","--verify","-q","--end-of-options",`${t}^{commit}`]);if(!n.ok&&n.stderr.startsWith("fatal:")){
throw new s.eb(`git cannot read this repository: ${(0,a.dr)(n.stderr)}`)}return n.ok?n.stdout.toString().trim():undefined}function requireCommit(e,t){const n=findCommit(e,t);if(n)return n
;throw new s.eb(`${(0,i.hD)(t)} is not a commit of this repository. Check its spelling, or fetch it.`)}function findMergeBase(e,t,n){const r=(0,a.Ii)(e,["merge-base",t,n])
;return r.ok?r.stdout.toString().trim():undefined}},50056:(e,t,n)=>{n.d(t,{fY:()=>parentsOf});var r=n(42521);function isCommitId(e){return/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(e)}
function hasCommit(e,t){const n=tryGit(e,["rev-list","--no-walk","--missing=allow-any",t,"--"]);return n.ok&&n.stdout.length>0}function parentsOf(e,t){const n=(0,
r.$Y)(e,["cat-file","commit",t]).toString();const[o=""]=n.split("\n\n",1);return o.match(/(?<=^parent )[0-9a-f]+$/gm)??[]}function buildsOn(e,t,n){if(t===n)return true
;return hasCommit(e,n)&&tryGit(e,["merge-base","--is-ancestor",n,t]).ok}},37206:(e,t,n)=>{n.d(t,{$q:()=>commitsBetween,H:()=>shallowCommits,aS:()=>commitsTouching,uG:()=>messageOfCommit})
;var r=n(73024);var o=n(76760);var s=n(42521);function shallowCommits(e){const t=(0,s.q_)(e,["rev-parse","--git-path","shallow"]);const n=(0,o.resolve)(e.root,t);if(!(0,r.existsSync)(n))return new Set
;return new Set((0,s.M$)((0,r.readFileSync)(n),"\n"))}function commitsTouching(e,t,n){const r=["rev-list","--first-parent",t,"--",n];return(0,s.M$)((0,s.$Y)(e,r),"\n")}function log(e,t,n=[]){
const r=(0,s.$Y)(e,["log","-z","--no-show-signature","--encoding=UTF-8","--format=%H %P%n%B",...t,"--",...n]);return(0,s.M$)(r,"\0").map(e=>{const t=e.indexOf("\n");const n=e.slice(0,t).trim()
;const[r="",...o]=n.split(" ");return{commit:r,parents:o.length,message:e.slice(t).trim()}})}function commitsBetween(e,t,n,...r){return log(e,[n,`^${t}`],r)}function messageOfCommit(e,t){
return log(e,["-1",t])[0]?.message??""}function treeOf(e,t){return gitText(e,["rev-parse",`${t}^{tree}`])}function formatCommit(e,t,n){const r=["-1","--no-show-signature",`--format=${n}`]
;return gitText(e,["log",...r,t,"--"])}function wasRewritten(e,t){const n=formatCommit(e,t,"%at %ct");const[r,o]=n.split(" ");return r!==o}function ancestorsOf(e,t,...n){
const r=["rev-list",...n,t,"--"];return recordsOf(git(e,r),"\n")}function authorOf(e,t){return formatCommit(e,t,"%an")}},5420:(e,t,n)=>{n.d(t,{CS:()=>listFiles,Iv:()=>blobSizes,OV:()=>prefetchBlobs,
b4:()=>readBlobs,nT:()=>listTree});var r=n(74132);var o=n(44831);var s=n(42521);const i=256;const a=10*6e4;const c=/^(\d{6}) \w+ ([\da-f]{40,64})\t(.+)$/s
;const u=/^([\da-f]{40,64}) (?:missing|\w+ (\d+))$/;const f="git gave an answer that cannot be read. Check the repository with `git fsck`.";function parseTree(e){const t=e.toString().split("\0")
;const n=t.pop();if(n!=="")throw new r.eb(f);return t.map(e=>{const[,t,n,o]=c.exec(e)??[];if(!t||!n||!o)throw new r.eb(f);return{mode:t,id:n,path:o}})}function parseBatch(e){const t=new Map;let n=0
;while(n<e.length){const o=e.indexOf("\n",n);if(o<0)throw new r.eb(f);const s=e.toString("latin1",n,o);const[,i,a]=u.exec(s)??[];if(!i)throw new r.eb(f);n=o+1;if(a===undefined)continue
;const c=n+Number(a);if(c>=e.length)throw new r.eb(f);t.set(i,e.subarray(n,c));n=c+1}return t}function lsTree(e,t){const n=(0,s.$Y)(e,["ls-tree","-z","--full-tree",...t],{maxBytes:o.b.entries*i})
;return parseTree(n)}function listTree(e,t,n){return lsTree(e,n?["-r","-t",t]:[t])}function listFiles(e,t){return lsTree(e,["-r",t])}function asLines(e){return e.map(e=>`${e}\n`).join("")}
function promisorRemote(e){const t=["config","--get-regexp","^remote\\..*\\.promisor$"];const n=(0,s.Ii)(e,t).stdout.toString();return/^remote\.(.+)\.promisor true$/m.exec(n)?.[1]}
function missingObjects(e,t){const n=["rev-list","--objects","--no-walk","--missing=print",t];const r=(0,s.q_)(e,n).matchAll(/^\?(\w+)$/gm);return new Set(Array.from(r,([,e=""])=>e))}
function prefetchBlobs(e,t,n){const r=promisorRemote(e);if(r===undefined)return;const o=missingObjects(e,t);const i=n.filter(e=>o.has(e));if(i.length===0)return
;const c=["-c","fetch.negotiationAlgorithm=noop","fetch","--no-tags","--no-write-fetch-head","--recurse-submodules=no","--filter=blob:none","--stdin","--",r];(0,s.Ii)(e,c,{input:asLines(i),timeoutMs:a
})}function blobSizes(e,t){const n=["cat-file","--batch-check=%(objectsize)","--buffer"];const r=(0,s.$Y)(e,n,{input:asLines(t)});const o=r.toString().split("\n",t.length)
;return o.map(e=>/^\d+$/.test(e)?Number(e):undefined)}function readBlobs(e,t){const n={input:asLines(t),maxBytes:o.b.treeBytes+o.b.listingBytes};return parseBatch((0,
s.$Y)(e,["cat-file","--batch","--buffer"],n))}},42521:(e,t,n)=>{n.d(t,{$Y:()=>git,Eh:()=>withEnv,Ii:()=>tryGit,M$:()=>recordsOf,Tu:()=>readOnly,dr:()=>quoteStderr,lq:()=>ListingTooLong,q_:()=>gitText
});var r=n(31421);var o=n(74132);var s=n(44831);var i=n(87578);class ListingTooLong extends o.eb{constructor(){
super("git's list of a commit's files is past the limit of 256 MiB. Check what the commit adds.")}}function withEnv(e,t){return{...e,env:{...e.env,...t}}}function readOnly(e){return withEnv(e,{
GIT_OPTIONAL_LOCKS:"0"})}function quoteStderr(e){return(0,i.hD)(e.replace(/\s+/g," "))}function tryGit(e,t,n={}){if(process.platform==="win32"){process.env.NoDefaultCurrentDirectoryInExePath="1"}
const i=(0,r.spawnSync)("git",t,{cwd:e.root,env:{...process.env,GIT_TERMINAL_PROMPT:"0",GIT_LITERAL_PATHSPECS:"1",...e.env},input:n.input,timeout:n.timeoutMs,maxBuffer:n.maxBytes??s.b.listingBytes})
;if((0,o.$N)(i.error)==="ENOBUFS")throw new ListingTooLong;if((0,o.$N)(i.error)==="ENOENT"){throw new o.eb("Comparing commits needs git, which is not on the PATH. Install git.")}
const a=i.stderr?.toString().trim();return{ok:i.status===0,stdout:i.stdout??Buffer.alloc(0),stderr:a||(i.error?.message??"")}}function git(e,t,n={}){const{ok:r,stdout:s,stderr:i}=tryGit(e,t,n);if(!r){
throw new o.eb(`git ${t[0]} failed: ${quoteStderr(i)}`)}return s}function gitText(e,t){return git(e,t).toString().trim()}function recordsOf(e,t){return e.toString().split(t).filter(Boolean)}},
11493:(e,t,n)=>{n.d(t,{Jw:()=>allTags,hs:()=>localTags,sp:()=>mergedTags});var r=n(37206);var o=n(74132);var s=n(58500);var i=n(50056);var a=n(42521);const c=3;const u=null&&5*6e4;const f=1e3
;const l=/not our ref|unadvertised object|couldn't find remote ref|no such remote ref/i;const d=/could not read username|authentication failed|not found|error: 40[134]/i;function certificateAdvice(e){
if(!/certificate/i.test(e))return undefined
;return"If the server's certificate is from a private authority, set GIT_SSL_CAINFO for git, and NODE_EXTRA_CA_CERTS for Node, to a file that holds the authority's certificate."}
function adviceIfPermanent(e){const t=certificateAdvice(e);if(t!==undefined)return t;if(!d.test(e))return undefined;return"Give the token the permission `contents: read`."}
async function tryFetchCommit(e,t){return hasCommit(e,t)||fetchDepth(e,[t],1)}async function fetchDepth(e,t,n){const r=e.partial?["--filter=blob:none"]:[]
;const o=["fetch","--quiet","--no-tags",`--depth=${n}`,...r,"origin",...t];const s=withEnv(e,{LC_ALL:"C"});for(let e=1;;e++){const{ok:n,stderr:r}=tryGit(s,o,{timeoutMs:u});if(n)return true
;if(l.test(r))return false;const i=`Cannot fetch commit ${t[0]}: ${quoteStderr(r)}`;const a=adviceIfPermanent(r);if(a!==undefined)throw new UsageError(`${i}. ${a}`);if(e===c){
throw new UsageError(`${i}. Check that the runner can reach the server, and run the job again.`)}await sleep(e*f)}}async function fetchCommit(e,t){if(await tryFetchCommit(e,t))return
;throw new UsageError(`The repository no longer has commit ${t}. Push again to start a fresh run.`)}const p=2*6e4;const h=/^(\w+)\trefs\/\w+\/(.+?)(?:\^\{\})?$/gm;function remoteRefs(e,t,...n){
const r=["ls-remote",`--${t}`,"origin",...n];const s=(0,a.Ii)(e,r,{timeoutMs:p});if(!s.ok){const e=t==="tags"?"tags":"branches";const n=(0,a.dr)(s.stderr)
;const r=certificateAdvice(s.stderr)??"Check the access to it.";throw new o.eb(`The ${e} are needed, and origin does not list them: ${n}. ${r}`)}const i=s.stdout.toString().matchAll(h)
;return new Map(Array.from(i,([,e="",t=""])=>[t,e]))}function remoteBranchTip(e,t){return remoteRefs(e,"heads",`refs/heads/${t}`).get(t)}function listTags(e,t){const n=(0,
a.$Y)(e,["for-each-ref",...t,"--format=%(refname:strip=2)","refs/tags"]);return(0,a.M$)(n,"\n")}function localTags(e){return listTags(e,[])}function mergedTags(e,t){
return listTags(e,[`--merged=${t}`])}function remoteTagCommits(e){return remoteRefs(e,"tags")}function remoteTags(e){return[...remoteTagCommits(e).keys()]}function allTags(e){const t=(0,
r.H)(e).size>0&&(0,a.Ii)(e,["remote","get-url","origin"]).ok;const n=localTags(e);return t?[...n,...remoteTags(e)]:n}},96222:(e,t,n)=>{n.d(t,{L1:()=>pathsBetween,Mp:()=>editsMentioning,
nT:()=>touchedSince});var r=n(87578);var o=n(42521);var s=n(23932);const i=["diff-tree","-r","-z","--name-only","--no-renames"];const a=2e4;const c=/(?:^|\0)120000 [^\t]*\t([^\0]*)/g
;function pathsBetween(e,t,n){return(0,o.M$)((0,o.$Y)(e,[...i,t,n]),"\0")}function editsMentioning(e,t,n,s){const a=(0,o.$Y)(e,[...i,"--no-textconv","--diff-filter=M",`-G${(0,r.$f)(s)}`,t,n])
;return(0,o.M$)(a,"\0")}function uncommittedPaths(e,t){const n=t.join().length<a;const r=n?t.map(e=>e||"."):[];const i=(0,o.$Y)((0,
o.Tu)(e),["status","--porcelain","-z","--no-renames","--ignored","--untracked-files=normal","--",...r]);const c=(0,o.M$)(i,"\0").map(s.Tg);return c.map(e=>e.replace(/\/$/,""))}function linksIn(e,t){
const n=["ls-tree","-r","-z","--full-tree",t];const r=(0,o.$Y)(e,n).toString();return Array.from(r.matchAll(c),([,e=""])=>e)}function touchedSince(e,t,n,r){
return o=>[...pathsBetween(e,t,n),...linksIn(e,n),...r?uncommittedPaths(r,o):[]]}},23932:(e,t,n)=>{n.d(t,{B$:()=>workTreeFiles,Tg:()=>pathInStatus,iO:()=>uncommittedData,m4:()=>submoduleCommit})
;var r=n(73024);var o=n(76760);var s=n(66942);var i=n(83146);var a=n(42521);const c="000000";const u=/^(.) (\d+) (\w+) \d\t(.*)$/s;const f="H";const l={workTreeMode:5,path:8};const d={workTreeMode:6,
path:10};function parseEdit(e){const t=e.split(" ");const[n,r=""]=t;if(n==="?")return{path:t.slice(1).join(" ")};const o=n==="1"&&!r.endsWith(".");if(!o&&n!=="u")return undefined;const s=o?l:d;return{
path:t.slice(s.path).join(" "),mode:t[s.workTreeMode]}}function parseIndexEntry(e){const[,t,n="",r,o=""]=u.exec(e)??[];return{path:o,mode:n,id:r,isWatched:t===f}}function indexEntries(e,t){
const n=["ls-files","--stage","-v","-z","--",t];const{ok:r,stdout:o}=(0,a.Ii)(e,n);return r?(0,a.M$)(o,"\0").map(parseIndexEntry):undefined}function unwatchedFile({path:e,mode:t,id:n},r){
const o=r.modeOnDisk?.(e)!==undefined;return o?{path:e,mode:t}:{path:e,mode:t,id:n,isOnlyInGit:true}}function pathInStatus(e){return e.slice("XY ".length)}
function workTreeFiles(e,t,n,{trackedOnly:r}){const o=t||".";const i=indexEntries(e,o);const u=(0,a.Ii)((0,
a.Tu)(e),["status","--porcelain=v2","-z","--no-renames",`--untracked-files=${r?"no":"all"}`,"--ignore-submodules=all","--",o]);if(!i||!u.ok)return undefined;const f=new Map;for(const e of i){
if(e.mode===s.F.submodule&&!r)continue;f.set(e.path,e.isWatched?e:unwatchedFile(e,n))}for(const e of(0,a.M$)(u.stdout,"\0")){const t=parseEdit(e);if(!t)continue;const{path:r}=t
;const o=t.mode??n.modeOnDisk?.(r)??c;if(o===c||o===s.F.submodule){f.delete(r)}else{f.set(r,{path:r,mode:o})}}return[...f.values()]}function uncommittedData(e,t){const n=(0,a.Eh)(e,{
GIT_LITERAL_PATHSPECS:"0"});const r=t.map(e=>`:(exclude,literal)${e||"."}`);const o=(0,a.Ii)((0,
a.Tu)(n),["status","--porcelain","-z","--no-renames","--untracked-files=no","--ignore-submodules=all","--","*.json","*.yaml","*.yml",...r]);if(!o.ok)return undefined;const s=(0,i.fq)(e,"HEAD")
;if(s===undefined)return undefined;return{commit:s,paths:(0,a.M$)(o.stdout,"\0").map(pathInStatus)}}function submoduleCommit(e,t){const n=indexEntries(e,t)?.find(e=>e.mode===s.F.submodule&&e.path===t)
;if(!n)return undefined;const a=(0,o.join)(e.root,t);const c=(0,r.existsSync)((0,o.join)(a,".git"));return c?(0,i.fq)({root:a},"HEAD"):n.id}},59803:(e,t,n)=>{n.d(t,{l:()=>requireHeapFor})
;const r=require("node:v8");var o=n(74132);const s={json:200,yaml:400};const i=6;const a=(0,r.getHeapStatistics)().heap_size_limit;const c=1024*1024;const u=":".charCodeAt(0);const f=",".charCodeAt(0)
;const l="-".charCodeAt(0);const d=" ".charCodeAt(0);function estimateJsonNodes(e){let t=0;for(let n=0;n<e.length;n++){if(e[n]===f||e[n]===u)t++}return t}function estimateYamlNodes(e){let t=0
;for(let n=0;n<e.length;n++){const r=e[n];const o=(e[n+1]??d)<=d;if(r===f)t++;if(r===l&&o)t++;if(r===u&&o)t+=2}return t}function requireHeapFor(e,t){const heapFor=n=>n*s[t]+e.length*i
;if(heapFor(e.length)<=a)return;const n=heapFor(t==="json"?estimateJsonNodes(e):estimateYamlNodes(e));if(n<=a)return;const r=Math.ceil(n/c);const u=Math.ceil(a/c)
;throw new o.yg(`This data needs about ${r} MiB of memory, and Node may use ${u}. Set NODE_OPTIONS to \`--max-old-space-size=${r}\`, split the file, or list it under \`text\`.`)}},38086:(e,t,n)=>{
n.d(t,{L:()=>resolveInside});var r=n(74132);var o=n(44831);var s=n(37447);const i="The path leads out of the repository. Keep the files, and the targets of links, inside it.";function tooManyLinks(e){
const t=new Set(e).size<e.length;return new r.yg(t?"The links lead in a circle. Remove one of them.":`The path passes through more than ${o.b.links} links. Link straight to the file.`)}
function stepsOf(e){if((0,s.Z1)(e))throw new r.yg(i);if(e.includes("\0")){throw new r.yg("The path has a zero byte in it. Remove it.")}return e.split(process.platform==="win32"?/[/\\]/:"/")}
function resolveInside(e,t){const n=stepsOf(t).reverse();const a=[];let c="";for(let t=n.pop();t!==undefined;t=n.pop()){if(t===""||t===".")continue;if(t===".."){if(c==="")throw new r.yg(i);c=(0,
s.gN)(c);continue}if((0,s.Z$)(t)){throw new r.yg("The path leads into `.git`. Keep the files outside it.")}const u=(0,s.uJ)(c,t);if(e.kind(u)!=="link"){c=u;continue}a.push(u)
;if(a.length>o.b.links)throw tooManyLinks(a);n.push(...stepsOf(e.linkTarget(u)).reverse())}return c}},37447:(e,t,n)=>{n.d(t,{Br:()=>pathBelow,Fl:()=>baseName,Iw:()=>pathFrom,Z$:()=>isGitFolder,
Z1:()=>isAbsolutePath,gN:()=>parentOf,pw:()=>splitsOf,uJ:()=>joinPath});var r=n(76760);const o=/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;const s=/^(?:\.git|git~1)[. ]*(?::.*)?$/i
;function joinPath(e,t){return e===""||t===""?e+t:`${e}/${t}`}function parentOf(e){return e.slice(0,Math.max(0,e.lastIndexOf("/")))}function baseName(e){return e.slice(e.lastIndexOf("/")+1)}
function pathBelow(e,t){return e===""?t:t.slice(e.length+1)}function isAbsolutePath(e){return/^(?:[/\\]|[a-z]:)/i.test(e)}function pathFrom(e,t){if(isAbsolutePath(t))return t
;const n=r.posix.join(e,t.replaceAll("\\","/"));const o=n.replace(/\/$/,"");return o==="."?"":o}function isGitFolder(e){return s.test(e.replace(o,""))}function splitsOf(e){
const t=e===""?[]:e.split("/");return t.map((e,n)=>({above:t.slice(0,n).join("/"),below:t.slice(n).join("/")}))}},84570:(e,t,n)=>{n.d(t,{N_:()=>blamingFile,TA:()=>readFile,tb:()=>readByPath})
;var r=n(74132);var o=n(38086);function blamingFile(e,t){try{return t()}catch(t){if(!(t instanceof r.yg))throw t;throw new r.eb(t.message,{file:e,line:t.line})}}function readFile(e,t){const n=(0,
o.L)(e,t);if(e.kind(n)!=="file")return undefined;const[r]=e.read([n]);if(r instanceof Error)throw r;return r}function readByPath(e,t){const n=e.read(t);return new Map(t.map((e,t)=>[e,n[t]]))}},
77349:(e,t,n)=>{n.d(t,{Z:()=>tooManyFiles,j:()=>sizeGuard});var r=n(74132);var o=n(44831);var s=n(87578);function sizeGuard(){let e=0;return t=>{if(t>o.b.fileBytes){
return new r.yg("The file is past the limit of 64 MiB. Split it, or list it under `ignore`.")}e+=t;if(e<=o.b.treeBytes)return undefined
;return new r.yg("With this file the tree is past the limit of 1 GiB. List some under `ignore`.")}}function tooManyFiles(){return new r.yg(`The folder holds more than ${(0,
s.LS)(o.b.entries,"file")} and folders. Split it.`)}},66942:(e,t,n)=>{n.d(t,{F:()=>r});const r={file:"100644",executable:"100755",link:"120000",submodule:"160000",folder:"040000"}},55582:(e,t,n)=>{
n.d(t,{G:()=>walk});var r=n(74132);var o=n(44831);var s=n(96271);var i=n(3195);var a=n(38086);var c=n(37447);var u=n(77349);function followLink(e,t,n){t.real=(0,a.L)(e,t.real);const o=e.kind(t.real)
;if(o===undefined){throw new r.yg("The link leads to nothing. Correct its target, or remove it.")}if(o==="other"){throw new r.yg("This is neither a file nor a folder. Remove it.")}
t.folder=o==="folder";if(t.folder&&n.some(e=>(0,i.z)(e,t.real))){throw new r.yg("The link leads to a folder that holds it. Remove the link.")}}function isUnsafeName(e){return(0,
c.Z$)(e)||e==="."||e===".."}function walk(e,t,n){const i=[];const a=[];function visit(t,u){if(a.length>o.b.folderDepth){
throw new r.yg(`Folders are nested more than ${o.b.folderDepth} deep. Flatten them.`)}const f=e.list(t).toSorted((e,t)=>(0,s.n)(e.name,t.name));if(u)u.isEmpty=f.length===0;a.push(t)
;for(const{name:s,kind:l}of f){if(i.length>o.b.entries)break;if(n(s)||isUnsafeName(s))continue;const f={name:s,path:(0,c.uJ)(u?.path??"",s),real:(0,c.uJ)(t,s),parent:u,folder:l==="folder"};i.push(f)
;try{if(l==="link"||l==="other"){followLink(e,f,a)}if(f.folder)visit(f.real,f)}catch(e){if(!(e instanceof r.yg))throw e;f.problem=e.message}}a.pop()}e.expect?.(t);visit(t)
;if(i.length>o.b.entries)throw(0,u.Z)();return i}},63102:(e,t,n)=>{n.d(t,{A:()=>Diff});class Diff{diff(e,t,n={}){let r;if(typeof n==="function"){r=n;n={}}else if("callback"in n){r=n.callback}
const o=this.castInput(e,n);const s=this.castInput(t,n);const i=this.removeEmpty(this.tokenize(o,n));const a=this.removeEmpty(this.tokenize(s,n));return this.diffWithOptionsObj(i,a,n,r)}
diffWithOptionsObj(e,t,n,r){var o;const done=e=>{e=this.postProcess(e,n);if(r){setTimeout(function(){r(e)},0);return undefined}else{return e}};const s=t.length,i=e.length;let a=1;let c=s+i
;if(n.maxEditLength!=null){c=Math.min(c,n.maxEditLength)}const u=(o=n.timeout)!==null&&o!==void 0?o:Infinity;const f=Date.now()+u;const l=[{oldPos:-1,lastComponent:undefined}]
;let d=this.extractCommon(l[0],t,e,0,n);if(l[0].oldPos+1>=i&&d+1>=s){return done(this.buildValues(l[0].lastComponent,t,e))}let p=-Infinity,h=Infinity;const execEditLength=()=>{
for(let r=Math.max(p,-a);r<=Math.min(h,a);r+=2){let o;const a=l[r-1],c=l[r+1];if(a){l[r-1]=undefined}let u=false;if(c){const e=c.oldPos-r;u=c&&0<=e&&e<s}const f=a&&a.oldPos+1<i;if(!u&&!f){
l[r]=undefined;continue}if(!f||u&&a.oldPos<c.oldPos){o=this.addToPath(c,true,false,0,n)}else{o=this.addToPath(a,false,true,1,n)}d=this.extractCommon(o,t,e,r,n);if(o.oldPos+1>=i&&d+1>=s){
return done(this.buildValues(o.lastComponent,t,e))||true}else{l[r]=o;if(o.oldPos+1>=i){h=Math.min(h,r-1)}if(d+1>=s){p=Math.max(p,r+1)}}}a++};if(r){(function exec(){setTimeout(function(){
if(a>c||Date.now()>f){return r(undefined)}if(!execEditLength()){exec()}},0)})()}else{while(a<=c&&Date.now()<=f){const e=execEditLength();if(e){return e}}}}addToPath(e,t,n,r,o){const s=e.lastComponent
;if(s&&!o.oneChangePerToken&&s.added===t&&s.removed===n){return{oldPos:e.oldPos+r,lastComponent:{count:s.count+1,added:t,removed:n,previousComponent:s.previousComponent}}}else{return{
oldPos:e.oldPos+r,lastComponent:{count:1,added:t,removed:n,previousComponent:s}}}}extractCommon(e,t,n,r,o){const s=t.length,i=n.length;let a=e.oldPos,c=a-r,u=0
;while(c+1<s&&a+1<i&&this.equals(n[a+1],t[c+1],o)){c++;a++;u++;if(o.oneChangePerToken){e.lastComponent={count:1,previousComponent:e.lastComponent,added:false,removed:false}}}
if(u&&!o.oneChangePerToken){e.lastComponent={count:u,previousComponent:e.lastComponent,added:false,removed:false}}e.oldPos=a;return c}equals(e,t,n){if(n.comparator){return n.comparator(e,t)}else{
return e===t||!!n.ignoreCase&&e.toLowerCase()===t.toLowerCase()}}removeEmpty(e){const t=[];for(let n=0;n<e.length;n++){if(e[n]){t.push(e[n])}}return t}castInput(e,t){return e}tokenize(e,t){
return Array.from(e)}join(e){return e.join("")}postProcess(e,t){return e}get useLongestToken(){return false}buildValues(e,t,n){const r=[];let o;while(e){r.push(e);o=e.previousComponent
;delete e.previousComponent;e=o}r.reverse();const s=r.length;let i=0,a=0,c=0;for(;i<s;i++){const e=r[i];if(!e.removed){if(!e.added&&this.useLongestToken){let r=t.slice(a,a+e.count)
;r=r.map(function(e,t){const r=n[c+t];return r.length>e.length?r:e});e.value=this.join(r)}else{e.value=this.join(t.slice(a,a+e.count))}a+=e.count;if(!e.added){c+=e.count}}else{
e.value=this.join(n.slice(c,c+e.count));c+=e.count}}return r}}},33243:(e,t,n)=>{n.d(t,{Bh:()=>dump,Gf:()=>defineScalarTag,Hg:()=>r,KE:()=>getScalarValue,LJ:()=>L,NE:()=>defineSequenceTag,OU:()=>Q,
PH:()=>parseEvents,Rl:()=>ce,UD:()=>U,Xe:()=>X,Z7:()=>$,bH:()=>defineMappingTag,fw:()=>constructFromEvents,hy:()=>ie,jK:()=>ae,ok:()=>I,pj:()=>G,tB:()=>se});
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */var r=Symbol("NOT_RESOLVED");function defineScalarTag(e,t){return{tagName:e,nodeKind:"scalar",implicit:t.implicit??false,
matchByTagPrefix:t.matchByTagPrefix??false,implicitFirstChars:t.implicitFirstChars??null,resolve:t.resolve,checkPattern:t.checkPattern??(n=>t.resolve(n,false,e)!==r),identify:t.identify,
represent:t.represent??(e=>String(e)),representTagName:t.representTagName??(()=>e)}}function defineSequenceTag(e,t){const n=t.finalize===void 0;return{tagName:e,nodeKind:"sequence",implicit:false,
matchByTagPrefix:t.matchByTagPrefix??false,create:t.create,addItem:t.addItem,finalize:t.finalize??(e=>e),carrierIsResult:n,identify:t.identify,represent:t.represent??(e=>e),
representTagName:t.representTagName??(()=>e)}}function defineMappingTag(e,t){const n=t.finalize===void 0;return{tagName:e,nodeKind:"mapping",implicit:false,matchByTagPrefix:t.matchByTagPrefix??false,
create:t.create,addPair:t.addPair,has:t.has,keys:t.keys,get:t.get,finalize:t.finalize??(e=>e),carrierIsResult:n,identify:t.identify,represent:t.represent??(e=>e),
representTagName:t.representTagName??(()=>e)}}var o=defineScalarTag("tag:yaml.org,2002:str",{resolve:e=>e,identify:e=>typeof e==="string"});var s=["","~","null","Null","NULL"]
;var i=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["","~","n","N"],resolve:e=>{if(s.indexOf(e)!==-1)return null;return r},identify:e=>e===null,represent:()=>"null"})
;var a=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["n"],resolve:(e,t)=>{if(e==="null"||t&&e==="")return null;return r},identify:e=>e===null,represent:()=>"null"})
;var c=["","~","null","Null","NULL"];var u=defineScalarTag("tag:yaml.org,2002:null",{implicit:true,implicitFirstChars:["","~","n","N"],resolve:e=>{if(c.indexOf(e)!==-1)return null;return r},
identify:e=>e===null,represent:()=>"null"});var f=["true","True","TRUE"];var l=["false","False","FALSE"];var d=defineScalarTag("tag:yaml.org,2002:bool",{implicit:true,
implicitFirstChars:["t","T","f","F"],resolve:e=>{if(f.indexOf(e)!==-1)return true;if(l.indexOf(e)!==-1)return false;return r},identify:e=>Object.prototype.toString.call(e)==="[object Boolean]",
represent:e=>e?"true":"false"});var p=["true"];var h=["false"];var m=defineScalarTag("tag:yaml.org,2002:bool",{implicit:true,implicitFirstChars:["t","f"],resolve:e=>{if(p.indexOf(e)!==-1)return true
;if(h.indexOf(e)!==-1)return false;return r},identify:e=>Object.prototype.toString.call(e)==="[object Boolean]",represent:e=>e?"true":"false"})
;var y=["true","True","TRUE","y","Y","yes","Yes","YES","on","On","ON"];var g=["false","False","FALSE","n","N","no","No","NO","off","Off","OFF"];var v=defineScalarTag("tag:yaml.org,2002:bool",{
implicit:true,implicitFirstChars:["y","Y","n","N","t","T","f","F","o","O"],resolve:e=>{if(y.indexOf(e)!==-1)return true;if(g.indexOf(e)!==-1)return false;return r},
identify:e=>Object.prototype.toString.call(e)==="[object Boolean]",represent:e=>e?"true":"false"});var w=new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$")
;var b=new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");function parseYamlInteger$2(e){let t=e;let n=1;if(t[0]==="-"||t[0]==="+"){if(t[0]==="-")n=-1;t=t.slice(1)}
if(t.startsWith("0b"))return n*parseInt(t.slice(2),2);if(t.startsWith("0o"))return n*parseInt(t.slice(2),8);if(t.startsWith("0x"))return n*parseInt(t.slice(2),16);return n*parseInt(t,10)}
function checkYamlInteger$2(e){return w.test(e)}function resolveYamlInteger$2(e,t){if(t){if(!b.test(e))return r}else if(!checkYamlInteger$2(e))return r;const n=parseYamlInteger$2(e)
;return Number.isFinite(n)?n:r}var $=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,implicitFirstChars:["-","+",..."0123456789"],resolve:resolveYamlInteger$2,checkPattern:checkYamlInteger$2,
identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf("e")<0,represent:e=>e.toString(10)});var k=new RegExp("^-?(?:0|[1-9][0-9]*)$")
;var O=new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");function parseYamlInteger$1(e){let t=e;let n=1;if(t[0]==="-"||t[0]==="+"){if(t[0]==="-")n=-1;t=t.slice(1)}
if(t.startsWith("0b"))return n*parseInt(t.slice(2),2);if(t.startsWith("0o"))return n*parseInt(t.slice(2),8);if(t.startsWith("0x"))return n*parseInt(t.slice(2),16);return n*parseInt(t,10)}
function checkYamlInteger$1(e){return k.test(e)}function resolveYamlInteger$1(e,t){if(t){if(!O.test(e))return r}else if(!checkYamlInteger$1(e))return r;const n=parseYamlInteger$1(e)
;return Number.isFinite(n)?n:r}var S=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,implicitFirstChars:["-",..."0123456789"],resolve:resolveYamlInteger$1,checkPattern:checkYamlInteger$1,
identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf("e")<0,represent:e=>e.toString(10)})
;var E=new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");function parseYamlInteger(e){let t=e.replace(/_/g,"");let n=1
;if(t[0]==="-"||t[0]==="+"){if(t[0]==="-")n=-1;t=t.slice(1)}if(t.startsWith("0b"))return n*parseInt(t.slice(2),2);if(t.startsWith("0x"))return n*parseInt(t.slice(2),16);if(t.includes(":")){let e=0
;for(const n of t.split(":"))e=e*60+Number(n);return n*e}if(t!=="0"&&t[0]==="0")return n*parseInt(t,8);return n*parseInt(t,10)}function checkYamlInteger(e){return E.test(e)}
function resolveYamlInteger(e){if(!checkYamlInteger(e))return r;const t=parseYamlInteger(e);return Number.isFinite(t)?t:r}var A=defineScalarTag("tag:yaml.org,2002:int",{implicit:true,
implicitFirstChars:["-","+",..."0123456789"],resolve:resolveYamlInteger,checkPattern:checkYamlInteger,identify:e=>Number.isInteger(e)&&!Object.is(e,-0)&&e.toString(10).indexOf("e")<0,
represent:e=>e.toString(10)});var x=new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
;var T=new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");function checkYamlFloat$2(e){return x.test(e)}function resolveYamlFloat$2(e){if(!checkYamlFloat$2(e))return r
;let t=e.toLowerCase();const n=t[0]==="-"?-1:1;if("+-".includes(t[0]))t=t.slice(1);if(t===".inf")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY;if(t===".nan")return NaN
;const o=n*parseFloat(t);if(Number.isFinite(o)||T.test(e))return o;return r}function representYamlFloat$2(e){if(isNaN(e))return".nan";if(e===Number.POSITIVE_INFINITY)return".inf"
;if(e===Number.NEGATIVE_INFINITY)return"-.inf";if(Object.is(e,-0))return"-0.0";const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace("e",".e"):t}
var I=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-","+",".",..."0123456789"],resolve:resolveYamlFloat$2,checkPattern:checkYamlFloat$2,
identify:e=>typeof e==="number"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf("e")>=0),represent:representYamlFloat$2})
;var P=new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$")
;var C=new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");function checkYamlFloat$1(e){return P.test(e)}
function resolveYamlFloat$1(e,t){if(t){if(!C.test(e))return r;let t=e.toLowerCase();const n=t[0]==="-"?-1:1;if("+-".includes(t[0]))t=t.slice(1)
;if(t===".inf")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY;if(t===".nan")return NaN;const o=n*parseFloat(t);return Number.isFinite(o)?o:r}if(!checkYamlFloat$1(e))return r
;const n=Number(e);if(Number.isFinite(n))return n;return r}function representYamlFloat$1(e){if(isNaN(e))return".nan";if(e===Number.POSITIVE_INFINITY)return".inf"
;if(e===Number.NEGATIVE_INFINITY)return"-.inf";if(Object.is(e,-0))return"-0.0";const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace("e",".e"):t}
var N=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-",..."0123456789"],resolve:resolveYamlFloat$1,checkPattern:checkYamlFloat$1,
identify:e=>typeof e==="number"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf("e")>=0),represent:representYamlFloat$1})
;var j=new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$")
;var R=new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");function checkYamlFloat(e){return j.test(e)}function resolveYamlFloat(e){if(!checkYamlFloat(e))return r
;let t=e.toLowerCase().replace(/_/g,"");const n=t[0]==="-"?-1:1;if("+-".includes(t[0]))t=t.slice(1);if(t===".inf")return n===1?Number.POSITIVE_INFINITY:Number.NEGATIVE_INFINITY
;if(t===".nan")return NaN;let o=0;if(t.includes(":")){for(const e of t.split(":"))o=o*60+Number(e);o*=n}else o=n*parseFloat(t);if(Number.isFinite(o)||R.test(e))return o;return r}
function representYamlFloat(e){if(isNaN(e))return".nan";if(e===Number.POSITIVE_INFINITY)return".inf";if(e===Number.NEGATIVE_INFINITY)return"-.inf";if(Object.is(e,-0))return"-0.0"
;const t=e.toString(10);return/^[-+]?[0-9]+e/.test(t)?t.replace("e",".e"):t}var M=defineScalarTag("tag:yaml.org,2002:float",{implicit:true,implicitFirstChars:["-","+",".",..."0123456789"],
resolve:resolveYamlFloat,checkPattern:checkYamlFloat,identify:e=>typeof e==="number"&&(!Number.isInteger(e)||Object.is(e,-0)||e.toString(10).indexOf("e")>=0),represent:representYamlFloat})
;var L=defineScalarTag("tag:yaml.org,2002:merge",{implicit:true,implicitFirstChars:["<"],resolve:(e,t)=>{if(e==="<<"||t&&e==="")return"<<";return r},identify:()=>false});var F=/^[A-Za-z0-9+/]*={0,2}$/
;function resolveYamlBinary(e){const t=e.replace(/\s/g,"");if(t.length%4!==0||!F.test(t))return r;const n=atob(t);const o=new Uint8Array(n.length);for(let e=0;e<n.length;e++)o[e]=n.charCodeAt(e)
;return o}function representYamlBinary(e){let t="";for(let n=0;n<e.length;n++)t+=String.fromCharCode(e[n]);return btoa(t)}var D=defineScalarTag("tag:yaml.org,2002:binary",{resolve:resolveYamlBinary,
identify:e=>Object.prototype.toString.call(e)==="[object Uint8Array]",represent:representYamlBinary});var z=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$")
;var B=new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$")
;function makeUtcDate(e,t,n,r=0,o=0,s=0,i=0){const a=new Date(Date.UTC(e,t,n,r,o,s,i));a.setUTCFullYear(e,t,n);return a}function checkYamlTimestamp(e){return z.test(e)||B.test(e)}
function resolveYamlTimestamp(e){let t=z.exec(e);if(t===null)t=B.exec(e);if(t===null)return r;const n=+t[1];const o=+t[2]-1;const s=+t[3];if(!t[4]){const e=makeUtcDate(n,o,s)
;if(e.getUTCFullYear()!==n||e.getUTCMonth()!==o||e.getUTCDate()!==s)return r;return e}const i=+t[4];const a=+t[5];const c=+t[6];let u=0;if(i>23||a>59||c>59)return r;if(t[7]){let e=t[7].slice(0,3)
;while(e.length<3)e+="0";u=+e}const f=makeUtcDate(n,o,s,i,a,c,u);if(f.getUTCFullYear()!==n||f.getUTCMonth()!==o||f.getUTCDate()!==s)return r;if(t[9]){const e=+t[10];const n=+(t[11]||0)
;if(e>23||n>59)return r;const o=(e*60+n)*6e4;f.setTime(f.getTime()-(t[9]==="-"?-o:o))}return f}var V=defineScalarTag("tag:yaml.org,2002:timestamp",{implicit:true,implicitFirstChars:[..."0123456789"],
resolve:resolveYamlTimestamp,checkPattern:checkYamlTimestamp,identify:e=>e instanceof Date,represent:e=>e.toISOString()});var U=defineSequenceTag("tag:yaml.org,2002:seq",{create:()=>[],
addItem:(e,t)=>{e.push(t)},identify:Array.isArray});function isPlainObject(e){if(e===null||typeof e!=="object"||Array.isArray(e))return false;const t=Object.getPrototypeOf(e)
;return t===null||t===Object.prototype}function pick(e,t){const n={};for(const r of t)if(e[r]!==void 0)n[r]=e[r];return n}var Z=defineSequenceTag("tag:yaml.org,2002:omap",{create:()=>({list:[],
seen:new Set}),addItem:(e,t)=>{let n;if(t instanceof Map){if(t.size!==1)return"cannot resolve an ordered map item";n=t.keys().next().value}else if(isPlainObject(t)){const e=Object.keys(t)
;if(e.length!==1)return"cannot resolve an ordered map item";n=e[0]}else return"cannot resolve an ordered map item";if(e.seen.has(n))return"duplicate key in ordered map";e.seen.add(n);e.list.push(t)
;return""},finalize:e=>e.list,identify:()=>false});var q=defineSequenceTag("tag:yaml.org,2002:pairs",{create:()=>[],addItem:(e,t)=>{if(t instanceof Map){
if(t.size!==1)return"cannot resolve a pairs item";e.push(t.entries().next().value);return""}if(Object.prototype.toString.call(t)!=="[object Object]")return"cannot resolve a pairs item";const n=t
;const r=Object.keys(n);if(r.length!==1)return"cannot resolve a pairs item";e.push([r[0],n[r[0]]]);return""},identify:()=>false});var G=defineMappingTag("tag:yaml.org,2002:map",{create:()=>({}),
identify:isPlainObject,represent:e=>{const t=new Map;for(const n of Object.keys(e))t.set(n,e[n]);return t},addPair:(e,t,n)=>{
if(t!==null&&typeof t==="object")return"object-based map does not support complex keys";const r=String(t);if(r==="__proto__")Object.defineProperty(e,r,{value:n,enumerable:true,configurable:true,
writable:true});else e[r]=n;return""},has:(e,t)=>{if(t!==null&&typeof t==="object")return false;return Object.prototype.hasOwnProperty.call(e,String(t))},keys:e=>Object.keys(e),get:(e,t)=>{
const n=String(t);if(!Object.prototype.hasOwnProperty.call(e,n))return null;return e[n]}});var W=defineMappingTag("tag:yaml.org,2002:set",{create:()=>new Set,identify:e=>e instanceof Set,
represent:e=>{const t=new Map;for(const n of e)t.set(n,null);return t},addPair:(e,t,n)=>{if(n!==null)return"cannot resolve a set item";e.add(t);return""},has:(e,t)=>e.has(t),keys:e=>e.keys(),
get:()=>null});function createTagDefinitionMap(){return{scalar:Object.create(null),sequence:Object.create(null),mapping:Object.create(null)}}function createTagDefinitionListMap(){return{scalar:[],
sequence:[],mapping:[]}}function compileTags(e){const t=[];for(const n of e){let e=t.length;for(let r=0;r<t.length;r++){const o=t[r]
;if(o.nodeKind===n.nodeKind&&o.tagName===n.tagName&&o.matchByTagPrefix===n.matchByTagPrefix){e=r;break}}t[e]=n}return t}var K=class Schema{tags;implicitScalarTags;implicitScalarByFirstChar
;implicitScalarAnyFirstChar;defaultScalarTag;defaultSequenceTag;defaultMappingTag;exact;prefix;constructor(e){const t=compileTags(e);const n=[];const r=createTagDefinitionMap()
;const o=createTagDefinitionListMap();for(const e of t){if(e.nodeKind==="scalar"&&e.implicit){if(e.matchByTagPrefix)throw new Error("Implicit scalar tags cannot match by tag prefix");n.push(e)}
switch(e.nodeKind){case"scalar":if(e.matchByTagPrefix)o.scalar.push(e);else r.scalar[e.tagName]=e;break;case"sequence":if(e.matchByTagPrefix)o.sequence.push(e);else r.sequence[e.tagName]=e;break
;case"mapping":if(e.matchByTagPrefix)o.mapping.push(e);else r.mapping[e.tagName]=e}}const s=n.filter(e=>e.implicitFirstChars===null);const i=new Set
;for(const e of n)if(e.implicitFirstChars!==null)for(const t of e.implicitFirstChars)i.add(t);const a=new Map
;for(const e of i)a.set(e,n.filter(t=>t.implicitFirstChars===null||t.implicitFirstChars.indexOf(e)!==-1));const c=r.scalar["tag:yaml.org,2002:str"]
;if(!c)throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");this.tags=t;this.implicitScalarTags=n;this.implicitScalarByFirstChar=a;this.implicitScalarAnyFirstChar=s
;this.defaultScalarTag=c;this.defaultSequenceTag=r.sequence["tag:yaml.org,2002:seq"];this.defaultMappingTag=r.mapping["tag:yaml.org,2002:map"];this.exact=r;this.prefix=o}lookupScalarTag(e){
const t=this.exact.scalar[e];if(t)return t;for(const t of this.prefix.scalar)if(e.startsWith(t.tagName))return t}lookupSequenceTag(e){const t=this.exact.sequence[e];if(t)return t
;for(const t of this.prefix.sequence)if(e.startsWith(t.tagName))return t}lookupMappingTag(e){const t=this.exact.mapping[e];if(t)return t
;for(const t of this.prefix.mapping)if(e.startsWith(t.tagName))return t}resolveImplicitScalarTag(e){const t=this.implicitScalarByFirstChar.get(e.charAt(0))??this.implicitScalarAnyFirstChar
;for(const n of t){const t=n.resolve(e,false,n.tagName);if(t!==r)return{value:t,tag:n}}const n=this.defaultScalarTag;return{value:n.resolve(e,false,n.tagName),tag:n}}checkImplicitScalarTag(e){
const t=this.implicitScalarByFirstChar.get(e.charAt(0))??this.implicitScalarAnyFirstChar;for(const n of t)if(n.checkPattern(e))return n;return this.defaultScalarTag}withTags(...e){let t=[]
;for(const n of e)t=t.concat(n);return new Schema([...this.tags,...t])}};var H=new K([o,U,G]);var J=new K([...H.tags,a,m,S,N]);var Q=new K([...H.tags,i,d,$,I])
;var Y=new K([...H.tags,u,v,A,M,V,L,D,Z,q,W]);var X=Y.withTags({...A,checkPattern:e=>A.checkPattern(e)||$.checkPattern(e)},{...M,checkPattern:e=>M.checkPattern(e)||I.checkPattern(e)})
;var ee=defineMappingTag("tag:yaml.org,2002:map",{create:()=>new Map,addPair:(e,t,n)=>{e.set(t,n);return""},has:(e,t)=>e.has(t),keys:e=>e.keys(),get:(e,t)=>e.get(t),
identify:e=>e instanceof Map||isPlainObject(e),represent:e=>{if(e instanceof Map)return e;const t=new Map;const n=e;for(const e of Object.keys(n))t.set(e,n[e]);return t}});var te=20;var ne=256
;function normalizeKey(e){if(Array.isArray(e)){let t="";for(let n=0;n<e.length;n++){if(n===te||t.length===ne)return t+"...";let r=e[n];if(Array.isArray(r))return null;if(n>0)t+=",";const o=ne-t.length
;if(r===null||r===void 0)r="";else if(typeof r==="object"){const e=Object.prototype.toString.call(r);if(e==="[object Object]")r="[object Object]";else if(e==="[object Uint8Array]")r="[Binary]"}
const s=String(r);if(s.length>o)return t+s.slice(0,o)+"...";t+=s}return t}if(typeof e==="object"&&e!==null){const t=Object.prototype.toString.call(e);if(t==="[object Object]")return"[object Object]"
;if(t==="[object Uint8Array]")return null}return String(e)}var re=defineMappingTag("tag:yaml.org,2002:map",{create:()=>({}),identify:isPlainObject,represent:e=>{const t=new Map
;for(const n of Object.keys(e))t.set(n,e[n]);return t},addPair:(e,t,n)=>{const r=normalizeKey(t)
;if(r===null)return Array.isArray(t)?"nested arrays are not supported inside keys":"binary keys are not supported";if(r==="__proto__")Object.defineProperty(e,r,{value:n,enumerable:true,
configurable:true,writable:true});else e[r]=n;return""},has:(e,t)=>{const n=normalizeKey(t);return n!==null&&Object.prototype.hasOwnProperty.call(e,n)},keys:e=>Object.keys(e),get:(e,t)=>{
const n=String(t);if(!Object.prototype.hasOwnProperty.call(e,n))return null;return e[n]}});var oe={maxLength:79,indent:1,linesBefore:3,linesAfter:2};function getLine(e,t,n,r,o){let s="";let i=""
;const a=Math.floor(o/2)-1;if(r-t>a){s=" ... ";t=r-a+s.length}if(n-r>a){i=" ...";n=r+a-i.length}return{str:s+e.slice(t,n).replace(/\t/g,"→")+i,pos:r-t+s.length}}function padStart(e,t){
return" ".repeat(Math.max(t-e.length,0))+e}function makeSnippet(e,t){if(!e.buffer)return null;const n={...oe,...t};const r=/\r?\n|\r|\0/g;const o=[0];const s=[];let i;let a=-1
;while(i=r.exec(e.buffer)){s.push(i.index);o.push(i.index+i[0].length);if(e.position<=i.index&&a<0)a=o.length-2}if(a<0)a=o.length-1;let c=""
;const u=Math.min(e.line+n.linesAfter,s.length).toString().length;const f=n.maxLength-(n.indent+u+3);for(let t=1;t<=n.linesBefore;t++){if(a-t<0)break
;const r=getLine(e.buffer,o[a-t],s[a-t],e.position-(o[a]-o[a-t]),f);c=`${" ".repeat(n.indent)}${padStart((e.line-t+1).toString(),u)} | ${r.str}\n${c}`}const l=getLine(e.buffer,o[a],s[a],e.position,f)
;c+=`${" ".repeat(n.indent)}${padStart((e.line+1).toString(),u)} | ${l.str}\n`;c+=`${"-".repeat(n.indent+u+3+l.pos)}^\n`;for(let t=1;t<=n.linesAfter;t++){if(a+t>=s.length)break
;const r=getLine(e.buffer,o[a+t],s[a+t],e.position-(o[a]-o[a+t]),f);c+=`${" ".repeat(n.indent)}${padStart((e.line+t+1).toString(),u)} | ${r.str}\n`}return c.replace(/\n$/,"")}
function formatError(e,t){let n="";if(!e.mark)return e.reason;if(e.mark.name)n+=`in "${e.mark.name}" `;n+=`(${e.mark.line+1}:${e.mark.column+1})`;if(!t&&e.mark.snippet)n+=`\n\n${e.mark.snippet}`
;return`${e.reason} ${n}`}var se=class YAMLException extends Error{reason;mark;constructor(e,t){super();this.name="YAMLException";this.reason=e;this.mark=t;this.message=formatError(this,false)
;if(Error.captureStackTrace)Error.captureStackTrace(this,this.constructor)}toString(e){return`${this.name}: ${formatError(this,e)}`}static throwAt(e,t,n,r=""){let o=0;let s=0;for(let n=0;n<t;n++){
const t=e.charCodeAt(n);if(t===10){o++;s=n+1}else if(t===13){o++;if(e.charCodeAt(n+1)===10)n++;s=n+1}}const i={name:r,buffer:e,position:t,line:o,column:t-s};i.snippet=makeSnippet(i)
;throw new YAMLException(n,i)}};var ie={DOCUMENT:1,SEQUENCE:2,MAPPING:3,SCALAR:4,ALIAS:5,POP:6};var ae={PLAIN:1,SINGLE_QUOTED:2,DOUBLE_QUOTED:3,LITERAL_BLOCK:4,FOLDED_BLOCK:5};var ce={BLOCK:1,FLOW:2}
;var ue={CLIP:1,STRIP:2,KEEP:3};var fe=-1;function simpleEscapeSequence(e){switch(e){case 48:return"\0";case 97:return"";case 98:return"\b";case 116:return"\t";case 9:return"\t";case 110:return"\n"
;case 118:return"\v";case 102:return"\f";case 114:return"\r";case 101:return"";case 32:return" ";case 34:return'"';case 47:return"/";case 92:return"\\";case 78:return"";case 95:return" ";case 76:
return"\u2028";case 80:return"\u2029";default:return""}}var le=new Array(256);var de=new Array(256);for(let e=0;e<256;e++){le[e]=simpleEscapeSequence(e)?1:0;de[e]=simpleEscapeSequence(e)}
function charFromCodepoint(e){if(e<=65535)return String.fromCharCode(e);return String.fromCharCode((e-65536>>10)+55296,(e-65536&1023)+56320)}function fromHexCode$1(e){if(e>=48&&e<=57)return e-48
;return(e|32)-97+10}function escapedHexLen$1(e){if(e===120)return 2;if(e===117)return 4;return 8}function skipFoldedBreaks(e,t,n){let r=0;while(t<n){const n=e.charCodeAt(t);if(n===10){r++;t++
}else if(n===13){r++;t++;if(e.charCodeAt(t)===10)t++}else if(n===32||n===9)t++;else break}return{position:t,breaks:r}}function foldedBreaks(e){if(e===1)return" ";return"\n".repeat(e-1)}
function getPlainValue(e,t,n){let r="";let o=t;let s=t;let i=t;while(o<n){const t=e.charCodeAt(o);if(t===10||t===13){r+=e.slice(s,i);const t=skipFoldedBreaks(e,o,n);r+=foldedBreaks(t.breaks)
;o=s=i=t.position}else{o++;if(t!==32&&t!==9)i=o}}return r+e.slice(s,i)}function getSingleQuotedValue(e,t,n){let r="";let o=t;let s=t;let i=t;while(o<n){const t=e.charCodeAt(o);if(t===39){
r+=e.slice(s,o)+"'";o+=2;s=i=o}else if(t===10||t===13){r+=e.slice(s,i);const t=skipFoldedBreaks(e,o,n);r+=foldedBreaks(t.breaks);o=s=i=t.position}else{o++;if(t!==32&&t!==9)i=o}}return r+e.slice(s,n)}
function getDoubleQuotedValue(e,t,n){let r="";let o=t;let s=t;let i=t;while(o<n){const t=e.charCodeAt(o);if(t===92){r+=e.slice(s,o);o++;const t=e.charCodeAt(o)
;if(t===10||t===13)o=skipFoldedBreaks(e,o,n).position;else if(t<256&&le[t]){r+=de[t];o++}else{let n=escapedHexLen$1(t);let s=0;for(;n>0;n--){o++;const t=fromHexCode$1(e.charCodeAt(o));s=(s<<4)+t}
r+=charFromCodepoint(s);o++}s=i=o}else if(t===10||t===13){r+=e.slice(s,i);const t=skipFoldedBreaks(e,o,n);r+=foldedBreaks(t.breaks);o=s=i=t.position}else{o++;if(t!==32&&t!==9)i=o}}
return r+e.slice(s,n)}function getBlockValue(e,t,n,r,o,s){const i=r<0?0:r;const a=e.slice(t,n).replace(/\r\n?/g,"\n");const c=a===""?[]:(a.endsWith("\n")?a.slice(0,-1):a).split("\n");let u=""
;let f=false;let l=0;let d=false;for(const e of c){let t=0;while(t<i&&e.charCodeAt(t)===32)t++;if(r<0||t>=e.length){l++;continue}const n=e.slice(i);const o=n.charCodeAt(0);if(s){if(o===32||o===9){
d=true;u+="\n".repeat(f?1+l:l)}else if(d){d=false;u+="\n".repeat(l+1)}else if(l===0){if(f)u+=" "}else u+="\n".repeat(l)}else u+="\n".repeat(f?1+l:l);u+=n;f=true;l=0}
if(o===ue.KEEP)u+="\n".repeat(f?1+l:l);else if(o!==ue.STRIP){if(f)u+="\n"}return u}function getScalarValue(e,t){if(t.valueStart===fe)return"";const{valueStart:n,valueEnd:r}=t
;if(t.fast)return e.slice(n,r);switch(t.style){case ae.SINGLE_QUOTED:return getSingleQuotedValue(e,n,r);case ae.DOUBLE_QUOTED:return getDoubleQuotedValue(e,n,r);case ae.LITERAL_BLOCK:
return getBlockValue(e,n,r,t.indent,t.chomping,false);case ae.FOLDED_BLOCK:return getBlockValue(e,n,r,t.indent,t.chomping,true);default:return getPlainValue(e,n,r)}}
var pe=Object.assign(Object.create(null),{"!":"!","!!":"tag:yaml.org,2002:"});var he="-#;/?:@&=+$_.~*'()";var me=he+"!,[]";var ye="0123456789ABCDEF";function percentByte(e){return"%"+ye[e>>4]+ye[e&15]
}function tagPercentEncode(e,t){const n=t?he:me;let r="";for(let t=0;t<e.length;t++){let o=e.charCodeAt(t);if(o>=48&&o<=57||o>=65&&o<=90||o>=97&&o<=122||n.includes(e[t])){r+=e[t];continue}
if(o>=55296&&o<=56319)o=65536+((o&1023)<<10)+(e.charCodeAt(++t)&1023)
;if(o<128)r+=percentByte(o);else if(o<2048)r+=percentByte(192|o>>6)+percentByte(128|o&63);else if(o<65536)r+=percentByte(224|o>>12)+percentByte(128|o>>6&63)+percentByte(128|o&63);else r+=percentByte(240|o>>18)+percentByte(128|o>>12&63)+percentByte(128|o>>6&63)+percentByte(128|o&63)
}return r}function tagPercentDecode(e){let t="";let n=0;while(n<e.length){if(e.charCodeAt(n)!==37){t+=e[n++];continue}let r=parseInt(e.slice(n+1,n+3),16);n+=3;if(r>=192){let t=r<224?1:r<240?2:3
;r&=(1<<6-t)-1;while(t-- >0){r=r<<6|parseInt(e.slice(n+1,n+3),16)&63;n+=3}}if(r<65536)t+=String.fromCharCode(r);else{r-=65536;t+=String.fromCharCode(55296|r>>10,56320|r&1023)}}return t}
function tagNameFull(e,t){if(e.startsWith("!<")&&e.endsWith(">"))return tagPercentDecode(e.slice(2,-1));const n=e.indexOf("!",1);const r=n===-1?"!":e.slice(0,n+1)
;return tagPercentDecode(t?.[r]??pe[r]??r)+tagPercentDecode(e.slice(r.length))}function tagNameShort(e){let t=e;if(t.charCodeAt(0)===33){t=t.slice(1);return`!${tagPercentEncode(t,true)}`}
if(t.slice(0,18)==="tag:yaml.org,2002:")return`!!${tagPercentEncode(t.slice(18),true)}`;return`!<${tagPercentEncode(t,false)}>`}var ge=-1;var ve="tag:yaml.org,2002:merge";var we={filename:"",schema:Q,
json:false,maxTotalMergeKeys:1e4,maxAliases:-1};function eventPosition$1(e){if("tagStart"in e&&e.tagStart!==ge)return e.tagStart;if("anchorStart"in e&&e.anchorStart!==ge)return e.anchorStart
;if("valueStart"in e&&e.valueStart!==ge)return e.valueStart;if("start"in e)return e.start;return 0}function throwError$1(e,t){se.throwAt(e.source,e.position,t,e.filename)}
function finalizeCollection(e,t,n,r){try{return n.finalize(r)}catch(n){if(n instanceof se)throw n;se.throwAt(e.source,t,n instanceof Error?n.message:String(n),e.filename)}}
function constructScalar(e,t){const n=getScalarValue(e.source,t);const o=t.tagStart===ge?"":e.source.slice(t.tagStart,t.tagEnd);const s=e.schema.defaultScalarTag;if(o!==""){if(o==="!")return{value:n,
tag:s};const t=tagNameFull(o,e.tagHandlers);const i=e.schema.lookupScalarTag(t);if(i){const o=i.resolve(n,true,t);if(o===r)throwError$1(e,`cannot resolve a node with !<${t}> explicit tag`);return{
value:o,tag:i}}const a=e.schema.lookupMappingTag(t)??e.schema.lookupSequenceTag(t);if(a){if(n!=="")throwError$1(e,`cannot resolve a node with !<${t}> explicit tag`);const r=a.create(t);return{
value:a.carrierIsResult?r:finalizeCollection(e,e.position,a,r),tag:a}}throwError$1(e,`unknown scalar tag !<${t}>`)}if(t.style===ae.PLAIN)return e.schema.resolveImplicitScalarTag(n);return{
value:s.resolve(n,false,s.tagName),tag:s}}function collectionTagName(e,t,n){const r=t.tagStart===ge?"":e.source.slice(t.tagStart,t.tagEnd);return r===""||r==="!"?n:tagNameFull(r,e.tagHandlers)}
function isMappingTag(e){return e.nodeKind==="mapping"}function chargeMergeWork(e){e.totalMergeKeys++
;if(e.maxTotalMergeKeys!==-1&&e.totalMergeKeys>e.maxTotalMergeKeys)throwError$1(e,`merge keys exceeded maxTotalMergeKeys (${e.maxTotalMergeKeys})`)}function mergeKeys(e,t,n,r){chargeMergeWork(e)
;for(const o of r.keys(n)){chargeMergeWork(e);if(t.tag.has(t.value,o))continue;const s=t.tag.addPair(t.value,o,r.get(n,o));if(s)throwError$1(e,s);t.overridable??=new Set;t.overridable.add(o)}}
function mergeSource(e,t,n,r){e.position=t.keyPosition;if(isMappingTag(r))mergeKeys(e,t,n,r);else if(r.nodeKind==="sequence"&&Array.isArray(n)){
if(n.length>100)throwError$1(e,"abnormal merge sequence size");for(const r of n){const n=e.nodeTags.get(r);if(!n)throwError$1(e,"cannot merge mappings; the provided source object is unacceptable")
;mergeKeys(e,t,r,n)}}else throwError$1(e,"cannot merge mappings; the provided source object is unacceptable")}function addMappingValue(e,t,n,r,o){e.position=t.keyPosition;if(t.keyIsMerge){
mergeSource(e,t,r,o);return}if(!e.json&&t.tag.has(t.value,n)&&!t.overridable?.has(n))throwError$1(e,"duplicated mapping key");const s=t.tag.addPair(t.value,n,r);if(s)throwError$1(e,s)
;t.overridable?.delete(n)}function addValue(e,t,n){const r=e.frames[e.frames.length-1];if(r.kind==="document"){r.value=t;r.hasValue=true}else if(r.kind==="sequence"){
if(isMappingTag(n))e.nodeTags.set(t,n);const o=r.tag.addItem(r.value,t,r.index++);if(o)throwError$1(e,o)}else if(r.hasKey){const o=r.key;r.key=void 0;r.hasKey=false;addMappingValue(e,r,o,t,n)}else{
r.key=t;r.keyPosition=e.position;r.hasKey=true;r.keyIsMerge=n.tagName===ve}}function storeAnchor(e,t,n,r,o){if(t.anchorStart!==ge){const s={value:n,tag:r,isValueFinal:o}
;e.anchors.set(e.source.slice(t.anchorStart,t.anchorEnd),s);return s}return null}function constructFromEvents(e,t){const n={...we,...t,events:e,documents:[],eventIndex:0,position:0,frames:[],
anchors:new Map,nodeTags:new Map,tagHandlers:Object.create(null),totalMergeKeys:0,aliasCount:0};while(n.eventIndex<n.events.length){const e=n.events[n.eventIndex++];n.position=eventPosition$1(e)
;switch(e.type){case ie.DOCUMENT:n.anchors=new Map;n.nodeTags=new Map;n.aliasCount=0;n.tagHandlers=Object.create(null);for(const t of e.directives)if(t.kind==="tag")n.tagHandlers[t.handle]=t.prefix
;n.frames.push({kind:"document",position:n.position,value:void 0,hasValue:false});break;case ie.SCALAR:{const{value:t,tag:r}=constructScalar(n,e);storeAnchor(n,e,t,r,true);addValue(n,t,r);break}
case ie.SEQUENCE:{const t=collectionTagName(n,e,"tag:yaml.org,2002:seq");const r=n.schema.lookupSequenceTag(t);if(!r)throwError$1(n,`unknown sequence tag !<${t}>`);const o=r.create(t)
;const s=storeAnchor(n,e,o,r,r.carrierIsResult);n.frames.push({kind:"sequence",position:n.position,value:o,tag:r,anchor:s,index:0});break}case ie.MAPPING:{
const t=collectionTagName(n,e,"tag:yaml.org,2002:map");const r=n.schema.lookupMappingTag(t);if(!r)throwError$1(n,`unknown mapping tag !<${t}>`);const o=r.create(t)
;const s=storeAnchor(n,e,o,r,r.carrierIsResult);n.frames.push({kind:"mapping",position:n.position,value:o,tag:r,anchor:s,key:void 0,keyPosition:n.position,hasKey:false,keyIsMerge:false,
overridable:null});break}case ie.ALIAS:{if(n.maxAliases!==-1&&++n.aliasCount>n.maxAliases)throwError$1(n,`aliases exceeded maxAliases (${n.maxAliases})`)
;const t=n.source.slice(e.anchorStart,e.anchorEnd);const r=n.anchors.get(t);if(!r)throwError$1(n,`unidentified alias "${t}"`)
;if(!r.isValueFinal)throwError$1(n,`recursive alias "${t}" is not supported for tag ${r.tag.tagName} because it uses finalize()`);addValue(n,r.value,r.tag);break}case ie.POP:{const e=n.frames.pop()
;if(e.kind==="mapping"&&e.hasKey){n.position=e.keyPosition;throwError$1(n,"incomplete mapping pair in event stream")}if(e.kind==="document")n.documents.push(e.value);else{
const t=e.tag.carrierIsResult?e.value:finalizeCollection(n,e.position,e.tag,e.value);if(e.anchor){e.anchor.value=t;e.anchor.isValueFinal=true}addValue(n,t,e.tag)}break}}}return n.documents}var be=-1
;var $e=Object.prototype.hasOwnProperty;var ke=1;var Oe=2;var Se=3;var _e=4
;var Ee=/[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;var Ae=/[,\[\]{}]/;var xe=/^(?:!|!!|![0-9A-Za-z-]+!)$/
;var Te=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;var Ie=String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;var Pe=new RegExp(`^(?:${Te})*$`)
;var Ce=new RegExp(`^(?:${Ie})+$`);var Ne=new RegExp(`^(?:!(?:${Te})*|${Ie}(?:${Te})*)$`);var je={filename:"",maxDepth:100};function addDocumentEvent(e,t,n){e.events.push({type:ie.DOCUMENT,
explicitStart:t,explicitEnd:n,directives:e.directives})}function addSequenceEvent(e,t,n,r,o,s,i){e.events.push({type:ie.SEQUENCE,start:t,anchorStart:n,anchorEnd:r,tagStart:o,tagEnd:s,style:i})}
function addMappingEvent(e,t,n,r,o,s,i){e.events.push({type:ie.MAPPING,start:t,anchorStart:n,anchorEnd:r,tagStart:o,tagEnd:s,style:i})}function insertFlowPairMappingEvent(e,t){
e.events.splice(t.eventsLength,0,{type:ie.MAPPING,start:t.position,anchorStart:be,anchorEnd:be,tagStart:be,tagEnd:be,style:ce.FLOW})}function addScalarEvent(e,t,n,r,o,s,i,a,c=ue.CLIP,u=-1,f=false){
e.events.push({type:ie.SCALAR,valueStart:t,valueEnd:n,anchorStart:r,anchorEnd:o,tagStart:s,tagEnd:i,style:a,chomping:c,indent:u,fast:f})}function addAliasEvent(e,t,n){e.events.push({type:ie.ALIAS,
anchorStart:t,anchorEnd:n})}function addPopEvent(e){e.events.push({type:ie.POP})}function addEmptyScalarEvent(e){addScalarEvent(e,be,be,be,be,be,be,ae.PLAIN)}function emptyProperties(){return{
anchorStart:be,anchorEnd:be,tagStart:be,tagEnd:be}}function snapshotState(e){return{position:e.position,line:e.line,lineStart:e.lineStart,lineIndent:e.lineIndent,firstTabInLine:e.firstTabInLine,
eventsLength:e.events.length}}function restoreState(e,t){e.position=t.position;e.line=t.line;e.lineStart=t.lineStart;e.lineIndent=t.lineIndent;e.firstTabInLine=t.firstTabInLine
;e.events.length=t.eventsLength}function throwError(e,t){se.throwAt(e.input.slice(0,e.length),e.position,t,e.filename)}function isEol(e){return e===10||e===13}function isWhiteSpace(e){
return e===9||e===32}function isWsOrEol(e){return isWhiteSpace(e)||isEol(e)}function isWsOrEolOrEnd(e){return e===0||isWsOrEol(e)}function isFlowIndicator(e){
return e===44||e===91||e===93||e===123||e===125}function fromDecimalCode(e){return e>=48&&e<=57?e-48:-1}function fromHexCode(e){if(e>=48&&e<=57)return e-48;const t=e|32;if(t>=97&&t<=102)return t-97+10
;return-1}function escapedHexLen(e){if(e===120)return 2;if(e===117)return 4;if(e===85)return 8;return 0}function isSimpleEscape(e){
return e===48||e===97||e===98||e===116||e===9||e===110||e===118||e===102||e===114||e===101||e===32||e===34||e===47||e===92||e===78||e===95||e===76||e===80}function consumeLineBreak(e){
if(e.input.charCodeAt(e.position)===10)e.position++;else{e.position++;if(e.input.charCodeAt(e.position)===10)e.position++}e.line++;e.lineStart=e.position;e.lineIndent=0;e.firstTabInLine=-1}
function skipSeparationSpace(e,t){let n=0;let r=e.input.charCodeAt(e.position);let o=e.position===e.lineStart||isWsOrEol(e.input.charCodeAt(e.position-1));while(r!==0){while(isWhiteSpace(r)){o=true
;if(r===9&&e.firstTabInLine===-1)e.firstTabInLine=e.position;r=e.input.charCodeAt(++e.position)}if(t&&o&&r===35)do{r=e.input.charCodeAt(++e.position)}while(!isEol(r)&&r!==0);if(!isEol(r))break
;consumeLineBreak(e);n++;o=true;r=e.input.charCodeAt(e.position);while(r===32){e.lineIndent++;r=e.input.charCodeAt(++e.position)}}return n}function testDocumentSeparator(e,t=e.position){
const n=e.input.charCodeAt(t);if((n===45||n===46)&&n===e.input.charCodeAt(t+1)&&n===e.input.charCodeAt(t+2)){const n=e.input.charCodeAt(t+3);return n===0||isWsOrEol(n)}return false}
function skipByteOrderMark(e){if(e.position===e.lineStart&&e.input.charCodeAt(e.position)===65279){e.position++;e.lineStart=e.position}}function testDocumentBoundary(e){
if(e.position!==e.lineStart)return false;if(testDocumentSeparator(e))return true;if(e.input.charCodeAt(e.position)!==65279)return false;const t=snapshotState(e);skipByteOrderMark(e)
;skipSeparationSpace(e,true);const n=e.input.charCodeAt(e.position);const r=e.position===e.lineStart&&(n===37||n===45&&testDocumentSeparator(e));restoreState(e,t);return r}
function skipUntilLineEnd(e){let t=e.input.charCodeAt(e.position);while(t!==0&&!isEol(t))t=e.input.charCodeAt(++e.position)}function checkPrintable(e,t,n){const r=Ee.exec(e.input.slice(t,n))
;if(r!==null){e.position=t+r.index+r[0].length-1;throwError(e,"the stream contains non-printable characters")}}function readTagProperty(e,t,n){if(e.input.charCodeAt(e.position)!==33)return false
;if(t.tagStart!==be)throwError(e,"duplication of a tag property");const r=e.position;let o=false;let s=false;let i="!";let a=e.input.charCodeAt(++e.position);if(a===60){o=true
;a=e.input.charCodeAt(++e.position)}else if(a===33){s=true;i="!!";a=e.input.charCodeAt(++e.position)}let c=e.position;let u;if(o){while(a!==0&&a!==62)a=e.input.charCodeAt(++e.position)
;if(a!==62)throwError(e,"unexpected end of the stream within a verbatim tag");u=e.input.slice(c,e.position);e.position++}else{while(a!==0&&!isWsOrEol(a)&&!(n&&isFlowIndicator(a))){if(a===33){if(!s){
i=e.input.slice(c-1,e.position+1);if(!xe.test(i))throwError(e,"named tag handle cannot contain such characters");s=true;c=e.position+1}else throwError(e,"tag suffix cannot contain exclamation marks")}
a=e.input.charCodeAt(++e.position)}u=e.input.slice(c,e.position);if(Ae.test(u))throwError(e,"tag suffix cannot contain flow indicator characters")}
if(u&&!(o?Pe.test(u):Ce.test(u)))throwError(e,`tag name cannot contain such characters: ${u}`);if(!o&&i!=="!"&&i!=="!!"&&!$e.call(e.tagHandlers,i))throwError(e,`undeclared tag handle "${i}"`)
;t.tagStart=r;t.tagEnd=e.position;return true}function readAnchorProperty(e,t){if(e.input.charCodeAt(e.position)!==38)return false
;if(t.anchorStart!==be)throwError(e,"duplication of an anchor property");e.position++;const n=e.position
;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position))&&!isFlowIndicator(e.input.charCodeAt(e.position)))e.position++
;if(e.position===n)throwError(e,"name of an anchor node must contain at least one character");t.anchorStart=n;t.anchorEnd=e.position;return true}function readAlias(e,t){
if(e.input.charCodeAt(e.position)!==42)return false;if(t.anchorStart!==be||t.tagStart!==be)throwError(e,"alias node should not have any properties");e.position++;const n=e.position
;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position))&&!isFlowIndicator(e.input.charCodeAt(e.position)))e.position++
;if(e.position===n)throwError(e,"name of an alias node must contain at least one character");addAliasEvent(e,n,e.position);return true}function readFlowScalarBreak(e,t){skipSeparationSpace(e,false)
;if(e.lineIndent<t)throwError(e,"deficient indentation")}function readSingleQuotedScalar(e,t,n){if(e.input.charCodeAt(e.position)!==39)return false;e.position++;const r=e.position;let o=true
;while(e.input.charCodeAt(e.position)!==0){const s=e.input.charCodeAt(e.position);if(s===39){if(e.input.charCodeAt(e.position+1)===39){o=false;e.position+=2;continue}const t=e.position;e.position++
;addScalarEvent(e,r,t,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,ae.SINGLE_QUOTED,ue.CLIP,-1,o);return true}if(isEol(s)){o=false;readFlowScalarBreak(e,t)
}else if(e.position===e.lineStart&&testDocumentSeparator(e))throwError(e,"unexpected end of the document within a single quoted scalar");else if(s!==9&&s<32)throwError(e,"expected valid JSON character");else e.position++
}throwError(e,"unexpected end of the stream within a single quoted scalar")}function readDoubleQuotedScalar(e,t,n){if(e.input.charCodeAt(e.position)!==34)return false;e.position++;const r=e.position
;let o=true;while(e.input.charCodeAt(e.position)!==0){const s=e.input.charCodeAt(e.position);if(s===34){const t=e.position;e.position++
;addScalarEvent(e,r,t,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,ae.DOUBLE_QUOTED,ue.CLIP,-1,o);return true}if(s===92){o=false;const n=e.input.charCodeAt(++e.position)
;if(isEol(n))readFlowScalarBreak(e,t);else if(isSimpleEscape(n))e.position++;else{let t=escapedHexLen(n);if(t===0)throwError(e,"unknown escape sequence");while(t-- >0){e.position++
;if(fromHexCode(e.input.charCodeAt(e.position))<0)throwError(e,"expected hexadecimal character")}e.position++}}else if(isEol(s)){o=false;readFlowScalarBreak(e,t)
}else if(e.position===e.lineStart&&testDocumentSeparator(e))throwError(e,"unexpected end of the document within a double quoted scalar");else if(s!==9&&s<32)throwError(e,"expected valid JSON character");else e.position++
}throwError(e,"unexpected end of the stream within a double quoted scalar")}function readBlockScalar(e,t,n){const r=e.input.charCodeAt(e.position);let o=ue.CLIP;let s=-1;let i=false
;if(r!==124&&r!==62)return false;const a=r===124?ae.LITERAL_BLOCK:ae.FOLDED_BLOCK;e.position++;while(e.input.charCodeAt(e.position)!==0){const n=e.input.charCodeAt(e.position)
;const r=fromDecimalCode(n);if(n===43||n===45){if(o!==ue.CLIP)throwError(e,"repeat of a chomping mode identifier");o=n===43?ue.KEEP:ue.STRIP;e.position++}else if(r>=0){
if(r===0)throwError(e,"bad explicit indentation width of a block scalar; it cannot be less than one");if(i)throwError(e,"repeat of an indentation width identifier");s=t+r-1;i=true;e.position++
}else break}let c=false;while(isWhiteSpace(e.input.charCodeAt(e.position))){c=true;e.position++}if(c&&e.input.charCodeAt(e.position)===35)skipUntilLineEnd(e)
;if(isEol(e.input.charCodeAt(e.position)))consumeLineBreak(e);else if(e.input.charCodeAt(e.position)!==0)throwError(e,"a line break is expected");let u=i?s:-1;let f=0;const l=e.position
;let d=e.position;while(e.input.charCodeAt(e.position)!==0){const n=e.position;let r=0;while(e.input.charCodeAt(n+r)===32)r++;const o=e.input.charCodeAt(n+r);if(o===0){if(u>=0){if(r>u)d=n+r
}else if(r>0)d=n+r;break}if(testDocumentBoundary(e))break;if(!i&&u===-1&&isEol(o))f=Math.max(f,r);if(!i&&u===-1&&!isEol(o)){if(o===9&&r<t){e.position=n+r
;throwError(e,"tab characters must not be used in indentation")}if(r>=t&&r<f){e.position=n+r;throwError(e,"bad indentation of a mapping entry")}}if(u===-1&&o!==0&&!isEol(o)&&r<t){e.lineIndent=r
;e.position=n+r;break}if(!i&&o!==0&&!isEol(o)&&u===-1)u=r;const s=u===-1?t+1:u;if(o!==0&&!isEol(o)&&r<s){e.lineIndent=r;e.position=n+r;break}skipUntilLineEnd(e);d=e.position
;if(isEol(e.input.charCodeAt(e.position))){consumeLineBreak(e);d=e.position}}checkPrintable(e,l,d);addScalarEvent(e,l,d,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,a,o,u);return true}
function canStartPlainScalar(e,t){const n=e.input.charCodeAt(e.position);const r=t===ke
;if(n===0||isWsOrEol(n)||n===35||n===38||n===42||n===33||n===124||n===62||n===39||n===34||n===37||n===64||n===96||isFlowIndicator(n))return false;if(n===63||n===45){
const t=e.input.charCodeAt(e.position+1);if(isWsOrEolOrEnd(t)||r&&isFlowIndicator(t))return false}return true}function readPlainScalar(e,t,n,r){if(!canStartPlainScalar(e,n))return false
;const o=e.position;let s=e.position;let i=e.input.charCodeAt(e.position);const a=n===ke;let c=false;while(i!==0){if(testDocumentBoundary(e))break;if(i===58){const t=e.input.charCodeAt(e.position+1)
;if(isWsOrEolOrEnd(t)||a&&isFlowIndicator(t))break}else if(i===35){if(isWsOrEol(e.input.charCodeAt(e.position-1)))break}else if(a&&isFlowIndicator(i))break;else if(isEol(i)){const n=e.position
;const r=e.line;const o=e.lineStart;const s=e.lineIndent;skipSeparationSpace(e,false);if(e.lineIndent>=t){c=true;i=e.input.charCodeAt(e.position);continue}e.position=n;e.line=r;e.lineStart=o
;e.lineIndent=s;break}if(!isWhiteSpace(i))s=e.position+1;i=e.input.charCodeAt(++e.position)}if(s===o)return false;checkPrintable(e,o,s)
;addScalarEvent(e,o,s,r.anchorStart,r.anchorEnd,r.tagStart,r.tagEnd,ae.PLAIN,ue.CLIP,-1,!c);return true}function skipFlowSeparationSpace(e,t){const n=e.line;skipSeparationSpace(e,true)
;if(e.line>n&&e.lineIndent<t||e.firstTabInLine!==-1&&e.lineIndent<t)throwError(e,"deficient indentation")}function readFlowCollection(e,t,n){const r=e.input.charCodeAt(e.position);const o=r===123
;const s=e.position;let i=true;if(r!==91&&r!==123)return false;const a=o?125:93
;if(o)addMappingEvent(e,s,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,ce.FLOW);else addSequenceEvent(e,s,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,ce.FLOW);e.position++
;while(e.input.charCodeAt(e.position)!==0){skipFlowSeparationSpace(e,t);let n=e.input.charCodeAt(e.position);if(n===a){e.position++;addPopEvent(e);return true
}else if(!i)throwError(e,"missed comma between flow collection entries");else if(n===44)throwError(e,"expected the node content, but found ','");let r=false;let s=false
;if(n===63&&isWsOrEol(e.input.charCodeAt(e.position+1))){r=s=true;e.position+=1;skipFlowSeparationSpace(e,t)}const c=e.line;const u=snapshotState(e);const f=parseNode(e,t,ke,false,true)
;skipFlowSeparationSpace(e,t);n=e.input.charCodeAt(e.position);if((o||s||e.line===c)&&n===58){r=true;e.position++;skipFlowSeparationSpace(e,t);if(!o){insertFlowPairMappingEvent(e,u)
;if(!f)addEmptyScalarEvent(e)}else if(!f)addEmptyScalarEvent(e);if(!parseNode(e,t,ke,false,true))addEmptyScalarEvent(e);skipFlowSeparationSpace(e,t);if(!o)addPopEvent(e)}else if(o&&r){
if(!f)addEmptyScalarEvent(e);addEmptyScalarEvent(e)}else if(o)addEmptyScalarEvent(e);else if(r){insertFlowPairMappingEvent(e,u);if(!f)addEmptyScalarEvent(e);addEmptyScalarEvent(e);addPopEvent(e)}
n=e.input.charCodeAt(e.position);if(n===44){i=true;e.position++}else i=false}throwError(e,"unexpected end of the stream within a flow collection")}function readBlockSequence(e,t,n){
if(e.firstTabInLine!==-1||e.input.charCodeAt(e.position)!==45||!isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))return false
;addSequenceEvent(e,e.position,n.anchorStart,n.anchorEnd,n.tagStart,n.tagEnd,ce.BLOCK);while(e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1))){
if(e.firstTabInLine!==-1){e.position=e.firstTabInLine;throwError(e,"tab characters must not be used in indentation")}const n=e.line;e.position++;const r=skipSeparationSpace(e,true)>0
;if(e.firstTabInLine!==-1&&e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))throwError(e,"bad indentation of a sequence entry")
;if(r&&e.lineIndent<=t)addEmptyScalarEvent(e);else parseNode(e,t,Se,false,true);skipSeparationSpace(e,true);if(e.lineIndent<t||e.position>=e.length)break
;if(e.lineIndent>t)throwError(e,"bad indentation of a sequence entry")
;if(e.line===n&&e.input.charCodeAt(e.position)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+1)))throwError(e,"bad indentation of a sequence entry")}addPopEvent(e);return true}
function readBlockMapping(e,t,n,r){let o=false;let s=false;let i=false;let a=false;if(e.firstTabInLine!==-1)return false;let c=e.input.charCodeAt(e.position);while(c!==0){
if(!o&&e.firstTabInLine!==-1){e.position=e.firstTabInLine;throwError(e,"tab characters must not be used in indentation")}const u=e.input.charCodeAt(e.position+1);const f=e.line
;if((c===63||c===58)&&isWsOrEolOrEnd(u)){if(!i){addMappingEvent(e,e.position,r.anchorStart,r.anchorEnd,r.tagStart,r.tagEnd,ce.BLOCK);i=true}if(c===63){if(o)addEmptyScalarEvent(e);s=true;o=true
}else if(o)o=false;else{addEmptyScalarEvent(e);s=true;o=false}e.position+=1;a=true}else{if(o){addEmptyScalarEvent(e);o=false}const t=snapshotState(e);if(!parseNode(e,n,Oe,false,true))break
;if(e.line===f){c=e.input.charCodeAt(e.position);while(isWhiteSpace(c))c=e.input.charCodeAt(++e.position);if(c===58){c=e.input.charCodeAt(++e.position)
;if(!isWsOrEolOrEnd(c))throwError(e,"a whitespace character is expected after the key-value separator within a block mapping");if(!i){e.events.splice(t.eventsLength,0,{type:ie.MAPPING,
start:t.position,anchorStart:r.anchorStart,anchorEnd:r.anchorEnd,tagStart:r.tagStart,tagEnd:r.tagEnd,style:ce.BLOCK});i=true}s=true;o=false;a=false
}else if(s)throwError(e,"expected ':' after a mapping key");else{if(r.anchorStart!==be||r.tagStart!==be){restoreState(e,t);return false}return true}
}else if(s)throwError(e,"can not read a block mapping entry; a multiline key may not be an implicit key");else{if(r.anchorStart!==be||r.tagStart!==be){restoreState(e,t);return false}return true}}
if(parseNode(e,t,_e,true,a))a=false;if(!o){if(a){addEmptyScalarEvent(e);a=false}}skipSeparationSpace(e,true);c=e.input.charCodeAt(e.position)
;if((e.line===f||e.lineIndent>t)&&c!==0)throwError(e,"bad indentation of a mapping entry");else if(e.lineIndent<t)break}if(!s)return false;if(o)addEmptyScalarEvent(e);if(i)addPopEvent(e);return true}
function parseNode(e,t,n,r,o,s=true){if(e.depth>=e.maxDepth)throwError(e,`nesting exceeded maxDepth (${e.maxDepth})`);e.depth++;let i=1;let a=false;let c=false;let u=null;const f=emptyProperties()
;let l=n===_e||n===Se;let d=l;const p=l;if(r&&skipSeparationSpace(e,true)){a=true;if(e.lineIndent>t)i=1;else if(e.lineIndent===t)i=0;else i=-1}if(i===1)while(true){
const r=e.input.charCodeAt(e.position);if(r!==33&&r!==38)break;if(a&&i!==1)break;if(a&&p&&(f.tagStart!==be||f.anchorStart!==be)){const n=snapshotState(e);const r=t+1
;if(readBlockMapping(e,e.position-e.lineStart,r,f)&&e.events[n.eventsLength]?.type===ie.MAPPING){e.depth--;return true}restoreState(e,n)}
if(a&&(r===33&&f.tagStart!==be||r===38&&f.anchorStart!==be))break;const o=snapshotState(e);if(!readTagProperty(e,f,n===ke)&&!readAnchorProperty(e,f))break;if(u===null)u=o
;if(skipSeparationSpace(e,true)){a=true;d=p;if(e.lineIndent>t)i=1;else if(e.lineIndent===t)i=0;else i=-1}else d=false}if(d)d=a||o;if(i===1||n===_e){const r=n===ke||n===Oe?t:t+1
;const o=e.position-e.lineStart;if(i===1){if(d&&(readBlockSequence(e,o,f)||readBlockMapping(e,o,r,f))||readFlowCollection(e,r,f))c=true;else{const t=e.input.charCodeAt(e.position)
;if(u!==null&&s&&p&&!d&&t!==124&&t!==62){const t=snapshotState(e);const n=u.position-u.lineStart;restoreState(e,u)
;if(readBlockMapping(e,n,r,emptyProperties())&&e.events[t.eventsLength]?.type===ie.MAPPING)c=true;else restoreState(e,t)}
if(!c&&(l&&readBlockScalar(e,r,f)||readSingleQuotedScalar(e,r,f)||readDoubleQuotedScalar(e,r,f)||readAlias(e,f)||readPlainScalar(e,r,n,f)))c=true}}else if(i===0)c=d&&readBlockSequence(e,o,f)}l=l&&!c
;if(!c&&(f.anchorStart!==be||f.tagStart!==be||l)){addScalarEvent(e,be,be,f.anchorStart,f.anchorEnd,f.tagStart,f.tagEnd,ae.PLAIN);c=true}e.depth--;return c||f.anchorStart!==be||f.tagStart!==be}
function readDirective(e){if(e.lineIndent>0||e.input.charCodeAt(e.position)!==37)return false;e.position++;const t=e.position
;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position)))e.position++;const n=e.input.slice(t,e.position);const r=[]
;if(n.length===0)throwError(e,"directive name must not be less than one character in length");while(e.input.charCodeAt(e.position)!==0&&!isEol(e.input.charCodeAt(e.position))){
while(isWhiteSpace(e.input.charCodeAt(e.position)))e.position++;if(e.input.charCodeAt(e.position)===35||isEol(e.input.charCodeAt(e.position))||e.input.charCodeAt(e.position)===0)break
;const t=e.position;while(e.input.charCodeAt(e.position)!==0&&!isWsOrEol(e.input.charCodeAt(e.position)))e.position++;r.push(e.input.slice(t,e.position))}
if(isEol(e.input.charCodeAt(e.position)))consumeLineBreak(e);if(n==="YAML"){if(e.directives.some(e=>e.kind==="yaml"))throwError(e,"duplication of %YAML directive")
;if(r.length!==1)throwError(e,"YAML directive accepts exactly one argument");const t=/^([0-9]+)\.([0-9]+)$/.exec(r[0]);if(t===null)throwError(e,"ill-formed argument of the YAML directive")
;if(parseInt(t[1],10)!==1)throwError(e,"unacceptable YAML version of the document");e.directives.push({kind:"yaml",version:r[0]})}else if(n==="TAG"){
if(r.length!==2)throwError(e,"TAG directive accepts exactly two arguments");const[t,n]=r;if(!xe.test(t))throwError(e,"ill-formed tag handle (first argument) of the TAG directive")
;if($e.call(e.tagHandlers,t))throwError(e,`there is a previously declared suffix for "${t}" tag handle`);if(!Ne.test(n))throwError(e,"ill-formed tag prefix (second argument) of the TAG directive")
;e.tagHandlers[t]=n;e.directives.push({kind:"tag",handle:t,prefix:n})}return true}function readDocument(e){e.directives=[];e.tagHandlers=Object.create(null);let t=false;skipSeparationSpace(e,true)
;while(readDirective(e)){t=true;skipSeparationSpace(e,true)}let n=false;let r=false;let o=true
;if(e.lineIndent===0&&e.input.charCodeAt(e.position)===45&&e.input.charCodeAt(e.position+1)===45&&e.input.charCodeAt(e.position+2)===45&&isWsOrEolOrEnd(e.input.charCodeAt(e.position+3))){n=true
;const t=e.line;e.position+=3;skipSeparationSpace(e,true);o=e.line>t}else if(t)throwError(e,"directives end mark is expected");const s=e.events.length
;if(!n&&e.position===e.lineStart&&e.input.charCodeAt(e.position)===46&&testDocumentSeparator(e)){const t=e.line;e.position+=3;skipSeparationSpace(e,true)
;if(e.line===t&&e.position<e.length)throwError(e,"end of the stream or a document separator is expected");return}addDocumentEvent(e,n,false)
;if(!parseNode(e,e.lineIndent-1,_e,false,o,o))addEmptyScalarEvent(e);skipSeparationSpace(e,true);if(e.position===e.lineStart&&testDocumentSeparator(e)){r=e.input.charCodeAt(e.position)===46;if(r){
const t=e.line;e.position+=3;skipSeparationSpace(e,true);if(e.line===t&&e.position<e.length)throwError(e,"end of the stream or a document separator is expected")}}const i=e.events[s]
;if(i?.type===ie.DOCUMENT)i.explicitEnd=r;addPopEvent(e);if(!r&&e.position<e.length&&!testDocumentBoundary(e))throwError(e,"end of the stream or a document separator is expected")}
function parseEvents(e,t){const n=e.length;const r={...je,...t,input:`${e}\0`,length:n,position:0,line:0,lineStart:0,lineIndent:0,firstTabInLine:-1,depth:0,directives:[],
tagHandlers:Object.create(null),events:[]};const o=e.indexOf("\0");if(o!==-1)se.throwAt(e,o,"null byte is not allowed in input",r.filename);while(r.position<r.length){skipByteOrderMark(r)
;skipSeparationSpace(r,true);if(r.position>=r.length)break;const e=r.position;readDocument(r);if(r.position===e)throwError(r,"can not read a document")}return r.events}var Re={...je,...we}
;function loadDocuments(e,t={}){const n={...Re,...t};const r=String(e);const o=Object.keys(je);const s=Object.keys(we);return constructFromEvents(parseEvents(r,pick(n,o)),{...pick(n,s),source:r})}
function loadAll(e,t,n){let r=null;if(typeof t==="function")r=t;else if(t!==null&&typeof t==="object")n=t;const o=loadDocuments(e,n);if(r===null)return o;for(const e of o)r(e)}function load(e,t){
const n=loadDocuments(e,t);if(n.length===0)throw new se("expected a document, but the input is empty");if(n.length===1)return n[0]
;throw new se("expected a single document in the stream, but found more")}var Me=Symbol("INVALID");function buildRepresentTypes(e){
const t=new Set([e.defaultScalarTag,e.defaultSequenceTag,e.defaultMappingTag].filter(e=>e!==void 0));const n=e.implicitScalarTags
;const r=e.tags.filter(e=>!(e.nodeKind==="scalar"&&e.implicit)&&!t.has(e));const o=e.tags.filter(e=>t.has(e));return[...n.map(e=>({tag:e,implicitTag:true})),...r.map(e=>({tag:e,implicitTag:false
})),...o.map(e=>({tag:e,implicitTag:true}))]}function matchTag(e,t){for(let n=0,r=e.representTypes.length;n<r;n+=1){const{tag:r,implicitTag:o}=e.representTypes[n];if(r.identify(t)){let e
;if(r.matchByTagPrefix)e=r.representTagName(t);else e=r.tagName;return{tag:r,tagName:e,implicitTag:o}}}return null}function build(e,t){if(!e.noRefs&&t!==null&&typeof t==="object"){
const n=e.refs.get(t);if(n){if(n.anchor===void 0)n.anchor=`ref_${e.refCounter++}`;return{kind:"alias",anchor:n.anchor}}}const n=matchTag(e,t);if(!n){if(t===void 0)return Me;if(e.skipInvalid)return Me
;throw new se(`unacceptable kind of an object to dump ${Object.prototype.toString.call(t)}`)}const{tag:r,tagName:o,implicitTag:s}=n;const i=s?o:tagNameShort(o);if(r.nodeKind==="scalar")return{
kind:"scalar",tag:i,tagged:!s,style:ae.PLAIN,value:r.represent(t)};if(r.nodeKind==="sequence"){const n=r.represent(t);const o={kind:"sequence",tag:i,tagged:!s,style:ce.BLOCK,items:[]}
;if(!e.noRefs)e.refs.set(t,o);for(let t=0,r=n.length;t<r;t+=1){let r=build(e,n[t]);if(r===Me&&n[t]===void 0)r=build(e,null);if(r===Me)continue;o.items.push(r)}return o}const a=r.represent(t);const c={
kind:"mapping",tag:i,tagged:!s,style:ce.BLOCK,items:[]};if(!e.noRefs)e.refs.set(t,c);for(const[t,n]of a){const r=build(e,t);if(r===Me)continue;const o=build(e,n);if(o===Me)continue;c.items.push({
key:r,value:o})}return c}function jsToAst(e,t,n={}){const r=build({representTypes:buildRepresentTypes(t),noRefs:n.noRefs??false,skipInvalid:n.skipInvalid??false,refs:new Map,refCounter:0},e);return[{
contents:r===Me?null:r,directives:[]}]}var Le=Symbol("visit:break");var Fe=Symbol("visit:skip");function visitNode(e,t,n){const r=t(e,n);if(r===Le)return true;if(r===Fe)return false;const o=n.depth+1
;switch(e.kind){case"sequence":for(const n of e.items)if(visitNode(n,t,{depth:o,parent:e,isKey:false}))return true;break;case"mapping":for(const{key:n,value:r}of e.items){if(visitNode(n,t,{depth:o,
parent:e,isKey:true}))return true;if(visitNode(r,t,{depth:o,parent:e,isKey:false}))return true}}return false}function visit(e,t){for(const n of e)if(n.contents&&visitNode(n.contents,t,{depth:0,
parent:null,isKey:false}))return}function hasBit(e,t){return(e&1<<t)!==0}var De={applyQuoteFlowKeysOption:applyQuoteFlowKeysOption,doubleQuoteForInvisibles:doubleQuoteForInvisibles,
doubleQuoteWhitespaceOnly:doubleQuoteWhitespaceOnly,applyForceQuotesOption:applyForceQuotesOption,tryLongOrMultilineAsBlock:tryLongOrMultilineAsBlock,
forbidRootBlockScalarWithIndentIndicator:forbidRootBlockScalarWithIndentIndicator,quoteInvalidPlain:quoteInvalidPlain,fallbackToDoubleQuoted:fallbackToDoubleQuoted};function _preferredQuotedStyle(e){
if(e.presenterOptions.quoteStyle==="single"&&hasBit(e.allowedStylesMask,ae.SINGLE_QUOTED))return ae.SINGLE_QUOTED;return ae.DOUBLE_QUOTED}function applyQuoteFlowKeysOption(e){
if(!e.presenterOptions.quoteFlowKeys)return;if(!e.isKey||!e.flowOnly||e.style!==ae.PLAIN)return;e.style=ae.DOUBLE_QUOTED}function doubleQuoteForInvisibles(e){
if(e.style===ae.PLAIN&&/[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(e.node.value))e.style=ae.DOUBLE_QUOTED}function doubleQuoteWhitespaceOnly(e){
if(e.style===ae.PLAIN&&/^\s+$/.test(e.node.value))e.style=ae.DOUBLE_QUOTED}function applyForceQuotesOption(e){if(!e.presenterOptions.forceQuotes)return;if(e.isKey||e.style!==ae.PLAIN)return
;if(e.node.tag!==e.presenterOptions.schema.defaultScalarTag.tagName)return;e.style=e.node.value.includes("\n")?ae.DOUBLE_QUOTED:_preferredQuotedStyle(e)}function tryLongOrMultilineAsBlock(e){
if(e.style!==ae.PLAIN||e.isKey)return;const t=e.node.value;const n=t.indexOf("\n")!==-1;if(!hasBit(e.allowedStylesMask,ae.LITERAL_BLOCK)){if(n)e.style=ae.DOUBLE_QUOTED;return}
const r=e.presenterOptions.lineWidth;if(r===-1){if(n)e.style=ae.LITERAL_BLOCK;return}const o=Math.max(Math.min(r,40),r-e.shiftOfContent);let s=0;let i=false;while(s<=t.length){let e=t.length
;const n=t.indexOf("\n",s);if(n!==-1)e=n;const r=t.slice(s,e);if(r.length>o&&r[0]!==" "&&/ [^ \t]/.test(r))i=true;if(n===-1)break;s=n+1}if(i)e.style=ae.FOLDED_BLOCK;else if(n)e.style=ae.LITERAL_BLOCK}
function forbidRootBlockScalarWithIndentIndicator(e){if(e.parent!==null)return;if(e.style!==ae.LITERAL_BLOCK&&e.style!==ae.FOLDED_BLOCK)return;if(/^\n* /.test(e.node.value))e.style=ae.DOUBLE_QUOTED}
function quoteInvalidPlain(e){if(e.style===ae.PLAIN&&!hasBit(e.allowedStylesMask,ae.PLAIN))e.style=_preferredQuotedStyle(e)}function fallbackToDoubleQuoted(e){
if(!hasBit(e.allowedStylesMask,e.style))e.style=ae.DOUBLE_QUOTED}function setBit(e,t){return e|1<<t}var ze="[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]"
;var Be="[\\n\\r]";var Ve="\\uFEFF";var Ue="[ \\t]";var Ze=`(?:(?!(?:${Be}|${Ve}))${ze})`;var qe=`(?:(?!${Ue})${Ze})`;var Ge="[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]"
;var We="[-?:,\\[\\]{}#&*!|>'\"%@`]";var Ke="[,\\[\\]{}]";var He=qe;var Je=`(?:(?!${Ke})${qe})`;var Qe=`(?:(?:(?!${We})${qe})|[?:-](?=${He}))`;var Ye=`(?:(?:(?!${We})${qe})|[?:-](?=${Je}))`
;var Xe=`(?:(?:(?![:#])${He})|:(?=${He}))#*`;var et=`(?:(?:(?![:#])${Je})|:(?=${Je}))#*`;var tt=`(?:${Ue}*${Xe})*`;var nt=`(?:${Ue}*${et})*`;var rt=`${Qe}#*${tt}`;var ot=`${Ye}#*${nt}`;var st=rt
;var it=ot;var at=`\\n+${Xe}${tt}`;var ct=`\\n+${et}${nt}`;var ut=`${rt}(?:${at})*`;var ft=`${ot}(?:${ct})*`;var dt=new RegExp(`^(?:${ut})$`,"u");var pt=new RegExp(`^(?:${ft})$`,"u")
;var ht=new RegExp(`^(?:${st})$`,"u");var mt=new RegExp(`^(?:${it})$`,"u");var yt=new RegExp(`^(?:${Ge})*$`,"u");var vt=new RegExp(`^(?:${Ge}|\\n)*$`,"u");var wt=new RegExp(`^(?:${Ze}|\\n)*$`,"u")
;var bt=/^(?:---|\.\.\.)(?=$|[ \t\n\r])/;var $t=/^(?:---|\.\.\.)(?=$|[ \t\n\r])/m;function canUsePlain(e){const t=e.node.value;if(t!==""){
if(!(e.isKey?e.flowOnly?mt:ht:e.flowOnly?pt:dt).test(t))return false;if(e.shiftOfFirstLine===0&&bt.test(t))return false;if(e.shiftOfContent===0){const e=t.indexOf("\n");if(e!==-1){const n=t.slice(e+1)
;if($t.test(n))return false}}}const n=e.presenterOptions.schema.checkImplicitScalarTag(t).tagName;if(!e.node.tagged&&n!==e.node.tag)return false
;if(!e.node.tagged&&t==="="&&n===e.presenterOptions.schema.defaultScalarTag.tagName)return false;return true}function canUseSingleQuoted(e){const t=e.node.value
;if(!(e.isKey?yt:vt).test(t))return false;if(/[ \t]\n|\n[ \t]/.test(t))return false;if(!e.isKey&&e.shiftOfContent===0){const e=t.indexOf("\n");if(e!==-1&&$t.test(t.slice(e+1)))return false}return true
}function canUseBlock(e){if(e.flowOnly||!wt.test(e.node.value))return false;const t=e.shiftOfContent-e.shiftOfParent;if(t<1)return false;if(t>9&&/^\n* /.test(e.node.value))return false
;if(e.shiftOfContent===0&&$t.test(e.node.value))return false;return true}function detectAllowedStyles(e){let t=setBit(0,ae.DOUBLE_QUOTED);if(canUsePlain(e))t=setBit(t,ae.PLAIN)
;if(canUseSingleQuoted(e))t=setBit(t,ae.SINGLE_QUOTED);if(canUseBlock(e))t=setBit(setBit(t,ae.LITERAL_BLOCK),ae.FOLDED_BLOCK);e.allowedStylesMask=t}function renderScalar(e){switch(e.style){
case ae.PLAIN:return renderPlain(e);case ae.SINGLE_QUOTED:return renderSingleQuoted(e);case ae.LITERAL_BLOCK:return renderLiteralBlock(e);case ae.FOLDED_BLOCK:return renderFoldedBlock(e)
;case ae.DOUBLE_QUOTED:return renderDoubleQuoted(e)}}function renderPlain(e){return encodeFlowBreaks(e.node.value,e.shiftOfContent)}function renderSingleQuoted(e){
return`'${encodeFlowBreaks(e.node.value,e.shiftOfContent).replace(/'/g,"''")}'`}function renderLiteralBlock(e){const t=e.node.value
;return"|"+blockHeader(t,e.shiftOfParent,e.shiftOfContent)+dropEndingNewline(indentString(t,e.shiftOfContent))}function renderFoldedBlock(e){const t=e.node.value;const n=e.presenterOptions.lineWidth
;let r=Infinity;if(n!==-1)r=Math.max(Math.min(n,40),n-e.shiftOfContent);return">"+blockHeader(t,e.shiftOfParent,e.shiftOfContent)+dropEndingNewline(indentString(foldBlockScalar(t,r),e.shiftOfContent))
}function renderDoubleQuoted(e){return`"${escapeString(e.node.value)}"`}function encodeFlowBreaks(e,t){let n=e.indexOf("\n");if(n===-1)return e;const r=" ".repeat(t);let o=e.slice(0,n)
;const s=/(\n+)([^\n]*)/g;s.lastIndex=n;let i;while(i=s.exec(e)){const e=i[1].length;const t=i[2];o+="\n".repeat(e+1)+r+t}return o}function indentString(e,t){const n=" ".repeat(t);let r=0;let o=""
;const s=e.length;while(r<s){let t;const i=e.indexOf("\n",r);if(i===-1){t=e.slice(r);r=s}else{t=e.slice(r,i+1);r=i+1}if(t.length&&t!=="\n")o+=n;o+=t}return o}function needIndentIndicator(e){
return/^\n* /.test(e)}function blockHeader(e,t,n){const r=needIndentIndicator(e)?String(n-t):"";const o=e[e.length-1]==="\n";return`${r}${o&&(e[e.length-2]==="\n"||e==="\n")?"+":o?"":"-"}\n`}
function dropEndingNewline(e){return e[e.length-1]==="\n"?e.slice(0,-1):e}function isMoreIndented(e){return e===" "||e==="\t"}function foldLine(e,t){if(e===""||isMoreIndented(e[0]))return e
;const n=/ [^ \t]/g;let r;let o=0;let s;let i=0;let a=0;let c="";while(r=n.exec(e)){a=r.index;if(a-o>t){s=i>o?i:a;c+=`\n${e.slice(o,s)}`;o=s+1}i=a}c+="\n"
;if(e.length-o>t&&i>o)c+=`${e.slice(o,i)}\n${e.slice(i+1)}`;else c+=e.slice(o);return c.slice(1)}function foldBlockScalar(e,t){const n=/(\n+)([^\n]*)/g;let r=e.indexOf("\n");if(r===-1)r=e.length
;n.lastIndex=r;let o=foldLine(e.slice(0,r),t);let s=e[0]==="\n"||isMoreIndented(e[0]);let i;let a;while(a=n.exec(e)){const e=a[1];const n=a[2];i=n!==""&&isMoreIndented(n[0])
;o+=e+(!s&&!i&&n!==""?"\n":"")+foldLine(n,t);s=i}return o}var kt=/["\\\x00-\x1F\x7F-\xA0\u2028\u2029\uD800-\uDFFF\uFEFF\uFFFE\uFFFF]/gu;function escapeCharacter(e){switch(e){case"\0":return"\\0"
;case"":return"\\a";case"\b":return"\\b";case"\t":return"\\t";case"\n":return"\\n";case"\v":return"\\v";case"\f":return"\\f";case"\r":return"\\r";case"":return"\\e";case'"':return'\\"';case"\\":
return"\\\\";case"":return"\\N";case" ":return"\\_";case"\u2028":return"\\L";case"\u2029":return"\\P"}const t=e.charCodeAt(0);const n=t.toString(16).toUpperCase()
;if(t<=255)return`\\x${"0".repeat(2-n.length)}${n}`;return`\\u${"0".repeat(4-n.length)}${n}`}function escapeString(e){return e.replace(kt,escapeCharacter)}var Ot=10;var St={indent:2,seqNoIndent:false,
seqInlineFirst:true,lineWidth:80,flowBracketPadding:false,flowSkipCommaSpace:false,flowSkipColonSpace:false,quoteFlowKeys:false,quoteStyle:"single",forceQuotes:false,
scalarStyleRules:Object.keys(De).map(e=>Reflect.get(De,e)),tagBeforeAnchor:false};function nodeTagShort(e){return e.tagged?e.tag:tagNameShort(e.tag)}function createPresenterState(e){const t={...St,
...e};if(t.flowSkipColonSpace)t.quoteFlowKeys=true;return{...t,defaultScalarTagName:t.schema.defaultScalarTag.tagName,openEnded:false}}function generateNextLine(e,t){
return`\n${" ".repeat(e.indent*t)}`}function scalarLayout(e,t,n,r,o,s){return{node:t,parent:n,level:r,isKey:o,flowOnly:s,shiftOfParent:r===0?-1:e.indent*(r-1),shiftOfContent:e.indent*Math.max(1,r),
shiftOfFirstLine:o&&!s?e.indent*(r-1):r===0?0:e.indent*r,presenterOptions:e,allowedStylesMask:0,style:t.style}}function writeFlowSequence(e,t,n){let r="";for(let o=0,s=n.items.length;o<s;o+=1){
const s=writeNode(e,t,n.items[o],n,{}).text;if(o>0)r+=`,${!e.flowSkipCommaSpace?" ":""}`;r+=s}const o=e.flowBracketPadding&&n.items.length>0?" ":"";return`[${o}${r}${o}]`}
function writeBlockSequence(e,t,n,r){let o="";for(let s=0,i=n.items.length;s<i;s+=1){const i=writeNode(e,t+1,n.items[s],n,{block:true,compact:e.seqInlineFirst,isblockseq:true}).text
;if(!r||o!=="")o+=generateNextLine(e,t);if(i===""||Ot===i.charCodeAt(0))o+="-";else o+="- ";o+=i}return o}function writeFlowMapping(e,t,n){let r="";for(const{key:o,value:s}of n.items){let i=""
;if(r!=="")i+=`,${!e.flowSkipCommaSpace?" ":""}`;const a=writeNode(e,t,o,n,{iskey:true});const c=a.text;const u=writeNode(e,t,s,n,{}).text;const f=e.flowSkipColonSpace||u===""?"":" "
;const l=o.kind==="scalar"&&a.noBody&&(o.tagged||o.anchor!==void 0);const d=o.kind==="alias"||l?" ":"";i+=`${c}${d}:${f}${u}`;r+=i}const o=e.flowBracketPadding&&r!==""?" ":"";return`{${o}${r}${o}}`}
function writeBlockMapping(e,t,n,r){let o="";for(let s=0,i=n.items.length;s<i;s+=1){let i="";if(!r||o!=="")i+=generateNextLine(e,t);const{key:a,value:c}=n.items[s]
;const u=(a.kind==="mapping"||a.kind==="sequence")&&a.style===ce.BLOCK&&a.items.length!==0||a.kind==="scalar"&&(a.style===ae.LITERAL_BLOCK||a.style===ae.FOLDED_BLOCK);const f=u?writeNode(e,t+1,a,n,{
block:true,compact:true,isblockseq:!cannotBeCompact(e,a,t+1)}):writeNode(e,t+1,a,n,{block:true,compact:true,iskey:true});const l=f.text;const d=a.kind==="scalar"&&a.value.indexOf("\n")!==-1
;const p=l.length>1024&&/^[\s\S]{1025}/u.test(l);const h=u||d||p;if(h){if(l&&Ot===l.charCodeAt(0))i+="?";else i+="? "}i+=l;if(h)i+=generateNextLine(e,t);const m=writeNode(e,t+1,c,n,{block:true,
compact:h,isblockseq:h&&!cannotBeCompact(e,c,t+1)}).text;const y=a.kind==="scalar"&&f.noBody&&(a.tagged||a.anchor!==void 0);const g=!h&&(a.kind==="alias"||y)?" ":""
;if(m===""||Ot===m.charCodeAt(0))i+=`${g}:`;else i+=`${g}: `;i+=m;o+=i}return o}function cannotBeCompact(e,t,n){if(t.kind==="alias")return true;return t.tagged||t.anchor!==void 0||e.indent<2&&n>0}
function writeNode(e,t,n,r,o){if(n.kind==="alias"){e.openEnded=false;return{text:`*${n.anchor}`,noBody:false}}const{block:s=false,iskey:i=false,isblockseq:a=false}=o;let c=o.compact??false
;const u=n.anchor!==void 0;if(cannotBeCompact(e,n,t))c=false;let f;let l=n.tagged;const d=s&&(n.kind==="mapping"||n.kind==="sequence")&&n.style===ce.BLOCK&&n.items.length!==0;if(n.kind==="mapping"){
if(d)f=writeBlockMapping(e,t,n,c);else f=writeFlowMapping(e,t,n)}else if(n.kind==="sequence"){if(d){if(e.seqNoIndent&&!a&&t>0)f=writeBlockSequence(e,t-1,n,c);else f=writeBlockSequence(e,t,n,c)
}else f=writeFlowSequence(e,t,n)}else{const o=scalarLayout(e,n,r,t,i,!s);detectAllowedStyles(o);for(const t of e.scalarStyleRules)t(o);f=renderScalar(o)
;e.openEnded=(o.style===ae.LITERAL_BLOCK||o.style===ae.FOLDED_BLOCK)&&(n.value==="\n"||n.value.endsWith("\n\n"))
;l=n.tagged||f===""&&o.flowOnly&&r?.kind==="sequence"&&!u||o.style!==ae.PLAIN&&n.tag!==e.defaultScalarTagName}if((n.kind==="mapping"||n.kind==="sequence")&&!d)e.openEnded=false
;if(d&&c&&t>0&&e.indent>2)f=`${" ".repeat(e.indent-2)}${f}`;const p=f==="";let h=f;if(l||u){const t=[];const r=l?nodeTagShort(n):null;const o=u?`&${n.anchor}`:null;if(e.tagBeforeAnchor){
if(r!==null)t.push(r);if(o!==null)t.push(o)}else{if(o!==null)t.push(o);if(r!==null)t.push(r)}const s=f===""||f.charCodeAt(0)===Ot?"":" ";h=`${t.join(" ")}${s}${f}`}return{text:h,noBody:p}}
function rootStartsOwnLine(e){return(e.kind==="sequence"||e.kind==="mapping")&&e.style===ce.BLOCK&&e.items.length!==0&&!e.tagged&&e.anchor===void 0}function writeDocumentDirectives(e){let t=""
;for(const n of e.directives){if(n.kind==="yaml"){t+=`%YAML ${n.version}\n`;continue}const{handle:e,prefix:r}=n;t+=`%TAG ${e} ${r}\n`}return t}function present(e,t){const n=createPresenterState(t)
;let r="";let o=false;for(let t=0;t<e.length;t+=1){const s=e[t];n.openEnded=false;const i=writeDocumentDirectives(s);const a=i!=="";const c=s.explicitStart||a||t>0&&!o;r+=i;if(s.contents===null){
if(c)r+="---\n"}else if(c){const e=writeNode(n,0,s.contents,null,{block:true,compact:true}).text;const t=e===""?"":a||rootStartsOwnLine(s.contents)?"\n":" ";r+=`---${t}${e}\n`
}else r+=writeNode(n,0,s.contents,null,{block:true,compact:true}).text+"\n";o=s.explicitEnd||n.openEnded;if(o)r+="...\n"}return r}var _t={...St,schema:X,skipInvalid:false,noRefs:false,flowLevel:-1,
sortKeys:false,transform:()=>{}};function defaultCompareFn(e,t){const n=String(e);const r=String(t);if(n<r)return-1;if(n>r)return 1;return 0}function sortMappingKeys(e,t){for(const n of e){
const r=new Map;visit([n],e=>{if(e.kind!=="alias"&&e.anchor!==void 0)r.set(e.anchor,e);if(e.kind!=="mapping")return
;e.items.sort((e,n)=>t(e.key.kind==="scalar"?e.key.value:"",n.key.kind==="scalar"?n.key.value:""))});if(r.size===0)continue;function placeAnchors(e){if(e.anchor!==void 0){const t=r.get(e.anchor)
;if(!t)return{kind:"alias",anchor:e.anchor};r.delete(e.anchor);e=t}
if(e.kind==="sequence")for(let t=0;t<e.items.length;t++)e.items[t]=placeAnchors(e.items[t]);else if(e.kind==="mapping")for(const t of e.items){t.key=placeAnchors(t.key);t.value=placeAnchors(t.value)}
return e}if(n.contents)n.contents=placeAnchors(n.contents)}}function dump(e,t={}){const n={..._t,...t};const r=jsToAst(e,n.schema,{noRefs:n.noRefs,skipInvalid:n.skipInvalid})
;if(n.sortKeys)sortMappingKeys(r,n.sortKeys===true?defaultCompareFn:n.sortKeys);if(n.flowLevel>=0)visit(r,(e,t)=>{if(t.depth<n.flowLevel)return
;if(e.kind==="sequence"||e.kind==="mapping")e.style=ce.FLOW;return Fe});n.transform(r);return present(r,{...pick(n,Object.keys(St)),schema:n.schema})}var Et=null&&-1;function eventPosition(e){
if("tagStart"in e&&e.tagStart!==Et)return e.tagStart;if("anchorStart"in e&&e.anchorStart!==Et)return e.anchorStart;if("valueStart"in e&&e.valueStart!==Et)return e.valueStart
;if("start"in e)return e.start;return 0}function rawTag(e,t){return t.tagStart===Et?"":e.source.slice(t.tagStart,t.tagEnd)}function anchorName(e,t){
return t.anchorStart===Et?void 0:e.source.slice(t.anchorStart,t.anchorEnd)}function buildScalar(e,t){const n=getScalarValue(e.source,t);const r=rawTag(e,t);let o;let s=false;if(r!==""){s=true;o=r
}else if(t.style===ae.PLAIN)o=e.schema.resolveImplicitScalarTag(n).tag.tagName;else o=e.schema.defaultScalarTag.tagName;return{kind:"scalar",tag:o,tagged:s,style:t.style,anchor:anchorName(e,t),value:n
}}function buildCollection(e,t,n){const r=rawTag(e,t);let o;let s=false;if(r==="")o=n;else{o=r;s=true}return{tag:o,tagged:s,style:t.style,anchor:anchorName(e,t)}}function addNode(e,t){
const n=e.frames[e.frames.length-1];if(n.kind==="document")n.doc.contents=t;else if(n.kind==="sequence")n.node.items.push(t);else if(n.key){n.node.items.push({key:n.key,value:t});n.key=null
}else n.key=t}function eventsToAst(e,t){const n={source:t.source,schema:t.schema,eventIndex:0,position:0,frames:[],documents:[]};while(n.eventIndex<e.length){const t=e[n.eventIndex++]
;n.position=eventPosition(t);switch(t.type){case ie.DOCUMENT:{const e={contents:null,explicitStart:t.explicitStart,explicitEnd:t.explicitEnd,directives:t.directives};n.frames.push({kind:"document",
doc:e});break}case ie.SCALAR:addNode(n,buildScalar(n,t));break;case ie.SEQUENCE:{const{tag:e,tagged:r,style:o,anchor:s}=buildCollection(n,t,"tag:yaml.org,2002:seq");const i={kind:"sequence",tag:e,
tagged:r,style:o,anchor:s,items:[]};n.frames.push({kind:"sequence",node:i});break}case ie.MAPPING:{const{tag:e,tagged:r,style:o,anchor:s}=buildCollection(n,t,"tag:yaml.org,2002:map");const i={
kind:"mapping",tag:e,tagged:r,style:o,anchor:s,items:[]};n.frames.push({kind:"mapping",node:i,key:null});break}case ie.ALIAS:addNode(n,{kind:"alias",anchor:n.source.slice(t.anchorStart,t.anchorEnd)})
;break;case ie.POP:{const e=n.frames.pop();if(e.kind==="mapping"&&e.key)throw new Error("incomplete mapping pair in event stream");if(e.kind==="document")n.documents.push(e.doc);else addNode(n,e.node)
;break}}}return n.documents}var At=ie.DOCUMENT;var xt=ie.SEQUENCE;var Tt=ie.MAPPING;var It=ie.SCALAR;var Pt=ie.ALIAS;var Ct=ie.POP;var Nt=ae.PLAIN;var jt=ae.SINGLE_QUOTED;var Rt=ae.DOUBLE_QUOTED
;var Mt=ae.LITERAL_BLOCK;var Lt=ae.FOLDED_BLOCK;var Ft=ce.BLOCK;var Dt=ce.FLOW;var zt=ue.CLIP;var Bt=ue.STRIP;var Vt=ue.KEEP},43759:(e,t,n)=>{n.d(t,{Eb:()=>_maxLength,Fk:()=>_regex,G8:()=>_never,
LK:()=>_int,Rl:()=>_string,_L:()=>_boolean,em:()=>_unknown,m9:()=>_minLength,mI:()=>meta,q0:()=>describe,qm:()=>_gte});var r=n(44890);var o=n(29396);var s=n(54723);function snapshotChecks(e){
if(e.checks)e.checks=[...e.checks];return e}function _string(e,t){return new e(snapshotChecks({type:"string",...s.A2(t)}))}function _coercedString(e,t){return new e(snapshotChecks({type:"string",
coerce:true,...util.normalizeParams(t)}))}function _email(e,t){return new e({type:"string",format:"email",check:"string_format",abort:false,...util.normalizeParams(t)})}function _guid(e,t){
return new e({type:"string",format:"guid",check:"string_format",abort:false,...util.normalizeParams(t)})}function _uuid(e,t){return new e({type:"string",format:"uuid",check:"string_format",
abort:false,...util.normalizeParams(t)})}function _uuidv4(e,t){return new e({type:"string",format:"uuid",check:"string_format",abort:false,version:"v4",...util.normalizeParams(t)})}
function _uuidv6(e,t){return new e({type:"string",format:"uuid",check:"string_format",abort:false,version:"v6",...util.normalizeParams(t)})}function _uuidv7(e,t){return new e({type:"string",
format:"uuid",check:"string_format",abort:false,version:"v7",...util.normalizeParams(t)})}function _url(e,t){return new e({type:"string",format:"url",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _emoji(e,t){return new e({type:"string",format:"emoji",check:"string_format",abort:false,...util.normalizeParams(t)})}function _nanoid(e,t){return new e({
type:"string",format:"nanoid",check:"string_format",abort:false,...util.normalizeParams(t)})}function _cuid(e,t){return new e({type:"string",format:"cuid",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _cuid2(e,t){return new e({type:"string",format:"cuid2",check:"string_format",abort:false,...util.normalizeParams(t)})}function _ulid(e,t){return new e({
type:"string",format:"ulid",check:"string_format",abort:false,...util.normalizeParams(t)})}function _xid(e,t){return new e({type:"string",format:"xid",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _ksuid(e,t){return new e({type:"string",format:"ksuid",check:"string_format",abort:false,...util.normalizeParams(t)})}function _ipv4(e,t){return new e({
type:"string",format:"ipv4",check:"string_format",abort:false,...util.normalizeParams(t)})}function _ipv6(e,t){return new e({type:"string",format:"ipv6",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _mac(e,t){return new e({type:"string",format:"mac",check:"string_format",abort:false,...util.normalizeParams(t)})}function _cidrv4(e,t){return new e({
type:"string",format:"cidrv4",check:"string_format",abort:false,...util.normalizeParams(t)})}function _cidrv6(e,t){return new e({type:"string",format:"cidrv6",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _base64(e,t){return new e({type:"string",format:"base64",check:"string_format",abort:false,...util.normalizeParams(t)})}function _base64url(e,t){return new e({
type:"string",format:"base64url",check:"string_format",abort:false,...util.normalizeParams(t)})}function _e164(e,t){return new e({type:"string",format:"e164",check:"string_format",abort:false,
...util.normalizeParams(t)})}function _creditCard(e,t){return new e({type:"string",format:"credit_card",check:"string_format",abort:false,...util.normalizeParams(t)})}function _iban(e,t){
return new e({type:"string",format:"iban",check:"string_format",abort:false,...util.normalizeParams(t)})}function _jwt(e,t){return new e({type:"string",format:"jwt",check:"string_format",abort:false,
...util.normalizeParams(t)})}const i={Any:null,Minute:-1,Second:0,Millisecond:3,Microsecond:6};function _isoDateTime(e,t){return new e({type:"string",format:"datetime",check:"string_format",
offset:false,local:false,precision:null,...util.normalizeParams(t)})}function _isoDate(e,t){return new e({type:"string",format:"date",check:"string_format",...util.normalizeParams(t)})}
function _isoTime(e,t){return new e({type:"string",format:"time",check:"string_format",precision:null,...util.normalizeParams(t)})}function _isoDuration(e,t){return new e({type:"string",
format:"duration",check:"string_format",...util.normalizeParams(t)})}function _number(e,t){return new e(snapshotChecks({type:"number",checks:[],...util.normalizeParams(t)}))}
function _coercedNumber(e,t){return new e(snapshotChecks({type:"number",coerce:true,checks:[],...util.normalizeParams(t)}))}function _int(e,t){return new e({type:"number",check:"number_format",
abort:false,format:"safeint",...s.A2(t)})}function _float32(e,t){return new e({type:"number",check:"number_format",abort:false,format:"float32",...util.normalizeParams(t)})}function _float64(e,t){
return new e({type:"number",check:"number_format",abort:false,format:"float64",...util.normalizeParams(t)})}function _int32(e,t){return new e({type:"number",check:"number_format",abort:false,
format:"int32",...util.normalizeParams(t)})}function _uint32(e,t){return new e({type:"number",check:"number_format",abort:false,format:"uint32",...util.normalizeParams(t)})}function _boolean(e,t){
return new e({type:"boolean",...s.A2(t)})}function _coercedBoolean(e,t){return new e({type:"boolean",coerce:true,...util.normalizeParams(t)})}function _bigint(e,t){return new e({type:"bigint",
...util.normalizeParams(t)})}function _coercedBigint(e,t){return new e({type:"bigint",coerce:true,...util.normalizeParams(t)})}function _int64(e,t){return new e({type:"bigint",check:"bigint_format",
abort:false,format:"int64",...util.normalizeParams(t)})}function _uint64(e,t){return new e({type:"bigint",check:"bigint_format",abort:false,format:"uint64",...util.normalizeParams(t)})}
function _symbol(e,t){return new e({type:"symbol",...util.normalizeParams(t)})}function _undefined(e,t){return new e({type:"undefined",...util.normalizeParams(t)})}function _null(e,t){return new e({
type:"null",...util.normalizeParams(t)})}function _any(e){return new e({type:"any"})}function _unknown(e){return new e({type:"unknown"})}function _never(e,t){return new e({type:"never",...s.A2(t)})}
function _void(e,t){return new e({type:"void",...util.normalizeParams(t)})}function _date(e,t){return new e({type:"date",...util.normalizeParams(t)})}function _coercedDate(e,t){return new e({
type:"date",coerce:true,...util.normalizeParams(t)})}function _nan(e,t){return new e({type:"nan",...util.normalizeParams(t)})}function _lt(e,t){return new checks.$ZodCheckLessThan({check:"less_than",
...util.normalizeParams(t),value:e,inclusive:false})}function _lte(e,t){return new checks.$ZodCheckLessThan({check:"less_than",...util.normalizeParams(t),value:e,inclusive:true})}function _gt(e,t){
return new checks.$ZodCheckGreaterThan({check:"greater_than",...util.normalizeParams(t),value:e,inclusive:false})}function _gte(e,t){return new r.J_({check:"greater_than",...s.A2(t),value:e,
inclusive:true})}function _positive(e){return _gt(0,e)}function _negative(e){return _lt(0,e)}function _nonpositive(e){return _lte(0,e)}function _nonnegative(e){return _gte(0,e)}
function _multipleOf(e,t){return new checks.$ZodCheckMultipleOf({check:"multiple_of",...util.normalizeParams(t),value:e})}function _maxSize(e,t){return new checks.$ZodCheckMaxSize({check:"max_size",
...util.normalizeParams(t),maximum:e})}function _minSize(e,t){return new checks.$ZodCheckMinSize({check:"min_size",...util.normalizeParams(t),minimum:e})}function _size(e,t){
return new checks.$ZodCheckSizeEquals({check:"size_equals",...util.normalizeParams(t),size:e})}function _maxLength(e,t){const n=new r.Yk({check:"max_length",...s.A2(t),maximum:e});return n}
function _minLength(e,t){return new r.Kk({check:"min_length",...s.A2(t),minimum:e})}function _length(e,t){return new checks.$ZodCheckLengthEquals({check:"length_equals",...util.normalizeParams(t),
length:e})}function _regex(e,t){return new r.DG({check:"string_format",format:"regex",...s.A2(t),pattern:e})}function _lowercase(e){return new checks.$ZodCheckLowerCase({check:"string_format",
format:"lowercase",...util.normalizeParams(e)})}function _uppercase(e){return new checks.$ZodCheckUpperCase({check:"string_format",format:"uppercase",...util.normalizeParams(e)})}
function _includes(e,t){return new checks.$ZodCheckIncludes({check:"string_format",format:"includes",...util.normalizeParams(t),includes:e})}function _startsWith(e,t){
return new checks.$ZodCheckStartsWith({check:"string_format",format:"starts_with",...util.normalizeParams(t),prefix:e})}function _endsWith(e,t){return new checks.$ZodCheckEndsWith({
check:"string_format",format:"ends_with",...util.normalizeParams(t),suffix:e})}function _property(e,t,n){return new checks.$ZodCheckProperty({check:"property",property:e,schema:t,
...util.normalizeParams(n)})}function _properties(e,t){return new checks.$ZodCheckProperties({check:"properties",shape:e,...util.normalizeParams(t)})}function _mime(e,t){
return new checks.$ZodCheckMimeType({check:"mime_type",mime:e,...util.normalizeParams(t)})}function _overwrite(e){return new checks.$ZodCheckOverwrite({check:"overwrite",tx:e})}function _normalize(e){
return _overwrite(t=>t.normalize(e))}function _trim(){return _overwrite(e=>e.trim())}function _toLowerCase(){return _overwrite(e=>e.toLowerCase())}function _toUpperCase(){
return _overwrite(e=>e.toUpperCase())}function _slugify(){return _overwrite(e=>util.slugify(e))}function _array(e,t,n){return new e({type:"array",element:t,...util.normalizeParams(n)})}
function _union(e,t,n){return new e({type:"union",options:t,...util.normalizeParams(n)})}function _xor(e,t,n){return new e({type:"union",options:t,inclusive:false,...util.normalizeParams(n)})}
function _discriminatedUnion(e,t,n,r){return new e({type:"union",options:n,discriminator:t,...util.normalizeParams(r)})}function _intersection(e,t,n){return new e({type:"intersection",left:t,right:n})
}function _tuple(e,t,n,r){const o=n instanceof schemas.$ZodType;const s=o?r:n;const i=o?n:null;return new e({type:"tuple",items:t,rest:i,...util.normalizeParams(s)})}function _record(e,t,n,r){
return new e({type:"record",keyType:t,valueType:n,...util.normalizeParams(r)})}function _map(e,t,n,r){return new e({type:"map",keyType:t,valueType:n,...util.normalizeParams(r)})}function _set(e,t,n){
return new e({type:"set",valueType:t,...util.normalizeParams(n)})}function _enum(e,t,n){const r=Array.isArray(t)?Object.fromEntries(t.map(e=>[e,e])):t;return new e({type:"enum",entries:r,
...util.normalizeParams(n)})}function _nativeEnum(e,t,n){return new e({type:"enum",entries:t,...util.normalizeParams(n)})}function _literal(e,t,n){return new e({type:"literal",
values:Array.isArray(t)?t:[t],...util.normalizeParams(n)})}function _file(e,t){return new e({type:"file",...util.normalizeParams(t)})}function _transform(e,t){return new e({type:"transform",
transform:t})}function _optional(e,t){return new e({type:"optional",innerType:t})}function _nullable(e,t){return new e({type:"nullable",innerType:t})}function _default(e,t,n){return new e({
type:"default",innerType:t,get defaultValue(){return typeof n==="function"?n():util.shallowClone(n)}})}function _nonoptional(e,t,n){return new e({type:"nonoptional",innerType:t,
...util.normalizeParams(n)})}function _success(e,t){return new e({type:"success",innerType:t})}function _catch(e,t,n){return new e({type:"catch",innerType:t,
catchValue:typeof n==="function"?n:util.constantCatch(n)})}function _pipe(e,t,n){return new e({type:"pipe",in:t,out:n})}function _readonly(e,t){return new e({type:"readonly",innerType:t})}
function _templateLiteral(e,t,n){return new e({type:"template_literal",parts:t,...util.normalizeParams(n)})}function _lazy(e,t){return new e({type:"lazy",getter:t})}function _promise(e,t){
return new e({type:"promise",innerType:t})}function _custom(e,t,n){const r=util.normalizeParams(n);r.abort??(r.abort=true);const o=new e({type:"custom",check:"custom",fn:t,...r});return o}
function _refine(e,t,n){const r=new e({type:"custom",check:"custom",fn:t,...util.normalizeParams(n)});return r}function _superRefine(e,t){const n=_check(t=>{t.addIssue=e=>{if(typeof e==="string"){
t.issues.push(util.issue(e,t.value,n._zod.def))}else{const r=e;if(r.fatal)r.continue=false;r.code??(r.code="custom");if(!("input"in r))r.input=t.value;r.inst??(r.inst=n)
;r.continue??(r.continue=!n._zod.def.abort);t.issues.push(util.issue(r))}};return e(t.value,t)},t);return n}function _check(e,t){const n=new checks.$ZodCheck({check:"custom",...util.normalizeParams(t)
});n._zod.check=e;return n}function describe(e){const t=new r.QP({check:"describe"});t._zod.onattach=[t=>{const n=o.fd.get(t)??{};o.fd.add(t,{...n,description:e})}];t._zod.check=()=>{};return t}
function meta(e){const t=new r.QP({check:"meta"});t._zod.onattach=[t=>{const n=o.fd.get(t)??{};o.fd.add(t,{...n,...e})}];t._zod.check=()=>{};return t}function _stringbool(e,t){
const n=util.normalizeParams(t);let r=n.truthy??["true","1","yes","on","y","enabled"];let o=n.falsy??["false","0","no","off","n","disabled"];if(n.case!=="sensitive"){
r=r.map(e=>typeof e==="string"?e.toLowerCase():e);o=o.map(e=>typeof e==="string"?e.toLowerCase():e)}const s=new Set(r);const i=new Set(o);const a=e.Codec??schemas.$ZodCodec
;const c=e.Boolean??schemas.$ZodBoolean;const u=e.String??schemas.$ZodString;const f=new u({type:"string",error:n.error});const l=new c({type:"boolean",error:n.error});const d=new a({type:"pipe",in:f,
out:l,transform:(e,t)=>{let r=e;if(n.case!=="sensitive")r=r.toLowerCase();if(s.has(r)){return true}else if(i.has(r)){return false}else{t.issues.push({code:"invalid_value",expected:"stringbool",
values:[...s,...i],input:t.value,inst:d,continue:false});return{}}},reverseTransform:(e,t)=>{if(e===true){return r[0]||"true"}else{return o[0]||"false"}},error:n.error});d._zod.bag.truthy=r
;d._zod.bag.falsy=o;d._zod.bag.case=n.case??"insensitive";return d}function _stringFormat(e,t,n,r={}){const o=util.normalizeParams(r);const s={check:"string_format",type:"string",format:t,
fn:typeof n==="function"?n:e=>n.test(e),...o};if(n instanceof RegExp){s.pattern=n}const i=new e(s);return i}},44890:(e,t,n)=>{n.d(t,{DG:()=>w,J_:()=>c,KH:()=>f,Kk:()=>y,QP:()=>s,Yk:()=>m})
;var r=n(88532);var o=n(54723);const s=r.xI("$ZodCheck",(e,t)=>{var n;e._zod??(e._zod={});e._zod.def=t;(n=e._zod).onattach??(n.onattach=[])});const _whenHasSize=e=>{const t=e.value
;return!util.nullish(t)&&t.size!==undefined};const _whenHasLength=e=>{const t=e.value;return!o.cl(t)&&t.length!==undefined};const i={number:"number",bigint:"bigint",object:"date"}
;const a=null&&core.$constructor("$ZodCheckLessThan",(e,t)=>{s.init(e,t);const n=i[typeof t.value];e._zod.check=r=>{if(t.inclusive?r.value<=t.value:r.value<t.value){return}r.issues.push({
origin:i[typeof r.value]??n,code:"too_big",maximum:typeof t.value==="object"?t.value.getTime():t.value,input:r.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
;const c=r.xI("$ZodCheckGreaterThan",(e,t)=>{s.init(e,t);const n=i[typeof t.value];e._zod.check=r=>{if(t.inclusive?r.value>=t.value:r.value>t.value){return}r.issues.push({origin:i[typeof r.value]??n,
code:"too_small",minimum:typeof t.value==="object"?t.value.getTime():t.value,input:r.value,inclusive:t.inclusive,inst:e,continue:!t.abort})}})
;const u=null&&core.$constructor("$ZodCheckMultipleOf",(e,t)=>{s.init(e,t);e._zod.check=n=>{if(typeof n.value!==typeof t.value)throw new Error("Cannot mix number and bigint in multiple_of check.")
;const r=typeof n.value==="bigint"?t.value!==BigInt(0)&&n.value%t.value===BigInt(0):util.floatSafeRemainder(n.value,t.value)===0;if(r)return;n.issues.push({origin:typeof n.value,
code:"not_multiple_of",divisor:t.value,input:n.value,inst:e,continue:!t.abort})}});const f=r.xI("$ZodCheckNumberFormat",(e,t)=>{s.init(e,t);t.format=t.format||"float64"
;const n=t.format?.includes("int");const r=n?"int":"number";const[i,a]=o.zH[t.format];e._zod.check=o=>{const s=o.value;if(n){if(!Number.isInteger(s)){o.issues.push({expected:r,format:t.format,
code:"invalid_type",continue:false,input:s,inst:e});return}if(!Number.isSafeInteger(s)){if(s>0){o.issues.push({input:s,code:"too_big",maximum:Number.MAX_SAFE_INTEGER,
note:"Integers must be within the safe integer range.",inst:e,origin:r,inclusive:true,continue:!t.abort})}else{o.issues.push({input:s,code:"too_small",minimum:Number.MIN_SAFE_INTEGER,
note:"Integers must be within the safe integer range.",inst:e,origin:r,inclusive:true,continue:!t.abort})}return}}if(s<i){o.issues.push({origin:"number",input:s,code:"too_small",minimum:i,
inclusive:true,inst:e,continue:!t.abort})}if(s>a){o.issues.push({origin:"number",input:s,code:"too_big",maximum:a,inclusive:true,inst:e,continue:!t.abort})}}})
;const l=null&&core.$constructor("$ZodCheckBigIntFormat",(e,t)=>{s.init(e,t);const[n,r]=util.BIGINT_FORMAT_RANGES[t.format];e._zod.check=o=>{const s=o.value;if(s<n){o.issues.push({origin:"bigint",
input:s,code:"too_small",minimum:n,inclusive:true,inst:e,continue:!t.abort})}if(s>r){o.issues.push({origin:"bigint",input:s,code:"too_big",maximum:r,inclusive:true,inst:e,continue:!t.abort})}}})
;const d=null&&core.$constructor("$ZodCheckMaxSize",(e,t)=>{var n;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize);e._zod.check=n=>{const r=n.value;const o=r.size;if(o<=t.maximum)return
;n.issues.push({origin:util.getSizableOrigin(r),code:"too_big",maximum:t.maximum,inclusive:true,input:r,inst:e,continue:!t.abort})}});const p=null&&core.$constructor("$ZodCheckMinSize",(e,t)=>{var n
;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize);e._zod.check=n=>{const r=n.value;const o=r.size;if(o>=t.minimum)return;n.issues.push({origin:util.getSizableOrigin(r),code:"too_small",
minimum:t.minimum,inclusive:true,input:r,inst:e,continue:!t.abort})}});const h=null&&core.$constructor("$ZodCheckSizeEquals",(e,t)=>{var n;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasSize)
;e._zod.check=n=>{const r=n.value;const o=r.size;if(o===t.size)return;const s=o>t.size;n.issues.push({origin:util.getSizableOrigin(r),...s?{code:"too_big",maximum:t.size}:{code:"too_small",
minimum:t.size},inclusive:true,exact:true,input:n.value,inst:e,continue:!t.abort})}});const m=r.xI("$ZodCheckMaxLength",(e,t)=>{var n;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength)
;e._zod.check=n=>{const r=n.value;const s=r.length;const i=typeof r==="string"&&s>t.maximum?o.O7(r):s;if(i<=t.maximum)return;const a=o.Rc(r);n.issues.push({origin:a,code:"too_big",maximum:t.maximum,
inclusive:true,input:r,inst:e,continue:!t.abort})}});const y=r.xI("$ZodCheckMinLength",(e,t)=>{var n;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength);e._zod.check=n=>{const r=n.value
;const s=r.length;const i=typeof r==="string"&&s>=t.minimum&&s<t.minimum*2?o.O7(r):s;if(i>=t.minimum)return;const a=o.Rc(r);n.issues.push({origin:a,code:"too_small",minimum:t.minimum,inclusive:true,
input:r,inst:e,continue:!t.abort})}});const g=null&&core.$constructor("$ZodCheckLengthEquals",(e,t)=>{var n;s.init(e,t);(n=e._zod.def).when??(n.when=_whenHasLength);e._zod.check=n=>{const r=n.value
;const o=r.length;const s=typeof r==="string"&&o>=t.length&&o<=t.length*2?util.codePointLength(r):o;if(s===t.length)return;const i=util.getLengthableOrigin(r);const a=s>t.length;n.issues.push({
origin:i,...a?{code:"too_big",maximum:t.length}:{code:"too_small",minimum:t.length},inclusive:true,exact:true,input:n.value,inst:e,continue:!t.abort})}});const v=r.xI("$ZodCheckStringFormat",(e,t)=>{
var n,r;s.init(e,t);if(t.pattern)(n=e._zod).check??(n.check=n=>{t.pattern.lastIndex=0;if(t.pattern.test(n.value))return;n.issues.push({origin:"string",code:"invalid_format",format:t.format,
input:n.value,...t.pattern?{pattern:t.pattern.toString()}:{},inst:e,continue:!t.abort})});else(r=e._zod).check??(r.check=()=>{})});const w=r.xI("$ZodCheckRegex",(e,t)=>{v.init(e,t);e._zod.check=n=>{
t.pattern.lastIndex=0;if(t.pattern.test(n.value))return;n.issues.push({origin:"string",code:"invalid_format",format:"regex",input:n.value,pattern:t.pattern.toString(),inst:e,continue:!t.abort})}})
;const b=null&&core.$constructor("$ZodCheckLowerCase",(e,t)=>{t.pattern??(t.pattern=regexes.lowercase);v.init(e,t)});const $=null&&core.$constructor("$ZodCheckUpperCase",(e,t)=>{
t.pattern??(t.pattern=regexes.uppercase);v.init(e,t)});const k=null&&core.$constructor("$ZodCheckIncludes",(e,t)=>{s.init(e,t);const n=util.escapeRegex(t.includes)
;const r=new RegExp(typeof t.position==="number"?`^.{${t.position},}${n}`:n);t.pattern=r;e._zod.check=n=>{if(n.value.includes(t.includes,t.position))return;n.issues.push({origin:"string",
code:"invalid_format",format:"includes",includes:t.includes,input:n.value,inst:e,continue:!t.abort})}});const O=null&&core.$constructor("$ZodCheckStartsWith",(e,t)=>{s.init(e,t)
;const n=new RegExp(`^${util.escapeRegex(t.prefix)}.*`);t.pattern??(t.pattern=n);e._zod.check=n=>{if(n.value.startsWith(t.prefix))return;n.issues.push({origin:"string",code:"invalid_format",
format:"starts_with",prefix:t.prefix,input:n.value,inst:e,continue:!t.abort})}});const S=null&&core.$constructor("$ZodCheckEndsWith",(e,t)=>{s.init(e,t)
;const n=new RegExp(`.*${util.escapeRegex(t.suffix)}$`);t.pattern??(t.pattern=n);e._zod.check=n=>{if(n.value.endsWith(t.suffix))return;n.issues.push({origin:"string",code:"invalid_format",
format:"ends_with",suffix:t.suffix,input:n.value,inst:e,continue:!t.abort})}});function handleCheckPropertyResult(e,t,n){if(e.issues.length){t.issues.push(...util.prefixIssues(n,e.issues))}}
const E=null&&core.$constructor("$ZodCheckProperty",(e,t)=>{s.init(e,t);e._zod.check=e=>{const n=t.schema._zod.run({value:e.value[t.property],issues:[]},{});if(n instanceof Promise){
return n.then(n=>handleCheckPropertyResult(n,e,t.property))}handleCheckPropertyResult(n,e,t.property);return}});const A=null&&core.$constructor("$ZodCheckProperties",(e,t)=>{s.init(e,t)
;util.hide(e,Symbol.iterator,function*(){yield e});let n;e._zod.check=r=>{if(r.value==null){r.issues.push({expected:"object",code:"invalid_type",input:r.value,inst:e});return undefined}
n??(n=Reflect.ownKeys(t.shape).map(e=>[e,t.shape[e]]));const o=r.value;let s;for(const[e,t]of n){const n=t._zod.run({value:o[e],issues:[]},{});if(n instanceof Promise){s??(s=[])
;s.push(n.then(t=>handleCheckPropertyResult(t,r,e)))}else{handleCheckPropertyResult(n,r,e)}}if(s)return Promise.all(s).then(()=>undefined);return undefined}})
;const x=null&&core.$constructor("$ZodCheckMimeType",(e,t)=>{s.init(e,t);const n=new Set(t.mime);e._zod.check=r=>{if(n.has(r.value.type))return;r.issues.push({code:"invalid_value",values:t.mime,
input:r.value.type,inst:e,continue:!t.abort})}});const T=null&&core.$constructor("$ZodCheckOverwrite",(e,t)=>{s.init(e,t);e._zod.check=e=>{e.value=t.tx(e.value)}})},88532:(e,t,n)=>{n.d(t,{
$W:()=>config,GT:()=>$ZodAsyncError,cr:()=>u,xI:()=>$constructor});var r=n(54723);var o;const s=Object.freeze({status:"aborted"});const i={value:undefined,enumerable:false}
;let a="captureStackTrace"in Error?Error:null;function newError(e){const t=a;if(t){const n=t.stackTraceLimit;if(typeof n==="number"){try{t.stackTraceLimit=0}catch{a=null;return new e}try{return new e
}finally{t.stackTraceLimit=n}}}return new e}function $constructor(e,t,n,o){const s={};function Internals(e){this.def=e;this.constr=_;this.traits=new Set}Internals.prototype=s;const a=n
;const c=a&&new WeakSet;function init(n,o){if(!n._zod){i.value=new Internals(o);try{Object.defineProperty(n,"_zod",i)}finally{i.value=undefined}}else if(n._zod.traits.has(e)){return}
n._zod.traits.add(e);t(n,o);if(c){const e=Object.getPrototypeOf(n);const t=n._zod.constr.prototype;let o=e;while(o&&o!==t)o=Object.getPrototypeOf(o);const s=o??e;if(!c.has(s)){c.add(s);(0,r.ol)(s,a)}}
const s=_.prototype;for(const e in s){if(!Object.prototype.hasOwnProperty.call(s,e))continue;if(!(e in n)){n[e]=s[e].bind(n)}}}const u=o?.Parent??Object;class Definition extends u{}
Object.defineProperty(Definition,"name",{value:e});function _(e){const t=o?.Parent?newError(Definition):this;init(t,e);const n=t._zod.deferred;if(n){for(const e of n){e()}t._zod.deferred=undefined}
const r=globalThis.__zod_globalConfig?.postProcessor;if(r)r(t);return t}Object.defineProperty(_,"init",{value:init});Object.defineProperty(_,Symbol.hasInstance,{value:t=>{
if(o?.Parent&&t instanceof o.Parent)return true;return t?._zod?.traits?.has(e)}});Object.defineProperty(_,"name",{value:e});return _}const c=null&&Symbol("zod_brand")
;class $ZodAsyncError extends Error{constructor(){super(`Encountered Promise during synchronous parse. Use .parseAsync() instead.`)}}class $ZodEncodeError extends Error{constructor(e){
super(`Encountered unidirectional transform during encode: ${e}`);this.name="ZodEncodeError"}}(o=globalThis).__zod_globalConfig??(o.__zod_globalConfig={});const u=globalThis.__zod_globalConfig
;function config(e){if(e)Object.assign(u,e);return u}},29396:(e,t,n)=>{n.d(t,{fd:()=>i});var r;const o=null&&Symbol("ZodOutput");const s=null&&Symbol("ZodInput");class $ZodRegistry{constructor(){
this._map=new WeakMap;this._idmap=new Map}add(e,...t){const n=t[0];this._map.set(e,n);if(n&&typeof n==="object"&&"id"in n){this._idmap.set(n.id,e)}return this}clear(){this._map=new WeakMap
;this._idmap=new Map;return this}remove(e){const t=this._map.get(e);if(t&&typeof t==="object"&&"id"in t){this._idmap.delete(t.id)}this._map.delete(e);return this}get(e){const t=e._zod.parent;if(t){
const n={...this.get(t)??{}};delete n.id;const r={...n,...this._map.get(e)};return Object.keys(r).length?r:undefined}return this._map.get(e)}has(e){return this._map.has(e)}}function registry(){
return new $ZodRegistry}(r=globalThis).__zod_globalRegistry??(r.__zod_globalRegistry=registry());const i=globalThis.__zod_globalRegistry},54723:(e,t,n)=>{n.d(t,{A2:()=>normalizeParams,Gv:()=>isObject,
NM:()=>optionalKeys,O7:()=>codePointLength,PO:()=>cached,QH:()=>aborted,Qd:()=>isPlainObject,Rc:()=>getLengthableOrigin,Vy:()=>assignProp,X:()=>installLazyProp,cl:()=>nullish,d3:()=>attachSchema,
gx:()=>o,hi:()=>sizeCaps,iR:()=>finalizeIssue,jD:()=>hide,k8:()=>jsonStringifyReplacer,lQ:()=>prefixIssues,o8:()=>clone,ol:()=>members,p6:()=>cleanRegex,qQ:()=>i,qh:()=>own,rL:()=>explicitlyAborted,
sD:()=>escapeRegex,v5:()=>defineLazyInternal,w5:()=>getEnumValues,zH:()=>c});function assertEqual(e){return e}function assertNotEqual(e){return e}function toZod(){return e=>e}function assertIs(e){}
function assertNever(e){throw new Error("Unexpected value in exhaustive check")}function assert(e){}function getEnumValues(e){const t=Object.values(e).filter(e=>typeof e==="number")
;const n=Object.entries(e).filter(([e,n])=>t.indexOf(+e)===-1).map(([e,t])=>t);return n}function joinValues(e,t="|"){return e.map(e=>stringifyPrimitive(e)).join(t)}function jsonStringifyReplacer(e,t){
if(typeof t==="bigint")return t.toString();return t}class Cached{constructor(e){this._getter=e;this._value=undefined}get value(){const e=this._getter;if(e!==undefined){this._value=e()
;this._getter=undefined}return this._value}}function cached(e){return new Cached(e)}function nullish(e){return e===null||e===undefined}function cleanRegex(e){const t=e.startsWith("^")?1:0
;const n=e.endsWith("$")?e.length-1:e.length;return e.slice(t,n)}function floatSafeRemainder(e,t){const n=e/t;const r=Math.round(n);const o=4*Number.EPSILON*Math.max(Math.abs(n),1)
;if(Math.abs(n-r)<o)return 0;return n-r}const r=null&&Symbol("evaluating");function defineLazy(e,t,n){let o=undefined;Object.defineProperty(e,t,{get(){if(o===r){return undefined}if(o===undefined){o=r
;o=n()}return o},set(n){Object.defineProperty(e,t,{value:n})},configurable:true})}function objectClone(e){return Object.create(Object.getPrototypeOf(e),Object.getOwnPropertyDescriptors(e))}
function assignProp(e,t,n){Object.defineProperty(e,t,{value:n,writable:true,enumerable:true,configurable:true})}function rawShape(e){const t=Object.getOwnPropertyDescriptor(e,"shape")
;return t?.get?t.get.raw:t?.value}function sourceShape(e){return rawShape(e._zod.def)??e._zod.def.shape}function deferProp(e,t,n){Object.defineProperty(e,t,{get(){const e=n();assignProp(this,t,e)
;return e},enumerable:true,configurable:true})}function putProp(e,t,n){if(t in e)assignProp(e,t,n);else e[t]=n}function mirrorShape(e,t,n,r){const o=sourceShape(t);for(const s of n){
const n=Object.getOwnPropertyDescriptor(o,s);if(!n.enumerable)continue;if(n.get){deferProp(e,s,()=>{const e=t._zod.def.shape[s];return r?r(e,s):e})}else putProp(e,s,r?r(n.value,s):n.value)}}
function mirrorProps(e,t){for(const n of Reflect.ownKeys(t)){const r=Object.getOwnPropertyDescriptor(t,n);if(!r.enumerable)continue;if(r.get)deferProp(e,n,()=>t[n]);else putProp(e,n,r.value)}}
function mergeDefs(...e){const t={};for(const n of e){const e=Object.getOwnPropertyDescriptors(n);Object.assign(t,e)}return Object.defineProperties({},t)}function cloneDef(e){
return mergeDefs(e._zod.def)}function getElementAtPath(e,t){if(!t)return e;return t.reduce((e,t)=>e?.[t],e)}function promiseAllObject(e){const t=Object.keys(e);const n=t.map(t=>e[t])
;return Promise.all(n).then(e=>{const n={};for(let r=0;r<t.length;r++){n[t[r]]=e[r]}return n})}function randomString(e=10){const t="abcdefghijklmnopqrstuvwxyz";let n="";for(let r=0;r<e;r++){
n+=t[Math.floor(Math.random()*t.length)]}return n}function esc(e){return JSON.stringify(e)}function slugify(e){
return e.toLowerCase().trim().replace(/[^\w\s-]/g,"").replace(/[\s_-]+/g,"-").replace(/^-+|-+$/g,"")}const o="captureStackTrace"in Error?Error.captureStackTrace:(...e)=>{};function isObject(e){
return typeof e==="object"&&e!==null&&!Array.isArray(e)}const s=null&&cached(()=>{if(globalConfig.jitless){return false}
if(typeof navigator!=="undefined"&&navigator?.userAgent?.includes("Cloudflare")){return false}try{const e=Function;new e("");return true}catch(e){return false}});function isPlainObject(e){
if(isObject(e)===false)return false;const t=e.constructor;if(t===undefined)return true;if(typeof t!=="function")return true;const n=t.prototype;if(isObject(n)===false)return false
;if(Object.prototype.hasOwnProperty.call(n,"isPrototypeOf")===false){return false}return true}function shallowClone(e){if(isPlainObject(e))return{...e};if(Array.isArray(e))return[...e]
;if(e instanceof Map)return new Map(e);if(e instanceof Set)return new Set(e);return e}function numKeys(e){let t=0;for(const n in e){if(Object.prototype.hasOwnProperty.call(e,n)){t++}}return t}
const getParsedType=e=>{const t=typeof e;switch(t){case"undefined":return"undefined";case"string":return"string";case"number":return Number.isNaN(e)?"nan":"number";case"boolean":return"boolean"
;case"function":return"function";case"bigint":return"bigint";case"symbol":return"symbol";case"object":if(Array.isArray(e)){return"array"}if(e===null){return"null"}
if(e.then&&typeof e.then==="function"&&e.catch&&typeof e.catch==="function"){return"promise"}if(typeof Map!=="undefined"&&e instanceof Map){return"map"}if(typeof Set!=="undefined"&&e instanceof Set){
return"set"}if(typeof Date!=="undefined"&&e instanceof Date){return"date"}if(typeof File!=="undefined"&&e instanceof File){return"file"}return"object";default:
throw new Error(`Unknown data type: ${t}`)}};const i=new Set(["string","number","symbol"]);const a=new Set(["string","number","bigint","boolean","symbol","undefined"]);function escapeRegex(e){
return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function clone(e,t,n){const r=new e._zod.constr(t??e._zod.def);if(!t||n?.parent)r._zod.parent=e;return r}function normalizeParams(e){const t=e
;if(!t)return{};if(typeof t==="string")return{error:()=>t};if(t?.message!==undefined){if(t?.error!==undefined)throw new Error("Cannot specify both `message` and `error` params");t.error=t.message}
delete t.message;if(typeof t.error==="string")return{...t,error:()=>t.error};return t}function createTransparentProxy(e){let t;return new Proxy({},{get(n,r,o){t??(t=e());return Reflect.get(t,r,o)},
set(n,r,o,s){t??(t=e());return Reflect.set(t,r,o,s)},has(n,r){t??(t=e());return Reflect.has(t,r)},deleteProperty(n,r){t??(t=e());return Reflect.deleteProperty(t,r)},ownKeys(n){t??(t=e())
;return Reflect.ownKeys(t)},getOwnPropertyDescriptor(n,r){t??(t=e());return Reflect.getOwnPropertyDescriptor(t,r)},defineProperty(n,r,o){t??(t=e());return Reflect.defineProperty(t,r,o)}})}
function stringifyPrimitive(e){if(typeof e==="bigint")return e.toString()+"n";if(typeof e==="string")return`"${e}"`;return`${e}`}function optionalKeys(e){
return Object.keys(e).filter(t=>e[t]._zod.optin!==undefined&&e[t]._zod.optout==="optional")}const c=(()=>({safeint:[Number.MIN_SAFE_INTEGER,Number.MAX_SAFE_INTEGER],int32:[-2147483648,2147483647],
uint32:[0,4294967295],float32:[-34028234663852886e22,34028234663852886e22],float64:[-Number.MAX_VALUE,Number.MAX_VALUE]}))();const u={
int64:[BigInt("-9223372036854775808"),BigInt("9223372036854775807")],uint64:[BigInt(0),BigInt("18446744073709551615")]};function pick(e,t){const n=e._zod.def;const r=n.checks;const o=r&&r.length>0
;if(o){throw new Error(".pick() cannot be used on object schemas containing refinements")}const s={};mirrorShape(s,e,maskedKeys(e,t));return clone(e,mergeDefs(n,{shape:s,checks:[]}))}
function maskedKeys(e,t){const n=sourceShape(e);const r=[];for(const e of Reflect.ownKeys(t)){if(!Object.getOwnPropertyDescriptor(n,e)?.enumerable){throw new Error(`Unrecognized key: "${String(e)}"`)}
if(t[e])r.push(e)}return r}function omit(e,t){const n=e._zod.def;const r=n.checks;const o=r&&r.length>0;if(o){throw new Error(".omit() cannot be used on object schemas containing refinements")}
const s=new Set(maskedKeys(e,t));const i={};mirrorShape(i,e,Reflect.ownKeys(sourceShape(e)).filter(e=>!s.has(e)));return clone(e,mergeDefs(n,{shape:i,checks:[]}))}function extend(e,t){
if(!isPlainObject(t)){throw new Error("Invalid input to extend: expected a plain object")}const n=e._zod.def.checks;const r=n&&n.length>0;if(r){const n=sourceShape(e)
;for(const e of Reflect.ownKeys(t)){if(Object.getOwnPropertyDescriptor(n,e)!==undefined){throw new Error("Cannot overwrite keys on object schemas containing refinements. Use `.safeExtend()` instead.")
}}}return clone(e,mergeDefs(e._zod.def,{shape:extended(e,t)}))}function extended(e,t){const n={};mirrorShape(n,e,Reflect.ownKeys(sourceShape(e)));mirrorProps(n,t);return n}function safeExtend(e,t){
if(!isPlainObject(t)){throw new Error("Invalid input to safeExtend: expected a plain object")}return clone(e,mergeDefs(e._zod.def,{shape:extended(e,t)}))}function merge(e,t){if(!t?._zod?.def){
throw new Error("Invalid input to merge: expected an object schema. To merge a plain shape, use `.extend()`.")}if(e._zod.def.checks?.length){
throw new Error(".merge() cannot be used on object schemas containing refinements. Use .safeExtend() instead.")}const n={};mirrorShape(n,e,Reflect.ownKeys(sourceShape(e)))
;mirrorShape(n,t,Reflect.ownKeys(sourceShape(t)));const r=mergeDefs(e._zod.def,{shape:n,get catchall(){return t._zod.def.catchall},checks:t._zod.def.checks??[]});return clone(e,r)}
function partial(e,t,n,r="partial"){const o=t._zod.def;const s=o.checks;const i=s&&s.length>0;if(i){throw new Error(`.${r}() cannot be used on object schemas containing refinements`)}
const a=n?new Set(maskedKeys(t,n)):undefined;const c={};mirrorShape(c,t,Reflect.ownKeys(sourceShape(t)),e&&((t,n)=>a&&!a.has(n)?t:new e({type:"optional",innerType:t})))
;return clone(t,mergeDefs(t._zod.def,{shape:c,checks:[]}))}function required(e,t,n){const r=n?new Set(maskedKeys(t,n)):undefined;const o={}
;mirrorShape(o,t,Reflect.ownKeys(sourceShape(t)),(t,n)=>r&&!r.has(n)?t:new e({type:"nonoptional",innerType:t}));return clone(t,mergeDefs(t._zod.def,{shape:o}))}function aborted(e,t=0){
if(e.aborted===true)return true;for(let n=t;n<e.issues.length;n++){if(e.issues[n]?.continue!==true){return true}}return false}function explicitlyAborted(e,t=0){if(e.aborted===true)return true
;for(let n=t;n<e.issues.length;n++){if(e.issues[n]?.continue===false){return true}}return false}function prefixIssues(e,t){return t.map(t=>{var n;(n=t).path??(n.path=[]);t.path.unshift(e);return t})}
function unwrapMessage(e){return typeof e==="string"?e:e?.message}function sizeCaps(e){const t=[];for(const n of e??[]){const e=n._zod.def;if(!/_(length|size)$|_equals$/.test(e.check))break
;const r=e.maximum??e.length??e.size;if(r>=0)t.push([r,n])}return t}function attachSchema(e,t,n){var r;for(let o=t;o<e.length;o++){(r=e[o]).schema??(r.schema=n)}}function finalizeIssue(e,t,n){var r
;const o=e.inst?._zod?.traits;if(o?.has("$ZodType")){if(o.has("$ZodCheck"))(r=e).schema??(r.schema=e.inst);else e.schema=e.inst}const s=e.schema!==e.inst?e.schema?._zod.def?.error:undefined
;const i=e.message?e.message:unwrapMessage(e.inst?._zod.def?.error?.(e))??unwrapMessage(s?.(e))??unwrapMessage(t?.error?.(e))??unwrapMessage(n.customError?.(e))??unwrapMessage(n.localeError?.(e))??"Invalid input"
;const a={};for(const t of Object.keys(e)){if(t==="inst"||t==="schema"||t==="continue"||t==="input"||t==="__proto__")continue;a[t]=e[t]}a.path??(a.path=[]);a.message=i;if(t?.reportInput){
a.input=e.input}return a}function getSizableOrigin(e){if(e instanceof Set)return"set";if(e instanceof Map)return"map";if(e instanceof File)return"file";return"unknown"}const f=/[\uD800-\uDBFF]/
;function codePointLength(e){const t=e.length;if(!f.test(e))return t;let n=t;for(let r=0;r<t-1;r++){if((e.charCodeAt(r)&64512)===55296&&(e.charCodeAt(r+1)&64512)===56320){n--;r++}}return n}
function getLengthableOrigin(e){if(Array.isArray(e))return"array";if(typeof e==="string")return"string";return"unknown"}function parsedType(e){const t=typeof e;switch(t){case"number":{
return Number.isNaN(e)?"nan":"number"}case"object":{if(e===null){return"null"}if(Array.isArray(e)){return"array"}const t=e
;if(t&&Object.getPrototypeOf(t)!==Object.prototype&&"constructor"in t&&t.constructor){return t.constructor.name}}}return t}function issue(...e){const[t,n,r]=e;if(typeof t==="string"){return{message:t,
code:"custom",input:n,inst:r}}return{...t}}function cleanEnum(e){return Object.entries(e).filter(([e,t])=>Number.isNaN(Number.parseInt(e,10))).map(e=>e[1])}function base64ToUint8Array(e){
const t=atob(e);const n=new Uint8Array(t.length);for(let e=0;e<t.length;e++){n[e]=t.charCodeAt(e)}return n}function uint8ArrayToBase64(e){let t="";for(let n=0;n<e.length;n++){
t+=String.fromCharCode(e[n])}return btoa(t)}function base64urlToUint8Array(e){const t=e.replace(/-/g,"+").replace(/_/g,"/");const n="=".repeat((4-t.length%4)%4);return base64ToUint8Array(t+n)}
function uint8ArrayToBase64url(e){return uint8ArrayToBase64(e).replace(/\+/g,"-").replace(/\//g,"_").replace(/=/g,"")}function hexToUint8Array(e){const t=e.replace(/^0x/,"");if(t.length%2!==0){
throw new Error("Invalid hex string length")}const n=new Uint8Array(t.length/2);for(let e=0;e<t.length;e+=2){n[e/2]=Number.parseInt(t.slice(e,e+2),16)}return n}function uint8ArrayToHex(e){
return Array.from(e).map(e=>e.toString(16).padStart(2,"0")).join("")}class Class{constructor(...e){}}function members(e,t){for(const n in t){const r=Object.getOwnPropertyDescriptor(t,n)
;if(r.get)Object.defineProperty(e,n,{...r,enumerable:false});else defineBound(e,n,r.value)}}function own(e,t,n,r=true){Object.defineProperty(e,t,{configurable:true,writable:true,enumerable:r,value:n})
;return n}function hide(e,t,n){return own(e,t,n,false)}function derived(e,t){for(const n in e){const r=e[n];Object.defineProperty(t,n,{configurable:true,enumerable:true,get(){
return own(this,n,r(this))},set(e){own(this,n,e)}})}return t}function defineBound(e,t,n){Object.defineProperty(e,t,{configurable:true,get(){return this==null?n:own(this,t,n.bind(this))},set(e){
own(this,t,e)}})}function claim(e,t){const n=Object.getPrototypeOf(e);return t in n?undefined:n}let l;let d=false;const p={configurable:true,get(){d=true;return undefined}}
;function defineLazyInternal(e,t,n){const r=Object.getPrototypeOf(e._zod);if(t in r&&l!==e._zod){l=undefined;return}l=e._zod;Object.defineProperty(r,t,{configurable:true,get(){
Object.defineProperty(this,t,p);const e=d;d=false;try{const r=n(this);if(d)delete this[t];else Object.defineProperty(this,t,{configurable:true,writable:true,value:r});d=d||e;return r}catch(n){
delete this[t];d=d||e;throw n}},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,value:e})}})}function installLazyProp(e,t,n,r){const o=claim(e,t);if(!o)return
;Object.defineProperty(o,t,{configurable:true,get(){const e={configurable:true,writable:true,enumerable:r,value:undefined};Object.defineProperty(this,t,e);e.value=n(this)
;Object.defineProperty(this,t,e);return e.value},set(e){Object.defineProperty(this,t,{configurable:true,writable:true,enumerable:r,value:e})}})}const h="~constantCatch";function constantCatch(e){
const fn=()=>e;fn[h]=true;return fn}},28395:(e,t,n)=>{n.d(t,{YOg:()=>array,zMY:()=>schemas_boolean,k5n:()=>_enum,Whr:()=>schemas_int,euz:()=>literal,cl6:()=>nullish,lqM:()=>optional,g1P:()=>record,
rej:()=>strictObject,YjP:()=>schemas_string,KCZ:()=>union,L5J:()=>unknown});var r=n(88532);var o=n(44890);const s=/^[cC][0-9a-z]{6,}$/;const i=/^[0-9a-z]+$/
;const a=/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;const c=/^[0-9a-vA-V]{20}$/;const u=/^[A-Za-z0-9]{27}$/;const f=/^[a-zA-Z0-9_-]{21}$/;function nanoidOfLength(e){
return new RegExp(`^[a-zA-Z0-9_-]{${e}}$`)}const l=/^P(?:(\d+W)|(?!.*W)(?=\d|T\d)(\d+Y)?(\d+M)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+([.,]\d+)?S)?)?)$/
;const d=/^[-+]?P(?!$)(?:(?:[-+]?\d+Y)|(?:[-+]?\d+[.,]\d+Y$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:(?:[-+]?\d+W)|(?:[-+]?\d+[.,]\d+W$))?(?:(?:[-+]?\d+D)|(?:[-+]?\d+[.,]\d+D$))?(?:T(?=[\d+-])(?:(?:[-+]?\d+H)|(?:[-+]?\d+[.,]\d+H$))?(?:(?:[-+]?\d+M)|(?:[-+]?\d+[.,]\d+M$))?(?:[-+]?\d+(?:[.,]\d+)?S)?)??$/
;const p=/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$/;const uuid=e=>{
if(!e)return/^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$/
;return new RegExp(`^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-${e}[0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12})$`)};const h=null&&uuid(4);const m=null&&uuid(6);const y=null&&uuid(7)
;const g=/^(?:[A-Za-z0-9_'+\-]+\.)*[A-Za-z0-9_'+\-]*[A-Za-z0-9_+-]@(?:[A-Za-z0-9][A-Za-z0-9\-]*\.)+[A-Za-z]{2,}$/
;const v=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/
;const w=/^(([^<>()\[\]\\.,;:\s@"]+(\.[^<>()\[\]\\.,;:\s@"]+)*)|(".+"))@((\[[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}])|(([a-zA-Z\-0-9]+\.)+[a-zA-Z]{2,}))$/
;const b=/^[^\s@"]{1,64}@[^\s@]{1,255}$/u;const $=null&&b;const k=/^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/
;const O=null&&`^(?=[\\s\\S]*[\\p{Extended_Pictographic}\\p{Regional_Indicator}\\u20E3])[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$`;function emoji(){return new RegExp(O,"u")}
const S=/^(?:(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])$/
;const E=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))$/
;const mac=e=>{const t=util.escapeRegex(e??":");return new RegExp(`^(?:[0-9A-F]{2}${t}){5}[0-9A-F]{2}$|^(?:[0-9a-f]{2}${t}){5}[0-9a-f]{2}$`)}
;const A=/^((25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9][0-9]|[0-9])\/([0-9]|[1-2][0-9]|3[0-2])$/
;const x=/^(([0-9a-fA-F]{1,4}:){7}[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,7}:|([0-9a-fA-F]{1,4}:){1,6}:[0-9a-fA-F]{1,4}|([0-9a-fA-F]{1,4}:){1,5}(:[0-9a-fA-F]{1,4}){1,2}|([0-9a-fA-F]{1,4}:){1,4}(:[0-9a-fA-F]{1,4}){1,3}|([0-9a-fA-F]{1,4}:){1,3}(:[0-9a-fA-F]{1,4}){1,4}|([0-9a-fA-F]{1,4}:){1,2}(:[0-9a-fA-F]{1,4}){1,5}|[0-9a-fA-F]{1,4}:((:[0-9a-fA-F]{1,4}){1,6})|:((:[0-9a-fA-F]{1,4}){1,7}|:))\/(12[0-8]|1[01][0-9]|[1-9]?[0-9])$/
;const T=/^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$/;const I=/^(?:[A-Za-z0-9_-]{4})*(?:[A-Za-z0-9_-]{2,3})?$/
;const P=/^(?=.{1,253}\.?$)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[-0-9a-zA-Z]{0,61}[0-9a-zA-Z])?)*\.?$/
;const C=/^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\.)+[a-zA-Z]{2,63}$/;const N=/^https?$/;const j=/^\+[1-9]\d{6,14}$/;const R=/^\d(?:[ -]?\d){11,18}$/
;const M=/^(?:AED|AFN|ALL|AMD|AOA|ARS|AUD|AWG|AZN|BAM|BBD|BDT|BHD|BIF|BMD|BND|BOB|BOV|BRL|BSD|BTN|BWP|BYN|BZD|CAD|CDF|CHE|CHF|CHW|CLF|CLP|CNY|COP|COU|CRC|CUP|CVE|CZK|DJF|DKK|DOP|DZD|EGP|ERN|ETB|EUR|FJD|FKP|GBP|GEL|GHS|GIP|GMD|GNF|GTQ|GYD|HKD|HNL|HTG|HUF|IDR|ILS|INR|IQD|IRR|ISK|JMD|JOD|JPY|KES|KGS|KHR|KMF|KPW|KRW|KWD|KYD|KZT|LAK|LBP|LKR|LRD|LSL|LYD|MAD|MDL|MGA|MKD|MMK|MNT|MOP|MRU|MUR|MVR|MWK|MXN|MXV|MYR|MZN|NAD|NGN|NIO|NOK|NPR|NZD|OMR|PAB|PEN|PGK|PHP|PKR|PLN|PYG|QAR|RON|RSD|RUB|RWF|SAR|SBD|SCR|SDG|SEK|SGD|SHP|SLE|SOS|SRD|SSP|STN|SVC|SYP|SZL|THB|TJS|TMT|TND|TOP|TRY|TTD|TWD|TZS|UAH|UGX|USD|USN|UYI|UYU|UYW|UZS|VED|VES|VND|VUV|WST|XAD|XAF|XAG|XAU|XBA|XBB|XBC|XBD|XCD|XCG|XDR|XOF|XPD|XPF|XPT|XSU|XTS|XUA|XXX|YER|ZAR|ZMW|ZWG)$/
;const L=/^[A-Z]{2}(?!00|01|99)\d{2}[A-Z0-9]{11,30}$/
;const F=null&&`(?:(?:\\d\\d[2468][048]|\\d\\d[13579][26]|\\d\\d0[48]|[02468][048]00|[13579][26]00)-02-29|\\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\\d|30)|(?:02)-(?:0[1-9]|1\\d|2[0-8])))`
;function regexes_anchor(e){return new RegExp(`^${e}$`)}const D=null&&regexes_anchor(F);function timeSource(e){const t=`(?:[01]\\d|2[0-3]):[0-5]\\d`
;const n=typeof e.precision==="number"?e.precision===-1?`${t}`:e.precision===0?`${t}:[0-5]\\d`:`${t}:[0-5]\\d\\.\\d{${e.precision}}`:e.seconds?`${t}:[0-5]\\d(?:\\.\\d+)?`:`${t}(?::[0-5]\\d(?:\\.\\d+)?)?`
;return n}function time(e){return new RegExp(`^${timeSource(e)}$`)}function datetime(e){const t=["Z"];if(e.offset)t.push(`([+-](?:[01]\\d|2[0-3]):[0-5]\\d)`);const n=`${timeSource({
precision:e.precision,seconds:true})}(?:${t.join("|")})`;const r=e.local?`${n}|${timeSource({precision:e.precision})}`:n;return new RegExp(`^${F}T(?:${r})$`)}const z=/^[\s\S]{0,}$/;const string=e=>{
const t=e?`[\\s\\S]{${e?.minimum??0},${e?.maximum??""}}`:`[\\s\\S]*`;return new RegExp(`^${t}$`)};const B=/^-?\d+n?$/;const V=/^-?\d+$/;const U=/^-?\d+(?:\.\d+)?$/;const Z=/^(?:true|false)$/i
;const q=/^null$/i;const G=/^undefined$/i;const W=/^[^A-Z]*$/;const K=/^[^a-z]*$/;const H=/^[0-9a-fA-F]*$/;function fixedBase64(e,t){return new RegExp(`^[A-Za-z0-9+/]{${e}}${t}$`)}
function fixedBase64url(e){return new RegExp(`^[A-Za-z0-9_-]{${e}}$`)}const J=/^[0-9a-fA-F]{32}$/;const Q=null&&fixedBase64(22,"==");const Y=null&&fixedBase64url(22);const X=/^[0-9a-fA-F]{40}$/
;const ee=null&&fixedBase64(27,"=");const te=null&&fixedBase64url(27);const ne=/^[0-9a-fA-F]{64}$/;const re=null&&fixedBase64(43,"=");const oe=null&&fixedBase64url(43);const se=/^[0-9a-fA-F]{96}$/
;const ie=null&&fixedBase64(64,"");const ae=null&&fixedBase64url(64);const ce=/^[0-9a-fA-F]{128}$/;const ue=null&&fixedBase64(86,"==");const fe=null&&fixedBase64url(86);var le=n(54723);const de={
major:4,minor:6,patch:7};const pe=r.xI("$ZodType",(e,t)=>{var n;e??(e={});e._zod.def=t;e._zod.bag=e._zod.bag||{};e._zod.version=de;const o=e._zod.def.checks
;const s=e._zod.traits.has("$ZodCheck")?[e,...o??[]]:o?.length?[...o]:[];for(const t of s){for(const n of t._zod.onattach){n(e)}}if(s.length===0){(n=e._zod).deferred??(n.deferred=[])
;e._zod.deferred?.push(()=>{e._zod.run=e._zod.parse})}else{const runChecks=(t,n,o)=>{if(t.memo)return t;let s=le.QH(t);let i;for(const a of n){if(a._zod.def.when){if(le.rL(t))continue
;const e=a._zod.def.when(t);if(!e)continue}else if(s){continue}const n=t.issues.length;const c=a._zod.check(t);if(c instanceof Promise&&o?.async===false){throw new r.GT}if(i||c instanceof Promise){
i=(i??Promise.resolve()).then(async()=>{await c;const r=t.issues.length;if(r===n)return;le.d3(t.issues,n,e);if(!s)s=le.QH(t,n)})}else{const r=t.issues.length;if(r===n)continue;le.d3(t.issues,n,e)
;if(!s)s=le.QH(t,n)}}if(i){return i.then(()=>t)}return t};const handleCanaryResult=(t,n,o)=>{if(le.QH(t)){t.aborted=true;return t}const i=runChecks(n,s,o);if(i instanceof Promise){
if(o.async===false)throw new r.GT;return i.then(t=>e._zod.parse(t,o))}return e._zod.parse(i,o)};e._zod.run=(t,n)=>{if(n.skipChecks){return e._zod.parse(t,n)}if(n.direction==="backward"){
const r=e._zod.parse({value:t.value,issues:[]},{...n,skipChecks:true});if(r instanceof Promise){return r.then(e=>handleCanaryResult(e,t,n))}return handleCanaryResult(r,t,n)}const o=e._zod.parse(t,n)
;if(o instanceof Promise){if(n.async===false)throw new r.GT;return o.then(e=>runChecks(e,s,n))}return runChecks(o,s,n)}}},{get"~standard"(){return le.jD(this,"~standard",standardProps(this))},
set"~standard"(e){le.qh(this,"~standard",e)}});const toStandardResult=(e,t)=>e.issues.length?{issues:e.issues.map(e=>le.iR(e,t,r.$W()))}:{value:e.value};async function validateAsync(e,t){const n={
async:true};return toStandardResult(await e._zod.run({value:t,issues:[]},n),n)}function standardProps(e){return{validate:t=>{const n={async:false};try{const r=e._zod.run({value:t,issues:[]},n)
;if(!(r instanceof Promise))return toStandardResult(r,n)}catch(e){}return validateAsync(e,t)},vendor:"zod",version:1}}const he=r.xI("$ZodString",(e,t)=>{pe.init(e,t);e._zod.pattern=t.pattern??z
;e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=String(n.value)}catch(r){}if(typeof n.value==="string")return n;n.issues.push({expected:"string",code:"invalid_type",input:n.value,inst:e});return n}})
;const me=null&&core.$constructor("$ZodStringFormat",(e,t)=>{checks.$ZodCheckStringFormat.init(e,t);he.init(e,t)});const ye=null&&core.$constructor("$ZodGUID",(e,t)=>{
t.pattern??(t.pattern=regexes.guid);me.init(e,t)});const ge=null&&core.$constructor("$ZodUUID",(e,t)=>{if(t.version){const e={v1:1,v2:2,v3:3,v4:4,v5:5,v6:6,v7:7,v8:8};const n=e[t.version]
;if(n===undefined)throw new Error(`Invalid UUID version: "${t.version}"`);t.pattern??(t.pattern=regexes.uuid(n))}else t.pattern??(t.pattern=regexes.uuid());me.init(e,t)})
;const ve=null&&core.$constructor("$ZodEmail",(e,t)=>{t.pattern??(t.pattern=regexes.email);me.init(e,t)});const we=1;const be=2;function canParseURL(e){try{
if(typeof URL!=="undefined"&&typeof URL.canParse==="function")return URL.canParse(e);new URL(e);return true}catch{return false}}function validateURL(e,t){
if(!("normalize"in t)&&!("hostname"in t)&&!("protocol"in t)){return canParseURL(e)||be}return parseURLObject(e,t)}function parseURLObject(e,t){
if(!t.normalize&&t.protocol?.source===regexes.httpProtocol.source&&!/^https?:\/\//i.test(e)){return we}try{if(typeof URL!=="undefined"){const t=URL;if(typeof t.parse==="function")return t.parse(e)??be
}return new URL(e)}catch{return be}}const $e=/[\t\n\r]/g;function stripTabAndNewline(e){return e.replace($e,"")}function urlHostnameOk(e,t){t.lastIndex=0;return t.test(e.hostname)}
function urlProtocolOk(e,t){t.lastIndex=0;return t.test(e.protocol.endsWith(":")?e.protocol.slice(0,-1):e.protocol)}const ke=null&&core.$constructor("$ZodURL",(e,t)=>{me.init(e,t);e._zod.check=n=>{
try{const r=n.value.trim();const o=validateURL(r,t);if(o===we){n.issues.push({code:"invalid_format",format:"url",note:"Invalid URL format",input:n.value,inst:e,continue:!t.abort});return}if(o===be){
n.issues.push({code:"invalid_format",format:"url",input:n.value,inst:e,continue:!t.abort});return}if(o===true){n.value=stripTabAndNewline(r);return}if(t.hostname&&!urlHostnameOk(o,t.hostname)){
n.issues.push({code:"invalid_format",format:"url",note:"Invalid hostname",pattern:t.hostname.source,input:n.value,inst:e,continue:!t.abort})}if(t.protocol&&!urlProtocolOk(o,t.protocol)){
n.issues.push({code:"invalid_format",format:"url",note:"Invalid protocol",pattern:t.protocol.source,input:n.value,inst:e,continue:!t.abort})}n.value=t.normalize?o.href:stripTabAndNewline(r);return
}catch(r){n.issues.push({code:"invalid_format",format:"url",input:n.value,inst:e,continue:!t.abort})}}});const Oe=null&&core.$constructor("$ZodEmoji",(e,t)=>{t.pattern??(t.pattern=regexes.emoji())
;me.init(e,t)});const Se=null&&core.$constructor("$ZodNanoID",(e,t)=>{if(t.length!==undefined&&(!Number.isInteger(t.length)||t.length<1))throw new Error(`Invalid nanoid length: ${t.length}`)
;t.pattern??(t.pattern=t.length===undefined?regexes.nanoid:regexes.nanoidOfLength(t.length));me.init(e,t)});const _e=null&&core.$constructor("$ZodCUID",(e,t)=>{t.pattern??(t.pattern=regexes.cuid)
;me.init(e,t)});const Ee=null&&core.$constructor("$ZodCUID2",(e,t)=>{t.pattern??(t.pattern=regexes.cuid2);me.init(e,t)});const Ae=null&&core.$constructor("$ZodULID",(e,t)=>{
t.pattern??(t.pattern=regexes.ulid);me.init(e,t)});const xe=null&&core.$constructor("$ZodXID",(e,t)=>{t.pattern??(t.pattern=regexes.xid);me.init(e,t)})
;const Te=null&&core.$constructor("$ZodKSUID",(e,t)=>{t.pattern??(t.pattern=regexes.ksuid);me.init(e,t)});const Ie=null&&core.$constructor("$ZodISODateTime",(e,t)=>{
t.pattern??(t.pattern=regexes.datetime(t));me.init(e,t)});const Pe=null&&core.$constructor("$ZodISODate",(e,t)=>{t.pattern??(t.pattern=regexes.date);me.init(e,t)})
;const Ce=null&&core.$constructor("$ZodISOTime",(e,t)=>{t.pattern??(t.pattern=regexes.time(t));me.init(e,t)});const Ne=null&&core.$constructor("$ZodISODuration",(e,t)=>{
t.pattern??(t.pattern=regexes.duration);me.init(e,t)});const je=null&&core.$constructor("$ZodIPv4",(e,t)=>{t.pattern??(t.pattern=regexes.ipv4);me.init(e,t)});const Re=/^[0-9a-fA-F:.]+$/
;function isValidIPv6(e){if(!Re.test(e))return false;return canParseURL(`http://[${e}]`)}const Me=null&&core.$constructor("$ZodIPv6",(e,t)=>{t.pattern??(t.pattern=regexes.ipv6);me.init(e,t)
;e._zod.check=n=>{if(!isValidIPv6(n.value)){n.issues.push({code:"invalid_format",format:"ipv6",input:n.value,inst:e,continue:!t.abort})}}});const Le=null&&core.$constructor("$ZodMAC",(e,t)=>{
t.pattern??(t.pattern=regexes.mac(t.delimiter));me.init(e,t)});const Fe=null&&core.$constructor("$ZodCIDRv4",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv4);me.init(e,t)});function isValidCIDRv6(e){
const t=e.split("/");if(t.length!==2)return false;const[n,r]=t;if(!r)return false;const o=Number(r);if(`${o}`!==r)return false;if(o<0||o>128)return false;return isValidIPv6(n)}
const De=null&&core.$constructor("$ZodCIDRv6",(e,t)=>{t.pattern??(t.pattern=regexes.cidrv6);me.init(e,t);e._zod.check=n=>{if(!isValidCIDRv6(n.value)){n.issues.push({code:"invalid_format",
format:"cidrv6",input:n.value,inst:e,continue:!t.abort})}}});function isValidBase64(e){if(e==="")return true;if(/\s/.test(e))return false;if(e.length%4!==0)return false;try{atob(e);return true}catch{
return false}}const ze=/^[0-9a-zA-Z+/]*={0,2}$/;const Be=null&&core.$constructor("$ZodBase64",(e,t)=>{t.pattern??(t.pattern=ze);me.init(e,t);e._zod.check=n=>{if(isValidBase64(n.value))return
;n.issues.push({code:"invalid_format",format:"base64",input:n.value,inst:e,continue:!t.abort})}});const Ve=/^[A-Za-z0-9_-]*$/;function isValidBase64URL(e){if(!Ve.test(e))return false
;const t=e.replace(/[-_]/g,e=>e==="-"?"+":"/");const n=t.padEnd(Math.ceil(t.length/4)*4,"=");return isValidBase64(n)}const Ue=null&&core.$constructor("$ZodBase64URL",(e,t)=>{t.pattern??(t.pattern=Ve)
;me.init(e,t);e._zod.check=n=>{if(isValidBase64URL(n.value))return;n.issues.push({code:"invalid_format",format:"base64url",input:n.value,inst:e,continue:!t.abort})}})
;const Ze=null&&core.$constructor("$ZodE164",(e,t)=>{t.pattern??(t.pattern=regexes.e164);me.init(e,t)});const qe=/[- ]/g;function isLuhnAlgo(e){let t=e.length;let n=1;let r=0;while(t){
const o=e.charCodeAt(--t)-48;n^=1;r+=n?[0,2,4,6,8,1,3,5,7,9][o]:o}return r%10===0}function isValidCreditCard(e){if(!regexes.creditCard.test(e))return false;return isLuhnAlgo(e.replace(qe,""))}
const Ge=null&&core.$constructor("$ZodCreditCard",(e,t)=>{t.pattern??(t.pattern=regexes.creditCard);me.init(e,t);e._zod.check=n=>{if(isValidCreditCard(n.value))return;n.issues.push({
code:"invalid_format",format:"credit_card",input:n.value,inst:e,continue:!t.abort})}});function isIso7064Mod97(e){let t=0;const n=e.length;for(let r=4;r<n;r++){const n=e.charCodeAt(r)
;t=(n>=65?t*100+(n-55):t*10+(n-48))%97}for(let n=0;n<4;n++){const r=e.charCodeAt(n);t=(r>=65?t*100+(r-55):t*10+(r-48))%97}return t===1}function isValidIBAN(e){if(!regexes.iban.test(e))return false
;return isIso7064Mod97(e)}const We=null&&core.$constructor("$ZodIBAN",(e,t)=>{t.pattern??(t.pattern=regexes.iban);me.init(e,t);e._zod.check=n=>{if(isValidIBAN(n.value))return;n.issues.push({
code:"invalid_format",format:"iban",input:n.value,inst:e,continue:!t.abort})}});function isValidJWT(e,t=null){try{const n=e.split(".");if(n.length!==3)return false;const[r]=n;if(!r)return false
;const o=JSON.parse(atob(r));if("typ"in o&&o?.typ!=="JWT")return false;if(!o.alg)return false;if(t&&(!("alg"in o)||o.alg!==t))return false;return true}catch{return false}}
const Ke=null&&core.$constructor("$ZodJWT",(e,t)=>{me.init(e,t);e._zod.check=n=>{if(isValidJWT(n.value,t.alg))return;n.issues.push({code:"invalid_format",format:"jwt",input:n.value,inst:e,
continue:!t.abort})}});const He=null&&core.$constructor("$ZodCustomStringFormat",(e,t)=>{me.init(e,t);e._zod.check=n=>{if(t.fn(n.value))return;n.issues.push({code:"invalid_format",format:t.format,
input:n.value,inst:e,continue:!t.abort})}});const Je=r.xI("$ZodNumber",(e,t)=>{pe.init(e,t);e._zod.pattern=U;e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=Number(n.value)}catch(e){}const o=n.value
;if(typeof o==="number"&&!Number.isNaN(o)&&Number.isFinite(o)){return n}const s=typeof o==="number"?Number.isNaN(o)?"NaN":!Number.isFinite(o)?String(o):undefined:undefined;n.issues.push({
expected:"number",code:"invalid_type",input:o,inst:e,...s?{received:s}:{}});return n}});const Qe=r.xI("$ZodNumberFormat",(e,t)=>{o.KH.init(e,t);Je.init(e,t)});const Ye=r.xI("$ZodBoolean",(e,t)=>{
pe.init(e,t);e._zod.pattern=Z;e._zod.parse=(n,r)=>{if(t.coerce)try{n.value=Boolean(n.value)}catch(e){}const o=n.value;if(typeof o==="boolean")return n;n.issues.push({expected:"boolean",
code:"invalid_type",input:o,inst:e});return n}});const Xe=null&&core.$constructor("$ZodBigInt",(e,t)=>{pe.init(e,t);e._zod.pattern=regexes.bigint;e._zod.parse=(n,r)=>{if(t.coerce)try{
n.value=BigInt(n.value)}catch(e){}if(typeof n.value==="bigint")return n;n.issues.push({expected:"bigint",code:"invalid_type",input:n.value,inst:e});return n}})
;const et=null&&core.$constructor("$ZodBigIntFormat",(e,t)=>{checks.$ZodCheckBigIntFormat.init(e,t);Xe.init(e,t)});const tt=null&&core.$constructor("$ZodSymbol",(e,t)=>{pe.init(e,t)
;e._zod.parse=(t,n)=>{const r=t.value;if(typeof r==="symbol")return t;t.issues.push({expected:"symbol",code:"invalid_type",input:r,inst:e});return t}})
;const nt=null&&core.$constructor("$ZodUndefined",(e,t)=>{pe.init(e,t);e._zod.pattern=regexes.undefined;e._zod.values=new Set([undefined]);e._zod.parse=(t,n)=>{const r=t.value
;if(typeof r==="undefined")return t;t.issues.push({expected:"undefined",code:"invalid_type",input:r,inst:e});return t}});const rt=null&&core.$constructor("$ZodNull",(e,t)=>{pe.init(e,t)
;e._zod.pattern=regexes.null;e._zod.values=new Set([null]);e._zod.parse=(t,n)=>{const r=t.value;if(r===null)return t;t.issues.push({expected:"null",code:"invalid_type",input:r,inst:e});return t}})
;const ot=null&&core.$constructor("$ZodAny",(e,t)=>{pe.init(e,t);e._zod.parse=e=>e});const st=r.xI("$ZodUnknown",(e,t)=>{pe.init(e,t);e._zod.parse=e=>e});const it=r.xI("$ZodNever",(e,t)=>{pe.init(e,t)
;e._zod.parse=(t,n)=>{t.issues.push({expected:"never",code:"invalid_type",input:t.value,inst:e});return t}});const at=null&&core.$constructor("$ZodVoid",(e,t)=>{pe.init(e,t);e._zod.parse=(t,n)=>{
const r=t.value;if(typeof r==="undefined")return t;t.issues.push({expected:"void",code:"invalid_type",input:r,inst:e});return t}});const ct=null&&core.$constructor("$ZodDate",(e,t)=>{pe.init(e,t)
;e._zod.parse=(n,r)=>{if(t.coerce){try{n.value=new Date(n.value)}catch(e){}}const o=n.value;const s=o instanceof Date;const i=s&&!Number.isNaN(o.getTime());if(i)return n;n.issues.push({
expected:"date",code:"invalid_type",input:o,...s?{received:"Invalid Date"}:{},inst:e});return n}});function capSize(e,t){const n=le.hi(e._zod.def.checks);if(!n.length)return
;const r=Math.min(...n.map(e=>e[0]));const o=e._zod.parse;e._zod.parse=(n,s)=>{const i=t(n.value);if(i>r&&!s?.skipChecks&&s?.direction!=="backward"){for(const[t,r]of le.hi(e._zod.def.checks)){
if(i>t&&r._zod.def.when(n)){const t=n.issues.length;r._zod.check(n);n.issues[t].continue=false;le.d3(n.issues,t,e);return n}}}return o(n,s)}}const arraySize=e=>Array.isArray(e)?e.length:-1
;const mapSize=e=>e instanceof Map?e.size:-1;const setSize=e=>e instanceof Set?e.size:-1;function handleArrayResult(e,t,n){if(e.issues.length){t.issues.push(...le.lQ(n,e.issues))}t.value[n]=e.value}
const ut=r.xI("$ZodArray",(e,t)=>{pe.init(e,t);const n=r.cr.memoizer;n?.attach(e);e._zod.parse=(r,o)=>{const s=r.value;if(!Array.isArray(s)){r.issues.push({expected:"array",code:"invalid_type",
input:s,inst:e});return r}r.value=n?n.alloc(e,r,Array(s.length),o):Array(s.length);const i=[];const a=o?.abortEarly;for(let e=0;e<s.length;e++){const n=s[e];const c=t.element._zod.run({value:n,
issues:[]},o);if(c instanceof Promise){i.push(c.then(t=>handleArrayResult(t,r,e)))}else{handleArrayResult(c,r,e);if(a&&c.issues.length!==0&&le.QH(c))break}}if(i.length){
return Promise.all(i).then(()=>r)}return r};capSize(e,arraySize)});function handlePropertyResult(e,t,n,r,o,s){const i=n in r;const a=s==="optional";if(!i&&a&&o==="optional"){return}
if(e.issues.length){if(o!==undefined&&a&&!i){return}t.issues.push(...le.lQ(n,e.issues))}if(!i&&o===undefined){if(!e.issues.length){t.issues.push({code:"invalid_type",expected:"nonoptional",
input:undefined,path:[n]})}return}if(e.value===undefined){if(i||o==="defaulted"&&!a){t.value[n]=undefined}}else{t.value[n]=e.value}}const ft=[];function normalizeDef(e){const t=Object.keys(e.shape)
;const n=Object.getOwnPropertySymbols(e.shape);const r=n.length?n:ft;const o=r.length?[...t,...r]:t;for(const t of o){if(!e.shape?.[t]?._zod?.traits?.has("$ZodType")){
throw new Error(`Invalid element at key "${String(t)}": expected a Zod schema`)}}const s=le.NM(e.shape);return{...e,allKeys:o,symbolKeys:r,keySet:new Set(t),numKeys:t.length,optionalKeys:new Set(s)}}
function handleCatchall(e,t,n,r,o,s,i){const a=[];const c=o.keySet;const u=o.catchall._zod;const f=u.def.type;const l=u.optin;const d=u.optout;let p=0;for(const o in t){if(i&&n.issues.length!==p){
if(le.QH(n,p))break;p=n.issues.length}if(c.has(o))continue;if(o==="__proto__"){if(f==="never")a.push(o);continue}if(f==="never"){a.push(o);continue}const s=u.run({value:t[o],issues:[]},r)
;if(s instanceof Promise){e.push(s.then(e=>handlePropertyResult(e,n,o,t,l,d)))}else{handlePropertyResult(s,n,o,t,l,d)}}if(a.length){n.issues.push({code:"unrecognized_keys",keys:a,input:t,inst:s,
continue:true})}if(!e.length)return n;return Promise.all(e).then(()=>n)}const dt=r.xI("$ZodObject",(e,t)=>{pe.init(e,t);const n=Object.getOwnPropertyDescriptor(t,"shape")
;const o=n?.get?n.get.raw:t.shape??{};if(o){const get=()=>{const e={...o};Object.defineProperty(t,"shape",{value:e});get.raw=e;return e};get.raw=o;Object.defineProperty(t,"shape",{get:get})}
const s=le.PO(()=>normalizeDef(t));le.v5(e,"propValues",e=>{const t=e.def.shape;const n={};for(const e in t){const r=t[e]._zod;if(r.values){if(!Object.prototype.hasOwnProperty.call(n,e)){
le.Vy(n,e,new Set)}for(const t of r.values)n[e].add(t);if(r.optin!==undefined)n[e].add(undefined)}}return n});const i=le.Gv;const a=t.catchall;let c;const u=r.cr.memoizer;u?.attach(e)
;e._zod.parse=(t,n)=>{c??(c=s.value);const r=t.value;if(!i(r)){t.issues.push({expected:"object",code:"invalid_type",input:r,inst:e});return t}t.value=u?u.alloc(e,t,{},n):{};const o=[];const f=c.shape
;const l=n?.abortEarly;let d=t.issues.length;for(const e of c.allKeys){if(l&&t.issues.length!==d){if(le.QH(t,d))break;d=t.issues.length}if(e==="__proto__")continue;const s=f[e];const i=s._zod.optin
;const a=s._zod.optout;const c=s._zod.run({value:r[e],issues:[]},n);if(c instanceof Promise){o.push(c.then(n=>handlePropertyResult(n,t,e,r,i,a)))}else{handlePropertyResult(c,t,e,r,i,a)}}if(!a){
return o.length?Promise.all(o).then(()=>t):t}return handleCatchall(o,r,t,n,s.value,e,l===true)}});const pt=null&&core.$constructor("$ZodObjectJIT",(e,t)=>{dt.init(e,t);const n=e._zod.parse
;const r=util.cached(()=>normalizeDef(t));const o=core.globalConfig.memoizer;const generateFastpass=t=>{const n=r.value;const s=n.symbolKeys;const i=new Doc(["payload","ctx"],{shape:t,inst:e,memo:o,
syms:s});const parseStr=e=>`shape[${e}]._zod.run({ value: input[${e}], issues: [] }, ctx)`
;const prefixStr=(e,t)=>`\n          let ${e}_ab = false;\n          for (let i = 0; i < ${e}.issues.length; i++) {\n            const iss = ${e}.issues[i];\n            iss.path = iss.path ? [${t}, ...iss.path] : [${t}];\n            payload.issues.push(iss);\n            if (iss.continue !== true) ${e}_ab = true;\n          }\n          if (${e}_ab && ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }`
;i.write(`const input = payload.value;`);const a=Object.create(null);let c=0;for(const e of n.allKeys){a[e]=`key_${c++}`}
i.write(o?`const newResult = memo.alloc(inst, payload, {}, ctx);`:`const newResult = {};`);for(const e of n.allKeys){if(e==="__proto__")continue;const n=a[e]
;const r=typeof e==="symbol"?`syms[${s.indexOf(e)}]`:util.esc(e);const o=`${r} in input`;const c=t[e];const u=c?._zod?.optin;const f=u!==undefined;const l=c?._zod?.optout==="optional"
;i.write(`const ${n} = ${parseStr(r)};`);if(f&&l){const e=u==="optional"?`${n}_present`:`${n}.value !== undefined || ${n}_present`
;i.write(`\n        const ${n}_present = ${o};\n        if (!${n}.issues.length || ${n}_present) {\n          if (${n}.issues.length) {${prefixStr(n,r)}\n          }\n\n          if (${e}) {\n            newResult[${r}] = ${n}.value;\n          }\n        }\n\n      `)
}else if(!f){
i.write(`\n        const ${n}_present = ${o};\n        if (${n}.issues.length) {${prefixStr(n,r)}\n        }\n        if (!${n}_present && !${n}.issues.length) {\n          payload.issues.push({\n            code: "invalid_type",\n            expected: "nonoptional",\n            input: undefined,\n            path: [${r}]\n          });\n          if (ctx && ctx.abortEarly) {\n            payload.value = newResult;\n            return payload;\n          }\n        }\n\n        if (${n}_present) {\n          newResult[${r}] = ${n}.value;\n        }\n\n      `)
}else{i.write(`\n        if (${n}.issues.length) {${prefixStr(n,r)}\n        }\n      `);if(u==="defaulted"){i.write(`newResult[${r}] = ${n}.value;`)}else{
i.write(`\n        if (${n}.value !== undefined || ${o}) {\n          newResult[${r}] = ${n}.value;\n        }\n      `)}}}i.write(`payload.value = newResult;`);i.write(`return payload;`)
;return i.compile()};let s;const i=util.isObject;const a=!core.globalConfig.jitless;const c=util.allowsEval;const u=a&&c.value;const f=t.catchall;let l;e._zod.parse=(o,c)=>{l??(l=r.value)
;const d=o.value;if(!i(d)){o.issues.push({expected:"object",code:"invalid_type",input:d,inst:e});return o}if(a&&u&&c?.async===false&&c.jitless!==true){if(!s)s=generateFastpass(t.shape);o=s(o,c)
;if(!f)return o;return handleCatchall([],d,o,c,l,e,c?.abortEarly===true)}return n(o,c)}});function handleUnionResults(e,t,n,o){for(const n of e){if(n.issues.length===0){t.value=n.value;return t}}
const s=e.filter(e=>!le.QH(e));if(s.length===1){t.value=s[0].value;return s[0]}t.issues.push({code:"invalid_union",input:t.value,inst:n,errors:e.map(e=>e.issues.map(e=>le.iR(e,o,r.$W())))});return t}
const ht=r.xI("$ZodUnion",(e,t)=>{pe.init(e,t);le.v5(e,"optin",e=>e.def.options.some(e=>e._zod.optin==="defaulted")?"defaulted":e.def.options.some(e=>e._zod.optin!==undefined)?"optional":undefined)
;le.v5(e,"optout",e=>e.def.options.some(e=>e._zod.optout==="optional")?"optional":undefined);le.v5(e,"values",e=>{if(e.def.options.every(e=>e._zod.values)){
return new Set(e.def.options.flatMap(e=>Array.from(e._zod.values)))}return undefined});le.v5(e,"pattern",e=>{if(e.def.options.every(e=>e._zod.pattern)){const t=e.def.options.map(e=>e._zod.pattern)
;return new RegExp(`^(${t.map(e=>le.p6(e.source)).join("|")})$`)}return undefined});const n=t.options.length===1?t.options[0]._zod.run:null;e._zod.parse=(r,o)=>{if(n){return n(r,o)}let s=false
;const i=[];for(const e of t.options){const t=e._zod.run({value:r.value,issues:[]},o);if(t instanceof Promise){i.push(t);s=true}else{if(t.issues.length===0)return t;i.push(t)}}
if(!s)return handleUnionResults(i,r,e,o);return Promise.all(i).then(t=>handleUnionResults(t,r,e,o))}});function handleExclusiveUnionResults(e,t,n,r){const o=[];for(let t=0;t<e.length;t++){
if(e[t].issues.length===0)o.push(t)}if(o.length===1){t.value=e[o[0]].value;return t}if(o.length===0){t.issues.push({code:"invalid_union",input:t.value,inst:n,
errors:e.map(e=>e.issues.map(e=>util.finalizeIssue(e,r,core.config())))})}else{t.issues.push({code:"invalid_union",input:t.value,inst:n,errors:[],inclusive:false,matches:o})}return t}
const mt=null&&core.$constructor("$ZodXor",(e,t)=>{ht.init(e,t);t.inclusive=false;const n=t.options.length===1?t.options[0]._zod.run:null;e._zod.parse=(r,o)=>{if(n){return n(r,o)}let s=false
;const i=[];for(const e of t.options){const t=e._zod.run({value:r.value,issues:[]},o);if(t instanceof Promise){i.push(t);s=true}else{i.push(t)}}if(!s)return handleExclusiveUnionResults(i,r,e,o)
;return Promise.all(i).then(t=>handleExclusiveUnionResults(t,r,e,o))}});function getDiscriminatedOption(e,t){const n=e._zod;let r=n.bag.optionsMap;if(!r){r=discriminatorMap(n.def);n.bag.optionsMap=r}
const o=r.get(t);if(o===null)throw new Error(`Ambiguous discriminator value "${String(t)}"`);return o}function discriminatorMap(e){const t=new Map;for(const n of e.options){
const r=n._zod.propValues?.[e.discriminator];if(!r||r.size===0)throw new Error(`Invalid discriminated union option at index "${e.options.indexOf(n)}"`);for(const e of r){if(t.has(e)){
if(e!==undefined)throw new Error(`Duplicate discriminator value "${String(e)}"`);t.set(e,null)}else{t.set(e,n)}}}return t}const yt=null&&core.$constructor("$ZodDiscriminatedUnion",(e,t)=>{
t.inclusive=false;ht.init(e,t);const n=e._zod.parse;util.defineLazyInternal(e,"propValues",e=>{const t={};let n=0;for(const r of e.def.options){const o=r._zod.propValues
;if(!o||Object.keys(o).length===0)throw new Error(`Invalid discriminated union option at index "${e.def.options.indexOf(r)}"`);if(o[e.def.discriminator]?.has(undefined))n++
;for(const[e,n]of Object.entries(o)){if(!Object.prototype.hasOwnProperty.call(t,e)){util.assignProp(t,e,new Set)}for(const r of n){t[e].add(r)}}}
if(!e.def.unionFallback&&n>1)t[e.def.discriminator]?.delete(undefined);return t});t.options.forEach((e,n)=>{const r=util.rawShape(e._zod.def)
;if(r&&!Object.prototype.hasOwnProperty.call(r,t.discriminator)){throw new Error(`Invalid discriminated union option at index "${n}"`)}});const r=util.cached(()=>discriminatorMap(t))
;e._zod.parse=(o,s)=>{const i=o.value;if(!util.isObject(i)){o.issues.push({code:"invalid_type",expected:"object",input:i,inst:e});return o}const a=i?.[t.discriminator];const c=r.value.get(a)
;if(c&&(a!==undefined||s.direction!=="backward")){return c._zod.run(o,s)}if(t.unionFallback||s.direction==="backward"){return n(o,s)}o.issues.push({code:"invalid_union",errors:[],
note:"No matching discriminator",discriminator:t.discriminator,options:Array.from(r.value.keys()).filter(e=>r.value.get(e)!==null),input:i,path:[t.discriminator],inst:e});return o}})
;const vt=null&&core.$constructor("$ZodIntersection",(e,t)=>{pe.init(e,t);e._zod.parse=(e,n)=>{const r=e.value;const o=t.left._zod.run({value:r,issues:[]},n);const s=t.right._zod.run({value:r,
issues:[]},n);const i=o instanceof Promise||s instanceof Promise;if(i){return Promise.all([o,s]).then(([t,n])=>handleIntersectionResults(e,t,n))}return handleIntersectionResults(e,o,s)}})
;function mergeValues(e,t){if(e===t){return{valid:true,data:e}}if(e instanceof Date&&t instanceof Date&&+e===+t){return{valid:true,data:e}}if(util.isPlainObject(e)&&util.isPlainObject(t)){
const n=Object.keys(t);const r=Object.keys(e).filter(e=>n.indexOf(e)!==-1);const o={...e,...t};if(Object.prototype.hasOwnProperty.call(o,"__proto__"))delete o.__proto__;for(const n of r){
if(n==="__proto__")continue;const r=mergeValues(e[n],t[n]);if(!r.valid){return{valid:false,mergeErrorPath:[n,...r.mergeErrorPath]}}o[n]=r.data}return{valid:true,data:o}}
if(Array.isArray(e)&&Array.isArray(t)){if(e.length!==t.length){return{valid:false,mergeErrorPath:[]}}const n=[];for(let r=0;r<e.length;r++){const o=e[r];const s=t[r];const i=mergeValues(o,s)
;if(!i.valid){return{valid:false,mergeErrorPath:[r,...i.mergeErrorPath]}}n.push(i.data)}return{valid:true,data:n}}return{valid:false,mergeErrorPath:[]}}function handleIntersectionResults(e,t,n){
const r=new Map;let o;const s=new Map;const collect=(e,t)=>{let n;if(e.code==="unrecognized_keys"&&!e.path?.length){o??(o=e);n=e.keys
}else if(e.code==="invalid_key"&&e.origin==="record"&&e.path?.length===1){const t=String(e.path[0]);if(!s.has(t))s.set(t,e);n=[t]}else{return false}for(const e of n){if(!r.has(e))r.set(e,{})
;r.get(e)[t]=true}return true};for(const n of t.issues){if(!collect(n,"l"))e.issues.push(n)}for(const t of n.issues){if(!collect(t,"r"))e.issues.push(t)}
const i=[...r].filter(([,e])=>e.l&&e.r).map(([e])=>e);if(i.length){const t=o?i.filter(e=>o.keys.includes(e)):[];if(t.length)e.issues.push({...o,keys:t});for(const n of i){
if(!t.includes(n)&&s.has(n))e.issues.push(s.get(n))}}const a=mergeValues(t.value,n.value);if(!a.valid){if(util.aborted(e))return e
;throw new Error(`Unmergable intersection. Error path: `+`${JSON.stringify(a.mergeErrorPath)}`)}e.value=a.data;return e}const wt=null&&core.$constructor("$ZodTuple",(e,t)=>{pe.init(e,t)
;const n=t.items;const r=core.globalConfig.memoizer;r?.attach(e);e._zod.parse=(o,s)=>{const i=o.value;if(!Array.isArray(i)){o.issues.push({input:i,inst:e,expected:"tuple",code:"invalid_type"})
;return o}o.value=r?r.alloc(e,o,[],s):[];const a=[];const c=getTupleOptStart(n,"optin");const u=getTupleOptStart(n,"optout");if(!t.rest){if(i.length<c){o.issues.push({code:"too_small",minimum:c,
inclusive:true,input:i,inst:e,origin:"array"});return o}if(i.length>n.length){o.issues.push({code:"too_big",maximum:n.length,inclusive:true,input:i,inst:e,origin:"array"})}}const f=new Array(n.length)
;const l=t.rest?s?.abortEarly:undefined;let d=false;for(let e=0;e<n.length;e++){const t=n[e]._zod.run({value:i[e],issues:[]},s);if(t instanceof Promise){a.push(t.then(t=>{f[e]=t}))}else{f[e]=t
;if(l&&!d&&t.issues.length)d=util.aborted(t)}}if(t.rest&&!d){let e=n.length-1;const r=i.slice(n.length);let c=o.issues.length;for(const n of r){if(l&&o.issues.length!==c){if(util.aborted(o,c))break
;c=o.issues.length}e++;const r=t.rest._zod.run({value:n,issues:[]},s);if(r instanceof Promise){a.push(r.then(t=>handleTupleResult(t,o,e)))}else{handleTupleResult(r,o,e)}}}if(a.length){
return Promise.all(a).then(()=>handleTupleResults(f,o,n,i,u))}return handleTupleResults(f,o,n,i,u)}});function getTupleOptStart(e,t){for(let n=e.length-1;n>=0;n--){
const r=t==="optin"?e[n]._zod.optin!==undefined:e[n]._zod.optout==="optional";if(!r)return n+1}return 0}function handleTupleResult(e,t,n){if(e.issues.length){
t.issues.push(...util.prefixIssues(n,e.issues))}t.value[n]=e.value}function handleTupleResults(e,t,n,r,o){for(let s=0;s<n.length;s++){const i=e[s];const a=s<r.length
;if(!a&&s>=o&&n[s]._zod.optin==="optional"){t.value.length=s;break}if(i.issues.length){if(!a&&s>=o){t.value.length=s;break}t.issues.push(...util.prefixIssues(s,i.issues))}t.value[s]=i.value}
for(let e=t.value.length-1;e>=r.length;e--){if(n[e]._zod.optout==="optional"&&t.value[e]===undefined){t.value.length=e}else{break}}return t}const bt=r.xI("$ZodRecord",(e,t)=>{pe.init(e,t)
;const n=r.cr.memoizer;n?.attach(e);e._zod.parse=(o,s)=>{const i=o.value;if(!le.Qd(i)){o.issues.push({expected:"record",code:"invalid_type",input:i,inst:e});return o}const a=[]
;const c=t.keyType._zod.values;if(c&&!t.partial){o.value=n?n.alloc(e,o,{},s):{};const u=new Set;for(const n of c){if(typeof n==="string"||typeof n==="number"||typeof n==="symbol"){
u.add(typeof n==="number"?n.toString():n);if(n==="__proto__")continue;const c=t.keyType._zod.run({value:n,issues:[]},s);if(c instanceof Promise){
throw new Error("Async schemas not supported in object keys currently")}if(c.issues.length){o.issues.push({code:"invalid_key",origin:"record",issues:c.issues.map(e=>le.iR(e,s,r.$W())),input:n,
path:[n],inst:e});continue}const f=c.value;if(f==="__proto__")continue;const l=t.valueType._zod.run({value:i[n],issues:[]},s);if(l instanceof Promise){a.push(l.then(e=>{if(e.issues.length){
o.issues.push(...le.lQ(n,e.issues))}o.value[f]=e.value}))}else{if(l.issues.length){o.issues.push(...le.lQ(n,l.issues))}o.value[f]=l.value}}}let f;for(const e in i){if(!u.has(e)){if(t.mode==="loose"){
if(e==="__proto__")continue;o.value[e]=i[e]}else{f=f??[];f.push(e)}}}if(f&&f.length>0){o.issues.push({code:"unrecognized_keys",input:i,inst:e,keys:f,continue:true})}}else{
o.value=n?n.alloc(e,o,{},s):{};let u;for(const n of Reflect.ownKeys(i)){if(n==="__proto__")continue;if(!Object.prototype.propertyIsEnumerable.call(i,n))continue;let f=t.keyType._zod.run({value:n,
issues:[]},s);if(f instanceof Promise){throw new Error("Async schemas not supported in object keys currently")}const l=typeof n==="string"&&U.test(n)&&f.issues.length;if(l){
const e=t.keyType._zod.run({value:Number(n),issues:[]},s);if(e instanceof Promise){throw new Error("Async schemas not supported in object keys currently")}if(e.issues.length===0){f=e}}
if(f.issues.length){if(t.mode==="loose"){o.value[n]=i[n]}else if(c){u=u??[];u.push(n)}else{o.issues.push({code:"invalid_key",origin:"record",issues:f.issues.map(e=>le.iR(e,s,r.$W())),input:n,path:[n],
inst:e})}continue}const d=f.value;if(d==="__proto__")continue;const p=t.valueType._zod.run({value:i[n],issues:[]},s);if(p instanceof Promise){a.push(p.then(e=>{if(e.issues.length){
o.issues.push(...le.lQ(n,e.issues))}o.value[d]=e.value}))}else{if(p.issues.length){o.issues.push(...le.lQ(n,p.issues))}o.value[d]=p.value}}if(u&&u.length>0){o.issues.push({code:"unrecognized_keys",
input:i,inst:e,keys:u,continue:true})}}if(a.length){return Promise.all(a).then(()=>o)}return o}});const $t=null&&core.$constructor("$ZodMap",(e,t)=>{pe.init(e,t);const n=core.globalConfig.memoizer
;n?.attach(e);e._zod.parse=(r,o)=>{const s=r.value;if(!(s instanceof Map)){r.issues.push({expected:"map",code:"invalid_type",input:s,inst:e});return r}const i=[]
;r.value=n?n.alloc(e,r,new Map,o):new Map;const a=o?.abortEarly;let c=r.issues.length;for(const[n,u]of s){if(a&&r.issues.length!==c){if(util.aborted(r,c))break;c=r.issues.length}
const f=t.keyType._zod.run({value:n,issues:[]},o);const l=t.valueType._zod.run({value:u,issues:[]},o);if(f instanceof Promise||l instanceof Promise){i.push(Promise.all([f,l]).then(([t,i])=>{
handleMapResult(t,i,r,n,s,e,o)}))}else{handleMapResult(f,l,r,n,s,e,o)}}if(i.length)return Promise.all(i).then(()=>r);return r};capSize(e,mapSize)});function handleMapResult(e,t,n,r,o,s,i){
if(e.issues.length){if(util.propertyKeyTypes.has(typeof r)){n.issues.push(...util.prefixIssues(r,e.issues))}else{n.issues.push({code:"invalid_key",origin:"map",input:o,inst:s,
issues:e.issues.map(e=>util.finalizeIssue(e,i,core.config()))})}}if(t.issues.length){if(util.propertyKeyTypes.has(typeof r)){n.issues.push(...util.prefixIssues(r,t.issues))}else{n.issues.push({
origin:"map",code:"invalid_element",input:o,inst:s,key:r,issues:t.issues.map(e=>util.finalizeIssue(e,i,core.config()))})}}n.value.set(e.value,t.value)}
const kt=null&&core.$constructor("$ZodSet",(e,t)=>{pe.init(e,t);const n=core.globalConfig.memoizer;n?.attach(e);e._zod.parse=(r,o)=>{const s=r.value;if(!(s instanceof Set)){r.issues.push({input:s,
inst:e,expected:"set",code:"invalid_type"});return r}const i=[];r.value=n?n.alloc(e,r,new Set,o):new Set;const a=o?.abortEarly;let c=r.issues.length;for(const e of s){if(a&&r.issues.length!==c){
if(util.aborted(r,c))break;c=r.issues.length}const n=t.valueType._zod.run({value:e,issues:[]},o);if(n instanceof Promise){i.push(n.then(e=>handleSetResult(e,r)))}else handleSetResult(n,r)}
if(i.length)return Promise.all(i).then(()=>r);return r};capSize(e,setSize)});function handleSetResult(e,t){if(e.issues.length){t.issues.push(...e.issues)}t.value.add(e.value)}
const Ot=r.xI("$ZodEnum",(e,t)=>{pe.init(e,t);const n=le.w5(t.entries);const r=new Set(n);e._zod.values=r;le.v5(e,"pattern",e=>{const t=le.w5(e.def.entries).filter(e=>le.qQ.has(typeof e))
;return new RegExp(t.length?`^(${t.map(e=>le.sD(e.toString())).join("|")})$`:"^[^\\s\\S]$")});e._zod.parse=(t,o)=>{const s=t.value;if(r.has(s)){return t}t.issues.push({code:"invalid_value",values:n,
input:s,inst:e});return t}});const St=r.xI("$ZodLiteral",(e,t)=>{pe.init(e,t);const n=new Set(t.values);e._zod.values=n;le.v5(e,"pattern",e=>{const t=e.def.values
;return new RegExp(t.length?`^(${t.map(e=>typeof e==="string"?le.sD(e):e?le.sD(e.toString()):String(e)).join("|")})$`:"^[^\\s\\S]$")});e._zod.parse=(r,o)=>{const s=r.value;if(n.has(s)){return r}
r.issues.push({code:"invalid_value",values:t.values,input:s,inst:e});return r}});const _t=null&&core.$constructor("$ZodFile",(e,t)=>{pe.init(e,t);e._zod.parse=(t,n)=>{const r=t.value
;if(r instanceof File)return t;t.issues.push({expected:"file",code:"invalid_type",input:r,inst:e});return t}});const Et=null&&core.$constructor("$ZodTransform",(e,t)=>{pe.init(e,t)
;e._zod.optin="optional";core.globalConfig.memoizer?.guard(e);e._zod.parse=(n,r)=>{if(r.direction==="backward"){throw new core.$ZodEncodeError(e.constructor.name)}const o=t.transform(n.value,n)
;if(r.async){const e=o instanceof Promise?o:Promise.resolve(o);return e.then(e=>{n.value=e;return n})}if(o instanceof Promise){throw new core.$ZodAsyncError}n.value=o;return n}})
;function handleOptionalResult(e,t){e.value=t.issues.length?undefined:t.value;return e}const At=r.xI("$ZodOptional",(e,t)=>{pe.init(e,t)
;le.v5(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional");e._zod.optout="optional";le.v5(e,"values",e=>{const t=e.def.innerType._zod.values
;return t?new Set([...t,undefined]):undefined});le.v5(e,"pattern",e=>{const t=e.def.innerType._zod.pattern;return t?new RegExp(`^(${le.p6(t.source)})?$`):undefined});e._zod.parse=(e,n)=>{
if(e.value===undefined){if(t.innerType._zod.optin!=="defaulted")return e;const r=t.innerType._zod.run({value:e.value,issues:[]},n);if(r instanceof Promise)return r.then(t=>handleOptionalResult(e,t))
;return handleOptionalResult(e,r)}return t.innerType._zod.run(e,n)}});const xt=null&&core.$constructor("$ZodExactOptional",(e,t)=>{At.init(e,t)
;util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values);util.defineLazyInternal(e,"pattern",e=>e.def.innerType._zod.pattern);e._zod.parse=(e,n)=>t.innerType._zod.run(e,n)})
;const Tt=r.xI("$ZodNullable",(e,t)=>{pe.init(e,t);le.v5(e,"optin",e=>e.def.innerType._zod.optin);le.v5(e,"optout",e=>e.def.innerType._zod.optout);le.v5(e,"pattern",e=>{
const t=e.def.innerType._zod.pattern;return t?new RegExp(`^(${le.p6(t.source)}|null)$`):undefined})
;le.v5(e,"values",e=>e.def.innerType._zod.values?new Set([...e.def.innerType._zod.values,null]):undefined);e._zod.parse=(e,n)=>{if(e.value===null)return e;return t.innerType._zod.run(e,n)}})
;const It=null&&core.$constructor("$ZodDefault",(e,t)=>{pe.init(e,t);e._zod.optin="defaulted";util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values);e._zod.parse=(e,n)=>{
if(n.direction==="backward"){return t.innerType._zod.run(e,n)}if(e.value===undefined){e.value=t.defaultValue;return e}const r=t.innerType._zod.run(e,n);if(r instanceof Promise){
return r.then(e=>handleDefaultResult(e,t))}return handleDefaultResult(r,t)}});function handleDefaultResult(e,t){if(e.value===undefined){e.value=t.defaultValue}return e}
const Pt=null&&core.$constructor("$ZodPrefault",(e,t)=>{pe.init(e,t);e._zod.optin="defaulted";util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values);e._zod.parse=(e,n)=>{
if(n.direction==="backward"){return t.innerType._zod.run(e,n)}if(e.value===undefined){e.value=t.defaultValue}return t.innerType._zod.run(e,n)}})
;const Ct=null&&core.$constructor("$ZodNonOptional",(e,t)=>{pe.init(e,t);util.defineLazyInternal(e,"values",e=>{const t=e.def.innerType._zod.values
;return t?new Set([...t].filter(e=>e!==undefined)):undefined});e._zod.parse=(n,r)=>{const o=t.innerType._zod.run(n,r);if(o instanceof Promise){return o.then(t=>handleNonOptionalResult(t,e))}
return handleNonOptionalResult(o,e)}});function handleNonOptionalResult(e,t){if(!e.issues.length&&e.value===undefined){e.issues.push({code:"invalid_type",expected:"nonoptional",input:e.value,inst:t})}
return e}const Nt=null&&core.$constructor("$ZodSuccess",(e,t)=>{pe.init(e,t);e._zod.parse=(e,n)=>{if(n.direction==="backward"){throw new core.$ZodEncodeError("ZodSuccess")}
const r=t.innerType._zod.run(e,n);if(r instanceof Promise){return r.then(t=>{e.value=t.issues.length===0;return e})}e.value=r.issues.length===0;return e}});function handleCatchResult(e,t,n,r){
if(!t.issues.length){e.value=t.value;if(t.memo)e.memo=true;return e}e.value=n.catchValue({...t,value:e.value,error:{issues:t.issues.map(e=>util.finalizeIssue(e,r,core.config()))},input:e.value})
;return e}const jt=null&&core.$constructor("$ZodCatch",(e,t)=>{pe.init(e,t);util.defineLazyInternal(e,"optin",e=>e.def.innerType._zod.optin==="defaulted"?"defaulted":"optional")
;util.defineLazyInternal(e,"optout",e=>e.def.innerType._zod.optout);util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values);e._zod.parse=(e,n)=>{if(n.direction==="backward"){
return t.innerType._zod.run(e,n)}const r=t.innerType._zod.run({value:e.value,issues:[]},n);if(r instanceof Promise){return r.then(r=>handleCatchResult(e,r,t,n))}return handleCatchResult(e,r,t,n)}})
;const Rt=null&&core.$constructor("$ZodNaN",(e,t)=>{pe.init(e,t);e._zod.parse=(t,n)=>{if(typeof t.value!=="number"||!Number.isNaN(t.value)){t.issues.push({input:t.value,inst:e,expected:"nan",
code:"invalid_type"});return t}return t}});const Mt=null&&core.$constructor("$ZodPipe",(e,t)=>{pe.init(e,t);util.defineLazyInternal(e,"values",e=>e.def.in._zod.values)
;util.defineLazyInternal(e,"optin",e=>e.def.in._zod.optin);util.defineLazyInternal(e,"optout",e=>e.def.out._zod.optout);util.defineLazyInternal(e,"propValues",e=>e.def.in._zod.propValues)
;e._zod.parse=(e,n)=>{if(n.direction==="backward"){const r=t.out._zod.run(e,n);if(r instanceof Promise){return r.then(e=>handlePipeResult(e,t.in,n))}return handlePipeResult(r,t.in,n)}
const r=t.in._zod.run(e,n);if(r instanceof Promise){return r.then(e=>handlePipeResult(e,t.out,n))}return handlePipeResult(r,t.out,n)}});function handlePipeResult(e,t,n){
if(e.issues.some(e=>e.code!=="unrecognized_keys")){e.aborted=true;return e}return t._zod.run({value:e.value,issues:e.issues},n)}const Lt=null&&core.$constructor("$ZodCodec",(e,t)=>{pe.init(e,t)
;util.defineLazyInternal(e,"values",e=>e.def.in._zod.values);util.defineLazyInternal(e,"optin",e=>e.def.in._zod.optin);util.defineLazyInternal(e,"optout",e=>e.def.out._zod.optout)
;util.defineLazyInternal(e,"propValues",e=>e.def.in._zod.propValues);e._zod.parse=(e,n)=>{const r=n.direction||"forward";if(r==="forward"){const r=t.in._zod.run(e,n);if(r instanceof Promise){
return r.then(e=>handleCodecAResult(e,t,n))}return handleCodecAResult(r,t,n)}else{const r=t.out._zod.run(e,n);if(r instanceof Promise){return r.then(e=>handleCodecAResult(e,t,n))}
return handleCodecAResult(r,t,n)}}});function handleCodecAResult(e,t,n){if(e.issues.length){e.aborted=true;return e}const r=n.direction||"forward";if(r==="forward"){const r=t.transform(e.value,e)
;if(r instanceof Promise){return r.then(r=>handleCodecTxResult(e,r,t.out,n))}return handleCodecTxResult(e,r,t.out,n)}else{const r=t.reverseTransform(e.value,e);if(r instanceof Promise){
return r.then(r=>handleCodecTxResult(e,r,t.in,n))}return handleCodecTxResult(e,r,t.in,n)}}function handleCodecTxResult(e,t,n,r){if(e.issues.length){e.aborted=true;return e}return n._zod.run({value:t,
issues:e.issues},r)}const Ft=null&&core.$constructor("$ZodPreprocess",(e,t)=>{Mt.init(e,t)});const Dt=null&&core.$constructor("$ZodReadonly",(e,t)=>{pe.init(e,t)
;util.defineLazyInternal(e,"propValues",e=>e.def.innerType._zod.propValues);util.defineLazyInternal(e,"values",e=>e.def.innerType._zod.values)
;util.defineLazyInternal(e,"optin",e=>e.def.innerType?._zod?.optin);util.defineLazyInternal(e,"optout",e=>e.def.innerType?._zod?.optout);e._zod.parse=(e,n)=>{if(n.direction==="backward"){
return t.innerType._zod.run(e,n)}const r=t.innerType._zod.run(e,n);if(r instanceof Promise){return r.then(handleReadonlyResult)}return handleReadonlyResult(r)}});function handleReadonlyResult(e){
if(!e.memo)e.value=Object.freeze(e.value);return e}function leafPattern(e){const t=e._zod.def;let n=t.pattern;let r=!!t.format?.includes("int");let o;let s;for(const e of t.checks??[]){
const t=e._zod.def;if(t.pattern)n=t.pattern;r||(r=!!t.format?.includes("int"));const i=t.minimum??t.length;const a=t.maximum??t.length;if(i!==undefined&&(o===undefined||i>o))o=i
;if(a!==undefined&&(s===undefined||a<s))s=a}if(n)return n.source;if(o!==undefined&&s!==undefined&&o>s)return"(?!)";if(o!==undefined||s!==undefined)return regexes.string({minimum:o,maximum:s}).source
;const i=e._zod.pattern;return(r&&i===regexes.number?regexes.integer:i)?.source}function partPattern(e){const t=e._zod.def;const n=e._zod.pattern?.source;const r=t.innerType??e._zod.innerType;if(r){
const e=r._zod.pattern?.source;const t=partPattern(r);if(n&&e&&t&&t!==e){return n.replace(util.cleanRegex(e),()=>util.cleanRegex(t))}return n}if(t.options){const e=t.options.map(partPattern)
;if(e.every(Boolean))return`^(${e.map(e=>util.cleanRegex(e)).join("|")})$`}return leafPattern(e)}const zt=null&&core.$constructor("$ZodTemplateLiteral",(e,t)=>{pe.init(e,t);const n=[]
;for(const e of t.parts){if(typeof e==="object"&&e!==null){const t=partPattern(e);if(!t){throw new Error(`Invalid template literal part, no pattern found: ${[...e._zod.traits].shift()}`)}
n.push(util.cleanRegex(t))}else if(e===null||util.primitiveTypes.has(typeof e)){n.push(util.escapeRegex(`${e}`))}else{throw new Error(`Invalid template literal part: ${e}`)}}
e._zod.pattern=new RegExp(`^${n.join("")}$`);e._zod.parse=(n,r)=>{if(typeof n.value!=="string"){n.issues.push({input:n.value,inst:e,expected:"string",code:"invalid_type"});return n}
e._zod.pattern.lastIndex=0;if(!e._zod.pattern.test(n.value)){n.issues.push({input:n.value,inst:e,code:"invalid_format",format:t.format??"template_literal",pattern:e._zod.pattern.source});return n}
return n}});const Bt=null&&core.$constructor("$ZodFunction",(e,t)=>{pe.init(e,t);Object.defineProperty(e,"_def",{value:t});e._zod.def=t;e.implement=t=>{if(typeof t!=="function"){
throw new Error("implement() must be called with a function")}return Object.defineProperty(function(...n){const r=e._def.input?parse(e._def.input,n):n;const o=Reflect.apply(t,this,r)
;if(e._def.output){return parse(e._def.output,o)}return o},"_zod",{value:e._zod,enumerable:false})};e.implementAsync=t=>{if(typeof t!=="function"){
throw new Error("implementAsync() must be called with a function")}return Object.defineProperty(async function(...n){const r=e._def.input?await parseAsync(e._def.input,n):n
;const o=await Reflect.apply(t,this,r);if(e._def.output){return await parseAsync(e._def.output,o)}return o},"_zod",{value:e._zod,enumerable:false})};e._zod.parse=(t,n)=>{
if(typeof t.value!=="function"){t.issues.push({code:"invalid_type",expected:"function",input:t.value,inst:e});return t}const r=e._def.output&&e._def.output._zod.def.type==="promise";if(r){
t.value=e.implementAsync(t.value)}else{t.value=e.implement(t.value)}return t};e.input=(...t)=>{const n=e.constructor;if(Array.isArray(t[0])){return new n({type:"function",input:new wt({type:"tuple",
items:t[0],rest:t[1]}),output:e._def.output})}return new n({type:"function",input:t[0],output:e._def.output})};e.output=t=>{const n=e.constructor;return new n({type:"function",input:e._def.input,
output:t})};return e});const Vt=null&&core.$constructor("$ZodPromise",(e,t)=>{pe.init(e,t);e._zod.parse=(e,n)=>Promise.resolve(e.value).then(e=>t.innerType._zod.run({value:e,issues:[]},n))})
;const Ut=null&&core.$constructor("$ZodLazy",(e,t)=>{pe.init(e,t);util.defineLazy(e._zod,"innerType",()=>{const e=t;if(!e._cachedInner)e._cachedInner=t.getter();return e._cachedInner})
;util.defineLazyInternal(e,"pattern",e=>e.innerType?._zod?.pattern);util.defineLazyInternal(e,"propValues",e=>e.innerType?._zod?.propValues)
;util.defineLazyInternal(e,"optin",e=>e.innerType?._zod?.optin??undefined);util.defineLazyInternal(e,"optout",e=>e.innerType?._zod?.optout??undefined);e._zod.parse=(t,n)=>{const r=e._zod.innerType
;return r._zod.run(t,n)}});const Zt=null&&core.$constructor("$ZodCustom",(e,t)=>{checks.$ZodCheck.init(e,t);pe.init(e,t);e._zod.parse=(e,t)=>e;e._zod.check=n=>{const r=n.value;const o=t.fn(r)
;if(o instanceof Promise){return o.then(t=>handleRefineResult(t,n,r,e))}handleRefineResult(o,n,r,e);return}});function handleRefineResult(e,t,n,r){if(!e){const e={code:"custom",input:n,inst:r,
path:[...r._zod.def.path??[]],continue:!r._zod.def.abort};if(r._zod.def.params)e.params=r._zod.def.params;t.issues.push(util.issue(e))}}var qt=n(43759);function _getMessage(){const e=this._zod
;e.message??(e.message=JSON.stringify(e.def,le.k8,2));return e.message}function _setMessage(e){this._zod.message=e}const Gt={get:_getMessage,set:_setMessage,enumerable:true,configurable:true}
;const Wt={value:undefined,enumerable:false};const Kt=new WeakSet([Object.prototype,Error.prototype]);const initializer=(e,t)=>{e.name="$ZodError";Wt.value=t;Object.defineProperty(e,"issues",Wt)
;Wt.value=undefined;Object.defineProperty(e,"message",Gt);const n=Object.getPrototypeOf(e);if(!Kt.has(n)){Kt.add(n);Object.defineProperty(n,"toString",{configurable:true,enumerable:false,get(){
const value=()=>this.message;Object.defineProperty(this,"toString",{value:value,configurable:true,writable:true});return value},set(e){Object.defineProperty(this,"toString",{value:e,configurable:true,
writable:true})}})}};const Ht=(0,r.xI)("$ZodError",initializer);const Jt=(0,r.xI)("$ZodError",initializer,undefined,{Parent:Error});function node(e,t,n){if(!Object.prototype.hasOwnProperty.call(e,t)){
if(t==="__proto__"){Object.defineProperty(e,t,{value:n(),writable:true,enumerable:true,configurable:true})}else{e[t]=n()}}return e[t]}function flattenError(e,t=e=>e.message){const n={};const r=[]
;for(const o of e.issues){if(o.path.length>0){node(n,o.path[0],()=>[]).push(t(o))}else{r.push(t(o))}}return{formErrors:r,fieldErrors:n}}function formatError(e,t=e=>e.message){const n={_errors:[]}
;const processError=(e,r=[])=>{for(const o of e.issues){if(o.code==="invalid_union"&&o.errors.length){o.errors.map(e=>processError({issues:e},[...r,...o.path]))}else if(o.code==="invalid_key"){
processError({issues:o.issues},[...r,...o.path])}else if(o.code==="invalid_element"){processError({issues:o.issues},[...r,...o.path])}else{const e=[...r,...o.path];if(e.length===0){
n._errors.push(t(o))}else{let r=n;let s=0;while(s<e.length){const n=e[s];const i=s===e.length-1;if(n==="_errors"){if(i)r._errors.push(t(o));s++;continue}if(!Object.prototype.hasOwnProperty.call(r,n)){
Object.defineProperty(r,n,{value:{_errors:[]},enumerable:true,writable:true,configurable:true})}const a=r[n];if(i){a._errors.push(t(o))}r=a;s++}}}}};processError(e);return n}
function treeifyError(e,t=e=>e.message){const n={errors:[]};const processError=(e,r=[])=>{var o;for(const s of e.issues){if(s.code==="invalid_union"&&s.errors.length){s.errors.map(e=>processError({
issues:e},[...r,...s.path]))}else if(s.code==="invalid_key"){processError({issues:s.issues},[...r,...s.path])}else if(s.code==="invalid_element"){processError({issues:s.issues},[...r,...s.path])}else{
const e=[...r,...s.path];if(e.length===0){n.errors.push(t(s));continue}let i=n;let a=0;while(a<e.length){const n=e[a];const r=a===e.length-1;if(typeof n==="string"){i.properties??(i.properties={})
;if(!Object.prototype.hasOwnProperty.call(i.properties,n)){Object.defineProperty(i.properties,n,{value:{errors:[]},enumerable:true,writable:true,configurable:true})}i=i.properties[n]}else{
i.items??(i.items=[]);(o=i.items)[n]??(o[n]={errors:[]});i=i.items[n]}if(r){i.errors.push(t(s))}a++}}}};processError(e);return n}function toDotPath(e){const t=[]
;const n=e.map(e=>typeof e==="object"?e.key:e);for(const e of n){
if(typeof e==="number")t.push(`[${e}]`);else if(typeof e==="symbol")t.push(`[${JSON.stringify(String(e))}]`);else if(/[^\w$]/.test(e))t.push(`[${JSON.stringify(e)}]`);else{if(t.length)t.push(".")
;t.push(e)}}return t.join("")}function prettifyError(e){const t=[];const n=[...e.issues].sort((e,t)=>(e.path??[]).length-(t.path??[]).length);for(const e of n){t.push(`✖ ${e.message}`)
;if(e.path?.length)t.push(`  → at ${toDotPath(e.path)}`)}return t.join("\n")}function finalizeParams(e,t){return{callee:t?.callee??e,Err:t?.Err}}const _parse=e=>{const fn=(t,n,o,s)=>{const i=o?{...o,
async:false}:{async:false};const a=t._zod.run({value:n,issues:[]},i);if(a instanceof Promise){throw new r.GT}if(a.issues.length){const t=new(s?.Err??e)(a.issues.map(e=>le.iR(e,i,r.$W())))
;le.gx(t,s?.callee??fn);throw t}return a.value};return fn};const Qt=_parse(Jt);const _parseAsync=e=>{const fn=async(t,n,o,s)=>{const i=o?{...o,async:true}:{async:true};let a=t._zod.run({value:n,
issues:[]},i);if(a instanceof Promise)a=await a;if(a.issues.length){const t=new(s?.Err??e)(a.issues.map(e=>le.iR(e,i,r.$W())));le.gx(t,s?.callee??fn);throw t}return a.value};return fn}
;const Yt=_parseAsync(Jt);const _safeParse=e=>(t,n,o)=>{const s=o?{...o,async:false}:{async:false};const i=t._zod.run({value:n,issues:[]},s);if(i instanceof Promise){throw new r.GT}
return i.issues.length?failure(e,i.issues,s):{success:true,data:i.value}};const Xt=_safeParse(Jt);function failure(e,t,n){let o;return{success:false,get error(){if(!o){
o=new e(t.map(e=>le.iR(e,n,r.$W())));t=undefined;n=undefined}return o},set error(e){o=e;t=undefined;n=undefined}}}const _safeParseAsync=e=>async(t,n,r)=>{const o=r?{...r,async:true}:{async:true}
;let s=t._zod.run({value:n,issues:[]},o);if(s instanceof Promise)s=await s;return s.issues.length?failure(e,s.issues,o):{success:true,data:s.value}};const en=_safeParseAsync(Jt)
;const tn=null&&Symbol.for("zod.compile.invalid");const nn=null&&Symbol.for("zod.compile.fallback");const validate=(e,t,n)=>{const r=e._zod.bag.validator;if(r!==undefined){if(r(t)!==tn)return true
;if(r.definite===true&&n===undefined)return false}return validateFallback(e,t,n)};function validateFallback(e,t,n){const r=n?{...n,async:false,abortEarly:true}:{async:false,abortEarly:true}
;const o=e._zod.bag.fallbackRun;let s;if(o){r[nn]=true;s=o({value:t,issues:[]},r)}else{s=e._zod.run({value:t,issues:[]},r)}if(s instanceof Promise){throw new core.$ZodAsyncError}
return s.issues.length===0}const parse_validateAsync=async(e,t,n)=>{const r=n?{...n,async:true,abortEarly:true}:{async:true,abortEarly:true};let o=e._zod.run({value:t,issues:[]},r)
;if(o instanceof Promise)o=await o;return o.issues.length===0};const _encode=e=>{const t=_parse(e);const fn=(e,n,r,o)=>{const s=r?{...r,direction:"backward"}:{direction:"backward"}
;return t(e,n,s,finalizeParams(fn,o))};return fn};const rn=_encode(Jt);const _decode=e=>{const t=_parse(e);const fn=(e,n,r,o)=>t(e,n,r,finalizeParams(fn,o));return fn};const on=_decode(Jt)
;const _encodeAsync=e=>{const t=_parseAsync(e);const fn=async(e,n,r,o)=>{const s=r?{...r,direction:"backward"}:{direction:"backward"};return await t(e,n,s,finalizeParams(fn,o))};return fn}
;const sn=_encodeAsync(Jt);const _decodeAsync=e=>{const t=_parseAsync(e);const fn=async(e,n,r,o)=>await t(e,n,r,finalizeParams(fn,o));return fn};const an=_decodeAsync(Jt)
;const _safeEncode=e=>(t,n,r)=>{const o=r?{...r,direction:"backward"}:{direction:"backward"};return _safeParse(e)(t,n,o)};const cn=_safeEncode(Jt);const _safeDecode=e=>(t,n,r)=>_safeParse(e)(t,n,r)
;const un=_safeDecode(Jt);const _safeEncodeAsync=e=>async(t,n,r)=>{const o=r?{...r,direction:"backward"}:{direction:"backward"};return _safeParseAsync(e)(t,n,o)};const ln=_safeEncodeAsync(Jt)
;const _safeDecodeAsync=e=>async(t,n,r)=>_safeParseAsync(e)(t,n,r);const dn=_safeDecodeAsync(Jt);const pn=r.xI("ZodMiniType",(e,t)=>{if(!e._zod)throw new Error("Uninitialized schema in ZodMiniType.")
;pe.init(e,t);e.def=t;e.type=t.type},{get with(){return this.check},set with(e){le.qh(this,"with",e)},parse(e,t){return Qt(this,e,t,{callee:this.parse})},parseAsync(e,t){return Yt(this,e,t,{
callee:this.parseAsync})},safeParse(e,t){return Xt(this,e,t)},safeParseAsync(e,t){return en(this,e,t)},check(...e){const t=this.def;return this.clone({...t,
checks:[...t.checks??[],...e.map(e=>typeof e==="function"?{_zod:{check:e,def:{check:"custom"},onattach:[]}}:e)]},{parent:true})},clone(e,t){return le.o8(this,e,t)},brand(){return this},register(e,t){
e.add(this,t);return this},apply(e,...t){return t.length===0?e(this):e(this,...t)}});const hn=r.xI("ZodMiniString",(e,t)=>{he.init(e,t);pn.init(e,t)});function schemas_string(e){return qt.Rl(hn,e)}
const mn=null&&core.$constructor("ZodMiniStringFormat",(e,t)=>{core.$ZodStringFormat.init(e,t);hn.init(e,t)});const yn=null&&core.$constructor("ZodMiniEmail",(e,t)=>{core.$ZodEmail.init(e,t)
;mn.init(e,t)});function schemas_email(e){return core._email(yn,e)}const gn=null&&core.$constructor("ZodMiniGUID",(e,t)=>{core.$ZodGUID.init(e,t);mn.init(e,t)});function schemas_guid(e){
return core._guid(gn,e)}const vn=null&&core.$constructor("ZodMiniUUID",(e,t)=>{core.$ZodUUID.init(e,t);mn.init(e,t)});function schemas_uuid(e){return core._uuid(vn,e)}function uuidv4(e){
return core._uuidv4(vn,e)}function uuidv6(e){return core._uuidv6(vn,e)}function uuidv7(e){return core._uuidv7(vn,e)}const wn=null&&core.$constructor("ZodMiniURL",(e,t)=>{core.$ZodURL.init(e,t)
;mn.init(e,t)});function url(e){return core._url(wn,e)}function httpUrl(e){return core._url(wn,{protocol:regexes.httpProtocol,hostname:regexes.domain,...util.normalizeParams(e)})}
const bn=null&&core.$constructor("ZodMiniEmoji",(e,t)=>{core.$ZodEmoji.init(e,t);mn.init(e,t)});function schemas_emoji(e){return core._emoji(bn,e)}
const $n=null&&core.$constructor("ZodMiniNanoID",(e,t)=>{core.$ZodNanoID.init(e,t);mn.init(e,t)});function schemas_nanoid(e){return core._nanoid($n,e)}
const kn=null&&core.$constructor("ZodMiniCUID",(e,t)=>{core.$ZodCUID.init(e,t);mn.init(e,t)});function schemas_cuid(e){return core._cuid(kn,e)}const On=null&&core.$constructor("ZodMiniCUID2",(e,t)=>{
core.$ZodCUID2.init(e,t);mn.init(e,t)});function schemas_cuid2(e){return core._cuid2(On,e)}const Sn=null&&core.$constructor("ZodMiniULID",(e,t)=>{core.$ZodULID.init(e,t);mn.init(e,t)})
;function schemas_ulid(e){return core._ulid(Sn,e)}const _n=null&&core.$constructor("ZodMiniXID",(e,t)=>{core.$ZodXID.init(e,t);mn.init(e,t)});function schemas_xid(e){return core._xid(_n,e)}
const En=null&&core.$constructor("ZodMiniKSUID",(e,t)=>{core.$ZodKSUID.init(e,t);mn.init(e,t)});function schemas_ksuid(e){return core._ksuid(En,e)}
const An=null&&core.$constructor("ZodMiniIPv4",(e,t)=>{core.$ZodIPv4.init(e,t);mn.init(e,t)});function schemas_ipv4(e){return core._ipv4(An,e)}const xn=null&&core.$constructor("ZodMiniIPv6",(e,t)=>{
core.$ZodIPv6.init(e,t);mn.init(e,t)});function schemas_ipv6(e){return core._ipv6(xn,e)}const Tn=null&&core.$constructor("ZodMiniCIDRv4",(e,t)=>{core.$ZodCIDRv4.init(e,t);mn.init(e,t)})
;function schemas_cidrv4(e){return core._cidrv4(Tn,e)}const In=null&&core.$constructor("ZodMiniCIDRv6",(e,t)=>{core.$ZodCIDRv6.init(e,t);mn.init(e,t)});function schemas_cidrv6(e){
return core._cidrv6(In,e)}const Pn=null&&core.$constructor("ZodMiniMAC",(e,t)=>{core.$ZodMAC.init(e,t);mn.init(e,t)});function schemas_mac(e){return core._mac(Pn,e)}
const Cn=null&&core.$constructor("ZodMiniBase64",(e,t)=>{core.$ZodBase64.init(e,t);mn.init(e,t)});function schemas_base64(e){return core._base64(Cn,e)}
const Nn=null&&core.$constructor("ZodMiniBase64URL",(e,t)=>{core.$ZodBase64URL.init(e,t);mn.init(e,t)});function schemas_base64url(e){return core._base64url(Nn,e)}
const jn=null&&core.$constructor("ZodMiniE164",(e,t)=>{core.$ZodE164.init(e,t);mn.init(e,t)});function schemas_e164(e){return core._e164(jn,e)}
const Rn=null&&core.$constructor("ZodMiniCreditCard",(e,t)=>{core.$ZodCreditCard.init(e,t);mn.init(e,t)});function schemas_creditCard(e){return core._creditCard(Rn,e)}
const Mn=null&&core.$constructor("ZodMiniIBAN",(e,t)=>{core.$ZodIBAN.init(e,t);mn.init(e,t)});function schemas_iban(e){return core._iban(Mn,e)}const Ln=null&&core.$constructor("ZodMiniJWT",(e,t)=>{
core.$ZodJWT.init(e,t);mn.init(e,t)});function jwt(e){return core._jwt(Ln,e)}const Fn=null&&core.$constructor("ZodMiniCustomStringFormat",(e,t)=>{core.$ZodCustomStringFormat.init(e,t);mn.init(e,t)})
;function stringFormat(e,t,n={}){return core._stringFormat(Fn,e,t,n)}function schemas_hostname(e){return core._stringFormat(Fn,"hostname",regexes.hostname,e)}function schemas_hex(e){
return core._stringFormat(Fn,"hex",regexes.hex,e)}function schemas_currencyCode(e){return core._stringFormat(Fn,"currency_code",regexes.currencyCode,e)}function hash(e,t){const n=t?.enc??"hex"
;const r=`${e}_${n}`;const o=core.regexes[r];if(!o)throw new Error(`Unrecognized hash format: ${r}`);return core._stringFormat(Fn,r,o,t)}const Dn=r.xI("ZodMiniNumber",(e,t)=>{Je.init(e,t);pn.init(e,t)
});function schemas_number(e){return core._number(Dn,e)}const zn=r.xI("ZodMiniNumberFormat",(e,t)=>{Qe.init(e,t);Dn.init(e,t)});function schemas_int(e){return qt.LK(zn,e)}function float32(e){
return core._float32(zn,e)}function float64(e){return core._float64(zn,e)}function int32(e){return core._int32(zn,e)}function uint32(e){return core._uint32(zn,e)}
const Bn=r.xI("ZodMiniBoolean",(e,t)=>{Ye.init(e,t);pn.init(e,t)});function schemas_boolean(e){return qt._L(Bn,e)}const Vn=null&&core.$constructor("ZodMiniBigInt",(e,t)=>{core.$ZodBigInt.init(e,t)
;pn.init(e,t)});function schemas_bigint(e){return core._bigint(Vn,e)}const Un=null&&core.$constructor("ZodMiniBigIntFormat",(e,t)=>{core.$ZodBigIntFormat.init(e,t);Vn.init(e,t)});function int64(e){
return core._int64(Un,e)}function uint64(e){return core._uint64(Un,e)}const Zn=null&&core.$constructor("ZodMiniSymbol",(e,t)=>{core.$ZodSymbol.init(e,t);pn.init(e,t)});function symbol(e){
return core._symbol(Zn,e)}const qn=null&&core.$constructor("ZodMiniUndefined",(e,t)=>{core.$ZodUndefined.init(e,t);pn.init(e,t)});function schemas_undefined(e){return core._undefined(qn,e)}
const Gn=null&&core.$constructor("ZodMiniNull",(e,t)=>{core.$ZodNull.init(e,t);pn.init(e,t)});function schemas_null(e){return core._null(Gn,e)}const Wn=null&&core.$constructor("ZodMiniAny",(e,t)=>{
core.$ZodAny.init(e,t);pn.init(e,t)});function any(){return core._any(Wn)}const Kn=r.xI("ZodMiniUnknown",(e,t)=>{st.init(e,t);pn.init(e,t)});function unknown(){return qt.em(Kn)}
const Hn=r.xI("ZodMiniNever",(e,t)=>{it.init(e,t);pn.init(e,t)});function never(e){return qt.G8(Hn,e)}const Jn=null&&core.$constructor("ZodMiniVoid",(e,t)=>{core.$ZodVoid.init(e,t);pn.init(e,t)})
;function _void(e){return core._void(Jn,e)}const Qn=null&&core.$constructor("ZodMiniDate",(e,t)=>{core.$ZodDate.init(e,t);pn.init(e,t)});function schemas_date(e){return core._date(Qn,e)}
const Yn=r.xI("ZodMiniArray",(e,t)=>{ut.init(e,t);pn.init(e,t)});function array(e,t){return new Yn({type:"array",element:e,...le.A2(t)})}function keyof(e){const t=e._zod.def.shape
;return _enum(Object.keys(t))}const Xn=r.xI("ZodMiniObject",(e,t)=>{dt.init(e,t);pn.init(e,t);le.X(e,"shape",e=>e._zod.def.shape,false)});function object(e,t){const n={type:"object",shape:e??{},
...util.normalizeParams(t)};return new Xn(n)}function strictObject(e,t){return new Xn({type:"object",shape:e,catchall:never(),...le.A2(t)})}function looseObject(e,t){return new Xn({type:"object",
shape:e,catchall:unknown(),...util.normalizeParams(t)})}function extend(e,t){return util.extend(e,t)}function safeExtend(e,t){return util.safeExtend(e,t)}function merge(e,t){return util.merge(e,t)}
function pick(e,t){return util.pick(e,t)}function omit(e,t){return util.omit(e,t)}function partial(e,t){const n=e._zod.def;if(n.type!=="tuple")return util.partial(pr,e,t)
;if(n.checks?.length)throw new Error(".partial() cannot be used on tuple schemas containing refinements");return util.clone(e,{...n,items:n.items.map(e=>new pr({type:"optional",innerType:e}))})}
function exactPartial(e,t){return util.partial(hr,e,t,"exactPartial")}function required(e,t){return util.required(vr,e,t)}function catchall(e,t){return e.clone(util.mergeDefs(e._zod.def,{catchall:t}))
}const er=r.xI("ZodMiniUnion",(e,t)=>{ht.init(e,t);pn.init(e,t)});function union(e,t){return new er({type:"union",options:e,...le.A2(t)})}const tr=null&&core.$constructor("ZodMiniXor",(e,t)=>{
er.init(e,t);core.$ZodXor.init(e,t)});function xor(e,t){return new tr({type:"union",options:e,inclusive:false,...util.normalizeParams(t)})}
const nr=null&&core.$constructor("ZodMiniDiscriminatedUnion",(e,t)=>{core.$ZodDiscriminatedUnion.init(e,t);pn.init(e,t)});function discriminatedUnion(e,t,n){return new nr({type:"union",options:t,
discriminator:e,...util.normalizeParams(n)})}const rr=null&&core.$constructor("ZodMiniIntersection",(e,t)=>{core.$ZodIntersection.init(e,t);pn.init(e,t)});function intersection(e,t){return new rr({
type:"intersection",left:e,right:t})}const sr=null&&core.$constructor("ZodMiniTuple",(e,t)=>{core.$ZodTuple.init(e,t);pn.init(e,t)});function tuple(e,t,n){const r=t instanceof core.$ZodType
;const o=r?n:t;const s=r?t:null;return new sr({type:"tuple",items:e,rest:s,...util.normalizeParams(o)})}const ir=r.xI("ZodMiniRecord",(e,t)=>{bt.init(e,t);pn.init(e,t)});function record(e,t,n){
if(!t||!t._zod){return new ir({type:"record",keyType:schemas_string(),valueType:e,...le.A2(t)})}return new ir({type:"record",keyType:e,valueType:t,...le.A2(n)})}function partialRecord(e,t,n){
return new ir({type:"record",keyType:e,valueType:t,...util.normalizeParams(n),partial:true})}function looseRecord(e,t,n){return new ir({type:"record",keyType:e,valueType:t,mode:"loose",
...util.normalizeParams(n)})}const ar=null&&core.$constructor("ZodMiniMap",(e,t)=>{core.$ZodMap.init(e,t);pn.init(e,t)});function map(e,t,n){return new ar({type:"map",keyType:e,valueType:t,
...util.normalizeParams(n)})}const cr=null&&core.$constructor("ZodMiniSet",(e,t)=>{core.$ZodSet.init(e,t);pn.init(e,t)});function set(e,t){return new cr({type:"set",valueType:e,
...util.normalizeParams(t)})}const ur=r.xI("ZodMiniEnum",(e,t)=>{Ot.init(e,t);pn.init(e,t);e.options=[...e._zod.values]});function _enum(e,t){
const n=Array.isArray(e)?Object.fromEntries(e.map(e=>[e,e])):e;return new ur({type:"enum",entries:n,...le.A2(t)})}function nativeEnum(e,t){return new ur({type:"enum",entries:e,
...util.normalizeParams(t)})}const fr=r.xI("ZodMiniLiteral",(e,t)=>{St.init(e,t);pn.init(e,t)});function literal(e,t){return new fr({type:"literal",values:Array.isArray(e)?e:[e],...le.A2(t)})}
const lr=null&&core.$constructor("ZodMiniFile",(e,t)=>{core.$ZodFile.init(e,t);pn.init(e,t)});function file(e){return core._file(lr,e)}const dr=null&&core.$constructor("ZodMiniTransform",(e,t)=>{
core.$ZodTransform.init(e,t);pn.init(e,t)});function transform(e){return new dr({type:"transform",transform:e})}const pr=r.xI("ZodMiniOptional",(e,t)=>{At.init(e,t);pn.init(e,t)})
;function optional(e){return new pr({type:"optional",innerType:e})}const hr=null&&core.$constructor("ZodMiniExactOptional",(e,t)=>{core.$ZodExactOptional.init(e,t);pn.init(e,t)})
;function exactOptional(e){return new hr({type:"optional",innerType:e})}const mr=r.xI("ZodMiniNullable",(e,t)=>{Tt.init(e,t);pn.init(e,t)});function nullable(e){return new mr({type:"nullable",
innerType:e})}function nullish(e){return optional(nullable(e))}const yr=null&&core.$constructor("ZodMiniDefault",(e,t)=>{core.$ZodDefault.init(e,t);pn.init(e,t)});function _default(e,t){
return new yr({type:"default",innerType:e,get defaultValue(){return typeof t==="function"?t():util.shallowClone(t)}})}const gr=null&&core.$constructor("ZodMiniPrefault",(e,t)=>{
core.$ZodPrefault.init(e,t);pn.init(e,t)});function prefault(e,t){return new gr({type:"prefault",innerType:e,get defaultValue(){return typeof t==="function"?t():util.shallowClone(t)}})}
const vr=null&&core.$constructor("ZodMiniNonOptional",(e,t)=>{core.$ZodNonOptional.init(e,t);pn.init(e,t)});function nonoptional(e,t){return new vr({type:"nonoptional",innerType:e,
...util.normalizeParams(t)})}const wr=null&&core.$constructor("ZodMiniSuccess",(e,t)=>{core.$ZodSuccess.init(e,t);pn.init(e,t)});function success(e){return new wr({type:"success",innerType:e})}
const br=null&&core.$constructor("ZodMiniCatch",(e,t)=>{core.$ZodCatch.init(e,t);pn.init(e,t)});function _catch(e,t){return new br({type:"catch",innerType:e,
catchValue:typeof t==="function"?t:core.util.constantCatch(t)})}const $r=null&&core.$constructor("ZodMiniNaN",(e,t)=>{core.$ZodNaN.init(e,t);pn.init(e,t)});function nan(e){return core._nan($r,e)}
const kr=null&&core.$constructor("ZodMiniPipe",(e,t)=>{core.$ZodPipe.init(e,t);pn.init(e,t)});function pipe(e,t){return new kr({type:"pipe",in:e,out:t})}
const Or=null&&core.$constructor("ZodMiniCodec",(e,t)=>{kr.init(e,t);core.$ZodCodec.init(e,t)});function codec(e,t,n){return new Or({type:"pipe",in:e,out:t,transform:n.decode,reverseTransform:n.encode
})}function invertCodec(e){const t=e._zod.def;return new Or({type:"pipe",in:t.out,out:t.in,transform:t.reverseTransform,reverseTransform:t.transform})}
const Sr=null&&core.$constructor("ZodMiniReadonly",(e,t)=>{core.$ZodReadonly.init(e,t);pn.init(e,t)});function readonly(e){return new Sr({type:"readonly",innerType:e})}
const _r=null&&core.$constructor("ZodMiniTemplateLiteral",(e,t)=>{core.$ZodTemplateLiteral.init(e,t);pn.init(e,t)});function templateLiteral(e,t){return new _r({type:"template_literal",parts:e,
...util.normalizeParams(t)})}const Er=null&&core.$constructor("ZodMiniLazy",(e,t)=>{core.$ZodLazy.init(e,t);pn.init(e,t)});function _lazy(e){return new Er({type:"lazy",getter:e})}
const Ar=null&&core.$constructor("ZodMiniPromise",(e,t)=>{core.$ZodPromise.init(e,t);pn.init(e,t)});function promise(e){return new Ar({type:"promise",innerType:e})}
const xr=null&&core.$constructor("ZodMiniCustom",(e,t)=>{core.$ZodCustom.init(e,t);pn.init(e,t)});function check(e,t){const n=new core.$ZodCheck({check:"custom",...util.normalizeParams(t)})
;n._zod.check=e;return n}function custom(e,t){return core._custom(xr,e??(()=>true),t)}function refine(e,t={}){return core._refine(xr,e,t)}function superRefine(e,t){return core._superRefine(e,t)}
const Tr=qt.q0;const Ir=qt.mI;class Class{constructor(...e){}}function _instanceof(e,t={}){const n=custom(t=>t instanceof e,t);n._zod.bag.Class=e;n._zod.check=t=>{if(!(t.value instanceof e)){
t.issues.push({code:"invalid_type",expected:e.name,input:t.value,inst:n,path:[...n._zod.def.path??[]]})}};return n}const stringbool=(...e)=>core._stringbool({Codec:Or,Boolean:Bn,String:hn},...e)
;function json(){const e=_lazy(()=>union([schemas_string(),schemas_number(),schemas_boolean(),schemas_null(),array(e),record(schemas_string(),e)]));return e}
const Pr=null&&core.$constructor("ZodMiniFunction",(e,t)=>{core.$ZodFunction.init(e,t);pn.init(e,t)});function _function(e){return new Pr({type:"function",
input:Array.isArray(e?.input)?tuple(e?.input):e?.input??array(unknown()),output:e?.output??unknown()})}},86337:e=>{
e.exports=JSON.parse('{"id":"http://json-schema.org/draft-04/schema#","$schema":"http://json-schema.org/draft-04/schema#","description":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"positiveInteger":{"type":"integer","minimum":0},"positiveIntegerDefault0":{"allOf":[{"$ref":"#/definitions/positiveInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"minItems":1,"uniqueItems":true}},"type":"object","properties":{"id":{"type":"string","format":"uri"},"$schema":{"type":"string","format":"uri"},"title":{"type":"string"},"description":{"type":"string"},"default":{},"multipleOf":{"type":"number","minimum":0,"exclusiveMinimum":true},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"boolean","default":false},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"boolean","default":false},"maxLength":{"$ref":"#/definitions/positiveInteger"},"minLength":{"$ref":"#/definitions/positiveIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"anyOf":[{"type":"boolean"},{"$ref":"#"}],"default":{}},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":{}},"maxItems":{"$ref":"#/definitions/positiveInteger"},"minItems":{"$ref":"#/definitions/positiveIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxProperties":{"$ref":"#/definitions/positiveInteger"},"minProperties":{"$ref":"#/definitions/positiveIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"anyOf":[{"type":"boolean"},{"$ref":"#"}],"default":{}},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"enum":{"type":"array","minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"dependencies":{"exclusiveMaximum":["maximum"],"exclusiveMinimum":["minimum"]},"default":{}}')
},63837:e=>{
e.exports=JSON.parse('{"$id":"https://raw.githubusercontent.com/ajv-validator/ajv/master/lib/refs/data.json#","description":"Meta-schema for $data reference (JSON AnySchema extension proposal)","type":"object","required":["$data"],"properties":{"$data":{"type":"string","anyOf":[{"format":"relative-json-pointer"},{"format":"json-pointer"}]}},"additionalProperties":false}')
},4908:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/applicator":true},"$recursiveAnchor":true,"title":"Applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"additionalItems":{"$recursiveRef":"#"},"unevaluatedItems":{"$recursiveRef":"#"},"items":{"anyOf":[{"$recursiveRef":"#"},{"$ref":"#/$defs/schemaArray"}]},"contains":{"$recursiveRef":"#"},"additionalProperties":{"$recursiveRef":"#"},"unevaluatedProperties":{"$recursiveRef":"#"},"properties":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$recursiveRef":"#"}},"propertyNames":{"$recursiveRef":"#"},"if":{"$recursiveRef":"#"},"then":{"$recursiveRef":"#"},"else":{"$recursiveRef":"#"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$recursiveRef":"#"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$recursiveRef":"#"}}}}')
},80958:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/content","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/content":true},"$recursiveAnchor":true,"title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentMediaType":{"type":"string"},"contentEncoding":{"type":"string"},"contentSchema":{"$recursiveRef":"#"}}}')
},90058:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/core","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/core":true},"$recursiveAnchor":true,"title":"Core vocabulary meta-schema","type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference","$comment":"Non-empty fragments not allowed.","pattern":"^[^#]*#?$"},"$schema":{"type":"string","format":"uri"},"$anchor":{"type":"string","pattern":"^[A-Za-z][-A-Za-z0-9.:_]*$"},"$ref":{"type":"string","format":"uri-reference"},"$recursiveRef":{"type":"string","format":"uri-reference"},"$recursiveAnchor":{"type":"boolean","default":false},"$vocabulary":{"type":"object","propertyNames":{"type":"string","format":"uri"},"additionalProperties":{"type":"boolean"}},"$comment":{"type":"string"},"$defs":{"type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}}}}')
},36534:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/format","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/format":true},"$recursiveAnchor":true,"title":"Format vocabulary meta-schema","type":["object","boolean"],"properties":{"format":{"type":"string"}}}')
},20711:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/meta-data","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/meta-data":true},"$recursiveAnchor":true,"title":"Meta-data vocabulary meta-schema","type":["object","boolean"],"properties":{"title":{"type":"string"},"description":{"type":"string"},"default":true,"deprecated":{"type":"boolean","default":false},"readOnly":{"type":"boolean","default":false},"writeOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true}}}')
},78030:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/meta/validation","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/validation":true},"$recursiveAnchor":true,"title":"Validation vocabulary meta-schema","type":["object","boolean"],"properties":{"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/$defs/nonNegativeInteger"},"minLength":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"maxItems":{"$ref":"#/$defs/nonNegativeInteger"},"minItems":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxContains":{"$ref":"#/$defs/nonNegativeInteger"},"minContains":{"$ref":"#/$defs/nonNegativeInteger","default":1},"maxProperties":{"$ref":"#/$defs/nonNegativeInteger"},"minProperties":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"required":{"$ref":"#/$defs/stringArray"},"dependentRequired":{"type":"object","additionalProperties":{"$ref":"#/$defs/stringArray"}},"const":true,"enum":{"type":"array","items":true},"type":{"anyOf":[{"$ref":"#/$defs/simpleTypes"},{"type":"array","items":{"$ref":"#/$defs/simpleTypes"},"minItems":1,"uniqueItems":true}]}},"$defs":{"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"$ref":"#/$defs/nonNegativeInteger","default":0},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}}}')
},88138:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2019-09/schema","$id":"https://json-schema.org/draft/2019-09/schema","$vocabulary":{"https://json-schema.org/draft/2019-09/vocab/core":true,"https://json-schema.org/draft/2019-09/vocab/applicator":true,"https://json-schema.org/draft/2019-09/vocab/validation":true,"https://json-schema.org/draft/2019-09/vocab/meta-data":true,"https://json-schema.org/draft/2019-09/vocab/format":false,"https://json-schema.org/draft/2019-09/vocab/content":true},"$recursiveAnchor":true,"title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format"},{"$ref":"meta/content"}],"type":["object","boolean"],"properties":{"definitions":{"$comment":"While no longer an official keyword as it is replaced by $defs, this keyword is retained in the meta-schema to prevent incompatible extensions as it remains in common use.","type":"object","additionalProperties":{"$recursiveRef":"#"},"default":{}},"dependencies":{"$comment":"\\"dependencies\\" is no longer a keyword, but schema authors should avoid redefining it to facilitate a smooth transition to \\"dependentSchemas\\" and \\"dependentRequired\\"","type":"object","additionalProperties":{"anyOf":[{"$recursiveRef":"#"},{"$ref":"meta/validation#/$defs/stringArray"}]}}}}')
},57216:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/applicator","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/applicator":true},"$dynamicAnchor":"meta","title":"Applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"prefixItems":{"$ref":"#/$defs/schemaArray"},"items":{"$dynamicRef":"#meta"},"contains":{"$dynamicRef":"#meta"},"additionalProperties":{"$dynamicRef":"#meta"},"properties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"propertyNames":{"format":"regex"},"default":{}},"dependentSchemas":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"},"default":{}},"propertyNames":{"$dynamicRef":"#meta"},"if":{"$dynamicRef":"#meta"},"then":{"$dynamicRef":"#meta"},"else":{"$dynamicRef":"#meta"},"allOf":{"$ref":"#/$defs/schemaArray"},"anyOf":{"$ref":"#/$defs/schemaArray"},"oneOf":{"$ref":"#/$defs/schemaArray"},"not":{"$dynamicRef":"#meta"}},"$defs":{"schemaArray":{"type":"array","minItems":1,"items":{"$dynamicRef":"#meta"}}}}')
},28226:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/content","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Content vocabulary meta-schema","type":["object","boolean"],"properties":{"contentEncoding":{"type":"string"},"contentMediaType":{"type":"string"},"contentSchema":{"$dynamicRef":"#meta"}}}')
},80518:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/core","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true},"$dynamicAnchor":"meta","title":"Core vocabulary meta-schema","type":["object","boolean"],"properties":{"$id":{"$ref":"#/$defs/uriReferenceString","$comment":"Non-empty fragments not allowed.","pattern":"^[^#]*#?$"},"$schema":{"$ref":"#/$defs/uriString"},"$ref":{"$ref":"#/$defs/uriReferenceString"},"$anchor":{"$ref":"#/$defs/anchorString"},"$dynamicRef":{"$ref":"#/$defs/uriReferenceString"},"$dynamicAnchor":{"$ref":"#/$defs/anchorString"},"$vocabulary":{"type":"object","propertyNames":{"$ref":"#/$defs/uriString"},"additionalProperties":{"type":"boolean"}},"$comment":{"type":"string"},"$defs":{"type":"object","additionalProperties":{"$dynamicRef":"#meta"}}},"$defs":{"anchorString":{"type":"string","pattern":"^[A-Za-z_][-A-Za-z0-9._]*$"},"uriString":{"type":"string","format":"uri"},"uriReferenceString":{"type":"string","format":"uri-reference"}}}')
},4588:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/format-annotation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/format-annotation":true},"$dynamicAnchor":"meta","title":"Format vocabulary meta-schema for annotation results","type":["object","boolean"],"properties":{"format":{"type":"string"}}}')
},15707:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/meta-data","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/meta-data":true},"$dynamicAnchor":"meta","title":"Meta-data vocabulary meta-schema","type":["object","boolean"],"properties":{"title":{"type":"string"},"description":{"type":"string"},"default":true,"deprecated":{"type":"boolean","default":false},"readOnly":{"type":"boolean","default":false},"writeOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true}}}')
},99547:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/unevaluated","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/unevaluated":true},"$dynamicAnchor":"meta","title":"Unevaluated applicator vocabulary meta-schema","type":["object","boolean"],"properties":{"unevaluatedItems":{"$dynamicRef":"#meta"},"unevaluatedProperties":{"$dynamicRef":"#meta"}}}')
},97082:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/meta/validation","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/validation":true},"$dynamicAnchor":"meta","title":"Validation vocabulary meta-schema","type":["object","boolean"],"properties":{"type":{"anyOf":[{"$ref":"#/$defs/simpleTypes"},{"type":"array","items":{"$ref":"#/$defs/simpleTypes"},"minItems":1,"uniqueItems":true}]},"const":true,"enum":{"type":"array","items":true},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/$defs/nonNegativeInteger"},"minLength":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"maxItems":{"$ref":"#/$defs/nonNegativeInteger"},"minItems":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"maxContains":{"$ref":"#/$defs/nonNegativeInteger"},"minContains":{"$ref":"#/$defs/nonNegativeInteger","default":1},"maxProperties":{"$ref":"#/$defs/nonNegativeInteger"},"minProperties":{"$ref":"#/$defs/nonNegativeIntegerDefault0"},"required":{"$ref":"#/$defs/stringArray"},"dependentRequired":{"type":"object","additionalProperties":{"$ref":"#/$defs/stringArray"}}},"$defs":{"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"$ref":"#/$defs/nonNegativeInteger","default":0},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}}}')
},61678:e=>{
e.exports=JSON.parse('{"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://json-schema.org/draft/2020-12/schema","$vocabulary":{"https://json-schema.org/draft/2020-12/vocab/core":true,"https://json-schema.org/draft/2020-12/vocab/applicator":true,"https://json-schema.org/draft/2020-12/vocab/unevaluated":true,"https://json-schema.org/draft/2020-12/vocab/validation":true,"https://json-schema.org/draft/2020-12/vocab/meta-data":true,"https://json-schema.org/draft/2020-12/vocab/format-annotation":true,"https://json-schema.org/draft/2020-12/vocab/content":true},"$dynamicAnchor":"meta","title":"Core and Validation specifications meta-schema","allOf":[{"$ref":"meta/core"},{"$ref":"meta/applicator"},{"$ref":"meta/unevaluated"},{"$ref":"meta/validation"},{"$ref":"meta/meta-data"},{"$ref":"meta/format-annotation"},{"$ref":"meta/content"}],"type":["object","boolean"],"$comment":"This meta-schema also defines keywords that have appeared in previous drafts in order to prevent incompatible extensions as they remain in common use.","properties":{"definitions":{"$comment":"\\"definitions\\" has been replaced by \\"$defs\\".","type":"object","additionalProperties":{"$dynamicRef":"#meta"},"deprecated":true,"default":{}},"dependencies":{"$comment":"\\"dependencies\\" has been split and replaced by \\"dependentSchemas\\" and \\"dependentRequired\\" in order to serve their differing semantics.","type":"object","additionalProperties":{"anyOf":[{"$dynamicRef":"#meta"},{"$ref":"meta/validation#/$defs/stringArray"}]},"deprecated":true,"default":{}},"$recursiveAnchor":{"$comment":"\\"$recursiveAnchor\\" has been replaced by \\"$dynamicAnchor\\".","$ref":"meta/core#/$defs/anchorString","deprecated":true},"$recursiveRef":{"$comment":"\\"$recursiveRef\\" has been replaced by \\"$dynamicRef\\".","$ref":"meta/core#/$defs/uriReferenceString","deprecated":true}}}')
},66012:e=>{
e.exports=JSON.parse('{"$schema":"http://json-schema.org/draft-06/schema#","$id":"http://json-schema.org/draft-06/schema#","title":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"allOf":[{"$ref":"#/definitions/nonNegativeInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}},"type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference"},"$schema":{"type":"string","format":"uri"},"$ref":{"type":"string","format":"uri-reference"},"title":{"type":"string"},"description":{"type":"string"},"default":{},"examples":{"type":"array","items":{}},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/definitions/nonNegativeInteger"},"minLength":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"$ref":"#"},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":{}},"maxItems":{"$ref":"#/definitions/nonNegativeInteger"},"minItems":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"contains":{"$ref":"#"},"maxProperties":{"$ref":"#/definitions/nonNegativeInteger"},"minProperties":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"$ref":"#"},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"propertyNames":{"$ref":"#"},"const":{},"enum":{"type":"array","minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"format":{"type":"string"},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"default":{}}')
},72079:e=>{
e.exports=JSON.parse('{"$schema":"http://json-schema.org/draft-07/schema#","$id":"http://json-schema.org/draft-07/schema#","title":"Core schema meta-schema","definitions":{"schemaArray":{"type":"array","minItems":1,"items":{"$ref":"#"}},"nonNegativeInteger":{"type":"integer","minimum":0},"nonNegativeIntegerDefault0":{"allOf":[{"$ref":"#/definitions/nonNegativeInteger"},{"default":0}]},"simpleTypes":{"enum":["array","boolean","integer","null","number","object","string"]},"stringArray":{"type":"array","items":{"type":"string"},"uniqueItems":true,"default":[]}},"type":["object","boolean"],"properties":{"$id":{"type":"string","format":"uri-reference"},"$schema":{"type":"string","format":"uri"},"$ref":{"type":"string","format":"uri-reference"},"$comment":{"type":"string"},"title":{"type":"string"},"description":{"type":"string"},"default":true,"readOnly":{"type":"boolean","default":false},"examples":{"type":"array","items":true},"multipleOf":{"type":"number","exclusiveMinimum":0},"maximum":{"type":"number"},"exclusiveMaximum":{"type":"number"},"minimum":{"type":"number"},"exclusiveMinimum":{"type":"number"},"maxLength":{"$ref":"#/definitions/nonNegativeInteger"},"minLength":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"pattern":{"type":"string","format":"regex"},"additionalItems":{"$ref":"#"},"items":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/schemaArray"}],"default":true},"maxItems":{"$ref":"#/definitions/nonNegativeInteger"},"minItems":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"uniqueItems":{"type":"boolean","default":false},"contains":{"$ref":"#"},"maxProperties":{"$ref":"#/definitions/nonNegativeInteger"},"minProperties":{"$ref":"#/definitions/nonNegativeIntegerDefault0"},"required":{"$ref":"#/definitions/stringArray"},"additionalProperties":{"$ref":"#"},"definitions":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"properties":{"type":"object","additionalProperties":{"$ref":"#"},"default":{}},"patternProperties":{"type":"object","additionalProperties":{"$ref":"#"},"propertyNames":{"format":"regex"},"default":{}},"dependencies":{"type":"object","additionalProperties":{"anyOf":[{"$ref":"#"},{"$ref":"#/definitions/stringArray"}]}},"propertyNames":{"$ref":"#"},"const":true,"enum":{"type":"array","items":true,"minItems":1,"uniqueItems":true},"type":{"anyOf":[{"$ref":"#/definitions/simpleTypes"},{"type":"array","items":{"$ref":"#/definitions/simpleTypes"},"minItems":1,"uniqueItems":true}]},"format":{"type":"string"},"contentMediaType":{"type":"string"},"contentEncoding":{"type":"string"},"if":{"$ref":"#"},"then":{"$ref":"#"},"else":{"$ref":"#"},"allOf":{"$ref":"#/definitions/schemaArray"},"anyOf":{"$ref":"#/definitions/schemaArray"},"oneOf":{"$ref":"#/definitions/schemaArray"},"not":{"$ref":"#"}},"default":true}')
}};var t={};function __nccwpck_require__(n){var r=t[n];if(r!==undefined){return r.exports}var o=t[n]={exports:{}};var s=true;try{e[n].call(o.exports,o,o.exports,__nccwpck_require__);s=false}finally{
if(s)delete t[n]}return o.exports}__nccwpck_require__.m=e;if(typeof __nccwpck_require__!=="undefined")__nccwpck_require__.ab=__dirname+"/";(()=>{__nccwpck_require__.d=(e,t)=>{for(var n in t){
if(__nccwpck_require__.o(t,n)&&!__nccwpck_require__.o(e,n)){Object.defineProperty(e,n,{enumerable:true,get:t[n]})}}}})();(()=>{__nccwpck_require__.f={}
;__nccwpck_require__.e=e=>Promise.all(Object.keys(__nccwpck_require__.f).reduce((t,n)=>{__nccwpck_require__.f[n](e,t);return t},[]))})();(()=>{__nccwpck_require__.u=e=>""+e+".index.js"})();(()=>{
__nccwpck_require__.o=(e,t)=>Object.prototype.hasOwnProperty.call(e,t)})();(()=>{__nccwpck_require__.r=e=>{if(typeof Symbol!=="undefined"&&Symbol.toStringTag){
Object.defineProperty(e,Symbol.toStringTag,{value:"Module"})}Object.defineProperty(e,"__esModule",{value:true})}})();(()=>{var e={792:1};var installChunk=t=>{var n=t.modules,r=t.ids,o=t.runtime
;for(var s in n){if(__nccwpck_require__.o(n,s)){__nccwpck_require__.m[s]=n[s]}}if(o)o(__nccwpck_require__);for(var i=0;i<r.length;i++)e[r[i]]=1};__nccwpck_require__.f.require=(t,n)=>{if(!e[t]){
if(true){installChunk(require("./"+__nccwpck_require__.u(t)))}else e[t]=1}}})();var n=__nccwpck_require__(27817);module.exports=n})();