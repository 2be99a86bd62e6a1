# Makes the folder src/NAME a static library that may use the libraries after it.
function(evodelve_library name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${name}/*.c")
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}/src")
    target_link_libraries(${name} PUBLIC ${ARGN})
endfunction()

# Compiles a text file into a library as `const unsigned char SYMBOL[]`, which ends with a zero.
function(evodelve_embed library symbol path)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${path}")
    file(READ "${PROJECT_SOURCE_DIR}/${path}" bytes HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    file(CONFIGURE OUTPUT "embedded/${symbol}.c" CONTENT "const unsigned char ${symbol}[] = {${bytes}0};\n")
    target_sources(${library} PRIVATE "${PROJECT_BINARY_DIR}/embedded/${symbol}.c")
endfunction()
