#include "model/assimp.h"

#include "base/limits.h"
#include "base/number.h"
#include "picture/picture.h"
#include "system/library.h"

#include <assimp/cimport.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <math.h>

typedef struct aiScene AiScene;
typedef struct aiMesh AiMesh;
typedef struct aiMaterial AiMaterial;
typedef struct aiTexture AiTexture;
typedef struct aiVector3D AiVector;
typedef struct aiString AiString;

static Library *library;

#define AI(name) ((__typeof__(&ai##name))library_function(library, "ai" #name))

bool assimp_open(Task *task) {
    for (Text rest = text_of(ASSIMP_FILES); rest.size && !library;)
        library = library_open(string_from(&task->arena, text_cut(&rest, ' ')));
    return library || report(task, DIAG_NO_ASSIMP, (Place){0},
                             "reading a model needs the assimp library; %s", ASSIMP_ADVICE);
}

// Leaves -1 where the material has none. Returns whether it has any.
static bool get_numbers(const AiMaterial *material, const char *key, float *values,
                        unsigned count) {
    float found[4] = {-1, -1, -1, -1};
    unsigned size = COUNT_OF(found);
    bool has = AI(GetMaterialFloatArray)(material, key, 0, 0, found, &size) == aiReturn_SUCCESS;
    for (size_t i = 0; i < count; i++)
        values[i] = isfinite(found[i]) ? found[i] : -1;
    return has;
}

static int get_integer(const AiMaterial *material, const char *key, unsigned texture_type) {
    int value = 0;
    AI(GetMaterialIntegerArray)(material, key, texture_type, 0, &value, NULL);
    return value;
}

static const char *get_text(Arena *arena, const AiMaterial *material, const char *key,
                            unsigned texture_type) {
    AiString text;
    bool has = AI(GetMaterialString)(material, key, texture_type, 0, &text) == aiReturn_SUCCESS &&
               text.length;
    return has ? string_from(arena, (Text){text.data, strnlen(text.data, text.length)}) : NULL;
}

static Text as_png(Arena *arena, const AiTexture *texture) {
    Picture picture = picture_make(arena, texture->mWidth, texture->mHeight);
    for (size_t i = 0; i < picture.width * picture.height; i++) {
        const struct aiTexel *texel = &texture->pcData[i];
        memcpy(picture.pixels + 4 * i, (const uint8_t[]){texel->r, texel->g, texel->b, texel->a},
               4);
    }
    return picture_as_png(arena, picture);
}

static ModelSampling get_sampling(const AiMaterial *material, enum aiTextureType type) {
    enum { NEAREST = 9728 }; // OpenGL's number, which glTF uses
    // Releases of assimp differ in the key of an occlusion map's strength.
    static const char *const strengths[] = {"$tex.scale", "$tex.strength", "$tex.file.strength"};
    float move[5] = {0, 0, 1, 1, 0}, strength = 1;
    AI(GetMaterialFloatArray)(material, "$tex.uvtrafo", type, 0, move, &(unsigned){COUNT_OF(move)});
    for (size_t i = 0; i < COUNT_OF(strengths); i++)
        AI(GetMaterialFloatArray)(material, strengths[i], type, 0, &strength, &(unsigned){1});
    if (!isfinite(move[0] + move[1] + move[2] + move[3] + strength))
        return (ModelSampling){{1, 1}, .strength = 1};
    return (ModelSampling){{move[2], move[3]},
                           {move[0], move[1]},
                           move[4],
                           strength,
                           {get_integer(material, "$tex.mapmodeu", type),
                            get_integer(material, "$tex.mapmodev", type)},
                           get_integer(material, "$tex.mappingfiltermag", type) == NEAREST,
                           get_integer(material, "$tex.uvwsrc", type) != 0};
}

// An embedded image is named by its number after a star, or by the file that it came from.
static ModelMap get_map(Arena *arena, const AiScene *scene, const AiMaterial *material,
                        enum aiTextureType type) {
    ModelMap map = {get_text(arena, material, "$tex.file", type),
                    .sampling = get_sampling(material, type)};
    for (unsigned i = 0; map.file && i < scene->mNumTextures; i++) {
        const AiTexture *texture = scene->mTextures[i];
        if (!string_is(map.file, string_format(arena, "*%u", i)) &&
            !string_is(map.file, texture->mFilename.data))
            continue;
        Text bytes = texture->mHeight ? as_png(arena, texture)
                                      : (Text){arena_copy(arena, texture->pcData, texture->mWidth),
                                               texture->mWidth};
        const char *hint = string_from(
            arena, (Text){texture->achFormatHint,
                          strspn(texture->achFormatHint, "abcdefghijklmnopqrstuvwxyz")});
        const char *extension = text_starts_with(bytes, "\x89PNG")    ? "png"
                                : text_starts_with(bytes, "\xff\xd8") ? "jpg"
                                                                      : hint;
        return (ModelMap){string_format(arena, "%u.%s", i, extension), bytes, map.sampling};
    }
    return map;
}

