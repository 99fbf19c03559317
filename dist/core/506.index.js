"use strict";exports.id=506;exports.ids=[506];exports.modules={20334:function(e,t,r){var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){if(n===undefined)n=r
;var s=Object.getOwnPropertyDescriptor(t,r);if(!s||("get"in s?!t.__esModule:s.writable||s.configurable)){s={enumerable:true,get:function(){return t[r]}}}Object.defineProperty(e,n,s)
}:function(e,t,r,n){if(n===undefined)n=r;e[n]=t[r]});var s=this&&this.__exportStar||function(e,t){for(var r in e)if(r!=="default"&&!Object.prototype.hasOwnProperty.call(t,r))n(t,e,r)}
;Object.defineProperty(t,"__esModule",{value:true})
;t.XmlText=t.XmlProcessingInstruction=t.XmlNode=t.XmlError=t.XmlElement=t.XmlDocumentType=t.XmlDocument=t.XmlDeclaration=t.XmlComment=t.XmlCdata=void 0;t.parseXml=parseXml;const i=r(89739)
;s(r(37583),t);var o=r(49754);Object.defineProperty(t,"XmlCdata",{enumerable:true,get:function(){return o.XmlCdata}});var a=r(63518);Object.defineProperty(t,"XmlComment",{enumerable:true,
get:function(){return a.XmlComment}});var c=r(21715);Object.defineProperty(t,"XmlDeclaration",{enumerable:true,get:function(){return c.XmlDeclaration}});var l=r(24570)
;Object.defineProperty(t,"XmlDocument",{enumerable:true,get:function(){return l.XmlDocument}});var u=r(38066);Object.defineProperty(t,"XmlDocumentType",{enumerable:true,get:function(){
return u.XmlDocumentType}});var h=r(14679);Object.defineProperty(t,"XmlElement",{enumerable:true,get:function(){return h.XmlElement}});var d=r(60185);Object.defineProperty(t,"XmlError",{
enumerable:true,get:function(){return d.XmlError}});var f=r(67667);Object.defineProperty(t,"XmlNode",{enumerable:true,get:function(){return f.XmlNode}});var m=r(59610)
;Object.defineProperty(t,"XmlProcessingInstruction",{enumerable:true,get:function(){return m.XmlProcessingInstruction}});var p=r(29500);Object.defineProperty(t,"XmlText",{enumerable:true,
get:function(){return p.XmlText}});function parseXml(e,t){return new i.Parser(e,t).document}},89739:function(e,t,r){var n=this&&this.__createBinding||(Object.create?function(e,t,r,n){
if(n===undefined)n=r;var s=Object.getOwnPropertyDescriptor(t,r);if(!s||("get"in s?!t.__esModule:s.writable||s.configurable)){s={enumerable:true,get:function(){return t[r]}}}
Object.defineProperty(e,n,s)}:function(e,t,r,n){if(n===undefined)n=r;e[n]=t[r]});var s=this&&this.__setModuleDefault||(Object.create?function(e,t){Object.defineProperty(e,"default",{enumerable:true,
value:t})}:function(e,t){e["default"]=t});var i=this&&this.__importStar||function(e){if(e&&e.__esModule)return e;var t={}
;if(e!=null)for(var r in e)if(r!=="default"&&Object.prototype.hasOwnProperty.call(e,r))n(t,e,r);s(t,e);return t};Object.defineProperty(t,"__esModule",{value:true});t.Parser=void 0;const o=r(80187)
;const a=i(r(40391));const c=r(49754);const l=r(63518);const u=r(21715);const h=r(24570);const d=r(38066);const f=r(14679);const m=r(60185);const p=r(67667);const T=r(59610);const L=r(29500)
;const g="";class Parser{constructor(e,t={}){let r=this.document=new h.XmlDocument;this.currentNode=r;this.options=t;this.scanner=new o.StringScanner(e);if(this.options.includeOffsets){r.start=0
;r.end=e.length}this.parse()}addNode(e,t){e.parent=this.currentNode;if(this.options.includeOffsets){e.start=this.scanner.charIndexToByteIndex(t);e.end=this.scanner.charIndexToByteIndex()}
this.currentNode.children.push(e);return true}addText(e,t,r=true){let{children:n}=this.currentNode;let{length:s}=n;if(r){e=normalizeLineBreaks(e)}if(s>0){let t=n[s-1]
;if(t?.type===p.XmlNode.TYPE_TEXT){let r=t;r.text+=e;if(this.options.includeOffsets){r.end=this.scanner.charIndexToByteIndex()}return true}}return this.addNode(new L.XmlText(e),t)}consumeAttributes(){
let e=Object.create(null);while(this.consumeWhitespace()){let t=this.consumeName();if(!t){break}let r=this.consumeEqual()&&this.consumeAttributeValue();if(r===false){
throw this.error("Attribute value expected")}if(t in e){throw this.error(`Duplicate attribute: ${t}`)}if(t==="xml:space"&&r!=="default"&&r!=="preserve"){
throw this.error('Value of the `xml:space` attribute must be "default" or "preserve"')}e[t]=r}if(this.options.sortAttributes){let t=Object.keys(e).sort();let r=Object.create(null)
;for(let n=0;n<t.length;++n){let s=t[n];r[s]=e[s]}e=r}return e}consumeAttributeValue(){let{scanner:e}=this;let t=e.peek();if(t!=='"'&&t!=="'"){return false}e.advance();let r;let n=false;let s=g
;let i=t==='"'?a.attValueCharDoubleQuote:a.attValueCharSingleQuote;e:while(!e.isEnd){r=e.consumeUntilMatch(i);if(r){this.validateChars(r);s+=r.replace(a.attValueNormalizedWhitespace," ")}
switch(e.peek()){case t:n=true;break e;case"&":s+=this.consumeReference();continue;case"<":throw this.error("Unescaped `<` is not allowed in an attribute value");default:break e}}if(!n){
throw this.error("Unclosed attribute")}e.advance();return s}consumeCdataSection(){let{scanner:e}=this;let t=e.charIndex;if(!e.consumeString("<![CDATA[")){return false}let r=e.consumeUntilString("]]>")
;this.validateChars(r);if(!e.consumeString("]]>")){throw this.error("Unclosed CDATA section")}return this.options.preserveCdata?this.addNode(new c.XmlCdata(normalizeLineBreaks(r)),t):this.addText(r,t)
}consumeCharData(){let{scanner:e}=this;let t=e.charIndex;let r=e.consumeUntilMatch(a.endCharData);if(!r){return false}this.validateChars(r);if(e.peek(3)==="]]>"){
throw this.error("Element content may not contain the CDATA section close delimiter `]]>`")}return this.addText(r,t)}consumeComment(){let{scanner:e}=this;let t=e.charIndex
;if(!e.consumeString("\x3c!--")){return false}let r=e.consumeUntilString("--");this.validateChars(r);if(!e.consumeString("--\x3e")){if(e.peek(2)==="--"){
throw this.error("The string `--` isn't allowed inside a comment")}throw this.error("Unclosed comment")}
return this.options.preserveComments?this.addNode(new l.XmlComment(normalizeLineBreaks(r)),t):true}consumeContentReference(){let e=this.scanner.charIndex;let t=this.consumeReference()
;return t?this.addText(t,e,false):false}consumeDoctypeDeclaration(){let{scanner:e}=this;let t=e.charIndex;if(!e.consumeString("<!DOCTYPE")){return false}
let r=this.consumeWhitespace()&&this.consumeName();if(!r){throw this.error("Expected a name")}let n;let s;if(this.consumeWhitespace()){if(e.consumeString("PUBLIC")){
n=this.consumeWhitespace()&&this.consumePubidLiteral();if(n===false){throw this.error("Expected a public identifier")}this.consumeWhitespace()}if(n!==undefined||e.consumeString("SYSTEM")){
this.consumeWhitespace();s=this.consumeSystemLiteral();if(s===false){throw this.error("Expected a system identifier")}this.consumeWhitespace()}}let i;if(e.consumeString("[")){
i=e.consumeUntilMatch(/\][\x20\t\r\n]*>/);if(!e.consumeString("]")){throw this.error("Unclosed internal subset")}this.consumeWhitespace()}if(!e.consumeString(">")){
throw this.error("Unclosed doctype declaration")}return this.options.preserveDocumentType?this.addNode(new d.XmlDocumentType(r,n,s,i),t):true}consumeElement(){let{scanner:e}=this;let t=e.charIndex
;if(!e.consumeString("<")){return false}let r=this.consumeName();if(!r){e.reset(t);return false}let n=this.consumeAttributes();let s=!!e.consumeString("/>");let i=new f.XmlElement(r,n)
;i.parent=this.currentNode;if(!s){if(!e.consumeString(">")){throw this.error(`Unclosed start tag for element \`${r}\``)}this.currentNode=i;do{this.consumeCharData()
}while(this.consumeElement()||this.consumeContentReference()||this.consumeCdataSection()||this.consumeProcessingInstruction()||this.consumeComment());let t=e.charIndex;let n
;if(!e.consumeString("</")||!(n=this.consumeName())||n!==r){e.reset(t);throw this.error(`Missing end tag for element ${r}`)}this.consumeWhitespace();if(!e.consumeString(">")){
throw this.error(`Unclosed end tag for element ${r}`)}this.currentNode=i.parent}return this.addNode(i,t)}consumeEqual(){this.consumeWhitespace();if(this.scanner.consumeString("=")){
this.consumeWhitespace();return true}return false}consumeMisc(){return this.consumeComment()||this.consumeProcessingInstruction()||this.consumeWhitespace()}consumeName(){
return a.isNameStartChar(this.scanner.peek())?this.scanner.consumeMatchFn(a.isNameChar):g}consumeProcessingInstruction(){let{scanner:e}=this;let t=e.charIndex;if(!e.consumeString("<?")){return false}
let r=this.consumeName();if(r){if(r.toLowerCase()==="xml"){e.reset(t);throw this.error("XML declaration isn't allowed here")}}else{throw this.error("Invalid processing instruction")}
if(!this.consumeWhitespace()){if(e.consumeString("?>")){return this.addNode(new T.XmlProcessingInstruction(r),t)}throw this.error("Whitespace is required after a processing instruction name")}
let n=e.consumeUntilString("?>");this.validateChars(n);if(!e.consumeString("?>")){throw this.error("Unterminated processing instruction")}
return this.addNode(new T.XmlProcessingInstruction(r,normalizeLineBreaks(n)),t)}consumeProlog(){let{scanner:e}=this;let t=e.charIndex;this.consumeXmlDeclaration();while(this.consumeMisc()){}
if(this.consumeDoctypeDeclaration()){while(this.consumeMisc()){}}return t<e.charIndex}consumePubidLiteral(){let e=this.scanner.charIndex;let t=this.consumeSystemLiteral()
;if(t!==false&&!/^[-\x20\r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/.test(t)){this.scanner.reset(e);throw this.error("Invalid character in public identifier")}return t}consumeReference(){let{scanner:e}=this
;if(!e.consumeString("&")){return false}let t=e.consumeMatchFn(a.isReferenceChar);if(e.consume()!==";"){throw this.error("Unterminated reference (a reference must end with `;`)")}let r;if(t[0]==="#"){
let e=t[1]==="x"?parseInt(t.slice(2),16):parseInt(t.slice(1),10);if(isNaN(e)||!/^#(?:x[0-9A-Fa-f]+|[0-9]+)$/.test(t)){throw this.error("Invalid character reference")}if(!a.isXmlCodePoint(e)){
throw this.error("Character reference resolves to an invalid character")}r=String.fromCodePoint(e)}else{r=a.predefinedEntities[t];if(r===undefined){
let{ignoreUndefinedEntities:r,resolveUndefinedEntity:n}=this.options;let s=`&${t};`;if(n){let e=n(s);if(e!==null&&e!==undefined){let t=typeof e;if(t!=="string"){
throw new TypeError(`\`resolveUndefinedEntity()\` must return a string, \`null\`, or \`undefined\`, but returned a value of type ${t}`)}return e}}if(r){return s}e.reset(-s.length)
;throw this.error(`Named entity isn't defined: ${s}`)}}return r}consumeSystemLiteral(){let{scanner:e}=this;let t=e.consumeString('"')||e.consumeString("'");if(!t){return false}
let r=e.consumeUntilString(t);this.validateChars(r);if(!e.consumeString(t)){throw this.error("Missing end quote")}return r}consumeWhitespace(){return!!this.scanner.consumeMatchFn(a.isWhitespace)}
consumeXmlDeclaration(){let{scanner:e}=this;let t=e.charIndex;if(!e.consumeString("<?xml")){return false}if(a.isNameChar(e.peek())){e.reset(t);return false}if(!this.consumeWhitespace()){
throw this.error("Invalid XML declaration")}let r=!!e.consumeString("version")&&this.consumeEqual()&&this.consumeSystemLiteral();if(r===false){throw this.error("XML version is missing or invalid")
}else if(!/^1\.[0-9]+$/.test(r)){throw this.error("Invalid character in version number")}let n;let s;if(this.consumeWhitespace()){
n=!!e.consumeString("encoding")&&this.consumeEqual()&&this.consumeSystemLiteral();if(n){if(!/^[A-Za-z][\w.-]*$/.test(n)){throw this.error("Invalid character in encoding name")}this.consumeWhitespace()
}s=!!e.consumeString("standalone")&&this.consumeEqual()&&this.consumeSystemLiteral();if(s){if(s!=="yes"&&s!=="no"){throw this.error('Only "yes" and "no" are permitted as values of `standalone`')}
this.consumeWhitespace()}}if(!e.consumeString("?>")){throw this.error("Invalid or unclosed XML declaration")}
return this.options.preserveXmlDeclaration?this.addNode(new u.XmlDeclaration(r,n||undefined,s||undefined),t):true}error(e){let{scanner:t}=this;return new m.XmlError(e,t.charIndex,t.string)}parse(){
this.scanner.consumeString("\ufeff");this.consumeProlog();if(!this.consumeElement()){throw this.error("Root element is missing or invalid")}while(this.consumeMisc()){}if(!this.scanner.isEnd){
throw this.error("Extra content at the end of the document")}}validateChars(e){let{length:t}=e;for(let r=0;r<t;++r){let t=e.codePointAt(r);if(!a.isXmlCodePoint(t)){
this.scanner.reset(-([...e].length-r));throw this.error("Invalid character")}if(t>65535){r+=1}}}}t.Parser=Parser;function normalizeLineBreaks(e){let t=0;while((t=e.indexOf("\r",t))!==-1){
e=e[t+1]==="\n"?e.slice(0,t)+e.slice(t+1):e.slice(0,t)+"\n"+e.slice(t+1)}return e}},80187:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.StringScanner=void 0;const r=""
;const n=/[\uD800-\uDBFF][\uDC00-\uDFFF]/g;class StringScanner{constructor(e){this.charCount=this.charLength(e,true);this.charIndex=0;this.length=e.length
;this.multiByteMode=this.charCount!==this.length;this.string=e;if(this.multiByteMode){let t=[];for(let r=0,n=0;n<this.charCount;++n){t[n]=r;r+=e.codePointAt(r)>65535?2:1}this.charsToBytes=t}}
get isEnd(){return this.charIndex>=this.charCount}charLength(e,t=this.multiByteMode){return t?e.replace(n,"_").length:e.length}advance(e=1){this.charIndex=Math.min(this.charCount,this.charIndex+e)}
charIndexToByteIndex(e=this.charIndex){return this.multiByteMode?this.charsToBytes[e]??Infinity:e}consume(e=1){let t=this.peek(e);this.advance(e);return t}consumeBytes(e){
let t=this.charIndexToByteIndex();let r=this.string.slice(t,t+e);this.advance(this.charLength(r));return r}consumeMatchFn(e){let{length:t,multiByteMode:r,string:n}=this
;let s=this.charIndexToByteIndex();let i=s;if(r){while(i<t){let t=n[i];let r=t>="\ud800"&&t<="\udbff";if(r){t+=n[i+1]}if(!e(t)){break}i+=r?2:1}}else{while(i<t&&e(n[i])){++i}}
return this.consumeBytes(i-s)}consumeString(e){let{length:t}=e;let n=this.charIndexToByteIndex();if(e===this.string.slice(n,n+t)){this.advance(t===1?1:this.charLength(e));return e}return r}
consumeUntilMatch(e){let t=this.string.slice(this.charIndexToByteIndex()).search(e);return t>0?this.consumeBytes(t):r}consumeUntilString(e){let t=this.charIndexToByteIndex()
;let n=this.string.indexOf(e,t);return n>0?this.consumeBytes(n-t):r}peek(e=1){let{charIndex:t,string:r}=this
;return this.multiByteMode?r.slice(this.charIndexToByteIndex(t),this.charIndexToByteIndex(t+e)):r.slice(t,t+e)}reset(e=0){this.charIndex=e>=0?Math.min(this.charCount,e):Math.max(0,this.charIndex+e)}}
t.StringScanner=StringScanner},49754:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlCdata=void 0;const n=r(67667);const s=r(29500);class XmlCdata extends s.XmlText{get type(){
return n.XmlNode.TYPE_CDATA}}t.XmlCdata=XmlCdata},63518:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlComment=void 0;const n=r(67667);class XmlComment extends n.XmlNode{
constructor(e=""){super();this.content=e}get type(){return n.XmlNode.TYPE_COMMENT}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{content:this.content})}}t.XmlComment=XmlComment},
21715:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlDeclaration=void 0;const n=r(67667);class XmlDeclaration extends n.XmlNode{constructor(e,t,r){super();this.version=e
;this.encoding=t??null;this.standalone=r??null}get type(){return n.XmlNode.TYPE_XML_DECLARATION}toJSON(){let e=n.XmlNode.prototype.toJSON.call(this);e.version=this.version
;for(let t of["encoding","standalone"]){if(this[t]!==null){e[t]=this[t]}}return e}}t.XmlDeclaration=XmlDeclaration},24570:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.XmlDocument=void 0;const n=r(14679);const s=r(67667);class XmlDocument extends s.XmlNode{constructor(e=[]){super();this.children=e}get document(){return this}get root(){for(let e of this.children){
if(e instanceof n.XmlElement){return e}}return null}get text(){return this.children.map(e=>"text"in e?e.text:"").join("")}get type(){return s.XmlNode.TYPE_DOCUMENT}toJSON(){
return Object.assign(s.XmlNode.prototype.toJSON.call(this),{children:this.children.map(e=>e.toJSON())})}}t.XmlDocument=XmlDocument},38066:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.XmlDocumentType=void 0;const n=r(67667);class XmlDocumentType extends n.XmlNode{constructor(e,t,r,n){super();this.name=e;this.publicId=t??null;this.systemId=r??null;this.internalSubset=n??null}
get type(){return n.XmlNode.TYPE_DOCUMENT_TYPE}toJSON(){let e=n.XmlNode.prototype.toJSON.call(this);e.name=this.name;for(let t of["publicId","systemId","internalSubset"]){if(this[t]!==null){
e[t]=this[t]}}return e}}t.XmlDocumentType=XmlDocumentType},14679:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlElement=void 0;const n=r(67667);class XmlElement extends n.XmlNode{
constructor(e,t=Object.create(null),r=[]){super();this.name=e;this.attributes=t;this.children=r}get isEmpty(){return this.children.length===0}get preserveWhitespace(){let e=this
;while(e instanceof XmlElement){if("xml:space"in e.attributes){return e.attributes["xml:space"]==="preserve"}e=e.parent}return false}get text(){
return this.children.map(e=>"text"in e?e.text:"").join("")}get type(){return n.XmlNode.TYPE_ELEMENT}toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{name:this.name,
attributes:this.attributes,children:this.children.map(e=>e.toJSON())})}}t.XmlElement=XmlElement},60185:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlError=void 0
;class XmlError extends Error{constructor(e,t,r){let n=1;let s="";let i=1;for(let e=0;e<t;++e){let t=r[e];if(t==="\n"){n=1;s="";i+=1}else{n+=1;s+=t}}let o=r.indexOf("\n",t)
;s+=o===-1?r.slice(t):r.slice(t,o);let a=0;if(s.length>50){if(n<40){s=s.slice(0,50)}else{a=n-20;s=s.slice(a,n+30)}}super(`${e} (line ${i}, column ${n})\n`+`  ${s}\n`+" ".repeat(n-a+1)+"^\n")
;this.column=n;this.excerpt=s;this.line=i;this.name="XmlError";this.pos=t}}t.XmlError=XmlError},67667:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlNode=void 0;class XmlNode{
constructor(){this.parent=null;this.start=-1;this.end=-1}get document(){return this.parent?.document??null}get isRootNode(){
return this.parent!==null&&this.parent===this.document&&this.type===XmlNode.TYPE_ELEMENT}get preserveWhitespace(){return!!this.parent?.preserveWhitespace}get type(){return""}toJSON(){let e={
type:this.type};if(this.isRootNode){e.isRootNode=true}if(this.preserveWhitespace){e.preserveWhitespace=true}if(this.start!==-1){e.start=this.start;e.end=this.end}return e}}t.XmlNode=XmlNode
;XmlNode.TYPE_CDATA="cdata";XmlNode.TYPE_COMMENT="comment";XmlNode.TYPE_DOCUMENT="document";XmlNode.TYPE_DOCUMENT_TYPE="doctype";XmlNode.TYPE_ELEMENT="element";XmlNode.TYPE_PROCESSING_INSTRUCTION="pi"
;XmlNode.TYPE_TEXT="text";XmlNode.TYPE_XML_DECLARATION="xmldecl"},59610:(e,t,r)=>{Object.defineProperty(t,"__esModule",{value:true});t.XmlProcessingInstruction=void 0;const n=r(67667)
;class XmlProcessingInstruction extends n.XmlNode{constructor(e,t=""){super();this.name=e;this.content=t}get type(){return n.XmlNode.TYPE_PROCESSING_INSTRUCTION}toJSON(){
return Object.assign(n.XmlNode.prototype.toJSON.call(this),{name:this.name,content:this.content})}}t.XmlProcessingInstruction=XmlProcessingInstruction},29500:(e,t,r)=>{
Object.defineProperty(t,"__esModule",{value:true});t.XmlText=void 0;const n=r(67667);class XmlText extends n.XmlNode{constructor(e=""){super();this.text=e}get type(){return n.XmlNode.TYPE_TEXT}
toJSON(){return Object.assign(n.XmlNode.prototype.toJSON.call(this),{text:this.text})}}t.XmlText=XmlText},40391:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true})
;t.predefinedEntities=t.endCharData=t.attValueNormalizedWhitespace=t.attValueCharSingleQuote=t.attValueCharDoubleQuote=void 0;t.isNameChar=isNameChar;t.isNameStartChar=isNameStartChar
;t.isReferenceChar=isReferenceChar;t.isWhitespace=isWhitespace;t.isXmlCodePoint=isXmlCodePoint;t.attValueCharDoubleQuote=/["&<]/;t.attValueCharSingleQuote=/['&<]/
;t.attValueNormalizedWhitespace=/\r\n|[\n\r\t]/g;t.endCharData=/<|&|]]>/;t.predefinedEntities=Object.freeze(Object.assign(Object.create(null),{amp:"&",apos:"'",gt:">",lt:"<",quot:'"'}))
;function isNameChar(e){let t=e.codePointAt(0);return t>=97&&t<=122||t>=65&&t<=90||t>=48&&t<=57||t===45||t===46||t===183||t>=768&&t<=879||t===8255||t===8256||isNameStartChar(e,t)}
function isNameStartChar(e,t=e.codePointAt(0)){
return t>=97&&t<=122||t>=65&&t<=90||t===58||t===95||t>=192&&t<=214||t>=216&&t<=246||t>=248&&t<=767||t>=880&&t<=893||t>=895&&t<=8191||t===8204||t===8205||t>=8304&&t<=8591||t>=11264&&t<=12271||t>=12289&&t<=55295||t>=63744&&t<=64975||t>=65008&&t<=65533||t>=65536&&t<=983039
}function isReferenceChar(e){return e==="#"||isNameChar(e)}function isWhitespace(e){let t=e.codePointAt(0);return t===32||t===9||t===10||t===13}function isXmlCodePoint(e){
return e>=32&&e<=55295||e===10||e===9||e===13||e>=57344&&e<=65533||e>=65536&&e<=1114111}},37583:(e,t)=>{Object.defineProperty(t,"__esModule",{value:true})},1799:(e,t,r)=>{const n=r(16353)
;const clean=(e,t)=>{const r=n(e.trim().replace(/^[=v]+/,""),t);return r?r.version:null};e.exports=clean},35385:(e,t,r)=>{const n=r(7163);const s=r(16353);const{safeRe:i,t:o}=r(95471)
;const coerce=(e,t)=>{if(e instanceof n){return e}if(typeof e==="number"){e=String(e)}if(typeof e!=="string"){return null}t=t||{};let r=null;if(!t.rtl){
r=e.match(t.includePrerelease?i[o.COERCEFULL]:i[o.COERCE])}else{const n=t.includePrerelease?i[o.COERCERTLFULL]:i[o.COERCERTL];let s;while((s=n.exec(e))&&(!r||r.index+r[0].length!==e.length)){
if(!r||s.index+s[0].length!==r.index+r[0].length){r=s}n.lastIndex=s.index+s[1].length+s[2].length}n.lastIndex=-1}if(r===null){return null}const a=r[2];const c=r[3]||"0";const l=r[4]||"0"
;const u=t.includePrerelease&&r[5]?`-${r[5]}`:"";const h=t.includePrerelease&&r[6]?`+${r[6]}`:"";return s(`${a}.${c}.${l}${u}${h}`,t)};e.exports=coerce},37648:(e,t,r)=>{const n=r(7163)
;const compareBuild=(e,t,r)=>{const s=new n(e,r);const i=new n(t,r);return s.compare(i)||s.compareBuild(i)};e.exports=compareBuild},56874:(e,t,r)=>{const n=r(78469)
;const compareLoose=(e,t)=>n(e,t,true);e.exports=compareLoose},70711:(e,t,r)=>{const n=r(16353);const diff=(e,t)=>{const r=n(e,null,true);const s=n(t,null,true);const i=r.compare(s);if(i===0){
return null}const o=i>0;const a=o?r:s;const c=o?s:r;const l=!!a.prerelease.length;const u=!!c.prerelease.length;if(u&&!l){if(!c.patch&&!c.minor){return"major"}if(c.compareMain(a)===0){
if(c.minor&&!c.patch){return"minor"}return"patch"}}const h=l?"pre":"";if(r.major!==s.major){return h+"major"}if(r.minor!==s.minor){return h+"minor"}if(r.patch!==s.patch){return h+"patch"}
return"prerelease"};e.exports=diff},62338:(e,t,r)=>{const n=r(7163);const inc=(e,t,r,s,i)=>{if(typeof r==="string"){i=s;s=r;r=undefined}try{
return new n(e instanceof n?e.version:e,r).inc(t,s,i).version}catch(e){return null}};e.exports=inc},68511:(e,t,r)=>{const n=r(7163);const major=(e,t)=>new n(e,t).major;e.exports=major},
32603:(e,t,r)=>{const n=r(7163);const minor=(e,t)=>new n(e,t).minor;e.exports=minor},16353:(e,t,r)=>{const n=r(7163);const parse=(e,t,r=false)=>{if(e instanceof n){return e}try{return new n(e,t)
}catch(e){if(!r){return null}throw e}};e.exports=parse},48756:(e,t,r)=>{const n=r(7163);const patch=(e,t)=>new n(e,t).patch;e.exports=patch},15714:(e,t,r)=>{const n=r(16353);const prerelease=(e,t)=>{
const r=n(e,t);return r&&r.prerelease.length?r.prerelease:null};e.exports=prerelease},32173:(e,t,r)=>{const n=r(78469);const rcompare=(e,t,r)=>n(t,e,r);e.exports=rcompare},87192:(e,t,r)=>{
const n=r(37648);const rsort=(e,t)=>e.sort((e,r)=>n(r,e,t));e.exports=rsort},29872:(e,t,r)=>{const n=r(37648);const sort=(e,t)=>e.sort((e,r)=>n(e,r,t));e.exports=sort},16114:(e,t,r)=>{const n=r(16353)
;const s=r(45101);const i=r(7163);const truncate=(e,t,r)=>{if(!s.RELEASE_TYPES.includes(t)){return null}const n=cloneInputVersion(e,r);return n&&doTruncation(n,t)};const cloneInputVersion=(e,t)=>{
const r=e instanceof i?e.version:e;return n(r,t)};const doTruncation=(e,t)=>{if(isPrerelease(t)){return e.version}e.prerelease=[];switch(t){case"major":e.minor=0;e.patch=0;break;case"minor":e.patch=0
;break}return e.format()};const isPrerelease=e=>e.startsWith("pre");e.exports=truncate},58780:(e,t,r)=>{const n=r(16353);const valid=(e,t)=>{const r=n(e,t);return r?r.version:null};e.exports=valid},
62088:(e,t,r)=>{const n=r(95471);const s=r(45101);const i=r(7163);const o=r(73348);const a=r(16353);const c=r(58780);const l=r(1799);const u=r(62338);const h=r(70711);const d=r(68511);const f=r(32603)
;const m=r(48756);const p=r(15714);const T=r(78469);const L=r(32173);const g=r(56874);const E=r(37648);const A=r(29872);const y=r(87192);const I=r(16599);const _=r(3872);const S=r(55082)
;const N=r(4974);const C=r(41236);const x=r(56717);const v=r(28646);const b=r(35385);const P=r(16114);const O=r(89379);const k=r(96782);const D=r(68011);const M=r(54750);const R=r(73193)
;const w=r(68595);const U=r(51866);const F=r(64737);const X=r(10280);const B=r(12276);const V=r(15213);const K=r(23465);const j=r(82028);const G=r(61489);e.exports={parse:a,valid:c,clean:l,inc:u,
diff:h,major:d,minor:f,patch:m,prerelease:p,compare:T,rcompare:L,compareLoose:g,compareBuild:E,sort:A,rsort:y,gt:I,lt:_,eq:S,neq:N,gte:C,lte:x,cmp:v,coerce:b,truncate:P,Comparator:O,Range:k,
satisfies:D,toComparators:M,maxSatisfying:R,minSatisfying:w,minVersion:U,validRange:F,outside:X,gtr:B,ltr:V,intersects:K,simplifyRange:j,subset:G,SemVer:i,re:n.re,src:n.src,tokens:n.t,
SEMVER_SPEC_VERSION:s.SEMVER_SPEC_VERSION,RELEASE_TYPES:s.RELEASE_TYPES,compareIdentifiers:o.compareIdentifiers,rcompareIdentifiers:o.rcompareIdentifiers}},12276:(e,t,r)=>{const n=r(10280)
;const gtr=(e,t,r)=>n(e,t,">",r);e.exports=gtr},23465:(e,t,r)=>{const n=r(96782);const intersects=(e,t,r)=>{e=new n(e,r);t=new n(t,r);return e.intersects(t,r)};e.exports=intersects},15213:(e,t,r)=>{
const n=r(10280);const ltr=(e,t,r)=>n(e,t,"<",r);e.exports=ltr},73193:(e,t,r)=>{const n=r(7163);const s=r(96782);const maxSatisfying=(e,t,r)=>{let i=null;let o=null;let a=null;try{a=new s(t,r)
}catch(e){return null}e.forEach(e=>{if(a.test(e)){if(!i||o.compare(e)===-1){i=e;o=new n(i,r)}}});return i};e.exports=maxSatisfying},68595:(e,t,r)=>{const n=r(7163);const s=r(96782)
;const minSatisfying=(e,t,r)=>{let i=null;let o=null;let a=null;try{a=new s(t,r)}catch(e){return null}e.forEach(e=>{if(a.test(e)){if(!i||o.compare(e)===1){i=e;o=new n(i,r)}}});return i}
;e.exports=minSatisfying},51866:(e,t,r)=>{const n=r(7163);const s=r(96782);const i=r(16599);const minVersion=(e,t)=>{e=new s(e,t);let r=new n("0.0.0");if(e.test(r)){return r}r=new n("0.0.0-0")
;if(e.test(r)){return r}r=null;for(let t=0;t<e.set.length;++t){const s=e.set[t];let o=null;s.forEach(e=>{const t=new n(e.semver.version);switch(e.operator){case">":if(t.prerelease.length===0){
t.patch++}else{t.prerelease.push(0)}t.raw=t.format();case"":case">=":if(!o||i(t,o)){o=t}break;case"<":case"<=":break;default:throw new Error(`Unexpected operation: ${e.operator}`)}})
;if(o&&(!r||i(r,o))){r=o}}if(r&&e.test(r)){return r}return null};e.exports=minVersion},10280:(e,t,r)=>{const n=r(7163);const s=r(89379);const{ANY:i}=s;const o=r(96782);const a=r(68011)
;const c=r(16599);const l=r(3872);const u=r(56717);const h=r(41236);const outside=(e,t,r,d)=>{e=new n(e,d);t=new o(t,d);let f,m,p,T,L;switch(r){case">":f=c;m=u;p=l;T=">";L=">=";break;case"<":f=l;m=h
;p=c;T="<";L="<=";break;default:throw new TypeError('Must provide a hilo val of "<" or ">"')}if(a(e,t,d)){return false}for(let r=0;r<t.set.length;++r){const n=t.set[r];let o=null;let a=null
;n.forEach(e=>{if(e.semver===i){e=new s(">=0.0.0")}o=o||e;a=a||e;if(f(e.semver,o.semver,d)){o=e}else if(p(e.semver,a.semver,d)){a=e}});if(o.operator===T||o.operator===L){return false}
if((!a.operator||a.operator===T)&&m(e,a.semver)){return false}else if(a.operator===L&&p(e,a.semver)){return false}}return true};e.exports=outside},82028:(e,t,r)=>{const n=r(68011);const s=r(78469)
;e.exports=(e,t,r)=>{const i=[];let o=null;let a=null;const c=e.sort((e,t)=>s(e,t,r));for(const e of c){const s=n(e,t,r);if(s){a=e;if(!o){o=e}}else{if(a){i.push([o,a])}a=null;o=null}}if(o){
i.push([o,null])}const l=[];for(const[e,t]of i){if(e===t){l.push(e)}else if(!t&&e===c[0]){l.push("*")}else if(!t){l.push(`>=${e}`)}else if(e===c[0]){l.push(`<=${t}`)}else{l.push(`${e} - ${t}`)}}
const u=l.join(" || ");const h=typeof t.raw==="string"?t.raw:String(t);return u.length<h.length?u:t}},61489:(e,t,r)=>{const n=r(96782);const s=r(89379);const{ANY:i}=s;const o=r(68011);const a=r(78469)
;const subset=(e,t,r={})=>{if(e===t){return true}e=new n(e,r);t=new n(t,r);let s=false;e:for(const n of e.set){for(const e of t.set){const t=simpleSubset(n,e,r);s=s||t!==null;if(t){continue e}}if(s){
return false}}return true};const c=[new s(">=0.0.0-0")];const l=[new s(">=0.0.0")];const simpleSubset=(e,t,r)=>{if(e===t){return true}if(e.length===1&&e[0].semver===i){
if(t.length===1&&t[0].semver===i){return true}else if(r.includePrerelease){e=c}else{e=l}}if(t.length===1&&t[0].semver===i){if(r.includePrerelease){return true}else{t=l}}const n=new Set;let s,u
;for(const t of e){if(t.operator===">"||t.operator===">="){s=higherGT(s,t,r)}else if(t.operator==="<"||t.operator==="<="){u=lowerLT(u,t,r)}else{n.add(t.semver)}}if(n.size>1){return null}let h
;if(s&&u){h=a(s.semver,u.semver,r);if(h>0){return null}else if(h===0&&(s.operator!==">="||u.operator!=="<=")){return null}}for(const e of n){if(s&&!o(e,String(s),r)){return null}
if(u&&!o(e,String(u),r)){return null}for(const n of t){if(!o(e,String(n),r)){return false}}return true}let d,f;let m,p;let T=u&&!r.includePrerelease&&u.semver.prerelease.length?u.semver:false
;let L=s&&!r.includePrerelease&&s.semver.prerelease.length?s.semver:false;if(T&&T.prerelease.length===1&&u.operator==="<"&&T.prerelease[0]===0){T=false}for(const e of t){
p=p||e.operator===">"||e.operator===">=";m=m||e.operator==="<"||e.operator==="<=";if(s){if(L){
if(e.semver.prerelease&&e.semver.prerelease.length&&e.semver.major===L.major&&e.semver.minor===L.minor&&e.semver.patch===L.patch){L=false}}if(e.operator===">"||e.operator===">="){d=higherGT(s,e,r)
;if(d===e&&d!==s){return false}}else if(s.operator===">="&&!e.test(s.semver)){return false}}if(u){if(T){
if(e.semver.prerelease&&e.semver.prerelease.length&&e.semver.major===T.major&&e.semver.minor===T.minor&&e.semver.patch===T.patch){T=false}}if(e.operator==="<"||e.operator==="<="){f=lowerLT(u,e,r)
;if(f===e&&f!==u){return false}}else if(u.operator==="<="&&!e.test(u.semver)){return false}}if(!e.operator&&(u||s)&&h!==0){return false}}if(s&&m&&!u&&h!==0){return false}if(u&&p&&!s&&h!==0){
return false}if(L||T){return false}return true};const higherGT=(e,t,r)=>{if(!e){return t}const n=a(e.semver,t.semver,r);return n>0?e:n<0?t:t.operator===">"&&e.operator===">="?t:e}
;const lowerLT=(e,t,r)=>{if(!e){return t}const n=a(e.semver,t.semver,r);return n<0?e:n>0?t:t.operator==="<"&&e.operator==="<="?t:e};e.exports=subset},54750:(e,t,r)=>{const n=r(96782)
;const toComparators=(e,t)=>new n(e,t).set.map(e=>e.map(e=>e.value).join(" ").trim().split(" "));e.exports=toComparators},34674:(e,t,r)=>{r.d(t,{Jf:()=>CommitParser_CommitParser});const n=/(?!.*)/
;function regex_escape(e){return e.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function joinOr(e){return e.map(e=>typeof e==="string"?regex_escape(e.trim()):e.source).filter(Boolean).join("|")}
function getNotesRegex(e,t){if(!e){return n}const r=joinOr(e);if(!t){return new RegExp(`^[\\s|*]*(${r})[:\\s]+(.*)`,"i")}return t(r)}function getReferencePartsRegex(e,t){if(!e){return n}
const r=t?"g":"gi";return new RegExp(`(?:.*?)??\\s*([\\w-\\.\\/]*?)??(${joinOr(e)})([\\w-]+)(?=\\s|$|[,;)\\]])`,r)}function getReferencesRegex(e){if(!e){return/()(.+)/gi}const t=joinOr(e)
;return new RegExp(`(${t})(?:\\s+(.*?))(?=(?:${t})|$)`,"gi")}function getParserRegexes(e={}){const t=getNotesRegex(e.noteKeywords,e.notesPattern)
;const r=getReferencePartsRegex(e.issuePrefixes,e.issuePrefixesCaseSensitive);const n=getReferencesRegex(e.referenceActions);return{notes:t,referenceParts:r,references:n,mentions:/@([\w-]+)/g,
url:/\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/}}const s="------------------------ >8 ------------------------";function trimNewLines(e){const t=e.match(/[^\r\n]/)
;if(typeof t?.index!=="number"){return""}const r=t.index;let n=e.length-1;while(e[n]==="\r"||e[n]==="\n"){n--}return e.substring(r,n+1)}function appendLine(e,t){return e?`${e}\n${t||""}`:t||""}
function getCommentFilter(e){return e?t=>!t.startsWith(e):()=>true}function truncateToScissor(e,t){const r=e.indexOf(`${t} ${s}`);if(r===-1){return e}return e.slice(0,r)}function gpgFilter(e){
return!e.match(/^\s*gpg:/)}function assignMatchedCorrespondence(e,t,r){const{groups:n}=t;for(let s=0,i=r.length,o;s<i;s++){o=r[s];e[o]=(n?n[o]:t[s+1])||null}return e}const i={
noteKeywords:["BREAKING CHANGE","BREAKING-CHANGE"],issuePrefixes:["#"],referenceActions:["close","closes","closed","fix","fixes","fixed","resolve","resolves","resolved"],
headerPattern:/^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,headerCorrespondence:["type","scope","subject"],revertPattern:/^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
revertCorrespondence:["header","hash"],fieldPattern:/^-(.*?)-$/};function createCommitObject(e={}){return{merge:null,revert:null,header:null,body:null,footer:null,notes:[],mentions:[],references:[],
...e}}class CommitParser_CommitParser{options;regexes;lines=[];lineIndex=0;commit=createCommitObject();constructor(e={}){this.options={...i,...e};this.regexes=getParserRegexes(this.options)}
currentLine(){return this.lines[this.lineIndex]}nextLine(){return this.lines[this.lineIndex++]}isLineAvailable(){return this.lineIndex<this.lines.length}parseReference(e,t){const{regexes:r}=this
;if(r.url.test(e)){return null}const n=r.referenceParts.exec(e);if(!n){return null}let[s,i=null,o,a]=n;let c=null;if(i){const e=i.indexOf("/");if(e!==-1){c=i.slice(0,e);i=i.slice(e+1)}}return{raw:s,
action:t,owner:c,repository:i,prefix:o,issue:a}}parseReferences(e){const{regexes:t}=this;const r=e.match(t.references)?t.references:/()(.+)/gi;const n=[];let s;let i;let o;let a;while(true){
s=r.exec(e);if(!s){break}i=s[1]||null;o=s[2]||"";while(true){a=this.parseReference(o,i);if(!a){break}n.push(a)}}return n}skipEmptyLines(){let e=this.currentLine();while(e!==undefined&&!e.trim()){
this.nextLine();e=this.currentLine()}}parseMerge(){const{commit:e,options:t}=this;const r=t.mergeCorrespondence||[];const n=this.currentLine();const s=n&&t.mergePattern?n.match(t.mergePattern):null
;if(s){this.nextLine();e.merge=s[0]||null;assignMatchedCorrespondence(e,s,r);return true}return false}parseHeader(e){if(e){this.skipEmptyLines()}const{commit:t,options:r}=this
;const n=r.headerCorrespondence||[];const s=t.header??this.nextLine();let i=null;if(s){if(r.breakingHeaderPattern){i=s.match(r.breakingHeaderPattern)}if(!i&&r.headerPattern){i=s.match(r.headerPattern)
}}if(s){t.header=s}if(i){assignMatchedCorrespondence(t,i,n)}}parseMeta(){const{options:e,commit:t}=this;if(!e.fieldPattern||!this.isLineAvailable()){return false}let r;let n=null;let s=false
;while(this.isLineAvailable()){r=this.currentLine().match(e.fieldPattern);if(r){n=r[1]||null;this.nextLine();continue}if(n){s=true;t[n]=appendLine(t[n],this.currentLine());this.nextLine()}else{break}}
return s}parseNotes(){const{regexes:e,commit:t}=this;if(!this.isLineAvailable()){return false}const r=this.currentLine().match(e.notes);let n=[];if(r){const e={title:r[1],text:r[2]};t.notes.push(e)
;t.footer=appendLine(t.footer,this.currentLine());this.nextLine();while(this.isLineAvailable()){if(this.parseMeta()){return true}if(this.parseNotes()){return true}
n=this.parseReferences(this.currentLine());if(n.length){t.references.push(...n)}else{e.text=appendLine(e.text,this.currentLine())}t.footer=appendLine(t.footer,this.currentLine());this.nextLine()
;if(n.length){break}}return true}return false}parseBodyAndFooter(e){const{commit:t}=this;if(!this.isLineAvailable()){return e}const r=this.parseReferences(this.currentLine());const n=!r.length&&e
;if(n){t.body=appendLine(t.body,this.currentLine())}else{t.references.push(...r);t.footer=appendLine(t.footer,this.currentLine())}this.nextLine();return n}parseBreakingHeader(){
const{commit:e,options:t}=this;if(!t.breakingHeaderPattern||e.notes.length||!e.header){return}const r=e.header.match(t.breakingHeaderPattern);if(r){e.notes.push({title:"BREAKING CHANGE",text:r[3]})}}
parseMentions(e){const{commit:t,regexes:r}=this;let n;for(;;){n=r.mentions.exec(e);if(!n){break}t.mentions.push(n[1])}}parseRevert(e){const{commit:t,options:r}=this;const n=r.revertCorrespondence||[]
;const s=r.revertPattern?e.match(r.revertPattern):null;if(s){t.revert=assignMatchedCorrespondence({},s,n)}}cleanupCommit(){const{commit:e}=this;if(e.body){e.body=trimNewLines(e.body)}if(e.footer){
e.footer=trimNewLines(e.footer)}e.notes.forEach(e=>{e.text=trimNewLines(e.text)});const t=new Set;e.references=e.references.filter(e=>{const r=`${e.action} ${e.raw}`.toLocaleLowerCase()
;const n=!t.has(r);if(n){t.add(r)}return n})}parse(e){if(!e.trim()){throw new TypeError("Expected a raw commit")}const{commentChar:t}=this.options;const r=getCommentFilter(t)
;const n=trimNewLines(e).split(/\r?\n/);const s=t?truncateToScissor(n,t).filter(e=>r(e)&&gpgFilter(e)):n.filter(e=>gpgFilter(e));const i=createCommitObject();this.lines=s;this.lineIndex=0
;this.commit=i;const o=this.parseMerge();this.parseHeader(o);if(i.header){i.references=this.parseReferences(i.header)}let a=true;while(this.isLineAvailable()){this.parseMeta();if(this.parseNotes()){
a=false}if(!this.parseBodyAndFooter(a)){a=false}}this.parseBreakingHeader();this.parseMentions(e);this.parseRevert(e);this.cleanupCommit();return i}}var o=r(2203);function parseCommits(e={}){
const t=e.warn;const r=t===true?e=>{throw e}:t?e=>t(e.toString()):()=>{};return async function*parse(t){const n=new CommitParser(e);let s;for await(s of t){try{yield n.parse(s.toString())}catch(e){
r(e)}}}}function parseCommitsStream(e={}){return Transform.from(parseCommits(e))}},9605:(e,t,r)=>{r.d(t,{mB:()=>m,AY:()=>M,MD:()=>parseTOML});var n=Object.defineProperty;var __exportAll=(e,t)=>{
let r={};for(var s in e){n(r,s,{get:e[s],enumerable:true})}if(t){n(r,Symbol.toStringTag,{value:"Module"})}return r};const s={ArrayExpression:["elements"],ArrayPattern:["elements"],
ArrowFunctionExpression:["params","body"],AssignmentExpression:["left","right"],AssignmentPattern:["left","right"],AwaitExpression:["argument"],BinaryExpression:["left","right"],
BlockStatement:["body"],BreakStatement:["label"],CallExpression:["callee","arguments"],CatchClause:["param","body"],ChainExpression:["expression"],ClassBody:["body"],
ClassDeclaration:["id","superClass","body"],ClassExpression:["id","superClass","body"],ConditionalExpression:["test","consequent","alternate"],ContinueStatement:["label"],DebuggerStatement:[],
DoWhileStatement:["body","test"],EmptyStatement:[],ExperimentalRestProperty:["argument"],ExperimentalSpreadProperty:["argument"],ExportAllDeclaration:["exported","source","attributes"],
ExportDefaultDeclaration:["declaration"],ExportNamedDeclaration:["declaration","specifiers","source","attributes"],ExportSpecifier:["local","exported"],ExpressionStatement:["expression"],
ForInStatement:["left","right","body"],ForOfStatement:["left","right","body"],ForStatement:["init","test","update","body"],FunctionDeclaration:["id","params","body"],
FunctionExpression:["id","params","body"],Identifier:[],IfStatement:["test","consequent","alternate"],ImportAttribute:["key","value"],ImportDeclaration:["specifiers","source","attributes"],
ImportDefaultSpecifier:["local"],ImportExpression:["source","options"],ImportNamespaceSpecifier:["local"],ImportSpecifier:["imported","local"],JSXAttribute:["name","value"],JSXClosingElement:["name"],
JSXClosingFragment:[],JSXElement:["openingElement","children","closingElement"],JSXEmptyExpression:[],JSXExpressionContainer:["expression"],
JSXFragment:["openingFragment","children","closingFragment"],JSXIdentifier:[],JSXMemberExpression:["object","property"],JSXNamespacedName:["namespace","name"],JSXOpeningElement:["name","attributes"],
JSXOpeningFragment:[],JSXSpreadAttribute:["argument"],JSXSpreadChild:["expression"],JSXText:[],LabeledStatement:["label","body"],Literal:[],LogicalExpression:["left","right"],
MemberExpression:["object","property"],MetaProperty:["meta","property"],MethodDefinition:["key","value"],NewExpression:["callee","arguments"],ObjectExpression:["properties"],
ObjectPattern:["properties"],PrivateIdentifier:[],Program:["body"],Property:["key","value"],PropertyDefinition:["key","value"],RestElement:["argument"],ReturnStatement:["argument"],
SequenceExpression:["expressions"],SpreadElement:["argument"],StaticBlock:["body"],Super:[],SwitchCase:["test","consequent"],SwitchStatement:["discriminant","cases"],
TaggedTemplateExpression:["tag","quasi"],TemplateElement:[],TemplateLiteral:["quasis","expressions"],ThisExpression:[],ThrowStatement:["argument"],TryStatement:["block","handler","finalizer"],
UnaryExpression:["argument"],UpdateExpression:["argument"],VariableDeclaration:["declarations"],VariableDeclarator:["id","init"],WhileStatement:["test","body"],WithStatement:["object","body"],
YieldExpression:["argument"]};const i=Object.keys(s);for(const e of i){Object.freeze(s[e])}Object.freeze(s);const o=s;const a=new Set(["parent","leadingComments","trailingComments"])
;function filterKey(e){return!a.has(e)&&e[0]!=="_"}function getKeys(e){return Object.keys(e).filter(filterKey)}function unionWith(e){const t=Object.assign({},o);for(const r of Object.keys(e)){
if(Object.hasOwn(t,r)){const n=new Set(e[r]);for(const e of t[r]){n.add(e)}t[r]=Object.freeze(Array.from(n))}else{t[r]=Object.freeze(Array.from(e[r]))}}return Object.freeze(t)}function last(e){
return e[e.length-1]??null}function toKeyName(e){return e.type==="TOMLBare"?e.name:e.value}var c=class{constructor(e,t){this.major=e;this.minor=t}lt(e,t){
return this.major<e||this.major===e&&this.minor<t}gte(e,t){return this.major>e||this.major===e&&this.minor>=t}};const l=new c(1,0);const u=new c(1,1);const h=u;const d={"1.0":l,"1.0.0":l,1.1:u,
"1.1.0":u,latest:u,next:u};function getTOMLVer(e){return e&&d[e]||h}const f={"unterminated-string":"Unterminated string constant","unterminated-table-key":"Unterminated table-key",
"unterminated-array":"Unterminated array","unterminated-inline-table":"Unterminated inline table","missing-key":"Empty bare keys are not allowed","missing-newline":"Must be a newline",
"missing-equals-sign":"Expected equal (=) token","missing-value":"Unspecified values are invalid","missing-comma":"Expected comma (,) token","dupe-keys":"Defining a key multiple times is invalid",
"unexpected-char":"Unexpected character","unexpected-token":"Unexpected token","invalid-control-character":"Control characters (codes < 0x1f and 0x7f) are not allowed",
"invalid-comment-character":"Invalid code point {{cp}} within comments","invalid-key-value-newline":"The key, equals sign, and value must be on the same line",
"invalid-inline-table-newline":"No newlines are allowed between the curly braces unless they are valid within a value","invalid-underscore":"Underscores are allowed between digits",
"invalid-space":"Unexpected spaces","invalid-three-quotes":"Three or more quotes are not permitted","invalid-date":"Unexpected invalid date","invalid-time":"Unexpected invalid time",
"invalid-leading-zero":"Leading zeros are not allowed","invalid-trailing-comma-in-inline-table":"Trailing comma is not permitted in an inline table",
"invalid-char-in-escape-sequence":"Invalid character in escape sequence","invalid-consecutive-dots-in-key":"Consecutive dots are not permitted in keys",
"invalid-code-point":"Invalid code point {{cp}}","invalid-trailing-dot-in-key":"Keys cannot end with a dot","invalid-leading-dot-in-key":"Keys cannot start with a dot"};function getMessage(e,t){
if(t)return f[e].replace(/\{\{(.*?)\}\}/gu,(e,r)=>{if(r in t)return t[r];return`{{${r}}}`});return f[e]}var m=class extends SyntaxError{constructor(e,t,r,n,s){super(getMessage(e,s));this.index=t
;this.lineNumber=r;this.column=n}};const p={EOF:-1,NULL:0,SOH:1,BACKSPACE:8,TABULATION:9,LINE_FEED:10,FORM_FEED:12,CARRIAGE_RETURN:13,ESCAPE:27,SO:14,US:31,SPACE:32,QUOTATION_MARK:34,HASH:35,
SINGLE_QUOTE:39,PLUS_SIGN:43,COMMA:44,DASH:45,DOT:46,DIGIT_0:48,DIGIT_1:49,DIGIT_2:50,DIGIT_3:51,DIGIT_7:55,DIGIT_9:57,COLON:58,EQUALS_SIGN:61,LATIN_CAPITAL_A:65,LATIN_CAPITAL_E:69,LATIN_CAPITAL_F:70,
LATIN_CAPITAL_T:84,LATIN_CAPITAL_U:85,LATIN_CAPITAL_Z:90,LEFT_BRACKET:91,BACKSLASH:92,RIGHT_BRACKET:93,UNDERSCORE:95,LATIN_SMALL_A:97,LATIN_SMALL_B:98,LATIN_SMALL_E:101,LATIN_SMALL_F:102,
LATIN_SMALL_I:105,LATIN_SMALL_L:108,LATIN_SMALL_N:110,LATIN_SMALL_O:111,LATIN_SMALL_R:114,LATIN_SMALL_S:115,LATIN_SMALL_T:116,LATIN_SMALL_U:117,LATIN_SMALL_X:120,LATIN_SMALL_Z:122,LEFT_BRACE:123,
RIGHT_BRACE:125,TILDE:126,DELETE:127,PAD:128,SUPERSCRIPT_TWO:178,SUPERSCRIPT_THREE:179,SUPERSCRIPT_ONE:185,VULGAR_FRACTION_ONE_QUARTER:188,VULGAR_FRACTION_THREE_QUARTERS:190,
LATIN_CAPITAL_LETTER_A_WITH_GRAVE:192,LATIN_CAPITAL_LETTER_O_WITH_DIAERESIS:214,LATIN_CAPITAL_LETTER_O_WITH_STROKE:216,LATIN_SMALL_LETTER_O_WITH_DIAERESIS:246,LATIN_SMALL_LETTER_O_WITH_STROKE:248,
GREEK_SMALL_REVERSED_DOTTED_LUNATE_SIGMA_SYMBOL:891,GREEK_CAPITAL_LETTER_YOT:895,CP_1FFF:8191,ZERO_WIDTH_NON_JOINER:8204,ZERO_WIDTH_JOINER:8205,UNDERTIE:8255,CHARACTER_TIE:8256,SUPERSCRIPT_ZERO:8304,
CP_218F:8591,CIRCLED_DIGIT_ONE:9312,NEGATIVE_CIRCLED_DIGIT_ZERO:9471,GLAGOLITIC_CAPITAL_LETTER_AZU:11264,CP_2FEF:12271,IDEOGRAPHIC_COMMA:12289,CP_D7FF:55295,CP_E000:57344,
CJK_COMPATIBILITY_IDEOGRAPH_F900:63744,ARABIC_LIGATURE_SALAAMUHU_ALAYNAA:64975,ARABIC_LIGATURE_SALLA_USED_AS_KORANIC_STOP_SIGN_ISOLATED_FORM:65008,REPLACEMENT_CHARACTER:65533,
LINEAR_B_SYLLABLE_B008_A:65536,CP_EFFFF:983039,CP_10FFFF:1114111};function isControl(e){return e>=p.NULL&&e<=p.US}function isWhitespace(e){return e===p.TABULATION||e===p.SPACE}function isEOL(e){
return e===p.LINE_FEED||e===p.CARRIAGE_RETURN}function isUpperLetter(e){return e>=p.LATIN_CAPITAL_A&&e<=p.LATIN_CAPITAL_Z}function isLowerLetter(e){return e>=p.LATIN_SMALL_A&&e<=p.LATIN_SMALL_Z}
function isLetter(e){return isLowerLetter(e)||isUpperLetter(e)}function isDigit(e){return e>=p.DIGIT_0&&e<=p.DIGIT_9}function isHexDig(e){
return isDigit(e)||e>=p.LATIN_SMALL_A&&e<=p.LATIN_SMALL_F||e>=p.LATIN_CAPITAL_A&&e<=p.LATIN_CAPITAL_F}function isOctalDig(e){return e>=p.DIGIT_0&&e<=p.DIGIT_7}function isUnicodeScalarValue(e){
return e>=0&&e<=55295||e>=57344&&e<=1114111}function sortedLastIndex(e,t){let r=0;let n=e.length;while(r<n){const s=r+n>>>1;const i=e[s];if(i===t)return s+1;if(i<t)r=s+1;else n=s}return r}var T=class{
constructor(){this.offsets=[]}addOffset(e){for(let t=this.offsets.length-1;t>=0;t--){const r=this.offsets[t];if(r===e)return;if(r<e)break}this.offsets.push(e)}getLocFromIndex(e){
const t=sortedLastIndex(this.offsets,e)+1;return{line:t,column:e-(t===1?0:this.offsets[t-2])}}};var L=class{constructor(e){this.locs=new T;this.lastCodePoint=p.NULL;this.start=-1;this.end=0
;this.text=e}next(){if(this.lastCodePoint===p.EOF)return p.EOF;return this.lastCodePoint=this.moveAt(this.end)}getLocFromIndex(e){return this.locs.getLocFromIndex(e)}eat(e){
if(this.text.codePointAt(this.end)===e){this.next();return true}return false}moveAt(e){this.start=this.end=e;const t=this.text.codePointAt(this.start)??p.EOF;if(t===p.EOF){this.end=this.start;return t
}this.end+=t>=65536?2:1;if(t===p.LINE_FEED)this.locs.addOffset(this.end);else if(t===p.CARRIAGE_RETURN){if(this.text.codePointAt(this.end)===p.LINE_FEED){this.end++;this.locs.addOffset(this.end)}
return p.LINE_FEED}return t}};const g=typeof BigInt!=="undefined";const E={16:"0x",10:"",8:"0o",2:"0b"};const A={[p.QUOTATION_MARK]:p.QUOTATION_MARK,[p.BACKSLASH]:p.BACKSLASH,
[p.LATIN_SMALL_B]:p.BACKSPACE,[p.LATIN_SMALL_F]:p.FORM_FEED,[p.LATIN_SMALL_N]:p.LINE_FEED,[p.LATIN_SMALL_R]:p.CARRIAGE_RETURN,[p.LATIN_SMALL_T]:p.TABULATION};const y={...A,[p.LATIN_SMALL_E]:p.ESCAPE}
;var I=class{constructor(e,t){this.backCode=false;this.lastCodePoint=p.NULL;this.state="DATA";this.token=null;this.tokenStart=-1;this.valuesEnabled=false;this.text=e;this.parserOptions=t||{}
;this.codePointIterator=new L(e);this.tomlVersion=getTOMLVer(this.parserOptions.tomlVersion);this.ESCAPES=this.tomlVersion.gte(1,1)?y:A}get start(){return this.codePointIterator.start}get end(){
return this.codePointIterator.end}getLocFromIndex(e){return this.codePointIterator.getLocFromIndex(e)}reportParseError(e,t){const r=this.codePointIterator.start
;const n=this.codePointIterator.getLocFromIndex(r);throw new m(e,r,n.line,n.column,t)}nextToken(){let e=this.token;if(e!=null){this.token=null;return e}let t=this.lastCodePoint
;while(t!==p.EOF&&!this.token){t=this.nextCode();const e=this[this.state](t);if(!e)throw new Error(`Unknown error: pre state=${this.state}`);this.state=e}e=this.token;this.token=null;return e}
nextCode(){if(this.lastCodePoint===p.EOF)return p.EOF;if(this.backCode){this.backCode=false;return this.lastCodePoint}return this.lastCodePoint=this.codePointIterator.next()}eatCode(e){
if(this.lastCodePoint===p.EOF)return false;if(this.backCode){if(this.lastCodePoint===e){this.backCode=false;return true}return false}return this.codePointIterator.eat(e)}moveAt(e){
if(this.backCode)this.backCode=false;this.lastCodePoint=this.codePointIterator.moveAt(e)}back(e){this.backCode=true;return e}punctuatorToken(){this.startToken();this.endToken("Punctuator","end")}
startToken(){this.tokenStart=this.codePointIterator.start}endToken(e,t,r,n){const{tokenStart:s}=this;const i=this.codePointIterator[t];const o=[s,i];const a={
start:this.codePointIterator.getLocFromIndex(s),end:this.codePointIterator.getLocFromIndex(i)};if(e==="Block")this.token={type:e,value:this.text.slice(s+1,i),range:o,loc:a};else{let t
;const c=this.text.slice(s,i);if(e==="BasicString"||e==="LiteralString"||e==="MultiLineBasicString"||e==="MultiLineLiteralString")t={type:e,value:c,string:r,range:o,loc:a};else if(e==="Integer"){
const s=r;t={type:e,value:c,number:parseInt(s,n),bigint:g?BigInt(E[n]+s):null,range:o,loc:a}}else if(e==="Float")t={type:e,value:c,number:r,range:o,loc:a};else if(e==="Boolean")t={type:e,value:c,
boolean:r,range:o,loc:a};else if(e==="LocalDate"||e==="LocalTime"||e==="LocalDateTime"||e==="OffsetDateTime")t={type:e,value:c,date:r,range:o,loc:a};else t={type:e,value:c,range:o,loc:a};this.token=t}
}DATA(e){while(isWhitespace(e)||isEOL(e))e=this.nextCode();if(e===p.HASH){this.startToken();return"COMMENT"}if(e===p.QUOTATION_MARK){this.startToken();return"BASIC_STRING"}if(e===p.SINGLE_QUOTE){
this.startToken();return"LITERAL_STRING"}if(e===p.DOT||e===p.EQUALS_SIGN||e===p.LEFT_BRACKET||e===p.RIGHT_BRACKET||e===p.LEFT_BRACE||e===p.RIGHT_BRACE||e===p.COMMA){this.punctuatorToken();return"DATA"
}if(this.valuesEnabled){if(e===p.DASH||e===p.PLUS_SIGN){this.startToken();return"SIGN"}if(e===p.LATIN_SMALL_N||e===p.LATIN_SMALL_I){this.startToken();return this.back("NAN_OR_INF")}if(isDigit(e)){
this.startToken();return this.back("NUMBER")}if(e===p.LATIN_SMALL_T||e===p.LATIN_SMALL_F){this.startToken();return this.back("BOOLEAN")}}else if(isUnquotedKeyChar(e,this.tomlVersion)){
this.startToken();return"BARE"}if(e===p.EOF)return"DATA";return this.reportParseError("unexpected-char")}COMMENT(e){const t=this.tomlVersion.gte(1,1)?e=>{
if(!isNonEOL(e))this.reportParseError("invalid-comment-character",{cp:JSON.stringify(String.fromCodePoint(e)).slice(1,-1)})}:e=>{if(isControlOtherThanTab(e))this.reportParseErrorControlChar()}
;while(!isEOL(e)&&e!==p.EOF){t(e);e=this.nextCode()}this.endToken("Block","start");return"DATA"}BARE(e){while(isUnquotedKeyChar(e,this.tomlVersion))e=this.nextCode();this.endToken("Bare","start")
;return this.back("DATA")}BASIC_STRING(e){if(e===p.QUOTATION_MARK){e=this.nextCode();if(e===p.QUOTATION_MARK)return"MULTI_LINE_BASIC_STRING";this.endToken("BasicString","start","")
;return this.back("DATA")}const t=[];while(e!==p.QUOTATION_MARK&&e!==p.EOF&&e!==p.LINE_FEED){if(isControlOtherThanTab(e))return this.reportParseErrorControlChar();if(e===p.BACKSLASH){e=this.nextCode()
;const r=this.ESCAPES[e];if(r){t.push(r);e=this.nextCode();continue}else if(e===p.LATIN_SMALL_U){const r=this.parseUnicode(4);t.push(r);e=this.nextCode();continue}else if(e===p.LATIN_CAPITAL_U){
const r=this.parseUnicode(8);t.push(r);e=this.nextCode();continue}else if(e===p.LATIN_SMALL_X&&this.tomlVersion.gte(1,1)){const r=this.parseUnicode(2);t.push(r);e=this.nextCode();continue}
return this.reportParseError("invalid-char-in-escape-sequence")}t.push(e);e=this.nextCode()}if(e!==p.QUOTATION_MARK)return this.reportParseError("unterminated-string")
;this.endToken("BasicString","end",String.fromCodePoint(...t));return"DATA"}MULTI_LINE_BASIC_STRING(e){const t=[];if(e===p.LINE_FEED)e=this.nextCode();while(e!==p.EOF){
if(e!==p.LINE_FEED&&isControlOtherThanTab(e))return this.reportParseErrorControlChar();if(e===p.QUOTATION_MARK){const e=this.codePointIterator.start
;if(this.eatCode(p.QUOTATION_MARK)&&this.eatCode(p.QUOTATION_MARK)){if(this.eatCode(p.QUOTATION_MARK)){t.push(p.QUOTATION_MARK);if(this.eatCode(p.QUOTATION_MARK)){t.push(p.QUOTATION_MARK)
;if(this.eatCode(p.QUOTATION_MARK)){this.moveAt(e);return this.reportParseError("invalid-three-quotes")}}}this.endToken("MultiLineBasicString","end",String.fromCodePoint(...t));return"DATA"}
this.moveAt(e)}if(e===p.BACKSLASH){e=this.nextCode();const r=this.ESCAPES[e];if(r){t.push(r);e=this.nextCode();continue}else if(e===p.LATIN_SMALL_U){const r=this.parseUnicode(4);t.push(r)
;e=this.nextCode();continue}else if(e===p.LATIN_CAPITAL_U){const r=this.parseUnicode(8);t.push(r);e=this.nextCode();continue}else if(e===p.LATIN_SMALL_X&&this.tomlVersion.gte(1,1)){
const r=this.parseUnicode(2);t.push(r);e=this.nextCode();continue}else if(e===p.LINE_FEED){e=this.nextCode();while(isWhitespace(e)||e===p.LINE_FEED)e=this.nextCode();continue}else if(isWhitespace(e)){
let t=true;const r=this.codePointIterator.start;let n;while((n=this.nextCode())!==p.EOF){if(n===p.LINE_FEED)break;if(!isWhitespace(n)){this.moveAt(r);t=false;break}}if(t){e=this.nextCode()
;while(isWhitespace(e)||e===p.LINE_FEED)e=this.nextCode();continue}}return this.reportParseError("invalid-char-in-escape-sequence")}t.push(e);e=this.nextCode()}
return this.reportParseError("unterminated-string")}LITERAL_STRING(e){if(e===p.SINGLE_QUOTE){e=this.nextCode();if(e===p.SINGLE_QUOTE)return"MULTI_LINE_LITERAL_STRING"
;this.endToken("LiteralString","start","");return this.back("DATA")}const t=[];while(e!==p.SINGLE_QUOTE&&e!==p.EOF&&e!==p.LINE_FEED){
if(isControlOtherThanTab(e))return this.reportParseErrorControlChar();t.push(e);e=this.nextCode()}if(e!==p.SINGLE_QUOTE)return this.reportParseError("unterminated-string")
;this.endToken("LiteralString","end",String.fromCodePoint(...t));return"DATA"}MULTI_LINE_LITERAL_STRING(e){const t=[];if(e===p.LINE_FEED)e=this.nextCode();while(e!==p.EOF){
if(e!==p.LINE_FEED&&isControlOtherThanTab(e))return this.reportParseErrorControlChar();if(e===p.SINGLE_QUOTE){const e=this.codePointIterator.start
;if(this.eatCode(p.SINGLE_QUOTE)&&this.eatCode(p.SINGLE_QUOTE)){if(this.eatCode(p.SINGLE_QUOTE)){t.push(p.SINGLE_QUOTE);if(this.eatCode(p.SINGLE_QUOTE)){t.push(p.SINGLE_QUOTE)
;if(this.eatCode(p.SINGLE_QUOTE)){this.moveAt(e);return this.reportParseError("invalid-three-quotes")}}}this.endToken("MultiLineLiteralString","end",String.fromCodePoint(...t));return"DATA"}
this.moveAt(e)}t.push(e);e=this.nextCode()}return this.reportParseError("unterminated-string")}SIGN(e){if(e===p.LATIN_SMALL_N||e===p.LATIN_SMALL_I)return this.back("NAN_OR_INF")
;if(isDigit(e))return this.back("NUMBER");return this.reportParseError("unexpected-char")}NAN_OR_INF(e){if(e===p.LATIN_SMALL_N){const e=this.codePointIterator.start
;if(this.eatCode(p.LATIN_SMALL_A)&&this.eatCode(p.LATIN_SMALL_N)){this.endToken("Float","end",NaN);return"DATA"}this.moveAt(e)}else if(e===p.LATIN_SMALL_I){const e=this.codePointIterator.start
;if(this.eatCode(p.LATIN_SMALL_N)&&this.eatCode(p.LATIN_SMALL_F)){this.endToken("Float","end",this.text[this.tokenStart]==="-"?-Infinity:Infinity);return"DATA"}this.moveAt(e)}
return this.reportParseError("unexpected-char")}NUMBER(e){const t=this.text[this.tokenStart];const r=t==="+"?p.PLUS_SIGN:t==="-"?p.DASH:p.NULL;if(e===p.DIGIT_0){if(r===p.NULL){
const e=this.codePointIterator.start;const t=this.nextCode();if(isDigit(t)){const r=this.nextCode();if(r===p.COLON){this.data={hasDate:false,year:0,month:0,day:0,
hour:Number(String.fromCodePoint(p.DIGIT_0,t)),minute:0,second:0};return"TIME_MINUTE"}if(isDigit(r)){const e=this.nextCode();if(isDigit(e)&&this.eatCode(p.DASH)){this.data={hasDate:true,
year:Number(String.fromCodePoint(p.DIGIT_0,t,r,e)),month:0,day:0,hour:0,minute:0,second:0};return"DATE_MONTH"}}this.moveAt(e);return this.reportParseError("invalid-leading-zero")}this.moveAt(e)}
e=this.nextCode();if(e===p.LATIN_SMALL_X||e===p.LATIN_SMALL_O||e===p.LATIN_SMALL_B){if(r!==p.NULL)return this.reportParseError("unexpected-char")
;return e===p.LATIN_SMALL_X?"HEX":e===p.LATIN_SMALL_O?"OCTAL":"BINARY"}if(e===p.LATIN_SMALL_E||e===p.LATIN_CAPITAL_E){this.data={minus:r===p.DASH,left:[p.DIGIT_0]};return"EXPONENT_RIGHT"}
if(e===p.DOT){this.data={minus:r===p.DASH,absInt:[p.DIGIT_0]};return"FRACTIONAL_RIGHT"}this.endToken("Integer","start","0",10);return this.back("DATA")}
const{out:n,nextCp:s,hasUnderscore:i}=this.parseDigits(e,isDigit);if(s===p.DASH&&r===p.NULL&&!i&&n.length===4){this.data={hasDate:true,year:Number(String.fromCodePoint(...n)),month:0,day:0,hour:0,
minute:0,second:0};return"DATE_MONTH"}if(s===p.COLON&&r===p.NULL&&!i&&n.length===2){this.data={hasDate:false,year:0,month:0,day:0,hour:Number(String.fromCodePoint(...n)),minute:0,second:0}
;return"TIME_MINUTE"}if(s===p.LATIN_SMALL_E||s===p.LATIN_CAPITAL_E){this.data={minus:r===p.DASH,left:n};return"EXPONENT_RIGHT"}if(s===p.DOT){this.data={minus:r===p.DASH,absInt:n}
;return"FRACTIONAL_RIGHT"}this.endToken("Integer","start",r===p.DASH?String.fromCodePoint(p.DASH,...n):String.fromCodePoint(...n),10);return this.back("DATA")}HEX(e){
const{out:t}=this.parseDigits(e,isHexDig);this.endToken("Integer","start",String.fromCodePoint(...t),16);return this.back("DATA")}OCTAL(e){const{out:t}=this.parseDigits(e,isOctalDig)
;this.endToken("Integer","start",String.fromCodePoint(...t),8);return this.back("DATA")}BINARY(e){const{out:t}=this.parseDigits(e,e=>e===p.DIGIT_0||e===p.DIGIT_1)
;this.endToken("Integer","start",String.fromCodePoint(...t),2);return this.back("DATA")}FRACTIONAL_RIGHT(e){const{minus:t,absInt:r}=this.data;const{out:n,nextCp:s}=this.parseDigits(e,isDigit)
;const i=[...r,p.DOT,...n];if(s===p.LATIN_SMALL_E||s===p.LATIN_CAPITAL_E){this.data={minus:t,left:i};return"EXPONENT_RIGHT"}
const o=Number(t?String.fromCodePoint(p.DASH,...i):String.fromCodePoint(...i));this.endToken("Float","start",o);return this.back("DATA")}EXPONENT_RIGHT(e){const{left:t,minus:r}=this.data;let n=false
;if(e===p.DASH||e===p.PLUS_SIGN){n=e===p.DASH;e=this.nextCode()}const{out:s}=this.parseDigits(e,isDigit);const i=s;if(n)i.unshift(p.DASH)
;const o=Number(r?String.fromCodePoint(p.DASH,...t,p.LATIN_SMALL_E,...i):String.fromCodePoint(...t,p.LATIN_SMALL_E,...i));this.endToken("Float","start",o);return this.back("DATA")}BOOLEAN(e){
if(e===p.LATIN_SMALL_T){const e=this.codePointIterator.start;if(this.eatCode(p.LATIN_SMALL_R)&&this.eatCode(p.LATIN_SMALL_U)&&this.eatCode(p.LATIN_SMALL_E)){this.endToken("Boolean","end",true)
;return"DATA"}this.moveAt(e)}else if(e===p.LATIN_SMALL_F){const e=this.codePointIterator.start
;if(this.eatCode(p.LATIN_SMALL_A)&&this.eatCode(p.LATIN_SMALL_L)&&this.eatCode(p.LATIN_SMALL_S)&&this.eatCode(p.LATIN_SMALL_E)){this.endToken("Boolean","end",false);return"DATA"}this.moveAt(e)}
return this.reportParseError("unexpected-char")}DATE_MONTH(e){const t=this.codePointIterator.start;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode();if(e!==p.DASH)return this.reportParseError("unexpected-char");const r=this.codePointIterator.start;const n=this.data
;n.month=Number(this.text.slice(t,r));return"DATE_DAY"}DATE_DAY(e){const t=this.codePointIterator.start;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(!isDigit(e))return this.reportParseError("unexpected-char");const r=this.codePointIterator.end;const n=this.data;n.day=Number(this.text.slice(t,r))
;if(!isValidDate(n.year,n.month,n.day))return this.reportParseError("invalid-date");e=this.nextCode();if(e===p.LATIN_CAPITAL_T||e===p.LATIN_SMALL_T)return"TIME_HOUR";if(e===p.SPACE){
const e=this.codePointIterator.start;if(isDigit(this.nextCode())&&isDigit(this.nextCode())){this.moveAt(e);return"TIME_HOUR"}this.moveAt(e)}const s=getDateFromDateTimeData(n,"")
;this.endToken("LocalDate","start",s);return this.back("DATA")}TIME_HOUR(e){const t=this.codePointIterator.start;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode();if(e!==p.COLON)return this.reportParseError("unexpected-char");const r=this.codePointIterator.start;const n=this.data
;n.hour=Number(this.text.slice(t,r));return"TIME_MINUTE"}TIME_MINUTE(e){const t=this.codePointIterator.start;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(!isDigit(e))return this.reportParseError("unexpected-char");const r=this.codePointIterator.end;const n=this.data;n.minute=Number(this.text.slice(t,r));e=this.nextCode()
;if(e===p.COLON)return"TIME_SECOND";if(this.tomlVersion.lt(1,1))return this.reportParseError("unexpected-char");if(!isValidTime(n.hour,n.minute,n.second))return this.reportParseError("invalid-time")
;return this.processTimeEnd(e,n)}TIME_SECOND(e){const t=this.codePointIterator.start;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(!isDigit(e))return this.reportParseError("unexpected-char");const r=this.codePointIterator.end;const n=this.data;n.second=Number(this.text.slice(t,r))
;if(!isValidTime(n.hour,n.minute,n.second))return this.reportParseError("invalid-time");e=this.nextCode();if(e===p.DOT)return"TIME_SEC_FRAC";return this.processTimeEnd(e,n)}TIME_SEC_FRAC(e){
if(!isDigit(e))return this.reportParseError("unexpected-char");const t=this.codePointIterator.start;while(isDigit(e))e=this.nextCode();const r=this.codePointIterator.start;const n=this.data
;n.frac=this.text.slice(t,r);return this.processTimeEnd(e,n)}processTimeEnd(e,t){if(t.hasDate){if(e===p.DASH||e===p.PLUS_SIGN){t.offsetSign=e;return"TIME_OFFSET"}
if(e===p.LATIN_CAPITAL_Z||e===p.LATIN_SMALL_Z){const e=getDateFromDateTimeData(t,"Z");this.endToken("OffsetDateTime","end",e);return"DATA"}const r=getDateFromDateTimeData(t,"")
;this.endToken("LocalDateTime","start",r);return this.back("DATA")}const r=getDateFromDateTimeData(t,"");this.endToken("LocalTime","start",r);return this.back("DATA")}TIME_OFFSET(e){
if(!isDigit(e))return this.reportParseError("unexpected-char");const t=this.codePointIterator.start;e=this.nextCode();if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode()
;if(e!==p.COLON)return this.reportParseError("unexpected-char");const r=this.codePointIterator.start;e=this.nextCode();const n=this.codePointIterator.start
;if(!isDigit(e))return this.reportParseError("unexpected-char");e=this.nextCode();if(!isDigit(e))return this.reportParseError("unexpected-char");const s=this.codePointIterator.end
;const i=Number(this.text.slice(t,r));const o=Number(this.text.slice(n,s));if(!isValidTime(i,o,0))return this.reportParseError("invalid-time");const a=this.data
;const c=getDateFromDateTimeData(a,`${String.fromCodePoint(a.offsetSign)}${padStart(i,2)}:${padStart(o,2)}`);this.endToken("OffsetDateTime","end",c);return"DATA"}parseDigits(e,t){
if(e===p.UNDERSCORE)return this.reportParseError("invalid-underscore");if(!t(e))return this.reportParseError("unexpected-char");const r=[];let n=p.NULL;let s=false;while(t(e)||e===p.UNDERSCORE){
if(e===p.UNDERSCORE){s=true;if(n===p.UNDERSCORE)return this.reportParseError("invalid-underscore")}else r.push(e);n=e;e=this.nextCode()}
if(n===p.UNDERSCORE)return this.reportParseError("invalid-underscore");return{out:r,nextCp:e,hasUnderscore:s}}parseUnicode(e){const t=this.codePointIterator.start;const r=this.codePointIterator.end
;let n=0;let s;while((s=this.nextCode())!==p.EOF){if(!isHexDig(s)){this.moveAt(t);return this.reportParseError("invalid-char-in-escape-sequence")}n++;if(n>=e)break}const i=this.codePointIterator.end
;const o=this.text.slice(r,i);const a=parseInt(o,16);if(!isUnicodeScalarValue(a))return this.reportParseError("invalid-code-point",{cp:o});return a}reportParseErrorControlChar(){
return this.reportParseError("invalid-control-character")}};function isUnquotedKeyChar(e,t){if(isLetter(e)||isDigit(e)||e===p.UNDERSCORE||e===p.DASH)return true;if(t.lt(1,1))return false;return false}
function isControlOtherThanTab(e){return isControl(e)&&e!==p.TABULATION||e===p.DELETE}function isNonEOL(e){return e===p.TABULATION||p.SPACE<=e&&e<=p.TILDE||isNonAscii(e)}function isNonAscii(e){
return p.PAD<=e&&e<=p.CP_D7FF||p.CP_E000<=e&&e<=p.CP_10FFFF}function isValidDate(e,t,r){if(e>=0&&t<=12&&t>=1&&r>=1)return r<=(t===2?e&3||!(e%25)&&e&15?28:29:30+(t+(t>>3)&1));return false}
function isValidTime(e,t,r){if(e>=24||e<0||t>59||t<0||r>60||r<0)return false;return true}function getDateFromDateTimeData(e,t){const r=padStart(e.year,4);const n=e.month?padStart(e.month,2):"01"
;const s=e.day?padStart(e.day,2):"01";const i=padStart(e.hour,2);const o=padStart(e.minute,2);const a=padStart(e.second,2);const c=`${r}-${n}-${s}`;const l=e.frac?`.${e.frac}`:""
;const u=new Date(`${c}T${i}:${o}:${a}${l}${t}`);if(!isNaN(u.getTime())||e.second!==60)return u;return new Date(`${c}T${i}:${o}:59${l}${t}`)}function padStart(e,t){return String(e).padStart(t,"0")}
const _=Symbol("VALUE_KIND_VALUE");const S=Symbol("VALUE_KIND_INTERMEDIATE");var N=class{constructor(e){this.rootKeys=new Map;this.tables=[];this.ctx=e}applyResolveKeyForTable(e){let t=this.rootKeys
;const r=e.key.keys.length-1;for(let n=0;n<r;n++){const r=e.key.keys[n];const s=toKeyName(r);e.resolvedKey.push(s);let i=t.get(s);if(!i){i={node:r,keys:new Map};t.set(s,i)}else if(i.table==="array"){
const t=i.peekIndex;e.resolvedKey.push(t);i=i.keys.get(t)}t=i.keys}const n=e.key.keys[r];const s=toKeyName(n);e.resolvedKey.push(s);const i=t.get(s);if(!i)if(e.kind==="array"){e.resolvedKey.push(0)
;const r={node:n,keys:new Map};t.set(s,{table:e.kind,node:n,keys:new Map([[0,r]]),peekIndex:0});this.tables.push({node:e,keys:r.keys})}else{const r={table:e.kind,node:n,keys:new Map};t.set(s,r)
;this.tables.push({node:e,keys:r.keys})}else if(!i.table)if(e.kind==="array")this.ctx.reportParseError("dupe-keys",n);else{const r={table:e.kind,node:n,keys:i.keys};t.set(s,r);this.tables.push({
node:e,keys:r.keys})}else if(i.table==="array")if(e.kind==="array"){const t={node:n,keys:new Map};const r=i.peekIndex+1;e.resolvedKey.push(r);i.keys.set(r,t);i.peekIndex=r;this.tables.push({node:e,
keys:t.keys})}else this.ctx.reportParseError("dupe-keys",n);else this.ctx.reportParseError("dupe-keys",n)}verifyDuplicateKeys(e){
for(const t of e.body)if(t.type==="TOMLKeyValue")verifyDuplicateKeysForKeyValue(this.ctx,this.rootKeys,t)
;for(const{node:e,keys:t}of this.tables)for(const r of e.body)verifyDuplicateKeysForKeyValue(this.ctx,t,r)}};function verifyDuplicateKeysForKeyValue(e,t,r){let n=t;const s=last(r.key.keys)
;for(const t of r.key.keys){const r=toKeyName(t);let i=n.get(r);if(i){
if(i.value===_)e.reportParseError("dupe-keys",getAfterNode(t,i.node));else if(s===t)e.reportParseError("dupe-keys",getAfterNode(t,i.node));else if(i.table)e.reportParseError("dupe-keys",getAfterNode(t,i.node))
;i.value=S}else{if(s===t)i={value:_,node:t,keys:new Map};else i={value:S,node:t,keys:new Map};n.set(r,i)}n=i.keys}
if(r.value.type==="TOMLInlineTable")verifyDuplicateKeysForInlineTable(e,n,r.value);else if(r.value.type==="TOMLArray")verifyDuplicateKeysForArray(e,n,r.value)}
function verifyDuplicateKeysForInlineTable(e,t,r){for(const n of r.body)verifyDuplicateKeysForKeyValue(e,t,n)}function verifyDuplicateKeysForArray(e,t,r){const n=t
;for(let s=0;s<r.elements.length;s++){const i=r.elements[s];let o=n.get(s);if(o)e.reportParseError("dupe-keys",getAfterNode(i,o.node));else{o={value:_,node:i,keys:new Map};t.set(s,o)
;if(i.type==="TOMLInlineTable")verifyDuplicateKeysForInlineTable(e,o.keys,i);else if(i.type==="TOMLArray")verifyDuplicateKeysForArray(e,o.keys,i)}}}function getAfterNode(e,t){
return e.range[0]<=t.range[0]?t:e}var C=class{constructor(e){this.tokens=[];this.comments=[];this.back=null;this.stateStack=[];this.needNewLine=false;this.needSameLine=false;this.currToken=null
;this.prevToken=null;this.valueContainerStack=[];this.tokenizer=new I(e.text,e.parserOptions);this.topLevelTable=e.topLevelTable;this.table=e.topLevelTable;this.keysResolver=new N(this)}nextToken(e){
this.prevToken=this.currToken;if(this.back){this.currToken=this.back;this.back=null}else this.currToken=this._nextTokenFromTokenizer(e)
;if((this.needNewLine||this.needSameLine||e?.needSameLine)&&this.prevToken&&this.currToken)if(this.prevToken.loc.end.line===this.currToken.loc.start.line){
if(this.needNewLine)return this.reportParseError("missing-newline",this.currToken)}else{const t=this.needSameLine||e?.needSameLine;if(t)return this.reportParseError(t,this.currToken)}
this.needNewLine=false;this.needSameLine=false;return this.currToken}_nextTokenFromTokenizer(e){const t=this.tokenizer.valuesEnabled;if(e?.valuesEnabled)this.tokenizer.valuesEnabled=e.valuesEnabled
;let r=this.tokenizer.nextToken();while(r&&r.type==="Block"){this.comments.push(r);r=this.tokenizer.nextToken()}if(r)this.tokens.push(r);this.tokenizer.valuesEnabled=t;return r}backToken(){
if(this.back)throw new Error("Illegal state");this.back=this.currToken;this.currToken=this.prevToken}addValueContainer(e){this.valueContainerStack.push(e);this.tokenizer.valuesEnabled=true}
consumeValueContainer(){const e=this.valueContainerStack.pop();this.tokenizer.valuesEnabled=this.valueContainerStack.length>0;return e}applyResolveKeyForTable(e){
this.keysResolver.applyResolveKeyForTable(e)}verifyDuplicateKeys(){this.keysResolver.verifyDuplicateKeys(this.topLevelTable)}reportParseError(e,t){let r,n,s;if(t){r=t.range[0];n=t.loc.start.line
;s=t.loc.start.column}else{r=this.tokenizer.start;const e=this.tokenizer.getLocFromIndex(r);n=e.line;s=e.column}throw new m(e,r,n,s)}};const x={VALUE:"missing-value"};const v={BasicString:"basic",
MultiLineBasicString:"basic",LiteralString:"literal",MultiLineLiteralString:"literal"};const b={BasicString:"basic",LiteralString:"literal"};const P={OffsetDateTime:"offset-date-time",
LocalDateTime:"local-date-time",LocalDate:"local-date",LocalTime:"local-time"};var O=class{constructor(e,t){this.text=e;this.parserOptions=t||{}
;this.tomlVersion=getTOMLVer(this.parserOptions.tomlVersion)}parse(){const e={type:"Program",body:[],sourceType:"module",tokens:[],comments:[],parent:null,range:[0,0],loc:{start:{line:1,column:0},
end:{line:1,column:0}}};const t={type:"TOMLTopLevelTable",body:[],parent:e,range:cloneRange(e.range),loc:cloneLoc(e.loc)};e.body=[t];const r=new C({text:this.text,parserOptions:this.parserOptions,
topLevelTable:t});let n=r.nextToken();if(n){t.range[0]=n.range[0];t.loc.start=clonePos(n.loc.start);while(n){const e=r.stateStack.pop()||"TABLE";r.stateStack.push(...this[e](n,r));n=r.nextToken()}
const e=r.stateStack.pop()||"TABLE";if(e in x)return r.reportParseError(x[e],null);if(r.table.type==="TOMLTable")applyEndLoc(r.table,last(r.table.body));applyEndLoc(t,last(t.body))}
r.verifyDuplicateKeys();e.tokens=r.tokens;e.comments=r.comments;const s=r.tokenizer.end;const i=r.tokenizer.getLocFromIndex(s);e.range[1]=s;e.loc.end={line:i.line,column:i.column};return e}TABLE(e,t){
if(isBare(e)||isString(e))return this.processKeyValue(e,t.table,t);if(isLeftBracket(e))return this.processTable(e,t.topLevelTable,t);return t.reportParseError("unexpected-token",e)}VALUE(e,t){
if(isString(e)||isMultiLineString(e))return this.processStringValue(e,t);if(isNumber(e))return this.processNumberValue(e,t);if(isBoolean(e))return this.processBooleanValue(e,t)
;if(isDateTime(e))return this.processDateTimeValue(e,t);if(isLeftBracket(e))return this.processArray(e,t);if(isLeftBrace(e))return this.processInlineTable(e,t)
;return t.reportParseError("unexpected-token",e)}processTable(e,t,r){const n={type:"TOMLTable",kind:"standard",key:null,resolvedKey:[],body:[],parent:t,range:cloneRange(e.range),loc:cloneLoc(e.loc)}
;if(r.table.type==="TOMLTable")applyEndLoc(r.table,last(r.table.body));t.body.push(n);r.table=n;let s=r.nextToken({needSameLine:"invalid-key-value-newline"});if(isLeftBracket(s)){
if(e.range[1]<s.range[0])return r.reportParseError("invalid-space",s);n.kind="array";s=r.nextToken({needSameLine:"invalid-key-value-newline"})}
if(isRightBracket(s))return r.reportParseError("missing-key",s);if(!s)return r.reportParseError("unterminated-table-key",null);s=this.processKeyNode(s,n,r).nextToken
;if(!isRightBracket(s))return r.reportParseError("unterminated-table-key",s);if(n.kind==="array"){const e=s;s=r.nextToken({needSameLine:"invalid-key-value-newline"})
;if(!isRightBracket(s))return r.reportParseError("unterminated-table-key",s);if(e.range[1]<s.range[0])return r.reportParseError("invalid-space",s)}applyEndLoc(n,s);r.applyResolveKeyForTable(n)
;r.needNewLine=true;return[]}processKeyValue(e,t,r){const n={type:"TOMLKeyValue",key:null,value:null,parent:t,range:cloneRange(e.range),loc:cloneLoc(e.loc)};t.body.push(n)
;const{nextToken:s}=this.processKeyNode(e,n,r);if(!isEq(s))return r.reportParseError("missing-equals-sign",s);r.addValueContainer({parent:n,set:e=>{n.value=e;applyEndLoc(n,e);r.needNewLine=true
;return[]}});r.needSameLine="invalid-key-value-newline";return["VALUE"]}processKeyNode(e,t,r){if(isDot(e))r.reportParseError("invalid-leading-dot-in-key",e);const n={type:"TOMLKey",keys:[],parent:t,
range:cloneRange(e.range),loc:cloneLoc(e.loc)};t.key=n;let s=e;let i=null;do{if(isBare(s))this.processBareKey(s,n);else if(isString(s))this.processStringKey(s,n);else break;i=null;s=r.nextToken({
needSameLine:"invalid-key-value-newline"});if(!isDot(s))break;i=s;s=r.nextToken({needSameLine:"invalid-key-value-newline"})}while(s)
;if(i)r.reportParseError(isDot(s)?"invalid-consecutive-dots-in-key":"invalid-trailing-dot-in-key",i);applyEndLoc(n,last(n.keys));return{keyNode:n,nextToken:s}}processBareKey(e,t){const r={
type:"TOMLBare",name:e.value,parent:t,range:cloneRange(e.range),loc:cloneLoc(e.loc)};t.keys.push(r)}processStringKey(e,t){const r={type:"TOMLQuoted",kind:"string",value:e.string,style:b[e.type],
multiline:false,parent:t,range:cloneRange(e.range),loc:cloneLoc(e.loc)};t.keys.push(r)}processStringValue(e,t){const r=t.consumeValueContainer();const n={type:"TOMLValue",kind:"string",value:e.string,
style:v[e.type],multiline:isMultiLineString(e),parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};return r.set(n)}processNumberValue(e,t){const r=t.consumeValueContainer()
;const n=this.text;const[s,i]=e.range;let o=null;const getNumberText=()=>o??(o=n.slice(s,i).replace(/_/g,""));let a;if(e.type==="Integer")a={type:"TOMLValue",kind:"integer",value:e.number,
bigint:e.bigint,get number(){return getNumberText()},parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};else a={type:"TOMLValue",kind:"float",value:e.number,get number(){
return getNumberText()},parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};return r.set(a)}processBooleanValue(e,t){const r=t.consumeValueContainer();const n={type:"TOMLValue",
kind:"boolean",value:e.boolean,parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};return r.set(n)}processDateTimeValue(e,t){const r=t.consumeValueContainer();const n={type:"TOMLValue",
kind:P[e.type],value:e.date,datetime:e.value,parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};return r.set(n)}processArray(e,t){const r=t.consumeValueContainer();const n={
type:"TOMLArray",elements:[],parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};const s=t.nextToken({valuesEnabled:true});if(isRightBracket(s)){applyEndLoc(n,s);return r.set(n)}
t.backToken();return this.processArrayValue(n,r,t)}processArrayValue(e,t,r){r.addValueContainer({parent:e,set:n=>{e.elements.push(n);let s=r.nextToken({valuesEnabled:true});const i=isComma(s)
;if(i)s=r.nextToken({valuesEnabled:true});if(isRightBracket(s)){applyEndLoc(e,s);return t.set(e)}if(i){r.backToken();return this.processArrayValue(e,t,r)}
return r.reportParseError(s?"missing-comma":"unterminated-array",s)}});return["VALUE"]}processInlineTable(e,t){const r=t.consumeValueContainer();const n={type:"TOMLInlineTable",body:[],
parent:r.parent,range:cloneRange(e.range),loc:cloneLoc(e.loc)};const s=this.tomlVersion.gte(1,1)?void 0:"invalid-inline-table-newline";const i=t.nextToken({needSameLine:s});if(i){
if(isBare(i)||isString(i))return this.processInlineTableKeyValue(i,n,r,t);if(isRightBrace(i)){applyEndLoc(n,i);return r.set(n)}}return t.reportParseError("unexpected-token",i)}
processInlineTableKeyValue(e,t,r,n){const s={type:"TOMLKeyValue",key:null,value:null,parent:t,range:cloneRange(e.range),loc:cloneLoc(e.loc)};t.body.push(s)
;const{nextToken:i}=this.processKeyNode(e,s,n);if(!isEq(i))return n.reportParseError("missing-equals-sign",i);const o=this.tomlVersion.gte(1,1)?void 0:"invalid-inline-table-newline"
;n.addValueContainer({parent:s,set:e=>{s.value=e;applyEndLoc(s,e);let i=n.nextToken({needSameLine:o});if(isComma(i)){i=n.nextToken({needSameLine:o})
;if(i&&(isBare(i)||isString(i)))return this.processInlineTableKeyValue(i,t,r,n);if(isRightBrace(i)){if(this.tomlVersion.lt(1,1))return n.reportParseError("invalid-trailing-comma-in-inline-table",i)
}else return n.reportParseError(i?"unexpected-token":"unterminated-inline-table",i)}if(isRightBrace(i)){applyEndLoc(t,i);return r.set(t)}
return n.reportParseError(i?"missing-comma":"unterminated-inline-table",i)}});n.needSameLine="invalid-key-value-newline";return["VALUE"]}};function isDot(e){return isPunctuator(e)&&e.value==="."}
function isEq(e){return isPunctuator(e)&&e.value==="="}function isLeftBracket(e){return isPunctuator(e)&&e.value==="["}function isRightBracket(e){return isPunctuator(e)&&e.value==="]"}
function isLeftBrace(e){return isPunctuator(e)&&e.value==="{"}function isRightBrace(e){return isPunctuator(e)&&e.value==="}"}function isComma(e){return isPunctuator(e)&&e.value===","}
function isPunctuator(e){return Boolean(e&&e.type==="Punctuator")}function isBare(e){return e.type==="Bare"}function isString(e){return e.type==="BasicString"||e.type==="LiteralString"}
function isMultiLineString(e){return e.type==="MultiLineBasicString"||e.type==="MultiLineLiteralString"}function isNumber(e){return e.type==="Integer"||e.type==="Float"}function isBoolean(e){
return e.type==="Boolean"}function isDateTime(e){return e.type==="OffsetDateTime"||e.type==="LocalDateTime"||e.type==="LocalDate"||e.type==="LocalTime"}function applyEndLoc(e,t){if(t){
e.range[1]=t.range[1];e.loc.end=clonePos(t.loc.end)}}function cloneRange(e){return[e[0],e[1]]}function cloneLoc(e){return{start:clonePos(e.start),end:clonePos(e.end)}}function clonePos(e){return{
line:e.line,column:e.column}}const k={Program:["body"],TOMLTopLevelTable:["body"],TOMLTable:["key","body"],TOMLKeyValue:["key","value"],TOMLKey:["keys"],TOMLArray:["elements"],
TOMLInlineTable:["body"],TOMLBare:[],TOMLQuoted:[],TOMLValue:[]};const D=unionWith(k);function parseForESLint(e,t){return{ast:new O(e,t).parse(),visitorKeys:D,services:{isTOML:true}}}
function fallbackKeysFilter(e){let t=null
;return e!=="comments"&&e!=="leadingComments"&&e!=="loc"&&e!=="parent"&&e!=="range"&&e!=="tokens"&&e!=="trailingComments"&&(t=this[e])!==null&&typeof t==="object"&&(typeof t.type==="string"||Array.isArray(t))
}function getFallbackKeys(e){return Object.keys(e).filter(fallbackKeysFilter,e)}function lib_getKeys(e,t){return((t||D)[e.type]||getFallbackKeys(e)).filter(t=>!getNodes(e,t).next().done)}
function*getNodes(e,t){const r=e[t];if(Array.isArray(r)){for(const e of r)if(isNode(e))yield e}else if(isNode(r))yield r}function isNode(e){
return e!==null&&typeof e==="object"&&typeof e.type==="string"}function traverse(e,t,r){r.enterNode(e,t);const n=lib_getKeys(e,r.visitorKeys)
;for(const t of n)for(const n of getNodes(e,t))traverse(n,e,r);r.leaveNode(e,t)}function traverseNodes(e,t){traverse(e,null,t)}const M=generateConvertTOMLValue(e=>e.value)
;function generateConvertTOMLValue(e){function resolveValue(e,r){return t[e.type](e,r)}const t={Program(e,t={}){return resolveValue(e.body[0],t)},TOMLTopLevelTable(e,t={}){
for(const r of e.body)resolveValue(r,t);return t},TOMLKeyValue(e,t={}){const r=resolveValue(e.value);set(t,resolveValue(e.key),r);return t},TOMLTable(e,t={}){
const r=getTable(t,resolveValue(e.key),e.kind==="array");for(const t of e.body)resolveValue(t,r);return t},TOMLArray(e){return e.elements.map(e=>resolveValue(e))},TOMLInlineTable(e){const t={}
;for(const r of e.body)resolveValue(r,t);return t},TOMLKey(e){return e.keys.map(e=>resolveValue(e))},TOMLBare(e){return e.name},TOMLQuoted(e){return e.value},TOMLValue(t){return e(t)}}
;return e=>resolveValue(e)}function getTable(e,t,r){let n=e;for(let e=0;e<t.length-1;e++){const r=t[e];n=getNextTargetFromKey(n,r)}const s=last(t);const i=n[s];if(i==null){const e={};n[s]=r?[e]:e
;return e}if(isValue(i)){const e={};n[s]=r?[e]:e;return e}if(!r){if(Array.isArray(i)){const e={};n[s]=e;return e}return i}if(Array.isArray(i)){const e={};i.push(e);return e}const o={};n[s]=[o]
;return o;function getNextTargetFromKey(e,t){const r=e[t];if(r==null){const r={};e[t]=r;return r}if(isValue(r)){const r={};e[t]=r;return r}let n=r;while(Array.isArray(n)){const e=n.length-1
;const t=n[e];if(isValue(t)){const t={};n[e]=t;return t}n=t}return n}}function set(e,t,r){let n=e;for(let e=0;e<t.length-1;e++){const r=t[e];const s=n[r];if(s==null){const e={};n[r]=e;n=e
}else if(isValue(s)||Array.isArray(s)){const e={};n[r]=e;n=e}else n=s}n[last(t)]=r}function isValue(e){return typeof e!=="object"||e instanceof Date}var R="toml-eslint-parser";var w="1.0.3"
;var U=__exportAll({name:()=>F,version:()=>X});const F=R;const X=w;const B=null&&D;function parseTOML(e,t){return parseForESLint(e,t).ast}}};