// Every error and warning that the tool can give. The ids are a promise: never rename one.
#ifndef SHADEGEN_BASE_DIAGNOSTIC_H
#define SHADEGEN_BASE_DIAGNOSTIC_H

#include "base/status.h"
#include "base/text.h"

// X(constant, id, exit status or FINE for a warning, description)
#define DIAGNOSTIC_TABLE(X)                                                                        \
    X(USAGE, "usage", BAD_CALL, "The command line is wrong.")                                      \
    X(NO_SUCH_PATH, "no-such-path", BAD_CALL, "A path on the command line does not exist.")        \
    X(NO_INPUT, "no-input", BAD_INPUT, "The paths hold nothing that the command works on.")        \
    X(FILE_NOT_FOUND, "file-not-found", BAD_INPUT,                                                 \
      "A parent material, an included file or a prelude does not exist.")                          \
    X(READ_FAILED, "read-failed", MACHINE, "A file or folder could not be read.")                  \
    X(WRITE_FAILED, "write-failed", MACHINE, "A file or a stream could not be written.")           \
    X(OUT_OF_MEMORY, "out-of-memory", MACHINE, "The machine ran out of memory.")                   \
    X(NOT_TEXT, "not-text", BAD_INPUT, "A file that should be text holds binary data.")            \
    X(GUESSED_ENCODING, "guessed-encoding", FINE,                                                  \
      "A name or a path in a file that is not Unicode seems garbled.")                             \
    X(LIMIT, "limit-exceeded", BAD_INPUT, "An input is past one of the tool's limits.")            \
    X(YAML_SYNTAX, "yaml-syntax", BAD_INPUT, "A file is not valid YAML.")                          \
    X(YAML_TAB, "yaml-tab", BAD_INPUT, "A line of YAML is indented with a tab.")                   \
    X(YAML_DOCUMENTS, "yaml-documents", BAD_INPUT,                                                 \
      "A material file holds a second YAML document.")                                             \
    X(CURLY_QUOTES, "curly-quotes", BAD_INPUT,                                                     \
      "Text is in typographic quotes, which are not quotes to YAML or GLSL.")                      \
    X(DECIMAL_COMMA, "decimal-comma", BAD_INPUT,                                                   \
      "A number is written with a comma for its point.")                                           \
    X(UNKNOWN_KEY, "unknown-key", BAD_INPUT, "A YAML file has a key that does not exist.")         \
    X(DUPLICATE_KEY, "duplicate-key", BAD_INPUT, "A key stands twice in one mapping.")             \
    X(WRONG_TYPE, "wrong-type", BAD_INPUT,                                                         \
      "A value is of the wrong kind, such as a list for a number.")                                \
    X(UNKNOWN_VALUE, "unknown-value", BAD_INPUT, "A value is not one of the key's choices.")       \
    X(OUT_OF_RANGE, "out-of-range", BAD_INPUT, "A number is outside its range, or is not finite.") \
    X(BYTE_COLOR, "byte-color", FINE,                                                              \
      "A colour that may exceed 1 looks as if it were written from 0 to 255, or in hex with no "   \
      "#.")                                                                                        \
    X(NEWER_FORMAT, "newer-format", BAD_INPUT,                                                     \
      "A material asks for a newer format than this release reads.")                               \
    X(CONFLICT, "conflicting-keys", BAD_INPUT,                                                     \
      "Two settings of a material, or two bindings of a template, conflict.")                      \
    X(NO_EFFECT, "no-effect", FINE,                                                                \
      "A texture, hook or name is set, but other settings leave it unused.")                       \
    X(MISSING_TEXTURE, "missing-texture", FINE,                                                    \
      "A texture file does not exist or is not an image.")                                         \
    X(BAD_NAME, "bad-name", BAD_INPUT,                                                             \
      "A parameter, keyword or property name is malformed, reserved or taken.")                    \
    X(EXTENDS_CYCLE, "extends-cycle", BAD_INPUT,                                                   \
      "A material extends itself, directly or through others.")                                    \
    X(INCLUDE_CYCLE, "include-cycle", BAD_INPUT, "A file with no include guard includes itself.")  \
    X(BAD_HOOK, "bad-hook", BAD_INPUT,                                                             \
      "A hook has the wrong shape, such as an unclosed brace or no return.")                       \
    X(TEMPLATE_SYNTAX, "template-syntax", BAD_INPUT, "A template is not valid Mustache.")          \
    X(TEMPLATE_VARIABLE, "template-variable", BAD_INPUT,                                           \
      "A template uses a variable that does not exist.")                                           \
    X(TEMPLATE_PARTIAL, "template-partial", BAD_INPUT,                                             \
      "A template includes a partial that does not exist.")                                        \
    X(TEMPLATE_UNUSED, "template-unused", FINE,                                                    \
      "A file under --templates replaces no template and is no partial.")                          \
    X(CONTINUED_COMMENT, "continued-comment", FINE,                                                \
      "A comment ends in a backslash, which some versions of GLSL take to hide the next line.")    \
    X(SHADER_ERROR, "shader-error", BAD_INPUT, "A shader, hook or template does not compile.")     \
    X(SHADER_WARNING, "shader-warning", FINE, "A shader compiles, with a warning.")                \
    X(UNKNOWN_STAGE, "unknown-stage", BAD_INPUT,                                                   \
      "Neither a shader's name nor its content tells its stage.")                                  \
    X(NOT_CHECKED, "not-checked", FINE, "A shader uses something that the tool cannot judge.")     \
    X(BAD_DIRECTIVE, "bad-directive", BAD_INPUT,                                                   \
      "A `shadegen:` comment in a shader is malformed.")                                           \
    X(NO_MAIN, "no-main", FINE,                                                                    \
      "A file named as a stage has no entry point, and nothing includes it.")                      \
    X(NEEDS_HOST, "needs-host", FINE,                                                              \
      "Many shaders fail on the same names or directive, which a host probably supplies.")         \
    X(UNMATCHED_GLOB, "unmatched-glob", FINE, "A pattern in a project file matches no file.")      \
    X(DRIVER_ERROR, "driver-error", BAD_INPUT,                                                     \
      "glslang accepts a shader, but its specification and the drivers do not.")                   \
    X(BINDING_CLASH, "binding-clash", BAD_INPUT,                                                   \
      "Two resources that cannot share a binding have the same one.")                              \
    X(QUALIFIER_MISMATCH, "qualifier-mismatch", BAD_INPUT,                                         \
      "Two stages differ in a precision, an interpolation or a version, and will not link.")       \
    X(SHADERLAB_SYNTAX, "shaderlab-syntax", BAD_INPUT,                                             \
      "A Unity .shader file is not valid ShaderLab.")                                              \
    X(NEAR_MISS, "near-miss", FINE,                                                                \
      "A tag, attribute, pragma or property of a Unity shader seems misspelt.")                    \
    X(SRP_BATCHER, "srp-batcher", FINE,                                                            \
      "A URP shader declares a property outside UnityPerMaterial.")                                \
    X(UNMATCHED_INPUT, "unmatched-input", BAD_INPUT,                                               \
      "A stage reads an input that the stage before it does not write.")                           \
    X(TYPE_MISMATCH, "type-mismatch", BAD_INPUT,                                                   \
      "Two stages give one varying or uniform different types.")                                   \
    X(CANNOT_CONVERT, "cannot-convert", BAD_INPUT, "A shader uses something that a target lacks.") \
    X(HOST_LACKS, "host-lacks", BAD_INPUT,                                                         \
      "A material or a shader needs what the host cannot feed.")                                   \
    X(IMPORT_SETTINGS, "import-settings", FINE,                                                    \
      "Unity imports an image with another type or colour space than the material needs.")         \
    X(APPROXIMATED, "approximated", FINE,                                                          \
      "A shader converts, but will not draw quite the same on a target.")                          \
    X(NOT_PORTABLE, "not-portable", FINE,                                                          \
      "A shader is valid, but some compiler of a target may refuse it or read it another way.")    \
    X(COMPILER_CRASH, "compiler-crash", BAD_INPUT,                                                 \
      "glslang or SPIRV-Cross crashed on an input, or ran past the time limit.")                   \
    X(OUTPUT_CLASH, "output-clash", BAD_INPUT, "Two inputs would write the same output.")          \
    X(NAME_CLASH, "name-clash", FINE,                                                              \
      "Two materials have one name in Unity, or two outputs' paths differ only by case.")          \
    X(OUTPUT_EDITED, "output-edited", FINE,                                                        \
      "An output was edited since it was written, so it is kept.")                                 \
    X(OUTPUT_REPLACED, "output-replaced", FINE,                                                    \
      "An output replaces one that another input made in an earlier run.")                         \
    X(OUTPUT_MISSING, "output-missing", BAD_INPUT, "With --verify: an output does not exist.")     \
    X(OUTPUT_CHANGED, "output-changed", BAD_INPUT,                                                 \
      "With --verify: an output differs from what a build would write.")                           \
    X(OUTPUT_LEFT_OVER, "output-left-over", BAD_INPUT,                                             \
      "With --verify: a build would remove this output.")                                          \
    X(FILE_EXISTS, "file-exists", BAD_INPUT,                                                       \
      "A file that would be created is already there, and is kept.")                               \
    X(MTL_SYNTAX, "mtl-syntax", BAD_INPUT, "A statement of a Wavefront file cannot be read.")      \
    X(MTL_DROPPED, "mtl-dropped", FINE, "A Wavefront statement or option has no counterpart.")     \
    X(MTL_ADJUSTED, "mtl-adjusted", FINE,                                                          \
      "A Wavefront name or value was changed to make a usable material.")                          \
    X(BAD_MODEL, "bad-model", BAD_INPUT, "A model cannot be read.")                                \
    X(NO_ASSIMP, "no-assimp", MACHINE,                                                             \
      "A model needs the assimp library, and the machine has none.")                               \
    X(NO_OPENGL, "no-opengl", MACHINE, "A picture needs OpenGL 4.5, and the machine has none.")