static ModelValues get_values(Arena *arena, const AiMaterial *material) {
    static const char *const colors[] = {"$clr.diffuse", "$clr.ambient", "$clr.specular",
                                         "$clr.emissive"};
    ModelValues values = {.cutoff = -1};
    for (size_t i = 0; i < MODEL_COLOR_COUNT; i++)
        get_numbers(material, colors[i], values.colors[i], 3);
    get_numbers(material, "$mat.opacity", &values.opacity, 1);
    get_numbers(material, "$mat.shininess", &values.shininess, 1);
    get_numbers(material, "$mat.roughnessFactor", &values.roughness, 1);
    const char *alpha_mode = get_text(arena, material, "$mat.gltf.alphaMode", 0);
    // assimp gives every FBX material these factors, so there only a map tells.
    bool has_base_map = get_text(arena, material, "$tex.file", aiTextureType_BASE_COLOR);
    values.is_physical =
        (get_numbers(material, "$mat.metallicFactor", &values.metallic, 1) && alpha_mode) ||
        has_base_map;
    if (has_base_map && !alpha_mode)
        values.colors[MODEL_DIFFUSE][0] = values.colors[MODEL_DIFFUSE][1] =
            values.colors[MODEL_DIFFUSE][2] = 1;
    values.has_physical_map = get_text(arena, material, "$tex.file", aiTextureType_UNKNOWN) ||
                              get_text(arena, material, "$tex.file", aiTextureType_METALNESS);
    values.is_two_sided = get_integer(material, "$mat.twosided", 0);
    values.is_unlit = get_integer(material, "$mat.shadingm", 0) == aiShadingMode_NoShading;
    values.is_blended = alpha_mode && string_is(alpha_mode, "BLEND");
    if (alpha_mode && string_is(alpha_mode, "MASK"))
        get_numbers(material, "$mat.gltf.alphaCutoff", &values.cutoff, 1);
    if (alpha_mode && string_is(alpha_mode, "OPAQUE"))
        values.opacity = 1;
    // glTF's colours are linear.
    for (size_t i = 0; alpha_mode && i < (size_t)3 * MODEL_COLOR_COUNT; i++)
        values.colors[i / 3][i % 3] =
            values.colors[i / 3][i % 3] < 0 ? -1 : linear_to_srgb(values.colors[i / 3][i % 3]);
    return values;
}

static void add_maps(Arena *arena, ModelMaterial *material, const AiScene *scene,
                     const AiMaterial *from) {
    // A physically based material may have only the second kind.
    static const enum aiTextureType types[MODEL_MAP_COUNT][2] = {
        {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR},
        {aiTextureType_AMBIENT},
        {aiTextureType_SPECULAR},
        {aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR},
        {aiTextureType_OPACITY},
        {aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA},
        {aiTextureType_LIGHTMAP, aiTextureType_AMBIENT_OCCLUSION}};
    static const struct {
        enum aiTextureType type;
        const char *name;
    } others[] = {{aiTextureType_HEIGHT, "height"},
                  {aiTextureType_SHININESS, "shininess"},
                  {aiTextureType_DISPLACEMENT, "displacement"},
                  {aiTextureType_REFLECTION, "reflection"},
                  {aiTextureType_SHEEN, "sheen"},
                  {aiTextureType_CLEARCOAT, "clear coat"},
                  {aiTextureType_TRANSMISSION, "transmission"}};
    for (size_t map = 0; map < MODEL_MAP_COUNT; map++)
        for (size_t i = 0; i < 2 && types[map][i] && !material->maps[map].file; i++)
            material->maps[map] = get_map(arena, scene, from, types[map][i]);
    StringList names = {0};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (get_text(arena, from, "$tex.file", others[i].type))
            PUSH(arena, names, others[i].name);
    material->other_maps = strings_join(arena, &names, ", ");
}

static void add_materials(Arena *arena, ModelFile *model, const AiScene *scene, bool wants_maps) {
    Map names = {0};
    for (unsigned i = 0; i < scene->mNumMaterials; i++) {
        const AiMaterial *from = scene->mMaterials[i];
        ModelMaterial material = {get_text(arena, from, "?mat.name", 0), get_values(arena, from)};
        if (!material.name || !set_add(arena, &names, text_of(material.name)))
            material.name =
                string_format(arena, "%s %u", material.name ? material.name : "material", i + 1);
        if (wants_maps)
            add_maps(arena, &material, scene, from);
        PUSH(arena, model->materials, material);
    }
    for (unsigned i = 0; i < scene->mNumMeshes; i++) {
        ModelValues *values = &model->materials.items[scene->mMeshes[i]->mMaterialIndex].values;
        values->is_used = true;
        values->is_painted =
            values->is_painted || (values->is_physical && scene->mMeshes[i]->mColors[0]);
    }
}

