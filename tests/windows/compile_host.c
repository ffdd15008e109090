// Hands shaders to FXC or DXC, whichever the DLL on the command line is. The standard streams carry
// parcels, each a 32-bit size and that many bytes. A request is three: the profile, the entry point
// and the text. An answer is two: the messages, and the code, which is empty after a failure.
#define COBJMACROS
#include <windows.h>

#include <d3dcompiler.h>
#include <fcntl.h>
#include <io.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// MinGW has no dxcapi.h, so DXC's methods are called by their places in its tables.
enum { COMPILE = 3, GET_STATUS = 3, GET_RESULT = 4, GET_ERROR_BUFFER = 5 };
#define METHOD(Type, object, place) ((Type *)(*(void (***)(void))(object))[place])
#define EXPORT(Type, library, name) ((Type)(void (*)(void))GetProcAddress(library, name))

typedef struct DxcText {
    const char *data;
    size_t size;
    UINT code_page;
} DxcText;

typedef HRESULT (*DxcCreate)(const GUID *kind, const GUID *version, IUnknown **made);
typedef HRESULT DxcCompile(IUnknown *self, const DxcText *text, const wchar_t **arguments,
                           UINT count, void *includer, const GUID *version, IUnknown **result);
typedef HRESULT DxcGet(IUnknown *self, void *value);

typedef struct Request {
    char *profile, *entry, *text;
} Request;

static char *receive(void) {
    uint32_t size = 0;
    if (fread(&size, sizeof size, 1, stdin) != 1)
        return NULL;
    char *bytes = calloc(size + 1, 1);
    if (!bytes || fread(bytes, 1, size, stdin) != size)
        abort();
    return bytes;
}

static void send_blob(ID3DBlob *blob) {
    uint32_t size = blob ? (uint32_t)ID3D10Blob_GetBufferSize(blob) : 0;
    fwrite(&size, sizeof size, 1, stdout);
    if (blob) {
        fwrite(ID3D10Blob_GetBufferPointer(blob), 1, size, stdout);
        ID3D10Blob_Release(blob);
    }
}

// Unity compiles for old syntax; the hlsl target, whose entry is main, has to pass the strict
// rules.
static void answer_with_fxc(HMODULE library, const Request *request) {
    UINT flags = strcmp(request->entry, "main") == 0 ? D3DCOMPILE_ENABLE_STRICTNESS
                                                     : D3DCOMPILE_ENABLE_BACKWARDS_COMPATIBILITY;
    ID3DBlob *code = NULL;
    ID3DBlob *messages = NULL;
    EXPORT(pD3DCompile, library, "D3DCompile")
    (request->text, strlen(request->text), "shader", NULL, D3D_COMPILE_STANDARD_FILE_INCLUDE,
     request->entry, request->profile, flags, 0, &code, &messages);
    send_blob(messages);
    send_blob(code);
}

static void answer_with_dxc(DxcCreate create, const Request *request) {
    // CLSID_DxcCompiler, IDxcCompiler3 and IDxcResult.
    static const wchar_t *const names[] = {L"{73E22D93-E6CE-47F3-B5BF-F0664F39C1B0}",
                                           L"{228B4687-5A6A-4730-900C-9702B2203F54}",
                                           L"{58346CDA-DDE7-4497-9461-6F87AF5E0659}"};
    GUID ids[3];
    for (size_t i = 0; i < 3; i++)
        IIDFromString(names[i], &ids[i]);
    wchar_t profile[64];
    wchar_t entry[64];
    mbstowcs(profile, request->profile, 64);
    mbstowcs(entry, request->entry, 64);
    IUnknown *compiler = NULL;
    IUnknown *result = NULL;
    if (FAILED(create(&ids[0], &ids[1], &compiler)) ||
        FAILED(METHOD(DxcCompile, compiler, COMPILE)(
            compiler, &(DxcText){request->text, strlen(request->text), CP_UTF8},
            (const wchar_t *[]){L"-T", profile, L"-E", entry}, 4, NULL, &ids[2], &result)))
        abort();
    HRESULT status = E_FAIL;
    ID3DBlob *code = NULL;
    ID3DBlob *messages = NULL;
    METHOD(DxcGet, result, GET_STATUS)(result, &status);
    METHOD(DxcGet, result, GET_ERROR_BUFFER)(result, &messages);
    if (SUCCEEDED(status))
        METHOD(DxcGet, result, GET_RESULT)(result, &code);
    send_blob(messages);
    send_blob(code);
    IUnknown_Release(result);
    IUnknown_Release(compiler);
}

int main(int count, char **arguments) {
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    HMODULE library = count == 2 ? LoadLibraryA(arguments[1]) : NULL;
    if (!library) {
        fputs("cannot load the compiler's DLL\n", stderr);
        return 1;
    }
    DxcCreate create = EXPORT(DxcCreate, library, "DxcCreateInstance");
    for (Request request; (request.profile = receive());) {
        request.entry = receive();
        request.text = receive();
        if (!request.entry || !request.text)
            abort();
        if (create)
            answer_with_dxc(create, &request);
        else
            answer_with_fxc(library, &request);
        free(request.profile);
        free(request.entry);
        free(request.text);
    }
    return 0;
}
