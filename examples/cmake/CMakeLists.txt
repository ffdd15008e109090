# cmake -G Ninja -B build && ninja -C build
cmake_minimum_required(VERSION 3.20)
project(materials_example C)

find_package(shadegen 0.1 REQUIRED)
shadegen_add_materials(materials SOURCES ../make/materials TARGETS header spirv)

add_executable(list_programs list_programs.c)
target_link_libraries(list_programs PRIVATE materials)
