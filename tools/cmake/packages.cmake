# `cmake --install` and CPack. The program finds share/evodelve beside its bin/, so the whole tree can be moved.
install(TARGETS evodelve DESTINATION bin)
install(DIRECTORY data assets DESTINATION share/evodelve)
install(FILES "${EVODELVE_FONT_DIR}/Lato-Regular.ttf" "${EVODELVE_FONT_DIR}/Lato-Bold.ttf"
        DESTINATION share/evodelve/assets/fonts)
# The font's licence asks to go wherever the font does.
find_file(EVODELVE_FONT_LICENCE NAMES copyright OFL.txt NO_DEFAULT_PATH
          PATHS /usr/share/doc/fonts-lato /usr/share/licenses/lato-fonts "${EVODELVE_FONT_DIR}")
if(EVODELVE_FONT_LICENCE)
    install(FILES "${EVODELVE_FONT_LICENCE}" DESTINATION share/evodelve/assets/fonts RENAME licence.txt)
endif()
install(FILES tools/desktop/evodelve.desktop DESTINATION share/applications)
install(FILES tools/desktop/evodelve.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES docs/evodelve.6 DESTINATION share/man/man6)
install(FILES README.md DESTINATION share/doc/evodelve)
install(DIRECTORY docs DESTINATION share/doc/evodelve PATTERN evodelve.6 EXCLUDE)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "Evodelve maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "party roguelike whose dungeons are evolved")
set(CPACK_PACKAGE_DESCRIPTION "Five heroes fight monsters whose types must be deduced, while the next floor is
evolved in the background. It has a level designer's workbench and tools for playtesting.")
set(CPACK_PACKAGE_FILE_NAME "evodelve-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfontconfig1, fonts-noto-cjk | fonts-wqy-microhei, tiled")
include(CPack)
