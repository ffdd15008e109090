// The .meta file of each asset. Scenes refer to assets by GUID, so a GUID must never change.
#ifndef SHADEGEN_UNITY_ASSETS_H
#define SHADEGEN_UNITY_ASSETS_H

#include "emit/emitter.h"

// The value after the first "key:" of a .meta file; empty when there is none.
Text meta_setting(Text meta, const char *key);
// Null when the text has no GUID.
const char *meta_guid(Arena *arena, Text meta);
// The .meta that is in the output folder now; empty when there is none.
Text asset_present_meta(const Emitter *emitter, const char *asset_path);
// The GUID that Unity already knows, if there is one.
const char *asset_guid(const Emitter *emitter, const char *asset_path);

// Adds an asset and its .meta, and returns its GUID. `meta` need hold only what is special about
// it.
const char *asset_add(Emitter *emitter, Output asset, Output meta, const char *template,
                      Data *data);

// The GUID of the texture's image, which is copied unless Unity knows it already; null for none.
const char *unity_add_image(Emitter *emitter, const Target *target, const Parameter *texture);
// The GUID of an image of one pixel, in the texture's fallback colour.
const char *unity_add_fallback(Emitter *emitter, const Target *target, const Parameter *texture);

#endif
