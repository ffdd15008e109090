// The page: its cards, its stage, and the loop that redraws whichever are out of date and in sight.
/* global DATA, Renderer, byId, cameraOf, changesOf, controlsFor, firstView, lookOf, make, makeOrbitable,
   segments, sourceViewer */

/** @typedef { {canvas: HTMLCanvasElement, look: Look, stale: boolean, visible: boolean} } Picture */

const view = firstView();
const showSource = sourceViewer();
const looks = DATA.materials.map(lookOf);
/** @type {Picture} */
const stage = { canvas: /** @type {HTMLCanvasElement} */ (byId("stage")), look: looks[0], stale: true, visible: true };
/** @type {Picture[]} */
const thumbnails = looks.map((look) => ({ canvas: make("canvas", {}), look, stale: true, visible: false }));
const cards = thumbnails.map(({ canvas, look }) =>
  make("button", { className: "card", title: look.material.file, onclick: () => select(look) },
    canvas, make("span", {}, look.material.manifest.name.replace(/\//g, " / "))));

const gl = make("canvas", {}).getContext("webgl2", { alpha: false, antialias: false, depth: false });
let renderer = gl && new Renderer(gl, () => redraw());
let isScheduled = false;
let lastTick = 0;

/** @param {Picture} picture */
function paint(picture) {
  const { canvas, look } = picture;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.round(size * Math.min(devicePixelRatio, 2)));
  picture.stale = false;
  if (!width || !height) return;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  try {
    if (!renderer) throw new Error("This browser has no WebGL 2, so there are no pictures.");
    renderer.draw(canvas, look, view, cameraOf(view, width / height), picture === stage ? looks : undefined);
    if (picture === stage) byId("trouble").textContent = "";
  } catch (error) {
    if (picture === stage) byId("trouble").textContent = /** @type {Error} */ (error).message;
  }
}

/** @param {number} now */
function tick(now) {
  const BUDGET_MS = 12;
  const moving = [stage, ...thumbnails].filter((picture) => picture.visible && picture.look.playing);
  for (const look of new Set(moving.map((picture) => picture.look))) look.time += Math.min(now - lastTick, 100) / 1000;
  lastTick = now;
  const due = [stage, ...thumbnails].filter((picture) => picture.visible && picture.stale);
  // The stage first, and at least one card however slow the machine is.
  const start = performance.now();
  due.forEach((picture, i) => (i < 2 || performance.now() - start < BUDGET_MS) && paint(picture));
  const isDone = due.every((picture) => !picture.stale);
  moving.forEach((picture) => (picture.stale = picture.stale || isDone || picture === stage));
  isScheduled = !isDone || moving.length > 0;
  document.body.setAttribute("aria-busy", String(!isDone));
  if (isScheduled) requestAnimationFrame(tick);
}

/** @param {Picture[]} pictures */
function redraw(pictures = [stage, ...thumbnails]) {
  pictures.forEach((picture) => (picture.stale = true));
  document.body.setAttribute("aria-busy", "true");
  if (!isScheduled) requestAnimationFrame(tick);
  isScheduled = true;
}

/**
 * The parts of a model stand in one scene, so each follows the features of the one being edited.
 * @param {Look} lead
 * @param {Look} other
 */
function followFeatures(lead, other) {
  /** @type {Record<string, string>} */
  const keywords = { skinning: "SKINNED", instancing: "INSTANCED" };
  for (const feature of other.material.manifest.features || []) {
    const [kind, name] = feature in keywords ? ["keywords", keywords[feature]] : ["features", feature];
    const [from, to] = [lead, other].map((look) => (kind === "keywords" ? look.keywords : look.features));
    if ((lead.material.manifest.features || []).includes(feature)) to[from.has(name) ? "add" : "delete"](name);
  }
}

function refresh() {
  if (DATA.cast.length) looks.forEach((look) => followFeatures(stage.look, look));
  const changes = changesOf(stage.look);
  byId("yaml").textContent = changes || "# Changed values appear here.";
  byId("copied").textContent = "";
  /** @type {HTMLButtonElement} */ (byId("copy")).disabled = !changes;
  showSource(stage.look);
  redraw();
}

/** @param {Look} look */
function select(look) {
  stage.look = look;
  cards.forEach((card, i) => card.setAttribute("aria-current", String(looks[i] === look)));
  document.title = byId("title").textContent = look.material.manifest.name;
  byId("file").textContent = look.material.file;
  byId("controls").replaceChildren(...controlsFor(look, view));
  refresh();
}

async function copyChanges() {
  try {
    await navigator.clipboard.writeText(changesOf(stage.look));
    byId("copied").textContent = "Copied";
  } catch (refusal) {
    /** @type {Selection} */ (getSelection()).selectAllChildren(byId("yaml"));
    byId("copied").textContent = document.execCommand("copy") ? "Copied" : "Selected";
  }
}

function watchPictures() {
  const pictures = new Map([stage, ...thumbnails].map((picture) => [/** @type {Element} */ (picture.canvas), picture]));
  /** @type {(entry: {target: Element}) => Picture} */
  const pictureOf = (entry) => /** @type {Picture} */ (pictures.get(entry.target));
  const sizes = new ResizeObserver((entries) => redraw(entries.map(pictureOf)));
  const sights = new IntersectionObserver((entries) => {
    entries.forEach((entry) => (pictureOf(entry).visible = entry.isIntersecting));
    redraw([]);
  });
  for (const canvas of pictures.keys()) {
    sizes.observe(canvas);
    sights.observe(canvas);
  }
}

function start() {
  const filter = /** @type {HTMLInputElement} */ (byId("filter"));
  filter.oninput = () =>
    cards.forEach((card) => (card.hidden = !`${card.textContent} ${card.title}`.toLowerCase().includes(filter.value.toLowerCase())));
  byId("count").textContent = `${looks.length} material${looks.length === 1 ? "" : "s"}`;
  byId("cards").append(...cards);
  byId("shapes").append(...segments("shape", Object.keys(DATA.shapes), (shape) => shape === view.shape, (shape) => {
    view.shape = shape;
    redraw();
  }));
  byId("controls").oninput = byId("controls").onchange = refresh;
  byId("copy").onclick = copyChanges;
  byId("reset").onclick = () => select(Object.assign(stage.look, lookOf(stage.look.material)));
  makeOrbitable(stage.canvas, view, () => redraw());
  if (gl) {
    gl.canvas.addEventListener("webglcontextlost", (event) => event.preventDefault());
    gl.canvas.addEventListener("webglcontextrestored", () => {
      renderer = new Renderer(gl, () => redraw());
      redraw();
    });
  }
  watchPictures();
  select(looks[0]);
}

start();
