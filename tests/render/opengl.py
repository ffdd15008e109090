"""Draws on Mesa through EGL, in a context of just the version that the target names."""
import ctypes
import functools

from OpenGL import EGL, GL

from draws import SCRATCH
from scene import BACKGROUND, LAYERS, SIZE, WIDTHS, as_picture, vertices_of

VERSIONS = {"glsl": (4, 5), "glsl410": (4, 1), "glsl330": (3, 3), "glsl300es": (3, 0)}
STAGES = {"vert": GL.GL_VERTEX_SHADER, "frag": GL.GL_FRAGMENT_SHADER, "comp": GL.GL_COMPUTE_SHADER}


@functools.cache
def _context(target):
    display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
    EGL.eglInitialize(display, None, None)
    EGL.eglBindAPI(EGL.EGL_OPENGL_ES_API if target.endswith("es") else EGL.EGL_OPENGL_API)
    major, minor = VERSIONS[target]
    wanted = (EGL.EGLint * 5)(EGL.EGL_CONTEXT_MAJOR_VERSION, major, EGL.EGL_CONTEXT_MINOR_VERSION, minor, EGL.EGL_NONE)
    return display, EGL.eglCreateContext(display, EGL.EGLConfig(), EGL.EGL_NO_CONTEXT, wanted)


def _enter(target):
    display, context = _context(target)
    EGL.eglMakeCurrent(display, EGL.EGL_NO_SURFACE, EGL.EGL_NO_SURFACE, context)
    assert (b"OpenGL ES" in GL.glGetString(GL.GL_VERSION)) == target.endswith("es")


def _compile(stage, text):
    """The shader, and its log if it failed."""
    shader = GL.glCreateShader(STAGES[stage])
    GL.glShaderSource(shader, text)
    GL.glCompileShader(shader)
    return shader, None if GL.glGetShaderiv(shader, GL.GL_COMPILE_STATUS) else GL.glGetShaderInfoLog(shader)


def errors_in(target, stage, text):
    _enter(target)
    return _compile(stage, text)[1]


def links(target, texts):
    _enter(target)
    program = GL.glCreateProgram()
    for stage, text in zip(STAGES, texts):
        GL.glAttachShader(program, _compile(stage, text)[0])
    GL.glLinkProgram(program)
    return bool(GL.glGetProgramiv(program, GL.GL_LINK_STATUS))


def _start(target, scene):
    _enter(target)
    GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, GL.glGenFramebuffers(1))
    for attachment, storage in (GL.GL_COLOR_ATTACHMENT0, GL.GL_RGBA32F), (GL.GL_DEPTH_ATTACHMENT, GL.GL_DEPTH_COMPONENT24):
        name = GL.glGenRenderbuffers(1)
        GL.glBindRenderbuffer(GL.GL_RENDERBUFFER, name)
        GL.glRenderbufferStorage(GL.GL_RENDERBUFFER, storage, SIZE, SIZE)
        GL.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, name)
    GL.glViewport(0, 0, SIZE, SIZE)
    GL.glDepthMask(True)
    GL.glClearColor(*BACKGROUND)
    GL.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT)
    if not target.endswith("es"):
        GL.glEnable(GL.GL_TEXTURE_CUBE_MAP_SEAMLESS)
    GL.glEnable(GL.GL_BLEND)
    GL.glEnable(GL.GL_DEPTH_TEST)
    GL.glDepthFunc(GL.GL_LEQUAL)
    GL.glBindVertexArray(GL.glGenVertexArrays(1))
    GL.glBindBuffer(GL.GL_ARRAY_BUFFER, GL.glGenBuffers(1))
    GL.glBufferData(GL.GL_ARRAY_BUFFER, vertices_of(scene), GL.GL_STATIC_DRAW)
    for location, width in enumerate(WIDTHS):
        GL.glEnableVertexAttribArray(location)
        GL.glVertexAttribPointer(location, width, GL.GL_FLOAT, False, 4 * sum(WIDTHS), ctypes.c_void_p(4 * sum(WIDTHS[:location])))


def _link(draw):
    program = GL.glCreateProgram()
    for stage, path in zip(STAGES, draw.files):
        shader, errors = _compile(stage, path.read_text())
        assert not errors, (path, errors)
        GL.glAttachShader(program, shader)
    for one in draw.inputs:
        GL.glBindAttribLocation(program, one["location"], one["name"])
    GL.glLinkProgram(program)
    assert GL.glGetProgramiv(program, GL.GL_LINK_STATUS), GL.glGetProgramInfoLog(program)
    GL.glUseProgram(program)
    return program


