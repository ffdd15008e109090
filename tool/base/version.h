#ifndef SHADEGEN_BASE_VERSION_H
#define SHADEGEN_BASE_VERSION_H

#define SHADEGEN_VERSION "0.1.0"

// A checksum of the tool's sources, made by the build, so that no cache outlives a code change.
extern const char BUILD_ID[];

#endif
