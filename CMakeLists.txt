cmake_minimum_required(VERSION 3.20)
project(evodelve VERSION 0.1.0 LANGUAGES C)

option(EVODELVE_TESTS "Build the tests and benchmarks, which need cmocka" OFF)
option(EVODELVE_WERROR "Treat warnings as errors" OFF)
set(EVODELVE_SANITIZE "" CACHE STRING "A value for -fsanitize=, such as address,undefined or thread")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(tools/cmake/compiler.cmake)
include(tools/cmake/library.cmake)

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET libcjson)
# tools/packages.sh has these versions too, to check them before it installs anything.
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET sdl2>=2.0.18 SDL2_ttf>=2.20 SDL2_image>=2.6)
# SDL.h would bring in every vector instruction's header, which is most of the time that a file takes to compile.
foreach(header IMM MM XMM EMM)
    target_compile_definitions(PkgConfig::SDL INTERFACE SDL_DISABLE_${header}INTRIN_H)
endforeach()

# One library for each folder of src/. docs/architecture.md says what each is for.
evodelve_library(base PkgConfig::CJSON Threads::Threads m)
evodelve_library(level base)
evodelve_library(evolve base)
evodelve_library(gen level evolve)
evodelve_library(game level)
evodelve_library(bot game)
evodelve_library(director gen bot)
evodelve_library(record director)
evodelve_library(workbench record)
evodelve_library(render gen game PkgConfig::SDL)
evodelve_library(ui render workbench)

evodelve_embed(game FIRST_RELEASE_RULES src/game/rules/first_release.json)
# Where the rules are concerned, not even a `default` may hide a forgotten case.
foreach(library game bot record)
    target_compile_options(${library} PRIVATE -Werror=switch-enum)
endforeach()

include(tools/cmake/resources.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(evodelve ${cli_sources})
target_link_libraries(evodelve PRIVATE ui)
add_dependencies(evodelve resources)
include(tools/cmake/packages.cmake)

if(EVODELVE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
