// What glslang lets through and a driver or a browser refuses.
#ifndef SHADEGEN_CHECK_DRIVER_H
#define SHADEGEN_CHECK_DRIVER_H

#include "check/judge.h"

typedef struct DriverCheck {
    Task *task;
    bool only_warns; // conversion puts these things right, or leaves the driver behind
} DriverCheck;

// The verdicts are valid, and are parsed here if need be.
void driver_check_stage(const DriverCheck *check, Verdict *verdict);
// `earlier` is any stage before `later`; `feeds` says that it is the one just before.
void driver_check_pair(const DriverCheck *check, const Verdict *earlier, const Verdict *later,
                       bool feeds);

// Within one stage, when the two are the same.
void bindings_check(const DriverCheck *check, const Verdict *earlier, const Verdict *later);
void webgl_check(const DriverCheck *check, Verdict *verdict);

// `kind`, or a warning where not every driver is sure to refuse.
static inline DiagnosticKind driver_kind(const DriverCheck *check, DiagnosticKind kind,
                                         bool is_sure) {
    return is_sure && !check->only_warns ? kind : DIAG_NOT_PORTABLE;
}

// 0 for desktop GLSL.
static inline uint32_t verdict_es_version(const Verdict *verdict) {
    const Unit *unit = verdict->unit;
    return unit->version ? unit->is_es * unit->version : verdict->compilation.assume_es * 100U;
}

#endif
