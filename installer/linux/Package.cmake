# The freedesktop.org layout, and the Debian package.
set(DASHPOT_DOC_FOLDER ${CMAKE_INSTALL_DATADIR}/doc/dashpot)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

install(TARGETS dashpot dashpot-cli)
install(FILES installer/linux/dashpot.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES installer/linux/dashpot.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/dashpot.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES installer/linux/copyright DESTINATION ${DASHPOT_DOC_FOLDER})

set(pages ${PROJECT_BINARY_DIR}/man)
file(MAKE_DIRECTORY ${pages}) # Now, so that an install as root leaves it ours.
install(CODE "
    set(CLI \"$<TARGET_FILE:dashpot-cli>\")
    set(OUT \"${pages}\")
    set(VERSION \"${PROJECT_VERSION}\")
    set(MAINTAINER \"${DASHPOT_MAINTAINER}\")
    include(\"${CMAKE_CURRENT_LIST_DIR}/WritePages.cmake\")")
install(FILES ${pages}/dashpot.1.gz ${pages}/dashpot-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${pages}/changelog.gz DESTINATION ${DASHPOT_DOC_FOLDER})

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Dashpot finds the least damping that keeps a building within its drift limits
under design spectra and recorded earthquakes, checks it by nonlinear time
history, compares layouts and writes the report. The package holds the window
and the command line.")
# dpkg-shlibdeps finds the libraries. These are loaded while the program runs, so it cannot see them.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-noto-cjk, fonts-noto-core, qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "hicolor-icon-theme, qt6-wayland, shared-mime-info")
