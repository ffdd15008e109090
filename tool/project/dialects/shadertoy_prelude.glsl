precision highp float;
precision highp int;
precision mediump sampler3D;
uniform vec3 iResolution;
uniform float iTime;
uniform float iTimeDelta;
uniform float iFrameRate;
uniform int iFrame;
uniform float iChannelTime[4];
uniform vec3 iChannelResolution[4];
uniform vec4 iMouse;
uniform vec4 iDate;
uniform float iSampleRate;
#ifdef SHADERTOY_CUBE_0
uniform samplerCube iChannel0;
#else
uniform sampler2D iChannel0;
#endif
#ifdef SHADERTOY_CUBE_1
uniform samplerCube iChannel1;
#else
uniform sampler2D iChannel1;
#endif
#ifdef SHADERTOY_CUBE_2
uniform samplerCube iChannel2;
#else
uniform sampler2D iChannel2;
#endif
#ifdef SHADERTOY_CUBE_3
uniform samplerCube iChannel3;
#else
uniform sampler2D iChannel3;
#endif
