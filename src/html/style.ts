/** For what `drawChanges` makes. Its colours are see-through, so that they suit a light page and a dark one. */
export const CHANGES_STYLE = `
.changes{overflow-wrap:anywhere}
.changes section{margin-top:1.5em}
.changes :is(p,li,blockquote,h1,h2,h3,h4,h5,h6){white-space:pre-wrap;unicode-bidi:plaintext}
.changes :is(p,blockquote,ul,ol){margin:.5em 0}
.changes .list :is(h1,h2,h3,h4,h5,h6){margin:.9em 0 .3em;font-size:1.1em;line-height:1.3}
.changes .list h1{font-size:1.5em}.changes .list h2{font-size:1.3em}
.changes blockquote{padding-left:1em;border-left:3px solid #8888}
.changes :is(ul,ol){padding-left:1.6em}
.changes .label{margin:.6em 0 0;font-size:.8em;font-weight:600;opacity:.8}
.changes h3.label{padding-bottom:.2em;border-bottom:1px solid #8885;font-size:.9em}
.changes .field>.label+*,.changes .field>.label+*>p:first-child{margin-top:.1em}
.changes :is(.part,.field>.fields){padding-left:.7em;border-left:2px solid #8885}
.changes .part{margin:.7em 0}
.changes div:is(.added,.removed,.changed){padding-left:.7em;border-left:2px solid #d97706}
.changes div.added{border-color:#16a34a}.changes div.removed{border-color:#dc2626}
.changes li.removed{display:block}
.changes ins{background:#16a34a40;text-decoration:underline #16a34a 2px;text-underline-offset:.2em}
.changes del+ins{margin-left:.25em}
.changes del{background:#dc262630}
.changes .link{text-decoration:underline dotted}
.changes :is(kbd,.object,mark){padding:0 .2em;border:1px solid #888;border-radius:3px;background:none;color:inherit}
.changes :is(small,kbd,figcaption,summary){font-size:.8em}
.changes summary{padding:.4em 0;cursor:pointer}
.changes .pictures{display:flex;gap:.7em;margin:.5em 0}
.changes figure{flex:1;min-width:0;margin:0}
.changes img{display:block;box-sizing:border-box;max-width:100%;border:2px solid #8885;border-radius:3px}
.changes figure.added img{border-color:#16a34a}.changes figure.removed img{border-color:#dc2626}`