def _make_shadow_map():
    name = GL.glGenTextures(1)
    GL.glBindTexture(GL.GL_TEXTURE_2D_ARRAY, name)
    GL.glTexStorage3D(GL.GL_TEXTURE_2D_ARRAY, 1, GL.GL_DEPTH_COMPONENT32F, SIZE, SIZE, LAYERS)
    for what, value in (("MIN_FILTER", "LINEAR"), ("COMPARE_MODE", "COMPARE_REF_TO_TEXTURE"), ("WRAP_S", "CLAMP_TO_EDGE"),
                        ("WRAP_T", "CLAMP_TO_EDGE")):
        GL.glTexParameteri(GL.GL_TEXTURE_2D_ARRAY, getattr(GL, "GL_TEXTURE_" + what), getattr(GL, "GL_" + value))
    return name


def _upload(texels):
    is_cube = texels.ndim == 4
    kind = GL.GL_TEXTURE_CUBE_MAP if is_cube else GL.GL_TEXTURE_2D
    GL.glBindTexture(kind, GL.glGenTextures(1))
    for face, image in enumerate(texels if is_cube else [texels]):
        GL.glTexImage2D(GL.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face if is_cube else kind, 0, GL.GL_RGBA32F, len(image), len(image), 0,
                        GL.GL_RGBA, GL.GL_FLOAT, image)
    GL.glTexParameteri(kind, GL.GL_TEXTURE_MIN_FILTER, GL.GL_LINEAR)


def _bind(program, draw, by_name, shadow_map):
    """GLSL 450 says its own bindings; the older versions are told by name."""
    for block, data in draw.blocks:
        index = GL.glGetUniformBlockIndex(program, block["name"])
        if index == GL.GL_INVALID_INDEX:
            continue
        if by_name:
            GL.glUniformBlockBinding(program, index, block["binding"])
        GL.glBindBufferBase(GL.GL_UNIFORM_BUFFER, block["binding"], GL.glGenBuffers(1))
        GL.glBufferData(GL.GL_UNIFORM_BUFFER, len(data), data, GL.GL_STATIC_DRAW)
    for storage in draw.storage:
        GL.glBindBufferBase(GL.GL_SHADER_STORAGE_BUFFER, storage["binding"], GL.glGenBuffers(1))
        GL.glBufferData(GL.GL_SHADER_STORAGE_BUFFER, len(SCRATCH), SCRATCH, GL.GL_DYNAMIC_COPY)
    for texture, texels in draw.textures:
        GL.glActiveTexture(GL.GL_TEXTURE0 + texture["binding"])
        if texels.size:
            _upload(texels)
        else:
            GL.glBindTexture(GL.GL_TEXTURE_2D_ARRAY, shadow_map)
        if by_name:
            GL.glUniform1i(GL.glGetUniformLocation(program, texture["name"]), texture["binding"])


def picture(target, scene, draws, prepare=None):
    """`prepare` is given each linked program, to set loose uniforms."""
    _start(target, scene)
    frame, shadow_map = GL.glGetIntegerv(GL.GL_FRAMEBUFFER_BINDING), _make_shadow_map()
    link = functools.cache(lambda *files: _link(next(draw for draw in draws if tuple(draw.files) == files)))
    for draw in draws:
        GL.glBindFramebuffer(GL.GL_FRAMEBUFFER, GL.glGenFramebuffers(1) if draw.layer < LAYERS else frame)
        if draw.layer < LAYERS:
            GL.glFramebufferTextureLayer(GL.GL_FRAMEBUFFER, GL.GL_DEPTH_ATTACHMENT, shadow_map, 0, draw.layer)
            GL.glClear(GL.GL_DEPTH_BUFFER_BIT)
        program = link(*draw.files)
        GL.glUseProgram(program)
        _bind(program, draw, target != "glsl", shadow_map)
        if prepare:
            prepare(program)
        GL.glBlendFuncSeparate(*(getattr(GL, "GL_" + factor.upper()) for factor in draw.factors))
        GL.glDepthMask(draw.state["depth_write"])
        (GL.glDisable if draw.state["cull"] == "none" else GL.glEnable)(GL.GL_CULL_FACE)
        GL.glCullFace(GL.GL_FRONT if draw.state["cull"] == "front" else GL.GL_BACK)
        GL.glDrawArrays(GL.GL_TRIANGLES, 0, len(scene.mesh))
    return as_picture(GL.glReadPixels(0, 0, SIZE, SIZE, GL.GL_RGBA, GL.GL_FLOAT).tobytes())
