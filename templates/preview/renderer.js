// Draws any material into any canvas, through one WebGL 2 context and the manifest alone.
// It draws with.outline, with.depth, with.stencil, with.multiply, with.coverage, with.cube, with.sampling, with.extras,
// with.long_frame, with.skinning, with.instancing and with.srgb.
/* global DATA, Device, byId, programFor */
/* exported Renderer */

// {{> preview/device.js}}

/** @typedef { {look: Look | undefined, part: Part} } Actor one with no look is plain grey */

/** @param {number} value */
function toLinear(value) {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/**
 * @param {DataView} bytes
 * @param {number} start
 * @param {Member[]} members
 * @param {Values} values
 * @param {Values[]} lights for an array of structs
 */
function fillBlock(bytes, start, members, values, lights) {
  for (const member of members) {
    const at = start + member.offset;
    lights.slice(0, member.members ? member.count : 0).forEach((light, i) =>
      fillBlock(bytes, at + i * (member.stride || 0), member.members || [], light, []));
    // One of our names ends in _ where the user has taken it.
    const numbers = values[member.name] || values[member.name.replace(/_$/, "")] || [];
    numbers.slice(0, member.stride ? (member.stride * (member.count || 0)) / 4 : undefined).forEach((value, i) => {
      if (member.type === "int" || member.type === "bool") bytes.setInt32(at, value, true);
      else bytes.setFloat32(at + 4 * i, member.default_linear && i < 3 ? toLinear(value) : value, true);
    });
  }
}

/**
 * WebGL always encodes what it writes to an sRGB target, so a shader that does so itself is undone first.
 * @param {string} source
 */
function decoding(source) {
  return source.replace("void main()", "void encoded_main()") + `void main() {
    encoded_main();
    vec3 curved = pow((frag_color.rgb + 0.055) / 1.055, vec3(2.4));
    frag_color.rgb = mix(frag_color.rgb / 12.92, curved, step(0.04045, frag_color.rgb));
  }`;
}

/**
 * @param {Look} look
 * @param {string} feature
 */
function hasFeature(look, feature) {
  return Boolean(look.features) && look.features.has(feature);
}

class Renderer extends Device {
  /**
   * @param {WebGL2RenderingContext} gl
   * @param {() => void} onImage
   */
  constructor(gl, onImage) {
    super(gl, onImage);
    this.frames = [gl.createFramebuffer(), gl.createFramebuffer()];
    this.samples = gl.createTexture();
    this.buffers = [gl.createRenderbuffer(), gl.createRenderbuffer(), gl.createRenderbuffer()];
    this.reserve(2, 2);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  reserve(width, height) {
    const gl = this.gl;
    gl.canvas.width = width;
    gl.canvas.height = height;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frames[0]);
    gl.bindTexture(gl.TEXTURE_2D, this.samples);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.SRGB8_ALPHA8, 2 * width, 2 * height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.samples, 0);
    this.attach(0, 0, gl.DEPTH24_STENCIL8, gl.DEPTH_STENCIL_ATTACHMENT);
  }

  /**
   * @param {number} buffer
   * @param {number} samples
   * @param {number} format
   * @param {number} attachment
   */
  attach(buffer, samples, format, attachment) {
    const gl = this.gl;
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.buffers[buffer]);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, 2 * gl.canvas.width, 2 * gl.canvas.height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, this.buffers[buffer]);
  }

  /** @param {boolean} isMultisampled which only alpha to coverage needs */
  useFrame(isMultisampled) {
    const gl = this.gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frames[Number(isMultisampled)]);
    if (!isMultisampled) return;
    this.once(`multisampled ${gl.canvas.width} ${gl.canvas.height}`, () => {
      this.attach(1, 4, gl.SRGB8_ALPHA8, gl.COLOR_ATTACHMENT0);
      this.attach(2, 4, gl.DEPTH24_STENCIL8, gl.DEPTH_STENCIL_ATTACHMENT);
    });
  }

  /**
   * @param {string} vertex the id of its script element
   * @param {string} fragment
   * @param {Partial<State>} state
   */
  useOwnProgram(vertex, fragment, state) {
    this.useState({ blend: null, depth_write: true, cull: "none", ...state });
    return this.useProgram(fragment, [vertex, fragment].map((id) => byId(id).textContent || ""));
  }

  /**
   * @param {string} fragment
   * @param {Partial<State>} state
   */
  coverScreen(fragment, state = {}) {
    this.useOwnProgram("screen.vert", fragment, state);
    this.gl.drawArrays(this.gl.TRIANGLES, 0, 3);
  }

  /**
   * @param {string} shape
   * @param {Part} part
   */
  drawPart(shape, { first, count }) {
    const gl = this.gl;
    const size = DATA.shapes[shape].indexSize;
    gl.drawElements(gl.TRIANGLES, count, size === 2 ? gl.UNSIGNED_SHORT : gl.UNSIGNED_INT, first * size);
  }

  /**
   * The floor, or else a part that has no material.
   * @param {string} shape
   * @param {Values} scene
   * @param {Part} [part]
   */
  drawPlain(shape, scene, part) {
    const gl = this.gl;
    const program = this.useOwnProgram("plain.vert", "plain.frag", { blend: ["src_alpha", "one_minus_src_alpha"], depth_write: !!part });
    for (const name of ["view_projection", "model", "shadow_matrices"])
      gl.uniformMatrix4fv(gl.getUniformLocation(program, name), false, scene[name]);
    gl.uniform1f(gl.getUniformLocation(program, "floor_height"), DATA.shapes[shape].lowest * DATA.scaleOnFloor);
    gl.uniform1f(gl.getUniformLocation(program, "is_floor"), Number(!part));
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, this.shadowMap().texture);
    if (part) this.drawPart(shape, part);
    else gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  /**
   * @param {Look} look
   * @param {number} number of the program
   * @param {Values} scene the Frame and Object blocks
   * @param {Values[]} lights
   */
  usePass(look, number, scene, lights) {
    const gl = this.gl;
    const { manifest, code, images } = look.material;
    const { pass, state } = manifest.programs[number];
    const places = code.glsl300es.slice(2 * number, 2 * number + 2);
    const decodes = hasFeature(look, "srgb") && pass !== "depth";
    const [vertex, fragment] = places.map((place) => DATA.texts[place]);
    const program = this.useProgram(`program ${places} ${decodes}`, [vertex, decodes ? decoding(fragment) : fragment]);
    /** @type {Record<string, Values>} */
    const sources = { Material: look.values, Light: lights[0], Lights: { light_count: [lights.length] } };
    for (const block of manifest.blocks) {
      const index = gl.getUniformBlockIndex(program, block.name);
      if (index === gl.INVALID_INDEX) continue;
      const bytes = new DataView(new ArrayBuffer(block.size));
      fillBlock(bytes, 0, block.members, sources[block.name] || scene, lights);
      gl.uniformBlockBinding(program, index, block.binding);
      gl.bindBufferBase(gl.UNIFORM_BUFFER, block.binding, this.once(`buffer ${block.binding}`, () => gl.createBuffer()));
      gl.bufferData(gl.UNIFORM_BUFFER, bytes, gl.DYNAMIC_DRAW);
    }
    manifest.textures.forEach((texture, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      if (texture.compare) gl.bindTexture(gl.TEXTURE_2D_ARRAY, this.shadowMap().texture);
      else this.useTexture(texture, images[texture.name]);
      gl.uniform1i(gl.getUniformLocation(program, texture.name), unit);
    });
    this.useState(state);
  }

  /**
   * @param {Look} look
   * @param {string} pass
   * @param {Values} scene
   * @param {Values[]} lights
   * @param {() => void} drawMesh
   */
  drawPass(look, pass, scene, lights, drawMesh) {
    const gl = this.gl;
    const number = programFor(look, pass);
    this.usePass(look, number, { ...scene, time: [look.time], ...(hasFeature(look, "fog") ? {} : { fog: [] }) }, lights);
    // Without its base pass, a solid object is black for the add passes to land on.
    if (!look.passes.has(pass) && pass === "base") gl.blendFunc(gl.ZERO, look.material.manifest.programs[number].state.blend ? gl.ONE : gl.ZERO);
    const isInstanced = look.keywords.has("INSTANCED") && hasFeature(look, "instancing");
    for (const matrix of DATA.instances.slice(0, isInstanced ? undefined : 1)) {
      [0, 1, 2, 3].forEach((column) => gl.vertexAttrib4fv(8 + column, matrix.slice(4 * column, 4 * column + 4)));
      drawMesh();
    }
  }

  /**
   * @param {Look} look
   * @param {View} view
   * @param {Values} scene
   * @param {() => void} drawMesh
   */
  drawLit(look, view, scene, drawMesh) {
    /** @type {Values} */
    const unshadowed = hasFeature(look, "shadows") ? {} : { shadow_count: [] };
    const lights = look.material.lights.map((light, i) => (view.lightsOn[i] ? { ...light, ...unshadowed } : {}));
    const hasBase = programFor(look, "base") >= 0;
    if (look.passes.has("forward")) this.drawPass(look, "forward", scene, lights.filter((light) => light.color), drawMesh);
    else if (hasBase) this.drawPass(look, "base", scene, lights, drawMesh);
    for (const light of lights.slice(hasBase ? 1 : 0))
      if (light.color && look.passes.has("add")) this.drawPass(look, "add", scene, [light], drawMesh);
    if (look.passes.has("outline")) this.drawPass(look, "outline", scene, lights, drawMesh);
  }

  /** @param {Look} look */
  drawProp(look) {
    const { prop, manifest } = look.material;
    const ref = (manifest.programs[0].state.stencil || { ref: 0 }).ref || 1;
    const stencil = { ref, test: "always", pass: "replace", fail: "keep", depth_fail: "keep", read_mask: 255, write_mask: 255 };
    if (prop !== "none") this.coverScreen(`${prop}.frag`, prop === "window" ? { depth_write: false, stencil } : {});
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  clear(width, height) {
    const gl = this.gl;
    gl.viewport(0, 0, width, height);
    this.useState({ blend: null, depth_write: true, cull: "none" });
    gl.clear(gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
  }

  /**
   * @param {Actor[]} cast
   * @param {View} view
   * @param {Values} camera
   * @param {number[]} size in samples
   */
  drawScene(cast, view, camera, [width, height]) {
    const gl = this.gl;
    const { shape } = view;
    const states = cast.map(({ look }) => look && look.material.manifest.programs[0].state);
    const casters = cast.filter(({ look }) => look && hasFeature(look, "shadows"));
    const { object } = DATA.shapes[shape];
    const model = object.model.map((value, i) => (casters.length && i < 12 ? value * DATA.scaleOnFloor : value));
    const scene = { ...DATA.frame, ...object, ...camera, model, viewport: [width, height, 1 / width, 1 / height] };
    this.useMesh(shape);
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.shadowMap().frame);
    if (casters.length) this.clear(DATA.shadowSide, DATA.shadowSide);
    for (const { look, part } of casters)
      if (look) this.drawPass(look, "depth", { ...scene, view_projection: DATA.shadowCamera }, [{}], () => this.drawPart(shape, part));

    const isMultisampled = states.some((state) => state && state.alpha_to_coverage);
    this.useFrame(isMultisampled);
    this.clear(width, height);
    this.coverScreen("backdrop.frag");
    if (casters.length) this.drawPlain(shape, scene);
    if (cast.length === 1 && cast[0].look) this.drawProp(cast[0].look);
    for (const isBlended of [false, true])
      for (const { look, part } of cast.filter((_, i) => Boolean((states[i] || { blend: null }).blend) === isBlended))
        if (look) this.drawLit(look, view, scene, () => this.drawPart(shape, part));
        else this.drawPlain(shape, scene, part);
    if (!isMultisampled) return;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.frames[0]);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Look} look
   * @param {View} view
   * @param {Values} camera
   * @param {Look[]} [troupe] all the looks, if a model's parts are each to have their own
   */
  draw(canvas, look, view, camera, troupe) {
    const gl = this.gl;
    const { width, height } = canvas;
    // A dense screen hides the steps by itself.
    const samples = devicePixelRatio < 2 ? 2 : 1;
    if (width > gl.canvas.width || height > gl.canvas.height)
      this.reserve(Math.max(width, gl.canvas.width), Math.max(height, gl.canvas.height));
    const isCast = view.shape === "model" && DATA.cast.length > 0;
    const seen = isCast && !troupe ? { ...view, shape: "sphere" } : view;
    const cast = DATA.shapes[seen.shape].parts.map((part, i) => ({ look: isCast && troupe ? troupe[DATA.cast[i]] : look, part }));
    this.drawScene(cast, seen, camera, [samples * width, samples * height]);

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, width, height);
    const program = this.useOwnProgram("screen.vert", "present.frag", {});
    gl.activeTexture(gl.TEXTURE0);
    gl.bindTexture(gl.TEXTURE_2D, this.samples);
    gl.uniform2f(gl.getUniformLocation(program, "used"),
      (samples * width) / (2 * gl.canvas.width), (samples * height) / (2 * gl.canvas.height));
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.bindTexture(gl.TEXTURE_2D, null);
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.drawImage(gl.canvas, 0, gl.canvas.height - height, width, height, 0, 0, width, height);
  }
}
