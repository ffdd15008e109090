// Makes a three.js material of what `shadegen build --host three --copy-textures` wrote.
import * as THREE from "three";

/**
 * The parts of the manifest that this needs.
 * @typedef { {name: string, original?: string, value?: string, count?: number, default?: any, default_linear?: number[]} } Member
 * @typedef { {name: string, type: string, file: string | null, fallback: number[], color_space: string,
 *             wrap?: "clamp" | "mirror", filter?: string} } Texture
 * @typedef { {pass: string, keywords: string[], state: Record<string, any>, files: Record<string, Record<string, string>>} } Program
 * @typedef { {name: string, keywords: (string | string[])[], blocks: {name: string, members: Member[]}[],
 *             textures: Texture[], programs: Program[]} } Manifest
 */

/** @type {Record<string, any>} */
const FACTORS = { zero: THREE.ZeroFactor, one: THREE.OneFactor, src_alpha: THREE.SrcAlphaFactor,
  one_minus_src_alpha: THREE.OneMinusSrcAlphaFactor, dst_color: THREE.DstColorFactor };
/** @type {Record<string, any>} */
const STEPS = { keep: THREE.KeepStencilOp, zero: THREE.ZeroStencilOp, replace: THREE.ReplaceStencilOp,
  increment: THREE.IncrementStencilOp, decrement: THREE.DecrementStencilOp, invert: THREE.InvertStencilOp,
  increment_wrap: THREE.IncrementWrapStencilOp, decrement_wrap: THREE.DecrementWrapStencilOp };
/** @type {Record<string, any>} */
const SIDES = { back: THREE.FrontSide, front: THREE.BackSide, none: THREE.DoubleSide };
const TESTS = ["never", "less", "equal", "lequal", "greater", "notequal", "gequal", "always"];
const DEPTH_TESTS = [THREE.NeverDepth, THREE.LessDepth, THREE.EqualDepth, THREE.LessEqualDepth,
  THREE.GreaterDepth, THREE.NotEqualDepth, THREE.GreaterEqualDepth, THREE.AlwaysDepth];
const NO_LIGHT = { position: [0, 0, 0, 0], color: [0, 0, 0], range: 0, direction: [0, 0, 0], cone: [0, 0] };

/** @param {URL} url */
async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}

/** @type {(about: Texture, folder: URL) => Promise<THREE.Texture>} */
async function loadTexture({ name, type, file, fallback, color_space, wrap, filter }, folder) {
  const solid = new THREE.DataTexture(Uint8Array.from(fallback, (part) => Math.round(255 * part)), 1, 1);
  if (type === "samplerCube" && file) console.warn(`Make a cube map of ${file}, and set uniforms.${name}.value`);
  const texture = type === "samplerCube" ? new THREE.CubeTexture(Array(6).fill(solid))
    : file ? await new THREE.TextureLoader().loadAsync(new URL(file.replace(/[^/]+/g, encodeURIComponent), folder).href) : solid;
  texture.colorSpace = color_space === "srgb" ? THREE.SRGBColorSpace : THREE.NoColorSpace;
  texture.wrapS = texture.wrapT = wrap ? { clamp: THREE.ClampToEdgeWrapping, mirror: THREE.MirroredRepeatWrapping }[wrap] : THREE.RepeatWrapping;
  if (filter) Object.assign(texture, { magFilter: THREE.NearestFilter, minFilter: THREE.NearestMipmapNearestFilter });
  texture.needsUpdate = true;
  return texture;
}

/** @param {Record<string, any>} state */
function settingsOf({ blend, blend_alpha, cull, depth_write, depth_test, depth_offset, alpha_to_coverage, stencil }) {
  const [blendSrc, blendDst, blendSrcAlpha, blendDstAlpha] = (blend ? [...blend, ...blend_alpha] : ["one", "zero", "one", "zero"]).map((word) => FACTORS[word]);
  return {
    transparent: Boolean(blend), blending: blend ? THREE.CustomBlending : THREE.NoBlending, blendSrc, blendDst, blendSrcAlpha, blendDstAlpha,
    side: SIDES[cull], forceSinglePass: true, depthWrite: depth_write, depthFunc: DEPTH_TESTS[TESTS.indexOf(depth_test)],
    alphaToCoverage: Boolean(alpha_to_coverage),
    ...depth_offset && { polygonOffset: true, polygonOffsetFactor: depth_offset[0], polygonOffsetUnits: depth_offset[1] },
    ...stencil && { stencilWrite: true, stencilRef: stencil.ref, stencilFunc: THREE.NeverStencilFunc + TESTS.indexOf(stencil.test),
      stencilFuncMask: stencil.read_mask, stencilWriteMask: stencil.write_mask,
      stencilZPass: STEPS[stencil.pass], stencilFail: STEPS[stencil.fail], stencilZFail: STEPS[stencil.depth_fail] },
  };
}

/**
 * The scene's lights as shadegen's uniforms. three.js divides reflected light by pi, so that is done here.
 * @param {THREE.Object3D} scene
 */