#define AS_CONSTANT(constant, id, status, description) DIAG_##constant,
typedef enum DiagnosticKind { DIAGNOSTIC_TABLE(AS_CONSTANT) DIAG_COUNT } DiagnosticKind;
#undef AS_CONSTANT

typedef struct DiagnosticRule {
    const char *id;
    Status status; // STATUS_FINE for a warning
    const char *description;
} DiagnosticRule;

extern const DiagnosticRule DIAGNOSTIC_RULES[DIAG_COUNT];

// A message and where it points. It holds copies, so it outlives the file's text.
typedef struct Remark {
    const char *file; // null when it is about the run as a whole
    uint32_t line, column;
    const char *message;
    const char *excerpt; // the source line, cut short if it is long
    uint32_t caret;      // the byte of `excerpt` that it points at
} Remark;

typedef struct Diagnostic {
    DiagnosticKind kind;
    Status status; // STATUS_FINE for a warning
    Remark remark;
    Remark note;        // a second place; its message is null when there is none
    bool note_is_trail; // it only tells which input led here, so it makes no diagnostic a new one
} Diagnostic;

typedef LIST(Diagnostic) DiagnosticList;

// DIAG_COUNT when no rule has this id.
DiagnosticKind diagnostic_kind_of(Text id);
// "error" or "warning".
const char *diagnostic_severity(const Diagnostic *diagnostic);
// Adds `file:line:column: error: message [id]`, the source line and a caret.
void diagnostic_print(Buffer *out, const Diagnostic *diagnostic, bool color);

#endif
