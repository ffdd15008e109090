// Names that Unity's shader headers own, in either pipeline, from 2021.3 to Unity 6.
#ifndef SHADEGEN_SYNTAX_UNITY_WORDS_H
#define SHADEGEN_SYNTAX_UNITY_WORDS_H

#include "base/text.h"

// Whether a material property of this name would redeclare one of the engine's values.
bool unity_owns_property(Text name);
// Whether defining this upper-case name as a keyword would change the headers' meaning.
bool unity_owns_keyword(Text name);
// Whether a local variable or a member of this name might meet one of the headers' macros.
bool unity_may_own_local(Text name);

// Changes the case of ENDCG and its kin, which Unity acts on wherever they stand.
const char *unity_defuse(Arena *arena, const char *text);

#endif
