// The inspector: a control for each value, keyword, light and pass, and the changes as YAML.
/* global DATA, make, passesOf */
/* exported segments, controlsFor, changesOf */

/** @param {number} value */
function tidy(value) {
  return String(Number(value.toPrecision(6)));
}

/** @param {number[]} values from 0 to 1 */
function hexOf(values) {
  return "#" + values.map((value) => Math.round(255 * value).toString(16).padStart(2, "0")).join("");
}

/** @param {Look} look */
function membersOf(look) {
  return look.material.manifest.blocks.flatMap((block) => block.members).filter((member) => member.label);
}

/**
 * Radio buttons that look like tabs.
 * @param {string} name
 * @param {string[]} choices
 * @param {(choice: string) => boolean} isChosen
 * @param {(choice: string) => void} choose
 */
function segments(name, choices, isChosen, choose) {
  return choices.map((value) =>
    make("label", {},
      make("input", { type: "radio", name, value, checked: isChosen(value), onchange: () => choose(value) }),
      make("span", {}, value)));
}

/**
 * @param {string} name
 * @param {boolean} checked
 * @param {(checked: boolean) => void} flip
 */
function checkbox(name, checked, flip) {
  /** @type {HTMLInputElement} */
  const input = make("input", { type: "checkbox", name, checked, onchange: () => flip(input.checked) });
  return make("label", {}, input, name);
}

/**
 * @param {string} label
 * @param {Partial<HTMLInputElement>} properties
 * @param {(input: HTMLInputElement) => void} take
 */
function field(label, properties, take) {
  /** @type {HTMLInputElement} */
  const input = make("input", { title: label, oninput: () => input.value && input.validity.valid && take(input) });
  // One by one, since a slider clamps its value to the range that it has so far.
  Object.assign(input, properties);
  input.setAttribute("aria-label", label);
  return input;
}

/**
 * @param {Member} member
 * @param {number[]} value changed in place
 */
function colorFields(member, value) {
  let intensity = Math.max(1, ...value.slice(0, 3));
  const hue = () => value.slice(0, 3).map((part) => part / intensity);
  /** @type {(parts: number[]) => void} */
  const set = (parts) => parts.forEach((part, i) => (value[i] = part * intensity));
  /** @type {HTMLElement[]} */
  const fields = [
    field(member.label, { type: "color", name: member.name, value: hexOf(hue()) }, (input) =>
      set([1, 3, 5].map((at) => parseInt(input.value.slice(at, at + 2), 16) / 255))),
  ];
  if (member.name === "emission_color" || intensity > 1)
    fields.push(make("span", {}, "×"), field(`${member.label} intensity`, { type: "number", min: "1", step: "any", value: tidy(intensity) }, (input) => {
      const parts = hue();
      intensity = input.valueAsNumber;
      set(parts);
    }));
  if (value.length === 4)
    fields.push(make("span", {}, "α"), field(`${member.label} alpha`, { type: "number", min: "0", max: "1", step: "any", value: tidy(value[3]) },
      (input) => (value[3] = input.valueAsNumber)));
  return fields;
}

/**
 * @param {Member} member
 * @param {number[]} value changed in place
 */
function sliderFields(member, value) {
  const usual = member.name === "shininess" ? [0, Math.max(256, value[0])] : [Math.min(0, 2 * value[0]), Math.max(2, 2 * value[0])];
  const [min, max] = (member.range || usual).map(String);
  const step = member.type === "int" ? "1" : "any";
  const slider = field(member.label, { type: "range", name: member.name, min, max, step, value: String(value[0]) }, (input) => {
    value[0] = Number(input.valueAsNumber.toPrecision(member.type === "int" ? 9 : 3));
    value[0] = Math.max(Number(min), Math.min(Number(max), value[0]));
    number.value = tidy(value[0]);
  });
  const bounds = member.range ? { min, max } : {};
  const number = field(`${member.label} value`, { type: "number", ...bounds, step, value: tidy(value[0]) }, (input) => {
    value[0] = input.valueAsNumber;
    slider.value = input.value;
  });
  return [slider, number];
}

/**
 * @param {Member} member
 * @param {number[]} value changed in place
 */
function valueFields(member, value) {
  if (member.default_linear) return colorFields(member, value);
  if (member.type === "bool")
    return [field(member.label, { type: "checkbox", name: member.name, checked: value[0] !== 0 }, (input) => (value[0] = Number(input.checked)))];
  if (value.length === 1) return sliderFields(member, value);
  return value.map((part, i) =>
    field(`${member.label} ${value.length > 4 ? i : "xyzw"[i]}`, { type: "number", step: "any", value: tidy(part) }, (input) => (value[i] = input.valueAsNumber)));
}

