// What the tool put in the page, and what the user has made of it since.
/* exported DATA, byId, make, lookOf, passesOf, programFor */
"use strict";

/** @typedef {Record<string, number[]>} Values numbers for block members, by name */

/**
 * @typedef {object} Member
 * @property {string} name
 * @property {string} type
 * @property {number} offset
 * @property {string} label
 * @property {string} [role]
 * @property {number | boolean | number[]} default
 * @property {number[]} [default_linear] only a colour has it
 * @property {number[]} [range]
 * @property {number} [count]
 * @property {number} [stride]
 * @property {Member[]} [members]
 */

/** @typedef { {name: string, size: number, binding: number, members: Member[]} } Block */
/** @typedef { {name: string, type: string, color_space: string, fallback: number[], wrap?: string, filter?: string, compare?: string} } Texture */
/** @typedef { {ref: number, test: string, pass: string, fail: string, depth_fail: string, read_mask: number, write_mask: number} } Stencil */

/**
 * @typedef {object} State
 * @property {string[] | null} blend
 * @property {boolean} depth_write
 * @property {string} cull
 * @property {string} [depth_test]
 * @property {number[]} [depth_offset]
 * @property {Stencil} [stencil]
 * @property {boolean} [alpha_to_coverage]
 */

/** @typedef { {first: number, count: number} } Part */
/** @typedef { {vertices: string, further: string, indices: string, indexSize: number, lowest: number, object: Values, parts: Part[]} } Figure */
/** @typedef { {pass: string, keywords: string[], state: State} } Program */

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {Block[]} blocks
 * @property {Texture[]} textures
 * @property {(string | string[])[]} keywords
 * @property {Program[]} programs
 * @property {string[]} [features]
 */

/**
 * @typedef {object} Material
 * @property {string} file
 * @property {Manifest} manifest
 * @property {string[]} keywords
 * @property {number} time
 * @property {boolean} moves
 * @property {"none" | "wall" | "window"} prop what must stand in the scene for its tests to show
 * @property {Values} values as a material file would have them
 * @property {Values[]} lights
 * @property {Record<string, number>} images places in `texts`, by texture
 * @property {Record<string, number[]>} code places in `texts`, by target: two a program, or one
 */

/**
 * @typedef {object} Data
 * @property {string} shape
 * @property {Values} frame
 * @property { {pitch: number, distance: number, zoom: number, near: number, far: number} } camera
 * @property {string[]} lightNames
 * @property {Record<string, Figure>} shapes
 * @property {number[]} cast the material of each of the model's parts, or -1; empty if one covers it all
 * @property {number[]} shadowCamera
 * @property {number} shadowSide
 * @property {number} scaleOnFloor
 * @property {number[][]} instances
 * @property {Material[]} materials
 * @property {string[]} texts
 */

/**
 * A material with the user's settings.
 * @typedef {object} Look
 * @property {Material} material
 * @property {Values} values
 * @property {Set<string>} keywords
 * @property {Set<string>} passes
 * @property {Set<string>} features
 * @property {number} time
 * @property {boolean} playing
 */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Data} */
const DATA = JSON.parse(byId("data").textContent || "");

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
function make(tag, properties, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

// A look draws with.outline, with.shadows, with.fog, with.instancing and with.srgb.
/** @param {Material} material */
function passesOf(material) {
  return new Set(material.manifest.programs.map((program) => program.pass));
}

/**
 * @param {Material} material
 * @returns {Look}
 */
function lookOf(material) {
  const passes = passesOf(material);
  if (passes.has("base") && passes.has("add")) passes.delete("forward");
  return {
    material,
    values: JSON.parse(JSON.stringify(material.values)),
    keywords: new Set(material.keywords),
    passes: new Set([...passes].filter((pass) => !passes.has("forward") || (pass !== "base" && pass !== "add"))),
    features: new Set(material.manifest.features),
    time: material.time,
    playing: material.moves && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  };
}

/**
 * The number of the program with the look's keywords, or -1 if the material lacks the pass.
 * @param {Look} look
 * @param {string} pass
 */
function programFor(look, pass) {
  return look.material.manifest.programs.findIndex(
    (program) =>
      program.pass === pass &&
      program.keywords.length === look.keywords.size &&
      program.keywords.every((keyword) => look.keywords.has(keyword)));
}