function lightingOf(scene) {
  const [sky, ground] = [new THREE.Vector3(), new THREE.Vector3()];
  /** @type {(typeof NO_LIGHT)[]} */
  const lights = [];
  scene.traverseVisible((light) => {
    if (!(light instanceof THREE.Light)) return;
    /** @type {(color: THREE.Color) => THREE.Vector3} */
    const lit = (color) => new THREE.Vector3().setFromColor(color).multiplyScalar(light.intensity / Math.PI);
    /** @type {(object: THREE.Object3D) => THREE.Vector3} */
    const place = (object) => new THREE.Vector3().setFromMatrixPosition(object.matrixWorld);
    const color = lit(light.color).toArray();
    if (light instanceof THREE.DirectionalLight) {
      lights.push({ ...NO_LIGHT, color, position: [...place(light).sub(place(light.target)).toArray(), 0] });
    } else if (light instanceof THREE.PointLight || light instanceof THREE.SpotLight) {
      const spot = light instanceof THREE.SpotLight ? { direction: place(light.target).sub(place(light)).normalize().toArray(),
        cone: [light.angle, light.angle * (1 - light.penumbra)].map(Math.cos) } : {};
      lights.push({ ...NO_LIGHT, color, position: [...place(light).toArray(), 1], range: light.distance || 1e9, ...spot });
    } else if (light instanceof THREE.AmbientLight || light instanceof THREE.HemisphereLight) {
      sky.add(lit(light.color));
      ground.add(lit(light instanceof THREE.HemisphereLight ? light.groundColor : light.color));
    }
  });
  const equator = sky.clone().lerp(ground, 0.5);
  return { lights, light_count: lights.length, ambient_sky: sky, ambient_equator: equator, ambient_ground: ground,
    ambient_sh: Float32Array.of(...equator, 0, ...sky.clone().sub(equator), ...Array(29).fill(0)) };
}

/** @param {THREE.Scene} scene */
function fogOf({ fog }) {
  if (!fog) return { fog: [0, 0, 0, 0], fog_color: [0, 0, 0] };
  return { fog: fog instanceof THREE.FogExp2 ? [0, 0, 0, fog.density] : [fog.near, 1 / (fog.far - fog.near), 0, 0], fog_color: fog.color };
}

/** @param {THREE.SkinnedMesh} mesh */
function jointsOf({ skeleton, bindMatrix, bindMatrixInverse }) {
  return new Float32Array(skeleton.bones.flatMap((bone, i) =>
    bindMatrixInverse.clone().multiply(bone.matrixWorld).multiply(skeleton.boneInverses[i]).multiply(bindMatrix).elements));
}

export class ShadegenMaterial extends THREE.RawShaderMaterial {
  /**
   * For an outline, load the manifest again with `pass: "outline"`, for a second mesh.
   * @param {string} url of the manifest
   * @param { {keywords?: string[], pass?: string, folder?: string} } options `folder` is the output folder, if the manifest is deeper
   */
  static async load(url, { keywords = [], pass, folder = url } = {}) {
    /** @type {Manifest} */
    const manifest = await (await get(new URL(url, location.href))).json();
    const material = new ShadegenMaterial(manifest, new URL(folder, location.href), pass || manifest.programs[0].pass);
    await Promise.all([material.setKeywords(keywords), ...manifest.textures.map(async (texture) => {
      // eslint-disable-next-line require-atomic-updates
      material.uniforms[texture.name] = { value: await loadTexture(texture, material.folder) };
    })]);
    return material;
  }

  /**
   * @param {Manifest} manifest
   * @param {URL} folder
   * @param {string} pass
   */
  constructor(manifest, folder, pass) {
    super({ name: manifest.name, glslVersion: THREE.GLSL3 });
    this.manifest = manifest;
    this.folder = folder;
    this.pass = pass;
    /** Seconds; null follows the page's clock. @type {number | null} */
    this.time = null;
    for (const member of manifest.blocks.flatMap((block) => (block.name === "Material" ? block.members : [])))
      this.uniforms[member.name] = { value: member.default_linear || member.default };
  }

  /**
   * A SkinnedMesh needs SKINNED, and an InstancedMesh INSTANCED.
   * @param {string[]} keywords
   */
  async setKeywords(keywords) {
    const unchosen = this.manifest.keywords.filter((group) => Array.isArray(group) && !group.some((one) => keywords.includes(one)));
    const wanted = [...keywords, ...unchosen.map((group) => group[0])].sort().join();
    const program = this.manifest.programs.find((one) => one.pass === this.pass && [...one.keywords].sort().join() === wanted);
    if (!program) throw new Error(`${this.name} has no ${this.pass} program with [${wanted}]`);
    [this.vertexShader, this.fragmentShader] = await Promise.all(["vert", "frag"].map(async (stage) =>
      (await get(new URL(program.files.glsl300es[stage], this.folder))).text()));
    this.setValues(settingsOf(program.state));
    this.needsUpdate = true;
  }

  /** @type {THREE.Material["onBeforeRender"]} */
  onBeforeRender(renderer, scene, camera, geometry, object) {
    const { z: width, w: height } = renderer.getCurrentViewport(new THREE.Vector4());
    /** @type {Record<string, any>} */
    const values = { ...lightingOf(scene), ...fogOf(scene), time: this.time === null ? performance.now() / 1000 : this.time,
      viewport: [width, height, 1 / width, 1 / height],
      joints: object instanceof THREE.SkinnedMesh ? jointsOf(object) : new Float32Array(16) };
    for (const member of this.manifest.blocks.flatMap((block) => (block.name === "Material" ? [] : block.members))) {
      const usual = (member.original || member.name).replace(/_$/, "");
      const value = usual === "lights" ? Array.from({ length: member.count || 0 }, (_, i) => values.lights[i] || NO_LIGHT) : values[usual];
      if (value !== undefined) this.uniforms[member.name] = Object.assign(this.uniforms[member.name] || {}, { value });
    }
    this.uniformsNeedUpdate = true;
  }
}