/** @param {Look} look */
function keywordControls({ material, keywords }) {
  return material.manifest.keywords.map((group) => {
    if (!Array.isArray(group))
      return checkbox(group, keywords.has(group), (on) => (on ? keywords.add(group) : keywords.delete(group)));
    return make("div", { className: "segments" }, ...segments(group[0], group, (name) => keywords.has(name), (chosen) => {
      group.forEach((name) => keywords.delete(name));
      keywords.add(chosen);
    }));
  });
}

/**
 * Skinning and instancing are among the keywords.
 * @param {Look} look
 */
function featureControls({ material, features }) {
  return (material.manifest.features || []).filter((name) => name !== "skinning" && name !== "instancing")
    .map((name) => checkbox(name, features.has(name), (on) => (on ? features.add(name) : features.delete(name))));
}

/** @param {Look} look */
function passControls({ material, passes }) {
  const names = [...passesOf(material)].filter((name) => name !== "depth");
  const boxes = names.map((name) => checkbox(name, passes.has(name), (on) => {
    if (on) passes.add(name);
    else passes.delete(name);
    // Forward does the work of base and add, so it is one or the other.
    names.forEach((other, i) => {
      if (on && name !== "outline" && other !== "outline" && (other === "forward") !== (name === "forward")) passes.delete(other);
      /** @type {HTMLInputElement} */ (boxes[i].firstChild).checked = passes.has(other);
    });
  }));
  return boxes;
}

/**
 * They change `look` and `view`; the caller hears of it from their input and change events.
 * @param {Look} look
 * @param {View} view
 */
function controlsFor(look, view) {
  /** @type {(title: string, className: string, children: HTMLElement[]) => HTMLElement} */
  const group = (title, className, children) =>
    make("fieldset", { hidden: !children.length }, make("legend", {}, title), make("div", { className }, ...children));
  return [
    group("Values", "", membersOf(look).map((member) =>
      make("div", { className: "row" }, make("span", {}, member.label), ...valueFields(member, look.values[member.name])))),
    group("Keywords", "switches", keywordControls(look)),
    group("Features", "switches", featureControls(look)),
    group("Lights", "switches", DATA.lightNames.map((name, i) => checkbox(name, view.lightsOn[i], (on) => (view.lightsOn[i] = on)))),
    group("Passes", "switches", passControls(look)),
    group("Time", "switches", look.material.moves ? [checkbox("Play", look.playing, (on) => (look.playing = on))] : []),
  ];
}

/**
 * @param {Member} member
 * @param {number[]} value
 * @returns {[string[], string][]} the key paths that set it, with their YAML
 */
function settingsOf(member, value) {
  /** @type {(parts: number[]) => string} */
  const list = (parts) => `[${parts.map(tidy).join(", ")}]`;
  if (member.name === "uv_transform") return [[["uv", "tiling"], list(value.slice(0, 2))], [["uv", "offset"], list(value.slice(2))]];
  const isBuiltIn = /^((diffuse|specular|ambient|emission)_color|specular_tint|normal_scale|cutoff)$/.test(member.name) || member.role;
  let path = isBuiltIn ? (member.role || member.name).split("_") : ["parameters", member.name, "default"];
  if (member.name === "shininess") path = ["specular", "shininess", ...(member.range ? ["value"] : [])];
  const parts = member.default_linear && value[3] === 1 ? value.slice(0, 3) : value;
  const isHex = member.default_linear && parts.every((part) => part <= 1 && Math.abs(255 * part - Math.round(255 * part)) < 1e-3);
  if (isHex) return [[path, `"${hexOf(parts)}"`]];
  if (member.type === "bool") return [[path, String(value[0] !== 0)]];
  return [[path, parts.length > 1 ? list(parts) : tidy(parts[0])]];
}

/**
 * The values that differ from the material file's, as keys of a material file.
 * @param {Look} look
 */
function changesOf(look) {
  const settings = membersOf(look)
    .filter((member) => [member.default].flat().some((part, i) => Math.abs(Number(part) - look.values[member.name][i]) > 1e-6))
    .flatMap((member) => settingsOf(member, look.values[member.name]));
  /** @type {string[]} */
  let open = [];
  return settings.flatMap(([path, text]) => {
    const fresh = path.findIndex((key, depth) => key !== open[depth]);
    open = path;
    return path.slice(fresh).map((key, i) => `${"  ".repeat(fresh + i)}${key}:${fresh + i === path.length - 1 ? " " + text : ""}\n`);
  }).join("");
}
