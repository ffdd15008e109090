# shadegen_add_materials(<target> SOURCES <file or folder>... [OUTPUT_DIR <dir>] [TARGETS <name>...]
#                        [INCLUDE_DIRS <dir>...] [DEFINES <NAME[=VALUE]>...] [TEMPLATES <dir>] [OPTIONS <word>...])
#
# Adds an interface library that builds the materials. Link to it to have them built first and to
# include "header/NAME.h". OUTPUT_DIR defaults to a folder named <target> in the build tree.

if(CMAKE_VERSION VERSION_LESS 3.20)
  set(shadegen_FOUND FALSE)
  set(shadegen_NOT_FOUND_MESSAGE "shadegen needs CMake 3.20, for depfiles")
  return()
endif()

find_program(SHADEGEN_EXECUTABLE shadegen HINTS "${CMAKE_CURRENT_LIST_DIR}/../../../bin" "${CMAKE_CURRENT_LIST_DIR}/.."
             NO_CMAKE_FIND_ROOT_PATH REQUIRED)

cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

function(shadegen_add_materials target)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "OUTPUT_DIR;TEMPLATES" "SOURCES;TARGETS;INCLUDE_DIRS;DEFINES;OPTIONS")
  if(NOT ARG_SOURCES OR ARG_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "shadegen_add_materials(${target}) needs SOURCES, and knows no '${ARG_UNPARSED_ARGUMENTS}'")
  endif()
  if(NOT ARG_OUTPUT_DIR)
    set(ARG_OUTPUT_DIR "${target}")
  endif()
  cmake_path(ABSOLUTE_PATH ARG_OUTPUT_DIR BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")

  set(command "${SHADEGEN_EXECUTABLE}" build -o "${ARG_OUTPUT_DIR}" ${ARG_OPTIONS})
  set(flag_of_INCLUDE_DIRS -I)
  set(flag_of_TEMPLATES --templates)
  foreach(kind SOURCES INCLUDE_DIRS TEMPLATES)
    foreach(path IN LISTS ARG_${kind})
      cmake_path(ABSOLUTE_PATH path)
      list(APPEND command ${flag_of_${kind}} "${path}")
    endforeach()
  endforeach()
  list(TRANSFORM ARG_TARGETS PREPEND -t)
  list(TRANSFORM ARG_DEFINES PREPEND -D)
  list(APPEND command ${ARG_TARGETS} ${ARG_DEFINES})

  # Ninja must know the headers as outputs, or it would compile their users one build late.
  execute_process(COMMAND ${command} --list-outputs OUTPUT_VARIABLE outputs ERROR_QUIET)
  string(REGEX MATCHALL "[^\n]+\\.h\n" headers "${outputs}")
  list(TRANSFORM headers STRIP)
  foreach(path IN LISTS ARG_SOURCES)
    cmake_path(ABSOLUTE_PATH path)
    if(headers AND IS_DIRECTORY "${path}")
      file(GLOB_RECURSE materials CONFIGURE_DEPENDS "${path}/*.yaml" "${path}/*.yml")
    endif()
  endforeach()

  set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${target}.stamp")
  add_custom_command(
    OUTPUT "${stamp}"
    BYPRODUCTS ${headers}
    COMMAND ${command} --stamp "${stamp}" --depfile "${stamp}.d"
    DEPFILE "${stamp}.d"
    DEPENDS "${SHADEGEN_EXECUTABLE}"
    COMMENT "Building materials for ${target}"
    VERBATIM)
  add_custom_target(${target}_build ALL DEPENDS "${stamp}")
  add_library(${target} INTERFACE)
  add_dependencies(${target} ${target}_build)
  target_include_directories(${target} INTERFACE "${ARG_OUTPUT_DIR}")
endfunction()

cmake_policy(POP)
