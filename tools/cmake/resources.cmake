# Copies the data, the art and the font to share/evodelve beside the program, which looks for them there.
set(EVODELVE_SHARE "${PROJECT_BINARY_DIR}/share/evodelve")
find_path(EVODELVE_FONT_DIR Lato-Bold.ttf
          PATHS /usr/share/fonts /usr/local/share/fonts /Library/Fonts "$ENV{HOME}/Library/Fonts"
          PATH_SUFFIXES truetype/lato lato lato-fonts TTF
          DOC "The folder that holds the Lato font")
if(NOT EVODELVE_FONT_DIR)
    message(FATAL_ERROR "The Lato font is missing. Install it (Debian: fonts-lato) or set EVODELVE_FONT_DIR.")
endif()

add_custom_target(resources ALL
    COMMAND ${CMAKE_COMMAND} -E copy_directory "${PROJECT_SOURCE_DIR}/data" "${EVODELVE_SHARE}/data"
    COMMAND ${CMAKE_COMMAND} -E copy_directory "${PROJECT_SOURCE_DIR}/assets" "${EVODELVE_SHARE}/assets"
    COMMAND ${CMAKE_COMMAND} -E make_directory "${EVODELVE_SHARE}/assets/fonts"
    COMMAND ${CMAKE_COMMAND} -E copy_if_different "${EVODELVE_FONT_DIR}/Lato-Regular.ttf"
            "${EVODELVE_FONT_DIR}/Lato-Bold.ttf" "${EVODELVE_SHARE}/assets/fonts"
    VERBATIM)
