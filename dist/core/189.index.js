"use strict";exports.id=189;exports.ids=[189];exports.modules={34189:(e,t,n)=>{n.d(t,{FR:()=>followsImpact,Fh:()=>isFixedStep,TP:()=>checkBumpKind,Yb:()=>isExactVersion,Zu:()=>a,gI:()=>needsTree})
;var s=n(74132);var o=n(10928);var r=n(87578);const i=["major","minor","patch","premajor","preminor","prepatch","prerelease"];const a=["auto","tree","commits",...i,"release"]
;const c=/^v?(?:0|[1-9]\d*)(?:\.\d+){1,3}(?:(?:\.?(?:a|b|rc|post|dev)\d+)*|-[A-Za-z]\w*|\.(?:Final|RELEASE|GA))$/;const d=/^(?!0\d+(?:\.|$))[\dA-Za-z-]+(?:\.(?!0\d+(?:\.|$))[\dA-Za-z-]+)*$/
;function isFixedStep(e){return i.some(t=>t===e)}function isExactVersion(e){return(0,o.$4)(e)!==undefined||c.test(e)}function followsImpact(e){return e==="auto"||e==="commits"}function needsTree(e){
return e==="auto"||e==="tree"}function checkBumpKind(e,t){if(!isExactVersion(e)&&!a.includes(e)){const t=a.map(r.hD).join(", ");throw new s.eb(`${(0,
r.hD)(e)} is not a kind of bump. Use ${t}, or a version.`)}if(t!==undefined&&!d.test(t)){throw new s.eb(`${(0,r.hD)(t)} cannot name a prerelease. `+"Use letters, digits and hyphens, as in `beta`.")}}}
};