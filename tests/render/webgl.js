// Draws a list of draws in WebGL 2 and returns the pixels. webgl.py passes the argument.
/* exported picture */
function picture({ size, background, mesh, widths, layers, draws }) {
  const gl = window.context || (window.context = document.createElement("canvas").getContext("webgl2"));
  ["EXT_color_buffer_float", "EXT_float_blend", "OES_texture_float_linear"].forEach((name) => gl.getExtension(name));
  const shadowMap = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D_ARRAY, shadowMap);
  gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.DEPTH_COMPONENT32F, size, size, layers);
  for (const [what, value] of [["MIN_FILTER", "LINEAR"], ["COMPARE_MODE", "COMPARE_REF_TO_TEXTURE"], ["WRAP_S", "CLAMP_TO_EDGE"], ["WRAP_T", "CLAMP_TO_EDGE"]])
    gl.texParameteri(gl.TEXTURE_2D_ARRAY, gl["TEXTURE_" + what], gl[value]);
  const frame = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, frame);
  for (const [attachment, format] of [[gl.COLOR_ATTACHMENT0, gl.RGBA32F], [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24]]) {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorage(gl.RENDERBUFFER, format, size, size);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer);
  }
  gl.viewport(0, 0, size, size);
  gl.depthMask(true);
  gl.clearColor(...background);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.enable(gl.BLEND);
  gl.enable(gl.DEPTH_TEST);
  gl.depthFunc(gl.LEQUAL);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(mesh), gl.STATIC_DRAW);
  const stride = widths.reduce((sum, width) => sum + width);
  widths.reduce((start, width, location) => {
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, width, gl.FLOAT, false, 4 * stride, 4 * start);
    return start + width;
  }, 0);

  for (const draw of draws) {
    gl.bindFramebuffer(gl.FRAMEBUFFER, draw.layer < layers ? gl.createFramebuffer() : frame);
    if (draw.layer < layers) {
      gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, shadowMap, 0, draw.layer);
      gl.clear(gl.DEPTH_BUFFER_BIT);
    }
    const program = gl.createProgram();
    const logs = [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER].map((stage, i) => {
      const shader = gl.createShader(stage);
      gl.shaderSource(shader, draw.sources[i]);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return gl.getShaderInfoLog(shader);
    });
    gl.linkProgram(program);
    if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(logs + gl.getProgramInfoLog(program));
    gl.useProgram(program);
    draw.blocks.forEach(([name, bytes], slot) => {
      const index = gl.getUniformBlockIndex(program, name);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(program, index, slot);
      gl.bindBufferBase(gl.UNIFORM_BUFFER, slot, gl.createBuffer());
      gl.bufferData(gl.UNIFORM_BUFFER, new Uint8Array(bytes), gl.STATIC_DRAW);
    });
    draw.textures.forEach(([name, texels], unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      const [kind, first, faces, side] = texels.length > 256 ? [gl.TEXTURE_CUBE_MAP, gl.TEXTURE_CUBE_MAP_POSITIVE_X, 6, 16] : [gl.TEXTURE_2D, gl.TEXTURE_2D, 1, 8];
      gl.bindTexture(gl.TEXTURE_2D_ARRAY, shadowMap);
      gl.bindTexture(kind, gl.createTexture());
      for (let face = 0; texels.length && face < faces; face++)
        gl.texImage2D(first + face, 0, gl.RGBA32F, side, side, 0, gl.RGBA, gl.FLOAT, new Float32Array(texels), face * side * side * 4);
      gl.texParameteri(kind, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
      gl.uniform1i(gl.getUniformLocation(program, name), unit);
    });
    gl.blendFuncSeparate(...draw.factors.map((factor) => gl[factor.toUpperCase()]));
    gl.depthMask(draw.state.depth_write);
    gl[draw.state.cull === "none" ? "disable" : "enable"](gl.CULL_FACE);
    gl.cullFace(draw.state.cull === "front" ? gl.FRONT : gl.BACK);
    gl.drawArrays(gl.TRIANGLES, 0, mesh.length / stride);
  }
  const pixels = new Float32Array(size * size * 4);
  gl.readPixels(0, 0, size, size, gl.RGBA, gl.FLOAT, pixels);
  if (gl.getError()) throw new Error("WebGL reported an error");
  return Array.from(pixels);
}
