// Draws any material into any canvas, through one WebGL 2 context and the manifest alone.
/* global DATA, byId, programFor */
/* exported Renderer */

/** @param {string} base64 */
function bytesOf(base64) {
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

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
    (values[member.name] || []).forEach((value, i) => {
      if (member.type === "int" || member.type === "bool") bytes.setInt32(at, value, true);
      else bytes.setFloat32(at + 4 * i, member.default_linear && i < 3 ? toLinear(value) : value, true);
    });
  }
}

class Renderer {
  /**
   * @param {WebGL2RenderingContext} gl
   * @param {() => void} onImage called when an image has arrived, so that pictures are out of date
   */
  constructor(gl, onImage) {
    this.gl = gl;
    this.onImage = onImage;
    /** @type {Map<string, any>} */
    this.made = new Map();
    this.frame = gl.createFramebuffer();
    this.samples = gl.createTexture();
    this.depth = gl.createRenderbuffer();
    gl.enable(gl.BLEND);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
    this.reserve(2, 2);
  }

  /**
   * @template Thing
   * @param {string} key
   * @param {() => Thing} create
   * @returns {Thing}
   */
  once(key, create) {
    if (!this.made.has(key)) this.made.set(key, create());
    return this.made.get(key);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  reserve(width, height) {
    const gl = this.gl;
    gl.canvas.width = width;
    gl.canvas.height = height;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frame);
    gl.bindTexture(gl.TEXTURE_2D, this.samples);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.SRGB8_ALPHA8, 2 * width, 2 * height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.samples, 0);
    gl.bindRenderbuffer(gl.RENDERBUFFER, this.depth);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.DEPTH_COMPONENT24, 2 * width, 2 * height);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, this.depth);
  }

  /**
   * Makes a program current; throws the driver's words if it does not link.
   * @param {string} key
   * @param {string[]} sources
   */
  useProgram(key, sources) {
    const gl = this.gl;
    const { program, log } = this.once(key, () => {
      const made = /** @type {WebGLProgram} */ (gl.createProgram());
      const logs = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((stage, i) => {
        const shader = /** @type {WebGLShader} */ (gl.createShader(stage));
        gl.shaderSource(shader, sources[i]);
        gl.compileShader(shader);
        gl.attachShader(made, shader);
        return gl.getShaderInfoLog(shader);
      });
      gl.linkProgram(made);
      const linked = gl.getProgramParameter(made, gl.LINK_STATUS);
      return { program: made, log: linked ? null : logs.join("") + gl.getProgramInfoLog(made) };
    });
    if (log !== null) throw new Error(`This browser rejects the shader: ${log}`);
    gl.useProgram(program);
    return program;
  }

  /** @param {string} shape */
  useMesh(shape) {
    const gl = this.gl;
    const mesh = this.once(shape, () => {
      const array = gl.createVertexArray();
      const indices = bytesOf(DATA.shapes[shape].indices);
      gl.bindVertexArray(array);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
      gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ARRAY_BUFFER, bytesOf(DATA.shapes[shape].vertices), gl.STATIC_DRAW);
      [3, 3, 2, 4, 4].reduce((offset, width, location) => {
        gl.enableVertexAttribArray(location);
        gl.vertexAttribPointer(location, width, gl.FLOAT, false, 64, offset);
        return offset + 4 * width;
      }, 0);
      return { array, count: indices.length / 2 };
    });
    gl.bindVertexArray(mesh.array);
    return mesh.count;
  }

  /**
   * The fallback colour at once, and the image when it has been decoded.
   * @param {Texture} texture
   * @param {number | undefined} place of the image in `texts`
   */
  textureFor(texture, place) {
    const gl = this.gl;
    return this.once(`texture ${place} ${texture.color_space} ${texture.fallback}`, () => {
      const made = gl.createTexture();
      const format = texture.color_space === "srgb" ? gl.SRGB8_ALPHA8 : gl.RGBA8;
      const color = Uint8Array.from(texture.fallback, (value) => Math.round(255 * value));
      gl.bindTexture(gl.TEXTURE_2D, made);
      gl.texImage2D(gl.TEXTURE_2D, 0, format, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, color);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
      const image = new Image();
      image.onload = () => {
        gl.bindTexture(gl.TEXTURE_2D, made);
        gl.texImage2D(gl.TEXTURE_2D, 0, format, gl.RGBA, gl.UNSIGNED_BYTE, image);
        gl.generateMipmap(gl.TEXTURE_2D);
        this.onImage();
      };
      if (place !== undefined) image.src = DATA.texts[place];
      return made;
    });
  }

  /** @param {State} state */
  useState(state) {
    const gl = this.gl;
    /** @type {Record<string, number>} */
    const factors = { one: gl.ONE, zero: gl.ZERO, src_alpha: gl.SRC_ALPHA, one_minus_src_alpha: gl.ONE_MINUS_SRC_ALPHA };
    const [source, destination] = state.blend || ["one", "zero"];
    gl.blendFunc(factors[source], factors[destination]);
    gl.depthMask(state.depth_write);
    gl[state.cull === "none" ? "disable" : "enable"](gl.CULL_FACE);
    gl.cullFace(state.cull === "front" ? gl.FRONT : gl.BACK);
  }

  /** @param {string} fragment the id of its script element */
  useScreenProgram(fragment) {
    this.useState({ blend: null, depth_write: true, cull: "none" });
    this.gl.bindVertexArray(null);
    return this.useProgram(fragment, ["screen.vert", fragment].map((id) => byId(id).textContent || ""));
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
    const places = code.glsl300es.slice(2 * number, 2 * number + 2);
    const program = this.useProgram(`program ${places}`, places.map((place) => DATA.texts[place]));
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
      gl.bindTexture(gl.TEXTURE_2D, this.textureFor(texture, images[texture.name]));
      gl.uniform1i(gl.getUniformLocation(program, texture.name), unit);
    });
    this.useState(manifest.programs[number].state);
  }

  /**
   * @param {Look} look
   * @param {View} view
   * @param {Values} scene
   */
  drawPasses(look, view, scene) {
    const gl = this.gl;
    const count = this.useMesh(view.shape);
    const lights = look.material.lights.map((light, i) => (view.lightsOn[i] ? light : {}));
    /** @type {(pass: string, some: Values[]) => void} */
    const draw = (pass, some) => {
      const number = programFor(look, pass);
      this.usePass(look, number, scene, some);
      // Without its base pass, a solid object is black for the add passes to land on.
      if (!look.passes.has(pass)) gl.blendFunc(gl.ZERO, look.material.manifest.programs[number].state.blend ? gl.ONE : gl.ZERO);
      gl.drawElements(gl.TRIANGLES, count, gl.UNSIGNED_SHORT, 0);
    };
    if (look.passes.has("forward")) {
      draw("forward", lights.filter((light) => light.color));
      return;
    }
    const hasBase = programFor(look, "base") >= 0;
    if (hasBase) draw("base", lights);
    for (const light of lights.slice(hasBase ? 1 : 0))
      if (light.color && look.passes.has("add")) draw("add", [light]);
  }

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Look} look
   * @param {View} view
   * @param {Values} camera
   */
  draw(canvas, look, view, camera) {
    const gl = this.gl;
    const { width, height } = canvas;
    // A dense screen hides the steps by itself.
    const samples = devicePixelRatio < 2 ? 2 : 1;
    if (width > gl.canvas.width || height > gl.canvas.height)
      this.reserve(Math.max(width, gl.canvas.width), Math.max(height, gl.canvas.height));
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.frame);
    gl.viewport(0, 0, samples * width, samples * height);
    this.useScreenProgram("backdrop.frag");
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    this.drawPasses(look, view, { ...DATA.frame, ...DATA.shapes[view.shape].object, ...camera, time: [look.time] });

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, width, height);
    const program = this.useScreenProgram("present.frag");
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
