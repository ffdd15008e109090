#ifndef FLUTTER_RUNTIME_EFFECT
#define FLUTTER_RUNTIME_EFFECT
vec2 FlutterFragCoord() { return gl_FragCoord.xy; }
#endif
