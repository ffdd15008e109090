out vec4 shadertoy_color;
void main() {
    vec4 shadertoy_result = vec4(0.0, 0.0, 0.0, 1.0);
    mainImage(shadertoy_result, gl_FragCoord.xy);
    shadertoy_color = shadertoy_result;
}
