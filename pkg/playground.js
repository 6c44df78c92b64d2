var Uo=Object.defineProperty;var Do=Object.getOwnPropertyDescriptor;var m=(r,e,t,s)=>{for(var o=s>1?void 0:s?Do(e,t):e,n=r.length-1,i;n>=0;n--)(i=r[n])&&(o=(s?i(e,t,o):i(o))||o);return s&&o&&Uo(e,t,o),o};var it=Uint8Array.fromBase64||(()=>{for(var r=new Uint8Array(128),e=0;e<64;e++)r[e<26?e+65:e<52?e+71:e<62?e-4:e*4-205]=e;return t=>{for(var s=t.length,o=new Uint8Array((s-(t[s-1]=="=")-(t[s-2]=="="))*3/4|0),n=0,i=0;n<s;){var a=r[t.charCodeAt(n++)],l=r[t.charCodeAt(n++)],c=r[t.charCodeAt(n++)],u=r[t.charCodeAt(n++)];o[i++]=a<<2|l>>4,o[i++]=l<<4|c>>2,o[i++]=c<<6|u}return o}})();var at=globalThis,lt=at.ShadowRoot&&(at.ShadyCSS===void 0||at.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,es=Symbol(),Ws=new WeakMap,Ne=class{constructor(e,t,s){if(this._$cssResult$=!0,s!==es)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(lt&&e===void 0){let s=t!==void 0&&t.length===1;s&&(e=Ws.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),s&&Ws.set(t,e))}return e}toString(){return this.cssText}},Hs=r=>new Ne(typeof r=="string"?r:r+"",void 0,es),w=(r,...e)=>{let t=r.length===1?r[0]:e.reduce((s,o,n)=>s+(i=>{if(i._$cssResult$===!0)return i.cssText;if(typeof i=="number")return i;throw Error("Value passed to 'css' function must be a 'css' function result: "+i+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(o)+r[n+1],r[0]);return new Ne(t,r,es)},Gs=(r,e)=>{if(lt)r.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let s=document.createElement("style"),o=at.litNonce;o!==void 0&&s.setAttribute("nonce",o),s.textContent=t.cssText,r.appendChild(s)}},ts=lt?r=>r:r=>r instanceof CSSStyleSheet?(e=>{let t="";for(let s of e.cssRules)t+=s.cssText;return Hs(t)})(r):r;var{is:Wo,defineProperty:Ho,getOwnPropertyDescriptor:Go,getOwnPropertyNames:Qo,getOwnPropertySymbols:Jo,getPrototypeOf:Ko}=Object,dt=globalThis,Qs=dt.trustedTypes,Yo=Qs?Qs.emptyScript:"",Vo=dt.reactiveElementPolyfillSupport,ze=(r,e)=>r,Ie={toAttribute(r,e){switch(e){case Boolean:r=r?Yo:null;break;case Object:case Array:r=r==null?r:JSON.stringify(r)}return r},fromAttribute(r,e){let t=r;switch(e){case Boolean:t=r!==null;break;case Number:t=r===null?null:Number(r);break;case Object:case Array:try{t=JSON.parse(r)}catch{t=null}}return t}},ct=(r,e)=>!Wo(r,e),Js={attribute:!0,type:String,converter:Ie,reflect:!1,useDefault:!1,hasChanged:ct};Symbol.metadata??=Symbol("metadata"),dt.litPropertyMetadata??=new WeakMap;var H=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Js){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let s=Symbol(),o=this.getPropertyDescriptor(e,s,t);o!==void 0&&Ho(this.prototype,e,o)}}static getPropertyDescriptor(e,t,s){let{get:o,set:n}=Go(this.prototype,e)??{get(){return this[t]},set(i){this[t]=i}};return{get:o,set(i){let a=o?.call(this);n?.call(this,i),this.requestUpdate(e,a,s)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Js}static _$Ei(){if(this.hasOwnProperty(ze("elementProperties")))return;let e=Ko(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(ze("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(ze("properties"))){let t=this.properties,s=[...Qo(t),...Jo(t)];for(let o of s)this.createProperty(o,t[o])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[s,o]of t)this.elementProperties.set(s,o)}this._$Eh=new Map;for(let[t,s]of this.elementProperties){let o=this._$Eu(t,s);o!==void 0&&this._$Eh.set(o,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let s=new Set(e.flat(1/0).reverse());for(let o of s)t.unshift(ts(o))}else e!==void 0&&t.push(ts(e));return t}static _$Eu(e,t){let s=t.attribute;return s===!1?void 0:typeof s=="string"?s:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let s of t.keys())this.hasOwnProperty(s)&&(e.set(s,this[s]),delete this[s]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Gs(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,s){this._$AK(e,s)}_$ET(e,t){let s=this.constructor.elementProperties.get(e),o=this.constructor._$Eu(e,s);if(o!==void 0&&s.reflect===!0){let n=(s.converter?.toAttribute!==void 0?s.converter:Ie).toAttribute(t,s.type);this._$Em=e,n==null?this.removeAttribute(o):this.setAttribute(o,n),this._$Em=null}}_$AK(e,t){let s=this.constructor,o=s._$Eh.get(e);if(o!==void 0&&this._$Em!==o){let n=s.getPropertyOptions(o),i=typeof n.converter=="function"?{fromAttribute:n.converter}:n.converter?.fromAttribute!==void 0?n.converter:Ie;this._$Em=o;let a=i.fromAttribute(t,n.type);this[o]=a??this._$Ej?.get(o)??a,this._$Em=null}}requestUpdate(e,t,s,o=!1,n){if(e!==void 0){let i=this.constructor;if(o===!1&&(n=this[e]),s??=i.getPropertyOptions(e),!((s.hasChanged??ct)(n,t)||s.useDefault&&s.reflect&&n===this._$Ej?.get(e)&&!this.hasAttribute(i._$Eu(e,s))))return;this.C(e,t,s)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:s,reflect:o,wrapped:n},i){s&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,i??t??this[e]),n!==!0||i!==void 0)||(this._$AL.has(e)||(this.hasUpdated||s||(t=void 0),this._$AL.set(e,t)),o===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[o,n]of this._$Ep)this[o]=n;this._$Ep=void 0}let s=this.constructor.elementProperties;if(s.size>0)for(let[o,n]of s){let{wrapped:i}=n,a=this[o];i!==!0||this._$AL.has(o)||a===void 0||this.C(o,void 0,n,a)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(s=>s.hostUpdate?.()),this.update(t)):this._$EM()}catch(s){throw e=!1,this._$EM(),s}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};H.elementStyles=[],H.shadowRootOptions={mode:"open"},H[ze("elementProperties")]=new Map,H[ze("finalized")]=new Map,Vo?.({ReactiveElement:H}),(dt.reactiveElementVersions??=[]).push("2.1.2");var rs=globalThis,Ks=r=>r,pt=rs.trustedTypes,Ys=pt?pt.createPolicy("lit-html",{createHTML:r=>r}):void 0,os="$lit$",G=`lit$${Math.random().toFixed(9).slice(2)}$`,ns="?"+G,Xo=`<${ns}>`,be=document,je=()=>be.createComment(""),qe=r=>r===null||typeof r!="object"&&typeof r!="function",is=Array.isArray,sr=r=>is(r)||typeof r?.[Symbol.iterator]=="function",ss=`[ 	
\f\r]`,Be=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Vs=/-->/g,Xs=/>/g,fe=RegExp(`>|${ss}(?:([^\\s"'>=/]+)(${ss}*=${ss}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Zs=/'/g,er=/"/g,rr=/^(?:script|style|textarea|title)$/i,as=r=>(e,...t)=>({_$litType$:r,strings:e,values:t}),d=as(1),C=as(2),da=as(3),P=Symbol.for("lit-noChange"),p=Symbol.for("lit-nothing"),tr=new WeakMap,ge=be.createTreeWalker(be,129);function or(r,e){if(!is(r)||!r.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ys!==void 0?Ys.createHTML(e):e}var nr=(r,e)=>{let t=r.length-1,s=[],o,n=e===2?"<svg>":e===3?"<math>":"",i=Be;for(let a=0;a<t;a++){let l=r[a],c,u,h=-1,f=0;for(;f<l.length&&(i.lastIndex=f,u=i.exec(l),u!==null);)f=i.lastIndex,i===Be?u[1]==="!--"?i=Vs:u[1]!==void 0?i=Xs:u[2]!==void 0?(rr.test(u[2])&&(o=RegExp("</"+u[2],"g")),i=fe):u[3]!==void 0&&(i=fe):i===fe?u[0]===">"?(i=o??Be,h=-1):u[1]===void 0?h=-2:(h=i.lastIndex-u[2].length,c=u[1],i=u[3]===void 0?fe:u[3]==='"'?er:Zs):i===er||i===Zs?i=fe:i===Vs||i===Xs?i=Be:(i=fe,o=void 0);let y=i===fe&&r[a+1].startsWith("/>")?" ":"";n+=i===Be?l+Xo:h>=0?(s.push(c),l.slice(0,h)+os+l.slice(h)+G+y):l+G+(h===-2?a:y)}return[or(r,n+(r[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),s]},Fe=class r{constructor({strings:e,_$litType$:t},s){let o;this.parts=[];let n=0,i=0,a=e.length-1,l=this.parts,[c,u]=nr(e,t);if(this.el=r.createElement(c,s),ge.currentNode=this.el.content,t===2||t===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(o=ge.nextNode())!==null&&l.length<a;){if(o.nodeType===1){if(o.hasAttributes())for(let h of o.getAttributeNames())if(h.endsWith(os)){let f=u[i++],y=o.getAttribute(h).split(G),g=/([.?@])?(.*)/.exec(f);l.push({type:1,index:n,name:g[2],strings:y,ctor:g[1]==="."?ut:g[1]==="?"?mt:g[1]==="@"?ft:ve}),o.removeAttribute(h)}else h.startsWith(G)&&(l.push({type:6,index:n}),o.removeAttribute(h));if(rr.test(o.tagName)){let h=o.textContent.split(G),f=h.length-1;if(f>0){o.textContent=pt?pt.emptyScript:"";for(let y=0;y<f;y++)o.append(h[y],je()),ge.nextNode(),l.push({type:2,index:++n});o.append(h[f],je())}}}else if(o.nodeType===8)if(o.data===ns)l.push({type:2,index:n});else{let h=-1;for(;(h=o.data.indexOf(G,h+1))!==-1;)l.push({type:7,index:n}),h+=G.length-1}n++}}static createElement(e,t){let s=be.createElement("template");return s.innerHTML=e,s}};function ye(r,e,t=r,s){if(e===P)return e;let o=s!==void 0?t._$Co?.[s]:t._$Cl,n=qe(e)?void 0:e._$litDirective$;return o?.constructor!==n&&(o?._$AO?.(!1),n===void 0?o=void 0:(o=new n(r),o._$AT(r,t,s)),s!==void 0?(t._$Co??=[])[s]=o:t._$Cl=o),o!==void 0&&(e=ye(r,o._$AS(r,e.values),o,s)),e}var ht=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:s}=this._$AD,o=(e?.creationScope??be).importNode(t,!0);ge.currentNode=o;let n=ge.nextNode(),i=0,a=0,l=s[0];for(;l!==void 0;){if(i===l.index){let c;l.type===2?c=new Ae(n,n.nextSibling,this,e):l.type===1?c=new l.ctor(n,l.name,l.strings,this,e):l.type===6&&(c=new gt(n,this,e)),this._$AV.push(c),l=s[++a]}i!==l?.index&&(n=ge.nextNode(),i++)}return ge.currentNode=be,o}p(e){let t=0;for(let s of this._$AV)s!==void 0&&(s.strings!==void 0?(s._$AI(e,s,t),t+=s.strings.length-2):s._$AI(e[t])),t++}},Ae=class r{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,s,o){this.type=2,this._$AH=p,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=s,this.options=o,this._$Cv=o?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=ye(this,e,t),qe(e)?e===p||e==null||e===""?(this._$AH!==p&&this._$AR(),this._$AH=p):e!==this._$AH&&e!==P&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):sr(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==p&&qe(this._$AH)?this._$AA.nextSibling.data=e:this.T(be.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:s}=e,o=typeof s=="number"?this._$AC(e):(s.el===void 0&&(s.el=Fe.createElement(or(s.h,s.h[0]),this.options)),s);if(this._$AH?._$AD===o)this._$AH.p(t);else{let n=new ht(o,this),i=n.u(this.options);n.p(t),this.T(i),this._$AH=n}}_$AC(e){let t=tr.get(e.strings);return t===void 0&&tr.set(e.strings,t=new Fe(e)),t}k(e){is(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,s,o=0;for(let n of e)o===t.length?t.push(s=new r(this.O(je()),this.O(je()),this,this.options)):s=t[o],s._$AI(n),o++;o<t.length&&(this._$AR(s&&s._$AB.nextSibling,o),t.length=o)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let s=Ks(e).nextSibling;Ks(e).remove(),e=s}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},ve=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,s,o,n){this.type=1,this._$AH=p,this._$AN=void 0,this.element=e,this.name=t,this._$AM=o,this.options=n,s.length>2||s[0]!==""||s[1]!==""?(this._$AH=Array(s.length-1).fill(new String),this.strings=s):this._$AH=p}_$AI(e,t=this,s,o){let n=this.strings,i=!1;if(n===void 0)e=ye(this,e,t,0),i=!qe(e)||e!==this._$AH&&e!==P,i&&(this._$AH=e);else{let a=e,l,c;for(e=n[0],l=0;l<n.length-1;l++)c=ye(this,a[s+l],t,l),c===P&&(c=this._$AH[l]),i||=!qe(c)||c!==this._$AH[l],c===p?e=p:e!==p&&(e+=(c??"")+n[l+1]),this._$AH[l]=c}i&&!o&&this.j(e)}j(e){e===p?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},ut=class extends ve{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===p?void 0:e}},mt=class extends ve{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==p)}},ft=class extends ve{constructor(e,t,s,o,n){super(e,t,s,o,n),this.type=5}_$AI(e,t=this){if((e=ye(this,e,t,0)??p)===P)return;let s=this._$AH,o=e===p&&s!==p||e.capture!==s.capture||e.once!==s.once||e.passive!==s.passive,n=e!==p&&(s===p||o);o&&this.element.removeEventListener(this.name,this,s),n&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},gt=class{constructor(e,t,s){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=s}get _$AU(){return this._$AM._$AU}_$AI(e){ye(this,e)}},ir={M:os,P:G,A:ns,C:1,L:nr,R:ht,D:sr,V:ye,I:Ae,H:ve,N:mt,U:ft,B:ut,F:gt},Zo=rs.litHtmlPolyfillSupport;Zo?.(Fe,Ae),(rs.litHtmlVersions??=[]).push("3.3.3");var bt=(r,e,t)=>{let s=t?.renderBefore??e,o=s._$litPart$;if(o===void 0){let n=t?.renderBefore??null;s._$litPart$=o=new Ae(e.insertBefore(je(),n),n,void 0,t??{})}return o._$AI(r),o};var ls=globalThis,A=class extends H{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=bt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return P}};A._$litElement$=!0,A.finalized=!0,ls.litElementHydrateSupport?.({LitElement:A});var en=ls.litElementPolyfillSupport;en?.({LitElement:A});(ls.litElementVersions??=[]).push("4.2.2");var S=r=>(e,t)=>{t!==void 0?t.addInitializer(()=>{customElements.define(r,e)}):customElements.define(r,e)};var tn={attribute:!0,type:String,converter:Ie,reflect:!1,hasChanged:ct},sn=(r=tn,e,t)=>{let{kind:s,metadata:o}=t,n=globalThis.litPropertyMetadata.get(o);if(n===void 0&&globalThis.litPropertyMetadata.set(o,n=new Map),s==="setter"&&((r=Object.create(r)).wrapped=!0),n.set(t.name,r),s==="accessor"){let{name:i}=t;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(i,l,r,!0,a)},init(a){return a!==void 0&&this.C(i,void 0,r,a),a}}}if(s==="setter"){let{name:i}=t;return function(a){let l=this[i];e.call(this,a),this.requestUpdate(i,l,r,!0,a)}}throw Error("Unsupported decorator location: "+s)};function v(r){return(e,t)=>typeof t=="object"?sn(r,e,t):((s,o,n)=>{let i=o.hasOwnProperty(n);return o.constructor.createProperty(n,s),i?Object.getOwnPropertyDescriptor(o,n):void 0})(r,e,t)}function x(r){return v({...r,state:!0,attribute:!1})}var xe=(r,e,t)=>(t.configurable=!0,t.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(r,e,t),t);function yt(r,e){return(t,s,o)=>{let n=i=>i.renderRoot?.querySelector(r)??null;if(e){let{get:i,set:a}=typeof s=="object"?t:o??(()=>{let l=Symbol();return{get(){return this[l]},set(c){this[l]=c}}})();return xe(t,s,{get(){let l=i.call(this);return l===void 0&&(l=n(this),(l!==null||this.hasUpdated)&&a.call(this,l)),l}})}return xe(t,s,{get(){return n(this)}})}}var ee=class extends Error{},we=class extends Error{constructor(t){super(t==="Timeout"?"This took longer than the time limit.":"This needs more memory than there is.");this.status=t}};function vt(r){return new ee(`The solver's worker could not start (${r}). If this site has a Content Security Policy, it must allow worker-src blob: and script-src 'wasm-unsafe-eval'.`)}function ar(r){return new Error(`Internal error in the solver (${r}). Nothing was lost. Please report this problem.`)}var lr=r=>r instanceof Error&&r.name==="AbortError",Ue=r=>r instanceof Error?r.message:String(r);var xt=globalThis.process?.versions?.node?globalThis.process:void 0;async function rn(r){if(r.protocol==="file:")throw new ee("Browsers do not load WebAssembly from file://. Serve this folder over HTTP: npm start.");r.searchParams.set("v","sha256-mBvSQzcvQnVUzIfm3Yiv6Om8MXswbWGoUz7DC0pGvf0=".slice(7,15));try{let e=await fetch(r,{integrity:"sha256-mBvSQzcvQnVUzIfm3Yiv6Om8MXswbWGoUz7DC0pGvf0="});if(e.ok)return e}catch{}throw new ee(`The solver could not be loaded from ${r.origin}${r.pathname}. Check your connection and reload the page. If this is your site: that WebAssembly file must lie beside the script and be of the same version, a Content Security Policy must allow it in connect-src, and another origin must send Access-Control-Allow-Origin.`)}async function on(){let r=new URL("./nrcl.wasm",import.meta.url);if(typeof WebAssembly>"u")throw new ee("WebAssembly is switched off in this browser. Switch it on, or use another browser.");let e=xt?await xt.getBuiltinModule("node:fs/promises").readFile(r):await(await rn(r)).arrayBuffer();try{return await WebAssembly.compile(e)}catch(t){let s="If this site has a Content Security Policy, its script-src must allow 'wasm-unsafe-eval'.";throw new ee(`The solver's WebAssembly could not be compiled. ${s} (${Ue(t)})`)}}var ds;function wt(){return ds??=on().catch(r=>{throw ds=void 0,r}),ds}function nn(r,e){let t=`{
const { parentPort } = require("node:worker_threads");
globalThis.postMessage = (message) => parentPort.postMessage(message);
parentPort.on("message", (data) => globalThis.onmessage({ data }));
}`,{Worker:s}=r.getBuiltinModule("node:worker_threads"),o=new s(t+'"use strict";(()=>{var N=Object.defineProperty;var U=(n,e)=>{for(var t in e)N(n,t,{get:e[t],enumerable:!0})};var F={};U(F,{Session:()=>p,analyse:()=>$,decodeFile:()=>P,default:()=>K,formatOf:()=>C,freshSeed:()=>G,initSync:()=>W,onPanic:()=>E,unpackLink:()=>V});var p=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,T.unregister(this),e}free(){let e=this.__destroy_into_raw();o.__wbg_session_free(e,0)}another(e){let t=o.session_another(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}ask(e){let t=o.session_ask(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}exportProblem(e){let t,r;try{let c=y(e,o.__wbindgen_malloc,o.__wbindgen_realloc),f=a,b=o.session_exportProblem(this.__wbg_ptr,c,f);var s=b[0],_=b[1];if(b[3])throw s=0,_=0,i(b[2]);return t=s,r=_,g(s,_)}finally{o.__wbindgen_free(t,r,1)}}grid(e){let t=o.session_grid(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}hasGoal(e){let t=o.session_hasGoal(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}json(e){let t=o.session_json(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}judgeFormula(e){let t=o.session_judgeFormula(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}judgeGuess(e){let t=o.session_judgeGuess(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}latex(e){let t=o.session_latex(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}literals(e){let t=o.session_literals(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}moment(e){let t=o.session_moment(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}constructor(e,t){let r=o.session_new(e,t);if(r[2])throw i(r[1]);return this.__wbg_ptr=r[0],T.register(this,this.__wbg_ptr,this),this}outline(e){let t=o.session_outline(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}proof(e){let t=o.session_proof(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}propose(e){let t=o.session_propose(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}readAs(){let e=o.session_readAs(this.__wbg_ptr);if(e[2])throw i(e[1]);return i(e[0])}solve(){let e=o.session_solve(this.__wbg_ptr);if(e[2])throw i(e[1]);return i(e[0])}vocabulary(e){let t=o.session_vocabulary(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}};Symbol.dispose&&(p.prototype[Symbol.dispose]=p.prototype.free);function $(n){let e=o.analyse(n);if(e[2])throw i(e[1]);return i(e[0])}function P(n){let e,t;try{let r=q(n,o.__wbindgen_malloc),s=a,_=o.decodeFile(r,s);return e=_[0],t=_[1],g(_[0],_[1])}finally{o.__wbindgen_free(e,t,1)}}function C(n){let e,t;try{let r=y(n,o.__wbindgen_malloc,o.__wbindgen_realloc),s=a,_=o.formatOf(r,s);return e=_[0],t=_[1],g(_[0],_[1])}finally{o.__wbindgen_free(e,t,1)}}function G(){let n=o.freshSeed();if(n[2])throw i(n[1]);return n[0]>>>0}function E(n){o.onPanic(n)}function V(n){let e,t;try{let _=y(n,o.__wbindgen_malloc,o.__wbindgen_realloc),c=a,f=o.unpackLink(_,c);var r=f[0],s=f[1];if(f[3])throw r=0,s=0,i(f[2]);return e=r,t=s,g(r,s)}finally{o.__wbindgen_free(e,t,1)}}function L(){return{__proto__:null,"./nrcl_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(g(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,s=typeof r=="bigint"?r:void 0;u().setBigInt64((e>>>0)+8,d(s)?BigInt(0):s,!0),u().setInt32((e>>>0)+0,!d(s),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return d(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=v(t),s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_memory_17a1178bc3328ea3:function(){return o.memory},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,s=typeof r=="number"?r:void 0;u().setFloat64((e>>>0)+8,d(s)?0:s,!0),u().setInt32((e>>>0)+0,!d(s),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,s=typeof r=="string"?r:void 0;var _=d(s)?0:y(s,o.__wbindgen_malloc,o.__wbindgen_realloc),c=a;u().setInt32((e>>>0)+4,c,!0),u().setInt32((e>>>0)+0,_,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(g(e,t))},__wbg_buffer_0eaa216bac6b8749:function(e){return e.buffer},__wbg_byteLength_fa48f24814f5ef46:function(e){return e.byteLength},__wbg_call_40b008ba32f73991:function(){return l(function(e,t){return e.call(t)},arguments)},__wbg_call_a410eb4b59ed5965:function(){return l(function(e,t,r){return e.call(t,r)},arguments)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,s;try{r=e,s=t,console.error(g(e,t))}finally{o.__wbindgen_free(r,s,1)}},__wbg_getRandomValues_2dd18d196cda08aa:function(){return l(function(e,t){globalThis.crypto.getRandomValues(M(e,t))},arguments)},__wbg_get_2080c49015e35254:function(){return l(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_635eea311fa1a291:function(){return l(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return l(function(e){return e.next()},arguments)},__wbg_now_043d245551b22f9c:function(e){return e.now()},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call(M(e,t),r)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg_static_accessor_GLOBAL_THIS_003ee833af9699fc:function(){let e=typeof globalThis>"u"?void 0:globalThis;return d(e)?0:A(e)},__wbg_static_accessor_GLOBAL_e4293fb22cbe77da:function(){let e=typeof global>"u"?void 0:global;return d(e)?0:A(e)},__wbg_static_accessor_SELF_53bb20457401453d:function(){let e=typeof self>"u"?void 0:self;return d(e)?0:A(e)},__wbg_static_accessor_WINDOW_b5e0810bfecb7feb:function(){let e=typeof window>"u"?void 0:window;return d(e)?0:A(e)},__wbg_stringify_c1b3c9212c462409:function(){return l(function(e,t,r){return JSON.stringify(e,t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return g(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=o.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var T=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>o.__wbg_session_free(n,1));function A(n){let e=o.__externref_table_alloc();return o.__wbindgen_externrefs.set(e,n),e}function v(n){switch(typeof n){case"number":case"boolean":case"undefined":return`${n}`;case"string":return JSON.stringify(n);case"bigint":return`${n}n`;case"symbol":return n.description!==void 0?`Symbol(${n.description})`:"Symbol";case"function":return typeof n.name=="string"&&n.name!==""?`Function(${n.name})`:"Function";case"object":{if(n===null)return"null";if(Array.isArray(n))return"["+Array.from(n,v).join(", ")+"]";if(n instanceof Error)return`${n.name}: ${n.message}\n${n.stack}`;let e=toString.call(n),t=/\\[object ([^\\]]+)\\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(n)+")"}catch{return"Object"}return t}}}function M(n,e){return n=n>>>0,h().subarray(n/1,n/1+e)}var w=null;function u(){return(w===null||w.buffer.detached===!0||w.buffer.detached===void 0&&w.buffer!==o.memory.buffer)&&(w=new DataView(o.memory.buffer)),w}function g(n,e){return n=n>>>0,J(h().subarray(n,n+e))}var x=null;function h(){return(x===null||x.byteLength===0)&&(x=new Uint8Array(o.memory.buffer)),x}function l(n,e){try{return n.apply(this,e)}catch(t){let r=A(t);o.__wbindgen_exn_store(r)}}function d(n){return n==null}function q(n,e){let t=e(n.length*1,1)>>>0;return h().set(n,t/1),a=n.length,t}function y(n,e,t){if(t===void 0){let f=S.encode(n),b=e(f.length,1)>>>0;return h().subarray(b,b+f.length).set(f),a=f.length,b}let r=n.length,s=e(r,1)>>>0,_=h(),c=0;for(;c<r;c++){let f=n.charCodeAt(c);if(f>127)break;_[s+c]=f}if(c!==r){c!==0&&(n=n.slice(c)),s=t(s,r,r=c+n.length*3,1)>>>0;let f=h().subarray(s+c,s+r),b=S.encodeInto(n,f);c+=b.written,s=t(s,r,c,1)>>>0}return a=c,s}function i(n){let e=o.__wbindgen_externrefs.get(n);return o.__externref_table_dealloc(n),e}var O=new TextDecoder("utf-8",{ignoreBOM:!0});O.decode();var z=2146435072,I=0;function J(n){return I+=n.length,I>=z&&(O=new TextDecoder("utf-8",{ignoreBOM:!0}),O.decode(),I=n.length),O.decode(n)}var S=new TextEncoder;"encodeInto"in S||(S.encodeInto=function(n,e){let t=S.encode(n);return e.set(t),{read:n.length,written:t.length}});var a=0,H,X,o;function B(n,e){return X=n,o=n.exports,H=e,w=null,x=null,o.__wbindgen_start(),o}async function Y(n,e){if(typeof Response=="function"&&n instanceof Response){if(!n.ok)throw new Error(`failed to fetch Wasm: ${n.status} ${n.statusText} fetching \'${n.url}\'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(n,e)}catch(s){if(t(n.type)&&n.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\\n",s);else throw s}let r=await n.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(n,e);return r instanceof WebAssembly.Instance?{instance:r,module:n}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}function W(n){if(o!==void 0)return o;n!==void 0&&(Object.getPrototypeOf(n)===Object.prototype?{module:n}=n:console.warn("using deprecated parameters for `initSync()`; pass a single object instead"));let e=L();n instanceof WebAssembly.Module||(n=new WebAssembly.Module(n));let t=new WebAssembly.Instance(n,e);return B(t,n)}var m;async function K(n){return o!==void 0?o:(m===void 0&&(m=Q(n),m.catch(()=>{m=void 0})),m)}async function Q(n){n!==void 0&&(Object.getPrototypeOf(n)===Object.prototype?{module_or_path:n}=n:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=L();(typeof n=="string"||typeof Request=="function"&&n instanceof Request||typeof URL=="function"&&n instanceof URL)&&(n=fetch(n));let{instance:t,module:r}=await Y(await n,e);return B(t,r)}var k=n=>postMessage(n);Reflect.deleteProperty(Object.prototype,"__proto__");var D,j,R;function Z(n){try{D=W({module:n}).memory,E(e=>{R=e})}catch(e){k({kind:"unstarted",message:String(e)})}}function ee({method:n,request:e,inSession:t,open:r}){r&&(j?.free(),j=void 0,j=new p(r,c=>k({kind:"progress",stats:c})));let s=t?j:F;if(!s?.[n])throw new Error(`The solver cannot do "${n}" here.`);let _=s[n](e);return n==="solve"?JSON.stringify(_):_}function te(n){let e=n instanceof Error?n.message:String(n);return n instanceof Error&&n.name==="Error"?{kind:"refused",message:e}:{kind:n instanceof WebAssembly.RuntimeError&&/unreachable/i.test(e)&&!R?"exhausted":"trapped",message:R??e}}globalThis.onmessage=({data:n})=>{if(n instanceof WebAssembly.Module)return Z(n);try{let e=Date.now(),t=ee(n);k({kind:"done",value:t,seconds:(Date.now()-e)/1e3,memoryBytes:D.buffer.byteLength})}catch(e){k(te(e))}};})();\n',{eval:!0,execArgv:[]});return o.on("message",e),o.on("error",n=>e({kind:"trapped",message:n.message})),{send:n=>o.postMessage(n),end:()=>{o.terminate()},hold:n=>n?o.ref():o.unref()}}var dr;function an(r){dr??=URL.createObjectURL(new Blob(['"use strict";(()=>{var N=Object.defineProperty;var U=(n,e)=>{for(var t in e)N(n,t,{get:e[t],enumerable:!0})};var F={};U(F,{Session:()=>p,analyse:()=>$,decodeFile:()=>P,default:()=>K,formatOf:()=>C,freshSeed:()=>G,initSync:()=>W,onPanic:()=>E,unpackLink:()=>V});var p=class{__destroy_into_raw(){let e=this.__wbg_ptr;return this.__wbg_ptr=0,T.unregister(this),e}free(){let e=this.__destroy_into_raw();o.__wbg_session_free(e,0)}another(e){let t=o.session_another(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}ask(e){let t=o.session_ask(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}exportProblem(e){let t,r;try{let c=y(e,o.__wbindgen_malloc,o.__wbindgen_realloc),f=a,b=o.session_exportProblem(this.__wbg_ptr,c,f);var s=b[0],_=b[1];if(b[3])throw s=0,_=0,i(b[2]);return t=s,r=_,g(s,_)}finally{o.__wbindgen_free(t,r,1)}}grid(e){let t=o.session_grid(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}hasGoal(e){let t=o.session_hasGoal(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}json(e){let t=o.session_json(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}judgeFormula(e){let t=o.session_judgeFormula(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}judgeGuess(e){let t=o.session_judgeGuess(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}latex(e){let t=o.session_latex(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}literals(e){let t=o.session_literals(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}moment(e){let t=o.session_moment(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}constructor(e,t){let r=o.session_new(e,t);if(r[2])throw i(r[1]);return this.__wbg_ptr=r[0],T.register(this,this.__wbg_ptr,this),this}outline(e){let t=o.session_outline(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}proof(e){let t=o.session_proof(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}propose(e){let t=o.session_propose(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}readAs(){let e=o.session_readAs(this.__wbg_ptr);if(e[2])throw i(e[1]);return i(e[0])}solve(){let e=o.session_solve(this.__wbg_ptr);if(e[2])throw i(e[1]);return i(e[0])}vocabulary(e){let t=o.session_vocabulary(this.__wbg_ptr,e);if(t[2])throw i(t[1]);return i(t[0])}};Symbol.dispose&&(p.prototype[Symbol.dispose]=p.prototype.free);function $(n){let e=o.analyse(n);if(e[2])throw i(e[1]);return i(e[0])}function P(n){let e,t;try{let r=q(n,o.__wbindgen_malloc),s=a,_=o.decodeFile(r,s);return e=_[0],t=_[1],g(_[0],_[1])}finally{o.__wbindgen_free(e,t,1)}}function C(n){let e,t;try{let r=y(n,o.__wbindgen_malloc,o.__wbindgen_realloc),s=a,_=o.formatOf(r,s);return e=_[0],t=_[1],g(_[0],_[1])}finally{o.__wbindgen_free(e,t,1)}}function G(){let n=o.freshSeed();if(n[2])throw i(n[1]);return n[0]>>>0}function E(n){o.onPanic(n)}function V(n){let e,t;try{let _=y(n,o.__wbindgen_malloc,o.__wbindgen_realloc),c=a,f=o.unpackLink(_,c);var r=f[0],s=f[1];if(f[3])throw r=0,s=0,i(f[2]);return e=r,t=s,g(r,s)}finally{o.__wbindgen_free(e,t,1)}}function L(){return{__proto__:null,"./nrcl_bg.js":{__proto__:null,__wbg_Error_208446807d0d1e30:function(e,t){return Error(g(e,t))},__wbg_Number_ff192a72a0dcdf6d:function(e){return Number(e)},__wbg_String_8564e559799eccda:function(e,t){let r=String(t),s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(e,t){let r=t,s=typeof r=="bigint"?r:void 0;u().setBigInt64((e>>>0)+8,d(s)?BigInt(0):s,!0),u().setInt32((e>>>0)+0,!d(s),!0)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(e){let t=e,r=typeof t=="boolean"?t:void 0;return d(r)?16777215:r?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(e,t){let r=v(t),s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(e,t){return e in t},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(e){return typeof e=="bigint"},__wbg___wbindgen_is_function_741ff2bb612836f5:function(e){return typeof e=="function"},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(e){let t=e;return typeof t=="object"&&t!==null},__wbg___wbindgen_is_string_fc456fee5d3317de:function(e){return typeof e=="string"},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(e){return e===void 0},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(e,t){return e===t},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(e,t){return e==t},__wbg___wbindgen_memory_17a1178bc3328ea3:function(){return o.memory},__wbg___wbindgen_number_get_934b640d0889af78:function(e,t){let r=t,s=typeof r=="number"?r:void 0;u().setFloat64((e>>>0)+8,d(s)?0:s,!0),u().setInt32((e>>>0)+0,!d(s),!0)},__wbg___wbindgen_string_get_7ce8eee7fd327545:function(e,t){let r=t,s=typeof r=="string"?r:void 0;var _=d(s)?0:y(s,o.__wbindgen_malloc,o.__wbindgen_realloc),c=a;u().setInt32((e>>>0)+4,c,!0),u().setInt32((e>>>0)+0,_,!0)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(e,t){throw new Error(g(e,t))},__wbg_buffer_0eaa216bac6b8749:function(e){return e.buffer},__wbg_byteLength_fa48f24814f5ef46:function(e){return e.byteLength},__wbg_call_40b008ba32f73991:function(){return l(function(e,t){return e.call(t)},arguments)},__wbg_call_a410eb4b59ed5965:function(){return l(function(e,t,r){return e.call(t,r)},arguments)},__wbg_done_57e08d0be6e30c02:function(e){return e.done},__wbg_entries_7bb1459bd9b5c2b9:function(e){return Object.entries(e)},__wbg_error_757e9472f8410341:function(e,t){let r,s;try{r=e,s=t,console.error(g(e,t))}finally{o.__wbindgen_free(r,s,1)}},__wbg_getRandomValues_2dd18d196cda08aa:function(){return l(function(e,t){globalThis.crypto.getRandomValues(M(e,t))},arguments)},__wbg_get_2080c49015e35254:function(){return l(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_635eea311fa1a291:function(){return l(function(e,t){return Reflect.get(e,t)},arguments)},__wbg_get_d7176cfb76d71114:function(e,t){return e[t>>>0]},__wbg_get_unchecked_e6325ad374eff861:function(e,t){return e[t>>>0]},__wbg_get_with_ref_key_fc601247060b7204:function(e,t){return e[t]},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(e){let t;try{t=e instanceof ArrayBuffer}catch{t=!1}return t},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(e){let t;try{t=e instanceof Uint8Array}catch{t=!1}return t},__wbg_isArray_bcf1376d0d732d08:function(e){return Array.isArray(e)},__wbg_isSafeInteger_1a35ba4d31e71d38:function(e){return Number.isSafeInteger(e)},__wbg_iterator_e4c5e8f68ada7b58:function(){return Symbol.iterator},__wbg_length_186163212ffe79c3:function(e){return e.length},__wbg_length_b03a0fabb109b1e9:function(e){return e.length},__wbg_new_13de428334042d26:function(e){return new Uint8Array(e)},__wbg_new_37eb45aaf5eeb820:function(){return new Array},__wbg_new_7075786089b89c5e:function(){return new Map},__wbg_new_bb74001155cb8ca8:function(){return new Error},__wbg_new_cd4348290afae586:function(){return new Object},__wbg_next_178c1651c11432b3:function(e){return e.next},__wbg_next_af5ac6a08bb0a717:function(){return l(function(e){return e.next()},arguments)},__wbg_now_043d245551b22f9c:function(e){return e.now()},__wbg_prototypesetcall_13162965d1fe7aa3:function(e,t,r){Uint8Array.prototype.set.call(M(e,t),r)},__wbg_set_8282f7e0d2d01336:function(e,t,r){return e.set(t,r)},__wbg_set_d2d33b52458e984a:function(e,t,r){e[t>>>0]=r},__wbg_set_e4b9a833d288759a:function(e,t,r){e[t]=r},__wbg_stack_575c4e0918581b9c:function(e,t){let r=t.stack,s=y(r,o.__wbindgen_malloc,o.__wbindgen_realloc),_=a;u().setInt32((e>>>0)+4,_,!0),u().setInt32((e>>>0)+0,s,!0)},__wbg_static_accessor_GLOBAL_THIS_003ee833af9699fc:function(){let e=typeof globalThis>"u"?void 0:globalThis;return d(e)?0:A(e)},__wbg_static_accessor_GLOBAL_e4293fb22cbe77da:function(){let e=typeof global>"u"?void 0:global;return d(e)?0:A(e)},__wbg_static_accessor_SELF_53bb20457401453d:function(){let e=typeof self>"u"?void 0:self;return d(e)?0:A(e)},__wbg_static_accessor_WINDOW_b5e0810bfecb7feb:function(){let e=typeof window>"u"?void 0:window;return d(e)?0:A(e)},__wbg_stringify_c1b3c9212c462409:function(){return l(function(e,t,r){return JSON.stringify(e,t,r)},arguments)},__wbg_value_e0f328965e184931:function(e){return e.value},__wbindgen_generic_0000000000000001:function(e){return e},__wbindgen_generic_0000000000000002:function(e,t){return g(e,t)},__wbindgen_generic_0000000000000003:function(e){return BigInt.asUintN(64,e)},__wbindgen_init_externref_table:function(){let e=o.__wbindgen_externrefs;e.set(0,void 0),e.set(1024,void 0),e.set(1025,null),e.set(1026,!0),e.set(1027,!1)}}}}var T=typeof FinalizationRegistry>"u"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(n=>o.__wbg_session_free(n,1));function A(n){let e=o.__externref_table_alloc();return o.__wbindgen_externrefs.set(e,n),e}function v(n){switch(typeof n){case"number":case"boolean":case"undefined":return`${n}`;case"string":return JSON.stringify(n);case"bigint":return`${n}n`;case"symbol":return n.description!==void 0?`Symbol(${n.description})`:"Symbol";case"function":return typeof n.name=="string"&&n.name!==""?`Function(${n.name})`:"Function";case"object":{if(n===null)return"null";if(Array.isArray(n))return"["+Array.from(n,v).join(", ")+"]";if(n instanceof Error)return`${n.name}: ${n.message}\n${n.stack}`;let e=toString.call(n),t=/\\[object ([^\\]]+)\\]/.exec(e)?.[1];if(t===void 0)return e;if(t==="Object")try{return"Object("+JSON.stringify(n)+")"}catch{return"Object"}return t}}}function M(n,e){return n=n>>>0,h().subarray(n/1,n/1+e)}var w=null;function u(){return(w===null||w.buffer.detached===!0||w.buffer.detached===void 0&&w.buffer!==o.memory.buffer)&&(w=new DataView(o.memory.buffer)),w}function g(n,e){return n=n>>>0,J(h().subarray(n,n+e))}var x=null;function h(){return(x===null||x.byteLength===0)&&(x=new Uint8Array(o.memory.buffer)),x}function l(n,e){try{return n.apply(this,e)}catch(t){let r=A(t);o.__wbindgen_exn_store(r)}}function d(n){return n==null}function q(n,e){let t=e(n.length*1,1)>>>0;return h().set(n,t/1),a=n.length,t}function y(n,e,t){if(t===void 0){let f=S.encode(n),b=e(f.length,1)>>>0;return h().subarray(b,b+f.length).set(f),a=f.length,b}let r=n.length,s=e(r,1)>>>0,_=h(),c=0;for(;c<r;c++){let f=n.charCodeAt(c);if(f>127)break;_[s+c]=f}if(c!==r){c!==0&&(n=n.slice(c)),s=t(s,r,r=c+n.length*3,1)>>>0;let f=h().subarray(s+c,s+r),b=S.encodeInto(n,f);c+=b.written,s=t(s,r,c,1)>>>0}return a=c,s}function i(n){let e=o.__wbindgen_externrefs.get(n);return o.__externref_table_dealloc(n),e}var O=new TextDecoder("utf-8",{ignoreBOM:!0});O.decode();var z=2146435072,I=0;function J(n){return I+=n.length,I>=z&&(O=new TextDecoder("utf-8",{ignoreBOM:!0}),O.decode(),I=n.length),O.decode(n)}var S=new TextEncoder;"encodeInto"in S||(S.encodeInto=function(n,e){let t=S.encode(n);return e.set(t),{read:n.length,written:t.length}});var a=0,H,X,o;function B(n,e){return X=n,o=n.exports,H=e,w=null,x=null,o.__wbindgen_start(),o}async function Y(n,e){if(typeof Response=="function"&&n instanceof Response){if(!n.ok)throw new Error(`failed to fetch Wasm: ${n.status} ${n.statusText} fetching \'${n.url}\'`);if(typeof WebAssembly.instantiateStreaming=="function")try{return await WebAssembly.instantiateStreaming(n,e)}catch(s){if(t(n.type)&&n.headers.get("Content-Type")!=="application/wasm")console.warn("`WebAssembly.instantiateStreaming` failed because your server does not serve Wasm with `application/wasm` MIME type. Falling back to `WebAssembly.instantiate` which is slower. Original error:\\n",s);else throw s}let r=await n.arrayBuffer();return await WebAssembly.instantiate(r,e)}else{let r=await WebAssembly.instantiate(n,e);return r instanceof WebAssembly.Instance?{instance:r,module:n}:r}function t(r){switch(r){case"basic":case"cors":case"default":return!0}return!1}}function W(n){if(o!==void 0)return o;n!==void 0&&(Object.getPrototypeOf(n)===Object.prototype?{module:n}=n:console.warn("using deprecated parameters for `initSync()`; pass a single object instead"));let e=L();n instanceof WebAssembly.Module||(n=new WebAssembly.Module(n));let t=new WebAssembly.Instance(n,e);return B(t,n)}var m;async function K(n){return o!==void 0?o:(m===void 0&&(m=Q(n),m.catch(()=>{m=void 0})),m)}async function Q(n){n!==void 0&&(Object.getPrototypeOf(n)===Object.prototype?{module_or_path:n}=n:console.warn("using deprecated parameters for the initialization function; pass a single object instead"));let e=L();(typeof n=="string"||typeof Request=="function"&&n instanceof Request||typeof URL=="function"&&n instanceof URL)&&(n=fetch(n));let{instance:t,module:r}=await Y(await n,e);return B(t,r)}var k=n=>postMessage(n);Reflect.deleteProperty(Object.prototype,"__proto__");var D,j,R;function Z(n){try{D=W({module:n}).memory,E(e=>{R=e})}catch(e){k({kind:"unstarted",message:String(e)})}}function ee({method:n,request:e,inSession:t,open:r}){r&&(j?.free(),j=void 0,j=new p(r,c=>k({kind:"progress",stats:c})));let s=t?j:F;if(!s?.[n])throw new Error(`The solver cannot do "${n}" here.`);let _=s[n](e);return n==="solve"?JSON.stringify(_):_}function te(n){let e=n instanceof Error?n.message:String(n);return n instanceof Error&&n.name==="Error"?{kind:"refused",message:e}:{kind:n instanceof WebAssembly.RuntimeError&&/unreachable/i.test(e)&&!R?"exhausted":"trapped",message:R??e}}globalThis.onmessage=({data:n})=>{if(n instanceof WebAssembly.Module)return Z(n);try{let e=Date.now(),t=ee(n);k({kind:"done",value:t,seconds:(Date.now()-e)/1e3,memoryBytes:D.buffer.byteLength})}catch(e){k(te(e))}};})();\n'],{type:"text/javascript"}));let e=new Worker(dr,{name:"nrcl"});return e.onmessage=({data:t})=>r(t),e.onerror=t=>{t.preventDefault(),r({kind:"unstarted",message:t.message||"the browser refused it"})},{send:t=>e.postMessage(t),end:()=>e.terminate()}}function cr(r,e){try{let t=xt?nn(xt,e):an(e);return t.send(r),t}catch(t){throw vt(Ue(t))}}var pr=256<<20,ln=1e3,dn=2**31-1,De=class{constructor(e){this.size=e}#e=new Set;#t=new Set;#r;submit(e){let{signal:t}=e,s;return new Promise((o,n)=>{t?.throwIfAborted();let i={task:e,resolve:o,reject:n};s=()=>this.#o(i),t?.addEventListener("abort",s),this.#t.add(i),wt().then(a=>{this.#r=a,this.#n()},a=>this.#s(i,a))}).finally(()=>t?.removeEventListener("abort",s))}release(e){let t=new DOMException("The work was stopped.","AbortError");for(let o of this.#t)o.task.job===e&&this.#s(o,t);let s=[...this.#e].find(o=>o.job===e);s&&(s.job=void 0,(s.ticket||s.memoryBytes>pr)&&this.#c(s,t))}#s(e,t){this.#t.delete(e),e.reject(t)}#o(e){this.#s(e,e.task.signal?.reason);let t=[...this.#e].find(s=>s.ticket===e);t&&this.#p(t,ln)}#n(){if(this.#r)for(let e of this.#t)try{let t=this.#a(e.task.job,this.#r);t&&this.#l(t,e)}catch(t){this.#s(e,t)}}#a(e,t){let s=[...this.#e],o=e&&s.find(l=>l.job===e);if(o)return o.ticket?void 0:o;let n=s.filter(l=>!l.ticket),i=n.find(l=>!l.job);if(i)return i;if(s.length>=this.size){let l=n[0];if(!l||l.memoryBytes<=pr)return l;this.#h(l)}let a={thread:cr(t,l=>this.#d(a,l)),memoryBytes:0};return this.#e.add(a),a}#l(e,t){let{method:s,request:o,job:n,patienceMs:i}=t.task;e.thread.send({method:s,request:o,inSession:!!n,open:n===e.job?void 0:n}),e.thread.hold?.(!0),e.job=n??e.job,e.ticket=t,this.#t.delete(t),this.#e.delete(e),this.#e.add(e),i!==void 0&&this.#p(e,i)}#d(e,t){if(!this.#e.has(e))return;let{ticket:s}=e;switch(t.kind){case"progress":s?.task.signal?.aborted||s?.task.onProgress?.(t.stats);break;case"done":e.memoryBytes=t.memoryBytes,s?.task.onTimed?.(t.seconds),s?.resolve(t.value),this.#i(e);break;case"refused":s?.reject(new Error(t.message)),this.#i(e);break;case"unstarted":this.#c(e,vt(t.message));break;case"trapped":this.#c(e,ar(t.message));break;case"exhausted":this.#c(e,new we("MemoryOut"))}}#i(e){clearTimeout(e.timer),e.ticket=void 0,e.thread.hold?.(!1),this.#n()}#p(e,t){clearTimeout(e.timer),e.timer=setTimeout(()=>this.#c(e,new we("Timeout")),Math.min(t,dn))}#c(e,t){e.ticket?.reject(t),this.#h(e),this.#n()}#h(e){clearTimeout(e.timer),this.#e.delete(e),e.thread.end()}};var cs=new De(Math.min(Math.max(globalThis.navigator?.hardwareConcurrency??3,2),3)),cn=new De(1),pn=1e3;function U(r,e,t){return cn.submit({method:r,request:e,signal:t})}var F=class{constructor(e,t){this.job=e;this.onWork=t}#e=!1;async call(e,t,s){if(this.#e)throw new DOMException("A newer run has replaced this one.","AbortError");this.onWork?.(1);try{return await cs.submit({method:e,request:t,signal:s,job:this.job})}finally{this.onWork?.(-1)}}async solve(e){let t={decisions:0,propagations:0,conflicts:0,learned:0},s={method:"solve",job:this.job,patienceMs:this.job.timeLimit*1e3+pn,onTimed:o=>{this.seconds=o},onProgress:o=>{t=o,e?.(o)}};try{return JSON.parse(await cs.submit(s))}catch(o){if(!(o instanceof we))throw o;return{status:o.status,checked:!1,stats:t}}}stop(){cs.release(this.job)}close(){this.#e=!0,this.stop()}};var us=["domain","clauses"],ms=/(?:%|#|\/\/).*/.source,ps=new RegExp(`[ \\t]*(?:${ms})?\\n`,"y"),hs=new RegExp(`[ \\t]*domain\\b[^{}()\\n]*\\{[^{}]*\\}[ \\t.]*(?:${ms})?(?:\\n|$)`,"y");function hr(r){return[...r.matchAll(/^[ \t]*domain(?:[ \t]+([\p{L}\p{N}_]+)[ \t]*[=:{]|[ \t]*[=:]?[ \t]*\{|[ \t]+\w+[ \t]*,)/gmu)].map(([,t=""])=>t)}function mr({domain:r,clauses:e}){let t=hr(r),s=t.length===0||t.includes("");return hr(e).some(o=>s||o===""||t.includes(o))}function fr(r){let e=r.replace(/\r\n?/g,`
`),t=0;for(let n=0;n<e.length;)if(hs.lastIndex=ps.lastIndex=n,hs.test(e))n=t=hs.lastIndex;else if(ps.test(e))n=ps.lastIndex;else break;let s=e[t]===`
`,o={domain:e.slice(0,t).replace(/\n$/,""),clauses:e.slice(s?t+1:t),spaced:s};return t===0||mr(o)?{domain:"",clauses:e}:o}var hn={tptp:"TPTP",smtlib:"SMT-LIB",dimacs:"DIMACS"};function un(r,e){if(r.domain.trim())return e!=="nrcl"?`Not used with ${hn[e]}`:mr(r)?"Not used: the text below declares its own":void 0}function ur(r,e){let[t,s]=[0,r.length-1];for(;t<s;){let o=t+s+1>>1;(r[o]??0)<=e?t=o:s=o-1}return t}var We=class{constructor(e,t,s=""){this.boxes=e;this.format=t;this.domainNote=un(e,t);let o="";e.domain.trim()&&!this.domainNote&&(o=this.#s(e.domain)),o&&e.spaced&&(o+=`
`),this.visible=o+e.clauses,s&&(o+=`${s}
`),this.#e.push({box:"clauses",start:o.length,length:e.clauses.length}),this.text=o+e.clauses}#e=[];#t;#r={};#s(e){let t=e.replace(new RegExp(ms,"g"),""),s=/^\s*domain\b/m.test(t);if(t.trim()&&!s&&!/[{}=]/.test(t)){let n="domain {";return this.#e.push({box:"domain",start:n.length,length:e.length}),`${n}${e}${t===e?"":`
`}}
`}let o="";for(let n of e.split(`
`))(/^\s*(?!domain\b)[\p{L}\p{N}_]+\s*=/u.test(n)||!s&&/^\s*\{/.test(n))&&(o+="domain "),this.#e.push({box:"domain",start:o.length,length:n.length}),o+=`${n}
`;return o}#o(e){if(!this.#t){this.#t={bytes:[0],extra:[0]};let t=0;for(let{0:s,index:o}of this.text.matchAll(/\P{ASCII}/gu))t+=s<"\u0800"?1:2,this.#t.bytes.push(o+s.length+t),this.#t.extra.push(t)}return e-(this.#t.extra[ur(this.#t.bytes,e)]??0)}range(e){let[t,s]=[this.#o(e.start),this.#o(e.end)],o,n=0;for(let i of this.#e){i.box==="clauses"&&(n=0);let[a,l]=[Math.max(t-i.start,0),Math.min(s-i.start,i.length)];(a<l||a===l&&t===s)&&i.box===(o?.box??i.box)&&(o={box:i.box,from:o?.from??n+a,to:n+l}),n+=i.length+1}return o}shows({domain:e,clauses:t}){return e===this.boxes.domain&&t===this.boxes.clauses}fixed(e){let s=e.place.end===0&&e.text.endsWith(`
`)?{box:"clauses",from:0,to:0}:this.range(e.place);if(!s||e.place.file)return;let{box:o,from:n,to:i}=s,a=this.boxes[o].slice(0,n)+e.text+this.boxes[o].slice(i),l=n+e.text.length;return{boxes:{...this.boxes,[o]:a},cursor:{box:o,from:l,to:l}}}position({box:e,from:t}){let s=this.boxes[e];this.#r[e]??=[0,...Array.from(s.matchAll(/\n/g),({index:n})=>n+1)];let o=ur(this.#r[e],t);return{line:o+1,column:[...s.slice(this.#r[e][o],t)].length+1}}};function $t(r){let e=[...r.currentTarget.querySelectorAll("button")],t=e.indexOf(r.target),o={ArrowLeft:t-1,ArrowRight:(t+1)%e.length,Home:0,End:-1}[r.key];if(!(o===void 0||r.altKey))return r.preventDefault(),e.at(o)?.focus(),e.at(o)}var Ee=w`
*, *::before, *::after { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
h2, h3, h4, p { margin: 0; }
h2 { font-size: 17px; font-weight: 600; }
h3, h4 { font-size: 14px; font-weight: 600; }
a { color: var(--accent); text-underline-offset: 2px; }
code, kbd, pre { font-family: var(--mono); font-size: 0.9em; }
summary { cursor: pointer; }

button, select, input, textarea, .button { font: inherit; font-size: 14px; color: inherit; max-width: 100%; }
button, select, textarea, .button, input:not([type="range"], [type="checkbox"], [type="radio"]) {
min-height: 32px;
padding: 4px 11px;
border: 1px solid var(--line);
border-radius: var(--radius);
background: var(--paper);
}
textarea, input:not([type="range"], [type="checkbox"], [type="radio"]) { border-color: var(--edge); padding-inline: 8px; }
input { accent-color: var(--accent); }
::placeholder { color: var(--muted); opacity: 1; }
button, .button { cursor: pointer; text-decoration: none; }
button:hover:enabled, .button:hover { background: var(--wash); border-color: var(--edge); }
button:disabled, button[aria-disabled="true"] { cursor: default; opacity: 0.45; }
button[aria-pressed="true"] { background: var(--accent-wash); border-color: var(--accent); color: var(--accent); }
button.primary, button.primary:hover:enabled {
background: var(--accent);
border-color: var(--accent);
color: var(--on-accent);
font-weight: 600;
}
button.primary:hover:enabled { filter: brightness(1.1); }
button.quiet, .button.quiet { background: none; border-color: transparent; color: var(--muted); padding-inline: 8px; }
button.quiet:hover:enabled, .button.quiet:hover { background: var(--wash); border-color: var(--line); color: var(--ink); }

.row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
.stack { display: flex; flex-direction: column; gap: 12px; min-width: 0; }
.muted { color: var(--muted); font-size: var(--small); }
.math { font-family: var(--math); font-size: 1.07em; }
.note { padding: 8px 12px; border-radius: var(--radius); background: var(--wash); overflow-wrap: anywhere; }
.note.good { background: var(--good-wash); }
.note.bad { background: var(--bad-wash); }
.note.warn { background: var(--warn-wash); }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
`;var gr=w`
:host { display: flex; flex-direction: column; gap: 8px; }
.field { display: flex; flex-direction: column; }
.field.clauses { flex: 1; }
.heading { display: flex; align-items: center; justify-content: space-between; gap: 8px; min-height: 30px; }
label { font-size: var(--small); font-weight: 600; }
.symbols { display: flex; }
.symbols button { min-height: 28px; width: 28px; padding: 0; font: 17px / 1 var(--math); color: var(--ink); }

.box {
position: relative;
display: grid;
grid-template-columns: minmax(0, 1fr);
overflow: hidden auto;
border: 1px solid color-mix(in srgb, var(--edge) 55%, var(--line));
border-radius: var(--radius);
background: var(--paper);
font: var(--code-size) / 22px var(--mono);
font-variant-ligatures: none;
font-kerning: none;
--gutter: 11px;
}
.box:focus-within { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); }
.box.domain { max-height: 9em; }
.box.clauses { flex: var(--box-flex, none); min-height: 6.5em; max-height: var(--box-height, 24em); --gutter: 42px; }
.box[data-readonly] { min-height: 0; }
.box[data-unused] .mirror { color: var(--muted); text-decoration: line-through; }

.sheet { position: relative; }
.sheet .mirror, .sheet textarea { padding: 7px 8px 7px var(--gutter); font: inherit; white-space: pre-wrap; overflow-wrap: break-word; tab-size: 4; }
.sheet textarea {
position: absolute;
inset: 0;
width: 100%;
height: 100%;
margin: 0;
overflow: hidden;
resize: none;
border: 0;
outline: 0;
background: none;
color: transparent;
caret-color: var(--ink);
}
.sheet textarea::selection { background: color-mix(in srgb, var(--accent) 25%, transparent); color: transparent; }
@media (forced-colors: active) { .mirror span { visibility: hidden; } }

.mirror { counter-reset: line; user-select: none; }
.mirror > div { min-height: 22px; counter-increment: line; }
.clauses .mirror > div::before { content: counter(line); position: absolute; left: 0; width: 30px; text-align: right; white-space: pre; font-size: 11px; color: var(--muted); }
.mirror:not([data-more=""])::after { content: attr(data-more); font: var(--small) var(--sans); color: var(--warn); }
.mirror .variable { color: var(--variable); font-style: italic; }
.mirror .constant { color: var(--constant); }
.mirror .keyword, .mirror .connective { color: var(--keyword); }
.mirror .sort { color: var(--warn); }
.mirror .comment, .mirror .label { color: var(--muted); }
.mirror .marked { padding-block: 2px; background: var(--warn-wash); }
.mirror .fault { text-decoration: underline wavy var(--bad) 1px; text-underline-offset: 4px; text-decoration-skip-ink: none; }
.mirror .fault.warning { text-decoration-color: var(--warn); }

[role="listbox"] {
inset: auto;
margin: 0;
padding: 3px 0;
list-style: none;
border: 1px solid var(--line);
border-radius: var(--radius);
background: var(--paper);
color: var(--ink);
box-shadow: var(--shadow);
}
[role="option"] { display: flex; align-items: baseline; justify-content: space-between; gap: 1.5em; padding: 1px 10px; cursor: pointer; }
[role="option"]:hover, [aria-selected="true"] { background: var(--accent-wash); }
[role="option"] .muted { font-family: var(--sans); }

.faults { flex: none; max-height: 13em; overflow: auto; }
`,kt=w`
.diagnostics { display: grid; gap: 6px; margin: 0; padding: 0; list-style: none; font-size: 14px; }
.diagnostics li {
padding: 6px 12px 8px;
border: 1px solid var(--line);
border-left: 3px solid var(--tone);
border-radius: 3px var(--radius) var(--radius) 3px;
background: var(--paper);
overflow-wrap: anywhere;
--tone: var(--bad);
}
.diagnostics li.warning { --tone: var(--warn); }
.diagnostics code { padding: 1px 4px; border-radius: 4px; background: var(--wash); }
.diagnostics .muted { --tone: var(--muted); }
.diagnostics .row { gap: 0 8px; }
.diagnostics .place, .diagnostics .place:hover:enabled {
min-height: 24px;
padding: 0;
border: 0;
background: none;
font-size: var(--small);
font-weight: 600;
color: var(--tone);
}
.diagnostics button.place:hover { text-decoration: underline; }
.diagnostics .fix { min-height: 28px; margin: 6px 0 2px; padding-block: 2px; font-size: var(--small); }
`;var He=class{#e=[];#t=[];#r;record(e,t){let s=performance.now();(!this.#r||this.#r.kind!==t||s-this.#r.time>700)&&this.#e.push(e),this.#e=this.#e.slice(-Math.min(500,Math.ceil(2e7/(e.length+1)))),this.#t=[],this.#r=t?{kind:t,time:s}:void 0}travel(e,t){let[s,o]=e==="undo"?[this.#e,this.#t]:[this.#t,this.#e];return this.#r=void 0,s.length>0&&o.push(t),s.pop()}};function St(r,e){let t=Math.min(r.length,e.length),[s,o]=[0,0];for(;s<t&&r[s]===e[s];)s++;for(;s+o<t&&r[r.length-1-o]===e[e.length-1-o];)o++;return[s,o]}var mn=3e3;function fn(r,e,t){let s=new Array(r.length).fill("");for(let{from:n,to:i,class:a}of t.length>mn?[]:t)for(let l=Math.max(n-e,0);l<Math.min(i-e,r.length);l++)s[l]+=` ${a}`;let o=s.flatMap((n,i)=>n===s[i-1]?[]:i);return o.map((n,i)=>[r.slice(n,o[i+1]),s[n]??""])}var Tt=class{constructor(e){this.scroller=e;this.element=Object.assign(document.createElement("div"),{className:"mirror",ariaHidden:"true"});this.#e="";this.#t=[];this.#r=new Map;this.#s=new WeakMap;e.addEventListener("scroll",()=>this.#o()),new ResizeObserver(()=>this.#o()).observe(e)}#e;#t;#r;#s;show(e){let[t,s]=St(this.#e,e),[o,n]=[this.#e.length-s,e.length-this.#e.length],i=f=>f.to<=t?f:f.from>=o?{...f,from:f.from+n,to:f.to+n}:f.from<=t&&f.to>=o?{...f,to:f.to+n}:[];for(let[f,y]of this.#r)this.#r.set(f,y.flatMap(i));let a=e.split(`
`),[l,c]=St(this.#t,a),u=new Range;u.setStart(this.element,l),u.setEnd(this.element,this.#t.length-c),u.deleteContents();let h=new DocumentFragment;for(let f of a.slice(l,a.length-c))h.appendChild(document.createElement("div")).textContent=f;u.insertNode(h),[this.#e,this.#t]=[e,a],this.#o()}paint(e,t){this.#r.set(e,t),this.#o()}#o(){let e=[...this.#r.values()].flat(),{scrollTop:t,clientHeight:s}=this.scroller,o=[...this.element.children],n=[],i=0;for(let[l,c]of o.entries()){let u=this.#t[l]??"";if(s===0||c.offsetTop>t+2*s)break;c.offsetTop+c.offsetHeight>t-s&&n.push({row:c,line:u,start:i}),i+=u.length+1}let a=e.filter(({from:l,to:c})=>c>(n[0]?.start??0)&&l<i);for(let{row:l,line:c,start:u}of n){let h=a.filter(({from:y,to:g})=>g>u&&y<u+c.length),f=fn(c,u,h);this.#s.get(l)!==f.join(`
`)&&(this.#s.set(l,f.join(`
`)),l.replaceChildren(...f.map(([y,g])=>Object.assign(document.createElement("span"),{textContent:y,className:g}))))}}rectAt(e){let t=this.#e.slice(0,e).split(`
`),s=this.element.children[t.length-1]??this.element,o=t.at(-1)?.length??0,n=document.createTreeWalker(s,NodeFilter.SHOW_TEXT);for(;n.nextNode();){let i=n.currentNode;if(o<=i.length){let a=new Range;return a.setStart(i,o),a.getBoundingClientRect()}o-=i.length}return s.getBoundingClientRect()}};var At=2e5,gn=4e3,bn=2e3;function yn(r){let e=0;for(let s=0;s<gn&&e>=0;s++)e=r.indexOf(`
`,e+1);if(e>=0&&e<=At)return e;if(r.length<=At)return r.length;let t=r.lastIndexOf(`
`,At);return t>0?t:At}var vn=({inputType:r,data:e})=>/^deleteContent|Composition/.test(r)||r==="insertText"&&e?.length===1,Et=class{constructor(e,t,s){this.scroller=e;this.onEdit=s;this.area=document.createElement("textarea");this.#e=new He;this.#t="";this.#r="";let{area:o}=this;this.mirror=new Tt(e),Object.assign(o,{id:t,spellcheck:!1,autocapitalize:"off",autocomplete:"off"}),o.setAttribute("autocorrect","off");let n=e.appendChild(document.createElement("div"));n.className="sheet",n.append(this.mirror.element,o),o.addEventListener("keydown",i=>this.#l(i)),o.addEventListener("beforeinput",i=>this.#a(i)),o.addEventListener("input",i=>this.#n(i));for(let i of["copy","cut"])o.addEventListener(i,a=>this.#p(a));this.reset("")}#e;#t;#r;get text(){return this.#t}get#s(){let{selectionStart:e,selectionEnd:t,textLength:s}=this.area;return t-e===s?[0,this.#t.length]:[e,t]}reset(e){this.#e=new He,this.#o(e),this.area.setSelectionRange(0,0),this.scroller.scrollTop=0}#o(e){let t=yn(e);[this.#t,this.#r,this.area.value]=[e,e.slice(t),e.slice(0,t)],this.mirror.show(this.area.value);let s=`\u2026 and ${this.#r.length.toLocaleString("en")} more characters, which are solved and saved but not shown`;this.mirror.element.dataset.more=this.#r&&s}#n(e){let t=this.area.value+this.#r;t!==this.#t&&(this.#e.record(this.#t,vn(e)?e.inputType:void 0),this.#t=t,this.mirror.show(this.area.value),this.area.scrollTop=0,this.#c(this.area.selectionEnd),this.onEdit())}#a(e){let[t,s]=this.#s,o=e.inputType==="insertLineBreak"?`
`:e.data??"";if(!this.area.readOnly){if(e.inputType.startsWith("history"))this.#d(e.inputType==="historyUndo"?"undo":"redo");else if(o.length>bn||s>this.area.textLength)this.replace(t,s,o);else return;e.preventDefault()}}#l(e){let t=e.key.toLowerCase();!(e.ctrlKey||e.metaKey)||e.altKey||this.area.readOnly||!["z","y"].includes(t)||(e.preventDefault(),this.#d(t==="z"&&!e.shiftKey?"undo":"redo"))}#d(e){let t=this.#e.travel(e,this.#t);t!==void 0&&this.#i(t,t.length-St(this.#t,t)[1])}#i(e,t){this.#o(e),this.show(t,t),this.onEdit()}#p(e){let[t,s]=this.#s;s<=this.area.textLength||(e.preventDefault(),e.clipboardData?.setData("text/plain",this.#t),e.type==="cut"&&!this.area.readOnly&&this.replace(t,s,""))}#c(e){let[t,s,o]=[this.mirror.rectAt(e),this.scroller.getBoundingClientRect(),10];this.scroller.scrollTop+=Math.max(t.bottom+o-s.bottom,0)+Math.min(t.top-o-s.top,0)}replace(e,t,s){let o=this.#t.slice(0,e)+s.replace(/\r\n?/g,`
`);this.#e.record(this.#t),this.#i(o+this.#t.slice(t),o.length)}changeTo(e){e!==this.#t&&(this.#e.record(this.#t),this.#o(e))}show(e,t){this.area.focus({preventScroll:!0}),this.area.setSelectionRange(e,t),this.#c(this.area.selectionStart)}};var Ge=[["\xAC","not",["not","neg","lnot"]],["\u2227","and",["and","land","wedge"]],["\u2228","or",["or","lor","vee"]],["\u2192","implies",["to","implies","rightarrow"]],["\u2194","if and only if",["iff","leftrightarrow"]],["\u2200","for all",["forall","all"]],["\u2203","there exists",["exists","ex"]],["\u2260","differs from",["neq","ne"]]],fs=new Map(Ge.flatMap(([r,,e])=>e.map(t=>[`\\${t}`,r])));var br=Ge.map(([r,,[e]])=>({label:`\\${e}`,detail:r})),xn=8,Rt=class{constructor(e,t){this.box=e;this.analysis=t;let{area:s}=e;this.#e.id=`${s.id}-completions`,s.after(this.#e),s.ariaAutoComplete="list",s.setAttribute("aria-controls",this.#e.id),s.addEventListener("beforeinput",o=>this.#a(o)),s.addEventListener("keydown",o=>this.#d(o)),s.addEventListener("input",o=>{let n=o.data?.length===1;this.#i(n&&/^\\|../.test(this.#s)?this.#o():[])});for(let o of["blur","pointerdown","wheel"])s.addEventListener(o,()=>this.#i([]),{passive:!0})}#e=Object.assign(document.createElement("ul"),{popover:"manual",role:"listbox",ariaLabel:"Completions"});#t=[];#r;get#s(){let{value:e,selectionStart:t}=this.box.area;return((this.analysis()?.format??"nrcl")==="nrcl"?/(?:(?<!\/)\\[a-z]*|[\p{L}\p{N}_]*)$/u:/[\p{L}\p{N}_-]*$/u).exec(e.slice(Math.max(t-80,0),t))?.[0]??""}#o(){let e=this.#s,t=e.startsWith("\\")?br:this.analysis()?.names??[];return t.filter(({label:s})=>s.startsWith(e)&&(s!==e||t===br)).slice(0,xn)}#n(e){let{selectionStart:t,selectionEnd:s}=this.box.area;this.box.replace(t-this.#s.length,s,e),this.#i([])}#a(e){let[t,s]=[e.data??"",fs.get(this.#s)];!s||e.inputType!=="insertText"||!/^[^a-z]$/i.test(t)||this.box.area.readOnly||(e.preventDefault(),this.#n(t===" "&&"\xAC\u2200\u2203".includes(s)?s:s+t))}#l(e){let t=this.#t[e]?.label??"";this.#n(fs.get(t)??t)}#d(e){let[{key:t},s,o]=[e,this.#t.length,this.#r];if(t===" "&&e.ctrlKey&&!this.box.area.readOnly)this.#i(this.#o());else{if(s===0||e.isComposing)return;if(t==="ArrowDown")this.#i(this.#t,((o??-1)+1)%s);else if(t==="ArrowUp")this.#i(this.#t,((o??0)+s-1)%s);else if(t==="Tab"&&!e.shiftKey||t==="Enter"&&o!==void 0)this.#l(o??0);else if(this.#i([]),t!=="Escape")return}e.preventDefault()}#i(e,t){if(e.length+this.#t.length===0)return;[this.#t,this.#r]=[e,t];let[s,{area:o,mirror:n}]=[this.#e,this.box],i=({label:u,detail:h},f)=>{let y=g=>{g.preventDefault(),this.#l(f)};return d`<li role="option" id="${s.id}-${f}" aria-selected=${f===t} @mousedown=${y}>${u} <span class="muted">${h}</span></li>`};if(bt(e.map(i),s),o.setAttribute("aria-activedescendant",t===void 0?"":`${s.id}-${t}`),s.isConnected&&s.togglePopover(e.length>0),e.length===0)return;let{left:a,top:l,bottom:c}=n.rectAt(o.selectionStart-this.#s.length);s.style.left=`${Math.max(Math.min(a-11,innerWidth-s.offsetWidth),0)}px`,s.style.top=`${c+s.offsetHeight+4>innerHeight?l-s.offsetHeight-4:c+4}px`}};function gs(r,e){return r.file?void 0:e.range(r)}function Pt(r){return(r.charAt(0).toUpperCase()+r.slice(1)).split(/`([^`]+)`/).map((t,s)=>s%2===1?d`<code>${t}</code>`:t)}function yr(r,e,t){let s=gs(r,e);if(!s){let{file:a,line:l,column:c}=r,u=t.settings.background?"In the background":"In the domain";return d`<span class="place">${a?`${a}, line ${l}, column ${c}`:u}</span>`}let{line:o,column:n}=e.position(s),i=`${s.box==="domain"?"Domain, line":"Line"} ${o}, column ${n}`;return d`<button class="place" @click=${()=>t.seek(s)}>${i}</button>`}function Ct(r,e,t,s){let o=i=>{let a=e.fixed(i);if(!a||t.readonly)return p;let l=()=>{t.edit(a.boxes),t.seek(a.cursor),s?.()};return d`<button class="fix" ?disabled=${!e.shows(t.boxes)} @click=${l}>${Pt(i.title)}</button>`},n=i=>d`
<li class=${i.severity}>
${yr(i.place,e,t)}
<p>${Pt(i.message)}</p>
${i.help?d`<p class="muted">${Pt(i.help)}</p>`:p}
${i.labels.map(({message:a,place:l})=>d`<p class="muted">${yr(l,e,t)} ${Pt(a)}</p>`)}
<div class="row">${i.fixes.map(o)}</div>
</li>`;return d`<ul class="diagnostics">${r.map(n)}</ul>`}var wn={domain:"Domain",clauses:"Clauses"},$n={domain:"a, b, c   (or leave it empty)",clauses:"Formulas or clauses, one a line. TPTP, SMT-LIB and DIMACS work too."},kn=150,Sn=500,Tn=15e4,te=class extends A{constructor(){super(...arguments);this.awake=!1;this.#r={}}static{this.styles=[Ee,gr,kt]}#e;#t;#r;#s;firstUpdated(){let t={domain:this.#o("domain"),clauses:this.#o("clauses")};this.#t=t,this.bench.listen(s=>{this.#a(t),s.kind==="sought"&&t[s.range.box].show(s.range.from,s.range.to),this.requestUpdate()})}updated(){this.#t&&this.#a(this.#t)}#o(t){let s=this.renderRoot.querySelector(`.box.${t}`),o=new Et(s,t,()=>this.bench.edit({...this.bench.boxes,[t]:o.text}));return o.area.placeholder=$n[t],new Rt(o,()=>this.#e),o}#n(t){let s=this.#t?.clauses;s?.replace(s.area.selectionStart,s.area.selectionEnd,t)}#a(t){let{bench:s}=this,o=this.#r.loads!==s.loads,n=this.#r.marks!==s.marks,i=[s.boxes,s.settings.files,s.settings.background,this.awake],a=i.some((c,u)=>c!==this.#r.analysed?.[u]);this.#r={loads:s.loads,marks:s.marks,analysed:i},o&&(this.faults=this.layout=void 0);for(let c of us)t[c].area.readOnly=s.readonly,o?t[c].reset(s.boxes[c]):t[c].changeTo(s.boxes[c]);if(o)for(let c of["tokens","faults"])this.#l(c,[]);let l=c=>({...c,class:"marked"});n&&this.#l("marks",s.marks.map(l)),a&&this.awake&&this.#d(o||!this.layout).catch(s.fail)}#l(t,s){for(let o of us){let n=s.filter(({box:i})=>i===o);this.#t?.[o].mirror.paint(t,n)}}async#d(t){this.#s?.abort(),this.#s=new AbortController;let{signal:s}=this.#s,o=async u=>{t||await new Promise(h=>setTimeout(h,u)),s.throwIfAborted()};await o(kn);let n=await this.bench.layout(s),a=n.text.length>Tn?void 0:await U("analyse",this.bench.job(n),s);s.throwIfAborted(),[this.layout,this.#e]=[n,a];let l=(a?.tokens??[]).flatMap(([u,h,f])=>{let y=n.range({start:u,end:h});return y?{...y,class:f}:[]});this.#l("tokens",l);let c=a?.diagnostics??[];c.length>0&&await o(Sn),this.faults={layout:n,diagnostics:c},this.#i(c,n)}#i(t,s){let o=t.flatMap(n=>{let i=gs(n.place,s);if(!i)return[];let a=s.boxes[i.box].slice(0,i.from).trimEnd().length-1;return{...i.from<i.to?i:{...i,from:Math.max(a,0),to:Math.max(a,0)+1},class:`fault ${n.severity}`}});this.#l("faults",o)}#p(){if(this.bench.readonly||(this.layout?.format??"nrcl")!=="nrcl")return p;let t=([s,o,[n]],i)=>d`
<button class="quiet" aria-label="Insert ${s}, ${o}" title="${o}: type \\${n}"
tabindex=${i===0?0:-1} @click=${()=>this.#n(s)}>${s}</button>`;return d`<div class="symbols" role="toolbar" aria-label="Symbols" @keydown=${$t}>${Ge.map(t)}</div>`}#c(t,s){let{bench:o}=this;return d`
<div class="field ${t}" ?hidden=${!o.showsBox(t)}>
<div class="heading"><label for=${t}>${wn[t]}</label>${s}</div>
<div class="box ${t}" ?data-readonly=${o.readonly} ?data-unused=${t==="domain"&&!!this.layout?.domainNote}></div>
</div>`}render(){let{bench:t,faults:s}=this,o=d`<span class="muted">${this.layout?.domainNote}</span>`,n=s?.diagnostics.length&&!(t.result?.answer&&!t.outdated);return d`
${this.#c("domain",o)}
${this.#c("clauses",this.#p())}
<div class="faults" aria-live="polite" ?hidden=${!n}>
${n?Ct(s.diagnostics,s.layout,t):p}
</div>`}};m([v({attribute:!1})],te.prototype,"bench",2),m([v({type:Boolean})],te.prototype,"awake",2),m([x()],te.prototype,"layout",2),m([x()],te.prototype,"faults",2);var vr=w`
:host { display: block; }
:host([hidden]) { display: none; }

/* Nothing that the host page sets is inherited past this. */
.frame {
all: initial;
display: block;
box-sizing: border-box;
container-type: inline-size;
direction: ltr;
visibility: inherit;
color-scheme: inherit;
background: var(--paper);
color: var(--ink);
font: 15px / 1.5 var(--sans);
-webkit-text-size-adjust: 100%;
--code-size: 14px;
--pad: 14px;
}
.frame.light { color-scheme: light; }
.frame.dark { color-scheme: dark; }
.frame.auto { color-scheme: light dark; }
.frame[data-dropping] { outline: 2px dashed var(--accent); outline-offset: -6px; }
/* A phone zooms in on smaller text when it is tapped. */
@media (pointer: coarse) { .frame { --code-size: 16px; } }
.card { overflow: clip; border: 1px solid var(--line); border-radius: 10px; contain-intrinsic-inline-size: 760px; }
.gap { flex: 1; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: 0 14px; padding: 9px var(--pad); border-bottom: 1px solid var(--line); }
h1 { flex: 1; margin: 0; font-size: 18px; font-weight: 700; letter-spacing: 0.04em; }
header p { order: 1; width: 100%; }
header .row { gap: 2px; margin-right: -8px; }
.footer { gap: 0 2px; padding: 2px 6px 2px var(--pad); border-top: 1px solid var(--line); }
.footer, .footer button { min-height: 28px; font-size: var(--small); }
.footer a { color: var(--muted); }

.bar { padding: 8px var(--pad); font-size: 14px; overflow-wrap: anywhere; }
.bar.alert { background: var(--bad-wash); border-bottom: 1px solid var(--line); }
.bar.shared { background: var(--accent-wash); }
.bar input { flex: 1; min-width: 8em; font: var(--small) var(--mono); text-overflow: ellipsis; }

.panes { display: grid; grid-template-columns: minmax(0, 1fr); }
.problem { display: flex; flex-direction: column; gap: 10px; padding: 8px var(--pad) var(--pad); background: var(--wash); }
.page .problem { padding-top: var(--pad); }
.answer { position: relative; padding: var(--pad); border-top: 1px solid var(--line); }
.problem[hidden] + .answer { border-top: 0; }
.loading { padding: 24px var(--pad); }

.library { flex-wrap: nowrap; gap: 2px; margin-right: -8px; }
.library select { flex: 1; min-width: 0; margin-right: 6px; text-overflow: ellipsis; }
.library button { flex: none; }
.notice { font-size: 14px; color: var(--muted); }
.menu { position: absolute; inset: auto; margin: 0; padding: 4px; translate: -100%; }
.menu, dialog { border: 1px solid var(--line); border-radius: 10px; background: var(--paper); color: var(--ink); box-shadow: var(--shadow); }
.menu button { display: block; width: 100%; min-width: 8em; text-align: left; color: var(--ink); }

.controls { gap: 8px 2px; margin: 2px -8px 0 0; }
.controls .primary { min-width: 80px; margin-right: 6px; }
/* Most work is over before an eye could follow the button. */
.stop:enabled { transition: opacity 0s 0.25s; }
.drawer::after {
content: "";
display: inline-block;
width: 5px;
height: 5px;
margin: 0 1px 3px 7px;
border: solid currentColor;
border-width: 0 1.5px 1.5px 0;
rotate: 45deg;
}
.drawer[aria-expanded="true"] { color: var(--ink); }
.drawer[aria-expanded="true"]::after { margin-bottom: 0; rotate: 225deg; }
.options { align-items: end; }
.options label { display: grid; gap: 2px; font-size: var(--small); color: var(--muted); }
.options label > * { color: var(--ink); }
.options input { width: 84px; }
.options label:first-child { flex: 1 1 100px; max-width: 240px; }
.options select { width: 100%; text-overflow: ellipsis; }
.reading { flex: none; min-height: 40px; max-height: 14em; overflow: auto; padding: 8px 12px; border: 1px solid var(--line); border-radius: var(--radius); background: var(--paper); }
.reading ol { margin: 0; padding-left: 2em; overflow-wrap: anywhere; }
.reading ::marker { font: 11px var(--mono); color: var(--muted); }

.verdict { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; align-content: start; }
.page .verdict { min-height: 52px; }
nrcl-exercise + .verdict { margin-top: 16px; padding-top: 16px; border-top: 1px solid var(--line); }
.outdated { margin-top: 6px; }
.outdated strong { margin-right: 4px; padding: 2px 8px; border-radius: 10px; background: var(--warn-wash); color: var(--warn); }
[data-outdated] :is(nrcl-verdict, [role="tabpanel"]) { filter: saturate(0.25); }
.waiting { display: flex; align-items: center; gap: 10px; color: var(--muted); }
.effort { font-variant-numeric: tabular-nums; }
.late { animation: late 0.15s; }
@keyframes late { from, to { opacity: 0; } }
.spinner { width: 14px; height: 14px; border: 2px solid var(--line); border-top-color: var(--accent); border-radius: 50%; }
@media (prefers-reduced-motion: no-preference) { .spinner { animation: spin 0.9s linear infinite; } }
@keyframes spin { to { rotate: 1turn; } }

[role="tablist"] { display: flex; gap: 22px; margin-top: 8px; border-bottom: 1px solid var(--line); }
[role="tab"], button[role="tab"]:hover:enabled {
margin-bottom: -1px;
padding: 8px 1px;
border: 0;
border-bottom: 2px solid transparent;
border-radius: 0;
background: none;
font-weight: 600;
color: var(--muted);
}
button[role="tab"]:hover:enabled { color: var(--ink); }
[role="tablist"] button[aria-selected="true"]:enabled { border-color: var(--accent); color: var(--accent); }
[role="tabpanel"] { padding-top: 16px; }

dialog { width: min(880px, 100vw - 24px); max-width: none; max-height: calc(100dvh - 32px); padding: 0; }
dialog[open] { display: flex; flex-direction: column; }
dialog::backdrop { background: rgb(10 12 16 / 0.45); }
dialog .title { justify-content: space-between; padding: 10px 12px 10px 20px; border-bottom: 1px solid var(--line); }
dialog .content { overflow: auto; padding: 16px 20px 20px; outline-offset: -2px; }
dialog .content > * { flex: none; }
dialog label { font-size: 14px; }
.ways { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr)); gap: 20px; }
.ways .stack { gap: 8px; }
.ways textarea { resize: vertical; border-color: var(--line); background: var(--wash); font: 12px / 1.5 var(--mono); word-break: break-all; }
dialog iframe { width: 100%; height: 440px; border: 0; }

@container (min-width: 820px) {
.panes:not(.single) { grid-template-columns: minmax(340px, 5fr) minmax(0, 7fr); }
.panes:not(.single) .answer { border-top: 0; border-left: 1px solid var(--line); }
.card .answer { padding-inline: 18px; }

.page > * { --pad: 20px; }
h1 { flex: none; }
header p { order: 0; flex: 1; width: auto; }
}

/* On a screen that has the room, the page does not scroll: each side does. */
@media (min-width: 820px) and (min-height: 560px) {
.page { display: flex; flex-direction: column; height: 100dvh; }
main { display: flex; flex: 1; flex-direction: column; min-height: 0; }
.page .panes { flex: 1; min-height: 0; grid-template: minmax(0, 1fr) / clamp(360px, 40%, 680px) minmax(0, 1fr); }
.page .problem, .page .answer { overflow: auto; }
.page .answer { padding: 20px 28px; }
.page nrcl-editor { flex: 1; --box-flex: 1 1 0px; --box-height: none; }
}
`;var xr=w`
.frame {
--paper: light-dark(#ffffff, #191c21);
--wash: light-dark(#f6f5f1, #21252c);
--line: light-dark(#e2e0d9, #343a44);
--edge: light-dark(#8d9099, #767e8c);
--ink: light-dark(#1e2229, #e7e9ed);
--muted: light-dark(#5b616d, #a5acb8);

--accent: light-dark(#2853b8, #93b4ff);
--accent-wash: light-dark(#eaf0fd, #232f49);
--on-accent: light-dark(#ffffff, #111827);
--good: light-dark(#17693f, #7ad3a0);
--good-wash: light-dark(#e9f5ed, #1b3127);
--bad: light-dark(#b02a26, #ff9e96);
--bad-wash: light-dark(#fcedeb, #3b2324);
--warn: light-dark(#7d5200, #ebc46b);
--warn-wash: light-dark(#fdf3d9, #38301a);

--variable: light-dark(#9b3a96, #e5a3e0);
--constant: light-dark(#0b6a73, #6fd0d8);
--keyword: var(--accent);

/* One for each literal of a model, in turn. */
--hue-0: light-dark(#2f62c9, #86abfa);
--hue-1: light-dark(#b3500c, #f5a768);
--hue-2: light-dark(#13795b, #5fcfa8);
--hue-3: light-dark(#a53b8c, #e897d3);
--hue-4: light-dark(#806800, #d9c457);
--hue-5: light-dark(#0c7191, #67c6e6);
--hue-6: light-dark(#6b4fc8, #b5a2f7);
--hue-7: light-dark(#bb3548, #f7939f);

--sans: system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif;
--mono: ui-monospace, "SF Mono", "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
--math: "STIX Two Text", Cambria, Charter, "Noto Serif", "DejaVu Serif", "STIX Two Math", "Cambria Math", serif;
--small: 13px;
--radius: 7px;
--shadow: 0 6px 24px rgb(10 12 16 / 0.16);
}
`;var N={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},z=r=>(...e)=>({_$litDirective$:r,values:e}),O=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,s){this._$Ct=e,this._$AM=t,this._$Ci=s}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var An={},bs=z(class extends O{constructor(){super(...arguments),this.ot=An}render(r,e){return e()}update(r,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((s,o)=>s===this.ot[o]))return P}else if(this.ot===e)return P;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var{I:En}=ir,wr=r=>r;var Mt=r=>r.strings===void 0,$r=()=>document.createComment(""),Re=(r,e,t)=>{let s=r._$AA.parentNode,o=e===void 0?r._$AB:e._$AA;if(t===void 0){let n=s.insertBefore($r(),o),i=s.insertBefore($r(),o);t=new En(n,i,r,r.options)}else{let n=t._$AB.nextSibling,i=t._$AM,a=i!==r;if(a){let l;t._$AQ?.(r),t._$AM=r,t._$AP!==void 0&&(l=r._$AU)!==i._$AU&&t._$AP(l)}if(n!==o||a){let l=t._$AA;for(;l!==n;){let c=wr(l).nextSibling;wr(s).insertBefore(l,o),l=c}}}return t},se=(r,e,t=r)=>(r._$AI(e,t),r),Rn={},Pe=(r,e=Rn)=>r._$AH=e,kr=r=>r._$AH,_t=r=>{r._$AR(),r._$AA.remove()};var re=z(class extends O{constructor(){super(...arguments),this.key=p}render(r,e){return this.key=r,e}update(r,[e,t]){return e!==this.key&&(Pe(r),this.key=e),t}});var Sr=["model","predict","formalise"],$e=["model","steps","proof"],R=class extends A{constructor(){super(...arguments);this.place={};this.active=!0}};m([v({attribute:!1})],R.prototype,"run",2),m([v({attribute:!1})],R.prototype,"shell",2),m([v({attribute:!1})],R.prototype,"answer",2),m([v({attribute:!1})],R.prototype,"place",2),m([v({attribute:!1})],R.prototype,"active",2);var ke={strategy:"auto",timeLimit:60,memoryLimit:1500,seed:0},Tr=r=>typeof r=="number"&&r>0,ys={strategy:{expected:'"auto" or "regular"',accepts:r=>r==="auto"||r==="regular"},timeLimit:{expected:"a positive number of seconds",accepts:Tr},memoryLimit:{expected:"a positive number of megabytes",accepts:Tr},seed:{expected:"a whole number from 0",accepts:r=>Number.isSafeInteger(r)&&Number(r)>=0}};function Ce(r){let e=r,t=Object.entries(ys).filter(([s,o])=>o.accepts(e[s]));return Object.fromEntries(t.map(([s])=>[s,e[s]]))}var Pn=200<<20,Ar={nrcl:"nrcl",tptp:"p",smtlib:"smt2",dimacs:"cnf"};function Qe(r,e,t){let s=document.createElement("a");s.href=URL.createObjectURL(new Blob([e],{type:t})),s.download=r,s.click(),setTimeout(()=>URL.revokeObjectURL(s.href),6e4)}function vs(r,e){return`${r?.replace(/\.\w{1,4}$/,"").replace(/[^\p{L}\p{N}+_.-]+/gu,"-")?.replace(/^[-.]+|-+$/g,"")||"problem"}.${e}`}async function Er(r){if(r.size>Pn)throw new Error("This file is too large to open: the limit is 200 MB.");let e=new Uint8Array(await r.arrayBuffer()),t=new TextDecoder().decode(e);return t.includes("\uFFFD")||t.includes("\0")?U("decodeFile",e):t}async function Rr(r){let e=await fetch(r).catch(()=>{});if(e?.ok)return Er(await e.blob());let t=e?`the server answered ${e.status}`:"the request failed";throw new Error(`The problem could not be loaded from ${r}: ${t}. Check the src attribute. A file on another origin must be sent with Access-Control-Allow-Origin.`)}async function Pr(r,e){let t=await Promise.all(r.map(async c=>({name:c.name,text:await Er(c)}))),o=[e,...t.map(({text:c})=>c)].flatMap(c=>[...c.matchAll(/^\s*include\s*\(\s*'([^'\n]*)'/gm)]),n=new Set(o.map(([,c])=>c?.split("/").at(-1))),i=t.filter(({name:c})=>!n.has(c)),a=i.find(({name:c})=>!c.endsWith(".ax"))??i[0],l=t.filter(c=>c!==a).map(({name:c,text:u})=>[c,u]);return{problem:a,included:Object.fromEntries(l)}}var Cn=["SyntaxError","SemanticError","InputError","Inappropriate"],xs=r=>Cn.includes(r.status),Mn=1e5,Lt=class{constructor(){this.boxes={domain:"",clauses:""};this.settings={};this.loads=0;this.stopped=!1;this.marks=[];this.calls=0;this.#e=new Set;this.fail=e=>{lr(e)||this.warn(Ue(e))};this.download=Qe}#e;#t;#r;listen(e){return this.#e.add(e),()=>this.#e.delete(e)}#s(e={kind:"changed"}){for(let t of this.#e)t(e)}get exercise(){let{exercise:e,question:t,solution:s}=this.settings;return e&&{kind:e,question:t,solution:s}}get concealed(){return!!this.exercise&&!this.result?.answer&&!this.solving&&!this.stopped}get readonly(){return!!(this.settings.readonly||this.settings.exercise)}shows(e){return this.settings.panels?.includes(e)??!0}showsBox(e){let t=this.readonly||e==="domain"&&!!this.settings.background;return this.shows(e)&&!(t&&!this.boxes[e])}get tab(){return[this.settings.view,...$e].find(e=>e&&this.shows(e))}get outdated(){if(!this.result)return!1;let{layout:e,setup:t}=this.result,s=({options:i,files:a,background:l})=>[...Object.values({...ke,...i}),a,l],[o,n]=[s(t),s(this.settings)];return!e.shows(this.boxes)||o.some((i,a)=>i!==n[a])}get text(){return new We(this.boxes,this.#r?.format??"nrcl").visible}async layout(e){let{boxes:t,settings:s}=this,o=t.clauses.trim()?t.clauses:s.background??"",n=await U("formatOf",o.slice(0,Mn),e);return this.#r=new We(t,n,s.background),this.#r}async setup(){return{text:(await this.layout()).visible,...this.settings}}job(e){let{files:t={},options:s}=this.settings;return{text:e.text,name:"",files:Object.entries(t),...ke,...s}}load({text:e,...t},s={}){this.#l(),this.boxes=s.boxes??fr(e),this.settings=t,this.note=s.note,this.alert=this.#r=void 0,this.loads++,this.#s({kind:"loaded"})}edit(e){this.boxes=e.domain===this.boxes.domain?e:{...e,spaced:!1},this.configure({})}configure(e){this.solving&&this.#l(),this.settings={...this.settings,...e,step:void 0,decisions:void 0},this.marks.length>0&&(this.marks=[]),this.#s({kind:"edited"})}arrange(e){this.settings={...this.settings,...e},this.#s({kind:"moved"})}choose(e){e!==this.tab&&(this.marks=[]),this.arrange({view:e}),!this.result&&!this.solving&&!this.stopped&&this.solve()}warn(e){this.alert=e,this.#s()}start(){return this.#o({answer:!this.exercise,keepTab:!!this.settings.view})}solve(){return this.outdated&&(this.note=void 0),this.result&&(this.settings={...this.settings,step:void 0}),this.#o({answer:!0,keepTab:this.tab==="steps"})}async#o({answer:e,keepTab:t}){let s=this.exercise&&!this.outdated&&!this.solving?this.result:void 0;s||this.#l();let o=new AbortController,n=e?{since:performance.now()}:void 0;Object.assign(this,{solving:n,stopped:!1,alert:void 0}),this.#t=o,this.#s();try{let i=s??this.#n(await this.layout(o.signal),o.signal);if(this.result=i,!n)return;let a=await i.run.solve(l=>{n.stats=l,this.#s()});return o.signal.throwIfAborted(),i.answer=a,t||this.#a(a),this.solving=void 0,this.#s({kind:"answered",answer:a}),a}catch(i){o.signal.aborted||this.fail(i);return}finally{this.solving===n&&(this.solving=void 0),this.#s()}}#n(e,t){return t.throwIfAborted(),{run:new F(this.job(e),o=>{this.calls+=o,this.#s()}),layout:e,setup:this.settings,opened:new Set}}#a({status:e}){let t=e==="Unsatisfiable"||e==="Theorem"?"proof":"model";this.shows(t)&&(this.settings={...this.settings,view:t})}stop(){this.#t?.abort(),this.result?.run.stop(),this.solving&&(this.stopped=!0),this.solving=void 0,this.#s()}#l(){this.#t?.abort(),this.result?.run.close(),this.result=this.solving=void 0,this.stopped=!1,this.marks=[]}remember({step:e,decisions:t}){this.outdated||this.arrange({step:e,decisions:t})}mark(e){let t=this.outdated?void 0:this.result?.layout,s=[...e].sort((o,n)=>o.start-n.start);this.marks=s.flatMap(o=>t?.range(o)??[]),this.#s()}where(e){let t=this.result?.layout.range(e);return t?t.box==="domain"?"the domain":`line ${this.result?.layout.position(t).line}`:"the background"}goTo(e){let t=this.outdated?void 0:this.result?.layout.range(e);t&&this.seek(t)}seek(e){this.#s({kind:"sought",range:e})}report(e){this.#s({kind:"attempted",attempt:e})}reveal(){!this.result?.answer&&!this.solving&&this.solve()}};var _n={model:"Model",steps:"Steps",proof:"Proof"},ws=(r,e)=>`${r.toLocaleString("en")}\xA0${e}${r===1?"":"s"}`;function Cr(r,e){let t=r<1?`${Math.max(Math.round(r*1e3),1)} ms`:`${r.toFixed(1)} s`,{decisions:s,propagations:o,conflicts:n}=e;return[t,ws(s,"decision"),ws(o,"propagation"),ws(n,"conflict")].join(" \xB7 ")}function Ln(r){let{result:e,solving:t}=r;return t?d`<p class="waiting late"><span class="spinner"></span>Solving…</p>`:r.stopped?d`<p class="waiting">Stopped before an answer was found.</p>`:e?.answer?d`
${re(e,d`<nrcl-verdict .run=${e.run} .shell=${r} .answer=${e.answer}></nrcl-verdict>`)}
${r.outdated?d`<p class="muted outdated"><strong>Outdated</strong> The problem has changed. Solve it again.</p>`:p}`:d`<p class="waiting">Press Solve to look for a model or a proof.</p>`}function On(r){let{result:e,solving:t}=r;if(t){let l=(performance.now()-t.since)/1e3;return d`<p class="muted effort late">${t.stats?Cr(l,t.stats):"Starting"}</p>`}if(!e?.answer||r.outdated)return p;let{answer:s,layout:o,run:n}=e,i=xs(s),a=s.diagnostics??[];return d`
${i||n.seconds===void 0?p:d`<p class="muted effort">${s.checked?"Checked independently \xB7 ":""}${Cr(n.seconds,s.stats)}</p>`}
${a.length>0?d`<div role=${i?"alert":p}>${Ct(a,o,r,()=>{r.solve()})}</div>`:p}`}function Nn(r,e,{run:t,answer:s}){let o=r===e.tab,{step:n,decisions:i}=e.settings,a=e.outdated?P:bs([n,i],()=>({step:n,decisions:i}));return r==="steps"?d`<nrcl-steps .run=${t} .shell=${e} .answer=${s} .active=${o} .place=${a}></nrcl-steps>`:r==="model"?d`<nrcl-model .run=${t} .shell=${e} .answer=${s} .active=${o}></nrcl-model>`:d`<nrcl-proof .run=${t} .shell=${e} .answer=${s} .active=${o}></nrcl-proof>`}var zn={model:"If the problem is satisfiable, its model is drawn here.",steps:"The search is replayed here, one rule at a time.",proof:"If the problem is unsatisfiable, its refutation is shown here."};function In(r,e){let{result:t}=e,s=t?.answer&&!xs(t.answer)?t:void 0;r===e.tab&&s?.opened.add(r);let o=e.solving?p:d`<p class="muted promise">${zn[r]}</p>`;return d`
<div role="tabpanel" id="${r}-panel" aria-labelledby="${r}-tab" tabindex="0" ?hidden=${r!==e.tab}>
${s?.opened.has(r)?re(s,Nn(r,e,s)):o}
</div>`}function Bn(r){let e=$e.filter(s=>r.shows(s));if(e.length===0)return p;let t=s=>d`
<button role="tab" id="${s}-tab" aria-controls="${s}-panel" aria-selected=${s===r.tab}
tabindex=${s===r.tab?0:-1} @click=${()=>r.choose(s)}>${_n[s]}</button>`;return d`
<div role="tablist" aria-label="Evidence" @keydown=${s=>$t(s)?.click()}>
${e.map(t)}
</div>
${e.map(s=>In(s,r))}`}function jn(r){let{result:e,settings:t}=r;if(!e||!r.exercise)return p;let s=bs([t.exercise,t.question,t.solution],()=>r.exercise);return re(e,d`<nrcl-exercise .run=${e.run} .shell=${r} .answer=${e.answer} .exercise=${s}></nrcl-exercise>`)}function Mr(r){let e=d`
<div class="verdict">
<div role="status">${Ln(r)}</div>
${On(r)}
</div>
${Bn(r)}`;return d`
<section class="answer" aria-label="Answer" ?data-outdated=${r.outdated}>
${jn(r)}
${r.concealed?p:e}
</section>`}var qn=["domain","clauses",...$e,"options","share"],Fn=["light","dark","auto"],oe=r=>typeof r=="object"&&r!==null&&!Array.isArray(r),Je=r=>typeof r=="string",Ot=r=>Je(r)&&r?r:void 0,$s=(r,e)=>r.find(t=>t===e),_r=r=>Object.keys(r).length>0?r:void 0;function Me(r){if(!oe(r)||!Je(r.text))return;let{files:e,options:t,step:s,decisions:o,panels:n}=r;return{text:r.text,name:Ot(r.name),files:oe(e)&&Object.values(e).every(Je)?_r(e):void 0,background:Ot(r.background),options:oe(t)?_r(Ce(t)):void 0,view:$s($e,Je(r.view)&&r.view.toLowerCase()),step:Number.isInteger(s)&&Number(s)>=0?Math.min(Number(s),2**31):void 0,decisions:Array.isArray(o)&&o.every(Je)?o:void 0,panels:Array.isArray(n)?qn.filter(i=>n.includes(i)):void 0,readonly:r.readonly===!0||void 0,theme:$s(Fn,r.theme),exercise:$s(Sr,r.exercise==="formalize"?"formalise":r.exercise),question:Ot(r.question),solution:Ot(r.solution)}}function _e(r){try{return JSON.parse(r??"")}catch{return}}var ks=["name","background","view","theme","exercise","question","solution"],Ss={strategy:"strategy",timeLimit:"time-limit",memoryLimit:"memory-limit",seed:"seed"},Or=[...ks,...Object.values(Ss),"step","decisions","files","panels","readonly"],Lr=r=>r?.trim()&&!Number.isNaN(+r)?+r:r;function Nt(r,e){let t=n=>r.getAttribute(n),s=Object.entries(Ss).map(([n,i])=>[n,Lr(t(i))]),o=t("decisions")?.split(`
`);return Me({...Object.fromEntries(ks.map(n=>[n,t(n)])),text:e,options:Object.fromEntries(s),step:Lr(t("step")),decisions:o?.map(n=>n.trim()).filter(Boolean),files:_e(t("files")),panels:t("panels")?.toLowerCase().split(/[\s,]+/),readonly:r.hasAttribute("readonly")})}function Nr(r){let e={...r.options},t={...Object.fromEntries(ks.map(s=>[s,r[s]])),...Object.fromEntries(Object.entries(Ss).map(([s,o])=>[o,e[s]])),step:r.step,decisions:r.decisions?.join(`
`),files:r.files&&JSON.stringify(r.files),panels:r.panels?.join(" "),readonly:r.readonly?"":void 0};return Object.entries(t).flatMap(([s,o])=>o===void 0?[]:[[s,String(o)]])}function zr(r){let t=((r.querySelector(':scope > script[type="text/plain"]')??r).textContent??"").replace(/^\s*\n/,"").trimEnd().split(`
`),o=t.map(n=>n.search(/\S/)).filter(n=>n>=0).reduce((n,i)=>Math.min(n,i),Number.POSITIVE_INFINITY);return t.map(n=>n.slice(o)).join(`
`)}var D=z(class extends O{constructor(r){if(super(r),r.type!==N.PROPERTY&&r.type!==N.ATTRIBUTE&&r.type!==N.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!Mt(r))throw Error("`live` bindings can only contain a single expression")}render(r){return r}update(r,[e]){if(e===P||e===p)return e;let t=r.element,s=r.name;if(r.type===N.PROPERTY){if(e===t[s])return P}else if(r.type===N.BOOLEAN_ATTRIBUTE){if(!!e===t.hasAttribute(s))return P}else if(r.type===N.ATTRIBUTE&&t.getAttribute(s)===e+"")return P;return Pe(r),e}});var zt=class{constructor(e,t){this.bench=e;this.redraw=t}#e;#t;#r(e,t){let s=()=>{this.#e=this.#e===e?void 0:e,this.redraw()};return d`<button class="quiet drawer" aria-expanded=${this.#e===e} @click=${s}>${t}</button>`}#s(e,t){let s=Ce({[e]:t});e in s&&this.bench.configure({options:{...this.bench.settings.options,...s}})}#o(){let{strategy:e,timeLimit:t,seed:s}={...ke,...this.bench.settings.options},o=(i,a,l)=>d`
<input type="number" min="0" step=${l} .value=${String(a)}
@input=${({target:c})=>this.#s(i,c.valueAsNumber)}
@blur=${({target:c})=>{c.value=String(a)}}>`,n=()=>U("freshSeed",void 0).then(i=>this.#s("seed",i),this.bench.fail);return d`
<div class="row options">
<label>Strategy
<select .value=${D(e)} @change=${({target:i})=>this.#s("strategy",i.value)}>
<option value="auto" ?selected=${e==="auto"}>auto (fastest)</option>
<option value="regular" ?selected=${e==="regular"}>regular (paper)</option>
</select>
</label>
<label>Time limit (s) ${o("timeLimit",t,"any")}</label>
<label>Seed ${o("seed",s,"1")}</label>
<button title="Draw a fresh seed" @click=${n}>Random</button>
</div>`}async#n(e){let t=new F(this.bench.job(await this.bench.layout(e)));try{let s=await t.call("readAs",void 0,e),o=s.total-s.clauses.length;return d`
<ol class="math">${s.clauses.map(n=>d`<li>${n}</li>`)}</ol>
${s.total===0?d`<p class="muted">No clauses.</p>`:p}
${o>0?d`<p class="muted">… and ${o.toLocaleString("en")} more.</p>`:p}`}finally{t.close()}}#a(){let e=[this.bench.boxes,this.bench.settings.files];if(e.some((t,s)=>t!==this.#t?.of[s])){this.#t?.run.abort();let t={of:e,run:new AbortController,content:this.#t?.content};this.#t=t;let s=o=>{t.run.signal.aborted||(t.content=o),this.redraw()};this.#n(t.run.signal).then(s,o=>s(d`<p class="muted">${o.message}</p>`))}return d`<div class="reading" role="region" aria-label="Read as" tabindex="0">${this.#t?.content}</div>`}render(){let{bench:e}=this;if(e.concealed)return p;let t=({target:o})=>{e.stop(),o.previousElementSibling.focus()},s=e.shows("options")&&!e.settings.background;return d`
<div class="row controls">
<button class="primary" title="Ctrl+Enter" aria-keyshortcuts="Control+Enter" @click=${()=>e.solve()}>Solve</button>
<button class="stop" ?disabled=${!e.solving&&e.calls===0} @click=${t}>Stop</button>
<span class="gap"></span>
${s?this.#r("reading","Read as"):p}
${e.shows("options")?this.#r("options","Options"):p}
</div>
${this.#e==="options"?this.#o():p}
${this.#e==="reading"&&s?this.#a():p}`}};var Un=32e3,Dn=2e6,Ke=r=>/^#v\d/.test(r);async function Ye(r){let e=new Blob([JSON.stringify(r)]);if(e.size>Dn)return;let t=e.stream().pipeThrough(new CompressionStream("deflate-raw")),s=new Uint8Array(await new Response(t).arrayBuffer());return s.length*4>Un*3?void 0:`#v1=${btoa(String.fromCharCode(...s)).replaceAll("+","-").replaceAll("/","_").replaceAll("=","")}`}async function It(r){let e=Me(_e(await U("unpackLink",r.slice(1))));if(!e)throw new Error("This link is damaged: it holds no problem. Ask for it again.");return e}var Ts=()=>window.parent!==window;function As(r,e){Ts()&&window.parent.postMessage({type:r,...e},"*")}function Ir(r,e){let t=async()=>{let{hash:s}=location;try{let o=Ke(s)?await It(s):void 0;if(s!==location.hash)return;e.load(o??{text:""}),o&&await e.start()}catch(o){e.load({text:""}),e.fail(o)}};addEventListener("hashchange",t),t(),new ResizeObserver(()=>{let s=Math.ceil(r.getBoundingClientRect().height);As("nrcl-height",{height:s,subject:"lti.frameResize"})}).observe(r)}var Br=`domain user = {alice, bruno, chen}
domain role = {intern, engineer, auditor, manager}
domain file = {wiki, source, payroll}
pred plays(user, role)
pred inherits(role, role)
pred grants(role, file)
pred reads(user, file)
closed inherits
closed grants

inherits(engineer, intern). inherits(manager, engineer).
inherits(auditor, intern). inherits(manager, auditor).
grants(intern, wiki). grants(engineer, source). grants(auditor, payroll).
plays(alice, manager). plays(bruno, engineer). plays(chen, auditor).

roles: plays(u, x) \u2227 inherits(x, y) \u2192 plays(u, y)
access: reads(u, z) \u2194 \u2203x (plays(u, x) \u2227 grants(x, z))

% Separation of duty: nobody sees both the source and the payroll.
goal \u2200u \xAC(reads(u, source) \u2227 reads(u, payroll))
`;var jr=`irreflexive: \u2200x \xACless(x, x)
transitive: \u2200x \u2200y \u2200z (less(x, y) \u2227 less(y, z) \u2192 less(x, z))

goal \u2200x \u2200y (less(x, y) \u2192 \xACless(y, x))
`;var qr=`% The barber shaves just those who do not shave themselves.
\u2200x (shaves(barber, x) \u2194 \xACshaves(x, x))
`;var Fr=`domain node = {1..6}
domain colour = {red, green, blue}
pred edge(node, node)
pred has(node, colour)
closed edge

% A ring of six, with two chords.
edge(1, 2). edge(2, 3). edge(3, 4).
edge(4, 5). edge(5, 6). edge(6, 1).
edge(1, 3). edge(4, 6).

some: \u2200x \u2203z has(x, z)
one: has(x, z) \u2227 has(x, w) \u2192 z = w
differ: edge(x, y) \u2227 has(x, z) \u2192 \xAChas(y, z)
`;var Ur=`goal \u2203x (drinks(x) \u2192 \u2200y drinks(y))
`;var Dr=`\u2200x (cat(x) \u2192 animal(x))
animal(rex)

goal cat(rex)
`;var Wr=`domain {ann, bob, cy, dee}

% Dee is shy and greets nobody.
\xACgreets(dee, y)

% The others greet all but themselves.
x \u2260 dee \u2227 x \u2260 y \u2192 greets(x, y)
\xACgreets(x, x)

% Whoever greets somebody smiles.
greets(x, y) \u2192 smiles(x)
`;var Hr=[{id:"first-model",group:"First steps",title:"Who greets whom",status:"Satisfiable",note:"One constrained literal says who greets whom, for nine pairs at once. Point at it to light its cells, and click a cell to learn why it holds."},{id:"syllogism",group:"First steps",title:"A first syllogism",status:"Theorem",note:"The solver assumes that the goal is false and derives a contradiction. The Proof tab shows the unifier that applies the rule to Socrates."},{id:"fallacy",group:"First steps",title:"A tempting fallacy",status:"CounterSatisfiable",note:"All cats are animals and Rex is an animal, yet it does not follow that Rex is a cat. The model is the counterexample: both premises hold in it, and the goal fails."},{id:"quantifiers",group:"First steps",title:"Swapping quantifiers",status:"CounterSatisfiable",note:"Everybody likes somebody, but that need not be the same somebody. In the counterexample every row has a true cell, and no column is full."},{id:"barber",group:"First steps",title:"The barber",status:"Unsatisfiable",note:"A single sentence can contradict itself. The proof asks it about the barber himself."},{id:"drinker",group:"First steps",title:"The drinker",status:"Theorem",note:"In any bar there is somebody such that, if they drink, everybody does. With no premises and no domain, the proof has to invent a name for a witness."},{id:"same-person",group:"First steps",title:"Two names, one person",status:"Satisfiable",note:"Without a declared domain, different names may denote the same element. The model says who the butler really is."},{id:"colouring",group:"Graphs and orders",title:"Colouring a graph",status:"Satisfiable",note:"Two sorts keep nodes and colours apart, and \u201Cclosed\u201D says that there are no other edges. Press Another model for other colourings, or take away blue to get a proof that two colours are too few."},{id:"order",group:"Graphs and orders",title:"Completing an order",status:"Satisfiable",note:"Three facts are extended to a strict total order. Click less(1, 3), which transitivity forces, and then less(1, 4), which rests on a free choice."},{id:"asymmetry",group:"Graphs and orders",title:"Orders are asymmetric",status:"Theorem",note:"No domain is declared, so this holds for every strict order, infinite ones too. The proof needs only two witnesses."},{id:"reach",group:"Graphs and orders",title:"Reachability",status:"Satisfiable",note:"Propagation alone finds every path that the edges force. Click path(1, 4) to follow its reasons back to the edges, or play the Steps tab to watch the matrix fill."},{id:"knights",group:"Puzzles",title:"Knights and liars",status:"Satisfiable",note:"Each islander\u2019s claim is true exactly if the speaker is a knight. Another model tells you whether the puzzle has a second solution."},{id:"pigeons",group:"Puzzles",title:"Pigeonhole",status:"Unsatisfiable",note:"Four pigeons do not fit into three holes, but no single clause says so. Jump from conflict to conflict in the Steps tab and see which clauses are learned."},{id:"sudoku",group:"Puzzles",title:"A small Sudoku",status:"Satisfiable",note:"The picture of \u201Cat\u201D shows where one digit goes; choose another digit to see its places. Another model confirms that the four clues leave one solution."},{id:"access",group:"Systems",title:"An access policy",status:"CounterSatisfiable",note:"The policy should keep the source and the payroll apart, and it does not. Click reads(alice, payroll) to trace the leak through the inherited roles."},{id:"lock",group:"Systems",title:"A protocol invariant",status:"Theorem",note:"Taking a lock preserves mutual exclusion, for any number of processes. Delete the line \u201Cguard\u201D and the counterexample shows why the invariant needs it."},{id:"paper-run",group:"From the paper",title:"The run of section 3.3",status:"Satisfiable",note:"The paper\u2019s four decisions are marked, and the first two each end in a conflict and a learned clause. Press Step to follow them, or decide otherwise and see where that leads.",decisions:["P(x, y, z); x \u2260 c","P(b, y, z)","\xACP(c, y, z); (y, z) \u2260 (v, v)","Q(x, y)"]},{id:"paper-blocked",group:"From the paper",title:"A blocked decision",status:"Satisfiable",note:"Once Q is false everywhere, P can hold for one element at most. Take one step, try to decide P(x), and see the instance that blocks it.",decisions:["\xACQ(x, y)"]},{id:"paper-blocking",group:"From the paper",title:"Learning a blocking clause",status:"Satisfiable",note:"The second decision leads to a conflict that cannot be made assertive. Backjump then learns a clause that blocks this decision from now on.",decisions:["\xACR(x, y); (x, y) \u2260 (v, v)","\xACP(x)"]},{id:"paper-free-variable",group:"From the paper",title:"A free variable",status:"Satisfiable",note:"Propagating C2 leaves x in the constraint but not in the literal. Over two elements x has no room to spare, so P is deduced for equal arguments only.",decisions:["Q(x, y); (x, y) \u2260 (v, v)"]},{id:"paper-experiment",group:"From the paper",title:"The experiment",status:"Satisfiable",note:"P has 22\u2079 ground atoms, over a trillion, and the solver never lists them. A handful of constrained literals describes the whole model."}];var Gr=`domain {ada, ben, cleo}

% Knights always tell the truth, and the others always lie.
% Ada says: "Ben and Cleo are both liars."
Ada: knight(ada) \u2194 \xACknight(ben) \u2227 \xACknight(cleo)

% Ben says: "There is a knight among us."
Ben: knight(ben) \u2194 \u2203x knight(x)

% Cleo says: "Ada and Ben are of one kind."
Cleo: knight(cleo) \u2194 (knight(ada) \u2194 knight(ben))
`;var Qr=`% Before the step: at most one process is inside, and then the lock is taken.
mutex: inside(x) \u2227 inside(y) \u2192 x = y
guard: inside(x) \u2192 locked

% The step: process p finds the lock free, takes it and enters.
free: \xAClocked
take: locked_next
enter: inside_next(x) \u2194 inside(x) \u2228 x = p

% The invariant holds again after the step.
goal \u2200x \u2200y (inside_next(x) \u2227 inside_next(y) \u2192 x = y \u2227 locked_next)
`;var Jr=`domain {1..6}

irreflexive: \xACless(x, x)
transitive: less(x, y) \u2227 less(y, z) \u2192 less(x, z)
total: less(x, y) \u2228 less(y, x) \u2228 x = y

less(1, 2). less(2, 3). less(4, 5).
`;var Kr=`domain {a, b, c}
C1: \xACP(x) \u2228 \xACP(y) \u2228 Q(x, y)
`;var Yr=`domain {a, b, c}
C1: R(x, x)
C2: P(x) \u2228 \xACQ(x, y)
C3: R(x, y) \u2228 Q(x, y) \u2228 P(x) \u2228 P(y)
`;var Vr=`domain {1..22}

reflexive: Q(x, x)
transitive: \xACQ(x, y) \u2228 \xACQ(y, z) \u2228 Q(x, z)

\xACQ(1, 2). \xACQ(2, 3). \xACQ(3, 4). \xACQ(4, 5).
\xACQ(5, 6). \xACQ(6, 7). \xACQ(7, 8). \xACQ(8, 9).
\xACQ(9, 10). \xACQ(10, 11). \xACQ(11, 12). \xACQ(12, 13).
\xACQ(13, 14). \xACQ(14, 15). \xACQ(15, 16). \xACQ(16, 17).
\xACQ(17, 18). \xACQ(18, 19). \xACQ(19, 20). \xACQ(20, 21).
\xACQ(21, 22).

% P fails where two neighbouring arguments are equal\u2026
\xACP(x1, x1, x3, x4, x5, x6, x7, x8, x9)
\xACP(x1, x2, x2, x4, x5, x6, x7, x8, x9)
\xACP(x1, x2, x3, x3, x5, x6, x7, x8, x9)
\xACP(x1, x2, x3, x4, x4, x6, x7, x8, x9)
\xACP(x1, x2, x3, x4, x5, x5, x7, x8, x9)
\xACP(x1, x2, x3, x4, x5, x6, x6, x8, x9)
\xACP(x1, x2, x3, x4, x5, x6, x7, x7, x9)
\xACP(x1, x2, x3, x4, x5, x6, x7, x8, x8)

% \u2026and holds where Q links no neighbours.
P(x1, x2, x3, x4, x5, x6, x7, x8, x9)
  \u2228 Q(x1, x2) \u2228 Q(x2, x3) \u2228 Q(x3, x4) \u2228 Q(x4, x5)
  \u2228 Q(x5, x6) \u2228 Q(x6, x7) \u2228 Q(x7, x8) \u2228 Q(x8, x9)
`;var Xr=`domain {a, b}
C1: \xACQ(x, x)
C2: \xACQ(x, y) \u2228 \xACQ(x, z) \u2228 P(y, z)
`;var Zr=`domain {a, b, c}
C1: \xACP(c, x, x)
C2: \xACP(x, y, z) \u2228 \xACP(u, w, t) \u2228 Q(x, u)
C3: \xACP(x, y, z) \u2228 \xACQ(a, x)
C4: \xACQ(x, b) \u2228 \xACP(x, y, z)
`;var eo=`domain pigeon = {p1, p2, p3, p4}
domain hole = {h1, h2, h3}
pred sits(pigeon, hole)

somewhere: sits(x, h1) \u2228 sits(x, h2) \u2228 sits(x, h3)
alone: sits(x, z) \u2227 sits(y, z) \u2192 x = y
`;var to=`domain {a, b, c}

\u2200x \u2203y likes(x, y)

goal \u2203y \u2200x likes(x, y)
`;var so=`domain {1..8}
closed edge

edge(1, 2). edge(2, 3). edge(3, 4). edge(4, 2).
edge(5, 6). edge(6, 7). edge(5, 8).

first: edge(x, y) \u2192 path(x, y)
further: path(x, y) \u2227 edge(y, z) \u2192 path(x, z)
apart: \xACpath(1, 8)
`;var ro=`% Exactly one person wrote the note.
wrote(butler)
wrote(x) \u2227 wrote(y) \u2192 x = y

wrote(gardener) \u2228 wrote(cook)
tall(butler)
\xACtall(cook)
`;var oo=`domain row = {r1, r2, r3, r4}
domain column = {c1, c2, c3, c4}
domain digit = {1..4}
pred at(row, column, digit)
pred band(row, row)
pred stack(column, column)
closed band
closed stack

% Two rows of a band and two columns of a stack make a box.
band(r1, r2). band(r3, r4).
stack(c1, c2). stack(c2, c1). stack(c3, c4). stack(c4, c3).

filled: \u2200x \u2200y \u2203z at(x, y, z)
cells: at(x, y, z) \u2227 at(x, y, w) \u2192 z = w
rows: at(x, y, z) \u2227 at(x, v, z) \u2192 y = v
columns: at(x, y, z) \u2227 at(u, y, z) \u2192 x = u
boxes: band(x, u) \u2227 stack(y, v) \u2227 at(x, y, z) \u2192 \xACat(u, v, z)

% The clues.
at(r1, c1, 1). at(r2, c3, 2).
at(r3, c2, 3). at(r4, c4, 4).
`;var no=`human(socrates)
\u2200x (human(x) \u2192 mortal(x))

goal mortal(socrates)
`;var hi={access:Br,asymmetry:jr,barber:qr,colouring:Fr,drinker:Ur,fallacy:Dr,"first-model":Wr,knights:Gr,lock:Qr,order:Jr,"paper-blocked":Kr,"paper-blocking":Yr,"paper-experiment":Vr,"paper-free-variable":Xr,"paper-run":Zr,pigeons:eo,quantifiers:to,reach:so,"same-person":ro,sudoku:oo,syllogism:no},ne=Hr.map(({id:r,group:e,title:t,note:s,decisions:o})=>({id:r,group:e,title:t,note:s,text:hi[r]??"",...o&&{strategy:"regular",view:"steps",place:{step:0,decisions:o}}}));var ui=[["tptp","TPTP","p"],["smtlib","SMT-LIB","smt2"],["latex","LaTeX","tex"]];async function Es(r,e,t){let{problem:s,included:o}=await Pr(r,e.boxes.clauses);if(!s)e.configure({files:{...e.settings.files,...o}});else{if(t)return t.open({setup:{...s,files:Object.keys(o).length>0?o:void 0}});e.load({...e.settings,...s,files:o})}await e.solve()}async function Rs(r){let e=await r.layout().catch(()=>{});Qe(vs(r.settings.name,Ar[e?.format??"nrcl"]),r.text,"text/plain")}async function mi(r,e,t){let s=new F(t.job(await t.layout()));try{Qe(vs(t.settings.name,e),await s.call("exportProblem",r),"text/plain")}finally{s.close()}}function fi({boxes:r,savedAt:e}){let t=/^\s*([^%#\s].{0,31})/m.exec(r.clauses.slice(0,5e3))?.[1]??"(empty)";return`${new Date(e).toLocaleString(void 0,{dateStyle:"short",timeStyle:"short"})} \xB7 ${t}`}function gi(r){let{drafts:e}=r,t=({target:i})=>{let{value:a}=i,l=ne.find(({id:u})=>u===a),c=e.find(({key:u})=>u===a);l?r.openExample(l):r.open(c?{...c,key:void 0}:{setup:{text:""}})},s=r.example?.id??"",o=(i,a)=>d`<option value=${i??""} .selected=${D(i===s)}>${a}</option>`,n=i=>d`
<optgroup label=${i}>${ne.filter(({group:a})=>a===i).map(({id:a,title:l})=>o(a,l))}</optgroup>`;return d`
<select aria-label="Examples" @change=${t}>
<option value="" disabled .selected=${D(s==="")}>Examples…</option>
${[...new Set(ne.map(({group:i})=>i))].map(n)}
<optgroup label="Your own">
${o("empty","An empty problem")}
${e.map(i=>o(i.key,fi(i)))}
</optgroup>
</select>`}function io(r,e){let t=({target:i})=>i.nextElementSibling.click(),s=({target:i})=>{let a=i;Es([...a.files??[]],r,e).catch(r.fail),a.value=""},o=([i,a,l])=>d`
<button class="quiet" popovertarget="exports" popovertargetaction="hide"
@click=${()=>mi(i,l,r).catch(r.fail)}>${a}</button>`,n=({target:i})=>{let{bottom:a,right:l}=i.getBoundingClientRect(),{style:c}=i.nextElementSibling;[c.top,c.left]=[`${a+scrollY+4}px`,`${l}px`]};return d`
<div class="row library">
${gi(e)}
<button class="quiet" title="Open files, or drop them on the page" @click=${t}>Open</button>
<input type="file" multiple hidden @change=${s}>
<button class="quiet" @click=${()=>Rs(r)}>Save</button>
<button class="quiet drawer" popovertarget="exports" @click=${n}>Export</button>
<div id="exports" class="menu" popover>${ui.map(o)}</div>
</div>`}function ao(r){let e=Object.keys(r.settings.files??{});if(e.length===0)return p;let t=d`<button class="quiet" @click=${()=>r.configure({files:void 0})}>Remove</button>`;return d`<p class="row muted">Files to include: ${e.join(", ")} ${r.readonly?p:t}</p>`}var Ps="nrcl:draft:v1:",bi=30;function Cs(r){if(!oe(r)||!oe(r.boxes))return;let{key:e,savedAt:t,borrowed:s}=r,{domain:o,clauses:n,spaced:i}=r.boxes,a=Me(r.setup);if(!a||typeof o!="string"||typeof n!="string"||typeof t!="number")return;let l=typeof e=="string"&&e.startsWith(Ps)?e:void 0;return{setup:a,boxes:{domain:o,clauses:n,spaced:i===!0},key:l,savedAt:t,borrowed:s===!0}}function Ms(r){try{return r()}catch{return}}var _s=()=>Ps+crypto.getRandomValues(new Uint32Array(2)).join("-");function Bt(r){return r?Ms(()=>Cs(_e(localStorage.getItem(r)))):void 0}function Ve(){return(Ms(()=>Object.keys(localStorage).filter(e=>e.startsWith(Ps)))??[]).flatMap(e=>Bt(e)??[]).sort((e,t)=>t.savedAt-e.savedAt)}function lo(r,e){return Ms(()=>{let s=localStorage.getItem(r)===null;localStorage.setItem(r,JSON.stringify(e));let o=s?Ve().filter(({borrowed:n})=>n===e.borrowed):[];for(let n of o.slice(bi))localStorage.removeItem(n.key??"");return!0})??!1}var co=250,yi=1e5,jt=class{constructor(e){this.bench=e;this.drafts=Ve();this.unsaved=!1;this.#t=0;this.#r=!1;this.#o=!1;this.#n=0;e.listen(({kind:t})=>{t==="edited"&&this.#c(),(t==="edited"||t==="moved")&&this.#h()}),addEventListener("popstate",()=>{this.#a()}),addEventListener("beforeunload",()=>this.#u()),document.addEventListener("visibilitychange",()=>this.#u()),addEventListener("storage",()=>{this.drafts=Ve()}),this.#a(),vi()}#e;#t;#r;#s;#o;#n;async#a(){let e=++this.#n;this.#o&&this.#g(),this.#o=!1;let t=history.state,s=Cs(t);if(s){let o=Bt(s.key),n=ne.find(({id:i})=>oe(t)&&i===t.example);this.#i(o&&o.savedAt>s.savedAt?o:s,n)}else if(Ke(location.hash))try{let o=await It(location.hash);e===this.#n&&this.#i({setup:o,borrowed:!0})}catch(o){if(e!==this.#n)return;this.#d(...this.#l()),this.bench.fail(o)}else this.#i(...this.#l())}#l(){let e=this.drafts.find(({borrowed:t})=>!t)??this.drafts[0];return e?[{...e,key:void 0}]:[{setup:po(ne[0])},ne[0]]}#d({setup:e,boxes:t,key:s,savedAt:o=0,borrowed:n=!1},i){[this.#e,this.#t,this.#r,this.example]=[s,o,n,i],this.bench.load(e,{boxes:t,note:i?.note})}#i(e,t){this.#d(e,t),this.#m("replaceState"),this.bench.start()}open(e,t){this.#n++,this.#p(""),this.#i(e,t)}openExample(e){this.open({setup:po(e)},e)}shared(e){e!==location.hash&&this.#p(e)}#p(e){this.#u(),this.drafts=Ve(),this.#m("pushState",location.pathname+location.search+e)}#c(){this.example&&(this.bench.settings={...this.bench.settings,name:void 0}),this.example=void 0,Ke(location.hash)&&(this.#o=!1,this.#m("pushState",location.pathname+location.search),this.#e=void 0),this.#e??=_s()}#h(){this.#o=!0;let{domain:e,clauses:t}=this.bench.boxes,s=e.length+t.length<yi;s&&this.#s===void 0?this.#u():s&&this.#g(),this.#s??=setTimeout(()=>{this.#s=void 0,this.#u()},s?co:4*co)}#u(){this.#o&&(this.#o=!1,this.#g(),this.#m("replaceState"))}#f(){let{boxes:e,settings:t}=this.bench;return{setup:{...t,text:""},boxes:e,key:this.#e,savedAt:this.#t,borrowed:this.#r}}#g(){this.#e&&((Bt(this.#e)?.savedAt??0)>this.#t&&(this.#e=_s()),this.#t=Math.max(Date.now(),this.#t+1),this.unsaved=!lo(this.#e,this.#f()))}#m(e,t){try{history[e]({...this.#f(),example:this.example?.id},"",t)}catch{}}};async function vi(){try{await wt(),await navigator.serviceWorker.register("sw.js",{updateViaCache:"none"})}catch{}}function po(r){if(!r)return{text:""};let{text:e,title:t,strategy:s,view:o,place:n}=r;return{text:e,name:t,options:s&&{strategy:s},view:o,...n}}var Xe=(r,e)=>{let t=r._$AN;if(t===void 0)return!1;for(let s of t)s._$AO?.(e,!1),Xe(s,e);return!0},qt=r=>{let e,t;do{if((e=r._$AM)===void 0)break;t=e._$AN,t.delete(r),r=e}while(t?.size===0)},ho=r=>{for(let e;e=r._$AM;r=e){let t=e._$AN;if(t===void 0)e._$AN=t=new Set;else if(t.has(r))break;t.add(r),$i(e)}};function xi(r){this._$AN!==void 0?(qt(this),this._$AM=r,ho(this)):this._$AM=r}function wi(r,e=!1,t=0){let s=this._$AH,o=this._$AN;if(o!==void 0&&o.size!==0)if(e)if(Array.isArray(s))for(let n=t;n<s.length;n++)Xe(s[n],!1),qt(s[n]);else s!=null&&(Xe(s,!1),qt(s));else Xe(this,r)}var $i=r=>{r.type==N.CHILD&&(r._$AP??=wi,r._$AQ??=xi)},Ft=class extends O{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,s){super._$AT(e,t,s),ho(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(Xe(this,e),qt(this))}setValue(e){if(Mt(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}};var Ls=new WeakMap,Os=z(class extends Ft{render(r){return p}update(r,[e]){let t=e!==this.G;return t&&this.rt(void 0),(t||this.lt!==this.ct)&&(this.G=e,this.ht=r.options?.host,this.rt(this.ct=r.element)),p}rt(r){if(this.G!==void 0)if(this.isConnected||(r=void 0),typeof this.G=="function"){let e=this.ht??globalThis,t=Ls.get(e);t===void 0&&(t=new WeakMap,Ls.set(e,t)),t.get(this.G)!==void 0&&this.G.call(this.ht,void 0),t.set(this.G,r),r!==void 0&&this.G.call(this.ht,r)}else this.G.value=r}get lt(){return typeof this.G=="function"?Ls.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});var ki={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;"},uo=r=>r.replace(/[<>"]|&(?! )/g,e=>ki[e]??e),Ns=([r,e])=>e?` ${r}="${uo(e)}"`:` ${r}`;function mo(r,{name:e}){return`<iframe${[["src",r],["title",e?`NRCL playground: ${e}`:"NRCL playground"],["width","100%"],["height","640"],["style","border: 0"],["loading","lazy"],["allow","clipboard-write"]].map(Ns).join("")}></iframe>`}function fo(r,e){return[`<script type="module"${Ns(["src",r])}><\/script>`,`<nrcl-playground autorun${Nr(e).map(Ns).join("")}>`,uo(e.text.trimEnd()),"</nrcl-playground>"].join(`
`)}var go=({target:r})=>r.select();async function bo(r){try{return await navigator.clipboard.writeText(r),!0}catch{return!1}}function Si(r){queueMicrotask(()=>r?.isConnected&&r.showModal())}function Ti(r){queueMicrotask(()=>r?.focus({preventScroll:!0}))}var Ut=class{constructor(e,t){this.bench=e;this.site=t;e.listen(({kind:s})=>{(s==="edited"||s==="loaded")&&(this.#e=void 0)})}#e;#t;async#r(){let e=await Ye(await this.bench.setup()),t=e&&this.site.home()+e;e&&this.site.shared(e),this.#e={link:t,copied:!!t&&await bo(t)},this.site.redraw()}async#s(e,t){let s=await Ye(e);this.#o({setup:e,fragment:s,preview:s?t:"element"})}#o(e){this.#t=e,this.site.redraw()}buttons(){let{bench:e}=this,t=async()=>this.#s(await e.setup(),"iframe"),s=d`
<button class="quiet" @click=${()=>this.#r().catch(e.fail)}>Share</button>
<button class="quiet" @click=${()=>t().catch(e.fail)}>Embed</button>`;return d`
${e.shows("share")&&this.site.home()?s:p}
<button class="quiet" @click=${()=>this.#o("help")}>Help</button>`}bar(){if(!this.#e)return p;let{link:e,copied:t}=this.#e,s=()=>{this.#e=void 0,this.site.redraw()},o=e?d`
<span role="status">${t?"Link copied.":"Copy this link:"}</span>
<input readonly aria-label="Link" .value=${e} @focus=${go} ${Os(t?void 0:Ti)}>`:d`
<span role="alert">This problem is too long for a link. Send it as a file.</span>
<button @click=${()=>Rs(this.bench)}>Download the file</button><span class="gap"></span>`;return d`<div class="row bar shared">${o}<button class="quiet" @click=${s}>Dismiss</button></div>`}#n(e){let{setup:t,fragment:s,preview:o,copied:n}=e,i=this.site.home()??"",a=s&&`${i}?embed${s}`,l=fo(new URL("pkg/playground.js",i).href,t),c=(f,y,g,b)=>{let k=async({target:Zt})=>{let Ds=await bo(b??"");Ds||Zt.closest("section")?.querySelector("textarea")?.focus(),this.#o({...e,copied:Ds?f:`not ${f}`})},M={[f]:"Copied.",[`not ${f}`]:"Press Ctrl+C to copy."}[n??""],Te=d`
<textarea readonly rows="4" aria-label="${y} snippet" .value=${b??""} @focus=${go}></textarea>
<div class="row">
<button aria-label="Copy the ${f} snippet" @click=${k}>Copy</button>
<button aria-label="Preview the ${f}" aria-pressed=${o===f}
@click=${()=>this.#o({...e,preview:f})}>Preview</button>
<span class="muted" role="status">${M}</span>
</div>`,nt=d`<p class="note warn">This problem is too long for a link. Use the element.</p>`;return d`<section class="stack"><div><h3>${y}</h3><p class="muted">${g}</p></div>${b?Te:nt}</section>`},u=({target:f})=>this.#s({...t,readonly:f.checked||void 0},o).catch(this.bench.fail),h=o==="iframe"?d`<iframe title="Preview" src=${a??""}></iframe>`:d`<iframe title="Preview" srcdoc=${`<!doctype html><meta name="color-scheme" content="light dark"><body style="margin: 0">${l}`}></iframe>`;return d`
<div class="ways">
${c("iframe","Iframe","For Moodle, Canvas and other places that strip scripts.",a&&mo(a,t))}
${c("element","Element","For your own pages. One script tag serves them all.",l)}
</div>
<label><input type="checkbox" .checked=${!!t.readonly} @change=${u}> Read-only text</label>
${re(l,h)}`}dialog(){let e=this.#t;if(!e)return p;let t=({target:s})=>s.closest("dialog")?.close();return d`
<dialog aria-labelledby="dialog-title" closedby="any" @close=${()=>this.#o(void 0)} ${Os(Si)}>
<div class="row title">
<h2 id="dialog-title">${e==="help"?"Help":"Embed this problem"}</h2>
<button class="quiet" @click=${t}>Close</button>
</div>
<div class="stack content" tabindex="0">${e==="help"?d`<nrcl-help></nrcl-help>`:this.#n(e)}</div>
</dialog>`}};var yo=/^(https?:.*\/)pkg\/playground\.js(\?|$)/.exec(import.meta.url)?.[1],Ai=new Promise(r=>{document.readyState==="loading"?document.addEventListener("DOMContentLoaded",r):r(void 0)}),Dt=class extends A{static{this.styles=[Ee,xr,vr,kt]}static get observedAttributes(){return[...super.observedAttributes,...Or,"src"]}#e=new Lt;#t=new zt(this.#e,()=>this.requestUpdate());#r=new Ut(this.#e,{home:()=>this.#i,shared:e=>this.#o?.shared(e),redraw:()=>this.requestUpdate()});#s=new IntersectionObserver(e=>{e.some(({isIntersecting:t})=>t)&&this.#u()});#o;#n;#a=!1;#l=!1;#d;constructor(){super(),this.#e.listen(e=>this.#g(e));for(let e of["keydown","keypress","keyup"])this.addEventListener(e,t=>t.stopPropagation())}get text(){return this.#e.text}set text(e){this.#n=Promise.resolve(),this.#h(String(e))}get answer(){return this.#e.outdated?void 0:this.#e.result?.answer}async solve(){return await this.#n,this.#e.solve()}stop(){this.#e.stop()}get#i(){if(this.hasAttribute("page"))return location.href.replace(/[?#].*/,"");let e=this.getAttribute("home");if(e===null)return yo&&`${yo}index.html`;let t=URL.canParse(e,document.baseURI)?new URL(e,document.baseURI):void 0;return t?.protocol.startsWith("http")?t.origin+t.pathname:void 0}connectedCallback(){super.connectedCallback(),this.#n??=this.hasAttribute("page")?this.#p():this.#c(),this.#a||this.#s.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.#s.disconnect(),queueMicrotask(()=>this.isConnected||this.stop())}attributeChangedCallback(e,t,s){!this.#e.loads||t===s||(e==="src"?this.#n=this.#c():e==="theme"||e==="view"||e==="panels"||e==="readonly"?this.#e.arrange({[e]:Nt(this,"")[e]}):this.#h(this.text))}async#p(){if(this.#a=!0,Ts()||new URLSearchParams(location.search).has("embed"))return Ir(this,this.#e);this.#o=new jt(this.#e)}async#c(){await Ai;let[e,t]=[this.getAttribute("src"),this.#e.loads];if(!e)return t?void 0:this.#h(zr(this));try{let s=await Rr(e);e===this.getAttribute("src")&&t===this.#e.loads&&this.#h(s)}catch(s){this.#e.load(Nt(this,"")),this.#e.fail(s)}}#h(e){this.#e.load(Nt(this,e)),this.#f()}#u(){this.#s.disconnect(),this.#a=!0,this.#f(),this.requestUpdate()}#f(){let{loads:e,alert:t,result:s,solving:o,exercise:n}=this.#e;(this.hasAttribute("autorun")||n)&&this.#a&&e&&!t&&!s&&!o&&this.#e.start()}#g(e){let t=this.#e.result?.answer?.status;if(t?t!==this.getAttribute("status")&&this.setAttribute("status",t):this.removeAttribute("status"),this.toggleAttribute("outdated",!!t&&this.#e.outdated),e.kind==="answered"&&this.#m("nrcl-answer",e.answer),e.kind==="attempted"){let{exercise:s,name:o=this.id}=this.#e.settings;this.#m("nrcl-attempt",{exercise:s,name:o,...e.attempt})}this.requestUpdate()}#m(e,t){this.dispatchEvent(new CustomEvent(e,{detail:t,bubbles:!0,composed:!0})),As(e,t)}#y={capture:!0,handleEvent:e=>{e.key!=="Enter"||!(e.ctrlKey||e.metaKey)||this.#e.concealed||(e.preventDefault(),e.stopPropagation(),this.#e.solve())}};#b(e){!e.dataTransfer?.types.includes("Files")||this.#e.readonly&&!this.#o||(e.preventDefault(),this.#l=e.type==="dragover",e.type==="drop"&&Es([...e.dataTransfer.files],this.#e,this.#o).catch(this.#e.fail),this.requestUpdate())}#v(){let e=this.#e;if(!this.#i||!this.#a||!e.loads)return p;let t=[e.boxes,e.settings];if(t.some((o,n)=>o!==this.#d?.of[n])){let o={of:t,fragment:this.#d?.fragment};this.#d=o,(async()=>{o.fragment&&await new Promise(i=>setTimeout(i,200)),o===this.#d&&(o.fragment=await Ye({...await e.setup(),panels:void 0,theme:void 0}),this.requestUpdate())})().catch(()=>{})}let s=this.#d?.fragment;return s?d`<a href=${this.#i+s} target="_blank" rel="noopener">Open in the full playground</a>`:p}#x(e){let[t,s]=[this.#e,this.#o];return d`
<section class="problem" aria-label="Problem" ?hidden=${!s&&!e&&t.concealed}>
${s?io(t,s):p}
${t.note?d`<p class="notice">${t.note}</p>`:p}
${s?.unsaved?d`<p class="note warn">This browser's storage is full or switched off. Save your text before you close the tab.</p>`:p}
<nrcl-editor .bench=${t} .awake=${this.#a}></nrcl-editor>
${ao(t)}
${this.#t.render()}
</section>`}render(){let e=this.#e,t=e.showsBox("clauses")||e.showsBox("domain"),s=e.loads?d`${this.#x(t)}${Mr(e)}`:d`<p class="waiting late loading"><span class="spinner"></span>Loading…</p>`,o=e.alert?d`<p class="bar alert" role="alert">${e.alert}</p>`:p,n=this.#o?d`
<header>
<h1>NRCL</h1>
<p class="muted">Type function-free first-order logic, and see a checked model or a proof, found in your browser.</p>
<div class="row">${this.#r.buttons()}</div>
</header>
<main>${this.#r.bar()}${o}<div class="panes">${s}</div></main>`:d`
${o}
<div class="panes ${t?"":"single"}">${s}</div>
${this.#r.bar()}
<div class="row footer">${this.#v()}<span class="gap"></span>${this.#r.buttons()}</div>`,i=e.settings.theme??(this.hasAttribute("page")?"auto":"inherit");return d`
<div class="frame ${this.#o?"page":"card"} ${i}" ?data-dropping=${this.#l}
@keydown=${this.#y} @dragover=${this.#b} @dragleave=${this.#b} @drop=${this.#b}>
${n}${this.#r.dialog()}
</div>`}};var vo=["pre > code:is(.language-nrcl, .lang-nrcl, .nrcl, [data-lang=nrcl], [data-language=nrcl])","pre:is(.language-nrcl, .nrcl, [lang=nrcl], [data-lang=nrcl], [data-language=nrcl])","div:is(.language-nrcl, .highlight-nrcl) pre"].join();function Ei(r){let e=(r.querySelector("code")??r).cloneNode(!0);for(let t of e.querySelectorAll("br"))t.replaceWith(`
`);return e.textContent??""}function xo(r){for(let e of[...r.matches(vo)?[r]:[],...r.querySelectorAll(vo)]){let t=e.closest("pre");if(!t?.isConnected||t.closest("nrcl-playground, [contenteditable], .linenos"))continue;let s=document.createElement("nrcl-playground");s.textContent=Ei(t),s.toggleAttribute("autorun",!0),s.style.marginBlock="1em",(t.closest("div:is(.language-nrcl, .highlight-nrcl)")??t).replaceWith(s)}}function wo(){xo(document.documentElement),new MutationObserver(r=>{for(let e of r.flatMap(t=>[...t.addedNodes]))e instanceof Element&&xo(e)}).observe(document.documentElement,{childList:!0,subtree:!0})}var Ri=w`
:host { display: block; min-width: 0; }
ol, ul { margin: 0; padding: 0; list-style: none; }

.formula, svg text { font-family: "NRCL Math", var(--math); font-variant-numeric: lining-nums; }
.formula { font-size: 1.14em; line-height: 1.3; font-weight: 400; color: var(--ink); overflow-wrap: anywhere; }
.part { display: inline-block; max-width: 100%; }
.comma { margin-right: 0.17em; }
.letter { font-style: italic; }
.predicate.letter { padding-right: 0.06em; }
.variable { color: var(--variable); fill: var(--variable); }
.constant { color: var(--constant); fill: var(--constant); }
sub, .index { font-size: 0.72em; font-style: normal; line-height: 0; }
svg text { fill: var(--ink); font-size: 15px; }

.hue-0 { --hue: var(--hue-0); } .hue-1 { --hue: var(--hue-1); }
.hue-2 { --hue: var(--hue-2); } .hue-3 { --hue: var(--hue-3); }
.hue-4 { --hue: var(--hue-4); } .hue-5 { --hue: var(--hue-5); }
.hue-6 { --hue: var(--hue-6); } .hue-7 { --hue: var(--hue-7); }

.glyph rect { fill: var(--line); fill-opacity: 0.4; }
.glyph path { fill: none; stroke: var(--edge); stroke-width: 2.5px; stroke-linecap: round; stroke-linejoin: round; }
.glyph.true, .glyph.false { --tile: var(--hue, var(--muted)); }
.glyph.true rect { fill: var(--tile); fill-opacity: 0.3; }
.glyph.true path { stroke: var(--tile); stroke-width: 2.4px; }
.glyph.false rect { fill: var(--tile); fill-opacity: 0.08; }
.glyph.false path { stroke: var(--tile); stroke-width: 1.7px; }
.lit .glyph.true rect { fill-opacity: 1; }
.lit .glyph.true path { stroke: var(--paper); }
.lit .glyph.false rect { fill-opacity: 0.35; }
.swatch { flex: none; width: 17px; height: 17px; vertical-align: -3px; }

.spacer { flex: 1; }
.card { border: 1px solid var(--line); border-radius: var(--radius); padding: 12px 14px; min-width: 0; }
.caption { color: var(--muted); font-size: var(--small); font-weight: 600; }
.tag { color: var(--muted); font-size: 12px; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
.waiting { animation: appear 0.2s 0.3s backwards; }
@keyframes appear { from { visibility: hidden; } }

button.small, select.small, input.small.small { min-height: 26px; padding: 1px 8px; font-size: var(--small); }
button.link, button.link:hover:enabled {
min-height: 0; padding: 0; border: 0; background: none; color: var(--accent); font-size: inherit;
text-decoration: underline; text-underline-offset: 2px;
}
button.bare, button.bare:hover:enabled {
min-height: 24px; padding: 0; border: 0; background: none; font-size: inherit; text-align: start;
}
.switch { display: inline-flex; }
.switch button:first-child { border-radius: var(--radius) 0 0 var(--radius); }
.switch button:last-child { border-radius: 0 var(--radius) var(--radius) 0; }
.entry { display: flex; gap: 8px; }
.entry input { flex: 1; min-width: 0; width: 100%; font-family: var(--mono); font-size: 13.5px; }
.entry input::placeholder { font-family: var(--sans); }
.pinned { position: sticky; top: 0; z-index: 1; margin: -6px -4px; padding: 6px 4px; background: var(--paper); }
.pager, .downloads { gap: 2px; }

.lines > li { padding: 3px 8px; border-radius: 5px; }
.lines > li.lit { background: color-mix(in srgb, var(--hue, var(--accent)) 11%, transparent); }
`,T=[Ee,Ri];var $o=(r,e,t)=>{let s=new Map;for(let o=e;o<=t;o++)s.set(r[o],o);return s},ko=z(class extends O{constructor(r){if(super(r),r.type!==N.CHILD)throw Error("repeat() can only be used in text expressions")}dt(r,e,t){let s;t===void 0?t=e:e!==void 0&&(s=e);let o=[],n=[],i=0;for(let a of r)o[i]=s?s(a,i):i,n[i]=t(a,i),i++;return{values:n,keys:o}}render(r,e,t){return this.dt(r,e,t).values}update(r,[e,t,s]){let o=kr(r),{values:n,keys:i}=this.dt(e,t,s);if(!Array.isArray(o))return this.ut=i,n;let a=this.ut??=[],l=[],c,u,h=0,f=o.length-1,y=0,g=n.length-1;for(;h<=f&&y<=g;)if(o[h]===null)h++;else if(o[f]===null)f--;else if(a[h]===i[y])l[y]=se(o[h],n[y]),h++,y++;else if(a[f]===i[g])l[g]=se(o[f],n[g]),f--,g--;else if(a[h]===i[g])l[g]=se(o[h],n[g]),Re(r,l[g+1],o[h]),h++,g--;else if(a[f]===i[y])l[y]=se(o[f],n[y]),Re(r,o[h],o[f]),f--,y++;else if(c===void 0&&(c=$o(i,y,g),u=$o(a,h,f)),c.has(a[h]))if(c.has(a[f])){let b=u.get(i[y]),k=b!==void 0?o[b]:null;if(k===null){let M=Re(r,o[h]);se(M,n[y]),l[y]=M}else l[y]=se(k,n[y]),Re(r,o[h],k),o[b]=null;y++}else _t(o[f]),f--;else _t(o[h]),h++;for(;y<=g;){let b=Re(r,l[g+1]);se(b,n[y]),l[y++]=b}for(;h<=f;){let b=o[h++];b!==null&&_t(b)}return this.ut=i,Pe(r,l),P}});var So=it("d09GMgABAAAAABSoAA4AAAAAI3wAABRWAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGhYbIBw2BmAAPBEICrp8rjMBNgIkA4FUC2wABCAFhCIHIBvSGyMDwcYBoEC2F+IvE7g5YHW0IhQrVhEwrKqPMzhbqwaV+MTFj1j9MPbDNhaBrZPg0AhJZoenuf1jbMTdbtFJlCyaBYzogzaJlrKxwMLsH61+P1blj+j/c7OY9v9VZ0X99acMEzvVyryFdsWVxLlb0wkhwhZudu+VaVJVoxuCJUFjEBiUwluUQKE3/TP/9WO/3a97SMWvUzKE5pYoYXWrqMTP4Jz6G32p7/SNKHAKTCPO0soC/Gnu1d4VAFwH5CrkCKS5e0l+7vKSUjpKCikh2DkUampzwCTc3NzsHAnpvhqpCammJ9xsyV3zCoZN6mMjnMa0Yjx6oZtvAGIAgKcAMWc3Sczdm0F4BGKeL6FCkAD7TwJVWo1EWh7E1qfjfPZ1NAHZV0fjFCftu7arZbRCFFwfmy+yDA7A/NQEgODdE4n5YInOZecYD1XwHigFszj0969R/HUxc4AsPea3o3UiGOBMYyXNMGaMx1LROBlDcMv1K+U51G4UjTsoCszmSSQ+xOQ7dPJAFEj8A/BvhNkJzoLRwtwFcdo28slgDMYOWjG1UYtDoz/USTSGBOMn7hdUwFEySXwCj2BhYVksCYtMFehZRApFR0FIWRkEokkqZUgoZBKJzFBT+US1hao2YR0I1kgR4+V4MpUiMZDFBjKFImLxKUyymY+1KVMlNJqeYoAh7sihU64JMLrtA5iF51rBkWKekImREyxgKkgdlFDDZaYEDn71tMuidVjYgjKsfr1aD3mlkN2/gqxugQDhbABEWF1P7x+B1CjbpPZIyGicwPodnWbRTixKCBggyLnwi6W1DXkOyDXRJRCEDX4Ca+hcdGUwPLxTC85RnoYoYTw+AtgCrex6Ccp4BXQoPiyLOvuow4dlw2RTcYbdhRag5QT6/AZm+UnihtWBOOmAsyfaTZG44XIhyTTAb+I2IyLml4NB0MC4ip2urfMSoYO2ekcpOskorBMd18jo+FeLeeruYdUg9I12mZlnT7hBIszSYZ7wR9/DdqY7uVPgVkDa18JQL269BB0PQqGugc3xIkgguLDDQlcNL3EfsXuRNnGH1/U+ewrK8LOw/mTNJaXlStJTEJWuZ1gp5fJdjPnwOMKoOzXbrxjWcMJLyj4gPUbs1DDq8q1mpqFHNBQks/wUiYKCrlLKWe906scFfwa9K+5ntuqXOOGVghb56WyFBWgNrS0l9OkAMXl/A6sq7W6aYOH3H6I3nbzms3rt7jOGoXY3iTaAQQ2updNp3i72Qe/G/RbIFIy4eRuwPN37K2tgt1xnVh4JEYJEazdLWAciv4eDVylj/eAl1aHnSZU4p3D/Kcw9d7rkP7SAIhv2B7xAPbM64yh8B5aaHDSVIMQ5rOG6z96y8APc//YkrdKOqD//8b3ThlDYkMITEuTy2R7ygdENUlRhlExp3mJV9bCf7a3CXcCKQNqbMxmgzbZVjCxVQQFWreNzr5jZ43vKtDnAZpgy2lY4aMlrM3Po7oaOpsFBiVMIKKunFFg2bqLg5MYKpLqDpWUVjy2wiT94BhztzMdmzYwHIJuQjQUHlNWHLvbnGAd0jXR9R/U31aJaKklYuRfzgx0q5sgNjTzDEyd1VjooOdBlDQZp7E4T7aIfBVkzT871dQNPecjIEjISLJt2xtBt5iQvcRxIllaTKevNyN45NbIrCdaEDeNJJF65A1tJFlxJ6Q/9XHoQrzdYHx9PtI5vJf3DMbqaFZogO6aPAcFUUw/k/ORNkIhQIR8hKy0na6K1vcN027I3jGrSZafqc8hUvYbaNtlkloBHh0yvDVdY/fcfKlRoUYcTR68XqXLzI8Xus8dlf4HFba8X3BPH+k0IswbbclHSX0xoPek54jE8oOdP3UKqmhCIHgswaV3YwQPFVDBrNLNpYERR1dbp38uYKDKEkQV8lqUY+S7ttdBDQVaH69iRWxkIybLT11xJLY29HsWN92UH7xTf8Kh+JYVzPtPrFCH2e3ALJmqkMGOYbooiILIzC8szkjVvY/6CrfVs9vHsNI+6zeqnEy4JfAonrf4ck9FZpcy8WAO8k8TmEWTeUuVh8OBERotBef/7iA7nsMJx3QC8w/EXYGPN6fhytAWOKwdIW9btT3TdHZHeJcjuA41cwCHWE9AaNLIhN4kydBsI5/y5fklBxMFoLLjpGODWc+Ytfg8n5DTSrUCsFRLfewN3TeRClNeUQI0lHBGmbqTAZEEXgUUBJaG7PK4DgUSWNuKaeRLW7pC6dsuAHphJSwzDkM3RL1GslCah21sGg3nTAfhwSk2EGL1ImrC6UGYPeA629DLS4ZHmdDmJWlpZMXv0T4unfi+6KYirhmSRzTY5n1Lt/zObGrdkpR7k7XWQSVXT5mm9CM2k67EMWQpM+5Vbd8KwcAFyTxSH3CpZ+tS9m15+NJk+Us4ulwZSc/NfEPj4ANKs1yBo3fB20WQXzIwB8vyzu7PRnbXiRjMvetdf9osmwl/2ux6FUbYylY3HJkD1VLEm9pzm42Dnpq8JpGGx6TBr6j+AKkIVG0t7C9fPnzdFjv5bhIrLZSlGb0TzF67BLpqoceVUTDd2SSU5kEOicqYaTgZoGs9U98Siwhzuxj/TiKIfu+xgFjBB5VOchlbnJNv2lpaRtJB11k94PPUY3/BaHFsfLc7JaEyK1OjmFTRUTaxX+qkeFUJhRsc1SMCP/6nwvk8t3t6wfIoMxUbaZQGXtCpzsn11d/UWXbWiabUvd/2AgRa1VUlzEHCjO/PGD+CveFQ60lFX8ma3D1WjgLNDKE4+nT3S7ezL8MDH0gdFlUph35pHht7GPoNtw1SRoaxm/aGG0vfq8itvH8vZLiCe6XasnvA/mxTP+b/44xPi/qnva3s0Xvv9sL9Ig/w1yjQ3q8TU5NzR1rQ4JZi87ScEph7j6V+LMfXR4nD6BHOk2rCguDW/vcLg4eJoTZ1unqLqhwjv7x+q+MuutskAjoKqFgVHogvna806lBo2zMLPy104ogmrNcKS8aX1DQlhZRgeji6ch4/Ro3hUN+vv+XkLhzkRDcCSUfXijJFX08wGlP5HdjevJ7q4Pz2oAlFYZDrBZvfRqc6DG14ShMtWREd7YKcJpYfVu0M9wc5R4qsPAcRENUs0w9GFPTyzDuWEjTd0PbkL+zktuia+KIwwR8gklcGx3V/i130mS8XIpzHklfDRjec+mUFkysnNX4d3N/V9AV58hyoXl0wt2lqTHNGivLDsm086y4/V7NUZTbtWhCaLwPXPUeXm9uWRoe7iiAo9P+VPrOnPI6h0SXFX4dY3Y5JRGJU3p9SXfoTNVTB65dj8FcvF2QqgixfrFbVfDX7JRjchX+PcoeXMZA36DSq/uH7LiW8+Q5XLCkYrT3q8svDAqMUhB2lwZYvb3BMoS1lb1z7PFq1o9Vu73TWp6xta5mc6NeZcWbZLW0XvdE0unhTOrMpwTpIszMvk1XhTAcJAFYvT+ko/GFBb0J+za1gjyY7k0tKUycwUypmGupmd1MxymTVit1wOkRwx9V/1Tt2gAiO4n4aGB8H88tQ19W3zx+WVtfqtPe6u8Nuzx+eSH3xkCdey5/6ZXon5lU4MCNIVH5nypNlObRWj241GuktcneXed/tq/J0ApqHyAV9fyfsV1XoV+rW3jhc0Jyt9//pZOBz3B0OFKowMSdC1R+T5+4JjOzdyBQ1tu2skqUE7t2XQQq3R6L///gEtqBKo7/Gwbl7gkEVjZ+UroClPk7FT8IaMcbn1qjQdchRGdK0s8Qk+Jj85J5TtyUwRxPT97LMbt5jstrJJpuykowQ8ZAZL+KjmcPmixt/KG39blDOokZ4Rqd5n898Xpr79a9plDfefOSAVbq7NL6NV+jNFHGk8v9CIClHNVV93BsfqJ9idWYV1dZW08Za//UWIkKYL/xrWnircYfqBO3/ZAvAVVpzKM//2gsv/Va84QsapcXxeXBcuveSu41YMnrhewr/Pp30+llgLZDi+eKU3virj3EV++P+wpUmHTcQxkdhG3O3IVstJArFSjF7Wm46s2m7lmQQmljb8V5jH/D8onktis7HVcTfNSAEN5CKVkBChIysPaWuqTjQ++WkoS4LCKMz7l0Ls/lQ5YdcQPVZh/4j3OLQsq/3pk0+XEDa+M7UsPgFpkk//55ODk5G5K2LbIDhDEv40/MOR20BHvAKEJ3/sOwvBU2ToI/TGR/f2pynC+scVI6oz5aozxlRYuNzo5jqTKj5dUprLRjGo5n+ECjPSR8Gvf4T+9GD3WZ+uKBHJdn5W8bsXdyXdzr42JgBrYUmdKJDpUnd5S8vMJsWT37B6a6AWBGCoHybtmViSrVvGE3LGWLAfjssNm7AOYdvbc1wEO2SnStapJZvUYUaN1dUKTsBFflm3G6NIJAeJCVHAWQgxbAacb/kNdnqksHyctN1VWm9NT8/xSftC7rsiQQxpjenPtevBGN7s0IlzU+2qNm8RakoyOrRmwQEexUKiyfHwUqbqmjpCr9DpJvwpN39aQcju8UnAVjgpkFthV3S4y8otSWI3Jlb4FpBDyG5mogNwFkCMFh/IhaAFEKtxU3Z8FIj5j5mJaQkJWSFrgkO8fP70h0gZgx/wsmWb1WF6tdk9E+yBU3/i5upSpC0utCZtHANOUZrS3GXaBsYe/milMsVr5mqZ4iFNHrNUFvJZFC7eKYHOWW8FkuemxRx6kMr8y9JPIM1K+e4dqXtTG71QdG7Seq1weTWD0U2iMYSSxRSFNvejwOl0UphXqAlcNQ3HpuHAruc55YJeuTC8+fOyJRc03EvvGAIutYw75uXkUb3QuUqG+OtHcWlLV6ot5nCRNkW65m8F/0iPVKv3lensGPCCQox+4CS9XyV3tBTlbJCO0R0ak9yp1Kb6sseJnCJmfgM8D8xIZO86SMSnxGZ8BmqI5DEyw19t8BlqSfUPjSF7TsSiZ3+8i0Kdwkn9DGQnUqlczweRE85kS2L+YC1QwDCBCLUDzgKI6fWxuvGgI0EAcZCJGyzfAjEC7aEhDsAdgRg59SACUymcnsPZ8W1CZRLjEYfzmM3+gM3+B+iemzbzSHo6/a/oMJH4xmSS86I4K4fD5TxzQpRcYaHO/y3+FYF9cSOXr3uVxb4E2vP7q4EUD+2gIdB6+zXPtKeusiEa6vlka+Tg2yEq3xwf9jcovvrgd3t2hDo68u4uhNBLU91TiYa6eyaBJpUbaBstNdc4BTrO0ennqnDQ2kRO8fo3AFYmKvYy8CmxlhOurSTyGJmaYHUYQ1LvQvHMb/TBDJ/XoJJt4FIHOCmfAUMilcrxHMneNAezSpeYnzsA5DDyhAJFAXcBxDTdh69hCt6i5VHzKNGFIIQnj5HZ+7JKrHWJrGnf6MNZgaBZKx/hMmbEUnIIuiGwNFF+moH3hqhbmtWu9wraKWuGITQuJ1Qrf4/LbqypgXJAOFGSPJKc9i8Zqk0bhhjm3x1wJTE1ZFQUpmfJpjjyy4zJWcFkaUlylnySM6/MsFxWJ8ujVOnVBGeJTDlbFiXXGOQExwLwHOLsPHDi0AWJNWhT9ZeaRs0EMS39OlS05W86V3FGGsyoci/pzqu/fnqwGpuAIyI02AHYSwhUJISd8GOcEibPzALvPvrQbYrX3v+amJ1eHXSrurzFZUazSnscW2TscgMxwjmg++ZXwZIzMyfhXUso6tcKgyeoHPRbjoGlZYrNs9YSJt5kM//hixEaSdKOIbapQ4pCfoDcXBSo0OcjhGP0BFO/oyz38WAHZJy3I7afwX6THW/XuazSbUr1+YvWuR8KrS6vW+UZil1PZWxgsU0unZLNoJ/dX/KjwW7in3fIQUeC8AkTKYxzedOTfvioflhQdRU0IAlNECMwmn2ze+r6va09raA/UXGIR+tnG+8CXziRNBmBfmjjzoOEbjeoJVDukhhyvdYn9JYLFxUEakE1HDeMpySWgUj15i+FtC6xlOI6nvilxpPq9GrBlngzJhg/AHcl2C3xbLxFOJvIgqoJFzAoBfNppMJQa2B+bf2UwtxJYR99l2ZTt/saKvLB8fhoIU0IiHcSjm/r15sBDcXPEXyBYzvTW6GZCTMwdgoG50XltVou/0jkOVc299uVSdr4noSeHCxwJsrluzgtWwUNF5a6BAnPRwXziUTatbWPlzPDNCefTSMyc7eMUeZ6gGgzmRygEnV4zO012nBbFsE2oWcA1+ScZERMBWe1/wo542nsMTLhHYTUBWIe0UxVNHojiVj967W4xJID7gF1hNGxn/cFnjqwmEoupnOKNdzsyRJrvjXoSUoORSbak05wxpVktqa9e0AQf7yGPxcibr+zsoQ+CvQ1ct/2jnt8UgAUFA/GrpSY5KNC2SY0I60cu31XUxBlUJ7A8CUqHMNmzuRzD+ZOufDV+rvF3F7pP/36ehqa9Z+Aif0CAODRnwnMuw/x+Hy0U/POT2cOjDiYgurX81kBI4TBl8Pu/H/V5U6Si4L6zk42up+7TFaPunL8Q33VB2T3V8lNidQs2YsuDYt0OeNp3Je9uK97SlYIf79Lmz4MBlbr5PWRms7kPqPcnbYLrZbeqv1bBmG+J8takvJJs5Eo0g1F3+vKCcOUFNL68jMxZIaTztwk5nxK2kSAaxyQZYa821Yg5iGleqn5QEzHYHJmj3J0ezO7r8QAIFmNOCWww7ALxjZOgvEPcq9ES94FrInBsWsNBt7FNbGc7q7BUoW1BkcSO6hn1dWCIM+ceVxatenTYZIJJuoiYmFiYqbfqOWgSGGaNsoCiQ8old5i2VIiO+1gno6AnEzCeiYHHbpdObFhx4Aq5sxkW+BgBuPkTjCJqKZbHUPh+q2aGXXyFLYNvieKe40XNk2tAncTp2qVjTRGkIF+pVpNJqlnYWBmFVnnNqUyyyys7yoTfZihr8craqZodIs1momT1JxDJHzCAkd1EHexPijYZjgaRLhNDC6VEyjfUC6vkFjg/18I/+9hdQE=");var To=it("d09GMgABAAAAABncAA4AAAAALUQAABmHAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAGhYbIBw8BmAAghgRCArKbLofATYCJAOCcAuBPAAEIAWELgcgG0gjo6KWs1pkKP7qwHaPRgNKULA1dCi62BLDk2MLqOPv1Iegh+M4M7A9RPuZHyHJ7BDNWUMSLCQEje5ONiGyMcESIgqBoFqCVhCv+FEHam7nVb1rS+2E9q7+f1We6A/a2/0n3Nw0zZEUSBgHySFGHGCeUBI2s/e9M52RizOSXTwC/CzRSrKtsJPnKyZcIO/v7u8BU4CY6GTHb4IchGT+1ybUIy/x1sRL2ErVuNTJ7ifmiH9JQAGA/5srK2cOSN0WkIRiW2NqzO6f0GSyrzvJEuQAIIeoWpaVBOreqQKg3Fa1pwrP1+gK5wlthfRd1C3emZIqerGsNgMxmxopbHD1cxngBwAKBoxwDpXxe3o4MgTk93LePBCEBADw7Zu4KLUggYH/2bD3kW0NQPrRVjvsPPXu62iC2hnXlTYGc0n9MbNNwO9vzwXAxyfHfC+6cAAgNIDoT/InEEkTgG5Ornw0kPueInAa9riB8HERPpJjhgR0YeD30zkAwBCABSbSqMD81jZSSFOTYCiCYyUhp5TIyKTEIKOMNtZ2hzLvHDinz/dXEablzebN5c3nA/7h+/NxfiV/KpkQBoewqRmwbet8WIwmx/BbP4ZQNNEAiNiZPdux/bQft369/+s+f/d5xOeuR8xH3AdnH5x5cPpB/oPcBzkPNL9//F2bS5dtqhVMYsQ2Z98A7S0rv8dHW3cBlFeA9gSeKmCEHEJldHNNInT/VbwXIeR1l3pd63O/bXDf5Vf5SKA7cfmLPL/LK4lDJcfQqTKxXM/kJkIlHkblUvH1VJITESFPa1XEKclsGsansgLx2CiKlk5BKHH0NK2fKgpFQnE1W8hLMOii2UZNNC2aEhqq11NIEZQovj7EP4YRSsGoFAaVRAqgoBxdEPEFrz4kMDAqKIhGERWoFzMo20mOKTqbYMZAqK2Nao/3rjl8KEzBKGzBlwCQiVobQZ/sbxNaehdvYWyVdHZ/A+XlFTmsMUpE6u5ooQ9IoVco8WvW67OsO/EM9KqgCAD4Mj9nv6UhdIcVYgP2G1MsQB1cOSr8dtcO2DQuviKCatoKMpAWJ0NGe34j/SQN9+dviZRDzGBwcS6TMHAS1BK684Mi2xQEZhSj08B+sK7o3GUsUPogHOttmTwQTXg3wCe7B65Pr6uvGvBjKYr1amhuMCf0QLF72UM5J0KGSXm3QByZi2ZE1kWJHIcC2PmoKIxoha94zLu8kf6+iIX20D4yYqNWTM4JpVYcYo9ByeGe73dQ0486hzD9dEg8iy0+bwo/wrW14rrnhCejkH5j9KWQGQRskxkkT6PGQYzZwiHfNrpmVFGn5vwCrlbpDKB7UlYGDNL+GphS3V7ybTTX0LXlpP45ERJp7W0wEDlk1FZR4396hYTagaFW41n48Cr433ybVPMjcvglGYG+3qZz7l3J1GmkMp+kcfEeEYqQSYvKVzPIDfy+Zo5CwEI+6eY+QSaQdrWMzxFGvJ4OA7O31FqtCNK+dfEbTyfBe8jmv2FTT9lDYRJIqFOWgm9zPWeYLWh2Qevj11MHBijVQBUoC23VL3KqCNFJt2vtGe1ysessK1YmNQVBqRrugBekilpcKBGhJaP29xedylINnfXw3LQ6sPRnO6kHyBXPn5EUuJJBrgUdwHp7PTtCuztSF5TR49ev81GGpGhAKNIH7O4GirVYL+I/XrRJsVm4CR4gcnL+DF7AViyDmfembPdrVRHdkNFnqNeiKc80fxfJpQkGjDiIDg/Pn099PCoIaZaCwSQXDeKpzm+QP9/x9YdKh1qRXNrnIWibw0/l7eVDPIwuxV1fLP7ylWOovAdLUuR2ZqR4iAH/sIvnwmqeTKELDnQJJNDVPCzK1qzh06q3onWUUTtOs5dCu7cLCpbGl1GSt27VJLYr057yw2txRYk8I9bqccsofFPOYzENvoyL9P1aRtnqULwYQJQhe/LIS9Wnk1AFQ5X2aQbQj6uxKDnPCE479C94Lg2jRlrwO9opRjZ21cDJbvn1OIesqVQ3kn0Z4JL4PeXdBy1f2nOrKQ5CFKdvoM8z/AWbYngaJMNSHyAmrbdKp0bS2HN8V5BInEpYUFdQNLmFB5goDIl24yRRGDA6EUlDOvuq/Nmf6OPrLGsgKHIjzes1uky43Da6Vmf7pfDuIHUOD+0aBuSNwnKC5YZ9wwemPMXmWw/4+pX1ij7ATuEXQKy15W9S266gVMdCSV5qInd1I5eL2SbaF+tg/1mY2EebBymgSO7S3iUVoo/wPK5mQUmFwSB1FFog4QJCg6wjQfGZ9bF4cCXvLrriKKhlSpDC/WQJ1elAkm9XlqrL6jwpNjyJ7lFSX1uz6sYuZWWE6FwOQFxb4pxXHKGAKS1ld2Hwyy0Q9pxnzRKCL8ADUiY9399gzW1soBSTwv2ky5LMktfTYC0iwsQokuqD8OGjWRvpv9t9MxnNrN7MNl+3QPNfQ2PCMFekt8XclSBZQ9fMqHmePbNrz2FCxTxVHu/m3/JkBtELXgCBNRX/8eIOezOdBsFmSaC4BW4lfcV1tLgS8m6crTUKXQH1BFyzLUHKlDiqNEN20sJawc7BUee4+fL5C7tuRzVZM16t4SZumtsJCEVjQCRNWzdwkiF0cUZbQDl+Ne51Nqh4Eb4pONXA1hnsOHMzWRk9Qzl5PcHnJLejMCnPgtHLsewmLwh1toIywKxrPW4j2MhhbxH2V6cbvhgFq62gyg76MRAdxjqPxDIrtUzU29o24pz219eMle4+dwDSsYq8113uHN8KcFlz5V5eBCJADVJnNMx5KmTPcqdmEwsES4m4Pj4gI8HdEBCaGGWDyUdB+JlE7TOkFeEe4yw/izNdoTjP+jkRbDniY2prU+73lVAeTNxC294A/7yH9pOazqbkuVZEtDVK6XEzPrqsx33Rq4B/0AAP4ZpzobdGOCi+cr07ywmc7fvYTsJbjhun50bkpJ1hFWjsKuCkHwPGyTxKPjPkeO4A11sUNz8Sf/vr/YXdzAWFBc+Qg6/xD4VLv6CzCmoc+BtegG+LqKi4pyjr5MdA0x3h0mfxGQow09TOFz8YMGbpBebDIr3l73toH9uWG6SQZaKFd/m/i4twxCpuEuReSoX8guJGtyM6jyYhpx49HBc5/f36lcJB+pl/76CfOOQdNYPkEbJrouVxkIGE9bv5Br1pYiDgR+tNdlVJ1HNUSHs7KDykYYGoGMiHGOtCoz/HwGsQCf8w4vp7yQuYNRUPfdrIILYwwOJy0sYMoc4Znz+utEUPJX1/SZbgz3skMHRKU3aqI9P+XsnUCrD/pX5QJ2bkMFUuibPUYXYaU21l8BoYNL9jzMT0qvqeQvcSX2PuonmZlbGvsymUH2bCZ3yar64wvaFjyZSapLHDjG5XvRbwZ0dmTMGq0xJGl7UXzV3jaoBQvvwwvk4YsUx0gmK6hpZOVLtGt8yas2AZhQHyj3CO0KFkxjPxGtEffRJI9V+H+c5aw83zvnYqv3Fw7E9Mwvik7IycaHCT+za9AKYXWPXLuzM0q750yR6Scf6ffEngb7Kua7rfDFAIJT1Phdv1O+NgFNgei0mXq+ZUNApyV63evbo5b/HcjIp4a7iNQv1+FfqMH1Zdm581tGPp5CWjFg5TWTk3GwT7y0QY+IeyOWWzePlEJYRQNacHnyHbtkLhWBV922THUo7JtwbEzendJp8hi7nZvWDSd/Pxaogp4sa5R1fKIWZZeRScHDVX3Jv+kNhQ0rpd3GmXuD1stcYlwhlDouk974zhKBfieR73X7MCM9HDQqPD4Hu4u9G7+c45yJoyTwh5MEocxXJ60jyFhcH7pUdX2UpT9v0HJv4sevYVxBsPiReJjzTjkAXx1X+J9/LeypXaB44Zf4McMhSXHxTsIv0pZA4ISPN0V5tEcABKxl3VTRbdasLhhWsfSE8/nIQxFbeEawS3ygXg3GzI2bz1yNW497wVdP9R2mutQvg3xFuua7eN0/Hh1tbH/k7F2O0nPmIQ7Moe4l3eV1hdPTPbu3honXfxzLzqmr6ctPmDa0tiv6t023ytS6f3DV3XMGzwEqCa/Z+6KNQZg1u1BllGqqo8UkOLbN8mCTyGQzYUlx+W7pR71LspnJbHtOw8c6EzIyWbdgbszCmM66ktc4cRNG5TISeJp81tpnv020dMDVqxZ4njHyP+iwStyyuaTgpe7aiIy2g5w4cb+uJyiu4/ez6dg+yR3FkmgywoKv1ZugPZVY7DD2kdiM1tS4zMyiFW2zOTPM5sPjh0DUbluDLTgG6cSjjfIXER7MJmmsKgzyzFDXpraAaF/Do0Peg2N9ypSnGzdQk2daI8OE0+pcujUybrY3XufKFeCS9TmA1skPobd+PI/ARLv+LechnkQ+nye4p+a3ztyI1c8j4J+H02lLWv17+eNmbazMkjR/XwYquMEIPSlbdFHF9W3bCqgrL6z7EH26UQLOwfa0otokZ96Qf+QXs+4uJ7/CmSvVgCKZD6tikyKmgELhrsD5rezIGY6eZpHWdBL2lhL+tySNPnSkiAot1hkdfbY2Cuf0sMx/tpERuF/tDLp5xKr6diVf6tacOXRUodEMxnomR0dFjYe7O56gxhxNbl1aHUcTj6O7oa8Ru38f7Mm21PvTGQDkOQMWERMyLiKwiDF+57SQkZJoDP4au+vP0z9h8M6Z5iBT2z4ZlZydPmfVgoJ1+UQhzKt5+Xzxl34fER+e0ISIXSnpCo4OJZsvSA7kfJ1SGhy0UQxB1BjnxFF5mDDuisEe5FGHnnX8h8e8DVxD9NH4DORFK+Vxsuq3H3j26WI3yR3PaTQtauUMppG1nImgxuXI4jLeMJ92pYaOPSf7tPi3jZJzecy0S5YuFoTAvWntESV6XrtdrUBEm1rdg0cpjJbc1DWVr+Y5TyGiAT+Kxy+pUvuHoyqyReHZmnV4vOgUXzFGK1LVkYZy42qoa6ujp7G5KzTHKFlF53tX8j2+QsKihN7UjX/Az8wsfTGS7SYa9Sm+A1CuusuaauwRYLi9zQzXuCBvIAMpbPKRQXINFL4oMqrqgs6aWD6u0l1pg3YOVMRfRXp1CfVJkQ35SVl9AwKNaQU91KHJzkkhe5pbhEqEX2PyQxrLcFgwHrutdE8fK0P+o1T/j0jvDILkVXJKK1VIySjtKJ3x+XolRUKD8g1nnB+EMEPW7TpNUWZvI4x8GEgLhygv/OiSK3LzuTuShuiIxK93NZakLmJGrVzixJZYTKlsq9xmFN6SL1PovmDPA2ftofVrjQmIKGRLM/y7pZAcQWeVbJOfGAxapxa0TEZJPOAw7WBbDHfuKjT1DxMylgX4yi+IGUyXyOijiQKsRltoPBVu7P+C4V+hyN+X0sc4ckxDlYgi4DoIz0I/wLzQgDq6CT+wE6lsMei44fyJjEfsRg9LNZrxmMR+Bg/9OunLZizRReZFdURA0nL1xIy8hawCNxKBEATuSEnWQDBsOPzfLT+Q7g/I7SSYGBDbrlewIWizap0CeoYprkHfaYRW4FnIl8zpGACeP5jyjkeBTegcyUosb5zF0/jvrzZjQgIuhzlPdbE/KBOyySygOcbj6rHJ35CRyuIUl/VaJPUezcTMjk2KJDXgN0DMLMJn2XptbJMp6QpqVLcKPLU3qBW/eIjz5G+Vfr4GllcxWTu3nSW/7krwL0JSr4MjnmJ+u5GPEn8Eh7CZn1mYf8gQheNCMHkrbNZeBLq/2Q8Z8FyLO8LMXiZEVRr77j4xAGyCJ1p6hUTlsp8Hta3zW+OS+htTrRNqTru5Ge+IaapGeJrkGVw91DX0k6kdLsMnsr2NWfR0xMlcu1qQnSGnu+YUS1NQmRV5C6sdfLxOgXRLVS+i/6I4ucnfevWf8lDxchsa7qwYNMRQn4r+Dj/TeIpPEMdzeR4pJoMkpHD84ydtXZLFjz09XCctFY6XxR4AImbkkrq4hjFM7VCklgu7+eWFgjQC+ykS3hYRPCAsL3oU+536YL0Y8o7+9eJJIzg0N7DZDRKBCtY9O8v8WLvsYwaa+eO/gWa7y5yGIVvcL9SFGExRyae76S/y8fLf/XEZNsT1Dd8bIUMl48wR0NBMUqKakd095zxMUzhNrUXWzQ1yptZcdKUOY6wJFzxtHp6f5daVK12ZlVd16yegIyIZQu8IrFIt/dQNxPjfSEMpvlnQLw+g6K/v18xXj1/BGXzEvp6HUUbaCQsw15D2QB3vx+YhYl/C4HBf9lZ957Pr/yED6pg69cUJNWcdR2G4V/DH2Ggt9YgZ7kAzt2Zxymo1dRpIwS7DRk3WMFJGY8JNqpoUcRFDy+irJTqOSh5kotKbtzWGBAUBwL3YSyo3qHL6ufHzRycTR6G1EzKBunjyYpHcZPFKYwkQ0oq8h/yNRRO9IHEPDiDgqPbl+2BEmLK/8o4w5HGOsi2ZPJoR8HBCFkR/dca+VcDnoL8huo5IUG3/3TgZW8KKU/7S8WCjavCl41AWXOJE6Nd/u4pLmtKHMWcazs3bwVAJ0dcJDX2XPI2PtM/NdDOeRCvPmoaJH4UCMOQa8fs3+N/xY6da0/4tlyYSGKXvuXqcvEgkdMpmJPk2mimGTO30pRkffFF6F8UyFLJmk2hB8p4cbQSxvZkUnA8NPlEbyg1IB8Yex2Lmf3ki+xZUoFbtNIqL6omjHz6eHNrHa2b0uFUuWKf53GTKalpBqe0j8mRjp98Rm1APvx0lLiDiGSInckVtbr3MYUmdhFzeB3jOztpF3KTFblxug8ibG404oJ8rPysjQxGcDVfVhctAp/T0tdRWe+gaImiXRL+wJwUMN4A+EZFvsdgr4Hcuqm2QMjzP81eEpuLFlScqPB898Is+8B8V9tjZ7iScU3Gl8H5jtt2/ReGFEYYCunG0x5TA2GmD/KWIH2ACfXXFYRUFFmhgHuQBtb9tGMYJo8pjmRUR5gLYqAvTOAQqT1LX3F8kUB1nJGojkNVa7CDrAFuuFS3EBngJ2VoUQzTQZ6uq3wj/YS8PNXRj+KnmaxniDoDfBtPB0A1yQrs1NfmhtrTMrV60oZw+2DtLOrslNsPm/87MqGxebZZqNl1oI5ltlJRmsf2FqCJK8QbmLfiqT9r553Jg7FhCdc4PIq7qoZ/EWLImw5WK4+wW43aJySQyPpKdWZnsR8qdobKxdkpeS7usf4uwg9+FsK2K8bEiaNSc/1JuovvySOtsvFVoUzrWy0wqN4hVPDjJGUlBXf/orAuuI0Co0tR6COEkXyX/fh8kqV4jB4tKJuZfHKaIt6k2lt3alY0l01CYwKBtitj/fmM1wqPMOY7qgboctqTwj3REbV38EE59P1Fc2eehKPFnLSRIoAKycjruB2V3ozJaXy5Slxjq+5qq6uZVBqRYp8lGdkxZZN5aaTzqRSMyp6KzdzBk2RaRO84HLBXxWZA/KHyF3VlcfixePAqQWZLTnFhS3pXvzW5QfEGHccX6m25cfEazNifscF80b9RVxrSzr5d+Oah3qH05Kosmt1WLc1Pu0/bY1at1YpP2XH0RgryKMgzsB2q7eFnJUFd4pyfE3VtUNbKtJKPdLRqROLt67Ld51xJxWY5Xa91cIcVCfXJKWDOe48Z15YniMPjM1JCf6/0wpsK1wDuVnsKFY42ZfQ8RDEXemvDTQFUV7mnw1yBA8f4oFkD3f4EJaDubq+bnxA4G/UGhB3JoicApcE9kP+Tgs6FlrrrAuCgZTfP+sdrK4hIOGq2EypLmi3+UegIsimftU6golh3EUgcgIvUP/ghXnfB+lYjZWAYcPHDY7DVE/q+fD4+4KftGjBm02Omn+KHEX/1Dg3gat5xfUPtCMcbv2o8rJReld8Hf+UwZ5cVHtCN9rhir3k8pF6t6FacNLgOEepmt9VgkgTfRKPR+JLiBVW7sqoWejWFib4JKmpkqpEvaAClKKem0euH/Ew7GTgCVYXy/74no5ePwrmjEobxY4fxb7meGWcJnemPpo7mn3D+ToeCjC/ilztriY7SsCCEju5xl1Drg8g3IABAIFMgN9dNzBh6IbE7ti+RVvmksF27viNcTYPmPd/h26oZoxOJGjjBwDCw+G1+/e6/2hJ74NCiX8CANzfT28AAPDbZ1rzWfnfIgogPwMgAAEy7Af8m3aZoCTtyzE4dr48S2mXIxsACN+IHUrQlbS9J6ZtDvWuc6/QnuA4pBY/vQDhC78e0jMe0ufQPqZrIpC3v7loHln+/4Kzl6L1lahu3oezmz4aXYzQqfvUHEgeEZUMgnISrxzAyxX86EBEnoquDT0owBL4bU0hYIcD2CcPViusBMAvC9AbDHgZA00PcYxAWANgpH9v+3L/5uG+5sne5RxuE4E0Y0maKaI8EOM9xN8lmNc5w9VULcVcmGQsh3MuNshpAIDfLw7iVCzCRif1CSuwFCuLxb3CPF8nOLBnvxScPE9cEyCsnxYK0HUMDKQ54wQ4jK58e/Vr5Y8KI74NBql75pfgMGk3sMgP2+5FBKHOLSJyu7OIRBq4yJ8gKYsCiNLwbKHiMpdDsxYjtRmi3mAdMFrqPaShWGBtAJNXgGtpLto8iqi7nTY10fYQyNLm0aFlrBomYNN5o4OJtXEVh3cE2uIFDFR7sN4QOUdxURWl6kAbU7TdgkO0zOV3sRHq3A2QBOG42YZrDqXzwRXlqFXfThvcqm20lDRninGRRpyE1A4jhPwsQMl8CMW8py6Hwta0wIOE2ZCAh8eC6L3jrvMValeNEWvJA1M6og03yDCtL2qWyc2L6LK9b3vpAAA=");document.fonts.add(new FontFace("NRCL Math",To));document.fonts.add(new FontFace("NRCL Math",So,{style:"italic"}));var Wt="\uE000",Mi=/([\uE001-\uE003][^\uE004]*)\uE004/,_i={"\uE001":"variable","\uE002":"constant","\uE003":"predicate"};function Ao(r,e){return r.split(Mi).map((t,s)=>{if(s%2===0)return t===","?e("comma",t,""):t;let[o,n]=[_i[t.charAt(0)],t.slice(1)],i=o==="constant"?null:/^([A-Za-z]['′]*)(\d*)$/.exec(n);return e(`${o} ${i?"letter":""}`,i?.[1]?.replaceAll("'","\u2032")??n,i?.[2]??"")})}var Li=(r,e,t)=>d`<span class=${r}>${e}${t&&d`<sub>${t}</sub>`}</span>`,Oi=(r,e,t)=>C`<tspan class=${r}>${r==="comma"?",\u2009":e}${t&&C`<tspan class="index">${t}</tspan>`}</tspan>`;function Ni(r){let e=r.replace(/([∨∧;]) (?![^\uE001-\uE003]*\uE004)/g,`$1
`).split(`
`);return d`<span class="formula">${e.map((t,s)=>d`${s?" ":""}<span class="part">${Ao(t,Li)}</span>`)}</span>`}function $(r){return r.split(Wt).map((e,t)=>t%2?Ni(e):e)}function zs(r){return Ao(r.replaceAll(Wt,""),Oi)}function Q(r){return r.replace(/[\uE000-\uE004]/g,"")}function Ht(r){let e=t=>/[x-zv]/.test(t)?"\uE001":/[A-Z]/.test(t)?"\uE003":"\uE002";return Wt+r.replace(/\b[A-Za-z]\b/g,t=>`${e(t)}${t}\uE004`)+Wt}function Ze(r,e){return`${r.toLocaleString("en")} ${e}${r===1?"":"s"}`}var zi={true:"M-4.5 .5l3 3l6-7",false:"M-3.5-3.5l7 7m0-7l-7 7",undefined:"M0 0h.01"};function ie(r){return`hue-${r%8}`}function Is(r,e=24){return C`<g class="glyph ${r}">
<rect x=${-e/2} y="-12" width=${e} height="24" rx="5"></rect><path d=${zi[r]}></path>
</g>`}function ae(r){return d`<svg class="swatch" viewBox="-12 -12 24 24" aria-hidden="true">${Is(r)}</svg>`}function B(r,e,t){let{from:s,size:o,total:n}=r;if(n<=o)return p;let i=Math.min(s+o,n),a=(l,c,u,h)=>d`<button class="quiet small" aria-label="${l} ${e}" aria-disabled=${h} @click=${()=>h||t(u)}>${c}</button>`;return d`<div class="row pager">
${a("First","\xAB",0,s===0)} ${a("Earlier","\u2039",Math.max(0,s-o),s===0)}
<span class="tag">${(s+1).toLocaleString("en")}–${i.toLocaleString("en")} of ${n.toLocaleString("en")}</span>
${a("Later","\u203A",i,i===n)} ${a("Last","\xBB",n-o,i===n)}
</div>`}function Bs({name:r,span:e},t){return r||(e?t.where(e):"")}function le(r,e){let{span:t}=r;return t?d`<button class="link" title="Show ${e.where(t)} in the editor" @click=${()=>e.goTo(t)}>${Bs(r,e)}</button>`:d`${r.name}`}function de(r){return r.flatMap(({span:e})=>e?[e]:[])}function ce(r,e,t,s){let o=n=>{let i=n.currentTarget.parentElement?.querySelector("input")?.value.trim();i&&s(i)};return d`<div class="entry">
<input type="text" aria-label=${r} placeholder=${e} autocapitalize="off" autocomplete="off" spellcheck="false"
@keydown=${n=>n.key==="Enter"&&!n.isComposing&&o(n)}>
<button @click=${o}>${t}</button>
</div>`}function Gt(r,e,t,s){return d`<div class="switch" role="group" aria-label=${r}>${e.map(o=>d`<button class="small" aria-pressed=${o===t} @click=${()=>s(o)}>${o}</button>`)}</div>`}var E=class{constructor(e,t,s,o){this.host=e;this.method=t;this.request=s;this.arrived=o;this.busy=!1;e.addController(this)}hostUpdate(){let e=this.request(),t=JSON.stringify(e);this.busy||t===this.sent||(this.sent=t,this.error=void 0,e===void 0?this.value=void 0:this.send(e))}get current(){return JSON.stringify(this.request())===this.sent}async send(e){this.busy=!0;try{this.value=await this.host.run.call(this.method,e),this.answered=e,this.current&&this.arrived?.(this.value,e)}catch(t){this.error=js(t)}this.busy=!1,this.host.requestUpdate()}trouble(){let e=()=>{this.sent=void 0,this.host.requestUpdate()};return this.error?d`<p class="note warn" role="alert">${this.error} <button class="link" @click=${e}>Try again</button></p>`:this.busy&&this.value===void 0?d`<p class="muted waiting">Working…</p>`:p}};function js(r){return r instanceof Error&&r.name!=="AbortError"?r.message:"Stopped."}var J=27,Ii=14,Bi=24,qs=14;function Fs({literal:r},{lit:e},t){return t?r===e?"lit":"dim":""}function et(r){return Math.ceil(Math.min(r,qs)*7.6)}function Qt(r){let e=[...r];return e.length>qs?`${e.slice(0,qs-1).join("")}\u2026`:r}function Jt(r,e,t){let s=r?et(r.longest)+10:0,o=et(e.longest),n=Math.max(J,o+9),i=n>J+6&&s+n*e.size>t,a=i?J:n,l=i?Math.ceil(o*.6):2,c=i?Math.ceil(o*.8)+14:22,u=Math.min(r?.size??1,Ii),h=Math.min(e.size,Bi,Math.max(1,Math.floor((t-s-l)/a)));return{left:s,top:c,pitch:a,slanted:i,rows:u,columns:h,width:s+h*a+l,height:c+u*J+2}}function Eo(r,e,t,s,o){let{left:n,top:i,pitch:a,width:l,height:c}=t,u=t.slanted&&r.columns.some(b=>et(b.length)>a-3),h=b=>n+(b+.5)*a,f=b=>i+(b+.5)*J,y=e.flat().some(({literal:b})=>b!==void 0&&b===s.lit),g=(b,k,M)=>C`<g
id="cell-${b.row}-${b.column}" role="gridcell" aria-colindex=${b.column+1}
class="cell ${b.literal===void 0?"":ie(b.literal)} ${Fs(b,s,y)}"
transform="translate(${h(M)} ${f(k)})" @pointerenter=${()=>s.point(b)} @click=${()=>s.pick(b)}
><title>${b.label}</title>${Is(b.value,a-3)}${b===o?C`<rect class="cursor" x=${-a/2} y=${-J/2} width=${a} height=${J} rx="6"></rect>`:p}</g>`;return d`<svg class="drawing" role="rowgroup" width=${l} height=${c} viewBox="0 0 ${l} ${c}"
@pointerleave=${()=>s.point()}>
<g aria-hidden="true">
${r.columns.map((b,k)=>C`<text class="constant" text-anchor=${u?"start":"middle"}
transform="translate(${h(k)} ${i-6}) rotate(${u?-52:0})">${Qt(b)}</text>`)}
${r.rows.map((b,k)=>C`<text class="constant" text-anchor="end" x=${n-7} y=${f(k)+5}>${Qt(b)}</text>`)}
</g>
${e.map((b,k)=>C`<g role="row" aria-rowindex=${(b[0]?.row??0)+1}>${b.map((M,Te)=>g(M,k,Te))}</g>`)}
</svg>`}var Ro="important",ji=" !"+Ro,pe=z(class extends O{constructor(r){if(super(r),r.type!==N.ATTRIBUTE||r.name!=="style"||r.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(r){return Object.keys(r).reduce((e,t)=>{let s=r[t];return s==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${s};`},"")}update(r,[e]){let{style:t}=r.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let s of this.ft)e[s]==null&&(this.ft.delete(s),s.includes("-")?t.removeProperty(s):t[s]=null);for(let s in e){let o=e[s];if(o!=null){this.ft.add(s);let n=typeof o=="string"&&o.endsWith(ji);s.includes("-")||n?t.setProperty(s,n?o.slice(0,-11):o,n?Ro:""):t[s]=o}}return P}});var Yt=16,K=13,he=({x:r,y:e})=>`${r.toFixed(1)} ${e.toFixed(1)}`,ue=(r,e,t)=>({x:r.x+t*Math.cos(e),y:r.y+t*Math.sin(e)}),Kt=(r,e)=>Math.atan2(e.y-r.y,e.x-r.x),Us=r=>Math.max(K,et(r.length)/2+7);function Po(r,e){let[t,s]=[Math.abs(Math.cos(e)),Math.abs(Math.sin(e))],o=r.reach-K,n=o*t+Math.sqrt(Math.max(0,K**2-(o*s)**2));return ue(r,e,2+(K*t<o*s?K/s:n))}function qi(r,e,t){let s=ue({x:(r.x+e.x)/2,y:(r.y+e.y)/2},Kt(r,e)-Math.PI/2,t),o=r===e,n=Po(r,o?r.angle-.45:Kt(r,s)),i=Po(e,o?e.angle+.45:Kt(e,s)),a=o?ue(i,e.angle+.55,30):s,l=Kt(i,a),c=o?`C${he(ue(n,r.angle-.55,30))} ${he(a)}`:`Q${he(a)}`;return[`M${he(n)}${c} ${he(ue(i,l,4))}`,`M${he(i)}L${he(ue(i,l+.4,8))}L${he(ue(i,l-.4,8))}z`]}function Fi(r,e){let t=Math.max(46,r.length*11,r.length*e/2.4),[s,o]=[2*(t+e+28),2*(t+K+28)];return[r.map((i,a)=>{let l=2*Math.PI*a/r.length-Math.PI/(r.length===2?1:2);return{name:i,angle:l,reach:Us(i),...ue({x:s/2,y:o/2},l,t)}}),s,o]}function Co(r,e,t){return r.map((s,o)=>({name:s,angle:0,reach:Us(s),x:e,y:(o+.5)*t/r.length}))}function Mo(r,e,t,s,o){let n=Math.max(...[...r.rows,...r.columns].map(Us)),[i,a,l]=Fi(r.rows,n),c=i;t||([a,l]=[4*n+130,36*Math.max(r.rows.length,r.columns.length)],[i,c]=[Co(r.rows,n+2,l),Co(r.columns,a-n-2,l)]);let u=e.flat().filter(({value:g})=>g==="true"),h=u.some(({literal:g})=>g===o.lit),f=(g,b,k)=>{let[M,Te]=[i[b],c[k]];if(!M||!Te||g.value==="false"||g.value==="undefined"&&!s)return;let[nt,Zt]=qi(M,Te,t?11:0);return C`<g class="arrow cell ${g.value} ${ie(g.literal??0)} ${Fs(g,o,h)}"
@pointerenter=${()=>o.point(g)} @pointerleave=${()=>o.point()} @click=${()=>o.pick(g)}
><title>${g.label}</title><path class="aim" d=${nt}></path><path d=${nt}></path><path class="head" d=${Zt}></path></g>`},y=({name:g,x:b,y:k,reach:M})=>C`
<rect class="node" x=${b-M} y=${k-K} width=${2*M} height=${2*K} rx=${K}></rect>
<text class="constant" text-anchor="middle" x=${b} y=${k+5}>${Qt(g)}</text>`;return d`<svg class="drawing digraph" role="img" width=${a} height=${l} viewBox="0 0 ${a} ${l}"
aria-label="Graph. ${u.map(({label:g})=>g).join(". ")||"No arrows"}.">
${e.map((g,b)=>g.map((k,M)=>f(k,b,M)))}
${(t?i:[...i,...c]).map(y)}
</svg>`}var Ui=["fill","fill-opacity","stroke","stroke-width","stroke-dasharray","stroke-linecap","stroke-linejoin"],Di=["fill","font-family","font-size","font-style","text-anchor"];function Wi(r){r.style.colorScheme="light";let e=r.cloneNode(!0),t=[e,...e.querySelectorAll("*")];return[r,...r.querySelectorAll("*")].forEach((s,o)=>{let n=t[o];for(let l of n.getAttributeNames())/^(class|id|role|style|tabindex|aria-.*)$/.test(l)&&n.removeAttribute(l);let i=getComputedStyle(s),a=s instanceof SVGTextContentElement?Di:s instanceof SVGGeometryElement?Ui:[];for(let l of a)n.setAttribute(l,i.getPropertyValue(l));s instanceof SVGTextElement&&(n.setAttribute("textLength",s.getComputedTextLength().toFixed(1)),n.setAttribute("lengthAdjust","spacingAndGlyphs")),s.matches(".cursor")&&n.remove()}),r.style.colorScheme="",new XMLSerializer().serializeToString(e).replace(/<!--.*?-->/g,"")}function Vt(r,e,t){return d`<button class="quiet small" aria-label="Save ${r} as SVG" @click=${()=>{let o=e.querySelector("svg.drawing");o&&t.download(`${r.replace(/[^\p{L}\p{N}]+/gu,"-")}.svg`,Wi(o),"image/svg+xml")}}>SVG</button>`}var W=class extends A{constructor(){super(...arguments);this.name="";this.error=""}async save(t){let[s,o]=t==="latex"?["tex","application/x-tex"]:["json","application/json"];try{this.error="",this.shell.download(`${this.name}.${s}`,await this.run.call(t,this.subject),o)}catch(n){this.error=js(n)}}render(){let t=(s,o)=>d`<button class="quiet small" aria-label="Save the ${this.name} as ${s}" @click=${()=>this.save(o)}>${s}</button>`;return d`<div class="row downloads">
<span class="muted">Save as</span> ${t("LaTeX","latex")} ${t("JSON","json")}
${this.error?d`<span class="note warn" role="alert">${this.error}</span>`:p}
</div>`}};W.styles=T,m([v({attribute:!1})],W.prototype,"run",2),m([v({attribute:!1})],W.prototype,"shell",2),m([v({attribute:!1})],W.prototype,"subject",2),m([v()],W.prototype,"name",2),m([x()],W.prototype,"error",2),W=m([S("nrcl-downloads")],W);function _o(r,e,t){let{down:s=0,across:o,args:n}=r;if(t==="rows")return{args:n,down:e,across:o===e?s:o};if(t==="columns")return{args:n,across:e,down:s===e?o:s};let i=n.findIndex((a,l)=>l!==s&&l!==o);return{args:n.with(e,Number(t)),down:s===e?i:s,across:o===e?i:o}}function Lo(r,e,t,s,o){let n=(i,a)=>{let{size:l=0,elements:c=[]}=i??{},u=t.args[a]??0,h=a===t.down?"rows":a===t.across?"columns":`${u}`,f=(b,k)=>d`<option value=${b} .selected=${D(b===h)}>${k}</option>`,y=({target:b})=>o(_o(t,a,b.value)),g=({target:b})=>{let k=Math.round(b.valueAsNumber);k>=1&&k<=l&&o(_o(t,a,`${k-1}`))};return d`<select class="small" aria-label="Argument ${a+1}" @change=${y}>
${f("rows","\u2193 row")} ${f("columns","\u2192 column")} ${c.map((b,k)=>f(`${k}`,b))}
${u>=c.length?f(`${u}`,s[a]):""}
</select>${l>c.length&&h===`${u}`?d`<input class="small" type="number" min="1" max=${l} .value=${`${u+1}`}
aria-label="Number of the element at argument ${a+1}" @input=${g}>`:""}`};return d`<div class="row slice" role="group" aria-label="Arguments"><span class="formula">(</span>${r.axes.map((i,a)=>n(e[i],a))}<span class="formula">)</span></div>`}var Oo=4e6,tt=14,st=(r,e,t)=>Math.max(e,Math.min(r,t)),_=class extends A{constructor(){super(...arguments);this.axes=[];this.room=320;this.form="Matrix";this.slice={across:0,args:[]};this.corner={row:0,column:0};this.cursor={row:0,column:0};this.grid=new E(this,"grid",()=>this.request())}axis(t){return t===void 0?void 0:this.axes[this.relation.axes[t]??-1]}get size(){return{rows:this.axis(this.slice.down)?.size??1,columns:this.axis(this.slice.across)?.size??1}}get layout(){let t=this.axis(this.slice.across);return t&&Jt(this.axis(this.slice.down),t,this.room-tt)}request(){let{layout:t,slice:s,corner:o,size:n}=this;if(!t)return;let i=this.form==="Graph",[a,l]=i?[Yt,Yt]:[t.rows,t.columns],c=(u,h,f)=>st(u,0,h-f);return{scene:this.scene,through:{predicate:this.relation.predicate,args:[...s.args]},down:s.down===void 0?null:{position:s.down,from:c(o.row,n.rows,a),count:a},across:{position:s.across,from:c(o.column,n.columns,l),count:l}}}willUpdate(){if(this.hasUpdated)return;let t=this.relation.sample;this.slice=t.length>1?{down:0,across:1,args:t}:{across:0,args:t}}show(t){this.slice={...this.slice,args:t},this.form==="Matrix"&&this.goTo(t[this.slice.down??-1]??0,t[this.slice.across]??0)}goTo(t,s){let{layout:o,size:n,corner:i}=this;if(!o)return;let[a,l]=[st(t,0,n.rows-1),st(s,0,n.columns-1)];this.cursor={row:a,column:l},this.corner={row:st(i.row,a-o.rows+1,a),column:st(i.column,l-o.columns+1,l)};let c=this.scrollSteps(o);this.renderRoot.querySelector(".window")?.scrollTo(this.corner.column*c.column,this.corner.row*c.row)}scrollSteps(t){let{rows:s,columns:o}=this.size;return{row:Math.min(J,Oo/s),column:Math.min(t.pitch,Oo/o)}}cells(t,{down:s,across:o}){let n=Q(this.relation.name);return(s?t.rows:[""]).map((i,a)=>t.columns.map((l,c)=>{let u=t.cells[a*t.columns.length+c]??0,h=u===0?"undefined":u>0?"true":"false",f=t.through.map((b,k)=>k===o.position?l:k===s?.position?i:b),g=`${this.relation.predicate===null?l:`${n}(${f.join(", ")})`} is ${h==="undefined"&&!("run"in this.scene)?"false by default":h}`;return{row:(s?.from??0)+a,column:o.from+c,value:h,label:g,literal:u?Math.abs(u)-1:void 0}}))}get pointer(){return{lit:this.lit,point:t=>this.dispatchEvent(new CustomEvent("point",{detail:t?.literal})),pick:({row:t,column:s})=>{let{down:o,across:n,args:i}=this.slice;this.cursor={row:t,column:s};let a={predicate:this.relation.predicate,args:i.map((l,c)=>c===n?s:c===o?t:l)};this.dispatchEvent(new CustomEvent("pick",{detail:a}))}}}press(t,s,o){let{row:n,column:i}=this.cursor,a=t.ctrlKey?Number.POSITIVE_INFINITY:0,c={ArrowUp:[n-1,i],ArrowDown:[n+1,i],ArrowLeft:[n,i-1],ArrowRight:[n,i+1],PageUp:[n-s.rows,i],PageDown:[n+s.rows,i],Home:[n-a,0],End:[n+a,Number.POSITIVE_INFINITY]}[t.key];if(c)this.goTo(...c),this.pointer.point(o.find(u=>u.row===this.cursor.row&&u.column===this.cursor.column));else if(t.key==="Enter"||t.key===" ")this.pointer.pick(this.cursor);else return;t.preventDefault(),t.stopPropagation()}matrix(t,s,o){let{rows:n,columns:i}=this.size,a=this.scrollSteps(o),l={x:(i-o.columns)*a.column,y:(n-o.rows)*a.row},c=(g,b)=>pe({width:`${o.width+g}px`,height:`${o.height+b}px`}),u=s.flat().find(({row:g,column:b})=>g===this.cursor.row&&b===this.cursor.column),h=(g,b,k)=>g<b?[`${g} of ${Ze(b,k)}`]:[],f=[...h(o.rows,n,"row"),...h(o.columns,i,"column")],y=({target:g})=>{let{scrollTop:b,scrollLeft:k}=g;this.corner={row:Math.round(b/a.row),column:Math.round(k/a.column)}};return d`<div class="window ${this.relation.predicate===null?"propositions":""}" role="grid" tabindex="0" aria-label=${Q(this.relation.name)}
aria-rowcount=${n} aria-colcount=${i} aria-activedescendant=${u?`cell-${u.row}-${u.column}`:p}
style=${c(l.y&&tt,l.x&&tt)} @scroll=${y} @blur=${()=>this.pointer.point()}
@keydown=${g=>this.press(g,o,s.flat())}
><div style=${c(l.x&&l.x+tt,l.y&&l.y+tt)}>${Eo(t,s,o,this.pointer,u)}</div></div>
${f.length?d`<p class="tag">Showing ${f.join(" and ")}. Scroll the picture for more.</p>`:p}`}graph(t,s,{down:o,across:n}){let[i,a]=this.relation.axes,l=Math.max(this.size.rows,this.size.columns),c=u=>{this.corner={row:u,column:u}};return d`${Mo(t,s,i===a,"run"in this.scene,this.pointer)}
${B({from:Math.max(o?.from??0,n.from),size:Yt,total:l},"elements",c)}`}render(){let{value:t,answered:s}=this.grid,{layout:o,relation:n}=this,i=t&&s?this.cells(t,s):[],a=()=>this.goTo(0,0),l=h=>{this.form=h,a()},c=h=>{let f=h.down!==this.slice.down||h.across!==this.slice.across;this.slice=h,f&&a()},u=()=>!t||!s||!o?p:this.form==="Graph"?this.graph(t,i,s):this.matrix(t,i,o);return d`<header class="row">
<h3>${$(n.name)}</h3><span class="spacer"></span>
${n.axes.length===2?Gt(`Picture of ${Q(n.name)}`,["Matrix","Graph"],this.form,l):p}
${Vt(Q(n.name),this.renderRoot,this.shell)}
</header>
${n.axes.length>2?Lo(n,this.axes,this.slice,t?.through??[],c):p}
${u()} ${this.grid.trouble()}`}};_.styles=[T,w`
header { margin-bottom: 6px; gap: 4px 8px; }
h3 { font-size: 15px; }
.window { overflow: auto; scrollbar-width: thin; border-radius: 4px; outline-offset: 3px; max-width: 100%; }
.window svg { position: sticky; top: 0; left: 0; display: block; }
.cell { cursor: pointer; }
.dim { opacity: 0.45; }
.propositions .constant { fill: var(--ink); }
.arrow.lit path { stroke-width: 2.5px; }
.cursor { fill: none; stroke: var(--ink); stroke-width: 2px; }
.window:not(:focus) .cursor { display: none; }
.digraph { display: block; max-width: 100%; height: auto; }
.node { fill: var(--wash); stroke: var(--edge); }
.arrow path { fill: none; stroke: var(--hue); stroke-width: 1.5px; }
.arrow .head { fill: var(--hue); stroke: none; }
.arrow path.aim { stroke: none; stroke-width: 9px; pointer-events: stroke; }
.arrow.undefined.undefined { --hue: var(--line); stroke-dasharray: 2 3; }
.slice { margin-bottom: 8px; gap: 4px; }
.slice select { field-sizing: content; }
.slice input { width: 7em; }
`],m([v({attribute:!1})],_.prototype,"run",2),m([v({attribute:!1})],_.prototype,"shell",2),m([v({attribute:!1})],_.prototype,"scene",2),m([v({attribute:!1})],_.prototype,"relation",2),m([v({attribute:!1})],_.prototype,"axes",2),m([v({attribute:!1})],_.prototype,"lit",2),m([v({attribute:!1})],_.prototype,"room",2),m([x()],_.prototype,"form",2),m([x()],_.prototype,"slice",2),m([x()],_.prototype,"corner",2),m([x()],_.prototype,"cursor",2),_=m([S("nrcl-picture")],_);var Hi=290,L=class extends A{constructor(){super(...arguments);this.axes=[];this.room=320;this.from=0;this.literals=new E(this,"literals",()=>({scene:this.scene,predicate:this.relation.predicate,from:this.from,holding:this.holding??null}),t=>{this.from=t.from})}line({index:t,positive:s,literal:o,ground:n,reading:i,atoms:a,sample:l}){let c=u=>()=>{this.lit=u};return d`<li class="${ie(t)} ${t===this.lit?"lit":""}">
<button class="bare" @pointerenter=${c(t)} @pointerleave=${c()} @focus=${c(t)} @blur=${c()}
@click=${()=>this.picture.show(l)}>
${ae(s?"true":"false")} <span class="literal">${$(o)}</span>
<span class="reading muted ${n?"short":""}">${$(i)}</span> <span class="tag">${a}</span>
</button>
</li>`}render(){let t=this.literals.value,[s,o]=this.relation.axes.map(h=>this.axes[h]),n=o??s,i=n?Jt(o&&s,n,this.room).width:0,a=this.relation.axes.length<=3&&Math.max(i,230)<=Math.min(this.room-Hi,this.room*.55),l=({detail:h})=>{this.lit=h??void 0,this.holding=this.lit},c=h=>{this.from=h,this.holding=void 0},u=({detail:h})=>this.dispatchEvent(new CustomEvent("pick",{detail:h}));return d`<div class="both ${a?"beside":""}">
<nrcl-picture .run=${this.run} .shell=${this.shell} .scene=${this.scene} .relation=${this.relation} .axes=${this.axes}
.room=${this.room} .lit=${this.lit} @point=${l} @pick=${u}></nrcl-picture>
<slot></slot>
<div class="literals">
${t?.total===0?d`<p class="muted">No literal covers any of these atoms, so all are false.</p>`:p}
${t?.total?d`<ul class="lines" aria-label="Constrained literals">${t.items.map(h=>this.line(h))}</ul>`:p}
${t&&B(t,"literals",c)} ${this.literals.trouble()}
</div>
</div>`}};L.styles=[T,w`
.both { display: flex; flex-wrap: wrap; gap: 0 18px; }
nrcl-picture { flex: 1 1 100%; }
.beside nrcl-picture { flex: 0 0 auto; min-width: 230px; max-width: 55%; }
.literals { flex: 1 1 0; min-width: 0; margin-top: 10px; }
.beside .literals { margin-top: 0; }
.lines { margin-inline: -8px; }
.beside .lines { margin-left: 0; }
.lines > li { padding: 0; }
.lines button.bare.bare {
position: relative; display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; width: 100%; padding: 4px 8px 4px 34px;
}
.lines .swatch { position: absolute; top: 6px; left: 8px; }
.literal { min-width: 0; }
.reading { flex: 1 1 70%; }
.reading.short { flex: 1 1 auto; }
.lines .tag { margin-left: auto; }
.literal:has(+ :not(.short)) { flex-basis: 100%; }
slot { display: block; flex: 1 1 100%; min-width: 0; }
.beside slot { order: 1; }
.reading .formula { color: inherit; }
`],m([v({attribute:!1})],L.prototype,"run",2),m([v({attribute:!1})],L.prototype,"shell",2),m([v({attribute:!1})],L.prototype,"scene",2),m([v({attribute:!1})],L.prototype,"relation",2),m([v({attribute:!1})],L.prototype,"axes",2),m([v({attribute:!1})],L.prototype,"room",2),m([x()],L.prototype,"lit",2),m([x()],L.prototype,"from",2),m([x()],L.prototype,"holding",2),m([yt("nrcl-picture")],L.prototype,"picture",2),L=m([S("nrcl-relation")],L);var Gi=30,q=class extends A{constructor(){super(...arguments);this.from=0;this.room=0;this.outline=new E(this,"outline",()=>({scene:this.scene,from:this.from}));this.resizes=new ResizeObserver(()=>{this.clientWidth>0&&(this.room=this.clientWidth-Gi)})}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}card(t,s,o){let n=({type:c,detail:u})=>this.dispatchEvent(new CustomEvent(c,{detail:u})),{run:i,shell:a,room:l}=this;return d`<div class="card" role="group" aria-label="Predicate ${Q(t.name)}">${"run"in o?d`<nrcl-picture .run=${i} .shell=${a} .scene=${this.scene} .relation=${t} .axes=${s} .room=${l}
.lit=${this.lit} @point=${n} @pick=${n}></nrcl-picture>`:d`<nrcl-relation .run=${i} .shell=${a} .scene=${o} .relation=${t} .axes=${s} .room=${l}
@pick=${n}><slot name="predicate-${t.predicate}"></slot></nrcl-relation>`}</div>`}draw({domains:t,axes:s,relations:o},n){let i="run"in n,a=c=>{this.from=c},l=({predicate:c,axes:u})=>`${c} ${u.map(h=>s[h]?.size)}`;return d`${i?p:d`<ul class="domains muted" aria-label="Elements">${t.map(c=>d`<li>${$(c)}</li>`)}</ul>`}
<div class=${i?"pictures":"stack"}>${ko(o.items,l,c=>this.card(c,s,n))}</div>
${B(o,"predicates",a)}
<div class="row">
<p class="row legend muted">
<span>${ae("true")} true</span><span>${ae("false")} false</span>
<span>${ae("undefined")} undefined${i?"":", so false by default"}</span>
</p><span class="spacer"></span><slot></slot>
</div>`}render(){let{value:t,answered:s}=this.outline;return d`<div class="stack">${this.outline.trouble()} ${t&&s&&this.room?this.draw(t,s.scene):p}</div>`}};q.styles=[T,w`
.pictures { display: flex; flex-wrap: wrap; gap: 10px; }
.pictures .card { flex: 1 1 auto; }
.domains { display: flex; flex-wrap: wrap; gap: 0 20px; overflow-wrap: anywhere; }
.legend { gap: 2px 14px; }
`],m([v({attribute:!1})],q.prototype,"run",2),m([v({attribute:!1})],q.prototype,"shell",2),m([v({attribute:!1})],q.prototype,"scene",2),m([v({attribute:!1})],q.prototype,"lit",2),m([x()],q.prototype,"from",2),m([x()],q.prototype,"room",2),q=m([S("nrcl-interpretation")],q);var Qi={Satisfiable:["Satisfiable.","The statements can all be true together, and here is a model."],Unsatisfiable:["Unsatisfiable.","The statements contradict each other, and here is a refutation."],Theorem:["The goal follows.","Assuming that it is false leads to a contradiction."],CounterSatisfiable:["The goal does not follow,","and here is a counterexample."],Timeout:["No answer in time.","Allow more time in the options, or try a smaller domain."],MemoryOut:["No answer: out of memory.","Try a smaller domain, or the other strategy."],SyntaxError:["The problem could not be read.",""],SemanticError:["The problem has a mistake in it.",""],InputError:["The input could not be used.",""],Inappropriate:["This is outside the logic that the solver decides.",""]},Ji=["Internal error.","The solver\u2019s result failed its check, so there is no answer."],rt=class extends R{render(){let[e,t]=this.answer?Qi[this.answer.status]??Ji:[];return d`<p><strong>${e}</strong> ${t}</p>`}};rt.styles=[T,w`
p { font-size: 16px; }
strong { font-weight: 650; }
`],rt=m([S("nrcl-verdict")],rt);function j(r){return r?.status==="Satisfiable"||r?.status==="CounterSatisfiable"?!0:r?.status==="Unsatisfiable"||r?.status==="Theorem"?!1:void 0}var Ki={right:"good",wrong:"bad",unread:"warn",open:"warn"};function Xt({grade:r,sentence:e,source:t},s){return d`<p class="note feedback ${Ki[r]}">${$(e)} ${t?d`(${le(t,s)})`:p}</p>`}var me=class extends R{constructor(){super(...arguments);this.edits=[];this.claimsNone=!1;this.feedback=new E(this,"judgeGuess",()=>this.edits,t=>this.judged(t))}judged(t){if(t.grade==="unread"){this.unread=t,this.edits=this.edits.slice(0,-1);return}this.shell.mark(de(t.source?[t.source]:[])),this.edits.length>0&&this.report(t.grade==="right",t.response)}report(t,s){s!==this.reported&&this.shell.report({correct:t,response:s}),this.reported=s}edit(t){this.edits=t,this.unread=void 0,this.claimsNone=!1}updated(){let t=j(this.answer);this.claimsNone&&t!==void 0&&this.report(!t,"no model")}verdict(){let t=j(this.answer);if(this.claimsNone&&t!==void 0)return d`<p class="note feedback ${t?"bad":"good"}">${t?"There is one, and the Model tab shows it.":"Right. The Proof tab shows why there is none."}</p>`;let s=this.unread??this.feedback.value;return s?Xt(s,this.shell):p}render(){let{edits:t}=this,s=({detail:n})=>this.edit([...t,{toggle:n}]),o=()=>{this.claimsNone=!0,this.shell.reveal()};return d`<div class="stack">
<p class="muted">Click cells to make atoms true or false, or type a constrained literal to set many at once.</p>
${ce("Constrained literal","As in  P(x, y); x != y","Add",n=>this.edit([...t,{text:n}]))}
<div class="pinned" aria-live="polite">${this.verdict()}</div>
${this.feedback.trouble()}
<nrcl-interpretation .run=${this.run} .shell=${this.shell} .scene=${{guess:t}} @pick=${s}></nrcl-interpretation>
<div class="row">
<button aria-disabled=${t.length===0} @click=${()=>this.edit(t.slice(0,-1))}>Undo</button>
<button aria-disabled=${t.length===0} @click=${()=>this.edit([])}>Start again</button>
<span class="spacer"></span><button class="quiet" @click=${o}>There is no model</button>
</div>
</div>`}};me.styles=[T,w`
/* The pictures below must not move under the pointer as the feedback changes. */
.feedback { min-height: 4.6em; }
.feedback.bad { background: var(--warn-wash); }
`],m([x()],me.prototype,"edits",2),m([x()],me.prototype,"unread",2),m([x()],me.prototype,"claimsNone",2),me=m([S("nrcl-find-model")],me);var Se=class extends R{constructor(){super(...arguments);this.solution="";this.vocabulary=new E(this,"vocabulary",()=>this.solution);this.feedback=new E(this,"judgeFormula",()=>this.response===void 0?void 0:{solution:this.solution,response:this.response},({grade:t,response:s})=>{(t==="right"||t==="wrong")&&this.shell.report({correct:t==="right",response:s})})}render(){let{value:t,answered:s}=this.feedback,o=i=>{this.response=i},n=d`<nrcl-interpretation .run=${this.run} .shell=${this.shell} .scene=${{separating:s}}></nrcl-interpretation>`;return d`<div class="stack">
${this.vocabulary.trouble()} ${this.vocabulary.value?d`<p class="muted">${$(this.vocabulary.value)}</p>`:p}
${ce("Your formula","As in  forall x (P(x) -> Q(x))","Check",o)} ${this.feedback.trouble()}
<div aria-live="polite">${t?Xt(t,this.shell):p}</div>
${t?.grade==="wrong"?re(s?.response,n):p}
</div>`}};Se.styles=T,m([v({attribute:!1})],Se.prototype,"solution",2),m([x()],Se.prototype,"response",2),Se=m([S("nrcl-formalise")],Se);var Le=class extends R{constructor(){super(...arguments);this.reported=!1;this.goal=new E(this,"hasGoal",()=>null)}updated(){!this.prediction||this.reported||j(this.answer)===void 0||(this.reported=!0,this.shell.report({correct:this.answer?.status===this.prediction,response:this.prediction}))}predict(t){this.prediction||(this.prediction=t,this.shell.reveal())}outcome(){if(!this.prediction||!this.answer)return p;let t=j(this.answer);if(t===void 0)return d`<p class="note warn feedback">The solver has no answer, so your prediction stays open.</p>`;let s=this.answer.status===this.prediction;return d`<p class="note feedback ${s?"good":"bad"}">
${s?"Right.":"Not so."} The ${t?"Model":"Proof"} tab has the evidence.
</p>`}render(){let t=this.goal.value;if(t===void 0)return d`${this.goal.trouble()}`;let s=t?{Theorem:"It follows",CounterSatisfiable:"It does not follow"}:{Satisfiable:"Satisfiable",Unsatisfiable:"Unsatisfiable"},o=([n,i])=>d`<button aria-pressed=${n===this.prediction} aria-disabled=${!!this.prediction&&n!==this.prediction}
@click=${()=>this.predict(n)}>${i}</button>`;return d`<div class="stack">
<p>${t?"Does the goal follow from the other statements?":"Can all the statements be true together?"}</p>
<div class="row" role="group" aria-label="Your prediction">${Object.entries(s).map(o)}</div>
<div aria-live="polite">${this.outcome()}</div>
</div>`}};Le.styles=T,m([x()],Le.prototype,"prediction",2),Le=m([S("nrcl-predict")],Le);var Yi={model:"Find a model",predict:"Satisfiable or not?",formalise:"Formalise this"},Oe=class extends R{task(){let{run:e,shell:t,answer:s,exercise:o}=this;switch(o.kind){case"model":return d`<nrcl-find-model .run=${e} .shell=${t} .answer=${s}></nrcl-find-model>`;case"predict":return d`<nrcl-predict .run=${e} .shell=${t} .answer=${s}></nrcl-predict>`;case"formalise":return d`<nrcl-formalise .run=${e} .shell=${t} .solution=${o.solution??""}></nrcl-formalise>`}}render(){let{kind:e,question:t}=this.exercise;return d`<div class="stack">
<h2>${Yi[e]}</h2>
${t?d`<p class="question">${t}</p>`:""} ${this.task()}
</div>`}};Oe.styles=[T,w`
.question { font-size: 16px; white-space: pre-line; overflow-wrap: anywhere; }
`],m([v({attribute:!1})],Oe.prototype,"exercise",2),Oe=m([S("nrcl-exercise")],Oe);var Vi=[["domain {a, b, c}","All the elements there are. With no domain, names may denote the same element and there may be more."],["domain seat = {1..5}","A named sort, here with a range of numbers."],["pred near(seat, seat)","The sorts of a predicate, where they cannot be inferred."],["near(1, 2). near(2, 3).","Facts. A statement ends at a full stop or at the end of its line."],["closed near","The predicate holds for the listed facts and nothing else."],["C1: ~near(x, y) | x != y","A clause, with a label. The letters s to z are variables, and they mean \u201Cfor all\u201D."],["forall x in seat. exists y. near(x, y) -> busy(y)","A formula. After a dot, a quantifier reaches as far as it can."],["goal ~near(3, 1)","Asks whether this follows from the rest."],["% a comment","To the end of the line."]],Xi=[["\xAC","~ ! not"],["\u2227","& and"],["\u2228","| or"],["\u2192","->"],["\u2194","<->"],["\u2200","forall"],["\u2203","exists"],["\u2260","!="]],Zi=[["Propagate","All literals of some instances of a clause are false but one. That one joins the trail."],["Decide","Nothing is forced, so an undefined literal is assumed, on a new level. It must not be blocked: it may not make a clause false through two different literals at once."],["Conflict","Some instances of a clause are false. They become the conflict set."],["Skip","The last literal of the trail plays no part in the conflict, and is dropped."],["Resolve","The last literal does play a part. The conflict clause is resolved with the clause that forced it."],["Factorize","Two literals of the conflict clause are merged, where the last literal makes both false."],["Backjump","The conflict clause is learned, and the trail is cut back so that it is no longer false."],["Success","The trail makes every clause true. It is a model."],["Failure","The empty clause has been learned. There is no model."]],ot=class extends A{render(){return d`<div class="stack">
<h3>Writing a problem</h3>
<dl class="statements">${Vi.map(([e,t])=>d`<dt><code>${e}</code></dt><dd>${t}</dd>`)}</dl>
<p>Type a sign in either way. Connectives bind from the tightest to the loosest in this order. TPTP, SMT-LIB and DIMACS
files can be pasted as they are.</p>
<ul class="row signs">${Xi.map(([e,t])=>d`<li><span class="formula">${e}</span> &nbsp;<code>${t}</code></li>`)}</ul>
<h3>Reading a model</h3>
<p>A <em>constrained literal</em> stands for many ground literals at once. In
${$(Ht("(P(x, y); (x, y) \u2260 (v, v) \u2227 y \u2260 a)"))}, each part of the constraint rules out a pattern: two equal
arguments, and ${$(Ht("a"))} in second place. The constraint ${$(Ht("\u22A4"))} rules out nothing. An atom
that no literal covers is false.</p>
<h3>The nine rules</h3>
<p>A state is <span class="formula">(Γ; N; U; <i>k</i>; <i>s</i>)</span>: the trail of literals assumed or forced so far, the
given clauses, the learned clauses, the number of decisions, and the conflict set if there is one.</p>
<dl class="rules">${Zi.map(([e,t])=>d`<dt>${e}</dt><dd>${t}</dd>`)}</dl>
</div>`}};ot.styles=[T,w`
h3 { font-size: 15px; }
h3:not(:first-child) { margin-top: 10px; }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 7px 18px; margin: 0; }
dt { font-weight: 600; }
dt code { font-weight: 400; }
dd { margin: 0; }
.signs { gap: 6px; }
.signs li { padding: 2px 10px; border-radius: var(--radius); background: var(--wash); }
@media (max-width: 520px) {
dl { display: block; }
dd { margin-bottom: 8px; }
}
`],ot=m([S("nrcl-help")],ot);var No=w`
.finding { position: relative; }
.finding > p { padding-right: 24px; }
.finding > .close { position: absolute; top: 6px; right: 4px; }
.reasons { margin-top: 6px; }
.reasons li {
padding: 2px 0 2px calc(var(--depth) * 14px);
background: repeating-linear-gradient(90deg, transparent 0 3px, var(--line) 3px 4px, transparent 4px 14px) no-repeat;
background-size: calc(var(--depth) * 14px) 100%;
}
.reasons .muted { display: inline-block; margin-left: 4px; }
`;function zo(r,e,t){let s=({depth:o,literal:n,how:i,sources:a,further:l})=>d`
<li style=${pe({"--depth":o})}>${$(n)}
<span class="muted">${$(i)} ${a.map((c,u)=>d`${u?", ":""}${le(c,e)}`)}
${l?d` · <button class="link" @click=${()=>t({atom:l})}>go on from here</button>`:p}
</span>
</li>`;return d`<div class="note finding ${r.understood?"":"bad"}">
<p>${$(r.sentence)}</p>
${r.reasons.length?d`<ol class="reasons" aria-label="Reasons">${r.reasons.map(s)}</ol>`:p}
<button class="quiet small close" aria-label="Close the explanation" @click=${()=>t()}>✕</button>
</div>`}var Y=class extends R{constructor(){super(...arguments);this.shown=0;this.wanted=0;this.another=new E(this,"another",()=>this.wanted>this.shown?this.wanted:void 0,(t,s)=>{t===null&&(this.shown=s)});this.finding=new E(this,"ask",()=>this.question&&{model:this.shown,question:this.question},()=>this.markSources())}markSources(){this.active&&this.shell.mark(this.question?de(this.finding.value?.sources??[]):[])}updated(t){(t.has("active")||t.has("question"))&&this.markSources()}ask(t,s){this.question=t,this.where=s}show(t){this.wanted=t,this.shown=Math.min(this.shown,t)}render(){if(j(this.answer)===!1){let h=this.answer?.status==="Theorem"?"counterexample":"model";return d`<p class="muted">There is no ${h}. The Proof tab shows why.</p>`}if(!j(this.answer))return d`<p class="muted">The search ended before it found a model. The Steps tab shows how it began.</p>`;let{run:t,shell:s,shown:o,where:n}=this,i=this.finding.value,a=d`${this.finding.trouble()} ${i&&zo(i,s,h=>this.ask(h,n))}`,l=this.another.value,c=this.another.busy,u=({detail:h})=>this.ask({atom:h},`predicate-${h.predicate}`);return d`<div class="row">
${ce("Atom or formula","Click a cell, or type a formula","Evaluate",h=>this.ask({text:h}))}
<button aria-disabled=${c||!!l} @click=${()=>this.show(o+1)}>Another model</button>
</div>
<div class="replies" aria-live="polite">
${o?d`<p class="muted">Model ${o+1}. <button class="link" @click=${()=>this.show(o-1)}>Previous model</button></p>`:p}
${l?d`<p class="note">${$(l)}</p>`:this.another.trouble()} ${n?p:a}
</div>
<nrcl-interpretation .run=${t} .shell=${s} .scene=${{model:o}} @pick=${u}>
<div slot=${n??"none"} aria-live="polite">${n?a:p}</div>
<nrcl-downloads name="model" .run=${t} .shell=${s} .subject=${{model:o}}></nrcl-downloads>
</nrcl-interpretation>`}};Y.styles=[T,No,w`
.entry { flex: 1 1 260px; }
[slot] > * { margin-top: 10px; }
.replies > * { margin-top: 12px; }
nrcl-interpretation { margin-top: 12px; }
`],m([x()],Y.prototype,"shown",2),m([x()],Y.prototype,"wanted",2),m([x()],Y.prototype,"question",2),m([x()],Y.prototype,"where",2),Y=m([S("nrcl-model")],Y);var ea=.8,V=class extends A{constructor(){super(...arguments);this.name=""}link({to:t,points:s}){let[o,n]=s.at(-1)??[0,0],i=s.map(([a,l],c)=>{let[u,h]=s[c-1]??[],f=c===s.length-1?l-5:l;return h===void 0?`M${a} ${l}`:`C${u} ${(h+f)/2} ${a} ${(h+f)/2} ${a} ${f}`});return C`<g class="link ${t===this.chosen?"lit":""}"><path d=${i.join("")}></path><path class="head" d="M${o} ${n}l-3.2-6.5h6.4z"></path></g>`}node({id:t,kind:s,text:o,caption:n,title:i,x:a,y:l,width:c,height:u}){let h=this.chosen!==void 0,f=this.diagram.links.some(({from:g,to:b})=>g===t&&b===this.chosen),y=g=>{g instanceof KeyboardEvent&&g.key!=="Enter"&&g.key!==" "||(g.preventDefault(),this.dispatchEvent(new CustomEvent("pick",{detail:t})))};return C`<g class="node ${s} ${f?"lit":""} ${t===this.chosen?"chosen":""}" transform="translate(${a} ${l})"
role=${h?"button":"img"} tabindex=${h?0:p} aria-pressed=${h?t===this.chosen:p}
@click=${y} @keydown=${y}><title>${Q(i)}</title>
<rect x=${-c/2} width=${c} height=${u} rx="7"></rect>
<text y="19">${zs(o)}</text><text class="small" y="36">${zs(n)}</text>
</g>`}updated(){let t=this.renderRoot.querySelector(".window"),s=(t?.querySelector(".chosen")??t?.querySelector(".node"))?.getBoundingClientRect();if(!t||!s)return;let o=t.getBoundingClientRect(),n=(i,a)=>i<0||a>0?(i+a)/2:0;t.scrollBy(n(s.left-o.left,s.right-o.right),n(s.top-o.top,s.bottom-o.bottom))}render(){let{width:t,height:s,nodes:o,links:n}=this.diagram,i=o.some(({kind:a})=>a==="cut");return d`<div class="row">
<h3 class="caption">${this.name}</h3>
${i?d`<span class="tag">The nearest part. Dashed boxes have more above them.</span>`:p}
<span class="spacer"></span>${Vt(this.name.toLowerCase(),this.renderRoot,this.shell)}
</div>
<div class="window" role="group" aria-label=${this.name} tabindex="0">
<svg class="drawing" width=${t} height=${s} viewBox="0 0 ${t} ${s}"
style=${pe({width:`clamp(${t*ea}px, 100%, ${t}px)`})}>
${n.map(a=>this.link(a))} ${o.map(a=>this.node(a))}
</svg>
</div>`}};V.styles=[T,w`
.window { overflow: auto; scrollbar-width: thin; max-height: 640px; border-radius: 4px; }
svg { display: block; margin: auto; height: auto; }
.link path { fill: none; stroke: var(--edge); stroke-width: 1.1px; }
.link .head { fill: var(--edge); stroke: none; }
.link.lit { --edge: var(--accent); }
.node rect { fill: var(--paper); stroke: var(--edge); }
.node.given rect { fill: var(--wash); stroke: var(--line); }
.node.decision rect { stroke: var(--ink); stroke-width: 2px; }
.node.contradiction rect { fill: var(--bad-wash); stroke: var(--bad); }
.node.cut rect { stroke-dasharray: 4 3; }
.node.lit rect { stroke: var(--accent); stroke-width: 1.5px; }
.node.chosen rect { fill: var(--accent-wash); stroke: var(--accent); stroke-width: 2px; }
.node[tabindex] { cursor: pointer; }
.node:focus:not(:focus-visible) { outline: none; }
text { text-anchor: middle; }
svg text.small { fill: var(--muted); font-size: 13px; }
`],m([v({attribute:!1})],V.prototype,"diagram",2),m([v({attribute:!1})],V.prototype,"shell",2),m([v({attribute:!1})],V.prototype,"chosen",2),m([v()],V.prototype,"name",2),V=m([S("nrcl-diagram")],V);var X=class extends R{constructor(){super(...arguments);this.form="Lines";this.from=0;this.proof=new E(this,"proof",()=>this.refuted?{from:this.from,chosen:this.chosen??null,root:this.root??null}:void 0,()=>this.markCore())}get refuted(){return j(this.answer)===!1}markCore(){this.active&&this.shell.mark(de(this.proof.value?.core??[]))}updated(t){t.has("active")&&this.markCore()}choose(t){this.chosen=t;let s=this.proof.value?.lines;t!==void 0&&s&&(t<s.from||t>=s.from+s.size)&&(this.from=t-t%s.size)}detail({chosen:t}){return t?d`<div class="detail muted">
<p>${$(t.sentence)} ${t.source?d`(${le(t.source,this.shell)})`:p}</p>
<ul>${t.premises.map(({index:s,text:o})=>d`<li><button class="link" @click=${()=>this.choose(s)}>Step ${s+1}</button> ${$(o)}</li>`)}</ul>
</div>`:p}line({index:t,clause:s,justification:o,source:n},i){let a=t===i.chosen?.index,l=i.chosen?.premises.some(c=>c.index===t);return d`<li class=${a?"chosen":l?"lit":""}>
<button class="bare line" aria-expanded=${a} @click=${()=>this.choose(a?void 0:t)}>
<span class="tag number">${t+1}</span>
<span class="body"><span>${$(s)}</span> <span class="muted">${$(o)}${n?`, ${Bs(n,this.shell)}`:p}</span></span>
</button>${a?this.detail(i):p}
</li>`}lines(t){let s=o=>{this.from=o};return d`<ol class="lines" aria-label="Proof">${t.lines.items.map(o=>this.line(o,t))}</ol>
${B(t.lines,"steps",s)}`}graph(t){let s=({detail:n})=>{t.graph.nodes.some(({id:i,kind:a})=>i===n&&a==="cut")&&(this.root=n),this.choose(n)},o=()=>{this.root=void 0};return d`<nrcl-diagram name="Proof graph" .diagram=${t.graph} .shell=${this.shell} .chosen=${t.chosen?.index??-1} @pick=${s}></nrcl-diagram>
${this.root===void 0?p:d`<p class="muted"><button class="link" @click=${o}>Back to the empty clause</button></p>`}
<div aria-live="polite">${t.chosen?d`<div class="note">${this.detail(t)}</div>`:p}</div>`}render(){if(!this.refuted)return d`<p class="muted">${j(this.answer)?"There is no refutation, because there is a model. The Model tab shows it.":"The search ended before it found a refutation."}</p>`;let t=this.proof.value;if(!t)return d`${this.proof.trouble()}`;let s=o=>{this.form=o};return d`<div class="stack">
<div class="row">
<p class="muted summary">${$(t.summary)} Choose a step to see how it follows.</p>
${Gt("Form of the proof",["Lines","Graph"],this.form,s)}
</div>
${this.proof.trouble()} ${this.form==="Lines"?this.lines(t):this.graph(t)}
<div class="row"><span class="spacer"></span><nrcl-downloads name="proof" .run=${this.run} .shell=${this.shell} .subject=${"proof"}></nrcl-downloads></div>
</div>`}};X.styles=[T,w`
.summary { flex: 1 1 240px; }
.lines > li { padding: 0; }
.lines { display: grid; grid-template-columns: minmax(0, 1fr); gap: 2px; }
.lines > li.chosen { background: var(--wash); box-shadow: inset 0 0 0 1px var(--accent); }
.lines > li.lit { background: var(--accent-wash); }
.lines > li:hover:not(.lit) { background: var(--wash); }
.line.line.line.line { display: flex; align-items: baseline; gap: 10px; width: 100%; padding: 4px 8px; }
.number { flex: none; min-width: 2em; text-align: end; }
.body { flex: 1; display: flex; flex-wrap: wrap; justify-content: space-between; align-items: baseline; gap: 0 16px; min-width: 0; }
.body .muted { margin-left: auto; text-align: end; }
.detail { padding: 2px 8px 8px calc(24px + 18px); }
.detail li { padding-top: 3px; }
.note .detail { padding: 0; }
`],m([x()],X.prototype,"form",2),m([x()],X.prototype,"from",2),m([x()],X.prototype,"chosen",2),m([x()],X.prototype,"root",2),X=m([S("nrcl-proof")],X);var Z=class extends A{constructor(){super(...arguments);this.candidates=[];this.objection=new E(this,"propose",()=>this.literal===void 0?void 0:{position:this.position,literal:this.literal},(t,{literal:s})=>t??this.decide(s))}decide(t){this.literal=void 0,this.dispatchEvent(new CustomEvent("decide",{detail:t}))}willUpdate(t){let s=t.get("position");s&&s.step!==this.position.step&&(this.literal=void 0)}render(){let t=n=>{this.literal=n},s=({literal:n,text:i,taken:a})=>d`<button aria-pressed=${a?"true":p} @click=${()=>t(i)}>${$(n)}</button>`,o=this.objection.value;return d`<div class="card stack" role="group" aria-label="Your decision">
<p><strong>Your move.</strong> Nothing more is forced, so pick a literal to assume, or type your own.
${this.candidates.some(({taken:n})=>n)?"Step takes the marked one.":p}</p>
<div class="row candidates">
${this.candidates.map(s)} <button class="quiet" @click=${()=>this.decide("")}>Let the solver choose</button>
</div>
${ce("Constrained literal","A literal and its constraint, as in  P(x, y); x != a","Decide",t)}
${o?d`<p class="note bad" role="alert">${$(o)}</p>`:p}
${this.objection.error?this.objection.trouble():p}
</div>`}};Z.styles=[T,w`
.card { border-color: var(--accent); gap: 10px; }
.candidates { gap: 6px; }
.candidates button { text-align: start; }
`],m([v({attribute:!1})],Z.prototype,"run",2),m([v({attribute:!1})],Z.prototype,"position",2),m([v({attribute:!1})],Z.prototype,"candidates",2),m([x()],Z.prototype,"literal",2),Z=m([S("nrcl-hand")],Z);var Bo=w`
.state { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(270px, 100%), 1fr)); gap: 10px; align-items: stretch; }
.state .card { padding: 10px 6px; }
.state h3, .state .empty { padding: 0 8px 4px; }
.state h3:not(:first-child) { margin-top: 10px; }
.state li { display: flex; align-items: baseline; gap: 8px; }
.state li > .what { flex: 1; min-width: 0; }
.state li > .tag { flex: none; max-width: 40%; }
.state .swatch { align-self: start; margin-top: 3px; }
.state .name { min-width: 1.8em; }
.state .level { padding-block: 5px 0; }
.state .level::after { content: ""; flex: 1; align-self: center; border-top: 1px solid var(--line); }
.state .decision .tag { color: var(--ink); font-weight: 600; }
.state li.fresh:not(.lit) { background: var(--accent-wash); }
.tuple { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 16px; }
`;function jo({trail:r,clauses:e,learned:t,level:s,indicator:o}){let n=(i,a)=>d`<span><span class="formula">${i}</span> ${$(a)}</span>`;return d`<p class="tuple muted" role="group" aria-label="State">
${n("\u0393",Ze(r.total,"literal"))} ${n("N",Ze(e.total,"clause"))}
${n("U",`${t.total.toLocaleString("en")} learned`)}
<span class="formula"><i>k</i> = ${`${s}`.replace("-","\u2212")}</span>
<span><span class="formula"><i>s</i> =</span> ${$(o)}</span>
</p>`}function ta({items:r},e){let t=({index:s,level:o,positive:n,literal:i,reason:a,fresh:l},c)=>d`
${o===r[c-1]?.level?p:d`<li class="level tag">level ${o}</li>`}
<li class="${ie(s)} ${a?"":"decision"} ${s===e.lit?"lit":""} ${l?"fresh":""}"
@pointerenter=${()=>e.light(s)} @pointerleave=${()=>e.light()}>
${ae(n?"true":"false")}
<button class="bare what" @focus=${()=>e.light(s)} @blur=${()=>e.light()}>${$(i)}</button>
<span class="tag">${a?`by ${a}`:"decision"}</span>
</li>`;return r.length?d`<ol class="lines" aria-label="Trail">${r.map(t)}</ol>`:d`<p class="empty muted">Empty: every atom is undefined.</p>`}function Io({items:r},e,t){let s=({source:o,clause:n,fresh:i})=>d`<li class=${i?"fresh":""}><span class="tag name">${le(o,t)}</span> <span class="what">${$(n)}</span></li>`;return r.length?d`<ol class="lines" aria-label=${e}>${r.map(s)}</ol>`:d`<p class="empty muted">None yet.</p>`}function qo({trail:r,clauses:e,learned:t},s){let o=i=>a=>s.turn(i,a),n=(i,a)=>d`<h3 class="caption">${i} <span class="formula">${a}</span></h3>`;return d`<div class="state">
<div class="card">${n("Trail","\u0393")} ${ta(r,s)} ${B(r,"literals",o("trail"))}</div>
<div class="card">
${n("Clauses","N")} ${Io(e,"Given clauses",s.shell)} ${B(e,"clauses",o("clauses"))}
${n("Learned","U")} ${Io(t,"Learned clauses",s.shell)} ${B(t,"learned clauses",o("learned"))}
</div>
</div>`}var Fo={Slow:1600,Steady:500,Fast:40},I=class extends R{constructor(){super(...arguments);this.step=0;this.seek="step";this.pages={};this.playing=!1;this.pace="Steady";this.moment=new E(this,"moment",()=>this.request(),t=>this.arrive(t))}position(t,s=this.decisions){return{step:t,decisions:s?[...s]:null}}request(){let{trail:t=null,clauses:s=null,learned:o=null}=this.pages;return{position:this.position(this.step),seek:this.seek,trail:t,clauses:s,learned:o}}arrive(t){let{place:s,decisions:o}=this;this.step=t.step,this.seek="step",((s.step??0)!==t.step||`${s.decisions}`!=`${o}`)&&this.shell.remember({step:t.step,...o&&{decisions:o}}),this.markSources(),this.atEnd&&(this.playing=!1),clearTimeout(this.timer),this.playing&&(this.timer=setTimeout(()=>this.playing&&this.go(this.step+1,"step",!0),Fo[this.pace]))}markSources(){this.active&&this.shell.mark(de(this.moment.value?.sources??[]))}get atEnd(){let t=this.moment.value;return!!t?.complete&&this.step>=t.length}willUpdate(t){let{step:s=0,decisions:o}=this.place,n=s===this.moment.value?.step&&`${o}`==`${this.decisions}`;t.has("place")&&!n&&(this.decisions=o,this.go(s)),t.has("active")&&(this.playing&&=this.active,this.markSources())}disconnectedCallback(){super.disconnectedCallback(),this.playing=!1}go(t,s="step",o=!1){this.step=Math.max(0,t),this.seek=s,this.playing=o,this.pages={}}byHand(t,{decided:s,step:o}){this.go(this.decisions?.slice(0,s).some(Boolean)?0:o),this.decisions=t?Array(s).fill(""):void 0}decide(t,{decided:s,step:o}){let n=this.decisions??[];n[s]!==t&&(this.decisions=[...n.slice(0,s),t]),this.go(o+1),this.stepButton?.focus({preventScroll:!0})}controls(t){let{step:s,atEnd:o,playing:n}=this,{length:i,complete:a,conflicts:l}=t,c=(y,g,b,k="")=>d`<button class=${k} aria-disabled=${g} @click=${()=>g||b()}>${y}</button>`,u=({target:y})=>this.go(y.valueAsNumber),h=({target:y})=>{this.pace=y.value},f=`${s.toLocaleString("en")} of ${i.toLocaleString("en")}${a?"":"+"}`;return d`<div class="pinned"><div class="row controls">
${c("Back",s===0,()=>this.go(s-1))}
${c("Step",o,()=>this.go(s+1),"primary step")}
${c(n?"Pause":"Play",o,()=>this.go(n?s:s+1,"step",!n),"play")}
${c("Next conflict",!t.conflictAhead,()=>this.go(s,"conflict"))}
<select aria-label="Pace" @change=${h}>
${Object.keys(Fo).map(y=>d`<option ?selected=${y===this.pace}>${y}</option>`)}
</select>
<span class="spacer"></span>
<label><input type="checkbox" .checked=${D(!!this.decisions)} @change=${()=>this.byHand(!this.decisions,t)}> Play by hand</label>
</div>
<div class="row">
<div class="track">
<input type="range" aria-label="Position in the run" aria-valuetext="Step ${f}" min="0" max=${i} .value=${D(`${s}`)} @input=${u}>
<div class="ticks">${l.map(y=>d`<i style=${pe({left:`${100*y/i}%`})}></i>`)}</div>
</div>
<span class="tag place">${f}</span>
</div></div>`}render(){let{value:t,answered:s}=this.moment;if(!t||!s)return d`${this.moment.trouble()}`;let{run:o,shell:n,lit:i}=this,a={...s.position,step:t.step},l=u=>{this.lit=u},c=(u,h)=>{this.pages={...this.pages,[u]:h}};return d`<div class="stack">
${this.controls(t)} ${this.moment.trouble()}
${t.warning?d`<p class="note warn" role="alert">${$(t.warning)}</p>`:p}
<div class="note event ${t.rule}" role="group" aria-label="This step" aria-live=${this.playing?"off":"polite"} aria-atomic="true">
<h3>${t.rule}</h3><p>${$(t.sentence)}</p>
</div>
${t.candidates?d`<nrcl-hand .run=${o} .position=${a} .candidates=${t.candidates}
@decide=${({detail:u})=>this.decide(u,t)}></nrcl-hand>`:p}
${jo(t)} ${qo(t,{shell:n,lit:i,light:l,turn:c})}
${t.graph?d`<nrcl-diagram class="card" name="Implication graph" .diagram=${t.graph} .shell=${n}></nrcl-diagram>`:p}
<nrcl-interpretation .run=${o} .shell=${n} .scene=${{run:a}} .lit=${i}
@pick=${()=>i!==void 0&&c("trail",i)}
@point=${({detail:u})=>l(u??void 0)}>
<nrcl-downloads name="run" .run=${o} .shell=${n} .subject=${{run:a}}></nrcl-downloads>
</nrcl-interpretation>
</div>`}};I.styles=[T,Bo,w`
.controls { gap: 6px; margin-bottom: 6px; }
.play { min-width: 62px; }
@media (max-height: 560px) { .pinned { position: static; } }
label { font-size: 14px; display: flex; align-items: center; gap: 4px; min-height: 32px; }
.track { flex: 1 1 160px; position: relative; display: flex; }
.track input { width: 100%; margin: 0; height: 24px; }
.ticks { position: absolute; inset: auto 8px -1px; height: 4px; }
.ticks i { position: absolute; width: 2px; height: 4px; margin-left: -1px; background: var(--bad); }
.event { min-height: 7.2em; padding: 10px 14px; line-height: 1.6; }
.event h3 { font-size: 15px; color: var(--accent); }
.event.Conflict, .event.Failure { --accent: var(--bad); }
.event.Skip, .event.Resolve, .event.Factorize, .event.Backjump { --accent: var(--warn); }
.event.Success { --accent: var(--good); }
`],m([x()],I.prototype,"step",2),m([x()],I.prototype,"decisions",2),m([x()],I.prototype,"seek",2),m([x()],I.prototype,"pages",2),m([x()],I.prototype,"playing",2),m([x()],I.prototype,"pace",2),m([x()],I.prototype,"lit",2),m([yt(".step")],I.prototype,"stepButton",2),I=m([S("nrcl-steps")],I);function sa(r,e){if(typeof r!="string")throw new TypeError("solve: the problem must be a string");for(let[t,{accepts:s,expected:o}]of Object.entries(ys)){let n=e[t];if(n!==void 0&&!s(n))throw new TypeError(`solve: ${t} must be ${o}`)}}async function ra(r,e={}){sa(r,e);let{name:t,files:s,signal:o,onProgress:n}=e;o?.throwIfAborted();let i=new F({text:r,name:t??"",files:Object.entries(s??{}),...ke,...Ce(e)}),a=()=>i.close();o?.addEventListener("abort",a);try{return await i.solve(n)}catch(l){throw o?.aborted?o.reason:l}finally{o?.removeEventListener("abort",a),a()}}customElements.define("nrcl-editor",te);customElements.define("nrcl-playground",Dt);wo();export{ra as solve};
