// The objects of one WebGL 2 context, each made when it is first needed.
/* global DATA */
/* exported Device */

/** @param {string} base64 */
function bytesOf(base64) {
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

/**
 * WebGL's constant for a word of the manifest.
 * @param {WebGL2RenderingContext} gl
 * @param {string} word
 * @returns {number}
 */
function constantFor(gl, word) {
  const name = word.replace(/^(incr|decr)ement/, "$1").replace("clamp", "clamp_to_edge").replace("mirror", "mirrored_repeat");
  return /** @type {any} */ (gl)[name.toUpperCase()];
}

class Device {
  /**
   * @param {WebGL2RenderingContext} gl
   * @param {() => void} onImage called when an image has arrived, so that pictures are out of date
   */
  constructor(gl, onImage) {
    this.gl = gl;
    this.onImage = onImage;
    /** @type {Map<string, any>} */
    this.made = new Map();
    for (const feature of [gl.BLEND, gl.DEPTH_TEST, gl.POLYGON_OFFSET_FILL]) gl.enable(feature);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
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
    gl.bindVertexArray(this.once(shape, () => {
      const array = gl.createVertexArray();
      /** @type {(base64: string, stride: number, widths: Record<number, number>) => void} */
      const feed = (base64, stride, widths) => {
        gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(gl.ARRAY_BUFFER, bytesOf(base64), gl.STATIC_DRAW);
        Object.entries(widths).reduce((offset, [location, width]) => {
          gl.enableVertexAttribArray(Number(location));
          gl.vertexAttribPointer(Number(location), width, gl.FLOAT, false, stride, offset);
          return offset + 4 * width;
        }, 0);
      };
      gl.bindVertexArray(array);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
      gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, bytesOf(DATA.shapes[shape].indices), gl.STATIC_DRAW);
      feed(DATA.shapes[shape].vertices, 64, { 0: 3, 1: 3, 2: 2, 3: 4, 4: 4 });
      feed(DATA.shapes[shape].further, 24, { 5: 2, 7: 4 });
      return array;
    }));
    gl.vertexAttrib4f(6, 0, 1, 0, 0);
  }

  /**
   * Binds the fallback colour at once, and the image when it has been decoded. A cube's has its faces one below the other.
   * @param {Texture} texture
   * @param {number | undefined} place of the image in `texts`
   */
  useTexture(texture, place) {
    const gl = this.gl;
    const isCube = texture.type === "samplerCube";
    const kind = isCube ? gl.TEXTURE_CUBE_MAP : gl.TEXTURE_2D;
    const faces = isCube ? [0, 1, 2, 3, 4, 5].map((face) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + face) : [kind];
    const { color_space, fallback, wrap = "repeat", filter = "linear" } = texture;
    gl.bindTexture(kind, this.once(`texture ${place} ${kind} ${color_space} ${fallback} ${wrap} ${filter}`, () => {
      const made = gl.createTexture();
      const format = color_space === "srgb" ? gl.SRGB8_ALPHA8 : gl.RGBA8;
      const color = Uint8Array.from(fallback, (value) => Math.round(255 * value));
      gl.bindTexture(kind, made);
      faces.forEach((face) => gl.texImage2D(face, 0, format, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, color));
      gl.texParameteri(kind, gl.TEXTURE_MIN_FILTER, constantFor(gl, `${filter}_mipmap_${filter}`));
      gl.texParameteri(kind, gl.TEXTURE_MAG_FILTER, constantFor(gl, filter));
      [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T].forEach((axis) => gl.texParameteri(kind, axis, constantFor(gl, wrap)));
      const image = new Image();
      image.onload = () => {
        const height = image.height / faces.length;
        gl.bindTexture(kind, made);
        gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, !isCube);
        faces.forEach((face, i) => {
          gl.texImage2D(face, 0, format, image.width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
          gl.pixelStorei(gl.UNPACK_SKIP_ROWS, i * height);
          gl.texSubImage2D(face, 0, 0, 0, image.width, height, gl.RGBA, gl.UNSIGNED_BYTE, image);
          gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
        });
        gl.generateMipmap(kind);
        this.onImage();
      };
      if (place !== undefined) image.src = DATA.texts[place];
      return made;
    }));
  }

  /** @returns { {texture: WebGLTexture, frame: WebGLFramebuffer} } */
  shadowMap() {
    const gl = this.gl;
    return this.once("shadow map", () => {
      const [texture, frame] = [gl.createTexture(), gl.createFramebuffer()];
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, texture);
      gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.DEPTH_COMPONENT24, DATA.shadowSide, DATA.shadowSide, 1);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
      gl.bindFramebuffer(gl.FRAMEBUFFER, frame);
      gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, texture, 0, 0);
      return { texture, frame };
    });
  }

  /** @param {State} state */
  useState({ blend, depth_write, cull, depth_test = "lequal", depth_offset = [0, 0], stencil, alpha_to_coverage }) {
    const gl = this.gl;
    const [source, destination] = blend || ["one", "zero"];
    gl.blendFunc(constantFor(gl, source), constantFor(gl, destination));
    gl.depthMask(depth_write);
    gl.depthFunc(constantFor(gl, depth_test));
    gl.polygonOffset(depth_offset[0], depth_offset[1]);
    gl[alpha_to_coverage ? "enable" : "disable"](gl.SAMPLE_ALPHA_TO_COVERAGE);
    gl[cull === "none" ? "disable" : "enable"](gl.CULL_FACE);
    gl.cullFace(cull === "front" ? gl.FRONT : gl.BACK);
    gl[stencil ? "enable" : "disable"](gl.STENCIL_TEST);
    gl.stencilMask(stencil ? stencil.write_mask : 255);
    if (!stencil) return;
    gl.stencilFunc(constantFor(gl, stencil.test), stencil.ref, stencil.read_mask);
    gl.stencilOp(constantFor(gl, stencil.fail), constantFor(gl, stencil.depth_fail), constantFor(gl, stencil.pass));
  }
}
