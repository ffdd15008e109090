#if defined(VERTEX)
attribute vec4 corner;
varying vec2 uv;
void main() { uv = corner.xy; gl_Position = corner; }
#elif defined(FRAGMENT)
varying vec2 uv;
uniform sampler2D texture;
void main() { gl_FragColor = texture2D(texture, uv); }
#endif
