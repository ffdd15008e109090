contains: [flutter/runtime_effect.glsl]
version: 460 core
splice: {"#include <flutter/runtime_effect.glsl>": flutter.glsl}
