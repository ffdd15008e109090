#include "unity/assets.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"

Text meta_setting(Text meta, const char *key) {
    while (meta.size) {
        Text line = text_cut(&meta, '\n');
        if (text_is(text_trim(text_cut(&line, ':')), key))
            return text_trim(line);
    }
    return text_of("");
}

const char *meta_guid(Arena *arena, Text meta) {
    Hash guid;
    return hash_from_hex(meta_setting(meta, "guid"), &guid) ? hash_hex(arena, guid) : NULL;
}

Text asset_present_meta(const Emitter *emitter, const char *asset_path) {
    Arena *arena = &emitter->task->arena;
    const char *folder = emitter->options->output_folder;
    Text meta = {0};
    if (folder)
        file_read(arena, path_join(arena, folder, string_format(arena, "%s.meta", asset_path)),
                  LIMIT_FILE_BYTES, &meta);
    return meta;
}

const char *asset_guid(const Emitter *emitter, const char *asset_path) {
    Arena *arena = &emitter->task->arena;
    const char *guid = meta_guid(arena, asset_present_meta(emitter, asset_path));
    return guid ? guid
                : hash_hex(arena,
                           hash_string(string_format(
                               arena, "%s\n%s", emitter->options->unity_namespace, asset_path)));
}

const char *asset_add(Emitter *emitter, Output asset, Output meta, const char *template,
                      Data *data) {
    const char *guid = asset_guid(emitter, asset.path);
    data_text(data, "guid", guid);
    meta.path = string_format(&emitter->task->arena, "%s.meta", asset.path);
    meta.contents = templates_fill(emitter->task, emitter->templates, template, data);
    meta.keep = KEEP_IF_THEIRS;
    meta.is_shared = asset.is_shared;
    // Before the asset, or a running editor would make up a GUID for it.
    emitter_add(emitter, meta);
    emitter_add(emitter, asset);
    return guid;
}
