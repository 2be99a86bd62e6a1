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
