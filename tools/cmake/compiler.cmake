set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_POSIX_C_SOURCE=200809L EVODELVE_VERSION="${PROJECT_VERSION}")
# A fused multiply-add rounds differently, and a seed must give the same level on every CPU.
add_compile_options(-ffp-contract=off)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2
                    -Wvla -Wundef -Wcast-qual -Wwrite-strings -Wconversion -Wno-sign-conversion -Werror=switch)
if(EVODELVE_WERROR)
    add_compile_options(-Werror)
endif()
if(EVODELVE_SANITIZE)
    add_compile_options(-fsanitize=${EVODELVE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${EVODELVE_SANITIZE})
endif()

# The rules and the bots are many small functions in many files, and practice fights gain a fifth by inlining them.
option(EVODELVE_LTO "Optimise a release build across files, where the compiler can" ON)
if(EVODELVE_LTO)
    include(CheckIPOSupported)
    check_ipo_supported(RESULT can_optimise_across_files LANGUAGES C)
    set(CMAKE_INTERPROCEDURAL_OPTIMIZATION_RELEASE ${can_optimise_across_files})
endif()
