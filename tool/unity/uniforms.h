// Makes cross-compiled code read Unity's properties and globals in place of the Material block.
#ifndef SHADEGEN_UNITY_UNIFORMS_H
#define SHADEGEN_UNITY_UNIFORMS_H

#include "syntax/rewrite.h"
#include "unity/names.h"

typedef struct UnityUniforms UnityUniforms;

// Adds to `declarations` whatever the code will need that is no property.
const UnityUniforms *unity_uniforms(Task *task, const Recipe *recipe, const UnityNaming *naming,
                                    bool is_urp, Buffer *declarations);
void unity_uniforms_rewrite(const UnityUniforms *uniforms, Rewrite *code);

#endif