static void copy_vector(float *to, const AiVector *from, size_t index, size_t count) {
    if (from && isfinite(from[index].x + from[index].y + from[index].z))
        memcpy(to, &from[index], count * sizeof(float));
}

static MeshVertex vertex_of(const AiMesh *mesh, size_t index) {
    MeshVertex vertex = {.normal = {0, 1, 0}, .tangent = {1, 0, 0, 1}, .color = {1, 1, 1, 1}};
    float b[3] = {0};
    copy_vector(vertex.position, mesh->mVertices, index, 3);
    copy_vector(vertex.normal, mesh->mNormals, index, 3);
    copy_vector(vertex.uv, mesh->mTextureCoords[0], index, 2);
    copy_vector(vertex.uv2, mesh->mTextureCoords[mesh->mTextureCoords[1] != NULL], index, 2);
    copy_vector(vertex.tangent, mesh->mTangents, index, 3);
    copy_vector(b, mesh->mBitangents, index, 3);
    if (mesh->mColors[0])
        memcpy(vertex.color, &mesh->mColors[0][index], sizeof vertex.color);
    const float *n = vertex.normal;
    const float *t = vertex.tangent;
    float volume = (n[1] * t[2] - n[2] * t[1]) * b[0] + (n[2] * t[0] - n[0] * t[2]) * b[1] +
                   (n[0] * t[1] - n[1] * t[0]) * b[2];
    vertex.tangent[3] = volume < 0 ? -1 : 1;
    return vertex;
}

static void add_part(Arena *arena, ModelFile *model, const AiMesh *from) {
    Mesh *mesh = &model->mesh;
    MeshPart part = {model->materials.items[from->mMaterialIndex].name, mesh->indices.count};
    for (unsigned i = 0; i < from->mNumFaces; i++)
        for (unsigned corner = 0; from->mFaces[i].mNumIndices == 3 && corner < 3; corner++)
            PUSH(arena, mesh->indices,
                 (uint32_t)mesh->vertices.count + from->mFaces[i].mIndices[corner]);
    part.count = mesh->indices.count - part.first;
    for (unsigned i = 0; part.count && i < from->mNumVertices; i++)
        PUSH(arena, mesh->vertices, vertex_of(from, i));
    if (part.count)
        PUSH(arena, mesh->parts, part);
}

static void add_parts(Arena *arena, ModelFile *model, const AiScene *scene,
                      const struct aiNode *node) {
    for (unsigned i = 0; i < node->mNumMeshes; i++)
        add_part(arena, model, scene->mMeshes[node->mMeshes[i]]);
    for (unsigned i = 0; i < node->mNumChildren; i++)
        add_parts(arena, model, scene, node->mChildren[i]);
}

// A node may repeat a mesh any number of times, so this counts before the copies are made.
static size_t count_triangles(const AiScene *scene, const struct aiNode *node) {
    size_t count = 0;
    for (unsigned i = 0; i < node->mNumMeshes; i++)
        count += scene->mMeshes[node->mMeshes[i]]->mNumFaces;
    for (unsigned i = 0; i < node->mNumChildren && count <= LIMIT_TRIANGLES; i++)
        count += count_triangles(scene, node->mChildren[i]);
    return count;
}

bool assimp_read(Task *task, ModelFile *model, bool wants_mesh) {
    Arena *arena = &task->arena;
    Place place = place_of_file(arena, model->path);
    struct aiPropertyStore *settings = AI(CreatePropertyStore)();
    AI(SetImportPropertyFloat)(settings, "PP_GSN_MAX_SMOOTHING_ANGLE", 60);
    // Only then does it turn a mirrored node's triangles around.
    AI(SetImportPropertyInteger)(settings, "PP_PTV_KEEP_HIERARCHY", 1);
    const AiScene *scene = AI(ImportFileExWithProperties)(
        model->path, aiProcess_ValidateDataStructure | (wants_mesh ? aiProcess_Triangulate : 0),
        NULL, settings);
    AI(ReleasePropertyStore)(settings);
    if (!scene)
        return report(task, DIAG_BAD_MODEL, place, "assimp cannot read this model: %s",
                      string_one_line(arena, AI(GetErrorString)()));
    add_materials(arena, model, scene, !wants_mesh);
    if (wants_mesh && count_triangles(scene, scene->mRootNode) > LIMIT_TRIANGLES)
        report(task, DIAG_LIMIT, place, "this model is past the limit of 2,000,000 triangles");
    else if (wants_mesh)
        scene = AI(ApplyPostProcessing)(
            scene, aiProcess_PreTransformVertices | aiProcess_GenSmoothNormals |
                       aiProcess_CalcTangentSpace | aiProcess_JoinIdenticalVertices);
    if (wants_mesh && scene && !task_failed(task))
        add_parts(arena, model, scene, scene->mRootNode);
    if (wants_mesh && !model->mesh.parts.count && !task_failed(task))
        report(task, DIAG_BAD_MODEL, place, "this model has no triangles to draw");
    AI(ReleaseImport)(scene);
    return !task_failed(task);
}
