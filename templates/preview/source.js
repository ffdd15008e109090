// The generated source, lightly coloured.
/* global DATA, byId, make, passesOf, programFor, segments */
/* exported sourceViewer */

/** @param {string} code */
function coloured(code) {
  const kinds = ["", "comment", "directive", "keyword", "number"];
  const words = "(?:[biu]?vec|mat|float|half|int|uint|bool)[2-4]?(?:x[2-4])?|void|const|struct|return|if|else|for|discard|" +
    "layout|uniform|in|out|inout|static|cbuffer|constant|thread|highp|mediump|Shader|SubShader|Pass|Properties|Tags";
  const pattern = new RegExp(`(//.*)|(#\\w.*)|\\b(${words})\\b|\\b(\\d[\\d.]*(?:e[-+]?\\d+)?[fu]?)`);
  // split() gives plain text, then one piece for each group, over and over.
  return code.split(pattern).flatMap((piece, i) => {
    if (!piece) return [];
    return i % kinds.length ? make("span", { className: kinds[i % kinds.length] }, piece) : piece;
  });
}

/** @returns {(look: Look) => void} shows a look's source */
function sourceViewer() {
  const part = /** @type {HTMLSelectElement} */ (byId("part"));
  let target = "glsl";
  let shownPlace = -1;
  /** @type {Look} */
  let shown;

  /** @param {Look} look */
  function show(look) {
    const places = look.material.code[target];
    const chosen = part.value;
    const parts = [...passesOf(look.material)].flatMap((pass) => [`${pass}.frag`, `${pass}.vert`]);
    if (look !== shown) part.replaceChildren(...parts.map((name) => make("option", { selected: name === chosen }, name)));
    part.hidden = places.length === 1;
    const [pass, stage] = part.value.split(".");
    const place = places[part.hidden ? 0 : 2 * programFor(look, pass) + Number(stage === "frag")];
    if (place !== shownPlace) byId("code").replaceChildren(...coloured(DATA.texts[place]));
    shown = look;
    shownPlace = place;
  }

  part.onchange = () => show(shown);
  byId("targets").append(...segments("target", Object.keys(DATA.materials[0].code), (name) => name === target, (name) => {
    target = name;
    show(shown);
  }));
  return show;
}
